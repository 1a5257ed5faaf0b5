"""The turned body of a shaft line: its seats with their fits and datums, its corners, grooves, threads and keyways."""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from generators.parts.bought.retainers import tab_slot
from generators.parts.holes import evenly
from generators.parts.outline import Blend, Chamfer, Fillet
from generators.parts.part import Feature
from generators.parts.seats import bearing_seat_fit, edge_chamfer, grinding_relief, spline
from generators.parts.slots import Keyway
from generators.parts.surfaces import PLAIN, Surface, bearing_seat, locating_shoulder, seal_track, true_to
from generators.parts.turned import SAME, Groove, Step, Turned
from generators.standards.fasteners import LockNutSize
from generators.standards.keys import SplineFit
from generators.standards.preferred import round_up
from generators.subassemblies.shaft_line.stations import (
    BearingSeat,
    CirclipSeat,
    Custom,
    Head,
    HubSeat,
    NutSeat,
    Place,
    SealTrack,
    SpacerSeat,
    Splined,
    Toothed,
)

UNDERCUT_PITCHES = 1.5  # the width of a thread's undercut, and what it takes off the diameter
HUB_OVERHANG = 2.0  # beyond its seat, so that the next rider presses on the hub and not on the step
SHORT_HUB = 16.0
GROUND = 0.8  # Ra, from which a seat needs a relief for the grinding wheel
BLEND_SIZES = 0.2, 0.3, 0.5, 0.8, 1.0, 1.6, 2.0, 2.5, 4.0, 6.0
FREE_FILLET = 0.08  # of the diameter, where nothing lies against the shoulder
GRAZE = 0.5  # a slot's floor or tip keeps this far from a surface beside it, or cuts it by as much


@dataclass
class Cut:
    """One diameter as it is turned, and the stations that lie on it."""

    diameter: float
    start: float
    end: float
    places: list[Place]
    surface: Surface = PLAIN

    @property
    def length(self) -> float:
        return round(self.end - self.start, 9)

    @property
    def taper_to(self) -> float | None:
        return self.places[0].station.taper_to if self.places else None

    def diameter_at(self, side: int) -> float:
        return self.taper_to if side > 0 and self.taper_to is not None else self.diameter

    def has(self, *kinds: type) -> bool:
        return any(isinstance(place.station, kinds) for place in self.places)

    @property
    def is_splined(self) -> bool:
        return any(_spline_of(place) for place in self.places)


def undercut_width(nut: LockNutSize) -> float:
    return round_up(UNDERCUT_PITCHES * nut.pitch)


def cuts_of(places: Sequence[Place], overhang: bool) -> list[Cut]:
    """Stations of one diameter and finish make one cut. The outermost bearing seats are the datums A and B."""
    cuts: list[Cut] = []
    for place in places:
        if cuts and _continues(cuts[-1], place):
            cuts[-1].end = place.end
            cuts[-1].places.append(place)
        else:
            cuts.append(Cut(place.station.diameter, place.start, place.end, [place]))
    for low, high in itertools.pairwise(cuts if overhang else ()):
        _let_hub_overhang(low, high)
    journals = [cut for cut in cuts if cut.has(BearingSeat) and not cut.is_splined]
    for cut in cuts:
        datum = "A" if cut in journals[:1] else "B" if cut in journals[-1:] else ""
        cut.surface = _surface(cut, datum, _axis(journals))
    return _with_undercuts(cuts)


def steps_of(cuts: Sequence[Cut], grade: int) -> list[Step]:
    """`grade` is that of the run-out of the shoulders against which something is pressed."""
    axis = _axis([cut for cut in cuts if cut.surface.datum])
    steps = []
    for index, cut in enumerate(cuts):
        low = cuts[index - 1] if index else None
        high = cuts[index + 1] if index + 1 < len(cuts) else None
        face = cut.places[0].station.face if cut.places and (low is None or low.places) else None
        if face is None and low and axis and (seat := _pressed_seat(low, cut)):
            face = locating_shoulder(axis, seat.diameter, grade)
        start, end = _blend(cut, low, -1), _blend(cut, high, 1)
        steps.append(Step(cut.diameter, cut.length, cut.surface, start, end, face or PLAIN, cut.taper_to))
    return steps


def with_head(body: Turned, head: Head) -> Turned:
    """The body with the head's own outline in place of the plain step that stood in for it."""
    shoulder = head.corners[0].z
    shank = itertools.takewhile(
        lambda corner: corner.z < shoulder - SAME or corner.diameter < head.diameter, body.corners
    )
    return replace(body, corners=(*shank, *head.corners, body.corners[-1]))


def grooves_of(places: Sequence[Place]) -> list[Groove]:
    return [
        place.station.circlip.groove(place.face(place.holds), -place.holds)
        for place in places
        if isinstance(place.station, CirclipSeat)
    ]


def features_of(cuts: Sequence[Cut]) -> Iterator[Feature]:
    for index, cut in enumerate(cuts):
        if splines := [found for place in cut.places if (found := _spline_of(place))]:
            sliding = any(each.fit is SplineFit.SLIDING for each in splines)
            yield spline(splines[0].size, cut.start, cut.length, SplineFit.SLIDING if sliding else splines[0].fit)
        for place in cut.places:
            match place.station:
                case Toothed(teeth=teeth) | Head(teeth=teeth):
                    yield teeth
                case HubSeat(key=key) as seat if key:
                    start = key_start(place, cut)
                    yield from (key.shaft_keyway(start, angle) for angle in evenly(seat.keys, seat.key_angle))
                case NutSeat() as seat:
                    beyond = index - place.holds
                    yield _washer_slot(seat, place, cuts[beyond].diameter if 0 <= beyond < len(cuts) else 0.0)


def key_start(place: Place, cut: Cut) -> float:
    """In the middle of what the hub has of its seat, on a half millimetre from the seat's start."""
    seat = place.station
    assert isinstance(seat, HubSeat) and seat.key
    if seat.key_start is not None:
        return seat.key_start
    start, end = max(place.start, cut.start), min(place.end, cut.end)
    return start + math.floor(end - start - seat.key.length) / 2


def _axis(journals: Sequence[Cut]) -> str:
    return "A-B" if len(journals) > 1 else "A" if journals else ""


def _spline_of(place: Place) -> Splined | None:
    station = place.station
    if isinstance(station, HubSeat) and station.spline:
        return Splined(
            station.diameter, size=station.spline, fit=SplineFit.SLIDING if station.sliding else SplineFit.FIXED
        )
    return station if isinstance(station, Splined) else None


def _finish(place: Place) -> object:
    """What tells two stations of one diameter apart. It is None for one that takes its neighbour's finish."""
    station = place.station
    if _spline_of(place):
        return Splined
    if station.surface is not None:
        return station.surface
    match station:
        case BearingSeat(journal=None):
            return BearingSeat, station.fit or bearing_seat_fit(station.bearing)
        case BearingSeat() | SpacerSeat() | CirclipSeat():
            return None
        case HubSeat():
            return HubSeat, station.fit
    return type(station)


def _continues(cut: Cut, place: Place) -> bool:
    station = place.station
    if cut.diameter != station.diameter or cut.taper_to is not None or station.taper_to is not None:
        return False
    if cut.has(NutSeat, Toothed) or isinstance(station, NutSeat | Toothed):
        return False
    return len({_finish(each) for each in (*cut.places, place)} - {None}) <= 1


def _let_hub_overhang(low: Cut, high: Cut) -> None:
    below, above = low.places[-1], high.places[0]
    if not (below.is_rider and above.is_rider) or low.diameter_at(1) == high.diameter:
        return
    side, larger = (-1, below) if low.diameter > high.diameter else (1, above)
    overhang = HUB_OVERHANG if larger.end - larger.start >= SHORT_HUB else HUB_OVERHANG / 2
    if larger.station.taper_to is None:
        low.end = high.start = round(low.end + side * overhang, 9)


def _surface(cut: Cut, datum: str, axis: str) -> Surface:
    given = next((place.station.surface for place in cut.places if place.station.surface is not None), None)
    if given is not None:
        return replace(given, datum=given.datum or datum)
    if cut.is_splined:
        return Surface(roughness=1.6)
    for station in (place.station for place in cut.places):
        match station:
            case BearingSeat():
                fit = station.fit or bearing_seat_fit(station.bearing)
                return bearing_seat(cut.diameter, fit, datum=datum, datums="" if datum else axis)
            case HubSeat():
                return _running_true(axis, cut.diameter, station.fit, GROUND, 6)
            case SealTrack():
                return seal_track(cut.diameter, axis)
            case Toothed():
                return _running_true(axis, cut.diameter, station.teeth.tip_fit, None, 7)
            case NutSeat():
                return Surface(thread=station.nut.thread)
    return Surface("h9") if cut.has(SpacerSeat) else PLAIN


def _running_true(axis: str, diameter: float, fit: str, roughness: float | None, grade: int) -> Surface:
    surface = true_to(axis, diameter, fit, grade=grade) if axis else Surface(fit)
    return replace(surface, roughness=roughness)


def _with_undercuts(cuts: list[Cut]) -> list[Cut]:
    found = list(cuts)
    for index, thread in enumerate(cuts):
        place = thread.places[0]
        if not isinstance(place.station, NutSeat):
            continue
        nut, seat, face = place.station.nut, cuts[index + place.holds], place.face(place.holds)
        wall = round(face + place.holds * undercut_width(nut), 9)
        if place.holds > 0:
            seat.start = wall
        else:
            seat.end = wall
        diameter = round(nut.diameter - UNDERCUT_PITCHES * nut.pitch, 1)
        found.append(Cut(diameter, min(face, wall), max(face, wall), []))
    return sorted(found, key=lambda cut: cut.start)


def _pressed_seat(low: Cut, high: Cut) -> Cut | None:
    """The smaller of two cuts, if a rider on it lies against the shoulder between them."""
    if low.diameter_at(1) == high.diameter:
        return None
    seat, side = (low, 1) if low.diameter_at(1) < high.diameter else (high, -1)
    level = high.start
    return seat if any(each.is_rider and abs(each.face(side) - level) < 1e-6 for each in seat.places) else None


def _blend(cut: Cut, beside: Cut | None, side: int) -> Blend:
    if not cut.places:
        return None
    if beside and not beside.places:
        return None  # an undercut leaves no room for a blend
    given = cut.places[-1 if side > 0 else 0].station.blends[side > 0]
    if given is not Custom.BLEND:
        return given
    own = cut.diameter_at(side)
    height = (beside.diameter_at(-side) - own) / 2 if beside else -own / 2
    if height > 0:
        return _inside_corner(cut, height, side)
    if cut.has(Toothed) or (beside and cut.is_splined):
        return None
    if beside and not (cut.surface.fit or cut.surface.thread):
        return None
    if beside and _pressed_seat(*((cut, beside) if side > 0 else (beside, cut))):
        return None
    limit = min(edge_chamfer(own), -height / 2, cut.length / 4)
    place = cut.places[-1 if side > 0 else 0]
    if isinstance(place.station, CirclipSeat):
        limit = min(
            limit, max(place.end - place.start - place.station.circlip.room, place.station.circlip.size.margin / 2)
        )
    size = _blend_size(limit)
    return Chamfer(size) if size else None


def _inside_corner(cut: Cut, height: float, side: int) -> Blend:
    """A relief where the seat is ground, or else as large a fillet as the shoulder and what lies against it allow."""
    place = cut.places[-1 if side > 0 else 0]
    if cut.is_splined or cut.taper_to is not None or cut.has(NutSeat, Toothed):
        return None
    relief = grinding_relief(cut.diameter)
    is_ground = (cut.surface.roughness or math.inf) <= GROUND
    if isinstance(place.station, CirclipSeat):
        return None
    if is_ground and height >= 2 * relief.radius and cut.length >= 3 * relief.width:
        return relief
    limit = min(height / 2, cut.length / 4, FREE_FILLET * cut.diameter)
    if isinstance(place.station, BearingSeat):
        limit = min(limit, place.station.bearing.fillet)
    elif place.is_rider:
        limit = min(limit, edge_chamfer(cut.diameter) / 2)
    radius = _blend_size(limit)
    return Fillet(radius) if radius else None


def _blend_size(limit: float) -> float:
    return max((size for size in BLEND_SIZES if size <= limit + 1e-9), default=0.0)


def _washer_slot(seat: NutSeat, place: Place, diameter_beyond: float) -> Keyway:
    """From the thread's free end, where the tab slides in, to just past the face on which the washer lies."""
    slot = tab_slot(seat.nut, 0, 1)
    half = slot.width / 2
    face = place.face(place.holds)
    if abs(half - undercut_width(seat.nut)) < GRAZE / 2:
        face += place.holds * GRAZE
    low, high = sorted((place.face(-place.holds), face))
    slot = tab_slot(seat.nut, low - half, high - low + 2 * half, seat.slot_angle)
    grazes = abs(seat.nut.diameter - 2 * slot.depth - diameter_beyond) < GRAZE
    return replace(slot, depth=slot.depth + GRAZE) if grazes else slot
