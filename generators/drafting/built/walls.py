"""Walls of the usual thickness, whose outsides follow from their cavities and a note."""

import math

from generators.drafting.built.faces import ON, Band, Flat
from generators.drafting.built.findings import Findings
from generators.drafting.built.landmarks import Landmark, Role
from generators.parts.built import Built, bounds


def leave_out_usual_walls(found: Findings, wall: float) -> bool:
    """Take out the sizes of cast faces that lie `wall` outside a face of a cavity. Gives whether there were any."""
    assert isinstance(found.part.body, Built)
    if not wall or not found.cast:
        return False
    # A shell's outside and cavity have one name.
    cores = {each.name for each in found.part.body.solids if each.cut}
    shells = cores & {each.name for each in found.part.body.solids if not each.cut}
    cast = [each for each in found.landmarks if each.role is Role.FACE and not each.surface.machined]
    inner = [each for each in cast if each.feature in shells and _looks_inwards(each, found)]
    outer = [each for each in cast if each.feature in shells and any(_backs(each, other, wall) for other in inner)]
    outer = [each for each in outer if each not in inner]
    found.landmarks[:] = [each for each in found.landmarks if not any(each is other for other in outer)]

    hollows = [arc for own in found.corner_radii.values() for arc in own if arc.normal[0] < 0]

    def is_outside(band: Band) -> bool:
        own = *band.centre, band.radius - wall
        return band.normal[0] > 0 and any(
            each.axis is band.axis and math.dist((*each.centre, each.radius), own) < ON for each in hollows
        )

    # Two arcs about one centre make half a drum, whose size is worth giving.
    radii = {
        key: own
        for key, own in found.corner_radii.items()
        if not all(map(is_outside, own)) or len({arc.centre for arc in own}) < len(own)
    }
    any_left_out = bool(outer) or len(radii) < len(found.corner_radii)
    found.corner_radii = radii
    return any_left_out


def _looks_inwards(mark: Landmark, found: Findings) -> bool:
    """Whether a face looks towards the middle of the cavity that bears its name."""
    assert isinstance(found.part.body, Built) and isinstance(mark.face, Flat)
    core = next(each for each in found.part.body.solids if each.cut and each.name == mark.feature)
    low, high = bounds(core)
    return ((low + high) * 0.5 - mark.face.point).dot(mark.face.normal) > 0


def _backs(outer: Landmark, inner: Landmark, wall: float) -> bool:
    assert isinstance(outer.face, Flat) and isinstance(inner.face, Flat)
    opposite = outer.feature == inner.feature and outer.face.normal.dot(inner.face.normal) < 1e-9 - 1
    return opposite and abs((outer.face.point - inner.face.point).dot(outer.face.normal) - wall) < ON
