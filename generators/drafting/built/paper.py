"""The finished views of a built part, spread over as few and as small sheets as hold them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from generators.design import Imprint
from generators.drafting.block import GAP, Block, joined
from generators.drafting.frame import PAPERS, Paper
from generators.drafting.layout import Content, Layout, arrange, fits
from generators.drafting.marks import Box
from generators.parts.outline import Point

MOST_SHEETS = 4


class Group(NamedTuple):
    """A view and its hole table, which stay on one sheet, and its details, which stay with it if they can."""

    blocks: Sequence[Block]
    close_ups: Sequence[Block]


@dataclass(frozen=True)
class Blocks:
    """Views that are `in_line` stand in projection with the main one, on these sides of it.

    `close_ups` are the details of all these. All blocks are still to be magnified by `lettering`.
    """

    imprint: Imprint
    scale: float
    lettering: float
    main: Block
    in_line: Mapping[Point, Block]
    close_ups: Sequence[Block]
    further: Sequence[Group]
    tables: Sequence[Block]
    notes: Block

    def on_one_sheet(self) -> Content:
        first, further = self._first_sheet(with_details=False)
        return replace(first, views=(*first.views, *(block for group in further for block in group)))

    def spread(self, papers: Sequence[Paper], most: int = MOST_SHEETS) -> list[Layout] | None:
        """On at most so many sheets, the first of them one of `papers`, in the way that takes the least paper."""
        ways: list[list[tuple[Content, Paper]]] = []
        for with_details in (True, False)[: 1 + any(each.close_ups for each in self.further)]:
            if not ways:
                first, further = self._first_sheet(with_details)
                ways = [way for paper in papers if (way := self._filled(first, further, paper)) and len(way) <= most]
        if not ways:
            return None
        # A further sheet is worth as much as the smallest paper.
        best = min(ways, key=lambda way: sum(_area(paper) + _area(PAPERS[2]) for _, paper in way))
        layouts = [arrange(content, paper, self.scale, self.imprint) for content, paper in best]
        return [each for each in layouts if each]

    def _first_sheet(self, with_details: bool) -> tuple[Content, list[list[Block]]]:
        """The views in projection leave one corner empty, and the further groups that fit there go into it."""
        placed = [self.main]
        for side, block in self.in_line.items():
            placed.append(_pushed_out(block, side, placed))
        groups = [[*each.blocks, *(each.close_ups if with_details else ())] for each in self.further]
        groups += [[block] for each in self.further for block in each.close_ups if not with_details]
        groups.sort(key=lambda group: -sum(_area(each.box) for each in group))
        further = [*([each] for each in self.close_ups), *groups]
        hull = joined(placed).box
        for group in list(further) if len(placed) == 3 else ():
            trial = list(placed)
            if all(_nest(block, trial, hull) for block in group):
                placed = trial
                further.remove(group)
        first = Content([joined(placed)], self.tables, notes=[self.notes]).magnified(self.lettering)
        return first, [[block.magnified(self.lettering) for block in group] for group in further]

    def _filled(self, first: Content, further: Sequence[Sequence[Block]], paper: Paper) -> list[tuple[Content, Paper]]:
        """Each group goes onto the first sheet that has room, and every sheet is then the smallest that holds it."""
        if not fits(first, paper, self.imprint):
            return []
        sheets = [first]
        for group in further:
            for index, sheet in enumerate((*sheets, Content(()))):
                fuller = replace(sheet, views=(*sheet.views, *group))
                if fits(fuller, paper, self.imprint):
                    sheets[index : index + 1] = [fuller]
                    break
            else:
                return []
        return [(each, next(size for size in PAPERS if fits(each, size, self.imprint))) for each in sheets]


def _pushed_out(block: Block, side: Point, placed: Sequence[Block]) -> Block:
    """Moved straight out to one side, until it is clear of those that it would meet."""
    index = 0 if side[0] else 1
    box = block.box
    beside = [
        each.box for each in placed if each.box[1 - index] < box[3 - index] and box[1 - index] < each.box[3 - index]
    ]
    if side[index] > 0:
        distance = max(each[index + 2] for each in beside) + GAP - box[index]
    else:
        distance = box[index + 2] - min(each[index] for each in beside) + GAP
    return block.moved(side[0] * distance, side[1] * distance)


def _nest(block: Block, placed: list[Block], hull: Box) -> bool:
    """Add the block where it lies clear of the others within their hull, if there is such a place."""
    width, height = block.box.width, block.box.height
    taken = [each.box.grown(GAP) for each in placed]
    lefts = {hull.left, hull.right - width, *(x for each in taken for x in (each.right, each.left - width))}
    tops = {hull.top, hull.bottom + height, *(y for each in taken for y in (each.bottom, each.top + height))}
    for top in sorted(tops, reverse=True):
        for left in sorted(lefts):
            box = Box(left, top - height, left + width, top)
            within = hull.grown(1e-6)
            inside = within.left <= box.left and box.right <= within.right and within.bottom <= box.bottom
            if inside and box.top <= within.top and not any(map(box.meets, taken)):
                placed.append(block.moved(left - block.box.left, top - block.box.top))
                return True
    return False


def _area(shape: Box | Paper) -> float:
    return shape.width * shape.height
