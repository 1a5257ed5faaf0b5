"""A hatch for each part, the same in every view and unlike that of its neighbours."""

import itertools
import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import shapely

SPACINGS = (1.0, 1.5, 2.2, 3.2, 4.5)  # on the paper
TOUCHING = 0.6  # on the paper
BLACKENED = 0.45  # mean width on the paper below which a face is filled, ISO 128-3


class HatchStyle(NamedTuple):
    angle: float
    spacing: float


def mean_width(region: shapely.Geometry) -> float:
    return 2 * region.area / region.length


def hatch_styles(views: Sequence[Sequence[tuple[str, shapely.Geometry]]], scale: float) -> Mapping[str, HatchStyle]:
    """From the cut faces of each view, with the ids of their parts. Large faces get wide hatching, and choose first."""
    widths: dict[str, float] = defaultdict(float)
    neighbours: dict[str, set[str]] = defaultdict(set)
    for faces in filter(None, views):
        names, regions = zip(*faces, strict=True)
        for name, region in faces:
            widths[name] = max(widths[name], mean_width(region) * scale)
        for one, other in shapely.STRtree(regions).query(regions, "dwithin", TOUCHING / scale).T.tolist():
            neighbours[names[one]].add(names[other])
    styles: dict[str, HatchStyle] = {}
    for name in sorted(widths, key=lambda name: -widths[name]):
        ideal = min(max(0.8 * math.sqrt(widths[name]), SPACINGS[0]), SPACINGS[-1])
        taken = [styles[each] for each in neighbours[name] if each in styles]
        choices = itertools.starmap(HatchStyle, itertools.product((math.pi / 4, -math.pi / 4), SPACINGS))
        styles[name] = min(choices, key=lambda style: _confusion(style, taken) + abs(math.log(style.spacing / ideal)))
    return styles


def _confusion(style: HatchStyle, taken: Sequence[HatchStyle]) -> float:
    return 100 * taken.count(style) + 0.6 * sum(each.angle == style.angle for each in taken)
