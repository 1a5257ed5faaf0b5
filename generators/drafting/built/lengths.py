"""Lengths that stand directly between two faces or axes, such as the links of tolerance chains."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from generators.drafting.built.demands import Plane, planes_through, seen_length, traces
from generators.drafting.built.faces import Band
from generators.drafting.built.landmarks import BoreLine, Position, Role
from generators.drafting.canvas import Length
from generators.drafting.ledger import Size, Statement
from generators.drafting.marks import dot, step
from generators.drafting.notation import size_text
from generators.drafting.projected_view import ProjectedView, ViewCanvas
from generators.parts.built import CentreDistance
from generators.parts.chains import LimitedLength
from generators.parts.outline import towards
from generators.parts.space import Axis
from generators.parts.surfaces import Surface
from generators.solids.projection.body import Body
from generators.solids.projection.facets import Array

BESIDE_A_BORE = 25.0
LONGEST_EXTENSION = 45.0  # on the paper; a length that lies deeper in the view stands beside its faces


def along_an_axis(distance: CentreDistance) -> LimitedLength | None:
    """The same as a length, if the two bores lie side by side along a direction of the part."""
    first, second = (distance.axis.point(*centre, 0) for centre in (distance.first, distance.second))
    apart = [axis for axis in Axis if abs(first[axis.value] - second[axis.value]) > 1e-4]
    if len(apart) != 1:
        return None
    start, end = sorted((first[apart[0].value], second[apart[0].value]))
    return LimitedLength(apart[0], start, end, upper=distance.deviation, lower=-distance.deviation)


def tightest(lengths: Iterable[LimitedLength]) -> list[LimitedLength]:
    """One length for each pair of faces. Where several chains share it, it has the limits that satisfy them all."""
    found: dict[object, LimitedLength] = {}
    for length in lengths:
        key = length.axis, round(length.start, 3), round(length.end, 3)
        other = found.get(key, length)
        found[key] = replace(length, upper=min(length.upper, other.upper), lower=max(length.lower, other.lower))
    return list(found.values())


@dataclass(frozen=True)
class DirectLength:
    """One linear dimension from `start` to `end`, in a view that shows both, with its deviations if it has any."""

    statements: Sequence[Statement]
    start: Position
    end: Position
    limits: tuple[float, float] | None

    @property
    def line(self) -> BoreLine | None:
        """The bore that it runs in, if it ends on a shoulder."""
        return next((each.line for each in (self.start, self.end) if each.role is Role.SHOULDER), None)

    def merit(self, view: ProjectedView) -> float:
        return min(self.start.merit(view), self.end.merit(view)) + self._in_its_section(view)

    def points(self, view: ProjectedView) -> Array:
        points = np.concatenate((self.start.points(view), self.end.points(view)))
        if self.line is None:
            return points
        # A large face counts only as far as it lies round the bore.
        shoulder = self.start if self.start.role is Role.SHOULDER else self.end
        own = shoulder.points(view)
        along = np.abs(view.camera.heading(self.start.axis.direction)) > 0.5
        return np.asarray(np.where(along, points, np.clip(points, own.min(axis=0), own.max(axis=0))))

    def _in_its_section(self, view: ProjectedView) -> bool:
        seen = self.start.merit(view) and self.end.merit(view)
        return bool(seen and self.line and view.cutting(self.line[0].point(*self.line[1], self.start.at)))

    def planes(self, body: Body) -> list[Plane]:
        landmarks = (*self.start.landmarks, *self.end.landmarks)
        return [plane for each in landmarks for plane in planes_through(each.face, body)]

    def put(self, canvas: ViewCanvas) -> None:
        view = canvas.view
        way = view.camera.heading(self.start.axis.direction)
        sides = (-way[1] + 0.0, way[0] + 0.0), (way[1] + 0.0, -way[0] + 0.0)
        levels = [each.points(view) @ sides[0] for each in (self.start, self.end)]
        if self.line:
            # Of a face that is broken by other bores, only the stretches beside this one serve.
            axis = dot(view.flat(self.line[0].point(*self.line[1], self.start.at)), sides[0])
            reach = max(np.abs(each - axis).min() for each in levels) + BESIDE_A_BORE
            levels = [each[np.abs(each - axis) <= reach] for each in levels]

        def reaches(sign: int) -> list[float]:
            return [float((sign * each).max()) for each in levels]

        edges = [max(dot(corner, side) for corner in view.extent.corners) for side in sides]
        extensions = [edges[0] - min(reaches(1)), edges[1] - min(reaches(-1))]
        which = int(extensions[1] < extensions[0])
        side, feet = sides[which], reaches((1, -1)[which])
        ends = (step((0, 0), way, self.start.at), step((0, 0), way, self.end.at))
        near = extensions[which] * canvas.scale > LONGEST_EXTENSION or canvas.repeats(*ends, side)
        if near:
            # The two points that lie closest side by side, with the line towards the rest of their faces.
            gaps = np.abs(levels[0][:, None] - levels[1][None, :])
            first, second = np.unravel_index(np.argmin(gaps.round(3)), gaps.shape)
            sign = 1 if np.concatenate(levels).mean() >= levels[0][first] else -1
            side, feet = sides[sign < 0], [sign * float(levels[0][first]), sign * float(levels[1][second])]
        start, end = (
            step(step((0, 0), way, position.at), side, foot)
            for position, foot in zip((self.start, self.end), feet, strict=True)
        )
        text = size_text(self.end.at - self.start.at, Surface(limits=self.limits))
        canvas.dimension(Length(start, end, side, text, near=near))
        canvas.state(self.statements)


@dataclass(frozen=True)
class SlantDistance:
    """The distance between two bores that lie side by side along no direction of the part. `bands` are their walls."""

    size: Size
    distance: CentreDistance
    bands: tuple[tuple[Band, ...], tuple[Band, ...]]

    def merit(self, view: ProjectedView) -> float:
        if not view.looks_along(self.distance.axis.direction):
            return 0.0
        seen = [max((seen_length(band, view) for band in bands), default=0.0) for bands in self.bands]
        return min(seen)

    def planes(self, body: Body) -> list[Plane]:
        return [plane for bands in self.bands for band in bands for plane in planes_through(band, body)]

    def points(self, view: ProjectedView) -> Array:
        return traces([band for bands in self.bands for band in bands], view)

    def put(self, canvas: ViewCanvas) -> None:
        view, distance = canvas.view, self.distance
        start, end = (view.flat(distance.axis.point(*centre, 0)) for centre in (distance.first, distance.second))
        x, y = towards(start, end)
        side = (-y, x) if dot((-y, x), start) >= dot((-y, x), view.extent.centre) else (y, -x)
        radius = max(band.radius for bands in self.bands for band in bands)
        text = size_text(math.dist(start, end), Surface(limits=(distance.deviation, -distance.deviation)))
        canvas.dimension(Length(start, end, side, text, [self.size], near=True, beyond=step(start, side, radius)))
