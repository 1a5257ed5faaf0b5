"""The belt drive on its own."""

import itertools
import math

import pytest
from pytest import approx

from generators.api import InputError, size
from generators.parts.outline import flattened


def drive(power, motor, driven, **belt):
    return size("belt-drive", {"motor": {"power": power, "speed": motor}, "driven": {"speed": driven}, "belt": belt})


@pytest.mark.parametrize(
    ("power", "motor", "ratio"), [*itertools.product((0.25, 4, 15), (720, 1450, 2900), (0.2, 1, 1.6)), (75, 980, 0.5)]
)
def test_usual_drives_pass_and_give_their_speed(power, motor, ratio):
    run = drive(power, motor, motor * ratio)
    first, second = run.values["belt.pulleys"].value
    assert [check.id for check in run.checks if not check.passed] == []
    assert 0.98 * first / second == approx(ratio, rel=0.03)


def test_the_belt_as_it_lies_on_the_pulleys_has_its_stock_length():
    run = drive(4, 1440, 706, pulleys=[125, 250], length=1600)
    belt = next(part for part in run.design.parts if part.id == "v-belt-A-1600")
    back = flattened(belt.body.solids[0].edges(), math.radians(0.5))
    length = sum(itertools.starmap(math.dist, itertools.pairwise(back + back[:1])))
    assert length - math.tau * 2.75 == approx(1600, abs=0.2)


def test_the_grooves_are_those_of_iso_4183():
    run = drive(4, 1440, 500, pulleys=[100, 280], section="A", count=4)
    parts = {part.id: part for part in run.design.parts}
    for name, datum, angle in ("motor-pulley", 100, 34), ("driven-pulley", 280, 38):
        mouth, floor, *_ = flank = [each for each in parts[name].body.corners if each.diameter > datum - 18][1:5]
        assert (mouth.diameter, floor.diameter) == approx((datum + 5.5, datum - 17.4))
        assert 2 * math.degrees(math.atan((floor.z - mouth.z) / 11.45)) == approx(angle, abs=0.1)
        assert flank[3].z - mouth.z - 5.5 * math.tan(math.radians(angle / 2)) == approx(11, abs=0.01)
        assert sum(each.diameter == floor.diameter for each in parts[name].body.corners) == 8


@pytest.mark.parametrize(
    ("belt", "check"),
    [
        ({"count": 1}, "belt.power"),
        ({"pulleys": [355, 710]}, "belt.running_speed"),
        ({"pulleys": [100, 200], "section": "B"}, "belt.bending"),
        ({"pulleys": [125, 200]}, "driven.speed_match"),
    ],
)
def test_a_poor_pinned_choice_fails_its_check(belt, check):
    assert [each.id for each in drive(4, 1440, 710, **belt).checks if not each.passed] == [check]


def test_a_ratio_beyond_seven_is_refused_with_the_nearest_speed():
    with pytest.raises(InputError, match=r"driven\.speed.*206 rpm"):
        drive(4, 1440, 100)
    assert drive(4, 1440, 206).ok


def test_belts_too_short_for_their_pulleys_are_refused():
    with pytest.raises(InputError, match=r"belt\.length.*the pulleys touch"):
        drive(4, 1440, 710, pulleys=[125, 250], length=900)


def test_the_driven_hub_is_as_long_as_its_key_needs():
    """4 T / (d h p) is 74 mm of flank for 300 N m on a shaft of 40 mm, and the round ends add 12."""
    tables = {"motor": {"power": 7.5, "speed": 960}, "driven": {"speed": 240, "shaft": 40}}
    run = size("belt-drive", tables)
    start, end = next(part for part in run.design.parts if part.id == "driven-pulley").body.span
    assert run.ok and end - start >= run.values["driven_key.length"].value == 90
    thin = size("belt-drive", tables, {"driven.shaft": 25})
    assert [each.id for each in thin.checks if not each.passed] == [
        "driven.shaft_strength",
        "driven_key.flank_pressure",
    ]


def test_a_motor_shaft_too_thin_for_its_power_fails():
    run = size("belt-drive", {"motor": {"power": 11, "speed": 1460, "shaft": 10}, "driven": {"speed": 500}})
    (check,) = [each for each in run.checks if not each.passed]
    assert (check.id, check.actual) == ("motor.shaft_strength", approx(366.4, abs=0.1))


def test_a_centre_distance_out_of_reach_fails_and_names_the_nearest():
    (check,) = [each for each in drive(11, 1460, 500, centre_distance=300).checks if not each.passed]
    assert check.id == "belt.centre_distance"
    assert drive(11, 1460, 500, centre_distance=check.remedies[0].setting).ok


def test_a_short_centre_distance_is_met_with_smaller_pulleys():
    run = drive(11, 1460, 500, centre_distance=400)
    assert run.ok and run.values["belt.working_centre_distance"].value == approx(400, rel=0.1)


def test_chosen_belts_have_iso_lengths_and_a_pinned_other_one_is_not_called_iso():
    def belt(**keys):
        run = drive(4, 1440, 710, section="A", pulleys=[125, 250], **keys)
        return run.design.parts[-1].designation, bool(run.design.calculation.warnings)

    assert belt(centre_distance=500) == ("ISO 4184 - A 1640", False)
    assert belt(length=1600) == ("Section A, datum length 1600", True)
