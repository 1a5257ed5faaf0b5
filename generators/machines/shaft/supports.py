"""The bearings in their places: which of them locate the shaft, and what each one bears."""

import itertools
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from generators.elements.shafts.beam import Bending
from generators.elements.shafts.model import NEGLIGIBLE, Holds
from generators.errors import refusal
from generators.machines.shaft.params import SizedParams
from generators.machines.shaft.places import Place, place
from generators.standards.bearings import Bearing
from generators.subassemblies.shaft_line.line import ShaftLine

WAYS = {"none": Holds.NONE, "left": Holds.BACKWARD, "right": Holds.FORWARD, "both": Holds.BOTH}


@dataclass(frozen=True)
class Seated:
    """`holds` is a word of WAYS."""

    at: Place
    bearing: Bearing
    holds: str


def seat_bearings(params: SizedParams, chosen: Sequence[Bearing]) -> list[Seated]:
    given = params.bearings
    bearings = dict(zip(given, chosen, strict=True))
    places = {name: place(name, given[name], bearing.width, params.step) for name, bearing in bearings.items()}
    return [Seated(places[name], bearings[name], holds) for name, holds in _ways(params, bearings, places).items()]


def refuse_crossed_supports(line: ShaftLine) -> None:
    centres = [each.load_centre for each in line.bearings.values()]
    if any(right - left < 1 for left, right in itertools.pairwise(centres)):
        raise refusal("bearing_2.step", "the load centres of two bearings meet or cross", "Set them further apart.")


def refuse_unheld_thrust(line: ShaftLine, bendings: Sequence[Bending]) -> None:
    for thrust in (bending.thrust for bending in bendings):
        if abs(thrust) > NEGLIGIBLE and not line.beam.holder(thrust):
            problem = f"no bearing stops a thrust of {abs(thrust):.0f} N to the {'right' if thrust > 0 else 'left'}"
            raise refusal("bearing_1.holds", problem, "Let a ball or taper roller bearing hold that way.")


def _ways(params: SizedParams, bearings: Mapping[str, Bearing], places: Mapping[str, Place]) -> dict[str, str]:
    """A pair of angular bearings locates the shaft, face to face unless told otherwise; or else one ball bearing."""
    ways: dict[str, str] = {name: each.holds for name, each in params.bearings.items() if each.holds}
    angular = sorted((name for name in bearings if bearings[name].kind.is_angular), key=lambda n: places[n].start)
    if len(angular) not in (0, 2):
        problem = "angular contact and taper roller bearings work as one opposed pair"
        raise refusal(f"{angular[-1]}.kind", problem, "Use two of them, or none.")
    if angular:
        back_to_back = ways.get(angular[0]) == "right" or ways.get(angular[1]) == "left"
        for name, way in zip(angular, ("right", "left") if back_to_back else ("left", "right"), strict=True):
            if ways.setdefault(name, way) != way:
                raise refusal(f"{name}.holds", "of an opposed pair one holds left and one right", f'Use "{way}".')
    open_ones = [name for name in bearings if name not in ways and bearings[name].kind.takes_thrust]
    if open_ones:
        missing = {1, -1} - {sign for way in ways.values() for sign in WAYS[way].value}
        locating = max(open_ones, key=lambda name: places[name].retainer is not None)
        ways[locating] = next(word for word, holds in WAYS.items() if set(holds.value) == missing)
    held: set[int] = set()
    for name, way in ways.items():
        on_its_rib = bearings[name].ribbed and way != "both"
        if way != "none" and not (bearings[name].kind.takes_thrust or on_its_rib):
            raise refusal(f"{name}.holds", f"a {bearings[name].kind} bearing takes no thrust", 'Use "none".')
        if held & set(WAYS[way].value):
            raise refusal(f"{name}.holds", "another bearing holds the shaft that way already", "Let this one float.")
        held |= set(WAYS[way].value)
    return {name: ways.get(name, "none") for name in bearings}
