"""The standard speeds: every k-th number of the R40 series."""

import math
from dataclasses import dataclass

from generators.calc.formula import formula
from generators.calc.maths import Real, log10, minimum
from generators.calc.sheet import Sheet
from generators.errors import InputError, refusal
from generators.language import phrase
from generators.standards.preferred import preferred_nearest

STRIDES = (2, 4, 6, 8, 10, 12)  # step ratios 1.12, 1.26, 1.41, 1.58, 1.78 and 2
STEEPEST_REDUCTION, STEEPEST_RISE = 24, 12  # of one pair, in R40 numbers: 1/4 and 2
MOST_SLIDING_GROUPS = 4
HIGHEST_SPEED = 10_000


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
    def tolerance(self) -> float:
        return float(speed_tolerance(self.ratio)) / 100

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

    def nearest_step(self, speed: float) -> int:
        return round((40 * math.log10(speed) - self.first) / self.stride)


def standard_series(low: float, high: float, steps: int) -> Series:
    """The series whose ends lie within one R40 number, 6 %, of those asked for."""
    if high <= low:
        raise refusal("spindle.max_speed", "must be above spindle.min_speed", "Exchange the two.")
    first, last = (round(40 * math.log10(speed)) for speed in (low, high))
    stride = min(STRIDES, key=lambda each: abs(each * (steps - 1) - (last - first)))
    surplus = stride * (steps - 1) - (last - first)
    if abs(surplus) > 2:
        raise _no_series(Series(first, stride, steps), low, high)
    series = Series(first - int(surplus / 2), stride, steps)
    if steps > (most := most_steps(stride)):
        shorter = Series(series.first, stride, most)
        raise refusal(
            "spindle.steps",
            f"no box gives {steps} speeds at a step ratio of {series.ratio:.2f}: a group of sliding gears spans at "
            f"most 8 to 1, and {MOST_SLIDING_GROUPS} groups then give {most} speeds",
            f"The nearest possible is {_described(shorter)}.",
        )
    return series


def most_steps(stride: int) -> int:
    """Each group repeats the steps so far, as far up as its range allows."""
    widest, covered = len(Series(0, stride, 1).exponents) - 1, 1
    for _ in range(MOST_SLIDING_GROUPS):
        covered += max(min(covered, widest), 2 * min(covered, widest // 2))
    return covered


def trace_series(series: Series, low: float, high: float, sheet: Sheet) -> None:
    speeds = series.speeds
    span = sheet.derive("series.range", speed_range, n_min=speeds[0], n_max=speeds[-1])
    ratio = sheet.derive("series.step_ratio", step_ratio, series.stride)
    sheet.derive("series.steps_in_range", step_count, R_n=span, phi=ratio)
    sheet.derive("series.greatest_speed_loss", speed_loss, ratio)
    sheet.look_up("series.speeds", speeds, "rpm", "ISO 3, series R40", "n")
    if (speeds[0], speeds[-1]) != (low, high):
        text = "The standard series nearest to the speeds asked for runs from {low:g} to {high:g} rpm."
        sheet.note(phrase(text, low=speeds[0], high=speeds[-1]))


def _no_series(same_steps: Series, low: float, high: float) -> InputError:
    first, span = same_steps.first, 40 * math.log10(high / low)
    counted = (Series(first, stride, min(max(round(span / stride), 1) + 1, most_steps(stride))) for stride in STRIDES)
    same_range = min(
        counted, key=lambda each: abs(each.stride * (each.steps - 1) - span) + abs(each.steps - same_steps.steps)
    )
    fits = same_steps.steps <= most_steps(same_steps.stride) and same_steps.speeds[-1] <= HIGHEST_SPEED
    possible = [same_steps] if fits else []
    ratio = (high / low) ** (1 / (same_steps.steps - 1))
    return refusal(
        "spindle.steps",
        f"{same_steps.steps} speeds from {low:g} to {high:g} rpm need a step ratio of {ratio:.2f}, and the standard "
        f"ones are {', '.join(f'{step_ratio(each):.2f}' for each in STRIDES)}",
        f"The nearest possible is {', or '.join(dict.fromkeys(map(_described, [*possible, same_range])))}.",
    )


def _described(series: Series) -> str:
    return f"{series.steps} speeds from {series.speeds[0]:g} to {series.speeds[-1]:g} rpm"
