"""A pair of real solids turned through one pitch, to measure the backlash that they have.

Flanks are strewn with exact points. Where two face each other, the gap is their distance along the common normal.
"""

import math
from collections.abc import Iterator, Mapping

import cadquery as cq
import numpy as np
from manifold3d import Manifold
from numpy.typing import NDArray
from OCP.Bnd import Bnd_Box
from OCP.BRep import BRep_Tool
from OCP.BRepBndLib import BRepBndLib
from OCP.gp import gp_Pnt
from OCP.TopAbs import TopAbs_REVERSED
from OCP.TopLoc import TopLoc_Location
from scipy.interpolate import NdBSpline
from scipy.spatial import KDTree
from scipy.spatial.transform import Rotation

from generators.parts.assembly import Member, Mesh, MeshKind
from generators.solids.clash import overlap
from generators.solids.triangles import mesh_faces

Array = NDArray[np.float64]

POSITIONS = 5  # in one pitch
SPACING = 0.06  # modules between the points on a flank
FACING = -0.995  # cosine between the normals of two points that face each other
STEEPEST = 0.4  # the least share of a flank's normal that turns the driven member
TOLERANCE = 0.008  # mm
CROWNING = 0.05  # mm that crowned bevel flanks may add
# The stated backlash is the least. Flanks of a worm that are no involutes have up to this share more at other turns.
WORM_VARIATION = 0.3


def mesh_faults(mesh: Mesh, shapes: Mapping[str, cq.Shape], bodies: Mapping[str, Manifold]) -> Iterator[str]:
    """`bodies` are the triangle meshes of `shapes`, both by instance."""
    names = mesh.driver.instance, mesh.driven.instance
    zone = _zone(bodies[names[0]], bodies[names[1]], mesh.module)
    spacing = SPACING * mesh.module
    (ours, our_normals), (theirs, their_normals) = (_flanks(shapes[name], zone, spacing) for name in names)
    if not len(ours) or not len(theirs):
        yield "the teeth do not reach each other"
        return
    tree = KDTree(theirs)
    around = np.cross(mesh.driven.axis.unit(), theirs - mesh.driven.origin)
    push = (around * their_normals).sum(axis=1) / np.linalg.norm(around, axis=1)
    allowed = TOLERANCE + (CROWNING if mesh.kind is MeshKind.BEVEL else 0)
    variation = WORM_VARIATION * mesh.normal_backlash if mesh.kind is MeshKind.WORM else 0.0
    least = math.inf

    for position in range(POSITIONS):
        where = f"after {position}/{POSITIONS} of a pitch"
        # Seen from the driven member, which then stands still.
        motion = (_turn(mesh.driven, -position / POSITIONS) @ _turn(mesh.driver, position / POSITIONS))[:3]
        if volume := overlap(bodies[names[0]].transform(motion), bodies[names[1]]):
            yield f"the teeth overlap by {volume:.1f} mm³ {where}"
            return
        points = ours @ motion[:, :3].T + motion[:, 3]
        distance, nearest = tree.query(points, distance_upper_bound=mesh.normal_backlash + 2 * spacing + 0.1)
        close = np.isfinite(distance)
        nearest, normals = nearest[close], our_normals[close] @ motion[:, :3].T
        gaps = ((points[close] - theirs[nearest]) * (their_normals[nearest] - normals)).sum(axis=1) / 2
        facing = ((normals * their_normals[nearest]).sum(axis=1) < FACING) & (
            distance[close] ** 2 - gaps**2 < spacing**2 / 2
        )
        sides = [gaps[facing & (side * push[nearest] > STEEPEST)].min(initial=math.inf) for side in (1, -1)]
        if math.inf in sides:
            yield f"a flank has no mate {where}"
        elif min(sides) < -TOLERANCE / 2:
            yield f"the flanks cut {-min(sides):.3f} mm into each other {where}"
        elif not -allowed <= sum(sides) - mesh.normal_backlash <= allowed + variation:
            yield f"the backlash is {sum(sides):.3f} mm {where}, and not the stated {mesh.normal_backlash:.3f} mm"
        else:
            least = min(least, sum(sides))
            continue
        return
    if least > mesh.normal_backlash + allowed:
        yield f"the least backlash is {least:.3f} mm, and not the stated {mesh.normal_backlash:.3f} mm"


def _zone(driver: Manifold, driven: Manifold, module: float) -> Bnd_Box:
    """A box round every flank that meets its mate within a pitch."""
    bodies = (body.refine_to_length(2 * module) for body in (driver, driven))
    ours, theirs = (np.asarray(body.to_mesh64().vert_properties)[:, :3] for body in bodies)
    near = ours[np.isfinite(KDTree(theirs).query(ours, distance_upper_bound=module)[0])]
    zone = Bnd_Box()
    if len(near):
        zone.Add(gp_Pnt(*near.min(axis=0)))
        zone.Add(gp_Pnt(*near.max(axis=0)))
        zone.Enlarge(math.pi * module)
    return zone


def _flanks(shape: cq.Shape, zone: Bnd_Box, spacing: float) -> tuple[Array, Array]:
    """Points and outward normals of the spline faces that reach into the zone."""
    rows, dice = [np.zeros((0, 6))], np.random.default_rng(0)
    for face in shape.Faces():
        if face.geomType() == "BSPLINE":
            box = Bnd_Box()
            BRepBndLib.Add_s(face.wrapped, box, False)
            if not zone.IsOut(box):
                rows.append(_strewn(face, spacing, dice))
    table = np.vstack(rows)
    return table[:, :3], table[:, 3:]


def _strewn(face: cq.Face, spacing: float, dice: np.random.Generator) -> Array:
    """The face's triangles only say which (u, v) belong to it. The points come from its surface."""
    spline = BRep_Tool.Surface_s(face.wrapped)
    us, vs = range(1, spline.NbUPoles() + 1), range(1, spline.NbVPoles() + 1)
    surface = NdBSpline(
        (np.array(list(spline.UKnotSequence())), np.array(list(spline.VKnotSequence()))),
        np.array([[spline.Pole(u, v).Coord() for v in vs] for u in us]),
        (spline.UDegree(), spline.VDegree()),
    )
    mesh_faces([face.wrapped])
    patch = BRep_Tool.Triangulation_s(face.wrapped, TopLoc_Location())
    nodes = np.array([patch.UVNode(i).Coord() for i in range(1, patch.NbNodes() + 1)])
    corners = nodes[np.array([patch.Triangle(i).Get() for i in range(1, patch.NbTriangles() + 1)]) - 1]
    a, b, c = surface(corners).swapaxes(0, 1)
    counts = dice.poisson(np.linalg.norm(np.cross(b - a, c - a), axis=1) / (2 * spacing**2))
    uv = (dice.dirichlet((1, 1, 1), counts.sum())[..., None] * corners.repeat(counts, axis=0)).sum(axis=1)
    normals = np.cross(surface(uv, nu=(1, 0)), surface(uv, nu=(0, 1)))
    outward = -1 if face.wrapped.Orientation() == TopAbs_REVERSED else 1
    return np.hstack([surface(uv), outward * normals / np.linalg.norm(normals, axis=1, keepdims=True)])


def _turn(member: Member, pitches: float) -> Array:
    motion = np.eye(4)
    motion[:3, :3] = Rotation.from_rotvec(member.axis.unit() * (math.tau * pitches / member.teeth)).as_matrix()
    motion[:3, 3] = np.array(member.origin) - motion[:3, :3] @ member.origin
    return motion
