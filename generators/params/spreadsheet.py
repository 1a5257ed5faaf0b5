"""A CSV file as a spreadsheet saves it, in any language: its cells, and the numbers in them."""

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from generators.errors import InputError, refusal
from generators.params.decoding import decode
from generators.params.quantity import plain

LARGEST_FILE = 1024 * 1024
MOST_ROWS = 2000
MOST_TITLE_ROWS = 30
SEPARATORS = (";", "\t", ",")
NUMBER = re.compile(r"(?P<digits>[-+]?[0-9]+(?:[.,][0-9]+)+)(?P<exponent>[eE][-+]?[0-9]+)?(?P<unit> ?[^\W\d].*|)")


@dataclass(frozen=True)
class Spreadsheet:
    """`rows` are those under the header that hold anything, by their number in the spreadsheet.

    `decimal_mark` is empty where nothing in the file tells it.
    """

    header: Sequence[str]
    header_row: int
    rows: dict[int, Sequence[str]]
    decimal_mark: str

    def number(self, cell: str) -> str:
        """The cell with its number written so that it has one reading. Other text comes back as it is."""
        found = NUMBER.fullmatch(plain(cell))
        if not found or not self.decimal_mark:
            return cell
        thousands = "." if self.decimal_mark == "," else ","
        whole, _, fraction = found["digits"].partition(self.decimal_mark)
        grouped = re.fullmatch(rf"[-+]?(?:[0-9]+|[1-9][0-9]{{0,2}}(?:[{thousands}][0-9]{{3}})+)", whole)
        if not grouped or not (fraction or "0").isdecimal():
            return cell
        return f"{whole.replace(thousands, '')}.{fraction or 0}{found['exponent'] or 'e0'} {found['unit']}".strip()


def read_spreadsheet(path: Path, known: Callable[[str], bool]) -> Spreadsheet:
    """The header is the row with the most `known` titles. A refusal names no key, since the caller knows it."""
    text = _text(path)
    # Excel takes this line for an order, and does not count it as a row.
    text = re.sub(r'\A"?sep=.+\n', "", text, flags=re.IGNORECASE)
    readings = [(separator, _records(text, separator)) for separator in SEPARATORS]
    candidates = [
        (sum(map(known, record)), -place, separator, records)
        for separator, records in readings
        for place, record in enumerate(records[:MOST_TITLE_ROWS], 1)
    ]
    titles, place, separator, records = max(candidates, key=lambda each: each[:2], default=(0, 0, "", []))
    if not titles:
        raise refusal("", "has no row of column titles that we know", "The manual's page on own parts lists them.")
    header_row = -place
    rows: dict[int, Sequence[str]] = {
        number: record
        for number, record in enumerate(records[header_row:], header_row + 1)
        if any(record) and not record[0].startswith("#")
    }
    if len(rows) > MOST_ROWS:
        raise refusal("", f"has {len(rows)} rows", f"The most is {MOST_ROWS}.")
    header = records[header_row - 1]
    cells = [cell for row in rows.values() for title, cell in zip(header, row, strict=False) if known(title)]
    return Spreadsheet(header, header_row, rows, _decimal_mark(cells, separator))


def column_letters(place: int) -> str:
    """A, B, … Z, AA, for the places from 0."""
    above, last = divmod(place, 26)
    return (column_letters(above - 1) if above else "") + chr(ord("A") + last)


def _text(path: Path) -> str:
    try:
        if not path.is_file():
            raise refusal("", "there is no such file", "A path starts from the parameter file's folder.")
        with path.open("rb") as file:
            raw = file.read(LARGEST_FILE + 1)
    except OSError as error:
        raise refusal("", f"cannot be read: {error.strerror}", "If a spreadsheet has it open, close it.") from None
    if len(raw) > LARGEST_FILE:
        raise refusal("", f"is larger than {LARGEST_FILE // 1024**2} MB", "Keep only the rows that you may use.")
    try:
        return decode(raw, LARGEST_FILE)[0]
    except InputError:
        raise refusal("", "is not a CSV file", "In the spreadsheet, choose Save As and CSV.") from None


def _records(text: str, separator: str) -> list[list[str]]:
    try:
        return [[cell.strip() for cell in record] for record in csv.reader(io.StringIO(text), delimiter=separator)]
    except csv.Error:
        return []


def _decimal_mark(cells: Sequence[str], separator: str) -> str:
    """A number such as 0,5 or 16.25 tells it. Otherwise the separator does: ; goes with a decimal comma."""
    told: Counter[str] = Counter()
    for cell in cells:
        if found := re.fullmatch(r"0([.,])[0-9]+|[0-9.,]*[0-9]([.,])(?:[0-9]{1,2}|[0-9]{4,})(?:[eE].*)?", cell):
            told[found[1] or found[2]] += 1
    if len(told) == 1:
        return next(iter(told))
    return "" if told else {";": ",", ",": "."}.get(separator, "")
