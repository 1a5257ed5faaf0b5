"""One lubricant for ratings and notes, and a source of it for every bearing, mesh and wet clutch."""

from generators.parts.oilways import Labyrinth, OilLevel
from generators.subassemblies.lubrication.lubricants import (
    BEARING_GREASE,
    SPINDLE_GREASE,
    Grease,
    Oil,
    OilKind,
    choose_oil,
    oil_for_gears,
    oil_for_worm,
)
from generators.subassemblies.lubrication.plan import Bath, Lubrication

__all__ = [
    "BEARING_GREASE",
    "SPINDLE_GREASE",
    "Bath",
    "Grease",
    "Labyrinth",
    "Lubrication",
    "Oil",
    "OilKind",
    "OilLevel",
    "choose_oil",
    "oil_for_gears",
    "oil_for_worm",
]
