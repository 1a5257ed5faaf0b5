"""List the text that a language lacks, as lines for its catalogue.

    python -m tests.untranslated [--drawings] [--unused] [LANGUAGE [GENERATOR...]]

Text is found in two ways: in the source, which reaches rare branches, and by writing the sheets of every example
and every choice, which reaches text that is put together at run time. `--drawings` also draws the examples, and takes
minutes.
"""

import ast
import contextlib
import json
import re
import sys
import tomllib
from collections.abc import Iterable, Iterator
from pathlib import Path
from unittest import mock

from generators import language as languages
from generators.api import InputError, Run, example, generator_names, size
from generators.language import dialect, subject, translate
from generators.machines import load_generator
from generators.machines.retrofit.tables import NEW_STEELS
from generators.package.jobs import drawing_jobs
from generators.params.catalogue import TABLES
from generators.params.outline import all_keys, key_fields
from generators.report.calculation import typst_source
from generators.report.datasheet import datasheet_source
from generators.report.page import Exhibit, review_page
from generators.report.parts_list import bom_csv
from generators.standards.gear_materials import GEAR_STEELS
from generators.standards.worm_tables import RIMS

ROOT = Path(__file__).parents[1]
PRINTING = ("machines", "elements", "standards", "parts", "subassemblies", "drafting", "report", "revision")
PRINTING_FILES = (
    "sizing.py",
    "proving.py",
    "calc/conditions.py",
    "calc/remedies.py",
    "params/cures.py",
    "params/own_data.py",
)
# Messages for the terminal, and what is no text at all.
NOT_PRINTED = {
    "key",
    "refusal",
    "Fault",
    "InputError",
    "Generator",
    "Kind",
    "Verbatim",
    "Code",
    "TypeVar",
    "ParamSpec",
    "compile",
    "first",
}
NO_TEXT = {"Continuous", "Delta", "Noto Sans SC", "Polygon"}
NO_TEXT_FILES = ("params.py", "equations.py", "retrofit/reading.py")
ON_THE_SHEET = {"derive", "look_up", "solved", "choose", "check"}
SIGNS = {
    "mm",
    "kg",
    "rpm",
    "min",
    "max",
    "rad",
    "deg",
    "Ra",
    "Rz",
    "Re",
    "Wk",
    "Ni",
    "Tr",
    "Mn",
    "Cr",
    "kW",
    "kN",
    "µm",
}
ID = re.compile(r"\w+\.\w+")
PROSE = re.compile(r"[A-Z]-?[a-z]+(?:[-,:]?[ a-z].*)?|.*\w{2},? [a-z]{2}.*|.* .*\{\w.*", re.DOTALL)


def has_words(text: str) -> bool:
    return bool(set(re.findall(r"(?<!\w)[A-Za-z][a-z]+\b", re.sub(r"\{.*?\}", " ", text))) - SIGNS)


def in_source(file: Path) -> Iterator[str]:
    return filter(has_words, _texts(ast.parse(file.read_text("utf-8"))))


def _texts(node: ast.AST) -> Iterator[str]:
    hints = getattr(node, "annotation", None), getattr(node, "returns", None)
    children = [child for child in ast.iter_child_nodes(node) if child not in hints]
    match node:
        case (
            ast.Raise() | ast.Assert() | ast.JoinedStr() | ast.Expr(ast.Constant()) | ast.Assign([ast.Name("__all__")])
        ):
            return
        case ast.Call(ast.Name(name) | ast.Attribute(attr=name)) if name in NOT_PRINTED:
            return
        case ast.Call(ast.Name("phrase" | "translate"), [ast.Constant(str(text)), *_]):
            yield text
        case ast.Call(ast.Attribute(attr=name), [ast.Constant() | ast.JoinedStr() as id, *_]) if name in ON_THE_SHEET:
            halves = re.sub(r"\{.*?\}", "?", ast.unparse(id).lstrip("f")[1:-1]).split(".")
            yield from (subject(half).template for half in halves if "?" not in half)
        case ast.Constant(str(text)) if (
            PROSE.fullmatch(text) and text not in NO_TEXT and not re.search(r'="|\\|</', text)
        ):
            yield text
    for child in children:
        yield from _texts(child)


def source_texts() -> dict[str, str]:
    """Each text, with the first folder that holds it."""
    files = [file for name in PRINTING for file in sorted((ROOT / "generators" / name).rglob("*.py"))]
    files += [ROOT / "generators" / name for name in PRINTING_FILES]
    found: dict[str, str] = {}
    for file in (each for each in files if not each.as_posix().endswith(NO_TEXT_FILES)):
        for text in in_source(file):
            found.setdefault(text, "/".join(file.parent.relative_to(ROOT / "generators").parts[:2]))
    return found


def treatments() -> Iterator[str]:
    """Those of the material tables, which a drawing prints only where the material is chosen."""
    yield from (row.treatment for table in (GEAR_STEELS, RIMS, NEW_STEELS) for row in table.values())


def catalogue_words() -> Iterator[str]:
    """The columns of the user's own rows and the words that they take, which the sheet lists under Own parts."""
    for model, naming in TABLES.values():
        for field in (each for each in key_fields(model) if each.name != naming):
            yield from filter(has_words, (*field.words, subject(field.name).template))


def choices(generator: str) -> Iterator[str]:
    """The names of its keys and the words that they take, which the sheet prints among the inputs."""
    for id, field in all_keys(load_generator(generator).params):
        if id != "name" and not id.startswith("drawing."):
            yield from filter(has_words, (*field.words, subject(field.name).template))


def runs(generator: str, language: str) -> Iterator[Run]:
    longer = tuple(name for name in generator_names() if name.startswith(f"{generator}-"))
    files = sorted((ROOT / "designs").glob(f"{generator}*.toml"))
    for source in (tomllib.loads(example(generator)), *(file for file in files if not file.stem.startswith(longer))):
        yield size(generator, source, {"drawing.language": language})


def other_choices(generator: str, language: str, most_words: int = 100) -> Iterator[Run]:
    """The example with each word of each key in turn, where that gives a design. Longer lists are left out."""
    source = tomllib.loads(example(generator))
    keys = ((id, field) for id, field in all_keys(load_generator(generator).params) if not id.startswith("drawing."))
    short = ((id, field) for id, field in keys if len(field.words) <= most_words)
    for change in ({id: word} for id, field in short for word in field.words if word != field.default):
        with contextlib.suppress(InputError):
            yield size(generator, source, {"drawing.language": language, **change})


def printed_texts(run: Run, drawings: bool = False) -> list[str]:
    """What the writers look up for this design."""
    asked: dict[str, None] = {}

    class Listening(dict[str, str]):
        def get(self, english, default=None):
            asked[str(english)] = None
            return super().get(english, default)

    design, imprint = run.design, run.imprint
    listening = Listening(languages.catalogue(dialect(imprint.language, imprint.generator)))
    no_font = mock.patch("generators.report.page.font_face", return_value="")
    with mock.patch.object(languages, "catalogue", lambda _: listening), no_font:
        typst_source(design, imprint)
        if design.datasheet:
            datasheet_source(design.datasheet, imprint)
        bom_csv(design, imprint.language)
        review_page(design, imprint, {name: Exhibit((), (), "") for name in _exhibited(run)}, (), ())
        for note in (note for part in design.parts if part.made for note in part.notes):
            translate(note, imprint.language)
        for job in drawing_jobs(design, imprint).values() if drawings else ():
            job.work()
    return list(filter(has_words, asked))


def _exhibited(run: Run) -> Iterable[str]:
    return ("assembly", *(part.id for part in run.design.parts), *run.design.diagrams)


def all_texts(language: str, generators: list[str], drawings: bool) -> Iterator[tuple[str, str]]:
    """Each text with the place where it was found."""
    yield from source_texts().items()
    yield from ((text, "standards") for text in treatments())
    yield from ((text, "catalogue") for text in catalogue_words())
    for generator in generators or generator_names():
        yield from ((text, generator) for text in choices(generator))
        for run in runs(generator, language):
            yield from ((text, generator) for text in printed_texts(run, drawings))
        for run in other_choices(generator, language):
            yield from ((text, generator) for text in printed_texts(run))


def main(arguments: list[str]) -> None:
    language, *generators = [each for each in arguments if not each.startswith("--")] or ["zh"]
    found = all_texts(language, generators, "--drawings" in arguments)
    known, last_place = set(languages.catalogue(language)), ""
    if "--unused" in arguments:
        unused = sorted(known - dict(found).keys())
        found, known = ((text, "unused") for text in unused if has_words(text) and not ID.fullmatch(text)), set()
    for text, place in found:
        if text not in known:
            print(f"# {place}\n" * (place != last_place) + f'{json.dumps(text, ensure_ascii=False)} = ""', flush=True)
            known.add(text)
            last_place = place
    sys.exit(bool(last_place))


if __name__ == "__main__":
    main(sys.argv[1:])
