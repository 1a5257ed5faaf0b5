"""Sizing one set of parameters, and owning up to each key that had no effect on it."""

import contextlib
import math
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from typing import Any

from generators.calc.records import Calculation, Entry, Origin, Value
from generators.calc.sheet import Sheet
from generators.design import Design
from generators.errors import InputError
from generators.language import Verbatim, phrase
from generators.machines import Generator
from generators.params.cures import with_usable_remedies
from generators.params.outline import is_load
from generators.params.own_data import marked_as_own, rows_used, with_own_data
from generators.params.own_rows import Catalogue
from generators.params.probing import other_values, traces
from generators.params.reading import Reading
from generators.params.resolved import in_code_units, recorded
from generators.params.schema import Params
from generators.params.usage import default_of, keys_held, watched, with_value, without
from generators.standards.catalogue import using

KEPT = "kept from the earlier package"
# A machine has more values than this, and takes too long to be sized once for each key.
MOST_VALUES_TO_PROBE = 500
MOST_PROBES = 24
STALE_SHARE = 1e-3  # by which a derived load may differ from its pinned value


@dataclass(frozen=True)
class SizedDesign:
    """`params` lack the keys that had no effect. `own_rows` are those of the user's catalogue that the design took."""

    params: Params
    design: Design
    own_rows: Catalogue


@dataclass(frozen=True)
class _Attempt:
    """`idle` gives each key that sizing did not read, or said that it does not use, with the reason if there is one."""

    params: Params
    design: Design
    idle: dict[str, str]


def size_design(machine: Generator[Any], reading: Reading[Any], thorough: bool = False) -> SizedDesign:
    """If `thorough`, keys that are read but leave no trace are tried too, where the design is small enough."""
    with using(reading.catalogue.parts):
        attempt = _attempt(machine, reading.params, reading.from_motor)
        if thorough and not reading.chosen:
            attempt = replace(attempt, idle=dict.fromkeys(_read_in_vain(machine, attempt), "") | attempt.idle)
        ignored, clean = _confirmed(machine, attempt, _suspects(machine, attempt, reading), reading.from_motor)
        stale = _stale_loads(machine, attempt, reading)
    warnings = [*(_warning(id, attempt.idle[id]) for id in ignored), *stale]
    stated = _stated(clean.params)
    idle = [*ignored, *(id for id in clean.idle if id not in stated)]
    calculation = with_usable_remedies(clean.design.calculation, machine.params, idle)
    own_rows = rows_used(reading.catalogue, clean.design)
    calculation = with_own_data(_set_aside(calculation, idle, ignored, warnings), reading.catalogue, own_rows)
    calculation = _marked_as_kept(calculation, reading.kept, clean.idle)
    return SizedDesign(without(clean.params, reading.kept), replace(clean.design, calculation=calculation), own_rows)


def _attempt(machine: Generator[Any], params: Params, from_motor: Collection[str]) -> _Attempt:
    read: set[str] = set()
    sheet = Sheet(marked_as_own(recorded(params), from_motor))
    design = machine.design(watched(params, read), sheet)
    held = keys_held(params)
    # A key that can hold only one word states a fact, whether or not it is read.
    idle = {id: "" for id, (field, _) in held.items() if id not in read and len(field.words) != 1}
    idle |= {id: why for id, why in sheet.unused_keys.items() if id in held}
    return _Attempt(params, design, idle)


def _stated(params: Params) -> dict[str, bool]:
    """The keys that hold anything but their default, and whether each is required."""
    held = keys_held(params).items()
    return {id: field.required for id, (field, value) in held if field.required or value != default_of(field)}


def _read_in_vain(machine: Generator[Any], attempt: _Attempt) -> Iterator[str]:
    """The optional keys that sizing reads, and that give the same design whatever they hold."""
    calculation = attempt.design.calculation
    probes_left = MOST_PROBES if len(calculation.values) <= MOST_VALUES_TO_PROBE else 0
    traced = traces(calculation) if probes_left else set()
    held = keys_held(attempt.params)
    for id, required in _stated(attempt.params).items():
        field, value = held[id]
        if required or id in attempt.idle or id in traced or value in traced:
            continue
        variants = [without(attempt.params, [id])]
        variants += (with_value(attempt.params, id, other) for other in other_values(field, value))
        for variant in variants:
            probes_left -= 1
            if probes_left < 0 or not _is_the_same(machine, variant, attempt.design, id):
                break
        else:
            yield id


def _is_the_same(machine: Generator[Any], params: Params, design: Design, apart_from: str) -> bool:
    try:
        return _outcome(_attempt(machine, params, ()).design, [apart_from]) == _outcome(design, [apart_from])
    except Exception:  # a value that the user never gave must not stop the run
        return False


def _suspects(machine: Generator[Any], attempt: _Attempt, reading: Reading[Any]) -> list[str]:
    """The idle keys that the user states. Those that steered the choices now pinned are not among them."""
    stated = _stated(attempt.params)
    suspects = [id for id in attempt.idle if id in stated and id not in (*reading.from_motor, *reading.kept)]
    ours = reading.chosen | reading.kept
    if suspects and ours:
        with contextlib.suppress(InputError):
            unpinned = _attempt(machine, without(attempt.params, ours), ())
            return [id for id in suspects if id in unpinned.idle and id not in ours]
    return suspects


def _stale_loads(machine: Generator[Any], attempt: _Attempt, reading: Reading[Any]) -> list[str]:
    """A warning for each load that a resolved file pins, where the inputs that it came from have been changed since."""
    loads = sorted(filter(is_load, reading.chosen))
    if not loads:
        return []
    try:
        following = _attempt(machine, without(attempt.params, loads), ()).design.calculation.values
    except InputError:
        return []
    held = keys_held(attempt.params)
    warnings: list[str] = []
    for id in (id for id in loads if id in following and id in held):
        field, pinned = held[id]
        kind = field.key.kind
        derived = in_code_units(following[id], kind)
        if kind and isinstance(pinned, float) and not math.isclose(pinned, derived, rel_tol=STALE_SHARE):
            text = "{key} is pinned at {pinned}, but the other inputs now give {derived}. Take its line out."
            shown = [Verbatim(f"{kind.documented(each):.4g} {kind.printed_unit}".strip()) for each in (pinned, derived)]
            warnings.append(phrase(text, key=Verbatim(id), pinned=shown[0], derived=shown[1]))
    return warnings


def _confirmed(
    machine: Generator[Any], attempt: _Attempt, idle: Collection[str], from_motor: Collection[str]
) -> tuple[list[str], _Attempt]:
    """Those of the idle keys that change nothing when they are left out, and the design without them."""
    stated = _stated(attempt.params)
    required = [id for id in idle if stated[id]]
    suspects = [id for id in idle if not stated[id]]
    ignored: list[str] = []
    clean = attempt
    for group in [suspects, *([id] for id in suspects)] if len(suspects) > 1 else [suspects]:
        if not set(group) <= set(ignored):
            try:
                again = _attempt(machine, without(attempt.params, {*ignored, *group}), from_motor)
            except InputError:
                continue
            if _outcome(again.design, suspects) == _outcome(attempt.design, suspects):
                ignored += group
                clean = again
    return required + ignored, clean


def _outcome(design: Design, apart_from: Collection[str]) -> object:
    calculation = design.calculation
    values = {id: value.value for id, value in calculation.values.items() if id not in apart_from}
    entries = [each for section in calculation.sections for each in section.entries if not isinstance(each, Value)]
    return values, entries, calculation.conditions, replace(design, calculation=Calculation((), ()))


def _warning(id: str, why: str) -> str:
    warning = phrase("{key} has no effect on this design, and was ignored.", key=Verbatim(id))
    return phrase("{first} {then}", first=warning, then=why) if why else warning


def _set_aside(
    calculation: Calculation, idle: Collection[str], ignored: Collection[str], warnings: Collection[str]
) -> Calculation:
    """Take idle keys off the sheet's inputs. One that only holds its default keeps its id among the values."""
    return replace(
        calculation,
        parameters=tuple(value for value in calculation.parameters if value.id not in idle),
        idle_defaults=tuple(value for value in calculation.parameters if value.id in idle and value.id not in ignored),
        input_warnings=(*calculation.input_warnings, *warnings),
    )


def _marked_as_kept(calculation: Calculation, kept: Collection[str], idle: Collection[str]) -> Calculation:
    """What a revision pinned is a choice and no input. One that this design has no use for is dropped."""
    if not kept:
        return calculation

    def marked(entry: Entry) -> Any:
        if isinstance(entry, Value) and entry.id in kept and entry.origin is Origin.GIVEN:
            return replace(entry, origin=Origin.CHOSEN, source=KEPT)
        return entry

    sections = tuple(replace(each, entries=tuple(map(marked, each.entries))) for each in calculation.sections)
    shown = {
        each.id for section in sections for each in section.entries if isinstance(each, Value) and each.source == KEPT
    }
    parameters = (
        marked(each) for each in calculation.parameters if each.id not in kept or each.id not in {*shown, *idle}
    )
    return replace(calculation, parameters=tuple(parameters), sections=sections)
