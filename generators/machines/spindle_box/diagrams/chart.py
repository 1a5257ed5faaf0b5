"""The speed chart: a line for each shaft, a dot for each of its speeds, and a ray for each pair."""

import math

from generators.calc.figures import Diagram, Label, Pen, Point, Ring
from generators.language import Verbatim
from generators.machines.spindle_box import practice
from generators.machines.spindle_box.diagrams.strokes import Item, line
from generators.machines.spindle_box.kinematics.series import level_of
from generators.machines.spindle_box.sizing.input_drive import BeltInput
from generators.machines.spindle_box.sizing.plan import Plan

TEXT = 3.0
ROW = 5.0  # of the lists under the chart
DOT = 0.9
GREATEST_HEIGHT, GREATEST_WIDTH = 160.0, 170.0
GRID = 4.0  # levels between the lines of a chart that has no even steps


def speed_chart(plan: Plan) -> Diagram:
    """The teeth stand under each group in the order of its rays, so that no ray runs through a figure."""
    task = plan.task
    count = plan.train.spindle
    settings = [each for each in plan.flow.settings if not each.route.backwards and not each.top_speed]
    stride = level_of(task.speeds.ratio) if task.speeds.ratio else GRID
    first = task.speeds.levels[0]
    levels = [level_of(speed) for each in plan.flow.settings for speed in each.speeds[: count + 1]]
    levels += [level_of(task.motor.windings[0].speed), level_of(task.motor.top_speed)]
    low, high = math.floor((min(levels) - first) / stride + 0.3), math.ceil((max(levels) - first) / stride - 0.3)
    pitch = min(10.0, GREATEST_HEIGHT / max(high - low, 1))
    column = min(36.0, GREATEST_WIDTH / (count + 1))
    right, bottom, top = column * (count + 1), pitch * low, pitch * high

    def place(shaft: int, speed: float) -> Point:
        """The motor is shaft -1. On a standard series each speed is drawn on its line."""
        step = (level_of(speed) - first) / stride
        on_line = task.speeds.series and (shaft >= 0 or not task.belted) and abs(step - round(step)) < 0.3
        return column * (shaft + 1), round(pitch * (round(step) if on_line else step), 2)

    items: list[Item] = [line((0, pitch * step), (right, pitch * step), pen=Pen.THIN) for step in range(low, high + 1)]
    headings = max(top, place(-1, task.motor.top_speed)[1]) + 4
    for index, name in enumerate(("Motor", *map(Verbatim, practice.SHAFT_NAMES[: count + 1]))):
        x = column * index
        items += [line((x, bottom), (x, top), pen=Pen.THIN), Label(name, (x, headings), 0, 3.5)]
    items += _figures([(place(count, each)[1], f"{each:g}") for each in task.speeds.nominal], right + 3)
    items.append(Label(Verbatim("rpm"), (right + 7, headings), -1, TEXT))

    rays: dict[tuple[Point, Point], None] = {}
    for setting in settings:
        motor = task.motor.windings[setting.route.winding].speed
        rays[place(-1, motor), place(0, setting.speeds[0])] = None
        for pair in plan.train.path(setting.route.position):
            rays[place(pair.driver, setting.speeds[pair.driver]), place(pair.driven, setting.speeds[pair.driven])] = (
                None
            )
    items += [line(*ray) for ray in rays]
    items += [Ring(end, DOT, filled=True) for end in dict.fromkeys(end for ray in rays for end in ray)]
    speeds = sorted({task.motor.top_speed, *(each.speed for each in task.motor.windings)})
    items += [Label(Verbatim(f"{each:g}"), (-3, place(-1, each)[1] - TEXT / 2), 1, TEXT) for each in speeds]
    if task.motor.kind == "inverter":
        # The band of constant power, on the motor and in each range.
        bands = [(-1, task.motor.speed), *((count, each) for each in task.speeds.nominal)]
        for number, (shaft, speed) in enumerate(bands):
            (x, base), (_, end) = place(shaft, speed), place(shaft, speed * task.motor.overspeed)
            x -= 1.5 * number
            items += [line((x, base), (x, end)), Ring((x, end), DOT)]
        tops = [each * task.motor.overspeed for each in task.speeds.nominal]
        items += _figures([(place(count, each)[1], f"{each:.0f}") for each in tops], right + 16)
    return Diagram("Speed chart", (*items, *_key(plan, column, bottom)))


def _figures(rows: list[tuple[float, str]], x: float) -> list[Item]:
    """One that would touch the one below it stands further out."""
    found: list[Item] = []
    below = -math.inf
    for y, text in rows:
        crowded = y - below < TEXT + 0.6
        found.append(Label(Verbatim(text), (x + 12 * crowded, y - TEXT / 2), -1, TEXT))
        below = below if crowded else y
    return found


def _key(plan: Plan, column: float, bottom: float) -> list[Item]:
    items: list[Item] = []
    if isinstance(plan.drive, BeltInput):
        pulleys = plan.drive.pulleys
        items.append(
            Label(Verbatim(f"Ø{pulleys.driver:g}/Ø{pulleys.driven:g}"), (column / 2, bottom - ROW - 3), 0, TEXT)
        )
    for index in range(plan.train.spindle):
        pairs = [each for each in reversed(plan.gears.group(index)) if each.name != "r1"]
        for row, each in enumerate(pairs, 1):
            text = Verbatim("{}  {}/{}".format(each.name, *each.teeth))
            items.append(Label(text, (column * (index + 1.5), bottom - ROW * row - 3), 0, TEXT))
    speeds = plan.task.speeds
    ratio = f",  φ = {speeds.ratio:.2f}" if speeds.ratio else ""
    formula = Verbatim(f"{len(speeds.nominal)}: {plan.scheme.pattern.formula}{ratio}")
    return [*items, Label(formula, (column * (plan.train.spindle + 1) / 2, bottom - 4 * ROW - 6), 0, 3.5)]
