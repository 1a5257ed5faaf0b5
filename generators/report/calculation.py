"""The calculation sheet as a PDF. This says what goes on it; calculation.typ says how it looks."""

from collections.abc import Iterator, Mapping
from importlib import metadata, resources

from generators.calc.conditions import Finding
from generators.calc.figures import BarChart, Diagram, Plot, Table
from generators.calc.records import Calculation, Check, Entry, Note, Origin, Value
from generators.design import Design, Imprint
from generators.language import dialect, phrase, translate
from generators.report.charts import figure_svg
from generators.report.entries import UNVERIFIED, origin_text, table_texts
from generators.report.equations import in_numbers, in_symbols, symbol
from generators.report.headlines import main_results
from generators.report.markup import Code, call, literal
from generators.report.pdf import pdf_bytes
from generators.report.provenance import FIRST_SECTION, trace
from generators.report.wording import (
    NO_BREAK,
    by_utilisation,
    check_texts,
    headline_text,
    is_qualified,
    number_text,
    quantity_text,
    title_of,
    unit_sign,
    utilisation_text,
    verdict_text,
)

COLUMN = 31.0  # ems that the working has between title and result
WHOLE_WIDTH = 44.0
TIGHTEST = 5
SHORT_SHEET = 6  # sections; a longer one has its first page to itself
WORDS = {
    "calculation": "Design calculation",
    "unreleased": "NOT RELEASED",
    "passed": "passed",
    "failed": "FAILED",
    "required": "required",
    "otherwise": "otherwise",
    "contents": "Contents",
    "name": "Full name",
    "date": "Date",
    "signature": "Signature",
    "check": "Check",
    "actual": "Actual",
    "limit": "Limit",
    "utilisation": "Utilisation",
    "verdict": "Verdict",
    "quantity": "Table value",
    "value": "Value",
    "source": "Source",
    "page": "Page",
}
CONVENTIONS = (
    "Inputs in bold were given, and the rest are defaults. "
    "Numbers are put into the formulas in mm, N, N·mm, MPa, rpm, kW, h and kg, unless a step gives another unit. "
    "An angle without a degree sign is in radians, and clip(x; a; b) is x held between a and b. "
    "Results are rounded for print only."
)


class _Targets:
    """The rows that the summaries link to, each under the name of its label."""

    def __init__(self, calculation: Calculation) -> None:
        entries = [entry for section in calculation.sections for entry in section.entries]
        self._worked_out = {entry.id for entry in entries if isinstance(entry, Value)}
        self._inputs = {each.id for each in calculation.parameters}
        self._actuals = trace(calculation).actuals
        self.used: set[str] = set()

    def of_value(self, id: str) -> str | None:
        if id in self._worked_out:
            return self._used(f"value:{id}")
        return "section-1" if id in self._inputs else None

    def of_check(self, check: Check) -> str:
        """The row that works out what is checked, or else the check's own."""
        actual = self._actuals[check.id]
        return self._used(f"value:{actual}" if actual in self._worked_out else f"check:{check.id}")

    def _used(self, label: str) -> str:
        self.used.add(label)
        return label


def calculation_pdf(design: Design, imprint: Imprint) -> bytes:
    return pdf_bytes(typst_source(design, imprint))


def typst_source(design: Design, imprint: Imprint) -> str:
    language = dialect(imprint.language, imprint.generator)
    footer = f"drivesmith {metadata.version('drivesmith')}", imprint.company, imprint.revision, imprint.date
    sheet = {
        "name": imprint.name,
        "title": translate(design.title, language),
        "author": imprint.author,
        "language": imprint.language,
        "released": imprint.released,
        "qualified": is_qualified(design.calculation),
        "footer": " · ".join(filter(None, footer)),
    }
    words = {key: translate(text, language) for key, text in WORDS.items()}
    template = (resources.files(__package__) / "calculation.typ").read_text("utf-8")
    targets = _Targets(design.calculation)
    calls = [*_first_page(design, imprint, targets), *_overview(design, language, targets)]
    # The steps come last, because they label only the rows that something has linked to.
    ending = list(_to_confirm(design, language, targets))
    calls += [*_steps(design, language, targets), *ending]
    return "\n".join([f"#let sheet = {literal(sheet)}\n#let words = {literal(words)}", template, "#{", *calls, "}"])


def _first_page(design: Design, imprint: Imprint, targets: _Targets) -> Iterator[Code]:
    language, calculation = dialect(imprint.language, imprint.generator), design.calculation
    facts = [
        ("Design", imprint.name),
        ("Company", imprint.company),
        ("Drawing number", imprint.prefix),
        ("Revision", imprint.revision),
        ("Date", imprint.date),
    ]
    yield call(
        "opening",
        [(translate(name, language), text) for name, text in facts if text],
        translate(verdict_text(calculation), language),
        [_linked(check, language, targets) for check in calculation.checks if not check.passed],
        _conditions(calculation, language),
    )
    if headlines := main_results(design):
        yield call("caption", translate("Main results", language))
        rows = [
            (title_of(each.id, language), headline_text(each, language), targets.of_value(each.id))
            for each in headlines
        ]
        yield call("results", rows)
    if tightest := [check for check in by_utilisation(calculation.checks) if check.passed and check.shows_margin][
        :TIGHTEST
    ]:
        yield call("caption", translate("Tightest checks", language))
        yield call("summary", [("", "", [_linked(check, language, targets) for check in tightest])])
    roles = ("Calculated", imprint.author), ("Checked", ""), ("Approved", "")
    yield call("signatures", [(translate(role, language), name) for role, name in roles])
    yield call("contents")


def _conditions(calculation: Calculation, language: str) -> list[tuple[str, list[tuple[str, str]]]]:
    """What stands beside the verdict, as headings over pairs of subject and text."""
    stages = list(calculation.conditions.stages) if calculation.conditions else []
    if calculation.warnings:
        stages.append(("Warnings", tuple(Finding("", warning) for warning in calculation.warnings)))
    colon = translate(": ", language)
    return [
        (
            translate(heading, language),
            [
                (each.subject and translate(each.subject, language) + colon, translate(each.text, language))
                for each in findings
            ],
        )
        for heading, findings in stages
    ]


def _overview(design: Design, language: str, targets: _Targets) -> Iterator[Code]:
    calculation = design.calculation
    if len(calculation.sections) > SHORT_SHEET:
        yield call("leave-first-page")
    yield call("section", 1, translate("Inputs", language))
    # In English the title is the key.
    rows = [
        (
            title_of(each.id, language),
            each.id * (language != "en"),
            _results(each, language)[0],
            each.origin is Origin.GIVEN,
        )
        for each in calculation.parameters
    ]
    yield call("inputs", rows)
    yield call("note", translate(CONVENTIONS, language))
    if unverified := sum(not value.verified for value in calculation.values.values()):
        warning = phrase(
            "{mark} marks a table value that was not compared with the printed source ({count} on this sheet). "
            "The last section lists them. Confirm them before you sign.",
            mark=UNVERIFIED,
            count=unverified,
        )
        yield call("note", translate(warning, language))
    yield call("section", 2, translate("Summary of checks", language))
    checks = [
        (str(number), translate(section.title or "General", language), own)
        for number, section in enumerate(calculation.sections, FIRST_SECTION)
        if (own := [_linked(entry, language, targets) for entry in section.entries if isinstance(entry, Check)])
    ]
    yield call("summary", checks) if checks else call("note", translate(verdict_text(calculation), language))


def _steps(design: Design, language: str, targets: _Targets) -> Iterator[Code]:
    sections = design.calculation.sections
    values = (entry for section in sections for entry in section.entries if isinstance(entry, Value))
    units = {each.value: each.unit for each in values if isinstance(each.value, float)}
    for number, section in enumerate(sections, FIRST_SECTION):
        yield call("section", number, translate(section.title or "General", language))
        for entry in section.entries:
            row = _entry(entry, units, language)
            if isinstance(entry, Value | Check):
                label = f"{'value' if isinstance(entry, Value) else 'check'}:{entry.id}"
                row = call("target", label, row) if label in targets.used else row
            yield row


def _to_confirm(design: Design, language: str, targets: _Targets) -> Iterator[Code]:
    rows = [
        (
            targets.of_value(entry.id),
            title_of(entry.id, language),
            _results(entry, language)[0],
            translate(entry.source, language),
        )
        for section in design.calculation.sections
        for entry in section.entries
        if isinstance(entry, Value) and not entry.verified
    ]
    if rows:
        yield call("heading", translate("Table values to confirm", language))
        yield call("confirmations", rows)


def _entry(entry: Entry, units: Mapping[float, str], language: str) -> Code:
    match entry:
        case Value(origin=Origin.FORMULA):
            return _derived(entry, units, language)
        case Value():
            return _stated(entry, language)
        case Check():
            return call("checked", _check(entry, language))
        case Note():
            return call("note", translate(entry.text, language))
        case Table():
            return call("tabled", translate(entry.title, language), *table_texts(entry, language))
        case Plot() | BarChart() | Diagram():
            return call("drawn", translate(entry.title, language), figure_svg(entry, language))


def _derived(value: Value, units: Mapping[float, str], language: str) -> Code:
    name, symbols, numbers = symbol(value.symbol), in_symbols(value), in_numbers(value, units)
    start = name.source if value.symbol else ""
    wide = name.width + max(symbols.width, numbers.width) + 1.5 > COLUMN
    if name.width + symbols.width + numbers.width + 3 < (WHOLE_WIDTH if wide else COLUMN):
        lines = [f"{start} = {symbols.source} = {numbers.source}"]
    else:
        lines = [f"{start} = {symbols.source}", f"#hide(${start}$) = {numbers.source}"]
    running = symbols.runs_on or numbers.runs_on
    return call(
        "derived-running" if running else "derived-wide" if wide else "derived",
        title_of(value.id, language),
        translate(value.source, language),
        [Code(f"$display({line})$" if running else f"math.equation(block: true, ${line}$)") for line in lines],
        _results(value, language),
    )


def _stated(value: Value, language: str) -> Code:
    results = _results(value, language)
    if not value.verified:
        results[0] += NO_BREAK + UNVERIFIED
    sign = Code(f"${symbol(value.symbol).source}$") if value.symbol else ""
    return call("stated", title_of(value.id, language), sign, origin_text(value, language), results)


def _results(value: Value, language: str) -> list[str]:
    """A torque or an inertia is also given in the unit in which later formulas take it."""
    results = [quantity_text(value.value, value.unit, language)]
    if value.unit in ("N*mm", "kg*mm**2") and isinstance(value.value, int | float):
        results.append(f"{number_text(value.value)}{NO_BREAK}{unit_sign(value.unit)}")
    return results


def _linked(check: Check, language: str, targets: _Targets) -> dict[str, object]:
    return _check(check, language) | {"target": targets.of_check(check)}


def _check(check: Check, language: str) -> dict[str, object]:
    actual, relation, limit = check_texts(check, language)
    return {
        "title": title_of(check.id, language),
        "actual": actual,
        "relation": relation,
        "limit": limit,
        "passed": check.passed,
        "share": min(check.utilisation, 1.0),
        "utilisation": utilisation_text(check),
        "cure": translate(check.cure, language),
    }
