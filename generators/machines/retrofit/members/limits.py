"""What every element's rating comes to, and the steps that they share."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, TypeVar

from generators.calc.sheet import Sheet
from generators.elements.belt_pull import rim_speed
from generators.machines.retrofit import formulas as f
from generators.machines.retrofit.drive import Drive, Duty
from generators.params.schema import Section
from generators.standards.handbook import cite

Member = TypeVar("Member", bound=Section)
Case = TypeVar("Case")
Passes = Callable[[Member], bool]


@dataclass(frozen=True)
class Limits:
    """The most that the motor may have. The powers hold at the target's speeds.

    `heat` is the power at which the oil gets too hot. `pitting` is that above which long runs pit flanks that are rated
    for bending alone: it is reported, and fails no check.
    """

    power: float = math.inf
    speed: float = math.inf
    heat: float = math.inf
    pitting: float = math.inf

    @property
    def least_power(self) -> float:
        return min(self.power, self.heat)

    def allow(self, drive: Drive) -> bool:
        return self.least_power >= drive.power and self.speed >= drive.speed


def changed(member: Member, **keys: Any) -> Member:
    return member.model_copy(update=keys)


def first_passing(options: Iterable[Member], passes: Passes[Member]) -> Member | None:
    return next(filter(passes, options), None)


def on_worst(cases: Iterable[Case], limit: Callable[[Case, Sheet], float], sheet: Sheet) -> float:
    """Try every case, and trace the one whose limit is lowest."""
    return limit(min(cases, key=lambda case: limit(case, Sheet())), sheet)


def referred(name: str, power: float, duty: Duty, sheet: Sheet) -> float:
    """The motor's power at which an element carries `power`."""
    return sheet.derive(f"{name}.limiting_motor_power", f.motor_power, P=power, eta=duty.share)


def speed_limit(name: str, actual: float, allowed: float, drive: Drive, sheet: Sheet) -> float:
    """The motor's speed at which a surface that runs at `actual` m/s on the top step reaches `allowed`."""
    cite(sheet, f"{name}.allowable_speed", float(allowed), "m/s", "v_lim")
    return sheet.derive(f"{name}.limiting_motor_speed", f.motor_speed, n=drive.speed, v_lim=allowed, v=actual)


def rim_limit(name: str, diameter: float, rpm: float, allowed: float, drive: Drive, sheet: Sheet) -> float:
    return speed_limit(name, sheet.derive(f"{name}.top_speed", rim_speed, d=diameter, n=rpm), allowed, drive, sheet)
