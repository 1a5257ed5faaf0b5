"""The settings for a worm, the wheel's safety, and the attachment in motion on its lathe."""

import math
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from manifold3d import Manifold
from pytest import approx

from generators.api import InputError, size
from generators.calc.sheet import Sheet
from generators.machines.worm_grinder import rating, sizing
from generators.machines.worm_grinder.grinding import Grinding
from generators.machines.worm_grinder.layout import Setting, lay_out
from generators.machines.worm_grinder.params import GrinderParams
from generators.machines.worm_grinder.profile import wheel_relief
from generators.machines.worm_grinder.weights import weigh
from generators.params.reading import load, read_params
from generators.solids.clash import faults, overlap, placed_bodies
from generators.solids.function import fitting_faults, oil_faults

DESIGNS = sorted((Path(__file__).parents[3] / "designs").glob("worm-grinder-*.toml"))
TWO_STARTS = {
    "lathe": {"centre_height": 60},
    "wheel": {"diameter": 200},
    "worm": {"module": 4, "starts": 2, "diameter": 40},
}


def run(**settings):
    return size("worm-grinder", TWO_STARTS, {key.replace("__", "."): value for key, value in settings.items()})


def failed(**settings):
    return [check.id for check in run(**settings).checks if not check.passed]


def sized(source):
    return sizing.size(read_params(GrinderParams, load(source), {}), Sheet())


def test_settings_for_a_two_start_worm():
    values = {id: each.value for id, each in run().values.items()}
    assert math.degrees(values["worm.lead_angle"]) == approx(11.3099, rel=1e-4)
    ids = "worm.lead", "leadscrew.turns_for_one_of_the_work", "dresser.spacing_difference"
    assert [values[id] for id in ids] == approx([25.1327, 2.0944, 43.6764], rel=1e-4)
    assert values["wheel.needs_curved_dressing"] and not run(worm__starts=1).values["wheel.needs_curved_dressing"].value


def test_the_rim_speed_is_checked_on_the_pulleys_as_built_with_no_load():
    found = run()
    parts = {part.id: part for part in found.design.parts}
    motor, spindle = (parts[f"{name}-pulley"].body.diameter for name in ("motor", "spindle"))
    rim = math.pi * 0.2 * 3000 / 60 * (motor + 1.5) / (spindle + 1.5)
    assert next(check.actual for check in found.checks if check.id == "wheel.safe_speed") == approx(rim)


def test_a_speed_that_was_asked_for_fails_on_a_slower_wheel_and_the_usual_one_gives_way():
    assert failed(wheel__speed=35) == ["wheel.safe_speed"]
    assert failed(wheel__greatest_speed=25) == []


def test_a_lathe_with_too_little_room_fails_its_checks():
    assert failed(lathe__cross_slide_drop=110) == ["head.over_the_cross_slide"]
    assert failed(lathe__retreat=300) == ["lathe.room_to_retreat"]
    assert failed(head__swivel=10) == ["head.swivel_for_the_worm"]


@pytest.mark.parametrize(
    ("settings", "key"),
    [
        ({"wheel__diameter": 100, "worm__module": 8, "worm__diameter": 80}, "wheel.diameter"),
        ({"worm__starts": 6, "worm__diameter": 30}, "worm.starts"),
        ({"worm__diameter": 12}, "worm.diameter"),
        ({"wheel__width": 6}, "wheel.width"),
        ({"head__bearing_bore": 40}, "head.bearing_bore"),
        ({"lathe__cross_slide_drop": 55}, "lathe.cross_slide_drop"),
    ],
)
def test_what_cannot_be_ground_or_built_is_refused(settings, key):
    with pytest.raises(InputError) as caught:
        run(**settings)
    assert [fault.key for fault in caught.value.faults] == [key]


@pytest.mark.parametrize("starts", [1, 2, 4])
def test_the_relieved_wheel_touches_the_thread_and_does_not_cut_into_it(starts):
    """The other way about: points of the wheel are screwed back onto the flank's straight line."""
    gamma, slope = math.atan(starts / 10), math.tan(math.radians(20))
    wheel = Grinding(4, 40, gamma, math.radians(20), 8.8, 200, 13, 2 * math.pi * math.cos(gamma) - 9.6 * slope)
    depths, root = np.array([1.0, 3.0, 6.0, 8.0]), 15.2
    heights = np.linspace(-2, 8.8, 2001)
    halves = wheel.tip / 2 + slope * heights
    line = root + heights - 1j * halves * math.sin(gamma)
    flank = halves * math.cos(gamma) - 20 * math.tan(gamma) * np.angle(line)  # x at the angle zero
    for depth, relief in zip(depths, wheel_relief(wheel, depths), strict=True):
        half, turn = wheel.tip / 2 + slope * depth - relief, np.linspace(-0.2, 0.2, 4001)
        rise = (100 - depth) * np.sin(turn)
        point = root + 100 - (100 - depth) * np.cos(turn) + 1j * (rise * math.cos(gamma) - half * math.sin(gamma))
        x = half * math.cos(gamma) + rise * math.sin(gamma) - 20 * math.tan(gamma) * np.angle(point)
        gaps = np.interp(np.abs(point), np.abs(line), flank, right=np.inf) - x
        assert gaps.min() == approx(0, abs=0.001)


def test_the_estimated_weight_and_its_place_agree_with_the_solids():
    found = sized(TWO_STARTS)
    assembly = lay_out(found, Sheet())
    bodies, masses, middles = placed_bodies(assembly, teeth=False), [], []
    for each in (each for each in assembly.instances if each.part.id != "support"):
        masses.append(each.part.mass or bodies[each.name].volume() * each.part.material.density)
        middles.append(np.reshape(bodies[each.name].bounding_box(), (2, 3)).mean(axis=0))
    weight, x, y = weigh(found.grinder)
    assert 1 <= weight / 9.80665 / sum(masses) <= 1.25
    assert (x, y) == approx(np.average(middles, axis=0, weights=masses)[:2], abs=20)


@pytest.mark.parametrize("file", DESIGNS, ids=lambda file: file.stem)
def test_nothing_clashes_with_itself_the_lathe_or_the_worm_at_the_ends_of_swivel_and_infeed(file):
    found = sized(file)
    sizes = found.grinder
    lathe, wheel, far = sizes.lathe, sizes.wheel, 2000
    slides = Manifold.cube((far, far, far)).translate((-far / 2, sizes.slide_edge - far, -lathe.centre_height - far))
    slides += Manifold.cube((far, far, far)).translate((-far / 2, -far / 2, -lathe.cross_slide_drop - far))
    for swivel, worn, flank, stroke in (1, 0, 1, 0), (-1, 0, -1, 1), (1, 1, -1, 0), (-1, 1, 1, 1):
        setting = Setting(swivel * sizes.swivel, worn * sizes.wear, flank, stroke)
        bodies = placed_bodies(lay_out(found, Sheet(), setting), teeth=False)
        assert list(faults(bodies, ())) == []
        assert bodies["diamond:1"].min_gap(bodies["wheel:1"], 1) < 0.1
        assert sum(bodies["rule:1"].min_gap(bodies[f"roller:{n}"], 1) < 0.05 for n in (1, 2, 3, 4)) == 2
        tips = wheel.radius - setting.worn - wheel.depth
        for name, body in bodies.items():
            assert overlap(body, slides) == 0, name
            assert body.bounding_box()[4] < tips or name == "wheel:1", name


def test_a_straight_rule_that_would_cut_into_a_steep_thread_fails_and_a_formed_one_is_chosen():
    straight = size("worm-grinder", DESIGNS[-1], {"dresser.rule": "straight"})
    (check,) = [each for each in straight.checks if not each.passed]
    assert (check.id, check.actual) == ("worm.profile", approx(0.32, abs=0.01))
    assert size("worm-grinder", DESIGNS[-1]).values["dresser.rule"].value == "formed"
    assert size("worm-grinder", DESIGNS[-1], {"worm.form": "ZK"}).values["dresser.rule"].value == "straight"


@pytest.mark.parametrize("flank", [1, -1])
def test_the_formed_rule_on_its_rollers_leads_the_diamond_along_the_relieved_flank(flank):
    found = sized(DESIGNS[-1])
    rule, wheel = found.rule, found.grinder.wheel
    half_worn = replace(wheel, diameter=wheel.diameter - found.grinder.wear)
    for stroke in np.linspace(0, 0.95, 12):
        diamond = rule.frame(flank, stroke * wheel.depth).origin
        depth = wheel.radius - diamond.z
        (relief,) = wheel_relief(half_worn, np.array([depth]), up_to=2 * wheel.depth)
        assert flank * diamond.x == approx(wheel.tip / 2 + depth * math.tan(wheel.angle) - relief, abs=0.012)


@pytest.mark.parametrize("starts", [2, 4])
def test_the_wheel_for_a_za_thread_touches_it_and_does_not_cut_into_it(starts):
    """Points of the wheel are screwed back into the axial section, where the flank is a straight line."""
    gamma, slope = math.atan(starts / 10), math.tan(math.radians(20))
    wheel = Grinding(4, 40, gamma, math.radians(20), 8.8, 200, 13, 2 * math.pi * math.cos(gamma) - 9.6 * slope)
    depths = np.array([1.0, 3.0, 6.0])
    for depth, relief in zip(depths, wheel_relief(wheel, depths, axial=True, up_to=20), strict=True):
        half, turn = wheel.tip / 2 + slope * depth - relief, np.linspace(-0.1, 0.1, 4001)
        rise = (100 - depth) * np.sin(turn)
        point = 115.2 - (100 - depth) * np.cos(turn) + 1j * (rise * math.cos(gamma) - half * math.sin(gamma))
        x = half * math.cos(gamma) + rise * math.sin(gamma) - 20 * math.tan(gamma) * np.angle(point)
        flank = (wheel.tip / 2 + slope * (np.abs(point) - 15.2)) / math.cos(gamma)
        assert (flank - x).min() == approx(0, abs=0.001)


def test_the_beam_that_is_rated_is_the_spindle_that_is_drawn():
    line = sized(TWO_STARTS).grinder.spindle.line
    drawn = next(part for part in run().design.parts if part.id == "spindle")
    assert drawn.body == line.part.body
    assert sum(each.length for each in line.beam.segments) == approx(drawn.body.span[1] - drawn.body.span[0])


def test_every_bearing_and_spacer_is_in_a_chain():
    assembly = run().design.assembly
    linked = {link.instance for chain in assembly.chains for link in chain.links}
    stacked = {each.name for each in assembly.instances if "bearing" in each.name or "spacer" in each.name}
    assert len(stacked) == 9 and stacked <= linked


def test_a_spindle_that_ran_much_warmer_than_its_sleeve_would_overload_the_rear_pair(monkeypatch):
    monkeypatch.setattr(rating, "SPINDLE_RISE", 60.0)
    assert "rear_pair.greatest_preload" in failed()


def test_it_goes_together_in_its_order_and_grit_cannot_reach_the_bearings():
    assembly = size("worm-grinder", DESIGNS[0]).design.assembly
    assert [*fitting_faults(assembly), *oil_faults(assembly)] == []
