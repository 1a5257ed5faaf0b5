"""The housing as the foundry makes it: the outside, then the cores, then the boss and ribs inside."""

from generators.machines.rotary_table.layout.feet import Feet
from generators.machines.rotary_table.layout.plan import Plan
from generators.machines.rotary_table.parts.table import COLLAR_GAP, collar_diameter
from generators.machines.rotary_table.practice import CAST_GAP, METAL, even, true_to
from generators.parts.built import Built, Cylinder, Prism, Solid, rectangle
from generators.parts.space import Axis
from generators.parts.surfaces import AS_CAST, PLAIN, Characteristic, Surface, Tolerance
from generators.standards import fits
from generators.standards.preferred import round_up

CORE_FILLET = 5.0
PAD_WIDTH = 40.0
AXIS = 0.0, 0.0
CAST = AS_CAST, AS_CAST


def casting(plan: Plan, feet: Feet, pad_top: float) -> Built:
    """The front pad, which carries the oil fittings, reaches up to `pad_top`."""
    return Built((*_body(plan, feet, pad_top), *_barrel(plan), *_inside(plan)))


def _body(plan: Plan, feet: Feet, pad_top: float) -> list[Solid]:
    opening, levels = plan.centre.opening, plan.levels
    flat = Tolerance(Characteristic.FLATNESS, fits.tolerance(2 * feet.half_width, 4))
    sole, rounded = (
        Surface(roughness=1.6, datum="A", tolerances=(flat,)),
        (0.0, min(round_up(opening.wall / 2), opening.skirt_top - levels.foot - 2)),
    )
    plate = rectangle((-feet.half_width, feet.half_width), (feet.front, feet.rear), CORE_FILLET)
    pad = rectangle((-PAD_WIDTH / 2, PAD_WIDTH / 2), (levels.foot, min(pad_top, levels.deck - opening.wall)))
    (left, y), (right, _), half = *feet.eyes, feet.post_width / 2
    posts = rectangle((left - half, right + half), (y - half, y + half), CORE_FILLET)
    collar = collar_diameter(plan), levels.deck, levels.platter_seat - COLLAR_GAP
    return [
        Prism("Foot", axis=Axis.Z, vertices=plate, start=0, end=levels.foot, sides=AS_CAST, ends=(sole, AS_CAST)),
        Cylinder(
            "Skirt",
            axis=Axis.Z,
            centre=AXIS,
            diameter=opening.skirt,
            start=levels.foot,
            end=opening.skirt_top,
            cut=False,
            sides=AS_CAST,
            ends=CAST,
            fillet=rounded,
        ),
        Cylinder(
            "Wall",
            axis=Axis.Z,
            centre=AXIS,
            diameter=opening.body,
            start=opening.skirt_top,
            end=levels.deck,
            cut=False,
            sides=AS_CAST,
            ends=CAST,
            fillet=rounded,
        ),
        Cylinder("Collar", axis=Axis.Z, centre=AXIS, diameter=collar[0], start=collar[1], end=collar[2]),
        Prism(
            "Front pad",
            axis=Axis.Y,
            vertices=pad,
            start=feet.front,
            end=-opening.chamber / 2 + CAST_GAP,
            sides=AS_CAST,
            ends=CAST,
        ),
        Prism(
            "Lifting ribs",
            axis=Axis.Z,
            vertices=posts,
            start=0,
            end=feet.post_top,
            sides=AS_CAST,
            ends=(PLAIN, AS_CAST),
        ),
    ]


def _barrel(plan: Plan) -> list[Solid]:
    cup, case, gearing, wall = plan.cup, plan.case, plan.case.gearing, plan.centre.opening.wall
    axis = distance, height = plan.centre.pair.centre_distance, plan.levels.worm
    boss = cup.face - round_up(cup.joint.reach + gearing.travel + METAL)
    boss_diameter = max(cup.flange_diameter, cup.diameter + 2 * wall + 2)
    at, rear = round(0.5 * min(case.back, cup.face)), distance + round(cup.diameter / 4)
    webs = (rectangle((x - wall / 2, x + wall / 2), (0, rear)) for x in (-at, at))
    joint = true_to("C", boss_diameter)
    outline = gearing.outline(gearing.land, axis)
    return [
        Cylinder(
            "Worm barrel",
            axis=Axis.X,
            centre=axis,
            diameter=cup.diameter + 2 * wall,
            start=-case.back,
            end=boss,
            sides=AS_CAST,
            ends=CAST,
        ),
        Cylinder(
            "Cup boss",
            axis=Axis.X,
            centre=axis,
            diameter=boss_diameter,
            start=boss,
            end=cup.face,
            sides=AS_CAST,
            ends=(AS_CAST, joint),
        ),
        *(
            Prism("Barrel rib", axis=Axis.Z, vertices=web, start=plan.levels.foot, end=height, sides=AS_CAST, ends=CAST)
            for web in webs
        ),
        Prism(
            "Gear case",
            axis=Axis.X,
            vertices=outline,
            start=-case.face,
            end=-case.back,
            cut=False,
            sides=AS_CAST,
            ends=(joint, AS_CAST),
            fillet=(0, CORE_FILLET),
        ),
    ]


def _inside(plan: Plan) -> list[Solid]:
    opening, levels, case = plan.centre.opening, plan.levels, plan.case
    boss, roof = even(plan.centre.platter.seal.outside + 2 * opening.wall), levels.deck - opening.wall
    ribbed = opening.chamber - boss >= 4 * CORE_FILLET + 10 and roof - levels.boss_bottom > 2 * CORE_FILLET
    top, fillet = roof if ribbed else levels.boss_bottom, (0.0, METAL)
    chamber = case.gearing.outline(0, (plan.centre.pair.centre_distance, levels.worm))
    cores: list[Solid] = [
        Cylinder(
            "Wheel chamber",
            axis=Axis.Z,
            centre=AXIS,
            diameter=opening.chamber,
            start=opening.seat,
            end=top,
            cut=True,
            sides=AS_CAST,
            ends=CAST,
            fillet=fillet,
        ),
        Prism(
            "Gear chamber",
            axis=Axis.X,
            vertices=chamber,
            start=-case.face,
            end=-case.wall.floor,
            cut=True,
            sides=AS_CAST,
            ends=(AS_CAST, PLAIN),
        ),
    ]
    if not ribbed:
        return cores
    reach, half = (opening.chamber + opening.wall) / 2, round_up(0.4 * opening.wall)
    along, across = (-reach, reach), (-half, half)
    return [
        *cores,
        Cylinder(
            "Spindle boss",
            axis=Axis.Z,
            centre=AXIS,
            diameter=boss,
            start=levels.boss_bottom,
            end=roof,
            sides=AS_CAST,
            ends=CAST,
        ),
        *(
            Prism(
                "Deck rib",
                axis=Axis.Z,
                vertices=rectangle(*sides),
                start=levels.boss_bottom + METAL,
                end=roof,
                sides=AS_CAST,
                ends=CAST,
            )
            for sides in ((along, across), (across, along))
        ),
    ]
