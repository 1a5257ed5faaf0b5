"""Every check of one machine, in the order of its calculation sheet."""

import math
from dataclasses import dataclass

from generators.calc.formula import formula
from generators.calc.maths import Real, cos, degrees, pi
from generators.calc.sheet import Sheet
from generators.elements.gears.duty import pitch_line_speed
from generators.elements.worms.geometry import worm_geometry
from generators.elements.worms.heat import Cooling, heat_balance
from generators.elements.worms.rating import rate_worm_pair
from generators.machines.rotary_table.drive_diagram import drive_diagram
from generators.machines.rotary_table.layout.plan import Plan
from generators.machines.rotary_table.params import RotaryTableParams
from generators.machines.rotary_table.sizing.centre import rate_centre
from generators.machines.rotary_table.sizing.gearing import InputStage, rate_gearing
from generators.machines.rotary_table.sizing.loads import Loads
from generators.machines.rotary_table.sizing.motor import rate_servo
from generators.machines.rotary_table.sizing.shafts import rate_pinion_shaft, rate_spindle, rate_worm_shaft
from generators.machines.rotary_table.sizing.train import Train, trace_train
from generators.machines.rotary_table.sizing.worm import CONDITIONS, WormStage, worm_duty
from generators.parts.gearing.worm import check_wheel_corners

LIP_SPEED = 10.0  # m/s, nitrile rubber


@dataclass(frozen=True)
class Machine:
    plan: Plan
    worm: WormStage
    input: InputStage


@dataclass(frozen=True)
class Rated:
    """The figures for the assembly drawing. `backlash` is at the table, in arc seconds."""

    train: Train
    torque_limit: float
    holding_torque: float
    backlash: float


@formula("m**2", "S", "the body as a closed cylinder, half the worm's barrel, and the gear case")
def cooling_area(D: Real, H: Real, d_b: Real, L_b: Real, U_c: Real, L_c: Real) -> Real:
    return (pi * D * (H + D / 2) + pi * d_b * L_b / 2 + U_c * L_c) / 1e6


@formula("arcsecond", "j_t")
def table_backlash(j_x: Real, d_2: Real, j_n: Real, d_b: Real, beta_b: Real, u: Real) -> Real:
    return 3600 * degrees(2 * j_x / d_2 + 2 * j_n / (d_b * cos(beta_b) * u))


def rate_machine(params: RotaryTableParams, loads: Loads, machine: Machine, sheet: Sheet) -> Rated:
    plan, stage = machine.plan, machine.worm
    gearing, spec = plan.case.gearing, stage.pair.spec
    sheet.section("Ratio and power")
    sheet.show(drive_diagram(gearing.pair.spec, spec))
    train = trace_train(params, gearing.pair.spec.teeth, spec, stage.rating, sheet)
    sheet.section("Motor and coupling")
    limit = rate_servo(params, machine.input.servo, train, machine.input.inertias, sheet)

    sheet.section("Worm pair: geometry")
    sheet.choose("worm.thickness_gradient", spec.cut.gradient, "", "the steepest that leaves a sound thread", "K_s")
    pair = worm_geometry(spec, sheet)
    check_wheel_corners(pair, sheet)
    rating = rate_worm_pair(pair, worm_duty(params), CONDITIONS, sheet, titled=True)
    forces = rate_gearing(params, gearing, train, rating.worm_torque, sheet)

    rate_pinion_shaft(params, plan, forces, limit / train.torque, sheet)
    rate_worm_shaft(params, plan, rating, forces, limit / train.torque, sheet)
    rate_spindle(params, plan, loads, rating, sheet)
    holding = rate_centre(params, loads, plan.centre, sheet)

    sheet.section("Heat and seals")
    rate_heat(params, plan, train, sheet)
    for name, seal, speed in (
        ("pinion_seal", gearing.seal, train.speed),
        ("platter_seal", plan.centre.platter.seal, params.duty.speed),
    ):
        rubbing = sheet.derive(f"{name}.rubbing_speed", pitch_line_speed, d=seal.shaft, n=speed)
        sheet.check(f"{name}.speed", rubbing, "<=", LIP_SPEED, "m/s", "Lower duty.speed.")

    sheet.section("Backlash")
    gears = gearing.pair
    inputs = gears.backlash, gears.wheel.base_diameter, gears.section.base_helix, pair.ratio
    backlash = sheet.derive(
        "table.backlash", table_backlash, pair.axial_backlash, pair.wheel.reference_diameter, *inputs
    )
    return Rated(train, limit, holding, backlash)


def rate_heat(params: RotaryTableParams, plan: Plan, train: Train, sheet: Sheet) -> None:
    opening, case, housing = plan.centre.opening, plan.case, params.housing
    sheet.choose("housing.wall", opening.wall, "mm", "customary for grey iron")
    low, _, high, _ = case.gearing.outline(case.gearing.land)
    round_case = 2 * (high.u - low.u + high.v - low.v) - (8 - math.tau) * low.radius
    barrel = plan.cup.diameter + 2 * opening.wall, plan.cup.face + case.back
    sizes = opening.body, plan.levels.deck, *barrel, round(round_case), case.cover_face - case.back
    cooling = Cooling(
        sheet.derive("heat.area", cooling_area, *sizes),
        housing.heat_transfer,
        housing.temperature_rise,
        params.duty.cycle,
    )
    heat_balance(train.power, train.efficiency, cooling, sheet)
