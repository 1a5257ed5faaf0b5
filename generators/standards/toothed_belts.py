"""Toothed belts of the HTD profiles, and what they carry."""

import bisect
from dataclasses import dataclass

import numpy as np

from generators.standards.documents import read_document
from generators.standards.gear_materials import frozen

_TABLES = read_document("toothed_belts")
SOURCE = _TABLES["source"]


@dataclass(frozen=True)
class BeltProfile:
    """`power` has a row for each of `speeds` and a column for each of `teeth`, and holds for the first width."""

    name: str
    pitch: float
    thickness: float
    tooth_height: float
    pitch_line_offset: float
    mass: float
    widths: tuple[float, ...]
    width_factors: tuple[float, ...]
    lengths: tuple[float, ...]
    lengths_up_to: tuple[float, ...]
    length_factors: tuple[float, ...]
    teeth: tuple[int, ...]
    speeds: tuple[float, ...]
    power: tuple[tuple[float, ...], ...]

    def rated_power(self, teeth: int, speed: float) -> float:
        """In kW, at the small pulley. Below the table the pull stays the same, and above it the power does."""
        at_speeds = [np.interp(teeth, self.teeth, row) for row in self.power]
        return float(np.interp(speed, (0, *self.speeds), (0, *at_speeds)))

    def width_factor(self, width: float) -> float:
        return self.width_factors[self.widths.index(width)]

    def length_factor(self, length: float) -> float:
        return self.length_factors[bisect.bisect_left(self.lengths_up_to, length)]


BELT_PROFILES = tuple(BeltProfile(**{key: frozen(each) for key, each in row.items()}) for row in _TABLES["profile"])
