"""What a sheet is made of: plain marks in millimetres of paper, y up, angles in radians."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

from generators.parts.outline import Point

TEXT_HEIGHT = 2.5  # of capitals, ISO 3098
HEADING_HEIGHT = 3.5
LARGE_LETTERING = 1.4  # on A1 and A0 all lettering is one size of ISO 3098 larger
THREAD_ARC = math.radians(100), math.radians(275)  # start and sweep of a thread's thin circle, ISO 6410-1


class Layer(Enum):
    """A DXF layer, with the line width and dashes of ISO 128-2 and its colour number on the screen."""

    OUTLINE = (0.5, (), 7)
    THIN = (0.25, (), 4)
    CENTRE = (0.25, (9.0, 1.2, 0.6, 1.2), 1)
    HIDDEN = (0.25, (3.0, 1.0), 2)
    HATCH = (0.18, (), 8)
    DIMENSION = (0.25, (), 3)
    TEXT = (0.25, (), 7)
    CUT = (0.7, (), 6)
    FRAME = (0.7, (), 7)
    TABLE = (0.25, (), 9)
    WARNING = (0.7, (), 1)

    def __init__(self, width: float, dashes: tuple[float, ...], colour: int) -> None:
        self.width, self.dashes, self.colour = width, dashes, colour


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> Point:
        return (self.left + self.right) / 2, (self.bottom + self.top) / 2

    @property
    def corners(self) -> tuple[Point, ...]:
        return (self.left, self.bottom), (self.right, self.bottom), (self.right, self.top), (self.left, self.top)

    def grown(self, margin: float) -> "Box":
        return Box(self.left - margin, self.bottom - margin, self.right + margin, self.top + margin)

    def moved(self, x: float, y: float) -> "Box":
        return Box(self.left + x, self.bottom + y, self.right + x, self.top + y)

    def meets(self, other: "Box") -> bool:
        """Whether they share more than an edge."""
        across = min(self.right, other.right) - max(self.left, other.left)
        return across > 1e-6 and min(self.top, other.top) - max(self.bottom, other.bottom) > 1e-6


@dataclass(frozen=True, slots=True)
class Line:
    """A polyline. It is closed when it ends where it starts; a `filled` one is a triangle."""

    points: tuple[Point, ...]
    layer: Layer = Layer.OUTLINE
    filled: bool = False


@dataclass(frozen=True, slots=True)
class Arc:
    """Anticlockwise from `start` over `sweep`: a whole circle unless told otherwise."""

    centre: Point
    radius: float
    layer: Layer = Layer.OUTLINE
    start: float = 0.0
    sweep: float = math.tau

    @property
    def points(self) -> tuple[Point, ...]:
        """A polyline within 0.02 mm of the arc."""
        count = max(2, math.ceil(self.sweep * math.sqrt(self.radius / 0.16)))
        return tuple(polar(self.centre, self.radius, self.start + self.sweep * i / count) for i in range(count + 1))


@dataclass(frozen=True, slots=True)
class Hatch:
    """Parallel lines over what lies inside an odd number of `loops`. A `spacing` of 0 fills it black."""

    loops: tuple[tuple[Point, ...], ...]
    angle: float = math.pi / 4
    spacing: float = 2.5


@dataclass(frozen=True, slots=True)
class Text:
    """One line as it is printed. `at` is on the baseline: its start (`align` -1), middle (0) or end (1)."""

    text: str
    at: Point
    width: float
    height: float = TEXT_HEIGHT
    align: int = -1
    angle: float = 0.0
    layer: Layer = Layer.TEXT

    def point(self, along: float, up: float) -> Point:
        """Measured from the start of the baseline."""
        along -= self.width * (self.align + 1) / 2
        cos, sin = math.cos(self.angle), math.sin(self.angle)
        return self.at[0] + along * cos - up * sin, self.at[1] + along * sin + up * cos

    @property
    def points(self) -> tuple[Point, ...]:
        low, high = -0.2 * self.height, 1.1 * self.height
        return self.point(0, low), self.point(self.width, low), self.point(self.width, high), self.point(0, high)


@dataclass(frozen=True, slots=True)
class Dimension:
    """What it measures, and the `strokes` and `label` that show it. `scale` is that of its view.

    A length runs from `start` to `end` in the direction of its label, on the line `through` a point. With a `vertex`
    it is the angle there, anticlockwise from `start` to `end`. A `boxed` one is theoretically exact.
    """

    start: Point
    end: Point
    through: Point
    scale: float
    label: Text
    strokes: tuple[Line | Arc, ...]
    vertex: Point | None = None
    boxed: bool = False


@dataclass(frozen=True, slots=True)
class Symbol:
    """Marks that a CAD program handles as one thing, such as a tolerance frame. They are given about the point `at`."""

    name: str
    marks: tuple["Mark", ...]
    at: Point = (0.0, 0.0)


Mark = Line | Arc | Hatch | Text | Dimension | Symbol


def polar(centre: Point, radius: float, angle: float) -> Point:
    return centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)


def step(point: Point, direction: Point, distance: float) -> Point:
    return point[0] + direction[0] * distance, point[1] + direction[1] * distance


def dot(first: Point, second: Point) -> float:
    return first[0] * second[0] + first[1] * second[1]


def around(points: Iterable[Point]) -> Box:
    xs, ys = zip(*points, strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


def outline_of(box: Box, layer: Layer) -> Line:
    return Line((*box.corners, box.corners[0]), layer)


def arc_through(start: Point, middle: Point, end: Point, layer: Layer = Layer.OUTLINE) -> Arc:
    a, b, c = complex(*start), complex(*middle), complex(*end)
    ratio = (c - a) / (b - a)
    centre = a + (b - a) * (ratio - abs(ratio) ** 2) / (2j * ratio.imag)
    first, last = (a - centre, c - centre) if ratio.imag > 0 else (c - centre, a - centre)
    begin = math.atan2(first.imag, first.real)
    sweep = (math.atan2(last.imag, last.real) - begin) % math.tau
    return Arc((centre.real, centre.imag), abs(first), layer, begin, sweep)


def flattened(marks: Iterable[Mark]) -> Iterator[Line | Arc | Hatch | Text]:
    for mark in marks:
        if isinstance(mark, Dimension):
            yield from (*mark.strokes, mark.label)
        elif isinstance(mark, Symbol):
            yield from flattened(moved(mark.marks, *mark.at))
        else:
            yield mark


def bounds(marks: Iterable[Mark]) -> Box:
    points: list[Point] = []
    for mark in flattened(marks):
        for loop in mark.loops if isinstance(mark, Hatch) else (mark.points,):
            points += loop
    return around(points)


def moved(marks: Iterable[Mark], x: float, y: float) -> list[Mark]:
    return [_mapped(mark, 1.0, x, y) for mark in marks]


def magnified(marks: Iterable[Mark], factor: float) -> list[Mark]:
    """Larger about the origin, lettering and all."""
    return [_mapped(mark, factor, 0.0, 0.0) for mark in marks]


def _mapped(mark: Mark, factor: float, x: float, y: float) -> Mark:
    def points(given: Iterable[Point]) -> tuple[Point, ...]:
        return tuple([(u * factor + x, v * factor + y) for u, v in given])

    def stroke(each: Line | Arc) -> Line | Arc:
        if isinstance(each, Line):
            return Line(points(each.points), each.layer, each.filled)
        return Arc(points([each.centre])[0], each.radius * factor, each.layer, each.start, each.sweep)

    def text(each: Text) -> Text:
        (at,) = points([each.at])
        return Text(each.text, at, each.width * factor, each.height * factor, each.align, each.angle, each.layer)

    if isinstance(mark, Line | Arc):
        return stroke(mark)
    if isinstance(mark, Text):
        return text(mark)
    if isinstance(mark, Hatch):
        return Hatch(tuple(map(points, mark.loops)), mark.angle, mark.spacing * factor)
    if isinstance(mark, Symbol):
        inner = mark.marks if factor == 1 else tuple(magnified(mark.marks, factor))
        return Symbol(mark.name, inner, points([mark.at])[0])
    start, end, through = points((mark.start, mark.end, mark.through))
    vertex = mark.vertex and points([mark.vertex])[0]
    strokes = tuple(map(stroke, mark.strokes))
    return Dimension(start, end, through, mark.scale * factor, text(mark.label), strokes, vertex, mark.boxed)
