"""A reducer, from its duty to its assembly."""

from generators.calc.sheet import Sheet
from generators.design import Design
from generators.machines.reducer.assembly import assemble
from generators.machines.reducer.drive import Task, task_of
from generators.machines.reducer.params import ReducerParams
from generators.machines.reducer.plan import Plan
from generators.machines.reducer.rating import rate_reducer
from generators.machines.reducer.sizing import choose_reducer
from generators.standards.preferred import round_up
from generators.subassemblies.housing.body import THICKEST_SECTION

TITLES = {"helical": "Helical reducer", "bevel-helical": "Bevel-helical reducer", "worm": "Worm reducer"}
WALL_MARGIN = 1.06  # since the lumps grow with the wall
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
    plan = _with_even_wall(params, task)
    assembly = assemble(params, rate_reducer(params, task, plan, True, sheet, figures=True), sheet)
    calculation = sheet.close()
    headlines = tuple(id for id in HEADLINES if id in calculation.values)
    return Design(TITLES[params.reducer.kind], calculation, assembly, headlines=headlines)


def _with_even_wall(params: ReducerParams, task: Task) -> Plan:
    """The customary wall, unless the finished castings have lumps that only a thicker one would feed."""
    plan, trial = choose_reducer(params, task), Sheet()
    if params.housing.wall:
        return plan
    assemble(params, rate_reducer(params, task, plan, True, trial, figures=False), trial)
    lumps = [each.actual for each in trial.checks if each.id.endswith(".thickest_section") and not each.passed]
    if not lumps:
        return plan
    housing = params.housing.model_copy(update={"wall": round_up(WALL_MARGIN * max(lumps) / THICKEST_SECTION)})
    return choose_reducer(params.model_copy(update={"housing": housing}), task)
