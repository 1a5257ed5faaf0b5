"""What a finished calculation holds."""

import math
import operator
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum
from typing import Literal

from generators.calc.conditions import Conditions
from generators.calc.figures import Figure
from generators.calc.remedies import Remedy, cure_text

Datum = float | int | bool | str | tuple["Datum", ...]
Relation = Literal["<=", ">="]


class Origin(StrEnum):
    GIVEN = "given"
    DEFAULT = "default"
    FORMULA = "formula"
    TABLE = "table"
    SOLVED = "solved"
    CHOSEN = "chosen"


@dataclass(frozen=True)
class Value:
    """`id` is `subject.quantity` in whole words, and is also the row's title on the sheet."""

    id: str
    value: Datum
    unit: str
    origin: Origin
    symbol: str = ""
    source: str = ""
    verified: bool = True
    formula: str = ""
    inputs: Mapping[str, float] = field(default_factory=dict)


class CheckKind(StrEnum):
    """What a check guards against. Searches steer by it."""

    STRENGTH = "strength"
    STIFFNESS = "stiffness"
    LIFE = "life"
    STATIC_SAFETY = "static safety"
    SPEED = "speed"
    WEAR = "wear"
    HEAT = "heat"
    SLIP = "slip"
    GEOMETRY = "geometry"
    TOLERANCE = "tolerance"
    ACCURACY = "accuracy"
    LUBRICATION = "lubrication"
    SEALING = "sealing"
    REQUIREMENT = "requirement"  # the machine does what the file asks for


@dataclass(frozen=True)
class Check:
    """`subject` is the part or joint that is checked. `remedies` say what to change when the check fails."""

    id: str
    actual: float
    relation: Relation
    limit: float
    unit: str
    remedies: tuple[Remedy, ...] = field(default=(), compare=False)
    subject: str = ""
    kind: CheckKind = CheckKind.REQUIREMENT

    @property
    def cure(self) -> str:
        return cure_text(self.remedies)

    @property
    def passed(self) -> bool:
        return (operator.le if self.relation == "<=" else operator.ge)(self.actual, self.limit)

    @property
    def shows_margin(self) -> bool:
        """False for a passing check that is tight by design: a chain whose limits fill it, or a count that is met."""
        exactly_met = self.actual == self.limit and self.kind in (CheckKind.LUBRICATION, CheckKind.SEALING)
        return not (self.passed and (self.kind is CheckKind.TOLERANCE or exactly_met))

    @property
    def utilisation(self) -> float:
        """Demand over capacity, so that 1 is the limit."""
        demand, capacity = (self.actual, self.limit) if self.relation == "<=" else (self.limit, self.actual)
        if capacity > 0:
            return max(demand / capacity, 0.0)
        return 0.0 if self.passed else math.inf


@dataclass(frozen=True)
class Note:
    text: str


Entry = Value | Check | Note | Figure


@dataclass(frozen=True)
class Section:
    title: str
    entries: tuple[Entry, ...]


@dataclass(frozen=True)
class Calculation:
    """`parameters` are in their documented units; everything in `sections` is in the units of the code.

    `warnings` and `conditions` stand beside the verdict wherever it is shown. `input_warnings` are about the parameter
    file and not the design: they stand there too, but stay off the calculation sheet. So do `idle_defaults`, the keys
    that this design has no use for and that the file left alone.
    """

    parameters: tuple[Value, ...]
    sections: tuple[Section, ...]
    warnings: tuple[str, ...] = ()
    conditions: Conditions | None = None
    input_warnings: tuple[str, ...] = ()
    idle_defaults: tuple[Value, ...] = ()

    @property
    def all_warnings(self) -> tuple[str, ...]:
        return self.warnings + self.input_warnings

    @property
    def values(self) -> dict[str, Value]:
        found = {entry.id: entry for entry in self._entries() if isinstance(entry, Value)}
        return found | {value.id: value for value in (*self.parameters, *self.idle_defaults)}

    @property
    def checks(self) -> tuple[Check, ...]:
        return tuple(entry for entry in self._entries() if isinstance(entry, Check))

    @property
    def ok(self) -> bool:
        return all(check.passed for check in self.checks)

    def with_checks(self, change: Callable[[Check], Check]) -> "Calculation":
        """A copy with each check changed, in its place."""
        sections = (
            replace(
                section, entries=tuple(change(each) if isinstance(each, Check) else each for each in section.entries)
            )
            for section in self.sections
        )
        return replace(self, sections=tuple(sections))

    def _entries(self) -> Iterator[Entry]:
        return (entry for section in self.sections for entry in section.entries)
