"""Outlines of walls and flanges, and the places of screws along them."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import replace

from generators.parts.built import Vertex
from generators.parts.outline import Point

Span = tuple[float, float]
Outline = tuple[Vertex, ...]


def offset(outline: Outline, distance: float, least_radius: float = 0.0) -> Outline:
    """The outline moved outwards by `distance`. Its rounded corners keep their centres, down to `least_radius`."""
    points = [complex(each.u, each.v) for each in outline]
    area = sum((a.conjugate() * b).imag for a, b in itertools.pairwise((*points, points[0])))
    outwards = -1j if area > 0 else 1j
    moved = []
    for index, vertex in enumerate(outline):
        arriving = points[index] - points[index - 1]
        leaving = points[(index + 1) % len(points)] - points[index]
        one = outwards * arriving / abs(arriving)
        other = outwards * leaving / abs(leaving)
        corner = points[index] + distance * (one + other) / (1 + (one.conjugate() * other).real)
        convex = (leaving / arriving).imag * area > 0
        radius = vertex.radius and max(vertex.radius + (distance if convex else -distance), least_radius)
        moved.append(replace(vertex, u=round(corner.real, 9), v=round(corner.imag, 9), radius=radius))
    return tuple(moved)


def spans_of(outline: Outline) -> tuple[Span, Span]:
    """The least and greatest u and v of the vertices."""
    us = [each.u for each in outline]
    vs = [each.v for each in outline]
    return (min(us), max(us)), (min(vs), max(vs))


def widened(span: Span, margin: float) -> Span:
    return span[0] - margin, span[1] + margin


def about(middle: float, width: float) -> Span:
    return middle - width / 2, middle + width / 2


def between(one: float, other: float) -> Span:
    return min(one, other), max(one, other)


def spaced(span: Span, pitch: float) -> list[float]:
    """Both ends of a span, and whole millimetres between them that lie at most about `pitch` apart."""
    first, last = span
    gaps = max(math.ceil((last - first) / pitch), 1)
    return [first, *(float(round(first + (last - first) * index / gaps)) for index in range(1, gaps)), last]


def round_the_edge(u: Span, v: Span, pitch: float) -> tuple[Point, ...]:
    """Points on the sides of a rectangle, with one in each corner."""
    along_u = [(each, side) for side in v for each in spaced(u, pitch)]
    return (*along_u, *((side, each) for side in u for each in spaced(v, pitch)[1:-1]))


def free_spans(span: Span, taken: Sequence[Span]) -> list[Span]:
    """What the `taken` spans leave of one."""
    found = []
    start = span[0]
    for low, high in sorted(taken):
        found.append((start, min(low, span[1])))
        start = max(start, high)
    return [each for each in (*found, (start, span[1])) if each[0] <= each[1]]
