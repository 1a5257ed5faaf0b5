"""The faces that a feature asks for: whether each is left on the finished part, and where a view shows it."""

import functools
import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from generators.drafting.leaders import Anchor, along
from generators.drafting.marks import step
from generators.drafting.projected_view import ProjectedView
from generators.parts.outline import Point, towards
from generators.parts.space import Axis, Vector
from generators.solids.projection.body import Body
from generators.solids.projection.facets import FACET_ANGLE, MOST_SIDES, SAG, Array

ON = 2e-3  # how far a point may lie off a plane
_FLAT_ENOUGH = math.cos(0.6 * FACET_ANGLE)

Bounds = tuple[Vector, Vector]
Kind = TypeVar("Kind")


def _once_for_each_view(find: Callable[[Kind, ProjectedView], Array]) -> Callable[[Kind, ProjectedView], Array]:
    """Many demands ask for the same face."""

    @functools.wraps(find)
    def remembered(face: Kind, view: ProjectedView) -> Array:
        if face not in view.traces:
            view.traces[face] = find(face, view)
        return view.traces[face]

    return remembered


def bounds_of(*points: Vector) -> Bounds:
    return Vector(*map(min, *points)), Vector(*map(max, *points))


@dataclass(frozen=True)
class Flat:
    """A plane face within `bounds`, through `point`. `normal` leads out of the metal."""

    normal: Vector
    point: Vector
    bounds: Bounds

    @property
    def middle(self) -> Vector:
        return (self.bounds[0] + self.bounds[1]) * 0.5

    def remains(self, body: Body) -> list[Vector]:
        """Points of what is left of it. A side that its corner radii use up remains as the line where they meet."""
        corners = body.points[body.triangles[body.normals @ self.normal > _FLAT_ENOUGH]]
        corners = corners[(np.abs((corners - self.point) @ self.normal) < ON).sum(axis=1) >= 2]
        low, high = np.array(self.bounds)
        overlap = np.minimum(corners.max(axis=1), high) - np.maximum(corners.min(axis=1), low)
        return _largest(np.clip(corners[(overlap > np.where(high - low > ON, ON, -ON)).all(axis=1)], low, high))

    @_once_for_each_view
    def trace(self, view: ProjectedView) -> Array:
        """The visible lines in which the view shows it edge on, the longest first."""
        if not view.shows_length(self.normal):
            return np.empty((0, 2, 2))
        off = np.abs((view.in_space - self.point) @ self.normal)
        which = np.flatnonzero(off.min(axis=1) < ON)
        ends, flat, off = view.in_space[which], view.lines[which], off[which]
        low, high = np.array(self.bounds)
        overlap = np.minimum(ends.max(axis=1), high) - np.maximum(ends.min(axis=1), low)
        lengths = np.linalg.norm(flat[:, 1] - flat[:, 0], axis=1)
        near = (overlap > -ON).all(axis=1)
        lying = near & (off.max(axis=1) < ON) & (overlap.max(axis=1) > ON)
        if lying.any():
            return self._within(flat[lying], view)
        touching = near & (off.max(axis=1) < lengths * math.sin(0.6 * FACET_ANGLE)) & (off.max(axis=1) >= ON)
        return flat[touching][np.arange(touching.sum()), off[touching].argmin(axis=1)][:, None].repeat(2, axis=1)

    def anchors(self, view: ProjectedView) -> list[Anchor]:
        """In a section they lie on the cut, where the face is more than the edge of a bore behind it."""
        normal, lines = view.camera.heading(self.normal), self.trace(view)
        cut = self.trace(view.cut_edges)
        stretches = [run for run in runs(cut, normal) if math.dist(*run) > 1] or runs(lines, normal)
        return [each for start, end in stretches[:4] for each in along(start, end, normal)]

    def _within(self, lines: Array, view: ProjectedView) -> Array:
        if view.path or max(map(abs, self.normal)) < 1 - 1e-9:
            return lines
        corners = np.array([view.camera.flat(corner) for corner in self.bounds])
        return np.clip(lines, corners.min(axis=0), corners.max(axis=0))


@dataclass(frozen=True)
class Band:
    """A face of revolution between two points in (radius, along), with the metal to the left of the way between them.

    `sagitta` is how far it may bulge from that chord. With `bounds` it is only the part within them.
    """

    axis: Axis
    centre: Point
    start: Point
    end: Point
    sagitta: float = 0.0
    bounds: Bounds | None = None

    @property
    def radius(self) -> float:
        return max(self.start[0], self.end[0])

    @property
    def middle(self) -> Vector:
        """Of its axis."""
        return self.axis.point(*self.centre, (self.start[1] + self.end[1]) / 2)

    @functools.cached_property
    def normal(self) -> Point:
        out, up = towards(self.start, self.end)
        return up, -out

    def remains(self, body: Body) -> list[Vector]:
        radial, held = self._polar(body.centroids)
        normals = body.normals[held]
        out = (normals * radial[held]).sum(axis=1)
        facing = out * self.normal[0] + normals[:, self.axis.value] * self.normal[1] > 0.7
        corners = body.points[body.triangles[held][facing]]
        # The middle of a foreign triangle may lie on it by chance.
        return _largest(corners[self._polar(corners.reshape(-1, 3), endless=True)[1].reshape(-1, 3).all(axis=1)])

    @_once_for_each_view
    def trace(self, view: ProjectedView) -> Array:
        """The visible lines of its profile in a view across the axis, or of its circle in a view along it."""
        direction = self.axis.direction
        if not (view.looks_along(direction) or view.shows_length(direction)):
            return np.empty((0, 2, 2))
        if self.start[0] == self.end[0] and not self.bounds and view.shows_length(direction):
            return self._sides(view)
        held = self._polar(view.in_space.mean(axis=1))[1]
        lines, ends = view.lines[held], view.in_space[held]
        if view.looks_along(direction):
            return lines[self._polar(ends[:, 0])[1] & self._polar(ends[:, 1])[1]]
        rise = np.abs(ends[:, 1, self.axis.value] - ends[:, 0, self.axis.value])
        radii = np.abs(self.offsets(lines.mean(axis=1), view))
        least = min(self.start[0], self.end[0]) - self.sagitta - self._slack
        return lines[(rise > ON) & (radii > least)]

    def _sides(self, view: ProjectedView) -> Array:
        """The lines of a cylinder's sides, cut off at its ends, since a line may run on along another."""
        levels = view.in_space[:, :, self.axis.value]
        within = levels.clip(min(self.start[1], self.end[1]), max(self.start[1], self.end[1]))
        which = np.flatnonzero(np.abs(within[:, 1] - within[:, 0]) > ON)
        which = which[self._polar(view.in_space[which].mean(axis=1), endless=True)[1]]
        which = which[np.abs(self.offsets(view.lines[which].mean(axis=1), view)) > self.radius - self._slack]
        beyond = (levels - within)[which, :, None] * view.camera.heading(self.axis.direction)
        return np.asarray(view.lines[which] - beyond)

    def offsets(self, points: Array, view: ProjectedView) -> Array:
        """How far points of a view across the axis lie to the left of it."""
        x, y = view.camera.heading(self.axis.direction)
        return (points - view.flat(self.axis.point(*self.centre, 0))) @ (-y, x)

    def anchors(self, view: ProjectedView) -> list[Anchor]:
        lines = self.trace(view)
        if not len(lines):
            return []
        if view.looks_along(self.axis.direction):
            centre = view.flat(self.axis.point(*self.centre, 0))
            ways = [towards(centre, tuple(middle)) for middle in lines.mean(axis=1).tolist()]
            ways = sorted(sorted(ways)[:: max(1, len(ways) // 16)], key=lambda way: -round(abs(way[0] * way[1]), 1))
            sign = math.copysign(1, self.normal[0])
            return [Anchor(step(centre, way, self.radius), step((0, 0), way, sign)) for way in ways]
        x, y = view.camera.heading(self.axis.direction)
        found = []
        for side in (1, -1):
            normal = step(step((0, 0), (-y, x), side * self.normal[0]), (x, y), self.normal[1])
            own = lines[side * self.offsets(lines.mean(axis=1), view) > 0]
            if self.sagitta:
                found += [Anchor(tuple(line.mean(axis=0).tolist()), normal) for line in own[len(own) // 2 :][:1]]
            else:
                found += [each for start, end in runs(own, normal)[:2] for each in along(start, end, normal)]
        return found

    @property
    def _slack(self) -> float:
        return 1.5 * max(SAG, self.radius * (1 - math.cos(math.pi / MOST_SIDES))) + ON

    def _polar(self, points: Array, endless: bool = False) -> tuple[Array, NDArray[np.bool_]]:
        """The way out from the axis at each point, and whether the point lies on the band."""
        radial = points - self.axis.point(*self.centre, 0)
        heights = radial[:, self.axis.value] - self.start[1]
        radial[:, self.axis.value] = 0
        radii = np.sqrt((radial * radial).sum(axis=1))
        radial /= np.maximum(radii, 1e-9)[:, None]
        (out, up), beyond = self.normal, radii - self.start[0]
        onward = heights * out - beyond * up
        held = np.abs(beyond * out + heights * up) < self.sagitta + self._slack
        if endless:
            return radial, held
        held &= (onward > -ON) & (onward < math.dist(self.start, self.end) + ON)
        if self.bounds:
            held &= ((points > np.array(self.bounds[0]) - ON) & (points < np.array(self.bounds[1]) + ON)).all(axis=1)
        return radial, held


Face = Flat | Band


def _largest(triangles: Array) -> list[Vector]:
    """The middles of the two largest, in round figures."""
    areas = np.linalg.norm(np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]), axis=1)
    return [Vector(*each) for each in triangles[np.argsort(-areas, kind="stable")[:2]].mean(axis=1).round(2).tolist()]


def runs(lines: Array, normal: Point) -> list[tuple[Point, Point]]:
    """Segments of one straight line joined where they touch, the longest first."""
    way = np.array((-normal[1], normal[0]))
    spans = np.sort(lines @ way, axis=1)
    joined: list[list[float]] = []
    for low, high in sorted(spans.tolist()):
        if joined and low <= joined[-1][1] + ON:
            joined[-1][1] = max(joined[-1][1], high)
        else:
            joined.append([low, high])
    joined.sort(key=lambda span: round(span[0] - span[1], 3))
    foot = lines[0, 0] - way * (lines[0, 0] @ way) if joined else way
    return [(tuple((foot + way * low).tolist()), tuple((foot + way * high).tolist())) for low, high in joined]
