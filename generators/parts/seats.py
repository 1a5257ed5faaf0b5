"""Standard features of shafts, hubs and tables, from their tables."""

import math

from generators.language import Verbatim
from generators.parts.outline import Relief
from generators.parts.slots import CentreHoles, Spline, TSlots
from generators.standards.bearings import Bearing
from generators.standards.keys import SplineFit, SplineSize, t_slot_size
from generators.standards.turning import centre_hole_size, relief_size

# Under a turning inner ring and a normal load: the largest bore for each class, with balls and with rollers.
_BALL_SEATS = (17, "j6"), (100, "k6"), (200, "m6"), (math.inf, "n6")
_ROLLER_SEATS = (40, "k6"), (140, "m6"), (math.inf, "n6")


def bearing_seat_fit(bearing: Bearing) -> str:
    return next(fit for bore, fit in (_BALL_SEATS if bearing.kind.has_balls else _ROLLER_SEATS) if bearing.bore <= bore)


def edge_chamfer(diameter: float) -> float:
    """The chamfer of an edge over which something is pushed on."""
    return 0.2 if diameter < 10 else 0.5 if diameter < 25 else 1.0 if diameter < 100 else 2.0


def chamfer_beside(diameter: float, counterbores: float) -> float:
    """That of a flange's edge, made smaller where it would run into counterbores that reach out to this diameter."""
    flat = 1.0
    return min(edge_chamfer(diameter), math.floor(diameter - counterbores - 2 * flat) / 2)


def grinding_relief(diameter: float) -> Relief:
    size = relief_size(diameter)
    return Relief(size.radius, size.depth, size.width)


def centre_holes(end_diameter: float) -> CentreHoles:
    """For a shaft whose thinner end has this diameter."""
    size = centre_hole_size(end_diameter)
    return CentreHoles(Verbatim(f"ISO 6411-B{size.pilot:g}/{size.outside:g}"))


def spline(size: SplineSize, start: float, length: float, fit: SplineFit) -> Spline:
    in_hub = fit in (SplineFit.HUB, SplineFit.HARDENED_HUB)
    return Spline(size.count, size.minor, size.major, size.width, start, length, in_hub, fit.value)


def t_slots(throat: float, level: float, inner: float, angles: tuple[float, ...]) -> TSlots:
    """At the least depth of ISO 299."""
    size = t_slot_size(throat)
    return TSlots(throat, size.recess_width, size.recess_depth, size.least_depth, level, inner, angles)
