"""The slow work of a package, as jobs. Each imports its writer when it runs, so a process loads only what it uses."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING

from generators.calc.datasheet import Datasheet
from generators.design import Design, Imprint
from generators.package.results import ASSEMBLY
from generators.package.workers import Job
from generators.parts.built import Built
from generators.parts.part import Part
from generators.parts.teeth import Teeth, WheelTeeth
from generators.report.page.models import packed_mesh

if TYPE_CHECKING:
    from generators.drafting.files import Drawn

DISPLAY_CHORD = 0.15  # mm


@dataclass(frozen=True)
class Model:
    """A part's STEP file, and its triangles as the review page takes them."""

    step: bytes
    mesh: str


def solid_job(design: Design, part: Part, imprint: Imprint) -> Job:
    teeth = (0.7 if isinstance(each, WheelTeeth) else 0.3 for each in part.features if isinstance(each, Teeth))
    cost = 0.01 + 0.06 * _details(part) + sum(teeth)
    number = design.imprint_of(part, imprint).drawing_number(design.number(part)) if part.made else ""
    return Job(f"solid {part.id}", partial(_model, part, number, imprint.language), cost, kernel=True)


def calculation_job(design: Design, imprint: Imprint) -> Job:
    cost = 0.2 + 0.002 * len(design.calculation.values)
    return Job("calculation sheet", partial(_calculation, design, imprint), cost, last=True)


def datasheet_job(datasheet: Datasheet, imprint: Imprint) -> Job:
    return Job("data sheet", partial(_datasheet, datasheet, imprint), 0.2, last=True)


def drawing_jobs(design: Design, imprint: Imprint) -> dict[str, Job]:
    """By what they show, in the order of drawings.pdf."""
    work: dict[str, tuple[Callable[[], list[Drawn]], float]] = {}
    if design.assembly:
        work[ASSEMBLY] = partial(_assembly, design, imprint), 0.3 + 0.03 * len(design.assembly.instances)
    for name in design.diagrams:
        work[name] = partial(_diagram, design, name, imprint), 0.1
    for part in design.parts:
        if part.made:
            if part.id in work:
                raise ValueError(f"a part and another sheet are both called {part.id}")
            work[part.id] = partial(_part, design, part, imprint), 0.05 + 0.06 * _details(part)
    return {name: Job(f"drawing {name}", *each) for name, each in work.items()}


def contour_job(part: Part, imprint: Imprint) -> Job:
    return Job(f"contour {part.id}", partial(_contour, part, imprint), 0.1)


def _details(part: Part) -> int:
    return len(part.features) + (len(part.body.solids) if isinstance(part.body, Built) else 0)


def _model(part: Part, number: str, language: str) -> Model:
    from generators.solids.kernel import load_kernel

    load_kernel()
    from generators.solids.part import build_part
    from generators.solids.step import part_step
    from generators.solids.triangles import triangulate

    solid = build_part(part)
    step, triangles = part_step(part, solid, number, language), triangulate(solid, DISPLAY_CHORD)
    return Model(step, packed_mesh(triangles.points, triangles.corners))


def _calculation(design: Design, imprint: Imprint) -> bytes:
    from generators.report.calculation import calculation_pdf

    return calculation_pdf(design, imprint)


def _datasheet(datasheet: Datasheet, imprint: Imprint) -> bytes:
    from generators.report.datasheet import datasheet_pdf

    return datasheet_pdf(datasheet, imprint)


def _assembly(design: Design, imprint: Imprint) -> "list[Drawn]":
    from generators.drafting.drawings import draw_assembly

    return draw_assembly(design, imprint)


def _diagram(design: Design, name: str, imprint: Imprint) -> "list[Drawn]":
    from generators.drafting.drawings import draw_diagram

    return draw_diagram(design, name, imprint)


def _part(design: Design, part: Part, imprint: Imprint) -> "list[Drawn]":
    from generators.drafting.drawings import draw_part

    return draw_part(design, part, design.imprint_of(part, imprint))


def _contour(part: Part, imprint: Imprint) -> bytes:
    from generators.drafting.drawings import draw_contour

    return draw_contour(part, imprint)
