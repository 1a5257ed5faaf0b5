"""Sweeps as faceted solids."""

import cmath
import functools
import itertools
import math
from collections.abc import Sequence

import numpy as np
from manifold3d import CrossSection, Manifold, Mesh64, triangulate
from numpy.typing import NDArray

from generators.parts.outline import Edge
from generators.parts.sweeps import Revolved, Sweep

Array = NDArray[np.float64]

SAG = 0.03  # of a chord below its arc, mm
FEWEST_SIDES, MOST_SIDES = 32, 128
FACET_ANGLE = math.tau / FEWEST_SIDES
DIGITS = 7  # faces that are meant to be flush must be so to the last bit
SMALLEST_RADIUS = 1e-3


def least(rows: Array) -> Array:
    """Over the second axis. Where that is short, this is many times faster than `min`."""
    return functools.reduce(np.minimum, rows.swapaxes(0, 1))


def most(rows: Array) -> Array:
    return functools.reduce(np.maximum, rows.swapaxes(0, 1))


def faceted(sweep: Sweep) -> Manifold:
    if isinstance(sweep, Revolved):
        solid = revolved(_inset_rings(sweep.edges, np.zeros(1))[0], sweep.angle)
    else:
        solid = _extruded(sweep.edges, sweep.length, sweep.fillet)
    return solid.transform(np.array(sweep.frame.matrix, dtype=float)).warp_batch(
        lambda points: np.round(points, DIGITS)
    )


def revolved(profile: Array, angle: float = math.tau) -> Manifold:
    """The solid of a closed half section in (radius, z)."""
    return CrossSection.even_odd([np.round(profile, DIGITS)]).revolve(_sides(profile[:, 0].max()), math.degrees(angle))


def _sides(radius: float) -> int:
    """A multiple of eight, so that every circle has corners on the axes."""
    wanted = math.pi * math.sqrt(round(radius, 4) / (2 * SAG))
    return min(max(8 * math.ceil(wanted / 8), FEWEST_SIDES), MOST_SIDES)


def _extruded(edges: Sequence[Edge], length: float, fillet: tuple[float, float]) -> Manifold:
    quarter = np.linspace(0, math.pi / 2, FEWEST_SIDES // 4 + 1)
    levels = []
    for level, radius, sense in ((0.0, fillet[0], 1), (length, fillet[1], -1)):
        turn = quarter[::sense] if radius else quarter[:1]
        levels += [(level + sense * radius * (1 - math.cos(each)), radius * (1 - math.sin(each))) for each in turn]
    heights, insets = np.array(levels).T
    rings = _inset_rings(edges, insets)
    count = rings.shape[1]
    here = np.arange((len(levels) - 1) * count)
    following = here - here % count + (here + 1) % count
    triangles = np.vstack(
        (
            np.column_stack((here, following, following + count)),
            np.column_stack((here, following + count, here + count)),
            triangulate([rings[0]])[:, ::-1],
            triangulate([rings[-1]]) + len(here),
        )
    )
    points = np.column_stack((rings.reshape(-1, 2), heights.repeat(count)))
    return Manifold(Mesh64(points, triangles.astype(np.uint64)))


def _inset_rings(edges: Sequence[Edge], insets: Array) -> Array:
    """The outline moved inwards by each inset, anticlockwise, with the same number of points every time."""
    corners = [complex(*point) for edge in edges for point in (edge.start, edge.middle) if point]
    if sum((a.conjugate() * b).imag for a, b in itertools.pairwise((*corners, corners[0]))) < 0:
        edges = [Edge(edge.end, edge.start, edge.middle, edge.corner, edge.is_blend) for edge in reversed(edges)]
    pieces = []
    for before, edge in itertools.pairwise((edges[-1], *edges)):
        if edge.middle:
            pieces.append(_inset_arc(complex(*edge.start), complex(*edge.middle), complex(*edge.end), insets))
        elif not before.middle:
            inward = (1j * (complex(*each.end) - complex(*each.start)) for each in (before, edge))
            pieces.append(complex(*edge.start) + insets[:, None] * _mitre(*inward))
    rings = np.concatenate(pieces, axis=1)
    widest = rings[np.argmin(insets)]
    rings = rings[:, np.abs(widest - np.roll(widest, 1)) > 1e-6]
    return np.ascontiguousarray(np.stack((rings.real, rings.imag), axis=2))


def _inset_arc(start: complex, middle: complex, end: complex, insets: Array) -> NDArray[np.complex128]:
    """Its corners fall on those of the whole circle, so that like arcs coincide."""
    turn = 2 * cmath.phase((end - middle) / (middle - start))
    centre = start - (end - start) / (cmath.rect(1, turn) - 1)
    radius, first = cmath.polar(start - centre)
    step, convex = math.tau / _sides(radius), 1 if turn > 0 else -1
    low, high = sorted((first, first + turn))
    inner = np.arange(math.ceil(low / step + 0.05), math.floor(high / step - 0.05) + 1) * step
    radii = radius - convex * insets[:, None]
    # A corner that is tighter than the inset shrinks to a point, which travels on along the mitre.
    short = np.maximum(SMALLEST_RADIUS - radii, 0)
    directions = np.exp(1j * np.concatenate(([low], inner, [high]))[::convex])
    return centre + (radii + short) * directions + short * _mitre(centre - start, centre - end)


def _mitre(one: complex, other: complex) -> complex:
    """The step that leads one unit away from both of two sides, given their normals."""
    one, other = one / abs(one), other / abs(other)
    return (one + other) / max(1 + (one.conjugate() * other).real, 1e-6)
