"""A turned body read as a draughtsman reads it: cylinders, faces and cones, with their grooves and blends."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, partial

import shapely

from generators.drafting.marks import dot, step
from generators.parts.outline import Chamfer, Fillet, Point, Relief, flattened, towards
from generators.parts.slots import Keyway, Spline
from generators.parts.surfaces import PLAIN, Surface
from generators.parts.teeth import BevelTeeth
from generators.parts.turned import Corner, Turned

SAME = 1e-4


@dataclass(frozen=True)
class Side:
    """A side of the upper half section, with the metal on its right.

    Blends and grooves leave it `pieces`, the longest first.
    """

    start: Point
    end: Point
    surface: Surface
    pieces: tuple[tuple[Point, Point], ...]

    @property
    def seen(self) -> tuple[Point, Point]:
        return self.pieces[0]

    @property
    def normal(self) -> Point:
        along, out = towards(self.start, self.end)
        return round(-out, 12) + 0.0, round(along, 12) + 0.0

    @property
    def is_cylinder(self) -> bool:
        return abs(self.start[1] - self.end[1]) < SAME

    @property
    def is_face(self) -> bool:
        return abs(self.start[0] - self.end[0]) < SAME

    @property
    def span(self) -> tuple[float, float]:
        return min(self.start[0], self.end[0]), max(self.start[0], self.end[0])

    @property
    def radius(self) -> float:
        return max(self.start[1], self.end[1])

    @property
    def name(self) -> str:
        if self.is_face:
            return f"face at {self.start[0]:g} out to Ø{2 * self.radius:g}"
        kind = "cone" if not self.is_cylinder else "cylinder" if self.normal[1] > 0 else "bore"
        return f"{kind} Ø{2 * self.radius:g} from {self.span[0]:g}"


@dataclass(frozen=True)
class TurnedGroove:
    """A groove from `start` to `end` in the cylinder of radius `seat`. `flank` is how far each wall leans in."""

    seat: float
    floor: float
    start: float
    end: float
    surface: Surface
    flank: float = 0.0
    walls: Surface = PLAIN

    @property
    def name(self) -> str:
        return f"groove at {self.start:g} in Ø{2 * self.seat:g}"

    @property
    def span(self) -> tuple[float, float]:
        return self.start, self.end

    @property
    def width(self) -> float:
        return self.end - self.start

    @property
    def width_limits(self) -> Surface:
        """A groove with a toleranced floor holds a ring, which must go in: H13, as in DIN 471."""
        return Surface("H13") if self.surface.fit or self.surface.limits else PLAIN

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2

    @property
    def shape(self) -> tuple[float, ...]:
        return tuple(round(each, 3) for each in (self.width, self.floor - self.seat, self.flank))


@dataclass(frozen=True)
class BlendedCorner:
    """A blended corner: `point` is the middle of the blend, and `normal` leads out of the metal there."""

    corner: Point
    blend: Chamfer | Fillet | Relief
    point: Point
    normal: Point
    floor: float  # the radius of a relief's bottom
    convex: bool

    @property
    def name(self) -> str:
        return f"corner Ø{2 * self.corner[1]:g} at {self.corner[0]:g}"


class Profile:
    def __init__(self, body: Turned, bevels: Sequence[BevelTeeth] = ()) -> None:
        self.body, self._bevels = body, bevels
        self.start, self.end = (round(z, 6) for z in body.span)
        self.radius = body.diameter / 2
        self._edges = body.edges()
        self.region = shapely.Polygon([(z, radius) for radius, z in flattened(self._edges)]).buffer(0)
        corners, vees = _without_vees(list(body.corners))
        self.grooves = sorted([*vees, *self._grooves()], key=lambda groove: groove.start)
        pairs = itertools.pairwise((*corners, corners[0]))
        self.sides = [self._side(a, b) for a, b in pairs if a.diameter or b.diameter]

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def is_shaft(self) -> bool:
        return self.length > 2.4 * self.radius

    @cached_property
    def cylinders(self) -> list[Side]:
        return [side for side in self.sides if side.is_cylinder]

    @cached_property
    def faces(self) -> list[Side]:
        return [side for side in self.sides if side.is_face]

    @cached_property
    def cones(self) -> list[Side]:
        return [side for side in self.sides if not (side.is_face or side.is_cylinder)]

    @cached_property
    def slopes(self) -> dict[Side, Point | None]:
        """The working cones, which are turned to an angle, each with the end that follows from it if one can."""
        found: dict[Side, Point | None] = {}
        for side in self.cones:
            surface, line = side.surface, shapely.LineString((side.start, side.end))
            ends = sorted((side.start, side.end), key=lambda end: end[1])
            working = bool(surface.roughness or surface.tolerances or surface.datum or surface.gauge)
            for teeth in self._bevels:
                zone = [(z, radius) for radius, z in teeth.zone]
                if (line & shapely.Polygon(zone).buffer(0.05 * teeth.module)).length > teeth.module / 2:
                    working, ends = True, sorted(ends, key=partial(math.dist, zone[1]), reverse=True)
            if surface.gauge:
                found[side] = ends[0]
            elif working:
                held = self._on(self.cylinders, ends[0]) and any(
                    abs(it.start[0] - ends[0][0]) < SAME for it in self.faces
                )
                found[side] = None if held or ends[0] in found.values() else ends[0]
        return found

    @cached_property
    def gauges(self) -> dict[Side, Point]:
        """Each taper that has a gauge plane, and the point at which that plane cuts it."""
        found = {}
        for side in self.cones:
            if side.surface.gauge:
                z, (start, end) = round(side.surface.gauge.z, 6), (side.start, side.end)
                found[side] = z, start[1] + (end[1] - start[1]) * (z - start[0]) / (end[0] - start[0])
        return found

    @cached_property
    def _free_ends(self) -> set[Point]:
        """The ends of cones that follow from an angle."""
        gauged = {end for side in self.gauges for end in (side.start, side.end)}
        return gauged | {end for end in self.slopes.values() if end}

    @cached_property
    def cone_ends(self) -> list[tuple[Point, Side]]:
        """The ends of cones whose diameter neither a cylinder nor an angle gives."""
        cones = sorted(self.cones, key=lambda side: bool(side.surface.fit or side.surface.limits))
        ends = {end: side for side in cones for end in (side.start, side.end) if end[1]}
        return [it for it in ends.items() if not self._on(self.cylinders, it[0]) and it[0] not in self._free_ends]

    @cached_property
    def levels(self) -> set[float]:
        """The positions along the axis that need a length. Where an angle runs out into a cylinder there is none."""
        free = {end for end in self._free_ends if self._on(self.cylinders, end) or not end[1]}
        ends = {end[0] for side in self.sides for end in (side.start, side.end) if end not in free}
        return ends | {self.start, self.end} | {z for z, _ in self.gauges.values()}

    @staticmethod
    def _on(sides: Sequence[Side], point: Point) -> bool:
        return any(point in (side.start, side.end) for side in sides)

    @cached_property
    def blends(self) -> list[BlendedCorner]:
        corners, found = self.body.grooved_corners(), []
        for index, edges in itertools.groupby((each for each in self._edges if each.is_blend), lambda it: it.corner):
            edge, *rest = edges
            floor = rest[0].start[0] if rest else 0.0
            radius, z = edge.middle or ((edge.start[0] + edge.end[0]) / 2, (edge.start[1] + edge.end[1]) / 2)
            out, along = towards(edge.start, edge.end)
            corner = _point(corners[index])
            convex = dot((corner[0] - z, corner[1] - radius), (-out, along)) > 0
            blend = corners[index].blend
            assert blend
            found.append(BlendedCorner(corner, blend, (z, radius), (-out, along), floor, convex))
        return found

    def metal_along(self, start: Point, direction: Point) -> float:
        """How much metal a line from this point runs through."""
        far = step(start, direction, 2 * (self.length + self.radius))
        return self.region.intersection(shapely.LineString((start, far))).length

    def metal_between(self, radius: float, low: float, high: float) -> list[tuple[float, float]]:
        """The stretches of z over which there is metal at this radius."""
        lines = shapely.get_parts(self.region.intersection(shapely.LineString(((low, radius), (high, radius)))))
        return [(line.bounds[0], line.bounds[2]) for line in lines if line.length > SAME]

    def span_of(self, slot: Keyway | Spline) -> tuple[float, float]:
        """Where it cuts metal, for it may run out through a shoulder or an end."""
        if isinstance(slot, Keyway):
            radius = slot.seat / 2 + (0.5 if slot.in_hub else -0.99) * slot.depth
        else:
            radius = (
                0.99 * slot.major + 0.01 * slot.minor if slot.in_hub else 0.99 * slot.minor + 0.01 * slot.major
            ) / 2
        ends = slot.start, slot.start + slot.length
        cut = [z for stretch in self.metal_between(radius, *ends) for z in stretch] or ends
        # An end that lies in a chamfer runs out too.
        levels = [z for side in self.sides for z in side.span]
        low, high = (
            z if abs(z - end) < SAME else min(levels, key=lambda level: abs(level - z))
            for z, end in zip((min(cut), max(cut)), ends, strict=True)
        )
        return low, high

    def is_inside(self, side: Side) -> bool:
        """Whether only a section shows it."""
        middle = step(side.seen[0], (side.seen[1][0] - side.seen[0][0], side.seen[1][1] - side.seen[0][1]), 0.5)
        return self.metal_along(step(middle, side.normal, 0.01), (0, 1)) > SAME

    def radii_at(self, z: float) -> tuple[float, float]:
        """The least and the greatest radius of the metal there."""
        z = min(max(z, self.start + SAME), self.end - SAME)
        _, low, _, high = self.region.intersection(shapely.LineString(((z, 0), (z, self.radius)))).bounds
        return low, high

    def _grooves(self) -> list[TurnedGroove]:
        return [
            TurnedGroove(each.seat / 2, each.diameter / 2, each.start, each.start + each.width, each.surface)
            for each in self.body.grooves
        ]

    def _side(self, corner: Corner, following: Corner) -> Side:
        start, end = _point(corner), _point(following)
        way = towards(start, end)
        across, length = (-way[1], way[0]), math.dist(start, end)
        pieces = []
        for edge in self._edges:
            ends = [(z - start[0], radius - start[1]) for radius, z in (edge.start, edge.end)]
            if not edge.is_blend and all(abs(dot(each, across)) < SAME for each in ends):
                pieces.append((max(dot(ends[0], way), 0), min(dot(ends[1], way), length)))
        pieces = sorted((each for each in pieces if each[1] > each[0] + SAME), key=lambda each: each[0] - each[1])
        runs = tuple((step(start, way, near), step(start, way, far)) for near, far in pieces or [(0, length)])
        return Side(start, end, corner.surface, runs)


def _point(corner: Corner) -> Point:
    return round(corner.z, 6), round(corner.diameter / 2, 6)


def _without_vees(corners: list[Corner]) -> tuple[list[Corner], list[TurnedGroove]]:
    """Take out the V grooves, such as a pulley's, and join the lands between them."""
    kept: list[Corner] = []
    vees, index = [], 0
    while index < len(corners):
        run = corners[index : index + 4]
        if kept and len(run) == 4 and _is_vee(kept[-1], *run):
            (start, end), flank = sorted((run[0].z, run[3].z)), abs(run[1].z - run[0].z)
            vees.append(
                TurnedGroove(
                    run[0].diameter / 2, run[1].diameter / 2, start, end, run[1].surface, flank, run[0].surface
                )
            )
            index += 4
        else:
            kept.append(corners[index])
            index += 1
    return kept, vees


def _is_vee(before: Corner, a: Corner, b: Corner, c: Corner, d: Corner) -> bool:
    level = before.diameter == a.diameter == d.diameter and b.diameter == c.diameter
    sunk = (a.diameter - b.diameter) * (d.z - a.z) > 0
    return (
        level
        and sunk
        and SAME < abs(b.z - a.z) < abs(a.diameter - b.diameter) / 2
        and abs(b.z - a.z - d.z + c.z) < SAME
    )
