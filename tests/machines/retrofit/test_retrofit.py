"""Whole drives: their weak links, remedies, replacement gears and refusals."""

import math
import tomllib
from pathlib import Path

import pytest
from pytest import approx

from generators.api import InputError, example, size
from generators.parts.slots import Spline
from generators.parts.teeth import InvoluteTeeth

DESIGNS = Path(__file__).parents[3] / "designs"
LATHE, BORER = DESIGNS / "retrofit-lathe.toml", DESIGNS / "retrofit-vertical-borer.toml"
AS_IT_IS = {"target.fit_remedies": False}


def small_lathe(**settings):
    return size("retrofit", tomllib.loads(example("retrofit")), {k.replace("__", "."): v for k, v in settings.items()})


def remedies(run):
    return {each["element"]: each["changes"] for each in run.results()["remedies"]}


def teeth_of(part):
    return next(each for each in part.features if isinstance(each, InvoluteTeeth))


def test_the_lathes_weak_link_is_its_soft_pinion():
    run = size("retrofit", LATHE, AS_IT_IS)
    assert not run.ok and run.values["drive.weak_link"].value == "Gear pair 5, 20/52"
    # By hand: the pinion turns at 1440 × 0.98 × 144/260 × 51/39 behind a belt and one mesh.
    speed = 1440 * 0.98 * run.values["belt_1.new_motor_pulley"].value / 260 * 51 / 39
    power = 150 * 2.5**2 * 20 * 0.392 * 20 * speed / 1.91e7 / (1.07 * 1.2) / (0.95 * 0.96)
    assert run.values["gear_5.limiting_motor_power"].value == approx(power, rel=1e-3)


@pytest.mark.parametrize("file", [LATHE, BORER], ids=lambda file: file.stem)
def test_a_drive_passes_once_its_remedies_are_written_into_its_file(file):
    failing, tables = size("retrofit", file, AS_IT_IS), tomllib.loads(file.read_text("utf-8"))
    assert {check.id.partition(".")[0] for check in failing.checks if not check.passed} == remedies(failing).keys()
    for element, changes in remedies(failing).items():
        kind, _, number = element.partition("_")
        (tables[kind][int(number) - 1] if number else tables[kind]).update(changes)
    fitted = size("retrofit", tables, AS_IT_IS)
    assert remedies(failing) and fitted.ok and not remedies(fitted)


def test_an_elements_limit_is_the_power_at_which_it_starts_to_fail():
    limits = size("retrofit", BORER, AS_IT_IS).results()["limits"]
    for each in limits[:3]:  # worm, coupling and bevel
        for share, passes in (0.999, True), (1.001, False):
            run = size("retrofit", BORER, AS_IT_IS | {"target.power": min(share * each["motor_power_kW"], 1000)})
            assert next(c.passed for c in run.checks if c.id == f"{each['element']}.power") == passes, each


def test_a_bevel_wheel_with_too_many_teeth_to_draw_keeps_its_remedy():
    tables = {
        "motor": {"power": 3, "speed": 960},
        "target": {"power": 8},
        "shaft": [{"diameter": 30}, {"diameter": 90}],
        "belt": [{"shafts": [0, 1], "section": "B", "count": 6, "pulleys": [160, 320], "centre_distance": 600}],
        "bevel": [{"shafts": [1, 2], "module": 3, "teeth": [24, 216], "face_width": 30}],
    }
    run = size("retrofit", tables)
    assert remedies(run)["bevel_1"] and not run.design.parts
    assert any("bevel_1 gets no drawing" in warning for warning in run.warnings)


def test_only_the_weak_gear_is_replaced_and_it_keeps_its_spline():
    run = size(
        "retrofit",
        LATHE,
        {"gear_5.splines": [0, 2], "gear_5.material": ["20Cr carburised", "40Cr tempered"]} | {"target.power": 9},
    )
    assert remedies(run)["gear_5"] == {"material": ["20Cr carburised", "40Cr through-hardened"]}
    (wheel,) = [part for part in run.design.parts if part.id.startswith("gear-5")]
    (splines,) = [each for each in wheel.features if isinstance(each, Spline)]
    assert (teeth_of(wheel).teeth, splines.count, splines.minor, splines.major, splines.width) == (52, 8, 32, 38, 6)


def test_remedies_rise_from_steel_to_module_and_keep_centres_and_ratio():
    given = {"gear_5__room": 28, "gear_5__bores": [20, 70], "gear_5__material": ["40Cr tempered"] * 2}
    assert remedies(small_lathe(**given, target__power=9))["gear_5"].keys() == {"material"}
    run = small_lathe(**given, target__power=28)
    changes = remedies(run)["gear_5"]
    module, (z_1, z_2), shift = changes["module"], changes["teeth"], sum(changes.get("profile_shift", [0]))
    assert module > 3 and z_1 / z_2 == approx(22 / 62, rel=0.025)
    alpha = math.radians(20)
    working = math.acos(module * (z_1 + z_2) / 2 * math.cos(alpha) / 126)
    assert shift == approx((math.tan(working) - working - 0.0149044) * (z_1 + z_2) / 2 / math.tan(alpha), abs=2e-3)
    assert [teeth_of(part).teeth for part in run.design.parts if part.id.startswith("gear-5")] == [z_1, z_2]


def test_replacements_of_a_helical_pair_keep_their_hands_when_the_driver_is_the_larger():
    keys = {"gear_1__teeth": [45, 25], "gear_1__helix_angle": 13, "gear_1__grade": 8}
    parts = {part.id: teeth_of(part) for part in small_lathe(**keys).design.parts}
    driver, driven = parts["gear-1-driver"], parts["gear-1-driven"]
    assert (driver.teeth, driven.teeth) == (45, 25) and driver.helix > 0 > driven.helix


def test_a_weak_bearing_gets_one_of_the_same_bore_and_seat():
    assert remedies(small_lathe(bearing_2__number="6206", target__power=9))["bearing_2"] == {"number": "NU206"}


def test_a_hopeless_target_fails_even_with_remedies_fitted():
    run = small_lathe(target__power=200, target__fit_remedies=True)
    assert not run.ok and remedies(run)["gear_5"] is None


def test_below_the_calculation_speed_the_spindles_torque_stays_level():
    full, eased = (small_lathe(machine__calculation_speed=speed).values for speed in (100, 250))
    lowest = 1440 * 0.98 / 2 / 2 * 22 / 62
    assert eased["shaft_3.torque"].value / full["shaft_3.torque"].value == approx(lowest / 250)


@pytest.mark.parametrize(("kind", "step"), [("lathe", 6), ("wide-range lathe", 7), ("drill", 5)])
def test_the_calculation_speed_ends_the_lowest_third_or_quarter(kind, step):
    run = size("retrofit", LATHE, AS_IT_IS | {"machine.kind": kind})
    assert run.values["drive.calculation_speed"].value == run.results()["steps"][step - 1]["speed_rpm"]


@pytest.mark.parametrize(
    ("settings", "key"),
    [
        ({"gear_1__shafts": [2, 1]}, "gear_1.shafts"),
        ({"gear_1__shafts": [1, 9]}, "gear_1.shafts"),
        ({"belt_1__shafts": [0, 2]}, "shaft_1"),
        ({"belt_1__centre_distance": 150}, "belt_1.centre_distance"),
        ({"belt_1__section": "leather"}, "belt_1.width"),
        ({"bearing_1__number": "6999"}, "bearing_1.number"),
        ({"gear_1__splines": [0, 1]}, "gear_1.splines"),
        ({"shaft_3__bore": 70}, "shaft_3.bore"),
        ({"target__spindle_speed": 9000}, "target.spindle_speed"),
        ({"machine__calculation_speed": 5000}, "machine.calculation_speed"),
        ({"feed__slide": "quill"}, "feed.quill_diameter"),
        ({"belt_1__pulleys": [30, 60]}, "belt_1.pulleys"),
        ({"shaft_3__diameter": 140}, "gear_4.teeth"),
    ],
)
def test_a_drive_that_cannot_exist_is_refused_by_its_key(settings, key):
    with pytest.raises(InputError) as caught:
        small_lathe(**settings)
    assert [fault.key for fault in caught.value.faults] == [key]


def stages(run):
    conditions = run.design.calculation.conditions
    found = conditions.as_it_is, conditions.remedies, conditions.left
    return [[f"{each.subject}: {each.text}" for each in findings] for findings in found]


def test_the_verdict_shows_the_lathe_as_it_is_its_remedies_and_the_pitting_that_is_left():
    run = size("retrofit", LATHE)
    as_it_is, fitted, left = stages(run)
    assert run.ok and "All checks passed" not in run.results()["verdict"]
    assert {line.partition(":")[0] for line in as_it_is} == {
        "Spindle",
        "Belt 1",
        "Gear pair 5, 20/52",
        "Gear pair 8, 24/56",
    }
    assert "pulley of 145 mm in place of 125" in fitted[0] and "6 belts in place of 5" in fitted[1] and len(fitted) == 4
    (pitting,) = left
    assert pitting.startswith("Gear pair 5") and "3.1 kW of 7.5" in pitting


def test_counting_the_flanks_leaves_nothing():
    run = size("retrofit", LATHE, {"gear_5.surface": True})
    assert run.ok and stages(run)[2] == []


def test_a_worm_in_a_small_housing_overheats_and_gets_a_cooler():
    run = size("retrofit", BORER, AS_IT_IS | {"worm_1.housing_area": 1, "worm_1.material": "CuSn10P chill cast"})
    # By hand: 1 m² sheds 12 × 60 W, and a mesh of about 0.9 behind a gear pair and a bevel pair loses that at 5.2 kW.
    (check,) = [each for each in run.checks if each.id == "worm_1.heat"]
    assert not check.passed and check.actual == approx(0.72 / (1 - 0.8945 * 0.95) / 0.96**2, rel=0.01)
    assert remedies(run)["worm_1"] == {"cooler": 1000}
    assert not [part for part in run.design.parts if part.id.startswith("worm")]


def test_inch_gears_are_rated_by_their_diametral_pitch():
    inch, metric = (small_lathe(gear_1__module=each).values for each in ("10 DP", 2.54))
    assert inch["gear_1.limiting_motor_power"].value == approx(metric["gear_1.limiting_motor_power"].value)


@pytest.mark.parametrize("power", [4, 9], ids=["as it is", "with a remedy"])
def test_a_bore_beside_a_bearings_number_is_warned_of(power):
    run = small_lathe(bearing_2__number="6206", bearing_2__bore=45, target__power=power)
    (warning,) = [each for each in run.results()["warnings"] if "bearing_2.bore" in each]
    assert "30 mm" in warning
