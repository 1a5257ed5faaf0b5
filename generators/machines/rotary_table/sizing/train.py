"""The ratio split, and the power, speed and torque of each shaft."""

import math
from dataclasses import dataclass

from generators.calc.figures import Table
from generators.calc.formula import formula
from generators.calc.maths import Real, pi
from generators.calc.sheet import Sheet
from generators.elements.worms.pair import WormSpec
from generators.elements.worms.rating import WormRating, power
from generators.machines.rotary_table.params import RotaryTableParams

ROUND_RATIOS = 12, 15, 18, 20, 24, 30, 36, 40, 45, 60, 72, 90, 120, 144, 180, 240, 360, 720, 1440
GREATEST_GEAR_RATIO = 4.0
MOST_PINION_TEETH = 60
TABLE_EFFICIENCY, GEAR_EFFICIENCY, BEARING_EFFICIENCY, COUPLING_EFFICIENCY = 0.97, 0.97, 0.99, 0.99


@dataclass(frozen=True)
class Train:
    """At the motor, for the drive torque at top speed. `starting_efficiency` is that of a table which only creeps."""

    ratio: float
    efficiency: float
    starting_efficiency: float
    speed: float
    torque: float
    power: float

    @property
    def pinion_torque(self) -> float:
        return self.torque * COUPLING_EFFICIENCY


@formula("", "i")
def total_ratio(z_p: Real, z_g: Real, z_1: Real, z_2: Real) -> Real:
    return z_g / z_p * (z_2 / z_1)


@formula("rad", "phi_m")
def angle_per_motor_turn(i: Real) -> Real:
    return 2 * pi / i


@formula("rpm", "n_m")
def motor_speed(n: Real, i: Real) -> Real:
    return n * i


@formula("", "eta")
def train_efficiency(eta_c: Real, eta_b: Real, eta_g: Real, eta_w: Real, eta_t: Real) -> Real:
    return eta_c * eta_b * eta_g * eta_w * eta_t


@formula("N*mm", "T_m")
def motor_torque(T: Real, i: Real, eta: Real) -> Real:
    return T / (i * eta)


def gear_ratio(params: RotaryTableParams, worm: WormSpec) -> float:
    """The greatest that the motor's speed allows, and that moves the table by a round angle for each motor turn."""
    if teeth := params.gear.teeth:
        return teeth[1] / teeth[0]
    most = min(params.motor.speed / params.duty.speed * worm.starts / worm.teeth, GREATEST_GEAR_RATIO)
    for total in reversed(ROUND_RATIOS):
        ratio = total * worm.starts / worm.teeth
        if 1 <= ratio <= most + 1e-9 and worm.teeth / math.gcd(total * worm.starts, worm.teeth) <= MOST_PINION_TEETH:
            return ratio
    return max(1, math.floor(4 * most) / 4)


def trace_train(
    params: RotaryTableParams, teeth: tuple[float, float], worm: WormSpec, rating: WormRating, sheet: Sheet
) -> Train:
    duty, others = params.duty, (COUPLING_EFFICIENCY, BEARING_EFFICIENCY, GEAR_EFFICIENCY)
    ratio = sheet.derive("drive.ratio", total_ratio, *teeth, worm.starts, worm.teeth)
    sheet.derive("drive.angle_per_motor_turn", angle_per_motor_turn, ratio)
    speed = sheet.derive("drive.motor_speed", motor_speed, n=duty.speed, i=ratio)
    running = sheet.derive("drive.efficiency", train_efficiency, *others, rating.efficiency.forward, TABLE_EFFICIENCY)
    at_rest = rating.efficiency.starting * rating.efficiency.forward / rating.efficiency.mesh
    starting = sheet.derive("drive.starting_efficiency", train_efficiency, *others, at_rest, TABLE_EFFICIENCY)
    torque = sheet.derive("drive.motor_torque", motor_torque, T=duty.torque, i=ratio, eta=running)
    train = Train(ratio, running, starting, speed, torque, sheet.derive("drive.motor_power", power, T=torque, n=speed))
    shafts = (
        ("Motor", speed, torque),
        ("Pinion shaft", speed, train.pinion_torque),
        ("Worm", rating.worm_speed, rating.worm_torque),
        ("Worm wheel", duty.speed, duty.torque / TABLE_EFFICIENCY),
        ("Platter", duty.speed, duty.torque),
    )
    rows = tuple((name, round(power(T, n), 3), round(n, 2), round(T / 1000, 2)) for name, n, T in shafts)
    sheet.show(
        Table("Power, speed and torque of each shaft", ("Shaft", "Power, kW", "Speed, rpm", "Torque, N·m"), rows)
    )
    return train
