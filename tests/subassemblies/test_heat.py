"""Thermal growth against closed forms."""

import math
from dataclasses import replace

import pytest

from generators.calc.sheet import Sheet
from generators.standards.bearings import bearing
from generators.standards.materials import ALUMINIUM, C45, GREY_IRON_250, TIN_BRONZE
from generators.subassemblies.heat import (
    WarmBearingPair,
    Warmed,
    WarmMesh,
    check_warm_backlash,
    check_warm_preload,
    contact_angle,
)

WORM = WarmMesh(
    driver=Warmed(C45, 30),
    driven=Warmed(TIN_BRONZE, 30),
    housing=Warmed(GREY_IRON_250, 30),
    driver_radius=32,
    driven_radius=126,
    pressure_angle=math.radians(20),
)


def tapers(distance, back_to_back=True, shaft_rise=10.0):
    taper = bearing("30208")
    seats = {"shaft": Warmed(C45, shaft_rise), "housing": Warmed(C45, 0)}
    return WarmBearingPair(taper, taper, distance=distance, back_to_back=back_to_back, **seats)


def test_bronze_wheel_in_an_iron_housing_loses_backlash():
    closing = 30e-6 * (32 * (11.5 - 10.5) + 126 * (18 - 10.5))
    assert WORM.backlash_loss == pytest.approx(2 * closing * math.sin(math.radians(20)))
    for cold, passes in (0.005, False), (0.03, True):
        sheet = Sheet()
        assert check_warm_backlash(sheet, "worm", WORM, cold, ()) == pytest.approx(cold - WORM.backlash_loss)
        assert sheet.ok is passes


def test_one_material_at_one_temperature_keeps_its_backlash_and_aluminium_opens_it():
    steel = Warmed(C45, 40)
    assert replace(WORM, driver=steel, driven=steel, housing=steel).backlash_loss == pytest.approx(0, abs=1e-12)
    assert replace(WORM, housing=Warmed(ALUMINIUM, 30)).backlash_loss < 0


def test_back_to_back_pair_whose_cones_share_an_apex_ignores_a_warm_shaft():
    neutral = 60 / math.tan(contact_angle(bearing("30208")))
    assert tapers(neutral).interference_gain == pytest.approx(0, abs=1e-12)
    assert tapers(neutral - 100).interference_gain == pytest.approx(11.5e-6 * 10 * 100)
    assert tapers(neutral + 100).interference_gain == pytest.approx(-11.5e-6 * 10 * 100)
    assert tapers(100, back_to_back=False).interference_gain == pytest.approx(11.5e-6 * 10 * (neutral + 100))


def test_contact_angles_are_those_of_the_designations():
    assert math.degrees(contact_angle(bearing("30208"))) == pytest.approx(14.04, abs=0.3)


def test_preload_and_interference_are_inverse():
    pair = tapers(60)
    assert pair.preload(pair.interference(2000)) == pytest.approx(2000)
    assert pair.preload(-0.01) == 0


@pytest.mark.parametrize(
    ("pair", "failed"),
    [
        (tapers(240), []),
        (tapers(240, back_to_back=False), ["pair.greatest_preload"]),
        (tapers(500), ["pair.preload_lost"]),
    ],
)
def test_pair_must_neither_bind_nor_come_loose(pair, failed):
    sheet = Sheet()
    check_warm_preload(sheet, "pair", pair, (-0.015, -0.01), 6000, ())
    assert [check.id for check in sheet.checks if not check.passed] == failed
