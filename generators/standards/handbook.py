"""The belt tables of the retrofit handbook, and how all its tables are cited and carried on beyond their ends."""

import bisect
import math
from dataclasses import dataclass

import numpy as np

from generators.calc.sheet import Kept, Sheet
from generators.standards.documents import read_document

_TABLES = read_document("retrofit")
_BELTS = _TABLES["belts"]
SOURCE: str = _TABLES["source"]
LEAST_FACTOR = 0.05  # keeps a hopeless element's rating positive


@dataclass(frozen=True)
class FlatBelt:
    a: float
    w: float
    least_ratio: float


FLAT_BELTS = {name: FlatBelt(**row) for name, row in _BELTS["flat"].items()}


def cite(sheet: Sheet, id: str, value: Kept, unit: str = "", symbol: str = "") -> Kept:
    return sheet.look_up(id, value, unit, SOURCE, symbol, verified=False)


def wrap_factor(wrap: float) -> float:
    return carried_on(_BELTS["wrap"], _BELTS["wrap_factor"], math.degrees(wrap))


def belt_speed_factor(speed: float, vee: bool) -> float:
    """Beyond the table it falls as the centrifugal tension rises, with v²."""
    factors = _BELTS["vee_speed_factor" if vee else "flat_speed_factor"]
    if speed <= _BELTS["speed"][-1]:
        return float(np.interp(speed, _BELTS["speed"], factors))
    return carried_on([each**2 for each in _BELTS["speed"]], factors, speed**2)


def carried_on(knots: list[float], values: list[float], at: float) -> float:
    """Straight between the knots, and straight on beyond the first and the last."""
    upper = min(max(bisect.bisect_left(knots, at), 1), len(knots) - 1)
    slope = (values[upper] - values[upper - 1]) / (knots[upper] - knots[upper - 1])
    return max(values[upper - 1] + slope * (at - knots[upper - 1]), LEAST_FACTOR)
