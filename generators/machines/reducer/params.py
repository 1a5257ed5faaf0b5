"""The keys of a reducer's parameter file."""

from typing import Literal

from generators.machines.materials import CAST_IRONS, SHAFT_STEELS
from generators.params.kinds import MODULE, WORM_MODULE
from generators.params.schema import (
    ANGLE,
    COUNT,
    FORCE,
    HEAT_FLOW,
    HEAT_TRANSFER,
    LENGTH,
    NUMBER,
    POWER,
    RISE,
    SPEED,
    TIME,
    TORQUE,
    VELOCITY,
    VISCOSITY,
    Params,
    Section,
    key,
    motor_model,
)
from generators.standards.gear_materials import GEAR_STEELS
from generators.standards.worm_tables import RIMS


class Reducer(Section):
    """The kind of reducer."""

    kind: Literal["helical", "bevel-helical", "worm"] = key("Its gears")
    stages: int | None = key("Of a helical reducer; one up to a ratio of 6.3", COUNT, 1, 2, default=None)
    split: float = key("The first helical stage's ratio over the second's", NUMBER, 0.5, 2.5, default=1.4)


class Motor(Section):
    """The motor, which is chosen and not drawn."""

    speed: float = key("Speed under load", SPEED, 100, 3600)
    power: float | None = key("Rated power", POWER, 0.05, 160, default=None)
    model: str | None = motor_model()


class Duty(Section):
    """At the reducer's output. Give `torque` and `speed`, or else a `[conveyor]`."""

    life: float = key("Running hours", TIME, 10, 200_000)
    torque: float | None = key("Torque", TORQUE, 1, 50_000, default=None)
    speed: float | None = key("Speed", SPEED, 1, 2400, default=None)
    application_factor: float = key("For shocks: 1 uniform, 1.25 light, 1.5 moderate", NUMBER, 1, 2.5, default=1.25)
    speed_tolerance: float = key("By which the speed may differ, as a share", NUMBER, 0.002, 0.1, default=0.03)


class Conveyor(Section):
    """A belt conveyor or a winch, whose drum the reducer drives."""

    pull: float = key("Pull of the belt", FORCE, 10, 500_000)
    speed: float = key("Speed of the belt", VELOCITY, 0.02, 10)
    drum_diameter: float = key("Diameter of the drum", LENGTH, 50, 2500)
    chain_ratio: float = key("Of a chain from the reducer to the drum; 1 is a coupling", NUMBER, 1, 7, default=1)


class Drive(Section):
    """What else lies between the motor and the load."""

    belt_ratio: float = key("Of a belt from the motor to the reducer; 1 is a coupling", NUMBER, 1, 5, default=1)
    couplings: int | None = key("Their number, for the losses", COUNT, 0, 4, default=None)


class Efficiency(Section):
    """Of each element. A worm pair's is calculated."""

    mesh: float = key("Of a helical pair; a bevel pair loses twice as much", NUMBER, 0.9, 0.999, default=0.99)
    bearings: float = key("Of the bearings and seals of one shaft", NUMBER, 0.9, 0.999, default=0.995)
    coupling: float = key("Of a coupling", NUMBER, 0.9, 1, default=0.99)
    belt: float = key("Of the belt", NUMBER, 0.8, 1, default=0.96)
    chain: float = key("Of the chain", NUMBER, 0.8, 1, default=0.94)
    drum: float = key("Of the conveyor's drum", NUMBER, 0.7, 1, default=0.96)


class Gears(Section):
    """What the helical and bevel pairs share. A worm is of the pinions' steel."""

    pinion_material: str = key("Of the pinions", default="20MnCr5 carburized", choices=GEAR_STEELS)
    wheel_material: str = key("Of the wheels", default="20MnCr5 carburized", choices=GEAR_STEELS)
    helix_angle: float = key("Helix angle; 0 gives spur gears", ANGLE, 0, 25, default=12)
    grade: int | None = key("Accuracy grade; 6 for hardened teeth, and 7 for others", COUNT, 5, 9, default=None)
    contact_safety: float = key("Least safety against pitting", NUMBER, 1, 2, default=1)
    root_safety: float = key("Least safety against tooth breakage", NUMBER, 1, 3, default=1.4)


class Stage(Section):
    """A helical pair, or the bevel pair. Whatever is left out is chosen."""

    module: float | None = key("Normal module, or a bevel pair's outer module", MODULE, 1, 20, default=None)
    teeth: tuple[int, int] | None = key("Of pinion and wheel", COUNT, 9, 300, default=None)
    face_width: float | None = key("Face width", LENGTH, 6, 400, default=None)
    centre_distance: float | None = key("Centre distance of a helical pair", LENGTH, 40, 800, default=None)


class Worm(Section):
    """The worm pair. Whatever is left out is chosen."""

    module: float | None = key("Axial module", WORM_MODULE, 1, 25, default=None)
    starts: int | None = key("Starts", COUNT, 1, 6, default=None)
    teeth: int | None = key("Teeth of the wheel", COUNT, 24, 120, default=None)
    diameter: float | None = key("Reference diameter of the worm", LENGTH, 16, 250, default=None)
    centre_distance: float | None = key("Centre distance", LENGTH, 40, 500, default=None)
    wheel_material: str = key("Of the wheel", default="CuSn10P chill cast", choices=RIMS)


class Shaft(Section):
    bearing: str | None = key("Number of both bearings, from which its diameters follow", default=None)
    least_end_float: float | None = key("When cold; left out, what warming takes", LENGTH, 0.01, 2, default=None)


class EndedShaft(Shaft):
    end_length: float | None = key("Length of its keyed end", LENGTH, 16, 600, default=None)
    radial_load: float | None = key(
        "On the middle of its end, in the worst direction; left out, the customary one", FORCE, 0, 1e6, default=None
    )


class WheelShaft(Shaft):
    hub_length: float | None = key("Length of its wheel's hub", LENGTH, 14, 500, default=None)
    hub_keys: int | None = key("Keys in that hub", COUNT, 1, 2, default=None)


class InputShaft(EndedShaft):
    """The shaft of the first pinion, or the worm."""


class MiddleShaft(WheelShaft):
    """The shaft between two stages."""


class OutputShaft(EndedShaft, WheelShaft):
    """The shaft of the last wheel."""

    material: str = key("Its steel", default="42CrMo4", choices=SHAFT_STEELS)


class Housing(Section):
    """The base and the cap."""

    material: str = key("Their iron", default="EN-GJL-200", choices=CAST_IRONS)
    wall: float | None = key("Thickness of the walls", LENGTH, 6, 40, default=None)


class Cooling(Section):
    """The heat balance."""

    coefficient: float = key("Heat transfer: 12 in still air, 30 under a fan", HEAT_TRANSFER, 5, 60, default=17)
    allowed_rise: float = key("Of the oil over air at 20 °C", RISE, 10, 80, default=60)
    cooler: float | None = key("Heat that an outside oil cooler removes; 0 for none", HEAT_FLOW, 0, 1e5, default=None)


class Oil(Section):
    """The oil bath."""

    grade: float | None = key("ISO viscosity grade", VISCOSITY, 32, 1000, default=None)


class ReducerParams(Params):
    reducer: Reducer
    motor: Motor
    duty: Duty
    conveyor: Conveyor | None = None
    drive: Drive = Drive()
    efficiency: Efficiency = Efficiency()
    gears: Gears = Gears()
    first_stage: Stage = Stage()
    second_stage: Stage = Stage()
    worm: Worm = Worm()
    input_shaft: InputShaft = InputShaft()
    middle_shaft: MiddleShaft = MiddleShaft()
    output_shaft: OutputShaft = OutputShaft()
    housing: Housing = Housing()
    cooling: Cooling = Cooling()
    oil: Oil = Oil()
