"""An earlier package, as far as a revision needs it. Its results.json is enough."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from generators.calc.records import Origin, Value
from generators.design import FIRST_REVISION, Imprint, Revision
from generators.errors import refusal
from generators.language import Verbatim
from generators.package.fingerprint import Fingerprint
from generators.package.results import TITLE_BLOCK, read_results


@dataclass(frozen=True, kw_only=True)
class EarlierPart:
    """`fingerprint` is None where the package was written without one. `imprint` is that of its drawing."""

    id: str
    title: str
    made: bool
    quantity: int
    designation: str
    material: str
    mass: float
    number: int
    fingerprint: Fingerprint | None
    imprint: Imprint


@dataclass(frozen=True, kw_only=True)
class EarlierPackage:
    """`last_number` is the highest drawing number that it or any revision before it has used."""

    imprint: Imprint
    values: Mapping[str, Value]
    parts: Mapping[str, EarlierPart]
    last_number: int


def read_earlier(package: Path, generator: str) -> EarlierPackage:
    results = read_results(package)
    if results.get("generator") != generator:
        problem = f"is a package of {json.dumps(results.get('generator'))[:40]}, not of {generator}"
        raise refusal(str(package), problem, "Name an earlier package of this design with --from.")
    try:
        imprint = _imprint(Imprint(_text(results["name"]), generator), results.get("drawing", {}))
        parts = [_part(row, place, imprint) for place, row in enumerate(results["parts"], 1)]
        values = {
            id: Value(id, _frozen(row["value"]), _text(row["unit"]), Origin(row["origin"]))
            for id, row in results["values"].items()
        }
        numbers = [int(results.get("revision", {}).get("last_number", 0)), *(part.number for part in parts)]
    except (AttributeError, KeyError, TypeError, ValueError, OverflowError, RecursionError):
        raise refusal(str(package), "its results.json is damaged", "Generate it again.") from None
    by_id = {part.id: part for part in parts}
    return EarlierPackage(imprint=imprint, values=values, parts=by_id, last_number=max(numbers))


def _part(row: Mapping[str, Any], place: int, package: Imprint) -> EarlierPart:
    return EarlierPart(
        id=_text(row["id"]),
        title=str(_text(row["title"])),
        made=row["kind"] == "made",
        quantity=int(row["quantity"]),
        designation=_text(row.get("designation", "")),
        material=_text(row["material"]),
        mass=float(row["mass_kg"]),
        number=int(row.get("number", place)),
        fingerprint=Fingerprint(*row["fingerprint"].split("-")) if "fingerprint" in row else None,
        imprint=_imprint(package, row["title_block"]) if "title_block" in row else package,
    )


def _imprint(package: Imprint, block: Mapping[str, Any]) -> Imprint:
    texts: dict[str, Any] = {name: _text(block.get(name, getattr(package, name))) for name in TITLE_BLOCK}
    texts["revision"] = texts["revision"] or FIRST_REVISION
    lines = block.get("changes", ())
    changes = tuple(Revision(_text(each["letter"]), _text(each["date"]), _text(each["change"])) for each in lines)
    return Imprint(generator=package.generator, changes=changes, **texts)


def _text(found: object) -> Verbatim:
    """The file may have come from anyone, and its text goes onto our sheets."""
    if not isinstance(found, str):
        raise TypeError(found)
    return Verbatim("".join(each for each in found[:400] if each.isprintable() or each in "\u00a0\u202f"))


def _frozen(value: Any) -> Any:
    if isinstance(value, list):
        return tuple(map(_frozen, value))
    return value if isinstance(value, int | float) else _text(value)
