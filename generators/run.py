"""One run of a generator: parameters in, a design out, and its package on request."""

import json
import os
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from generators.calc.records import Calculation, Check, Value
from generators.design import FIRST_REVISION, Design, Imprint
from generators.errors import refusal
from generators.machines import load_generator
from generators.package import Progress, write_package
from generators.package.publish import folder_name, publish
from generators.package.results import json_bytes, results
from generators.params.reading import Source, load, read_with_catalogue
from generators.params.resolved import resolved_file
from generators.params.schema import Params
from generators.params.syntax import Document
from generators.proving import with_proven_remedy
from generators.revision.earlier import read_earlier
from generators.revision.issue import reissued
from generators.revision.keeping import size_keeping
from generators.sizing import size_design

OUTPUTS = ("results", "sheet", "solids", "drawings")


@dataclass(frozen=True)
class Run:
    """A sized design. `resolved` is the text of a parameter file that pins every choice."""

    design: Design
    imprint: Imprint
    resolved: str
    source: Path | None
    file_warnings: tuple[str, ...]

    @property
    def warnings(self) -> tuple[str, ...]:
        """Those about the file's encoding, and all that stand beside the verdict."""
        return self.file_warnings + self.design.calculation.all_warnings

    @property
    def ok(self) -> bool:
        return self.design.calculation.ok

    @property
    def values(self) -> dict[str, Value]:
        return self.design.calculation.values

    @property
    def checks(self) -> tuple[Check, ...]:
        return self.design.calculation.checks

    @property
    def default_folder(self) -> Path:
        return Path("output") / folder_name(self.imprint.name)

    def results(self) -> dict[str, Any]:
        """What results.json holds when nothing else is written."""
        return json.loads(json_bytes(results(self.design, self.imprint)))

    def write(
        self, folder: str | Path, only: Collection[str] = OUTPUTS, progress: Progress | None = None
    ) -> list[Path]:
        """Write the package. Returns the copies kept of its earlier files that the user had edited."""
        wanted = chosen_outputs(only)
        return publish(
            Path(folder),
            lambda empty: write_package(self.design, self.imprint, empty, wanted, progress, self.resolved),
            self.source,
        )


def chosen_outputs(only: Collection[str]) -> tuple[str, ...]:
    names = {name.strip().lower() for name in (only.split(",") if isinstance(only, str) else only)} - {""}
    if unknown := names - set(OUTPUTS):
        raise refusal("only", f"has no {', '.join(sorted(unknown))}", f"Choose from {', '.join(OUTPUTS)}.")
    return tuple(name for name in OUTPUTS if name in names | {"results"})


def size(
    generator: str,
    source: Source,
    settings: Mapping[str, Any] | None = None,
    earlier: str | Path | None = None,
    thorough: bool = False,
) -> Run:
    """Size a design from a parameter file, or from its tables. `settings` replace values, by `section.key`.

    With the folder of an `earlier` package, the design is its next revision and keeps all of it that still passes.
    If `thorough`, it is sized a few times more: to find a setting that cures it if it fails, and to try whether each
    key acts that leaves no trace in the calculation.
    """
    machine = load_generator(generator)
    document = load(source)
    path = Path(source) if isinstance(source, str | os.PathLike) else None
    reading = read_with_catalogue(machine.params, document, settings or {})
    # A file's name may hold bytes that are no text.
    stem = "".join(filter(str.isprintable, path.stem[:100])).strip() if path else ""
    name = reading.params.name or stem or generator
    if earlier is None:
        sized = size_design(
            machine, replace(reading, params=reading.params.model_copy(update={"name": name})), thorough
        )
    else:
        package = read_earlier(Path(earlier), generator)
        sized = size_keeping(machine, document, {**(settings or {}), "name": name}, package)
    design, params = sized.design, sized.params
    if thorough and earlier is None:

        def size_with(setting: dict[str, Any]) -> Calculation:
            return size(generator, document, {**(settings or {}), **setting}).design.calculation

        design = replace(design, calculation=with_proven_remedy(design.calculation, machine.params, size_with))
    title_block: dict[str, Any] = dict(params.drawing) | {"revision": params.drawing.revision or FIRST_REVISION}
    imprint = Imprint(name, generator, design.calculation.ok, **title_block)
    if earlier is not None:
        design, imprint = reissued(design, imprint, package, params)
    resolved = resolved_file(generator, params, design.calculation.values, sized.own_rows)
    return Run(design, imprint, resolved, path, _encoding_warnings(document, params))


def _encoding_warnings(document: Document, params: Params) -> tuple[str, ...]:
    """A file does not name its code page. A wrong guess spoils no number, but it would spoil a title block."""
    texts = [text for text in (params.name, *dict(params.drawing).values()) if not text.isascii()]
    if not texts or not document.guessed_encoding:
        return ()
    return (f"The file was read as {document.guessed_encoding}. If {', '.join(texts)} is wrong, save it in UTF-8.",)
