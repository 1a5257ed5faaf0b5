"""The surface of a closed body as arrays of triangles, and what can be asked of it without a boolean."""

import functools
from dataclasses import dataclass
from typing import Self

import numpy as np
from manifold3d import Manifold, Mesh64
from numpy.typing import NDArray
from scipy.sparse import coo_array, csr_array
from scipy.sparse.csgraph import connected_components

from generators.parts.space import Frame, Vector

Array = NDArray[np.float64]
Indices = NDArray[np.intp]

# Rays run this way, in which no edge of a machine is likely to lie.
RAY_AXES = np.array(Frame.along(Vector(), Vector(0.3127, 0.4561, 0.8332)).matrix)[:, :3]
OUTSIDE = -1
LONGEST_SHIFT = 3.0  # times the offset, at a sharp corner
STIFFNESS = 1e-3  # holds a vertex from sliding along a face that is nearly flat


@dataclass(frozen=True)
class Skin:
    """`corners` index `points`, anticlockwise seen from outside. Neighbouring triangles share their points."""

    points: Array
    corners: Indices

    @classmethod
    def of(cls, body: Manifold) -> Self:
        mesh = body.to_mesh64()
        points = np.array(mesh.vert_properties, dtype=float).reshape(-1, 3)
        return cls(points, np.array(mesh.tri_verts, dtype=np.intp).reshape(-1, 3))

    def body(self) -> Manifold:
        used, corners = np.unique(self.corners, return_inverse=True)
        return Manifold(Mesh64(self.points[used], corners.reshape(-1, 3).astype(np.uint64)))

    def offset(self, distance: float) -> "Skin":
        """Every face moved outwards by a distance that is small beside the body's features."""
        triangles = self.points[self.corners]
        sides = np.roll(triangles, -1, axis=1) - triangles
        normals = np.cross(sides[:, 0], sides[:, 1])
        areas = np.linalg.norm(normals, axis=1)
        normals /= np.maximum(areas, 1e-30)[:, None]
        # Each face counts at a vertex by its angle there.
        angles = np.arctan2(areas[:, None], -(sides * np.roll(sides, 1, axis=1)).sum(axis=2)) * (areas > 1e-9)[:, None]
        faces = np.arange(len(normals)).repeat(3)
        weights = coo_array((angles.ravel(), (self.corners.ravel(), faces)), shape=(len(self.points), len(normals)))
        moments = (weights @ (normals[:, :, None] * normals[:, None, :]).reshape(-1, 9)).reshape(-1, 3, 3)
        shifts = np.linalg.solve(moments + STIFFNESS * np.eye(3), (weights @ normals)[:, :, None])[:, :, 0]
        shifts /= np.maximum(np.linalg.norm(shifts, axis=1) / LONGEST_SHIFT, 1)[:, None]
        return Skin(self.points + distance * shifts, self.corners)

    @functools.cached_property
    def edges(self) -> csr_array:
        """The length of each edge, between the indices of its ends."""
        starts, ends = self.corners.ravel(), np.roll(self.corners, 1, axis=1).ravel()
        lengths = np.linalg.norm(self.points[starts] - self.points[ends], axis=1) + 1e-9
        return csr_array((lengths, (starts, ends)), shape=(len(self.points),) * 2)

    @functools.cached_property
    def shells(self) -> Indices:
        """For each point, the number of the closed surface that it belongs to."""
        if not len(self.points):
            return np.zeros(0, np.intp)
        return np.asarray(connected_components(self.edges, directed=False)[1], np.intp)

    @functools.cached_property
    def face_shells(self) -> Indices:
        return self.shells[self.corners[:, 0]]

    @functools.cached_property
    def volumes(self) -> Array:
        """What each shell encloses. It is negative for a cavity."""
        a, b, c = self.points[self.corners].swapaxes(0, 1)
        return np.asarray(np.bincount(self.face_shells, (np.cross(a, b) * c).sum(axis=1) / 6), float)

    def shells_round(self, point: Vector | Array) -> list[int]:
        """The shells that enclose a point, the innermost first."""
        faces, _ = self.hits(point)
        odd = np.flatnonzero(np.bincount(self.face_shells[faces], minlength=1) % 2)
        return sorted(map(int, odd), key=lambda shell: abs(self.volumes[shell]))

    def regions(self, sign: int) -> Indices:
        """For each shell, the shell that bounds its region from outside: of metal (`sign` 1), or of free space (-1).

        So an island is counted to the cavity that it floats in. The free space round everything is `OUTSIDE`.
        """
        regions = np.arange(len(self.volumes))
        first_points = np.unique(self.shells, return_index=True)[1]
        for shell in np.flatnonzero(sign * self.volumes < 0):
            around = (each for each in self.shells_round(self.points[first_points[shell]]) if each != shell)
            regions[shell] = next((each for each in around if sign * self.volumes[each] > 0), OUTSIDE)
        return regions

    @functools.cached_property
    def _shadows(self) -> list[tuple[Array, Array]]:
        """The least and greatest coordinate of each face, both ways across the rays."""
        return [bounds_of((self.points @ RAY_AXES[:, way])[self.corners]) for way in (0, 1)]

    def hits(self, point: Vector | Array) -> tuple[Indices, Array]:
        """The faces that a ray from a point passes through, and how far off each is."""
        eye = np.asarray(point) @ RAY_AXES
        (left, right), (bottom, top) = self._shadows
        faces = np.flatnonzero((left <= eye[0]) & (eye[0] < right) & (bottom <= eye[1]) & (eye[1] < top))
        triangles = self.points[self.corners[faces]] @ RAY_AXES - eye
        following, last = np.roll(triangles, -1, axis=1), np.roll(triangles, -2, axis=1)
        shares = following[..., 0] * last[..., 1] - following[..., 1] * last[..., 0]
        inside = (shares > 0).all(axis=1) | (shares < 0).all(axis=1)
        distances = (shares[inside] * triangles[inside][..., 2]).sum(axis=1) / shares[inside].sum(axis=1)
        return faces[inside][distances > 0], distances[distances > 0]


def bounds_of(triangles: Array) -> tuple[Array, Array]:
    """The least and the greatest of the three corners of each. It is several times faster than a reduction."""
    a, b, c = triangles.swapaxes(0, 1)
    return np.minimum(np.minimum(a, b), c), np.maximum(np.maximum(a, b), c)


def box_of(*bodies: Manifold) -> Array:
    """The lowest and the highest corner of the box round some bodies."""
    boxes = np.array([body.bounding_box() for body in bodies])
    return np.array([boxes[:, :3].min(axis=0), boxes[:, 3:].max(axis=0)])


def boxes_meet(first: Array, second: Array, margin: float = 0.0) -> bool:
    return bool((first[0] < second[1] + margin).all() and (second[0] < first[1] + margin).all())


def tube(frame: Frame, bore: float, outside: float, start: float, end: float) -> Manifold:
    """About the z axis of a frame. With a bore of 0 it is a rod."""
    sides = int(np.clip(8 * np.sqrt(outside), 12, 160))
    body = Manifold.cylinder(end - start, outside / 2, quality=sides)
    if bore > 0:
        body -= Manifold.cylinder(end - start + 2, bore / 2, quality=sides).translate((0, 0, -1))
    return body.transform(frame.advanced(start).matrix)


def place_text(point: Vector | Array) -> str:
    return "(" + ", ".join(f"{round(float(each), 1) + 0.0:g}" for each in point) + ")"
