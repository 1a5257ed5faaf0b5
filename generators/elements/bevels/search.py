"""The smallest bevel pair of customary tooth numbers that passes its checks."""

import contextlib
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import cast

import numpy as np

from generators.calc.sheet import Sheet
from generators.elements.bevels.geometry import bevel_geometry
from generators.elements.bevels.mesh import bevel_mesh
from generators.elements.bevels.pair import BevelSpec
from generators.errors import InputError, refusal

Teeth = tuple[int, int]

# Customary teeth of a hardened pinion by the ratio. A straight one has a few more, against undercut.
RATIOS, PINION_TEETH, MORE_IF_STRAIGHT = (1, 2, 3, 4, 6, 10), (22, 17, 14, 12, 11, 10), 3
TOOTH_NUMBERS_TRIED, MOST_TEETH = 5, 200
SHIFTS = [hundredths / 100 for hundredths in range(0, 61)]
SHORTENINGS = 0.0, 0.05, 0.1, 0.15, 0.2, 0.25  # modules off the system's addendum


def with_sound_teeth(spec: BevelSpec) -> BevelSpec:
    """The usual proportions leave a small pinion pointed or undercut. Change what is open, as little as helps."""
    if _teeth_are_sound(spec):
        return spec
    try:
        sheet = Sheet()
        bevel_geometry(spec, sheet)
    except InputError:
        return spec
    values = sheet.close().values
    usual_shift, usual_addendum = (
        cast(float, values[f"{spec.subjects.pair}.{name}"].value) for name in ("profile_shift", "addendum")
    )
    shifts = sorted(SHIFTS, key=lambda shift: abs(shift - usual_shift)) if spec.shift is None else [spec.shift]
    for addendum in [spec.addendum] if spec.addendum else [round(usual_addendum - each, 3) for each in SHORTENINGS]:
        trials = (replace(spec, shift=shift, addendum=addendum) for shift in shifts)
        if sound := next(filter(_teeth_are_sound, trials), None):
            return sound
    return spec


def _teeth_are_sound(spec: BevelSpec) -> bool:
    sheet = Sheet()
    try:
        bevel_mesh(bevel_geometry(spec, Sheet()), sheet)
    except InputError:
        return False
    return sheet.ok


def search_bevel_pair(
    cut: Callable[[float, Teeth], BevelSpec],
    modules: Sequence[float],
    wanted: Teeth | float,
    tolerance: float,
    judge: Callable[[BevelSpec, Sheet], object],
) -> BevelSpec:
    """`wanted` is the teeth or the ratio. Where no pair passes, the one that comes nearest is returned."""
    if isinstance(wanted, tuple):
        choices = [wanted]
    else:
        choices = list(_tooth_numbers(wanted, tolerance, straight=not cut(modules[0], (1, 1)).spiral_angle))
        choices = choices if len(modules) == 1 else choices[:TOOTH_NUMBERS_TRIED]
    if not choices:
        problem = f"no tooth numbers up to {MOST_TEETH} come within {tolerance:g} of it"
        raise refusal("pair.ratio", problem, "Widen pair.ratio_tolerance.")
    specs = [cut(module, teeth) for module in modules for teeth in choices]
    failed = []
    for spec in sorted(specs, key=lambda spec: spec.module * spec.teeth[0]):
        with contextlib.suppress(InputError):
            judge(spec, sheet := Sheet())
            if sheet.ok:
                return spec
            failed.append((round(sheet.utilisation, 2), spec))
    # Where every pair is refused, a middling one says why.
    return min(failed, key=lambda each: each[0])[1] if failed else specs[len(specs) // 2]


def _tooth_numbers(ratio: float, tolerance: float, straight: bool) -> Iterator[Teeth]:
    """From the customary pinion up. Of two wheels that will do, one with no factor in common with it is taken."""
    fewest = round(float(np.interp(ratio, RATIOS, PINION_TEETH))) + MORE_IF_STRAIGHT * straight
    for pinion in range(fewest, math.floor(MOST_TEETH / ratio) + 1):
        wheels = {math.floor(pinion * ratio + 1e-9), math.ceil(pinion * ratio - 1e-9)}
        if near := [wheel for wheel in wheels if abs(wheel / pinion / ratio - 1) <= tolerance + 1e-9]:
            yield pinion, min(near, key=lambda wheel: (math.gcd(pinion, wheel) > 1, abs(wheel - pinion * ratio), wheel))
