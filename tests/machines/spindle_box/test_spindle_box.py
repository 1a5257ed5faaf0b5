"""Whole boxes: their speeds, the travel of their clusters, their loads, and what is refused."""

import functools
import itertools
import math
import re
import tomllib
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from generators.api import InputError, size
from generators.parts.built import Bore
from generators.parts.space import Vector, X
from generators.parts.teeth import InvoluteTeeth
from generators.parts.turned import Turned

DESIGNS = Path(__file__).parents[3] / "designs"
TEETH = [[[24, 48], [30, 42], [36, 36]], [[22, 62], [42, 42]], [[20, 80], [66, 34]]]
GRID = 0.25  # mm along the shafts


def box(low, high, steps, power, swing, motor=1440):
    spindle = {"min_speed": low, "max_speed": high, "steps": steps}
    return {"spindle": spindle, "motor": {"power": power, "speed": motor}, "machine": {"swing": swing}}


BOXES = {
    name: tomllib.loads((DESIGNS / f"spindle-box-{name}-speeds.toml").read_text("utf-8")) for name in ("8", "12", "18")
}
BOXES |= {
    "smallest": box(500, 2000, 4, 1.5, 250),
    "overlapping": box(22.4, 900, 9, 11, 630, motor=960),
    "fast and strong": box(80, 2500, 16, 15, 800),
    "fixed pair": box(11.2, 112, 6, 3, 500),
}
in_one_chain = pytest.mark.parametrize("name", ["8", "12", "18", "smallest", "overlapping"])
BOXES["two step ratios"] = box(11, 1600, 18, 7.5, 400, motor=1450)
BOXES["two step ratios"]["spindle"]["bore"] = 72
each_box = pytest.mark.parametrize("name", BOXES)


@functools.cache
def run_of(name):
    return size("spindle-box", BOXES[name])


def instance(assembly, name):
    return next(each for each in assembly.instances if each.name == name)


def teeth_of(placed):
    return [each for each in placed.part.features if isinstance(each, InvoluteTeeth)]


def axis_of(placed):
    return complex(placed.frame.origin.y, placed.frame.origin.z)


@each_box
def test_the_box_passes_every_check(name):
    assert [check.id for check in run_of(name).checks if not check.passed] == []


@in_one_chain
def test_the_teeth_of_the_engaged_parts_give_every_speed(name):
    """Two gears are a pair where their faces stand side by side and their pitch circles touch."""
    run = run_of(name)
    assembly = run.design.assembly
    motor, driven = run.values["belt.pulleys"].value
    motor_speed = run.values["motor.speed"].value
    for setting, listed in zip(assembly.settings, run.results()["speeds"], strict=True):
        rims = [
            (
                axis_of(each),
                each.frame.point(Vector(z=teeth.start + teeth.width / 2)).x + shift_of(setting, each),
                teeth,
            )
            for each in assembly.instances
            for teeth in teeth_of(each)
        ]
        pairs = [
            (one.teeth, other.teeth)
            for (a, x, one), (b, other_x, other) in itertools.combinations(rims, 2)
            if abs(x - other_x) < 3 and abs(abs(a - b) - one.reference_radius - other.reference_radius) < 0.01
        ]
        assert sorted(map(sorted, pairs)) == sorted(map(sorted, listed["pairs"][1:]))
        made = motor_speed * 0.98 * motor / driven * math.prod(a / b for a, b in listed["pairs"][1:])
        assert listed["actual"] == approx(made) == abs(setting.rates["spindle:1"]) * motor_speed
        assert made == approx(listed["nominal"], rel=0.05)


def shift_of(setting, placed):
    return setting.shifts.get(placed.name, Vector()).x


def radii(placed, xs, shift=0.0):
    """The outside of a turned part at each x."""
    found, corners = np.zeros(len(xs)), placed.part.body.grooved_corners()
    for a, b in itertools.pairwise(corners + corners[:1]):
        low, high = sorted(placed.frame.point(Vector(z=each.z)).x + shift for each in (a, b))
        found = np.maximum(found, np.where((xs > low) & (xs < high), max(a.diameter, b.diameter) / 2, 0))
    return found


def travel_of(assembly, placed):
    shifts = [shift_of(each, placed) for each in assembly.settings]
    return np.arange(min(shifts), max(shifts) + 0.1, 1)


def envelopes(assembly, xs):
    """Each turned part along x, with all the room that it takes in any position of the levers."""
    for placed in assembly.instances:
        if isinstance(placed.part.body, Turned) and abs(placed.frame.z.dot(X)) > 0.999:
            shifts = travel_of(assembly, placed)
            yield placed, np.max([radii(placed, xs, shift) for shift in [*shifts[::8], shifts[-1]]], axis=0)


@in_one_chain
def test_each_cluster_runs_through_its_travel_with_one_pair_in_mesh_at_most(name):
    run = run_of(name)
    assembly = run.design.assembly
    xs = np.arange(GRID / 2 + 0.01, run.values["housing.outside_sizes"].value[0], GRID)
    everything = list(envelopes(assembly, xs))
    clusters = [each for each in assembly.instances if each.name.startswith("cluster")]
    assert clusters
    for cluster in clusters:
        others = [(each, room) for each, room in everything if room.any() and axis_of(each) != axis_of(cluster)]
        gaps = np.array([abs(axis_of(each) - axis_of(cluster)) - np.where(room, room, -1e6) for each, room in others])
        met = []
        neutral = False
        for shift in travel_of(assembly, cluster):
            own = radii(cluster, xs, shift)
            touched = [others[at][0] for at in np.flatnonzero(((own > 0) & (own > gaps - 0.2)).any(1))]
            assert len(touched) <= 1, [each.name for each in touched]
            if touched and touched[0] not in met:
                assert neutral or not met
                met += touched
            neutral = not touched
        assert len(met) == len(teeth_of(cluster))


def test_the_gear_forces_on_the_first_shaft_follow_from_statics():
    """Its one gear load is shared by the lever rule, in the pair that gives each bearing the most."""
    run = run_of("12")
    assembly = run.design.assembly
    axis = axis_of(instance(assembly, "shaft-1:1"))

    def middle(placed, z):
        return placed.frame.point(Vector(z=z)).x

    bearings = [each for each in assembly.instances if each.name.startswith("bearing") and axis_of(each) == axis]
    left, right = sorted(x for each in bearings if (x := middle(each, each.part.body.span[1] / 2)) > 0)
    torque = 9.5493e6 * 4 * 0.96 / run.values["belt.driven_speed"].value
    module = run.values["gears.modules"].value[0]
    loads = []
    for number, (driver, _) in enumerate(run.values["drive.teeth"].value[0], 1):
        mate = instance(assembly, f"gear-a{number}:1")
        (rim,) = teeth_of(mate)
        loads.append(
            (2 * torque / (module * driver * math.cos(math.radians(20))), middle(mate, rim.start + rim.width / 2))
        )
    expected = [max(force * abs(x - far) / (right - left) for force, x in loads) for far in (right, left)]
    assert [run.values[f"shaft_1_bearing_{number}.reaction"].value for number in (1, 2)] == approx(expected, rel=1e-2)


def test_the_spindle_hands_on_to_the_cut_the_torque_that_it_takes_from_its_gear():
    values = size("spindle-box", BOXES["12"], {"spindle.supports": 2}).values
    assert values["spindle.greatest_torque"].value == approx(9.5493e6 * 4 * 0.96 * 0.9702**3 / 90, rel=0.03)
    force, span = values["trial_piece.cutting_force"].value * math.hypot(1, 0.5), values["spindle.span"].value
    from_cut = force * (values["spindle.overhang"].value + 310) / span
    assert values["spindle_rear_bearing.reaction"].value == approx(from_cut, rel=0.25)


def test_speeds_overlap_where_a_group_would_be_too_wide():
    run = run_of("overlapping")
    pairs = [len(group) for group in run.values["drive.teeth"].value]
    assert math.prod(pairs) > len(run.results()["speeds"]) == 9


def test_a_slow_box_gets_a_fixed_pair():
    assert 1 in map(len, run_of("fixed pair").values["drive.teeth"].value)


def test_the_sheet_compares_three_structures():
    entries = (entry for section in run_of("12").design.calculation.sections for entry in section.entries)
    table = next(each for each in entries if getattr(each, "title", "") == "The best structure formulas")
    assert len({row[0] for row in table.rows}) == 3
    assert (table.rows[0][0], table.rows[0][-1]) == ("3(1) × 2(3) × 2(6)", "built")


def test_pinned_choices_are_kept():
    pins = {
        "drive.structure": "2(1) × 3(2) × 2(6)",
        "gears.modules": (3, 3, 4),
        "housing.compartments": (1, 1, 1),
        "spindle.journal": 110,
        "spindle.bore": 60,
        "machine.centre_height": 210,
    }
    run = size("spindle-box", BOXES["12"], {key: list(it) if isinstance(it, tuple) else it for key, it in pins.items()})
    parts = {part.id: part for part in run.design.parts}
    assert [[each.module for each in parts[f"cluster-{name}"].features[:-1]] for name in "abc"] == [
        [3] * 2,
        [3] * 3,
        [4] * 2,
    ]
    assert "bearing-NN3022K" in parts
    assert min(corner.diameter for corner in parts["spindle"].body.corners) == 60
    assert run.ok


def test_pinned_teeth_of_unequal_sums_are_shifted_to_one_centre_distance():
    teeth = [[[24, 48], [30, 42], [36, 36]], [[22, 61], [42, 42]], [[20, 79], [66, 34]]]
    run = size("spindle-box", BOXES["12"], {"drive.teeth": teeth})
    assert run.ok
    assert all(0.05 < mesh.normal_backlash < 0.4 for mesh in run.design.assembly.meshes)


@pytest.mark.parametrize(
    ("pins", "check"),
    [
        ({"spindle.journal": 70, "spindle.supports": 2}, "nose.shaft_deflection"),
        ({"shafts.diameters": [21, 21, 21]}, "pair_c1_driving_gear.shaft_deflection"),
        (
            {
                "drive.teeth": TEETH,
                "gears.modules": [3, 3, 4],
                "gears.face_widths": [16] * 3,
                "machine.overload": 2,
                "machine.life": 1e5,
            },
            "pair_a1_pinion.contact",
        ),
        ({"gears.modules": [3, 3, 2]}, "group_c.sum_of_teeth"),
        ({"belt.count": 1}, "belt.power"),
        ({"clutch.plate_diameter": 60}, "clutch.faces"),
        ({"brake.stopping_time": 0.5}, "brake.torque"),
    ],
)
def test_a_pinned_part_that_is_too_small_fails_its_check(pins, check):
    run = size("spindle-box", BOXES["12"], {"drive.structure": "3(1) x 2(3) x 2(6)"} | pins)
    assert check in [each.id for each in run.checks if not each.passed]


@pytest.mark.parametrize(
    ("tables", "reason"),
    [
        (box(400, 420, 4, 4, 400), "need a step ratio of 1.02"),
        (box(2, 5600, 24, 4, 400), "each pair between 1/4 and 2"),
    ],
)
def test_an_impossible_range_is_refused_with_the_nearest_that_can_be_built(tables, reason):
    with pytest.raises(InputError, match=reason) as refused:
        size("spindle-box", tables)
    steps, low, high = re.search(
        r"nearest possible is (\d+) speeds from (\S+) to (\S+) rpm", str(refused.value)
    ).groups()
    nearest = {"min_speed": float(low), "max_speed": float(high), "steps": int(steps)}
    assert size("spindle-box", tables | {"spindle": nearest}).results()["speeds"][0]["nominal"] == float(low)


@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("drive.structure", "three by four"),
        ("drive.structure", "2 x 2 x 2"),
        ("drive.teeth", [[[20, 40], [30, 40]], [[20, 40], [30, 30]]]),
        ("drive.teeth", [[[20, 40], [30, 30]], [[20, 40], [30, 30]]]),
        ("gears.modules", [3, 3]),
        ("shafts.diameters", [25, 32, 42]),
        ("spindle.journal", 92),
        ("spindle.nose", 7),
        ("belt.length", 700),
    ],
)
def test_a_pin_that_cannot_be_built_is_refused_by_its_key(key, value):
    with pytest.raises(InputError) as refused:
        size("spindle-box", BOXES["12"], {key: value})
    assert [(fault.key, bool(fault.cure)) for fault in refused.value.faults] == [(key, True)]


def test_a_wall_holds_the_circlips_of_a_late_shaft_that_only_passes_through_it():
    tables = box(3.39, 2000, 12, 3, 1000, motor=1430) | {"clutch": {"plate_diameter": 217}}
    (housing,) = (part for part in size("spindle-box", tables).design.parts if part.id == "housing")
    (bore,) = (each for each in housing.features if isinstance(each, Bore) and each.name == "Shaft IV in wall 2")
    (step,), (left, right) = bore.steps, bore.grooves
    land = 1.5 * (left.diameter - step.diameter)  # DIN 472: three times the groove's depth
    assert min(left.start - bore.start, bore.start + step.length - right.start - right.width) >= land - 1e-9


LARGE = {"motor": {"power": 22, "speed": 1460}, "machine": {"swing": 800}}
LARGE_BOXES = {
    "take-off": LARGE | {"spindle": {"min_speed": 180, "max_speed": 710, "steps": 4, "feed_take_off": True}},
    "inverter": {
        "spindle": {"min_speed": 80, "max_speed": 1250},
        "motor": {"kind": "inverter", "power": 15, "speed": 960},
        "machine": {"swing": 630},
    },
    "third-support": LARGE
    | {"spindle": {"min_speed": 90, "max_speed": 710, "steps": 4, "journal": 170, "supports": 3}},
}


@pytest.mark.parametrize("name", LARGE_BOXES)
def test_the_hubs_screws_and_circlips_of_a_large_box_grow_with_it(name):
    assert [check.id for check in size("spindle-box", LARGE_BOXES[name]).checks if not check.passed] == []


def test_two_cuts_too_far_apart_for_one_group_get_two_groups():
    cut = {"operation": "boring", "material": "C45", "feed": 0.2, "depth": 1}
    cuts = [cut | {"diameter": 40, "cutting_speed": 140}, cut | {"diameter": 250, "cutting_speed": 90}]
    run = size("spindle-box", {"cut": cuts})
    slowest, *_, fastest = (each["actual"] for each in run.results()["speeds"])
    assert run.ok and (slowest, fastest) == pytest.approx((90_000 / (3.1416 * 250), 140_000 / (3.1416 * 40)), rel=0.05)
