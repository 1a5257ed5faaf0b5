"""Solids as triangle meshes, for clash checks and pictures."""

import cmath
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from manifold3d import Manifold, ManifoldError, Mesh64
from numpy.typing import NDArray
from OCP.BRep import BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.BRepTools import BRepTools
from OCP.TopAbs import TopAbs_REVERSED
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS_Face, TopoDS_Shape

from generators.solids.shapes import compound, corners_of, faces_of

CHORD = 0.05  # mm, the largest distance between a mesh and its solid
TURN = 0.6  # rad, the largest angle between neighbouring chords of an edge
WELD = 1e-5  # mm; points of open edges that lie this close are one
FEWEST_COPIES = 8  # fewer faces with like corners may be different faces


@dataclass(frozen=True)
class Triangles:
    """Each face has points of its own, so that edges stay sharp. `corners` run anticlockwise seen from outside."""

    points: NDArray[np.float64]
    corners: NDArray[np.intp]

    def manifold(self) -> Manifold:
        """Empty where the surface does not close."""
        points, index = np.unique(self.points.round(6) + 0.0, axis=0, return_inverse=True)
        corners = index.ravel()[self.corners]
        corners = corners[(corners != np.roll(corners, 1, axis=1)).all(axis=1)]
        try:
            return Manifold(Mesh64(points, corners.astype(np.uint64)).merge(WELD))
        except ManifoldError:
            return Manifold()


def triangulate(solid: TopoDS_Shape, chord: float = CHORD) -> Triangles:
    """Faces that repeat round the z axis, as a gear's do, are meshed once. Hairline cracks may open between them."""
    BRepTools.Clean_s(solid)  # or an earlier mesh would show in this one
    families = list(face_families(faces_of(solid)))
    mesh_faces([face for face, _ in families], chord)
    return _joined(_turned(_patch(face), turns) for face, turns in families)


def closed_body(solid: TopoDS_Shape) -> Manifold:
    body = triangulate(solid).manifold()
    if not body.is_empty():
        return body
    mesh_faces(faces := faces_of(solid))
    return _joined(map(_patch, faces)).manifold()


def mesh_faces(faces: Sequence[TopoDS_Face], chord: float = CHORD) -> None:
    BRepMesh_IncrementalMesh(compound(faces), chord, False, TURN, False)


def matrix_of(placed: TopLoc_Location) -> NDArray[np.float64]:
    transform = placed.Transformation()
    return np.array([[transform.Value(row, column) for column in (1, 2, 3, 4)] for row in (1, 2, 3)])


def face_families(faces: Sequence[TopoDS_Face]) -> Iterator[tuple[TopoDS_Face, list[complex]]]:
    """One face of each kind, and the turns about z that take it to the others, as numbers on the unit circle."""
    alike = defaultdict(list)
    for face in faces:
        corners = corners_of(face)
        turn = cmath.rect(1, cmath.phase(complex(*corners[0][:2]))) if corners else 1
        unturned = ((complex(x, y) / turn, z) for x, y, z in corners)
        key = tuple((round(across.real, 4), round(across.imag, 4), round(z, 4)) for across, z in unturned)
        alike[BRepAdaptor_Surface(face, False).GetType(), key].append((face, turn))
    for (_, key), family in alike.items():
        if len(key) >= 3 and len(family) >= FEWEST_COPIES:
            yield family[0][0], [turn / family[0][1] for _, turn in family]
        else:
            yield from ((face, [1 + 0j]) for face, _ in family)


def _patch(face: TopoDS_Face) -> Triangles:
    placed = TopLoc_Location()
    patch = BRep_Tool.Triangulation_s(face, placed)
    if patch is None:
        return Triangles(np.zeros((0, 3)), np.zeros((0, 3), np.intp))
    points = np.array([patch.Node(i).Coord() for i in range(1, patch.NbNodes() + 1)])
    if not placed.IsIdentity():
        matrix = matrix_of(placed)
        points = points @ matrix[:, :3].T + matrix[:, 3]
    corners = np.array([patch.Triangle(i).Get() for i in range(1, patch.NbTriangles() + 1)]) - 1
    return Triangles(points, corners[:, ::-1] if face.Orientation() == TopAbs_REVERSED else corners)


def _turned(patch: Triangles, turns: Sequence[complex]) -> Triangles:
    x, y, z = patch.points.T
    across = np.outer(turns, x + 1j * y).ravel()
    corners = patch.corners + len(z) * np.arange(len(turns))[:, None, None]
    return Triangles(np.column_stack([across.real, across.imag, np.tile(z, len(turns))]), corners.reshape(-1, 3))


def _joined(patches: Iterable[Triangles]) -> Triangles:
    points, corners, offset = [], [], 0
    for patch in patches:
        points.append(patch.points)
        corners.append(patch.corners + offset)
        offset += len(patch.points)
    return Triangles(np.vstack(points), np.vstack(corners))
