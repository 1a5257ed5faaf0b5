"""The lengths of the main view. They form a tree over the positions along the axis, so no chain is closed.

The sizes that matter are taken first, and whatever is left is measured from the end from which it is turned.
"""

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from generators.drafting.block import BOTTOM, TOP
from generators.drafting.canvas import Canvas, Length
from generators.drafting.ledger import PLACES, Link, Statement
from generators.drafting.notation import places_of, size_text
from generators.drafting.turned.cuts import outward
from generators.drafting.turned.needs import AXIAL, chain_length, chain_limits, second_width
from generators.drafting.turned.plan import ViewPlan
from generators.drafting.turned.profile import SAME, Side, TurnedGroove
from generators.parts.slots import Keyway, Spline
from generators.parts.surfaces import PLAIN, Surface
from generators.parts.teeth import BevelTeeth, InvoluteTeeth, WheelTeeth, WormThread

_RING_PLAY = Surface(limits=(0.2, 0))  # the general tolerance could pinch the ring
_CROWN_TO_BACK = Surface(limits=(0, -0.05))
_ROOMY = 12.0  # on the paper


@dataclass(frozen=True)
class AxialPosition:
    """A position, and the radius at which its extension line starts. `facing` is -1 on a face that looks left."""

    z: float
    radius: float
    inside: bool = False
    facing: int = 0

    @property
    def key(self) -> float:
        return round(self.z, PLACES)


@dataclass(frozen=True)
class AxialLength:
    """A length that may be dimensioned. A `local` one belongs to a feature, and stands close above it."""

    first: AxialPosition
    second: AxialPosition
    surface: Surface = PLAIN
    local: bool = False
    groove: TurnedGroove | None = None
    in_chain: bool = False
    is_second_width: bool = False

    @property
    def states(self) -> list[Statement]:
        if self.is_second_width:
            return [second_width(self.first.z)]
        link = Link(AXIAL, self.first.z, self.second.z)
        if self.in_chain and self.surface.limits:
            return [link, chain_length(self.first.z, self.second.z, self.surface.limits)]
        return [link]


def choose_lengths(plan: ViewPlan) -> list[AxialLength]:
    """Every length of a tolerance chain, and then each other length that closes no loop."""
    groups: dict[float, set[float]] = {}
    chosen = []
    for axial in _Candidates(plan).in_order():
        first, second = (groups.setdefault(position.key, {position.key}) for position in (axial.first, axial.second))
        if first is not second or axial.in_chain:
            chosen.append(axial)
        elif axial.groove and _is_level_with_another(axial.groove, chosen):
            chosen.append(replace(axial, is_second_width=True))
        first |= second
        groups.update(dict.fromkeys(second, first))
    return chosen


def _is_level_with_another(groove: TurnedGroove, chosen: list[AxialLength]) -> bool:
    """A groove in the bore and one outside may have the same walls. Each still gets its own width."""
    others = [each.groove for each in chosen if each.groove]
    return groove not in others and any(math.dist(groove.span, each.span) < SAME for each in others)


def put_lengths(canvas: Canvas, plan: ViewPlan, detailed: set[TurnedGroove]) -> None:
    """The widths of the `detailed` grooves are left to their enlarged views."""
    for axial in choose_lengths(plan):
        if axial.groove not in detailed:
            canvas.dimension(_in_recess(axial, plan, canvas.scale) or _length(axial, plan))


def _in_recess(axial: AxialLength, plan: ViewPlan, scale: float) -> Length | None:
    """The depth of a roomy recess or bore stands in it, and needs no extension lines through the metal."""
    mouth, floor, profile = axial.first, axial.second, plan.profile
    faces = [face for face in profile.faces if abs(face.start[0] - floor.z) < SAME and profile.is_inside(face)]
    if (
        plan.is_shaft
        or axial.local
        or not floor.inside
        or mouth.inside
        or len(faces) != 1
        or mouth.facing != floor.facing
    ):
        return None
    low, high = sorted(point[1] for point in faces[0].seen)
    ends = sorted((mouth.z, floor.z))
    in_bore = (
        profile.metal_along((floor.z - 0.01 * floor.facing, min(faces[0].start[1], faces[0].end[1]) - 0.01), BOTTOM)
        < SAME
    )
    low = 0.1 * high if in_bore else low
    if (high - low) * scale < _ROOMY or mouth.radius < high or profile.metal_between((low + high) / 2, *ends):
        return None
    return replace(_length(axial, plan), start=(mouth.z, low), end=(floor.z, low), side=TOP, slide=high - low)


def _length(axial: AxialLength, plan: ViewPlan) -> Length:
    positions, link = (axial.first, axial.second), Link(AXIAL, axial.first.z, axial.second.z)
    inside = any(position.inside for position in positions)
    side = TOP if (axial.local or inside) and not axial.is_second_width else BOTTOM
    start, end = ((position.z, position.radius * side[1]) for position in positions)
    length = Length(
        start, end, side, size_text(link.value, axial.surface), axial.states, places=places_of(axial.surface)
    )
    length = replace(length, boxed=axial.surface.boxed)
    if not axial.local or inside or axial.is_second_width or not plan.is_shaft:
        return length
    middle = (axial.first.z + axial.second.z) / 2
    return replace(length, near=True, beyond=(middle, plan.profile.radii_at(middle)[1]))


class _Candidates:
    def __init__(self, plan: ViewPlan) -> None:
        self.plan, self.profile = plan, plan.profile
        self.positions: dict[float, AxialPosition] = {}
        sides = sorted(
            self.profile.sides, key=lambda side: (not side.is_face, self.profile.is_inside(side), -side.radius)
        )
        for side in sides:
            for position in self._positions_of(side):
                self.positions.setdefault(position.key, position)
        for side, (z, radius) in self.profile.gauges.items():
            self.positions.setdefault(round(z, PLACES), AxialPosition(z, radius, side.normal[1] < 0))
        self.left, self.right = self.positions[min(self.positions)], self.positions[max(self.positions)]

    def in_order(self) -> Iterator[AxialLength]:
        profile = self.profile
        yield from self._in_chains()
        for groove in profile.grooves:
            if not groove.flank:
                yield AxialLength(
                    self._in(groove, groove.start), self._in(groove, groove.end), groove.width_limits, True, groove
                )
        yield from self._gauge_planes()
        yield from self._toleranced()
        yield AxialLength(self.left, self.right)
        yield from self._teeth()
        yield from self._seats()
        yield from self._from_ends()
        steps = itertools.pairwise(sorted(self.positions.values(), key=lambda position: position.z))
        yield from (AxialLength(*pair) for pair in sorted(steps, key=lambda pair: pair[1].z - pair[0].z))
        yield from self._grooves()
        yield from self._features()

    def _in_chains(self) -> Iterator[AxialLength]:
        grooves = [groove for groove in self.profile.grooves if not groove.flank]
        walls = {round(z, PLACES): self._in(groove, z) for groove in grooves for z in groove.span}
        widths = {(round(groove.start, PLACES), round(groove.end, PLACES)): groove for groove in grooves}
        for ends, limits in chain_limits(self.plan.part).items():
            first, second = (
                self.positions.get(z) or walls.get(z) or AxialPosition(z, self.profile.radii_at(z)[1]) for z in ends
            )
            if groove := widths.get(ends):
                first, second = (self._in(groove, z) for z in groove.span)
            yield AxialLength(
                first, second, Surface(limits=limits), local=groove is not None, groove=groove, in_chain=True
            )

    def _positions_of(self, side: Side) -> list[AxialPosition]:
        inside = self.profile.is_inside(side)
        if side.is_face:
            return [AxialPosition(*max(side.seen, key=lambda point: point[1]), inside, round(side.normal[0]))]
        return [AxialPosition(*end, inside) for end in (side.start, side.end) if end[0] in self.profile.levels]

    def _at(self, z: float, radius: float) -> AxialPosition:
        return self.positions.get(round(z, PLACES), AxialPosition(z, radius, False))

    def _in(self, groove: TurnedGroove, z: float) -> AxialPosition:
        return AxialPosition(z, groove.seat, groove.floor > groove.seat)

    def _from_ends(self) -> list[AxialLength]:
        """On a shaft only what a tool reaches from an end without passing a larger diameter."""
        lengths = []
        for position in self.positions.values():
            way = position.facing or (-1 if position.z - self.left.z <= self.right.z - position.z else 1)
            hidden = self.profile.metal_along(
                (position.z + 0.01 * way, position.radius - 0.01 * position.inside + 0.001), (way, 0)
            )
            if hidden < SAME or position.inside or not self.plan.is_shaft:
                lengths.append(AxialLength(self._origin_of(position, way), position))
        return sorted(lengths, key=lambda axial: abs(axial.first.z - axial.second.z))

    def _origin_of(self, position: AxialPosition, way: int) -> AxialPosition:
        """The end of the part, or for a recess in a wheel the face of its rim."""
        outer = (each for face in self.profile.faces for each in self._positions_of(face) if not each.inside)
        rims = [
            each
            for each in outer
            if each.facing == way and each.radius > position.radius and (each.z - position.z) * way > 0
        ]
        if position.inside and rims and not self.plan.is_shaft:
            return min(rims, key=lambda each: each.radius)
        return self.left if way < 0 else self.right

    def _gauge_planes(self) -> Iterator[AxialLength]:
        """A gauge plane stands at an exact distance from the nearest face, unless it is a face or in a chain."""
        faces = [self._positions_of(face)[0] for face in self.profile.faces if not self.profile.is_inside(face)]
        for z, _ in self.profile.gauges.values():
            plane = self.positions[round(z, PLACES)]
            if not plane.facing and not any(plane.key in ends for ends in chain_limits(self.plan.part)):
                _, nearest = min(enumerate(faces), key=lambda each: abs(each[1].z - plane.z))
                yield AxialLength(nearest, plane, Surface(boxed=True), local=True)

    def _toleranced(self) -> Iterator[AxialLength]:
        """A face's limits are those of its distance from the datum face, or from a shaft's other locating shoulder."""
        faces = self.profile.faces
        datums = sorted((face for face in faces if face.surface.datum), key=lambda face: face.surface.datum)
        for face in faces:
            if face.surface.fit or face.surface.limits or face.surface.boxed:
                position = self._positions_of(face)[0]
                shoulders = self._locating_shoulders()
                opposite = shoulders if position.key in (each.key for each in shoulders) else ()
                others = (*(self._positions_of(each)[0] for each in datums), *opposite, self.left, self.right)
                yield AxialLength(next(each for each in others if each.key != position.key), position, face.surface)

    def _teeth(self) -> Iterator[AxialLength]:
        for teeth in self.plan.part.features:
            if isinstance(teeth, InvoluteTeeth | WormThread):
                length = teeth.width if isinstance(teeth, InvoluteTeeth) else teeth.length
                radius = self.profile.radii_at(teeth.start + length / 2)[1]
                ends = self._at(teeth.start, radius), self._at(teeth.start + length, radius)
                yield AxialLength(*ends)
                self.positions.update({position.key: position for position in ends})
            elif isinstance(teeth, BevelTeeth):
                # Crown to back: the blank is set by it in the cutting machine.
                radius, z = teeth.zone[1]
                crown = min(
                    self.positions.values(), key=lambda position: math.dist((position.z, position.radius), (z, radius))
                )
                yield AxialLength(self.positions.get(0.0, self.left), crown, _CROWN_TO_BACK)
            elif isinstance(teeth, WheelTeeth):
                # The wheel is set to its worm from the face that it is mounted on.
                datums = [self._positions_of(face)[0] for face in self.profile.faces if face.surface.datum]
                middle = AxialPosition(teeth.middle, teeth.throat_diameter / 2)
                yield AxialLength((datums or [self.left])[0], middle, Surface(limits=(0.05, -0.05)))

    def _seats(self) -> Iterator[AxialLength]:
        """The distance between the shoulders that locate the part, and the lengths of fits and threads."""
        seats = [side for side in self.profile.cylinders if side.surface.fit or side.surface.thread]
        if shoulders := self._locating_shoulders():
            yield AxialLength(shoulders[0], shoulders[1])
        for side in sorted(seats, key=lambda side: (not side.surface.datum, side.span[1] - side.span[0])):
            low, high = side.span
            if {low, high} <= self.profile.levels:
                yield AxialLength(self._end_of(side, low), self._end_of(side, high))

    def _locating_shoulders(self) -> tuple[AxialPosition, ...]:
        """The inner ends of a shaft's two journals."""
        journals = [it for it in self.profile.cylinders if it.surface.fit and it.surface.datum and it.normal[1] > 0]
        if len(journals) != 2:
            return ()
        first, second = sorted(journals, key=lambda side: side.span)
        return self._at(first.span[1], first.radius), self._at(second.span[0], second.radius)

    def _end_of(self, side: Side, z: float) -> AxialPosition:
        touching = (face for face in self.profile.faces if {side.start, side.end} & {face.start, face.end})
        positions = (
            position for face in touching for position in self._positions_of(face) if abs(position.z - z) < SAME
        )
        return next(positions, AxialPosition(z, side.radius, side.normal[1] < 0))

    def _grooves(self) -> Iterator[AxialLength]:
        vees = [self._in(groove, groove.middle) for groove in self.profile.grooves if groove.flank]
        yield from (AxialLength(*pair, local=True) for pair in itertools.pairwise(vees))
        yield from (self._from_nearest(position) for position in vees[:1])
        for groove in self.profile.grooves:
            seats = (side for side in self.profile.cylinders if abs(side.radius - groove.seat) < SAME)
            seat = next((side for side in seats if side.span[0] < groove.middle < side.span[1]), None)
            if groove.flank or seat is None:
                continue
            # A retaining ring holds its hub against a shoulder, and bears on the wall that is further from it.
            ends = [self._end_of(seat, z) for z in seat.span if z in self.profile.levels] or [self.left]
            shoulders = [position for position in ends if position.facing * (groove.middle - position.z) > 0]
            origin = min(shoulders or ends, key=lambda position: abs(position.z - groove.middle))
            walls = sorted((groove.start, groove.end), key=lambda z: abs(z - origin.z))
            limits = _RING_PLAY if shoulders and groove.surface.fit and not groove.surface.roughness else PLAIN
            yield AxialLength(origin, self._in(groove, walls[bool(shoulders)]), limits, local=True)

    def _features(self) -> Iterator[AxialLength]:
        plan = self.plan
        for slot in plan.slots:
            if isinstance(slot, Keyway | Spline):
                seat = (slot.seat if isinstance(slot, Keyway) else slot.minor if slot.in_hub else slot.major) / 2
                in_plan = isinstance(slot, Keyway) and not plan.is_open(slot.start + slot.length / 2)
                ends = [AxialPosition(z, 0 if in_plan else seat, slot.in_hub) for z in self.profile.span_of(slot)]
                yield from self._placed(ends)
        for drilling in plan.drillings:
            if not drilling.axial:
                yield self._from_nearest(AxialPosition(drilling.span[0], drilling.radii[0]))
        for milling in plan.millings:
            radii = (abs(level.point.dot(outward(milling.angles[0]))) for level in milling.along)
            yield from self._placed(
                [AxialPosition(level.distance, radius) for level, radius in zip(milling.along, radii, strict=True)]
            )

    def _placed(self, positions: list[AxialPosition]) -> Iterator[AxialLength]:
        """A feature's own lengths, and its distance from the nearest shoulder."""
        positions = sorted(positions, key=lambda position: position.z)
        if not all(position.key in self.positions for position in positions):
            yield from (AxialLength(*pair, local=True) for pair in itertools.pairwise(positions))
            yield min(map(self._from_nearest, positions), key=lambda axial: abs(axial.first.z - axial.second.z))

    def _from_nearest(self, position: AxialPosition) -> AxialLength:
        """From a shoulder of the step that it lies in."""
        steps = [side for side in self.profile.cylinders if side.span[0] <= position.z <= side.span[1]]
        steps = [side for side in steps if (side.normal[1] < 0) == position.inside]
        ends = []
        if steps:
            step = min(steps, key=lambda side: abs(side.radius - position.radius))
            ends = [self._end_of(step, z) for z in step.span if z in self.profile.levels]
        ends = ends or list(self.positions.values())
        nearest = min(ends, key=lambda each: (each.inside > position.inside, abs(each.z - position.z)))
        return AxialLength(self.positions.get(position.key, nearest), position, local=True)
