"""The motor as the first stage of the drive: one speed, two, or a band of constant power."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from generators.calc.formula import formula
from generators.calc.maths import Real
from generators.errors import refusal
from generators.machines.spindle_box import params as keys
from generators.machines.spindle_box.kinematics.series import WIDEST_GROUP, level_of, rounded_speed, speed_at

LEAST_POWER, GREATEST_POWER = 0.55, 45.0
# Speeds under load at 50 Hz, with the lowest spindle speed for which each is chosen.
USUAL_SPEEDS = ((2400.0, 2900.0), (120.0, 1440.0), (0.0, 960.0))
INVERTER_RANGE = 3.0  # of constant power, where no top speed is given
LOW_SPEED_POWER = 0.7  # of the rated power, at the lower speed of a pole-changing motor
MOST_RANGES = 3


@formula("kW", "P_req", "Customary practice")
def needed_power(P_c: Real, eta: Real) -> Real:
    return P_c / eta


class Winding(NamedTuple):
    """A speed that the motor can be switched to, and its rated power there."""

    speed: float
    power: float


@dataclass(frozen=True)
class Motor:
    """`windings` rise in speed. An inverter keeps full power from the last one's speed up to `top_speed`."""

    kind: keys.MotorKind
    windings: tuple[Winding, ...]
    top_speed: float

    @property
    def speed(self) -> float:
        return self.windings[-1].speed

    @property
    def power(self) -> float:
        return self.windings[-1].power

    @property
    def offsets(self) -> tuple[float, ...]:
        """The level of each winding over the slowest."""
        return tuple(level_of(each.speed / self.windings[0].speed) for each in self.windings)

    @property
    def overspeed(self) -> float:
        return self.top_speed / self.speed


def motor_of(given: keys.Motor, power: float, speed: float) -> Motor:
    if given.kind == "induction":
        return Motor(given.kind, (Winding(speed, power),), speed)
    if given.top_speed is not None and given.top_speed < 1.2 * speed:
        raise refusal("motor.top_speed", "must lie well above motor.speed", f"Use {1.2 * speed:g} rpm or more.")
    if given.kind == "inverter":
        return Motor(given.kind, (Winding(speed, power),), given.top_speed or INVERTER_RANGE * speed)
    low, high = (speed, given.top_speed) if given.top_speed else (speed / 2, speed)
    low_power = given.low_power or round(LOW_SPEED_POWER * power, 2)
    if low_power > power:
        raise refusal("motor.low_power", "lies above motor.power", "Give the greater of the two as motor.power.")
    return Motor(given.kind, (Winding(low, low_power), Winding(high, power)), high)


def usual_speed(slowest_spindle_speed: float) -> float:
    return next(speed for least, speed in USUAL_SPEEDS if slowest_spindle_speed >= least)


def range_speeds(motor: Motor, full_power_speed: float, top_speed: float, ranges: int | None) -> list[float]:
    """The spindle's speed in each range of an inverter's box, with the motor at its base speed.

    The ranges reach down to `full_power_speed` if one group of gears can span them, even where that leaves gaps.
    """
    highest = top_speed / motor.overspeed
    lacking = level_of(highest / full_power_speed)
    if ranges is None:
        ranges = min(max(1 + math.ceil(lacking / level_of(motor.overspeed) - 0.15), 2), MOST_RANGES)
    if ranges > MOST_RANGES:
        raise refusal("spindle.steps", f"an inverter's box has at most {MOST_RANGES} ranges", "Leave it out.")
    if ranges == 1:
        return [rounded_speed(highest)]
    step = min(max(lacking / (ranges - 1), level_of(min(motor.overspeed, 2))), (WIDEST_GROUP - 1) / (ranges - 1))
    return [rounded_speed(highest / speed_at(step * each)) for each in reversed(range(ranges))]
