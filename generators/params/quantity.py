"""Quantities as people type them. What has two readings is refused, and nothing is evaluated."""

import math
import re
import unicodedata

from generators.params.kinds import ANGLE, LENGTH, MODULE, NUMBER, WORM_MODULE, Kind
from generators.params.units import convert
from generators.standards.inches import INCH

LONGEST_QUANTITY = 80

# Unicode's own folding would make 10² into 102 and 1½ into 11/2, so these go first.
RAISED = re.compile("[⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")
VULGAR = re.compile("[¼-¾⅐-⅞]")
MARKS = {"º˚": "°", "−–‐‑": "-", "⁄∕": "/", "•∙⋅・": "·", "’‘′´": "'", "”“″": '"', "\u200b\u200e\u200f\ufeff": ""}
PLAIN_MARKS = {ord(mark): plain for marks, plain in MARKS.items() for mark in marks}

DIAMETER_SIGN = re.compile("^[Øø⌀∅ΦφϕФф] ?")
DECIMAL = r"[0-9]+(?:[.,][0-9]+)?"
SEXAGESIMAL = re.compile(
    rf"""(?P<degrees>[0-9]+) ?[°度] ?(?=[0-9])(?:(?P<minutes>{DECIMAL}) ?['分] ?)?(?:(?P<seconds>{DECIMAL}) ?["秒])?"""
)
FRACTION = re.compile(r"(?:(?P<whole>[0-9]+)[ -])?(?P<above>[0-9]+) ?/ ?(?P<below>[0-9]+)(?![0-9]|[.,][0-9])")
RATIO = re.compile(rf"(?P<above>{DECIMAL}) ?: ?(?P<below>{DECIMAL})")
DIGITS = re.compile(
    r"(?P<digits>[1-9][0-9]{0,2}(?:[ '_][0-9]{3})+(?![0-9])(?:[.,][0-9]+)?|[0-9]*(?:[.,][0-9]+)+|[0-9]+\.?)"
    r"(?:(?:[eE]| ?[x×*·] ?10\^)(?P<exponent>[-+]?[0-9]+))?(?P<myriads> ?万)?"
)
ONE_GROUP = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
GROUPED = re.compile(r"(?P<whole>[1-9][0-9]{0,2}([.,])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,](?P<part>[0-9]+))?")
INCHES = re.compile(r' ?("|in|zoll)', re.IGNORECASE)
NOT_A_NUMBER = "not a number"

PITCH_WORDS = {
    "diametral": r"n?d\.?p\.?|diametral pitch|(?<![a-z.])p(?![a-z])|径节",
    "circular": r"c\.?p\.?|circular pitch|周节",
    "threads": r"t\.?p\.?i\.?|threads per inch|gg/zoll|牙/英寸",
}


def read_quantity(typed: str, kind: Kind, highest: float = math.inf) -> float:
    """The quantity in the units of the code, or a ValueError with the cause.

    `highest` is the most that the key takes, in its documented unit: 3.175 mm is no module of three metres.
    """
    if len(typed) > LONGEST_QUANTITY:
        raise ValueError(f"{NOT_A_NUMBER}: it is longer than {LONGEST_QUANTITY} characters")
    text = plain(typed)
    if kind in (MODULE, WORM_MODULE):
        if (module := _module_of_pitch(text, kind)) is not None:
            return module
        text = re.sub(r"^(?:modul|module|mod|m|模数) ?=? ?(?=[0-9.,])", "", text, flags=re.IGNORECASE)
    if kind.unit == LENGTH.unit:
        text = DIAMETER_SIGN.sub("", text)
    sign = -1 if text.startswith("-") else 1
    text = re.sub("^[-+] ?", "", text)
    if kind.unit == ANGLE.unit and (found := SEXAGESIMAL.fullmatch(text)):
        number, unit = _degrees(found), ""
    elif not kind.unit and (found := RATIO.fullmatch(text)):
        number, unit = _ratio(found), ""
    elif found := FRACTION.match(text):
        number, unit = _fraction(found), _unit(text[found.end() :], kind)
    elif found := DIGITS.match(text):
        unit = _unit(text[found.end() :], kind)
        number = _number(found, unit, kind, highest)
    else:
        raise _no_number(kind)
    held = convert(sign * number, unit, kind)
    if not math.isfinite(held):
        raise _no_number(kind)
    return held


def plain(typed: str) -> str:
    """The text with ASCII digits and marks, and single spaces."""
    text = RAISED.sub(lambda found: "^" + unicodedata.normalize("NFKC", found[0]), typed)
    text = VULGAR.sub(r" \g<0>", text).translate(PLAIN_MARKS)
    # Circled and lowered digits are not digits of a number.
    text = "".join("?" if each.isnumeric() and not _is_digit_or_word(each) else each for each in text)
    return " ".join(unicodedata.normalize("NFKC", text).translate(PLAIN_MARKS).replace("''", '"').split())


def _module_of_pitch(text: str, kind: Kind) -> float | None:
    """The module of a diametral pitch, a circular pitch or threads per inch, or None for text that names none."""
    for system, words in PITCH_WORDS.items():
        either_side = rf"(?P<before>[-+0-9.,].*?) ?(?:{words})|(?:{words}) ?=? ?(?P<after>[-+0-9.,].*)"
        if found := re.fullmatch(either_side, text, re.IGNORECASE):
            return _module(system, found["before"] or found["after"], kind)
    return None


def _module(system: str, figure: str, kind: Kind) -> float:
    if system == "threads" and kind != WORM_MODULE:
        raise ValueError('threads per inch describe a worm. Give a module, or a pitch as in "10 DP"')
    if system == "circular":
        number = read_quantity(_with_unit_of_circular_pitch(figure), LENGTH, highest=0)
    elif system == "diametral" and FRACTION.fullmatch(figure) and " " not in figure.replace(" / ", "/"):
        raise ValueError("two pitches describe a stub tooth. Give the first alone, and set the tooth's height apart")
    else:
        number = read_quantity(figure, NUMBER, highest=0)
    if number <= 0:
        raise ValueError("a pitch must be positive")
    return {"diametral": INCH / number, "circular": number / math.pi, "threads": INCH / number / math.pi}[system]


def _with_unit_of_circular_pitch(figure: str) -> str:
    """Inch shops write 1/2 CP and mean inches, and metric makers write CP5 and mean millimetres."""
    if not re.fullmatch(r"[-+0-9.,/ ]+", figure):
        return figure
    if "/" in figure or read_quantity(figure, NUMBER, highest=0) < 1:
        return f"{figure} in"
    raise ValueError(f'inches or millimetres? Write "{figure} in CP" or "{figure} mm CP"')


def _is_digit_or_word(character: str) -> bool:
    return character.isdecimal() or character.isalpha() or bool(VULGAR.match(character))


def _no_number(kind: Kind) -> ValueError:
    sample = f'"12.5 {kind.printed_unit}"' if kind.unit else "12"
    return ValueError(f"{NOT_A_NUMBER}. Write one number, as in {sample}")


def _unit(rest: str, kind: Kind) -> str:
    unit = rest.strip()
    if re.match(r"(?!1 ?/ ?[^\W\d])[-+*^.,:;0-9~±×]", unit):
        raise _no_number(kind)
    return unit


def _number(found: re.Match[str], unit: str, kind: Kind, highest: float) -> float:
    digits = re.sub("[ '_]", "", found["digits"])
    if digits.endswith("1") and len(digits) > 1 and found.string[found.end() :].startswith("/"):
        raise ValueError(f"{digits[:-1]} 1{unit} or {digits} 1{unit}? Put a space after the number")
    if ONE_GROUP.fullmatch(digits):
        small, large = float(digits.replace(",", ".")), int(re.sub("[.,]", "", digits))
        # A point parts thousands only in German, so it is doubted only where the large reading would do.
        doubted = kind.unit and not (found["exponent"] or found["myriads"] or INCHES.match(unit))
        if "," in digits or (doubted and convert(large, unit, kind) <= highest * kind.scale):
            raise ValueError(f"{small:g} or {large}? Write {small:.4f} or {large}")
    elif grouped := GROUPED.fullmatch(digits):
        digits = f"{re.sub('[.,]', '', grouped['whole'])}.{grouped['part'] or 0}"
    elif len(re.findall("[.,]", digits)) > 1:
        raise _no_number(kind)
    number = float(f"{digits.replace(',', '.')}e{found['exponent'] or 0}")
    return float(f"{number * 10_000:.15g}") if found["myriads"] else number


def _decimal(digits: str | None) -> float:
    return float((digits or "0").replace(",", "."))


def _degrees(found: re.Match[str]) -> float:
    minutes, seconds = _decimal(found["minutes"]), _decimal(found["seconds"])
    if max(minutes, seconds) >= 60:
        raise ValueError("minutes and seconds must be under 60")
    return int(found["degrees"]) + minutes / 60 + seconds / 3600


def _fraction(found: re.Match[str]) -> float:
    above, below = int(found["above"]), int(found["below"])
    if below == 0 or (found["whole"] and above >= below):
        raise ValueError(NOT_A_NUMBER)
    if not found["whole"] and above > below and INCHES.match(found.string, found.end()):
        raise ValueError(f"{above}/{below} or a whole number and a fraction? Separate them with a space, as in 1 1/2")
    return int(found["whole"] or 0) + above / below


def _ratio(found: re.Match[str]) -> float:
    above, below = _decimal(found["above"]), _decimal(found["below"])
    if not above or not below:
        raise ValueError(NOT_A_NUMBER)
    if above < below:
        raise ValueError(f"{below / above:g} or {above / below:g}? Write the ratio as one number")
    return above / below
