"""A splined shaft with the bought parts that its size settles."""

import functools
import math
from dataclasses import dataclass

from generators.machines.spindle_box import practice
from generators.parts.bought.retainers import Circlip
from generators.parts.seats import edge_chamfer
from generators.standards import fits
from generators.standards.bearings import Bearing, BearingKind, bearings
from generators.standards.fasteners import cap_screw_size
from generators.standards.keys import SplineSize
from generators.standards.preferred import round_up
from generators.standards.seals import LIP_SEALS, LipSealSize
from generators.subassemblies.covers import CoverFlange
from generators.subassemblies.shaft_line.stations import CirclipSeat

SPIGOT = 6.0  # the shortest that centres a cover
FLOAT = 1.0  # between a floating bearing and its cover
BUSH_COLLAR = 3.0
BUSH_WALL = 4.0
HUB_WALL = 4.0  # of a fixed gear's hub over the splines
SPLINE_GRADE, HUB_GRADE = 6, 7  # of the minor diameter: H7/h6 under a fixed gear
# The largest bore for each size of screw.
COVER_SCREWS = (80, 6.0), (160, 8.0), (230, 10.0), (math.inf, 12.0)


def cover_flange(bore: float, inside: float = 0.0, screw: float = 0.0) -> CoverFlange:
    """As small as its screws allow, since covers lie side by side. The screws clear the diameter `inside`."""
    screw = screw or next(size for largest, size in COVER_SCREWS if bore <= largest)
    head = cap_screw_size(screw).counterbore
    circle = round_up(max(bore + 2.5 * screw, inside + head + 1))
    diameter = round_up(circle + head + 4, 2)
    if diameter - circle - head <= 2 * edge_chamfer(diameter):  # the rim would be hardly wider than its chamfer
        diameter += 2
    return CoverFlange(screw, 4 if max(bore, inside) <= 100 else 6, circle, diameter)


def stock_bearing(series: str, bore: float) -> Bearing:
    """That of our catalogue, or one of the user's own of the same kind and size in its place."""
    usual = bearings(series, bore=bore)[0]
    sizes = usual.outside, usual.width
    own = (each for each in bearings(BearingKind(usual.kind), bore=bore) if each.own)
    return next((each for each in own if (each.outside, each.width) == sizes), usual)


@dataclass(frozen=True)
class ShaftUnit:
    """Its journals are under the spline's root, so that gears go on from either end."""

    spline: SplineSize
    series: int = 62

    @functools.cached_property
    def bearing(self) -> Bearing:
        return stock_bearing(str(self.series), self.spline.minor // 5 * 5)

    @functools.cached_property
    def middle_bearing(self) -> Bearing:
        """It sits on a splined bush, through which the shaft is pushed."""
        return stock_bearing("60" if self.series == 62 else "62", round_up(self.spline.major + 2 * BUSH_WALL, 5))

    @functools.cached_property
    def flange(self) -> CoverFlange:
        return cover_flange(self.bearing.outside)

    @functools.cached_property
    def end_depth(self) -> float:
        """The length of bore that its bearing needs in an outer wall."""
        return round_up(SPIGOT + FLOAT + self.bearing.width + Circlip(self.bearing.outside, True).room)

    @functools.cached_property
    def middle_depth(self) -> float:
        """The length of bore that its bearing needs in an inner wall."""
        held = self.middle_bearing.width + 2 * Circlip(self.middle_bearing.outside, True).room
        return round_up(max(held, self.bearing.width + 2), 2)

    @property
    def hub_diameter(self) -> float:
        """That of its fixed gears."""
        return self.spline.major + 2 * HUB_WALL

    @functools.cached_property
    def hub_play(self) -> float:
        """The greatest clearance of a fixed gear on the minor diameter."""
        return fits.tolerance(self.spline.minor, SPLINE_GRADE) + fits.tolerance(self.spline.minor, HUB_GRADE)

    @property
    def hub_length(self) -> float:
        """The least at which a fixed gear does not rock."""
        return round_up(self.hub_play / practice.HUB_ROCK + 0.5)

    @functools.cached_property
    def circlip_land(self) -> float:
        """The length of spline that a circlip takes beside a hub."""
        return CirclipSeat(self.spline.major).length

    @functools.cached_property
    def swept_diameter(self) -> float:
        """Over its circlips and hubs."""
        return max(Circlip(self.spline.major).size.clearance, self.hub_diameter)

    @functools.cached_property
    def neck(self) -> LipSealSize:
        """The seal on an end that leaves the housing. The bearing passes over that end."""
        seats = (seal for seal in LIP_SEALS if seal.shaft <= self.bearing.bore - 2)
        return max(seats, key=lambda seal: (seal.shaft, -seal.outside))


def least_teeth(slot_radius: float, module: float) -> int:
    """Of a gear whose keyway or spline reaches this radius."""
    return math.ceil(2 * slot_radius / module + 2 * practice.HUB_WALL + 2.5 - 1e-9)
