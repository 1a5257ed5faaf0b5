"""How the housing is held down and lifted.

Lying, the machine table's T-slots run along x. Standing on its front, they run along the table's axis. Either way the
bolts and keys lie at whole numbers of the slots' pitch.
"""

import math
from dataclasses import dataclass

from generators.machines.rotary_table.kinds import lies, stands
from generators.machines.rotary_table.layout.plan import Plan
from generators.machines.rotary_table.layout.platter import t_slot
from generators.machines.rotary_table.params import RotaryTableParams
from generators.machines.rotary_table.practice import METAL, by_size, even, half_chord
from generators.parts.bought.nuts import nut_size
from generators.parts.outline import Point
from generators.standards.fasteners import EYE_BOLTS, EyeBoltSize
from generators.standards.keys import TSlotSize
from generators.standards.preferred import round_up
from generators.subassemblies.housing.body import Make

# The pitches of ISO 299 for each width of slot.
SLOT_PITCHES = {
    10: (40, 50, 63),
    12: (50, 63, 80),
    14: (63, 80, 100),
    18: (80, 100, 125),
    22: (100, 125, 160),
    28: (125, 160, 200),
}
FOOT_WALLS = 1.6  # the thickness of a foot
STANDING_FOOT_WALLS = 1.25  # the same for one that is buttressed
LEAST_FOOT = 15.0
CENTRE_HEIGHT_LIMIT = 0.02  # each way
KEY_DEPTH = 4.0  # of a locating key, in the foot and under it
KEY_LENGTH = 20.0
KEY_SCREW = 5.0
KEY_SCREW_ROOM = 22.0  # from the standing foot to the chamber, for the key and its screw's hole
BUTTRESS = 0.6  # of the body's radius: where the standing foot is joined to it
DRAIN_PASSAGE = 8.0
FILLER_PLACE = 24.0  # along the worm, beside the home switch
FILLER_BOSS = 26.0
SOLID_SHARE = 0.75  # of the cylinder round housing and platter: a first guess at the mass, on the high side
STEEL_DENSITY = 7.85e-6
LIFTED_BY_HAND = 25.0  # kg
SLUNG_PAIR = 1.4  # what two eye bolts lift, in working loads of one, with the slings at 45°


@dataclass(frozen=True)
class LyingFeet:
    """Two lugs at the front, whose slots open along x, and a strip behind the worm with two more slots and the keys."""

    front_bolts: tuple[Point, Point]
    rear_bolts: tuple[Point, Point]
    keys: tuple[Point, Point]


@dataclass(frozen=True)
class StandingFoot:
    """The plane y = −`centre_height`. Its `bolts` and `keys` are given in x and z, and its slots open along x."""

    centre_height: float
    thickness: float
    buttress: float
    bolts: tuple[Point, ...]
    keys: tuple[Point, Point]


@dataclass(frozen=True)
class Lifting:
    """Two eye bolts at `eyes`, on lugs whose top is at `level`."""

    size: EyeBoltSize
    eyes: tuple[Point, Point]
    level: float


@dataclass(frozen=True, kw_only=True)
class Feet:
    """`slot` and `pitch` are the machine table's. A foot reaches `margin` beyond each bolt."""

    slot: TSlotSize
    pitch: float
    thickness: float
    margin: float
    lying: LyingFeet | None
    standing: StandingFoot | None
    lifting: Lifting | None

    @property
    def bolt(self) -> float:
        return bolt_for(self.slot)


def bolt_for(slot: TSlotSize) -> float:
    return float(slot.bolt.removeprefix("M"))


def centre_height(plan: Plan) -> float:
    """Of the table standing on its front."""
    opening = plan.centre.opening
    least = max(
        opening.flange / 2 + 1 + KEY_DEPTH + METAL,
        opening.skirt / 2 + 1,
        opening.chamber / 2 + max(KEY_SCREW_ROOM, opening.wall + METAL),
        plan.centre.platter.seal.outside / 2 + KEY_SCREW_ROOM,
        plan.centre.platter.diameter / 2 + 3 * METAL,
    )
    return round_up(least, 5)


def drain_place(plan: Plan) -> Point:
    """In y and z: the lowest corner of the chamber, whether the table lies or stands."""
    opening = plan.centre.opening
    y = -(opening.chamber / 2 - DRAIN_PASSAGE / 2 - 2)
    between_holes = (DRAIN_PASSAGE + opening.screws.size) / 2 + 2
    while any(abs(y - screw_y) < between_holes for _, screw_y in opening.pattern.points):
        y += 1
    return y, opening.floor + DRAIN_PASSAGE / 2 + 2


def plan_feet(params: RotaryTableParams, plan: Plan) -> Feet:
    centre = plan.centre
    size = max(centre.opening.body, centre.platter.diameter)
    slot = t_slot("housing.slot_width", params.housing.slot_width or by_size(size, (260, 14), (520, 18), (2000, 22)))
    margin = round_up(nut_size(bolt_for(slot)).washer_outside / 2 + 1 + METAL)
    behind_worm = centre.pair.centre_distance + barrel_diameter(plan) / 2 + margin
    usual = min(SLOT_PITCHES[int(slot.throat)], key=lambda pitch: round_up(behind_worm, pitch))
    pitch = params.housing.slot_pitch or float(usual)
    thickness = round_up(max(FOOT_WALLS * centre.opening.wall, LEAST_FOOT))
    return Feet(
        slot=slot,
        pitch=pitch,
        thickness=thickness,
        margin=margin,
        lying=_lying(plan, pitch, margin, behind_worm) if lies(params) else None,
        standing=_standing(plan, pitch, margin) if stands(params) else None,
        lifting=_lifting(plan, Make(params.housing.make)),
    )


def barrel_diameter(plan: Plan) -> float:
    """The outside of the housing round the worm's cup."""
    return max(plan.cup.flange_diameter, even(plan.cup.diameter + 2 * plan.centre.opening.wall))


def _lying(plan: Plan, pitch: float, margin: float, behind_worm: float) -> LyingFeet:
    opening = plan.centre.opening
    radius = max(opening.skirt, plan.centre.platter.diameter) / 2
    front = -pitch * max(math.floor(BUTTRESS * opening.chamber / 2 / pitch), 1)
    across = round_up(max(half_chord(radius + margin, -front), BUTTRESS * opening.body / 2 + 2 * margin))
    left = -max(float(math.floor(plan.case.innermost(opening.wall) - margin)), margin + KEY_LENGTH / 2)
    right = max(float(math.floor(min(-left, plan.cup.face - margin))), FILLER_PLACE + FILLER_BOSS / 2 + margin)
    rear = round_up(max(behind_worm, half_chord(radius + margin, min(-left, right))), pitch)
    inset = margin + KEY_LENGTH / 2 - METAL
    return LyingFeet(
        front_bolts=((-across, front), (across, front)),
        rear_bolts=((left, rear), (right, rear)),
        keys=((left + inset, rear), (right - inset, rear)),
    )


def _standing(plan: Plan, pitch: float, margin: float) -> StandingFoot:
    opening, deck = plan.centre.opening, plan.levels.deck
    buttress = round_up(BUTTRESS * opening.body / 2)
    across = round_up(buttress + opening.wall / 2 + margin, pitch)
    rear = round_up(drain_place(plan)[1] + FILLER_BOSS / 2 + margin)
    rows = (rear, deck - margin) if deck - margin - rear >= 2 * margin else (deck - margin,)
    bolts = tuple((x, z) for x in (-across, across) for z in rows)
    thickness = round_up(max(STANDING_FOOT_WALLS * opening.wall, LEAST_FOOT - 1))
    keys = (0.0, round_up(opening.floor + KEY_LENGTH / 2)), (0.0, deck - KEY_LENGTH)
    return StandingFoot(centre_height(plan), thickness, buttress, bolts, keys)


def _lifting(plan: Plan, make: Make) -> Lifting | None:
    """The eyes lie towards the worm, as the centre of mass does."""
    centre, levels, case = plan.centre, plan.levels, plan.case
    opening = centre.opening
    radius = max(opening.body, centre.platter.diameter) / 2
    density = (STEEL_DENSITY + opening.material.density) / 2
    mass = SOLID_SHARE * density * math.pi * radius**2 * levels.face + case.drive.motor.mass
    if mass <= LIFTED_BY_HAND:
        return None
    eye = next((each for each in EYE_BOLTS if each.load >= mass), EYE_BOLTS[-1])
    distance = centre.pair.centre_distance
    beside_worm = max(barrel_diameter(plan) / 2, case.near_side, case.around_motor - case.drive.offset)
    y = float(math.floor(min(distance / 4, distance - beside_worm - eye.collar / 2 - 2 * METAL)))
    side = half_chord(radius, abs(y) - eye.collar / 2)
    if make is Make.MACHINED:
        side = max(side, opening.skirt / 2, opening.body / 2)  # a block is as wide at the top as at the sole
    x = round_up(side + eye.outside / 2 + METAL)
    return Lifting(eye, ((-x, y), (x, y)), round_up(min(levels.face - eye.outside - METAL, levels.deck - METAL)))
