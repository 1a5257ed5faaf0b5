"""What the box must do, from the parameter file: the machine, its cuts, its motor and its speeds."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from generators.calc.sheet import Sheet
from generators.elements import belts
from generators.elements.cutting import Cut, CutLoad, Operation, rate_cut
from generators.errors import Fault, InputError, refusal
from generators.machines.spindle_box import params as keys
from generators.machines.spindle_box import practice
from generators.machines.spindle_box.kinematics import motors, series
from generators.machines.spindle_box.kinematics.motors import Motor
from generators.machines.spindle_box.kinematics.series import HIGHEST_SPEED, SpeedList
from generators.standards.motor_ratings import rated_power
from generators.standards.preferred import round_up
from generators.standards.work_materials import WORK_MATERIALS, WorkMaterial

MACHINE_FOR: dict[str, keys.MachineKind] = {
    Operation.TURNING: "lathe",
    Operation.BORING: "boring",
    Operation.DRILLING: "drill",
    Operation.FACE_MILLING: "mill",
}
MILLED_SHARE = 0.7  # of the cutter's diameter
SAME_SPEED = 1.06  # cuts whose speeds lie this near share one
SLOWEST_CUT = 5.0  # rpm
FULL_POWER_PLACE = 0.45  # of the way up an inverter's range of speeds, on a logarithmic scale
USUAL_STAGES = 3


@dataclass(frozen=True, kw_only=True)
class SpindleCut:
    """A cut, and where it acts: `reach` ahead of the nose, where the spindle may yield by `deflection`."""

    name: str
    cut: Cut
    load: CutLoad
    reach: float
    deflection: float
    share: float


@dataclass(frozen=True, kw_only=True)
class Task:
    """A `special` head is made for its cuts alone. `full_power_step` counts from 0, and `shares` go by step.

    `size` is a lathe's swing, and for another machine that of a lathe of its power. `centre_height` is None where the
    layout is free to set it. `input_speed` is that of the first shaft, where a flanged motor or pinned pulleys fix it.
    """

    kind: keys.MachineKind
    special: bool
    cuts: tuple[SpindleCut, ...]
    motor: Motor
    speeds: SpeedList
    tolerance: float
    full_power_step: int
    shares: tuple[float, ...]
    size: float
    wall: float
    centre_height: float | None
    belted: bool
    input_speed: float | None
    reverse: bool
    take_off: bool

    @property
    def floor(self) -> float:
        """Its thickness."""
        return self.wall + practice.THICKER_FLOOR

    @property
    def greatest_wheel(self) -> float:
        """The radius of the largest gear that the spindle can carry over the floor."""
        return self.centre_height - self.floor - practice.WALL_GAP if self.centre_height else math.inf

    @property
    def top_speed(self) -> float:
        return self.speeds.nominal[-1] * self.motor.overspeed

    @property
    def usual_journal(self) -> float:
        return practice.usual_journal(self.kind, self.motor.power, self.size, self.top_speed)

    @property
    def switched(self) -> bool:
        """Whether the spindle is started and stopped so often that it needs a clutch and a brake."""
        return not self.special and self.motor.kind != "inverter"

    @property
    def input_efficiency(self) -> float:
        return practice.BELT_EFFICIENCY if self.belted else 1.0

    def step_of(self, speed: float) -> int:
        """The step nearest to a speed. With an inverter, the fastest range that has full power there."""
        nominal = self.speeds.nominal
        if self.motor.kind == "inverter":
            reaching = [step for step, base in enumerate(nominal) if speed <= 1.03 * base * self.motor.overspeed]
            return next(iter(reaching), len(nominal) - 1)
        return min(range(len(nominal)), key=lambda step: abs(math.log(nominal[step] / speed)))


def task_of(params: keys.SpindleBoxParams) -> Task:
    spindle = params.spindle
    kind = params.machine.kind or (MACHINE_FOR[params.cut[0].operation] if params.cut else "lathe")
    cuts = tuple(_spindle_cut(number, given) for number, given in enumerate(params.cut, 1))
    special = bool(cuts) and spindle.speeds is None and (spindle.min_speed, spindle.max_speed) == (None, None)
    _require_keys(params, kind, special)
    motor = _motor(params, cuts)
    speeds = _speeds(params, motor, cuts if special else ())
    size = _swing(params, cuts) if kind == "lathe" else practice.size_for_power(motor.power)
    belted = (params.drive.input or ("belt" if kind == "lathe" else "flange")) == "belt"
    pulleys = params.belt.pulleys if belted else None
    belt_speed = belts.driven_speed(motor.speed, *pulleys, belts.SLIP) if pulleys else None
    constant_power = special or motor.kind == "inverter"
    return Task(
        kind=kind,
        special=special,
        cuts=cuts,
        motor=motor,
        speeds=speeds,
        tolerance=spindle.speed_tolerance / 100 if spindle.speed_tolerance else speeds.usual_tolerance,
        full_power_step=0 if constant_power else _full_power_step(params, kind, speeds, motor.power, size),
        shares=_shares(speeds, cuts if special and motor.kind != "inverter" else ()),
        size=size,
        wall=params.housing.wall or practice.wall_thickness(size),
        centre_height=params.machine.centre_height or (size / 2 if kind == "lathe" and not special else None),
        belted=belted,
        input_speed=belt_speed if belted else motor.speed,
        reverse=spindle.reverse,
        take_off=spindle.feed_take_off,
    )


def usual_full_power_step(speeds: SpeedList) -> int:
    """The top of the lowest third of the steps."""
    return max(round(len(speeds.nominal) / 3) - 1, 0)


def _require_keys(params: keys.SpindleBoxParams, kind: keys.MachineKind, special: bool) -> None:
    spindle = params.spindle
    needed: dict[str, float | None] = {}
    if not special and spindle.speeds is None:
        needed |= {"spindle.min_speed": spindle.min_speed, "spindle.max_speed": spindle.max_speed}
        if params.motor.kind != "inverter":
            needed["spindle.steps"] = spindle.steps
    faults = [
        Fault(key, "is missing", "Give it, or list spindle.speeds, or describe a [[cut]].")
        for key, given in needed.items()
        if given is None
    ]
    if not params.cut:
        for key, given in ("motor.power", params.motor.power), ("motor.speed", params.motor.speed):
            if given is None:
                faults.append(Fault(key, "is missing", "Give it, or describe a [[cut]]."))
    if kind == "lathe" and not special and params.machine.swing is None:
        faults.append(Fault("machine.swing", "is missing", "Give it, or set machine.kind to another machine."))
    if faults:
        raise InputError(*faults)


def _spindle_cut(number: int, given: keys.Cut) -> SpindleCut:
    where = f"cut_{number}"
    operation = Operation(given.operation)
    milling = operation is Operation.FACE_MILLING
    drilling = operation is Operation.DRILLING
    if not drilling and given.depth is None:
        raise refusal(f"{where}.depth", "is missing", "Give the depth of cut.")
    if milling and given.teeth is None:
        raise refusal(f"{where}.teeth", "is missing", "Give the number of the cutter's teeth.")
    width = (given.width or MILLED_SHARE * given.diameter) if milling else 0.0
    if width > given.diameter:
        raise refusal(f"{where}.width", "is wider than the cutter", f"Use {given.diameter:g} mm or less.")
    cut = Cut(
        operation=operation,
        material=_work_material(where, given),
        diameter=given.diameter,
        cutting_speed=given.cutting_speed,
        feed=given.feed,
        depth=0.0 if drilling else given.depth or 0.0,
        width=width,
        teeth=given.teeth or 1 if milling else 1,
    )
    load = rate_cut("cut", cut, Sheet())
    if not SLOWEST_CUT <= load.speed <= HIGHEST_SPEED:
        nearest = min(max(load.speed, 1.01 * SLOWEST_CUT), 0.99 * HIGHEST_SPEED) / load.speed * given.cutting_speed
        problem = f"needs {load.speed:.5g} rpm, and a geared spindle runs at {SLOWEST_CUT:g} to {HIGHEST_SPEED} rpm"
        raise refusal(f"{where}.cutting_speed", problem, f"The nearest possible is {nearest:.3g} m/min.")
    return SpindleCut(
        name=f"cut_{number}",
        cut=cut,
        load=load,
        reach=given.reach or practice.usual_reach(operation, given.diameter),
        deflection=given.deflection or practice.TOOL_DEFLECTION[operation],
        share=given.share,
    )


def _work_material(where: str, given: keys.Cut) -> WorkMaterial:
    if given.specific_force is not None:
        return WorkMaterial("", "", given.specific_force, given.force_exponent or 0.0)
    if given.material is None:
        raise refusal(f"{where}.material", "is missing", "Give it, or else specific_force.")
    return WORK_MATERIALS[given.material]


def _motor(params: keys.SpindleBoxParams, cuts: tuple[SpindleCut, ...]) -> Motor:
    given = params.motor
    speed = given.speed or motors.usual_speed(min(each.load.speed for each in cuts))
    if given.power:
        return motors.motor_of(given, given.power, speed)
    heaviest = max(cuts, key=lambda each: each.load.power)
    needed = motors.needed_power(heaviest.load.power, params.drive.efficiency)
    if given.kind == "two-speed":
        needed /= motors.LOW_SPEED_POWER
    if needed > motors.GREATEST_POWER:
        nearest = 0.99 * heaviest.cut.cutting_speed * motors.GREATEST_POWER / needed
        problem = f"the cut needs a motor of {needed:.0f} kW, and the largest is {motors.GREATEST_POWER:g} kW"
        key = f"{heaviest.name}.cutting_speed"
        raise refusal(key, problem, f"The nearest possible is {nearest:.3g} m/min. Or take a lighter cut.")
    return motors.motor_of(given, rated_power(max(needed, motors.LEAST_POWER)), speed)


def _speeds(params: keys.SpindleBoxParams, motor: Motor, cuts: tuple[SpindleCut, ...]) -> SpeedList:
    """`cuts` are those that set the speeds, if any do."""
    spindle = params.spindle
    wanted = spindle.speeds if spindle.speeds is not None else _speeds_of_cuts(cuts)
    if motor.kind != "inverter":
        if spindle.speeds is not None or cuts:
            return series.listed_speeds(_with_spare_speed(wanted) if cuts else wanted)
        assert spindle.min_speed and spindle.max_speed and spindle.steps
        return series.even_speeds(spindle.min_speed, spindle.max_speed, spindle.steps)
    if spindle.speeds is not None:
        raise refusal("spindle.speeds", "an inverter gives every speed", "Give min_speed and max_speed instead.")
    low = min(wanted) if cuts else spindle.min_speed
    high = max(wanted) if cuts else spindle.max_speed
    assert low and high
    if high < low:
        raise refusal("spindle.max_speed", "must be above spindle.min_speed", "Exchange the two.")
    if cuts and high <= low * motor.overspeed and spindle.steps in (None, 1):
        return series.listed_speeds([low])
    usual = low if cuts else series.rounded_speed(low * (high / low) ** FULL_POWER_PLACE)
    return series.listed_speeds(motors.range_speeds(motor, spindle.full_power_speed or usual, high, spindle.steps))


def _speeds_of_cuts(cuts: tuple[SpindleCut, ...]) -> list[float]:
    found: list[float] = []
    for speed in sorted(each.load.speed for each in cuts):
        if not found or speed > SAME_SPEED * found[-1]:
            found.append(series.rounded_speed(speed))
    return found


def _with_spare_speed(speeds: Sequence[float]) -> Sequence[float]:
    """Two or three speeds that lie too far apart for one group take two, which also give a speed that no cut needs."""
    lowest, middle, highest = speeds[0], speeds[1:-1], speeds[-1]
    if len(middle) > 1 or series.level_of(highest / lowest) <= series.WIDEST_GROUP:
        return speeds
    spare = lowest * highest / middle[0] if middle else math.sqrt(lowest * highest)
    is_new = all(max(spare / each, each / spare) > SAME_SPEED for each in middle)
    return [*speeds, series.rounded_speed(spare)] if is_new else speeds


def _shares(speeds: SpeedList, cuts: tuple[SpindleCut, ...]) -> tuple[float, ...]:
    """Without cuts, each step gets an equal share of the time."""
    weights = [0.0 if cuts else 1.0] * len(speeds.nominal)
    for each in cuts:
        errors = [abs(math.log(nominal / each.load.speed)) for nominal in speeds.nominal]
        weights[errors.index(min(errors))] += each.share
    return tuple(each / sum(weights) for each in weights)


def _swing(params: keys.SpindleBoxParams, cuts: tuple[SpindleCut, ...]) -> float:
    """That of a turning head is twice its largest work, so that there is room for a chuck."""
    return params.machine.swing or min(max(round_up(2 * max(each.cut.diameter for each in cuts), 50), 250), 1000)


def _full_power_step(
    params: keys.SpindleBoxParams, kind: keys.MachineKind, speeds: SpeedList, power: float, size: float
) -> int:
    """The usual one, or the first above it at which full power is a cut that the machine can take."""
    nominal = speeds.nominal
    if given := params.spindle.full_power_speed:
        if given > 1.03 * nominal[-1]:
            cure = f"Use {nominal[-1]:g} rpm or less."
            raise refusal("spindle.full_power_speed", "lies above the highest speed", cure)
        return max((step for step, speed in enumerate(nominal) if speed <= 1.03 * given), default=0)
    at_spindle = power * practice.BELT_EFFICIENCY * practice.STAGE_EFFICIENCY**USUAL_STAGES
    greatest = practice.greatest_cutting_force(size) * practice.trial_cut(kind, size).diameter / 2
    steps = range(usual_full_power_step(speeds), len(nominal))
    usable = (step for step in steps if practice.torque(at_spindle, series.speed_at(speeds.levels[step])) <= greatest)
    return next(usable, steps[-1])
