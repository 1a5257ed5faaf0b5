"""All the teeth of a zone as faces, and the two borders at which the rest of the body joins them."""

import itertools
import math
from dataclasses import dataclass

from OCP.TopoDS import TopoDS_Face

from generators.errors import refusal
from generators.parts.flanks.meridian import Segment
from generators.solids.teeth import topology
from generators.solids.teeth.core import Arc, Border
from generators.solids.teeth.flank import FlankCopy, TrimmedFlank
from generators.solids.teeth.topology import Revolution, Use, backwards
from generators.solids.teeth.zones import Zone


@dataclass(frozen=True)
class Ring:
    faces: list[TopoDS_Face]
    start: Border
    end: Border


@dataclass(frozen=True)
class _Bank:
    """One side of a tooth or of a gap: a copy of a flank, `angle` past the first."""

    flank: TrimmedFlank
    copy: FlankCopy
    angle: float


@dataclass(frozen=True)
class _Strip:
    """The faces over one tooth or through one gap, and the ways across it at its two ends."""

    faces: list[TopoDS_Face]
    arcs: tuple[Arc, Arc]
    crossings: tuple[list[Use], list[Use]]


def toothed_ring(zone: Zone, before: Segment, after: Segment) -> Ring:
    """`before` and `after` adjoin the zone. Where they are flat, the ends of the teeth become part of their face."""
    form = zone.form
    segments = (*zone.crest, *zone.floor)
    sweeps = [topology.revolution(segment) for segment in segments]
    low, high = TrimmedFlank(form.low, zone, sweeps, high=False), TrimmedFlank(form.high, zone, sweeps, high=True)
    low.tolerance = high.tolerance = max(low.tolerance, high.tolerance)
    angles = [math.tau * index / form.count for index in range(form.count)]
    lows, highs = ([_Bank(flank, flank.copy(angle), angle) for angle in angles] for flank in (low, high))
    following = [*lows[1:], _Bank(low, lows[0].copy, math.tau)]

    crest = _Path(zone.crest, sweeps, 0, before.flat, after.flat)
    floor = _Path(zone.floor, sweeps, len(zone.crest), before.flat, after.flat)
    strips = [
        strip
        for rising, falling, next_rising in zip(lows, highs, following, strict=True)
        for strip in (crest.strip(rising, falling), floor.strip(falling, next_rising))
    ]
    faces = [face for bank in (*lows, *highs) for face in bank.copy.faces]
    faces += [face for strip in strips for face in strip.faces]
    start, end = (
        Border(
            [strip.arcs[side] for strip in strips],
            list(itertools.chain.from_iterable(strip.crossings[side] for strip in strips)),
        )
        for side in (0, 1)
    )
    return Ring(faces, start, end)


class _Path:
    """The crest or the floor of a zone, whose first segment has the number `first`."""

    def __init__(
        self, segments: tuple[Segment, ...], sweeps: list[Revolution], first: int, flat_before: bool, flat_after: bool
    ) -> None:
        self.points = [segments[0].start, *(segment.end for segment in segments)]
        self.circles = [topology.circle(point) for point in self.points]
        self.sweeps = list(enumerate(sweeps[first : first + len(segments)], first))
        self.parallels = [(topology.parallel(each.start), topology.parallel(each.end)) for _, each in self.sweeps]
        self.merged = flat_before and segments[0].flat, flat_after and segments[-1].flat

    def strip(self, near: _Bank, far: _Bank) -> _Strip:
        arcs = [self._arc(index, near, far) for index in range(len(self.points))]
        faces, crossings = [], [[(arcs[0].edge, True)], [(arcs[-1].edge, True)]]
        for index, (number, sweep) in enumerate(self.sweeps):
            start, end = arcs[index].edge, arcs[index + 1].edge
            near_side, far_side = (bank.flank.side(bank.copy, number, sweep, bank.angle) for bank in (near, far))
            if index == 0 and self.merged[0]:
                crossings[0] = [*near_side, (end, True), *backwards(far_side)]
            elif index == len(self.sweeps) - 1 and self.merged[1]:
                crossings[1] = [*backwards(near_side), (start, True), *far_side]
            else:
                if not sweep.flat:
                    topology.lay(start, self.parallels[index][0], sweep.surface)
                    topology.lay(end, self.parallels[index][1], sweep.surface)
                loop = [(start, True), *far_side, (end, False), *backwards(near_side)]
                faces.append(topology.face(sweep.surface, [loop], sweep.inverted))
        return _Strip(faces, (arcs[0], arcs[-1]), (crossings[0], crossings[1]))

    def _arc(self, index: int, near: _Bank, far: _Bank) -> Arc:
        start, end = near.flank.corner_at[self.points[index]], far.flank.corner_at[self.points[index]]
        first, last = near.flank.angles[start] + near.angle, far.flank.angles[end] + far.angle
        if (last - first) * self.points[index].real < 4 * near.flank.tolerance:
            raise refusal("", "The teeth or their gaps come to a point", "Lower the profile shift, or add teeth.")
        vertex = near.copy.vertices[start]
        made = topology.edge(self.circles[index], vertex, far.copy.vertices[end], topology.EXACT, first, last)
        return Arc(made, vertex, first, last)
