"""Sheets as the files of a package."""

import json
from collections.abc import Sequence
from dataclasses import dataclass

import typst
from pylopdf_fonts_zh_cn import sans_path

from generators.drafting.dxf import to_dxf
from generators.drafting.frame import Paper
from generators.drafting.marks import Box
from generators.drafting.page import Page
from generators.drafting.svg import to_svg

# The sheets come in as data, so no text of theirs is ever read as typst markup.
_BOOK = b"""
#let book = json(bytes(sys.inputs.book))
#set document(title: book.title, date: none)
#show heading: none
#for sheet in book.sheets {
  page(width: sheet.width * 1mm, height: sheet.height * 1mm, margin: 0pt, {
    place(heading(sheet.title))
    place(image(bytes(sheet.svg), format: "svg", width: 100%, height: 100%))
  })
}
"""


@dataclass(frozen=True)
class Drawn:
    """One sheet, ready to be written. `name` is the file's stem, and `faults` are the completeness check's."""

    name: str
    title: str
    paper: Paper
    dxf: bytes
    svg: str
    faults: tuple[str, ...]
    balloons: tuple[str, ...] = ()


def drawn(page: Page) -> Drawn:
    dxf = to_dxf(page.marks, page.scale, Box(0, 0, page.paper.width, page.paper.height), page.paper)
    return Drawn(page.name, page.title, page.paper, dxf, to_svg(page), page.faults, page.balloons)


def bind(sheets: Sequence[Drawn], title: str) -> bytes:
    """One PDF of the sheets in this order, each at its paper's size and with a bookmark."""
    book = [
        {"title": each.title, "width": each.paper.width, "height": each.paper.height, "svg": each.svg}
        for each in sheets
    ]
    return typst.compile(
        _BOOK,
        sys_inputs={"book": json.dumps({"title": title, "sheets": book})},
        font_paths=[str(sans_path().parent)],
        ignore_system_fonts=True,
        timestamp=0,
    )
