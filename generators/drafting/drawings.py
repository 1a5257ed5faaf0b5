"""The entry points of drafting. Each takes and gives plain data and writes no file, so it can run in any process."""

from generators.design import Design, Imprint
from generators.drafting.assembly.sheet import assembly_pages
from generators.drafting.built.sheet import built_pages
from generators.drafting.contour import contour_marks
from generators.drafting.diagram import diagram_pages
from generators.drafting.dxf import to_dxf
from generators.drafting.files import Drawn, drawn
from generators.drafting.frame import not_released
from generators.drafting.marks import bounds
from generators.drafting.turned.sheet import turned_pages
from generators.parts.part import Part
from generators.parts.turned import Turned


def draw_part(design: Design, part: Part, imprint: Imprint) -> list[Drawn]:
    draw = turned_pages if isinstance(part.body, Turned) else built_pages
    return [drawn(page) for page in draw(design, part, imprint)]


def draw_assembly(design: Design, imprint: Imprint) -> list[Drawn]:
    return [drawn(page) for page in assembly_pages(design, imprint)]


def draw_diagram(design: Design, name: str, imprint: Imprint) -> list[Drawn]:
    number = list(design.diagrams).index(name) + 1
    return [drawn(page) for page in diagram_pages(name, design.diagrams[name], imprint, number)]


def draw_contour(part: Part, imprint: Imprint) -> bytes:
    """A DXF of nothing but the lines to cut, and a warning beside them if the design is not released."""
    marks = contour_marks(part)
    if not imprint.released:
        box = bounds(marks)
        marks.append(not_released(imprint, (box.centre[0], box.top + 5)))
    return to_dxf(marks, 1.0, bounds(marks))
