"""Where the walls and the groups lie along the box.

Each group stands in a bay. Two groups that have no shaft in common may share one, which shortens the box.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from generators.machines.spindle_box import practice
from generators.machines.spindle_box.kinematics.drivetrain import Drivetrain
from generators.machines.spindle_box.kinematics.task import Task
from generators.machines.spindle_box.sizing.clusters import FixedGear, GroupLayout, lay_out_group
from generators.machines.spindle_box.sizing.gears import Gears
from generators.machines.spindle_box.sizing.spans import Span, joined
from generators.machines.spindle_box.sizing.spindle_unit import REAR_SHOULDER, SpindleUnit
from generators.machines.spindle_box.sizing.units import FLOAT, SPIGOT, ShaftUnit
from generators.standards.bearings import Bearing
from generators.standards.preferred import round_up

BOSS_HEIGHT = 4.0  # above the cast wall, for facing
SCREW_DEPTH = 14.0  # of boss behind that, for a cover's screws
SHORTEST_BRAKE = 22.0  # for its screws
FUNNEL_INSET = 16.0  # from the inside of an end wall to an oil funnel, so that the tray reaches over it
BRAKE_SLOT = 8.0  # its width and depth
MIDDLE_BEARING = "spindle_middle_bearing"
REAR_INLET = 5.0  # from the rear bearing
TAKE_OFF_HUB = 0.5  # of the spindle's diameter there


@dataclass(frozen=True, kw_only=True)
class BoxSizes:
    """What the search varies. `shafts` go by their number in the drivetrain.

    `bays` has the bay of each group, counted from 1, and `compartments` the number of bays between each two walls.
    """

    shafts: Mapping[int, ShaftUnit]
    spindle: SpindleUnit
    bays: tuple[int, ...]
    compartments: tuple[int, ...]


@dataclass(frozen=True, kw_only=True)
class BearingPlace:
    """A bearing of a splined shaft in one `wall`, whose `bore` runs through the boss there.

    `side` is -1 or 1 at the shaft's ends, and 0 between them.
    """

    name: str
    wall: int
    bore: Span
    bearing: Bearing
    span: Span
    side: int
    locates: bool


@dataclass(frozen=True, kw_only=True)
class Stacks:
    """`walls` run over their longest bosses, and x = 0 is the face of the pads on the rear one.

    `length` is to the face of the pads on the front wall, and `snout` to that of the spindle's front boss.
    `funnels` are the x at which oil falls into the spindle's rear and front bosses.
    """

    walls: tuple[Span, ...]
    groups: tuple[GroupLayout, ...]
    take_off: GroupLayout | None
    bearings: Mapping[int, tuple[BearingPlace, ...]]
    brake: Span | None
    middle_bearing: Bearing | None
    snout: float
    funnels: tuple[float, float]

    @property
    def length(self) -> float:
        return self.walls[-1].end

    @property
    def layouts(self) -> tuple[GroupLayout, ...]:
        return (*self.groups, *filter(None, [self.take_off]))

    def rows(self, shaft: int) -> list[list[FixedGear]]:
        """The rows of fixed gears on a shaft, from the rear."""
        return sorted(filter(None, (each.row(shaft) for each in self.layouts)), key=lambda row: row[0].hub)

    def fixed_gear(self, name: str) -> FixedGear:
        return next(gear for each in self.layouts for gear in each.fixed if gear.name == name)

    def is_outer(self, wall: int) -> bool:
        return wall in (0, len(self.walls) - 1)

    def walls_about(self, span: Span) -> tuple[int, int]:
        """The walls behind and before a span."""
        before = next(number for number, wall in enumerate(self.walls) if wall.start >= span.middle)
        return before - 1, before


def shaft_subject(train: Drivetrain, shaft: int) -> str:
    if shaft < train.spindle:
        return f"shaft_{shaft + 1}"
    return "idler_shaft" if train.reverse and shaft == train.reverse.driver else "take_off_shaft"


def stack(task: Task, gears: Gears, sizes: BoxSizes, brake_length: float | None) -> Stacks:
    train = gears.train
    spindle = sizes.spindle
    rooms = [room for room, count in enumerate(sizes.compartments) for _ in range(count)]
    reaches = _reaches(train, [rooms[bay - 1] for bay in sizes.bays], len(sizes.compartments))
    gap = max(practice.WALL_GAP, *(2 * unit.circlip_land for unit in sizes.shafts.values()))
    thinnest = task.wall + BOSS_HEIGHT + SCREW_DEPTH
    depths = {shaft: max(thinnest, unit.end_depth) for shaft, unit in sizes.shafts.items()}

    # The boss under a brake reaches under the tray, and has a slot through which oil falls in and runs out.
    first_depth = max(depths[0], task.wall + BOSS_HEIGHT + FUNNEL_INSET + BRAKE_SLOT / 2) if brake_length else depths[0]
    walls = [Span(0, max(first_depth, *depths.values(), spindle.rear_depth))]
    brake = Span(0, max(brake_length, SHORTEST_BRAKE)).moved(first_depth) if brake_length else None
    take_off = _take_off(gears, sizes, walls[0].end + gap) if train.take_off else None
    x = max(walls[0].end, brake.end if brake else 0) + gap
    groups: dict[int, GroupLayout] = {}
    for bay, room in enumerate(rooms, 1):
        members = [index for index, own in enumerate(sizes.bays) if own == bay]
        if take_off and train.spindle - 1 in members:
            x = max(x, take_off.span.end + 2 * gap)
        # The most heavily loaded pair goes next to a wall.
        mirrored = rooms.index(room) == bay - 1 and rooms.count(room) > 1
        for index in members:
            flywheel = task.kind == "mill"
            groups[index] = lay_out_group(gears, index, sizes.shafts, spindle, mirrored, flywheel).moved(x)
        x = max(groups[index].span.end for index in members)
        if bay == len(rooms):
            last = groups[train.spindle - 1]
            groups[train.spindle - 1] = last.moved(x - last.span.end)
        elif rooms[bay] != room:
            x = max(x, take_off.span.end if take_off else 0) + gap
            passing = [sizes.shafts[shaft] for shaft, reach in reaches.items() if reach[0] <= room + 1 <= reach[1]]
            needs = [task.wall + 2 * BOSS_HEIGHT + 4, *(unit.middle_depth for unit in passing)]
            if spindle.supports > 2 and room == len(sizes.compartments) - 2:
                needs.append(spindle.middle_depth)
            walls.append(Span(x, x + round_up(max(needs), 2)))
            x = walls[-1].end + gap
        else:
            x += gap
    x += max(spindle.nut_room, gap)
    snout = x + spindle.front_depth
    length = min(snout - spindle.inlet_depth + FUNNEL_INSET + task.wall + BOSS_HEIGHT, snout)
    walls.append(Span(x, max(length, x + max(depths.values()))))
    return Stacks(
        walls=tuple(walls),
        groups=tuple(groups[index] for index in range(train.spindle)),
        take_off=take_off,
        bearings={
            shaft: _bearings(
                shaft_subject(train, shaft),
                sizes.shafts[shaft],
                reach,
                walls,
                (depths[shaft] if shaft else first_depth, depths[shaft]),
            )
            for shaft, reach in reaches.items()
        },
        brake=brake,
        middle_bearing=spindle.middle if spindle.supports > 2 else None,
        snout=snout,
        funnels=(spindle.rear_depth - REAR_SHOULDER + REAR_INLET, snout - spindle.inlet_depth),
    )


def _take_off(gears: Gears, sizes: BoxSizes, start: float) -> GroupLayout:
    pair = gears.train.take_off
    assert pair
    teeth = Span(0, gears.of(pair).face_width).moved(start)
    lengths = round_up(TAKE_OFF_HUB * sizes.spindle.rear.bore), sizes.shafts[pair.driven].hub_length
    driving, driven = (joined([teeth, Span(start, start + length)]) for length in lengths)
    fixed = (
        FixedGear(pair=pair.name, drives=True, shaft=pair.driver, teeth=teeth, hub=driving),
        FixedGear(pair=pair.name, drives=False, shaft=pair.driven, teeth=teeth, hub=driven),
    )
    return GroupLayout((), (0.0,), fixed)


def _reaches(train: Drivetrain, rooms: Sequence[int], count: int) -> dict[int, tuple[int, int]]:
    """The first and the last wall of each splined shaft. It is pushed in through an outer wall, and located there."""
    used: dict[int, list[int]] = {shaft: [] for shaft in train.shafts}
    for room, group in zip(rooms, train.groups, strict=True):
        for shaft in {shaft for pair in group for shaft in (pair.driver, pair.driven)} - {train.spindle}:
            used[shaft].append(room)
    used[0].append(0)
    if train.take_off:
        used[train.take_off.driven].append(0)
    return {shaft: (min(own) if max(own) + 1 == count else 0, max(own) + 1) for shaft, own in used.items()}


def _bearings(
    subject: str, unit: ShaftUnit, reach: tuple[int, int], walls: Sequence[Span], depths: tuple[float, float]
) -> tuple[BearingPlace, ...]:
    """`depths` are those of its bosses in the rear and the front wall."""
    first, last = reach
    found = []
    for count, number in enumerate(range(first, last + 1), 1):
        side = (number == last) - (number == first)
        bearing = unit.bearing if side else unit.middle_bearing
        locates = number == (last if first else first)
        inset = SPIGOT + (0 if locates else FLOAT)
        bore = walls[number]
        if number == 0:
            bore = Span(0, depths[0])
            start = inset
        elif number == len(walls) - 1:
            bore = Span(bore.end - depths[1], bore.end)
            start = bore.end - inset - bearing.width
        else:
            start = bore.start + (bore.length - bearing.width) // 2
        found.append(
            BearingPlace(
                name=f"{subject}_bearing_{count}",
                wall=number,
                bore=bore,
                bearing=bearing,
                span=Span(start, start + bearing.width),
                side=side,
                locates=locates,
            )
        )
    return tuple(found)
