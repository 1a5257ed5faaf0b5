"""A sheet as DXF R2010. The part is at full size in model space, and the frame and lettering are scaled around it."""

import io
import math
import re
from collections.abc import Sequence
from typing import Any

import ezdxf
from ezdxf.document import Drawing
from ezdxf.layouts import BaseLayout

from generators.drafting.dimensions import OVERSHOOT, TEXT_GAP
from generators.drafting.dxf_tags import Tags
from generators.drafting.frame import Paper
from generators.drafting.glyphs import needs_outlines, outlines
from generators.drafting.lettering import width_of
from generators.drafting.marks import TEXT_HEIGHT, Arc, Box, Dimension, Hatch, Layer, Line, Mark, Symbol, Text, polar
from generators.drafting.notation import number
from generators.drafting.symbols import ARROW
from generators.parts.outline import Point

# LibreCAD takes a style's name for that of the font. Its first one here has Greek, and is as wide as the PDF's.
LATIN_STYLE, CHINESE_STYLE = "lc_opengost-br", "wqy-unicode"
_FONT_FILES = {LATIN_STYLE: "arial.ttf", CHINESE_STYLE: "simhei.ttf"}
_WIDTH_FACTOR = 0.95  # leaves room for fonts that run a little wider
# No Chinese font is in every program, so such text shows as outlines, and stays editable on a frozen layer.
LETTERING_LAYER, SOURCE_LAYER = "LETTERING", "LETTERING_SOURCE"
_LINE_TYPES = {Layer.CENTRE: "CENTER2", Layer.HIDDEN: "DASHED2"}
_ANSI31_SPACING = math.sqrt(2)  # in LibreCAD, which ignores the definition in the file
_OWN_BLOCK, _OWN_TEXT_PLACE = 32, 128  # flags of a dimension's type
_MILLIMETRES, _PLOT_LIMITS, _USE_STANDARD_SCALE = 1, 2, 16  # codes of a page set-up
_PLOT_MARGIN = 4.0  # just outside the frame
_LIBRECAD_ADVANCES = {".": 0.3, "(": 0.4, ")": 0.4, "1": 0.5, " ": 0.6, **dict.fromkeys("4/HKNS", 0.8)}  # in heights
# Programs disagree on how to escape their control codes, so text is cut in two where one would begin.
_CONTROL_CODE = re.compile(r"(?<=%)(?=%)|(?<=\\)(?=.)")


def to_dxf(marks: Sequence[Mark], scale: float, extent: Box, paper: Paper | None = None) -> bytes:
    """`marks` and `extent` are on paper that shows the part at `scale`. The file is set up to plot on `paper`."""
    figures = [mark.label.height for mark in marks if isinstance(mark, Dimension)]
    stamped = ezdxf.options.write_fixed_meta_data_for_testing
    ezdxf.options.write_fixed_meta_data_for_testing = True  # no time stamps and no random identifiers
    try:
        writer = _Writer(scale, extent, max(figures, default=TEXT_HEIGHT) / TEXT_HEIGHT)
        if paper:
            writer.set_up_page(paper)
        tags = Tags(writer.document.modelspace())
        for mark in marks:
            writer.add(tags, mark)
        # ezdxf lists these in the order of a set, which changes from run to run.
        for name in sorted(writer.document.entitydb.dxf_types_in_use()):
            writer.document.classes.add_class(name)
        stream = io.StringIO()
        writer.document.write(stream)
    finally:
        ezdxf.options.write_fixed_meta_data_for_testing = stamped
    return stream.getvalue().encode("utf-8")


class _Writer:
    def __init__(self, scale: float, extent: Box, lettering: float) -> None:
        self.scale, self.lettering = scale, lettering
        self._blocks: dict[Symbol, str] = {}
        self.document = document = Drawing.new("R2010")
        document.units = ezdxf.units.MM
        document.header["$MEASUREMENT"] = document.header["$LWDISPLAY"] = 1
        document.header["$LTSCALE"] = 1 / scale
        low, high = self.point(extent[:2]), self.point(extent[2:])
        space = document.modelspace()
        space.dxf.extmin, space.dxf.extmax, space.dxf.limmin, space.dxf.limmax = (*low, 0), (*high, 0), low, high
        # ezdxf leaves extents that start at the origin out of the header.
        document.header["$EXTMIN"], document.header["$EXTMAX"] = (*low, 0), (*high, 0)
        document.set_modelspace_vport(1.05 * extent.height / scale, self.point(extent.centre))
        for name, font in _FONT_FILES.items():
            document.styles.add(name, font=font)
        document.layers.add(LETTERING_LAYER, lineweight=13)
        document.layers.add(SOURCE_LAYER).freeze()
        for layer, name in _LINE_TYPES.items():
            dashes = [-dash if index % 2 else dash for index, dash in enumerate(layer.dashes)]
            document.linetypes.add(name, [sum(layer.dashes), *dashes])
        for layer in Layer:
            line_type, weight = _LINE_TYPES.get(layer, "Continuous"), round(layer.width * 100)
            document.layers.add(layer.name, color=layer.colour, linetype=line_type, lineweight=weight)
        document.dimstyles.get(self.style(scale)).copy_to_header(document)

    def set_up_page(self, paper: Paper) -> None:
        """Model space plots the sheet's limits onto its paper, at the scale of the title block."""
        for layout in (self.document.modelspace(), self.document.paperspace()):
            page = layout.dxf
            page.paper_size = f"ISO_expand_{paper.name}_({paper.width:.2f}_x_{paper.height:.2f}_MM)"
            page.paper_width, page.paper_height = paper.width, paper.height
            page.left_margin = page.right_margin = page.top_margin = page.bottom_margin = _PLOT_MARGIN
            page.plot_origin_x_offset = page.plot_origin_y_offset = -_PLOT_MARGIN
            page.plot_paper_units, page.plot_rotation = _MILLIMETRES, 0
        page = self.document.modelspace().dxf
        page.plot_type = _PLOT_LIMITS
        page.scale_numerator, page.scale_denominator = max(self.scale, 1), max(1 / self.scale, 1)
        page.plot_layout_flags &= ~_USE_STANDARD_SCALE
        sheet = self.document.paperspace().dxf
        sheet.limmin, sheet.limmax = (0, 0), (paper.width, paper.height)

    def point(self, point: Point) -> Point:
        return round(point[0] / self.scale, 7), round(point[1] / self.scale, 7)

    def style(self, view_scale: float, boxed: bool = False) -> str:
        """The name of the dimension style for a view at this scale."""
        factor = round(self.scale / view_scale, 9)
        name = "ISO" if factor == 1 else f"ISO_DETAIL_{number(1 / factor, 6).replace('.', '_')}"
        name += "_BOXED" if boxed else ""
        if name not in self.document.dimstyles:
            gap = -TEXT_GAP if boxed else TEXT_GAP  # a negative gap asks for a box
            sizes = {"dimtxt": TEXT_HEIGHT, "dimasz": ARROW, "dimgap": gap, "dimexe": OVERSHOOT, "dimexo": 0}
            figures = {"dimdec": 3, "dimzin": 8, "dimadec": 2, "dimazin": 2, "dimdsep": ord("."), "dimlfac": factor}
            places = {"dimtad": 1, "dimtih": 0, "dimtoh": 0, "dimtofl": 1, "dimtxsty": LATIN_STYLE}
            self.document.dimstyles.new(name, {"dimscale": self.lettering / self.scale, **sizes, **figures, **places})
        return name

    def add(self, tags: Tags, mark: Mark) -> None:
        if isinstance(mark, Line):
            self._line(tags, mark)
        elif isinstance(mark, Arc):
            angles = math.degrees(mark.start), math.degrees(mark.start + mark.sweep)
            whole = mark.sweep >= math.tau - 1e-9
            tags.arc(mark.layer.name, self.point(mark.centre), mark.radius / self.scale, None if whole else angles)
        elif isinstance(mark, Text):
            self._text(tags, mark)
        elif isinstance(mark, Hatch):
            self._hatch(tags.space, mark)
        elif isinstance(mark, Symbol):
            self._symbol(tags, mark)
        else:
            self._dimension(tags.space, mark)

    def _symbol(self, tags: Tags, symbol: Symbol) -> None:
        """Like symbols share one block."""
        shape = Symbol(symbol.name, symbol.marks)
        if shape not in self._blocks:
            count = sum(each.name == symbol.name for each in self._blocks)
            self._blocks[shape] = f"{symbol.name}_{count + 1}" if count else symbol.name
            inner = Tags(self.document.blocks.new(self._blocks[shape]))
            for mark in symbol.marks:
                self.add(inner, mark)
        layer = getattr(symbol.marks[0], "layer", Layer.DIMENSION)
        tags.insert(layer.name, self._blocks[shape], self.point(symbol.at), 1, 0)

    def _line(self, tags: Tags, line: Line) -> None:
        points, layer = [self.point(point) for point in line.points], line.layer.name
        if line.filled:
            tags.triangle(layer, points)
        elif len(points) == 2:
            tags.line(layer, points[0], points[1])
        else:
            closed = points[0] == points[-1]
            tags.polyline(layer, points[:-1] if closed else points, closed)

    def _text(self, tags: Tags, text: Text) -> None:
        layer, style = text.layer.name, (LATIN_STYLE, _WIDTH_FACTOR)
        if needs_outlines(text.text):
            self._outlined(tags, text)
            layer, style = SOURCE_LAYER, (CHINESE_STYLE, 1.0)
        pieces, along = _CONTROL_CODE.split(text.text), 0.0
        for piece in pieces:
            at, align = (text.at, text.align + 1) if len(pieces) == 1 else (text.point(along, 0), 0)
            tags.text(layer, piece, self.point(at), text.height / self.scale, math.degrees(text.angle), align, style)
            along += width_of(piece, text.height)

    def _outlined(self, tags: Tags, text: Text) -> None:
        size, along = text.height / self.scale, 0.0
        for character in text.text:
            name = f"GLYPH_{ord(character):04X}"
            if outlines(character):
                if name not in self.document.blocks:
                    glyph = Tags(self.document.blocks.new(name))
                    for outline in outlines(character):
                        glyph.polyline(LETTERING_LAYER, outline, closed=True)
                tags.insert(LETTERING_LAYER, name, self.point(text.point(along, 0)), size, math.degrees(text.angle))
            along += width_of(character, text.height)

    def _hatch(self, space: BaseLayout, hatch: Hatch) -> None:
        entity = space.add_hatch(ezdxf.const.BYLAYER, dxfattribs={"layer": Layer.HATCH.name})
        if hatch.spacing:
            # ANSI31 is the one pattern that every program has. It slopes at 45°.
            size, turn = hatch.spacing / self.scale / _ANSI31_SPACING, math.degrees(hatch.angle) - 45
            offset = polar((0, 0), _ANSI31_SPACING, 0.75 * math.pi)
            entity.set_pattern_fill("ANSI31", ezdxf.const.BYLAYER, turn, size, 0, definition=[[45, (0, 0), offset, []]])
        for loop in hatch.loops:
            entity.paths.add_polyline_path(
                [self.point(point) for point in (loop[:-1] if loop[0] == loop[-1] else loop)]
            )

    def _dimension(self, space: BaseLayout, dimension: Dimension) -> None:
        """Its block holds the same strokes as the PDF, and its points let a CAD program measure and redraw it."""
        label = dimension.label
        block = self.document.blocks.new_anonymous_block("D")
        tags = Tags(block)
        for mark in (*dimension.strokes, label):
            self.add(tags, mark)
        start, end, through = self.point(dimension.start), self.point(dimension.end), self.point(dimension.through)
        text, lead = label.text, 0.0
        attributes: dict[str, Any]
        if dimension.vertex:
            kind, vertex = ezdxf.const.DIM_ANGULAR, self.point(dimension.vertex)
            attributes = {"defpoint2": vertex, "defpoint3": start, "defpoint4": vertex, "defpoint": end}
            attributes["defpoint5"] = through
        else:
            kind = ezdxf.const.DIM_LINEAR
            attributes = {"defpoint": through, "defpoint2": start, "defpoint3": end, "angle": math.degrees(label.angle)}
            size = abs((end[0] - start[0]) * math.cos(label.angle) + (end[1] - start[1]) * math.sin(label.angle))
            lead = self.lettering * _librecad_lead(text, size * self.scale / self.lettering)
            if math.isclose(dimension.scale, self.scale):
                text = re.sub(rf"^(\D*){re.escape(number(size))}(?![\d.×])", r"\1<>", text)
        attributes |= {
            "layer": Layer.DIMENSION.name,
            "dimstyle": self.style(dimension.scale, dimension.boxed),
            "dimtype": kind | _OWN_BLOCK | (0 if lead else _OWN_TEXT_PLACE),
            "geometry": block.name,
            "text": text.replace("Ø", "%%c"),
            "text_midpoint": self.point(label.point(label.width / 2 - lead, label.height / 2)),
            "attachment_point": 5,
        }
        space.new_entity("DIMENSION", attributes)


def _librecad_lead(text: str, length: float) -> float:
    """How far LibreCAD moves a text along its dimension, which it does when the text is the longer.

    The stored place is set back by as much. Other programs show the block, and find their own place if they redraw.
    """
    width = TEXT_HEIGHT * (sum(_LIBRECAD_ADVANCES.get(character, 0.71) for character in text) - 0.3)
    return (width + length) / 2 + TEXT_GAP if width > length else 0.0
