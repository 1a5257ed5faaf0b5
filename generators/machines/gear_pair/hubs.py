"""The keyed or splined hub of a single gear: as given, or in proportion to its torque or size."""

import itertools
import math
from dataclasses import dataclass, replace

from generators.calc.formula import formula
from generators.calc.maths import Real, cbrt, pi
from generators.calc.records import CheckKind
from generators.calc.remedies import Remedy, Way, change, decrease, increase
from generators.calc.sheet import Sheet
from generators.elements.keys import allowable_pressure, key_in_hub, key_length, key_pressure, rate_key, rate_spline
from generators.elements.keys import spline_length as least_spline_length
from generators.elements.shafts.estimates import shear_stress
from generators.errors import refusal
from generators.machines.gear_pair.seat_keys import SPLINE_SIZES, HubKeys, SeatKeys
from generators.parts.gearing.blanks import LEAST_WALL_IN_MODULES, Hub
from generators.standards.inches import SHAFT_SIZES, is_inch_size
from generators.standards.keys import KEYS, key_for
from generators.standards.materials import Material
from generators.standards.preferred import round_up

BORES = (2, 3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, *range(30, 100, 5), *range(100, 501, 10))
BORE_TO_ROOT = 0.45
USUAL_WALL_IN_MODULES = 2.5
HUB_LENGTH_TO_BORE = 1.2, 1.8  # usual, and the most over which a key bears evenly
GREATEST_BORE = 2.0  # over the least that carries the torque; a key that needs more needs a longer hub
WIDEST_KEY = 0.6  # of the bore
SHAFT_SHEAR = 35.0  # MPa; low, to allow for bending and the keyway
GREATEST_SHAFT_SHEAR = 100.0  # MPa, in a shaft of tempered alloy steel with a keyway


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


def proportioned_shaft(teeth: Carried) -> float:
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
        fitting = [bore for bore in possible if bore <= proportioned_shaft(teeth)]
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
