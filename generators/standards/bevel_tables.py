"""Proportions, cutters and tolerances of bevel gears."""

import math
from dataclasses import dataclass

from generators.standards.documents import read_document
from generators.standards.inches import INCH

_TABLES = read_document("bevel_gears")


@dataclass(frozen=True)
class Proportions:
    """The data file explains each field."""

    source: str
    verified: bool
    addendum: float
    clearance: float
    shift: float


@dataclass(frozen=True)
class BevelTolerances:
    """In µm."""

    pitch: float
    total_pitch: float
    run_out: float


PROPORTIONS = {name: Proportions(**row) for name, row in _TABLES["proportions"].items()}
CUTTER_DIAMETERS = tuple(round(INCH * inches, 2) for inches in _TABLES["cutters"]["inches"])
MOUNTING_SOURCE, TOLERANCE_SOURCE = _TABLES["mounting"]["source"], _TABLES["tolerances"]["source"]
MOUNTING_FACTORS = {name: tuple(row) for name, row in _TABLES["mounting"].items() if isinstance(row, list)}


def bevel_tolerances(grade: int, module: float, diameter: float) -> BevelTolerances:
    """From the mean normal module and the mean diameter."""
    rows = (_TABLES["tolerances"][name] for name in ("pitch", "total_pitch"))
    pitch, total = ((a * diameter + b * module + c) * math.sqrt(2) ** (grade - 4) for a, b, c in rows)
    return BevelTolerances(round(pitch), round(total), round(0.8 * total))
