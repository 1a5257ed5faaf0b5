"""Fits a flank with B-spline patches, and finds the curves along which the faces of its blank trim them."""

import itertools
import math
from dataclasses import dataclass

import numpy as np

from generators.errors import refusal
from generators.parts.flanks.form import Array, Flank, between
from generators.parts.flanks.meridian import SAME, Segment
from generators.solids.teeth.splines import Surface, denser, fitted

FILLET, WORKING = 0, 1
# The share of a fit's error along the surface that counts. It moves no metal, but a fit must not slide freely.
SLIDING = 0.004
SAMPLES, SAMPLES_PER_SPAN, ROUNDS = 24, 4, 6
# A corner of the blank this close to the top of the fillet, in mm, is moved onto it, to leave no tiny edge.
NEAR_JUNCTION = 1e-4
# A curve that is straight in (u, v) and this close to a face, in mm, lies on it. Any nearer would only follow the
# ripple of the fit, turn after turn of a thread.
ON_FACE = 2.5e-4
STEP = 1e-7
WORST_FIT = 3e-3  # mm


@dataclass(frozen=True)
class Spot:
    """A point of a flank. `u` counts on through both patches: 0 on the root, and 1 at the top of the fillet."""

    u: float
    v: float


@dataclass(frozen=True)
class Trace:
    """Samples at `t` of a curve on one patch, which crosses the patch's knots at `knots`.

    `gap` is how far they are from the `segment` whose face they lie on.
    """

    segment: Segment | None
    patch: int
    start: Spot
    end: Spot
    t: Array
    uv: Array
    points: Array
    angles: Array
    gap: float
    knots: Array


class FittedFlank:
    def __init__(self, flank: Flank, tolerance: float) -> None:
        radii, angles, _ = flank.working(np.ones((1, 1)), np.array([[0.0, 1.0]]))
        # A quintic strays from a circle by about radius · (angle of a span)⁶ / 30000.
        spans = math.ceil(np.ptp(angles) / (1e4 * tolerance / np.max(radii)) ** (1 / 6))
        u, v = _sampling(SAMPLES), np.linspace(0, 1, SAMPLES + SAMPLES_PER_SPAN * (spans - 1) + 1)
        for _ in range(ROUNDS):
            across, along = self._fit(flank, u, v, spans, tolerance / 2)
            error = max(across.max(), along.max())
            if error <= 1:
                break
            u, v = denser(u, across), denser(v, along)
        if error * tolerance / 2 > WORST_FIT:
            problem = "The tool cuts the flanks into folds that no solid can follow"
            raise refusal("", problem, "Use a narrower face, a smaller lead or spiral angle, or more profile shift.")

    def _fit(self, flank: Flank, u: Array, v: Array, spans: int, tolerance: float) -> tuple[Array, Array]:
        """Gives the errors at each u and at each v."""
        grids = [np.broadcast_arrays(*patch(u[:, None], v[None, :])) for patch in (flank.fillet, flank.working)]
        radii, angles, heights = (np.stack(each) for each in zip(*grids, strict=True))
        self._grid, self._meridians, self._angles = (u, v), radii + 1j * heights, angles
        points = np.stack([radii * np.cos(angles), radii * np.sin(angles), heights], axis=-1)
        normals = np.cross(np.gradient(points, u, axis=1, edge_order=2), np.gradient(points, v, axis=2, edge_order=2))
        normals /= np.sqrt(np.einsum("...i,...i", normals, normals))[..., None]

        def error(residuals: Array, normals: Array) -> Array:
            return (abs(np.einsum("...i,...i", residuals, normals)) + abs(residuals) @ np.full(3, SLIDING)) / tolerance

        # Both patches take the same knots along the tooth, so that they meet exactly.
        turned, guess = np.moveaxis(normals, 2, 0), np.linspace(0, 1, spans + 1)[1:-1]
        along = fitted(v, np.moveaxis(points, 2, 0), lambda residuals: error(residuals, turned), guess)
        across = [
            fitted(u, points[patch], lambda residuals, patch=patch: error(residuals, normals[patch]))  # type: ignore[misc]
            for patch in (FILLET, WORKING)
        ]
        self.patches = [
            Surface(each.basis, along.basis, each.basis.fit(u, along.poles[:, patch].swapaxes(0, 1))[0])
            for patch, each in enumerate(across)
        ]
        return np.maximum(across[FILLET].errors, across[WORKING].errors), along.errors

    def spots(self, points: list[complex], root: Segment) -> list[Spot]:
        """Where the flank crosses the circles through these points of the half section."""
        targets = np.array(points)
        on_root = abs(root.level(targets)) <= 2 * SAME
        (u, v, miss), (upper_u, upper_v, upper_miss) = (
            self._nearest(patch, targets, on_root & (patch == FILLET)) for patch in (FILLET, WORKING)
        )
        upper = (upper_miss < miss) & ~on_root
        if (np.where(upper, upper_miss, miss) > 0.01).any():
            raise ValueError("the blank reaches beyond the flanks of its teeth")
        shared = (np.maximum(miss, upper_miss) < NEAR_JUNCTION) & ~on_root
        u = np.where(shared, 1, np.where(upper, 1 + upper_u, u))
        return [Spot(*pair) for pair in zip(u.tolist(), np.where(upper, upper_v, v).tolist(), strict=True)]

    def traces(self, segment: Segment, start: Spot, end: Spot) -> list[Trace]:
        """The curve along a face of the blank, in two pieces if it crosses the top of the fillet."""
        spots = [start, end]
        if (start.u - 1) * (end.u - 1) < 0:
            spots.insert(1, Spot(1, self._crossing(segment)))
        return [self.trace(segment, *ends) for ends in itertools.pairwise(spots)]

    def trace(self, segment: Segment | None, start: Spot, end: Spot, t: Array | None = None) -> Trace:
        """With no segment, the curve is straight in (u, v)."""
        patch = WORKING if max(start.u, end.u) > 1 else FILLET
        ends = np.array([[start.u - patch, start.v], [end.u - patch, end.v]])
        breaks = self.patches[patch].along.breaks
        knots = np.sort((breaks[(breaks - start.v) * (breaks - end.v) < 0] - start.v) / (end.v - start.v))
        knots = knots[abs(knots - 0.5) < 0.5 - 1e-4]
        if t is None:
            steps = np.linspace(0, len(knots) + 1, (len(knots) + 1) * (SAMPLES_PER_SPAN + 32 // (len(knots) + 1)) + 1)
            t = np.interp(steps, np.arange(len(knots) + 2), [0, *knots, 1])
        uv = between(ends[0], ends[1], t[:, None])
        points = self.patches[patch].at(*uv.T)
        if segment is not None and (start.u or end.u) and abs(segment.level(meridian_of(points))).max() > ON_FACE:
            uv = self._projected(patch, segment, uv)
            points = self.patches[patch].at(*uv.T)
        rough = self._rough_angles(patch, uv)
        angles = rough + (np.arctan2(points[:, 1], points[:, 0]) - rough + math.pi) % math.tau - math.pi
        gap = 0.0 if segment is None else float(abs(segment.level(meridian_of(points))).max())
        return Trace(segment, patch, start, end, t, uv, points, angles, gap, knots)

    def _rough_angles(self, patch: int, uv: Array) -> Array:
        """Of the nearest samples, which know how many whole turns a thread has made."""
        rows, columns = (np.searchsorted(grid[:-1], each) for grid, each in zip(self._grid, uv.T, strict=True))
        return self._angles[patch, rows, columns]

    def _slopes(self, patch: int, u: Array, v: Array) -> Array:
        """The point of the half section, and a step from it in u and in v."""
        points = self.patches[patch].at(np.concatenate([u, u + STEP, u]), np.concatenate([v, v, v + STEP]))
        return meridian_of(points).reshape(3, -1)

    def _nearest(self, patch: int, targets: Array, on_root: Array) -> tuple[Array, Array, Array]:
        """Newton's method, kept inside the patch. Gives u, v and the distance that is left."""
        # Not from the first row, where the patch leaves the root at a tangent and gives no direction.
        distances = abs(self._meridians[patch, 2:, :, None] - targets)
        rows, columns = np.unravel_index(distances.reshape(-1, len(targets)).argmin(axis=0), distances.shape[:2])
        u, v = np.where(on_root, 0, self._grid[0][rows + 2]), self._grid[1][columns]
        for _ in range(30):
            here, across, along = self._slopes(patch, u, v)
            miss, across, along = targets - here, across - here, along - here
            area = (across.conj() * along).imag
            climb = STEP * (miss.conj() * along).imag / np.where(area == 0, 1, area)
            moved = np.where(on_root, 0, np.clip(u + climb, u / 4 if patch == FILLET else 0, 1))
            slide = STEP * ((miss - across * (moved - u) / STEP) / along).real
            slid = np.clip(v + slide, 0, 1)
            settled = max(abs(moved - u).max(), abs(slid - v).max()) < 1e-9
            u, v = moved, slid
            if settled:
                break
        return u, v, abs(miss)

    def _crossing(self, segment: Segment) -> float:
        """The v at which the top of the fillet passes through a face."""
        v = self._grid[1]
        for _ in range(5):
            points = meridian_of(self.patches[FILLET].at(np.ones(len(v)), v))
            levels = segment.level(points)
            changes = np.flatnonzero((levels[:-1] > 0) != (levels[1:] > 0))
            shares = levels[changes] / (levels[changes] - levels[changes + 1])
            met = between(points[changes], points[changes + 1], shares)
            best = abs(segment.share(met) - 0.5).argmin()
            low, high = v[changes[best]], v[changes[best] + 1]
            v = np.linspace(low, high, 17)
        return float(between(low, high, shares[best]))

    def _projected(self, patch: int, segment: Segment, uv: Array) -> Array:
        """Move the inner samples onto the face, along the parameter that crosses it more squarely."""
        here, across, along = self._slopes(patch, *uv[1:-1].T)
        squareness = [
            (abs(segment.level(there) - segment.level(here)) / abs(there - here).clip(1e-300)).min()
            for there in (across, along)
        ]
        leaves_root = patch == FILLET and min(uv[0, 0], uv[-1, 0]) == 0
        free = int(leaves_root or squareness[1] >= 0.99 * squareness[0])
        for _ in range(20):
            level = segment.level(here)
            if abs(level).max() < 1e-8:
                break
            change = STEP * level / (segment.level((across, along)[free]) - level)
            uv[1:-1, free] = np.clip(uv[1:-1, free] - np.clip(change, -0.2, 0.2), 0, 1)
            here, across, along = self._slopes(patch, *uv[1:-1].T)
        return uv


def meridian_of(points: Array) -> Array:
    return np.hypot(points[:, 0], points[:, 1]) + 1j * points[:, 2]


def _sampling(count: int) -> Array:
    """Closer at the ends, where a polynomial strays most."""
    even = np.linspace(0, 1, count + 1)
    return (even + (1 - np.cos(math.pi * even)) / 2) / 2
