"""The kinds of quantity that a key may hold."""

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class Kind:
    """A bare number is in `unit`. The code holds it times `scale`, in `code_unit`. pint reads both units."""

    name: str
    unit: str
    code_unit: str = ""
    scale: float = 1.0

    @property
    def printed_unit(self) -> str:
        return self.unit.replace("**2", "²").replace("**3", "³").replace("*", "·")

    def documented(self, held: float) -> float:
        """The number in `unit`, without the noise that the way there and back leaves in its last digits."""
        if self.scale == 1:
            return held
        number = held / self.scale
        short = float(f"{number:.14g}")
        return short if short * self.scale == held else number


LENGTH = Kind("length", "mm")
# Two lengths that may also be written as a pitch: "10 DP" or "1/2 CP", and a worm's also "10 TPI".
MODULE = Kind("module", "mm")
WORM_MODULE = Kind("worm's module", "mm")
TORQUE = Kind("torque", "N*m", "N*mm", 1000.0)
SPEED = Kind("speed", "rpm")
TIME = Kind("time", "h")
POWER = Kind("power", "kW")
PRESSURE = Kind("pressure", "MPa")
STRESS = Kind("stress", "MPa")
ANGLE = Kind("angle", "deg", "rad", math.pi / 180)
MASS = Kind("mass", "kg")
FORCE = Kind("force", "N")
INERTIA = Kind("moment of inertia", "kg*m**2", "kg*mm**2", 1e6)
MICRONS = Kind("small length", "um")
VISCOSITY = Kind("viscosity", "mm**2/s")
VELOCITY = Kind("velocity", "m/s")
AREA = Kind("area", "m**2")
HEAT_TRANSFER = Kind("heat transfer coefficient", "W/(m**2*K)")
RISE = Kind("temperature difference", "K")
HEAT_FLOW = Kind("heat flow", "W")
NUMBER = Kind("plain number", "")
COUNT = Kind("count", "")

KINDS = (LENGTH, TORQUE, SPEED, TIME, POWER, PRESSURE, ANGLE, MASS, FORCE, INERTIA)
