"""Plain bearings: bronze bushes that are greased or drip-fed, and so run with a broken film."""

import math
from collections.abc import Sequence

from generators.calc.formula import formula
from generators.calc.maths import Real, pi
from generators.calc.records import CheckKind
from generators.calc.remedies import Cure, decrease
from generators.calc.sheet import Sheet
from generators.elements.bearings.loads import BearingLoad
from generators.elements.shafts.estimates import SOURCE
from generators.language import phrase
from generators.parts.bought.shapes import part_id, ring
from generators.parts.outline import Chamfer
from generators.parts.part import Part
from generators.standards.bearings import Bearing, BearingKind
from generators.standards.materials import TIN_BRONZE
from generators.standards.preferred import round_up

SERIES = "bush"
WALL_SHARE = 0.08  # of the bore
LEAST_WALL = 2.0
EDGE = 0.3
# Cast tin bronze on a ground journal: pressure in MPa, speed in m/s, and their product.
GREATEST_PRESSURE, GREATEST_SPEED, GREATEST_PRODUCT = 15.0, 10.0, 15.0


@formula("MPa", "p", SOURCE)
def mean_pressure(f: Real, F_r: Real, d: Real, B: Real) -> Real:
    return f * F_r / (d * B)


@formula("MPa", "p_a", SOURCE)
def end_pressure(f: Real, F_a: Real, D: Real, d: Real) -> Real:
    return 4 * f * F_a / (pi * (D**2 - d**2))


@formula("m/s", "v", SOURCE)
def rubbing_speed(d: Real, n: Real) -> Real:
    return pi * d * n / 60000


@formula("MPa*m/s", "pv", SOURCE)
def heat_product(p: Real, v: Real) -> Real:
    return p * v


def bush(bore: float, length: float | None, outside: float | None, room: float) -> Bearing:
    """As long as its bore where there is `room`. Like a ball bearing it supports in its middle, and can locate."""
    outside = outside or round_up(bore + 2 * max(LEAST_WALL, WALL_SHARE * bore))
    length = length or max(min(round_up(bore), math.floor(room)), 2)
    return Bearing(
        f"{bore:g}x{outside:g}x{length:g}",
        SERIES,
        BearingKind.DEEP_GROOVE,
        bore=bore,
        outside=outside,
        width=length,
        dynamic_rating=0.0,
        static_rating=0.0,
        grease_speed=0.0,
        oil_speed=0.0,
        chamfer=EDGE,
        shaft_abutment=outside,
    )


def is_bush(bearing: Bearing) -> bool:
    return bearing.series == SERIES


def bush_part(bearing: Bearing) -> Part:
    body = ring(
        bearing.bore, bearing.outside, 0, bearing.width, Chamfer(min(EDGE, (bearing.outside - bearing.bore) / 8))
    )
    sizes = {"bore": bearing.bore, "outside": bearing.outside, "length": bearing.width}
    designation = phrase("Ø{bore:g} H8 after pressing in, Ø{outside:g} s6, {length:g} long", **sizes)
    return Part(part_id("bush", bearing.number), "Bearing bush", TIN_BRONZE, body, designation=designation)


def rate_bush(
    name: str, bearing: Bearing, loads: Sequence[BearingLoad], factor: float, sheet: Sheet, cure: Cure
) -> None:
    bore = bearing.bore
    sheet.choose(f"{name}.width", bearing.width, "mm", "as long as its bore, where there is room", "B")
    sheet.choose(f"{name}.outside", bearing.outside, "mm", "customary for this seat", "D")
    radial, axial = max(load.radial for load in loads), max(load.axial for load in loads)
    pressure = sheet.derive(f"{name}.mean_pressure", mean_pressure, f=factor, F_r=radial, d=bore, B=bearing.width)
    if axial:
        on_end = sheet.derive(f"{name}.end_pressure", end_pressure, f=factor, F_a=axial, D=bearing.outside, d=bore)
        pressure = max(pressure, on_end)
    speed = sheet.derive(f"{name}.rubbing_speed", rubbing_speed, d=bore, n=max(load.speed for load in loads))
    product = sheet.derive(f"{name}.pressure_times_speed", heat_product, p=pressure, v=speed)
    limits = GREATEST_PRESSURE, GREATEST_SPEED, GREATEST_PRODUCT
    sheet.look_up(f"{name}.limits_of_the_bronze", limits, "", SOURCE, "[p], [v], [pv]", verified=False)
    slower = decrease("duty.speed")
    sheet.check(f"{name}.pressure", pressure, "<=", GREATEST_PRESSURE, "MPa", cure, CheckKind.STRENGTH)
    sheet.check(f"{name}.rubbing_speed", speed, "<=", GREATEST_SPEED, "m/s", slower, CheckKind.SPEED)
    sheet.check(f"{name}.pressure_times_speed", product, "<=", GREATEST_PRODUCT, "MPa*m/s", cure, CheckKind.HEAT)
