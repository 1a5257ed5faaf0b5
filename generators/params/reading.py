"""From tables to the model, with every fault that they hold."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Generic, TypeVar

from pydantic import ValidationError

from generators.errors import Fault, InputError, refusal
from generators.params.catalogue import ReadCatalogue, read_catalogue
from generators.params.decoding import read_bytes
from generators.params.keys import OPEN, folded, nearest, quoted
from generators.params.outline import KeyField, SectionField, all_keys, key_fields, section_fields
from generators.params.own_rows import NO_CATALOGUE, Catalogue
from generators.params.schema import Section
from generators.params.syntax import Document, parse, parse_value
from generators.standards.catalogue import OwnMotorModels, using

MOST_TABLES = 50
MOST_FAULTS = 50
Model = TypeVar("Model", bound=Section)
Source = str | Path | Mapping[str, Any] | Document


@dataclass(frozen=True)
class Reading(Generic[Model]):
    """`from_motor` are the keys that the user's own motor filled in.

    `chosen` are those that the file holds as earlier choices of ours, and that no setting replaces. `kept` are
    those that a revision pins from an earlier package.
    """

    params: Model
    catalogue: ReadCatalogue
    from_motor: tuple[str, ...]
    chosen: frozenset[str]
    kept: frozenset[str] = frozenset()


def load(source: Source) -> Document:
    if isinstance(source, Document):
        return source
    if isinstance(source, Mapping):
        return Document(dict(source))
    return replace(parse(read_bytes(Path(source))), folder=Path(source).parent)


def parse_settings(settings: Iterable[str]) -> dict[str, Any]:
    """Read each `section.key=VALUE`."""
    parted = [setting.partition("=") for setting in settings]
    if bad := [name for name, sign, _ in parted if not sign]:
        raise InputError(*(Fault(name, "has no value", "Write --set section.key=VALUE.") for name in bad))
    return {name.strip(): parse_value(value.strip()) for name, _, value in parted}


def read_params(model: type[Model], document: Document, settings: Mapping[str, Any]) -> Model:
    return read_with_catalogue(model, document, settings).params


def read_with_catalogue(model: type[Model], document: Document, settings: Mapping[str, Any]) -> Reading[Model]:
    """`[catalogue]` is read first, since other keys may name its rows."""
    reader = _Reader(model, document)
    tables = reader.respelt(model, document.tables, "")
    overridden = [reader.override(model, tables, name.split("."), value, "") for name, value in settings.items()]
    chosen = document.chosen - {found[0] for found in overridden if found}
    own_tables = tables.pop("catalogue", {})
    faults_before = len(reader.faults)
    reader.check(Catalogue, own_tables, "catalogue.")
    if len(reader.faults) > faults_before or (own_tables and reader.faults):
        raise InputError(*reader.faults[:MOST_FAULTS])
    catalogue = read_catalogue(Catalogue.model_validate(own_tables) if own_tables else NO_CATALOGUE, document.folder)
    with using(catalogue.parts):
        from_motor = reader.fill_motor(tables, catalogue.rows)
        reader.check(model, tables, "")
        if reader.faults:
            raise InputError(*reader.faults[:MOST_FAULTS])
        params = _validated(model, tables)
    if own_tables:
        params = params.model_copy(update={"catalogue": catalogue.rows})
    return Reading(params, catalogue, from_motor, chosen)


def _validated(model: type[Model], tables: dict[str, Any]) -> Model:
    try:
        return model.model_validate(tables)
    except ValidationError as error:  # a schema's own rule between keys
        faults = (Fault(_id(each["loc"]), each["msg"].removeprefix("Value error, ")) for each in error.errors())
        raise InputError(*faults) from None


def key_named(model: type[Section], name: str) -> tuple[str, KeyField]:
    """The id and the description of the key that a user calls `name`."""
    reader, tables = _Reader(model, Document({})), dict[str, Any]()
    found = reader.override(model, tables, name.split("."), None, "", any_number=True)
    if found is None:
        raise InputError(*reader.faults) if reader.faults else refusal(name, "is a section", "Name one of its keys.")
    return found


def _id(location: Iterable[int | str]) -> str:
    return "".join(f"_{part + 1}" if isinstance(part, int) else f".{part}" for part in location).lstrip(".")


class _Reader:
    def __init__(self, root: type[Section], document: Document) -> None:
        self.root = root
        self.faults = list(document.faults)
        # What has a fault already is not also called missing.
        self.blamed = {folded(name) for name in document.unread}

    def respelt(self, model: type[Section], table: Mapping[str, Any], prefix: str) -> dict[str, Any]:
        """A copy with each name as the schema spells it, and without those that the schema lacks."""
        found: dict[str, Any] = {}
        for name, value in table.items():
            if len(self.faults) > MOST_FAULTS or not (field := self._field(model, str(name), prefix)):
                continue
            if field.name in found:
                self.faults.append(Fault(prefix + field.name, "is given twice", "Keep one of the two."))
            elif isinstance(field, KeyField):
                found[field.name] = value
            elif value is not None:
                found[field.name] = self._section(field, value, prefix)
        return found

    def override(
        self,
        model: type[Section],
        table: dict[str, Any],
        path: list[str],
        value: Any,
        prefix: str,
        any_number: bool = False,
    ) -> tuple[str, KeyField] | None:
        name, *rest = path
        numbered = re.fullmatch(r"(.+)_([1-9][0-9]{0,2})", name)
        if numbered and not any(
            each.repeated and folded(each.name) == folded(numbered[1]) for each in section_fields(model)
        ):
            numbered = None
        field = self._field(model, numbered[1] if numbered else name, prefix)
        if field is None:
            return None
        if isinstance(field, KeyField):
            if rest:
                self.faults.append(Fault(prefix + field.name, "is a key, not a section"))
                return None
            table[field.name] = value
            return prefix + field.name, field
        if not rest:
            if not any_number:
                table[field.name] = self._section(field, value, prefix)
            return None
        if not field.repeated:
            inner = table.setdefault(field.name, {})
            return self.override(field.model, inner, rest, value, f"{prefix}{field.name}.", any_number)
        entries = table.setdefault(field.name, [])
        number = int(numbered[2]) if numbered else 1
        if not any_number and (number > len(entries) + 1 or (not numbered and len(entries) > 1)):
            cure = f"Name one of {field.name}_1 to {field.name}_{max(len(entries), 1)}."
            self.faults.append(Fault(prefix + name, f"there are {len(entries)} [[{field.name}]] tables", cure))
            return None
        entries += [{} for _ in range(number - len(entries))]
        return self.override(field.model, entries[number - 1], rest, value, f"{prefix}{field.name}_{number}.")

    def fill_motor(self, tables: dict[str, Any], catalogue: Catalogue) -> tuple[str, ...]:
        """Fill the open keys of `[motor]` from the user's motor that `motor.model` names. Gives their ids."""
        fields = {field.name: field for id, field in all_keys(self.root) if id == f"motor.{field.name}"}
        table = tables.get("motor", {})
        typed = str(table.get("model") or OPEN)
        row = next((each for each in catalogue.motor if folded(each.model) == folded(typed)), None)
        if row is None:
            if typed != OPEN and isinstance(fields["model"].key.choices, OwnMotorModels) and not catalogue.motor:
                cure = "Add it to the file of catalogue.motors, or as a [[catalogue.motor]] table."
                self.faults.append(Fault("motor.model", f"{quoted(typed)} is none of your motors", cure))
                self.blamed.add("motor")
            return ()
        table["model"] = row.model
        filled = [name for name, figure in row if figure is not None and name in fields and name not in table]
        for name in filled:
            kind = fields[name].key.kind
            table[name] = kind.documented(getattr(row, name)) if kind else getattr(row, name)
        return tuple(f"motor.{name}" for name in filled)

    def check(self, model: type[Section], table: dict[str, Any], prefix: str) -> None:
        for field in key_fields(model):
            if field.name in table:
                try:
                    field.key.read(table[field.name], field.annotation)
                except ValueError as cause:
                    self.faults.append(Fault(prefix + field.name, str(cause)))
            elif field.required:
                span = f", {field.key.span}" if field.key.span else ""
                self._missing(prefix + field.name, f"Add it: {field.key.doc}{span}.")
        for section in section_fields(model):
            if section.repeated:
                entries = table.get(section.name, [])
                if section.required and not entries:
                    self._missing(prefix + section.name, f"Add at least one [[{section.name}]] table.")
                for number, entry in enumerate(entries, 1):
                    self.check(section.model, entry, f"{prefix}{section.name}_{number}.")
            elif section.required or section.name in table:
                self.check(section.model, table.setdefault(section.name, {}), f"{prefix}{section.name}.")

    def _missing(self, id: str, cure: str) -> None:
        if not self.blamed & {"*", *map(folded, id.split("."))}:
            self.faults.append(Fault(id, "is missing", cure))

    def _section(self, field: SectionField, value: Any, prefix: str) -> Any:
        id = prefix + field.name
        entries = list(value) if isinstance(value, list | tuple) else [value]
        if not all(isinstance(entry, Mapping) for entry in entries) or not (field.repeated or len(entries) == 1):
            header = f"[[{field.name}]]" if field.repeated else f"one [{field.name}]"
            self.faults.append(Fault(id, "is a section", f"Write {header} on a line of its own, and its keys below."))
        elif len(entries) > MOST_TABLES:
            self.faults.append(Fault(id, f"has {len(entries)} tables", f"The most is {MOST_TABLES}."))
        elif field.repeated:
            return [self.respelt(field.model, entry, f"{id}_{number}.") for number, entry in enumerate(entries, 1)]
        else:
            return self.respelt(field.model, entries[0], f"{id}.")
        self.blamed.add(folded(field.name))
        return [] if field.repeated else {}

    def _field(self, model: type[Section], name: str, prefix: str) -> KeyField | SectionField | None:
        fields: dict[str, KeyField | SectionField] = {each.name: each for each in key_fields(model)}
        fields |= {each.name: each for each in section_fields(model, catalogue=True)}
        if found := fields.get(name) or next((fields[each] for each in fields if folded(each) == folded(name)), None):
            return found
        name = name[:60]
        elsewhere = [id for id, field in all_keys(self.root) if folded(field.name) == folded(name)]
        if elsewhere:
            homes = (f"under [{id.rpartition('.')[0]}]" if "." in id else "above the first section" for id in elsewhere)
            cure = f"It belongs {' or '.join(homes)}."
            self.blamed.add(folded(name))
        elif close := nearest(name, fields):
            cure = f"Did you mean {close}?"
            self.blamed.add(folded(close))
        else:
            cure = f"Known here: {', '.join(fields)}."
        self.faults.append(Fault(prefix + name, "is not known", cure))
        return None
