import math

import numpy as np
import pytest

from generators.calc.sheet import Sheet
from generators.elements.worms.geometry import worm_geometry
from generators.elements.worms.measuring import over_wires
from generators.elements.worms.pair import WormCut, WormForm, WormSpec
from generators.elements.worms.profile import AxialProfile
from generators.parts.gearing.worm import wheel_teeth, worm_thread
from generators.standards import fits

ALPHA = math.radians(20)


def ground_half_gap(radius, half_width, advance, diameter, wheel):
    """The widest that any point of the tilted cone sweeps at this radius, by trying them all."""
    lead = math.atan(2 * advance / diameter)
    turns = np.linspace(-0.15, 0.15, 20001)
    on_wheel = np.full_like(turns, wheel / 2)
    for _ in range(30):
        width = half_width + (wheel / 2 - on_wheel) * math.tan(ALPHA)
        across = on_wheel * np.sin(turns) * math.cos(lead) - width * math.sin(lead)
        outward = np.sqrt(radius**2 - across**2)
        on_wheel = ((wheel + diameter) / 2 - outward) / np.cos(turns)
    along = on_wheel * np.sin(turns) * math.sin(lead) + width * math.cos(lead)
    return (along - advance * np.arctan2(across, outward)).max()


@pytest.mark.parametrize(("starts", "wheel"), [(1, 150), (4, 100)])
def test_a_zk_flank_is_what_the_grinding_wheel_sweeps(starts, wheel):
    sizes = 2 * starts, 40, wheel
    width = math.pi
    for _ in range(6):
        width += math.pi - ground_half_gap(20, width, *sizes)
    profile = AxialProfile(WormForm.ZK, 4, 2 * starts, 40, ALPHA, wheel)
    for radius in 16, 18, 22, 24:
        assert profile.half_thickness(radius) == pytest.approx(
            2 * math.pi - ground_half_gap(radius, width, *sizes), abs=1e-4
        )


@pytest.mark.parametrize("starts", [1, 3])
def test_wires_on_an_involute_worm_give_the_size_over_balls_of_a_helical_gear(starts):
    """By the closed form of ISO 21771, for a gear with as many teeth as the worm has starts."""
    pair = worm_geometry(WormSpec(4, starts, 40, 40, cut=WormCut(backlash=0)), Sheet())
    wires = over_wires(pair)
    lead = math.atan(starts / 10)
    transverse = math.atan(math.tan(ALPHA) / math.sin(lead))
    at_centre = math.acos(40 * math.cos(transverse) / (wires.thickest - wires.wire))
    gained = (wires.wire / (4 * math.cos(lead) * math.cos(ALPHA)) - math.pi / 2) / starts
    assert math.tan(at_centre) - at_centre == pytest.approx(math.tan(transverse) - transverse + gained, abs=1e-5)


def test_the_tips_take_at_most_a_third_of_the_thickness_tolerance():
    pair = worm_geometry(WormSpec(4, 1, 40, 40), Sheet())
    lost = fits.tolerance(48, int(worm_thread(pair, 0).tip_fit[1:])) * math.tan(ALPHA)
    assert pair.worm.thickness_tolerance / 6 < lost <= pair.worm.thickness_tolerance / 3


def test_the_wheels_table_gives_the_values_of_its_grade():
    pair = worm_geometry(WormSpec(4, 1, 40, 40, cut=WormCut(grade=8)), Sheet())
    rows = {name: value for name, _, value in wheel_teeth(pair, 0).data}
    # 7.25 · 160^(1/5) · 4^(1/7) · 1.4³ = 66.9 µm
    assert (rows["Centre distance"], rows["Total pitch tolerance"]) == ("100 ±0.044 *", "0.067 *")
