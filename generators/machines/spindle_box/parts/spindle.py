"""The spindle from tail to nose, with its bearings, nuts and labyrinths."""

import math
from dataclasses import replace

from generators.language import Verbatim, phrase
from generators.machines.spindle_box import practice
from generators.machines.spindle_box.parts.shafts import inner_boss, spigot_face
from generators.machines.spindle_box.parts.shop import EDGE, SMALL_EDGE, Cover, Shop, spacer, true_to
from generators.machines.spindle_box.sizing.plan import Plan
from generators.machines.spindle_box.sizing.seats import spindle_key, spindle_seats
from generators.machines.spindle_box.sizing.units import (
    BEARING_SPACER,
    COVER_GAP,
    JOURNAL_TAPER,
    SPIGOT,
    SPINDLE_COVER,
    SPINDLE_SHOULDER,
    Flange,
    SpindleUnit,
)
from generators.parts.bought.bearings import bearing_part
from generators.parts.bought.retainers import Circlip, place_lock_nut, tab_slot
from generators.parts.bought.shapes import ring
from generators.parts.built import Bore, Cylinder, Prism, rectangle
from generators.parts.holes import BoltCircle, Hole, Holes, Spots, evenly
from generators.parts.outline import Fillet
from generators.parts.part import Feature, Part
from generators.parts.seats import grinding_relief
from generators.parts.slots import Keyway
from generators.parts.space import Axis, Frame, Vector
from generators.parts.surfaces import AS_CAST, Characteristic, Surface, Tolerance, run_out
from generators.parts.turned import Corner, Groove, Step, Turned, stepped
from generators.standards import fits, threads
from generators.standards.bearings import Bearing
from generators.standards.fasteners import LockNutSize
from generators.standards.materials import C45
from generators.standards.preferred import round_up

TAIL = 20.0
UNDERCUT = 4.0
TAKE_UP = 2.0  # of thread under what a nut clamps
TAPER_RUN_ON = 3.0  # beyond the bearing, which is driven up the taper
OUTSIDE = SPINDLE_COVER + COVER_GAP  # from a face of the housing to the end of its labyrinth ring
LABYRINTH_GAP, LABYRINTH = 0.3, 11.0
RETURN_HOLE, RETURN_OFFSET = 6.0, 7.0
BUTTON_DEPTH = 10.0
NOSE_RUN_OUT = 0.005


def spindle_part(plan: Plan) -> Part:
    """Its z is the machine's x."""
    unit, at, keyed, hubs = plan.sizes.spindle, spindle_seats(plan), spindle_key(plan), plan.stacks.hubs
    rear, nose, clip, axis = unit.rear.bore, unit.nose, Circlip(unit.seat), "A-B"
    rear_thread, front_thread = -OUTSIDE - round_up(unit.rear_nut.stack + 2), max(hubs).end
    nut, seat_start = plan.stacks.walls[-1].start, min(hubs).start - round_up(clip.room)
    taper = unit.front.width + TAPER_RUN_ON
    round_within = (Tolerance(Characteristic.CYLINDRICITY, fits.tolerance(unit.journal, 2)),)
    gauged = Surface(roughness=0.4, datum="B")
    on_nose = Surface(roughness=0.4, tolerances=run_out(NOSE_RUN_OUT, axis))
    stations = [
        (rear_thread, Step(unit.tail, 0, start=EDGE)),
        (-OUTSIDE + TAKE_UP, Step(rear, 0, Surface(thread=unit.rear_nut.thread), EDGE)),
        (-OUTSIDE + TAKE_UP + UNDERCUT, _undercut(unit.rear_nut)),
        (at.rear.end, Step(rear, 0, Surface("k5", None, 0.4, None, "A", round_within), end=grinding_relief(rear))),
        (seat_start, Step(unit.body, 0, face=true_to(axis, rear, roughness=0.8, grade=3))),
        (front_thread, Step(unit.seat, 0, true_to(axis, unit.seat, "k6", 0.8, 4), end=grinding_relief(unit.seat))),
        (
            nut + TAKE_UP,
            Step(unit.journal, 0, Surface(thread=unit.front_nut.thread), EDGE, face=true_to(axis, unit.seat)),
        ),
        (nut + TAKE_UP + UNDERCUT, _undercut(unit.front_nut)),
        (at.front.start, Step(unit.journal, 0, true_to(axis, unit.journal, "h5", 0.4, 3))),
        (at.front.start + taper, Step(unit.journal, 0, gauged, taper_to=unit.journal + taper / JOURNAL_TAPER)),
        (at.face - nose.thickness, Step(unit.neck, 0, Surface("h6", roughness=0.8), end=grinding_relief(unit.neck))),
        (at.face, Step(nose.flange, 0, start=EDGE, end=EDGE, face=true_to(axis, unit.neck, roughness=0.8, grade=3))),
        (
            at.face + nose.taper_length,
            Step(
                nose.taper,
                0,
                on_nose,
                None,
                SMALL_EDGE,
                on_nose,
                nose.taper - nose.taper_length / 4,
            ),
        ),
    ]
    start = rear_thread - TAIL
    starts = (start, *(end for end, _ in stations))
    steps = [replace(step, length=end - before) for before, (end, step) in zip(starts, stations, strict=False)]
    features = (
        *(keyed.key.shaft_keyway(keyed.start, angle) for angle in evenly(keyed.count)),
        _tab_slot(unit.rear_nut, rear_thread, -OUTSIDE + TAKE_UP, unit.tail),
        _tab_slot(unit.front_nut, front_thread, nut + TAKE_UP, unit.seat),
        *_nose_holes(unit, at.face),
    )
    return Part(
        "spindle",
        "Spindle",
        practice.SHAFT_STEEL,
        stepped(steps, _bore(unit, starts[-1] - start, on_nose), start, grooves=[clip.groove(min(hubs).start, -1)]),
        features,
        treatment="Quenched and tempered, 240 to 280 HB; nose, socket and journals induction hardened, 50 to 55 HRC",
        notes=(
            phrase(
                "Nose ISO 702-1 A2-{size}; socket ISO 296 {socket}.", size=nose.size, socket=Verbatim(unit.taper.name)
            ),
            phrase(
                "The nose's taper measures Ø{diameter:.3f} +{upper:g}/0 at the flange's face.",
                diameter=nose.taper,
                upper=fits.tolerance(nose.taper, 4),
            ),
            "Check each taper with a gauge: it must bear on 80 % of its length. Grind nose and socket last, on A-B.",
        ),
    )


def _undercut(nut: LockNutSize) -> Step:
    return Step(round(nut.diameter - 1.5 * nut.pitch, 1), 0)


def _tab_slot(nut: LockNutSize, start: float, end: float, before: float) -> Keyway:
    """It is open towards the diameter `before` the thread, and its floor does not graze that."""
    slot = tab_slot(nut, start, end - start, math.pi / 2)
    grazes = abs(nut.diameter - 2 * slot.depth - before) < 0.5
    return replace(slot, start=start - slot.width, length=slot.length + slot.width, depth=slot.depth + 0.5 * grazes)


def _bore(unit: SpindleUnit, length: float, ground: Surface) -> list[Step]:
    socket = unit.taper
    depth = min(socket.depth, math.floor((socket.gauge - unit.bore - 0.5) * socket.one_in))
    surface = replace(ground, note=Verbatim(socket.name))
    small = round(socket.gauge - depth / socket.one_in, 3)
    return [
        Step(unit.bore, length - depth, Surface(roughness=6.3), EDGE),
        Step(small, depth, surface, taper_to=socket.gauge),
    ]


def _nose_holes(unit: SpindleUnit, face: float) -> list[Feature]:
    nose, (button, *screws) = unit.nose, evenly(12)
    thread = threads.coarse(nose.screw)
    tapped = Hole(thread.drill, nose.thickness, through=True, thread=thread, thread_depth=nose.thickness)
    socket = Hole(nose.button, BUTTON_DEPTH, flat=True, fit="H7", roughness=1.6)
    return [
        Holes("Chuck screws", tapped, BoltCircle(nose.circle, tuple(screws), face, -1)),
        Holes("Driving button", socket, BoltCircle(nose.circle, (button,), face, -1)),
    ]


def add_spindle(shop: Shop, frame: Frame) -> None:
    plan, bench, last = shop.plan, shop.bench, len(shop.plan.groups)
    unit, at, keyed, spin, still = (
        plan.sizes.spindle,
        spindle_seats(plan),
        spindle_key(plan),
        shop.spin(last),
        shop.axis(last),
    )
    bench.place(spindle_part(plan), frame, spin)
    bench.place_each(
        keyed.key.part, (keyed.key.frame(frame, keyed.start, angle) for angle in evenly(keyed.count)), spin
    )
    shop.circlip(Circlip(unit.seat), frame, min(plan.stacks.hubs).start, -1, spin)
    bench.place(_button(unit), frame.carry(Frame(Vector(unit.nose.circle / 2, 0, at.face))), spin)

    bench.place(bearing_part(unit.rear), still.advanced(at.rear.start))
    bench.place(_with_taper_bore(unit.front), still.advanced(at.front.start))
    # Back to back: each inner ring takes its thrust on the outer face.
    bench.place_each(
        bearing_part(unit.thrust), (still.advanced(at.thrust.start), still.advanced(at.thrust.end).flipped())
    )
    inner = spacer(unit.journal, unit.thrust.shaft_shoulder, BEARING_SPACER, ground=True)
    bench.place_each(inner, (frame.advanced(at.thrust.start - BEARING_SPACER), frame.advanced(at.thrust.end)), spin)
    outer = spacer(unit.thrust.housing_shoulder, unit.thrust.outside, BEARING_SPACER, ground=True)
    bench.place(outer, still.advanced(at.thrust.end))
    place_lock_nut(bench, unit.front_nut, frame.advanced(plan.stacks.walls[-1].start).flipped(), spin)
    place_lock_nut(bench, unit.rear_nut, frame.advanced(-OUTSIDE).flipped(), spin)

    _seal(shop, "rear", unit.rear, unit.rear.bore, unit.rear_flange, 0)
    _seal(shop, "front", unit.front, unit.neck, unit.front_flange, plan.stacks.snout)
    _house(shop)


def _button(unit: SpindleUnit) -> Part:
    nose = unit.nose
    steps = [
        Step(nose.button, BUTTON_DEPTH, Surface("p6", roughness=0.8), SMALL_EDGE),
        Step(nose.button, nose.button_height, Surface("h8", roughness=0.8), end=SMALL_EDGE),
    ]
    body = stepped(steps, start=-BUTTON_DEPTH)
    return Part("driving-button", "Driving button", C45, body, treatment="Hardened, 40 to 45 HRC")


def _with_taper_bore(bearing: Bearing) -> Part:
    """The bore widens from z = 0."""
    plain, wide = bearing_part(bearing), bearing.bore + bearing.width / JOURNAL_TAPER
    outside = ring(bearing.bore, bearing.outside, 0, bearing.width).corners[:2]
    return replace(
        plain,
        id=f"{plain.id}K",
        body=Turned((*outside, Corner(wide, bearing.width), Corner(bearing.bore, 0))),
        designation=Verbatim(f"{plain.designation}K"),
        gb_designation=Verbatim(f"{plain.gb_designation}K"),
    )


def _seal(shop: Shop, end: str, bearing: Bearing, bore: float, flange: Flange, face: float) -> None:
    """A ring throws the oil into a chamber of the cover, from which it drains through the housing."""
    front, last = end == "front", len(shop.plan.groups)
    diameter, cover = round_up(max(bearing.shaft_shoulder, bore + 10), 2), Cover(flange, SPINDLE_COVER)
    close = diameter + 2 * LABYRINTH_GAP
    outside = [
        Step(flange.diameter, SPINDLE_COVER, start=EDGE),
        Step(
            bearing.outside,
            SPIGOT,
            Surface("g6", roughness=1.6),
            end=SMALL_EDGE,
            face=Surface(roughness=1.6, datum="A"),
        ),
    ]
    inside = [Step(close, LABYRINTH, Surface("H9")), Step(bearing.housing_shoulder, SPINDLE_COVER + SPIGOT - LABYRINTH)]
    traps = [Groove(close, close + 5, start - SPINDLE_COVER, 2) for start in (2, 6.5)]
    # The front cover is turned over, so that its own y points down.
    reach = sorted(each * (1 if front else -1) for each in (close / 2 + 4, bearing.outside / 2 + RETURN_OFFSET + 4))
    drain = Prism(
        "Drain slot", axis=Axis.Z, vertices=rectangle((-4, 4), (reach[0], reach[1])), start=-4, end=SPIGOT, cut=True
    )
    part = Part(
        f"spindle-{end}-cover",
        "Front cover of the spindle" if front else "Rear cover of the spindle",
        practice.HOUSING_IRON,
        stepped(outside, inside, -SPINDLE_COVER, replace(spigot_face(0.005), limits=(0.2, 0.1)), traps),
        (cover.holes, drain),
        notes=("Face the spigot in assembly, until it nips the outer ring by 0.02.",),
    )
    frame = shop.screw_on(part, cover, last, face)

    length, parallel = OUTSIDE + SPIGOT, (Tolerance(Characteristic.PARALLELISM, 0.003, "A"),)
    body = stepped(
        [Step(diameter, length, Surface("h9"), face=Surface(roughness=0.4, datum="A"))],
        [Step(bore, length, Surface("H7", roughness=1.6), EDGE, EDGE)],
        -OUTSIDE,
        Surface(limits=(2.2, 2) if front else None, roughness=0.4, tolerances=parallel),
        [Groove(diameter, diameter - 4, start, 2) for start in (-5.5, -1)],
    )
    notes = ("The length has stock on it. Grind it in assembly, to set the front bearing's clearance.",) * front
    thrower = Part(f"labyrinth-ring-{end}", "Labyrinth ring", C45, body, notes=notes)
    shop.bench.place(thrower, frame, shop.spin(last))


def _house(shop: Shop) -> None:
    plan, unit, housing, axis = shop.plan, shop.plan.sizes.spindle, shop.housing, (0.0, 0.0)
    walls, snout, rear, front = plan.stacks.walls, plan.stacks.snout, unit.rear, unit.front

    def seat(bearing: Bearing, datum: str) -> Surface:
        round_within = Tolerance(Characteristic.CYLINDRICITY, fits.tolerance(bearing.outside, 3))
        return Surface("K6", roughness=0.8, datum=datum, tolerances=(round_within,))

    rear_seat, square = SPIGOT + rear.width, true_to("B-C", front.outside, grade=4)
    behind = (
        Step(rear.outside, rear_seat, seat(rear, "B"), end=Fillet(rear.fillet)),
        Step(rear.housing_shoulder, walls[0].end - rear_seat, face=square),
    )
    ahead = (
        Step(unit.thrust.housing_shoulder, SPINDLE_SHOULDER),
        Step(
            front.outside,
            unit.front_depth - SPINDLE_SHOULDER,
            seat(front, "C"),
            Fillet(unit.thrust.fillet),
            face=square,
        ),
    )
    diameter = unit.front_flange.diameter + 2
    housing.add(
        inner_boss(shop, axis, unit.rear_flange.diameter + 2, 0),
        Cylinder(
            "Snout",
            axis=Axis.X,
            centre=axis,
            diameter=diameter,
            start=walls[-1].start,
            end=snout,
            sides=AS_CAST,
            ends=(AS_CAST, square),
        ),
        Bore("Rear spindle bore", axis=Axis.X, centre=axis, start=0, steps=behind),
        Bore("Front spindle bore", axis=Axis.X, centre=axis, start=walls[-1].start, steps=ahead),
        *(
            Bore(
                "Spindle passage", axis=Axis.X, centre=axis, start=each.start, steps=(Step(unit.body + 8, each.length),)
            )
            for each in walls[1:-1]
        ),
    )
    for bearing, face, sense, depth in (rear, 0.0, 1, walls[0].end), (front, snout, -1, unit.front_depth):
        mouth = Spots(((0, -bearing.outside / 2 - RETURN_OFFSET),), face, sense, Axis.X)
        housing.add(Holes("Oil return", Hole(RETURN_HOLE, depth, through=True), mouth))
