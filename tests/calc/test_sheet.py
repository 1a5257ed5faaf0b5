import math
import pickle

import numpy as np
import pytest

from generators.calc.formula import formula
from generators.calc.maths import acos, cos
from generators.calc.records import Check, Origin, Value
from generators.calc.sheet import Sheet
from generators.errors import InputError
from generators.language import phrase

HIDDEN = 2


@formula("mm", "d", source="ISO 21771")
def reference_diameter(m_n, z, beta):
    """A docstring is allowed."""
    return m_n * z / cos(beta)


@formula("rad", "alpha")
def pressure_angle(d_b, d):
    return acos(d_b / d)


@formula("mm", "d")
def with_hidden_constant(r):
    return HIDDEN * r


def test_the_sheet_records_the_expression_that_ran():
    sheet = Sheet()
    assert sheet.derive("pinion.diameter", reference_diameter, 2, z=20, beta=math.pi / 3) == pytest.approx(80)
    value = sheet.close().values["pinion.diameter"]
    assert (value.formula, value.inputs) == ("m_n * z / cos(beta)", {"m_n": 2, "z": 20, "beta": math.pi / 3})


def test_a_formula_runs_on_arrays_untraced():
    assert reference_diameter(2, np.array([10, 20]), 0).tolist() == [20, 40]


def test_a_formula_may_not_hide_a_number_from_the_sheet():
    (sheet := Sheet()).derive("a.b", with_hidden_constant, r=1)
    with pytest.raises(TypeError, match="with_hidden_constant"):
        sheet.close()


def test_a_formula_with_no_value_is_refused_by_name():
    with pytest.raises(InputError, match=r"pair\.angle: has no value for d_b = 2"):
        Sheet().derive("pair.angle", pressure_angle, d_b=2, d=1)


def test_a_pinned_choice_stays_given():
    sheet = Sheet([Value("worm.module", 4, "mm", Origin.GIVEN)])
    sheet.choose("worm.module", 4, "mm")
    sheet.choose("worm.starts", 1, "")
    assert [value.origin for value in sheet.close().sections[0].entries] == [Origin.GIVEN, Origin.CHOSEN]


@pytest.mark.parametrize(
    ("actual", "relation", "limit", "passed", "utilisation"),
    [(1, "<=", 2, True, 0.5), (1, ">=", 2, False, 2), (2, ">=", 2, True, 1), (-1, ">=", 2, False, math.inf)],
)
def test_utilisation_is_demand_over_capacity(actual, relation, limit, passed, utilisation):
    check = Check("a.b", actual, relation, limit, "")
    assert (check.passed, check.utilisation) == (passed, utilisation)


def test_a_phrase_keeps_its_template_between_processes():
    text = pickle.loads(pickle.dumps(phrase("Grind to {size:g} mm", size=2.5)))
    assert (text, text.template) == ("Grind to 2.5 mm", "Grind to {size:g} mm")
