"""Where the segments of the track are centred, screwed and dowelled."""

import math
from dataclasses import dataclass

from generators.machines.reversing_gear.teeth import Meshes
from generators.machines.reversing_gear.track import Track
from generators.standards.fasteners import DOWEL_DIAMETERS, cap_screw_size
from generators.standards.preferred import round_up

SCREW_TO_MODULE = 2.2
EDGE = 1.3  # screw diameters from a hole's centre to an edge
SPACING = 45  # the most screw diameters between the screws of an arc
PLAY = 0.5  # mm round a half ring, which is set by its teeth and not by its outside


@dataclass(frozen=True)
class HoleAngles:
    """The holes of one segment, on a `circle` of that diameter."""

    circle: float
    screws: tuple[float, ...]
    dowels: tuple[float, ...]


@dataclass(frozen=True)
class Fixing:
    """Diameters. The arcs are centred on the two registers, and each segment has its holes on one circle."""

    screw: float
    dowel: float
    outer_register: float
    inner_register: float
    half_ring_outside: float
    internal_circle: float
    external_circle: float
    half_ring_circle: float


def fixing_of(meshes: Meshes) -> Fixing:
    ring, m = meshes.half_ring.wheel, meshes.internal.section.module
    screw = cap_screw_size(SCREW_TO_MODULE * m).size
    dedendum = (ring.root_diameter - ring.reference_diameter) / 2
    to_holes = round_up(dedendum + EDGE * screw, 0.5)
    to_back = round_up(to_holes + EDGE * screw + PLAY, 0.5)
    internal, external = meshes.internal.wheel.reference_diameter, meshes.external.wheel.reference_diameter
    return Fixing(
        screw=screw,
        dowel=max(each for each in DOWEL_DIAMETERS if each <= screw),
        outer_register=internal + 2 * to_back,
        inner_register=external - 2 * to_back,
        half_ring_outside=ring.reference_diameter + 2 * (to_back - PLAY),
        internal_circle=internal + 2 * to_holes,
        external_circle=external - 2 * to_holes,
        half_ring_circle=ring.reference_diameter + 2 * to_holes,
    )


def half_ring_flat(track: Track, fixing: Fixing) -> tuple[float, float] | None:
    """Where two whole rings would meet, as a bearing and a distance in a half ring's own frame."""
    bearing = math.pi - track.sector / 2
    distance = math.floor(10 * (track.centre_radius * math.sin(bearing) - PLAY / 2)) / 10
    return (bearing, distance) if bearing < math.pi / 2 and distance < fixing.half_ring_outside / 2 - 0.05 else None


def half_ring_places(track: Track, fixing: Fixing) -> list[float]:
    """Every bearing at which a hole clears the joints, the flat and the next hole."""
    radius, edge, flat = fixing.half_ring_circle / 2, EDGE * fixing.screw, half_ring_flat(track, fixing)
    last, step = math.floor(math.degrees(math.acos(edge / radius))), _least_step(fixing, radius)
    places: list[int] = []
    for angle in range(-last, last + 1):
        clear = not flat or radius * math.cos(math.radians(angle) - flat[0]) <= flat[1] - edge
        if clear and (not places or angle >= places[-1] + step):
            places.append(angle)
    return [math.radians(each) for each in places]


def half_ring_holes(track: Track, fixing: Fixing) -> HoleAngles:
    """A screw at each end and one in the middle, and a dowel beside each end screw."""
    first, second, *between, last_but_one, last = half_ring_places(track, fixing)
    middle = sorted(between, key=abs)[:1]
    return HoleAngles(fixing.half_ring_circle, screws=(first, *middle, last), dowels=(second, last_but_one))


def arc_holes(track: Track, fixing: Fixing, circle: float) -> HoleAngles:
    """Screws at an even pitch of whole degrees, and a dowel within each outermost one."""
    radius = circle / 2
    reach = math.degrees(track.sector / 2 - math.asin(min(EDGE * fixing.screw / radius, 1)))
    each_side = math.ceil(math.radians(reach) * radius / (SPACING * fixing.screw))
    pitch = math.floor(reach / each_side)
    dowel = math.radians(each_side * pitch - min(2 * _least_step(fixing, radius), pitch // 2))
    screws = tuple(math.radians(pitch * index) for index in range(-each_side, each_side + 1))
    return HoleAngles(circle, screws, dowels=(-dowel, dowel))


def _least_step(fixing: Fixing, radius: float) -> int:
    return math.ceil(math.degrees(2 * math.asin(min(fixing.screw / radius, 1))))
