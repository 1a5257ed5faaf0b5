"""How the teeth of a bevel pair meet: the virtual cylindrical gears of ISO 10300-1, and what the cutter must clear."""

import math
from dataclasses import dataclass

from generators.calc.formula import formula
from generators.calc.maths import Real, acos, asin, atan, cos, inv, maximum, minimum, pi, sin, sqrt, tan
from generators.calc.records import CheckKind
from generators.calc.remedies import decrease, increase
from generators.calc.sheet import Sheet
from generators.elements.bevels.pair import Bevel, BevelPair
from generators.elements.gears.involute import transverse_angle
from generators.elements.gears.pair import Both
from generators.errors import refusal

ISO = "ISO 10300-1"
BACK_CONE = "spur gear on the back cone"
BEARING_SHARE = 0.85  # of the face, under full load

# In mean normal modules.
USUAL_EDGE_RADIUS, LEAST_EDGE_RADIUS, LEAST_POINT_WIDTH = 0.25, 0.05, 0.05
LEAST_TIP_LAND, GREATEST_UNDERCUT = 0.2, 0.2
LEAST_CONTACT_RATIO = 1.1


@dataclass(frozen=True)
class VirtualGear:
    """The helical gear that stands for a bevel gear at mid-face. `normal_teeth` are those of its normal section."""

    teeth: float
    diameter: float
    tip_diameter: float
    base_diameter: float
    normal_teeth: float


@dataclass(frozen=True)
class BevelMesh:
    """`path` is the length of the path of contact, and `bearing_width` that of the contact pattern."""

    pair: BevelPair
    gears: tuple[VirtualGear, VirtualGear]
    edge_radii: Both
    transverse_angle: float
    base_helix: float
    base_pitch: float
    path: float
    bearing_width: float
    contact_ratio: float
    overlap_ratio: float

    @property
    def total_ratio(self) -> float:
        return self.contact_ratio + self.overlap_ratio


@formula("rad", "beta_vb", ISO)
def base_helix(beta_m: Real, alpha_n: Real) -> Real:
    return asin(sin(beta_m) * cos(alpha_n))


@formula("", "z_v", ISO)
def virtual_teeth(z: Real, delta: Real) -> Real:
    return z / cos(delta)


@formula("mm", "d_v", ISO)
def virtual_diameter(d_m: Real, delta: Real) -> Real:
    return d_m / cos(delta)


@formula("mm", "d_va", ISO)
def virtual_tip_diameter(d_v: Real, h_am: Real) -> Real:
    return d_v + 2 * h_am


@formula("mm", "d_vb", ISO)
def virtual_base_diameter(d_v: Real, alpha_vt: Real) -> Real:
    return d_v * cos(alpha_vt)


@formula("", "z_vn", ISO)
def normal_teeth(z_v: Real, beta_vb: Real, beta_m: Real) -> Real:
    return z_v / (cos(beta_vb) ** 2 * cos(beta_m))


@formula("mm", "p_vet", ISO)
def base_pitch(m_mn: Real, alpha_vt: Real, beta_m: Real) -> Real:
    return pi * m_mn * cos(alpha_vt) / cos(beta_m)


@formula("mm", "g_va", ISO)
def path_under_tip(d_va: Real, d_vb: Real, d_v: Real, d_vM: Real, alpha_vt: Real) -> Real:
    """From the pitch point to one gear's tip, or to the base circle of its mate if that comes first."""
    return minimum(sqrt(d_va**2 - d_vb**2) - d_v * sin(alpha_vt), d_vM * sin(alpha_vt)) / 2


@formula("mm", "g_valpha", ISO)
def path_of_contact(g_va1: Real, g_va2: Real) -> Real:
    return g_va1 + g_va2


@formula("mm", "b_veff", ISO)
def bearing_width(b: Real, k_b: Real) -> Real:
    return k_b * b


@formula("", "epsilon_valpha", ISO)
def contact_ratio(g_valpha: Real, p_vet: Real) -> Real:
    return g_valpha / p_vet


@formula("", "epsilon_vbeta", ISO)
def overlap_ratio(b_veff: Real, beta_m: Real, m_mn: Real) -> Real:
    return b_veff * sin(beta_m) / (pi * m_mn)


@formula("", "epsilon_vgamma", ISO)
def total_ratio(epsilon_valpha: Real, epsilon_vbeta: Real) -> Real:
    return epsilon_valpha + epsilon_vbeta


@formula("mm", "s_t", "ISO 23509")
def transverse_thickness(s_mn: Real, beta_m: Real, R: Real, R_m: Real) -> Real:
    return s_mn * R / (R_m * cos(beta_m))


@formula("mm", "s_an", BACK_CONE)
def tip_land(s_t: Real, r_v: Real, h_a: Real, alpha_t: Real, beta: Real) -> Real:
    return (
        (r_v + h_a)
        * (s_t / r_v + 2 * inv(alpha_t) - 2 * inv(acos(r_v * cos(alpha_t) / (r_v + h_a))))
        * cos(atan(tan(beta) * (r_v + h_a) / r_v))
    )


@formula("mm", "e_fn", "tooth of the crown gear")
def slot_width(s_t: Real, R: Real, z_p: Real, beta: Real, h_f: Real, alpha_n: Real) -> Real:
    return (2 * pi * R / z_p - s_t) * cos(beta) - 2 * h_f * tan(alpha_n)


@formula("mm", "h_u", BACK_CONE)
def undercut(h_f: Real, rho_a0: Real, r_v: Real, alpha_n: Real, alpha_t: Real) -> Real:
    """How far the tool's straight edge reaches past the end of the line of action."""
    return maximum(h_f - rho_a0 * (1 - sin(alpha_n)) - r_v * sin(alpha_t) ** 2, 0)


def bevel_mesh(pair: BevelPair, sheet: Sheet) -> BevelMesh:
    """Trace the contact ratios, and check both ends of the teeth. Teeth that cannot be cut raise `InputError`."""
    name, beta, alpha, m_mn = pair.name, pair.spec.spiral_angle, pair.spec.pressure_angle, pair.cones.mean_module
    radii = _check_teeth(pair, 0, sheet), _check_teeth(pair, 1, sheet)
    alpha_t = float(transverse_angle(alpha, beta))
    beta_b = sheet.derive(f"{name}.base_helix_angle", base_helix, beta_m=beta, alpha_n=alpha)
    first, second = (_virtual(gear, alpha_t, beta, beta_b, sheet) for gear in pair.gears)
    p = sheet.derive(f"{name}.base_pitch", base_pitch, m_mn=m_mn, alpha_vt=alpha_t, beta_m=beta)
    paths = []
    for gear, own, mate in (pair.pinion, first, second), (pair.wheel, second, first):
        sizes = own.tip_diameter, own.base_diameter, own.diameter, mate.diameter
        paths.append(sheet.derive(f"{gear.name}.addendum_path", path_under_tip, *sizes, alpha_t))
    g = sheet.derive(f"{name}.path_of_contact", path_of_contact, *paths)
    b = sheet.derive(f"{name}.bearing_width", bearing_width, b=pair.cones.face_width, k_b=BEARING_SHARE)
    transverse = sheet.derive(f"{name}.transverse_contact_ratio", contact_ratio, g_valpha=g, p_vet=p)
    overlap = sheet.derive(f"{name}.overlap_ratio", overlap_ratio, b_veff=b, beta_m=beta, m_mn=m_mn)
    total = sheet.derive(f"{name}.total_contact_ratio", total_ratio, epsilon_valpha=transverse, epsilon_vbeta=overlap)
    cure = increase(f"{name}.addendum"), increase(f"{name}.teeth"), decrease(f"{name}.pressure_angle")
    sheet.check(f"{name}.contact_ratio", total, ">=", LEAST_CONTACT_RATIO, "", cure, CheckKind.GEOMETRY)
    return BevelMesh(pair, (first, second), radii, alpha_t, beta_b, p, g, b, transverse, overlap)


def _virtual(gear: Bevel, alpha_t: float, beta: float, beta_b: float, sheet: Sheet) -> VirtualGear:
    name = gear.name
    z_v = sheet.derive(f"{name}.virtual_teeth", virtual_teeth, z=gear.teeth, delta=gear.virtual_angle)
    d_v = sheet.derive(f"{name}.virtual_diameter", virtual_diameter, d_m=gear.mean_diameter, delta=gear.virtual_angle)
    return VirtualGear(
        z_v,
        d_v,
        sheet.derive(f"{name}.virtual_tip_diameter", virtual_tip_diameter, d_v=d_v, h_am=gear.mean_addendum),
        sheet.derive(f"{name}.virtual_base_diameter", virtual_base_diameter, d_v=d_v, alpha_vt=alpha_t),
        sheet.derive(f"{name}.virtual_normal_teeth", normal_teeth, z_v=z_v, beta_vb=beta_b, beta_m=beta),
    )


def _check_teeth(pair: BevelPair, index: int, sheet: Sheet) -> float:
    """Tip land, slot and undercut of one gear. Gives the edge radius of its tool."""
    gear, cones, spec, m_mn = pair.gears[index], pair.cones, pair.spec, pair.cones.mean_module
    name, alpha, lands, slots = gear.name, spec.pressure_angle, [], []
    ends = (
        ("outer", cones.outer_distance, pair.line.outer_spiral),
        ("inner", cones.inner_distance, pair.line.inner_spiral),
    )
    for end, R, beta in ends:
        h_a = gear.addendum + (R - cones.outer_distance) * math.tan(gear.addendum_angle)
        h_f = gear.dedendum + (R - cones.outer_distance) * math.tan(gear.dedendum_angle)
        r_v, alpha_t = R * math.tan(gear.virtual_angle), float(transverse_angle(alpha, beta))
        sizes = gear.mean_thickness, spec.spiral_angle, R, cones.mean_distance
        s_t = sheet.derive(f"{name}.{end}_transverse_thickness", transverse_thickness, *sizes)
        lands.append(
            sheet.derive(f"{name}.{end}_tip_land", tip_land, s_t=s_t, r_v=r_v, h_a=h_a, alpha_t=alpha_t, beta=beta)
        )
        slots.append(
            sheet.derive(
                f"{name}.{end}_slot_width",
                slot_width,
                s_t=s_t,
                R=R,
                z_p=cones.crown_teeth,
                beta=beta,
                h_f=h_f,
                alpha_n=alpha,
            )
        )
    if min(lands) <= 0.02 * m_mn:
        cure = f"Use less shift or backlash, more teeth, or a smaller {pair.name}.addendum."
        raise refusal(f"{pair.name}.profile_shift", f"the teeth of the {name} come to a point", cure)
    # The pinion's shift is the key, and the wheel has its opposite.
    outwards, inwards = (decrease, increase) if index else (increase, decrease)
    blunter = inwards(f"{pair.name}.profile_shift"), decrease(f"{pair.name}.addendum"), increase(f"{pair.name}.teeth")
    sheet.check(f"{name}.pointing", min(lands), ">=", LEAST_TIP_LAND * m_mn, "mm", blunter, CheckKind.GEOMETRY)
    radius = _edge_radius(pair, index, min(slots), sheet)
    depth = sheet.derive(
        f"{name}.undercut_at_the_toe", undercut, h_f=h_f, rho_a0=radius, r_v=r_v, alpha_n=alpha, alpha_t=alpha_t
    )
    clear = (
        increase(f"{pair.name}.pressure_angle"),
        outwards(f"{pair.name}.profile_shift"),
        increase(f"{pair.name}.teeth"),
    )
    sheet.check(f"{name}.undercut", depth, "<=", GREATEST_UNDERCUT * m_mn, "mm", clear, CheckKind.GEOMETRY)
    return radius


def _edge_radius(pair: BevelPair, index: int, slot: float, sheet: Sheet) -> float:
    """It must fit the slot's narrow end, and leave a fillet that the mate's tip clears."""
    gear, spec, m_mn = pair.gears[index], pair.spec, pair.cones.mean_module
    fall = 1 - math.sin(spec.pressure_angle)
    fitting = (slot - LEAST_POINT_WIDTH * m_mn) / 2 * math.cos(spec.pressure_angle) / fall
    if fitting < LEAST_EDGE_RADIUS * m_mn:
        cure = "Use a smaller pressure angle, clearance or face width, or a larger cutter."
        raise refusal(f"{pair.name}.pressure_angle", f"the slots of the {gear.name} close above their root", cure)
    if spec.edge_radii and spec.edge_radii[index] > fitting:
        problem = f"the slots of the {gear.name} are too narrow for it"
        raise refusal(f"{pair.name}.edge_radius", problem, f"Use at most {math.floor(100 * fitting) / 100:g} mm.")
    mate = pair.gears[1 - index]
    narrowing = pair.cones.face_width * (math.tan(gear.dedendum_angle) - math.tan(mate.addendum_angle))
    clear = (gear.dedendum - mate.addendum - max(narrowing, 0)) / fall
    usual = math.floor(100 * min(USUAL_EDGE_RADIUS * m_mn, fitting, clear)) / 100
    radius = spec.edge_radii[index] if spec.edge_radii else max(usual, 0.01)
    sheet.choose(f"{gear.name}.tool_edge_radius", radius, "mm", "a quarter of the module, or what fits", "rho_a0")
    sharper = decrease(f"{pair.name}.edge_radius"), increase(f"{pair.name}.clearance")
    sheet.check(f"{gear.name}.fillet_clearance", radius, "<=", clear, "mm", sharper, CheckKind.GEOMETRY)
    return radius
