"""Where oil from the tray has a free fall: on to each shaft beside each of its bearings, and on to each pair."""

import math
from collections.abc import Iterable, Mapping
from typing import NamedTuple

import numpy as np

from generators.machines.spindle_box.sizing.gears import Gears
from generators.machines.spindle_box.sizing.reaching import GAP, UP, CrossSection
from generators.machines.spindle_box.sizing.spans import Span
from generators.machines.spindle_box.sizing.stacks import BRAKE_SLOT, MIDDLE_BEARING, BearingPlace

BESIDE_WALL = 4.0
STREAM = 1.5  # its radius
OVER_THE_SHAFT = 4.0  # where a stream is taken to end
SIDEWAYS = (0.0, 0.25, -0.25, 0.5, -0.5, 0.75, -0.75, 1.0, -1.0)  # of the greatest offset from a shaft's axis


class Drip(NamedTuple):
    """A stream at `x` and `y`, which falls freely as far as `z`."""

    x: float
    y: float
    z: float


def bearing_drips(inside: CrossSection) -> dict[str, Drip] | None:
    """By the bearing's name. The shaft flings the oil into the open bore. None if some bearing lies in a shadow."""
    stacks = inside.stacks
    found = {}
    for shaft, places in stacks.bearings.items():
        for place in places:
            widest = place.bearing.housing_shoulder / 2 - BESIDE_WALL
            xs: Iterable[float] = _open_sides(place)
            if stacks.brake and shaft == 0 and place.wall == 0:
                xs, widest = [place.bore.end - BRAKE_SLOT / 2], 0.0
            drips = (_free_fall(inside, shaft, x, widest) for x in xs)
            drip = next(filter(None, drips), None)
            if drip is None:
                return None
            if not widest:
                drip = drip._replace(z=inside.centres[shaft].imag + place.bearing.housing_shoulder / 2)
            found[place.name] = drip
    if stacks.middle_bearing:
        spindle = len(stacks.groups)
        wall = stacks.walls[-2]
        widest = stacks.middle_bearing.housing_shoulder / 2 - BESIDE_WALL
        drips = (_free_fall(inside, spindle, x, widest) for x in (wall.end + BESIDE_WALL, wall.start - BESIDE_WALL))
        if (drip := next(filter(None, drips), None)) is None:
            return None
        found[MIDDLE_BEARING] = drip
    return found


def gear_drips(inside: CrossSection, gears: Gears) -> Mapping[str, Drip]:
    """By the pair's name, over its driven gear. One that lies in a shadow gets what the gear above it throws off."""
    found = {}
    for name, cut in gears.pairs.items():
        x = float(round(inside.stacks.fixed_gear(name).teeth.middle))
        centre = inside.centres[cut.pair.driven]
        drip = _free_fall(inside, cut.pair.driven, x, 0.8 * cut.driven.tip_diameter / 2)
        found[name] = drip or Drip(x, round(centre.real), centre.imag)
    return found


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
