"""The kinds of table combine, stand up to a maker's, and are refused by the key that conflicts."""

import io
import math
import random
from pathlib import Path

import pytest
from pypdf import PdfReader

from generators.api import InputError, size
from generators.report.datasheet import datasheet_pdf
from tests.machines.rotary_table.tables import MAKERS, USUAL, combination, failed, figure, makers_table, usual_table

DESIGNS = Path(__file__).parents[3] / "designs"


def part_ids(run):
    return {part.id for part in run.design.parts}


@pytest.mark.parametrize("diameter", MAKERS)
def test_a_table_to_the_makers_ratings_is_no_higher_and_at_most_a_tenth_heavier(diameter):
    bore, height, centre_height, _, _, clamp, _, _, accuracy, *_, mass = MAKERS[diameter]
    run = makers_table(diameter)
    assert failed(run) == []
    assert figure(run, "spindle.bore") == bore
    assert figure(run, "table.height") <= height
    assert figure(run, "table.centre_height") <= centre_height
    assert figure(run, "table.mass_without_motor") <= 1.1 * mass
    assert figure(run, "clamp.holding_torque") >= 1000 * clamp
    assert figure(run, "table.indexing_error") <= accuracy


def test_a_file_that_asks_for_nothing_special_keeps_the_taper_pair_the_pistons_and_the_helical_pair():
    kinds = [figure(usual_table(), key) for key in ("bearings.arrangement", "clamp.kind", "drive.input")]
    assert kinds == ["taper-pair", "pistons", "helical"]


def test_a_height_that_the_taper_pair_cannot_give_brings_the_ring():
    run = size("rotary-table", USUAL, {"table.max_height": 220, "duty.speed": 10, "duty.life": 3000})
    assert run.ok and figure(run, "bearings.arrangement") == "ring" and figure(run, "table.height") <= 220


def test_a_motor_straight_on_a_worm_of_90_teeth_gives_a_ratio_of_90():
    file = {
        "table": {"diameter": "8 in"},
        "duty": {"torque": 40, "speed": 5, "life": 2000},
        "motor": {"speed": 500},
        "worm": {"starts": 1, "teeth": 90},
        "drive": {"input": "direct"},
    }
    run = size("rotary-table", file)
    assert run.ok and figure(run, "drive.ratio") == 90 and "helical-gear" not in part_ids(run)


def test_the_stepper_table_locks_without_a_clamp_and_weighs_under_20_kg():
    run = size("rotary-table", DESIGNS / "rotary-table-160-stepper.toml")
    assert run.ok and figure(run, "table.mass") < 20
    assert math.tan(figure(run, "worm.lead_angle")) < figure(run, "worm.friction_at_rest")
    assert figure(run, "table.clamped_play") == figure(run, "table.backlash") > 0
    assert "stepper-motor" in part_ids(run)


def test_with_no_clamp_the_wheel_is_rated_for_the_cut_and_a_steep_worm_fails():
    file = {"table": {"diameter": 200}, "duty": {"torque": 50, "speed": 5, "life": 5000}, "clamp": {"kind": "none"}}
    run = size("rotary-table", file, {"cutting.torque": 150, "worm.starts": 2, "worm.module": 4, "worm.diameter": 40})
    assert run.values["wheel.tangential_force"].inputs["T"] == pytest.approx(150e3 / 0.97)
    assert "worm.locking" in failed(run)


def test_phases_wear_the_wheel_by_miners_rule_and_heat_the_motor_by_their_mean_square():
    run = makers_table(320)
    turns = 60 * 20000 * (0.3 * 1 + 0.2 * 22.2 / 5**4)
    assert figure(run, "wheel.load_cycles") == pytest.approx(turns)
    slow = figure(run, "drive.motor_torque")
    assert math.sqrt(0.3) * slow < figure(run, "motor.rms_torque") < math.sqrt(0.3 + 0.2 / 25) * slow


def test_the_accuracy_that_is_asked_sets_the_grade_on_the_wheels_sheet():
    run = makers_table(320)
    (teeth,) = (
        each for part in run.design.parts if part.id == "wheel-rim" for each in part.features if hasattr(each, "data")
    )
    grade = next(value for name, _, value in teeth.data if name == "Accuracy grade")
    assert figure(run, "worm.grade") < figure(usual_table(), "worm.grade") == 6
    assert grade.startswith(str(figure(run, "worm.grade")))


def test_an_accuracy_beyond_any_wheel_fails_and_an_encoder_gives_it():
    run = size("rotary-table", USUAL, {"table.accuracy": 5, "bearings.arrangement": "taper-pair"})
    (check,) = (each for each in run.checks if not each.passed)
    assert (check.id, check.remedies[0].key) == ("table.accuracy", "table.encoder")
    assert size("rotary-table", USUAL, {"table.accuracy": 5, "table.encoder": True}).ok


def test_the_feet_fit_the_pitch_of_the_machine_tables_slots():
    run = size("rotary-table", USUAL, {"housing.slot_pitch": 63, "housing.slot_width": 14})
    (housing,) = (part for part in run.design.parts if part.id == "housing")
    bolts = [point for each in housing.features if each.name == "Spot faces" for point in each.pattern.points]
    keys = [each.frame.origin.y for each in run.design.assembly.named("locating-key")]
    assert len(bolts) == 4 and len(keys) == 2
    assert all(y % 63 == 0 for y in (*keys, *(y for _, y in bolts)))


def test_the_tailstocks_centre_lies_on_the_axis_and_its_keys_in_line_with_the_tables():
    run = size("rotary-table", DESIGNS / "rotary-table-210-fourth-axis.toml")
    (centre,) = run.design.assembly.named("dead-centre-Morse2")
    keys = {each.frame.origin[:2] for each in run.design.assembly.named("locating-key")}
    assert run.ok and centre.frame.origin[:2] == (0, 0)
    assert keys == {(0, -figure(run, "table.centre_height") - 4)}


def test_a_motor_by_its_model_or_its_mounting_sizes_shapes_the_flange():
    def spigot_of(run):
        (flange,) = (part for part in run.design.parts if part.id == "motor-flange")
        return flange.features[0].steps[-1].diameter

    by_model = size("rotary-table", USUAL, {"motor.model": "sgmsh-50a"})
    assert (figure(by_model, "motor.torque"), spigot_of(by_model)) == (15800, 110)
    own = {"flange": 142, "spigot": 130, "bolt_circle": 165, "screw": 10, "shaft": 28, "torque": 14}
    assert spigot_of(size("rotary-table", USUAL | {"motor": own})) == 130


def test_the_data_sheet_is_one_page_with_the_figures_for_the_control():
    run = makers_table(320)
    (page,) = PdfReader(io.BytesIO(datasheet_pdf(run.design.datasheet, run.imprint))).pages
    text = " ".join(page.extract_text().split())
    assert f"Total ratio {figure(run, 'drive.ratio'):g}" in text
    assert "Clamp pressure, oil 5 MPa" in text and "Through bore 140 mm" in text


@pytest.mark.parametrize("seed", range(8))
def test_any_combination_gives_a_design_or_a_refusal_that_names_a_key(seed):
    try:
        run = size("rotary-table", combination(random.Random(seed)))
    except InputError as error:
        assert all(fault.key and fault.cure for fault in error.faults)
        return
    assert all(check.remedies for check in run.checks)
    assert all(check.passed for check in run.checks if check.kind in ("tolerance", "lubrication", "sealing"))


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"clamp.kind": "sleeve", "clamp.medium": "air"}, "clamp.medium"),
        ({"clamp.medium": "air", "clamp.pressure": 5}, "clamp.pressure"),
        ({"table.tailstock": True}, "table.tailstock"),
        ({"bearings.lower": "6205"}, "bearings.lower"),
        ({"bearings.ring": "YRT55"}, "bearings.ring"),
        ({"motor.flange": 100}, "motor.flange"),
        ({"motor.model": "HC153"}, "motor.model"),
        ({"table.slot_width": 15}, "table.slot_width"),
        ({"screws.rim": 7}, "screws.rim"),
    ],
)
def test_a_conflict_is_refused_by_its_key(changes, key):
    with pytest.raises(InputError) as raised:
        size("rotary-table", USUAL, changes)
    assert [fault.key for fault in raised.value.faults] == [key]


def test_the_largest_bore_that_a_refusal_names_can_be_built():
    with pytest.raises(InputError) as raised:
        size("rotary-table", USUAL, {"spindle.bore": 270})
    (fault,) = raised.value.faults
    largest = float(fault.cure.removeprefix("Use at most ").partition(" mm")[0])
    assert fault.key == "spindle.bore" and largest >= 140
    assert figure(size("rotary-table", USUAL, {"spindle.bore": largest}), "spindle.bore") == largest


def test_a_light_duty_on_the_largest_table_passes():
    assert size("rotary-table", {"table": {"diameter": 1000}, "duty": {"torque": 50, "speed": 40, "life": 10000}}).ok
