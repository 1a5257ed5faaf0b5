"""The diameters of the spindle in its bearings: a pair of taper roller bearings, or one bolted ring."""

import math
from dataclasses import dataclass

from generators.machines.rotary_table.practice import METAL, by_size
from generators.parts.bought.retainers import tab_slot
from generators.standards.bearings import Bearing
from generators.standards.fasteners import LockNutSize, cap_screw_size, lock_nut_size
from generators.standards.keys import key_size
from generators.standards.ring_bearings import RingBearing
from generators.standards.seals import LIP_SEALS, LipSealSize, lip_seal_size

LEAST_WALL = 0.07  # of the diameter of a spindle that bends between two bearings
LEAST_NOSE_WALL = 0.04  # of the diameter of one that only centres a ring bearing
HEAD_ROOM = 0.4  # on the diameter, for a screw's head to pass


@dataclass(frozen=True)
class TaperPair:
    """The spindle goes in from above, so its diameters fall from the upper bearing to the tail."""

    upper: Bearing
    lower: Bearing
    bore: float

    @property
    def hub_seat(self) -> float:
        return step_above(self.lower.bore)

    @property
    def nut(self) -> LockNutSize:
        return lock_nut_size(self.lower.bore, light=True)

    @property
    def tail_seal(self) -> LipSealSize:
        """It runs on the largest tail that lets the washer's tab slide into its slot."""
        under_slot = self.nut.diameter - 2 * tab_slot(self.nut, 0, 1).depth
        return lip_seal_size(max(seal.shaft for seal in LIP_SEALS if seal.shaft <= under_slot))

    @property
    def greatest_bore(self) -> float:
        """What leaves a wall at the tail, and under the hub's keyway."""
        tail = self.tail_seal.shaft
        wall = max(METAL + 1, LEAST_WALL * tail)
        return float(math.floor(min(tail, self.hub_seat - 2 * key_size(self.hub_seat).shaft_depth) - 2 * wall))

    @property
    def least_rim_bore(self) -> float:
        """The smallest spigot for the wheel's rim that leaves a wall over the hub's keyway."""
        seat = self.hub_seat
        return seat + 2 * (key_size(seat).hub_depth + max(2 * METAL, 0.1 * seat))

    @property
    def access(self) -> float:
        """The opening in the clamp ring through which the lower bearing and its nut go in."""
        return max(self.lower.outside, self.nut.swept_diameter) + 2


@dataclass(frozen=True)
class RingSupport:
    """The spindle is also the wheel's hub. It goes in from below, and is screwed through the bearing to the platter."""

    bearing: RingBearing
    bore: float

    @property
    def tail_seal(self) -> LipSealSize:
        """The screws pass beside its track, and through its seat before it is pressed in."""
        bearing = self.bearing
        beside_screws = bearing.inner_circle - cap_screw_size(bearing.inner_screw).counterbore
        tail = max(seal.shaft for seal in LIP_SEALS if seal.shaft <= min(beside_screws, bearing.bore))
        on_tail = [seal for seal in LIP_SEALS if seal.shaft == tail]
        return next((seal for seal in on_tail if seal.outside >= self.access), on_tail[0])

    @property
    def greatest_bore(self) -> float:
        """What leaves a wall under the O-ring of the nose, and at the tail."""
        wall = max(2 * METAL, LEAST_NOSE_WALL * self.bearing.bore)
        return float(math.floor(min(self.bearing.bore, self.tail_seal.shaft) - 2 * wall))

    @property
    def screw_zone(self) -> float:
        """The diameter round the counterbores of the screws."""
        return self.bearing.inner_circle + cap_screw_size(self.bearing.inner_screw).counterbore

    @property
    def least_rim_bore(self) -> float:
        return self.screw_zone + 2 * METAL

    @property
    def access(self) -> float:
        """The opening in the clamp ring through which the screws go in."""
        return self.bearing.inner_circle + cap_screw_size(self.bearing.inner_screw).head + HEAD_ROOM


Support = TaperPair | RingSupport


def step_above(diameter: float) -> float:
    return diameter + by_size(diameter, (95, 5), (500, 10))
