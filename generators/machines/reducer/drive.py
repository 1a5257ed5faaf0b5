"""From the driven machine back to the motor: the duty, the ratio and its split, the losses, and the motor's power."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from generators.calc.formula import formula
from generators.calc.maths import Real, pi, sqrt
from generators.calc.records import CheckKind
from generators.calc.remedies import change, decrease, increase
from generators.calc.sheet import Sheet
from generators.elements.shafts.estimates import shaft_power
from generators.errors import refusal
from generators.machines.reducer.params import Conveyor, ReducerParams
from generators.standards.motor_ratings import rated_power

GREATEST_SINGLE_STAGE = 6.3  # the ratio up to which one helical stage is chosen
RATIOS = {("helical", 1): (1.2, 10), ("helical", 2): (4, 85), ("bevel-helical", 2): (4, 50), ("worm", 1): (5, 100)}
BEVEL_SHARE = 0.25  # of the whole ratio, so that both wheels dip alike
BEVEL_RATIOS = 2.0, 5.0


@dataclass(frozen=True)
class Task:
    """What the reducer itself must do. `ratios` are those wanted of its stages."""

    torque: float
    speed: float
    input_speed: float
    ratios: tuple[float, ...]

    @property
    def ratio(self) -> float:
        return self.input_speed / self.speed

    @property
    def shaft_names(self) -> list[str]:
        return ["input_shaft", *["middle_shaft"] * (len(self.ratios) - 1), "output_shaft"]


@dataclass(frozen=True)
class ShaftState:
    """`name` is the shaft's subject on the sheet, and its section in the file."""

    name: str
    speed: float
    torque: float


@formula("kW", "P_w")
def drum_power(F: Real, v: Real) -> Real:
    return F * v / 1000


@formula("rpm", "n_w")
def drum_speed(v: Real, D: Real) -> Real:
    return 60000 * v / (pi * D)


@formula("N*mm", "T")
def torque_for_drum(F: Real, D: Real, i: Real, eta: Real) -> Real:
    return F * D / (2 * i * eta)


@formula("rpm", "n")
def driving_speed(n: Real, i: Real) -> Real:
    return n * i


@formula("rpm", "n")
def driven_speed(n: Real, i: Real) -> Real:
    return n / i


@formula("", "i")
def speed_ratio(n_1: Real, n_2: Real) -> Real:
    return n_1 / n_2


@formula("", "i_1", "so that both wheels dip alike")
def first_ratio(i: Real, k: Real) -> Real:
    return sqrt(k * i)


@formula("", "i_2")
def second_ratio(i: Real, i_1: Real) -> Real:
    return i / i_1


@formula("N*mm", "T")
def driving_torque(T: Real, i: Real, eta: Real) -> Real:
    return T / (i * eta)


@formula("kW", "P_d")
def required_power(P: Real, eta: Real) -> Real:
    return P / eta


def task_of(params: ReducerParams, sheet: Sheet) -> Task:
    torque, speed = _output(params, sheet)
    input_speed = sheet.derive("input_shaft.speed", driven_speed, n=params.motor.speed, i=params.drive.belt_ratio)
    ratio = sheet.derive("drive.wanted_ratio", speed_ratio, n_1=input_speed, n_2=speed)
    stages = _stages(params, ratio, sheet)
    if stages == 1:
        return Task(torque, speed, input_speed, (ratio,))
    if params.reducer.kind == "helical":
        first = sheet.derive("first_stage.wanted_ratio", first_ratio, i=ratio, k=params.reducer.split)
    else:
        first = min(max(BEVEL_SHARE * ratio, BEVEL_RATIOS[0]), BEVEL_RATIOS[1])
        sheet.solved("first_stage.wanted_ratio", first, "", "a quarter of the whole, from 2 to 5", "i_1")
    second = sheet.derive("second_stage.wanted_ratio", second_ratio, i=ratio, i_1=first)
    return Task(torque, speed, input_speed, (first, second))


def shaft_states(task: Task, ratios: Sequence[float], efficiencies: Sequence[float], sheet: Sheet) -> list[ShaftState]:
    """Speeds follow from the motor on, and torques from the output back. Each efficiency counts one shaft's losses."""
    names = task.shaft_names
    speeds = [task.input_speed]
    for name, ratio in zip(names[1:], ratios, strict=True):
        speeds.append(sheet.derive(f"{name}.speed", driven_speed, n=speeds[-1], i=ratio))
    torques = [task.torque]
    for name, ratio, efficiency in reversed(list(zip(names, ratios, efficiencies, strict=False))):
        torques.insert(0, sheet.derive(f"{name}.torque", driving_torque, T=torques[0], i=ratio, eta=efficiency))
    states = [ShaftState(*each) for each in zip(names, speeds, torques, strict=True)]
    for state in states:
        sheet.derive(f"{state.name}.power", shaft_power, T=state.torque, n=state.speed)
    return states


def choose_motor(params: ReducerParams, task: Task, states: Sequence[ShaftState], sheet: Sheet) -> float:
    """Gives the reducer's own efficiency."""
    first, last = states[0], states[-1]
    ratio = sheet.derive("drive.ratio", speed_ratio, n_1=first.speed, n_2=last.speed)
    error = abs(last.speed / task.speed - 1)
    cure = (
        change("first_stage.teeth"),
        change("second_stage.teeth"),
        change("worm.teeth"),
        increase("duty.speed_tolerance"),
    )
    sheet.check("drive.speed_error", error, "<=", params.duty.speed_tolerance, "", cure, CheckKind.REQUIREMENT)

    own = last.torque / (first.torque * ratio) * params.efficiency.bearings
    sheet.solved("reducer.efficiency", own, "", "product of its meshes and bearings", "eta_r")
    whole = own * _outside_efficiency(params, sheet)
    sheet.solved("drive.efficiency", whole, "", "product of all elements, from the motor to the load", "eta")
    # A reducer that runs faster than it was asked to draws more power for the same torque.
    useful = max(last.speed / task.speed, 1.0) * _useful_power(params, task)
    needed = sheet.derive("motor.required_power", required_power, P=useful, eta=whole)
    power = sheet.choose("motor.power", params.motor.power or rated_power(needed), "kW", "the next rating", "P_m")
    cure = increase("motor.power"), decrease("duty.torque"), decrease("conveyor.pull"), decrease("duty.speed")
    sheet.check("motor.load", needed, "<=", power, "kW", cure, CheckKind.REQUIREMENT)
    return own


def _output(params: ReducerParams, sheet: Sheet) -> tuple[float, float]:
    duty, conveyor = params.duty, params.conveyor
    if conveyor is None:
        if duty.torque is None or duty.speed is None:
            key = "duty.torque" if duty.torque is None else "duty.speed"
            raise refusal(key, "is missing", "Give the torque and speed at the output, or a [conveyor].")
        return duty.torque, duty.speed
    if duty.torque or duty.speed:
        key = "duty.torque" if duty.torque else "duty.speed"
        raise refusal(key, "follows from the [conveyor]", "Leave out one or the other.")
    sheet.derive("conveyor.power", drum_power, F=conveyor.pull, v=conveyor.speed)
    at_drum = sheet.derive("conveyor.drum_speed", drum_speed, v=conveyor.speed, D=conveyor.drum_diameter)
    speed = sheet.derive("duty.speed", driving_speed, n=at_drum, i=conveyor.chain_ratio)
    efficiency = _drum_efficiency(params, conveyor) * (1 if conveyor.chain_ratio > 1 else params.efficiency.coupling)
    inputs = {"F": conveyor.pull, "D": conveyor.drum_diameter, "i": conveyor.chain_ratio, "eta": efficiency}
    return sheet.derive("duty.torque", torque_for_drum, **inputs), speed


def _stages(params: ReducerParams, ratio: float, sheet: Sheet) -> int:
    kind = params.reducer.kind
    stages = 1 if kind == "worm" or (kind == "helical" and ratio <= GREATEST_SINGLE_STAGE) else 2
    if kind != "helical" and params.reducer.stages not in (None, stages):
        raise refusal("reducer.stages", f"a {kind} reducer has {stages}", "Leave it out.")
    stages = sheet.choose("reducer.stages", params.reducer.stages or stages, "", "from the ratio")
    least, most = RATIOS[kind, stages]
    if not least <= ratio <= most:
        problem = f"it needs a ratio of {ratio:.3g}, and this kind of reducer has {least:g} to {most:g}"
        outside = "conveyor.chain_ratio" if params.conveyor else "drive.belt_ratio"
        cure = f"Change reducer.kind, reducer.stages or motor.speed, or the share that {outside} takes."
        raise refusal("conveyor.speed" if params.conveyor else "duty.speed", problem, cure)
    return stages


def _useful_power(params: ReducerParams, task: Task) -> float:
    conveyor = params.conveyor
    return float(drum_power(conveyor.pull, conveyor.speed) if conveyor else shaft_power(task.torque, task.speed))


def _drum_efficiency(params: ReducerParams, conveyor: Conveyor) -> float:
    """Of the drum with its bearings, and of its chain if it has one."""
    efficiency = params.efficiency
    return efficiency.drum * efficiency.bearings * (efficiency.chain if conveyor.chain_ratio > 1 else 1.0)


def _outside_efficiency(params: ReducerParams, sheet: Sheet) -> float:
    conveyor, has_belt = params.conveyor, params.drive.belt_ratio > 1
    usual = (not has_belt) + bool(conveyor and conveyor.chain_ratio == 1)
    given = params.drive.couplings
    couplings = sheet.choose("drive.couplings", usual if given is None else given, "", "where no belt or chain is")
    factors = [params.efficiency.coupling for _ in range(couplings)]
    if has_belt:
        factors.append(params.efficiency.belt)
    if conveyor:
        factors.append(_drum_efficiency(params, conveyor))
    return math.prod(factors)
