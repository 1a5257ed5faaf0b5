"""Servo motors, steppers and couplings. A row with no model stands for a class of product, not for one maker's."""

from dataclasses import dataclass, replace

from generators.standards import tables

MOTOR_TABLE = "servo_motors"
STEPPER_TABLE = "stepper_motors"
MODEL_TABLE = "motor_models"
COUPLING_TABLE = "couplings"
NEWTON_METRE, KILOGRAM_SQUARE_CENTIMETRE = 1000.0, 100.0


@dataclass(frozen=True)
class MotorSize:
    """`flange` is the side of the square flange, and `length` that of the body behind it.

    `torque` is a servo's rated torque, and a stepper's holding torque. Only a stepper has a `corner_speed`, beyond
    which its torque falls. Only a model has its own `peak_torque` and rated `speed`.
    """

    flange: float
    torque: float
    inertia: float
    spigot: float
    bolt_circle: float
    screw: float
    shaft: float
    shaft_length: float
    length: float
    mass: float
    corner_speed: float = 0.0
    model: str = ""
    peak_torque: float = 0.0
    speed: float = 0.0

    @property
    def is_stepper(self) -> bool:
        return self.corner_speed > 0


@dataclass(frozen=True)
class CouplingSize:
    torque: float
    diameter: float
    length: float
    hub_length: float
    greatest_bore: float
    inertia: float
    mass: float


def _motors(table: str) -> tuple[MotorSize, ...]:
    return tuple(
        replace(
            row,
            torque=row.torque * NEWTON_METRE,
            peak_torque=row.peak_torque * NEWTON_METRE,
            inertia=row.inertia * KILOGRAM_SQUARE_CENTIMETRE,
        )
        for row in tables.rows(table, MotorSize)
    )


MOTORS = _motors(MOTOR_TABLE)
STEPPERS = _motors(STEPPER_TABLE)
MODELS = _motors(MODEL_TABLE)
COUPLINGS = tuple(
    replace(row, torque=row.torque * NEWTON_METRE, inertia=row.inertia * KILOGRAM_SQUARE_CENTIMETRE)
    for row in tables.rows(COUPLING_TABLE, CouplingSize)
)
