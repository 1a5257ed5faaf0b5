"""The faces, corners and axes whose places a sheet must give."""

from dataclasses import dataclass
from enum import Enum, auto

import numpy as np

from generators.drafting.built.demands import Plane, planes_through, seen_length
from generators.drafting.built.faces import Band, Face, Flat
from generators.drafting.ledger import Statement
from generators.drafting.projected_view import ProjectedView, ViewCanvas
from generators.parts.outline import Point
from generators.parts.space import Axis, Vector
from generators.parts.surfaces import PLAIN, Surface
from generators.solids.projection.body import Body
from generators.solids.projection.facets import Array

# An axis, and where it lies across that direction.
BoreLine = tuple[Axis, Point]


class Role(Enum):
    FACE = auto()
    SHOULDER = auto()  # a shoulder, floor or groove wall within a bore
    AXIS = auto()  # of a bore, a boss or a bolt circle
    HOLE = auto()
    CORNER = auto()  # or the centre of an arc
    RIB = auto()  # its middle plane


@dataclass(frozen=True)
class Landmark:
    """Something that lies at `at` along `axis`: a face seen edge on, or else a `point` that belongs to the face.

    `shape` is the axis along which its feature shows its outline. `feature` is that feature's name, and `line` is
    where it lies if it is round.
    """

    axis: Axis
    at: float
    face: Face
    role: Role
    feature: str
    surface: Surface = PLAIN
    point: Vector | None = None
    shape: Axis | None = None
    line: BoreLine | None = None

    @property
    def is_machined_face(self) -> bool:
        return self.role in (Role.FACE, Role.SHOULDER) and self.surface.machined

    @property
    def kin(self) -> tuple[object, ...]:
        """Landmarks at one level that agree in this need only one dimension."""
        if self.line and self.role is not Role.HOLE:
            return (self.role, self.feature) if self.role is Role.CORNER else (self.role, self.line)
        return self.role, self.feature, self.surface.machined

    def merit(self, view: ProjectedView) -> float:
        if not view.shows_length(self.axis.direction):
            return 0.0
        face_on = self.shape is not None and view.looks_along(self.shape.direction)
        if self.point is not None and not face_on:
            cut = isinstance(self.face, Band) and view.cutting(self.point) and not view.path
            return seen_length(self.face, view) / 2 if cut else 0.0
        # The end of a bore or a boss belongs in the section that has its diameter.
        on_axis = self.shape is None and isinstance(self.face, Flat) and view.cutting(self.face.middle)
        if view.path and not on_axis and not len(self.face.trace(view.cut_edges)):
            return 0.0
        return seen_length(self.face, view) * (2 if face_on or on_axis else 1)

    def points(self, view: ProjectedView) -> Array:
        """Where an extension line may start."""
        if self.point is None:
            return self.face.trace(view).reshape(-1, 2)
        centre = np.array(view.flat(self.point))
        if not isinstance(self.face, Band) or self.role is Role.CORNER:
            return centre[None]
        x, y = view.camera.heading(self.axis.direction)
        if view.looks_along(self.face.axis.direction):
            # Half a bore has no rim beyond the joint face.
            rim = centre + np.outer((1, -1), (-y, x)) * self.face.radius
            return np.asarray(np.clip(rim, view.extent[:2], view.extent[2:]))
        band = self.face
        return np.array([view.flat(band.axis.point(*band.centre, level)) for _, level in (band.start, band.end)])


@dataclass(frozen=True, eq=False)
class Position:
    """The landmarks of one feature, or of like features, at one level. Its dimension makes the `statements`.

    With a `mirror` it is given as one size across the datum.
    """

    axis: Axis
    at: float
    landmarks: tuple[Landmark, ...]
    statements: tuple[Statement, ...] = ()
    mirror: "Position | None" = None

    def merit(self, view: ProjectedView) -> float:
        own = max((each.merit(view) for each in self.landmarks), default=0.0)
        return min(own, self.mirror.merit(view)) if self.mirror else own

    def planes(self, body: Body) -> list[Plane]:
        return [plane for each in self.landmarks[:2] for plane in planes_through(each.face, body)]

    def put(self, canvas: ViewCanvas) -> None:
        """The positions of a view are dimensioned together, in rows."""

    def points(self, view: ProjectedView) -> Array:
        return np.concatenate([np.empty((0, 2)), *(each.points(view) for each in self.landmarks if each.merit(view))])

    @property
    def role(self) -> Role:
        return self.landmarks[0].role

    @property
    def line(self) -> BoreLine | None:
        return self.landmarks[0].line if self.landmarks else None

    @property
    def surface(self) -> Surface:
        """That with the closest limits."""
        limited = [each.surface for each in self.landmarks if each.surface.limits]
        return min(limited, key=lambda each: np.ptp(each.limits or 0), default=PLAIN)
