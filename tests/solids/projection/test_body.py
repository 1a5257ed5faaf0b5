"""The faceted body from which views are projected is the solid that goes into the STEP file."""

import math
import tomllib
from dataclasses import replace

import cadquery as cq
import pytest

from generators.api import example, size
from generators.parts.built import Built, Cylinder, Prism, rectangle
from generators.parts.holes import Hole, Holes, Spots
from generators.parts.part import Part
from generators.parts.space import Axis, X, Y
from generators.parts.surfaces import AS_CAST
from generators.solids.part import drafting_body
from generators.solids.projection.body import body_of, fillets_of
from generators.solids.projection.camera import Camera
from generators.solids.projection.curves import curves
from generators.solids.projection.scene import PlacedPart, project
from generators.solids.triangles import closed_body
from tests.drafting.castings import CAST, FACED, IRON

FACETS = 0.15  # mm by which two meshes of one large cylinder may differ


def cast(name, x, y, z, **more):
    more = {"sides": AS_CAST, "ends": CAST} | more
    return Prism(name, axis=Axis.Z, vertices=rectangle(x, y), start=z[0], end=z[1], **more)


def casting(*solids, features=()):
    plate = cast("plate", (0, 100), (0, 80), (0, 10))
    return Part("casting", "Casting", IRON, Built((plate, *solids), fillet=4), features)


def added_by_fillets(part):
    sharp = replace(part, body=replace(part.body, fillet=0))
    return cq.Shape.cast(drafting_body(part)).Volume() - cq.Shape.cast(drafting_body(sharp)).Volume()


def differences(one, other):
    """The pieces that one has and the other lacks, without the slivers between two meshes of one face."""
    pieces = [piece for rest in (one - other, other - one) for piece in rest.decompose()]
    return [each.bounding_box() for each in pieces if each.volume() > max(0.05, FACETS / 2 * each.surface_area())]


@pytest.mark.parametrize("generator", ["rotary-table", "spindle-box"])
def test_the_body_of_every_made_part_is_its_solid(generator, tmp_path):
    """Teeth are blanks in both. Built parts are compared piece by piece, castings after a STEP file is read back."""
    found = {}
    for part in (each for each in size(generator, tomllib.loads(example(generator))).design.parts if each.made):
        solid = cq.Shape.cast(drafting_body(part))
        if not isinstance(part.body, Built):
            body = body_of(part).solid
            assert solid.Volume() == pytest.approx(body.volume(), rel=0.01), part.id
            assert solid.Area() == pytest.approx(body.surface_area(), rel=0.01), part.id
            continue
        if fillets_of(part):
            solid.exportStep(str(tmp_path / "part.step"))
            solid = cq.importers.importStep(str(tmp_path / "part.step")).val()
        found[part.id] = differences(closed_body(solid.wrapped), body_of(part).solid)
    assert "housing" in found
    assert {id: boxes for id, boxes in found.items() if boxes} == {}


def test_the_comparison_sees_a_missing_hole():
    hole = Holes("hole", Hole(3, 4), Spots(((50, 40),), 10, -1))
    assert len(differences(closed_body(drafting_body(casting())), body_of(casting(features=(hole,))).solid)) == 1


def test_the_fillet_of_a_wall_has_the_section_of_its_closed_form():
    """That is (1 - π/4) r², less the little by which its arc sinks into both faces."""
    part = casting(cast("wall", (0, 10), (0, 80), (0, 60)))
    assert added_by_fillets(part) / 80 == pytest.approx((1 - math.pi / 4) * 16 - 2 * 4 * 0.048, rel=0.04)


def test_a_boss_is_filleted_all_round_and_a_section_shows_the_arcs():
    boss = Cylinder("boss", axis=Axis.Z, centre=(50, 40), diameter=40, start=0, end=30, sides=AS_CAST, ends=CAST)
    section = project([PlacedPart(casting(boss))], Camera(Y, X, Y * 40, cuts=True))
    _, arcs = curves(section.lines)
    assert sorted((round(arc.centre[0]), round(arc.centre[1]), round(arc.radius, 1)) for arc in arcs) == [
        (26, 14, 4),
        (74, 14, 4),
    ]


def test_a_low_pad_gets_a_smaller_fillet_and_a_machined_face_gets_none():
    pad = Cylinder(
        "pad", axis=Axis.Z, centre=(50, 40), diameter=40, start=0, end=14, sides=AS_CAST, ends=(AS_CAST, FACED)
    )
    assert [each.strip.radius for each in fillets_of(casting(pad))] == [3]
    assert fillets_of(casting(replace(pad, sides=FACED))) == ()


def test_a_fillet_keeps_off_a_spot_face():
    wall = cast("wall", (0, 10), (0, 80), (0, 60))
    bolt = Holes("bolt", Hole(9, 10, through=True, counterbore=(20, 1)), Spots(((20.5, 40),), 10, -1))
    solid = body_of(casting(wall, features=(bolt,))).solid
    assert solid.winding_number([(10.7, 40, 10.4), (10.7, 10, 10.4)]) == [0, 1]


def test_a_long_face_between_two_fillets_stays_straight():
    walls = cast("wall", (0, 10), (0, 80), (0, 60)), cast("wall", (90, 100), (0, 80), (0, 60))
    _, arcs = curves(project([PlacedPart(casting(*walls))], Camera(Y, X, Y * 40, cuts=True)).lines)
    assert [round(arc.radius) for arc in arcs] == [4, 4]


def test_a_rib_is_hatched_across_its_length_but_not_along_it():
    part = casting(cast("rib", (0, 100), (36, 44), (0, 50), rib=True))
    along = project([PlacedPart(part)], Camera(Y, X, Y * 40, cuts=True))
    across = project([PlacedPart(part)], Camera(X, -Y, X * 50, cuts=True))
    assert along.faces[0].area == pytest.approx(100 * 10)
    assert across.faces[0].area == pytest.approx(80 * 10 + 8 * 40 + 2 * 3.05, abs=0.5)
