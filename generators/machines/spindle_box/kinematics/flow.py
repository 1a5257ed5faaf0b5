"""Speed and torque of every shaft in every setting of the levers."""

import math
from collections import Counter
from dataclasses import dataclass

from generators.calc.formula import formula
from generators.calc.maths import Real
from generators.elements.gear_duty.duty import Level, VariableDuty
from generators.machines.spindle_box import practice
from generators.machines.spindle_box.kinematics.drivetrain import Drivetrain, Pair, Route, listed_routes, routes
from generators.machines.spindle_box.kinematics.series import speed_at
from generators.machines.spindle_box.kinematics.task import Task

REVERSE_SHARE = 0.05  # of the running time
FEED_POWER = 0.1  # of the spindle's, that the take-off is rated for
FULL_LOAD_ONLY = ((1.0, 1.0),)


@formula("kW", "P", "Customary practice")
def shaft_power(P_motor: Real, eta_belt: Real, eta_stage: Real, stages: Real) -> Real:
    return P_motor * eta_belt * eta_stage**stages


@dataclass(frozen=True, kw_only=True)
class Setting:
    """`speeds`, `senses` and `torques` go by shaft. `loaded` are the pairs that carry power.

    `share` is that of the running time. A sense of 1 is that in which the spindle runs forwards. With an inverter, each
    route has a second setting at the motor's `top_speed`.
    """

    route: Route
    step: int
    share: float
    speeds: tuple[float, ...]
    senses: tuple[int, ...]
    torques: tuple[float, ...]
    loaded: tuple[Pair, ...]
    top_speed: bool

    def driving_torque(self, pair: Pair) -> float:
        """On the driving gear. The take-off has only a part of its shaft's."""
        return min(self.torques[pair.driver], self.torques[pair.driven] * pair.ratio / practice.STAGE_EFFICIENCY)


@dataclass(frozen=True)
class Flow:
    """The spindle takes full power from `full_power_step` up, and a constant torque below it.

    `listed` has one setting for each nominal speed. Under a `steady` load the power is always the full one.
    """

    train: Drivetrain
    settings: tuple[Setting, ...]
    listed: tuple[Setting, ...]
    full_power_step: int
    steady: bool

    def peak_torque(self, shaft: int) -> float:
        return max(setting.torques[shaft] for setting in self.settings)

    def top_speed(self, shaft: int) -> float:
        return max(setting.speeds[shaft] for setting in self.settings)

    def power(self, shaft: int) -> float:
        return max(setting.torques[shaft] * setting.speeds[shaft] for setting in self.settings) * math.pi / 30e6

    def design_speed(self, shaft: int, pair: Pair | None = None) -> float:
        """The lowest at which a shaft carries full power, or does so through one `pair`."""
        engaged = self.through(pair) if pair else [each for each in self.settings if each.torques[shaft]]
        powered = [setting.speeds[shaft] for setting in engaged if setting.step >= self.full_power_step]
        return min(powered, default=max(setting.speeds[shaft] for setting in engaged))

    def through(self, pair: Pair) -> list[Setting]:
        return [setting for setting in self.settings if pair in setting.loaded]

    def duty(self, pair: Pair, pinion_drives: bool, life: float, overload: float) -> VariableDuty:
        """At the smaller gear of a pair. The method's rules for shared time all follow from listing each setting."""
        engaged = self.through(pair)
        shaft = pair.driver if pinion_drives else pair.driven
        loads = [each.driving_torque(pair) / (1 if pinion_drives else pair.ratio) for each in engaged]
        speeds = [setting.speeds[shaft] for setting in engaged]
        peak = max(loads)
        rows = list(zip(loads, speeds, engaged, strict=True))
        return VariableDuty(
            torque=peak,
            speed=max(speed for load, speed, _ in rows if load >= 0.97 * peak),
            min_speed=min(speeds),
            life=life,
            paths=(tuple(Level(load / peak, speed / min(speeds), setting.share) for load, speed, setting in rows),),
            spectrum=FULL_LOAD_ONLY if self.steady else (),
            overload=overload,
            reversed_bending=pair.name.startswith("r"),
        )


def flow(task: Task, train: Drivetrain, input_speed: float) -> Flow:
    """The time of each step is shared among the settings that give it."""
    nominal = task.speeds.nominal
    forward = routes(train, task.motor)
    backward = routes(train, task.motor, backwards=True)
    listed = listed_routes(forward, nominal, task.tolerance)
    made = [route.speed for route in listed]

    def step_of(route: Route) -> int:
        return min(range(len(made)), key=lambda step: abs(math.log(made[step] / route.speed)))

    steps = {route: step_of(route) for route in forward + backward}
    alike = Counter(steps[route] for route in forward)
    ends = (False, True) if task.motor.overspeed > 1 else (False,)
    settings = []
    for route, step in steps.items():
        share = task.shares[step] / max(alike[step], 1) * (1 - REVERSE_SHARE * bool(backward))
        if route.backwards:
            share = REVERSE_SHARE / len(backward)
        settings += [_setting(task, train, input_speed, route, step, share / len(ends), end) for end in ends]
    at_base = {setting.route: setting for setting in settings if not setting.top_speed}
    return Flow(train, tuple(settings), tuple(at_base[route] for route in listed), task.full_power_step, task.special)


def _setting(
    task: Task, train: Drivetrain, input_speed: float, route: Route, step: int, share: float, top_speed: bool
) -> Setting:
    motor = task.motor
    winding = motor.windings[route.winding]
    count = len(train.shafts) + 1
    path = train.path(route.position)
    speeds = [input_speed * (motor.top_speed if top_speed else winding.speed) / motor.speed] + [0.0] * (count - 1)
    senses = [(-1) ** train.spindle] * count
    engaged = train.engaged(route.position)
    for pair in engaged:
        if pair == train.reverse and not route.backwards:
            speeds[pair.driver] = speeds[pair.driven] / pair.ratio
            senses[pair.driver] = -senses[pair.driven]
        else:
            speeds[pair.driven] = speeds[pair.driver] * pair.ratio
            senses[pair.driven] = -senses[pair.driver]

    levels = task.speeds.levels
    power = min(motor.power * speed_at(min(levels[step] - levels[task.full_power_step], 0)), winding.power)
    torques = [0.0] * count
    for stages, shaft in enumerate([0, *(pair.driven for pair in path)]):
        arriving = shaft_power(power, task.input_efficiency, practice.STAGE_EFFICIENCY, stages)
        torques[shaft] = practice.torque(arriving, speeds[shaft])
    if train.take_off:
        torques[train.take_off.driven] = FEED_POWER * torques[train.spindle]
    return Setting(
        route=route,
        step=step,
        share=share,
        speeds=tuple(speeds),
        senses=tuple(senses),
        torques=tuple(torques),
        loaded=(*path, *filter(None, [train.take_off])),
        top_speed=top_speed,
    )
