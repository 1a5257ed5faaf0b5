"""The sizes by which tooth thickness is measured: span, over balls, and chordal."""

import math
from dataclasses import dataclass

from generators.calc.formula import formula
from generators.calc.maths import Real, cos, inv, pi, sin, sqrt, tan, where
from generators.calc.sheet import Sheet
from generators.elements.gears.involute import ISO, inverse_involute, roll_length
from generators.elements.gears.pair import Cut, CutGears, Gear, Section
from generators.errors import refusal
from generators.language import phrase
from generators.standards import gear_tables

SDP = "SDP/SI, Elements of Metric Gear Technology"
ANVIL = 2.0  # mm of face that the micrometer needs beyond the span's own run


@dataclass(frozen=True)
class Size:
    """`nominal` has no allowance. The limits are those of the thickest and the thinnest tooth."""

    nominal: float
    thickest: float
    thinnest: float
    usable: bool = True


@dataclass(frozen=True)
class Measures:
    """On an internal gear the span runs over gaps, and the size is between the balls."""

    span_teeth: int
    span: Size
    ball_diameter: float
    over_balls: Size
    chord: Size
    chord_height: float
    thickness_tolerance: float


@formula("mm", "W_k", ISO)
def span(m_n: Real, k: Real, z: Real, x: Real, alpha_n: Real, alpha_t: Real, s: Real) -> Real:
    return m_n * cos(alpha_n) * ((k - 0.5) * pi + z * inv(alpha_t)) + 2 * s * x * m_n * sin(alpha_n)


@formula("mm", "d_M", ISO)
def span_contact_diameter(d_b: Real, W_k: Real, beta_b: Real) -> Real:
    return sqrt(d_b**2 + (W_k * cos(beta_b)) ** 2)


@formula("", "inv_alpha_Kt", ISO)
def ball_involute(D_M: Real, m_n: Real, z: Real, x: Real, alpha_n: Real, alpha_t: Real, s: Real) -> Real:
    return inv(alpha_t) + s * (D_M / (m_n * cos(alpha_n)) - pi / 2 + 2 * x * tan(alpha_n)) / z


@formula("mm", "M_dK", ISO)
def over_balls(d_b: Real, alpha_Kt: Real, z: Real, D_M: Real, s: Real) -> Real:
    return d_b / cos(alpha_Kt) * where(z % 2 == 0, 1, cos(pi / (2 * z))) + s * D_M


@formula("mm", "s_n", ISO)
def normal_thickness(m_n: Real, x: Real, alpha_n: Real) -> Real:
    return m_n * (pi / 2 + 2 * x * tan(alpha_n))


@formula("rad", "psi", SDP)
def half_tooth_angle(s_n: Real, m_n: Real, z: Real, beta: Real) -> Real:
    return s_n * cos(beta) ** 3 / (m_n * z)


@formula("mm", "s_c", SDP)
def chordal_thickness(m_n: Real, z: Real, beta: Real, psi: Real) -> Real:
    return m_n * z / cos(beta) ** 3 * sin(psi)


@formula("mm", "h_c", SDP)
def chordal_height(d_a: Real, d: Real, m_n: Real, z: Real, beta: Real, psi: Real, s: Real) -> Real:
    return s * ((d_a - d) / 2 + m_n * z / (2 * cos(beta) ** 3) * (1 - cos(psi)))


def measure_gear(pair: CutGears, index: int, sheet: Sheet) -> Measures:
    """The measuring sizes of the pinion (0) or the wheel (1)."""
    gear, cut, section = pair.gears[index], pair.spec.cut, pair.section
    tolerance = gear_tables.thickness_tolerance(gear.reference_diameter, cut.grades[index])
    tolerance = min(tolerance, round(0.05 * section.module, 3))
    sheet.look_up(f"{gear.name}.thickness_tolerance", tolerance, "mm", "DIN 3967", "T_sn", verified=False)
    thinnest = gear.generating_shift - tolerance / (2 * section.module * math.tan(section.pressure_angle))
    shifts = gear.shift, gear.generating_shift, thinnest
    count, span_size = _span(pair, index, shifts, sheet)
    ball, ball_size = _balls(pair, index, shifts, sheet)
    return Measures(count, span_size, ball, ball_size, *_chord(gear, section, shifts, sheet), tolerance)


def nominal_span(cut: Cut, index: int, section: Section, teeth: int, shift: float) -> float:
    sign = cut.sign if index else 1
    count = cut.span_teeth[index] if cut.span_teeth else _best_span_teeth(section, teeth, sign * shift)
    return float(span(section.module, count, teeth, shift, section.pressure_angle, section.transverse_angle, sign))


def _middle_slope(section: Section, teeth: float, outward_shift: float) -> float:
    """The tangent of the transverse pressure angle half way up the flank."""
    diameter = teeth / math.cos(section.helix)
    base = diameter * math.cos(section.transverse_angle)
    return 2 * roll_length(diameter + 2 * outward_shift, base) / base


def _best_span_teeth(section: Section, teeth: int, outward_shift: float) -> int:
    turn = _middle_slope(section, teeth, outward_shift) / math.cos(section.base_helix) ** 2
    turn -= 2 * outward_shift * math.tan(section.pressure_angle) / teeth + inv(section.transverse_angle)
    # Tables put a gear that falls just between two counts with the lower.
    return max(2, math.ceil(teeth * turn / math.pi - 1e-9))


def _on_flank(gear: Gear, diameter: float) -> bool:
    return gear.sign * gear.form_diameter < gear.sign * diameter < gear.sign * gear.tip_diameter


def _record_limits(id: str, thickest: float, thinnest: float, sheet: Sheet) -> None:
    sheet.solved(f"{id}_limits", (thickest, thinnest), "mm", "with the thickness allowance and tolerance")


def _span(pair: CutGears, index: int, shifts: tuple[float, ...], sheet: Sheet) -> tuple[int, Size]:
    gear, section, given = pair.gears[index], pair.section, pair.spec.cut.span_teeth
    count = given[index] if given else _best_span_teeth(section, gear.teeth, gear.sign * gear.shift)
    sheet.solved(f"{gear.name}.span_teeth", count, "", "given" if given else "touches half way up the flank", "k")
    rest = section.pressure_angle, section.transverse_angle, gear.sign
    nominal = sheet.derive(f"{gear.name}.span", span, section.module, count, gear.teeth, gear.shift, *rest)
    thickest, thinnest = (float(span(section.module, count, gear.teeth, x, *rest)) for x in shifts[1:])
    _record_limits(f"{gear.name}.span", thickest, thinnest, sheet)
    touch = gear.base_diameter, thickest, section.base_helix
    diameter = sheet.derive(f"{gear.name}.span_contact_diameter", span_contact_diameter, *touch)
    run = nominal * math.sin(section.base_helix)
    usable = _on_flank(gear, diameter) and (not run or run + ANVIL <= pair.face_width) and gear.sign > 0
    if not usable and gear.sign > 0:
        sheet.note("This span cannot be measured: it misses the flanks or runs off the face. Measure over balls.")
    return count, Size(nominal, thickest, thinnest, usable)


def _best_ball(gear: Gear, section: Section) -> float:
    """The ball that touches half way up the flank, or the next that stands clear of the tips."""
    s, m_n, alpha = gear.sign, section.module, section.pressure_angle
    step = 0.05 if m_n < 1 else 0.25 if m_n < 3 else 0.5
    teeth, x = gear.virtual_teeth, gear.generating_shift
    base = teeth * math.cos(alpha)
    slope = 2 * roll_length(teeth + 2 * s * x, base) / base
    centre = slope - inv(alpha) + s * (math.pi / 2 - 2 * x * math.tan(alpha)) / teeth
    ideal = s * m_n * base * (math.tan(min(centre, 1.4)) - slope)
    least = 1.68 * m_n if s > 0 else 1.2 * m_n
    return round(math.ceil(min(max(ideal, least), 3 * m_n) / step - 1e-9) * step, 2)


def _balls(pair: CutGears, index: int, shifts: tuple[float, ...], sheet: Sheet) -> tuple[float, Size]:
    gear, section, given = pair.gears[index], pair.section, pair.spec.cut.ball_diameters
    ball = given[index] if given else _best_ball(gear, section)
    sheet.solved(f"{gear.name}.ball_diameter", ball, "mm", "given" if given else "touches the flank's middle", "D_M")
    first, rest = (ball, section.module, gear.teeth), (section.pressure_angle, section.transverse_angle, gear.sign)
    involutes = [float(ball_involute(*first, x, *rest)) for x in shifts]
    if min(involutes) <= 0:
        if given:
            problem = f"a ball of {ball:g} mm finds no seat between the flanks of the {gear.name}"
            raise refusal(f"{pair.name}.ball_diameter", problem, f"Use about {_best_ball(gear, section):g} mm.")
        sheet.note("No ball seats between these flanks. Measure the chordal thickness.")
        return ball, Size(0.0, 0.0, 0.0, usable=False)
    sheet.derive(f"{gear.name}.ball_involute", ball_involute, *first, gear.shift, *rest)
    angles = [inverse_involute(each) for each in involutes]
    sheet.solved(f"{gear.name}.ball_pressure_angle", angles[0], "rad", "inverse involute", "alpha_Kt")
    tail = gear.teeth, ball, gear.sign
    nominal = sheet.derive(f"{gear.name}.over_balls", over_balls, gear.base_diameter, angles[0], *tail)
    thickest, thinnest = (float(over_balls(gear.base_diameter, angle, *tail)) for angle in angles[1:])
    _record_limits(f"{gear.name}.over_balls", thickest, thinnest, sheet)

    touch = gear.base_diameter * math.tan(angles[1]) - gear.sign * ball * math.cos(section.base_helix)
    usable = touch > 0 and _on_flank(gear, math.hypot(gear.base_diameter, touch))
    if not usable:
        sheet.note(phrase("A ball of {ball:g} mm does not rest on the involute of this gear.", ball=ball))
    return ball, Size(nominal, thickest, thinnest, usable)


def _chord(gear: Gear, section: Section, shifts: tuple[float, ...], sheet: Sheet) -> tuple[Size, float]:
    name, m_n, alpha = gear.name, section.module, section.pressure_angle
    sizes = m_n, gear.teeth, section.helix
    thickness = sheet.derive(f"{name}.normal_thickness", normal_thickness, m_n=m_n, x=gear.shift, alpha_n=alpha)
    psi = sheet.derive(f"{name}.half_tooth_angle", half_tooth_angle, thickness, *sizes)
    nominal = sheet.derive(f"{name}.chordal_thickness", chordal_thickness, *sizes, psi)
    thickest, thinnest = (
        float(chordal_thickness(*sizes, half_tooth_angle(normal_thickness(m_n, x, alpha), *sizes))) for x in shifts[1:]
    )
    _record_limits(f"{name}.chordal_thickness", thickest, thinnest, sheet)
    circles = gear.tip_diameter, gear.reference_diameter
    height = sheet.derive(f"{name}.chordal_height", chordal_height, *circles, *sizes, psi, gear.sign)
    return Size(nominal, thickest, thinnest, _on_flank(gear, gear.reference_diameter)), height
