"""The beam and the notches of a turned part, read from its features, so that its sizes live in one place."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import replace

from generators.elements.shafts.model import TOOL_RADIUS, Notch, NotchKind, Segment, Shaft, Support, shoulders
from generators.parts.outline import Fillet, Relief
from generators.parts.part import Part
from generators.parts.slots import Keyway, Spline
from generators.parts.surfaces import Surface
from generators.parts.teeth import InvoluteTeeth, WormThread
from generators.parts.turned import Corner, Turned

RZ_PER_RA = 5.0
GROOVE_RADIUS = 0.1  # widths, in the corners of a circlip's groove
PRESS_FITS = "prstu"

Side = tuple[Corner, Corner]


def shaft_of(part: Part, supports: Sequence[Support]) -> Shaft:
    """Teeth, threads and splines bend at their root diameter. Holes are not seen."""
    body = part.body
    if not isinstance(body, Turned):
        raise TypeError(f"{part.id} is not turned")
    sides = [side for side in itertools.pairwise((*body.corners, body.corners[0])) if side[0].z != side[1].z]
    roots = list(_roots(part, sides))
    start, end = body.span
    cuts = {z for low, high, _ in roots for z in (low, high) if start < z < end} | {each.z for each in body.corners}
    segments: list[Segment] = []
    for low, high in itertools.pairwise(sorted({round(z, 6) for z in cuts})):
        bore, outside = _wall(sides, (low + high) / 2)
        outside = min([outside, *(root for first, last, root in roots if first < (low + high) / 2 < last)])
        same = segments and (segments[-1].diameter, segments[-1].bore) == (outside, bore)
        segments.append(Segment(outside, high - low + (segments.pop().length if same else 0), bore))
    steps = (_blended(notch, part, body) for notch in shoulders(segments, start))
    notches = (*filter(None, steps), *_feature_notches(part, body, sides))
    return Shaft(tuple(segments), part.material, tuple(supports), notches, start)


def _wall(sides: list[Side], z: float) -> tuple[float, float]:
    """The bore and the outside of the innermost wall at `z`."""
    crossed = ((a, b) for a, b in sides if min(a.z, b.z) <= z < max(a.z, b.z))
    bore, outside, *_ = sorted(a.diameter + (b.diameter - a.diameter) * (z - a.z) / (b.z - a.z) for a, b in crossed)
    return bore, outside


def _roots(part: Part, sides: list[Side]) -> Iterator[tuple[float, float, float]]:
    """Start, end and root diameter of whatever is cut into the outside."""
    for feature in part.features:
        match feature:
            case InvoluteTeeth(internal=False):
                yield feature.start, feature.start + feature.width, feature.root_diameter
            case WormThread(mesh=mesh):
                yield feature.start, feature.start + feature.length, mesh.worm_root_diameter
            case Spline(in_hub=False):
                yield feature.start, feature.start + feature.length, feature.minor
    for low, high in sides:
        if low.z < high.z and low.surface.thread:
            yield low.z, high.z, low.surface.thread.root


def _blended(notch: Notch, part: Part, body: Turned) -> Notch | None:
    """A shoulder with the blend that its corner has. There is none where a spline, thread or taper runs out."""
    level = [corner for corner in body.corners if abs(corner.z - notch.z) < 1e-5]
    corner = next((each for each in level if each.diameter == notch.diameter), None)
    if corner is None:
        return None
    before = body.corners[body.corners.index(corner) - 1]
    seat = corner.surface if before.z == corner.z else before.surface
    notch = replace(notch, roughness=_roughness(seat, part))
    match corner.blend:
        case Fillet(radius):
            return replace(notch, radius=max(radius, TOOL_RADIUS / 4))
        case Relief(radius, depth):
            relief = replace(notch, kind=NotchKind.RELIEF, radius=radius, depth=depth)
            return replace(relief, diameter=notch.diameter - 2 * depth, roughness=RZ_PER_RA * part.roughness)
    return notch


def _feature_notches(part: Part, body: Turned, sides: list[Side]) -> Iterator[Notch]:
    def notch(kind: NotchKind, start: float, length: float, diameter: float) -> Notch:
        bore = _wall(sides, min(max(start + length / 2, body.span[0]), body.span[1] - 1e-6))[0]
        return Notch(kind, start, diameter, bore, length, roughness=RZ_PER_RA * part.roughness)

    for feature in part.features:
        match feature:
            case Keyway(in_hub=False):
                yield notch(NotchKind.KEYWAY, feature.start, feature.length, feature.seat)
            case Spline(in_hub=False):
                yield notch(NotchKind.SPLINE, feature.start, feature.length, feature.minor)
    splines = [each for each in part.features if isinstance(each, Spline) and not each.in_hub]
    for groove in (groove for groove in body.grooves if groove.diameter < groove.seat):
        # Among splines a groove is a notch only where it goes below their roots.
        seat = min([groove.seat, *(each.minor for each in splines if 0 <= groove.start - each.start < each.length)])
        if groove.diameter < seat:
            found = notch(NotchKind.GROOVE, groove.start, groove.width, groove.diameter)
            yield replace(found, outside=seat, radius=GROOVE_RADIUS * groove.width)
    for low, high in (side for side in sides if side[0].z < side[1].z):
        if thread := low.surface.thread:
            yield notch(NotchKind.THREAD, low.z, high.z - low.z, thread.root)
        elif low.surface.fit and low.surface.fit[0] in PRESS_FITS:
            yield notch(NotchKind.PRESS_FIT, low.z, high.z - low.z, low.diameter)


def _roughness(surface: Surface, part: Part) -> float:
    return RZ_PER_RA * (surface.roughness or part.roughness)
