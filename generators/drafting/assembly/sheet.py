"""The sheets of an assembly."""

from collections.abc import Iterator
from dataclasses import replace

from generators.design import Design, Imprint
from generators.drafting.assembly.conventions import cut_faces, draw_axes, draw_cut_faces, draw_teeth, draw_threads
from generators.drafting.assembly.fits import Fit, fit_table, fits_of
from generators.drafting.assembly.fitting import fitters_notes, fitting_tables
from generators.drafting.assembly.hatches import hatch_styles
from generators.drafting.assembly.parts_list import parts_list
from generators.drafting.assembly.plan import ScaledView, plan_of
from generators.drafting.block import BOTTOM, Block
from generators.drafting.canvas import Length
from generators.drafting.frame import A0, A1, Heading
from generators.drafting.layout import Content, Layout
from generators.drafting.ledger import Size
from generators.drafting.marks import Dimension
from generators.drafting.notation import scale_text
from generators.drafting.page import Page, pages
from generators.drafting.projected_view import ViewCanvas, letters, overall, turn_remark
from generators.drafting.spreading import in_projection, lined_up, spread
from generators.drafting.tables import table
from generators.language import Verbatim, phrase
from generators.parts.assembly import Assembly
from generators.parts.mass import estimate_mass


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
            [(instances[index].part.id, face) for index, face in cut_faces(each.scene.projected).items()]
            for each in figures
        ]
        self.styles = hatch_styles(faces, self.plan.scale)
        self.letters = dict(zip((each for each in figures if each.parent), letters(), strict=False))
        asked = {(each.value, each.text.rpartition(" ")[2]) for figure in figures for each in figure.lengths}
        self.places = [each for each in fits_of(instances) if (each.diameter, each.classes) not in asked]
        self.unplaced = {each.size: each for each in self.places}
        self.needs = [*self.plan.sizes, *self.unplaced, *map(_balloon, self.items)]
        self.blocks = {figure: self._draw(figure) for figure in figures}

    def layouts(self) -> list[Layout]:
        """As few sheets as hold the views at their scale, and of those the smallest."""
        attempts = list(self._attempts())
        if not attempts:
            raise ValueError("the parts list and the notes fill more than the largest sheet")
        return min(attempts, key=lambda layouts: (len(layouts), max(each.paper.width for each in layouts)))

    def _attempts(self) -> Iterator[list[Layout]]:
        language, assembly, main = self.imprint.language, self.plan.assembly, self.plan.figures[0]
        tables = [table(assembly.data, language, "Rated data", widest=85)] if assembly.data else []
        if self.unplaced:
            tables.append(fit_table(list(self.unplaced.values()), self.items, language))
        tables += fitting_tables(assembly, language)
        listed = fitters_notes(assembly, language)
        whole = {it.scene.projected: it for it in self.plan.figures if not it.scene.subject and it.scale == main.scale}
        sides = (
            {}
            if main.scene.projected.path
            else in_projection(main.scene.projected, list(whole), self.imprint.projection)
        )
        for paper in (A1, A0):
            lists = parts_list(self.design, self.plan.order, self.imprint, paper)
            for aligned in (True, False) if sides else (False,):
                for measured in (False, True):
                    blocks = dict(self.blocks)
                    if measured:
                        blocks |= {each: self._draw(each, measured) for each in blocks if each.scene.subject}
                    beside = {side: blocks.pop(whole[projected]) for projected, side in sides.items() if aligned}
                    content = Content([lined_up(blocks.pop(main), beside)], tables, lists, listed)
                    layouts = spread(content, [[it] for it in blocks.values()], self.plan.scale, self.imprint, paper)
                    if not layouts or all(map(_has_dimension, layouts)):
                        break
                if layouts:
                    yield layouts
                    if len(layouts) == 1:
                        return

    def _draw(self, figure: ScaledView, measured: bool = False) -> Block:
        """A local section is `measured` when its sheet would otherwise have no size to show its scale by."""
        scene, instances = figure.scene, self.plan.assembly.instances
        canvas = ViewCanvas(scene.projected, figure.scale, self.imprint.language)
        draw_cut_faces(canvas, instances, self.styles)
        draw_teeth(canvas, instances)
        draw_threads(canvas, instances)
        draw_axes(canvas, instances)
        for other, letter in self.letters.items():
            if other.parent is scene:
                canvas.locate(other.scene.projected, letter)
        for length in figure.lengths:
            canvas.dimension(length)
        if measured and scene.subject:
            own = scene.projected.lines[scene.projected.pictures[0].owners == instances.index(scene.subject)]
            canvas.dimension(*overall((own if len(own) else scene.projected.lines).reshape(-1, 2), (BOTTOM,)))
        for balloon in figure.balloons:
            canvas.marks += balloon.marks(self.items[balloon.part])
            canvas.state([_balloon(balloon.part)])
        for length in self._fits(figure):
            canvas.if_room(length)
        block = canvas.finish(*self._heading(figure))
        self.unplaced = {size: fit for size, fit in self.unplaced.items() if size not in block.statements}
        return block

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


def _has_dimension(layout: Layout) -> bool:
    return any(isinstance(mark, Dimension) for block in layout.blocks for mark in block.marks)
