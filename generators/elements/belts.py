"""A drive with classical V-belts between two pulleys."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from generators.calc.formula import formula
from generators.calc.maths import Real, asin, ceil, log10, pi, sin, sqrt
from generators.calc.records import CheckKind
from generators.calc.remedies import change, decrease, increase
from generators.calc.sheet import Sheet
from generators.errors import refusal
from generators.language import Verbatim, phrase
from generators.standards import tables
from generators.standards.belts import BELT_SECTIONS, BELT_TABLE, BeltSection
from generators.standards.preferred import preferred_numbers

SOURCE = "GB/T 13575.1"
SLIP = 0.02
MOST_BELTS = 8  # more do not share the load evenly
USUAL_BELTS = 5
GREATEST_SPEED = 25.0  # m/s
LEAST_WRAP = math.radians(120)
RIM_GAP = 20.0
# The share of the full increment that a ratio earns.
RATIO_SHARES = (1.0, 1.05, 1.13, 1.25, 1.52, 2.0), (0.0, 2 / 9, 4 / 9, 6 / 9, 8 / 9, 1.0)


@formula("kW", "P_d", SOURCE)
def design_power(K_A: Real, P: Real) -> Real:
    return K_A * P


@formula("rpm", "n_2", SOURCE)
def driven_speed(n_1: Real, d_1: Real, d_2: Real, epsilon: Real) -> Real:
    return n_1 * d_1 / d_2 * (1 - epsilon)


@formula("m/s", "v", SOURCE)
def belt_speed(d_1: Real, n_1: Real) -> Real:
    return pi * d_1 * n_1 / 60000


@formula("mm", "L_0", SOURCE)
def belt_length(a: Real, d_1: Real, d_2: Real) -> Real:
    return 2 * a + pi * (d_1 + d_2) / 2 + (d_2 - d_1) ** 2 / (4 * a)


@formula("mm", "a", SOURCE)
def centre_distance(L_d: Real, d_1: Real, d_2: Real) -> Real:
    return L_d / 4 - pi * (d_1 + d_2) / 8 + sqrt((L_d / 4 - pi * (d_1 + d_2) / 8) ** 2 - (d_2 - d_1) ** 2 / 8)


@formula("mm", "a", SOURCE)
def adjusted_distance(a: Real, L_d: Real, share: Real) -> Real:
    return a + share * L_d


@formula("mm", "Delta_a", "half the greatest step between stock belts")
def half_length_step(L_d: Real) -> Real:
    return 0.04 * L_d


@formula("rad", "alpha", SOURCE)
def wrap_angle(a: Real, d_1: Real, d_2: Real) -> Real:
    return pi - 2 * asin(abs(d_2 - d_1) / (2 * a))


@formula("", "K_alpha", SOURCE)
def wrap_factor(alpha: Real) -> Real:
    return 1.25 * (1 - 5 ** (-alpha / pi))


@formula("", "K_L", "ISO 5292")
def length_factor(L_d: Real, L_b: Real) -> Real:
    return 1 + 0.5 * log10(L_d / L_b)


@formula("kW", "P_0", "ISO 5292, constants fitted to handbook ratings")
def basic_rating(v: Real, d: Real, C_1: Real, C_2: Real, C_3: Real, C_4: Real) -> Real:
    return v * (C_1 - C_2 / d - C_3 * v**2 - C_4 * log10(v))


@formula("", "z'", SOURCE)
def belts_needed(P_d: Real, P_0: Real, Delta_P: Real, K_alpha: Real, K_L: Real) -> Real:
    return P_d / ((P_0 + Delta_P) * K_alpha * K_L)


@formula("N", "F_0", SOURCE)
def pretension(P_d: Real, K_alpha: Real, z: Real, v: Real, q: Real) -> Real:
    return 500 * (2.5 - K_alpha) * P_d / (K_alpha * z * v) + q * v**2


@formula("N", "F_Q", SOURCE)
def shaft_load(z: Real, F_0: Real, alpha: Real) -> Real:
    return 2 * z * F_0 * sin(alpha / 2)


@dataclass(frozen=True)
class BeltDuty:
    power: float
    speed: float
    service_factor: float


@dataclass(frozen=True)
class Pulleys:
    """Datum diameters."""

    section: BeltSection
    driver: float
    driven: float

    @property
    def least_distance(self) -> float:
        """The rims clear each other with the belts slack, and the small one is wrapped enough."""
        return max(0.7 * (self.driver + self.driven) + RIM_GAP, 1.01 * abs(self.driven - self.driver))


@dataclass(frozen=True)
class BeltDrive:
    pulleys: Pulleys
    length: float
    count: int
    centre_distance: float
    driven_speed: float
    pretension: float
    shaft_load: float

    @property
    def designation(self) -> str:
        return Verbatim(f"{self.pulleys.section.name} {self.length:g}")


def least_pulley(section: BeltSection, hub: float) -> float:
    """The datum diameter whose grooves stay clear of a hub of this diameter."""
    return max(section.least_pulley, hub + 2 * section.below_datum)


def choose_pulleys(
    duty: BeltDuty, ratio: float, hubs: tuple[float, float], section: str | None = None, distance: float | None = None
) -> Pulleys:
    """The most compact for a ratio of driven to driving speed. The driven pulley is left unrounded.

    With a centre `distance`, pulleys whose stock belts reach it come before those that need few belts.
    """

    def candidates() -> Iterator[Pulleys]:
        for each in [BELT_SECTIONS[section]] if section else BELT_SECTIONS.values():
            least = max(least_pulley(each, hubs[0]), least_pulley(each, hubs[1]) * ratio / (1 - SLIP))
            for driver in preferred_numbers(20, least, 3 * least):
                yield Pulleys(each, driver, driver * (1 - SLIP) / ratio)

    def bulk(pulleys: Pulleys) -> tuple[float, ...]:
        belts = _estimated_belts(duty, pulleys, distance)
        too_fast = max(belt_speed(pulleys.driver, duty.speed) - GREATEST_SPEED, 0)
        size = pulleys.driver * (4 + belts * pulleys.section.pitch / 15)
        return too_fast, max(belts, MOST_BELTS), _missed_by(pulleys, distance), max(belts, USUAL_BELTS), size

    return min(candidates(), key=bulk)


def given_pulleys(
    duty: BeltDuty,
    diameters: tuple[float, float],
    hubs: tuple[float, float],
    section: BeltSection | None,
    distance: float | None = None,
) -> Pulleys:
    """Without a `section`, the lightest of which few belts will do."""
    sections = [section] if section else list(BELT_SECTIONS.values())
    fitting = [each for each in sections if each.least_pulley <= min(diameters)] or sections[:1]
    options = (Pulleys(each, *diameters) for each in fitting)

    def rank(pulleys: Pulleys) -> tuple[float, ...]:
        belts = _estimated_belts(duty, pulleys, distance)
        return max(belts, MOST_BELTS), _missed_by(pulleys, distance), max(belts, USUAL_BELTS)

    pulleys = min(options, key=rank)
    for diameter, hub in zip(diameters, hubs, strict=True):
        if diameter < (least := hub + 2 * pulleys.section.below_datum):
            problem = f"the grooves of a pulley of {diameter:g} mm cut into its hub"
            raise refusal("belt.pulleys", problem, f"Use {math.ceil(least)} mm or more.")
    return pulleys


def choose_length(pulleys: Pulleys, wanted_distance: float | None, least_distance: float = 0.0) -> float:
    """The stock length that comes nearest to a centre distance, which by default is a little over both diameters."""
    diameters, lengths = (pulleys.driver, pulleys.driven), pulleys.section.lengths
    shortest = belt_length(max(least_distance, pulleys.least_distance), *diameters)
    wanted = belt_length(max(wanted_distance or 1.25 * sum(diameters), pulleys.least_distance), *diameters)
    long_enough = [each for each in lengths if each >= shortest]
    return min(long_enough, key=lambda each: abs(each - wanted), default=float(math.ceil(shortest)))


def rate_belts(duty: BeltDuty, pulleys: Pulleys, length: float, count: int | None, sheet: Sheet) -> BeltDrive:
    """Trace and check the drive under the subject `belt`. Without a `count`, as many belts as it needs."""
    section, diameters = pulleys.section, (pulleys.driver, pulleys.driven)
    sheet.choose("belt.section", section.name, "", "the most compact drive")
    sheet.choose("belt.pulleys", diameters, "mm", "datum diameters for the ratio", "d")
    sheet.choose("belt.length", length, "mm", "the stock length nearest the centre distance", "L_d")
    touching = belt_length(sum(diameters) / 2 + 2 * section.above_datum + 1, *diameters)
    if length < touching:
        raise refusal("belt.length", f"with belts of {length:g} mm the pulleys touch", f"Use over {touching:.0f} mm.")

    if length not in section.lengths:
        sheet.warn(
            phrase(
                "belt.length: {length:g} mm is no length of ISO 4184 in section {section}. Make sure that such belts "
                "can be bought. The nearest standard length is {nearest:g} mm.",
                length=length,
                section=Verbatim(section.name),
                nearest=min(section.lengths, key=lambda each: abs(each - length)),
            )
        )

    power = sheet.derive("belt.design_power", design_power, K_A=duty.service_factor, P=duty.power)
    output = sheet.derive("belt.driven_speed", driven_speed, duty.speed, *diameters, SLIP)
    speed = sheet.derive("belt.speed", belt_speed, d_1=pulleys.driver, n_1=duty.speed)
    distance = sheet.derive("belt.working_centre_distance", centre_distance, length, *diameters)
    sheet.derive("belt.centre_distance_for_fitting", adjusted_distance, a=distance, L_d=length, share=-0.015)
    sheet.derive("belt.centre_distance_for_tensioning", adjusted_distance, a=distance, L_d=length, share=0.03)
    wrap = sheet.derive("belt.wrap_angle", wrap_angle, distance, *diameters)
    source, verified = tables.source(BELT_TABLE), tables.verified(BELT_TABLE)
    base = sheet.look_up("belt.base_length", section.base_length, "mm", source, "L_b", verified)
    factors = (
        sheet.derive("belt.wrap_factor", wrap_factor, wrap),
        sheet.derive("belt.length_factor", length_factor, L_d=length, L_b=base),
    )
    constants = sheet.look_up("belt.rating_constants", _constants(section), "", source, "C", verified)
    rating = sheet.derive("belt.basic_rating", basic_rating, speed, min(diameters), *constants)
    added = _increment(duty, pulleys)
    sheet.look_up("belt.added_rating", added, "kW", source, "Delta_P", verified)
    if rating + added <= 0:
        problem = f"at {speed:.1f} m/s on a pulley of {min(diameters):g} mm, section {section.name} carries nothing"
        raise refusal("belt.pulleys", problem, "Keep the belt under 25 m/s, on a pulley large enough for its section.")
    needed = sheet.derive("belt.belts_needed", belts_needed, power, rating, added, *factors)
    count = sheet.choose("belt.count", count or min(math.ceil(needed), MOST_BELTS), "", "rounded up", "z")
    mass = sheet.look_up("belt.specific_mass", section.mass, "kg/m", source, "q", verified)
    tension = sheet.derive("belt.pretension", pretension, P_d=power, K_alpha=factors[0], z=count, v=speed, q=mass)
    load = sheet.derive("belt.shaft_load", shaft_load, z=count, F_0=tension, alpha=wrap)

    more = increase("belt.count") if needed <= MOST_BELTS else increase("belt.pulleys")
    sheet.check("belt.power", needed, "<=", count, "", (more, change("belt.section")), CheckKind.STRENGTH)
    sheet.check("belt.running_speed", speed, "<=", GREATEST_SPEED, "m/s", decrease("belt.pulleys"), CheckKind.SPEED)
    longer = increase("belt.length"), increase("belt.centre_distance")
    sheet.check("belt.wrap", wrap, ">=", LEAST_WRAP, "rad", longer, CheckKind.SLIP)
    least = sheet.look_up("belt.smallest_pulley", section.least_pulley, "mm", source, "d_min", verified)
    gentler = increase("belt.pulleys"), change("belt.section")
    sheet.check("belt.bending", min(diameters), ">=", least, "mm", gentler, CheckKind.LIFE)
    return BeltDrive(pulleys, length, count, distance, output, tension, load)


def _constants(section: BeltSection) -> tuple[float, ...]:
    return section.c_1, section.c_2, section.c_3, section.c_4


def _increment(duty: BeltDuty, pulleys: Pulleys) -> float:
    """The belt is bent less on the larger pulley."""
    small, large = sorted((pulleys.driver, pulleys.driven))
    fast_speed = duty.speed * pulleys.driver / small
    return pulleys.section.increment * fast_speed / 1450 * float(np.interp(large / small, *RATIO_SHARES))


def _missed_by(pulleys: Pulleys, distance: float | None) -> float:
    """By how much the pulleys are too large for a centre distance, or their belts miss it beyond the stock steps."""
    if distance is None:
        return 0.0
    length = choose_length(pulleys, distance)
    found = centre_distance(length, pulleys.driver, pulleys.driven)
    too_large = max(pulleys.least_distance - distance, 0.0)
    return float(too_large + max(abs(found - distance) - half_length_step(length), 0.0))


def _estimated_belts(duty: BeltDuty, pulleys: Pulleys, distance: float | None) -> float:
    section, diameters = pulleys.section, (pulleys.driver, pulleys.driven)
    length = choose_length(pulleys, distance)
    wrap = wrap_angle(centre_distance(length, *diameters), *diameters)
    rating = basic_rating(belt_speed(pulleys.driver, duty.speed), min(diameters), *_constants(section))
    factors = wrap_factor(wrap), length_factor(length, section.base_length)
    needed = belts_needed(duty.service_factor * duty.power, rating, _increment(duty, pulleys), *factors)
    return float(ceil(needed)) if needed > 0 else math.inf
