import math

import pytest

from generators.api import InputError, size

FIVES = list(range(20, 125, 5))


def run(**keys):
    return size("change-gears", {"train": {"gears": FIVES, **keys}})


def test_pi_is_met_by_the_classic_355_over_113():
    best = run(ratio="π/4", gears=[*FIVES, 71, 113]).results()["trains"][0]
    a, b, c, d = best["gears"]
    assert a * c * 4 * 113 == b * d * 355
    assert best["error"] == pytest.approx(355 / 113 / math.pi - 1, rel=1e-6)


def test_a_decimal_ratio_is_exact():
    assert run(ratio=0.35, tolerance=0).results()["trains"][0]["error"] == 0


def test_a_ratio_that_must_be_exact_is_refused_with_the_gear_that_it_needs():
    with pytest.raises(InputError, match="Add a gear of 127 teeth"):
        run(ratio="25.4/24", tolerance=0)


def test_a_mounted_train_is_checked():
    checks = run(ratio=0.5, mounted=[20, 25, 100, 120], tolerance=1e-3).checks
    assert [(check.actual, check.passed) for check in checks] == [(-55, False), (pytest.approx(1 / 3), False)]


@pytest.mark.parametrize(
    ("keys", "blamed"),
    [
        ({"ratio": "1-2"}, "train.ratio"),
        ({"ratio": 0}, "train.ratio"),
        ({"ratio": 1, "gears": [20, 30, 40]}, "train.gears"),
        ({"ratio": 1, "gears": [20, 21, 22, 23], "clearance": 40}, "train.clearance"),
        ({"ratio": 1, "mounted": [20, 20, 30, 40]}, "train.mounted"),
    ],
)
def test_what_cannot_be_is_refused_by_its_key(keys, blamed):
    with pytest.raises(InputError) as caught:
        run(**keys)
    assert caught.value.faults[0].key == blamed


def test_a_mounted_train_that_the_banjo_cannot_carry_fails_and_the_best_one_is_placed():
    banjo = {"module": 1.5, "shaft_distance": 140, "stud_reach": [50, 130]}
    train = {"ratio": "1/4", "gears": [20, 25, 30, 40, 50, 60, 80, 100, 120]}
    run = size("change-gears", {"train": train, "banjo": banjo})
    *_, c, d = run.values["train.mounted"].value
    assert run.ok and run.values["banjo.studs"].value == (0.75 * (c + d),)
    short = size("change-gears", {"train": train | {"mounted": [20, 40, 25, 50]}, "banjo": banjo})
    assert [check.id for check in short.checks if not check.passed] == ["banjo.out_of_reach"]
