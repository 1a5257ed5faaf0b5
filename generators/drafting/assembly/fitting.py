"""What an assembly sheet tells the fitter: the order of work, what to measure at the end, and what to oil."""

from generators.drafting.block import Block, stacked
from generators.drafting.frame import TITLE_WIDTH
from generators.drafting.tables import notes, table
from generators.parts.assembly import Assembly

_NOTES_WIDTH = TITLE_WIDTH - 8
_NOTES_IN_A_COLUMN = 24
_TALLEST_COLUMN = 300.0
_LUBRICATION_HEADS = ("Lubrication point", "Supplied by", "Lubricant", "Amount", "Interval")


def fitters_notes(assembly: Assembly, language: str) -> list[Block]:
    """The notes of the steps in their order, then the general ones, numbered through. A long list comes in columns."""
    steps = [step.note for step in assembly.order if step.note]
    # Like parts that go in one after another share their instruction.
    steps = [note for index, note in enumerate(steps) if not index or note != steps[index - 1]]
    blocks = []
    for title, items, before in (("Order of assembly", steps, 0), ("Notes", assembly.notes, len(steps))):
        for first in range(0, len(items), _NOTES_IN_A_COLUMN):
            column = items[first : first + _NOTES_IN_A_COLUMN]
            blocks.append(notes(column, language, _NOTES_WIDTH, title, first=before + first + 1))
    return stacked(blocks, _TALLEST_COLUMN)


def fitting_tables(assembly: Assembly, language: str) -> list[Block]:
    tables = []
    if assembly.acceptance:
        rows = [(test.what, test.limit, "") for test in assembly.acceptance]
        tables.append(table([("Test", "Permitted", "Measured"), *rows], language, "Acceptance", widest=100))
    if assembly.lubrication:
        points = [(it.place, it.source, it.lubricant, it.amount, it.interval) for it in assembly.lubrication]
        tables.append(table([_LUBRICATION_HEADS, *points], language, "Lubrication", widest=48))
    return tables
