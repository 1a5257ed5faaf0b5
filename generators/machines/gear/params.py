"""The parameter file of `gen gear`."""

from typing import Literal

from generators.elements.gears.identify import USUAL_WEAR
from generators.machines.gear_pair.seat_keys import SeatKeys
from generators.params.schema import ANGLE, COUNT, LENGTH, MODULE, NUMBER, Params, Section, key
from generators.standards.gear_materials import GEAR_STEELS
from generators.standards.gear_tables import RACKS


class Gear(SeatKeys):
    """The gear to be made. Give its `module`, or else [measured], from which whatever is left out is found."""

    teeth: int = key("Teeth, with those that are broken off", COUNT, 5, 500)
    face_width: float = key("Width of the teeth", LENGTH, 0.5, 1500)
    module: float | None = key('Normal module, or a pitch such as "10 DP"', MODULE, 0.2, 70, default=None)
    pressure_angle: float | None = key("Normal pressure angle. 20° unless measured", ANGLE, 14, 35, default=None)
    profile_shift: float | None = key("Normal profile shift. None unless measured", NUMBER, -3, 3, default=None)
    helix_angle: float | None = key("Helix angle on the reference cylinder", ANGLE, 0, 45, default=None)
    hand: Literal["right", "left"] = key("Hand of the helix", default="right")
    rack: str | None = key("Basic rack. By default A of ISO 53, or what was measured", default=None, choices=RACKS)
    tip_diameter: float | None = key("Tip diameter, in place of the rack's", LENGTH, 0.5, 50_000, default=None)
    thickness_allowance: float | None = key(
        "By how much the teeth are thinned, as a negative figure. By default half the usual backlash",
        LENGTH,
        -5,
        1,
        default=None,
    )
    grade: int = key("Accuracy grade of ISO 1328-1", COUNT, 3, 11, default=8)
    cutter_teeth: int | None = key("Teeth of the shaper cutter. Without it, hobbed", COUNT, 8, 200, default=None)
    material: str = key("Material and treatment", default="42CrMo4 tempered", choices=GEAR_STEELS)


class Measured(Section):
    """The old gear, measured where it is least worn. Two spans decide the most."""

    tip_diameter: float | None = key("Diameter of the tip circle", LENGTH, 1, 50_000, default=None)
    across_tips: float | None = key(
        "A caliper's reading over the tips, in place of `tip_diameter`. It is smaller when the teeth are odd",
        LENGTH,
        1,
        50_000,
        default=None,
    )
    spans: tuple[tuple[int, float], ...] = key(
        "Teeth between the jaws and the reading, as [[3, 19.74], [5, 35.18]]", LENGTH, 0.3, 20_000, default=()
    )
    root_diameter: float | None = key("Diameter of the root circle", LENGTH, 0.5, 50_000, default=None)
    tip_helix_angle: float | None = key(
        "Slope of the marks that the tips leave when rolled on paper", ANGLE, 1, 55, default=None
    )
    centre_distance: float | None = key("From its shaft to the mate's", LENGTH, 1, 20_000, default=None)
    mate_teeth: int | None = key("Teeth of the gear that it meshes with", COUNT, 5, 500, default=None)
    wear: float = key("The most that a span or the tips may have lost", LENGTH, 0, 3, default=USUAL_WEAR)


class GearParams(Params):
    gear: Gear
    measured: Measured | None = None
