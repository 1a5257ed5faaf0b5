"""The servo motor and its coupling."""

import math
from dataclasses import dataclass, replace

from generators.calc.formula import formula
from generators.calc.maths import Real, pi
from generators.calc.sheet import Sheet
from generators.errors import refusal
from generators.machines.rotary_table.params import RotaryTableParams
from generators.machines.rotary_table.sizing.train import Train, motor_torque
from generators.standards import servo, tables
from generators.standards.servo import COUPLINGS, MOTORS, CouplingSize, MotorSize

PEAK = 3.0  # times the rated torque
OVERLOAD = 2.0  # times the working torque: what the amplifier is set to allow, unless starting needs more
DRAG = 0.15  # of the drive torque: seals, preload and oil, in a move with no cut
RAMPS = 0.1, 0.15, 0.2, 0.3, 0.5, 0.8, 1.2, 2.0, 3.0, 5.0, 8.0, 12.0, 20.0, 30.0
CYLINDERS = "the turning parts as solid cylinders"


@dataclass(frozen=True)
class Inertias:
    """`table` is that of workpiece, platter and wheel. `gears` is that of worm and helical pair, at the motor."""

    table: float
    gears: float


@dataclass(frozen=True)
class Servo:
    motor: MotorSize
    peak_torque: float
    coupling: CouplingSize


@formula("kg*mm**2", "J_L")
def inertia_at_motor(J_t: Real, i: Real, J_g: Real) -> Real:
    return J_t / i**2 + J_g


@formula("", "lambda_J")
def inertia_ratio(J_L: Real, J_m: Real) -> Real:
    return J_L / J_m


@formula("N*mm", "T_a")
def inertia_torque(J: Real, n: Real, t: Real) -> Real:
    return J * pi * n / (30000 * t)


@formula("N*mm", "T_r")
def ramp_torque(T_am: Real, T_a: Real, k: Real, T: Real, i: Real, eta_0: Real) -> Real:
    return T_am + (T_a + k * T) / (i * eta_0)


def pick_servo(params: RotaryTableParams, train: Train, inertias: Inertias, shaft: float) -> Servo:
    """The smallest that passes, or else the largest. `shaft` is the pinion's, in the coupling."""
    for motor in _motors(params):
        peak = params.motor.peak_torque or PEAK * motor.torque
        found, trial = Servo(motor, peak, _coupling(params, peak, max(shaft, motor.shaft))), Sheet()
        rate_servo(params, found, train, inertias, trial)
        if all(check.passed for check in trial.checks if check.id not in _NOT_BY_SIZE):
            break
    return found


_NOT_BY_SIZE = "motor.speed", "table.ramp_torque", "coupling.torque"


def rate_servo(params: RotaryTableParams, chosen: Servo, train: Train, inertias: Inertias, sheet: Sheet) -> float:
    """Gives the torque to which the amplifier must be limited."""
    motor, duty, source = chosen.motor, params.duty, tables.source(servo.MOTOR_TABLE)
    sheet.note("Motor and coupling stand for a class of product. Compare these figures with the maker's.")
    sheet.choose("motor.flange", motor.flange, "mm", source)
    sheet.choose("motor.torque", motor.torque, "N*mm", "the smallest that passes", "T_N")
    sheet.choose("motor.peak_torque", chosen.peak_torque, "N*mm", "three times the rated torque", "T_max")
    sheet.choose("motor.inertia", motor.inertia, "kg*mm**2", source, "J_m")
    sheet.look_up("motor.shaft_diameter", motor.shaft, "mm", source, verified=False)
    cure = "Lower duty.speed or the ratio, or raise motor.speed."
    sheet.check("motor.speed", train.speed, "<=", params.motor.speed * (1 + 1e-9), "rpm", cure)
    stronger = "Raise motor.torque or the ratio, or lower duty.torque."
    sheet.check("motor.torque", train.torque, "<=", motor.torque, "N*mm", stronger)
    creeping = train.ratio, train.starting_efficiency
    starting = sheet.derive("motor.breakaway_torque", motor_torque, duty.torque, *creeping)
    sheet.check("motor.breakaway", starting, "<=", chosen.peak_torque, "N*mm", "Raise motor.peak_torque.")
    if feed := params.cutting.feed_torque:
        feeding = sheet.derive("motor.feed_torque", motor_torque, feed, *creeping)
        sheet.check(
            "motor.slow_feed", feeding, "<=", motor.torque, "N*mm", "Raise motor.torque, or lower cutting.feed_torque."
        )

    sheet.solved("table.inertia", inertias.table, "kg*mm**2", CYLINDERS, "J_t")
    gears = sheet.solved("drive.inertia", inertias.gears + chosen.coupling.inertia, "kg*mm**2", CYLINDERS, "J_g")
    load = sheet.derive("motor.load_inertia", inertia_at_motor, J_t=inertias.table, i=train.ratio, J_g=gears)
    ratio = sheet.derive("motor.load_over_rotor_inertia", inertia_ratio, J_L=load, J_m=motor.inertia)
    cure = "Raise motor.inertia or the ratio, or lower load.inertia."
    sheet.check("motor.inertia_ratio", ratio, "<=", params.motor.inertia_ratio, "", cure)

    limit = min(max(OVERLOAD * train.torque, 1.1 * starting), chosen.peak_torque)
    for ramp in [duty.ramp] if duty.ramp else RAMPS:
        trial = Sheet()
        if _ramp(params, ramp, train, inertias.table, gears + motor.inertia, trial) <= limit and trial.ok:
            break
    needed = _ramp(params, ramp, train, inertias.table, gears + motor.inertia, sheet)
    sheet.check(
        "motor.ramp", needed, "<=", chosen.peak_torque, "N*mm", "Lengthen duty.ramp, or raise motor.peak_torque."
    )
    limit = float(math.ceil(min(max(limit, needed), chosen.peak_torque) / 100) * 100)
    sheet.solved(
        "motor.torque_limit", limit, "N*mm", "to be set in the amplifier; the shafts are checked for it", "T_lim"
    )

    sheet.choose("coupling.torque", chosen.coupling.torque, "N*mm", tables.source(servo.COUPLING_TABLE), "T_KN")
    sheet.check("coupling.torque", chosen.peak_torque, "<=", chosen.coupling.torque, "N*mm", "Raise coupling.torque.")
    return limit


def _ramp(params: RotaryTableParams, ramp: float, train: Train, table: float, input: float, sheet: Sheet) -> float:
    duty = params.duty
    sheet.choose("duty.ramp", ramp, "s", "the shortest that stays within the torques", "t")
    at_table = sheet.derive("table.inertia_torque", inertia_torque, J=table, n=duty.speed, t=ramp)
    sheet.check("table.ramp_torque", at_table, "<=", duty.torque, "N*mm", "Lengthen duty.ramp.")
    at_motor = sheet.derive("motor.inertia_torque", inertia_torque, J=input, n=train.speed, t=ramp)
    inputs = at_motor, at_table, DRAG, duty.torque, train.ratio, train.starting_efficiency
    return sheet.derive("motor.ramp_torque", ramp_torque, *inputs)


def _motors(params: RotaryTableParams) -> list[MotorSize]:
    given = params.motor
    motors = [each for each in MOTORS if given.flange in (None, each.flange)]
    if not motors:
        raise refusal("motor.flange", f"there is no flange of {given.flange:g} mm", "Use 60, 80, 130, 180, 220 or 265.")
    if torque := given.torque:
        motors = [replace(next((each for each in motors if each.torque >= 0.999 * torque), motors[-1]), torque=torque)]
    return [replace(each, inertia=given.inertia or each.inertia) for each in motors]


def _coupling(params: RotaryTableParams, peak: float, bore: float) -> CouplingSize:
    given = params.coupling.torque
    fitting = (
        each for each in COUPLINGS if each.greatest_bore >= bore and each.torque >= (0.999 * given if given else peak)
    )
    size = next(fitting, COUPLINGS[-1])
    return replace(size, torque=given or size.torque)
