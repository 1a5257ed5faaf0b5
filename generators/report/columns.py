"""Rows of plain text, set in columns."""

import unicodedata
from collections.abc import Callable, Iterator, Sequence


def text_width(text: str) -> int:
    """In the columns of a typewriter, of which a Chinese character takes two."""
    return sum(1 + (unicodedata.east_asian_width(each) in "WF") for each in text)


def aligned(rows: Sequence[Sequence[str]], width_of: Callable[[str], int] = text_width) -> Iterator[str]:
    """An indented line for each row."""
    widths = [max(map(width_of, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = (cell + " " * (width - width_of(cell)) for cell, width in zip(row, widths, strict=True))
        yield ("  " + "  ".join(cells)).rstrip()
