"""What the assembly drawing shows: its views, the sizes for mounting, the rated data, and the running test."""

import itertools
from dataclasses import replace

from generators.elements.worms.pair import WormPair
from generators.language import Verbatim, phrase
from generators.machines.reducer.plan import Plan, Shaft
from generators.machines.reducer.rating import AIR, Rated
from generators.parts.assembly import Assembly, Callout, View
from generators.parts.fitting import AcceptanceTest
from generators.parts.outline import Point
from generators.parts.space import ORIGIN, Frame, Vector, X, Y, Z
from generators.subassemblies.shaft_line.stations import HubSeat

ABOVE_CALCULATED = 10.0  # K, by which the oil of a new reducer may run warmer


def described(assembly: Assembly, rated: Rated, foot_bolts: list[Point], mass: float) -> Assembly:
    return replace(assembly, views=_views(rated.plan, foot_bolts), data=_data(rated, mass), acceptance=_tests(rated))


def _views(plan: Plan, foot_bolts: list[Point]) -> tuple[View, ...]:
    frames, sole = plan.layout.frames, plan.layout.case.sole
    (left, front), (right, rear) = min(foot_bolts), max(foot_bolts)
    feet = Vector(left, front, sole), Vector(right, front, sole), Vector(right, rear, sole)
    height = Callout(Vector(right, 0, sole), ORIGIN, Z)
    along, across = (Callout(feet[0], feet[1], X), Callout(feet[1], ORIGIN, X)), Callout(feet[1], feet[2], Y)
    is_worm = isinstance(plan.pairs[0], WormPair)
    ends = [_end_sizes(shaft, it, Z if is_worm else it.x) for shaft, it in zip(plan.shafts, frames, strict=True)]
    if is_worm:
        distance = Callout(frames[0].origin, ORIGIN, Z)
        return (
            View("Section through the worm", Y, X, (ORIGIN,), (height, distance, *ends[0])),
            View("Section through the wheel", X, -Y, (ORIGIN,), tuple(ends[1])),
            View("Top view", -Z, X, callouts=(*along, across)),
        )
    origins = [frame.origin for frame in frames if frame.z == Y]
    distances = [Callout(first, second, X) for first, second in itertools.pairwise(origins)]
    return (
        View("Front view", Y, X, callouts=(height, *along)),
        View("Side view", X, -Y, callouts=(across,)),
        View("Section through the shafts", -Z, X, (ORIGIN,), (*distances, *itertools.chain(*ends))),
    )


def _end_sizes(shaft: Shaft, frame: Frame, across: Vector) -> list[Callout]:
    """The diameter and the length of its keyed end, if it has one."""
    if not shaft.carried.end:
        return []
    place = shaft.line.place("end")
    assert isinstance(place.station, HubSeat)
    start, middle, end = (frame.advanced(z).origin for z in (place.start, place.middle, place.end))
    radius = across * (place.station.diameter / 2)
    diameter = Callout(middle - radius, middle + radius, across, diameter=True, fit=place.station.fit)
    return [diameter, Callout(start + radius, end + radius, frame.z)]


def _data(rated: Rated, mass: float) -> tuple[tuple[str, str], ...]:
    first, last = rated.plan.shafts[0].state, rated.plan.shafts[-1].state
    rows = [
        ("Input speed", f"{first.speed:.0f} rpm"),
        ("Ratio", f"{first.speed / last.speed:.3f}"),
        ("Output speed", f"{last.speed:.1f} rpm"),
        ("Output torque", f"{last.torque / 1000:.0f} N·m"),
        ("Efficiency", f"{rated.efficiency:.2f}"),
        ("Radial load on the input", f"{rated.end_loads[0]:.0f} N"),
        ("Radial load on the output", f"{rated.end_loads[-1]:.0f} N"),
        ("Thermal rating", f"{rated.thermal_rating:.3g} kW"),
        *([("Oil cooler", f"{rated.cooler:g} W")] if rated.cooler else []),
        ("Mass without oil", f"{mass:.0f} kg"),
    ]
    return tuple((name, Verbatim(value)) for name, value in rows)


def _tests(rated: Rated) -> tuple[AcceptanceTest, ...]:
    warmest = round(AIR + rated.rise + ABOVE_CALCULATED)
    return (
        AcceptanceTest("Tooth contact, by height and by length", Verbatim("≥ 45 % × 60 %")),
        AcceptanceTest("Idle for an hour each way", "Even sound, and no leak"),
        AcceptanceTest("Oil at rated load, in air at 20 °C", phrase("at most {degrees} °C", degrees=warmest)),
    )
