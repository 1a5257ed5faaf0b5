"""The ring of an internal gear, and the screws that hold it."""

import math

from generators.calc.remedies import increase
from generators.calc.sheet import Sheet
from generators.elements import flanges
from generators.elements.gears.pair import Gear
from generators.errors import refusal
from generators.machines.gear_pair.params import Wheel
from generators.parts.gearing.blanks import RIM_IN_MODULES, Ring
from generators.standards.fasteners import cap_screw_size
from generators.standards.materials import SCREW_12_9
from generators.standards.preferred import round_up

SCREWS = 3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 30, 36
SCREW_IN_MODULES = 2.5
USUAL_SPACING, LEAST_SPACING = 8.0, 2.2  # from one screw to the next, in their diameters
MOST_USUAL_SCREWS = 36
HEAD_MARGIN = 1.0  # mm of ring beyond the heads


def choose_ring(keys: Wheel, gear: Gear, module: float, torque: float | None, sheet: Sheet) -> Ring:
    """The holes stand clear of the roots by the rim that the rating counts on. Friction alone carries the torque."""
    name = gear.name
    usual_size = next((each for each in SCREWS if each >= SCREW_IN_MODULES * module), SCREWS[-1])
    size: int = keys.screw_size or usual_size
    screw = cap_screw_size(size)
    rim = keys.rim_thickness or RIM_IN_MODULES * module
    circle = keys.bolt_circle or round_up(gear.root_diameter + 2 * rim + screw.clearance)
    if circle - screw.clearance < gear.root_diameter + 2 * min(rim, module):
        least = round_up(gear.root_diameter + 2 * rim + screw.clearance)
        raise refusal(f"{name}.bolt_circle", "the holes run into the roots", f"Use about {least:g} mm.")
    outside = keys.outside_diameter or round_up(circle + screw.head + 2 * HEAD_MARGIN, 2)
    if outside < circle + screw.head:
        problem = f"the heads of screws M{size:g} on a circle of {circle:g} mm stand over its edge"
        cure = f"Use at least {circle + screw.head:g} mm, or a smaller {name}.screw_size or {name}.bolt_circle."
        raise refusal(f"{name}.outside_diameter", problem, cure)

    most = 2 * math.floor(math.pi * circle / (2 * LEAST_SPACING * size))
    if keys.screws and keys.screws > most + 1:
        raise refusal(f"{name}.screws", "there is no room for their heads", f"Use at most {most}.")
    usual = min(2 * max(3, round(math.pi * circle / (2 * USUAL_SPACING * size))), MOST_USUAL_SCREWS)
    counts = [keys.screws] if keys.screws else range(usual, max(most, usual) + 1, 2)
    joints = [flanges.Flange(size, count, circle, SCREW_12_9) for count in counts]
    joint = next((each for each in joints if _holds(each, torque or 0.0)), joints[-1])

    sheet.choose(f"{name}.screw_size", size, "mm", "in proportion", "d")
    sheet.choose(f"{name}.screws", joint.count, "", "in proportion, or as many as hold", "n")
    sheet.choose(f"{name}.bolt_circle", circle, "mm", "clear of the rim", "D_c")
    sheet.choose(f"{name}.outside_diameter", outside, "mm", "just beyond the heads", "D")
    if torque:
        more = increase(f"{name}.screws"), increase(f"{name}.screw_size")
        flanges.rate_flange(f"{name}_screws", joint, torque, sheet, cure=more)
    return Ring(outside=outside, circle=circle, screw=size, count=joint.count)


def _holds(joint: flanges.Flange, torque: float) -> bool:
    trial = Sheet()
    flanges.rate_flange("trial", joint, torque, trial)
    return trial.ok
