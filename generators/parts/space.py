"""Points, axes and placements."""

import math
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple, Self


class Vector(NamedTuple):
    x: float = 0.0
    y: float = 0.0
    z: float = 0.0

    def __add__(self, other: "Vector") -> "Vector":  # type: ignore[override]
        return Vector(self.x + other.x, self.y + other.y, self.z + other.z)

    def __sub__(self, other: "Vector") -> "Vector":
        return self + -other

    def __mul__(self, factor: float) -> "Vector":  # type: ignore[override]
        return Vector(self.x * factor, self.y * factor, self.z * factor)

    def __neg__(self) -> "Vector":
        return self * -1

    def dot(self, other: "Vector") -> float:
        return self.x * other.x + self.y * other.y + self.z * other.z

    def cross(self, other: "Vector") -> "Vector":
        (a, b, c), (d, e, f) = self, other
        return Vector(b * f - c * e, c * d - a * f, a * e - b * d)

    def unit(self) -> "Vector":
        return self * (1 / math.hypot(*self))


ORIGIN, X, Y, Z = Vector(), Vector(1, 0, 0), Vector(0, 1, 0), Vector(0, 0, 1)


class Axis(Enum):
    """A principal axis. Across it, (u, v) are the other two coordinates in alphabetical order."""

    X = 0
    Y = 1
    Z = 2

    @property
    def direction(self) -> Vector:
        return self.point(0, 0, 1)

    def point(self, u: float, v: float, along: float) -> Vector:
        coordinates = [u, v]
        coordinates.insert(self.value, along)
        return Vector(*coordinates)


@dataclass(frozen=True)
class Frame:
    """Where a part's own origin, z axis and x axis lie."""

    origin: Vector = ORIGIN
    z: Vector = Z
    x: Vector = X

    @classmethod
    def along(cls, origin: Vector, z: Vector) -> Self:
        """A frame for a part whose turn about its axis does not matter."""
        z = z.unit()
        guide = Y if abs(z.x) > 0.9 else X
        return cls(origin, z, (guide - z * guide.dot(z)).unit())

    @property
    def y(self) -> Vector:
        return self.z.cross(self.x)

    @property
    def matrix(self) -> tuple[tuple[float, ...], ...]:
        """Three rows of four, from the frame's own coordinates to the outer ones."""
        return tuple(zip(self.x, self.y, self.z, self.origin, strict=True))

    def direction(self, local: Vector) -> Vector:
        return self.x * local.x + self.y * local.y + self.z * local.z

    def point(self, local: Vector) -> Vector:
        return self.origin + self.direction(local)

    def carry(self, local: "Frame") -> "Frame":
        """`local`, which is given in this frame, as seen from outside."""
        return Frame(self.point(local.origin), self.direction(local.z), self.direction(local.x))

    def inverse(self) -> "Frame":
        """The outer coordinates, as seen from this frame."""

        def local(outer: Vector) -> Vector:
            return Vector(outer.dot(self.x), outer.dot(self.y), outer.dot(self.z))

        return Frame(local(-self.origin), local(Z), local(X))

    def advanced(self, distance: float) -> "Frame":
        return Frame(self.origin + self.z * distance, self.z, self.x)

    def turned(self, angle: float) -> "Frame":
        return Frame(self.origin, self.z, self.direction(Vector(math.cos(angle), math.sin(angle), 0)))

    def flipped(self) -> "Frame":
        return Frame(self.origin, -self.z, self.x)
