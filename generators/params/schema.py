"""What a machine needs to describe its parameter file.

    class Duty(Section):
        torque: float = key("Drive torque at the table", TORQUE, 1, 50_000)
        module: float | None = key("Axial module", LENGTH, 1, 25, default=None)

Limits, defaults and arguments to a constructor are in the key's documented unit. The model holds the units of the code.
"""

from typing import Any, Literal

from generators.params.kinds import (
    ANGLE,
    AREA,
    COUNT,
    FORCE,
    HEAT_FLOW,
    HEAT_TRANSFER,
    INERTIA,
    LENGTH,
    MASS,
    MICRONS,
    MODULE,
    NUMBER,
    POWER,
    PRESSURE,
    RISE,
    SPEED,
    STRESS,
    TIME,
    TORQUE,
    VELOCITY,
    VISCOSITY,
    WORM_MODULE,
    Kind,
)
from generators.params.own_rows import NO_CATALOGUE, Catalogue
from generators.params.section import Section, key
from generators.standards.catalogue import OwnMotorModels

__all__ = [
    "ANGLE",
    "AREA",
    "COUNT",
    "FORCE",
    "HEAT_FLOW",
    "HEAT_TRANSFER",
    "INERTIA",
    "LENGTH",
    "MASS",
    "MICRONS",
    "MODULE",
    "NUMBER",
    "POWER",
    "PRESSURE",
    "RISE",
    "SPEED",
    "STRESS",
    "TIME",
    "TORQUE",
    "VELOCITY",
    "VISCOSITY",
    "WORM_MODULE",
    "Kind",
    "Params",
    "Section",
    "key",
    "motor_model",
]


def motor_model() -> Any:
    """Declare `model: str | None = motor_model()` in `[motor]`, to take the user's own motors.

    The motor that it names fills each key of `[motor]` that is left out and has the name of one of its columns.
    """
    return key("One of your own motors, from `[catalogue]`", default=None, choices=OwnMotorModels())


class Drawing(Section):
    """What the sheets and their title blocks say."""

    language: Literal["en", "zh"] = key("Language of the sheets", default="en")
    projection: Literal["first", "third"] = key("Angle of projection", default="first")
    company: str = key("Owner named in the title block", default="")
    author: str = key("Designer named in the title block", default="")
    prefix: str = key("Start of every drawing number", default="")
    revision: str = key("Revision in the title block", default="")
    date: str = key("Date in the title block", default="")


class Params(Section):
    """A whole parameter file."""

    name: str = key("Name of the design and of its default folder; that of the file if left out", default="")
    drawing: Drawing = Drawing()
    catalogue: Catalogue = NO_CATALOGUE
