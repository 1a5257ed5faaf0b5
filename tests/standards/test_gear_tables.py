import math

import pytest

from generators.standards.gear_materials import GEAR_STEELS, KINDS
from generators.standards.gear_tables import (
    MODULES,
    RACKS,
    centre_distance_tolerance,
    flank_tolerances,
    thickness_tolerance,
)
from generators.standards.materials import material
from generators.standards.worm_tables import RIMS, WORM_SIZES, thread_thickness_tolerance


def test_every_rack_fits_its_cutter():
    assert all(rack.root_radius <= rack.full_radius(math.radians(20)) + 0.005 for rack in RACKS.values())
    assert RACKS["D"].root_radius == pytest.approx(RACKS["D"].full_radius(math.radians(20)), abs=0.005)


def test_tolerances_of_1995_are_those_of_the_printed_table():
    """Grade 7, module 2 to 3.5, diameter 50 to 125 and face 20 to 40."""
    found = flank_tolerances(7, 3, 90, 30, 1995)
    assert (found.pitch, found.total_pitch, found.form, found.helix_slope, found.run_out) == (12, 38, 12, 12, 30)


def test_tolerances_never_tighten_with_size_or_grade():
    for rows in (
        [
            [thickness_tolerance(diameter, grade) for diameter in (8, 40, 100, 200, 500, 900, 1500, 2000, 3000)]
            for grade in (5, 7, 8, 10)
        ],
        [[thread_thickness_tolerance(module, grade) for module in (2, 5, 8, 12, 20)] for grade in range(4, 10)],
    ):
        assert all(list(line) == sorted(set(line)) for line in [*rows, *zip(*rows, strict=True)])


def test_sizes_rise():
    assert list(MODULES) == sorted(set(MODULES))
    assert all(7 <= size.diameter / size.module <= 18 for size in WORM_SIZES)
    assert len(WORM_SIZES) == 53


@pytest.mark.parametrize("name", KINDS)
def test_life_factors_fall_to_085_and_the_test_gear_has_no_surface_factor(name):
    kind = KINDS[name]
    for curve in kind.pitting_curve(False), kind.pitting_curve(True), kind.root_curve:
        factors = [curve.factor(10.0**power, False) for power in range(12)]
        assert (factors, factors[-1]) == (sorted(factors, reverse=True), pytest.approx(0.85))
    first, second, exponent = kind.root_surface
    assert first - second * 11**exponent == pytest.approx(1, abs=0.006)


def test_every_gear_material_is_made_of_a_known_stock():
    assert all(material(each.stock).density > 7e-6 for each in [*GEAR_STEELS.values(), *RIMS.values()])
    assert all(2 < steel.contact_limit / steel.root_limit < 6 for steel in GEAR_STEELS.values())


@pytest.mark.parametrize("name", RIMS)
def test_friction_falls_with_speed_and_with_a_hard_worm(name):
    soft, hard = (
        [RIMS[name].friction_coefficient(0.01 * 1.3**step, each) for step in range(32)] for each in (False, True)
    )
    assert hard == sorted(hard, reverse=True)
    assert all(each <= other for each, other in zip(hard, soft, strict=True))


@pytest.mark.parametrize(
    ("sizes", "totals"), [((7, 2, 60, 20), (16, 18)), ((6, 4, 200, 40), (13, 15)), ((3, 5, 400, 50), (5.0, 5.5))]
)
def test_total_profile_and_helix_tolerances_follow_iso_1328(sizes, totals):
    found = flank_tolerances(*sizes)
    assert (found.profile, found.helix) == totals


def test_the_centre_distance_has_half_an_it_grade_to_each_side():
    assert [centre_distance_tolerance(grade, 100) for grade in (6, 7, 9)] == [0.0175, 0.027, 0.0435]
