"""Life and static safety of an axial-radial bearing, whose thrust rows and radial row are rated apart."""

from collections.abc import Sequence
from dataclasses import dataclass

from generators.calc.formula import formula
from generators.calc.maths import Real
from generators.calc.records import CheckKind
from generators.calc.remedies import Cure, decrease
from generators.calc.sheet import Sheet
from generators.elements.bearings.loads import LEAST_LOAD
from generators.elements.bearings.rating import BearingDuty, mean_load, rating_life, static_safety
from generators.language import Verbatim
from generators.standards import ring_bearings, tables
from generators.standards.ring_bearings import RingBearing

ROLLER_EXPONENT = 10 / 3


@dataclass(frozen=True)
class RingLoad:
    """One state of the bearing, for a `share` of its life. With no speed it counts only as a static load."""

    radial: float
    axial: float
    moment: float
    speed: float = 0.0
    share: float = 0.0


@formula("N", "F_a0", "Harris, Rolling Bearing Analysis: two rows of rollers, each loaded over half its circle")
def equivalent_thrust(F_a: Real, M: Real, d_M: Real) -> Real:
    return F_a + 4.08 * M / d_M


def rate_ring_bearing(
    name: str, bearing: RingBearing, loads: Sequence[RingLoad], duty: BearingDuty, sheet: Sheet, cure: Cure
) -> None:
    """The shares of the loads are those of `duty.life`. For the rest of it the bearing stands."""
    source = Verbatim(f"{bearing.number}, {tables.source(ring_bearings.TABLE)}")
    thrusts = [float(equivalent_thrust(load.axial, load.moment, bearing.roller_circle)) for load in loads]
    worst = loads[thrusts.index(max(thrusts))]
    sheet.derive(
        f"{name}.equivalent_thrust", equivalent_thrust, F_a=worst.axial, M=worst.moment, d_M=bearing.roller_circle
    )
    radials = [load.radial for load in loads]
    sheet.solved(f"{name}.radial_load", max(radials), "N", "the greatest of all states", "F_r")
    turns = [load.speed * load.share for load in loads]
    speed = sheet.solved(f"{name}.mean_speed", sum(turns), "rpm", "mean over time", "n_m")
    for row, forces, dynamic, static in (
        (f"{name}_thrust_rows", thrusts, bearing.axial_rating, bearing.axial_static_rating),
        (f"{name}_radial_row", radials, bearing.radial_rating, bearing.radial_static_rating),
    ):
        felt = [max(force, LEAST_LOAD) for force in forces]
        sheet.look_up(f"{row}.static_rating", static, "N", source, "C_0")
        safety = sheet.derive(f"{row}.static_safety", static_safety, C_0=static, P_0=max(felt))
        sheet.check(f"{row}.static_safety", safety, ">=", duty.static_safety, "", cure, CheckKind.STATIC_SAFETY)
        mean = duty.load_factor * mean_load(felt, turns, ROLLER_EXPONENT)
        sheet.solved(f"{row}.mean_load", mean, "N", "Palmgren and Miner", "P_m")
        sheet.look_up(f"{row}.dynamic_rating", dynamic, "N", source, "C")
        life = sheet.derive(f"{row}.life", rating_life, a_1=1, C=dynamic, P=mean, p=ROLLER_EXPONENT, n=speed)
        sheet.check(f"{row}.life", life, ">=", duty.life, "h", cure, CheckKind.LIFE)
    fastest = max(load.speed for load in loads)
    sheet.check(f"{name}.speed", fastest, "<=", bearing.speed, "rpm", decrease("duty.speed"), CheckKind.SPEED)
