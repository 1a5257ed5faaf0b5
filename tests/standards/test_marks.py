"""A value from a table that was not compared with its source reaches the sheet with the mark."""

import tomllib
from dataclasses import replace

import pytest

from generators.api import example, size
from generators.calc.sheet import Sheet
from generators.elements import clamps
from generators.elements.bearings.loads import BearingLoad
from generators.elements.bearings.rating import BearingDuty, rate_bearing
from generators.elements.flanges import Flange, rate_flange
from generators.elements.shafts.model import Load, Segment, Shaft, Support
from generators.elements.shafts.rating import ShaftDuty, rate_shaft
from generators.standards.bearings import bearing
from generators.standards.catalogue import OWN_SOURCE
from generators.standards.materials import C45, SCREW_8_8

PAIR = {"module": 3, "teeth": [20, 40], "face_width": 20}
DUTY = {"torque": 30, "speed": 1000}


def marked(values):
    return {id for id, value in values.items() if not value.verified}


@pytest.mark.parametrize(
    ("generator", "tables", "change", "id"),
    [
        ("gear-pair", {"pair": PAIR}, {"pair.rack": "stub"}, "pinion.basic_rack"),
        ("gear-pair", {"pair": PAIR, "duty": DUTY}, {"rating.edition": "2006"}, "pinion.single_pitch_deviation"),
        (
            "bevel-pair",
            {"pair": PAIR | {"profile_shift": 0.3}},
            {"pair.spiral_angle": 35},
            "pair.usual_addendum_and_clearance",
        ),
    ],
)
def test_a_choice_that_leads_to_an_unverified_table_brings_the_mark(generator, tables, change, id):
    assert id not in marked(size(generator, tables).values)
    assert id in marked(size(generator, tables, change).values)


def test_the_rule_for_a_worms_length_is_marked():
    values = size("worm-pair", {"worm": {"module": 4, "starts": 1, "teeth": 40, "diameter": 40}}).values
    assert "worm.length_constants" in marked(values)


def test_every_figure_of_a_v_belts_section_is_marked():
    values = size("belt-drive", {"motor": {"power": 4, "speed": 1440}, "driven": {"speed": 710}}).values
    assert {"belt.base_length", "belt.rating_constants", "belt.specific_mass", "belt.smallest_pulley"} <= marked(values)


def test_a_flange_marks_the_yield_strength_that_gives_its_preload():
    sheet = Sheet()
    rate_flange("screws", Flange(10, 6, 100, SCREW_8_8), 1e5, sheet)
    values = sheet.close().values
    assert marked(values) == {"screws.yield_strength"}
    # ISO 898-1: an M10 screw has 58 mm², and class 8.8 yields at 640 MPa.
    assert values["screws.preload"].value == pytest.approx(0.55 * 640 * 58, rel=1e-3)


@pytest.mark.parametrize(("bore", "beyond_the_checked_fits"), [(200, set()), (560, {"sleeve.gap"})])
def test_a_sleeve_clamp_marks_its_strengths(bore, beyond_the_checked_fits):
    sheet = Sheet()
    duty = clamps.ClampDuty(1e6, 1.5, 0.12)
    clamps.rate_sleeve(clamps.Sleeve(50, 1.5, C45), clamps.Drum(bore, 20, 50, C45), 10, duty, sheet)
    assert marked(sheet.close().values) == {"sleeve.yield_strength", "drum.yield_strength"} | beyond_the_checked_fits


@pytest.mark.parametrize("own", [False, True])
def test_only_the_users_bearing_has_its_ratings_marked(own):
    sheet = Sheet()
    rate_bearing("ball", replace(bearing("6208"), own=own), [BearingLoad(3000, 0, 650)], BearingDuty(1e4), sheet, ())
    assert marked(sheet.close().values) == ({"ball.dynamic_rating", "ball.static_rating"} if own else set())


def test_the_users_shaft_steel_is_not_credited_to_a_standard():
    sheet = Sheet()
    shaft = Shaft((Segment(30, 200),), replace(C45, own=True), (Support("left", 0), Support("right", 200)))
    rate_shaft("shaft", shaft, [[Load("gear", 100, 1000)]], ShaftDuty(100), sheet, ())
    strength = sheet.close().values["shaft.yield_strength_of_test_bar"]
    assert (strength.source, strength.verified) == (OWN_SOURCE, False)


@pytest.mark.parametrize(
    ("generator", "id"),
    [
        ("taper-attachment", "bar.standard_tapers"),
        ("gear-pair", "pinion.drive_end_yield_strength"),
        ("reversing-gear", "pinion_shaft.tensile_strength"),
        ("belt-drive", "motor.shaft_of_usual_frame"),
    ],
)
def test_an_example_marks_the_table_value_that_it_rests_on(generator, id):
    assert id in marked(size(generator, tomllib.loads(example(generator))).values)
