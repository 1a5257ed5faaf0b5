"""The parameter file of `gen bevel-pair`. Lists run pinion, wheel."""

from typing import Literal

from generators.elements.bevels.pair import System, Taper
from generators.machines.gear_pair.seat_keys import drive_end_keys, drive_end_length
from generators.params.schema import (
    ANGLE,
    COUNT,
    LENGTH,
    MICRONS,
    MODULE,
    NUMBER,
    POWER,
    SPEED,
    STRESS,
    TIME,
    TORQUE,
    VISCOSITY,
    Params,
    Section,
    key,
)
from generators.standards.bevel_tables import MOUNTING_FACTORS
from generators.standards.gear_materials import GEAR_STEELS

GREATEST_MODULE = 40
MOST_TEETH = 200


class Pair(Section):
    """The teeth. Give `module` and `teeth`; with a [duty], whatever is left out is designed."""

    module: float | None = key(
        'Outer transverse module, or a pitch such as "10 DP"', MODULE, 0.3, GREATEST_MODULE, default=None
    )
    teeth: tuple[int, int] | None = key("Teeth of pinion and wheel", COUNT, 5, MOST_TEETH, default=None)
    face_width: float | None = key("By default 0.3 of the cone distance", LENGTH, 0.5, 600, default=None)
    ratio: float | None = key("Wheel teeth over pinion teeth, for a design", NUMBER, 1, 10, default=None)
    ratio_tolerance: float = key("Share by which a design may miss the ratio", NUMBER, 0, 0.2, default=0.02)
    shaft_angle: float = key("Sum of the pitch angles", ANGLE, 10, 170, default=90)
    spiral_angle: float = key("Mean spiral angle, usually 35°. 0 is straight, or zerol", ANGLE, 0, 45, default=0)
    hand: Literal["left", "right"] = key("Hand of the pinion", default="left")
    cutter_diameter: float | None = key(
        "Of the face mill. It makes straight teeth zerol", LENGTH, 5, 2500, default=None
    )
    pressure_angle: float = key("Normal pressure angle", ANGLE, 14, 30, default=20)
    system: System | None = key("Tooth depths. By default standard, gleason if curved, iso if uniform", default=None)
    taper: Taper = key("How the depth of curved teeth changes along the face", default="standard")
    parallel_clearance: bool = key("Each face cone is parallel to the mate's root cone", default=True)
    addendum: float | None = key("In modules of the system, before the shift", NUMBER, 0.5, 1.3, default=None)
    clearance: float | None = key("Tip clearance, in modules of the system", NUMBER, 0.05, 0.5, default=None)
    profile_shift: float | None = key("The pinion's; the wheel has its opposite", NUMBER, -1, 1, default=None)
    thickness_shift: float = key("x_smn of ISO 23509, which thickens the pinion", NUMBER, -0.3, 0.3, default=0)
    edge_radius: tuple[float, float] | None = key("Of the tools that cut each gear", LENGTH, 0.01, 20, default=None)
    backlash: float | None = key("Least normal backlash at the heel", LENGTH, 0, 3, default=None)
    crowning: float | None = key("Of each flank of the pinion, at toe and heel", LENGTH, 0, 0.05, default=None)
    grade: int = key("Accuracy grade of ISO 17485", COUNT, 4, 11, default=7)


class Member(Section):
    """One gear: its material and its blank."""

    material: str = key("Material and treatment", default="20MnCr5 carburized", choices=GEAR_STEELS)
    contact_limit: float | None = key("σ_Hlim, in place of the material's", STRESS, 100, 2000, default=None)
    root_limit: float | None = key("σ_Flim, which is half of σ_FE", STRESS, 20, 800, default=None)
    flank_roughness: float | None = key("Rz of the flanks. By default by grade", MICRONS, 0.3, 40, default=None)
    root_roughness: float = key("Rz of the root fillet", MICRONS, 0.3, 40, default=16)
    mean_stress_factor: float | None = key("Y_M of this gear alone: 0.7 for an idler", NUMBER, 0.5, 1, default=None)
    mounting_distance: float | None = key("From the apex to the mounting face", LENGTH, 1, 20_000, default=None)
    bore: float | None = key("Bore. 0 cuts the teeth on their own shaft", LENGTH, 0, 3000, default=None)
    keyway: bool = key("A keyway, in a bore over 6 mm", default=True)
    keyway_width: float | None = key(
        "By default that of DIN 6885, or of ASME B17.1 where teeth and bore are in inches", LENGTH, 1, 100, default=None
    )
    hub_length: float | None = key("Length through the bore, from the mounting face", LENGTH, 0.2, 20_000, default=None)
    hub_diameter: float | None = key("Outside of the hub", LENGTH, 1, 3000, default=None)
    screws: int | None = key("Tapped holes, which make the gear a ring with no hub or key", COUNT, 3, 60, default=None)
    screw_size: Literal[4, 5, 6, 8, 10, 12, 16, 20, 24, 30] | None = key("Their thread", LENGTH, 4, 30, default=None)
    bolt_circle: float | None = key("Their pitch circle", LENGTH, 10, 8000, default=None)
    journal_diameter: float | None = key("Bearing seats of a gear on its own shaft", LENGTH, 0.5, 500, default=None)
    bearing_span: float | None = key("Between the middles of those seats", LENGTH, 2, 5000, default=None)
    drive_end_length: float | None = drive_end_length()
    drive_end_keys: int | None = drive_end_keys()


class Duty(Section):
    """The load, at the pinion. Without it the pair gets geometry and no rating."""

    torque: float | None = key("Torque", TORQUE, 0.001, 1_000_000, default=None)
    power: float | None = key("Power, in place of the torque", POWER, 0.0001, 20_000, default=None)
    speed: float = key("Speed", SPEED, 0.01, 50_000)
    life: float = key("Running time", TIME, 0.1, 1_000_000, default=20_000)
    application_factor: float = key("K_A, for shocks from outside", NUMBER, 1, 5, default=1)
    reversing: bool = key("Both flanks carry the full load in turn", default=False)


class Rating(Section):
    """How ISO 10300 is applied."""

    contact_safety: float = key("Least safety against pitting", NUMBER, 0.5, 5, default=1)
    root_safety: float | None = key("Against breakage: 1.3 if spiral, else 1.5", NUMBER, 0.5, 10, default=None)
    overhung: int = key("How many of the two gears are not between their bearings", COUNT, 0, 2, default=1)
    pattern: str = key("How the contact pattern is checked", default="light load", choices=MOUNTING_FACTORS)
    viscosity: float = key("Of the oil at 40 °C", VISCOSITY, 10, 1500, default=150)
    pitting_permitted: bool = key("Some pitting may appear", default=False)
    optimum_life: bool = key("Life factors stay at 1 beyond the knee, not falling to 0.85", default=False)
    pitch_deviation: float | None = key("f_pt, in place of the grade's", MICRONS, 0, 500, default=None)
    dynamic_factor: float | None = key("K_v, where it is known", NUMBER, 1, 10, default=None)
    face_load_factor: float | None = key("K_Hβ, where it is known", NUMBER, 1, 10, default=None)
    transverse_load_factor: float | None = key("K_Hα and K_Fα, where they are known", NUMBER, 1, 10, default=None)


class BevelPairParams(Params):
    pair: Pair
    pinion: Member = Member()
    wheel: Member = Member()
    duty: Duty | None = None
    rating: Rating = Rating()
