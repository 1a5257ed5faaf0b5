"""The cutter of a gear shaper, and the root that it leaves. Lengths are in mm, in the transverse section."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from generators.calc.maths import inv
from generators.elements.gears.involute import inverse_involute, roll_length

USUAL_CUTTER_TEETH = 30
CUTTER_TEETH = range(8, 101)
# In modules: the flat between the two roundings of the cutter's tip, and the smallest rounding.
LEAST_TIP_FLAT, LEAST_ROUNDING = 0.04, 0.05
LEAST_CUTTING_ANGLE = math.radians(8)


@dataclass(frozen=True)
class Workpiece:
    """The gear that is shaped. `sign` is -1 for an internal one, and `shift` is its generating shift."""

    module: float
    teeth: int
    sign: int
    shift: float
    pressure_angle: float
    helix: float
    tip_diameter: float
    root_diameter: float

    @property
    def transverse_angle(self) -> float:
        return math.atan(math.tan(self.pressure_angle) / math.cos(self.helix))

    def base_radius(self, teeth: int) -> float:
        """That of this gear, or of a cutter for it, by the number of teeth."""
        return self.module * teeth * math.cos(self.transverse_angle) / (2 * math.cos(self.helix))


@dataclass(frozen=True)
class Shaper:
    """A cutter without shift, fed in until the teeth have their thickness. Its tips are as long as the root is deep.

    `rounding` is the radius of the corners of its tips, and `cutting_angle` the working pressure angle at full depth.
    """

    work: Workpiece
    teeth: int
    rounding: float
    centre_distance: float
    cutting_angle: float

    @property
    def base_radius(self) -> float:
        return self.work.base_radius(self.teeth)

    @property
    def tip_radius(self) -> float:
        return self.work.sign * (self.centre_distance - self.work.root_diameter / 2)

    @property
    def form_roll(self) -> float:
        """The involute's radius of curvature where the fillet starts. Below zero the cutter undercuts the gear."""
        own = roll_length(2 * (self.tip_radius - self.rounding), 2 * self.base_radius) + self.rounding
        return self.centre_distance * math.sin(self.cutting_angle) - self.work.sign * own

    @property
    def form_diameter(self) -> float:
        return 2 * math.hypot(self.work.base_radius(self.work.teeth), self.form_roll)

    @property
    def half_flat_angle(self) -> float:
        """From the middle of a cutter's tooth to the centre of its rounding."""
        centre = self.tip_radius - self.rounding
        on_involute = math.pi / (2 * self.teeth) + inv(self.work.transverse_angle)
        on_involute -= inv(math.acos(min(self.base_radius / centre, 1)))
        return float(on_involute - self.rounding / self.base_radius)

    @property
    def trimming(self) -> float:
        """How far the cutter reaches into the tips of the gear, in mm. It leaves them whole at zero."""
        work = self.work
        base = work.base_radius(work.teeth)
        line_of_action = self.centre_distance * math.sin(self.cutting_angle)
        # Tips that reach past the end of the line of action meet the cutter below its base circle.
        overrun = work.sign * (roll_length(work.tip_diameter, 2 * base) - line_of_action)
        return max(overrun, self._struck_when_fed_in() if work.sign < 0 else 0.0, 0.0)

    def fillet(self, share: Any) -> tuple[Any, Any]:
        """Radius, and angle from the middle of the gear's tooth, from the root (0) to the involute (1)."""
        sign, centre = self.work.sign, self.tip_radius - self.rounding
        rolling = self.base_radius / math.cos(self.cutting_angle)
        # The point of the rounding that cuts is the one whose normal passes through the pitch point.
        leaning = share * math.asin(self.base_radius / centre)
        normal = np.arcsin(centre * np.sin(leaning) / rolling)
        turn = normal - leaning
        along = self.centre_distance - sign * (centre * np.cos(turn) + self.rounding * np.cos(normal))
        across = centre * np.sin(turn) + self.rounding * np.sin(normal)
        in_gap = np.arctan2(across, along) - (turn - self.half_flat_angle) * self.teeth / self.work.teeth
        return np.hypot(along, across), math.pi / self.work.teeth - in_gap

    def _struck_when_fed_in(self) -> float:
        """The trimming interference of KHK's Gear Technical Reference, as a length on the gear's tip circle."""
        work, ratio = self.work, self.work.teeth / self.teeth
        if 2 * self.tip_radius >= work.tip_diameter:  # it cannot even enter the blank
            return self.tip_radius - work.tip_diameter / 2 + work.module
        own = math.acos(self.base_radius / self.tip_radius)
        other = math.acos(2 * work.base_radius(work.teeth) / work.tip_diameter)
        squared = (math.cos(own) / math.cos(other)) ** 2
        first = math.asin(math.sqrt(min(max((1 - squared) / (1 - ratio**-2), 0), 1)))
        second = math.asin(math.sqrt(min(max((1 / squared - 1) / (ratio**2 - 1), 0), 1)))
        working = inv(self.cutting_angle)
        return float(second + inv(other) - working - (first + inv(own) - working) / ratio) * work.tip_diameter / 2


def shaper_for(work: Workpiece, teeth: int, rounding: float) -> Shaper | None:
    """With the largest rounding up to `rounding` that its tips have room for. None where no such cutter exists."""
    total = work.teeth + work.sign * teeth
    if total <= 0:
        return None
    involute = inv(work.transverse_angle) + 2 * math.tan(work.pressure_angle) * work.sign * work.shift / total
    if involute < inv(LEAST_CUTTING_ANGLE):
        return None
    angle = inverse_involute(float(involute))
    distance = work.base_radius(total) / math.cos(angle)
    hundredths = round(100 * max(rounding / work.module, LEAST_ROUNDING))
    for each in range(hundredths, round(100 * LEAST_ROUNDING) - 1, -1):
        cutter = Shaper(work, teeth, each * work.module / 100, distance, angle)
        clears_base = cutter.tip_radius - cutter.rounding > cutter.base_radius
        if clears_base and 2 * cutter.half_flat_angle * cutter.tip_radius >= LEAST_TIP_FLAT * work.module:
            return cutter if cutter.form_roll > 0 else None
    return None


def usual_shaper(work: Workpiece, rounding: float) -> Shaper | None:
    """The cutter nearest to the usual size that leaves the tips whole."""
    for teeth in sorted(CUTTER_TEETH, key=lambda teeth: abs(teeth - USUAL_CUTTER_TEETH)):
        cutter = shaper_for(work, teeth, rounding)
        if cutter and not cutter.trimming:
            return cutter
    return None
