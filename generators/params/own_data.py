"""Which of the user's own rows a design took, and how the calculation sheet marks them as the user's."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from generators.calc.figures import Table
from generators.calc.records import Calculation, Datum, Entry, Note, Origin, Section, Value
from generators.design import Design
from generators.language import Phrase, Verbatim, phrase, subject
from generators.params.catalogue import TABLES, ReadCatalogue
from generators.params.keys import word_for
from generators.params.outline import key_fields
from generators.params.own_rows import NO_CATALOGUE, Catalogue
from generators.parts.bought.shapes import part_id
from generators.standards.bearings import Bearing
from generators.standards.catalogue import OWN_SOURCE

TITLES = {"bearing": "Bearing {name}", "motor": "Motor {name}", "material": "Material {name}"}
# An estimate of one of these changes the life that the sheet gives.
RATING_FIELDS = ("e", "y", "y0", "load_centre")


def marked_as_own(values: Iterable[Value], ids: Collection[str]) -> Iterator[Value]:
    """The parameters, with those that came from the user's files marked so."""
    for value in values:
        yield replace(value, origin=Origin.TABLE, source=OWN_SOURCE) if value.id in ids else value


def rows_used(catalogue: ReadCatalogue, design: Design) -> Catalogue:
    """The rows that the calculation names, or that a part is or is made of."""
    if catalogue.rows == NO_CATALOGUE:
        return catalogue.rows
    named = {text for value in design.calculation.values.values() for text in _texts((value.value, value.source))}
    named |= {part.material.name for part in design.parts}
    part_ids = {part.id for part in design.parts}
    for number in catalogue.parts.bearings:
        # A needle bearing that runs on the shaft itself has an R before its number.
        if any(name in named or part_id("bearing", name) in part_ids for name in (number, f"R{number}")):
            named.add(number)
    used = {
        table: tuple(row for row in getattr(catalogue.rows, table) if getattr(row, naming) in named)
        for table, (_, naming) in TABLES.items()
    }
    return NO_CATALOGUE.model_copy(update=used)


def with_own_data(calculation: Calculation, catalogue: ReadCatalogue, used: Catalogue) -> Calculation:
    """The calculation with a last section that lists the rows used, and a warning where we had to guess."""
    entries: list[Entry] = []
    warnings = []
    for table, (model, naming) in TABLES.items():
        for row in getattr(used, table):
            name = Verbatim(getattr(row, naming))
            figures: list[tuple[str | float, ...]] = []
            for field in key_fields(model):
                held, kind = getattr(row, field.name), field.key.kind
                if held is not None and field.name != naming:
                    shown = kind.documented(held) if kind else word_for(held) if field.words else Verbatim(held)
                    figures.append((subject(field.name), shown, Verbatim(kind.printed_unit if kind else ""), "given"))
            if table == "bearing":
                bearing, estimates = catalogue.parts.bearings[name], catalogue.parts.estimates[name]
                figures += _estimated(bearing, estimates)
                if guessed := [each for each in estimates if each in RATING_FIELDS]:
                    text = "Bearing {name}: {keys} are estimated. Its life depends on them: give the maker's figures."
                    warnings.append(phrase(text, name=name, keys=Verbatim(", ".join(guessed))))
            entries.append(
                Table(phrase(TITLES[table], name=name), ("Property", "Value", "Unit", "Origin"), tuple(figures))
            )
    if entries:
        note = Note("These figures come from the user's own catalogue. They were not compared with any source.")
        calculation = replace(calculation, sections=(*calculation.sections, Section("Own parts", (note, *entries))))
    return replace(
        calculation,
        warnings=(*calculation.warnings, *warnings),
        input_warnings=calculation.input_warnings + catalogue.warnings,
    )


def _estimated(bearing: Bearing, names: Collection[str]) -> Iterator[tuple[str | float, ...]]:
    for field in key_fields(TABLES["bearing"][0]):
        if field.name in names and field.key.kind:
            yield subject(field.name), getattr(bearing, field.name), Verbatim(field.key.kind.printed_unit), "estimated"


def _texts(datum: Datum) -> Iterator[str]:
    if isinstance(datum, tuple):
        yield from (text for each in datum for text in _texts(each))
    elif isinstance(datum, Phrase):
        yield from _texts(tuple(datum.fields.values()))
    elif isinstance(datum, str):
        yield from (datum, datum.partition(", ")[0])
