"""The rating of an old drive, in the order of its sheet."""

import math
from dataclasses import dataclass
from operator import attrgetter

from generators.calc.figures import BarChart, Table
from generators.calc.records import CheckKind
from generators.calc.remedies import decrease, increase
from generators.calc.sheet import Sheet
from generators.language import phrase
from generators.machines.retrofit import analogy
from generators.machines.retrofit.drive import Drive
from generators.machines.retrofit.kinds import kind_of, limits_of, title
from generators.machines.retrofit.losses import Loss, rate_losses
from generators.machines.retrofit.members import regearing, slides
from generators.machines.retrofit.members.limits import Limits
from generators.machines.retrofit.params import Gear, RetrofitParams
from generators.machines.retrofit.reading import admit
from generators.machines.retrofit.remedies import Refit, find_remedies, show_remedies
from generators.machines.retrofit.target import raise_drive
from generators.machines.retrofit.verdict import check_elements, conditions

MOST_BARS = 25
CHARTED = 4.0  # times the target: a longer bar would only squeeze the others
SAME_CENTRES = 0.1  # modules


@dataclass(frozen=True)
class Verdict:
    """`limits` are those of the elements as they are, the weakest first."""

    limits: dict[str, Limits]
    remedies: dict[str, Refit]
    refitted: Drive
    losses: list[Loss]


def size(params: RetrofitParams, sheet: Sheet) -> Verdict:
    admit(params)
    sheet.section("The target")
    drive = raise_drive(params, sheet)
    _compare_centres(params, sheet)
    sheet.section("Estimate by analogy")
    analogy.estimate(drive, sheet)

    sheet.section("What gives way first")
    limits = _rank(drive, sheet)
    sheet.section("Remedies")
    remedies, refitted = find_remedies(drive)
    sheet.solved("drive.elements_that_fall_short", len(remedies), "", "of the target's power or speed")
    if remedies:
        show_remedies(remedies, sheet)
    for name, member in drive.params.members.items():
        sheet.section(title(name, member))
        kind_of(name).rate(name, name, member, drive, sheet)
        if name in remedies and (new := remedies[name].new):
            kind_of(name).rate(name, f"new_{name}", new, refitted, sheet)
    checked = refitted if params.target.fit_remedies else drive

    sheet.section("Idle loss and efficiency")
    losses = rate_losses(checked, sheet)
    _feed(checked, sheet)
    sheet.section("The drive with its remedies" if remedies and checked is refitted else "The drive as it is")
    other_checks = list(sheet.checks)
    check_elements(checked, remedies, sheet)
    sheet.qualify(conditions(params, drive, refitted, remedies, other_checks))
    return Verdict(limits, remedies, refitted, losses)


def _compare_centres(params: RetrofitParams, sheet: Sheet) -> None:
    """Pairs on the same shafts that disagree betray a wrong count of teeth, or a shift that was not given."""
    first: dict[tuple[int, int], float] = {}
    for name, gear in params.members.items():
        if isinstance(gear, Gear):
            distance = regearing.geometry(name, gear).centre_distance
            if abs(distance - (other := first.setdefault(gear.shafts, distance))) > SAME_CENTRES * gear.module:
                text = "{pair} stands at {distance:.2f} mm, and another on its shafts at {other:.2f}. Check both."
                sheet.warn(phrase(text, pair=title(name, gear), distance=distance, other=other))


def _rank(drive: Drive, sheet: Sheet) -> dict[str, Limits]:
    members = drive.params.members
    found = {name: limits_of(name, member, drive) for name, member in members.items()}

    def reserve(name: str) -> float:
        return min(found[name].least_power / drive.power, found[name].speed / drive.speed)

    ranked = {name: found[name] for name in sorted(found, key=reserve)}
    weakest = next(iter(ranked))
    sheet.solved("drive.weak_link", title(weakest, members[weakest]), "", "the least reserve of power or speed")
    for quantity, limit_of, unit, target, heading, axis in (
        (
            "power",
            attrgetter("least_power"),
            "kW",
            drive.power,
            "Limiting power, referred to the motor",
            "Motor power, kW",
        ),
        ("speed", attrgetter("speed"), "rpm", drive.speed, "Limiting speed, referred to the motor", "Motor speed, rpm"),
    ):
        bars = sorted(((title(name, members[name]), limit_of(found[name])) for name in found), key=_height)
        if math.isfinite(least := bars[0][1]):
            sheet.solved(f"drive.limiting_motor_{quantity}", least, unit, "the least of all elements, as they are")
            shown = [bar for bar in bars[:MOST_BARS] if bar[1] <= CHARTED * max(target, least)]
            sheet.show(BarChart(heading, axis, tuple(shown), target))

    rows = (
        (title(name, members[name]), _cell(each.least_power, 2), _cell(each.speed, 0), _cell(reserve(name), 2))
        for name, each in ranked.items()
    )
    columns = "Element", "Motor power, kW", "Motor speed, rpm", "Limit over target"
    sheet.show(Table("Every element as it is, the weakest first", columns, tuple(rows)))
    sheet.note("Powers hold at the target's speeds. Only what the file lists is rated: not the frame, nor chatter.")
    return ranked


def _height(bar: tuple[str, float]) -> float:
    return bar[1]


def _cell(limit: float, places: int) -> float | str:
    return round(limit, places) if math.isfinite(limit) else "–"


def _feed(drive: Drive, sheet: Sheet) -> None:
    params = drive.params
    pulls = [slides.traction("feed", each, Sheet()) for each in (params.rack, params.screw) if each]
    release = params.feed.release_force
    if not pulls and not release:
        return
    sheet.section("Feed")
    traction = sheet.solved("feed.traction", min([*pulls, release or math.inf]), "N", "the least that applies", "F")
    slides.feed_force("feed.permitted_force", traction, drive, sheet)
    if release and params.feed.force:
        passed = slides.feed_force("feed.force_at_release", release, drive, sheet)
        cure = increase("feed.release_force"), decrease("feed.force")
        sheet.check("feed.safety_device", passed, ">=", params.feed.force, "N", cure, CheckKind.REQUIREMENT)
    if release and pulls and release > min(pulls):
        sheet.warn(phrase("The safety device protects nothing. Set it to give at {force:.0f} N.", force=min(pulls)))
