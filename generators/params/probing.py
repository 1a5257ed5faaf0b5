"""Which keys leave no trace in a calculation, and other values by which to try whether they act."""

from collections.abc import Iterator
from typing import Any, get_args, get_origin

from generators.calc.records import Calculation, Check, Value
from generators.params.keys import alternatives
from generators.params.outline import KeyField

MOST_WORDS = 4
# These turn up in any calculation, so finding one proves nothing.
COMMON_NUMBERS = {0, 0.5, 1, 2, 3}


def traces(calculation: Calculation) -> set[Any]:
    """The ids that the calculation records, and the numbers that go into its formulas and checks."""
    found: set[Any] = set()
    for entry in (entry for section in calculation.sections for entry in section.entries):
        if isinstance(entry, Value):
            found |= {entry.id, *entry.inputs.values()}
        elif isinstance(entry, Check):
            found |= {entry.actual, entry.limit}
    return found - COMMON_NUMBERS


def other_values(field: KeyField, now: Any) -> Iterator[Any]:
    """In the units of the code: both ends of a range, for a key may act only beyond a threshold, or other words."""
    key = field.key
    shape = alternatives(field.annotation)[0]
    entry = alternatives(get_args(shape)[0])[0] if get_origin(shape) is tuple else shape
    values: tuple[Any, ...] = key.options(entry) or ((True, False) if entry is bool else ())
    if len(values) > MOST_WORDS:
        values = (*values[: MOST_WORDS // 2], *values[-MOST_WORDS // 2 :])
    elif not values and key.kind and entry in (int, float):
        values = (entry(key.low * key.kind.scale), entry(key.high * key.kind.scale))
    for value in values:
        other = value if entry is shape else (value,) * len(now or get_args(shape))
        if other != now:
            yield other
