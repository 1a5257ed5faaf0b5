"""CSV files and workbooks as a spreadsheet reads them."""

import io
import zipfile
from xml.etree import ElementTree

from generators.report.spreadsheets import csv_bytes, workbook_bytes

HEADER = ["name", "mass"]
ROWS = [["=1+1", 54.815], ["007", 0.125], ["http://a.example", -1.25], ["<r>&</r>", 2], ["轴", 0.00004], ["", None]]


def cells_of(workbook):
    """Each cell as the file types it: text from the shared strings, or a number."""
    archive = zipfile.ZipFile(io.BytesIO(workbook))
    strings = ["".join(each.itertext()) for each in ElementTree.fromstring(archive.read("xl/sharedStrings.xml"))]
    sheet = ElementTree.fromstring(archive.read("xl/worksheets/sheet1.xml"))
    assert not sheet.findall(".//{*}f") and not sheet.findall(".//{*}hyperlink")
    return [
        [strings[int(cell[0].text)].strip() if cell.get("t") == "s" else float(cell[0].text) for cell in row]
        for row in sheet.findall(".//{*}row")
    ]


def test_no_figure_of_a_csv_file_reads_as_thousands_in_german():
    lines = csv_bytes(HEADER, ROWS).decode("utf-8-sig").splitlines()
    assert [line.rpartition(",")[2] for line in lines[1:]] == ["54.8150", "0.1250", "-1.25", "2", "0.00004", ""]
    assert lines[1].startswith("'=1+1")


def test_a_workbook_holds_real_numbers_and_text_that_stays_text():
    assert cells_of(workbook_bytes("Parts", HEADER, ROWS)) == [HEADER, *ROWS[:-1]]
