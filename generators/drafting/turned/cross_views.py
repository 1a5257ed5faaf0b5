"""Face views and removed sections: hole patterns, keyways, splines, T-slots and pockets."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from generators.drafting.block import BOTTOM, Block
from generators.drafting.canvas import Length
from generators.drafting.frame import A1
from generators.drafting.layout import SMALLEST_HOLE, next_smaller
from generators.drafting.leaders import Anchor, round_about
from generators.drafting.ledger import Size
from generators.drafting.marks import THREAD_ARC, Arc, Layer, dot, polar, step
from generators.drafting.notation import fit_text, free_size, number, scale_text, size_text
from generators.drafting.projected_view import ProjectedView, ViewCanvas
from generators.drafting.tables import table
from generators.drafting.turned import drilled
from generators.drafting.turned.cuts import Drilling, Level, Milling, coincide, common_pitch, evenly_spaced, outward
from generators.drafting.turned.diameters import LEAST_GAP
from generators.drafting.turned.needs import name_of
from generators.drafting.turned.plan import QUARTER, CrossView, ViewPlan
from generators.drafting.turned.teeth import pitch_radius, teeth_of
from generators.drafting.turned.tracks import kept_arc, put_groove, put_sector
from generators.language import Verbatim, phrase
from generators.parts.built import Cylinder
from generators.parts.outline import Point
from generators.parts.slots import Keyway, Spline, TSlots
from generators.parts.space import Axis, Z
from generators.parts.surfaces import Surface, position
from generators.parts.tracks import LoopGroove, Sector

CENTRE = (0.0, 0.0)
KEYWAY_ROUGHNESS = 3.2
SPLINE_FLANK_ROUGHNESS = 1.6
SPLINE_CENTRING_ROUGHNESS = 0.8
_FREE_HOLE_ZONE = 1.0  # for a hole that takes no fastener, but shares an exact pitch circle with some that do
_SMALLEST_SECTION = 22.0  # across, on the paper
_LARGEST_SECTION = 200.0  # beyond this a disc's face or removed section would crowd out the main view
_ROUND_A_VIEW = 150.0  # that its dimensions and notes add to its width
_MOST_OFFSETS = 6  # a view with more gives the places of its holes in a table
_ROOMY_FACE = 60.0  # a face this wide on the paper may have notes on it


def cross_view(plan: ViewPlan, view: CrossView, scale: float, language: str, lettering: float) -> tuple[Block, bool]:
    """The view, and whether it stands in projection with the main one."""
    projected, own_scale = plan.view(view), scale
    if view.bore_only and view.end:
        reach = max(_reach(each) for each in view.subjects if isinstance(each, Keyway | Spline)) + 1e-2
        picture = projected.pictures[0]
        near = np.hypot(picture.lines[:, :, 0], picture.lines[:, :, 1]).max(axis=1) < reach
        projected = ProjectedView((replace(picture, lines=picture.lines[near], faces={}),))
    if view.bore_only or not view.end:
        scales = (each for each in (0.2, 0.5, 1, 2, 5) if each >= scale)
        own_scale = next(
            (each for each in (scale, *scales) if projected.extent.height * each >= _SMALLEST_SECTION), scale
        )
    if _is_reduced(plan, view, scale):
        own_scale = next_smaller(scale)
    canvas = _CrossCanvas(plan, view, projected, own_scale / lettering, language)
    for subject in view.subjects:
        match subject:
            case Drilling():
                canvas.holes(subject)
            case Milling():
                canvas.milling(subject)
            case Keyway():
                canvas.keyway(subject)
            case Spline():
                canvas.spline(subject)
            case TSlots():
                canvas.t_slots(subject)
            case Sector():
                radii = plan.profile.radii_at((plan.profile.start + plan.profile.end) / 2)
                put_sector(canvas, subject, radii, name_of(subject, plan.part))
            case LoopGroove():
                put_groove(canvas, subject, name_of(subject, plan.part))
    ratio = Verbatim(scale_text(own_scale))
    remark = f" ({ratio})" if own_scale != scale else ""
    title: str = ""
    if not view.end:
        title = Verbatim(f"{view.letter}–{view.letter}{remark}")
    elif view in views_with_arrows(plan, scale):
        title = Verbatim(view.letter + remark)
    elif remark:
        title = phrase("Bore ({scale})", scale=ratio)
    block = canvas.finish(title)
    if canvas.coordinates:
        rows = [("Hole", Verbatim("X"), Verbatim("Y")), *canvas.coordinates]
        listed = table(rows, language, "Exact places from the axis: X right, Y up")
        block = block.beside(listed.moved(-listed.box.width / 2, 0), BOTTOM)
    return block, not title


def views_with_arrows(plan: ViewPlan, scale: float) -> list[CrossView]:
    """The end views that do not stand in projection: those at a smaller scale, or for which an A1 is too narrow."""
    ends = [view for view in plan.cross_views if view.end and not view.bore_only]
    widths = (plan.profile.length, *(2 * plan.profile.radius for _ in ends))
    too_wide = sum(width * scale + _ROUND_A_VIEW for width in widths) > A1.border.width
    return [view for view in ends if _is_reduced(plan, view, scale) or (too_wide and view is ends[0])]


def _is_reduced(plan: ViewPlan, view: CrossView, scale: float) -> bool:
    """The face of a large disc has little to show for its size, and is drawn one scale smaller than its section."""
    if plan.is_shaft or view.bore_only or (view.end and plan.tracks) or next_smaller(scale) == scale:
        return False
    holes = [each.holes.hole.diameter for each in view.subjects if isinstance(each, Drilling)]
    if view.end and min(holes, default=math.inf) * next_smaller(scale) < SMALLEST_HOLE:
        return False
    return plan.view(view).extent.height * scale > _LARGEST_SECTION


def _reach(slot: Keyway | Spline) -> float:
    return slot.major / 2 if isinstance(slot, Spline) else math.hypot(slot.seat / 2 + slot.depth, slot.width / 2)


class _CrossCanvas(ViewCanvas):
    def __init__(self, plan: ViewPlan, view: CrossView, projected: ProjectedView, scale: float, language: str) -> None:
        super().__init__(projected, scale, language)
        self.plan, self.cross_view = plan, view
        self.radius = float(np.hypot(*projected.lines.reshape(-1, 2).T).max())
        self._busy = [index * QUARTER for index in range(4)]
        for subject in view.subjects:
            angles = (
                (subject.angle,)
                if isinstance(subject, Keyway)
                else ()
                if isinstance(subject, Spline)
                else subject.angles
            )
            self._busy += map(self._on_sheet, angles)
        self.coordinates: list[tuple[str, str, str]] = []
        drillings = (each for each in view.subjects if isinstance(each, Drilling) and each.axial)
        self._tabled = sum(len(each.offsets) for each in drillings) > _MOST_OFFSETS
        self._by_pitch = {each.name for each in plan.drillings if common_pitch(each.angles) and not each.offsets}
        self.centre_cross(CENTRE, self.radius)
        for face in projected.pictures[0].faces.values():
            self.hatch_region(face, spacing=2.0 if self.radius * scale < 40 else 3.0)
        if view.end and not view.bore_only:
            bore = min(corner.diameter for corner in plan.profile.body.corners) / 2
            if (self.radius - bore) * scale < _ROOMY_FACE:
                self.cover(Arc(CENTRE, radius).points for radius in (self.radius, bore))
            arc = next((kept_arc(self, each) for each in plan.tracks if isinstance(each, Sector)), (0.0, math.tau))
            for side in plan.profile.cylinders:
                if side.surface.thread and side.normal[1] < 0 and side.radius == bore:
                    root = max(side.surface.thread.major / 2, bore + LEAST_GAP / scale)
                    self.circle(CENTRE, root, Layer.THIN, *THREAD_ARC)
            for teeth in teeth_of(plan.part):
                self.circle(CENTRE, pitch_radius(teeth), Layer.CENTRE, *arc)

    def holes(self, drilling: Drilling) -> None:
        camera, anchors, half = self.view.camera, [], drilling.width / 2
        for mouth in drilling.mouths:
            point = camera.flat(mouth.origin)
            if not drilling.axial:
                anchors += drilled.lengthwise(self, drilling.holes.hole, point, camera.heading(mouth.z))
                continue
            anchors += drilled.end_on(self, drilling, point)
            if not drilling.circle:
                self.centre_cross(point, half)
            elif not coincide(math.atan2(point[1], point[0]), 0, QUARTER):
                share = half / drilling.circle
                self.centre_line(step(point, point, -share), step(point, point, share), 1.5)
        if drilling.axial:
            # Leaders come from outside, so they point at the outer side of a hole.
            anchors = [
                each for each in anchors if dot(each.normal, each.point) > 0.3 * math.hypot(*each.point)
            ] or anchors
        elif self.plan.is_shaft:
            # A removed section is closed across a round hole, ISO 128-3.
            for radius in filter(None, self.plan.profile.radii_at(self.cross_view.z)):
                self.circle(CENTRE, radius)
        datums = self.plan.datums
        frames = datums.of_holes(drilling)
        seen = (each for each in self.cross_view.subjects if isinstance(each, Drilling))
        on_circle = [each for each in seen if drilling.circle and each.circle == drilling.circle]
        exact_circle = any(map(datums.of_holes, on_circle))
        if exact_circle and not frames and not (drilling.holes.hole.fit and drilling.holes.hole.note):
            frames = position(_FREE_HOLE_ZONE, datums.axis)
        tabled = self._tabled and drilling.axial and bool(drilling.offsets)
        tags = self._tag(drilling) if tabled else ()
        drilled.call_out(self, drilling, anchors[:: len(anchors) // 24 + 1], frames, tags)
        if drilling.circle and drilling is on_circle[0]:
            states = [Size(f"pitch circle of {each.name}", 2 * drilling.circle) for each in on_circle]
            self._pitch_circle(drilling.circle, states, exact_circle)
        if drilling.circle or not drilling.axial:
            self._angular_positions(
                drilling.name, drilling.angles, drilling.radii[0] + half * drilling.axial, bool(frames)
            )
        for index, (way, place) in enumerate(drilling.offsets):
            size = Size(f"offset {index} of {drilling.name}", abs(way.dot(place)))
            if tabled:
                self.state([size])
            else:
                self._from_axis(Level(way, place, Surface(boxed=bool(frames))), None, size)

    def _tag(self, drilling: Drilling) -> list[str]:
        """Number the holes, and enter their places in the table."""
        tags = []
        for mouth in drilling.mouths:
            x, y = self.view.camera.flat(mouth.origin)
            tags.append(Verbatim(len(self.coordinates) + 1))
            self.coordinates.append((tags[-1], Verbatim(number(x, 2)), Verbatim(number(y, 2))))
            self.tag((x, y), drilling.width / 2, tags[-1])
        return list(tags)

    def keyway(self, keyway: Keyway) -> None:
        name, radius, half = name_of(keyway, self.plan.part), keyway.seat / 2, keyway.width / 2
        out = self._heading(keyway.angle)
        aside = _downwards(out)
        floor = radius + (keyway.depth if keyway.in_hub else -keyway.depth)
        lip = floor if keyway.in_hub else math.sqrt(radius**2 - half**2)
        corners = [step(step(CENTRE, out, lip), aside, sign * half) for sign in (1, -1)]
        depth = Size(f"depth of {name}", radius + floor)
        states = [Size(f"width of {name}", keyway.width)]
        opposite = self.plan.opposite(keyway)
        if opposite and self.plan.slots.index(opposite) < self.plan.slots.index(keyway):
            self.state([*states, depth, Size(f"angles of {name}")])  # by the dimensions of the pair
            return
        frames = self.plan.datums.of_slot(keyway)
        text = Verbatim(("2× <>" if opposite else "<>") + fit_text(keyway.width, keyway.fit))
        self.dimension(Length(corners[0], corners[1], out, text, states, near=keyway.in_hub, tolerances=frames))
        # The tolerance of the depth is that of ISO/R 773 and GB/T 1095.
        play = 0.1 if keyway.width <= 6 else 0.2 if keyway.width <= 32 else 0.3
        play *= 2 if opposite else 1
        text = size_text(radius + floor, Surface(limits=(play, 0) if keyway.in_hub else (0, -play)))
        # Two opposite keyways are measured from floor to floor.
        back = step(step(CENTRE, out, -floor), aside, half) if opposite else step(CENTRE, out, -radius)
        ends = back, step(step(CENTRE, out, floor), aside, half)
        beyond = step(CENTRE, aside, radius)
        self.dimension(Length(*ends, aside, text, [] if opposite else [depth], near=keyway.in_hub, beyond=beyond))
        self.state([depth] if opposite else [])
        wall = (floor + math.sqrt(radius**2 - half**2)) / 2
        walls = [
            Anchor(step(step(CENTRE, out, wall), aside, sign * half), step(CENTRE, aside, -sign)) for sign in (1, -1)
        ]
        walls += [
            Anchor(step(corner, out, each / self.scale), step(CENTRE, aside, sign), corner)
            for corner, sign in zip(corners, (1, -1), strict=True)
            for each in (3, 5)
        ]
        if self.plan.part.roughness > KEYWAY_ROUGHNESS:
            self.roughness(walls, KEYWAY_ROUGHNESS)
        self._angular_positions(name, [keyway.angle], radius)

    def spline(self, spline: Spline) -> None:
        name, out, half = name_of(spline, self.plan.part), self._heading(0), spline.width / 2
        aside, lip = _downwards(out), math.sqrt((spline.major / 2) ** 2 - half**2)
        corners = [step(step(CENTRE, out, lip), aside, sign * half) for sign in (1, -1)]
        text, states = Verbatim("<>" + fit_text(spline.width, spline.fits[2])), [Size(f"width of {name}", spline.width)]
        frames = self.plan.datums.of_slot(spline)
        self.dimension(Length(corners[0], corners[1], out, text, states, near=spline.in_hub, tolerances=frames))
        root, fit = (spline.major, spline.fits[1]) if spline.in_hub else (spline.minor, spline.fits[0])
        self.circle(CENTRE, root / 2, Layer.THIN)
        ends, text = [step(CENTRE, out, sign * root / 2) for sign in (1, -1)], Verbatim("Ø<>" + fit_text(root, fit))
        beyond = step(CENTRE, aside, spline.major / 2)
        self.dimension(
            Length(ends[0], ends[1], aside, text, [Size(f"root of {name}", root)], spline.in_hub, beyond=beyond)
        )
        crests = (self._heading(math.tau * index / spline.count) for index in range(1, spline.count))
        anchors = [Anchor(step(CENTRE, way, spline.major / 2), way) for way in crests]
        lines = [
            phrase("{count} splines, ISO 14", count=spline.count),
            phrase("flanks Ra {roughness:g}", roughness=SPLINE_FLANK_ROUGHNESS),
        ]
        if not spline.in_hub:
            lines.append(phrase("minor diameter Ra {roughness:g}", roughness=SPLINE_CENTRING_ROUGHNESS))
        self.note(anchors, lines, [Size(name)])

    def t_slots(self, slots: TSlots) -> None:
        name, anchors = name_of(slots, self.plan.part), []
        for angle in slots.angles:
            out = self._heading(angle)
            if not coincide(self._on_sheet(angle), 0, QUARTER):
                self.centre_line(step(CENTRE, out, slots.inner - slots.throat / 2), step(CENTRE, out, self.radius))
            anchors.append(Anchor(step(CENTRE, out, self.radius), out))
        self._pitch_circle(slots.inner, [])
        spaced = ["equally spaced"] * (len(slots.angles) > 2 and evenly_spaced(slots.angles))
        lines = [
            phrase("{count}× T-slot ISO 299", count=len(slots.angles)),
            phrase("from the rim to cutter centre on Ø{diameter}", diameter=Verbatim(free_size(2 * slots.inner))),
        ]
        self.note(anchors, [*lines, *spaced], [Size(name), Size(f"inner end of {name}")])
        self._angular_positions(name, slots.angles, self.radius, bool(self.plan.datums.of_slot(slots)))
        out = self._heading(slots.angles[0])
        middle = step(CENTRE, out, (slots.inner + 2 * self.radius) / 3)
        ends = [step(middle, _downwards(out), sign * slots.throat) for sign in (1, -1)]
        self.cutting_plane(ends, step(CENTRE, out, -1), self.plan.slot_letters[slots])

    def milling(self, milling: Milling) -> None:
        camera, solid, count = self.view.camera, milling.solids[0], len(milling.angles)
        for index, (level, mirror) in enumerate(milling.across):
            self._from_axis(
                level, mirror, Size(f"size {index} of {milling.name}", abs(level.distance) * (2 if mirror else 1))
            )
        faces = [each for each in milling.levels if each.normal and each.way != Z]
        anchors = [Anchor(camera.flat(each.point), camera.heading(each.normal or Z)) for each in faces]
        lines: list[str] = [phrase("{count}× {name}", count=count, name=solid.name) if count > 1 else solid.name]
        states = [Size(milling.name)]
        if isinstance(solid, Cylinder):
            lines.append(Verbatim(size_text(solid.diameter, solid.sides, "Ø").replace("<>", number(solid.diameter))))
            states.append(Size(f"diameter of {milling.name}", solid.diameter))
            centre = camera.flat(solid.axis.point(*solid.centre, (solid.start + solid.end) / 2))
            if solid.axis is Axis.Z:
                self.centre_cross(centre, solid.diameter / 2)
                anchors = round_about(centre, solid.diameter / 2)
            elif not anchors:
                aside = _downwards(camera.heading(solid.axis.direction))
                anchors = [Anchor(step(centre, aside, solid.diameter / 2), step(CENTRE, aside, -1))]
        elif radii := sorted({vertex.radius for vertex in solid.vertices if vertex.radius}):
            lines.append(phrase("corners {radii}", radii=Verbatim(", ".join(f"R{number(each)}" for each in radii))))
        lines += ["equally spaced"] * (count > 2 and evenly_spaced(milling.angles))
        lines = list(milling.callout) or lines
        surfaces = [solid.sides, *(level.surface for level in milling.levels)]
        lines += [
            Verbatim(f"Ra {number(each)}") for each in sorted({it.roughness for it in surfaces if it.roughness})[:1]
        ]
        lines += dict.fromkeys(surface.note for surface in surfaces if surface.note)
        frames = list(dict.fromkeys(each for surface in surfaces for each in surface.tolerances))
        out = self._heading(milling.angles[0])
        self.note(anchors or [Anchor(step(CENTRE, out, self.radius), out)], lines, states, frames)
        self._angular_positions(milling.name, milling.angles, self.radius)

    def _heading(self, angle: float) -> Point:
        x, y = self.view.camera.heading(outward(angle))
        return round(x, 12) + 0.0, round(y, 12) + 0.0

    def _on_sheet(self, angle: float) -> float:
        x, y = self._heading(angle)
        return math.atan2(y, x) % math.tau

    def _from_axis(self, level: Level, mirror: Level | None, size: Size) -> None:
        camera = self.view.camera
        end, aside = camera.flat(level.point), _downwards(camera.heading(level.way))
        side = aside if dot(end, aside) > -1e-6 else step(CENTRE, aside, -1)
        start = camera.flat(mirror.point) if mirror else step(CENTRE, side, dot(end, side))
        text = size_text(size.value or 0, replace(level.surface, thread=None))
        side = round(side[0], 12) + 0.0, round(side[1], 12) + 0.0
        self.dimension(Length(start, end, side, text, [size], boxed=level.surface.boxed))

    def _pitch_circle(self, radius: float, states: Sequence[Size], boxed: bool = False) -> None:
        """Its diameter goes through the centre, where it is furthest from everything else."""
        if not any(
            getattr(mark, "radius", 0) == radius * self.scale and mark.layer is Layer.CENTRE
            for mark in self.marks
            if hasattr(mark, "layer")
        ):
            self.circle(CENTRE, radius, Layer.CENTRE)
        if states:
            slants = [math.radians(each / 2) for each in (*range(30, 125, 5), *range(330, 235, -5))]
            angle = max(
                slants, key=lambda slant: round(min(abs(math.remainder(slant - it, math.pi)) for it in self._busy), 3)
            )
            self._busy.append(angle)
            ends, side = [polar(CENTRE, sign * radius, angle) for sign in (1, -1)], polar(CENTRE, 1, angle + QUARTER)
            self.dimension(Length(ends[0], ends[1], side, Verbatim("Ø<>"), states, slide=1e-6, boxed=boxed))

    def _angular_positions(self, name: str, angles: Sequence[float], radius: float, boxed: bool = False) -> None:
        """From the nearest centre line: one angle for an even pattern, and none for what lies on such a line."""
        self.state([Size(f"angles of {name}")])
        shown = sorted(map(self._on_sheet, angles))
        off = [angle for angle in shown if not coincide(angle, 0, QUARTER)]
        if evenly_spaced(angles) or (name in self._by_pitch):
            off = off[:1] if len(off) == len(shown) else []
        for angle in off:
            line = round(angle / QUARTER - 1e-6) * QUARTER
            start, end = (polar(CENTRE, radius, each) for each in sorted((line, angle)))
            self.angle(CENTRE, start, end, boxed=boxed)


def _downwards(direction: Point) -> Point:
    """Square to a direction: downwards, or to the right where that is level."""
    x, y = direction[1] + 0.0, -direction[0] + 0.0
    return (x, y) if y < -1e-9 or (abs(y) <= 1e-9 and x > 0) else (-x + 0.0, -y + 0.0)
