"""Pairs that users bring: inch, measured, internal, and with hubs or safeties of their own."""

import math
import tomllib

import numpy as np
import pytest
import shapely
from pytest import approx

from generators.api import size
from generators.calc.sheet import Sheet
from generators.elements.gears.root_form import root_form
from generators.parts.flanks.involute import half_tooth
from generators.parts.mass import estimate_mass
from generators.parts.slots import Keyway
from generators.parts.teeth import InvoluteTeeth
from generators.standards.gear_tables import RACKS

PAIR = {"module": 3, "teeth": [20, 60], "face_width": 30}
DUTY = {"torque": 150, "speed": 1000}
MEASURED = {
    "teeth": [19, 47],
    "face_width": 25,
    "tip_diameter": [65.1, 144.9],
    "span": [23.56, 50.04],
    "span_teeth": [3, 6],
    "centre_distance": 99,
}
# Stage 2 of the NREL 5 MW gearbox, as a KISSsoft 03/2017 report has it.
RING = tomllib.loads("""
[pair]
module = 21
teeth = [36, 93]
face_width = 550
internal = true
profile_shift = [0.5039, 0.1171]
tip_diameter = [815.663, 1906.081]
thickness_allowance = [-0.175, -0.320]
dynamic_factor = 1.06
face_load_factor = 1.15
[pinion]
material = "18CrNiMo7-6 carburized"
[wheel]
material = "42CrMo4 tempered"
root_limit = 290
yield_strength = 1000
root_roughness = 20
rack_root_radius = 0.3
cutter_teeth = 30
meshes = 3
[duty]
torque = 108070.37
speed = 123.4
life = 175200
application_factor = 1.25
mesh_load_factor = 1.1
[rating]
edition = "2006"
blank_factor = 0.862
""")


def pair(**sections):
    return size("gear-pair", sections)


def failed(run):
    return [check.id for check in run.checks if not check.passed]


def warnings(run):
    return " ".join(run.warnings)


def feature(run, index, kind):
    return next(each for each in run.design.parts[index].features if isinstance(each, kind))


def test_the_root_of_a_shaped_ring_matches_kisssoft():
    values = pair(**RING).values
    published = {
        "root_chord_in_modules": 2.703,
        "form_factor": 1.20,
        "stress_correction_factor": 2.34,
        "nominal_root_stress": 69.12,
        "root_safety": 3.88,
    }
    assert {id: values[f"wheel.{id}"].value for id in published} == approx(published, rel=0.012)
    assert values["wheel.root_form_diameter"].value == approx(1988.92, abs=0.05)


def test_the_critical_section_of_a_thin_toothed_ring_matches_kisssoft():
    """Stage 1 of the same gearbox: module 45, 56 teeth, shaped with 36."""
    sheet = Sheet()
    addendum = (56 - 2475.118 / 45) / 2
    root_form("ring", -56, -0.5013, addendum, RACKS["B"], math.radians(20), sheet, 1.278, cutter_teeth=36)
    values = sheet.close().values
    found = [45 * values[f"ring.{id}_in_modules"].value for id in ("root_chord", "fillet_radius", "bending_arm")]
    assert found == approx([129.40, 22.24, 78.40], rel=1e-3)


@pytest.mark.parametrize(("internal", "shift", "cutter"), [(True, 0, 25), (True, -0.4, 30), (False, 0.3, 20)])
def test_a_shaped_root_is_what_a_rolling_cutter_leaves(internal, shift, cutter):
    given = {"module": 1, "teeth": [22, 64], "face_width": 8, "internal": internal, "profile_shift": [0.4, shift]}
    teeth = feature(pair(pair=given, wheel={"cutter_teeth": cutter}), 1, InvoluteTeeth)
    shaper, side, alpha = teeth.shaper, teeth.side, math.radians(20)
    base = cutter * math.cos(alpha) / 2
    radii = np.linspace(base, shaper.tip_radius, 300)
    local = np.arccos(base / radii)
    flank = radii * np.exp(1j * (math.pi / (2 * cutter) + math.tan(alpha) - alpha - np.tan(local) + local))
    tip = shaper.tip_radius * np.exp(1j * np.angle(flank[-1]) * np.linspace(1, -1, 40))
    outline = np.concatenate([[0], flank, tip, flank[::-1].conj()])
    sharp = shapely.Polygon(np.column_stack([outline.real, outline.imag]))
    tooth = sharp.buffer(-shaper.rounding, quad_segs=64).buffer(shaper.rounding, quad_segs=64)

    radius, angle = half_tooth(teeth, 2e-3).T
    points = radius * np.exp(1j * (math.pi / 64 - angle))
    turns = np.linspace(-0.25, 0.25, 1201)[:, None]
    seen = -side * (points * np.exp(1j * turns) - shaper.centre_distance) * np.exp(1j * side * turns * 64 / cutter)
    places = shapely.points(seen.real, seen.imag)
    gaps = shapely.distance(tooth.exterior, places) * np.where(shapely.contains(tooth, places), -1, 1)
    assert gaps.min(axis=0) == approx(0, abs=2e-4)


def test_a_cutter_too_large_for_its_ring_fails_and_names_one_that_fits():
    ring = {"module": 2, "teeth": [24, 44], "face_width": 20, "internal": True, "profile_shift": [0, 0]}
    run = pair(pair=ring, wheel={"cutter_teeth": 34})
    (check,) = [each for each in run.checks if not each.passed]
    assert check.id == "wheel.trimming"
    assert pair(pair=ring, wheel={"cutter_teeth": check.remedies[0].setting}).ok


def test_an_idlers_mean_stress_factor_leaves_its_mate_alone():
    plain = pair(pair=PAIR, duty=DUTY).values
    idler = pair(pair=PAIR, duty=DUTY, wheel={"mean_stress_factor": 0.7}).values
    shares = [idler[f"{gear}.root_safety"].value / plain[f"{gear}.root_safety"].value for gear in ("pinion", "wheel")]
    assert shares == approx([1, 0.7])


def test_a_flush_hub_is_bored_and_fails_for_its_short_key():
    run = pair(pair=PAIR, duty=DUTY, wheel={"hub_length": 30})
    assert failed(run) == ["wheel_key.flank_pressure"]
    assert run.values["wheel.bore"].value == 45
    assert estimate_mass(run.design.parts[1]) < 6


def test_a_wheel_on_its_own_shaft_has_journals_for_its_torque_and_not_for_its_size():
    run = pair(pair=PAIR, duty=DUTY, wheel={"bore": 0})
    assert run.ok and estimate_mass(run.design.parts[1]) < 20


def test_a_bore_too_small_for_any_shaft_fails_even_without_a_key():
    assert failed(pair(pair=PAIR, duty=DUTY, wheel={"bore": 12, "keyway": False})) == ["wheel.shaft_in_bore"]


def test_hub_keys_on_an_internal_wheel_are_named_as_unused():
    run = pair(pair=PAIR | {"internal": True}, wheel={"hub_length": 50, "web": True})
    assert "wheel.hub_length" in warnings(run) and "wheel.web" in warnings(run)


@pytest.mark.parametrize(
    ("section", "key", "value", "check", "factor"),
    [
        ("rating", "contact_safety", 2, "contact", 2),
        ("rating", "root_safety", 4.2, "bending", 3),
        ("pinion", "contact_limit", 750, "contact", 2),
        ("pinion", "root_limit", 85, "bending", 5),
    ],
)
def test_variable_duty_counts_safeties_and_limits(section, key, value, check, factor):
    def utilisation(**more):
        run = pair(pair=PAIR, duty=DUTY, variable_duty={"steps": 6}, **more)
        return next(each.utilisation for each in run.checks if each.id == f"pair_pinion.{check}")

    # The method compares loads, and the contact stress goes with the root of the load.
    assert utilisation(**{section: {key: value}}) / utilisation() in (approx(factor), approx(factor**2))


def test_twelve_pitch_gears_have_their_distance_rack_and_keyway():
    given = {"module": "12 DP", "teeth": [30, 60], "face_width": "1 in", "pressure_angle": 14.5}
    run = pair(pair=given, pinion={"bore": "1.5 in", "keyway_width": "3/16 in"}, wheel={"bore": "1.5 in"})
    assert run.ok and run.values["pair.centre_distance"].value == approx(95.25)
    assert [feature(run, index, Keyway).width for index in (0, 1)] == approx([4.7625, 9.525])
    assert not any("ISO 53" in value for _, _, value in feature(run, 0, InvoluteTeeth).data)


def test_a_stock_pair_is_rated_with_its_undercut_and_passes():
    given = {"module": "16 DP", "teeth": [24, 48], "face_width": "0.5 in", "pressure_angle": 14.5}
    run = pair(pair=given, duty={"torque": 2, "speed": 500})
    assert run.ok and "undercut" in warnings(run)
    assert run.values["pair.profile_shift"].value == (0, 0)
    # From tip to tip the contact ratio of this pair would be 1.99.
    assert run.values["pair.transverse_contact_ratio"].value < 1.9


def test_a_measured_pair_gives_its_true_data_and_names_the_span_that_is_too_long():
    run = pair(pair=MEASURED)
    found = [run.values[f"pair.{id}"].value for id in ("module", "pressure_angle", "profile_shift")]
    assert found == [3, 20, approx((0.35, -0.35))]
    assert "pair.span: the span of the wheel" in warnings(run)
    assert size("gear-pair", tomllib.loads(run.resolved)).design.parts == run.design.parts


def test_a_wrong_pressure_angle_contradicts_the_measurements():
    run = pair(pair=MEASURED | {"module": 3, "pressure_angle": 14.5})
    assert "contradicts" in warnings(run)


@pytest.mark.parametrize(("teeth", "angle"), [([8, 30], 20), ([20, 40], 32), ([20, 40], 35), ([12, 48], 14.5)])
def test_few_teeth_and_steep_flanks_pass_with_what_is_left_open(teeth, angle):
    assert failed(pair(pair={"module": 2, "teeth": teeth, "face_width": 16, "pressure_angle": angle})) == []


def test_the_accepted_backlash_takes_in_every_tolerance_and_never_reaches_zero():
    def accepted(**keys):
        distance, backlash = (each.limit for each in pair(pair=PAIR | keys).design.assembly.acceptance)
        return distance, backlash

    # 0.2 ∓ 2 · 0.0175 · sin 20°, and (0.04 + 0.05) · cos 20° more from the two thicknesses.
    assert accepted(backlash=0.2) == ("120 ±0.0175", "0.19 ... 0.30")
    assert accepted(backlash=0.01) == ("120 (+0.035/0)", "0.01 ... 0.12")


def test_a_ring_whose_screws_would_slip_fails_and_an_open_count_holds():
    ring = {"pair": PAIR | {"internal": True}, "duty": DUTY}
    run = pair(**ring, wheel={"screws": 3, "screw_size": 4})
    # 3 · 0.55 · 1100 MPa · 8.78 mm² · 0.12 on the bolt circle, against 450 N·m.
    expected = 3 * 0.55 * 1100 * 8.78 * 0.12 * run.values["wheel.bolt_circle"].value / 2 / 450e3
    assert failed(run) == ["wheel_screws.slip"]
    assert run.values["wheel_screws.slip_safety"].value == approx(expected, rel=0.02)
    assert pair(**ring, wheel={"screw_size": 4}).ok


def test_the_journals_of_a_pinion_shaft_can_be_pinned():
    shaft = pair(pair=PAIR, pinion={"journal_diameter": 25, "bearing_span": 80}).design.parts[0]
    seats = [each.z for each in shaft.body.corners if each.diameter == 25]
    assert (sum(seats[2:]) - sum(seats[:2])) / 2 == approx(80)
