"""What the fitter measures on a pair in mesh."""

import math

from generators.calc.sheet import Sheet
from generators.elements.gears.measuring import measure_gear
from generators.elements.gears.pair import GearPair
from generators.elements.worms.pair import WormPair
from generators.language import Verbatim
from generators.parts.fitting import AcceptanceTest
from generators.parts.gearing.rows import centre_distance
from generators.parts.gearing.tolerances import centre_distance_deviations
from generators.standards.gear_tables import centre_distance_tolerance
from generators.standards.worm_tables import axis_tolerances


def gear_pair_tests(pair: GearPair) -> tuple[AcceptanceTest, ...]:
    """The backlash runs from the thickest teeth at the tightest distance to the thinnest at the loosest."""
    tolerance = centre_distance_tolerance(max(pair.spec.cut.grades), pair.centre_distance)
    thinning = sum(measure_gear(pair, index, Sheet()).thickness_tolerance for index in (0, 1))
    play = thinning * math.cos(pair.section.pressure_angle)
    sizes = pair.centre_distance, tolerance, pair.backlash, pair.working_angle
    return (
        AcceptanceTest("Centre distance", centre_distance(*sizes, pair.spec.cut.internal)),
        AcceptanceTest("Normal backlash", _backlash(pair.backlash, play, tolerance, pair.working_angle)),
    )


def worm_pair_tests(pair: WormPair) -> tuple[AcceptanceTest, ...]:
    """A dual-lead worm is moved along until its backlash is right, so that has no range from the tolerances."""
    tolerance, mid_plane = axis_tolerances(pair.spec.cut.grade, pair.centre_distance)
    alpha = pair.worm.normal_angle
    if pair.worm.flanks:
        limits = centre_distance(pair.centre_distance, tolerance, math.inf, alpha)
        backlash = Verbatim(f"{pair.backlash:.3f} ... {2 * pair.backlash:.3f}")
    else:
        limits = centre_distance(pair.centre_distance, tolerance, pair.backlash, alpha)
        backlash = _backlash(pair.backlash, pair.worm.thickness_tolerance * math.cos(alpha), tolerance, alpha)
    return (
        AcceptanceTest("Centre distance", limits),
        AcceptanceTest("Mid-plane from the worm's axis", Verbatim(f"±{mid_plane:g}")),
        AcceptanceTest("Normal backlash", backlash),
    )


def _backlash(least: float, play: float, tolerance: float, pressure_angle: float) -> Verbatim:
    """`least` is that at the nominal distance, and `play` is what the tolerances of thickness add."""
    tighter, looser = centre_distance_deviations(tolerance, least, pressure_angle)
    gain = 2 * math.sin(pressure_angle)
    return Verbatim(f"{least - gain * tighter:.2f} ... {least + play + gain * looser:.2f}")
