"""The outline of a gear at full size, for wire cutting."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from generators.drafting.marks import Arc, Line, Mark, dot, polar, step, towards
from generators.parts.flanks.involute import contour
from generators.parts.outline import Point
from generators.parts.part import Part
from generators.parts.space import Vector, X, Z
from generators.parts.teeth import InvoluteTeeth
from generators.parts.turned import Turned
from generators.solids.projection.camera import Camera
from generators.solids.projection.curves import curves
from generators.solids.projection.scene import Cut, Piece, project

_NEAR = 0.2  # mm; more than a facet lies inside its circle


def contour_marks(part: Part) -> list[Mark]:
    """The teeth at mid-face as one closed line about the origin, with the bore or rim that lies in that plane."""
    teeth = next(each for each in part.features if isinstance(each, InvoluteTeeth))
    points = [(x, y) for x, y in contour(teeth).tolist()]
    lines = project([Piece(part, cut=Cut.SLICE)], Camera(-Z, X, Vector(z=teeth.middle), cuts=True)).lines
    below_roots = teeth.side * (teeth.root_diameter / 2 - np.hypot(lines[:, :, 0], lines[:, :, 1])) > teeth.module / 10
    polylines, arcs = curves(lines[below_roots.all(axis=1)])
    radii = [corner.diameter / 2 for corner in part.body.grooved_corners()] if isinstance(part.body, Turned) else []
    rounds = [_trued(Arc(arc.centre, arc.radius, start=arc.start, sweep=arc.sweep), radii) for arc in arcs]
    return [Line((*points, points[0])), *_closed([list(each) for each in polylines], _joined(rounds))]


def _joined(arcs: Sequence[Arc]) -> list[Arc]:
    """An arc that goes on where another of the same circle ends is made one with it."""
    for one, other in itertools.permutations(arcs, 2):
        gap = math.remainder(other.start - one.start - one.sweep, math.tau)
        if (one.centre, one.radius) == (other.centre, other.radius) and abs(gap) * one.radius < _NEAR:
            whole = replace(one, sweep=min(one.sweep + gap + other.sweep, math.tau))
            return _joined([whole, *(each for each in arcs if each not in (one, other))])
    return list(arcs)


def _trued(arc: Arc, radii: Sequence[float]) -> Arc:
    """An arc that was found from facets gets the centre and the radius of the cylinder that it stands for."""
    radius = min(radii, key=lambda each: abs(each - arc.radius), default=math.inf)
    if math.hypot(*arc.centre) < _NEAR and abs(radius - arc.radius) < _NEAR:
        return replace(arc, centre=(0.0, 0.0), radius=radius)
    return arc


def _closed(polylines: list[list[Point]], arcs: Sequence[Arc]) -> list[Mark]:
    """A line that ended on a facet runs on to the true arc, and the arc ends there. Other gaps get a short line."""
    line_ends = [(line, end, inner) for line in polylines if line[0] != line[-1] for end, inner in ((0, 1), (-1, -2))]
    marks: list[Mark] = []
    loose: list[Point] = []
    for arc in arcs:
        angles = [arc.start, arc.start + arc.sweep]
        for index, angle in enumerate(angles if arc.sweep < math.tau - 1e-9 else ()):
            tip = polar(arc.centre, arc.radius, angle)
            nearest = min(line_ends, key=lambda each: math.dist(each[0][each[1]], tip), default=None)
            if nearest is None or math.dist(nearest[0][nearest[1]], tip) > _NEAR:
                loose.append(tip)
                continue
            line, end, inner = nearest
            line_ends = [each for each in line_ends if each is not nearest]
            x, y = line[end] = _on_circle(line[inner], line[end], arc) or tip
            angles[index] += math.remainder(math.atan2(y - arc.centre[1], x - arc.centre[0]) - angle, math.tau)
        marks.append(replace(arc, start=angles[0], sweep=angles[1] - angles[0]))
    gaps = (pair for pair in itertools.combinations(loose, 2) if 0 < math.dist(*pair) < _NEAR)
    return [*marks, *map(Line, gaps), *(Line(tuple(line)) for line in polylines)]


def _on_circle(start: Point, end: Point, arc: Arc) -> Point | None:
    """Where the line meets the circle of the arc, close to its `end`."""
    way, out = towards(start, end), (end[0] - arc.centre[0], end[1] - arc.centre[1])
    half = dot(way, out)
    square = half**2 - dot(out, out) + arc.radius**2
    if square < 0:
        return None
    run = math.copysign(math.sqrt(square), half) - half
    return step(end, way, run) if abs(run) < _NEAR else None
