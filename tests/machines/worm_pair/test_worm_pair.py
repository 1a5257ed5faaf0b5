import pytest

from generators.api import verify
from generators.errors import InputError
from generators.run import size

WORM = {"module": 4, "starts": 1, "teeth": 40, "diameter": 40}


def test_results_have_the_fixed_ids_without_a_duty():
    ids = "worm.lead_angle worm.centre_distance worm.tip_diameter worm.efficiency wheel.reference_diameter"
    assert {*ids.split(), "wheel.throat_diameter", "wheel.profile_shift"} <= size(
        "worm-pair", {"worm": WORM}
    ).values.keys()


@pytest.mark.parametrize(("ratio", "torque"), [(5, 30), (7.5, 200), (20, 900), (50, 15), (80, 8000), (180, 500)])
def test_design_passes_and_meets_its_ratio(ratio, torque):
    run = size("worm-pair", {"worm": {"ratio": ratio}, "duty": {"torque": torque, "speed": 900 / ratio}})
    assert run.ok
    assert run.values["worm.gear_ratio"].value == pytest.approx(ratio, rel=0.025)


def test_design_fills_a_given_centre_distance():
    run = size("worm-pair", {"worm": {"ratio": 40, "centre_distance": 125}, "duty": {"torque": 200, "speed": 25}})
    assert run.ok
    assert run.design.assembly.meshes[0].driver.origin.y == pytest.approx(125)


def test_shift_may_stand_for_the_centre_distance():
    values = size("worm-pair", {"worm": WORM, "wheel": {"profile_shift": 0.5}}).values
    assert values["worm.centre_distance"].value == pytest.approx(102)


@pytest.mark.parametrize("form", ["ZA", "ZN", "ZI"])
def test_mesh_has_the_normal_backlash_that_was_asked_for(form):
    worm = WORM | {"starts": 4, "form": form, "backlash": 0.08, "hand": "left", "thickness_gradient": 0.02}
    assert size("worm-pair", {"worm": worm}).design.assembly.meshes[0].normal_backlash == pytest.approx(0.08)


def test_thread_too_steep_for_an_involute_is_cut_straight():
    assert size("worm-pair", {"worm": WORM | {"starts": 6}}).values["worm.form"].value == "ZN"


def test_drawing_of_a_dual_lead_worm_has_both_leads_and_the_reference_section():
    worm = size("worm-pair", {"worm": WORM | {"thickness_gradient": 0.02}}).design.parts[0]
    thread = worm.features[0]
    rows = {name: value for name, _, value in thread.data}
    assert (rows["Lead, flank facing the thick end"], rows["Lead, flank facing the thin end"]) == ("12.692", "12.4407")
    assert float(rows["Measured from the thin end"]) == pytest.approx(thread.reference - thread.start)


@pytest.mark.parametrize(
    ("file", "key"),
    [
        ({"worm": {"ratio": 30}}, "worm.teeth"),
        ({"worm": WORM | {"ratio": 30}}, "worm.ratio"),
        ({"worm": WORM | {"centre_distance": 100}, "wheel": {"profile_shift": 0.5}}, "wheel.profile_shift"),
        ({"worm": WORM | {"bearing_span": 60}}, "worm.bearing_span"),
        ({"worm": WORM | {"journal_diameter": 30}}, "worm.journal_diameter"),
        ({"worm": WORM, "wheel": {"bore": 150}}, "wheel.bore"),
    ],
)
def test_bad_file_is_refused_under_its_key(file, key):
    with pytest.raises(InputError) as refused:
        size("worm-pair", file)
    assert refused.value.faults[0].key == key


def test_a_wheel_hobbed_with_a_whitworth_tap_has_its_blank():
    tap = {"module": "10 TPI", "starts": 1, "teeth": 72, "diameter": "0.686 in", "form": "ZA", "pressure_angle": 27.5}
    run = size("worm-pair", {"worm": tap})
    assert run.ok and run.values["wheel.outside_diameter"].value == pytest.approx(60.638, abs=1e-3)


def test_a_gap_that_closes_is_refused_by_its_key_before_any_solid_is_made():
    worm = {"module": 8, "starts": 6, "teeth": 41, "diameter": 80, "centre_distance": 200, "form": "ZA"}
    with pytest.raises(InputError, match=r"worm\.thickness_gradient"):
        size("worm-pair", {"worm": worm | {"hand": "left", "thickness_gradient": 0.08}})


@pytest.mark.parametrize(
    "worm",
    [
        {"module": 1, "starts": 3, "teeth": 30, "diameter": 5},
        {"module": 1, "starts": 2, "teeth": 20, "diameter": 10, "form": "ZK", "grinding_wheel": 100},
    ],
    ids=["steep ZN", "ZK"],
)
def test_the_solids_have_the_stated_backlash(worm, tmp_path):
    run = size("worm-pair", {"worm": worm})
    assert run.design.assembly.meshes[0].normal_backlash == pytest.approx(run.values["worm.backlash"].value)
    run.write(tmp_path, only=["results", "solids"])
    assert list(verify(tmp_path)) == []


@pytest.mark.parametrize("angle", [20, 27.5])
def test_a_wheel_of_eight_teeth_passes(angle):
    run = size("worm-pair", {"worm": WORM | {"teeth": 8, "pressure_angle": angle, "form": "ZA"}})
    assert [check.id for check in run.checks if not check.passed] == []
    assert any("undercut" in each for each in run.warnings)
    assert run.values["wheel.transverse_contact_ratio"].value > 1
