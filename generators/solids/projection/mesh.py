"""A solid as triangles, with the edges that a drawing shows."""

import functools
import itertools
import math
from dataclasses import dataclass, field

import numpy as np
from manifold3d import Manifold
from numpy.typing import NDArray

from generators.solids.projection.facets import FACET_ANGLE, Array, least, most

Indices = NDArray[np.intp]
Mask = NDArray[np.bool_]

CREASE_ANGLE = 1.2 * FACET_ANGLE


@dataclass(frozen=True, eq=False)
class Body:
    """`core` is the solid without its teeth. Each of `edges` joins two points, between the triangles of `beside`.

    Triangles that are `unseen` draw no outline where they turn away. `corner_lines` run along straight fillets,
    between two faces with the `corner_normals`.
    """

    solid: Manifold
    core: Manifold | None
    points: Array
    triangles: Indices
    normals: Array
    edges: Indices
    beside: Indices
    creased: Mask
    unseen: Mask
    corner_lines: Array = field(default_factory=lambda: np.empty((0, 2, 3)))
    corner_normals: Array = field(default_factory=lambda: np.empty((0, 2, 3)))

    @functools.cached_property
    def centroids(self) -> Array:
        return self.points[self.triangles].mean(axis=1)

    @functools.cached_property
    def corners(self) -> Array:
        """Of the box around it."""
        return np.array(list(itertools.product(*zip(self.points.min(axis=0), self.points.max(axis=0), strict=True))))


def body_from(solid: Manifold, core: Manifold | None = None) -> Body:
    solid = solid.as_original().remove_degenerates()
    mesh = solid.to_mesh64()
    points, triangles = np.array(mesh.vert_properties[:, :3]), mesh.tri_verts.astype(np.intp)
    edges, beside = _edges(triangles)
    normals = _normals(points[triangles], beside)
    creased = (normals[beside[:, 0]] * normals[beside[:, 1]]).sum(axis=1) < math.cos(CREASE_ANGLE)
    return Body(solid, core, points, triangles, normals, edges, beside, creased, np.zeros(len(triangles), bool))


def _edges(triangles: Indices) -> tuple[Indices, Indices]:
    """In a closed surface every edge is met exactly twice."""
    ends = triangles.ravel(), np.roll(triangles, -1, axis=1).ravel()
    low, high = np.minimum(*ends), np.maximum(*ends)
    order = np.argsort(high * len(low) + low, kind="stable")
    return np.column_stack((low, high))[order[::2]], order.reshape(-1, 2) // 3


def _normals(corners: Array, beside: Indices) -> Array:
    """A triangle too thin to have a direction takes that of a neighbour."""
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    areas = np.linalg.norm(normals, axis=1)
    thin = areas < 1e-5 * most(most(corners) - least(corners)) + 1e-14
    normals /= np.maximum(areas, 1e-300)[:, None]
    pairs = np.vstack((beside, beside[:, ::-1]))
    while len(mended := pairs[thin[pairs[:, 0]] & ~thin[pairs[:, 1]]]):
        normals[mended[:, 0]] = normals[mended[:, 1]]
        thin[mended[:, 0]] = False
    return normals
