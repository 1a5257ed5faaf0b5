import math

import numpy as np
import pytest

from generators.parts.built import Built, Prism, Vertex, rectangle
from generators.parts.part import Part
from generators.parts.space import Axis, Frame, Vector, X, Y, Z
from generators.parts.teeth import InvoluteTeeth
from generators.parts.turned import Step, stepped
from generators.solids.projection.body import body_of
from generators.solids.projection.camera import Camera
from generators.solids.projection.curves import curves
from generators.solids.projection.occlusion import flat_lengths
from generators.solids.projection.scene import Cut, PlacedPart, project
from tests.drafting.castings import STEEL, plate


def block(x, y, z, fillet=(0, 0), radius=0):
    return Part(
        "block",
        "Block",
        STEEL,
        Built((Prism("block", axis=Axis.Z, vertices=rectangle(x, y, radius), start=z[0], end=z[1], fillet=fillet),)),
    )


def tube(outside, inside, length, *features):
    return Part("tube", "Tube", STEEL, stepped([Step(outside, length)], [Step(inside, length)]), features)


def length_of(picture, piece):
    return flat_lengths(picture.lines[picture.owners == piece]).sum()


def test_a_nearer_part_hides_just_what_lies_behind_it():
    pieces = [PlacedPart(block((0, 10), (0, 10), (5, 6))), PlacedPart(block((6, 26), (7, 27), (0, 1)))]
    picture = project(pieces, Camera(-Z, X))
    assert length_of(picture, 0) == pytest.approx(40, abs=1e-3)
    assert length_of(picture, 1) == pytest.approx(80 - 4 - 3, abs=1e-3)


def test_a_cube_from_its_corner_shows_nine_edges():
    camera = Camera(Vector(-1, -1, -1).unit(), Vector(-1, 1, 0).unit())
    picture = project([PlacedPart(block((0, 10), (0, 10), (0, 10)))], camera)
    assert length_of(picture, 0) == pytest.approx(9 * 10 * math.sqrt(2 / 3), abs=0.05)


def test_faceted_holes_and_corners_come_back_as_true_arcs():
    _, arcs = curves(project([PlacedPart(plate())], Camera(-Z, X)).lines)
    found = {tuple(round(each, 3) for each in (*arc.centre, arc.radius, math.degrees(arc.sweep))) for arc in arcs}
    holes = {(x, y, 3.3, 360) for x in (10, 80) for y in (10, 40)}
    assert found == {(45, 25, 11, 360), *holes, *((x, y, 6, 90) for x in (6, 84) for y in (6, 44))}


def test_a_section_gives_the_cut_face_and_the_lines_behind_it():
    picture = project([PlacedPart(tube(40, 20, 30))], Camera(Y, X, cuts=True))
    assert picture.faces[0].area == pytest.approx(2 * 10 * 30, rel=1e-3)
    assert length_of(picture, 0) == pytest.approx(2 * 80 + 2 * 20, abs=0.05)


def test_an_uncut_shaft_has_no_cut_face_and_covers_that_of_others():
    pieces = [PlacedPart(tube(40, 20, 30)), PlacedPart(tube(24, 0, 50), Frame(Z * -10), Cut.AROUND)]
    picture = project(pieces, Camera(Y, X, cuts=True))
    assert list(picture.faces) == [0]
    assert picture.faces[0].area == pytest.approx(2 * 8 * 30, rel=1e-3)
    assert 1 in picture.spots


def test_teeth_are_left_out_of_the_cut_face():
    teeth = InvoluteTeeth(2, 20, math.radians(20), 0, 0, 44, 0, 10)
    picture = project([PlacedPart(tube(44, 15, 10, teeth))], Camera(Y, X, cuts=True))
    assert picture.faces[0].area == pytest.approx((35 - 15) * 10, rel=1e-3)


def test_a_part_that_is_hidden_or_outside_the_window_has_no_spots():
    pieces = [PlacedPart(block((0, 9), (0, 9), (5, 6))), PlacedPart(block((2, 4), (2, 4), (0, 1)))]
    picture = project([*pieces, PlacedPart(block((30, 40), (0, 9), (0, 1)))], Camera(-Z, X, window=(-1, -1, 20, 5)))
    assert list(picture.spots) == [0]
    assert length_of(picture, 0) == pytest.approx(9 + 5 + 5)


def test_a_block_rounded_all_over_has_the_volume_of_its_closed_form():
    rounded = body_of(block((0, 30), (0, 20), (0, 16), (4, 4), 4))
    a, b, c, r = 22, 12, 8, 4
    volume = a * b * c + 2 * r * (a * b + b * c + c * a) + math.pi * r**2 * (a + b + c) + 4 / 3 * math.pi * r**3
    assert rounded.solid.volume() == pytest.approx(volume, rel=3e-3)


def test_an_end_fillet_may_be_larger_than_the_corner_radius_of_a_clockwise_outline():
    corners = Vertex(0, 0, 2), Vertex(0, 40, 2), Vertex(20, 40), Vertex(20, 20, 3), Vertex(40, 20, 2), Vertex(40, 0, 2)
    body = body_of(
        Part("ell", "Ell", STEEL, Built((Prism("ell", axis=Axis.Y, vertices=corners, start=0, end=20, fillet=(5, 0)),)))
    )
    assert body.solid.volume() == pytest.approx(1200 * 20 - 160 * 25 * (1 - math.pi / 4), rel=0.01)
    assert np.ptp(body.points[body.points[:, 1] == 0], axis=0) == pytest.approx((30, 0, 30), abs=0.01)
