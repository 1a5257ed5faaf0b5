"""The parts list, as bom.csv and bom.xlsx."""

from dataclasses import dataclass

from generators.design import Design
from generators.language import translate
from generators.parts.mass import estimate_mass
from generators.report.spreadsheets import Cell, csv_bytes, workbook_bytes

COLUMNS = (
    "Item",
    "Part",
    "Name",
    "Made or bought",
    "Quantity",
    "Designation",
    "Material",
    "Treatment",
    "Mass each, kg",
    "Mass in all, kg",
)


@dataclass(frozen=True)
class Item:
    """One line, in the language of the sheets. `mass` is that of one piece."""

    number: int
    id: str
    title: str
    made: bool
    quantity: int
    designation: str
    material: str
    treatment: str
    mass: float


def parts_list(design: Design, language: str) -> list[Item]:
    chinese, parts = language == "zh", {part.id: part for part in design.parts}
    numbered = (parts[id] for id in dict.fromkeys((*design.balloons, *parts)))
    return [
        Item(
            number,
            part.id,
            translate(part.title, language),
            part.made,
            design.quantity(part),
            translate((chinese and part.gb_designation) or part.designation, language),
            translate((chinese and part.material.gb) or part.material.name, language),
            translate(part.treatment, language),
            estimate_mass(part),
        )
        for number, part in enumerate(numbered, 1)
    ]


def bom_csv(design: Design, language: str) -> bytes:
    return csv_bytes(*_table(design, language))


def bom_workbook(design: Design, language: str) -> bytes:
    return workbook_bytes(translate("Parts list", language), *_table(design, language))


def _table(design: Design, language: str) -> tuple[list[str], list[list[Cell]]]:
    rows: list[list[Cell]] = []
    for item in parts_list(design, language):
        kind = translate("made" if item.made else "bought", language)
        details = (item.designation, item.material, item.treatment)
        masses = (round(mass, 3 if mass >= 0.1 else 5) for mass in (item.mass, item.mass * item.quantity))
        rows.append([item.number, item.id, item.title, kind, item.quantity, *details, *masses])
    return [translate(column, language) for column in COLUMNS], rows
