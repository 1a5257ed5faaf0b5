import pytest

from generators.drafting.lettering import CAPITAL_HEIGHT, width_of, wrapped, written
from generators.drafting.marks import Line, Text, flattened


def test_a_chinese_character_is_one_em_wide():
    assert width_of("蜗轮", 2.5) == pytest.approx(2 * 2.5 / CAPITAL_HEIGHT)


@pytest.mark.parametrize(
    "text", ["Grind the seats between centres after hardening. " * 4, "调质处理，齿面淬火。" * 9, "x" * 200]
)
def test_wrapping_keeps_every_character_within_the_width(text):
    lines = wrapped(text, 50)
    assert max(map(width_of, lines)) <= 50
    assert "".join(lines).replace(" ", "") == text.replace(" ", "")
    assert not any(line[0] in "，。" for line in lines)


def test_the_depth_sign_is_drawn_between_its_words():
    marks = list(flattened(written("M8 ↧16", (0, 0))))
    before, after = (mark for mark in marks if isinstance(mark, Text))
    sign = [x for mark in marks if isinstance(mark, Line) for x, _ in mark.points]
    assert (before.text, after.text) == ("M8", "16")
    assert before.width < min(sign) < max(sign) < after.at[0]
