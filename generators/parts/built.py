"""Castings and milled parts: solids that are added and taken away in order, and the bores through them."""

from dataclasses import KW_ONLY, dataclass, replace

from generators.parts.outline import Chamfer, Edge, Fillet, Point, blended, flattened
from generators.parts.space import Axis, Vector
from generators.parts.surfaces import PLAIN, Surface
from generators.parts.turned import Groove, Step, Turned, stepped
from generators.standards.castings import cast_fillet


@dataclass(frozen=True)
class Vertex:
    """`surface` is that of the side from here to the next vertex, where it differs from the prism's."""

    u: float
    v: float
    radius: float = 0.0
    surface: Surface | None = None


@dataclass(frozen=True)
class Prism:
    """An outline drawn across `axis` and carried from `start` up to `end`: a wall, rib, core, pocket or slot.

    The fit of `sides` is that of the outline's smaller width. `fillet` rounds the edges at the start and the end.
    A `callout` states a rounded outline in words, where the places of its vertices would tell a machinist nothing.
    A `rib` is left unhatched by a section that runs along it.
    """

    name: str
    _: KW_ONLY
    axis: Axis
    vertices: tuple[Vertex, ...]
    start: float
    end: float
    cut: bool = False
    sides: Surface = PLAIN
    ends: tuple[Surface, Surface] = (PLAIN, PLAIN)
    fillet: tuple[float, float] = (0.0, 0.0)
    callout: tuple[str, ...] = ()
    rib: bool = False

    def edges(self) -> list[Edge]:
        blends = [Fillet(vertex.radius) if vertex.radius else None for vertex in self.vertices]
        return blended([(vertex.u, vertex.v) for vertex in self.vertices], blends)


@dataclass(frozen=True)
class Cylinder:
    """A boss, or a round core or recess."""

    name: str
    _: KW_ONLY
    axis: Axis
    centre: Point
    diameter: float
    start: float
    end: float
    cut: bool = False
    sides: Surface = PLAIN
    ends: tuple[Surface, Surface] = (PLAIN, PLAIN)
    fillet: tuple[float, float] = (0.0, 0.0)


Solid = Prism | Cylinder


@dataclass(frozen=True)
class CentreDistance:
    """The distance between two bores along `axis`, which their sheet gives directly, within ± `deviation`."""

    axis: Axis
    first: Point
    second: Point
    deviation: float


@dataclass(frozen=True)
class Built:
    """Positions are dimensioned from the part's own origin, so it lies where the datums meet.

    `fillet` is the radius of the blends between cast faces. With None it follows from the size of the casting.
    A note gives the usual `wall`, so that the outside of such walls needs no dimensions.
    """

    solids: tuple[Solid, ...]
    fillet: float | None = None
    centre_distances: tuple[CentreDistance, ...] = ()
    wall: float = 0.0

    @property
    def cast(self) -> bool:
        """Whether any face stays as it is cast."""
        return any(not surface.machined for each in self.solids for surface in (each.sides, *each.ends))

    @property
    def size(self) -> Vector:
        """The sides of the box round all that is added."""
        lows, highs = zip(*(bounds(each) for each in self.solids if not each.cut), strict=True)
        return Vector(*map(max, zip(*highs, strict=True))) - Vector(*map(min, zip(*lows, strict=True)))

    @property
    def fillet_radius(self) -> float:
        if not self.cast:
            return 0.0
        return cast_fillet(max(self.size)) if self.fillet is None else self.fillet


@dataclass(frozen=True)
class Bore:
    """A stepped bore, its steps rising along `axis` from `start`. `limits` are those of its position."""

    name: str
    _: KW_ONLY
    axis: Axis
    centre: Point
    start: float
    steps: tuple[Step, ...]
    grooves: tuple[Groove, ...] = ()
    limits: tuple[float | None, float | None] = (None, None)

    def tool(self) -> Turned:
        """What the bore takes away. Its z is the coordinate along `axis`. A chamfer at either end widens the mouth."""
        steps = list(self.steps)
        if isinstance(chamfer := (first := steps[0]).start, Chamfer):
            lead_in = Step(first.diameter + 2 * chamfer.size, chamfer.size, taper_to=first.diameter)
            steps[:1] = lead_in, replace(first, length=first.length - chamfer.size, start=None)
        if isinstance(chamfer := (last := steps[-1]).end, Chamfer):
            lead_in = Step(last.diameter, chamfer.size, taper_to=last.diameter + 2 * chamfer.size)
            steps[-1:] = replace(last, length=last.length - chamfer.size, end=None), lead_in
        return stepped(steps, start=self.start, grooves=self.grooves)


def bounds(solid: Solid) -> tuple[Vector, Vector]:
    """The lowest and the highest corner of the box round a solid."""
    if isinstance(solid, Cylinder):
        us, vs = ((at - solid.diameter / 2, at + solid.diameter / 2) for at in solid.centre)
    else:
        us, vs = zip(*flattened(solid.edges()), strict=True)
    return solid.axis.point(min(us), min(vs), solid.start), solid.axis.point(max(us), max(vs), solid.end)


def rectangle(u: tuple[float, float], v: tuple[float, float], radius: float = 0.0) -> tuple[Vertex, ...]:
    corners = (u[0], v[0]), (u[1], v[0]), (u[1], v[1]), (u[0], v[1])
    return tuple(Vertex(*corner, radius) for corner in corners)
