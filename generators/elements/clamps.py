"""Clamps without play: radial pistons or a thin sleeve inside a drum, or thin discs under a ring piston."""

from dataclasses import dataclass

from generators.calc.formula import formula
from generators.calc.maths import Real, maximum, pi, sqrt, tan
from generators.calc.records import CheckKind
from generators.calc.remedies import Cure, change, decrease, increase, remedies_of
from generators.calc.sheet import Sheet
from generators.language import Verbatim
from generators.standards import fits
from generators.standards.materials import Material

RETURN_PRESSURE = 0.15  # MPa; a shoe must overcome its piston's seal friction and the pressure in the tank line
SHOE_PRESSURE = 25.0  # MPa, steel on iron at rest
DISC_PRESSURE = 15.0  # MPa, hardened steel on itself at rest, in oil
CONTACT_FRACTION = 0.6  # of a sleeve's thin wall; the rest bends
SLEEVE_FIT = "H6/g5"
END_BENDING = 1.82  # the stress at a cylinder's held end over its hoop stress, by shell theory
YIELD_SAFETY = 2.0  # the clamp is loaded at every stop
RING = "Roark, ring under equal radial loads"
SHELL = "thin-walled cylinder"


@dataclass(frozen=True)
class Drum:
    """`length` is that which carries the clamp's load. The web that stiffens it is left out, to be safe."""

    bore: float
    wall: float
    length: float
    material: Material


@dataclass(frozen=True)
class Pistons:
    """Each pushes a shoe of `shoe_area` through `lift`. The shoe is the end of a flat spring, which has no play.

    That spring is `shoe_width` wide and `neck_thickness` thick, and `lever` long to the middle of the shoe.
    """

    count: int
    diameter: float
    shoe_area: float
    shoe_width: float
    neck_thickness: float
    lever: float
    lift: float
    material: Material


@dataclass(frozen=True)
class Discs:
    """`count` turning discs, each over a fixed one. They rub between the diameters of `band`, with `gap` between them.

    A disc bends over `free_length`, and is held at the diameter `hub`. The ring piston lies between the diameters of
    `piston`, and its springs push it back with `spring_force`.
    """

    count: int
    thickness: float
    gap: float
    band: tuple[float, float]
    free_length: float
    hub: float
    piston: tuple[float, float]
    spring_force: float
    material: Material


@dataclass(frozen=True)
class Sleeve:
    """`length` and `wall` are those of the thin part."""

    length: float
    wall: float
    material: Material


@dataclass(frozen=True)
class ClampDuty:
    torque: float
    safety: float
    friction: float


@formula("mm**2", "A")
def piston_area(D: Real) -> Real:
    return pi * D**2 / 4


@formula("N", "F")
def piston_force(p: Real, p_s: Real, A: Real) -> Real:
    return maximum(p - p_s, 0) * A


@formula("N*mm", "T_h")
def piston_torque(n: Real, F: Real, mu: Real, R: Real) -> Real:
    return n * F * mu * R


@formula("MPa", "q")
def shoe_pressure(F: Real, A_s: Real) -> Real:
    return F / A_s


@formula("MPa", "sigma", RING)
def drum_stress(F: Real, n: Real, R: Real, b: Real, t: Real) -> Real:
    return 3 * F * (R + t / 2) * (n / pi - 1 / tan(pi / n)) / (b * t**2) + F / (2 * tan(pi / n) * b * t)


@formula("MPa/mm", "k", SHELL)
def wall_stiffness(E: Real, t: Real, d: Real) -> Real:
    return 4 * E * t / d**2


@formula("MPa", "q", "the oil first closes the gap, then sleeve and drum share it")
def sleeve_pressure(p: Real, c: Real, k_s: Real, k_d: Real) -> Real:
    return maximum(p - k_s * c, 0) * k_d / (k_s + k_d)


@formula("mm**2", "S")
def sleeve_area(d: Real, L: Real, psi: Real) -> Real:
    return pi * d * L * psi


@formula("N*mm", "T_h")
def sleeve_torque(q: Real, S: Real, mu: Real, d: Real) -> Real:
    return q * S * mu * d / 2


@formula("MPa", "sigma", SHELL)
def hoop_stress(q: Real, d: Real, t: Real) -> Real:
    return q * d / (2 * t)


@formula("MPa", "sigma", SHELL)
def sleeve_stress(K: Real, p: Real, q: Real, d: Real, t: Real) -> Real:
    return K * (p - q) * d / (2 * t)


@formula("N*mm", "T_req")
def required_torque(S_h: Real, T_c: Real) -> Real:
    return S_h * T_c


@formula("N", "F_s", "a cantilever")
def neck_force(E: Real, b: Real, t: Real, L: Real, c: Real) -> Real:
    return E * b * t**3 * c / (4 * L**3)


@formula("MPa", "p_s")
def return_pressure(F_s: Real, A: Real, p_0: Real) -> Real:
    return maximum(F_s / A, p_0)


@formula("MPa", "sigma", "a cantilever, bent by its lift and edgewise by the friction")
def neck_stress(F_s: Real, F: Real, mu: Real, L: Real, b: Real, t: Real) -> Real:
    return 6 * L * (F_s / (b * t**2) + mu * F / (t * b**2))


@formula("mm**2", "A")
def annulus_area(d: Real, D: Real) -> Real:
    return pi * (D**2 - d**2) / 4


@formula("N", "F_d", "each disc as a ring of cantilevers; the nth from the top moves n gaps")
def closing_force(E: Real, t: Real, L: Real, d_m: Real, g: Real, i: Real) -> Real:
    return pi * d_m * E * t**3 / (3.64 * L**3) * g * i * (i + 1) / 2


@formula("N", "F")
def disc_force(p: Real, A: Real, F_s: Real, F_d: Real) -> Real:
    return maximum(p * A - F_s - F_d, 0)


@formula("N*mm", "T_h")
def disc_torque(i: Real, F: Real, mu: Real, d_m: Real) -> Real:
    return i * F * mu * d_m / 2


@formula("MPa", "sigma", "the disc that moves furthest, bent and sheared where it is held")
def disc_stress(E: Real, t: Real, L: Real, g: Real, i: Real, T: Real, d: Real) -> Real:
    return sqrt((1.65 * E * t * g * i / L**2) ** 2 + 3 * (4 * T / (i * pi * d**2 * t)) ** 2)


def rate_pistons(pistons: Pistons, drum: Drum, pressure: float, duty: ClampDuty, sheet: Sheet) -> float:
    """Gives the holding torque."""
    radius = drum.bore / 2
    neck = {"b": pistons.shoe_width, "t": pistons.neck_thickness, "L": pistons.lever}
    area = sheet.derive("clamp.piston_area", piston_area, pistons.diameter)
    spring = sheet.derive("shoe.spring_force", neck_force, E=pistons.material.elastic_modulus, c=pistons.lift, **neck)
    lost = sheet.derive("clamp.return_pressure", return_pressure, F_s=spring, A=area, p_0=RETURN_PRESSURE)
    force = sheet.derive("clamp.piston_force", piston_force, p=pressure, p_s=lost, A=area)
    torque = sheet.derive("clamp.holding_torque", piston_torque, n=pistons.count, F=force, mu=duty.friction, R=radius)
    stronger = increase("clamp.pressure"), increase("clamp.piston_diameter")
    _check_hold(torque, duty, (*stronger, change("clamp.kind", to='"disc"')), sheet)
    bearing = sheet.derive("clamp.shoe_pressure", shoe_pressure, F=force, A_s=pistons.shoe_area)
    sheet.check("clamp.shoes", bearing, "<=", SHOE_PRESSURE, "MPa", decrease("clamp.pressure"), CheckKind.STRENGTH)
    stress = sheet.derive("shoe.stress", neck_stress, F_s=spring, F=force, mu=duty.friction, **neck)
    _check_yield("shoe", stress, pistons.material, sheet)
    stress = sheet.derive("drum.stress", drum_stress, F=force, n=pistons.count, R=radius, b=drum.length, t=drum.wall)
    _check_yield("drum", stress, drum.material, sheet)
    return torque


def rate_discs(discs: Discs, pressure: float, duty: ClampDuty, sheet: Sheet) -> float:
    """Gives the holding torque. The piston presses on a fixed disc, so that no face which rubs depends on its fit."""
    faces = 2 * discs.count
    middle = sum(discs.band) / 2
    bending = {
        "E": discs.material.elastic_modulus,
        "t": discs.thickness,
        "L": discs.free_length,
        "g": discs.gap,
        "i": faces,
    }
    area = sheet.derive("clamp.piston_area", annulus_area, d=discs.piston[0], D=discs.piston[1])
    closing = sheet.derive("clamp.closing_force", closing_force, d_m=middle, **bending)
    force = sheet.derive("clamp.piston_force", disc_force, p=pressure, A=area, F_s=discs.spring_force, F_d=closing)
    torque = sheet.derive("clamp.holding_torque", disc_torque, i=faces, F=force, mu=duty.friction, d_m=middle)
    _check_hold(torque, duty, increase("clamp.pressure"), sheet)
    band = sheet.derive("disc.rubbing_area", annulus_area, d=discs.band[0], D=discs.band[1])
    bearing = sheet.derive("disc.pressure", shoe_pressure, F=force, A_s=band)
    sheet.check("disc.faces", bearing, "<=", DISC_PRESSURE, "MPa", decrease("clamp.pressure"), CheckKind.STRENGTH)
    stress = sheet.derive("disc.stress", disc_stress, T=duty.torque, d=discs.hub, **bending)
    _check_yield("disc", stress, discs.material, sheet, relief="cutting.torque")
    return torque


def rate_sleeve(sleeve: Sleeve, drum: Drum, pressure: float, duty: ClampDuty, sheet: Sheet) -> float:
    """Gives the holding torque, at the widest gap that the fit allows."""
    bore = drum.bore
    widest = max(fits.clearance(bore, SLEEVE_FIT)) / 2
    gap = sheet.look_up("sleeve.gap", widest, "mm", Verbatim("ISO 286"), "c", verified=bore <= fits.VERIFIED_UP_TO)
    own = sheet.derive("sleeve.stiffness", wall_stiffness, E=sleeve.material.elastic_modulus, t=sleeve.wall, d=bore)
    outer = sheet.derive(
        "drum.stiffness", wall_stiffness, E=drum.material.elastic_modulus, t=drum.wall, d=bore + drum.wall
    )
    contact = sheet.derive("sleeve.contact_pressure", sleeve_pressure, p=pressure, c=gap, k_s=own, k_d=outer)
    area = sheet.derive("sleeve.contact_area", sleeve_area, d=bore, L=sleeve.length, psi=CONTACT_FRACTION)
    torque = sheet.derive("clamp.holding_torque", sleeve_torque, q=contact, S=area, mu=duty.friction, d=bore)
    _check_hold(torque, duty, (increase("clamp.sleeve_length"), increase("clamp.pressure")), sheet)
    stress = sheet.derive("sleeve.stress", sleeve_stress, K=END_BENDING, p=pressure, q=contact, d=bore, t=sleeve.wall)
    _check_yield("sleeve", stress, sleeve.material, sheet)
    stress = sheet.derive("drum.stress", hoop_stress, q=contact, d=bore, t=drum.wall)
    _check_yield("drum", stress, drum.material, sheet)
    return torque


def _check_hold(torque: float, duty: ClampDuty, cure: Cure, sheet: Sheet) -> None:
    needed = sheet.derive("clamp.required_torque", required_torque, S_h=duty.safety, T_c=duty.torque)
    sheet.check(
        "clamp.torque", torque, ">=", needed, "N*mm", (*remedies_of(cure), decrease("cutting.torque")), CheckKind.SLIP
    )


def _check_yield(name: str, stress: float, material: Material, sheet: Sheet, relief: str = "clamp.pressure") -> None:
    """`relief` is the key to lower."""
    R_p = sheet.look_up(
        f"{name}.yield_strength", material.yield_strength, "MPa", material.source, "R_p", material.verified
    )
    sheet.check(f"{name}.strength", stress, "<=", R_p / YIELD_SAFETY, "MPa", decrease(relief), CheckKind.STRENGTH)
