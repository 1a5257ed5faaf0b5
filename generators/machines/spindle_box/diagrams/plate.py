"""The plate on the housing: how to set the levers for each speed."""

import math

from generators.calc.figures import Diagram, Label, Pen, Ring
from generators.language import Verbatim
from generators.machines.spindle_box.diagrams.strokes import Item, box, line
from generators.machines.spindle_box.kinematics.flow import Setting
from generators.machines.spindle_box.kinematics.series import rounded_speed
from generators.machines.spindle_box.sizing.plan import Plan
from generators.machines.spindle_box.sizing.speeds import lever_marks, reverse_settings, spindle_speed

ROW, COLUMN, HEAD = 11.0, 22.0, 9.0
MOST_ROWS = 12
LEAN = math.radians(40)  # at an end of the travel: more than the true one, to be plain at a glance
HANDLE = 6.0


def lever_plate(plan: Plan) -> Diagram:
    """The levers stand in the order in which the operator sees them. A speed backwards has a minus sign."""
    motor = plan.task.motor
    labels = [
        f"≤ {each * motor.overspeed:.0f}" if motor.kind == "inverter" else f"{each:g}"
        for each in plan.task.speeds.nominal
    ]
    entries = list(zip(labels, plan.flow.listed, strict=True))
    entries += [
        (f"−{rounded_speed(spindle_speed(plan, each) * motor.overspeed):g}", each) for each in reverse_settings(plan)
    ]
    rows = math.ceil(len(entries) / math.ceil(len(entries) / MOST_ROWS))
    switch = COLUMN * (len(motor.windings) > 1)
    width = COLUMN * (1 + len(plan.section.levers)) + switch
    items: list[Item] = []
    for number, (label, setting) in enumerate(entries):
        block, row = divmod(number, rows)
        left, y = block * (width + 4), -ROW * (row + 1)
        if not row:
            items += [
                box(left, -ROW * rows, left + width, HEAD),
                line((left + COLUMN, HEAD), (left + COLUMN, -ROW * rows)),
                Label(Verbatim("rpm"), (left + COLUMN / 2, 2.75), 0, 3.5),
                Label("Levers", (left + (width + COLUMN - switch) / 2, 2.75), 0, 3.5),
            ]
            items += [Label("Motor", (left + width - COLUMN / 2, 2.75), 0, 3.5)] if switch else []
        items += [
            line((left, y + ROW), (left + width, y + ROW), pen=Pen.THIN),
            Label(Verbatim(label), (left + COLUMN / 2, y + 3.5), 0, 4),
            *_levers(plan, setting, left + COLUMN, y),
        ]
        if switch:
            speed = motor.windings[setting.route.winding].speed
            items.append(Label(Verbatim(f"{speed:g}"), (left + width - COLUMN / 2, y + 4), 0, 3))
    items.append(Label("Shift only at rest", (0, -ROW * rows - 7), -1, 3.5))
    return Diagram("Lever plate", tuple(items))


def _levers(plan: Plan, setting: Setting, left: float, y: float) -> list[Item]:
    items: list[Item] = []
    for place, (lever, mark) in enumerate(zip(plan.section.levers, lever_marks(plan, setting), strict=True)):
        pivot = left + COLUMN * place + 7, y + (2.5 if lever.up > 0 else ROW - 2.5)
        angle = LEAN * lever.lean(setting.route.position[lever.group])
        knob = pivot[0] + HANDLE * math.sin(angle), pivot[1] + lever.up * HANDLE * math.cos(angle)
        items += [
            Ring(pivot, 1.3),
            line(pivot, knob),
            Ring(knob, 1, filled=True),
            Label(mark, (pivot[0] + 7, y + 4), -1, 3),
        ]
    return items
