"""The textbook's first estimate of a pair: a diameter from contact strength and a module from bending."""

import math
from dataclasses import dataclass

from generators.calc.formula import formula
from generators.calc.maths import Real, cbrt, cos, maximum, minimum
from generators.calc.sheet import Sheet
from generators.elements.gears import involute
from generators.elements.gears.duty import Conditions, Duty, load_cycles
from generators.elements.gears.pair import Cut
from generators.elements.gears.pitting import elasticity_factor, zone_factor
from generators.elements.gears.root import ALTERNATING, helix_factor_2006
from generators.elements.gears.root_form import root_form

PU = "Pu Lianggui, Machine Design"
TRIAL_TEETH, TRIAL_LOAD_FACTOR, TRIAL_CONTACT_RATIO = 23, 1.6, 1.65


@dataclass(frozen=True)
class Estimate:
    diameter: float
    module: float


@formula("MPa", "sigma_P", PU)
def allowable_stress(K_N: Real, sigma_lim: Real, S: Real) -> Real:
    return K_N * sigma_lim / S


@formula("MPa", "sigma_HP", PU)
def pair_allowable(sigma_HP1: Real, sigma_HP2: Real, helical: Real) -> Real:
    """The mean for a helical pair, at most 1.23 times the lower; the lower for a spur pair."""
    return minimum((sigma_HP1 + sigma_HP2) / 2, (1 + 0.23 * helical) * minimum(sigma_HP1, sigma_HP2))


@formula("mm", "d_1t", PU)
def trial_diameter(
    K: Real, T_1: Real, phi_d: Real, epsilon_alpha: Real, u: Real, s: Real, Z_H: Real, Z_E: Real, sigma_HP: Real
) -> Real:
    return cbrt(2 * K * T_1 / (phi_d * epsilon_alpha) * (u + s) / u * (Z_H * Z_E / sigma_HP) ** 2)


@formula("1/MPa", "Y", PU)
def weaker_root(Y_FS1: Real, sigma_FP1: Real, Y_FS2: Real, sigma_FP2: Real) -> Real:
    return maximum(Y_FS1 / sigma_FP1, Y_FS2 / sigma_FP2)


@formula("mm", "m_n", PU)
def bending_module(
    K: Real, T_1: Real, Y_beta: Real, beta: Real, phi_d: Real, z_1: Real, epsilon_alpha: Real, Y: Real
) -> Real:
    return cbrt(2 * K * T_1 * Y_beta * cos(beta) ** 2 / (phi_d * z_1**2 * epsilon_alpha) * Y)


def first_estimate(
    ratio: float,
    duty: Duty,
    cut: Cut,
    conditions: Conditions,
    width_factor: float,
    sheet: Sheet,
    name: str = "estimate",
) -> Estimate:
    """For a pinion of 23 teeth whose face is `width_factor` times its diameter."""
    beta, alpha_n, K = abs(cut.helix), cut.pressure_angle, TRIAL_LOAD_FACTOR * duty.application_factor
    contact, root = [], []
    for member, steel, rack, u in zip(("pinion", "wheel"), conditions.steels, cut.racks, (1, ratio), strict=True):
        cycles = load_cycles(duty.speed / u, duty.life, 1)
        life = steel.kind.pitting_curve(conditions.pitting_permitted).factor(cycles, conditions.optimum_life)
        id = f"{name}.{member}_allowable_contact_stress"
        contact.append(
            sheet.derive(id, allowable_stress, K_N=life, sigma_lim=steel.contact_limit, S=conditions.contact_safety)
        )
        life = steel.kind.root_curve.factor(cycles, conditions.optimum_life)
        limit = 2 * steel.root_limit * (ALTERNATING if duty.reversing else 1)
        id = f"{name}.{member}_allowable_root_stress"
        allowed = sheet.derive(id, allowable_stress, K_N=life, sigma_lim=limit, S=conditions.root_safety)
        form = root_form(member, TRIAL_TEETH * u / math.cos(beta) ** 3, 0, rack.addendum, rack, alpha_n, Sheet())
        root += [form.form_factor * form.stress_correction, allowed]

    allowed = sheet.derive(
        f"{name}.allowable_contact_stress",
        pair_allowable,
        sigma_HP1=contact[0],
        sigma_HP2=contact[1],
        helical=int(beta > 0),
    )
    alpha_t = involute.transverse_angle(alpha_n, beta)
    Z_H = sheet.derive(
        f"{name}.zone_factor", zone_factor, beta_b=involute.base_helix(beta, alpha_t), alpha_t=alpha_t, alpha_wt=alpha_t
    )
    first, second = conditions.steels
    Z_E = elasticity_factor(first.elastic_modulus, first.poisson, second.elastic_modulus, second.poisson)
    inputs = K, duty.torque, width_factor, TRIAL_CONTACT_RATIO, ratio, cut.sign, Z_H, Z_E, allowed
    diameter = sheet.derive(f"{name}.pinion_diameter", trial_diameter, *inputs)

    weaker = sheet.derive(f"{name}.root_form_over_strength", weaker_root, *root)
    Y_beta = helix_factor_2006(width_factor * TRIAL_TEETH * math.tan(beta) / math.pi, beta)
    sizes = width_factor, TRIAL_TEETH, TRIAL_CONTACT_RATIO, weaker
    return Estimate(diameter, sheet.derive(f"{name}.module", bending_module, K, duty.torque, Y_beta, beta, *sizes))
