"""The geometry of a cylindrical worm pair, by GB/T 10085."""

import math

from generators.calc.formula import formula
from generators.calc.maths import Real, asin, atan, cos, degrees, minimum, pi, sin, sqrt, tan, where
from generators.calc.records import CheckKind
from generators.calc.remedies import Remedy, Way, change
from generators.calc.sheet import Sheet
from generators.elements.gears.duty import known_or_derived
from generators.elements.gears.involute import gear_ratio, pitch, recommended_backlash, tooth_depth
from generators.elements.worms.flanks import GB, check_thread, check_wheel_teeth, dual_lead, lead, lead_angle
from generators.elements.worms.pair import Wheel, Worm, WormForm, WormPair, WormSpec
from generators.elements.worms.profile import nominal_profile
from generators.errors import refusal
from generators.standards.worm_tables import length_rule, thread_thickness_tolerance

KHK = "KHK Gear Technical Reference"
DUAL_LEAD_BACKLASH = 0.02
GREATEST_SHIFT = 1.0
FACE_TO_DIAMETER = 0.75  # the wheel then wraps about 97° of the worm


@formula("", "q", GB)
def diameter_factor(d_1: Real, m: Real) -> Real:
    return d_1 / m


@formula("mm", "m_n", GB)
def normal_module(m: Real, gamma: Real) -> Real:
    return m * cos(gamma)


@formula("rad", "alpha_x", GB)
def axial_angle(alpha_n: Real, gamma: Real) -> Real:
    return atan(tan(alpha_n) / cos(gamma))


@formula("rad", "alpha_n", GB)
def normal_angle(alpha_x: Real, gamma: Real) -> Real:
    return atan(tan(alpha_x) * cos(gamma))


@formula("mm", "d_a", GB)
def tip_diameter(d: Real, m: Real, x: Real) -> Real:
    return d + 2 * m * (1 + x)


@formula("mm", "d_f", GB)
def root_diameter(d: Real, m: Real, c: Real, x: Real) -> Real:
    return d - 2 * m * (1 + c - x)


@formula("mm", "d_2", GB)
def wheel_diameter(m: Real, z_2: Real) -> Real:
    return m * z_2


@formula("mm", "a", GB)
def centre_distance(d_1: Real, d_2: Real) -> Real:
    return (d_1 + d_2) / 2


@formula("", "x_2", GB)
def wheel_shift(a: Real, d_1: Real, d_2: Real, m: Real) -> Real:
    return (a - (d_1 + d_2) / 2) / m


@formula("mm", "h_a2", GB)
def wheel_addendum(m: Real, x_2: Real) -> Real:
    return m * (1 + x_2)


@formula("mm", "r_g2", GB)
def throat_radius(a: Real, d_a2: Real) -> Real:
    return a - d_a2 / 2


@formula("mm", "d_e2", KHK)
def outside_diameter(d_a2: Real, m: Real) -> Real:
    return d_a2 + m


@formula("mm", "d_e2max", GB)
def greatest_outside_diameter(d_a2: Real, m: Real, z_1: Real) -> Real:
    return d_a2 + m * where(z_1 == 1, 2, where(z_1 < 4, 1.5, 1))


@formula("mm", "b_2max", GB)
def greatest_face_width(d_a1: Real, z_1: Real) -> Real:
    return d_a1 * where(z_1 < 4, 0.75, 0.67)


@formula("mm", "b_w", KHK)
def working_width(m: Real, q: Real, b_2: Real) -> Real:
    return minimum(2 * m * sqrt(q + 1), b_2)


@formula("mm", "b_1", GB)
def engaged_length(c_0: Real, c_1: Real, z_2: Real, m: Real) -> Real:
    return (c_0 + c_1 * z_2) * m


@formula("mm", "b_1", KHK)
def khk_length(z_2: Real, m: Real) -> Real:
    return pi * m * (4.5 + 0.02 * z_2)


@formula("mm", "b_1min", "twice the reach of the path of contact along the axis")
def least_length(d_e2: Real, d_2: Real, alpha_x: Real) -> Real:
    return cos(alpha_x) * (sqrt(abs(d_e2**2 - (d_2 * cos(alpha_x)) ** 2)) - d_2 * sin(alpha_x))


@formula("mm", "j_x")
def axial_backlash(j_n: Real, n_x: Real) -> Real:
    return j_n / n_x


@formula("arcsecond", "j_phi")
def angular_backlash(j_x: Real, d_2: Real) -> Real:
    return 3600 * degrees(2 * j_x / d_2)


@formula("mm", "s_x", GB)
def axial_thickness(m: Real) -> Real:
    return pi * m / 2


@formula("mm", "s_n", GB)
def normal_thickness(s_x: Real, j_x: Real, gamma: Real) -> Real:
    return (s_x - j_x) * cos(gamma)


@formula("mm", "h_n", GB)
def chord_height(m: Real, s_n: Real, gamma: Real, d_1: Real) -> Real:
    return m + s_n / 2 * tan(asin(s_n * sin(gamma) ** 2 / d_1) / 2)


def worm_geometry(spec: WormSpec, sheet: Sheet) -> WormPair:
    """Trace and check the geometry. A pair that cannot exist raises `InputError`."""
    m, z_1, z_2, d_1, cut = spec.module, spec.starts, spec.teeth, spec.diameter, spec.cut
    sheet.choose("worm.module", m, "mm", GB, "m")
    sheet.choose("worm.starts", z_1, "", "from the ratio", "z_1")
    sheet.choose("worm.teeth", z_2, "", "from the ratio", "z_2")
    sheet.choose("worm.diameter", d_1, "mm", GB, "d_1")
    if d_1 < (4 + 2 * cut.clearance) * m:
        problem = f"a worm of {d_1:g} mm has next to no core under a thread of module {m:g}"
        raise refusal("worm.diameter", problem, f"Use about {10 * m:g} mm, or a finer module.")
    ratio = sheet.derive("worm.gear_ratio", gear_ratio, z_1=z_1, z_2=z_2)
    d_2 = sheet.derive("wheel.reference_diameter", wheel_diameter, m=m, z_2=z_2)
    a = known_or_derived(sheet, "worm.centre_distance", spec.centre_distance, centre_distance, d_1, d_2)
    x_2 = sheet.derive("wheel.profile_shift", wheel_shift, a=a, d_1=d_1, d_2=d_2, m=m)
    if abs(x_2) > 1.5 * GREATEST_SHIFT:
        problem = f"{a:g} mm would shift the wheel's teeth by {x_2:.2f} modules"
        raise refusal("worm.centre_distance", problem, f"Without shift this pair stands {(d_1 + d_2) / 2:g} mm apart.")
    cure = change("worm.centre_distance", to=f"{(d_1 + d_2) / 2:g}")
    sheet.check("wheel.shift", abs(x_2), "<=", GREATEST_SHIFT + 1e-9, "", cure, CheckKind.GEOMETRY)

    gamma = sheet.derive("worm.lead_angle", lead_angle, m=m, z_1=z_1, d_1=d_1)
    if cut.form is WormForm.ZA:
        alpha_x = cut.pressure_angle
        alpha_n = sheet.derive("worm.normal_pressure_angle", normal_angle, alpha_x=alpha_x, gamma=gamma)
    else:
        alpha_n = cut.pressure_angle
        alpha_x = sheet.derive("worm.axial_pressure_angle", axial_angle, alpha_n=alpha_n, gamma=gamma)
    usual = DUAL_LEAD_BACKLASH if cut.gradient else round(float(recommended_backlash(a, m)), 2)
    j_n = sheet.choose("worm.backlash", usual if cut.backlash is None else cut.backlash, "mm", "customary", "j_n")
    if spec.grinding_wheel:
        sheet.choose("worm.grinding_wheel", spec.grinding_wheel, "mm", "customary", "d_0")
    share = nominal_profile(spec).least_axial_share
    sheet.solved("worm.axial_share_of_the_normal", share, "", "the least over the working depth", "n_x")
    j_x = sheet.derive("worm.axial_backlash", axial_backlash, j_n=j_n, n_x=share)
    play = sheet.derive("wheel.angular_backlash", angular_backlash, j_x=j_x, d_2=d_2)

    d_a1 = sheet.derive("worm.tip_diameter", tip_diameter, d=d_1, m=m, x=0)
    wheel = _wheel(spec, a, d_2, x_2, d_a1, sheet)
    worm = _worm(spec, wheel, d_a1, gamma, alpha_x, alpha_n, j_x, sheet)
    pair = WormPair(spec, worm, wheel, ratio, a, j_n, j_x, math.radians(play / 3600))
    check_thread(pair, sheet)
    check_wheel_teeth(pair, sheet)
    return pair


def _wheel(spec: WormSpec, a: float, d_2: float, x_2: float, d_a1: float, sheet: Sheet) -> Wheel:
    m, cut = spec.module, spec.cut
    q = sheet.derive("worm.diameter_factor", diameter_factor, d_1=spec.diameter, m=m)
    sheet.derive("wheel.addendum", wheel_addendum, m=m, x_2=x_2)
    d_a2 = sheet.derive("wheel.throat_diameter", tip_diameter, d=d_2, m=m, x=x_2)
    d_f2 = sheet.derive("wheel.root_diameter", root_diameter, d=d_2, m=m, c=cut.clearance, x=x_2)
    radius = sheet.derive("wheel.throat_radius", throat_radius, a=a, d_a2=d_a2)
    greatest = sheet.derive(
        "wheel.greatest_outside_diameter", greatest_outside_diameter, d_a2=d_a2, m=m, z_1=spec.starts
    )
    d_e2 = known_or_derived(sheet, "wheel.outside_diameter", cut.outside_diameter, outside_diameter, d_a2, m)
    if not d_a2 <= d_e2 <= greatest + 1e-9:
        problem = f"{d_e2:g} mm is not between the throat and the greatest that keeps the teeth's corners sound"
        raise refusal("wheel.outside_diameter", problem, f"Use {d_a2:.2f} to {greatest:.2f} mm.")
    widest = sheet.derive("wheel.greatest_face_width", greatest_face_width, d_a1=d_a1, z_1=spec.starts)
    usual = min(math.ceil(FACE_TO_DIAMETER * spec.diameter), math.floor(widest)) if widest >= 4 else widest
    b_2 = sheet.choose("wheel.face_width", cut.face_width or float(usual), "mm", "wraps a quarter of the worm", "b_2")
    if b_2 > 0.9 * d_a1:
        problem = f"a wheel {b_2:g} mm wide is about as wide as its worm is thick"
        raise refusal("wheel.face_width", problem, f"Use at most {widest:.1f} mm.")
    working = sheet.derive("wheel.working_width", working_width, m=m, q=q, b_2=b_2)
    return Wheel(d_2, x_2, d_a2, d_f2, d_e2, radius, b_2, working)


def _worm(
    spec: WormSpec, wheel: Wheel, d_a1: float, gamma: float, alpha_x: float, alpha_n: float, j_x: float, sheet: Sheet
) -> Worm:
    m, d_1, cut = spec.module, spec.diameter, spec.cut
    d_f1 = sheet.derive("worm.root_diameter", root_diameter, d=d_1, m=m, c=cut.clearance, x=0)
    sheet.derive("worm.tooth_depth", tooth_depth, d_a=d_a1, d_f=d_f1)
    sheet.derive("worm.normal_module", normal_module, m=m, gamma=gamma)
    sheet.derive("worm.axial_pitch", pitch, m)
    p_z = sheet.derive("worm.lead", lead, m=m, z_1=spec.starts)
    s_x = sheet.derive("worm.axial_thickness", axial_thickness, m)
    chord = sheet.derive("worm.normal_thickness", normal_thickness, s_x=s_x, j_x=j_x, gamma=gamma)
    height = sheet.derive("worm.chordal_height", chord_height, m=m, s_n=chord, gamma=gamma, d_1=d_1)
    tolerance = thread_thickness_tolerance(m, cut.grade)
    sheet.look_up("worm.thickness_tolerance", tolerance, "mm", "GB/T 10089", "T_s1", verified=False)

    flanks, travel = dual_lead(spec, sheet) if cut.gradient else ((), 0.0)
    constants = sheet.look_up(
        "worm.length_constants", length_rule(spec.starts, wheel.shift), "", GB, "c", verified=False
    )
    usual = sheet.derive("worm.engaged_length", engaged_length, *constants, spec.teeth, m)
    sheet.derive("worm.length_by_KHK", khk_length, z_2=spec.teeth, m=m)
    least = sheet.derive(
        "worm.least_length", least_length, d_e2=wheel.outside_diameter, d_2=wheel.reference_diameter, alpha_x=alpha_x
    )
    length = cut.length or float(math.ceil(max(usual, least) + travel))
    sheet.choose("worm.length", length, "mm", "the engaged length and the travel", "b_1")
    if length - travel < math.pi * m:
        problem = f"a thread {length:g} mm long leaves less than a pitch in mesh"
        raise refusal("worm.length", problem, f"Use about {math.ceil(usual + travel)} mm.")
    cure = Remedy("worm.length", Way.RAISE, f"{math.ceil(least + travel)}")
    sheet.check("worm.thread_length", length - travel, ">=", least, "mm", cure, CheckKind.GEOMETRY)
    reference = round((length - travel) / 2, 1)
    return Worm(d_a1, d_f1, p_z, gamma, alpha_x, alpha_n, length, reference, travel, flanks, chord, height, tolerance)
