"""How a single gear sits on its shaft: as given, or in proportion to its torque or size."""

import math
from dataclasses import dataclass, replace

from generators.calc.formula import formula
from generators.calc.maths import Real, cbrt, pi
from generators.calc.records import CheckKind
from generators.calc.remedies import increase
from generators.calc.sheet import Sheet
from generators.elements.keys import allowable_pressure, key_in_hub, key_length, key_pressure, rate_key
from generators.errors import refusal
from generators.params.schema import LENGTH, Section, key
from generators.parts.gearing.blanks import Hub, wall_under_root
from generators.parts.gearing.spindles import Journals
from generators.standards.gear_materials import GearSteel
from generators.standards.keys import KEYS, key_size
from generators.standards.materials import Material, material
from generators.standards.preferred import round_up

BORES = (2, 3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, *range(30, 100, 5), *range(100, 501, 10))
BORE_TO_ROOT = 0.45
USUAL_WALL_IN_MODULES = 2.5
HUB_LENGTH_TO_BORE = 1.2, 1.8  # usual, and the most over which a key bears evenly
GREATEST_BORE = 2.0  # over the least that carries the torque; a key that needs more needs a longer hub
SHAFT_SHEAR = 35.0  # MPa; low, to allow for bending and the keyway
DRIVE_ENDS = (1.8, 1), (2.3, 1), (2.3, 2), (3.0, 2)  # length in diameters, and keys
SHEAR_TO_YIELD = 0.1  # at a keyed shaft end, as the textbooks' allowable stresses run


class HubKeys(Section):
    bore: float | None = key("Bore. 0 cuts a spur or helical gear on its own shaft", LENGTH, 0, 500, default=None)
    keyway: bool = key("A DIN 6885 keyway, in a bore over 6 mm", default=True)
    hub_length: float | None = key(
        "Length through the bore, from one face of the teeth", LENGTH, 0.5, 2000, default=None
    )
    hub_diameter: float | None = key("Outside of the hub", LENGTH, 2, 2000, default=None)
    web: bool | None = key("Turn a web between hub and rim. By default from Ø160 on", default=None)


@dataclass(frozen=True)
class Carried:
    """The teeth that a hub carries. `torque` is None where there is no duty."""

    name: str
    material: Material
    root_diameter: float
    module: float
    width: float
    torque: float | None


@formula("mm", "d_min", "torsion alone")
def shaft_for_torque(T: Real, tau: Real) -> Real:
    return cbrt(16 * T / (pi * tau))


@formula("MPa", "tau", "torsion alone")
def shear_stress(T: Real, d: Real) -> Real:
    return 16 * T / (pi * d**3)


def choose_hub(keys: HubKeys, teeth: Carried, may_be_solid: bool, sheet: Sheet) -> Hub | None:
    """The hub starts flush with the teeth's face at z = 0. There is none where they are better cut on the shaft."""
    name, bore = teeth.name, keys.bore
    if bore is None:
        bore = _usual_bore(keys, teeth, may_be_solid, sheet)
    if not sheet.choose(f"{name}.bore", bore, "mm", "from the torque" if teeth.torque else "in proportion", "d_i"):
        return None
    length = keys.hub_length or _usual_length(keys, teeth, bore)
    sheet.choose(f"{name}.hub_length", length, "mm", "the face, 1.2 bores, or what the key needs", "l_h")
    if length < teeth.width:
        problem = f"{length:g} mm is shorter than the teeth are wide"
        raise refusal(f"{name}.hub_length", problem, f"Use at least {teeth.width:g} mm.")
    if teeth.torque and _keyed(keys, bore):
        allowed = allowable_pressure(teeth.material)
        key = sheet.solved(f"{name}_key.length", key_in_hub(bore, teeth.torque, allowed, length), "mm", "DIN 6885", "L")
        cure = increase(f"{name}.hub_length"), increase(f"{name}.bore")
        rate_key(f"{name}_key", bore, key, teeth.torque, allowed, sheet, cure)
        if key > length:
            sheet.check(f"{name}_key.within_hub", key, "<=", length, "mm", cure, CheckKind.GEOMETRY)
    return Hub(bore, 0.0, length, keys.hub_diameter, _keyed(keys, bore), keys.web)


def size_drive_end(name: str, journals: Journals, torque: float, steel: GearSteel, sheet: Sheet) -> Journals:
    """Of teeth cut on their shaft and driven through a coupling: the plainest end whose keys hold."""
    cure = increase(f"{name}.journal_diameter"), increase(f"{name}.diameter"), increase("pair.module")
    allowed = allowable_pressure(material(steel.stock))

    def holds(end: Journals, sheet: Sheet) -> bool:
        key = end.key
        return (
            not key or rate_key(f"{name}_key", key.seat, key.length, torque, allowed, sheet, cure, end.keys) <= allowed
        )

    ends = [replace(journals, reach=reach, keys=keys) for reach, keys in DRIVE_ENDS]
    end = next((end for end in ends if holds(end, Sheet())), ends[-1])
    stress = sheet.derive(f"{name}.drive_end_shear_stress", shear_stress, T=torque, d=end.drive_end)
    sheet.check(
        f"{name}.drive_end", stress, "<=", SHEAR_TO_YIELD * steel.yield_strength, "MPa", cure, CheckKind.STRENGTH
    )
    holds(end, sheet)
    return end


def _keyed(keys: HubKeys, bore: float) -> bool:
    return keys.keyway and bore > KEYS[0].over


def _usual_bore(keys: HubKeys, teeth: Carried, may_be_solid: bool, sheet: Sheet) -> float:
    root, least_wall = teeth.root_diameter, USUAL_WALL_IN_MODULES * teeth.module
    roomy = [
        float(bore) for bore in BORES if bore < root and wall_under_root(root, bore, _keyed(keys, bore)) >= least_wall
    ]
    # Whoever sizes a hub wants one.
    may_be_solid = may_be_solid and not (keys.hub_length or keys.hub_diameter or keys.web)
    if teeth.torque is None:
        wanted = min(BORE_TO_ROOT * root, 3 * math.sqrt(root * teeth.module))
        return max((bore for bore in roomy if bore <= wanted), default=0.0 if may_be_solid or not roomy else roomy[0])
    least = sheet.derive(f"{teeth.name}.shaft_diameter_for_torque", shaft_for_torque, T=teeth.torque, tau=SHAFT_SHEAR)
    strong = [bore for bore in roomy if bore >= max(least, min(8, root / 3))]
    if holding := next(
        (bore for bore in strong if bore <= GREATEST_BORE * strong[0] and _key_holds(keys, teeth, bore)), 0
    ):
        return holding
    if may_be_solid or not roomy:
        return 0.0
    return strong[0] if strong else roomy[-1]


def _key_holds(keys: HubKeys, teeth: Carried, bore: float) -> bool:
    if not (teeth.torque and _keyed(keys, bore)):
        return True
    size, allowed = key_size(bore), allowable_pressure(teeth.material)
    hub = keys.hub_length or _usual_length(keys, teeth, bore)
    length = key_in_hub(bore, teeth.torque, allowed, hub)
    return length <= hub and key_pressure(teeth.torque, bore, size.height, length, size.width, 1) <= allowed


def _usual_length(keys: HubKeys, teeth: Carried, bore: float) -> float:
    if teeth.root_diameter - teeth.module < 1.5 * bore + 2:
        return teeth.width  # no hub fits under the roots
    usual, longest = (round_up(share * bore) for share in HUB_LENGTH_TO_BORE)
    if teeth.torque and _keyed(keys, bore):
        usual = max(usual, key_length(bore, teeth.torque, allowable_pressure(teeth.material), longest))
    return teeth.width if usual <= teeth.width else max(usual, round_up(teeth.width + 2))
