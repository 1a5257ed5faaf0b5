"""Parallel keys, straight-sided splines and T-slots."""

from dataclasses import dataclass
from enum import Enum

from generators.language import Verbatim
from generators.standards import tables
from generators.standards.preferred import length_series

KEY_LENGTHS = length_series("key")


@dataclass(frozen=True)
class KeySize:
    """For shafts `over` one diameter and `up_to` another. The depths are t1 and t2."""

    over: float
    up_to: float
    width: float
    height: float
    shaft_depth: float
    hub_depth: float
    shortest: float
    longest: float

    @property
    def lengths(self) -> tuple[float, ...]:
        """The lengths that the standard gives this section."""
        return tuple(each for each in KEY_LENGTHS if self.shortest <= each <= self.longest)

    def longest_within(self, room: float) -> float:
        """The longest standard key of at most `room`, or the shortest where none is that short."""
        return max((each for each in self.lengths if each <= room), default=self.shortest)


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


def spline_size(least_minor: float, series: str = "medium") -> SplineSize:
    """The smallest of the "light" or "medium" series whose minor diameter is at least this."""
    wanted = f"{series} spline of {least_minor:g} mm"
    return tables.first(SPLINES, lambda row: row.series == series and row.minor >= least_minor, wanted)


def t_slot_size(throat: float) -> TSlotSize:
    return tables.first(T_SLOTS, lambda row: row.throat == throat, f"T-slot of {throat:g} mm")
