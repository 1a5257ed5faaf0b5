"""Choosing the fewest views that show all that is demanded."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from generators.drafting.built.demands import Callout, Demand, Diameter, Plane
from generators.drafting.built.developed import developed_section
from generators.drafting.built.landmarks import Position
from generators.drafting.built.lengths import DirectLength
from generators.drafting.marks import Box
from generators.drafting.projected_view import ProjectedView
from generators.parts.outline import Point
from generators.parts.part import Part
from generators.parts.space import Axis, Vector, X, Y, Z
from generators.solids.projection.body import body_of
from generators.solids.projection.camera import Camera
from generators.solids.projection.scene import PlacedPart, project

# Front, plan and left view come first. The z axis points up wherever it is seen.
RIGHTS = {Y: X, -Z: X, X: -Y, -X: Y, Z: X, -Y: -X}
PRINCIPAL = 3
MANY_VIEWS, FEW_DEMANDS = 7, 8  # among so many views, a section that is needed for so few demands gets no others
SLENDER = 2.0  # a part's length over its next size
NEARLY_AS_GOOD = 0.7  # of the merit of a demand's best view, with which a busier view gets it
MANY_DEMANDS = 60  # from which a part is hard to picture without its three principal views
SLICED = 0.3, 1.0  # the distances of a plane from a boss's axis, in radii, between which it slices it
SMALL_BOSS = 0.08  # of the part's size
MOST_BORES_IN_A_PATH = 7
SHORT_BORE = 0.35  # of the part's length; bores that are all shorter lie in one wall, and get no developed section
LOCAL_SHARE = 0.6  # of a section's area, under which it is drawn only in part
LOCAL_MARGIN = 0.06  # of the view's size


class ChosenViews:
    """`shown` is what each of the views is to annotate. What no view can show is left to the ledger to report."""

    def __init__(self, part: Part, demands: Sequence[Demand], origin: Vector) -> None:
        self._part, self._demands, self._origin = part, demands, origin
        self._rights = _rights(part)
        self._taken: dict[Camera, ProjectedView] = {}
        self._merits: dict[tuple[ProjectedView, int], float] = {}
        round_ = [each.band for each in demands if isinstance(each, Diameter) and not each.in_section]
        largest = np.ptp(body_of(part).corners, axis=0).max()
        self._bosses = [band for band in round_ if band.normal[0] > 0 and SMALL_BOSS < 2 * band.radius / largest < 0.5]
        self._minor: set[ProjectedView] = set()
        self.views: list[ProjectedView] = []
        self._open = set(range(len(demands)))
        outside = [self._view(Camera(sight, right)) for sight, right in self._rights.items()]
        self._cut_bores(outside)
        if len(demands) >= MANY_DEMANDS:
            for view in outside[:PRINCIPAL]:
                self._choose(max(view, outside[list(self._rights).index(-view.camera.sight)], key=self._gain))
        self._cover(outside)
        self._cut_through_axes()
        for index in sorted(self._open):
            for plane in sorted(demands[index].planes(body_of(part)) if index in self._open else (), key=self._slicing):
                showing = (each for each in self._sections(plane) if self._merit(each, index))
                if index in self._open and (section := next(showing, None)):
                    self._choose(section)
        self._drop_needless()
        self._add_parents(outside)
        self.shown: dict[ProjectedView, list[Demand]] = {view: [] for view in self.views}
        self._share_out()
        self._crop_sections()

    def _view(self, camera: Camera) -> ProjectedView:
        if camera not in self._taken:
            self._taken[camera] = ProjectedView((project([PlacedPart(self._part)], camera),))
        return self._taken[camera]

    def _share_out(self) -> None:
        """Each demand goes to its best view. Features at one level go together to the view that shows most of them."""
        groups: dict[object, list[int]] = defaultdict(list)
        for index, demand in enumerate(self._demands):
            if index not in self._open:
                groups[(demand.axis, demand.at) if isinstance(demand, Position) else index].append(index)
        uses = {view: sum(bool(self._merit(view, index)) for index in range(len(self._demands))) for view in self.views}
        by_use = sorted(self.views, key=lambda view: -uses[view])
        first = next((view for view in by_use if view.camera.cuts), None)
        minor = [
            view
            for view in self.views
            if view.camera.cuts and view is not first and len(self._only_in(view)) < FEW_DEMANDS
        ]
        self._minor = set(minor) if len(self.views) > MANY_VIEWS else set()
        chosen: dict[int, ProjectedView] = {}
        for left in groups.values():
            while left:
                welcomes = {view: self._welcome(left, view) for view in by_use}
                count, merit = max(welcomes.values())
                view = next(
                    it for it in by_use if welcomes[it][0] == count and welcomes[it][1] >= NEARLY_AS_GOOD * merit
                )
                chosen |= {index: view for index in left if self._merit(view, index)}
                left = [index for index in left if index not in chosen]
        for index in sorted(chosen):
            self.shown[chosen[index]].append(self._demands[index])

    def _only_in(self, view: ProjectedView) -> list[int]:
        """The demands that no other view shows."""
        own = (index for index in range(len(self._demands)) if self._merit(view, index))
        return [index for index in own if not any(self._merit(each, index) for each in self.views if each is not view)]

    def _welcome(self, indices: Sequence[int], view: ProjectedView) -> tuple[float, float]:
        merits = [self._merit(view, index) for index in indices]
        return sum(map(bool, merits)) * (0.01 if view in self._minor or self._slices(view) else 1), sum(merits)

    def _slices(self, view: ProjectedView) -> bool:
        return view.camera.cuts and not view.path and self._slicing((view.camera.sight, view.camera.origin))

    def _slicing(self, plane: Plane) -> bool:
        """Whether a plane runs along a large boss beside its axis, which would show it as a misleading block."""
        normal, point = plane
        return any(
            SLICED[0] < abs((band.middle - point).dot(normal)) / band.radius < SLICED[1]
            for band in self._bosses
            if not band.axis.direction.dot(normal)
        )

    def _crop_sections(self) -> None:
        """A further section of a large part shows only the neighbourhood of what it was taken for."""
        plane = [view for view in self.shown if not view.path]
        sections = [view for view in self.shown if view.camera.cuts and not self._slices(view)]
        whole = max(sections, key=lambda it: len(self.shown[it]), default=None)
        for view in plane if len(self.shown) > PRINCIPAL else ():
            others = [each for each in self.shown if each is not view and not each.crop]
            needed = any(
                not any(parent.can_locate(each) for parent in others) for each in self.shown if each is not view
            )
            if view is whole or not view.camera.cuts or needed or not self.shown[view]:
                continue
            window = _neighbourhood(view, self.shown[view], self._origin)
            if window.width * window.height < LOCAL_SHARE * view.extent.width * view.extent.height:
                local = view.cropped(window)
                if all(each.merit(local) for each in self.shown[view]):
                    self.shown[local] = self.shown.pop(view)

    def turn_into_projection(self, main: ProjectedView) -> None:
        """Roll one view beside `main` and one above or below it until they line up with it."""
        for way in (main.camera.right, main.camera.up):
            able = [view for view in self.shown if view.looks_along(way) and not view.crop]
            if view := max(able, key=lambda each: len(self.shown[each]), default=None):
                right = view.camera.sight.cross(main.camera.up) if way == main.camera.right else main.camera.right
                demands = self.shown.pop(view)
                self.shown[self._view(replace(view.camera, right=right))] = demands

    def _sections(self, plane: Plane) -> Iterator[ProjectedView]:
        """The cut seen from either side."""
        normal, point = plane
        origin = normal * point.dot(normal)
        sights = (sight for sight in self._rights if abs(sight.dot(normal)) > 0.5)
        return (self._view(Camera(sight, self._rights[sight], origin, cuts=True)) for sight in sights)

    def _merit(self, view: ProjectedView, index: int) -> float:
        if (view, index) not in self._merits:
            self._merits[view, index] = self._demands[index].merit(view) if len(view.lines) else 0.0
        return self._merits[view, index]

    def _gain(self, view: ProjectedView) -> tuple[int, int]:
        merits = [self._merit(view, index) for index in self._open]
        return sum(map(bool, merits)), round(sum(merits))

    def _choose(self, view: ProjectedView) -> None:
        if view not in self.views:
            self.views.append(view)
        self._open = {index for index in self._open if not self._merit(view, index)}

    def _cover(self, candidates: Sequence[ProjectedView]) -> None:
        while candidates and self._gain(best := max(candidates, key=self._gain))[0]:
            self._choose(best)

    def _cut_bores(self, outside: Sequence[ProjectedView]) -> None:
        """A plane through as many axes as it can hold, or one developed section where they stand in no line."""
        bores = {
            index: each.band
            for index, each in enumerate(self._demands)
            if isinstance(each, Diameter) and each.in_section and not any(self._merit(view, index) for view in outside)
        }
        for axis in reversed(Axis):
            own = [band for band in bores.values() if band.axis is axis]
            centres = list(dict.fromkeys(band.centre for band in own))
            levels = [[at for band in own if band.centre == it for _, at in (band.start, band.end)] for it in centres]
            length = np.ptp(body_of(self._part).corners[:, axis.value])
            through = any(np.ptp(each) > SHORT_BORE * length for each in levels)
            if len(_lines_through(centres)) > 2 and len(centres) <= MOST_BORES_IN_A_PATH and through:
                self._choose(developed_section(self._part, axis, centres))
                continue
            across = [each.direction for each in Axis if each is not axis]
            for options in _lines_through(centres):
                planes = [(across[which], across[which] * at) for which, at in options]
                planes = [plane for plane in planes if not self._slicing(plane)] or planes
                sections = (view for plane in planes for view in self._sections(plane))
                # Any plane will do for the local section of one short bore among many.
                local = not through and len(centres) > 2
                best = next(sections) if local or self._slicing(planes[0]) else max(sections, key=self._gain)
                left = {index for index in self._open if not _is_of_a_bore(self._demands[index])}
                self._choose(best)
                if self._slices(best):
                    self._open |= left

    def _cut_through_axes(self) -> None:
        """What lies inside is best shown by a section that slices no boss: one through the axis of the largest bore."""
        bores = [each.band for each in self._demands if isinstance(each, Diameter) and each.in_section]
        if self._open and bores:
            largest = max(bores, key=lambda band: band.radius)
            point = largest.axis.point(*largest.centre, 0)
            planes = [(each.direction, point) for each in Axis if each is not largest.axis]
            self._cover([view for plane in planes for view in self._sections(plane)])

    def _drop_needless(self) -> None:
        """A later section may show all that an earlier view was taken for."""
        for view in self.views[::-1]:
            others = [each for each in self.views if each is not view and self._slices(each) <= self._slices(view)]
            spared = len(self._demands) >= MANY_DEMANDS and not view.camera.cuts
            own = (index for index in range(len(self._demands)) if self._merit(view, index))
            if others and not spared and all(any(self._merit(each, index) for each in others) for index in own):
                self.views.remove(view)

    def _add_parents(self, outside: Sequence[ProjectedView]) -> None:
        """Every section and every further view needs a view in which it can be marked."""
        for view in self.views:
            if not any(each.can_locate(view) for each in self.views):
                able = (each for each in outside if each.can_locate(view))
                self.views.append(max(able, key=lambda each: len(each.lines)))


def _rights(part: Part) -> dict[Vector, Vector]:
    """For each sight, the direction that points to the right. A long part lies on its side."""
    size = np.ptp(body_of(part).corners, axis=0)
    longest = int(np.argmax(size))
    turns = longest if size[longest] > SLENDER * np.delete(size, longest).max() else 0

    def turned(direction: Vector) -> Vector:
        return Vector(*np.roll(direction, turns).tolist())

    return {turned(sight): turned(right) for sight, right in RIGHTS.items()}


def _is_of_a_bore(demand: Demand) -> bool:
    if isinstance(demand, Diameter):
        return demand.in_section
    return bool(isinstance(demand, DirectLength) and demand.line) or (
        isinstance(demand, Callout) and not demand.face_on
    )


def _neighbourhood(view: ProjectedView, demands: Sequence[Demand], origin: Vector) -> Box:
    """What a view must show for these demands. A position needs the level of its datum too."""
    points = np.concatenate([each.points(view) for each in demands])
    for each in demands:
        if isinstance(each, Position):
            along = np.abs(view.camera.heading(each.axis.direction)) > 0.5
            other = -points[0] if each.mirror else view.flat(origin)
            points = np.vstack((points, np.where(along, other, points[0])))
    margin = LOCAL_MARGIN * max(view.extent.width, view.extent.height)
    low = np.maximum(points.min(axis=0) - margin, np.array(view.extent[:2]) - 1)
    high = np.minimum(points.max(axis=0) + margin, np.array(view.extent[2:]) + 1)
    return Box(*low.tolist(), *high.tolist())


def _lines_through(centres: Sequence[Point]) -> list[list[tuple[int, float]]]:
    """Few lines along u or v that hold all the points. Each is given as its equal choices of coordinate and value."""
    lines, left = [], list(centres)
    while left:
        held = {(which, at): [it for it in left if it[which] == at] for each in left for which, at in enumerate(each)}
        most = max(held.values(), key=len)
        lines.append([line for line, points in held.items() if points == most])
        left = [each for each in left if each not in most]
    return lines
