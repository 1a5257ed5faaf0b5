"""Where oil from the tray has a free fall: on to each shaft beside each of its bearings, and on to each pair."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from generators.machines.spindle_box.sizing.gears import Gears
from generators.machines.spindle_box.sizing.linkage import LEVER_SHAFT
from generators.machines.spindle_box.sizing.reaching import GAP, UP, Bar, CrossSection
from generators.machines.spindle_box.sizing.spans import FAR, Span
from generators.machines.spindle_box.sizing.stacks import BRAKE_SLOT, MIDDLE_BEARING, BearingPlace
from generators.subassemblies.housing.body import boss_diameter

BESIDE_WALL = 4.0
COVER_SEAT = 2.0  # by which a boss is larger than the room that its cover was given
WITHIN_FACE = 3.0  # from the side of a gear
ON_THE_RIM = 0.8  # of a gear's radius: how far beside its axis a stream may fall
STREAM = 1.5  # its radius
OVER_THE_SHAFT = 4.0  # where a stream is taken to end
SIDEWAYS = (0.0, 0.25, -0.25, 0.5, -0.5, 0.75, -0.75, 1.0, -1.0)  # of the greatest offset from a shaft's axis


class Drip(NamedTuple):
    """A stream at `x` and `y`, which falls freely as far as `z`. One that is not `direct` lands above what it oils."""

    x: float
    y: float
    z: float
    direct: bool = True


def bearing_drips(inside: CrossSection, wall: float) -> dict[str, Drip] | None:
    """By the bearing's name. The shaft flings the oil into the open bore. None if some bearing lies in a shadow."""
    stacks = inside.stacks
    found = {}
    bosses = {shaft: _bosses(inside, shaft, wall) for shaft in stacks.bearings}
    for shaft, places in stacks.bearings.items():
        others = [boss for other, each in bosses.items() if other != shaft for boss in each]
        shaded = replace(inside, bars=[*inside.bars, *others])
        for place in places:
            widest = place.bearing.housing_shoulder / 2 - BESIDE_WALL
            xs: Iterable[float] = _open_sides(place)
            if stacks.brake and shaft == 0 and place.wall == 0:
                xs, widest = [place.bore.end - BRAKE_SLOT / 2], 0.0
            drips = (_free_fall(shaded, shaft, x, widest) for x in xs)
            drip = next(filter(None, drips), None)
            if drip is None:
                return None
            if not widest:
                drip = drip._replace(z=inside.centres[shaft].imag + place.bearing.housing_shoulder / 2)
            found[place.name] = drip
    if stacks.middle_bearing:
        spindle = len(stacks.groups)
        middle = stacks.walls[-2]
        widest = stacks.middle_bearing.housing_shoulder / 2 - BESIDE_WALL
        drips = (_free_fall(inside, spindle, x, widest) for x in (middle.end + BESIDE_WALL, middle.start - BESIDE_WALL))
        if (drip := next(filter(None, drips), None)) is None:
            return None
        found[MIDDLE_BEARING] = drip
    return found


def gear_drips(inside: CrossSection, gears: Gears) -> Mapping[str, Drip]:
    """By the pair's name, over its driven gear. One in a shadow gets the oil from its mate, or from a lever's shaft."""
    inside = replace(inside, bars=[_bare(bar) for bar in inside.bars])
    found = {}
    for name, cut in gears.pairs.items():
        teeth = inside.stacks.fixed_gear(name).teeth
        xs = [float(round(x)) for x in (teeth.middle, teeth.start + WITHIN_FACE, teeth.end - WITHIN_FACE)]
        centre = inside.centres[cut.pair.driven]
        drips = (_free_fall(inside, cut.pair.driven, x, ON_THE_RIM * cut.driven.tip_diameter / 2) for x in xs)
        found[name] = next(filter(None, drips), Drip(xs[0], round(centre.real), centre.imag, direct=False))
    return found


def _bosses(inside: CrossSection, shaft: int, wall: float) -> list[Bar]:
    """As they are cast. They may run into each other, so the fold gave them less room than that."""
    centre, stacks = inside.centres[shaft], inside.stacks
    bars = []
    for place in stacks.bearings[shaft]:
        cover = 2 * (inside.radii.within(place.bore)[shaft] + COVER_SEAT)
        diameter = boss_diameter(place.bearing.outside, cover, wall=wall, size=stacks.length)
        bars.append(Bar(centre, centre, diameter / 2, place.bore))
    return bars


def _bare(bar: Bar) -> Bar:
    """A lever's shaft was given the room of its crank's hub, and casts a narrower shadow."""
    if bar.start.real > -FAR / 2:
        return bar
    return bar._replace(radius=LEVER_SHAFT / 2, span=Span(bar.span.middle, bar.span.middle).widened(LEVER_SHAFT / 2))


def _open_sides(place: BearingPlace) -> list[float]:
    before, behind = place.bore.end + BESIDE_WALL, place.bore.start - BESIDE_WALL
    return {-1: [before], 0: [before, behind], 1: [behind]}[place.side]


def _free_fall(inside: CrossSection, shaft: int, x: float, widest: float) -> Drip | None:
    centre = inside.centres[shaft]
    span = Span(x, x).widened(STREAM)
    radius = inside.radii.within(span)[shaft] + OVER_THE_SHAFT
    ys = np.round(centre.real + widest * np.array(SIDEWAYS))
    zs = [centre.imag + math.sqrt(max(radius**2 - (y - centre.real) ** 2, 0)) for y in ys]
    ends = ys + 1j * np.ceil(zs)
    free = inside.is_free(ends, ends + UP, STREAM + 1 - GAP, span, own=shaft)
    return next((Drip(x, end.real, end.imag) for end in map(complex, ends[free])), None)
