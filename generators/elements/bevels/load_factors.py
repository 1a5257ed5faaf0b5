"""The conditions that a bevel pair runs in, and its load factors by ISO 10300-1."""

from dataclasses import dataclass

from generators.calc.formula import formula
from generators.calc.maths import Real, clip, cos, log10, maximum, minimum, pi, sin, sqrt, where
from generators.calc.remedies import Remedy
from generators.calc.sheet import Sheet
from generators.elements.bevels.forces import BevelForces
from generators.elements.bevels.mesh import ISO, BevelMesh
from generators.elements.gears import dynamics
from generators.elements.gears.duty import USUAL_STEEL, Duty, known_or_derived
from generators.elements.gears.pair import Both
from generators.elements.gears.stiffness import profile_running_in
from generators.standards.bevel_tables import MOUNTING_FACTORS, MOUNTING_SOURCE, TOLERANCE_SOURCE, bevel_tolerances
from generators.standards.gear_materials import GearSteel

RESONANCE, SUPERCRITICAL = (0.75, 1.25), 1.5


@dataclass(frozen=True)
class BevelConditions:
    """Roughness is Rz, and like `pitch_deviation` is in µm. `grade` is that of ISO 17485.

    `overhung` counts the gears that are not between their bearings. `pattern` is a key of `MOUNTING_FACTORS`.
    Factors that are None are calculated.
    """

    steels: tuple[GearSteel, GearSteel] = (USUAL_STEEL, USUAL_STEEL)
    grade: int = 7
    overhung: int = 1
    pattern: str = "light load"
    contact_safety: float = 1.0
    root_safety: float | None = None
    viscosity: float = 150.0
    flank_roughness: Both = (8.0, 8.0)
    root_roughness: Both = (16.0, 16.0)
    pitting_permitted: bool = False
    optimum_life: bool = False
    pitch_deviation: float | None = None
    dynamic_factor: float | None = None
    face_load_factor: float | None = None
    transverse_load_factor: float | None = None
    mean_stress: tuple[float | None, float | None] = (None, None)
    cure: tuple[Remedy, ...] = ()  # in place of the usual remedies for teeth that are too weak


@dataclass(frozen=True)
class BevelLoads:
    """The products of all load factors."""

    contact: float
    root: float


@formula("N/mm", "w_A", ISO)
def line_load(F_mt: Real, K_A: Real, b: Real) -> Real:
    return F_mt * K_A / b


@formula("N/(mm*um)", "c_gamma", ISO)
def mesh_stiffness(F_mt: Real, K_A: Real, b_veff: Real) -> Real:
    return 20 * minimum(F_mt * K_A / (100 * b_veff), 1)


@formula("kg/mm", "m_red", ISO)
def reduced_mass(d_m1: Real, d_m2: Real, rho_1: Real, rho_2: Real, alpha_n: Real) -> Real:
    return pi / (8 * cos(alpha_n) ** 2) / (1 / (rho_1 * d_m1**2) + 1 / (rho_2 * d_m2**2))


@formula("", "B", ISO)
def deviation_parameter(c_gamma: Real, f_pt: Real, y_alpha: Real, w_A: Real) -> Real:
    """A single pair has 0.7 of the mesh's stiffness."""
    return 0.7 * c_gamma * (f_pt - y_alpha) / w_A


@formula("", "K_v", ISO)
def intermediate_factor(N: Real, K_vR: Real, K_vS: Real) -> Real:
    return K_vS + (K_vR - K_vS) * (1.5 - N) / 0.25


@formula("", "K_Hbeta", ISO)
def face_load_factor(K_Hbetabe: Real) -> Real:
    return 1.5 * K_Hbetabe


@formula("", "K_F0", ISO)
def curvature_factor(r_c: Real, R_m: Real, beta_m: Real) -> Real:
    return clip(0.211 * (r_c / R_m) ** (0.279 / log10(sin(beta_m))) + 0.789, 1, 1.15)


@formula("", "K_Fbeta", ISO)
def root_face_load_factor(K_Hbeta: Real, K_F0: Real) -> Real:
    return maximum(K_Hbeta / K_F0, 1)


@formula("", "K_alpha", ISO)
def transverse_factor(epsilon_vgamma: Real, c_gamma: Real, f_pt: Real, y_alpha: Real, w_H: Real) -> Real:
    return where(
        epsilon_vgamma <= 2,
        epsilon_vgamma / 2 * (0.9 + 0.4 * c_gamma * (f_pt - y_alpha) / w_H),
        0.9 + 0.4 * sqrt(2 * (maximum(epsilon_vgamma, 2) - 1) / epsilon_vgamma) * c_gamma * (f_pt - y_alpha) / w_H,
    )


@formula("", "K_alpha", ISO)
def bounded_transverse_factor(K_alpha: Real, epsilon_vgamma: Real, epsilon_valpha: Real, share: Real) -> Real:
    """At worst one pair of teeth carries the whole load."""
    return maximum(minimum(K_alpha, epsilon_vgamma / (epsilon_valpha * share)), 1)


@formula("", "K", ISO)
def load_factor(K_A: Real, K_v: Real, K_beta: Real, K_alpha: Real) -> Real:
    return K_A * K_v * K_beta * K_alpha


def load_factors(
    mesh: BevelMesh, duty: Duty, conditions: BevelConditions, forces: BevelForces, shares: Both, sheet: Sheet
) -> BevelLoads:
    """`shares` are what the stress formulas credit to load sharing: Z_LS² for the flanks, and Y_ε for the root."""
    pair, name, K_A = mesh.pair, mesh.pair.name, duty.application_factor
    w = sheet.derive(f"{name}.line_load", line_load, F_mt=forces.tangential, K_A=K_A, b=pair.cones.face_width)
    c = sheet.derive(
        f"{name}.mesh_stiffness", mesh_stiffness, F_mt=forces.tangential, K_A=K_A, b_veff=mesh.bearing_width
    )
    if (f := conditions.pitch_deviation) is None:
        f = bevel_tolerances(conditions.grade, pair.cones.mean_module, pair.wheel.mean_diameter).pitch
        sheet.look_up(f"{name}.single_pitch_tolerance", f, "um", TOLERANCE_SOURCE, "f_pt", verified=False)
    y = profile_running_in(conditions.steels, forces.speed, f)
    sheet.look_up(f"{name}.running_in_allowance", y, "um", ISO, "y_alpha")
    if (K_v := conditions.dynamic_factor) is None:
        B = sheet.derive(f"{name}.deviation_parameter", deviation_parameter, c_gamma=c, f_pt=f, y_alpha=y, w_A=w)
        K_v = _dynamic_factor(mesh, conditions, duty.speed, c, B, sheet)

    if (K_Hbeta := conditions.face_load_factor) is None:
        mounting = MOUNTING_FACTORS[conditions.pattern][conditions.overhung]
        sheet.look_up(f"{name}.mounting_factor", mounting, "", MOUNTING_SOURCE, "K_Hbetabe", verified=False)
        K_Hbeta = sheet.derive(f"{name}.face_load_factor", face_load_factor, mounting)
    K_F0 = 1.0
    if pair.spec.spiral_angle:
        sizes = pair.line.cutter_radius, pair.cones.mean_distance, pair.spec.spiral_angle
        K_F0 = sheet.derive(f"{name}.lengthwise_curvature_factor", curvature_factor, *sizes)
    K_Fbeta = sheet.derive(f"{name}.root_face_load_factor", root_face_load_factor, K_Hbeta=K_Hbeta, K_F0=K_F0)

    known, inputs = conditions.transverse_load_factor, (mesh.total_ratio, c, f, y, w * K_v * K_Hbeta)
    K_alpha = known_or_derived(sheet, f"{name}.transverse_load_factor", known, transverse_factor, *inputs)
    products = []
    for kind, K_beta, share in ("contact", K_Hbeta, shares[0]), ("root", K_Fbeta, shares[1]):
        bounds = K_alpha, mesh.total_ratio, mesh.contact_ratio, share
        K = known or sheet.derive(f"{name}.{kind}_transverse_factor", bounded_transverse_factor, *bounds)
        products.append(
            sheet.derive(f"{name}.{kind}_load_factor", load_factor, K_A=K_A, K_v=K_v, K_beta=K_beta, K_alpha=K)
        )
    return BevelLoads(*products)


def _dynamic_factor(
    mesh: BevelMesh, conditions: BevelConditions, rpm: float, c: float, B: float, sheet: Sheet
) -> float:
    """Method B, which is that of ISO 6336-1 with one deviation for pitch and form, and no tip relief."""
    pair, name, total = mesh.pair, mesh.pair.name, mesh.total_ratio
    first, second = conditions.steels
    sizes = pair.pinion.mean_diameter, pair.wheel.mean_diameter, first.density, second.density
    mass = sheet.derive(f"{name}.reduced_mass", reduced_mass, *sizes, pair.spec.pressure_angle)
    N = sheet.derive(
        f"{name}.resonance_ratio", dynamics.resonance_ratio, n_1=rpm, z_1=pair.pinion.teeth, m_red=mass, c_gamma_alpha=c
    )
    id = f"{name}.dynamic_factor"
    if RESONANCE[0] >= N:
        return sheet.derive(id, dynamics.subcritical_factor, N=N, B_p=B, B_f=B, B_k=1, epsilon_gamma=total)
    if RESONANCE[1] >= N:
        sheet.note("The mesh runs in its main resonance. Avoid this speed unless the gears are spiral and precise.")
        return sheet.derive(id, dynamics.resonant_factor, B_p=B, B_f=B, B_k=1, epsilon_gamma=total)
    if N >= SUPERCRITICAL:
        return sheet.derive(id, dynamics.supercritical_factor, B_p=B, B_f=B, epsilon_gamma=total)
    resonant = sheet.derive(
        f"{name}.dynamic_factor_in_resonance", dynamics.resonant_factor, B_p=B, B_f=B, B_k=1, epsilon_gamma=total
    )
    beyond = sheet.derive(
        f"{name}.supercritical_dynamic_factor", dynamics.supercritical_factor, B_p=B, B_f=B, epsilon_gamma=total
    )
    return sheet.derive(id, intermediate_factor, N=N, K_vR=resonant, K_vS=beyond)
