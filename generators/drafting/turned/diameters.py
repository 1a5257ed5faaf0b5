"""The diameters of the main view, and what its surfaces carry."""

import math
from collections.abc import Collection, Sequence
from dataclasses import replace

from generators.drafting.block import BOTTOM, LEFT, RIGHT, TOP
from generators.drafting.canvas import Canvas, Length
from generators.drafting.leaders import Anchor, along
from generators.drafting.ledger import Size
from generators.drafting.lettering import width_of
from generators.drafting.marks import Layer, step
from generators.drafting.notation import degrees, diameter_note, number, places_of, size_text
from generators.drafting.turned.broken_view import BrokenCanvas
from generators.drafting.turned.finishes import anchors_on, both_halves, mark, of_axis
from generators.drafting.turned.needs import chain_limits
from generators.drafting.turned.plan import ViewPlan
from generators.drafting.turned.profile import SAME, Side, TurnedGroove
from generators.language import Verbatim, phrase
from generators.parts.outline import Point, towards
from generators.parts.slots import Spline
from generators.parts.surfaces import PLAIN, Surface
from generators.parts.teeth import BevelTeeth

Span = tuple[float, float]

_SLENDER = 0.17  # the steepest slope that is given as a taper
_TAPER_SEATS_WITHIN = 0.25  # mm along the axis, for a working taper that names no gauge plane
_NARROWEST_CROSSED = 3.5  # on the paper; a narrower step has its diameter on a leader
LEAST_GAP = 0.8  # between two lines on the paper


class Diameters:
    """Puts each diameter across its own step where that reads well, or else in tiers beyond the nearer open end."""

    def __init__(self, canvas: BrokenCanvas, plan: ViewPlan) -> None:
        self.canvas, self.plan, self.profile = canvas, plan, plan.profile
        # To the right of a bevel gear its pitch cone runs on to the apex.
        self._tiers = {LEFT: 0, RIGHT: 20 * any(isinstance(each, BevelTeeth) for each in plan.part.features)}
        self._beyond_ends: set[tuple[float, str, Point]] = set()

    def put(
        self, radius: float, spans: Sequence[Span], out: float, surface: Surface, states: Sequence[Size], count: int = 1
    ) -> None:
        """`spans` are the pieces of the cylinder, the longest first. `out` is 1 on the outside, and -1 in a bore.

        One dimension may serve a `count` of like cylinders.
        """
        profile, scale = self.profile, self.canvas.scale
        low, high = self.canvas.shortening.kept(*spans[0])[0]
        first, last = min(spans)[0], max(spans)[1]
        text = size_text(2 * radius, surface, f"{count}× Ø" if count > 1 else "Ø")
        length = Length(
            (low, -radius),
            (low, radius),
            RIGHT,
            text,
            states,
            datum=surface.datum,
            tolerances=of_axis(surface),
            places=places_of(surface),
            boxed=surface.boxed,
        )
        is_narrow = SAME < (high - low) * scale < _NARROWEST_CROSSED
        is_bare = not (length.datum or length.tolerances or surface.boxed)

        def on_a_leader() -> None:
            floor = Anchor(((low + high) / 2, radius), TOP if out > 0 else BOTTOM)
            words = Verbatim(f"{count}× " * (count > 1) + diameter_note(2 * radius, surface))
            self.canvas.note(both_halves([floor]), [words], states)

        if self.plan.is_shaft and is_narrow and out > 0 and is_bare:
            on_a_leader()
            return
        costs = {}
        for side, z, gap in ((LEFT, first, first - profile.start), (RIGHT, last, profile.end - last)):
            metal = profile.metal_along((z, radius + 0.01 * out), side)
            costs[side] = (gap + 2 * metal) * scale + 15 * (metal > SAME) + 3 * self._tiers[side]
            # Two like figures between the same extension lines would read as one size given twice.
            costs[side] += 1000 * ((radius, text, side) in self._beyond_ends)
        side, room = min(costs, key=costs.__getitem__), (high - low) * scale
        if self.plan.is_shaft:
            across = 0 if room > 7 else 14 if out > 0 else 40
        else:
            fits = 2 * radius * scale > width_of(text) + 12 and room > 7
            hollow = out < 0 and profile.radii_at((low + high) / 2)[0] > radius - SAME
            across = 12 if fits and hollow else 45 if hollow else 90
        if room > SAME and across <= costs[side]:
            if is_bare:
                self.canvas.if_room(replace(length, slide=high - low), on_a_leader)
            else:
                self.canvas.dimension(replace(length, slide=high - low))
        else:
            self._tiers[side] += 1
            self._beyond_ends.add((radius, text, side))
            z = first if side == LEFT else last
            inland = self.plan.is_shaft and costs[side] > 40
            self.canvas.dimension(replace(length, start=(z, -radius), end=(z, radius), side=side, near=inland))


def put_diameters(diameters: Diameters, detailed: Collection[TurnedGroove]) -> None:
    """The floors of the square grooves that are `detailed` are left to their enlarged views."""
    canvas, profile = diameters.canvas, diameters.profile
    plan = diameters.plan
    for sides in _like_cylinders(plan):
        side = sides[0]
        spans = [(min(piece)[0], max(piece)[0]) for each in sides for piece in each.pieces]
        if side.surface.thread:
            _thread(diameters, side, spans)
        else:
            states = [Size(each.name, 2 * each.radius) for each in sides]
            diameters.put(side.radius, spans, side.normal[1], _with_spline_fit(side, plan), states, len(sides))
    for (z, radius), side in profile.cone_ends:
        states = [Size(f"cone end at {z:g}", 2 * radius)]
        large_end = replace(side.surface, datum="", tolerances=()) if radius == side.radius else PLAIN
        if side in profile.slopes and _steepness(side) < _SLENDER and not (large_end.fit or large_end.limits):
            large_end = Surface(limits=_gauge_limits(side, _TAPER_SEATS_WITHIN))
        diameters.put(radius, [(z, z)], math.copysign(1, side.normal[1]), large_end, states)
    for side in profile.gauges:
        _gauge(diameters, side)
    alike: dict[tuple[float, float, Surface], list[TurnedGroove]] = {}
    grooves = [each for each in profile.grooves if each.flank or each not in detailed]
    for index, groove in enumerate(grooves):
        # The like grooves of a pulley or a cover are turned as one.
        alone = plan.is_shaft and not groove.flank
        alike.setdefault((groove.floor, index + 1 if alone else 0, groove.surface), []).append(groove)
    for groove, *others in alike.values():
        states = [Size(f"diameter of {each.name}", 2 * each.floor) for each in (groove, *others)]
        flat, out = (
            (groove.start + groove.flank, groove.end - groove.flank),
            math.copysign(1, groove.seat - groove.floor),
        )
        diameters.put(groove.floor, [flat], out, groove.surface, states, 1 if groove.flank else len(states))
    for groove in grooves:
        floor = [Anchor((groove.middle, groove.floor), (0.0, math.copysign(1, groove.seat - groove.floor)))]
        mark(canvas, both_halves(floor), groove.name, groove.surface, has_axis=True)
    for side in profile.sides:
        anchors = anchors_on(side, profile, canvas.scale, canvas.shortening)
        # The name of a taper stands with its ratio.
        is_taper = side in profile.slopes and _steepness(side) < _SLENDER
        mark(canvas, anchors, side.name, plan.datums.as_drawn(side), side.is_cylinder, with_note=not is_taper)
    for index, (side, free_end) in enumerate(profile.slopes.items()):
        _slope(canvas, side, free_end is None, -1 if index % 2 else 1)


def _like_cylinders(plan: ViewPlan) -> list[list[Side]]:
    """By rising size. On a wheel or cover, the lands that have one diameter and one fit share a dimension."""
    groups: dict[object, list[Side]] = {}
    for side in sorted(plan.profile.cylinders, key=lambda side: side.radius):
        surface = _with_spline_fit(side, plan)
        alone = plan.is_shaft or surface.thread or surface.datum or of_axis(surface)
        key = side if alone else (side.radius, side.normal, surface.fit, surface.limits, surface.boxed)
        groups.setdefault(key, []).append(side)
    return list(groups.values())


def _gauge(diameters: Diameters, side: Side) -> None:
    """By ISO 3040, either the place of the plane has limits or the diameter in it has, and the other is exact."""
    profile, gauge = diameters.profile, side.surface.gauge
    assert gauge
    z, radius = profile.gauges[side]
    on_face = any(abs(face.start[0] - z) < SAME for face in profile.faces)
    in_chain = any(abs(end - z) < 1e-3 for ends in chain_limits(diameters.plan.part) for end in ends)
    limits = side.surface.limits or _gauge_limits(side, gauge.within)
    surface = Surface(boxed=True) if in_chain and not on_face else Surface(limits=limits)
    states = [Size(f"gauge of {side.name}", 2 * radius)]
    if on_face:
        diameters.put(radius, [(z, z)], math.copysign(1, side.normal[1]), surface, states)
        return
    text = size_text(2 * radius, surface, "Ø")
    diameters.canvas.dimension(Length((z, -radius), (z, radius), RIGHT, text, states, slide=1e-6, boxed=surface.boxed))


def _gauge_limits(taper: Side, within: float) -> tuple[float, float]:
    """The deviations of a diameter that let the mating part seat `within` that distance of its place."""
    deviation = max(round(2 * within * _steepness(taper), 3), 0.001)
    return deviation, -deviation


def _with_spline_fit(side: Side, plan: ViewPlan) -> Surface:
    surface = plan.datums.as_drawn(side)
    for spline in plan.slots:
        if isinstance(spline, Spline) and side.span[0] < spline.start + spline.length / 2 < side.span[1]:
            size, fit = (spline.minor, spline.fits[0]) if spline.in_hub else (spline.major, spline.fits[1])
            if abs(size - 2 * side.radius) < SAME:
                return replace(surface, fit=surface.fit or fit)
    return surface


def _thread(diameters: Diameters, side: Side, span: Sequence[Span]) -> None:
    """By ISO 6410: the crests are the outline, and a thin line stands for the roots."""
    canvas, thread, out = diameters.canvas, side.surface.thread, side.normal[1]
    assert thread
    depth = thread.depth if out > 0 else thread.major / 2 - side.radius
    root = side.radius - out * max(depth, LEAST_GAP / canvas.scale)
    for near, far in diameters.profile.metal_between(root, *side.span):
        for sign in (1, -1):
            canvas.line(((near, sign * root), (far, sign * root)), Layer.THIN)
    states, surface = [Size(f"thread on {side.name}")], diameters.plan.datums.as_drawn(side)
    if thread.designation.startswith("M") and not surface.fit:
        surface = replace(surface, fit="6g" if out > 0 else "6H")  # the medium classes of ISO 965-1
    if number(thread.major) in thread.designation:
        diameters.put(thread.major / 2, span, out, surface, states)
    else:  # a pipe thread's name is not its diameter
        canvas.note(both_halves(along(*side.seen, side.normal)), [size_text(0, side.surface)], states)


def _steepness(cone: Side) -> float:
    return abs((cone.end[1] - cone.start[1]) / (cone.end[0] - cone.start[0]))


def _slope(canvas: Canvas, side: Side, auxiliary: bool, half: int) -> None:
    """A slender cone gets its taper. Others get their angle to the axis, in the upper or the lower `half`."""
    small, large = sorted((side.start, side.end), key=lambda end: end[1])
    slope = _steepness(side)
    states = [Size(f"angle of {side.name}")]
    if slope < _SLENDER:
        ratio, angle = Verbatim(number(0.5 / slope)), Verbatim(degrees(2 * math.atan(slope), seconds=True))
        template = "(taper 1:{ratio}, {angle})" if auxiliary else "taper 1:{ratio} ({angle})"
        lines: list[str] = [phrase(template, ratio=ratio, angle=angle)]
        lines += [side.surface.note] if side.surface.note else []
        canvas.note(both_halves(along(*side.seen, side.normal)), lines, states)
        return
    vertex, way = (large[0], half * large[1]), towards((small[0], half * small[1]), (large[0], half * large[1]))
    legs = [step(vertex, each, 0.1 / canvas.scale) for each in ((math.copysign(1, way[0]), 0.0), way)]
    start, end = legs if way[0] * way[1] > 0 else legs[::-1]
    canvas.angle(vertex, start, end, Verbatim("(<>)" if auxiliary else "<>"), states)
