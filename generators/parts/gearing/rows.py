"""How numbers are written in a data table."""

import math

from generators.language import Verbatim
from generators.parts.gearing.tolerances import centre_distance_deviations
from generators.standards import inches

UNVERIFIED = "* Not compared with the standard", "", ""


def number(value: float, places: int = 3) -> Verbatim:
    text = f"{value:.{places}f}".rstrip("0").rstrip(".") if places else f"{value:.0f}"
    return Verbatim("0" if text == "-0" else text)


def angle(radians: float) -> Verbatim:
    minutes, seconds = divmod(round(abs(math.degrees(radians)) * 3600), 60)
    degrees, minutes = divmod(minutes, 60)
    if seconds:
        return Verbatim(f"{degrees}°{minutes:02d}'{seconds:02d}\"")
    return Verbatim(f"{degrees}°{minutes:02d}'" if minutes else f"{degrees}°")


def angle_in_minutes(radians: float) -> Verbatim:
    """As the views give a cone's angle, and as a machine's scale reads it."""
    return angle(math.radians(round(60 * math.degrees(radians)) / 60))


def between(first: float, second: float) -> Verbatim:
    return Verbatim(f"{min(first, second):.3f} ... {max(first, second):.3f}")


def hand(right: bool) -> str:
    return "right" if right else "left"


def microns(value: float) -> Verbatim:
    """A tolerance in µm, as the table's millimetres."""
    return number(value / 1000, 4)


def either_side(size: float, tolerance: float) -> Verbatim:
    return Verbatim(f"{number(size)} ±{number(tolerance, 4)}")


def unverified(text: str) -> Verbatim:
    """Mark a value for the footnote `UNVERIFIED`."""
    return Verbatim(f"{text} *")


def centre_distance(
    size: float, tolerance: float, backlash: float, pressure_angle: float, internal: bool = False
) -> Verbatim:
    tighter, looser = centre_distance_deviations(tolerance, backlash, pressure_angle)
    if tighter:
        return either_side(size, tolerance)
    whole = number(looser, 4)
    return Verbatim(f"{number(size)} (0/-{whole})" if internal else f"{number(size)} (+{whole}/0)")


def pitch_rows(module: float) -> list[tuple[str, str, str]]:
    """The pitch in inches, where the module stands for one."""
    if pitch := inches.diametral_pitch(module):
        return [("Diametral pitch", "P", number(pitch))]
    if pitch := inches.circular_pitch(module):
        return [("Circular pitch", "p", Verbatim(f"{pitch:g} in"))]
    return []
