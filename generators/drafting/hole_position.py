"""How closely a hole must stand in its place for its screw or pin to go in."""

import math
import string

from generators.parts.holes import Hole
from generators.standards import fits
from generators.standards.fasteners import CAP_SCREWS

_PIN_GRADE = 9  # of a pin's diameter, where the two parts are not reamed together


def position_zone(hole: Hole) -> float | None:
    """The diameter of the zone. None for a hole that takes no fastener, or whose note says how it is found.

    A screw is fixed in its thread, so the tapped and the clearance hole each get half of the clearance.
    """
    if hole.fit and not hole.thread:
        is_loose = int(hole.fit.lstrip(string.ascii_letters)) >= _PIN_GRADE
        return None if hole.note or is_loose else round(fits.tolerance(hole.diameter, _PIN_GRADE), 2)
    for screw in CAP_SCREWS:
        is_tapped = hole.thread and hole.thread.designation.startswith("M") and hole.thread.major == screw.size
        is_clearance = not hole.thread and hole.through and hole.diameter == screw.clearance
        if is_tapped or is_clearance:
            return math.floor(round((screw.clearance - screw.size) / 2 * 20, 6)) / 20
    return None
