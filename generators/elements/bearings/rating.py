"""Life, static safety and speed of a rolling bearing, and its choice from the catalogue."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from generators.calc.formula import formula
from generators.calc.maths import Real, log
from generators.calc.records import CheckKind
from generators.calc.remedies import Cure
from generators.calc.sheet import Sheet
from generators.elements.bearings.loads import (
    LEAST_LOAD,
    BearingLoad,
    dynamic_factors,
    equivalent_load,
    static_factors,
    static_load,
    thrust_limit,
)
from generators.language import Verbatim, phrase
from generators.standards.bearings import Bearing, BearingKind

# The customary limits of the shaft's slope in a bearing, in rad.
SLOPE_LIMITS = {
    BearingKind.DEEP_GROOVE: 0.0025,
    BearingKind.ANGULAR_CONTACT: 0.001,
    BearingKind.TAPER_ROLLER: 0.0006,
    BearingKind.CYLINDRICAL_ROLLER: 0.001,
    BearingKind.DOUBLE_ROW_ROLLER: 0.0005,
    BearingKind.NEEDLE_ROLLER: 0.0005,
    BearingKind.SPHERICAL_ROLLER: 1 / 115,
    BearingKind.THRUST_BALL: 0.0005,
}
RIB_THRUST_SHARE = 0.4  # of the radial load, beyond which the rollers of an NJ bearing skew (NTN, table 3.7)


@dataclass(frozen=True)
class BearingDuty:
    """`load_factor` raises the loads for life, and `peak_factor` for static safety. With no `oil` it runs in grease."""

    life: float
    load_factor: float = 1.0
    peak_factor: float = 1.0
    static_safety: float = 1.5
    oil: bool = False
    reliability: float = 0.9


@dataclass(frozen=True)
class BearingRating:
    """`life` is infinite for a bearing that never turns. `utilisation` is that of the tightest check, on load."""

    life: float
    static_safety: float
    utilisation: float


@formula("h", "L_h", "ISO 281")
def rating_life(a_1: Real, C: Real, P: Real, p: Real, n: Real) -> Real:
    return a_1 * 1e6 / (60 * n) * (C / P) ** p


@formula("N", "C_req", "ISO 281")
def required_rating(a_1: Real, P: Real, p: Real, n: Real, L_h: Real) -> Real:
    return P * (60 * n * L_h / (a_1 * 1e6)) ** (1 / p)


@formula("", "a_1", "ISO 281")
def reliability_factor(S: Real) -> Real:
    return 0.95 * (log(S) / log(0.9)) ** (2 / 3) + 0.05


@formula("", "S_0", "ISO 76")
def static_safety(C_0: Real, P_0: Real) -> Real:
    return C_0 / P_0


def life_exponent(bearing: Bearing) -> float:
    return 3.0 if bearing.kind.has_balls else 10 / 3


def mean_load(loads: Sequence[float], turns: Sequence[float], exponent: float) -> float:
    """The steady load that does the same damage in the same number of turns."""
    return (sum(load**exponent * each for load, each in zip(loads, turns, strict=True)) / sum(turns)) ** (1 / exponent)


def system_life(lives: Iterable[float], weibull_slope: float = 9 / 8) -> float:
    """Until the first of several bearings fails."""
    return sum(life**-weibull_slope for life in lives) ** (-1 / weibull_slope)


def rate_bearing(
    name: str, bearing: Bearing, loads: Sequence[BearingLoad], duty: BearingDuty, sheet: Sheet, cure: Cure
) -> BearingRating:
    """The shares of the loads are weights: the life is counted in hours during which one of them acts."""
    running = [load for load in loads if load.speed * load.share > 0]
    life, used = float("inf"), []
    if running:
        life = _life(name, bearing, running, sum(load.share for load in loads), duty, sheet)
        sheet.check(f"{name}.life", life, ">=", duty.life, "h", cure, CheckKind.LIFE)
        fastest, limit = max(load.speed for load in loads), bearing.oil_speed if duty.oil else bearing.grease_speed
        sheet.check(f"{name}.speed", fastest, "<=", limit, "rpm", cure, CheckKind.SPEED)
        used = [(duty.life / life) ** (1 / life_exponent(bearing)), fastest / limit]
    if bearing.ribbed and any(load.axial >= LEAST_LOAD for load in loads):
        used.append(_rate_rib(name, bearing, loads, sheet, cure))
    X_0, Y_0 = static_factors(bearing)
    worst = _felt(bearing, max(loads, key=lambda load: static_load(1, X_0, load.radial, Y_0, load.axial)))
    dynamic_factors(bearing, worst)  # refuses a load that this kind cannot take
    P_0 = sheet.derive(
        f"{name}.static_load", static_load, f_0=duty.peak_factor, X_0=X_0, F_r=worst.radial, Y_0=Y_0, F_a=worst.axial
    )
    C_0 = sheet.look_up(f"{name}.static_rating", bearing.static_rating, "N", bearing.source, "C_0", bearing.verified)
    safety = sheet.derive(f"{name}.static_safety", static_safety, C_0=C_0, P_0=P_0)
    sheet.check(f"{name}.static_safety", safety, ">=", duty.static_safety, "", cure, CheckKind.STATIC_SAFETY)
    return BearingRating(life, safety, max([*used, duty.static_safety / safety]))


def try_bearing(bearing: Bearing, loads: Sequence[BearingLoad], duty: BearingDuty) -> BearingRating:
    """Untraced, for a search."""
    return rate_bearing("bearing", bearing, loads, duty, Sheet(), ())


def pick_bearing(candidates: Iterable[Bearing], loads: Sequence[BearingLoad], duty: BearingDuty) -> Bearing:
    """The first that passes, or else the nearest to passing."""
    failed = {}
    for bearing in candidates:
        failed[bearing] = try_bearing(bearing, loads, duty).utilisation
        if failed[bearing] <= 1:
            return bearing
    if not failed:
        raise LookupError("the tables hold no such bearing")
    return min(failed, key=failed.__getitem__)


def _rate_rib(name: str, bearing: Bearing, loads: Sequence[BearingLoad], sheet: Sheet, cure: Cure) -> float:
    """Gives the utilisation."""
    share = max(load.axial / max(load.radial, LEAST_LOAD) for load in loads)
    sheet.check(f"{name}.thrust_share", share, "<=", RIB_THRUST_SHARE, "", cure, CheckKind.WEAR)
    text = (
        "{number} takes thrust on a sliding rib, whose heat is not rated here. Have the maker confirm a steady thrust."
    )
    sheet.warn(phrase(text, number=Verbatim(bearing.number)))
    return share / RIB_THRUST_SHARE


def _life(name: str, bearing: Bearing, loads: list[BearingLoad], time: float, duty: BearingDuty, sheet: Sheet) -> float:
    loads, p = [_felt(bearing, load) for load in loads], life_exponent(bearing)
    factors = [dynamic_factors(bearing, load) for load in loads]
    inputs = [(duty.load_factor, X, load.radial, Y, load.axial) for load, (X, Y) in zip(loads, factors, strict=True)]
    equivalents, turns = [equivalent_load(*each) for each in inputs], [load.speed * load.share for load in loads]
    heaviest = equivalents.index(max(equivalents))
    if loads[heaviest].axial and bearing.kind is not BearingKind.THRUST_BALL and not bearing.ribbed:
        e, _ = thrust_limit(bearing, loads[heaviest].axial)
        sheet.look_up(f"{name}.thrust_ratio_limit", e, "", bearing.source, "e", bearing.verified)
    P = sheet.derive(f"{name}.equivalent_load", equivalent_load, *inputs[heaviest])
    n = sum(turns) / time
    if len(loads) > 1:
        P = sheet.solved(f"{name}.mean_load", mean_load(equivalents, turns, p), "N", "Palmgren and Miner", "P_m")
        sheet.solved(f"{name}.mean_speed", n, "rpm", "mean over time", "n_m")
    a_1 = 1.0 if duty.reliability == 0.9 else sheet.derive(f"{name}.life_factor", reliability_factor, duty.reliability)
    C = sheet.look_up(f"{name}.dynamic_rating", bearing.dynamic_rating, "N", bearing.source, "C", bearing.verified)
    sheet.derive(f"{name}.required_rating", required_rating, a_1=a_1, P=P, p=p, n=n, L_h=duty.life)
    return sheet.derive(f"{name}.life", rating_life, a_1=a_1, C=C, P=P, p=p, n=n)


def _felt(bearing: Bearing, load: BearingLoad) -> BearingLoad:
    if max(load.radial, load.axial) >= LEAST_LOAD:
        return load
    return replace(load, **{"axial" if bearing.kind is BearingKind.THRUST_BALL else "radial": LEAST_LOAD})
