"""A walk up the table's axis, from the foot to the platter's face."""

import math
from dataclasses import dataclass

from generators.machines.rotary_table.layout.centre import Centre
from generators.machines.rotary_table.layout.clamp import DrumClamp
from generators.machines.rotary_table.layout.discs import DISC_SPACER, GAP, DiscClamp
from generators.machines.rotary_table.layout.input_case import HelicalDrive, InputCase
from generators.machines.rotary_table.layout.opening import OFF_THE_FOOT, cylinder_floor
from generators.machines.rotary_table.layout.platter import LIP_DEPTH, Platter
from generators.machines.rotary_table.layout.support import RingSupport, TaperPair
from generators.machines.rotary_table.layout.wheel import HEIGHT_SPACER
from generators.machines.rotary_table.layout.worm import Cup
from generators.machines.rotary_table.practice import CAST_GAP, HUB_IRON, METAL, RUNNING_GAP, half_chord
from generators.parts.bought.screws import Joint, dowel_joint, screw_joint
from generators.standards.materials import STEEL_41CR4
from generators.standards.preferred import round_up
from generators.subassemblies.ring_bearing import outer_ring_joint

SPINDLE_SHOULDER = 2.0
STEP_OVER_DISCS = 1.0
PLATTER_RELIEF = 1.5  # from the ring bearing up to the seal
UNDER_PLATTER = LIP_DEPTH + METAL  # from the platter's seat down to the deck


@dataclass(frozen=True, kw_only=True)
class Levels:
    """`ring_top` is the top of the clamp ring, and `clamp_top` that of all which stands on it.

    The housing's boss starts at `boss_bottom`, and the outer ring of the bearing in it rests on `bearing_seat`.
    `bearing_top` is the top of that bearing's inner ring. Only a taper pair has a `lower_bearing`, at its underside.
    """

    lower_bearing: float
    ring_top: float
    clamp_top: float
    hub_bottom: float
    rim_bottom: float
    worm: float
    hub_top: float
    boss_bottom: float
    bearing_seat: float
    bearing_top: float
    platter_seat: float
    face: float

    @property
    def rim_seat(self) -> float:
        """The face of the hub on which the height spacer lies."""
        return self.rim_bottom - HEIGHT_SPACER

    @property
    def deck(self) -> float:
        """The housing's top, under the platter's lip."""
        return self.platter_seat - UNDER_PLATTER


def platter_joints(platter: Platter) -> tuple[Joint, Joint]:
    """Its screws and its dowels, on the flange of a spindle."""
    screws = screw_joint(platter.screws.size, platter.thickness, STEEL_41CR4, material=platter.screws.material)
    return screws, dowel_joint(platter.dowel, platter.thickness)


def is_ledge_tapped_through(centre: Centre, ring: RingSupport) -> bool:
    """Whether the screws of the outer ring lie over the wheel's chamber, clear of its wall."""
    return ring.bearing.outer_circle + ring.bearing.outer_screw + 4 * METAL <= centre.opening.chamber


def disc_joint(clamp: DiscClamp) -> Joint:
    """The screws that hold the turning discs to the hub, from below."""
    grip = clamp.holding_ring + clamp.count * clamp.pitch - clamp.spacer + DISC_SPACER
    return screw_joint(clamp.screw, round(grip, 6), HUB_IRON, material=clamp.turning_screws.material)


def disc_seat(centre: Centre, clamp: DiscClamp) -> float:
    """The level of the hub's face that carries the turning discs."""
    return round(cylinder_floor(centre.opening) + clamp.pack_top - GAP + DISC_SPACER, 6)


def plan_levels(centre: Centre, cup: Cup, case: InputCase) -> Levels:
    pair, hub, support = centre.pair, centre.hub, centre.support
    lower_bearing, ring_top, clamp_top = _fixed_levels(centre)
    below_worm = hub.depth + HEIGHT_SPACER + pair.wheel.face_width / 2
    worm = round_up(max(_least_hub_bottom(centre, clamp_top) + below_worm, _least_worm_level(centre, cup, case)))
    hub_bottom = worm - below_worm
    wheel_top = worm + pair.wheel.face_width / 2
    least_seat = _least_platter_seat(centre, cup, case, worm)
    seal = centre.platter.seal

    if isinstance(support, TaperPair):
        assert hub.keys
        hub_top = hub_bottom + hub.keys.length
        boss_bottom = round_up(max(hub_top, wheel_top) + CAST_GAP)
        deepest_hole = max(joint.reach for joint in platter_joints(centre.platter))
        over_bearing = SPINDLE_SHOULDER + round_up(max(seal.width + 2 * METAL + LIP_DEPTH, deepest_hole + METAL))
        under_bearing = _shoulder(support.upper.outside) + METAL
        seat = round_up(max(boss_bottom + under_bearing + support.upper.width + over_bearing, least_seat))
        bearing_top = seat - over_bearing
        bearing_seat = bearing_top - support.upper.width
    else:
        bearing = support.bearing
        boss_bottom = round_up(wheel_top + CAST_GAP - 1)
        ledge = round_up(max(centre.opening.wall, bearing.below_seat))
        if not is_ledge_tapped_through(centre, support):
            ledge = max(ledge, outer_ring_joint(bearing, centre.opening.material).reach + 1)
        over_seat = bearing.seat_height + PLATTER_RELIEF + seal.width + RUNNING_GAP
        bearing_seat = round_up(max(boss_bottom + ledge, least_seat - over_seat))
        bearing_top = bearing_seat + bearing.seat_height
        hub_top = round(bearing_seat - bearing.below_seat, 6)
        seat = round_up(bearing_seat + over_seat)
    return Levels(
        lower_bearing=lower_bearing,
        ring_top=ring_top,
        clamp_top=clamp_top,
        hub_bottom=hub_bottom,
        rim_bottom=worm - pair.wheel.face_width / 2,
        worm=worm,
        hub_top=hub_top,
        boss_bottom=boss_bottom,
        bearing_seat=bearing_seat,
        bearing_top=bearing_top,
        platter_seat=seat,
        face=seat + centre.platter.thickness,
    )


def _fixed_levels(centre: Centre) -> tuple[float, float, float]:
    """Those of the lower bearing, of the clamp ring's top, and of the clamp's top."""
    core, clamp, opening, support = centre.core, centre.clamp, centre.opening, centre.support
    bearing = 0.0
    ring_top = opening.underside + core.spigot_length + 1 if core.covered else 0.0
    if isinstance(support, TaperPair):
        bearing = round_up(opening.underside + max(support.nut.stack + 4, core.spigot_length + 1))
        ring_top = round_up(bearing + support.lower.width + _shoulder(support.lower.outside))
    if isinstance(clamp, DrumClamp):
        ring_top = round_up(max(ring_top, opening.floor + clamp.height - clamp.flange))
        return bearing, ring_top, ring_top + clamp.flange
    if isinstance(clamp, DiscClamp):
        floor = cylinder_floor(opening)
        ring_top = max(ring_top, floor + clamp.piston_height)
        return bearing, ring_top, max(ring_top, opening.floor, floor + clamp.height)
    return bearing, max(ring_top, opening.floor), max(ring_top, opening.floor)


def _least_hub_bottom(centre: Centre, clamp_top: float) -> float:
    clamp = centre.clamp
    least = clamp_top + RUNNING_GAP
    if isinstance(clamp, DiscClamp):
        # The holes for the discs must neither break out above nor meet those for the rim.
        rim_screws = centre.rim.screws
        apart = abs(rim_screws.circle - clamp.turning_screws.circle) / 2 >= (rim_screws.size + clamp.screw) / 2 + 2
        under_spigot = clamp.turning_screws.circle + clamp.screw + 2 <= centre.rim.bore
        within_hub = centre.hub.depth + HEIGHT_SPACER * under_spigot if apart else 0.0
        if not apart and not centre.hub.tapped_through:
            within_hub = centre.hub.depth - centre.rim.reach
        seat = disc_seat(centre, clamp)
        least = max(least, seat + disc_joint(clamp).reach + 1 - within_hub)
        if centre.hub.step:
            least = max(least, seat + STEP_OVER_DISCS + centre.rim.reach - centre.hub.depth)
    return least


def _least_worm_level(centre: Centre, cup: Cup, case: InputCase) -> float:
    opening, distance = centre.opening, centre.pair.centre_distance
    levels = [
        OFF_THE_FOOT + 1 + max(case.half_height, case.around_motor, cup.flange_diameter / 2),
        opening.floor + METAL + cup.diameter / 2,
    ]
    if isinstance(centre.clamp, DiscClamp):
        beside = distance - centre.clamp.outside / 2 - RUNNING_GAP
        clamp_top = cylinder_floor(opening) + centre.clamp.height
        levels.append(clamp_top + half_chord(centre.pair.worm.tip_diameter / 2 + RUNNING_GAP, beside))
    if isinstance(case.drive, HelicalDrive):
        chamber = case.drive.chamber
        if math.hypot(case.wall.floor, distance - chamber.worm_room) < opening.flange / 2:
            levels.append(opening.seat + 2 + chamber.half_height - chamber.land)
    # The holes for the clamp ring's screws end short of the worm's bore.
    margin = opening.screws.size / 2 + 2
    for x, y in opening.pattern.points:
        bore = cup.diameter if x + margin > cup.seat_start else cup.tunnel
        if over_hole := half_chord(bore / 2 + 2, abs(y - distance) - margin):
            levels.append(opening.seat + opening.joint.reach + over_hole)
    return max(levels)


def _least_platter_seat(centre: Centre, cup: Cup, case: InputCase, worm: float) -> float:
    """What lies under the platter clears its lip. What lies beside it stays below its face."""
    platter, distance = centre.platter, centre.pair.centre_distance

    def seat_over(top: float, x: float, y: float) -> float:
        beneath = math.hypot(x, max(y, 0)) < platter.diameter / 2 + CAST_GAP
        return worm + top + (UNDER_PLATTER + 1 if beneath else RUNNING_GAP - platter.thickness)

    return max(
        worm + max(cup.flange_diameter / 2, cup.diameter / 2 + centre.opening.wall) + UNDER_PLATTER + 1,
        seat_over(case.half_height, case.back, distance - case.near_side),
        seat_over(case.around_motor, case.cover_face, distance + case.drive.offset - case.around_motor),
    )


def _shoulder(outside: float) -> float:
    """The thickness of the iron behind a bearing's cup."""
    return round_up(max(5, 0.055 * outside))
