"""The oil followed through the solids: from the bath or the inlet to each bearing and gear, and back."""

import itertools
import math
from collections.abc import Iterator, Mapping

import numpy as np
from manifold3d import Manifold

from generators.parts.claims import Claims
from generators.parts.oilways import ClosedSpace, OilLevel, Route, Source, Supply
from generators.parts.space import Frame, Vector
from generators.parts.wetting import BEARING_DIP, Band
from generators.solids.clash import overlap
from generators.solids.leaks import leak_faults
from generators.solids.skins import Array, Skin, box_of, boxes_meet, place_text, tube
from generators.solids.voids import SWELL, Voids

WIRE = 1.5  # mm; a passage must let a wire this thick through
VOLUME_TOLERANCE = 0.35
JET_REACH = 60.0  # mm from an outlet to what it oils, unless it is right above
ROOM_BESIDE = 4.0  # mm round a part and its outlet, within which the two must be joined
ON_THE_BAND = 5 * SWELL


def fluid_faults(claims: Claims, bodies: Mapping[str, Manifold]) -> Iterator[str]:
    """Leaks, parts that their oil does not reach, and passages that do not meet."""
    if not claims.spaces and not any(supply.route for supply in claims.supplies):
        return
    voids = Voids(claims, bodies)
    for space in claims.spaces:
        yield from (f"{space.name}: {fault}" for fault in leak_faults(space, claims, voids))
        if space.levels and (cavity := voids.cavity_at(space.inside[0])) >= 0:
            hollow = voids.hollow(cavity)
            for level in space.levels:
                name = f"{space.name}, {level.position}" if level.position else space.name
                bath = _Bath(hollow, level, _breather(level, claims, bodies))
                yield from (f"{name}: {fault}" for fault in _bath_faults(space, bath, claims))
    faults = (fault for supply in claims.supplies for fault in _passage_faults(supply, claims, voids))
    yield from dict.fromkeys(faults)


class _Pieces:
    """The separate pieces of some free space, which is given as a body."""

    def __init__(self, space: Manifold) -> None:
        self._skin = Skin.of(space)
        self._regions = self._skin.regions(1)
        self.volumes = np.bincount(np.maximum(self._regions, 0), self._skin.volumes, minlength=1)

    def on(self, band: Band) -> set[int]:
        """The pieces that touch a band."""
        local = (self._skin.points - band.frame.origin) @ np.array(band.frame.matrix)[:, :3]
        radii, along = np.hypot(local[:, 0], local[:, 1]), local[:, 2]
        touching = (radii > band.inner_radius - ON_THE_BAND) & (radii < band.outer_radius + ON_THE_BAND)
        touching &= (along > band.start - ON_THE_BAND) & (along < band.end + ON_THE_BAND)
        return set(self._regions[self._skin.shells[touching]])

    def nearest(self, point: Array) -> int:
        """The piece that has a corner nearest to a point."""
        corner = np.linalg.norm(self._skin.points - point, axis=1).argmin()
        return int(self._regions[self._skin.shells[corner]])

    def holding(self, point: Vector) -> int | None:
        return next((shell for shell in self._skin.shells_round(point)[:1] if self._skin.volumes[shell] > 0), None)


class _Bath:
    """A cavity in one working position, cut at any height into the pools below and the air spaces above."""

    def __init__(self, hollow: Manifold, level: OilLevel, breather: Array | None) -> None:
        self.level = level
        self._hollow = hollow
        self._breather = breather
        self._cuts: dict[tuple[int, float], _Pieces] = {}

    @property
    def litres(self) -> float:
        return float(self._cut(-1, self.level.height).volumes.max()) / 1e6

    def joins_sump(self, band: Band, height: float) -> bool:
        """Whether oil can run between a band and the sump without rising above a height."""
        pools = self._cut(-1, height)
        return pools.volumes.argmax() in pools.on(band)

    def is_vented(self, band: Band, height: float) -> bool:
        """Whether air can get from a band to the breather without diving below a height."""
        air = self._cut(1, height)
        touching = air.on(band)
        return (
            bool(touching)
            and (air.volumes.argmax() if self._breather is None else air.nearest(self._breather)) in touching
        )

    def _cut(self, side: int, height: float) -> _Pieces:
        key = side, round(height, 2)
        if key not in self._cuts:
            self._cuts[key] = _Pieces(self._hollow.trim_by_plane(self.level.up * side, side * height))
        return self._cuts[key]


def _breather(level: OilLevel, claims: Claims, bodies: Mapping[str, Manifold]) -> Array | None:
    """The lower end of the highest breather."""
    names = [level.breather] if level.breather in bodies else claims.breathers
    skins = [Skin.of(bodies[name]).points for name in names]
    highest = max(skins, key=lambda points: (points @ level.up).max(), default=None)
    return None if highest is None else highest[(highest @ level.up).argmin()]


def _bath_faults(space: ClosedSpace, bath: _Bath, claims: Claims) -> Iterator[str]:
    level = bath.level
    if abs(level.litres - bath.litres) > VOLUME_TOLERANCE * bath.litres:
        yield f"it holds {bath.litres:.2g} l up to its level, and the table says {level.litres:.2g} l"
    supplies = {
        (each.instance, each.source) for each in claims.supplies if each.space == space.name and each.holds_in(level)
    }
    for name, source in sorted(supplies):
        bearing = name in claims.bearings
        if (band := claims.bearings.get(name) or claims.rims.get(name)) is None:
            continue
        wet = band.wetting_height(level.up, BEARING_DIP if bearing else 1.0)
        if source is Source.DIP or (source is Source.SPLASH and wet < level.height):
            if not bath.joins_sump(band, level.height):
                yield f"the oil does not reach {name}"
            elif not bath.is_vented(band, min(wet, level.height)):
                yield f"trapped air keeps the oil from {name}"
        elif source is Source.SPLASH:
            if not bath.is_vented(band, level.height):
                yield f"no splash can reach {name}"
        elif bearing and not bath.joins_sump(band, max(band.wetting_height(level.up, 1.0), level.height)):
            yield f"the oil that is fed to {name} has no drain"


def _passage_faults(supply: Supply, claims: Claims, voids: Voids) -> Iterator[str]:
    band = claims.bearings.get(supply.instance) or claims.rims.get(supply.instance)
    bath = next((space for space in claims.spaces if space.name == supply.space), None)
    for what, route, at_part in (("feed", supply.route, -1), ("drain", supply.drain, 0)):
        if not route:
            continue
        told = f"the {what} of {supply.instance}"
        if obstacle := _obstacle(route, voids):
            yield f"{told} is blocked by {obstacle}"
        elif band and not _opens_on(route[at_part], band, bath, voids):
            yield f"{told} does not open on to it at {place_text(route[at_part])}"
        elif bath and voids.cavity_at(far := route[-1 - at_part]) != voids.cavity_at(bath.inside[0]):
            yield f"{told} is not joined to the bath at {place_text(far)}"


def _obstacle(route: Route, voids: Voids) -> str:
    """The first part that a wire along a route runs into, and where."""
    for start, end in itertools.pairwise(route):
        if (length := math.dist(start, end)) <= 4 * SWELL:
            continue
        wire = tube(Frame.along(start, end - start), 0, WIRE, 2 * SWELL, length - 2 * SWELL)
        box = box_of(wire)
        for name, body in voids.bodies.items():
            if boxes_meet(box, box_of(body)) and overlap(wire, body):
                return f"{name} near {place_text(box_of(wire ^ body).mean(axis=0))}"
    return ""


def _opens_on(mouth: Vector, band: Band, bath: ClosedSpace | None, voids: Voids) -> bool:
    """Whether the mouth of a passage is joined to a band close by, and not only by way of the whole housing."""
    box = box_of(tube(band.frame, 0, 2 * band.outer_radius, band.start, band.end))
    apart = np.array(mouth) - np.clip(mouth, *box)
    above = bath is not None and all(apart @ level.up > 0.99 * np.linalg.norm(apart) for level in bath.levels)
    if np.linalg.norm(apart) > JET_REACH and not above:
        return False
    round_band = tube(
        band.frame, 0, 2 * (band.outer_radius + ROOM_BESIDE), band.start - ROOM_BESIDE, band.end + ROOM_BESIDE
    )
    round_mouth = Manifold.cube((2 * ROOM_BESIDE,) * 3, center=True).translate(mouth)
    free = _Pieces(Manifold.batch_hull([round_band, round_mouth]) - voids.metal)
    return free.holding(mouth) in free.on(band)
