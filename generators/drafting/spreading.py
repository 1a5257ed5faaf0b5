"""Views in projection with each other."""

from collections.abc import Mapping, Sequence

from generators.drafting.block import Block, projected_side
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
