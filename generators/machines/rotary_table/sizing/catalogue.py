"""The bearings that each place may take, smallest first. A pinned number is the only one."""

import re
from dataclasses import replace
from typing import TypeVar

from generators.errors import refusal
from generators.machines.rotary_table.layout.support import step_above
from generators.machines.rotary_table.params import Bearings
from generators.standards.bearings import Bearing, BearingKind, bearings, plain_number
from generators.standards.ring_bearings import RING_BEARINGS, RingBearing

Row = TypeVar("Row", Bearing, RingBearing)

TAPER = (BearingKind.TAPER_ROLLER,)
LEAST_LOWER, GREATEST_LOWER = 25, 280  # mm of bore, between which nuts and seals are made
UNUSUAL_SERIES = "329", "303", "323"  # too slender or too heavy to locate a worm
LEAST_RACEWAY = 16
LEAST_PINION, GREATEST_PINION = 12, 70


def lower_bearings(given: Bearings) -> list[Bearing]:
    tapers = [each for each in bearings(*TAPER) if LEAST_LOWER <= each.bore <= GREATEST_LOWER]
    return _pinned("lower", given.lower, tapers) or [each for each in tapers if each.series in ("329", "320")]


def upper_bearing(given: Bearings, lower: Bearing) -> Bearing:
    """The next size over the hub's seat, of the lower one's series where that has it."""
    seat = step_above(lower.bore)
    usual = [each for each in bearings(lower.series or "320", "320") if each.bore > seat]
    if not (usual or given.upper):
        raise refusal(
            "bearings.lower", f"no upper bearing is made for a lower one of {lower.bore:g} mm", "Use a smaller one."
        )
    upper = (_pinned("upper", given.upper, list(bearings(*TAPER))) or usual)[0]
    if upper.bore <= seat:
        problem = f"its bore of {upper.bore:g} mm does not pass over the hub's seat of {seat:g} mm"
        raise refusal("bearings.upper", problem, "Use a larger one, or a smaller bearings.lower.")
    return upper


def locating_bearings(given: Bearings, neck: float) -> list[Bearing]:
    """On a journal that is neither slender beside the worm nor much thicker than it."""
    angular = [each for each in bearings(BearingKind.ANGULAR_CONTACT, *TAPER) if 12 <= each.bore <= 200]
    usual = [each for each in angular if each.series not in UNUSUAL_SERIES and 0.55 * neck <= each.bore <= 1.4 * neck]
    return _pinned("locating", given.locating, angular) or sorted(usual, key=lambda each: (each.outside, each.width))


def floating_bearings(given: Bearings, neck: float) -> list[Bearing]:
    """They have no inner ring, so that the worm can slide in them."""
    made = [
        replace(each, number=each.number if each.own else f"R{each.number}", bore=each.raceway)
        for each in bearings(BearingKind.NEEDLE_ROLLER)
        if each.raceway >= LEAST_RACEWAY and (each.series == "NA49" or (each.own and given.floating))
    ]
    fitting = [each for each in made if each.raceway < neck]
    number = given.floating
    if number and all(plain_number(each.number) != plain_number(number) for each in made):
        number = re.sub("^NA", "RNA", number, flags=re.IGNORECASE)
    if (pinned := _pinned("floating", number, made)) and pinned[0] not in fitting:
        problem = f"its raceway of {pinned[0].raceway:g} mm would not pass the wheel, under a worm root of {neck:g} mm"
        raise refusal("bearings.floating", problem, f"Use {fitting[-1].number} or a smaller one.")
    return pinned or [each for each in fitting if each.raceway >= 0.6 * neck] or fitting[-1:]


def pinion_bearings(given: Bearings) -> list[Bearing]:
    balls = [each for each in bearings(BearingKind.DEEP_GROOVE) if LEAST_PINION <= each.bore <= GREATEST_PINION]
    usual = [each for each in balls if each.series in ("60", "62", "63")]
    return _pinned("pinion", given.pinion, balls) or sorted(usual, key=lambda each: (each.outside, -each.bore))


def ring_bearings(given: Bearings) -> list[RingBearing]:
    return _pinned("ring", given.ring, list(RING_BEARINGS)) or list(RING_BEARINGS)


def _pinned(key: str, number: str | None, allowed: list[Row]) -> list[Row]:
    if number is None:
        return []
    if found := [each for each in allowed if plain_number(each.number) == plain_number(number)]:
        return found[:1]
    some = ", ".join(each.number for each in allowed[:: max(len(allowed) // 4, 1)])
    raise refusal(
        f"bearings.{key}", f"{number!r} is not among the bearings for this place", f"Use a number such as {some}."
    )
