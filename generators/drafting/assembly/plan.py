"""What each view of an assembly shows, at what scale, and where its balloons stand.

Nothing here depends on language or paper, so the item numbers that follow from it do not either.
"""

import functools
import math
from collections import Counter
from dataclasses import dataclass

import numpy as np

from generators.drafting.assembly.balloons import RADIUS, Balloon, seated
from generators.drafting.assembly.broken_out import OpenedView
from generators.drafting.assembly.callouts import length_of, size_of
from generators.drafting.assembly.items import share_out_items, show_every_item
from generators.drafting.assembly.threads import with_crests
from generators.drafting.assembly.views import AssemblyView, default_views, project_view, with_outside_view
from generators.drafting.block import BOTTOM, LEFT, RIGHT, TOP
from generators.drafting.canvas import Length
from generators.drafting.dimensions import FIRST_TIER, TIER
from generators.drafting.frame import A2
from generators.drafting.layout import IN_BETWEEN, SCALES
from generators.drafting.ledger import Size
from generators.drafting.marks import LARGE_LETTERING, Box, around, dot
from generators.drafting.projected_view import overall, plane_marks
from generators.parts.assembly import Assembly
from generators.parts.outline import Point

# On the paper.
LARGEST_VIEW = (1000.0, 690.0)
ROOM_FOR_VIEWS = 0.2e6  # mm² that the views may fill before those from outside are drawn smaller
_ROUND_A_VIEW = 80.0  # that dimensions, balloons and title add to its width and height
_AREA_OF_ITEM = 1400.0  # mm² for its row in the parts list and its share of the notes
_USABLE = 0.7  # the share of a sheet that can be filled

MANY_ITEMS = 80
FULL_SIZE_FROM = 110.0  # the length of an assembly that needs no enlarging


@dataclass(frozen=True, eq=False)
class ScaledView:
    """A view as it is `drawn`, with its broken-out sections. `parent` is where its cutting plane or arrow is marked."""

    view: AssemblyView
    drawn: OpenedView
    scale: float
    parent: AssemblyView | None
    lengths: tuple[Length, ...]
    balloons: tuple[Balloon, ...]


@dataclass(frozen=True, eq=False)
class AssemblyPlan:
    """`assembly` is as it is drawn. `sizes` are those that its views ask for. `lettering` magnifies all annotation."""

    assembly: Assembly
    scale: float
    lettering: float
    scaled_views: tuple[ScaledView, ...]
    sizes: tuple[Size, ...]

    @property
    def order(self) -> tuple[str, ...]:
        """Part ids by item number: view after view, clockwise round each."""
        shown = (balloon.part for scaled in self.scaled_views for balloon in scaled.balloons)
        return tuple(dict.fromkeys((*shown, *(part.id for part in self.assembly.parts))))


@functools.lru_cache(maxsize=1)
def plan_of(assembly: Assembly, reductions: int = 0) -> AssemblyPlan:
    """With `reductions` it is drawn that many scales smaller than would suit it."""
    assembly = with_crests(assembly)
    items = len(assembly.parts)
    wanted = with_outside_view(assembly.views or default_views(assembly), items)
    views = [view for each in wanted if len((view := project_view(assembly, each)).projected.lines)]
    scale = _main_scale(views, items, reductions)
    scales = _scales(views, scale)
    lettering = _lettering(scales, items)
    shown = show_every_item(assembly, scales, scale)
    dots = share_out_items(assembly, shown)
    parents = {each.view: _parent(each.view, views) for each in shown}
    scaled_views: list[ScaledView] = []
    sizes, asked = _callouts(views)
    for count, each in enumerate(shown, 1):
        view, drawn_at = each.view, each.scale / lettering
        lengths = asked.get(view, [])
        lengths += _overall(view, lengths, [it for scaled in scaled_views for it in scaled.lengths], count == 1)
        located = (other for other, parent in parents.items() if parent is view and not other.subject)
        marked = [box for other in located for box in plane_marks(view.projected, other.projected, drawn_at)]
        on_paper = {name: points * drawn_at for name, points in dots[each].items()}
        balloons = seated(on_paper, _ring(_outline_of(each.drawn), drawn_at, lengths, view.subject is not None), marked)
        scaled_views.append(ScaledView(view, each.drawn, each.scale, parents[view], tuple(lengths), balloons))
    return AssemblyPlan(assembly, scale, lettering, tuple(scaled_views), tuple(sizes))


def _callouts(views: list[AssemblyView]) -> tuple[list[Size], dict[AssemblyView, list[Length]]]:
    """The sizes that are asked for, and their dimensions. One that its own view does not show true goes to another."""
    sizes = []
    lengths: dict[AssemblyView, list[Length]] = {}
    for count, view in enumerate(views, 1):
        for row, callout in enumerate(view.definition.callouts, 1):
            sizes.append(size_of(callout, f"size {row} of view {count}"))
            cut = (it for it in views if it.projected.cutting(callout.start) and it.projected.cutting(callout.end))
            for each in (view, *cut, *(it for it in views if not it.projected.camera.cuts)):
                if length := length_of(callout, each.projected, sizes[-1]):
                    lengths.setdefault(each, []).append(length)
                    break
    return sizes, lengths


def _lettering(scales: dict[AssemblyView, float], items: int) -> float:
    """Large where the drawing will not go onto an A2."""
    sizes = [
        (view.projected.extent.width * scale + _ROUND_A_VIEW, view.projected.extent.height * scale + _ROUND_A_VIEW)
        for view, scale in scales.items()
    ]
    area = sum(width * height for width, height in sizes) + _AREA_OF_ITEM * items
    room = A2.border
    fits = area < _USABLE * room.width * room.height and all(w < room.width and h < room.height for w, h in sizes)
    return 1.0 if fits else LARGE_LETTERING


def _main_scale(views: list[AssemblyView], items: int, reductions: int) -> float:
    """The more items there are, the more paper the largest view gets."""
    extents = [each.projected.extent for each in ([it for it in views if it.projected.camera.cuts] or views)]
    width, height = np.max([(each.width, each.height) for each in extents], axis=0)
    wanted = 130 + 105 * math.sqrt(items)
    breadth = max(1.25 * math.sqrt(each.width * each.height) for each in extents)
    limit = min(wanted / max(breadth, width / 2, height / 2), LARGEST_VIEW[0] / width, LARGEST_VIEW[1] / height)
    limit = min(limit, 1) if max(width, height) > FULL_SIZE_FROM else limit
    offered = sorted((*SCALES, *(IN_BETWEEN if items >= MANY_ITEMS else ())), reverse=True)
    small_enough = [scale for scale in offered if scale <= limit] or offered[-1:]
    return small_enough[min(reductions, len(small_enough) - 1)]


def _scales(views: list[AssemblyView], scale: float) -> dict[AssemblyView, float]:
    area = sum(each.projected.extent.width * each.projected.extent.height for each in views) * scale**2
    # Where the main view is from outside too, the others belong in projection with it.
    crowded = area > ROOM_FOR_VIEWS * (1 if views[0].projected.camera.cuts else 2)
    scales = {}
    for view in views:
        box, lesser = view.projected.extent, crowded and not view.projected.camera.cuts and view is not views[0]
        limit = min(scale * 0.9**lesser, LARGEST_VIEW[0] / box.width, LARGEST_VIEW[1] / box.height)
        scales[view] = scale if limit >= scale else _standard(limit)
    return scales


def _standard(limit: float) -> float:
    return next((scale for scale in SCALES if scale <= limit), SCALES[-1])


def _parent(view: AssemblyView, views: list[AssemblyView]) -> AssemblyView | None:
    """An outside view if possible. The first view from outside is the one that the others are found from."""
    outside = [each for each in views if not each.projected.camera.cuts]
    if view in outside[:1] and any(
        each.projected.camera.cuts and view.projected.can_locate(each.projected) for each in views
    ):
        return None
    able = [
        each
        for each in views
        if not (each.subject or each.definition.extent) and each.projected.can_locate(view.projected)
    ]
    return min(
        able, key=lambda each: (each.projected.camera.cuts, each.projected.turn_to(view.projected) != 0), default=None
    )


def _overall(view: AssemblyView, own: list[Length], before: list[Length], first: bool) -> list[Length]:
    """Each overall size once. A view may come to have a sheet to itself, so only a local one goes without a size."""
    if view.subject or (view.definition.extent and own):
        return []
    projected, given = view.projected, [each.value for each in (*own, *before)]
    whole = first or not projected.camera.cuts
    sizes = overall(projected.lines.reshape(-1, 2), (BOTTOM,) if projected.path else (BOTTOM, LEFT))
    new = [each for each in sizes if whole and all(abs(each.value - value) > 0.06 for value in given)]
    return new if new or own else sizes[:1]


def _outline_of(view: OpenedView) -> Box:
    lines = [each.bounds for each in view.break_lines if not each.is_empty]
    return around(corner for box in (view.extent, *lines) for corner in Box(*box).corners)


def _ring(box: Box, scale: float, lengths: list[Length], is_local: bool) -> Box:
    """Balloons stand beyond the tiers of dimensions."""
    sides = LEFT, BOTTOM, RIGHT, TOP
    tiers: Counter[Point] = Counter(max(sides, key=functools.partial(dot, it.side)) for it in lengths if not it.slide)
    left, bottom, right, top = (
        RADIUS + (FIRST_TIER + TIER * tiers[side] + 1 if tiers[side] else 5 if is_local else 12) for side in sides
    )
    return Box(box.left * scale - left, box.bottom * scale - bottom, box.right * scale + right, box.top * scale + top)
