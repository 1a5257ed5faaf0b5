"""A toothed belt against the worked drive of the Optibelt OMEGA manual, and against a taut string."""

import math

import pytest

from generators.calc.remedies import increase
from generators.calc.sheet import Sheet
from generators.elements import toothed_belts
from generators.elements.toothed_belts import ToothedBelt, rate_toothed_belt
from generators.standards.toothed_belts import BELT_PROFILES

DRIVE = ToothedBelt(BELT_PROFILES[1], (36, 56), 30, 1200)


def rated(torque, speed):
    sheet = Sheet()
    rate_toothed_belt(DRIVE, [(torque, speed)], torque, sheet, increase("belt.width"))
    return sheet.close()


def test_geometry_of_the_8m_drive_matches_optibelt():
    values = rated(10e3, 1450).values
    assert DRIVE.pitch_diameters == pytest.approx((91.67, 142.6), rel=5e-4)
    assert toothed_belts.belt_length(425, *DRIVE.pitch_diameters) == pytest.approx(1219.53, rel=1e-5)
    assert DRIVE.centre_distance == pytest.approx(415.22, abs=0.005)
    assert values["belt.teeth_in_mesh"].value == pytest.approx(17.26, rel=3e-3)


def test_the_belt_carries_its_table_power_times_its_width_factor_over_the_service_factor():
    permitted = 9549.3 * 5.47 * 1.58 / 1450 / 1.5 * 1000
    assert rated(0.99 * permitted, 1450).ok and not rated(1.01 * permitted, 1450).ok


def test_a_span_of_100_newtons_a_tenth_of_a_kilogram_a_metre_and_half_a_metre_sounds_at_31_6_hertz():
    assert toothed_belts.span_frequency(100, 0.005, 20, 500, math.pi) == pytest.approx(math.sqrt(100 / 0.1))
