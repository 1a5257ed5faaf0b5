"""The keys of a rotary table's parameter file."""

from typing import Literal

from generators.params.schema import (
    ANGLE,
    COUNT,
    FORCE,
    INERTIA,
    LENGTH,
    MASS,
    MODULE,
    NUMBER,
    PRESSURE,
    SPEED,
    TIME,
    TORQUE,
    WORM_MODULE,
    Kind,
    Params,
    Section,
    key,
)
from generators.standards.gear_materials import GEAR_STEELS
from generators.standards.materials import Family, MaterialChoices
from generators.standards.worm_tables import RIMS

SECONDS = Kind("time", "s")
KELVIN = Kind("temperature rise", "K")
HEAT_TRANSFER = Kind("heat transfer coefficient", "W/m**2/K")
ARC_SECONDS = Kind("small angle", "arcsecond")

HOUSING_FAMILIES = Family.GREY_IRON, Family.NODULAR_IRON, Family.ALUMINIUM, Family.STRUCTURAL_STEEL


class Table(Section):
    """The platter, how the table stands, and what it must achieve."""

    diameter: float = key("Platter diameter", LENGTH, 125, 1250)
    slot_width: float | None = key("Width of the T-slots, an ISO 299 size", LENGTH, 8, 28, default=None)
    slots: int | None = key("Number of T-slots", COUNT, 4, 12, default=None)
    axis: Literal["vertical", "horizontal", "both"] = key(
        "The table lies flat, stands up as a fourth axis, or does either", default="vertical"
    )
    max_height: float | None = key("Greatest height of the platter's face, lying", LENGTH, 50, 2000, default=None)
    max_centre_height: float | None = key("Greatest height of the axis, standing", LENGTH, 50, 2000, default=None)
    accuracy: float | None = key("Greatest indexing error, peak to peak", ARC_SECONDS, 1, 600, default=None)
    compensation: bool | None = key("The control corrects the measured pitch error", default=None)
    encoder: bool = key("An angle encoder on the spindle", default=False)
    tailstock: bool = key("A tailstock of the same centre height", default=False)


class Duty(Section):
    """What the drive delivers at the table, in both directions."""

    torque: float | None = key("Drive torque; required unless there is a `[[phase]]`", TORQUE, 5, 30_000, default=None)
    speed: float | None = key("Top speed; required unless there is a `[[phase]]`", SPEED, 0.5, 150, default=None)
    life: float = key("Hours at that torque and speed, or hours in service if there are phases", TIME, 100, 200_000)
    cycle: float = key("Share of any hour spent at that torque and speed, for heat", NUMBER, 0.01, 1, default=0.25)
    ramp: float | None = key("Time from rest to top speed", SECONDS, 0.02, 120, default=None)


class Phase(Section):
    """One way of running, in place of `duty.torque` and `duty.speed`. For the rest of its life the table stands."""

    torque: float = key("Torque at the table", TORQUE, 0, 30_000)
    speed: float = key("Speed of the table", SPEED, 0.01, 150)
    share: float = key("Share of `duty.life`", NUMBER, 0.0001, 1)


class Load(Section):
    """The workpiece with its fixture."""

    mass: float | None = key("Mass on the platter", MASS, 0, 30_000, default=None)
    inertia: float | None = key(
        "Its inertia about its own centre; left out, that of a disc as large as the platter",
        INERTIA,
        0,
        20_000,
        default=None,
    )
    eccentricity: float | None = key("Its centre of mass from the table's axis", LENGTH, 0, 1000, default=None)


class Cutting(Section):
    """The cut."""

    torque: float | None = key("Cutting torque at rest, which the clamp holds", TORQUE, 1, 100_000, default=None)
    feed_torque: float | None = key("Cutting torque while the table turns", TORQUE, 0, 100_000, default=None)
    force: float | None = key("Cutting force, across the axis and along it", FORCE, 0, 500_000, default=None)
    height: float | None = key("Height of the cut over the platter", LENGTH, 0, 3000, default=None)


class Motor(Section):
    """The motor: a class of product, a model, or your own figures and mounting sizes."""

    kind: Literal["servo", "stepper"] = key("Kind of motor", default="servo")
    model: str | None = key('A built-in model, such as "Mitsubishi HC152", or one from `[catalogue]`', default=None)
    speed: float | None = key("Rated speed; the greatest that a stepper may run at", SPEED, 50, 6000, default=None)
    torque: float | None = key("Rated torque; a stepper's holding torque", TORQUE, 0.1, 500, default=None)
    peak_torque: float | None = key("Peak torque of a servo", TORQUE, 0.1, 1500, default=None)
    corner_speed: float | None = key("Speed beyond which a stepper's torque falls", SPEED, 20, 5000, default=None)
    inertia: float | None = key("Rotor inertia", INERTIA, 1e-6, 1, default=None)
    inertia_ratio: float | None = key("Greatest load inertia over rotor inertia", NUMBER, 1, 50, default=None)
    flange: float | None = key("Side of the square flange", LENGTH, 40, 300, default=None)
    spigot: float | None = key("Diameter of the spigot", LENGTH, 20, 280, default=None)
    bolt_circle: float | None = key("Circle of the four screws", LENGTH, 40, 400, default=None)
    screw: float | None = key("Size of those screws", LENGTH, 3, 20, default=None)
    shaft: float | None = key("Diameter of the shaft", LENGTH, 5, 65, default=None)
    shaft_length: float | None = key("Length of the shaft, from the flange", LENGTH, 15, 140, default=None)
    length: float | None = key("Length of the body", LENGTH, 30, 900, default=None)


class Drive(Section):
    """What lies between motor and worm."""

    input: Literal["helical", "belt", "direct"] | None = key(
        "A helical pair, a toothed belt, or only a coupling", default=None
    )


class Belt(Section):
    """The toothed belt."""

    profile: Literal["5M", "8M"] | None = key("HTD profile", default=None)
    teeth: tuple[int, int] | None = key("Teeth of the motor's pulley and the worm's", COUNT, 14, 192, default=None)
    width: float | None = key("A stock width", LENGTH, 9, 85, default=None)
    length: float | None = key("Pitch length", LENGTH, 200, 2500, default=None)


class Coupling(Section):
    """The backlash-free coupling of the motor."""

    torque: float | None = key("Nominal torque", TORQUE, 0.5, 2000, default=None)


class Gear(Section):
    """The helical pair."""

    module: float | None = key("Normal module", MODULE, 0.8, 8, default=None)
    teeth: tuple[int, int] | None = key("Teeth of pinion and gear", COUNT, 14, 250, default=None)
    helix_angle: float = key("Helix angle", ANGLE, 0, 30, default=15)
    face_width: float | None = key("Width in mesh", LENGTH, 8, 150, default=None)
    centre_distance: float | None = key("Centre distance", LENGTH, 25, 500, default=None)
    backlash: float = key("Normal backlash", LENGTH, 0.01, 0.5, default=0.06)
    material: str = key("Steel of both gears", default="20MnCr5 carburized", choices=GEAR_STEELS)


class Worm(Section):
    """The dual-lead worm pair."""

    module: float | None = key("Nominal axial module", WORM_MODULE, 1.25, 25, default=None)
    starts: int | None = key("Starts", COUNT, 1, 4, default=None)
    teeth: int | None = key("Teeth of the wheel", COUNT, 28, 240, default=None)
    diameter: float | None = key("Reference diameter of the worm", LENGTH, 20, 320, default=None)
    centre_distance: float | None = key("Centre distance", LENGTH, 50, 1200, default=None)
    form: Literal["ZA", "ZN", "ZI"] = key("Flank form", default="ZI")
    thickness_gradient: float | None = key("Growth of the thread per unit of length", NUMBER, 0.01, 0.05, default=None)
    backlash: float | None = key("Normal backlash as set, cold", LENGTH, 0.005, 0.2, default=None)
    wear_allowance: float = key("Wear that the adjustment can take up", LENGTH, 0.05, 1, default=0.3)
    grade: int | None = key("Accuracy grade, GB/T 10089", COUNT, 3, 7, default=None)
    rim_material: str = key("Material of the wheel's rim", default="CuSn10P chill cast", choices=RIMS)


class Bearings(Section):
    """How the spindle is carried, and catalogue numbers, such as "32018"."""

    arrangement: Literal["taper-pair", "ring"] | None = key(
        "Two taper roller bearings, or one bolted axial-radial bearing", default=None
    )
    ring: str | None = key('Axial-radial bearing under the platter, such as "YRT180"', default=None)
    upper: str | None = key("Taper roller bearing under the platter", default=None)
    lower: str | None = key("Taper roller bearing in the clamp ring", default=None)
    locating: str | None = key("Angular contact or taper roller pair in the worm's cup", default=None)
    floating: str | None = key("Needle bearing at the worm's thin end", default=None)
    pinion: str | None = key("Deep groove ball bearings of the pinion shaft", default=None)


class Spindle(Section):
    """The hollow spindle."""

    bore: float | None = key("Through bore", LENGTH, 10, 550, default=None)
    material: str = key(
        "Its steel", default="41Cr4", choices=MaterialChoices(lambda each: each.family is Family.TEMPERED_STEEL)
    )


class Keys(Section):
    """Lengths of the parallel keys."""

    wheel: float | None = key("In the wheel's hub", LENGTH, 10, 400, default=None)
    gear: float | None = key("In the helical gear", LENGTH, 8, 160, default=None)
    coupling: float | None = key("In the coupling", LENGTH, 8, 125, default=None)


class Clamp(Section):
    """The clamp that holds the table at rest."""

    kind: Literal["pistons", "sleeve", "disc", "none"] | None = key(
        "Six radial pistons, a thin-walled sleeve, thin discs under a ring piston, or no clamp", default=None
    )
    medium: Literal["oil", "air"] = key("What works it; only discs work on air", default="oil")
    pressure: float | None = key("Pressure of the oil or air", PRESSURE, 0.3, 25, default=None)
    friction: float = key("Friction coefficient in the oil bath", NUMBER, 0.05, 0.35, default=0.12)
    safety: float = key("Holding torque over cutting torque", NUMBER, 1, 5, default=1.5)
    piston_diameter: float | None = key("Piston diameter", LENGTH, 10, 160, default=None)
    sleeve_length: float | None = key("Length of the sleeve's thin wall", LENGTH, 15, 200, default=None)
    discs: int | None = key("Number of turning discs", COUNT, 1, 3, default=None)
    disc_diameter: float | None = key("Outside diameter of the fixed discs", LENGTH, 100, 1600, default=None)
    piston_bore: float | None = key("Bore of the ring piston", LENGTH, 40, 1500, default=None)


class Screws(Section):
    """Sizes of the screws in the joints that carry torque."""

    platter: float | None = key("Platter to spindle, with a taper pair", LENGTH, 4, 30, default=None)
    rim: float | None = key("Rim of the wheel to its hub", LENGTH, 4, 30, default=None)
    ring: float | None = key("Clamp ring to housing", LENGTH, 4, 30, default=None)
    sleeve: float | None = key("Sleeve or shoe ring to clamp ring", LENGTH, 4, 30, default=None)
    discs: float | None = key("Discs to hub and to clamp ring", LENGTH, 4, 30, default=None)


class Housing(Section):
    """The housing, the machine table that it is bolted to, and the heat that it sheds."""

    make: Literal["cast", "machined"] = key("Cast, or machined from solid", default="cast")
    material: str | None = key(
        "Its material", default=None, choices=MaterialChoices(lambda each: each.family in HOUSING_FAMILIES)
    )
    slot_width: float | None = key("Width of the machine table's T-slots", LENGTH, 10, 28, default=None)
    slot_pitch: float | None = key("Pitch of those T-slots", LENGTH, 40, 250, default=None)
    wall: float | None = key("Wall thickness", LENGTH, 8, 50, default=None)
    heat_transfer: float = key("Heat transfer to air and machine table", HEAT_TRANSFER, 5, 100, default=15)
    temperature_rise: float = key("Greatest rise of the oil over the air", KELVIN, 5, 80, default=30)


class RotaryTableParams(Params):
    table: Table
    duty: Duty
    phase: tuple[Phase, ...] = ()
    load: Load = Load()
    cutting: Cutting = Cutting()
    motor: Motor = Motor()
    drive: Drive = Drive()
    coupling: Coupling = Coupling()
    belt: Belt = Belt()
    gear: Gear = Gear()
    worm: Worm = Worm()
    bearings: Bearings = Bearings()
    spindle: Spindle = Spindle()
    keys: Keys = Keys()
    clamp: Clamp = Clamp()
    screws: Screws = Screws()
    housing: Housing = Housing()
