"""The keys and sections of a schema, for everything that walks one."""

import functools
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple, get_args, get_origin

from generators.params.keys import Key, alternatives, word_for
from generators.params.own_rows import Catalogue
from generators.params.section import Section

# These sections say what is asked of a machine. The others say how it is built.
LOAD_SECTIONS = ("duty", "load", "cutting", "target", "cut", "phase", "conveyor")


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


class Table(NamedTuple):
    """One table of a file. The ids of its keys start with `prefix`. `section` is None where the file lacks it."""

    header: str
    prefix: str
    model: type[Section]
    section: Section | None


def is_load(id: str) -> bool:
    return re.sub(r"_[0-9]+$", "", id.partition(".")[0]) in LOAD_SECTIONS


@functools.cache
def key_fields(model: type[Section]) -> list[KeyField]:
    return [
        KeyField(name, key, field.annotation, field.is_required(), None if field.is_required() else field.default)
        for name, field in model.model_fields.items()
        if isinstance(key := field.json_schema_extra, Key)
    ]


@functools.cache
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


def tables_of(params: Section) -> Iterator[Table]:
    """The top of the file, and then every table that it has or may have."""
    return _tables(Table("", "", type(params), params), "")


def _tables(table: Table, path: str) -> Iterator[Table]:
    yield table
    for field in section_fields(table.model):
        inner = getattr(table.section, field.name, None)
        name = path + field.name
        if field.repeated:
            for number, entry in enumerate(inner or (), 1):
                prefix = f"{table.prefix}{field.name}_{number}."
                yield from _tables(Table(f"[[{name}]]", prefix, field.model, entry), f"{name}.")
        else:
            yield from _tables(Table(f"[{name}]", f"{table.prefix}{field.name}.", field.model, inner), f"{name}.")
