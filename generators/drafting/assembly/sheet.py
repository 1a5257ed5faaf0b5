"""The sheets of an assembly."""

from dataclasses import replace

import shapely

from generators.design import Design, Imprint
from generators.drafting.assembly.broken_out import corners_of
from generators.drafting.assembly.callouts import mark_hidden_ends
from generators.drafting.assembly.conventions import cut_faces, draw_axes, draw_cut_faces, draw_teeth, draw_threads
from generators.drafting.assembly.fits import Fit, fit_rows, fits_of
from generators.drafting.assembly.fitting import assembly_tables, fitters_notes
from generators.drafting.assembly.hatches import hatch_styles
from generators.drafting.assembly.paging import least_paper
from generators.drafting.assembly.parts_list import parts_list
from generators.drafting.assembly.plan import AssemblyPlan, ScaledView, plan_of
from generators.drafting.assembly.views import AssemblyView
from generators.drafting.block import GAP, Block, joined
from generators.drafting.canvas import Length
from generators.drafting.frame import Heading, Paper
from generators.drafting.layout import Content, Layout
from generators.drafting.ledger import Size
from generators.drafting.marks import Layer, step
from generators.drafting.notation import scale_text
from generators.drafting.page import Page, pages
from generators.drafting.projected_view import ProjectedView, ViewCanvas, letters, turn_remark
from generators.drafting.spreading import in_projection, lined_up
from generators.language import Verbatim, phrase
from generators.parts.assembly import Instance
from generators.parts.mass import estimate_mass
from generators.parts.outline import Point

_MOST_REDUCTIONS = 2
_WORTH_OF_PROJECTION = 0.15  # for each view, as a share of an A0


def assembly_pages(design: Design, imprint: Imprint) -> list[Page]:
    """Where the views find no room beside the lists and notes, they are drawn smaller."""
    assert design.assembly
    mass = sum(estimate_mass(part) * design.quantity(part) for part in design.assembly.parts)
    heading = Heading("assembly", design.title, kind="Assembly drawing", mass=mass)
    for reductions in range(_MOST_REDUCTIONS + 1):
        drawing = _Drawing(design, plan_of(design.assembly, reductions), imprint)
        if layouts := drawing.layouts():
            sheets = pages(layouts, heading, imprint, drawing.needs)
            return [replace(sheet, balloons=drawing.plan.order) for sheet in sheets]
    raise ValueError("the parts list and the notes fill more than the largest sheet")


class _Drawing:
    def __init__(self, design: Design, plan: AssemblyPlan, imprint: Imprint) -> None:
        self.design, self.imprint, self.plan = design, imprint, plan
        scaled_views, instances = self.plan.scaled_views, self.plan.assembly.instances
        self.items = {name: item for item, name in enumerate(self.plan.order, 1)}
        faces = [
            [(instances[index].part.id, face) for index, face in cut_faces(each.drawn).items()] for each in scaled_views
        ]
        self.styles = hatch_styles(faces, self.plan.scale / self.plan.lettering)
        self.letters = dict(zip((each for each in scaled_views if each.parent), letters(), strict=False))
        asked = {(each.value, each.text.rpartition(" ")[2]) for scaled in scaled_views for each in scaled.lengths}
        self.places = [each for each in fits_of(instances) if (each.diameter, each.classes) not in asked]
        self.unplaced = {each.size: each for each in self.places}
        self.needs = [*self.plan.sizes, *self.unplaced, *map(_balloon, self.items)]
        self.blocks = {scaled: self._draw(scaled) for scaled in scaled_views}

    def layouts(self) -> list[Layout]:
        """Views stand in projection with the main one, unless that takes much more paper."""
        main, *others = (each for each in self.plan.scaled_views if not each.view.subject)
        local = [block for scaled, block in self.blocks.items() if scaled.view.subject]
        same_scale = {each.view.projected: each for each in others if each.scale == main.scale}
        choices: list[dict[ProjectedView, Point]] = [{}]
        if not main.view.projected.path:
            sides = in_projection(main.view.projected, list(same_scale), self.imprint.projection)
            one_each = [{projected: side} for projected, side in sides.items() if len(sides) > 1]
            choices = [sides, *one_each, {}] if sides else choices
        texts = self._texts()
        pagings = []
        for sides in choices:
            beside = {side: same_scale[projected] for projected, side in sides.items()}
            rest = [self.blocks[each] for each in others if each not in beside.values()]
            views = _in_projection(self.blocks[main], {side: self.blocks[each] for side, each in beside.items()}, rest)
            if paging := least_paper(views, local, texts, self._parts_list, self.imprint):
                pagings.append(replace(paging, cost=paging.cost - _WORTH_OF_PROJECTION * len(sides)))
        best = min(pagings, key=lambda paging: paging.cost, default=None)
        return best.layouts(self.plan.scale, self.imprint) if best else []

    def _parts_list(self, paper: Paper) -> list[Block]:
        return parts_list(self.design, self.plan.order, self.imprint, paper, self.plan.lettering)

    def _texts(self) -> list[Content]:
        """The tables, and the notes. Each keeps together on one sheet."""
        language, assembly = self.imprint.language, self.plan.assembly
        left = [each for each in self.places if each.size in self.unplaced]
        tables = assembly_tables(assembly, fit_rows(left, self.items), language)
        if self.unplaced:
            tables[-1] = replace(tables[-1], statements=tuple(self.unplaced))
        if any(opening.revolved for scaled in self.plan.scaled_views for opening in scaled.drawn.openings):
            remark = "Fasteners and keys within a wavy line may be shown revolved into the plane of the section."
            assembly = replace(assembly, notes=(*assembly.notes, remark))
        texts = Content((), tables), Content((), notes=fitters_notes(assembly, self.items, language))
        return [each.magnified(self.plan.lettering) for each in texts if each.tables or each.notes]

    def _draw(self, scaled: ScaledView) -> Block:
        view, instances = scaled.view, self.plan.assembly.instances
        canvas = ViewCanvas(scaled.drawn, scaled.scale / self.plan.lettering, self.imprint.language)
        for break_line in scaled.drawn.break_lines:
            for line in shapely.get_parts(shapely.line_merge(break_line)):
                canvas.line(line.coords, Layer.THIN)
        draw_cut_faces(canvas, instances, self.styles)
        draw_teeth(canvas, instances)
        draw_threads(canvas, instances)
        draw_axes(canvas, instances)
        for other, letter in self.letters.items():
            if other.parent is view and other.view.subject:
                _mark_local_section(canvas, other.view, other.view.subject, letter)
            elif other.parent is view:
                canvas.locate(other.view.projected, letter)
        for length in scaled.lengths:
            canvas.dimension(length)
            mark_hidden_ends(canvas, length)
        for balloon in scaled.balloons:
            canvas.marks += balloon.marks(self.items[balloon.part])
            canvas.state([_balloon(balloon.part)])
        for length in self._fits(scaled):
            canvas.if_room(length)
        block = canvas.finish(*self._heading(scaled))
        self.unplaced = {size: fit for size, fit in self.unplaced.items() if size not in block.statements}
        return block.magnified(self.plan.lettering)

    def _fits(self, scaled: ScaledView) -> list[Length]:
        """Of those that no earlier view had room for, each at one of its places."""
        waiting: list[Fit] = [each for each in self.places if each.size in self.unplaced and not scaled.view.subject]
        lengths = {each.size: length for each in waiting if (length := each.length(scaled.view.projected))}
        return [replace(each, states=[size]) for size, each in lengths.items()]

    def _heading(self, scaled: ScaledView) -> tuple[str, list[str]]:
        view = scaled.view
        title = (
            phrase("At item {item}", item=self.items[view.subject.part.id]) if view.subject else view.definition.title
        )
        lines = [title]
        if scaled.parent:
            letter, cuts = self.letters[scaled], view.projected.camera.cuts
            lines = [Verbatim(f"{letter}–{letter}" if cuts else letter), title]
            lines += [] if cuts else turn_remark(scaled.parent.projected, view.projected)
        lines += [Verbatim(f"({scale_text(scaled.scale)})")] * (scaled.scale != self.plan.scale)
        return lines[0], list(filter(None, lines[1:]))


def _in_projection(main: Block, beside: dict[Point, Block], rest: list[Block]) -> list[Block]:
    """The main view with those in projection as one, and then the rest. One of these fills the free corner."""
    first = lined_up(main, beside)
    if len(beside) < 2 or not rest:
        return [first, *rest]
    (across, _), (_, up) = sorted(beside, key=lambda side: abs(side[1]))
    row, column = (main.beside(beside[side], side).box for side in ((across, 0.0), (0.0, up)))
    corner = min(rest, key=lambda block: block.box.width * block.box.height)
    x = column.right + GAP - corner.box.left if across > 0 else column.left - GAP - corner.box.right
    y = row.top + GAP - corner.box.bottom if up > 0 else row.bottom - GAP - corner.box.top
    return [joined([first, corner.moved(x, y)]), *(each for each in rest if each is not corner)]


def _mark_local_section(canvas: ViewCanvas, local: AssemblyView, subject: Instance, letter: str) -> None:
    """Its cutting plane is marked on either side of its subject, and not right across the machine."""
    camera = canvas.view.camera
    sight = camera.heading(local.projected.camera.sight)
    along = (-sight[1], sight[0])
    centre = camera.flat(local.projected.camera.origin)
    reach = (camera.seen(corners_of(subject))[:, :2] - centre) @ along
    canvas.cutting_plane([step(centre, along, float(end)) for end in (reach.min(), reach.max())], sight, letter)


def _balloon(part: str) -> Size:
    return Size(f"the balloon of {part}")
