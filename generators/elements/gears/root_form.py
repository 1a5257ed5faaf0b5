"""The critical section of a tooth's root, and its form and stress correction factors, by ISO 6336-3.

Lengths are in normal modules, on the virtual spur gear. An internal gear has negative teeth and diameters.
"""

import math
from dataclasses import dataclass

from generators.calc.formula import formula
from generators.calc.maths import Real, acos, clip, cos, inv, maximum, pi, sin, sqrt, tan
from generators.calc.sheet import Sheet
from generators.elements.gears.shaper import USUAL_CUTTER_TEETH
from generators.standards.gear_tables import Rack

ISO = "ISO 6336-3"


@dataclass(frozen=True)
class RootForm:
    form_factor: float
    stress_correction: float
    notch: float


@formula("", "rho_fPv", ISO)
def virtual_root_radius(rho_fP: Real, h_fP: Real, z_0: Real) -> Real:
    """Of the rack that would leave the same fillet in an internal gear as a shaper cutter without shift."""
    return rho_fP + maximum(h_fP - rho_fP, 0) ** 1.95 / (3.156 * 1.036**z_0)


@formula("", "G", ISO)
def fillet_centre(rho_fP: Real, h_fP: Real, x_E: Real) -> Real:
    return rho_fP - h_fP + x_E


@formula("", "H", ISO)
def tangent_offset(z_n: Real, h_fP: Real, rho_fP: Real, s_pr: Real, alpha_n: Real, T: Real) -> Real:
    return 2 / z_n * (pi / 4 + h_fP * tan(alpha_n) + ((1 - sin(alpha_n)) * rho_fP - s_pr) / cos(alpha_n)) - T


@formula("", "s_Fn", ISO)
def root_chord(z_n: Real, theta: Real, G: Real, rho_fP: Real, T: Real) -> Real:
    return z_n * sin(T - theta) + 2 * sin(T) * (G / cos(theta) - rho_fP)


@formula("", "rho_F", ISO)
def fillet_radius(z_n: Real, theta: Real, G: Real, rho_fP: Real) -> Real:
    return maximum(rho_fP + 2 * G**2 / (cos(theta) * (abs(z_n) * cos(theta) ** 2 - 2 * G)), 0.05)


@formula("", "d_en", ISO)
def load_diameter(z_n: Real, h_a: Real, alpha_n: Real, epsilon_alpha_n: Real, s: Real) -> Real:
    """Of the outer point of single contact."""
    return s * sqrt(
        (
            sqrt(maximum((z_n + 2 * h_a) ** 2 - (z_n * cos(alpha_n)) ** 2, 0))
            - 2 * s * pi * cos(alpha_n) * maximum(epsilon_alpha_n - 1, 0)
        )
        ** 2
        + (z_n * cos(alpha_n)) ** 2
    )


@formula("rad", "alpha_Fen", ISO)
def load_angle(z_n: Real, d_en: Real, x_E: Real, alpha_n: Real) -> Real:
    return tan(acos(clip(z_n * cos(alpha_n) / d_en, 0, 1))) - (pi / 2 + 2 * x_E * tan(alpha_n)) / z_n - inv(alpha_n)


@formula("", "h_Fe", ISO)
def bending_arm(z_n: Real, alpha_n: Real, alpha_Fen: Real, theta: Real, G: Real, rho_fP: Real, T: Real) -> Real:
    return maximum(z_n / 2 * (cos(alpha_n) / cos(alpha_Fen) - cos(T - theta)) - cos(T) * (G / cos(theta) - rho_fP), 0.1)


@formula("", "Y_F", ISO)
def form_factor(h_Fe: Real, s_Fn: Real, alpha_Fen: Real, alpha_n: Real, f_epsilon: Real) -> Real:
    return 6 * h_Fe * cos(alpha_Fen) / (s_Fn**2 * cos(alpha_n)) * f_epsilon


@formula("", "q_s", ISO)
def notch_parameter(s_Fn: Real, rho_F: Real) -> Real:
    return maximum(s_Fn / (2 * rho_F), 1)


@formula("", "Y_S", ISO)
def stress_correction(s_Fn: Real, h_Fe: Real, q_s: Real) -> Real:
    return (1.2 + 0.13 * s_Fn / h_Fe) * q_s ** (1 / (1.21 + 2.3 * h_Fe / s_Fn))


def root_form(
    name: str,
    teeth: float,
    shift: float,
    addendum: float,
    rack: Rack,
    alpha_n: float,
    sheet: Sheet,
    contact_ratio: float = 1.0,
    sharing: float = 1.0,
    cutter_teeth: int = USUAL_CUTTER_TEETH,
) -> RootForm:
    """With the virtual `contact_ratio` left at 1 the load is at the tip. `sharing` is f_ε of the 2019 edition."""
    s, T, rho = 1, math.pi / 3, rack.root_radius
    if teeth < 0:
        s, T = -1, math.pi / 6
        id = f"{name}.virtual_root_radius"
        rho = sheet.derive(id, virtual_root_radius, rho_fP=rho, h_fP=rack.dedendum, z_0=cutter_teeth)
    G = sheet.derive(f"{name}.fillet_centre_height", fillet_centre, rho_fP=rho, h_fP=rack.dedendum, x_E=shift)
    cutter = rack.dedendum, rho, rack.undercut
    H = sheet.derive(f"{name}.root_tangent_offset", tangent_offset, teeth, *cutter, alpha_n, T)
    theta = sheet.solved(f"{name}.root_tangent_angle", _tangent_angle(2 * G / teeth, H), "rad", ISO, "theta")
    chord = sheet.derive(f"{name}.root_chord_in_modules", root_chord, z_n=teeth, theta=theta, G=G, rho_fP=rho, T=T)
    radius = sheet.derive(f"{name}.fillet_radius_in_modules", fillet_radius, z_n=teeth, theta=theta, G=G, rho_fP=rho)
    d_en = sheet.derive(
        f"{name}.load_diameter_in_modules",
        load_diameter,
        z_n=teeth,
        h_a=addendum,
        alpha_n=alpha_n,
        epsilon_alpha_n=contact_ratio,
        s=s,
    )
    angle = sheet.derive(f"{name}.load_angle", load_angle, z_n=teeth, d_en=d_en, x_E=shift, alpha_n=alpha_n)
    arm = sheet.derive(
        f"{name}.bending_arm_in_modules",
        bending_arm,
        z_n=teeth,
        alpha_n=alpha_n,
        alpha_Fen=angle,
        theta=theta,
        G=G,
        rho_fP=rho,
        T=T,
    )
    Y_F = sheet.derive(
        f"{name}.form_factor", form_factor, h_Fe=arm, s_Fn=chord, alpha_Fen=angle, alpha_n=alpha_n, f_epsilon=sharing
    )
    notch = sheet.derive(f"{name}.notch_parameter", notch_parameter, s_Fn=chord, rho_F=radius)
    return RootForm(
        Y_F, sheet.derive(f"{name}.stress_correction_factor", stress_correction, s_Fn=chord, h_Fe=arm, q_s=notch), notch
    )


def _tangent_angle(slope: float, H: float) -> float:
    """The root of θ = slope · tan θ − H. The standard's own iteration diverges on small gears."""
    low, high = -0.5, math.acos(math.sqrt(min(slope, 1))) if slope > 0 else 1.5
    for _ in range(45):
        theta = (low + high) / 2
        low, high = (theta, high) if theta - slope * math.tan(theta) + H < 0 else (low, theta)
    return (low + high) / 2
