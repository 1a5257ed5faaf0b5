"""The load factors of ISO 6336-1: dynamic and transverse by method B, face by method C."""

from dataclasses import dataclass

from generators.calc.formula import formula
from generators.calc.maths import Real, clip, hypot, maximum, minimum, sqrt, where
from generators.calc.sheet import Sheet
from generators.elements.gears import din_3990
from generators.elements.gears.duty import Conditions, Duty, Edition, Forces, HelixModification, known_or_derived
from generators.elements.gears.dynamics import dynamic_factor
from generators.elements.gears.pair import GearPair
from generators.elements.gears.stiffness import (
    ISO,
    Deviations,
    flank_deviations,
    profile_running_in,
    running_in,
    tooth_stiffness,
)

LIGHT_LOAD = 100.0  # N/mm
# B_1 and B_2 of ISO 6336-1: what is left of the deflection and of the manufacturing error.
MISALIGNMENT_SHARES = {
    HelixModification.NONE: (1.0, 1.0),
    HelixModification.END_RELIEF: (0.7, 0.7),
    HelixModification.CROWNING: (0.5, 0.5),
    HelixModification.CORRECTION: (0.1, 1.0),
    HelixModification.CORRECTION_AND_CROWNING: (0.1, 0.5),
}


@dataclass(frozen=True)
class LoadFactors:
    """The products of all K factors, and the contact ratio factor that bounds one of them."""

    contact: float
    root: float
    contact_ratio: float


@formula("N/mm", "w_A", ISO)
def line_load(F_t: Real, K_A: Real, K_gamma: Real, b: Real) -> Real:
    return F_t * K_A * K_gamma / b


@formula("N/mm", "w_m", ISO)
def mean_line_load(w_A: Real, K_v: Real) -> Real:
    return w_A * K_v


@formula("um", "f_sh", ISO)
def shaft_misalignment(w_m: Real, b: Real, d_1: Real, K: Real, span: Real, s: Real, d_sh: Real) -> Real:
    return 0.023 * w_m * (abs(0.7 + K * span * s / d_1**2 * (d_1 / d_sh) ** 4) + 0.3) * (b / d_1) ** 2


@formula("um", "f_ma", ISO)
def manufacturing_misalignment(f_Hbeta1: Real, f_Hbeta2: Real) -> Real:
    return hypot(f_Hbeta1, f_Hbeta2)


@formula("um", "F_betax", ISO)
def initial_misalignment(B_1: Real, f_sh: Real, B_2: Real, f_ma: Real, w_m: Real, f_Hbeta: Real) -> Real:
    return maximum(abs(1.33 * B_1 * f_sh + B_2 * f_ma), maximum(0.005 * w_m, 0.5 * f_Hbeta))


@formula("", "K_Hbeta", ISO)
def face_factor(F_betax: Real, y_beta: Real, c_gamma_beta: Real, w_m: Real) -> Real:
    return where(
        (F_betax - y_beta) * c_gamma_beta < 2 * w_m,
        1 + (F_betax - y_beta) * c_gamma_beta / (2 * w_m),
        sqrt(2 * (F_betax - y_beta) * c_gamma_beta / w_m),
    )


@formula("", "K_Fbeta", ISO)
def root_face_factor(K_Hbeta: Real, h: Real, b: Real) -> Real:
    return K_Hbeta ** (1 / (1 + minimum(h / b, 1 / 3) + minimum(h / b, 1 / 3) ** 2))


@formula("", "Z_epsilon", "ISO 6336-2")
def contact_ratio_factor(epsilon_alpha: Real, epsilon_beta: Real) -> Real:
    return sqrt(
        (4 - minimum(epsilon_alpha, 2.5)) / 3 * (1 - minimum(epsilon_beta, 1))
        + minimum(epsilon_beta, 1) / epsilon_alpha
    )


@formula("", "K_alpha", ISO)
def unbounded_transverse_factor(epsilon_gamma: Real, c_gamma_alpha: Real, f_pb: Real, y_alpha: Real, w_H: Real) -> Real:
    return where(
        epsilon_gamma <= 2,
        epsilon_gamma / 2 * (0.9 + 0.4 * c_gamma_alpha * (f_pb - y_alpha) / w_H),
        0.9 + 0.4 * sqrt(2 * (epsilon_gamma - 1) / epsilon_gamma) * c_gamma_alpha * (f_pb - y_alpha) / w_H,
    )


@formula("", "K_Halpha", ISO)
def transverse_factor(K_alpha: Real, epsilon_gamma: Real, epsilon_alpha: Real, Z_epsilon: Real) -> Real:
    return clip(K_alpha, 1, maximum(epsilon_gamma / (epsilon_alpha * Z_epsilon**2), 1))


@formula("", "K_Falpha", ISO)
def root_transverse_factor(K_alpha: Real, epsilon_gamma: Real, epsilon_alpha: Real) -> Real:
    return clip(K_alpha, 1, maximum(epsilon_gamma / (0.25 * epsilon_alpha + 0.75), 1))


@formula("", "K", ISO)
def load_factor(K_A: Real, K_gamma: Real, K_v: Real, K_beta: Real, K_alpha: Real) -> Real:
    return K_A * K_gamma * K_v * K_beta * K_alpha


def load_factors(pair: GearPair, duty: Duty, conditions: Conditions, forces: Forces, sheet: Sheet) -> LoadFactors:
    name, known, simplified = pair.name, conditions.factors, conditions.edition is Edition.DIN_3990
    external = duty.application_factor, known.mesh_load
    w_A = sheet.derive(f"{name}.line_load", line_load, forces.tangential, *external, pair.face_width)
    if w_A < LIGHT_LOAD:
        sheet.note("Under 100 N/mm the flank deviations outweigh the teeth's deflection, so the load factors are high.")
    deviations = flank_deviations(pair, conditions, sheet)
    stiffness = din_3990.STIFFNESS if simplified else tooth_stiffness(pair, conditions, w_A, sheet)

    if known.dynamic is not None:
        K_v = sheet.choose(f"{name}.dynamic_factor", known.dynamic, "", "given", "K_v")
    elif simplified:
        K_v = din_3990.dynamic_factor(pair, w_A, forces.speed, sheet)
    else:
        K_v = dynamic_factor(pair, conditions, stiffness, deviations, w_A, duty.speed, forces.speed, sheet)
    w_m = sheet.derive(
        f"{name}.mean_line_load", mean_line_load, w_A=max(w_A, LIGHT_LOAD) if simplified else w_A, K_v=K_v
    )

    if known.face_contact is None:
        initial = _initial_misalignment(pair, conditions, deviations, w_m, sheet)
        worn = running_in(conditions.steels, forces.speed, initial)
        sheet.look_up(f"{name}.helix_running_in", worn, "um", ISO, "y_beta")
        K_Hbeta = sheet.derive(
            f"{name}.face_load_factor", face_factor, F_betax=initial, y_beta=worn, c_gamma_beta=stiffness.face, w_m=w_m
        )
    else:
        K_Hbeta = sheet.choose(f"{name}.face_load_factor", known.face_contact, "", "given", "K_Hbeta")
    depth = max(abs(gear.tip_diameter - gear.root_diameter) / 2 for gear in pair.gears)
    K_Fbeta = known_or_derived(
        sheet, f"{name}.root_face_load_factor", known.face_root, root_face_factor, K_Hbeta, depth, pair.face_width
    )

    ratios = pair.contact_ratio + pair.overlap_ratio, pair.contact_ratio
    Z_eps = sheet.derive(
        f"{name}.contact_ratio_factor",
        contact_ratio_factor,
        epsilon_alpha=pair.contact_ratio,
        epsilon_beta=pair.overlap_ratio,
    )
    if simplified:
        K_alpha = din_3990.transverse_factor(pair, conditions, w_A, Z_eps, sheet)
    else:
        error = max(deviations.base_pitch, deviations.form) * (0.5 if conditions.optimum_profile else 1)
        worn = profile_running_in(conditions.steels, forces.speed, error)
        sheet.look_up(f"{name}.profile_running_in", worn, "um", ISO, "y_alpha")
        inputs = ratios[0], stiffness.transverse, error, worn, w_m * K_Hbeta
        K_alpha = sheet.derive(f"{name}.unbounded_transverse_load_factor", unbounded_transverse_factor, *inputs)
    K_Halpha = known_or_derived(
        sheet, f"{name}.transverse_load_factor", known.transverse_contact, transverse_factor, K_alpha, *ratios, Z_eps
    )
    K_Falpha = known_or_derived(
        sheet, f"{name}.root_transverse_load_factor", known.transverse_root, root_transverse_factor, K_alpha, *ratios
    )
    return LoadFactors(
        sheet.derive(f"{name}.contact_load_factor", load_factor, *external, K_v, K_Hbeta, K_Halpha),
        sheet.derive(f"{name}.root_load_factor", load_factor, *external, K_v, K_Fbeta, K_Falpha),
        Z_eps,
    )


def _initial_misalignment(
    pair: GearPair, conditions: Conditions, deviations: Deviations, w_m: float, sheet: Sheet
) -> float:
    name, mounting, pinion = pair.name, conditions.mounting, pair.pinion
    shaft = mounting.constant, mounting.span, mounting.offset, mounting.shaft_diameter or pinion.root_diameter
    f_sh = sheet.derive(
        f"{name}.shaft_misalignment", shaft_misalignment, w_m, pair.face_width, pinion.reference_diameter, *shaft
    )
    f_ma = known_or_derived(
        sheet,
        f"{name}.manufacturing_misalignment",
        mounting.misalignment,
        manufacturing_misalignment,
        *deviations.helix,
    )
    B_1, B_2 = MISALIGNMENT_SHARES[conditions.helix_modification]
    B_2 = -B_2 if mounting.compensating else B_2
    id = f"{name}.initial_misalignment"
    if conditions.edition is Edition.DIN_3990:
        return sheet.derive(id, din_3990.initial_misalignment, B_1=B_1, f_sh=f_sh, B_2=B_2, f_ma=f_ma)
    return sheet.derive(
        id, initial_misalignment, B_1=B_1, f_sh=f_sh, B_2=B_2, f_ma=f_ma, w_m=w_m, f_Hbeta=max(deviations.helix)
    )
