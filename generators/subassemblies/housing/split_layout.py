"""The sizes of a gear case that is split in the plane z = 0, before any part of it is made.

Shafts run along y through both side walls. A bevel pinion in the split, or a worm under it, runs along x.
The proportions are the customary ones of cast reducers, from the centre distance of the slowest stage.
"""

import functools
import itertools
import math
from dataclasses import dataclass, replace

from generators.parts.built import Vertex
from generators.parts.space import Axis
from generators.standards.castings import cast_fillet, spanner_room
from generators.standards.fasteners import cap_screw_size
from generators.standards.preferred import at_least, round_up
from generators.subassemblies.housing.body import SELF_FEEDING, THICKEST_SECTION, boss_diameter
from generators.subassemblies.housing.outlines import Outline, Span

# The greatest centre distance for each least wall. Iron fills a thinner wall in a smaller mould.
LEAST_WALLS = (100.0, 6.0), (125.0, 7.0), (math.inf, 8.0)
BOLT_SIZES = 6.0, 8.0, 10.0, 12.0, 16.0, 20.0, 24.0, 30.0
BOSS_OVER_LEDGE = 5.0  # so that only the boss is faced
SUMP = 25.0  # under the lowest tooth, where dirt settles
DRAIN_ROOM = 30.0  # between the floor and a worm's boss
FLOOR_RELIEF = 5.0  # between the sole and the underside of the floor
GUTTER = 3.0, 8.0  # its edges, from the inner wall
LEDGE_STEP = 2.0
LEAST_LEDGE = 6.0  # over the flange
LEAST_SLOT = 6.0  # of sand between two ledges


@dataclass(frozen=True)
class SplitProportions:
    """The wall and the sizes of the bolts. `foot_bolts` is their number."""

    wall: float
    foot_bolt: float
    boss_bolt: float
    flange_bolt: float
    foot_bolts: int

    @property
    def flange(self) -> float:
        """The thickness of each half's flange."""
        return round_up(1.5 * self.wall)

    @property
    def boss_length(self) -> float:
        """From the inner wall to the face on which a cover sits."""
        return self.wall + spanner_room(self.boss_bolt).width + BOSS_OVER_LEDGE

    @property
    def tip_gap(self) -> float:
        """Between a wheel's tips and the wall."""
        return round_up(1.2 * self.wall)

    @property
    def face_gap(self) -> float:
        """Between a wheel's side and the wall."""
        return self.wall


def split_proportions(
    centre_distance: float, *, stages: int = 1, worm: bool = False, boss_ring: float = 0.0, wall: float | None = None
) -> SplitProportions:
    """`boss_ring` is the most by which a cover's radius exceeds its bore's. The wall grows so that it is no lump."""
    customary = 0.04 * centre_distance + 3 if worm else 0.025 * centre_distance + (1 if stages == 1 else 3)
    # The customary rule is meant for cases of 150 and more, and would give the smallest M16.
    foot_bolt = min(0.036 * centre_distance + 12, 0.1 * centre_distance + 2)
    least = next(wall for largest, wall in LEAST_WALLS if centre_distance <= largest)

    def bolt(share: float) -> float:
        """The customary shares are a little larger, but are meant for bolts of mild steel."""
        return at_least(min(share * foot_bolt - 1.5, BOLT_SIZES[-1]), BOLT_SIZES)

    boss_bolt = max(bolt(0.63), 8.0)
    lump = 0.8 * (boss_ring + boss_bolt) - 1  # the thickest section, where a ledge joins the ring of its boss
    even = lump / THICKEST_SECTION if lump > SELF_FEEDING else 0.0
    return SplitProportions(
        wall=wall or round_up(max(customary, even, least)),
        foot_bolt=bolt(1),
        boss_bolt=boss_bolt,
        flange_bolt=bolt(0.5),
        foot_bolts=4 if centre_distance <= 250 else 6 if centre_distance <= 500 else 8,
    )


@dataclass(frozen=True)
class Wheel:
    """Anything that turns about a shaft along y at `x`, out to this `radius`."""

    x: float
    radius: float


@dataclass(frozen=True)
class ShaftBoss:
    """The bosses of one shaft, on the walls at these `sides`, for its largest `bore` and the diameter of its `cover`.

    A shaft along y lies in the split at x = `at`. One along x lies at y = `at` and at the height `z`.
    `length` runs from the inner wall to the face, where it is not the usual one. `inwards` reaches into the case.
    """

    axis: Axis
    at: float
    bore: float
    cover: float
    sides: tuple[int, ...] = (-1, 1)
    z: float = 0.0
    length: float | None = None
    inwards: float = 0.0


@dataclass(frozen=True)
class Ledge:
    """The seat of one bolt beside a boss. `at` and `span` lie along its wall, and `height` is over the split.

    Its corner is rounded at each end of the span that is `free` of a boss.
    """

    at: float
    span: Span
    height: float
    free: tuple[bool, bool]


@dataclass(frozen=True)
class _Circle:
    centre: complex
    radius: float

    def reach(self, angle: float) -> float:
        return self.centre.real * math.cos(angle) + self.centre.imag * math.sin(angle) + self.radius


@dataclass(frozen=True)
class SplitLayout:
    """`width` is the span of the cavity along y. The end walls stand at `given_ends` if that clears the wheels."""

    proportions: SplitProportions
    width: Span
    wheels: tuple[Wheel, ...]
    bosses: tuple[ShaftBoss, ...]
    given_ends: tuple[float | None, float | None] = (None, None)

    @functools.cached_property
    def size(self) -> float:
        """About the largest size of the casting."""
        low = min(each.x - each.radius for each in self.wheels)
        high = max(each.x + each.radius for each in self.wheels)
        return high - low + 4 * self.proportions.boss_length

    @functools.cached_property
    def ends(self) -> Span:
        """The span of the cavity along x."""
        return -max(each.reach(math.pi) for each in self._circles), max(each.reach(0) for each in self._circles)

    @functools.cached_property
    def floor(self) -> float:
        """The height of the cavity's floor."""
        under_wheels = (each.radius + max(SUMP, 0.15 * each.radius) for each in self.wheels)
        under_bosses = (self.boss_radius(each) - each.z + DRAIN_ROOM for each in self.bosses)
        under_floor = self.proportions.wall + FLOOR_RELIEF
        return under_floor - round_up(max(*under_wheels, *under_bosses) + under_floor, 5)

    @property
    def sole(self) -> float:
        """The height of the face that the case stands on."""
        return self.floor - self.proportions.wall - FLOOR_RELIEF

    def inner_wall(self, axis: Axis, side: int) -> float:
        return (self.ends if axis is Axis.X else self.width)[side > 0]

    def face(self, boss: ShaftBoss, side: int) -> float:
        """Where the cover of a boss sits, along its shaft."""
        return self.inner_wall(boss.axis, side) + side * (boss.length or self.proportions.boss_length)

    def boss_radius(self, boss: ShaftBoss) -> float:
        return boss_diameter(boss.bore, boss.cover, wall=self.proportions.wall, size=self.size) / 2

    def litres(self, level: float) -> float:
        """The oil that fills the cavity to this height, with nothing in it."""
        return (self.ends[1] - self.ends[0]) * (self.width[1] - self.width[0]) * (level - self.floor) / 1e6

    def in_split(self, axis: Axis, side: int) -> list[ShaftBoss]:
        """The bosses of one wall that are halved, in their order along it."""
        own = (each for each in self.bosses if each.axis is axis and side in each.sides and not each.z)
        return sorted(own, key=lambda each: each.at)

    def ledges(self, axis: Axis, side: int) -> list[Ledge]:
        """A bolt to either side of each boss. Close neighbours share one, and the closest do without."""
        bosses = self.in_split(axis, side)
        if not bosses:
            return []
        found = [self._ledge(None, bosses[0])]
        for before, after in itertools.pairwise(bosses):
            own = self._ledge(before, None), self._ledge(None, after)
            first = before.at + self._least_bolt_offset(before)
            last = after.at - self._least_bolt_offset(after)
            if own[1].span[0] - own[0].span[1] >= LEAST_SLOT:
                found += own
            elif own[1].at - own[0].at > cap_screw_size(self.proportions.boss_bolt).counterbore + 3:
                middle = (own[0].at + own[1].at) / 2
                found.append(replace(own[0], span=(own[0].span[0], middle), free=(False, False)))
                found.append(replace(own[1], span=(middle, own[1].span[1]), free=(False, False)))
            elif math.ceil(first) <= last:
                found.append(self._ledge(before, after))
        return [*found, self._ledge(bosses[-1], None)]

    def cap_outline(self) -> Outline:
        """The cavity of the cap in (x, z): arcs round the wheels, joined by their tangents, from under the split."""
        below = -2 * self.proportions.wall
        vertices = [Vertex(self.ends[0], below)]
        angle = math.pi
        circle = max(self._circles, key=lambda each: (round(each.reach(angle), 6), each.radius + each.centre.imag))
        while angle > 0:
            following, until = self._next_circle(circle, angle)
            turns = (angle, math.pi / 2, until) if angle - until > math.radians(140) else (angle, until)
            for start, end in itertools.pairwise(turns):
                middle = (start + end) / 2
                reach = circle.radius / math.cos((start - end) / 2)
                corner = circle.centre + reach * complex(math.cos(middle), math.sin(middle))
                vertices += [Vertex(corner.real, corner.imag, circle.radius)] * (start - end > 1e-6)
            circle, angle = following, until
        return (*vertices, Vertex(self.ends[1], below))

    def cap_height(self, x: float, outside: float) -> float:
        """The height at `x` of the outline that lies `outside` the cap's cavity by this much."""
        angles = (math.radians(degrees) for degrees in range(1, 180))
        return min(
            (max(each.reach(angle) for each in self._circles) + outside - x * math.cos(angle)) / math.sin(angle)
            for angle in angles
        )

    @property
    def ledge_radius(self) -> float:
        """From a bolt to the free side of its ledge, which just holds the spot face."""
        return round_up(cap_screw_size(self.proportions.boss_bolt).counterbore / 2 + 2)

    @functools.cached_property
    def _circles(self) -> tuple[_Circle, ...]:
        """What the cap must hold: the wheels, the ledges of the end bosses, and the boss of a shaft along x."""
        gap = self.proportions.tip_gap
        circles = [_Circle(complex(each.x), round_up(each.radius + gap)) for each in self.wheels]
        ends = [-max(each.reach(math.pi) for each in circles), max(each.reach(0) for each in circles)]
        limits = [-math.inf, math.inf]
        corner = 4 * cast_fillet(self.size)
        for index, side in enumerate((-1, 1)):
            given = self.given_ends[index]
            halved = self.in_split(Axis.X, side)
            if given is not None or halved:
                limits[index] = side * max(side * ends[index], -math.inf if given is None else side * given)
                height = round_up(max((self.boss_radius(each) for each in halved), default=0) + gap)
                circles.append(_Circle(complex(limits[index] - side * corner, height), corner))
        for boss in self.bosses:
            if boss.axis is Axis.Y:
                ledge = self._ledge(boss, None)
                wanted = round_up(math.hypot(ledge.span[1] - boss.at, ledge.height) - self.proportions.wall / 2)
                radius = min(wanted, boss.at - limits[0], limits[1] - boss.at)
                circles.append(_Circle(complex(boss.at, wanted - radius), radius))
        return tuple(circles)

    def _next_circle(self, circle: _Circle, angle: float) -> tuple[_Circle, float]:
        """The circle that takes over as the outline's normal turns clockwise from `angle`, and at what angle."""
        found = circle, 0.0
        for other in self._circles:
            apart = other.centre - circle.centre
            if abs(apart) > abs(circle.radius - other.radius) + 1e-6:
                tangent = math.atan2(apart.imag, apart.real) + math.acos((circle.radius - other.radius) / abs(apart))
                if found[1] + 1e-9 < tangent < angle + 1e-9:
                    found = other, min(tangent, angle)
        return found

    def _least_bolt_offset(self, boss: ShaftBoss) -> float:
        """From the shaft, so that the bolt's hole clears the bore, and the cover's screws at 30° over the split."""
        ring = (2 * self.boss_radius(boss) - boss.bore) / 2
        screws = (boss.bore + ring) / 2 * math.cos(math.radians(30)) + ring / 5
        return max(boss.bore / 2 + 5, screws + 1) + cap_screw_size(self.proportions.boss_bolt).clearance / 2

    def _ledge(self, before: ShaftBoss | None, after: ShaftBoss | None) -> Ledge:
        """The ledge that follows the boss `before`, leads to the boss `after`, or lies between the two."""
        neighbours = [(boss, side) for boss, side in ((before, -1), (after, 1)) if boss]
        if before and after:
            first = before.at + self._least_bolt_offset(before)
            last = after.at - self._least_bolt_offset(after)
            middle = (before.at + self.boss_radius(before) + after.at - self.boss_radius(after)) / 2
            at = float(min(max(round(middle), math.ceil(first)), math.floor(last)))
        else:
            boss, side = neighbours[0]
            at = boss.at - side * round_up(self._least_bolt_offset(boss))
        head = cap_screw_size(self.proportions.boss_bolt).counterbore / 2 + 2
        heights = [_chord(self.boss_radius(boss), abs(at - boss.at) - head) for boss, _ in neighbours]
        height = round_up(max(*heights, self.proportions.flange + LEAST_LEDGE), LEDGE_STEP)
        span = [at - self.ledge_radius, at + self.ledge_radius]
        for boss, side in neighbours:
            buried = math.floor(_chord(self.boss_radius(boss), height)) - 3
            span[side > 0] = boss.at - side * max(buried, 0)
        return Ledge(at, (span[0], span[1]), height, (before is None, after is None))


def _chord(radius: float, offset: float) -> float:
    """Half the chord of a circle that lies `offset` from its centre."""
    return math.sqrt(max(radius**2 - offset**2, 0))
