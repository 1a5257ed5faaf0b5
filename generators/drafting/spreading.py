"""Views in projection with each other, and a drawing spread over as many sheets as it takes."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from generators.design import Imprint
from generators.drafting.block import Block, projected_side
from generators.drafting.frame import PAPERS, Paper
from generators.drafting.layout import Content, Layout, arrange
from generators.drafting.projected_view import ProjectedView
from generators.parts.outline import Point


def in_projection(main: ProjectedView, others: Sequence[ProjectedView], projection: str) -> dict[ProjectedView, Point]:
    """The views that can stand in line with `main`, one beside it and one above or below, and the side of each."""
    sides: dict[bool, tuple[ProjectedView, Point]] = {}
    for view in others:
        if not view.path and main.can_locate(view):
            seen_from = main.camera.heading(-view.camera.sight)
            beside = abs(seen_from[0]) > 0.5
            if (view.camera.up == main.camera.up) if beside else (view.camera.right == main.camera.right):
                sides.setdefault(beside, (view, projected_side(seen_from, projection)))
    return dict(sides.values())


def lined_up(main: Block, others: Mapping[Point, Block]) -> Block:
    for side, block in others.items():
        main = main.beside(block, side)
    return main


def spread(
    content: Content, further: Sequence[Sequence[Block]], scale: float, imprint: Imprint, largest: Paper
) -> list[Layout] | None:
    """`content` on the first sheet. Each group of `further` views goes onto the first sheet that has room for it.

    Every sheet is then the smallest that holds its share. None if something does not fit on `largest` at all.
    """
    sheets = [content]
    for group in further:
        for index, sheet in enumerate((*sheets, Content(()))):
            fuller = replace(sheet, views=(*sheet.views, *group))
            if arrange(fuller, largest, scale, imprint):
                sheets[index : index + 1] = [fuller]
                break
        else:
            return None
    papers = PAPERS[: PAPERS.index(largest) + 1]
    layouts = [next(filter(None, (arrange(each, paper, scale, imprint) for paper in papers)), None) for each in sheets]
    return [each for each in layouts if each] if all(layouts) else None
