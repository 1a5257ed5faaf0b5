"""A housing in one piece: walls round its cavities, with bosses, pads and ribs."""

import math
from collections import Counter
from dataclasses import dataclass, replace
from enum import IntEnum, StrEnum

from generators.calc.records import CheckKind
from generators.calc.remedies import Cure
from generators.calc.sheet import Sheet
from generators.language import phrase
from generators.parts.built import Bore, CentreDistance, Cylinder, Prism, Solid, rectangle
from generators.parts.outline import Point
from generators.parts.space import ORIGIN, Axis, Vector
from generators.parts.surfaces import AS_CAST, PLAIN, Surface
from generators.parts.thickness import thickest_section
from generators.standards import tables
from generators.standards.castings import CASTING_TOLERANCES, cast_fillet, casting_tolerance
from generators.standards.materials import Material
from generators.standards.preferred import round_up
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.housing.bores import BoreLine, related
from generators.subassemblies.housing.outlines import Outline, Span, about, between, offset

RIB_SHARE = 0.8  # of the wall, so that a rib freezes first
BOSS_SHARE = 0.6  # of the wall: the least metal round a bore, with the boss cast at its worst
THICKEST_SECTION = 2.5  # walls
SELF_FEEDING = 30.0  # grey iron of this section freezes sound without a feeder, however thin the walls are
PAD_HEIGHT = 4.0
PAD_MARGIN = 3.0  # by which a pad is wider all round than what sits on it
FACED = Surface(roughness=3.2)
JOINT_FACE = Surface(roughness=1.6)


class Make(StrEnum):
    CAST = "cast"
    MACHINED = "machined"


class Layer(IntEnum):
    """The order in which a housing takes shape, whatever the order in which it is described."""

    OUTSIDE = 0
    CORE = 1  # cavities, which hollow out all that is outside
    INSIDE = 2  # partitions, and bosses and ribs that stand in a cavity
    WINDOW = 3  # openings through any of these


@dataclass(frozen=True)
class End:
    """One end of a shell: a wall of the usual or of a given `thickness`, or open with none.

    With a machined `face` it is flat to its edge. Otherwise it is rounded like the cavity behind it.
    """

    thickness: float | None = None
    face: Surface | None = None


CLOSED = End()
OPEN = End(0.0, JOINT_FACE)


@dataclass(frozen=True)
class Shell:
    """A cavity and the walls round it."""

    inside: Solid
    outside: Solid


class Housing:
    """Describe it in any order, in the builder's coordinates. Joints and arrangements machine its `workpiece`.

    `size` is about its largest size, which sets its fillets and casting tolerance. `origin` is where its datums meet.
    """

    def __init__(
        self,
        builder: AssemblyBuilder,
        material: Material,
        *,
        wall: float,
        size: float,
        origin: Vector = ORIGIN,
        make: Make = Make.CAST,
        id: str = "housing",
        title: str = "Housing",
        holds_oil: bool = True,
        notes: tuple[str, ...] = (),
    ) -> None:
        self.builder = builder
        self.material = material
        self.wall = wall
        self.size = size
        self.make = make
        self.fillet = cast_fillet(size)
        self.rib_thickness = round_up(RIB_SHARE * wall - 0.5, 2)
        self.raw = AS_CAST if make is Make.CAST else PLAIN
        if holds_oil and make is Make.CAST:
            notes = (*notes, "Seal the inside with oil-proof paint, and test for leaks.")
        treatment = "Stress relieve after rough machining"
        self.workpiece = builder.workpiece(id, title, material, origin, treatment=treatment, notes=notes)
        self.workpiece.fillet = self.fillet
        self.workpiece.wall = wall
        self._counts: Counter[Layer] = Counter()
        self._bosses: list[Cylinder] = []

    def add(self, layer: Layer, *solids: Solid) -> None:
        """Add solids of any shape. Whether they are cut away follows from the layer."""
        index = sum(count for each, count in self._counts.items() if each <= layer)
        cut = layer in (Layer.CORE, Layer.WINDOW)
        self.workpiece.features[index:index] = [replace(each, cut=cut) for each in solids]
        self._counts[layer] += len(solids)

    def prism(
        self,
        name: str,
        layer: Layer,
        axis: Axis,
        outline: Outline,
        span: Span,
        faces: tuple[Surface | None, Surface | None] = (None, None),
        fillet: tuple[float, float] = (0.0, 0.0),
    ) -> Prism:
        """Add a prism that stays as it is cast, but for the `faces` that are given for its two ends."""
        ends = self._ends(faces)
        prism = Prism(
            name, axis=axis, vertices=outline, start=span[0], end=span[1], sides=self.raw, ends=ends, fillet=fillet
        )
        self.add(layer, prism)
        return prism

    def cylinder(
        self,
        name: str,
        layer: Layer,
        axis: Axis,
        centre: Point,
        diameter: float,
        span: Span,
        faces: tuple[Surface | None, Surface | None] = (None, None),
        fillet: tuple[float, float] = (0.0, 0.0),
    ) -> Cylinder:
        """Add a cylinder that stays as it is cast, but for the `faces` that are given for its two ends."""
        cylinder = Cylinder(name, axis=axis, centre=centre, diameter=diameter, start=span[0], end=span[1])
        cylinder = replace(cylinder, sides=self.raw, ends=self._ends(faces), fillet=fillet)
        self.add(layer, cylinder)
        return cylinder

    def box(
        self, name: str, x: Span, y: Span, z: Span, axis: Axis = Axis.Z, ends: tuple[End, End] = (CLOSED, CLOSED)
    ) -> Shell:
        """Walls round a rectangular cavity. Its `ends` lie across `axis`."""
        spans = [x, y, z]
        span = spans.pop(axis.value)
        return self.shell(name, axis, rectangle(spans[0], spans[1], 2 * self.fillet), span, ends)

    def shell(
        self, name: str, axis: Axis, outline: Outline, span: Span, ends: tuple[End, End] = (CLOSED, CLOSED)
    ) -> Shell:
        """Walls round a cavity of any outline, whose corners should be rounded wider than the housing's `fillet`."""
        outer_span, inner_fillet, outer_fillet = self._closures(span, ends)
        faces = ends[0].face, ends[1].face
        outside = self.prism(name, Layer.OUTSIDE, axis, offset(outline, self.wall), outer_span, faces, outer_fillet)
        return Shell(self.prism(name, Layer.CORE, axis, outline, span, fillet=inner_fillet), outside)

    def drum(
        self,
        name: str,
        axis: Axis,
        centre: Point,
        diameter: float,
        span: Span,
        ends: tuple[End, End] = (CLOSED, CLOSED),
    ) -> Shell:
        """Walls round a cylindrical cavity of this `diameter`."""
        outer_span, inner_fillet, outer_fillet = self._closures(span, ends)
        faces = ends[0].face, ends[1].face
        outer = diameter + 2 * self.wall
        outside = self.cylinder(name, Layer.OUTSIDE, axis, centre, outer, outer_span, faces, outer_fillet)
        return Shell(self.cylinder(name, Layer.CORE, axis, centre, diameter, span, fillet=inner_fillet), outside)

    def partition(self, name: str, axis: Axis, middle: float, u: Span, v: Span) -> Prism:
        """An inner wall across `axis`. It should reach a little into the walls that it joins."""
        return self.prism(name, Layer.INSIDE, axis, rectangle(u, v), about(middle, self.wall))

    def window(self, name: str, axis: Axis, u: Span, v: Span, span: Span) -> Prism:
        """An opening through a wall, partition or rib, for oil or for a hand."""
        radius = min(2 * self.fillet, math.floor(min(u[1] - u[0], v[1] - v[0]) / 2 - 1))
        return self.prism(name, Layer.WINDOW, axis, rectangle(u, v, radius), span)

    def boss_diameter(self, bore: float, cover: float = 0.0) -> float:
        """Of the least boss that surrounds a `bore` and seats a `cover`, wherever the foundry's tolerance puts it."""
        return boss_diameter(bore, cover, wall=self.wall, size=self.size, make=self.make)

    def boss(
        self,
        name: str,
        axis: Axis,
        centre: Point,
        span: Span,
        *,
        bore: float,
        cover: float = 0.0,
        faces: tuple[Surface | None, Surface | None] = (None, None),
        layer: Layer = Layer.INSIDE,
    ) -> Cylinder:
        """A boss for a bore of this largest diameter. In the layer OUTSIDE, the cavities cut it back to their walls."""
        self._bosses.append(self.cylinder(name, layer, axis, centre, self.boss_diameter(bore, cover), span, faces))
        return self._bosses[-1]

    def pad(
        self,
        name: str,
        axis: Axis,
        outline: Outline,
        level: float,
        outwards: int,
        *,
        depth: float = 0.0,
        face: Surface = FACED,
    ) -> Prism:
        """A raised seat whose machined face lies at `level`, about PAD_HEIGHT over a wall, and looks `outwards`.

        It reaches `depth` behind its face, or else through the wall, and the cavities cut it back.
        """
        span = between(level, level - outwards * (depth or PAD_HEIGHT + self.wall))
        return self.prism(name, Layer.OUTSIDE, axis, outline, span, facing(face, outwards))

    def rib(
        self,
        name: str,
        axis: Axis,
        middle: float,
        outline: Outline,
        layer: Layer = Layer.OUTSIDE,
        thickness: float = 0.0,
    ) -> None:
        """A rib whose thickness lies along `axis`. Its outline should reach a little into what it joins."""
        start, end = about(middle, thickness or self.rib_thickness)
        raw = self.raw
        rib = Prism(name, axis=axis, vertices=outline, start=start, end=end, sides=raw, ends=(raw, raw), rib=True)
        self.add(layer, rib)

    def centre_distance(self, axis: Axis, first: Point, second: Point, deviation: float) -> None:
        """Give the distance between two parallel bores directly, within ± `deviation`."""
        self.workpiece.centre_distances.append(CentreDistance(axis, first, second, deviation))

    def shaft_distance(self, across: Axis, first: float, second: float, deviation: float) -> None:
        """Give the distance along `across` between two bores that cross, or a bore and a face, within ± `deviation`."""
        self.workpiece.limit(across, first, second, upper=deviation, lower=-deviation)

    def relate_bores(self, main: BoreLine | None = None, base: tuple[str, Axis] | None = ("A", Axis.Z)) -> None:
        """Once all bores are there, hold the seats of each line coaxial, and the lines to the `main` one and `base`."""
        self.workpiece.features[:] = related(self.workpiece.features, main, base)

    def check(self, sheet: Sheet, cure: Cure, subject: str = "housing") -> None:
        """Once it is machined, check that a casting has even walls, and that its bosses surround their bores."""
        if self.make is not Make.CAST:
            return
        section = thickest_section(self.workpiece.part(), self.wall)
        x, y, z = section.place
        method = phrase("largest ball within the metal, at X {x:g}, Y {y:g}, Z {z:g}", x=x, y=y, z=z)
        id = f"{subject}.thickest_section"
        sheet.solved(id, section.thickness, "mm", method)
        limit = max(THICKEST_SECTION * self.wall, SELF_FEEDING)
        sheet.check(id, section.thickness, "<=", limit, "mm", cure, CheckKind.GEOMETRY)
        if walls := [wall for boss in self._bosses for wall in self._boss_walls(boss)]:
            tolerance = casting_tolerance(self.size)
            sheet.look_up(
                f"{subject}.casting_tolerance",
                tolerance,
                "mm",
                tables.source(CASTING_TOLERANCES),
                verified=tables.verified(CASTING_TOLERANCES),
            )
            id = f"{subject}.least_boss_wall"
            sheet.solved(id, min(walls), "mm", "with the boss at the limits of ISO 8062-3 DCTG 11")
            sheet.check(id, min(walls), ">=", BOSS_SHARE * self.wall, "mm", cure, CheckKind.TOLERANCE)

    def _boss_walls(self, boss: Cylinder) -> list[float]:
        """The metal that is left round each step of the bores in a boss, with the boss cast small and off centre."""
        walls = []
        for bore in self.workpiece.features:
            if isinstance(bore, Bore) and bore.axis is boss.axis and math.dist(bore.centre, boss.centre) < 1e-3:
                start = bore.start
                for step in bore.steps:
                    if min(start + step.length, boss.end) - max(start, boss.start) > 1e-3:
                        walls.append((boss.diameter - step.diameter) / 2 - _stray(boss.diameter, self.size))
                    start += step.length
        return walls

    def _ends(self, faces: tuple[Surface | None, Surface | None]) -> tuple[Surface, Surface]:
        return faces[0] or self.raw, faces[1] or self.raw

    def _closures(self, span: Span, ends: tuple[End, End]) -> tuple[Span, tuple[float, float], tuple[float, float]]:
        """The span of a shell's outside, and the fillets at the ends of its cavity and of its outside."""
        walls = [self.wall if end.thickness is None else end.thickness for end in ends]
        inner = [min(self.fillet, (span[1] - span[0]) / 3) if wall else 0.0 for wall in walls]
        outer = [
            0.0 if end.face or not wall or self.make is Make.MACHINED else fillet + min(wall, self.wall) // 2
            for end, wall, fillet in zip(ends, walls, inner, strict=True)
        ]
        return (span[0] - walls[0], span[1] + walls[1]), (inner[0], inner[1]), (outer[0], outer[1])


def boss_diameter(bore: float, cover: float = 0.0, *, wall: float, size: float, make: Make = Make.CAST) -> float:
    """Of the least boss that surrounds a `bore` and seats a `cover`, in a housing of this wall and largest size."""
    diameter = bore + 2 * BOSS_SHARE * wall
    if make is Make.CAST:
        diameter += 2 * _stray(diameter + 2 * wall, size)
    return round_up(max(diameter, cover), 2)


def facing(face: Surface, outwards: int) -> tuple[Surface | None, Surface | None]:
    """The faces of a solid of which only the end that looks `outwards` is machined."""
    return (None, face) if outwards > 0 else (face, None)


def _stray(diameter: float, size: float) -> float:
    """How far the side of a cast boss may lie within its nominal place."""
    return casting_tolerance(diameter) / 4 + casting_tolerance(size) / 2
