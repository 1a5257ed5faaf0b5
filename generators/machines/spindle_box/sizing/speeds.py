"""The kinematic part of the sheet: the cuts, the motor, the schemes compared, the teeth, and every speed."""

import itertools
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from generators.calc.figures import Curve, Plot, Table
from generators.calc.records import CheckKind
from generators.calc.remedies import decrease, increase
from generators.calc.sheet import Sheet
from generators.elements.cutting import rate_cut
from generators.language import Verbatim, phrase
from generators.machines.spindle_box import practice
from generators.machines.spindle_box.kinematics import motors
from generators.machines.spindle_box.kinematics.chart import Scheme, bulk_of, ranked_schemes
from generators.machines.spindle_box.kinematics.flow import Setting
from generators.machines.spindle_box.kinematics.schemes import lowest_powers, patterns, structure_of
from generators.machines.spindle_box.kinematics.series import speed_at, speed_tolerance, trace_speeds
from generators.machines.spindle_box.kinematics.task import usual_full_power_step
from generators.machines.spindle_box.kinematics.teeth import STEEPEST_RATIOS
from generators.machines.spindle_box.sizing import remedies
from generators.machines.spindle_box.sizing.input_drive import BeltInput
from generators.machines.spindle_box.sizing.plan import Plan

COMPARED = 3
PLOT_POINTS = 12  # on each falling piece of the torque curve


def reverse_settings(plan: Plan) -> list[Setting]:
    """One for each speed backwards, from the lowest. Of several that give the same, the last."""
    found: list[Setting] = []
    backwards = (each for each in plan.flow.settings if each.route.backwards and not each.top_speed)
    for setting in sorted(backwards, key=lambda each: each.route.speed):
        if found and setting.route.speed < (1 + plan.task.tolerance) * found[-1].route.speed:
            found.pop()
        found.append(setting)
    return found


def listed_speeds(plan: Plan) -> dict[str, list[dict[str, Any]]]:
    """As results.json has them."""
    drive = plan.drive
    belt = [[drive.pulleys.driver, drive.pulleys.driven]] if isinstance(drive, BeltInput) else []
    motor = plan.task.motor

    def row(setting: Setting) -> dict[str, Any]:
        found = {
            "actual": spindle_speed(plan, setting),
            "pairs": [*belt, *map(list, _teeth(plan, setting))],
            "levers": lever_marks(plan, setting),
            "motor": motor.windings[setting.route.winding].speed,
        }
        return found | ({"top": spindle_speed(plan, setting) * motor.overspeed} if motor.kind == "inverter" else {})

    nominals = zip(plan.task.speeds.nominal, plan.flow.listed, strict=True)
    found = {"speeds": [{"nominal": nominal} | row(setting) for nominal, setting in nominals]}
    return found | ({"reverse_speeds": [*map(row, reverse_settings(plan))]} if plan.train.reverse else {})


def spindle_speed(plan: Plan, setting: Setting) -> float:
    return setting.speeds[plan.train.spindle]


def lever_marks(plan: Plan, setting: Setting) -> list[str]:
    """The pair that each lever engages, from the rear end on."""
    groups = plan.train.groups
    return [Verbatim(groups[each.group][setting.route.position[each.group]].name) for each in plan.section.levers]


def speed_errors(plan: Plan) -> list[float]:
    """In per cent."""
    listed = zip(plan.flow.listed, plan.task.speeds.nominal, strict=True)
    return [100 * (spindle_speed(plan, setting) / nominal - 1) for setting, nominal in listed]


def trace_cuts(plan: Plan, sheet: Sheet) -> None:
    for each in plan.task.cuts:
        rate_cut(each.name, each.cut, sheet)
        sheet.choose(f"{each.name}.reach", each.reach, "mm", "usual for the operation", "s")
        sheet.choose(f"{each.name}.deflection", each.deflection, "mm", "usual for the operation", "w_max")
    if len(plan.task.cuts) == 1:
        sheet.unused("cut_1.share")
    motor = plan.task.motor
    heaviest = max(each.load.power for each in plan.task.cuts)
    sheet.derive("motor.needed_power", motors.needed_power, P_c=heaviest, eta=plan.params.drive.efficiency)
    sheet.choose("motor.power", motor.power, "kW", "the next rating of IEC 60072-1", "P")
    low_is_given = motor.kind == "two-speed" and plan.params.motor.top_speed
    sheet.choose("motor.speed", motor.windings[0 if low_is_given else -1].speed, "rpm", "by the slowest cut", "n")


def check_cuts(plan: Plan, sheet: Sheet) -> None:
    """Each cut gets its power at the speed nearest to its own."""
    task = plan.task
    for each in task.cuts:
        setting = plan.flow.listed[task.step_of(each.load.speed)]
        speed = spindle_speed(plan, setting)
        power = task.motor.windings[setting.route.winding].power * plan.params.drive.efficiency
        available = min(practice.torque(power, speed), setting.torques[plan.train.spindle])
        if task.motor.kind == "inverter":
            available *= min(speed / each.load.speed, 1)
        elif task.special:
            available *= speed / each.load.speed
        id = f"{each.name}.available_torque"
        sheet.solved(id, available, "N*mm", "at the nearest speed, less the losses", "T_max")
        cure = increase("motor.power"), decrease(f"{each.name}.feed"), decrease("spindle.full_power_speed")
        sheet.check(id, each.load.torque, "<=", available, "N*mm", cure, CheckKind.REQUIREMENT)


def trace_structure(plan: Plan, sheet: Sheet) -> None:
    task = plan.task
    sheet.choose("machine.kind", task.kind, "", "from the first cut, or else a lathe")
    sheet.choose("drive.input", "belt" if task.belted else "flange", "", "the machine's usual")
    trace_speeds(task.speeds, sheet)
    _trace_ends(plan, sheet)
    sheet.show(_comparison(plan))
    sheet.note(
        "Schemes rank by the fewest groups, pairs and repeated speeds, then by the rules of order (more pairs near "
        "the motor, wider steps near the spindle), then by the size of their gears."
    )
    _trace_teeth(plan, sheet)
    _trace_full_power(plan, sheet)


def _trace_ends(plan: Plan, sheet: Sheet) -> None:
    task = plan.task
    nominal = task.speeds.nominal
    if task.speeds.series and not task.speeds.listed:
        given = plan.params.spindle
        if (nominal[0], nominal[-1]) != (given.min_speed, given.max_speed):
            text = "The standard series nearest to the speeds asked for runs from {low:g} to {high:g} rpm."
            sheet.note(phrase(text, low=nominal[0], high=nominal[-1]))
    if task.motor.kind == "two-speed":
        sheet.solved("motor.speeds", tuple(each.speed for each in task.motor.windings), "rpm", "by changing poles")
        sheet.choose("motor.low_power", task.motor.windings[0].power, "kW", "usual for a pole-changing motor")


def _trace_teeth(plan: Plan, sheet: Sheet) -> None:
    gears = plan.gears
    groups = [gears.forward(index) for index in range(plan.train.spindle)]
    teeth = tuple(tuple(each.teeth for each in group) for group in groups)
    series = plan.task.speeds.series
    structure = None if plan.train.back_gear else structure_of(teeth, plan.task)
    formula = replace(plan.scheme.pattern, structure=structure).formula
    sheet.choose("drive.structure", formula, "", "the best that gives a sound box")
    if structure and series:
        ratios = tuple(tuple(each.pair.ratio for each in group) for group in groups)
        powers = lowest_powers(ratios, structure, series.ratio)
        sheet.choose("drive.lowest_ratios", powers, "", "the chart with the smallest gears", "e")
    sheet.choose("drive.teeth", teeth, "", "the least sums that keep the speeds")
    if plan.train.back_gear:
        sheet.choose("drive.direct_teeth", gears.group(-1)[1].teeth, "", "the least sum that keeps the speeds")
    if plan.train.reverse:
        reverse = (*gears.pairs["r1"].teeth, gears.pairs["r2"].teeth[1])
        sheet.choose("drive.reverse_teeth", reverse, "", "about as fast as the fastest pair of the group")
    if plan.train.take_off:
        sheet.choose("drive.take_off_teeth", gears.pairs["t1"].teeth[0], "", "the fewest that reach past the spindle")


def _trace_full_power(plan: Plan, sheet: Sheet) -> None:
    task = plan.task
    nominal = task.speeds.nominal
    step = task.full_power_step
    torque = plan.flow.peak_torque(plan.train.spindle)
    sheet.solved("spindle.rated_torque", torque, "N*mm", "full power at the design speed", "T")
    if task.motor.kind == "inverter":
        _trace_inverter(plan, sheet)
        return
    if task.special:
        sheet.note("The gears and shafts are rated for the motor's full power at every speed, all the time.")
        return
    sheet.choose("spindle.full_power_speed", nominal[step], "rpm", "see the note", "n_j")
    usual = usual_full_power_step(task.speeds)
    if plan.params.spindle.full_power_speed is None and step > usual:
        text = (
            "Full power at {usual:g} rpm, the top of the lowest third of the speeds, would be a heavier cut than the "
            "{force:.0f} N that a machine of this size takes. The design speed is raised for that reason."
        )
        sheet.note(phrase(text, usual=nominal[usual], force=practice.greatest_cutting_force(task.size)))
    text = "The spindle takes full power from {speed:g} rpm up. Below that it must be held to its rated torque."
    sheet.note(phrase(text, speed=nominal[step]))


def _trace_inverter(plan: Plan, sheet: Sheet) -> None:
    motor = plan.task.motor
    bases = [spindle_speed(plan, each) for each in plan.flow.listed]
    sheet.choose("motor.top_speed", motor.top_speed, "rpm", "three times the base speed")
    sheet.solved("spindle.lowest_speed_at_full_power", bases[0], "rpm", "the base speed in the lowest range", "n_j")
    lowest = plan.params.spindle.min_speed if not plan.task.special else None
    if lowest:
        sheet.solved("motor.lowest_speed", motor.speed * lowest / bases[0], "rpm", "in the lowest range")
    shares = [min(motor.overspeed * slower / faster, 1) for slower, faster in itertools.pairwise(bases)]
    dip = sheet.solved("spindle.least_power_share", 100 * min(shares, default=1.0), "percent", "between two ranges")
    if dip < 95:
        text = "Between two ranges the power falls to {share:.0f} %. A further range or a faster motor closes the gap."
        sheet.warn(phrase(text, share=dip))
    asked = plan.params.spindle.full_power_speed
    if asked:
        cure = increase("spindle.full_power_speed"), increase("motor.top_speed"), increase("spindle.steps")
        limit = asked * (1 + plan.task.tolerance)
        sheet.check("spindle.lowest_speed_at_full_power", bases[0], "<=", limit, "rpm", cure, CheckKind.REQUIREMENT)
    for title, label, of_power in ("Power at the spindle", "Power, kW", True), ("Torque", "Torque, N·m", False):
        curves = tuple(_range_curve(plan, number, of_power) for number in range(len(bases)))
        sheet.show(Plot(title, "Spindle speed, rpm", label, curves))


def range_points(plan: Plan, number: int) -> list[tuple[float, float, float]]:
    """Speed, power and torque in N·m over one range of an inverter's box, from a tenth of its base speed."""
    setting = plan.flow.listed[number]
    base = spindle_speed(plan, setting)
    torque = setting.torques[plan.train.spindle] / 1000
    power = plan.flow.power(plan.train.spindle)
    above = (plan.task.motor.overspeed ** (each / PLOT_POINTS) for each in range(PLOT_POINTS + 1))
    return [(base * share, power * min(share, 1), torque / max(share, 1)) for share in (0.1, *above)]


def _range_curve(plan: Plan, number: int, of_power: bool) -> Curve:
    points = tuple((speed, power if of_power else torque) for speed, power, torque in range_points(plan, number))
    return Curve(phrase("Range {number}", number=number + 1), points)


def speed_table(plan: Plan) -> Table:
    def row(nominal: str | float, setting: Setting, error: str | float) -> tuple[str | float, ...]:
        motor = plan.task.motor
        switch = [f"{motor.windings[setting.route.winding].speed:g}"] if len(motor.windings) > 1 else []
        return (
            nominal,
            Verbatim(" · ".join(f"{driver}/{driven}" for driver, driven in _teeth(plan, setting))),
            Verbatim(" ".join([*switch, *lever_marks(plan, setting)]) or "–"),
            round(spindle_speed(plan, setting), 2),
            error,
            round(setting.torques[plan.train.spindle] / 1000),
        )

    errors = (round(each, 2) for each in speed_errors(plan))
    rows = [*map(row, plan.task.speeds.nominal, plan.flow.listed, errors)]
    rows += [row("Reverse", setting, Verbatim("–")) for setting in reverse_settings(plan)]
    return Table("Speeds", ("Nominal, rpm", "Teeth", "Levers", "Actual, rpm", "Error, %", "Torque, N·m"), tuple(rows))


def check_speeds(plan: Plan, sheet: Sheet) -> None:
    task = plan.task
    worst = max(map(abs, speed_errors(plan)))
    sheet.solved("series.worst_speed_error", worst, "percent", "with the belts' slip", "Delta")
    limit = 100 * task.tolerance
    if task.speeds.ratio and not task.speeds.listed and not plan.params.spindle.speed_tolerance:
        limit = sheet.derive("series.speed_tolerance", speed_tolerance, phi=task.speeds.ratio)
    sheet.check("series.speed_error", worst, "<=", limit, "percent", remedies.SPEED_ERROR, CheckKind.ACCURACY)
    ratios = [pair.ratio for pair in plan.train.pairs]
    steepest = 1 / STEEPEST_RATIOS[0] * (1 + practice.RATIO_ROUNDING)
    kind = CheckKind.GEOMETRY
    sheet.check("drive.steepest_reduction", 1 / min(ratios), "<=", steepest, "", remedies.RATIOS, kind)
    sheet.check("drive.steepest_rise", max(ratios), "<=", STEEPEST_RATIOS[1], "", remedies.RATIOS, kind)


def _teeth(plan: Plan, setting: Setting) -> Sequence[tuple[int, int]]:
    return [plan.gears.of(pair).teeth for pair in plan.train.path(setting.route.position)]


def _comparison(plan: Plan) -> Table:
    """The best that the speeds allow, whatever the file pins, and the one that is built."""
    free = replace(plan.task, input_speed=None) if plan.task.belted else plan.task
    best = {each.pattern.formula: each for each in itertools.islice(ranked_schemes(patterns(free), free), COMPARED)}
    built = plan.scheme.pattern.formula

    def row(scheme: Scheme) -> tuple[str | float, ...]:
        pattern = scheme.pattern
        return (
            pattern.formula,
            pattern.rank[1],
            round(speed_at(max(group[-1] for group in pattern.groups)), 2),
            pattern.settings * len(free.motor.windings) - len(free.speeds.nominal),
            pattern.disorder,
            round(bulk_of(scheme, free) / bulk_of(plan.scheme, free), 2),
            "built" if pattern.formula == built else "",
        )

    columns = "Structure", "Pairs", "Widest range", "Repeated speeds", "Rules broken", "Relative size", ""
    return Table("The best structure formulas", columns, tuple(map(row, (best | {built: plan.scheme}).values())))
