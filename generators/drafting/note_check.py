"""Reads the notes of a part's sheet, in English, for instructions that disagree or cannot be followed."""

import re
from collections.abc import Sequence

from generators.drafting.ledger import DatumReference, Flaw
from generators.language import Verbatim
from generators.standards.materials import Family, Material

_GENERAL = re.compile("unmarked|not dimensioned|undimensioned|unless", re.IGNORECASE)
# What may be laid down only once for a whole sheet, and how its value is written.
_GENERAL_RULES = {
    "radii": re.compile(r"\bR\d[\d.]*(?: to R\d[\d.]*)?"),
    "chamfers": re.compile(r"\d[\d.]*×45°"),
}
_HARDENING = re.compile(r"(?<!not )\b(?:harden|carburiz|nitrid)|\bbe hard\b", re.IGNORECASE)
_HARDNESS = re.compile(r"\d ?(?:HRC|HV|HB)")
_STOCK = re.compile(r"\b(?:cut|made?|make) (?:it |them )?from ([^;,]*)", re.IGNORECASE)
_STUFFS = {
    "steel": [family for family in Family if family.endswith("steel")],
    "brass": [Family.COPPER_ALLOY],
    "bronze": [Family.COPPER_ALLOY],
    "aluminium": [Family.ALUMINIUM],
    "rubber": [Family.POLYMER],
    "fibre": [Family.POLYMER],
    "paper": [Family.POLYMER],
}
_RUBBER_MODULUS = 100.0  # MPa
_DATUM = re.compile(r"\b(?:to|on|from|with|about|and|datum|face|bore|axis) ([A-H](?:-[A-H])?)(?![\w'-])")


def datums_named(notes: Sequence[str]) -> list[DatumReference]:
    names = (name for note in notes for name in _DATUM.findall(note))
    return [DatumReference(letter, in_words=True) for name in names for letter in name.split("-")]


def note_flaws(notes: Sequence[str], material: Material) -> list[Flaw]:
    flaws: list[str] = []
    clauses = [clause for note in notes for clause in re.split(r"[;,] |\. ", note)]
    general = [clause for clause in clauses if _GENERAL.search(clause)]
    for what, pattern in _GENERAL_RULES.items():
        values = sorted({value.rstrip(".") for clause in general for value in pattern.findall(clause)})
        if len(values) > 1:
            flaws.append(f"the notes give unmarked {what} as {' and as '.join(values)}")
    if any(map(_HARDENING.search, notes)) and not any(map(_HARDNESS.search, notes)):
        flaws.append(Verbatim("the notes ask for hardening but give no hardness"))
    for stock in (found for note in notes for found in _STOCK.findall(note)):
        named = [stuff for stuff in _STUFFS if stuff in stock]
        if named and not any(_is_of(material, stuff) for stuff in named):
            flaws.append(f"a note says {named[0]}, and the title block {material.name}")
    return list(map(Flaw, flaws))


def _is_of(material: Material, stuff: str) -> bool:
    if stuff in material.name.lower():
        return True
    is_rubber = material.elastic_modulus < _RUBBER_MODULUS
    return material.family in _STUFFS[stuff] and is_rubber == (stuff == "rubber")
