"""Tooth numbers: the smallest sums whose rounding errors keep every speed within its tolerance."""

import functools
import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

GroupTeeth = tuple[tuple[int, int], ...]  # driving and driven, from the lowest ratio up

USUAL_SUM, GREATEST_SUM = 100, 120
TRIPLE_DIFFERENCE = 4  # or the second gear of a triple cluster cannot pass the largest one's mate
REVERSING_DIFFERENCE = 5  # by which the reversing gear, and a slow gear beside it, are under the largest
STEEPEST_RATIOS = 0.25, 2.5
PULLEY_ROUNDING = 0.003
BEAM = 500


@dataclass(frozen=True)
class Limits:
    """The fewest teeth of a driving gear, of a driven gear, of a pair, and of the largest gear of a triple cluster.

    `wheel` is the most that a driven gear should have. A `reversing` group's cluster carries one more gear.
    """

    driver: int
    driven: int
    total: int = 0
    largest: int = 0
    wheel: float = math.inf
    reversing: bool = False


@dataclass(frozen=True)
class Stage:
    """Pairs on one centre distance, for which teeth are wanted. `used` has the pair for each speed, or -1 for none."""

    ratios: tuple[float, ...]
    limits: Limits
    module: float
    used: tuple[int, ...]


def split(total: int, ratio: float) -> tuple[int, int]:
    driver = round(total * ratio / (1 + ratio))
    return driver, total - driver


def passing_margin(triple: GroupTeeth) -> int:
    """How many teeth the largest gear of a triple cluster has more than the second."""
    return triple[2][0] - triple[1][0]


@functools.cache
def least_sum(ratios: tuple[float, ...], limits: Limits) -> int:
    """The first sum that fits, which may lie beyond `GREATEST_SUM`."""
    start = max(limits.total, int(limits.driver * (1 + 1 / ratios[0])) - 3, int(limits.driven * (1 + ratios[-1])) - 3)
    return next(each for each in itertools.count(start) if any(_fits(one, limits) for one in _roundings(each, ratios)))


def _fits(teeth: GroupTeeth, limits: Limits) -> bool:
    slowest, fastest = teeth[0], teeth[-1]
    if slowest[0] < limits.driver or fastest[1] < limits.driven:
        return False
    if slowest[0] < STEEPEST_RATIOS[0] * slowest[1] or fastest[0] > STEEPEST_RATIOS[1] * fastest[1]:
        return False
    if limits.reversing:
        passing = max([limits.driver, *(driver for driver, _ in teeth[:-1])])
        return fastest[0] >= max(passing + REVERSING_DIFFERENCE, limits.largest * (len(teeth) > 1))
    rising = all(a[0] < b[0] for a, b in itertools.pairwise(teeth))
    return rising and (len(teeth) < 3 or (passing_margin(teeth) >= TRIPLE_DIFFERENCE and fastest[0] >= limits.largest))


@functools.cache
def _options(ratios: tuple[float, ...], limits: Limits) -> list[GroupTeeth]:
    """The few smallest, and then each larger one that is truer than those before it."""
    first, kept, truest = least_sum(ratios, limits), list[GroupTeeth](), math.inf
    for total in range(first, (GREATEST_SUM if first <= GREATEST_SUM else first + 4) + 1):
        for teeth in _roundings(total, ratios):
            errors = [math.log(driver / driven / r) for (driver, driven), r in zip(teeth, ratios, strict=True)]
            spread = max(errors) - min(errors)
            true_enough = spread < 0.8 * truest or (spread < 0.01 and len(kept) < 30)
            if _fits(teeth, limits) and (total < first + 5 or true_enough):
                kept.append(teeth)
                truest = min(truest, spread)
    return [teeth for teeth in kept if teeth[0][1] <= limits.wheel] or kept


def _roundings(total: int, ratios: Sequence[float]) -> Iterator[GroupTeeth]:
    exact = (total * ratio / (1 + ratio) for ratio in ratios)
    near = [[z for z in (math.floor(each), math.floor(each) + 1) if abs(z - each) < 0.7] for each in exact]
    return (tuple((z, total - z) for z in drivers) for drivers in itertools.product(*near))


def choose_teeth(
    stages: Sequence[Stage], errors: Sequence[float], tolerance: float, input_is_fixed: bool
) -> tuple[GroupTeeth, ...]:
    """The smallest gears that keep the tolerance, or the truest.

    `errors` are the logarithms of each speed over its nominal, were every ratio exact. Unless the `input_is_fixed`,
    the belts can centre them.
    """
    found = np.array([errors])
    sizes = np.zeros(1)
    picks = np.zeros((1, 0), int)
    options = [_options(stage.ratios, stage.limits) for stage in stages]
    for stage, own_options in zip(stages, options, strict=True):
        teeth = np.array(own_options)
        used = np.array(stage.used)
        own = np.log(teeth[..., 0] / teeth[..., 1] / stage.ratios)[:, used] * (used >= 0)
        found = (found[:, None] + own).reshape(-1, len(errors))
        sizes = (sizes[:, None] + (stage.module * teeth[:, 0].sum(1)) ** 2).ravel()
        picks = np.column_stack([picks.repeat(len(teeth), 0), np.tile(np.arange(len(teeth)), len(picks))])
        if input_is_fixed and stage is stages[-1]:
            worst = np.abs(found).max(1)
        else:
            worst = np.ptp(found, axis=1) / 2 + PULLEY_ROUNDING
        excess = np.maximum(worst - math.log1p(tolerance), 0)
        keep = np.lexsort((sizes * (1 + 2 * worst), excess))[:BEAM]
        found, sizes, picks = found[keep], sizes[keep], picks[keep]
    return tuple(each[pick] for each, pick in zip(options, picks[0], strict=True))
