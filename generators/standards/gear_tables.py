"""Modules, basic racks and tolerances of spur and helical gears."""

import bisect
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from generators.standards import fits
from generators.standards.documents import read_document

_TABLES = read_document("cylindrical_gears")

USUAL_PRESSURE_ANGLE = 20 * (math.pi / 180)
LEAST_ROOT_RADIUS = 0.05  # modules


@dataclass(frozen=True)
class Rack:
    """A basic rack, in modules. `undercut` is what a protuberance leaves after grinding; only the rating sees it."""

    addendum: float
    dedendum: float
    root_radius: float
    undercut: float = 0.0

    def full_radius(self, pressure_angle: float) -> float:
        """The root radius that leaves no flat on the tip of the cutter."""
        half_land = math.pi / 4 - self.dedendum * math.tan(pressure_angle)
        return half_land * math.cos(pressure_angle) / (1 - math.sin(pressure_angle))

    def fits(self, pressure_angle: float) -> bool:
        """Whether a cutter of this depth still has a tip at this pressure angle."""
        return self.full_radius(pressure_angle) >= LEAST_ROOT_RADIUS

    def fitted_to(self, pressure_angle: float) -> "Rack":
        """At a steeper angle than it was drawn for, the cutter's tip is narrower, and takes its full radius."""
        radius = min(self.root_radius, round(self.full_radius(pressure_angle) - 0.005, 2))
        return replace(self, root_radius=max(radius, LEAST_ROOT_RADIUS))


@dataclass(frozen=True)
class FlankTolerances:
    """In µm. `profile` and `helix` are the totals, of slope and form together."""

    pitch: float
    total_pitch: float
    form: float
    helix_slope: float
    run_out: float
    profile: float
    helix: float


MODULES = tuple(map(float, _TABLES["modules"]["mm"]))
SECOND_MODULES = tuple(map(float, _TABLES["modules"]["second"]))
RACKS = {name: Rack(*sizes) for name, sizes in _TABLES["racks"]["types"].items()}
ANSI_RACKS = tuple(RACKS[name] for name in _TABLES["racks"]["ansi"])
RANGES_1995_VERIFIED = _TABLES["ranges_1995"]["verified"]


def band(bounds: Sequence[float], value: float) -> int:
    """The index of the first upper bound that holds `value`, or of the last."""
    return min(bisect.bisect_left(bounds, value), len(bounds) - 1)


def flank_finish(grade: int) -> float:
    """The Ra in µm that usually goes with an accuracy grade."""
    return 0.8 if grade <= 6 else 1.6 if grade <= 8 else 3.2


def thickness_tolerance(diameter: float, grade: int) -> float:
    table = _TABLES["thickness_tolerances"]
    return table["series"][band(table["grades_up_to"], grade)][band(table["diameters_up_to"], diameter)] / 1000


def flank_tolerances(grade: int, module: float, diameter: float, width: float, year: int = 2013) -> FlankTolerances:
    """By the formulas and rounding rules of ISO 1328-1, of 2013 or of 1995."""
    if year == 2013:
        m, d, b = module, math.sqrt(diameter), math.sqrt(width)
        total = 0.002 * diameter + 0.55 * d + 0.7 * m + 12
        form, helix_slope = 0.55 * m + 5, 0.05 * d + 0.35 * b + 4
        profile = math.hypot(0.4 * m + 0.001 * diameter + 4, form)
        helix = math.hypot(helix_slope, 0.07 * d + 0.45 * b + 4)
        fifth = 0.001 * diameter + 0.4 * m + 5, total, form, helix_slope, 0.9 * total, profile, helix
    else:
        m, d, b = _mean("module", module), math.sqrt(_mean("diameter", diameter)), math.sqrt(_mean("width", width))
        total = 0.3 * m + 1.25 * d + 7
        form = 2.5 * math.sqrt(m) + 0.17 * d + 0.5
        profile, helix = 3.2 * math.sqrt(m) + 0.22 * d + 0.7, 0.1 * d + 0.63 * b + 4.2
        fifth = 0.3 * (m + 0.4 * d) + 4, total, form, 0.07 * d + 0.45 * b + 3, 0.8 * total, profile, helix
    return FlankTolerances(*(rounded_microns(each * math.sqrt(2) ** (grade - 5)) for each in fifth))


def centre_distance_tolerance(grade: int, centre_distance: float) -> float:
    """In mm, to each side."""
    table = _TABLES["centre_distance"]
    it_grade = table["it_grades"][band(table["grades_up_to"], grade)]
    return round(fits.tolerance(min(centre_distance, 3150), it_grade) / 2, 4)


def usual_rack(pressure_angle: float) -> str:
    """ISO 53 A, or shallower teeth where flanks are so steep that its cutter would come to a point."""
    return "A" if RACKS["A"].fits(pressure_angle) else "steep"


def rack_standard(rack: Rack, pressure_angle: float) -> str:
    """The name of the standard that has this rack at this pressure angle, or nothing."""
    for name, (standard, degrees) in _TABLES["racks"]["standards"].items():
        if RACKS[name] == rack and math.isclose(math.degrees(pressure_angle), degrees):
            return str(standard)
    return ""


def _mean(name: str, value: float) -> float:
    bounds = _TABLES["ranges_1995"][name]
    index = band(bounds[1:], value)
    return math.sqrt(bounds[index] * bounds[index + 1])


def rounded_microns(microns: float) -> float:
    steps = 1 if microns > 10 else 2 if microns >= 5 else 10
    return math.floor(microns * steps + 0.5) / steps


def din_dynamic_constants(grade: int, overlap_ratio: float) -> tuple[float, float]:
    """K_1 and K_2, between those of spur and of helical gears."""
    table, row, share = _TABLES["din_dynamic"], max(grade - 6, 0), min(overlap_ratio, 1)
    spur, helical = table["second"]
    return (1 - share) * table["spur"][row] + share * table["helical"][row], (1 - share) * spur + share * helical


def din_transverse_factor(grade: int, helical: bool, hardened: bool) -> float | None:
    """None where the teeth are too coarse to share the load."""
    row = _TABLES["din_transverse"][f"{'hardened' if hardened else 'soft'}_{'helical' if helical else 'spur'}"]
    return row[max(grade - 6, 0)] if grade - 6 < len(row) else None
