"""The two pairs of opposed bearings: how they are set cold, and how they warm."""

from generators.machines.rotary_table.layout.plan import Plan
from generators.machines.rotary_table.layout.support import TaperPair
from generators.machines.rotary_table.layout.worm import Cup
from generators.machines.rotary_table.practice import by_size
from generators.standards.materials import C45
from generators.subassemblies.heat import WarmBearingPair, Warmed

USUAL_RISE = 20.0  # K, for the preload with which the bearings' life is rated
WORM_WARMER = 1.2  # its rise over that of its cup
SPINDLE_WARMER = 1.1  # its rise over that of the housing


def worm_gap(cup: Cup) -> tuple[float, float]:
    """The least and greatest end float, cold. It is negative, and rollers are stiffer than balls."""
    return (-0.015, -0.005) if cup.bearing.kind.has_balls else (-0.008, -0.002)


def spindle_gap(pair: TaperPair) -> tuple[float, float]:
    least = by_size(pair.lower.bore, (50, 0.005), (120, 0.01), (500, 0.02))
    return round(-2.5 * least, 3), -least


def worm_pair(cup: Cup, rise: float = USUAL_RISE) -> WarmBearingPair:
    return WarmBearingPair(
        cup.bearing,
        cup.bearing,
        distance=cup.bearing.width + cup.rib,
        back_to_back=True,
        shaft=Warmed(C45, WORM_WARMER * rise),
        housing=Warmed(C45, rise),
    )


def spindle_pair(plan: Plan, pair: TaperPair, rise: float = USUAL_RISE) -> WarmBearingPair:
    levels = plan.levels
    return WarmBearingPair(
        pair.lower,
        pair.upper,
        distance=levels.bearing_top - levels.lower_bearing - (pair.lower.width + pair.upper.width) / 2,
        back_to_back=True,
        shaft=Warmed(plan.centre.spindle_steel, SPINDLE_WARMER * rise),
        housing=Warmed(plan.centre.opening.material, rise),
    )


def running_preload(pair: WarmBearingPair, gap: tuple[float, float]) -> float:
    """The force in a pair that was set to the middle of its range, once it is warm."""
    return round(pair.preload(max(pair.interference_gain, 0) - sum(gap) / 2))
