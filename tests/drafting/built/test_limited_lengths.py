"""The links of tolerance chains stand on the sheet directly, with their own limits."""

from dataclasses import replace

from generators.design import Design, Imprint
from generators.drafting.built.sheet import built_pages
from generators.drafting.marks import Dimension
from generators.parts.chains import LimitedLength
from generators.parts.space import Axis
from tests.drafting.castings import housing, plate
from tests.drafting.reading import collisions, figures, texts


def drawn(part, *lengths):
    part = replace(part, lengths=lengths)
    return built_pages(Design("Test", None, loose_parts=(part,)), part, Imprint("test", "test"))


def test_shoulders_groove_walls_and_centres_are_dimensioned_directly():
    sheets = drawn(
        housing(),
        LimitedLength(Axis.X, -110, 125, upper=0.05, lower=-0.05),  # shoulder to shoulder
        LimitedLength(Axis.X, 125, 167.15, upper=0.1, lower=0),  # shoulder to the far wall of a groove
        LimitedLength(Axis.Z, 30, 42, upper=0, lower=-0.1),
        LimitedLength(Axis.Y, 66.4, 141.4, upper=0.023, lower=-0.023),  # centre to centre
    )
    assert sheets[0].faults == ()
    assert [each for sheet in sheets for each in collisions(sheet)] == []
    dimensions = {mark.label.text: mark for sheet in sheets for mark in sheet.marks if isinstance(mark, Dimension)}
    for text, size in (("235 ±0.05", 235), ("42.15 (+0.1/0)", 42.15), ("12 (0/-0.1)", 12), ("75 ±0.023", 75)):
        mark = dimensions[text]
        assert size in [round(abs(a - b) / mark.scale, 3) for a, b in zip(mark.start, mark.end, strict=True)]
    assert "2.15 wide" in texts(sheets)


def test_a_groove_whose_width_is_a_link_states_it_once():
    sheets = drawn(housing(), LimitedLength(Axis.X, 165, 167.15, upper=0.14, lower=0))
    assert sheets[0].faults == ()
    assert "2.15 (+0.14/0)" in figures(sheets)
    assert "2.15 wide" not in texts(sheets)


def test_a_length_in_two_chains_gets_the_limits_that_satisfy_both():
    both = LimitedLength(Axis.Z, 0, 8, upper=0.1, lower=-0.05), LimitedLength(Axis.Z, 0, 8, upper=0.05, lower=-0.1)
    assert [each for each in figures(drawn(plate(), *both)) if each.startswith("8 ") or each == "8"] == ["8 ±0.05"]


def test_a_length_that_ends_on_no_face_is_reported():
    (sheet,) = drawn(plate(), LimitedLength(Axis.Z, 0, 5, upper=0.1, lower=0))
    assert sheet.faults == ("limited length along Z from 0 to 5 is on no sheet",)
