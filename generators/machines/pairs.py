"""What cylindrical and bevel pairs read alike from their files."""

from typing import Protocol

from generators.calc.formula import formula
from generators.calc.maths import Real, pi
from generators.calc.sheet import Sheet
from generators.elements.gears.duty import Duty
from generators.errors import refusal
from generators.standards.gear_tables import flank_finish

RZ_PER_RA = 6


class DutyKeys(Protocol):
    """A [duty] at the pinion."""

    torque: float | None
    power: float | None
    speed: float
    life: float
    application_factor: float
    reversing: bool


@formula("N*mm", "T_1")
def torque_from_power(P: Real, n: Real) -> Real:
    return 30e6 * P / (pi * n)


def pinion_duty(keys: DutyKeys, sheet: Sheet) -> Duty:
    if (keys.torque is None) == (keys.power is None):
        raise refusal("duty.torque", "the load is given once, as duty.torque or as duty.power", "Give one of them.")
    sheet.section("Duty")
    torque = keys.torque or sheet.derive("duty.torque", torque_from_power, P=keys.power, n=keys.speed)
    return Duty(torque, keys.speed, keys.life, keys.application_factor, keys.reversing)


def refuse_other_ratio(teeth: tuple[int, int], ratio: float, tolerance: float) -> None:
    """Where both are given, the teeth must give the ratio."""
    if abs(teeth[1] / teeth[0] / ratio - 1) > tolerance + 1e-9:
        problem = f"the teeth give {teeth[1] / teeth[0]:.4g}, not {ratio:g}"
        raise refusal("pair.ratio", problem, "Leave out the ratio or the teeth, or widen pair.ratio_tolerance.")


def usual_roughness(grade: int) -> float:
    """Rz of flanks that are finished as their accuracy grade asks."""
    return RZ_PER_RA * flank_finish(grade)
