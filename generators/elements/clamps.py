"""Hydraulic clamps that hold a drum from inside: radial pistons with shoes, or a thin-walled sleeve."""

from dataclasses import dataclass

from generators.calc.formula import formula
from generators.calc.maths import Real, maximum, pi, tan
from generators.calc.sheet import Sheet
from generators.language import Verbatim
from generators.standards import fits
from generators.standards.materials import Material

RETURN_PRESSURE = 0.15  # MPa; the springs overcome seal friction and the pressure in the tank line
SHOE_PRESSURE = 25.0  # MPa, bronze on iron at rest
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
    count: int
    diameter: float
    shoe_area: float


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


def rate_pistons(pistons: Pistons, drum: Drum, pressure: float, duty: ClampDuty, sheet: Sheet) -> float:
    """Gives the holding torque."""
    radius = drum.bore / 2
    area = sheet.derive("clamp.piston_area", piston_area, pistons.diameter)
    force = sheet.derive("clamp.piston_force", piston_force, p=pressure, p_s=RETURN_PRESSURE, A=area)
    torque = sheet.derive("clamp.holding_torque", piston_torque, n=pistons.count, F=force, mu=duty.friction, R=radius)
    _check_hold(torque, duty, "Raise clamp.pressure or clamp.piston_diameter, or use the sleeve.", sheet)
    bearing = sheet.derive("clamp.shoe_pressure", shoe_pressure, F=force, A_s=pistons.shoe_area)
    sheet.check("clamp.shoes", bearing, "<=", SHOE_PRESSURE, "MPa", "Lower clamp.pressure.")
    stress = sheet.derive("drum.stress", drum_stress, F=force, n=pistons.count, R=radius, b=drum.length, t=drum.wall)
    _check_yield("drum.strength", stress, drum.material, sheet)
    return torque


def rate_sleeve(sleeve: Sleeve, drum: Drum, pressure: float, duty: ClampDuty, sheet: Sheet) -> float:
    """Gives the holding torque, at the widest gap that the fit allows."""
    bore = drum.bore
    gap = sheet.look_up("sleeve.gap", max(fits.clearance(bore, SLEEVE_FIT)) / 2, "mm", Verbatim("ISO 286"), "c")
    own = sheet.derive("sleeve.stiffness", wall_stiffness, E=sleeve.material.elastic_modulus, t=sleeve.wall, d=bore)
    outer = sheet.derive(
        "drum.stiffness", wall_stiffness, E=drum.material.elastic_modulus, t=drum.wall, d=bore + drum.wall
    )
    contact = sheet.derive("sleeve.contact_pressure", sleeve_pressure, p=pressure, c=gap, k_s=own, k_d=outer)
    area = sheet.derive("sleeve.contact_area", sleeve_area, d=bore, L=sleeve.length, psi=CONTACT_FRACTION)
    torque = sheet.derive("clamp.holding_torque", sleeve_torque, q=contact, S=area, mu=duty.friction, d=bore)
    _check_hold(torque, duty, "Raise clamp.pressure or clamp.sleeve_length.", sheet)
    stress = sheet.derive("sleeve.stress", sleeve_stress, K=END_BENDING, p=pressure, q=contact, d=bore, t=sleeve.wall)
    _check_yield("sleeve.strength", stress, sleeve.material, sheet)
    stress = sheet.derive("drum.stress", hoop_stress, q=contact, d=bore, t=drum.wall)
    _check_yield("drum.strength", stress, drum.material, sheet)
    return torque


def _check_hold(torque: float, duty: ClampDuty, cure: str, sheet: Sheet) -> None:
    needed = sheet.derive("clamp.required_torque", required_torque, S_h=duty.safety, T_c=duty.torque)
    sheet.check("clamp.torque", torque, ">=", needed, "N*mm", cure)


def _check_yield(id: str, stress: float, material: Material, sheet: Sheet) -> None:
    sheet.check(id, stress, "<=", material.yield_strength / YIELD_SAFETY, "MPa", "Lower clamp.pressure.")
