"""Flank pressure of parallel keys and straight-sided splines."""

from enum import StrEnum

from generators.calc.formula import formula
from generators.calc.maths import Real
from generators.calc.records import CheckKind
from generators.calc.remedies import Cure
from generators.calc.sheet import Sheet
from generators.language import phrase
from generators.standards.keys import KEY_LENGTHS, KeySize, SplineSize, key_size
from generators.standards.materials import Material

SOURCE = "Pu and Ji, Machine Design"
TWO_KEYS = 1.5  # two opposite keys never share the load evenly
SPLINE_SHARE = 0.75  # of the splines that bear
SLIDING_PRESSURE = 40.0  # MPa, on a spline that is shifted without load


class Shock(StrEnum):
    NONE = "none"
    LIGHT = "light"
    HEAVY = "heavy"


# MPa, in a hub of steel and in one of any other metal. The lower end of the customary range.
_PRESSURES = {Shock.NONE: (120.0, 70.0), Shock.LIGHT: (100.0, 50.0), Shock.HEAVY: (60.0, 30.0)}


@formula("MPa", "p", SOURCE)
def key_pressure(T: Real, d: Real, h: Real, L: Real, b: Real, i: Real) -> Real:
    return 4 * T / (d * h * (L - b) * i)


@formula("MPa", "p", SOURCE)
def spline_pressure(T: Real, psi: Real, N: Real, D: Real, d: Real, c: Real, L: Real) -> Real:
    return 4 * T / (psi * N * ((D - d) / 2 - 2 * c) * L * (D + d))


def allowable_pressure(hub: Material, shock: Shock = Shock.LIGHT) -> float:
    """On the flanks of a key or spline that does not slide."""
    return _PRESSURES[shock][0 if hub.is_steel else 1]


def key_length(
    diameter: float, torque: float, allowable: float, longest: float, count: int = 1, size: KeySize | None = None
) -> float:
    """The shortest stock key that bears the torque; or else the longest of at most `longest`, or the shortest made."""
    size = size or key_size(diameter)
    fitting = [length for length in size.lengths if length <= longest] or [size.lengths[0]]
    pressures = (
        key_pressure(abs(torque), diameter, size.height, each, size.width, _bearing(count)) for each in fitting
    )
    return next((each for each, pressure in zip(fitting, pressures, strict=True) if pressure <= allowable), fitting[-1])


def key_in_hub(
    diameter: float, torque: float, allowable: float, hub_length: float, count: int = 1, size: KeySize | None = None
) -> float:
    """As `key_length`, for a hub that cannot be lengthened. One too short for any standard key gets a cut one."""
    size = size or key_size(diameter)
    if hub_length >= size.lengths[0]:
        return key_length(diameter, torque, allowable, hub_length, count, size)
    return max((each for each in KEY_LENGTHS if size.width < each <= hub_length), default=size.lengths[0])


def rate_key(
    name: str,
    diameter: float,
    length: float,
    torque: float,
    allowable: float,
    sheet: Sheet,
    cure: Cure,
    count: int = 1,
    size: KeySize | None = None,
) -> float:
    """One round-ended key, or two opposite. `size` replaces the usual metric section. Gives the pressure."""
    size = size or key_size(diameter)
    if length not in size.lengths and not size.square:
        text = "A key of {width:g}×{height:g}×{length:g} is not in DIN 6885. Cut it from key steel."
        sheet.note(phrase(text, width=size.width, height=size.height, length=length))
    width = sheet.look_up(f"{name}.width", size.width, "mm", size.source, "b", verified=not size.square)
    height = sheet.look_up(f"{name}.height", size.height, "mm", size.source, "h", verified=not size.square)
    inputs = abs(torque), diameter, height, length, width, _bearing(count)
    return _checked(name, sheet.derive(f"{name}.flank_pressure", key_pressure, *inputs), allowable, sheet, cure)


def spline_length(size: SplineSize, torque: float, allowable: float) -> float:
    """The least length of hub."""
    return float(spline_pressure(abs(torque), *_flanks(size), 1.0)) / allowable


def rate_spline(
    name: str, size: SplineSize, length: float, torque: float, allowable: float, sheet: Sheet, cure: Cure
) -> float:
    """Gives the pressure."""
    pressure = sheet.derive(f"{name}.flank_pressure", spline_pressure, abs(torque), *_flanks(size), length)
    return _checked(name, pressure, allowable, sheet, cure)


def _bearing(count: int) -> float:
    return 1.0 if count == 1 else TWO_KEYS


def _flanks(size: SplineSize) -> tuple[float, int, float, float, float]:
    return SPLINE_SHARE, size.count, size.major, size.minor, size.chamfer


def _checked(name: str, pressure: float, allowable: float, sheet: Sheet, cure: Cure) -> float:
    sheet.look_up(f"{name}.allowable_pressure", allowable, "MPa", SOURCE, "[p]", verified=False)
    sheet.check(f"{name}.flank_pressure", pressure, "<=", allowable, "MPa", cure, CheckKind.STRENGTH)
    return pressure
