"""How warm the table runs, and what that does to its backlash and to the preload of its bearings."""

import math

from generators.calc.formula import formula
from generators.calc.maths import Real, pi
from generators.calc.remedies import Cure, Remedy, Way, advise, change, decrease, increase
from generators.calc.sheet import Sheet
from generators.elements.worms.heat import Cooling, heat_balance
from generators.machines.rotary_table.layout.centre import Centre
from generators.machines.rotary_table.layout.input_case import DirectDrive
from generators.machines.rotary_table.layout.plan import Plan
from generators.machines.rotary_table.layout.preload import spindle_gap, spindle_pair, worm_gap, worm_pair
from generators.machines.rotary_table.layout.support import TaperPair
from generators.machines.rotary_table.params import RotaryTableParams
from generators.machines.rotary_table.practice import WORM_STEEL
from generators.machines.rotary_table.sizing.duty import Duty
from generators.machines.rotary_table.sizing.train import Train
from generators.standards.materials import material
from generators.standards.preferred import round_up
from generators.subassemblies.heat import (
    LEAST_WARM_BACKLASH,
    Warmed,
    WarmMesh,
    check_warm_backlash,
    check_warm_preload,
)

AMBIENT = 20.0  # °C
LEAST_BACKLASH = 0.015  # mm; a fitter cannot set less
BACKLASH_STEP = 0.005
GREATEST_PRELOAD = 0.15  # of the static rating of the weaker bearing
COOLER = (
    increase("housing.temperature_rise"),
    decrease("duty.cycle"),
    increase("housing.heat_transfer"),
    increase("worm.starts"),
    decrease("duty.speed"),
)


@formula("m**2", "S", "the body as a closed cylinder, half the worm's barrel, and the gear case")
def cooling_area(D: Real, H: Real, d_b: Real, L_b: Real, U_c: Real, L_c: Real) -> Real:
    return (pi * D * (H + D / 2) + pi * d_b * L_b / 2 + U_c * L_c) / 1e6


def rate_heat(params: RotaryTableParams, plan: Plan, duty: Duty, train: Train, sheet: Sheet) -> float:
    """Gives the steady rise of the oil. The losses of the whole train go into the housing."""
    opening, case, housing = plan.centre.opening, plan.case, params.housing
    sheet.choose("housing.wall", opening.wall, "mm", "customary for grey iron")
    if isinstance(case.drive, DirectDrive):
        round_case = math.tau * case.half_height
    else:
        low, _, high, _ = case.drive.chamber.outline(case.drive.chamber.land)
        round_case = 2 * (high.u - low.u + high.v - low.v) - (8 - math.tau) * low.radius
    area = sheet.derive(
        "heat.area",
        cooling_area,
        D=opening.body,
        H=plan.levels.deck,
        d_b=plan.cup.diameter + 2 * opening.wall,
        L_b=plan.cup.face + case.back,
        U_c=round(round_case),
        L_c=case.cover_face - case.back,
    )
    running = list(zip(duty.phases, train.phases, strict=True))
    power = sum(phase.share * motor.power for phase, motor in running)
    useful = sum(phase.share * motor.power * motor.efficiency for phase, motor in running)
    cooling = Cooling(area, housing.heat_transfer, housing.temperature_rise, duty.cycle, cure=COOLER)
    return heat_balance(power, useful / power, cooling, sheet)


def cold_backlash(params: RotaryTableParams, centre: Centre, rise: float) -> float:
    """The least setting that still leaves room for the oil film when warm."""
    return params.worm.backlash or _least_backlash(centre, rise)


def rate_warm(plan: Plan, rise: float, sheet: Sheet) -> float:
    """Gives the worm pair's normal backlash when warm."""
    centre, cup = plan.centre, plan.cup
    sheet.section("Backlash and preload, cold and warm")
    wider = Remedy("worm.backlash", Way.RAISE, f"{_least_backlash(centre, rise):g}")
    warm = check_warm_backlash(sheet, "worm", _mesh(centre, rise), centre.pair.backlash, (wider, *COOLER[1:]))
    easier = advise("Set less preload than the drawing says."), *COOLER[1:]
    greatest = GREATEST_PRELOAD * cup.bearing.static_rating
    cure: Cure = increase("bearings.locating"), *easier
    check_warm_preload(sheet, "worm_bearings", worm_pair(cup, rise), worm_gap(cup), greatest, cure)
    if isinstance(support := centre.support, TaperPair):
        greatest = GREATEST_PRELOAD * min(support.lower.static_rating, support.upper.static_rating)
        cure = change("bearings.arrangement", to='"ring"'), change("housing.material"), *easier
        check_warm_preload(
            sheet, "spindle_bearings", spindle_pair(plan, support, rise), spindle_gap(support), greatest, cure
        )
    return warm


def _least_backlash(centre: Centre, rise: float) -> float:
    needed = _mesh(centre, rise).backlash_loss + LEAST_WARM_BACKLASH + 1e-6
    return round(max(round_up(needed, BACKLASH_STEP), LEAST_BACKLASH), 3)


def _mesh(centre: Centre, rise: float) -> WarmMesh:
    """The oil keeps worm, wheel and housing equally warm."""
    pair = centre.pair
    return WarmMesh(
        driver=Warmed(material(WORM_STEEL.stock), rise),
        driven=Warmed(material(centre.bronze.stock), rise),
        housing=Warmed(centre.opening.material, rise),
        driver_radius=pair.spec.diameter / 2,
        driven_radius=pair.centre_distance - pair.spec.diameter / 2,
        pressure_angle=pair.worm.normal_angle,
    )
