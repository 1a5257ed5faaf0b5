"""The planes and cylinders of a casting, and the inside corners in which those that stay as cast meet."""

import itertools
import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from generators.parts.built import Built, Cylinder, Prism, Solid
from generators.parts.outline import Point
from generators.parts.space import Axis, Vector
from generators.solids.projection.facets import MOST_SIDES, SAG, Array
from generators.solids.projection.mesh import Body, Mask

ON = 1e-3
BLUNTEST = math.radians(25)  # faces that meet at less than this need no fillet
PLACES = 7


@dataclass(frozen=True)
class CastPlane:
    """`normal` leads out of the metal."""

    normal: Vector
    offset: float

    def distance(self, point: Array) -> tuple[float, Array]:
        """How far a point lies out in the air, and the way further out."""
        return float(point @ self.normal) - self.offset, np.array(self.normal)

    def holds(self, points: Array, normals: Array) -> Mask:
        return (normals @ self.normal > 1 - 1e-6) & (np.abs(points @ self.normal - self.offset) < ON)


@dataclass(frozen=True)
class CastCylinder:
    """`sense` is 1 round a boss, and -1 within a core."""

    axis: Axis
    centre: Point
    radius: float
    sense: int

    def distance(self, point: Array) -> tuple[float, Array]:
        """How far a point lies out in the air, and the way further out."""
        radial = self._radial(point[None])[0]
        reach = max(float(np.linalg.norm(radial)), 1e-9)
        return self.sense * (reach - self.radius), self.sense * radial / reach

    def holds(self, points: Array, normals: Array) -> Mask:
        radial = self._radial(points)
        reach = np.linalg.norm(radial, axis=1)
        facing = self.sense * (radial * normals).sum(axis=1) > 0.98 * reach
        return facing & (np.abs(normals[:, self.axis.value]) < 1e-4) & (np.abs(reach - self.radius) < self.slack)

    @property
    def slack(self) -> float:
        """How far its facets may lie off it."""
        return 1.5 * max(SAG, self.radius * (1 - math.cos(math.pi / MOST_SIDES))) + ON

    def _radial(self, points: Array) -> Array:
        radial = points - self.axis.point(*self.centre, 0)
        radial[:, self.axis.value] = 0
        return radial


CastFace = CastPlane | CastCylinder


def inside_corners(casting: Built, body: Body) -> dict[tuple[CastFace, CastFace], Array]:
    """For each pair of cast faces, the edges of the faceted `body` in which they meet with air between them."""
    edges, beside = body.edges[body.creased], body.beside[body.creased]
    ends, normals = body.points[edges], body.normals[beside]
    rising = ((body.centroids[beside[:, 1]] - ends[:, 0]) * normals[:, 0]).sum(axis=1) > 1e-6
    sharp = (normals[:, 0] * normals[:, 1]).sum(axis=1) < math.cos(BLUNTEST)
    ends, normals = ends[rising & sharp], normals[rising & sharp].reshape(-1, 3)
    middles = ends.mean(axis=1).repeat(2, axis=0)

    numbers: dict[CastFace, int] = {}
    which = np.full(len(middles), -1)
    machined = np.zeros(len(middles), bool)
    found = (face for solid in casting.solids for face in _faces(solid))
    # Where a plane runs into a cylinder, the plane has the last word.
    for face, corners, is_machined in sorted(found, key=lambda each: isinstance(each[0], CastPlane)):
        margin = face.slack if isinstance(face, CastCylinder) else ON
        near = np.flatnonzero(((middles > corners.min(0) - margin) & (middles < corners.max(0) + margin)).all(axis=1))
        if len(near) and len(held := near[face.holds(middles[near], normals[near])]):
            which[held] = numbers.setdefault(face, len(numbers))
            machined[held] |= is_machined
    faces = list(numbers)
    pairs: dict[tuple[CastFace, CastFace], list[Array]] = defaultdict(list)
    for edge, (one, other) in zip(ends, np.sort(np.where(machined, -1, which).reshape(-1, 2)).tolist(), strict=True):
        if one >= 0:
            pairs[faces[one], faces[other]].append(edge)
    return {pair: np.array(own) for pair, own in pairs.items()}


def _faces(solid: Solid) -> Iterator[tuple[CastFace, Array, bool]]:
    """Each face, with points that span it, and whether it is machined."""
    axis, sense = solid.axis, -1 if solid.cut else 1

    def spanning(points: list[Point], levels: tuple[float, ...] = (solid.start, solid.end)) -> Array:
        return np.array([axis.point(*point, level) for point in points for level in levels])

    if isinstance(solid, Cylinder):
        (u, v), radius = solid.centre, solid.diameter / 2
        outline = [(u - radius, v - radius), (u + radius, v + radius)]
        yield _cylinder(axis, complex(u, v), radius, sense), spanning(outline), solid.sides.machined
    else:
        outline = [(vertex.u, vertex.v) for vertex in solid.vertices]
        for face, points, machined in _sides(solid, outline):
            yield face, spanning(points), machined
    for level, way, surface in zip((solid.start, solid.end), (-sense, sense), solid.ends, strict=True):
        yield _plane(axis.direction * way, axis.point(0, 0, level)), spanning(outline, (level,)), surface.machined


def _sides(prism: Prism, outline: list[Point]) -> Iterator[tuple[CastFace, list[Point], bool]]:
    area = sum(a[0] * b[1] - a[1] * b[0] for a, b in itertools.pairwise((*outline, outline[0])))
    outward = math.copysign(1, area) * (-1 if prism.cut else 1)
    for edge in prism.edges():
        vertex = prism.vertices[edge.corner]
        start, end = complex(*edge.start), complex(*edge.end)
        if edge.middle is None:
            out = -1j * outward * (end - start) / abs(end - start)
            plane = _plane(prism.axis.point(out.real, out.imag, 0), prism.axis.point(*edge.start, 0))
            yield plane, [edge.start, edge.end], (vertex.surface or prism.sides).machined
        else:
            middle = complex(*edge.middle)
            inward = (start + end) / 2 - middle
            convex = ((end - middle) / (middle - start)).imag * outward > 0
            centre = middle + vertex.radius * inward / abs(inward)
            cylinder = _cylinder(prism.axis, centre, vertex.radius, 1 if convex else -1)
            yield cylinder, [edge.start, edge.end, (vertex.u, vertex.v)], prism.sides.machined


def _plane(normal: Vector, point: Vector) -> CastPlane:
    return CastPlane(Vector(*(round(each, 12) + 0.0 for each in normal)), round(normal.dot(point), PLACES) + 0.0)


def _cylinder(axis: Axis, centre: complex, radius: float, sense: int) -> CastCylinder:
    return CastCylinder(axis, (round(centre.real, PLACES), round(centre.imag, PLACES)), round(radius, PLACES), sense)
