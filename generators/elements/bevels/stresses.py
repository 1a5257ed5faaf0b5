"""The nominal stresses of flank and root, by method B1 of ISO 10300-2 and -3."""

import math
from dataclasses import dataclass

from generators.calc.formula import formula
from generators.calc.maths import Real, atan, clip, cos, maximum, minimum, pi, sin, sqrt, tan
from generators.calc.sheet import Sheet
from generators.elements.bevels.mesh import BevelMesh
from generators.elements.gears.pitting import elasticity_factor
from generators.elements.gears.root_form import RootForm, root_form
from generators.standards.gear_materials import GearSteel
from generators.standards.gear_tables import Rack

GENERAL, FLANK, ROOT = "ISO 10300-1", "ISO 10300-2", "ISO 10300-3"


@dataclass(frozen=True)
class Contact:
    """`line` is the length of the line of contact that decides, and `radius` the relative radius across it."""

    line: float
    radius: float
    load_sharing: float
    stress: float


@dataclass(frozen=True)
class Bending:
    contact_ratio_factor: float
    forms: tuple[RootForm, RootForm]
    stresses: tuple[float, float]


@formula("mm", "f_max", GENERAL)
def farthest_line(g_valpha: Real, b_veff: Real, beta_vb: Real) -> Real:
    return (g_valpha * cos(beta_vb) + b_veff * sin(beta_vb)) / 2


@formula("mm", "f_m", GENERAL)
def middle_line(p_vet: Real, g_valpha: Real, beta_vb: Real, epsilon_vbeta: Real) -> Real:
    """From the middle of the zone of action. With straight teeth it is the inner point of single contact."""
    return -minimum(p_vet - g_valpha / 2, 0.49 * g_valpha) * cos(beta_vb) * maximum(1 - epsilon_vbeta, 0)


@formula("mm", "l_b", GENERAL)
def line_length(f: Real, f_max: Real, g_valpha: Real, b_veff: Real, b: Real, beta_vb: Real) -> Real:
    """A slanting line across the zone of action, less what the oval of the pattern takes off its ends."""
    return minimum(
        b_veff / cos(beta_vb),
        clip((f_max - abs(f)) / cos(beta_vb), 0, g_valpha) / maximum(sin(beta_vb), 1e-06),
    ) * (1 - sqrt(maximum(1 - (f / f_max) ** 2, 0)) * (1 - sqrt(b_veff / b)))


@formula("mm", "A", FLANK)
def load_area(l_b: Real, f: Real, f_max: Real) -> Real:
    """The exponent 3 is that of a low profile crowning."""
    return pi / 4 * l_b * maximum(1 - abs(f / f_max) ** 3, 0)


@formula("", "Z_LS", FLANK)
def load_sharing(A_t: Real, A_m: Real, A_r: Real) -> Real:
    return sqrt(A_m / (A_t + A_m + A_r))


@formula("mm", "rho_rel", GENERAL)
def relative_radius(d_v1: Real, d_v2: Real, alpha_n: Real, beta_m: Real) -> Real:
    return d_v1 * d_v2 / (2 * (d_v1 + d_v2)) * sin(alpha_n) * (cos(atan(tan(beta_m) * sin(alpha_n))) / cos(beta_m)) ** 2


@formula("", "F_1", FLANK)
def pinion_roll(epsilon_valpha: Real, epsilon_vbeta: Real) -> Real:
    return 2 + (epsilon_valpha - 2) * minimum(epsilon_vbeta, 1)


@formula("", "Z_MB", FLANK)
def mid_zone_factor(
    alpha_vt: Real, t_a1: Real, t_a2: Real, z_v1: Real, z_v2: Real, F_1: Real, epsilon_valpha: Real
) -> Real:
    """`t_a` is the tangent of the pressure angle at the tip."""
    return tan(alpha_vt) / sqrt(
        maximum((t_a1 - F_1 * pi / z_v1) * (t_a2 - (2 * epsilon_valpha - F_1) * pi / z_v2), 0.0001)
    )


@formula("MPa", "sigma_H0", FLANK)
def nominal_contact_stress(F_n: Real, l_bm: Real, rho_rel: Real, Z_MB: Real, Z_LS: Real, Z_E: Real) -> Real:
    return sqrt(F_n / (l_bm * rho_rel)) * Z_MB * Z_LS * Z_E


@formula("", "Y_epsilon", ROOT)
def contact_ratio_factor(epsilon_valpha: Real, epsilon_vbeta: Real) -> Real:
    return maximum(
        0.25 + 0.75 / epsilon_valpha - minimum(epsilon_vbeta, 1) * (0.75 / epsilon_valpha - 0.375),
        0.625,
    )


@formula("", "k_b", ROOT)
def tooth_slenderness(b: Real, beta_m: Real, h_m: Real) -> Real:
    """Within the range that the standard's curves were fitted over."""
    return clip(b / (cos(beta_m) * h_m), 1, 12)


@formula("", "Y_BS", ROOT)
def spiral_angle_factor(k_b: Real, l_bm: Real, b: Real, beta_vb: Real) -> Real:
    return (
        1
        + (-0.0182 * k_b**2 + 0.4736 * k_b - 0.32)
        / (-0.005 * k_b**2 + 0.085 * k_b + 0.54)
        * (l_bm * cos(beta_vb) / b - 1.05 * (-0.0032 * k_b**2 + 0.0526 * k_b + 0.712)) ** 2
    )


@formula("MPa", "sigma_F0", ROOT)
def nominal_root_stress(
    F_mt: Real, b: Real, m_mn: Real, Y_Fa: Real, Y_Sa: Real, Y_epsilon: Real, Y_BS: Real, Z_LS: Real
) -> Real:
    return F_mt / (b * m_mn) * Y_Fa * Y_Sa * Y_epsilon * Y_BS * Z_LS**2


def contact(mesh: BevelMesh, normal_force: float, steels: tuple[GearSteel, GearSteel], sheet: Sheet) -> Contact:
    pair, name, (first, second), beta_b = mesh.pair, mesh.pair.name, mesh.gears, mesh.base_helix
    f_max = sheet.derive(
        f"{name}.farthest_contact_line", farthest_line, g_valpha=mesh.path, b_veff=mesh.bearing_width, beta_vb=beta_b
    )
    inputs = mesh.base_pitch, mesh.path, beta_b, mesh.overlap_ratio
    f_m = sheet.derive(f"{name}.middle_contact_line", middle_line, *inputs)
    zone = f_max, mesh.path, mesh.bearing_width, pair.cones.face_width, beta_b
    lengths, areas = [], []
    for which, step in ("tip", 1), ("middle", 0), ("root", -1):
        f = f_m + step * mesh.base_pitch * math.cos(beta_b)
        lengths.append(sheet.derive(f"{name}.{which}_line_length", line_length, f, *zone))
        areas.append(sheet.derive(f"{name}.{which}_load_area", load_area, l_b=lengths[-1], f=f, f_max=f_max))
    Z_LS = sheet.derive(f"{name}.load_sharing_factor", load_sharing, *areas)

    sizes = first.diameter, second.diameter, pair.spec.pressure_angle, pair.spec.spiral_angle
    radius = sheet.derive(f"{name}.relative_radius_of_curvature", relative_radius, *sizes)
    F_1 = sheet.derive(
        f"{name}.mid_zone_roll", pinion_roll, epsilon_valpha=mesh.contact_ratio, epsilon_vbeta=mesh.overlap_ratio
    )
    t_1, t_2 = (math.sqrt((gear.tip_diameter / gear.base_diameter) ** 2 - 1) for gear in mesh.gears)
    rolls = mesh.transverse_angle, t_1, t_2, first.teeth, second.teeth, F_1, mesh.contact_ratio
    Z_MB = sheet.derive(f"{name}.mid_zone_factor", mid_zone_factor, *rolls)
    elastic = steels[0].elastic_modulus, steels[0].poisson, steels[1].elastic_modulus, steels[1].poisson
    Z_E = sheet.derive(f"{name}.elasticity_factor", elasticity_factor, *elastic)
    factors = normal_force, lengths[1], radius, Z_MB, Z_LS, Z_E
    stress = sheet.derive(f"{name}.nominal_contact_stress", nominal_contact_stress, *factors)
    return Contact(lengths[1], radius, Z_LS, stress)


def bending(mesh: BevelMesh, tangential_force: float, flanks: Contact, sheet: Sheet) -> Bending:
    pair, name, b, m_mn = mesh.pair, mesh.pair.name, mesh.pair.cones.face_width, mesh.pair.cones.mean_module
    ratios = mesh.contact_ratio, mesh.overlap_ratio
    Y_epsilon = sheet.derive(f"{name}.root_contact_ratio_factor", contact_ratio_factor, *ratios)
    depth = pair.pinion.mean_addendum + pair.pinion.mean_dedendum
    k_b = sheet.derive(f"{name}.tooth_slenderness", tooth_slenderness, b=b, beta_m=pair.spec.spiral_angle, h_m=depth)
    Y_BS = sheet.derive(
        f"{name}.spiral_angle_factor", spiral_angle_factor, k_b=k_b, l_bm=flanks.line, b=b, beta_vb=mesh.base_helix
    )
    forms = _form(mesh, 0, sheet), _form(mesh, 1, sheet)
    first, second = (
        sheet.derive(
            f"{gear.name}.nominal_root_stress",
            nominal_root_stress,
            *(tangential_force, b, m_mn, form.form_factor, form.stress_correction),
            *(Y_epsilon, Y_BS, flanks.load_sharing),
        )
        for gear, form in zip(pair.gears, forms, strict=True)
    )
    return Bending(Y_epsilon, forms, (first, second))


def _form(mesh: BevelMesh, index: int, sheet: Sheet) -> RootForm:
    """A tool that thickens the tooth is a plain rack with its datum line moved, so ISO 6336-3 finds the root."""
    gear, m_mn, alpha = mesh.pair.gears[index], mesh.pair.cones.mean_module, mesh.pair.spec.pressure_angle
    shift = (gear.mean_thickness / m_mn - math.pi / 2) / (2 * math.tan(alpha))
    addendum = gear.mean_addendum / m_mn
    rack = Rack(addendum - shift, gear.mean_dedendum / m_mn + shift, mesh.edge_radii[index] / m_mn)
    return root_form(gear.name, mesh.gears[index].normal_teeth, shift, addendum, rack, alpha, sheet)
