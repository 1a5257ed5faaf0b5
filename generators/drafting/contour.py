"""The outline of a gear at full size, for wire cutting."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from generators.drafting.marks import Arc, Line, Mark, dot, polar, step
from generators.parts.flanks.involute import contour
from generators.parts.outline import Point, towards
from generators.parts.part import Part
from generators.parts.slots import Spline
from generators.parts.space import Vector, X, Z
from generators.parts.teeth import InvoluteTeeth
from generators.parts.turned import Turned
from generators.solids.projection.camera import Camera
from generators.solids.projection.curves import curves
from generators.solids.projection.facets import FACET_ANGLE, Array
from generators.solids.projection.scene import Cut, PlacedPart, project

_SLACK = 2e-3
_NEAR = 0.2  # mm; more than a facet lies inside its circle


def contour_marks(part: Part) -> list[Mark]:
    """The teeth at mid-face as one closed line about the origin, with the bore or rim that lies in that plane."""
    teeth = next(each for each in part.features if isinstance(each, InvoluteTeeth))
    points = [(x, y) for x, y in contour(teeth).tolist()]
    lines = project([PlacedPart(part, cut=Cut.SLICE)], Camera(-Z, X, Vector(z=teeth.middle), cuts=True)).lines
    below_roots = teeth.side * (teeth.root_diameter / 2 - np.hypot(lines[:, :, 0], lines[:, :, 1])) > teeth.module / 10
    rest = lines[below_roots.all(axis=1)][:, :, :2]
    rounds: list[Arc] = []
    for radius in _radii_in_plane(part, teeth.middle):
        facets = _are_facets(rest, radius)
        rounds += _arcs_of(rest[facets], radius)
        rest = rest[~facets]
    polylines, arcs = curves(rest)
    rounds += [Arc(arc.centre, arc.radius, start=arc.start, sweep=arc.sweep) for arc in arcs]
    return [Line((*points, points[0])), *_closed([list(each) for each in polylines], rounds)]


def _radii_in_plane(part: Part, z: float) -> list[float]:
    """Those of the cylinders about the axis that the plane cuts."""
    corners = part.body.grooved_corners() if isinstance(part.body, Turned) else []
    sides = itertools.pairwise((*corners, *corners[:1]))
    diameters = {a.diameter for a, b in sides if a.diameter == b.diameter > 0 and min(a.z, b.z) <= z <= max(a.z, b.z)}
    diameters |= {size for each in part.features if isinstance(each, Spline) for size in (each.minor, each.major)}
    return sorted(diameter / 2 for diameter in diameters)


def _are_facets(segments: Array, radius: float) -> NDArray[np.bool_]:
    """Which of the segments stand for a piece of that circle."""
    ends = np.hypot(segments[:, :, 0], segments[:, :, 1])
    sag = radius * (1 - math.cos(FACET_ANGLE / 2)) + _SLACK
    on_circle = ((radius - sag < ends) & (ends < radius + _SLACK)).all(axis=1)
    lengths = np.linalg.norm(segments[:, 1] - segments[:, 0], axis=1)
    return np.asarray(on_circle & (np.ptp(ends, axis=1) < lengths * FACET_ANGLE))


def _arcs_of(facets: Array, radius: float) -> list[Arc]:
    """Facets that follow each other become one arc."""
    ends = facets[:, :, 0] + 1j * facets[:, :, 1]
    turns = np.angle(ends[:, 1] / ends[:, 0])
    starts = np.angle(np.where(turns > 0, ends[:, 0], ends[:, 1])) % math.tau
    runs: list[list[float]] = []
    for start, end in sorted(zip(starts.tolist(), (starts + np.abs(turns)).tolist(), strict=True)):
        if runs and start < runs[-1][1] + _SLACK:
            runs[-1][1] = max(runs[-1][1], end)
        else:
            runs.append([start, end])
    if len(runs) > 1 and runs[0][0] + math.tau < runs[-1][1] + _SLACK:
        _, end = runs.pop(0)
        runs[-1][1] = end + math.tau
    sweeps = (math.tau if end - start > math.tau - _SLACK else end - start for start, end in runs)
    return [Arc((0.0, 0.0), radius, start=start, sweep=sweep) for (start, _), sweep in zip(runs, sweeps, strict=True)]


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
