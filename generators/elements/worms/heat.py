"""The heat balance of a worm drive's housing."""

from dataclasses import dataclass

from generators.calc.formula import formula
from generators.calc.maths import Real, maximum
from generators.calc.records import CheckKind
from generators.calc.remedies import Cure, decrease, increase
from generators.calc.sheet import Sheet
from generators.elements.gears.estimate import PU


@dataclass(frozen=True)
class Cooling:
    """`area` is in m², `coefficient` in W/(m²·K), and `extra` is what a cooler removes, in W.

    `duty_cycle` is the share of the time that the drive runs, in spells much shorter than it takes to warm up.
    """

    area: float
    coefficient: float = 15.0
    allowed_rise: float = 50.0
    duty_cycle: float = 1.0
    extra: float = 0.0
    cure: Cure = (increase("heat.area"), increase("heat.cooler"), decrease("duty.duty_cycle"), decrease("duty.speed"))


@formula("W", "Q", PU)
def heat_loss(P_1: Real, eta: Real, ED: Real) -> Real:
    return 1000 * P_1 * (1 - eta) * ED


@formula("K", "Delta_t", PU)
def temperature_rise(Q: Real, Q_c: Real, alpha_t: Real, S: Real) -> Real:
    return maximum(Q - Q_c, 0) / (alpha_t * S)


@formula("m**2", "S_min", PU)
def required_area(Q: Real, alpha_t: Real, Delta_t: Real) -> Real:
    return Q / (alpha_t * Delta_t)


@formula("W", "Q_c", PU)
def required_cooling(Q: Real, alpha_t: Real, S: Real, Delta_t: Real) -> Real:
    return maximum(Q - alpha_t * S * Delta_t, 0)


@formula("m**2", "S", "customary, for a finned housing")
def housing_area(a: Real) -> Real:
    return 9e-5 * a**1.88


def heat_balance(power: float, efficiency: float, cooling: Cooling, sheet: Sheet) -> float:
    """The steady rise of the oil over the air, for `power` going into the worm."""
    loss = sheet.derive("heat.loss", heat_loss, P_1=power, eta=efficiency, ED=cooling.duty_cycle)
    surface = cooling.coefficient, cooling.area
    sheet.derive("heat.required_area", required_area, Q=loss, alpha_t=cooling.coefficient, Delta_t=cooling.allowed_rise)
    sheet.derive("heat.required_cooling", required_cooling, loss, *surface, cooling.allowed_rise)
    rise = sheet.derive("heat.temperature_rise", temperature_rise, loss, cooling.extra, *surface)
    sheet.check("heat.rise", rise, "<=", cooling.allowed_rise, "K", cooling.cure, CheckKind.HEAT)
    return rise
