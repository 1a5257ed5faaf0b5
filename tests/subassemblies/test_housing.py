"""Housings in one piece."""

import math

import pytest

from generators.calc.remedies import increase
from generators.calc.sheet import Sheet
from generators.design import Design, Imprint
from generators.drafting.built.sheet import built_pages
from generators.parts.bought.fittings import plug, sight_glass
from generators.parts.built import Bore, Built, Cylinder, Prism, Vertex, rectangle
from generators.parts.holes import Spots
from generators.parts.part import Part
from generators.parts.space import Axis
from generators.parts.surfaces import Characteristic, Surface
from generators.parts.thickness import thickest_section
from generators.parts.turned import Step
from generators.standards.materials import GREY_IRON_250
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.housing.body import FACED, OPEN, End, Housing, Layer, Make, facing
from generators.subassemblies.housing.fittings import bolt_slots, foot, lid, port, sole
from generators.subassemblies.housing.outlines import between
from tests.drafting.reading import collisions, figures

SHAFTS = (0.0, 90.0), (80.0, 150.0)


def gear_box(make=Make.CAST, bore=52.0):
    """A box on a foot, with two shafts along x, a lid, a drain and a sight glass."""
    housing = Housing(AssemblyBuilder(), GREY_IRON_250, wall=10, size=330, make=make)
    base = sole(260)
    case = housing.box("Case", (-100, 100), (-80, 150), (12, 230), ends=(End(12, base), OPEN))
    top = foot(housing, (-110, 110), (-130, 200), 0, base)
    bolts = tuple((x, y) for x in (-70, 70) for y in (-112, 182))
    bolt_slots(housing, 12, Spots(bolts, top, -1), top, [(x, -130 if y < 0 else 200) for x, y in bolts])
    housing.rib("Rib", Axis.X, 0, (Vertex(-85, 10), Vertex(-125, 10), Vertex(-125, 26), Vertex(-85, 110)))
    for centre in SHAFTS:
        for side in (-1, 1):
            span = between(side * 90, side * 115)
            housing.boss("Boss", Axis.X, centre, span, bore=52, faces=facing(FACED, side))
            seat = Step(bore, 25, Surface("H7", roughness=1.6))
            housing.workpiece.add(Bore("Seat", axis=Axis.X, centre=centre, start=span[0], steps=(seat,)))
    housing.centre_distance(Axis.X, *SHAFTS, 0.027)
    lid(housing, case)
    port(housing, "Drain", plug, "G1/4", Spots(((100, 34),), 110, -1, Axis.X))
    port(housing, "Sight glass", sight_glass, "G1/2", Spots(((40, 70),), 160, -1, Axis.Y))
    housing.relate_bores((Axis.X, SHAFTS[0]))
    return housing


def failed(housing):
    sheet = Sheet()
    housing.check(sheet, increase("housing.wall"))
    return [check.id for check in sheet.checks if not check.passed]


def test_the_thickest_section_of_a_tee_is_the_circle_in_its_junction():
    """Between walls of thickness t that circle has the diameter 1.25 t."""
    flange = Prism("flange", axis=Axis.Z, vertices=rectangle((-60, 60), (0, 12)), start=0, end=90)
    web = Prism("web", axis=Axis.Z, vertices=rectangle((-6, 6), (0, 70)), start=0, end=90)
    section = thickest_section(Part("tee", "Tee", GREY_IRON_250, Built((flange, web))), 12)
    assert section.thickness == pytest.approx(15, abs=1.2)
    assert math.dist(section.place[:2], (0, 7.5)) < 2


def test_the_thickest_section_of_a_bored_boss_is_its_ring():
    boss = Cylinder("boss", axis=Axis.Y, centre=(5, 7), diameter=120, start=0, end=60)
    bore = Bore("bore", axis=Axis.Y, centre=(5, 7), start=0, steps=(Step(64, 60),))
    part = Part("boss", "Boss", GREY_IRON_250, Built((boss,)), (bore,))
    assert thickest_section(part, 10).thickness == pytest.approx(28, abs=1)


def test_a_lump_on_a_wall_fails_the_check():
    housing = gear_box()
    assert failed(housing) == []
    housing.prism("Lug", Layer.OUTSIDE, Axis.Z, rectangle((-90, -50), (150, 195)), (120, 170))
    assert failed(housing) == ["housing.thickest_section"]


def test_a_boss_surrounds_its_bore_at_the_limits_of_the_casting():
    """Ø52 + 2 (6 of metal + 4.4 / 4 for its size + 6.2 / 2 for its place) is 72.4."""
    assert gear_box().boss_diameter(52) == 74
    assert failed(gear_box(bore=62)) == ["housing.least_boss_wall"]


def test_seats_are_coaxial_and_their_lines_are_parallel():
    seats = [each.steps[0].surface for each in gear_box().workpiece.part().features if isinstance(each, Bore)]
    assert [each.datum for each in seats] == ["B", "C", "D", "E"]
    coaxial, parallel = Characteristic.COAXIALITY, Characteristic.PARALLELISM
    assert [[(each.characteristic, each.datums) for each in seat.tolerances] for seat in seats] == [
        [(coaxial, "B-C"), (parallel, "A")],
        [(coaxial, "B-C")],
        [(coaxial, "D-E"), (parallel, "B-C")],
        [(coaxial, "D-E")],
    ]


def test_a_housing_machined_from_solid_has_no_cast_face():
    assert not gear_box(Make.MACHINED).workpiece.part().body.cast


def test_the_sheets_are_complete_and_give_the_centre_distance():
    part = gear_box().workpiece.part()
    sheets = built_pages(Design("Test", None, loose_parts=(part,)), part, Imprint("test", "test"))
    assert sheets[0].faults == ()
    assert [each for sheet in sheets for each in collisions(sheet)] == []
    assert "100 ±0.027" in figures(sheets)
