"""Which views a turned part gets: how it is turned, where it is cut open, and what each cross view shows."""

import cmath
import math
from dataclasses import dataclass, field, replace
from functools import cached_property

from generators.drafting.projected_view import ProjectedView, letters
from generators.drafting.turned.cuts import Drilling, Milling, coincide, drillings, millings, outward, removes
from generators.drafting.turned.datums import Datums
from generators.drafting.turned.profile import SAME, Profile
from generators.parts.built import Bore, Cylinder, Prism
from generators.parts.holes import BoltCircle, Holes, Radial
from generators.parts.part import Feature, Part
from generators.parts.slots import Keyway, Spline, TSlots
from generators.parts.space import Axis, Vector, Z
from generators.parts.teeth import BevelTeeth
from generators.parts.tracks import LoopGroove, Sector
from generators.parts.turned import Turned
from generators.solids.projection.camera import FAR, Camera
from generators.solids.projection.scene import Cut, PlacedPart, project

Subject = Drilling | Milling | Keyway | Spline | TSlots | Sector | LoopGroove
QUARTER = math.pi / 2


@dataclass(eq=False)
class CrossView:
    """The view of an end (`end` -1 left, 1 right), or with `end` 0 the removed section at `z`."""

    z: float
    end: int
    letter: str = ""
    subjects: list[Subject] = field(default_factory=list)

    @property
    def bore_only(self) -> bool:
        """A keyway or spline in a hub needs no more than the outline of the bore."""
        return all(isinstance(each, Keyway | Spline) and each.in_hub for each in self.subjects)


class ViewPlan:
    """`top` is the angle that points up in every view, and `opened` are the stretches of the main view in section."""

    def __init__(self, part: Part) -> None:
        assert isinstance(part.body, Turned)
        self.part, self.profile = (
            part,
            Profile(part.body, [each for each in part.features if isinstance(each, BevelTeeth)]),
        )
        self.drillings, self.millings = drillings(part), millings(part)
        self.slots = [each for each in part.features if isinstance(each, Keyway | Spline | TSlots)]
        self.tracks = [each for each in part.features if isinstance(each, Sector | LoopGroove)]
        self.is_shaft = self.profile.is_shaft
        self.datums = Datums(part, self.profile, self.drillings, self.millings)
        self.opened = self._opened()
        first_choice = self._top()
        turns = (first_choice + math.radians(each) for each in (0, 90, 30, 45, 60, 15, 10, 20, 5))
        self.top = next((angle for angle in turns if self._shows_profile(angle)), first_choice)
        self._between_cuts = self.top != first_choice
        self.letters = letters(self.datums.letters)
        self.turned_into_plane = False
        self.shown: dict[str, tuple[float, ...]] = {}
        self._shown_part = replace(part, features=tuple(self._shown_features()))
        self.cross_views = self._cross_views()
        self.slot_letters = {slots: next(self.letters) for slots in self.slots if isinstance(slots, TSlots)}
        for view in (each for each in self.cross_views if each.end):
            view.letter = next(self.letters)
        self._projections: dict[CrossView, ProjectedView] = {}

    def is_open(self, z: float) -> bool:
        return any(low <= z <= high for low, high in self.opened)

    @cached_property
    def marked(self) -> int:
        """How many of its surfaces carry a frame or a roughness symbol."""
        return sum(bool(side.surface.tolerances or side.surface.roughness) for side in self.profile.sides)

    def opposite(self, keyway: Keyway) -> Keyway | None:
        """The like keyway on the other side of the same seat."""
        others = (
            each for each in self.slots if isinstance(each, Keyway) and coincide(each.angle + math.pi, keyway.angle)
        )
        return next((each for each in others if replace(each, angle=keyway.angle) == keyway), None)

    def in_main_view(self, drilling: Drilling) -> bool:
        """Whether the section along the axis tells all about these holes."""
        in_plane = all(coincide(angle, self.top, math.pi) for angle in drilling.angles) and not drilling.offsets
        return drilling.central or (not drilling.axial and in_plane and self.is_open(drilling.span[0]))

    @cached_property
    def main_projection(self) -> ProjectedView:
        edges = [-FAR, *(edge for stretch in self.opened for edge in stretch), FAR]
        sight, pictures = outward(self.top - QUARTER), []
        for index in range(len(edges) - 1):
            if edges[index] < edges[index + 1]:
                window = (edges[index], -FAR, edges[index + 1], FAR)
                pictures.append(
                    project([PlacedPart(self._shown_part)], Camera(sight, Z, cuts=index % 2 == 1, window=window))
                )
        return ProjectedView(tuple(pictures))

    def view(self, view: CrossView) -> ProjectedView:
        if view not in self._projections:
            sense, cuts = -view.end or 1, view.bore_only or not view.end
            camera = Camera(Z * sense, outward(self.top + sense * QUARTER), Vector(z=view.z), cuts=cuts)
            # Seen along the axis, chamfers would only thicken the circles.
            body = self.profile.body
            sharp = replace(
                self.part, body=replace(body, corners=tuple(replace(it, blend=None) for it in body.corners))
            )
            piece = PlacedPart(self.part, cut=Cut.SLICE) if cuts and self.is_shaft else PlacedPart(sharp)
            if view.bore_only:
                # The hole of a set screw would leave a gap in the outline.
                undrilled = tuple(each for each in self.part.features if not isinstance(each, Holes))
                piece = PlacedPart(replace(self.part, features=undrilled) if view.end else self.part, cut=Cut.SLICE)
            self._projections[view] = ProjectedView((project([piece], camera),))
        return self._projections[view]

    def _opened(self) -> list[tuple[float, float]]:
        profile = self.profile
        inside = [side.span for side in profile.sides if profile.is_inside(side)]
        inside += [each.span for each in self.drillings if each.axial]
        if not self.is_shaft:
            return [(-FAR, FAR)] if inside or self.drillings or self.millings or self.slots else []
        middle, margin = (profile.start + profile.end) / 2, 0.4 * profile.radii_at(profile.start)[1] + 3
        left = max((high + margin for low, high in inside if low + high < 2 * middle), default=profile.start)
        right = min((low - margin for low, high in inside if low + high >= 2 * middle), default=profile.end)
        if right - left < 0.4 * profile.length:
            return [(-FAR, FAR)]
        return [(-FAR, left)] * (left > profile.start) + [(right, FAR)] * (right < profile.end)

    def _shows_profile(self, top: float) -> bool:
        """Whether each turned cylinder is left in at least one half of the section, for its symbols to stand on."""
        solids = [solid for milling in self.millings for solid in milling.solids]
        for side in self.profile.cylinders if solids else ():
            points = (outward(top) * (sign * side.radius) + Z * (sum(side.span) / 2) for sign in (1, -1))
            if all(any(removes(solid, point) for solid in solids) for point in points):
                return False
        return True

    def _top(self) -> float:
        if self.tracks:
            return 0.0
        for slot in self.slots:
            if isinstance(slot, Keyway):
                return slot.angle - (0 if self.is_open(slot.start + slot.length / 2) else QUARTER)
            if isinstance(slot, TSlots):
                return slot.angles[0]
        cuts: list[Milling | Drilling] = [*self.millings, *sorted(self.drillings, key=lambda each: each.axial)]
        for each in cuts:
            if isinstance(each, Milling) or each.circle or not each.axial:
                seen_whole = isinstance(each, Drilling) and not each.axial and not self.is_open(each.span[0])
                return each.angles[0] - QUARTER * seen_whole
        return 0.0 if self.slots else QUARTER

    def _shown_features(self) -> list[Feature]:
        """The features as the main view shows them: turned into its plane, or towards the viewer (ISO 128-3)."""
        features: list[Feature] = []
        taken: list[tuple[float, tuple[float, float], tuple[float, float]]] = []
        for feature in self.part.features:
            if isinstance(feature, Keyway):
                facing = self.top + (0 if self.is_open(feature.start + feature.length / 2) else QUARTER)
                in_plane = coincide(facing, feature.angle, math.pi)
                stays = in_plane and (self.is_open(feature.start + feature.length / 2) or self.opposite(feature))
                features.append(feature if stays else replace(feature, angle=facing))
                self.turned_into_plane |= not stays and not coincide(facing, feature.angle)
            elif isinstance(feature, TSlots):
                cut = tuple(self._in_plane(feature.angles)) or (self.top,)
                features.append(replace(feature, angles=cut))
                taken += [(angle, (feature.inner - feature.recess_width / 2, FAR), (-FAR, FAR)) for angle in cut]
            elif isinstance(feature, Prism | Cylinder | Bore):
                features.append(self._solid_shown(feature))
            elif not isinstance(feature, Holes | Spline | Sector):
                features.append(feature)
        # Holes that really lie in the plane have the first claim to it.
        for drilling in sorted(self.drillings, key=lambda each: not self._in_plane(each.angles)):
            holes, mouth = drilling.holes, drilling.mouths[0]
            if drilling.central or drilling.offsets:
                self.shown[drilling.name] = tuple(self._in_plane(drilling.angles))
                features.append(holes)
                continue
            radius, half = drilling.radii[0], drilling.width / 2
            reach = (radius - half, radius + half) if drilling.axial else (radius - holes.hole.depth, radius)
            span = drilling.span if drilling.axial else (drilling.span[0] - half, drilling.span[0] + half)
            angles = self._in_plane(drilling.angles)
            if not drilling.axial and not self.is_open(drilling.span[0]):
                angles = [self.top + QUARTER]
                self.turned_into_plane |= not any(coincide(angles[0], each) for each in drilling.angles)
            elif not angles:
                free = [each for each in (self.top + math.pi, self.top) if not _clashes((each, reach, span), taken)]
                angles, self.turned_into_plane = free[:1], self.turned_into_plane or bool(free)
            taken += [(angle, reach, span) for angle in angles]
            self.shown[drilling.name] = tuple(angles)
            if drilling.axial:
                features.append(
                    replace(holes, pattern=BoltCircle(2 * radius, tuple(angles), mouth.origin.z, round(mouth.z.z)))
                )
            else:
                features.append(replace(holes, pattern=Radial(2 * radius, tuple(angles), mouth.origin.z)))
        return features

    def _in_plane(self, angles: list[float] | tuple[float, ...]) -> list[float]:
        return [angle for angle in angles if coincide(angle, self.top, math.pi)]

    def _solid_shown(self, solid: Prism | Cylinder | Bore) -> Feature:
        milling = next((each for each in self.millings if solid in each.solids), None)
        if milling is None or isinstance(solid, Bore) or solid.axis is not Axis.Z or self._in_plane(milling.angles):
            return solid
        if self._between_cuts:
            return solid
        self.turned_into_plane = True
        turn = cmath.rect(1, self.top + math.pi - milling.angles[0])
        if isinstance(solid, Cylinder):
            centre = complex(*solid.centre) * turn
            return replace(solid, centre=(centre.real, centre.imag))
        points = ((each, complex(each.u, each.v) * turn) for each in solid.vertices)
        return replace(solid, vertices=tuple(replace(each, u=point.real, v=point.imag) for each, point in points))

    def _cross_views(self) -> list[CrossView]:
        profile = self.profile
        ends = {-1: CrossView(profile.start, -1), 1: CrossView(profile.end, 1)}
        sections: list[CrossView] = []
        ends[1].subjects += self.tracks

        def cut(subject: Subject, low: float, high: float) -> None:
            if not (view := next((each for each in sections if low - SAME <= each.z <= high + SAME), None)):
                sections.append(view := CrossView((low + high) / 2, 0))
            view.subjects.append(subject)

        either_end: list[tuple[Subject, tuple[float, float]]] = []
        for drilling in (each for each in self.drillings if not self.in_main_view(each)):
            hole, end = drilling.holes.hole, -round(drilling.mouths[0].z.z)
            if not drilling.axial:
                cut(drilling, *drilling.span)
            elif hole.through and not hole.counterbore and self._seen(drilling, -end) and self._seen(drilling, end):
                either_end.append((drilling, drilling.span))
            elif self._seen(drilling, end):
                ends[end].subjects.append(drilling)
            else:
                cut(drilling, *drilling.span)
        for slot in self.slots:
            if isinstance(slot, TSlots):
                ends[1 if 2 * slot.level > profile.start + profile.end else -1].subjects.append(slot)
                continue
            span = profile.span_of(slot)
            if slot.in_hub and not self.is_shaft:
                either_end.append((slot, span))
            else:
                cut(slot, span[0] + 0.3 * (span[1] - span[0]), span[1] - 0.3 * (span[1] - span[0]))
        for milling in self.millings:
            low, high = max(milling.span[0], profile.start), min(milling.span[1], profile.end)
            reached = [end for end, z in ((1, high), (-1, low)) if abs(z - ends[end].z) < SAME]
            if len(reached) == 2:
                either_end.append((milling, (low, high)))
            elif reached and not self.is_shaft:
                ends[reached[0]].subjects.append(milling)
            else:
                cut(milling, low + 0.2 * (high - low), high - 0.2 * (high - low))
        for subject, (low, high) in either_end:
            used = [each for each in ends.values() if each.subjects] + [it for it in sections if low < it.z < high]
            view = used[0] if used else ends[-1]
            view.subjects.append(subject)
            if view.bore_only and view.end:
                view.z = (low + high) / 2
        sections.sort(key=lambda view: view.z)
        for view in sections:
            view.letter = next(self.letters)
        return [view for view in (*ends.values(), *sections) if view.subjects]

    def _seen(self, drilling: Drilling, end: int) -> bool:
        start = (drilling.span[end > 0] + 0.01 * end, drilling.radii[0])
        return self.profile.metal_along(start, (end, 0)) < SAME


Room = tuple[float, tuple[float, float], tuple[float, float]]  # an angle, and stretches of radius and of z


def _clashes(room: Room, taken: list[Room]) -> bool:
    return any(
        coincide(room[0], other[0])
        and all(a[0] < b[1] + 1 and b[0] < a[1] + 1 for a, b in zip(room[1:], other[1:], strict=True))
        for other in taken
    )
