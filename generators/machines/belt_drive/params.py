"""The parameter file of a belt drive."""

from generators.elements.belts import MOST_BELTS
from generators.params.schema import COUNT, LENGTH, NUMBER, POWER, SPEED, Params, Section, key, motor_model
from generators.standards.belts import BELT_SECTIONS


class Motor(Section):
    """What drives the belts."""

    model: str | None = motor_model()
    power: float = key("Rated power", POWER, 0.1, 75)
    speed: float = key("Speed under load", SPEED, 100, 4000)
    shaft: float | None = key("Shaft diameter; that of the IEC frame if left out", LENGTH, 10, 130, default=None)


class Driven(Section):
    """What the belts drive."""

    speed: float = key("Wanted speed", SPEED, 20, 8000)
    shaft: float | None = key("Shaft diameter; sized for torsion if left out", LENGTH, 10, 200, default=None)


class Belt(Section):
    """The V-belts and their pulleys."""

    service_factor: float = key("Service factor: 1.0 for light duty, 1.6 for shocks", NUMBER, 1, 2, default=1.2)
    section: str | None = key("Classical section of ISO 4184", default=None, choices=BELT_SECTIONS)
    pulleys: tuple[float, float] | None = key("Datum diameters, the motor's first", LENGTH, 40, 4000, default=None)
    centre_distance: float | None = key("Centre distance to come near", LENGTH, 80, 5000, default=None)
    length: float | None = key("Datum length, which sets the centre distance", LENGTH, 400, 20_000, default=None)
    count: int | None = key("Number of belts", COUNT, 1, MOST_BELTS, default=None)


class BeltDriveParams(Params):
    motor: Motor
    driven: Driven
    belt: Belt = Belt()
