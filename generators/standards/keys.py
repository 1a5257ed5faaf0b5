"""Parallel keys, straight-sided splines and T-slots."""

import math
from dataclasses import dataclass
from enum import Enum

from generators.language import Verbatim
from generators.standards import tables
from generators.standards.inches import INCH
from generators.standards.preferred import length_series

KEY_LENGTHS = length_series("key")
INCH_KEYS = "inch_keys"
INCH_KEY_LENGTHS = tuple(round(eighths * INCH / 8, 4) for eighths in (*range(2, 17), *range(18, 161, 2)))
TOP_CLEARANCE = 0.127  # mm over an inch key, as ASME B17.1 has it


@dataclass(frozen=True)
class KeySize:
    """For shafts `over` one diameter and `up_to` another. The depths are t1 and t2.

    A `square` key is cut from square stock, as ASME B17.1 has it, and its depths hold for one shaft only.
    """

    over: float
    up_to: float
    width: float
    height: float
    shaft_depth: float
    hub_depth: float
    shortest: float
    longest: float
    square: bool = False

    @property
    def source(self) -> str:
        return tables.source(INCH_KEYS if self.square else "keys")

    @property
    def lengths(self) -> tuple[float, ...]:
        """The lengths that the standard gives this section."""
        series = INCH_KEY_LENGTHS if self.square else KEY_LENGTHS
        return tuple(each for each in series if self.shortest <= each <= self.longest)

    def longest_within(self, room: float) -> float:
        """The longest standard key of at most `room`, or the shortest where none is that short."""
        return max((each for each in self.lengths if each <= room), default=self.lengths[0])


@dataclass(frozen=True)
class SplineSize:
    series: str
    count: int
    minor: float
    major: float
    width: float

    @property
    def designation(self) -> str:
        return Verbatim(f"{self.count}×{self.minor:g}×{self.major:g}")

    @property
    def chamfer(self) -> float:
        """On the tips of shaft and hub, as GB/T 1144 has it."""
        steps = (26, 50, 108) if self.series == "light" else (16, 28, 48, 72)
        return round(0.2 + 0.1 * sum(self.major > step for step in steps), 1)


class SplineFit(Enum):
    """The classes of the minor diameter, the major diameter and the width, ISO 14."""

    SLIDING = ("f7", "a11", "d10")
    CLOSE = ("g7", "a11", "f9")
    FIXED = ("h7", "a11", "h10")
    CENTRED = ("h6", "a11", "d10")  # for fixed hubs that must not rock, beside a hub with an F7 bore that slides
    HUB = ("H7", "H10", "H9")
    HARDENED_HUB = ("H7", "H10", "H11")


@dataclass(frozen=True)
class TSlotSize:
    bolt: str
    throat: float
    recess_width: float
    recess_depth: float
    least_depth: float
    greatest_depth: float


KEYS = tables.rows("keys", KeySize)
SPLINES = tables.rows("splines", SplineSize)
T_SLOTS = tables.rows("t_slots", TSlotSize)


def key_size(diameter: float) -> KeySize:
    wanted = f"key for a shaft of {diameter:g} mm"
    return tables.first(KEYS, lambda row: KEYS[0].over <= diameter <= row.up_to, wanted)


def key_for(diameter: float, width: float | None = None, inch: bool = False) -> KeySize:
    """The key of a given `width`, or else the usual one for this shaft in `inch` or in metric practice."""
    if width is None and inch:
        rows = tables.cells(INCH_KEYS)
        wanted = f"inch key for a shaft of {diameter:g} mm"
        row = tables.first(rows, lambda row: diameter <= float(row["up_to"]) * INCH + 1e-6, wanted)
        width = round(float(row["width"]) * INCH, 5)
    if width is None:
        return key_size(diameter)
    if metric := next((row for row in KEYS if math.isclose(row.width, width)), None):
        return metric
    if width >= diameter:
        raise LookupError(f"a key of {width:g} mm is no narrower than its shaft")
    # Half of the key stands in each part, measured at its sides.
    rise = (diameter - math.sqrt(diameter**2 - width**2)) / 2
    in_shaft, in_hub = round(width / 2 + rise, 2), round(width / 2 - rise + TOP_CLEARANCE, 2)
    return KeySize(diameter, diameter, width, width, in_shaft, in_hub, 2 * width, max(12 * width, INCH), square=True)


def t_slot_size(throat: float) -> TSlotSize:
    return tables.first(T_SLOTS, lambda row: row.throat == throat, f"T-slot of {throat:g} mm")
