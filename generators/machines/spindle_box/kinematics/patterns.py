"""Ways to make any list of speeds from groups of gears, with or without a back gear.

A group repeats all the speeds before it at each of its ratios. So the list is divided by one group after the other,
until a single speed is left.
"""

import functools
import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from generators.language import Verbatim
from generators.machines.spindle_box.kinematics.series import MOST_SLIDING_GROUPS, WIDEST_GROUP
from generators.machines.spindle_box.kinematics.structure import MOST_GROUPS, Structure

Levels = tuple[float, ...]

FIXED: Levels = (0.0,)
BACK_GEAR_GROUPS = 3  # so that the spindle turns the same way through them as through the direct pair
NEAR = 0.3  # levels, within which a group may miss a speed
FEW_SPEEDS = 6  # up to which the three ratios of a group may be unevenly spaced


@dataclass(frozen=True)
class Pattern:
    """The level of each pair over the slowest of its group.

    With a back gear, a `direct` pair drives the spindle past the last three groups, and lies that far above their
    slowest setting. A standard series without a back gear has a `structure`.
    """

    groups: tuple[Levels, ...]
    direct: float | None = None
    structure: Structure | None = None

    @property
    def pairs(self) -> tuple[int, ...]:
        return tuple(map(len, self.groups))

    @property
    def disorder(self) -> int:
        """How often it breaks the rules: more pairs near the motor, and wider steps near the spindle."""
        orders = itertools.combinations([group for group in self.groups if len(group) > 1], 2)
        return sum((len(a) < len(b)) + (a[1] > b[1] + NEAR) for a, b in orders)

    @property
    def settings(self) -> int:
        """The number of ways in which the levers can be set."""
        return len(positions(self.pairs, self.direct is not None))

    @property
    def rank(self) -> tuple[int, ...]:
        return len(self.groups), sum(self.pairs) + (self.direct is not None), self.settings, self.disorder

    @property
    def formula(self) -> str:
        if self.structure:
            return self.structure.formula
        terms = list(map(str, self.pairs))
        if self.direct is not None:
            terms[-BACK_GEAR_GROUPS:] = [f"({' × '.join(terms[-BACK_GEAR_GROUPS:])} + 1)"]
        return Verbatim(" × ".join(terms))


@functools.cache
def positions(pairs: tuple[int, ...], back_gear: bool) -> list[tuple[int, ...]]:
    """The engaged pair of each group, in every setting. The direct pair counts as the last group's second."""
    found = list(itertools.product(*map(range, pairs)))
    if back_gear:
        found += [(*front, 0, 0, 1) for front in itertools.product(*map(range, pairs[:-BACK_GEAR_GROUPS]))]
    return found


def pattern_of(structure: Structure, stride: int) -> Pattern:
    groups = (tuple(float(pair * x * stride) for pair in range(pairs)) for pairs, x in structure.groups)
    return Pattern(tuple(groups), structure=structure)


def plain_patterns(levels: Levels, motor: Levels) -> list[Pattern]:
    """Sliding groups in a row, in each order. `motor` has the levels of the motor's speeds."""
    bases = _divided(levels, motor)
    chains = [chain for chain, rest in _chains(bases, MOST_SLIDING_GROUPS, 0.0, 1) if len(rest) == 1] if bases else []
    fewest = min((sum(map(len, chain)) for chain in chains), default=0)
    lean = [chain for chain in chains if sum(map(len, chain)) <= fewest + 1]
    return list(dict.fromkeys(Pattern(order) for chain in lean for order in itertools.permutations(chain)))


def back_gear_patterns(levels: Levels, motor: Levels) -> list[Pattern]:
    """The fastest range of speeds comes through the direct pair, and all others through the back gear."""
    bases = _divided(levels, motor)
    found = []
    for front, ranges in _chains(bases, MOST_GROUPS - BACK_GEAR_GROUPS, 0.0, 5) if bases else ():
        if not front or not 2 <= len(ranges) <= 5:
            continue
        for back, rest in _chains(ranges[:-1], BACK_GEAR_GROUPS - 1, 0.0, 1):
            if len(rest) == 1:
                slow = (*back, *[FIXED] * (BACK_GEAR_GROUPS - len(back)))
                found += [Pattern(order + slow, ranges[-1] - ranges[0]) for order in itertools.permutations(front)]
    return list(dict.fromkeys(found))


def _chains(levels: Levels, most: int, finest: float, left: int) -> Iterator[tuple[tuple[Levels, ...], Levels]]:
    """Up to `most` groups with ever wider steps, each with the levels that remain. At most `left` are to remain."""
    yield (), levels
    if not most or len(levels) == 1 or len(levels) > left * 3**most:
        return
    for group in _groups(levels, finest):
        bases = _divided(levels, group)
        if bases and len(bases) < len(levels):
            for chain, rest in _chains(bases, most - 1, group[1], left):
                yield (group, *chain), rest


def _groups(levels: Levels, finest: float) -> Iterator[Levels]:
    steps = [round(level - levels[0], 6) for level in levels[1:] if level - levels[0] <= WIDEST_GROUP + NEAR]
    for index, step in enumerate(steps):
        if step >= finest - NEAR:
            yield 0.0, step
            for further in steps[index + 1 :]:
                if len(levels) <= FEW_SPEEDS or abs(further - 2 * step) <= NEAR:
                    yield 0.0, step, further


def _divided(levels: Sequence[float], group: Levels) -> Levels:
    """The fewest levels from which the group reaches all of `levels` and goes beyond neither end. Empty if none do."""
    bases: list[float] = []
    for level in levels:
        if any(abs(base + each - level) <= NEAR for base in bases for each in group):
            continue
        inside = (level - each for each in group if level - each + group[-1] <= levels[-1] + NEAR)
        base = next(inside, None)
        if base is None or base < levels[0] - NEAR:
            return ()
        bases.append(base)
    return tuple(sorted(bases))
