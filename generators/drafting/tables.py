"""Tables and numbered notes. Their top left corner is the origin."""

import itertools
from collections.abc import Collection, Iterable, Sequence

from generators.drafting.block import Block
from generators.drafting.ledger import Statement
from generators.drafting.lettering import LINE_PITCH, plain, width_of, wrapped, written
from generators.drafting.marks import HEADING_HEIGHT, TEXT_HEIGHT, Box, Layer, Line, Mark, outline_of
from generators.language import translate

PADDING = 1.5
_PITCH = LINE_PITCH * TEXT_HEIGHT
ROW_HEIGHT = _PITCH + 1  # of a row of one line
_SUBSCRIPT = 1.8


def table(
    rows: Sequence[Sequence[str]],
    language: str,
    title: str = "",
    widths: Sequence[float] | None = None,
    widest: float = 62.0,
    symbols: Collection[int] = (),
    states: Iterable[Statement] = (),
    least_width: float = 0.0,
    footnotes: Sequence[str] = (),
) -> Block:
    """Columns fit their text up to `widest`, and together fill `least_width`, unless `widths` are given.

    In the `symbols` columns all after the first letter is a subscript: mn or m_n.
    """
    cells = [[translate(cell, language) for cell in row] for row in rows]
    heading = translate(title, language)
    if widths is None:
        widths = [min(widest, max(map(width_of, column))) + 2 * PADDING for column in zip(*cells, strict=True)]
        stretch = max(1, max(least_width, width_of(heading) + 2 * PADDING) / sum(widths))
        widths = [width * stretch for width in widths]
    edges = [0.0, *itertools.accumulate(widths)]
    marks: list[Mark] = []
    top = y = 0.0
    if heading:
        marks += written(heading, (edges[-1] / 2, -TEXT_HEIGHT - 1.75), align=0)
        top = y = -_PITCH - PADDING
    for row in cells:
        marks.append(Line(((0, y), (edges[-1], y)), Layer.TABLE))
        lines = [wrapped(cell, width - 2 * PADDING) for cell, width in zip(row, widths, strict=True)]
        for column, cell in enumerate(lines):
            for index, line in enumerate(cell):
                x, baseline = edges[column] + PADDING, y - TEXT_HEIGHT - PADDING - index * _PITCH
                stem, subscript = (line[:1], line[1:].lstrip("_")) if column in symbols else (line, "")
                marks += written(stem, (x, baseline))
                if subscript:
                    marks.append(plain(subscript, (x + width_of(stem) + 0.3, baseline - 0.6), _SUBSCRIPT))
        y -= max(map(len, lines)) * _PITCH + 1
    marks += [Line(((x, top), (x, y)), Layer.TABLE) for x in edges[1:-1]]
    for footnote in footnotes:
        marks.append(Line(((0, y), (edges[-1], y)), Layer.TABLE))
        for line in wrapped(translate(footnote, language), edges[-1] - 2 * PADDING):
            marks += written(line, (PADDING, y - TEXT_HEIGHT - PADDING))
            y -= _PITCH
        y -= 1
    box = Box(0, y, edges[-1], 0)
    return Block((*marks, outline_of(box, Layer.TABLE)), box, tuple(states))


def notes(
    items: Sequence[str],
    language: str,
    width: float,
    title: str = "Notes",
    states: Iterable[Statement] = (),
    first: int = 1,
) -> Block:
    """A list numbered from `first`, wrapped to `width`."""
    marks = written(translate(title, language), (0, -HEADING_HEIGHT), HEADING_HEIGHT)
    indent = width_of(f"{first - 1 + len(items)}.") + 2
    y, widest = -HEADING_HEIGHT - 1.5 - _PITCH, width_of(translate(title, language), HEADING_HEIGHT)
    for count, item in enumerate(items, first):
        marks += written(f"{count}.", (0, y))
        for line in wrapped(translate(item, language), width - indent):
            marks += written(line, (indent, y))
            y, widest = y - _PITCH, max(widest, indent + width_of(line))
    return Block(tuple(marks), Box(0, y + _PITCH - 1, widest, 0), tuple(states))
