"""Drawing symbols, made of lines and text so that every CAD program shows them."""

import functools
import math
from collections.abc import Sequence

from generators.drafting.block import Block, block_of
from generators.drafting.lettering import plain, width_of
from generators.drafting.marks import TEXT_HEIGHT, Arc, Box, Layer, Line, Mark, Symbol, outline_of, step
from generators.drafting.notation import number
from generators.parts.outline import Point
from generators.parts.surfaces import Characteristic, Tolerance

ARROW = 2.5
CELL = 2 * TEXT_HEIGHT  # the height of a tolerance frame, ISO 7083
PEN = Layer.DIMENSION

# Strokes in a square of ±1, and the radii of circles about its middle.
_CHARACTERISTICS: dict[Characteristic, tuple[tuple[tuple[Point, ...], ...], tuple[float, ...]]] = {
    Characteristic.FLATNESS: ((((-1.1, -0.55), (0.5, -0.55), (1.1, 0.55), (-0.5, 0.55), (-1.1, -0.55)),), ()),
    Characteristic.CYLINDRICITY: ((((-1.1, -0.8), (-0.17, 0.8)), ((0.17, -0.8), (1.1, 0.8))), (0.55,)),
    Characteristic.PARALLELISM: ((((-0.85, -0.9), (0.15, 0.9)), ((-0.15, -0.9), (0.85, 0.9))), ()),
    Characteristic.PERPENDICULARITY: ((((-1, -0.85), (1, -0.85)), ((0, -0.85), (0, 0.95))), ()),
    Characteristic.POSITION: ((((-1.1, 0), (1.1, 0)), ((0, -1.1), (0, 1.1))), (0.65,)),
    Characteristic.COAXIALITY: ((), (0.55, 1.05)),
    Characteristic.SYMMETRY: ((((-1.1, 0), (1.1, 0)), ((-0.6, 0.55), (0.6, 0.55)), ((-0.6, -0.55), (0.6, -0.55))), ()),
    Characteristic.RUN_OUT: ((((-0.7, -1), (0.7, 1)),), ()),
}
_ROUND_ZONES = (Characteristic.POSITION, Characteristic.COAXIALITY)


def arrow(tip: Point, direction: Point, length: float = ARROW, layer: Layer = PEN) -> Line:
    """A filled arrowhead that points along `direction`."""
    base, side = step(tip, direction, -length), (-direction[1], direction[0])
    return Line((tip, step(base, side, length / 6), step(base, side, -length / 6)), layer, filled=True)


def spot(at: Point) -> Arc:
    """The dot that ends a leader inside an outline."""
    return Arc(at, 0.3, Layer.CUT)


def datum_triangle(at: Point, normal: Point) -> Line:
    side = (-normal[1], normal[0])
    return Line((step(at, side, 1.4), step(at, normal, 2.4), step(at, side, -1.4)), PEN, filled=True)


def datum_box(letter: str) -> Block:
    box = Box(0, 0, CELL, CELL)
    marks = outline_of(box, PEN), plain(letter, (CELL / 2, (CELL - TEXT_HEIGHT) / 2), align=0)
    return Block((Symbol("DATUM", marks),), box)


def tolerance_frames(tolerances: Sequence[Tolerance]) -> Block:
    """ISO 1101 frames, one below the other."""
    marks: list[Mark] = []
    for row, tolerance in enumerate(tolerances):
        bottom = -CELL * row
        marks += _characteristic(tolerance.characteristic, (CELL / 2, bottom + CELL / 2))
        is_round = tolerance.characteristic in _ROUND_ZONES and not tolerance.between_planes
        zone = ("Ø" if is_round else "") + number(tolerance.zone, 4)
        x = CELL
        for cell in (zone, *tolerance.datums.split()):
            width = max(CELL, width_of(cell) + 2.4)
            marks.append(Line(((x, bottom), (x, bottom + CELL)), PEN))
            marks.append(plain(cell, (x + width / 2, bottom + (CELL - TEXT_HEIGHT) / 2), align=0))
            x += width
        marks.append(outline_of(Box(0, bottom, x, bottom + CELL), PEN))
    return block_of([Symbol("TOLERANCE_FRAME", tuple(marks))])


def _characteristic(characteristic: Characteristic, centre: Point) -> list[Mark]:
    size = 0.32 * CELL
    strokes, radii = _CHARACTERISTICS[characteristic]
    lines = [tuple((centre[0] + u * size, centre[1] + v * size) for u, v in stroke) for stroke in strokes]
    marks: list[Mark] = [*(Line(line, PEN) for line in lines), *(Arc(centre, radius * size, PEN) for radius in radii)]
    if characteristic is Characteristic.RUN_OUT:
        marks.append(arrow(lines[0][1], (0.573, 0.819), 2.0))
    return marks


@functools.cache
def roughness_symbol(roughness: float | None, upright: bool = True, machined: bool = True, process: str = "") -> Block:
    """The ISO 21920-1 symbol with its tip at the origin, or lying on its left side. With no Ra it is the bare tick.

    The `process` stands on its bar.
    """
    low, high, slope = 1.4 * TEXT_HEIGHT, 3 * TEXT_HEIGHT, math.tan(math.pi / 6)

    def at(x: float, y: float) -> Point:
        return (x, y) if upright else (-y, x)

    tick = [at(-low * slope, low), at(0, 0), at(high * slope, high)]
    marks: list[Mark] = []
    if roughness is not None:
        text = f"Ra {number(roughness)}"
        tick.append(at(high * slope + max(width_of(text), width_of(process)) + 0.8, high))
        if process:
            marks.append(plain(process, at(high * slope + 0.3, high + 1), angle=0 if upright else math.pi / 2))
        marks.append(plain(text, at(high * slope + 0.3, high - TEXT_HEIGHT - 1), angle=0 if upright else math.pi / 2))
    if not machined:
        marks.append(Arc(at(0, low * 2 / 3), low / 3, PEN))
    elif roughness is not None:
        marks.append(Line((at(-low * slope, low), at(low * slope, low)), PEN))
    return block_of([Symbol("ROUGHNESS", (Line(tuple(tick), PEN), *marks))])


def projection_symbol(projection: str, centre: Point) -> list[Mark]:
    """ISO 5456-2: the cone narrows to the left, and its end view lies to the right in first angle."""
    x, y = centre
    cone, rings = (x - 3.5, x + 3.5) if projection == "first" else (x + 3.5, x - 3.5)
    points = (cone - 2.5, y - 1.25), (cone + 2.5, y - 2.5), (cone + 2.5, y + 2.5), (cone - 2.5, y + 1.25)
    return [
        Line((*points, points[0]), Layer.TEXT),
        *(Arc((rings, y), radius, Layer.TEXT) for radius in (1.25, 2.5)),
        Line(((x - 7, y), (x + 7, y)), Layer.HATCH),
        Line(((rings, y - 3.2), (rings, y + 3.2)), Layer.HATCH),
    ]
