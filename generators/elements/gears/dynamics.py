"""The dynamic factor, by ISO 6336-1 method B."""

from generators.calc.formula import formula
from generators.calc.maths import Real, clip, maximum, minimum, pi, sin, sqrt, where
from generators.calc.sheet import Sheet
from generators.elements.gears.duty import Conditions
from generators.elements.gears.pair import GearPair
from generators.elements.gears.stiffness import ISO, Deviations, Stiffness, profile_running_in

RESONANCE_END, SUPERCRITICAL = 1.15, 1.5
COARSEST_GRADE_WITH_RELIEF = 5


@formula("kg/mm", "m_red", ISO)
def reduced_mass(d_m1: Real, d_b1: Real, u: Real, rho_1: Real, rho_2: Real, external: Real) -> Real:
    """Of solid discs. An internal gear counts as infinitely heavy."""
    return pi / 8 * d_m1**4 / d_b1**2 / (1 / rho_1 + external / (rho_2 * u**2))


@formula("", "N", ISO)
def resonance_ratio(n_1: Real, z_1: Real, m_red: Real, c_gamma_alpha: Real) -> Real:
    return n_1 * pi * z_1 / 30000 * sqrt(m_red / c_gamma_alpha)


@formula("", "N_S", ISO)
def resonance_start(w_A: Real) -> Real:
    return 0.5 + 0.35 * sqrt(minimum(w_A / 100, 1))


@formula("", "B", ISO)
def deviation_parameter(c: Real, f: Real, y: Real, w_A: Real) -> Real:
    return c * (f - y) / w_A


@formula("um", "C_ay", ISO)
def running_in_relief(sigma_Hlim1: Real, sigma_Hlim2: Real) -> Real:
    return ((sigma_Hlim1 / 97 - 18.45) ** 2 + (sigma_Hlim2 / 97 - 18.45) ** 2) / 36 + 1.5


@formula("", "B_k", ISO)
def relief_parameter(c: Real, C_a: Real, w_A: Real) -> Real:
    return abs(1 - c * C_a / w_A)


@formula("", "K_v", ISO)
def subcritical_factor(N: Real, B_p: Real, B_f: Real, B_k: Real, epsilon_gamma: Real) -> Real:
    return 1 + N * (
        0.32 * B_p
        + where(epsilon_gamma <= 2, 0.34, 0.57 / (maximum(epsilon_gamma, 2) - 0.3)) * B_f
        + where(epsilon_gamma <= 2, 0.23, 0.096 / (maximum(epsilon_gamma, 2) - 1.56)) * B_k
    )


@formula("", "K_v", ISO)
def resonant_factor(B_p: Real, B_f: Real, B_k: Real, epsilon_gamma: Real) -> Real:
    return (
        1
        + 0.32 * B_p
        + where(epsilon_gamma <= 2, 0.34, 0.57 / (maximum(epsilon_gamma, 2) - 0.3)) * B_f
        + where(epsilon_gamma <= 2, 0.9, maximum(0.57 - 0.05 * epsilon_gamma, 0) / (maximum(epsilon_gamma, 2) - 1.44))
        * B_k
    )


@formula("", "K_v", ISO)
def supercritical_factor(B_p: Real, B_f: Real, epsilon_gamma: Real) -> Real:
    return maximum(
        0.47 * B_p
        + where(epsilon_gamma <= 2, 0.47, 0.12 / (maximum(epsilon_gamma, 2) - 1.74)) * B_f
        + 0.125 * sin(pi * (clip(epsilon_gamma, 1.5, 2.5) - 2))
        + 0.875,
        1,
    )


@formula("", "K_v", ISO)
def intermediate_factor(N: Real, K_vR: Real, K_vS: Real) -> Real:
    return K_vS + (K_vR - K_vS) * (1.5 - N) / 0.35


def dynamic_factor(
    pair: GearPair,
    conditions: Conditions,
    stiffness: Stiffness,
    deviations: Deviations,
    line_load: float,
    rpm: float,
    speed: float,
    sheet: Sheet,
) -> float:
    name, pinion, steels, c = pair.name, pair.pinion, conditions.steels, stiffness.single
    sizes = (pinion.tip_diameter + pinion.root_diameter) / 2, pinion.base_diameter, pair.ratio
    densities = steels[0].density, steels[1].density
    mass = sheet.derive(f"{name}.reduced_mass", reduced_mass, *sizes, *densities, int(pair.wheel.sign > 0))
    N = sheet.derive(
        f"{name}.resonance_ratio",
        resonance_ratio,
        n_1=rpm,
        z_1=pinion.teeth,
        m_red=mass,
        c_gamma_alpha=stiffness.transverse,
    )
    N_S = sheet.derive(f"{name}.resonance_start", resonance_start, line_load)

    B_p, B_f = (
        sheet.derive(
            f"{name}.{kind}", deviation_parameter, c=c, f=f, y=profile_running_in(steels, speed, f), w_A=line_load
        )
        for kind, f in (("pitch_deviation_parameter", deviations.base_pitch), ("form_parameter", deviations.form))
    )
    B_k = 1.0
    if max(pair.spec.cut.grades) <= COARSEST_GRADE_WITH_RELIEF:
        limits = steels[0].contact_limit, steels[1].contact_limit
        relief = conditions.tip_relief or sheet.derive(f"{name}.running_in_relief", running_in_relief, *limits)
        B_k = sheet.derive(f"{name}.relief_parameter", relief_parameter, c=c, C_a=relief, w_A=line_load)

    id, total = f"{name}.dynamic_factor", pair.contact_ratio + pair.overlap_ratio
    if N <= N_S:
        return sheet.derive(id, subcritical_factor, N=N, B_p=B_p, B_f=B_f, B_k=B_k, epsilon_gamma=total)
    if N <= RESONANCE_END:
        sheet.note("The mesh runs in its main resonance. Avoid this speed unless the gears are helical and precise.")
        return sheet.derive(id, resonant_factor, B_p=B_p, B_f=B_f, B_k=B_k, epsilon_gamma=total)
    if N >= SUPERCRITICAL:
        return sheet.derive(id, supercritical_factor, B_p=B_p, B_f=B_f, epsilon_gamma=total)
    resonant = sheet.derive(
        f"{name}.dynamic_factor_in_resonance", resonant_factor, B_p=B_p, B_f=B_f, B_k=B_k, epsilon_gamma=total
    )
    beyond = sheet.derive(
        f"{name}.supercritical_dynamic_factor", supercritical_factor, B_p=B_p, B_f=B_f, epsilon_gamma=total
    )
    return sheet.derive(id, intermediate_factor, N=N, K_vR=resonant, K_vS=beyond)
