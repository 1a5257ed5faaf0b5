"""The calculation sheet of a box that is laid out."""

from collections.abc import Mapping

from generators.calc.figures import Diagram, Table
from generators.calc.records import CheckKind
from generators.calc.remedies import advise, decrease, increase
from generators.calc.sheet import Sheet
from generators.elements import belts, clutches
from generators.elements.bearings.loads import BearingLoad
from generators.elements.bearings.rating import BearingDuty, rate_bearing
from generators.elements.flanges import Flange, rate_flange
from generators.elements.gear_duty import formulas, rating
from generators.language import Verbatim, phrase
from generators.machines.spindle_box import practice
from generators.machines.spindle_box.kinematics.teeth import GREATEST_SUM
from generators.machines.spindle_box.parts.shafts import shaft_title
from generators.machines.spindle_box.sizing import input_drive, mounting, remedies, speeds
from generators.machines.spindle_box.sizing.clusters import passing_clearance
from generators.machines.spindle_box.sizing.controls import rate_controls
from generators.machines.spindle_box.sizing.discs import flywheel_diameter
from generators.machines.spindle_box.sizing.gears import CutPair, rate_pair
from generators.machines.spindle_box.sizing.input_drive import BeltInput, Brake, FlangeInput
from generators.machines.spindle_box.sizing.mounting import BedFoot
from generators.machines.spindle_box.sizing.plan import Plan
from generators.machines.spindle_box.sizing.shafts import rate_splined_shaft
from generators.machines.spindle_box.sizing.spindle import rate_spindle
from generators.standards import flanged_motors, tables
from generators.standards.materials import SCREW_8_8, material
from generators.subassemblies.heat import Warmed, WarmMesh, check_warm_backlash

TURNING_OUTER_RING = 1.2
GRAVITY = 9.81
MOTOR_SHOCK = 3.0  # times its weight, as the slide that carries a head starts and stops


def calculate(plan: Plan, diagrams: Mapping[str, Diagram], sheet: Sheet) -> None:
    if plan.task.cuts:
        sheet.section("Cuts and motor")
        speeds.trace_cuts(plan, sheet)
    sheet.section("Speeds and structure")
    speeds.trace_structure(plan, sheet)
    sheet.show(diagrams["speed-chart"])
    sheet.show(diagrams["drive-diagram"])
    sheet.show(speeds.speed_table(plan))
    check_box(plan, sheet, figures=True)


def check_box(plan: Plan, sheet: Sheet, figures: bool) -> None:
    """All that the search can change."""
    speeds.check_speeds(plan, sheet)
    speeds.check_cuts(plan, sheet)
    sheet.section("From the motor to the first shaft")
    if isinstance(plan.drive, BeltInput):
        _belt_input(plan, plan.drive, sheet)
    else:
        _flange_input(plan, plan.drive, sheet)
    if plan.brake:
        _brake(plan, plan.brake, sheet)
    sheet.section("Gears")
    _gears(plan, sheet)
    for index in range(plan.train.spindle):
        _group(plan, practice.GROUP_NAMES[index], plan.gears.with_idler(index), sheet)
        _passing(plan, index, sheet)
    if plan.train.take_off:
        _group(plan, "t", [plan.gears.of(plan.train.take_off)], sheet)
    sheet.section("Layout")
    gap = round(plan.gap, 3)
    sheet.check("gears.running_gap", gap, ">=", practice.LEAST_GEAR_GAP, "mm", remedies.TEETH, CheckKind.GEOMETRY)
    _layout(plan, sheet)
    if plan.section.levers:
        sheet.section("Forks and levers")
        rate_controls(plan, sheet)
    for shaft in plan.train.shafts:
        sheet.section(shaft_title(plan.train, shaft))
        rate_splined_shaft(plan, shaft, sheet, figures)
    sheet.section("Spindle")
    rate_spindle(plan, sheet, figures)


def _belt_input(plan: Plan, drive: BeltInput, sheet: Sheet) -> None:
    params = plan.params
    count = plan.belts.count
    if params.belt.length:
        sheet.unused("belt.centre_distance")
    belts.rate_belts(
        input_drive.belt_duty(params, plan.task), drive.pulleys, plan.belts.length, params.belt.count, sheet
    )
    if plan.task.motor.kind != "induction":
        id = "belt.top_speed"
        speed = sheet.derive(id, belts.belt_speed, d_1=drive.pulleys.driver, n_1=plan.task.motor.top_speed)
        cure = decrease("motor.top_speed"), decrease("belt.pulleys")
        sheet.check(id, speed, "<=", input_drive.TOP_BELT_SPEED, "m/s", cure, CheckKind.SPEED)
    outer, inner = (span.middle for span in drive.bearing_spans(count))
    middle = drive.hub(count).end - drive.pulleys.section.rim_width(count) / 2
    share = (middle - outer) / (inner - outer)
    load = BearingLoad(plan.belts.shaft_load * max(share, 1 - share), 0, plan.flow.top_speed(0))
    sheet.solved("pulley_bearing.number", Verbatim(drive.bearing.number), "", "from the shaft's size")
    duty = BearingDuty(params.machine.life, TURNING_OUTER_RING)
    rate_bearing(
        "pulley_bearing", drive.bearing, [load], duty, sheet, (remedies.THICKER_SHAFTS, increase("belt.pulleys"))
    )
    if drive.clutch:
        clutches.check_pack("clutch", drive.clutch, sheet)
    screws = Flange(drive.screws.screw, drive.screws.count, drive.screws.circle, SCREW_8_8)
    peak = practice.STARTING_PEAK * plan.flow.peak_torque(0)
    rate_flange("pulley_screws", screws, peak, sheet, cure=(remedies.THICKER_SHAFTS, decrease("motor.power")))


def _flange_input(plan: Plan, drive: FlangeInput, sheet: Sheet) -> None:
    table = flanged_motors.COUPLING_TABLE
    rated = 1000 * drive.coupling.torque
    sheet.look_up("coupling.rated_torque", rated, "N*mm", tables.source(table), "T_N", tables.verified(table))
    torque = plan.flow.peak_torque(0)
    cure = decrease("motor.power"), increase("motor.speed")
    sheet.check("coupling.torque", input_drive.COUPLING_FACTOR * torque, "<=", rated, "N*mm", cure, CheckKind.STRENGTH)
    moment = MOTOR_SHOCK * GRAVITY * drive.motor.mass * (drive.motor.length / 2 - drive.face)
    sheet.solved("bell_screws.tilting_moment", moment, "N*mm", "three times the motor's weight", "M")
    screws = Flange(drive.screws.screw, drive.screws.count, drive.screws.circle, SCREW_8_8)
    rate_flange("bell_screws", screws, practice.STARTING_PEAK * torque, sheet, moment, cure=cure, opening_cure=cure)


def _brake(plan: Plan, brake: Brake, sheet: Sheet) -> None:
    method = "gears, spindle and chuck at top speed, referred to the first shaft"
    sheet.solved("brake.inertia", brake.inertia, "kg*mm**2", method, "J")
    sheet.choose("brake.stopping_time", brake.time, "s", "with no more than the motor's torque", "t")
    torque = sheet.derive(
        "brake.torque", clutches.braking_torque, J=brake.inertia, n=plan.flow.top_speed(0), t=brake.time
    )
    clutches.check_pack("brake", brake.pack, sheet)
    # The shafts and gears are rated for the motor's starting peak, and for no more.
    greatest = practice.STARTING_PEAK * plan.flow.peak_torque(0)
    sheet.check("brake.torque", torque, "<=", greatest, "N*mm", increase("brake.stopping_time"), CheckKind.STRENGTH)


def _gears(plan: Plan, sheet: Sheet) -> None:
    gears = plan.gears
    groups = [gears.forward(index) for index in range(plan.train.spindle)]
    reason = "the most compact that is strong"
    sheet.choose("gears.modules", tuple(group[0].module for group in groups), "mm", reason, "m")
    if any(each.module != group[0].module for group in groups for each in group):
        modules = tuple(tuple(each.module for each in group) for group in groups)
        sheet.choose("gears.pair_modules", modules, "mm", "so that each group has one centre distance", "m")
    if plan.train.back_gear:
        sheet.choose("gears.direct_module", gears.group(-1)[1].module, "mm", reason, "m")
    if plan.train.take_off:
        sheet.choose("gears.take_off_module", gears.pairs["t1"].module, "mm", reason, "m")
    widths = tuple(group[0].face_width for group in groups)
    sheet.choose("gears.face_widths", widths, "mm", "the least that carries the duty", "b")
    rows = tuple(
        (
            Verbatim(each.name),
            Verbatim("{}/{}".format(*each.teeth)),
            each.module,
            each.centre_distance,
            Verbatim(f"{each.driver.shift:.3g} / {each.driven.shift:.3g}"),
            round(each.geometry.contact_ratio, 2),
            round(each.geometry.backlash, 3),
            round(plan.flow.design_speed(each.pair.driver, each.pair)),
        )
        for each in gears.pairs.values()
    )
    columns = "Pair", "Teeth", "Module", "Centres, mm", "Shifts", "Contact ratio", "Backlash, mm", "Design speed, rpm"
    sheet.show(Table("The pairs, the driving gear first", columns, rows))
    if not plan.task.special:
        sheet.note("Each step gets an equal share of the life, spread evenly from idling to full power.")
    for gear in plan.stacks.groups[-1].fixed:
        if gear.flywheel:
            inertia = input_drive.disc_inertia(
                flywheel_diameter(gears, gear.pair), gear.flywheel.length + gear.teeth.length
            )
            sheet.solved("flywheel.inertia", inertia, "kg*mm**2", "the spindle's large gear, as a solid disc", "J")
    tightest = min(gears.pairs.values(), key=lambda each: each.geometry.backlash / each.centre_distance)
    steel = Warmed(material(plan.params.shafts.material), practice.WARM_SHAFT)
    driver_radius = tightest.centre_distance * tightest.teeth[0] / sum(tightest.teeth)
    mesh = WarmMesh(
        driver=steel,
        driven=steel,
        housing=Warmed(material(plan.params.housing.material), practice.WARM_HOUSING),
        driver_radius=driver_radius,
        driven_radius=tightest.centre_distance - driver_radius,
        pressure_angle=tightest.geometry.working_angle,
    )
    check_warm_backlash(sheet, "gears", mesh, tightest.geometry.backlash, advise("Cool the oil."))


def _group(plan: Plan, letter: str, pairs: list[CutPair], sheet: Sheet) -> None:
    name = f"group_{letter}"
    sheet.section(phrase("Group {name} under variable duty", name=Verbatim(letter)))
    ratings = {}
    for each in pairs:
        ratings[each.name] = rate_pair(plan.params, plan.flow, each, sheet)
        rating.check(each.subject, ratings[each.name], sheet, remedies.GEAR_STRENGTH)
    rating.least_modules(name, max(ratings.values(), key=lambda each: each.utilisation), sheet)
    sheet.show(rating.tabular_sheet(phrase("ENIMS sheet of group {name}", name=Verbatim(letter)), ratings))

    def top_speed(each: CutPair) -> float:
        """A sliding gear meets its mate's speed only while it is engaged."""
        engaged = (one for one in plan.flow.settings if each.pair in plan.train.engaged(one.route.position))
        return max(setting.speeds[each.pair.driver] for setting in engaged)

    fastest = max(pairs, key=lambda each: each.driver.reference_diameter * top_speed(each))
    id = f"{name}.top_pitch_line_speed"
    speed = sheet.derive(id, formulas.pitch_line_speed, d=fastest.driver.reference_diameter, n=top_speed(fastest))
    sheet.check(id, speed, "<=", practice.GREATEST_PITCH_LINE_SPEED, "m/s", remedies.GEAR_SPEED, CheckKind.SPEED)
    kind = CheckKind.GEOMETRY
    fewest = min(min(each.teeth) for each in pairs)
    sheet.check(f"{name}.fewest_teeth", fewest, ">=", practice.UNDERCUT_TEETH, "", remedies.TEETH[::-1], kind)
    most = max(sum(each.teeth) for each in pairs)
    sheet.check(f"{name}.sum_of_teeth", most, "<=", GREATEST_SUM, "", (*remedies.TEETH, *remedies.LESS_TORQUE), kind)
    ratio = min(each.geometry.contact_ratio for each in pairs)
    sheet.check(f"{name}.contact_ratio", ratio, ">=", practice.LEAST_CONTACT_RATIO, "", remedies.TEETH[::-1], kind)
    walls = [(wall, practice.least_hub_wall(each.module)) for each in pairs for wall in _walls_under_roots(plan, each)]
    wall, least = min(walls, key=lambda each: each[0] / each[1])
    sheet.check(f"{name}.wall_under_roots", wall, ">=", least, "mm", remedies.TEETH, kind)


def _walls_under_roots(plan: Plan, cut: CutPair) -> tuple[float, float]:
    spindle = plan.sizes.spindle
    slots = {shaft: unit.spline.major / 2 for shaft, unit in plan.sizes.shafts.items()}
    return (
        cut.driver.root_diameter / 2 - slots.get(cut.pair.driver, spindle.take_off_slot_radius),
        cut.driven.root_diameter / 2 - slots.get(cut.pair.driven, spindle.slot_radius),
    )


def _passing(plan: Plan, index: int, sheet: Sheet) -> None:
    layout = plan.stacks.groups[index]
    if layout.clusters:
        id = f"group_{practice.GROUP_NAMES[index]}.passing_clearance"
        cure = advise("Give a triple's largest gear 4 teeth more than its second."), *remedies.TEETH[::-1]
        gap = passing_clearance(plan.gears, layout)
        sheet.check(id, gap, ">=", practice.LEAST_PASSING_GAP, "mm", cure, CheckKind.GEOMETRY)


def _layout(plan: Plan, sheet: Sheet) -> None:
    sizes = plan.sizes
    sump = plan.sump
    units = [sizes.shafts[shaft] for shaft in plan.train.shafts]
    sheet.choose("housing.bays", sizes.bays, "", "the smallest box")
    sheet.choose("housing.compartments", sizes.compartments, "", "the fewest walls that keep the shafts stiff")
    sheet.choose("housing.wall", plan.task.wall, "mm", "by the size of the machine")
    sheet.choose("shafts.diameters", tuple(each.spline.minor for each in units), "mm", "the least that pass", "d")
    sheet.choose("shafts.bearing_series", tuple(each.series for each in units), "", "the lightest that lasts")
    sheet.solved("housing.outside_sizes", plan.outside_sizes, "mm", "layout")
    sheet.solved("housing.centre_height", sump.height, "mm", "layout")
    if wanted := plan.task.centre_height:
        cure = remedies.CENTRE_HEIGHT
        sheet.check("housing.centre_height", sump.least_height, "<=", wanted, "mm", cure, CheckKind.REQUIREMENT)
    reason = "usual for the size of the machine"
    sheet.choose("bed.bolt", int(sump.foot.bolt), "", reason)
    if isinstance(sump.foot, BedFoot):
        sheet.choose("bed.way_spacing", sump.foot.way_spacing, "mm", reason)
        sheet.choose("bed.bolt_spacing", sump.foot.bolt_spacing, "mm", "between the ways")
        if sump.foot.vee_width:
            sheet.choose("bed.vee_width", sump.foot.vee_width, "mm", reason)
    rows = tuple(
        (shaft_title(plan.train, shaft), centre.real + 0.0, centre.imag + 0.0)
        for shaft, centre in enumerate(plan.section.centres)
    )
    sheet.show(Table("The shafts from the spindle's axis", ("Shaft", "To the rear, mm", "Upwards, mm"), rows))
    heat = sheet.derive(
        "oil.least_flow",
        mounting.oil_flow,
        P_motor=plan.flow.power(0),
        P_spindle=plan.flow.power(plan.train.spindle),
        Delta_T=practice.OIL_RISE,
    )
    needed = sheet.derive("oil.needed_flow", mounting.pump_flow, Q=heat, n=sump.holes, q=mounting.HOLE_FLOW)
    cure_of_pump = decrease("motor.power")
    sheet.check("oil.pump_flow", sump.pump.size.flow, ">=", needed, "l/min", cure_of_pump, CheckKind.LUBRICATION)
