"""Where the gears of one group lie along their shafts, in the narrow arrangement."""

import itertools
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from generators.machines.spindle_box.sizing.gears import CutPair, Gears
from generators.machines.spindle_box.sizing.spans import Span, joined
from generators.machines.spindle_box.sizing.spindle_unit import SpindleUnit
from generators.machines.spindle_box.sizing.units import ShaftUnit

SHAPER_GROOVE = 6.0
NEUTRAL = 3.0  # of travel with one pair out and the next not yet in
FORK_GROOVE, GROOVE_DEPTH, GROOVE_SHOULDER, COLLAR = 10.0, 5.0, 2.0, 4.0
JAW_RIM = 3.0  # of the fork beyond the collar
FLYWHEEL_WIDTH = 1.5  # face widths, by which the rim of a mill's large gear is drawn out


@dataclass(frozen=True, kw_only=True)
class Cluster:
    """Gears that slide as one, at the rear end of their travel. `gears` go by the names of their pairs."""

    name: str
    shaft: int
    gears: Mapping[str, Span]
    body: Span
    groove: Span
    collars: tuple[Span, Span]
    neck_diameter: float

    @property
    def collar_diameter(self) -> float:
        return self.neck_diameter + 2 * GROOVE_DEPTH

    @property
    def jaw_diameter(self) -> float:
        return self.collar_diameter + 2 * JAW_RIM

    def moved(self, distance: float) -> "Cluster":
        return replace(
            self,
            gears={name: span.moved(distance) for name, span in self.gears.items()},
            body=self.body.moved(distance),
            groove=self.groove.moved(distance),
            collars=(self.collars[0].moved(distance), self.collars[1].moved(distance)),
        )


@dataclass(frozen=True, kw_only=True)
class FixedGear:
    """The driving or driven gear of a `pair`. With a `flywheel`, its rim runs on over that span."""

    pair: str
    drives: bool
    shaft: int
    teeth: Span
    hub: Span
    flywheel: Span | None = None

    @property
    def name(self) -> str:
        return f"{self.pair}_driving" if self.drives else self.pair

    def moved(self, distance: float) -> "FixedGear":
        flywheel = self.flywheel.moved(distance) if self.flywheel else None
        return replace(self, teeth=self.teeth.moved(distance), hub=self.hub.moved(distance), flywheel=flywheel)


@dataclass(frozen=True)
class GroupLayout:
    """Slid by one of `shifts`, the clusters engage that position's pair. The hubs on one shaft butt on each other."""

    clusters: tuple[Cluster, ...]
    shifts: tuple[float, ...]
    fixed: tuple[FixedGear, ...]

    @property
    def travel(self) -> float:
        return max(self.shifts)

    @property
    def span(self) -> Span:
        return joined([*(self.swept(each.body) for each in self.clusters), *(each.hub for each in self.fixed)])

    def swept(self, span: Span) -> Span:
        return Span(span.start, span.end + self.travel)

    def row(self, shaft: int) -> list[FixedGear]:
        """The fixed gears on one shaft, from the rear."""
        return sorted((each for each in self.fixed if each.shaft == shaft), key=lambda each: each.hub)

    def moved(self, distance: float) -> "GroupLayout":
        clusters = tuple(each.moved(distance) for each in self.clusters)
        return GroupLayout(clusters, self.shifts, tuple(each.moved(distance) for each in self.fixed))


def lay_out_group(
    gears: Gears, index: int, shafts: Mapping[int, ShaftUnit], spindle: SpindleUnit, mirrored: bool, flywheel: bool
) -> GroupLayout:
    """From x = 0, with the lowest ratio towards the nose unless it is `mirrored`."""
    pairs = gears.group(index)
    first = pairs[0]
    clusters: tuple[Cluster, ...] = ()
    shifts: tuple[float, ...] = (0.0,)
    planes = {first.name: Span(0, first.face_width)}
    if len(pairs) > 1:
        clusters, shifts = _clusters(pairs, shafts, mirrored)
        spans = {name: span for each in clusters for name, span in each.gears.items()}
        planes = {each.name: spans[each.name].moved(shift) for each, shift in zip(pairs, shifts, strict=True)}
    if "r1" in planes:
        planes["r2"] = planes["r1"]
    fixed = [
        FixedGear(pair=name, drives=False, shaft=gears.pairs[name].pair.driven, teeth=span, hub=span)
        for name, span in planes.items()
    ]
    if not clusters:
        fixed.append(replace(fixed[0], drives=True, shaft=index))
    layout = GroupLayout(clusters, shifts, tuple(fixed))
    with_hubs: list[FixedGear] = []
    for shaft in dict.fromkeys(each.shaft for each in fixed):
        row = layout.row(shaft)
        with_hubs += _splined_hubs(row, shafts[shaft]) if shaft in shafts else _keyed_hubs(row, spindle, flywheel)
    layout = replace(layout, fixed=tuple(with_hubs))
    return layout.moved(-layout.span.start)


def _clusters(
    pairs: Sequence[CutPair], shafts: Mapping[int, ShaftUnit], mirrored: bool
) -> tuple[tuple[Cluster, ...], tuple[float, ...]]:
    """The fork's groove lies between two gears, where it passes no fixed gear but the smallest of a triple.

    A back gear's two driving gears stand as in a double cluster, but each on its own shaft.
    """
    width = pairs[0].face_width
    count = len(pairs)
    necks = {each.pair.driver: 0.0 for each in pairs}
    for shaft in necks:
        module = min(each.module for each in pairs if each.pair.driver == shaft)
        necks[shaft] = shafts[shaft].spline.major + max(6, round(3 * module))
    # From the smaller gear beside the groove. A triple has its largest in the middle, and a reversing gear last.
    order = [1, 2, 0] if count == 3 and pairs[2].name != "r1" else list(range(count))

    def beside_groove(each: CutPair) -> tuple[float, float]:
        """A collar that would hide a gear's roots stands off, so that the shaper's cutter runs out."""
        bears = each.driver.root_diameter >= necks[each.pair.driver] + 2 * GROOVE_DEPTH + 2
        return (GROOVE_SHOULDER, 0.0) if bears else (COLLAR, SHAPER_GROOVE)

    (first, before), (second, after) = (beside_groove(pairs[at]) for at in order[:2])
    groove = Span(0, FORK_GROOVE).moved(width + before + first)
    collars = Span(groove.start - first, groove.start), Span(groove.end, groove.end + second)
    starts = 0, collars[1].end + after, collars[1].end + after + width + SHAPER_GROOVE
    length = starts[count - 1] + width
    turned = (count == 2) != mirrored

    def placed(span: Span) -> Span:
        return Span(length - span.end, length - span.start) if turned else span

    places = [order.index(at) for at in range(count)]
    spans = {each.name: placed(Span(0, width).moved(starts[place])) for each, place in zip(pairs, places, strict=True)}
    shifts = tuple((2 * width + NEUTRAL) * (count - 1 - place if turned else place) for place in places)
    low, high = sorted(map(placed, collars))
    clusters = []
    for shaft, neck in necks.items():
        own = {each.name: spans[each.name] for each in pairs if each.pair.driver == shaft}
        name = pairs[0].name[0] if len(necks) == 1 else next(iter(own))
        clusters.append(
            Cluster(
                name=name,
                shaft=shaft,
                gears=own,
                body=Span(0, length),
                groove=placed(groove),
                collars=(low, high),
                neck_diameter=neck,
            )
        )
    return tuple(clusters), shifts


def _splined_hubs(row: Sequence[FixedGear], unit: ShaftUnit) -> list[FixedGear]:
    """They share the gaps between the gears, and run on beyond the outer ones if they would still rock."""
    least = unit.hub_length
    joints = [float(round((left.teeth.end + right.teeth.start) / 2)) for left, right in itertools.pairwise(row)]
    if len(joints) == 2 and (lacking := least - (joints[1] - joints[0])) > 0:
        joints[0] = max(joints[0] - round(lacking / 2), row[0].teeth.end)
        joints[1] = min(joints[0] + least, row[2].teeth.start)
    start = min(row[0].teeth.start, (joints[0] if joints else row[0].teeth.end) - least)
    end = max(row[-1].teeth.end, (joints[-1] if joints else start) + least)
    hubs = itertools.starmap(Span, itertools.pairwise((start, *joints, end)))
    return [replace(gear, hub=hub) for gear, hub in zip(row, hubs, strict=True)]


def _keyed_hubs(row: Sequence[FixedGear], spindle: SpindleUnit, flywheel: bool) -> list[FixedGear]:
    """Together as long as the seat is thick. Most of each gap goes to the gear nearer the nose, with more torque."""
    last = row[-1].teeth
    end = last.end + (round(FLYWHEEL_WIDTH * last.length) if flywheel else 0)
    joints = [
        left.teeth.end + round((right.teeth.start - left.teeth.end) / 3) for left, right in itertools.pairwise(row)
    ]
    start = min(row[0].teeth.start, end - spindle.seat)
    hubs = itertools.starmap(Span, itertools.pairwise((start, *joints, end)))
    found = [replace(gear, hub=hub) for gear, hub in zip(row, hubs, strict=True)]
    if flywheel:
        found[-1] = replace(found[-1], flywheel=Span(last.end, end))
    return found


def passing_clearance(gears: Gears, layout: GroupLayout) -> float:
    """The least radial gap between anything that slides and a fixed gear or hub that it passes without meshing."""
    gaps = []
    for cluster in layout.clusters:
        moving = [(name, span, gears.pairs[name].driver.tip_diameter) for name, span in cluster.gears.items()]
        moving += [("", cluster.body, cluster.neck_diameter), ("", cluster.groove, cluster.jaw_diameter)]
        moving += [("", span, cluster.collar_diameter) for span in cluster.collars]
        for fixed in layout.fixed:
            distance = gears.distances[frozenset((cluster.shaft, fixed.shaft))]
            tip = gears.pairs[fixed.pair].driven.tip_diameter
            gaps += [
                distance - (diameter + tip) / 2
                for name, span, diameter in moving
                if name != fixed.pair and layout.swept(span).overlaps(fixed.teeth)
            ]
    return min(gaps)
