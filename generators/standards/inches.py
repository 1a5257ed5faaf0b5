"""Inch practice: pitches, bores and how they are written. Every length is held in mm."""

import math
from fractions import Fraction

from generators.language import Verbatim

INCH = 25.4
# The pitches that stock gears and cutters have.
DIAMETRAL_PITCHES = (
    *(1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.5, 4, 5, 6, 7, 8, 9, 10, 11, 12, 14, 16, 18, 20, 22, 24, 26, 28),
    *(30, 32, 36, 40, 48, 64, 72, 80, 96, 120),
)
CIRCULAR_PITCHES = 0.1, 0.125, 0.2, 0.25, 0.3125, 0.375, 0.4, 0.5, 0.625, 0.75, 0.875, 1, 1.25, 1.5, 2  # inches
SHAFT_SIZES = tuple(
    round(sixteenths * INCH / 16, 4) for sixteenths in (*range(2, 17), *range(18, 49, 2), *range(52, 161, 4))
)
SAME = 1e-4  # relative; a module may have been typed to five figures


def diametral_pitch(module: float) -> float | None:
    """The stock diametral pitch that has this module, if one has."""
    return next((pitch for pitch in DIAMETRAL_PITCHES if math.isclose(INCH / pitch, module, rel_tol=SAME)), None)


def circular_pitch(module: float) -> float | None:
    """The stock circular pitch, in inches, that has this module, if one has."""
    return next((each for each in CIRCULAR_PITCHES if math.isclose(each * INCH, math.pi * module, rel_tol=SAME)), None)


def threads_per_inch(module: float) -> float | None:
    """Of a worm of this axial module, where they are a whole number or a half."""
    threads = round(2 * INCH / (math.pi * module)) / 2
    return threads if math.isclose(threads * math.pi * module, INCH, rel_tol=SAME) else None


def is_inch_pitch(module: float) -> bool:
    return bool(diametral_pitch(module) or circular_pitch(module))


def pitch_name(module: float) -> Verbatim:
    """As a parameter file would write it."""
    if pitch := diametral_pitch(module):
        return Verbatim(f"{pitch:g} DP")
    if pitch := circular_pitch(module):
        return Verbatim(f"{pitch:g} in CP")
    return Verbatim(f"m {module:g}")


def is_inch_size(length: float) -> bool:
    """Whether a length is a whole number of 32nds of an inch, and no round number of millimetres."""
    nearest = round(32 * length / INCH) * INCH / 32
    return math.isclose(nearest, length, rel_tol=SAME / 5) and not math.isclose(2 * length, round(2 * length))


def inch_fraction(length: float) -> str:
    """As "1 3/8", to the nearest 64th."""
    whole, part = divmod(Fraction(round(64 * length / INCH), 64), 1)
    return " ".join(str(each) for each in (whole, part) if each) or "0"


def in_inches(length: float) -> Verbatim:
    return Verbatim(f"{inch_fraction(length)} in")
