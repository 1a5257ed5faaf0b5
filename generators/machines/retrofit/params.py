"""The parameter file of `gen retrofit`."""

from typing import Literal

from generators.elements.gear_duty.tables import STEELS
from generators.machines.retrofit import tables as t
from generators.params.schema import (
    ANGLE,
    AREA,
    COUNT,
    FORCE,
    HEAT_FLOW,
    LENGTH,
    MASS,
    MODULE,
    NUMBER,
    POWER,
    SPEED,
    TIME,
    WORM_MODULE,
    Kind,
    Params,
    Section,
    key,
    motor_model,
)
from generators.standards.handbook import FLAT_BELTS
from generators.standards.worm_tables import RIMS

MOST_SHAFTS = 20
MOST_PINS = 24
MOST_DISCS = 11
TEMPERATURE = Kind("temperature", "degC")
SOFT = "40Cr tempered"


class Motor(Section):
    """The motor that the machine has now."""

    model: str | None = motor_model()
    power: float = key("Rated power", POWER, 0.05, 500)
    speed: float = key("Speed under load", SPEED, 100, 12_000)


class Target(Section):
    """What is wanted. With no speed, only the power changes."""

    power: float = key("Of the new motor", POWER, 0.05, 1000)
    speed: float | None = key("Of the new motor", SPEED, 100, 24_000, default=None)
    spindle_speed: float | None = key(
        "Top speed of the spindle. With `speed` the motor's pulley makes it up, and without, the motor",
        SPEED,
        1,
        30_000,
        default=None,
    )
    fit_remedies: bool = key("Check the drive with the remedies fitted, and release their drawings", default=False)


class Machine(Section):
    """How the machine is used."""

    kind: Literal["lathe", "wide-range lathe", "mill", "borer", "drill", "automatic", "planer"] = key(
        "Sets the calculation speed and the belts' service factor", default="lathe"
    )
    calculation_speed: float | None = key(
        "Lowest spindle speed that uses the new motor's full power", SPEED, 0.1, 30_000, default=None
    )
    life: float = key("Hours at full load that bearings and worms must last", TIME, 100, 100_000, default=5000)
    friction_factor: float = key("K_M: 3 with good oiling and assembly, 5 with poor", NUMBER, 1, 10, default=4)
    idle_power: float | None = key("Measured on the top step today; replaces K_M", POWER, 0.001, 200, default=None)
    finishing_power: float | None = key("Wanted at the tool on the top steps", POWER, 0.01, 1000, default=None)


class Shaft(Section):
    """Shafts count from 1, in the order in which the power reaches them. The motor's is 0, and the spindle is last."""

    diameter: float = key("Least diameter that carries the torque", LENGTH, 5, 500)
    bore: float = key("Of a hollow shaft", LENGTH, 0, 490, default=0)
    journal: float | None = key("Mean diameter of its bearing seats", LENGTH, 5, 600, default=None)
    treatment: Literal["normalised", "tempered", "hardened"] = key("Of the steel", default="normalised")
    proven: bool = key("It has run for years at today's power without breaking", default=True)


class Joining(Section):
    shafts: tuple[int, int] = key("The driving and the driven shaft", COUNT, 0, MOST_SHAFTS)


class Belt(Joining):
    """V-belts or a flat belt. Stages between the same shafts are alternatives, as on a cone pulley."""

    section: str = key("V section, or material of a flat belt", choices=(*t.VEE_SECTIONS, *FLAT_BELTS))
    pulleys: tuple[float, float] = key("Datum diameters, the driver first", LENGTH, 20, 3000)
    centre_distance: float = key("Between the pulleys", LENGTH, 50, 20_000)
    count: int = key("Belts side by side", COUNT, 1, 20, default=1)
    width: float | None = key("Of a flat belt", LENGTH, 5, 1000, default=None)
    thickness: float | None = key("Of a flat belt", LENGTH, 0.5, 20, default=None)
    joint: Literal["sewn", "jointed", "endless"] = key("Of a flat belt", default="jointed")
    pulley_material: str = key("Sets their top speed", default="cast iron", choices=t.PULLEY_SPEEDS)
    self_tensioning: bool = key("A weight or spring keeps the tension", default=False)


class Toothed(Joining):
    module: float = key("Normal module; of a bevel, the outer transverse one", MODULE, 0.5, 30)
    teeth: tuple[int, int] = key("The driver first, as in every list", COUNT, 10, 400)
    face_width: float = key("Over which the teeth meet", LENGTH, 2, 500)
    helix_angle: float = key(
        "Helix or mean spiral angle; positive for a right-handed driver", ANGLE, -45, 45, default=0
    )
    profile_shift: tuple[float, float] = key("In modules", NUMBER, -1, 1, default=(0, 0))
    material: tuple[str, str] = key("The nearest steel and treatment", default=(SOFT, SOFT), choices=STEELS)
    grade: int = key("Accuracy grade", COUNT, 5, 8, default=7)
    mounting: str = key("Place of the gears on their shafts", default="near a bearing", choices=t.MOUNTINGS)
    room: float | None = key("Widest face that would fit; a quarter more if left out", LENGTH, 2, 600, default=None)
    bores: tuple[float, float] | None = key("Keyed bores, for replacements", LENGTH, 7, 500, default=None)


class Gear(Toothed):
    """A spur or helical pair. Stages between the same shafts are alternatives, as on a sliding cluster."""

    splines: tuple[int, int] = key("The [[spline]] that each gear sits on, or 0", COUNT, 0, 200, default=(0, 0))
    surface: bool = key("Count the flanks' pitting limit too, as for long runs at full load", default=False)


class Bevel(Toothed):
    """A bevel pair whose shafts meet at a right angle."""


class Worm(Joining):
    """A worm that drives its wheel."""

    module: float = key("Axial module", WORM_MODULE, 0.5, 30)
    starts: int = key("Of the worm", COUNT, 1, 6)
    teeth: int = key("Of the wheel", COUNT, 12, 400)
    diameter: float = key("Reference diameter of the worm", LENGTH, 5, 600)
    centre_distance: float | None = key("Where the wheel is shifted", LENGTH, 5, 5000, default=None)
    face_width: float | None = key("Of the wheel", LENGTH, 2, 600, default=None)
    hand: Literal["right", "left"] = key("For replacements", default="right")
    form: Literal["ZA", "ZN", "ZI"] = key("Of the thread, for replacements", default="ZA")
    material: str = key("Of the wheel's teeth", default="CuSn10P sand cast", choices=RIMS)
    hardened: bool = key("The worm has 45 HRC or more", default=False)
    bore: float | None = key("Of the wheel, for a replacement", LENGTH, 7, 500, default=None)
    housing_area: float | None = key("That sheds its heat; by default a finned case's", AREA, 0.01, 500, default=None)
    duty_cycle: float = key("Share of the time under full load, in short spells", NUMBER, 0.01, 1, default=1)
    cooler: float = key("Heat that an oil cooler takes away", HEAT_FLOW, 0, 1_000_000, default=0)


class Carried(Section):
    shaft: int = key("The shaft on which it sits", COUNT, 1, MOST_SHAFTS)


class Spline(Carried):
    """A straight-sided spline that carries its shaft's torque."""

    count: int = key("Splines", COUNT, 4, 20, default=6)
    minor: float = key("Minor diameter", LENGTH, 8, 300)
    major: float = key("Major diameter", LENGTH, 9, 330)
    width: float | None = key("Of one spline, for replacement gears", LENGTH, 1, 60, default=None)
    length: float = key("Of the shortest hub on it", LENGTH, 5, 600)
    sliding: bool = key("The hub is shifted along it", default=True)
    hardened: bool = key("The flanks are hardened", default=False)


class Bearing(Carried):
    """Give a `number` of the catalogue, or a `kind` with its `bore` and, unless it is plain, its `rating`."""

    number: str | None = key("Such as 6208 or 30210", default=None)
    kind: str | None = key("Of a bearing outside the catalogue", default=None, choices=(*t.BEARING_TYPES, "plain"))
    bore: float | None = key("Its bore", LENGTH, 5, 600, default=None)
    rating: float | None = key("Its dynamic load rating C", FORCE, 100, 10_000_000, default=None)
    share: float = key("Its part of the tooth and belt forces; over 1 beside an overhang", NUMBER, 0, 3, default=0.6)
    locates: bool = key("It takes the shaft's thrust, if its kind can", default=True)
    radial_load: float = key("Further load, as from the cut at the target's power", FORCE, 0, 5_000_000, default=0)
    axial_load: float = key("The same along the shaft", FORCE, 0, 5_000_000, default=0)
    outer_ring_turns: bool = key("As in a loose pulley", default=False)
    temperature: float = key("Of a plain bearing on the top step today", TEMPERATURE, 21, 120, default=45)
    target_temperature: float | None = key("The same at the target, where known", TEMPERATURE, 21, 200, default=None)


class Coupled(Section):
    shaft: int = key("The shaft that drives it", COUNT, 0, MOST_SHAFTS)
    joins: int | None = key("The shaft that it drives directly, if not its own", COUNT, 1, MOST_SHAFTS, default=None)


class Coupling(Coupled):
    """A pin coupling with rubber bushes."""

    pins: int = key("Pins", COUNT, 3, MOST_PINS)
    pin_circle: float = key("Diameter of their circle", LENGTH, 20, 1000)
    pin_diameter: float = key("Under the bush", LENGTH, 4, 80)
    bush_length: float = key("Of the rubber", LENGTH, 5, 200)
    diameter: float | None = key("Outside, for the rim's speed", LENGTH, 30, 1500, default=None)
    rubber: Literal["soft", "hard"] = key("Of the bushes", default="soft")
    peak_factor: float = key("Peak torque over rated torque", NUMBER, 1, 5, default=2)


class Clutch(Coupled):
    """A disc clutch, or with `cone_length` a cone clutch."""

    diameters: tuple[float, float] = key("Outer and inner diameter of the friction face", LENGTH, 10, 1500)
    outer_discs: int = key("Each has two friction faces", COUNT, 1, MOST_DISCS, default=1)
    cone_length: float | None = key("Along the cone's slant", LENGTH, 2, 300, default=None)
    lining: str = key("Of the friction faces", default="steel in oil", choices=t.LININGS)
    engagements: float = key("In an hour", NUMBER, 0, 1000, default=30)
    heavy: bool = key("It runs fast or starts a large inertia", default=True)


class Guideway(Section):
    """Straight ways of a `length`, or the circular way of a `diameter` under a table that turns with the spindle."""

    use: str = key("Sets the allowable pressure", default="feed", choices=t.WAY_PRESSURES)
    width: float = key("Projected width of all faces together", LENGTH, 5, 3000)
    length: float | None = key("In contact", LENGTH, 20, 30_000, default=None)
    diameter: float | None = key("Mean diameter", LENGTH, 50, 20_000, default=None)
    mass: float = key("Of table and work", MASS, 0, 500_000)
    cutting_force: float = key("Pressing on the ways at the target's power", FORCE, 1, 5_000_000)
    material: str = key("That runs on the iron", default="cast iron", choices=t.WAY_SPEEDS)


class Feed(Section):
    """The slide that [rack] or [screw] moves."""

    slide: str = key("Its ways", default="lathe, prismatic", choices=t.SLIDES)
    cut: str = key("Sets the forces that press it on them", default="turning", choices=t.CUTS)
    mass: float = key("That moves", MASS, 0, 100_000, default=300)
    force: float | None = key("Feed force wanted at the target's power", FORCE, 1, 1_000_000, default=None)
    quill_diameter: float | None = key("Of a drill's quill", LENGTH, 10, 500, default=None)
    release_force: float | None = key("Traction at which the safety device gives", FORCE, 1, 5_000_000, default=None)


class Rack(Section):
    """The pinion of a feed rack."""

    module: float = key("Module", MODULE, 0.5, 30)
    teeth: int = key("Teeth", COUNT, 8, 100)
    face_width: float = key("Over which the teeth meet", LENGTH, 2, 500)
    profile_shift: float = key("In modules", NUMBER, -0.2, 1, default=0)
    material: str = key("The nearest steel and treatment", default=SOFT, choices=STEELS)
    room: float | None = key("Width of the rack, if the pinion could be wider", LENGTH, 2, 600, default=None)
    bore: float | None = key("Keyed bore, for a replacement", LENGTH, 7, 500, default=None)


class Screw(Section):
    """A feed screw with a trapezoidal thread."""

    diameter: float = key("Major diameter", LENGTH, 8, 300)
    pitch: float = key("Pitch", LENGTH, 1, 48)
    length: float = key("Greatest, from the nut to the thrust bearing", LENGTH, 20, 20_000)
    nut_length: float = key("In engagement", LENGTH, 5, 1000)
    nut_material: Literal["cast iron", "bronze"] = key("Of its thread", default="bronze")
    fixed_ends: int = key("Supports, the nut among them, over 3 diameters long", COUNT, 0, 2, default=0)
    vertical: bool = key("It stands upright", default=False)


class RetrofitParams(Params):
    motor: Motor
    target: Target
    machine: Machine = Machine()
    shaft: tuple[Shaft, ...]
    belt: tuple[Belt, ...] = ()
    gear: tuple[Gear, ...] = ()
    bevel: tuple[Bevel, ...] = ()
    worm: tuple[Worm, ...] = ()
    spline: tuple[Spline, ...] = ()
    bearing: tuple[Bearing, ...] = ()
    coupling: tuple[Coupling, ...] = ()
    clutch: tuple[Clutch, ...] = ()
    guideway: tuple[Guideway, ...] = ()
    feed: Feed = Feed()
    rack: Rack | None = None
    screw: Screw | None = None

    @property
    def members(self) -> dict[str, Section]:
        """Every element of the drive, by its subject on the sheet."""
        listed = "belt", "coupling", "clutch", "gear", "bevel", "worm", "shaft", "spline", "bearing", "guideway"
        found = {f"{kind}_{number}": each for kind in listed for number, each in enumerate(getattr(self, kind), 1)}
        return found | {name: each for name in ("rack", "screw") if (each := getattr(self, name))}

    def with_member(self, name: str, member: Section) -> "RetrofitParams":
        kind, _, number = name.partition("_")
        if not number:
            return self.model_copy(update={kind: member})
        entries = list(getattr(self, kind))
        entries[int(number) - 1] = member
        return self.model_copy(update={kind: tuple(entries)})
