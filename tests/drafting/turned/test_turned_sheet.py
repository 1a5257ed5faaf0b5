import cmath
import functools
import itertools
import math
import re
from dataclasses import replace

import pytest
import shapely

from generators.design import Revision
from generators.drafting.canvas import Canvas
from generators.drafting.marks import Arc, Dimension, Layer, Line, Symbol, Text, around, flattened
from generators.drafting.turned.datums import Datums
from generators.parts.built import Prism, Vertex
from generators.parts.chains import LimitedLength
from generators.parts.holes import BoltCircle, Hole, Holes, Spots, evenly
from generators.parts.slots import Keyway
from generators.parts.space import Axis
from generators.parts.surfaces import PLAIN, Surface, gauged_taper, run_out
from generators.parts.turned import Groove, Step, stepped
from generators.standards.materials import material
from generators.standards.threads import coarse
from tests.drafting.turned_parts import BEVEL, GEAR, PARTS, PINION, PLATTER, PULLEY, RIM, SHIM, WORM, page_of

sheet_of = functools.cache(page_of)
every_part = pytest.mark.parametrize("part", PARTS, ids=lambda part: part.id)


def words(page):
    return [mark.text for mark in flattened(page.marks) if isinstance(mark, Text)]


def lengths(page):
    """The figures of the main view's dimensions along the axis."""
    level = (mark for mark in page.marks if isinstance(mark, Dimension) and not mark.vertex and not mark.label.angle)
    return [float(re.search(r"[\d.]+", each.label.text)[0]) for each in level if each.scale == page.scale]


@every_part
def test_the_sheet_is_complete(part):
    assert sheet_of(part).faults == ()


@pytest.mark.parametrize("part", [part for part in PARTS if part is not BEVEL], ids=lambda part: part.id)
def test_every_diameter_of_the_body_and_its_holes_is_printed(part):
    printed = {float(each) for each in re.findall(r"[ØM]([\d.]+)", " ".join(words(sheet_of(part))))}
    turned = {corner.diameter for corner in part.body.grooved_corners()} - {0}
    holes = (each.hole for each in part.features if isinstance(each, Holes))
    assert turned | {hole.thread.major if hole.thread else hole.diameter for hole in holes} <= printed


@every_part
def test_no_text_lies_on_text_or_outline_or_off_the_paper(part):
    page = sheet_of(part)
    marks = list(flattened(page.marks))
    texts = [shapely.Polygon(mark.points) for mark in marks if isinstance(mark, Text)]
    edges = [
        shapely.LineString(each.points)
        for each in marks
        if isinstance(each, Line | Arc) and each.layer is Layer.OUTLINE
    ]
    assert not any(a.intersects(b) for a, b in itertools.combinations(texts, 2))
    assert not shapely.STRtree(edges).query(texts, "intersects").size
    assert shapely.box(0, 0, *page.paper[1:]).contains(shapely.union_all([*texts, *edges]))


@pytest.mark.parametrize(("copies", "fault"), [(0, "no sheet"), (2, "2 times|closes a chain")])
@pytest.mark.parametrize("victim", range(7))
def test_a_dimension_left_out_or_doubled_is_found_and_printed_on_the_sheet(monkeypatch, victim, copies, fault):
    figure = (124, 56, 32, 40, 24, 10, 35.3)[victim]
    dimension = Canvas.dimension

    def careless(canvas, length):
        for _ in range(copies if length.value == pytest.approx(figure) else 1):
            dimension(canvas, length)

    monkeypatch.setattr(Canvas, "dimension", careless)
    page = page_of(GEAR)
    assert sum(bool(re.search(fault, each)) for each in page.faults) == 1
    assert any(word.startswith("INCOMPLETE") for word in words(page))


def test_a_shaft_has_its_length_its_bearing_span_and_its_thread_length():
    assert {900, 525, 170} <= set(lengths(sheet_of(WORM)))


def test_a_stepped_shaft_has_one_length_fewer_than_it_has_shoulders():
    plain = replace(PINION, features=())
    assert len(lengths(page_of(plain))) == len({corner.z for corner in plain.body.corners}) - 1


@pytest.mark.parametrize(
    ("part", "expected"),
    [
        (WORM, {"10 N9 (0/-0.036)", "33 (0/-0.2)", "M45×1.5-6g", "2× ISO 6411-B2.5/8", "C–C (1:1)", "R0.8", "A-B"}),
        (GEAR, {"10 JS9 (±0.018)", "35.3 (+0.2/0)", "Ø32 H7 (+0.025/0)", "Gear data"}),
        (RIM, {"Ø592 h10 (0/-0.280)", "R32", "32 ±0.05", "Ø470", "22°30'", "8× Ø13.5 through"}),
        (
            PLATTER,
            {"22 H8 (+0.033/0)", "8× T-slot ISO 299", "from the rim to cutter centre on Ø320", "15°", "110 ±0.05"},
        ),
        (PULLEY, {"3 places", "35.6°", "Ø34 H10 (+0.100/0)", "Ø28 H7 (+0.021/0)"}),
        # The corners of its cones follow from the tip diameter and the angles.
        (BEVEL, {"Ø87.155 h9 (0/-0.087)", "Ø50", "Ø25 H7 (+0.021/0)", "29°46'", "63°26'"}),
        (SHIM, {"2 (0/-0.01)"}),
    ],
    ids=lambda each: getattr(each, "id", ""),
)
def test_features_carry_the_call_outs_that_the_shop_needs(part, expected):
    assert expected <= set(words(sheet_of(part)))


@pytest.mark.parametrize(("projection", "on_the_left"), [("first", True), ("third", False)])
def test_the_view_of_the_right_face_changes_sides_with_the_projection(projection, on_the_left):
    marks = page_of(flange(hole=replace(CLEARANCE_HOLE, counterbore=(15, 6))), projection=projection).marks
    face = max((mark for mark in marks if isinstance(mark, Arc)), key=lambda arc: arc.radius)
    bore = next(mark for mark in marks if isinstance(mark, Dimension) and mark.label.text == "Ø30")
    assert (around(face.points).right < bore.start[0]) == on_the_left
    assert face.centre[1] == pytest.approx((bore.start[1] + bore.end[1]) / 2, abs=0.01)


def limited(start, end, upper, lower):
    return LimitedLength(Axis.Z, start, end, upper=upper, lower=lower)


def figures(page):
    return [mark.label.text for mark in page.marks if isinstance(mark, Dimension)]


@every_part
def test_a_chain_length_between_any_two_faces_is_given_directly_and_the_rest_form_round_it(part):
    corners = part.body.grooved_corners()
    levels = sorted({a.z for a, b in itertools.pairwise((*corners, corners[0])) if a.z == b.z})
    start, end = levels[len(levels) // 3], levels[-1 - len(levels) // 4]
    page = page_of(replace(part, lengths=(limited(start, end, 0.13, -0.07),)))
    assert page.faults == ()
    assert figures(page).count(f"{round(end - start, 3):g} (+0.13/-0.07)") == 1


def test_a_chain_sets_the_width_of_a_groove_and_two_chains_through_one_length_must_both_hold():
    part = next(each for each in PARTS if each.body.grooves)
    groove = part.body.grooves[0]
    walls = groove.start, groove.start + groove.width
    page = page_of(replace(part, lengths=(limited(*walls, 0.11, 0), limited(*walls, 0.2, 0.03))))
    assert page.faults == ()
    assert f"{groove.width:g} (+0.11/+0.03)" in figures(page)


def test_a_chain_length_that_is_left_out_is_reported(monkeypatch):
    monkeypatch.setattr("generators.drafting.turned.lengths.chain_limits", lambda part: {})
    page = page_of(replace(SHIM, lengths=(limited(*SHIM.body.span, 0.02, 0),)))
    assert re.fullmatch(r"chain length .*\(\+0.02/0\) is on no sheet", *page.faults)


def tapered_arbor(surface, lengths=()):
    """A 1:12 seat from Ø40 at z = 30 to Ø43 at z = 66, where a collar follows."""
    steps = [Step(36, 30), Step(40, 36, surface, taper_to=43), Step(55, 10), Step(40, 90)]
    return replace(PINION, body=stepped(steps), features=(), lengths=lengths)


def test_a_taper_is_toleranced_at_its_gauge_plane():
    page = page_of(tapered_arbor(gauged_taper(42, within=0.24)))
    assert page.faults == ()
    assert "Ø41 ±0.02" in figures(page)
    assert not {"Ø43"} & set(figures(page))
    assert [mark.label.text for mark in page.marks if isinstance(mark, Dimension) and mark.boxed] == ["12"]


def test_a_gauge_plane_that_a_chain_limits_has_an_exact_diameter():
    page = page_of(tapered_arbor(gauged_taper(42, within=0.24), (limited(42, 66, 0.2, -0.2),)))
    assert page.faults == ()
    assert "24 ±0.2" in figures(page)
    assert [mark.label.text for mark in page.marks if isinstance(mark, Dimension) and mark.boxed] == ["Ø41"]


SPIGOT = Surface("h6")
CLEARANCE_HOLE = Hole(9, 12, through=True)


def flange(spigot=SPIGOT, face=PLAIN, hole=CLEARANCE_HOLE):
    body = stepped([Step(72, 8, spigot), Step(120, 12, face=face)], [Step(30, 20)])
    return replace(SHIM, body=body, features=(Holes("Screws", hole, BoltCircle(96, evenly(6), 20, -1)),))


def test_a_bolt_circle_is_exact_and_its_holes_get_half_the_clearance_about_the_spigot():
    page = page_of(flange())
    assert page.faults == ()
    assert [mark.label.text for mark in page.marks if isinstance(mark, Dimension) and mark.boxed] == ["Ø96"]
    assert "Ø0.5" in words(page)  # M8 in a hole of 9
    assert [mark.name for mark in page.marks if isinstance(mark, Symbol)].count("DATUM") == 1


def test_holes_that_take_no_fastener_get_no_tolerance_and_their_part_no_datum():
    page = page_of(flange(Surface("h6", datum="A"), Surface(datum="B"), Hole(16, 12, through=True)))
    assert page.faults == ()
    assert not {"DATUM", "TOLERANCE_FRAME"} & {mark.name for mark in page.marks if isinstance(mark, Symbol)}


def test_an_unused_datum_that_is_drawn_all_the_same_is_found(monkeypatch):
    monkeypatch.setattr(Datums, "as_drawn", lambda self, side: side.surface)
    part = flange(Surface("h6", datum="A"), hole=Hole(16, 12, through=True))
    assert page_of(part).faults == ("datum A is used by nothing",)


def test_a_frame_that_names_a_missing_datum_is_found():
    part = flange(face=Surface(tolerances=run_out(0.02, "C")))
    assert page_of(part).faults == ("datum C is named in a frame but marked nowhere",)


@pytest.mark.parametrize(("fit", "frames"), [("N9", 1), ("D11", 0)])
def test_only_a_keyway_that_centres_something_is_held_symmetrical(fit, frames):
    body = stepped([Step(30, 120, Surface("k6"))])
    page = page_of(replace(PINION, body=body, features=(Keyway(30, 8, 4, 10, 40, fit=fit),)))
    assert sum(isinstance(mark, Symbol) and mark.name == "TOLERANCE_FRAME" for mark in page.marks) == frames


def test_a_long_plain_shaft_is_broken_and_keeps_its_true_figures():
    steps = [Step(25, 20, Surface("k6")), Step(32, 1100), Step(25, 20, Surface("k6"))]
    page = page_of(replace(PINION, body=stepped(steps), features=()))
    overall = next(mark for mark in page.marks if isinstance(mark, Dimension) and mark.label.text == "1140")
    assert (page.faults, page.paper.name, page.scale) == ((), "A3", 1)
    assert abs(overall.end[0] - overall.start[0]) == pytest.approx(1140 * overall.scale)
    assert overall.scale < 0.3


def test_a_gasket_has_no_roughness_and_no_broken_edges():
    written = " ".join(
        words(page_of(replace(SHIM, body=stepped([Step(90, 1)], [Step(60, 1)]), material=material("NBR"))))
    )
    assert "Ra " not in written
    assert "sharp edges" not in written


def test_the_revision_block_lists_each_change_with_its_letter():
    changes = (Revision("B", "2025-03-01", "Bore enlarged"), Revision("C", "2025-06-01", "Keyway moved"))
    assert {"B", "2025-06-01", "Bore enlarged", "Keyway moved"} <= set(words(page_of(GEAR, changes=changes)))


def test_the_face_of_a_large_disc_is_drawn_smaller_than_its_section_and_has_an_arrow():
    page = sheet_of(RIM)
    (title,) = (word for word in words(page) if word.endswith("(1:5)"))
    assert page.scale == 0.5
    assert words(page).count(title[0]) > 2  # besides the two in the frame


def test_many_scattered_holes_get_a_table_of_their_places():
    spots = Spots(((41.25, 3), (-44, 12.5), (7, 49), (19, -43)), 20, -1)
    page = page_of(replace(flange(), features=(Holes("Screws", replace(CLEARANCE_HOLE, counterbore=(15, 6)), spots),)))
    assert page.faults == ()
    assert {"holes 1, 2, 3, 4", "41.25", "12.5"} <= {word.lstrip("-") for word in words(page)}
    assert "41.25" not in figures(page)


def test_faces_that_share_a_length_because_they_lie_in_one_plane_are_joined_by_a_thin_line():
    body = stepped([Step(80, 12), Step(110, 18)], [Step(30, 12), Step(50, 18)])
    page = page_of(replace(SHIM, body=body, features=()))
    thin = [mark.points for mark in page.marks if isinstance(mark, Line) and mark.layer is Layer.DIMENSION]
    assert [round(math.dist(*points) / page.scale) for points in thin if len(points) == 2].count(40 - 25) == 2


def test_like_bolt_circles_at_the_two_ends_are_each_dimensioned():
    tapped = Hole(5, 14, thread=coarse(6), thread_depth=10)
    ends = [Holes("Screws", tapped, BoltCircle(60, evenly(4), z, sense)) for z, sense in ((0, 1), (150, -1))]
    page = page_of(replace(SHIM, body=stepped([Step(75, 150)], [Step(45, 150)]), features=tuple(ends)))
    assert (page.faults, figures(page).count("Ø60")) == ((), 2)


def test_two_opposite_keyways_are_measured_from_floor_to_floor():
    keyway = next(each for each in GEAR.features if isinstance(each, Keyway))
    page = page_of(replace(GEAR, features=(*GEAR.features, replace(keyway, angle=keyway.angle + math.pi))))
    assert page.faults == ()
    assert {"2× 10 JS9 (±0.018)", "38.6 (+0.4/0)"} <= set(figures(page))


def test_a_star_of_windows_is_given_once_and_the_section_runs_through_what_is_left():
    def corner(radius, aside, angle):
        point = complex(radius, aside) * cmath.rect(1, angle)
        return Vertex(point.real, point.imag)

    teeth = [
        corner(radius, aside, angle)
        for angle in evenly(6)
        for radius, aside in ((70, -10), (40, -10), (40, 10), (70, 10))
    ]
    windows = Prism("Windows", axis=Axis.Z, vertices=tuple(teeth), start=-1, end=20, cut=True)
    body = stepped([Step(110, 18, Surface("g6", roughness=0.8)), Step(104, 12)], [Step(96, 22), Step(60, 8)])
    page = page_of(replace(SHIM, body=body, features=(windows,)))
    assert page.faults == ()
    assert {"6× Windows", "equally spaced", "20"} <= set(words(page))
    assert len(figures(page)) < 11


def test_a_large_plain_ring_does_not_get_a_large_empty_sheet():
    page = page_of(replace(SHIM, body=stepped([Step(440, 3)], [Step(385, 3)]), features=()))
    assert page.paper.width <= 420


def test_a_groove_in_the_bore_and_one_outside_at_the_same_place_each_get_their_width():
    grooves = [Groove(100, 94, 5, 4.8, Surface("h9")), Groove(60, 66, 5, 4.8, Surface("H9"))]
    page = page_of(replace(SHIM, body=stepped([Step(100, 20)], [Step(60, 20)], grooves=grooves), features=()))
    assert (page.faults, figures(page).count("4.8 H13 (+0.180/0)")) == ((), 2)


def test_a_disc_too_large_for_1_to_50_is_drawn_at_1_to_100():
    holes = Holes("Holes", Hole(1000, 2000, through=True), BoltCircle(40_000, evenly(4), 0, 1))
    disc = replace(SHIM, body=stepped([Step(50_000, 2000)], [Step(10_000, 2000)]), features=(holes,))
    assert page_of(disc).scale == 0.01
