"""Loose segments joined into polylines, and the arcs that were faceted made round again."""

import cmath
import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import shapely

from generators.parts.outline import Point
from generators.solids.projection.facets import Array
from generators.solids.projection.mesh import CREASE_ANGLE

GRID = 1e-5
STRAIGHT = 3e-4
ROUND = 2e-3
DEEPEST_FACET, DEEPEST_SHARE = 0.1, 1e-3  # below its arc, in mm or of the radius


@dataclass(frozen=True)
class CircleArc:
    """An arc, anticlockwise from the angle `start` over `sweep`."""

    centre: Point
    radius: float
    start: float
    sweep: float


def curves(segments: Array) -> tuple[list[tuple[Point, ...]], list[CircleArc]]:
    """The polylines and the arcs that the segments make up."""
    ends = np.round(segments[:, :, :2] / GRID) * GRID
    ends = np.sort(ends[:, :, 0] + 1j * ends[:, :, 1], axis=1)
    ends = np.unique(np.stack((ends.real, ends.imag), axis=2)[ends[:, 0] != ends[:, 1]], axis=0)
    if not len(ends):
        return [], []
    chains = shapely.get_parts(shapely.line_merge(shapely.multilinestrings(shapely.linestrings(ends))))
    chains = shapely.simplify(chains, STRAIGHT, preserve_topology=False)
    points, which = shapely.get_coordinates(chains, return_index=True)
    polylines, arcs = [], []
    for chain in np.split(points[:, 0] + 1j * points[:, 1], np.flatnonzero(np.diff(which)) + 1):
        for piece in _split(chain.tolist()):
            if isinstance(piece, CircleArc):
                arcs.append(piece)
            elif len(piece) > 1:
                polylines.append(tuple((point.real, point.imag) for point in piece))
    return polylines, arcs


def _split(chain: list[complex]) -> Iterator[CircleArc | list[complex]]:
    done = first = 0
    while first + 3 < len(chain):
        last = first + 2
        centre = _centre(*chain[first : last + 1]) if _gentle(*chain[first : last + 1]) else None
        while centre is not None and last + 1 < len(chain) and _continues(chain, first, last, centre):
            last += 1
            third = (last - first + 1) // 3
            centre = _centre(chain[first], chain[first + third], chain[first + 2 * third + 1])
        if centre is None or last < first + 3 or not _hugs(chain[first : last + 1], centre):
            first += 1
            continue
        # An arc that is cut off ends on a chord, a little inside its circle.
        radius = abs(chain[first] - centre)
        chord = max(abs(b - a) for a, b in itertools.pairwise(chain[first : last + 1]))
        sag = chord**2 / (8 * radius) + ROUND
        if first > done and _is_stub(chain[first - 1], chain[first], chain[first + 1], centre, chord, sag):
            first -= 1
        if last + 1 < len(chain) and _is_stub(chain[last + 1], chain[last], chain[last - 1], centre, chord, sag):
            last += 1
        sweep = sum(cmath.phase((b - centre) / (a - centre)) for a, b in itertools.pairwise(chain[first : last + 1]))
        yield chain[done : first + 1]
        start = cmath.phase(chain[first if sweep > 0 else last] - centre)
        yield CircleArc((centre.real, centre.imag), radius, start, min(abs(sweep), math.tau))
        done = first = last
    yield chain[done:]


def _hugs(points: list[complex], centre: complex) -> bool:
    """Whether these are the facets of an arc, and not a long line between two fillets."""
    radius = abs(points[0] - centre)
    chord = max(abs(b - a) for a, b in itertools.pairwise(points))
    return chord**2 / (8 * radius) < max(DEEPEST_FACET, DEEPEST_SHARE * radius)


def _gentle(a: complex, b: complex, c: complex) -> bool:
    return a != b != c and 1e-3 < abs(cmath.phase((c - b) / (b - a))) < CREASE_ANGLE


def _continues(chain: list[complex], first: int, last: int, centre: complex) -> bool:
    off = abs(abs(chain[last + 1] - centre) - abs(chain[first] - centre))
    return off < ROUND and _gentle(*chain[last - 1 : last + 2])


def _is_stub(end: complex, joint: complex, next_: complex, centre: complex, chord: float, sag: float) -> bool:
    inside = abs(joint - centre) - abs(end - centre)
    return abs(end - joint) <= chord and -ROUND < inside < sag and _gentle(end, joint, next_)


def _centre(a: complex, b: complex, c: complex) -> complex | None:
    ratio = (c - a) / (b - a)
    return a + (b - a) * (ratio - abs(ratio) ** 2) / (2j * ratio.imag) if abs(ratio.imag) > 1e-9 else None
