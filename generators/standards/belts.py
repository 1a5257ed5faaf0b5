"""Classical V-belts and the induction motors that drive them."""

import math
from dataclasses import dataclass

from generators.standards import tables

BELT_TABLE, MOTOR_TABLE = "v_belts", "induction_motors"


@dataclass(frozen=True)
class BeltSection:
    name: str
    top_width: float
    height: float
    datum_width: float
    pitch: float
    edge: float
    above_datum: float
    below_datum: float
    narrow_up_to: float
    least_pulley: float
    mass: float
    c_1: float
    c_2: float
    c_3: float
    c_4: float
    increment: float
    base_length: float
    datum_lengths: str

    @property
    def lengths(self) -> tuple[float, ...]:
        """The datum lengths of ISO 4184, which has its own series for each classical section."""
        return tuple(map(float, self.datum_lengths.split()))

    def groove_angle(self, diameter: float) -> float:
        """A belt bulges as it bends, so a small pulley has a narrower groove."""
        return math.radians(34 if diameter <= self.narrow_up_to else 38)

    def groove_width(self, diameter: float, height: float) -> float:
        """At a height above the datum line."""
        return self.datum_width + 2 * height * math.tan(self.groove_angle(diameter) / 2)

    def rim_width(self, belts: int) -> float:
        return 2 * self.edge + (belts - 1) * self.pitch


@dataclass(frozen=True)
class MotorFrame:
    frame: str
    power: float
    height: float
    shaft: float
    shaft_length: float
    foot_across: float
    foot_along: float
    foot_set_back: float
    foot_hole: float
    diameter: float
    length: float
    mass: float


BELT_SECTIONS = {row.name: row for row in tables.rows(BELT_TABLE, BeltSection)}
MOTOR_FRAMES = tables.rows(MOTOR_TABLE, MotorFrame)


def motor_frame(power: float, speed: float) -> MotorFrame:
    """A frame goes by torque, except that a two-pole motor has the frame of the four-pole one of its power."""
    four_pole = power * max(1350 / speed, 1)
    return next((row for row in MOTOR_FRAMES if row.power >= four_pole), MOTOR_FRAMES[-1])
