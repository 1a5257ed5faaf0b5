"""Sizes of the user's own machine, which have a default only so that a first design can be made."""

from typing import TypeVar

from generators.calc.sheet import Sheet

Size = TypeVar("Size", int, float)

TO_MEASURE = "typical only: to be measured on the machine"
MEASURE_THE_LATHE = "Measure the sizes marked as typical on your lathe, and put them in [lathe], before you cut metal."


def measured(id: str, given: Size | None, typical: Size, sheet: Sheet, unit: str = "mm") -> Size:
    """A default is recorded as an unverified table value, so that the resolved file does not pass it off as given."""
    if given is None:
        return sheet.look_up(id, typical, unit, TO_MEASURE, verified=False)
    return sheet.choose(id, given, unit)
