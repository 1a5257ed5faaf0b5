"""The parameter file of `gen worm-pair`."""

from typing import Literal

from generators.elements.worms.pair import WormForm
from generators.machines.gear_pair.seat_keys import HubKeys, drive_end_keys, drive_end_length
from generators.params.schema import (
    ANGLE,
    AREA,
    COUNT,
    HEAT_FLOW,
    HEAT_TRANSFER,
    LENGTH,
    NUMBER,
    RISE,
    SPEED,
    TIME,
    TORQUE,
    WORM_MODULE,
    Params,
    Section,
    key,
)
from generators.standards.catalogue import WithOwnMaterials
from generators.standards.gear_materials import GEAR_STEELS
from generators.standards.materials import material
from generators.standards.worm_tables import RIMS

WORM_STEELS = WithOwnMaterials(
    {name: steel for name, steel in GEAR_STEELS.ours.items() if material(steel.stock).is_steel}
)


class Worm(Section):
    """The worm. Give `module`, `starts`, `teeth` and `diameter`; with a [duty], whatever is left out is designed."""

    module: float | None = key('Axial module, or a pitch such as "10 TPI"', WORM_MODULE, 0.15, 40, default=None)
    starts: int | None = key("Starts of the worm", COUNT, 1, 6, default=None)
    teeth: int | None = key("Teeth of the wheel", COUNT, 8, 400, default=None)
    diameter: float | None = key("Reference diameter of the worm", LENGTH, 2, 600, default=None)
    ratio: float | None = key("Wheel teeth over starts, for a design", NUMBER, 4, 360, default=None)
    ratio_tolerance: float = key("Share by which a design may miss the ratio", NUMBER, 0, 0.2, default=0.025)
    centre_distance: float | None = key(
        "Centre distance. The wheel is shifted to suit", LENGTH, 2, 10_000, default=None
    )
    form: WormForm | None = key(
        "Straight in the axial or normal section, involute, or ground by a cone. ZI if it exists", default=None
    )
    grinding_wheel: float | None = key("Diameter of the wheel that grinds a ZK worm", LENGTH, 20, 1500, default=None)
    hand: Literal["right", "left"] = key("Hand of worm and wheel", default="right")
    pressure_angle: float = key(
        "Pressure angle: axial for ZA, and otherwise that of the tool", ANGLE, 14, 30, default=20
    )
    clearance: float | None = key(
        "Tip clearance in modules: 0.2, or less between steep flanks", NUMBER, 0.1, 0.35, default=None
    )
    thickness_gradient: float = key(
        "Thickening of a dual-lead thread over its length, usually 0.02 to 0.035", NUMBER, 0, 0.08, default=0
    )
    wear_allowance: float | None = key("Backlash that a dual-lead worm can take up", LENGTH, 0, 3, default=None)
    backlash: float | None = key("Least normal backlash", LENGTH, 0, 4, default=None)
    grade: int = key("Accuracy grade of GB/T 10089", COUNT, 3, 9, default=7)
    length: float | None = key("Threaded length", LENGTH, 1, 4000, default=None)
    bearing_span: float | None = key("Between the middles of the journals", LENGTH, 5, 20_000, default=None)
    journal_diameter: float | None = key("Of the bearing seats", LENGTH, 0.5, 500, default=None)
    drive_end_length: float | None = drive_end_length()
    drive_end_keys: int | None = drive_end_keys()
    material: str = key("Material and treatment", default="20MnCr5 carburized", choices=WORM_STEELS)
    friction: float | None = key("Equivalent friction coefficient, where it is known", NUMBER, 0.005, 0.3, default=None)
    other_losses: float = key("Efficiency of the worm's bearings, seals and churning", NUMBER, 0.5, 1, default=0.95)
    efficiency: float | None = key("Overall efficiency, where it is known", NUMBER, 0.05, 1, default=None)


class Wheel(HubKeys):
    """The wheel: its material, its blank, and factors that are known."""

    material: str = key("Material of the teeth", default="CuSn10P chill cast", choices=RIMS)
    profile_shift: float | None = key("Shift, in place of worm.centre_distance", NUMBER, -1, 1, default=None)
    face_width: float | None = key("Width of the rim", LENGTH, 0.5, 600, default=None)
    outside_diameter: float | None = key("Over the corners of the teeth", LENGTH, 2, 20_000, default=None)
    face_load_factor: float = key("K_β: 1 under steady load, 1.3 to 1.6 where it varies", NUMBER, 1, 3, default=1)
    dynamic_factor: float | None = key("K_v, where it is known", NUMBER, 1, 3, default=None)
    contact_factor: float | None = key("Z_ρ, as read from a chart", NUMBER, 1.5, 5, default=None)
    form_factor: float | None = key("Y_Fa2, as read from a chart", NUMBER, 1, 5, default=None)


class Duty(Section):
    """The load, at the wheel. Without it the pair gets geometry and its friction at rest, and no rating."""

    torque: float = key("Torque", TORQUE, 0.01, 2_000_000)
    speed: float = key("Speed", SPEED, 0.001, 2000)
    life: float = key("Running time", TIME, 0.1, 1_000_000, default=20_000)
    application_factor: float = key(
        "K_A: 1 when even, 1.15 with light shocks, 1.2 with heavy", NUMBER, 1, 3, default=1.15
    )
    reversing: bool = key("Both flanks carry the full load in turn", default=False)
    duty_cycle: float = key("Share of the time that the drive runs, in short spells", NUMBER, 0.01, 1, default=1)


class Heat(Section):
    """How the housing sheds its heat."""

    area: float | None = key("Cooling surface. By default that of a finned housing", AREA, 0.0001, 5000, default=None)
    coefficient: float = key("8 to 17 in still air, 20 to 40 under a fan", HEAT_TRANSFER, 3, 200, default=15)
    allowed_rise: float = key("Of the oil over the air", RISE, 5, 100, default=60)
    cooler: float = key("Heat that an oil cooler takes away", HEAT_FLOW, 0, 1_000_000, default=0)


class WormPairParams(Params):
    worm: Worm
    wheel: Wheel = Wheel()
    duty: Duty | None = None
    heat: Heat = Heat()
