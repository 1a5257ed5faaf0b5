"""Ids, numbers and units as a reader wants them."""

import itertools
import math
import re
from collections.abc import Iterable, Sequence

from generators.calc.records import Calculation, Check, Datum, Value
from generators.language import catalogue, phrase, subject, translate

UNIT_SIGNS = {
    "deg": "°",
    "degree": "°",
    "degC": "°C",
    "delta_degC": "K",
    "um": "µm",
    "arcsec": "″",
    "arcsecond": "″",
    "arcmin": "′",
    "arcminute": "′",
    "percent": "%",
    "revolution": "rev",
    "dimensionless": "",
}
SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
PRINTED_AS = {"rad": (180 / math.pi, "°"), "N*mm": (1e-3, "N·m"), "kg*mm**2": (1e-6, "kg·m²")}
THIN_SPACE = "\u202f"
SIZE_FIGURES = 6
NO_BREAK = "\u00a0"


def title_of(id: str, language: str) -> str:
    """`input_shaft.least_safety` reads "Input shaft: least safety"."""
    if whole := catalogue(language).get(id):
        return whole
    title = translate(": ", language).join(translate(subject(name), language) for name in id.split("."))
    return title[:1].upper() + title[1:]


def unit_sign(unit: str) -> str:
    text = re.sub(r"[A-Za-z_]+", lambda word: UNIT_SIGNS.get(word[0], word[0]), unit.replace(" ", ""))
    text = re.sub(r"(\w+)(?:\*\*|\^)0\.5", r"√\1", text)
    return re.sub(r"(?:\*\*|\^)(-?\d+)", lambda power: power[1].translate(SUPERSCRIPTS), text).replace("*", "·")


def figures(unit: str) -> int:
    """Sizes are cut to the micron; nothing else is known to more than five figures."""
    return SIZE_FIGURES if unit in ("mm", "rad", "deg") else 5


def number_parts(number: float, digits: int = 5) -> tuple[str, int]:
    """The rounded mantissa and its power of ten, which is 0 wherever the number can be written out."""
    if not math.isfinite(number):
        return f"{number}".replace("inf", "∞"), 0
    if abs(number) < 1e-12:
        return "0", 0
    if 1e-4 <= abs(number) < 1e7:
        power = math.floor(math.log10(abs(number)))
        places = max(digits - 1 - power, 0)
        if digits == SIZE_FIGURES:
            places = min(places, max(4, 3 - power))
        text = f"{number:,.{places}f}" if abs(number) >= 1e4 else f"{number:.{places}f}"
        return (text.rstrip("0").rstrip(".") if places else text).replace(",", THIN_SPACE), 0
    mantissa, exponent = f"{number:.{digits - 2}e}".split("e")
    return mantissa.rstrip("0").rstrip("."), int(exponent)


def number_text(number: float, digits: int = 5) -> str:
    mantissa, power = number_parts(number, digits)
    return mantissa.replace("-", "−") + (f"·10{str(power).translate(SUPERSCRIPTS)}" if power else "")


def quantity_text(value: Datum, unit: str, language: str, digits: int = 0) -> str:
    """Angles read in degrees, torques in N·m and inertias in kg·m²."""
    if isinstance(value, bool):
        return translate("yes" if value else "no", language)
    if isinstance(value, str):
        return translate(value, language)
    factor, sign = PRINTED_AS.get(unit, (1.0, unit_sign(unit)))

    def listed(item: Datum, nested: bool) -> str:
        if isinstance(item, tuple):
            items = ", ".join(listed(each, True) for each in item)
            return f"({items})" if nested else items
        if isinstance(item, str | bool):
            return quantity_text(item, "", language)
        return number_text(item * factor, digits or figures(unit))

    sign = translate(sign, language) if sign == "rpm" else sign
    return listed(value, False) + (sign if sign in ("", "°", "″", "′") else NO_BREAK + sign)


def headline_text(value: Value, language: str) -> str:
    """A size keeps its figures; the rest need only four at a glance."""
    return quantity_text(value.value, value.unit, language, 0 if figures(value.unit) == SIZE_FIGURES else 4)


def by_utilisation(checks: Iterable[Check]) -> list[Check]:
    """Failed checks first, then the tightest. Chains that close come last."""
    return sorted(checks, key=lambda check: (check.passed, not check.shows_margin, -check.utilisation))


def column_texts(cells: Sequence[str | float], language: str) -> list[str]:
    """Numbers get the same decimal places, so that their points line up, unless that would take many zeros."""
    texts = [quantity_text(cell, "", language) for cell in cells]
    padded = [isinstance(cell, float) and text[-1].isdecimal() for cell, text in zip(cells, texts, strict=True)]
    places = max((len(text.partition(".")[2]) for text in itertools.compress(texts, padded)), default=0)
    if not 0 < places <= 3:
        return texts
    parts = (text.partition(".") for text in texts)
    return [f"{a}.{b:0<{places}}" if pad else a + point + b for (a, point, b), pad in zip(parts, padded, strict=True)]


def check_texts(check: Check, language: str) -> tuple[str, str, str]:
    """Actual, relation and limit, with figures enough to show why a narrow check fails."""
    for digits in range(4, 12):
        actual, limit = (quantity_text(each, check.unit, language, digits) for each in (check.actual, check.limit))
        if check.passed or actual != limit:
            break
    return actual, "≤" if check.relation == "<=" else "≥", limit


def utilisation_text(check: Check) -> str:
    if check.utilisation >= 10:
        return f">{NO_BREAK}999{NO_BREAK}%"
    percent = round(100 * check.utilisation)
    return f"{percent if check.passed else max(percent, 101)}{NO_BREAK}%"


def verdict_text(calculation: Calculation) -> str:
    """One line that hides no condition: it counts the remedies that the checks assume, and the warnings."""
    verdict = _checks_text(calculation)
    conditions = calculation.conditions
    if conditions and conditions.left:
        verdict = phrase("{verdict}; shortfalls left: {count}", verdict=verdict, count=len(conditions.left))
    if calculation.warnings:
        verdict = phrase("{verdict}; warnings: {count}", verdict=verdict, count=len(calculation.warnings))
    return verdict


def is_qualified(calculation: Calculation) -> bool:
    """Whether a verdict that passes comes with a remedy, a shortfall or a warning. It is then amber, not green."""
    conditions = calculation.conditions
    return bool(calculation.warnings or (conditions and (conditions.remedies or conditions.left)))


def _checks_text(calculation: Calculation) -> str:
    count = len(calculation.checks)
    failed = sum(not check.passed for check in calculation.checks)
    remedies = len(calculation.conditions.remedies) if calculation.conditions else 0
    if failed:
        return phrase("Not released: {failed} of {count} checks failed", failed=failed, count=count)
    if remedies:
        return phrase("The checks ({count}) pass only after the remedies ({remedies})", count=count, remedies=remedies)
    return phrase("All checks passed ({count})", count=count) if count else "This design has no checks"
