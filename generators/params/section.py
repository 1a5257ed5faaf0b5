"""A table of the parameter file, and how its keys are declared."""

import math
from collections.abc import Iterable, Iterator
from typing import Any, cast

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
    """A table of the parameter file. Its docstring describes it in the reference."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    @field_validator("*", mode="before")
    @classmethod
    def _read(cls, typed: Any, info: ValidationInfo) -> Any:
        field = cls.model_fields[cast(str, info.field_name)]
        described = field.json_schema_extra
        return described.read(typed, field.annotation) if isinstance(described, Key) else typed
