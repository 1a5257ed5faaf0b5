"""A shaft line in its machine: the shaft, its riders, keys and retainers, and the chains of its stacks."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from generators.language import phrase
from generators.parts.assembly import Spin
from generators.parts.bought.bearings import bearing_part
from generators.parts.bought.retainers import Circlip, lock_nut, lock_washer
from generators.parts.fitting import ToolRoom
from generators.parts.holes import evenly
from generators.parts.space import Frame, Vector, Z
from generators.standards.widths import circlip_deviations, overall_width_deviations, ring_width_deviations
from generators.subassemblies.builder import HERE, AssemblyBuilder
from generators.subassemblies.chains.links import Adjustment, Link, backwards
from generators.subassemblies.components import Component
from generators.subassemblies.shaft_line.line import SeatedBearing, ShaftLine
from generators.subassemblies.shaft_line.stations import (
    BaffleSeat,
    BearingSeat,
    CirclipSeat,
    HubSeat,
    NutSeat,
    Place,
    SpacerSeat,
)
from generators.subassemblies.shaft_line.turning import key_start, undercut_width
from generators.subassemblies.spacers import oil_baffle, spacer

LEAST_OVERHANG = 0.3  # of what a nut clamps beyond its seat, so that the nut cannot bottom
WASHER_DEVIATION = 0.1  # of a tab washer's thickness
SOCKET_WALL = 1.0  # of a lock nut's socket, beyond the nut
SOCKET_REACH = 20.0


class MountedLine:
    """Places a shaft line along the z axis of `builder`.

    `hubs` are the components on its hub seats, by name. A seat without one gets only its keys, and no chain runs
    through it. `turn` is the angle by which the shaft is turned about its axis, to put teeth in mesh.
    """

    def __init__(
        self,
        builder: AssemblyBuilder,
        line: ShaftLine,
        spin: Spin | None = None,
        hubs: Mapping[str, Component] | None = None,
        turn: float = 0.0,
    ) -> None:
        self.builder = builder
        self.line = line
        self._spin = spin
        self._frame = HERE.turned(turn) if turn else HERE
        self._hubs = hubs or {}
        self.shaft = builder.place(line.part, self._frame, spin)
        self._sides = [self._free_side(index) for index in range(len(line.places))]
        self._at = [self._mount(place, side) for place, side in zip(line.places, self._sides, strict=True)]
        for index, place in enumerate(line.places):
            if place.holds:
                self._chain_row(index)

    def bearing(self, name: str) -> Component:
        return self._at[self._index(name)][-1]

    def at(self, name: str) -> list[Component]:
        """What stands at the seat of this bearing or hub: its keys, and then itself."""
        return self._at[self._index(name)]

    def on(self, index: int) -> list[Component]:
        """What stands at the place of this index in the line."""
        return self._at[index]

    def parts_from(self, side: int) -> list[Component]:
        """All that goes on from the low (-1) or the high (1) end, in the order in which it goes on."""
        rows = [row for row, own in zip(self._at, self._sides, strict=True) if own == side]
        return [component for row in rows[::side] for component in row]

    @property
    def components(self) -> list[Component]:
        """The shaft and all that is on it, in an order in which they can be put together on the bench."""
        return [self.shaft, *self.parts_from(-1), *self.parts_from(1)]

    def across(self, name: str, side: int) -> Link:
        """Through a bearing, from its outer ring's face on `side` to its inner ring's on the other."""
        seated = self.line.bearings[name]
        deviations = overall_width_deviations(seated.bearing, seated.seat.precise)
        return self.builder.link(self.bearing(name), seated.face(side), seated.face(-side), deviations)

    def outer_ring(self, name: str) -> Link:
        """From its high face to its low one."""
        seated = self.line.bearings[name]
        deviations = ring_width_deviations(seated.bearing, seated.seat.precise)
        return self.builder.link(self.bearing(name), seated.end, seated.start, deviations)

    def between(self, first: str, second: str) -> list[Link]:
        """From the high face of one bearing's inner ring to the low face of another's, as a thrust would go."""
        start, end = self._index(first), self._index(second)
        low, high = sorted((start, end))
        if all(place.is_rider for place in self.line.places[low + 1 : high]):
            if start < end:
                return [self._rider(index, 1) for index in range(start + 1, end)]
            return [self._rider(index, -1) for index in range(start, end - 1, -1)]
        upwards, top = self._into_shaft(start, 1)
        downwards, bottom = self._into_shaft(end, -1)
        return [*upwards, self.builder.link(self.shaft, top, bottom), *backwards(downwards)]

    def riders_between(self, first: str, second: str) -> list[Link]:
        """Through what lies on the shaft between two named seats, from the first towards the second."""
        start, end = self._index(first), self._index(second)
        side = 1 if start < end else -1
        return [self._rider(index, side) for index in range(start + side, end, side)]

    def _index(self, name: str) -> int:
        return self.line.places.index(self.line.place(name))

    def _free_side(self, index: int) -> int:
        """The end from which a part reaches its seat: over smaller diameters, and not over the nut that holds it."""
        places = self.line.places
        place = places[index]
        if place.holds and isinstance(place.station, NutSeat):
            return -place.holds
        if place.holds:
            return self._free_side(index + place.holds)

        def hindrance(side: int) -> tuple[bool, float]:
            beyond = places[index + 1 :] if side > 0 else places[:index]
            largest = max((max(each.station.diameter, each.station.taper_to or 0) for each in beyond), default=0)
            row_end = places[self._row_end(index, side) - side].face(side)
            return largest > place.station.diameter, abs(row_end - (self.line.end if side > 0 else self.line.start))

        return min((1, -1), key=hindrance)

    def _row_end(self, index: int, side: int) -> int:
        """The first place towards `side` that is no rider. It may lie beyond the shaft."""
        index += side
        while 0 <= index < len(self.line.places) and self.line.places[index].is_rider:
            index += side
        return index

    def _mount(self, place: Place, side: int) -> list[Component]:
        station, way_out = place.station, Z * side
        match station:
            case BearingSeat():
                return [self._mount_bearing(self.line.bearings[station.name], way_out)]
            case HubSeat():
                hubs = [self._hubs[station.name]] if station.name in self._hubs else []
                for hub in hubs:
                    hub.way_out = hub.way_out or self.builder.frame.direction(way_out)
                return [*self._mount_keys(station, place), *hubs]
            case BaffleSeat():
                nose = Circlip.frame(self._frame, place.face(station.side), -station.side)
                return [self.builder.place(oil_baffle(station.bearing, station.length), nose, self._spin, way_out)]
            case SpacerSeat():
                ring = spacer(station.diameter, station.outside, station.length, precise=station.precise)
                ring = replace(ring, id=station.id or ring.id, title=station.title)
                return [self.builder.place(ring, self._frame.advanced(place.start), self._spin, way_out)]
            case CirclipSeat():
                frame = Circlip.frame(self._frame, place.face(place.holds), -place.holds)
                return [self.builder.place(station.circlip.part, frame, self._spin, way_out)]
            case NutSeat():
                return self._mount_nut(station, place)
        return []

    def _mount_bearing(self, seated: SeatedBearing, way_out: Vector) -> Component:
        frame = HERE.advanced(seated.end).flipped() if seated.is_flipped else HERE.advanced(seated.start)
        return self.builder.place(seated.seat.part or bearing_part(seated.bearing), frame, way_out=way_out)

    def _mount_keys(self, seat: HubSeat, place: Place) -> list[Component]:
        if not seat.key:
            return []
        start = key_start(place, next(cut for cut in self.line.cuts if place in cut.places))
        frames = (seat.key.frame(self._frame, start, angle) for angle in evenly(seat.keys, seat.key_angle))
        return [self.builder.place(seat.key.part, frame, self._spin, way_out=frame.x) for frame in frames]

    def _mount_nut(self, seat: NutSeat, place: Place) -> list[Component]:
        size = seat.nut
        face: Frame = Circlip.frame(self._frame, place.face(place.holds), -place.holds)
        washers = [self.builder.place(lock_washer(size), face, self._spin, face.z)] if size.washer else []
        nut = self.builder.place(lock_nut(size), face.advanced(size.washer_thickness), self._spin, face.z)
        nut.note = phrase("Tighten the nut {number}, and lock it.", number=lock_nut(size).designation)
        top = nut.frame.advanced(size.width)
        outside = size.outside + 2 * SOCKET_WALL
        nut.tool = ToolRoom(nut.name, top.origin, top.z, outside, SOCKET_REACH, bore=size.face_diameter)
        return [*washers, nut]

    def _rider(self, index: int, side: int) -> Link:
        """Along one rider, towards `side`."""
        place = self.line.places[index]
        station, ends = place.station, (place.face(-side), place.face(side))
        if isinstance(station, BearingSeat):
            return self.builder.link(
                self._at[index][-1], *ends, ring_width_deviations(station.bearing, station.precise)
            )
        assert isinstance(station, HubSeat | SpacerSeat)
        if isinstance(station, HubSeat) and station.name not in self._hubs:
            raise ValueError(f"a chain runs through the hub {station.name}, which was not handed over")
        return self.builder.link(self._at[index][-1], *ends, adjustment=station.adjustment)

    def _into_shaft(self, index: int, side: int) -> tuple[list[Link], float]:
        """From a rider's face towards `side`, until the shaft takes the thrust; and the face at which it does."""
        places, stop = self.line.places, self._row_end(index, side)
        if not self._is_stop(stop, side):
            raise ValueError(f"nothing on {self.line.id} backs the rider at {places[index].start:g}")
        links = [self._rider(each, side) for each in range(index + side, stop, side)]
        place, link = places[stop], self.builder.link
        face = place.face(-side)
        if isinstance(place.station, CirclipSeat):
            size = place.station.circlip.size
            ring = link(self._at[stop][0], face, face + side * size.thickness, circlip_deviations(size.thickness))
            return [*links, ring], round(face + side * size.groove_width, 9)
        if isinstance(place.station, NutSeat):
            return [*links, *self._through_nut(place.station, stop, side)], place.face(side)
        return links, face

    def _through_nut(self, seat: NutSeat, index: int, side: int) -> list[Link]:
        """The nut travels on its thread, which is measured from its free end."""
        place, (*washers, nut) = self.line.places[index], self._at[index]
        face = place.face(-side)
        nut_face = face + side * seat.nut.washer_thickness
        travel = min(
            undercut_width(seat.nut) - LEAST_OVERHANG, place.end - place.start - seat.nut.stack + seat.nut.pitch
        )
        link = self.builder.link
        links = [link(each, face, nut_face, (WASHER_DEVIATION, -WASHER_DEVIATION)) for each in washers]
        adjusting = link(nut, nut_face, place.face(side), (travel, -travel), adjustment=Adjustment.TRAVEL)
        return [*links, replace(adjusting, ends_on_cone=True)]

    def _is_stop(self, index: int, side: int) -> bool:
        places = self.line.places
        if not 0 <= index < len(places):
            return False
        return places[index].holds == -side or places[index].station.diameter > places[index - side].station.diameter

    def _chain_row(self, index: int) -> None:
        """The row of riders that the circlip or nut at `index` holds."""
        places = self.line.places
        retainer, side = places[index], places[index].holds
        stop = self._row_end(index, side)
        riders = range(index + side, stop, side)
        stations = [places[each].station for each in riders]
        if not self._is_stop(stop, side) or any(
            isinstance(it, HubSeat) and it.name not in self._hubs for it in stations
        ):
            return
        other = places[stop].station
        if isinstance(other, NutSeat) or (
            isinstance(retainer.station, CirclipSeat) and places[stop].holds and side < 0
        ):
            return  # the chain of this row is made from its other end
        name = next((it.name for it in stations if isinstance(it, BearingSeat | HubSeat)), self.line.name)
        row, backing = self._into_shaft(index, side)
        if isinstance(retainer.station, NutSeat):
            self._chain_nut(name, retainer, retainer.station, row, backing)
            return
        assert isinstance(retainer.station, CirclipSeat)
        ring, wall = self._into_shaft(index + side, -side)
        links = [self.builder.link(self.shaft, wall, backing), *backwards(row), *ring]
        self.builder.chain(f"{name}.play_on_shaft", retainer.station.play, links, axis=Z * side)

    def _chain_nut(self, name: str, place: Place, seat: NutSeat, row: Sequence[Link], backing: float) -> None:
        width = undercut_width(seat.nut)
        seat_end = round(place.face(place.holds) + place.holds * width, 9)
        if math.isclose(seat_end, backing):
            return
        # A spacer that is ground for a preload may have any length here.
        riders = [replace(link, adjustment=Adjustment.NONE) for link in backwards(row)]
        links = [self.builder.link(self.shaft, seat_end, backing), *riders]
        required = LEAST_OVERHANG, 2 * width - LEAST_OVERHANG
        self.builder.chain(f"{name}.overhang_at_nut", required, links, axis=Z * -place.holds)
