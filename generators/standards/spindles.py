"""The noses of machine-tool spindles, and the tapers in their bores."""

from dataclasses import dataclass
from enum import StrEnum

from generators.standards import tables

NOSE_TABLE, CAM_LOCK_TABLE, STEEP_TAPER_TABLE = "spindle_noses", "cam_lock_noses", "steep_taper_noses"
TAPER_TABLE = "tool_tapers"
SHORT_TAPER = 4.0  # 1 in this, on the diameter
STEEP_TAPER = 24 / 7


class NoseKind(StrEnum):
    SHORT_TAPER = "short-taper"
    CAM_LOCK = "cam-lock"
    STEEP_TAPER = "7:24"
    MORSE = "morse"
    FLANGE = "flange"


@dataclass(frozen=True)
class ShortTaperNose:
    size: int
    taper: float
    taper_length: float
    flange: float
    thickness: float
    circle: float
    screw: float
    button: float
    button_height: float


@dataclass(frozen=True)
class CamLockNose:
    size: int
    taper: float
    taper_length: float
    flange: float
    thickness: float
    circle: float
    studs: int
    stud_hole: float
    cam: float


@dataclass(frozen=True)
class SteepTaperNose:
    size: int
    gauge: float
    neck: float
    neck_depth: float
    drawbar: float
    flange: float
    thickness: float
    circle: float
    screw: float
    key_width: float
    key_depth: float
    key_inside: float
    key_screw: float


@dataclass(frozen=True)
class ToolTaper:
    name: str
    gauge: float
    one_in: float
    depth: float


@dataclass(frozen=True)
class MorseNose:
    """A socket for a drill, with the slot through which a drift drives its tang out."""

    size: int
    slot_start: float
    slot_length: float
    slot_width: float
    drill: float

    @property
    def socket(self) -> ToolTaper:
        return next(each for each in TOOL_TAPERS if each.name == f"Morse {self.size}")


SHORT_TAPER_NOSES = tables.rows(NOSE_TABLE, ShortTaperNose)
CAM_LOCK_NOSES = tables.rows(CAM_LOCK_TABLE, CamLockNose)
STEEP_TAPER_NOSES = tables.rows(STEEP_TAPER_TABLE, SteepTaperNose)
MORSE_NOSES = tables.rows("drift_slots", MorseNose)
TOOL_TAPERS = tables.rows(TAPER_TABLE, ToolTaper)
