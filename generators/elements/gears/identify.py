"""Find the module, pressure angle and shift of worn gears from what calipers can measure.

Every standard pitch, pressure angle and tooth depth is a candidate. Each is weighed by how common it is, and by how
well some shift explains the measurements once backlash and wear are allowed for. Both only ever take metal away.
"""

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from generators.calc.maths import inv
from generators.elements.gears import involute
from generators.elements.gears.measuring import span
from generators.standards.gear_tables import MODULES, RACKS, SECOND_MODULES, usual_rack
from generators.standards.inches import CIRCULAR_PITCHES, DIAMETRAL_PITCHES, INCH, is_inch_pitch

SHIFTS = np.arange(-100, 151) / 100
FULL_DEPTH, STUB = 1.0, 0.8  # addenda in modules

# How common each thing is among the gears that come in for repair. These are judgements, not statistics.
METRIC_ANGLES = {20: 0.86, 14.5: 0.055, 15: 0.015, 17.5: 0.01, 22.5: 0.015, 25: 0.04, 30: 0.005}
INCH_ANGLES = {20: 0.5, 14.5: 0.41, 25: 0.07, 17.5: 0.005, 22.5: 0.01, 30: 0.005}
SECOND_MODULE_SHARE, INCH_PITCH_SHARE, CIRCULAR_PITCH_SHARE = 0.5, 0.7, 0.03
STUB_SHARE = 0.03
UNSHIFTED_SHARE, ROUND_SHIFT_WEIGHT = 0.5, 3.0
USUAL_SHIFT, SHIFT_SPREAD = 0.15, 0.35
DEDENDA = {FULL_DEPTH: {1.25: 0.62, 1.157: 0.15, 1.2: 0.1, 1.3: 0.04, 1.35: 0.04, 1.4: 0.05}, STUB: {1.0: 1.0}}

# In mm: the scatter of a reading, that of the wear from one tooth to the next, and that of a housing's bores.
READING, UNEVEN_WEAR, BORES = 0.012, 0.06, 0.05
UNEVEN_SHARE, MISREAD_SHARE = 0.25, 0.004
USUAL_WEAR = 0.15
HELIX_SCATTER = math.radians(0.7)  # of an angle taken from a print of the tips
HELIX_STEPS = 41


@dataclass(frozen=True)
class MeasuredGear:
    """An external gear. `spans` are pairs of teeth taken in and length. What is None is not known.

    `addendum`, in modules, is given where this gear's rack is not that of its mate.
    """

    teeth: int
    tip_diameter: float | None = None
    spans: tuple[tuple[int, float], ...] = ()
    root_diameter: float | None = None
    shift: float | None = None
    addendum: float | None = None


@dataclass(frozen=True)
class Survey:
    """One gear or two that mesh, with whatever is known for certain. `wear` is the most that a size may have lost.

    `tip_helix` is the helix angle measured on the first gear's tips, where the `helix` itself is not known.
    """

    gears: tuple[MeasuredGear, ...]
    centre_distance: float | None = None
    helix: float = 0.0
    tip_helix: float | None = None
    module: float | None = None
    pressure_angle: float | None = None
    addendum: float | None = None
    wear: float = USUAL_WEAR


@dataclass(frozen=True)
class Candidate:
    """`addendum` is that of the basic rack, in modules. `likelihood` is its share among all the candidates."""

    module: float
    pressure_angle: float
    addendum: float
    helix: float = 0.0
    shifts: tuple[float, ...] = ()
    likelihood: float = 0.0

    @property
    def transverse_angle(self) -> Any:
        return involute.transverse_angle(self.pressure_angle, self.helix)

    def reference_diameter(self, teeth: int) -> Any:
        return involute.reference_diameter(self.module, teeth, self.helix)

    def tips_of(self, gear: MeasuredGear, shift: Any) -> Any:
        """The tip diameter of that gear when it was new, unless its tips were shortened."""
        return self.reference_diameter(gear.teeth) + 2 * self.module * ((gear.addendum or self.addendum) + shift)

    def root_diameter(self, teeth: int, shift: Any, dedendum: float) -> Any:
        return self.reference_diameter(teeth) - 2 * self.module * (dedendum - shift)

    def span(self, teeth: int, count: int, shift: Any) -> Any:
        return span(self.module, count, teeth, shift, self.pressure_angle, self.transverse_angle, 1)

    def greatest_thinning(self, wear: float) -> float:
        """What a span may have lost: the wear, and a generous share of the backlash that it was cut with."""
        return wear + 0.04 + 0.025 * self.module

    def mesh_at(self, teeth: int, centre_distance: float) -> tuple[Any, Any, Any]:
        """For gears with this sum of teeth: the distance without shift, the sum of shifts, and the tip alteration."""
        unshifted, alpha_t = self.reference_diameter(teeth) / 2, self.transverse_angle
        working = np.arccos(np.minimum(unshifted * np.cos(alpha_t) / centre_distance, 1))
        total = teeth * (inv(working) - inv(alpha_t)) / (2 * math.tan(self.pressure_angle))
        return unshifted, total, np.minimum((centre_distance - unshifted) / self.module - total, 0)


def identify(survey: Survey) -> list[Candidate]:
    """The candidates, the likeliest first. There are none where no standard pitch comes near the sizes."""
    found = []
    for candidate, commonness in _candidates(survey):
        fits = [(share, *_fit(replace(candidate, helix=helix), survey)) for helix, share in _helices(candidate, survey)]
        weight = commonness * sum(share * evidence for share, evidence, _ in fits)
        if weight > 0:
            found.append(replace(max(fits, key=lambda fit: fit[0] * fit[1])[2], likelihood=float(weight)))
    total = sum(each.likelihood for each in found)
    found = [replace(each, likelihood=each.likelihood / total) for each in found]
    return sorted(found, key=lambda each: -each.likelihood)


def _candidates(survey: Survey) -> Iterator[tuple[Candidate, float]]:
    pitches = dict.fromkeys(MODULES, 1.0) | dict.fromkeys(SECOND_MODULES, SECOND_MODULE_SHARE)
    pitches |= {INCH / pitch: INCH_PITCH_SHARE for pitch in DIAMETRAL_PITCHES}
    pitches |= {INCH * pitch / math.pi: CIRCULAR_PITCH_SHARE for pitch in CIRCULAR_PITCHES}
    for module, share in ({survey.module: 1.0} if survey.module else pitches).items():
        if not (survey.module or _is_near(module, survey)):
            continue
        usual = INCH_ANGLES if is_inch_pitch(module) else METRIC_ANGLES
        angles = {math.radians(degrees): each for degrees, each in usual.items()}
        addenda = {survey.addendum: 1.0} if survey.addendum else {FULL_DEPTH: 1 - STUB_SHARE, STUB: STUB_SHARE}
        for (angle, angle_share), (addendum, depth_share) in itertools.product(
            ({survey.pressure_angle: 1.0} if survey.pressure_angle else angles).items(), addenda.items()
        ):
            if survey.addendum or addendum == FULL_DEPTH or angle >= math.radians(20):
                yield Candidate(module, angle, addendum), share * angle_share * depth_share


def _is_near(module: float, survey: Survey) -> bool:
    """Whether any shift could give the first size that was measured."""
    gear, helix = survey.gears[0], survey.tip_helix or survey.helix
    diameter = module * gear.teeth / math.cos(helix)
    if gear.tip_diameter:
        slack = 0.05 * diameter if survey.tip_helix else 0.0
        return -0.5 * module - slack <= gear.tip_diameter - diameter <= 5.2 * module + slack
    count, length = gear.spans[0]
    return 0.7 <= length / (math.pi * module * (count - 0.5)) <= 1.9


def _helices(candidate: Candidate, survey: Survey) -> list[tuple[float, float]]:
    """Each helix angle that the gear may have, with its share."""
    gear = survey.gears[0]
    if survey.tip_helix is None or gear.tip_diameter is None:
        return [(survey.helix, 1.0)]
    sine = min(math.tan(survey.tip_helix) * candidate.module * gear.teeth / gear.tip_diameter, 0.75)
    step = math.radians(0.1)
    steps = np.arange(HELIX_STEPS) - HELIX_STEPS // 2 + round(math.asin(sine) / step)
    shares = _normal(steps * step - math.asin(sine), HELIX_SCATTER) * np.where(steps % 10 == 0, ROUND_SHIFT_WEIGHT, 1)
    return [(float(each * step), float(share)) for each, share in zip(steps, shares, strict=True) if each > 0]


def _fit(candidate: Candidate, survey: Survey) -> tuple[float, Candidate]:
    """How likely the measurements are for this candidate, and the candidate with its likeliest shifts."""
    first, *others = survey.gears
    if not (others and survey.centre_distance):
        evidence, shifts = 1.0, []
        for gear in survey.gears:
            tried, weights = _shifts_of(gear)
            weights = weights * _likelihood(candidate, gear, tried, None, survey.wear)
            evidence *= weights.sum()
            shifts.append(float(tried[weights.argmax()]))
        return evidence, replace(candidate, shifts=tuple(shifts))

    own, mates, weights, alteration = _shifts_in_mesh(candidate, first, others[0], survey.centre_distance)
    for gear, tried in (first, own), (others[0], mates):
        weights = weights * _likelihood(candidate, gear, tried, alteration, survey.wear)
    best = weights.argmax()
    return float(weights.sum()), replace(candidate, shifts=(float(own[best]), float(mates[best])))


def _shift_density(shift: Any) -> Any:
    return _normal(shift - USUAL_SHIFT, SHIFT_SPREAD)


def _shifts_of(gear: MeasuredGear) -> tuple[Any, Any]:
    """The shifts to try, and how common each is. Designers like none at all, and else round ones."""
    if gear.shift is not None:
        return np.array([gear.shift]), np.ones(1)
    weights = _shift_density(SHIFTS) * np.where(np.round(100 * SHIFTS) % 5 == 0, ROUND_SHIFT_WEIGHT, 1)
    return SHIFTS, (1 - UNSHIFTED_SHARE) * weights / weights.sum() + UNSHIFTED_SHARE * (SHIFTS == 0)


def _shifts_in_mesh(
    candidate: Candidate, gear: MeasuredGear, mate: MeasuredGear, distance: float
) -> tuple[Any, Any, Any, Any]:
    """Both shifts, their weight, and the tip alteration, for each way in which the pair may fill its distance."""
    unshifted, total, alteration = candidate.mesh_at(gear.teeth + mate.teeth, distance)
    if gear.shift is not None and mate.shift is not None:
        return np.array([gear.shift]), np.array([mate.shift]), np.ones(1), np.array([alteration])
    tried, weights = _shifts_of(gear)
    # The shifts cancel, or the mate takes whatever the distance needs, or this gear takes all of that.
    ways = [
        (tried, -tried, UNSHIFTED_SHARE * weights * _normal(distance - unshifted, BORES), 0.0),
        (tried, total - tried, 0.4 * weights * _shift_density(total - tried) / candidate.module, alteration),
    ]
    if gear.shift is None and mate.shift is None:
        ways.append((np.array([total]), np.zeros(1), 0.1 * _shift_density(total) / candidate.module, alteration))
    columns = zip(*(np.broadcast_arrays(*way) for way in ways), strict=True)
    own, mates, shares, alterations = (np.concatenate(column) for column in columns)
    return own, mates, shares, alterations


def _likelihood(candidate: Candidate, gear: MeasuredGear, shifts: Any, alteration: Any, wear: float) -> Any:
    """The density of one gear's measurements at each shift. `alteration` shortens its tips, if the mesh is known."""
    module = candidate.module
    found = np.ones_like(shifts)
    share: Any
    # The shifts that are tried lie a hundredth apart, which blurs every size that depends on them.
    blur = np.where(shifts == 0, 0, 0.003 * 2 * module)
    if gear.tip_diameter:
        lost, scatter = candidate.tips_of(gear, shifts) - gear.tip_diameter, np.hypot(READING, blur)
        turned = wear + 0.01 * module
        if alteration is None:
            shortened, share = _lost(lost, turned + 0.3 * module, scatter), np.where(shifts == 0, 0.03, 0.15)
        else:
            shortened, share = _lost(lost + 2 * module * alteration, turned, scatter), 0.6
        found *= _or_misread((1 - share) * _lost(lost, turned, scatter) + share * shortened, lost, module)
    if gear.spans:
        lost = np.array([candidate.span(gear.teeth, count, shifts) - length for count, length in gear.spans])
        mean = lost.mean(axis=0)
        scatter = np.hypot(READING, blur * math.sin(candidate.pressure_angle))
        found *= _or_misread(_lost(mean, candidate.greatest_thinning(wear), scatter), mean, module)
        if len(gear.spans) > 1:
            # Spans differ by whole base pitches, whatever the shift and the even wear.
            spread, freedom = np.sqrt(((lost - mean) ** 2).sum(axis=0)), len(gear.spans) - 1
            even, uneven = (
                _normal(spread, each) * _normal(0, each) ** (freedom - 1) for each in (READING, UNEVEN_WEAR)
            )
            found *= _or_misread((1 - UNEVEN_SHARE) * even + UNEVEN_SHARE * uneven, spread, module)
    if gear.root_diameter:
        # A cutter that is fed in for backlash deepens the root.
        deeper, scatter = 0.1 + 0.08 * module, np.hypot(3 * READING, blur)
        depths = DEDENDA.get(candidate.addendum, {candidate.addendum + 0.25: 1.0})
        gaps = {each: candidate.root_diameter(gear.teeth, shifts, each) - gear.root_diameter for each in depths}
        density = sum(share * _lost(gaps[each], deeper, scatter) for each, share in depths.items())
        found *= _or_misread(density, next(iter(gaps.values())), module)
    return found


def _normal(deviation: Any, scatter: Any) -> Any:
    return np.exp(-((deviation / scatter) ** 2) / 2) / (scatter * math.sqrt(math.tau))


def _lost(lost: Any, most: float, scatter: Any) -> Any:
    """The density of a loss of metal between none and `most`, as it is read. A small loss is a little likelier."""
    steepness = 1.7 / scatter  # of the logistic curve that is nearest to the normal distribution
    within = (np.tanh(steepness * lost / 2) - np.tanh(steepness * (lost - most) / 2)) / (2 * most)
    return 0.75 * within + 0.17 * _normal(lost, scatter) + 0.08 * _normal(lost - most / 2, most)


def _or_misread(density: Any, deviation: Any, module: float) -> Any:
    """One wrong reading must not rule the true gear out."""
    width = 0.15 * module + 0.1
    return density + MISREAD_SHARE / (math.pi * width * (1 + (deviation / width) ** 2))


def likely_rack(candidate: Candidate, gear: MeasuredGear) -> str:
    """The standard rack of the candidate's depth. A measured root decides between those of full depth."""
    if candidate.addendum != FULL_DEPTH:
        return "stub"
    if gear.root_diameter:
        # Backlash has deepened the root a little.
        root = gear.root_diameter + 0.06 * candidate.module
        dedendum = (candidate.root_diameter(gear.teeth, candidate.shifts[0], 0) - root) / (2 * candidate.module)
        possible = (name for name in ("A", "inch full depth", "D") if RACKS[name].fits(candidate.pressure_angle))
        return min(possible, key=lambda name: abs(RACKS[name].dedendum - dedendum), default="stub")
    if is_inch_pitch(candidate.module) and math.isclose(candidate.pressure_angle, math.radians(14.5)):
        return "inch full depth"
    return usual_rack(candidate.pressure_angle)
