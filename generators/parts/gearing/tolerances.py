"""The tolerances of a centre distance and of the tips, which follow from those of the teeth."""

import math

from generators.standards import fits

TIP_GRADES = 11, 10, 9, 8, 7, 6
TIPS_SHARE = 1 / 3  # of a thickness tolerance, which the tolerance of the tips may use up


def centre_distance_deviations(tolerance: float, backlash: float, pressure_angle: float) -> tuple[float, float]:
    """Towards less backlash and towards more. The first is zero where it would take most of the backlash."""
    if 2 * tolerance * math.sin(pressure_angle) > backlash / 2:
        return 0.0, 2 * tolerance
    return tolerance, tolerance


def tip_fit(diameter: float, thickness_tolerance: float, thinning: float) -> str:
    """The class of tips on which a tooth caliper rests. The reading changes by `thinning` for each mm of diameter."""
    allowed = TIPS_SHARE * thickness_tolerance / thinning
    fitting = (grade for grade in TIP_GRADES if fits.tolerance(min(diameter, 3150), grade) <= allowed)
    return f"h{next(fitting, TIP_GRADES[-1])}"
