"""A table of the parameter file, and how its keys are declared."""

import math
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any, Self, cast

from pydantic import BaseModel, ConfigDict, Field, ValidationInfo, field_validator

from generators.params.keys import Key
from generators.params.kinds import Kind


def key(
    doc: str,
    kind: Kind | None = None,
    low: float = -math.inf,
    high: float = math.inf,
    *,
    default: Any = ...,
    choices: Iterable[str] = (),
) -> Any:
    """Declare a key. Without a default it is required; with `default=None` sizing chooses it unless it is pinned."""
    if kind and not math.isfinite(high - low):
        raise TypeError(f"'{doc}' needs both limits")
    described = Key(doc, kind, low, high, tuple(choices) if isinstance(choices, Iterator) else choices)
    return Field(default, description=doc, json_schema_extra=described, validate_default=True)


class Section(BaseModel):
    """A table of the parameter file. Its docstring describes it in the reference.

    While a design is sized its tables are watched, to find the keys that are never read. Copies stay watched.
    """

    __slots__ = ("_watcher",)
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    @field_validator("*", mode="before")
    @classmethod
    def _read(cls, typed: Any, info: ValidationInfo) -> Any:
        field = cls.model_fields[cast(str, info.field_name)]
        described = field.json_schema_extra
        return described.read(typed, field.annotation) if isinstance(described, Key) else typed

    def watch(self, read: set[str], prefix: str) -> None:
        """From now on, add `prefix` and the name of each key that is read to `read`."""
        object.__setattr__(self, "_watcher", (read, {name: prefix + name for name in type(self).model_fields}))

    def __copy__(self) -> Self:
        copy = super().__copy__()
        object.__setattr__(copy, "_watcher", _watcher(self))
        return copy

    def __hash__(self) -> int:
        """It differs from run to run, so that a result kept from an earlier run cannot hide what was read for it."""
        watcher = _watcher(self)
        return hash((id(watcher[0]) if watcher else 0, *self.__dict__.values()))

    def __iter__(self) -> Any:
        return ((name, getattr(self, name)) for name in type(self).model_fields)

    if not TYPE_CHECKING:  # a type checker would take every misspelt key for an attribute

        def __getattribute__(self, name: str) -> Any:
            if name[0] != "_" and (watcher := _watcher(self)) and name in watcher[1]:
                watcher[0].add(watcher[1][name])
            return object.__getattribute__(self, name)


def _watcher(section: Section) -> tuple[set[str], dict[str, str]] | None:
    try:
        return object.__getattribute__(section, "_watcher")
    except AttributeError:
        return None
