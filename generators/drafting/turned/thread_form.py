"""The axial section of a worm's thread, which shows which flank has which pitch. Its figures are for reference."""

import math

import shapely

from generators.drafting.block import LEFT, RIGHT, TOP, Block
from generators.drafting.canvas import Canvas, Length
from generators.drafting.leaders import Anchor
from generators.drafting.notation import scale_text
from generators.drafting.turned.details import enlarged, fragment
from generators.language import Verbatim, phrase
from generators.parts.outline import Point
from generators.parts.teeth import WormThread

_AUXILIARY = Verbatim("(<>)")


def thread_form(worm: WormThread, tip_radius: float, sheet_scale: float, language: str, lettering: float) -> Block:
    """Three threads about the reference section. The flanks are drawn straight, as they nearly are in any form."""
    mesh = worm.mesh
    pitch, slope = math.pi * mesh.module, math.tan(mesh.normal_pressure_angle) / math.cos(mesh.lead_angle)
    tip, root = tip_radius - mesh.worm_diameter / 2, -mesh.dedendum * mesh.module

    def flank(thread: int, facing: int, height: float = 0.0) -> Point:
        half = (pitch / 2 - mesh.axial_backlash) / 2 - height * slope
        return thread * pitch * (1 + facing * mesh.gradient / 2) + facing * half, height

    scale = enlarged(1.6 * pitch, sheet_scale)
    canvas = Canvas(scale / lettering, language)
    corners = ((-1, root), (-1, tip), (1, tip), (1, root))
    outline = [flank(thread, *corner) for thread in range(-2, 3) for corner in corners]
    metal = shapely.Polygon([*outline, (3 * pitch, -2 * pitch), (-3 * pitch, -2 * pitch)])
    fragment(canvas, metal, shapely.box(-1.5 * pitch, root - 0.6 * mesh.module, 1.5 * pitch, 2 * tip))
    canvas.centre_line((-1.5 * pitch, 0), (1.5 * pitch, 0))
    canvas.dimension(Length(flank(0, -1), flank(0, 1), TOP, _AUXILIARY))
    canvas.dimension(Length(flank(0, 1), flank(1, 1), TOP, _AUXILIARY))
    if mesh.gradient:
        canvas.dimension(Length(flank(-1, -1), flank(0, -1), TOP, _AUXILIARY))
        canvas.centre_line((0, root - 0.6 * mesh.module), (0, tip))
        canvas.note([Anchor((0, root - 0.6 * mesh.module), (0.0, -1.0))], ["reference section"])
        canvas.note([Anchor(flank(-1, -1, tip / 2), LEFT)], ["thin end"])
        canvas.note([Anchor(flank(1, 1, tip / 2), RIGHT)], ["thick end"])
    return canvas.finish(phrase("Axial section of the thread ({scale})", scale=Verbatim(scale_text(scale))))
