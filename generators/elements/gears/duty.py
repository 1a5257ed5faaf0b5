"""The load on a pair, the conditions it runs in, and the forces at its mesh."""

import math
from dataclasses import dataclass
from enum import StrEnum

from generators.calc.formula import Formula, Inputs, formula
from generators.calc.maths import Real, cos, pi, sin, tan
from generators.calc.remedies import Remedy, change, increase
from generators.calc.sheet import Sheet
from generators.elements.gears.pair import Both, GearPair
from generators.standards.gear_materials import GEAR_STEELS, GearSteel

Known = tuple[float | None, float | None]

USUAL_STEEL = GEAR_STEELS["20MnCr5 carburized"]


@dataclass(frozen=True)
class Duty:
    """At the pinion. `reversing` teeth carry full load on both flanks in turn."""

    torque: float
    speed: float
    life: float
    application_factor: float = 1.0
    reversing: bool = False


class Edition(StrEnum):
    ISO_2019 = "2019"
    ISO_2006 = "2006"
    DIN_3990 = "DIN 3990-11"


class HelixModification(StrEnum):
    NONE = "none"
    END_RELIEF = "end relief"
    CROWNING = "crowning"
    CORRECTION = "helix correction"
    CORRECTION_AND_CROWNING = "helix correction and crowning"


@dataclass(frozen=True)
class Mounting:
    """The pinion stands `offset` from the middle of a bearing `span`. `constant` is K' of ISO 6336-1.

    `misalignment` is f_ma in µm. It is `compensating` where it is known to oppose the shaft's deflection.
    """

    span: float = 0.0
    offset: float = 0.0
    shaft_diameter: float | None = None
    constant: float = 0.8
    misalignment: float | None = None
    compensating: bool = False


@dataclass(frozen=True)
class Factors:
    """Influence factors that are known, and so are not calculated."""

    mesh_load: float = 1.0
    dynamic: float | None = None
    face_contact: float | None = None
    face_root: float | None = None
    transverse_contact: float | None = None
    transverse_root: float | None = None
    flank_modification: float | None = None
    mean_stress: Known = (None, None)
    blank: float = 1.0


@dataclass(frozen=True)
class Conditions:
    """All that a rating needs beside geometry and duty. Roughness is Rz, and like relief and deviations is in µm.

    An `optimum_profile` has a relief that makes up for the teeth's deflection. With `optimum_life` the limits do not
    fall beyond the knee of the S-N curve. `rims` are the thicknesses under the roots, where they are thin.
    `cure` replaces the usual remedies for teeth that are too weak, where the machine knows better ones.
    """

    steels: tuple[GearSteel, GearSteel] = (USUAL_STEEL, USUAL_STEEL)
    edition: Edition = Edition.ISO_2019
    contact_safety: float = 1.0
    root_safety: float = 1.4
    viscosity: float = 150.0
    flank_roughness: Both = (4.8, 4.8)
    root_roughness: Both = (19.2, 19.2)
    tip_relief: float = 0.0
    optimum_profile: bool = False
    helix_modification: HelixModification = HelixModification.NONE
    pitting_permitted: bool = False
    optimum_life: bool = False
    mounting: Mounting = Mounting()
    factors: Factors = Factors()
    rims: Known = (None, None)
    meshes: tuple[int, int] = (1, 1)
    pitch_deviations: Known = (None, None)
    form_deviations: Known = (None, None)
    helix_deviations: Known = (None, None)
    cure: tuple[Remedy, ...] = ()


@dataclass(frozen=True)
class Forces:
    """On either gear, at the reference circle. `speed` is that circle's, in m/s."""

    tangential: float
    radial: float
    axial: float
    speed: float


@formula("N", "F_t", "ISO 6336-1")
def tangential_force(T: Real, d: Real) -> Real:
    return 2 * T / d


@formula("N", "F_r")
def radial_force(F_t: Real, alpha_t: Real, alpha_wt: Real) -> Real:
    return F_t * sin(alpha_wt) / cos(alpha_t)


@formula("N", "F_a")
def axial_force(F_t: Real, beta: Real) -> Real:
    return F_t * tan(beta)


@formula("m/s", "v", "ISO 6336-1")
def pitch_line_speed(d: Real, n: Real) -> Real:
    return pi * d * n / 60000


@formula("", "N_L", "ISO 6336-1")
def load_cycles(n: Real, L_h: Real, j: Real) -> Real:
    return 60 * n * L_h * j


def stronger_teeth(pair: str, gear: str) -> tuple[Remedy, ...]:
    """The remedies for a gear whose flanks pit or whose teeth break. `pair` and `gear` name sections of the file."""
    return increase(f"{pair}.module"), increase(f"{pair}.face_width"), change(f"{gear}.material")


def mesh_forces(pair: GearPair, torque: float, speed: float, sheet: Sheet) -> Forces:
    """From the pinion's torque and speed, without the application factor."""
    name, d_1, section = pair.name, pair.pinion.reference_diameter, pair.section
    F_t = sheet.derive(f"{name}.tangential_force", tangential_force, T=torque, d=d_1)
    rolling = d_1 * math.cos(section.transverse_angle) / math.cos(pair.working_angle)
    sheet.derive(f"{name}.working_pitch_line_speed", pitch_line_speed, d=rolling, n=speed)
    return Forces(
        F_t,
        sheet.derive(
            f"{name}.radial_force", radial_force, F_t=F_t, alpha_t=section.transverse_angle, alpha_wt=pair.working_angle
        ),
        sheet.derive(f"{name}.axial_force", axial_force, F_t=F_t, beta=section.helix),
        sheet.derive(f"{name}.pitch_line_speed", pitch_line_speed, d=d_1, n=speed),
    )


def known_or_derived(
    sheet: Sheet, id: str, known: float | None, rule: Formula[Inputs], /, *args: Inputs.args, **kwargs: Inputs.kwargs
) -> float:
    """A value that the user may pin, and that a formula gives otherwise."""
    if known is None:
        return sheet.derive(id, rule, *args, **kwargs)
    return sheet.choose(id, known, rule.unit, "", rule.symbol)
