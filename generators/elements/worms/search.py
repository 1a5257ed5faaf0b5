"""Design a worm pair from its ratio: the smallest standard size that passes every check, or else the nearest."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from generators.calc.records import CheckKind
from generators.calc.sheet import Sheet
from generators.elements.worms.geometry import worm_geometry
from generators.elements.worms.pair import WormCut, WormPair, WormSpec
from generators.errors import InputError, refusal
from generators.standards.worm_tables import CENTRE_DISTANCES, WORM_SIZES, WormSize

USUAL_STARTS = 6, 4, 2, 1
USUAL_TEETH = 28, 83  # fewer are undercut; more make the worm slender
USUAL_SHIFT, GREATEST_SHIFT = 0.7, 1.0
DIAMETER_FACTORS = 7, 20  # that a given module or diameter is paired within


@dataclass(frozen=True)
class WormBrief:
    """What is wanted of a pair. Whatever is None is chosen, but it takes a `ratio` or both `starts` and `teeth`."""

    ratio: float | None
    cut: WormCut
    module: float | None = None
    starts: int | None = None
    teeth: int | None = None
    diameter: float | None = None
    centre_distance: float | None = None
    shift: float | None = None
    ratio_tolerance: float = 0.025

    def error(self, starts: int, teeth: int) -> float:
        return abs(teeth / starts / self.ratio - 1) if self.ratio else 0.0

    def allows(self, starts: int, teeth: int) -> bool:
        return self.error(starts, teeth) <= self.ratio_tolerance + 1e-9


def search_worm_pair(brief: WormBrief, judge: Callable[[WormPair, Sheet], object]) -> WormSpec:
    """Nothing is traced. `judge` puts its checks of a candidate on a sheet that is thrown away."""
    nearest: tuple[float, WormSpec] | None = None
    first_refusal: InputError | None = None
    least_capacity = 0.0
    for spec in _candidates(brief):
        capacity = spec.diameter * (spec.module * spec.teeth) ** 2
        if capacity < least_capacity:
            continue
        sheet = Sheet()
        try:
            judge(worm_geometry(spec, sheet), sheet)
        except InputError as error:
            first_refusal = first_refusal or error
            continue
        if sheet.ok:
            return spec
        if nearest is None or sheet.utilisation < nearest[0]:
            nearest = sheet.utilisation, spec
        # Contact stress falls with the root of d₁ d₂², so skip what is far too small. A third of the way leaves
        # room for the factors that change, and the step is bounded so that the largest sizes are still seen.
        contact = max(
            (check.utilisation for check in sheet.checks if (check.subject, check.kind) == ("wheel", CheckKind.WEAR)),
            default=0.0,
        )
        least_capacity = capacity * min(contact**2 / 3, 4)
    if nearest:
        return nearest[1]
    key = "worm.centre_distance" if brief.centre_distance else "worm.ratio"
    raise first_refusal or refusal(
        key, "no standard size of GB/T 10085 meets all that is given", "Widen worm.ratio_tolerance, or give less."
    )


def _candidates(brief: WormBrief) -> list[WormSpec]:
    """By centre distance; then the truest ratio, preferred sizes, and the steeper thread, which loses less."""
    ranked = []
    for size in _sizes(brief):
        for starts, teeth in _tooth_numbers(brief):
            unshifted = (size.diameter + size.module * teeth) / 2
            if (distance := _distance(brief, size.module, unshifted)) is not None:
                error = round(brief.error(starts, teeth), 6)
                rank = distance, error, not size.preferred, -starts * size.module / size.diameter
                ranked.append((rank, WormSpec(size.module, starts, teeth, size.diameter, distance, brief.cut)))
    return [spec for _, spec in sorted(ranked, key=lambda each: each[0])]


def _sizes(brief: WormBrief) -> list[WormSize]:
    module, diameter = brief.module, brief.diameter
    if module and diameter:
        return [WormSize(module, diameter, True)]
    standard = [size for size in WORM_SIZES if module in (None, size.module) and diameter in (None, size.diameter)]
    if standard:
        return standard
    if module:
        return [WormSize(module, round(module * factor, 1), False) for factor in (8, 10, 12.5, 16)]
    low, high = DIAMETER_FACTORS
    modules = sorted({size.module for size in WORM_SIZES})
    return [WormSize(each, diameter, False) for each in modules if diameter and low <= diameter / each <= high]


def _tooth_numbers(brief: WormBrief) -> Iterator[tuple[int, int]]:
    """The exact ratio or the nearest; its neighbours too where they must fill a centre distance."""
    least, most = USUAL_TEETH
    ratio = brief.ratio or 0.0
    if brief.teeth:
        options = [brief.starts] if brief.starts else range(1, 7)
        yield from ((starts, brief.teeth) for starts in options if brief.allows(starts, brief.teeth))
        return
    usual = [each for each in USUAL_STARTS if least <= each * ratio <= most] or [1 if ratio > most else 6]
    for starts in [brief.starts] if brief.starts else usual:
        nearest, reach = round(starts * ratio), 3 if brief.centre_distance else 0
        yield from ((starts, z) for z in range(nearest - reach, nearest + reach + 1) if brief.allows(starts, z))


def _distance(brief: WormBrief, module: float, unshifted: float) -> float | None:
    if brief.shift is not None:
        shifted = round(unshifted + brief.shift * module, 9)
        return shifted if abs((brief.centre_distance or shifted) - shifted) <= 0.001 * module else None
    if brief.centre_distance:
        return brief.centre_distance if abs(brief.centre_distance - unshifted) <= GREATEST_SHIFT * module else None
    standard = min(CENTRE_DISTANCES, key=lambda distance: abs(distance - unshifted))
    return standard if abs(standard - unshifted) <= USUAL_SHIFT * module else math.ceil(2 * unshifted - 1e-9) / 2
