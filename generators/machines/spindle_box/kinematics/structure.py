"""Structure formulas: how the speeds of a standard series are shared out among the groups."""

import itertools
import math
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from generators.errors import refusal
from generators.language import Verbatim
from generators.machines.spindle_box.kinematics.series import MOST_SLIDING_GROUPS, Series

MOST_GROUPS = 5
_TERM = re.compile(r"([123])(?:[(\[_]?(\d{1,2})[)\]]?)?")
_BACK_GEAR = re.compile(r"(.+[x×*·.])\(([123][x×*·.][123][x×*·.]1)\+1\)")


class Group(NamedTuple):
    """`characteristic` is the number of steps between neighbouring ratios. A group of one pair does not slide."""

    pairs: int
    characteristic: int

    @property
    def span(self) -> int:
        return self.characteristic * (self.pairs - 1)


FIXED_PAIR = Group(1, 0)
Position = tuple[int, ...]  # the engaged pair of each group, counted from its lowest ratio


@dataclass(frozen=True)
class Structure:
    groups: tuple[Group, ...]

    @property
    def positions(self) -> list[Position]:
        """Every setting of the levers."""
        return list(itertools.product(*(range(group.pairs) for group in self.groups)))

    def step(self, position: Position) -> int:
        return sum(pair * group.characteristic for pair, group in zip(position, self.groups, strict=True))

    @property
    def steps(self) -> int:
        return len(set(map(self.step, self.positions)))

    @property
    def overlaps(self) -> int:
        return math.prod(group.pairs for group in self.groups) - self.steps

    @property
    def disorder(self) -> int:
        """How often it breaks the rules: more pairs near the motor, and wider steps near the spindle."""
        orders = itertools.combinations([group for group in self.groups if group.pairs > 1], 2)
        return sum((a.pairs < b.pairs) + (a.characteristic > b.characteristic) for a, b in orders)

    @property
    def rank(self) -> tuple[int, ...]:
        return len(self.groups), sum(group.pairs for group in self.groups), self.overlaps, self.disorder

    @property
    def formula(self) -> str:
        terms = (f"{pairs}({characteristic})" if pairs > 1 else "1" for pairs, characteristic in self.groups)
        return Verbatim(" × ".join(terms))


def structures(series: Series) -> list[Structure]:
    """Every order of sliding groups that gives each step of the series with no group too wide."""
    chains = _expansions((), series.steps - 1, len(series.exponents) - 1)
    found = (Structure(order) for chain in chains for order in sorted(set(itertools.permutations(chain))))
    return list(dict.fromkeys(found))


def _expansions(chain: tuple[Group, ...], lacking: int, widest: int) -> Iterator[tuple[Group, ...]]:
    """Each group repeats the steps so far. A characteristic below their number makes speeds overlap."""
    if not lacking:
        yield chain
    elif len(chain) < MOST_SLIDING_GROUPS:
        covered = 1 + sum(group.span for group in chain)
        for characteristic in range(chain[-1].characteristic if chain else 1, covered + 1):
            for group in Group(2, characteristic), Group(3, characteristic):
                if group.span <= min(lacking, widest):
                    yield from _expansions((*chain, group), lacking - group.span, widest)


@dataclass(frozen=True)
class WrittenFormula:
    """A structure as a file gives it. A characteristic is None where it is left out."""

    text: str
    pairs: tuple[int, ...]
    characteristics: tuple[int | None, ...]
    back_gear: bool


def read_formula(text: str) -> WrittenFormula:
    plain = "".join(unicodedata.normalize("NFKC", text).lower().split()).rpartition("=")[2]
    bracketed = _BACK_GEAR.fullmatch(plain)
    words = re.split(r"[x×*·.]", "".join(bracketed.groups()) if bracketed else plain)
    terms = [term for word in words if (term := _TERM.fullmatch(word))]
    if len(terms) < len(words) or len(terms) > MOST_GROUPS:
        problem = f"is not a product of up to {MOST_GROUPS} groups, each of 1, 2 or 3 pairs"
        cure = 'Write it like "3(1) x 2(3) x 2(6)", "3 x 2 x 2" or "2 x 3 x (2 x 2 x 1 + 1)".'
        raise refusal("drive.structure", problem, cure)
    characteristics = tuple(int(term[2]) if term[2] else None for term in terms)
    return WrittenFormula(text, tuple(int(term[1]) for term in terms), characteristics, bool(bracketed))


def pinned_structures(written: WrittenFormula, series: Series) -> list[Structure]:
    """Those that a formula without a back gear allows."""
    widest = len(series.exponents) - 1
    options = [
        [FIXED_PAIR] if pairs == 1 else [Group(pairs, x) for x in _characteristics(given, series)]
        for pairs, given in zip(written.pairs, written.characteristics, strict=True)
    ]
    complete = [Structure(groups) for groups in itertools.product(*options) if covers(groups, series.steps)]
    narrow = [each for each in complete if max(group.span for group in each.groups) <= widest]
    if narrow:
        return narrow
    problem = f"{written.text} does not give each of {series.steps} steps"
    if complete:
        span = min(max(group.span for group in each.groups) for each in complete)
        problem = f"a group of {written.text} spans {series.ratio**span:.1f} to 1, and sliding gears span at most 8"
    best = min(structures(series), key=lambda each: each.rank, default=None)
    raise refusal(
        "drive.structure", problem, f"The best for these speeds is {best.formula}." if best else "Leave it out."
    )


def _characteristics(given: int | None, series: Series) -> range:
    return range(1, min(series.steps // 2, 12) + 1) if given is None else range(given, given + 1)


def covers(groups: tuple[Group, ...], steps: int) -> bool:
    sliding = [group for group in groups if group.pairs > 1]
    if sum(group.span for group in groups) != steps - 1 or not all(group.span for group in sliding):
        return False
    return Structure(groups).steps == steps
