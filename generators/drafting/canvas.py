"""A view in the making. It takes geometry and annotations in the part's millimetres, and places them on paper."""

import functools
import math
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from generators.drafting import dimensions, leaders
from generators.drafting.block import Block, block_of
from generators.drafting.dimensions import Span
from generators.drafting.gaps import broken_at_text
from generators.drafting.leaders import Anchor
from generators.drafting.ledger import Datum, DatumReference, Flaw, Link, Size, Statement, datum_letters
from generators.drafting.lettering import LINE_PITCH, written
from generators.drafting.marks import (
    HEADING_HEIGHT,
    TEXT_HEIGHT,
    Arc,
    Box,
    Dimension,
    Hatch,
    Layer,
    Line,
    Mark,
    arc_through,
    bounds,
    dot,
    step,
)
from generators.drafting.notation import degrees, free_size, number
from generators.drafting.placer import AXIS, BODY, EDGE, STROKE, Placement, Placer
from generators.drafting.symbols import tolerance_frames
from generators.language import Verbatim, translate
from generators.parts.outline import Point, towards
from generators.parts.surfaces import Tolerance

Placements = Callable[[], Iterable[Placement]]

_OFF_A_DIMENSION = 2.0
_WITHOUT_LIMITS = ("<>", "Ø<>", "R<>")


@dataclass(frozen=True)
class Length:
    """A dimension from `start` to `end`, measured square to the unit vector `side`, where its line goes.

    The line stands clear of the whole view, or when it is `near` only of its own points and of `beyond`.
    With `slide` it has no extension lines: it ends on the outline, at most that far towards `side`.
    `<>` in `text` is the measured size, to so many decimal `places`.
    `running` dimensions from one `start` share a line as far as their figures have room.
    `datum` and `tolerances` stand in line with it, and so refer to its axis or middle plane.
    `roughness` stands on it, and refers to the surfaces at its ends. A `boxed` size is theoretically exact.
    """

    start: Point
    end: Point
    side: Point
    text: str = "<>"
    states: Sequence[Statement] = ()
    near: bool = False
    slide: float = 0.0
    running: bool = False
    beyond: Point | None = None
    roughness: float | None = None
    datum: str = ""
    tolerances: Sequence[Tolerance] = ()
    places: int = 3
    boxed: bool = False

    @property
    def value(self) -> float:
        return abs((self.end[0] - self.start[0]) * self.side[1] - (self.end[1] - self.start[1]) * self.side[0])


@dataclass
class _Leader:
    """An annotation that must touch one of its `anchors`, on a line of one of the kinds `flags`."""

    what: str
    anchors: list[Anchor]
    flags: int
    offer: Callable[[Sequence[Anchor]], Iterable[Placement]]

    def placements(self) -> Iterable[Placement]:
        return self.offer(self.anchors)


class Canvas:
    """Annotations may come in any order: `finish` places them all."""

    def __init__(self, scale: float, language: str) -> None:
        self.scale, self.language = scale, language
        self.marks: list[Mark] = []
        self._bodies: list[list[tuple[Point, ...]]] = []
        self._lengths: list[Length] = []
        self._planes: list[Placements] = []
        self._angles: list[Placements] = []
        self._symbols: list[Placements] = []
        self._notes: list[Placements] = []
        self._statements: list[Statement] = []
        self._leaders: list[_Leader] = []
        self._angles_given: set[tuple[object, ...]] = set()

    def at(self, point: Point) -> Point:
        """Where a point of the part lies on the paper."""
        return point[0] * self.scale, point[1] * self.scale

    def line(self, points: Iterable[Point], layer: Layer = Layer.OUTLINE) -> None:
        self.marks.append(Line(tuple(map(self.at, points)), layer))

    def arc(self, start: Point, middle: Point, end: Point, layer: Layer = Layer.OUTLINE) -> None:
        self.marks.append(arc_through(self.at(start), self.at(middle), self.at(end), layer))

    def circle(
        self, centre: Point, radius: float, layer: Layer = Layer.OUTLINE, start: float = 0.0, sweep: float = math.tau
    ) -> None:
        self.marks.append(Arc(self.at(centre), radius * self.scale, layer, start, sweep))

    def hatch(self, loops: Iterable[Iterable[Point]], angle: float = math.pi / 4, spacing: float = 2.5) -> None:
        """`spacing` is on the paper."""
        if rings := tuple(tuple(map(self.at, loop)) for loop in loops):
            self.marks.append(Hatch(rings, angle, spacing))

    def cover(self, loops: Iterable[Iterable[Point]]) -> None:
        """Say that the part lies here, so that notes keep off it. Nothing is drawn."""
        self._bodies.append([tuple(map(self.at, loop)) for loop in loops])

    def centre_line(self, start: Point, end: Point, overshoot: float = 3.0) -> None:
        direction = towards(start, end)
        ends = step(self.at(start), direction, -overshoot), step(self.at(end), direction, overshoot)
        self.marks.append(Line(ends, Layer.CENTRE))

    def centre_cross(self, centre: Point, radius: float) -> None:
        for direction in ((1, 0), (0, 1)):
            overshoot = min(3.0, 1 + radius * self.scale / 4)
            self.centre_line(step(centre, direction, -radius), step(centre, direction, radius), overshoot)

    def cutting_plane(self, path: Sequence[Point], sight: Point, letter: str, last_sight: Point | None = None) -> None:
        """Mark a section whose plane leaves the part at the ends of `path`, seen along `sight` (ISO 128-3)."""
        points = [self.at(point) for point in path]
        for end, before, arrow in (
            (points[0], points[1], sight),
            (points[-1], points[-2], last_sight or sight),
        ):
            self._planes.append(functools.partial(leaders.plane_placements, end, towards(before, end), arrow, letter))
        for before, corner, after in zip(points, points[1:], points[2:], strict=False):
            legs = step(corner, towards(corner, before), 3), corner, step(corner, towards(corner, after), 3)
            self.marks.append(Line(legs, Layer.CUT))

    def detail_ring(self, centre: Point, radius: float, letter: str) -> None:
        """Ring what an enlarged detail shows, and name it."""
        self.circle(centre, radius, Layer.THIN)
        self._symbols.append(functools.partial(leaders.ring_placements, self.at(centre), radius * self.scale, letter))

    def dimension(self, length: Length) -> None:
        for statement in length.states:
            stated = statement.value if isinstance(statement, Size | Link) else None
            if stated is not None and abs(stated - length.value) > 2e-3:
                raise ValueError(f"the dimension of {statement} measures {length.value:g}")
        self._lengths.append(length)

    def angle(
        self,
        vertex: Point,
        start: Point,
        end: Point,
        text: str = "<>",
        states: Iterable[Statement] = (),
        boxed: bool = False,
    ) -> None:
        """The angle anticlockwise from the leg that ends at `start` to the leg that ends at `end`."""
        first, last = (math.atan2(y - vertex[1], x - vertex[0]) for x, y in (start, end))
        text = translate(text, self.language).replace("<>", degrees((last - first) % math.tau))
        points = self.at(vertex), self.at(start), self.at(end)
        # Features that stand in line share one angle.
        key = (vertex, round(first, 4), round(last, 4))
        if key in self._angles_given:
            self.state(states)
            return
        self._angles_given.add(key)
        self._ask(self._angles, functools.partial(dimensions.about, *points, text, self.scale, boxed), states)

    def note(
        self,
        anchors: Sequence[Anchor],
        lines: Sequence[str],
        states: Iterable[Statement] = (),
        tolerances: Sequence[Tolerance] = (),
    ) -> None:
        """Text on a leader to whichever anchor has most room."""
        texts = [translate(line, self.language) for line in lines]
        frames = tolerance_frames(tolerances) if tolerances else None
        offer = functools.partial(leaders.note_placements, lines=texts, frames=frames)
        self._lead(self._notes, f"the note {' '.join(lines[:1])}", anchors, offer, EDGE | STROKE | AXIS)
        self.state([*states, *map(DatumReference, datum_letters(tolerances))])

    def roughness(self, anchors: Sequence[Anchor], value: float | None, machined: bool = True) -> None:
        offer = functools.partial(leaders.roughness_placements, roughness=value, machined=machined)
        self._lead(self._symbols, Verbatim("a roughness symbol"), anchors, offer)

    def tolerance(
        self,
        anchors: Sequence[Anchor],
        tolerances: Sequence[Tolerance],
        roughness: float | None = None,
        process: str = "",
    ) -> None:
        """Frames that refer to the surface itself. Its `roughness` and `process` may stand on them, on one leader."""
        process = translate(process, self.language)
        offer = functools.partial(
            leaders.frame_placements, frames=tolerance_frames(tolerances), roughness=roughness, process=process
        )
        self._lead(self._symbols, Verbatim("a tolerance frame"), anchors, offer)
        self.state(map(DatumReference, datum_letters(tolerances)))

    def datum(self, anchors: Sequence[Anchor], letter: str) -> None:
        """A datum that is the surface itself."""
        self._lead(
            self._symbols, f"datum {letter}", anchors, functools.partial(leaders.datum_placements, letter=letter)
        )
        self.state([Datum(letter)])

    def state(self, statements: Iterable[Statement]) -> None:
        """Record what marks of the caller's own say."""
        self._statements += statements

    def finish(self, title: str = "", remarks: Sequence[str] = ()) -> Block:
        """Place the annotations, and head the view. The part's origin stays at the origin of the paper."""
        drawn = [
            mark for mark in self.marks if isinstance(mark, Hatch) or getattr(mark, "layer", None) is Layer.OUTLINE
        ]
        extent = bounds(drawn or self.marks)
        placer = Placer(extent)
        placer.occupy(self.marks)
        flaws = self._keep_anchors_that_touch(placer)
        for loops in self._bodies:
            placer.fill(loops, BODY)
        spans = sorted(((self._span(each), each) for each in self._lengths), key=lambda pair: round(pair[0].length, 3))
        inner = [(span, length) for span, length in spans if length.slide or length.near]
        outer = [(span, length) for span, length in spans if not (length.slide or length.near)]
        flaws += _given_twice(span for span, _ in outer)
        rays = [
            (point, step(point, span.side, _level(extent, span.side) + 80 - dot(point, span.side)))
            for span, _ in outer
            for point in (span.start, span.end)
        ]
        # What belongs close to the part goes first, and the tiers of dimensions then stand clear of it.
        marks = list(self.marks)
        with placer.reserving(rays):
            marks += [mark for placements in self._planes for mark in placer.place(placements())]
            for span, length in sorted(inner, key=lambda pair: pair[1].slide):
                placed = placer.place(self._placements(span, length, extent, ()))
                marks += placed + _attached(placer, span, length, placed)
            self._keep_frames_off(marks)
            for placements in (*self._angles, *self._symbols, *self._notes):
                marks += placer.place(placements())
        tiers: list[tuple[Span, float]] = []
        for index, (span, length) in enumerate(outer):
            to_come = [end for other, _ in outer[index + 1 :] if other.side == span.side for end in other.ends]
            inside = [level for other, level in tiers if span.encloses(other)]
            marks += (placed := placer.place(self._placements(span, length, extent, to_come, inside)))
            if not length.running:
                tiers += [(span, dot(mark.through, span.side)) for mark in placed if isinstance(mark, Dimension)]
            if length.datum or length.tolerances or length.roughness:
                with placer.reserving(rays[2 * index + 2 :]):
                    marks += _attached(placer, span, length, placed)
        marks = broken_at_text(marks)
        x, y = extent.centre[0], bounds(marks).top + 4
        for remark in reversed(remarks):
            marks += written(translate(remark, self.language), (x, y), align=0)
            y += LINE_PITCH * TEXT_HEIGHT
        marks += written(translate(title, self.language), (x, y + 0.5), HEADING_HEIGHT, align=0)
        statements = [*self._statements, *flaws]
        for length in self._lengths:
            statements += [*length.states, *map(DatumReference, datum_letters(length.tolerances))]
            statements += [Datum(length.datum)] if length.datum else []
        return block_of(marks, statements)

    def _lead(
        self,
        queue: list[Placements],
        what: str,
        anchors: Sequence[Anchor],
        offer: Callable[[Sequence[Anchor]], Iterable[Placement]],
        flags: int = EDGE | STROKE,
    ) -> None:
        self._leaders.append(_Leader(what, self._on_paper(anchors), flags, offer))
        queue.append(self._leaders[-1].placements)

    def _keep_frames_off(self, marks: Sequence[Mark]) -> None:
        """A symbol in line with a dimension would refer to the axis, and not to the surface (ISO 1101)."""
        tips = [tip for mark in marks if isinstance(mark, Dimension) for tip in (mark.start, mark.end)]
        for leader in (each for each in self._leaders if not each.flags & AXIS):
            apart = [it for it in leader.anchors if all(math.dist(it.point, tip) > _OFF_A_DIMENSION for tip in tips)]
            leader.anchors = apart or leader.anchors

    def _keep_anchors_that_touch(self, placer: Placer) -> list[Flaw]:
        flaws = []
        for leader in self._leaders:
            touching = [each for each in leader.anchors if placer.touches(each.root or each.point, leader.flags)]
            if touching:
                leader.anchors = touching
            else:
                flaws.append(Flaw(f"the leader of {leader.what} ends on nothing"))
        return flaws

    def _ask(self, queue: list[Placements], placements: Placements, states: Iterable[Statement]) -> None:
        queue.append(placements)
        self.state(states)

    def _on_paper(self, anchors: Sequence[Anchor]) -> list[Anchor]:
        return [Anchor(self.at(point), normal, root and self.at(root)) for point, normal, root in anchors]

    def _span(self, length: Length) -> Span:
        is_free = length.text in _WITHOUT_LIMITS and not length.boxed
        figure = free_size(length.value) if is_free else number(length.value, length.places)
        text = translate(length.text, self.language).replace("<>", figure)
        return Span(self.at(length.start), self.at(length.end), length.side, text, self.scale, length.boxed)

    def _placements(
        self, span: Span, length: Length, extent: Box, to_come: Sequence[float], inside: Sequence[float] = ()
    ) -> Iterable[Placement]:
        """`inside` are the levels of the shorter dimensions that it must stand beyond."""
        if length.slide:
            return dimensions.across(span, length.slide * self.scale)
        own = max(dot(point, span.side) for point in (span.start, span.end, self.at(length.beyond or length.start)))
        level = own if length.near else max(own, _level(extent, span.side))
        if length.running:
            return dimensions.running(span, level)
        level = max([level, *(each + dimensions.TIER - dimensions.FIRST_TIER for each in inside)])
        return dimensions.in_tiers(span, level, to_come)


def _given_twice(spans: Iterable[Span]) -> list[Flaw]:
    """Dimensions with the same figure between the same two extension lines."""
    counts = Counter((span.text, span.side, *(round(end, 2) for end in span.ends)) for span in spans)
    return [Flaw(f"{text} stands twice") for (text, *_), count in counts.items() if count > 1]


def _attached(placer: Placer, span: Span, length: Length, placed: list[Mark]) -> list[Mark]:
    """The symbols that stand on a dimension's line."""
    dimension = next(mark for mark in placed if isinstance(mark, Dimension))
    level, figure = dot(dimension.through, span.side), dot(dimension.label.at, span.direction)
    tips, marks = [span.point(end, level) for end in span.ends], []
    ends = [Anchor(tip, step((0, 0), span.direction, sign)) for tip, sign in zip(tips, (-1, 1), strict=True)]
    # Where the figure stands beyond one end, they take the other.
    ends = ends[1:] if figure < span.ends[0] else ends[:1] if figure > span.ends[1] else ends
    if length.datum:
        marks += placer.place(leaders.datum_placements(ends, length.datum))
    if length.tolerances:
        marks += placer.place(leaders.frame_placements(ends, tolerance_frames(length.tolerances)))
    if length.roughness:
        up = (-span.direction[1] + 0.0, span.direction[0] + 0.0)
        anchors = [*leaders.along(tips[0], tips[1], up), *leaders.along(tips[0], tips[1], step((0, 0), up, -1))]
        anchors += [Anchor(step(tip, out, each), up, tip) for tip, out, _ in ends for each in (5, 10, 17)]
        marks += placer.place(leaders.roughness_placements(anchors, length.roughness, machined=True))
    return marks


def _level(box: Box, side: Point) -> float:
    return max(dot(corner, side) for corner in box.corners)
