"""Bolted flanges that carry their torque by friction, so that they have no play."""

from collections.abc import Callable
from dataclasses import dataclass

from generators.calc.formula import formula
from generators.calc.maths import Real, maximum
from generators.calc.records import CheckKind
from generators.calc.remedies import Cure, advise, remedies_of
from generators.calc.sheet import Sheet
from generators.standards import threads
from generators.standards.materials import Material

SCREW_SIZES = 4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 16.0, 20.0, 24.0, 30.0
PRELOAD = 0.55  # of the yield load: 90 % on tightening, less the scatter of a torque wrench (1.6)
FRICTION = 0.12  # machined metal, clean and dry
SLIP_SAFETY = 1.3
TIGHTENING = 0.12  # N·mm of torque for each N of yield load and mm of diameter, at a thread friction of 0.12
VDI = "VDI 2230, simplified"


@dataclass(frozen=True)
class Flange:
    size: float
    count: int
    circle: float
    material: Material

    @property
    def tightening_torque(self) -> float:
        return tightening_torque(self.size, self.material)


def tightening_torque(size: float, material: Material) -> float:
    return TIGHTENING * size * threads.coarse(size).stress_area * material.yield_strength


@formula("N", "F_V", VDI)
def preload(nu: Real, R_p: Real, A_s: Real) -> Real:
    return nu * R_p * A_s


@formula("N*mm", "T_s", VDI)
def slip_torque(n: Real, F_V: Real, mu: Real, D_c: Real) -> Real:
    return n * F_V * mu * D_c / 2


@formula("", "S_s", VDI)
def slip_safety(T_s: Real, T: Real) -> Real:
    return T_s / maximum(T, 1)


@formula("N", "F_A", VDI)
def tilting_pull(M: Real, n: Real, D_c: Real) -> Real:
    return 4 * M / (n * D_c)


def rate_flange(
    name: str,
    flange: Flange,
    torque: float,
    sheet: Sheet,
    moment: float = 0.0,
    cure: Cure = (),
    opening_cure: Cure = (),
) -> None:
    """The joint neither slips under `torque` nor opens under a tilting `moment`. Dowels are not counted."""
    more_screws = advise("Use more or larger screws.")
    sheet.choose(f"{name}.size", flange.size, "mm", "the smallest that holds", "d")
    area = threads.coarse(flange.size).stress_area
    steel = flange.material
    R_p = sheet.look_up(f"{name}.yield_strength", steel.yield_strength, "MPa", steel.source, "R_p", steel.verified)
    force = sheet.derive(f"{name}.preload", preload, nu=PRELOAD, R_p=R_p, A_s=area)
    slips = sheet.derive(f"{name}.slip_torque", slip_torque, n=flange.count, F_V=force, mu=FRICTION, D_c=flange.circle)
    safety = sheet.derive(f"{name}.slip_safety", slip_safety, T_s=slips, T=torque)
    sheet.check(f"{name}.slip", safety, ">=", SLIP_SAFETY, "", (*remedies_of(cure), more_screws), CheckKind.SLIP)
    if moment:
        pull = sheet.derive(f"{name}.tilting_pull", tilting_pull, M=moment, n=flange.count, D_c=flange.circle)
        remedies = (*remedies_of(opening_cure), more_screws)
        sheet.check(f"{name}.opening", pull, "<=", force, "N", remedies, CheckKind.STRENGTH)


def pick_flange(
    of_size: Callable[[float], Flange], sizes: tuple[float, float], torque: float, moment: float = 0.0
) -> Flange:
    """The smallest screws between two sizes that hold, or else the largest."""
    for size in (each for each in SCREW_SIZES if sizes[0] <= each <= sizes[1]):
        flange, trial = of_size(size), Sheet()
        rate_flange("trial", flange, torque, trial, moment)
        if trial.ok:
            break
    return flange
