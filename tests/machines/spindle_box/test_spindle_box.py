"""Whole boxes: their speeds, the travel of their clusters, their loads, and what is refused."""

import functools
import itertools
import math
import re
import tomllib
from pathlib import Path

import numpy as np
import pytest
import shapely
from pytest import approx

from generators.api import InputError, size
from generators.machines.spindle_box.params import SpindleBoxParams
from generators.machines.spindle_box.parts.assembly import assemble
from generators.machines.spindle_box.sizing.search import find_box
from generators.params.reading import load, read_params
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
    "largest": box(5, 1000, 24, 22, 800, motor=1470),
    "fixed pair": box(11.2, 112, 6, 3, 500),
}
each_box = pytest.mark.parametrize("name", BOXES)


@functools.cache
def run_of(name):
    return size("spindle-box", BOXES[name])


@functools.cache
def shifted(name):
    """The assembly with every lever in its first, second and third position, as far as it has one."""
    plan = find_box(read_params(SpindleBoxParams, load(tomllib.loads(run_of(name).resolved)), {}))
    groups = plan.scheme.structure.groups
    return plan, [assemble(plan, tuple(min(pair, group.pairs - 1) for group in groups)) for pair in range(3)]


def instance(assembly, name):
    return next(each for each in assembly.instances if each.name == name)


def teeth_of(placed):
    return [each for each in placed.part.features if isinstance(each, InvoluteTeeth)]


def axis_of(placed):
    return complex(placed.frame.origin.y, placed.frame.origin.z)


@each_box
def test_the_box_passes_every_check(name):
    assert [check.id for check in run_of(name).checks if not check.passed] == []


@each_box
def test_the_teeth_of_the_parts_give_every_speed(name):
    """Any two gears on neighbouring shafts whose pitch circles touch are a pair."""
    run = run_of(name)
    assembly, listed = run.design.assembly, run.results()["speeds"]
    groups = []
    for mesh in assembly.meshes:
        driver = instance(assembly, mesh.driver.instance)
        mates = [each for each in assembly.instances if each.part.id[:6] == mesh.driven.instance[:6]]
        groups.append(
            [
                (own.teeth, other.teeth)
                for own, mate in itertools.product(teeth_of(driver), mates)
                for other in teeth_of(mate)
                if own.reference_radius + other.reference_radius
                == approx(abs(axis_of(mate) - axis_of(driver)), abs=0.01)
            ]
        )
    motor, driven = run.values["belt.pulleys"].value
    first = run.values["motor.speed"].value * 0.98 * motor / driven
    made = {pairs: first * math.prod(a / b for a, b in pairs) for pairs in itertools.product(*groups)}
    low, high, steps = (run.values[f"spindle.{key}"].value for key in ("min_speed", "max_speed", "steps"))
    assert (len(listed), listed[0]["nominal"], listed[-1]["nominal"]) == (steps, low, high)
    ratio = (high / low) ** (1 / (steps - 1))
    for speed in listed:
        assert speed["pairs"][0] == [motor, driven]
        assert speed["actual"] == approx(made[tuple(map(tuple, speed["pairs"][1:]))])
        assert speed["actual"] == approx(speed["nominal"], rel=min(0.1 * (ratio - 1), 0.05))
    spin = instance(assembly, "spindle:1").spin
    assert spin.rate * spin.axis.x * run.values["motor.speed"].value == approx(listed[0]["actual"])


def radii(placed, xs, shift=0.0):
    """The outside of a turned part at each x."""
    found, corners = np.zeros(len(xs)), placed.part.body.grooved_corners()
    for a, b in itertools.pairwise(corners + corners[:1]):
        low, high = sorted(placed.frame.point(Vector(z=each.z)).x + shift for each in (a, b))
        found = np.maximum(found, np.where((xs > low) & (xs < high), max(a.diameter, b.diameter) / 2, 0))
    return found


def travel_of(assemblies, name):
    places = [instance(each, name).frame.origin.x for each in assemblies]
    return np.arange(min(places), max(places) + 0.1, 1) - places[0]


def envelopes(assemblies, xs):
    """Each turned part along x, with all the room that it takes in any position of the levers."""
    for placed in assemblies[0].instances:
        if isinstance(placed.part.body, Turned) and abs(placed.frame.z.dot(X)) > 0.999:
            shifts = travel_of(assemblies, placed.name) if placed.name.startswith("cluster") else [0.0]
            yield placed, np.max([radii(placed, xs, shift) for shift in [*shifts[::8], shifts[-1]]], axis=0)


@each_box
def test_each_cluster_runs_through_its_travel_with_one_pair_in_mesh_at_most(name):
    plan, assemblies = shifted(name)
    xs = np.arange(GRID / 2 + 0.01, plan.length, GRID)
    everything = list(envelopes(assemblies, xs))
    clusters = [each for each in assemblies[0].instances if each.name.startswith("cluster")]
    assert len(clusters) == len(plan.linkage.levers) > 0
    for cluster in clusters:
        others = [(each, room) for each, room in everything if each is not cluster and room.any()]
        gaps = np.array([abs(axis_of(each) - axis_of(cluster)) - np.where(room, room, -1e6) for each, room in others])
        beside = [
            index
            for index, (each, _) in enumerate(others)
            if not each.name.startswith("shaft") or axis_of(each) != axis_of(cluster)
        ]
        met, neutral = [], False
        for shift in travel_of(assemblies, cluster.name):
            own = radii(cluster, xs, shift)
            assert not any(own[(xs > wall.start) & (xs < wall.end)].any() for wall in plan.stacks.walls)
            touched = [others[beside[at]][0] for at in np.flatnonzero(((own > 0) & (own > gaps[beside] - 0.2)).any(1))]
            assert len(touched) <= 1, [each.name for each in touched]
            if not touched:
                neutral = True
                continue
            (mate,), distance = touched, abs(axis_of(touched[0]) - axis_of(cluster))
            (fixed,), start = teeth_of(mate), cluster.frame.origin.x + shift
            contact = xs[(own > 0) & (own + radii(mate, xs) > distance - 0.2)] - start
            (sliding,) = [
                each for each in teeth_of(cluster) if each.start < contact[0] and contact[-1] < each.start + each.width
            ]
            assert sliding.reference_radius + fixed.reference_radius == approx(distance, abs=0.01)
            if mate not in met:
                assert neutral or not met
                met.append(mate)
            neutral = False
        assert len(met) == len(teeth_of(cluster))
    for assembly in assemblies:
        assert [mesh.face_width for mesh in assembly.meshes] == approx([each.face_width for each in plan.groups])


@each_box
def test_no_fork_meets_a_foreign_gear_or_shaft(name):
    plan, assemblies = shifted(name)
    xs = np.arange(GRID / 2 + 0.01, plan.length, GRID)
    everything = list(envelopes(assemblies, xs))
    for fork in (each for each in assemblies[0].instances if each.name.startswith("fork")):
        shifts = travel_of(assemblies, fork.name) + fork.frame.origin.x
        own = axis_of(instance(assemblies[0], fork.name.replace("fork", "cluster")))
        for solid in (each for each in fork.part.body.solids if not each.cut):
            corners = [(each.u, each.v) for each in solid.vertices] if hasattr(solid, "vertices") else [solid.centre]
            outline = shapely.MultiPoint([fork.frame.point(Vector(*each))[1:] for each in corners]).convex_hull
            passed = (xs > shifts[0] + solid.start) & (xs < shifts[-1] + solid.end)
            assert not any(passed[(xs > wall.start) & (xs < wall.end)].any() for wall in plan.stacks.walls)
            for other, room in everything:
                if room[passed].any() and axis_of(other) not in (own, axis_of(fork)):
                    gap = outline.distance(shapely.Point(other.frame.origin[1:])) - getattr(solid, "diameter", 0) / 2
                    assert gap >= room[passed].max() + 2, (fork.name, solid.name, other.name)


@each_box
def test_each_crank_pin_stays_in_the_groove_of_its_fork(name):
    for assembly in shifted(name)[1]:
        forks, pins = (
            [each for each in assembly.instances if each.name.startswith(kind)] for kind in ("fork", "dowel-10")
        )
        for fork, pin in zip(forks, pins, strict=True):
            groove, collar = (
                next(each for each in fork.part.body.solids if each.name == it) for it in ("Groove", "Collar")
            )
            tip = pin.frame.point(Vector(z=pin.part.body.span[1])) - fork.frame.origin
            assert tip.x == approx((groove.start + groove.end) / 2)
            assert -tip.y > groove.diameter / 2
            assert math.hypot(tip.y - 3, tip.z) < collar.diameter / 2


def test_the_gear_forces_on_the_first_shaft_follow_from_statics():
    """Its one gear load is shared by the lever rule, in the pair that gives each bearing the most."""
    plan, (assembly, *_) = shifted("12")
    run, shaft = run_of("12"), instance(assembly, "shaft-1:1")
    bearings = [
        each for each in assembly.instances if each.name.startswith("bearing") and axis_of(each) == axis_of(shaft)
    ]
    left, right = sorted(
        each.frame.origin.x + each.part.body.span[1] / 2 for each in bearings if each.frame.origin.x > 0
    )
    torque, group = 9.5493e6 * 4 * 0.96 / run.values["belt.driven_speed"].value, plan.groups[0]
    loads = [
        (2 * torque / (group.module * driver * math.cos(math.radians(20))), mate.middle)
        for (driver, _), mate in zip(group.teeth, plan.stacks.clusters[0].mates, strict=True)
    ]
    expected = [max(force * abs(x - far) / (right - left) for force, x in loads) for far in (right, left)]
    assert [run.values[f"shaft_1_bearing_{number}.reaction"].value for number in (1, 2)] == approx(expected, rel=1e-3)


def test_the_spindle_hands_on_to_the_cut_the_torque_that_it_takes_from_its_gear():
    values = run_of("12").values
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
        ({"spindle.journal": 70}, "nose.shaft_deflection"),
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
        (box(10, 3000, 4, 4, 400), "need a step ratio of 6.69"),
        (box(400, 420, 4, 4, 400), "need a step ratio of 1.02"),
        (box(2, 5600, 24, 4, 400), "spans at most 8 to 1"),
        (box(2, 80, 9, 4, 400, motor=3500) | {"drive": {"structure": "3 x 2 x 2"}}, "each pair between 1/4 and 2"),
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
    assert step.diameter == 140
    assert min(left.start - bore.start, bore.start + step.length - right.start - right.width) >= land - 1e-9
