"""Features carried from one system of coordinates into another."""

import math
from dataclasses import replace

from generators.parts.built import Bore, CentreDistance, Cylinder, Prism
from generators.parts.chains import LimitedLength
from generators.parts.holes import BoltCircle, Holes, Pattern, Radial, Spots
from generators.parts.outline import Point
from generators.parts.space import Axis, Frame, Vector
from generators.parts.surfaces import PLAIN
from generators.parts.turned import Step

Movable = Prism | Cylinder | Bore | Holes
PLACES = 9  # of a coordinate, so that a turned frame leaves no rounding in it


def principal_axis(direction: Vector) -> tuple[Axis, int]:
    """The axis that a unit vector lies along, and 1 or -1 for its sense."""
    for axis in Axis:
        if abs(direction[axis.value]) > 1 - 1e-9:
            return axis, round(direction[axis.value])
    raise ValueError(f"{direction} lies along no axis of the part")


class _Carriage:
    """Carries what is drawn across one axis."""

    def __init__(self, axis: Axis, frame: Frame) -> None:
        self._from = axis
        self._frame = frame
        self.axis, self.sense = principal_axis(frame.direction(axis.direction))

    def level(self, along: float) -> float:
        return round(self._frame.point(self._from.point(0, 0, along))[self.axis.value], PLACES) + 0.0

    def point(self, point: Point) -> Point:
        return self._across(self._frame.point(self._from.point(*point, 0)))

    def angle(self, angle: float) -> float:
        carried = self._frame.direction(self._from.point(math.cos(angle), math.sin(angle), 0))
        u, v = (each for index, each in enumerate(carried) if index != self.axis.value)
        if math.isclose(u, math.cos(angle), abs_tol=1e-12) and math.isclose(v, math.sin(angle), abs_tol=1e-12):
            return angle
        return math.atan2(round(v, 14) + 0.0, u) % math.tau

    @property
    def swaps_u_and_v(self) -> bool:
        return abs(math.sin(self.angle(0))) > 0.5

    def _across(self, vector: Vector) -> Point:
        u, v = (round(each, PLACES) + 0.0 for index, each in enumerate(vector) if index != self.axis.value)
        return u, v


def moved(feature: Movable, frame: Frame) -> Movable:
    """`feature`, which is given in `frame`, as seen from outside. Its axis must come to lie along an axis there."""
    if isinstance(feature, Holes):
        return replace(feature, pattern=moved_pattern(feature.pattern, frame))
    carry = _Carriage(feature.axis, frame)
    if isinstance(feature, Bore):
        return _moved_bore(feature, carry)
    start, end = sorted((carry.level(feature.start), carry.level(feature.end)))
    solid = replace(feature, axis=carry.axis, start=start, end=end)
    if carry.sense < 0:
        solid = replace(solid, ends=feature.ends[::-1], fillet=feature.fillet[::-1])
    if isinstance(solid, Cylinder):
        return replace(solid, centre=carry.point(solid.centre))
    points = (carry.point((vertex.u, vertex.v)) for vertex in solid.vertices)
    vertices = tuple(replace(vertex, u=u, v=v) for vertex, (u, v) in zip(solid.vertices, points, strict=True))
    return replace(solid, vertices=vertices)


def moved_pattern(pattern: Pattern, frame: Frame) -> Pattern:
    if isinstance(pattern, Radial):
        carry = _Carriage(Axis.Z, frame)
        if carry.axis is not Axis.Z or carry.point((0, 0)) != (0, 0):
            raise ValueError("radial holes stay about their part's own z axis")
        return replace(pattern, angles=tuple(map(carry.angle, pattern.angles)), z=carry.level(pattern.z))
    carry = _Carriage(pattern.axis, frame)
    level = carry.level(pattern.level)
    sense = pattern.sense * carry.sense
    if isinstance(pattern, Spots):
        return Spots(tuple(map(carry.point, pattern.points)), level, sense, carry.axis)
    angles = tuple(map(carry.angle, pattern.angles))
    return BoltCircle(pattern.diameter, angles, level, sense, carry.axis, carry.point(pattern.centre))


def moved_distance(distance: CentreDistance, frame: Frame) -> CentreDistance:
    carry = _Carriage(distance.axis, frame)
    return CentreDistance(carry.axis, carry.point(distance.first), carry.point(distance.second), distance.deviation)


def moved_length(length: LimitedLength, frame: Frame) -> LimitedLength:
    carry = _Carriage(length.axis, frame)
    start, end = sorted((carry.level(length.start), carry.level(length.end)))
    return replace(length, axis=carry.axis, start=start, end=end)


def _moved_bore(bore: Bore, carry: _Carriage) -> Bore:
    end = bore.start + sum(step.length for step in bore.steps)
    grooves = tuple(
        replace(groove, start=min(carry.level(groove.start), carry.level(groove.start + groove.width)))
        for groove in bore.grooves
    )
    return replace(
        bore,
        axis=carry.axis,
        centre=carry.point(bore.centre),
        start=min(carry.level(bore.start), carry.level(end)),
        steps=bore.steps if carry.sense > 0 else reversed_steps(bore.steps),
        grooves=grooves,
        limits=bore.limits[::-1] if carry.swaps_u_and_v else bore.limits,
    )


def reversed_steps(steps: tuple[Step, ...]) -> tuple[Step, ...]:
    """The same steps, walked from the other end."""
    faces = [step.face for step in steps[1:]] + [PLAIN]
    return tuple(
        replace(
            step,
            diameter=step.diameter if step.taper_to is None else step.taper_to,
            taper_to=None if step.taper_to is None else step.diameter,
            start=step.end,
            end=step.start,
            face=face,
        )
        for step, face in zip(reversed(steps), reversed(faces), strict=True)
    )
