"""Where each fork's rod and lever go in a folded box: near their cluster, and clear of all that moves or is fitted.

The shafts are fitted from the lowest up. Each one's gears, and its cluster with the fork on, are lowered in before it.
The cranks come last, so they need a free way from above.
"""

import functools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from generators.machines.spindle_box import practice
from generators.machines.spindle_box.sizing import linkage
from generators.machines.spindle_box.sizing.clusters import Cluster, GroupLayout
from generators.machines.spindle_box.sizing.discs import Disc
from generators.machines.spindle_box.sizing.linkage import Fork, Lever
from generators.machines.spindle_box.sizing.spans import FAR, Places, Span, distance_between_lines, distance_to_line
from generators.machines.spindle_box.sizing.stacks import Stacks

GAP = practice.GEAR_GAP
UP = 1j * FAR
FORWARDS = -FAR + 0j
DIRECTIONS = np.exp(1j * np.radians(np.arange(0, 360, 15)))
FURTHER = np.array([1.0, 12, 28, 50, 80, 120])  # than the least reach
LONGER_CRANKS = 1.0, 1.25, 1.6, 2.0, 2.6, 3.4
ROD_BOSS_RIM = 8.0
HUB_OVERRUN = 7.0  # of a fork's hub beyond each end of its cluster
ARM_RIB = 6.0  # on each side of the arm, where it is clear of the cluster
GREATEST_REACH = 3.0  # hub lengths, beyond which a fork would jam on its rod
# What a millimetre more of each costs, beside a millimetre of reach.
WIDER, TALLER, LONGER_CRANK, LONGER_SHAFT = 2.0, 1.5, 0.4, 0.15
LEVELS_TRIED = 6


class Bar(NamedTuple):
    """Whatever lies within `radius` of the line from `start` to `end`, over a `span` along the shafts."""

    start: complex
    end: complex
    radius: float
    span: Span


class Radii:
    """The greatest radius on each shaft within a span. It is the same in every fold, so it is worked out once."""

    def __init__(self, discs: Sequence[Disc]) -> None:
        self._discs = discs
        self.within = functools.cache(self._within)

    def _within(self, span: Span, loose: bool = False) -> dict[int, float]:
        found: dict[int, float] = {}
        for disc in self._discs:
            if (disc.loose or not loose) and disc.span.overlaps(span):
                found[disc.shaft] = max(disc.radius, found.get(disc.shaft, 0.0))
        return found


@dataclass
class CrossSection:
    """What stands in the box so far. `forks` are the bars that are lowered in, each with its shaft."""

    centres: Sequence[complex]
    radii: Radii
    stacks: Stacks
    lowest_rod: float
    bars: list[Bar] = field(default_factory=list)
    forks: list[tuple[int, Bar]] = field(default_factory=list)
    pivots: list[complex] = field(default_factory=list)

    def circles(self, span: Span, loose: bool = False) -> list[tuple[int, complex, float]]:
        """Shaft, centre and radius of what lies within a span, or only of what is lowered in there."""
        return [(shaft, self.centres[shaft], radius) for shaft, radius in self.radii.within(span, loose).items()]

    def is_free(self, start: np.ndarray, end: Places, radius: float, span: Span, own: int = -1) -> np.ndarray:
        """Whether a bar clears everything, but for what is on its `own` shaft."""
        circles = [(centre, size) for shaft, centre, size in self.circles(span) if shaft != own]
        free = np.ones(len(start), bool)
        if circles and len(start):
            centres, sizes = _columns(circles)
            free &= (distance_to_line(centres, start, end) >= sizes + radius + GAP).all(0)
        bars = [each[:3] for each in self.bars if each.span.overlaps(span)]
        if bars and free.any():
            starts, ends, sizes = _columns(bars)
            apart = (
                distance_to_line(start, starts, ends)
                if start is end
                else distance_between_lines((start, end), (starts, ends))
            )
            free &= (apart >= sizes + radius + GAP).all(0)
        return free

    def goes_in(self, start: np.ndarray, end: Places, radius: float, span: Span, own: int) -> np.ndarray:
        """Whether a bar can be lowered in with a shaft, past what is there before and clear of what comes after."""
        forks = [
            (shaft, bar.start + (bar.end - bar.start) * share, bar.radius)
            for shaft, bar in self.forks
            if bar.span.overlaps(span)
            for share in (0, 0.35, 0.7)
        ]
        rank = fitting_rank(self.centres, own)
        shadows = [
            (centre, centre - way * UP, size)
            for way, others in ((1, self.circles(span)), (-1, self.circles(span, loose=True)))
            for shaft, centre, size in others + forks
            if shaft != own and (fitting_rank(self.centres, shaft) < rank) == (way > 0)
        ]
        if not shadows or not len(start):
            return np.ones(len(start), bool)
        centres, far_ends, sizes = _columns(shadows)
        return (distance_between_lines((start, end), (centres, far_ends)) >= sizes + radius + 1).all(0)


def _columns(rows: Sequence[tuple[complex, ...]]) -> list[np.ndarray]:
    return [np.array(column)[:, None] for column in zip(*rows, strict=True)]


class _Rods(NamedTuple):
    """Places from which a fork reaches its cluster, and whether the rod comes `from_rear` to each."""

    places: np.ndarray
    from_rear: np.ndarray


class _Choices(NamedTuple):
    """Places for one fork, the best first."""

    costs: np.ndarray
    rods: np.ndarray
    sides: np.ndarray
    from_rear: np.ndarray
    radii: np.ndarray


def fitting_rank(centres: Sequence[complex], shaft: int) -> tuple[float, int]:
    """Shafts are fitted in the order of this."""
    return centres[shaft].imag, shaft


def place_levers(section: CrossSection, rod_diameter: float) -> list[Lever] | None:
    """From the spindle's group back, whose gears are the largest. None if some cluster cannot be reached."""
    levers = []
    for index, layout in reversed(list(enumerate(section.stacks.groups))):
        if layout.clusters:
            lever = _lever(section, index, layout, rod_diameter)
            if lever is None:
                return None
            levers.append(lever)
    return sorted(levers, key=lambda each: (each.x, -each.z))


def _lever(section: CrossSection, index: int, layout: GroupLayout, rod: float) -> Lever | None:
    """The two forks of a back gear hang on one lever, so their rods lie at one height."""
    first, *others = layout.clusters
    rods = _rods(section, layout, first, rod, None)
    for pin in _pins(first) if len(rods.places) else ():
        choices = _choices(section, layout, first, rod, pin, rods, None)
        levels = {(choices.rods[at].imag, choices.radii[at]): at for at in reversed(range(len(choices.costs)))}
        for at in sorted(levels.values())[: LEVELS_TRIED if others else 1]:
            marks = len(section.bars), len(section.forks)
            radius = float(choices.radii[at])
            forks = [_taken(section, layout, first, rod, pin, choices, at)]
            for other in others:
                level = _rods(section, layout, other, rod, forks[0].rod.imag)
                second = _choices(section, layout, other, rod, pin, level, radius)
                if len(second.costs):
                    forks.append(_taken(section, layout, other, rod, pin, second, 0))
            if len(forks) == len(layout.clusters):
                x = pin + layout.travel / 2
                z = forks[0].rod.imag + linkage.crank_drop(radius, layout.travel)
                deepest = complex(max(each.crank.end for each in forks), z)
                half = linkage.CRANK_HUB / 2
                section.bars.append(Bar(deepest + FORWARDS, deepest, half, Span(x - half, x + half)))
                section.pivots.append(complex(x, z))
                return Lever(group=index, forks=tuple(forks), x=x, z=z, radius=radius, shifts=layout.shifts)
            del section.bars[marks[0] :], section.forks[marks[1] :]
    return None


def _pins(cluster: Cluster) -> list[float]:
    """Where the pin's groove may lie on the fork's hub: on either side of the arm."""
    room = cluster.body.widened(HUB_OVERRUN - linkage.HUB_END - linkage.PIN / 2)
    beside = (cluster.groove.middle + side * linkage.PIN_OFFSET for side in (1, -1))
    return [each for each in beside if room.start <= each <= room.end]


def _rod_spans(stacks: Stacks, layout: GroupLayout) -> tuple[Span, Span]:
    """That of a rod which comes from the rear end, and of one from the front end. Each has room for its plug."""
    behind, before = stacks.walls_about(layout.span)
    return Span(-ROD_BOSS_RIM, stacks.walls[before].end), Span(stacks.walls[behind].start, stacks.length + ROD_BOSS_RIM)


def _spans(layout: GroupLayout, cluster: Cluster, pin: float) -> tuple[Span, Span, Span]:
    """What the hub, the arm and the crank sweep."""
    return (
        layout.swept(cluster.body.widened(HUB_OVERRUN)),
        layout.swept(cluster.groove.widened(ARM_RIB)),
        layout.swept(Span(pin, pin).widened(linkage.CRANK_HUB / 2)),
    )


def _radius_over_pin(section: CrossSection, layout: GroupLayout, cluster: Cluster, pin: float) -> float:
    """That of the cluster where the crank's pin passes it on the way down. The two slide together."""
    spans = (Span(x, x).widened(linkage.PIN / 2) for x in (pin, pin + layout.travel))
    return min(section.radii.within(span)[cluster.shaft] for span in spans)


def _rods(section: CrossSection, layout: GroupLayout, cluster: Cluster, rod: float, level: float | None) -> _Rods:
    """All round the cluster, or only at one `level`."""
    centre = section.centres[cluster.shaft]
    hub_span, arm_span, _ = _spans(layout, cluster, 0.0)
    diameter = linkage.fork_hub_diameter(rod, layout.travel)
    hub = diameter / 2 + linkage.PLUNGER_PROUD
    nearest = section.radii.within(hub_span)[cluster.shaft] + hub + GAP
    if level is None:
        rods = np.round((centre + (nearest + FURTHER[:, None]) * DIRECTIONS).ravel())
    else:
        rods = np.round(centre.real + np.arange(-nearest - FURTHER[-1], nearest + FURTHER[-1], 6)) + 1j * level
    longest = GREATEST_REACH * (cluster.body.length + 2 * HUB_OVERRUN)
    rods = rods[(rods.imag >= section.lowest_rod) & (np.abs(rods - centre) <= longest)]
    rods = rods[section.is_free(rods, rods, hub, hub_span)]
    rods = rods[section.is_free(rods, centre, diameter / 2, arm_span, own=cluster.shaft)]
    rods = rods[section.goes_in(rods, rods, hub, hub_span, cluster.shaft)]
    rods = rods[section.goes_in(rods, centre, diameter / 2, arm_span, cluster.shaft)]
    rear, front = _rod_spans(section.stacks, layout)
    from_rear, from_front = (section.is_free(rods, rods, rod / 2 + ROD_BOSS_RIM, span) for span in (rear, front))
    usable = from_rear | from_front
    from_rear &= ~from_front | (rear.length <= front.length)
    return _Rods(rods[usable], from_rear[usable])


def _choices(
    section: CrossSection,
    layout: GroupLayout,
    cluster: Cluster,
    rod: float,
    pin: float,
    found: _Rods,
    shared_radius: float | None,
) -> _Choices:
    """`shared_radius` is that of the crank, where another fork on the same lever has set it."""
    centre = section.centres[cluster.shaft]
    _, _, crank_span = _spans(layout, cluster, pin)
    diameter = linkage.fork_hub_diameter(rod, layout.travel)
    hub = diameter / 2 + linkage.PLUNGER_PROUD
    rods, from_rear = np.tile(found.places, 2), np.tile(found.from_rear, 2)
    sides = np.repeat([-1, 1], len(rods) // 2)
    tips = rods + sides * linkage.crank_offset(diameter) - 1j * linkage.CRANK_END
    half = linkage.CRANK_THICKNESS / 2
    free = section.is_free(tips, tips + UP, half, crank_span)
    free &= distance_between_lines((tips, tips + UP), (rods, centre)) >= half + diameter / 2 + 1
    pin_ends = rods + sides * linkage.pin_offset(rod)
    free &= distance_to_line(centre, pin_ends, pin_ends + UP) >= _radius_over_pin(section, layout, cluster, pin) + 1
    radii = np.full(len(rods), math.nan)
    heights = np.zeros(len(rods))
    x = pin + layout.travel / 2
    for radius in [shared_radius] if shared_radius else _crank_radii(layout.travel):
        z = rods.imag + linkage.crank_drop(radius, layout.travel)
        ends = tips.real + 1j * z
        takes = free & np.isnan(radii)
        if not takes.any():
            break
        takes &= _shaft_is_free(section, ends, x, bool(shared_radius))
        radii[takes], heights[takes] = radius, z[takes]

    circles = section.circles(Span(-FAR, FAR))
    fore = min(place.real - size for _, place, size in circles)
    aft = max(place.real + size for _, place, size in circles)
    top = max(place.imag + size for _, place, size in circles)
    beyond = np.maximum(fore - np.minimum(rods.real - hub, tips.real + half), 0) + np.maximum(rods.real + hub - aft, 0)
    costs = (
        np.abs(rods - centre)
        + WIDER * beyond
        + TALLER * np.maximum(heights + linkage.CRANK_HUB / 2 - top, 0)
        + LONGER_CRANK * radii
        + LONGER_SHAFT * (tips.real - fore)
    )
    order = np.argsort(costs.round(3), kind="stable")[: int(np.isfinite(costs).sum())]
    return _Choices(costs[order], rods[order], sides[order], from_rear[order], radii[order])


def _crank_radii(travel: float) -> Iterator[float]:
    return (5.0 * round(linkage.shortest_crank(travel) * each / 5) for each in LONGER_CRANKS)


def _shaft_is_free(section: CrossSection, ends: np.ndarray, x: float, shared: bool) -> np.ndarray:
    """From the front wall to each of `ends`. A `shared` shaft passes through the crank that is on it already."""
    half = linkage.CRANK_HUB / 2
    own_crank = section.bars.pop() if shared else None
    free = section.is_free(ends + FORWARDS, ends, half, Span(x - half, x + half))
    if own_crank:
        section.bars.append(own_crank)
    for pivot in section.pivots:
        free &= np.abs(x + 1j * ends.imag - pivot) >= linkage.LEVER_HEAD + 2 * linkage.FINGER_ROOM
    return free


def _taken(
    section: CrossSection, layout: GroupLayout, cluster: Cluster, rod: float, pin: float, choices: _Choices, at: int
) -> Fork:
    """The fork of one choice, which from now on stands in the section. Its crank is the last bar."""
    stacks = section.stacks
    behind, before = stacks.walls_about(layout.span)
    from_rear = bool(choices.from_rear[at])
    fork = Fork(
        cluster=cluster,
        centre=section.centres[cluster.shaft],
        rod=complex(choices.rods[at]),
        rod_diameter=rod,
        walls=(0, before) if from_rear else (len(stacks.walls) - 1, behind),
        hub=cluster.body.widened(HUB_OVERRUN),
        hub_diameter=linkage.fork_hub_diameter(rod, layout.travel),
        pin=pin,
        side=int(choices.sides[at]),
    )
    hub_span, arm_span, crank_span = _spans(layout, cluster, pin)
    hub = Bar(fork.rod, fork.rod, fork.hub_diameter / 2 + linkage.PLUNGER_PROUD, hub_span)
    arm = Bar(fork.rod, fork.centre, fork.hub_diameter / 2, arm_span)
    tip = complex(fork.crank.middle, fork.rod.imag - linkage.CRANK_END)
    section.forks += [(cluster.shaft, hub), (cluster.shaft, arm)]
    section.bars += [
        hub,
        arm,
        Bar(fork.rod, fork.rod, rod / 2 + ROD_BOSS_RIM, _rod_spans(stacks, layout)[not from_rear]),
        Bar(tip, tip + UP, linkage.CRANK_THICKNESS / 2, crank_span),
    ]
    return fork
