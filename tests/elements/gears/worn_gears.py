"""Seeded gears, and what calipers read on them once they are worn. The formulas are the handbook's, written anew."""

import math
import random

from generators.elements.gears.findings import CERTAIN
from generators.elements.gears.identify import MeasuredGear, Survey, identify

MODULES = 0.5, 0.8, 1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 3, 3.5, 4, 5, 6, 8
DIAMETRAL_PITCHES = 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 24, 32


def read(length):
    return round(length / 0.02) * 0.02


def worn_gear(seed, spans=2, root=False, uneven=0.02):
    """The module, pressure angle in degrees and shift, with the survey of that gear."""
    draw = random.Random(seed)
    if seed % 2:
        module, degrees = 25.4 / draw.choice(DIAMETRAL_PITCHES), draw.choice([14.5, 14.5, 20, 20, 25])
    else:
        module, degrees = draw.choice(MODULES), draw.choice([20, 20, 20, 20, 14.5, 25])
    teeth, shift = draw.randint(12, 100), draw.choice([0, draw.uniform(-0.3, 0.6)])
    alpha, wear = math.radians(degrees), draw.uniform(0, 0.15)
    backlash = draw.uniform(0, 0.02 + 0.015 * module)

    def span(count):
        new = module * math.cos(alpha) * (math.pi * (count - 0.5) + teeth * (math.tan(alpha) - alpha))
        return read(new + 2 * shift * module * math.sin(alpha) - backlash - max(wear - draw.uniform(0, uneven), 0))

    first = max(round(teeth * degrees / 180 + 0.5), 2)
    gear = MeasuredGear(
        teeth,
        read(module * (teeth + 2 + 2 * shift) - draw.uniform(0, wear)),
        tuple((count, span(count)) for count in range(first, first + spans)),
        read(module * (teeth - 2.5 + 2 * shift) - backlash / math.sin(alpha)) if root else None,
    )
    return module, degrees, shift, Survey((gear,))


def survey_of_gears(count, **how):
    """How many are ranked first, how many are called certain, and how many of those are wrong."""
    right = certain = certain_and_wrong = 0
    for seed in range(count):
        module, degrees, _, survey = worn_gear(seed, **how)
        best = identify(survey)[0]
        found = (best.module, math.degrees(best.pressure_angle), best.addendum)
        is_right = all(map(math.isclose, found, (module, degrees, 1)))
        right += is_right
        certain += best.likelihood >= CERTAIN
        certain_and_wrong += best.likelihood >= CERTAIN and not is_right
    return right, certain, certain_and_wrong
