"""The rows of the lubrication table."""

import math
from collections.abc import Sequence

from generators.language import Verbatim, phrase
from generators.parts.assembly import Assembly, Instance
from generators.parts.fitting import LubricationPoint
from generators.parts.mass import estimate_mass
from generators.parts.oilways import ClosedSpace, Source
from generators.parts.wetting import bearing_envelope, is_bearing
from generators.subassemblies.lubrication.checks import Need
from generators.subassemblies.lubrication.lubricants import Grease, Oil
from generators.subassemblies.sealing import part_names

RUNNING_IN = 200.0  # h to the first change of oil
GREASE_DENSITY = 0.9e-3  # g/mm³
LEAST_FREE_SPACE = 0.2  # of a bearing's envelope
DASH = Verbatim("–")
SOURCES = {Source.DIP: "Dips in the oil", Source.SPLASH: "Splash", Source.FEED: "Oil feed"}


def bath_rows(
    assembly: Assembly, space: ClosedSpace, oil: Oil, needs: Sequence[Need], interval: float
) -> list[LubricationPoint]:
    """A row for the fill of each working position, and then one for each way in which its oil gets to parts."""
    change = phrase(
        "After {first:g} h, then every {hours:g} h or yearly", first=RUNNING_IN, hours=_rounded_down(interval)
    )
    rows = []
    for level in space.levels:
        place = phrase("Oil bath, {position}", position=level.position) if level.position else "Oil bath"
        source = "Fill to the middle of the sight glass"
        if level.breather:
            source = "Move the breather to the top port. Fill to the middle of the sight glass"
        amount: str = phrase("About {litres:g} L", litres=float(f"{level.litres:.2g}"))
        rows.append(LubricationPoint(place, source, oil.name, amount, change))
    ways: dict[tuple[Source, tuple[str, ...], float], list[str]] = {}
    for need in needs:
        ways.setdefault((need.source, need.positions, need.flow), []).extend(need.names)
    for (way, positions, flow), names in ways.items():
        source = SOURCES[way]
        for position in positions:
            source = phrase("{source}, {position}", source=source, position=position)
        amount = phrase("{flow:.2g} l/min at each outlet", flow=flow) if flow else DASH
        rows.append(LubricationPoint(part_names(assembly.named(*names)), source, "From the bath", amount, DASH))
    return rows


def grease_rows(assembly: Assembly, need: Need, grease: Grease, interval: float) -> list[LubricationPoint]:
    """A row for each kind of part, as each takes its own amount."""
    hours = _rounded_down(interval)
    rows = []
    for instance in {each.part.id: each for each in assembly.named(*need.names)}.values():
        amount: str = "A thin coat"
        if is_bearing(instance.part):
            grams = grease.fill * _free_space(instance) * GREASE_DENSITY
            amount = phrase("{grams:g} g each", grams=float(f"{grams:.2g}"))
        if need.nipple:
            source, when = "Grease nipple", phrase("Every {hours:g} h or yearly", hours=hours)
        else:
            source, when = "Packed at assembly", phrase("Repack after {hours:g} h or 5 years", hours=hours)
        rows.append(LubricationPoint(part_names([instance]), source, grease.name, amount, when))
    return rows


def hand_row(assembly: Assembly, need: Need, lubricant: str, interval: str) -> LubricationPoint:
    return LubricationPoint(part_names(assembly.named(*need.names)), "By hand", lubricant, "A thin coat", interval)


def _free_space(bearing: Instance) -> float:
    """The envelope less the steel, in mm³."""
    band = bearing_envelope(bearing)
    envelope = math.pi * (band.outer_radius**2 - band.inner_radius**2) * (band.end - band.start)
    return max(envelope - estimate_mass(bearing.part) / bearing.part.material.density, LEAST_FREE_SPACE * envelope)


def _rounded_down(hours: float) -> float:
    step = 500 if hours >= 2000 else 50
    return step * math.floor(hours / step)
