"""The shaft line as it is described, and as it is rated."""

import functools
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from generators.calc.remedies import Cure
from generators.calc.sheet import Sheet
from generators.elements.bearings.loads import BearingLoad
from generators.elements.bearings.rating import SLOPE_LIMITS, BearingDuty, BearingRating, rate_bearing
from generators.elements.shafts.beam import Bending
from generators.elements.shafts.model import Holds, Load, Shaft, Support
from generators.elements.shafts.rating import ShaftDuty, ShaftRating, rate_shaft
from generators.parts.part import Feature, Part, SectionStyle
from generators.parts.seats import centre_holes
from generators.parts.shaft_model import shaft_of
from generators.parts.surfaces import PLAIN, Surface
from generators.parts.turned import Groove, Step, stepped
from generators.standards.bearings import Bearing
from generators.standards.materials import Material
from generators.subassemblies.bearings.arrangements import Arrangement, bearing_forces
from generators.subassemblies.shaft_line.stations import AnyStation, BearingSeat, Head, HubSeat, Place, lay_out
from generators.subassemblies.shaft_line.turning import Cut, cuts_of, features_of, grooves_of, steps_of, with_head

BALL_STIFFNESS, ROLLER_STIFFNESS = 5e3, 15e3  # N/mm for each mm of bore; customary, with light preload


@dataclass(frozen=True)
class SeatedBearing:
    """A bearing on its shaft, from `start` to `end` over both rings."""

    seat: BearingSeat
    place: Place
    holds: Holds

    @property
    def name(self) -> str:
        return self.seat.name

    @property
    def bearing(self) -> Bearing:
        return self.seat.bearing

    @property
    def is_flipped(self) -> bool:
        """Its inner ring takes the thrust on its high face, and not on its low one."""
        return self.holds is Holds.BACKWARD

    @property
    def start(self) -> float:
        if self.is_flipped and not self.seat.journal:
            return round(self.place.end - self.bearing.width, 9)
        return self.place.start + self.seat.offset

    @property
    def end(self) -> float:
        return round(self.start + self.bearing.width, 9)

    def face(self, side: int) -> float:
        return self.end if side > 0 else self.start

    @property
    def load_centre(self) -> float:
        offset = self.bearing.support_offset
        return self.end - offset if self.is_flipped else self.start + offset


@dataclass(frozen=True, kw_only=True)
class ShaftLine:
    """`name` is the shaft's subject on the calculation sheet, and `id` its part's. The stations rise from `start`.

    `bore` holds the steps of a hollow shaft, and `top` is its high end face. `features` and `grooves` are any beyond
    those of the stations. With `elastic` the bearings that state no stiffness get the customary one. `grade` is that
    of the run-out of its locating shoulders. With `overhang`, a seat between two riders stops short of its own.
    """

    name: str
    id: str
    title: str
    material: Material
    stations: tuple[AnyStation, ...]
    arrangement: Arrangement
    start: float = 0.0
    bore: tuple[Step, ...] = ()
    top: Surface = PLAIN
    features: tuple[Feature, ...] = ()
    grooves: tuple[Groove, ...] = ()
    treatment: str = ""
    notes: tuple[str, ...] = ()
    elastic: bool = False
    grade: int = 5
    overhang: bool = True

    @functools.cached_property
    def places(self) -> tuple[Place, ...]:
        return lay_out(self.stations, self.start)

    @property
    def end(self) -> float:
        return self.places[-1].end

    def place(self, name: str) -> Place:
        """Where the bearing or hub of this name sits."""
        named = (each for each in self.places if isinstance(each.station, BearingSeat | HubSeat))
        return next(each for each in named if getattr(each.station, "name", "") == name)

    @functools.cached_property
    def bearings(self) -> dict[str, SeatedBearing]:
        """By name, from the low end."""
        seats = [(each.station, each) for each in self.places if isinstance(each.station, BearingSeat)]
        holds = self.arrangement.holds([seat.name for seat, _ in seats])
        return {seat.name: SeatedBearing(seat, place, holds[seat.name]) for seat, place in seats}

    @functools.cached_property
    def cuts(self) -> list[Cut]:
        return cuts_of(self.places, self.overhang)

    @functools.cached_property
    def part(self) -> Part:
        grooves = (*grooves_of(self.places), *self.grooves)
        body = stepped(steps_of(self.cuts, self.grade), self.bore, self.start, self.top, grooves)
        if isinstance(head := self.stations[-1], Head):
            body = with_head(body, head)
        features = [*features_of(self.cuts), *self.features]
        if not (self.bore and (self.bore[0].diameter or self.bore[-1].diameter)):
            features.append(centre_holes(min(self.cuts[0].diameter, self.cuts[-1].diameter)))
        style = SectionStyle.HATCHED if any(step.diameter for step in self.bore) else SectionStyle.UNCUT
        return Part(
            self.id,
            self.title,
            self.material,
            body,
            tuple(features),
            section_style=style,
            treatment=self.treatment,
            notes=self.notes,
        )

    @functools.cached_property
    def beam(self) -> Shaft:
        """It is read from the part, so that what is rated is what is drawn."""
        return shaft_of(self.part, [self._support(each) for each in self.bearings.values()])

    def rate(
        self, cases: Sequence[Sequence[Load]], duty: ShaftDuty, sheet: Sheet, cure: Cure, figures: bool = True
    ) -> ShaftRating:
        return rate_shaft(self.name, self.beam, cases, duty, sheet, cure, figures)

    def bearing_loads(self, bendings: Sequence[Bending], speed: float) -> dict[str, list[BearingLoad]]:
        """For each bearing, its load in each case."""
        held = [(each.bearing, each.holds) for each in self.bearings.values()]
        cases = [bearing_forces(held, bending, self.arrangement) for bending in bendings]
        return {
            name: [BearingLoad(*forces[index], speed) for forces in cases] for index, name in enumerate(self.bearings)
        }

    def rate_bearings(
        self, loads: Mapping[str, Sequence[BearingLoad]], duty: BearingDuty, sheet: Sheet, cure: Cure
    ) -> dict[str, BearingRating]:
        return {name: rate_bearing(name, self.bearings[name].bearing, loads[name], duty, sheet, cure) for name in loads}

    def _support(self, seated: SeatedBearing) -> Support:
        bearing = seated.bearing
        customary = bearing.bore * (BALL_STIFFNESS if bearing.kind.has_balls else ROLLER_STIFFNESS)
        stiffness = seated.seat.stiffness or (customary if self.elastic else math.inf)
        slope_limit = seated.seat.slope_limit or SLOPE_LIMITS[bearing.kind]
        return Support(seated.name, seated.load_centre, seated.holds, stiffness, slope_limit)
