"""Where everything lies.

x runs along the bed towards the tailstock, y towards the work and z up. The origin is the wheel's centre, and the head
swivels about y. So no part's y changes as it swivels, and what clears the work at zero clears it always.
"""

import math
from dataclasses import dataclass

from generators.machines.worm_grinder.grinding import Grinding
from generators.machines.worm_grinder.spindle import Spindle
from generators.parts.bought.nuts import nut_size
from generators.parts.outline import Point
from generators.standards.belts import MotorFrame
from generators.standards.materials import Material
from generators.standards.preferred import round_up

# The stand.
BOSS_HEIGHT = 16.0  # on the back of the swivel plate
SUPPORT_FOOT = 28.0
LOCK_SCREW = 12
LOCK_ANGLE = math.radians(30)  # of the two locks, each side of the top
SLIDE_GAP = 5.0  # that moving parts keep over the lathe's slides

# The head's housing.
BARREL_WALL = 9.0  # at its square flange; the round part is 1 mm thinner
HOUSING_WALL = 10.0
HOUSING_FOOT = 16.0
FOOT_BEYOND_BARREL = 24.0  # room for a row of screws
HOUSING_SET_BACK = 20.0  # of its rear end from the plate's edge

# The wheel and its guard.
GUARD_GAP = 6.0  # round a new wheel
BEHIND_GUARD = 12.0  # from the guard to the swivel plate
RULE_ROOM = 32.0  # on each side of the wheel, for the dresser's rule
RULE_OVER_SLEEVE = 7.0
WORK_GAP = 2.0  # between the worm's tips and whatever does not cut
MOST_WEAR = 15.0  # of the wheel's radius
MOST_WEAR_SHARE = 0.15

# The belt and its hood.
BELT_THICKNESS = 1.5
HOOD_SHEET = 2.0
HOOD_GAP = 4.0
HOOD_POST = 12.0
MOTOR_ADJUSTMENT = 8.0  # up and down, to tighten the belt

# The dresser.
ROLLER = 16.0
ROW_DISTANCE = 60.0  # between its two rows of rollers
ROLLERS_OVER_APEX = 75.0  # the least, so that the slide stands clear of the guard
DRESSER_OVER_WHEEL = 32.0


@dataclass(frozen=True, kw_only=True)
class Mounting:
    """The sizes of the lathe. The keys of [lathe] say what each is."""

    centre_height: float
    post_thread: float
    post_diameter: float
    slide_reach: float
    cross_slide_drop: float


@dataclass(frozen=True, kw_only=True)
class BeltDrive:
    """`motor_height` is the z of the motor's axis. It and the belt's `length` are 0 until the motor is placed."""

    motor: MotorFrame
    power: float
    speed: float
    motor_pulley: float
    spindle_pulley: float
    width: float
    motor_height: float = 0.0
    length: float = 0.0

    @property
    def pulleys(self) -> tuple[float, float]:
        return self.motor_pulley, self.spindle_pulley

    @property
    def pulley_width(self) -> float:
        return self.motor.shaft_length - 4


@dataclass(frozen=True, kw_only=True)
class Grinder:
    """The choices that fix the attachment, and the sizes that follow from them. `swivel` is the most, each way."""

    lathe: Mounting
    wheel: Grinding
    spindle: Spindle
    drive: BeltDrive
    swivel: float
    plate_thickness: float
    usable_wear: float
    iron: Material

    @property
    def barrel_radius(self) -> float:
        """The outside of the housing round the sleeve."""
        return self.spindle.sleeve_diameter / 2 + BARREL_WALL

    @property
    def plate_edge(self) -> float:
        """The x of the swivel plate's edge, beyond which the belt runs."""
        return self.spindle.plate_edge

    @property
    def hood_end(self) -> float:
        return round_up(self.spindle.line.end + HOOD_GAP + HOOD_SHEET)

    @property
    def hood_radii(self) -> tuple[float, float]:
        """The outside of the hood, about the motor and about the spindle."""
        motor, spindle = (round_up(each / 2 + BELT_THICKNESS + HOOD_GAP + HOOD_SHEET) for each in self.drive.pulleys)
        return motor + MOTOR_ADJUSTMENT, spindle

    @property
    def least_radius(self) -> float:
        """The radius of a worn wheel with which the head still clears the work, and the dresser's rule the spindle."""
        flange = self.spindle.flange_diameter / 2
        for_work = max(self.barrel_radius, self.hood_radii[1], flange) + self.wheel.depth + WORK_GAP
        for_rule = max(self.spindle.sleeve_diameter / 2, flange) + self.wheel.dressed_depth + RULE_OVER_SLEEVE
        return round_up(max(for_work, for_rule), 0.5)

    @property
    def wear(self) -> float:
        """How much of its radius the wheel may lose, which is also the dresser's travel."""
        radius = self.wheel.radius
        return max(min(radius - self.least_radius, MOST_WEAR_SHARE * radius, self.usable_wear), 0.0)

    @property
    def guard_front(self) -> float:
        """The y at which the guard ends."""
        clear_of_work = math.floor(self.wheel.radius - self.wear - self.wheel.depth - WORK_GAP)
        return float(max(clear_of_work, self.barrel_radius))

    @property
    def guard_band(self) -> float:
        """The thickness of the sheet round the wheel's rim."""
        return 4.0 if self.wheel.diameter <= 150 else 5.0 if self.wheel.diameter <= 300 else 6.0

    @property
    def guard_side(self) -> float:
        """The thickness of the guard's side and lid."""
        return self.guard_band - 1

    @property
    def guard_radius(self) -> float:
        """From the wheel's axis to the outside of the guard's top, back and bottom."""
        return round_up(self.wheel.radius + GUARD_GAP + self.guard_band)

    @property
    def guard_inside(self) -> tuple[float, float]:
        """The x of the guard's two inner faces. The dresser's rule works between them."""
        for_rule = round_up(self.wheel.width / 2 + RULE_ROOM)
        for_nut = round_up(HOOD_GAP - self.spindle.line.start)
        return -max(for_rule, for_nut), for_rule

    @property
    def housing_span(self) -> tuple[float, float]:
        """The x of the housing's two ends."""
        return self.guard_inside[1] + self.guard_side, self.plate_edge - HOUSING_SET_BACK

    @property
    def plate_face(self) -> float:
        """The y of the swivel plate's face, which carries head and dresser."""
        return -self.guard_radius - BEHIND_GUARD

    @property
    def plate_back(self) -> float:
        return self.plate_face - self.plate_thickness

    @property
    def plate_bottom(self) -> float:
        return -self.barrel_radius - FOOT_BEYOND_BARREL

    @property
    def swivel_face(self) -> float:
        """The y at which the plate turns on the support."""
        return self.plate_back - BOSS_HEIGHT

    @property
    def upright_thickness(self) -> float:
        """The thickness of the support behind the plate."""
        return max(24.0, round_up(self.lathe.centre_height / 7, 2))

    @property
    def slide_edge(self) -> float:
        """The y of the top slide's edge. Beyond it parts may hang below the seat."""
        return self.swivel_face - self.upright_thickness - 2

    @property
    def lock_radius(self) -> float:
        return max(58.0, round_up(0.5 * self.wheel.radius, 2))

    @property
    def boss_radius(self) -> float:
        return self.lock_radius + nut_size(LOCK_SCREW).washer_outside / 2 + 10

    @property
    def motor_centre(self) -> Point:
        """Its y and z. The motor stands on the plate's back, where it balances the head."""
        return self.plate_back - self.drive.motor.height, self.drive.motor_height

    @property
    def hood_posts(self) -> tuple[Point, Point]:
        """Their y and z: on the plate's edge, within the belt's loop."""
        y = self.plate_face - self.plate_thickness / 2
        z = round(y / self.motor_centre[0] * self.drive.motor_height)
        return (y, z - 10), (y, z + 10)

    @property
    def lower_roller_spacing(self) -> float:
        return round_up(2 * ROLLERS_OVER_APEX * math.tan(self.wheel.angle), 2)

    @property
    def apex(self) -> float:
        """The z at which the flanks of a new wheel would meet."""
        return self.wheel.radius + self.wheel.tip / 2 / math.tan(self.wheel.angle)

    @property
    def roller_row(self) -> float:
        """The z of the dresser's lower rollers, with a new wheel."""
        return self.apex + self.lower_roller_spacing / 2 / math.tan(self.wheel.angle)

    @property
    def dresser_span(self) -> tuple[float, float]:
        """The z of the underside and the top of the dresser's base."""
        return round_up(self.wheel.radius + DRESSER_OVER_WHEEL), float(math.floor(self.roller_row + 46 - MOST_WEAR))

    def swung_down(self, x: float, z: float) -> float:
        """The lowest z to which the swivel takes a point."""
        angle = min(self.swivel, math.atan2(abs(x), -z))
        return z * math.cos(angle) - abs(x) * math.sin(angle)

    @property
    def drop(self) -> float:
        """How far the lowest part beside the top slide comes below the axis."""
        corners = (
            (self.guard_inside[0] - self.guard_side, -self.guard_radius),
            (self.plate_edge, self.plate_bottom),
            (self.hood_end, -self.hood_radii[1]),
        )
        return max(self.boss_radius, *(-self.swung_down(*corner) for corner in corners))
