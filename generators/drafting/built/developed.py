"""One section through bores that stand in no line, unfolded into a plane."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from generators.drafting.built.faces import runs
from generators.drafting.projected_view import ProjectedView
from generators.parts.outline import Point
from generators.parts.part import Part
from generators.parts.space import Axis, Vector
from generators.solids.projection.body import body_of
from generators.solids.projection.camera import developed
from generators.solids.projection.scene import Picture, PlacedPart, project

TOUCHING = 0.2


def developed_section(part: Part, axis: Axis, centres: Sequence[Point]) -> ProjectedView:
    """It takes the shortest way through the bores, and leaves the part square to its nearest walls."""
    order = min(itertools.permutations(centres), key=lambda it: round(sum(map(math.dist, it, it[1:])), 3))
    path = [axis.point(*centre, 0) for centre in order]
    path = [*_way_out(part, axis, path[1], path[0]), *path, *_way_out(part, axis, path[-2], path[-1])]
    view = ProjectedView(
        tuple(project([PlacedPart(part)], each) for each in developed(path, axis.direction)), tuple(path)
    )
    spans = _bridges(view)
    return replace(view, pictures=tuple(_true_lines(each, spans) for each in view.pictures))


def _way_out(part: Part, axis: Axis, before: Vector, last: Vector) -> list[Vector]:
    """A point beyond the last bore in the principal direction that leaves soonest, unless the path runs so already."""
    onward = (last - before).unit()
    corners = body_of(part).corners
    ways = [each.direction * sense for each in Axis if each is not axis for sense in (1, -1)]
    way = min((each for each in ways if each.dot(onward) > -0.01), key=lambda it: (corners @ it).max() - last.dot(it))
    return [] if way.dot(onward) > 1 - 1e-9 else [last + way]


def _bridges(view: ProjectedView) -> list[tuple[float, float, float]]:
    """The lines across the axes that run from cut face to cut face, each as its level and its span."""
    lines = view.lines[np.ptp(view.lines[:, :, 0], axis=1) < 1e-3]
    levels = lines[:, 0, 0].round(2)
    found = []
    for level in np.unique(levels):
        for start, end in runs(lines[levels == level], (1.0, 0.0)):
            if shapely.dwithin(view.cut_face, shapely.points([start, end]), TOUCHING).all():
                found.append((float(level), min(start[1], end[1]), max(start[1], end[1])))
    return found


def _true_lines(picture: Picture, bridges: Sequence[tuple[float, float, float]]) -> Picture:
    """Behind an oblique cut only the faces across the axes appear true, and only those that it meets mean anything."""
    x, y, height = picture.lines.transpose(2, 0, 1)
    kept = np.abs(height).max(axis=1) < 1e-3
    for level, low, high in bridges:
        kept |= (np.abs(x - level).max(axis=1) < 0.011) & (y.min(axis=1) > low - 0.01) & (y.max(axis=1) < high + 0.01)
    return picture.only(kept)
