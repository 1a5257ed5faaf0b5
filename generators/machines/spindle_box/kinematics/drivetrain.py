"""Which pair joins which two shafts, and the routes that the power can take from the motor to the spindle.

Shafts count from 0 at the motor's end up to the spindle. The reversing idler and the feed take-off come after it.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from generators.machines.spindle_box import practice
from generators.machines.spindle_box.kinematics.motors import Motor
from generators.machines.spindle_box.kinematics.patterns import BACK_GEAR_GROUPS, positions
from generators.machines.spindle_box.kinematics.structure import Position


@dataclass(frozen=True)
class Pair:
    """Two gears that mesh. `name` is as on the speed chart, and `ratio` is the driven speed over the driving."""

    name: str
    driver: int
    driven: int
    ratio: float


@dataclass(frozen=True)
class Drivetrain:
    """`groups` have a pair for each position of their lever.

    The last group's second is the direct pair, if there is a `back_gear`. The first group's last drives the idler, if
    there is a `reverse`, which is the pair from the idler on.
    """

    groups: tuple[tuple[Pair, ...], ...]
    back_gear: bool = False
    reverse: Pair | None = None
    take_off: Pair | None = None

    @property
    def spindle(self) -> int:
        return len(self.groups)

    @property
    def shafts(self) -> list[int]:
        """The splined ones."""
        idler = [self.reverse.driver] if self.reverse else []
        take_off = [self.take_off.driven] if self.take_off else []
        return [*range(self.spindle), *idler, *take_off]

    @property
    def pairs(self) -> list[Pair]:
        return [pair for group in self.groups for pair in group] + [*filter(None, (self.reverse, self.take_off))]

    def forward(self, group: int) -> tuple[Pair, ...]:
        """The pairs that join a group's own two shafts."""
        return tuple(pair for pair in self.groups[group] if (pair.driver, pair.driven) == (group, group + 1))

    def engaged(self, position: Position) -> list[Pair]:
        """Every pair in mesh, each after the one that drives it."""
        found = [group[index] for group, index in zip(self.groups, position, strict=True)]
        if self.reverse:
            found.insert(1, self.reverse)
        return [*found, self.take_off] if self.take_off else found

    def path(self, position: Position) -> tuple[Pair, ...]:
        """The pairs that carry the power to the spindle, from the motor on."""
        engaged = self.engaged(position)
        found: list[Pair] = []
        shaft = self.spindle
        while shaft:
            found.insert(0, next(pair for pair in engaged if pair.driven == shaft))
            shaft = found[0].driver
        return tuple(found)


def drivetrain(
    ratios: Sequence[Sequence[float]],
    direct: float | None = None,
    reverse: tuple[float, float] | None = None,
    take_off: bool = False,
) -> Drivetrain:
    """`reverse` has the ratios to and from the idler."""
    spindle = len(ratios)
    groups = [
        [Pair(f"{practice.GROUP_NAMES[group]}{number}", group, group + 1, ratio) for number, ratio in enumerate(own, 1)]
        for group, own in enumerate(ratios)
    ]
    if direct is not None:
        groups[-1].append(Pair(f"{practice.GROUP_NAMES[spindle - 1]}2", spindle - BACK_GEAR_GROUPS, spindle, direct))
    from_idler = None
    if reverse:
        groups[0].append(Pair("r1", 0, spindle + 1, reverse[0]))
        from_idler = Pair("r2", spindle + 1, 1, reverse[1])
    to_feed = Pair("t1", spindle, spindle + 1 + bool(reverse), 1.0) if take_off else None
    return Drivetrain(tuple(map(tuple, groups)), direct is not None, from_idler, to_feed)


@dataclass(frozen=True)
class Route:
    """A setting of the levers and of the motor's switch. `speed` is the spindle's, over the first shaft's rated one."""

    position: Position
    winding: int
    speed: float
    backwards: bool


def routes(train: Drivetrain, motor: Motor, backwards: bool = False) -> list[Route]:
    """Those that run forwards, or else those through the reversing idler."""
    counts = tuple(len(train.forward(group)) for group in range(train.spindle))
    found = positions(counts, train.back_gear)
    if backwards:
        found = [(counts[0], *position[1:]) for position in found if position[0] == 0] if train.reverse else []
    return [
        Route(
            position, index, winding.speed / motor.speed * math.prod(p.ratio for p in train.path(position)), backwards
        )
        for index, winding in enumerate(motor.windings)
        for position in found
    ]


def listed_routes(every: Sequence[Route], nominal: Sequence[float], tolerance: float) -> list[Route]:
    """One for each speed. Of those that give it, one with the stronger winding and then the truest, or the last."""
    speeds = [route.speed for route in every]
    centring = math.sqrt(nominal[0] * nominal[-1] / (min(speeds) * max(speeds)))

    def demerit(route: Route, wanted: float) -> tuple[int, float]:
        error = abs(math.log(route.speed * centring / wanted))
        return -route.winding if error <= tolerance / 2 else 0, round(error, 6)

    return [min(reversed(every), key=lambda route: demerit(route, wanted)) for wanted in nominal]


def best_input_speed(listed: Sequence[Route], nominal: Sequence[float]) -> float:
    """That which makes the greatest errors above and below the nominal speeds alike."""
    shares = [route.speed / wanted for route, wanted in zip(listed, nominal, strict=True)]
    return 2 / (max(shares) + min(shares))
