"""Customary figures of headstock design. None comes from a standard."""

from dataclasses import dataclass

import numpy as np

from generators.calc.formula import formula
from generators.calc.maths import Real, pi
from generators.elements.cutting import Operation
from generators.elements.gear_duty import tables as enims
from generators.elements.keys import allowable_pressure
from generators.standards.catalogue import WithOwnMaterials
from generators.standards.fasteners import SHAFT_CIRCLIPS
from generators.standards.keys import SPLINES
from generators.standards.materials import STEEL_41CR4, Family, MaterialChoices

SOURCE = "Customary practice"
SHAFT_NAMES = ("I", "II", "III", "IV", "V", "VI")
GROUP_NAMES = "abcde"

SHAFT_STEELS = MaterialChoices(lambda each: each.family is Family.TEMPERED_STEEL and each.tensile_strength < 1200)
HOUSING_IRONS = MaterialChoices(lambda each: each.family in (Family.GREY_IRON, Family.NODULAR_IRON))
# Each steel that the gears may be made of, and the row of the ENIMS method that rates it.
STEELS = WithOwnMaterials(
    {
        "41Cr4 induction hardened": enims.STEELS["40Cr induction-hardened"],
        "20MnCr5 carburized": enims.STEELS["20Cr carburised"],
        "18CrNiMo7-6 carburized": enims.STEELS["12CrNi3A carburised"],
    }
)
MODULES = (2.0, 2.5, 3.0, 3.5, 4.0, 5.0, 6.0, 8.0, 10.0)
LEAST_TEETH, LEAST_SPINDLE_TEETH, UNDERCUT_TEETH = 18, 20, 17
HUB_WALL = 2.0  # modules of metal between root and slot
LEAST_CONTACT_RATIO = 1.2
RATIO_ROUNDING = 0.05  # by which whole numbers of teeth may go beyond a ratio of 1/4
GREATEST_PITCH_LINE_SPEED = 25.0  # m/s, for ground spur gears

BELT_EFFICIENCY = 0.96
STAGE_EFFICIENCY = 0.98 * 0.99  # a gear pair and a pair of bearings

# One spline for each minor diameter: the lightest that has a circlip for its major diameter.
SPLINE_SIZES = {
    size.minor: size
    for size in sorted(SPLINES, key=lambda size: (size.minor, -size.major))
    if 21 <= size.minor <= 82 and any(clip.seat == size.major for clip in SHAFT_CIRCLIPS)
}
SPLINE_ROOT_SHARE = 0.93  # the teeth help, so the minor diameter may be this share of a plain shaft's
HUB_PRESSURE = allowable_pressure(STEEL_41CR4)
ALLOWABLE_TWIST = 1.0  # degrees a metre

GEAR_DEFLECTION = 0.03  # modules
GEAR_SLOPE = 0.001
HUB_ROCK = 0.001  # rad, that a fixed gear may tilt within the play of its bore
SHAFT_DEFLECTION = 0.0005  # of the span
NOSE_DEFLECTION = 0.0002  # of the span
SPINDLE_SLOPE = 0.001
GREATEST_BORE = 0.7  # of the spindle's mean diameter
BORES = (26.0, 38.0, 52.0, 72.0, 80.0, 90.0, 105.0)  # each leaves a useful length of a standard socket
# That a spindle may yield at the cutting edge, with the tool or work taken as rigid.
TOOL_DEFLECTION = {
    Operation.TURNING: 0.08,
    Operation.BORING: 0.03,
    Operation.DRILLING: 0.1,
    Operation.FACE_MILLING: 0.05,
}
JOURNAL_SHARES = {"lathe": 1.0, "mill": 0.85, "boring": 0.85, "drill": 0.65}  # of a lathe's of the same power
QUIET_SPINDLE_GEAR = 21.0  # m/s, at which the smallest gear that fits on the spindle should still run
SPINDLE_GEAR_RIM = 40.0  # by which that gear is larger than the journal

OIL_RISE = 20.0  # K, between feed and return
WARM_SHAFT, WARM_HOUSING = 30.0, 20.0  # K over the temperature at assembly
STARTING_PEAK = 2.0  # of the rated torque

LEAST_PASSING_GAP = 0.2  # between the tips of gears that slide past each other
GEAR_GAP = 3.0  # from a tip circle to anything else on another shaft
LEAST_GEAR_GAP = 1.0  # the same, where pinned gears leave no more
WALL_GAP = 10.0
THICKER_FLOOR = 4.0  # than the walls


@formula("N*mm", "T")
def torque(P: Real, n: Real) -> Real:
    return 30e6 * P / (pi * n)


@dataclass(frozen=True)
class TrialCut:
    """The piece or tool on which a spindle's stiffness is judged, and the chuck or holder that it sits in."""

    diameter: float
    length: float
    chuck: float

    @property
    def arm(self) -> float:
        return self.length + self.chuck


# Swing, diameter, length, chuck. The rows for 320, 400 and 500 are the textbook's, and the others carry them on.
_TRIAL_PIECES = np.array(
    [(200, 70, 80, 55), (320, 108, 120, 80), (400, 130, 160, 150), (500, 140, 200, 150), (1000, 280, 320, 240)]
)
# Diameter, length and holder of the usual heavy tool, as shares of the machine's size.
_TRIAL_TOOLS = {"mill": (0.32, 0.12, 0.08), "boring": (0.3, 0.3, 0.08), "drill": (0.1, 0.4, 0.02)}


def trial_cut(kind: str, size: float) -> TrialCut:
    if kind in _TRIAL_TOOLS:
        return TrialCut(*(round(share * size) for share in _TRIAL_TOOLS[kind]))
    return TrialCut(*(round(np.interp(size, _TRIAL_PIECES[:, 0], column)) for column in _TRIAL_PIECES.T[1:]))


def usual_reach(operation: Operation, diameter: float) -> float:
    """From the nose to the cutting edge: a chuck and short work, a stub boring bar, a jobber drill, a face mill."""
    reaches = {
        Operation.TURNING: 80 + diameter,
        Operation.BORING: min(40 + 2 * diameter, 300),
        Operation.DRILLING: 80 + 4 * diameter,
        Operation.FACE_MILLING: 70 + 0.1 * diameter,
    }
    return float(round(reaches[operation]))


def size_for_power(power: float) -> float:
    """The swing of a lathe that usually has this power."""
    return float(round(np.interp(power, (1.5, 4, 7.5, 22, 45), (250, 400, 500, 800, 1000)), -1))


def greatest_cutting_force(size: float) -> float:
    """What the bed and the tools of a heavy-duty machine of this size take."""
    return 16_000 * (size / 400) ** (1.5 if size < 400 else 0.5)


def usual_journal(kind: str, power: float, size: float, top_speed: float) -> float:
    """By power and size, unless the gears on so thick a spindle would run too fast."""
    by_power = float(np.interp(power, (1.5, 3.7, 5.6, 7.4, 15, 45), (65, 75, 90, 105, 125, 160)))
    by_speed = 60_000 * QUIET_SPINDLE_GEAR / (np.pi * top_speed) - SPINDLE_GEAR_RIM
    return max(min(JOURNAL_SHARES[kind] * max(by_power, 0.21 * size), by_speed), 65.0)


def least_hub_wall(module: float) -> float:
    """The rule is for the nominal root, and thinning the teeth for backlash sinks the root by a little more."""
    return HUB_WALL * module - 0.4


def wall_thickness(size: float) -> float:
    return 12.0 if size <= 320 else 14.0 if size <= 450 else 16.0 if size <= 650 else 20.0
