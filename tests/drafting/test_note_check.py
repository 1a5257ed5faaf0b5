import pytest

from generators.drafting.note_check import datums_named, note_flaws
from generators.standards.materials import material


@pytest.mark.parametrize(
    ("notes", "made_of", "flaw"),
    [
        (["Unmarked radii R6.", "Draft 2°, corners not dimensioned R3 to R5."], "C45", "R3 to R5 and as R6"),
        (["Unmarked chamfers 1×45°.", "Unmarked chamfers 2×45°."], "C45", "1×45° and as 2×45°"),
        (["The raceway must be hard."], "C45", "no hardness"),
        (["Cut from 0.5 mm fibre sheet."], "NBR", "says fibre"),
        (["Make from brass strip."], "C45", "says brass"),
    ],
)
def test_notes_that_disagree_or_cannot_be_followed_are_found(notes, made_of, flaw):
    (found,) = note_flaws(notes, material(made_of))
    assert flaw in found.text


def test_sound_notes_pass():
    notes = ["Hardened, 58 to 62 HRC.", "Unmarked radii R1.", "Groove ends R4.", "Cut from steel strip."]
    assert note_flaws(notes, material("C45")) == []


def test_a_note_may_use_a_datum():
    assert [each.letter for each in datums_named(["A thin coat. Grind the nose last, on A-B."])] == ["A", "B"]
