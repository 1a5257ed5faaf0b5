"""What a walk over a part's features collects."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from generators.drafting.built.demands import Demand, Width
from generators.drafting.built.faces import ON, Band, Face, Flat
from generators.drafting.built.landmarks import Landmark, Role
from generators.drafting.ledger import Size
from generators.parts.chains import LimitedLength
from generators.parts.part import Part
from generators.parts.space import Axis
from generators.parts.surfaces import PLAIN, Surface
from generators.solids.projection.body import Body


@dataclass
class Findings:
    """`lengths` are those with limits. `widths` are fitted sizes, by their direction and the levels of their faces."""

    part: Part
    body: Body
    cast: bool
    lengths: list[LimitedLength]
    demands: list[Demand] = field(default_factory=list)
    sizes: list[Size] = field(default_factory=list)
    landmarks: list[Landmark] = field(default_factory=list)
    cylinders: list[Band] = field(default_factory=list)
    finishes: list[tuple[str, Face, Surface]] = field(default_factory=list)
    widths: dict[tuple[Axis, float, float], Width] = field(default_factory=dict)
    corner_radii: dict[tuple[str, Axis, float], list[Band]] = field(default_factory=dict)
    machined_arcs: set[Band] = field(default_factory=set)
    plain_slots: dict[str, list[Face]] = field(default_factory=dict)
    edge_radii: set[float] = field(default_factory=set)
    rib_thicknesses: set[float] = field(default_factory=set)
    ribs: list[Landmark] = field(default_factory=list)
    _numbers: Iterator[int] = field(default_factory=lambda: itertools.count(1))

    def size(self, feature: str, what: str, value: float | None = None) -> Size:
        """Record that a sheet must state this."""
        self.sizes.append(Size(f"{feature} ({next(self._numbers)}) {what}", value))
        return self.sizes[-1]

    def marked(self, surface: Surface) -> Surface:
        """On a casting every machined face has its symbol, since the rest stay as cast."""
        general = self.part.roughness if self.cast and surface.machined else None
        return replace(surface, roughness=surface.roughness or general)

    def add_axis(
        self, feature: str, band: Band, role: Role, surfaces: tuple[Surface, Surface] = (PLAIN, PLAIN)
    ) -> None:
        """Record the place of a round feature in both directions across it."""
        point = band.axis.point(*band.centre, band.start[1])
        line = band.axis, (round(band.centre[0], 4), round(band.centre[1], 4))
        for axis, surface in zip((each for each in Axis if each is not band.axis), surfaces, strict=True):
            self.landmarks.append(
                Landmark(axis, point[axis.value], band, role, feature, surface, point, band.axis, line)
            )

    def add_face(self, feature: str, axis: Axis, face: Flat, surface: Surface, shape: Axis | None = None) -> bool:
        """Record the place of a face, if anything is left of it on the finished part."""
        if alive := bool(face.remains(self.body)):
            self.landmarks.append(
                Landmark(axis, face.point[axis.value], face, Role.FACE, feature, surface, shape=shape)
            )
        return alive

    def ends_a_length(self, axis: Axis, level: float) -> bool:
        return any(each.axis is axis and abs(at - level) < ON for each in self.lengths for at in (each.start, each.end))
