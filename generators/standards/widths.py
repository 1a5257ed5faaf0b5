"""How far the widths of bought parts may stray. Deviations are given as upper and lower."""

from dataclasses import dataclass

from generators.standards import tables
from generators.standards.bearings import Bearing, BearingKind

Deviations = tuple[float, float]


@dataclass(frozen=True)
class BearingTolerances:
    """The `precise` figures are those of class P5. `run_out` is radial, of the assembled bearing's inner ring."""

    taper: bool
    up_to: float
    ring: float
    precise_ring: float
    run_out: float
    precise_run_out: float
    overall_upper: float = 0.0
    overall_lower: float = 0.0
    precise_overall_upper: float = 0.0
    precise_overall_lower: float = 0.0


@dataclass(frozen=True)
class CirclipThickness:
    thickness: float
    lower: float


def bearing_tolerances(bearing: Bearing) -> BearingTolerances:
    """A bore beyond the table takes its last row."""
    taper = bearing.kind is BearingKind.TAPER_ROLLER
    rows = [row for row in tables.rows("bearing_widths", BearingTolerances) if row.taper == taper]
    return next((row for row in rows if bearing.bore <= row.up_to), rows[-1])


def ring_width_deviations(bearing: Bearing, precise: bool = False) -> Deviations:
    """The deviations of the width of either ring."""
    row = bearing_tolerances(bearing)
    return 0.0, row.precise_ring if precise else row.ring


def overall_width_deviations(bearing: Bearing, precise: bool = False) -> Deviations:
    """The deviations of the distance from one ring's thrust face to the other ring's, on the far side."""
    row = bearing_tolerances(bearing)
    if not row.taper:
        return ring_width_deviations(bearing, precise)
    if precise:
        return row.precise_overall_upper, row.precise_overall_lower
    return row.overall_upper, row.overall_lower


def circlip_deviations(thickness: float) -> Deviations:
    rows = tables.rows("circlip_thicknesses", CirclipThickness)
    return 0.0, next((row for row in rows if thickness <= row.thickness), rows[-1]).lower
