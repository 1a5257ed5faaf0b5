"""Limits and fits, ISO 286."""

import re

from generators.standards import tables

VERIFIED_UP_TO = 500.0  # mm; larger sizes were compared only with the formulas of the standard


def tolerance(size: float, grade: int) -> float:
    """The standard tolerance in mm, for grades 2 to 18."""
    return _tolerance(size, grade) / 1000


def deviations(size: float, fit: str) -> tuple[float, float]:
    """The upper and lower deviation in mm of a class such as "k6" or "H7". A LookupError where there is none."""
    match = re.fullmatch(r"([a-z]{1,2}|[A-Z]{1,2})(\d{1,2})", fit)
    if not match:
        raise LookupError(f"{fit!r} is no tolerance class")
    letter, grade = match[1], int(match[2])
    width = _tolerance(size, grade)
    if letter in ("js", "JS"):
        upper = width / 2
    elif letter.islower():
        upper = _shaft(size, letter, grade) + (0 if letter <= "h" else width)
    else:
        upper = _hole_upper(size, letter, grade)
    return upper / 1000 + 0.0, (upper - width) / 1000 + 0.0


def clearance(size: float, fit: str) -> tuple[float, float]:
    """The greatest and least clearance of a pair such as "H7/k6". Interference is negative."""
    hole, shaft = (deviations(size, each) for each in fit.split("/"))
    return hole[0] - shaft[1], hole[1] - shaft[0]


def _shaft(size: float, letter: str, grade: int) -> float:
    if letter == "k" and not 4 <= grade <= 7:
        return 0.0
    column = f"j{6 if grade == 5 else grade}" if letter == "j" else letter
    return _cell("fundamental_deviations", size, column)


def _hole_upper(size: float, letter: str, grade: int) -> float:
    if letter <= "H":
        return _tolerance(size, grade) - _shaft(size, letter.lower(), grade)
    if letter == "J":
        return _cell("fundamental_deviations", size, f"J{grade}")
    if (letter, grade) == ("M", 6) and 250 < size <= 315:  # the one exception that the standard makes
        return -9.0
    mirrored = -_cell("fundamental_deviations", size, letter.lower())
    if not 3 < size <= 500:
        return mirrored
    if grade <= (8 if letter in "KMN" else 7):
        return mirrored + _tolerance(size, grade) - _tolerance(size, grade - 1)
    return 0.0 if letter in "KN" else mirrored


def _tolerance(size: float, grade: int) -> float:
    if 13 < grade <= 18:
        return 10 * _tolerance(size, grade - 5)
    return _cell("tolerance_grades", size, f"IT{grade}")


def _cell(table: str, size: float, column: str) -> float:
    wanted = f"{column} of ISO 286 for a size of {size:g} mm"
    row = tables.first(tables.cells(table), lambda row: 0 < size <= float(row["up_to"]), wanted)
    if not row.get(column):
        raise LookupError(f"the tables hold no {wanted}")
    return float(row[column])
