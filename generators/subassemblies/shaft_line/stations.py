"""The stations of a shaft, from its low end to its high end.

A rider is something that is threaded on to the shaft and fills its station: a bearing, a hub or a spacer. Riders that
follow each other bear on each other, and the row of them ends at a shoulder, a circlip or a nut.
"""

from dataclasses import KW_ONLY, dataclass
from enum import Enum, auto
from typing import Self

from generators.parts.bought.keys import Key
from generators.parts.bought.retainers import Circlip
from generators.parts.outline import Blend
from generators.parts.part import Part
from generators.parts.surfaces import Surface
from generators.parts.teeth import BevelTeeth, InvoluteTeeth, WormThread
from generators.parts.turned import Corner
from generators.standards.bearings import Bearing
from generators.standards.fasteners import LockNutSize
from generators.standards.keys import SplineFit, SplineSize
from generators.standards.preferred import round_up
from generators.subassemblies.chains.links import Adjustment

THREAD_TIP = 1.0  # of thread beyond a nut, at least
CIRCLIP_CHAMFER = 0.5  # of seat beyond a circlip's margin
RING_PLAY = 0.02, 0.4  # that a circlip may leave: it springs into its groove, and what it holds cannot hammer


class Custom(Enum):
    """In place of a blend: the relief, fillet or chamfer that the step's job calls for."""

    BLEND = auto()


@dataclass(frozen=True, kw_only=True)
class Station:
    """What is None follows from the station's job. `face` is the shoulder at its low end."""

    surface: Surface | None = None
    face: Surface | None = None
    blends: tuple[Blend | Custom, Blend | Custom] = (Custom.BLEND, Custom.BLEND)
    taper_to: float | None = None


@dataclass(frozen=True)
class Plain(Station):
    """A collar, neck or taper with nothing on it. It has a `length`, or else runs on `until` that z."""

    diameter: float
    length: float = 0.0
    _: KW_ONLY
    until: float | None = None


@dataclass(frozen=True)
class SealTrack(Plain):
    """Where the lip of a seal runs."""


@dataclass(frozen=True, kw_only=True)
class Splined(Plain):
    """Bare splines, whose major diameter is the station's. They run on under the hubs and circlips beside it."""

    size: SplineSize
    fit: SplineFit = SplineFit.FIXED


@dataclass(frozen=True)
class Toothed(Station):
    """Teeth or a worm's thread, cut on the shaft. They must start where the station does."""

    teeth: InvoluteTeeth | WormThread
    diameter: float

    @property
    def length(self) -> float:
        return self.teeth.length if isinstance(self.teeth, WormThread) else self.teeth.width


@dataclass(frozen=True)
class Head(Station):
    """Bevel teeth on the high end of a solid shaft. `corners` run from the edge of the shoulder round to the axis."""

    teeth: BevelTeeth
    corners: tuple[Corner, ...]

    @property
    def diameter(self) -> float:
        return self.corners[0].diameter

    @property
    def length(self) -> float:
        return max(corner.z for corner in self.corners) - self.corners[0].z


@dataclass(frozen=True)
class BearingSeat(Station):
    """`name` is the bearing's subject on the calculation sheet. `precise` is class P5 or better.

    A bearing with no inner ring, or one on a bush, is no rider: give the `journal` that the shaft has there, as its
    diameter and length, and the `offset` of the bearing along it. `part` replaces the catalogue's envelope.
    """

    name: str
    bearing: Bearing
    _: KW_ONLY
    fit: str = ""
    precise: bool = False
    stiffness: float | None = None
    slope_limit: float | None = None
    journal: tuple[float, float] | None = None
    offset: float = 0.0
    part: Part | None = None

    @property
    def diameter(self) -> float:
        return self.journal[0] if self.journal else self.bearing.bore

    @property
    def length(self) -> float:
        return self.journal[1] if self.journal else self.bearing.cone_width or self.bearing.width


@dataclass(frozen=True)
class HubSeat(Station):
    """For a gear, pulley, coupling or sleeve, which the machine places itself and hands over by `name`.

    Its `keys` lie evenly round the shaft from `key_angle`, in the middle of the seat unless `key_start` is given.
    """

    name: str
    diameter: float
    length: float
    _: KW_ONLY
    fit: str = "k6"
    key: Key | None = None
    keys: int = 1
    key_angle: float = 0.0
    key_start: float | None = None
    spline: SplineSize | None = None
    sliding: bool = False
    adjustment: Adjustment = Adjustment.NONE


@dataclass(frozen=True)
class SpacerSeat(Station):
    """A ring of diameter `outside` between two riders. Unless it has an `id`, it is named by its sizes."""

    diameter: float
    length: float
    _: KW_ONLY
    outside: float
    id: str = ""
    title: str = "Spacer"
    precise: bool = False
    adjustment: Adjustment = Adjustment.GROUND_IF_NEEDED


@dataclass(frozen=True, kw_only=True)
class BaffleSeat(SpacerSeat):
    """An oil baffle for the greased `bearing` that lies on its low (-1) or its high (1) `side`."""

    bearing: Bearing
    side: int

    @classmethod
    def beside(cls, bearing: Bearing, side: int, length: float) -> Self:
        return cls(bearing.bore, length, outside=bearing.shaft_shoulder, bearing=bearing, side=side)


@dataclass(frozen=True)
class CirclipSeat(Station):
    """It holds the rider beside it, and leaves it `play`. `land` is its length, where that is more than it needs.

    Between two riders, `holds` says which: that on its low (-1) or on its high (1) side.
    """

    diameter: float
    _: KW_ONLY
    land: float = 0.0
    play: tuple[float, float] = RING_PLAY
    holds: int = 0

    @property
    def circlip(self) -> Circlip:
        return Circlip(self.diameter)

    @property
    def length(self) -> float:
        return self.land or round_up(self.circlip.room + CIRCLIP_CHAMFER)


@dataclass(frozen=True)
class NutSeat(Station):
    """The thread of a lock nut, which clamps the rider beside it. The undercut lies under that rider."""

    nut: LockNutSize
    _: KW_ONLY
    thread_length: float = 0.0
    slot_angle: float = 0.0
    holds: int = 0

    @property
    def diameter(self) -> float:
        return self.nut.diameter

    @property
    def length(self) -> float:
        return self.thread_length or round_up(self.nut.stack + THREAD_TIP)


AnyStation = Plain | Toothed | Head | BearingSeat | HubSeat | SpacerSeat | CirclipSeat | NutSeat


@dataclass(frozen=True)
class Place:
    """A station where it lies on its shaft. A circlip or nut `holds` the rider on its low (-1) or high (1) side."""

    station: AnyStation
    start: float
    end: float
    holds: int = 0

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2

    @property
    def is_rider(self) -> bool:
        return is_rider(self.station)

    def face(self, side: int) -> float:
        return self.end if side > 0 else self.start


def is_rider(station: AnyStation) -> bool:
    return isinstance(station, HubSeat | SpacerSeat) or (isinstance(station, BearingSeat) and not station.journal)


def lay_out(stations: tuple[AnyStation, ...], start: float) -> tuple[Place, ...]:
    """A plain station of no length is left out."""
    places: list[Place] = []
    z = start
    for station in stations:
        end = round(
            station.until if isinstance(station, Plain) and station.until is not None else z + station.length, 9
        )
        if end < z - 1e-6:
            raise ValueError(f"the station of diameter {station.diameter:g} would run backwards from {z:g} to {end:g}")
        if isinstance(station, Toothed) and abs(station.teeth.start - z) > 1e-6:
            raise ValueError(f"teeth start at {station.teeth.start:g}, and their station at {z:g}")
        if end > z + 1e-6:
            places.append(Place(station, z, end))
            z = end
    return tuple(Place(each.station, each.start, each.end, _held_side(places, at)) for at, each in enumerate(places))


def _held_side(places: list[Place], index: int) -> int:
    """A nut between two riders clamps the one whose seat it can pass."""
    station = places[index].station
    if not isinstance(station, CirclipSeat | NutSeat):
        return 0
    if station.holds:
        return station.holds
    sides = [side for side in (-1, 1) if 0 <= index + side < len(places) and places[index + side].is_rider]
    if not sides:
        raise ValueError(f"the circlip or nut at {places[index].start:g} has no rider beside it")
    return max(sides, key=lambda side: places[index + side].station.diameter >= station.diameter)
