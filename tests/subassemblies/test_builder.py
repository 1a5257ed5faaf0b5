import math

import pytest

from generators.calc.sheet import Sheet
from generators.parts.bought.screws import cap_screw, screw_joint
from generators.parts.bought.shapes import ring
from generators.parts.built import Bore
from generators.parts.holes import BoltCircle, Holes, evenly
from generators.parts.part import Part
from generators.parts.space import Axis, Frame, Vector, X, Y, Z
from generators.parts.turned import Step
from generators.standards.materials import C45, GREY_IRON_250
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.joints import fasten


def covered_block(prefix=""):
    """A cover on the face at x = 0 of a block, put on by a builder whose z runs along -x."""
    machine = AssemblyBuilder().at(Frame(), prefix)
    block = machine.workpiece("block", "Block", GREY_IRON_250, Vector(0, -50, -50))
    block.block("Body", (0, 40), (-50, 70), (-50, 70))
    outside = machine.at(Frame(Vector(0, 10, 20), -X, Y))
    outside.machine(block, Bore("Bore", axis=Axis.Z, centre=(0, 0), start=-40, steps=(Step(20, 30), Step(30, 10))))
    cover = outside.place(Part("cover", "Cover", C45, ring(0, 70, 0, 10)), way_out=Z)
    pattern = BoltCircle(50, evenly(3, 0.3), 10, -1)
    screws = fasten(outside, "Cover screws", screw_joint(6, 10, GREY_IRON_250), pattern, clamped=cover, base=block)
    machine.fit(block, cover, *screws)
    return machine.finish(Sheet())


def test_screws_and_the_holes_of_both_parts_lie_on_the_same_lines():
    def across(frame):
        return round(frame.origin.y, 6), round(frame.origin.z, 6), round(frame.z.x, 6)

    block, cover, *screws = covered_block().instances
    for owner in (block, cover):
        (holes,) = [each for each in owner.part.features if isinstance(each, Holes)]
        mouths = {across(owner.frame.carry(mouth)) for mouth in holes.pattern.mouths()}
        assert mouths == {across(screw.frame) for screw in screws}


def test_a_bore_that_is_given_from_the_far_side_keeps_its_steps_in_place():
    bore = covered_block().instances[0].part.features[0]
    assert (bore.axis, bore.centre, bore.start) == (Axis.X, (60, 70), 0)
    assert [(step.diameter, step.length) for step in bore.steps] == [(30, 10), (20, 30)]


def test_each_path_ends_outside_what_stands_and_screws_get_their_torque():
    first, cover, screws = covered_block().order
    assert not first.path and cover.path[-1].x < 0 and math.hypot(*cover.path[-1][1:]) == 0
    # VDI 2230 gives about 10 N·m for M6 of class 8.8.
    assert len(screws.instances) == len(screws.tools) == 3 and "to 9.3 N·m" in screws.note


def test_a_prefix_names_the_made_parts_of_a_nested_machine():
    assert [part.id for part in covered_block("tailstock").parts][:2] == ["tailstock-block", "tailstock-cover"]


def test_an_order_of_assembly_that_forgets_a_part_is_refused():
    builder = AssemblyBuilder()
    first, _ = builder.place_each(cap_screw(6, 20), (Frame(), Frame(X * 20)))
    builder.fit(first)
    with pytest.raises(ValueError, match="screw-M6x20:2"):
        builder.finish(Sheet())


@pytest.mark.parametrize(("size", "clamped", "shortest", "longest"), [(5, 2, 8, 50), (6, 88, 10, 60), (8, 4, 12, 80)])
def test_a_screw_is_chosen_within_the_lengths_of_iso_4762(size, clamped, shortest, longest):
    joint = screw_joint(size, clamped, C45)
    assert shortest <= joint.part.body.span[1] <= longest and joint.part.designation.startswith("ISO 4762")


def test_a_screw_beyond_the_standards_lengths_is_not_sold_as_standard():
    assert "special length" in screw_joint(6, 80, C45, counterbored=False).part.designation
