"""The worm, its adjustable cup with the locating pair, and the floating bearing at its thin end."""

import math

from generators.language import phrase
from generators.machines.rotary_table.layout.plan import Plan
from generators.machines.rotary_table.layout.worm import COLLAR, Cup, neck_diameter
from generators.machines.rotary_table.parts import seats
from generators.machines.rotary_table.parts.seats import FITTED_FACE, GROUND_FACE
from generators.machines.rotary_table.parts.wheel import RIM
from generators.machines.rotary_table.practice import GEAR_STEEL, METAL, edge, true_to
from generators.parts.assembly import Bench, Spin
from generators.parts.bought.bearings import bearing_part
from generators.parts.bought.retainers import place_lock_nut
from generators.parts.built import Prism, rectangle
from generators.parts.gearing.worm import worm_thread
from generators.parts.holes import BoltCircle, Hole, Holes, evenly
from generators.parts.outline import Chamfer, Fillet
from generators.parts.part import Part, SectionStyle
from generators.parts.seats import centre_holes, grinding_relief
from generators.parts.space import Axis
from generators.parts.surfaces import Surface
from generators.parts.teeth import WormThread
from generators.parts.turned import Step, stepped
from generators.standards.materials import C45, material

WORM = "worm"
CUP_SCREWS = evenly(6)
SAW_CUT = 1.0


def thread_of(plan: Plan) -> WormThread:
    return worm_thread(plan.centre.pair, 0, RIM)


def gear_key_start(plan: Plan) -> float:
    """Along the worm. The key lies towards the pinion, which is the angle π of the worm's frame."""
    return -plan.case.gear_start - METAL - plan.case.gearing.gear_key.length


def worm(plan: Plan) -> Part:
    """All on the thin side of the thread is below its root, so that it passes the wheel's throat."""
    pair, cup, case, thread = plan.centre.pair, plan.cup, plan.case, thread_of(plan)
    gearing, bearing, neck = case.gearing, cup.bearing, neck_diameter(pair)
    nut, raceway, gear_end = gearing.nut, gearing.needle.raceway, case.gear_start + gearing.width
    journal_end = -math.floor(case.wall.tunnel_end - gearing.travel - 2)
    seat_length = cup.pair_end - cup.nose - seats.undercut_width(cup.nut)
    steps = [
        *seats.nut_end(nut, case.shaft_end - gear_end, first=True),
        Step(
            nut.diameter,
            gearing.width - seats.undercut_width(nut),
            true_to("A-B", nut.diameter, "k6", 0.8),
            end=grinding_relief(nut.diameter),
        ),
        Step(
            raceway,
            journal_end + case.gear_start,
            Surface("h5", roughness=0.2, datum="B", note="Needle raceway"),
            Chamfer(0.5),
            Fillet(min(1, (neck - raceway) / 4)),
            true_to("A-B", raceway),
        ),
        Step(neck, thread.start - journal_end),
        Step(pair.worm.tip_diameter, thread.length, true_to("A-B", pair.worm.tip_diameter, "h7")),
        Step(neck, cup.nose - COLLAR - thread.start - thread.length),
        Step(bearing.shaft_shoulder, COLLAR),
        Step(
            bearing.bore,
            seat_length,
            Surface("k5", roughness=0.4, datum="A"),
            grinding_relief(bearing.bore),
            face=true_to("A-B", bearing.shaft_shoulder, roughness=0.8, grade=4),
        ),
        *seats.nut_end(cup.nut, cup.shaft_end - cup.pair_end, first=False),
    ]
    features = (
        thread,
        gearing.gear_key.shaft_keyway(gear_key_start(plan), math.pi),
        seats.washer_slot(nut, -case.shaft_end, -gear_end, math.pi),
        seats.washer_slot(cup.nut, cup.shaft_end, cup.pair_end, math.pi),
        centre_holes(min(nut.diameter, cup.nut.diameter)),
    )
    notes = (
        "Grind each flank to its own lead.",
        "Take the thread's ends back to where it is sound.",
        "Keep the two nut threads soft. The needle raceway must be hard.",
    )
    body, steel = stepped(steps, start=-case.shaft_end), material(GEAR_STEEL.stock)
    treatment = GEAR_STEEL.treatment_for(thread.mesh.module)
    return Part(
        WORM,
        "Dual-lead worm",
        steel,
        body,
        features,
        section_style=SectionStyle.UNCUT,
        treatment=treatment,
        notes=notes,
    )


def add_worm(bench: Bench, plan: Plan, worm_part: Part, spin: Spin) -> None:
    cup, wall, frame = plan.cup, plan.case.wall, plan.worm_frame
    bench.place(worm_part, frame, spin)
    bench.place(_spacer(cup), frame, spin)
    bench.place(_cup(cup), frame)
    bench.place_each(_shim(plan), (frame, frame.turned(math.pi)))
    bench.place(_cover(cup), frame)
    bench.place_each(bearing_part(cup.bearing), (frame.advanced(cup.nose), frame.advanced(cup.pair_end).flipped()))
    place_lock_nut(bench, cup.nut, frame.advanced(cup.pair_end), spin)
    bench.place(cup.seal.part, frame.advanced(_seal_place(cup)))
    bench.place(cup.cover_seal.part, frame.advanced(cup.mouth - cup.spigot / 2))
    bench.place_each(cup.joint.part, cup.joint.frames(_screws(cup, cup.mouth + cup.flange), frame))
    bench.place(bearing_part(wall.bearing), frame.advanced(-wall.bearing_end))
    bench.place(wall.circlip.part, wall.circlip.frame(frame, -wall.bearing_end, -1))


def _seal_place(cup: Cup) -> float:
    return cup.face - METAL - cup.seal.width / 2


def _screws(cup: Cup, level: float) -> BoltCircle:
    return BoltCircle(cup.screw_circle, CUP_SCREWS, level, -1)


def _clearance(cup: Cup, thickness: float, pattern: BoltCircle) -> Holes:
    return Holes("Fixing screws", Hole(cup.joint.clamped_hole.diameter, thickness, through=True), pattern)


def _cup(cup: Cup) -> Part:
    bearing, flange_start = cup.bearing, cup.face + cup.shim
    seat, shoulder = true_to("A", bearing.outside, "J6", 0.8, 4), true_to("A", bearing.outside, grade=4)
    outside = [
        Step(cup.diameter, flange_start - cup.nose, Surface("h6", roughness=0.8, datum="A"), Chamfer(1)),
        Step(
            cup.flange_diameter,
            cup.flange,
            end=edge(cup.flange_diameter),
            face=true_to("A", cup.flange_diameter, roughness=0.8),
        ),
    ]
    inside = [
        Step(bearing.outside, bearing.width, seat, Chamfer(0.5), Fillet(bearing.fillet)),
        Step(bearing.housing_shoulder, cup.rib, face=shoulder),
        Step(
            bearing.outside,
            cup.mouth - cup.nose - bearing.width - cup.rib,
            seat,
            Fillet(bearing.fillet),
            Chamfer(1),
            shoulder,
        ),
    ]
    body = stepped(outside, inside, cup.nose, grooves=[cup.seal.groove(_seal_place(cup))])
    holes = _clearance(cup, cup.flange, _screws(cup, cup.mouth))
    return Part("bearing-cup", "Bearing cup", C45, body, (holes,), treatment="Quenched and tempered to 220–250 HB")


def _spacer(cup: Cup) -> Part:
    bearing = cup.bearing
    inner_ring = bearing.cone_width or bearing.width
    length = cup.pair_end - cup.nose - 2 * inner_ring
    outside, inside = Step(bearing.shaft_shoulder, length, face=GROUND_FACE), Step(bearing.bore, length, Surface("F8"))
    body = stepped([outside], [inside], cup.nose + inner_ring, FITTED_FACE)
    note = "Grind on assembly, to 0.005 to 0.015 mm less than leaves the worm's bearings without play."
    return Part("worm-spacer", "Worm bearing spacer", C45, body, notes=(note,))


def _shim(plan: Plan) -> Part:
    """One of its two halves."""
    cup, reach = plan.cup, plan.cup.flange_diameter / 2 + 1
    outside, inside = Step(cup.flange_diameter, cup.shim, face=GROUND_FACE), Step(cup.diameter + 1, cup.shim)
    body = stepped([outside], [inside], cup.face, FITTED_FACE)
    half = rectangle((-reach, SAW_CUT / 2), (-reach, reach))
    holes = BoltCircle(cup.screw_circle, (-CUP_SCREWS[1], *CUP_SCREWS[:2]), cup.face + cup.shim, -1)
    features = (
        _clearance(cup, cup.shim, holes),
        Prism("Saw cut", axis=Axis.Z, vertices=half, start=cup.face, end=cup.face + cup.shim, cut=True),
    )
    notes = (
        "Turn one ring and saw it in two. Always grind both halves together.",
        phrase("Each {shim:.2f} mm ground off takes 0.01 mm from the backlash.", shim=shim_per_backlash(plan) / 100),
    )
    return Part("backlash-shim", "Backlash shim, half", C45, body, features, notes=notes)


def shim_per_backlash(plan: Plan) -> float:
    """The thickness of shim that changes the normal backlash by one unit."""
    pair = plan.centre.pair
    return pair.axial_backlash / pair.backlash / pair.spec.cut.gradient


def _cover(cup: Cup) -> Part:
    steps = [
        Step(cup.bearing.outside, cup.spigot, Surface("f7", roughness=1.6), Chamfer(0.5)),
        Step(cup.flange_diameter, cup.flange, end=edge(cup.flange_diameter)),
    ]
    body = stepped(steps, start=cup.mouth - cup.spigot, grooves=[cup.cover_seal.groove(cup.mouth - cup.spigot / 2)])
    return Part(
        "end-cover", "End cover", C45, body, (_clearance(cup, cup.flange, _screws(cup, cup.mouth + cup.flange)),)
    )
