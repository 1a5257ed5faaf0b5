"""A reducer, from its duty to its assembly."""

from generators.calc.sheet import Sheet
from generators.design import Design
from generators.machines.reducer.assembly import assemble
from generators.machines.reducer.drive import task_of
from generators.machines.reducer.params import ReducerParams
from generators.machines.reducer.rating import rate_reducer
from generators.machines.reducer.sizing import choose_reducer

TITLES = {"helical": "Helical reducer", "bevel-helical": "Bevel-helical reducer", "worm": "Worm reducer"}
HEADLINES = (
    "motor.power",
    "drive.ratio",
    "output_shaft.speed",
    "first_stage.centre_distance",
    "second_stage.centre_distance",
    "worm.centre_distance",
    "reducer.efficiency",
    "heat.temperature_rise",
    "reducer.mass",
)


def design(params: ReducerParams, sheet: Sheet) -> Design:
    sheet.section("Duty and ratio")
    task = task_of(params, sheet)
    plan = choose_reducer(params, task)
    assembly = assemble(params, rate_reducer(params, task, plan, True, sheet, figures=True), sheet)
    calculation = sheet.close()
    headlines = tuple(id for id in HEADLINES if id in calculation.values)
    return Design(TITLES[params.reducer.kind], calculation, assembly, headlines=headlines)
