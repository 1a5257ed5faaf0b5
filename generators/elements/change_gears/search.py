"""The trains nearest to a ratio."""

import itertools
import math
from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from generators.elements.change_gears.banjo import Banjo
from generators.elements.change_gears.train import Train
from generators.errors import refusal

# Errors closer than this are the same to a float, and whole numbers decide.
NOISE = 1e-14
# Beyond this many choices of gears that do not clear their shafts, it is faster to start from the clearance.
MOST_SETS_TRIED = 10_000
MOST_TRAINS_REJECTED = 200_000  # by a banjo


def best_trains(
    ratio: Fraction, owned: Sequence[int], pairs: int, clearance: int, count: int = 1, banjo: Banjo | None = None
) -> list[Train]:
    """The nearest trains, and of equals those with fewest teeth. The same gears in another order count once.

    Three pairs are first sought by the products of their teeth. Otherwise each pair is tried as the last but one.
    That settles which pairs may stand before and after it, and for each pair before, the best pairs after are found
    by bisection. With a `banjo`, only trains that it can carry count.
    """
    stock = Counter(owned)
    ranking = _Ranking(ratio, stock, count, banjo)
    if pairs == 3 and len(owned) >= 6 and _rank_by_products(ratio, stock, clearance, ranking):
        return ranking.trains
    every = [(a, b) for a in sorted(stock) for b in sorted(stock) if a != b or stock[a] > 1]
    if pairs == 1 or not every:
        for pair in every:
            ranking.offer(Train(pair))
        return ranking.trains
    table = np.array(sorted(every, key=lambda pair: pair[0] / pair[1]))
    drivers, driven = table.T.copy()
    ratios, sums = drivers / driven, drivers + driven
    free = {teeth: (drivers != teeth) & (driven != teeth) | (stock[teeth] > 1) for teeth in stock}
    # Of two pairs, the first can do no better than with the nearest second, whether that one fits or not.
    least = _least_errors(float(ratio) / ratios, ratios) if pairs == 2 else np.zeros(len(table))
    for middle in np.lexsort((sums, least.round(13))):
        if least[middle] > ranking.bound + 10 * NOISE:
            break
        c, d = table[middle].tolist()
        spare, room = free[c] & free[d], c + d - clearance
        may_follow = spare & (sums >= d + clearance) & (drivers <= room)
        may_lead = spare & (sums >= c + clearance) & (driven <= room) if pairs == 3 else spare
        if banjo and pairs == 2:
            may_follow &= banjo.holds_stud(sums) & banjo.closes(c + d, sums)
        elif banjo:
            # The gears on both sides of this pair lie in one plane, and must pass each other.
            may_follow &= banjo.holds_stud(sums) & banjo.holds_stud(sums + c + d) & (drivers + min(stock) < c + d)
            may_lead &= driven + min(stock) < c + d
        after = np.flatnonzero(may_follow)
        if pairs == 3:
            before = np.flatnonzero(may_lead)[::-1]
            wanted = float(ratio) * d / c / ratios[before]
        else:
            before, wanted = np.zeros(1, dtype=int), np.array([float(ratio) * d / c])
        for rows, places, errors in _nearest_first(wanted, ratios[after], ranking):
            firsts, lasts = before[rows], after[places]
            teeth = sums[firsts] * (pairs - 2) + c + d + sums[lasts]
            for each in ranking.hopeful(errors, teeth):
                first = table[firsts[each]].tolist() if pairs == 3 else []
                ranking.offer(Train((*first, c, d, *table[lasts[each]].tolist())))
    return ranking.trains


def _rank_by_products(ratio: Fraction, stock: Counter[int], clearance: int, ranking: "_Ranking") -> bool:
    """Match every three driving gears with every three driven ones by bisection. False if it gave up."""
    triples = _triples(stock)
    order = np.argsort(triples.prod(axis=0) * 2048 + triples.sum(axis=0))
    triples = triples[:, order]
    every_product = triples.prod(axis=0)
    starts = np.flatnonzero(np.diff(every_product, prepend=0))
    ends = np.append(starts[1:], len(every_product))
    products = every_product[starts].astype(float)
    fewest_teeth = triples[:, starts].sum(axis=0)
    tried = 0
    for driven, driving, errors in _nearest_first(float(ratio) * products, products, ranking):
        for each in ranking.hopeful(errors, fewest_teeth[driven] + fewest_teeth[driving]):
            sides = (triples[:, starts[at] : ends[at]].T.tolist() for at in (driving[each], driven[each]))
            for drivers, followers in itertools.product(*sides):
                gears = drivers + followers
                if any(gears.count(teeth) > stock[teeth] for teeth in gears):
                    continue
                if train := next(filter(ranking.admits, _orders(drivers, followers, clearance)), None):
                    ranking.offer(train)
                    continue
                tried += 1
                if tried > MOST_SETS_TRIED:
                    return False
    return True


def _triples(stock: Counter[int]) -> NDArray[np.int64]:
    """Each choice of three gears, as a column."""
    teeth = np.array(sorted(stock), dtype=np.int64)
    counts = np.array([stock[each] for each in teeth])
    places = np.arange(len(teeth))
    first, second, third = np.nonzero((places[:, None, None] <= places[:, None]) & (places[:, None] <= places))
    owned = counts[second] >= 1 + (first == second) + (second == third)
    return np.stack([teeth[first[owned]], teeth[second[owned]], teeth[third[owned]]])


def _orders(drivers: list[int], followers: list[int], clearance: int) -> Iterator[Train]:
    """The orders of these gears that clear their shafts, the roomiest first."""
    rooms = {
        (min(a + b - c, c + d - b, c + d - e, e + f - d), (a, b, c, d, e, f))
        for a, c, e in itertools.permutations(drivers)
        for b, d, f in itertools.permutations(followers)
    }
    return (Train(gears) for room, gears in sorted(rooms, reverse=True) if room >= clearance)


def _least_errors(wanted: NDArray[np.float64], ratios: NDArray[np.float64]) -> NDArray[np.float64]:
    neighbours = np.clip(np.searchsorted(ratios, wanted) - np.array([[0], [1]]), 0, len(ratios) - 1)
    return np.abs(ratios[neighbours] / wanted - 1).min(axis=0)


class _Ranking:
    """The best trains so far. `error` and `teeth` are those that a newcomer must beat."""

    def __init__(self, ratio: Fraction, stock: Counter[int], count: int, banjo: Banjo | None) -> None:
        self._banjo, self._owned, self._rejected = banjo, list(stock.elements()), 0
        self._ratio, self._stock, self._count = ratio, stock, count
        self._best: dict[tuple[int, ...], tuple[Fraction, int, tuple[int, ...]]] = {}
        self.error, self.teeth = math.inf, math.inf

    @property
    def trains(self) -> list[Train]:
        return [Train(gears) for _, _, gears in sorted(self._best.values())]

    def hopeful(self, errors: NDArray[np.float64], teeth: NDArray[np.int64]) -> Iterator[int]:
        places = np.flatnonzero((errors < self.error * (1 - NOISE) - NOISE) | (teeth <= self.teeth))
        for place in places[np.lexsort((teeth[places], errors[places].round(13)))]:
            if errors[place] > self.bound:
                return
            if errors[place] < self.error * (1 - NOISE) - NOISE or teeth[place] <= self.teeth:
                yield place

    @property
    def bound(self) -> float:
        return self.error * (1 + NOISE) + NOISE

    def admits(self, train: Train) -> bool:
        return self._banjo is None or self._banjo.mount(train, self._owned) is not None

    def offer(self, train: Train) -> None:
        gears = train.gears
        same = (*sorted(gears[::2]), *sorted(gears[1::2]))
        if same in self._best or any(gears.count(teeth) > self._stock[teeth] for teeth in gears):
            return
        if not self.admits(train):
            self._rejected += 1
            if self._rejected > MOST_TRAINS_REJECTED:
                raise refusal("train.pairs", "hardly any train of so many pairs fits the banjo", "Use fewer pairs.")
            return
        self._best[same] = (abs(train.error(self._ratio)), sum(gears), gears)
        if len(self._best) > self._count:
            del self._best[max(self._best, key=self._best.__getitem__)]
        if len(self._best) == self._count:
            error, self.teeth, _ = max(self._best.values())
            self.error = float(error)


def _nearest_first(
    wanted: NDArray[np.float64], ratios: NDArray[np.float64], ranking: _Ranking
) -> Iterator[tuple[NDArray[np.intp], NDArray[np.intp], NDArray[np.float64]]]:
    """Walk up and down the sorted `ratios` from each wanted one, for as long as they could enter the ranking."""
    fenced = np.concatenate(([np.nan], ratios, [np.nan]))
    above = np.searchsorted(ratios, wanted) + 1
    for step, places in ((1, above), (-1, above - 1)):
        rows, aims = np.arange(len(wanted)), wanted
        while True:
            errors = np.abs(fenced[places] / aims - 1)
            alive = np.flatnonzero(errors <= ranking.bound)
            if not len(alive):
                break
            rows, places, aims = rows[alive], places[alive], aims[alive]
            yield rows, places - 1, errors[alive]
            places = places + step
