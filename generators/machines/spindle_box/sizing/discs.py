"""The room that everything takes about its shaft, and how far apart that keeps the shafts."""

import itertools
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from generators.machines.spindle_box import practice
from generators.machines.spindle_box.sizing.clusters import GroupLayout
from generators.machines.spindle_box.sizing.gears import Gears
from generators.machines.spindle_box.sizing.spans import Span, joined
from generators.machines.spindle_box.sizing.spindle_unit import SPINDLE_COVER
from generators.machines.spindle_box.sizing.stacks import BoxSizes, Stacks

BOSS_RIM = 5.0  # of metal that a bore in an inner wall keeps to itself
COVER_THICKNESS = 14.0  # at most, of a splined shaft's cover
SPINDLE_PASSAGE = 4.0  # round the spindle where it passes an inner wall
FLYWHEEL_UNDER_ROOTS = 4.0  # on the diameter, so that the hob runs out over it


class Disc(NamedTuple):
    """`meshes` are the pairs whose other gear it is meant to meet or pass. A `loose` part is lowered in."""

    shaft: int
    span: Span
    radius: float
    meshes: frozenset[str] = frozenset()
    loose: bool = False


def discs(stacks: Stacks, gears: Gears, sizes: BoxSizes, brake_diameter: float) -> Iterator[Disc]:
    """All that lies inside the housing or in its walls."""
    for layout in stacks.layouts:
        yield from _gear_discs(layout, gears, sizes)
    for shaft, places in stacks.bearings.items():
        unit = sizes.shafts[shaft]
        yield Disc(shaft, Span(places[0].bore.end, places[-1].bore.start), unit.spline.major / 2)
        for place in places:
            if stacks.is_outer(place.wall):
                cover = Span(-COVER_THICKNESS, 0) if place.side < 0 else Span(0, COVER_THICKNESS).moved(stacks.length)
                yield Disc(shaft, joined([place.bore, cover]), unit.flange.diameter / 2 - 1)
            else:
                yield Disc(shaft, place.bore, place.bearing.outside / 2 + BOSS_RIM)
    if stacks.brake:
        yield Disc(0, stacks.brake, brake_diameter / 2, loose=True)

    spindle = sizes.spindle
    last = gears.train.spindle
    walls = stacks.walls
    hubs = joined(each.hub for each in stacks.groups[-1].row(last))
    yield Disc(last, Span(spindle.rear_depth, hubs.start), spindle.body / 2 + SPINDLE_PASSAGE)
    yield Disc(last, Span(hubs.end, walls[-1].start), spindle.front_nut.swept_diameter / 2)
    yield Disc(last, Span(-SPINDLE_COVER, spindle.rear_depth), spindle.rear_flange.diameter / 2)
    yield Disc(last, Span(walls[-1].start, stacks.snout + SPINDLE_COVER), spindle.front_flange.diameter / 2)
    if spindle.supports > 2:
        yield Disc(last, walls[-2], spindle.middle.outside / 2 + BOSS_RIM)


def flywheel_diameter(gears: Gears, pair: str) -> float:
    return float(int(gears.pairs[pair].driven.root_diameter - FLYWHEEL_UNDER_ROOTS))


def hub_diameter(gears: Gears, sizes: BoxSizes, shaft: int, pair: str) -> float:
    if shaft != gears.train.spindle:
        return sizes.shafts[shaft].hub_diameter
    return sizes.spindle.take_off_hub if pair == "t1" else sizes.spindle.hub


def _gear_discs(layout: GroupLayout, gears: Gears, sizes: BoxSizes) -> Iterator[Disc]:
    """The gears of one cluster pass all their mates, and are judged by their travel instead."""
    for cluster in layout.clusters:
        names = frozenset(cluster.gears) | ({"r2"} if "r1" in cluster.gears else set())
        for name, span in cluster.gears.items():
            yield Disc(cluster.shaft, layout.swept(span), gears.pairs[name].driver.tip_diameter / 2, names, True)
        yield Disc(cluster.shaft, layout.swept(cluster.groove), cluster.jaw_diameter / 2, names, True)
        yield Disc(cluster.shaft, layout.swept(cluster.body), cluster.neck_diameter / 2, names, True)
    for fixed in layout.fixed:
        cut = gears.pairs[fixed.pair]
        names = frozenset(("r1", "r2") if fixed.pair == "r1" else (fixed.pair,))
        yield Disc(fixed.shaft, fixed.teeth, (cut.driver if fixed.drives else cut.driven).tip_diameter / 2, names, True)
        if fixed.flywheel:
            yield Disc(fixed.shaft, fixed.flywheel, flywheel_diameter(gears, fixed.pair) / 2, loose=True)
        radius = hub_diameter(gears, sizes, fixed.shaft, fixed.pair) / 2
        land = 0.0
        if unit := sizes.shafts.get(fixed.shaft):
            radius, land = unit.swept_diameter / 2, unit.circlip_land
        yield Disc(fixed.shaft, fixed.hub.widened(land), radius, frozenset() if layout.clusters else names, True)


def least_distances(all_discs: Sequence[Disc]) -> dict[frozenset[int], float]:
    """Between each two shafts."""
    least: dict[frozenset[int], float] = defaultdict(float)
    for a, b in itertools.combinations(all_discs, 2):
        if a.shaft != b.shaft and a.span.overlaps(b.span) and not a.meshes & b.meshes:
            shafts = frozenset((a.shaft, b.shaft))
            least[shafts] = max(least[shafts], a.radius + b.radius + practice.GEAR_GAP)
    return least
