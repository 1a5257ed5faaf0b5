"""Positions of faces, corners and axes, each measured from the datum of its direction."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from generators.drafting.block import BOTTOM, LEFT, RIGHT, TOP
from generators.drafting.built.demands import Plane, planes_through, seen_length
from generators.drafting.built.faces import Band, Face, Flat
from generators.drafting.canvas import Length
from generators.drafting.ledger import PLACES, Link, Station
from generators.drafting.marks import dot, step
from generators.drafting.notation import size_text
from generators.drafting.projected_view import ProjectedView, ViewCanvas
from generators.parts.outline import Point
from generators.parts.space import Axis, Vector
from generators.parts.surfaces import PLAIN, Surface
from generators.solids.projection.body import Body
from generators.solids.projection.facets import Array

MOST_IN_TIERS = 6  # positions in one direction, beyond which a part gets running dimensions
SECOND_ROW = 50.0  # of extension line that a row on the far side must save


@dataclass(frozen=True)
class Landmark:
    """Something that lies at `at` along `axis`: a face seen edge on, or else a `point` that belongs to the face.

    `shape` is the axis along which its feature shows its outline. `owner` tells the features apart.
    """

    axis: Axis
    at: float
    face: Face
    owner: int
    surface: Surface = PLAIN
    point: Vector | None = None
    shape: Axis | None = None

    def merit(self, view: ProjectedView) -> float:
        if not view.shows_length(self.axis.direction):
            return 0.0
        face_on = self.shape is not None and view.looks_along(self.shape.direction)
        if self.point is not None and not face_on:
            cut = isinstance(self.face, Band) and view.cutting(self.point) and not view.path
            return seen_length(self.face, view) / 2 if cut else 0.0
        # The end of a bore or a boss belongs in the section that has its diameter.
        on_axis = self.shape is None and isinstance(self.face, Flat) and view.cutting(self.face.middle)
        return seen_length(self.face, view) * (2 if face_on or on_axis else 1)

    def points(self, view: ProjectedView) -> Array:
        """Where an extension line may start."""
        if self.point is None:
            return self.face.trace(view).reshape(-1, 2)
        centre = np.array(view.flat(self.point))
        if not isinstance(self.face, Band):
            return centre[None]
        x, y = view.camera.heading(self.axis.direction)
        if view.looks_along(self.face.axis.direction):
            return centre + np.outer((1, -1), (-y, x)) * self.face.radius
        band = self.face
        return np.array([view.flat(band.axis.point(*band.centre, level)) for _, level in (band.start, band.end)])


@dataclass(frozen=True)
class Position:
    """A station and all that lies there. With a `mirror` it is given as one size across the datum."""

    axis: Axis
    at: float
    landmarks: tuple[Landmark, ...]
    mirror: "Position | None" = None

    def merit(self, view: ProjectedView) -> float:
        own = max((each.merit(view) for each in self.landmarks), default=0.0)
        return min(own, self.mirror.merit(view)) if self.mirror else own

    def planes(self, body: Body) -> list[Plane]:
        return [plane for each in self.landmarks[:2] for plane in planes_through(each.face, body)]

    def put(self, canvas: ViewCanvas) -> None:
        """`Chains.put` dimensions the positions of a view together."""

    def points(self, view: ProjectedView) -> Array:
        return np.concatenate([np.empty((0, 2)), *(each.points(view) for each in self.landmarks if each.merit(view))])

    @property
    def surface(self) -> Surface:
        """That with the closest limits."""
        limited = [each.surface for each in self.landmarks if each.surface.limits]
        return min(limited, key=lambda each: np.ptp(each.limits or 0), default=PLAIN)


class Chains:
    """The datum of each direction and the positions that are measured from it.

    `widths` are pairs of stations that a size with limits already ties to each other, the most important first.
    """

    def __init__(self, landmarks: Iterable[Landmark], widths: Sequence[tuple[Axis, float, float]]) -> None:
        grouped: dict[Axis, dict[float, list[Landmark]]] = {axis: defaultdict(list) for axis in Axis}
        for each in landmarks:
            grouped[each.axis][round(each.at, PLACES) + 0.0].append(each)
        self.datums: dict[Axis, Position] = {}
        self.stations: dict[Axis, dict[float, Position]] = {}
        self.positions: list[Position] = []
        self.needs: list[Station] = []
        self.width_links: dict[tuple[Axis, float, float], list[Link]] = {}
        for axis, found in grouped.items():
            stations = self.stations[axis] = {at: Position(axis, at, tuple(found[at])) for at in sorted(found)}
            self._tie(axis, stations, [each for each in widths if each[0] is axis])
        self.running = any(sum(each.axis is axis for each in self.positions) > MOST_IN_TIERS for axis in Axis)
        if self.running:
            halves = ((replace(each, mirror=None), each.mirror) for each in self.positions)
            self.positions = [half for both in halves for half in both if half]

    def _tie(self, axis: Axis, stations: dict[float, Position], widths: Sequence[tuple[Axis, float, float]]) -> None:
        def owners(at: float) -> set[int]:
            return {each.owner for each in stations[at].landmarks} if at in stations else set()

        has_face = any(each.point is None for each in stations[0].landmarks) if 0 in stations else False
        mirrored = [] if has_face else [at for at in stations if at > 0 and owners(at) & owners(-at)]
        if mirrored:
            stations.setdefault(0.0, Position(axis, 0.0, ()))
        if not stations:
            return
        datum = self.datums[axis] = stations.get(0) or max(stations.values(), key=_fitness_as_datum)
        self.needs += [Station(axis.name, at) for at in stations]
        groups = {at: {at} for at in stations}

        def join(one: float, other: float) -> list[Link]:
            if groups[one] is groups[other]:
                return []
            merged = groups[one] | groups[other]
            groups.update(dict.fromkeys(merged, merged))
            return [Link(axis.name, one, other)]

        for width in widths:
            low, high = (round(at, PLACES) + 0.0 for at in width[1:])
            centred = high in mirrored and low == -high and groups[0].isdisjoint((low, high))
            self.width_links[width] = join(low, 0) + join(0, high) if centred else join(low, high)
        for at in mirrored:
            if groups[datum.at].isdisjoint((at, -at)) and groups[at] is not groups[-at]:
                join(-at, 0)
                join(0, at)
                self.positions.append(replace(stations[at], mirror=stations[-at]))
        nearest_first = sorted(stations.values(), key=lambda each: abs(each.at - datum.at))
        self.positions += [each for each in nearest_first if join(datum.at, each.at)]

    def put(self, canvas: ViewCanvas, positions: Sequence[Position]) -> None:
        for axis in self.datums:
            if own := [each for each in positions if each.axis is axis]:
                self._put_row(canvas, axis, own)

    def _put_row(self, canvas: ViewCanvas, axis: Axis, positions: Sequence[Position]) -> None:
        view, datum = canvas.view, self.datums[axis]
        way = view.camera.heading(axis.direction)
        sides = (BOTTOM, TOP) if abs(way[0]) > 0.5 else (LEFT, RIGHT)
        edges = {side: max(dot(corner, side) for corner in view.extent.corners) for side in sides}

        def start(position: Position, points: Array, side: Point) -> Point:
            """Exactly at the station, and as far towards the side as its lines reach."""
            reach = float((points @ side).max()) if len(points) else edges[side]
            return step(step((0, 0), way, position.at), side, reach)

        points = [each.points(view) for each in positions]
        lengths = [
            [canvas.scale * (edges[side] - dot(start(position, own, side), side)) for side in sides]
            for position, own in zip(positions, points, strict=True)
        ]
        main = int(sum(first - second for first, second in lengths) > 5)
        savings = [each[main] - each[1 - main] for each in lengths]
        split = sum(max(each, 0) for each in savings) > (SECOND_ROW if self.running else 10)
        datum_points = datum.points(view)
        if not any(each.point is None and each.merit(view) for each in datum.landmarks):
            # The datum is an axis, or a face that this view does not show.
            datum_points = np.empty((0, 2))
            canvas.centre_line(start(datum, datum_points, sides[0]), start(datum, datum_points, sides[1]))
        for position, own, saving in zip(positions, points, savings, strict=True):
            side = sides[1 - main if split and saving > 5 else main]
            other = position.mirror or datum
            first = start(other, other.points(view) if position.mirror else datum_points, side)
            text = size_text(abs(position.at - other.at), position.surface)
            canvas.dimension(Length(first, start(position, own, side), side, text, running=self.running))
            canvas.state([Link(axis.name, datum.at, each.at) for each in (position, position.mirror) if each])


def _fitness_as_datum(position: Position) -> tuple[bool, bool, bool, float]:
    surfaces = [each.surface for each in position.landmarks]
    is_face = any(each.point is None for each in position.landmarks)
    return any(each.datum for each in surfaces), any(each.machined for each in surfaces), is_face, -position.at
