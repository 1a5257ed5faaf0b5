"""A reducer, from its duty to its assembly."""

import copy

from generators.calc.sheet import Sheet
from generators.design import Design
from generators.machines.reducer.assembly import assemble
from generators.machines.reducer.drive import task_of
from generators.machines.reducer.params import ReducerParams
from generators.machines.reducer.rating import rate_reducer
from generators.machines.reducer.sizing import choose_reducer
from generators.standards.preferred import round_up
from generators.subassemblies.housing.body import THICKEST_SECTION

TITLES = {"helical": "Helical reducer", "bevel-helical": "Bevel-helical reducer", "worm": "Worm reducer"}
LUMP_CHECKS = "housing_base.thickest_section", "housing_cap.thickest_section"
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
    fresh = copy.deepcopy(sheet)
    found = _designed(params, sheet)
    lumps = [it.actual for it in found.calculation.checks if it.id in LUMP_CHECKS and not it.passed]
    if params.housing.wall or not lumps:
        return found
    # The customary wall has left lumps in a casting, which only a thicker one would feed.
    housing = params.housing.model_copy(update={"wall": round_up(WALL_MARGIN * max(lumps) / THICKEST_SECTION)})
    return _designed(params.model_copy(update={"housing": housing}), fresh)


def _designed(params: ReducerParams, sheet: Sheet) -> Design:
    sheet.section("Duty and ratio")
    task = task_of(params, sheet)
    rated = rate_reducer(params, task, choose_reducer(params, task), may_cool=True, sheet=sheet, figures=True)
    assembly = assemble(params, rated, sheet)
    calculation = sheet.close()
    return Design(TITLES[params.reducer.kind], calculation, assembly, headlines=HEADLINES)
