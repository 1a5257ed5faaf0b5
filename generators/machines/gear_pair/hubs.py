"""How a single gear sits on its shaft: as given, or in proportion to its torque or size."""

import itertools
import math
from dataclasses import dataclass, replace
from typing import Any, Protocol

from generators.calc.formula import formula
from generators.calc.maths import Real, cbrt, pi
from generators.calc.records import CheckKind
from generators.calc.remedies import Cure, Remedy, Way, change, decrease, increase, remedies_of
from generators.calc.sheet import Sheet
from generators.elements.keys import allowable_pressure, key_in_hub, key_length, key_pressure, rate_key, rate_spline
from generators.elements.keys import spline_length as least_spline_length
from generators.errors import refusal
from generators.params.schema import COUNT, LENGTH, Section, key
from generators.parts.gearing.blanks import LEAST_WALL_IN_MODULES, Hub
from generators.parts.gearing.spindles import Journals, collar_diameter, greatest_journal
from generators.standards.gear_materials import GearSteel
from generators.standards.inches import SHAFT_SIZES, is_inch_size
from generators.standards.keys import KEYS, SPLINES, key_for
from generators.standards.materials import Material, material
from generators.standards.preferred import round_up

BORES = (2, 3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, *range(30, 100, 5), *range(100, 501, 10))
SPLINE_SIZES = {f"{size.count}x{size.minor:g}x{size.major:g}": size for size in SPLINES}
BORE_TO_ROOT = 0.45
USUAL_WALL_IN_MODULES = 2.5
HUB_LENGTH_TO_BORE = 1.2, 1.8  # usual, and the most over which a key bears evenly
GREATEST_BORE = 2.0  # over the least that carries the torque; a key that needs more needs a longer hub
WIDEST_KEY = 0.6  # of the bore
SHAFT_SHEAR = 35.0  # MPa; low, to allow for bending and the keyway
LEAST_SHOULDER = 0.93  # a seat's diameter over that of the collar beside it, at the most
GREATEST_JOURNAL = 2.0  # over the diameter that carries the torque
DRIVE_ENDS = (1.8, 1), (2.3, 1), (2.3, 2), (3.0, 2)  # length in diameters, and keys
SHEAR_TO_YIELD = 0.1  # at a keyed shaft end, as the textbooks' allowable stresses run
GREATEST_SHAFT_SHEAR = 100.0  # MPa, in a shaft of tempered alloy steel with a keyway


class DriveEndKeys(Protocol):
    """A section that describes teeth on their own shaft."""

    @property
    def drive_end_length(self) -> float | None: ...

    @property
    def drive_end_keys(self) -> int | None: ...


def drive_end_length() -> Any:
    return key("Keyed end of a shaft that has the teeth cut on it", LENGTH, 3, 2000, default=None)


def drive_end_keys() -> Any:
    return key("Keys on that end", COUNT, 1, 2, default=None)


class HubKeys(Section):
    bore: float | None = key("Bore. 0 cuts a spur or helical gear on its own shaft", LENGTH, 0, 500, default=None)
    keyway: bool = key("A keyway, in a bore over 6 mm", default=True)
    keyway_width: float | None = key(
        "By default that of DIN 6885, or of ASME B17.1 where teeth and bore are in inches", LENGTH, 1, 100, default=None
    )
    hub_length: float | None = key(
        "Length through the bore, from one face of the teeth", LENGTH, 0.5, 2000, default=None
    )
    hub_diameter: float | None = key("Outside of the hub", LENGTH, 2, 2000, default=None)
    web: bool | None = key("Turn a web between hub and rim. By default from Ø160 on", default=None)


class SeatKeys(HubKeys):
    """A spur or helical gear may also be splined, or cut on its own shaft."""

    journal_diameter: float | None = key("Bearing seats of a gear on its own shaft", LENGTH, 0.5, 500, default=None)
    bearing_span: float | None = key("Between the middles of those seats", LENGTH, 2, 20_000, default=None)
    drive_end_length: float | None = drive_end_length()
    drive_end_keys: int | None = drive_end_keys()
    spline: str | None = key("An ISO 14 spline, in place of bore and keyway", default=None, choices=SPLINE_SIZES)


@dataclass(frozen=True)
class Carried:
    """The teeth that a hub carries. `torque` is None where there is no duty. `inch` teeth get an inch bore and key."""

    name: str
    material: Material
    root_diameter: float
    module: float
    width: float
    torque: float | None
    inch: bool = False


@formula("mm", "d_min", "torsion alone")
def shaft_for_torque(T: Real, tau: Real) -> Real:
    return cbrt(16 * T / (pi * tau))


@formula("MPa", "tau", "torsion alone")
def shear_stress(T: Real, d: Real) -> Real:
    return 16 * T / (pi * d**3)


def choose_hub(keys: HubKeys, teeth: Carried, may_be_solid: bool, sheet: Sheet) -> Hub | None:
    """The hub starts flush with the teeth's face at z = 0. There is none where they are better cut on the shaft."""
    if isinstance(keys, SeatKeys) and keys.spline:
        return _splined_hub(keys, keys.spline, teeth, sheet)
    name, bore = teeth.name, keys.bore
    if bore is None and isinstance(keys, SeatKeys) and (keys.journal_diameter or keys.bearing_span):
        bore = 0.0
    if bore is None:
        # Whoever sizes a hub wants one.
        may_be_solid = may_be_solid and not (keys.hub_length or keys.hub_diameter or keys.web or keys.keyway_width)
        bore = _usual_bore(keys, teeth, may_be_solid, USUAL_WALL_IN_MODULES, sheet)
        if not (bore or may_be_solid):
            bore = _usual_bore(keys, teeth, False, LEAST_WALL_IN_MODULES, Sheet())
    if not sheet.choose(f"{name}.bore", bore, "mm", "from the torque" if teeth.torque else "in proportion", "d_i"):
        return None
    if keys.keyway and keys.keyway_width and keys.keyway_width > WIDEST_KEY * bore:
        problem = f"a keyway of {keys.keyway_width:g} mm is too wide for a bore of {bore:g} mm"
        raise refusal(f"{name}.keyway_width", problem, f"Use about {bore / 4:.0f} mm.")
    hub = _keyed_hub(keys, teeth, bore)
    _record_length(hub.length, teeth, sheet)
    if hub.key:
        sheet.choose(f"{name}.keyway_width", hub.key.width, "mm", hub.key.source, "b")
    if hub.key and teeth.torque:
        allowed = allowable_pressure(teeth.material)
        length = key_in_hub(bore, teeth.torque, allowed, hub.length, size=hub.key)
        sheet.solved(f"{name}_key.length", length, "mm", hub.key.source, "L")
        cure = [increase(f"{name}.bore"), decrease("duty.torque"), decrease("duty.power")]
        longer = replace(hub, length=round_up(key_length(bore, teeth.torque, allowed, math.inf, size=hub.key)))
        if _key_holds(longer, teeth.torque, teeth.material):
            cure.insert(0, Remedy(f"{name}.hub_length", Way.RAISE, f"{max(longer.length, teeth.width):g}"))
        rate_key(f"{name}_key", bore, length, teeth.torque, allowed, sheet, cure, size=hub.key)
        if length > hub.length:
            sheet.check(f"{name}_key.within_hub", length, "<=", hub.length, "mm", cure, CheckKind.GEOMETRY)
    if teeth.torque:
        _check_shaft_in_bore(name, bore, teeth.torque, sheet)
    return replace(hub, diameter=keys.hub_diameter, web=keys.web)


def journals_beside(keys: SeatKeys, teeth: Carried, sheet: Sheet, widest: float = 0.0) -> Journals:
    """Of teeth cut on their shaft. They stand clear of a mate whose teeth are `widest`."""
    name, greatest = teeth.name, greatest_journal(teeth.root_diameter)
    ample = GREATEST_JOURNAL * shaft_for_torque(teeth.torque, SHAFT_SHEAR) if teeth.torque else _proportioned(teeth)
    diameter = keys.journal_diameter or min(greatest, float(round_up(max(ample, 20), 5)))
    if diameter > max(greatest, LEAST_SHOULDER * collar_diameter(teeth.root_diameter)):
        problem = f"a seat of {diameter:g} mm has no shoulder under roots of {teeth.root_diameter:.1f} mm"
        raise refusal(f"{name}.journal_diameter", problem, f"Use at most {greatest:g} mm.")
    sheet.choose(f"{name}.journal_diameter", diameter, "mm", "ample, where the roots leave a shoulder", "d_j")
    seat_length = Journals(diameter, 0.0).length
    beside = math.ceil(max(widest - teeth.width, 0) / 2 + max(2 * teeth.module, 0.2 * diameter))
    span = keys.bearing_span or teeth.width + 2 * beside + seat_length
    if span < (least := max(widest, teeth.width) + seat_length + 2 * min(teeth.module, 1.0)):
        raise refusal(f"{name}.bearing_span", "the bearings would touch the teeth", f"Use at least {least:g} mm.")
    sheet.choose(f"{name}.bearing_span", span, "mm", "close beside the teeth", "L")
    return pinned_drive_end(name, keys, Journals(diameter, span))


def pinned_drive_end(name: str, pinned: DriveEndKeys, journals: Journals) -> Journals:
    """The same journals, with whatever the file says of their drive end."""
    end = replace(journals, keys=pinned.drive_end_keys or journals.keys, end_length=pinned.drive_end_length)
    if end.key and end.key.length + 2 > end.drive_length:
        cure = f"Use at least {end.key.length + 2:g} mm."
        raise refusal(f"{name}.drive_end_length", "it is too short for a key", cure)
    return end


def size_drive_end(
    name: str, pinned: DriveEndKeys, journals: Journals, torque: float, steel: GearSteel, sheet: Sheet, cure: Cure
) -> Journals:
    """Of teeth cut on their shaft and driven through a coupling: the plainest end whose keys hold."""
    allowed = allowable_pressure(material(steel.stock))

    def holds(end: Journals, sheet: Sheet) -> bool:
        key = end.key
        longer = [increase(f"{name}.drive_end_length")] if pinned.drive_end_length else []
        remedies = (*longer, *remedies_of(cure))
        return (
            not key
            or rate_key(f"{name}_key", key.seat, key.length, torque, allowed, sheet, remedies, end.keys) <= allowed
        )

    ends = [pinned_drive_end(name, pinned, replace(journals, reach=reach, keys=keys)) for reach, keys in DRIVE_ENDS]
    end = next((end for end in ends if holds(end, Sheet())), ends[-1])
    sheet.choose(f"{name}.drive_end_length", end.drive_length, "mm", "the plainest end whose keys hold", "l")
    sheet.choose(f"{name}.drive_end_keys", end.keys, "", "the plainest end whose keys hold")
    stress = sheet.derive(f"{name}.drive_end_shear_stress", shear_stress, T=torque, d=end.drive_end)
    limit = SHEAR_TO_YIELD * steel.yield_strength
    sheet.check(f"{name}.drive_end", stress, "<=", limit, "MPa", cure, CheckKind.STRENGTH)
    holds(end, sheet)
    return end


def _check_shaft_in_bore(name: str, bore: float, torque: float, sheet: Sheet) -> None:
    """The shaft is not ours, so it only has to be possible in a tempered alloy steel."""
    stress = sheet.derive(f"{name}.shaft_shear_stress", shear_stress, T=torque, d=bore)
    cure = increase(f"{name}.bore")
    sheet.check(f"{name}.shaft_in_bore", stress, "<=", GREATEST_SHAFT_SHEAR, "MPa", cure, CheckKind.STRENGTH)


def _record_length(length: float, teeth: Carried, sheet: Sheet) -> None:
    sheet.choose(f"{teeth.name}.hub_length", length, "mm", "the face, 1.2 bores, or what the key needs", "l_h")
    if length < teeth.width:
        problem = f"{length:g} mm is shorter than the teeth are wide"
        raise refusal(f"{teeth.name}.hub_length", problem, f"Use at least {teeth.width:g} mm.")


def _splined_hub(keys: HubKeys, designation: str, teeth: Carried, sheet: Sheet) -> Hub:
    name, size = teeth.name, SPLINE_SIZES[designation]
    if keys.bore not in (None, size.minor):
        raise refusal(f"{name}.bore", f"the spline has a bore of {size.minor:g} mm", "Leave it out.")
    allowed = allowable_pressure(teeth.material)
    needed = least_spline_length(size, teeth.torque or 0.0, allowed)
    length = keys.hub_length or _beyond_face(teeth, size.major, round_up(max(size.major, needed)))
    _record_length(length, teeth, sheet)
    if teeth.torque:
        cure = increase(f"{name}.hub_length"), change(f"{name}.spline")
        rate_spline(f"{name}_spline", size, length, teeth.torque, allowed, sheet, cure)
        _check_shaft_in_bore(name, size.minor, teeth.torque, sheet)
    return Hub(size.minor, 0.0, length, keys.hub_diameter, keyed=False, web=keys.web, spline=size)


def _keyed_hub(keys: HubKeys, teeth: Carried, bore: float) -> Hub:
    """With its keyway, if it has one, and as long as is given or as its key needs."""
    section = None
    if keys.keyway and (bore > KEYS[0].over or keys.keyway_width):
        section = key_for(bore, keys.keyway_width, teeth.inch and is_inch_size(bore))
    usual, longest = (round_up(share * bore) for share in HUB_LENGTH_TO_BORE)
    if teeth.torque and section:
        needed = key_length(bore, teeth.torque, allowable_pressure(teeth.material), longest, size=section)
        usual = max(usual, round_up(needed))
    length = keys.hub_length or _beyond_face(teeth, bore, usual)
    return Hub(bore, 0.0, length, keyed=bool(section), section=section)


def _beyond_face(teeth: Carried, bore: float, wanted: float) -> float:
    """The length of a hub that is `wanted` so long. It is flush where none fits under the roots."""
    if wanted <= teeth.width or teeth.root_diameter - teeth.module < 1.5 * bore + 2:
        return teeth.width
    return max(wanted, round_up(teeth.width + 2))


def _proportioned(teeth: Carried) -> float:
    """The shaft that looks right under teeth whose load is not known."""
    return min(BORE_TO_ROOT * teeth.root_diameter, 3 * math.sqrt(teeth.root_diameter * teeth.module))


def _usual_bore(keys: HubKeys, teeth: Carried, may_be_solid: bool, wall_in_modules: float, sheet: Sheet) -> float:
    root = teeth.root_diameter
    least_wall = wall_in_modules * teeth.module
    narrowest = (keys.keyway_width or 0) / WIDEST_KEY if keys.keyway else 0
    bores = (*SHAFT_SIZES, *(each for each in BORES if each > SHAFT_SIZES[-1])) if teeth.inch else BORES
    hubs = (_keyed_hub(keys, teeth, float(bore)) for bore in bores if narrowest <= bore < root)
    roomy = itertools.takewhile(lambda hub: hub.wall_under(root) >= least_wall, hubs)
    if teeth.torque is None:
        possible = [hub.bore for hub in roomy]
        fitting = [bore for bore in possible if bore <= _proportioned(teeth)]
        return fitting[-1] if fitting else 0.0 if may_be_solid or not possible else possible[0]

    least = sheet.derive(f"{teeth.name}.shaft_diameter_for_torque", shaft_for_torque, T=teeth.torque, tau=SHAFT_SHEAR)
    least = max(least, min(8, root / 3))
    fallback = 0.0
    for hub in roomy:
        if fallback >= least and hub.bore > GREATEST_BORE * fallback:
            break
        if hub.bore >= least and _key_holds(hub, teeth.torque, teeth.material):
            return hub.bore
        if fallback < least:
            fallback = hub.bore
    return 0.0 if may_be_solid else fallback


def _key_holds(hub: Hub, torque: float, stock: Material) -> bool:
    if hub.key is None:
        return True
    size, allowed = hub.key, allowable_pressure(stock)
    length = key_in_hub(hub.bore, torque, allowed, hub.length, size=size)
    return length <= hub.length and key_pressure(torque, hub.bore, size.height, length, size.width, 1) <= allowed
