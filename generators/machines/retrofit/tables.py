"""The handbook's tables for an old drive. Where one ends, it is carried on towards the safe side."""

import bisect
from dataclasses import dataclass

from generators.elements.gear_duty.tables import helical_dynamic_factor
from generators.standards.documents import read_document
from generators.standards.gear_materials import frozen
from generators.standards.handbook import carried_on

_TABLES = read_document("retrofit")
_BELTS, _GEARS, _CLUTCHES = _TABLES["belts"], _TABLES["gears"], _TABLES["clutches"]
NEXT_BAND = 1.1  # K_2 grows by this for each band of speed or grade beyond the table


@dataclass(frozen=True)
class VeeSection:
    area: float
    pulleys: list[float]
    stress: list[float]

    def allowable_stress(self, pulley: float) -> float:
        """Below the table it falls as the bending stress rises, with 1 / D."""
        return carried_on([-1 / each for each in self.pulleys], self.stress, -1 / min(pulley, self.pulleys[-1]))


@dataclass(frozen=True)
class NewSteel:
    stock: str
    cost: float
    treatment: str
    case_depth: tuple[float, float] | None = None


@dataclass(frozen=True)
class BearingType:
    m: float
    balls: bool
    angle: float = 0.0
    outer_ring: float = 1.35


@dataclass(frozen=True)
class Lining:
    friction: float
    pressure: float
    cone: float | None = None
    dry: bool = False


@dataclass(frozen=True)
class Slide:
    K: float
    f: float
    side: int


VEE_SECTIONS = {name: VeeSection(**row) for name, row in _BELTS["vee"].items()}
BELT_SPEEDS: dict[str, float] = _BELTS["top_speed"]
PULLEY_SPEEDS: dict[str, float] = _BELTS["pulley_speed"]
GEAR_SPEEDS = {int(grade): float(speed) for grade, speed in _GEARS["top_speed"].items()}
MOUNTINGS = tuple(_GEARS["spread"])
NEW_STEELS = {
    name: NewSteel(**row | {"case_depth": frozen(row.get("case_depth"))}) for name, row in _GEARS["steels"].items()
}
BEARING_TYPES = {name: BearingType(**row) for name, row in _TABLES["bearings"].items()}
LININGS = {name: Lining(**row) for name, row in _CLUTCHES["linings"].items()}
WAY_SPEEDS: dict[str, float] = _TABLES["guideways"]["top_speed"]
WAY_PRESSURES: dict[str, float] = _TABLES["guideways"]["pressure"]
SLIDES = {name: Slide(**row) for name, row in _TABLES["slides"].items()}
CUTS: dict[str, list[float]] = _TABLES["cuts"]


def spread_factor(width_ratio: float, mounting: str, hardened: bool) -> float:
    """K_1."""
    ratios, row = _GEARS["width_ratios"], _GEARS["spread"][mounting]["hardened" if hardened else "soft"]
    return carried_on(ratios, row, max(width_ratio, ratios[0]))


def dynamic_factor(speed: float, grade: int, hardened: bool, helical: bool) -> float:
    """K_2. Helical teeth that run beyond their table are taken as spur teeth."""
    if helical and (factor := helical_dynamic_factor(speed, grade, hardened)):
        return factor
    row = _GEARS["dynamics"]["hardened" if hardened else "soft"][str(min(max(grade, 6), 8))]
    column = bisect.bisect_left(_GEARS["spur_speeds"], speed)
    beyond = max(column - len(row) + 1, 0) + max(grade - 8, 0)
    return row[min(column, len(row) - 1)] * NEXT_BAND**beyond


def clutch_speed_factor(speed: float) -> float:
    return carried_on(_CLUTCHES["speed"], _CLUTCHES["speed_factor"], max(speed, _CLUTCHES["speed"][0]))
