"""Tooth root strength, by ISO 6336-3 method B."""

from dataclasses import replace

from generators.calc.formula import formula
from generators.calc.maths import Real, clip, cos, degrees, log, maximum, minimum, radians, sqrt, where
from generators.calc.records import CheckKind
from generators.calc.remedies import advise, decrease, increase
from generators.calc.sheet import Sheet
from generators.elements.gears import din_3990
from generators.elements.gears.duty import Conditions, Duty, Edition, Forces, stronger_teeth
from generators.elements.gears.load_factors import LoadFactors
from generators.elements.gears.pair import Both, Gear, GearPair
from generators.elements.gears.pitting import permissible_stress, safety, static_share
from generators.elements.gears.root_form import ISO, RootForm, root_form
from generators.elements.gears.shaper import USUAL_CUTTER_TEETH

ALTERNATING = 0.7  # Y_M of ISO 6336-3 annex B, for full load on both flanks
COARSEST_DEEP_TOOTH_GRADE = 4


@formula("", "epsilon_alpha_n", ISO)
def virtual_contact_ratio(epsilon_alpha: Real, beta_b: Real) -> Real:
    return epsilon_alpha / cos(beta_b) ** 2


@formula("", "f_epsilon", "ISO 6336-3:2019")
def load_sharing(epsilon_alpha_n: Real, epsilon_beta: Real) -> Real:
    return where(
        (epsilon_beta == 0) * (epsilon_alpha_n >= 2),
        0.7,
        sqrt(
            (1 - minimum(epsilon_beta, 1)) * where(epsilon_alpha_n < 2, 1, 0.5)
            + minimum(epsilon_beta, 1) / epsilon_alpha_n
        ),
    )


@formula("", "Y_beta", "ISO 6336-3:2006")
def helix_factor_2006(epsilon_beta: Real, beta: Real) -> Real:
    return 1 - minimum(epsilon_beta, 1) * minimum(degrees(beta), 30) / 120


@formula("", "Y_beta", "ISO 6336-3:2019")
def helix_factor_2019(epsilon_beta: Real, beta: Real) -> Real:
    return (1 - minimum(epsilon_beta, 1) * minimum(degrees(beta), 30) / 120) / cos(minimum(beta, radians(30))) ** 3


@formula("", "Y_DT", ISO)
def deep_tooth_factor(epsilon_alpha_n: Real) -> Real:
    return clip(2.366 - 0.666 * epsilon_alpha_n, 0.7, 1)


@formula("", "Y_B", ISO)
def rim_factor(s_R: Real, h: Real) -> Real:
    return where(s_R >= 1.2 * h, 1, 1.6 * log(2.242 * h / s_R))


@formula("", "Y_B", ISO)
def internal_rim_factor(s_R: Real, m_n: Real) -> Real:
    return where(s_R >= 3.5 * m_n, 1, 1.15 * log(8.324 * m_n / s_R))


@formula("MPa", "sigma_F0", ISO)
def nominal_stress(F_t: Real, b: Real, m_n: Real, Y_F: Real, Y_S: Real, Y_beta: Real, Y_B: Real, Y_DT: Real) -> Real:
    return F_t / (b * m_n) * Y_F * Y_S * Y_beta * Y_B * Y_DT


@formula("MPa", "sigma_F", ISO)
def root_stress(sigma_F0: Real, K_F: Real) -> Real:
    return sigma_F0 * K_F


@formula("", "Y_deltarelT", ISO)
def notch_sensitivity(rho: Real, q_s: Real) -> Real:
    return (1 + sqrt(rho * (1 + 2 * q_s) / 5)) / (1 + sqrt(1.2 * rho))


@formula("", "Y_deltarelT0", ISO)
def static_notch_sensitivity(Y_S: Real, slope: Real) -> Real:
    """A straight line through the test gear, whose Y_S is 2."""
    return 1 + slope * (Y_S - 2)


@formula("", "Y_RrelT", ISO)
def surface_factor(Rz: Real, A: Real, B: Real, n: Real) -> Real:
    return A - B * (clip(Rz, 1, 40) + 1) ** n


@formula("", "Y_X", ISO)
def size_factor(m_n: Real, slope: Real, least: Real) -> Real:
    return maximum(1 - slope * maximum(m_n - 5, 0), least)


@formula("MPa", "sigma_FG", ISO)
def root_limit(
    sigma_Flim: Real, Y_NT: Real, Y_M: Real, Y_deltarelT: Real, Y_RrelT: Real, Y_X: Real, Y_deltarelT0: Real, w: Real
) -> Real:
    return 2 * sigma_Flim * Y_NT * Y_M * (Y_deltarelT * Y_RrelT * Y_X) ** (1 - w) * Y_deltarelT0**w


def rate_root(
    pair: GearPair, duty: Duty, conditions: Conditions, forces: Forces, loads: LoadFactors, cycles: Both, sheet: Sheet
) -> None:
    """Trace the root stresses, and check the safety of both gears against tooth breakage."""
    section, m_n, edition = pair.section, pair.section.module, conditions.edition
    id = f"{pair.name}.virtual_contact_ratio"
    ratio = sheet.derive(id, virtual_contact_ratio, epsilon_alpha=pair.contact_ratio, beta_b=section.base_helix)
    rule = helix_factor_2019 if edition is Edition.ISO_2019 else helix_factor_2006
    Y_beta = sheet.derive(f"{pair.name}.root_helix_factor", rule, pair.overlap_ratio, section.helix)
    sharing, Y_DT = 1.0, 1.0
    if edition is Edition.DIN_3990:
        sharing = sheet.derive(f"{pair.name}.load_sharing_factor", din_3990.root_contact_ratio_factor, ratio)
        ratio = 1.0
    elif edition is Edition.ISO_2019:
        sharing = sheet.derive(
            f"{pair.name}.load_sharing_factor", load_sharing, epsilon_alpha_n=ratio, epsilon_beta=pair.overlap_ratio
        )
    if max(pair.spec.cut.grades) <= COARSEST_DEEP_TOOTH_GRADE:
        Y_DT = sheet.derive(f"{pair.name}.deep_tooth_factor", deep_tooth_factor, ratio)

    for index, gear in enumerate(pair.gears):
        name, addendum = gear.name, gear.sign * (gear.tip_diameter - gear.reference_diameter) / (2 * m_n)
        rack, cutter_teeth = gear.rack, USUAL_CUTTER_TEETH
        if gear.shaper:
            rack, cutter_teeth = replace(rack, root_radius=gear.shaper.rounding / m_n), gear.shaper.teeth
        tooth = gear.sign * gear.virtual_teeth, gear.generating_shift, addendum, rack, section.pressure_angle
        form = root_form(name, *tooth, sheet, ratio, sharing, cutter_teeth)
        factors = form.form_factor, form.stress_correction, Y_beta, _rim(gear, conditions.rims[index], m_n, sheet), Y_DT
        load = forces.tangential, pair.face_width, m_n
        nominal = sheet.derive(f"{name}.nominal_root_stress", nominal_stress, *load, *factors)
        stress = sheet.derive(f"{name}.root_stress", root_stress, sigma_F0=nominal, K_F=loads.root)
        _check_root(pair, duty, conditions, index, form, stress, cycles[index], sheet)


def _check_root(
    pair: GearPair,
    duty: Duty,
    conditions: Conditions,
    index: int,
    form: RootForm,
    stress: float,
    cycles: float,
    sheet: Sheet,
) -> None:
    """What the root of the pinion (0) or the wheel (1) can bear, against its stress."""
    name = pair.gears[index].name
    Y_M = mean_stress_factor(name, conditions.factors.mean_stress[index], duty.reversing, sheet)
    limit = _limit(pair, conditions, index, form, cycles, Y_M, sheet)
    sheet.derive(f"{name}.permissible_root_stress", permissible_stress, sigma_G=limit, S_min=conditions.root_safety)
    found = sheet.derive(f"{name}.root_safety", safety, sigma_G=limit, sigma=stress)
    cure = conditions.cure or stronger_teeth(pair.name, name)
    sheet.check(f"{name}.root", found, ">=", conditions.root_safety, "", cure, CheckKind.STRENGTH)


def mean_stress_factor(name: str, known: float | None, reversing: bool, sheet: Sheet) -> float:
    """Y_M of one gear. An idler's teeth are bent both ways although its mate's are not."""
    if known is not None:
        return sheet.choose(f"{name}.mean_stress_factor", known, "", "given", "Y_M")
    usual = ALTERNATING if reversing else 1.0
    return sheet.look_up(f"{name}.mean_stress_factor", usual, "", "ISO 6336-3, annex B", "Y_M")


def _rim(gear: Gear, rim: float | None, m_n: float, sheet: Sheet) -> float:
    if rim is None:
        return 1.0
    depth = abs(gear.tip_diameter - gear.root_diameter) / 2
    id, least = f"{gear.name}.rim_thickness_factor", 0.5 * depth if gear.sign > 0 else 1.75 * m_n
    cure = (
        increase(f"{gear.name}.rim_thickness") if gear.sign < 0 else decrease(f"{gear.name}.bore"),
        advise("Leave more metal under the roots."),
    )
    sheet.check(f"{gear.name}.rim", rim, ">=", least, "mm", cure, CheckKind.STRENGTH)
    if gear.sign > 0:
        return sheet.derive(id, rim_factor, s_R=rim, h=depth)
    return sheet.derive(id, internal_rim_factor, s_R=rim, m_n=m_n)


def _limit(
    pair: GearPair, conditions: Conditions, index: int, form: RootForm, cycles: float, Y_M: float, sheet: Sheet
) -> float:
    name, steel, roughness = pair.gears[index].name, conditions.steels[index], conditions.root_roughness[index]
    kind, simplified = steel.kind, conditions.edition is Edition.DIN_3990
    sheet.look_up(f"{name}.root_limit", steel.root_limit, "MPa", steel.source, "sigma_Flim", steel.verified)
    Y_NT = kind.root_curve.factor(cycles, conditions.optimum_life or simplified)
    sheet.look_up(f"{name}.root_life_factor", Y_NT, "", ISO, "Y_NT")
    share = sheet.derive(f"{name}.root_static_share", static_share, f_NT=Y_NT, f_static=kind.root_curve.static)
    notch_id, surface_id = f"{name}.notch_sensitivity_factor", f"{name}.root_surface_factor"
    if simplified:
        Y_delta = sheet.look_up(notch_id, 1.0 if form.notch >= 1.5 else 0.95, "", din_3990.DIN, "Y_deltarelT")
        Y_R = sheet.look_up(surface_id, 1.0 if roughness <= 16 else 0.9, "", din_3990.DIN, "Y_RrelT")
    else:
        Y_delta = sheet.derive(notch_id, notch_sensitivity, rho=steel.slip_layer, q_s=form.notch)
        Y_R = sheet.derive(surface_id, surface_factor, roughness, *kind.root_surface)
    Y_X = sheet.derive(f"{name}.root_size_factor", size_factor, pair.section.module, *kind.root_size)
    static = 1.0
    if share:
        inputs = form.stress_correction, steel.static_notch_slope
        static = sheet.derive(f"{name}.static_notch_sensitivity_factor", static_notch_sensitivity, *inputs)
    factors = Y_NT, Y_M, Y_delta, Y_R, Y_X, static, share
    return sheet.derive(f"{name}.root_stress_limit", root_limit, steel.root_limit, *factors)
