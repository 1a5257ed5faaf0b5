"""Every row of the tables of bought parts, against the rules that tie its columns together."""

import itertools
import math
from importlib import resources

import pytest

from generators.standards import fasteners, keys, preferred, seals, tables, threads, turning
from generators.standards.bearings import Abutment, BearingKind, bearing, bearings
from generators.standards.materials import MATERIALS, material


def rises(values):
    return all(a <= b for a, b in itertools.pairwise(values))


def test_every_csv_names_its_source_and_says_whether_it_was_verified():
    names = [file.name for file in (resources.files("generators.standards") / "data").iterdir()]
    for table in (name.removesuffix(".csv") for name in names if name.endswith(".csv")):
        assert tables.source(table) and tables.verified(table) in (True, False) and tables.cells(table)


def test_a_bearings_bore_follows_from_its_number():
    for row in bearings():
        code = int(row.number.removesuffix("B")[-2:])
        assert row.bore == {0: 10, 1: 12, 2: 15, 3: 17}.get(code, 5 * code), row.number


@pytest.mark.parametrize(
    "series",
    [
        ("60", "70", "NN30", "320"),
        ("62", "72", "72B", "302", "322", "NU2", "NJ2", "222"),
        ("63", "73", "73B", "303", "323", "NU3", "NJ3", "223"),
        ("NA49", "329"),
    ],
)
def test_bearings_of_one_diameter_series_share_their_outside(series):
    outsides = {}
    for row in bearings(*series):
        assert outsides.setdefault(row.bore, row.outside) == row.outside, row.number


def test_every_bearing_has_sound_shoulders_speeds_and_mass():
    for row in bearings():
        shoulders = row.shaft_shoulder, row.housing_shoulder
        thrust = row.kind is BearingKind.THRUST_BALL
        assert row.bore < shoulders[thrust] < shoulders[not thrust] < row.outside, row.number
        assert row.fillet <= row.chamfer < row.width / 4 and 0 < row.grease_speed < row.oil_speed, row.number
        assert 0.15 < row.dynamic_rating / row.static_rating < 2.7, row.number
        assert 0.4 < row.mass / (6.16e-6 * (row.outside**2 - row.bore**2) * row.width) < 0.9, row.number


def test_the_factors_and_load_centre_of_an_angular_bearing_follow_from_its_contact_angle():
    for row in bearings(BearingKind.TAPER_ROLLER):
        assert (row.e * row.y, row.y0 / row.y) == pytest.approx((0.6, 0.55), abs=0.012), row.number
        centre = row.width / 2 + (row.bore + row.outside) / 4 * row.e / 1.5
        assert row.load_centre == pytest.approx(centre, abs=0.13 * row.width), row.number
    for row in bearings(BearingKind.SPHERICAL_ROLLER):
        assert (row.e * row.y, row.y0 / row.y) == pytest.approx((1.5 * 0.67, 0.44 / 0.67), abs=0.03), row.number
    for row in bearings(BearingKind.ANGULAR_CONTACT):
        slope = math.tan(math.radians(40 if row.series.endswith("B") else 30))
        assert row.load_centre == pytest.approx(row.width / 2 + (row.bore + row.outside) / 4 * slope, abs=1), row.number


def test_a_taper_bearing_supports_the_shaft_near_its_cones_back_face():
    assert bearing("30208").support_offset == pytest.approx(19.75 - 16.5, abs=0.6)


def test_abutments_reliefs_and_centre_holes_grow_with_size():
    for rows in (
        tables.rows("bearing_abutments", Abutment),
        tables.rows("reliefs", turning.ReliefSize),
        tables.rows("centre_holes", turning.CentreHoleSize),
    ):
        assert all(map(rises, zip(*(vars(row).values() for row in rows), strict=True)))


def test_keys_cover_every_diameter_and_clear_the_top_of_their_keyway():
    assert all(a.up_to == b.over for a, b in itertools.pairwise(keys.KEYS))
    for row in keys.KEYS:
        assert 0.19 < row.shaft_depth + row.hub_depth - row.height < 0.51 and row.lengths
    assert (keys.key_size(30).width, keys.key_size(30.1).width) == (8, 10)


def test_splines_take_about_half_of_their_circle():
    for row in keys.SPLINES:
        assert 0.38 < row.count * row.width / (math.pi * row.minor) < 0.55
        assert 2 * row.chamfer < (row.major - row.minor) / 4


def test_a_t_slot_passes_its_bolt_and_leaves_a_lip():
    for row in keys.T_SLOTS:
        assert float(row.bolt[1:]) < row.throat < row.recess_width / 1.5
        assert 2 * row.recess_depth < row.least_depth < row.greatest_depth


def test_a_tap_drill_is_about_a_pitch_under_the_major_diameter():
    for row in tables.rows("threads", threads.Thread):
        assert row.drill == pytest.approx(row.major - row.pitch, abs=0.25)
    assert threads.coarse(10).stress_area == pytest.approx(58.0, abs=0.05)  # ISO 898-1


def test_a_cap_screw_fits_its_holes():
    for row in fasteners.CAP_SCREWS:
        assert row.socket < row.size < row.clearance < row.head < row.counterbore
        assert row.socket_depth < row.size < row.counterbore_depth


def test_a_lock_nut_bears_on_its_washer_and_clears_its_slots():
    for row in fasteners.LOCK_NUTS:
        assert row.diameter < row.face_diameter < row.outside and row.outside - 2 * row.slot_depth > row.diameter
        assert bool(row.washer) == (row.washer_outside > row.outside) == (row.diameter <= 200)
    assert [fasteners.lock_nut_size(seat, True).number for seat in (42, 120)] == ["KM 8", "KML 24"]


def test_a_circlip_fits_its_groove_and_stands_out_of_it():
    for row in fasteners.SHAFT_CIRCLIPS + fasteners.BORE_CIRCLIPS:
        depth = (row.seat - row.groove_diameter) / 2 * (1 if row in fasteners.SHAFT_CIRCLIPS else -1)
        assert 0.09 < row.groove_width - row.thickness < 0.16 and 0 < 2 * depth < row.breadth
        assert row.margin == pytest.approx(3 * depth, abs=0.11)


def test_eye_bolts_and_oil_fittings_have_heads_over_their_threads():
    assert rises([row.load for row in fasteners.EYE_BOLTS])
    assert all(row.size < row.inside < row.outside and row.shank >= 1.5 * row.size for row in fasteners.EYE_BOLTS)
    assert all(row.head > threads.pipe(row.thread).major + 3 > row.socket for row in fasteners.OIL_FITTINGS)


def test_an_o_ring_is_squeezed_without_filling_its_groove():
    for row in seals.CORDS:
        for depth in (row.static_depth, row.sliding_depth):
            assert 0.12 < 1 - depth / row.cord < 0.3 and math.pi / 4 * row.cord**2 < 0.85 * depth * row.width


def test_lip_seals_are_in_order_and_have_a_section():
    assert rises([(row.shaft, row.outside) for row in seals.LIP_SEALS])
    assert all(row.width / 2 < (row.outside - row.shaft) / 2 < 2 * row.width for row in seals.LIP_SEALS)


def test_preferred_numbers_keep_to_their_geometric_series():
    for series in (5, 10, 20, 40, 80):
        expected = [10 ** (1 + step / series) for step in range(series + 1)]
        assert preferred.preferred_numbers(series, 10, 100) == pytest.approx(expected, rel=0.013)
    assert (preferred.preferred_above(31.5), preferred.preferred_nearest(0.66, 10)) == (31.5, 0.63)
    assert all(rises(preferred.length_series(row["name"])) for row in tables.cells("length_series"))


def test_materials_are_told_apart_by_name_and_colour():
    assert len({each.colour for each in MATERIALS}) == len(MATERIALS)
    for each in MATERIALS:
        assert material(each.name) is material(each.gb) is each
        assert 0 < each.yield_strength <= each.tensile_strength
        assert 1e-6 < each.density < 9e-6
