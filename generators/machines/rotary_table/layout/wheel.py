"""The bronze rim, and the hub that it is bolted to."""

import math
from dataclasses import dataclass, replace

from generators.elements.flanges import Flange
from generators.elements.keys import allowable_pressure, key_length
from generators.elements.worms.pair import WormPair
from generators.machines.rotary_table.layout.clamp import Clamp, DrumClamp
from generators.machines.rotary_table.layout.discs import DiscClamp
from generators.machines.rotary_table.layout.support import Support, TaperPair
from generators.machines.rotary_table.params import RotaryTableParams
from generators.machines.rotary_table.practice import (
    HUB_IRON,
    METAL,
    RUNNING_GAP,
    by_size,
    choose_screws,
    even,
    even_below,
)
from generators.parts.bought.keys import Key
from generators.parts.bought.screws import Joint, dowel_joint, screw_joint
from generators.standards.fasteners import cap_screw_size
from generators.standards.keys import key_size
from generators.standards.materials import SCREW_8_8, SCREW_12_9
from generators.standards.preferred import round_up

BAND = 2.0  # modules of bronze under the roots
LEAST_BAND = 8.0
HEIGHT_SPACER = 3.0  # between rim and hub; it is ground to bring the rim's mid-plane on to the worm's axis
COMPACT_SCREWS = 0.75  # of the wheel: that for which a compact table's screws are chosen
THROUGH_FLANGE = 2.0  # screw diameters: the thickness of a flange that is tapped through
THIN_FLANGE = 1.5  # the same for one outside the step that holds the screws
BOSS = 1.4  # the diameter of a keyed hub over its bore
KEY_END = 2.0  # of hub beyond each end of the key


@dataclass(frozen=True)
class Rim:
    """Its `web` lies round a spigot of diameter `bore`. The screws' heads sit in its `recess`."""

    bore: float
    recess: float
    web: float
    screws: Flange

    def joints(self, through: float | None = None) -> tuple[Joint, Joint]:
        """Its screws and its dowels, in blind holes or else `through` a flange of that thickness."""
        grip = self.web + HEIGHT_SPACER
        screws = screw_joint(
            self.screws.size, grip, HUB_IRON, counterbored=False, through=through, material=self.screws.material
        )
        dowels = dowel_joint(min(self.screws.size, 20), grip)
        if through:
            dowels = replace(dowels, base_hole=replace(dowels.base_hole, depth=through, through=True))
        return screws, dowels

    @property
    def reach(self) -> float:
        """The depth of hub that its blind holes need."""
        return max(joint.reach for joint in self.joints()) + 1


@dataclass(frozen=True)
class WheelKeys:
    """The keys of a hub that sits on the spindle, and the boss round them, which is `length` long in all."""

    key: Key
    count: int
    boss: float
    length: float


@dataclass(frozen=True)
class Hub:
    """`depth` runs from the seat of the height spacer down to the hub's underside. `drum` is its greatest diameter.

    A drum wider than the wheel's roots starts `drop` below that seat, where it passes under the worm. A flange with
    nothing under it is `tapped_through`. Inside the pressure ring of a disc clamp, a `step` of that diameter may
    hold the rim's screws instead. A hub that is one piece with the spindle has no `keys`.
    """

    flange: float
    drum: float
    drop: float
    depth: float
    tapped_through: bool
    step: float
    keys: WheelKeys | None


def flange_diameter(pair: WormPair) -> float:
    """The widest hub that clears the worm at any height."""
    return even_below(pair.wheel.root_diameter - RUNNING_GAP)


def plan_rim(pair: WormPair, torque: float, pinned_screws: float | None, compact: bool) -> Rim:
    """A `compact` table has smaller and stronger screws, which need less of its height."""
    wheel = pair.wheel
    recess = even_below(wheel.root_diameter - 2 * max(BAND * pair.spec.module, LEAST_BAND))

    def in_recess(size: float) -> Flange:
        circle = even_below(recess - cap_screw_size(size).head - METAL)
        return Flange(
            size, int(by_size(circle, (150, 8), (450, 12), (2000, 16))), circle, SCREW_12_9 if compact else SCREW_8_8
        )

    size = wheel.reference_diameter * (COMPACT_SCREWS if compact else 1)
    least = by_size(size, (170, 5), (220, 6), (320, 8), (450, 10), (600, 12), (2000, 16))
    screws = choose_screws("screws.rim", pinned_screws, in_recess, least, torque)
    web = min(round_up(max(0.35 * wheel.face_width, 1.5 * screws.size)), math.floor(wheel.face_width - 2))
    return Rim(screws.circle - even(cap_screw_size(screws.size).head + METAL), recess, web, screws)


def plan_hub(
    params: RotaryTableParams, pair: WormPair, rim: Rim, clamp: Clamp | None, support: Support, torque: float
) -> Hub:
    flange = flange_diameter(pair)
    drum = clamp.bore + 2 * clamp.wall if isinstance(clamp, DrumClamp) else flange
    zone = rim.screws.circle - rim.screws.size - 2, rim.screws.circle + rim.screws.size + 2
    step = 0.0
    if isinstance(clamp, DiscClamp):
        through = clamp.hub_outside <= zone[0]
        if not through and clamp.hub_bore <= zone[0] and zone[1] + METAL <= clamp.band[0] - 2 * RUNNING_GAP:
            step = even(max(zone[1] + METAL, clamp.hub_outside + 2))
    else:
        through = not isinstance(clamp, DrumClamp) or zone[1] + METAL <= clamp.bore
    depth = round_up(rim.reach)
    if through or step:
        depth = round_up((THROUGH_FLANGE if through else THIN_FLANGE) * rim.screws.size)
    drop = 0.0
    if isinstance(clamp, DrumClamp) and drum > flange:
        drop = max(round_up((pair.worm.tip_diameter - pair.wheel.face_width) / 2 + RUNNING_GAP - HEIGHT_SPACER), 1)
        depth = max(depth, drop + clamp.wall)
    keys = None
    if isinstance(support, TaperPair):
        keys = _keys(support, rim, round_up(depth + HEIGHT_SPACER + pair.wheel.face_width), torque, params.keys.wheel)
    return Hub(flange, max(drum, flange), drop, depth, through, step, keys)


def _keys(support: TaperPair, rim: Rim, length: float, torque: float, pinned: float | None) -> WheelKeys:
    """One key where it fits in a hub of the usual `length`, or else two."""
    seat = support.hub_seat
    size = key_size(seat)
    allowable = allowable_pressure(HUB_IRON)
    # By the flank pressure of a round-ended key.
    least_single = size.width + 4 * torque / (seat * size.height * allowable)
    single = key_length(seat, torque, allowable, math.inf)
    one_fits = least_single <= single <= max(length - 2 * KEY_END, size.lengths[0])
    key = Key(seat, pinned or (single if one_fits else key_length(seat, torque, allowable, math.inf, 2)))
    boss = min(even(max(BOSS * seat, support.least_rim_bore)), rim.bore)
    count = 1 if least_single <= key.length else 2
    return WheelKeys(key, count, boss, max(length, key.length + 2 * KEY_END + 1))
