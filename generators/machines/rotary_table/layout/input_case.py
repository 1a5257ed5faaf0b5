"""A walk from the worm's thin end out to the motor, for each kind of input stage. Distances run along −x."""

import math
from dataclasses import dataclass

from generators.elements.gears.pair import GearPair
from generators.elements.toothed_belts import ToothedBelt
from generators.elements.worms.pair import WormPair
from generators.machines.rotary_table.layout.lantern import Lantern, spigot_length
from generators.machines.rotary_table.layout.opening import Opening
from generators.machines.rotary_table.layout.worm import OIL_HOLE_ROOM, NeedleWall, plan_needle_wall, worm_seal
from generators.machines.rotary_table.practice import CAST_GAP, METAL, by_size, even, half_chord
from generators.parts.bought.keys import Key
from generators.parts.bought.screws import Joint, dowel_joint, screw_joint
from generators.parts.bought.seals import GASKET_THICKNESS
from generators.parts.built import Vertex, rectangle
from generators.parts.outline import Point
from generators.standards.bearings import Bearing
from generators.standards.fasteners import LockNutSize, cap_screw_size, lock_nut_size
from generators.standards.gear_materials import GearSteel
from generators.standards.materials import Material
from generators.standards.preferred import round_up
from generators.standards.seals import LIP_SEALS, LipSealSize, lip_seal_size
from generators.standards.servo import MotorSize

SHAFT_ENDS = 8, 9, 10, 11, 12, 14, 16, 19, 20, 24, 25, 28, 32, 35, 38, 42, 48, 55, 60
GEAR_SEAT = 0.7  # of the needle bearing's raceway
PINION_SHIMS = 1.0  # under the motor flange, for the pinion shaft's end float
LANTERN_NOSE = 2.0  # of the motor flange, in the bore of the pinion's outer bearing
LANTERN_SPIGOT = 3.0  # of the motor flange of a direct drive
BELT_TAKE_UP = 2.5  # each way
BELT_CORNER = 6.0
PULLEY_FLANGE = 2.0  # the thickness of each, and the belt's room beside it together


@dataclass(frozen=True)
class Chamber:
    """The space for two gears or pulleys `distance` apart, with `worm_room` and `motor_room` round their axes."""

    worm_room: float
    motor_room: float
    distance: float
    corner: float

    @property
    def screw(self) -> float:
        return by_size(self.worm_room + self.motor_room, (100, 5), (150, 6), (220, 8), (2000, 10))

    @property
    def land(self) -> float:
        """The width of the joint face."""
        return round_up(cap_screw_size(self.screw).counterbore + METAL)

    @property
    def half_height(self) -> float:
        return max(self.worm_room, self.motor_room) + self.land

    def outline(self, margin: float, centre: Point = (0.0, 0.0)) -> tuple[Vertex, ...]:
        """The chamber's outline grown by `margin`. The worm's axis is at `centre`, and u runs towards the motor."""
        u, v = centre
        half = self.half_height - self.land + margin
        across = u - self.worm_room - margin, u + self.distance + self.motor_room + margin
        return rectangle(across, (v - half, v + half), self.corner + margin)

    @property
    def screw_points(self) -> tuple[Point, ...]:
        """In the middle of the land: at the corners, and half way along top and bottom."""
        low, _, high, _ = self.outline(self.land / 2)
        inset = low.radius * (1 - math.sqrt(0.5))
        ends = round(low.u + inset), round(high.u - inset)
        corners = [(u, sign * round(high.v - inset)) for u in ends for sign in (-1, 1)]
        middle = round((low.u + high.u) / 2)
        return *corners, (middle, low.v), (middle, high.v)

    @property
    def dowel_points(self) -> tuple[Point, ...]:
        low, _, high, _ = self.outline(self.land / 2)
        return (low.u, 0.0), (high.u, 0.0)


@dataclass(frozen=True, kw_only=True)
class HelicalDrive:
    """The helical pair and what carries it. The pinion's outer bearing sits in the cover, behind the motor flange."""

    needle: Bearing
    pair: GearPair
    steel: GearSteel
    bearing: Bearing
    gear_key: Key
    coupling_key: Key
    travel: float
    lantern: Lantern

    @property
    def motor(self) -> MotorSize:
        return self.lantern.motor

    @property
    def offset(self) -> float:
        return self.pair.centre_distance

    @property
    def nut(self) -> LockNutSize:
        return gear_nut(self.needle)

    @property
    def gear_width(self) -> float:
        """The pinion has a full face over all the worm's travel."""
        return round_up(max(self.pair.face_width + self.travel + 2, self.gear_key.length + 2 * METAL + 1))

    @property
    def seal(self) -> LipSealSize:
        return pinion_seal(self.bearing)

    @property
    def chamber(self) -> Chamber:
        gear = max(self.pair.wheel.tip_diameter, self.nut.swept_diameter) / 2 + CAST_GAP
        gear_room = round_up(max(gear, self.needle.outside / 2 + OIL_HOLE_ROOM))
        pinion = max(self.pair.pinion.tip_diameter, self.bearing.outside) / 2 + CAST_GAP
        pinion_room = round_up(max(pinion, (self.lantern.circle + self.lantern.screw) / 2))
        return Chamber(gear_room, pinion_room, self.offset, round_up(min(gear_room, pinion_room) / 2))

    @property
    def cover_thickness(self) -> float:
        """It holds the bearing, and the nose and spigot of the motor flange with the seal in them."""
        stack = self.bearing.width + LANTERN_NOSE + 2 + self.seal.width
        return round_up(max(stack, self.lantern.joint.reach + METAL))

    def joints(self, housing: Material) -> tuple[Joint, Joint]:
        """The cover's screws and dowels."""
        grip = self.cover_thickness + GASKET_THICKNESS
        return screw_joint(self.chamber.screw, grip, housing), dowel_joint(max(self.chamber.screw, 6), grip)


@dataclass(frozen=True, kw_only=True)
class BeltDrive:
    """The motor sits on the chamber's cover, which slides to tension the belt. `end` is the worm's, in its pulley."""

    needle: Bearing
    belt: ToothedBelt
    motor: MotorSize
    end: float
    travel: float

    @property
    def offset(self) -> float:
        return self.belt.centre_distance

    @property
    def pulley_width(self) -> float:
        return self.belt.width + 2 * PULLEY_FLANGE

    @property
    def grip(self) -> float:
        """The length over which the worm's pulley holds it."""
        return round_up(max(self.pulley_width, 1.2 * self.end))

    @property
    def chamber(self) -> Chamber:
        """The cover's screws stay clear of the motor."""
        small, large = (each / 2 + self.belt.profile.thickness for each in self.belt.pitch_diameters)
        motor_room = round_up(max(small + CAST_GAP, self.motor.flange / 2) + BELT_TAKE_UP)
        worm_room = round_up(max(large + CAST_GAP, worm_seal(self.needle).outside / 2 + 2 * METAL))
        return Chamber(worm_room, motor_room, round(self.offset), BELT_CORNER)

    @property
    def cover_thickness(self) -> float:
        return round_up(max(1.5 * self.motor.screw + 2, spigot_length(self.motor) + METAL))

    def joint(self, housing: Material) -> Joint:
        return screw_joint(self.chamber.screw, self.cover_thickness, housing, counterbored=False)


@dataclass(frozen=True, kw_only=True)
class DirectDrive:
    """The coupling sits on the worm's `end`."""

    needle: Bearing
    lantern: Lantern
    end: float

    @property
    def motor(self) -> MotorSize:
        return self.lantern.motor

    @property
    def offset(self) -> float:
        return 0.0


Drive = HelicalDrive | BeltDrive | DirectDrive


@dataclass(frozen=True, kw_only=True)
class InputCase:
    """The housing's chamber or boss runs from `back` to its joint `face`.

    It reaches `half_height` above and below the worm's axis, and `near_side` towards the table's. The gear, pulley or
    coupling on the worm lies from `hub_start` to `hub_end`, and the worm ends at `shaft_end`.
    """

    drive: Drive
    wall: NeedleWall
    back: float
    face: float
    half_height: float
    near_side: float
    hub_start: float
    hub_end: float
    shaft_end: float
    cover_face: float
    motor_face: float

    def innermost(self, wall: float) -> float:
        """Where the back of the case comes nearest to the table: at the boss of a pinion's bearing."""
        if isinstance(self.drive, HelicalDrive):
            return min(self.back, self.wall.floor - self.drive.bearing.width - 2 - round_up(0.7 * wall))
        return self.back

    @property
    def around_motor(self) -> float:
        """How far the motor and its flange reach from their axis."""
        drive = self.drive
        foot = 0.0 if isinstance(drive, BeltDrive) else drive.lantern.foot_diameter
        return max(drive.motor.flange, foot) / 2


def gear_nut(needle: Bearing) -> LockNutSize:
    """Its thread is also the gear's seat, which leaves a shoulder at the needle bearing's journal."""
    return lock_nut_size(min(needle.raceway - 4, max(20, GEAR_SEAT * needle.raceway)))


def pinion_seal(bearing: Bearing) -> LipSealSize:
    return lip_seal_size(max(seal.shaft for seal in LIP_SEALS if seal.shaft < bearing.bore))


def shaft_end_below(diameter: float) -> float:
    """The largest usual shaft end over which a seal of this bore passes."""
    return float(max(end for end in SHAFT_ENDS if end < diameter))


def pinion_end(bearing: Bearing) -> float:
    return shaft_end_below(pinion_seal(bearing).shaft)


def lantern_spigot(bearing: Bearing) -> float:
    """The diameter by which the motor flange is centred in the gear cover. It holds the seal and an O-ring."""
    return even(max(bearing.outside + 4, pinion_seal(bearing).outside + 10))


def plan_input_case(drive: Drive, pair: WormPair, opening: Opening) -> InputCase:
    if isinstance(drive, HelicalDrive):
        return _gear_case(drive, pair, opening)
    if isinstance(drive, BeltDrive):
        return _belt_case(drive, pair, opening)
    return _boss(drive, pair, opening)


def _gear_case(drive: HelicalDrive, pair: WormPair, opening: Opening) -> InputCase:
    chamber = drive.chamber
    past_wall = half_chord(opening.body / 2, pair.centre_distance - chamber.worm_room)
    wall = plan_needle_wall(pair, drive.needle, opening, sealed=False, least_floor=past_wall)
    gear_start = wall.floor + METAL
    gear_end = gear_start + drive.gear_width
    shaft_end = round_up(gear_end + drive.nut.stack + 1)
    near_side = chamber.worm_room + chamber.land
    deepest_hole = wall.floor + max(joint.reach for joint in drive.joints(opening.material))
    face = round_up(max(shaft_end + drive.travel + METAL, _past_skirt(pair, opening, near_side), deepest_hole))
    cover_face = face + GASKET_THICKNESS + drive.cover_thickness
    return InputCase(
        drive=drive,
        wall=wall,
        back=wall.floor - opening.wall,
        face=face,
        half_height=chamber.half_height,
        near_side=near_side,
        hub_start=gear_start,
        hub_end=gear_end,
        shaft_end=shaft_end,
        cover_face=cover_face,
        motor_face=cover_face + drive.lantern.length,
    )


def _belt_case(drive: BeltDrive, pair: WormPair, opening: Opening) -> InputCase:
    """The worm is moved out through its pulley, which stays where it is."""
    chamber = drive.chamber
    # A large pulley reaches down beside the recess for the clamp ring.
    outermost = max(opening.body / 2, opening.flange / 2 + METAL)
    past_wall = half_chord(outermost, pair.centre_distance - chamber.worm_room)
    wall = plan_needle_wall(pair, drive.needle, opening, sealed=True, least_floor=past_wall)
    near_side = chamber.worm_room + chamber.land
    round_pulley = wall.floor + 2 + drive.travel + drive.grip + drive.travel + METAL
    round_motor_shaft = wall.floor + METAL + drive.motor.shaft_length - drive.cover_thickness
    past_skirt = _past_skirt(pair, opening, near_side + BELT_TAKE_UP)
    face = round_up(max(round_pulley, round_motor_shaft, past_skirt))
    return InputCase(
        drive=drive,
        wall=wall,
        back=wall.floor - opening.wall,
        face=face,
        half_height=chamber.half_height,
        near_side=near_side,
        hub_start=face - METAL - drive.travel - drive.grip,
        hub_end=face - METAL,
        shaft_end=face - METAL - drive.travel,
        cover_face=face + drive.cover_thickness,
        motor_face=face + drive.cover_thickness,
    )


def _boss(drive: DirectDrive, pair: WormPair, opening: Opening) -> InputCase:
    """The worm is moved out through the coupling's hub, into its bellows."""
    lantern = drive.lantern
    radius = lantern.foot_diameter / 2
    depth = round_up(lantern.joint.reach + METAL)
    least_face = max(
        _past_skirt(pair, opening, radius),
        _past_skirt(pair, opening, lantern.motor.flange / 2) - lantern.length + lantern.plate_thickness,
        half_chord(opening.chamber / 2, pair.centre_distance - radius) + depth,
    )
    wall = plan_needle_wall(pair, drive.needle, opening, sealed=True, least_floor=least_face - LANTERN_SPIGOT)
    face = wall.floor + LANTERN_SPIGOT
    start = face + lantern.coupling_start
    return InputCase(
        drive=drive,
        wall=wall,
        back=face - depth,
        face=face,
        half_height=radius,
        near_side=radius,
        hub_start=start,
        hub_end=start + lantern.coupling.hub_length,
        shaft_end=start + lantern.coupling.hub_length,
        cover_face=face,
        motor_face=face + lantern.length,
    )


def _past_skirt(pair: WormPair, opening: Opening, near_side: float) -> float:
    return half_chord(opening.skirt / 2 + METAL, pair.centre_distance - near_side)
