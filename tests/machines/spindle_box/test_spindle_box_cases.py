"""The cases of the textbook method, each worked independently of this code."""

import cmath
import math
import tomllib
from dataclasses import replace
from pathlib import Path

import pytest
from pytest import approx

from generators.api import InputError, size
from generators.elements.cutting import BACK_FORCE
from generators.elements.gear_duty.formulas import contact_module
from generators.elements.shafts.beam import bend
from generators.elements.shafts.estimates import torsion_diameter
from generators.elements.shafts.model import Load, Segment, Shaft, Support, mesh_load
from generators.machines.spindle_box import practice
from generators.machines.spindle_box.kinematics import series, teeth
from generators.machines.spindle_box.kinematics.structure import pinned_structures, read_formula, structures
from generators.machines.spindle_box.params import SpindleBoxParams
from generators.machines.spindle_box.practice import torque
from generators.machines.spindle_box.sizing.search import find_box
from generators.machines.spindle_box.sizing.shafts import least_minor_diameter, twist_diameter
from generators.machines.spindle_box.sizing.spindle import best_span, cutting_force, nose_stiffness
from generators.params.reading import load, read_params
from generators.standards.materials import material

DESIGNS = Path(__file__).parents[3] / "designs"
STEEL = replace(material("45"), elastic_modulus=210_000)
TWELVE, EIGHTEEN = series.standard_series(31.5, 1400, 12), series.standard_series(30, 1500, 18)
TEXTBOOK = {
    "spindle": {"min_speed": 31.5, "max_speed": 1400, "steps": 12},
    "motor": {"power": 4, "speed": 1440},
    "machine": {"swing": 400},
    "belt": {"pulleys": [125, 250]},
    "drive": {"teeth": [[[36, 36], [30, 42], [24, 48]], [[42, 42], [22, 62]], [[60, 30], [18, 72]]]},
}


@pytest.fixture(scope="module")
def textbook():
    return size("spindle-box", TEXTBOOK)


def failed(run):
    return [check.id for check in run.checks if not check.passed]


def test_standard_speeds_are_every_kth_number_of_r40():
    assert TWELVE.speeds == (31.5, 45, 63, 90, 125, 180, 250, 355, 500, 710, 1000, 1400)
    lower, upper = (30, 37.5, 47.5, 60, 75, 95, 118, 150, 190), (236, 300, 375, 475, 600, 750, 950, 1180, 1500)
    assert EIGHTEEN.speeds == lower + upper


def test_range_gives_the_number_of_steps():
    assert series.speed_range(31.5, 1400) == approx(44.4444, rel=1e-5)
    assert round(series.step_count(44.4444, 1.41)) == 12
    assert series.speed_loss(1.41) == approx(29.078, rel=1e-4)


def test_speed_tolerance_is_ten_times_the_step_and_never_over_five_per_cent():
    assert [series.speed_tolerance(phi) for phi in (1.26, 1.41, 1.58)] == approx([2.6, 4.1, 5])


@pytest.mark.parametrize(
    ("speeds", "groups", "ranges"),
    [
        (TWELVE, [(3, 1), (2, 3), (2, 6)], [1.99526, 2.81838, 7.94328]),
        (EIGHTEEN, [(3, 1), (3, 3), (2, 9)], [1.58489, 3.98107, 7.94328]),
    ],
)
def test_the_textbook_structure_ranks_first(speeds, groups, ranges):
    best = min(structures(speeds), key=lambda each: each.rank)
    assert list(best.groups) == groups
    assert [speeds.ratio**group.span for group in best.groups] == approx(ranges, rel=1e-5)


def test_a_group_wider_than_eight_is_refused():
    with pytest.raises(InputError, match=r"spans 15\.8 to 1.*3\(1\) × 2\(3\) × 2\(6\)"):
        pinned_structures(read_formula("2(1) x 2(2) x 3(4)"), TWELVE)


@pytest.mark.parametrize(
    ("exponents", "total", "expected"),
    [
        ((0, -1, -2), 72, [(36, 36), (30, 42), (24, 48)]),
        ((0, -3), 84, [(42, 42), (22, 62)]),
        ((2, -4), 90, [(60, 30), (18, 72)]),
    ],
)
def test_teeth_of_a_group_share_one_sum(exponents, total, expected):
    assert [teeth.split(total, TWELVE.ratio**each) for each in exponents] == expected


def test_a_mills_teeth_give_its_eighteen_speeds():
    teeth = [[[26, 54]], [[16, 39], [19, 36], [22, 33]], [[18, 47], [28, 37], [39, 26]], [[19, 71], [82, 38]]]
    speeds = size("spindle-box", DESIGNS / "spindle-box-x6132.toml", {"drive.teeth": teeth}).results()["speeds"]
    slowest = 1450 * 26 / 54 * 16 / 39 * 18 / 47 * 19 / 71
    fastest = 1450 * 26 / 54 * 22 / 33 * 39 / 26 * 82 / 38
    assert (len(speeds), speeds[0]["actual"], speeds[-1]["actual"]) == (18, approx(slowest), approx(fastest))


def test_a_lathes_teeth_give_its_speeds_with_and_without_the_back_gear():
    teeth = [
        [[51, 43], [56, 38]],
        [[22, 58], [30, 50], [39, 41]],
        [[20, 80], [50, 50]],
        [[20, 80], [51, 50]],
        [[26, 58]],
    ]
    pins = {"belt.pulleys": [130, 230], "drive.teeth": teeth, "drive.direct_teeth": [63, 50]}
    pins["drive.reverse_teeth"] = [50, 34, 30]
    results = size("spindle-box", DESIGNS / "spindle-box-ca6140.toml", pins).results()
    speeds, backwards = results["speeds"], results["reverse_speeds"]
    first = 1450 * 0.98 * 130 / 230
    slowest = first * 51 / 43 * 22 / 58 * 20 / 80 * 20 / 80 * 26 / 58
    fastest = first * 56 / 38 * 39 / 41 * 63 / 50
    assert (len(speeds), speeds[0]["actual"], speeds[-1]["actual"]) == (24, approx(slowest), approx(fastest))
    assert (len(backwards), backwards[0]["actual"], backwards[-1]["actual"]) == approx((12, 14.23, 1604), rel=0.001)


def test_a_triple_with_three_teeth_between_its_largest_gears_cannot_slide():
    assert teeth.passing_margin(((27, 53), (30, 50), (33, 47))) == 3
    pinned = {"teeth": [[[27, 54], [30, 51], [33, 48]], [[30, 60], [45, 45]]]}
    run = size("spindle-box", TEXTBOOK | {"spindle": {"min_speed": 200, "max_speed": 630, "steps": 6}, "drive": pinned})
    assert "group_a.passing_clearance" in failed(run)


def test_the_textbook_box_gives_its_twelve_speeds_within_two_per_cent(textbook):
    expected = [31.2968, 44.7097, 62.5935, 88.2, 126, 176.4, 250.374, 357.677, 500.748, 705.6, 1008, 1411.2]
    assert [each["actual"] for each in textbook.results()["speeds"]] == approx(expected, rel=1e-5)
    assert textbook.values["series.worst_speed_error"].value == approx(2.0)
    assert failed(textbook) == []


@pytest.mark.parametrize(("driven", "error"), [(250 * 126 / 130.8, 4.64), (250 * 250.374 / 236, -5.6)])
def test_a_speed_beyond_the_customary_limit_fails(driven, error):
    """4.64 % is within the flat 5 %, but not within the 4.1 % of this step ratio."""
    run = size("spindle-box", TEXTBOOK, {"belt.pulleys": [125, driven]})
    (speed,) = [each for each in run.results()["speeds"] if each["nominal"] == (125 if error > 0 else 250)]
    assert 100 * (speed["actual"] / speed["nominal"] - 1) == approx(error, rel=1e-3)
    assert "series.speed_error" in failed(run)


def test_design_speeds_of_spindle_shaft_and_pinion(textbook):
    assert textbook.values["spindle.full_power_speed"].value == 90
    flow = find_box(read_params(SpindleBoxParams, load(tomllib.loads(textbook.resolved)), {})).flow
    slow_pair = min(flow.train.groups[2], key=lambda pair: pair.ratio)
    found = [flow.design_speed(3), flow.design_speed(2), flow.design_speed(2, slow_pair), flow.design_speed(1)]
    assert found == approx([90, 125, 355, 355], rel=0.021)


def test_a_special_machine_takes_full_power_at_its_lowest_speed():
    spindle = {"min_speed": 180, "max_speed": 500, "steps": 4, "full_power_speed": 180}
    run = size("spindle-box", {"spindle": spindle, "motor": {"power": 3, "speed": 960}, "machine": {"swing": 320}})
    assert torque(3, 180) == approx(159_167, rel=1e-3)
    losses = 0.96 * (0.98 * 0.99) ** len(run.values["drive.teeth"].value)  # a belt, and each mesh with its shaft
    assert run.values["spindle.rated_torque"].value == approx(159_167 * losses, rel=0.03)


def test_first_size_of_a_shaft():
    assert torque(3.65, 125) == approx(278_860, rel=1e-3)
    assert (torsion_diameter(112, 3.65, 125), twist_diameter(3.65, 125, 1)) == approx((34.4889, 37.6173), rel=1e-4)
    least = least_minor_diameter(practice.SPLINE_ROOT_SHARE, 34, 30)
    assert least == approx(31.62)
    assert min(minor for minor in practice.SPLINE_SIZES if minor >= least) == 32


def test_first_module_of_the_last_group():
    module = contact_module(torque(3.65, 355), 1.3, 1, 4, 2.5 * 189.8, 8, 18, 1100)
    assert module == approx(2.84011, rel=1e-3)
    assert min(each for each in practice.MODULES if each >= module) == 3


def test_clusters_take_more_than_four_and_seven_faces():
    run = size("spindle-box", TEXTBOOK, {"gears.face_widths": [24, 24, 24]})
    lengths = {part.id: part.body.span[1] for part in run.design.parts if part.id.startswith("cluster")}
    triple, double = (lengths[f"cluster-{name}"] + run.values[f"group_{name}.travel"].value for name in "ab")
    assert 168 < triple < 168 + 40
    assert 96 < double < 96 + 30


@pytest.mark.parametrize(
    ("swing", "expected"), [(320, (108, 120, 80, 200)), (400, (130, 160, 150, 310)), (500, (140, 200, 150, 350))]
)
def test_trial_piece(swing, expected):
    cut = practice.trial_cut("lathe", swing)
    assert (cut.diameter, cut.length, cut.chuck, cut.arm) == expected


def test_full_cut_moved_to_the_nose():
    force = cutting_force(torque(3.4, 90), 130)
    cut = mesh_load("cut", 600 + 310, 130, math.pi, (-force, BACK_FORCE * force, 0))
    moment = bend(beam(380, 120, 100, 95, 48), [cut]).moments_at(600)[0]
    assert (cut.force.imag, cut.force.real) == approx((5550.43, 2775.21), rel=1e-3)
    assert (moment.imag, moment.real) == approx((1_720_630, 860_316), rel=1e-3)


@pytest.mark.parametrize(
    ("angle", "along", "across"), [(0, 728, -2000), (14, 1190.22, -1764.47), (40, 1843.26, -1064.14), (90, 2000, 728)]
)
def test_mesh_force_is_resolved_exactly(angle, along, across):
    """The mate lies opposite the direction in which it pushes."""
    force = mesh_load("gear", 0, 100, math.pi + math.radians(angle), (2000, 728, 0)).force
    assert force == approx(complex(along, across), rel=1e-4)
    assert cmath.polar(force)[0] == approx(2128.38, rel=1e-5)


def beam(a, b, overhang, diameter, bore=0.0):
    return Shaft((Segment(diameter, a + b + overhang, bore),), STEEL, (Support("rear", 0), Support("front", a + b)))


def test_two_gears_on_one_shaft_add_up():
    bending = bend(beam(200, 200, 0, 40), [Load("one", 120, 600 + 1650j), Load("two", 300, -1300 + 3570j)])
    assert [-each for each in bending.reactions] == approx([95 + 2047.5j, -795 + 3172.5j])
    moments = [-bending.moments_at(z)[0] / 1000 for z in (120, 300)]
    assert moments == approx([11.4 + 245.7j, -79.5 + 317.25j])
    assert [abs(each) for each in moments] == approx([245.964, 327.059], rel=1e-5)


def test_the_two_planes_give_one_resultant():
    bending = bend(beam(200, 200, 0, 40), [Load("gear", 200, 840 - 1870j)])
    assert bending.greatest(0, 400)[0] == approx(205_000, rel=1e-4)
    shaft = beam(300, 100, 100, 60)
    nose = bend(shaft, [Load("cut", 500, 3000 / 0.0374262 * (0.031 - 0.018j))]).deflection_at(500)
    assert abs(nose) == approx(0.0358469, rel=1e-4)


@pytest.mark.parametrize(
    ("sizes", "load", "expected"),
    [
        ((300, 100, 100, 60), Load("", 300, 3000), (-0.0196488, 0.0168418, 1.40348e-4, -1.96488e-4, -1.12279e-4)),
        ((100, 300, 100, 60), Load("", 100, 3000), (-0.0140348, 0.0168418, 1.96488e-4, -1.40348e-4, 1.12279e-4)),
        ((300, 100, 100, 60), Load("", 500, 3000), (0.0374262, -0.0196488, -1.49705e-4, 2.9941e-4, 1.02922e-4)),
        ((380, 120, 100, 85, 48), Load("", 600, 5500), (0.0227564, -0.0152195, -9.48182e-5, 1.89636e-4, 6.94828e-5)),
        ((300, 100, 100, 60), Load("", 500, couple=5e5), (0.0686147, -0.0327479, -2.49508e-4, 4.99016e-4, 1.71537e-4)),
    ],
)
def test_deflections_and_slopes_of_a_spindle(sizes, load, expected):
    """The textbook prints the wrong sign for the deflection and the slope under a force in the span."""
    (a, b, c, *_), bending = sizes, bend(beam(*sizes), [load, Load("gear", sizes[0])])
    found = *map(bending.deflection_at, (a + b + c, a)), *map(bending.slope_at, (0, a + b, a))
    assert found == approx(expected, rel=1e-4)


def test_nose_and_gear_deflect_each_other_alike():
    shaft = beam(250, 170, 90, 70, 40)
    found = [
        bend(shaft, [Load("", at, 1000), Load("", seen)]).deflection_at(seen) for at, seen in ((250, 510), (510, 250))
    ]
    assert found == approx([-0.00459927] * 2, rel=1e-4)


@pytest.mark.parametrize(
    ("diameter", "nose", "slopes", "passes"),
    [
        (85, 0.108007 + 0.0471573j, (9.37177e-4, 3.57503e-4), False),
        (95, 0.0665159 + 0.0290419j, (5.77161e-4, 2.20168e-4), True),
    ],
)
def test_whole_spindle_on_rigid_bearings(diameter, nose, slopes, passes):
    bending = bend(
        beam(380, 120, 100, diameter, 48), [Load("cut", 910, 5550 + 2775j), Load("gear", 380, -2864 + 1042j)]
    )
    assert bending.deflection_at(600) == approx(nose, rel=1e-4)
    assert [abs(bending.slope_at(z)) for z in (500, 380)] == approx(slopes, rel=1e-4)
    assert (abs(bending.deflection_at(600)) <= practice.NOSE_DEFLECTION * 500) == passes


def test_best_span_on_elastic_bearings():
    rigidity = 210_000 * math.pi * (95**4 - 48**4) / 64
    span = best_span(100, rigidity, 0.8e6, 1.2e6)
    assert span == approx(273.965, rel=1e-4)
    assert nose_stiffness(span, 100, rigidity, 0.8e6, 1.2e6) == approx(302.351, rel=1e-4)
    elastic = Support("rear", 0, stiffness=0.8e6), Support("front", span, stiffness=1.2e6)
    bending = bend(Shaft((Segment(95, span + 100, 48),), STEEL, elastic), [Load("cut", span + 100, 302.351)])
    assert bending.deflection_at(span + 100) == approx(0.001, rel=1e-4)
