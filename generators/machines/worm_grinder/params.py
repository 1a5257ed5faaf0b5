"""The parameter file of `gen worm-grinder`."""

from typing import Literal

from generators.machines.materials import CAST_IRONS, TEMPERED_STEELS
from generators.params.schema import (
    ANGLE,
    COUNT,
    LENGTH,
    POWER,
    SPEED,
    VELOCITY,
    WORM_MODULE,
    Params,
    Section,
    key,
    motor_model,
)

GREATEST_SWIVEL = 35  # degrees


class Lathe(Section):
    """Where the attachment meets the lathe. Measure each size: the defaults are only typical."""

    centre_height: float = key("Of the lathe's axis over the tool post's seat on the top slide", LENGTH, 15, 250)
    post_thread: Literal[12, 16, 20, 24, 30] | None = key("Of the tool post's bolt", LENGTH, 12, 30, default=None)
    post_diameter: float | None = key("Of that bolt or its boss, at the seat", LENGTH, 12, 60, default=None)
    slide_reach: float | None = key("From the bolt to the slide's edge nearest the work", LENGTH, 35, 150, default=None)
    cross_slide_drop: float | None = key("From the lathe's axis down to the cross slide", LENGTH, 50, 600, default=None)
    retreat: float | None = key("From the axis to the bolt, with the slides drawn back", LENGTH, 50, 2000, default=None)
    leadscrew_pitch: float | None = key("Lead of the lead screw", LENGTH, 1, 48, default=None)


class Wheel(Section):
    """The grinding wheel."""

    diameter: float = key("When new", LENGTH, 100, 400)
    speed: float | None = key("Rim speed wanted; by default 30 m/s, if that is safe", VELOCITY, 10, 45, default=None)
    greatest_speed: float = key("Rim speed marked on the wheel", VELOCITY, 15, 50, default=35)
    width: float | None = key("By default the narrowest that covers the flanks", LENGTH, 4, 50, default=None)
    usable_wear: float | None = key(
        "Most that it may lose of its radius, for its profile's sake", LENGTH, 1, 15, default=None
    )


class Worm(Section):
    """The worm to be ground. What is left out is that of a usual worm for the wheel."""

    module: float | None = key("Axial module", WORM_MODULE, 0.8, 12, default=None)
    starts: int = key("Starts", COUNT, 1, 6, default=1)
    diameter: float | None = key("Reference diameter", LENGTH, 8, 250, default=None)
    hand: Literal["right", "left"] = key("Of the thread", default="right")
    pressure_angle: float = key("In the normal section, to which the wheel is dressed", ANGLE, 14, 25, default=20)
    form: Literal["ZN", "ZA", "ZK"] = key("Of the thread: that for which its wheel was hobbed", default="ZN")


class Dresser(Section):
    """What shapes the wheel."""

    rule: Literal["straight", "formed"] | None = key("By default formed where the thread needs it", default=None)


class Head(Section):
    """The wheel head and its swivel."""

    swivel: float | None = key("Each way. By default 20° where there is room", ANGLE, 5, GREATEST_SWIVEL, default=None)
    bearing_bore: Literal[17, 20, 25, 30, 35, 40] | None = key(
        "Of the spindle's bearings", LENGTH, 17, 40, default=None
    )
    plate_thickness: float | None = key("Of the swivel plate", LENGTH, 18, 40, default=None)


class Motor(Section):
    """A foot-mounted induction motor."""

    model: str | None = motor_model()
    power: float | None = key("By default from the wheel's size", POWER, 0.18, 1.5, default=None)
    speed: float = key("Under load", SPEED, 1300, 3600, default=2840)


class Materials(Section):
    """What the main parts are made of."""

    castings: str = key("Of support, plate, housing and dresser", default="EN-GJL-250", choices=CAST_IRONS)
    spindle: str = key("A steel that is quenched and tempered", default="41Cr4", choices=TEMPERED_STEELS)


class GrinderParams(Params):
    lathe: Lathe
    wheel: Wheel
    worm: Worm = Worm()
    head: Head = Head()
    motor: Motor = Motor()
    dresser: Dresser = Dresser()
    material: Materials = Materials()
