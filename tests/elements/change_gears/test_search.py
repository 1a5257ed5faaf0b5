import itertools
import math
import random
from fractions import Fraction

import numpy as np
import pytest

from generators.elements.change_gears import Train, best_trains, exactness_cure
from generators.elements.change_gears.banjo import Banjo
from generators.elements.change_gears.exact import completions


def brute_force(ratio, owned, pairs, clearance):
    """The error and the teeth of each distinct train, best first."""
    found = {}
    for g in itertools.permutations(owned, 2 * pairs):
        studs = range(0, 2 * pairs - 2, 2)
        if all(g[i] + g[i + 1] >= g[i + 2] + clearance and g[i + 2] + g[i + 3] >= g[i + 1] + clearance for i in studs):
            found[(*sorted(g[::2]), *sorted(g[1::2]))] = g
    return sorted((abs(Fraction(math.prod(g[::2]), math.prod(g[1::2])) / ratio - 1), sum(g)) for g in found.values())


@pytest.mark.parametrize(("pairs", "gears"), [(1, 20), (2, 10), (3, 7)])
@pytest.mark.parametrize("seed", range(16))
def test_trains_equal_a_brute_force_search(pairs, gears, seed):
    draw = random.Random(seed)
    owned = draw.choices(range(20, 128, draw.choice([1, 5, 20])), k=gears)
    ratio = draw.choice([Fraction(math.exp(draw.uniform(-4, 4))), Fraction(draw.randint(1, 4), draw.randint(1, 4))])
    clearance = draw.choice([0, 15, 15, 70])
    trains = best_trains(ratio, owned, pairs, clearance, count=8)
    assert all(train.fits(owned, clearance) for train in trains)
    assert [(abs(train.error(ratio)), sum(train.gears)) for train in trains] == brute_force(
        ratio, owned, pairs, clearance
    )[:8]


def test_a_gear_is_used_no_more_often_than_it_is_owned():
    assert best_trains(Fraction(1), [40, 40, 50], 1, 15)[0].gears == (40, 40)
    assert best_trains(Fraction(1), [40, 50], 1, 15)[0].gears == (40, 50)


def test_the_gears_that_would_complete_a_set_are_those_that_a_search_finds():
    owned, ratio = [20, 30, 45, 50, 60, 80], Fraction(7, 12)
    expected = [new for new in range(18, 401) if new % 7 == 0 and brute_force(ratio, [*owned, new], 2, 15)[0][0] == 0]
    assert expected and [new for new, _ in completions(ratio, owned, 2, 15)] == expected


def test_the_cure_names_what_is_lacking():
    owned = [20, 30, 40, 50, 60, 80, 120]
    assert "a gear of 127 teeth" in exactness_cure(Fraction(127, 120), owned, 2, 15)
    assert "divide by 47 and by 53" in exactness_cure(Fraction(47, 53), owned, 2, 15)
    assert "No gears" in exactness_cure(Fraction(math.pi), owned, 2, 15)


def test_no_three_pairs_from_a_hundred_gears_are_nearer_than_those_found():
    owned, ratio = list(range(20, 120)), math.pi / 3
    (best,) = best_trains(Fraction(ratio), owned, 3, 15)
    error = float(abs(best.error(Fraction(ratio))))
    sides = sorted(itertools.combinations(owned, 3), key=math.prod)
    products = np.prod(sides, axis=1)
    lows, highs = (np.searchsorted(products, products * ratio * (1 + side * 1.0001 * error)) for side in (-1, 1))
    errors = {
        abs(train.error(Fraction(ratio)))
        for driven in np.flatnonzero(highs > lows)
        for drivers in sides[lows[driven] : highs[driven]]
        for order in itertools.product(itertools.permutations(drivers), itertools.permutations(sides[driven]))
        if (train := Train(tuple(itertools.chain(*zip(*order, strict=True))))).fits(owned, 15)
    }
    assert float(min(errors)) == error < 1e-7


def fits_banjo(g, module, distance, least, most):
    """Studs in a straight slot, the triangle closed, and the first pair clear of the third."""
    first, *rest = (module * (a + b) / 2 for a, b in zip(g[::2], g[1::2], strict=True))
    stud = sum(rest)
    if not (least <= rest[-1] and stud <= most and abs(first - stud) <= distance <= first + stud):
        return False
    if len(g) == 4:
        return True
    cosine = (stud**2 + distance**2 - first**2) / (2 * stud * distance)
    a_to_e = math.sqrt(distance**2 + rest[1] ** 2 - 2 * distance * rest[1] * cosine)
    gaps = (a_to_e, g[0] + g[4]), (distance, g[0] + g[5]), (rest[0], g[1] + g[4]), (stud, g[1] + g[5])
    return all(apart >= module * (teeth / 2 + 2.5) for apart, teeth in gaps)


@pytest.mark.parametrize(("pairs", "gears"), [(2, 10), (3, 7)])
@pytest.mark.parametrize("seed", [0, 1, 3, 4, 5])
def test_trains_on_a_banjo_equal_a_brute_force_search(pairs, gears, seed):
    draw = random.Random(seed)
    owned, ratio = draw.sample(range(20, 100), gears), Fraction(math.exp(draw.uniform(-2, 1)))
    sizes = 1.5, draw.uniform(120, 200), 55, 110 if pairs == 2 else 210
    errors = {
        (*sorted(g[::2]), *sorted(g[1::2])): abs(Fraction(math.prod(g[::2]), math.prod(g[1::2])) / ratio - 1)
        for g in itertools.permutations(owned, 2 * pairs)
        if fits_banjo(g, *sizes) and Train(g).clearance >= 15
    }
    trains = best_trains(ratio, owned, pairs, 15, 5, Banjo(sizes[0], sizes[1], sizes[2:]))
    assert [abs(train.error(ratio)) for train in trains] == sorted(errors.values())[:5] != []


def test_one_pair_on_a_banjo_takes_the_smallest_idler_that_bridges():
    # (20 + z) + (z + 40) must be at least 2 · 150 / 2, so z is at least 45.
    wheels = Banjo(2, 150, (0, 200)).mount(Train((20, 40)), [20, 30, 40, 44, 50, 60])
    assert [wheel.teeth for wheel in wheels] == [20, 50, 40]
    assert (abs(wheels[1].centre), abs(wheels[1].centre - wheels[0].centre)) == pytest.approx((90, 70))
