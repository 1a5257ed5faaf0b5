"""The parameters as the sheet records them, and as a file that pins every choice."""

from collections.abc import Iterator, Mapping
from typing import Any

from generators.calc.records import Origin, Value
from generators.language import Verbatim
from generators.params.keys import word_for
from generators.params.kinds import Kind
from generators.params.outline import KeyField, key_fields, section_fields, tables_of
from generators.params.own_rows import Catalogue
from generators.params.schema import Params, Section
from generators.params.syntax import toml_text


def recorded(params: Params) -> Iterator[Value]:
    """Each parameter that has a value, in its documented unit. The name and [drawing] stand in the title block."""
    for _, prefix, model, section in tables_of(params):
        for field in key_fields(model) if section and prefix != "drawing." else ():
            held = getattr(section, field.name)
            if section and held is not None and prefix + field.name != "name":
                kind = field.key.kind
                origin = Origin.GIVEN if field.name in section.model_fields_set else Origin.DEFAULT
                shown = _documented(held, kind)
                # A word of ours is translated, and the user's own text is not.
                shown = next((word for word in field.words if word == shown), shown)
                yield Value(prefix + field.name, shown, kind.unit if kind else "", origin)


def resolved_file(generator: str, params: Params, values: Mapping[str, Value], used: Catalogue | None = None) -> str:
    """`used` holds those of the user's own rows that the design took, so that the file needs no other beside it."""
    lines = [f"# Every parameter and every choice. `gen {generator}` makes the same design from this file."]
    for header, prefix, model, section in tables_of(params):
        fields = key_fields(model)
        rows = {field.name: _row(field, section, values.get(prefix + field.name)) for field in fields}
        # A section that was left out stays out, unless sizing filled it in.
        filled = any(rows.values()) and all(rows[field.name] for field in fields if field.required)
        if section or filled:
            lines += ["", header] if header else []
            lines += filter(None, rows.values())
    for table in section_fields(Catalogue) if used else ():
        for row in getattr(used, table.name):
            lines += ["", f"[[catalogue.{table.name}]]"]
            lines += filter(None, (_row(field, row, None) for field in key_fields(table.model)))
    return "\n".join(lines) + "\n"


def _row(field: KeyField, section: Section | None, value: Value | None) -> str:
    held, kind = getattr(section, field.name, None), field.key.kind
    remarks = [kind.printed_unit] if kind and kind.unit else []
    if held is None and value and value.origin is Origin.CHOSEN:
        held = in_code_units(value, kind)
        remarks.append("chosen")
        try:
            field.key.read(_documented(held, kind), field.annotation)
        except ValueError:
            return f"# {field.name} = {written(held, kind)} is chosen again, for the key does not take it"
    elif held is None or (held == "" and not field.required):
        return ""
    elif section and field.name not in section.model_fields_set:
        remarks.append("default")
    return f"{field.name} = {written(held, kind)}" + (f"  # {', '.join(remarks)}" if remarks else "")


def in_code_units(value: Value, kind: Kind | None) -> Any:
    """A key's value, which the sheet records in the units of the code or else in the key's documented unit."""

    def scaled(datum: Any, scale: float) -> Any:
        if isinstance(datum, tuple):
            return tuple(scaled(each, scale) for each in datum)
        return datum if isinstance(datum, str) else datum * scale

    return scaled(value.value, kind.scale) if kind and kind.code_unit and value.unit == kind.unit else value.value


def _documented(held: Any, kind: Kind | None) -> Any:
    if isinstance(held, tuple):
        return tuple(_documented(each, kind) for each in held)
    word = word_for(held)
    if isinstance(word, str):
        return Verbatim(word)
    return kind.documented(word) if kind else word


def written(held: Any, kind: Kind | None) -> str:
    """A value in the units of the code, as the TOML that gives it back exactly."""
    if isinstance(held, tuple):
        return f"[{', '.join(written(each, kind) for each in held)}]"
    shown = _documented(held, kind)
    if isinstance(shown, str):
        return toml_text(shown)
    if isinstance(shown, bool):
        return str(shown).lower()
    if kind and shown * kind.scale != held:
        # No number in the documented unit gives these very bits.
        return toml_text(f"{held:.17e} {kind.code_unit}")
    return repr(shown).removesuffix(".0")
