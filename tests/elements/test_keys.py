import pytest

from generators.calc.sheet import Sheet
from generators.elements.keys import allowable_pressure, key_length, rate_key, rate_spline, spline_length
from generators.parts.bought.keys import Key
from generators.standards.keys import SplineSize, key_for, key_size
from generators.standards.materials import C45, GREY_IRON_250


@pytest.mark.parametrize(
    ("torque", "diameter", "length", "hub", "pressure", "passes"),
    [
        (7980, 19, 25, C45, 14.7368, True),
        (30610, 30, 20, C45, 48.5873, True),
        (454480, 47, 50, GREY_IRON_250, 119.38, False),
    ],
)
def test_key_pressure_matches_the_worked_examples(torque, diameter, length, hub, pressure, passes):
    found = rate_key("key", diameter, length, torque, allowable_pressure(hub), sheet := Sheet(), ())
    assert (found, sheet.ok) == (pytest.approx(pressure, rel=1e-4), passes)


def test_the_shortest_key_that_bears_is_picked_or_else_the_longest_that_fits():
    # 4 T / (d h p) + b = 56.98 mm
    assert [key_length(47, 454480, 100, longest) for longest in (100, 55)] == [63, 50]
    assert key_length(47, 454480, 100, 100, count=2) == 45


def test_spline_pressure_is_the_torque_over_the_bearing_flanks():
    size = SplineSize("medium", 8, 32, 38, 6)  # with chamfers of 0.4
    flanks = 0.75 * 8 * 2.2 * 50
    assert rate_spline("hub", size, 50, 3e5, 40, Sheet(), ()) == pytest.approx(3e5 / 17.5 / flanks)
    assert spline_length(size, 3e5, 3e5 / 17.5 / flanks) == pytest.approx(50)


@pytest.mark.parametrize(
    ("shaft", "shortest", "longest"), [(20, 14, 70), (47, 36, 160), (90, 70, 280), (140, 100, 400)]
)
def test_keys_have_the_lengths_of_din_6885(shaft, shortest, longest):
    lengths = key_size(shaft).lengths
    assert (lengths[0], lengths[-1]) == (shortest, longest)


def test_a_key_outside_its_standard_is_not_called_by_it():
    assert [Key(90, length).part.designation[:8] for length in (70, 63)] == ["DIN 6885", "25×14×63"]


@pytest.mark.parametrize(("shaft", "width", "under"), [(0.5, 1 / 8, 0.430), (1, 1 / 4, 0.859), (1.5, 3 / 8, 1.289)])
def test_inch_keyseats_have_the_depths_of_asme_b17_1(shaft, width, under):
    size = key_for(25.4 * shaft, inch=True)
    assert (size.width / 25.4, shaft - size.shaft_depth / 25.4) == pytest.approx((width, under), abs=7e-4)
    assert Key(25.4 * shaft, 25.4, size).part.designation.startswith("ASME B17.1")
