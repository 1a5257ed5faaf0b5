"""The calculation of a V-belt drive, in the order of its sheet."""

from dataclasses import dataclass, replace

from generators.calc.formula import formula
from generators.calc.maths import Real, cbrt
from generators.calc.records import CheckKind
from generators.calc.remedies import change, increase
from generators.calc.sheet import Sheet
from generators.elements import belts
from generators.elements.belts import BeltDrive, BeltDuty, Pulleys
from generators.elements.keys import allowable_pressure, key_length, rate_key
from generators.elements.shafts.estimates import shear_stress, torque_of_power
from generators.errors import refusal
from generators.language import phrase
from generators.machines.belt_drive.params import BeltDriveParams
from generators.parts.pulleys import keyed_hub_diameter
from generators.standards import tables
from generators.standards.belts import BELT_SECTIONS, MOTOR_TABLE, motor_frame
from generators.standards.materials import GREY_IRON_200
from generators.standards.preferred import preferred_nearest, round_up

GREATEST_RATIO = 7.0
SPEED_TOLERANCE = 0.03
DISTANCE_WORTH_A_WARNING = 0.05
SHAFT_SHEAR = 40.0  # MPa in steel C45, with room left for the belts' pull and the keyway


@dataclass(frozen=True, kw_only=True)
class SizedDrive:
    """`bores` are the motor pulley's and the driven one's, and `key_length` is that of the driven key."""

    drive: BeltDrive
    bores: tuple[float, float]
    key_length: float


@formula("mm", "d", "Customary practice, steel C45 with a keyway")
def shaft_for_torsion(P: Real, n: Real) -> Real:
    return 1.05 * 120 * cbrt(P / n)


@formula("percent", "Delta_n")
def speed_error(n: Real, n_wanted: Real) -> Real:
    return 100 * (n / n_wanted - 1)


def size(params: BeltDriveParams, sheet: Sheet) -> SizedDrive:
    motor, driven, pinned = params.motor, params.driven, params.belt
    ratio = driven.speed / motor.speed
    if not 1 / GREATEST_RATIO <= ratio <= GREATEST_RATIO:
        nearest = motor.speed * GREATEST_RATIO ** (1 if ratio > 1 else -1)
        problem = f"one belt stage changes a speed at most {GREATEST_RATIO:g} times"
        raise refusal("driven.speed", problem, f"The nearest possible speed is {nearest:.0f} rpm.")

    sheet.section("Shafts")
    least = sheet.derive("driven.least_shaft", shaft_for_torsion, P=motor.power, n=driven.speed)
    frame = motor_frame(motor.power, motor.speed)
    sheet.look_up("motor.shaft_of_usual_frame", frame.shaft, "mm", "IEC 60072-1", verified=tables.verified(MOTOR_TABLE))
    bores = (
        sheet.choose("motor.shaft", motor.shaft or frame.shaft, "mm", "IEC 60072-1"),
        sheet.choose("driven.shaft", driven.shaft or round_up(max(least, 10), 5), "mm", "rounded up"),
    )
    _check_shafts(params, bores, sheet)
    sheet.section("Belts")
    duty = BeltDuty(motor.power, motor.speed, pinned.service_factor)
    pulleys = _pulleys(params, duty, bores)
    length = pinned.length or belts.choose_length(pulleys, pinned.centre_distance)
    drive = belts.rate_belts(duty, pulleys, length, pinned.count, sheet)
    error = sheet.derive("driven.speed_error", speed_error, n=drive.driven_speed, n_wanted=driven.speed)
    right = round(pulleys.driven * drive.driven_speed / driven.speed)
    cure = change("belt.pulleys", to=f"[{pulleys.driver:g}, {right}]")
    if pinned.length or pinned.centre_distance or pinned.count:
        # Other pulleys may not suit the belts that are pinned.
        cure = change("belt.pulleys", advice="Leave belt.pulleys out, and with them belt.length and belt.count.")
    sheet.check("driven.speed_match", abs(error), "<=", 100 * SPEED_TOLERANCE, "percent", cure, CheckKind.REQUIREMENT)
    if pinned.centre_distance:
        _check_centre_distance(pinned.centre_distance, drive, sheet)
    return SizedDrive(drive=drive, bores=bores, key_length=_driven_key(motor.power, drive, bores[1], sheet))


def _check_shafts(params: BeltDriveParams, bores: tuple[float, float], sheet: Sheet) -> None:
    for name, speed, diameter in ("motor", params.motor.speed, bores[0]), ("driven", params.driven.speed, bores[1]):
        load = sheet.derive(f"{name}.nominal_torque", torque_of_power, P=params.motor.power, n=speed)
        stress = sheet.derive(f"{name}.shear_stress", shear_stress, T=load, d=diameter)
        cure = increase(f"{name}.shaft")
        sheet.check(f"{name}.shaft_strength", stress, "<=", SHAFT_SHEAR, "MPa", cure, CheckKind.STRENGTH)


def _check_centre_distance(wanted: float, drive: BeltDrive, sheet: Sheet) -> None:
    """Stock belts come in steps, so the distance may be missed by up to half a step between two of them."""
    found = drive.centre_distance
    allowed = sheet.derive("belt.allowed_distance_error", belts.half_length_step, L_d=drive.length)
    cure = change("belt.centre_distance", to=f"{found:.0f}"), change("belt.length"), change("belt.pulleys")
    near = sheet.check("belt.centre_distance", abs(found - wanted), "<=", allowed, "mm", cure, CheckKind.REQUIREMENT)
    if near and abs(found / wanted - 1) > DISTANCE_WORTH_A_WARNING:
        text = "belt.centre_distance is {wanted:g} mm, but these belts set the shafts {found:.0f} mm apart."
        sheet.warn(phrase(text, wanted=wanted, found=found))


def _pulleys(params: BeltDriveParams, duty: BeltDuty, bores: tuple[float, float]) -> Pulleys:
    pinned = params.belt
    hubs = keyed_hub_diameter(bores[0]), keyed_hub_diameter(bores[1])
    if pinned.pulleys is not None:
        section = BELT_SECTIONS.get(pinned.section or "")
        return belts.given_pulleys(duty, pinned.pulleys, hubs, section, pinned.centre_distance)
    exact = belts.choose_pulleys(duty, params.driven.speed / duty.speed, hubs, pinned.section, pinned.centre_distance)
    stock = preferred_nearest(exact.driven, 20)
    fits = stock >= belts.least_pulley(exact.section, hubs[1]) and abs(stock / exact.driven - 1) < 0.02
    return replace(exact, driven=stock if fits else round_up(exact.driven))


def _driven_key(power: float, drive: BeltDrive, bore: float, sheet: Sheet) -> float:
    """Its length, which the hub must have. The motor comes with its own key."""
    sheet.section("Key")
    load = sheet.derive("driven.torque", torque_of_power, P=power, n=drive.driven_speed)
    allowed = allowable_pressure(GREY_IRON_200)
    length = sheet.solved("driven_key.length", key_length(bore, load, allowed, 2.5 * bore), "mm", "rounded up", "L")
    rate_key("driven_key", bore, length, load, allowed, sheet, increase("driven.shaft"))
    return length
