"""Views that are projected from solids, and the marks that say where each is taken."""

import cmath
import functools
import itertools
import math
import string
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from generators.drafting.block import BOTTOM, LEFT, RIGHT, TOP, Block
from generators.drafting.canvas import Canvas, Length
from generators.drafting.clearings import STRAY, hatched_around_text, loops_of, spoilt_figures
from generators.drafting.leaders import along
from generators.drafting.lettering import plain
from generators.drafting.marks import HEADING_HEIGHT, Box, Dimension, Layer, Line, Mark, around, dot, step
from generators.drafting.notation import number
from generators.drafting.placer import Placement
from generators.drafting.symbols import PEN, arrow
from generators.language import Verbatim, phrase
from generators.parts.outline import Point, towards
from generators.parts.space import Vector
from generators.solids.projection.camera import Camera
from generators.solids.projection.curves import CircleArc, curves
from generators.solids.projection.facets import Array
from generators.solids.projection.scene import Picture

SQUARE = 1e-6  # of a cosine
_MARK_ROOM = 11.0  # that the arrow and letter of a cutting plane take
# ISO 128-3 leaves out the letters that pass for figures; X, Y and Z head the hole tables.
LETTERS = tuple(letter for letter in string.ascii_uppercase if letter not in "IOQXYZ")


def square_to(one: Vector, other: Vector) -> bool:
    return abs(one.dot(other)) < SQUARE


def parallel(one: Vector, other: Vector) -> bool:
    return abs(one.dot(other)) > 1 - SQUARE


@dataclass(frozen=True, eq=False)
class ProjectedView:
    """One picture, or the strips of a section that is developed along `path`. A detail has a `crop`."""

    pictures: tuple[Picture, ...]
    path: tuple[Vector, ...] = ()
    crop: Box | None = None

    @property
    def camera(self) -> Camera:
        return self.pictures[0].camera

    @functools.cached_property
    def lines(self) -> Array:
        """The visible segments on the paper, at full size."""
        return np.concatenate([picture.lines[:, :, :2] for picture in self.pictures])

    @functools.cached_property
    def in_space(self) -> Array:
        """The same segments where they lie on the solid."""
        return np.concatenate([picture.camera.unseen(picture.lines) for picture in self.pictures])

    @functools.cached_property
    def traces(self) -> dict[object, Array]:
        """The lines in which it shows each face that has been looked for."""
        return {}

    @functools.cached_property
    def extent(self) -> Box:
        return Box(*self.lines.min(axis=(0, 1)).tolist(), *self.lines.max(axis=(0, 1)).tolist())

    @functools.cached_property
    def curves(self) -> tuple[list[tuple[Point, ...]], list[CircleArc]]:
        return curves(self.lines)

    @functools.cached_property
    def cut_edges(self) -> "ProjectedView":
        """Only the lines that lie in the cutting plane."""
        kept = (
            each.only((np.abs(each.lines[:, :, 2]).max(axis=1) < 1e-3) & each.camera.cuts) for each in self.pictures
        )
        return replace(self, pictures=tuple(kept))

    @functools.cached_property
    def cut_face(self) -> shapely.Geometry:
        """All that is to be hatched, as one region."""
        faces = [face for picture in self.pictures for face in picture.faces.values()]
        return shapely.union_all(shapely.buffer(faces, 1e-3, join_style="mitre") if faces else [])

    def cropped(self, window: Box) -> "ProjectedView":
        pictures = (picture.cropped(window) for picture in self.pictures)
        return ProjectedView(tuple(picture for picture in pictures if len(picture.lines)), self.path, window)

    def looks_along(self, direction: Vector) -> bool:
        return not self.path and parallel(self.camera.sight, direction)

    def shows_length(self, direction: Vector) -> bool:
        """Whether sizes in this direction appear true."""
        return parallel(self.camera.right, direction) if self.path else square_to(self.camera.sight, direction)

    def cutting(self, point: Vector) -> Camera | None:
        """The camera whose cutting plane holds the point."""
        if point not in self._cutters:
            cameras = (picture.camera for picture in self.pictures)
            through = (each for each in cameras if each.cuts and abs(each.depth(point)) < 1e-3)
            within = (each for each in through if each.window[1] - 1e-3 < each.flat(point)[1] < each.window[3] + 1e-3)
            self._cutters[point] = next(within, None)
        return self._cutters[point]

    @functools.cached_property
    def _cutters(self) -> dict[Vector, Camera | None]:
        return {}

    def flat(self, point: Vector) -> Point:
        return (self.cutting(point) or self.camera).flat(point)

    def can_locate(self, other: "ProjectedView") -> bool:
        """Whether the cutting plane or the viewing arrow of `other` can be marked here."""
        if other.path:
            return self.looks_along(other.camera.right)
        return not self.path and square_to(self.camera.sight, other.camera.sight)

    def turn_to(self, other: "ProjectedView") -> int:
        """By how many degrees `other` is drawn turned anticlockwise from how it would be projected from this view."""
        if other.path:
            return 0
        hinge = self.camera.sight.cross(other.camera.sight)
        here, there = (complex(*each.camera.heading(hinge)) for each in (self, other))
        return round(math.degrees(cmath.phase(there / here)))


@dataclass(frozen=True, eq=False)
class _Wish:
    length: Length
    otherwise: Callable[[], None] | None


class ViewCanvas(Canvas):
    """A canvas with the visible lines of a view on it."""

    def __init__(self, view: ProjectedView, scale: float, language: str) -> None:
        super().__init__(scale, language)
        self.view = view
        self._if_room: list[_Wish] = []
        self._draw(*view.curves, Layer.OUTLINE)
        if view.crop:
            self.line((*view.crop.corners, view.crop.corners[0]), Layer.THIN)

    def trace(self, lines: shapely.Geometry, layer: Layer = Layer.OUTLINE) -> None:
        points, which = shapely.get_coordinates(shapely.get_parts(lines), return_index=True)
        self._draw(*curves(np.stack((points[:-1], points[1:]), axis=1)[which[:-1] == which[1:]]), layer)

    def _draw(self, polylines: Iterable[Sequence[Point]], arcs: Iterable[CircleArc], layer: Layer) -> None:
        for polyline in polylines:
            self.line(polyline, layer)
        for arc in arcs:
            self.circle(arc.centre, arc.radius, layer, arc.start, arc.sweep)

    def line(self, points: Iterable[Point], layer: Layer = Layer.OUTLINE) -> None:
        points, crop = list(points), self.view.crop
        if crop and not all(crop.left <= x <= crop.right and crop.bottom <= y <= crop.top for x, y in points):
            for piece in _within(points, crop):
                super().line(piece, layer)
        else:
            super().line(points, layer)

    def centre_line(self, start: Point, end: Point, overshoot: float = 3.0) -> None:
        """It ends with the view, where only a part of its feature is seen."""
        for piece in _within((start, end), self.view.extent):
            super().centre_line(piece[0], piece[-1], overshoot)

    def hatch_region(self, region: shapely.Geometry, angle: float = math.pi / 4, spacing: float = 2.5) -> None:
        self.hatch(loops_of(region.simplify(0.03 / self.scale)), angle, spacing)

    def locate(self, other: ProjectedView, letter: str) -> None:
        """Mark the cutting plane of a section, or the arrow of a view."""
        camera = self.view.camera
        sights = [camera.heading(picture.camera.sight) for picture in other.pictures]
        if not other.camera.cuts:
            self._symbols.append(functools.partial(self._arrows, sights[0], letter))
            return
        self.cutting_plane(_plane_trace(self.view, other), sights[0], letter, sights[-1])

    def repeats(self, start: Point, end: Point, side: Point) -> bool:
        """Whether a dimension at this side of the view runs between the same two extension lines already."""
        along = -side[1], side[0]

        def levels(*points: Point) -> list[float]:
            return sorted(round(dot(point, along), 3) for point in points)

        outer = (each for each in self._lengths if each.side == side and not (each.near or each.slide))
        return any(levels(each.start, each.end) == levels(start, end) for each in outer)

    def if_room(self, length: Length, otherwise: Callable[[], None] | None = None) -> None:
        """A dimension within the view that is left out, with what it states, unless its figure finds a clear place.

        `otherwise` then says the same in another way.
        """
        self._if_room.append(_Wish(length, otherwise))

    def finish(self, title: str = "", remarks: Sequence[str] = ()) -> Block:
        """Hatching gives way to any text that had to stand on it."""
        certain = self._lengths
        while True:
            self._lengths = [*certain, *(each.length for each in self._if_room)]
            block = super().finish(title, remarks)
            self._lengths = certain
            spoilt = self._spoilt(block)
            if not spoilt:
                return replace(block, marks=tuple(hatched_around_text(block.marks)))
            for each in spoilt:
                self._if_room.remove(each)
                if each.otherwise:
                    each.otherwise()

    def _spoilt(self, block: Block) -> list[_Wish]:
        """A figure far out on its own line reads better than a leader, so only one that may be left out can stray."""
        spoilt = []
        for needed, stray in (False, STRAY), (True, math.inf):
            wishes = [each for each in self._if_room if bool(each.otherwise) == needed]
            marks = spoilt_figures(block.marks, {self._span(each.length).text for each in wishes}, stray)
            spoilt += [each for each in wishes if any(self._is_drawn_as(each.length, mark) for mark in marks)]
        return spoilt

    def _is_drawn_as(self, length: Length, mark: Dimension) -> bool:
        reach = math.dist(self.at(length.start), mark.start), math.dist(self.at(length.start), mark.end)
        return mark.label.text == self._span(length).text and min(reach) < length.slide * self.scale + 1e-3

    def frame_detail(self, window: Box, letter: str) -> None:
        self.line((*window.corners, window.corners[0]), Layer.THIN)
        sides = zip(itertools.pairwise((*window.corners, window.corners[0])), (BOTTOM, RIGHT, TOP, LEFT), strict=True)
        self.note(
            [each for ends, side in sides for each in along(*ends, side)],
            [phrase("Detail {letter}", letter=Verbatim(letter))],
        )

    def tag(self, centre: Point, radius: float, text: str) -> None:
        """A short name close beside a circle, on a line to it only where there is no room."""
        middle, ring = self.at(centre), radius * self.scale
        label = around(plain(text, (0, 0), align=0).points)

        def placement(reach: float, angle: float) -> Placement:
            out = math.cos(angle), math.sin(angle)
            near = step(middle, out, ring + reach + 0.4)
            x = near[0] + math.copysign(label.width / 2 + 0.3, out[0])
            y = near[1] + math.copysign(label.height / 2, out[1]) - label.centre[1]
            stems = [(step(middle, out, ring), near)] * (reach > 0)
            marks: list[Mark] = [plain(text, (x, y), align=0), *(Line(stem, PEN) for stem in stems)]
            return Placement(3 * reach, (label.moved(x, y).grown(0.2),), stems, lambda: marks, may_lie_on_body=True)

        angles = [math.radians(angle) for angle in (45, 135, 315, 225, 15, 165, 345, 195, 75, 105, 285, 255)]
        reaches = (0, 2.5, 5, 8, 12, 17, 24, 34, 50)
        self._symbols.insert(0, lambda: (placement(reach, angle) for reach in reaches for angle in angles))

    def _arrows(self, sight: Point, letter: str) -> Iterator[Placement]:
        corners = [self.at(corner) for corner in self.view.extent.corners]
        across = (-sight[1], sight[0])
        level = min(dot(corner, sight) for corner in corners)
        low, high = (pick(dot(corner, across) for corner in corners) for pick in (min, max))
        for away in range(3, 90, 3):
            for share in (0.4, 0.6, 0.3, 0.7, 0.2, 0.8):
                tip = step(step((0, 0), across, low + share * (high - low)), sight, level - away)
                tail = step(tip, sight, -9)
                x, y = step(tail, sight, -3)
                text = plain(letter, (x, y - HEADING_HEIGHT / 2), HEADING_HEIGHT, align=0)
                marks: list[Mark] = [Line((tail, tip), PEN), arrow(tip, sight, 3.5), text]
                yield Placement(away, (around((tip, *text.points)).grown(1),), (), marks.copy)


def plane_marks(parent: ProjectedView, other: ProjectedView, scale: float) -> list[Box]:
    """The room on the paper of `parent` that the ends of the cutting plane of `other` want."""
    if not other.camera.cuts:
        return []
    path, boxes = _plane_trace(parent, other), []
    for end, before, picture in ((path[0], path[1], other.pictures[0]), (path[-1], path[-2], other.pictures[-1])):
        foot = step((end[0] * scale, end[1] * scale), towards(before, end), 7)
        boxes.append(around((foot, step(foot, parent.camera.heading(picture.camera.sight), -_MARK_ROOM))).grown(3))
    return boxes


def turn_remark(parent: ProjectedView, other: ProjectedView) -> list[str]:
    """What a view says of itself when it does not lie as its arrow gives it (ISO 128-3)."""
    turn = parent.turn_to(other)
    words = "turned {angle}° anticlockwise" if turn > 0 else "turned {angle}° clockwise"
    return [phrase(words, angle=abs(turn))] if turn else []


def _plane_trace(parent: ProjectedView, other: ProjectedView) -> list[Point]:
    """The cutting plane of `other` as `parent` shows it, out to the edges of that view."""
    camera, box = parent.camera, parent.extent
    if other.path:
        path = [camera.flat(point) for point in other.path]
    else:
        sight = camera.heading(other.camera.sight)
        middle = step(box.centre, sight, dot(camera.flat(other.camera.origin), sight) - dot(box.centre, sight))
        path = [step(middle, (-sight[1], sight[0]), reach) for reach in (-1e-3, 1e-3)]

    def leaving(before: Point, point: Point) -> Point:
        out = towards(before, point)
        walls = zip(point, out, (box.left, box.bottom), (box.right, box.top), strict=True)
        distance = min(((high if way > 0 else low) - at) / way for at, way, low, high in walls if abs(way) > SQUARE)
        return step(point, out, max(distance, 0))

    return [leaving(path[1], path[0]), *path[1:-1], leaving(path[-2], path[-1])]


def _within(points: Iterable[Point], box: Box) -> list[list[Point]]:
    pieces = shapely.get_parts(shapely.LineString(list(points)) & shapely.box(*box.grown(1e-3)))
    return [list(piece.coords) for piece in pieces if piece.length > 1e-2]


def overall(points: Array, sides: Iterable[Point]) -> list[Length]:
    """The width or height of the points as auxiliary dimensions, from those that reach furthest."""
    lengths = []
    for side in sides:
        levels, reach = points @ (abs(side[1]), abs(side[0])), points @ side
        ends = (np.argmax(np.where(abs(levels - at) < 1e-3, reach, -np.inf)) for at in (levels.min(), levels.max()))
        start, end = ((float(points[each, 0]), float(points[each, 1])) for each in ends)
        lengths.append(Length(start, end, side, Verbatim(f"({number(float(np.ptp(levels)), 1)})")))
    return lengths


def letters(taken: Collection[str] = ()) -> Iterator[str]:
    """Names for views."""
    doubled: Sequence[str] = [first + second for first in LETTERS for second in LETTERS]
    return (name for name in (*LETTERS, *doubled) if name not in taken)
