"""Closed plane outlines with chamfered, rounded or relieved corners."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass

Point = tuple[float, float]

RELIEF_RUN_OUT = math.radians(15)  # DIN 509 form E
SLACK = 2e-8  # by which blends that are meant to meet may miss, after their corners were rounded off


@dataclass(frozen=True)
class Chamfer:
    size: float


@dataclass(frozen=True)
class Fillet:
    radius: float


@dataclass(frozen=True)
class Relief:
    """A grinding relief, DIN 509 form E, where a cylinder meets its shoulder."""

    radius: float
    depth: float
    width: float


Blend = Chamfer | Fillet | Relief | None


@dataclass(frozen=True)
class Edge:
    """A line, or an arc through `middle`. It is the side that leaves corner `corner`, or part of its blend."""

    start: Point
    end: Point
    middle: Point | None
    corner: int
    is_blend: bool


def blended(points: Sequence[Point], blends: Sequence[Blend]) -> list[Edge]:
    """The edges of a polygon after its corners are blended. A relief's cylinder runs along the second coordinate."""
    count = len(points)
    corners = [_blend(points[i - 1], points[i], points[(i + 1) % count], blends[i]) for i in range(count)]
    edges = []
    for i, path in enumerate(corners):
        edges += [Edge(start, end, middle, i, True) for start, middle, end in path]
        following = corners[(i + 1) % count]
        start = path[-1][2] if path else points[i]
        end = following[0][0] if following else points[(i + 1) % count]
        side = towards(points[i], points[(i + 1) % count])
        length = (end[0] - start[0]) * side[0] + (end[1] - start[1]) * side[1]
        if length < -SLACK:
            raise ValueError(f"the blends of the side from {points[i]} run into each other")
        if length > SLACK:
            edges.append(Edge(start, end, None, i, False))
    return edges


def flattened(edges: Sequence[Edge], step: float = math.radians(5)) -> list[Point]:
    """The corners of a polygon that follows a closed outline, its arcs in chords of at most `step`."""
    points = []
    for edge in edges:
        points.append(edge.start)
        if edge.middle is not None:
            start, middle, end = (complex(*point) for point in (edge.start, edge.middle, edge.end))
            # An arc turns through twice the angle between its two chords.
            turn = 2 * cmath.phase((end - middle) / (middle - start))
            centre = start - (end - start) / (cmath.rect(1, turn) - 1)
            count = math.ceil(abs(turn) / step)
            along = (centre + (start - centre) * cmath.rect(1, turn * index / count) for index in range(1, count))
            points += [(point.real, point.imag) for point in along]
    return points


def _blend(before: Point, corner: Point, after: Point, blend: Blend) -> list[tuple[Point, Point | None, Point]]:
    if blend in (None, Chamfer(0), Fillet(0)):
        return []
    back, on = towards(corner, before), towards(corner, after)
    cosine = back[0] * on[0] + back[1] * on[1]
    if cosine < -1 + 1e-12:  # a straight side has no corner to blend
        return []

    def at(along_back: float, along_on: float) -> Point:
        return (
            corner[0] + along_back * back[0] + along_on * on[0],
            corner[1] + along_back * back[1] + along_on * on[1],
        )

    if isinstance(blend, Chamfer):
        return [(at(blend.size, 0), None, at(0, blend.size))]
    if isinstance(blend, Fillet):
        half = math.acos(cosine) / 2
        reach = blend.radius / math.tan(half)
        inward = blend.radius * (1 / math.sin(half) - 1) / (2 * math.cos(half))
        return [(at(reach, 0), at(inward, inward), at(0, reach))]

    # Up the shoulder and along the cylinder, from the corner.
    assert isinstance(blend, Relief)
    radius, depth = blend.radius, blend.depth
    sagitta = radius * (1 - math.sqrt(0.5))
    floor_end = blend.width - depth / math.tan(RELIEF_RUN_OUT)
    shape = [
        (radius - depth, 0.0),
        (sagitta - depth, sagitta),
        (-depth, radius),
        (-depth, floor_end),
        (0.0, blend.width),
    ]
    if abs(on[1]) > abs(on[0]):
        a, b, c, d, e = (at(up, along) for up, along in shape)
        return [(a, b, c), (c, None, d), (d, None, e)]
    a, b, c, d, e = (at(along, up) for up, along in shape)
    return [(e, None, d), (d, None, c), (c, b, a)]


def towards(start: Point, end: Point) -> Point:
    length = math.dist(start, end)
    return (end[0] - start[0]) / length, (end[1] - start[1]) / length
