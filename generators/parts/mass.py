"""The mass of a part from its features, with no CAD kernel.

Each sweep's own volume is exact. Only the share of it that really adds or removes metal is found by sampling, which
keeps a thin-walled casting within about a percent.
"""

import functools
import math

import numpy as np
from numpy.typing import NDArray

from generators.parts.part import Feature, Part
from generators.parts.sweep_geometry import Array, axes_of, box_of, enclosed, polygon_of
from generators.parts.sweeps import Extruded, Revolved, Sweep, sweeps
from generators.parts.teeth import BevelTeeth, InvoluteTeeth, WheelTeeth, WormThread
from generators.parts.tracks import Sector

FEWEST_SAMPLES, MOST_SAMPLES = 48, 4096
# Steps of Roberts' sequence, which fills a cube evenly at any count and needs no seed.
STRIDES = 1.2207440846057596 ** -np.arange(1.0, 4.0)
STRIPS = (np.arange(32) + 0.5) / 32
FLANK_ROUNDING = 1.3  # fitted to worm wheels of 8 to 20 teeth


@functools.lru_cache(maxsize=512)
def estimate_mass(part: Part) -> float:
    """In kg. A catalogue mass wins over the envelope's."""
    return part.mass if part.mass is not None else estimate_volume(part) * part.material.density


def estimate_volume(part: Part) -> float:
    kept = next((each.angle / math.tau for each in part.features if isinstance(each, Sector)), 1.0)
    return _blank_volume(sweeps(part)) - kept * sum(map(_gap_volume, part.features))


def _blank_volume(steps: list[Sweep]) -> float:
    if len(steps) == 1:
        return _volume(steps[0])
    boxes = np.array([box_of(step) for step in steps if not step.cut])
    metal_box = np.array((boxes[:, 0].min(axis=0), boxes[:, 1].max(axis=0)))
    largest = max(_volume(step) for step in steps if not step.cut)
    volumes, clouds = zip(*(_sampled(step, metal_box, largest) for step in steps[1:]), strict=True)
    points = np.vstack(clouds)
    starts = np.cumsum([0, *map(len, clouds)])
    # Whether each sample is metal just before its own sweep is applied.
    metal = np.zeros(len(points), bool)
    for step, later in zip(steps[:-1], starts, strict=False):
        metal[later + _inside(step, points[later:])] = not step.cut
    shares = np.add.reduceat(metal, starts[:-1], dtype=float) / np.diff(starts)
    changes = (share - step.cut for step, share in zip(steps[1:], 1 - shares, strict=True))
    return float(_volume(steps[0]) + sum(change * volume for change, volume in zip(changes, volumes, strict=True)))


def _sampled(sweep: Sweep, metal_box: Array, largest: float) -> tuple[float, Array]:
    """A volume and points spread through it: the whole sweep, or of a large cutter only what comes near the metal."""
    volume = _volume(sweep)
    count = int(np.clip(8 * MOST_SAMPLES * volume / largest, FEWEST_SAMPLES, MOST_SAMPLES))
    if sweep.cut and count == MOST_SAMPLES:
        low, high = np.clip(box_of(sweep), *metal_box)
        if (near := float(np.prod(high - low))) < volume:
            points = low + _unit_samples(count) * (high - low)
            inside = points[_inside(sweep, points)]
            return near * len(inside) / count, inside if len(inside) else points[:1]
    return volume, _samples(sweep, count)


def _unit_samples(count: int) -> Array:
    return np.asarray((0.5 + np.arange(count)[:, None] * STRIDES) % 1, float)


def _volume(sweep: Sweep) -> float:
    polygon = polygon_of(sweep.edges)
    if isinstance(sweep, Revolved):
        return _ring_volume(polygon)
    (x, y), (next_x, next_y) = polygon.T, np.roll(polygon, -1, axis=0).T
    cross = x * next_y - next_x * y
    perimeter = np.hypot(next_x - x, next_y - y).sum()
    return abs(cross.sum()) / 2 * sweep.length - perimeter * (1 - math.pi / 4) * sum(r * r for r in sweep.fillet)


def _ring_volume(section: Array) -> float:
    (radius, z), (next_radius, next_z) = section.T, np.roll(section, -1, axis=0).T
    return abs(math.pi / 3 * ((radius * next_z - next_radius * z) * (radius + next_radius)).sum())


def _samples(sweep: Sweep, count: int) -> Array:
    """Points spread evenly through a sweep."""
    polygon = polygon_of(sweep.edges)
    (left, bottom), (right, top) = polygon.min(0), polygon.max(0)
    a, b, c = _unit_samples(count).T
    if isinstance(sweep, Extruded):
        x, y = left + a * (right - left), bottom + b * (top - bottom)
        local = np.column_stack([x, y, c * sweep.length])
    else:
        x, y = np.sqrt(left**2 + a * (right**2 - left**2)), bottom + b * (top - bottom)
        local = np.column_stack([x * np.cos(math.tau * c), x * np.sin(math.tau * c), y])
    kept = enclosed(polygon, x, y)
    return (local[kept] if kept.any() else local) @ axes_of(sweep) + sweep.frame.origin


def _inside(sweep: Sweep, points: Array) -> NDArray[np.intp]:
    axes, polygon = axes_of(sweep), polygon_of(sweep.edges)
    x, y, z = axes @ points.T - (axes @ sweep.frame.origin)[:, None]
    if isinstance(sweep, Extruded):
        near = (z > 0) & (z < sweep.length)
    else:
        x, y, near = np.sqrt(x * x + y * y), z, np.ones(len(z), bool)
    (left, bottom), (right, top) = polygon.min(0), polygon.max(0)
    found = np.flatnonzero(near & (x >= left) & (x <= right) & (y >= bottom) & (y <= top))
    return found[enclosed(polygon, x[found], y[found])]


def _gap_volume(feature: Feature) -> float:
    """What is cut from the blank, taking every gap to be as wide as the tooth of a straight-sided rack."""
    match feature:
        case InvoluteTeeth(module=module):
            side = -1 if feature.internal else 1
            datum = module * feature.teeth / math.cos(feature.helix) / 2 + side * feature.shift * module
            root = datum - side * feature.dedendum * module
            return feature.width * _gap_area(root, feature.tip_diameter / 2, datum, module, feature.pressure_angle)
        case WormThread(mesh=mesh):
            datum = mesh.worm_diameter / 2
            root = datum - mesh.dedendum * mesh.module
            return feature.length * _gap_area(root, datum + mesh.module, datum, mesh.module, mesh.pressure_angle)
        case WheelTeeth(mesh=mesh):

            def reach(from_worm: float) -> Array:
                """The wheel's radius across its face, at a distance from the worm's axis."""
                beside = (STRIPS - 0.5) * feature.width
                return mesh.centre_distance - np.sqrt(np.maximum(from_worm**2 - beside**2, 0))

            datum = mesh.worm_diameter / 2
            tips = np.minimum(reach(mesh.centre_distance - feature.throat_diameter / 2), feature.outside_diameter / 2)
            roots = np.minimum(reach(datum + mesh.dedendum * mesh.module), tips)
            slices = zip(roots, tips, reach(datum), strict=True)
            return feature.width * float(
                np.mean([_gap_area(*each, mesh.module, mesh.pressure_angle, mesh.wheel_teeth) for each in slices])
            )
        case BevelTeeth():
            return _ring_volume(np.array(feature.zone)) / 2
    return 0.0


def _gap_area(
    root: float, tip: float, datum: float, module: float, pressure_angle: float, teeth: float = math.inf
) -> float:
    """Across the axis. At the radius `datum`, gap and tooth are equally wide. Few `teeth` have rounder flanks."""
    radii = root + STRIPS * (tip - root)
    slope = math.copysign(2 * math.tan(pressure_angle) / (math.pi * module), tip - root)
    rounding = FLANK_ROUNDING * ((radii - datum) / module) ** 2 / teeth
    return float((math.tau * radii * np.clip(0.5 + slope * (radii - datum) + rounding, 0, 1)).mean() * abs(tip - root))
