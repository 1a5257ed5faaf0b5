"""From a file to tables. What is not TOML but has one clear meaning is mended; each other bad line is a fault."""

import json
import re
import tomllib
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from generators.errors import Fault, refusal
from generators.params.decoding import decode

DEEPEST_NESTING = 8
LONGEST_LINE = 4000
MOST_BAD_LINES = 20

STRING = r'''"""[\s\S]*?"""|\'\'\'[\s\S]*?\'\'\'|"(?:[^"\\\n]|\\.)*"|'[^'\n]*\''''
TOKEN = re.compile(rf"{STRING}|#.*|[\[\]{{}}［］【】\n]")
NAME = r"[^\W\d][\w .．\-\xa0]*"
NEW_STATEMENT = re.compile(rf"[ \t]*(?:{NAME}[=＝]|\[+{NAME}\]+[ \t]*(?:#.*)?$)", re.MULTILINE)
HEADER = re.compile(rf"(?P<open>[\[［【]{{1,2}})\s*(?P<name>{NAME})[\]］】]{{1,2}}\s*(?:[#＃;].*)?")
ASSIGNMENT = re.compile(rf"(?P<name>{NAME})\s*[=＝:：]\s*(?P<value>.*)", re.DOTALL)
QUOTES = "\"'“”„‘’‚«»＂＇「」"
COMMENT = r"\s*(?:[#＃].*)?"
QUOTED = re.compile(rf"[{QUOTES}](?P<text>[^\n=]*?)[{QUOTES}]\s*[,;，；]?{COMMENT}")
LIST = re.compile(r"[\[［【(（](?P<entries>[^\[\]{}]*)[\]］】)）]")
BARE = re.compile(rf"(?P<text>[^{QUOTES}\[\]{{}}=#＃\n][^\[\]{{}}=#＃\n]*){COMMENT}")
CHOSEN_MARK = re.compile(r"# (?:[^#,]+, )?chosen\s*$")
GERMAN_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{2}0")


@dataclass(frozen=True)
class Document:
    """`unread` are the names on the lines that have a fault, which should not be called missing as well.

    Paths in the file start from `folder`. `chosen` are the keys that a resolved file marks as choices of ours.
    """

    tables: dict[str, Any]
    faults: tuple[Fault, ...] = ()
    unread: tuple[str, ...] = ()
    guessed_encoding: str = ""
    folder: Path = Path()
    chosen: frozenset[str] = frozenset()


def parse(raw: bytes) -> Document:
    text, guessed_encoding = decode(raw)
    for number, line in enumerate(text.split("\n"), 1):
        if len(line) > LONGEST_LINE:
            raise refusal(f"line {number}", f"is longer than {LONGEST_LINE} characters", "Break it after a comma.")
    lines: list[str] = []
    faults: list[Fault] = []
    unread: list[str] = []
    for statement in _statements(text):
        sound = statement if _is_toml(statement) else _mended(statement.strip())
        if sound is None:
            faults.append(_bad_line(len(lines) + 1, statement.strip()))
            unread += re.findall(r"^\W*(\w+)", statement)
            # The keys under a broken header must not fall to the table before it.
            if len(faults) == MOST_BAD_LINES or statement.lstrip().startswith("["):
                unread.append("*")
                break
        lines += (sound or "").split("\n")
        lines += [""] * (statement.count("\n") - (sound or "").count("\n"))
    try:
        tables = _loads("\n".join(lines))
        return Document(tables, tuple(faults), tuple(unread), guessed_encoding, chosen=_chosen(lines, tables))
    except tomllib.TOMLDecodeError as error:
        # Every statement is sound, so two of them clash.
        number = int(place[1]) if (place := re.search(r"line (\d+)", str(error))) else len(lines)
        faults.append(
            Fault(f"line {number}", f"`{lines[number - 1].strip()[:60]}` repeats a name", "Keep one of the two.")
        )
        return Document({}, tuple(faults), ("*",))


def parse_value(text: str) -> Any:
    """A value on the command line, where the shell has taken the quotes away."""
    statement = f"value = {text}"
    if len(text) <= LONGEST_LINE and "\n" not in text and "#" not in text:
        next(_statements(statement))
        sound = statement if _is_toml(statement) else _mended(statement)
        if sound:
            return _loads(sound)["value"]
    return text


def toml_text(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def _loads(text: str) -> dict[str, Any]:
    # 30.000 may be meant as thirty thousand: the reader of quantities knows the key, and decides.
    return tomllib.loads(
        text, parse_float=lambda digits: digits if GERMAN_THOUSANDS.fullmatch(digits) else float(digits)
    )


def _chosen(lines: list[str], tables: dict[str, Any]) -> frozenset[str]:
    others = [line for line in lines if not (CHOSEN_MARK.search(line) and _is_toml(line) and "=" in line)]
    if len(others) == len(lines) or not _is_toml("\n".join(others)):
        return frozenset()
    return frozenset(_ids(tables)) - frozenset(_ids(_loads("\n".join(others))))


def _ids(table: dict[str, Any], prefix: str = "") -> Iterator[str]:
    for name, value in table.items():
        if isinstance(value, dict):
            yield from _ids(value, f"{prefix}{name}.")
        elif isinstance(value, list) and value and all(isinstance(each, dict) for each in value):
            for number, entry in enumerate(value, 1):
                yield from _ids(entry, f"{prefix}{name}_{number}.")
        else:
            yield prefix + name


def _is_toml(statement: str) -> bool:
    try:
        _loads(statement)
    except ValueError:
        return False
    return True


def _statements(text: str) -> Iterator[str]:
    """The lines of the text, those of one list kept together."""
    start = depth = 0
    for token in TOKEN.finditer(text + "\n"):
        depth = max(0, depth + (token[0] in "[{［【") - (token[0] in "]}］】"))
        ends = token[0] == "\n" and (not depth or token.end() > len(text) or NEW_STATEMENT.match(text, token.end()))
        statement = text[start : token.start()] if ends else ""
        if depth > DEEPEST_NESTING or re.match(rf"""(?:[\w \t\["'-]*\.){{{DEEPEST_NESTING}}}[^=\]]*[=\]]""", statement):
            line = text.count("\n", 0, token.start()) + 1
            raise refusal(f"line {line}", f"is nested more than {DEEPEST_NESTING} deep")
        if ends:
            yield statement
            start, depth = token.end(), 0


def _mended(statement: str) -> str | None:
    if not statement or statement.startswith(("#", "＃", ";", "；", "//", "```")):
        return ""
    mended = None
    if header := HEADER.fullmatch(statement):
        brackets = len(header["open"])
        mended = "[" * brackets + _name(header["name"]) + "]" * brackets
    elif (assignment := ASSIGNMENT.fullmatch(statement)) and (value := _value(assignment["value"])):
        mended = f"{_name(assignment['name'])} = {value}"
    return mended if mended and _is_toml(mended) else None


def _name(name: str) -> str:
    return ".".join(toml_text(part.strip()) for part in unicodedata.normalize("NFKC", name).split("."))


def _value(value: str) -> str | None:
    if _is_toml(f"value = {value}"):
        return value
    if found := QUOTED.fullmatch(value):
        return toml_text(found["text"])
    if found := LIST.fullmatch(re.sub("[#＃].*", "", value).strip()):
        # In [1,5 mm, 2 mm] a comma may be a decimal mark.
        if re.search(r"\d,\d", found["entries"]) and re.search(r"[^\d\s,，.+-]", found["entries"]):
            return None
        entries = [_value(entry.strip()) for entry in re.split("[,，、;；]", found["entries"].strip().rstrip(",，"))]
        return f"[{', '.join(filter(None, entries))}]" if all(entries) else None
    found = BARE.fullmatch(value)
    return toml_text(found["text"].strip().rstrip(",;，；")) if found else None


def _bad_line(number: int, statement: str) -> Fault:
    assignment = ASSIGNMENT.fullmatch(statement)
    if not assignment:
        cure = "Write `key = value` or `[section]`, or start a remark with #."
    elif re.fullmatch(COMMENT, assignment["value"]):
        cure = "Give a value, or take the line out."
    elif assignment["value"][0] in "[{［【":
        cure = 'Write a list as [20, 40] or ["1.5 mm", "2 mm"], and close its bracket.'
    else:
        cure = 'Write one key a line, with text between two straight quotes: "320 mm".'
    shown = statement.split("\n")[0][:60]
    return Fault(f"line {number}", f"`{shown}` cannot be read", cure)
