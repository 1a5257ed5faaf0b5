"""Variations of each generator's examples: one key changed at a time, and designs made to fail."""

import itertools
import math
import random
import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import Any, get_args, get_origin

from generators.api import InputError, Run, example, generator_names, size
from generators.calc.records import Check, Note
from generators.calc.remedies import Remedy, Way
from generators.machines import load_generator
from generators.params.cures import field_of
from generators.params.keys import alternatives, word_for
from generators.params.outline import KeyField, is_load, key_fields, tables_of
from generators.params.probing import traces
from generators.params.reading import load, read_params
from generators.params.syntax import parse_value

DESIGNS = sorted((Path(__file__).parents[1] / "designs").glob("*.toml"))
# These take about a second to size, so the tests try only a sample of their keys and choices.
SLOW = "reducer", "rotary-table", "spindle-box"
# By how much a remedy moves its key, at each try.
REMEDY_STEPS = (1.1, 1.26, 1.6, 2.5, 5)


def generator_of(file: Path) -> str:
    return max((name for name in generator_names() if f"{file.stem}-".startswith(f"{name}-")), key=len)


def sources(generator: str) -> list[Any]:
    return [tomllib.loads(example(generator)), *(file for file in DESIGNS if generator_of(file) == generator)]


def documented(run: Run, id: str, field: KeyField) -> Any:
    """What the key holds or was chosen to be, as a file would give it."""
    value, kind = run.values.get(id), field.key.kind
    if value is None or kind is None or value.unit == kind.unit:
        return value and value.value
    return _each(value.value, kind.documented)


def silent_keys(generator: str, source: Any, untraced_only: bool = False, every: int = 1) -> Iterator[str]:
    """The keys that change nothing and bring no warning, whatever they are set to.

    Every choice is pinned, which is quick. A key that only steers a choice must then warn. With `untraced_only`, a
    key whose value is seen to go into the calculation is taken on trust. Of the rest, `every` nth is tried.
    """
    pinned = tomllib.loads(size(generator, source).resolved)
    base = size(generator, pinned)
    seen, turns = set(), itertools.cycle(range(every))
    traced = traces(base.design.calculation) if untraced_only else set()
    for table in tables_of(read_params(load_generator(generator).params, load(pinned), {})):
        can_be_added = not any(field.required for field in key_fields(table.model))
        for field in key_fields(table.model) if table.section or can_be_added else ():
            id = table.prefix + field.name
            general = table.header + field.name
            if general not in seen and table.prefix != "drawing." and id != "name":
                seen.add(general)
                if id in traced or getattr(table.section, field.name, None) in traced or next(turns):
                    continue
                others = list(_other_values(field, documented(base, id, field)))
                if others and not any(_is_noticed(generator, pinned, base, id, other) for other in others):
                    others = [other for other in others if other != field.default]
                    if not any(_is_noticed(generator, pinned, base, id, other, thorough=True) for other in others[:1]):
                        yield id


def _is_noticed(generator: str, tables: dict[str, Any], base: Run, id: str, value: Any, thorough: bool = False) -> bool:
    try:
        run = size(generator, tables, {id: value}, thorough=thorough)
    except InputError:
        return True
    return any(id in warning for warning in run.warnings) or _effects(run, id) != _effects(base, id)


def _effects(run: Run, id: str) -> object:
    design = run.design
    values = {name: each.value for name, each in run.values.items() if name != id}
    notes = [each for section in design.calculation.sections for each in section.entries if isinstance(each, Note)]
    return values, run.checks, notes, design.parts, design.extras, design.contours, design.diagrams


def _other_values(field: KeyField, now: Any) -> Iterator[Any]:
    """A small change first, and then the two ends of the range, for a key may act only beyond a threshold."""
    key, shape = field.key, alternatives(field.annotation)[0]
    entry = alternatives(get_args(shape)[0])[0] if get_origin(shape) is tuple else shape
    count = 0 if entry is shape else len(now or get_args(shape))
    if options := key.options(entry):
        values = [word_for(option) for option in dict.fromkeys((*options[-2:], *options[:2]))]
    elif entry is bool:
        values = [True, False]
    elif entry in (int, float):
        near = _each(now, lambda number: _moved(field, number, 1.1, entry)) if now else None
        yield from [near] if near and near != now else []
        values = [entry(key.low), entry(key.high)]
    else:
        values = []
    for value in values:
        if (other := (value,) * count if count else value) != now:
            yield other


def failing_designs(generator: str, seed: int, tries: int = 8) -> Iterator[tuple[dict[str, Any], Run]]:
    """Examples that fail a check once one of their loads, sizes or choices has been moved."""
    draw = random.Random(f"{generator} {seed}")
    model = load_generator(generator).params
    bases = [(source, size(generator, source)) for source in sources(generator)[: tries // 4]]
    for _ in range(tries):
        source, base = draw.choice(bases)
        numeric = [
            (id, field)
            for id in base.values
            if (field := field_of(model, id)) and field.key.kind and isinstance(documented(base, id, field), float)
        ]
        if not numeric:
            return
        id, field = draw.choices(numeric, [3 if is_load(id) or field.required else 1 for id, field in numeric])[0]
        moved = _moved(field, documented(base, id, field), draw.choice([0.5, 0.7, 1.5, 2]), float)
        tables = load(source).tables
        try:
            run = size(generator, tables, {id: moved}, thorough=True)
        except InputError:
            continue
        if not run.ok:
            yield {"tables": tables, "settings": {id: moved}}, run


def follows_and_works(generator: str, case: dict[str, Any], run: Run, check: Check) -> bool | None:
    """Whether the check's first remedy makes it pass, in some measure. None where a program cannot follow it.

    Where no remedy is enough by itself, the first must at least relieve the check.
    """
    first = _least_utilisation(generator, case, run, check, check.remedies[0])
    if first is None or first <= 1:
        return None if first is None else True
    others = (_least_utilisation(generator, case, run, check, remedy) for remedy in check.remedies[1:])
    return first < check.utilisation and not any(other is not None and other <= 1 for other in others)


def _least_utilisation(generator: str, case: dict[str, Any], run: Run, check: Check, remedy: Remedy) -> float | None:
    """That of the check once the remedy is followed. It is 0 as soon as the check passes."""
    is_plain = remedy.key and (remedy.setting or not remedy.advice)
    field = field_of(load_generator(generator).params, remedy.key) if is_plain else None
    values = list(_following(remedy, field, documented(run, remedy.key, field))) if field else []
    least = math.inf if values else None
    for value in values:
        try:
            cured = size(generator, case["tables"], case["settings"] | {remedy.key: value})
        except InputError:
            continue
        left = [each.utilisation for each in cured.checks if each.id == check.id and not each.passed]
        if not left:
            return 0.0
        least = min(least, *left)
    return least


def _following(remedy: Remedy, field: KeyField, now: Any) -> Iterator[Any]:
    is_open = not field.required and field.default is None
    shape = alternatives(field.annotation)[0]
    entry = alternatives(get_args(shape)[0])[0] if get_origin(shape) is tuple else shape
    if remedy.setting:
        yield parse_value(remedy.setting)
    elif now and field.key.kind and entry in (int, float):
        powers = {Way.RAISE: (1,), Way.LOWER: (-1,), Way.CHANGE: (1, -1)}[remedy.way]
        yield from [None] if is_open and not is_load(remedy.key) else []
        for factor in (step**power for step in REMEDY_STEPS for power in powers):
            yield _each(now, lambda number, factor=factor: _moved(field, number, factor, entry))
    elif is_open and now:
        yield None
        yield from field.words
    else:
        yield from field.words


def _moved(field: KeyField, number: float, factor: float, shape: type) -> float:
    """Up for a factor over 1, also where the number is negative."""
    moved = number + abs(number) * (factor - 1)
    moved = (math.ceil if factor > 1 else math.floor)(moved) if shape is int else float(f"{moved:.3g}")
    return shape(min(max(moved, field.key.low), field.key.high))


def _each(value: Any, change: Any) -> Any:
    if isinstance(value, tuple):
        return tuple(_each(entry, change) for entry in value)
    return value if value is None or isinstance(value, str) else change(value)
