"""From the user's CSV file to rows of `[catalogue]`. A fault names the file, the row and the column."""

import functools
import re
import tomllib
from dataclasses import dataclass
from importlib import resources
from pathlib import Path
from typing import Any

from generators.errors import Fault, InputError
from generators.params.keys import folded
from generators.params.outline import KeyField, key_fields
from generators.params.quantity import plain, read_quantity
from generators.params.section import Section
from generators.params.spreadsheet import Spreadsheet, column_letters, read_spreadsheet

MOST_FAULTS = 20
EMPTY_CELLS = ("", "-", "–", "—", "/", "n/a")
# "C [kN]", "C (kN)", "C, kN", "C / kN", "C in kN" and "C kN".
TITLE_AND_UNIT = re.compile(r"(.+?) ?[(\[【](.+)[)\]】]|(.+?)(?: in |, ?| ?/ ?)(.+)|(.+)[ _](\S+)")


@dataclass(frozen=True)
class GivenRow:
    """A row and where it stands, for messages. `columns` says the same of each of its keys."""

    row: Any
    place: str
    columns: dict[str, str]

    def fault(self, name: str, problem: str, cure: str = "") -> Fault:
        return Fault(self.place + self.columns.get(name, f", column {name}"), problem, cure)


@dataclass(frozen=True)
class _Column:
    place: int
    title: str
    field: KeyField
    unit: str

    @property
    def label(self) -> str:
        return f", column {column_letters(self.place)} ({self.title})"


def read_rows(path: Path, shown: str, table: str, model: type[Section]) -> tuple[list[GivenRow], list[str]]:
    """The rows of a file of bearings, motors or materials, and the titles of the columns that we do not know.

    `shown` is the path as the user wrote it, and `table` one of bearing, motor and material.
    """
    fields = {field.name: field for field in key_fields(model)}
    try:
        sheet = read_spreadsheet(path, lambda title: _meaning(title, table, fields) is not None)
    except InputError as error:
        (fault,) = error.faults
        raise InputError(Fault(f"catalogue.{table}s", f"{shown}: {fault.problem}", fault.cure)) from None
    columns, unknown = _columns(sheet, f"catalogue.{table}s: {shown}, row {sheet.header_row}", table, fields)
    rows: list[GivenRow] = []
    faults: list[Fault] = []
    for number, cells in sheet.rows.items():
        place = f"catalogue.{table}s: {shown}, row {number}"
        typed, own_faults = _typed(sheet, columns, list(cells), place, table)
        faults += own_faults
        if typed and not own_faults:
            rows.append(GivenRow(model.model_validate(typed), place, {each.field.name: each.label for each in columns}))
    if faults:
        raise InputError(*faults[:MOST_FAULTS])
    return rows, unknown


def _columns(
    sheet: Spreadsheet, place: str, table: str, fields: dict[str, KeyField]
) -> tuple[list[_Column], list[str]]:
    columns: dict[str, _Column] = {}
    unknown = []
    for number, title in enumerate(sheet.header):
        meaning = _meaning(title, table, fields)
        if meaning is None:
            unknown += [title] if title else []
            continue
        column = _Column(number, " ".join(title.split())[:60], *meaning)
        if first := columns.get(column.field.name):
            problem = f"gives {column.field.name}, as column {column_letters(first.place)} does"
            raise InputError(Fault(place + column.label, problem, f"Name the columns {', '.join(fields)}."))
        if column.unit and column.field.key.kind:
            try:
                read_quantity(f"1 {column.unit}", column.field.key.kind)
            except ValueError as cause:
                raise InputError(Fault(place + column.label, str(cause))) from None
        columns[column.field.name] = column
    if missing := [name for name, field in fields.items() if field.required and name not in columns]:
        raise InputError(Fault(place, f"has no column {missing[0]}", "Add it."))
    return list(columns.values()), unknown


def _typed(
    sheet: Spreadsheet, columns: list[_Column], cells: list[str], place: str, table: str
) -> tuple[dict[str, Any], list[Fault]]:
    if any(cells[len(sheet.header) :]):
        cure = "Put a number with a decimal comma in quotes, or save the file from a spreadsheet."
        return {}, [Fault(f"{place}, column {column_letters(len(sheet.header))}", "has no title", cure)]
    cells += [""] * (len(sheet.header) - len(cells))
    filled = [column for column in columns if cells[column.place].casefold() not in EMPTY_CELLS]
    typed: dict[str, Any] = {}
    faults = [
        Fault(place + column.label, "is empty", "Fill it in.")
        for column in columns
        if filled and column.field.required and column not in filled
    ]
    for column in filled:
        field, cell = column.field, cells[column.place]
        if field.key.kind:
            text = sheet.number(cell)
            text = f"{text} {column.unit}".strip() if text[-1].isdecimal() else text
        else:
            text = _word(cell, table) if field.name == "kind" else cell
        try:
            field.key.read(text, field.annotation)
            typed[field.name] = text
        except ValueError as cause:
            faults.append(Fault(place + column.label, str(cause).replace(repr(text), repr(cell))))
    return typed, faults


def _meaning(title: str, table: str, fields: dict[str, KeyField]) -> tuple[KeyField, str] | None:
    """The key that a column's title names, and the unit that it gives."""
    text = plain(title[:100])
    parted = TITLE_AND_UNIT.fullmatch(text)
    readings = [(text, "")]
    if parted:
        name, unit = filter(None, parted.groups())
        readings.append((name, unit.strip()))
    for name, unit in readings:
        known = _titles(table)
        field = fields.get(known.get(name.strip()) or known.get(folded(name)) or "")
        field = field or next((each for each in fields.values() if folded(each.name) == folded(name)), None)
        # After a mere space, only a unit makes it the same column: "shaft seal" is not "shaft".
        if field and not (unit and parted and parted[6] and not _is_unit(unit, field)):
            return field, "" if unit == "-" or field.name == "hardness" else unit
    return None


def _is_unit(text: str, field: KeyField) -> bool:
    try:
        return bool(field.key.kind and read_quantity(f"1 {text}", field.key.kind))
    except ValueError:
        return False


def _word(cell: str, table: str) -> str:
    words = _vocabulary()["words"].get(table, {})
    return next((word for word, parts in words.items() if any(folded(each) in folded(cell) for each in parts)), cell)


@functools.cache
def _titles(table: str) -> dict[str, str]:
    spellings = _vocabulary()[table].items()
    return {title if title == "D" else folded(title): name for name, titles in spellings for title in titles}


@functools.cache
def _vocabulary() -> dict[str, Any]:
    return tomllib.loads((resources.files(__package__) / "columns.toml").read_text("utf-8"))
