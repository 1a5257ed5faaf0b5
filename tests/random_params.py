"""Parameter sets drawn from a generator's own schema, over the whole of its stated limits."""

import math
import random
import tomllib
from collections.abc import Iterator
from typing import Any, get_args, get_origin

from generators.api import InputError, Run, size
from generators.machines import example, load_generator
from generators.params.keys import Key, alternatives, word_for
from generators.params.outline import key_fields, section_fields
from generators.params.reading import load, read_params
from generators.params.schema import Section
from generators.params.usage import keys_held

STEPS_FROM_EXAMPLE = 9


def wander(generator: str, seed: int) -> Iterator[tuple[dict[str, Any], Run | InputError]]:
    """Endless parameter sets, each with its outcome.

    Keys drawn all at once seldom pass the rules between them. So most sets differ in a key or two from the last one
    that gave a design, starting from the example; every tenth is drawn afresh, and the walk starts again.
    """
    draw, model = random.Random(f"{generator} {seed}"), load_generator(generator).params
    share = 1.0 / len(keys_held(read_params(model, load(tomllib.loads(example(generator))), {})))
    while True:
        standing = tomllib.loads(example(generator))
        for step in range(STEPS_FROM_EXAMPLE + 1):
            tables = standing if step < STEPS_FROM_EXAMPLE else _table(model, {}, draw.choice([0, 0, 0.2]), draw)
            while _without_empty(tables) == _without_empty(standing):
                tables = _table(model, standing, share, draw)
            try:
                outcome: Run | InputError = size(generator, tables)
                standing = tables
            except InputError as error:
                outcome = error
            except Exception as error:
                error.add_note(f"{generator}: {tables}")
                raise
            yield tables, outcome


def _without_empty(tables: dict[str, Any]) -> dict[str, Any]:
    return {name: table for name, table in tables.items() if table != {} and name not in ("name", "drawing")}


def _table(model: type[Section], start: dict[str, Any], share: float, draw: random.Random) -> dict[str, Any]:
    table = dict(start)
    for field in key_fields(model):
        if (field.required and field.name not in table) or draw.random() < share * (3 if field.name in table else 1):
            table[field.name] = _value(field.key, alternatives(field.annotation)[0], draw)
    for section in section_fields(model):
        all_optional = not any(field.required for field in key_fields(section.model))
        if section.required or section.name in table or all_optional or draw.random() < 2 * share:
            if section.repeated:
                entries = table.get(section.name) or [{}] * draw.randint(1, 4)
                table[section.name] = [_table(section.model, entry, share, draw) for entry in entries]
            else:
                table[section.name] = _table(section.model, table.get(section.name, {}), share, draw)
    return table


def _value(key: Key, shape: Any, draw: random.Random) -> Any:
    if get_origin(shape) is tuple:
        shapes = get_args(shape)
        shapes = shapes[:1] * draw.choice([0, 1, 2, 3, 4, 6, 20]) if shapes[-1] is ... else shapes
        return [_value(key, alternatives(each)[0], draw) for each in shapes]
    if options := key.options(shape):
        return word_for(draw.choice(options))
    if shape in (bool, str):
        return draw.choice([True, False] if shape is bool else ["x", "=1+1 {} %%c", "6205", "3x2x2"])
    if draw.random() < 0.2:
        number = draw.choice([key.low, key.high])
    elif key.low > 0:
        number = math.exp(draw.uniform(math.log(key.low), math.log(key.high)))
    else:
        number = draw.uniform(key.low, key.high) * draw.choice([1, 0.1, 0.01])
    return round(number) if shape is int else min(max(float(f"{number:.3g}"), key.low), key.high)
