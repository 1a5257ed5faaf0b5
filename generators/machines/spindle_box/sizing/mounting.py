"""What the box stands on, and the oil in its sump: together they set the least centre height."""

import math
from dataclasses import dataclass

from generators.calc.formula import formula
from generators.calc.maths import Real, maximum
from generators.errors import refusal
from generators.machines.spindle_box import practice
from generators.machines.spindle_box.kinematics.task import Task
from generators.machines.spindle_box.params import Bed
from generators.standards.preferred import round_up

FOOT_BOLTS = (12, 16, 20, 24)
WAY_SPACING, VEE_WIDTH = 0.45, 0.05  # of the swing
LUG_LENGTH = 4.0  # bolt diameters
OIL_BELOW_BEARINGS = 12.0  # so that the labyrinths drain
DIP = 4.0  # modules of the spindle's largest gear in the oil
STRAINER_COVER = 13.0  # of oil over its axis
HOLE_FLOW = 0.05  # l/min, through each hole of the tray


@formula("l/min", "Q", practice.SOURCE)
def oil_flow(P_motor: Real, P_spindle: Real, Delta_T: Real) -> Real:
    """A litre of oil takes up 1.7 kJ for each kelvin."""
    return 60 * (P_motor - P_spindle) / (1.7 * Delta_T)


@formula("l/min", "Q_req", practice.SOURCE)
def pump_flow(Q: Real, n: Real, q: Real) -> Real:
    """It carries the heat away, and keeps all `n` holes of the tray running."""
    return maximum(Q, n * q)


@dataclass(frozen=True, kw_only=True)
class BedFoot:
    """The sole lies on two ways, the front one a vee unless `vee_width` is 0. Bolts come up into the end walls."""

    way_spacing: float
    vee_width: float
    bolt: float
    bolt_spacing: float

    @property
    def half_width(self) -> float:
        """From the spindle's axis, of what the floor must cover."""
        return max(self.way_spacing / 2 + self.vee_width / 2 + 10, self.bolt_spacing / 2 + self.bolt_boss / 2 + 40)

    @property
    def bolt_boss(self) -> float:
        return round_up(2.2 * self.bolt, 2)

    @property
    def rail_height(self) -> float:
        """That of the thickening of the floor over the vee."""
        return max(self.vee_width / 2 - 2, 0.0)


@dataclass(frozen=True)
class LugFoot:
    """Four lugs, bolted down from above on a slide or a column."""

    bolt: float

    @property
    def length(self) -> float:
        return LUG_LENGTH * self.bolt + 12

    @property
    def width(self) -> float:
        return round_up(2.6 * self.bolt, 5)


Foot = BedFoot | LugFoot


def foot_of(bed: Bed, task: Task) -> Foot:
    usual_bolt = 12 if task.size < 300 else 16 if task.size <= 450 else 20 if task.size <= 650 else 24
    if bed.bolt not in (None, *FOOT_BOLTS):
        raise refusal("bed.bolt", f"M{bed.bolt} is no usual size", "Use 12, 16, 20 or 24.")
    bolt = float(bed.bolt or usual_bolt)
    if task.kind != "lathe" or task.special:
        return LugFoot(bolt)
    spacing = bed.way_spacing or round_up(WAY_SPACING * task.size, 10)
    vee = (bed.vee_width or round_up(VEE_WIDTH * task.size, 2)) if bed.ways == "vee-and-flat" else 0.0
    beside_vee = vee + 2 * bolt
    bolts = bed.bolt_spacing or max(spacing - round_up(beside_vee + 6, 10), 40)
    if vee and abs(bolts - spacing) < beside_vee:
        key = "bed.bolt_spacing" if bed.bolt_spacing else "bed.way_spacing"
        cure = f"Let bed.bolt_spacing and bed.way_spacing differ by {beside_vee:g} mm or more."
        raise refusal(key, "the front bolts would stand in the vee", cure)
    return BedFoot(way_spacing=spacing, vee_width=vee, bolt=bolt, bolt_spacing=bolts)


def least_centre_height(task: Task, foot: Foot, wheel: float, bore: float, suction: float) -> float:
    """For the largest `wheel` on the spindle, as a radius, and for oil between the pump's `suction` and the `bore`."""
    needs = [wheel + practice.WALL_GAP + task.floor, bore / 2 + OIL_BELOW_BEARINGS + STRAINER_COVER + suction]
    if isinstance(foot, BedFoot) and foot.vee_width:
        beside = (foot.way_spacing - foot.vee_width) / 2 - task.wall
        over_rail = math.sqrt(max((wheel + practice.GEAR_GAP) ** 2 - max(beside, 0) ** 2, 0))
        needs.append(over_rail + task.floor + foot.rail_height)
    return round_up(max(needs))


def oil_level(height: float, bore: float, dipping: float, suction: float) -> float:
    """From the spindle's axis. It reaches the level `dipping` if it can, and always covers the suction."""
    return float(math.floor(min(max(dipping, suction + STRAINER_COVER - height), -bore / 2 - OIL_BELOW_BEARINGS)))
