"""One key of a parameter file: what it may hold, and how a typed value becomes a held one."""

import datetime
import difflib
import functools
import math
import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import Enum
from numbers import Real
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin

from generators.params.kinds import NUMBER, Kind
from generators.params.quantity import NOT_A_NUMBER, plain, read_quantity

LONGEST_TEXT = 200
LONGEST_LIST = 200
LARGEST = 1e30
OPEN = "auto"
TRUTHS = dict.fromkeys(("true", "yes", "on", "1", "ja", "wahr", "是"), True)
TRUTHS |= dict.fromkeys(("false", "no", "off", "0", "nein", "falsch", "否"), False)
AMERICAN = {"center": "centre", "aluminum": "aluminium", "gray": "grey", "gage": "gauge", "mold": "mould"}


@functools.lru_cache(maxsize=8192)
def folded(word: str) -> str:
    """What is left of a key or a word when its case, spacing and side of the Atlantic are set aside."""
    text = re.sub(r"[\s_-]+", "", plain(word).casefold())
    for american, british in AMERICAN.items():
        text = text.replace(american, british)
    return text


def nearest(word: str, words: Iterable[str]) -> str | None:
    by_folded = {folded(each): each for each in words}
    close = difflib.get_close_matches(folded(word), by_folded, n=1, cutoff=0.65)
    within = [
        each for each in by_folded if len(each) > 2 < len(word) and (each in folded(word) or folded(word) in each)
    ]
    return next((by_folded[each] for each in close + within), None)


def alternatives(annotation: Any) -> tuple[Any, ...]:
    """The types that an annotation allows, None apart."""
    union = get_origin(annotation) in (Union, UnionType)
    return tuple(each for each in (get_args(annotation) if union else (annotation,)) if each is not NoneType)


def word_for(choice: Any) -> Any:
    """How a file spells one of a key's choices."""
    if not isinstance(choice, Enum):
        return choice
    return choice.value if isinstance(choice.value, str) else choice.name.lower()


def quoted(typed: Any) -> str:
    text = "a number that long" if isinstance(typed, int) and not _is_modest(typed) else repr(typed)
    return text if len(text) <= 40 else text[:39] + "…"


@dataclass(frozen=True, eq=False)
class Key:
    """`low` and `high` are in the documented unit of `kind`. `choices` are the words that a text key takes.

    They are gone through anew each time, for some tables grow by the user's own rows.
    """

    doc: str
    kind: Kind | None
    low: float
    high: float
    choices: Iterable[str]

    def __call__(self, schema: dict[str, Any]) -> None:
        """pydantic keeps a key as the hook for its JSON Schema, which is written elsewhere."""

    @property
    def span(self) -> str:
        return f"{self.low:.10g} to {self.high:.10g} {self.kind.printed_unit}".strip() if self.kind else ""

    def options(self, shape: Any) -> tuple[Any, ...]:
        """All that the key may hold, where that is a short list."""
        if get_origin(shape) is Literal:
            return get_args(shape)
        if isinstance(shape, type) and issubclass(shape, Enum):
            return tuple(shape)
        return tuple(self.choices) if shape is str else ()

    def read(self, typed: Any, annotation: Any) -> Any:
        """The value in the units of the code, or a ValueError with the cause."""
        left_open = typed is None or (isinstance(typed, str) and typed.strip().casefold() in (OPEN, ""))
        if left_open and NoneType in get_args(annotation):
            return None
        causes = []
        # A key that takes a number or text keeps text as it is typed.
        for shape in sorted(alternatives(annotation), key=lambda shape: shape is not type(typed)):
            try:
                return self._as(shape, typed)
            except ValueError as cause:
                causes.append(cause)
                if shape in (int, float) and isinstance(typed, Real):
                    break
        raise causes[0]

    def _as(self, shape: Any, typed: Any) -> Any:
        if get_origin(shape) is tuple:
            return self._list(get_args(shape), typed)
        if isinstance(typed, list | tuple | Mapping):
            raise ValueError(f"takes one value, not a {'table' if isinstance(typed, Mapping) else 'list'}")
        if options := self.options(shape):
            return self._choice(options, typed)
        if shape is bool:
            if (truth := TRUTHS.get(folded(quoted(typed).strip("'")))) is None:
                raise ValueError(f"{quoted(typed)} is neither true nor false")
            return truth
        if shape is str:
            return _text(typed)
        number = self._number(typed)
        if shape is int and number != round(number):
            raise ValueError(f"{quoted(typed)} must be a whole number")
        return shape(number)

    def _list(self, shapes: tuple[Any, ...], typed: Any) -> tuple[Any, ...]:
        if isinstance(typed, str) and shapes[0] is int:
            typed = re.split("[,，、;]", typed)
        entries = typed if isinstance(typed, list | tuple) else [typed]
        if shapes[-1] is ...:
            if len(entries) > LONGEST_LIST:
                raise ValueError(f"has {len(entries)} entries. The most is {LONGEST_LIST}")
            shapes = shapes[:1] * len(entries)
        if len(entries) != len(shapes):
            sample = ", ".join("abcdefgh"[: len(shapes)])
            raise ValueError(f"takes {len(shapes)} values, not {len(entries)}. Write them as [{sample}]")
        return tuple(self.read(entry, shape) for entry, shape in zip(entries, shapes, strict=True))

    def _choice(self, options: tuple[Any, ...], typed: Any) -> Any:
        words = {str(word_for(option)): option for option in options}
        if all(type(option) in (int, float) for option in options):
            matches = [option for option in options if option == self._number(typed)]
        else:
            word = _text(word_for(typed))
            matches = (
                [words[word]] if word in words else [words[each] for each in words if folded(each) == folded(word)]
            )
        if len(matches) == 1:
            return matches[0]
        close = nearest(str(typed), words)
        listed = ", ".join(list(words)[:20]) + (", …" if len(words) > 20 else "")
        raise ValueError(f"{quoted(typed)} is not one of {listed}" + (f". Did you mean {close}?" if close else ""))

    def _number(self, typed: Any) -> float:
        kind = self.kind or NUMBER
        if isinstance(typed, str):
            try:
                held = read_quantity(typed, kind, self.high)
            except ValueError as cause:
                raise ValueError(f"{quoted(typed)}: {cause}") from None
        elif isinstance(typed, Real) and not isinstance(typed, bool) and _is_modest(typed):
            held = float(typed) * kind.scale
        else:
            raise ValueError(f"{quoted(typed)} is {NOT_A_NUMBER}")
        low, high = self.low * kind.scale, self.high * kind.scale
        if low <= held <= high or math.isclose(held, low) or math.isclose(held, high):
            return held + 0.0  # never minus zero
        problem = "must be positive" if held <= 0 < low else "is too small" if held < low else "is too large"
        shown = f"{kind.documented(held):.10g} {kind.printed_unit}".strip()
        raise ValueError(f"{shown} {problem}. Give {self.span}")


def _is_modest(number: Any) -> bool:
    """Neither nan, nor infinite, nor a whole number too long to print."""
    return abs(number) < LARGEST


def _text(typed: Any) -> str:
    if isinstance(typed, datetime.date | datetime.time):
        return typed.isoformat()
    if isinstance(typed, bool) or not (
        isinstance(typed, str | float) or (isinstance(typed, int) and _is_modest(typed))
    ):
        raise ValueError(f"{quoted(typed)} is not text. Put it in quotes")
    text = " ".join(unicodedata.normalize("NFC", str(typed)).split())
    if len(text) > LONGEST_TEXT:
        raise ValueError(f"has {len(text)} characters. The most is {LONGEST_TEXT}")
    if "\ufffd" in text:
        raise ValueError("holds a character that was damaged. Type it again, and save the file in UTF-8")
    if any(unicodedata.category(each) in ("Cc", "Cs") or each in "\ufffe\uffff" for each in text):
        raise ValueError("holds a character that cannot be printed. Write a backslash as \\\\")
    return text
