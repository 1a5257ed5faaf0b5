"""The worm in its adjustable cup, with the floating bearing and any seal at its thin end."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from generators.calc.remedies import advise
from generators.language import phrase
from generators.machines.rotary_table.layout.plan import Plan
from generators.machines.rotary_table.layout.worm import Cup
from generators.machines.rotary_table.parts.lines import worm_line
from generators.machines.rotary_table.practice import METAL, edge, run_out_grade
from generators.parts.assembly import Spin
from generators.parts.bought.fittings import sight_glass
from generators.parts.bought.seals import RadialSeal, lip_seal, radial_seal
from generators.parts.built import Prism, rectangle
from generators.parts.chains import LimitedLength
from generators.parts.holes import BoltCircle, Hole, Holes, Spots, evenly
from generators.parts.outline import Chamfer, Fillet
from generators.parts.part import Part
from generators.parts.space import Axis, Frame, Z
from generators.parts.surfaces import Surface, bearing_bore, ground_face, locating_shoulder
from generators.parts.turned import Step, stepped
from generators.standards.materials import C45
from generators.subassemblies.bearings.housing import HousedLine
from generators.subassemblies.bearings.stops import BearingBore, BoreCirclip, Shoulder
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.chains.links import Adjustment
from generators.subassemblies.components import Component
from generators.subassemblies.covers import Cover, CoverFlange
from generators.subassemblies.joints import fasten
from generators.subassemblies.shaft_line.mounting import MountedLine

CUP_SCREWS = evenly(6)
SAW_CUT = 1.0
SHIM_STOCK = 1.0  # beyond its nominal thickness, for a centre distance at its lower limit
SHIM_TOLERANCE = 0.1
REFERENCE_PLACE = 0.1  # how near the fitter can bring the thread's reference section to the wheel's axis
LOCATING = "inner_locating_bearing", "outer_locating_bearing"


@dataclass(frozen=True, kw_only=True)
class MountedWorm:
    """Its parts, by when they are fitted: in the housing first, on the bench, with the cup, and at the thin end."""

    line: MountedLine
    in_housing: list[Component]
    on_bench: list[Component]
    with_cup: list[Component]
    seal: Component | None
    setting: str


def shim_per_backlash(plan: Plan) -> float:
    """The thickness of shim that changes the normal backlash by one unit."""
    pair = plan.centre.pair
    return pair.axial_backlash / pair.backlash / pair.spec.cut.gradient


def mount_worm(
    machine: AssemblyBuilder, plan: Plan, housing: Component, hubs: Mapping[str, Component], stands: bool, spin: Spin
) -> MountedWorm:
    """A table that `stands` shows its oil level in the end cover."""
    builder = machine.at(plan.worm_frame)
    cup, wall = plan.cup, plan.case.wall
    line = MountedLine(builder, worm_line(plan), spin, hubs)
    body = builder.place(_cup(plan), Frame().advanced(cup.nose), way_out=Z)
    in_cup = cup.nose, cup.mouth
    bores = {
        "floating_bearing": BearingBore(
            housing, (-wall.floor, -wall.tunnel_end), low=BoreCirclip(), high=Shoulder(), bored=True
        ),
        LOCATING[0]: BearingBore(body, in_cup, high=Shoulder(), bored=True),
        LOCATING[1]: BearingBore(body, in_cup, low=Shoulder(), bored=True),
    }
    housed = HousedLine(line, bores, cure=advise("Grind the worm bearing spacer."))
    cup_seal = builder.place(cup.seal.part, Frame().advanced(_seal_place(cup)), way_out=-Z)
    on_face = Frame().advanced(cup.face)
    shims = [builder.place(_shim(plan), on_face.turned(turn), way_out=on_face.turned(turn).x) for turn in (0, math.pi)]

    cover = _cover(cup)
    on_mouth = Frame().advanced(cup.mouth).flipped()
    lid = builder.place(cover.part, on_mouth, way_out=Z)
    o_ring = builder.place(_cover_seal(cup).part, on_mouth.advanced(cup.cover_spigot / 2), way_out=Z)
    outer_face = cup.mouth + cover.thickness
    pattern = BoltCircle(cup.screw_circle, CUP_SCREWS, outer_face, -1)
    plies = [(lid, cover.thickness), (body, cup.flange_thickness)]
    with_cup = [o_ring, lid, *fasten(builder, "Cup screws", cup.joint, pattern, clamped=plies, base=housing)]
    if stands:
        glass = sight_glass("G1/4", cover.thickness, spot_faced=False)
        place = Spots(((plan.oil_below_worm, 0),), outer_face, -1)
        builder.machine(lid, Holes("Sight glass", glass.hole, place))
        with_cup += builder.place_each(glass.part, glass.frames(place), way_out=Z)
    seal = None
    if wall.seal:
        seal = builder.place(lip_seal(wall.seal), Frame().advanced(-wall.floor + 1), way_out=-Z)

    seat = cup.face + cup.shim
    inner_shoulder = cup.nose + cup.bearing.width
    for half, shim in enumerate(shims, 1):
        links = [
            builder.link(housing, 0, cup.face),
            builder.link(shim, cup.face, seat, (SHIM_STOCK, -cup.travel), adjustment=Adjustment.TRAVEL),
            builder.link(body, seat, inner_shoulder),
            line.across(LOCATING[0], 1),
            builder.link(line.shaft, cup.nose, 0),
        ]
        builder.chain(f"backlash_shim_{half}.worm_position", (-REFERENCE_PLACE, REFERENCE_PLACE), links)
    inner_bearing, *others = line.parts_from(1)
    return MountedWorm(
        line=line,
        in_housing=[line.bearing("floating_bearing"), *housed.stop("floating_bearing", -1)],
        on_bench=[line.shaft, inner_bearing, body, *others, cup_seal, *shims],
        with_cup=with_cup,
        seal=seal,
        setting=housed.setting,
    )


def _seal_place(cup: Cup) -> float:
    return cup.face - METAL - cup.seal.width / 2


def _cup(plan: Plan) -> Part:
    """Its origin is at its nose."""
    cup = plan.cup
    bearing = cup.bearing
    seat = bearing_bore(bearing.outside, "J6", datums="A")
    shoulder = locating_shoulder("A", bearing.outside, run_out_grade(plan.centre.pair.spec.cut.grade))
    outside = [
        Step(cup.diameter, cup.face + cup.shim - cup.nose, Surface("h6", roughness=0.8, datum="A"), Chamfer(1)),
        Step(
            cup.flange_diameter,
            cup.flange_thickness,
            end=edge(cup.flange_diameter),
            face=locating_shoulder("A", cup.flange_diameter),
        ),
    ]
    beyond_rib = cup.mouth - cup.nose - bearing.width - cup.rib
    inside = [
        Step(bearing.outside, bearing.width, seat, Chamfer(0.5), Fillet(bearing.fillet)),
        Step(bearing.housing_shoulder, cup.rib, face=shoulder),
        Step(bearing.outside, beyond_rib, seat, Fillet(bearing.fillet), Chamfer(1), shoulder),
    ]
    body = stepped(outside, inside, grooves=[cup.seal.groove(_seal_place(cup) - cup.nose)])
    return Part("bearing-cup", "Bearing cup", C45, body, treatment="Quenched and tempered to 220–250 HB")


def _shim(plan: Plan) -> Part:
    """One of its two halves, from z = 0."""
    cup = plan.cup
    outside = Step(cup.flange_diameter, cup.shim, face=Surface(roughness=0.8, datum="A"))
    body = stepped([outside], [Step(cup.diameter + 1, cup.shim)], top=ground_face(0.005, parallel_to="A"))
    reach = cup.flange_diameter / 2 + 1
    other_half = rectangle((-reach, SAW_CUT / 2), (-reach, reach))
    holes = BoltCircle(cup.screw_circle, (-CUP_SCREWS[1], *CUP_SCREWS[:2]), cup.shim, -1)
    features = (
        Holes("Cup screws", Hole(cup.joint.clamped_hole.diameter, cup.shim, through=True), holes),
        Prism("Saw cut", axis=Axis.Z, vertices=other_half, start=0, end=cup.shim, cut=True),
    )
    notes = (
        "Turn one ring and saw it in two. Always grind both halves together.",
        phrase("Each {shim:.2f} mm ground off takes 0.01 mm from the backlash.", shim=shim_per_backlash(plan) / 100),
    )
    as_made = LimitedLength(Axis.Z, 0, cup.shim, upper=SHIM_STOCK + SHIM_TOLERANCE, lower=SHIM_STOCK)
    return Part("backlash-shim", "Backlash shim, half", C45, body, features, notes=notes, lengths=(as_made,))


def _cover_seal(cup: Cup) -> RadialSeal:
    return radial_seal(cup.bearing.outside, cord=2.65)


def _cover(cup: Cup) -> Cover:
    """It shares the cup's screws. Its spigot is bored out to leave a wall under the O-ring."""
    seal = _cover_seal(cup)
    return Cover(
        cup.bearing.outside,
        cup.cover_spigot,
        float(math.floor(seal.floor - 2 * 2)),
        id="end-cover",
        title="End cover",
        screws=CoverFlange(cup.screw, len(CUP_SCREWS), cup.screw_circle, cup.flange_diameter),
        split=True,
        grooves=(seal.groove(cup.cover_spigot / 2),),
    )
