"""A bearing of which the user knows the sizes and ratings, completed from the nearest one in our catalogue."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from generators.standards.bearings import Bearing, BearingKind, catalogue_rows

# These follow from the boundary sizes closely enough, and change no rating.
UNIMPORTANT = ("catalogue_mass", "shaft_abutment", "housing_abutment", "x")
TAPER_E_TIMES_Y = 0.6  # ISO 281: e = 1.5 tan α and Y = 0.4 cot α
TAPER_Y0_OVER_Y = 0.55  # ISO 76: Y0 = 0.22 cot α
TAPER_E_OVER_TAN = 1.5
LOAD_CENTRE_SHARE = 0.9  # of mean radius × tan α, as the taper bearings of our catalogue have it


def own_bearing(number: str, kind: BearingKind, given: Mapping[str, Any]) -> tuple[Bearing, tuple[str, ...]]:
    """The bearing, and the names of its fields that had to be estimated.

    `given` holds fields of `Bearing`: at least the bore, outside, width and both ratings. None stands for not given.
    """
    figures = {name: figure for name, figure in given.items() if figure is not None}
    nearest = _nearest(kind, figures["bore"], figures["outside"], figures["width"])
    same_size = all(getattr(nearest, name) == figures[name] for name in ("bore", "outside", "width"))
    template = nearest if same_size else _scaled(nearest, figures["bore"], figures["outside"], figures["width"])
    if kind is BearingKind.TAPER_ROLLER:
        figures = _taper_factors(figures) | figures
    bearing = replace(template, **figures, number=number, own=True)
    if "oil_speed" in figures and "grease_speed" not in figures:
        bearing = replace(bearing, grease_speed=bearing.oil_speed * template.grease_speed / template.oil_speed)
    if "grease_speed" in figures and "oil_speed" not in figures:
        bearing = replace(bearing, oil_speed=bearing.grease_speed)
    filled = (name for name, figure in vars(template).items() if isinstance(figure, float) and figure)
    return bearing, tuple(name for name in filled if name not in figures and name not in UNIMPORTANT)


def _nearest(kind: BearingKind, bore: float, outside: float, width: float) -> Bearing:
    def distance(row: Bearing) -> float:
        pairs = ((row.bore, bore), (row.outside, outside), (row.width, width))
        return sum(abs(math.log(ours / theirs)) for ours, theirs in pairs)

    return min((row for row in catalogue_rows() if row.kind is kind), key=distance)


def _scaled(row: Bearing, bore: float, outside: float, width: float) -> Bearing:
    """The row at another size. It belongs to no series, and keeps the product of speed and mean diameter."""
    wider = width / row.width
    larger = (bore + outside) / (row.bore + row.outside)
    raceway_share = (row.raceway - row.bore) / (row.outside - row.bore)
    return replace(
        row,
        series="",
        grease_speed=round(row.grease_speed / larger, -1),
        oil_speed=round(row.oil_speed / larger, -1),
        chamfer=min(row.chamfer, round(min(width, (outside - bore) / 2) / 8, 1)) or 0.1,
        cone_width=width if row.cone_width == row.width else round(row.cone_width * wider, 1),
        cup_width=round(row.cup_width * wider, 1),
        load_centre=row.load_centre and round(width / 2 + (row.load_centre - row.width / 2) * larger, 1),
        raceway=row.raceway and round(bore + raceway_share * (outside - bore), 1),
        catalogue_mass=0.0,
        shaft_abutment=0.0,
        housing_abutment=0.0,
    )


def _taper_factors(figures: Mapping[str, Any]) -> dict[str, float]:
    """One of e and Y gives the contact angle, and that gives the other factors and the load centre."""
    if "e" not in figures and "y" not in figures:
        return {}
    e = figures.get("e") or TAPER_E_TIMES_Y / figures["y"]
    y = figures.get("y") or TAPER_E_TIMES_Y / e
    mean_radius = (figures["bore"] + figures["outside"]) / 4
    load_centre = figures["width"] / 2 + LOAD_CENTRE_SHARE * mean_radius * e / TAPER_E_OVER_TAN
    return {
        "e": round(e, 3),
        "y": round(y, 3),
        "y0": round(TAPER_Y0_OVER_Y * y, 3),
        "load_centre": round(load_centre, 1),
    }
