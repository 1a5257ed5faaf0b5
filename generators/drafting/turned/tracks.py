"""Sectors and looped grooves in the face view of a turned part."""

import math

from generators.drafting.canvas import Length
from generators.drafting.leaders import Anchor
from generators.drafting.ledger import Size
from generators.drafting.marks import Layer, polar, step
from generators.drafting.notation import fit_text, number
from generators.drafting.projected_view import ViewCanvas
from generators.drafting.turned.cuts import outward
from generators.language import Verbatim, phrase
from generators.parts.outline import Point, towards
from generators.parts.space import Vector
from generators.parts.surfaces import Characteristic, Tolerance
from generators.parts.tracks import LoopGroove, Sector

CENTRE = (0.0, 0.0)


def put_sector(canvas: ViewCanvas, sector: Sector, radii: tuple[float, float], name: str) -> None:
    """`radii` are those of the ring. What is cut off it is shown dashed."""
    first, last = _ends(canvas, sector.angle)
    for radius in radii:
        canvas.circle(CENTRE, radius, Layer.HIDDEN, last, math.tau - sector.angle)
    _span(canvas, sector.angle, radii[1], Size(name))
    for bearing in first, last:
        canvas.centre_line(CENTRE, polar(CENTRE, radii[0], bearing), 0)
    if sector.flat:
        bearing, distance = sector.flat
        out = canvas.view.camera.heading(outward(bearing))
        foot, aside = step(CENTRE, out, distance), (-out[1], out[0])
        canvas.centre_line(CENTRE, foot)
        canvas.dimension(Length(CENTRE, foot, aside, "<>", [Size(f"flat of {name}", distance)], slide=1e-6))
        legs = sorted((_on_sheet(canvas, 0), _on_sheet(canvas, bearing)), key=lambda each: (each - first) % math.tau)
        canvas.angle(CENTRE, polar(CENTRE, radii[1], legs[0]), polar(CENTRE, radii[1], legs[1]))
    for index, easing in enumerate(sector.easings):
        start, end = (_flat(canvas, point) for point in easing.outline[1:3])
        middle = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
        canvas.note([Anchor(middle, towards(middle, CENTRE))], easing.lines, [Size(f"easing {index} of {name}")])


def put_groove(canvas: ViewCanvas, groove: LoopGroove, name: str) -> None:
    """Its centre line is given by exact radii, and a position tolerance on its width holds it to them."""
    for start, middle, end in groove.arcs():
        canvas.arc(_flat(canvas, start), _flat(canvas, middle), _flat(canvas, end), Layer.CENTRE)
    outer = groove.radius + groove.orbit
    ends = _ends(canvas, groove.angle)
    for bearing in ends:
        canvas.centre_line(CENTRE, polar(CENTRE, outer, bearing))
        canvas.centre_cross(polar(CENTRE, groove.radius, bearing), groove.width / 4)
    _span(canvas, groove.angle, outer, Size(f"angles of {name}"), boxed=True)

    def bearing_at(share: float) -> float:
        """A share of the way from the middle of the groove towards its first end."""
        return _on_sheet(canvas, 0) - share * groove.angle / 2

    canvas.circle(CENTRE, groove.radius, Layer.CENTRE, ends[0], groove.angle)
    _exact_radius(canvas, CENTRE, outer, bearing_at(0.22))
    _exact_radius(canvas, CENTRE, groove.radius, bearing_at(-0.38))
    _exact_radius(canvas, CENTRE, groove.radius - groove.orbit, bearing_at(0.7))
    _exact_radius(canvas, polar(CENTRE, groove.radius, ends[1]), groove.orbit, ends[1] + math.pi / 3, "2× R<>")

    width = Verbatim(number(groove.width) + fit_text(groove.width, groove.fit))
    lines = [
        phrase(
            "Groove {width}, {depth:g} deep, Ra {roughness:g}",
            width=width,
            depth=groove.depth,
            roughness=groove.roughness,
        ),
        phrase("outer wall (R{outer}, R{inner}, ends R{end})", **_walls(groove, groove.orbit + groove.width / 2)),
        phrase("island (R{outer}, R{inner}, ends R{end})", **_walls(groove, groove.orbit - groove.width / 2)),
    ]
    ways = (canvas.view.camera.heading(outward(share * groove.angle / 10)) for share in range(-4, 5))
    anchors = [Anchor(step(CENTRE, way, outer + groove.width / 2), way) for way in ways]
    canvas.note(
        anchors,
        lines,
        [Size(name)],
        [Tolerance(Characteristic.POSITION, groove.zone, groove.datums, between_planes=True)],
    )


def _walls(groove: LoopGroove, reach: float) -> dict[str, str]:
    """The radii of the wall that lies `reach` from the middle of the loop. They are given for reference."""
    return {"outer": number(groove.radius + reach), "inner": number(groove.radius - reach), "end": number(reach)}


def _exact_radius(canvas: ViewCanvas, centre: Point, radius: float, bearing: float, text: str = "R<>") -> None:
    side = polar(CENTRE, 1, bearing + math.pi / 2)
    canvas.dimension(Length(centre, polar(centre, radius, bearing), side, Verbatim(text), slide=1e-6, boxed=True))


def kept_arc(canvas: ViewCanvas, sector: Sector) -> tuple[float, float]:
    """Its start on the sheet, and its sweep."""
    return _ends(canvas, sector.angle)[0], sector.angle


def _flat(canvas: ViewCanvas, point: Point) -> Point:
    return canvas.view.camera.flat(Vector(*point))


def _on_sheet(canvas: ViewCanvas, bearing: float) -> float:
    x, y = canvas.view.camera.heading(outward(bearing))
    return math.atan2(y, x)


def _ends(canvas: ViewCanvas, angle: float) -> tuple[float, float]:
    """Anticlockwise on the sheet."""
    middle = _on_sheet(canvas, 0)
    return middle - angle / 2, middle + angle / 2


def _span(canvas: ViewCanvas, angle: float, radius: float, size: Size, boxed: bool = False) -> None:
    """The smaller angle between the two ends. A half circle needs none."""
    if math.isclose(angle, math.pi):
        canvas.state([size])
        return
    legs = _ends(canvas, angle)[:: 1 if angle < math.pi else -1]
    canvas.angle(CENTRE, polar(CENTRE, radius, legs[0]), polar(CENTRE, radius, legs[1]), states=[size], boxed=boxed)
