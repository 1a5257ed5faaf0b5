"""The two flanks of a thread, and whether thread and teeth stay sound from end to end."""

import math

from generators.calc.formula import formula
from generators.calc.maths import Real, acos, atan, cos, inv, minimum, pi, sin, sqrt, tan
from generators.calc.records import CheckKind
from generators.calc.remedies import Cure, Remedy, Way, decrease, increase
from generators.calc.sheet import Sheet
from generators.elements.gears.pair import Section
from generators.elements.gears.undercut import undercut_form_diameter
from generators.elements.worms.pair import Flank, WormForm, WormPair, WormSpec
from generators.errors import refusal
from generators.language import phrase
from generators.standards.gear_tables import Rack

GB = "GB/T 10085"
DUPLEX = "dual-lead worm"
LEAST_TIP_LAND = 0.25  # modules
LEAST_ROOT_GAP = 0.2  # modules; the grinding wheel must get in
LEAST_WHEEL_LAND = 0.2  # modules
SLIGHT_UNDERCUT = 0.1  # modules of shift that the wheel lacks
LEAST_CONTACT_RATIO = 1.05
USUAL_WEAR = 0.3  # mm, and at most a tenth of the module
WEAR_STEP = 0.01  # mm
FLANK_NAMES = "long_lead_flank", "short_lead_flank"


@formula("mm", "p_z", GB)
def lead(m: Real, z_1: Real) -> Real:
    return pi * m * z_1


@formula("rad", "gamma", GB)
def lead_angle(m: Real, z_1: Real, d_1: Real) -> Real:
    return atan(m * z_1 / d_1)


@formula("mm", "m_f", DUPLEX)
def flank_module(m: Real, K_s: Real, side: Real) -> Real:
    return m * (1 + side * K_s / 2)


@formula("mm", "Delta_s", DUPLEX)
def thickness_change(K_s: Real, Delta_x: Real) -> Real:
    return K_s * Delta_x


@formula("mm", "Delta_x", DUPLEX)
def shift_for_wear(Delta_j: Real, K_s: Real) -> Real:
    return Delta_j / K_s


@formula("mm", "d_b1", GB)
def involute_base_diameter(m: Real, z_1: Real, gamma: Real, alpha_n: Real) -> Real:
    return m * z_1 / tan(acos(cos(gamma) * cos(alpha_n)))


@formula("mm", "s_a1", GB)
def tip_land(m: Real, j_x: Real, K_s: Real, l_thin: Real, alpha_x: Real) -> Real:
    return pi * m / 2 - j_x - K_s * l_thin - 2 * m * tan(alpha_x)


@formula("mm", "e_f1", GB)
def root_gap(m: Real, j_x: Real, K_s: Real, l_thick: Real, c: Real, alpha_x: Real) -> Real:
    return pi * m / 2 + j_x - K_s * l_thick - 2 * (1 + c) * m * tan(alpha_x)


@formula("", "x_f", DUPLEX)
def flank_shift(a: Real, d_1: Real, m_f: Real, z_2: Real) -> Real:
    return (a - d_1 / 2) / m_f - z_2 / 2


@formula("", "x_min", "the worm's tip at the end of the line of action")
def least_shift(m: Real, m_f: Real, z_2: Real, alpha_x: Real) -> Real:
    return m / m_f - z_2 * sin(alpha_x) ** 2 / 2


@formula("mm", "s_a2", "involute in the mid-plane")
def half_wheel_land(d_a2: Real, m: Real, m_f: Real, x_f: Real, z_2: Real, alpha_x: Real) -> Real:
    """From the middle of the tooth's pitch to one flank, on the throat."""
    return (d_a2 / 2) * (
        (pi - pi * m / (2 * m_f) + 2 * x_f * tan(alpha_x)) / z_2
        + inv(alpha_x)
        - inv(acos(minimum(m_f * z_2 * cos(alpha_x) / d_a2, 1)))
    )


@formula("", "epsilon_alpha", "involute in the mid-plane")
def undercut_contact_ratio(d_a2: Real, d_Ff: Real, d_b2: Real, z_2: Real) -> Real:
    return z_2 * (sqrt(d_a2**2 - d_b2**2) - sqrt(abs(d_Ff**2 - d_b2**2))) / (2 * pi * d_b2)


def dual_lead(spec: WormSpec, sheet: Sheet) -> tuple[tuple[Flank, ...], float]:
    """The two flanks, and the travel that takes up the wear."""
    m, gradient, flanks = spec.module, spec.cut.gradient, []
    for name, side in zip(FLANK_NAMES, (1, -1), strict=True):
        module = sheet.derive(f"{name}.module", flank_module, m=m, K_s=gradient, side=side)
        angle = sheet.derive(f"{name}.lead_angle", lead_angle, m=module, z_1=spec.starts, d_1=spec.diameter)
        flanks.append(Flank(module, sheet.derive(f"{name}.lead", lead, m=module, z_1=spec.starts), angle))
    sheet.derive("worm.thickening_per_pitch", thickness_change, K_s=gradient, Delta_x=math.pi * m)
    sheet.derive("worm.backlash_change_per_mm_of_shift", thickness_change, K_s=gradient, Delta_x=1.0)
    sheet.derive("worm.shim_change_per_hundredth_of_wear", shift_for_wear, Delta_j=WEAR_STEP, K_s=gradient)
    wear = round(min(USUAL_WEAR, m / 10), 2) if spec.cut.wear is None else spec.cut.wear
    sheet.choose("worm.wear_allowance", wear, "mm", "customary", "Delta_j")
    return tuple(flanks), sheet.derive("worm.adjustment_travel", shift_for_wear, Delta_j=wear, K_s=gradient)


def has_involute(spec: WormSpec) -> bool:
    """Whether the base cylinder of a ZI worm would lie below the working depth."""
    module = flank_module(spec.module, spec.cut.gradient, 1)
    angle = lead_angle(module, spec.starts, spec.diameter)
    return involute_base_diameter(module, spec.starts, angle, spec.cut.pressure_angle) < spec.diameter - 2 * spec.module


def check_thread(pair: WormPair, sheet: Sheet) -> None:
    """The tip at the thin end and the root at the thick end, which lies beyond the whole travel."""
    spec, worm, m = pair.spec, pair.worm, pair.spec.module
    key = "worm.thickness_gradient" if spec.cut.gradient else "worm.pressure_angle"
    if spec.cut.form is WormForm.ZI:
        inputs = m, spec.starts, worm.lead_angle, worm.normal_angle
        base = sheet.derive("worm.base_diameter", involute_base_diameter, *inputs)
        if not has_involute(spec):
            problem = f"the involute starts at {base:.2f} mm, above where the wheel meets so steep a thread"
            raise refusal("worm.diameter", problem, "Use a thicker worm, fewer starts, or the form ZN.")
    shared = m, pair.axial_backlash, spec.cut.gradient
    land = sheet.derive("worm.least_tip_land", tip_land, *shared, worm.reference, worm.axial_angle)
    thick = worm.length - worm.reference
    gap = sheet.derive("worm.least_root_gap", root_gap, *shared, thick, spec.cut.clearance, worm.axial_angle)
    if land <= 0.05 * m:
        raise refusal(key, "the thread comes to a point", "Lower it, or shorten the thread or lessen the backlash.")
    if gap <= 0.05 * m:
        raise refusal(key, "the flanks meet above the root of the thread", "Lower it, or shorten the thread.")
    cure = decrease(key), increase("worm.module")
    sheet.check("worm.tip_land", land, ">=", LEAST_TIP_LAND * m, "mm", cure, CheckKind.GEOMETRY)
    sheet.check("worm.root_gap", gap, ">=", LEAST_ROOT_GAP * m, "mm", cure, CheckKind.GEOMETRY)


def check_wheel_teeth(pair: WormPair, sheet: Sheet) -> None:
    """Shifting the worm turns each flank of the wheel as a whole, so these hold over all the travel."""
    spec, m, alpha_x = pair.spec, pair.spec.module, pair.worm.axial_angle
    modules = {name: flank.module for name, flank in zip(FLANK_NAMES, pair.worm.flanks, strict=False)} or {"wheel": m}
    land = 0.0
    for name, m_f in modules.items():
        x_f = pair.wheel.shift
        if pair.worm.flanks:
            x_f = sheet.derive(
                f"{name}.wheel_shift", flank_shift, a=pair.centre_distance, d_1=spec.diameter, m_f=m_f, z_2=spec.teeth
            )
        least = sheet.derive(f"{name}.least_shift", least_shift, m=m, m_f=m_f, z_2=spec.teeth, alpha_x=alpha_x)
        lacking = max(least - x_f, 0)
        clear = Remedy(
            "worm.centre_distance", Way.RAISE, f"{math.ceil(10 * (pair.centre_distance + lacking * m)) / 10:g}"
        )
        cure = clear, increase("worm.pressure_angle"), increase("worm.teeth")
        accepted = sheet.check(f"{name}.undercut", lacking, "<=", spec.cut.undercut_limit, "", cure, CheckKind.GEOMETRY)
        if accepted and lacking > SLIGHT_UNDERCUT:
            _check_undercut_contact(pair, name, x_f, cure, sheet)
        inputs = pair.wheel.throat_diameter, m, m_f, x_f, spec.teeth, alpha_x
        land += sheet.derive(f"{name}.half_tip_land", half_wheel_land, *inputs) * 2 / len(modules)
    if land <= 0.02 * m:
        raise refusal("worm.centre_distance", "the wheel's teeth come to a point", "Shorten it, or use more teeth.")
    blunter = decrease("worm.centre_distance"), decrease("worm.pressure_angle"), increase("worm.teeth")
    sheet.check("wheel.pointing", land, ">=", LEAST_WHEEL_LAND * m, "mm", blunter, CheckKind.GEOMETRY)


def _check_undercut_contact(pair: WormPair, name: str, shift: float, cure: Cure, sheet: Sheet) -> None:
    """The hob has taken the foot of the flank, and what is left must still hand over from tooth to tooth."""
    spec, alpha_x = pair.spec, pair.worm.axial_angle
    sheet.warn(phrase("The wheel of {teeth} teeth is undercut. It is modelled and rated so.", teeth=spec.teeth))
    hob = Rack(1, 1 + spec.cut.clearance, spec.cut.clearance / (1 - math.sin(alpha_x)))
    form = undercut_form_diameter(Section(spec.module, alpha_x, 0.0, alpha_x, 0.0), hob, spec.teeth, shift)
    sheet.solved(f"{name}.root_form_diameter", form, "mm", "where the undercut meets the flank", "d_Ff")
    ratio = sheet.derive(
        f"{name}.transverse_contact_ratio",
        undercut_contact_ratio,
        d_a2=pair.wheel.throat_diameter,
        d_Ff=form,
        d_b2=pair.wheel.reference_diameter * math.cos(alpha_x),
        z_2=spec.teeth,
    )
    sheet.check(f"{name}.contact_ratio", ratio, ">=", LEAST_CONTACT_RATIO, "", cure, CheckKind.GEOMETRY)
