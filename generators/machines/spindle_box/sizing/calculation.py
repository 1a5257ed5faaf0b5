"""The calculation sheet of a box that is laid out."""

import itertools
import math
from collections.abc import Mapping

from generators.calc.figures import Diagram, Table
from generators.calc.formula import formula
from generators.calc.maths import Real
from generators.calc.sheet import Sheet
from generators.elements import belts, clutches
from generators.elements.bearings.loads import BearingLoad
from generators.elements.bearings.rating import BearingDuty, rate_bearing
from generators.elements.gear_duty import formulas, rating
from generators.language import Verbatim, phrase
from generators.machines.spindle_box import practice
from generators.machines.spindle_box.kinematics.series import trace_series
from generators.machines.spindle_box.kinematics.teeth import GREATEST_SUM
from generators.machines.spindle_box.sizing import speeds
from generators.machines.spindle_box.sizing.gearing import pair_name, rate_pair
from generators.machines.spindle_box.sizing.input_drive import belt_duty, stopping_time
from generators.machines.spindle_box.sizing.levers import KNOB
from generators.machines.spindle_box.sizing.plan import Plan
from generators.machines.spindle_box.sizing.shafts import rate_splined_shaft
from generators.machines.spindle_box.sizing.spindle import rate_spindle
from generators.machines.spindle_box.sizing.stacks import passing_clearance

GEAR_CURE = "Raise gears.modules or gears.face_widths, or use a carburized gears.steel."
TEETH_CURE = "Change drive.teeth, or raise gears.modules."
TURNING_OUTER_RING = 1.2


@formula("l/min", "Q", practice.SOURCE)
def oil_flow(P_motor: Real, P_spindle: Real, Delta_T: Real) -> Real:
    """A litre of oil takes up 1.7 kJ for each kelvin."""
    return 60 * (P_motor - P_spindle) / (1.7 * Delta_T)


def calculate(plan: Plan, diagrams: Mapping[str, Diagram], sheet: Sheet) -> None:
    sheet.section("Speeds and structure")
    trace_series(plan.task.series, plan.params.spindle.min_speed, plan.params.spindle.max_speed, sheet)
    speeds.trace_structure(plan, sheet)
    sheet.show(diagrams["speed-chart"])
    sheet.show(diagrams["drive-diagram"])
    sheet.show(speeds.speed_table(plan))
    check_train(plan, sheet)
    for index in range(len(plan.groups)):
        sheet.section(phrase("Shaft {name}", name=Verbatim(practice.SHAFT_NAMES[index])))
        rate_splined_shaft(plan, index, sheet)
    sheet.section("Spindle")
    rate_spindle(plan, sheet)


def check_train(plan: Plan, sheet: Sheet) -> None:
    """Everything but the shafts."""
    speeds.check_speeds(plan, sheet)
    sheet.section("Belts, clutch and brake")
    _input(plan, sheet)
    sheet.section("Gears")
    _gears(plan, sheet)
    for index in range(len(plan.groups)):
        sheet.section(phrase("Group {name} under variable duty", name=Verbatim(practice.GROUP_NAMES[index])))
        _group(plan, index, sheet)
    sheet.section("Layout")
    _layout(plan, sheet)


def _input(plan: Plan, sheet: Sheet) -> None:
    params, drive, train = plan.params, plan.train.drive, plan.train
    belts.rate_belts(belt_duty(params), drive.pulleys, plan.belts.length, params.belt.count, sheet)
    outer, inner = (span.middle for span in drive.bearing_spans(plan.belts.count))
    middle = drive.hub(plan.belts.count).end - drive.pulleys.section.rim_width(plan.belts.count) / 2
    share = (middle - outer) / (inner - outer)
    load = BearingLoad(plan.belts.shaft_load * max(share, 1 - share), 0, drive.speed)
    sheet.solved("pulley_bearing.number", Verbatim(drive.bearing.number), "", "from the shaft's size")
    duty, cure = BearingDuty(params.machine.life, TURNING_OUTER_RING), "Raise the first of shafts.diameters."
    rate_bearing("pulley_bearing", drive.bearing, [load], duty, sheet, cure)
    clutches.check_pack("clutch", drive.clutch, sheet)
    method = "gears, spindle and chuck at top speed, referred to the first shaft"
    sheet.solved("brake.inertia", train.inertia, "kg*mm**2", method, "J")
    time = stopping_time(params, train.inertia, train.flow)
    sheet.choose("brake.stopping_time", time, "s", "with no more than the motor's torque", "t")
    sheet.derive("brake.torque", clutches.braking_torque, J=train.inertia, n=drive.speed, t=time)
    clutches.check_pack("brake", train.brake, sheet)
    # The shafts and gears are rated for the motor's starting peak, and for no more.
    greatest = practice.STARTING_PEAK * train.flow.peak_torque(0)
    sheet.check(
        "brake.torque", train.brake.torque / clutches.RESERVE, "<=", greatest, "N*mm", "Raise brake.stopping_time."
    )


def _gears(plan: Plan, sheet: Sheet) -> None:
    groups = plan.groups
    sheet.choose("gears.modules", tuple(each.module for each in groups), "mm", "the most compact that is strong", "m")
    widths = tuple(each.face_width for each in groups)
    sheet.choose("gears.face_widths", widths, "mm", "the least that carries the duty", "b")
    rows = tuple(
        (
            speeds.position_mark(index, pair),
            Verbatim("{}/{}".format(*teeth)),
            group.module,
            group.centre_distance,
            Verbatim(f"{group.driver(pair).shift:.3g} / {group.driven(pair).shift:.3g}"),
            round(group.pairs[pair].contact_ratio, 2),
            round(group.pairs[pair].backlash, 3),
            round(plan.train.flow.design_speed(index, pair)),
        )
        for index, group in enumerate(groups)
        for pair, teeth in enumerate(group.teeth)
    )
    columns = "Pair", "Teeth", "Module", "Centres, mm", "Shifts", "Contact ratio", "Backlash, mm", "Design speed, rpm"
    sheet.show(Table("The pairs, the driving gear first", columns, rows))
    sheet.note("Each step gets an equal share of the life, spread evenly from idling to full power.")


def _group(plan: Plan, index: int, sheet: Sheet) -> None:
    group, flow, name = plan.groups[index], plan.train.flow, f"group_{practice.GROUP_NAMES[index]}"
    ratings = {}
    for pair in range(len(group.teeth)):
        found = ratings[speeds.position_mark(index, pair)] = rate_pair(plan.params, flow, group, index, pair, sheet)
        rating.check(pair_name(index, pair), found, sheet, GEAR_CURE)
    rating.least_modules(name, max(ratings.values(), key=lambda each: each.utilisation), sheet)
    title = phrase("ENIMS sheet of group {name}", name=Verbatim(practice.GROUP_NAMES[index]))
    sheet.show(rating.tabular_sheet(title, ratings))

    fastest = max(setting.speeds[index] for setting in flow.settings)
    id, diameter = f"{name}.top_pitch_line_speed", group.driver(-1).reference_diameter
    speed = sheet.derive(id, formulas.pitch_line_speed, d=diameter, n=fastest)
    sheet.check(id, speed, "<=", practice.GREATEST_PITCH_LINE_SPEED, "m/s", "Lower spindle.max_speed or gears.modules.")
    sheet.check(f"{name}.fewest_teeth", min(map(min, group.teeth)), ">=", practice.UNDERCUT_TEETH, "", TEETH_CURE)
    sheet.check(f"{name}.sum_of_teeth", max(map(sum, group.teeth)), "<=", GREATEST_SUM, "", TEETH_CURE)
    ratio = min(each.contact_ratio for each in group.pairs)
    sheet.check(f"{name}.contact_ratio", ratio, ">=", practice.LEAST_CONTACT_RATIO, "", TEETH_CURE)
    slots = plan.sizes.slot_radii[index : index + 2]
    walls = (
        gear.root_diameter / 2 - slot for gear, slot in zip((group.driver(0), group.driven(-1)), slots, strict=True)
    )
    sheet.check(f"{name}.wall_under_roots", min(walls), ">=", practice.least_hub_wall(group.module), "mm", TEETH_CURE)
    if (cluster := plan.stacks.clusters[index]).groove:
        gap, cure = passing_clearance(group, cluster), "Give a triple's largest gear 4 teeth more than its second."
        sheet.check(f"{name}.passing_clearance", gap, ">=", practice.LEAST_PASSING_GAP, "mm", cure)


def _layout(plan: Plan, sheet: Sheet) -> None:
    sizes, fold, flow = plan.sizes, plan.fold, plan.train.flow
    sheet.choose("housing.compartments", sizes.compartments, "", "the fewest walls that keep the shafts stiff")
    sheet.choose(
        "shafts.diameters", tuple(each.spline.minor for each in sizes.shafts), "mm", "the least that pass", "d"
    )
    sheet.choose("shafts.bearing_series", tuple(each.series for each in sizes.shafts), "", "the lightest that lasts")
    outside = plan.length, fold.rear - fold.front + 2 * plan.wall, plan.height + fold.top
    sheet.solved("housing.outside_sizes", outside, "mm", "layout")
    sheet.solved("housing.centre_height", plan.height, "mm", "layout")
    if plan.height > plan.params.machine.swing / 2:
        text = "The gears need more room than the swing gives: seat the housing {drop:g} mm below the bed's ways."
        sheet.note(phrase(text, drop=plan.height - plan.params.machine.swing / 2))
    rows = tuple(
        (Verbatim(name), centre.real + 0.0, centre.imag + 0.0)
        for name, centre in zip(practice.SHAFT_NAMES, fold.centres, strict=False)
    )
    sheet.show(Table("The shafts from the spindle's axis", ("Shaft", "To the rear, mm", "Upwards, mm"), rows))
    for lever in plan.linkage.levers:
        name = f"group_{practice.GROUP_NAMES[lever.group]}"
        sheet.solved(f"{name}.travel", plan.stacks.clusters[lever.group].travel, "mm", "layout")
        sheet.solved(f"{name}.lever_swing", 2 * lever.swing, "rad", "layout")
    if len(levers := plan.linkage.levers) > 1:
        gap = min(
            right.x - left.x - plan.linkage.handle * (math.sin(left.swing) + math.sin(right.swing)) - KNOB
            for left, right in itertools.pairwise(levers)
        )
        sheet.check("levers.gap_between_knobs", gap, ">=", 5, "mm", "Raise gears.face_widths.")
    sheet.derive(
        "oil.least_flow",
        oil_flow,
        P_motor=flow.power(0),
        P_spindle=flow.power(len(plan.groups)),
        Delta_T=practice.OIL_RISE,
    )
