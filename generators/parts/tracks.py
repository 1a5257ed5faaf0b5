"""What makes turned parts into a closed track: rings parted into sectors, and a groove that runs round a loop."""

import cmath
import math
from dataclasses import dataclass

from generators.parts.outline import Point


@dataclass(frozen=True)
class Easing:
    """A flank eased right across the part: `outline` is taken away, with its third corner rounded to `radius`.

    Its second side is the new flank, at which the drawing points with `lines`.
    """

    outline: tuple[Point, ...]
    radius: float
    lines: tuple[str, ...]


@dataclass(frozen=True)
class Sector:
    """The ring is parted, and `angle` of it is kept, half on each side of its x axis.

    A `flat` is the bearing of a face across its outside, and the distance of that face from the axis.
    """

    angle: float
    flat: tuple[float, float] | None = None
    easings: tuple[Easing, ...] = ()

    @property
    def angles(self) -> tuple[float, float]:
        return -self.angle / 2, self.angle / 2

    def holds(self, bearing: float) -> bool:
        return abs(math.remainder(bearing, math.tau)) <= self.angle / 2


@dataclass(frozen=True)
class LoopGroove:
    """A groove in the face at `level`, which looks up. Its centre line keeps `orbit` away from an arc of `radius`.

    That arc spans `angle`, half on each side of the x axis. The centre line lies in a `zone` about its
    place, which is measured from the `datums`.
    """

    radius: float
    orbit: float
    angle: float
    width: float
    level: float
    depth: float
    zone: float
    fit: str = "H8"
    roughness: float = 1.6
    datums: str = "A"

    @property
    def angles(self) -> tuple[float, float]:
        return -self.angle / 2, self.angle / 2

    def arcs(self, offset: float = 0.0) -> list[tuple[Point, Point, Point]]:
        """Start, middle and end of each arc of a line `offset` outside the centre line, anticlockwise."""
        reach, half = self.orbit + offset, self.angle / 2
        outer, inner = self.radius + reach, self.radius - reach
        bulge = cmath.rect(1, half) * complex(self.radius, reach)
        stops = [cmath.rect(outer, -half), complex(outer), cmath.rect(outer, half), bulge, cmath.rect(inner, half)]
        stops += [complex(inner), cmath.rect(inner, -half), bulge.conjugate(), stops[0]]
        points = [(each.real, each.imag) for each in stops]
        return [(points[index], points[index + 1], points[index + 2]) for index in range(0, 8, 2)]
