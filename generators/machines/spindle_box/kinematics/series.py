"""The speeds that a box is to give: a standard series, an even one at another step ratio, or a list.

A speed's level is its place in the R40 series, counted from 1 rpm: 40 levels make a factor of ten.
"""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass

from generators.calc.formula import formula
from generators.calc.maths import Real, log10, minimum
from generators.calc.sheet import Sheet
from generators.errors import refusal
from generators.language import phrase
from generators.standards.preferred import preferred_nearest

STRIDES = (2, 4, 6, 8, 10, 12)  # step ratios 1.12, 1.26, 1.41, 1.58, 1.78 and 2
STEEPEST_REDUCTION, STEEPEST_RISE = 24, 12  # of one pair, in levels: 1/4 and 2
WIDEST_GROUP = STEEPEST_REDUCTION + STEEPEST_RISE
MOST_SLIDING_GROUPS = 4
MOST_STEPS = 36
HIGHEST_SPEED = 10_000
FLAT_TOLERANCE = 0.05  # of speeds that are no series
ON_A_LEVEL = 0.35  # a listed speed that lies this near a whole level is a rounded R40 number
FINEST_STEP = 1.5  # levels. Two speeds that lie closer are one within the errors of their gears


@formula("", "R_n")
def speed_range(n_min: Real, n_max: Real) -> Real:
    return n_max / n_min


@formula("", "phi", "ISO 3")
def step_ratio(k: Real) -> Real:
    return 10 ** (k / 40)


@formula("", "Z")
def step_count(R_n: Real, phi: Real) -> Real:
    return 1 + log10(R_n) / log10(phi)


@formula("percent", "A_max")
def speed_loss(phi: Real) -> Real:
    return 100 * (1 - 1 / phi)


@formula("percent", "Delta_max", "Customary practice")
def speed_tolerance(phi: Real) -> Real:
    return minimum(10 * (phi - 1), 5)


@dataclass(frozen=True)
class Series:
    """`first` is the place of the lowest speed in R40, counted from 1 rpm."""

    first: int
    stride: int
    steps: int

    @property
    def ratio(self) -> float:
        return step_ratio(self.stride)

    @property
    def speeds(self) -> tuple[float, ...]:
        return tuple(map(self.nominal, range(self.steps)))

    @property
    def exponents(self) -> range:
        """The powers of the step ratio that one pair may have."""
        return range(-(STEEPEST_REDUCTION // self.stride), STEEPEST_RISE // self.stride + 1)

    def exact(self, step: float) -> float:
        return 10 ** ((self.first + self.stride * step) / 40)

    def nominal(self, step: int) -> float:
        return preferred_nearest(self.exact(step), 40)


@dataclass(frozen=True)
class SpeedList:
    """The nominal speeds, rising, with their levels. Even steps have a `ratio`, and standard ones a `series` too."""

    nominal: tuple[float, ...]
    levels: tuple[float, ...]
    ratio: float | None = None
    series: Series | None = None
    listed: bool = False

    @property
    def usual_tolerance(self) -> float:
        """The greatest error of a speed, as a fraction."""
        return FLAT_TOLERANCE if self.listed or not self.ratio else float(speed_tolerance(self.ratio)) / 100


def level_of(speed: float) -> float:
    return 40 * math.log10(speed)


def speed_at(level: float) -> float:
    return 10 ** (level / 40)


def rounded_speed(speed: float) -> float:
    """As a speed plate would give it: the roundest figure within half a per cent."""
    decade = 10 ** math.floor(math.log10(speed))
    roundings = (round(speed / (step * decade)) * step * decade for step in (0.1, 0.05, 0.02, 0.01))
    return float(f"{next(each for each in roundings if abs(each / speed - 1) <= 0.0051):.3g}")


def standard_series(low: float, high: float, steps: int) -> Series | None:
    """The series whose ends lie within one R40 number, 6 %, of those asked for."""
    first = round(level_of(low))
    span = round(level_of(high)) - first
    stride = min(STRIDES, key=lambda each: abs(each * (steps - 1) - span))
    surplus = stride * (steps - 1) - span
    return Series(first - int(surplus / 2), stride, steps) if abs(surplus) <= 2 else None


def even_speeds(low: float, high: float, steps: int) -> SpeedList:
    """A standard series if there is one, and otherwise even steps between the ends as they are given."""
    if steps == 1:
        if high != low:
            raise refusal("spindle.steps", "is 1, but min_speed and max_speed differ", "Raise it, or make them equal.")
        return listed_speeds([low])
    if high <= low:
        raise refusal("spindle.max_speed", "must be above spindle.min_speed", "Exchange the two.")
    if series := standard_series(low, high, steps):
        return SpeedList(series.speeds, _levels_of(series), series.ratio, series)
    stride = level_of(high / low) / (steps - 1)
    if stride < FINEST_STEP:
        most = 1 + int(level_of(high / low) / FINEST_STEP)
        top = high if most > 1 else low
        raise refusal(
            "spindle.steps",
            f"{steps} speeds from {low:g} to {high:g} rpm need a step ratio of {speed_at(stride):.2f}, which is "
            "finer than gears can keep",
            f"The nearest possible is {most} speeds from {low:g} to {top:g} rpm.",
        )
    levels = tuple(level_of(low) + stride * step for step in range(steps))
    between = (rounded_speed(speed_at(level)) for level in levels[1:-1])
    return SpeedList((low, *between, high), levels, speed_at(stride))


def listed_speeds(speeds: Sequence[float]) -> SpeedList:
    nominal = tuple(sorted(speeds))
    if not 1 <= len(nominal) <= MOST_STEPS:
        raise refusal("spindle.speeds", f"has {len(nominal)} speeds", f"List 1 to {MOST_STEPS}.")
    for slower, faster in itertools.pairwise(nominal):
        if level_of(faster / slower) < FINEST_STEP / 2:
            problem = f"{slower:g} and {faster:g} rpm lie closer than the errors of their gears"
            raise refusal("spindle.speeds", problem, "Leave one of them out.")
    levels = tuple(map(level_of, nominal))
    if any(abs(level - round(level)) > ON_A_LEVEL for level in levels):
        return SpeedList(nominal, levels, listed=True)
    whole = [round(level) for level in levels]
    strides = {higher - lower for lower, higher in itertools.pairwise(whole)}
    if len(strides) == 1 and (stride := strides.pop()) in STRIDES:
        series = Series(whole[0], stride, len(whole))
        return SpeedList(nominal, _levels_of(series), series.ratio, series, listed=True)
    return SpeedList(nominal, tuple(map(float, whole)), listed=True)


def _levels_of(series: Series) -> tuple[float, ...]:
    return tuple(float(series.first + series.stride * step) for step in range(series.steps))


def trace_speeds(speeds: SpeedList, sheet: Sheet) -> None:
    nominal = speeds.nominal
    span = sheet.derive("series.range", speed_range, n_min=nominal[0], n_max=nominal[-1])
    if speeds.ratio:
        stride = speeds.series.stride if speeds.series else level_of(speeds.ratio)
        ratio = sheet.derive("series.step_ratio", step_ratio, k=stride)
        sheet.derive("series.steps_in_range", step_count, R_n=span, phi=ratio)
        sheet.derive("series.greatest_speed_loss", speed_loss, phi=ratio)
    if speeds.series and not speeds.listed:
        sheet.look_up("series.speeds", nominal, "rpm", "ISO 3, series R40", "n")
    else:
        sheet.solved("series.speeds", nominal, "rpm", "from the task", "n")
    if speeds.ratio and not speeds.series:
        text = "No standard series joins these ends in so many steps. The speeds rise evenly by {ratio:.3f}."
        sheet.note(phrase(text, ratio=speeds.ratio))
