"""What each view of an assembly shows, at what scale, and where its balloons stand.

Nothing here depends on language or paper, so the item numbers that follow from it do not either.
"""

import functools
import math
from collections import Counter
from dataclasses import dataclass

import numpy as np

from generators.drafting.assembly.balloons import RADIUS, Balloon, landing_places, seated
from generators.drafting.assembly.callouts import length_of, size_of
from generators.drafting.assembly.threads import with_crests
from generators.drafting.assembly.views import AssemblyView, default_views, project_local_section, project_view
from generators.drafting.block import BOTTOM, LEFT, RIGHT, TOP
from generators.drafting.canvas import Length
from generators.drafting.dimensions import FIRST_TIER, TIER
from generators.drafting.layout import SCALES
from generators.drafting.ledger import Size
from generators.drafting.marks import Box, dot
from generators.drafting.projected_view import overall, plane_marks
from generators.parts.assembly import Assembly
from generators.parts.outline import Point
from generators.solids.projection.body import body_of
from generators.solids.projection.facets import Array

LARGEST_VIEW = (1000.0, 680.0)  # on the paper
ROOM_FOR_VIEWS = 0.2e6  # mm² of paper that the views may fill before those from outside are drawn smaller
SMALLEST_LOCAL = 45.0  # on the paper
FULL_SIZE_FROM = 110.0  # the length of an assembly that needs no enlarging
PLAINLY_SEEN = 0.35  # mm of paper round the dot of a leader


@dataclass(frozen=True, eq=False)
class ScaledView:
    """A scene as it is drawn. `parent` is the scene in which its cutting plane or its arrow is marked."""

    scene: AssemblyView
    scale: float
    parent: AssemblyView | None
    lengths: tuple[Length, ...]
    balloons: tuple[Balloon, ...]


@dataclass(frozen=True, eq=False)
class AssemblyPlan:
    """`assembly` is as it is drawn. `sizes` are those that its views ask for."""

    assembly: Assembly
    scale: float
    figures: tuple[ScaledView, ...]
    sizes: tuple[Size, ...]

    @property
    def order(self) -> tuple[str, ...]:
        """Part ids by item number: view after view, clockwise round each."""
        shown = (balloon.part for figure in self.figures for balloon in figure.balloons)
        return tuple(dict.fromkeys((*shown, *(part.id for part in self.assembly.parts))))


@functools.lru_cache(maxsize=1)
def plan_of(assembly: Assembly) -> AssemblyPlan:
    assembly = with_crests(assembly)
    scenes = [project_view(assembly, view) for view in assembly.views or default_views(assembly)]
    scenes = [scene for scene in scenes if len(scene.projected.lines)]
    scale = _main_scale(scenes, len(assembly.parts))
    scales = _scales(scenes, scale)
    dots = _share_out_items(assembly, scales, scale)
    parents = {scene: _parent(scene, list(scales)) for scene in scales}
    figures: list[ScaledView] = []
    sizes = []
    for count, (scene, own) in enumerate(scales.items(), 1):
        asked = [
            (each, size_of(each, f"size {row} of view {count}")) for row, each in enumerate(scene.view.callouts, 1)
        ]
        sizes += [size for _, size in asked]
        lengths = [length for callout, size in asked if (length := length_of(callout, scene.projected, size))]
        lengths += _overall(scene, lengths, [each for figure in figures for each in figure.lengths], count == 1)
        marked = [
            box
            for other in scales
            if parents[other] is scene
            for box in plane_marks(scene.projected, other.projected, own)
        ]
        on_paper = {name: points * own for name, points in dots[scene].items()}
        balloons = seated(on_paper, _ring(scene, own, lengths), marked)
        figures.append(ScaledView(scene, own, parents[scene], tuple(lengths), balloons))
    return AssemblyPlan(assembly, scale, tuple(figures), tuple(sizes))


def _main_scale(scenes: list[AssemblyView], items: int) -> float:
    """The more items there are, the more paper the largest view gets."""
    extents = [each.projected.extent for each in ([it for it in scenes if it.projected.camera.cuts] or scenes)]
    width, height = np.max([(each.width, each.height) for each in extents], axis=0)
    wanted = 130 + 105 * math.sqrt(items)
    breadth = max(1.25 * math.sqrt(each.width * each.height) for each in extents)
    limit = min(wanted / max(breadth, width / 2, height / 2), LARGEST_VIEW[0] / width, LARGEST_VIEW[1] / height)
    return _standard(min(limit, 1) if max(width, height) > FULL_SIZE_FROM else limit)


def _scales(scenes: list[AssemblyView], scale: float) -> dict[AssemblyView, float]:
    crowded = (
        sum(each.projected.extent.width * each.projected.extent.height for each in scenes) * scale**2 > ROOM_FOR_VIEWS
    )
    scales = {}
    for scene in scenes:
        box, lesser = scene.projected.extent, crowded and not scene.projected.camera.cuts and scene is not scenes[0]
        scales[scene] = _standard(min(scale * 0.9**lesser, LARGEST_VIEW[0] / box.width, LARGEST_VIEW[1] / box.height))
    return scales


def _standard(limit: float) -> float:
    return next((scale for scale in SCALES if scale <= limit), SCALES[-1])


def _share_out_items(
    assembly: Assembly, scales: dict[AssemblyView, float], scale: float
) -> dict[AssemblyView, dict[str, Array]]:
    """Each item goes to the view that shows it best. Where none shows it plainly, `scales` gains a local section."""
    instances = assembly.instances
    places = {scene: landing_places(scene.projected, instances, own) for scene, own in scales.items()}
    for part in sorted(assembly.parts, key=lambda part: -np.ptp(body_of(part).corners, axis=0).max()):
        if not any(each[part.id][0] >= PLAINLY_SEEN for each in places.values() if part.id in each):
            scene = project_local_section(assembly, next(each for each in instances if each.part.id == part.id))
            least = max(SMALLEST_LOCAL / max(scene.projected.extent.width, scene.projected.extent.height), scale)
            scales[scene] = min((each for each in SCALES if each >= least), default=SCALES[0])
            places[scene] = landing_places(scene.projected, instances, scales[scene])
    dots: dict[AssemblyView, dict[str, Array]] = {scene: {} for scene in scales}
    subjects = {scene.subject.part.id: scene for scene in scales if scene.subject}

    def merit(scene: AssemblyView, name: str) -> tuple[bool, bool, float]:
        score = places[scene][name][0]
        plain = scene.subject is None and score >= PLAINLY_SEEN
        return subjects.get(name) is scene, plain, score - 0.004 * len(dots[scene])

    for part in assembly.parts:
        if showing := [scene for scene in scales if part.id in places[scene]]:
            scene = max(showing, key=functools.partial(merit, name=part.id))
            dots[scene][part.id] = places[scene][part.id][1]
    return dots


def _parent(scene: AssemblyView, scenes: list[AssemblyView]) -> AssemblyView | None:
    """An outside view if possible. The first view from outside is the one that the others are found from."""
    outside = [each for each in scenes if not each.projected.camera.cuts]
    if scene in outside[:1] and any(
        each.projected.camera.cuts and scene.projected.can_locate(each.projected) for each in scenes
    ):
        return None
    able = [each for each in scenes if not each.subject and each.projected.can_locate(scene.projected)]
    return min(
        able, key=lambda each: (each.projected.camera.cuts, each.projected.turn_to(scene.projected) != 0), default=None
    )


def _overall(scene: AssemblyView, own: list[Length], before: list[Length], first: bool) -> list[Length]:
    """Each overall size once. A view may come to have a sheet to itself, so only a local one goes without a size."""
    if scene.subject:
        return []
    projected, given = scene.projected, [each.value for each in (*own, *before)]
    whole = first or not projected.camera.cuts
    sizes = overall(projected.lines.reshape(-1, 2), (BOTTOM,) if projected.path else (BOTTOM, LEFT))
    new = [each for each in sizes if whole and all(abs(each.value - value) > 0.06 for value in given)]
    return new if new or own else sizes[:1]


def _ring(scene: AssemblyView, scale: float, lengths: list[Length]) -> Box:
    """Balloons stand beyond the tiers of dimensions."""
    box, sides = scene.projected.crop or scene.projected.extent, (LEFT, BOTTOM, RIGHT, TOP)
    tiers: Counter[Point] = Counter(max(sides, key=functools.partial(dot, it.side)) for it in lengths if not it.slide)
    left, bottom, right, top = (
        RADIUS + (FIRST_TIER + TIER * tiers[side] + 1 if tiers[side] else 5 if scene.projected.crop else 12)
        for side in sides
    )
    return Box(box.left * scale - left, box.bottom * scale - bottom, box.right * scale + right, box.top * scale + top)
