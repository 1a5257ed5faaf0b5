"""How large a turned part must be drawn: the more it has to show, the more paper it needs. Sizes are on the paper."""

import math

from generators.drafting.layout import SCALES, SMALLEST_HOLE
from generators.drafting.turned.plan import ViewPlan
from generators.drafting.turned.teeth import module_of, teeth_of

_SHORTEST_SEAT = 20.0
_THINNEST_SHAFT = 14.0
_LONGEST_SHAFT = 680.0
_SHAFT_ON_A3 = 280.0
_MOST_ON_A_SHAFT = 12  # marked surfaces, beyond which half size is too crowded to read
_SPINDLE_SCALE = 1.05
_SMALLEST_MODULE = 1.8  # at which tip, pitch and root lines stand apart
_LARGEST_WHEEL = 260.0  # that is drawn for the sake of its teeth alone
# A thin ring is mostly empty. The most things that it may have to show, and the diameter that these are worth.
_LARGEST_RING = (15, 245.0), (29, 345.0), (math.inf, math.inf)


def legible_scale(plan: ViewPlan, shortest: float) -> float:
    """`shortest` is the part's length with its plain stretches broken out."""
    profile = plan.profile
    count = len(profile.sides) + len(profile.grooves) + 2 * len(plan.part.features)
    marked = plan.marked
    return _of_shaft(plan, shortest, count, marked) if plan.is_shaft else _of_wheel(plan, count, marked)


def _of_shaft(plan: ViewPlan, length: float, count: int, marked: int) -> float:
    profile = plan.profile
    seats = [side.span for side in profile.cylinders if side.surface.fit and not side.surface.thread]
    shortest_seat = min((end - start for start, end in seats), default=math.inf)
    return max(
        min(260, 30 + 5 * count + 9 * marked) / length,
        _THINNEST_SHAFT / (2 * profile.radius),
        min(_SHORTEST_SEAT / shortest_seat, _within(_LONGEST_SHAFT, length)),
        1.0 if count > 10 and length < _SHAFT_ON_A3 else 0.0,
        _SPINDLE_SCALE if marked > _MOST_ON_A_SHAFT and length < _LONGEST_SHAFT else 0.0,
    )


def _of_wheel(plan: ViewPlan, count: int, marked: int) -> float:
    profile = plan.profile
    diameter = 2 * profile.radius
    things = count + marked + len(profile.grooves)
    largest = _within(next(size for most, size in _LARGEST_RING if things <= most), diameter)
    smallest_hole = min((each.holes.hole.diameter for each in plan.drillings), default=math.inf)
    smallest_module = min(map(module_of, teeth_of(plan.part)), default=math.inf)
    return max(
        min(160, 25 + 4.5 * count) / diameter,
        min(min(45, 2.4 * (things - 6)) / profile.length, largest),
        min(SMALLEST_HOLE / smallest_hole, _within(_LARGEST_WHEEL, diameter)),
        min(_SMALLEST_MODULE / smallest_module, _within(_LARGEST_WHEEL, diameter)),
    )


def _within(room: float, size: float) -> float:
    """The largest scale up to full size at which the size takes less than that room."""
    return max((scale for scale in SCALES if scale <= 1 and scale * size < room), default=SCALES[-1])
