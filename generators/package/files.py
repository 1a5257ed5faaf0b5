"""Every file of a package but results.json."""

import contextlib
from collections.abc import Callable, Collection
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from generators.design import Design, Imprint
from generators.language import translate
from generators.package.jobs import Model, calculation_job, contour_job, datasheet_job, drawing_jobs, solid_job
from generators.package.results import ASSEMBLY, ASSEMBLY_STEP, RESULTS, Json, results, step_path
from generators.package.workers import Job, cores, run_jobs
from generators.parts.part import Part
from generators.report.change_note import change_note
from generators.report.page import Exhibit, review_page
from generators.report.parts_list import bom_csv, bom_workbook
from generators.solids.step_text import assembly_step

if TYPE_CHECKING:
    from generators.drafting.files import Drawn


def write_files(
    design: Design,
    imprint: Imprint,
    folder: Path,
    only: Collection[str],
    progress: Callable[[str, int, int], None],
    resolved: str,
) -> Json:
    """Gives the content of results.json."""
    package = _Package(design, imprint, folder)
    takers = package.plan(only)
    progress("Starting", 0, len(takers) + 1)
    with contextlib.closing(run_jobs(list(takers), cores())) as finishing:
        for done, (job, outcome) in enumerate(finishing, 1):
            takers[job](outcome)
            progress(job.label, done, len(takers) + 1)
    if resolved:
        package.write("params.resolved.toml", resolved.encode())
    if design.parts:
        package.write("bom.csv", bom_csv(package.numbered, imprint.language))
        package.write("bom.xlsx", bom_workbook(package.numbered, imprint.language))
    if design.reissue:
        package.write("change-note.txt", change_note(design, design.reissue, imprint))
    package.write_review_page()
    progress("review page", len(takers) + 1, len(takers) + 1)
    paths = {name: [_dxf_path(sheet.name) for sheet in sheets] for name, sheets in package.sheets.items()}
    return results(design, imprint, only, paths) | {"warnings": [*design.calculation.all_warnings, *package.warnings]}


def _dxf_path(stem: str) -> str:
    return f"drawings/{stem}.dxf"


class _Package:
    """Takes what the jobs make. A file that joins many is written as soon as the last of them is there."""

    def __init__(self, design: Design, imprint: Imprint, folder: Path) -> None:
        self._design, self._imprint, self._folder = design, imprint, folder
        self._models: dict[str, Model] = {}
        self._written: set[str] = set()
        self.sheets: dict[str, list[Drawn]] = {}

    def plan(self, only: Collection[str]) -> dict[Job, Callable[[Any], None]]:
        design, imprint = self._design, self._imprint
        takers: dict[Job, Callable[[Any], None]] = {}
        if "sheet" in only:
            takers[calculation_job(design, imprint)] = partial(self.write, "calculation.pdf")
            if design.datasheet:
                takers[datasheet_job(design.datasheet, imprint)] = partial(self.write, "datasheet.pdf")
        if "solids" in only:
            takers |= {solid_job(design, part, imprint): partial(self._take_model, part) for part in design.parts}
        if "drawings" in only:
            for name, job in drawing_jobs(design, imprint).items():
                self.sheets[name] = []
                takers[job] = partial(self._take_sheets, name)
            for part in design.parts:
                if part.id in design.contours:
                    job = contour_job(part, design.imprint_of(part, imprint))
                    takers[job] = partial(self.write, _dxf_path(f"{part.id}-contour"))
        return takers

    def write(self, path: str, content: bytes) -> None:
        (self._folder / path).parent.mkdir(exist_ok=True)
        (self._folder / path).write_bytes(content)
        self._written.add(path)

    @property
    def numbered(self) -> Design:
        """The design with the item numbers of its assembly drawing, so that every list agrees with the balloons."""
        sheets = self.sheets.get(ASSEMBLY)
        return replace(self._design, balloons=sheets[0].balloons) if sheets else self._design

    @property
    def warnings(self) -> list[str]:
        return [
            f"{sheet.name}: {fault}" for sheets in self.sheets.values() for sheet in sheets for fault in sheet.faults
        ]

    def write_review_page(self) -> None:
        exhibits = {}
        for name in dict.fromkeys((ASSEMBLY, *(part.id for part in self._design.parts), *self.sheets)):
            sheets, model = self.sheets.get(name, []), self._models.get(name)
            stems = (*(sheet.name for sheet in sheets), f"{name}-contour")
            paths = (ASSEMBLY_STEP if name == ASSEMBLY else step_path(name), *map(_dxf_path, stems))
            files = tuple(path for path in paths if path in self._written)
            exhibits[name] = Exhibit(files, tuple(sheet.svg for sheet in sheets), model.mesh if model else "")
        downloads = sorted(path for path in self._written | {RESULTS} if "/" not in path)
        page = review_page(self.numbered, self._imprint, exhibits, downloads, self.warnings, self._read)
        self.write("index.html", page.encode())

    def _read(self, path: str) -> bytes:
        return (self._folder / path).read_bytes()

    def _take_model(self, part: Part, model: Model) -> None:
        self._models[part.id] = model
        if part.made:
            self.write(step_path(part.id), model.step)
        if self._design.assembly and len(self._models) == len(self._design.parts):
            steps = {id: each.step for id, each in self._models.items()}
            imprint = self._imprint
            title = translate(self._design.title, imprint.language)
            content = assembly_step(imprint.name, self._design.assembly, steps, title, imprint.drawing_number(0))
            self.write(ASSEMBLY_STEP, content)

    def _take_sheets(self, name: str, sheets: "list[Drawn]") -> None:
        from generators.drafting.files import bind

        self.sheets[name] = sheets
        for sheet in sheets:
            self.write(_dxf_path(sheet.name), sheet.dxf)
        if all(self.sheets.values()):
            book = [sheet for each in self.sheets.values() for sheet in each]
            self.write("drawings.pdf", bind(book, self._imprint.name))
