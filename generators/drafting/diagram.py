"""A line diagram, such as a speed chart or a drive diagram, as a framed sheet."""

import itertools

from generators.calc.figures import Diagram, Label, Pen, Ring, Stroke
from generators.design import Imprint
from generators.drafting.block import block_of
from generators.drafting.frame import PAPERS, Heading
from generators.drafting.layout import Content, arrange
from generators.drafting.lettering import written
from generators.drafting.marks import Arc, Hatch, Layer, Line, Mark
from generators.drafting.page import Page, pages
from generators.drafting.symbols import arrow
from generators.language import translate
from generators.parts.outline import towards

_LAYERS = {Pen.THICK: Layer.OUTLINE, Pen.THIN: Layer.THIN, Pen.CENTRE: Layer.CENTRE, Pen.DASHED: Layer.HIDDEN}


def diagram_pages(name: str, diagram: Diagram, imprint: Imprint, number: int = 1) -> list[Page]:
    """On the smallest paper that holds it. One that is too large for any is shrunk."""
    for shrink in itertools.count():
        block = block_of(mark for item in diagram.items for mark in _marks(item, 0.8**shrink, imprint.language))
        for paper in PAPERS:
            if layout := arrange(Content([block]), paper, None, imprint):
                return pages([layout], Heading(name, diagram.title, number, "Diagram"), imprint)
    raise AssertionError("a diagram that shrinks for ever comes to fit")


def _marks(item: Stroke | Ring | Label, scale: float, language: str) -> list[Mark]:
    if isinstance(item, Label):
        at = item.at[0] * scale, item.at[1] * scale
        return written(translate(item.text, language), at, item.height * scale, item.align)
    layer = _LAYERS[item.pen]
    if isinstance(item, Ring):
        outline: Line | Arc = Arc((item.centre[0] * scale, item.centre[1] * scale), item.radius * scale, layer)
    else:
        outline = Line(tuple((x * scale, y * scale) for x, y in item.points), layer)
    marks: list[Mark] = [outline]
    if item.filled:
        marks.append(Hatch((outline.points,), spacing=0))
    if isinstance(item, Stroke) and item.arrow:
        marks.append(arrow(outline.points[-1], towards(*outline.points[-2:]), 3 * scale, layer))
    return marks
