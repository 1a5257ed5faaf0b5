"""How well a face must be made, and what each job of a face asks of it."""

import re
from dataclasses import dataclass
from enum import Enum, auto

from generators.standards import fits
from generators.standards.threads import Thread


class Characteristic(Enum):
    """The geometric characteristics of ISO 1101 that parts use."""

    FLATNESS = auto()
    CYLINDRICITY = auto()
    PARALLELISM = auto()
    PERPENDICULARITY = auto()
    POSITION = auto()
    COAXIALITY = auto()
    SYMMETRY = auto()
    RUN_OUT = auto()


@dataclass(frozen=True)
class Tolerance:
    """`datums` is as in the frame: "A", "A-B" for a common axis, "A B" for two in order.

    The zone of a position is a cylinder, or for a slot lies `between_planes`.
    """

    characteristic: Characteristic
    zone: float
    datums: str = ""
    between_planes: bool = False


@dataclass(frozen=True)
class GaugePlane:
    """Where a taper is measured (ISO 3040). Its nominal diameter there may lie `within` that distance of `z`."""

    z: float
    within: float


@dataclass(frozen=True)
class Surface:
    """The size of a cylinder is its diameter, and that of a plane is its distance from the datum face.

    `fit` is an ISO 286 class. `limits` are the upper and lower deviation of a size that has no class.
    `roughness` is Ra in µm, or None for the part's general finish. A `boxed` size is theoretically exact,
    and only the `tolerances` limit it. A taper has a `gauge` plane.
    """

    fit: str = ""
    limits: tuple[float, float] | None = None
    roughness: float | None = None
    thread: Thread | None = None
    datum: str = ""
    tolerances: tuple[Tolerance, ...] = ()
    machined: bool = True
    note: str = ""
    boxed: bool = False
    gauge: GaugePlane | None = None


PLUNGE_GROUND = "plunge ground, no lead"
PLAIN = Surface()
AS_CAST = Surface(machined=False)


def run_out(zone: float, datums: str) -> tuple[Tolerance, ...]:
    return (Tolerance(Characteristic.RUN_OUT, zone, datums),)


def true_to(datums: str, size: float, fit: str = "", roughness: float = 1.6, grade: int = 5) -> Surface:
    """A working face or seat, whose run-out is one tolerance grade of its diameter `size`."""
    return Surface(fit, roughness=roughness, tolerances=run_out(fits.tolerance(size, grade), datums))


def position(zone: float, datums: str = "") -> tuple[Tolerance, ...]:
    """For a feature whose place is given by boxed sizes."""
    return (Tolerance(Characteristic.POSITION, zone, datums),)


def bearing_seat(diameter: float, fit: str, *, datum: str = "", datums: str = "") -> Surface:
    """The ground seat of a rolling bearing on a shaft. It is the `datum` of that letter, or runs true to `datums`.

    A thin ring takes the form of its seat. Bearing makers ask for half of the grade next finer than the fit's.
    """
    finer = grade_of(fit) - 1
    frames = _cylindrical(diameter, finer) + (run_out(fits.tolerance(diameter, finer), datums) if datums else ())
    return Surface(fit, roughness=0.8 if finer > 4 else 0.4, datum=datum, tolerances=frames)


def bearing_bore(diameter: float, fit: str, *, datum: str = "", datums: str = "") -> Surface:
    """The seat of a bearing's outer ring. It is the `datum` of that letter, or is coaxial with `datums`."""
    finer = grade_of(fit) - 1
    frames = _cylindrical(diameter, finer)
    if datums:
        frames += (Tolerance(Characteristic.COAXIALITY, fits.tolerance(diameter, finer), datums),)
    return Surface(fit, roughness=1.6 if finer > 5 else 0.8, datum=datum, tolerances=frames)


def locating_shoulder(datums: str, diameter: float, grade: int = 5) -> Surface:
    """A face that squares up the bearing ring or hub which is pressed against it."""
    return true_to(datums, diameter, roughness=1.6 if grade > 4 else 0.8, grade=grade)


def seal_track(diameter: float, datums: str = "", fit: str = "h11") -> Surface:
    """Where the lip of a shaft seal runs (ISO 6194-1). Feed marks would pump oil under the lip."""
    frames = run_out(fits.tolerance(diameter, 8), datums) if datums else ()
    return Surface(fit, roughness=0.4, tolerances=frames, note=PLUNGE_GROUND)


def ground_face(zone: float, *, datum: str = "", parallel_to: str = "", roughness: float = 0.8) -> Surface:
    """A face that is flat within `zone`, or else parallel within it to the datum face `parallel_to`."""
    characteristic = Characteristic.PARALLELISM if parallel_to else Characteristic.FLATNESS
    return Surface(roughness=roughness, datum=datum, tolerances=(Tolerance(characteristic, zone, parallel_to),))


def gauged_taper(z: float, within: float, *, datum: str = "", datums: str = "", zone: float = 0.005) -> Surface:
    """A ground taper with its gauge plane at `z`. It is the `datum` of that letter, or runs true to `datums`."""
    frames = run_out(zone, datums) if datums else ()
    return Surface(roughness=0.4, datum=datum, tolerances=frames, gauge=GaugePlane(z, within))


def _cylindrical(diameter: float, grade: int) -> tuple[Tolerance, ...]:
    zone = fits.tolerance(diameter, grade) / 2
    return (Tolerance(Characteristic.CYLINDRICITY, round(zone + 1e-9, 3 if zone > 0.003 else 4)),)


def grade_of(fit: str) -> int:
    return int(re.sub(r"\D", "", fit))
