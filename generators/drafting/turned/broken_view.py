"""Long parts drawn with their plain stretches broken out (ISO 128-3). The figures still give the true lengths."""

import itertools
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import shapely

from generators.drafting.canvas import Length
from generators.drafting.dimensions import Span
from generators.drafting.marks import Layer, Line
from generators.drafting.projected_view import ProjectedView, ViewCanvas
from generators.drafting.turned.plan import ViewPlan
from generators.parts.outline import Point
from generators.parts.slots import Keyway, Spline
from generators.parts.teeth import InvoluteTeeth, WormThread
from generators.solids.projection.camera import FAR

Stretch = tuple[float, float]

LARGEST_BROKEN_SCALE = 2.0
_LONGEST_ENLARGED = 350.0
_FEWEST_MARKED = 6  # surfaces of a shaft that is both enlarged and broken

# All on the paper.
_GAP = 3.0
_LEAST_KEPT = 56.0  # of a stretch that is broken
_LEAST_REMOVED = 30.0
_VIEW_LENGTHS = (280.0, 440.0, 620.0)  # that leave room for their annotations on A3, A2 and A1
_END_VIEW_MARGIN = 60.0


@dataclass(frozen=True)
class Shortening:
    """The stretches along the axis that are `removed`. Each is drawn as a `gap`, in the part's millimetres."""

    removed: tuple[Stretch, ...] = ()
    gap: float = 0.0

    def drawn(self, z: float) -> float:
        shares = ((min(max((z - low) / (high - low), 0), 1), high - low) for low, high in self.removed)
        return z - sum(share * (length - self.gap) for share, length in shares)

    def kept(self, low: float, high: float) -> list[Stretch]:
        """What is drawn of a stretch, the longest piece first."""
        edges = [-FAR, *(edge for stretch in self.removed for edge in stretch), FAR]
        pieces = ((max(low, start), min(high, end)) for start, end in zip(edges[::2], edges[1::2], strict=True))
        return sorted((each for each in pieces if each[0] <= each[1]), key=lambda each: each[0] - each[1])


def shortening_of(plan: ViewPlan, scale: float) -> Shortening:
    """Just enough to bring the view down to the smallest paper that it can reach."""
    worth_enlarging = plan.profile.length < _LONGEST_ENLARGED and plan.marked >= _FEWEST_MARKED
    if not plan.is_shaft or scale > (LARGEST_BROKEN_SCALE if worth_enlarging else 1):
        return Shortening()
    stretches = [it for it in _plain_stretches(plan) if (it[1] - it[0]) * scale >= _LEAST_KEPT + _LEAST_REMOVED]
    stretches.sort(key=lambda each: each[0] - each[1])
    spare = [(high - low) * scale - _LEAST_KEPT for low, high in stretches]
    end_views = sum(2 * plan.profile.radius * scale + _END_VIEW_MARGIN for view in plan.cross_views if view.end)
    whole = plan.profile.length * scale + end_views
    target = next((each for each in _VIEW_LENGTHS if whole - sum(spare) <= each), 0.0)
    excess, removed = whole - target, []
    for (low, high), room in zip(stretches, spare, strict=True):
        if excess > 0:
            cut = min(room, max(excess, _LEAST_REMOVED))
            half = (cut + _GAP) / scale / 2
            removed.append(((low + high) / 2 - half, (low + high) / 2 + half))
            excess -= cut
    return Shortening(tuple(sorted(removed)), _GAP / scale)


def _plain_stretches(plan: ViewPlan) -> list[Stretch]:
    """Those over which the cross-section stays the same."""
    profile = plan.profile
    busy = [(z, z) for z in (*profile.levels, *(edge for each in plan.opened for edge in each if abs(edge) < FAR))]
    busy += [each.span for each in profile.cones] + [each.span for each in profile.grooves]
    busy += [each.span for each in plan.millings]
    busy += [(z - each.width, z + each.width) for each in plan.drillings for z in each.span]
    for feature in plan.part.features:
        if isinstance(feature, Keyway | Spline):
            busy += [(z - feature.width / 2, z + feature.width / 2) for z in profile.span_of(feature)]
        elif isinstance(feature, InvoluteTeeth):
            busy.append((feature.start, feature.start + feature.width))
        elif isinstance(feature, WormThread):
            busy += [(z, z) for z in (feature.start, feature.reference, feature.start + feature.length)]
    busy.sort()
    reached = itertools.accumulate((high for _, high in busy), max)
    return [(end, start) for end, (start, _) in zip(reached, busy[1:], strict=False) if start > end]


class BrokenCanvas(ViewCanvas):
    """It takes true coordinates, and leaves out what lies in the removed stretches."""

    def __init__(self, view: ProjectedView, scale: float, language: str, shortening: Shortening) -> None:
        self.shortening = shortening
        self._removed = shapely.union_all([shapely.box(low, -FAR, high, FAR) for low, high in shortening.removed])
        super().__init__(view, scale, language)

    def at(self, point: Point) -> Point:
        return super().at((self.shortening.drawn(point[0]), point[1]) if self.shortening.removed else point)

    def line(self, points: Iterable[Point], layer: Layer = Layer.OUTLINE) -> None:
        if not self.shortening.removed:
            super().line(points, layer)
            return
        for piece in shapely.get_parts(shapely.LineString(list(points)) - self._removed):
            if not piece.is_empty:
                super().line(piece.coords, layer)

    def shown(self, region: shapely.Geometry) -> shapely.Geometry:
        return region - self._removed if self.shortening.removed else region

    def break_line(self, z: float, radius: float) -> None:
        """The thin line with a zigzag that bounds a break or a local section."""
        x, top = self.at((z, radius))
        jog, middle = min(1.0, top / 8), 0.6 * top
        zigzag: Sequence[Point] = (
            (x, middle - jog),
            (x + jog, middle - jog / 2),
            (x - jog, middle + jog / 2),
            (x, middle + jog),
        )
        self.marks.append(Line(((x, -top - jog), *zigzag, (x, top + jog)), Layer.THIN))

    def _span(self, length: Length) -> Span:
        """A length across a break has a scale of its own."""
        span = super()._span(length)
        is_shortened = span.length < length.value * self.scale - 1e-6
        return replace(span, scale=span.length / length.value) if is_shortened else span
