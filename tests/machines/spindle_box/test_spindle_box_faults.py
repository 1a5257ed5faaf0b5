"""Faults that a box could be drawn with, each planted to see a check find it."""

import functools
from pathlib import Path

import pytest

from generators.api import InputError, size
from generators.machines.spindle_box.parts.gears import teeth_of
from generators.machines.spindle_box.parts.oil import OilSystem
from generators.machines.spindle_box.sizing import controls
from generators.machines.spindle_box.sizing.units import ShaftUnit
from generators.solids.function import fitting_faults
from generators.standards.bearings import bearing

DESIGNS = Path(__file__).parents[3] / "designs"
SMALL = {
    "spindle": {"min_speed": 500, "max_speed": 1400, "steps": 4},
    "motor": {"power": 1.5, "speed": 1440},
    "machine": {"swing": 320},
}


@functools.cache
def sound():
    run = size("spindle-box", SMALL)
    assert run.ok
    return run


@pytest.fixture
def failures(tmp_path):
    """Of the sound box with every choice pinned, so that sizing cannot make up for the fault."""
    file = tmp_path / "box.toml"
    file.write_text(sound().resolved, "utf-8")
    return lambda pins=None: [check.id for check in size("spindle-box", file, pins or {}).checks if not check.passed]


def test_a_wheel_that_does_not_fit_under_the_centre_height(failures):
    assert "housing.centre_height" in failures({"machine.centre_height": 90})


def test_spindle_bearings_that_no_oil_reaches(failures, monkeypatch):
    monkeypatch.setattr(OilSystem, "feed_spindle", lambda *_: None)
    assert any(id.endswith("parts_without_source") for id in failures())


def test_loose_gears_with_no_more_hub_than_their_face(failures, monkeypatch):
    monkeypatch.setattr(ShaftUnit, "hub_length", 0.0)
    monkeypatch.setattr(ShaftUnit, "hub_play", 0.07)
    assert "shaft_2.hub_rock" in failures()


def test_a_fork_with_a_thin_arm(failures, monkeypatch):
    monkeypatch.setattr(controls, "ARM_THICKNESS", 2.0)
    monkeypatch.setattr(controls, "RIB_HEIGHT", 2.0)
    assert "fork_a.lost_motion" in failures()


def test_a_nose_too_small_for_a_large_box_is_blamed_and_not_a_bore_that_was_never_given():
    tables = SMALL | {"motor": {"power": 22, "speed": 1470}, "machine": {"swing": 800}}
    with pytest.raises(InputError) as refused:
        size("spindle-box", tables, {"spindle.nose": 6, "spindle.journal": 160})
    assert [fault.key for fault in refused.value.faults] == ["spindle.nose"]


def test_a_head_takes_its_speed_and_motor_from_its_cut():
    run = size("spindle-box", DESIGNS / "spindle-box-boring-head.toml")
    (speed,) = run.results()["speeds"]
    assert speed["actual"] == pytest.approx(80_000 / (3.1416 * 100), rel=0.05)
    assert run.values["motor.power"].value >= run.values["cut_1.power"].value / 0.8
    assert run.ok


def test_a_brake_that_no_oil_reaches(failures, monkeypatch):
    feed = OilSystem.feed

    def past_the_brake(self, components, *more, **named):
        feed(self, [each for each in components if each.blank.id != "brake"], *more, **named)

    monkeypatch.setattr(OilSystem, "feed", past_the_brake)
    assert failures() == ["lubrication.parts_without_source"]


def test_every_rod_holds_its_fork_in_each_pair_and_in_each_neutral():
    parts = {part.id: part for part in sound().design.parts}
    for name in "ab":
        pairs = len(teeth_of(parts[f"cluster-{name}"]))
        assert len(parts[f"rod-{name}"].body.grooves) == 2 * pairs - 1


def test_the_angular_bearings_stand_free_in_their_bore():
    assembly = sound().design.assembly
    (housing,) = assembly.named("housing")
    (bore,) = (each for each in housing.part.features if each.name == "Front spindle bore")
    _, round_thrust, round_rollers = (step.diameter for step in bore.steps)
    outside = bearing(sound().values["spindle_thrust_bearing.number"].value).outside
    assert round_rollers == outside < round_thrust


def test_a_motor_on_a_short_belt_points_away_from_the_box_and_still_goes_in():
    """An inverter's box is short, so that its strainer lies near the spindle's front boss."""
    tables = SMALL | {"spindle": {"min_speed": 355, "max_speed": 1400}}
    tables |= {"motor": {"power": 5.5, "speed": 1460, "kind": "inverter"}, "machine": {"swing": 360}}
    assembly = size("spindle-box", tables, {"drive.input": "belt", "belt.length": 1120}).design.assembly
    (motor,) = (each for each in assembly.instances if each.part.title == "Motor for an inverter")
    assert motor.frame.z.x == -1 and motor.frame.origin.x < 0
    assert fitting_faults(assembly) == []
