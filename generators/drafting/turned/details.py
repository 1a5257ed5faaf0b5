"""Enlarged views of reliefs, narrow grooves and T-slots."""

import math
from dataclasses import dataclass

import numpy as np
import shapely

from generators.drafting.block import LEFT, RIGHT, TOP, Block
from generators.drafting.canvas import Canvas, Length
from generators.drafting.layout import SCALES
from generators.drafting.leaders import Anchor, along
from generators.drafting.ledger import Size
from generators.drafting.marks import Layer, step
from generators.drafting.notation import diameter_note, number, scale_text, size_text
from generators.drafting.projected_view import loops_of
from generators.drafting.turned.finishes import mark
from generators.drafting.turned.lengths import AxialLength, choose_lengths
from generators.drafting.turned.needs import marks_of, name_of
from generators.drafting.turned.plan import ViewPlan
from generators.drafting.turned.profile import BlendedCorner, TurnedGroove
from generators.language import Verbatim, phrase
from generators.parts.outline import RELIEF_RUN_OUT, Point, Relief, towards
from generators.parts.slots import TSlots
from generators.parts.surfaces import Surface
from generators.solids.projection.curves import curves

_LETTERS = "ZYXWVUTSRPNMLKJH"
_NARROW = 3.0  # a groove narrower than this on the paper is enlarged
_ACROSS = 30.0  # the least size of a detail on the paper
_FINER = 10  # the radii of a detail are too small for the search for arcs at their true size
T_SLOT_ROUGHNESS = 1.6
_T_SLOT_PLAY = Surface(limits=(0.5, 0))  # the recess has the least sizes of ISO 299, and may only be larger


@dataclass(frozen=True)
class Detail:
    """Like reliefs or like grooves, of which the first is drawn."""

    letter: str
    radius: float
    reliefs: tuple[BlendedCorner, ...] = ()
    grooves: tuple[TurnedGroove, ...] = ()
    widths: tuple[AxialLength, ...] = ()

    @property
    def centres(self) -> list[Point]:
        """Of the rings on the main view. The grooves of a pulley need only one."""
        rings = [each.corner for each in self.reliefs]
        rings += [(each.middle, (each.seat + each.floor) / 2) for each in self.grooves]
        return rings[:1] if self.grooves and self.grooves[0].flank else rings


def details_of(plan: ViewPlan, scale: float) -> list[Detail]:
    reliefs: dict[Relief, list[BlendedCorner]] = {}
    grooves: dict[object, list[TurnedGroove]] = {}
    for each in plan.profile.blends:
        if isinstance(each.blend, Relief):
            reliefs.setdefault(each.blend, []).append(each)
    widths = {axial.groove: axial for axial in choose_lengths(plan) if axial.groove}
    for groove in plan.profile.grooves:
        if groove.flank:
            grooves.setdefault(groove.shape, []).append(groove)
        elif groove in widths and groove.width * scale < _NARROW:
            grooves.setdefault((*groove.shape, groove.floor, groove.surface, widths[groove].surface), []).append(groove)
    letters = (letter + "'" * primes for primes in range(9) for letter in _LETTERS)
    details = [Detail(next(letters), 1.5 * relief.width, reliefs=tuple(same)) for relief, same in reliefs.items()]
    for same in grooves.values():
        width, depth, flank = same[0].shape
        radius = math.hypot(width, depth) * (0.7 if flank else 1.3)
        own_widths = tuple(widths[groove] for groove in same if groove in widths)
        details.append(Detail(next(letters), radius, grooves=tuple(same), widths=own_widths))
    return details


def detail_view(plan: ViewPlan, detail: Detail, sheet_scale: float, language: str, lettering: float) -> Block:
    scale = enlarged(2 * detail.radius, 2 * sheet_scale)
    canvas = Canvas(scale / lettering, language)
    fragment(canvas, plan.profile.region, shapely.Point(detail.centres[0]).buffer(detail.radius, 18))
    remarks: list[str] = []
    if detail.reliefs:
        _relief(canvas, plan, detail.reliefs)
        remarks += ["relief DIN 509 form E", _floors(detail.reliefs)]
    else:
        _groove(canvas, detail.grooves, detail.widths)
    if (count := len(detail.reliefs) + len(detail.grooves)) > 1:
        remarks.append(phrase("{count} places", count=count))
    return canvas.finish(Verbatim(f"{detail.letter} ({scale_text(scale)})"), remarks)


def enlarged(size: float, least: float) -> float:
    return min((scale for scale in SCALES if scale >= least and scale * size >= _ACROSS), default=SCALES[0])


def fragment(canvas: Canvas, region: shapely.Geometry, window: shapely.Geometry) -> None:
    for lines, layer in ((region.boundary & window, Layer.OUTLINE), (window.boundary & region, Layer.THIN)):
        points, which = shapely.get_coordinates(shapely.get_parts(lines), return_index=True)
        polylines, arcs = curves(np.stack((points[:-1], points[1:]), axis=1)[which[:-1] == which[1:]] * _FINER)
        for polyline in polylines:
            canvas.line([(x / _FINER, y / _FINER) for x, y in polyline], layer)
        for arc in arcs:
            centre = arc.centre[0] / _FINER, arc.centre[1] / _FINER
            canvas.circle(centre, arc.radius / _FINER, layer, arc.start, arc.sweep)
    canvas.hatch(loops_of(region & window))


def _relief(canvas: Canvas, plan: ViewPlan, reliefs: tuple[BlendedCorner, ...]) -> None:
    first, relief = reliefs[0], reliefs[0].blend
    assert isinstance(relief, Relief)
    z, radius = first.corner
    seat = next(side for side in plan.profile.cylinders if first.corner in (side.start, side.end))
    way = towards(first.corner, seat.end if seat.start == first.corner else seat.start)
    out, lip = seat.normal, step(first.corner, way, relief.width)
    canvas.state(Size(each.name) for each in reliefs)
    canvas.dimension(Length(step(first.corner, out, relief.radius), lip, out))
    floor = step(step(lip, out, -relief.depth), way, -relief.depth / math.tan(RELIEF_RUN_OUT))
    canvas.dimension(Length(floor, lip, way))
    sagitta = relief.radius * (1 - math.sqrt(0.5))
    point = z + way[0] * sagitta, radius + out[1] * (sagitta - relief.depth)
    canvas.note(
        [Anchor(point, (way[0] * math.sqrt(0.5), out[1] * math.sqrt(0.5)))], [Verbatim(f"R{number(relief.radius)}")]
    )


def _floors(reliefs: tuple[BlendedCorner, ...]) -> str:
    """The diameters that the reliefs are turned to, for reference."""
    floors = {round(2 * each.floor, 3) for each in reliefs}
    return phrase("(floor {sizes})", sizes=Verbatim(", ".join(f"Ø{number(each)}" for each in sorted(floors))))


def _groove(canvas: Canvas, grooves: tuple[TurnedGroove, ...], widths: tuple[AxialLength, ...]) -> None:
    groove = grooves[0]
    out = (0.0, math.copysign(1, groove.seat - groove.floor))
    lips = (groove.start, groove.seat), (groove.end, groove.seat)
    if not groove.flank:
        links = [statement for width in widths for statement in width.states]
        canvas.dimension(Length(*lips, out, size_text(groove.width, widths[0].surface), links))
        floor = along((groove.start, groove.floor), (groove.end, groove.floor), out)[:3]
        states = [Size(f"diameter of {each.name}", 2 * each.floor) for each in grooves]
        canvas.note(floor, [diameter_note(2 * groove.floor, groove.surface)], states)
        mark(canvas, floor, groove.name, groove.surface)
        canvas.state(size for each in grooves[1:] for size in marks_of(each.name, each.surface))
        return
    canvas.dimension(Length(*lips, out, states=[Size(f"width of {each.name}", each.width) for each in grooves]))
    apex = groove.middle, groove.seat + (groove.floor - groove.seat) * groove.width / 2 / groove.flank
    text = Verbatim(number(2 * math.degrees(math.atan(groove.flank / abs(groove.floor - groove.seat))), 1) + "°")
    canvas.angle(apex, *(lips[::-1] if out == TOP else lips), text, [Size(f"angle of {each.name}") for each in grooves])
    anchors = []
    for lip, sign in zip(lips, (1, -1), strict=True):
        foot = lip[0] + sign * groove.flank, groove.floor
        x, y = towards(foot, lip)
        anchors += along(foot, lip, (sign * abs(y), out[1] * abs(x)))
    mark(canvas, anchors, f"flanks of {groove.name}", groove.walls)
    canvas.state(size for each in grooves[1:] for size in marks_of(f"flanks of {each.name}", each.walls))


def t_slot_view(plan: ViewPlan, slots: TSlots, sheet_scale: float, language: str, lettering: float) -> Block:
    name, letter = name_of(slots, plan.part), plan.slot_letters[slots]
    throat, recess, depth, ledge = (
        slots.throat / 2,
        slots.recess_width / 2,
        slots.depth,
        slots.depth - slots.recess_depth,
    )
    scale = enlarged(2.4 * recess, sheet_scale)
    canvas = Canvas(scale / lettering, language)
    slot = shapely.box(-throat, -depth, throat, 1) | shapely.box(-recess, -depth, recess, -ledge)
    window = shapely.box(-1.7 * recess, -1.3 * depth, 1.7 * recess, 1)
    fragment(canvas, shapely.box(-9 * recess, -9 * depth, 9 * recess, 0) - slot, window)
    canvas.centre_line((0, -depth), (0, 0))
    for size, start, end, side in (
        ("throat", (-throat, 0), (throat, 0), TOP),
        ("recess_width", (-recess, -depth), (recess, -depth), (0.0, -1.0)),
        ("recess_depth", (recess, -depth), (recess, -ledge), RIGHT),
        ("depth", (-recess, -depth), (-recess, 0), LEFT),
    ):
        value = getattr(slots, size)
        text = size_text(value, Surface(slots.fit) if size == "throat" else _T_SLOT_PLAY)
        frames = plan.datums.of_slot(slots) if size == "throat" else ()
        canvas.dimension(Length(start, end, side, text, [Size(f"{size} of {name}", value)], tolerances=frames))
    canvas.roughness(
        [*along((throat, -ledge), (throat, 0), LEFT), *along((-throat, -ledge), (-throat, 0), RIGHT)], T_SLOT_ROUGHNESS
    )
    return canvas.finish(Verbatim(f"{letter}–{letter} ({scale_text(scale)})"))
