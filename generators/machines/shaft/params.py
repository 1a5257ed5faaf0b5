"""The keys of a shaft's parameter file. z runs from the left end, and angles turn from x towards y."""

from typing import Literal

from generators.elements.keys import Shock
from generators.elements.shafts.rating import TorqueCycle
from generators.machines.materials import SHAFT_STEELS
from generators.params.schema import (
    ANGLE,
    COUNT,
    FORCE,
    LENGTH,
    MASS,
    NUMBER,
    POWER,
    SPEED,
    STRESS,
    TIME,
    TORQUE,
    Kind,
    Params,
    Section,
    key,
)
from generators.standards.materials import Family, MaterialChoices

MOST_STEPS = 60

STIFFNESS = Kind("stiffness", "N/um", "N/mm", 1000)
ROUGHNESS = Kind("roughness", "um")
SLOPE = Kind("slope", "mrad", "rad", 1e-3)

METALS = MaterialChoices(lambda each: each.family is not Family.POLYMER)

RadialKind = Literal[
    "deep-groove",
    "angular-contact",
    "taper-roller",
    "cylindrical-roller",
    "double-row-roller",
    "needle-roller",
    "spherical-roller",
    "plain",
]


class Body(Section):
    """The shaft as a whole."""

    material: str = key("Steel, by its EN or Chinese name", default="C45", choices=SHAFT_STEELS)
    hard_case: bool = key("Whether the surface is carburised, nitrided or induction hardened", default=False)
    weight: bool = key("Count the weight of the shaft and of what it carries, along -y", default=False)
    shear: bool = key("Add the deflection from shear (Timoshenko's beam)", default=False)


class Duty(Section):
    """What goes through the shaft. Give `torque` or `power`, or neither for an axle that only turns."""

    speed: float = key("Speed", SPEED, 0.01, 100_000)
    life: float = key("Running hours that the bearings must last", TIME, 1, 1_000_000, default=20_000)
    torque: float | None = key("Torque, from the inputs to the outputs", TORQUE, 0.001, 5_000_000, default=None)
    power: float | None = key("Power", POWER, 0.001, 50_000, default=None)
    cycle: TorqueCycle = key("How the torque varies; reversing rates both senses", default=TorqueCycle.PULSATING)
    sense: Literal["anticlockwise", "clockwise"] = key("Rotation, seen from the right end", default="anticlockwise")
    service_factor: float = key("Raises the loads for fatigue, bearing life and keys", NUMBER, 1, 4, default=1)
    peak_factor: float = key("Raises the loads for yield and the bearings' static safety", NUMBER, 1, 10, default=2)
    shock: Shock = key("Sets the pressure allowed on keys and splines", default=Shock.LIGHT)
    lubricant: Literal["grease", "oil"] = key("Sets the bearings' speed limit", default="grease")


class Limits(Section):
    """What the checks ask for."""

    fatigue_safety: float = key("Least safety against fatigue; DIN 743 asks for 1.2", NUMBER, 1, 10, default=1.5)
    yield_safety: float = key("Least safety against yield under the peak load", NUMBER, 1, 10, default=1.2)
    deflection: float = key("Deflection between the bearings over their span", NUMBER, 1e-6, 0.02, default=0.0003)
    critical_margin: float = key("Least critical speed over running speed", NUMBER, 0, 10, default=1.3)
    twist: float | None = key("Angle of twist from end to end", ANGLE, 0.0001, 90, default=None)
    static_safety: float = key("Least static safety of the bearings", NUMBER, 0.5, 20, default=1.5)
    reliability: float = key("Share of bearings that must reach the life", NUMBER, 0.9, 0.9995, default=0.9)


class Step(Section):
    """One diameter of the shaft. Steps are listed from the left, and count from 1."""

    diameter: float | None = key("Diameter; left out, the least that passes", LENGTH, 4, 500, default=None)
    length: float | None = key("Length; left out, what its bearing or hub needs", LENGTH, 1, 6000, default=None)
    bore: float = key("Diameter of the bore", LENGTH, 0, 490, default=0)
    fit: str | None = key("ISO 286 class, or none; p to u are rated as a press fit", default=None)
    roughness: float | None = key("Ra", ROUGHNESS, 0.05, 25, default=None)
    fillet: float | None = key("Radius where it meets a shoulder; 0 is a DIN 509 relief", LENGTH, 0, 100, default=None)
    pitch: float | None = key("Pitch, where the step is a metric thread", LENGTH, 0.5, 6, default=None)


class Mounted(Section):
    step: int = key("The step on which it sits", COUNT, 1, MOST_STEPS)
    offset: float | None = key(
        "From the step's left end to its left face; left out, it lies against the shoulder",
        LENGTH,
        0,
        6000,
        default=None,
    )
    retainer: Literal["none", "circlip", "nut"] = key("What holds its other face, on the same step", default="none")


class Bearing(Mounted):
    """A bearing, whose bore is its step's diameter. There are two or more.

    For one that the catalogue lacks, give its `outside`, `width` and both ratings.
    """

    kind: RadialKind | None = key("Left out, deep groove, or a pair of taper rollers where those fail", default=None)
    number: str | None = key("Catalogue number, such as 6208 or 30208", default=None)
    outside: float | None = key("Outside diameter of your own bearing, or of a bush", LENGTH, 5, 1500, default=None)
    width: float | None = key("Width of your own bearing, or length of a bush", LENGTH, 2, 1000, default=None)
    dynamic_rating: float | None = key("C of your own bearing", FORCE, 10, 50_000_000, default=None)
    static_rating: float | None = key("C0 of your own bearing", FORCE, 10, 100_000_000, default=None)
    load_centre: float | None = key(
        "Of your own angular bearing, from its outer ring's thrust face", LENGTH, 1, 1000, default=None
    )
    holds: Literal["none", "left", "right", "both"] | None = key("The way it stops the shaft moving", default=None)
    stiffness: float | None = key("Radial stiffness; rigid if left out", STIFFNESS, 0.1, 100_000, default=None)
    slope_limit: float | None = key("Of the shaft; left out, the custom for its kind", SLOPE, 0.01, 50, default=None)


class Hub(Mounted):
    role: Literal["input", "output", "idler"] = key("Whether the torque comes in here or goes out")
    share: float | None = key("Its part of the torque; left out, what the others leave", NUMBER, 0, 1, default=None)
    width: float | None = key(
        "Length of the hub; left out, all that the step has room for", LENGTH, 1, 2000, default=None
    )
    mass: float = key("Mass, for the critical speed", MASS, 0, 50_000, default=0)
    joint: Literal["key", "two keys", "spline", "sliding spline", "none"] = key(
        "What carries the torque; none for teeth cut on the shaft, or a press fit", default="key"
    )
    material: str = key("Of the hub, for the pressure on key or spline", default="C45", choices=METALS)
    key_length: float | None = key("Length of the key", LENGTH, 6, 500, default=None)
    spline_minor: float | None = key("Minor diameter of the ISO 14 spline", LENGTH, 11, 112, default=None)
    pressure: float | None = key("Flank pressure allowed on key or spline", STRESS, 1, 1000, default=None)
    deflection_limit: float | None = key("Of the shaft, here", LENGTH, 0.0001, 50, default=None)


class Gear(Hub):
    """A spur, helical or bevel gear, a worm or a worm wheel. An input is driven by its mate, and an output drives."""

    diameter: float = key("Pitch diameter; the mean one of a bevel gear", LENGTH, 5, 10_000)
    angle: float = key("Direction in which the mate lies", ANGLE, -360, 360, default=0)
    pressure_angle: float = key("Normal pressure angle", ANGLE, 10, 35, default=20)
    helix_angle: float = key(
        "Positive when right-handed; for a worm, 90° less its lead angle", ANGLE, -88, 88, default=0
    )
    cone_angle: float = key(
        "Pitch angle of a bevel gear, positive with the apex to the right", ANGLE, -90, 90, default=0
    )
    friction_angle: float = key("Of a worm or worm wheel", ANGLE, 0, 10, default=0)
    slope_limit: float = key("Of the shaft, here", SLOPE, 0.01, 50, default=1)


class Pulley(Hub):
    """A pulley or sprocket."""

    diameter: float = key("Pitch diameter", LENGTH, 5, 10_000)
    angle: float = key("Direction in which the belt pulls", ANGLE, -360, 360, default=0)
    pull_factor: float = key("Pull over useful force: 2 for V-belts, 3 flat, 1.2 chain", NUMBER, 1, 6, default=2)
    pull: float | None = key("The pull itself, where it is known", FORCE, 0, 10_000_000, default=None)


class Coupling(Hub):
    """Torque with no force."""


class Load(Section):
    """Any other load. It stands still while the shaft turns."""

    position: float = key("From the left end", LENGTH, 0, 60_000)
    force: float = key("Across the shaft", FORCE, -10_000_000, 10_000_000, default=0)
    angle: float = key("Direction of the force and of the couple", ANGLE, -360, 360, default=0)
    axial: float = key("Along the shaft, positive to the right", FORCE, -10_000_000, 10_000_000, default=0)
    couple: float = key("Bending couple, which tips the right end towards the angle", TORQUE, -5e6, 5e6, default=0)
    mass: float = key("Mass, for the critical speed", MASS, 0, 50_000, default=0)
    deflection_limit: float | None = key("Of the shaft, here", LENGTH, 0.0001, 50, default=None)


class ShaftParams(Params):
    shaft: Body = Body()
    duty: Duty
    limits: Limits = Limits()
    step: tuple[Step, ...]
    bearing: tuple[Bearing, ...]
    gear: tuple[Gear, ...] = ()
    pulley: tuple[Pulley, ...] = ()
    coupling: tuple[Coupling, ...] = ()
    load: tuple[Load, ...] = ()

    @property
    def hubs(self) -> dict[str, Hub]:
        """By their subjects on the sheet."""
        groups: dict[str, tuple[Hub, ...]] = {"gear": self.gear, "pulley": self.pulley, "coupling": self.coupling}
        return {f"{kind}_{number}": hub for kind, hubs in groups.items() for number, hub in enumerate(hubs, 1)}

    @property
    def bearings(self) -> dict[str, Bearing]:
        return {f"bearing_{number}": bearing for number, bearing in enumerate(self.bearing, 1)}


class SizedStep(Step):
    """A step whose open sizes have been chosen."""

    diameter: float
    length: float


class SizedParams(ShaftParams):
    step: tuple[SizedStep, ...]
