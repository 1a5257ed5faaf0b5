"""Design a pair from its ratio and duty: the smallest that passes every check, or else the nearest."""

import bisect
import contextlib
import functools
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import cast

from generators.calc.sheet import Sheet
from generators.elements.gears import involute
from generators.elements.gears.duty import Conditions, Duty
from generators.elements.gears.geometry import gear_geometry
from generators.elements.gears.pair import USUAL_CUT, USUAL_SUBJECTS, Both, Cut, GearPair, PairSpec, Subjects
from generators.elements.gears.rating import rate_gear_pair
from generators.errors import InputError, refusal
from generators.standards.gear_tables import MODULES

SHIFT_SUMS = -0.4, 1.1  # that a given centre distance may ask for
FREE_HELICES = math.radians(8), math.radians(30)
FACE_IN_MODULES = 6, 30
MODULES_COMPARED = 3
PINION_SHIFTS = [twentieths / 20 for twentieths in (*range(0, 17), *range(-1, -7, -1))]
KEYWAY_REACH, WALL_IN_MODULES = 1.3, 2.0  # over the bore, and beyond that

Judge = Callable[[GearPair, Sheet], object]


@dataclass(frozen=True)
class Brief:
    """What is wanted of a pair. Whatever is None is chosen. `ratio` is ignored where `teeth` are given.

    The face is at most `width_factor` times the pinion's diameter. With `adjust_helix`, the helix gives way where
    shifts alone cannot reach an exact `centre_distance`. `least_root_diameter` leaves room for a shaft that the pinion
    is cut on, and `bore` for one that it is keyed to.
    """

    ratio: float = 1.0
    cut: Cut = USUAL_CUT
    teeth: tuple[int, int] | None = None
    module: float | None = None
    face_width: float | None = None
    shifts: Both | None = None
    centre_distance: float | None = None
    least_centre_distance: float = 0.0
    least_root_diameter: float = 0.0
    bore: float = 0.0
    ratio_tolerance: float = 0.02
    width_factor: float = 1.0
    pinion_teeth: tuple[int, int] = (17, 40)
    least_module: float = 1.0
    adjust_helix: bool = False


def design_gear_pair(brief: Brief, duty: Duty, conditions: Conditions, subjects: Subjects = USUAL_SUBJECTS) -> PairSpec:
    """Nothing is traced: pass the result to `gear_geometry` and `rate_gear_pair`."""
    return search_gear_pair(brief, lambda pair, sheet: rate_gear_pair(pair, duty, conditions, sheet), subjects)


def search_gear_pair(brief: Brief, judge: Judge, subjects: Subjects = USUAL_SUBJECTS) -> PairSpec:
    """The same for any rating: `judge` puts its checks of a candidate on the sheet."""
    refusals: list[InputError] = []

    @functools.cache
    def utilisation(spec: PairSpec) -> float:
        sheet = Sheet()
        try:
            judge(gear_geometry(spec, sheet, subjects), sheet)
        except InputError as error:
            refusals.append(error)
            return math.inf
        return min(sheet.utilisation, 1.0) if sheet.ok else max(sheet.utilisation, 1 + 1e-9)

    modules = [brief.module] if brief.module else [each for each in MODULES if each >= brief.least_module]
    families = [family for module in modules if (family := _family(brief, module))]
    if not families:
        raise _no_candidate(brief, modules, subjects.pair)

    if brief.centre_distance:
        # The size is settled, so take the finest teeth that hold: they run most quietly.
        tried = [spec for family in families for spec in family[:2]]
        passing = next(([spec] for spec in tried if utilisation(spec) <= 1), [])
    else:
        tried = [family[-1] for family in families]
        first = next((index for index, spec in enumerate(tried) if utilisation(spec) <= 1), len(tried))
        smallest = [_first_passing(family, utilisation) for family in families[first : first + MODULES_COMPARED]]
        passing = [spec for spec in smallest if spec]
    if not passing:
        nearest = min(tried, key=utilisation)
        if utilisation(nearest) == math.inf and refusals:
            raise refusals[0]
        return nearest
    best = min(passing, key=lambda spec: spec.module * sum(spec.teeth))
    return _first_passing(_narrower(best, brief), utilisation) or best


def with_sound_teeth(spec: PairSpec) -> PairSpec:
    """Where the shifts are open and the usual ones fail a check of the geometry, the smallest that pass."""
    if spec.shifts or _teeth_are_sound(spec):
        return spec
    if spec.centre_distance:
        sheet = Sheet()
        with contextlib.suppress(InputError):
            gear_geometry(spec, sheet)
        total = sheet.close().values.get(f"{USUAL_SUBJECTS.pair}.sum_of_shifts")
        sums = [cast(float, total.value)] if total else []
    else:
        sums = [0.0, 0.2 * spec.cut.sign, 0.5 * spec.cut.sign, 0.8 * spec.cut.sign]
    trials = (replace(spec, shifts=(shift, round(total - shift, 9))) for total in sums for shift in PINION_SHIFTS)
    return next(filter(_teeth_are_sound, trials), spec)


def _teeth_are_sound(spec: PairSpec) -> bool:
    sheet = Sheet()
    try:
        gear_geometry(spec, sheet)
    except InputError:
        return False
    return sheet.ok


def _first_passing(specs: Sequence[PairSpec], utilisation: Callable[[PairSpec], float]) -> PairSpec | None:
    """By bisection, for specs that grow stronger. What it returns has passed, even where they do not."""
    index = bisect.bisect_left(specs, True, key=lambda spec: utilisation(spec) <= 1)
    return specs[index] if index < len(specs) else None


def _narrower(spec: PairSpec, brief: Brief) -> list[PairSpec]:
    if brief.face_width:
        return [spec]
    least = max(FACE_IN_MODULES[0] * spec.module, spec.face_width / 3)
    if spec.cut.helix:  # keep a whole axial pitch in mesh where the face allows it
        least = max(least, math.pi * spec.module / math.sin(abs(spec.cut.helix)))
    return [replace(spec, face_width=float(width)) for width in range(math.ceil(least), int(spec.face_width) + 1)]


def _family(brief: Brief, module: float) -> list[PairSpec]:
    """The candidates of one module: by rising size, or best first where the centre distance is exact."""
    specs = [spec for teeth in _tooth_numbers(brief) if (spec := _fitted(brief, module, teeth))]
    if brief.centre_distance:
        specs.sort(key=lambda spec: abs(spec.teeth[1] / spec.teeth[0] / brief.ratio - 1))
    return specs


@functools.lru_cache(maxsize=8)
def _tooth_numbers(brief: Brief) -> list[tuple[int, int]]:
    if brief.teeth:
        return [brief.teeth]
    least, most = brief.pinion_teeth
    # A given module or centre distance leaves only the teeth to give way.
    if brief.module or brief.centre_distance:
        most = max(most, min(120, int(400 / brief.ratio)))
    pairs = []
    for pinion in range(least - 3 if brief.centre_distance else least, most + 1):
        exact = pinion * brief.ratio
        wheels = range(round(exact) - 2, round(exact) + 3) if brief.centre_distance else [round(exact)]
        pairs += [(pinion, wheel) for wheel in wheels if abs(wheel / exact - 1) <= brief.ratio_tolerance + 1e-12]
    return pairs


def _fitted(brief: Brief, module: float, teeth: tuple[int, int]) -> PairSpec | None:
    cut, distance = brief.cut, brief.centre_distance
    unshifted = _reference_distance(cut, module, teeth)
    if unshifted <= 0:
        return None
    if distance is None:
        wanted = max(unshifted, brief.least_centre_distance)
        # A whole millimetre, where a moderate shift reaches it.
        step = 1 if module >= 1.5 else 0.5 if module >= 0.8 else 0.1
        distance = round(float(math.ceil(wanted / step - 1e-9) * step), 1)
        if brief.shifts:
            distance = None
            if unshifted + cut.sign * module * sum(brief.shifts) < brief.least_centre_distance:
                return None
    if distance is not None and not _reaches(cut, module, teeth, distance):
        cosine = unshifted * math.cos(cut.helix) / distance
        helix = math.acos(min(cosine, 1))
        if not (brief.adjust_helix and brief.centre_distance and FREE_HELICES[0] <= helix <= FREE_HELICES[1]):
            return None
        cut = replace(cut, helix=math.copysign(helix, cut.helix))
    diameter = module * teeth[0] / math.cos(cut.helix)
    round_bore = KEYWAY_REACH * brief.bore + 2 * WALL_IN_MODULES * module if brief.bore else 0
    if diameter - 2.6 * module < max(brief.least_root_diameter, round_bore):
        return None
    widest = math.ceil(min(brief.width_factor * diameter, FACE_IN_MODULES[1] * module))
    return PairSpec(module, teeth, brief.face_width or float(widest), cut, distance, brief.shifts)


def _reference_distance(cut: Cut, module: float, teeth: tuple[int, int]) -> float:
    return module * (teeth[1] + cut.sign * teeth[0]) / (2 * math.cos(cut.helix))


def _reaches(cut: Cut, module: float, teeth: tuple[int, int], distance: float) -> bool:
    unshifted = _reference_distance(cut, module, teeth)
    if abs(distance - unshifted) > 1.5 * module:
        return False
    alpha_t = involute.transverse_angle(cut.pressure_angle, cut.helix)
    if distance <= unshifted * math.cos(alpha_t):
        return False
    alpha_wt = involute.working_angle(unshifted, distance, alpha_t)
    total = involute.shift_sum(*teeth, cut.sign, alpha_wt, alpha_t, cut.pressure_angle)
    return SHIFT_SUMS[0] <= cut.sign * total <= SHIFT_SUMS[1]


def _no_candidate(brief: Brief, modules: Sequence[float], name: str) -> InputError:
    pairs = _tooth_numbers(brief)
    if not pairs:
        problem = f"no tooth numbers give {brief.ratio:g} within {100 * brief.ratio_tolerance:g} %"
        return refusal(f"{name}.ratio", problem, "Widen the ratio's tolerance, or give the teeth.")
    wanted = brief.centre_distance or brief.least_centre_distance
    distances = [_reference_distance(brief.cut, module, teeth) for module in modules for teeth in pairs]
    nearest = min(distances, key=lambda distance: abs(distance - wanted))
    if nearest <= 0:
        return refusal(f"{name}.ratio", "an internal gear needs more teeth than its pinion", "Raise the ratio.")
    problem = f"no standard module and tooth numbers reach {wanted:g} mm with room for the pinion's shaft"
    return refusal(f"{name}.centre_distance", problem, f"The nearest without shift is {nearest:.1f} mm.")
