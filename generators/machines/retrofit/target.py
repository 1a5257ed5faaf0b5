"""The drive as it would run with the new motor."""

from generators.calc.sheet import Sheet
from generators.errors import refusal
from generators.language import phrase
from generators.machines.retrofit import formulas as f
from generators.machines.retrofit.drive import Drive, present_drive, series, target_drive, with_calculation_speed
from generators.machines.retrofit.members.limits import changed
from generators.machines.retrofit.params import Belt, RetrofitParams
from generators.machines.retrofit.seats import LEAST_PULLEY_TO_SHAFT, motor_shaft

CLOSE_ENOUGH = 0.02  # of the spindle speed wanted
LEAST_PULLEY = 20.0
RULE = "the step that ends the lowest third of the range, or as machine.kind has it"


def raise_drive(params: RetrofitParams, sheet: Sheet) -> Drive:
    today, target = present_drive(params), params.target
    sheet.solved("drive.steps", len(series(today.steps)), "", "distinct speeds of the spindle", "Z")
    sheet.solved("drive.top_speed_today", today.top_speed, "rpm", "with 2 % of slip in each belt", "n_1")
    speed = target.speed or params.motor.speed * (target.spindle_speed or today.top_speed) / today.top_speed
    if target.speed and target.spindle_speed:
        params = _with_new_pulley(params, target.spindle_speed / today.top_speed * today.speed / speed, sheet)
    drive = target_drive(params, speed, today)
    sheet.solved("drive.motor_speed", speed, "rpm", "of the new motor", "n_M")
    sheet.solved("drive.top_speed", drive.top_speed, "rpm", "at the target", "n_2")
    ratio = sheet.derive("drive.speed_ratio", f.speed_ratio, n_2=drive.top_speed, n_1=today.top_speed)

    given = params.machine.calculation_speed
    if given and given > drive.top_speed:
        problem = f"it is above the spindle's top speed of {drive.top_speed:.0f} rpm, so no step has the full power"
        raise refusal("machine.calculation_speed", problem, "Lower it, or leave it out.")
    sheet.solved("drive.calculation_speed", drive.calculation_speed, "rpm", "given" if given else RULE, "n_c")
    sheet.note("Below the calculation speed the spindle's torque is taken to stay as it is there. Do not cut harder.")
    # From here on it stays put, even where a remedy moves a step a little.
    params = changed(params, machine=changed(params.machine, calculation_speed=drive.calculation_speed))
    return target_drive(params, speed, with_calculation_speed(today, drive.calculation_speed / ratio))


def _with_new_pulley(params: RetrofitParams, scale: float, sheet: Sheet) -> RetrofitParams:
    if abs(scale - 1) <= CLOSE_ENOUGH:
        return params
    belts = {name: each for name, each in params.members.items() if isinstance(each, Belt) and not each.shafts[0]}
    cure = "Leave out target.speed, and the motor's speed is found."
    if not belts:
        problem = f"the motor gives {1 / scale:.3g} times this speed, and has no belt whose pulley could be changed"
        raise refusal("target.spindle_speed", problem, cure)
    least = max(LEAST_PULLEY, LEAST_PULLEY_TO_SHAFT * motor_shaft(params))
    for name, belt in belts.items():
        pulley = float(round(scale * belt.pulleys[0]))
        if pulley < least or (pulley + belt.pulleys[1]) / 2 >= belt.centre_distance:
            raise refusal("target.spindle_speed", f"it takes a pulley of {pulley:g} mm, which does not fit", cure)
        sheet.solved(f"{name}.new_motor_pulley", pulley, "mm", "for the spindle speed wanted", "D_1")
        sheet.note(phrase("The motor gets a pulley of {pulley:g} mm, and a belt to suit.", pulley=pulley))
        params = params.with_member(name, changed(belt, pulleys=(pulley, belt.pulleys[1])))
    return params
