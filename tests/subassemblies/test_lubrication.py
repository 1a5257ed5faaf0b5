"""The checks of oil, grease and seals that sizing makes, with no solids."""

import math

import pytest

from generators.calc.sheet import Sheet
from generators.parts.assembly import Assembly, Instance, Member, Mesh, MeshKind
from generators.parts.bought import fittings
from generators.parts.bought.bearings import bearing_part
from generators.parts.bought.seals import lip_seal, radial_seal
from generators.parts.bought.shapes import ring
from generators.parts.part import Part
from generators.parts.space import ORIGIN, Frame, Vector, X, Y, Z
from generators.parts.teeth import InvoluteTeeth
from generators.standards.bearings import bearing
from generators.standards.materials import C45
from generators.standards.seals import lip_seal_size
from generators.subassemblies.lubrication import (
    Labyrinth,
    Lubrication,
    Oil,
    OilLevel,
    choose_oil,
    oil_for_gears,
    oil_for_worm,
)
from generators.subassemblies.sealing import check_seal_speeds, hold_pressure


def gear(id, teeth):
    tip = 4 * (teeth + 2)
    return Part(id, "Gear", C45, ring(30, tip, 0, 20), (InvoluteTeeth(4, teeth, math.radians(20), 0, 0, tip, 0, 20),))


def gearbox(level):
    """The wheel, Ø208 over teeth 9 deep, and its 6206 lie along x at z = 0. The pinion is above it."""
    instances = (
        Instance("wheel:1", gear("wheel", 50), Frame.along(ORIGIN, X)),
        Instance("pinion:1", gear("pinion", 20), Frame.along(Z * 140, X)),
        Instance("bearing:1", bearing_part(bearing("6206")), Frame.along(X * 40, X)),
        Instance("seal:1", lip_seal(lip_seal_size(30)), Frame.along(X * 60, X)),
        Instance("filler:1", fittings.filler("G1/4", 10).part, Frame.along(Z * 200, -Z)),
        Instance("glass:1", fittings.sight_glass("G1/2", 10).part, Frame.along(Vector(0, -150, level), Y)),
    )
    members = Member("pinion:1", 20, Z * 140, X), Member("wheel:1", 50, ORIGIN, -X)
    return Assembly(instances, (Mesh(MeshKind.SPUR, 4, 0.1, 20, *members),))


def failures(declare, level=-90.0, glass=None, more_levels=(), labyrinths=()):
    sheet, lubrication = Sheet(), Lubrication()
    levels = [OilLevel(Z, level, litres=2, position="lying"), *more_levels]
    declare(lubrication.bath("oil", Oil(150), inside=ORIGIN, levels=levels, labyrinths=labyrinths), lubrication)
    lubrication.applied(gearbox(level if glass is None else glass), sheet)
    return {check.id.partition(".")[2]: check for check in sheet.checks if not check.passed}


def splashed(speed=400, positions=()):
    def declare(bath, _):
        bath.dip("wheel:1", speed=speed, positions=positions)
        bath.splash("bearing:1", thrower="wheel:1", speed=speed, positions=positions)

    return declare


def test_wheel_that_dips_and_splashes_serves_its_mesh_and_bearing():
    assert failures(splashed()) == {}


def test_bearing_mesh_and_clutch_with_no_source_are_named():
    (check,) = failures(lambda bath, lubrication: lubrication.require("seal:1")).values()
    assert check.actual == 3
    assert "bearing:1, seal:1, pinion:1 / wheel:1" in check.cure


def test_gear_must_dip_by_the_depth_of_its_teeth():
    assert failures(splashed(), level=-95) == {}
    check = failures(splashed(), level=-96)["dip_depth"]
    assert (check.actual, check.limit) == pytest.approx((8, 9))


def test_bearing_dips_once_the_oil_reaches_its_lowest_ball():
    def dipped(bath, _):
        bath.dip("wheel:1", "bearing:1")

    # The balls of a 6206 run on a radius of 23.
    assert failures(dipped, level=-23) == {}
    assert list(failures(dipped, level=-26)) == ["dip_depth"]


@pytest.mark.parametrize(
    ("speed", "level", "failed"),
    [(130, -90, "splashing_speed"), (1150, -90, "dipping_speed"), (800, -60, "churning_depth")],
)
def test_rim_speed_must_suit_the_bath(speed, level, failed):
    assert list(failures(splashed(speed), level)) == [failed]


def test_second_position_needs_its_own_sources_breather_and_glass():
    upside_down = OilLevel(-Z, -90, litres=2, position="hanging")
    found = failures(splashed(positions=["lying"]), more_levels=[upside_down])
    assert found.keys() == {"parts_without_source", "breather_height", "levels_without_glass"}


def test_glass_off_the_level_labyrinth_under_oil_and_rising_drain_fail():
    assert list(failures(splashed(), glass=-80)) == ["levels_without_glass"]
    assert list(failures(splashed(), labyrinths=[Labyrinth(ORIGIN, X, 180)])) == ["labyrinth_height"]

    def fed(bath, _):
        bath.feed("bearing:1", "wheel:1", route=[Z * 90, Z * 40], drain=[Z * -25, Vector(-30, 0, -20)])

    assert list(failures(fed)) == ["drain_rise"]


def test_table_gives_grade_amount_and_interval():
    sheet, lubrication = Sheet(), Lubrication()
    bath = lubrication.bath("oil", Oil(150, temperature=90), inside=ORIGIN, levels=[OilLevel(Z, -90, litres=2.04)])
    bath.dip("wheel:1")
    lubrication.grease("bearing:1", speed=3000, temperature=85)
    fill, _, greased = lubrication.applied(gearbox(-90), sheet).lubrication
    assert "ISO VG 150" in fill.lubricant and fill.amount == "About 2 L" and "every 2500 h" in fill.interval
    # 10 · (14e6 / (3000 · √30) − 120) / 2 = 3660 h
    assert (greased.place, greased.interval) == ("Bearing 6206", "Repack after 3500 h or 5 years")
    assert 3 < float(greased.amount.split()[0]) < 6


def test_grease_does_not_last_at_too_high_a_speed():
    def greased(bath, lubrication):
        bath.dip("wheel:1")
        lubrication.grease("bearing:1", speed=16_000)

    assert list(failures(greased)) == ["grease_life"]


def test_warm_viscosity_passes_through_the_oils_two_data_points():
    assert Oil(220, temperature=40).warm_viscosity == pytest.approx(220)
    assert Oil(220, temperature=100).warm_viscosity == pytest.approx(18.8)
    # Walther's line as ASTM D341 writes it, with double logarithms.
    ends = [math.log10(math.log10(each + 0.7)) for each in (220, 18.8)]
    between = ends[0] + (ends[1] - ends[0]) * math.log(343.15 / 313.15) / math.log(373.15 / 313.15)
    sheet = Sheet()
    choose_oil(sheet, Oil(220, temperature=70))
    assert sheet.close().values["oil.warm_viscosity"].value == pytest.approx(10**10**between - 0.7)


def test_slower_and_harder_working_gears_get_thicker_oil():
    assert [oil_for_gears(speed).grade for speed in (0.1, 1, 5, 25, 200)] == [680, 460, 220, 100, 46]
    assert oil_for_gears(5, contact_stress=1300).grade == 320
    assert [oil_for_worm(speed).grade for speed in (1, 8, 20)] == [460, 220, 100]


def test_lip_seal_has_a_speed_and_holds_no_pressure():
    sheet = Sheet()
    check_seal_speeds(gearbox(0), sheet, {"seal:1": 8000})
    assert sheet.checks[0].actual == pytest.approx(math.pi * 0.03 * 8000 / 60) and not sheet.ok
    with pytest.raises(ValueError, match="seal:1"):
        check_seal_speeds(gearbox(0), Sheet(), {})
    sheet = Sheet()
    hold_pressure(gearbox(0), sheet, "clamp", pressure=0.6, inside=[ORIGIN], closures=["seal:1"])
    assert [check.id for check in sheet.checks if not check.passed] == [
        "clamp.sealed_pressure",
        "clamp.missing_bleed_screws",
    ]


def test_o_ring_gets_back_up_rings_and_a_wider_groove_above_10_mpa():
    plain, backed = radial_seal(40, pressure=10), radial_seal(40, pressure=10.5)
    assert plain == radial_seal(40)
    assert backed.width == pytest.approx(plain.width + 2 * 1.4)
    assert backed.part.rated_pressure >= 25
