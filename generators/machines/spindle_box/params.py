"""The parameter file of a spindle box. Lists run from the motor to the spindle."""

from typing import Literal

from generators.elements.cutting import Operation
from generators.machines.belt_drive.params import Belt
from generators.machines.spindle_box.kinematics.series import HIGHEST_SPEED, MOST_STEPS
from generators.machines.spindle_box.practice import HOUSING_IRONS, SHAFT_STEELS, STEELS
from generators.params.schema import (
    COUNT,
    LENGTH,
    MODULE,
    NUMBER,
    POWER,
    SPEED,
    STRESS,
    TIME,
    Kind,
    Params,
    Section,
    key,
    motor_model,
)
from generators.standards.spindles import NoseKind
from generators.standards.work_materials import WORK_MATERIALS

SECONDS = Kind("time", "s")
CUTTING_SPEED = Kind("cutting speed", "m/min")
PER_CENT = Kind("share in per cent", "percent")

MachineKind = Literal["lathe", "mill", "drill", "boring"]
MotorKind = Literal["induction", "two-speed", "inverter"]


class Spindle(Section):
    """The speeds, and the spindle itself. Give min_speed, max_speed and steps, or speeds, or else cuts."""

    min_speed: float | None = key("Lowest speed", SPEED, 2, 3000, default=None)
    max_speed: float | None = key("Highest speed", SPEED, 10, HIGHEST_SPEED, default=None)
    steps: int | None = key("Number of speeds; with an inverter, of ranges", COUNT, 1, MOST_STEPS, default=None)
    speeds: tuple[float, ...] | None = key("Every speed, in place of those", SPEED, 2, HIGHEST_SPEED, default=None)
    speed_tolerance: float | None = key("Greatest error of a speed", PER_CENT, 0.5, 15, default=None)
    full_power_speed: float | None = key(
        "Lowest speed at full power; by default the top of the lowest third", SPEED, 2, 10_000, default=None
    )
    reverse: bool = key("Reverse by an idler gear, with the motor running forwards", default=False)
    feed_take_off: bool = key("A shaft that leaves the rear end at spindle speed, for the feed box", default=False)
    supports: int | None = key("Number of radial bearings", COUNT, 2, 3, default=None)
    bore: float | None = key("Through bore", LENGTH, 12, 140, default=None)
    journal: float | None = key("Bore of the front bearing", LENGTH, 65, 200, default=None)
    nose_kind: str | None = key("Kind of nose; by default the machine's usual", default=None, choices=NoseKind)
    nose: int | None = key(
        "Size of the nose: 4 to 15 (ISO 702), 30 to 50 (7:24), or 2 to 6 (Morse)", COUNT, 2, 50, default=None
    )
    thrust_bearings: int | None = key(
        "Number of angular contact bearings. All but one take the feed force", COUNT, 2, 4, default=None
    )
    bearing_stiffness: float = key(
        "Radial stiffness of a spindle bearing in its housing, in N/µm for each mm of bore", NUMBER, 2, 40, default=12
    )


class Motor(Section):
    """The motor. With cuts, its power and speed may be left open."""

    model: str | None = motor_model()
    kind: MotorKind = key("One speed, two by changing poles, or any from an inverter", default="induction")
    power: float | None = key("Rated power", POWER, 0.5, 45, default=None)
    speed: float | None = key("Speed under load; with an inverter, the base speed", SPEED, 600, 3600, default=None)
    top_speed: float | None = key(
        "Highest speed at full power on an inverter. Of two speeds the higher, and then speed is the lower",
        SPEED,
        900,
        12_000,
        default=None,
    )
    low_power: float | None = key("Rated power at the lower of two speeds", POWER, 0.2, 45, default=None)


class Machine(Section):
    """The machine that the box belongs to."""

    kind: MachineKind | None = key("A lathe, unless the first cut says otherwise", default=None)
    swing: float | None = key("Swing of a lathe over its bed", LENGTH, 200, 1000, default=None)
    centre_height: float | None = key(
        "Spindle axis above the mounting face; on a lathe half the swing by default", LENGTH, 90, 800, default=None
    )
    life: float = key("Running time that gears and bearings must last", TIME, 1000, 100_000, default=12_000)
    overload: float = key("Overload factor: 1.25 if the motor is overloaded regularly", NUMBER, 1, 2, default=1.1)


class Cut(Section):
    """A cut that the spindle must take. With no speeds given, the cuts set them."""

    operation: str = key("What is done", choices=Operation)
    material: str | None = key("Material of the work", default=None, choices=WORK_MATERIALS)
    specific_force: float | None = key("Specific cutting force, in place of material", STRESS, 100, 8000, default=None)
    force_exponent: float | None = key("Kienzle's mc. With it, specific_force is kc1.1", NUMBER, 0, 0.5, default=None)
    diameter: float = key("Diameter of the work in turning, and otherwise of the tool", LENGTH, 2, 800)
    cutting_speed: float = key("Cutting speed", CUTTING_SPEED, 2, 2000)
    feed: float = key("Feed for each turn, or for each tooth in milling", LENGTH, 0.005, 3)
    depth: float | None = key("Depth of cut, in all but drilling", LENGTH, 0.02, 30, default=None)
    width: float | None = key("Width that is milled; by default 0.7 of the cutter", LENGTH, 1, 800, default=None)
    teeth: int | None = key("Teeth of the milling cutter", COUNT, 1, 80, default=None)
    share: float = key("Share of the running time, as a weight", NUMBER, 0.001, 1000, default=1)
    reach: float | None = key("From the nose to the cutting edge", LENGTH, 10, 1000, default=None)
    deflection: float | None = key("Most that the spindle may yield at the edge", LENGTH, 0.002, 1, default=None)


class Drive(Section):
    """The groups of gears."""

    input: Literal["belt", "flange"] | None = key(
        "V-belts, or a flanged motor on a coupling; by default belts on a lathe", default=None
    )
    efficiency: float = key("From the motor to the tool, for choosing a motor for cuts", NUMBER, 0.5, 0.95, default=0.8)
    structure: str | None = key(
        'Pairs and characteristic of each group, as "3(1) x 2(3) x 2(6)", or with a back gear "3 x (2 x 2 x 1 + 1)"',
        default=None,
    )
    lowest_ratios: tuple[int, ...] | None = key(
        "Lowest ratio of each group, as a power of the step ratio", COUNT, -24, 12, default=None
    )
    teeth: tuple[tuple[tuple[int, int], ...], ...] | None = key(
        "For each group, the driving and driven teeth of each pair", COUNT, 14, 400, default=None
    )
    direct_teeth: tuple[int, int] | None = key(
        "The pair that drives the spindle past the last three groups, which are then a back gear",
        COUNT,
        14,
        400,
        default=None,
    )
    reverse_teeth: tuple[int, int, int] | None = key(
        "Teeth of the reversing gear on shaft I, the idler, and the gear on shaft II", COUNT, 14, 400, default=None
    )
    take_off_teeth: int | None = key("Teeth of both gears of the feed take-off", COUNT, 20, 200, default=None)


class Gears(Section):
    """Their size and steel."""

    steel: str = key("Steel and treatment", default="41Cr4 induction hardened", choices=STEELS)
    modules: tuple[float, ...] | None = key("Module of each group's slowest pair", MODULE, 2, 12, default=None)
    pair_modules: tuple[tuple[float, ...], ...] | None = key(
        "For each group, the module of each pair from the slowest, where they differ", MODULE, 1.5, 12, default=None
    )
    direct_module: float | None = key("Module of drive.direct_teeth", MODULE, 2, 12, default=None)
    take_off_module: float | None = key("Module of the feed take-off", MODULE, 2, 12, default=None)
    face_widths: tuple[float, ...] | None = key("Face width of each group", LENGTH, 16, 150, default=None)


class Shafts(Section):
    """The splined shafts. In the lists, the reversing idler's and then the feed take-off's come last."""

    material: str = key("Steel of the shafts and the spindle", default="41Cr4", choices=SHAFT_STEELS)
    diameters: tuple[float, ...] | None = key("Minor diameter of each ISO 14 spline", LENGTH, 21, 82, default=None)
    bearing_series: tuple[int, ...] | None = key("Series of each one's bearings: 62 or 63", COUNT, 62, 63, default=None)


class Housing(Section):
    """The casting."""

    material: str = key("Grade of iron", default="EN-GJL-200", choices=HOUSING_IRONS)
    wall: float | None = key("Thickness of the walls", LENGTH, 10, 30, default=None)
    bays: tuple[int, ...] | None = key(
        "The bay of each group, counted from the rear end. Two groups in one bay are interleaved",
        COUNT,
        1,
        5,
        default=None,
    )
    compartments: tuple[int, ...] | None = key("Number of bays between each two walls", COUNT, 1, 5, default=None)


class Bed(Section):
    """The ways of a lathe's bed that the box stands on. They lie evenly about the spindle's axis."""

    ways: Literal["vee-and-flat", "flat"] = key("With the vee in front, or two flats", default="vee-and-flat")
    way_spacing: float | None = key("Between the middles of the two ways", LENGTH, 90, 700, default=None)
    vee_width: float | None = key("Width of the 90° vee at the level of the flat", LENGTH, 12, 60, default=None)
    bolt_spacing: float | None = key("Across the bolts that come up through the bed", LENGTH, 40, 700, default=None)
    bolt: int | None = key("Thread of those bolts", COUNT, 12, 24, default=None)


class Controls(Section):
    """The forks and their levers."""

    rod_diameter: float | None = key("Diameter of the forks' rods: 20 or 25", LENGTH, 20, 25, default=None)


class Clutch(Section):
    """The dry plate clutch on the driven pulley."""

    plate_diameter: float | None = key("Outside diameter of the plates", LENGTH, 60, 400, default=None)


class Brake(Section):
    """The wet plate brake on the first shaft. A special-purpose head and a box with an inverter have none."""

    stopping_time: float | None = key("Time to stop spindle and chuck from top speed", SECONDS, 0.5, 600, default=None)
    plate_diameter: float | None = key("Outside diameter of the plates", LENGTH, 60, 400, default=None)


class SpindleBoxParams(Params):
    spindle: Spindle = Spindle()
    motor: Motor = Motor()
    machine: Machine = Machine()
    cut: tuple[Cut, ...] = ()
    drive: Drive = Drive()
    gears: Gears = Gears()
    shafts: Shafts = Shafts()
    housing: Housing = Housing()
    bed: Bed = Bed()
    controls: Controls = Controls()
    belt: Belt = Belt()
    clutch: Clutch = Clutch()
    brake: Brake = Brake()
