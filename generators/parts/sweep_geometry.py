"""Where a sweep lies: its outline as a polygon, its axes and the box round it."""

import functools
import itertools

import numpy as np
from numpy.typing import NDArray

from generators.parts.outline import Edge, flattened
from generators.parts.sweeps import Extruded, Sweep

Array = NDArray[np.float64]


@functools.lru_cache(maxsize=256)
def polygon_of(edges: tuple[Edge, ...]) -> Array:
    return np.array(flattened(edges))


def axes_of(sweep: Sweep) -> Array:
    return np.array([sweep.frame.x, sweep.frame.y, sweep.frame.z], float)


def box_of(sweep: Sweep) -> Array:
    """The lowest and the highest corner of a box round a sweep."""
    polygon = polygon_of(sweep.edges)
    (left, bottom), (right, top) = polygon.min(0), polygon.max(0)
    if isinstance(sweep, Extruded):
        spans = (left, right), (bottom, top), (0.0, sweep.length)
    else:
        spans = (-right, right), (-right, right), (bottom, top)
    corners = np.array(list(itertools.product(*spans))) @ axes_of(sweep) + sweep.frame.origin
    return np.array((corners.min(axis=0), corners.max(axis=0)))


def enclosed(polygon: Array, x: Array, y: Array) -> NDArray[np.bool_]:
    """The even-odd rule, with a ray towards +x."""
    following = np.roll(polygon, -1, axis=0)
    rows, sides = np.nonzero((polygon[:, 1] > y[:, None]) != (following[:, 1] > y[:, None]))
    (x0, y0), (x1, y1) = polygon[sides].T, following[sides].T
    crossed = x[rows] < x0 + (y[rows] - y0) * (x1 - x0) / (y1 - y0)
    return np.bincount(rows[crossed], minlength=len(x)) % 2 == 1
