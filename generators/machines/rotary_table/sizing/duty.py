"""The ways in which the table runs: one steady point, or several phases."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from generators.calc.figures import Table
from generators.calc.sheet import Sheet
from generators.elements.bearings.loads import BearingLoad
from generators.elements.bearings.rating import BearingDuty
from generators.errors import Fault, InputError, refusal
from generators.machines.rotary_table.params import RotaryTableParams

LEAST_TORQUE = 1000.0  # N·mm; a table that only turns still has its seals to drag


@dataclass(frozen=True)
class Phase:
    """A torque and speed at the table, for a `share` of its life."""

    torque: float
    speed: float
    share: float


@dataclass(frozen=True)
class Duty:
    """For heat, the phases go on for their shares of `cycle` of any hour."""

    phases: tuple[Phase, ...]
    life: float
    cycle: float

    @property
    def torque(self) -> float:
        return max(phase.torque for phase in self.phases)

    @property
    def speed(self) -> float:
        return max(phase.speed for phase in self.phases)

    @property
    def mean_speed(self) -> float:
        """Over an hour's work."""
        return self.cycle * sum(phase.speed * phase.share for phase in self.phases)

    @property
    def heaviest(self) -> Phase:
        """Of phases that are equally heavy, the slowest has the most friction."""
        return max(self.phases, key=lambda phase: (phase.torque, -phase.speed))


def read_duty(params: RotaryTableParams, sheet: Sheet) -> Duty:
    given = params.duty
    if not params.phase:
        if given.torque is None or given.speed is None:
            missing = [key for key, value in (("torque", given.torque), ("speed", given.speed)) if value is None]
            raise InputError(*(Fault(f"duty.{key}", "is missing", "Give it, or a [[phase]].") for key in missing))
        return Duty((Phase(given.torque, given.speed, 1.0),), given.life, given.cycle)

    phases = tuple(Phase(max(each.torque, LEAST_TORQUE), each.speed, each.share) for each in params.phase)
    if (total := sum(phase.share for phase in phases)) > 1 + 1e-6:
        raise refusal("phase.share", f"the shares add up to {total:g}", "Together they may be at most 1.")
    duty = Duty(phases, given.life, 1.0)
    rows = tuple(
        (number, round(each.torque / 1000, 2), each.speed, round(each.share * duty.life))
        for number, each in enumerate(phases, 1)
    )
    sheet.show(Table("Phases of the duty", ("Phase", "Torque, N·m", "Speed, rpm", "Hours"), rows))
    sheet.solved("duty.torque", duty.torque / 1000, "N*m", "the greatest of the phases")
    sheet.solved("duty.speed", duty.speed, "rpm", "the greatest of the phases")
    return duty


def equivalent_hours(duty: Duty, torques: Iterable[float], torque: float, speed: float, exponent: float) -> float:
    """The hours at one torque and speed that do the same damage as the phases do with `torques`, by Miner's rule."""
    turns = (
        phase.speed * phase.share * (own / torque) ** exponent for phase, own in zip(duty.phases, torques, strict=True)
    )
    return duty.life * sum(turns) / speed


def root_mean_square(duty: Duty, torques: Sequence[float]) -> float:
    """Over the whole life, with no torque while the table stands."""
    return float(sum(phase.share * own**2 for phase, own in zip(duty.phases, torques, strict=True)) ** 0.5)


def running_bearings(duty: Duty, peak_factor: float = 2.0, oil: bool = True) -> BearingDuty:
    """What is asked of the bearings of worm and pinion."""
    return BearingDuty(duty.life, load_factor=1.1, peak_factor=peak_factor, oil=oil)


def with_rest(duty: Duty, loads: list[BearingLoad]) -> list[BearingLoad]:
    """The loads of a bearing, and the share of the life for which the table stands."""
    rest = 1 - sum(phase.share for phase in duty.phases)
    return [*loads, BearingLoad(0, 0, 0, rest)] if rest > 1e-9 else loads
