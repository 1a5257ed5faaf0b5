"""A walk over a part's features, which lists everything that its sheets must state."""

import itertools
import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import TypeGuard

from generators.drafting.built.datums import Datums
from generators.drafting.built.demands import Callout, Demand, Diameter, Finish, Passage, Width
from generators.drafting.built.drilling import MOST_DIMENSIONED, Drilling, bands
from generators.drafting.built.faces import ON, Band, Face, Flat
from generators.drafting.built.findings import Findings
from generators.drafting.built.landmarks import Landmark, Role
from generators.drafting.built.lengths import SlantDistance, along_an_axis, tightest
from generators.drafting.built.position_tree import Direction, level_of
from generators.drafting.built.survey_bores import survey_bore
from generators.drafting.built.survey_solids import survey_cylinder, survey_prism
from generators.drafting.built.walls import leave_out_usual_walls
from generators.drafting.hole_position import position_zone
from generators.drafting.ledger import Need, Size
from generators.drafting.notation import fit_text, number
from generators.language import Verbatim, phrase
from generators.parts.built import Bore, Built, CentreDistance, Cylinder, Prism
from generators.parts.holes import BoltCircle, Holes, Radial, Spots
from generators.parts.part import Part
from generators.parts.slots import Keyway, Spline
from generators.parts.space import Axis
from generators.parts.surfaces import PLAIN, Surface, Tolerance, position
from generators.parts.teeth import Teeth
from generators.solids.projection.body import body_of

DEEP = 5.0  # diameters, from which a hole is a passage that a section must show
CORE_CORNER = 2.0  # fillet radii, up to which the note covers the corners of a cavity
EXACT = Surface(boxed=True)


class Survey:
    """Only faces that are left on the finished part count. The notes give the `remarks`."""

    def __init__(self, part: Part) -> None:
        assert isinstance(part.body, Built)
        between_axes = tightest(filter(None, map(along_an_axis, part.body.centre_distances)))
        self.found = found = Findings(part, body_of(part), part.body.cast, tightest(part.lengths))
        self.holes = [each for each in part.features if isinstance(each, Holes) and each.pattern.mouths()]
        self._limited = [*found.lengths, *between_axes]
        self.remarks: dict[Size, str] = {}
        self.tooth_tables: dict[Size, Teeth] = {}
        for feature in (*part.body.solids, *part.features):
            match feature:
                case Prism():
                    survey_prism(found, feature)
                case Cylinder():
                    survey_cylinder(found, feature)
                case Bore():
                    survey_bore(found, feature)
                case Keyway() | Spline():
                    self.remarks[found.size("slot", "sizes")] = _slot_text(feature)
                case _ if isinstance(feature, Teeth):
                    self.tooth_tables[found.size("teeth", "data")] = feature
        self.has_usual_walls = leave_out_usual_walls(found, part.body.wall)
        self._leave_out_what_is_centred()
        self.largest_fillet = part.body.fillet_radius
        self._radii(part.body.fillet_radius)
        self._slant_distances(part.body.centre_distances)
        tabled = self._place_holes()

        directions = [Direction(axis, found.landmarks) for axis in Axis]
        self.origins = {each.axis: each.datum for each in directions if each.datum}
        datums = Datums(found, self.origins)
        twins = _on_both_sides(self.holes)
        for holes in self.holes:
            if holes not in twins.values():
                self._drill(holes, twins.get(holes), holes in tabled, datums)
        datums.drop_idle()
        self._finishes()
        self.running = {each.axis for each in directions if each.crowded}
        for direction in directions:
            direction.limit([each for each in found.lengths if each not in between_axes], between_axes)
            for (axis, low, high), width in found.widths.items():
                if axis is direction.axis:
                    direction.add_width(width, low, high)
            direction.locate_the_rest()
        self.demands = [*found.demands, *(each for direction in directions for each in direction.demands)]
        self.needs: list[Need] = [*found.sizes, *(each for direction in directions for each in direction.needs)]

    @property
    def datum_letters(self) -> set[str]:
        return {each.surface.datum for each in self.demands if isinstance(each, Diameter | Finish | Width)}

    def _leave_out_what_is_centred(self) -> None:
        """A rib or an arc that is centred on a bore is placed by it, and so is a pad or boss by its hole."""
        marks = self.found.landmarks
        spots = [each.pattern for each in self.holes if isinstance(each.pattern, Spots)]
        drilled = {(each.axis, (round(u, 4), round(v, 4))) for each in spots for u, v in each.points}
        drilled -= {(each.band.axis, each.band.centre) for each in self.found.demands if _is_fitted_or_bored(each)}
        ends = {(each.axis, level_of(at)) for each in self._limited for at in (each.start, each.end)}
        marks[:] = [
            each
            for each in marks
            if not (each.role is Role.AXIS and each.line in drilled)
            or (each.axis, level_of(each.at)) in ends
            or not each.at
        ]
        axes = [each for each in marks if each.role is Role.AXIS]
        levels = {(each.axis, level_of(each.at)) for each in axes}
        lines = {each.line for each in axes}
        marks[:] = [
            each
            for each in marks
            if not (each.role is Role.RIB and (each.axis, level_of(each.at)) in levels)
            if not (each.role is Role.CORNER and each.line in lines)
        ]

    def _radii(self, fillet: float) -> None:
        """Like corners of like features share a call-out. Those that the casting's note covers get none."""
        for (name, _, radius), arcs in self.found.corner_radii.items():
            in_a_core = self.has_usual_walls and radius <= CORE_CORNER * fillet and all(map(self._is_cored, arcs))
            if in_a_core:
                self.largest_fillet = max(self.largest_fillet, radius)
            if in_a_core or (radius == fillet and len(self.found.corner_radii) > 3):
                continue
            count = len({(round(u, 3), round(v, 3)) for u, v in (arc.centre for arc in arcs)})
            text = Verbatim(f"{count}× " * (count > 1) + f"R{number(radius)}")
            size = self.found.size(name, "corner radius", radius)
            self.found.demands.append(Callout(size, tuple(arcs), (text,), face_on=True))

    def _is_cored(self, arc: Band) -> bool:
        return arc.normal[0] < 0 and arc not in self.found.machined_arcs

    def _slant_distances(self, distances: Sequence[CentreDistance]) -> None:
        for distance in distances:
            if along_an_axis(distance):
                continue
            parallel = [each for each in self.found.cylinders if each.axis is distance.axis]
            first, second = (
                tuple(each for each in parallel if math.dist(each.centre, at) < ON)
                for at in (distance.first, distance.second)
            )
            size = self.found.size("bores", "centre distance", math.dist(distance.first, distance.second))
            self.found.demands.append(SlantDistance(size, distance, (first, second)))

    def _place_holes(self) -> list[Holes]:
        """Record the places of the holes that get dimensions. Gives those that go into tables instead."""
        coordinates: dict[tuple[Axis, int], set[tuple[int, float]]] = defaultdict(set)
        for holes in self.holes:
            if isinstance(spots := holes.pattern, Spots):
                places = (enumerate(round(at, 3) for at in point) for point in spots.points)
                coordinates[spots.axis, spots.sense].update(each for place in places for each in place)
        tabled = []
        for count, holes in enumerate(self.holes):
            pattern = holes.pattern
            if isinstance(pattern, Radial):
                text = phrase("The {name} lie at Z {z:g}.", name=holes.name, z=pattern.z)
                self.remarks[self.found.size(holes.name, "level")] = text
            elif isinstance(pattern, BoltCircle):
                self.found.landmarks += _pattern_centre(holes, pattern)
            elif len(coordinates[pattern.axis, pattern.sense]) > MOST_DIMENSIONED:
                tabled.append(holes)
            else:
                surface = EXACT if _zone(holes) else PLAIN
                for band in bands(holes):
                    self.found.add_axis(f"{holes.name} {count + 1}", band, Role.HOLE, (surface, surface))
        return tabled

    def _drill(self, holes: Holes, twin: Holes | None, tabled: bool, datums: Datums) -> None:
        pattern, hole = holes.pattern, holes.hole
        frames: tuple[Tolerance, ...] = ()
        if (zone := _zone(holes)) and isinstance(pattern, BoltCircle):
            levels = [each.pattern.mouths()[0].origin[pattern.axis.value] for each in (holes, twin or holes)]
            letters = {datums.of_axis(pattern.axis, pattern.centre, level) for level in levels}
            frames = position(zone, "-".join(sorted(letters)))
        elif zone and isinstance(pattern, Spots):
            frames = position(zone, datums.of_holes(pattern.axis))
        self.found.demands.append(Drilling(self.found.size(holes.name, "holes"), holes, tabled, frames, bool(twin)))
        if hole.depth > DEEP * hole.diameter and not (hole.thread or hole.counterbore or hole.fit or hole.note):
            mouth = pattern.mouths()[0]
            self.found.demands.append(Passage(mouth.origin, mouth.z, hole.depth))

    def _finishes(self) -> None:
        """Like faces that run into each other in one plane are machined as one, and get one symbol."""
        groups: list[tuple[str, list[Face], Surface]] = []
        for name, face, surface in sorted(self.found.finishes, key=_most_demanding):
            if not (surface.roughness or surface.datum or surface.tolerances or surface.note):
                continue
            bare = surface == replace(PLAIN, roughness=surface.roughness)
            for _, faces, finest in groups:
                same_symbol = bare or replace(surface, datum=surface.datum or finest.datum) == finest
                if same_symbol and any(_as_one(face, each, surface) for each in faces):
                    faces.append(face)
                    break
            else:
                groups.append((name, [face], surface))
        groups += [(name, faces, self.found.marked(PLAIN)) for name, faces in self.found.plain_slots.items() if faces]
        shoulders = {each.face for each in self.found.landmarks if each.role is Role.SHOULDER}
        for index, (name, faces, surface) in enumerate(groups):
            if surface.note and any((each[0], each[2]) == (name, surface) for each in groups[:index]):
                surface = replace(surface, note="")
            self.found.demands.append(
                Finish(self.found.size(name, "finish"), tuple(faces), surface, faces[0] in shoulders)
            )


def _on_both_sides(patterns: Sequence[Holes]) -> dict[Holes, Holes]:
    """Each bolt circle that the opposite wall has too, hole for hole, with that twin."""
    twins: dict[Holes, Holes] = {}
    for one, other in itertools.combinations(patterns, 2):
        first, second = one.pattern, other.pattern
        if not isinstance(first, BoltCircle) or not isinstance(second, BoltCircle) or one.hole != other.hole:
            continue
        outside = (
            first.axis is second.axis
            and first.sense == -second.sense
            and first.sense * (second.level - first.level) > 0
        )
        places = [sorted((round(u, 3), round(v, 3)) for u, v in each.points) for each in (first, second)]
        if outside and places[0] == places[1] and not {one, other} & {*twins, *twins.values()}:
            twins[one] = other
    return twins


def _is_fitted_or_bored(demand: Demand) -> TypeGuard[Diameter]:
    return isinstance(demand, Diameter) and (demand.in_section or bool(demand.surface.fit))


def _zone(holes: Holes) -> float | None:
    """The position tolerance of a pattern. A single hole has no pattern to keep."""
    is_pattern = len(holes.pattern.mouths()) > 1 and not isinstance(holes.pattern, Radial)
    return position_zone(holes.hole) if is_pattern else None


def _most_demanding(finish: tuple[str, Face, Surface]) -> tuple[float, bool, bool]:
    surface = finish[2]
    return surface.roughness or math.inf, not surface.datum, not surface.tolerances


def _as_one(one: Face, other: Face, surface: Surface) -> bool:
    if not (isinstance(one, Flat) and isinstance(other, Flat)):
        return False
    coplanar = one.normal.dot(other.normal) > 1 - 1e-9 and abs((one.point - other.point).dot(one.normal)) < ON
    touching = all(min(b, d) > max(a, c) - ON for a, b, c, d in zip(*one.bounds, *other.bounds, strict=True))
    return coplanar and (touching or bool(surface.datum))


def _pattern_centre(holes: Holes, circle: BoltCircle) -> list[Landmark]:
    point = circle.axis.point(*circle.centre, circle.level)
    line = circle.axis, (round(circle.centre[0], 4), round(circle.centre[1], 4))
    hole = bands(holes)[0]
    across = (axis for axis in Axis if axis is not circle.axis)
    return [
        Landmark(axis, point[axis.value], hole, Role.AXIS, holes.name, PLAIN, point, circle.axis, line)
        for axis in across
    ]


def _slot_text(slot: Keyway | Spline) -> str:
    if isinstance(slot, Keyway):
        width = Verbatim(number(slot.width) + fit_text(slot.width, slot.fit))
        text = "Keyway in Ø{seat:g}: {width} wide, {depth:g} deep, {length:g} long."
        return phrase(text, seat=slot.seat, width=width, depth=slot.depth, length=slot.length)
    sizes = zip((slot.minor, slot.major, slot.width), slot.fits, strict=True)
    designation = Verbatim(" × ".join((str(slot.count), *(number(size) + fit for size, fit in sizes))))
    return phrase("Spline ISO 14 {designation}, {length:g} long.", designation=designation, length=slot.length)
