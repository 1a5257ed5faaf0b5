"""The sheets of a casting or a milled part."""

import functools
import itertools
import math
from collections.abc import Callable, Iterator, Sequence

import numpy as np
import shapely

from generators.design import Design, Imprint
from generators.drafting.block import BOTTOM, Block
from generators.drafting.built.demands import Demand, Diameter, Width
from generators.drafting.built.details import details
from generators.drafting.built.drilling import Drilling, hole_table, mark_holes
from generators.drafting.built.faces import Band
from generators.drafting.built.landmarks import Landmark, Position
from generators.drafting.built.lengths import DirectLength
from generators.drafting.built.notes import sheet_notes
from generators.drafting.built.paper import Blocks, Group
from generators.drafting.built.rows import put_row
from generators.drafting.built.survey import Survey
from generators.drafting.built.views import ChosenViews
from generators.drafting.clearings import loops_of
from generators.drafting.frame import A0, A1, A2, A3, TITLE_WIDTH
from generators.drafting.layout import IN_BETWEEN, SCALES, SMALLEST_HOLE, Content, Layout, lay_out, next_smaller
from generators.drafting.marks import LARGE_LETTERING, step
from generators.drafting.notation import scale_text
from generators.drafting.page import Page, pages
from generators.drafting.part_sheet import part_heading
from generators.drafting.projected_view import ProjectedView, ViewCanvas, letters, overall
from generators.drafting.spreading import in_projection
from generators.drafting.tables import table
from generators.language import Verbatim, phrase
from generators.parts.part import Part
from generators.parts.space import Axis, Vector
from generators.solids.projection.body import body_of

FEW_VIEWS = 4  # that always share one sheet
PAPER_FOR_EACH_DEMAND = 14.0  # mm along a side of the square that an annotation takes with its share of the view
ANNOTATED = 45.0  # by which its dimensions widen a view on the paper
FILLED, FILLED_LENGTH = 0.55, 0.85  # the shares of a sheet's area and length that views can take
NEARLY_EMPTY = 0.25  # of a sheet's area
STILL_LEGIBLE = 0.55  # of the scale that is comfortable
LARGEST_ENLARGED = 220.0  # on the paper, beyond which a part is not drawn larger than it is
FULL_SIZE_UP_TO, HALF_SIZE_UP_TO = 200.0, 450.0


def built_pages(design: Design, part: Part, imprint: Imprint) -> list[Page]:
    drawing = _Drawing(part, imprint)
    return pages(drawing.layouts(), part_heading(design, part, imprint), imprint, drawing.survey.needs)


class _Drawing:
    def __init__(self, part: Part, imprint: Imprint) -> None:
        self.part, self.imprint, self.survey = part, imprint, Survey(part)
        self.size = np.ptp(body_of(part).points, axis=0).tolist()
        origins = self.survey.origins
        self.origin = Vector(*(origins[axis].at if axis in origins else 0.0 for axis in Axis))
        chosen = ChosenViews(part, self.survey.demands, self.origin)
        self.shown = chosen.shown
        whole = [view for view in self.shown if not view.path and not view.crop]
        if len(self.shown) <= FEW_VIEWS:
            self.main = max(whole, key=lambda view: (not view.camera.cuts, view.extent.width * view.extent.height))
            chosen.turn_into_projection(self.main)
        self.views = sorted(self.shown, key=lambda view: -len(self.shown[view]))
        if len(self.shown) > FEW_VIEWS:
            self.main = max(
                whole, key=lambda view: sum(len(self.shown[each]) + 5 for each in (view, *self._beside(view)))
            )

    def _beside(self, view: ProjectedView) -> dict[ProjectedView, tuple[float, float]]:
        return in_projection(view, [each for each in self.views if not each.crop], self.imprint.projection)

    def layouts(self) -> list[Layout]:
        legible = self._legible_scale()
        if len(self.views) <= FEW_VIEWS:

            def draw(scale: float, lettering: float = 1.0) -> Content:
                return self._content(scale, lettering).on_one_sheet()

            size = self.main.extent.width, self.main.extent.height
            return [self._on_one_sheet(functools.cache(draw), size, legible)]
        scales = SCALES[max(sum(each >= legible for each in SCALES) - 1, 0) :]
        for scale in sorted((*scales, *(each for each in IN_BETWEEN if each < scales[0])), reverse=True):
            area = sum(
                (each.extent.width * scale + ANNOTATED) * (each.extent.height * scale + ANNOTATED)
                for each in self.views
            )
            if area < FILLED * A2.width * A2.height and (layouts := self._content(scale, 1.0).spread((A2,), 1)):
                return layouts
            may_fit = max(self.size) * scale < A0.width * FILLED_LENGTH
            if may_fit and (layouts := self._content(scale, LARGE_LETTERING).spread((A1, A0))):
                return layouts
        raise ValueError(f"the notes of {self.part.id} fill more than the largest sheet")

    def _on_one_sheet(self, draw: Callable[..., Content], size: tuple[float, float], legible: float) -> Layout:
        """A long, thin part would leave a large sheet nearly empty. It takes the next smaller scale."""

        def laid_out(least: float) -> Layout:
            return lay_out(draw, size, least, self.imprint, draw_large=lambda scale: draw(scale, LARGE_LETTERING))

        layout = laid_out(legible)
        scale, paper = layout.scale or 1.0, layout.paper
        used = sum(block.box.width * block.box.height for block in layout.blocks) / (paper.width * paper.height)
        smaller = next_smaller(scale)
        if paper.width > A3.width and used < NEARLY_EMPTY and STILL_LEGIBLE * legible <= smaller < scale:
            return laid_out(smaller)
        return layout

    def _legible_scale(self) -> float:
        """The busiest view has room for its annotations, and the smallest hole can be seen."""
        crowding = (
            PAPER_FOR_EACH_DEMAND * len(demands) ** 0.5 / _side(view, len(self.views) > FEW_VIEWS)
            for view, demands in self.shown.items()
            if not view.crop
        )
        holes = (SMALLEST_HOLE / each.hole.diameter for each in self.survey.holes)
        # One small hole does not blow up a large casting.
        least = 1.0 if max(self.size) < FULL_SIZE_UP_TO else 0.5 if max(self.size) < HALF_SIZE_UP_TO else 0.0
        wanted = max(*crowding, least, min(max(holes, default=0), 200 / max(self.size)))
        return min(wanted, max([1.0, *(each for each in SCALES if each * max(self.size) <= LARGEST_ENLARGED)]))

    def _content(self, scale: float, lettering: float) -> Blocks:
        """Views with larger `lettering` are drawn that much smaller, and then magnified."""
        sides = self._beside(self.main)
        enlarged = {view: list(details(view, self.shown[view], scale, lettering)) for view in self.views}
        moved = {id(demand) for each in enlarged.values() for detail in each for demand in detail.demands}
        canvases = {
            view: self._canvas(view, [each for each in self.shown[view] if id(each) not in moved], scale / lettering)
            for view in self.views
        }
        names, titles = letters(self.survey.datum_letters), dict.fromkeys(self.views, "")
        for view in sorted(self.views, key=lambda each: not each.camera.cuts):
            if view.camera.cuts or not (view is self.main or view in sides):
                letter = next(names)
                parents = [each for each in self.views if each.can_locate(view)]
                canvases[min(parents, key=lambda each: self._unfitness(each, view))].locate(view, letter)
                titles[view] = Verbatim(f"{letter}–{letter}" if view.camera.cuts else letter)
        close_ups: dict[ProjectedView, list[Block]] = {view: [] for view in self.views}
        for view in self.views:
            for detail, letter in zip(enlarged[view], names, strict=False):
                canvases[view].frame_detail(detail.window, letter)
                canvas = self._canvas(view.cropped(detail.window), detail.demands, detail.scale / lettering)
                close_ups[view].append(canvas.finish(Verbatim(f"{letter} ({scale_text(detail.scale)})")))
        numbers = itertools.count(1)
        tables = {view: self._hole_tables(canvas, titles[view], numbers) for view, canvas in canvases.items()}
        blocks = {
            view: canvas.finish(titles[view], ["developed"] if view.path else []) for view, canvas in canvases.items()
        }
        listed = [block for view in (self.main, *sides) for block in tables[view]]
        for size, teeth in self.survey.tooth_tables.items():
            listed.append(table(teeth.data or [("Teeth", "", "")], self.imprint.language, symbols=(1,), states=[size]))
        first = self.main, *sides
        further = [Group([blocks[view], *tables[view]], close_ups[view]) for view in self.views if view not in first]
        return Blocks(
            self.imprint,
            scale,
            lettering,
            main=blocks[self.main],
            in_line={side: blocks[view] for view, side in sides.items()},
            close_ups=[block for view in first for block in close_ups[view]],
            further=further,
            tables=listed,
            notes=sheet_notes(self.survey, self.size, self.imprint.language, (TITLE_WIDTH - 8) / lettering),
        )

    def _unfitness(self, parent: ProjectedView, view: ProjectedView) -> tuple[bool, ...]:
        """A plane is best marked on an outside view that shows its bores end on."""
        axes = {each.axis for each in self.survey.found.cylinders if view.cutting(each.axis.point(*each.centre, 0))}
        end_on = any(parent.looks_along(axis.direction) for axis in axes if view.shows_length(axis.direction))
        return bool(parent.crop), parent.camera.cuts, not end_on, parent is not self.main

    def _canvas(self, view: ProjectedView, demands: Sequence[Demand], scale: float) -> ViewCanvas:
        canvas = ViewCanvas(view, scale, self.imprint.language)
        faces = [face.buffer(1e-3, join_style="mitre") for each in view.pictures for face in each.faces.values()]
        if faces:
            canvas.hatch_region(shapely.union_all(faces), spacing=2.0 if max(self.size) * scale < 120 else 3.0)
        if min(view.extent.width, view.extent.height) * scale < 130:
            canvas.cover(loops_of(shapely.convex_hull(shapely.multipoints(view.lines.reshape(-1, 2)))))
        _mark_axes(canvas, self.survey.found.cylinders)
        _mark_ribs(canvas, self.survey.found.ribs)
        mark_holes(canvas, self.survey.holes)
        for axis, datum in self.survey.origins.items():
            if row := [each for each in demands if isinstance(each, Position) and each.axis is axis]:
                put_row(canvas, datum, row, axis in self.survey.running)
        for demand in demands:
            demand.put(canvas)
        if not view.crop and not any(
            isinstance(each, Position | Width | DirectLength) or (isinstance(each, Diameter) and each.in_section)
            for each in demands
        ):
            # A view may have a sheet to itself, and then one size lets the reader check its scale.
            canvas.dimension(*overall(view.lines.reshape(-1, 2), [BOTTOM]))
        return canvas

    def _hole_tables(self, canvas: ViewCanvas, view: str, numbers: Iterator[int]) -> list[Block]:
        tabled = [each for each in self.shown[canvas.view] if isinstance(each, Drilling) and each.tabled]
        title = phrase("Holes in {view}", view=view) if view else "Holes"
        return [hole_table(canvas, tabled, self.origin, title, numbers)] if tabled else []


def _side(view: ProjectedView, busy: bool) -> float:
    """The length along which a view's annotations find room. Those of a `busy` part must stand within it too."""
    longest = max(view.extent.width, view.extent.height)
    return max(0.7 * math.sqrt(view.extent.width * view.extent.height), longest / 2) if busy else longest


def _mark_axes(canvas: ViewCanvas, cylinders: Sequence[Band]) -> None:
    """One centre line or cross for each axis, over all that is seen of its cylinders."""
    view = canvas.view
    for axis, centre in dict.fromkeys((band.axis, band.centre) for band in cylinders):
        seen = [band for band in cylinders if (band.axis, band.centre) == (axis, centre) and len(band.trace(view))]
        if seen and view.looks_along(axis.direction):
            canvas.centre_cross(view.flat(axis.point(*centre, 0)), max(band.radius for band in seen))
        elif seen:
            levels = [level for band in seen for _, level in (band.start, band.end)]
            start, end = (view.flat(axis.point(*centre, level)) for level in (min(levels), max(levels)))
            canvas.centre_line(start, end)


def _mark_ribs(canvas: ViewCanvas, ribs: Sequence[Landmark]) -> None:
    view = canvas.view
    for rib in ribs:
        if not view.path and len(points := rib.points(view)):
            x, y = view.camera.heading(rib.axis.direction)
            reaches = points @ (-y, x)
            start, end = (step((x * rib.at, y * rib.at), (-y, x), float(at)) for at in (reaches.min(), reaches.max()))
            if reaches.max() - reaches.min() > 1:
                canvas.centre_line(start, end, 1.5)
