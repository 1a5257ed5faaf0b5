"""The keys and sections of a schema, for everything that walks one."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, get_args, get_origin

from generators.params.keys import Key, alternatives, word_for
from generators.params.own_rows import Catalogue
from generators.params.section import Section


@dataclass(frozen=True)
class KeyField:
    """`default` is in the documented unit, and None for a key that is required or left to sizing."""

    name: str
    key: Key
    annotation: Any
    required: bool
    default: Any

    @property
    def words(self) -> tuple[str, ...]:
        """The words that the key offers, as a file spells them."""
        options = (word_for(each) for shape in alternatives(self.annotation) for each in self.key.options(shape))
        return tuple(each for each in options if isinstance(each, str))


@dataclass(frozen=True)
class SectionField:
    """`repeated` is an array of tables."""

    name: str
    model: type[Section]
    required: bool
    repeated: bool


def key_fields(model: type[Section]) -> list[KeyField]:
    return [
        KeyField(name, key, field.annotation, field.is_required(), None if field.is_required() else field.default)
        for name, field in model.model_fields.items()
        if isinstance(key := field.json_schema_extra, Key)
    ]


def section_fields(model: type[Section], catalogue: bool = False) -> list[SectionField]:
    """`[catalogue]` holds data to choose from and not parameters, so it is listed only on request."""
    found = []
    for name, field in model.model_fields.items():
        if not isinstance(field.json_schema_extra, Key):
            shape = alternatives(field.annotation)[0]
            repeated = get_origin(shape) is tuple
            found.append(SectionField(name, get_args(shape)[0] if repeated else shape, field.is_required(), repeated))
    wanted = (section for section in found if catalogue or section.model is not Catalogue)
    # These two are inherited, and so would come first.
    return sorted(wanted, key=lambda section: section.name in ("drawing", "catalogue"))


def all_keys(model: type[Section], prefix: str = "") -> Iterator[tuple[str, KeyField]]:
    yield from ((prefix + field.name, field) for field in key_fields(model))
    for section in section_fields(model):
        yield from all_keys(section.model, f"{prefix}{section.name}.")
