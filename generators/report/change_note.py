"""The change note of a revision, as plain text."""

from collections.abc import Iterator

from generators.design import Design, Imprint, Reissue
from generators.language import Verbatim, dialect, phrase, translate
from generators.report.columns import aligned
from generators.report.wording import quantity_text, verdict_text


def change_note(design: Design, reissue: Reissue, imprint: Imprint) -> bytes:
    """With a byte-order mark, for Notepad."""
    language = dialect(imprint.language, imprint.generator)
    names = {"name": Verbatim(imprint.name), "letter": Verbatim(imprint.revision), "earlier": reissue.earlier}
    title = phrase("Change note: {name}, revision {letter}, from {earlier}", **names)
    opening = [
        translate(title, language),
        *filter(None, [imprint.date]),
        translate(verdict_text(design.calculation), language),
    ]
    return "\n".join([*opening, *note_lines(reissue, language), ""]).encode("utf-8-sig")


def note_lines(reissue: Reissue, language: str) -> Iterator[str]:
    for table in reissue.note:
        rows = [[quantity_text(cell, "", language) for cell in row] for row in (table.columns, *table.rows)]
        yield from ("", translate(table.title, language), *aligned(rows))
    unchanged = len(reissue.imprints) - len(reissue.remake)
    yield from ("", translate(phrase("Made parts that stay as they are: {count}", count=unchanged), language))
