"""Holes: their call-outs, their tables, and the threads and centre lines that every view gives them."""

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from generators.drafting.block import Block
from generators.drafting.built.demands import Plane
from generators.drafting.built.faces import Band
from generators.drafting.leaders import round_about
from generators.drafting.ledger import DatumReference, Size, Statement, datum_letters
from generators.drafting.marks import THREAD_ARC, Layer, Line, polar, step
from generators.drafting.notation import degrees, free_size, hole_note, number
from generators.drafting.projected_view import ProjectedView, ViewCanvas
from generators.drafting.symbols import PEN, arrow, spot
from generators.drafting.tables import table
from generators.language import Verbatim, phrase, translate
from generators.parts.holes import BoltCircle, Hole, Holes, Radial
from generators.parts.outline import Point
from generators.parts.space import Axis, Frame, Vector
from generators.parts.surfaces import Tolerance
from generators.solids.projection.body import Body
from generators.solids.projection.facets import Array

MOST_DIMENSIONED = 6  # distinct coordinates of the holes in one face, beyond which they go into a table
SPOT_FACE = 2.0  # the deepest counterbore that may be called out from behind
_AXIS_ARROW = 12.0
THREAD_GAP = 0.7  # the least between the two lines of a thread, on the paper


def is_even(pattern: BoltCircle) -> bool:
    angles = sorted(angle % math.tau for angle in pattern.angles)
    return len(angles) > 1 and bool(np.allclose(np.diff(angles), math.tau / len(angles)))


def _centred_pitch(pattern: BoltCircle) -> float:
    """The angle between the holes of a part of a circle, if it is always the same and they straddle a centre line."""
    angles = sorted(angle % math.tau for angle in pattern.angles)
    gaps = np.sort(np.diff([*angles, angles[0] + math.tau]))[:-1]
    middle = cmath.phase(sum(cmath.rect(1, angle) for angle in angles))
    centred = (middle + 1e-5) % (math.pi / 2) < 1e-4
    return float(gaps[0]) if len(gaps) and centred and np.ptp(gaps) < 1e-6 else 0.0


def bands(holes: Holes) -> list[Band]:
    """The wall of each hole of a pattern across a principal axis."""
    pattern, radius = holes.pattern, holes.hole.diameter / 2
    assert not isinstance(pattern, Radial)
    low, high = sorted((pattern.level, pattern.level + pattern.sense * holes.hole.depth))
    return [Band(pattern.axis, point, (radius, high), (radius, low)) for point in pattern.points]


@dataclass(frozen=True)
class Drilling:
    """Like holes. Those that are `tabled` get a tag each, and their sizes in a table."""

    size: Size
    holes: Holes
    tabled: bool = False
    tolerances: tuple[Tolerance, ...] = ()
    on_both_sides: bool = False

    def merit(self, view: ProjectedView) -> float:
        mouths, hole = self.holes.pattern.mouths(), self.holes.hole
        if isinstance(self.holes.pattern, Radial):
            return float(view.looks_along(Axis.Z.direction) and all(view.cutting(each.origin) for each in mouths))
        facing = view.camera.sight.dot(mouths[0].z) > 0
        if not view.looks_along(mouths[0].z) or not (facing or hole.through):
            return 0.0
        hidden = self._hidden(view)
        if len(hidden) > len(mouths) / 2:
            return 0.0
        counterbored = hole.counterbore and hole.counterbore[1] > SPOT_FACE
        if not facing and (counterbored or 0 < hole.thread_depth < hole.depth):
            return 0.0
        return 1 + facing + (not view.camera.cuts) / 2 - len(hidden) / len(mouths)

    def _hidden(self, view: ProjectedView) -> list[Frame]:
        """The holes of the pattern that something stands in front of."""
        hole, mouths = self.holes.hole, self.holes.pattern.mouths()
        depth = min(1.0, hole.depth / 2)
        depth = depth if view.camera.sight.dot(mouths[0].z) > 0 else hole.depth - depth
        seen = view.pictures[0].sees(np.array([each.advanced(depth).origin for each in mouths]))
        return [mouth for mouth, is_seen in zip(mouths, seen, strict=True) if not is_seen]

    def planes(self, body: Body) -> list[Plane]:
        mouth = self.holes.pattern.mouths()[0]
        if isinstance(self.holes.pattern, Radial):
            return [(-Axis.Z.direction, mouth.origin)]
        return [(mouth.z, mouth.origin + mouth.z * depth) for depth in (-3, min(0.5, self.holes.hole.depth / 4))]

    def note(self, view: ProjectedView, count: int) -> list[str]:
        lines = hole_note(self.holes.hole, count)
        if self.holes.hole.counterbore and view.camera.sight.dot(self.holes.pattern.mouths()[0].z) < -0.5:
            lines = [phrase("{size} on the far side", size=each) if "⌴" in each else each for each in lines]
        return lines

    def points(self, view: ProjectedView) -> Array:
        centres = np.array([view.flat(mouth.origin) for mouth in self.holes.pattern.mouths()])
        return np.concatenate([centres + side * _mouth_radius(self.holes.hole) for side in (-1, 1)])

    def put(self, canvas: ViewCanvas) -> None:
        pattern, hole, view = self.holes.pattern, self.holes.hole, canvas.view
        centres = [view.flat(mouth.origin) for mouth in pattern.mouths()]
        radius = _mouth_radius(hole)
        if not isinstance(pattern, Radial):
            for mouth in self._hidden(view):
                canvas.circle(view.flat(mouth.origin), hole.diameter / 2, Layer.HIDDEN)
                canvas.centre_cross(view.flat(mouth.origin), radius)
        if self.tabled:
            return
        lines = self.note(view, len(centres))
        if view.camera.sight.dot(pattern.mouths()[0].z) < -0.5:
            radius = hole.diameter / 2
        anchors = [anchor for centre in centres[:12] for anchor in round_about(centre, radius)[:4]]
        if isinstance(pattern, Radial):
            angles = Verbatim(", ".join(f"{number(math.degrees(each) % 360, 2)}°" for each in pattern.angles))
            lines.append(phrase("radial, from Ø{size:g}, at {angles} from X", size=pattern.diameter, angles=angles))
        elif isinstance(pattern, BoltCircle):
            template = "equally spaced on Ø{diameter}" if is_even(pattern) else "on Ø{diameter}"
            lines.append(phrase(template, diameter=Verbatim(free_size(pattern.diameter))))
            if not is_even(pattern) and (pitch := _centred_pitch(pattern)):
                lines[-1] = phrase("{first}, {angle} apart", first=lines[-1], angle=Verbatim(degrees(pitch)))
            if self.on_both_sides:
                lines.append("the same on the far side")
            _pitch_circle(canvas, pattern, centres, radius)
        # The holes nearest the edge of the view leave the shortest leaders.
        box = view.extent
        anchors.sort(
            key=lambda it: min(
                it.point[0] - box.left, box.right - it.point[0], it.point[1] - box.bottom, box.top - it.point[1]
            )
        )
        canvas.note(anchors[:16], lines, [self.size], self.tolerances)


def _mouth_radius(hole: Hole) -> float:
    return max(hole.diameter, hole.thread.major if hole.thread else 0, (hole.counterbore or (0,))[0]) / 2


def _pitch_circle(canvas: ViewCanvas, pattern: BoltCircle, centres: Sequence[Point], radius: float) -> None:
    """With the angle from a centre line to the first hole, or to each if they are not equally spaced."""
    middle = canvas.view.flat(pattern.axis.point(*pattern.centre, 0))
    angles = sorted(math.atan2(y - middle[1], x - middle[0]) % math.tau for x, y in centres)
    start, sweep = 0.0, math.tau
    if not is_even(pattern):
        gaps = np.diff([*angles, angles[0] + math.tau])
        overrun = (radius + 2 / canvas.scale) / (pattern.diameter / 2)
        start, sweep = angles[(int(np.argmax(gaps)) + 1) % len(angles)] - overrun, math.tau - gaps.max() + 2 * overrun
    canvas.circle(middle, pattern.diameter / 2, Layer.CENTRE, start, min(sweep, math.tau))
    canvas.centre_cross(middle, pattern.diameter / 2)
    slanting = [angle for angle in angles if (angle + 1e-5) % (math.pi / 2) > 1e-4]
    if is_even(pattern):
        slanting = angles[:1] if len(slanting) == len(angles) else []
    elif _centred_pitch(pattern):
        slanting = []
    for angle in slanting:
        # Each is measured from the nearer half of the level centre line.
        level = 0.0 if is_even(pattern) else round(angle / math.pi) * math.pi
        legs = polar(middle, pattern.diameter / 2, level), polar(middle, pattern.diameter / 2 + radius, angle)
        canvas.angle(middle, *(legs if angle > level else legs[::-1]))


def hole_table(
    canvas: ViewCanvas, drillings: Sequence[Drilling], datum: Vector, title: str, numbers: Iterator[int]
) -> Block:
    """Tag the holes in the view, and list them. Coordinates run from the datum, which is marked with its directions."""
    view, language = canvas.view, canvas.language
    axes = [axis for axis in Axis if view.shows_length(axis.direction)]
    origin = canvas.at(view.flat(datum))
    canvas.marks.append(spot(origin))
    for axis in axes:
        way = view.camera.heading(axis.direction)
        tip = step(origin, way, _AXIS_ARROW)
        canvas.marks += [Line((origin, tip), PEN), arrow(tip, way)]
        canvas.tag((tip[0] / canvas.scale, tip[1] / canvas.scale), 1 / canvas.scale, axis.name)
    # Holes on one axis share a tag, and holes that are drilled alike share their rows.
    stacks: dict[Point, list[Drilling]] = {}
    for each in drillings:
        for mouth in each.holes.pattern.mouths():
            first, second = (round((mouth.origin - datum)[axis.value], 4) for axis in axes)
            stacks.setdefault((first, second), []).append(each)
    groups: dict[tuple[str, str], list[Point]] = {}
    for place, stack in stacks.items():
        size = "; ".join(", ".join(translate(line, language) for line in each.note(view, 1)) for each in stack)
        frames = [f"Ø{number(frame.zone)} {frame.datums}".strip() for each in stack for frame in each.tolerances]
        groups.setdefault((size, "".join(frames[:1])), []).append(place)
    rows: list[tuple[str, ...]] = [("Hole", *(Verbatim(axis.name) for axis in axes), "Size", "Position tol.")]
    for (size, frame), places in groups.items():
        for place in sorted(places):
            tag = f"H{next(numbers)}"
            point = datum + axes[0].direction * place[0] + axes[1].direction * place[1]
            canvas.tag(view.flat(point), max(_mouth_radius(each.holes.hole) for each in stacks[place]), tag)
            rows.append(tuple(map(Verbatim, (tag, *map(free_size, place), size, frame))))
    if not any(frame for _, frame in groups):
        rows = [row[:-1] for row in rows]
    states: list[Statement] = [each.size for each in drillings]
    states += [DatumReference(letter) for each in drillings for letter in datum_letters(each.tolerances)]
    return table(rows, language, title, widest=85, states=states)


def mark_holes(canvas: ViewCanvas, patterns: Iterable[Holes]) -> None:
    """Centre lines and ISO 6410 thread lines of the holes that the view shows end on or cuts along."""
    view = canvas.view
    circles = {(*np.round(arc.centre, 1), round(arc.radius, 1)) for arc in view.curves[1] if arc.sweep > 2}
    for holes in patterns:
        hole = holes.hole
        major = _thread_radius(hole, canvas.scale)
        for mouth in holes.pattern.mouths():
            if view.looks_along(mouth.z):
                centre = view.flat(mouth.origin)
                near = (abs(complex(x - centre[0], y - centre[1])) + abs(r - hole.diameter / 2) for x, y, r in circles)
                if min(near, default=1) < 0.2:
                    canvas.centre_cross(centre, max(major, hole.diameter / 2, (hole.counterbore or (0,))[0] / 2))
                    if major:
                        canvas.circle(centre, major, Layer.THIN, *THREAD_ARC)
            elif view.cutting(mouth.origin) and view.shows_length(mouth.z):
                mark_cut_hole(canvas, hole, mouth)


def _thread_radius(hole: Hole, scale: float) -> float:
    return max(hole.thread.major / 2, hole.diameter / 2 + THREAD_GAP / scale) if hole.thread else 0.0


def mark_cut_hole(canvas: ViewCanvas, hole: Hole, mouth: Frame, within: shapely.Geometry | None = None) -> None:
    """In an assembly the thread shows only `within` the cut face, since a screw covers the rest."""
    start, way = canvas.view.flat(mouth.origin), canvas.view.camera.heading(mouth.z)
    canvas.centre_line(start, step(start, way, hole.depth), 2)
    if hole.thread:
        major = _thread_radius(hole, canvas.scale) if within is None else hole.thread.major / 2 - 0.01
        depths = (hole.counterbore or (0, 0))[1], min(hole.thread_depth or hole.depth, hole.depth)
        left, right = (
            [step(step(start, (-way[1], way[0]), side), way, at) for at in depths] for side in (major, -major)
        )
        metal = canvas.view.cut_face if within is None else within
        canvas.trace(shapely.MultiLineString((left, right)) & metal, Layer.THIN)
        if depths[1] < hole.depth:
            canvas.line((left[1], right[1]))
