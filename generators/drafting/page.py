"""Finished sheets: as marks, and as the files that they become."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from generators.design import Imprint
from generators.drafting.frame import Heading, Paper, frame, title_block
from generators.drafting.layout import Layout
from generators.drafting.ledger import Need, audit
from generators.drafting.lettering import plain, wrapped
from generators.drafting.marks import Layer, Mark
from generators.language import phrase, translate


@dataclass(frozen=True)
class Page:
    """`name` is the file's stem. `faults` are what the completeness check found, and are printed on the sheet too.

    On an assembly sheet `balloons` are the ids of the parts by item number.
    """

    name: str
    title: str
    paper: Paper
    scale: float
    marks: tuple[Mark, ...]
    faults: tuple[str, ...] = ()
    balloons: tuple[str, ...] = ()


def pages(layouts: Sequence[Layout], heading: Heading, imprint: Imprint, needs: Iterable[Need] = ()) -> list[Page]:
    """The sheets of one drawing, framed, numbered, and checked together against the sizes that are needed."""
    faults = audit(needs, (each for layout in layouts for block in layout.blocks for each in block.statements))
    sheets = []
    for count, layout in enumerate(layouts, 1):
        marks = frame(layout.paper) + title_block(
            layout.paper, heading, imprint, layout.scale, f"{count}/{len(layouts)}"
        )
        marks += [mark for block in layout.blocks for mark in block.marks]
        if faults:
            border = layout.paper.border
            warning = translate(phrase("INCOMPLETE: {faults}", faults="; ".join(faults)), imprint.language)
            line = wrapped(warning, border.width - 4, 2.0)[0]
            marks.append(plain(line, (border.left + 2, border.top - 3), 2.0, layer=Layer.WARNING))
        name = heading.name if count == 1 else f"{heading.name}.{count}"
        title = translate(heading.title, imprint.language)
        sheets.append(Page(name, title, layout.paper, layout.scale or 1.0, tuple(marks), tuple(faults) * (count == 1)))
    return sheets
