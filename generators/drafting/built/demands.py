"""What must stand on the sheets of a part. Each demand judges how well a view would show it, and then annotates it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np

from generators.drafting.built.faces import Band, Face, Flat, runs
from generators.drafting.canvas import Length
from generators.drafting.ledger import Size, Statement
from generators.drafting.lettering import width_of
from generators.drafting.marks import TEXT_HEIGHT, step
from generators.drafting.notation import number, size_text
from generators.drafting.projected_view import ProjectedView, ViewCanvas
from generators.language import Verbatim
from generators.parts.outline import Point
from generators.parts.space import Axis, Vector
from generators.parts.surfaces import Surface
from generators.solids.projection.body import Body
from generators.solids.projection.facets import Array

FAR_INSIDE, LARGE_VIEW = 35.0, 130.0  # on the paper

Plane = tuple[Vector, Vector]  # the sight of a section, and a point of its plane


class Demand(Protocol):
    def merit(self, view: ProjectedView) -> float:
        """Zero where the view cannot show it."""

    def planes(self, body: Body) -> list[Plane]:
        """Sections that may show it, should no other view do so."""

    def points(self, view: ProjectedView) -> Array:
        """Points that span what a view must show of it."""

    def put(self, canvas: ViewCanvas) -> None: ...


def planes_through(face: Face, body: Body) -> list[Plane]:
    """Sections that cut the face squarely: through its middle, or else through what is left of it."""
    if isinstance(face, Flat):
        square = [axis.direction for axis in Axis if not face.normal[axis.value]]
        return [(sight, point) for point in (face.middle, *face.remains(body)) for sight in square]
    middle = face.middle
    across = [(face.axis.direction, point) for point in (middle, *face.remains(body))]
    lengthwise = [(axis.direction, middle) for axis in Axis if axis is not face.axis]
    return across if face.bounds else lengthwise + across


def traces(faces: Sequence[Face], view: ProjectedView) -> Array:
    """The ends of the lines in which a view shows the faces."""
    return np.concatenate([face.trace(view).reshape(-1, 2) for face in faces])


def seen_length(face: Face, view: ProjectedView) -> float:
    """A measure between 1 and 2 of how much of the face is seen, or 0."""
    lines = face.trace(view)
    return 2 - 50 / (50 + float(np.linalg.norm(lines[:, 1] - lines[:, 0], axis=1).sum())) if len(lines) else 0.0


@dataclass(frozen=True)
class Callout:
    """A note on a leader to one of `faces`. With `face_on` it needs the view along the axis, as a radius does."""

    size: Size
    faces: tuple[Band, ...]
    lines: tuple[str, ...]
    face_on: bool = False

    def merit(self, view: ProjectedView) -> float:
        if view.looks_along(self.faces[0].axis.direction) != self.face_on:
            return 0.0
        return sum(seen_length(face, view) for face in self.faces)

    def planes(self, body: Body) -> list[Plane]:
        return planes_through(self.faces[0], body)

    def points(self, view: ProjectedView) -> Array:
        return traces(self.faces, view)

    def put(self, canvas: ViewCanvas) -> None:
        anchors = [anchor for face in self.faces for anchor in face.anchors(canvas.view)[:4]]
        canvas.note(anchors, self.lines, [self.size])


@dataclass(frozen=True)
class OutlineNote:
    """The words that state an outline, on a leader to one of its `sides` in the view along `axis`."""

    size: Size
    axis: Axis
    sides: tuple[Flat, ...]
    lines: tuple[str, ...]

    def merit(self, view: ProjectedView) -> float:
        return max(seen_length(side, view) for side in self.sides) if view.looks_along(self.axis.direction) else 0.0

    def planes(self, body: Body) -> list[Plane]:
        return [(self.axis.direction, self.sides[0].middle)]

    def points(self, view: ProjectedView) -> Array:
        return traces(self.sides, view)

    def put(self, canvas: ViewCanvas) -> None:
        anchors = [anchor for side in self.sides for anchor in side.anchors(canvas.view)[:2]]
        canvas.note(anchors[:16], self.lines, [self.size])


@dataclass(frozen=True)
class Finish:
    """The roughness, datum letter, tolerance frames and note of a face, or of faces that are machined as one."""

    size: Size
    faces: tuple[Face, ...]
    surface: Surface
    in_a_bore: bool = False

    def merit(self, view: ProjectedView) -> float:
        seen = max(seen_length(face, view) for face in self.faces)
        if isinstance(self.faces[0], Band) and not view.looks_along(self.faces[0].axis.direction):
            seen *= 2
        if self.in_a_bore and view.cutting(self.faces[0].middle):
            return 3 * seen
        # Sections have their bores to carry.
        return seen * (0.8 if view.camera.cuts else 1)

    def planes(self, body: Body) -> list[Plane]:
        return planes_through(self.faces[0], body)

    def points(self, view: ProjectedView) -> Array:
        return traces(self.faces, view)

    def put(self, canvas: ViewCanvas) -> None:
        anchors, surface = [each for face in self.faces for each in face.anchors(canvas.view)][:20], self.surface
        canvas.state([self.size])
        if surface.datum:
            canvas.datum(anchors, surface.datum)
        if surface.tolerances:
            canvas.tolerance(anchors, surface.tolerances, roughness=surface.roughness)
        elif surface.roughness:
            canvas.roughness(anchors, surface.roughness)
        if surface.note:
            canvas.note(anchors, [surface.note])


@dataclass(frozen=True)
class Diameter:
    """A cylinder with its fit, and the datum and tolerances of its axis. A bore is dimensioned `in_section`."""

    size: Size
    band: Band
    surface: Surface
    in_section: bool = False
    count: int = 1

    @property
    def symbols(self) -> int:
        surface = self.surface
        return sum(map(bool, (surface.roughness, surface.datum, surface.tolerances, surface.note)))

    def merit(self, view: ProjectedView) -> float:
        seen = seen_length(self.band, view)
        if not seen:
            return 0.0
        if view.looks_along(self.band.axis.direction):
            return 0.0 if self.in_section else seen + 1
        if self.in_section and not view.cutting(self.band.middle):
            # Half a bore lies open in the joint face of a split housing.
            return seen + 3 if not view.camera.cuts and self._stretch(view) else 0.0
        return seen + (3 if view.camera.cuts else 0.5) * bool(self._stretch(view))

    def planes(self, body: Body) -> list[Plane]:
        return planes_through(self.band, body)

    def points(self, view: ProjectedView) -> Array:
        return traces([self.band], view)

    def put(self, canvas: ViewCanvas) -> None:
        view, band, surface = canvas.view, self.band, self.surface
        text, anchors = (
            size_text(2 * band.radius, surface, f"{self.count}× Ø" if self.count > 1 else "Ø"),
            band.anchors(view),
        )
        words = Verbatim(text.replace("<>", number(2 * band.radius)))
        # Deep in a large part, a figure too large for its bore would come to lie in another.
        stretch = None if view.looks_along(band.axis.direction) else self._stretch(view)
        large = min(view.extent.width, view.extent.height) * canvas.scale > LARGE_VIEW and not view.crop
        if stretch and (large or _to_edge(band, view) * canvas.scale > FAR_INSIDE):
            short = (stretch[1] - stretch[0]) * canvas.scale < 2 * TEXT_HEIGHT
            stretch = None if short or width_of(words) + 2 > 2 * band.radius * canvas.scale else stretch

        def on_a_leader() -> None:
            finish = [Verbatim(f"Ra {number(surface.roughness)}")] if surface.roughness else []
            canvas.note(anchors, [words, *finish], [self.size], surface.tolerances)
            if surface.datum:
                canvas.datum(anchors, surface.datum)

        if stretch:
            (low, high), way = stretch, view.camera.heading(band.axis.direction)
            centre = view.flat(band.axis.point(*band.centre, low))
            start, end = (step(centre, (-way[1], way[0]), side * band.radius) for side in (1, -1))
            length = Length(start, end, way, text, [self.size], slide=high - low, roughness=surface.roughness)
            canvas.if_room(replace(length, datum=surface.datum, tolerances=surface.tolerances), on_a_leader)
        else:
            on_a_leader()
        if surface.note:
            canvas.note(anchors, [surface.note])

    def _level(self, point: Point, view: ProjectedView) -> float:
        way, zero = view.camera.heading(self.band.axis.direction), view.flat(self.band.axis.point(*self.band.centre, 0))
        return (point[0] - zero[0]) * way[0] + (point[1] - zero[1]) * way[1]

    def _stretch(self, view: ProjectedView) -> tuple[float, float] | None:
        """The longest stretch of the axis along which both sides are seen."""
        lines, (x, y) = self.band.trace(view), view.camera.heading(self.band.axis.direction)
        left = self.band.offsets(lines.mean(axis=1), view) > 0
        one, other = (
            [sorted(self._level(end, view) for end in run) for run in runs(side, (-y, x))]
            for side in (lines[left], lines[~left])
        )
        shared = [(max(a[0], b[0]), min(a[1], b[1])) for a in one for b in other]
        return max((each for each in shared if each[1] - each[0] > 0.3), key=lambda it: it[1] - it[0], default=None)


def _to_edge(band: Band, view: ProjectedView) -> float:
    """From a cylinder's side to the nearer edge of the view."""
    offsets = band.offsets(np.array(view.extent.corners), view)
    return float(min(offsets.max(), -offsets.min())) - band.radius


@dataclass(frozen=True)
class Width:
    """The fitted size between two opposite faces."""

    statements: Sequence[Statement]
    faces: tuple[Flat, Flat]
    surface: Surface

    def merit(self, view: ProjectedView) -> float:
        return math.prod(seen_length(face, view) for face in self.faces)

    def planes(self, body: Body) -> list[Plane]:
        return planes_through(self.faces[0], body)

    def points(self, view: ProjectedView) -> Array:
        return traces(self.faces, view)

    def put(self, canvas: ViewCanvas) -> None:
        view = canvas.view
        normal = view.camera.heading(self.faces[0].normal)
        one, other = (np.array(runs(face.trace(view), normal)[0]) for face in self.faces)
        side = np.array((-normal[1], normal[0])) + 0.0
        side *= 1 if (one.mean(axis=0) - view.extent.centre) @ side >= 0 else -1
        start, end = (tuple(run[np.argmax(run @ side)].tolist()) for run in (one, other))
        width = abs((self.faces[0].point - self.faces[1].point).dot(self.faces[0].normal))
        text, surface = size_text(width, self.surface), self.surface
        way = side[0] + 0.0, side[1] + 0.0
        canvas.dimension(Length(start, end, way, text, near=True, datum=surface.datum, tolerances=surface.tolerances))
        canvas.state(self.statements)


@dataclass(frozen=True)
class Passage:
    """A deep hole, which a section must follow to show where it leads."""

    mouth: Vector
    way: Vector
    depth: float

    def merit(self, view: ProjectedView) -> float:
        return float(view.shows_length(self.way) and view.cutting(self.mouth) is not None)

    def planes(self, body: Body) -> list[Plane]:
        return [(axis.direction, self.mouth) for axis in Axis if abs(self.way[axis.value]) < 1e-9]

    def points(self, view: ProjectedView) -> Array:
        return np.array([view.flat(self.mouth), view.flat(self.mouth + self.way * self.depth)])

    def put(self, canvas: ViewCanvas) -> None:
        """The section itself is what was asked for."""
