"""The spindle box of a lathe, mill, drill or special-purpose head: a motor, groups of gears, and the spindle."""

from generators.calc.sheet import Sheet
from generators.design import Design
from generators.machines import Generator
from generators.machines.spindle_box.diagrams import diagrams
from generators.machines.spindle_box.params import SpindleBoxParams
from generators.machines.spindle_box.parts.assembly import BoxAssembly
from generators.machines.spindle_box.sizing.calculation import calculate
from generators.machines.spindle_box.sizing.search import find_box
from generators.machines.spindle_box.sizing.speeds import listed_speeds

HEADLINES = (
    "motor.power",
    "series.speeds",
    "spindle.rated_torque",
    "drive.structure",
    "series.worst_speed_error",
    "gears.modules",
    "spindle.journal",
    "housing.centre_height",
    "housing.outside_sizes",
)


def design(params: SpindleBoxParams, sheet: Sheet) -> Design:
    box = BoxAssembly(find_box(params))
    if not params.housing.wall and (wall := box.wall_needed()) > box.plan.task.wall:
        box = BoxAssembly(find_box(params, wall + 1))
    plan = box.plan
    drawn = diagrams(plan)
    calculate(plan, drawn, sheet)
    assembly = box.finish(sheet)
    return Design(
        "Spindle box", sheet.close(), assembly, diagrams=drawn, headlines=HEADLINES, extras=listed_speeds(plan)
    )


GENERATOR = Generator("A spindle box or head from its speeds and power, or from its cuts", SpindleBoxParams, design)
