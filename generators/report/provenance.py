"""Which value of a calculation stands behind each input of a formula, and behind each side of a check.

A formula records the numbers that went in, and not where they came from. So each is matched with the latest value
before it that has the same number. A round number may match by chance, and is `certain` only if the symbols agree too.
"""

import math
from collections import defaultdict
from dataclasses import dataclass

from generators.calc.records import Calculation, Check, Value

# From the documented units of parameters to those of the code.
TO_CODE = {"N*m": (1e3, "N*mm"), "deg": (math.pi / 180, "rad"), "kg*m**2": (1e6, "kg*mm**2")}
TELLING_FIGURES = 4  # a number with this many does not turn up twice by chance
COMMONPLACE = {0.0, 0.5, 1.0, 2.0, 3.0, 4.0}
FIRST_SECTION = 3  # on the sheet, the inputs and the summary come before it


@dataclass(frozen=True)
class Match:
    id: str
    certain: bool


@dataclass(frozen=True)
class Provenance:
    """`inputs` go by the id of a value and the symbol of its input. `actuals` and `limits` go by the id of a check."""

    inputs: dict[str, dict[str, Match]]
    actuals: dict[str, str]
    limits: dict[str, str]


class _Earlier:
    """The values so far, by their numbers."""

    def __init__(self) -> None:
        self._by_number: dict[str, list[tuple[Value, str]]] = defaultdict(list)

    def add(self, value: Value, factor: float = 1.0, unit: str | None = None) -> None:
        for number in value.value if isinstance(value.value, tuple) else (value.value,):
            if isinstance(number, int | float) and not isinstance(number, bool):
                self._by_number[_key(number * factor)].append((value, value.unit if unit is None else unit))

    def for_input(self, symbol: str, number: float) -> Match | None:
        if number == 0:
            return None
        found = [value for value, _ in reversed(self._by_number.get(_key(number), ()))]
        if same_symbol := next((value for value in found if value.symbol == symbol), None):
            return Match(same_symbol.id, True)
        if found and _is_telling(number):
            return Match(found[0].id, True)
        if number not in COMMONPLACE and len({value.id for value in found}) == 1:
            return Match(found[0].id, False)
        return None

    def for_check(self, check: Check, number: float, other_than: str = "") -> str:
        """A round number counts only where one value of the check's subject, or of its quantity, has it."""
        rows = reversed(self._by_number.get(_key(number), ()))
        ids = [value.id for value, unit in rows if unit == check.unit and value.id != other_than]
        if check.id in ids:
            return check.id
        if _is_telling(number):
            return next(iter(ids), "")
        related = [id for id in ids if set(id.split(".")) & set(check.id.split("."))]
        return related[0] if len(set(related)) == 1 and number not in COMMONPLACE else ""


def trace(calculation: Calculation) -> Provenance:
    earlier = _Earlier()
    for parameter in calculation.parameters:
        earlier.add(parameter)
        if parameter.unit in TO_CODE:
            earlier.add(parameter, *TO_CODE[parameter.unit])
    found = Provenance({}, {}, {})
    for entry in (entry for section in calculation.sections for entry in section.entries):
        if isinstance(entry, Value):
            matches = {symbol: earlier.for_input(symbol, number) for symbol, number in entry.inputs.items()}
            found.inputs[entry.id] = {symbol: match for symbol, match in matches.items() if match}
            earlier.add(entry)
        elif isinstance(entry, Check):
            found.actuals[entry.id] = earlier.for_check(entry, entry.actual)
            found.limits[entry.id] = earlier.for_check(entry, entry.limit, other_than=found.actuals[entry.id])
    return found


def _key(number: float) -> str:
    return f"{number:.10g}"


def _is_telling(number: float) -> bool:
    return len(f"{abs(number):.9e}".partition("e")[0].replace(".", "").rstrip("0")) >= TELLING_FIGURES
