"""Cutting forces and power, against Mitsubishi Materials' worked examples and three other cases."""

import math

from pytest import approx

from generators.calc.sheet import Sheet
from generators.elements.cutting import Cut, CutLoad, Operation, rate_cut
from generators.standards.work_materials import WORK_MATERIALS, WorkMaterial

EFFICIENCY = 0.8


def load(operation: Operation, material: WorkMaterial, diameter: float, speed: float, **sizes) -> CutLoad:
    cut = Cut(operation=operation, material=material, diameter=diameter, cutting_speed=speed, **sizes)
    return rate_cut("cut_1", cut, Sheet())


def test_motor_power_for_turning_mild_steel():
    found = load(Operation.TURNING, WorkMaterial("", "", 3100, 0), 100, 120, feed=0.2, depth=3)
    assert found.power / EFFICIENCY == approx(4.65, rel=0.002)


def test_motor_power_for_face_milling_tool_steel():
    feed = 280 / (12 * 80_000 / (math.pi * 250))
    steel = WorkMaterial("", "", 1800, 0)
    found = load(Operation.FACE_MILLING, steel, 250, 80, feed=feed, depth=2, width=80, teeth=12)
    assert (found.speed, found.power / EFFICIENCY) == approx((101.91, 1.68), rel=0.005)


def test_turning_c45_by_kienzle():
    found = load(Operation.TURNING, WORK_MATERIALS["C45"], 100, 120, feed=0.3, depth=2)
    assert (found.force, found.power) == approx((1576.6, 3.153), rel=0.001)


def test_drilling_c45_by_kienzle():
    drill = Cut(operation=Operation.DRILLING, material=WORK_MATERIALS["C45"], diameter=10, cutting_speed=20, feed=0.12)
    sheet = Sheet()
    rate_cut("cut_1", drill, sheet)
    values = sheet.close().values
    assert values["cut_1.specific_cutting_force"].value == approx(3292, rel=0.001)
    assert values["cut_1.power"].value == approx(0.3292, rel=0.001)


def test_a_slow_drill_is_designed_for_the_torque_that_was_measured_on_such_drills():
    """An examination answer: 0.0345 D² f^0.8 = 6.63 kgf·m in steel of 750 MPa. Kienzle alone gives 14 % less."""
    measured = 6.63 * 9806.65
    found = load(Operation.DRILLING, WORK_MATERIALS["C45"], 20, 20, feed=0.4)
    assert measured <= found.torque <= 1.08 * measured
