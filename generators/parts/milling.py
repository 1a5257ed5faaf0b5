"""Features of milled parts: rows of holes, threads for made screws, and slots about a pivot."""

import math
from collections.abc import Iterable

from generators.language import phrase
from generators.parts.built import Cylinder, Prism, Vertex
from generators.parts.holes import Hole
from generators.parts.outline import Point
from generators.parts.space import Axis
from generators.parts.surfaces import Surface
from generators.standards.threads import Thread


def grid(us: Iterable[float], vs: Iterable[float]) -> tuple[Point, ...]:
    """The points at which these columns and rows cross."""
    rows = tuple(vs)
    return tuple((u, v) for u in us for v in rows)


def thread_for_made_screw(thread: Thread, depth: float) -> Hole:
    """A made screw is modelled at its major diameter, so the hole that it runs in is too."""
    return Hole(thread.major, depth, through=True, thread=thread, thread_depth=depth)


def threaded_end(axis: Axis, thread: Thread, start: float, end: float) -> Cylinder:
    """The thread of a stud on the part's own axis. No edge shows where it starts, so a note gives its length."""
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
    name: str,
    axis: Axis,
    centre: Point,
    radius: float,
    width: float,
    middle: float,
    half_angle: float,
    span: tuple[float, float],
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
