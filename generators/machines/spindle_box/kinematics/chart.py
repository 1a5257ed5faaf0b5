"""Speed charts: where each group's lowest ratio lies. The best keeps the shafts fast and the gears small."""

import itertools
import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from generators.machines.spindle_box import practice
from generators.machines.spindle_box.kinematics.patterns import BACK_GEAR_GROUPS, NEAR, Pattern
from generators.machines.spindle_box.kinematics.series import STEEPEST_REDUCTION, STEEPEST_RISE, level_of, speed_at
from generators.machines.spindle_box.kinematics.task import Task

BELT_RATIOS = 1 / 3.2, 1.3
QUIET_SPEED = 10.0  # m/s at the pitch line of spur gears
QUIET_INPUT = 1100.0  # rpm; a faster clutch and first shaft run hot
EASY_BELT = 2.1  # a steeper belt drive has a large pulley
# How much each fault adds to the bulk of a chart, for an excess of 100 %.
NOISE, OVERSPEED, HOT_INPUT, STEEP_BELT, DISORDER, LARGE_WHEEL = 0.5, 10.0, 0.5, 0.3, 0.1, 10.0
LAST_PINION = 1.6  # by which stiffness makes the pinion that drives the spindle larger than its torque does
GRID = {1: 1, 2: 1, 3: 2, 4: 3, 5: 4}  # levels between the ratios tried, by the number of groups


@dataclass(frozen=True)
class Scheme:
    """`lowest` is the level of each group's lowest ratio. `bulk` compares schemes for one task."""

    pattern: Pattern
    lowest: tuple[float, ...]
    bulk: float = 0.0

    @property
    def ratios(self) -> tuple[tuple[float, ...], ...]:
        groups = zip(self.pattern.groups, self.lowest, strict=True)
        return tuple(tuple(speed_at(lowest + each) for each in group) for group, lowest in groups)

    @property
    def direct_ratio(self) -> float | None:
        direct = self.pattern.direct
        return None if direct is None else speed_at(sum(self.lowest[-BACK_GEAR_GROUPS:]) + direct)

    def input_speed(self, task: Task) -> float:
        """That of the first shaft, with the motor at its rated speed."""
        return speed_at(task.speeds.levels[0] - sum(self.lowest) + task.motor.offsets[-1])


def ranked_schemes(
    patterns: Iterable[Pattern], task: Task, lowest: tuple[float, ...] | None = None
) -> Iterator[Scheme]:
    """Each pattern that has a chart, with its best one: by the rules first, and then by size."""
    for _, equals in itertools.groupby(sorted(patterns, key=lambda each: each.rank), key=lambda each: each.rank):
        charts = filter(None, (best_chart(pattern, task, lowest) for pattern in equals))
        yield from sorted(charts, key=lambda scheme: scheme.bulk)


def best_chart(
    pattern: Pattern, task: Task, pinned: tuple[float, ...] | None = None, gentler_than: float = -math.inf
) -> Scheme | None:
    """The last group's lowest ratio is `gentler_than` a level, where its wheel has proved too large."""
    lowest = _charts(pattern, task) if pinned is None else np.array([pinned], float)
    if lowest.shape[1] != len(pattern.groups):
        return None
    lowest = lowest[lowest[:, -1] > gentler_than]
    input_levels = task.speeds.levels[0] + task.motor.offsets[-1] - lowest.sum(1)
    series = task.speeds.series
    if task.input_speed is None:
        belt = 10 ** (input_levels / 40) / task.motor.speed
        lowest = lowest[(belt >= BELT_RATIOS[0]) & (belt <= BELT_RATIOS[1])]
    elif pattern.structure and series and task.belted:
        lowest = lowest[np.abs(input_levels - level_of(task.input_speed)) <= series.stride / 2]
    else:
        # The first group makes up whatever the others leave.
        if pinned is None:
            lowest = lowest[lowest[:, 0] == lowest[:1, 0]]
            input_levels = task.speeds.levels[0] + task.motor.offsets[-1] - lowest.sum(1)
        lowest[:, 0] += input_levels - level_of(task.input_speed)
        fastest = lowest[:, 0] + pattern.groups[0][-1]
        lowest = lowest[(lowest[:, 0] >= -STEEPEST_REDUCTION) & (fastest <= STEEPEST_RISE)]
    if pattern.direct is not None:
        direct = lowest[:, -BACK_GEAR_GROUPS:].sum(1) + pattern.direct
        lowest = lowest[(direct >= -STEEPEST_REDUCTION / 2) & (direct <= STEEPEST_RISE)]
    if not len(lowest):
        return None
    bulk = _bulk(pattern, lowest, task)
    best = int(bulk.argmin())
    return Scheme(pattern, tuple(lowest[best].tolist()), float(bulk[best]))


def bulk_of(scheme: Scheme, task: Task) -> float:
    return float(_bulk(scheme.pattern, np.array([scheme.lowest]), task)[0])


def _charts(pattern: Pattern, task: Task) -> np.ndarray:
    """A row for each way to set the lowest ratios. Those of a standard series are powers of its step ratio."""
    series = task.speeds.series
    step = series.stride if series and pattern.structure else GRID[len(pattern.groups)]
    first = -(STEEPEST_REDUCTION // step) * step
    options = [np.arange(first, STEEPEST_RISE - group[-1] + 2 * NEAR, step, dtype=float) for group in pattern.groups]
    return np.stack(np.meshgrid(*options, indexing="ij"), -1).reshape(-1, len(options))


def _bulk(pattern: Pattern, lowest: np.ndarray, task: Task) -> np.ndarray:
    """The sum of the squared centre distances, were each smallest gear just to fit on its shaft, with penalties."""
    levels = task.speeds.levels
    motor = task.motor
    journal = task.usual_journal
    spans = np.array([group[-1] for group in pattern.groups])
    slowest = levels[0] - np.cumsum(lowest[:, ::-1], 1)[:, ::-1]
    fastest = 10 ** ((slowest + motor.offsets[-1] + np.cumsum(spans) - spans) / 40) * motor.overspeed
    # A shaft's design speed lies as far above its lowest as the groups after it cannot make up.
    ahead = np.maximum(levels[task.full_power_step] - levels[0] - np.cumsum(spans[::-1])[::-1], 0)
    pinion = 0.85 * np.maximum(91 * (motor.power / 10 ** ((slowest + ahead) / 40)) ** 0.25, 24)
    wheel = np.column_stack([pinion[:, 1:], np.full(len(lowest), 0.5 * journal + 12)])
    least = 10 ** (lowest / 40)
    greatest = 10 ** ((lowest + spans) / 40)
    distance = np.maximum(pinion * (1 + 1 / least), wheel * (1 + greatest))
    # The covers of the spindle and of the shaft before it lie side by side.
    distance[:, -1] = np.maximum(distance[:, -1], 0.9 * journal + 60)
    speed = math.pi * 2 * distance * greatest / (1 + greatest) * fastest / 60000
    spindle_wheel = np.maximum(distance[:, -1] / (1 + least[:, -1]), LAST_PINION * pinion[:, -1] / least[:, -1])
    penalty = (
        NOISE * _excess(speed / QUIET_SPEED).sum(1)
        + OVERSPEED * _excess(speed / (0.8 * practice.GREATEST_PITCH_LINE_SPEED)).sum(1)
        + DISORDER * (np.diff(lowest) > 0).sum(1)  # the steepest reduction belongs last
        + LARGE_WHEEL * _excess(spindle_wheel / task.greatest_wheel)
    )
    if task.belted:
        first = fastest[:, 0] / motor.overspeed
        penalty += HOT_INPUT * _excess(first / QUIET_INPUT) + STEEP_BELT * _excess(motor.speed / first / EASY_BELT)
    squares = (distance**2).sum(1)
    if pattern.direct is not None:
        direct = 10 ** ((lowest[:, -BACK_GEAR_GROUPS:].sum(1) + pattern.direct) / 40)
        squares += np.maximum(wheel[:, -1] * (1 + direct), spindle_wheel + pinion[:, -1]) ** 2
    return squares * (1 + penalty)


def _excess(share: np.ndarray) -> np.ndarray:
    return np.maximum(share - 1, 0)
