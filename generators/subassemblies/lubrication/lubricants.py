"""Oils and greases: the grade for a duty, the viscosity when warm, and how long a fill lasts."""

import math
from dataclasses import dataclass
from enum import Enum, auto

from generators.calc.formula import formula
from generators.calc.maths import Real, log10, maximum, minimum, sqrt
from generators.calc.sheet import Sheet
from generators.language import phrase
from generators.standards import tables

OILS = "oils"
VISCOSITY = "mm**2/s"
HEAVY_CONTACT_STRESS = 1100.0  # MPa; above it, gears take an oil half as thick again
THINNEST_GEAR_OIL = 46.0
# The grade for a bronze wheel, up to each sliding speed in m/s: Pu, Machine Design, to the nearest ISO grade.
WORM_GRADES = (2.5, 460.0), (5.0, 320.0), (10.0, 220.0), (15.0, 150.0), (math.inf, 100.0)


@dataclass(frozen=True)
class OilGrade:
    grade: float
    at_100: float


class OilKind(Enum):
    GEAR = auto()
    WORM = auto()  # its additives spare bronze
    MACHINE = auto()  # with no additives that would make a wet clutch slip


@dataclass(frozen=True)
class Oil:
    """A mineral oil. Its ISO `grade` is its viscosity at 40 °C, which gear ratings take. It runs at `temperature`."""

    grade: float
    kind: OilKind = OilKind.GEAR
    temperature: float = 60.0

    @property
    def name(self) -> str:
        if self.kind is OilKind.WORM:
            return phrase("Gear oil CLP, ISO VG {grade:g}, safe for bronze", grade=self.grade)
        if self.kind is OilKind.MACHINE:
            return phrase("Machine oil CL, ISO VG {grade:g}", grade=self.grade)
        return phrase("Gear oil CLP, ISO VG {grade:g}", grade=self.grade)

    @property
    def viscosity_at_100(self) -> float:
        """A grade that is not listed lies between its neighbours, on logarithmic scales."""
        rows = tables.rows(OILS, OilGrade)
        index = next((index for index, row in enumerate(rows[1:], 1) if row.grade >= self.grade), len(rows) - 1)
        thin, thick = rows[index - 1], rows[index]
        share = math.log(self.grade / thin.grade) / math.log(thick.grade / thin.grade)
        return round(thin.at_100 * (thick.at_100 / thin.at_100) ** share, 2)

    @property
    def warm_viscosity(self) -> float:
        slope = viscosity_slope(self.grade, self.viscosity_at_100)
        return float(viscosity_at(self.grade, slope, self.temperature))


@dataclass(frozen=True)
class Grease:
    """`fill` is the share of a bearing's free space that is packed."""

    name: str
    fill: float


BEARING_GREASE = Grease("Lithium grease KP2K, DIN 51825", 0.4)
SPINDLE_GREASE = Grease("Spindle grease NLGI 2, base oil ISO VG 22", 0.3)


@formula(VISCOSITY, "nu_req", "Errichello, The Lubrication of Gears")
def required_viscosity(v: Real, K_load: Real) -> Real:
    """At 40 °C, for the pitch-line speed of the slowest mesh."""
    return K_load * 500 / sqrt(v)


@formula("", "B", "ASTM D341")
def viscosity_slope(nu_40: Real, nu_100: Real) -> Real:
    return log10(log10(nu_40 + 0.7) / log10(nu_100 + 0.7)) / log10(373.15 / 313.15)


@formula(VISCOSITY, "nu", "ASTM D341")
def viscosity_at(nu_40: Real, B: Real, theta: Real) -> Real:
    return (nu_40 + 0.7) ** ((313.15 / (theta + 273.15)) ** B) - 0.7


@formula("h", "t_oil", "customary: mineral oil ages twice as fast for each 10 K")
def oil_life(theta: Real) -> Real:
    return minimum(5000 * 2 ** ((80 - theta) / 10), 5000)


@formula("h", "t_f", "SKF's relubrication formula, halved for each 15 K above 70 °C")
def grease_life(K: Real, n: Real, d: Real, theta: Real) -> Real:
    return minimum(K * maximum(14e6 / (n * sqrt(d)) - 4 * d, 0) / 2 ** (maximum(theta - 70, 0) / 15), 20000)


def oil_for_gears(pitch_speed: float, contact_stress: float = 0.0, temperature: float = 60.0) -> Oil:
    """For the pitch-line speed in m/s of the slowest mesh, and the greatest contact stress."""
    load_factor = 1.5 if contact_stress > HEAVY_CONTACT_STRESS else 1.0
    wanted = max(float(required_viscosity(max(pitch_speed, 0.01), load_factor)), THINNEST_GEAR_OIL)
    nearest = min(tables.rows(OILS, OilGrade), key=lambda row: abs(math.log(row.grade / wanted)))
    return Oil(nearest.grade, OilKind.GEAR, temperature)


def oil_for_worm(sliding_speed: float, temperature: float = 60.0) -> Oil:
    return Oil(next(grade for speed, grade in WORM_GRADES if sliding_speed <= speed), OilKind.WORM, temperature)


def choose_oil(sheet: Sheet, oil: Oil, name: str = "oil") -> Oil:
    """Put the oil on the sheet as `name`.grade, with its viscosity when warm."""
    sheet.choose(f"{name}.grade", oil.grade, VISCOSITY, "by speed and load", "nu_40")
    sheet.solved(f"{name}.temperature", oil.temperature, "degC", "in steady running", "theta")
    at_100 = sheet.look_up(
        f"{name}.hot_viscosity", oil.viscosity_at_100, VISCOSITY, "ISO 3448", "nu_100", tables.verified(OILS)
    )
    slope = sheet.derive(f"{name}.viscosity_slope", viscosity_slope, nu_40=oil.grade, nu_100=at_100)
    sheet.derive(f"{name}.warm_viscosity", viscosity_at, nu_40=oil.grade, B=slope, theta=oil.temperature)
    return oil
