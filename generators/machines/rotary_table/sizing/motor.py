"""The servo motor or stepper, and its coupling."""

import math
from dataclasses import dataclass, replace

from generators.calc.formula import formula
from generators.calc.maths import Real, minimum, pi
from generators.calc.records import CheckKind
from generators.calc.remedies import decrease, increase
from generators.calc.sheet import Sheet
from generators.errors import refusal
from generators.language import Verbatim
from generators.machines.rotary_table.params import RotaryTableParams
from generators.machines.rotary_table.practice import METAL, screw_size
from generators.machines.rotary_table.sizing.duty import root_mean_square
from generators.machines.rotary_table.sizing.loads import Loads
from generators.machines.rotary_table.sizing.train import Train, motor_torque
from generators.params.keys import nearest
from generators.standards import servo, tables
from generators.standards.catalogue import OWN_SOURCE, own_motor, own_parts
from generators.standards.fasteners import cap_screw_size
from generators.standards.servo import COUPLINGS, MODELS, MOTORS, STEPPERS, CouplingSize, MotorSize

USUAL_SPEED = {"servo": 3000.0, "stepper": 600.0}
USUAL_INERTIA_RATIO = {"servo": 5.0, "stepper": 10.0}
PEAK = 3.0  # times a servo's rated torque
OVERLOAD = 2.0  # times the working torque: what the amplifier is set to allow, unless starting needs more
MICROSTEP_SHARE = 0.7  # of a stepper's holding torque, which is measured with full current in both windings
STEP_MARGIN = 1.4  # a stepper that stalls loses its position
DRAG = 0.15  # of the drive torque: seals, preload and oil, in a move with no cut
RAMPS = 0.1, 0.15, 0.2, 0.3, 0.5, 0.8, 1.2, 2.0, 3.0, 5.0, 8.0, 12.0, 20.0, 30.0, 45.0, 60.0, 90.0, 120.0
MOUNTING = "spigot", "bolt_circle", "screw", "shaft", "shaft_length", "length"
CYLINDERS = "the turning parts as solid cylinders"
LOAD = CheckKind.STRENGTH


@dataclass(frozen=True)
class Inertias:
    """`table` is that of workpiece, platter and wheel. `gears` is that of worm and input stage, at the motor."""

    table: float
    gears: float


@dataclass(frozen=True)
class MotorSettings:
    """`torque_limit` is the most that reaches the shafts: a servo's limit, or a stepper's holding torque."""

    torque_limit: float
    ramp: float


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
def ramp_torque(T_am: Real, T_a: Real, k: Real, T: Real, T_u: Real, i: Real, eta_0: Real) -> Real:
    return T_am + (T_a + k * T + T_u) / (i * eta_0)


@formula("N*mm", "T_po", "constant up to the corner speed, and constant power beyond it")
def usable_pull_out_torque(k: Real, T_H: Real, n_c: Real, n: Real, S: Real) -> Real:
    return k * T_H * minimum(n_c / n, 1) / S


def rated_speed(params: RotaryTableParams) -> float:
    model = _built_in_model(params)
    return params.motor.speed or (model.speed if model else USUAL_SPEED[params.motor.kind])


def offered_motors(params: RotaryTableParams) -> list[MotorSize]:
    """Smallest first, each with what the file gives in place of its own figures."""
    given = params.motor
    model = _built_in_model(params)
    motors = [model] if model else list(STEPPERS if given.kind == "stepper" else MOTORS)
    own = own_motor(given.model)
    if flange := given.flange:
        closest = min((each.flange for each in motors), key=lambda each: abs(math.log(each / flange)))
        if closest != flange and not ((own and own.spigot and own.bolt_circle) or (given.spigot and given.bolt_circle)):
            sizes = ", ".join(f"{each:g}" for each in dict.fromkeys(motor.flange for motor in motors))
            cure = f"Use {sizes}, or give motor.spigot and motor.bolt_circle as well."
            raise refusal("motor.flange", f"there is no flange of {flange:g} mm", cure)
        motors = [replace(each, flange=flange) for each in motors if each.flange == closest]
    if torque := given.torque:
        motors = [replace(next((each for each in motors if each.torque >= 0.999 * torque), motors[-1]), torque=torque)]
    if own:
        motors = [own.laid_over(each) for each in motors]
    pinned = {name: getattr(given, name) for name in (*MOUNTING, "inertia")}
    pinned |= {"corner_speed": given.corner_speed} if given.kind == "stepper" else {"peak_torque": given.peak_torque}
    motors = [replace(each, **{name: size for name, size in pinned.items() if size}) for each in motors]
    mountable = [each for each in motors if not _mounting_fault(each)]
    if not mountable:
        key, problem = _mounting_fault(motors[-1]) or ("", "")
        raise refusal(key, problem, "Give motor.flange and all the mounting sizes from the motor's drawing.")
    return [replace(each, peak_torque=_peak_torque(each), speed=rated_speed(params)) for each in mountable]


def pick_motor(params: RotaryTableParams, loads: Loads, train: Train, inertias: Inertias) -> MotorSize:
    """The smallest that passes, or else the largest."""
    for motor in offered_motors(params):
        trial = Sheet()
        rate_motor(params, loads, motor, train, inertias, trial)
        if all(check.passed for check in trial.checks if check.kind is LOAD):
            break
    return motor


def pick_coupling(params: RotaryTableParams, motor: MotorSize, shaft: float) -> CouplingSize:
    """`shaft` is the one that it drives."""
    given = params.coupling.torque
    least = 0.999 * given if given else motor.peak_torque
    fitting = (each for each in COUPLINGS if each.greatest_bore >= max(shaft, motor.shaft) and each.torque >= least)
    size = next(fitting, COUPLINGS[-1])
    return replace(size, torque=given or size.torque)


def rate_coupling(coupling: CouplingSize, motor: MotorSize, sheet: Sheet) -> None:
    sheet.choose("coupling.torque", coupling.torque, "N*mm", tables.source(servo.COUPLING_TABLE), "T_KN")
    sheet.check("coupling.torque", motor.peak_torque, "<=", coupling.torque, "N*mm", increase("coupling.torque"), LOAD)


def rate_motor(
    params: RotaryTableParams, loads: Loads, motor: MotorSize, train: Train, inertias: Inertias, sheet: Sheet
) -> MotorSettings:
    _record(params, motor, sheet)
    slower = decrease("duty.speed"), increase("motor.speed")
    sheet.check("motor.speed", train.speed, "<=", motor.speed * (1 + 1e-9), "rpm", slower, CheckKind.SPEED)
    stronger = increase("motor.torque"), decrease("duty.torque")
    if motor.is_stepper:
        steady, at_rest, in_ramp = _rate_stepper(motor, train, sheet)
        more_peak = stronger[0]
    else:
        steady, at_rest, in_ramp = motor.torque, motor.peak_torque, motor.peak_torque
        more_peak = increase("motor.peak_torque")
        _rate_servo(loads, motor, train, sheet)

    creeping = {"i": train.ratio, "eta": train.starting_efficiency}
    starting = sheet.derive("motor.breakaway_torque", motor_torque, T=loads.duty.torque, **creeping)
    sheet.check("motor.breakaway", starting, "<=", at_rest, "N*mm", (more_peak, stronger[1]), LOAD)
    if feed := params.cutting.feed_torque:
        feeding = sheet.derive("motor.feed_torque", motor_torque, T=feed, **creeping)
        sheet.check(
            "motor.slow_feed", feeding, "<=", steady, "N*mm", (stronger[0], decrease("cutting.feed_torque")), LOAD
        )

    sheet.solved("table.inertia", inertias.table, "kg*mm**2", CYLINDERS, "J_t")
    sheet.solved("drive.inertia", inertias.gears, "kg*mm**2", CYLINDERS, "J_g")
    load = sheet.derive("motor.load_inertia", inertia_at_motor, J_t=inertias.table, i=train.ratio, J_g=inertias.gears)
    ratio = sheet.derive("motor.load_over_rotor_inertia", inertia_ratio, J_L=load, J_m=motor.inertia)
    greatest = params.motor.inertia_ratio or USUAL_INERTIA_RATIO[params.motor.kind]
    sheet.choose("motor.inertia_ratio", greatest, "", "customary for a stiff drive")
    lighter = increase("motor.inertia"), increase("motor.inertia_ratio"), decrease("load.mass")
    sheet.check("motor.inertia_ratio", ratio, "<=", greatest, "", lighter, LOAD)

    limit = in_ramp if motor.is_stepper else min(max(OVERLOAD * train.torque, 1.1 * starting), motor.peak_torque)
    on_motor = inertias.gears + motor.inertia
    for ramp in [params.duty.ramp] if params.duty.ramp else RAMPS:
        trial = Sheet()
        if _ramp(loads, ramp, train, inertias.table, on_motor, trial) <= limit and trial.ok:
            break
    needed = _ramp(loads, ramp, train, inertias.table, on_motor, sheet)
    sheet.check("motor.ramp", needed, "<=", in_ramp, "N*mm", (increase("duty.ramp"), more_peak), LOAD)
    if motor.is_stepper:
        return MotorSettings(
            sheet.solved("motor.torque_limit", motor.torque, "N*mm", "the holding torque", "T_lim"), ramp
        )
    limit = float(math.ceil(min(max(limit, needed), motor.peak_torque) / 100) * 100)
    method = "to be set in the amplifier; the shafts are checked for it"
    return MotorSettings(sheet.solved("motor.torque_limit", limit, "N*mm", method, "T_lim"), ramp)


def _rate_servo(loads: Loads, motor: MotorSize, train: Train, sheet: Sheet) -> None:
    steady = root_mean_square(loads.duty, [phase.torque for phase in train.phases])
    if len(train.phases) > 1:
        sheet.solved("motor.rms_torque", steady, "N*mm", "root mean square over the phases", "T_rms")
    cure = increase("motor.torque"), decrease("duty.torque")
    sheet.check("motor.torque", steady, "<=", motor.torque, "N*mm", cure, LOAD)


def _rate_stepper(motor: MotorSize, train: Train, sheet: Sheet) -> tuple[float, float, float]:
    """Gives what it may be asked for in a slow feed, at rest, and at top speed."""
    curve = {"k": MICROSTEP_SHARE, "T_H": motor.torque, "n_c": motor.corner_speed, "S": STEP_MARGIN}
    worst = max(train.phases, key=lambda phase: phase.torque / usable_pull_out_torque(n=phase.speed, **curve))
    usable = sheet.derive("motor.usable_torque", usable_pull_out_torque, n=worst.speed, **curve)
    cure = increase("motor.torque"), decrease("duty.torque"), decrease("duty.speed")
    sheet.check("motor.torque", worst.torque, "<=", usable, "N*mm", cure, LOAD)
    slow, fast = (float(usable_pull_out_torque(n=speed, **curve)) for speed in (motor.corner_speed, train.speed))
    return slow, slow, fast


def _record(params: RotaryTableParams, motor: MotorSize, sheet: Sheet) -> None:
    if own_motor(params.motor.model):
        source = OWN_SOURCE
    elif motor.model:
        source = Verbatim(motor.model)
        sheet.note("Compare the motor's mounting sizes with its maker's drawing.")
    else:
        source = tables.source(servo.STEPPER_TABLE if motor.is_stepper else servo.MOTOR_TABLE)
        sheet.note("Motor and coupling stand for a class of product. Compare these figures with the maker's.")
    sheet.choose("motor.speed", motor.speed, "rpm", source, "n_N")
    sheet.choose("motor.flange", motor.flange, "mm", source)
    sheet.choose("motor.torque", motor.torque, "N*mm", "the smallest that passes", "T_N")
    if motor.is_stepper:
        sheet.choose("motor.corner_speed", motor.corner_speed, "rpm", source, "n_c")
    else:
        sheet.choose("motor.peak_torque", motor.peak_torque, "N*mm", source, "T_max")
    sheet.choose("motor.inertia", motor.inertia, "kg*mm**2", source, "J_m")
    sheet.look_up("motor.shaft_diameter", motor.shaft, "mm", source, verified=False)


def _ramp(loads: Loads, ramp: float, train: Train, table: float, on_motor: float, sheet: Sheet) -> float:
    duty = loads.duty
    sheet.choose("duty.ramp", ramp, "s", "the shortest that stays within the torques", "t")
    at_table = sheet.derive("table.inertia_torque", inertia_torque, J=table, n=duty.speed, t=ramp)
    cure = increase("duty.ramp"), increase("duty.torque"), decrease("load.mass")
    sheet.check("table.ramp_torque", at_table, "<=", duty.torque, "N*mm", cure, CheckKind.REQUIREMENT)
    at_motor = sheet.derive("motor.inertia_torque", inertia_torque, J=on_motor, n=train.speed, t=ramp)
    return sheet.derive(
        "motor.ramp_torque",
        ramp_torque,
        T_am=at_motor,
        T_a=at_table,
        k=DRAG,
        T=duty.torque,
        T_u=loads.unbalance,
        i=train.ratio,
        eta_0=train.starting_efficiency,
    )


def _peak_torque(motor: MotorSize) -> float:
    return motor.torque if motor.is_stepper else motor.peak_torque or PEAK * motor.torque


def _built_in_model(params: RotaryTableParams) -> MotorSize | None:
    typed = params.motor.model
    if not typed or own_motor(typed):
        return None
    plain = typed.casefold().replace(" ", "")
    for model in MODELS:
        if plain in (name.casefold().replace(" ", "") for name in (model.model, model.model.partition(" ")[2])):
            if params.motor.kind == "stepper":
                raise refusal("motor.kind", f"the {model.model} is a servo motor", "Leave motor.kind out.")
            return model
    names = [*own_parts().motors, *(model.model for model in MODELS)]
    close = nearest(typed, names)
    cure = f"Did you mean {close}?" if close else f"There are {', '.join(names)}."
    raise refusal("motor.model", f"{typed!r} is not a known motor", cure)


def _mounting_fault(motor: MotorSize) -> tuple[str, str] | None:
    """The key and the problem of mounting sizes that no motor can have."""
    head = cap_screw_size(screw_size("motor.screw", motor.screw)).head if motor.screw > METAL else 2 * motor.screw
    if motor.bolt_circle / math.sqrt(2) + motor.screw + 2 > motor.flange:
        return "motor.bolt_circle", f"screws on {motor.bolt_circle:g} mm lie outside a flange of {motor.flange:g} mm"
    if motor.spigot + head + 2 > motor.bolt_circle or motor.spigot + 2 * METAL > motor.flange:
        return "motor.spigot", f"a spigot of {motor.spigot:g} mm leaves no room for the flange and its screws"
    if motor.shaft + 4 * METAL > motor.spigot:
        return "motor.shaft", f"a shaft of {motor.shaft:g} mm is too thick for a spigot of {motor.spigot:g} mm"
    if motor.length < 4 * motor.screw + 10:
        return "motor.length", f"a body of {motor.length:g} mm is hardly longer than its flange"
    return None
