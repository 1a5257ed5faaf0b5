"""Parts that are drafted where they stand in the machine, and bolted together there.

A `Piece` is described in the machine's coordinates, and a joint puts its holes into both pieces at once. Only the
finished part is moved to its own origin, from which its drawing measures.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any, Self

from generators.language import phrase
from generators.parts.assembly import Bench, Spin
from generators.parts.bought.nuts import hexagon_nut, nut_size, washer
from generators.parts.bought.screws import Joint, screw_joint
from generators.parts.built import Bore, Built, Cylinder, Prism, Solid, Vertex, rectangle
from generators.parts.holes import BoltCircle, Hole, Holes, Spots
from generators.parts.outline import Point
from generators.parts.part import Part
from generators.parts.space import Axis, Frame, Vector
from generators.parts.surfaces import Surface
from generators.standards.materials import Material
from generators.standards.threads import Thread

Span = tuple[float, float]
Flat = BoltCircle | Spots
Milled = Solid | Bore | Holes


@dataclass
class Piece:
    """A casting or milled part. `origin` is where its datums meet."""

    id: str
    title: str
    material: Material
    origin: Vector
    treatment: str = ""
    notes: tuple[str, ...] = ()
    features: list[Milled] = field(default_factory=list)

    def add(self, *features: Milled) -> Self:
        self.features += features
        return self

    def block(self, name: str, x: Span, y: Span, z: Span, axis: Axis = Axis.Z, radius: float = 0, **more: Any) -> Self:
        """A box, as a prism along `axis`. `more` are further fields of that prism."""
        spans = [x, y, z]
        start, end = spans.pop(axis.value)
        return self.add(
            Prism(name, axis=axis, vertices=rectangle(spans[0], spans[1], radius), start=start, end=end, **more)
        )

    def part(self) -> Part:
        moved = [_moved(feature, -self.origin) for feature in self.features]
        body = Built(tuple(each for each in moved if isinstance(each, Solid)))
        machined = tuple(each for each in moved if not isinstance(each, Solid))
        return Part(self.id, self.title, self.material, body, machined, treatment=self.treatment, notes=self.notes)


@dataclass
class Group:
    """Parts that move as one."""

    pieces: list[Piece] = field(default_factory=list)
    placed: list[tuple[Part, Frame]] = field(default_factory=list)

    def piece(self, id: str, title: str, material: Material, origin: Vector, **more: Any) -> Piece:
        self.pieces.append(Piece(id, title, material, origin, **more))
        return self.pieces[-1]

    def put(self, part: Part, *frames: Frame) -> None:
        self.placed += [(part, frame) for frame in frames]

    def nut(self, size: float, *faces: Frame, left_hand: bool = False) -> None:
        """A washer and a nut on each face, whose z points away from it."""
        self.put(washer(size), *faces)
        self.put(hexagon_nut(size, left_hand), *(face.advanced(nut_size(size).washer_thickness) for face in faces))

    def join(self, name: str, joint: Joint, pattern: Flat, clamped: Piece | None, base: Piece | None) -> None:
        """`pattern` lies on the clamped piece's outer face. A piece that is None has its holes already."""
        self.put(joint.part, *joint.frames(pattern))
        if clamped:
            clamped.add(Holes(name, joint.clamped_hole, pattern))
        if base:
            base.add(Holes(name, joint.base_hole, beyond(pattern, joint.clamped_hole.depth)))

    def screw(
        self, name: str, size: float, pattern: Flat, grip: float, clamped: Piece, base: Piece, **more: Any
    ) -> None:
        """Cap screws through `grip` of one piece into the other. `more` goes to `screw_joint`."""
        self.join(name, screw_joint(size, grip, base.material, **more), pattern, clamped, base)

    def members(self) -> list[tuple[Part, Frame]]:
        return [(piece.part(), Frame(piece.origin)) for piece in self.pieces] + self.placed

    def mount(self, bench: Bench, frame: Frame, spin: Spin | None = None) -> None:
        for part, own in self.members():
            bench.place(part, frame.carry(own), spin)


def beyond(pattern: Flat, depth: float) -> Flat:
    """The same holes where they leave a wall `depth` thick."""
    return replace(pattern, level=pattern.level + pattern.sense * depth)


def grid(us: Iterable[float], vs: Iterable[float]) -> tuple[Point, ...]:
    rows = tuple(vs)
    return tuple((u, v) for u in us for v in rows)


def thread_for_made_screw(thread: Thread, depth: float, through: bool = True) -> Hole:
    """A made screw is modelled at its major diameter, so the hole that it runs in is too."""
    return Hole(thread.major, depth, through=through, flat=not through, thread=thread, thread_depth=depth)


def threaded_end(axis: Axis, thread: Thread, start: float, end: float) -> Cylinder:
    """Of a stud on the part's own axis. No edge shows where it starts, so a note gives its length."""
    note = phrase("Thread {length:g} long", length=round(end - start, 1))
    return Cylinder(
        "Thread",
        axis=axis,
        centre=(0, 0),
        diameter=thread.major,
        start=start,
        end=end,
        sides=Surface(thread=thread, note=note),
    )


def arc_slot(
    name: str, axis: Axis, centre: Point, radius: float, width: float, middle: float, half_angle: float, span: Span
) -> Prism:
    """A round-ended slot about a pivot, whose centre line runs `half_angle` each way from the angle `middle`."""
    callout = (
        phrase("{name} {width:g} wide on R{radius:g} about the pivot,", name=name, width=width, radius=radius),
        phrase("cutter {angle:.1f}° each way from the centre line", angle=math.degrees(half_angle)),
    )
    return Prism(
        name,
        axis=axis,
        vertices=_arc_outline(centre, radius, width, middle, half_angle),
        start=span[0],
        end=span[1],
        cut=True,
        callout=callout,
    )


def _arc_outline(centre: Point, radius: float, width: float, middle: float, half_angle: float) -> tuple[Vertex, ...]:
    half = width / 2

    def corner(reach: float, angle: float, onward: float, blend: float) -> Vertex:
        cosine, sine = math.cos(middle + angle), math.sin(middle + angle)
        return Vertex(centre[0] + reach * cosine - onward * sine, centre[1] + reach * sine + onward * cosine, blend)

    def side(reach: float, sense: int) -> list[Vertex]:
        apex = corner(reach / math.cos(half_angle), 0, 0, reach)
        ends = [corner(reach, end * half_angle, end * half, half) for end in (-sense, sense)]
        return [ends[0], apex, ends[1]]

    return (*side(radius + half, 1), *side(radius - half, -1))


def _moved(feature: Milled, by: Vector) -> Milled:
    axis = feature.pattern.axis if isinstance(feature, Holes) else feature.axis  # type: ignore[union-attr]
    shift = list(by)
    along = shift.pop(axis.value)

    def across(point: Point) -> Point:
        return point[0] + shift[0], point[1] + shift[1]

    match feature:
        case Prism():
            vertices = tuple(replace(each, u=each.u + shift[0], v=each.v + shift[1]) for each in feature.vertices)
            return replace(feature, vertices=vertices, start=feature.start + along, end=feature.end + along)
        case Cylinder():
            return replace(feature, centre=across(feature.centre), start=feature.start + along, end=feature.end + along)
        case Bore():
            grooves = tuple(replace(groove, start=groove.start + along) for groove in feature.grooves)
            return replace(feature, centre=across(feature.centre), start=feature.start + along, grooves=grooves)
        case Holes(pattern=BoltCircle() as circle):
            return replace(feature, pattern=replace(circle, centre=across(circle.centre), level=circle.level + along))
        case Holes(pattern=Spots() as spots):
            points = tuple(map(across, spots.points))
            return replace(feature, pattern=replace(spots, points=points, level=spots.level + along))
    raise TypeError("radial holes need a turned body")
