"""A walk over a part's features, which lists everything that its sheets must state."""

import itertools
import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from generators.drafting.built.demands import Callout, Demand, Diameter, Finish, Passage, Width
from generators.drafting.built.drilling import MOST_DIMENSIONED, Drilling, bands, is_even
from generators.drafting.built.faces import ON, Band, Face, Flat, bounds_of
from generators.drafting.built.limited import DirectLength, SlantDistance, along_an_axis, tightest
from generators.drafting.built.positions import Chains, Landmark
from generators.drafting.ledger import PLACES, Need, Size
from generators.drafting.notation import fit_text, number, size_text
from generators.language import Verbatim, phrase
from generators.parts.built import Bore, Built, CentreDistance, Cylinder, Prism, Solid
from generators.parts.holes import BoltCircle, Holes, Radial
from generators.parts.outline import Chamfer, Edge, Fillet, Point, Relief
from generators.parts.part import Part
from generators.parts.slots import Keyway, Spline
from generators.parts.space import Axis, Vector
from generators.parts.surfaces import PLAIN, Surface
from generators.parts.teeth import Teeth
from generators.parts.turned import Groove
from generators.solids.projection.body import body_of

LEAD_IN = 2.0
DEEP = 5.0  # diameters, from which a hole is a passage that a section must show


class Survey:
    """Only faces that are left on the finished part count. The notes give `remarks` and `edge_radii`."""

    def __init__(self, part: Part) -> None:
        assert isinstance(part.body, Built)
        self._part, self._body = part, body_of(part)
        self.features = (*part.body.solids, *part.features)
        self.holes = [each for each in self.features if isinstance(each, Holes)]
        self.demands: list[Demand] = []
        self.remarks: dict[Size, str] = {}
        self.edge_radii: dict[Size, str] = {}
        self.cylinders: list[Band] = []
        self.tooth_tables: dict[Size, Teeth] = {}
        self._sizes: list[Size] = []
        self._landmarks: list[Landmark] = []
        self._finishes: list[tuple[str, Face, Surface]] = []
        self._widths: dict[tuple[Axis, float, float], Width] = {}
        self._lengths = tightest((*part.lengths, *filter(None, map(along_an_axis, part.body.centre_distances))))
        solids = [each for each in self.features if isinstance(each, Solid)]
        self.cast = any(not surface.machined for each in solids for surface in (each.sides, *each.ends))
        for index, feature in enumerate(self.features):
            self._owner = index
            match feature:
                case Prism():
                    self._prism(feature)
                case Cylinder():
                    self._round(feature)
                case Bore():
                    self._bore(feature)
                case Keyway() | Spline():
                    self._remark("slot", _slot_text(feature))
                case _ if isinstance(feature, Teeth):
                    self.tooth_tables[self._size("tooth data")] = feature
        self._slant_distances(part.body.centre_distances)
        self._drill()
        self._finish()
        self.chains = self._tie_lengths()
        for key, width in self._widths.items():
            self.demands.append(replace(width, statements=[*width.statements, *self.chains.width_links[key]]))
        self.demands += self.chains.positions
        self.needs: list[Need] = [*self._sizes, *self.chains.needs]

    def _tie_lengths(self) -> Chains:
        """The lengths of tolerance chains come first, and all other positions are arranged round them."""
        places = {(each.axis, round(each.at, PLACES)) for each in self._landmarks}
        sizes = {}
        for length in self._lengths:
            self._sizes.append(Size(f"limited length along {length.axis.name} from {length.start:g} to {length.end:g}"))
            if all((length.axis, round(at, PLACES)) in places for at in (length.start, length.end)):
                sizes[length.axis, length.start, length.end] = self._sizes[-1], (length.upper, length.lower)
        chains = Chains(self._landmarks, [*sizes, *self._widths])
        for key, (size, limits) in sizes.items():
            start, end = (chains.stations[key[0]][round(at, PLACES)] for at in key[1:])
            self.demands.append(DirectLength([size, *chains.width_links[key]], start, end, limits))
        return chains

    def _slant_distances(self, distances: Sequence[CentreDistance]) -> None:
        for distance in distances:
            if along_an_axis(distance):
                continue
            first, second = (
                tuple(each for each in self.cylinders if each.axis is distance.axis and math.dist(each.centre, at) < ON)
                for at in (distance.first, distance.second)
            )
            self._sizes.append(
                Size(f"centre distance ({len(self._sizes)})", math.dist(distance.first, distance.second))
            )
            self.demands.append(SlantDistance(self._sizes[-1], distance, (first, second)))

    def _ends_a_length(self, axis: Axis, level: float) -> bool:
        return any(
            each.axis is axis and abs(at - level) < ON for each in self._lengths for at in (each.start, each.end)
        )

    def _placed_walls(self, bore: Bore, groove: Groove) -> list[float]:
        """A groove is placed by the walls that end a limited length, or else by its first wall."""
        walls = groove.start, groove.start + groove.width
        return [at for at in walls if self._ends_a_length(bore.axis, at)] or [groove.start]

    @property
    def datum_letters(self) -> set[str]:
        return {each.surface.datum for each in self.demands if isinstance(each, Diameter | Finish | Width)}

    def _size(self, what: str, value: float | None = None) -> Size:
        name = getattr(self.features[self._owner], "name", "feature")
        self._sizes.append(Size(f"{name} ({self._owner + 1}.{len(self._sizes) + 1}) {what}", value))
        return self._sizes[-1]

    def _remark(self, what: str, text: str) -> None:
        self.remarks[self._size(what)] = text

    def _flat(self, axis: Axis, face: Flat, surface: Surface, shape: Axis | None = None) -> bool:
        if alive := bool(face.remains(self._body)):
            self._landmarks.append(Landmark(axis, face.point[axis.value], face, self._owner, surface, shape=shape))
        return alive

    def _centre(self, band: Band, surfaces: tuple[Surface, Surface] = (PLAIN, PLAIN)) -> None:
        point = band.axis.point(*band.centre, band.start[1])
        for axis, surface in zip((each for each in Axis if each is not band.axis), surfaces, strict=True):
            self._landmarks.append(Landmark(axis, point[axis.value], band, self._owner, surface, point, band.axis))

    def _ends(self, solid: Solid, low: Point, high: Point) -> None:
        for level, sense, surface, fillet in zip(
            (solid.start, solid.end), (-1, 1), solid.ends, solid.fillet, strict=True
        ):
            corners = solid.axis.point(*low, level), solid.axis.point(*high, level)
            face = Flat(solid.axis.direction * (-sense if solid.cut else sense), corners[0], corners)
            if self._flat(solid.axis, face, surface):
                self._finishes.append((solid.name, face, self._marked(surface)))
            if fillet:
                self.edge_radii[self._size("edge radius")] = phrase("{name} R{size:g}", name=solid.name, size=fillet)

    def _marked(self, surface: Surface) -> Surface:
        """On a casting every machined face has its symbol, since the rest stay as cast."""
        general = self._part.roughness if self.cast and surface.machined else None
        return replace(surface, roughness=surface.roughness or general)

    def _round(self, solid: Cylinder) -> None:
        (u, v), radius = solid.centre, solid.diameter / 2
        self._ends(solid, (u - radius, v - radius), (u + radius, v + radius))
        ends = (radius, solid.start), (radius, solid.end)
        band = Band(solid.axis, solid.centre, *(ends[::-1] if solid.cut else ends))
        if band.remains(self._body):
            self.cylinders.append(band)
            self._centre(band)
            self.demands.append(Diameter(self._size("diameter", solid.diameter), band, self._marked(solid.sides)))

    def _prism(self, prism: Prism) -> None:
        points = [(vertex.u, vertex.v) for vertex in prism.vertices]
        us, vs = zip(*points, strict=True)
        self._ends(prism, (min(us), min(vs)), (max(us), max(vs)))
        sides = list(itertools.pairwise((*points, points[0])))
        outward = math.copysign(1, sum(a[0] * b[1] - a[1] * b[0] for a, b in sides)) * (-1 if prism.cut else 1)
        if prism.callout:
            self._corners(prism, outward)
            return
        across = [axis for axis in Axis if axis is not prism.axis]
        alive: list[tuple[Flat, Surface | None]] = []
        for vertex, (a, b) in zip(prism.vertices, sides, strict=True):
            normal = (prism.axis.point(b[1] - a[1], a[0] - b[0], 0) * outward).unit()
            corners = prism.axis.point(*a, prism.start), prism.axis.point(*b, prism.end)
            face = Flat(normal, corners[0], bounds_of(*corners))
            if square := [axis for axis in across if abs(normal[axis.value]) > 1 - 1e-12]:
                surface = vertex.surface or replace(prism.sides, fit="", limits=None)
                if self._flat(square[0], face, surface, prism.axis):
                    alive.append((face, vertex.surface))
            elif face.remains(self._body):
                alive.append((face, vertex.surface))
                for point, axis in itertools.product(_measured_points(prism, a, b) or corners, across):
                    self._landmarks.append(
                        Landmark(axis, point[axis.value], face, self._owner, PLAIN, point, prism.axis)
                    )
        shared = prism.sides
        if (shared.fit or shared.limits) and self._width(across, [face for face, own in alive if own is None], shared):
            shared = replace(shared, datum="", tolerances=())
        for face, own in alive:
            self._finishes.append((prism.name, face, self._marked(own or shared)))
            shared = shared if own else replace(shared, datum="", tolerances=(), note="")
        self._corners(prism, outward)

    def _width(self, across: list[Axis], faces: list[Flat], surface: Surface) -> bool:
        pairs = [
            (axis, one, other)
            for one, other in itertools.permutations(faces, 2)
            for axis in across
            if one.normal[axis.value] * other.normal[axis.value] < 1e-9 - 1
            and one.point[axis.value] < other.point[axis.value]
        ]
        if not pairs:
            return False
        axis, one, other = min(pairs, key=lambda pair: (pair[2].point - pair[1].point)[pair[0].value])
        key = axis, one.point[axis.value], other.point[axis.value]
        if any(each.axis is axis and math.dist((each.start, each.end), key[1:]) < ON for each in self._lengths):
            return False
        if key not in self._widths:
            self._widths[key] = Width([self._size("width", key[2] - key[1])], (one, other), surface)
        return True

    def _corners(self, prism: Prism, outward: float) -> None:
        by_radius: dict[float, list[Band]] = defaultdict(list)
        for edge in prism.edges():
            if edge.middle is None:
                continue
            vertex = prism.vertices[edge.corner]
            start, middle, end = (complex(*point) for point in (edge.start, edge.middle, edge.end))
            centre = middle + vertex.radius * (inward := (start + end) / 2 - middle) / abs(inward)
            convex = ((end - middle) / (middle - start)).imag * outward > 0
            ends = (vertex.radius, prism.start), (vertex.radius, prism.end)
            corners = prism.axis.point(*edge.start, prism.start), prism.axis.point(*edge.end, prism.end)
            bounds = bounds_of(*corners, prism.axis.point(*edge.middle, prism.start))
            band = Band(prism.axis, (centre.real, centre.imag), *(ends if convex else ends[::-1]), bounds=bounds)
            if band.remains(self._body):
                by_radius[vertex.radius].append(band)
        if prism.callout and by_radius:
            arcs = tuple(itertools.chain(*by_radius.values()))
            self.demands.append(Callout(self._size("outline"), arcs, prism.callout, face_on=True))
            return
        for radius, faces in by_radius.items():
            count = len({(round(u, 3), round(v, 3)) for u, v in (face.centre for face in faces)})
            text = Verbatim(f"{count}× " * (count > 1) + f"R{number(radius)}")
            self.demands.append(Callout(self._size("corner radius", radius), tuple(faces), (text,), face_on=True))

    def _bore(self, bore: Bore) -> None:
        tool = bore.tool()
        corners = tool.grooved_corners()
        limits = tuple(Surface(limits=(each, -each) if each else None) for each in bore.limits)
        called_out = [
            at
            for each in bore.grooves
            for at in (each.start, each.start + each.width)
            if at not in self._placed_walls(bore, each)
        ]
        for index, edges in itertools.groupby(tool.edges(), lambda edge: (edge.corner, edge.is_blend)):
            corner, following = corners[index[0]], corners[(index[0] + 1) % len(corners)]
            edge = next(edges)
            band = _band(bore, edge)
            groove = next(
                (each for each in bore.grooves if (each.diameter, each.start) == (corner.diameter, corner.z)), None
            )
            if not band.radius:
                continue
            if index[1]:
                if band.remains(self._body) and corner.blend:
                    self.demands.append(Callout(self._size("blend"), (band,), (Verbatim(_blend_text(corner.blend)),)))
            elif corner.z == following.z:
                if not any(abs(at - corner.z) < ON for at in called_out):
                    self._shoulder(bore, band, corner.surface)
            elif band.remains(self._body):
                self.cylinders.append(band)
                self._centre(band, (limits[0], limits[1]))
                if groove:
                    size = size_text(groove.diameter, groove.surface, "Ø").replace("<>", number(groove.diameter))
                    lines = phrase("groove {size}", size=Verbatim(size)), phrase("{width:g} wide", width=groove.width)
                    both_placed = len(self._placed_walls(bore, groove)) == 2
                    self.demands.append(Callout(self._size("groove"), (band,), lines[:1] if both_placed else lines))
                elif abs(abs(corner.diameter - following.diameter) / 2 - (run := following.z - corner.z)) < ON:
                    self.demands.append(Callout(self._size("blend"), (band,), (Verbatim(_blend_text(Chamfer(run))),)))
                elif corner.diameter != following.diameter:
                    text = phrase("taper Ø{start:g} to Ø{end:g}", start=corner.diameter, end=following.diameter)
                    self.demands.append(Callout(self._size("taper"), (band,), (text,)))
                    self._finishes.append((bore.name, band, corner.surface))
                elif not any(
                    each.seat == corner.diameter and abs(each.start + each.width - corner.z) < ON
                    for each in bore.grooves
                ):
                    # Past a groove the seat goes on, and has its size already.
                    self.demands.append(Diameter(self._size("diameter", corner.diameter), band, corner.surface, True))

    def _shoulder(self, bore: Bore, band: Band, surface: Surface) -> None:
        (u, v), radius, level = bore.centre, band.radius, band.start[1]
        corners = bore.axis.point(u - radius, v - radius, level), bore.axis.point(u + radius, v + radius, level)
        face = Flat(bore.axis.direction * band.normal[1], corners[0], corners)
        if self._flat(bore.axis, face, surface):
            self._finishes.append((bore.name, face, surface))

    def _drill(self) -> None:
        def face_of(holes: Holes) -> tuple[Axis, int] | None:
            pattern = holes.pattern
            listed = not isinstance(pattern, Radial) and not (isinstance(pattern, BoltCircle) and is_even(pattern))
            return (pattern.axis, pattern.sense) if listed and not isinstance(pattern, Radial) else None

        coordinates: dict[tuple[Axis, int] | None, set[tuple[int, float]]] = defaultdict(set)
        for group in self.holes:
            mouths = group.pattern.mouths()
            coordinates[face_of(group)] |= {
                each
                for mouth in mouths
                for each in enumerate(round(at, 3) for at in mouth.origin)
                if not mouth.z[each[0]]
            }
        tags = 1
        for index, holes in enumerate(self.features):
            self._owner = index
            if not isinstance(holes, Holes) or not (mouths := holes.pattern.mouths()):
                continue
            pattern, face = holes.pattern, face_of(holes)
            tabled = face is not None and (len(coordinates[face]) > MOST_DIMENSIONED or isinstance(pattern, BoltCircle))
            self.demands.append(Drilling(self._size("holes"), holes, tabled, tags))
            tags += len(mouths) * tabled
            if isinstance(pattern, Radial):
                self._remark("level", phrase("The {name} lie at Z {z:g}.", name=holes.name, z=pattern.z))
            elif isinstance(pattern, BoltCircle) and not tabled:
                for band in bands(holes)[:1]:
                    self._landmarks += _pattern_centre(pattern, band, self._owner)
            elif not tabled:
                for band in bands(holes):
                    self._centre(band)
            hole = holes.hole
            if hole.depth > DEEP * hole.diameter and not hole.thread and not hole.counterbore and not hole.fit:
                self.demands.append(Passage(mouths[0].origin, mouths[0].z))

    def _finish(self) -> None:
        """Like faces that run into each other in one plane are machined as one, and get one symbol."""
        groups: list[tuple[str, list[Face], Surface]] = []
        for name, face, surface in sorted(self._finishes, key=lambda each: each[2].roughness or math.inf):
            if not (surface.roughness or surface.datum or surface.tolerances or surface.note):
                continue
            for _, faces, finest in groups:
                bare = surface == replace(PLAIN, roughness=surface.roughness)
                if (bare or surface == finest) and any(_as_one(face, each, surface) for each in faces):
                    faces.append(face)
                    break
            else:
                groups.append((name, [face], surface))
        for name, faces, surface in groups:
            self._sizes.append(Size(f"{name} finish ({len(self._sizes) + 1})"))
            self.demands.append(Finish(self._sizes[-1], tuple(faces), surface))


def _measured_points(prism: Prism, *side: Point) -> list[Vector]:
    """A side that only leads into an arch is given by the arch's crown. Its corner is not on the part."""
    for edge in prism.edges():
        vertex = prism.vertices[edge.corner]
        if edge.middle and (corner := (vertex.u, vertex.v)) in side:
            upright = min(abs(at - crown) for at, crown in zip(corner, edge.middle, strict=True)) < ON
            if upright and math.dist(*side) - math.dist(corner, edge.start) < LEAD_IN:
                return [prism.axis.point(*edge.middle, prism.start)]
    return []


def _as_one(one: Face, other: Face, surface: Surface) -> bool:
    if not (isinstance(one, Flat) and isinstance(other, Flat)):
        return False
    coplanar = one.normal.dot(other.normal) > 1 - 1e-9 and abs((one.point - other.point).dot(one.normal)) < ON
    touching = all(min(b, d) > max(a, c) - ON for a, b, c, d in zip(*one.bounds, *other.bounds, strict=True))
    return coplanar and (touching or bool(surface.datum))


def _pattern_centre(pattern: BoltCircle, hole: Band, owner: int) -> list[Landmark]:
    point = pattern.axis.point(*pattern.centre, pattern.level)
    across = (axis for axis in Axis if axis is not pattern.axis)
    return [Landmark(axis, point[axis.value], hole, owner, PLAIN, point, pattern.axis) for axis in across]


def _band(bore: Bore, edge: Edge) -> Band:
    chord = (edge.start[0] + edge.end[0]) / 2, (edge.start[1] + edge.end[1]) / 2
    return Band(bore.axis, bore.centre, edge.end, edge.start, math.dist(chord, edge.middle or chord))


def _blend_text(blend: Chamfer | Fillet | Relief) -> str:
    match blend:
        case Chamfer():
            return f"{number(blend.size)}×45°"
        case Fillet():
            return f"R{number(blend.radius)}"
        case Relief():
            return f"DIN 509-E{number(blend.radius)}×{number(blend.depth)}"


def _slot_text(slot: Keyway | Spline) -> str:
    if isinstance(slot, Keyway):
        width = Verbatim(number(slot.width) + fit_text(slot.width, slot.fit))
        text = "Keyway in Ø{seat:g}: {width} wide, {depth:g} deep, {length:g} long."
        return phrase(text, seat=slot.seat, width=width, depth=slot.depth, length=slot.length)
    sizes = zip((slot.minor, slot.major, slot.width), slot.fits, strict=True)
    designation = Verbatim(" × ".join((str(slot.count), *(number(size) + fit for size, fit in sizes))))
    return phrase("Spline ISO 14 {designation}, {length:g} long.", designation=designation, length=slot.length)
