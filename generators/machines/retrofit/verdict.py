"""The checks of a drive, and what stands beside their verdict: the drive as it is, its remedies, and what is left."""

import math
from collections.abc import Iterator

from generators.calc.conditions import Conditions, Finding
from generators.calc.records import Check, CheckKind
from generators.calc.remedies import Remedy, advise, change, decrease
from generators.calc.sheet import Sheet
from generators.language import Verbatim, phrase
from generators.machines.retrofit.drive import Drive, present_drive
from generators.machines.retrofit.kinds import kind_of, limits_of, title
from generators.machines.retrofit.members.limits import Limits
from generators.machines.retrofit.params import Bearing, Belt, RetrofitParams
from generators.machines.retrofit.remedies import Refit
from generators.params.schema import Section

FIT_REMEDIES = "target.fit_remedies"


def check_elements(drive: Drive, refits: dict[str, Refit], sheet: Sheet) -> None:
    """Compare the limits of every element with the power and the speed of the new motor."""
    for name, member in drive.params.members.items():
        limits = limits_of(name, member, drive)
        kind = kind_of(name)
        fit = _fitting(refits.get(name), drive.params)
        if math.isfinite(limits.power):
            lighter = _lighter(name, member)
            sheet.check(
                f"{name}.power",
                limits.power,
                ">=",
                drive.power,
                "kW",
                [*fit, *lighter, advise(kind.advice)],
                kind.fails,
            )
        if math.isfinite(limits.heat):
            cure = [*fit, decrease(f"{name}.duty_cycle"), decrease("target.power")]
            sheet.check(f"{name}.heat", limits.heat, ">=", drive.power, "kW", cure, CheckKind.HEAT)
        if math.isfinite(limits.speed):
            cure = [*fit, *_slower(drive.params), advise(kind.advice)]
            sheet.check(f"{name}.speed", limits.speed, ">=", drive.speed, "rpm", cure, CheckKind.SPEED)


def _fitting(refit: Refit | None, params: RetrofitParams) -> list[Remedy]:
    if not refit or not refit.new or params.target.fit_remedies:
        return []
    advice = phrase("Fit {change}. Set target.fit_remedies to check the drive with it.", change=refit.lines)
    return [change(FIT_REMEDIES, to="true", advice=advice)]


def _lighter(name: str, member: Section) -> list[Remedy]:
    """The cut's forces are given as they are at the target, so a weaker motor does not lessen them."""
    general = decrease(kind_of(name).load_key.format(name=name))
    if not isinstance(member, Bearing) or member.kind == "plain":
        return [general]
    cut = [decrease(f"{name}.{key}") for key in ("radial_load", "axial_load") if getattr(member, key)]
    return [decrease("machine.life"), *cut, general]


def _slower(params: RetrofitParams) -> list[Remedy]:
    """With a spindle speed in the file, the pulley would make up for a slower motor."""
    target = params.target
    keys = [key for key in ("spindle_speed", "speed") if getattr(target, key)]
    return [decrease(f"target.{key}") for key in keys] or [decrease("motor.speed")]


def conditions(
    given: RetrofitParams, drive: Drive, refitted: Drive, refits: dict[str, Refit], other_checks: list[Check]
) -> Conditions:
    """`drive` has the new motor and its pulley, and `refitted` the remedies too. `other_checks` are of no element."""
    as_it_is: list[Finding] = []
    remedies: list[Finding] = []
    for name, old, new in _new_pulleys(given, drive.params):
        text = phrase("Fit a motor pulley of {new:g} mm in place of {old:g}, with belts to suit.", new=new, old=old)
        remedies.append(Finding(title(name, given.members[name]), text))
    if remedies:
        reached = present_drive(given).top_speed * drive.speed / given.motor.speed
        text = phrase(
            "The old pulley gives {reached:.0f} rpm, and {wanted:.0f} are wanted. What follows is at the speed wanted.",
            reached=reached,
            wanted=given.target.spindle_speed,
        )
        as_it_is.append(Finding("Spindle", text))
    as_it_is += _shortfalls(drive)
    remedies += [Finding(title(name, refit.old), refit.in_words) for name, refit in refits.items() if refit.new]
    left = list(_shortfalls(refitted))
    left += [Finding(Verbatim(check.id), check.cure) for check in other_checks if not check.passed]
    return Conditions(as_it_is=tuple(as_it_is), remedies=tuple(remedies), left=tuple(left))


def _new_pulleys(given: RetrofitParams, raised: RetrofitParams) -> Iterator[tuple[str, float, float]]:
    """The name of each belt whose motor pulley is changed, with the old diameter and the new."""
    for (name, old), new in zip(given.members.items(), raised.members.values(), strict=True):
        if isinstance(old, Belt) and isinstance(new, Belt) and old.pulleys != new.pulleys:
            yield name, old.pulleys[0], new.pulleys[0]


def _shortfalls(drive: Drive) -> Iterator[Finding]:
    for name, member in drive.params.members.items():
        for text in _short_of(limits_of(name, member, drive), drive):
            yield Finding(title(name, member), text)


def _short_of(limits: Limits, drive: Drive) -> Iterator[str]:
    power = drive.power
    if limits.power < power:
        yield phrase("Carries {limit:.3g} kW of {power:g}.", limit=_rounded_down(limits.power), power=power)
    if limits.heat < power:
        yield phrase("Overheats above {limit:.3g} kW of {power:g}.", limit=_rounded_down(limits.heat), power=power)
    if limits.speed < drive.speed:
        text = "Runs too fast above a motor speed of {limit:.0f} rpm of {speed:.0f}."
        yield phrase(text, limit=math.floor(limits.speed), speed=drive.speed)
    if limits.pitting < power:
        text = "Long runs pit its flanks above {limit:.1f} kW of {power:g}. Set its surface to true to cure that too."
        yield phrase(text, limit=math.floor(10 * limits.pitting) / 10, power=power)


def _rounded_down(power: float) -> float:
    """To three figures, so that a limit just short of the target does not read as the target."""
    if power <= 0:
        return 0.0
    step = 10 ** (math.floor(math.log10(power)) - 2)
    return math.floor(power / step) * step
