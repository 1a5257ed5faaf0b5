"""How well a face must be made."""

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
    """`datums` is as in the frame: "A", "A-B" for a common axis, "A B" for two in order."""

    characteristic: Characteristic
    zone: float
    datums: str = ""


@dataclass(frozen=True)
class Surface:
    """The size of a cylinder is its diameter, and that of a plane is its distance from the datum face.

    `fit` is an ISO 286 class. `limits` are the upper and lower deviation of a size that has no class.
    `roughness` is Ra in µm, or None for the part's general finish.
    """

    fit: str = ""
    limits: tuple[float, float] | None = None
    roughness: float | None = None
    thread: Thread | None = None
    datum: str = ""
    tolerances: tuple[Tolerance, ...] = ()
    machined: bool = True
    note: str = ""


PLAIN = Surface()
AS_CAST = Surface(machined=False)


def run_out(zone: float, datums: str) -> tuple[Tolerance, ...]:
    return (Tolerance(Characteristic.RUN_OUT, zone, datums),)


def true_to(datums: str, size: float, fit: str = "", roughness: float = 1.6, grade: int = 5) -> Surface:
    """A working face or seat, whose run-out is one tolerance grade of its diameter `size`."""
    return Surface(fit, roughness=roughness, tolerances=run_out(fits.tolerance(size, grade), datums))
