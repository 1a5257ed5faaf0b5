"""What a machine needs to describe its parameter file.

    class Duty(Section):
        torque: float = key("Drive torque at the table", TORQUE, 1, 50_000)
        module: float | None = key("Axial module", LENGTH, 1, 25, default=None)

Limits, defaults and arguments to a constructor are in the key's documented unit. The model holds the units of the code.
"""

import math
from collections.abc import Iterable
from typing import Any, Literal, cast

from pydantic import BaseModel, ConfigDict, Field, ValidationInfo, field_validator

from generators.params.keys import Key
from generators.params.kinds import (
    ANGLE,
    COUNT,
    FORCE,
    INERTIA,
    LENGTH,
    MASS,
    MODULE,
    NUMBER,
    POWER,
    PRESSURE,
    SPEED,
    STRESS,
    TIME,
    TORQUE,
    WORM_MODULE,
    Kind,
)

__all__ = [
    "ANGLE",
    "COUNT",
    "FORCE",
    "INERTIA",
    "LENGTH",
    "MASS",
    "MODULE",
    "NUMBER",
    "POWER",
    "PRESSURE",
    "SPEED",
    "STRESS",
    "TIME",
    "TORQUE",
    "WORM_MODULE",
    "Kind",
    "Params",
    "Section",
    "key",
]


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
    described = Key(doc, kind, low, high, tuple(choices))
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


class Drawing(Section):
    """What the sheets and their title blocks say."""

    language: Literal["en", "zh"] = key("Language of the sheets", default="en")
    projection: Literal["first", "third"] = key("Angle of projection", default="first")
    company: str = key("Owner named in the title block", default="")
    author: str = key("Designer named in the title block", default="")
    prefix: str = key("Start of every drawing number", default="")
    revision: str = key("Revision in the title block", default="")
    date: str = key("Date in the title block", default="")


class Params(Section):
    """A whole parameter file."""

    name: str = key("Name of the design and of its default folder; that of the file if left out", default="")
    drawing: Drawing = Drawing()
