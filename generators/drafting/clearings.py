"""Room for text within a crowded view."""

import functools
import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

import shapely

from generators.drafting.marks import Arc, Dimension, Hatch, Layer, Line, Mark, Text, flattened
from generators.parts.outline import Point

STRAY = 14.0  # mm of paper from its arrows, beyond which a figure is taken for that of something else
_MARGIN = 0.4


def hatched_around_text(marks: Sequence[Mark]) -> Iterator[Mark]:
    """Hatching is interrupted for a text (ISO 128-3)."""
    boxes = [shapely.Polygon(each.points) for each in flattened(marks) if isinstance(each, Text)]
    texts = shapely.STRtree(shapely.buffer(boxes, _MARGIN, join_style="mitre") if boxes else [])
    for mark in marks:
        if isinstance(mark, Hatch) and mark.spacing:
            rings = [shapely.Polygon(loop) for loop in mark.loops if len(loop) > 2]
            if rings and len(near := texts.query(rings, "intersects")[1]):
                region = functools.reduce(shapely.symmetric_difference, shapely.make_valid(rings, method="structure"))
                cleared = shapely.union_all(texts.geometries[near])
                if region.intersects(cleared):
                    loops = tuple(map(tuple, loops_of(region - cleared)))
                    yield from [replace(mark, loops=loops)] * bool(loops)
                    continue
        yield mark


def spoilt_figures(marks: Sequence[Mark], among: Collection[str], stray: float = STRAY) -> list[Dimension]:
    """The dimensions with these texts whose figures lie on an outline, a leader or a text, or far from their line."""
    judged = [each for each in marks if isinstance(each, Dimension) and each.label.text in among]
    if not judged:
        return []
    loose = flattened(each for each in marks if not isinstance(each, Dimension))
    lines = [each for each in loose if isinstance(each, Line | Arc) and each.layer in (Layer.OUTLINE, Layer.DIMENSION)]
    texts = [shapely.Polygon(each.points) for each in flattened(marks) if isinstance(each, Text)]
    tree = shapely.STRtree([*(shapely.LineString(each.points) for each in lines), *texts])

    def spoilt(mark: Dimension) -> bool:
        box = shapely.Polygon(mark.label.points)
        middle = (mark.start[0] + mark.end[0]) / 2, (mark.start[1] + mark.end[1]) / 2
        away = math.dist(mark.label.at, middle) - (math.dist(mark.start, mark.end) + mark.label.width) / 2
        return away > stray or len(tree.query(box.buffer(-0.1), "intersects")) > 1

    return list(filter(spoilt, judged))


def loops_of(region: shapely.Geometry) -> list[list[Point]]:
    rings = shapely.get_rings([each for each in shapely.get_parts(region) if each.geom_type == "Polygon"] or None)
    return [list(ring.coords[:-1]) for ring in rings]
