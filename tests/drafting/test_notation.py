import pytest

from generators.drafting.notation import fit_text, hole_note, number, size_text
from generators.parts.holes import Hole
from generators.parts.surfaces import Surface
from generators.standards.threads import Thread

M8 = Thread("M8", 8, 1.25, 6.8)


@pytest.mark.parametrize(
    ("size", "fit", "text"),
    [  # ISO 286-2
        (40, "k6", " k6 (+0.018/+0.002)"),
        (40, "H7", " H7 (+0.025/0)"),
        (10, "N9", " N9 (0/-0.036)"),
        (14, "JS9", " JS9 (±0.0215)"),
        (60, "f7", " f7 (-0.030/-0.060)"),
        (60, "H7/k6", " H7/k6"),
        (60, "", ""),
    ],
)
def test_a_fit_is_written_with_the_deviations_of_iso_286(size, fit, text):
    assert fit_text(size, fit) == text


def test_limits_and_threads_take_the_place_of_a_fit():
    assert size_text(20, Surface(limits=(0.05, -0.05))) == "<> ±0.05"
    assert size_text(20, Surface(limits=(0, -0.01)), "Ø") == "Ø<> (0/-0.01)"
    assert size_text(8, Surface("6g", thread=M8), "Ø") == "M8-6g"


@pytest.mark.parametrize(
    ("hole", "count", "lines"),
    [
        (Hole(6.8, 20, thread=M8, thread_depth=16), 6, ["6× M8 ↧16", "Ø6.8 ↧20"]),
        (Hole(6.8, 10, through=True, thread=M8), 1, ["M8 through"]),
        (Hole(6.8, 40, through=True, thread=M8, thread_depth=16), 1, ["M8 ↧16", "Ø6.8 through"]),
        (Hole(9, 20, through=True, counterbore=(15, 9)), 4, ["4× Ø9 through", "⌴ Ø15 ↧9"]),
        (Hole(8, 12, flat=True, fit="H7", roughness=0.8), 1, ["Ø8 H7 (+0.015/0) ↧12", "flat bottom", "Ra 0.8"]),
    ],
)
def test_a_hole_note_tells_how_to_make_the_hole(hole, count, lines):
    assert hole_note(hole, count) == lines


@pytest.mark.parametrize(
    ("value", "places", "text"), [(100, 0, "100"), (100, 3, "100"), (2.5, 3, "2.5"), (-1e-5, 3, "0")]
)
def test_a_number_loses_only_the_zeros_behind_its_point(value, places, text):
    assert number(value, places) == text
