"""The parameter file of `gen gear-pair`. Lists run pinion, wheel."""

from typing import Literal

from generators.elements.gears.duty import Edition, HelixModification
from generators.machines.gear_pair.seat_keys import SeatKeys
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
    Kind,
    Params,
    Section,
    key,
)
from generators.standards.gear_materials import GEAR_STEELS, KINDS
from generators.standards.gear_tables import RACKS

DENSITY = Kind("density", "kg/m**3", "kg/mm**3", 1e-9)

Both = tuple[float, float]


class Pair(Section):
    """The teeth. Give `module`, `teeth` and `face_width`; with a [duty], whatever is left out is designed.

    Of a pair that you have measured, give `tip_diameter`, `span` and `span_teeth`: module, angle and shifts are found.
    """

    module: float | None = key('Normal module, or a pitch such as "10 DP"', MODULE, 0.2, 70, default=None)
    teeth: tuple[int, int] | None = key("Teeth of pinion and wheel", COUNT, 5, 500, default=None)
    face_width: float | None = key("Width over which the teeth meet", LENGTH, 0.5, 1500, default=None)
    ratio: float | None = key("Wheel teeth over pinion teeth, for a design", NUMBER, 1, 12, default=None)
    ratio_tolerance: float = key("Share by which a design may miss the ratio", NUMBER, 0, 0.2, default=0.02)
    width_factor: float = key("Greatest face of a design over the pinion's diameter", NUMBER, 0.1, 2, default=1)
    internal: bool = key("The wheel is an internal gear", default=False)
    helix_angle: float = key("Helix angle. A negative one turns the hand round", ANGLE, -45, 45, default=0)
    hand: Literal["right", "left"] = key("Hand of the pinion", default="right")
    pressure_angle: float | None = key("Normal pressure angle. 20° unless measured", ANGLE, 14, 35, default=None)
    rack: str | None = key("Basic rack. By default A of ISO 53, or steep above 31°", default=None, choices=RACKS)
    profile_shift: Both | None = key(
        "Normal profile shifts. A positive one thickens the tooth, on an internal gear too", NUMBER, -3, 3, default=None
    )
    centre_distance: float | None = key("Centre distance. Shifts left out are found", LENGTH, 0.2, 20_000, default=None)
    tip_alteration: float | None = key("In modules. By default it keeps the clearance", NUMBER, -1, 0.5, default=None)
    tip_diameter: Both | None = key("Tip diameters, in place of the rack's", LENGTH, 0.5, 50_000, default=None)
    undercut_limit: float | None = key(
        "Modules of shift that a gear may lack against undercut: 0.2 in a design, 0.65 with given teeth",
        NUMBER,
        0,
        2,
        default=None,
    )
    grade: int | tuple[int, int] = key("Accuracy grade of ISO 1328-1, of both or of each", COUNT, 3, 11, default=6)
    backlash: float | None = key("Least normal backlash. By default that of ISO/TR 10064-2", LENGTH, 0, 5, default=None)
    thickness_allowance: Both | None = key("Upper allowances, in place of `backlash`", LENGTH, -5, 1, default=None)
    span: Both | None = key("Spans as cut, in place of `backlash`", LENGTH, 0.5, 20_000, default=None)
    span_teeth: tuple[int, int] | None = key("Teeth that each span takes in", COUNT, 1, 200, default=None)
    ball_diameter: Both | None = key("Measuring balls", LENGTH, 0.1, 250, default=None)
    dynamic_factor: float | None = key("K_v, where it is known", NUMBER, 1, 10, default=None)
    face_load_factor: float | None = key("K_Hβ, where it is known", NUMBER, 1, 10, default=None)
    root_face_load_factor: float | None = key("K_Fβ, where it is known", NUMBER, 1, 10, default=None)
    transverse_load_factor: float | None = key("K_Hα, where it is known", NUMBER, 1, 10, default=None)
    root_transverse_load_factor: float | None = key("K_Fα, where it is known", NUMBER, 1, 10, default=None)
    flank_modification_factor: float | None = key("f_ZCa of the 2019 edition", NUMBER, 1, 1.5, default=None)
    mean_stress_factor: float | None = key("Y_M of both. By default 0.7 when reversing", NUMBER, 0.5, 1, default=None)


class Member(SeatKeys):
    """One gear: its material, its finish, its cutter and its blank."""

    material: str = key("Material and treatment", default="20MnCr5 carburized", choices=GEAR_STEELS)
    kind: str | None = key("Kind of ISO 6336, in place of the material's", default=None, choices=KINDS)
    contact_limit: float | None = key("σ_Hlim, in place of the material's", STRESS, 100, 2000, default=None)
    root_limit: float | None = key("σ_Flim, which is half of σ_FE", STRESS, 20, 800, default=None)
    hardness: float | None = key("Brinell hardness of the flanks", NUMBER, 80, 900, default=None)
    yield_strength: float | None = key("Yield or proof stress", STRESS, 100, 2000, default=None)
    elastic_modulus: float | None = key("Modulus of elasticity", STRESS, 50_000, 250_000, default=None)
    poisson_ratio: float | None = key("Poisson's ratio", NUMBER, 0.2, 0.4, default=None)
    density: float | None = key("Density", DENSITY, 2000, 10_000, default=None)
    flank_roughness: float | None = key(
        "Rz of the flanks, about 6 Ra. By default by grade", MICRONS, 0.3, 40, default=None
    )
    root_roughness: float = key("Rz of the root fillet", MICRONS, 0.3, 40, default=19.2)
    single_pitch_deviation: float | None = key("f_pt, in place of the grade's", MICRONS, 0, 500, default=None)
    profile_form_deviation: float | None = key("f_fα, in place of the grade's", MICRONS, 0, 500, default=None)
    helix_slope_deviation: float | None = key("f_Hβ, in place of the grade's", MICRONS, 0, 500, default=None)
    rack_addendum: float | None = key("Of the basic rack, in modules", NUMBER, 0.6, 1.5, default=None)
    rack_dedendum: float | None = key("Of the basic rack, in modules", NUMBER, 0.8, 1.8, default=None)
    rack_root_radius: float | None = key("Of the basic rack, in modules", NUMBER, 0.05, 0.6, default=None)
    rack_undercut: float = key(
        "Left by a protuberance, in modules. It is rated, not modelled", NUMBER, 0, 0.1, default=0
    )
    cutter_teeth: int | None = key(
        "Teeth of the shaper cutter. Without it an external gear is hobbed", COUNT, 8, 200, default=None
    )
    rim_thickness: float | None = key("Metal under the roots, in place of the blank's", LENGTH, 0.1, 2000, default=None)
    mean_stress_factor: float | None = key("Y_M of this gear alone: 0.7 for an idler", NUMBER, 0.5, 1, default=None)
    meshes: int = key("Meshes of each flank in a turn", COUNT, 1, 12, default=1)
    width: float | None = key("Width of the teeth, where it exceeds the common face", LENGTH, 0.5, 1600, default=None)


class Wheel(Member):
    """The wheel. An internal one is a ring, which is held by screws of class 12.9."""

    screws: int | None = key("Fixing holes of an internal gear", COUNT, 3, 400, default=None)
    screw_size: Literal[3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 30, 36] | None = key(
        "Their screws", LENGTH, 3, 36, default=None
    )
    bolt_circle: float | None = key("Their pitch circle", LENGTH, 5, 50_000, default=None)
    outside_diameter: float | None = key("Of an internal gear, which is centred on it", LENGTH, 5, 50_000, default=None)


class Duty(Section):
    """The load, at the pinion. Without it the pair gets geometry and no rating."""

    torque: float | None = key("Torque", TORQUE, 0.001, 10_000_000, default=None)
    power: float | None = key("Power, in place of the torque", POWER, 0.0001, 100_000, default=None)
    speed: float = key("Speed", SPEED, 0.01, 100_000)
    life: float = key("Running time", TIME, 0.1, 1_000_000, default=20_000)
    application_factor: float = key("K_A, for shocks from outside", NUMBER, 1, 5, default=1)
    mesh_load_factor: float = key("K_γ, for paths that share the load unevenly", NUMBER, 1, 3, default=1)
    reversing: bool = key("Both flanks carry the full load in turn", default=False)


class Rating(Section):
    """How ISO 6336 is applied."""

    edition: Edition = key("Edition of ISO 6336, or its simplified German forerunner", default="2019")
    contact_safety: float = key("Least safety against pitting", NUMBER, 0.5, 5, default=1)
    root_safety: float = key("Least safety against breakage", NUMBER, 0.5, 10, default=1.4)
    viscosity: float = key("Of the oil at 40 °C", VISCOSITY, 10, 1500, default=150)
    tip_relief: float = key("C_a. It is rated and put in a note, not modelled", MICRONS, 0, 500, default=0)
    optimum_profile: bool = key("The relief was made to suit the deflection under this load", default=False)
    helix_modification: HelixModification = key("What evens the load along the face", default="none")
    pitting_permitted: bool = key("Some pitting may appear", default=False)
    optimum_life: bool = key("Life factors stay at 1 beyond the knee, not falling to 0.85", default=False)
    blank_factor: float = key("C_R, by which a web softens the teeth", NUMBER, 0.6, 1.1, default=1)


class Mounting(Section):
    """How the pinion's shaft bends. By default the pinion is half way between its bearings."""

    bearing_span: float = key("Between the pinion's bearings", LENGTH, 0, 10_000, default=0)
    offset: float = key("Of the pinion from the middle of the span", LENGTH, 0, 5000, default=0)
    shaft_diameter: float | None = key("Of the shaft in bending. By default the root's", LENGTH, 1, 3000, default=None)
    constant: float = key("K′ of ISO 6336-1, for the arrangement of bearings and drive", NUMBER, -1, 1.33, default=0.8)
    misalignment: float | None = key("f_ma. By default from the helix slope tolerances", MICRONS, 0, 500, default=None)
    compensating: bool = key("The contact pattern shows that f_ma opposes the bending", default=False)


class VariableDuty(Section):
    """A machine tool's duty, rated by the ENIMS method in place of ISO 6336. [duty] has the highest torque."""

    min_speed: float | None = key(
        "Lowest speed of the pinion. By default duty.speed", SPEED, 0.01, 100_000, default=None
    )
    steps: int = key("Speeds of the pinion, each used for the same time", COUNT, 1, 36, default=1)
    step_ratio: float = key("From one speed to the next", NUMBER, 1.01, 4, default=1.26)
    speed_range: float | None = key("Highest over lowest speed of a stepless drive", NUMBER, 1, 1000, default=None)
    spectrum: tuple[Both, ...] = key(
        "Shares of full power, each with its share of the time. By default even", NUMBER, 0.001, 1, default=()
    )
    pairs: int = key("Pairs that work in turn between the two shafts", COUNT, 1, 6, default=1)
    overhung: bool = key("A gear is overhung", default=False)


class GearPairParams(Params):
    pair: Pair
    pinion: Member = Member()
    wheel: Wheel = Wheel()
    duty: Duty | None = None
    rating: Rating = Rating()
    mounting: Mounting = Mounting()
    variable_duty: VariableDuty | None = None
