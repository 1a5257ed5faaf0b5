"""What the sheets must say of prisms and cylinders."""

import itertools
import math
import statistics
from dataclasses import replace

import numpy as np

from generators.drafting.built.demands import Callout, Diameter, OutlineNote, Width
from generators.drafting.built.faces import ON, Band, Flat, bounds_of
from generators.drafting.built.findings import Findings
from generators.drafting.built.landmarks import Landmark, Role
from generators.drafting.notation import number
from generators.language import Verbatim
from generators.parts.built import Built, Cylinder, Prism, Solid, bounds
from generators.parts.outline import Point
from generators.parts.space import Axis, Vector
from generators.parts.surfaces import AS_CAST, PLAIN, Surface

FAR_OFF = 0.3  # of the part's size
LEAD_IN = 2.0  # the longest side that only leads into an arch
ROUND_FIGURE = 0.5  # the centre of an arc that lies on this grid was drawn first, and its tangents after it


def survey_cylinder(found: Findings, solid: Cylinder) -> None:
    (u, v), radius = solid.centre, solid.diameter / 2
    _ends(found, solid, (u - radius, v - radius), (u + radius, v + radius))
    ends = (radius, solid.start), (radius, solid.end)
    band = Band(solid.axis, solid.centre, *(ends[::-1] if solid.cut else ends))
    if band.remains(found.body) and not _is_a_flat_arc(found, solid, band):
        found.cylinders.append(band)
        found.add_axis(solid.name, band, Role.AXIS)
        if not _is_a_twin(found, band, solid.sides):
            size = found.size(solid.name, "diameter", solid.diameter)
            found.demands.append(Diameter(size, band, found.marked(solid.sides)))


def _is_a_flat_arc(found: Findings, solid: Cylinder, band: Band) -> bool:
    """An arc whose centre lies far off the part is given by its radius and its crown, which this records."""
    low, high = found.body.points.min(axis=0), found.body.points.max(axis=0)
    off = band.middle - Vector(*np.clip(band.middle, low, high).tolist())
    across = [axis for axis in Axis if axis is not solid.axis]
    beyond = [axis for axis in across if abs(off[axis.value]) > ON]
    if len(beyond) != 1 or abs(off[beyond[0].value]) < FAR_OFF * max(high - low):
        return False
    crown = band.middle - beyond[0].direction * math.copysign(band.radius, off[beyond[0].value])
    for axis in across:
        found.landmarks.append(
            Landmark(axis, crown[axis.value], band, Role.CORNER, solid.name, PLAIN, crown, solid.axis)
        )
    text = Verbatim(f"R{number(band.radius)}")
    found.demands.append(Callout(found.size(solid.name, "radius"), (band,), (text,), face_on=True))
    found.finishes.append((solid.name, band, found.marked(solid.sides)))
    return True


def _is_a_twin(found: Findings, band: Band, surface: Surface) -> bool:
    """Like cast bosses on one axis share a dimension, which counts them."""
    for index, other in enumerate(found.demands):
        if isinstance(other, Diameter) and other.surface == surface == AS_CAST and other.band.axis is band.axis:
            same = math.dist((*other.band.centre, other.band.radius), (*band.centre, band.radius)) < ON
            if same and other.band.normal == band.normal:
                low, high = (pick(at for _, at in (other.band.start, other.band.end)) for pick in (min, max))
                apart = min(band.start[1], band.end[1]) > high + ON or max(band.start[1], band.end[1]) < low - ON
                found.demands[index] = replace(other, count=other.count + apart)
                return True
    return False


def survey_prism(found: Findings, prism: Prism) -> None:
    first, first_finish = len(found.landmarks), len(found.finishes)
    points = [(vertex.u, vertex.v) for vertex in prism.vertices]
    us, vs = zip(*points, strict=True)
    _ends(found, prism, (min(us), min(vs)), (max(us), max(vs)))
    area = sum(a[0] * b[1] - a[1] * b[0] for a, b in itertools.pairwise((*points, points[0])))
    outward = math.copysign(1, area) * (-1 if prism.cut else 1)
    arcs = _arcs(found, prism, outward)
    if prism.callout:
        size = found.size(prism.name, "outline")
        if arcs:
            found.demands.append(Callout(size, tuple(arcs.values()), prism.callout, face_on=True))
        else:
            sides = [_side(prism, index, outward) for index in range(len(points))]
            slanting = [each for each in sides if max(map(abs, each.normal)) < 1 - 1e-12]
            found.demands.append(OutlineNote(size, prism.axis, tuple(slanting or sides), prism.callout))
        return
    for arc in arcs.values():
        found.corner_radii.setdefault((prism.name, prism.axis, arc.radius), []).append(arc)
    if prism.sides.machined:
        found.machined_arcs.update(arcs.values())
    centred = _placed_by_centre(prism, arcs)
    for index in centred:
        found.add_axis(prism.name, arcs[index], Role.CORNER, (replace(prism.sides, fit="", limits=None),) * 2)
    _sides(found, prism, outward, centred)
    if prism.cut and found.cast:
        _one_symbol(found, prism, first_finish)
    if prism.rib:
        _by_its_middle(found, prism, first)


def _ends(found: Findings, solid: Solid, low: Point, high: Point) -> None:
    for level, sense, surface, fillet in zip((solid.start, solid.end), (-1, 1), solid.ends, solid.fillet, strict=True):
        corners = solid.axis.point(*low, level), solid.axis.point(*high, level)
        face = Flat(solid.axis.direction * (-sense if solid.cut else sense), corners[0], corners)
        if found.add_face(solid.name, solid.axis, face, surface):
            found.finishes.append((solid.name, face, found.marked(surface)))
        if fillet:
            found.edge_radii.add(fillet)


def _arcs(found: Findings, prism: Prism, outward: float) -> dict[int, Band]:
    """The rounded corners that are left on the part, by the index of their vertex."""
    arcs = {}
    for edge in prism.edges():
        if edge.middle is None:
            continue
        radius = prism.vertices[edge.corner].radius
        start, middle, end = (complex(*point) for point in (edge.start, edge.middle, edge.end))
        inward = (start + end) / 2 - middle
        centre = middle + radius * inward / abs(inward)
        convex = ((end - middle) / (middle - start)).imag * outward > 0
        ends = (radius, prism.start), (radius, prism.end)
        extremes = [centre + radius * way for way in (1, 1j, -1, -1j)]
        on_arc = [start, middle, end, *(each for each in extremes if ((each - start) / inward).real < 0)]
        corners = (prism.axis.point(each.real, each.imag, at) for each in on_arc for at in (prism.start, prism.end))
        place = round(centre.real, 6), round(centre.imag, 6)
        band = Band(prism.axis, place, *(ends if convex else ends[::-1]), bounds=bounds_of(*corners))
        if band.remains(found.body):
            arcs[edge.corner] = band
    return arcs


def _placed_by_centre(prism: Prism, arcs: dict[int, Band]) -> set[int]:
    """The arcs whose centre and radius say more than their sides would: round ends, and arcs between tangents."""
    count = len(prism.vertices)
    fitted = prism.sides.fit or prism.sides.limits or any(each.surface for each in prism.vertices)
    placed = set()
    for index, arc in arcs.items():
        vertex = prism.vertices[index]
        neighbours = [(index + step) % count for step in (-1, 1)]
        round_end = any(each in arcs and math.dist(arcs[each].centre, arc.centre) < ON for each in neighbours)
        sides = [(prism.vertices[each].u - vertex.u, prism.vertices[each].v - vertex.v) for each in neighbours]
        slanting = any(min(map(abs, side)) > ON for side in sides)
        drawn_first = _is_round(arc.centre) and not _is_round((vertex.u, vertex.v))
        if (round_end and not fitted) or (slanting and drawn_first):
            placed.add(index)
    return placed


def _is_round(point: Point) -> bool:
    return all(abs(each / ROUND_FIGURE - round(each / ROUND_FIGURE)) < ON for each in point)


def _side(prism: Prism, index: int, outward: float) -> Flat:
    start, end = prism.vertices[index], prism.vertices[(index + 1) % len(prism.vertices)]
    normal = (prism.axis.point(end.v - start.v, start.u - end.u, 0) * outward).unit()
    corners = prism.axis.point(start.u, start.v, prism.start), prism.axis.point(end.u, end.v, prism.end)
    return Flat(normal, corners[0], bounds_of(*corners))


def _sides(found: Findings, prism: Prism, outward: float, centred: set[int]) -> None:
    """A side that is tangent to one of the `centred` arcs needs no size at that end."""
    across = [axis for axis in Axis if axis is not prism.axis]
    plain = replace(prism.sides, fit="", limits=None)
    alive: list[tuple[Flat, Surface | None]] = []
    for index, vertex in enumerate(prism.vertices):
        after = (index + 1) % len(prism.vertices)
        a, b = (vertex.u, vertex.v), (prism.vertices[after].u, prism.vertices[after].v)
        corners = prism.axis.point(*a, prism.start), prism.axis.point(*b, prism.end)
        face = _side(prism, index, outward)
        square = [axis for axis in across if abs(face.normal[axis.value]) > 1 - 1e-12]
        if square and not centred & {index, after}:
            if found.add_face(prism.name, square[0], face, vertex.surface or plain, prism.axis):
                alive.append((face, vertex.surface))
        elif face.remains(found.body):
            alive.append((face, vertex.surface))
            free = [corner for corner, each in zip(corners, (index, after), strict=True) if each not in centred]
            for point, axis in itertools.product(() if square else _crown(prism, a, b) or free, across):
                mark = Landmark(axis, point[axis.value], face, Role.CORNER, prism.name, plain, point, prism.axis)
                found.landmarks.append(mark)
    shared = prism.sides
    if (shared.fit or shared.limits) and _width(found, prism, [face for face, own in alive if own is None]):
        shared = replace(shared, datum="", tolerances=())
    for face, own in alive:
        found.finishes.append((prism.name, face, found.marked(own or shared)))
        shared = shared if own else replace(shared, datum="", tolerances=(), note="")


def _crown(prism: Prism, *side: Point) -> list[Vector]:
    """A side that only leads into an arch is given by the arch's crown. Its corner is not on the part."""
    for edge in prism.edges():
        vertex = prism.vertices[edge.corner]
        if edge.middle and (corner := (vertex.u, vertex.v)) in side:
            upright = min(abs(at - crown) for at, crown in zip(corner, edge.middle, strict=True)) < ON
            if upright and math.dist(*side) - math.dist(corner, edge.start) < LEAD_IN:
                return [prism.axis.point(*edge.middle, prism.start)]
    return []


def _width(found: Findings, prism: Prism, faces: list[Flat]) -> bool:
    """Give the smallest size between two opposite faces its fit, unless a tolerance chain has set its limits."""
    pairs = [
        (axis, one, other)
        for one, other in itertools.permutations(faces, 2)
        for axis in Axis
        if one.normal[axis.value] * other.normal[axis.value] < 1e-9 - 1
        and one.point[axis.value] < other.point[axis.value]
    ]
    if not pairs:
        return False
    axis, one, other = min(pairs, key=lambda pair: (pair[2].point - pair[1].point)[pair[0].value])
    low, high = one.point[axis.value], other.point[axis.value]
    if any(each.axis is axis and math.dist((each.start, each.end), (low, high)) < ON for each in found.lengths):
        return False
    if (axis, low, high) not in found.widths:
        size = found.size(prism.name, "width", high - low)
        found.widths[axis, low, high] = Width([size], (one, other), prism.sides)
    return True


def _one_symbol(found: Findings, slot: Prism, first: int) -> None:
    """A slot that is milled all over to the general finish says so once. Its finishes start at `first`."""
    if slot.sides == PLAIN and slot.ends == (PLAIN, PLAIN) and not any(each.surface for each in slot.vertices):
        found.plain_slots.setdefault(slot.name, []).extend(face for _, face, _ in found.finishes[first:])
        del found.finishes[first:]


def _ribs(found: Findings) -> list[Prism]:
    assert isinstance(found.part.body, Built)
    return [each for each in found.part.body.solids if isinstance(each, Prism) and each.rib]


def _by_its_middle(found: Findings, rib: Prism, first: int) -> None:
    """A rib of the usual thickness, which a note gives, is placed by its middle. Its landmarks start at `first`."""
    low, high = bounds(rib)
    axis = min(Axis, key=lambda each: (high - low)[each.value])
    flanks = [each for each in found.landmarks[first:] if each.axis is axis]
    thicknesses = [round(min(b - a), 2) for a, b in (bounds(each) for each in _ribs(found))]
    usual = round((high - low)[axis.value], 2) == statistics.mode(sorted(thicknesses))
    if not usual or len(flanks) != 2 or any(each.role is not Role.FACE for each in flanks):
        return
    middle = (low + high)[axis.value] / 2
    found.landmarks[first:] = [
        replace(each, at=middle, role=Role.RIB) if each in flanks else each for each in found.landmarks[first:]
    ]
    found.ribs += [replace(each, at=middle) for each in flanks[:1]]
    found.rib_thicknesses.add(round((high - low)[axis.value], 2))
