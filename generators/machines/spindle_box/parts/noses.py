"""The nose of the spindle in each of its kinds: its outside, its socket, its holes, and what drives the tool."""

import math
from dataclasses import dataclass, replace

from generators.language import Verbatim, phrase
from generators.machines.spindle_box.sizing.spindle_unit import FlangedNose, SpindleUnit
from generators.parts.assembly import Spin
from generators.parts.bought.screws import screw_joint
from generators.parts.bought.shapes import part_id, ring
from generators.parts.built import Built, Prism, rectangle
from generators.parts.holes import BoltCircle, Hole, Holes, Radial, Spots, evenly
from generators.parts.outline import Chamfer
from generators.parts.part import Feature, Part, SectionStyle
from generators.parts.space import Axis, Frame, Vector, Z
from generators.parts.surfaces import PLAIN, Surface, gauged_taper, locating_shoulder, run_out
from generators.parts.turned import Step, stepped
from generators.standards import threads
from generators.standards.materials import C45
from generators.standards.spindles import (
    SHORT_TAPER,
    STEEP_TAPER,
    CamLockNose,
    MorseNose,
    ShortTaperNose,
    SteepTaperNose,
)
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.components import Component
from generators.subassemblies.joints import fasten
from generators.subassemblies.shaft_line.stations import Plain

AXIS = "A-B"
NOSE_RUN_OUT = 0.005
TRUE_FACE = Surface(roughness=0.4, tolerances=run_out(NOSE_RUN_OUT, AXIS))
# By which a gauge plane may stray. A short taper must bear together with its face.
SHORT_TAPER_POSITION, STEEP_TAPER_POSITION, SOCKET_POSITION = 0.02, 0.2, 1.0
BUTTON_DEPTH = 10.0
THREAD_DEPTH = 1.6  # diameters, in a blind hole
CAM_OFFSET = 0.7  # cam diameters from the axis of its stud, so that it cuts into the stud's hole
EDGE, SMALL_EDGE = Chamfer(1), Chamfer(0.5)


@dataclass(frozen=True, kw_only=True)
class NoseShape:
    """`stations` lead to the spindle's `end`, and `socket` has the steps of the bore that end there too."""

    stations: tuple[Plain, ...]
    end: float
    socket: tuple[Step, ...] = ()
    features: tuple[Feature, ...] = ()
    top: Surface = PLAIN
    notes: tuple[str, ...] = ()


def ring_shoulder(unit: SpindleUnit) -> Surface:
    """The face that the front labyrinth ring bears on."""
    return locating_shoulder(AXIS, unit.neck, grade=3)


def nose_name(unit: SpindleUnit) -> str:
    nose = unit.nose
    socket = f", {unit.socket.name}" if unit.socket else ""
    match nose:
        case ShortTaperNose():
            return Verbatim(f"ISO 702-1 A2-{nose.size}{socket}")
        case CamLockNose():
            return Verbatim(f"ISO 702-2 D1-{nose.size}{socket}")
        case SteepTaperNose():
            return Verbatim(f"ISO 297 7:24 - {nose.size}")
        case MorseNose():
            return Verbatim(f"ISO 296 {nose.socket.name}")
    return phrase("Flange Ø{flange:g} with pilot Ø{pilot:g}", flange=nose.flange, pilot=nose.pilot)


def nose_shape(unit: SpindleUnit, face: float) -> NoseShape:
    nose = unit.nose
    back = None if unit.collar_length else ring_shoulder(unit)
    body = Plain(unit.nose_diameter, unit.nose_length, face=back, blends=(None if unit.collar_length else EDGE, EDGE))
    notes = (phrase("Nose: {name}.", name=nose_name(unit)),)
    if isinstance(nose, ShortTaperNose | CamLockNose):
        taper = Plain(
            nose.taper,
            nose.taper_length,
            surface=gauged_taper(face, SHORT_TAPER_POSITION, datums=AXIS, zone=NOSE_RUN_OUT),
            face=TRUE_FACE,
            blends=(None, SMALL_EDGE),
            taper_to=nose.taper - nose.taper_length / SHORT_TAPER,
        )
        end = face + nose.taper_length
        holes = _chuck_holes(nose, face) if isinstance(nose, ShortTaperNose) else _cam_holes(nose, face)
        return NoseShape(stations=(body, taper), end=end, socket=(_socket(unit, end),), features=holes, notes=notes)
    if isinstance(nose, MorseNose):
        half = nose.slot_width / 2
        outline = rectangle((-half, half), (face - nose.slot_start - nose.slot_length, face - nose.slot_start), half)
        slot = Prism(
            "Drift slot", axis=Axis.X, vertices=outline, start=-body.diameter / 2, end=body.diameter / 2, cut=True
        )
        return NoseShape(stations=(body,), end=face, socket=(_socket(unit, face),), features=(slot,), notes=notes)
    centring = Surface("h5", roughness=0.4, tolerances=run_out(NOSE_RUN_OUT, AXIS))
    if isinstance(nose, FlangedNose):
        pilot = Plain(nose.pilot, nose.pilot_length, surface=centring, face=TRUE_FACE)
        thread = threads.coarse(nose.screw)
        tapped = Hole(thread.drill, nose.thickness, through=True, thread=thread, thread_depth=nose.thickness)
        screws = Holes("Tool screws", tapped, BoltCircle(nose.circle, evenly(4, math.pi / 4), face, -1))
        return NoseShape(
            stations=(body, pilot), end=face + nose.pilot_length, features=(screws, _button_hole(nose, face))
        )
    return replace(_steep_taper(nose, face), stations=(replace(body, surface=centring),), notes=notes)


def _socket(unit: SpindleUnit, end: float) -> Step:
    """As deep as the standard has it, or until it runs into the through bore."""
    socket = unit.socket
    assert socket
    depth = min(socket.depth, math.floor((socket.gauge - unit.bore - 0.5) * socket.one_in))
    surface = replace(gauged_taper(end, SOCKET_POSITION, datums=AXIS, zone=NOSE_RUN_OUT), note=Verbatim(socket.name))
    return Step(round(socket.gauge - depth / socket.one_in, 3), depth, surface, taper_to=socket.gauge)


def _button_hole(nose: ShortTaperNose | FlangedNose, face: float) -> Holes:
    hole = Hole(nose.button, BUTTON_DEPTH, flat=True, fit="H7", roughness=1.6)
    return Holes("Driving button", hole, BoltCircle(nose.circle, (0.0,), face, -1))


def _chuck_holes(nose: ShortTaperNose, face: float) -> tuple[Feature, ...]:
    thread = threads.coarse(nose.screw)
    tapped = Hole(thread.drill, nose.thickness, through=True, thread=thread, thread_depth=nose.thickness)
    return Holes("Chuck screws", tapped, BoltCircle(nose.circle, evenly(12)[1:], face, -1)), _button_hole(nose, face)


def _cams(nose: CamLockNose, face: float) -> tuple[Radial, float]:
    """Where the cams' bores enter the flange, and how deep they are."""
    offset = math.radians(round(math.degrees(2 * CAM_OFFSET * nose.cam / nose.circle)))
    depth = round((nose.flange - nose.circle + nose.stud_hole) / 2)
    return Radial(nose.flange, evenly(nose.studs, offset), face - nose.thickness / 2), depth


def _cam_holes(nose: CamLockNose, face: float) -> tuple[Feature, ...]:
    studs = Hole(nose.stud_hole, nose.thickness - 4, flat=True)
    mouths, depth = _cams(nose, face)
    return (
        Holes("Studs", studs, BoltCircle(nose.circle, evenly(nose.studs), face, -1)),
        Holes("Cams", Hole(nose.cam, depth, flat=True, fit="H8", roughness=1.6), mouths),
    )


def _steep_taper(nose: SteepTaperNose, face: float) -> NoseShape:
    length = math.floor((nose.gauge - nose.neck) * STEEP_TAPER) - 1
    ground = gauged_taper(face, STEEP_TAPER_POSITION, datums=AXIS, zone=NOSE_RUN_OUT)
    socket = (
        Step(nose.neck, nose.neck_depth - length, Surface("H12")),
        Step(nose.gauge - length / STEEP_TAPER, length, ground, taper_to=nose.gauge),
    )
    thread = threads.coarse(nose.screw)
    deep = round(THREAD_DEPTH * nose.screw)
    tapped = Hole(thread.drill, deep + 4, thread=thread, thread_depth=deep)
    across = -nose.key_width / 2, nose.key_width / 2
    outer = math.ceil(nose.flange / 2)
    slots = (
        Prism(
            "Key slot",
            axis=Axis.Z,
            vertices=rectangle(reach, across),
            start=face - nose.key_depth,
            end=face,
            cut=True,
            sides=Surface("M6", roughness=1.6),
        )
        for reach in ((nose.key_inside, outer + nose.key_width), (-outer - nose.key_width, -nose.key_inside))
    )
    screws = Holes("Cutter screws", tapped, BoltCircle(nose.circle, evenly(4, math.pi / 4), face, -1))
    return NoseShape(stations=(), end=face, socket=socket, features=(*slots, screws), top=TRUE_FACE)


def mount_drivers(
    turned: AssemblyBuilder, unit: SpindleUnit, face: float, spindle: Component, spin: Spin
) -> list[Component]:
    """The button, cams or keys that drive the chuck or tool. `turned` is a builder that turns with the spindle."""
    nose = unit.nose
    if isinstance(nose, ShortTaperNose | FlangedNose):
        return [turned.place(_button(nose), Frame(Vector(nose.circle / 2, 0, face)), spin, way_out=Z)]
    if isinstance(nose, CamLockNose):
        mouths, depth = _cams(nose, face)
        name = Verbatim(f"ISO 702-2 - D1-{nose.size}")
        body = ring(0, nose.cam, 2, depth, SMALL_EDGE)
        cam = Part(part_id("cam", nose.size), "Cam with detent", C45, body, (), name, name, SectionStyle.UNCUT)
        return [turned.place(cam, mouth, spin, way_out=-mouth.z) for mouth in mouths.mouths()]
    if isinstance(nose, MorseNose):
        return []
    found = []
    height = 2 * nose.key_depth
    length = math.floor(nose.flange / 2 - nose.key_inside - 1.5)
    joint = screw_joint(nose.key_screw, height, C45)
    for angle in evenly(2):
        own = turned.at(Frame(Vector(z=face - nose.key_depth)).turned(angle))
        key = own.place(_driving_key(nose, length), Frame(Vector(nose.key_inside)), spin, way_out=Z)
        mouth = Spots(((nose.key_inside + length / 2, 0.0),), height, -1)
        found += [
            key,
            *fasten(own, "Driving keys", joint, mouth, clamped=key if not angle else (), base=spindle, spin=spin),
        ]
    return found


def _button(nose: ShortTaperNose | FlangedNose) -> Part:
    steps = [
        Step(nose.button, BUTTON_DEPTH, Surface("p6", roughness=0.8), SMALL_EDGE),
        Step(nose.button, nose.button_height, Surface("h8", roughness=0.8), end=SMALL_EDGE),
    ]
    body = stepped(steps, start=-BUTTON_DEPTH)
    return Part("driving-button", "Driving button", C45, body, treatment="Hardened, 40 to 45 HRC")


def _driving_key(nose: SteepTaperNose, length: float) -> Part:
    half = nose.key_width / 2
    outline = rectangle((-half, half), (0, 2 * nose.key_depth))
    flanks = Surface(limits=(0, -0.01), roughness=0.8)
    outline = tuple(replace(each, surface=flanks) if index == 1 else each for index, each in enumerate(outline))
    body = Built((Prism("Key", axis=Axis.X, vertices=outline, start=0, end=length),))
    return Part("driving-key", "Driving key", C45, body, treatment="Hardened, 45 to 50 HRC")
