"""A shaft line in its housing, with the chains that set its end float or preload."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from generators.calc.remedies import Cure
from generators.elements.shafts.model import Holds
from generators.language import phrase
from generators.subassemblies.bearings.arrangements import Opposed, SpringLoaded
from generators.subassemblies.bearings.stops import BearingBore, FittedStop, cut_bore, fit_stop
from generators.subassemblies.chains.links import Adjustment, Link, backwards
from generators.subassemblies.components import Component
from generators.subassemblies.shaft_line.mounting import MountedLine

LEAST_FLOAT = 0.3  # that a floating bearing keeps from its stop, for the shaft to grow when warm
SPARE_FLOAT = 1.5  # that it may have beyond its nominal gap


@dataclass(frozen=True)
class HousingJoint:
    """Two parts of a housing that a chain passes from one to the other. `links` are whatever lies between them."""

    first: Component
    first_face: float
    second: Component
    second_face: float
    links: Sequence[Link] = ()

    def reversed(self) -> "HousingJoint":
        return HousingJoint(self.second, self.second_face, self.first, self.first_face, backwards(self.links))


class HousedLine:
    """Bores the housing for each bearing of a shaft line, fits its stops, and states the chains of the arrangement.

    `bores` are by the bearings' names. Where they lie in different parts, `joints` lead from one part to the other.
    """

    def __init__(
        self,
        mounted: MountedLine,
        bores: Mapping[str, BearingBore],
        joints: Sequence[HousingJoint] = (),
        cure: Cure = (),
    ) -> None:
        self.mounted = mounted
        self._joints = [*joints, *(joint.reversed() for joint in joints)]
        self._cure = cure
        self._stops: dict[tuple[str, int], FittedStop] = {}
        for name, bore in bores.items():
            seated = mounted.line.bearings[name]
            if not bore.bored:
                cut_bore(mounted.builder, seated, bore)
            for side in (-1, 1):
                if stop := fit_stop(mounted.builder, seated, bore, side):
                    self._stops[name, side] = stop
        self._chain_arrangement(bores)

    def stop(self, name: str, side: int) -> list[Component]:
        """The circlip, or the cover with all that belongs to it, on one side of a bearing, in fitting order."""
        return self._stops[name, side].components if (name, side) in self._stops else []

    def stops(self, side: int) -> list[Component]:
        """Those on this side of every bearing, the innermost first."""
        names = list(self.mounted.line.bearings)[::side]
        return [component for name in names for component in self.stop(name, side)]

    def to_inner_ring(self, name: str, side: int) -> tuple[list[Link], float]:
        """From the housing, through the stop on `side` and the bearing, to its inner ring; and the housing's face."""
        stop = self._stops[name, side]
        return [*stop.links, self.mounted.across(name, side)], stop.level

    @property
    def setting(self) -> str:
        """What the fitter must measure on an opposed pair."""
        arrangement, title = self.mounted.line.arrangement, self.mounted.line.title
        assert isinstance(arrangement, Opposed)
        least, most = arrangement.gap
        if isinstance(arrangement, SpringLoaded):
            return phrase("{shaft}: check that it springs back when it is pushed against its spring.", shaft=title)
        if most <= 0:
            template = "{shaft}: measure the end float, then take it up and {least:g} to {most:g} mm more."
            return phrase(template, shaft=title, least=-most, most=-least)
        template = "{shaft}: set the end float to {least:g} to {most:g} mm, measured with a dial gauge."
        return phrase(template, shaft=title, least=least, most=most)

    def _chain_arrangement(self, bores: Mapping[str, BearingBore]) -> None:
        line = self.mounted.line
        holding = {way: name for name, each in line.bearings.items() for way in each.holds.value}
        if isinstance(line.arrangement, Opposed):
            quantity = "preload" if line.arrangement.gap[1] <= 0 else "end_float"
            self._chain(f"{line.name}.{quantity}", line.arrangement.gap, self._loop(holding[-1], holding[1]))
        for name, bore in bores.items():
            holds = line.bearings[name].holds
            sides = [side for side in (-1, 1) if (name, side) in self._stops]
            if holds in (Holds.NONE, Holds.BOTH) and len(sides) == 2:
                self._chain(f"{name}.play_in_bore", bore.play, self._round_outer_ring(name))
            elif holds is Holds.BOTH:
                raise ValueError(f"{name} locates its shaft, so it needs a stop on both sides")
            elif holds is Holds.NONE and sides and line.bearings[name].place.is_rider:
                self._chain_float(name, sides[0], holding[-sides[0]])

    def _chain_float(self, name: str, side: int, locating: str) -> None:
        """A floating bearing never meets its stop."""
        nominal = side * (self._stops[name, side].face - self.mounted.line.bearings[name].face(side))
        loop = self._loop(locating, name) if side > 0 else self._loop(name, locating)
        links = [link if link.deviations else replace(link, adjustment=Adjustment.NONE) for link in loop]
        self._chain(f"{name}.room_to_float", (LEAST_FLOAT, round(nominal + SPARE_FLOAT, 1)), links)

    def _loop(self, backward: str, forward: str) -> list[Link]:
        """From the high stop of the bearing that holds the shaft forwards, back through the shaft to the other's."""
        low, high = self._stops[backward, -1], self._stops[forward, 1]
        through_shaft = [
            self.mounted.across(backward, -1),
            *self.mounted.between(backward, forward),
            *backwards([self.mounted.across(forward, 1)]),
        ]
        if abs(high.face - self.mounted.line.bearings[forward].end) > 1e-6:
            # The gap lies at the high stop, so the loop starts and ends there.
            return [*backwards(through_shaft), *self._round_housing(low, high)]
        return [*self._round_housing(low, high), *backwards(through_shaft)]

    def _round_outer_ring(self, name: str) -> list[Link]:
        low, high = self._stops[name, -1], self._stops[name, 1]
        ring = self.mounted.outer_ring(name)
        if abs(high.face - self.mounted.line.bearings[name].end) > 1e-6:
            return [ring, *self._round_housing(low, high)]
        return [*self._round_housing(low, high), ring]

    def _round_housing(self, low: FittedStop, high: FittedStop) -> list[Link]:
        """From the face of one stop to that of the other."""
        links, housing, level = backwards(low.links), low.housing, low.level
        for joint in self._way(low.housing, high.housing, ()):
            links += self._along(housing, level, joint.first_face)
            links += joint.links
            housing, level = joint.second, joint.second_face
        return [*links, *self._along(housing, level, high.level), *high.links]

    def _along(self, housing: Component, start: float, end: float) -> list[Link]:
        return [self.mounted.builder.link(housing, start, end)] if abs(end - start) > 1e-6 else []

    def _way(self, start: Component, end: Component, passed: tuple[Component, ...]) -> list[HousingJoint]:
        if start is end:
            return []
        for joint in self._joints:
            if joint.first is start and joint.second not in passed:
                try:
                    return [joint, *self._way(joint.second, end, (*passed, start))]
                except LookupError:
                    continue
        raise LookupError(f"no joint leads from {start.name} to {end.name}")

    def _chain(self, id: str, required: tuple[float, float], links: Sequence[Link]) -> None:
        self.mounted.builder.chain(id, required, links, cure=self._cure)
