"""A JSON Schema of a parameter file, for completion in editors."""

from typing import Any, get_args, get_origin

from generators.params.keys import OPEN, Key, alternatives, word_for
from generators.params.outline import KeyField, key_fields, section_fields
from generators.params.schema import Section
from generators.standards.catalogue import WithOwnMaterials
from generators.standards.materials import MaterialChoices

# The draft that the TOML editors know.
DRAFT = "http://json-schema.org/draft-07/schema#"


def json_schema(title: str, model: type[Section]) -> dict[str, Any]:
    return {"title": title, **_table(model)}


def _table(model: type[Section]) -> dict[str, Any]:
    keys, sections = key_fields(model), section_fields(model, catalogue=True)
    properties = {field.name: _key(field) for field in keys}
    for section in sections:
        table = _table(section.model)
        properties[section.name] = {"type": "array", "items": table} if section.repeated else table
    return {
        "description": description(model),
        "type": "object",
        "properties": properties,
        "required": [key.name for key in keys if key.required] + [each.name for each in sections if each.required],
        "additionalProperties": False,
    }


def description(model: type[Section]) -> str:
    return " ".join((model.__doc__ or "").split())


def _key(field: KeyField) -> dict[str, Any]:
    shapes = [_shape(field.key, shape) for shape in alternatives(field.annotation)]
    if field.default is None and not field.required:
        shapes.append({"const": OPEN})
    schema = {"description": field.key.doc + (f" ({field.key.span})" if field.key.span else "")}
    default = {} if field.default is None else {"default": word_for(field.default)}
    return schema | default | (shapes[0] if len(shapes) == 1 else {"anyOf": shapes})


def _shape(key: Key, shape: Any) -> dict[str, Any]:
    if get_origin(shape) is tuple:
        entries = get_args(shape)
        if entries[-1] is ...:
            return {"type": "array", "items": _shape(key, entries[0])}
        items = [{"anyOf": [_shape(key, each) for each in alternatives(entry)]} for entry in entries]
        return {"type": "array", "items": items, "minItems": len(items), "maxItems": len(items)}
    if options := key.options(shape):
        listed = {"enum": [word_for(option) for option in options]}
        takes_own = isinstance(key.choices, WithOwnMaterials | MaterialChoices)
        return {"anyOf": [listed, {"type": "string"}]} if takes_own else listed
    if shape in (bool, str):
        return {"type": "boolean" if shape is bool else "string"}
    limits = {"minimum": key.low, "maximum": key.high} if key.kind else {}
    return {"type": "integer" if shape is int else ["number", "string"], **limits}
