"""The free space in an assembly: its cavities, the parts that bound each, and where one is open to the outside."""

import functools
import itertools
import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np
from manifold3d import Manifold, OpType
from scipy.sparse.csgraph import dijkstra

from generators.parts.claims import Claims
from generators.parts.space import Frame, Vector
from generators.solids.skins import OUTSIDE, Array, Skin, tube

SWELL = 0.04  # mm on each part, which closes the slivers between the facets of a fit
PAST_THE_FACES = 0.2  # mm by which the way through a bearing is cut longer than the bearing
LABYRINTH_GAP = 2.5  # mm each way from its diameter, over which a labyrinth counts as closed
LABYRINTH = "a labyrinth"
LEAK_SPACING = 15.0  # mm; openings closer than this are reported as one
LEAK_SEARCHES = 8
FAR = 1e4  # mm, beyond any machine
IN_METAL = -2


class Voids:
    """All parts as one body, in which bearings are open between their rings and labyrinths are closed.

    A cavity is known by the number of its shell in `skin`. `owners` gives each face's index in `names`.
    """

    def __init__(self, claims: Claims, bodies: Mapping[str, Manifold]) -> None:
        self.bodies = {name: Skin.of(body).offset(SWELL).body() for name, body in bodies.items() if not body.is_empty()}
        for name, band in claims.bearings.items():
            bore, outside = 2 * band.inner_radius - 3 * SWELL, 2 * band.outer_radius + 3 * SWELL
            way = tube(band.frame, bore, outside, band.start - PAST_THE_FACES, band.end + PAST_THE_FACES)
            self.bodies[name] = self.bodies[name] - way
        dams = [
            tube(
                Frame.along(gap.centre, gap.axis),
                gap.diameter - 2 * LABYRINTH_GAP,
                gap.diameter + 2 * LABYRINTH_GAP,
                -0.5,
                0.5,
            )
            for space in claims.spaces
            for gap in space.labyrinths
        ]
        self.names = [*self.bodies, *[LABYRINTH] * len(dams)]
        originals = [body.as_original() for body in (*self.bodies.values(), *dams)]
        self.metal = Manifold.batch_boolean(originals, OpType.Add)
        self.skin = Skin.of(self.metal)
        self._cavities = self.skin.regions(-1)[self.skin.face_shells]
        mesh = self.metal.to_mesh64()
        index = {body.original_id(): number for number, body in enumerate(originals)}
        self.owners = np.repeat([index[id] for id in mesh.run_original_id], np.diff(np.array(mesh.run_index, int)) // 3)

    def cavity_at(self, point: Vector) -> int:
        """The cavity that holds a point, or else `OUTSIDE` or `IN_METAL`."""
        shells = self.skin.shells_round(point)
        if not shells:
            return OUTSIDE
        return shells[0] if self.skin.volumes[shells[0]] < 0 else IN_METAL

    def hollow(self, cavity: int) -> Manifold:
        """A cavity as a body."""
        return Skin(self.skin.points, self.skin.corners[self._cavities == cavity, ::-1]).body()

    def parts_on(self, cavities: Sequence[int]) -> set[str]:
        """The parts that bound any of some cavities."""
        return {self.names[owner] for owner in np.unique(self.owners[np.isin(self._cavities, cavities)])}

    def seams(self, cavity: int) -> dict[tuple[str, str], Array]:
        """Each two parts that meet on the wall of a cavity, and a point where they do."""
        faces = self._cavities == cavity
        corners, owners = self.skin.corners[faces], self.owners[faces].repeat(3)
        ends = np.sort(np.column_stack([corners.ravel(), np.roll(corners, 1, axis=1).ravel()]), axis=1)
        # Every edge is there twice, once for each of its faces.
        order = np.lexsort(ends.T)
        pairs = np.sort(owners[order].reshape(-1, 2), axis=1)
        mixed = pairs[:, 0] != pairs[:, 1]
        distinct, first = np.unique(pairs[mixed], axis=0, return_index=True)
        points = self.skin.points[ends[order][::2][mixed][first, 0]]
        return {(self.names[a], self.names[b]): point for (a, b), point in zip(distinct, points, strict=True)}

    def openings(self, point: Vector) -> Iterator[tuple[Array, list[str]]]:
        """For a point that is joined to the outside, some places where the way out ends, and the parts there.

        The way is the shortest over the walls. It ends at its last point from which the outside cannot be seen.
        """
        faces, distances = self.skin.hits(point)
        on_outer = self.skin.face_shells[faces] == self.skin.volumes.argmax()
        if not on_outer.any():
            yield np.array(point), []
            return
        start = self.skin.corners[faces[on_outer][distances[on_outer].argmin()], 0]
        points, edges = self.skin.points, self.skin.edges.copy()
        extremes = np.unique((points @ _directions().T).argmax(axis=0))
        reported = []
        for _ in range(LEAK_SEARCHES):
            lengths, before = dijkstra(edges, directed=False, indices=start, return_predecessors=True)
            way = [extremes[lengths[extremes].argmin()]]
            if not np.isfinite(lengths[way[0]]):
                return
            while way[-1] != start and self._sees_out(way[-1]):
                way.append(before[way[-1]])
            mouth = [each for each in way[-2:] if math.dist(points[each], points[way[-2:][0]]) < LEAK_SPACING]
            parts = sorted({self.names[each] for each in self.owners[np.isin(self.skin.corners, mouth).any(axis=1)]})
            if parts not in reported:
                reported.append(parts)
                yield points[mouth[0]], parts
            stopped = np.linalg.norm(points - points[mouth[0]], axis=1) < LEAK_SPACING
            edges.data[stopped[edges.indices] | stopped.repeat(np.diff(edges.indptr))] = np.inf

    def _sees_out(self, vertex: int) -> bool:
        """Whether a ray from just off the surface at a vertex gets away, in some direction."""
        a, b, c = self.skin.points[self.skin.corners[(self.skin.corners == vertex).any(axis=1)]].swapaxes(0, 1)
        normals = np.cross(b - a, c - a)
        outward = (normals / np.maximum(np.linalg.norm(normals, axis=1), 1e-30)[:, None]).sum(axis=0)
        eye = self.skin.points[vertex] + SWELL * outward / max(float(np.linalg.norm(outward)), 1e-30)
        return any(not self.metal.ray_cast(eye, eye + FAR * way) for way in _directions())


@functools.cache
def _directions() -> Array:
    """Towards the faces, edges and corners of a cube."""
    return np.array([each for each in itertools.product((-1.0, 0.0, 1.0), repeat=3) if any(each)])
