"""The opening in the housing's underside, through which the wheel goes in and which the clamp ring closes."""

import math
from dataclasses import dataclass

from generators.elements.flanges import Flange
from generators.machines.rotary_table.layout.clamp import Clamp
from generators.machines.rotary_table.layout.core import Core
from generators.machines.rotary_table.layout.discs import DiscClamp
from generators.machines.rotary_table.layout.support import Support, TaperPair
from generators.machines.rotary_table.params import RotaryTableParams
from generators.machines.rotary_table.practice import CAST_GAP, METAL, by_size, choose_screws, even
from generators.parts.bought.screws import Joint, screw_joint
from generators.parts.bought.seals import RadialSeal, radial_seal
from generators.parts.holes import BoltCircle, evenly
from generators.standards.fasteners import cap_screw_size
from generators.standards.materials import SCREW_8_8, Material
from generators.standards.preferred import round_up

OFF_THE_FOOT = 1.0  # by which the lowest part clears the machine's table
PORT_ROOM = 9.0  # round the axis of the clamp's port
DRAIN_ROOM = 3.0  # round a disc clamp, for the oil to run down
ENCODER_HEIGHT = 30.0
BEARING_PLATE = 0.045  # of the chamber: the thickness of a clamp ring that carries the lower bearing
CLOSING_PLATE = 0.02  # the same for one that does not


@dataclass(frozen=True, kw_only=True)
class Opening:
    """The ring's flange lies from `underside` to `seat`, in a recess. Its spigot goes on up the `chamber` to `floor`.

    `swept` is the greatest diameter inside the chamber. `port` is the level of the clamp's port.
    """

    swept: float
    chamber: float
    wall: float
    material: Material
    screws: Flange
    underside: float
    port: float
    seat: float
    floor: float

    @property
    def seal(self) -> RadialSeal:
        return spigot_seal(self.chamber)

    @property
    def flange(self) -> float:
        return even(self.screws.circle + cap_screw_size(self.screws.size).counterbore + 4)

    @property
    def body(self) -> float:
        return self.chamber + 2 * self.wall

    @property
    def skirt(self) -> float:
        return even(self.flange + 2 + 1.2 * self.wall)

    @property
    def joint(self) -> Joint:
        return screw_joint(self.screws.size, self.seat - self.underside, self.material)

    @property
    def pattern(self) -> BoltCircle:
        """No screw lies on x or y, where the ports and the keys are."""
        count = self.screws.count
        return BoltCircle(self.screws.circle, evenly(count, math.pi / count), self.underside, 1)

    @property
    def skirt_top(self) -> float:
        return round_up(max(self.seat + self.joint.reach, self.floor) + METAL)


def spigot_seal(chamber: float) -> RadialSeal:
    return radial_seal(chamber, cord=by_size(chamber, (250, 2.65), (450, 3.55), (2000, 5.3)))


def cylinder_floor(opening: Opening) -> float:
    """The level on which the piston of a disc clamp rests. The passage from the port breaks into it."""
    return opening.port + 1


def plan_opening(
    params: RotaryTableParams,
    turning: float,
    material: Material,
    support: Support,
    core: Core,
    clamp: Clamp | None,
    torque: float,
) -> Opening:
    """`turning` is the greatest diameter of wheel and hub."""
    swept = turning
    chamber = even(turning + 2 * CAST_GAP)
    if isinstance(clamp, DiscClamp):
        swept = max(turning, clamp.outside)
        chamber = max(chamber, even(clamp.outside + 2 * DRAIN_ROOM))
    if core.covered:
        chamber = max(chamber, core.cover.flange.diameter)

    def round_spigot(size: float) -> Flange:
        circle = even(chamber + size + 2 * METAL + 2)
        return Flange(size, int(by_size(circle, (250, 8), (500, 12), (2000, 16))), circle, SCREW_8_8)

    least = by_size(chamber, (240, 6), (360, 8), (480, 10), (680, 12), (2000, 16))
    screws = choose_screws("screws.ring", params.screws.ring, round_spigot, least, torque)
    underside = OFF_THE_FOOT + core.cover_thickness + ENCODER_HEIGHT * params.table.encoder
    port = underside + _port_height(core, clamp)
    thickness = round_up(cap_screw_size(screws.size).counterbore_depth + screws.size / 2)
    seat = max(underside + thickness, round_up(port + PORT_ROOM) if clamp else 0)
    plate = (BEARING_PLATE if isinstance(support, TaperPair) else CLOSING_PLATE) * chamber
    floor = max(seat + spigot_seal(chamber).width + 4, underside + plate)
    if core.covered:
        floor = max(floor, underside + core.cover.joint.reach + METAL)
    return Opening(
        swept=swept,
        chamber=chamber,
        wall=params.housing.wall or _usual_wall(max(chamber, params.table.diameter), support),
        material=material,
        screws=screws,
        underside=underside,
        port=port,
        seat=seat,
        floor=round_up(floor),
    )


def _port_height(core: Core, clamp: Clamp | None) -> float:
    if core.gallery:
        return core.spigot_length / 2
    if isinstance(clamp, DiscClamp):
        over_screws = core.cover.joint.reach + METAL if core.covered else 0
        return round_up(max(PORT_ROOM, clamp.least_floor, over_screws))
    return PORT_ROOM + METAL


def _usual_wall(size: float, support: Support) -> float:
    """A ring bearing lies close to the wall, which then bends less than the deck over a taper pair."""
    if isinstance(support, TaperPair):
        return by_size(size, (210, 10), (330, 12), (460, 16), (660, 20), (2000, 25))
    return by_size(size, (250, 8), (400, 10), (520, 12), (700, 16), (2000, 20))
