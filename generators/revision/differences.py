"""What a design changes against an earlier package: its parts, its inputs and its choices."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from generators.calc.records import Origin, Value
from generators.design import Design
from generators.language import Verbatim, phrase
from generators.package.fingerprint import fingerprint
from generators.params.cures import field_of
from generators.params.keys import word_for
from generators.params.resolved import in_code_units
from generators.params.schema import Params
from generators.parts.part import Part
from generators.report.wording import quantity_text
from generators.revision.earlier import EarlierPackage, EarlierPart

NEW_PART = "New part"


@dataclass(frozen=True)
class PartChanges:
    """`remake` says what is new about each made part, by id. `buy` and `spare` count pieces, by id."""

    remake: dict[str, str]
    buy: dict[str, int]
    spare: dict[str, int]


@dataclass(frozen=True)
class KeyChange:
    """`before` and `after` are text to read. `given` tells an input from a choice or a derived load."""

    id: str
    before: str
    after: str
    given: bool


def part_changes(earlier: EarlierPackage, design: Design) -> PartChanges:
    """A bought part is known by its designation, for its id may also tell how it is installed."""
    remake = {}
    buy = {}
    spare = {id: part.quantity for id, part in earlier.parts.items()}
    for part in design.parts:
        needed = design.quantity(part)
        if part.made:
            spare.pop(part.id, None)
            if change := _change_of(part, needed, earlier.parts.get(part.id)):
                remake[part.id] = change
            continue
        for before in earlier.parts.values():
            if before.id in spare and (before.title, before.designation) == (part.title, part.designation):
                taken = min(spare[before.id], needed)
                spare[before.id] -= taken
                needed -= taken
        if needed:
            buy[part.id] = needed
    return PartChanges(remake, buy, {id: count for id, count in spare.items() if count})


def _change_of(part: Part, quantity: int, before: EarlierPart | None) -> str:
    """Empty for a part whose drawing says what it said."""
    if before is None or not before.made:
        return NEW_PART
    now = fingerprint(part)
    if before.fingerprint is None:
        return "Redrawn; compare it with the earlier drawing"
    if before.material != part.material.name:
        return phrase("Material was {material}", material=before.material)
    if now.shape != before.fingerprint.shape:
        return "Sizes changed"
    if now.wording != before.fingerprint.wording:
        return "Notes or limits changed"
    return phrase("Quantity was {count}", count=before.quantity) if quantity != before.quantity else ""


def key_changes(earlier: EarlierPackage, design: Design, model: type[Params]) -> Iterator[KeyChange]:
    values = design.calculation.values
    stated = (Origin.GIVEN, Origin.DEFAULT, Origin.CHOSEN, Origin.TABLE)
    for id in {**earlier.values, **values}:
        both = [each for each in (earlier.values.get(id), values.get(id)) if each and each.origin in stated]
        field = field_of(model, id) if both else None
        if field is None or (all(each.origin in (Origin.DEFAULT, Origin.TABLE) for each in both) and len(both) == 1):
            continue
        if len(both) == 1 or not same_value(*(in_code_units(each, field.key.kind) for each in both)):
            given = both[-1].origin in (Origin.GIVEN, Origin.DEFAULT)
            yield KeyChange(id, _shown(earlier.values.get(id)), _shown(values.get(id)), given)


def same_value(first: Any, second: Any) -> bool:
    if isinstance(first, tuple) and isinstance(second, tuple):
        return len(first) == len(second) and all(map(same_value, first, second))
    if isinstance(first, int | float) and isinstance(second, int | float):
        return math.isclose(first, second, rel_tol=1e-9, abs_tol=1e-12)
    return bool(word_for(first) == word_for(second))


def _shown(value: Value | None) -> str:
    return Verbatim(quantity_text(value.value, value.unit, "en") if value else "–")
