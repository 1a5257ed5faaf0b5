"""The whole calculation as working.js reads it: each value with its formula, and where each number came from."""

import math
from typing import Any

from generators.calc.figures import BarChart, Diagram, Plot, Table
from generators.calc.records import Calculation, Check, Entry, Note, Origin, Value
from generators.language import translate
from generators.report.charts import figure_svg
from generators.report.entries import origin_text, table_texts
from generators.report.equations import angle_inputs
from generators.report.page.mathml import formula_mathml, symbol_mathml
from generators.report.provenance import FIRST_SECTION, Provenance, trace
from generators.report.wording import (
    check_texts,
    number_text,
    quantity_text,
    title_of,
    utilisation_text,
)

Json = dict[str, Any]


def working(calculation: Calculation, language: str) -> Json:
    """Fields that end in `Markup` are ours, with every text in them escaped. All else is plain text."""
    provenance = trace(calculation)
    inputs = [_value(each, provenance, language) for each in calculation.parameters]
    sections = [{"number": 1, "title": translate("Inputs", language), "entries": inputs}]
    for number, section in enumerate(calculation.sections, FIRST_SECTION):
        entries = [_entry(entry, provenance, language) for entry in section.entries]
        title = translate(section.title or "General", language)
        sections.append({"number": number, "title": title, "entries": entries})
    return {"sections": sections}


def _entry(entry: Entry, provenance: Provenance, language: str) -> Json:
    match entry:
        case Value():
            return _value(entry, provenance, language)
        case Check():
            return {
                "kind": "check",
                "id": entry.id,
                "title": title_of(entry.id, language),
                "comparison": " ".join(check_texts(entry, language)),
                "utilisation": utilisation_text(entry),
                "passed": entry.passed,
                "cure": translate(entry.cure, language),
                "actual": provenance.actuals[entry.id],
                "limit": provenance.limits[entry.id],
            }
        case Note():
            return {"kind": "note", "text": translate(entry.text, language)}
        case Table():
            columns, numeric, rows = table_texts(entry, language)
            title = translate(entry.title, language)
            return {"kind": "table", "title": title, "columns": columns, "numeric": numeric, "rows": rows}
        case Plot() | BarChart() | Diagram():
            return {
                "kind": "figure",
                "title": translate(entry.title, language),
                "svgMarkup": figure_svg(entry, language),
            }


def _value(value: Value, provenance: Provenance, language: str) -> Json:
    row: Json = {
        "kind": "value",
        "id": value.id,
        "title": title_of(value.id, language),
        "result": quantity_text(value.value, value.unit, language),
        "symbolMarkup": symbol_mathml(value.symbol) if value.symbol else "",
    }
    if value.origin is not Origin.FORMULA:
        return row | {"source": origin_text(value, language)}
    matches, angles = provenance.inputs[value.id], angle_inputs(value)
    inputs = []
    for symbol, number in value.inputs.items():
        text = f"{number_text(math.degrees(number), 6)}°" if symbol in angles else number_text(number)
        inputs.append({"symbolMarkup": symbol_mathml(symbol), "number": text})
        if match := matches.get(symbol):
            inputs[-1]["from" if match.certain else "like"] = match.id
    formula = formula_mathml(value.formula, translate("otherwise", language))
    return row | {"source": translate(value.source, language), "formulaMarkup": formula, "inputs": inputs}
