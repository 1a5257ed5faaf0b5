"""The remedies of a finished calculation, cut down to those that the user of this generator can follow."""

import functools
import math
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

from generators.calc.records import Calculation, Check, Datum, Origin, Value
from generators.calc.remedies import Remedy, Way, advise, change
from generators.errors import InputError
from generators.language import Verbatim, phrase
from generators.params.outline import KeyField, is_load
from generators.params.reading import key_named
from generators.params.section import Section

KEY_IN_TEXT = re.compile(r"\b[a-z][a-z_]{2,}(?:_[0-9]+)?\.[a-z][a-z_0-9]{2,}\b")
MAIN_SIZES = ("teeth", "module")
NO_REMEDY = advise("No key sets this directly. Ease the duty, or leave more of the sizes open.")


def with_usable_remedies(calculation: Calculation, model: type[Section], unread: Collection[str]) -> Calculation:
    """`unread` are the keys that had no effect on this design."""
    keys = _Keys(model, calculation.values, pinned_sizes(calculation, model), unread)
    return calculation.with_checks(keys.cured)


def pinned_sizes(calculation: Calculation, model: type[Section]) -> set[str]:
    """The keys by which the file sets something that sizing would otherwise have chosen to pass."""
    entries = (entry for section in calculation.sections for entry in section.entries)
    given = (entry.id for entry in entries if isinstance(entry, Value) and entry.origin is Origin.GIVEN)
    fields = ((id, field_of(model, id)) for id in given if not is_load(id))
    return {id for id, field in fields if field and not field.required and field.default is None}


def keys_named(remedy: Remedy) -> list[str]:
    """Its own key, and any that its advice speaks of."""
    return [key for key in (remedy.key, *KEY_IN_TEXT.findall(remedy.advice)) if key]


@functools.lru_cache(maxsize=4096)
def field_of(model: type[Section], key: str) -> KeyField | None:
    try:
        return key_named(model, key)[1]
    except InputError:
        return None


@dataclass(frozen=True)
class _Keys:
    """The keys of one run."""

    model: type[Section]
    values: dict[str, Value]
    pinned: Collection[str]
    unread: Collection[str]

    def cured(self, check: Check) -> Check:
        known = [remedy for remedy in dict.fromkeys(check.remedies) if self._is_known(remedy)]
        known = known or self._sizes_of_the_same_element(check)
        usable = [remedy for remedy in known if self._can_follow(remedy)]
        if not check.passed:
            usable.sort(key=lambda remedy: remedy.key not in self.pinned)
        if known and not usable:
            text = "{key} can go no further, so this is beyond the generator's range. Ease the duty."
            usable = [advise(phrase(text, key=Verbatim(known[0].key)))]
        return replace(check, remedies=tuple(usable) or (NO_REMEDY,))

    def _sizes_of_the_same_element(self, check: Check) -> list[Remedy]:
        """A machine may lack the fine keys of a pair, such as its tip alteration. Its main sizes then set them."""
        sections = dict.fromkeys(remedy.key.partition(".")[0] for remedy in check.remedies if remedy.key)
        keys = (f"{section}.{name}" for section in sections for name in MAIN_SIZES)
        return [change(key) for key in keys if self._is_known(change(key))]

    def _is_known(self, remedy: Remedy) -> bool:
        return remedy.key not in self.unread and all(field_of(self.model, key) for key in keys_named(remedy))

    def _can_follow(self, remedy: Remedy) -> bool:
        value = self.values.get(remedy.key)
        field = field_of(self.model, remedy.key) if value else None
        if value is None or field is None:
            return True
        if remedy.setting:
            return remedy.setting.strip('"') != str(value.value).lower() and remedy.setting.strip('"') != value.value
        kind = field.key.kind
        if remedy.way is Way.CHANGE or kind is None:
            return True
        scale = 1.0 if value.unit == kind.unit else kind.scale
        end = (field.key.high if remedy.way is Way.RAISE else field.key.low) * scale
        sign = 1 if remedy.way is Way.RAISE else -1
        numbers = list(_numbers(value.value))
        return not numbers or any(sign * (end - number) > 0 and not math.isclose(end, number) for number in numbers)


def _numbers(datum: Datum) -> Iterator[float]:
    if isinstance(datum, tuple):
        yield from (number for each in datum for number in _numbers(each))
    elif not isinstance(datum, str):
        yield datum
