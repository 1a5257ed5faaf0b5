"""Surface durability, by ISO 6336-2 method B."""

import math

from generators.calc.formula import formula
from generators.calc.maths import Real, clip, cos, log, maximum, minimum, pi, sin, sqrt, tan, where
from generators.calc.records import CheckKind
from generators.calc.sheet import Sheet
from generators.elements.gears import din_3990
from generators.elements.gears.duty import Conditions, Edition, Forces, stronger_teeth
from generators.elements.gears.load_factors import LoadFactors
from generators.elements.gears.pair import Both, GearPair
from generators.standards.gear_materials import GearSteel

ISO = "ISO 6336-2"
# f_ZCa of helical gears.
OPTIMUM_FLANKS, RELIEVED_FLANKS, PLAIN_FLANKS = 1.0, 1.07, 1.2


@formula("", "Z_H", ISO)
def zone_factor(beta_b: Real, alpha_t: Real, alpha_wt: Real) -> Real:
    return sqrt(2 * cos(beta_b) * cos(alpha_wt) / (cos(alpha_t) ** 2 * sin(alpha_wt)))


@formula("MPa**0.5", "Z_E", ISO)
def elasticity_factor(E_1: Real, nu_1: Real, E_2: Real, nu_2: Real) -> Real:
    return sqrt(1 / (pi * ((1 - nu_1**2) / E_1 + (1 - nu_2**2) / E_2)))


@formula("", "Z_beta", ISO)
def helix_factor(beta: Real) -> Real:
    return 1 / sqrt(cos(beta))


@formula("MPa", "sigma_H0", ISO)
def nominal_stress(
    Z_H: Real, Z_E: Real, Z_epsilon: Real, Z_beta: Real, F_t: Real, d_1: Real, b: Real, u: Real, s: Real
) -> Real:
    return Z_H * Z_E * Z_epsilon * Z_beta * sqrt(F_t / (d_1 * b) * (u + s) / u)


@formula("", "M", ISO)
def single_contact_ratio(alpha_wt: Real, t_a: Real, z: Real, t_aM: Real, z_M: Real, epsilon_alpha: Real) -> Real:
    """`t_a` is the tangent of the pressure angle at the tip. M marks the mate, whose teeth are negative if internal."""
    return tan(alpha_wt) / sqrt(maximum((t_a - 2 * pi / z) * (t_aM - (epsilon_alpha - 1) * 2 * pi / z_M), 1e-4))


@formula("", "Z_BD", ISO)
def single_pair_factor(M: Real, epsilon_beta: Real, f_ZCa: Real) -> Real:
    return maximum(M, 1) + minimum(epsilon_beta, 1) * (sqrt(f_ZCa) - maximum(M, 1))


@formula("MPa", "sigma_H", ISO)
def contact_stress(Z_BD: Real, sigma_H0: Real, K_H: Real) -> Real:
    return Z_BD * sigma_H0 * sqrt(K_H)


@formula("", "C_ZL", ISO)
def lubricant_constant(sigma_Hlim: Real) -> Real:
    return clip(sigma_Hlim / 4375 + 0.6357, 0.83, 0.91)


@formula("", "Z_L", ISO)
def lubricant_factor(C_ZL: Real, nu_40: Real) -> Real:
    return C_ZL + 4 * (1 - C_ZL) / (1.2 + 134 / nu_40) ** 2


@formula("", "Z_v", ISO)
def speed_factor(C_ZL: Real, v: Real) -> Real:
    return C_ZL + 0.02 + 2 * (0.98 - C_ZL) / sqrt(0.8 + 32 / v)


@formula("mm", "rho_red", ISO)
def relative_curvature_radius(d_b1: Real, alpha_wt: Real, u: Real, s: Real) -> Real:
    return d_b1 / 2 * tan(alpha_wt) * u / (u + s)


@formula("", "Z_R", ISO)
def roughness_factor(Rz_1: Real, Rz_2: Real, rho_red: Real, sigma_Hlim: Real) -> Real:
    return (6 / (Rz_1 + Rz_2) * (rho_red / 10) ** (1 / 3)) ** clip(0.32 - 0.0002 * sigma_Hlim, 0.08, 0.15)


@formula("", "Z_LvR", ISO)
def film_factor(Z_L: Real, Z_v: Real, Z_R: Real) -> Real:
    return Z_L * Z_v * Z_R


@formula("um", "Rz_H", ISO)
def equivalent_roughness(Rz_hard: Real, Rz_soft: Real, rho_red: Real, nu_40: Real, v: Real) -> Real:
    return clip(Rz_hard * (10 / rho_red) ** 0.33 * (Rz_hard / Rz_soft) ** 0.66 / (nu_40 * v / 1500) ** 0.33, 3, 16)


@formula("", "Z_W", ISO)
def work_hardening_factor(HB: Real, Rz_H: Real) -> Real:
    return maximum((1.2 - (clip(HB, 130, 470) - 130) / 1700) * (3 / Rz_H) ** 0.15, 1)


@formula("", "Z_W", ISO)
def hardness_ratio_factor(HB_1: Real, HB_2: Real, u: Real) -> Real:
    return where(HB_1 / HB_2 < 1.2, 1, 1 + (0.00898 * minimum(HB_1 / HB_2, 1.7) - 0.00829) * (clip(u, 1, 20) - 1))


@formula("", "Z_X", din_3990.DIN)
def size_factor(m_n: Real, start: Real, slope: Real) -> Real:
    return 1 - slope * (clip(m_n, start, 30) - start)


@formula("", "w", "ISO 6336, between static and reference stress")
def static_share(f_NT: Real, f_static: Real) -> Real:
    return clip(log(f_NT) / log(f_static), 0, 1)


@formula("MPa", "sigma_HG", ISO)
def pitting_limit(sigma_Hlim: Real, Z_NT: Real, Z_LvR: Real, Z_W: Real, Z_X: Real, w: Real) -> Real:
    return sigma_Hlim * Z_NT * (Z_LvR * Z_W * Z_X) ** (1 - w)


@formula("MPa", "sigma_P", "ISO 6336")
def permissible_stress(sigma_G: Real, S_min: Real) -> Real:
    return sigma_G / S_min


@formula("", "S", "ISO 6336")
def safety(sigma_G: Real, sigma: Real) -> Real:
    return sigma_G / sigma


def rate_pitting(
    pair: GearPair, conditions: Conditions, forces: Forces, loads: LoadFactors, cycles: Both, sheet: Sheet
) -> None:
    """Trace the contact stresses, and check the safety of both gears against pitting."""
    nominal = _nominal_stress(pair, conditions, forces, loads, sheet)
    flanks = _flank_modification_factor(pair, conditions, sheet)
    stresses = []
    for index, gear in enumerate(pair.gears):
        single = _single_pair_factor(pair, index, flanks, sheet)
        stresses.append(
            sheet.derive(
                f"{gear.name}.contact_stress", contact_stress, Z_BD=single, sigma_H0=nominal, K_H=loads.contact
            )
        )
    _check_flanks(pair, conditions, (stresses[0], stresses[1]), forces.speed, cycles, sheet)


def _check_flanks(
    pair: GearPair, conditions: Conditions, stresses: Both, speed: float, cycles: Both, sheet: Sheet
) -> None:
    """What the flanks can bear at a pitch line speed in m/s, against the contact stresses."""
    sizes = pair.pinion.base_diameter, pair.working_angle, pair.ratio, pair.wheel.sign
    radius = sheet.derive(f"{pair.name}.relative_radius_of_curvature", relative_curvature_radius, *sizes)
    simplified = conditions.edition is Edition.DIN_3990
    if simplified:
        film = din_3990.film_factor(pair, conditions, sheet)
    else:
        film = rate_film(
            pair.name, conditions.steels, conditions.viscosity, conditions.flank_roughness, speed, radius, sheet
        )

    for index, (gear, steel) in enumerate(zip(pair.gears, conditions.steels, strict=True)):
        name, stress = gear.name, stresses[index]
        sheet.look_up(f"{name}.contact_limit", steel.contact_limit, "MPa", steel.source, "sigma_Hlim", steel.verified)
        curve = steel.kind.pitting_curve(conditions.pitting_permitted)
        Z_NT = curve.factor(cycles[index], conditions.optimum_life or simplified)
        sheet.look_up(f"{name}.contact_life_factor", Z_NT, "", ISO, "Z_NT")
        share = sheet.derive(f"{name}.contact_static_share", static_share, f_NT=Z_NT, f_static=curve.static)
        Z_W = _work_hardening(pair, conditions, index, radius, speed, sheet)
        Z_X = 1.0
        if simplified:
            Z_X = sheet.derive(f"{name}.contact_size_factor", size_factor, pair.section.module, *steel.kind.flank_size)
        limit = sheet.derive(
            f"{name}.pitting_limit",
            pitting_limit,
            sigma_Hlim=steel.contact_limit,
            Z_NT=Z_NT,
            Z_LvR=film,
            Z_W=Z_W,
            Z_X=Z_X,
            w=share,
        )
        sheet.derive(
            f"{name}.permissible_contact_stress", permissible_stress, sigma_G=limit, S_min=conditions.contact_safety
        )
        found = sheet.derive(f"{name}.contact_safety", safety, sigma_G=limit, sigma=stress)
        cure = conditions.cure or stronger_teeth(pair.name, name)
        sheet.check(f"{name}.contact", found, ">=", conditions.contact_safety, "", cure, CheckKind.WEAR)


def _nominal_stress(pair: GearPair, conditions: Conditions, forces: Forces, loads: LoadFactors, sheet: Sheet) -> float:
    name, section, (first, second) = pair.name, pair.section, conditions.steels
    angles = section.base_helix, section.transverse_angle, pair.working_angle
    Z_H = sheet.derive(f"{name}.zone_factor", zone_factor, *angles)
    elastic = first.elastic_modulus, first.poisson, second.elastic_modulus, second.poisson
    Z_E = sheet.derive(f"{name}.elasticity_factor", elasticity_factor, *elastic)
    rule = din_3990.helix_factor if conditions.edition is Edition.DIN_3990 else helix_factor
    Z_beta = sheet.derive(f"{name}.contact_helix_factor", rule, section.helix)
    sizes = forces.tangential, pair.pinion.reference_diameter, pair.face_width, pair.ratio, pair.wheel.sign
    return sheet.derive(f"{name}.nominal_contact_stress", nominal_stress, Z_H, Z_E, loads.contact_ratio, Z_beta, *sizes)


def rate_film(
    name: str,
    steels: tuple[GearSteel, GearSteel],
    viscosity: float,
    roughness: Both,
    speed: float,
    radius: float,
    sheet: Sheet,
) -> float:
    """The product of the lubricant, speed and roughness factors. `radius` is the flanks' relative one."""
    softer = min(steel.contact_limit for steel in steels)
    constant = sheet.derive(f"{name}.lubricant_constant", lubricant_constant, softer)
    Z_L = sheet.derive(f"{name}.lubricant_factor", lubricant_factor, C_ZL=constant, nu_40=viscosity)
    Z_v = sheet.derive(f"{name}.speed_factor", speed_factor, C_ZL=constant, v=speed)
    Z_R = sheet.derive(f"{name}.roughness_factor", roughness_factor, *roughness, radius, softer)
    return sheet.derive(f"{name}.film_factor", film_factor, Z_L=Z_L, Z_v=Z_v, Z_R=Z_R)


def _flank_modification_factor(pair: GearPair, conditions: Conditions, sheet: Sheet) -> float:
    """Since 2019, helical gears are charged for the load peak at the start of contact unless it is relieved."""
    if conditions.edition is not Edition.ISO_2019 or not pair.overlap_ratio:
        return 1.0
    id, known = f"{pair.name}.flank_modification_factor", conditions.factors.flank_modification
    if known is not None:
        return sheet.choose(id, known, "", "given", "f_ZCa")
    factor = (
        OPTIMUM_FLANKS if conditions.optimum_profile else RELIEVED_FLANKS if conditions.tip_relief else PLAIN_FLANKS
    )
    return sheet.look_up(id, factor, "", "ISO 6336-2:2019", "f_ZCa")


def _single_pair_factor(pair: GearPair, index: int, flanks: float, sheet: Sheet) -> float:
    gear, mate = pair.gears[index], pair.gears[1 - index]
    M = 1.0
    if gear.sign > 0 and pair.overlap_ratio < 1 and pair.contact_ratio <= 2:
        own, other = (math.sqrt((each.tip_diameter / each.base_diameter) ** 2 - 1) for each in (gear, mate))
        inputs = pair.working_angle, own, gear.teeth, other, mate.sign * mate.teeth, pair.contact_ratio
        M = sheet.derive(f"{gear.name}.single_contact_curvature_ratio", single_contact_ratio, *inputs)
    return sheet.derive(
        f"{gear.name}.single_pair_contact_factor",
        single_pair_factor,
        M=M,
        epsilon_beta=pair.overlap_ratio,
        f_ZCa=flanks,
    )


def _work_hardening(
    pair: GearPair, conditions: Conditions, index: int, radius: float, speed: float, sheet: Sheet
) -> float:
    """What a harder mate does for soft flanks."""
    name, steel, mate = pair.gears[index].name, conditions.steels[index], conditions.steels[1 - index]
    id, simplified = f"{name}.work_hardening_factor", conditions.edition is Edition.DIN_3990
    hard, soft = conditions.flank_roughness[1 - index], conditions.flank_roughness[index]
    if steel.kind.work_hardens and mate.kind.hardened:
        if simplified:
            return (
                sheet.derive(id, work_hardening_factor, HB=steel.hardness, Rz_H=3)
                if hard <= din_3990.GROUND_ROUGHNESS
                else 1
            )
        inputs = hard, soft, radius, conditions.viscosity, speed
        roughness = sheet.derive(f"{name}.equivalent_roughness", equivalent_roughness, *inputs)
        return sheet.derive(id, work_hardening_factor, HB=steel.hardness, Rz_H=roughness)
    if index and steel.kind.work_hardens and mate.kind.work_hardens and not simplified:
        return sheet.derive(id, hardness_ratio_factor, HB_1=mate.hardness, HB_2=steel.hardness, u=pair.ratio)
    return sheet.look_up(id, 1.0, "", ISO, "Z_W")
