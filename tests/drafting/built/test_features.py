"""Each feature is dimensioned for itself, where it is seen, and with the tolerances of its job."""

from dataclasses import replace

from generators.design import Design, Imprint
from generators.drafting.built.sheet import built_pages
from generators.drafting.marks import Dimension
from generators.parts.built import Bore, Built, Cylinder, Prism, Vertex, rectangle
from generators.parts.chains import LimitedLength
from generators.parts.holes import Hole, Holes, Spots
from generators.parts.outline import Chamfer
from generators.parts.part import Part
from generators.parts.space import Axis
from generators.parts.surfaces import Surface, bearing_bore
from generators.parts.turned import Groove, Step
from tests.drafting.castings import STEEL, plate
from tests.drafting.reading import figures, texts

SEAT = Surface("H7", roughness=1.6)


def sheets(part):
    drawn = built_pages(Design("Test", None, loose_parts=(part,)), part, Imprint("test", "test"))
    assert drawn[0].faults == ()
    return drawn


def block(*features, size=(120, 80, 60), **more):
    body = Prism("block", axis=Axis.Z, vertices=rectangle((0, size[0]), (0, size[1])), start=0, end=size[2])
    return Part("block", "Block", STEEL, Built((body,)), features, **more)


def blind(axis, centre, start, diameter, depth, **more):
    return Bore("bore", axis=axis, centre=centre, start=start, steps=(Step(diameter, depth, SEAT),), **more)


def test_a_groove_keeps_its_place_though_a_step_elsewhere_lies_at_the_same_level():
    step = Prism("step", axis=Axis.Z, vertices=rectangle((-5, 22), (-5, 10)), start=50, end=65, cut=True)
    bore = blind(Axis.X, (45, 25), 0, 30, 120, grooves=(Groove(30, 32, 22, 1.3),))
    assert figures(sheets(block(step, bore))).count("22") == 2


def test_bores_at_one_height_in_opposite_faces_each_get_it():
    part = block(blind(Axis.X, (25, 33), 0, 20, 15), blind(Axis.X, (55, 33), 105, 24, 15))
    assert figures(sheets(part)).count("33") == 2


def test_a_shoulder_is_measured_from_the_mouth_of_its_bore():
    written = figures(sheets(block(blind(Axis.X, (40, 30), 103, 30, 17))))
    assert "17" in written
    assert "103" not in written


def test_a_chain_length_holds_each_bore_that_has_a_shoulder_at_its_end():
    bores = blind(Axis.Z, (30, 40), 48, 30, 12), blind(Axis.Z, (85, 20), 48, 20, 12)
    written = figures(sheets(block(*bores, lengths=(LimitedLength(Axis.Z, 48, 60, upper=0.1, lower=0),))))
    assert written.count("12 (+0.1/0)") == 2
    assert "12" not in written


def test_a_detail_carries_its_own_depths():
    steps = Step(42, 11, bearing_bore(42, "K6"), start=Chamfer(0.5)), Step(36, 3, face=SEAT), Step(30, 386)
    bore = Bore("bore", axis=Axis.X, centre=(150, 100), start=0, steps=steps, grooves=(Groove(42, 44.5, 3, 1.85),))
    (sheet,) = sheets(block(bore, size=(400, 300, 200)))
    enlarged = {each.label.text for each in sheet.marks if isinstance(each, Dimension) and each.scale > sheet.scale}
    assert {"3", "11", "14"} <= enlarged


def test_screw_holes_have_boxed_coordinates_and_a_position_tolerance():
    (sheet,) = sheets(plate())
    boxed = sorted(each.label.text for each in sheet.marks if isinstance(each, Dimension) and each.boxed)
    assert boxed == ["10", "10", "40", "80"]
    assert texts([sheet]).count("Ø0.3") == 1


def test_a_datum_that_nothing_uses_is_left_off():
    bore = Bore("bore", axis=Axis.Z, centre=(60, 40), start=0, steps=(Step(30, 60, replace(SEAT, datum="K")),))
    assert "K" not in texts(sheets(block(bore)))


def test_two_bores_that_meet_give_their_common_diameter_once():
    lower = Bore("bore", axis=Axis.Z, centre=(60, 40), start=0, steps=(Step(52, 15, SEAT), Step(44, 20)))
    upper = Bore("bore", axis=Axis.Z, centre=(60, 40), start=35, steps=(Step(44, 10), Step(52, 15, SEAT)))
    assert texts(sheets(block(lower, upper))).count("Ø44") == 1


def test_a_slot_is_given_by_the_centres_of_its_ends():
    slot = Prism("slot", axis=Axis.Z, vertices=rectangle((23, 77), (33, 47), 7), start=0, end=60, cut=True)
    drawn = sheets(block(slot))
    assert sorted(map(int, figures(drawn))) == [30, 40, 60, 70, 80, 120]
    assert "2× R7" in texts(drawn)


def test_a_flat_arc_is_given_by_its_radius_and_crown():
    hollow = Cylinder("edge", axis=Axis.Z, centre=(60, 470), diameter=800, start=0, end=60, cut=True)
    drawn = sheets(block(hollow))
    assert "R400" in texts(drawn)
    assert "70" in figures(drawn)
    assert "470" not in figures(drawn)


def test_an_outline_without_arcs_keeps_its_words():
    ramp = Vertex(120, 0), Vertex(150, 0), Vertex(120, 60)
    nose = Prism("nose", axis=Axis.Y, vertices=ramp, start=0, end=80, callout=("Ramp to the template",))
    assert "Ramp to the template" in texts(sheets(block(nose)))


def test_holes_on_one_axis_share_a_tag():
    places = Spots(tuple((15.0 * index + 12, 9.0 * index + 10) for index in range(5)), 60, -1)
    drawn = sheets(block(Holes("seats", Hole(9, 1, flat=True), places), Holes("holes", Hole(5, 20), places)))
    assert {each for each in texts(drawn) if each[:1] == "H" and each[1:].isdigit()} == {"H1", "H2", "H3", "H4", "H5"}
