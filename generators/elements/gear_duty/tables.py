"""Allowable stresses, form factors and the dynamic factor of helical gears."""

import bisect
import tomllib
from dataclasses import dataclass, replace
from importlib import resources

import numpy as np

_TABLES = tomllib.loads((resources.files(__package__) / "tables.toml").read_text("utf-8"))
SOURCE: str = _TABLES["source"]
LARGE_MODULE = 6.0  # above it the method lowers the bending strength for size


@dataclass(frozen=True)
class Steel:
    """`bending` is the allowable stress for load in one direction, `contact` the fatigue limit at 1e7 cycles."""

    name: str
    hardness: str
    hardened: bool
    bending: float
    contact: float
    carburised: bool = False

    @property
    def greatest_life_factor(self) -> float:
        """Hardened flanks lose strength up to 25e7 cycles, soft ones only up to 1e7."""
        return 3.0 if self.hardened else 1.0

    def scaled(self, *, contact: float = 1.0, bending: float = 1.0) -> "Steel":
        """A batch whose fatigue limits are these multiples of the usual ones of its grade."""
        return replace(self, contact=self.contact * contact, bending=self.bending * bending)

    def size_factor(self, module: float) -> float:
        """Falls evenly from 1 to the method's value for large teeth, which it reaches at twice `LARGE_MODULE`."""
        return float(np.interp(module, (LARGE_MODULE, 2 * LARGE_MODULE), (1.0, 0.65 if self.carburised else 0.8)))


STEELS = {name: Steel(name, **row) for name, row in _TABLES["steel"].items()}


def form_factor(virtual_teeth: float, shift: float) -> float:
    rows = _TABLES["form"]
    shifts = [row["shift"] for row in rows]
    values = [_along(row["teeth"], row["y"], virtual_teeth) for row in rows]
    return max(_along(shifts, values, shift), 0.1)


def _along(knots: list[float], values: list[float], at: float) -> float:
    """The table goes on falling below its first entry and stays level above its last: both err on the safe side."""
    if at < knots[0]:
        return values[0] + (values[1] - values[0]) * (at - knots[0]) / (knots[1] - knots[0])
    return float(np.interp(at, knots, values))


def helical_dynamic_factor(speed: float, grade: int, hardened: bool) -> float | None:
    """None where the table ends: the grade is too coarse for the speed."""
    table = _TABLES["helical_dynamics"]
    row = table["hardened" if hardened else "soft"].get(str(max(grade, 6)), [])
    column = bisect.bisect_left(table["speeds"], speed)
    return row[column] if column < len(row) else None
