"""The places that a dimension may take, and how it is drawn there (ISO 129-1). All points are on the paper."""

import functools
import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from generators.drafting.lettering import plain, width_of
from generators.drafting.marks import TEXT_HEIGHT, Arc, Box, Dimension, Line, Mark, Text, around, dot, polar, step
from generators.drafting.placer import Placement, Segment
from generators.drafting.symbols import ARROW, PEN, arrow
from generators.parts.outline import Point

FIRST_TIER = 9.0
TIER = 6.5
TEXT_GAP = 1.0
OVERSHOOT = 1.5
_TIERS = 50
_BOX_MARGIN = 0.6  # round a theoretically exact figure
_LEAST_ARC = 12.0  # the radius of an angle's arc
_CROSSED_LATER = 30.0  # the cost of a label on the path of an extension line that is still to come


@dataclass(frozen=True)
class Span:
    """A length between two points, measured square to `side`, which is the way out to its dimension line."""

    start: Point
    end: Point
    side: Point
    text: str
    scale: float
    boxed: bool = False

    @functools.cached_property
    def angle(self) -> float:
        """Of the label, which reads from below or from the right."""
        angle = math.atan2(self.side[0], -self.side[1]) % math.pi
        return angle - math.pi if angle > math.pi / 2 + 1e-6 else angle

    @functools.cached_property
    def direction(self) -> Point:
        return round(math.cos(self.angle), 12), round(math.sin(self.angle), 12)

    @functools.cached_property
    def ends(self) -> tuple[float, float]:
        first, second = dot(self.start, self.direction), dot(self.end, self.direction)
        return min(first, second), max(first, second)

    @functools.cached_property
    def width(self) -> float:
        return width_of(self.text) + 2 * _BOX_MARGIN * self.boxed

    @property
    def length(self) -> float:
        return self.ends[1] - self.ends[0]

    @property
    def cramped(self) -> bool:
        """Whether the arrows must stand outside."""
        return self.length < 2.5 * ARROW

    def encloses(self, other: "Span") -> bool:
        return other.side == self.side and self.ends[0] - 1e-6 < other.ends[0] and other.ends[1] < self.ends[1] + 1e-6

    def point(self, along: float, level: float) -> Point:
        return along * self.direction[0] + level * self.side[0], along * self.direction[1] + level * self.side[1]


def in_tiers(span: Span, clear_of: float, to_come: Sequence[float]) -> Iterator[Placement]:
    """Lines ever further beyond the level `clear_of`. Other extension lines will cross them at `to_come`."""
    middles = [
        (cost + _CROSSED_LATER * any(abs(each - middle) < span.width / 2 + 0.6 for each in to_come), middle)
        for cost, middle in _label_middles(span, (0, 3, 6, 10, 15, 22))
    ]
    places = sorted((cost + TIER * tier, tier, middle) for tier in range(_TIERS) for cost, middle in middles)
    for cost, tier, middle in places:
        yield _placement(span, cost, clear_of + FIRST_TIER + TIER * tier, middle, extended=True)


def running(span: Span, clear_of: float) -> Iterator[Placement]:
    """A line that it shares with others from the same origin, each with its figure at its own arrow."""
    origin, end = dot(span.start, span.direction), dot(span.end, span.direction)
    sign = math.copysign(1, end - origin)
    before, beyond = (end + sign * way * (span.width / 2 + 1) for way in (-1, 1))
    middles = [(0, before), (3, beyond)] if span.length > span.width + 2 else [(0, beyond)]

    def placement(tier: int, cost: float, middle: float) -> Placement:
        level = clear_of + FIRST_TIER + TIER * tier
        whole = _placement(span, TIER * tier + cost, level, middle, extended=True)
        line = span.point(origin, level), span.point(end, level)

        def draw() -> list[Mark]:
            dimension, *tails = whole.draw()
            assert isinstance(dimension, Dimension)
            strokes = (Arc(line[0], 0.9, PEN), arrow(line[1], step((0, 0), span.direction, sign)))
            lines = (Line(each, PEN) for each in (line, *whole.extensions))
            return [replace(dimension, strokes=(*strokes, *lines)), *tails]

        return whole._replace(lines=(), draw=draw, extensions=(line, *whole.extensions))

    return (placement(tier, *middle) for tier in range(_TIERS) for middle in middles)


def across(span: Span, slide: float) -> Iterator[Placement]:
    """Lines that end on the outline itself, up to `slide` from the span's points towards its side."""
    base = dot(span.start, span.side)
    count = max(2, min(12, int(slide / 1.5)))
    shares = [index / (count + 1) for index in range(1, count + 1)] + [0.5]
    middles = _label_middles(span, (0, 3, 6, 10, 15, 20, 26, 33, 41, 50))
    places = sorted((cost + 6 * abs(share - 0.5), share, middle) for share in shares for cost, middle in middles)
    for cost, share, middle in places:
        yield _placement(span, cost, base + slide * share, middle, extended=False)


def _label_middles(span: Span, leads: Sequence[float]) -> list[tuple[float, float]]:
    """Places along the line for the middle of the label, with their costs: between the arrows, then beyond them."""
    low, high = span.ends
    room = (span.length - span.width) / 2 - 0.8
    middles = []
    if room >= 0:
        shifts = {0.0, *(min(shift, room) for shift in (span.width / 2 + 1.5, room / 3, room * 2 / 3, room - ARROW))}
        middles = [
            (3 * shift / (room + 1) + (shift > 0) + 0.1 * (sign < 0), (low + high) / 2 + sign * shift)
            for shift in sorted(shifts)
            for sign in (1, -1)
            if shift > 0 or (shift == 0 and sign > 0)
        ]
    reach = span.width / 2 + (ARROW + 0.5 if span.cramped else 2)
    for lead in leads:
        middles += [(9 + 0.8 * lead, high + reach + lead), (12 + 0.8 * lead, low - reach - lead)]
    return middles


def _placement(span: Span, cost: float, level: float, middle: float, extended: bool) -> Placement:
    low, high = span.ends
    up = (-span.direction[1], span.direction[0])
    first, last = middle - span.width / 2, middle + span.width / 2
    feet = span.point(first - 0.2, level), span.point(last + 0.2, level)
    lowest = TEXT_GAP - (0.1 if extended else 0.6)  # within a view no edge may pass under the label
    highest = TEXT_GAP + TEXT_HEIGHT + (_BOX_MARGIN + 0.3 if span.boxed else 0.3)
    label = around(step(foot, up, rise) for foot in feet for rise in (lowest, highest))
    # Dimensions in a row share their ends, so these are left out of the room taken.
    stub = ARROW + 1.5 if span.cramped else -1.0
    reach = min(low - stub, first if first < low else math.inf), max(high + stub, last if last > high else -math.inf)
    extensions: list[Segment] = []
    if extended:
        extensions = [
            (each, span.point(dot(each, span.direction), level + OVERSHOOT)) for each in (span.start, span.end)
        ]

    def draw() -> list[Mark]:
        tips = span.point(low, level), span.point(high, level)
        out = -1 if span.cramped else 1
        heads = [arrow(tip, step((0, 0), span.direction, sign * out)) for tip, sign in zip(tips, (-1, 1), strict=True)]
        stem = max(stub, 0)
        strokes = [Line((span.point(low - stem, level), span.point(high + stem, level)), PEN), *heads]
        strokes += [Line(extension, PEN) for extension in extensions]
        text = plain(span.text, step(span.point(middle, level), up, TEXT_GAP), align=0, angle=span.angle, layer=PEN)
        start, end = (span.start, span.end) if extended else tips
        # A program that redraws the dimension stops its line at the arrows, so the rest is a line of its own.
        tails = [(first, low)] * (first < low) + [(high, last)] * (last > high)
        return [
            Dimension(start, end, tips[1], span.scale, text, tuple(strokes), boxed=span.boxed),
            *([_box_round(text)] if span.boxed else []),
            *(Line((span.point(near, level), span.point(far, level)), PEN) for near, far in tails),
        ]

    line = span.point(reach[0], level), span.point(reach[1], level)
    return Placement(cost, (label,), (line,), draw, extensions, may_lie_on_body=not extended)


def _box_round(text: Text) -> Line:
    """It is a line of its own, since LibreCAD draws no box when it redraws a dimension."""
    left, right, low, high = -_BOX_MARGIN, text.width + _BOX_MARGIN, -_BOX_MARGIN, text.height + _BOX_MARGIN
    corners = (left, low), (right, low), (right, high), (left, high), (left, low)
    return Line(tuple(text.point(*corner) for corner in corners), PEN)


def about(vertex: Point, start: Point, end: Point, text: str, scale: float, boxed: bool = False) -> Iterator[Placement]:
    """Arcs for the angle at `vertex`, anticlockwise from the leg that ends at `start` to that which ends at `end`."""
    first, last = (math.atan2(y - vertex[1], x - vertex[0]) for x, y in (start, end))
    sweep = (last - first) % math.tau
    legs = (first, math.dist(vertex, start)), (first + sweep, math.dist(vertex, end))
    half_width, half_height = width_of(text) / 2 + 0.3, TEXT_HEIGHT / 2 + 0.4
    if boxed:
        half_width, half_height = half_width + _BOX_MARGIN, half_height + _BOX_MARGIN

    def placement(cost: float, radius: float, share: float) -> Placement:
        arc, bearing = Arc(vertex, radius, PEN, first, sweep), first + sweep * share
        clear = half_width * abs(math.cos(bearing)) + half_height * abs(math.sin(bearing)) + 0.8
        x, y = polar(vertex, radius + clear, bearing)
        extensions = [
            (polar(vertex, leg, angle), polar(vertex, radius + OVERSHOOT, angle)) for angle, leg in legs if leg < radius
        ]

        def draw() -> list[Mark]:
            out = 1 if radius * sweep > 2.5 * ARROW else -1
            heads = [
                arrow(polar(vertex, radius, angle), polar((0, 0), 1, angle + sign * out * math.pi / 2))
                for (angle, _), sign in zip(legs, (-1, 1), strict=True)
            ]
            strokes: tuple[Line | Arc, ...] = (arc, *heads, *(Line(extension, PEN) for extension in extensions))
            label = plain(text, (x, y - TEXT_HEIGHT / 2), align=0, layer=PEN)
            through = polar(vertex, radius, first + sweep / 2)
            dimension = Dimension(start, end, through, scale, label, strokes, vertex, boxed)
            return [dimension, _box_round(label)] if boxed else [dimension]

        box = Box(x - half_width, y - half_height, x + half_width, y + half_height)
        chords = itertools.pairwise(polar(vertex, radius, first + sweep * index / 6) for index in range(7))
        return Placement(cost, (box,), list(chords), draw, extensions, may_lie_on_body=True)

    nearest = max(_LEAST_ARC, *(leg + 5 for _, leg in legs))
    for tier in range(_TIERS):
        for index, share in enumerate((0.5, 0.3, 0.7)):
            yield placement(4 * tier + index, nearest + 4 * tier, share)
