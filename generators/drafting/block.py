"""Finished views, tables and notes, ready to be put on a sheet."""

from collections.abc import Iterable
from dataclasses import dataclass

from generators.drafting.ledger import Statement
from generators.drafting.marks import Box, Mark, around, bounds, magnified, moved
from generators.parts.outline import Point

LEFT, RIGHT, TOP, BOTTOM = (-1.0, 0.0), (1.0, 0.0), (0.0, 1.0), (0.0, -1.0)
GAP = 10.0  # between views


@dataclass(frozen=True)
class Block:
    """Marks that move together, the `box` around them, and the sizes that they state."""

    marks: tuple[Mark, ...]
    box: Box
    statements: tuple[Statement, ...] = ()

    def moved(self, x: float, y: float) -> "Block":
        return Block(tuple(moved(self.marks, x, y)), self.box.moved(x, y), self.statements)

    def magnified(self, factor: float) -> "Block":
        """A view gets larger lettering by being drawn at its scale over `factor`, and then magnified."""
        if factor == 1:
            return self
        return Block(tuple(magnified(self.marks, factor)), Box(*(factor * each for each in self.box)), self.statements)

    def beside(self, other: "Block", side: Point, gap: float = GAP) -> "Block":
        """Both as one, with `other` pushed straight out to `side`, so that projected views stay in line."""
        own, its = self.box, other.box
        x, y = {
            RIGHT: (own.right + gap - its.left, 0.0),
            LEFT: (own.left - gap - its.right, 0.0),
            TOP: (0.0, own.top + gap - its.bottom),
            BOTTOM: (0.0, own.bottom - gap - its.top),
        }[side]
        return joined([self, other.moved(x, y)])


def block_of(marks: Iterable[Mark], statements: Iterable[Statement] = ()) -> Block:
    marks = tuple(marks)
    return Block(marks, bounds(marks), tuple(statements))


def joined(blocks: Iterable[Block]) -> Block:
    """The blocks as one, each where it lies."""
    blocks = list(blocks)
    return Block(
        tuple(mark for block in blocks for mark in block.marks),
        around(corner for block in blocks for corner in block.box.corners),
        tuple(statement for block in blocks for statement in block.statements),
    )


def projected_side(seen_from: Point, projection: str) -> Point:
    """Where the view from that side of the main view goes: beyond it in first angle, on that side in third."""
    return seen_from if projection == "third" else (-seen_from[0] + 0.0, -seen_from[1] + 0.0)


def stacked(blocks: Iterable[Block], tallest: float, gap: float = 5.0) -> list[Block]:
    """The blocks one below the other, flush left, in as many columns of that height as they need."""
    columns: list[Block] = []
    for block in blocks:
        if columns and columns[-1].box.height + gap + block.box.height <= tallest:
            columns[-1] = columns[-1].beside(block.moved(columns[-1].box.left - block.box.left, 0), BOTTOM, gap)
        else:
            columns.append(block)
    return columns
