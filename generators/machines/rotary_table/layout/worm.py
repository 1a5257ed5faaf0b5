"""A walk along the worm's axis, with the worm set as when new. Wear is taken up by moving it towards −x."""

import math
from dataclasses import dataclass, replace

from generators.elements.worms.pair import WormPair
from generators.errors import refusal
from generators.machines.rotary_table.layout.opening import Opening
from generators.machines.rotary_table.practice import CAST_GAP, METAL, by_size, even, half_chord
from generators.parts.bought.retainers import Circlip
from generators.parts.bought.screws import Joint, screw_joint
from generators.parts.bought.seals import RadialSeal, radial_seal
from generators.standards.bearings import Bearing
from generators.standards.fasteners import LockNutSize, cap_screw_size, lock_nut_size
from generators.standards.materials import Material
from generators.standards.preferred import round_up
from generators.standards.seals import LIP_SEALS, LipSealSize

LEAST_SHIM = 3.0  # what is left of it when all the travel is used
OIL_HOLE = 6.0
OIL_HOLE_ROOM = 10.0  # beyond the needle bearing's seat
NEEDLE_SHOULDER = 4.0
COLLAR = 6.0
TUNNEL_GAP = 3.0  # round the worm's thread


@dataclass(frozen=True, kw_only=True)
class Cup:
    """It holds the locating pair back to back, on a rib. The first bearing starts at the cup's `nose`.

    `face` is the housing's, on which shim, flange and cover lie in that order. `tunnel` is the bore round the thread.
    """

    bearing: Bearing
    diameter: float
    tunnel: float
    travel: float
    housing: Material
    nose: float = 0.0
    face: float = 0.0

    @property
    def rib(self) -> float:
        return round_up(0.15 * self.bearing.outside)

    @property
    def shim(self) -> float:
        return self.travel + LEAST_SHIM

    @property
    def screw(self) -> float:
        return by_size(self.diameter, (64, 5), (95, 6), (130, 8), (170, 10), (230, 12), (2000, 16))

    @property
    def nut(self) -> LockNutSize:
        return lock_nut_size(self.bearing.bore)

    @property
    def seal(self) -> RadialSeal:
        return radial_seal(self.diameter, cord=by_size(self.diameter, (150, 2.65), (2000, 3.55)))

    @property
    def cover_spigot(self) -> float:
        """The length by which the end cover enters the cup."""
        return round_up(self.seal.width + 5)

    @property
    def screw_circle(self) -> float:
        return even(self.diameter + self.screw + 2 * METAL + 1)

    @property
    def flange_diameter(self) -> float:
        return even(self.screw_circle + cap_screw_size(self.screw).head + 3)

    @property
    def flange_thickness(self) -> float:
        """That of the cup's flange, and of the cover's."""
        return round_up(1.2 * self.screw)

    @property
    def pair_end(self) -> float:
        return self.nose + 2 * self.bearing.width + self.rib

    @property
    def shaft_end(self) -> float:
        return round_up(self.pair_end + self.nut.stack + 2)

    @property
    def mouth(self) -> float:
        return self.face + self.shim + self.flange_thickness

    @property
    def seat_start(self) -> float:
        """Where the housing's bore for the cup begins."""
        return self.nose - self.travel - 2

    @property
    def joint(self) -> Joint:
        """The screws go deeper as the shim is ground thinner."""
        joint = screw_joint(self.screw, self.shim + 2 * self.flange_thickness, self.housing, counterbored=False)
        hole = joint.base_hole
        deeper = replace(hole, depth=hole.depth + self.travel, thread_depth=hole.thread_depth + self.travel)
        return replace(joint, base_hole=deeper)


@dataclass(frozen=True)
class NeedleWall:
    """The wall at the worm's thin end, whose outer face or `floor` lies that far out along −x.

    Where the worm comes out into a dry space, a `seal` sits in the wall, at least `seal_room` beyond the circlip.
    """

    bearing: Bearing
    floor: float
    seal: LipSealSize | None = None
    seal_room: float = 0.0

    @property
    def circlip(self) -> Circlip:
        return Circlip(self.bearing.outside, in_bore=True)

    @property
    def seal_start(self) -> float:
        return self.floor - self.seal.width - 1 if self.seal else self.floor

    @property
    def bearing_end(self) -> float:
        return self.seal_start - round_up(max(self.circlip.room, self.seal_room))

    @property
    def bearing_start(self) -> float:
        return self.bearing_end - self.bearing.width

    @property
    def tunnel_end(self) -> float:
        return self.bearing_start - NEEDLE_SHOULDER


def neck_diameter(pair: WormPair) -> float:
    """Beside the thread, where the grinding wheel runs out."""
    return float(math.floor(pair.worm.root_diameter - 0.5))


def worm_seal(needle: Bearing) -> LipSealSize:
    """It runs on the raceway, or on a smaller track. The needle bearing goes in through its seat."""
    fitting = [each for each in LIP_SEALS if each.shaft <= needle.raceway and each.outside >= needle.outside]
    if not fitting:
        problem = f"no lip seal goes with the needle bearing {needle.number}"
        raise refusal("bearings.floating", problem, 'Use another, or set drive.input to "helical".')
    return min(fitting, key=lambda each: (-each.shaft, each.outside))


def plan_cup(pair: WormPair, bearing: Bearing, needle: Bearing, opening: Opening, oil_holes: bool) -> Cup:
    """With `oil_holes` the tunnel is wide enough for passages beside the needle bearing."""
    worm = pair.worm
    travel = round_up(worm.travel)
    tunnel = even(max(worm.tip_diameter + 2 * TUNNEL_GAP, needle.outside + 2 * OIL_HOLE_ROOM * oil_holes))
    wall = max(6, 0.1 * bearing.outside)
    diameter = even(max(bearing.outside + 2 * wall, tunnel + 2))
    cup = Cup(bearing=bearing, diameter=diameter, tunnel=tunnel, travel=travel, housing=opening.material)

    def clear_of(circle: float, across: float) -> float:
        return half_chord(circle / 2 + METAL, pair.centre_distance - across / 2)

    thread_end = worm.length - worm.reference + 2 * METAL
    wheel = pair.wheel.outside_diameter
    collar = max(thread_end, clear_of(wheel, bearing.shaft_shoulder) + travel) + COLLAR
    # The cup's seat starts beyond the wheel's chamber, so that it leaves no feather edge there.
    nose = round_up(max(collar, clear_of(opening.chamber - 2, diameter) + travel + 2))
    guide = round_up(max(cup.seal.width + 3 * METAL, 0.4 * diameter))  # the least length of the cup in its bore
    beyond_face = cup.shaft_end + 2 + cup.cover_spigot - cup.mouth
    face = max(
        nose + guide,
        nose + beyond_face,
        clear_of(opening.skirt, cup.flange_diameter),
        clear_of(opening.chamber, cup.screw_circle + cup.screw) + cup.joint.reach,
        clear_of(opening.chamber + 2 * CAST_GAP, diameter) + cup.seal.width + 2 * METAL + travel,
    )
    face = round_up(face)
    # The nut stays by the mouth, where a spanner reaches it.
    nose = max(nose, math.floor(min(face - beyond_face - 1, face - guide)))
    return replace(cup, nose=nose, face=face)


def plan_needle_wall(
    pair: WormPair, bearing: Bearing, opening: Opening, sealed: bool, least_floor: float
) -> NeedleWall:
    wall = NeedleWall(bearing, 0.0)
    if sealed:
        seal = worm_seal(bearing)
        # A raceway that is thicker than the seal's track must not reach the lip as the worm is moved along.
        wall = NeedleWall(bearing, 0.0, seal, 0.0 if seal.shaft == bearing.raceway else pair.worm.travel + METAL)
    tunnel_end = max(
        pair.worm.reference + pair.worm.travel + 3 * METAL,
        half_chord(opening.chamber / 2, pair.centre_distance - bearing.outside / 2 - CAST_GAP),
    )
    return replace(wall, floor=round_up(max(tunnel_end - wall.tunnel_end, least_floor)))
