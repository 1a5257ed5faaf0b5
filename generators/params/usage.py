"""Which keys a sizing reads. One that it never reads can have had no effect."""

from collections.abc import Callable, Collection, Mapping
from typing import Any, TypeVar

from generators.params.outline import KeyField, key_fields, section_fields, tables_of
from generators.params.section import Section

Model = TypeVar("Model", bound=Section)


def watched(section: Model, read: set[str], prefix: str = "") -> Model:
    """A copy of the parameters that adds the id of each key to `read` as it is read."""
    copy = _with_inner_tables(section, prefix, lambda inner, inner_prefix: watched(inner, read, inner_prefix))
    copy.watch(read, prefix)
    return copy


def keys_held(params: Section) -> dict[str, tuple[KeyField, Any]]:
    """Each key of the tables that are there, with its value. The name and `[drawing]` are not for sizing."""
    return {
        table.prefix + field.name: (field, getattr(table.section, field.name))
        for table in tables_of(params)
        if table.section and table.prefix != "drawing."
        for field in key_fields(table.model)
        if table.prefix + field.name != "name"
    }


def default_of(field: KeyField) -> Any:
    """What an optional key holds when it is left out, in the units of the code."""
    return field.key.read(field.default, field.annotation)


def without(params: Model, ids: Collection[str]) -> Model:
    """The parameters as if the file had left these keys out. A required key stays."""
    held = keys_held(params)
    optional = {id: held[id][0] for id in ids if id in held and not held[id][0].required}
    return _replaced(params, {id: default_of(field) for id, field in optional.items()}, given=False)


def with_value(params: Model, id: str, value: Any) -> Model:
    """The parameters with one key holding another value, in the units of the code."""
    return _replaced(params, {id: value}, given=True)


def _replaced(section: Model, values: Mapping[str, Any], given: bool, prefix: str = "") -> Model:
    own = {
        field.name: values[prefix + field.name] for field in key_fields(type(section)) if prefix + field.name in values
    }
    copy = _with_inner_tables(section, prefix, lambda inner, start: _replaced(inner, values, given, start))
    copy = copy.model_copy(update=own)
    if not given:
        copy.model_fields_set.difference_update(own)
    return copy


def _with_inner_tables(section: Model, prefix: str, change: Callable[[Section, str], Section]) -> Model:
    """A copy with each table inside it changed. It still knows which keys the file gave."""
    inner: dict[str, Any] = {}
    for field in section_fields(type(section)):
        held = getattr(section, field.name)
        if field.repeated and held:
            inner[field.name] = tuple(change(each, f"{prefix}{field.name}_{n}.") for n, each in enumerate(held, 1))
        elif held:
            inner[field.name] = change(held, f"{prefix}{field.name}.")
    copy = section.model_copy(update=inner)
    copy.model_fields_set.intersection_update(section.model_fields_set)
    return copy
