"""Sharing the views, lists and notes of an assembly among sheets, so that the least paper is used."""

import functools
import itertools
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from generators.design import Imprint
from generators.drafting.block import Block
from generators.drafting.frame import A0, PAPERS, Paper
from generators.drafting.layout import Content, Layout, arrange, fits

_MOST_SHEETS = 4
_FULLEST = 0.9  # the share of a sheet beyond which no packing is tried
_MOST_UNITS = 7  # beyond which there are too many ways to try them all
# As shares of an A0.
_COST_OF_SHEET = 0.35
_COST_OF_EMPTY_SHEET = 0.2
_COST_OF_LIST_WITHOUT_MAIN_VIEW = 0.1


@dataclass(frozen=True)
class Paging:
    cost: float
    sheets: tuple[tuple[Paper, Content], ...]

    def layouts(self, scale: float, imprint: Imprint) -> list[Layout]:
        return [layout for paper, content in self.sheets if (layout := arrange(content, paper, scale, imprint))]


def least_paper(
    views: Sequence[Block],
    lesser: Sequence[Block],
    texts: Sequence[Content],
    parts_list: Callable[[Paper], Sequence[Block]],
    imprint: Imprint,
) -> Paging | None:
    """The first of `views` is the main one, and every sheet gets at least one. `lesser` views and `texts` fill in.

    The sheet of the main view comes first. The parts list comes in columns that suit its paper.
    Of equal choices the evenest is taken.
    """
    groups = max(1, min(len(lesser), _MOST_UNITS - len(views) - len(texts)))
    units = [Content([view]) for view in views] + list(texts)
    units += [Content(lesser[first::groups]) for first in range(groups) if lesser]
    list_on = functools.cache(parts_list)

    @functools.cache
    def smallest(share: tuple[int, ...], first: bool) -> tuple[Paper, Content] | None:
        chosen = [units[index] for index in share]
        own = [block for each in chosen for block in each.views]
        tables = [block for each in chosen for block in each.tables]
        notes = [block for each in chosen for block in each.notes]
        by_size = sorted(own, key=lambda block: -block.box.width * block.box.height)
        orders = [own] if all(one is other for one, other in zip(own, by_size, strict=True)) else [own, by_size]
        found = None
        for paper in reversed(PAPERS):
            contents = (Content(order, tables, list_on(paper) if first else (), notes) for order in orders)
            roomy = (each for each in contents if _area(_blocks(each)) < _FULLEST * _room(paper))
            content = next((each for each in roomy if fits(each, paper, imprint)), None)
            if content is None:
                break
            found = paper, content
        return found

    best: Paging | None = None
    for count in range(1, min(_MOST_SHEETS, len(views)) + 1):
        for places in itertools.product(range(count), repeat=len(units)):
            shares = [tuple(index for index, place in enumerate(places) if place == sheet) for sheet in range(count)]
            if not all(share and share[0] < len(views) for share in shares) or shares[1:] != sorted(shares[1:]):
                continue
            sheets = list(itertools.takewhile(bool, (smallest(it, not index) for index, it in enumerate(shares))))
            if len(sheets) == count:
                found = tuple(filter(None, sheets))
                cost = _cost(found) + _COST_OF_LIST_WITHOUT_MAIN_VIEW * (places[0] > 0)
                if best is None or cost < best.cost - 1e-6:
                    main = found[places[0]]
                    best = Paging(cost, (main, *(each for each in found if each is not main)))
        if best and (count > 1 or best.cost < 1.1):
            break
    return best


def _cost(sheets: Sequence[tuple[Paper, Content]]) -> float:
    paper_used = sum(_room(paper) / _room(A0) + _COST_OF_SHEET for paper, _ in sheets)
    emptiest = min(_area(_blocks(content)) / _room(paper) for paper, content in sheets)
    return paper_used + _COST_OF_EMPTY_SHEET * (1 - emptiest)


def _blocks(content: Content) -> list[Block]:
    return [*content.views, *content.tables, *content.lists, *content.notes]


def _area(blocks: Iterable[Block]) -> float:
    return sum(block.box.width * block.box.height for block in blocks)


def _room(paper: Paper) -> float:
    return paper.border.width * paper.border.height
