"""Which earlier choices to keep: all that still pass, and otherwise those that change the fewest parts.

Every choice is first pinned. If that fails, the choices that the failed checks blame are let go, one at a time, then by
whole sections, then more and more. Last, each one that was let go is pinned again where the design allows it,
unless that saves no part and drives another size further from what it was.
"""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from generators.calc.records import Origin, Value
from generators.errors import InputError
from generators.machines import Generator
from generators.params.cures import KEY_IN_TEXT, field_of
from generators.params.outline import KeyField, is_load
from generators.params.reading import Reading, read_with_catalogue
from generators.params.resolved import in_code_units, written
from generators.params.section import Section
from generators.params.syntax import Document, parse_value
from generators.params.usage import keys_held
from generators.revision.differences import part_changes, same_value
from generators.revision.earlier import EarlierPackage
from generators.sizing import SizedDesign, size_design

MOST_TRIALS = 60
MOST_SINGLE_KEYS = 6


@dataclass(frozen=True)
class _Trial:
    """A sizing with the `released` choices open and the others pinned. `blamed` are the keys that its faults name.

    `cost` counts the parts to remake, then the parts to buy, then the choices that differ from the earlier ones.
    `leap` is the greatest factor by which one of those choices has grown or shrunk.
    """

    released: frozenset[str]
    outcome: SizedDesign | InputError
    blamed: tuple[str, ...]
    altered: tuple[str, ...] = ()
    cost: tuple[float, ...] = (math.inf,)
    leap: float = 1.0


def size_keeping(
    machine: Generator[Any], document: Document, settings: Mapping[str, Any], earlier: EarlierPackage
) -> SizedDesign:
    return _Search(machine, document, settings, earlier).best()


class _Search:
    def __init__(
        self, machine: Generator[Any], document: Document, settings: Mapping[str, Any], earlier: EarlierPackage
    ) -> None:
        self._machine = machine
        self._model: type[Section] = machine.params
        self._document = document
        self._earlier = earlier
        reading = read_with_catalogue(machine.params, document, settings)
        held = keys_held(reading.params)
        # A resolved file pins our own choices and derived loads. They are no more binding than the package's.
        ours = [id for id in reading.chosen if id in held and self._is_as_before(id, *held[id])]
        self._settings = {**settings, **dict.fromkeys(ours)}
        self._trials: dict[frozenset[str], _Trial] = {}
        self._choices: dict[str, Any] = {}
        self._fresh = self._sized(frozenset())
        self._choices = self._earlier_choices({id for id, (_, value) in held.items() if value is not None} - set(ours))
        self._fresh = self._trials[frozenset(self._choices)] = self._rated(
            frozenset(self._choices), self._fresh.outcome
        )

    def best(self) -> SizedDesign:
        kept = self._trial(())
        found = kept if self._passes(kept) else self._pinned_again(self._released_enough(kept))
        if isinstance(found.outcome, InputError):
            raise found.outcome
        return found.outcome

    def _is_as_before(self, id: str, field: KeyField, value: Any) -> bool:
        before = self._earlier.values.get(id)
        return before is not None and same_value(in_code_units(before, field.key.kind), value)

    def _earlier_choices(self, given: set[str]) -> dict[str, Any]:
        """As a file would write them. What the user pinned last time counts, if sizing would now choose it."""
        fresh = self._fresh.outcome
        chosen_now = {} if isinstance(fresh, InputError) else fresh.design.calculation.values
        choices = {}
        for id, before in self._earlier.values.items():
            is_open_now = id in chosen_now and chosen_now[id].origin is Origin.CHOSEN
            is_choice = before.origin is Origin.CHOSEN or (before.origin is Origin.GIVEN and is_open_now)
            field = field_of(self._model, id) if is_choice and id not in given and not is_load(id) else None
            if field and not field.required and field.default is None:
                choices[id] = _as_typed(before, field)
        return {id: typed for id, typed in choices.items() if typed is not None}

    def _released_enough(self, kept: _Trial) -> _Trial:
        """A trial that passes, with few choices let go. The one with none kept is the last resort."""
        singles = [[id] for id in kept.blamed if id in self._choices][:MOST_SINGLE_KEYS]
        sections = [self._sections_of([id]) for id in kept.blamed]
        if best := self._cheapest(map(self._trial, singles + sections)):
            return best
        trial = kept
        while (more := trial.released | self._sections_of(trial.blamed)) != trial.released:
            trial = self._trial(more)
            if self._passes(trial):
                return self._cheapest([trial, self._fresh]) or trial
        others = dict.fromkeys(self._sections_of([id]) | trial.released for id in self._choices)
        return self._cheapest([*map(self._trial, others), self._fresh]) or self._fresh

    def _pinned_again(self, best: _Trial) -> _Trial:
        for by_section in (True, False):
            for id in best.altered:
                group = self._sections_of([id]) if by_section else {id}
                if id in best.altered and len(self._trials) < MOST_TRIALS:
                    best = self._cheapest([best, self._trial(best.released - group)]) or best
        # A hub that keeps its length at the price of a far larger bore is remade all the same.
        as_cheap = [each for each in self._trials.values() if self._passes(each) and each.cost[:2] == best.cost[:2]]
        best = min([best, *as_cheap], key=lambda trial: (trial.leap, trial.cost))
        # What came out as before is as good as kept.
        return self._cheapest([self._trial(best.altered), best]) or best

    def _sections_of(self, ids: Iterable[str]) -> frozenset[str]:
        sections = {id.partition(".")[0] for id in ids}
        return frozenset(id for id in self._choices if id.partition(".")[0] in sections)

    def _cheapest(self, trials: Iterable[_Trial]) -> _Trial | None:
        return min(filter(self._passes, trials), key=lambda trial: trial.cost, default=None)

    def _passes(self, trial: _Trial) -> bool:
        """It fails no check, or none worse than a design with every choice open does."""
        if isinstance(trial.outcome, InputError):
            return False
        fresh = self._fresh.outcome
        checks = () if isinstance(fresh, InputError) else fresh.design.calculation.checks
        excused = {check.id: check.utilisation for check in checks if not check.passed}
        failed = (check for check in trial.outcome.design.calculation.checks if not check.passed)
        return all(check.id in excused and check.utilisation <= excused[check.id] for check in failed)

    def _trial(self, released: Iterable[str]) -> _Trial:
        key = frozenset(released)
        if key not in self._trials:
            self._trials[key] = self._sized(key)
        return self._trials[key]

    def _sized(self, released: frozenset[str]) -> _Trial:
        pins = {id: typed for id, typed in self._choices.items() if id not in released}
        try:
            reading: Reading[Any] = read_with_catalogue(self._machine.params, self._document, self._settings | pins)
            return self._rated(released, size_design(self._machine, replace(reading, kept=frozenset(pins))))
        except InputError as refused:
            return self._rated(released, refused)

    def _rated(self, released: frozenset[str], outcome: SizedDesign | InputError) -> _Trial:
        if isinstance(outcome, InputError):
            named = (id for fault in outcome.faults for id in (fault.key, *KEY_IN_TEXT.findall(str(fault))))
            return _Trial(released, outcome, tuple(dict.fromkeys(named)))
        calculation = outcome.design.calculation
        failed = sorted((check for check in calculation.checks if not check.passed), key=lambda each: -each.utilisation)
        blamed = [*(remedy.key for check in failed for remedy in check.remedies), *(check.id for check in failed)]
        values = calculation.values
        altered = tuple(id for id in self._choices if id in released and not self._is_unaltered(id, values.get(id)))
        changes = part_changes(self._earlier, outcome.design)
        cost = (len(changes.remake), len(changes.buy), len(altered))
        leap = max((_factor(self._earlier.values[id], values.get(id)) for id in altered), default=1.0)
        return _Trial(released, outcome, tuple(dict.fromkeys(blamed)), altered, cost, leap)

    def _is_unaltered(self, id: str, now: Value | None) -> bool:
        field = field_of(self._model, id)
        return bool(now and field and self._is_as_before(id, field, in_code_units(now, field.key.kind)))


def _factor(before: Value, now: Value | None) -> float:
    """The larger of two lengths over the smaller, and 1 for any other choice."""
    if now and now.unit == "mm" and isinstance(before.value, int | float) and isinstance(now.value, int | float):
        smaller, larger = sorted((before.value, now.value))
        if smaller > 0:
            return larger / smaller
    return 1.0


def _as_typed(before: Value, field: KeyField) -> Any:
    """None for a choice that its key does not take."""
    try:
        typed = parse_value(written(in_code_units(before, field.key.kind), field.key.kind))
        field.key.read(typed, field.annotation)
    except (ValueError, TypeError):
        return None
    return typed
