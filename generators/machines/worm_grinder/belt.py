"""The motor and the flat belt that give the wheel its speed."""

import math
from dataclasses import replace

from generators.calc.records import CheckKind
from generators.calc.remedies import decrease, increase
from generators.calc.sheet import Sheet
from generators.elements.belt_pull import belt_pull, flat_belt_stress, power_of_force, rim_speed
from generators.elements.belts import belt_length, centre_distance, wrap_angle
from generators.errors import refusal
from generators.machines.worm_grinder import formulas as f
from generators.machines.worm_grinder.params import GrinderParams
from generators.machines.worm_grinder.proportions import (
    BELT_THICKNESS,
    MOTOR_ADJUSTMENT,
    SLIDE_GAP,
    BeltDrive,
    Grinder,
)
from generators.standards import tables
from generators.standards.belts import MotorFrame, motor_frame
from generators.standards.catalogue import own_motor
from generators.standards.handbook import FLAT_BELTS, belt_speed_factor, cite, wrap_factor
from generators.standards.preferred import preferred_above, preferred_numbers

POWERS = (125, 0.37), (200, 0.55), (math.inf, 0.75)  # kW, up to each diameter of wheel
WIDTHS = 20.0, 25.0, 32.0, 40.0
SYNCHRONOUS = 1500.0, 1800.0, 3000.0, 3600.0  # rpm, at 50 and 60 Hz
FOUR_POLES_TO_TWO = 1.45  # the power that a frame gives with two poles, over that with four
SLIP = 0.01
INITIAL_STRESS = 1.8  # MPa
LEAST_PULLEY = 40.0
GREATEST_BELT_SPEED = 30.0  # m/s
USUAL_RIM_SPEED = 30.0  # m/s, of the wheel
USUAL_WRAP = math.radians(150)
COTTON_BELT = FLAT_BELTS["woven cotton"]
HIGHEST_MOTOR = 400  # mm over its lowest place


def no_load_speed(speed: float) -> float:
    return next(each for each in SYNCHRONOUS if each >= speed)


def wanted_speed(params: GrinderParams) -> float:
    """The speed of the wheel's rim. The usual one gives way to the wheel's marking; one that was asked for does not."""
    safe = params.wheel.greatest_speed * params.motor.speed / no_load_speed(params.motor.speed) * (1 - SLIP)
    return params.wheel.speed or min(USUAL_RIM_SPEED, float(math.floor(safe)))


def choose_drive(params: GrinderParams, nose: float) -> BeltDrive:
    """The smallest pulleys that carry the motor's power. The motor's place is still open."""
    speed = params.motor.speed
    power = params.motor.power or next(power for diameter, power in POWERS if params.wheel.diameter <= diameter)
    motor = _motor(params, power)
    width = max(each for each in WIDTHS if each <= motor.shaft_length - 8)
    ratio = wanted_speed(params) * 60_000 / (math.pi * params.wheel.diameter) / speed / (1 - SLIP)
    least_on_motor = max(LEAST_PULLEY, motor.shaft + 24) + 1
    least = max(LEAST_PULLEY, 2 * nose + 8, (least_on_motor + BELT_THICKNESS) / ratio)
    for driven in preferred_numbers(40, least, 4 * least):
        driver = float(math.floor(ratio * (driven + BELT_THICKNESS) - BELT_THICKNESS))
        drive = BeltDrive(
            motor=motor, power=power, speed=speed, motor_pulley=driver, spindle_pulley=driven, width=width
        )
        if _rated_power(drive, USUAL_WRAP, Sheet()) >= power:
            break
    return drive


def _motor(params: GrinderParams, power: float) -> MotorFrame:
    speed = params.motor.speed
    (small,) = tables.rows("small_motors", MotorFrame)
    with_two_poles = power if speed > 2000 else FOUR_POLES_TO_TWO * power
    frame = small if with_two_poles <= small.power else motor_frame(power, speed)
    if own := own_motor(params.motor.model):
        frame = replace(own.laid_over(frame), frame=own.model)
        if frame.shaft_length < WIDTHS[0] + 8:
            problem = f"its shaft of {frame.shaft_length:g} mm is too short for a flat belt's pulley"
            raise refusal("motor.model", problem, f"It takes {WIDTHS[0] + 8:g} mm.")
    return frame


def place_motor(grinder: Grinder) -> Grinder:
    """Put the motor as low as it may stand, and then raise it to a stock length of belt."""
    drive = grinder.drive
    motor = drive.motor
    half = max(motor.diameter / 2, motor.foot_across / 2 + 1.5 * motor.foot_hole) + MOTOR_ADJUSTMENT
    lowest = math.ceil(max(grinder.boss_radius + 3, 6 - grinder.plate_bottom) + half)
    heights = range(lowest, lowest + HIGHEST_MOTOR, 5)
    trials = (replace(grinder, drive=replace(drive, motor_height=float(height))) for height in heights)
    placed = next((trial for trial in trials if _clears(trial, half)), None)
    if placed is None:
        problem = f"it takes a motor pulley of {drive.motor_pulley:g} mm, for which the stand has no room"
        raise refusal("motor.speed", problem, "Use a faster motor, a larger wheel or less head.swivel.")
    pitch_diameters = [each + BELT_THICKNESS for each in drive.pulleys]
    length = preferred_above(float(belt_length(math.hypot(*placed.motor_centre), *pitch_diameters)), 40)
    rise = math.sqrt(centre_distance(length, *pitch_diameters) ** 2 - placed.motor_centre[0] ** 2)
    return replace(grinder, drive=replace(drive, motor_height=float(round(rise)), length=length))


def _clears(grinder: Grinder, half: float) -> bool:
    """Motor and hood stay over the top slide as they swing, and the hood's posts within the belt.

    `half` is how far the motor reaches below its axis.
    """
    y, z = grinder.motor_centre
    large, small = grinder.hood_radii
    # The hood's lower side, where it comes over the slide's edge.
    lean = math.atan2(z, -y) - math.asin(min((large - small) / math.hypot(y, z), 1))
    under = -grinder.slide_edge * math.tan(lean) - small / math.cos(lean)
    corners = (grinder.plate_edge, z - half), (grinder.hood_end, min(under, z - large))
    if min(grinder.swung_down(*each) for each in corners) < SLIDE_GAP - grinder.lathe.centre_height:
        return False
    rims = zip(((y, z), (0.0, 0.0)), grinder.hood_radii, strict=True)
    return all(math.dist(post, centre) > radius + 2 for centre, radius in rims for post in grinder.hood_posts)


def _rated_power(drive: BeltDrive, wrap: float, sheet: Sheet) -> float:
    speed = sheet.derive("belt.speed", rim_speed, d=drive.motor_pulley, n=drive.speed)
    stress = sheet.derive(
        "belt.allowable_stress",
        flat_belt_stress,
        a=COTTON_BELT.a,
        w=COTTON_BELT.w,
        t=BELT_THICKNESS,
        D=min(drive.pulleys),
    )
    pull = sheet.derive(
        "belt.pull",
        belt_pull,
        sigma=stress,
        A=drive.width * BELT_THICKNESS,
        K_alpha=cite(sheet, "belt.wrap_factor", wrap_factor(wrap), "", "K_alpha"),
        K_v=cite(sheet, "belt.speed_factor", belt_speed_factor(speed, vee=False), "", "K_v"),
        z=1,
        K=1,
    )
    return sheet.derive("belt.rated_power", power_of_force, F=pull, v=speed)


def check_belt(grinder: Grinder, sheet: Sheet) -> float:
    """Gives the belt's load on the spindle."""
    drive = grinder.drive
    sheet.choose("motor.power", drive.power, "kW", "enough for finishing cuts with this wheel", "P")
    sheet.choose("belt.pulleys", drive.pulleys, "mm", "the motor's first; the least that carry the power", "d")
    sheet.choose("belt.width", drive.width, "mm", "the widest on the motor's shaft", "b")
    sheet.choose("belt.length", drive.length, "mm", "a stock length, endless", "L")
    wrap = sheet.derive("belt.wrap_angle", wrap_angle, math.hypot(*grinder.motor_centre), *drive.pulleys)
    rated = _rated_power(drive, wrap, sheet)
    cure = decrease("motor.power"), increase("motor.speed")
    sheet.check("belt.power", rated, ">=", drive.power, "kW", cure, CheckKind.SLIP)
    speed = float(rim_speed(drive.motor_pulley, drive.speed))
    cure = decrease("motor.power"), decrease("wheel.speed")
    sheet.check("belt.running_speed", speed, "<=", GREATEST_BELT_SPEED, "m/s", cure, CheckKind.SPEED)
    return sheet.derive(
        "belt.shaft_load", f.belt_load, sigma_0=INITIAL_STRESS, b=drive.width, t=BELT_THICKNESS, alpha=wrap
    )
