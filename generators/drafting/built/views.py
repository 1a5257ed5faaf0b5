"""Choosing the fewest views that show all that is demanded."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from generators.drafting.built.demands import Demand, Diameter, Plane
from generators.drafting.projected_view import ProjectedView
from generators.parts.outline import Point
from generators.parts.part import Part
from generators.parts.space import Axis, X, Y, Z
from generators.solids.projection.body import body_of
from generators.solids.projection.camera import Camera, developed
from generators.solids.projection.scene import Piece, project

# Front, plan and left view come first. The z axis points up wherever it is seen.
RIGHTS = {Y: X, -Z: X, X: -Y, -X: Y, Z: X, -Y: -X}
PRINCIPAL = 3
MANY_DEMANDS = 60  # from which a part is hard to picture without its three principal views
MOST_BORES_IN_A_PATH = 7


class Viewfinder:
    """`views` are the chosen views, `shown` what each is to annotate, and `unseen` what no view could show."""

    def __init__(self, part: Part, demands: Sequence[Demand]) -> None:
        self._pieces, self._demands = [Piece(part)], demands
        self._taken: dict[Camera, ProjectedView] = {}
        self._merits: dict[tuple[ProjectedView, int], float] = {}
        self.views: list[ProjectedView] = []
        self._open = set(range(len(demands)))
        outside = [self._shot(Camera(sight, right)) for sight, right in RIGHTS.items()]
        self._cut_bores()
        if len(demands) >= MANY_DEMANDS:
            for view in outside[:PRINCIPAL]:
                self._choose(max(view, outside[list(RIGHTS).index(-view.camera.sight)], key=self._gain))
        self._cover(outside)
        for index in sorted(self._open):
            for plane in demands[index].planes(body_of(part)):
                if index in self._open:
                    self._cover([each for each in self._sections(plane) if self._merit(each, index)])
        self._drop_needless()
        self._add_parents(outside)
        self.shown: dict[ProjectedView, list[Demand]] = {view: [] for view in self.views}
        for index, demand in enumerate(demands):
            if index not in self._open:
                self.shown[max(self.views, key=lambda view: self._merit(view, index))].append(demand)
        self.unseen = [demands[index] for index in sorted(self._open)]

    def _shot(self, camera: Camera) -> ProjectedView:
        if camera not in self._taken:
            self._taken[camera] = ProjectedView((project(self._pieces, camera),))
        return self._taken[camera]

    def turn_into_projection(self, main: ProjectedView) -> None:
        """Roll one view beside `main` and one above or below it until they line up with it."""
        for way in (main.camera.right, main.camera.up):
            able = [view for view in self.shown if view.looks_along(way)]
            if view := max(able, key=lambda each: len(self.shown[each]), default=None):
                right = view.camera.sight.cross(main.camera.up) if way == main.camera.right else main.camera.right
                demands = self.shown.pop(view)
                self.shown[self._shot(replace(view.camera, right=right))] = demands

    def _sections(self, plane: Plane) -> list[ProjectedView]:
        """The cut seen from either side."""
        normal, point = plane
        origin = normal * point.dot(normal)
        sights = (sight for sight in RIGHTS if abs(sight.dot(normal)) > 0.5)
        return [self._shot(Camera(sight, RIGHTS[sight], origin, cuts=True)) for sight in sights]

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

    def _cut_bores(self) -> None:
        """A plane through as many axes as it can hold, or one developed section where they stand in no line."""
        bores = [each.band for each in self._demands if isinstance(each, Diameter) and each.in_section]
        for axis in reversed(Axis):
            centres = list(dict.fromkeys(band.centre for band in bores if band.axis is axis))
            if len(_lines_through(centres)) > 2 and len(centres) <= MOST_BORES_IN_A_PATH:
                self._choose(self._developed(axis, centres))
                continue
            across = [each.direction for each in Axis if each is not axis]
            for options in _lines_through(centres):
                planes = [(across[which], across[which] * at) for which, at in options]
                self._choose(max((view for plane in planes for view in self._sections(plane)), key=self._gain))

    def _developed(self, axis: Axis, centres: Sequence[Point]) -> ProjectedView:
        order = min(itertools.permutations(centres), key=lambda it: round(sum(map(math.dist, it, it[1:])), 3))
        path = tuple(axis.point(*centre, 0) for centre in order)
        pictures = []
        for camera in developed(path, axis.direction):
            picture = project(self._pieces, camera)
            # Behind an oblique cut only the faces across the axes appear true.
            true = (np.ptp(picture.lines[:, :, 0], axis=1) < 1e-3) | (np.abs(picture.lines[:, :, 2]).max(axis=1) < 1e-3)
            pictures.append(picture.only(true))
        return ProjectedView(tuple(pictures), path)

    def _drop_needless(self) -> None:
        """A later section may show all that an earlier view was taken for."""
        for view in self.views[::-1]:
            others = [each for each in self.views if each is not view]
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


def _lines_through(centres: Sequence[Point]) -> list[list[tuple[int, float]]]:
    """Few lines along u or v that hold all the points. Each is given as its equal choices of coordinate and value."""
    lines, left = [], list(centres)
    while left:
        held = {(which, at): [it for it in left if it[which] == at] for each in left for which, at in enumerate(each)}
        most = max(held.values(), key=len)
        lines.append([line for line, points in held.items() if points == most])
        left = [each for each in left if each not in most]
    return lines
