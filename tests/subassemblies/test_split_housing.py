"""Gear cases that are split in the plane of their shafts."""

import math

import pytest

from generators.calc.remedies import increase
from generators.calc.sheet import Sheet
from generators.parts.bought.screws import tapped_hole
from generators.parts.built import Bore
from generators.parts.holes import BoltCircle, Holes, evenly
from generators.parts.space import Axis
from generators.solids.clash import faults
from generators.solids.projection.body import body_of
from generators.standards import threads
from generators.subassemblies.housing.split_layout import split_proportions
from tests.subassemblies.split_cases import split_case


def test_proportions_are_those_of_the_published_course_design():
    """Two helical stages with a slow centre distance of 137: walls of 8, flanges of 12."""
    proportions = split_proportions(137, stages=2)
    assert (proportions.wall, proportions.flange, proportions.foot_bolts) == (8, 12, 4)


@pytest.mark.parametrize(("kind", "distance"), [("two-stage", 160), ("bevel", 100), ("worm", 63)])
def test_a_case_has_even_walls_clears_its_wheels_and_goes_together(kind, distance):
    case, sheet = split_case(kind, distance), Sheet()
    case.finish(sheet, increase("housing.wall"))
    assembly = case.builder.finish(sheet)
    assert sheet.ok
    bodies = {each.name: body_of(each.part).solid.transform(each.frame.matrix) for each in assembly.instances}
    assert list(faults(bodies, [])) == []
    gap = case.layout.proportions.tip_gap - 0.1
    for wheel in case.layout.wheels:
        turns = [math.radians(degrees) for degrees in range(5, 360, 10)]
        rim = [(wheel.x + (wheel.radius + gap) * math.cos(at), 0, (wheel.radius + gap) * math.sin(at)) for at in turns]
        assert not any(bodies["housing-cap:1"].winding_number(rim))
        assert not any(bodies["housing-base:1"].winding_number(rim[len(rim) // 2 :])) or kind == "worm"


def test_bores_go_into_both_halves_and_each_screw_into_its_own():
    case = split_case("worm", 100)
    base, cap = (half.workpiece.features for half in (case.base, case.cap))
    assert [each.axis for each in base if isinstance(each, Bore)] == [Axis.Y, Axis.Y, Axis.X, Axis.X]
    assert [each.axis for each in cap if isinstance(each, Bore)] == [Axis.Y, Axis.Y]
    screws = [each for each in cap if isinstance(each, Holes) and each.name == "Screws"]
    assert [round(math.degrees(angle)) for angle in screws[0].pattern.angles] == [45, 135]


def test_a_screw_in_the_split_is_refused():
    case = split_case("one-stage", 100)
    screws = Holes("Screws", tapped_hole(threads.coarse(6), 8), BoltCircle(80, evenly(4), 70, -1, Axis.Y))
    with pytest.raises(ValueError, match="lies in the split"):
        case.both.add(screws)
