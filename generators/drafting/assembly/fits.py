"""The fits of an assembly, found where a toleranced cylinder of one part lies in that of another."""

import itertools
import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from generators.drafting.assembly.bearings import bearing_insides
from generators.drafting.canvas import Length
from generators.drafting.ledger import Size
from generators.drafting.marks import step
from generators.drafting.notation import number
from generators.drafting.projected_view import ProjectedView, parallel
from generators.language import Verbatim
from generators.parts.assembly import Instance
from generators.parts.built import Bore, Cylinder
from generators.parts.space import Axis, Frame, Vector
from generators.parts.turned import Turned

SHORTEST = 1.5  # mm over which two cylinders must meet
_ON_AXIS = 1e-3


@dataclass(frozen=True)
class Fit:
    """`hole` and `shaft` are part ids. A bearing has tolerances of its own, so `classes` then has only its seat's."""

    hole: str
    shaft: str
    diameter: float
    classes: str
    start: Vector
    end: Vector

    @property
    def text(self) -> Verbatim:
        return Verbatim(f"Ø{number(self.diameter)} {self.classes}")

    @property
    def size(self) -> Size:
        """It is the same for both halves of a split housing."""
        return Size(f"fit {self.classes} of {self.shaft}", self.diameter)

    def length(self, projected: ProjectedView) -> Length | None:
        """Its dimension, if the view is a section that holds its axis."""
        way = (self.end - self.start).unit()
        if not (projected.shows_length(way) and projected.cutting(self.start) and projected.cutting(self.end)):
            return None
        centre, (x, y) = projected.flat(self.start), projected.camera.heading(way)
        start, end = (step(centre, (-y, x), side * self.diameter / 2) for side in (1, -1))
        return Length(start, end, (x, y), self.text, [self.size], slide=math.dist(self.start, self.end))


@dataclass(frozen=True)
class _Cylinder:
    part: str
    fit: str
    start: Vector
    end: Vector


def fits_of(instances: Sequence[Instance]) -> list[Fit]:
    """Every place, so a fit between parts that come several times is listed as often."""
    found: dict[float, tuple[list[_Cylinder], list[_Cylinder]]] = defaultdict(lambda: ([], []))
    for instance in instances:
        for diameter, is_shaft, cylinder in _cylinders(instance):
            found[round(diameter, 3)][is_shaft].append(cylinder)
    fits = []
    for diameter, (holes, shafts) in found.items():
        for hole, shaft in itertools.product(holes, shafts):
            way = (hole.end - hole.start).unit()
            ends = [each - hole.start for each in (shaft.start, shaft.end)]
            if not parallel(way, (ends[1] - ends[0]).unit()) or math.hypot(*ends[0].cross(way)) > _ON_AXIS:
                continue
            low, high = sorted(each.dot(way) for each in ends)
            low, high = max(low, 0), min(high, math.dist(hole.start, hole.end))
            if high - low > SHORTEST and (classes := "/".join(filter(None, (hole.fit, shaft.fit)))):
                start, end = (hole.start + way * at for at in (low, high))
                fits.append(Fit(hole.part, shaft.part, diameter, classes, start, end))
    return fits


def fit_rows(fits: Sequence[Fit], items: Mapping[str, int]) -> list[tuple[str, str, str]]:
    """The item, the items in which it sits, and the fit."""
    rows: dict[tuple[int, str], dict[int, None]] = defaultdict(dict)
    for each in sorted(fits, key=lambda fit: (items[fit.shaft], items[fit.hole])):
        rows[items[each.shaft], each.text][items[each.hole]] = None
    return [(Verbatim(shaft), Verbatim(", ".join(map(str, holes))), text) for (shaft, text), holes in rows.items()]


def _cylinders(instance: Instance) -> Iterator[tuple[float, bool, _Cylinder]]:
    """Those that have a class, and the bore and outside of a bearing: diameter, whether it is a shaft, and place."""
    part = instance.part
    bearing = bearing_insides(part) is not None
    profiles = [(part.body, Frame(), True)] if isinstance(part.body, Turned) else []
    for each in (*getattr(part.body, "solids", ()), *part.features):
        if isinstance(each, Bore):
            profiles.append((each.tool(), _along(each.axis, each.centre), False))
        elif isinstance(each, Cylinder) and each.sides.fit:
            start, end = (instance.frame.point(each.axis.point(*each.centre, at)) for at in (each.start, each.end))
            yield each.diameter, not each.cut, _Cylinder(part.id, each.sides.fit, start, end)
    for profile, frame, is_metal in profiles:
        for here, there in itertools.pairwise((*profile.corners, profile.corners[0])):
            fitted = here.surface.fit and not here.surface.thread
            if here.diameter == there.diameter > 0 and (fitted or bearing):
                start, end = (instance.frame.point(frame.advanced(each.z).origin) for each in (here, there))
                yield here.diameter, is_metal and there.z > here.z, _Cylinder(part.id, here.surface.fit, start, end)


def _along(axis: Axis, centre: tuple[float, float]) -> Frame:
    return Frame.along(axis.point(*centre, 0), axis.direction)
