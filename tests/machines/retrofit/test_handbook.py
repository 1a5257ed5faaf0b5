"""The handbook's tables and worked figures, with its misprints corrected, and cases worked by hand from its rules."""

import math

import pytest
from pytest import approx

from generators.api import size
from generators.elements.belt_pull import power_of_force, rim_speed
from generators.elements.gear_duty.tables import STEELS, form_factor
from generators.elements.shafts.estimates import shaft_power
from generators.machines.retrofit import formulas as f
from generators.machines.retrofit.analogy import EXPONENTS
from generators.machines.retrofit.members.gears import allowable_stress
from generators.standards.handbook import belt_speed_factor

RATIOS = 1.2, 1.5, 2.0, 2.5
DIRECT = {"shaft": 0, "joins": 1, "pins": 6, "pin_circle": 100, "pin_diameter": 14, "bush_length": 28}
HARD = ["40Cr induction-hardened"] * 2


def rated(speed=1000, power=5, shafts=1, faster=1.0, **tables):
    """The values of a drive whose first shaft, unless a belt drives it, is coupled to the motor."""
    drive = {
        "motor": {"power": power, "speed": speed},
        "target": {"power": power, "speed": speed * faster},
        "shaft": [{"diameter": 40}] * shafts,
        **({} if "belt" in tables else {"coupling": [DIRECT]}),
    }
    return {id: value.value for id, value in size("retrofit", drive | tables).values.items()}


def pair(module, teeth, width, **more):
    return {"shafts": [1, 2], "module": module, "teeth": teeth, "face_width": width, "material": HARD, **more}


@pytest.mark.parametrize(
    ("group", "printed"),
    [
        ("hardened_gears", [1.13, 1.31, 1.59, 1.84]),
        ("rolling_bearings", [1.13, 1.31, 1.59, 1.84]),
        ("tin_bronze_worms", [1.15, 1.35, 1.68, 1.99]),
        ("scuffing_worms", [1.1, 1.22, 1.41, 1.58]),
    ],
)
def test_analogy_gives_the_printed_power_ratios(group, printed):
    assert [f.analogy(1, ratio, EXPONENTS[group]) for ratio in RATIOS] == approx(printed, rel=0.005)


def test_half_as_fast_again_the_splines_govern_the_analogy():
    found = rated(faster=1.5, spline=[{"shaft": 1, "minor": 26, "major": 32, "length": 40}])
    assert found["analogy.couplings_and_clutches"] == approx(1.5)
    assert found["analogy.shafts"] == approx(1.8)
    assert found["analogy.splines"] == approx(1.22474, rel=1e-4)
    assert found["analogy.permitted_power"] == approx(5 * 1.22474, rel=1e-4)
    assert found["analogy.fatigue_life_at_the_same_load"] == approx(0.666667, rel=1e-4)


def test_a_plain_bearing_that_warms_from_45_to_55_degrees_permits_a_third_more():
    bearing = {"shaft": 1, "kind": "plain", "bore": 50, "temperature": "45 °C", "target_temperature": 55}
    assert rated(faster=1.5, bearing=[bearing])["bearing_1.power_ratio"] == approx(1.33534, rel=1e-4)


def test_power_is_referred_to_the_motor_through_a_belt_and_two_meshes():
    belt = {"shafts": [0, 1], "section": "B", "pulleys": [140, 280], "centre_distance": 420}
    gears = [pair(3, [30, 30], 20, shafts=[shaft, shaft + 1]) for shaft in (1, 2, 3)]
    found = rated(shafts=4, belt=[belt], gear=gears)
    assert found["gear_3.rated_power"] / found["gear_3.limiting_motor_power"] == approx(0.87552)
    assert f.motor_power(9, 0.87552) / 7 == approx(1.46852, rel=1e-4)


def test_wrap_speed_and_flexing_of_a_belt():
    found = rated(1440, belt=[{"shafts": [0, 1], "section": "B", "pulleys": [140, 280], "centre_distance": 420}])
    assert math.degrees(found["belt_1.wrap_angle"]) == approx(160)
    assert found["belt_1.top_speed"] == approx(10.5558, rel=1e-4)
    assert f.flexing_rate(2, found["belt_1.top_speed"], 1500) == approx(14.0743, rel=1e-4)


def test_four_b_belts_at_15_metres_a_second_carry_11_kilowatts():
    belt = {"shafts": [0, 1], "section": "B", "count": 4, "pulleys": [160, 320], "centre_distance": 480}
    found = rated(15 * 60_000 / (math.pi * 160), belt=[belt], machine={"kind": "automatic"})
    ids = "allowable_stress", "section_area", "wrap_factor", "speed_factor", "pull", "rated_power"
    assert [found[f"belt_1.{id}"] for id in ids] == approx([1.67, 138, 0.94, 0.94, 740.489, 11.1073], rel=1e-4)


@pytest.mark.parametrize(
    ("material", "printed"),
    [("leather", 2.15), ("rubber", 2.25), ("sewn cotton", 1.8), ("woven cotton", 1.72), ("wool", 1.42)],
)
def test_flat_belts_on_a_pulley_of_40_thicknesses(material, printed):
    belt = {"shafts": [0, 1], "section": material, "pulleys": [200, 300], "centre_distance": 900}
    found = rated(belt=[belt | {"width": 80, "thickness": 5}])
    assert found["belt_1.allowable_stress"] == approx(printed, rel=0.005)


def test_speed_factors_of_belts_follow_the_centrifugal_parabola_in_and_beyond_the_table():
    for speed in 1, 5, 10, 15, 20, 25, 30, 35:
        assert belt_speed_factor(speed, vee=False) == approx(1.04 - 0.0004 * speed**2, abs=0.005)
        assert belt_speed_factor(speed, vee=True) == approx(1.05 - 0.0005 * speed**2, abs=0.005)


@pytest.mark.parametrize(
    ("module", "teeth", "power", "force"), [(3, 25, 1.58, 4120), (8, 20, 7.73, 9400), (10, 30, 20.8, 13_500)]
)
def test_the_unit_table_of_gears_with_its_misprints_corrected(module, teeth, power, force):
    found = f.tooth_force(allowable_stress(HARD[0], module), 10, module, form_factor(teeth, 0), 1, 1, 1)
    assert found == approx(force, rel=0.005)
    # The table takes 1 kgf as 10 N.
    assert power_of_force(found, rim_speed(module * teeth, 100)) == approx(power, rel=0.025)


def test_a_hardened_spur_gear_carries_a_tenth_of_what_the_printed_constant_gives():
    assert f.tooth_force(320, 24, 3, 0.429, 1, 1, 1) == approx(9884.16)
    assert f.tooth_force(320, 24, 3, 0.429, 1, 1.15, 1.2) == approx(7162.43, rel=1e-4)
    assert power_of_force(7162.43, rim_speed(75, 400)) == approx(11.2507, rel=1e-4)
    found = rated(400, shafts=2, gear=[pair(3, [25, 50], 24)])
    assert found["gear_1.spread_factor"] == approx(1.11)  # b/d = 0.32, between 1.05 and 1.15
    assert found["gear_1.dynamic_factor"] == 1.2
    assert found["gear_1.rated_power"] == approx(15.526 / 1.11 / 1.2, rel=1e-4)


def test_a_straight_bevel_carries_a_tenth_of_what_the_printed_constant_gives():
    force = f.bevel_force(350, 30, 4, 0.429, 100, 0, 1, 1, 1)
    assert force == approx(13_018, rel=1e-4)
    assert power_of_force(force, rim_speed(f.mean_diameter(100, 30, 100), 500)) == approx(28.9689, rel=1e-4)


def test_a_mitre_pair_is_rated_at_its_virtual_teeth_and_one_grade_coarser():
    found = rated(300, shafts=2, bevel=[pair(4, [25, 25], 20, mounting="centred")])
    y = 0.451 + (25 * math.sqrt(2) - 30) / 10 * 0.025
    printed_form = 320 * 100**2 * 20 * y * 300 * (1 - 10 / 70.7107) ** 2 / (2.247e7 * 25)
    assert found["bevel_1.rated_power"] == approx(printed_form / 1.3, rel=2e-4)


def test_material_factors():
    assert [each.bending / 320 for each in STEELS.values()] == approx([0.47, 0.75, 1, 1.09, 1.25], rel=0.005)


def test_a_grade_7_spur_gear_of_120_mm_may_run_at_955_rpm():
    found = rated(shafts=2, gear=[pair(3, [40, 50], 20)])
    assert (found["gear_1.allowable_speed"], found["gear_1.limiting_motor_speed"]) == approx((6, 954.93), rel=1e-4)


def test_sliding_speed_of_a_worm():
    worm = {"shafts": [1, 2], "module": 4, "starts": 2, "teeth": 40, "diameter": 40}
    assert rated(power=1, shafts=2, worm=[worm])["worm_1.sliding_speed"] == approx(2.13587, rel=1e-4)


def test_equivalent_loads_of_bearings():
    bearing = {"shaft": 1, "kind": "deep groove", "bore": 40, "rating": 30_000, "outer_ring_turns": True}
    found = rated(bearing=[bearing | {"radial_load": 3000, "axial_load": 800}])
    assert found["bearing_1.equivalent_load"] == approx(5250)
    assert found["bearing_1.allowable_load"] == approx(30_000 / 300 ** (1 / 3))  # 300 million turns
    bearing |= {"kind": "angular contact 12", "outer_ring_turns": False, "radial_load": 4000, "axial_load": 2500}
    found = rated(bearing=[bearing])
    assert found["bearing_1.induced_thrust"] == approx(1105.29, rel=1e-4)
    assert found["bearing_1.equivalent_load"] == approx(6092.06, rel=1e-4)


def test_a_pin_coupling_carries_a_tenth_of_what_the_printed_constant_gives():
    found = rated(960, coupling=[DIRECT | {"peak_factor": 1}])
    assert (found["coupling_1.bush_torque"], found["coupling_1.rated_power"]) == approx((235_200, 23.6449), rel=1e-4)


def test_a_disc_clutch_is_derated_for_its_pack_its_speed_and_its_engagements():
    speed = 4 * 60_000 / (math.pi * 80)
    found = rated(speed, clutch=[{"shaft": 1, "diameters": [100, 60], "outer_discs": 6, "engagements": 150}])
    ids = "torque", "pack_factor", "speed_factor", "engagement_loss", "usable_torque"
    assert [found[f"clutch_1.{id}"] for id in ids] == approx([89_085.9, 0.91, 0.86, 0.2, 55_774.9], rel=1e-4)
    assert found["clutch_1.rated_power"] == approx(shaft_power(55_774.9, speed), rel=1e-4)


def test_a_cone_clutch():
    clutch = {"shaft": 1, "diameters": [166, 154], "cone_length": 30, "lining": "cast iron in oil"}
    assert rated(clutch=[clutch])["clutch_1.torque"] == approx(74_238.3, rel=1e-4)


def test_circular_and_straight_guideways():
    ring = {"use": "faceplate", "diameter": 1000, "width": 100, "mass": 65_000 / 9.80665, "cutting_force": 20_000}
    straight = {"use": "planer", "length": 2000, "width": 160, "mass": 50_000 / 9.80665, "cutting_force": 15_000}
    found = rated(shafts=2, gear=[pair(2, [20, 400], 20)], guideway=[ring, straight])
    assert (found["guideway_1.pressure"], found["guideway_1.top_speed"]) == approx((0.270563, 2.87979), rel=1e-4)
    assert found["guideway_2.pressure"] == approx(0.203125)


@pytest.mark.parametrize(
    ("slide", "cut", "traction", "weight", "force"),
    [
        ("lathe, prismatic", "turning", 12_000, 3000, 6781.07),
        ("table, rectangular", "face milling", 15_000, 4000, 6761.9),
        ("table, dovetail", "face milling", 15_000, 4000, 5461.54),
    ],
)
def test_feed_force_of_a_slide(slide, cut, traction, weight, force):
    feed = {"slide": slide, "cut": cut, "mass": weight / 9.80665, "release_force": traction}
    assert rated(feed=feed)["feed.permitted_force"] == approx(force, rel=1e-4)


def test_a_drill_feeds_with_less_than_its_traction():
    feed = {"slide": "quill", "quill_diameter": 80, "release_force": 16_000}
    assert rated(300, shaft_power(200_000, 300), feed=feed)["feed.permitted_force"] == approx(14_186, rel=1e-4)


def test_traction_of_a_rack_pinion():
    assert f.rack_traction(240, 0.338, 3, 30) == approx(12_849.4, rel=1e-4)
    rack = {"module": 3, "teeth": 16, "face_width": 30, "material": "40Cr through-hardened"}
    assert rated(rack=rack)["rack.traction"] == approx(12_849.4, rel=0.002)


def test_a_lead_screw_buckles_at_a_tenth_of_what_the_printed_modulus_gives():
    found = rated(screw={"diameter": 40, "pitch": 6, "length": 1500, "nut_length": 60, "fixed_ends": 1})
    ids = "second_moment_of_area", "buckling_force", "nut_force", "traction"
    assert [found[f"screw.{id}"] for id in ids] == approx([65_622.8, 30_224.6, 38_358.8, 30_224.6], rel=1e-4)


def test_idle_power_of_a_lathe():
    shafts = [{"diameter": 35}] * 3 + [{"diameter": 80}]
    teeth = [50, 40], [48, 40], [40, 40]
    found = rated(800, shaft=shafts, gear=[pair(2, z, 20, shafts=[n, n + 1]) for n, z in enumerate(teeth, 1)])
    assert (found["top_step.spindle_factor"], found["top_step.idle_power"]) == approx((3.42857, 0.996), rel=1e-4)


def test_efficiency_with_a_v_belt_three_meshes_and_eight_bearings():
    belt = {"shafts": [0, 1], "section": "B", "pulleys": [140, 280], "centre_distance": 420}
    gears = [pair(3, [30, 30], 20, shafts=[shaft, shaft + 1]) for shaft in (1, 2, 3)]
    found = rated(power=7.5, shafts=4, belt=[belt], gear=gears, machine={"idle_power": 1})
    assert found["top_step.efficiency"] == approx(0.796326, rel=1e-4)
    assert 7.5 * found["top_step.efficiency"] == approx(5.97244, rel=1e-4)
