"""The worked worm pair of a rotary table: module 6.3, 2 and 41 teeth, 160 mm."""

import math
from dataclasses import replace

import pytest

from generators.calc.sheet import Sheet
from generators.elements.gears.duty import tangential_force
from generators.elements.worms import rating as f
from generators.elements.worms.geometry import worm_geometry
from generators.elements.worms.heat import Cooling, heat_balance
from generators.elements.worms.pair import WormCut, WormSpec
from generators.elements.worms.rating import WormConditions, WormDuty, rate_worm_pair, worm_efficiency
from generators.elements.worms.search import WormBrief, search_worm_pair
from generators.standards.worm_tables import RIMS

PAIR = worm_geometry(WormSpec(6.3, 2, 41, 63, 160), Sheet())
DUTY = WormDuty(636_670, 36, 30_000)
AS_READ = WormConditions(dynamic_factor=1.21 / 1.15, contact_factor=2.75, form_factor=2.45)


def traced(duty=DUTY, conditions=AS_READ, pair=PAIR):
    sheet = Sheet()
    rate_worm_pair(pair, duty, conditions, sheet)
    values = {id: value.value for id, value in sheet.close().values.items()}
    return values, {check.id for check in sheet.checks if not check.passed}


def test_contact_and_root_strength():
    values, failed = traced()
    expected = {
        "wheel.load_cycles": 6.48e7,
        "wheel.contact_life_factor": 0.791686,
        "wheel.allowable_contact_stress": 212.172,
        "wheel.root_life_factor": 0.629092,
        "wheel.allowable_root_stress": 35.2291,
        "wheel.contact_stress": 190.819,
        "wheel.virtual_teeth": 43.4844,
        "wheel.helix_factor": 0.919215,
        "wheel.root_stress": 25.8922,
    }
    assert {id: values[id] for id in expected} == pytest.approx(expected, rel=1e-4)
    assert not failed
    assert f.least_centre_distance(1.21, 636_670, 160, 2.9, 212.18) == pytest.approx(154.446, rel=1e-4)
    assert f.power(636_667, 36) == pytest.approx(3 * 0.8, rel=1e-3)


def test_contact_stress_without_the_chart():
    assert traced(conditions=replace(AS_READ, contact_factor=None))[0]["wheel.contact_stress"] == pytest.approx(
        205.5, abs=0.05
    )


def test_root_fails_when_both_flanks_are_loaded():
    values, failed = traced(replace(DUTY, reversing=True))
    assert (values["wheel.allowable_root_stress"], failed) == (pytest.approx(25.16, rel=1e-3), {"wheel.root"})


def efficiency_values(pair, rpm):
    sheet = Sheet()
    worm_efficiency(pair, rpm, WormConditions(), sheet)
    return {id.removeprefix("worm."): each.value for id, each in sheet.close().values.items()}


def test_two_start_worm_drives_backwards():
    found = efficiency_values(PAIR, 717.5)
    figures = [found[name] for name in ("sliding_speed", "mesh_efficiency", "efficiency", "back_driving_efficiency")]
    assert figures == pytest.approx([2.41367, 0.860966, 0.817917, 0.840512], rel=1e-4)
    assert not found["self_locking_at_rest"]


def test_flat_worm_locks_at_rest_and_not_at_speed():
    flat = worm_geometry(WormSpec(3.15, 1, 72, 56), Sheet())
    slow, fast = (efficiency_values(flat, rpm) for rpm in (1, 1500))
    assert (fast["self_locking_at_rest"], slow["back_driving_efficiency"]) == (True, 0)
    assert fast["back_driving_efficiency"] > 0.5


def test_forces():
    wheel = tangential_force(454_480, 265)
    forces = wheel, f.radial_force(wheel, math.radians(20)), tangential_force(46_380, 50)
    assert forces == pytest.approx((3430.04, 1248.43, 1855.2), rel=1e-5)


def test_narrow_wheel_is_rated_lower():
    narrow = worm_geometry(replace(PAIR.spec, cut=WormCut(face_width=63 * math.sin(math.pi / 8))), Sheet())
    assert traced(pair=narrow)[0]["wheel.root_stress"] == pytest.approx(2 * 25.8922, rel=1e-4)


def test_iron_wheel_seizes_at_a_speed_that_bronze_stands():
    assert "worm.sliding" in traced(conditions=WormConditions(RIMS["EN-GJL-200"]))[1]


def test_heat_balance():
    sheet = Sheet()
    assert heat_balance(2.3, 0.8, Cooling(0.885, 17, 30), sheet) == pytest.approx(30.5749, rel=1e-5)
    values = sheet.close().values
    figures = [values[f"heat.{name}"].value for name in ("loss", "required_area", "required_cooling")]
    assert (figures, sheet.ok) == (pytest.approx([460, 0.901961, 8.65], rel=1e-5), False)


def test_design_finds_the_standard_centre_distance_of_the_worked_pair():
    brief = WormBrief(20.5, WormCut(), starts=2, ratio_tolerance=0)
    spec = search_worm_pair(brief, lambda pair, sheet: rate_worm_pair(pair, DUTY, WormConditions(), sheet))
    assert spec == PAIR.spec
