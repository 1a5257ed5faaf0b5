"""The ratio split, and the power, speed and torque of each shaft in each phase."""

import math
from dataclasses import dataclass

from generators.calc.figures import Table
from generators.calc.formula import formula
from generators.calc.maths import Real, pi
from generators.calc.sheet import Sheet
from generators.elements.worms.pair import WormPair, WormSpec
from generators.elements.worms.rating import Efficiency, WormConditions, power, worm_efficiency
from generators.machines.rotary_table.kinds import InputKind
from generators.machines.rotary_table.params import RotaryTableParams
from generators.machines.rotary_table.sizing.duty import Duty

ROUND_RATIOS = 12, 15, 18, 20, 24, 30, 36, 40, 45, 60, 72, 90, 120, 144, 180, 240, 360, 720, 1440
GREATEST_RATIO = {InputKind.HELICAL: 4.0, InputKind.BELT: 3.0}
MOST_PINION_TEETH = 60
MOST_PULLEY_TEETH = 40
TABLE_EFFICIENCY = 0.97
# Of the coupling, of the motor side's bearings, and of the gears or belt.
INPUT_EFFICIENCIES = {
    InputKind.HELICAL: (0.99, 0.99, 0.97),
    InputKind.BELT: (1.0, 1.0, 0.97),
    InputKind.DIRECT: (0.99, 1.0, 1.0),
}


@dataclass(frozen=True)
class Running:
    """One phase, at the motor. `worm_torque` is what the worm takes in."""

    speed: float
    torque: float
    efficiency: float
    worm_torque: float

    @property
    def power(self) -> float:
        return float(power(self.torque, self.speed))


@dataclass(frozen=True)
class Train:
    """`phases` follow those of the duty. `starting_efficiency` is that of a table which only creeps."""

    ratio: float
    input_ratio: float
    starting_efficiency: float
    coupling_efficiency: float
    phases: tuple[Running, ...]

    @property
    def speed(self) -> float:
        return max(phase.speed for phase in self.phases)

    @property
    def torque(self) -> float:
        return max(phase.torque for phase in self.phases)

    @property
    def worm_torque(self) -> float:
        return max(phase.worm_torque for phase in self.phases)

    @property
    def pinion_torque(self) -> float:
        return self.torque * self.coupling_efficiency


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


def input_ratio(params: RotaryTableParams, kind: InputKind, worm: WormSpec, greatest_total: float) -> float:
    """The greatest that the motor's speed allows, and that moves the table by a round angle for each motor turn."""
    if kind is InputKind.DIRECT:
        return 1.0
    if teeth := params.gear.teeth if kind is InputKind.HELICAL else params.belt.teeth:
        return teeth[1] / teeth[0]
    most = min(greatest_total * worm.starts / worm.teeth, GREATEST_RATIO[kind])
    most_teeth = MOST_PINION_TEETH if kind is InputKind.HELICAL else MOST_PULLEY_TEETH
    for total in reversed(ROUND_RATIOS):
        ratio = total * worm.starts / worm.teeth
        if 1 <= ratio <= most + 1e-9 and worm.teeth / math.gcd(total * worm.starts, worm.teeth) <= most_teeth:
            return ratio
    return max(1, math.floor(4 * most) / 4)


def trace_train(
    duty: Duty, kind: InputKind, teeth: tuple[float, float], worm: WormPair, conditions: WormConditions, sheet: Sheet
) -> Train:
    """The working of the heaviest phase goes on the sheet, and the others in a table."""
    coupling, bearings, stage = INPUT_EFFICIENCIES[kind]
    others = {"eta_c": coupling, "eta_b": bearings, "eta_g": stage, "eta_t": TABLE_EFFICIENCY}
    spec, heaviest = worm.spec, duty.heaviest
    ratio = sheet.derive("drive.ratio", total_ratio, z_p=teeth[0], z_g=teeth[1], z_1=spec.starts, z_2=spec.teeth)
    sheet.derive("drive.angle_per_motor_turn", angle_per_motor_turn, i=ratio)
    sheet.derive("drive.motor_speed", motor_speed, n=duty.speed, i=ratio)

    def of_worm(speed: float) -> Efficiency:
        return worm_efficiency(worm, speed * worm.ratio, conditions, Sheet())

    phases = []
    for phase in duty.phases:
        forward = of_worm(phase.speed).forward
        efficiency = float(train_efficiency(eta_w=forward, **others))
        worm_torque = phase.torque / (TABLE_EFFICIENCY * worm.ratio * forward)
        phases.append(Running(phase.speed * ratio, phase.torque / (ratio * efficiency), efficiency, worm_torque))

    mesh = of_worm(heaviest.speed)
    running = sheet.derive("drive.efficiency", train_efficiency, eta_w=mesh.forward, **others)
    at_rest = mesh.starting * mesh.forward / mesh.mesh
    starting = sheet.derive("drive.starting_efficiency", train_efficiency, eta_w=at_rest, **others)
    torque = sheet.derive("drive.motor_torque", motor_torque, T=heaviest.torque, i=ratio, eta=running)
    sheet.derive("drive.motor_power", power, T=torque, n=heaviest.speed * ratio)
    train = Train(ratio, teeth[1] / teeth[0], starting, coupling, tuple(phases))
    sheet.show(_shaft_table(duty, kind, worm, train))
    if len(phases) > 1:
        sheet.show(_phase_table(train))
    return train


def _shaft_table(duty: Duty, kind: InputKind, worm: WormPair, train: Train) -> Table:
    phase = duty.heaviest
    motor = train.phases[duty.phases.index(phase)]
    shafts = [
        ("Motor", motor.speed, motor.torque),
        ("Worm", phase.speed * worm.ratio, motor.worm_torque),
        ("Worm wheel", phase.speed, phase.torque / TABLE_EFFICIENCY),
        ("Platter", phase.speed, phase.torque),
    ]
    if kind is InputKind.HELICAL:
        shafts.insert(1, ("Pinion shaft", motor.speed, motor.torque * train.coupling_efficiency))
    rows = tuple((name, round(power(T, n), 3), round(n, 2), round(T / 1000, 2)) for name, n, T in shafts)
    return Table("Power, speed and torque of each shaft", ("Shaft", "Power, kW", "Speed, rpm", "Torque, N·m"), rows)


def _phase_table(train: Train) -> Table:
    rows = tuple(
        (number, round(each.speed, 1), round(each.torque / 1000, 2), round(each.power, 3), round(each.efficiency, 3))
        for number, each in enumerate(train.phases, 1)
    )
    return Table("The motor in each phase", ("Phase", "Speed, rpm", "Torque, N·m", "Power, kW", "Efficiency"), rows)
