"""The motor and the flat belt that give the wheel its speed."""

import math
from dataclasses import replace

from generators.calc.sheet import Sheet
from generators.elements.belts import belt_length, centre_distance, wrap_angle
from generators.errors import refusal
from generators.machines.retrofit import formulas as handbook
from generators.machines.retrofit import tables as t
from generators.machines.worm_grinder import formulas as f
from generators.machines.worm_grinder import proportions as p
from generators.machines.worm_grinder.params import GrinderParams
from generators.machines.worm_grinder.proportions import BeltDrive, Sizes
from generators.standards import tables
from generators.standards.belts import MotorFrame, motor_frame
from generators.standards.preferred import preferred_above, preferred_numbers, round_up

POWERS = (125, 0.37), (200, 0.55), (math.inf, 0.75)  # kW, up to each diameter of wheel
WIDTHS = 20, 25, 32, 40
SYNCHRONOUS = 1500, 1800, 3000, 3600  # rpm, at 50 and 60 Hz
SLIP, INITIAL_STRESS = 0.01, 1.8
LEAST_PULLEY, GREATEST_SPEED = 40.0, 30.0
USUAL_WRAP = math.radians(150)
MATERIAL = t.FLAT_BELTS["woven cotton"]
USUAL_RIM_SPEED = 30.0


def no_load_speed(speed: float) -> float:
    return float(next(each for each in SYNCHRONOUS if each >= speed))


def wanted_speed(params: GrinderParams) -> float:
    """Of the rim. The usual one gives way to the wheel's marking; one that was asked for is built, and checked."""
    safe = params.wheel.greatest_speed * params.motor.speed / no_load_speed(params.motor.speed) * (1 - SLIP)
    return params.wheel.speed or min(USUAL_RIM_SPEED, float(math.floor(safe)))


def choose_drive(params: GrinderParams, nose: float) -> BeltDrive:
    """The smallest pulleys that carry the motor's power. Its place is still open."""
    wheel, speed = params.wheel, params.motor.speed
    power = params.motor.power or next(power for diameter, power in POWERS if wheel.diameter <= diameter)
    (small,) = tables.rows("small_motors", MotorFrame)
    motor = small if power * (1 if speed > 2000 else 1.45) <= small.power else motor_frame(power, speed)
    width = float(max(each for each in WIDTHS if each <= motor.shaft_length - 8))
    ratio = wanted_speed(params) * 60_000 / (math.pi * wheel.diameter) / speed / (1 - SLIP)
    least = max(LEAST_PULLEY, 2 * nose + 8, (max(LEAST_PULLEY, motor.shaft + 24) + 1 + p.BELT) / ratio)
    for driven in preferred_numbers(40, least, 4 * least):
        driver = float(math.floor(ratio * (driven + p.BELT) - p.BELT))
        drive = BeltDrive(motor, power, speed, (driver, driven), width)
        if _rating(drive, USUAL_WRAP, Sheet()) >= power:
            break
    return drive


def place_motor(sizes: Sizes) -> Sizes:
    """As low as it may stand, and then up to a stock length of belt."""
    drive, motor = sizes.drive, sizes.drive.motor
    half = max(motor.diameter / 2, motor.foot_across / 2 + 1.5 * motor.foot_hole) + p.ADJUSTMENT
    least = round_up(max(sizes.boss_radius + 3, -sizes.plate_bottom + 6) + half)
    for height in range(int(least), int(least) + 400, 5):
        if _clears(trial := replace(sizes, drive=replace(drive, height=float(height))), half):
            break
    else:
        problem = f"it takes a motor pulley of {drive.pulleys[0]:g} mm, for which the stand has no room"
        raise refusal("motor.speed", problem, "Use a faster motor, a larger wheel or less head.swivel.")
    pitch = [each + p.BELT for each in drive.pulleys]
    length = preferred_above(float(belt_length(math.hypot(*trial.motor_centre), *pitch)), 40)
    rise = math.sqrt(centre_distance(length, *pitch) ** 2 - trial.motor_centre[0] ** 2)
    return replace(sizes, drive=replace(drive, height=float(round(rise)), length=length))


def _clears(sizes: Sizes, half: float) -> bool:
    """Motor and hood stay over the top slide as they swing, and the hood's posts within the belt."""
    (y, z), (large, small) = sizes.motor_centre, sizes.hood_radii
    distance = math.hypot(y, z)
    # The hood's lower side, where it comes over the slide's edge.
    lean = math.atan2(z, -y) - math.asin(min((large - small) / distance, 1))
    under = -sizes.slide_edge * math.tan(lean) - small / math.cos(lean)
    corners = (sizes.edge, z - half), (sizes.hood_end, min(under, z - large))
    if min(sizes.swung_down(*each) for each in corners) < p.SLIDE_GAP - sizes.lathe.centre_height:
        return False
    rims = zip(((y, z), (0.0, 0.0)), sizes.hood_radii, strict=True)
    return all(math.dist(post, centre) > radius + 2 for centre, radius in rims for post in sizes.hood_posts)


def _rating(drive: BeltDrive, wrap: float, sheet: Sheet) -> float:
    speed = sheet.derive("belt.speed", handbook.rim_speed, d=drive.pulleys[0], n=drive.speed)
    stress = sheet.derive(
        "belt.allowable_stress", handbook.flat_belt_stress, a=MATERIAL.a, w=MATERIAL.w, t=p.BELT, D=min(drive.pulleys)
    )
    factors = (
        t.cite(sheet, "belt.wrap_factor", t.wrap_factor(wrap), "", "K_alpha"),
        t.cite(sheet, "belt.speed_factor", t.belt_speed_factor(speed, vee=False), "", "K_v"),
    )
    pull = sheet.derive("belt.pull", handbook.belt_pull, stress, drive.width * p.BELT, *factors, 1, 1)
    return sheet.derive("belt.rated_power", handbook.power_of_force, F=pull, v=speed)


def check_belt(sizes: Sizes, sheet: Sheet) -> float:
    """Gives its load on the spindle."""
    drive = sizes.drive
    sheet.choose("motor.power", drive.power, "kW", "enough for finishing cuts with this wheel", "P")
    sheet.choose("belt.pulleys", drive.pulleys, "mm", "the motor's first; the least that carry the power", "d")
    sheet.choose("belt.width", drive.width, "mm", "the widest on the motor's shaft", "b")
    sheet.choose("belt.length", drive.length, "mm", "a stock length, endless", "L")
    wrap = sheet.derive("belt.wrap_angle", wrap_angle, math.hypot(*sizes.motor_centre), *drive.pulleys)
    sheet.check("belt.power", _rating(drive, wrap, sheet), ">=", drive.power, "kW", "Lower motor.power.")
    speed = float(handbook.rim_speed(drive.pulleys[0], drive.speed))
    sheet.check("belt.running_speed", speed, "<=", GREATEST_SPEED, "m/s", "Lower motor.power or wheel.speed.")
    return sheet.derive("belt.shaft_load", f.belt_load, sigma_0=INITIAL_STRESS, b=drive.width, t=p.BELT, alpha=wrap)
