"""A walk along each shaft, from one cover to the other."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from generators.machines.reducer.layout import CUP_BAFFLE, CUP_SPIGOT, RECESS, WORM_COLLAR, Cup, Layout
from generators.machines.reducer.shafts import Journal, KeyedSeat
from generators.parts.gearing.spindles import collar_diameter
from generators.parts.space import Axis
from generators.parts.teeth import InvoluteTeeth, WormThread
from generators.standards.fasteners import lock_nut_size
from generators.standards.materials import Material
from generators.standards.preferred import round_up
from generators.subassemblies.covers import Cover
from generators.subassemblies.housing.split_layout import ShaftBoss
from generators.subassemblies.shaft_line.stations import (
    AnyStation,
    BaffleSeat,
    BearingSeat,
    Head,
    HubSeat,
    NutSeat,
    Plain,
    SealTrack,
    SpacerSeat,
    Toothed,
)

SIDES = -1, 1
SHIMS = 1.0
# Where the wheel must be set to its mate, one set does that, and a thicker one then sets the end float.
WHEEL_SHIMS, FLOAT_SHIMS = 1.5, 2.0
BAFFLE = 11.0
COLLAR = 8.0
LEAST_STEP = 3.0  # the length of a step that is worth turning
WORM_RECESS = 2.0  # of a worm's bearing behind the face of its boss
PRESS_FIT = "r6"
END_CLEARANCE = 4.0  # between a cover's screws and the hub on the shaft's end
SPACER_WALL = 4.0
CUTTER = 100.0  # the diameter of the hob or grinding wheel


@dataclass(frozen=True)
class Seated:
    """The stations of a shaft from `start`, and its covers on the low and the high side."""

    start: float
    stations: tuple[AnyStation, ...]
    covers: tuple[Cover, ...]


@dataclass(frozen=True, kw_only=True)
class Carried:
    """What one shaft carries. Its wheel's hub has its middle at `wheel_plane`, and comes on from `wheel_side`."""

    name: str
    journal: Journal
    teeth: InvoluteTeeth | WormThread | None = None
    wheel: KeyedSeat | None = None
    wheel_plane: float = 0.0
    wheel_side: int = 1
    end: KeyedSeat | None = None
    end_side: int = 0
    sets_wheel: bool = False
    greased: bool = False


def bearing_name(shaft: str, side: int) -> str:
    return f"{shaft}_bearing_{1 if side < 0 else 2}"


def between_walls(carried: Carried, layout: Layout, boss: ShaftBoss, iron: Material) -> Seated:
    """Two bearings face to face, set by shims under their covers."""
    bearing = carried.journal.bearing
    recess = RECESS if boss.axis is Axis.Y else WORM_RECESS - boss.inwards
    covers = [_cover(carried, side, math.floor((boss.length or 0) - recess) - bearing.width, iron) for side in SIDES]
    faces = [layout.case.face(boss, side) for side in SIDES]
    cones = [
        face - side * (cover.reach + bearing.width) for side, face, cover in zip(SIDES, faces, covers, strict=True)
    ]
    inner = [cone - side * BAFFLE * carried.greased for side, cone in zip(SIDES, cones, strict=True)]
    ends = []
    for side, face, cover, cone in zip(SIDES, faces, covers, cones, strict=True):
        seat = BearingSeat(bearing_name(carried.name, side), bearing)
        outwards: list[AnyStation] = [BaffleSeat.beside(bearing, side, BAFFLE)] * carried.greased
        outwards.append(seat)
        if carried.end and side == carried.end_side:
            outwards += _way_out(carried, cover, side * (face - cone) + cover.shims - seat.length)
        ends.append(outwards)
    stations = (*reversed(ends[0]), *_inside(carried, inner[0], inner[1]), *ends[1])
    return Seated(round(inner[0] - sum(each.length for each in ends[0]), 9), stations, tuple(covers))


def in_cup(carried: Carried, cup: Cup, head: Head, iron: Material) -> Seated:
    """Two bearings back to back behind a bevel pinion, set by a nut."""
    bearing = carried.journal.bearing
    nut = NutSeat(lock_nut_size(bearing.bore), slot_angle=math.pi)
    cover = Cover(
        bearing.outside,
        CUP_SPIGOT,
        bearing.housing_shoulder,
        id="input-shaft-open-cover",
        title="Open cover",
        material=iron,
        base=iron,
        screws=cup.screws,
        seal=carried.journal.seal,
    )
    outwards = [nut, *_way_out(carried, cover, cup.nut_face - nut.length - cup.mouth)]
    stations = (
        *reversed(outwards),
        BearingSeat(bearing_name(carried.name, -1), bearing, fit="h6"),
        Plain(bearing.bore - 1, cup.waist),
        BearingSeat(bearing_name(carried.name, 1), bearing),
        BaffleSeat.beside(bearing, -1, CUP_BAFFLE),
        head,
    )
    return Seated(round(cup.nut_face - sum(each.length for each in outwards), 9), stations, (cover,))


def _cover(carried: Carried, side: int, reach: float, iron: Material) -> Cover:
    """Shims lie under a blind cover, which comes off without disturbing a seal."""
    is_open = side == carried.end_side
    if carried.sets_wheel:
        shims = WHEEL_SHIMS if side == carried.wheel_side else FLOAT_SHIMS
    else:
        shims = SHIMS if side == (-carried.end_side or 1) else 0.0
    return Cover.for_bearing(
        carried.journal.bearing,
        reach + (FLOAT_SHIMS if carried.sets_wheel else SHIMS),  # so that two blind covers are one part
        id=f"{carried.name.replace('_', '-')}-{'open' if is_open else 'blind'}-cover",
        title="Open cover" if is_open else "Blind cover",
        material=iron,
        base=iron,
        seal=carried.journal.seal if is_open else None,
        shims=shims,
        split=not isinstance(carried.teeth, WormThread),
    )


def _way_out(carried: Carried, cover: Cover, to_joint_face: float) -> list[AnyStation]:
    """Through the seal, and on to the keyed end."""
    end = carried.end
    assert end
    track = round_up(to_joint_face + cover.thickness + cover.flange.screw + END_CLEARANCE)
    fit = "k6" if end.diameter <= 50 else "m6"
    seat = HubSeat("end", end.diameter, end.length, fit=fit, key=end.key, keys=end.keys)
    return [SealTrack(carried.journal.seal.shaft, track), seat]


def _inside(carried: Carried, start: float, end: float) -> Sequence[AnyStation]:
    """From one bearing, or its baffle, to the other. They are listed towards the side from which the wheel comes."""
    journal, teeth, wheel, side = carried.journal, carried.teeth, carried.wheel, carried.wheel_side
    shoulder = journal.bearing.shaft_shoulder
    here, last = (start, end)[::side]
    stations: list[AnyStation] = []
    if teeth:
        toothed = Toothed(teeth, _tip_diameter(teeth))
        near, far = (teeth.start, teeth.start + toothed.length)[::side]
        stations += [*_beside_teeth(teeth, shoulder, abs(near - here)), toothed]
        here = far
        if not wheel:
            stations += _beside_teeth(teeth, shoulder, abs(last - here))[::-1]
    if wheel:
        free = abs(carried.wheel_plane - side * wheel.length / 2 - here)
        collar = free if teeth or journal.collar <= shoulder else min(COLLAR, free - LEAST_STEP)
        stations += [
            Plain(shoulder, free - collar),
            Plain(journal.collar if teeth else max(journal.collar, shoulder), collar),
        ]
        stations.append(HubSeat("wheel", wheel.diameter, wheel.length, fit=PRESS_FIT, key=wheel.key, keys=wheel.keys))
        length = round(abs(last - carried.wheel_plane) - wheel.length / 2, 9)
        outside = max(shoulder, wheel.diameter + SPACER_WALL)
        stations.append(SpacerSeat(journal.bearing.bore, length, outside=outside))
    return stations[::side]


def _beside_teeth(teeth: InvoluteTeeth | WormThread, shoulder: float, length: float) -> list[AnyStation]:
    """From the bearing to the teeth. The cutter runs out over a neck where the roots lie below the shoulder."""
    root = teeth.mesh.worm_root_diameter if isinstance(teeth, WormThread) else teeth.root_diameter
    neck = collar_diameter(root)
    if neck == shoulder or (neck > shoulder and not isinstance(teeth, WormThread)):
        return [Plain(shoulder, length)]
    collar = min(WORM_COLLAR, length - LEAST_STEP)
    if neck < shoulder:
        collar = max(collar, length - round_up(math.sqrt((shoulder - neck) / 2 * CUTTER) + LEAST_STEP))
    return [Plain(shoulder, collar), Plain(neck, length - collar)]


def _tip_diameter(teeth: InvoluteTeeth | WormThread) -> float:
    return teeth.mesh.worm_diameter + 2 * teeth.mesh.module if isinstance(teeth, WormThread) else teeth.tip_diameter
