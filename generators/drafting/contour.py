"""The outline of a gear at full size, for wire cutting."""

import numpy as np

from generators.drafting.marks import Arc, Line, Mark
from generators.parts.flanks.involute import contour
from generators.parts.part import Part
from generators.parts.space import Vector, X, Z
from generators.parts.teeth import InvoluteTeeth
from generators.solids.projection.camera import Camera
from generators.solids.projection.curves import curves
from generators.solids.projection.scene import Cut, Piece, project


def contour_marks(part: Part) -> list[Mark]:
    """The teeth at mid-face as one closed line about the origin, with the bore or rim that lies in that plane."""
    teeth = next(each for each in part.features if isinstance(each, InvoluteTeeth))
    points = [(x, y) for x, y in contour(teeth).tolist()]
    lines = project([Piece(part, cut=Cut.SLICE)], Camera(-Z, X, Vector(z=teeth.middle), cuts=True)).lines
    below_roots = teeth.side * (teeth.root_diameter / 2 - np.hypot(lines[:, :, 0], lines[:, :, 1])) > teeth.module / 10
    polylines, arcs = curves(lines[below_roots.all(axis=1)])
    return [
        Line((*points, points[0])),
        *map(Line, polylines),
        *(Arc(arc.centre, arc.radius, start=arc.start, sweep=arc.sweep) for arc in arcs),
    ]
