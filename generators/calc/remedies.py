"""What to change when a check fails."""

import functools
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

from generators.language import Verbatim, phrase


class Way(StrEnum):
    RAISE = "raise"
    LOWER = "lower"
    CHANGE = "change"


@dataclass(frozen=True)
class Remedy:
    """`key` is a parameter, as `section.key`, or empty for advice that no key can follow.

    `setting` is a value that is known to help, as a file would write it. `advice` replaces the plain wording.
    """

    key: str
    way: Way = Way.CHANGE
    setting: str = ""
    advice: str = ""

    @property
    def text(self) -> str:
        key = Verbatim(self.key)
        if self.advice:
            return self.advice
        if self.setting and self.way is not Way.CHANGE:
            template = "Raise {key} to {setting}." if self.way is Way.RAISE else "Lower {key} to {setting}."
            return phrase(template, key=key, setting=Verbatim(self.setting))
        if self.setting:
            return phrase("Set {key} to {setting}.", key=key, setting=Verbatim(self.setting))
        if self.way is Way.RAISE:
            return phrase("Raise {key}.", key=key)
        if self.way is Way.LOWER:
            return phrase("Lower {key}.", key=key)
        return phrase("Change {key}.", key=key)


# The remedies of a check, the most promising first.
Cure = Remedy | Sequence[Remedy]


def increase(key: str, advice: str = "") -> Remedy:
    return Remedy(key, Way.RAISE, advice=advice)


def decrease(key: str, advice: str = "") -> Remedy:
    return Remedy(key, Way.LOWER, advice=advice)


def change(key: str, to: str = "", advice: str = "") -> Remedy:
    return Remedy(key, Way.CHANGE, to, advice)


def advise(advice: str) -> Remedy:
    """A remedy in the hardware or the shop, which names no key."""
    return Remedy("", advice=advice)


def remedies_of(cure: Cure) -> tuple[Remedy, ...]:
    if isinstance(cure, str):
        raise TypeError(f"a check takes remedies, not the text {cure!r}")
    return (cure,) if isinstance(cure, Remedy) else tuple(cure)


def cure_text(remedies: Sequence[Remedy]) -> str:
    texts = [remedy.text for remedy in remedies]
    return functools.reduce(lambda first, then: phrase("{first} {then}", first=first, then=then), texts or [""])
