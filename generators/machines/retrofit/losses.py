"""The idle loss and the efficiency on each step."""

import math
from dataclasses import dataclass
from statistics import fmean

from generators.calc.figures import Curve, Plot, Table
from generators.calc.records import CheckKind
from generators.calc.remedies import advise, increase
from generators.calc.sheet import Sheet
from generators.errors import refusal
from generators.language import Verbatim
from generators.machines.retrofit import formulas as f
from generators.machines.retrofit.drive import SAME_SPEED, Drive, Step, series
from generators.machines.retrofit.members.bearings import bore
from generators.machines.retrofit.params import RetrofitParams

LEAST_EFFICIENCY = 0.7
FINISHING_SHARE = 0.25  # of the motor's power, unless the file says how much
STEPS_FOR_TWO = 8  # from so many on, the top two are for finishing
LEAST_BEARINGS = 2  # of a shaft; those not listed are taken to be rolling
ROLLING_SPINDLE, PLAIN_SPINDLE = 1.5, 2.0
FEWER_LOSSES = advise("Use rolling spindle bearings, jet oiling with ISO VG 32 and labyrinth seals.")


@dataclass(frozen=True)
class Loss:
    """`worms` is the part of the `efficiency` that is theirs."""

    speed: float
    idle: float
    efficiency: float
    worms: float


def rate_losses(drive: Drive, sheet: Sheet) -> list[Loss]:
    friction = _friction_factor(drive, sheet)
    losses = [_loss(step, drive, friction, sheet if step is drive.steps[-1] else Sheet()) for step in drive.steps]
    rows = []
    for step, loss in zip(drive.steps, losses, strict=True):
        useful = loss.efficiency * drive.power
        allowed = min(useful, step.spindle.share * drive.power)
        way = Verbatim(" · ".join(_mark(drive.params, stage.name) for stage in step.stages))
        figures = round(loss.idle, 3), round(loss.efficiency, 3), round(useful, 2)
        rows.append((round(loss.speed, 1), way, *figures, round(30e3 / math.pi * allowed / loss.speed, 1)))
    columns = "Spindle, rpm", "Through", "Idle loss, kW", "Efficiency", "At the tool, kW", "Greatest torque, N·m"
    sheet.show(Table("Each step at the target", columns, tuple(rows)))
    if len(losses) > 2:
        curve = Curve("At the target", tuple((loss.speed, loss.efficiency) for loss in losses))
        sheet.show(Plot("Efficiency", "Spindle speed, rpm", "Efficiency", (curve,)))

    speeds = series(drive.steps)
    finishing = min(1 + (len(speeds) >= STEPS_FOR_TWO), len(speeds) - 1)
    working = [loss for loss in losses if not finishing or loss.speed < speeds[-finishing] / math.sqrt(SAME_SPEED)]
    if any(loss.worms < 1 for loss in losses):
        sheet.note("The least efficiency is checked without the worms' own loss, which the rule does not allow for.")
    least = min(loss.efficiency / loss.worms for loss in working)
    cure = increase("target.power"), FEWER_LOSSES
    sheet.check("drive.efficiency", least, ">=", LEAST_EFFICIENCY, "", cure, CheckKind.REQUIREMENT)
    wanted = drive.params.machine.finishing_power or FINISHING_SHARE * drive.power * min(each.worms for each in losses)
    at_the_tool = min(each.efficiency for each in losses) * drive.power
    sheet.check("drive.finishing_power", at_the_tool, ">=", wanted, "kW", cure, CheckKind.REQUIREMENT)
    return losses


def _mark(params: RetrofitParams, name: str) -> str:
    member = params.members[name]
    if starts := getattr(member, "starts", None):
        return f"{starts}/{member.teeth}"  # type: ignore[attr-defined]
    sizes = getattr(member, "pulleys", None) or getattr(member, "teeth", (1, 1))
    return f"{sizes[0]:g}/{sizes[1]:g}"


def _friction_factor(drive: Drive, sheet: Sheet) -> float:
    machine, today = drive.params.machine, drive.today
    if not machine.idle_power:
        return machine.friction_factor
    if machine.idle_power >= today.power:
        raise refusal("machine.idle_power", "it is all that the motor has", "Measure it with no cut, on the top step.")
    found = machine.idle_power / _loss(today.steps[-1], today, 1.0, Sheet()).idle
    return sheet.solved("drive.friction_factor", found, "", "from the idle power measured today", "K_M")


def _loss(step: Step, drive: Drive, friction: float, sheet: Sheet) -> Loss:
    params = drive.params
    *inner, spindle = shafts = [shaft for shaft in step.duties if shaft]
    kinds = {shaft: [each.kind == "plain" for each in params.bearing if each.shaft == shaft] for shaft in shafts}
    plain = sum(map(sum, kinds.values()))
    rolling = sum(max(len(each), LEAST_BEARINGS) for each in kinds.values()) - plain
    mean = fmean(_journal(params, shaft) for shaft in inner or shafts)
    sheet.solved("top_step.mean_journal", mean, "mm", "of the shafts before the spindle", "d_m")
    own = PLAIN_SPINDLE if any(kinds[spindle]) else ROLLING_SPINDLE
    factor = sheet.derive("top_step.spindle_factor", f.spindle_factor, k=own, d_0=_journal(params, spindle), d_m=mean)
    turning = sum(step.duties[shaft].speed for shaft in inner)
    idle = sheet.derive(
        "top_step.idle_power", f.idle_power, K_M=friction, d_m=mean, n_sum=turning, C_0=factor, n_0=step.spindle.speed
    )
    worms = math.prod(stage.sliding(step.duties[stage.shafts[0]].speed) for stage in step.stages)
    meshes = worms * math.prod(stage.efficiency for stage in step.stages)
    efficiency = sheet.derive(
        "top_step.efficiency", f.efficiency, P_0=idle, P=drive.power, eta_s=meshes, b=rolling, c=plain
    )
    return Loss(step.spindle.speed, idle, efficiency, worms)


def _journal(params: RetrofitParams, number: int) -> float:
    shaft, bores = params.shaft[number - 1], [bore(each) for each in params.bearing if each.shaft == number]
    return shaft.journal or (fmean(bores) if bores else shaft.diameter)
