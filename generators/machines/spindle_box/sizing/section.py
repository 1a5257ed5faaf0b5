"""The cross-section of the box: of the most compact folds, one whose clusters can all be reached, with its walls."""

import itertools
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from generators.errors import refusal
from generators.machines.spindle_box import practice
from generators.machines.spindle_box.kinematics.task import Task
from generators.machines.spindle_box.sizing import linkage
from generators.machines.spindle_box.sizing.discs import Disc
from generators.machines.spindle_box.sizing.drips import Drip, bearing_drips, gear_drips
from generators.machines.spindle_box.sizing.fold import OIL_DROP, Distances, FoldLimits, bulk, folds
from generators.machines.spindle_box.sizing.gears import Gears
from generators.machines.spindle_box.sizing.linkage import Lever
from generators.machines.spindle_box.sizing.mounting import BedFoot, Foot
from generators.machines.spindle_box.sizing.reaching import UP, Bar, CrossSection, Radii, place_levers
from generators.machines.spindle_box.sizing.spans import FAR, Span
from generators.machines.spindle_box.sizing.stacks import BOSS_HEIGHT, Stacks
from generators.parts.bought.pipework import STRAINER_LENGTH, Pump, strainer

REAR_GAP = 14.0  # so that a gear passes the rim under the lid
FRONT_GAP = 28.0  # and the bosses and collars of the levers
TOP_GAP = 28.0  # for the oil tray
DEEPEST_DIP = 15.0  # fast gears deeper in the oil would churn it
LOWEST_ROD = 15.0  # over the oil
STRAINER_DRAW = 28.0  # out of its thread and clear of the rim
GLASS_ROOM = 20.0
FOLDS_COMPARED = 3
FOLDS_TRIED = 40
UNLIKE = 20.0  # by which the shafts of a fold must lie off those of each that was tried, in the mean


@dataclass(frozen=True, kw_only=True)
class Sump:
    """`height` is the spindle's axis over the sole. `oil` and the pump's `suction` are levels from that axis."""

    foot: Foot
    least_height: float
    height: float
    oil: float
    pump: Pump
    suction: float
    holes: int


@dataclass(frozen=True, kw_only=True)
class BoxSection:
    """`centres` go by shaft. `front` and `rear` are the walls' inner faces, and `top` is the lid's seat.

    `pump` is the x of the pump on the rear wall. `drips` go by the names of the bearings and the pairs.
    """

    centres: tuple[complex, ...]
    levers: tuple[Lever, ...]
    drips: Mapping[str, Drip]
    front: float
    rear: float
    top: float
    pump: float = 0.0


def fold_box(
    task: Task,
    gears: Gears,
    stacks: Stacks,
    discs: Sequence[Disc],
    least: Distances,
    sump: Sump,
    lowest_input: float,
    rod: float,
) -> BoxSection:
    floor = task.floor - sump.height
    rail = sump.foot.rail_height if isinstance(sump.foot, BedFoot) else 0.0
    drops = [Span(x, x).widened(OIL_DROP) for x in stacks.funnels]
    passed = [disc for disc in discs if any(disc.span.overlaps(drop) for drop in drops)]
    limits = FoldLimits(
        lowest=max(sump.oil - DEEPEST_DIP, floor + practice.WALL_GAP + rail),
        lowest_input=lowest_input,
        belted=task.belted,
        funnels={
            shaft: max((disc.radius for disc in passed if disc.shaft == shaft), default=-OIL_DROP)
            for shaft in gears.train.shafts
        },
    )
    rows = folds(gears.train, gears.distances, least, discs, limits)

    radii = Radii(discs)

    def reachable() -> Iterator[tuple[BoxSection, CrossSection]]:
        for row in itertools.islice(_unlike(rows), FOLDS_TRIED):
            bars = [Bar(0j, UP, OIL_DROP, drop) for drop in drops]
            inside = CrossSection(tuple(map(complex, row)), radii, stacks, sump.oil + LOWEST_ROD, bars)
            levers = place_levers(inside, rod) if bearing_drips(inside, task.wall) else None
            if levers is not None and (drips := bearing_drips(inside, task.wall)):
                yield _walled(inside, levers, sump.foot, drips), inside

    found = list(itertools.islice(reachable(), FOLDS_COMPARED))
    if not found:
        problem = "however the shafts are folded, a gear touches a foreign shaft or hides a cluster from its fork"
        cure = "Make the groups more alike in size, or leave teeth and modules open."
        if not task.belted:
            cure = 'Set drive.input to "belt", since a flanged motor needs more room, or leave teeth and modules open.'
        raise refusal("drive.teeth", problem, cure)
    best, inside = min(found, key=lambda each: float(bulk(each[0].front, each[0].rear, each[0].top - floor)))
    pump, rear = _pump_place(task, inside, sump, best.rear)
    levers = linkage.with_handles(best.levers, sump.oil + GLASS_ROOM)
    return replace(best, levers=levers, drips={**best.drips, **gear_drips(inside, gears)}, rear=rear, pump=pump)


def _unlike(rows: np.ndarray) -> Iterator[np.ndarray]:
    """Neighbouring folds are nearly alike, and would fail alike."""
    while len(rows):
        yield rows[0]
        rows = rows[np.abs(rows - rows[0]).mean(1) >= UNLIKE]


def _walled(inside: CrossSection, levers: Sequence[Lever], foot: Foot, drips: Mapping[str, Drip]) -> BoxSection:
    circles = [(centre, radius) for _, centre, radius in inside.circles(Span(-FAR, FAR))]
    forks = [fork for lever in levers for fork in lever.forks]
    hubs = [(fork.rod, fork.hub_diameter / 2 + linkage.PLUNGER_PROUD) for fork in forks]
    floor_width = foot.half_width if isinstance(foot, BedFoot) else 0.0
    fronts = [centre.real - radius - (FRONT_GAP if levers else REAR_GAP) for centre, radius in circles + hubs]
    fronts += [fork.crank.start - linkage.LEVER_BOSS_HEIGHT for fork in forks]
    rears = [centre.real + radius for centre, radius in circles + hubs] + [fork.crank.end for fork in forks]
    tops = [centre.imag + radius for centre, radius in circles + hubs]
    tops += [lever.z + linkage.CRANK_HUB / 2 for lever in levers]
    return BoxSection(
        centres=tuple(inside.centres),
        levers=tuple(levers),
        drips=drips,
        front=float(math.floor(min(*fronts, -floor_width))),
        rear=float(math.ceil(max(max(rears) + REAR_GAP, floor_width))),
        top=float(math.ceil(max(tops) + TOP_GAP)),
    )


def _pump_place(task: Task, inside: CrossSection, sump: Sump, rear: float) -> tuple[float, float]:
    """Its x, as near the nose as its strainer finds room; and the rear wall, which is moved out if it finds none."""
    stacks = inside.stacks
    radius = strainer(sump.pump.size.port, task.wall).head / 2
    margin = (
        sump.pump.size.flange / 2
        + BOSS_HEIGHT
        + (2 * task.wall if isinstance(sump.foot, BedFoot) else sump.foot.length)
    )
    last = math.floor(max(stacks.length - margin, stacks.length / 2))
    places = [float(x) for x in range(last, min(math.ceil(margin), last) - 1, -10)]
    clear = [x for x in places if not any(wall.overlaps(Span(x, x).widened(radius + 4)) for wall in stacks.walls[1:-1])]
    for wall in itertools.count(rear, 10.0):
        mouth = np.array([complex(wall, sump.suction)])
        for x in clear or places:
            span = Span(x, x).widened(radius)
            has_room = inside.is_free(mouth, mouth - STRAINER_LENGTH + radius / 2, radius, span)[0]
            if has_room and _strainer_goes_in(inside, mouth, span):
                return x, wall
    raise AssertionError("a wall that is far enough out always leaves room")


def _strainer_goes_in(inside: CrossSection, mouth: np.ndarray, span: Span) -> bool:
    """It is lowered in before the shafts, when only the bosses of the end walls are in its way."""
    tip = mouth - STRAINER_LENGTH - STRAINER_DRAW
    for wall in inside.stacks.walls[0], inside.stacks.walls[-1]:
        under_bosses = Span(max(wall.start + 1, span.start), min(wall.end - 1, span.end))
        if wall.overlaps(span) and not inside.is_free(tip, tip + UP, radius=0.0, span=under_bosses)[0]:
            return False
    return True
