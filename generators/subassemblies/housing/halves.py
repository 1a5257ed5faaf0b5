"""Two halves that are machined as one."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Self

from generators.parts.built import Bore, Solid, bounds
from generators.parts.holes import BoltCircle, Hole, Holes, Radial, Spots
from generators.parts.part import Feature
from generators.parts.space import Axis, Frame
from generators.subassemblies.components import Component, Workpiece


@dataclass(eq=False)
class BothHalves(Component):
    """It passes on each bore and hole to the halves that it reaches. In a tolerance chain it stands for the base."""

    base: Workpiece = field(kw_only=True)
    cap: Workpiece = field(kw_only=True)

    @classmethod
    def of(cls, base: Workpiece, cap: Workpiece) -> Self:
        return cls(base.name, base.blank, base.frame, base.features, base=base, cap=cap)

    def add(self, *features: Feature) -> Self:
        for feature in features:
            for half, side in (self.base, -1), (self.cap, 1):
                if share := _share(feature, side):
                    half.add(share)
        return self

    @property
    def part_frame(self) -> Frame:
        return self.base.part_frame


def _share(feature: Feature, side: int) -> Feature | None:
    """What there is of a feature on one side of the plane z = 0."""
    if isinstance(feature, Solid):
        return feature if side * bounds(feature)[side > 0].z > 0 else None
    if isinstance(feature, Bore) and feature.axis is not Axis.Z:
        return feature if side * feature.centre[1] + feature.tool().diameter / 2 > 0 else None
    if not isinstance(feature, Holes):
        raise TypeError(f"{feature} cannot be shared between two halves")
    pattern, radius = feature.pattern, feature.hole.diameter / 2
    reached = [
        max(side * mouth.origin.z, side * mouth.advanced(feature.hole.depth).origin.z) + radius * (not mouth.z.z) > 0
        for mouth in pattern.mouths()
    ]
    if feature.hole.thread and any(abs(each.origin.z) < radius and not each.z.z for each in pattern.mouths()):
        raise ValueError(f"one of the {feature.name} lies in the split")
    if not any(reached):
        return None
    if isinstance(pattern, BoltCircle):
        angles = tuple(angle for angle, kept in zip(pattern.angles, reached, strict=True) if kept)
        return replace(feature, pattern=replace(pattern, angles=angles))
    assert isinstance(pattern, Spots)
    points = tuple(point for point, kept in zip(pattern.points, reached, strict=True) if kept)
    return replace(feature, pattern=replace(pattern, points=points))


def tapped_alike(features: Sequence[Feature]) -> list[Feature]:
    """The same features, with like blind threads in the side walls, and in the joint face, tapped to one depth."""

    def kind(feature: Feature) -> tuple[object, ...] | None:
        if not isinstance(feature, Holes) or isinstance(feature.pattern, Radial) or feature.pattern.axis is Axis.X:
            return None
        hole = feature.hole
        return (feature.pattern.axis, hole.thread, hole.counterbore) if hole.thread and not hole.through else None

    deepest: dict[object, Hole] = {}
    for feature in features:
        if isinstance(feature, Holes) and (key := kind(feature)):
            deepest[key] = max(deepest.get(key, feature.hole), feature.hole, key=lambda hole: hole.depth)
    return [
        replace(each, hole=deepest[key]) if isinstance(each, Holes) and (key := kind(each)) else each
        for each in features
    ]
