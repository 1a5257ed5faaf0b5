"""Rolling bearings by their life on the hardest step, and plain ones by analogy with today's running."""

import math

from generators.calc.sheet import Sheet
from generators.elements.bearings import loads
from generators.elements.bearings.rating import life_exponent
from generators.elements.belt_pull import rim_speed
from generators.language import Verbatim, phrase
from generators.machines.retrofit import formulas as f
from generators.machines.retrofit.drive import Drive, Step
from generators.machines.retrofit.members.limits import Limits, Passes, changed, first_passing, on_worst, rim_limit
from generators.machines.retrofit.params import Bearing
from generators.machines.retrofit.tables import BEARING_TYPES
from generators.standards import bearings as catalogue
from generators.standards.bearings import BearingKind
from generators.standards.handbook import cite

JOURNAL_SPEED = 10.0  # m/s
SHOP_AIR, HOTTEST = 20.0, 70.0  # °C
TURNING_OUTER_RING = 1.2  # V of ISO 281's earlier editions, for a bearing of the catalogue
LEAST_SHARE = 0.2  # of the forces, on the other bearing of an opposed pair
BY_COST = (
    BearingKind.DEEP_GROOVE,
    BearingKind.TAPER_ROLLER,
    BearingKind.CYLINDRICAL_ROLLER,
    BearingKind.ANGULAR_CONTACT,
    BearingKind.DOUBLE_ROW_ROLLER,
)


def listed(bearing: Bearing) -> catalogue.Bearing | None:
    return catalogue.bearing(bearing.number) if bearing.number else None


def bore(bearing: Bearing) -> float:
    row = listed(bearing)
    return row.bore if row else bearing.bore or 0.0


def plain_ratio(id: str, bearing: Bearing, drive: Drive, sheet: Sheet) -> float:
    """The power that a plain bearing permits, over today's."""
    ratio = drive.fastest(bearing.shaft) / drive.today.fastest(bearing.shaft)
    after = bearing.target_temperature or sheet.derive(
        f"{id}.expected_temperature", f.bearing_temperature, t_0=SHOP_AIR, t_1=bearing.temperature, r=ratio
    )
    return sheet.derive(f"{id}.power_ratio", f.plain_bearing_analogy, r=ratio, t_1=bearing.temperature, t_2=after)


def rate(name: str, id: str, bearing: Bearing, drive: Drive, sheet: Sheet) -> Limits:
    if bearing.kind == "plain":
        return _rate_plain(id, bearing, drive, sheet)
    row, allowed = listed(bearing), JOURNAL_SPEED
    if row:
        sheet.unused(
            f"{name}.bore", phrase("The bore of a {number} is {bore:g} mm.", number=Verbatim(row.number), bore=row.bore)
        )
        rating = sheet.look_up(f"{id}.dynamic_rating", row.dynamic_rating, "N", row.source, "C", row.verified)
        exponent, allowed = life_exponent(row), min(allowed, float(rim_speed(row.bore, row.oil_speed)))
    else:
        assert bearing.kind and bearing.rating
        rating, exponent = bearing.rating, 3 if BEARING_TYPES[bearing.kind].balls else 10 / 3

    def power(step: Step, sheet: Sheet) -> float:
        speed = sheet.solved(f"{id}.rated_at", step.duties[bearing.shaft].speed, "rpm", "on the hardest step", "n")
        load = _equivalent_load(id, bearing, *_forces(bearing, step, drive), sheet)
        bearable = sheet.derive(
            f"{id}.allowable_load", f.allowable_load, C=rating, n=speed, L_h=drive.params.machine.life, p=exponent
        )
        return sheet.derive(f"{id}.limiting_motor_power", f.power_at_limit, P=drive.power, limit=bearable, load=load)

    limit = on_worst((step for step in drive.steps if bearing.shaft in step.duties), power, sheet)
    return Limits(limit, rim_limit(id, bore(bearing), drive.fastest(bearing.shaft), allowed, drive, sheet))


def remedy(bearing: Bearing, drive: Drive, passes: Passes[Bearing]) -> Bearing | None:
    """One of the same bore: in the old seat if any fits, and else the one that needs the least boring out."""
    old, steps = listed(bearing), [step for step in drive.steps if bearing.shaft in step.duties]
    thrust = _takes_thrust(bearing) and any(_forces(bearing, step, drive)[1] for step in steps)
    rows = [row for row in catalogue.bearings(*BY_COST, bore=bore(bearing)) if row.kind.takes_thrust or not thrust]

    def trouble(row: catalogue.Bearing) -> tuple[float, ...]:
        # An angular bearing needs a mate and a means of setting it, where the old one had none.
        new_kind = row.kind.is_angular != bool(old and old.kind.is_angular)
        seat = abs(row.outside - old.outside) if old else row.outside
        return seat, new_kind, row.width, BY_COST.index(row.kind)

    unlisted = bearing if old else changed(bearing, kind=None, bore=None, rating=None)
    options = (changed(unlisted, number=row.number) for row in sorted(rows, key=trouble))
    return first_passing(options, passes)


def _rate_plain(id: str, bearing: Bearing, drive: Drive, sheet: Sheet) -> Limits:
    ratio = plain_ratio(id, bearing, drive, sheet)
    power = sheet.derive(f"{id}.limiting_motor_power", f.scaled_power, P=drive.today.power, k=ratio)
    faster = drive.fastest(bearing.shaft) / drive.today.fastest(bearing.shaft)
    after = bearing.target_temperature or float(f.bearing_temperature(SHOP_AIR, bearing.temperature, faster))
    sheet.look_up(f"{id}.allowable_temperature", HOTTEST, "degC", "Customary practice", verified=False)
    rises = HOTTEST - SHOP_AIR, after - SHOP_AIR
    return Limits(power, sheet.derive(f"{id}.limiting_motor_speed", f.motor_speed, drive.speed, *rises))


def _takes_thrust(bearing: Bearing) -> bool:
    row = listed(bearing)
    return bearing.locates and (row.kind.takes_thrust if row else bearing.kind != "cylindrical roller")


def _forces(bearing: Bearing, step: Step, drive: Drive) -> tuple[float, float, float]:
    """Its radial load, the shaft's thrust, and the other bearing's radial load. All forces are taken to add up."""
    torque = step.duties[bearing.shaft].torque(drive.power)
    pulls = [stage.pulls[stage.shafts.index(bearing.shaft)] for stage in step.stages if bearing.shaft in stage.shafts]
    radial, axial = (torque * sum(getattr(pull, way) for pull in pulls) for way in ("radial", "axial"))
    # The cut's forces fall with the spindle's torque as the speed rises.
    cut = step.spindle.torque(1) / max(each.spindle.torque(1) for each in drive.steps)
    own = max(bearing.share * radial + cut * bearing.radial_load, loads.LEAST_LOAD)
    return own, axial + cut * bearing.axial_load, max(abs(1 - bearing.share), LEAST_SHARE) * radial


def _equivalent_load(id: str, bearing: Bearing, radial: float, thrust: float, opposite: float, sheet: Sheet) -> float:
    row, thrust = listed(bearing), thrust if _takes_thrust(bearing) else 0.0
    sheet.solved(f"{id}.reaction", radial, "N", "its share of the forces on the shaft", "R")
    if row:
        if row.kind.is_angular:
            thrust = loads.opposed_thrusts((row, row), (opposite, radial), thrust)[1]
        x, y = loads.dynamic_factors(row, loads.BearingLoad(radial, thrust, 1))
        x *= TURNING_OUTER_RING if bearing.outer_ring_turns else 1
        return sheet.derive(f"{id}.equivalent_load", loads.equivalent_load, f_p=1.0, X=x, F_r=radial, Y=y, F_a=thrust)
    assert bearing.kind
    kind, own = BEARING_TYPES[bearing.kind], 0.0
    if angle := math.radians(kind.angle):
        own = sheet.derive(f"{id}.induced_thrust", f.induced_thrust, R=radial, alpha=angle)
        thrust += float(f.induced_thrust(opposite, angle))
    ring = kind.outer_ring if bearing.outer_ring_turns else 1.0
    factor = cite(sheet, f"{id}.thrust_factor", kind.m, "", "m")
    return sheet.derive(f"{id}.equivalent_load", f.equivalent_load, K_k=ring, R=radial, m=factor, A=thrust, S=own)
