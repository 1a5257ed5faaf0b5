"""The entries of a calculation in words, as both the sheet and the page give them."""

from generators.calc.figures import Table
from generators.calc.records import Origin, Value
from generators.language import translate
from generators.report.wording import column_texts

UNVERIFIED = "†"
ORIGINS = {
    Origin.GIVEN: "given",
    Origin.DEFAULT: "default",
    Origin.FORMULA: "formula",
    Origin.TABLE: "table",
    Origin.SOLVED: "solved",
    Origin.CHOSEN: "chosen",
}


def origin_text(value: Value, language: str) -> str:
    """Where a value came from that no formula gave."""
    origin, source = translate(ORIGINS[value.origin], language), translate(value.source, language)
    text = f"{origin}: {source}" if source else origin
    return text if value.verified else f"{text} ({UNVERIFIED} {translate('not verified', language)})"


def table_texts(table: Table, language: str) -> tuple[list[str], list[bool], list[tuple[str, ...]]]:
    """The names of the columns, whether each holds numbers, and the rows."""
    numeric = [any(not isinstance(row[index], str) for row in table.rows) for index in range(len(table.columns))]
    rows = list(zip(*(column_texts(column, language) for column in zip(*table.rows, strict=True)), strict=True))
    return [translate(name, language) for name in table.columns], numeric, rows
