"""The sheets of an assembly."""

from dataclasses import replace

import shapely

from generators.design import Design, Imprint
from generators.drafting.assembly.conventions import cut_faces, draw_axes, draw_cut_faces, draw_teeth, draw_threads
from generators.drafting.assembly.fits import Fit, fit_table, fits_of
from generators.drafting.assembly.fitting import fitters_notes, fitting_tables
from generators.drafting.assembly.hatches import hatch_styles
from generators.drafting.assembly.paging import least_paper
from generators.drafting.assembly.parts_list import parts_list
from generators.drafting.assembly.plan import ScaledView, plan_of
from generators.drafting.block import Block
from generators.drafting.canvas import Length
from generators.drafting.frame import Heading, Paper
from generators.drafting.layout import Content, Layout
from generators.drafting.ledger import Size
from generators.drafting.marks import Layer
from generators.drafting.notation import scale_text
from generators.drafting.page import Page, pages
from generators.drafting.projected_view import ProjectedView, ViewCanvas, letters, turn_remark
from generators.drafting.spreading import in_projection, lined_up
from generators.drafting.tables import table
from generators.language import Verbatim, phrase
from generators.parts.assembly import Assembly
from generators.parts.mass import estimate_mass
from generators.parts.outline import Point


def assembly_pages(design: Design, imprint: Imprint) -> list[Page]:
    assert design.assembly
    drawing = _Drawing(design, design.assembly, imprint)
    mass = sum(estimate_mass(part) * design.quantity(part) for part in design.assembly.parts)
    heading = Heading("assembly", design.title, kind="Assembly drawing", mass=mass)
    return pages(drawing.layouts(), heading, imprint, drawing.needs)


def item_order(assembly: Assembly) -> tuple[str, ...]:
    """The ids of the parts by item number. The numbers run in order round the views, as ISO 6433 suggests."""
    return plan_of(assembly).order


class _Drawing:
    def __init__(self, design: Design, assembly: Assembly, imprint: Imprint) -> None:
        self.design, self.imprint, self.plan = design, imprint, plan_of(assembly)
        figures, instances = self.plan.figures, self.plan.assembly.instances
        self.items = {name: item for item, name in enumerate(self.plan.order, 1)}
        faces = [
            [(instances[index].part.id, face) for index, face in cut_faces(each.drawn).items()] for each in figures
        ]
        self.styles = hatch_styles(faces, self.plan.scale / self.plan.lettering)
        self.letters = dict(zip((each for each in figures if each.parent), letters(), strict=False))
        asked = {(each.value, each.text.rpartition(" ")[2]) for figure in figures for each in figure.lengths}
        self.places = [each for each in fits_of(instances) if (each.diameter, each.classes) not in asked]
        self.unplaced = {each.size: each for each in self.places}
        self.needs = [*self.plan.sizes, *self.unplaced, *map(_balloon, self.items)]
        self.blocks = {figure: self._draw(figure) for figure in figures}

    def layouts(self) -> list[Layout]:
        """Views stand in projection with the main one, unless that takes more paper."""
        main, *others = (each for each in self.plan.figures if not each.scene.subject)
        local = [block for figure, block in self.blocks.items() if figure.scene.subject]
        same_scale = {each.scene.projected: each for each in others if each.scale == main.scale}
        choices: list[dict[ProjectedView, Point]] = [{}]
        if not main.scene.projected.path:
            sides = in_projection(main.scene.projected, list(same_scale), self.imprint.projection)
            choices = [sides, {}] if sides else choices
        texts = self._texts()
        pagings = []
        for sides in choices:
            beside = {side: same_scale[projected] for projected, side in sides.items()}
            first = lined_up(self.blocks[main], {side: self.blocks[each] for side, each in beside.items()})
            views = [first, *(self.blocks[each] for each in others if each not in beside.values())]
            pagings.append(least_paper(views, local, texts, self._parts_list, self.imprint))
        best = min(filter(None, pagings), key=lambda paging: paging.cost, default=None)
        if best is None:
            raise ValueError("the parts list and the notes fill more than the largest sheet")
        return best.layouts(self.plan.scale, self.imprint)

    def _parts_list(self, paper: Paper) -> list[Block]:
        return parts_list(self.design, self.plan.order, self.imprint, paper, self.plan.lettering)

    def _texts(self) -> list[Content]:
        """The tables, and the notes. Each keeps together on one sheet."""
        language, assembly = self.imprint.language, self.plan.assembly
        tables = [table(assembly.data, language, "Rated data", widest=85)] if assembly.data else []
        if self.unplaced:
            tables.append(fit_table(list(self.unplaced.values()), self.items, language))
        tables += fitting_tables(assembly, language)
        if any(opening.revolved for figure in self.plan.figures for opening in figure.drawn.openings):
            remark = "Fasteners and keys within a wavy line may be shown revolved into the plane of the section."
            assembly = replace(assembly, notes=(*assembly.notes, remark))
        texts = Content((), tables), Content((), notes=fitters_notes(assembly, language))
        return [each.magnified(self.plan.lettering) for each in texts if each.tables or each.notes]

    def _draw(self, figure: ScaledView) -> Block:
        scene, instances = figure.scene, self.plan.assembly.instances
        canvas = ViewCanvas(figure.drawn, figure.scale / self.plan.lettering, self.imprint.language)
        for break_line in figure.drawn.break_lines:
            for line in shapely.get_parts(shapely.line_merge(break_line)):
                canvas.line(line.coords, Layer.THIN)
        draw_cut_faces(canvas, instances, self.styles)
        draw_teeth(canvas, instances)
        draw_threads(canvas, instances)
        draw_axes(canvas, instances)
        for other, letter in self.letters.items():
            if other.parent is scene:
                canvas.locate(other.scene.projected, letter)
        for length in figure.lengths:
            canvas.dimension(length)
        for balloon in figure.balloons:
            canvas.marks += balloon.marks(self.items[balloon.part])
            canvas.state([_balloon(balloon.part)])
        for length in self._fits(figure):
            canvas.if_room(length)
        block = canvas.finish(*self._heading(figure))
        self.unplaced = {size: fit for size, fit in self.unplaced.items() if size not in block.statements}
        return block.magnified(self.plan.lettering)

    def _fits(self, figure: ScaledView) -> list[Length]:
        """Of those that no earlier view had room for, each at one of its places."""
        waiting: list[Fit] = [each for each in self.places if each.size in self.unplaced and not figure.scene.subject]
        lengths = {each.size: length for each in waiting if (length := each.length(figure.scene.projected))}
        return [replace(each, states=[size]) for size, each in lengths.items()]

    def _heading(self, figure: ScaledView) -> tuple[str, list[str]]:
        scene = figure.scene
        title = phrase("At item {item}", item=self.items[scene.subject.part.id]) if scene.subject else scene.view.title
        lines = [title]
        if figure.parent:
            letter, cuts = self.letters[figure], scene.projected.camera.cuts
            lines = [Verbatim(f"{letter}–{letter}" if cuts else letter), title]
            lines += [] if cuts else turn_remark(figure.parent.projected, scene.projected)
        lines += [Verbatim(f"({scale_text(figure.scale)})")] * (figure.scale != self.plan.scale)
        return lines[0], list(filter(None, lines[1:]))


def _balloon(part: str) -> Size:
    return Size(f"the balloon of {part}")
