"""The paper with its ISO 5457 frame, and the ISO 7200 title block."""

import string
from dataclasses import dataclass
from typing import NamedTuple

from generators.design import Imprint
from generators.drafting.block import Block
from generators.drafting.lettering import plain, width_of, wrapped
from generators.drafting.marks import (
    HEADING_HEIGHT,
    TEXT_HEIGHT,
    Box,
    Layer,
    Line,
    Mark,
    Symbol,
    Text,
    moved,
    outline_of,
)
from generators.drafting.notation import scale_text
from generators.drafting.symbols import projection_symbol
from generators.drafting.tables import table
from generators.language import Verbatim, translate
from generators.parts.outline import Point

TITLE_WIDTH = 180.0
_ROW = 9.0
_CAPTION = 1.5
_ZONE = 50.0
_REVISIONS_SHOWN = 8


class Paper(NamedTuple):
    name: str
    width: float
    height: float

    @property
    def border(self) -> Box:
        return Box(20, 10, self.width - 10, self.height - 10)

    @property
    def has_large_lettering(self) -> bool:
        return self.width >= A1.width


A4, A3, A2, A1, A0 = PAPERS = (
    Paper("A4", 297, 210),
    Paper("A3", 420, 297),
    Paper("A2", 594, 420),
    Paper("A1", 841, 594),
    Paper("A0", 1189, 841),
)


@dataclass(frozen=True)
class Heading:
    """What the title block says of the thing drawn. `name` is its file, and `item` its number in the parts list."""

    name: str
    title: str
    item: int = 0
    kind: str = "Part drawing"
    material: str = ""
    mass: float | None = None
    quantity: int | None = None
    general_tolerance: str = ""

    def number(self, imprint: Imprint) -> str:
        if self.kind == "Diagram":
            return f"{imprint.prefix or imprint.name}-D{self.item}"
        return imprint.drawing_number(self.item)


def title_box(paper: Paper, imprint: Imprint) -> Box:
    """The room that the title block takes, with the revisions above it, and the warning if it is not released."""
    border = paper.border
    height = _ROW * (4 if imprint.released else 5) + sum(block.box.height for block in _revision_block(imprint))
    return Box(border.right - TITLE_WIDTH, border.bottom, border.right, border.bottom + height)


def _revision_block(imprint: Imprint) -> list[Block]:
    """It reads upwards like a parts list, the latest revision on top. A first issue has none."""
    rows = [(Verbatim(each.letter), Verbatim(each.date), each.change) for each in imprint.changes[-_REVISIONS_SHOWN:]]
    heads = "Revision", "Date of issue", "Change made"
    return [table([*reversed(rows), heads], imprint.language, widths=(18, 27, TITLE_WIDTH - 45))] if rows else []


def frame(paper: Paper) -> list[Mark]:
    border, rim = paper.border, paper.border.grown(5)
    marks: list[Mark] = [outline_of(border, Layer.FRAME), outline_of(rim, Layer.TABLE)]
    columns, rows = _zones(paper.width, border.left, border.right), _zones(paper.height, border.bottom, border.top)
    for inner, outer in ((border.bottom, rim.bottom), (border.top, rim.top)):
        for index, x in enumerate(columns[1:]):
            label = plain(str(index + 1), ((columns[index] + x) / 2, (inner + outer - TEXT_HEIGHT) / 2), align=0)
            marks += [label, Line(((x, inner), (x, outer)), Layer.FRAME if x == paper.width / 2 else Layer.TABLE)]
    letters = [letter for letter in string.ascii_uppercase if letter not in "IO"]
    for inner, outer in ((border.left, rim.left), (border.right, rim.right)):
        for index, y in enumerate(rows[:-1]):
            at = ((inner + outer) / 2, (rows[index + 1] + y - TEXT_HEIGHT) / 2)
            tick = Line(((inner, y), (outer, y)), Layer.FRAME if y == paper.height / 2 else Layer.TABLE)
            marks += [plain(letters[len(rows) - 2 - index], at, align=0), tick]
    return [Symbol(f"FRAME_{paper.name}", tuple(marks))]


def _zones(size: float, low: float, high: float) -> list[float]:
    """The edges of the grid's fields, which are counted off from the centring marks."""
    count = round(size / 2 / _ZONE)
    return [low, *(size / 2 + _ZONE * index for index in range(1 - count, count)), high]


def title_block(paper: Paper, heading: Heading, imprint: Imprint, scale: float | None, sheet: str) -> list[Mark]:
    box = title_box(paper, imprint)
    mass = "" if heading.mass is None else f"{heading.mass:.3g} kg" if heading.mass < 100 else f"{heading.mass:.0f} kg"
    # Caption, text, and the cell: from x, from row, width, rows.
    fields = (
        ("Legal owner", Verbatim(imprint.company), 0, 0, 50, 2),
        ("Title", heading.title, 50, 0, 75, 2),
        ("Drawing number", Verbatim(heading.number(imprint)), 125, 1, 55, 1),
        ("Revision", Verbatim(imprint.revision), 125, 0, 14, 1),
        ("Date of issue", Verbatim(imprint.date), 139, 0, 25, 1),
        ("Sheet", Verbatim(sheet), 164, 0, 16, 1),
        ("Created by", Verbatim(imprint.author), 0, 2, 50, 1),
        ("Approved by", "", 0, 3, 50, 1),
        ("Document type", heading.kind, 50, 2, 40, 1),
        ("General tolerances", heading.general_tolerance, 90, 2, 35, 1),
        ("File", Verbatim(heading.name), 125, 2, 55, 1),
        ("Material", Verbatim(heading.material), 50, 3, 60, 1),
        ("Quantity", Verbatim(heading.quantity or ""), 110, 3, 15, 1),
        ("Mass", Verbatim(mass), 125, 3, 20, 1),
        ("Scale", Verbatim(f"{scale_text(scale)} {paper.name}" if scale else paper.name), 145, 3, 19, 1),
    )
    form: list[Mark] = [outline_of(box._replace(top=box.bottom + 4 * _ROW), Layer.FRAME)]
    marks: list[Mark] = []
    for caption, text, x, row, width, rows in fields:
        cell = Box(x, row * _ROW, x + width, (row + rows) * _ROW).moved(box.left, box.bottom)
        label = translate(caption, imprint.language)
        form += [outline_of(cell, Layer.TABLE), plain(label, (cell.left + 1, cell.top - _CAPTION - 0.9), _CAPTION)]
        room = Box(cell.left + 1.5, cell.bottom + 0.6, cell.right - 1.5, cell.top - _CAPTION - 1.4)
        marks += _fitted(translate(text, imprint.language), room, HEADING_HEIGHT if rows > 1 else TEXT_HEIGHT)
    form += projection_symbol(imprint.projection, (box.right - 8, box.bottom + 3.5 * _ROW))
    # The entries stay text of their own, which can be edited without opening the block.
    marks.append(Symbol("TITLE_BLOCK", tuple(moved(form, -box.right, -box.bottom)), (box.right, box.bottom)))
    for block in _revision_block(imprint):
        marks += moved(block.marks, box.left, box.bottom + 4 * _ROW + block.box.height)
    if not imprint.released:
        band = box._replace(bottom=box.top - _ROW)
        marks += [outline_of(band, Layer.WARNING), not_released(imprint, (band.centre[0], band.bottom + 2.4))]
    return marks


def not_released(imprint: Imprint, at: Point) -> Text:
    warning = translate("NOT RELEASED: a check of the design fails", imprint.language)
    return plain(warning, at, 4.2, align=0, layer=Layer.WARNING)


def _fitted(text: str, room: Box, height: float) -> list[Mark]:
    """The text as large as its cell allows."""
    while len(lines := wrapped(text, room.width, height)) * 1.5 * height > room.height or (
        height > 1.8 and any(width_of(word, height) > room.width for word in text.split() if word.isascii())
    ):
        height *= 0.9
    top = room.centre[1] + (len(lines) * 1.5 - 0.5) * height / 2
    return [
        plain(line, (room.left, top - height * (1 + 1.5 * index)), round(height, 2))
        for index, line in enumerate(lines)
        if line.strip()
    ]
