"""Examples 1 to 6 of NTN, Ball and Roller Bearings, CAT. No. 2203/E, pp. A-43 to A-45, and worked cases."""

import math
from dataclasses import replace

import pytest

from generators.calc.sheet import Sheet
from generators.elements.bearings.loads import BearingLoad, dynamic_factors, induced_thrust, opposed_thrusts
from generators.elements.bearings.rating import (
    BearingDuty,
    pick_bearing,
    rate_bearing,
    reliability_factor,
    required_rating,
    system_life,
    try_bearing,
)
from generators.standards.bearings import BearingKind, bearing, bearings

DUTY = BearingDuty(20_000)


def values(rated, loads, duty=DUTY):
    rate_bearing("b", rated, loads, duty, sheet := Sheet(), ())
    return {id.removeprefix("b."): row.value for id, row in sheet.close().values.items()}


def test_life_under_radial_load_matches_ntn_example_1():
    assert try_bearing(bearing("6208"), [BearingLoad(3200, 0, 650)], DUTY).life == pytest.approx(27000, rel=0.01)


def test_life_under_combined_load_matches_ntn_example_2():
    load = BearingLoad(3200, 1800, 650)
    found = values(bearing("6208"), [load])
    assert dynamic_factors(bearing("6208"), load) == pytest.approx((0.56, 1.44), rel=0.01)
    expected = {"thrust_ratio_limit": 0.3, "equivalent_load": 4380, "life": 10500}
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=0.01)


def test_required_rating_matches_ntn_example_3():
    assert required_rating(1, 200e3, 10 / 3, 450, 20000) == pytest.approx(1313e3, rel=0.01)


def test_taper_pair_matches_ntn_example_4():
    data = (30500, 2.06), (36000, 2.07)  # 32907XU and 32908XU
    pair = tuple(replace(bearing("32910"), dynamic_rating=rating, e=0.29, y=y) for rating, y in data)
    force = 2 * 150e6 / (2000 * math.pi / 30) / 150 / math.cos(math.radians(20))
    radial = force * 100 / 170, force * 70 / 170
    assert [induced_thrust(*each) for each in zip(radial, (2.06, 2.07), strict=True)] == pytest.approx(
        [1450, 1010], 3e-3
    )
    axial = opposed_thrusts(pair, radial, 0)
    found = [values(one, [BearingLoad(*loads, 2000)]) for one, *loads in zip(pair, radial, axial, strict=True)]
    assert [each["equivalent_load"] for each in found] == pytest.approx([5980, 4670], rel=3e-3)
    assert [each["life"] for each in found] == pytest.approx([1900, 7550], rel=0.01)
    assert system_life(each["life"] for each in found) == pytest.approx(1600, rel=0.01)


def test_mean_load_matches_ntn_example_5():
    spherical = replace(bearing("32932"), dynamic_rating=455e3, e=0.17, x=0.67, y=5.81)  # the factors of 23932EMD1
    rows = (10, 2, 1200, 5), (12, 4, 1000, 10), (20, 6, 800, 60), (25, 7, 600, 15), (30, 10, 400, 10)
    found = values(spherical, [BearingLoad(radial * 1e3, axial * 1e3, *rest) for radial, axial, *rest in rows])
    assert (found["equivalent_load"], found["mean_load"]) == pytest.approx((78.2e3, 50e3), rel=3e-3)
    assert found["mean_speed"] == 770


def test_roller_life_matches_ntn_example_6():
    standard_design = replace(bearing("NU312"), dynamic_rating=137e3)
    assert values(standard_design, [BearingLoad(10e3, 0, 2000)])["life"] == pytest.approx(51000, rel=0.01)


def test_load_factor_enters_life_and_required_rating_as_in_the_worked_example():
    rated = replace(bearing("6004"), dynamic_rating=7000)
    found = values(rated, [BearingLoad(math.hypot(266, 96.815), 0, 2870)], BearingDuty(48000, load_factor=1.2))
    assert (found["life"], found["required_rating"]) == pytest.approx((50819.6, 6868.07), rel=2e-4)


@pytest.mark.parametrize(("reliability", "factor"), [(0.9, 1), (0.95, 0.64), (0.97, 0.47), (0.99, 0.25)])
def test_reliability_factor_matches_the_table_of_iso_281(reliability, factor):
    assert reliability_factor(reliability) == pytest.approx(factor, abs=0.005)


def test_outer_thrust_goes_to_one_of_an_opposed_pair():
    pair = (bearing("30208"),) * 2  # Y = 1.6
    assert opposed_thrusts(pair, (3200, 6400), 5000) == pytest.approx((1000, 6000))
    assert opposed_thrusts(pair, (3200, 6400), -5000) == pytest.approx((7000, 2000))


def test_a_bearing_at_rest_is_rated_statically():
    rating = try_bearing(bearing("6208"), [BearingLoad(2000, 8000, 0)], DUTY)
    assert (rating.life, rating.static_safety) == (math.inf, pytest.approx(17800 / 5200))


def test_the_smallest_bearing_that_lasts_is_picked_or_else_the_strongest():
    candidates = bearings(BearingKind.DEEP_GROOVE, bore=40)
    picks = [pick_bearing(candidates, [BearingLoad(load, 0, 650)], DUTY).number for load in (0, 3200, 50_000)]
    assert picks == ["6008", "6208", "6308"]


@pytest.mark.parametrize(("number", "load"), [("NU208", (100, 5)), ("51108", (5, 100))])
def test_a_load_that_the_kind_cannot_take_is_never_dropped(number, load):
    with pytest.raises(ValueError, match="cannot take"):
        try_bearing(bearing(number), [BearingLoad(*load, 100)], DUTY)
