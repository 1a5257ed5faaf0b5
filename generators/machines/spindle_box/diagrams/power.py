"""Power and torque at the spindle against its speed, on logarithmic scales, for a motor with more than one speed."""

import math

from generators.calc.figures import Diagram, Label, Pen, Point, Ring
from generators.language import Verbatim
from generators.machines.spindle_box.diagrams.strokes import Item, box, line
from generators.machines.spindle_box.sizing.plan import Plan
from generators.machines.spindle_box.sizing.speeds import range_points, spindle_speed

WIDTH, HEIGHT, GAP = 150.0, 60.0, 16.0
TEXT = 2.5


def power_diagram(plan: Plan) -> Diagram:
    """With an inverter each range is a line, and a gap shows as a notch in the power. Fixed speeds are dots."""
    if plan.task.motor.kind == "inverter":
        curves = [range_points(plan, number) for number in range(len(plan.flow.listed))]
    else:
        speeds = [spindle_speed(plan, each) for each in plan.flow.listed]
        torques = [each.torques[plan.train.spindle] / 1000 for each in plan.flow.listed]
        curves = [
            [(speed, torque * speed * math.pi / 30_000, torque)] for speed, torque in zip(speeds, torques, strict=True)
        ]
    across = _ticks([point[0] for curve in curves for point in curve])
    items: list[Item] = []
    for column, title, bottom in (1, "Power, kW", HEIGHT + GAP), (2, "Torque, N·m", 0.0):
        up = _ticks([point[column] for curve in curves for point in curve])
        items += [*_grid(across, up, bottom), Label(title, (0, bottom + HEIGHT + 2), -1, 3.5)]
        for curve in curves:
            points: list[Point] = [
                (WIDTH * _share(each[0], across), bottom + HEIGHT * _share(each[column], up)) for each in curve
            ]
            items.append(line(*points) if len(points) > 1 else Ring(points[0], 0.9, filled=True))
    items.append(Label("Spindle speed, rpm", (WIDTH / 2, -11), 0, 3.5))
    return Diagram("Power and torque at the spindle", tuple(items))


def _ticks(values: list[float]) -> list[float]:
    """The figures 1, 2 and 5 of each decade, from just under the values to just over them."""
    every = [each * 10.0**power for power in range(-3, 6) for each in (1, 2, 5)]
    first = max(index for index, each in enumerate(every) if each < min(values))
    last = min(index for index, each in enumerate(every) if each > max(values))
    return every[first : last + 1]


def _share(value: float, ticks: list[float]) -> float:
    return math.log(value / ticks[0]) / math.log(ticks[-1] / ticks[0])


def _grid(across: list[float], up: list[float], bottom: float) -> list[Item]:
    items: list[Item] = [box(0, bottom, WIDTH, bottom + HEIGHT, Pen.THIN)]
    for each in across:
        x = WIDTH * _share(each, across)
        items += [
            line((x, bottom), (x, bottom + HEIGHT), pen=Pen.THIN),
            Label(Verbatim(f"{each:g}"), (x, bottom - 4.5), 0, TEXT),
        ]
    for each in up:
        y = bottom + HEIGHT * _share(each, up)
        items += [line((0, y), (WIDTH, y), pen=Pen.THIN), Label(Verbatim(f"{each:g}"), (-2, y - TEXT / 2), 1, TEXT)]
    return items
