"""The keys of `[catalogue]`. Those of a bearing, a motor and a material are also the columns of the user's files."""

from typing import Literal

from pydantic import field_validator

from generators.params.kinds import FORCE, INERTIA, LENGTH, MASS, NUMBER, POWER, SPEED, STRESS, TORQUE, Kind
from generators.params.quantity import plain
from generators.params.section import Section, key
from generators.standards.bearings import BearingKind, plain_number
from generators.standards.materials import Family

DENSITY = Kind("density", "kg/m**3", "kg/mm**3", 1e-9)


class BearingRow(Section):
    """A rolling bearing. One that has the number of ours replaces it, and needs only the figures that differ."""

    number: str = key("Its designation, by which a key names it")
    kind: BearingKind | None = key("Its kind", default=None)
    bore: float | None = key("Bore, d", LENGTH, 3, 1500, default=None)
    outside: float | None = key("Outside diameter, D", LENGTH, 6, 2000, default=None)
    width: float | None = key("Overall width, B or T", LENGTH, 2, 600, default=None)
    dynamic_rating: float | None = key("Dynamic load rating, C", FORCE, 100, 3e7, default=None)
    static_rating: float | None = key("Static load rating, C0", FORCE, 50, 6e7, default=None)
    grease_speed: float | None = key("Limiting speed in grease", SPEED, 10, 200_000, default=None)
    oil_speed: float | None = key("Limiting speed in oil", SPEED, 10, 200_000, default=None)
    chamfer: float | None = key("Least chamfer, r", LENGTH, 0.1, 5, default=None)
    cone_width: float | None = key("Width of a taper bearing's inner ring", LENGTH, 2, 600, default=None)
    cup_width: float | None = key("Width of its outer ring", LENGTH, 2, 600, default=None)
    load_centre: float | None = key("Load centre from the outer ring's thrust face, a", LENGTH, 1, 900, default=None)
    e: float | None = key("Ratio of axial to radial load beyond which Y counts", NUMBER, 0.1, 2, default=None)
    x: float | None = key("Radial load factor beyond e", NUMBER, 0.1, 1, default=None)
    y: float | None = key("Axial load factor beyond e", NUMBER, 0.3, 8, default=None)
    y0: float | None = key("Static axial load factor", NUMBER, 0.1, 6, default=None)
    f0: float | None = key("Factor f0 of a deep groove bearing", NUMBER, 5, 20, default=None)
    raceway: float | None = key("Diameter under the rollers of a needle bearing, F", LENGTH, 3, 1800, default=None)
    shaft_abutment: float | None = key("Least diameter of the shaft's shoulder", LENGTH, 3, 1800, default=None)
    housing_abutment: float | None = key("Bore of the housing's shoulder", LENGTH, 4, 2000, default=None)
    mass: float | None = key("Mass", MASS, 0.0005, 5000, default=None)

    @field_validator("number")
    @classmethod
    def _as_in_the_catalogue(cls, number: str) -> str:
        return plain_number(plain(number))


class MotorRow(Section):
    """A motor, which `motor.model` names. What is left out is that of the nearest standard size."""

    model: str = key("Its designation")
    kind: Literal["servo", "stepper", "induction", "two-speed", "inverter"] | None = key("Its kind", default=None)
    power: float | None = key("Rated power", POWER, 0.01, 1000, default=None)
    speed: float | None = key("Rated speed", SPEED, 10, 30_000, default=None)
    top_speed: float | None = key("Greatest speed", SPEED, 10, 30_000, default=None)
    torque: float | None = key("Rated torque; a stepper's holding torque", TORQUE, 0.05, 20_000, default=None)
    peak_torque: float | None = key("Peak torque", TORQUE, 0.05, 60_000, default=None)
    inertia: float | None = key("Rotor inertia", INERTIA, 1e-7, 20, default=None)
    shaft: float | None = key("Shaft diameter", LENGTH, 3, 150, default=None)
    shaft_length: float | None = key("Length of the shaft end", LENGTH, 8, 300, default=None)
    length: float | None = key("Length of the body", LENGTH, 20, 2500, default=None)
    diameter: float | None = key("Diameter of a round body", LENGTH, 20, 1200, default=None)
    mass: float | None = key("Mass", MASS, 0.05, 6000, default=None)
    flange: float | None = key("Side of a square flange", LENGTH, 20, 800, default=None)
    spigot: float | None = key("Diameter of the flange's spigot", LENGTH, 10, 700, default=None)
    bolt_circle: float | None = key("Diameter of the flange's bolt circle", LENGTH, 15, 800, default=None)
    screw: float | None = key("Thread diameter of the flange's screws", LENGTH, 3, 24, default=None)
    height: float | None = key("Height of the shaft over the feet, H", LENGTH, 40, 500, default=None)
    foot_across: float | None = key("Foot holes across the shaft, A", LENGTH, 50, 900, default=None)
    foot_along: float | None = key("Foot holes along the shaft, B", LENGTH, 40, 1200, default=None)
    foot_set_back: float | None = key("First foot hole from the shaft's shoulder, C", LENGTH, 20, 400, default=None)
    foot_hole: float | None = key("Diameter of the foot holes, K", LENGTH, 4, 42, default=None)


class MaterialRow(Section):
    """A material. It needs `like`, or else `family` with both strengths."""

    name: str = key("Its designation, by which a key names it")
    like: str | None = key("The nearest of ours, which gives what is left out; for gears, with treatment", default=None)
    family: Family | None = key("Its family", default=None)
    density: float | None = key("Density", DENSITY, 800, 20_000, default=None)
    tensile_strength: float | None = key("Tensile strength; a steel's at 16 mm", STRESS, 10, 3000, default=None)
    yield_strength: float | None = key("Yield strength; a steel's at 16 mm", STRESS, 10, 2800, default=None)
    elastic_modulus: float | None = key("Modulus of elasticity", STRESS, 500, 700_000, default=None)
    poisson_ratio: float | None = key("Poisson's ratio", NUMBER, 0.1, 0.49, default=None)
    treatment: str | None = key("Heat treatment of a gear, as its drawing is to state it", default=None)
    hardness: float | None = key("Hardness of a gear's flanks, HB", NUMBER, 40, 900, default=None)
    contact_limit: float | None = key(
        "Contact limit σHlim; of a worm wheel, its allowable", STRESS, 20, 2000, default=None
    )
    root_limit: float | None = key("Root limit σFlim; of a worm wheel, its allowable", STRESS, 10, 800, default=None)


class Catalogue(Section):
    """Your own bearings, motors and materials: in CSV files, or written in place."""

    bearings: str = key("CSV file of bearings, from this file's folder", default="")
    motors: str = key("CSV file of motors, from this file's folder", default="")
    materials: str = key("CSV file of materials, from this file's folder", default="")
    bearing: tuple[BearingRow, ...] = ()
    motor: tuple[MotorRow, ...] = ()
    material: tuple[MaterialRow, ...] = ()

    def __hash__(self) -> int:
        """Searches keep results by their parameters, and should not walk through thousands of rows each time."""
        return hash((len(self.bearing), len(self.motor), len(self.material)))


# Made without validation, which would build the schemas of the rows in every run.
NO_CATALOGUE = Catalogue.model_construct()
