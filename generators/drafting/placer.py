"""The placer: a map of what is on the paper, and the choice of the least crowded place for an annotation.

Costs are in millimetres of detour that a draughtsman would accept to avoid the same thing.
"""

import contextlib
import itertools
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from generators.drafting.hatching import hatch_lines
from generators.drafting.marks import Box, Hatch, Layer, Line, Mark, Text, around, flattened
from generators.parts.outline import Point

Segment = tuple[Point, Point]

CELLS = 2  # to a millimetre
_TOUCH = 0.6
MARGIN = 400.0  # that annotations may take around a view

EDGE, STROKE, EXTENSION, WRITING, HATCHED, BODY, AXIS, RESERVED = (1 << bit for bit in range(8))


def _prices(prices: dict[int, float]) -> NDArray[np.float64]:
    return np.array([sum(price for flag, price in prices.items() if flags & flag) for flags in range(256)], dtype=float)


# Paid once for each kind of thing under a label.
_UNDER_LABEL = _prices({WRITING: 4000, EDGE: 2000, STROKE: 400, EXTENSION: 90, HATCHED: 200, AXIS: 7, RESERVED: 70})
_ON_BODY = 80
# Paid for each cell that a line runs through.
_UNDER_LINE = _prices({WRITING: 60, EDGE: 2, STROKE: 6, EXTENSION: 1.5, HATCHED: 0.15, AXIS: 0.7, RESERVED: 1})
_UNDER_EXTENSION = _prices({WRITING: 4, STROKE: 1})
_APART, _ALONGSIDE = 1.5, 1.5  # the room that a line wants, and the price of a cell of another line in it
_FLAGS = {Layer.OUTLINE: EDGE, Layer.CUT: WRITING, Layer.CENTRE: AXIS}


class Placement(NamedTuple):
    """One way to place an annotation: what it costs on empty paper, the room it takes, and how to draw it."""

    cost: float
    labels: Sequence[Box]
    lines: Sequence[Segment]
    draw: Callable[[], list[Mark]]
    extensions: Sequence[Segment] = ()
    may_lie_on_body: bool = False


class Placer:
    def __init__(self, extent: Box) -> None:
        self._left, self._bottom = extent.left - MARGIN, extent.bottom - MARGIN
        shape = (math.ceil((size + 2 * MARGIN) * CELLS) for size in (extent.width, extent.height))
        self._cells = np.zeros(tuple(shape), dtype=np.uint8)

    def place(self, placements: Iterable[Placement]) -> list[Mark]:
        """Take the cheapest placement. They come in order of their own cost, so the search ends early."""
        best, least = None, math.inf
        for placement in placements:
            if placement.cost >= least:
                break
            cost = self._cost(placement, least)
            if cost < least:
                best, least = placement, cost
        if best is None:
            raise ValueError("an annotation has nowhere to go")
        for box in best.labels:
            self._window(box.grown(0.3))[...] |= WRITING
        self._trace(best.lines, STROKE)
        self._trace(best.extensions, EXTENSION)
        return best.draw()

    def occupy(self, marks: Iterable[Mark]) -> None:
        segments: dict[int, list[Segment]] = {}
        for mark in flattened(marks):
            if isinstance(mark, Hatch):
                self.fill(mark.loops, HATCHED)
            elif isinstance(mark, Text) or (isinstance(mark, Line) and mark.filled):
                self._window(around(mark.points).grown(0.3))[...] |= WRITING
            else:
                segments.setdefault(_FLAGS.get(mark.layer, STROKE), []).extend(itertools.pairwise(mark.points))
        for flag, each in segments.items():
            self._trace(each, flag)

    def touches(self, point: Point, flags: int) -> bool:
        """Whether a line of one of these kinds runs through the point."""
        return bool(np.bitwise_or.reduce(self._window(Box(*point, *point).grown(_TOUCH)), axis=None) & flags)

    def fill(self, loops: Sequence[Sequence[Point]], flag: int) -> None:
        runs = (hatch_lines(loops, math.pi / 2, 1 / CELLS) - (self._left, self._bottom)) * CELLS
        for (column, low), (_, high) in runs.astype(int).tolist():
            self._cells[column, low + 1 : high] |= flag

    @contextlib.contextmanager
    def reserving(self, segments: Sequence[Segment]) -> Iterator[None]:
        """Keep labels off lines that are drawn later."""
        self._trace(segments, RESERVED)
        yield
        if segments:
            self._cells[self._along(segments)] &= 255 - RESERVED

    def _cost(self, placement: Placement, limit: float) -> float:
        cost = placement.cost
        for box in placement.labels:
            flags = np.bitwise_or.reduce(self._window(box), axis=None)
            cost += _UNDER_LABEL[int(flags)] + (_ON_BODY if flags & BODY and not placement.may_lie_on_body else 0)
        for segment in placement.lines:
            if cost >= limit:
                return cost
            cost += _UNDER_LINE.take(self._under(segment)).sum() + self._alongside(segment)
        for segment in placement.extensions:
            if cost >= limit:
                return cost
            cost += _UNDER_EXTENSION.take(self._under(segment)).sum()
        return cost

    def _alongside(self, segment: Segment) -> float:
        """A level or upright line that runs close beside another would pass for a part of it."""
        (x0, y0), (x1, y1) = segment
        if abs(y1 - y0) < 1e-6:
            band = self._window(Box(min(x0, x1) + 1, y0 - _APART, max(x0, x1) - 1, y0 + _APART)).T
        elif abs(x1 - x0) < 1e-6:
            band = self._window(Box(x0 - _APART, min(y0, y1) + 1, x0 + _APART, max(y0, y1) - 1))
        else:
            return 0.0
        # A line that crosses the band fills no two cells that lie a millimetre apart along it.
        lines = band & (EDGE | STROKE | EXTENSION)
        return _ALONGSIDE * np.count_nonzero(lines[:, CELLS:] & lines[:, :-CELLS])

    def _window(self, box: Box) -> NDArray[np.uint8]:
        left, right = int((box.left - self._left) * CELLS), int((box.right - self._left) * CELLS)
        bottom, top = int((box.bottom - self._bottom) * CELLS), int((box.top - self._bottom) * CELLS)
        return self._cells[max(left, 0) : right + 1, max(bottom, 0) : top + 1]

    def _under(self, segment: Segment) -> NDArray[np.uint8]:
        (x0, y0), (x1, y1) = segment
        if abs(x1 - x0) < 1e-6 or abs(y1 - y0) < 1e-6:
            return self._window(Box(min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)))
        count = int(math.hypot(x1 - x0, y1 - y0) * CELLS * 1.5) + 1
        shares = np.arange(count) * (CELLS / count)
        columns = ((x0 - self._left) * CELLS + shares * (x1 - x0)).astype(int)
        rows = ((y0 - self._bottom) * CELLS + shares * (y1 - y0)).astype(int)
        return self._cells.take(columns * self._cells.shape[1] + rows, mode="clip")

    def _trace(self, segments: Sequence[Segment], flag: int) -> None:
        if segments:
            self._cells[self._along(segments)] |= flag

    def _along(self, segments: Sequence[Segment]) -> tuple[NDArray[np.int_], NDArray[np.int_]]:
        ends = (np.asarray(segments, dtype=float) - (self._left, self._bottom)) * CELLS
        run = ends[:, 1] - ends[:, 0]
        counts = (np.abs(run).sum(axis=1) * 1.5).astype(int) + 2
        which = np.repeat(np.arange(len(ends)), counts)
        shares = (np.arange(len(which)) - np.repeat(np.cumsum(counts) - counts, counts)) / (counts[which] - 1)
        cells = np.clip((ends[which, 0] + run[which] * shares[:, None]).astype(int), 0, np.array(self._cells.shape) - 1)
        return cells[:, 0], cells[:, 1]
