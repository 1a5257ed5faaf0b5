"""The thickest section of a built part, as a foundry finds it: the largest ball that fits within the metal."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from generators.parts.extent import extent_of
from generators.parts.part import Part
from generators.parts.space import Vector
from generators.parts.sweep_geometry import Array, box_of, enclosed, polygon_of
from generators.parts.sweeps import Extruded, Sweep, sweeps

COARSE_CELLS, FINE_CELLS = 2.0, 10.0  # across a wall
LARGEST_BALL = 5.0  # walls; a thicker section is reported as about this
CANDIDATES = 6  # places that are looked at closely
MOST_CELLS = 3e6


class Section(NamedTuple):
    """`place` is the centre of the ball, in the part's own coordinates."""

    thickness: float
    place: Vector


def thickest_section(part: Part, wall: float) -> Section:
    """It is found to about a tenth of the `wall`: first on a coarse grid, then on fine ones round the best places."""
    steps = [(each, box_of(each)) for each in sweeps(part)]
    low, high = np.array(extent_of(part))
    pitch = max(wall / COARSE_CELLS, float(np.prod(high - low) / MOST_CELLS) ** (1 / 3))
    reach = math.ceil(LARGEST_BALL * wall / 2 / pitch)
    grid = _grid(low - pitch, high + pitch, pitch)
    depths = _squared_depths(_metal(steps, grid), reach)
    found = []
    for _ in range(CANDIDATES):
        cell = np.unravel_index(np.argmax(depths), depths.shape)
        centre = np.array([line[index] for line, index in zip(grid, cell, strict=True)])
        found.append(_closely(steps, centre, math.sqrt(depths[cell]) * pitch + pitch / 2, wall))
        depths[tuple(slice(max(index - reach, 0), index + reach + 1) for index in cell)] = 0
    return max(found)


def _closely(steps: Sequence[tuple[Sweep, Array]], centre: Array, radius: float, wall: float) -> Section:
    """The largest ball near `centre`, where one of up to that `radius` is expected."""
    pitch = max(wall / FINE_CELLS, radius / 18)
    reach = math.ceil(radius / pitch)
    half = radius + wall * 0.75
    grid = _grid(centre - half, centre + half, pitch)
    metal = np.pad(_metal(steps, grid), 1)
    depths = _squared_depths(metal, reach)[1:-1, 1:-1, 1:-1]
    cell = np.unravel_index(np.argmax(depths), depths.shape)
    place = Vector(*(round(float(line[index])) for line, index in zip(grid, cell, strict=True)))
    # The nearest cell of air lies a little beyond the face.
    return Section(round((2 * math.sqrt(depths[cell]) - 0.5) * pitch, 1), place)


def _grid(low: Array, high: Array, pitch: float) -> list[Array]:
    """No cell's centre lies on a face that has a round coordinate."""
    return [np.arange(first + 0.0137, last + pitch, pitch) for first, last in zip(low, high, strict=True)]


def _metal(steps: Sequence[tuple[Sweep, Array]], grid: Sequence[Array]) -> NDArray[np.bool_]:
    metal = np.zeros([len(line) for line in grid], bool)
    for sweep, box in steps:
        window = tuple(slice(*np.searchsorted(line, span)) for line, span in zip(grid, box.T, strict=True))
        if not metal[window].size:
            continue
        lines = np.ix_(*(line[part] - at for line, part, at in zip(grid, window, sweep.frame.origin, strict=True)))
        x, y, z = (
            sum(line * share for line, share in zip(lines, way, strict=True) if share)
            for way in (sweep.frame.x, sweep.frame.y, sweep.frame.z)
        )
        np.copyto(metal[window], not sweep.cut, where=_within(sweep, np.asarray(x), np.asarray(y), np.asarray(z)))
    return metal


def _within(sweep: Sweep, x: Array, y: Array, z: Array) -> NDArray[np.bool_]:
    """For points of the sweep's own box. What is revolved in a built part is solid to its axis."""
    polygon = polygon_of(sweep.edges)
    if isinstance(sweep, Extruded):
        x, y = np.broadcast_arrays(x, y)
        return enclosed(polygon, x.ravel(), y.ravel()).reshape(x.shape)
    (r0, z0), (r1, z1), level = polygon.T, np.roll(polygon, -1, axis=0).T, z[..., None]
    radii = r0 + (level - z0) * (r1 - r0) / np.where(z0 == z1, 1, z1 - z0)
    return x * x + y * y < np.where((z0 > level) != (z1 > level), radii, 0).max(axis=-1) ** 2


def _squared_depths(metal: NDArray[np.bool_], reach: int) -> NDArray[np.int16]:
    """The square of each cell's distance from the air, in cells, as far as `reach`."""
    depths = metal.astype(np.int16) * np.int16((reach + 1) ** 2)
    for axis in range(3):
        before = np.moveaxis(depths.copy(), axis, 0)
        after = np.moveaxis(depths, axis, 0)
        for shift in range(1, reach + 1):
            raised = before + np.int16(shift * shift)
            np.minimum(after[shift:], raised[:-shift], out=after[shift:])
            np.minimum(after[:-shift], raised[shift:], out=after[:-shift])
    return depths
