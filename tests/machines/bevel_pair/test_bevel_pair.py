import math

import pytest

from generators.api import InputError, size
from generators.design import Imprint
from generators.drafting.drawings import draw_part
from generators.parts.outline import flattened
from generators.parts.teeth import BevelTeeth

PAIR = {"module": 3, "teeth": [20, 40], "face_width": 20, "spiral_angle": 35}
DUTY = {"torque": 60, "speed": 1450}
BLANKS = {
    "hubs": {},
    "shaft and ring": {
        "pair": {"module": 5, "teeth": [11, 47], "spiral_angle": 35},
        "pinion": {"bore": 0},
        "wheel": {"screws": 10},
    },
    "recess": {"wheel": {"mounting_distance": 60, "hub_length": 32}},
    "crown gear": {"pair": {"module": 2, "teeth": [18, 36], "shaft_angle": 120}},
    "slender cones": {"pair": {"module": 1, "teeth": [20, 30], "shaft_angle": 20}},
}


def run(**tables):
    return size("bevel-pair", {"pair": PAIR} | tables)


def failed(**tables):
    return [check.id for check in run(**tables).checks if not check.passed]


def test_without_a_duty_there_is_geometry_and_no_rating():
    assert "pinion.root_safety" not in run().values and "pinion.root_safety" in run(duty=DUTY).values


def test_an_overload_fails_the_teeth():
    assert {"pinion.contact", "pinion.root"} <= set(failed(duty=DUTY | {"torque": 200}))


def test_the_file_reaches_the_rating_of_iso_10300_sample_1():
    pair = {"module": 176.893 / 39, "teeth": [14, 39], "face_width": 25.4, "spiral_angle": 35, "cutter_diameter": 228.6}
    pair |= {"system": "iso", "taper": "duplex", "profile_shift": 0.505, "thickness_shift": 0.046}
    steel = {"root_limit": 480, "flank_roughness": 8}
    values = run(
        pair=pair | {"backlash": 0.127, "edge_radius": [0.8, 1.2]},
        duty={"torque": 300, "speed": 1200, "application_factor": 1.1},
        rating={"pitch_deviation": 26, "optimum_life": True},
        pinion=steel,
        wheel=steel,
    ).values
    found = [values[id].value for id in ("pinion.root_safety", "wheel.root_safety", "pinion.contact_safety")]
    assert found == pytest.approx([1.385, 1.328, 0.944], rel=0.012)  # the sample's steel is 2 % stiffer than ours


@pytest.mark.parametrize(("ratio", "spiral", "torque"), [(1, 0, 0.5), (3.3, 35, 400), (5, 35, 20_000)])
def test_a_designed_pair_passes_and_one_a_fifth_smaller_does_not(ratio, spiral, torque):
    duty = {"torque": torque, "speed": 500}
    values = (found := run(pair={"ratio": ratio, "spiral_angle": spiral}, duty=duty)).values
    (z_1, z_2), module = values["pair.teeth"].value, values["pair.module"].value
    assert found.ok and z_2 / z_1 == pytest.approx(ratio, rel=0.02)
    assert failed(pair={"module": 0.8 * module, "teeth": [z_1, z_2], "spiral_angle": spiral}, duty=duty)


def test_the_mounting_distance_and_the_bore_are_those_given():
    wheel = run(wheel={"mounting_distance": 55.5, "bore": 25}).design.parts[1]
    crown = max(wheel.body.corners, key=lambda corner: corner.diameter)
    assert (wheel.body.span[0], min(corner.diameter for corner in wheel.body.corners)) == (0, 25)
    # From the apex to the crown: R cos δ - h sin δ, with the addendum of Gleason's system.
    assert 55.5 - crown.z == pytest.approx(30 - 3 * (0.85 - 0.39 * 0.75) * math.sin(math.atan(2)))


@pytest.mark.parametrize("blank", BLANKS)
def test_only_the_teeth_stand_in_the_cutters_way(blank):
    for part in run(**BLANKS[blank]).design.parts:
        (teeth,) = (each for each in part.features if isinstance(each, BevelTeeth))
        sine, cosine = math.sin(teeth.pitch_angle), math.cos(teeth.pitch_angle)
        for radius, z in flattened(part.body.edges()):
            distance, height = radius * sine + (teeth.apex - z) * cosine, radius * cosine - (teeth.apex - z) * sine
            assert height < teeth.root_height(distance) or (radius, z) in teeth.zone


@pytest.mark.parametrize("blank", BLANKS)
def test_the_sheets_are_complete(blank):
    design = run(**BLANKS[blank]).design
    assert [sheet.faults for part in design.parts for sheet in draw_part(design, part, Imprint("a", "b"))] == [(), ()]


def test_a_thin_wall_under_the_toe_fails():
    assert failed(pinion={"bore": 30}) == ["pinion.wall"]


def test_screws_that_would_slip_fail():
    assert failed(duty=DUTY, wheel={"screws": 3, "screw_size": 4}) == ["wheel_screws.slip"]


@pytest.mark.parametrize(
    ("tables", "message"),
    [
        ({"pair": PAIR | {"teeth": [40, 20]}}, "pair.teeth"),
        ({"pair": PAIR | {"shaft_angle": 130}}, r"pair.shaft_angle: .* at most 120°"),
        ({"pair": PAIR | {"face_width": 40}}, "pair.face_width"),
        ({"pair": PAIR | {"cutter_diameter": 25}}, "pair.cutter_diameter"),
        ({"pair": {"ratio": 2}}, "pair.teeth: is missing"),
        ({"pinion": {"bore": 36}}, "pinion.bore"),
        ({"pinion": {"mounting_distance": 50}}, "pinion.mounting_distance"),
        ({"pinion": {"bore": 0, "hub_length": 30}}, "pinion.hub_length"),
        ({"wheel": {"mounting_distance": 50, "hub_length": 40}}, "wheel.hub_length: the hub would stand"),
        ({"wheel": {"mounting_distance": 70, "hub_length": 20}}, "wheel.hub_length: the recess"),
        ({"wheel": {"screws": 40}}, "wheel.screws"),
        ({"wheel": {"screws": 6, "bolt_circle": 100}}, "wheel.bolt_circle"),
    ],
)
def test_what_cannot_be_cut_is_refused_by_its_key(tables, message):
    with pytest.raises(InputError, match=message):
        run(**tables)


@pytest.mark.parametrize("teeth", [[9, 36], [8, 40], [8, 8], [7, 40]])
def test_a_small_pinion_gets_proportions_that_pass(teeth):
    assert size("bevel-pair", {"pair": {"module": 1, "teeth": teeth}}).ok
