"""Spherical roller and NJ bearings under thrust, with the factors that NTN's tables print."""

import pytest

from generators.calc.remedies import advise
from generators.calc.sheet import Sheet
from generators.elements.bearings.loads import BearingLoad, dynamic_factors, static_factors
from generators.elements.bearings.rating import BearingDuty, rate_bearing
from generators.standards.bearings import bearing


@pytest.mark.parametrize(("axial", "factors"), [(2000, (1, 2.47)), (3000, (0.67, 3.67))])
def test_a_spherical_roller_bearing_feels_thrust_on_either_side_of_e(axial, factors):
    assert dynamic_factors(bearing("22208"), BearingLoad(10_000, axial, 900)) == pytest.approx(factors, abs=0.01)
    assert static_factors(bearing("22208")) == (1, 2.41)


@pytest.mark.parametrize(("axial", "passes"), [(3900, True), (4100, False)])
def test_the_rib_of_an_nj_bearing_takes_four_tenths_of_the_radial_load_and_the_verdict_is_warned(axial, passes):
    sheet = Sheet()
    rating = rate_bearing("a", bearing("NJ312"), [BearingLoad(10_000, axial, 2000)], BearingDuty(1), sheet, advise("-"))
    assert sheet.ok == passes and len(sheet.close().warnings) == 1
    assert rating.life == pytest.approx(1e6 / (60 * 2000) * 17.7 ** (10 / 3))
