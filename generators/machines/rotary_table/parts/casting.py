"""The shape of the housing before it is bored: as the foundry makes it, or as it is milled from a block."""

import math

from generators.machines.rotary_table.layout.feet import barrel_diameter
from generators.machines.rotary_table.layout.input_case import DirectDrive, HelicalDrive
from generators.machines.rotary_table.layout.plan import Plan
from generators.machines.rotary_table.layout.platter import COLLAR_GAP
from generators.machines.rotary_table.parts.platter import collar_diameter
from generators.machines.rotary_table.practice import METAL, even
from generators.parts.built import Cylinder, Vertex, rectangle
from generators.parts.space import Axis
from generators.parts.surfaces import PLAIN, Surface, true_to
from generators.standards.preferred import round_up
from generators.subassemblies.housing.body import Housing, Layer, Make
from generators.subassemblies.housing.fittings import sole

AXIS = 0.0, 0.0
CORE_MARGIN = 2.0  # by which the chamber is narrower than its bored mouth
BLOCK_CORNER = 0.3  # the radius of a block's front corners, over its width; behind, it is round
LEAST_POCKET = 16.0  # the width and depth of a pocket under the deck that is worth coring
LEAST_STEP = 8.0  # on the diameter
ON_THE_SOLE = Surface(roughness=1.6)


def shape_housing(housing: Housing, plan: Plan) -> None:
    if housing.make is Make.CAST:
        _cast_body(housing, plan)
        _cast_barrel(housing, plan)
    else:
        _block(housing, plan)
    levels = plan.levels
    top = levels.platter_seat - COLLAR_GAP
    collar = Cylinder("Collar", axis=Axis.Z, centre=AXIS, diameter=collar_diameter(plan), start=levels.deck, end=top)
    housing.add(Layer.OUTSIDE, collar)
    _input_case(housing, plan)


def spindle_boss(plan: Plan) -> float:
    """The diameter of the metal round the upper bearing and its seal."""
    return even(plan.centre.platter.seal.outside + 2 * plan.centre.opening.wall)


def side_at(housing: Housing, plan: Plan, level: float) -> float:
    """How far the body reaches from the axis along x, from this level up."""
    opening = plan.centre.opening
    if housing.make is Make.MACHINED:
        return _block_width(plan) / 2
    if level >= wall_top(plan):
        return spindle_boss(plan) / 2
    return max(opening.skirt if level < opening.skirt_top else 0, _body(plan)) / 2


def pocket_volume(plan: Plan) -> float:
    """That of the pockets which are cored under the deck, round the spindle's boss. Small ones are left solid."""
    opening, levels = plan.centre.opening, plan.levels
    chamber, boss = opening.chamber - CORE_MARGIN, spindle_boss(plan)
    depth = levels.deck - opening.wall - levels.boss_bottom
    return math.pi / 4 * (chamber**2 - boss**2) * depth if min((chamber - boss) / 2, depth) >= LEAST_POCKET else 0.0


def wall_top(plan: Plan) -> float:
    """Where the wall round the wheel ends: at the deck, or else at a step, above which only the boss goes on."""
    levels, wall = plan.levels, plan.centre.opening.wall
    stepped = not pocket_volume(plan) and _body(plan) - spindle_boss(plan) >= LEAST_STEP
    return min(levels.boss_bottom + wall, levels.deck) if stepped else levels.deck


def _body(plan: Plan) -> float:
    return max(plan.centre.opening.body - CORE_MARGIN, spindle_boss(plan))


def _block_width(plan: Plan) -> float:
    return max(plan.centre.opening.skirt, _body(plan))


def _joint_face(plan: Plan) -> Surface:
    """The faces at the two ends of the worm's bore."""
    return true_to("C", barrel_diameter(plan))


def _cast_body(housing: Housing, plan: Plan) -> None:
    opening, levels, wall = plan.centre.opening, plan.levels, housing.wall
    rounded = 0.0, min(housing.fillet, round_up(wall / 2))
    skirt = 0, opening.skirt_top
    housing.cylinder(
        "Skirt", Layer.OUTSIDE, Axis.Z, AXIS, _block_width(plan), skirt, (sole(opening.skirt, grade=4), None), rounded
    )
    housing.cylinder(
        "Wall", Layer.OUTSIDE, Axis.Z, AXIS, _body(plan), (opening.skirt_top - 1, wall_top(plan)), fillet=rounded
    )
    if wall_top(plan) < levels.deck:
        housing.cylinder(
            "Spindle boss", Layer.OUTSIDE, Axis.Z, AXIS, spindle_boss(plan), (wall_top(plan) - 1, levels.deck)
        )

    chamber, boss, roof = opening.chamber - CORE_MARGIN, spindle_boss(plan), levels.deck - wall
    ribbed = pocket_volume(plan) > 0
    span = opening.floor, roof if ribbed else levels.boss_bottom
    housing.cylinder("Wheel chamber", Layer.CORE, Axis.Z, AXIS, chamber, span, fillet=(0.0, METAL))
    if ribbed:
        housing.cylinder("Spindle boss", Layer.INSIDE, Axis.Z, AXIS, boss, (levels.boss_bottom, roof + 1))
        reach = chamber / 2 + 1
        web = rectangle((-reach, reach), (levels.boss_bottom + METAL, roof + 1))
        for axis in Axis.X, Axis.Y:
            housing.rib("Deck rib", axis, 0, web, Layer.INSIDE)


def _cast_barrel(housing: Housing, plan: Plan) -> None:
    cup, wall, axis = plan.cup, housing.wall, plan.worm_axis
    tunnel = even(cup.tunnel + 2 * wall)
    around_cup = cup.seat_start - wall
    housing.cylinder("Worm barrel", Layer.OUTSIDE, Axis.X, axis, tunnel, (-plan.case.back - 1, around_cup + 1))
    faces = None, _joint_face(plan)
    housing.cylinder(
        "Cup boss", Layer.OUTSIDE, Axis.X, axis, barrel_diameter(plan), (around_cup, cup.face), faces, (METAL, 0)
    )


def _block(housing: Housing, plan: Plan) -> None:
    """Every part of it reaches down to the sole, so that an end mill gets at it from above."""
    opening, levels, cup = plan.centre.opening, plan.levels, plan.cup
    half = _block_width(plan) / 2
    front = round(2 * half * BLOCK_CORNER)
    outline = (
        Vertex(-half, -half, front),
        Vertex(half, -half, front),
        Vertex(half, half, half),
        Vertex(-half, half, half),
    )
    housing.prism("Block", Layer.OUTSIDE, Axis.Z, outline, (0, levels.deck), (sole(2 * half, grade=4), None))
    (distance, height), radius = plan.worm_axis, barrel_diameter(plan) / 2
    across = rectangle((distance - radius, distance + radius), (0, min(height + radius, levels.deck)))
    housing.prism("Worm block", Layer.OUTSIDE, Axis.X, across, (-plan.case.back, cup.face), (None, _joint_face(plan)))
    span = opening.floor, levels.boss_bottom
    housing.cylinder("Wheel chamber", Layer.CORE, Axis.Z, AXIS, opening.chamber - CORE_MARGIN, span, fillet=(0.0, 1.0))


def _input_case(housing: Housing, plan: Plan) -> None:
    case, axis = plan.case, plan.worm_axis
    drive, faces = case.drive, (_joint_face(plan), None)
    span = -case.face, -case.back
    rounded = (0.0, METAL) if housing.make is Make.CAST else (0.0, 0.0)
    if isinstance(drive, DirectDrive):
        housing.cylinder("Motor boss", Layer.OUTSIDE, Axis.X, axis, drive.lantern.foot_diameter, span, faces, rounded)
        return
    chamber = drive.chamber
    name = "Gear case" if isinstance(drive, HelicalDrive) else "Belt case"
    housing.prism(name, Layer.OUTSIDE, Axis.X, chamber.outline(chamber.land, axis), span, faces, rounded)
    housing.prism(
        "Chamber", Layer.CORE, Axis.X, chamber.outline(0, axis), (-case.face, -case.wall.floor), (None, PLAIN)
    )
    if isinstance(drive, HelicalDrive) and (innermost := case.innermost(housing.wall)) < case.back:
        diameter = housing.boss_diameter(drive.bearing.outside)
        pinion = axis[0] + drive.offset, axis[1]
        housing.cylinder(
            "Pinion boss", Layer.OUTSIDE, Axis.X, pinion, diameter, (-case.back - 1, -innermost), fillet=rounded
        )
