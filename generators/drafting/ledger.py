"""The completeness check: every size and position that defines a part is on its sheets exactly once.

What is needed is listed from the part's features. What is stated is collected from the annotations as they are placed.
"""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from generators.parts.surfaces import Tolerance

PLACES = 3


@dataclass(frozen=True)
class Size:
    """A size, or with no `value` a call-out such as a hole note, a roughness or a datum."""

    name: str
    value: float | None = None

    def __str__(self) -> str:
        return self.name if self.value is None else f"{self.name} {round(self.value, PLACES):g}"


@dataclass(frozen=True)
class Station:
    """A position along the direction called `chain`, which dimensions must tie to all the others in one way only."""

    chain: str
    at: float


@dataclass(frozen=True)
class Link:
    """A dimension between two stations."""

    chain: str
    start: float
    end: float

    @property
    def value(self) -> float:
        return abs(self.end - self.start)

    def __str__(self) -> str:
        return f"{self.chain} from {self.start:g} to {self.end:g}"


@dataclass(frozen=True)
class Datum:
    """A datum symbol."""

    letter: str


@dataclass(frozen=True)
class DatumReference:
    """A frame names this datum. One that is only `in_words` may be a letter that means something else."""

    letter: str
    in_words: bool = False


@dataclass(frozen=True)
class Flaw:
    """Something wrong that was seen while a view or a list of notes was drawn."""

    text: str


Need = Size | Station
Statement = Size | Link | Datum | DatumReference | Flaw


def datum_letters(tolerances: Iterable[Tolerance]) -> list[str]:
    return [letter for each in tolerances for letter in each.datums.replace("-", " ").split()]


def audit(needs: Iterable[Need], statements: Iterable[Statement]) -> list[str]:
    """What is missing, doubled, or stated with no feature behind it."""
    needs, statements = list(needs), list(statements)
    needed = dict.fromkeys(str(each) for each in needs if isinstance(each, Size))
    counts = Counter(str(each) for each in statements if isinstance(each, Size))
    faults = [f"{name} is on no sheet" for name in needed if not counts[name]]
    faults += [f"{name} is given {count} times" for name, count in counts.items() if count > 1]
    faults += [f"{name} belongs to no feature" for name in counts if name not in needed]
    faults += dict.fromkeys(each.text for each in statements if isinstance(each, Flaw))
    faults += _datum_faults(statements)
    stations = [each for each in needs if isinstance(each, Station)]
    return faults + _chain_faults(stations, [each for each in statements if isinstance(each, Link)])


def _datum_faults(statements: list[Statement]) -> list[str]:
    marked = Counter(each.letter for each in statements if isinstance(each, Datum))
    references = [each for each in statements if isinstance(each, DatumReference)]
    used = {each.letter for each in references}
    needed = sorted({each.letter for each in references if not each.in_words})
    faults = [f"datum {letter} is used by nothing" for letter in marked if letter not in used]
    return faults + [
        f"datum {letter} is named in a frame but marked nowhere" for letter in needed if not marked[letter]
    ]


def _chain_faults(stations: list[Station], links: list[Link]) -> list[str]:
    """The links of each chain must form a tree over its stations."""
    keys = sorted({(each.chain, round(each.at, PLACES)) for each in stations})
    groups = {key: {key} for key in keys}
    faults = []
    for link in links:
        ends = [(link.chain, round(at, PLACES)) for at in (link.start, link.end)]
        first, second = (groups.setdefault(end, {end}) for end in ends)
        if first is second:
            faults.append(f"{link} closes a chain of dimensions")
            continue
        first |= second
        groups.update(dict.fromkeys(second, first))
    for chain in dict.fromkeys(chain for chain, _ in keys):
        own = [key for key in keys if key[0] == chain]
        located = max((groups[key] for key in own), key=len)
        faults += [f"{chain} at {at:g} is located on no sheet" for _, at in own if (chain, at) not in located]
    return faults
