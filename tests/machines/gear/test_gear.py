"""One gear, from its data or from a worn one."""

import math
import tomllib

import pytest
from pytest import approx

from generators.api import InputError, size
from generators.parts.slots import Keyway, Spline
from generators.parts.teeth import InvoluteTeeth
from tests.elements.gears.worn_gears import survey_of_gears


def measured(teeth, gear=None, **sizes):
    return size("gear", {"gear": {"teeth": teeth, "face_width": 20, **(gear or {})}, "measured": sizes})


def data(run):
    return tuple(run.values[f"gear.{name}"].value for name in ("module", "pressure_angle", "profile_shift"))


def feature(run, kind):
    return next((each for each in run.design.parts[0].features if isinstance(each, kind)), None)


def table(run):
    return {name: value for name, _, value in feature(run, InvoluteTeeth).data}


def warnings(run):
    return " ".join(run.design.calculation.warnings)


def test_the_true_gear_is_first_for_95_percent_of_worn_ones_and_a_wrong_one_is_never_called_certain():
    right, certain, certain_and_wrong = survey_of_gears(300)
    assert right >= 285 and certain >= 210 and certain_and_wrong == 0


def test_ten_diametral_pitch_is_told_from_module_two_and_a_half():
    run = measured(38, tip_diameter=101.56, spans=[[3, 19.74], [5, 35.18]])
    assert data(run) == approx((2.54, 14.5, 0))
    assert run.ok and not warnings(run)
    assert run.values["gear.tip_diameter"].value == approx(101.6)
    assert (table(run)["Diametral pitch"], table(run)["Basic rack"]) == ("10", "ANSI B6.1 14.5°")
    assert run.results()["candidates"][0]["misfit_mm"] == 0


@pytest.mark.parametrize("module", [36, 45])
def test_the_largest_modules_of_the_second_series_are_found(module):
    angle = math.radians(20)
    spans = [[k, module * math.cos(angle) * ((k - 0.5) * math.pi + 24 * (math.tan(angle) - angle))] for k in (3, 4)]
    run = measured(24, {"face_width": 300}, tip_diameter=26 * module, spans=spans)
    assert data(run)[0] == module


def test_khks_shifted_pinion_is_found_with_its_shortened_tips():
    run = measured(12, tip_diameter=44.82, spans=[[2, 14.92], [3, 23.78]], centre_distance=56.5, mate_teeth=24)
    assert data(run) == approx((3, 20, 0.6), abs=0.011)
    assert run.values["gear.tip_diameter"].value == approx(44.84, abs=0.03)
    assert run.values["mate.profile_shift"].value == approx(0.36, abs=0.011)


def test_a_helix_angle_is_refined_from_a_rough_print_of_the_tips():
    # Module 2, 40 teeth at 15°: tips 86.82, tip helix 15.7°, spans over 5 and 6 teeth 27.81 and 33.71.
    run = measured(40, tip_diameter=86.8, spans=[[5, 27.74], [6, 33.64]], tip_helix_angle=16.3)
    assert data(run) == approx((2, 20, 0))
    assert run.values["gear.helix_angle"].value == approx(15, abs=0.11)


def test_a_caliper_across_odd_teeth_reads_less_than_the_tip_circle():
    run = measured(13, across_tips=round(60 * math.cos(math.pi / 26), 2), spans=[[2, 18.38], [3, 30.18]])
    assert data(run) == approx((4, 20, 0))


def test_tips_alone_leave_a_doubt_and_the_spans_that_would_decide_are_named():
    run = measured(38, tip_diameter=101.6)
    assert not run.values["measured.certain"].value
    assert "cannot tell 10 DP at 20° from 10 DP at 14.5°" in warnings(run) and "Measure the spans" in warnings(run)


def test_a_miscounted_span_is_named_and_fails():
    run = measured(38, {"module": "10 DP"}, tip_diameter=101.56, spans=[[3, 19.74], [4, 35.18]])
    assert [check.id for check in run.checks if not check.passed] == ["measured.misfit"]
    assert "measured.spans" in warnings(run)


def test_the_resolved_file_makes_the_same_gear():
    run = measured(12, tip_diameter=44.82, spans=[[2, 14.92], [3, 23.78]], centre_distance=56.5, mate_teeth=24)
    assert size("gear", tomllib.loads(run.resolved)).design.parts == run.design.parts


def test_a_gear_from_its_data_has_khks_span():
    run = size("gear", {"gear": {"module": 3, "teeth": 24, "profile_shift": 0.4, "face_width": 30}})
    assert (run.values["gear.span_teeth"].value, run.values["gear.span"].value) == (4, approx(32.8266, abs=1e-4))
    assert run.design.contours == ("gear",)


def test_the_bore_is_plain_keyed_or_splined():
    def bored(**keys):
        return size("gear", {"gear": {"module": "10 DP", "teeth": 40, "face_width": 20, **keys}})

    assert feature(bored(bore=25, keyway=False), Keyway) is None
    assert feature(bored(bore=25), Keyway).width == 8
    # ASME B17.1 gives 1.114 in from the bottom of a 1 in bore to the top of its keyway.
    inch = feature(bored(bore="1 in"), Keyway)
    assert (inch.width, (inch.seat + inch.depth) / 25.4) == (6.35, approx(1.114, abs=5e-4))
    assert feature(bored(spline="6x23x26"), Spline).major == 26


@pytest.mark.parametrize(
    ("sizes", "key"),
    [
        ({}, "measured.tip_diameter"),
        ({"tip_diameter": 80, "spans": [[30, 20]]}, "measured.spans"),
        ({"tip_diameter": 80, "spans": [[3.5, 20]]}, "measured.spans"),
        ({"tip_diameter": 80, "root_diameter": 81}, "measured.root_diameter"),
        ({"tip_diameter": 80, "mate_teeth": 20}, "measured.centre_distance"),
        ({"tip_diameter": 9000}, "measured.tip_diameter"),
    ],
)
def test_measurements_that_cannot_be_are_refused_by_their_key(sizes, key):
    with pytest.raises(InputError, match=key):
        measured(38, **sizes)
