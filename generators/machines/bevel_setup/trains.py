"""The four trains of one set-up, drawn from the sets without mounting a gear twice."""

import itertools
import math
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction

from generators.elements.change_gears import Train, best_trains, exact_trains, exactness_cure, mounted_train
from generators.errors import InputError, refusal
from generators.machines.bevel_setup.machine import GearGenerator
from generators.machines.bevel_setup.params import Gears, Job

CHAINS = ("index", "roll", "cutter", "feed")
# A larger skip only wastes stroke, but it may be the one that the gears can give.
MOST_WASTED_STROKE = 1.5
INDEX_TRAINS_TRIED = 4
NOT_WORTH_CHANGING = 0.01


class Rack:
    """The gears at hand for the set-up of one gear, which is called `subject`.

    `standing` are trains left on the machine from the gear before, which stay where they serve.
    """

    def __init__(self, subject: str, gears: Gears, job: Job, standing: Mapping[str, Train]) -> None:
        self.subject, self.gears, self._standing = subject, gears, standing
        self._pinned: dict[str, Train] = {}
        for chain in CHAINS:
            if (pinned := getattr(job, f"{chain}_gears")) is not None:
                free = self.free(chain, {})
                self._pinned[chain] = mounted_train(f"{subject}.{chain}_gears", pinned, free, gears.pairs)

    def is_pinned(self, chain: str) -> bool:
        return chain in self._pinned

    def key(self, chain: str) -> str:
        return "gears.shared" if getattr(self.gears, chain) is None else f"gears.{chain}"

    def free(self, chain: str, mounted: dict[str, Train]) -> list[int]:
        if (own := getattr(self.gears, chain)) is not None:
            return list(own)
        if self.gears.shared is None:
            raise refusal(
                "gears.shared", "is missing", f"List the change gears that you own there, or in gears.{chain}."
            )
        others = (
            train
            for name, train in (self._pinned | mounted).items()
            if name != chain and self.key(name) == self.key(chain)
        )
        return list(
            (Counter(self.gears.shared) - Counter(teeth for train in others for teeth in train.gears)).elements()
        )

    def nearest(self, chain: str, ratio: float, mounted: dict[str, Train]) -> Train:
        if chain in self._pinned:
            return self._pinned[chain]
        standing = self._standing.get(chain)
        if (
            standing
            and abs(standing.error(Fraction(ratio))) < NOT_WORTH_CHANGING
            and standing.fits(self.free(chain, mounted), self.gears.clearance)
        ):
            return standing
        if found := best_trains(Fraction(ratio), self.free(chain, mounted), self.gears.pairs, self.gears.clearance):
            return found[0]
        problem = f"has no {chain} train left that clears its shafts"
        raise refusal(self.key(chain), problem, "Add gears, or lower gears.clearance.")

    def exact(self, ratio: Fraction) -> Iterator[Train]:
        if pinned := self._pinned.get("index"):
            return iter([pinned] if pinned.ratio == ratio else [])
        return exact_trains(ratio, self.free("index", {}), self.gears.pairs, self.gears.clearance)

    def inexact(self, ratio: Fraction, skip: int) -> InputError:
        problem = f"cannot give the {self.subject}'s index ratio of {ratio} exactly, at a skip of {skip}"
        if "index" in self._pinned:
            return refusal(f"{self.subject}.index_gears", problem, "Leave them out to have them chosen.")
        cure = exactness_cure(ratio, self.free("index", {}), self.gears.pairs, self.gears.clearance)
        return refusal(self.key("index"), problem, cure)


@dataclass(frozen=True)
class Timing:
    """What ties the work to the cradle."""

    skip: int
    index_reducer: int
    index: Train
    roll_reducer: int
    roll: Train


def choose_timing(
    teeth: int, generating_teeth: float, least_skip: float, job: Job, machine: GearGenerator, rack: Rack
) -> Timing:
    """The smallest skip whose index is exact and whose roll is close enough; failing that, the closest roll."""

    def reducers(chain: str, ratio: Fraction | float) -> list[int]:
        """The one that leaves the change gears nearest to 1:1 comes first."""
        pinned = getattr(job, f"{chain}_reducer")
        if pinned and pinned not in machine.reducers:
            raise refusal(f"{rack.subject}.{chain}_reducer", f"the machine has only {list(machine.reducers)}")
        return [pinned] if pinned else sorted(machine.reducers, key=lambda each: abs(math.log(ratio * each)))

    skips, tried = _skips(teeth, least_skip, job, rack.subject), []
    for skip in skips:
        index, roll = index_ratio(machine, skip, teeth), machine.roll_constant * skip / generating_teeth
        exact = ((reducer, train) for reducer in reducers("index", index) for train in rack.exact(index * reducer))
        for (index_reducer, index_train), reducer in itertools.product(
            itertools.islice(exact, INDEX_TRAINS_TRIED), reducers("roll", roll)
        ):
            roll_train = rack.nearest("roll", roll * reducer, {"index": index_train})
            timing = Timing(skip, index_reducer, index_train, reducer, roll_train)
            error = abs(roll_train.error(Fraction(roll * reducer)))
            if error <= rack.gears.roll_tolerance:
                return timing
            tried.append((error, timing))
    if not tried:
        index = index_ratio(machine, skips[0], teeth)
        raise rack.inexact(index * reducers("index", index)[0], skips[0])
    return min(tried, key=lambda each: each[0])[1]


def index_ratio(machine: GearGenerator, skip: int, teeth: int) -> Fraction:
    """A constant is a ratio of small whole numbers, whether it was typed as 1.6 or as "5/3"."""
    return Fraction(machine.index_constant).limit_denominator(10**6) * skip / teeth


def _skips(teeth: int, least: float, job: Job, subject: str) -> list[int]:
    if job.skip is None:
        usable = (skip for skip in itertools.count(math.ceil(least)) if math.gcd(skip, teeth) == 1)
        first, *others = itertools.islice(usable, 4)
        return [first, *(skip for skip in others if skip <= MOST_WASTED_STROKE * least)]
    if (common := math.gcd(job.skip, teeth)) > 1:
        problem = f"{job.skip} and {teeth} share the factor {common}, so only {teeth // common} slots would be cut"
        raise refusal(f"{subject}.skip", problem, "Use a skip that shares no factor with the teeth.")
    return [job.skip]
