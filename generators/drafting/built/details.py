"""Enlarged details of the stretches of a bore that are too short for all that is said about them."""

import itertools
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from generators.drafting.built.demands import Callout, Demand, Diameter, Finish
from generators.drafting.built.faces import ON, Flat
from generators.drafting.built.landmarks import BoreLine
from generators.drafting.built.lengths import DirectLength
from generators.drafting.layout import SCALES
from generators.drafting.marks import Box
from generators.drafting.projected_view import ProjectedView

ROOM_FOR_EACH = 5.5  # mm of paper along the axis for each figure, frame or symbol
ROOM_OUTSIDE = 3  # annotations that find room beyond the mouths
LONG_STEP = 45.0  # on the paper: such a step has room of its own, and parts one stretch from the next
DEPTH_WEIGHT = 0.6  # of a depth, which can stand beside the bore
NEAR_MOUTH = 4.0  # by which a depth may reach beyond the stretch, and still go into its detail
LARGEST = 480.0  # on the paper
RIM = 5.0  # of paper round the stretch


@dataclass(frozen=True)
class Detail:
    window: Box
    scale: float
    demands: tuple[Demand, ...]


@dataclass(frozen=True)
class _Entry:
    """`weight` is the number of figures, frames and symbols that the demand puts between `low` and `high`."""

    demand: Demand
    low: float
    high: float
    weight: float


def details(view: ProjectedView, demands: Sequence[Demand], scale: float, lettering: float) -> Iterator[Detail]:
    """With larger `lettering` a view has no more room than at a smaller scale."""
    room = scale / lettering
    for line, entries in _by_bore(demands).items():
        short = sorted((each for each in entries if (each.high - each.low) * room < LONG_STEP), key=lambda it: it.low)
        reached = itertools.accumulate((each.high for each in short), max)
        stretches: list[list[_Entry]] = []
        for entry, before in zip(short, (-np.inf, *reached), strict=False):
            if (entry.low - before) * room > LONG_STEP / 2:
                stretches.append([])
            stretches[-1].append(entry)
        depths = [each for each in demands if isinstance(each, DirectLength) and each.line == line]
        for stretch in stretches:
            low, high = stretch[0].low - NEAR_MOUTH, max(each.high for each in stretch) + NEAR_MOUTH
            own = (each for each in depths if low < each.start.at and each.end.at < high)
            stretch.extend(_Entry(each, each.start.at, each.end.at, DEPTH_WEIGHT) for each in own)
            if detail := _enlarged(view, stretch, scale, lettering):
                yield detail


def _by_bore(demands: Sequence[Demand]) -> dict[BoreLine, list[_Entry]]:
    found: dict[BoreLine, list[_Entry]] = defaultdict(list)
    widest: dict[BoreLine, float] = defaultdict(float)
    for demand in demands:
        if isinstance(demand, Diameter) and demand.in_section:
            band, weight = demand.band, 1 + demand.symbols
        elif isinstance(demand, Callout) and not demand.face_on:
            band, weight = demand.faces[0], 1
        else:
            continue
        line = band.axis, (round(band.centre[0], 4), round(band.centre[1], 4))
        low, high = sorted((band.start[1], band.end[1]))
        found[line].append(_Entry(demand, low, high, weight))
        widest[line] = max(widest[line], band.radius)
    for demand in demands:
        if isinstance(demand, Finish) and isinstance(face := demand.faces[0], Flat):
            for (axis, centre), entries in found.items():
                level = face.middle[axis.value]
                coaxial = math.dist(face.middle, axis.point(*centre, level)) < ON and abs(face.normal[axis.value]) > 0.5
                if coaxial and max(face.bounds[1] - face.bounds[0]) < 2 * widest[axis, centre] + ON:
                    entries.append(_Entry(demand, level, level, 1))
    return found


def _enlarged(view: ProjectedView, stretch: Sequence[_Entry], scale: float, lettering: float) -> Detail | None:
    length = (max(each.high for each in stretch) - stretch[0].low) / lettering
    # Round a stretch too short for even two figures, leaders would all meet in one spot.
    outside = ROOM_OUTSIDE if length * scale > 2.5 * ROOM_FOR_EACH or len(stretch) < 3 else 1
    wanted = ROOM_FOR_EACH * (sum(each.weight for each in stretch) - outside)
    cramped = any(each.weight > 2 and (each.high - each.low) * scale / lettering < ROOM_FOR_EACH for each in stretch)
    if not cramped and wanted <= max(length * scale, 2 * ROOM_FOR_EACH):
        return None
    points = np.concatenate([each.demand.points(view) for each in stretch])
    box = Box(*points.min(axis=0).tolist(), *points.max(axis=0).tolist())
    larger = [each for each in SCALES if each > scale and each * max(box.width, box.height) < LARGEST][::-1][:2]
    if not larger:
        return None
    chosen = next((each for each in larger if each * length >= 0.8 * wanted), larger[-1])
    window = box.grown(RIM / scale)
    cropped = view.cropped(window)
    return Detail(window, chosen, tuple(each.demand for each in stretch if each.demand.merit(cropped)))
