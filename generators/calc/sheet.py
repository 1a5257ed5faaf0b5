"""The calculation sheet while it is being written.

Everything is a float in mm, N, N*mm, MPa, rad, rpm, kW, h and kg. A search tries a candidate on a sheet of its own
and throws it away, so that designing and checking are one path.
"""

import math
from collections.abc import Iterable
from typing import Any, NamedTuple, TypeVar

import numpy as np

from generators.calc.conditions import Conditions
from generators.calc.figures import Figure
from generators.calc.formula import Formula, Inputs
from generators.calc.records import Calculation, Check, CheckKind, Datum, Entry, Note, Origin, Relation, Section, Value
from generators.calc.remedies import Cure, remedies_of
from generators.errors import refusal

Kept = TypeVar("Kept", bound=Datum)


class _Step(NamedTuple):
    """A formula that ran. Most sheets are thrown away, so it becomes a `Value` only when its sheet is closed."""

    id: str
    result: float
    formula: Formula[...]
    args: tuple[Any, ...]
    kwargs: dict[str, Any]

    @property
    def inputs(self) -> dict[str, Any]:
        named = dict(zip(self.formula.arguments, self.args, strict=False), **self.kwargs)
        return {name: _plain(number) for name, number in named.items()}

    def value(self) -> Value:
        described = self.formula.unit, Origin.FORMULA, self.formula.symbol, self.formula.source
        return Value(self.id, self.result, *described, formula=self.formula.expression, inputs=self.inputs)


class Sheet:
    def __init__(self, parameters: Iterable[Value] = ()) -> None:
        self._parameters = {value.id: value for value in parameters}
        self._sections: list[tuple[str, list[Entry | _Step]]] = [("", [])]
        self._ids: set[str] = set()
        self._warnings: list[str] = []
        self._conditions: Conditions | None = None
        self.unused_keys: dict[str, str] = {}
        self.checks: list[Check] = []

    def section(self, title: str) -> None:
        self._sections.append((title, []))

    def note(self, text: str) -> None:
        self._sections[-1][1].append(Note(text))

    def warn(self, text: str) -> None:
        """Record a note that must also stand beside the verdict."""
        self.note(text)
        if text not in self._warnings:
            self._warnings.append(text)

    def unused(self, key: str, why: str = "") -> None:
        """Say that a key has no effect on this design, in case the file gives it. `why` is a whole sentence.

        A key that sizing never reads is found without this.
        """
        self.unused_keys[key] = why

    def qualify(self, conditions: Conditions) -> None:
        """Say that the checks are those of the drive after some remedies. The verdict then shows all three stages."""
        self._conditions = conditions

    def show(self, figure: Figure) -> None:
        self._sections[-1][1].append(figure)

    def derive(self, id: str, formula: Formula[Inputs], /, *args: Inputs.args, **kwargs: Inputs.kwargs) -> float:
        """Evaluate a formula, and record it with the numbers put in."""
        try:
            with np.errstate(all="ignore"):
                result = float(formula(*args, **kwargs))
        except (ArithmeticError, TypeError):  # a negative number to a fractional power is complex
            result = math.nan
        step = _Step(id, result, formula, args, kwargs)
        if not math.isfinite(result):
            numbers = ", ".join(f"{name} = {number:.6g}" for name, number in step.inputs.items())
            raise refusal(id, f"has no value for {numbers}", "Check the sizes that these come from.")
        self._record(step)
        return result

    def look_up(self, id: str, value: Kept, unit: str, source: str, symbol: str = "", verified: bool = True) -> Kept:
        """Record a table value. `verified` is false for one that was not compared with its source."""
        self._record(Value(id, _plain(value), unit, Origin.TABLE, symbol, source, verified))
        return value

    def solved(self, id: str, value: Kept, unit: str, method: str, symbol: str = "") -> Kept:
        """Record the result of a root search, a beam or a layout."""
        self._record(Value(id, _plain(value), unit, Origin.SOLVED, symbol, method))
        return value

    def choose(self, id: str, value: Kept, unit: str, reason: str = "", symbol: str = "") -> Kept:
        """Record a choice. Where `id` is a parameter's key, the user may pin it and the resolved file does."""
        pinned = self._parameters.get(id)
        origin, source = (pinned.origin, "") if pinned else (Origin.CHOSEN, reason)
        self._record(Value(id, _plain(value), unit, origin, symbol, source))
        return value

    def check(
        self,
        id: str,
        actual: float,
        relation: Relation,
        limit: float,
        unit: str,
        cure: Cure,
        kind: CheckKind,
    ) -> bool:
        """Record a check. `id` is `subject.quantity`."""
        if any(check.id == id for check in self.checks):
            raise ValueError(f"{id} is checked twice")
        subject = id.partition(".")[0]
        check = Check(id, float(actual), relation, float(limit), unit, remedies_of(cure), subject, kind)
        self.checks.append(check)
        self._sections[-1][1].append(check)
        return check.passed

    @property
    def ok(self) -> bool:
        return all(check.passed for check in self.checks)

    @property
    def utilisation(self) -> float:
        """That of the tightest check."""
        return max((check.utilisation for check in self.checks), default=0.0)

    def close(self) -> Calculation:
        sections = tuple(
            Section(title, tuple(each.value() if isinstance(each, _Step) else each for each in entries))
            for title, entries in self._sections
            if entries
        )
        return Calculation(tuple(self._parameters.values()), sections, tuple(self._warnings), self._conditions)

    def _record(self, value: Value | _Step) -> None:
        if value.id in self._ids:
            raise ValueError(f"{value.id} is on the sheet twice")
        self._ids.add(value.id)
        self._sections[-1][1].append(value)


def _plain(value: Any) -> Any:
    if isinstance(value, tuple):
        return tuple(map(_plain, value))
    return value.item() if isinstance(value, (np.generic, np.ndarray)) else value
