"""The whole layout."""

import math
from dataclasses import dataclass

from generators.machines.rotary_table.layout.centre import Centre
from generators.machines.rotary_table.layout.heights import Levels, plan_levels
from generators.machines.rotary_table.layout.input_case import Drive, HelicalDrive, InputCase, plan_input_case
from generators.machines.rotary_table.layout.worm import Cup, plan_cup
from generators.parts.space import Frame, Vector, X, Y
from generators.standards.bearings import Bearing

GLASS_ROOM = 11.0  # from the sight glass in the end cover to the outside of that cover's spigot


@dataclass(frozen=True)
class Plan:
    centre: Centre
    cup: Cup
    case: InputCase
    levels: Levels

    @property
    def worm_axis(self) -> tuple[float, float]:
        """Its y and z."""
        return self.centre.pair.centre_distance, self.levels.worm

    @property
    def worm_frame(self) -> Frame:
        """Its z is the machine's x, and its x points at the table's axis."""
        return Frame(Vector(0, *self.worm_axis), X, -Y)

    @property
    def case_frame(self) -> Frame:
        """On the worm's axis. Its z runs out towards the motor, and its x away from the table's axis."""
        return Frame(self.worm_frame.origin, -X, Y)

    @property
    def motor_frame(self) -> Frame:
        """The same on the motor's axis."""
        return self.case_frame.carry(Frame(Vector(self.case.drive.offset)))

    @property
    def oil_below_worm(self) -> float:
        """How far the oil stands under the worm's axis: up to the lowest ball or roller of each bearing beside it."""
        drive = self.case.drive
        bearings = [self.cup.bearing, *([drive.bearing] if isinstance(drive, HelicalDrive) else [])]
        radii = [(each.bore + each.outside) / 4 for each in bearings]
        glass_in_cover = self.cup.bearing.outside / 2 - GLASS_ROOM
        worm = self.centre.pair.spec.diameter / 4
        return float(math.floor(min(*radii, drive.needle.raceway / 2, worm, glass_in_cover)))


def lay_out(centre: Centre, locating: Bearing, drive: Drive) -> Plan:
    cup = plan_cup(centre.pair, locating, drive.needle, centre.opening, oil_holes=isinstance(drive, HelicalDrive))
    case = plan_input_case(drive, centre.pair, centre.opening)
    return Plan(centre, cup, case, plan_levels(centre, cup, case))
