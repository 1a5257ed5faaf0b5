"""The sheets of a casting or a milled part."""

from collections.abc import Sequence

import numpy as np
import shapely

from generators.design import Design, Imprint
from generators.drafting.block import BOTTOM, Block
from generators.drafting.built.demands import Demand, Diameter, Width
from generators.drafting.built.details import details
from generators.drafting.built.drilling import Drilling, hole_table, mark_holes
from generators.drafting.built.faces import Band
from generators.drafting.built.limited import DirectLength
from generators.drafting.built.positions import Position
from generators.drafting.built.survey import Survey
from generators.drafting.built.views import Viewfinder
from generators.drafting.clearings import loops_of
from generators.drafting.frame import A0, A1, TITLE_WIDTH
from generators.drafting.layout import SCALES, Content, Layout, lay_out
from generators.drafting.notation import number, scale_text
from generators.drafting.page import Page, pages
from generators.drafting.part_sheet import part_heading, part_notes
from generators.drafting.projected_view import ProjectedView, ViewCanvas, letters, overall
from generators.drafting.spreading import in_projection, lined_up, spread
from generators.drafting.tables import table
from generators.language import Verbatim, phrase, translate
from generators.parts.part import Part
from generators.parts.space import Axis, Vector
from generators.solids.projection.body import body_of

FEW_VIEWS = 4  # that always share one sheet
PAPER_FOR_EACH_DEMAND = 14.0  # mm along a side of the square that an annotation takes with its share of the view
FULL_SIZE_UP_TO = 160.0
SMALLEST_HOLE = 2.0  # on the paper


def built_pages(design: Design, part: Part, imprint: Imprint) -> list[Page]:
    drawing = _Drawing(part, imprint)
    return pages(drawing.layouts(), part_heading(design, part, imprint), imprint, drawing.survey.needs)


class _Drawing:
    def __init__(self, part: Part, imprint: Imprint) -> None:
        self.part, self.imprint, self.survey = part, imprint, Survey(part)
        self.size = np.ptp(body_of(part).points, axis=0).tolist()
        finder = Viewfinder(part, self.survey.demands)
        self.shown = finder.shown
        plane = [view for view in self.shown if not view.path]
        if len(self.shown) <= FEW_VIEWS:
            self.main = max(plane, key=lambda view: (not view.camera.cuts, view.extent.width * view.extent.height))
            finder.turn_into_projection(self.main)
        self.views = sorted(self.shown, key=lambda view: -len(self.shown[view]))
        if len(self.shown) > FEW_VIEWS:
            self.main = max(
                plane, key=lambda view: sum(len(self.shown[each]) + 5 for each in (view, *self._beside(view)))
            )

    def _beside(self, view: ProjectedView) -> dict[ProjectedView, tuple[float, float]]:
        return {} if view.path else in_projection(view, self.views, self.imprint.projection)

    def layouts(self) -> list[Layout]:
        legible = self._legible_scale()
        if len(self.views) <= FEW_VIEWS:

            def draw(scale: float) -> Content:
                content, further = self._content(scale, aligned=True)
                views = (*content.views, *(block for group in further for block in group))
                return Content(views, content.tables, notes=content.notes)

            return [lay_out(draw, (self.main.extent.width, self.main.extent.height), legible, self.imprint)]
        for scale in SCALES[max(sum(each >= legible for each in SCALES) - 1, 0) :]:
            for aligned, paper in ((True, A1), (True, A0), (False, A0)):
                if max(self.size) * scale < paper.width and (
                    layouts := spread(*self._content(scale, aligned), scale, self.imprint, paper)
                ):
                    return layouts
        raise ValueError(f"the notes of {self.part.id} fill more than the largest sheet")

    def _legible_scale(self) -> float:
        """The busiest view has room for its annotations, and the smallest hole can be seen."""
        crowding = (
            PAPER_FOR_EACH_DEMAND * len(demands) ** 0.5 / max(view.extent.width, view.extent.height)
            for view, demands in self.shown.items()
        )
        holes = (SMALLEST_HOLE / each.hole.diameter for each in self.survey.holes)
        # One small hole does not blow up a large casting.
        full_size = max(self.size) < FULL_SIZE_UP_TO
        return max(*crowding, float(full_size), min(max(holes, default=0), 200 / max(self.size)))

    def _content(self, scale: float, aligned: bool) -> tuple[Content, list[list[Block]]]:
        sides = self._beside(self.main) if aligned else {}
        enlarged = {view: list(details(view, self.shown[view], scale)) for view in self.views}
        moved = [demand for each in enlarged.values() for detail in each for demand in detail.demands]
        canvases = {
            view: self._canvas(view, [each for each in self.shown[view] if each not in moved], scale)
            for view in self.views
        }
        names, titles = letters(self.survey.datum_letters), dict.fromkeys(self.views, "")
        for view in sorted(self.views, key=lambda each: not each.camera.cuts):
            if view.camera.cuts or not (view is self.main or view in sides):
                letter = next(names)
                parents = [each for each in self.views if each.can_locate(view)]
                canvases[min(parents, key=lambda each: self._unfitness(each, view))].locate(view, letter)
                titles[view] = Verbatim(f"{letter}–{letter}" if view.camera.cuts else letter)
        close_ups = []
        for view in self.views:
            for detail, letter in zip(enlarged[view], names, strict=False):
                canvases[view].frame_detail(detail.window, letter)
                canvas = self._canvas(view.cropped(detail.window), detail.demands, detail.scale)
                close_ups.append([canvas.finish(Verbatim(f"{letter} ({scale_text(detail.scale)})"))])
        tables = {view: self._hole_tables(canvas, titles[view]) for view, canvas in canvases.items()}
        blocks = {
            view: canvas.finish(titles[view], ["developed"] if view.path else []) for view, canvas in canvases.items()
        }
        first = lined_up(blocks[self.main], {side: blocks[view] for view, side in sides.items()})
        listed = [block for view in (self.main, *sides) for block in tables[view]]
        for size, teeth in self.survey.tooth_tables.items():
            listed.append(table(teeth.data or [("Teeth", "", "")], self.imprint.language, symbols=(1,), states=[size]))
        further = [[blocks[view], *tables[view]] for view in self.views if view is not self.main and view not in sides]
        return Content([first], listed, notes=[self._notes()]), further + close_ups

    def _unfitness(self, parent: ProjectedView, view: ProjectedView) -> tuple[bool, bool, bool]:
        """A plane is best marked on an outside view that shows its bores end on."""
        axes = {each.axis for each in self.survey.cylinders if view.cutting(each.axis.point(*each.centre, 0))}
        end_on = any(parent.looks_along(axis.direction) for axis in axes if view.shows_length(axis.direction))
        return parent.camera.cuts, not end_on, parent is not self.main

    def _canvas(self, view: ProjectedView, demands: Sequence[Demand], scale: float) -> ViewCanvas:
        canvas = ViewCanvas(view, scale, self.imprint.language)
        faces = [face.buffer(1e-3, join_style="mitre") for each in view.pictures for face in each.faces.values()]
        if faces:
            canvas.hatch_region(shapely.union_all(faces), spacing=2.0 if max(self.size) * scale < 120 else 3.0)
        if min(view.extent.width, view.extent.height) * scale < 130:
            canvas.cover(loops_of(shapely.convex_hull(shapely.multipoints(view.lines.reshape(-1, 2)))))
        _mark_axes(canvas, self.survey.cylinders)
        mark_holes(canvas, self.survey.holes)
        for demand in demands:
            demand.put(canvas)
        self.survey.chains.put(canvas, [each for each in demands if isinstance(each, Position)])
        if not any(
            isinstance(each, Position | Width | DirectLength) or (isinstance(each, Diameter) and each.in_section)
            for each in demands
        ):
            # A view may have a sheet to itself, and then one size lets the reader check its scale.
            canvas.dimension(*overall(view.lines.reshape(-1, 2), [BOTTOM]))
        return canvas

    def _hole_tables(self, canvas: ViewCanvas, view: str) -> list[Block]:
        tabled = [each for each in self.shown[canvas.view] if isinstance(each, Drilling) and each.tabled]
        datums = self.survey.chains.datums
        datum = Vector(*(datums[axis].at if axis in datums else 0.0 for axis in Axis))
        title = phrase("Holes in {view}", view=view) if view else "Holes"
        return [hole_table(canvas, tabled, datum, title)] if tabled else []

    def _notes(self) -> Block:
        survey, language = self.survey, self.imprint.language
        more = list(survey.remarks.values())
        if survey.edge_radii:
            radii = dict.fromkeys(translate(each, language) for each in survey.edge_radii.values())
            more.append(phrase("Rounded edges: {radii}.", radii=Verbatim(", ".join(radii))))
        if survey.chains.running:
            size = Verbatim(" × ".join(number(each, 1) for each in self.size))
            more.append(phrase("Overall size {size}. Running dimensions start at the small circle.", size=size))
        if survey.cast:
            more += [
                "Sizes are those of the finished part: add machining allowance ISO 8062-3 RMAG G, shrinkage and draft.",
                "Cast faces ISO 8062-3 DCTG 11, draft at most 2°, corners not dimensioned R3 to R5.",
                phrase("Bores and holes with no symbol Ra {roughness:g}.", roughness=self.part.roughness),
            ]
        states = [*survey.remarks, *survey.edge_radii]
        return part_notes(self.part, language, TITLE_WIDTH - 8, more, states, cast=survey.cast)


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
