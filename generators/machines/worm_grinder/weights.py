"""What the swivelling parts weigh, from their outlines. The search needs it before there are any solids."""

import math
from typing import NamedTuple

from generators.machines.worm_grinder.proportions import BOSS_HEIGHT, HOUSING_FOOT, HOUSING_WALL, Grinder
from generators.standards.materials import C45, Family, Material

VITRIFIED_ALUMINA = Material("Vitrified alumina", "WA V", 2.2e-6, "#e8b8b0", Family.POLYMER)
GRAVITY = 9.80665
SMALL_PARTS = 1.1  # the factor for what is not listed
DRESSER_SLIDE = 2.9  # kg, with its rollers and ways
DRESSER_ARM = 0.016  # kg for each mm of reach
BELT_DRIVE = 0.0019  # kg of pulleys and hood, for each mm of belt


class Mass(NamedTuple):
    mass: float
    x: float
    y: float


def weigh(grinder: Grinder) -> tuple[float, float, float]:
    """The weight, and the x and y at which it acts."""
    masses = _masses(grinder)
    total = sum(each.mass for each in masses)
    x = sum(each.mass * each.x for each in masses) / total
    y = sum(each.mass * each.y for each in masses) / total
    return SMALL_PARTS * GRAVITY * total, x, y


def _masses(grinder: Grinder) -> list[Mass]:
    iron = grinder.iron.density
    drive = grinder.drive
    wheel = grinder.wheel
    edge = grinder.plate_edge
    face = grinder.plate_face
    barrel = grinder.barrel_radius
    start, end = grinder.housing_span
    middle = (start + edge) / 2

    plate_height = drive.motor_height + drive.motor.foot_across / 2 + 20 - grinder.plate_bottom
    plate = (edge + 40) * plate_height * grinder.plate_thickness
    boss = math.pi * grinder.boss_radius**2 * (BOSS_HEIGHT + grinder.plate_thickness / 2)
    foot = (end - start) * -2 * grinder.plate_bottom * HOUSING_FOOT
    web_and_ribs = HOUSING_WALL * (end - start + 4 * barrel) * (-face - barrel - HOUSING_FOOT)
    guard_depth = grinder.guard_radius + grinder.guard_front
    guard_width = grinder.guard_inside[1] - grinder.guard_inside[0]
    guard_band = 2 * (guard_depth + grinder.guard_radius) * guard_width * grinder.guard_band
    guard_sides = 4 * grinder.guard_radius * guard_depth * grinder.guard_side
    return [
        Mass(drive.motor.mass, edge - drive.motor.length / 2, grinder.motor_centre[0]),
        Mass(iron * plate, edge / 2 - 20, face),
        Mass(iron * boss, 0, grinder.swivel_face),
        Mass(C45.density * math.pi * barrel**2 * (edge - start), middle, 0),
        Mass(iron * (foot + web_and_ribs), middle, 0.8 * face),
        Mass(C45.density * (guard_band + guard_sides), 0, 0),
        Mass(VITRIFIED_ALUMINA.density * math.pi * wheel.radius**2 * wheel.width, 0, 0),
        Mass(DRESSER_SLIDE - DRESSER_ARM * face, 0, face / 2),
        Mass(BELT_DRIVE * drive.length, edge + 20, face),
    ]
