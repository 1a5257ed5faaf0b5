"""Every body and feature but teeth, reduced to outlines that are revolved or extruded.

The solid and the mass are both made from these, so they cannot disagree about what a feature means.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from generators.parts.built import Bore, Built, Cylinder, Prism
from generators.parts.holes import Hole, Holes, Radial
from generators.parts.outline import Edge, Fillet, Point, blended
from generators.parts.part import Feature, Part
from generators.parts.slots import Keyway, Spline, TSlots
from generators.parts.space import Axis, Frame, Vector, Z
from generators.parts.teeth import Teeth, WheelTeeth
from generators.parts.tracks import LoopGroove, Sector
from generators.parts.turned import Turned

DRILL_POINT = math.radians(118)
# A tool starts this far out in the air, because the kernel is unsure of faces that only touch.
OVERRUN = 0.2
GRAZE = 0.05


@dataclass(frozen=True)
class Revolved:
    """An outline in (radius, z), turned about the z axis of `frame` through `angle`, from its x axis on."""

    edges: tuple[Edge, ...]
    frame: Frame
    cut: bool
    angle: float = math.tau


@dataclass(frozen=True)
class Extruded:
    """An outline in the (x, y) of `frame`, carried along its z. `fillet` rounds the edges at the two ends."""

    edges: tuple[Edge, ...]
    frame: Frame
    length: float
    cut: bool
    fillet: tuple[float, float] = (0.0, 0.0)


Sweep = Revolved | Extruded


def sweeps(part: Part) -> list[Sweep]:
    """What is added and taken away, in order. Teeth stay as their blank, a worm wheel's with its throat."""
    if isinstance(part.body, Built):
        found, features = [], (*part.body.solids, *part.features)
    else:
        found, features = [Revolved(tuple(part.body.edges()), Frame(), cut=False)], part.features
    return [*found, *(sweep for feature in features for sweep in _sweeps_of(feature, part))]


def sweeps_beside_teeth(part: Part) -> list[Sweep]:
    """What is left to do once a turned body has its teeth."""
    return [sweep for each in part.features if not isinstance(each, Teeth) for sweep in _sweeps_of(each, part)]


def solid_sweep(solid: Prism | Cylinder) -> Sweep:
    return _prism(solid) if isinstance(solid, Prism) else _cylinder(solid)


def _sweeps_of(feature: Feature, part: Part) -> Sequence[Sweep]:
    match feature:
        case Prism() | Cylinder():
            return [solid_sweep(feature)]
        case Bore():
            return [Revolved(tuple(feature.tool().edges()), _along(feature.axis, feature.centre), cut=True)]
        case Holes():
            return _holes(feature)
        case Keyway():
            return [_keyway(feature, part.body)]
        case Spline():
            return _spline(feature)
        case TSlots():
            if not isinstance(part.body, Turned):
                raise TypeError(f"the radial T-slots of {part.id} need a turned body")
            return _t_slots(feature, part.body)
        case Sector():
            if not isinstance(part.body, Turned):
                raise TypeError(f"the sector of {part.id} needs a turned body")
            return _sector(feature, part.body)
        case LoopGroove():
            return _loop_groove(feature)
        case WheelTeeth():
            return [_throat(feature)]
    return []


def _along(axis: Axis, centre: Point) -> Frame:
    return Frame.along(axis.point(*centre, 0), axis.direction)


def _prism(prism: Prism) -> Extruded:
    u, v = prism.axis.point(1, 0, 0), prism.axis.point(0, 1, 0)
    # (u, v) across the y axis are left-handed, so that prism is swept backwards.
    forwards = u.cross(v) == prism.axis.direction
    frame = Frame(prism.axis.point(0, 0, prism.start if forwards else prism.end), u.cross(v), u)
    fillet = prism.fillet if forwards else (prism.fillet[1], prism.fillet[0])
    return Extruded(tuple(prism.edges()), frame, _length(prism), prism.cut, fillet)


def _cylinder(solid: Cylinder) -> Revolved:
    radius, end = solid.diameter / 2, solid.start + _length(solid)
    points = [(0.0, solid.start), (radius, solid.start), (radius, end), (0.0, end)]
    blends = [None, *(Fillet(each) if each else None for each in solid.fillet), None]
    return Revolved(tuple(blended(points, blends)), _along(solid.axis, solid.centre), solid.cut)


def _length(solid: Prism | Cylinder) -> float:
    if solid.end <= solid.start:
        raise ValueError(f"{solid.name} ends at {solid.end:g}, before its start at {solid.start:g}")
    return solid.end - solid.start


def _holes(holes: Holes) -> list[Revolved]:
    hole, radius, depth = holes.hole, holes.hole.diameter / 2, holes.hole.depth
    if hole.through and isinstance(holes.pattern, Radial):
        # The bore that it breaks into curves away from the drill's rim.
        bore = holes.pattern.diameter / 2 - depth
        depth += OVERRUN + max(bore, 0) - math.sqrt(max(max(bore, 0) ** 2 - radius**2, 0))
    point = point_depth(hole)
    mouth = [(radius, -OVERRUN)]
    if hole.counterbore:
        wide, deep = hole.counterbore
        mouth = [(wide / 2, -OVERRUN), (wide / 2, deep), (radius, deep)]
    edges = _outline((0.0, -OVERRUN), *mouth, (radius, depth), (0.0, depth + point))
    return [Revolved(edges, frame, cut=True) for frame in holes.pattern.mouths()]


def _keyway(keyway: Keyway, body: Turned | Built) -> Extruded:
    half, radius = keyway.width / 2, keyway.seat / 2
    if keyway.in_hub:
        top = radius + keyway.depth
        edges = _outline((0.0, -half), (top, -half), (top, half), (0.0, half))
        return Extruded(edges, Frame().advanced(keyway.start).turned(keyway.angle), keyway.length, cut=True)
    outward = Frame().turned(keyway.angle).x
    rims = (
        [edge.start[1] for edge in body.edges() if edge.start[0] > radius - keyway.depth]
        if isinstance(body, Turned)
        else []
    )
    near, far = _past(rims, keyway.start, -1) + half, _past(rims, keyway.start + keyway.length, 1) - half
    edges = _outline(
        (near, -half), (far, -half), (far, half), (near, half), arcs={1: (far + half, 0.0), 3: (near - half, 0.0)}
    )
    return Extruded(edges, Frame(outward * (radius - keyway.depth), outward, Z), keyway.depth + OVERRUN, cut=True)


def _past(rims: Sequence[float], tip: float, sense: int) -> float:
    """A round end that only touched an edge of the shaft would leave a point with no thickness, so it cuts through."""
    return tip + sense * GRAZE * any(abs(tip - rim) < GRAZE / 2 for rim in rims)


def _spline(spline: Spline) -> list[Extruded]:
    half, pitch = spline.width / 2, math.tau / spline.count

    def flank(radius: float, side: int, turn: float = 0.0) -> Point:
        return _polar(radius, turn + side * math.asin(half / radius))

    if spline.in_hub:
        inner, outer = spline.minor / 2 - OVERRUN, spline.major / 2
        edges = _outline(flank(inner, -1), flank(outer, -1), flank(outer, 1), flank(inner, 1), arcs={1: (outer, 0.0)})
    else:
        inner, outer = spline.minor / 2, spline.major / 2 + OVERRUN
        corners = flank(inner, 1), flank(outer, 1), flank(outer, -1, pitch), flank(inner, -1, pitch)
        edges = _outline(*corners, arcs={1: _polar(outer, pitch / 2), 3: _polar(inner, pitch / 2)})
    frames = (Frame().advanced(spline.start).turned(index * pitch) for index in range(spline.count))
    return [Extruded(edges, frame, spline.length, cut=True) for frame in frames]


def _t_slots(slots: TSlots, body: Turned) -> list[Extruded]:
    outward = Z if slots.level > sum(body.span) / 2 else -Z
    floor = Frame(Vector(z=slots.level) - outward * slots.depth, outward)
    inner, rim = slots.inner, body.diameter / 2 + OVERRUN
    found = []
    for half, height in (slots.throat / 2, slots.depth + OVERRUN), (slots.recess_width / 2, slots.recess_depth):
        edges = _outline((inner, -half), (rim, -half), (rim, half), (inner, half), arcs={3: (inner - half, 0.0)})
        found += [Extruded(edges, floor.turned(angle * outward.z), height, cut=True) for angle in slots.angles]
    return found


def _sector(sector: Sector, body: Turned) -> list[Extruded]:
    inner, outer = min(corner.diameter for corner in body.corners) / 2 - OVERRUN, body.diameter / 2 + OVERRUN
    corners = (
        _polar(radius, side * sector.angle / 2) for radius, side in ((inner, 1), (outer, 1), (outer, -1), (inner, -1))
    )
    outlines = [_outline(*corners, arcs={1: (-outer, 0.0), 3: (-inner, 0.0)})]
    if sector.flat:
        bearing, distance = sector.flat
        half = math.acos(distance / outer)
        outlines.append(
            _outline(_polar(outer, bearing - half), _polar(outer, bearing + half), arcs={0: _polar(outer, bearing)})
        )
    for easing in sector.easings:
        blends = [Fillet(easing.radius) if index == 2 else None for index in range(len(easing.outline))]
        outlines.append(tuple(blended(easing.outline, blends)))
    low, high = body.span
    return [Extruded(edges, Frame().advanced(low - OVERRUN), high - low + 2 * OVERRUN, cut=True) for edges in outlines]


def _loop_groove(groove: LoopGroove) -> list[Extruded]:
    """All within its outer wall is cut away, and the island is put back."""
    floor, found = Frame().advanced(groove.level - groove.depth), []
    for side in 1, -1:
        arcs = enumerate(groove.arcs(side * groove.width / 2))
        edges = tuple(Edge(start, end, middle, index, False) for index, (start, middle, end) in arcs)
        found.append(Extruded(edges, floor, groove.depth + OVERRUN * (side > 0), cut=side > 0))
    return found


def _throat(teeth: WheelTeeth) -> Revolved:
    centre, middle = teeth.mesh.centre_distance, teeth.middle
    radius = centre - teeth.throat_diameter / 2
    # No wider than the teeth, so that a hub or flange beside them is spared.
    half = min(teeth.width / 2, 0.999 * radius)
    edge, beyond = centre - math.sqrt(radius**2 - half**2), centre + OVERRUN
    low, high = middle - half, middle + half
    edges = _outline((edge, low), (beyond, low), (beyond, high), (edge, high), arcs={3: (centre - radius, middle)})
    return Revolved(edges, Frame(), cut=True)


def _outline(*points: Point, arcs: dict[int, Point] | None = None) -> tuple[Edge, ...]:
    """A closed outline. The side that leaves a point whose index is in `arcs` is an arc through the point given."""
    sides = enumerate(zip(points, (*points[1:], points[0]), strict=True))
    return tuple(Edge(a, b, (arcs or {}).get(index), index, False) for index, (a, b) in sides if a != b)


def _polar(radius: float, angle: float) -> Point:
    return radius * math.cos(angle), radius * math.sin(angle)


def point_depth(hole: Hole) -> float:
    """How far the drill's point goes beyond the hole's depth."""
    return 0.0 if hole.through or hole.flat else hole.diameter / 2 / math.tan(DRILL_POINT / 2)
