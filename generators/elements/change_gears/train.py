"""One train, and its rows on the sheet."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from generators.calc.formula import Formula, formula
from generators.calc.maths import Real
from generators.calc.records import CheckKind
from generators.calc.remedies import Cure
from generators.calc.sheet import Sheet
from generators.errors import refusal


@dataclass(frozen=True)
class Train:
    """Teeth in the order of the drive: driver, driven, driver, driven."""

    gears: tuple[int, ...]

    def __str__(self) -> str:
        return " × ".join(f"{a}/{b}" for a, b in zip(self.gears[::2], self.gears[1::2], strict=True))

    @property
    def ratio(self) -> Fraction:
        return Fraction(math.prod(self.gears[::2]), math.prod(self.gears[1::2]))

    def error(self, wanted: Fraction) -> Fraction:
        return self.ratio / wanted - 1

    @property
    def clearance(self) -> int | None:
        """The least room, in teeth, between a gear on a stud and the next shaft. One pair has no stud."""
        gears = self.gears
        studs = (gears[place : place + 4] for place in range(0, len(gears) - 2, 2))
        return min((min(a + b - c, c + d - b) for a, b, c, d in studs), default=None)

    def fits(self, owned: Sequence[int], clearance: int) -> bool:
        return Counter(self.gears) <= Counter(owned) and (self.clearance is None or self.clearance >= clearance)


def mounted_train(key: str, gears: tuple[int, ...], owned: Sequence[int], pairs: int) -> Train:
    """The train that the user pinned under `key`."""
    if len(gears) != 2 * pairs:
        raise refusal(
            key, f"has {len(gears)} gears, and the train takes {2 * pairs}", "Change it, or the number of pairs."
        )
    if lacking := Counter(gears) - Counter(owned):
        raise refusal(key, f"takes more gears of {min(lacking)} teeth than there are", "Add one to the set.")
    return Train(gears)


@formula("", "i")
def one_pair(a: Real, b: Real) -> Real:
    return a / b


@formula("", "i")
def two_pairs(a: Real, b: Real, c: Real, d: Real) -> Real:
    return a * c / (b * d)


@formula("", "i")
def three_pairs(a: Real, b: Real, c: Real, d: Real, e: Real, f: Real) -> Real:
    return a * c * e / (b * d * f)


RATIOS: dict[int, Formula[...]] = {2: one_pair, 4: two_pairs, 6: three_pairs}


@formula("", "δ")
def relative_error(i: Real, i_0: Real) -> Real:
    return i / i_0 - 1


def record_train(subject: str, train: Train, wanted: Fraction, clearance: int, cure: Cure, sheet: Sheet) -> float:
    """Record the ratio, which is returned, and its error, and check the room for the shafts."""
    ratio = sheet.derive(f"{subject}.actual_ratio", RATIOS[len(train.gears)], *train.gears)
    sheet.derive(f"{subject}.relative_error", relative_error, i=ratio, i_0=float(wanted))
    if train.clearance is not None:
        sheet.check(f"{subject}.shaft_clearance", train.clearance, ">=", clearance, "", cure, CheckKind.GEOMETRY)
    return ratio
