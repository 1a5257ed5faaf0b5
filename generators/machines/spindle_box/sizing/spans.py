"""Stretches along the shafts, and distances across them.

x runs from the housing's rear end towards the nose. A place across the shafts is y + iz from the spindle's axis, with y
away from the operator and z up.
"""

import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

FAR = 1e4
Places = np.ndarray | complex


class Span(NamedTuple):
    start: float
    end: float

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2

    def overlaps(self, other: "Span") -> bool:
        return self.start < other.end and other.start < self.end

    def widened(self, margin: float) -> "Span":
        return Span(self.start - margin, self.end + margin)

    def moved(self, distance: float) -> "Span":
        return Span(self.start + distance, self.end + distance)


def joined(spans: Iterable[Span]) -> Span:
    starts, ends = zip(*spans, strict=True)
    return Span(min(starts), max(ends))


def distance_to_line(point: Places, start: Places, end: Places) -> np.ndarray:
    """To the straight piece from `start` to `end`."""
    along = np.clip(np.asarray((point - start) / (end - start + math.ulp(1))).real, 0, 1)
    return np.abs(start + along * (end - start) - point)


def distance_between_lines(first: tuple[Places, Places], second: tuple[Places, Places]) -> np.ndarray:
    """Between two straight pieces, each given by its ends. It is zero where they cross."""

    def parted(line: tuple[Places, Places], ends: tuple[Places, Places]) -> np.ndarray:
        sides = [np.imag((end - line[0]) * np.conj(line[1] - line[0])) for end in ends]
        return sides[0] * sides[1] < 0

    from_first = np.minimum(distance_to_line(first[0], *second), distance_to_line(first[1], *second))
    from_second = np.minimum(distance_to_line(second[0], *first), distance_to_line(second[1], *first))
    return np.where(parted(first, second) & parted(second, first), 0.0, np.minimum(from_first, from_second))
