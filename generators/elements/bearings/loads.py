"""The loads on a rolling bearing, and the steady radial load that is their equal."""

from dataclasses import dataclass

import numpy as np

from generators.calc.formula import formula
from generators.calc.maths import Real, maximum
from generators.standards import tables
from generators.standards.bearings import Bearing, BearingKind

LEAST_LOAD = 1.0  # N, so that an idle bearing has a finite life
DEEP_GROOVE_X = 0.56
SPHERICAL_Y1_OVER_Y2 = 0.45 / 0.67  # ISO 281: Y1 = 0.45 cot α and Y2 = 0.67 cot α


@dataclass(frozen=True)
class BearingLoad:
    """One state of running, for a `share` of the time. With no speed or no share it counts only as a static load."""

    radial: float
    axial: float
    speed: float
    share: float = 1.0


@dataclass(frozen=True)
class DeepGrooveFactors:
    relative_load: float
    e: float
    y: float


@formula("N", "P", "ISO 281")
def equivalent_load(f_p: Real, X: Real, F_r: Real, Y: Real, F_a: Real) -> Real:
    return f_p * (X * F_r + Y * F_a)


@formula("N", "P_0", "ISO 76")
def static_load(f_0: Real, X_0: Real, F_r: Real, Y_0: Real, F_a: Real) -> Real:
    return f_0 * maximum(X_0 * F_r + Y_0 * F_a, F_r)


@formula("N", "F_s", "NTN CAT. No. 2203/E")
def induced_thrust(F_r: Real, Y: Real) -> Real:
    return 0.5 * F_r / Y


def thrust_limit(bearing: Bearing, axial: float) -> tuple[float, float]:
    """e, the ratio of axial to radial load up to which the axial load does not count, and Y beyond it."""
    if bearing.kind is not BearingKind.DEEP_GROOVE:
        return bearing.e, bearing.y
    rows, relative = tables.rows("deep_groove_factors", DeepGrooveFactors), bearing.f0 * axial / bearing.static_rating
    loads = [row.relative_load for row in rows]
    e, y = (float(np.interp(relative, loads, column)) for column in ([r.e for r in rows], [r.y for r in rows]))
    return e, y


def dynamic_factors(bearing: Bearing, load: BearingLoad) -> tuple[float, float]:
    """X and Y."""
    _admit(bearing, load)
    if bearing.kind is BearingKind.THRUST_BALL:
        return 0.0, 1.0
    if not load.axial or bearing.ribbed:
        return 1.0, 0.0
    e, y = thrust_limit(bearing, load.axial)
    if bearing.kind is BearingKind.SPHERICAL_ROLLER and load.axial <= e * load.radial:
        return 1.0, SPHERICAL_Y1_OVER_Y2 * y
    return (1.0, 0.0) if load.axial <= e * load.radial else (bearing.x or DEEP_GROOVE_X, y)


def static_factors(bearing: Bearing) -> tuple[float, float]:
    """X_0 and Y_0."""
    if bearing.kind.is_angular:
        return 0.5, bearing.y0
    if bearing.kind is BearingKind.SPHERICAL_ROLLER:
        return 1.0, bearing.y0
    return {BearingKind.DEEP_GROOVE: (0.6, 0.5), BearingKind.THRUST_BALL: (0.0, 1.0)}.get(bearing.kind, (1.0, 0.0))


def opposed_thrusts(pair: tuple[Bearing, Bearing], radial: tuple[float, float], thrust: float) -> tuple[float, float]:
    """The axial loads of two angular bearings set against each other. The second takes a positive `thrust`."""
    first, second = (float(induced_thrust(load, bearing.y)) for bearing, load in zip(pair, radial, strict=True))
    return max(first, second - thrust), max(second, first + thrust)


def _admit(bearing: Bearing, load: BearingLoad) -> None:
    if min(load.radial, load.axial) < 0:
        raise ValueError("a bearing's loads are magnitudes")
    takes_thrust = bearing.kind.takes_thrust or bearing.ribbed
    if load.radial if bearing.kind is BearingKind.THRUST_BALL else load.axial and not takes_thrust:
        raise ValueError(f"a {bearing.kind} bearing cannot take {load}")
