"""The bought parts of a pumped oil circuit. Each is hollow where the oil runs, so that its way can be followed.

A port is a frame on a part's face with its z into the part, like the mouth of a hole. A `pipe_union` screws into a
port, and a `pipe` runs from the end of one union to the end of another.
"""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from generators.language import Verbatim, phrase
from generators.parts.bought.closure import Closure
from generators.parts.bought.fittings import Fitting
from generators.parts.bought.screws import tapped_hole
from generators.parts.bought.shapes import disc_volume, part_id
from generators.parts.built import Built, Cylinder, Prism, Solid, rectangle
from generators.parts.holes import Hole, Holes, Spots
from generators.parts.part import Part, SectionStyle
from generators.parts.space import Axis, Frame, Vector, X, Z
from generators.parts.turned import Step, stepped
from generators.standards import tables, threads
from generators.standards.fasteners import cap_screw_size, oil_fitting_size
from generators.standards.materials import ALUMINIUM, S235
from generators.standards.seals import seal_rating

UNION_LENGTH = 16.0  # from the face of its port to where the pipe starts
TUBES = {"G1/8": 6.0, "G1/4": 8.0, "G3/8": 12.0, "G1/2": 15.0, "G3/4": 22.0}  # the outside diameter for each port
TUBE_WALL = 1.0
ELBOW_WALL = 1.0  # round the tube
PUMP_FLANGE = 12.0
PUMP_HEAD = 44.0  # the block that holds the gears, on the flange
STRAINER_LENGTH = 50.0


@dataclass(frozen=True)
class PumpSize:
    flow: float
    flange: float
    diameter: float
    length: float
    screw: float
    port: str
    mass: float


@dataclass(frozen=True)
class Pump:
    """A motor-driven gear pump. Its origin is the middle of its mounting face, and its z points away from the wall.

    It draws through that face at the origin, over an O-ring of its own, and delivers at `outlet`, on its +x side.
    `screws` are the mouths of its four holes, through a flange `grip` thick.
    """

    part: Part
    size: PumpSize
    outlet: Frame
    screws: Spots
    grip: float


def pipe_union(port: str, wall: float | None = None) -> Fitting:
    """A straight stud coupling. Its pipe starts at `union_end` of its frame.

    Its hole goes through a `wall`; with none it is blind, and a passage is drilled on from its floor.
    """
    row, thread, tube = oil_fitting_size("plug", port), threads.pipe(port), TUBES[port]
    body = stepped(
        [Step(row.head, UNION_LENGTH), Step(thread.drill, row.shank)],
        [Step(tube - 2 * TUBE_WALL, UNION_LENGTH + row.shank)],
        start=-UNION_LENGTH,
    )
    part = Closure(
        part_id("pipe-union", port),
        "Pipe union",
        S235,
        body,
        designation=Verbatim(f"ISO 8434-1 - SDSC - L{tube:g}×{port} A - E"),
        rated_pressure=seal_rating("pipe").pressure,
    )
    blind = tapped_hole(thread, row.shank)
    hole = blind if wall is None else replace(blind, depth=wall, through=True, thread_depth=wall)
    return Fitting(part, hole, 0.0, row.head)


def union_end(port: Frame) -> Vector:
    """Where the pipe leaves a union that is screwed into this port."""
    return port.advanced(-UNION_LENGTH).origin


def pipe(name: str, route: Sequence[Vector], port: str = "G1/8") -> Part:
    """A steel tube along `route`, in the size for unions of `port`. Place it in the frame of the route's points.

    Each leg runs along x, y or z. A bend is shown as a square elbow. An end that meets no union is an open jet.
    """
    tube = TUBES[port]
    bore = tube - 2 * TUBE_WALL
    legs = list(itertools.pairwise(route))
    length = sum(math.dist(*leg) for leg in legs)
    if min(math.dist(*leg) for leg in legs) < tube / 2 + 2 * ELBOW_WALL:
        raise ValueError(f"a leg of the pipe {name} is too short to bend")
    solids: list[Solid] = [_run("Tube", *leg, tube) for leg in legs]
    solids += [_cube("Elbow", corner, tube + 2 * ELBOW_WALL) for corner in route[1:-1]]
    solids += [replace(_run("Bore", *leg, bore), cut=True) for leg in legs]
    solids += [replace(_cube("Bend", corner, bore + ELBOW_WALL), cut=True) for corner in route[1:-1]]
    return Closure(
        part_id("pipe", name),
        "Oil pipe",
        S235,
        Built(tuple(solids)),
        designation=Verbatim(f"EN 10305-4 - {tube:g}×{TUBE_WALL:g}×{math.ceil(length)}"),
        gb_designation=Verbatim(f"GB/T 3639 {tube:g}×{TUBE_WALL:g}×{math.ceil(length)}"),
        mass=(disc_volume(tube, length) - disc_volume(bore, length)) * S235.density,
        rated_pressure=seal_rating("pipe").pressure,
    )


def oil_pump(flow: float) -> Pump:
    """The smallest that delivers `flow` in l/min, or else the largest. It has a relief valve."""
    sizes = tables.rows("oil_pumps", PumpSize)
    size = next((each for each in sizes if each.flow >= flow), sizes[-1])
    half, head = size.flange / 2, size.diameter / 2
    screw = cap_screw_size(size.screw)
    corner = half - screw.head / 2 - 1
    screws = Spots(tuple((x, y) for x in (-corner, corner) for y in (-corner, corner)), PUMP_FLANGE, -1)
    middle = PUMP_FLANGE + PUMP_HEAD / 2
    neck = min(head, corner - screw.head / 2 - 1)
    port = pipe_union(size.port).hole
    bore = TUBES[size.port] - 2 * TUBE_WALL
    solids = (
        Prism("Flange", axis=Axis.Z, vertices=rectangle((-half, half), (-half, half), 4), start=0, end=PUMP_FLANGE),
        Prism(
            "Pump",
            axis=Axis.Z,
            vertices=rectangle((-head, head), (-neck, neck)),
            start=PUMP_FLANGE,
            end=PUMP_FLANGE + PUMP_HEAD,
        ),
        Cylinder("Motor", axis=Axis.Z, centre=(0, 0), diameter=1.9 * neck, start=middle, end=size.length),
    )
    outlet = Spots(((0, middle),), head, -1, Axis.X)
    features = (
        Holes("Fixing screws", Hole(screw.clearance, PUMP_FLANGE, through=True), screws),
        Holes("Suction", Hole(bore + 2, middle + bore, flat=True), Spots(((0, 0),), 0, 1)),
        Holes("Delivery", port, outlet),
        Holes("Passage", Hole(bore, head, flat=True), outlet),
    )
    part = Closure(
        part_id("oil-pump", size.flow),
        "Oil pump with motor",
        ALUMINIUM,
        Built(solids),
        features,
        designation=phrase("Gear pump, {flow:g} l/min, with relief valve", flow=size.flow),
        section_style=SectionStyle.ENVELOPE,
        mass=size.mass,
        rated_pressure=seal_rating("pump").pressure,
    )
    return Pump(part, size, Frame(Vector(head, 0, middle), -X, Z), screws, PUMP_FLANGE)


def strainer(port: str, wall: float) -> Fitting:
    """A suction strainer, which screws from inside into the hole through a `wall` behind the pump."""
    row, thread = oil_fitting_size("plug", port), threads.pipe(port)
    shank = min(row.shank, wall)
    diameter = row.head + 10
    body = stepped(
        [Step(diameter, STRAINER_LENGTH), Step(thread.drill, shank)],
        [Step(diameter - 4, STRAINER_LENGTH - 4), Step(TUBES[port] - 2 * TUBE_WALL, shank + 4)],
        start=-STRAINER_LENGTH,
    )
    part = Part(
        part_id("strainer", port),
        "Suction strainer",
        S235,
        body,
        designation=phrase("{port} A, mesh 125 µm", port=Verbatim(port)),
    )
    return Fitting(part, Hole(thread.drill, wall, through=True, thread=thread, thread_depth=wall), 0.0, diameter)


def _run(name: str, start: Vector, end: Vector, diameter: float) -> Cylinder:
    moving = [axis for axis in Axis if abs(end[axis.value] - start[axis.value]) > 1e-6]
    if len(moving) != 1:
        raise ValueError(f"the pipe from {start} to {end} does not run along x, y or z")
    along = moving[0].value
    u, v = (coordinate for index, coordinate in enumerate(start) if index != along)
    low, high = sorted((start[along], end[along]))
    return Cylinder(name, axis=moving[0], centre=(u, v), diameter=diameter, start=low, end=high)


def _cube(name: str, centre: Vector, side: float) -> Prism:
    x, y, z = ((each - side / 2, each + side / 2) for each in centre)
    return Prism(name, axis=Axis.Z, vertices=rectangle(x, y), start=z[0], end=z[1])
