"""The view along the axis, whole or in section, with every diameter and length."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from generators.drafting.block import LEFT, RIGHT, Block
from generators.drafting.canvas import Canvas
from generators.drafting.leaders import Anchor
from generators.drafting.ledger import Size
from generators.drafting.marks import Layer
from generators.drafting.projected_view import ProjectedView, loops_of
from generators.drafting.turned import drilled
from generators.drafting.turned.blends import put_blends
from generators.drafting.turned.broken_view import BrokenCanvas, Shortening
from generators.drafting.turned.cuts import Drilling, coincide
from generators.drafting.turned.details import Detail
from generators.drafting.turned.diameters import LEAST_GAP, Diameters, put_diameters
from generators.drafting.turned.lengths import put_lengths
from generators.drafting.turned.needs import name_of
from generators.drafting.turned.plan import CrossView, ViewPlan
from generators.drafting.turned.teeth import put_teeth
from generators.language import Verbatim, phrase
from generators.parts.slots import CentreHoles, Spline
from generators.solids.projection.camera import FAR

GAUGE_CONTACT = 80  # per cent of the length; customary for machine tapers


def main_view(
    plan: ViewPlan,
    details: list[Detail],
    scale: float,
    language: str,
    shortening: Shortening,
    apart: Sequence[CrossView],
) -> tuple[Block, list[str], list[Size]]:
    """The view, and the notes that it leaves to the sheet with what they state.

    The end views that stand `apart`, and not in projection, get an arrow here.
    """
    profile = plan.profile
    canvas = BrokenCanvas(_uncluttered(plan, scale), scale, language, shortening)
    _hatch(canvas, plan)
    upper = loops_of(profile.region)
    canvas.cover([*upper, *([(z, -radius) for z, radius in loop] for loop in upper)])
    canvas.centre_line((profile.start, 0), (profile.end, 0))
    # The half that is sawn off a ring is shown thin, since the ring is turned and measured whole.
    for sign, reach in (1, plan.main_projection.extent.top), (-1, -plan.main_projection.extent.bottom):
        for loop in upper if reach < profile.radius / 2 else ():
            canvas.line([(z, sign * radius) for z, radius in (*loop, loop[0])], Layer.THIN)
    for edge in (edge for stretch in (*plan.opened, *shortening.removed) for edge in stretch if abs(edge) < FAR):
        canvas.break_line(edge, profile.radii_at(edge)[1])
    for view in plan.cross_views:
        if not view.end:
            radius = profile.radii_at(view.z)[1] if plan.is_shaft else profile.radius
            # Within a removed stretch every section is the same, so the mark may stand beside it.
            z = next(
                (low - 10 / scale for low, high in shortening.removed if low - 10 / scale < view.z < high + 10 / scale),
                view.z,
            )
            canvas.cutting_plane([(z, -radius), (z, radius)], RIGHT, view.letter)
    for view in apart:
        canvas.locate(plan.view(view), view.letter)
    for detail in details:
        for centre in detail.centres:
            canvas.detail_ring(centre, max(detail.radius, 2.5 / scale), detail.letter)
    for groove in profile.grooves:
        for sign in (1, -1) if groove.flank else ():
            canvas.centre_line((groove.middle, sign * groove.floor), (groove.middle, sign * groove.seat), 2)
    _borders(canvas, plan)
    _join_coplanar_faces(canvas, plan)
    diameters = Diameters(canvas, plan)
    detailed = {groove for detail in details for groove in detail.grooves}
    put_diameters(diameters, detailed)
    put_teeth(diameters)
    put_lengths(canvas, plan, detailed)
    for drilling in plan.drillings:
        _holes(canvas, plan, drilling)
    for feature in plan.part.features:
        if isinstance(feature, Spline):
            _spline(canvas, plan, feature)
        elif isinstance(feature, CentreHoles):
            ends = [Anchor((profile.start, 0), LEFT), Anchor((profile.end, 0), RIGHT)]
            canvas.note(ends, [Verbatim(f"2× {feature.designation}")], [Size(name_of(feature, plan.part))])
    notes, states = put_blends(canvas, profile.blends)
    if profile.gauges:
        notes.append(phrase("Blue each taper with its gauge: at least {share} % must bear.", share=GAUGE_CONTACT))
    if plan.turned_into_plane:
        notes.append("Holes and slots are shown revolved into the main view.")
    return canvas.finish(), notes, states


def _uncluttered(plan: ViewPlan, scale: float) -> ProjectedView:
    """Without the circles of chamfers and reliefs that would run into the line of their shoulder."""
    sides, pictures = plan.profile.sides, []
    levels = np.array([side.span for side in sides] + [groove.span for groove in plan.profile.grooves]).ravel()
    blends = [
        (z, radius) for edge in plan.profile.body.edges() if edge.is_blend for radius, z in (edge.start, edge.end)
    ]
    crowded = [(z, radius) for z, radius in blends if 1e-3 < np.abs(levels - z).min() < LEAST_GAP / scale]
    for picture in plan.main_projection.pictures:
        kept = np.ones(len(picture.lines), dtype=bool)
        for z, radius in crowded:
            kept &= ~(
                (np.abs(picture.lines[:, :, 0] - z) < 1e-3) & (np.abs(picture.lines[:, :, 1]) < radius + 1e-3)
            ).all(axis=1)
        pictures.append(replace(picture, lines=picture.lines[kept]))
    return ProjectedView(tuple(pictures))


def _hatch(canvas: BrokenCanvas, plan: ViewPlan) -> None:
    """Like teeth, splines are not hatched."""
    region = shapely.union_all([face for picture in plan.main_projection.pictures for face in picture.faces.values()])
    for spline in (each for each in plan.slots if isinstance(each, Spline)):
        for sign in (1, -1):
            region -= shapely.box(
                spline.start, sign * spline.minor / 2, spline.start + spline.length, sign * spline.major / 2
            )
    if not region.is_empty:
        thickness = 2 * region.area / region.length * canvas.scale
        canvas.hatch_region(canvas.shown(region), spacing=min(3.0, max(1.0, round(thickness / 2, 1))))


def _borders(canvas: Canvas, plan: ViewPlan) -> None:
    """Where one diameter changes its fit or finish there is a thin line, and at the end of a thread a thick one."""
    for one, other in itertools.pairwise(plan.profile.sides):
        if one.is_cylinder and other.is_cylinder and one.end == other.start:
            (z, radius), thread = one.end, one.surface.thread or other.surface.thread
            layer = Layer.OUTLINE if thread else Layer.THIN
            if one.normal[1] < 0 or not plan.is_open(z):
                canvas.line(((z, -radius), (z, radius)), layer)
                continue
            depth = max(thread.depth if thread else 0, LEAST_GAP / canvas.scale)
            for sign in (1, -1):
                canvas.line(((z, sign * (radius - depth)), (z, sign * radius)), layer)


def _join_coplanar_faces(canvas: Canvas, plan: ViewPlan) -> None:
    """Faces in one plane share a length. A thin line through the metal between them shows that this is meant."""
    profile = plan.profile
    spans: dict[float, list[tuple[float, float]]] = {}
    for face in (each for each in profile.faces if profile.start < each.start[0] < profile.end):
        spans.setdefault(round(face.start[0], 3), []).append((min(face.start[1], face.end[1]), face.radius))
    for groove in (each for each in profile.grooves if not each.flank):
        for z in groove.span:
            spans.setdefault(round(z, 3), []).append((min(groove.floor, groove.seat), max(groove.floor, groove.seat)))
    for z, radii in spans.items():
        for (_, inner), (outer, _) in itertools.pairwise(sorted(radii)):
            for sign in (1, -1) if inner < outer and plan.is_open(z) else ():
                canvas.line(((z, sign * inner), (z, sign * outer)), Layer.DIMENSION)


def _holes(canvas: Canvas, plan: ViewPlan, drilling: Drilling) -> None:
    hole, mouth, anchors = drilling.holes.hole, drilling.mouths[0], []
    z, radius = mouth.origin.z, drilling.radii[0]
    for angle in (plan.top,) if drilling.central else plan.shown[drilling.name]:
        sign = round(math.cos(angle - plan.top))
        if not coincide(angle, plan.top, math.pi):
            canvas.centre_line((z, -drilling.width / 2), (z, drilling.width / 2), 2)
            drilled.end_on(canvas, drilling, (z, 0))
        elif not drilling.offsets:
            anchors += drilled.lengthwise(
                canvas, hole, (z, sign * radius), (mouth.z.z, 0) if drilling.axial else (0, -sign)
            )
    if not (drilling.axial or plan.shown[drilling.name]):
        # It is seen only in its own section, but its length needs a line to end on.
        canvas.centre_line((z, radius - min(hole.depth, radius) / 2), (z, radius), 2)
    if plan.in_main_view(drilling):
        drilled.call_out(canvas, drilling, anchors)
        canvas.state([Size(f"angles of {drilling.name}")] * (not drilling.axial))


def _spline(canvas: Canvas, plan: ViewPlan, spline: Spline) -> None:
    """By ISO 6413: the roots are a thin line, or an outline in section."""
    root, crest = (spline.major / 2, spline.minor / 2) if spline.in_hub else (spline.minor / 2, spline.major / 2)
    low, high = plan.profile.span_of(spline)
    is_open = plan.is_open((low + high) / 2)
    for near, far in plan.profile.metal_between(root, low, high):
        for sign in (1, -1):
            canvas.line(((near, sign * root), (far, sign * root)), Layer.OUTLINE if is_open else Layer.THIN)
    for z in (low, high):
        if plan.profile.metal_between((root + crest) / 2, z - 0.1, z + 0.1) == [(z - 0.1, z + 0.1)]:
            for sign in (1, -1):
                canvas.line(((z, sign * root * is_open), (z, sign * crest)))
