"""Worm pairs, by their sliding speed, the strength of the wheel, and the heat that their housing can shed."""

from dataclasses import replace

from generators.calc.sheet import Sheet
from generators.elements.worms.geometry import worm_geometry
from generators.elements.worms.heat import housing_area
from generators.elements.worms.pair import WormCut, WormForm, WormPair, WormSpec
from generators.elements.worms.rating import WormConditions, WormDuty, rate_worm_pair
from generators.errors import InputError
from generators.machines.retrofit import formulas as f
from generators.machines.retrofit.drive import Drive, Duty
from generators.machines.retrofit.members.limits import Limits, Passes, changed, first_passing, on_worst, speed_limit
from generators.machines.retrofit.params import Worm
from generators.standards.catalogue import own_parts
from generators.standards.worm_tables import RIMS

METHOD = "as gen worm-pair rates it"
BY_COST = "EN-GJL-200", "CuAl10Fe3 chill cast", "CuSn10P sand cast", "CuSn10P chill cast"
SOFT_WORM = 0.75  # of the seizure stress, which the tables give for a hard worm
# m/s against a soft and a hard worm. Tin bronze has no limit but that of the friction table.
SLIDING_SPEEDS = {"EN-GJL-200": (2.0, 3.0), "CuAl10Fe3 chill cast": (5.0, 8.0)}

HEAT_TRANSFER = 12.0  # W/(m²·K), of a painted casting in still air
ALLOWED_RISE = 60.0  # K, of the oil over the air
COOLERS = 250.0, 500.0, 1000.0, 2000.0, 4000.0, 8000.0, 16_000.0  # W


def geometry(name: str, worm: Worm) -> WormPair:
    cut = WormCut(WormForm(worm.form), right_hand=worm.hand == "right", face_width=worm.face_width)
    try:
        return worm_geometry(
            WormSpec(worm.module, worm.starts, worm.teeth, worm.diameter, worm.centre_distance, cut), Sheet()
        )
    except InputError as error:
        raise _blamed_on(name, error) from None


def _blamed_on(name: str, error: InputError) -> InputError:
    """A refusal of the worm pair's own keys, as one of this file's."""
    keys = [fault.key.rpartition(".")[2] for fault in error.faults]
    named = (f"{name}.{key}" if key in Worm.model_fields else name for key in keys)
    return InputError(*(replace(fault, key=key) for fault, key in zip(error.faults, named, strict=True)))


def rate(name: str, id: str, worm: Worm, drive: Drive, sheet: Sheet) -> Limits:
    pair, rim = geometry(name, worm), RIMS[worm.material]
    conditions = WormConditions(rim, worm.hardened)

    def power(duty: Duty, sheet: Sheet) -> float:
        # The wheel's torque follows from the efficiency, which does not depend on it.
        load = WormDuty(1.0, duty.speed / pair.ratio, drive.params.machine.life)
        efficiency = rate_worm_pair(pair, load, conditions, Sheet()).efficiency.mesh
        sheet.solved(f"{id}.rated_at", duty.speed, "rpm", "the worm's speed on the hardest step", "n_1")
        sheet.solved(f"{id}.efficiency", efficiency, "", METHOD, "eta")
        torque = sheet.solved(f"{id}.wheel_torque", duty.torque(drive.power) * pair.ratio * efficiency, "N*mm", METHOD)
        rate_worm_pair(pair, replace(load, torque=torque), conditions, trial := Sheet())
        checks, stresses = {check.id: check for check in trial.checks}, []
        for place in "contact", "root":
            check = checks[f"wheel.{place}"]
            allowed = check.limit * (SOFT_WORM if place == "contact" and rim.seizure and not worm.hardened else 1)
            stresses.append(sheet.solved(f"{id}.{place}_stress", check.actual, "MPa", METHOD))
            stresses.append(sheet.solved(f"{id}.allowable_{place}_stress", allowed, "MPa", METHOD))
        return sheet.derive(f"{id}.limiting_motor_power", f.worm_power, drive.power, *stresses)

    limit = on_worst(drive.duties(worm.shafts[0], name), power, sheet)
    wheel = worm.module, worm.teeth, drive.fastest(worm.shafts[0], name) / pair.ratio
    sliding = sheet.derive(f"{id}.sliding_speed", f.sliding_speed, *wheel, worm.diameter / worm.module, worm.starts)
    own = own_parts().materials.get(worm.material)
    allowed = rim.greatest_sliding_speed(worm.hardened)
    allowed = min(allowed, SLIDING_SPEEDS.get(own.like if own else worm.material, (allowed, allowed))[worm.hardened])
    speed = speed_limit(id, sliding, allowed, drive, sheet)
    return Limits(limit, speed, heat=_heat_limit(name, id, worm, pair, drive, sheet))


def _heat_limit(name: str, id: str, worm: Worm, pair: WormPair, drive: Drive, sheet: Sheet) -> float:
    """The motor's power at which the oil reaches its allowed rise, on the step that loses most."""
    conditions = WormConditions(RIMS[worm.material], worm.hardened)
    area = worm.housing_area or sheet.derive(f"{id}.cooling_area", housing_area, a=pair.centre_distance)
    transfer = sheet.look_up(f"{id}.heat_transfer", HEAT_TRANSFER, "W/(m**2*K)", "Customary practice", "alpha_t", False)
    shed = sheet.derive(f"{id}.heat_shed", f.heat_shed, alpha_t=transfer, S=area, Delta_t=ALLOWED_RISE, Q_c=worm.cooler)

    def power(duty: Duty, sheet: Sheet) -> float:
        load = WormDuty(1.0, duty.speed / pair.ratio, drive.params.machine.life)
        efficiency = rate_worm_pair(pair, load, conditions, Sheet()).efficiency.forward
        return sheet.derive(
            f"{id}.motor_power_for_heat", f.thermal_power, Q=shed, eta=efficiency, ED=worm.duty_cycle, s=duty.share
        )

    return on_worst(drive.duties(worm.shafts[0], name), power, sheet)


def remedy(worm: Worm, drive: Drive, passes: Passes[Worm]) -> Worm | None:
    """A better rim, or a hardened worm and a wheel cut to it, each with the least oil cooler that it needs.

    Only tin bronze is offered with a soft worm.
    """
    soft = [] if worm.hardened else [changed(worm, material=each) for each in BY_COST if not RIMS[each].seizure]
    pairs = [worm, *soft, *(changed(worm, material=each, hardened=True) for each in BY_COST)]
    coolers = [worm.cooler, *(each for each in COOLERS if each > worm.cooler)]
    strong_enough = first_passing((changed(each, cooler=coolers[-1]) for each in pairs), passes)
    return strong_enough and first_passing((changed(strong_enough, cooler=each) for each in coolers), passes)
