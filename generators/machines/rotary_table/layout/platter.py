"""The platter, its T-slots, the screws that hold it, and the seal under it."""

import math
from dataclasses import dataclass

from generators.elements.flanges import Flange
from generators.errors import refusal
from generators.machines.rotary_table.layout.support import RingSupport, Support, TaperPair
from generators.machines.rotary_table.params import RotaryTableParams
from generators.machines.rotary_table.practice import METAL, by_size, choose_screws, even
from generators.machines.rotary_table.sizing.loads import Loads
from generators.standards.fasteners import cap_screw_size
from generators.standards.keys import T_SLOTS, TSlotSize
from generators.standards.materials import SCREW_12_9
from generators.standards.preferred import round_up
from generators.standards.seals import LIP_SEALS, LipSealSize, lip_seal_size

LIP_DEPTH = 5.0  # by which the platter's rim hangs over the housing's collar
LEAST_LIP = 6.0  # the width of that rim
COLLAR_GAP = 1.0
FLOOR = 0.05  # of the platter's diameter: the metal under the T-slots, with a taper pair
OVERHANG_FLOOR = 0.15  # of the platter's overhang beyond its boss: the same with a ring bearing
LEAST_FLOOR = 7.0
SCREW_CIRCLE = 0.3  # of the platter's diameter, at least


@dataclass(frozen=True)
class Platter:
    """It is centred on the spindle's `spigot`, and its `centring` bore centres a workpiece.

    `seal` runs on the flange of a spindle in a taper pair, and otherwise on a boss under the platter.
    """

    diameter: float
    thickness: float
    slot: TSlotSize
    slots: int
    spigot: float
    centring: float
    screws: Flange
    dowel: float
    seal: LipSealSize

    @property
    def slot_start(self) -> float:
        """The radius at which the cutter stops, clear of the bore and of the next slot."""
        half = self.slot.recess_width / 2
        return round_up(max(self.centring / 2 + half + 2 * METAL, (half + METAL) / math.sin(math.pi / self.slots)))

    @property
    def greatest_collar(self) -> float:
        return float(math.floor(self.diameter - 2 * (LEAST_LIP + COLLAR_GAP)))

    @property
    def has_lip(self) -> bool:
        return self.greatest_collar >= self.seal.outside + 4


def plan_platter(params: RotaryTableParams, support: Support, loads: Loads) -> Platter:
    table = params.table
    throat = table.slot_width or by_size(table.diameter, (180, 10), (250, 12), (400, 14), (630, 18), (1250, 22))
    slot = t_slot("table.slot_width", throat)
    slots = table.slots or int(by_size(table.diameter, (180, 4), (450, 6), (1250, 8)))
    if isinstance(support, RingSupport):
        platter = _on_ring(table.diameter, slot, slots, support)
    else:
        platter = _on_flange(params, slot, slots, support, loads)
    if platter.slot_start + slot.throat > table.diameter / 2:
        problem = f"{slots} slots of {throat:g} mm round a bore of {platter.centring:g} mm leave no room for a bolt"
        raise refusal("table.diameter", problem, "Raise it, or use fewer or narrower slots, or a smaller bore.")
    return platter


def t_slot(key: str, throat: float) -> TSlotSize:
    slot = next((each for each in T_SLOTS if each.throat == throat), None)
    if slot is None:
        raise refusal(key, f"ISO 299 has no slot {throat:g} mm wide", "Use 10, 12, 14, 18, 22 or 28.")
    return slot


def _on_flange(params: RotaryTableParams, slot: TSlotSize, slots: int, pair: TaperPair, loads: Loads) -> Platter:
    diameter = params.table.diameter
    spigot = round_up(pair.bore + 2 * max(METAL + 1, 0.06 * pair.bore), 5)

    def between_slots(size: float) -> Flange:
        head = cap_screw_size(size).counterbore
        clear = (slot.recess_width + head + 2 * METAL) / math.sin(math.pi / slots)
        circle = max(clear, spigot + head + 2 * METAL, SCREW_CIRCLE * diameter, pair.upper.bore + size)
        return Flange(size, slots, even(circle), SCREW_12_9)

    least = by_size(diameter, (200, 6), (280, 8), (400, 10), (560, 12), (800, 16), (1250, 20))
    screws = choose_screws("screws.platter", params.screws.platter, between_slots, least, loads.torque, loads.moment)
    track = max(screws.circle + screws.size + 2 * METAL, pair.upper.shaft_shoulder + 4)
    seal = next((each for each in LIP_SEALS if each.shaft >= track and each.outside >= pair.upper.outside + 2), None)
    if seal is None or seal.outside + 2 * (METAL + LEAST_LIP) > diameter:
        problem = f"a platter of {diameter:g} mm cannot cover the seal that a spindle flange of {track:g} mm needs"
        raise refusal("table.diameter", problem, "Raise it, or use fewer slots, a smaller bore or less torque.")
    dowel = by_size(slot.throat, (12, 6), (14, 8), (18, 12), (28, 16))
    thickness = round_up(slot.least_depth + max(FLOOR * diameter, 2 * dowel + 1))
    return Platter(diameter, thickness, slot, slots, spigot, spigot, screws, dowel, seal)


def _on_ring(diameter: float, slot: TSlotSize, slots: int, ring: RingSupport) -> Platter:
    """The bearing goes in through the seal's seat."""
    bearing = ring.bearing
    seal = lip_seal_size(bearing.inner_circle + bearing.inner_screw + 4 * METAL, bearing.outside + 2)
    if seal.shaft + 4 * METAL > diameter:
        problem = f"a platter of {diameter:g} mm cannot cover the bearing {bearing.number}"
        raise refusal("table.diameter", problem, "Raise it, or use a smaller spindle.bore or bearings.ring.")
    floor = max(LEAST_FLOOR, OVERHANG_FLOOR * (diameter - seal.shaft) / 2)
    screws = Flange(bearing.inner_screw, bearing.inner_holes, bearing.inner_circle, SCREW_12_9)
    thickness = round_up(slot.least_depth + floor)
    return Platter(diameter, thickness, slot, slots, bearing.bore, ring.bore, screws, 0.0, seal)
