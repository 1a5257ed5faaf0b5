"""The parts list (ISO 7573), which stands on the title block and reads upwards."""

import math
from collections.abc import Sequence

from generators.design import Design, Imprint
from generators.drafting.block import Block
from generators.drafting.frame import TITLE_WIDTH, Paper, title_box
from generators.drafting.lettering import width_of
from generators.drafting.tables import PADDING, ROW_HEIGHT, table
from generators.language import Verbatim, translate

_HEADS = ("Item", "Qty", "Name", "Drawing or standard", "Material")
_WIDEST = (11.0, 10.0, 58.0, 63.0, 38.0)


def parts_list(
    design: Design, order: Sequence[str], imprint: Imprint, paper: Paper, lettering: float = 1.0
) -> list[Block]:
    """`order` has the ids of the parts by item number. A list too tall for the paper comes in even columns."""
    chinese, rows = imprint.language == "zh", []
    parts = {part.id: part for part in design.parts}
    for item, part in enumerate(map(parts.__getitem__, order), 1):
        if part.made:
            source: str = Verbatim(imprint.drawing_number(design.number(part)))
        else:
            source = (chinese and part.gb_designation) or part.designation
        material = (chinese and part.material.gb) or part.material.name
        rows.append((Verbatim(item), Verbatim(design.quantity(part)), part.title, source, material))
    room = (paper.border.top - title_box(paper, imprint).top) / lettering
    widths = _widths([_HEADS, *rows], imprint.language, TITLE_WIDTH / lettering)
    for count in range(max(1, int(len(rows) * ROW_HEIGHT / room)), len(rows) + 1):
        length = math.ceil(len(rows) / count)
        columns = (rows[first : first + length] for first in range(0, len(rows), length))
        blocks = [table([*reversed(column), _HEADS], imprint.language, widths=widths) for column in columns]
        if all(block.box.height <= room for block in blocks):
            break
    return [block.magnified(lettering) for block in blocks]


def _widths(rows: Sequence[Sequence[str]], language: str, least: float) -> list[float]:
    """As wide as their text, and together at least as wide as the title block."""
    needed = (max(width_of(translate(cell, language)) for cell in column) for column in zip(*rows, strict=True))
    widths = [min(width + 2 * PADDING, widest) for width, widest in zip(needed, _WIDEST, strict=True)]
    widths[_HEADS.index("Name")] += max(0, least - sum(widths))
    return widths
