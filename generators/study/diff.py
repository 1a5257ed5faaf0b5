"""What differs between two packages."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from generators.calc.records import Check, Origin
from generators.errors import refusal
from generators.package.results import RESULTS, read_results
from generators.report.wording import check_texts, quantity_text, utilisation_text
from generators.standards.gear_materials import frozen

GROUPS = ("inputs", "sizes", "checks", "parts", "other")
Row = Mapping[str, Any]


@dataclass(frozen=True)
class Difference:
    """`before` and `after` are text to read, and None where a package lacks the thing.

    `group` is inputs, sizes (choices and headline values), checks, parts, or other (the steps of the calculation).
    The tightest checks come first.
    """

    group: str
    id: str
    before: str | None
    after: str | None


def diff(first: str | Path, second: str | Path) -> list[Difference]:
    """Each package is its folder or its results.json."""
    before, after = read_results(Path(first)), read_results(Path(second))
    try:
        return sorted(_differences(before, after), key=lambda each: GROUPS.index(each.group))
    except (AttributeError, KeyError, TypeError, ValueError):
        raise refusal("", f"the {RESULTS} of {first} or of {second} is damaged", "Generate it again.") from None


def _differences(before: Row, after: Row) -> Iterator[Difference]:
    for id in ("generator", "name"):
        if before.get(id) != after.get(id):
            yield Difference("inputs", id, before.get(id), after.get(id))
    headlines = {*before.get("headlines", ()), *after.get("headlines", ())}
    for id, rows in _paired(before["values"], after["values"]):
        origins = {row["origin"] for row in rows if row}
        main = "sizes" if Origin.CHOSEN in origins or id in headlines else "other"
        group = "inputs" if origins & {Origin.GIVEN, Origin.DEFAULT} else main
        yield from _if_changed(group, id, rows, _value_text)
    checks = _paired(_by_id(before["checks"]), _by_id(after["checks"]))
    for id, rows in sorted(checks, key=lambda pair: -max(row.get("utilisation", 0) for row in pair[1] if row)):
        yield from _if_changed("checks", id, rows, _check_text)
    for id, rows in _paired(_by_id(before["parts"]), _by_id(after["parts"])):
        changed = list(_if_changed("parts", id, rows, _part_text))
        digests = [results.get("files", {}).get(f"parts/{id}.step") for results in (before, after)]
        prints = [row.get("fingerprint") if row else None for row in rows]
        # A STEP file also holds the drawing number, so its digest serves only where a fingerprint is lacking.
        marks = prints if all(prints) else digests
        if not changed and all(marks) and marks[0] != marks[1]:
            changed = [Difference("parts", id, "one drawing", "another, of the same mass")]
        yield from changed
    masses = ({"value": results.get("mass_kg", 0), "unit": "kg"} for results in (before, after))
    yield from _if_changed("parts", "all parts", tuple(masses), _value_text)


def _by_id(rows: list[Row]) -> dict[str, Row]:
    return {row["id"]: row for row in rows}


def _paired(before: Row, after: Row) -> Iterator[tuple[str, tuple[Row | None, ...]]]:
    return ((id, (before.get(id), after.get(id))) for id in {**before, **after})


def _if_changed(
    group: str, id: str, rows: tuple[Row | None, ...], text: Callable[[Row, int], str]
) -> Iterator[Difference]:
    # A change of input shows however small it is; a result only where its printed figures change.
    for digits in (0, 12) if group == "inputs" else (0,):
        before, after = (text(row, digits) if row else None for row in rows)
        if before != after:
            yield Difference(group, id, before, after)
            return


def _value_text(row: Row, digits: int) -> str:
    text = quantity_text(frozen(row["value"]), row["unit"], "en", digits)
    return text if len(text) < 60 or digits else text[:57] + "…"


def _check_text(row: Row, digits: int) -> str:
    check = Check(row["id"], row["actual"], row["relation"], row["limit"], row.get("unit", ""))
    return f"{' '.join(check_texts(check, 'en'))}, {utilisation_text(check)}" + ("" if check.passed else " FAILS")


def _part_text(row: Row, digits: int) -> str:
    return (
        f"{row['quantity']} × {row.get('designation') or row.get('material', '')}, {row.get('mass_kg', math.nan):g} kg"
    )
