"""Tooth stiffness, flank deviations and their running-in, by ISO 6336-1. Deviations are in µm."""

from dataclasses import dataclass

from generators.calc.formula import formula
from generators.calc.maths import Real, cos, degrees, minimum
from generators.calc.sheet import Sheet
from generators.elements.gears.duty import Conditions, Edition
from generators.elements.gears.pair import Both, GearPair
from generators.standards.gear_materials import GearSteel
from generators.standards.gear_tables import RANGES_1995_VERIFIED, flank_tolerances

ISO = "ISO 6336-1"
STIFFNESS = "N/(mm*um)"


@dataclass(frozen=True)
class Stiffness:
    single: float
    transverse: float
    face: float


@dataclass(frozen=True)
class Deviations:
    """The greater of the two gears' base pitch and profile form deviations, and the helix slope of each."""

    base_pitch: float
    form: float
    helix: Both


@formula(STIFFNESS, "c_th", ISO)
def theoretical_stiffness(z_n1: Real, z_n2: Real, x_1: Real, x_2: Real, external: Real) -> Real:
    return 1 / (
        0.04723
        + (0.15551 - 0.11654 * x_1) / z_n1
        + external * (0.25791 - 0.24188 * x_2) / z_n2
        - 0.00635 * x_1
        - 0.00193 * x_2
        + 0.00529 * x_1**2
        + 0.00182 * x_2**2
    )


@formula("", "C_B", ISO)
def basic_rack_factor(h_fP: Real, alpha_n: Real) -> Real:
    return (1 + 0.5 * (1.2 - h_fP)) * (1 - 0.02 * (20 - degrees(alpha_n)))


@formula(STIFFNESS, "c", ISO)
def single_stiffness(c_th: Real, C_R: Real, C_B: Real, beta: Real, E_1: Real, E_2: Real, w_A: Real) -> Real:
    return 0.8 * c_th * C_R * C_B * cos(beta) * 2 * E_1 * E_2 / (206000 * (E_1 + E_2)) * minimum(w_A / 100, 1) ** 0.25


@formula(STIFFNESS, "c_gamma_alpha", ISO)
def mesh_stiffness(c: Real, epsilon_alpha: Real) -> Real:
    return c * (0.75 * epsilon_alpha + 0.25)


@formula(STIFFNESS, "c_gamma_beta", ISO)
def face_stiffness(c_gamma_alpha: Real) -> Real:
    return 0.85 * c_gamma_alpha


@formula("um", "f_pb", ISO)
def base_pitch_deviation(f_pt: Real, alpha_t: Real) -> Real:
    return f_pt * cos(alpha_t)


def tooth_stiffness(pair: GearPair, conditions: Conditions, line_load: float, sheet: Sheet) -> Stiffness:
    name, (pinion, wheel), section = pair.name, pair.gears, pair.section
    teeth = pinion.virtual_teeth, wheel.virtual_teeth, pinion.shift, wheel.shift, int(wheel.sign > 0)
    c_th = sheet.derive(f"{name}.theoretical_single_stiffness", theoretical_stiffness, *teeth)
    dedendum = (pinion.rack.dedendum + wheel.rack.dedendum) / 2
    C_B = sheet.derive(f"{name}.basic_rack_factor", basic_rack_factor, h_fP=dedendum, alpha_n=section.pressure_angle)
    factors = c_th, conditions.factors.blank, C_B, section.helix
    E_1, E_2 = (steel.elastic_modulus for steel in conditions.steels)
    single = sheet.derive(f"{name}.single_stiffness", single_stiffness, *factors, E_1, E_2, line_load)
    transverse = sheet.derive(f"{name}.mesh_stiffness", mesh_stiffness, c=single, epsilon_alpha=pair.contact_ratio)
    return Stiffness(single, transverse, sheet.derive(f"{name}.face_mesh_stiffness", face_stiffness, transverse))


def flank_deviations(pair: GearPair, conditions: Conditions, sheet: Sheet) -> Deviations:
    """The tolerances of each gear's grade, in the ISO 1328-1 that goes with the rating's edition."""
    year = 2013 if conditions.edition is Edition.ISO_2019 else 1995
    pitches, forms, helices = [], [], []
    for index, gear in enumerate(pair.gears):
        grade = pair.spec.cut.grades[index]
        table = flank_tolerances(grade, pair.section.module, gear.reference_diameter, pair.face_width, year)
        found = []
        for quantity, symbol, known, tabled in (
            ("single_pitch_deviation", "f_pt", conditions.pitch_deviations, table.pitch),
            ("profile_form_deviation", "f_falpha", conditions.form_deviations, table.form),
            ("helix_slope_deviation", "f_Hbeta", conditions.helix_deviations, table.helix_slope),
        ):
            given = known[index]
            value, source = (tabled, f"ISO 1328-1:{year}") if given is None else (given, "given")
            verified = given is not None or year != 1995 or RANGES_1995_VERIFIED
            found.append(sheet.look_up(f"{gear.name}.{quantity}", value, "um", source, symbol, verified))
        alpha_t = pair.section.transverse_angle
        pitches.append(
            sheet.derive(f"{gear.name}.base_pitch_deviation", base_pitch_deviation, f_pt=found[0], alpha_t=alpha_t)
        )
        forms.append(found[1])
        helices.append(found[2])
    return Deviations(max(pitches), max(forms), (helices[0], helices[1]))


def running_in(steels: tuple[GearSteel, GearSteel], speed: float, deviation: float) -> float:
    """The wear y_β that takes away part of a helix deviation: the mean of the two gears'."""
    return sum(steel.running_in(speed, deviation) for steel in steels) / 2


def profile_running_in(steels: tuple[GearSteel, GearSteel], speed: float, deviation: float) -> float:
    """y_α, whose rates and limits are half those of y_β."""
    return running_in(steels, speed, deviation) / 2
