"""Tables for a spreadsheet: as CSV that no language misreads by a thousand, and as a workbook with real numbers."""

import csv
import datetime
import io
import math
import re
from collections.abc import Sequence

from generators.report.columns import text_width

Cell = str | float | None

# A fixed date, so that the same table gives the same bytes.
CREATED = datetime.datetime(2000, 1, 1)
WIDEST_COLUMN = 60  # characters


def csv_bytes(header: Sequence[str], rows: Sequence[Sequence[Cell]]) -> bytes:
    """With a byte-order mark, without which Excel takes UTF-8 for the local code page."""
    text = io.StringIO()
    csv.writer(text).writerows([_csv_text(cell) for cell in row] for row in (header, *rows))
    return text.getvalue().encode("utf-8-sig")


def workbook_bytes(title: str, header: Sequence[str], rows: Sequence[Sequence[Cell]]) -> bytes:
    """One sheet with a fixed header and filters. Text is never taken for a formula, a number or a link."""
    import xlsxwriter

    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        book.set_properties({"title": title, "created": CREATED})
        sheet = book.add_worksheet(title)
        heading = book.add_format({"bold": True, "bottom": 1, "num_format": "@"})
        as_text = book.add_format({"num_format": "@"})
        for number, row in enumerate((header, *rows)):
            for place, cell in enumerate(row):
                if isinstance(cell, int | float) and math.isfinite(cell):
                    sheet.write_number(number, place, cell)
                elif cell not in (None, ""):
                    sheet.write_string(number, place, _not_markup(str(cell)), as_text if number else heading)
        for place, column in enumerate(zip(header, *rows, strict=True)):
            widest = max(text_width(_csv_text(cell)) for cell in column)
            sheet.set_column(place, place, min(widest + 3, WIDEST_COLUMN))
        sheet.freeze_panes(1, 0)
        sheet.autofilter(0, 0, len(rows), len(header) - 1)
    return content.getvalue()


def _not_markup(text: str) -> str:
    """The library copies a string between these tags into the file as XML."""
    return f"{text} " if text.startswith("<r>") and text.endswith("</r>") else text


def _csv_text(cell: Cell) -> str:
    if cell is None:
        return ""
    if isinstance(cell, str):
        # A spreadsheet runs a cell that starts like a formula.
        return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) else cell
    # Where a point groups thousands, 54.815 is read as 54815. A fourth decimal rules that out.
    return re.sub(r"(\.[0-9]{3})(?![0-9])", r"\g<1>0", _written_out(cell))


def _written_out(number: float) -> str:
    return f"{number:.12f}".rstrip("0") if 1e-9 < abs(number) < 1e-4 else f"{number:.8g}"
