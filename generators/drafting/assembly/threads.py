"""Outside threads after ISO 6410: the crests are the outline, and the roots a thin line."""

import functools
import itertools
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from generators.parts.assembly import Assembly
from generators.parts.part import Part, SectionStyle
from generators.parts.slots import Spline
from generators.parts.turned import Corner, Turned
from generators.solids.projection.facets import Array


def with_crests(assembly: Assembly) -> Assembly:
    """A bought screw is modelled at its tap drill. It is drawn at its major diameter, to cover the hole's thread."""
    return replace(assembly, instances=tuple(replace(each, part=_crested(each.part)) for each in assembly.instances))


def root_lines(part: Part) -> Iterator[tuple[Array, float]]:
    """Each in (radius, z), with the radius of the crests."""
    for start, end in _threaded_sides(part):
        assert start.surface.thread
        root = start.surface.thread.drill / 2
        yield np.array(((root, start.z), (root, end.z))), start.diameter / 2
    for each in part.features:
        if isinstance(each, Spline) and part.section_style is SectionStyle.UNCUT and not each.in_hub:
            yield np.array(((each.minor / 2, each.start), (each.minor / 2, each.start + each.length))), each.major / 2


@functools.lru_cache(maxsize=512)
def _crested(part: Part) -> Part:
    crests = {
        corner: replace(corner, diameter=start.surface.thread.major)
        for start, end in _threaded_sides(part)
        for corner in (start, end)
        if start.surface.thread and start.diameter < start.surface.thread.major
    }
    if not crests or not isinstance(part.body, Turned):
        return part
    return replace(part, body=replace(part.body, corners=tuple(crests.get(each, each) for each in part.body.corners)))


def _threaded_sides(part: Part) -> list[tuple[Corner, Corner]]:
    corners = part.body.corners if isinstance(part.body, Turned) else ()
    sides = itertools.pairwise((*corners, *corners[:1]))
    return [(start, end) for start, end in sides if start.surface.thread and end.z > start.z]
