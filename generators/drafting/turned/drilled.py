"""Holes in a view: their centre lines, their threads by ISO 6410, and their notes."""

from collections.abc import Sequence

from generators.drafting.canvas import Canvas
from generators.drafting.leaders import Anchor, round_about
from generators.drafting.ledger import Size
from generators.drafting.marks import THREAD_ARC, Layer, step
from generators.drafting.notation import degrees, hole_note
from generators.drafting.turned.cuts import Drilling, common_pitch, evenly_spaced
from generators.language import Verbatim, phrase
from generators.parts.holes import Hole
from generators.parts.outline import Point
from generators.parts.surfaces import Tolerance


def lengthwise(canvas: Canvas, hole: Hole, mouth: Point, way: Point) -> list[Anchor]:
    """A hole that the plane of a section follows. Gives the places where its note may point."""
    canvas.centre_line(mouth, step(mouth, way, hole.depth), 2 + 0.3 * hole.diameter * canvas.scale * (not hole.through))
    if hole.thread:
        near, far = hole.counterbore[1] if hole.counterbore else 0, min(hole.thread_depth or hole.depth, hole.depth)
        walls = [step(mouth, (-way[1], way[0]), sign * hole.thread.major / 2) for sign in (1, -1)]
        for wall in walls:
            canvas.line((step(wall, way, near), step(wall, way, far)), Layer.THIN)
        if far < hole.depth:
            canvas.line(step(wall, way, far) for wall in walls)
    return [Anchor(mouth, (-way[0], -way[1]))]


def end_on(canvas: Canvas, drilling: Drilling, centre: Point) -> list[Anchor]:
    hole = drilling.holes.hole
    if hole.thread:
        canvas.circle(centre, hole.thread.major / 2, Layer.THIN, *THREAD_ARC)
    return round_about(centre, (hole.counterbore[0] if hole.counterbore else hole.diameter) / 2)


def call_out(
    canvas: Canvas,
    drilling: Drilling,
    anchors: Sequence[Anchor],
    frames: Sequence[Tolerance] = (),
    tags: Sequence[str] = (),
) -> None:
    lines = hole_note(drilling.holes.hole, len(drilling.mouths))
    if len(drilling.mouths) > 2 and not drilling.offsets and evenly_spaced(drilling.angles):
        lines.append("equally spaced")
    elif not drilling.offsets and (pitch := common_pitch(drilling.angles)):
        lines.append(phrase("at {angle} pitch, as shown", angle=Verbatim(degrees(pitch))))
    if tags:
        lines.append(phrase("holes {numbers}", numbers=Verbatim(", ".join(tags))))
    canvas.note(anchors, lines, [Size(drilling.name)], frames)
