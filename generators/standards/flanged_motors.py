"""The flange of an induction motor, and the jaw coupling that joins it to a shaft."""

from dataclasses import dataclass

from generators.standards import tables
from generators.standards.belts import MotorFrame

COUPLING_TABLE = "jaw_couplings"


@dataclass(frozen=True)
class MotorFlange:
    height: float
    circle: float
    spigot: float
    outside: float
    thickness: float
    spigot_length: float
    screw: float
    count: int


@dataclass(frozen=True)
class JawCoupling:
    """`torque` is in N·m."""

    size: int
    torque: float
    diameter: float
    length: float
    hub_length: float
    greatest_bore: float
    mass: float


def motor_flange(frame: MotorFrame) -> MotorFlange:
    rows = tables.rows("motor_flanges", MotorFlange)
    return next((row for row in rows if row.height >= frame.height), rows[-1])


def jaw_coupling(torque: float, bore: float) -> JawCoupling:
    """The smallest that is rated for a torque in N·mm and can be bored this large, or else the largest."""
    rows = tables.rows(COUPLING_TABLE, JawCoupling)
    return next((row for row in rows if 1000 * row.torque >= torque and row.greatest_bore >= bore), rows[-1])
