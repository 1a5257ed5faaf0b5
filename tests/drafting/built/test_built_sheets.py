import functools
import random
from dataclasses import replace

import pytest

from generators.design import Design, Imprint
from generators.drafting.built.sheet import built_pages
from generators.drafting.built.views import ChosenViews
from generators.drafting.marks import Dimension, Hatch
from generators.parts.built import Bore, Built, Cylinder, Prism, Vertex, rectangle
from generators.parts.holes import BoltCircle, Hole, Holes, Spots, evenly
from generators.parts.outline import Chamfer
from generators.parts.part import Part
from generators.parts.space import Axis
from generators.parts.surfaces import AS_CAST, Surface
from generators.parts.turned import Step
from tests.drafting.castings import CAST, FACED, IRON, M6, fork, housing, plate, tapped
from tests.drafting.reading import collisions, figures, texts
from tests.drafting.reducer import case


@functools.cache
def sheets(part, projection="first"):
    return built_pages(Design("Test", None, loose_parts=(part,)), part, Imprint("test", "test", projection=projection))


def with_features(part, *features):
    return replace(part, features=(*part.features, *features))


def random_casting(seed):
    chance = random.Random(seed)
    size = chance.choice((1, 1, 2, 5))

    def length(low, high):
        return size * chance.randint(low, high)

    def span():
        return -length(30, 60), length(30, 60)

    outline = rectangle(span(), span(), 4 * size)
    start, end = span()
    solids = [Prism("body", axis=Axis.Z, vertices=outline, start=start, end=end, sides=AS_CAST, ends=(FACED, AS_CAST))]
    features = []
    for _ in range(chance.randint(1, 4)):
        axis, centre, (start, end) = chance.choice(list(Axis)), (length(-25, 25), length(-25, 25)), span()
        wedge = Vertex(0, 0), Vertex(length(50, 70), 0), Vertex(0, length(50, 70), size)
        outline = rectangle((centre[0], centre[0] + length(9, 50)), (centre[1], centre[1] + length(9, 50)), 3 * size)
        solids += [
            Cylinder(
                "boss",
                axis=axis,
                centre=centre,
                diameter=36 * size,
                start=start,
                end=end,
                cut=False,
                sides=AS_CAST,
                ends=(FACED, FACED),
            ),
            chance.choice(
                (
                    Prism("rib", axis=axis, vertices=wedge, start=0, end=5 * size, cut=False, sides=AS_CAST, ends=CAST),
                    Prism(
                        "core",
                        axis=axis,
                        vertices=outline,
                        start=length(-70, 0),
                        end=length(10, 70),
                        cut=True,
                        sides=AS_CAST,
                        ends=CAST,
                        fillet=(size, 0),
                    ),
                )
            ),
        ]
        seat = Step(20 * size, 8 * size, Surface("H7", roughness=0.8), start=Chamfer(1))
        spots = tuple((length(-25, 25), length(-25, 25)) for _ in range(chance.randint(1, 5)))
        features += [
            Bore(
                "bore",
                axis=axis,
                centre=centre,
                start=start,
                steps=(seat, Step(14 * size, end - start - seat.length, face=FACED)),
            ),
            Holes("screws", tapped(M6), BoltCircle(28 * size, evenly(3, 0.3), start, 1, axis, centre)),
            Holes("holes", Hole(4, 140 * size, through=True), Spots(spots, 70 * size, -1, axis)),
        ]
    return Part("casting", "Casting", IRON, Built(tuple(solids)), tuple(features))


@pytest.mark.parametrize(
    "part", [plate(), fork(), housing(), case(), *map(random_casting, range(4))], ids=lambda it: it.id
)
def test_sheets_are_complete_and_no_text_collides(part):
    for sheet in sheets(part):
        assert sheet.faults == ()
        assert collisions(sheet) == []
        assert figures([sheet])


def test_a_plate_gets_one_small_sheet_with_each_size_once():
    (sheet,) = sheets(plate())
    assert (sheet.paper.name, sheet.scale) == ("A4", 1)
    assert sorted(figures([sheet])) == ["10", "10", "25", "40", "45", "50", "8", "80", "90", "Ø22 H7 (+0.021/0)"]
    assert {"4× Ø6.6 through", "4× R6", "C–C"} <= set(texts([sheet]))


def test_a_diameter_whose_figure_finds_no_clear_place_goes_on_a_leader(monkeypatch):
    def all_spoilt(marks, among, stray):
        return [mark for mark in marks if isinstance(mark, Dimension) and mark.label.text in among]

    monkeypatch.setattr("generators.drafting.projected_view.spoilt_figures", all_spoilt)
    (sheet,) = sheets.__wrapped__(plate())
    assert sheet.faults == ()
    assert "Ø22 H7 (+0.021/0)" in set(texts([sheet])) - set(figures([sheet]))


def test_a_housing_states_its_fits_limits_grooves_and_holes():
    written = texts(sheets(housing()))
    assert written.count("Ø110 H7 (+0.035/0)") == 2
    for text in ("Ø80 H7 (+0.030/0)", "141.4 ±0.03", "18 H8 (+0.027/0)", "groove Ø65 H12 (+0.300/0)", "12× M8"):
        assert written.count(text) == 1, text


def test_faces_that_are_buried_or_in_the_air_get_no_dimension():
    buried = Cylinder("boss", axis=Axis.Z, centre=(20, 25), diameter=13, start=1.5, end=6.5)
    slot = Prism("slot", axis=Axis.Z, vertices=rectangle((73, 117), (20, 30)), start=-3, end=11, cut=True)
    added = set(figures(sheets(with_features(plate(), buried, slot)))) - set(figures(sheets(plate())))
    assert added == {"73", "20", "30"}


def test_a_closed_core_gets_a_section_of_its_own():
    block = Prism("block", axis=Axis.Z, vertices=rectangle((0, 80), (0, 60)), start=0, end=40)
    core = Prism("core", axis=Axis.Z, vertices=rectangle((11, 69), (12, 48)), start=13, end=27, cut=True)
    drawn = sheets(Part("block", "Block", IRON, Built((block, core))))
    assert sorted(map(int, figures(drawn))) == [11, 12, 13, 27, 40, 48, 60, 69, 80]
    assert any(isinstance(mark, Hatch) for mark in drawn[0].marks)


def test_a_symmetric_outline_is_dimensioned_across_its_centre_line():
    assert "72" in figures(sheets(fork()))
    assert "36" not in figures(sheets(fork()))


def test_bores_that_stand_in_no_line_share_one_developed_section():
    solids, features = case().body.solids, case().features
    fourth = Bore("bore", axis=Axis.X, centre=(240, 215), start=0, steps=(Step(30, 160),))
    written = texts(sheets(Part("case", "Case", IRON, Built(solids), (*features, fourth))))
    assert "developed" in written
    assert written.count("Ø62 H7 (+0.030/0)") == 6


def test_third_angle_puts_the_section_on_the_other_side():
    def offset(projection):
        (sheet,) = sheets(plate(), projection)
        at = {mark.label.text: mark.start for mark in sheet.marks if isinstance(mark, Dimension)}
        return max((a - b for a, b in zip(at["8"], at["90"], strict=True)), key=abs)

    assert offset("first") * offset("third") < 0


def test_a_size_that_no_view_carries_is_reported(monkeypatch):
    whole = ChosenViews.__init__
    monkeypatch.setattr(ChosenViews, "__init__", lambda self, part, wanted, at: whole(self, part, wanted[:-1], at))
    assert sheets(replace(plate(), id="lacking"))[0].faults[-1] == "Z at 8 is located on no sheet"


def test_a_bar_too_long_for_1_to_50_is_drawn_at_1_to_100():
    bar = Prism("Bar", axis=Axis.Z, vertices=rectangle((0, 60_000), (0, 3000)), start=0, end=2000)
    assert [page.scale for page in sheets(Part("bar", "Bar", IRON, Built((bar,))))] == [0.01]
