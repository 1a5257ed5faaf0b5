"""The splined shafts, with their bearings, bushes and covers, and their bores in the housing."""

from dataclasses import replace

from generators.language import Verbatim, phrase
from generators.machines.spindle_box import practice
from generators.machines.spindle_box.parts.shop import EDGE, SEAL_TRACK, SMALL_EDGE, Cover, Shop, true_to
from generators.machines.spindle_box.sizing.plan import Plan
from generators.machines.spindle_box.sizing.seats import Seat, clutch_key, clutch_span, seats
from generators.machines.spindle_box.sizing.stacks import Span, boss_diameter
from generators.machines.spindle_box.sizing.units import BUSH_COLLAR, SPIGOT, ShaftUnit
from generators.parts.bought.bearings import bearing_part
from generators.parts.bought.retainers import Circlip
from generators.parts.bought.shapes import part_id
from generators.parts.built import Bore, Cylinder
from generators.parts.part import Feature, Part, SectionStyle
from generators.parts.seats import bearing_seat_fit, centre_holes, grinding_relief, spline
from generators.parts.space import Axis, Frame
from generators.parts.surfaces import AS_CAST, Characteristic, Surface, Tolerance
from generators.parts.turned import Step, stepped
from generators.standards import fits
from generators.standards.keys import SplineFit
from generators.standards.materials import C45
from generators.standards.preferred import round_up

CENTRE_TOLERANCE = 0.02  # of each coordinate, which keeps two bores within the play of a grade 7 pair
COVER_RECESS = SPIGOT + 3


def fixed_spans(plan: Plan, index: int) -> list[Span]:
    """What is held between two circlips on the splines."""
    own = plan.stacks.clusters[index]
    return ([plan.stacks.clusters[index - 1].zone] if index else []) + ([] if own.groove else [own.zone])


def overhang(unit: ShaftUnit) -> float:
    """Of a journal beyond its bearing, for the circlip and a chamfer."""
    return round_up(Circlip(unit.bearing.bore).room + 0.5)


def splined_shaft(plan: Plan, index: int) -> Part:
    """Its z is the machine's x."""
    unit, held = plan.sizes.shafts[index], seats(plan, index)
    left, right, bearing, size = held[0].span, held[-1].span, unit.bearing, unit.spline
    journal, relief = Surface(bearing_seat_fit(bearing), roughness=0.8), grinding_relief(bearing.bore)
    shoulder, length = true_to("A-B", size.major), bearing.width + overhang(unit)
    splined = Span(left.end, right.start)
    steps = [
        Step(bearing.bore, length, replace(journal, datum="A"), SMALL_EDGE, relief),
        Step(size.major, splined.length, face=shoulder),
        Step(bearing.bore, length, replace(journal, datum="B"), relief, SMALL_EDGE, shoulder),
    ]
    on_journal, on_splines = Circlip(bearing.bore), Circlip(size.major)
    grooves = [on_journal.groove(left.start, -1), on_journal.groove(right.end)]
    for span in fixed_spans(plan, index):
        grooves += [on_splines.groove(span.start, -1), on_splines.groove(span.end)]
    fit = SplineFit.SLIDING if plan.stacks.clusters[index].groove else SplineFit.FIXED
    features: list[Feature] = [spline(size, splined.start, splined.length, fit)]
    start = left.end - length
    if not index:
        neck, clutch, keyed = unit.neck.shaft, clutch_span(plan), clutch_key(plan)
        end = clutch.start - round_up(Circlip(neck).room + 0.5)
        steps[:0] = [
            Step(neck, clutch.end - end, true_to("A-B", neck, "h6", 0.8), SMALL_EDGE),
            Step(neck, start - clutch.end, SEAL_TRACK, end=grinding_relief(neck)),
        ]
        grooves.append(Circlip(neck).groove(clutch.start, -1))
        features.append(keyed.key.shaft_keyway(keyed.start))
        start = end
    run_out = fits.tolerance(size.minor, 6)
    return Part(
        f"shaft-{index + 1}",
        phrase("Shaft {name}", name=Verbatim(practice.SHAFT_NAMES[index])),
        practice.SHAFT_STEEL,
        stepped(steps, start=start, grooves=grooves),
        (*features, centre_holes(steps[0].diameter)),
        section_style=SectionStyle.UNCUT,
        treatment="Quenched and tempered, 240 to 280 HB; splines induction hardened, 45 to 50 HRC",
        notes=(phrase("The splines' minor diameter runs true to A-B within {zone:g}.", zone=run_out),),
    )


def add_shaft(shop: Shop, index: int, frame: Frame) -> None:
    """`frame` is the shaft's axis, turned as the gears need it."""
    plan, spin, unit = shop.plan, shop.spin(index), shop.plan.sizes.shafts[index]
    shop.bench.place(splined_shaft(plan, index), frame, spin)
    for span in fixed_spans(plan, index):
        shop.circlip(Circlip(unit.spline.major), frame, span.start, -1, spin)
        shop.circlip(Circlip(unit.spline.major), frame, span.end, 1, spin)
    for seat in seats(plan, index):
        shop.bench.place(bearing_part(seat.bearing), shop.axis(index).advanced(seat.span.start))
        if not seat.side:
            shop.bench.place(_bush(unit), frame.advanced(seat.span.start), spin)
        outwards = seat.side or 1
        shop.circlip(Circlip(seat.bearing.bore), frame, seat.span[outwards > 0], outwards, spin)
        _house(shop, index, seat)
        # The pulley's sleeve takes the place of the first shaft's left cover.
        if plan.stacks.is_outer(seat.wall) and (index or seat.wall):
            cover = Cover(unit.flange, unit.flange.thickness)
            shop.screw_on(_blind_cover(unit, cover), cover, index, plan.length if seat.wall else 0)


def _house(shop: Shop, index: int, seat: Seat) -> None:
    """The bore runs straight through, so that all the bores of a shaft are made in line from one end."""
    stacks, outside, centre = shop.plan.stacks, seat.bearing.outside, shop.centre(index)
    wall, clip = stacks.walls[seat.wall], Circlip(outside, in_bore=True)
    senses = (-seat.side,) if seat.locates else () if seat.side else (-1, 1)
    for sense in senses:
        shop.circlip(clip, shop.axis(index), seat.span[sense > 0], sense)
    grooves = tuple(clip.groove(seat.span[sense > 0], sense) for sense in senses)
    parallel = Tolerance(Characteristic.PARALLELISM, fits.tolerance(shop.plan.length, 4), "B-C")
    steps = (Step(outside, wall.length, Surface("H7", roughness=1.6, tolerances=(parallel,))),)
    boss = boss_diameter(stacks, shop.plan.sizes.shafts[index], index, seat.wall)
    name = f"Shaft {practice.SHAFT_NAMES[index]} in wall {seat.wall + 1}"
    shop.housing.add(
        inner_boss(shop, centre, boss, seat.wall, faced=index == seat.wall == 0),
        Bore(
            name,
            axis=Axis.X,
            centre=centre,
            start=wall.start,
            steps=steps,
            grooves=grooves,
            limits=(CENTRE_TOLERANCE, CENTRE_TOLERANCE),
        ),
    )


def inner_boss(shop: Shop, centre: tuple[float, float], diameter: float, wall: int, faced: bool = False) -> Cylinder:
    """In an end wall it stands only inwards."""
    plan, span = shop.plan, shop.plan.stacks.walls[wall]
    start, end = max(span.start, plan.wall), min(span.end, plan.length - plan.wall)
    ends = AS_CAST, Surface(roughness=3.2) if faced else AS_CAST
    return Cylinder(
        "Boss", axis=Axis.X, centre=centre, diameter=diameter, start=start, end=end, sides=AS_CAST, ends=ends
    )


def _blind_cover(unit: ShaftUnit, cover: Cover) -> Part:
    bearing, thickness = unit.bearing, cover.thickness
    outside = [
        Step(cover.flange.diameter, thickness, start=EDGE),
        Step(
            bearing.outside,
            SPIGOT,
            Surface("f9", roughness=1.6),
            end=SMALL_EDGE,
            face=Surface(roughness=1.6, datum="A"),
        ),
    ]
    inside = [Step(0, thickness + SPIGOT - COVER_RECESS), Step(bearing.housing_shoulder, COVER_RECESS)]
    body = stepped(outside, inside, -thickness, spigot_face())
    return Part(part_id("cover", bearing.number), "Bearing cover", practice.HOUSING_IRON, body, (cover.holes,))


def spigot_face(zone: float = 0.02) -> Surface:
    """That which bears on an outer ring, and lies parallel to the joint A."""
    return Surface(limits=(0, -0.1), roughness=1.6, tolerances=(Tolerance(Characteristic.PARALLELISM, zone, "A"),))


def _bush(unit: ShaftUnit) -> Part:
    """Its bearing starts at z = 0."""
    bearing, clip = unit.middle_bearing, Circlip(unit.middle_bearing.bore)
    length = round_up(bearing.width + clip.room)
    seat = true_to("A", bearing.bore, bearing_seat_fit(bearing), 0.8, 5)
    outside = [
        Step(bearing.shaft_shoulder, BUSH_COLLAR),
        Step(bearing.bore, length, seat, grinding_relief(bearing.bore), SMALL_EDGE, true_to("A", bearing.bore)),
    ]
    bore = Step(unit.spline.minor, BUSH_COLLAR + length, Surface("H7", roughness=0.8, datum="A"))
    return Part(
        part_id("splined-bush", unit.spline.minor, bearing.number),
        "Splined bush",
        C45,
        stepped(outside, [bore], -BUSH_COLLAR, grooves=[clip.groove(bearing.width)]),
        (spline(unit.spline, -BUSH_COLLAR, bore.length, SplineFit.HUB),),
        treatment="Quenched and tempered, 220 to 250 HB",
    )
