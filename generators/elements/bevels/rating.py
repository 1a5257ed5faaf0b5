"""The load capacity of a bevel pair, by ISO 10300:2023 method B1. The limits of the materials are ISO 6336's."""

from dataclasses import dataclass

from generators.calc.formula import formula
from generators.calc.maths import Real, sqrt
from generators.calc.records import CheckKind
from generators.calc.remedies import decrease
from generators.calc.sheet import Sheet
from generators.elements.bevels.forces import BevelForces, bevel_forces
from generators.elements.bevels.load_factors import BevelConditions, load_factors
from generators.elements.bevels.mesh import BevelMesh
from generators.elements.bevels.stresses import FLANK, ROOT, bending, contact
from generators.elements.gears import pitting, root
from generators.elements.gears.duty import Duty, load_cycles, stronger_teeth
from generators.elements.gears.root_form import RootForm

BEVEL_GEAR_FACTOR = 1.2
SPIRAL_ROOT_SAFETY, STRAIGHT_ROOT_SAFETY = 1.3, 1.5
NEARLY_STRAIGHT = 0.0873  # rad; up to 5° of spiral angle
GREATEST_CONTACT_RATIO = 2.0


@dataclass(frozen=True)
class BevelRating:
    forces: BevelForces


@formula("MPa", "sigma_H", FLANK)
def contact_stress(sigma_H0: Real, K_H: Real) -> Real:
    return sigma_H0 * sqrt(K_H)


@formula("MPa", "sigma_HG", FLANK)
def pitting_limit(sigma_Hlim: Real, Z_NT: Real, Z_LvR: Real, Z_W: Real, Z_KP: Real, w: Real) -> Real:
    return sigma_Hlim * Z_NT * Z_KP * (Z_LvR * Z_W) ** (1 - w)


def rate_bevel_pair(
    mesh: BevelMesh, duty: Duty, conditions: BevelConditions, sheet: Sheet, titled: bool = False
) -> BevelRating:
    """Forces, stresses, load factors and safeties. When `titled`, each starts a section of the sheet."""

    def start(title: str) -> None:
        if titled:
            sheet.section(title)

    pair = mesh.pair
    start("Forces")
    forces = bevel_forces(pair, duty.torque, duty.speed, sheet)
    start("Nominal stresses")
    id, shallower = f"{pair.name}.range_of_the_rating", decrease(f"{pair.name}.addendum")
    sheet.check(id, mesh.contact_ratio, "<=", GREATEST_CONTACT_RATIO, "", shallower, CheckKind.GEOMETRY)
    flanks = contact(mesh, forces.normal, conditions.steels, sheet)
    roots = bending(mesh, forces.tangential, flanks, sheet)
    start("Load factors")
    loads = load_factors(mesh, duty, conditions, forces, (flanks.load_sharing**2, roots.contact_ratio_factor), sheet)
    cycles = [
        sheet.derive(f"{gear.name}.load_cycles", load_cycles, n=speed, L_h=duty.life, j=1)
        for gear, speed in zip(pair.gears, (duty.speed, duty.speed / pair.cones.ratio), strict=True)
    ]
    start("Pitting")
    stress = sheet.derive(f"{pair.name}.contact_stress", contact_stress, sigma_H0=flanks.stress, K_H=loads.contact)
    _check_flanks(mesh, conditions, stress, flanks.radius, forces.speed, cycles, sheet)
    start("Tooth root")
    for index, gear in enumerate(pair.gears):
        stress = sheet.derive(
            f"{gear.name}.root_stress", root.root_stress, sigma_F0=roots.stresses[index], K_F=loads.root
        )
        limit = _root_limit(mesh, index, duty, conditions, roots.forms[index], cycles[index], sheet)
        safety = sheet.derive(f"{gear.name}.root_safety", pitting.safety, sigma_G=limit, sigma=stress)
        usual = SPIRAL_ROOT_SAFETY if pair.spec.spiral_angle > NEARLY_STRAIGHT else STRAIGHT_ROOT_SAFETY
        cure = conditions.cure or stronger_teeth(pair.name, gear.name)
        sheet.check(f"{gear.name}.root", safety, ">=", conditions.root_safety or usual, "", cure, CheckKind.STRENGTH)
    return BevelRating(forces)


def _check_flanks(
    mesh: BevelMesh,
    conditions: BevelConditions,
    stress: float,
    radius: float,
    speed: float,
    cycles: list[float],
    sheet: Sheet,
) -> None:
    pair, steels, roughness = mesh.pair.name, conditions.steels, conditions.flank_roughness
    film = pitting.rate_film(pair, steels, conditions.viscosity, roughness, speed, radius, sheet)
    Z_KP = sheet.look_up(f"{pair}.bevel_gear_factor", BEVEL_GEAR_FACTOR, "", FLANK, "Z_KP")
    for index, (name, steel) in enumerate(zip(mesh.pair.spec.names, steels, strict=True)):
        sheet.look_up(f"{name}.contact_limit", steel.contact_limit, "MPa", steel.source, "sigma_Hlim", steel.verified)
        curve = steel.kind.pitting_curve(conditions.pitting_permitted)
        Z_NT = curve.factor(cycles[index], conditions.optimum_life)
        sheet.look_up(f"{name}.contact_life_factor", Z_NT, "", FLANK, "Z_NT")
        share = sheet.derive(f"{name}.contact_static_share", pitting.static_share, f_NT=Z_NT, f_static=curve.static)
        Z_W = 1.0
        if steel.kind.work_hardens and steels[1 - index].kind.hardened:
            inputs = roughness[1 - index], roughness[index], radius, conditions.viscosity, speed
            Rz_H = sheet.derive(f"{name}.equivalent_roughness", pitting.equivalent_roughness, *inputs)
            Z_W = sheet.derive(
                f"{name}.work_hardening_factor", pitting.work_hardening_factor, HB=steel.hardness, Rz_H=Rz_H
            )
        limit = sheet.derive(
            f"{name}.pitting_limit",
            pitting_limit,
            sigma_Hlim=steel.contact_limit,
            Z_NT=Z_NT,
            Z_LvR=film,
            Z_W=Z_W,
            Z_KP=Z_KP,
            w=share,
        )
        safety = sheet.derive(f"{name}.contact_safety", pitting.safety, sigma_G=limit, sigma=stress)
        cure = conditions.cure or stronger_teeth(pair, name)
        sheet.check(f"{name}.contact", safety, ">=", conditions.contact_safety, "", cure, CheckKind.WEAR)


def _root_limit(
    mesh: BevelMesh, index: int, duty: Duty, conditions: BevelConditions, form: RootForm, cycles: float, sheet: Sheet
) -> float:
    name, steel, kind = mesh.pair.gears[index].name, conditions.steels[index], conditions.steels[index].kind
    sheet.look_up(f"{name}.root_limit", steel.root_limit, "MPa", steel.source, "sigma_Flim", steel.verified)
    Y_M = root.mean_stress_factor(name, conditions.mean_stress[index], duty.reversing, sheet)
    Y_NT = kind.root_curve.factor(cycles, conditions.optimum_life)
    sheet.look_up(f"{name}.root_life_factor", Y_NT, "", ROOT, "Y_NT")
    share = sheet.derive(f"{name}.root_static_share", pitting.static_share, f_NT=Y_NT, f_static=kind.root_curve.static)
    Y_delta = sheet.derive(
        f"{name}.notch_sensitivity_factor", root.notch_sensitivity, rho=steel.slip_layer, q_s=form.notch
    )
    surface = conditions.root_roughness[index], *kind.root_surface
    Y_R = sheet.derive(f"{name}.root_surface_factor", root.surface_factor, *surface)
    Y_X = sheet.derive(f"{name}.root_size_factor", root.size_factor, mesh.pair.cones.mean_module, *kind.root_size)
    static = 1.0
    if share:
        inputs = form.stress_correction, steel.static_notch_slope
        static = sheet.derive(f"{name}.static_notch_sensitivity_factor", root.static_notch_sensitivity, *inputs)
    factors = Y_NT, Y_M, Y_delta, Y_R, Y_X, static, share
    return sheet.derive(f"{name}.root_stress_limit", root.root_limit, steel.root_limit, *factors)
