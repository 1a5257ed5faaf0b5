"""The line drawings of a box, in millimetres of paper."""

from generators.calc.figures import Diagram
from generators.machines.spindle_box.diagrams.chart import speed_chart
from generators.machines.spindle_box.diagrams.drive import drive_diagram
from generators.machines.spindle_box.diagrams.plate import lever_plate
from generators.machines.spindle_box.diagrams.power import power_diagram
from generators.machines.spindle_box.sizing.plan import Plan


def diagrams(plan: Plan) -> dict[str, Diagram]:
    found = {"speed-chart": speed_chart(plan), "drive-diagram": drive_diagram(plan)}
    if plan.section.levers:
        found["lever-plate"] = lever_plate(plan)
    if plan.task.motor.kind != "induction":
        found["power-diagram"] = power_diagram(plan)
    return found
