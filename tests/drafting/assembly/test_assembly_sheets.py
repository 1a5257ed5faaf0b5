import itertools
import math
from dataclasses import replace

import numpy as np
import pytest
import shapely

from generators.design import Design, Imprint
from generators.drafting.assembly.balloons import RADIUS, seated
from generators.drafting.assembly.bearings import bearing_insides
from generators.drafting.assembly.broken_out import centre_of
from generators.drafting.assembly.conventions import cut_faces
from generators.drafting.assembly.hatches import hatch_styles
from generators.drafting.assembly.parts_list import parts_list
from generators.drafting.assembly.plan import plan_of
from generators.drafting.assembly.sheet import assembly_pages
from generators.drafting.assembly.views import default_views, project_view
from generators.drafting.frame import A0, A1
from generators.drafting.marks import HEADING_HEIGHT, Arc, Box, Layer, Line, Text
from generators.parts.assembly import Callout, View
from generators.parts.bought.bearings import bearing_part
from generators.parts.fitting import AcceptanceTest, AssemblyStep, LubricationPoint
from generators.parts.part import SectionStyle
from generators.parts.space import ORIGIN, Vector, X, Y
from generators.parts.turned import Step, stepped
from generators.standards.bearings import bearing
from tests.drafting.reading import collisions, figures, texts
from tests.drafting.reducer import reducer, with_views


def sheets_of(assembly):
    return assembly_pages(Design("Reducer", None, assembly), Imprint("test", "test"))


@pytest.fixture(scope="module")
def assembly():
    return with_views(reducer())


@pytest.fixture(scope="module")
def sheets(assembly):
    return sheets_of(assembly)


@pytest.fixture(scope="module")
def developed(assembly):
    return project_view(assembly, assembly.views[0]).projected


def ballooned(sheets):
    marks = (pair for sheet in sheets for pair in itertools.pairwise(sheet.marks))
    rings = ((ring, text) for ring, text in marks if isinstance(ring, Arc) and isinstance(text, Text))
    return [text.text for ring, text in rings if ring.radius == pytest.approx(RADIUS * text.height / HEADING_HEIGHT)]


def test_every_item_has_one_balloon_and_no_text_collides(assembly, sheets):
    assert sorted(map(int, ballooned(sheets))) == list(range(1, len(assembly.parts) + 1))
    assert [(sheet.faults, collisions(sheet)) for sheet in sheets] == [((), [])] * len(sheets)


def test_a_key_that_no_view_shows_is_broken_out_of_the_main_section(assembly, sheets):
    main, *_ = plan_of(assembly).scaled_views
    (opening,) = main.drawn.openings
    (balloon,) = (each for each in main.balloons if each.part.startswith("key"))
    assert opening.region.contains(
        shapely.Point(
            balloon.dot[0] / main.scale * plan_of(assembly).lettering,
            balloon.dot[1] / main.scale * plan_of(assembly).lettering,
        )
    )
    assert not [text for text in texts(sheets) if text.startswith("At item")]


def test_an_item_that_no_view_can_be_opened_on_gets_a_local_section(assembly, monkeypatch):
    monkeypatch.setattr("generators.drafting.assembly.items.possible_openings", lambda *_: ())
    sheets = sheets_of(replace(assembly, notes=()))
    assert len([text for text in texts(sheets) if text.startswith("At item")]) == 1
    assert sheets[0].faults == ()


def test_callouts_and_the_parts_list_are_on_the_sheet(sheets):
    assert {"120", "160", "192", "Ø36 H7/k6"} <= set(figures(sheets))
    assert {"ISO 355 - 30206", "test-01", "12", "6.15", "Fill with oil."} <= set(texts(sheets))


@pytest.mark.parametrize(("items", "paper", "columns"), [(62, A1, 1), (110, A1, 2), (110, A0, 1), (200, A0, 2)])
def test_the_parts_list_starts_a_new_column_only_where_the_paper_ends(assembly, items, paper, columns):
    # Rows are 5 to 6 mm high; over the title block A1 leaves about 540 mm, and A0 about 790.
    order = [assembly.parts[0].id] * items
    blocks = parts_list(Design("Reducer", None, assembly), order, Imprint("test", "test"), paper)
    written = [mark.text for block in blocks for mark in block.marks if isinstance(mark, Text)]
    assert (len(blocks), written.count("Item")) == (columns, columns)
    assert {str(item) for item in range(1, items + 1)} <= set(written)


def test_a_callout_that_its_view_cannot_show_is_reported(assembly):
    view = replace(assembly.views[1], callouts=(Callout(ORIGIN, X * 50, X),))
    assert sheets_of(replace(assembly, views=(view,)))[0].faults == ("size 1 of view 1 50 is on no sheet",)


def test_a_developed_section_keeps_centre_distances_and_leaves_shafts_uncut(assembly, developed):
    faces = {assembly.instances[index].name: face for index, face in cut_faces(developed).items()}
    assert not any(name.startswith("shaft") for name in faces)
    middles = [sum(faces[f"gear-{teeth}:1"].bounds[1::2]) / 2 for teeth in (24, 56, 58)]
    assert middles == pytest.approx([0, -120, -240], abs=0.05)
    assert faces["gear-56:1"].area == pytest.approx((3 * 56 - 7.5 - 36) * 30, rel=0.01)


def test_parts_that_touch_are_hatched_differently(assembly, developed):
    faces = [(assembly.instances[index].part.id, face) for index, face in cut_faces(developed).items()]
    styles = hatch_styles([faces], 1.0)
    touching = [
        (a, b) for (a, one), (b, other) in itertools.combinations(faces, 2) if a != b and one.distance(other) < 0.1
    ]
    assert len(touching) >= 12
    assert all(styles[a] != styles[b] for a, b in touching)


def test_pitch_lines_of_gears_in_mesh_coincide(assembly, sheets):
    overshoot = 3 * plan_of(assembly).lettering
    (sheet,) = sheets
    lines = [each.points for each in sheet.marks if isinstance(each, Line) and each.layer is Layer.CENTRE]
    pitch = [
        round(a[1], 2)
        for a, b, *_ in lines
        if math.isclose(abs(b[0] - a[0]), 30 * sheet.scale + overshoot, abs_tol=0.01)
    ]
    assert (len(pitch), len(set(pitch))) == (8, 6)


def test_default_views_unfold_the_shafts_of_the_meshes():
    plain = reducer()
    assert [len(view.through) for view in default_views(plain)] == [3, 0]
    assert all(sheet.faults == () for sheet in sheets_of(plain))


@pytest.mark.parametrize("number", ["6208", "7208", "30208", "NU208", "NN3008", "NA4908", "51108"])
def test_rolling_elements_lie_inside_the_envelope_and_the_gap_parts_the_rings(number):
    row = bearing(number)
    elements, gap = bearing_insides(bearing_part(row))
    envelope = shapely.box(row.bore / 2, 0, row.outside / 2, row.width)
    assert envelope.contains(elements)
    assert shapely.get_num_geometries(envelope - elements - gap) == 2


def test_leaders_of_crowded_balloons_do_not_cross():
    dots = dict(enumerate(np.random.default_rng(1).uniform(0, (120, 40), (60, 1, 2)), 1))
    balloons = seated(dots, Box(-15, -15, 135, 55), [Box(50, 50, 70, 60)])
    marks = [mark for item, balloon in enumerate(balloons, 1) for mark in balloon.marks(item)]
    leaders = [shapely.LineString(mark.points) for mark in marks if isinstance(mark, Line)]
    centres = [mark.centre for mark in marks if isinstance(mark, Arc) and mark.radius == RADIUS]
    assert len(leaders) == 60
    assert not any(one.crosses(other) for one, other in itertools.combinations(leaders, 2))
    assert min(itertools.starmap(math.dist, itertools.combinations(centres, 2))) > 2 * RADIUS
    assert min(leader.distance(shapely.Point(centre)) for leader in leaders for centre in centres) > RADIUS - 0.01


def test_the_fitter_gets_the_steps_in_order_then_the_notes_and_the_tables(assembly):
    steps = [AssemblyStep(note=f"Do step {count}.") for count in range(1, 31)]
    told = replace(
        assembly,
        order=(AssemblyStep(), *steps, steps[0]),
        acceptance=(AcceptanceTest("End float of the input shaft", "0.05 to 0.15 mm"),),
        lubrication=(LubricationPoint("Gears", "bath", "CLP 220", "1.2 l", "4000 h"),),
    )
    written = texts(sheets_of(told))
    numbered = {text: number for number, text in itertools.pairwise(written)}
    assert [numbered[step.note] for step in steps] == [f"{count}." for count in range(1, 31)]
    assert numbered["Fill with oil."] == "31."
    assert {"End float of the input shaft", "0.05 to 0.15 mm", "CLP 220", "1.2 l", "4000 h"} <= set(written)


def test_views_that_find_no_room_are_drawn_smaller(assembly, monkeypatch):
    monkeypatch.setattr(
        "generators.drafting.assembly.plan._main_scale", lambda views, items, reductions: (5, 2, 1)[reductions]
    )
    monkeypatch.setattr("generators.drafting.assembly.plan.LARGEST_VIEW", (1e4, 1e4))
    sheets = sheets_of(replace(assembly, data=()))
    assert sheets[0].scale < 5
    assert sheets[0].faults == ()
    assert sorted(sheets[0].balloons) == sorted(part.id for part in assembly.parts)


def test_an_axial_radial_bearing_has_two_rings_and_three_rows_of_rollers():
    body = stepped([Step(274, 15), Step(300, 15), Step(274, 15)], [Step(200, 45)])
    part = replace(bearing_part(bearing("6208")), body=body, section_style=SectionStyle.AXIAL_RADIAL_BEARING)
    elements, gap = bearing_insides(part)
    envelope = shapely.Polygon([(corner.diameter / 2, corner.z) for corner in body.corners])
    assert envelope.contains(elements)
    assert (shapely.get_num_geometries(elements), shapely.get_num_geometries(envelope - elements - gap)) == (3, 2)


def test_a_partial_section_shows_only_its_extent(assembly):
    gear = next(each for each in assembly.instances if each.name == "gear-24:1")
    centre = centre_of(gear)
    reach = Vector(45, 45, 45)
    view = View("Pinion", X, Y, (centre,), extent=(centre - reach, centre + reach))
    extent = project_view(assembly, view).projected.extent
    assert 3 * 26 <= max(extent.width, extent.height) < 90 + 2 * 8
    assert sheets_of(replace(assembly, views=(*assembly.views, view)))[0].faults == ()
