"""How a pair is used over its life, and the two factors that sum that up."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from generators.elements.gear_duty import formulas

CONTACT_EXPONENT = 3


class Level(NamedTuple):
    """A load as a fraction of the highest, a speed as a multiple of the lowest, and their share of the time."""

    load: float
    speed: float
    share: float


@dataclass(frozen=True)
class Stepless:
    """Equal time in each octave of speed. The torque is constant over the first `constant_torque_range`."""

    range: float
    constant_torque_range: float = 1.0


SpeedUse = tuple[Level, ...] | Stepless
ONE_SPEED = (Level(1.0, 1.0, 1.0),)


def even_steps(count: int, ratio: float, full_power_step: int = 1) -> tuple[Level, ...]:
    """Equal time at each step: constant torque up to `full_power_step`, counted from 1, and constant power above."""
    return tuple(Level(min(1.0, ratio ** (full_power_step - 1 - j)), ratio**j, 1 / count) for j in range(count))


@dataclass(frozen=True)
class VariableDuty:
    """Torque and speeds are the pinion's. `torque` is the highest that lasts, and acts at `speed`.

    `paths` has the use of the speeds for each path that the power takes downstream. `pairs` work in turn between the
    two shafts, and `life` is the running time of them all. `spectrum` has fractions of full power with their shares
    of the time; without it the time is spread evenly from idling to full power.

    The method's allowable stresses hold their own margin. `contact_safety` and `root_safety` divide them further.
    """

    torque: float
    speed: float
    min_speed: float
    life: float
    paths: tuple[SpeedUse, ...] = (ONE_SPEED,)
    pairs: int = 1
    spectrum: tuple[tuple[float, float], ...] = ()
    overload: float = 1.0
    overhung: bool = False
    reversed_bending: bool = False
    contact_safety: float = 1.0
    root_safety: float = 1.0


def power_factor(spectrum: Sequence[tuple[float, float]], exponent: int = CONTACT_EXPONENT) -> float:
    time = sum(share for _, share in spectrum)
    return (sum(power**exponent * share for power, share in spectrum) / time) ** (1 / exponent)


def speed_factor(paths: Sequence[SpeedUse], exponent: int = CONTACT_EXPONENT) -> float:
    return (sum(_damage(path, exponent) for path in paths) / len(paths)) ** (1 / exponent)


def _damage(use: SpeedUse, exponent: int) -> float:
    if not isinstance(use, Stepless):
        return sum(level.load**exponent * level.speed * level.share for level in use)
    if use.range <= 1:
        return 1.0
    return formulas.stepless_speed_factor(use.range, min(use.constant_torque_range, use.range), exponent) ** exponent
