"""Each feature takes away what its closed form says, in the solid and in the estimate."""

import math

import pytest

from generators.errors import InputError
from generators.parts.built import Bore, Built, Cylinder, Prism, Vertex, rectangle
from generators.parts.holes import BoltCircle, Hole, Holes, Radial, evenly
from generators.parts.mass import estimate_volume
from generators.parts.outline import Chamfer, Fillet, Relief
from generators.parts.part import Part
from generators.parts.slots import Keyway, Spline, TSlots
from generators.parts.space import Axis
from generators.parts.turned import Groove, Step, stepped
from tests.solids.samples import STEEL, disc, housing, solid_of

FITS = ("f7", "a11", "d10")


def cylinder(diameter, length):
    return math.pi * diameter**2 / 4 * length


def strip(radius, width):
    """The area of a half disc between two lines that lie `width` apart about its middle."""
    half = width / 2
    return half * math.sqrt(radius**2 - half**2) + radius**2 * math.asin(half / radius)


def turned(*steps, **more):
    return Part("shaft", "Shaft", STEEL, stepped(steps, **more))


def built(*solids):
    return Part("block", "Block", STEEL, Built(solids))


SPLINE_AREA = 6 * (strip(16, 7) - strip(14, 7))
SPANDREL, SPANDREL_CENTROID = 1 - math.pi / 4, (10 - 3 * math.pi) / (12 - 3 * math.pi)
CASES = {
    "tube": (disc(40, 10, bore=20), cylinder(40, 10) - cylinder(20, 10)),
    "chamfer": (turned(Step(20, 30, end=Chamfer(2))), cylinder(20, 30) - 2 * math.tau * (10 - 2 / 3)),
    "shoulder fillet": (
        turned(Step(40, 10), Step(20, 10, start=Fillet(3))),
        cylinder(40, 10) + cylinder(20, 10) + 9 * SPANDREL * math.tau * (10 + 3 * SPANDREL_CENTROID),
    ),
    "cone": (turned(Step(20, 30, taper_to=0)), cylinder(20, 30) / 3),
    "groove": (turned(Step(20, 30), grooves=[Groove(20, 18, 5, 2)]), cylinder(20, 28) + cylinder(18, 2)),
    "groove at a shoulder": (
        turned(Step(30, 10), Step(20, 20), grooves=[Groove(20, 18, 10, 2)]),
        cylinder(30, 10) + cylinder(20, 18) + cylinder(18, 2),
    ),
    "step of no length": (turned(Step(30, 10), Step(40, 0), Step(30, 5, start=Fillet(1))), cylinder(30, 15)),
    "blind holes": (
        disc(100, 20, Holes("h", Hole(10, 12), BoltCircle(70, evenly(4), 20, -1))),
        cylinder(100, 20) - 4 * cylinder(10, 12 + 5 / math.tan(math.radians(59)) / 3),
    ),
    "counterbores": (
        disc(100, 20, Holes("h", Hole(9, 20, through=True, counterbore=(15, 9)), BoltCircle(70, evenly(3), 0, 1))),
        cylinder(100, 20) - 3 * (cylinder(15, 9) + cylinder(9, 11)),
    ),
    "hub keyway": (
        disc(60, 20, Keyway(30, 8, 3.3, 0, 20, in_hub=True, angle=1), bore=30),
        cylinder(60, 20) - cylinder(30, 20) - 20 * (8 * 18.3 - strip(15, 8)),
    ),
    "open shaft keyway": (disc(30, 40, Keyway(30, 8, 4, -10, 60)), cylinder(30, 40) - 40 * (strip(15, 8) - 8 * 11)),
    "spline shaft": (disc(32, 40, Spline(6, 28, 32, 7, 0, 40, False, FITS)), cylinder(28, 40) + 40 * SPLINE_AREA),
    "spline hub": (
        disc(50, 40, Spline(6, 28, 32, 7, 0, 40, True, FITS), bore=28),
        cylinder(50, 40) - cylinder(28, 40) - 40 * SPLINE_AREA,
    ),
    "T-slots": (
        disc(200, 40, TSlots(14, 24, 10, 25, 40, 40, evenly(4))),
        cylinder(200, 40)
        - 4 * sum(h * (strip(100, w) - 40 * w + math.pi * w * w / 8) for w, h in ((14, 15), (24, 10))),
    ),
    "stepped bore": (
        disc(100, 30, Bore("b", axis=Axis.Z, centre=(20, 5), start=0, steps=(Step(20, 10), Step(30, 20)))),
        cylinder(100, 30) - cylinder(20, 10) - cylinder(30, 20),
    ),
    "lump added after a cut": (
        built(
            Prism("box", axis=Axis.Z, vertices=rectangle((0, 50), (0, 40)), start=0, end=30),
            Prism("core", axis=Axis.Z, vertices=rectangle((5, 45), (5, 35), 4), start=5, end=31, cut=True),
            Cylinder("boss", axis=Axis.Z, centre=(25, 20), diameter=10, start=0, end=20),
        ),
        60_000 - 25 * (1200 - 64 * SPANDREL) + cylinder(10, 15),
    ),
}


@pytest.mark.parametrize(("part", "volume"), CASES.values(), ids=CASES)
def test_solid_and_estimate_have_the_closed_form_volume(part, volume):
    solid = solid_of(part)
    assert solid.isValid()
    assert solid.Volume() == pytest.approx(volume, rel=1e-6)
    assert estimate_volume(part) == pytest.approx(volume, rel=0.01)


def test_estimate_of_a_thin_walled_casting_is_within_a_percent():
    assert estimate_volume(housing()) == pytest.approx(solid_of(housing()).Volume(), rel=0.01)


@pytest.mark.parametrize("axis", Axis)
def test_prism_lies_where_its_axis_says_and_is_rounded_at_the_right_end(axis):
    solid = solid_of(built(Prism("p", axis=axis, vertices=rectangle((1, 21), (5, 45)), start=7, end=17, fillet=(0, 4))))
    box = solid.BoundingBox()
    assert (box.xmin, box.ymin, box.zmin) == pytest.approx(axis.point(1, 5, 7), abs=1e-3)
    assert (box.xmax, box.ymax, box.zmax) == pytest.approx(axis.point(21, 45, 17), abs=1e-3)
    assert solid.isInside(axis.point(1.1, 20, 7.1))
    assert not solid.isInside(axis.point(1.1, 20, 16.9))


def test_clockwise_outline_gives_the_same_solid():
    corners = (Vertex(0, 0), Vertex(0, 10, 2), Vertex(10, 0))
    volumes = [
        solid_of(built(Prism("p", axis=Axis.Z, vertices=each, start=0, end=5))).Volume()
        for each in (corners, corners[::-1])
    ]
    assert volumes[0] == pytest.approx(volumes[1])
    assert volumes[0] > 0


def test_radial_through_hole_leaves_no_skin_at_the_bore():
    solid = solid_of(disc(60, 30, Holes("h", Hole(16, 10, through=True), Radial(60, evenly(3), 15)), bore=40))
    assert not solid.isInside((19, 7.5, 15))
    assert solid.isInside((19, 8.5, 15))


def test_chamfers_widen_both_mouths_of_a_bore():
    bore = Bore("b", axis=Axis.Z, centre=(0, 0), start=0, steps=(Step(16, 10, start=Chamfer(1), end=Chamfer(2)),))
    cones = sum(math.pi * size**2 * (8 + size / 3) for size in (1, 2))
    assert solid_of(disc(40, 10, bore)).Volume() == pytest.approx(cylinder(40, 10) - cylinder(16, 10) - cones)


def test_shaft_keyway_is_round_ended_and_at_its_angle():
    solid = solid_of(disc(30, 60, Keyway(30, 8, 4, 10, 30, angle=math.pi / 2)))
    assert not any(solid.isInside(point) for point in ((0, 11.1, 10.1), (0, 11.1, 39.9), (3.9, 11.1, 25)))
    assert all(solid.isInside(point) for point in ((0, 10.9, 25), (3.9, 12, 10.5), (0, -12, 25)))


@pytest.mark.parametrize(("start", "beyond"), [(10, 9.98), (14, 30.02)])
def test_keyway_that_ends_at_the_edge_of_its_seat_cuts_through_it(start, beyond):
    body = stepped([Step(45, 10), Step(50, 20), Step(47, 10)])
    solid = solid_of(Part("shaft", "Shaft", STEEL, body, (Keyway(50, 6, 3, start, 16, angle=math.pi / 2),)))
    assert not solid.isInside((0, 22.2, beyond))
    assert solid.isInside((1, 22.2, beyond))


@pytest.mark.parametrize("rising", [True, False])
def test_relief_undercuts_the_seat_at_its_shoulder(rising):
    relief = Relief(0.8, 0.3, 2.5)
    steps = (Step(30, 10, end=relief), Step(40, 10)) if rising else (Step(40, 10), Step(30, 10, start=relief))
    solid, away = solid_of(turned(*steps)), -1 if rising else 1
    assert solid.isValid()
    assert not solid.isInside((14.75, 0, 10 + away))
    assert solid.isInside((14.65, 0, 10 + away))
    assert solid.isInside((14.95, 0, 10 + 2.6 * away))


def test_part_that_falls_apart_is_refused_by_name():
    with pytest.raises(InputError, match="disc falls into 2 pieces"):
        solid_of(disc(20, 30, Cylinder("parting", axis=Axis.Z, centre=(0, 0), diameter=30, start=10, end=12, cut=True)))
