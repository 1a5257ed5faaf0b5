"""The banjo of a lathe: a slotted arm that swings about the lead screw and carries the studs of a train."""

import itertools
import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from generators.elements.change_gears.train import Train

TIP_GAP = 0.5  # modules between the tips of two gears that lie in one plane and must not touch
DIRECT_MESH = 0.1  # modules by which two gears on the fixed shafts may stand apart and still mesh


@dataclass(frozen=True)
class Wheel:
    """A mounted gear. `centre` is x + iy from the lead screw, and `plane` is 0 or 1."""

    teeth: int
    centre: complex
    plane: int


@dataclass(frozen=True)
class Banjo:
    """The driving shaft is `shaft_distance` from the lead screw. The slot holds studs within `reach` of the screw.

    Gears lie in two planes, so those of the first pair and of the third lie in the same one.
    """

    module: float
    shaft_distance: float
    reach: tuple[float, float]

    def distance(self, teeth: Any) -> Any:
        """Between the centres of two gears that mesh, from the sum of their teeth."""
        return self.module * teeth / 2

    def holds_stud(self, teeth: Any) -> Any:
        """Whether the slot reaches a stud that gears with this sum of teeth set off from the lead screw."""
        return (self.reach[0] - 1e-9 <= self.distance(teeth)) & (self.distance(teeth) <= self.reach[1] + 1e-9)

    def closes(self, first_pair: Any, rest: Any) -> Any:
        """Whether the arm can swing the first pair into mesh, from its sum of teeth and that of the other pairs."""
        longest, shortest = self.distance(first_pair + rest), self.distance(abs(first_pair - rest))
        return (shortest - 1e-9 <= self.shaft_distance) & (self.shaft_distance <= longest + 1e-9)

    def mount(self, train: Train, owned: Sequence[int]) -> tuple[Wheel, ...] | None:
        """The gears in their places, or None where they do not fit. One pair takes the smallest idler that fits."""
        gears = train.gears
        if len(gears) > 2:
            return self._compound(gears)
        if 0 <= self.shaft_distance - self.distance(sum(gears)) + 1e-9 <= DIRECT_MESH * self.module:
            return Wheel(gears[0], self.shaft_distance * 1j, 0), Wheel(gears[1], 0, 0)
        if self.distance(sum(gears)) + (2 + TIP_GAP) * self.module > self.shaft_distance:
            return None
        for idler in sorted(Counter(owned) - Counter(gears)):
            if wheels := self._compound((gears[0], idler, idler, gears[1])):
                return wheels[0], wheels[1], Wheel(gears[1], 0, 0)
        return None

    def _compound(self, gears: tuple[int, ...]) -> tuple[Wheel, ...] | None:
        first, *others = (a + b for a, b in zip(gears[::2], gears[1::2], strict=True))
        studs = [sum(others[place:]) for place in range(len(others))]
        if not (all(map(self.holds_stud, studs)) and self.closes(first, studs[0])):
            return None
        stud, mesh, fixed = self.distance(studs[0]), self.distance(first), self.shaft_distance
        cosine = min(max((stud**2 + fixed**2 - mesh**2) / (2 * stud * fixed), -1), 1)
        along_arm = complex(math.sqrt(1 - cosine**2), cosine)
        shafts = [fixed * 1j, *(self.distance(each) * along_arm for each in studs), 0]
        wheels = tuple(Wheel(teeth, shafts[(at + 1) // 2], at // 2 % 2) for at, teeth in enumerate(gears))
        for one, other in itertools.product(wheels[:2], wheels[4:]):
            if abs(one.centre - other.centre) < self.distance(one.teeth + other.teeth) + (2 + TIP_GAP) * self.module:
                return None
        return wheels
