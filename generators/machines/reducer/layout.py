"""Where everything lies. The case is split in the plane z = 0, and the output shaft runs along y through the origin.

The other shafts lie towards -x. A helical input comes in from -y, and a bevel pinion or a worm from -x.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from generators.elements.bevels.mesh import BevelMesh
from generators.elements.gears.pair import GearPair
from generators.elements.worms.pair import WormPair
from generators.machines.reducer.shafts import Journal, KeyedSeat
from generators.machines.reducer.stages import Pair
from generators.parts.gearing.bevel import bevel_teeth
from generators.parts.gearing.bevel_blanks import rim_of
from generators.parts.space import Axis, Frame, Vector, X, Y, Z
from generators.standards.fasteners import lock_nut_size
from generators.standards.preferred import round_up
from generators.subassemblies.covers import CoverFlange
from generators.subassemblies.housing.split_layout import (
    ShaftBoss,
    SplitLayout,
    SplitProportions,
    Wheel,
    split_proportions,
)

PINION_WIDER = 4.0  # than its wheel, so that the face is whole wherever the shims set the shafts
BETWEEN_WHEELS = 6.0
LEAST_HALF_WIDTH = 22.0  # of the cavity, for its core and the inspection opening
RECESS = 10.0  # of a bearing behind the inner wall, for the oil gutter or a baffle
LEAST_SPIGOT = 8.0
BOSS_CLEARANCE = 8.0  # between a side wall and the boss of a shaft along x
WORM_COLLAR = 6.0
WORM_NECK = 6.0  # where the grinding wheel runs out
CUP_BAFFLE = 5.0
CUP_WALL = 0.1  # of its bearings' outside
CUP_SPAN = 1.6  # bores, between the cones of its bearings
CUP_SHIMS = 1.5
CUP_SPIGOT = 5.0


@dataclass(frozen=True)
class Cup:
    """It holds the bevel pinion's bearings back to back. Its z are the pinion's, whose mounting face is z = 0."""

    journal: Journal
    outside: float
    mounting_distance: float

    @property
    def screws(self) -> CoverFlange:
        return CoverFlange.around(self.outside)

    @property
    def waist(self) -> float:
        return round_up(CUP_SPAN * self.journal.bearing.bore)

    @property
    def nut_face(self) -> float:
        bearing = self.journal.bearing
        return -(CUP_BAFFLE + 2 * (bearing.cone_width or bearing.width) + self.waist)

    @property
    def mouth(self) -> float:
        """The face on which its cover lies."""
        return float(math.floor(self.nut_face - lock_nut_size(self.journal.bearing.bore).stack - 2 - CUP_SPIGOT))

    @property
    def flange(self) -> float:
        return round_up(1.2 * self.screws.screw)

    @property
    def seat(self) -> float:
        """The face of the housing, under its shims."""
        return self.mouth + self.flange + CUP_SHIMS


@dataclass(frozen=True)
class Layout:
    """`frames` and `bosses` go with the shafts. `planes` are the y of each pair's middle, or of a bevel wheel's hub."""

    case: SplitLayout
    frames: tuple[Frame, ...]
    bosses: tuple[ShaftBoss, ...]
    planes: tuple[float, ...]
    cup: Cup | None = None


def across(x: float) -> Frame:
    """The frame of a shaft along y."""
    return Frame(Vector(x), Y, X)


def least_distance(first: Journal, second: Journal) -> float:
    """Between two shafts whose covers lie on the same wall."""
    return (first.flange.diameter + second.flange.diameter) / 2 + 2


def bevel_mounting(mesh: BevelMesh, index: int, hub_length: float = 0.0) -> float:
    """The distance of a bevel gear's mounting face from the apex."""
    rim = rim_of(bevel_teeth(mesh, index, 0.0))
    return round_up(max(rim.back, rim.front + hub_length))


def lay_out(
    pairs: Sequence[Pair], journals: Sequence[Journal], hubs: Sequence[KeyedSeat], wall: float | None
) -> Layout:
    """`hubs` are those of the wheels, one for each pair."""
    first, last = pairs[0], pairs[-1]
    assert not isinstance(last, BevelMesh)
    ring = max((each.flange.diameter - each.bearing.outside) / 2 for each in journals)
    is_worm = isinstance(first, WormPair)
    proportions = split_proportions(last.centre_distance, stages=len(pairs), worm=is_worm, boss_ring=ring, wall=wall)
    if isinstance(first, WormPair):
        return _worm(first, journals, hubs[0], proportions)
    helical = [each for each in pairs if isinstance(each, GearPair)]
    if isinstance(first, BevelMesh):
        return _bevel_helical(first, helical[0], journals, hubs, proportions)
    return _helical(helical, journals, hubs, proportions)


def _slot(pair: GearPair, hub: KeyedSeat) -> float:
    """The width that a helical pair takes."""
    return round_up(max(pair.face_width + PINION_WIDER, hub.length), 2)


def _bosses(places: Sequence[float], journals: Sequence[Journal], proportions: SplitProportions) -> list[ShaftBoss]:
    """Their faces lie in one plane on each side, so that they are milled in one pass."""
    length = round_up(max(proportions.boss_length, *(RECESS + each.bearing.width + LEAST_SPIGOT for each in journals)))
    return [
        ShaftBoss(Axis.Y, x, each.bearing.outside, each.flange.diameter, length=length)
        for x, each in zip(places, journals, strict=True)
    ]


def _helical(
    pairs: Sequence[GearPair], journals: Sequence[Journal], hubs: Sequence[KeyedSeat], proportions: SplitProportions
) -> Layout:
    """Each pair lies at the far side from the end of its outer shaft, where twist and bending offset each other."""
    places = [-sum(each.centre_distance for each in pairs[index:]) + 0.0 for index in range(len(journals))]
    slots = [_slot(pair, hub) for pair, hub in zip(pairs, hubs, strict=True)]
    inside = (sum(slots) + BETWEEN_WHEELS * (len(pairs) - 1)) / 2
    planes = (inside - slots[0] / 2, slots[-1] / 2 - inside)[: len(pairs)]
    wheels = [Wheel(places[0], pairs[0].pinion.tip_diameter / 2)]
    wheels += [Wheel(x, pair.wheel.tip_diameter / 2) for x, pair in zip(places[1:], pairs, strict=True)]
    bosses = tuple(_bosses(places, journals, proportions))
    half_width = max(inside + proportions.face_gap, LEAST_HALF_WIDTH)
    case = SplitLayout(proportions, (-half_width, half_width), tuple(wheels), bosses)
    return Layout(case, tuple(map(across, places)), bosses, planes)


def _bevel_helical(
    mesh: BevelMesh,
    pair: GearPair,
    journals: Sequence[Journal],
    hubs: Sequence[KeyedSeat],
    proportions: SplitProportions,
) -> Layout:
    """The bevel wheel lies at +y of the pinion's axis, and the helical pair beside its front face."""
    pinion, wheel = mesh.pair.gears
    apex = -pair.centre_distance
    bearing = journals[0].bearing
    outside = round_up(max(bearing.outside + 2 * max(CUP_WALL * bearing.outside, 6), pinion.tip_diameter + 2), 2)
    cup = Cup(journals[0], outside, bevel_mounting(mesh, 0))
    back = bevel_mounting(mesh, 1, hubs[0].length)
    hub_front = back - hubs[0].length
    toe = mesh.pair.cones.inner_distance * math.cos(pinion.face_angle)
    if pair.pinion.tip_diameter / 2 + BETWEEN_WHEELS < toe - pinion.addendum:
        front = min(hub_front, mesh.pair.cones.inner_distance * math.cos(wheel.face_angle) - wheel.addendum)
    else:
        front = -pinion.tip_diameter / 2
    slot = _slot(pair, hubs[1])
    plane = math.floor(front - BETWEEN_WHEELS) - slot / 2
    beside_cup = round_up(cup.screws.diameter / 2 + BOSS_CLEARANCE + proportions.wall)
    width = min(plane - slot / 2 - proportions.face_gap, -beside_cup), max(back + proportions.face_gap, beside_cup)

    origin = apex - cup.mounting_distance
    end_wall = float(math.floor(min(origin - CUP_BAFFLE, apex - wheel.tip_diameter / 2 - proportions.tip_gap)))
    length = end_wall - origin - cup.seat
    bosses = (
        ShaftBoss(Axis.X, 0.0, outside, cup.screws.diameter, sides=(-1,), length=length),
        *_bosses((apex, 0.0), journals[1:], proportions),
    )
    wheels = Wheel(apex, wheel.tip_diameter / 2), Wheel(0.0, pair.wheel.tip_diameter / 2)
    case = SplitLayout(proportions, width, wheels, bosses, (end_wall, None))
    frames = Frame(Vector(origin), X, Y), across(apex), across(0.0)
    return Layout(case, frames, bosses, (back - hubs[0].length / 2, plane), cup)


def _worm(pair: WormPair, journals: Sequence[Journal], hub: KeyedSeat, proportions: SplitProportions) -> Layout:
    """The worm lies under its wheel. Its bosses reach in as near to the wheel as they can, to shorten its span."""
    worm, output = journals
    distance, radius = pair.centre_distance, pair.wheel.outside_diameter / 2
    half_width = round_up(max(hub.length / 2 + proportions.face_gap, worm.flange.diameter / 2 + BOSS_CLEARANCE))
    width, wheels = (-half_width, half_width), (Wheel(0.0, radius),)
    (cross_boss,) = _bosses((0.0,), (output,), proportions)
    end_wall = SplitLayout(proportions, width, wheels, (cross_boss,)).ends[1]
    over_boss = max(distance - worm.flange.diameter / 2 - proportions.wall / 2, 0)
    clear_of_wheel = math.sqrt(max((radius + proportions.tip_gap) ** 2 - over_boss**2, 0))
    inner_face = round_up(max(clear_of_wheel, pair.worm.length / 2 + WORM_NECK + WORM_COLLAR))
    inwards = max(end_wall - inner_face, 0.0)
    for_bearing = max(inner_face - end_wall, -inwards) + worm.bearing.width + LEAST_SPIGOT + RECESS / 2
    length = round_up(max(proportions.wall + 2.5 * worm.flange.screw, for_bearing))
    boss = ShaftBoss(
        Axis.X, 0.0, worm.bearing.outside, worm.flange.diameter, z=-distance, length=length, inwards=inwards
    )
    bosses = boss, cross_boss
    frames = Frame(Vector(z=-distance), X, Z), across(0.0)
    return Layout(SplitLayout(proportions, width, wheels, bosses), frames, bosses, (0.0,))
