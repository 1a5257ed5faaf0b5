"""Each number in a formula is traced to the value that it came from, and a chance likeness is not taken for that."""

import math
from xml.etree import ElementTree

import pytest

from generators.calc.records import CheckKind, Origin, Value
from generators.calc.sheet import Sheet
from generators.report.page.mathml import formula_mathml
from generators.report.provenance import Match, trace
from tests.report.samples import reference_diameter, torsional_stress


def test_inputs_are_traced_by_symbol_or_by_a_telling_number():
    sheet = Sheet([Value("gear.helix", 15.0, "deg", Origin.GIVEN), Value("gear.width", 40.0, "mm", Origin.GIVEN)])
    sheet.choose("gear.module", 2.0, "mm", symbol="m_n")
    sheet.choose("gear.chamfer", 2.0, "mm")
    diameter = sheet.derive("gear.diameter", reference_diameter, 2.0, 40, math.radians(15))
    stress = sheet.derive("gear.stress", torsional_stress, 2.0, diameter)
    sheet.check("gear.strength", stress, "<=", 40.0, "MPa", (), CheckKind.STRENGTH)
    found = trace(sheet.close())
    assert found.inputs["gear.diameter"] == {
        "m_n": Match("gear.module", True),
        "z": Match("gear.width", False),
        "beta": Match("gear.helix", True),
    }
    assert found.inputs["gear.stress"] == {"d": Match("gear.diameter", True)}
    assert (found.actuals["gear.strength"], found.limits["gear.strength"]) == ("gear.stress", "")


@pytest.mark.parametrize(
    ("formula", "text"),
    [
        ("a - (b - c)", "a−(b−c)"),
        ("(a + b) * c", "(a+b)·c"),
        ("(-a) ** 2", "(−a)2"),
        ("a * -b", "a·(−b)"),
        ("cos(alpha) ** 2", "(cos(α))2"),
        ("where(a < 1, b, minimum(c, 2))", "ba<1min(c;2)else"),
    ],
)
def test_formula_keeps_the_brackets_that_it_needs(formula, text):
    assert "".join(ElementTree.fromstring(formula_mathml(formula, "else")).itertext()) == text
