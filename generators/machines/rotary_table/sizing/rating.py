"""Every check of one machine that needs no assembly, in the order of its calculation sheet."""

from dataclasses import dataclass

from generators.calc.formula import formula
from generators.calc.maths import Real, cos, degrees
from generators.calc.records import CheckKind
from generators.calc.remedies import change, decrease, increase
from generators.calc.sheet import Sheet
from generators.elements.gears.duty import Forces, pitch_line_speed
from generators.elements.worms.geometry import angular_backlash, worm_geometry
from generators.language import Verbatim
from generators.machines.rotary_table.drive_diagram import drive_diagram
from generators.machines.rotary_table.kinds import Kinds, lies, stands
from generators.machines.rotary_table.layout.feet import centre_height
from generators.machines.rotary_table.layout.input_case import BeltDrive, HelicalDrive
from generators.machines.rotary_table.layout.plan import Plan
from generators.machines.rotary_table.params import RotaryTableParams
from generators.machines.rotary_table.sizing.accuracy import Accuracy, rate_accuracy
from generators.machines.rotary_table.sizing.belt import rate_belt
from generators.machines.rotary_table.sizing.centre import rate_clamp, rate_joints
from generators.machines.rotary_table.sizing.heat import rate_heat, rate_warm
from generators.machines.rotary_table.sizing.helical import GearBrief, rate_helical_drive
from generators.machines.rotary_table.sizing.input_stage import drive_teeth, oil_of
from generators.machines.rotary_table.sizing.loads import Loads
from generators.machines.rotary_table.sizing.motor import Inertias, rate_coupling, rate_motor
from generators.machines.rotary_table.sizing.shafts import rate_pinion_shaft, rate_worm_shaft
from generators.machines.rotary_table.sizing.spindle import SpindleRating, rate_spindle
from generators.machines.rotary_table.sizing.train import Train, trace_train
from generators.machines.rotary_table.sizing.worm import WormBrief, rate_worm
from generators.parts.gearing.worm import check_wheel_corners

LIP_SPEED = 10.0  # m/s, nitrile rubber


@dataclass(frozen=True)
class Machine:
    kinds: Kinds
    brief: WormBrief
    plan: Plan
    inertias: Inertias
    accuracy: Accuracy


@dataclass(frozen=True, kw_only=True)
class Rated:
    """The figures for the drawings and the data sheet. Backlash and error are at the table, in arc seconds."""

    train: Train
    torque_limit: float
    ramp: float
    holding_torque: float
    belt_frequency: float
    spindle: SpindleRating
    temperature_rise: float
    backlash: float
    warm_backlash: float
    indexing_error: float


@formula("arcsecond", "j_t")
def table_backlash(j_x: Real, d_2: Real, j_n: Real, d_b: Real, beta_b: Real, u: Real) -> Real:
    return 3600 * degrees(2 * j_x / d_2 + 2 * j_n / (d_b * cos(beta_b) * u))


@formula("arcsecond", "j_tw")
def warm_table_backlash(j_t: Real, j_phi: Real, j_warm: Real, j_n: Real) -> Real:
    return j_t + j_phi * (j_warm / j_n - 1)


def train_of(machine: Machine, sheet: Sheet) -> Train:
    brief, plan = machine.brief, machine.plan
    return trace_train(brief.duty, brief.input, drive_teeth(plan.case.drive), plan.centre.pair, brief.conditions, sheet)


def rate_machine(params: RotaryTableParams, loads: Loads, machine: Machine, sheet: Sheet) -> Rated:
    plan, duty = machine.plan, loads.duty
    drive, spec = plan.case.drive, plan.centre.pair.spec
    sheet.section("Ratio and power")
    sheet.choose("drive.input", Verbatim(machine.kinds.input.value), "", "customary for this kind of motor")
    sheet.show(drive_diagram(drive, spec, clamped=plan.centre.clamp is not None))
    train = train_of(machine, sheet)
    sheet.section("Motor and coupling")
    settings = rate_motor(params, loads, drive.motor, train, machine.inertias, sheet)
    if not isinstance(drive, BeltDrive):
        rate_coupling(drive.lantern.coupling, drive.motor, sheet)

    sheet.section("Worm pair: geometry")
    sheet.choose("worm.thickness_gradient", spec.cut.gradient, "", "the steepest that leaves a sound thread", "K_s")
    pair = worm_geometry(spec, sheet)
    check_wheel_corners(pair, sheet)
    worm = rate_worm(machine.brief, pair, sheet, titled=True)

    peak = max(settings.torque_limit / train.torque, 1.0)
    pull: Forces | float = 0.0
    frequency = 0.0
    if isinstance(drive, HelicalDrive):
        pull = rate_helical_drive(GearBrief(params, duty, train, oil_of(machine.brief, pair).grade), drive, sheet)
        rate_pinion_shaft(plan, drive, duty, train, pull, peak, stands(params), sheet)
    elif isinstance(drive, BeltDrive):
        belt = rate_belt(drive.belt, train, sheet)
        pull = belt.shaft_load
        frequency = belt.frequency
    rate_worm_shaft(plan, duty, train, worm.forces, pull, peak, sheet)
    spindle = rate_spindle(params, plan, loads, train, sheet)
    holding = rate_clamp(params, machine.kinds, loads, plan.centre, sheet)
    rate_joints(loads, plan.centre, sheet)

    sheet.section("Heat and seals")
    rise = rate_heat(params, plan, duty, train, sheet)
    _rate_seals(plan, duty.speed, train, sheet)
    warm = rate_warm(plan, rise, sheet)
    backlash, warm_backlash = _rate_play(plan, warm, sheet)
    error = rate_accuracy(params, plan, train.ratio, machine.accuracy, sheet)
    sheet.section("Size")
    rate_size(params, plan, sheet)
    return Rated(
        train=train,
        torque_limit=settings.torque_limit,
        ramp=settings.ramp,
        holding_torque=holding,
        belt_frequency=frequency,
        spindle=spindle,
        temperature_rise=rise,
        backlash=backlash,
        warm_backlash=warm_backlash,
        indexing_error=error,
    )


def rate_size(params: RotaryTableParams, plan: Plan, sheet: Sheet) -> None:
    table = params.table
    height = sheet.solved("table.height", plan.levels.face, "mm", "layout", "H")
    lighter = decrease("spindle.bore"), decrease("duty.torque"), decrease("cutting.torque")
    if lies(params) and table.max_height:
        cure = increase("table.max_height"), change("bearings.arrangement", to='"ring"'), *lighter
        sheet.check("table.max_height", height, "<=", table.max_height, "mm", cure, CheckKind.REQUIREMENT)
    if stands(params):
        standing = sheet.solved("table.centre_height", centre_height(plan), "mm", "layout", "H_c")
        if limit := table.max_centre_height:
            lower = increase("table.max_centre_height"), *lighter
            sheet.check("table.max_centre_height", standing, "<=", limit, "mm", lower, CheckKind.REQUIREMENT)


def _rate_seals(plan: Plan, speed: float, train: Train, sheet: Sheet) -> None:
    drive = plan.case.drive
    seals = {"platter_seal": (plan.centre.platter.seal, speed)}
    if isinstance(drive, HelicalDrive):
        seals["pinion_seal"] = drive.seal, train.speed
    elif plan.case.wall.seal:
        seals["worm_seal"] = plan.case.wall.seal, speed * plan.centre.pair.ratio
    cure = decrease("duty.speed"), decrease("motor.speed")
    for name, (seal, own_speed) in seals.items():
        rubbing = sheet.derive(f"{name}.rubbing_speed", pitch_line_speed, d=seal.shaft, n=own_speed)
        sheet.check(f"{name}.speed", rubbing, "<=", LIP_SPEED, "m/s", cure, CheckKind.SEALING)


def _rate_play(plan: Plan, warm: float, sheet: Sheet) -> tuple[float, float]:
    """Gives the backlash at the table, cold and warm. A tensioned belt and a coupling have none."""
    pair, drive = plan.centre.pair, plan.case.drive
    of_worm = {"j_x": pair.axial_backlash, "d_2": pair.wheel.reference_diameter}
    if isinstance(drive, HelicalDrive):
        gears = drive.pair
        cold = sheet.derive(
            "table.backlash",
            table_backlash,
            j_n=gears.backlash,
            d_b=gears.wheel.base_diameter,
            beta_b=gears.section.base_helix,
            u=pair.ratio,
            **of_worm,
        )
    else:
        cold = sheet.derive("table.backlash", angular_backlash, **of_worm)
    own = float(angular_backlash(**of_worm))
    when_warm = sheet.derive(
        "table.warm_backlash", warm_table_backlash, j_t=cold, j_phi=own, j_warm=warm, j_n=pair.backlash
    )
    if plan.centre.clamp:
        sheet.solved(
            "table.clamped_play", 0.0, "arcsecond", "from platter to housing, every joint is screwed or pressed"
        )
    else:
        sheet.solved("table.clamped_play", cold, "arcsecond", "with no clamp, the worm pair holds the cut")
    return cold, when_warm
