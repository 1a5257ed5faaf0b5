"""The figures are the worked and derived cases of the Y225 repair manual."""

import math
import tomllib

import pytest

from generators.api import InputError, example, size
from generators.design import Imprint
from generators.drafting.drawings import draw_part
from generators.machines.reversing_gear.motion import pose
from generators.machines.reversing_gear.track import Track
from generators.solids.clash import assembly_faults

EXAMPLE = tomllib.loads(example("reversing-gear"))
Y225 = Track(2, 224, 112, 14, 196)


def run(drive=None, disc=None, **track):
    return size("reversing-gear", {"track": {"module": 2, **track}, "drive": drive or {}, "disc": disc or {}})


@pytest.fixture(scope="module")
def values():
    found = size("reversing-gear", EXAMPLE).values
    return {id: math.degrees(each.value) if each.unit == "rad" else each.value for id, each in found.items()}


@pytest.mark.parametrize(
    ("id", "expected"),
    [
        ("drive.pinion_turns", 24),
        ("track.internal_arc_teeth", 196),
        ("track.external_arc_teeth", 98),
        ("track.half_ring_circle_teeth", 56),
        ("track.total_teeth", 350),
        ("pinion.turns_on_internal_arc", 14),
        ("pinion.turns_on_external_arc", 7),
        ("pinion.turns_in_both_half_rings", 3),
        ("pinion.turns_for_one_circuit", 24),
        ("track.sector_angle", 315),
        ("internal_arc.pitch_radius", 224),
        ("external_arc.pitch_radius", 112),
        ("half_ring.pitch_radius", 56),
        ("half_ring.centre_radius", 168),
        ("half_ring.centre_spacing", 128.582),
        ("slide.working_radius", 210),
        ("slide.return_radius", 126),
        ("slide.stroke", 84),
        ("disc.working_ratio", 0.0625),
        ("disc.return_ratio", 0.125),
        ("disc.overrun", 14.4775),
        ("disc.swing", 343.955),
        ("feed_drum.angle_for_internal_arc", 210),
        ("feed_drum.angle_for_each_reversal", 22.5),
        ("feed_drum.angle_for_external_arc", 105),
        ("pinion.working_turns", 10.6778),
        ("disc.working_roll", 240.25),
    ],
)
def test_the_gear_of_the_y225_matches_the_cases(values, id, expected):
    assert values[id] == pytest.approx(expected, rel=1e-5)


def test_the_drum_turns_once_for_a_circuit(values):
    assert values["pinion.turns_for_one_circuit"] * (32 * 48 * 60 * 2) / (16 * 60 * 64 * 72) == 1


def test_the_position_a_quarter_turn_round_a_half_ring():
    joint, quarter = pose(Y225, 1), pose(Y225, 1.5)
    assert math.degrees(quarter.disc - joint.disc) == pytest.approx(14.0362, rel=1e-5)
    assert math.degrees(quarter.pinion - joint.pinion) == pytest.approx(284.036, rel=1e-5)
    assert quarter.slide == pytest.approx(173.17, rel=1e-5)


def test_one_circuit_takes_24_turns_and_ends_where_it_began():
    first, last = pose(Y225, 0), pose(Y225, 4)
    assert (last.pinion / math.tau, last.disc, last.slide, last.ratio) == pytest.approx((24, *first[1:]))


@pytest.mark.parametrize("way", [0.4, 1, 1.3, 1.8, 2, 2.5, 3, 3.2, 3.7])
def test_the_plotted_speed_is_the_slope_of_the_plotted_angle(way):
    before, after = pose(Y225, way - 1e-7), pose(Y225, way + 1e-7)
    assert pose(Y225, way).ratio == pytest.approx((after.disc - before.disc) / (after.pinion - before.pinion), rel=1e-4)


@pytest.mark.parametrize("module", [1, 1.25, 1.5, 2.5, 3, 6, 10])
def test_the_module_alone_gives_the_teeth_of_the_y225(module):
    found = run(module=module)
    assert (found.ok, found.values["track.internal_arc_teeth"].value, found.values["disc.teeth"].value) == (
        True,
        196,
        252,
    )


def test_a_drum_that_falls_out_of_step_fails():
    checks = run({"train": [[74, 2], [64, 60], [60, 48], [16, 32]]}).checks
    assert [(check.id, check.actual) for check in checks if not check.passed] == [
        ("drive.closure", pytest.approx(2 / 3))
    ]


def test_the_arcs_are_chosen_to_suit_a_given_train():
    found = run({"train": [[21, 1]]})
    assert found.ok and found.values["track.internal_arc_teeth"].value == 168  # (168 + 84 + 56) / 14 - 1 = 21


def test_a_working_stroke_that_runs_into_a_reversal_fails():
    assert run({"working_angle": 209}).ok and not run({"working_angle": 211}).ok


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"internal_teeth": 196, "external_teeth": 98}, "track.external_teeth: .* full circles"),
        ({"internal_teeth": 225, "external_teeth": 113}, "track.external_teeth: no sector"),
        ({"external_teeth": 200}, "track.internal_teeth: the pinion cannot turn round"),
        ({"internal_arc_teeth": 195}, "keep 97.5 teeth"),
        ({"internal_arc_teeth": 198}, "no room. The nearest that closes is 196"),
        ({"face_width": 5}, "track.face_width"),
        ({"disc": {"teeth": 240}}, "disc.teeth"),
        ({"disc": {"bore": 180}}, "disc.bore"),
    ],
)
def test_what_cannot_close_or_be_built_is_refused(keys, message):
    with pytest.raises(InputError, match=message):
        run(**keys)


def test_the_sheets_of_the_track_and_the_disc_are_complete():
    design = run().design
    parts = [part for part in design.parts if part.id in ("disc", "half-ring")]
    assert [sheet.faults for part in parts for sheet in draw_part(design, part, Imprint("gear", "test"))] == [(), ()]


def test_a_small_gear_goes_together():
    assert assembly_faults(run(module=1, internal_teeth=120, external_teeth=60, pinion_teeth=12).design.assembly) == []


def with_duty(torque, **settings):
    return size("reversing-gear", {"track": {"module": 2}, "duty": {"torque": torque}}, settings)


def test_the_rated_torque_passes_and_a_tenth_more_fails():
    rated = run().values["disc.rated_torque"].value / 1000
    narrow = {"track.face_width": 20}
    assert with_duty(rated, **narrow).ok
    assert [check.id for check in with_duty(1.1 * rated, **narrow).checks if not check.passed] == [
        "external_arc.contact"
    ]


def test_an_open_face_width_grows_to_carry_the_duty():
    found = with_duty(1.1 * run().values["disc.rated_torque"].value / 1000)
    assert found.ok and found.values["track.face_width"].value == 24


def test_the_forces_balance_the_torque_on_the_disc():
    values = with_duty(56).values
    assert values["internal_arc.tooth_force"].value == pytest.approx(56_000 / 224)
    assert values["external_arc.tooth_force"].value == pytest.approx(56_000 / 112)
    # Where the disc stands still the roller holds all of it, at the radius of the tangent to the pinion's orbit.
    standing = 56_000 / math.sqrt(168**2 - 42**2)
    assert standing < values["roller.force"].value < 56_000 / 112 / math.cos(math.radians(20))


def test_backlash_that_the_groove_could_take_away_fails():
    assert [check.id for check in run(backlash=0.03).checks if not check.passed] == ["track.binding"]
