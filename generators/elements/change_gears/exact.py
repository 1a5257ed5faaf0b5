"""What a set of gears lacks for a ratio that must be exact."""

import itertools
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from fractions import Fraction

import numpy as np

from generators.elements.change_gears.train import Train

# The teeth of a gear that a shop could cut to fill a gap in its set.
CUTTABLE_TEETH = range(18, 401)


Side = tuple[int, ...]


def exact_trains(ratio: Fraction, owned: Sequence[int], pairs: int, clearance: int) -> Iterator[Train]:
    """One train for each choice of driving gears that can give the ratio, the smallest drivers first."""
    sides = _sides_by_product(owned, pairs)
    for drivers in sorted(itertools.chain(*sides.values()), key=sum):
        yield from itertools.islice(
            (each for each in _matched(drivers, True, ratio, sides) if each.fits(owned, clearance)), 1
        )


def completions(ratio: Fraction, owned: Sequence[int], pairs: int, clearance: int) -> Iterator[tuple[int, Train]]:
    """Each gear that would give the ratio exactly if it were added to the set, smallest first, with its train."""
    if max(ratio.as_integer_ratio()) > CUTTABLE_TEETH[-1] ** pairs:
        return
    sides = _sides_by_product(owned, pairs)
    rests = list(itertools.combinations_with_replacement(sorted(set(owned)), pairs - 1))
    products = np.array([math.prod(rest) for rest in rests], dtype=np.int64)
    for new in CUTTABLE_TEETH:
        # The side that has the new gear must hold all the factors of its term of the ratio.
        trains = (
            each
            for drives, term in ((True, ratio.numerator), (False, ratio.denominator))
            for place in np.flatnonzero(products * new % term == 0)
            for each in _matched((new, *rests[place]), drives, ratio, sides)
        )
        if train := next((each for each in trains if each.fits([*owned, new], clearance)), None):
            yield new, train


def _sides_by_product(owned: Sequence[int], pairs: int) -> dict[int, list[Side]]:
    sides = defaultdict(list)
    for side in itertools.combinations_with_replacement(sorted(set(owned)), pairs):
        sides[math.prod(side)].append(side)
    return sides


def _matched(side: Side, drives: bool, ratio: Fraction, sides: dict[int, list[Side]]) -> Iterator[Train]:
    """Every exact train, in every order, that has `side` for its driving gears or for its driven ones."""
    times, over = ratio.as_integer_ratio()[:: -1 if drives else 1]
    product, left_over = divmod(math.prod(side) * times, over)
    for other in () if left_over else sides.get(product, ()):
        for order in itertools.product(*map(itertools.permutations, (side, other) if drives else (other, side))):
            yield Train(tuple(itertools.chain(*zip(*order, strict=True))))


def exactness_cure(ratio: Fraction, owned: Sequence[int], pairs: int, clearance: int) -> str:
    found = list(itertools.islice(completions(ratio, owned, pairs, clearance), 4))
    if found:
        (teeth, train), others = found[0], ", ".join(str(teeth) for teeth, _ in found[1:])
        return f"Add a gear of {teeth} teeth, which gives {train}." + (
            f" One of {others} would also do." if others else ""
        )
    rest, lacking = ratio.numerator * ratio.denominator, []
    for factor in range(2, CUTTABLE_TEETH.stop):
        if rest % factor == 0 and all(teeth % factor for teeth in owned):
            lacking.append(factor)
        while rest % factor == 0:
            rest //= factor
    if rest > 1:
        return f"No gears of up to {CUTTABLE_TEETH[-1]} teeth can."
    needs = f" It needs gears whose teeth divide by {' and by '.join(map(str, lacking))}." if lacking else ""
    return f"No single further gear would be enough.{needs}"
