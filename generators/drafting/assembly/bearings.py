"""The rings and rolling elements of a bearing, drawn in proportion within its envelope."""

import math

import shapely
from shapely import affinity

from generators.parts.part import Part, SectionStyle
from generators.parts.turned import Turned

ROLLER_TILT = math.radians(13)


def bearing_insides(part: Part) -> tuple[shapely.Geometry, shapely.Geometry] | None:
    """The rolling elements and the gap between the rings, in (radius, z). None for a part that is no bearing."""
    if not isinstance(part.body, Turned):
        return None
    if part.section_style is SectionStyle.AXIAL_RADIAL_BEARING:
        return _axial_radial(part.body)
    bore, (start, end) = min(corner.diameter for corner in part.body.corners) / 2, part.body.span
    height, width = part.body.diameter / 2 - bore, end - start
    ball = 0.29 * min(height, width)

    def box(inner: float, outer: float, near: float = -1.0, far: float = 1.0) -> shapely.Geometry:
        """In shares of the section's height and width, from its middle."""
        return shapely.box(inner * height, near * width, outer * height, far * width)

    balls = shapely.Point(0, 0).buffer(ball, quad_segs=8)
    shoulder, race = 0.55 * ball / height, 0.97 * ball / height
    match part.section_style:
        case SectionStyle.BALL_BEARING:
            elements, gap = balls, box(-shoulder, shoulder)
        case SectionStyle.ANGULAR_BEARING:
            elements, gap = balls, box(-shoulder, race, far=0) | box(-race, shoulder, near=0)
        case SectionStyle.THRUST_BEARING:
            elements, gap = balls, box(-1, 1, -0.55 * ball / width, 0.55 * ball / width)
        case SectionStyle.TAPER_BEARING:
            upright = box(-0.17, 0.21, -0.3, 0.3), box(-0.08, 0.21)
            elements, gap = (affinity.rotate(each, ROLLER_TILT, (0, 0), use_radians=True) for each in upright)
        case SectionStyle.ROLLER_BEARING:
            elements, gap = box(-0.24, 0.24, -0.28, 0.28), box(-0.24, 0.12)
        case SectionStyle.DOUBLE_ROLLER_BEARING:
            elements, gap = box(-0.22, 0.22, -0.38, -0.08) | box(-0.22, 0.22, 0.08, 0.38), box(-0.1, 0.22)
        case SectionStyle.NEEDLE_BEARING:
            elements, gap = box(-0.16, 0.16, -0.36, 0.36), box(-0.16, -0.04)
        case _:
            return None
    middle = bore + height / 2, (start + end) / 2
    return affinity.translate(elements, *middle), affinity.translate(gap, *middle)


def _axial_radial(body: Turned) -> tuple[shapely.Geometry, shapely.Geometry]:
    """The outer ring reaches in between the flanges of the inner ring, with rollers above, below and inside it."""
    bore, *_, flange, outside = sorted({corner.diameter / 2 for corner in body.corners})
    levels = [corner.z for corner in body.corners if corner.diameter == 2 * outside]
    low, high = min(levels), max(levels)
    reach = flange - bore
    roller = min(0.3 * (low - body.span[0]), 0.3 * (body.span[1] - high), 0.12 * reach)
    lip = bore + 0.62 * reach
    outer_ring = shapely.box(lip, low, outside, high)
    gap = shapely.box(lip - roller, low - roller, flange + 1e-3, high + roller) - outer_ring
    near, far = lip + 0.07 * reach, flange - 0.07 * reach
    upright = shapely.box(lip - roller, low + 0.2 * (high - low), lip, high - 0.2 * (high - low))
    flat = shapely.box(near, low - roller, far, low) | shapely.box(near, high, far, high + roller)
    return upright | flat, gap
