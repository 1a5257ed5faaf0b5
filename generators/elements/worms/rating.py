"""Efficiency, forces and strength of a worm pair, by the method of Pu Lianggui's Machine Design."""

import math
from dataclasses import dataclass

from generators.calc.formula import formula
from generators.calc.maths import Real, asin, atan, cbrt, clip, cos, degrees, hypot, maximum, minimum, pi, sqrt, tan
from generators.calc.records import CheckKind
from generators.calc.remedies import Remedy, change, decrease, increase
from generators.calc.sheet import Sheet
from generators.elements.gears.duty import known_or_derived, load_cycles, pitch_line_speed, tangential_force
from generators.elements.gears.estimate import PU
from generators.elements.gears.root_form import root_form
from generators.elements.worms.pair import WormPair
from generators.language import Verbatim
from generators.standards.gear_tables import Rack
from generators.standards.worm_tables import FRICTION_SOURCE, RIMS, Rim

ELASTICITY = 160.0  # √MPa, steel on bronze or iron
STEEL_MODULUS = 206_000.0
HOB_TIP_RADIUS = 0.3  # modules
SLOW_WHEEL = 3.0  # m/s
DYNAMIC_FACTORS = 1.05, 1.15  # of a slow and a fast wheel
STIFFNESS_LIMIT = 1e-3  # of the worm's diameter


@dataclass(frozen=True)
class WormDuty:
    """At the wheel. `reversing` teeth carry full load on both flanks in turn."""

    torque: float
    speed: float
    life: float
    application_factor: float = 1.15
    reversing: bool = False


@dataclass(frozen=True)
class WormConditions:
    """A `hard_worm` has at least 45 HRC. `other_losses` is the efficiency of its bearings, seals and churning.

    Whatever is None is calculated or read from a table. `cure` has the remedies for a wheel that is too weak.
    """

    rim: Rim = RIMS["CuSn10P chill cast"]
    hard_worm: bool = True
    other_losses: float = 0.95
    face_factor: float = 1.0
    dynamic_factor: float | None = None
    contact_factor: float | None = None
    form_factor: float | None = None
    friction: float | None = None
    efficiency: float | None = None
    cure: tuple[Remedy, ...] = (increase("worm.module"), increase("worm.diameter"), decrease("duty.torque"))


@dataclass(frozen=True)
class Efficiency:
    """`forward` has the other losses in it and `mesh` has not."""

    sliding_speed: float
    mesh: float
    forward: float
    starting: float


@dataclass(frozen=True)
class WormForces:
    """Each member's tangential force is the other's thrust."""

    worm_tangential: float
    wheel_tangential: float
    radial: float


@dataclass(frozen=True)
class WormRating:
    """`worm_torque` and `power` are what the worm's shaft takes in."""

    efficiency: Efficiency
    forces: WormForces
    worm_speed: float
    worm_torque: float
    power: float
    contact_stress: float
    root_stress: float


@formula("rpm", "n_1")
def worm_speed(n_2: Real, u: Real) -> Real:
    return n_2 * u


@formula("m/s", "v_s", PU)
def sliding_speed(d_1: Real, n_1: Real, gamma: Real) -> Real:
    return pi * d_1 * n_1 / (60000 * cos(gamma))


@formula("rad", "phi_v", PU)
def friction_angle(f_v: Real) -> Real:
    return atan(f_v)


@formula("", "eta_z", PU)
def mesh_efficiency(gamma: Real, phi_v: Real) -> Real:
    return tan(gamma) / tan(gamma + phi_v)


@formula("", "eta", PU)
def overall_efficiency(eta_z: Real, eta_0: Real) -> Real:
    return eta_z * eta_0


@formula("", "eta_back", PU)
def backward_efficiency(gamma: Real, phi_v: Real) -> Real:
    return maximum(tan(gamma - phi_v) / tan(gamma), 0)


@formula("N*mm", "T_1")
def worm_torque(T_2: Real, u: Real, eta: Real) -> Real:
    return T_2 / (u * eta)


@formula("kW", "P_1")
def power(T: Real, n: Real) -> Real:
    return T * n * pi / 30e6


@formula("N", "F_r", PU)
def radial_force(F_t2: Real, alpha: Real) -> Real:
    return F_t2 * tan(alpha)


@formula("", "K", PU)
def load_factor(K_A: Real, K_beta: Real, K_v: Real, K_b: Real) -> Real:
    return K_A * K_beta * K_v * K_b


@formula("", "K_b", "the method takes the wheel to wrap at least 90° of the worm")
def narrow_wheel_factor(b_2: Real, d_1: Real) -> Real:
    return maximum(pi / 4 / asin(minimum(b_2 / d_1, 1)), 1)


@formula("", "Z_rho", "from the chart-free form, 480 √(K T₂ / (d₁ d₂²))")
def contact_factor(a: Real, d_1: Real, d_2: Real) -> Real:
    return 3 * sqrt(a**3 / (d_1 * d_2**2))


@formula("MPa", "sigma_H", PU)
def contact_stress(Z_E: Real, Z_rho: Real, K: Real, T_2: Real, a: Real) -> Real:
    return Z_E * Z_rho * sqrt(K * T_2 / a**3)


@formula("mm", "a_min", PU)
def least_centre_distance(K: Real, T_2: Real, Z_E: Real, Z_rho: Real, sigma_HP: Real) -> Real:
    return cbrt(K * T_2 * (Z_E * Z_rho / sigma_HP) ** 2)


@formula("", "K_HN", PU)
def contact_life_factor(N: Real) -> Real:
    return (1e7 / clip(N, 2.6e5, 25e7)) ** (1 / 8)


@formula("", "K_FN", PU)
def root_life_factor(N: Real) -> Real:
    return (1e6 / clip(N, 1e5, 25e7)) ** (1 / 9)


@formula("MPa", "sigma_P", PU)
def allowable_stress(K_N: Real, sigma_0: Real) -> Real:
    return K_N * sigma_0


@formula("", "z_v2", PU)
def virtual_teeth(z_2: Real, gamma: Real) -> Real:
    return z_2 / cos(gamma) ** 3


@formula("", "Y_beta", PU)
def helix_factor(gamma: Real) -> Real:
    return 1 - degrees(gamma) / 140


@formula("MPa", "sigma_F", PU)
def root_stress(K: Real, T_2: Real, Y_Fa2: Real, Y_beta: Real, d_1: Real, d_2: Real, m: Real) -> Real:
    return 1.53 * K * T_2 * Y_Fa2 * Y_beta / (d_1 * d_2 * m)


@formula("mm**4", "I", PU)
def second_moment(d_f1: Real) -> Real:
    return pi * d_f1**4 / 64


@formula("mm", "y", PU)
def deflection(F_t1: Real, F_r: Real, L: Real, E: Real, I_f: Real) -> Real:
    return hypot(F_t1, F_r) * L**3 / (48 * E * I_f)


def rate_worm_pair(
    pair: WormPair, duty: WormDuty, conditions: WormConditions, sheet: Sheet, titled: bool = False
) -> WormRating:
    """Efficiency, forces, contact and root strength. When `titled`, they start sections of the sheet."""
    d_1, d_2 = pair.spec.diameter, pair.wheel.reference_diameter
    if titled:
        sheet.section("Efficiency and forces")
    n_1 = sheet.derive("worm.speed", worm_speed, n_2=duty.speed, u=pair.ratio)
    efficiency = worm_efficiency(pair, n_1, conditions, sheet)
    T_1 = sheet.derive("worm.torque", worm_torque, T_2=duty.torque, u=pair.ratio, eta=efficiency.forward)
    P_1 = sheet.derive("worm.power", power, T=T_1, n=n_1)
    F_t1 = sheet.derive("worm.tangential_force", tangential_force, T=T_1, d=d_1)
    F_t2 = sheet.derive("wheel.tangential_force", tangential_force, T=duty.torque, d=d_2)
    forces = WormForces(
        F_t1, F_t2, sheet.derive("worm.radial_force", radial_force, F_t2=F_t2, alpha=pair.worm.axial_angle)
    )

    if titled:
        sheet.section("Strength of the wheel")
    speed = sheet.derive("wheel.pitch_line_speed", pitch_line_speed, d=d_2, n=duty.speed)
    if conditions.dynamic_factor is None:
        K_v = sheet.look_up("wheel.dynamic_factor", DYNAMIC_FACTORS[speed > SLOW_WHEEL], "", PU, "K_v")
    else:
        K_v = sheet.choose("wheel.dynamic_factor", conditions.dynamic_factor, "", "given", "K_v")
    K_b = sheet.derive("wheel.width_factor", narrow_wheel_factor, b_2=pair.wheel.face_width, d_1=d_1)
    K = sheet.derive(
        "wheel.load_factor", load_factor, K_A=duty.application_factor, K_beta=conditions.face_factor, K_v=K_v, K_b=K_b
    )
    cycles = sheet.derive("wheel.load_cycles", load_cycles, n=duty.speed, L_h=duty.life, j=1)
    contact = _contact(pair, duty, conditions, K, cycles, efficiency.sliding_speed, sheet)
    return WormRating(efficiency, forces, n_1, T_1, P_1, contact, _root(pair, duty, conditions, K, cycles, sheet))


def worm_efficiency(pair: WormPair, rpm: float, conditions: WormConditions, sheet: Sheet) -> Efficiency:
    """At a speed of the worm. It also traces whether the pair locks, while it runs and at rest."""
    gamma, rim, hard = pair.worm.lead_angle, conditions.rim, conditions.hard_worm
    speed = sheet.derive("worm.sliding_speed", sliding_speed, d_1=pair.spec.diameter, n_1=rpm, gamma=gamma)
    cure: tuple[Remedy, ...] = decrease("duty.speed"), decrease("worm.diameter")
    if rim.seizure:
        cure = change("wheel.material", to=Verbatim('"CuSn10P chill cast"')), *cure
    sheet.check("worm.sliding", speed, "<=", rim.greatest_sliding_speed(hard), "m/s", cure, CheckKind.SPEED)
    if conditions.friction is None:
        running = sheet.look_up("worm.friction", rim.friction_coefficient(speed, hard), "", FRICTION_SOURCE, "f_v")
    else:
        running = sheet.choose("worm.friction", conditions.friction, "", "given", "f_v")
    phi_v = sheet.derive("worm.friction_angle", friction_angle, running)
    mesh = sheet.derive("worm.mesh_efficiency", mesh_efficiency, gamma=gamma, phi_v=phi_v)
    forward = known_or_derived(
        sheet, "worm.efficiency", conditions.efficiency, overall_efficiency, mesh, conditions.other_losses
    )
    sheet.derive("worm.back_driving_efficiency", backward_efficiency, gamma=gamma, phi_v=phi_v)

    at_rest = sheet.look_up("worm.friction_at_rest", rim.friction_coefficient(0, hard), "", FRICTION_SOURCE, "f_0")
    phi_0 = sheet.derive("worm.friction_angle_at_rest", friction_angle, at_rest)
    starting = sheet.derive("worm.starting_efficiency", mesh_efficiency, gamma=gamma, phi_v=phi_0)
    sheet.solved("worm.self_locking", gamma <= phi_v, "", "lead angle against the running friction angle")
    locks = sheet.solved(
        "worm.self_locking_at_rest", gamma <= phi_0, "", "lead angle against the friction angle at rest"
    )
    if locks:
        sheet.note("The worm locks at rest, but vibration can free it. Never count on it to hold a load.")
    else:
        sheet.note("The worm is not self-locking: a torque on the wheel drives it backwards.")
    return Efficiency(speed, mesh, forward, starting)


def _contact(
    pair: WormPair, duty: WormDuty, conditions: WormConditions, K: float, cycles: float, sliding: float, sheet: Sheet
) -> float:
    rim, a, id = conditions.rim, pair.centre_distance, "wheel.allowable_contact_stress"
    if rim.contact:
        basic = rim.contact[conditions.hard_worm]
        sheet.look_up("wheel.basic_contact_stress", basic, "MPa", rim.source, "sigma_H0", rim.verified)
        life = sheet.derive("wheel.contact_life_factor", contact_life_factor, cycles)
        allowed = sheet.derive(id, allowable_stress, K_N=life, sigma_0=basic)
    else:
        allowed = sheet.look_up(id, rim.seizure_stress(sliding), "MPa", rim.source, "sigma_HP", rim.verified)
        cure = (
            change("worm.material", to=Verbatim('"20MnCr5 carburized"')),
            change("wheel.material", to=Verbatim('"CuSn10P chill cast"')),
        )
        sheet.check("worm.hardened", conditions.hard_worm, ">=", 1, "", cure, CheckKind.WEAR)
    sizes = a, pair.spec.diameter, pair.wheel.reference_diameter
    Z_rho = known_or_derived(sheet, "wheel.contact_factor", conditions.contact_factor, contact_factor, *sizes)
    sheet.derive(
        "worm.least_centre_distance",
        least_centre_distance,
        K=K,
        T_2=duty.torque,
        Z_E=ELASTICITY,
        Z_rho=Z_rho,
        sigma_HP=allowed,
    )
    stress = sheet.derive(
        "wheel.contact_stress", contact_stress, Z_E=ELASTICITY, Z_rho=Z_rho, K=K, T_2=duty.torque, a=a
    )
    sheet.check("wheel.contact", stress, "<=", allowed, "MPa", conditions.cure, CheckKind.WEAR)
    return stress


def _root(pair: WormPair, duty: WormDuty, conditions: WormConditions, K: float, cycles: float, sheet: Sheet) -> float:
    spec, rim, gamma, shift = pair.spec, conditions.rim, pair.worm.lead_angle, pair.wheel.shift
    basic = rim.root[duty.reversing]
    sheet.look_up("wheel.basic_root_stress", basic, "MPa", rim.source, "sigma_F0", rim.verified)
    life = sheet.derive("wheel.root_life_factor", root_life_factor, cycles)
    allowed = sheet.derive("wheel.allowable_root_stress", allowable_stress, K_N=life, sigma_0=basic)
    z_v = sheet.derive("wheel.virtual_teeth", virtual_teeth, z_2=spec.teeth, gamma=gamma)
    if conditions.form_factor is None:
        hob = Rack(1, 1 + spec.cut.clearance, HOB_TIP_RADIUS)
        Y_Fa = root_form("wheel", z_v, shift, 1 + shift, hob, pair.worm.normal_angle, Sheet()).form_factor
        sheet.solved("wheel.form_factor", Y_Fa, "", "ISO 6336-3, load at the tip of the virtual gear", "Y_Fa2")
    else:
        Y_Fa = sheet.choose("wheel.form_factor", conditions.form_factor, "", "given", "Y_Fa2")
    Y_beta = sheet.derive("wheel.helix_factor", helix_factor, gamma)
    sizes = spec.diameter, pair.wheel.reference_diameter, spec.module
    stress = sheet.derive("wheel.root_stress", root_stress, K, duty.torque, Y_Fa, Y_beta, *sizes)
    sheet.check("wheel.root", stress, "<=", allowed, "MPa", conditions.cure, CheckKind.STRENGTH)
    return stress


def worm_deflection(pair: WormPair, forces: WormForces, span: float, sheet: Sheet) -> float:
    """Of a plain bar of the root diameter, loaded half way between bearings `span` apart."""
    moment = sheet.derive("worm.second_moment_of_area", second_moment, pair.worm.root_diameter)
    bend = sheet.derive(
        "worm.deflection",
        deflection,
        F_t1=forces.worm_tangential,
        F_r=forces.radial,
        L=span,
        E=STEEL_MODULUS,
        I_f=moment,
    )
    limit = STIFFNESS_LIMIT * pair.spec.diameter
    cure = increase("worm.diameter"), decrease("worm.bearing_span")
    sheet.check("worm.stiffness", bend, "<=", limit, "mm", cure, CheckKind.STIFFNESS)
    return bend


def usual_span(pair: WormPair) -> float:
    """The textbook's first guess at the worm's bearing span."""
    return float(math.ceil(0.9 * pair.wheel.reference_diameter))
