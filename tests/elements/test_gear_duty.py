"""The ENIMS method. The expected values were worked independently from the method's formulas."""

import math
from dataclasses import replace

import pytest
from pytest import approx

from generators.calc.sheet import Sheet
from generators.elements.gear_duty import formulas, rating
from generators.elements.gear_duty.duty import Level, Stepless, VariableDuty, even_steps, power_factor, speed_factor
from generators.elements.gear_duty.pair import Dynamics, RatedPair
from generators.elements.gear_duty.tables import STEELS, form_factor

HARD, SOFT = STEELS["40Cr induction-hardened"], STEELS["40Cr tempered"]
PAIR = RatedPair(3.0, (24, 48), 24.0, (HARD, HARD), 1.6, pitch_error=20 / math.cos(math.radians(20)))
TORQUE = 5.5 * 60e6 / (math.tau * 400)


def running_at(speed: float) -> VariableDuty:
    """3000 N on the pinion of PAIR at a pitch-line speed in m/s."""
    turns = speed * 60000 / (math.pi * 72)
    return VariableDuty(3000 * 36, turns, turns, 12000)


def rated(pair: RatedPair, duty: VariableDuty) -> rating.Rating:
    return rating.rate("pair", pair, duty, Sheet())


def test_speed_and_force_follow_from_the_power():
    found = rated(PAIR, VariableDuty(TORQUE, 400, 400, 12000))
    assert (found.speed, found.force) == approx((1.50796, 3647.3), rel=5e-4)


def test_calculation_speed_lies_a_quarter_up_the_range():
    assert formulas.calculation_speed(12.5, 2000) == approx(44.457, rel=1e-4)


def test_spur_impact_from_the_base_pitch_error():
    assert formulas.spur_impact(5, PAIR.distance, 2, 20) == approx(34.8878, rel=1e-4)


@pytest.mark.parametrize(
    ("changes", "speed", "expected"),
    [
        ({}, 5, 1.2791),
        ({"steels": (HARD, SOFT)}, 5, 1.13955),
        ({}, 0.8, 1),
        ({"pitch_error": 4}, 5, 1),
        ({"dynamics": Dynamics.ROOT}, 4, 1.36515),
        ({"dynamics": Dynamics.LINEAR}, 4, 1.44444),
        ({"helix": 0.2}, 9, 1.1),
    ],
)
def test_dynamic_factor(changes, speed, expected):
    assert rated(replace(PAIR, **changes), running_at(speed)).dynamic_factor == approx(expected, rel=1e-4)


def test_helical_impact_and_a_tenth_less_for_herringbone():
    assert formulas.helical_impact(10, 100, 20, 28) == approx(83.8367, rel=1e-4)
    assert formulas.helical_impact(5, 100, 20, 22.5) / formulas.helical_impact(5, 100, 20, 28) == approx(0.9, rel=0.01)


def test_bevel_pair_takes_its_mean_cone_distance():
    spiral = math.radians(35)
    outer = 4 * math.hypot(20, 40) / (2 * math.cos(spiral))
    pair = RatedPair(4, (20, 40), 0.3 * outer, (HARD, HARD), 1.3, helix=spiral, bevel=True)
    assert pair.distance == approx(92.811, rel=1e-4)


def test_overhung_and_overloaded_gear_multiplies_its_factors():
    assert formulas.load_factor(1.3, 1.25, 1.2) == approx(1.95)
    assert rated(PAIR, replace(running_at(5), overload=1.25, overhung=True)).load_factor == approx(1.2791 * 1.5, 1e-4)


def test_service_term_reaches_the_hardened_limit_at_the_knee():
    assert formulas.service_factor(12000, 50) == approx(1.53262, rel=1e-4)
    assert formulas.service_factor(25e7 / 60, 1) == approx(HARD.greatest_life_factor, rel=0.03)


@pytest.mark.parametrize(
    ("steel", "life", "speed", "power", "k_n", "expected"),
    [
        (HARD, 12000, 200, 0.63, 0.9, 1.37944),
        (SOFT, 12000, 200, 0.63, 0.9, 1),
        (HARD, 10000, 2, 0.63, 0.9, 0.4),
        (HARD, 25000, 1000, 1, 1, 3),
    ],
)
def test_life_factor_keeps_within_its_limits(steel, life, speed, power, k_n, expected):
    duty = VariableDuty(TORQUE, speed, speed, life, ((Level(k_n, 1, 1),),), spectrum=((power, 1),))
    assert rated(replace(PAIR, steels=(steel, steel)), duty).gears[0].life_factor == approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("exponent", "spectrum", "steps", "stepless"),
    [(3, 0.611023, 0.979738, 0.963087), (9, 0.786839, 0.957159, 0.946059)],
)
def test_duty_factors(exponent, spectrum, steps, stepless):
    assert power_factor([(1, 0.1), (0.75, 0.2), (0.5, 0.3), (0.25, 0.4)], exponent) == approx(spectrum, rel=1e-4)
    assert speed_factor([even_steps(18, 1.26, 6)], exponent) == approx(steps, rel=1e-4)
    assert speed_factor([Stepless(50, 3)], exponent) == approx(stepless, rel=1e-4)


def test_pairs_in_turn_and_paths_downstream_take_cube_roots():
    duty = replace(running_at(1), paths=((Level(0.9, 1, 1),),), pairs=3)
    assert rated(PAIR, duty).speed_factor == approx(0.624025, rel=1e-4)
    assert speed_factor([(Level(k, 1, 1),) for k in (0.7, 0.9, 1.2)]) == approx(0.977265, rel=1e-4)


def test_impact_counts_in_the_damage_only_over_a_wide_fast_range():
    levels = even_steps(7, 1.41)
    plain = speed_factor([levels])
    assert rated(PAIR, replace(running_at(1.5), paths=(levels,))).speed_factor == approx(plain)
    assert rated(PAIR, replace(running_at(2.5), paths=(levels,))).speed_factor > 1.2 * plain


def test_equivalent_stress_goes_with_the_root_of_the_life_factor():
    assert formulas.equivalent_contact_stress(931.695, 1.8) == approx(1250, rel=1e-4)


@pytest.mark.parametrize(("changes", "expected"), [({}, 1.28), ({"helix": 0.4}, 1.44), ({"grade": 8}, 1)])
def test_fine_teeth_earn_a_credit_for_the_second_pair(changes, expected):
    assert rated(replace(PAIR, **changes), running_at(1)).overlap_credit == approx(expected)


def test_virtual_teeth():
    helix, cone = math.radians(25), math.radians(30)
    found = [formulas.virtual_teeth(20, *angles) for angles in ((helix, 0), (0, cone), (helix, cone))]
    assert found == approx([26.866, 23.094, 31.0222], rel=1e-4)


def test_form_factor_falls_on_below_its_table():
    assert form_factor(25, 0) == approx(0.429)
    assert form_factor(12, 0) < form_factor(15, 0) < form_factor(15, 0.3)


# k_load = 1.5 and k_life = 1.4, with no credit for overlap
WORKED_PAIR = RatedPair(3.0, (25, 50), 24.0, (HARD, HARD), 1.6, grade=8, pitch_error=0)
WORKED_DUTY = VariableDuty(TORQUE, 400, 400, 1.4**3 * 1e7 / 24000, spectrum=((1, 1),), overload=1.5)


def test_design_calculation_finds_the_module():
    sheet = Sheet()
    assert rating.design("pair", replace(WORKED_PAIR, module=1, face_width=8), WORKED_DUTY, sheet) == 3
    values = sheet.close().values
    assert values["pair.module_for_contact"].value == approx(2.87389, rel=1e-3)
    assert values["pair.module_for_bending"].value == approx(2.42989, rel=1e-3)


def test_check_calculation_finds_the_stresses():
    sheet = Sheet()
    pinion = rating.rate("pair", WORKED_PAIR, WORKED_DUTY, sheet).gears[0]
    assert sheet.close().values["pair.contact_stress"].value == approx(990.533, rel=1e-3)
    assert (pinion.contact_stress, pinion.bending_stress) == approx((1172.01, 170.037), rel=1e-3)


def test_a_smaller_module_fails_in_contact():
    sheet = Sheet()
    rating.check("pair", rated(replace(WORKED_PAIR, module=2.5), WORKED_DUTY), sheet, ())
    assert "pair_pinion.contact" in [check.id for check in sheet.checks if not check.passed]


def test_service_life_from_the_contact_stress():
    assert formulas.service_life(1000, 1250, 0.63, 0.9, 200, 1.2) == approx(14532.8, rel=1e-4)


def test_tabular_sheet_has_a_column_for_each_gear():
    table = rating.tabular_sheet("Duty", {"": rated(WORKED_PAIR, WORKED_DUTY)})
    assert table.columns[3:] == ("z25", "z50")
    assert {row[0]: row[3:] for row in table.rows}["Calculation speed"] == approx((400, 200))


def test_a_safety_divides_the_allowable_stress_and_a_weaker_batch_lowers_it():
    weak = HARD.scaled(contact=0.8, bending=0.5)
    duty = replace(running_at(2), contact_safety=1.25, root_safety=2)
    pinion, wheel = rated(replace(PAIR, steels=(weak, HARD)), duty).gears
    assert (wheel.allowable_contact, wheel.allowable_bending) == approx((1000, 160))
    assert (pinion.allowable_contact, pinion.allowable_bending) == approx((800, 80))
