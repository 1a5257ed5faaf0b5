"""The parameter file of `gen reversing-gear`. The defaults are the tooth numbers of the Y225."""

from generators.params.schema import ANGLE, COUNT, LENGTH, MODULE, NUMBER, SPEED, TIME, TORQUE, Params, Section, key
from generators.standards.gear_materials import GEAR_STEELS

USUAL_SPEED = 250.0  # rpm: the Y225 turns its pinion 24 times in a circuit of about six seconds
USUAL_LIFE = 20_000.0  # h


class TrackKeys(Section):
    """The closed row of teeth, and the pinion that runs round it."""

    module: float = key("Module", MODULE, 1, 10)
    internal_teeth: int = key("Of the full circle that the internal arc is cut from", COUNT, 60, 400, default=224)
    external_teeth: int = key("Of the full circle that the external arc is cut from", COUNT, 30, 300, default=112)
    pinion_teeth: int = key("Teeth of the pinion", COUNT, 10, 40, default=14)
    internal_arc_teeth: int | None = key(
        "Kept on the internal arc. By default all that fit", COUNT, 10, 400, default=None
    )
    face_width: float | None = key("Width of the track. By default 10 to 14 modules", LENGTH, 4, 200, default=None)
    pressure_angle: float = key("Pressure angle", ANGLE, 17.5, 22.5, default=20)
    profile_shift: float | None = key("The pinion's; the track has its opposite", NUMBER, 0, 0.6, default=None)
    backlash: float | None = key("Least normal backlash. By default of ISO/TR 10064-2", LENGTH, 0.02, 1.5, default=None)
    grade: int = key("Accuracy grade of ISO 1328-1", COUNT, 5, 9, default=7)
    material: str = key("Of the four segments", default="41Cr4 tempered", choices=GEAR_STEELS)
    pinion_material: str = key("Of the pinion", default="20MnCr5 carburized", choices=GEAR_STEELS)


class Disc(Section):
    """The disc that carries the track. The teeth on its rim pass the motion on."""

    teeth: int | None = key("On the rim, of the track's module. 252 on the Y225", COUNT, 60, 600, default=None)
    bore: float | None = key("For its spindle, with a keyway", LENGTH, 8, 500, default=None)
    material: str = key("Material and treatment", default="C45 tempered", choices=GEAR_STEELS)


class Drive(Section):
    """What turns the pinion. Each key that is given is checked."""

    train: tuple[tuple[int, int], ...] | None = key(
        "Pairs from the feed drum to the pinion, driver first", COUNT, 1, 2000, default=None
    )
    working_angle: float | None = key("Turn of the drum in which the roll must be even", ANGLE, 1, 360, default=None)


class Duty(Section):
    """The load. Without it the sheet gives the most torque that the gear may carry."""

    torque: float = key("On the disc during the working roll", TORQUE, 0.1, 1_000_000)
    return_torque: float | None = key("During the return. By default the same", TORQUE, 0.1, 1_000_000, default=None)
    speed: float = key("Of the pinion, at its fastest", SPEED, 1, 1500, default=USUAL_SPEED)
    life: float = key("Hours of running", TIME, 100, 200_000, default=USUAL_LIFE)


class ReversingGearParams(Params):
    track: TrackKeys
    disc: Disc = Disc()
    drive: Drive = Drive()
    duty: Duty | None = None
