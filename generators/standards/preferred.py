"""Preferred numbers (ISO 3) and series of stock lengths."""

import functools
import math
from collections.abc import Iterable

from generators.standards import tables

# The usual diameters of shaft ends and hub seats: ISO 775, with the sizes between that shops use.
SHAFT_DIAMETERS = tuple(
    map(
        float,
        (
            6,
            7,
            8,
            9,
            10,
            11,
            12,
            14,
            16,
            18,
            19,
            20,
            22,
            24,
            25,
            28,
            30,
            32,
            35,
            38,
            40,
            42,
            45,
            48,
            50,
            52,
            55,
            58,
            *range(60, 130, 5),
            *range(130, 510, 10),
        ),
    )
)

_SLACK = 1e-9


@functools.cache
def length_series(name: str) -> tuple[float, ...]:
    row = tables.first(tables.cells("length_series"), lambda row: row["name"] == name, f"series {name}")
    return tuple(map(float, row["values"].split()))


@functools.lru_cache(maxsize=256)
def preferred_numbers(series: int, low: float, high: float) -> tuple[float, ...]:
    """The numbers of R5, R10, R20, R40 or R80 from `low` to `high`."""
    decade = length_series("R80")[:: 80 // series]
    powers = range(math.floor(math.log10(low)), math.floor(math.log10(high)) + 1)
    numbers = (float(f"{number}e{power}") for power in powers for number in decade)
    return tuple(number for number in numbers if low * (1 - _SLACK) <= number <= high * (1 + _SLACK))


def preferred_above(value: float, series: int = 20) -> float:
    return preferred_numbers(series, value, 2 * value)[0]


def preferred_nearest(value: float, series: int = 20) -> float:
    return min(preferred_numbers(series, value / 2, 2 * value), key=lambda number: abs(math.log(number / value)))


def at_least(value: float, series: Iterable[float]) -> float:
    """The first of a rising series that reaches `value`."""
    return tables.first(series, lambda each: each >= value - _SLACK, f"size of {value:g} or more")


def round_up(value: float, step: float = 1.0) -> float:
    return float(math.ceil(value / step - _SLACK) * step)
