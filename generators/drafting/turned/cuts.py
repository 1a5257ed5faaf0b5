"""What is drilled and milled in a turned part, described by angle about its axis and by position along it."""

import cmath
import itertools
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import shapely

from generators.drafting.built.faces import Flat, bounds_of
from generators.parts.built import Bore, Cylinder, Prism
from generators.parts.holes import BoltCircle, Holes
from generators.parts.part import Part
from generators.parts.space import Axis, Frame, Vector, X, Y, Z
from generators.parts.surfaces import PLAIN, Surface
from generators.solids.projection.body import body_of

_ON_AXIS = 1e-4


def outward(angle: float) -> Vector:
    return Vector(math.cos(angle), math.sin(angle), 0)


def angle_of(vector: Vector) -> float:
    return math.atan2(vector.y, vector.x)


def coincide(angle: float, other: float, period: float = math.tau) -> bool:
    return abs(math.remainder(angle - other, period)) < 1e-5


def evenly_spaced(angles: Sequence[float]) -> bool:
    return all(coincide(angle, angles[0], math.tau / len(angles)) for angle in angles)


def common_pitch(angles: Sequence[float]) -> float | None:
    """That of an even pattern in which a few places are left out."""
    count = len(angles)
    pitches = (math.tau / places for places in range(count + 1, count + count // 2 + 1) if count > 3)
    return next((pitch for pitch in pitches if all(coincide(each, angles[0], pitch) for each in angles)), None)


@dataclass(frozen=True)
class Drilling:
    """Like holes, either along the axis or across it at one level."""

    name: str
    holes: Holes
    mouths: tuple[Frame, ...]

    @property
    def axial(self) -> bool:
        return abs(self.mouths[0].z.z) > 0.5

    @property
    def radii(self) -> list[float]:
        return [round(math.hypot(mouth.origin.x, mouth.origin.y), 4) for mouth in self.mouths]

    @property
    def central(self) -> bool:
        return self.axial and max(self.radii) < _ON_AXIS

    @property
    def circle(self) -> float | None:
        """The radius of the pitch circle, where they stand on one about the axis."""
        radius = self.radii[0]
        meant = isinstance(self.holes.pattern, BoltCircle) or abs(math.remainder(radius, 0.05)) < _ON_AXIS
        return radius if self.axial and not self.central and len(set(self.radii)) == 1 and meant else None

    @property
    def angles(self) -> list[float]:
        return [angle_of(mouth.origin if self.axial else -mouth.z) for mouth in self.mouths]

    @property
    def span(self) -> tuple[float, float]:
        mouth = self.mouths[0]
        ends = mouth.origin.z, mouth.origin.z + mouth.z.z * self.holes.hole.depth
        return min(ends), max(ends)

    @property
    def width(self) -> float:
        hole = self.holes.hole
        return max(
            hole.diameter, hole.thread.major if hole.thread else 0, hole.counterbore[0] if hole.counterbore else 0
        )

    @property
    def offsets(self) -> list[tuple[Vector, Vector]]:
        """A direction and a mouth, for each distance from the axis that must be given."""
        if self.central or self.circle:
            return []
        ways = ((way, mouth) for mouth in self.mouths for way in ((X, Y) if self.axial else (Z.cross(mouth.z),)))
        found = {
            (way if self.axial else None, round(way.dot(mouth.origin), 3)): (way, mouth.origin) for way, mouth in ways
        }
        return [each for (_, distance), each in found.items() if distance]


def drillings(part: Part) -> list[Drilling]:
    found = []
    for index, holes in enumerate(part.features, 1):
        if isinstance(holes, Holes):
            mouths = sorted(holes.pattern.mouths(), key=lambda mouth: round(mouth.origin.z, 4))
            for level, same in itertools.groupby(mouths, lambda mouth: round(mouth.origin.z, 4)):
                found.append(Drilling(f"{holes.name} ({index}) at {level:g}", holes, tuple(same)))
    return found


@dataclass(frozen=True)
class Level:
    """A face, corner or centre of a milled feature, at `point`, whose distance is given in the direction `way`."""

    way: Vector
    point: Vector
    surface: Surface = PLAIN
    normal: Vector | None = None

    @property
    def distance(self) -> float:
        return round(self.way.dot(self.point), 4)


@dataclass(frozen=True)
class Milling:
    """A pocket, flat, slot or boss, and the `angles` of all its like. `levels` are those of the first."""

    name: str
    solids: tuple[Prism | Cylinder, ...]
    angles: tuple[float, ...]
    levels: tuple[Level, ...]
    span: tuple[float, float]

    @property
    def callout(self) -> tuple[str, ...]:
        """The words that stand for the sizes of its outline, if it has any."""
        return self.solids[0].callout if isinstance(self.solids[0], Prism) else ()

    @property
    def along(self) -> list[Level]:
        return [level for level in self.levels if level.way == Z]

    @property
    def across(self) -> list[tuple[Level, Level | None]]:
        """Each level, with its mirror image about the axis where it has one."""
        levels = [level for level in self.levels if level.way != Z and level.distance and not self.callout]
        pairs: list[tuple[Level, Level | None]] = []
        for level in levels:
            mirror = next((it for it in levels if it.way == level.way and it.distance == -level.distance), None)
            if (
                mirror is None
                and level.normal
                and abs(level.way.dot(outward(self.angles[0]))) > 0.999
                and any(coincide(self.angles[0] + math.pi, it) for it in self.angles)
            ):
                # Opposite flats are measured across.
                pairs.append((level, replace(level, point=level.point - level.way * (2 * level.distance))))
            elif mirror is None or level.distance > 0:
                pairs.append((level, mirror))
        return pairs


def millings(part: Part) -> list[Milling]:
    groups: dict[object, list[Prism | Cylinder]] = {}
    for solid in _solids(part):
        shape = sorted((round(math.hypot(each.x, each.y), 3), round(each.z, 3)) for each in _corners(solid))
        groups.setdefault((solid.name, solid.cut, getattr(solid, "diameter", 0), *shape), []).append(solid)
    found = []
    for index, solids in enumerate(groups.values(), 1):
        corners = _corners(solids[0])
        heights = [corner.z for corner in corners]
        angles = tuple(angle_of(_middle(_corners(solid))) for solid in solids)
        every = list(_levels(solids[0], angles[0], part))
        if len(solids) == 1 and (repeats := _repeats(corners)) > 2 and (square := _one_period(every)):
            # A star of windows or flats is given like so many separate ones.
            every, angles = square, tuple(math.tau * each / repeats for each in range(repeats))
        levels = {(level.way, level.distance): level for level in reversed(every)}
        name = f"{solids[0].name} ({index})"
        found.append(Milling(name, tuple(solids), angles, tuple(levels.values()), (min(heights), max(heights))))
    return found


def _repeats(corners: Sequence[Vector]) -> int:
    """How often an outline repeats round the axis."""
    points = [complex(corner.x, corner.y) for corner in corners]
    for count in range(len(points) // 2, 2, -1):
        turn = cmath.rect(1, math.tau / count)
        if all(min(abs(point * turn - other) for other in points) < 1e-3 for point in points):
            return count
    return 1


def _one_period(levels: Sequence[Level]) -> list[Level]:
    """The faces that lie square to the view, if some of them run round the part. They stand for the slanting ones."""
    faces = [level for level in levels if level.normal]
    return faces if any(level.way != Z for level in faces) else []


def removes(solid: Prism | Cylinder, point: Vector) -> bool:
    """Whether a cut along the axis takes this point of the turned body away."""
    if not (isinstance(solid, Prism) and solid.cut and solid.axis is Axis.Z and solid.start < point.z < solid.end):
        return False
    return bool(shapely.contains_xy(shapely.Polygon([(each.u, each.v) for each in solid.vertices]), point.x, point.y))


def _solids(part: Part) -> Iterable[Prism | Cylinder]:
    for feature in part.features:
        if isinstance(feature, Prism | Cylinder):
            yield feature
        elif isinstance(feature, Bore):
            corners = feature.tool().grooved_corners()
            for a, b in itertools.pairwise(corners):
                if b.z > a.z:
                    yield Cylinder(
                        feature.name,
                        axis=feature.axis,
                        centre=feature.centre,
                        diameter=a.diameter,
                        start=a.z,
                        end=b.z,
                        cut=True,
                        sides=a.surface,
                    )


def _corners(solid: Prism | Cylinder) -> list[Vector]:
    points = [solid.centre] if isinstance(solid, Cylinder) else [(vertex.u, vertex.v) for vertex in solid.vertices]
    return [solid.axis.point(*point, level) for level in (solid.start, solid.end) for point in points]


def _middle(points: Sequence[Vector]) -> Vector:
    return Vector(*(round(sum(each) / len(points), 6) + 0.0 for each in zip(*points, strict=True)))


def _levels(solid: Prism | Cylinder, angle: float, part: Part) -> Iterable[Level]:
    """Those of the faces that are left on the part."""
    body, corners = body_of(part), _corners(solid)
    count, sense = len(corners) // 2, -1 if solid.cut else 1
    ways = _ways(solid, angle)
    reach = solid.axis.point(*(solid.diameter / 2,) * 2, 0) if isinstance(solid, Cylinder) else Vector()
    faces = []
    for ring, sign, surface in zip((corners[:count], corners[count:]), (-1, 1), solid.ends, strict=True):
        extent = bounds_of(*(corner + reach * side for corner in ring for side in (1, -1)))
        faces.append((Flat(solid.axis.direction * (sign * sense), ring[0], extent), ring, surface))
    if isinstance(solid, Cylinder):
        yield from (Level(way, _middle(corners)) for way in ways if abs(way.dot(solid.axis.direction)) < 0.5)
    else:
        points = [complex(vertex.u, vertex.v) for vertex in solid.vertices]
        area = sum((a.conjugate() * b).imag for a, b in itertools.pairwise((*points, points[0])))
        for index, vertex in enumerate(solid.vertices):
            following = (index + 1) % count
            out = (points[following] - points[index]) * -1j * math.copysign(1, area) * sense
            ring = [corners[each] for each in (index, following, index + count, following + count)]
            face = Flat(solid.axis.point(out.real, out.imag, 0).unit(), ring[0], bounds_of(*ring))
            faces.append((face, ring, vertex.surface or solid.sides))
    for face, ring, surface in faces:
        if not (left := face.remains(body)):
            continue
        if way := next((way for way in ways if abs(way.dot(face.normal)) > 1 - 1e-9), None):
            yield Level(way, left[0] + way * way.dot(ring[0] - left[0]), surface, face.normal)
        else:
            square = [way for way in ways if abs(way.dot(solid.axis.direction)) < 0.5]
            yield from (Level(way, corner) for corner in ring[:2] for way in square)


def _ways(solid: Prism | Cylinder, angle: float) -> tuple[Vector, ...]:
    """The directions in which it is measured: radial and tangential where that suits its sides."""
    if solid.axis is Axis.Z and not coincide(angle, 0, math.pi / 2):
        points = (
            [complex(each.u, each.v) for each in solid.vertices]
            if isinstance(solid, Prism)
            else [0, cmath.rect(1, angle)]
        )
        if any(coincide(cmath.phase(b - a), angle, math.pi / 2) for a, b in itertools.pairwise(points)):
            return outward(angle), outward(angle + math.pi / 2), Z
    return X, Y, Z
