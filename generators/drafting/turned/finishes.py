"""The datum, tolerances, roughness and note of a surface, and where on the main view they may touch it."""

from collections.abc import Sequence

from generators.drafting.block import LEFT, RIGHT, TOP
from generators.drafting.canvas import Canvas
from generators.drafting.leaders import Anchor, along
from generators.drafting.marks import step
from generators.drafting.turned.broken_view import Shortening
from generators.drafting.turned.needs import marks_of
from generators.drafting.turned.profile import SAME, Profile, Side
from generators.parts.outline import Point
from generators.parts.surfaces import PLUNGE_GROUND, Characteristic, Surface, Tolerance

# These frames refer to a cylinder's surface. The others refer to its axis, and stand in line with its diameter.
_OF_SURFACE = (Characteristic.RUN_OUT, Characteristic.CYLINDRICITY)
_CLEAR = 0.9  # on the paper
_BEYOND = (5, 10, 16, 24)  # places on an extension line, on the paper


def of_axis(surface: Surface) -> list[Tolerance]:
    return [each for each in surface.tolerances if each.characteristic not in _OF_SURFACE]


def mark(
    canvas: Canvas,
    anchors: Sequence[Anchor],
    name: str,
    surface: Surface,
    has_axis: bool = False,
    with_note: bool = True,
) -> None:
    """The datum and the tolerances of an axis are left to the dimension of its diameter."""
    canvas.state(marks_of(name, surface))
    if surface.datum and not has_axis:
        canvas.datum(anchors, surface.datum)
    if frames := [each for each in surface.tolerances if not has_axis or each.characteristic in _OF_SURFACE]:
        is_process = surface.roughness and surface.note == PLUNGE_GROUND
        canvas.tolerance(anchors, frames, roughness=surface.roughness, process=surface.note if is_process else "")
        with_note = with_note and not is_process
    elif surface.roughness or not surface.machined:
        canvas.roughness(anchors, surface.roughness, machined=surface.machined)
    if surface.note and with_note:
        canvas.note([each for each in anchors if each.root is None], [surface.note])


def both_halves(anchors: Sequence[Anchor]) -> list[Anchor]:
    def below(point: Point) -> Point:
        return point[0], -point[1] + 0.0

    return [*anchors, *(Anchor(below(point), below(normal), root and below(root)) for point, normal, root in anchors)]


def anchors_on(side: Side, profile: Profile, scale: float, shortening: Shortening) -> list[Anchor]:
    """On the side itself, and on extension lines where these would run through air."""
    low, high = sorted(side.seen)
    first, last = sorted((side.start, side.end))
    anchors = along(*side.seen, side.normal)
    if side.is_cylinder and len(pieces := shortening.kept(low[0], high[0])) > 1:
        anchors = [it for near, far in pieces for it in along((near, low[1]), (far, low[1]), side.normal)]
    ends = [(high, last, TOP)] * side.is_face + [(low, first, LEFT), (high, last, RIGHT)] * side.is_cylinder
    for end, corner, way in ends:
        # A line that went on along another surface, or close above it, would be taken for that one's.
        starts = step(end, side.normal, 0.01), step(step(corner, way, 0.01), side.normal, -_CLEAR / scale)
        if all(profile.metal_along(start, way) < SAME for start in starts):
            anchors += [Anchor(step(end, way, each / scale), side.normal, end) for each in _BEYOND]
    return both_halves(anchors)
