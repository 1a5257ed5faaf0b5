"""The quick estimate: the power at which each kind of element is stressed as it is today."""

from collections.abc import Iterator

from generators.calc.sheet import Sheet
from generators.elements.belt_pull import rim_speed
from generators.elements.gear_duty.tables import STEELS
from generators.machines.retrofit import formulas as f
from generators.machines.retrofit import params as p
from generators.machines.retrofit.drive import Drive
from generators.machines.retrofit.members.bearings import plain_ratio
from generators.machines.retrofit.members.shafts import PROVEN_GROWTH
from generators.machines.retrofit.tables import VEE_SECTIONS
from generators.params.schema import Section
from generators.standards.handbook import belt_speed_factor
from generators.standards.worm_tables import RIMS

SLOW_BELT, SLOW_WORM = 15.0, 2.0  # m/s
EXPONENTS = {
    "belts": 1,
    "couplings_and_clutches": 1,
    "shafts": 1,
    "soft_gears": 1,
    "slow_worms": 1,
    "tin_bronze_worms": 3 / 4,
    "hardened_gears": 2 / 3,
    "rolling_bearings": 2 / 3,
    "scuffing_worms": 1 / 2,
    "splines": 1 / 2,
}


def estimate(drive: Drive, sheet: Sheet) -> None:
    ratio, factors, ratios = drive.top_speed / drive.today.top_speed, dict[str, float](), []
    for name, member in drive.params.members.items():
        for group, factor in _groups(name, member, drive):
            factors[group] = min(factors.get(group, factor), factor)
        if isinstance(member, p.Bearing) and member.kind == "plain":
            ratios.append(plain_ratio(f"analogy_{name}", member, drive, sheet))
    ratios += [
        sheet.derive(f"analogy.{group}", f.analogy, k=k, r=ratio, e=EXPONENTS[group]) for group, k in factors.items()
    ]
    power = sheet.derive("analogy.permitted_power", f.scaled_power, P=drive.today.power, k=min(ratios))
    sheet.derive("analogy.fatigue_life_at_the_same_load", f.life_ratio, ratio)
    if power >= drive.power:
        sheet.note(
            "By analogy the target's power is within reach, if the machine has run well. Speeds remain to check."
        )
    else:
        sheet.note("The target asks for more than the analogy permits. It sees no margins: the ratings below decide.")


def _groups(name: str, member: Section, drive: Drive) -> Iterator[tuple[str, float]]:
    """Each with the factor on its power ratio."""
    match member:
        case p.Belt():
            before, after = (_belt_speed(name, each) for each in (drive.today, drive))
            vee, keeps = member.section in VEE_SECTIONS, after <= SLOW_BELT or member.self_tensioning
            yield "belts", 1 if keeps else belt_speed_factor(after, vee) / belt_speed_factor(before, vee)
        case p.Toothed():
            yield from (("hardened_gears" if STEELS[each].hardened else "soft_gears", 1) for each in member.material)
        case p.Worm():
            slow = rim_speed(member.diameter, drive.fastest(member.shafts[0], name)) <= SLOW_WORM
            yield "slow_worms" if slow else "scuffing_worms" if RIMS[member.material].seizure else "tin_bronze_worms", 1
        case p.Shaft():
            yield "shafts", PROVEN_GROWTH if member.proven else 1
        case p.Spline():
            yield "splines", 1
        case p.Bearing() if member.kind != "plain":
            yield "rolling_bearings", 1
        case p.Coupled():
            yield "couplings_and_clutches", 1


def _belt_speed(name: str, drive: Drive) -> float:
    belt = drive.params.members[name]
    assert isinstance(belt, p.Belt)
    return float(rim_speed(belt.pulleys[0], drive.fastest(belt.shafts[0], name)))
