"""Worked figures of a published Ø320 table, recomputed where the source errs."""

import math

import pytest
from click.testing import CliRunner

from generators.api import size
from generators.cli import gen
from generators.elements import clamps
from generators.elements.gears.duty import pitch_line_speed
from generators.elements.worms.rating import power
from generators.machines.rotary_table.sizing import motor, train

TABLE = {"table": {"diameter": 320}, "duty": {"torque": 500, "speed": 36, "life": 30000}}


def test_motor_power_counts_every_loss():
    efficiency = train.train_efficiency(0.99, 0.99, 0.97, 0.8, 1)
    at_table = power(500e3 / train.TABLE_EFFICIENCY, 36)
    assert (at_table, efficiency, at_table / efficiency) == pytest.approx((1.94311, 0.760558, 2.55485), rel=1e-3)


def test_ratio_and_motor_speed_of_28_48_and_1_72():
    ratio = train.total_ratio(28, 48, 1, 72)
    assert (ratio, train.motor_speed(20, ratio)) == pytest.approx((123.429, 2468.57), rel=1e-5)


def test_the_servo_needs_19_55_newton_metres_once_losses_count():
    assert train.motor_torque(1835.12, 123.428571, 0.76056) == pytest.approx(19.5486, rel=1e-5)


def test_inertia_of_a_three_tonne_block_at_the_motor():
    load = motor.inertia_at_motor(320.0, 123.428571, 0)
    assert (load, motor.inertia_ratio(load, 0.00665)) == pytest.approx((0.0210048, 3.15862), rel=1e-5)


def test_one_kilogram_square_metre_to_60_rpm_in_a_second_takes_two_pi_newton_metres():
    assert motor.inertia_torque(1e6, 60, 1) == pytest.approx(math.tau * 1000)


def test_six_pistons_hold_719_newton_metres():
    force = clamps.piston_force(20, 0, area := clamps.piston_area(17.5))
    assert (area, force, clamps.piston_torque(6, force, 0.3, 83)) == pytest.approx((240.528, 4810.56, 718698), rel=1e-5)


def test_the_sleeve_holds_2493_newton_metres():
    area = clamps.sleeve_area(115, 50, 0.6)
    assert (area, clamps.sleeve_torque(20, area, 0.2, 115)) == pytest.approx((10838.5, 2492850), rel=1e-5)


def test_many_radial_loads_stress_a_drum_as_a_pressure_does():
    count, force, radius, length, wall = 2000, 10.0, 100, 30, 5
    pressure = count * force / (math.tau * radius * length)
    hoop = clamps.hoop_stress(pressure, 2 * radius, wall)
    assert clamps.drum_stress(force, count, radius, length, wall) == pytest.approx(hoop, rel=1e-3)


def test_rubbing_speed_of_a_seal():
    assert pitch_line_speed(30, 2870) == pytest.approx(4.50819, rel=1e-5)


def test_power_falls_and_torque_rises_along_the_train():
    values = {id: each.value for id, each in size("rotary-table", TABLE).values.items()}
    ratio = values["gear.teeth"][1] / values["gear.teeth"][0] * values["worm.teeth"] / values["worm.starts"]
    efficiency = 0.99 * 0.99 * 0.97 * values["worm.efficiency"] * 0.97
    assert values["drive.ratio"] == pytest.approx(ratio) and 360 % round(ratio) == 0
    assert values["drive.motor_torque"] == pytest.approx(500e3 / ratio / efficiency)
    assert values["drive.motor_power"] == pytest.approx(500 * 36 / 9549.3 / efficiency, rel=1e-4)


UNDERSIZED = {
    "clamp.torque": """
        [duty]
        torque = 500
        speed = 36
        life = 30000
        [cutting]
        torque = 1835.12
        [clamp]
        pressure = 20
        piston_diameter = 17.5
        friction = 0.3
        [worm]
        module = 4
        starts = 1
        teeth = 72
    """,
    "motor.torque": """
        [duty]
        torque = 1835.12
        speed = 20
        life = 30000
        [motor]
        torque = 18.5
        [gear]
        teeth = [28, 48]
        [worm]
        starts = 1
        teeth = 72
    """,
}


@pytest.mark.parametrize("check", UNDERSIZED)
def test_the_undersized_choices_of_the_source_exit_1_and_name_the_check(check, tmp_path):
    (file := tmp_path / "table.toml").write_text("[table]\ndiameter = 320\n" + UNDERSIZED[check])
    ended = CliRunner().invoke(gen, ["rotary-table", str(file), "-o", str(tmp_path / "out"), "--only", "results"])
    assert ended.exit_code == 1 and check in ended.output
