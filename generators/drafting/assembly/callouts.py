"""The sizes and fits of an assembly."""

import numpy as np

from generators.drafting.canvas import Length
from generators.drafting.ledger import Size
from generators.drafting.marks import Layer, Line, dot, step
from generators.drafting.notation import fit_text
from generators.drafting.projected_view import ProjectedView, ViewCanvas, parallel
from generators.language import Verbatim
from generators.parts.assembly import Callout
from generators.parts.outline import Point

_SLIDE = 2.0  # mm along the axis that the line of a fit may move from its place
_IN_LINE = 0.02
_CENTRE_MARK = 14.0  # on the paper


def size_of(callout: Callout, name: str) -> Size:
    return Size(name, abs((callout.end - callout.start).dot(callout.direction.unit())))


def length_of(callout: Callout, projected: ProjectedView, size: Size) -> Length | None:
    """None where the view does not show that size true."""
    direction, value = callout.direction.unit(), size.value or 0.0
    way = (
        projected.camera.heading(direction)
        if not projected.path or parallel(direction, projected.camera.right)
        else (0.0, 1.0)
    )
    start, end = projected.flat(callout.start), projected.flat(callout.end)
    if projected.path and callout.diameter:
        start, end = (
            step(projected.flat((callout.start + callout.end) * 0.5), way, side * value / 2) for side in (-1, 1)
        )
    if abs(abs(dot(end, way) - dot(start, way)) - value) > 1e-3 or abs(dot(way, way) - 1) > 1e-6 or not value:
        return None
    side = max(
        (-way[1] + 0.0, way[0] + 0.0),
        (way[1] + 0.0, -way[0] + 0.0),
        key=lambda it: _towards_edge(projected, it, start, end),
    )
    text = Verbatim("Ø" * callout.diameter + "<>" + fit_text(value, callout.fit))
    if callout.diameter and "/" in callout.fit:
        start, end = (step(point, side, -_SLIDE / 2) for point in (start, end))
        return Length(start, end, side, text, [size], slide=_SLIDE)
    return Length(start, end, side, text, [size])


def _towards_edge(projected: ProjectedView, side: Point, start: Point, end: Point) -> tuple[float, float]:
    """Of two sides that are equally near, that below or to the left."""
    return round(dot(start, side) + dot(end, side) - 2 * dot(projected.extent.centre, side), 3), -sum(side)


def mark_hidden_ends(canvas: ViewCanvas, length: Length) -> None:
    """A size that ends where no edge is seen, as at a hole in a foot, gets a centre line to end on."""
    if length.slide or not length.states or length.text.startswith("Ø"):
        return
    across = (-length.side[1], length.side[0])
    centre_lines = [each.points for each in canvas.marks if isinstance(each, Line) and each.layer is Layer.CENTRE]
    for point in (length.start, length.end):
        level = dot(point, across)
        on_edge = (np.abs(canvas.view.lines @ across - level) < _IN_LINE).all(axis=1).any()
        on_axis = any(
            all(abs(dot(it, across) / canvas.scale - level) < _IN_LINE for it in line) for line in centre_lines
        )
        if not (on_edge or on_axis):
            canvas.centre_line(step(point, length.side, -_CENTRE_MARK / canvas.scale), point)
