"""The drive diagram in the symbols of ISO 3952: the developed view as lines, with the lowest speed engaged.

A pair whose shafts are not neighbours on the paper is joined by a dashed line.
"""

import itertools
from collections.abc import Iterator

from generators.calc.figures import Diagram, Label, Pen, Ring
from generators.language import Verbatim
from generators.machines.spindle_box import practice
from generators.machines.spindle_box.diagrams.strokes import Item, box, line
from generators.machines.spindle_box.parts.drive import motor_rating
from generators.machines.spindle_box.sizing.clusters import GroupLayout
from generators.machines.spindle_box.sizing.gears import CutPair
from generators.machines.spindle_box.sizing.input_drive import BeltInput
from generators.machines.spindle_box.sizing.plan import Plan

NEAREST, FARTHEST = 22.0, 36.0  # two shafts
FACE = 7.0  # of every gear
TEXT = 2.5
MARGIN = 9.0
LARGER_PULLEY = 14.0  # its radius
FAR_GEAR = 0.4  # of the distance to the next shaft: the radius of a gear whose mate is not beside it


class _Sketch:
    """Each group has a scale and a place of its own, so that small gears stay legible beside large ones."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        train = plan.train
        distances = [plan.gears.group(index)[0].centre_distance for index in range(train.spindle)]
        drops = (max(FARTHEST * each / max(distances), NEAREST) for each in distances)
        self.levels = dict(enumerate(-each for each in itertools.accumulate(drops, initial=0.0)))
        if train.reverse:
            self.levels[train.reverse.driver] = NEAREST
        if train.take_off:
            self.levels[train.take_off.driven] = self.levels[train.spindle] - NEAREST
        stacks = plan.stacks
        self.walls = [0.0]
        self.starts: dict[int, float] = {}
        x = 20.0
        for room in range(len(stacks.walls) - 1):
            for index, layout in enumerate(stacks.groups):
                if stacks.walls_about(layout.span)[0] == room:
                    self.starts[id(layout)] = x
                    x = self.along(layout, plan.gears.group(index)[0], layout.span.end) + MARGIN
            self.walls.append(x + 2)
            x += MARGIN + 5
        if stacks.take_off:
            self.starts[id(stacks.take_off)] = 8.0

    def along(self, layout: GroupLayout, cut: CutPair, x: float) -> float:
        return self.starts[id(layout)] + (x - layout.span.start) * FACE / cut.face_width

    def radii(self, cut: CutPair) -> tuple[float, float]:
        pair = cut.pair
        if pair.name == "r2":
            return self.radii(self.plan.gears.pairs["r1"])[1], FAR_GEAR * NEAREST
        if self.is_far(cut):
            return FAR_GEAR * NEAREST, FAR_GEAR * NEAREST
        distance = abs(self.levels[pair.driver] - self.levels[pair.driven])
        return distance * cut.teeth[0] / sum(cut.teeth), distance * cut.teeth[1] / sum(cut.teeth)

    def is_far(self, cut: CutPair) -> bool:
        low, high = sorted((self.levels[cut.pair.driver], self.levels[cut.pair.driven]))
        return any(low < level < high for level in self.levels.values())

    def shafts(self) -> Iterator[Item]:
        plan = self.plan
        last = plan.train.spindle
        take_off = plan.train.take_off.driven if plan.train.take_off else None
        for shaft, places in plan.stacks.bearings.items():
            y = self.levels[shaft]
            right = self.walls[places[-1].wall] + 3
            yield line(({0: -30.0, take_off: -18.0}.get(shaft, self.walls[places[0].wall] - 3), y), (right, y))
            for place in places:
                yield from _bearing(self.walls[place.wall], y)
            if shaft < last:
                yield Label(Verbatim(practice.SHAFT_NAMES[shaft]), (right + 1.5, y + 1.5), -1, 3.5)
        if take_off:
            yield Label("To the feed box", (-6, self.levels[take_off] + 2), 1, TEXT)
        y = self.levels[last]
        right = self.walls[-1] + 14
        yield line((-8, y), (right, y))
        yield line((right, y - 7), (right, y + 7))
        yield line((right, y + 4), (right + 4, y + 3), (right + 4, y - 3), (right, y - 4))
        middle = self.walls[-2:-1] if plan.sizes.spindle.supports > 2 else []
        for x in 0, *middle, self.walls[-1], self.walls[-1] + 7:
            yield from _bearing(x, y)
        yield Label(Verbatim(practice.SHAFT_NAMES[last]), (right + 6, y + 1.5), -1, 3.5)

    def gears(self, layout: GroupLayout) -> Iterator[Item]:
        pairs = self.plan.gears.pairs
        for cluster in layout.clusters:
            y = self.levels[cluster.shaft]
            slid = {
                name: self.along(layout, pairs[name], span.middle + layout.shifts[0])
                for name, span in cluster.gears.items()
            }
            for name, x in slid.items():
                yield from self._gear(pairs[name], 0, x, fixed=False)
            # The hub, which slides on the splines.
            reach = FACE / 2 + 2 * (len(slid) == 1)
            for side in 1.4, -1.4:
                yield line((min(slid.values()) - reach, y + side), (max(slid.values()) + reach, y + side))
        for gear in layout.fixed:
            cut = pairs[gear.pair]
            x = self.along(layout, cut, gear.teeth.middle)
            yield from self._gear(cut, int(not gear.drives), x, fixed=True)
            if self.is_far(cut):
                upper, lower = self.radii(cut)
                ends = (x, self.levels[cut.pair.driver] - upper), (x, self.levels[cut.pair.driven] + lower)
                yield line(*ends, pen=Pen.DASHED)

    def _gear(self, cut: CutPair, member: int, x: float, fixed: bool) -> Iterator[Item]:
        """Its teeth are given beyond the tip that is away from its mate, and beyond any shaft that runs there."""
        shafts = cut.pair.driver, cut.pair.driven
        y = self.levels[shafts[member]]
        radius = self.radii(cut)[member]
        yield box(x - FACE / 2, y - radius, x + FACE / 2, y + radius)
        if fixed:
            yield from _cross(x, y)
        outwards = 1 if y > self.levels[shafts[1 - member]] or (cut.name, member) == ("r1", 0) else -1
        room = TEXT / 2 + 1
        middle = y + outwards * (radius + room)
        middle = next((level + outwards * room for level in self.levels.values() if abs(level - middle) < room), middle)
        yield Label(Verbatim(str(cut.teeth[member])), (x, middle - TEXT / 2), 0, TEXT)

    def input(self) -> Iterator[Item]:
        drive = self.plan.drive
        rating = Verbatim(motor_rating(self.plan))
        if self.plan.brake:
            yield from _plates(11, 5)
            yield from (line((x, -6), (x - 1.5, -8), pen=Pen.THIN) for x in (6, 8, 10))
            yield Label("Brake", (3, 8), -1, TEXT)
        if not isinstance(drive, BeltInput):
            yield from (line((x, -4), (x, 4)) for x in (-16, -14))
            yield from _motor(-37, 0)
            yield Label(rating, (-12, 10), 1, 3)
            return
        pulleys = drive.pulleys
        scale = LARGER_PULLEY / max(pulleys.driver, pulleys.driven)
        driver, driven = pulleys.driver * scale, max(pulleys.driven * scale, 8)
        tips = (self.levels[each.pair.driver] + self.radii(each)[0] for each in self.plan.gears.pairs.values())
        y = max(driver + driven + 8, max(tips) + 16, 24)
        yield box(-17, -driven, -10, driven)
        yield box(-17, y - driver, -10, y + driver)
        yield from _cross(-13.5, y)
        yield from (line((x, driven), (x, y - driver), pen=Pen.THIN) for x in (-15, -12))
        yield line((-19, y), (-2, y))
        yield from _motor(5, y)
        yield Label(rating, (15, y - 1.5), -1, 3)
        yield Label(Verbatim(f"Ø{pulleys.driver:g}"), (-21, y + 2), 1, TEXT)
        yield Label(Verbatim(f"Ø{pulleys.driven:g}"), (-13.5, -driven - TEXT - 1.5), 0, TEXT)
        if drive.clutch:
            yield from _plates(-25, -17)
            yield Label("Clutch", (-19, 8), 1, TEXT)
        else:
            yield from _cross(-13.5, 0)


def drive_diagram(plan: Plan) -> Diagram:
    sketch = _Sketch(plan)
    gears = [item for layout in plan.stacks.layouts for item in sketch.gears(layout)]
    foot = min(item.at[1] for item in gears if isinstance(item, Label)) - 8
    modules = []
    for letter, pairs in itertools.groupby(plan.gears.pairs.values(), lambda each: each.name[0]):
        own = dict.fromkeys(f"{each.module:g}" for each in pairs)
        modules.append(f"{letter}: m = {', '.join(own)}")
    key = Label(Verbatim(";  ".join(modules)), (sketch.walls[-1] / 2, foot), 0, 3)
    return Diagram("Drive diagram", (*sketch.input(), *sketch.shafts(), *gears, key))


def _motor(x: float, y: float) -> Iterator[Item]:
    yield Ring((x, y), 7)
    yield Label(Verbatim("M"), (x, y - 1.75), 0, 3.5)


def _plates(middle: float, drum: float) -> Iterator[Item]:
    """In turn on the shaft and in a drum. A clutch's drum is on the pulley, and a brake's stands still."""
    yield from (line((middle + side, -4), (middle + side, 4)) for side in (2, -2))
    yield from (line((drum, side * 6), (middle, side * 6), (middle, side * 1.5)) for side in (1, -1))


def _cross(x: float, y: float) -> Iterator[Item]:
    """It is fast on its shaft."""
    return (line((x - 1.5, y - side), (x + 1.5, y + side)) for side in (1.5, -1.5))


def _bearing(x: float, y: float) -> Iterator[Item]:
    for side in 1, -1:
        yield Ring((x, y + 2.2 * side), 1.1)
        yield line((x - 2.5, y + 3.6 * side), (x + 2.5, y + 3.6 * side))
