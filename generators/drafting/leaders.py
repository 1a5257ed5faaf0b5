"""The places that a note, tolerance frame, datum or roughness symbol may take. All points are on the paper."""

import functools
import heapq
import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from generators.drafting.block import LEFT, TOP, Block, block_of, joined
from generators.drafting.lettering import LINE_PITCH, plain, written
from generators.drafting.marks import (
    HEADING_HEIGHT,
    TEXT_HEIGHT,
    Box,
    Layer,
    Line,
    Mark,
    Text,
    around,
    dot,
    moved,
    polar,
    step,
)
from generators.drafting.placer import Placement
from generators.drafting.symbols import CELL, PEN, arrow, datum_box, datum_triangle, roughness_symbol
from generators.parts.outline import Point, towards

_LENGTHS = (7, 10, 14, 18, 23, 29, 36, 44, 54, 66, 80, 100, 125, 155, 190, 240)
_SLANTS = [
    (cost, polar((0, 0), 1, math.radians(quarter + slant)))
    for cost, slants in ((0, (60, 120)), (1, (35, 145)), (3, (78, 102)), (5, (15, 165)))
    for slant in slants
    for quarter in (0, 180)
]
# A leader that leaves squarely, and may then turn aside: cost, length, how far it turns, and which way.
_ROUTES = sorted(
    (length + 1.2 * jog, length, jog, sign)
    for length in (5.5, *_LENGTHS)
    for jog in (0, 3, 9, 18, 30)
    for sign in ((1, -1) if jog else (1,))
)


class Anchor(NamedTuple):
    """A point of a surface that a leader may touch, and the unit normal out of the metal there.

    With a `root` the point lies beyond the surface, on an extension line that is drawn from there if it is used.
    """

    point: Point
    normal: Point
    root: Point | None = None


def along(start: Point, end: Point, normal: Point) -> list[Anchor]:
    """Anchors on a straight edge, the best first."""
    shares = (0.5, 0.25, 0.75, 0.1, 0.9)
    return [Anchor(step(start, (end[0] - start[0], end[1] - start[1]), share), normal) for share in shares]


def round_about(centre: Point, radius: float) -> list[Anchor]:
    """Anchors on a circle, clear of its centre lines."""
    angles = [math.radians(angle) for angle in (60, 120, 300, 240, 35, 145, 325, 215)]
    return [Anchor(polar(centre, radius, angle), polar((0, 0), 1, angle)) for angle in angles]


def note_placements(
    anchors: Sequence[Anchor], lines: Sequence[str], frames: Block | None = None
) -> Iterator[Placement]:
    """The first line stands on the leader's shelf, and the other lines and the frames hang below it."""
    marks: list[Mark] = []
    for row, line in enumerate(lines):
        marks += written(line, (0, 1.1 - row * LINE_PITCH * TEXT_HEIGHT - (0.3 if row else 0)))
    if frames:
        marks += moved(frames.marks, 0, min(block_of(marks).box.bottom, 0) - 1 - frames.box.top)
    return _on_shelf(anchors, block_of(marks), 0)


def roughness_placements(anchors: Sequence[Anchor], roughness: float | None, machined: bool) -> Iterator[Placement]:
    """On the surface itself where it can be read from below or from the right, or else on a leader."""
    symbols = {TOP: roughness_symbol(roughness, True, machined), LEFT: roughness_symbol(roughness, False, machined)}

    def direct() -> Iterator[Placement]:
        for cost, anchor in _ranked(anchors):
            if symbol := symbols.get(anchor.normal):
                box = symbol.box.moved(*anchor.point)
                box = box._replace(bottom=box.bottom + 1) if anchor.normal == TOP else box._replace(right=box.right - 1)
                yield _rooted(
                    anchor, Placement(cost, (box,), (), functools.partial(moved, symbol.marks, *anchor.point))
                )

    return heapq.merge(direct(), _on_shelf(anchors, symbols[TOP], 6), key=lambda placement: placement.cost)


def _ranked(anchors: Sequence[Anchor]) -> list[tuple[float, Anchor]]:
    """The anchors with their costs, the cheapest first."""
    costs = (
        (0.1 * rank + (2 + 0.7 * math.dist(each.root, each.point) if each.root else 0), each)
        for rank, each in enumerate(anchors)
    )
    return sorted(costs, key=lambda pair: pair[0])


def _rooted(anchor: Anchor, placement: Placement) -> Placement:
    if anchor.root is None:
        return placement
    line = anchor.root, step(anchor.point, towards(anchor.root, anchor.point), 2)
    return placement._replace(draw=lambda: [Line(line, PEN), *placement.draw()], extensions=(line,))


def _on_shelf(anchors: Sequence[Anchor], content: Block, surcharge: float) -> Iterator[Placement]:
    box = content.box
    rays = [
        (cost + extra + 4 * (1 - dot(slant, anchor.normal)), anchor, slant)
        for extra, anchor in _ranked(anchors)
        for cost, slant in _SLANTS
        if dot(slant, anchor.normal) > 0.45
    ]
    rays.sort(key=lambda ray: ray[0])

    def draw(point: Point, knee: Point, end: Point, x: float) -> list[Mark]:
        leader = Line((point, knee, end), PEN)
        return [leader, arrow(point, towards(knee, point)), *moved(content.marks, x, knee[1])]

    def placements(length: float) -> Iterator[Placement]:
        for cost, anchor, slant in rays:
            knee = step(anchor.point, slant, length)
            end = (knee[0] + math.copysign(box.width + 1.5, slant[0]), knee[1])
            x = (knee[0] + 1.5 if slant[0] > 0 else end[0]) - box.left
            label = Box(x + box.left, knee[1] + min(box.bottom, 0), x + box.right, knee[1] + box.top).grown(0.4)
            lines = ((step(anchor.point, slant, 1), knee),)
            drawing = functools.partial(draw, anchor.point, knee, end, x)
            yield _rooted(anchor, Placement(cost + length + surcharge, (label,), lines, drawing))

    return heapq.merge(*map(placements, _LENGTHS), key=lambda placement: placement.cost)


def frame_placements(
    anchors: Sequence[Anchor], frames: Block, roughness: float | None = None, process: str = ""
) -> Iterator[Placement]:
    """The leader meets the surface squarely, as ISO 1101 asks."""
    symbol = [roughness_symbol(roughness, process=process).moved(CELL + 2, frames.box.top)] if roughness else []
    return _squarely(
        anchors, joined([frames, *symbol]), frames.box, lambda point, normal: arrow(point, (-normal[0], -normal[1]))
    )


def datum_placements(anchors: Sequence[Anchor], letter: str) -> Iterator[Placement]:
    content = datum_box(letter)
    return _squarely(anchors, content, content.box, datum_triangle)


def _squarely(
    anchors: Sequence[Anchor], content: Block, box: Box, end: Callable[[Point, Point], Line]
) -> Iterator[Placement]:
    middle = box.top - CELL / 2
    # Where a leader that arrives in a direction meets the box.
    ports = {(1, 0): (box.left, middle), (-1, 0): (box.right, middle)}
    ports |= {(0, 1): (box.left + CELL / 2, box.bottom), (0, -1): (box.left + CELL / 2, box.top)}

    def draw(path: tuple[Point, ...], normal: Point, x: float, y: float) -> list[Mark]:
        return [Line(path, PEN), end(path[0], normal), *moved(content.marks, x, y)]

    def placements(extra: float, anchor: Anchor) -> Iterator[Placement]:
        point, normal = anchor.point, anchor.normal
        level = abs(normal[0]) > abs(normal[1])
        # The head needs room beside the line, or it would sit on a neighbour's arrow.
        head = end(point, normal).points
        base = step(head[1], normal, 1), step(head[2], normal, 1)
        for cost, length, jog, sign in _ROUTES:
            path: tuple[Point, ...] = (point, step(point, normal, length))
            heading = (round(math.copysign(1, normal[0])), 0) if level else (0, round(math.copysign(1, normal[1])))
            if jog:
                heading = (0, sign) if level else (sign, 0)
                if heading == (0, -1) and jog < content.box.top - box.top + 2:
                    continue  # the leader would run through what stands on the frame
                path = (*path, step(path[-1], heading, jog))
            x, y = path[-1][0] - ports[heading][0], path[-1][1] - ports[heading][1]
            lines = (*itertools.pairwise((step(point, normal, 1), *path[1:])), base)
            drawing = functools.partial(draw, path, normal, x, y)
            yield _rooted(anchor, Placement(cost + extra, (content.box.moved(x, y).grown(0.6),), lines, drawing))

    return heapq.merge(*itertools.starmap(placements, _ranked(anchors)), key=lambda placement: placement.cost)


def plane_placements(end: Point, out: Point, sight: Point, letter: str) -> Iterator[Placement]:
    """The stroke, arrow and letter at one end of a cutting plane, as near to the part as there is room."""
    # Within a view, a longer arrow may carry the letter to a clear place.
    costs = {(gap, length): gap + gap**2 / 12 + 8 * (length - 6) for gap in range(3, 120, 2) for length in (6, 13, 22)}
    for (gap, length), cost in sorted(costs.items(), key=lambda each: each[1]):
        stroke, foot = (step(end, out, gap), step(end, out, gap + 5)), step(end, out, gap + 4)
        tail = step(foot, sight, -length)
        for extra, middle in enumerate((step(tail, sight, -2.8), step(step(tail, sight, 2), out, 3.6))):
            text = _lettered(letter, middle)
            marks: list[Mark] = [Line(stroke, Layer.CUT), Line((tail, foot), PEN), arrow(foot, sight, 3.5), text]
            boxes = around(text.points).grown(0.4), around((*stroke, tail))
            yield Placement(cost + extra, boxes, (), marks.copy, may_lie_on_body=True)


def ring_placements(centre: Point, radius: float, letter: str) -> Iterator[Placement]:
    """The letter of a detail beside its ring, on a line where it has to stand off."""
    for reach in (0, 3, 6, 10, 15, 21, 28, 36, 50, 70):
        for angle in (math.radians(15 + 30 * index) for index in range(12)):
            text = _lettered(letter, polar(centre, radius + reach + 3, angle))
            stem = polar(centre, radius, angle), polar(centre, radius + reach, angle)
            marks: list[Mark] = [text, Line(stem, Layer.THIN)] if reach else [text]
            yield Placement(reach, (around(text.points).grown(0.4),), (stem,), marks.copy)


def _lettered(letter: str, middle: Point) -> Text:
    return plain(letter, (middle[0], middle[1] - HEADING_HEIGHT / 2), HEADING_HEIGHT, align=0)
