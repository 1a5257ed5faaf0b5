"""The controls as sizes. Each cluster has a fork on a rod of its own, and a crank that hangs from a lever's shaft.

The lever's shaft comes in through the front wall, above the rod. A plunger in the fork's hub drops into a groove of the
rod in each position, and in each neutral between two.
"""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from generators.machines.spindle_box.sizing.clusters import Cluster
from generators.machines.spindle_box.sizing.spans import Span, distance_between_lines, distance_to_line
from generators.standards.preferred import round_up

RODS = 20.0, 25.0
PIN = 10.0
PIN_ENGAGEMENT = 5.0
GROOVE_FLOOR = 4.0  # of metal between the rod and the pin's groove
HUB_END = 7.0  # of a fork's hub beyond the pin's groove
PIN_OFFSET = 17.0  # from the middle of the fork's arm
PLUNGER_PROUD = 4.0  # of the hub
ARM_END = 40.0  # the width of the arm at the jaw
CRANK_THICKNESS = 14.0
CRANK_HUB, CRANK_END = 36.0, 22.0
LEVER_SHAFT = 20.0
LEVER_HEAD = 46.0
LEVER_BOSS = 44.0
LEVER_BOSS_HEIGHT = 12.0  # inside the wall, so that a crank passes the rim
SHORTEST_CRANK = 55.0
WIDEST_SWING = math.radians(32)  # to either side
KNOB = 25.0
FINGER_ROOM = 10.0
HANDLES = (160.0, 140.0, 120.0, 100.0, 80.0)
SWING_SAMPLES = np.linspace(-1, 1, 5)


@dataclass(frozen=True, kw_only=True)
class Fork:
    """`hub` is its span with the cluster at the rear end of its travel, and `pin` the x of its pin's groove there.

    Its rod runs between two `walls`, and is pushed in through the first. Its crank lies on the front (-1) or the rear
    (1) `side` of the hub.
    """

    cluster: Cluster
    centre: complex
    rod: complex
    rod_diameter: float
    walls: tuple[int, int]
    hub: Span
    hub_diameter: float
    pin: float
    side: int

    @property
    def reach(self) -> float:
        return abs(self.centre - self.rod)

    @property
    def crank(self) -> Span:
        """Its span along y."""
        middle = self.rod.real + self.side * crank_offset(self.hub_diameter)
        return Span(middle - CRANK_THICKNESS / 2, middle + CRANK_THICKNESS / 2)


@dataclass(frozen=True, kw_only=True)
class Lever:
    """Its shaft lies at `x` and `z`. `shifts` go by position. Its handle stands `up` (1) or hangs (-1)."""

    group: int
    forks: tuple[Fork, ...]
    x: float
    z: float
    radius: float
    shifts: tuple[float, ...]
    handle: float = HANDLES[0]
    up: int = 1

    @property
    def travel(self) -> float:
        return max(self.shifts)

    @property
    def swing(self) -> float:
        """To either side."""
        return math.asin(self.travel / 2 / self.radius)

    def angle(self, position: int) -> float:
        """Of the crank from the vertical, positive when its pin lies towards the nose."""
        return math.asin((self.shifts[position] - self.travel / 2) / self.radius)

    def lean(self, position: int) -> float:
        """Of the knob towards the nose, as a share of its greatest."""
        return -self.up * self.angle(position) / self.swing

    @property
    def stops(self) -> list[float]:
        """The shifts at which the plunger holds: each position, and the neutral between each two."""
        ends = sorted(self.shifts)
        return sorted([*ends, *((low + high) / 2 for low, high in itertools.pairwise(ends))])


def shortest_crank(travel: float) -> float:
    return round_up(max(travel / (2 * math.sin(WIDEST_SWING)), SHORTEST_CRANK), 5)


def crank_drop(radius: float, travel: float) -> float:
    """From the lever's shaft down to the rod, so that the pin rises as far above the rod as it sinks below."""
    return float(round((radius + math.sqrt(radius**2 - travel**2 / 4)) / 2))


def fork_hub_diameter(rod: float, travel: float) -> float:
    """Large enough that the pin stays in its groove at the ends of its arc."""
    radius = shortest_crank(travel)
    rise = radius - crank_drop(radius, travel) + 1
    return round_up(2 * math.hypot(pin_offset(rod) + PIN_ENGAGEMENT, rise), 2)


def crank_offset(hub_diameter: float) -> float:
    """From the rod to the middle of the crank's thickness."""
    return hub_diameter / 2 + PLUNGER_PROUD + 1 + CRANK_THICKNESS / 2


def pin_offset(rod: float) -> float:
    """From the rod to the end of the crank's pin."""
    return rod / 2 + GROOVE_FLOOR + 1


def knob_gap(first: Lever, second: Lever) -> float:
    """The least room between two levers on the front wall, whatever their positions."""

    def handles(lever: Lever) -> tuple[complex, np.ndarray]:
        pivot = complex(lever.x, lever.z)
        return pivot, pivot + lever.up * 1j * lever.handle * np.exp(1j * lever.swing * SWING_SAMPLES)

    (one, one_knobs), (other, other_knobs) = handles(first), handles(second)
    apart = distance_between_lines((one, one_knobs[:, None]), (other, other_knobs)).min() - KNOB
    from_heads = min(distance_to_line(one, other, other_knobs).min(), distance_to_line(other, one, one_knobs).min())
    return float(min(apart, from_heads - (KNOB + LEVER_HEAD) / 2, abs(one - other) - LEVER_HEAD))


def with_handles(levers: Sequence[Lever], sole: float) -> tuple[Lever, ...]:
    """As long as leaves room for a hand between two. They stand up, unless some must hang for that."""
    count = len(levers)
    tried = []
    for handle in HANDLES:
        ways = [[replace(each, handle=handle, up=up) for up in (1, -1)] for each in levers]
        gaps = {
            (a, b, i, j): knob_gap(ways[a][i], ways[b][j])
            for a, b in itertools.combinations(range(count), 2)
            if abs(levers[a].x - levers[b].x) < 2 * handle
            for i, j in itertools.product((0, 1), repeat=2)
        }
        for hanging in sorted(itertools.product((0, 1), repeat=count), key=sum):
            chosen = tuple(way[hangs] for way, hangs in zip(ways, hanging, strict=True))
            if all(each.up > 0 or each.z - handle - KNOB >= sole for each in chosen):
                own = (gap for (a, b, i, j), gap in gaps.items() if (hanging[a], hanging[b]) == (i, j))
                tried.append((min(own, default=math.inf), chosen))
                if tried[-1][0] >= FINGER_ROOM:
                    return chosen
    return max(tried, key=lambda each: each[0])[1]
