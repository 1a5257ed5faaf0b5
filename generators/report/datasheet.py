"""The data sheet as a PDF of one page. This says what goes on it; datasheet.typ says how it looks."""

from importlib import resources

from generators.calc.datasheet import Datasheet
from generators.design import Imprint
from generators.language import dialect, translate
from generators.report.charts import diagram_svg
from generators.report.markup import literal
from generators.report.pdf import pdf_bytes


def datasheet_pdf(datasheet: Datasheet, imprint: Imprint) -> bytes:
    return pdf_bytes(datasheet_source(datasheet, imprint))


def datasheet_source(datasheet: Datasheet, imprint: Imprint) -> str:
    language = dialect(imprint.language, imprint.generator)

    def said(text: str) -> str:
        return translate(text, language)

    sheet = {
        "name": imprint.name,
        "company": imprint.company,
        "issue": " ".join(filter(None, (imprint.revision, imprint.date))),
        "language": imprint.language,
        "kind": said("Data sheet"),
        "warning": "" if imprint.released else said("NOT RELEASED"),
        "heading": said(datasheet.heading),
        "features": [said(each) for each in datasheet.features],
        "outline": diagram_svg(datasheet.outline, language),
        "ratings": [
            {"title": said(group.title), "rows": [(said(name), said(figure)) for name, figure in group.rows]}
            for group in datasheet.ratings
        ],
        "notes": [said(each) for each in datasheet.notes],
    }
    look = (resources.files(__package__) / "datasheet.typ").read_text("utf-8")
    return f"#let sheet = {literal(sheet)}\n{look}"
