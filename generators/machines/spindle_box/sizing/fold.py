"""The cross-section: the shafts folded into a small box about the spindle."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from generators.calc.maths import Real
from generators.machines.spindle_box.kinematics.drivetrain import Drivetrain
from generators.machines.spindle_box.sizing.discs import Disc

DIRECTIONS = np.exp(1j * np.radians(np.arange(0, 360, 15)))
BEST_KEPT, OTHERS_KEPT = 300, 150  # the others are spread over all sizes, in case no compact fold can be reached
FRONT_WEIGHT = 1.25  # what lies before the spindle counts more: it stands between the operator and the work
OIL_DROP = 6.0  # of free room on each side of the oil that falls into the spindle's funnels
FRONT_MARGIN, TOP_MARGIN = 40.0, 100.0  # that the controls and the sump add
WIDTH_WEIGHT = 1.4  # the power of the width in the bulk, since a box should not overhang its bed

Distances = Mapping[frozenset[int], float]


@dataclass(frozen=True, kw_only=True)
class FoldLimits:
    """`lowest` is the level that nothing on a splined shaft may go under, and `lowest_input` that for the first axis.

    Belts come from the rear, so with them the first shaft may not lie before the spindle. `funnels` has the radius of
    each shaft where the spindle's oil falls past it.
    """

    lowest: float
    lowest_input: float
    belted: bool
    funnels: Mapping[int, float]


def bulk(front: Real, rear: Real, height: Real) -> Real:
    """That of a cross-section, for comparing it with others."""
    return (rear - FRONT_WEIGHT * front) ** WIDTH_WEIGHT * height


def folds(
    train: Drivetrain, distances: Distances, least: Distances, discs: Sequence[Disc], limits: FoldLimits
) -> np.ndarray:
    """The most compact ways to place the shafts, the best first: a row for each, with a column for each shaft."""
    count = len(train.shafts) + 1
    radii = np.array([max(disc.radius for disc in discs if disc.shaft == each) for each in range(count)])
    order = [train.spindle, *reversed(range(train.spindle)), *range(train.spindle + 1, count)]
    rows = np.zeros((1, 1), complex)
    for placed, shaft in enumerate(order[1:], 1):
        keys = [frozenset((shaft, other)) for other in order[:placed]]
        ties = [(column, distances[key]) for column, key in enumerate(keys) if key in distances]
        places = _places(rows, ties)
        rows = np.column_stack([rows.repeat(places.shape[1], 0), places.ravel()])
        own = rows[:, -1]
        needed = np.array([0.0 if key in distances else least.get(key, 0.0) for key in keys])
        clear = (np.abs(rows[:, :-1] - own[:, None]) >= needed).all(1)
        clear &= own.imag - radii[shaft] >= limits.lowest
        clear &= (own.imag < 0) | (np.abs(own.real) >= limits.funnels[shaft] + OIL_DROP)
        if shaft == 0:
            clear &= (own.imag >= limits.lowest_input) & ((own.real >= 0) | (not limits.belted))
        rows = rows[clear]
        reach = radii[order[: placed + 1]]
        height = (rows.imag + reach).max(1) - limits.lowest + TOP_MARGIN
        areas = bulk((rows.real - reach).min(1) - FRONT_MARGIN, (rows.real + reach).max(1), height)
        best = np.argsort(areas.round(3), kind="stable")
        rows = rows[np.concatenate([best[:BEST_KEPT], best[BEST_KEPT :: max(len(best) // OTHERS_KEPT, 1)]])]
    return rows[:, np.argsort(order)].round(3) + 0j


def _places(rows: np.ndarray, ties: Sequence[tuple[int, float]]) -> np.ndarray:
    """Where a shaft can lie in each row, at its centre distances from one or two that are placed. NaN if nowhere."""
    column, distance = ties[0]
    first = rows[:, column, None]
    if len(ties) == 1:
        return first + distance * DIRECTIONS
    other, other_distance = ties[1]
    between = rows[:, other, None] - first
    apart = np.abs(between)
    with np.errstate(invalid="ignore", divide="ignore"):
        along = (distance**2 - other_distance**2 + apart**2) / (2 * apart)
        across = np.sqrt(distance**2 - along**2)
        return first + between / apart * (along + 1j * across * np.array([1, -1]))
