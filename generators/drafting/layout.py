"""Choosing paper and scale, and spreading blocks over the sheet."""

import functools
import itertools
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from generators.design import Imprint
from generators.drafting.block import GAP, Block
from generators.drafting.frame import A0, A1, PAPERS, Paper, title_box
from generators.drafting.marks import Box, around

SCALES = (20.0, 10.0, 5.0, 2.0, 1.0, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01)  # ISO 5455
# It allows scales between its own where they are needed. At 1:5 the circlips of a large machine would be specks.
IN_BETWEEN = 0.4, 0.25
SMALLEST_HOLE = 2.0  # on the paper
_TOUCHING = 1e-6
_INSET = 4.0  # of views and notes from the border


@dataclass(frozen=True)
class Content:
    """What goes on a sheet. The first of the `views` is the main one, and the rest go wherever there is room.

    `tables` hang from the top right corner, `lists` stand on the title block, and `notes` keep near it.
    `low_tables` are the same tables set wider and lower, for a paper on which the others leave no room.
    """

    views: Sequence[Block]
    tables: Sequence[Block] = ()
    lists: Sequence[Block] = ()
    notes: Sequence[Block] = ()
    low_tables: Sequence[Block] = ()

    def magnified(self, factor: float) -> "Content":
        groups = (self.views, self.tables, self.lists, self.notes, self.low_tables)
        return Content(*([block.magnified(factor) for block in group] for group in groups))


@dataclass(frozen=True)
class Layout:
    """`blocks` lie where they are printed. `scale` is None on a sheet that has none."""

    paper: Paper
    scale: float | None
    blocks: tuple[Block, ...]


def lay_out(
    draw: Callable[[float], Content],
    size: tuple[float, float],
    legible: float,
    imprint: Imprint,
    largest: Paper = A1,
    draw_large: Callable[[float], Content] | None = None,
) -> Layout:
    """The smallest paper that holds the content at the scale `legible`, and the largest scale that this paper holds.

    Smaller scales are taken only when `largest` is too small. `size` is the least width and height of the main view,
    in the part's millimetres, and saves drawing it at hopeless scales.
    `draw_large` draws with the lettering of A1 and A0.
    """
    small = functools.cache(draw)
    large = functools.cache(draw_large) if draw_large else small

    def attempt(paper: Paper, scale: float) -> Layout | None:
        room = paper.border.grown(-2 * GAP)
        if size[0] * scale >= room.width or size[1] * scale >= room.height:
            return None
        if not paper.has_large_lettering:
            return arrange(small(scale), paper, scale, imprint)
        layout = arrange(large(scale), paper, scale, imprint)
        # Small lettering is better than a view that is too small to read.
        next_is_illegible = max((each for each in SCALES if each < scale), default=0) < legible / 2
        return layout or (arrange(small(scale), paper, scale, imprint) if next_is_illegible else None)

    first = min((scale for scale in SCALES if scale >= _slack(legible) * legible), default=SCALES[0])
    for limit in (largest, A0):
        for index in range(SCALES.index(first), len(SCALES)):
            for paper in PAPERS[: PAPERS.index(limit) + 1]:
                if layout := attempt(paper, SCALES[index]):
                    while index and (larger := attempt(paper, SCALES[index - 1])):
                        layout, index = larger, index - 1
                    return layout
    raise ValueError("the tables and notes fill more than the largest sheet")


def next_smaller(scale: float) -> float:
    """The smallest scale stays as it is."""
    return max((each for each in SCALES if each < scale), default=scale)


def _slack(legible: float) -> float:
    """Scales lie far apart, so one that is a little short is better than the next. The more so when enlarging."""
    return 0.7 if legible > 2 else 0.9


def arrange(content: Content, paper: Paper, scale: float | None, imprint: Imprint) -> Layout | None:
    """The content on this paper, or None if it does not fit."""
    packing = _packing(content, paper, imprint)
    if packing is None and content.low_tables:
        return arrange(replace(content, tables=content.low_tables, low_tables=()), paper, scale, imprint)
    if packing is None:
        return None
    fixed, groups, packed = packing
    views = []
    for group, to in zip(groups, _spread(packed, paper.border.grown(-_INSET), fixed), strict=True):
        hull = _hull(group)
        views += [box.moved(to.left - hull.left, to.top - hull.top) for box in group]
    blocks = (*content.lists, *content.tables, *content.notes, *content.views)
    moves = zip(blocks, (*fixed[1:], *views), strict=True)
    placed = (each.moved(box.left - each.box.left, box.bottom - each.box.bottom) for each, box in moves)
    return Layout(paper, scale, tuple(placed))


def fits(content: Content, paper: Paper, imprint: Imprint) -> bool:
    return _packing(content, paper, imprint) is not None


def _packing(content: Content, paper: Paper, imprint: Imprint) -> tuple[list[Box], list[list[Box]], list[Box]] | None:
    """The places of title block, lists, tables and notes; the views in groups; and a place for each group."""
    border, inner = paper.border, paper.border.grown(-_INSET)
    if any(view.box.width > inner.width or view.box.height > inner.height for view in content.views):
        return None
    fixed = [title_box(paper, imprint)]
    for blocks, corner in ((content.lists, _stacked), (content.tables, _top_right)):
        for block in blocks:
            places = _places(block.box, border, fixed, 0)
            if not places:
                return None
            fixed.append(min(places, key=corner))
    note_places: list[list[Box]] = []
    for order in (_stacked, _bottom_right, _bottom_left):
        notes = _packed([block.box for block in content.notes], inner, fixed, _INSET, order)
        if notes is not None and notes not in note_places:
            note_places.append(notes)
    tried = []
    for columns in (len(content.views), 1, 2, 3, 0):
        groups = _grouped([block.box for block in content.views], columns)
        hulls = list(map(_hull, groups))
        if hulls in tried or any(hull.width > inner.width or hull.height > inner.height for hull in hulls):
            continue
        tried.append(hulls)
        for notes, order in itertools.product(note_places, (_top_left, _left_top)):
            if (packed := _packed(hulls, inner, fixed + notes, GAP, order)) is not None:
                return fixed + notes, groups, packed
    return None


def _hull(boxes: Sequence[Box]) -> Box:
    return around(corner for box in boxes for corner in box.corners)


def _grouped(boxes: list[Box], columns: int) -> list[list[Box]]:
    """The main view alone, and the others as one grid with their tops in line. With no `columns` each is on its own."""
    if not columns or len(boxes) < 3:
        return [[box] for box in boxes]
    grid, top = [], 0.0
    for first in range(1, len(boxes), columns):
        row = boxes[first : first + columns]
        left = -sum(box.width + 1.5 * GAP for box in row) / 2
        for box in row:
            grid.append(box.moved(left - box.left, top - box.top))
            left += box.width + 1.5 * GAP
        top -= max(box.height for box in row) + GAP
    return [boxes[:1], grid]


Order = Callable[[Box], tuple[float, float]]


def _stacked(box: Box) -> tuple[float, float]:
    return -round(box.right, 3), box.bottom


def _bottom_right(box: Box) -> tuple[float, float]:
    return round(box.bottom, 3), -box.right


def _bottom_left(box: Box) -> tuple[float, float]:
    return round(box.bottom, 3), box.left


def _top_right(box: Box) -> tuple[float, float]:
    return -round(box.right, 3), -box.top


def _top_left(box: Box) -> tuple[float, float]:
    return -round(box.top, 3), box.left


def _left_top(box: Box) -> tuple[float, float]:
    return round(box.left, 3), -box.top


def _packed(sizes: Sequence[Box], room: Box, taken: list[Box], gap: float, order: Order) -> list[Box] | None:
    boxes: list[Box] = []
    for size in sizes:
        places = _places(size, room, [*(box.grown(_INSET - gap) for box in taken), *boxes], gap)
        if not places:
            return None
        boxes.append(min(places, key=order))
    return boxes


def _places(box: Box, room: Box, taken: list[Box], gap: float) -> list[Box]:
    """Where the box can lie against the room's sides or against what is there."""
    width, height = box.width, box.height
    taken = [each.grown(gap) for each in taken]
    lefts = {room.left, room.right - width, *(x for each in taken for x in (each.right, each.left - width))}
    bottoms = {room.bottom, room.top - height, *(y for each in taken for y in (each.top, each.bottom - height))}
    levels = [y for y in sorted(bottoms) if room.bottom <= y <= room.top - height]
    places = []
    for x in (x for x in sorted(lefts) if room.left <= x <= room.right - width):
        column = [each for each in taken if each.left < x + width - _TOUCHING and x < each.right - _TOUCHING]
        for y in levels:
            for each in column:
                if each.bottom < y + height - _TOUCHING and y < each.top - _TOUCHING:
                    break
            else:
                places.append(Box(x, y, x + width, y + height))
    return places


def _spread(views: list[Box], room: Box, fixed: list[Box]) -> list[Box]:
    """Each view moves to the middle of the space between its neighbours, again and again."""
    views = list(views)
    for _ in range(8):
        for index in reversed(range(len(views))):
            others = [*(each.grown(_INSET - 0.01) for each in fixed)]
            others += [each.grown(GAP - 0.01) for each in (*views[:index], *views[index + 1 :])]
            box = views[index]
            row = [each for each in others if each.meets(box._replace(left=room.left, right=room.right))]
            left = max([room.left, *(each.right for each in row if each.centre[0] < box.centre[0])])
            right = min([room.right, *(each.left for each in row if each.centre[0] > box.centre[0])])
            box = box.moved((left + right) / 2 - box.centre[0], 0)
            column = [each for each in others if each.meets(box._replace(bottom=room.bottom, top=room.top))]
            bottom = max([room.bottom, *(each.top for each in column if each.centre[1] < box.centre[1])])
            top = min([room.top, *(each.bottom for each in column if each.centre[1] > box.centre[1])])
            views[index] = box.moved(0, (bottom + top) / 2 - box.centre[1])
    return views
