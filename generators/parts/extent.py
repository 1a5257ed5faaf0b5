"""A box that holds a part."""

import itertools
from typing import NamedTuple

from generators.parts.built import Built, Solid, bounds
from generators.parts.part import Part
from generators.parts.space import Frame, Vector


class Extent(NamedTuple):
    low: Vector
    high: Vector

    def placed(self, frame: Frame) -> "Extent":
        """The box that holds this one once it stands in `frame`."""
        low, high = list(frame.origin), list(frame.origin)
        for direction, first, last in zip((frame.x, frame.y, frame.z), self.low, self.high, strict=True):
            for index, share in enumerate(direction):
                low[index] += min(share * first, share * last)
                high[index] += max(share * first, share * last)
        return Extent(Vector(*low), Vector(*high))

    def joined(self, other: "Extent") -> "Extent":
        return Extent(Vector(*map(min, self.low, other.low)), Vector(*map(max, self.high, other.high)))


def extent_of(part: Part) -> Extent:
    """In the part's own coordinates. What is cut away is not counted."""
    points: list[Vector] = []
    if not isinstance(part.body, Built):
        radius = part.body.diameter / 2
        start, end = part.body.span
        points += [Vector(-radius, -radius, start), Vector(radius, radius, end)]
    solids = part.body.solids if isinstance(part.body, Built) else ()
    for solid in itertools.chain(solids, part.features):
        if isinstance(solid, Solid) and not solid.cut:
            points += bounds(solid)
    return Extent(Vector(*map(min, *points)), Vector(*map(max, *points)))
