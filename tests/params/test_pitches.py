"""Modules written as inch pitches. The figures are those of the conversion tables in makers' catalogues."""

import pytest

from generators.params.kinds import LENGTH, MODULE, WORM_MODULE
from generators.params.quantity import read_quantity


@pytest.mark.parametrize(
    ("typed", "module"),
    [
        *((typed, 2.54) for typed in ("10 DP", "10dp", "DP 10", "DP=10", "10 P", "10 D.P.", "径节10", "１０ＤＰ")),
        ("16 DP", 1.5875),
        ("2 1/2 DP", 10.16),
        *((typed, 4.0425) for typed in ("1/2 CP", '1/2" CP', "0.5 in CP", "CP 0.500", "½ circular pitch")),
        ("10 mm CP", 3.1831),
        ("m2.5", 2.5),
        ("2,5 mm", 2.5),
    ],
)
def test_a_pitch_gives_its_module(typed, module):
    assert read_quantity(typed, MODULE, 50) == pytest.approx(module, abs=5e-5)


def test_a_worm_of_ten_threads_per_inch_advances_a_tenth_of_an_inch_a_tooth():
    assert read_quantity("10 TPI", WORM_MODULE) == pytest.approx(0.80851, abs=5e-6)


@pytest.mark.parametrize(
    ("typed", "kind", "words"),
    [
        ("10 TPI", MODULE, "describe a worm"),
        ("CP5", MODULE, "inches or millimetres"),
        ("6/8 DP", MODULE, "stub tooth"),
        ("0 DP", MODULE, "must be positive"),
        ("10 DP", LENGTH, "not a known unit"),
    ],
)
def test_a_pitch_with_no_one_meaning_is_refused(typed, kind, words):
    with pytest.raises(ValueError, match=words):
        read_quantity(typed, kind)
