"""The diameters of a shaft, which all follow from its bearings, and the ladder of bearings that it can grow along."""

from dataclasses import dataclass

from generators.elements.keys import Shock, allowable_pressure, key_length, key_pressure
from generators.errors import refusal
from generators.machines.reducer.params import EndedShaft, WheelShaft
from generators.parts.bought.keys import Key
from generators.parts.bought.retainers import tab_slot
from generators.standards.bearings import Bearing, BearingKind, bearings, plain_number
from generators.standards.catalogue import catalogue_cache
from generators.standards.fasteners import lock_nut_size
from generators.standards.keys import key_size
from generators.standards.materials import Material
from generators.standards.preferred import SHAFT_DIAMETERS, at_least, round_up
from generators.standards.seals import LIP_SEALS, LipSealSize, lip_seal_size
from generators.subassemblies.covers import CoverFlange

SERIES = "60", "62", "63", "320", "302", "322", "303", "323"
BORES = 17, 220
KINDS = BearingKind.DEEP_GROOVE, BearingKind.ANGULAR_CONTACT, BearingKind.TAPER_ROLLER
END_SHOULDER = 2.0  # by which a seal's track exceeds the shaft's end
END_LENGTHS = 1.5, 2.4  # diameters: the least and the most
HUB_LENGTHS = 0.8, 1.25
COLLAR_SHARE = 0.14  # of a hub's seat, by which its collar is larger
KEY_MARGIN = 3.0  # of hub beyond each end of its key
STEEL_PRESSURE = 150.0  # MPa, the top of the range for steady loads: the torque has its application factor


@dataclass(frozen=True)
class KeyedSeat:
    diameter: float
    length: float
    key: Key
    keys: int
    allowable: float


@dataclass(frozen=True)
class Journal:
    """`has_nut` is true of the bevel pinion's shaft, whose seal must let the tab washer pass."""

    bearing: Bearing
    has_nut: bool = False

    @property
    def seal(self) -> LipSealSize:
        largest = self.bearing.bore - 1
        if self.has_nut:
            nut = lock_nut_size(self.bearing.bore)
            largest = nut.diameter - 2 * tab_slot(nut, 0, 1).depth
        return lip_seal_size(max(each.shaft for each in LIP_SEALS if each.shaft <= largest))

    @property
    def end(self) -> float:
        return max(each for each in SHAFT_DIAMETERS if each <= self.seal.shaft - END_SHOULDER)

    @property
    def hub_seat(self) -> float:
        return at_least(self.bearing.bore + 2, SHAFT_DIAMETERS)

    @property
    def collar(self) -> float:
        return round_up(max(self.hub_seat * (1 + COLLAR_SHARE), self.hub_seat + 5))

    @property
    def flange(self) -> CoverFlange:
        return CoverFlange.around(self.bearing.outside)


@catalogue_cache
def ladder(section: str, number: str | None, angular: bool) -> tuple[Bearing, ...]:
    """By bore, and in each bore the smallest first. A pinned number is the only one."""
    kinds = [kind for kind in KINDS if kind.is_angular or not angular]
    suitable = [each for each in bearings(*kinds) if BORES[0] <= each.bore <= BORES[1]]
    usual = tuple(each for each in suitable if each.series in SERIES)
    if number is None:
        return usual
    if found := [each for each in suitable if each.number == plain_number(number)]:
        return (found[0],)
    some = ", ".join(each.number for each in usual[:: len(usual) // 4])
    raise refusal(
        f"{section}.bearing", f"{number!r} is not among the bearings for this shaft", f"Use one such as {some}."
    )


def keyed_end(name: str, given: EndedShaft, diameter: float, torque: float) -> KeyedSeat:
    """It has one key, as couplings and sprockets do."""
    length = given.end_length or _seat_length(diameter, torque, STEEL_PRESSURE, END_LENGTHS, 1)
    return KeyedSeat(diameter, length, _key(f"{name}.end_length", diameter, length), 1, STEEL_PRESSURE)


def keyed_hub(name: str, given: WheelShaft, diameter: float, torque: float, hub: Material, face: float) -> KeyedSeat:
    """It has one key where that bears in a hub of the usual length, and else two."""
    allowable, size = STEEL_PRESSURE if hub.is_steel else allowable_pressure(hub, Shock.NONE), key_size(diameter)
    longest = size.longest_within(max(given.hub_length or HUB_LENGTHS[1] * diameter, face) - 2 * KEY_MARGIN)
    keys = given.hub_keys or 1 + (key_pressure(torque, diameter, size.height, longest, size.width, 1) > allowable)
    if given.hub_length and given.hub_length < face:
        raise refusal(f"{name}.hub_length", "the hub is shorter than its teeth", f"Use at least {round_up(face):g} mm.")
    length = given.hub_length or max(_seat_length(diameter, torque, allowable, HUB_LENGTHS, keys), round_up(face, 2))
    return KeyedSeat(diameter, length, _key(f"{name}.hub_length", diameter, length), keys, allowable)


def _seat_length(diameter: float, torque: float, allowable: float, lengths: tuple[float, float], keys: int) -> float:
    """Between the two `lengths`, which are in diameters."""
    needed = key_length(diameter, torque, allowable, lengths[1] * diameter - 2 * KEY_MARGIN, keys)
    return round_up(max(lengths[0] * diameter, needed + 2 * KEY_MARGIN), 2)


def _key(id: str, diameter: float, seat_length: float) -> Key:
    size = key_size(diameter)
    if seat_length < (least := size.shortest + 2 * KEY_MARGIN):
        raise refusal(id, f"it has no room for a key on Ø{diameter:g}", f"Use at least {least:g} mm.")
    return Key(diameter, size.longest_within(seat_length - 2 * KEY_MARGIN))
