"""Trying the remedies of a failed design, so that the first one offered is known to work."""

import itertools
import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

from generators.calc.records import Calculation, Check, Value
from generators.calc.remedies import Remedy, Way
from generators.errors import InputError
from generators.language import Verbatim, phrase
from generators.params.cures import field_of, pinned_sizes
from generators.params.keys import OPEN, alternatives
from generators.params.kinds import MODULE, WORM_MODULE
from generators.params.outline import KeyField
from generators.params.resolved import in_code_units
from generators.params.section import Section
from generators.params.syntax import parse_value
from generators.report.wording import by_utilisation
from generators.standards.gear_tables import MODULES
from generators.standards.worm_tables import WORM_SIZES

# Each try is a whole sizing. A machine, whose calculation has many values, gets fewer than a pair of gears.
VALUES_IN_ALL_TRIES = 2000
FEWEST_TRIES, MOST_TRIES = 3, 12
# A stress falls with the cube of some sizes, in proportion to others, and with the square root of the rest.
EXPONENTS = (1 / 3, 1, 2)
ALLOWANCE = 1.02
GREATEST_STEP = 4.0


def with_proven_remedy(
    calculation: Calculation, model: type[Section], size_with: Callable[[dict[str, Any]], Calculation]
) -> Calculation:
    """The calculation, with a setting that was tried put first among the remedies of each check that it cures.

    `size_with` sizes the design again with one key replaced. A setting counts if it cures the worst check and fails
    no other that passed.
    """
    if calculation.ok:
        return calculation
    worst = by_utilisation(calculation.checks)[0]
    failed = {check.id for check in calculation.checks if not check.passed}
    tries = min(max(VALUES_IN_ALL_TRIES // max(len(calculation.values), 1), FEWEST_TRIES), MOST_TRIES)
    for remedy in itertools.islice(_settings(worst, model, calculation), tries):
        try:
            checks = size_with({remedy.key: parse_value(remedy.setting)}).checks
        except InputError:
            continue
        left = {check.id for check in checks if not check.passed}
        if left <= failed - {worst.id}:
            return _put_first(calculation, _worded(remedy, model, all_pass=not left), failed - left)
    return calculation


def _settings(check: Check, model: type[Section], calculation: Calculation) -> Iterator[Remedy]:
    """Each remedy with values to try: first the pinned sizes left open, then the keys in the order of the check."""
    keyed = [(remedy, field) for remedy in check.remedies if remedy.key and (field := field_of(model, remedy.key))]
    values = calculation.values
    pinned = pinned_sizes(calculation, model)
    yield from (Remedy(remedy.key, setting=f'"{OPEN}"') for remedy, _ in keyed if remedy.key in pinned)
    for remedy, field in keyed:
        if remedy.setting:
            yield remedy
        elif remedy.way is not Way.CHANGE and remedy.key in values:
            for number in dict.fromkeys(_moved(field, values[remedy.key], remedy.way, check.utilisation)):
                yield Remedy(remedy.key, remedy.way, f"{number:.10g}")


def _moved(field: KeyField, value: Value, way: Way, utilisation: float) -> Iterator[float]:
    kind = field.key.kind
    held = in_code_units(value, kind)
    if kind is None or not isinstance(held, int | float) or held <= 0:
        return
    now = kind.documented(held)
    for exponent in EXPONENTS:
        step = min(ALLOWANCE * max(utilisation, 1) ** exponent, GREATEST_STEP)
        number = _rounded_on(field, now * step if way is Way.RAISE else now / step, way)
        number = min(max(number, field.key.low), field.key.high)
        if not math.isclose(number, now):
            yield number


def _rounded_on(field: KeyField, number: float, way: Way) -> float:
    """Onward to a standard module, a whole number, or two figures."""
    series = {MODULE: sorted(MODULES), WORM_MODULE: sorted({size.module for size in WORM_SIZES})}
    if field.key.kind and (modules := series.get(field.key.kind)):
        beyond = [each for each in modules if (each >= number if way is Way.RAISE else each <= number)]
        return min(beyond, key=lambda each: abs(each - number), default=number)
    unit = 1 if int in alternatives(field.annotation) else 10.0 ** (math.floor(math.log10(number)) - 1)
    return (math.ceil if way is Way.RAISE else math.floor)(number / unit) * unit


def _worded(remedy: Remedy, model: type[Section], all_pass: bool) -> Remedy:
    field = field_of(model, remedy.key)
    kind = field.key.kind if field and remedy.setting[0].isdecimal() else None
    unit = kind.printed_unit if kind else ""
    step: str
    if remedy.setting == f'"{OPEN}"':
        step = phrase("Leave {key} out.", key=Verbatim(remedy.key))
    else:
        step = Remedy(remedy.key, remedy.way, f"{remedy.setting} {unit}".strip()).text
    proof = "That was tried, and every check passes." if all_pass else "That was tried, and this check passes."
    return replace(remedy, advice=phrase("{first} {then}", first=step, then=proof))


def _put_first(calculation: Calculation, proven: Remedy, cured: set[str]) -> Calculation:
    def with_remedy(check: Check) -> Check:
        others = [remedy for remedy in check.remedies if remedy.key != proven.key]
        return replace(check, remedies=(proven, *others)) if check.id in cured else check

    return calculation.with_checks(with_remedy)
