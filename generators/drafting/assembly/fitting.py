"""What an assembly sheet tells the fitter: the order of work, what to measure at the end, and what to oil."""

import itertools
import math
import re
from collections.abc import Mapping, Sequence

from generators.drafting.block import Block, stacked
from generators.drafting.frame import TITLE_WIDTH
from generators.drafting.tables import notes, table
from generators.language import Verbatim, phrase
from generators.parts.assembly import Assembly

_NOTES_WIDTH = TITLE_WIDTH - 8
_WIDEST_DATA = 85.0
_TALLEST_COLUMN = 300.0
_LUBRICATION_HEADS = ("Lubrication point", "Supplied by", "Lubricant", "Amount", "Interval")


def fitters_notes(assembly: Assembly, items: Mapping[str, int], language: str) -> list[Block]:
    """The notes of the steps in their order, then the general ones, numbered through. A long list comes in columns."""
    steps = _steps(assembly, items)
    blocks = []
    for title, texts, before in (("Order of assembly", steps, 0), ("Notes", assembly.notes, len(steps))):
        if texts:
            columns = math.ceil(notes(texts, language, _NOTES_WIDTH).box.height / _TALLEST_COLUMN)
            length = math.ceil(len(texts) / columns)
            for first in range(0, len(texts), length):
                heading = phrase("{title} (continued)", title=title) if first else title
                column = texts[first : first + length]
                blocks.append(notes(column, language, _NOTES_WIDTH, heading, first=before + first + 1))
    return stacked(blocks, _TALLEST_COLUMN)


def _steps(assembly: Assembly, items: Mapping[str, int]) -> list[str]:
    """An instruction stands once, where it is first needed, with the numbers of all the items that it is about."""
    parts = {instance.name: instance.part for instance in assembly.instances}
    about: dict[str, set[int]] = {}
    for step in (each for each in assembly.order if each.note):
        # The note of a whole unit stands at its first step, which may bring no more than a key.
        named = (parts[name] for name in step.instances if step.tools or _names(step.note, parts[name].title))
        about.setdefault(step.note, set()).update(items[part.id] for part in named)
    return [
        phrase("{note} (Item {numbers})", note=note, numbers=Verbatim(", ".join(map(str, sorted(own)))))
        if own
        else note
        for note, own in about.items()
    ]


def _names(note: str, title: str) -> bool:
    return any(word in note.lower() for word in re.findall(r"[a-z]{4,}", title.lower()))


def assembly_tables(assembly: Assembly, fits: Sequence[Sequence[str]], language: str) -> list[Block]:
    """Rated data, acceptance tests, lubrication and the rows of `fits`, one below the other and equally wide."""
    tests = [(test.what, test.limit, "") for test in assembly.acceptance]
    points = [(it.place, it.source, it.lubricant, it.amount, it.interval) for it in assembly.lubrication]
    wide: list[tuple[str, Sequence[Sequence[str]], float]] = [
        ("Acceptance", [("Test", "Permitted", "Measured"), *tests] if tests else [], 90),
        ("Lubrication", [_LUBRICATION_HEADS, *points] if points else [], 52),
    ]
    width = max((table(rows, language, widest=widest).box.width for _, rows, widest in wide if rows), default=0)
    if assembly.data:
        width = max(width, table(assembly.data, language, widest=_WIDEST_DATA).box.width)
    every = [
        ("Rated data", _folded((), assembly.data, width, language), _WIDEST_DATA),
        *wide,
        ("Further fits", _folded(("Item", "In item", "Fit"), fits, width, language), _WIDEST_DATA),
    ]
    blocks = [table(rows, language, title, widest=widest, least_width=width) for title, rows, widest in every if rows]
    return stacked(blocks, _TALLEST_COLUMN, gap=0)


def _folded(heads: Sequence[str], rows: Sequence[Sequence[str]], width: float, language: str) -> list[Sequence[str]]:
    """A narrow table goes on beside itself, as often as the width allows."""
    if not rows:
        return []
    own = table([heads, *rows] if heads else rows, language, widest=_WIDEST_DATA).box.width
    length = math.ceil(len(rows) / max(1, int(width / own)))
    columns = [rows[first : first + length] for first in range(0, len(rows), length)]
    lines = itertools.zip_longest(*columns, fillvalue=[""] * len(rows[0]))
    folded: list[Sequence[str]] = [[cell for row in line for cell in row] for line in lines]
    return [[*heads] * len(columns), *folded] if heads else folded
