"""Parts that screw into a housing from outside. Each has its origin under its head, and its z into the metal."""

from dataclasses import dataclass, replace

from generators.language import Verbatim
from generators.parts.bought.closure import Closure, Service
from generators.parts.bought.screws import tapped_hole
from generators.parts.bought.shapes import disc_volume, hexagon_socket, part_id, ring
from generators.parts.built import Built, Cylinder
from generators.parts.holes import Hole, Pattern
from generators.parts.outline import Chamfer
from generators.parts.part import Part, SectionStyle
from generators.parts.space import Axis, Frame
from generators.parts.turned import Step, stepped
from generators.standards import threads
from generators.standards.fasteners import eye_bolt_size, oil_fitting_size
from generators.standards.materials import ALUMINIUM, BRASS, C45, S235, Material
from generators.standards.seals import seal_rating

SPOT_FACE_DEPTH = 1.0
SPOT_FACE_MARGIN = 2.0  # on the diameter of the head
EXPANDER_LENGTH = 1.25  # diameters
EXPANDER_BORES = 4, 5, 6, 7, 8, 9, 10, 12


@dataclass(frozen=True)
class Fitting:
    """The part sits `seat` below the mouth of its hole, on a spot face. `head` is the diameter that needs room."""

    part: Part
    hole: Hole
    seat: float
    head: float

    def frames(self, pattern: Pattern) -> list[Frame]:
        return [mouth.advanced(self.seat) for mouth in pattern.mouths()]


def plug(thread: str, wall: float | None = None, spot_faced: bool = True) -> Fitting:
    """In a hole through a `wall`; or, with none, in a blind hole that is the mouth of a passage."""
    return _oil_fitting("plug", "Screw plug", S235, thread, wall, spot_faced, "DIN 908 - ")


def sight_glass(thread: str, wall: float, spot_faced: bool = True) -> Fitting:
    return _oil_fitting("sight-glass", "Oil sight glass", ALUMINIUM, thread, wall, spot_faced, "", Service.LEVEL)


def filler(thread: str, wall: float, spot_faced: bool = True) -> Fitting:
    return _oil_fitting("filler", "Filler plug with breather", BRASS, thread, wall, spot_faced, "", Service.VENT)


def hydraulic_plug(thread: str, wall: float | None = None, spot_faced: bool = True) -> Fitting:
    """A screw plug with a captive soft seal, for a passage under pressure. `wall` is as for `plug`."""
    return _oil_fitting("hydraulic-plug", "Hydraulic plug", C45, thread, wall, spot_faced, "ISO 1179-2 E - ")


def bleed_screw(thread: str = "G1/8", wall: float | None = None, spot_faced: bool = True) -> Fitting:
    """It lets the air out of a hydraulic space, so it belongs at the highest point."""
    return _oil_fitting("bleed-screw", "Bleed screw", C45, thread, wall, spot_faced, "ISO 1179-2 E - ", Service.BLEED)


def grease_nipple(thread: str = "G1/8", wall: float | None = None, spot_faced: bool = True) -> Fitting:
    return _oil_fitting("grease-nipple", "Grease nipple", C45, thread, wall, spot_faced, "DIN 71412 A - ")


def expander_plug(passage: float) -> Fitting:
    """A ball driven into a sleeve, which closes the mouth of a drilled passage for good, flush with the face.

    Its hole is the next stock bore above `passage`, and leaves the step on which the sleeve sits. Drill the passage
    from the same mouth.
    """
    bore = next((each for each in EXPANDER_BORES if each >= passage + 0.7), None)
    if bore is None:
        raise LookupError(f"the tables hold no expander plug for a passage of {passage:g} mm")
    length = round(EXPANDER_LENGTH * bore, 1)
    part = Closure(
        part_id("expander-plug", bore),
        "Expander plug",
        C45,
        ring(0, bore, 0, length, Chamfer(0.2)),
        designation=Verbatim(f"MB 850-{round(10 * bore):03d}"),
        section_style=SectionStyle.UNCUT,
        rated_pressure=seal_rating("expander-plug").pressure,
    )
    return Fitting(part, Hole(bore, length, flat=True, fit="H11"), 0.0, bore)


def eye_bolt(lifted_mass: float, spot_faced: bool = True) -> Fitting:
    """The smallest that lifts this mass on its own, in a blind hole. One looks through the eye along y."""
    size = eye_bolt_size(lifted_mass)
    thread, half = threads.coarse(size.size), (size.outside - size.inside) / 4
    centre, edge = (0.0, -size.outside / 2 - 1), (0.8 * half, 0.8 * half)
    solids = (
        Cylinder("Collar", axis=Axis.Z, centre=(0, 0), diameter=size.collar, start=-size.collar_height, end=0),
        Cylinder("Shank", axis=Axis.Z, centre=(0, 0), diameter=thread.drill, start=0, end=size.shank),
        Cylinder("Ring", axis=Axis.Y, centre=centre, diameter=size.outside, start=-half, end=half, fillet=edge),
        Cylinder("Eye", axis=Axis.Y, centre=centre, diameter=size.inside, start=-half, end=half, cut=True),
    )
    part = Part(
        part_id("eye-bolt", thread.designation),
        "Eye bolt",
        S235,
        Built(solids),
        designation=Verbatim(f"DIN 580 - {thread.designation}"),
        gb_designation=Verbatim(f"GB/T 825 {thread.designation}"),
        section_style=SectionStyle.UNCUT,
        mass=size.mass,
    )
    return _seated(part, tapped_hole(thread, size.shank + SPOT_FACE_DEPTH), size.collar, spot_faced)


def _oil_fitting(
    kind: str,
    title: str,
    material: Material,
    size: str,
    wall: float | None,
    spot_faced: bool,
    standard: str = "",
    service: Service = Service.SEAL,
) -> Fitting:
    row, thread = oil_fitting_size(kind, size), threads.pipe(size)
    steps = [Step(row.head, row.head_height, start=Chamfer(0.5)), Step(thread.drill, row.shank, end=Chamfer(0.5))]
    part = Closure(
        part_id(kind, size),
        title,
        material,
        stepped(steps, start=-row.head_height),
        (hexagon_socket(row.socket, -row.head_height, row.shank / 2),) if row.socket else (),
        designation=Verbatim(f"{standard}{size} A"),
        gb_designation=Verbatim(f"{standard}{size} A"),
        section_style=SectionStyle.UNCUT,
        mass=disc_volume(thread.major, row.head_height + row.shank) * material.density,
        rated_pressure=seal_rating(kind).pressure,
        service=service,
    )
    blind = tapped_hole(thread, row.shank + SPOT_FACE_DEPTH)
    hole = blind if wall is None else replace(blind, depth=wall, through=True, thread_depth=wall)
    return _seated(part, hole, row.head, spot_faced)


def _seated(part: Part, hole: Hole, head: float, spot_faced: bool) -> Fitting:
    if not spot_faced:
        return Fitting(part, hole, 0.0, head)
    face = head + SPOT_FACE_MARGIN
    return Fitting(part, replace(hole, counterbore=(face, SPOT_FACE_DEPTH)), SPOT_FACE_DEPTH, face)
