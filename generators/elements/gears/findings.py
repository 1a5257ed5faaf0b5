"""What the measurements of worn gears say: the ranking, the readings that disagree, and what to measure next."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from generators.calc.figures import Table
from generators.calc.records import CheckKind
from generators.calc.remedies import advise
from generators.calc.sheet import Sheet
from generators.elements.gears.identify import DEDENDA, FULL_DEPTH, READING, Candidate, MeasuredGear, Survey, identify
from generators.errors import refusal
from generators.language import Verbatim, phrase
from generators.standards.inches import pitch_name

CERTAIN = 0.95  # the share of the likelihood from which one candidate is taken as found
LISTED = 6
NOTICED = 3 * READING  # mm by which a reading may disagree before it is named
GREATEST_MISFIT = 0.1, 0.02  # mm, and modules beyond that


@dataclass(frozen=True)
class MeasuredKeys:
    """Where the parameter file holds each measurement, and what it calls each gear."""

    gears: tuple[str, ...]
    tip_diameter: str
    spans: str
    root_diameter: str


@dataclass(frozen=True)
class Reading:
    """One measurement beside the range that a candidate allows it, from worn to new."""

    key: str
    what: str
    measured: float
    least: float
    greatest: float

    @property
    def misfit(self) -> float:
        return max(self.least - self.measured, self.measured - self.greatest, 0.0)


def readings(candidate: Candidate, survey: Survey, keys: MeasuredKeys) -> Iterator[Reading]:
    module, shortened = candidate.module, 0.0
    if survey.centre_distance and len(survey.gears) > 1:
        teeth = sum(gear.teeth for gear in survey.gears)
        shortened = -2 * module * float(candidate.mesh_at(teeth, survey.centre_distance)[2])
    for name, gear, shift in zip(keys.gears, survey.gears, candidate.shifts, strict=False):
        blur = 0.01 * module if shift else 0.0
        if gear.tip_diameter:
            new = float(candidate.tips_of(gear, shift))
            lost = survey.wear + 0.01 * module + (shortened if survey.centre_distance else 0.3 * module * bool(shift))
            what = phrase("tip diameter of the {gear}", gear=name)
            yield Reading(keys.tip_diameter, what, gear.tip_diameter, new - lost - blur, new + blur)
        for count, length in gear.spans:
            new = float(candidate.span(gear.teeth, count, shift))
            what = phrase("span of the {gear} over {count} teeth", gear=name, count=count)
            yield Reading(keys.spans, what, length, new - candidate.greatest_thinning(survey.wear), new + blur / 3)
        if len(gear.spans) > 1:
            (few, short), (many, long) = min(gear.spans), max(gear.spans)
            step = (many - few) * math.pi * module * math.cos(candidate.pressure_angle)
            what = phrase("difference between the spans of the {gear}", gear=name)
            yield Reading(keys.spans, what, long - short, step - survey.wear / 2, step + survey.wear / 2)
        if gear.root_diameter:
            depths = DEDENDA.get(candidate.addendum, {candidate.addendum + 0.25: 1.0})
            low, high = (float(candidate.root_diameter(gear.teeth, shift, each)) for each in (max(depths), min(depths)))
            what = phrase("root diameter of the {gear}", gear=name)
            yield Reading(keys.root_diameter, what, gear.root_diameter, low - 0.1 - 0.08 * module, high + 0.05)


def misfit(candidate: Candidate, survey: Survey, keys: MeasuredKeys) -> float:
    """The most by which any reading lies outside what wear and backlash explain, in mm."""
    return max((each.misfit for each in readings(candidate, survey, keys)), default=0.0)


def take_likeliest(survey: Survey, keys: MeasuredKeys, sheet: Sheet) -> tuple[Candidate, list[Candidate]]:
    """The likeliest candidate that has what is known for certain, and all of them in order. Both go on the sheet."""
    for gear in survey.gears:
        if counts := [count for count, _ in gear.spans if not 1 <= count <= gear.teeth / 2]:
            problem = f"no caliper spans {counts[0]} of {gear.teeth} teeth"
            raise refusal(keys.spans, problem, "Give the teeth between the jaws, and then the reading.")
    ranking = identify(survey)
    if not ranking:
        key = keys.tip_diameter if survey.gears[0].tip_diameter else keys.spans
        raise refusal(key, "no standard pitch comes near it", "Count the teeth again, or give the module.")
    _report(ranking[0], ranking, survey, keys, sheet)
    _warn_of_rivals(ranking, survey, keys, sheet)
    return ranking[0], ranking


def _report(taken: Candidate, ranking: Sequence[Candidate], survey: Survey, keys: MeasuredKeys, sheet: Sheet) -> None:
    """List the candidates, and compare every measurement with the one that is `taken`."""
    rows = tuple(
        (
            pitch_name(each.module),
            Verbatim(f"{math.degrees(each.pressure_angle):g}°"),
            "full depth" if each.addendum == FULL_DEPTH else "stub",
            Verbatim(" / ".join(f"{round(shift, 3) + 0:g}" for shift in each.shifts)),
            Verbatim(f"{misfit(each, survey, keys):.2f}"),
            Verbatim(f"{100 * each.likelihood:.1f}"),
        )
        for each in ranking[:LISTED]
    )
    columns = "Pitch", "Pressure angle", "Teeth", "Profile shift", "Misfit, mm", "Likelihood, %"
    sheet.show(Table("Candidates", columns, rows))
    sheet.note(
        "The misfit is what wear and backlash cannot explain. The likelihood also counts how common such gears are."
    )
    compared = list(readings(taken, survey, keys))
    sizes = tuple(
        (each.what, Verbatim(f"{each.measured:g}"), Verbatim(f"{each.least:.2f} … {each.greatest:.2f}"))
        for each in compared
    )
    sheet.show(Table("The measurements", ("Size", "Measured, mm", "From worn to new, mm"), sizes))
    for each in compared:
        if each.misfit > NOTICED:
            sheet.warn(_contradiction(each, taken))
    worst = max(compared, key=lambda each: each.misfit)
    limit = GREATEST_MISFIT[0] + GREATEST_MISFIT[1] * taken.module
    again = phrase("Measure the {size} again ({key}).", size=worst.what, key=Verbatim(worst.key))
    sheet.check("measured.misfit", worst.misfit, "<=", limit, "mm", advise(again), CheckKind.GEOMETRY)


def _warn_of_rivals(ranking: Sequence[Candidate], survey: Survey, keys: MeasuredKeys, sheet: Sheet) -> None:
    """Where the measurements leave a doubt, say which further one would settle it."""
    best = ranking[0]
    sheet.solved("measured.likelihood", 100 * best.likelihood, "percent", "the best candidate's share among all")
    sheet.solved("measured.certain", best.likelihood >= CERTAIN, "", "the best candidate has 95 % of the likelihood")
    if best.likelihood >= CERTAIN:
        return
    rival = ranking[1]
    doubt = phrase(
        "The measurements cannot tell {first} from {second}.", first=_described(best), second=_described(rival)
    )
    sheet.warn(phrase("{first} {then}", first=doubt, then=_next_measurement(best, rival, survey, keys)))


def _described(candidate: Candidate) -> str:
    fields = {"pitch": pitch_name(candidate.module), "angle": math.degrees(candidate.pressure_angle)}
    if candidate.addendum == FULL_DEPTH:
        return phrase("{pitch} at {angle:g}°", **fields)
    return phrase("stub teeth of {pitch} at {angle:g}°", **fields)


def _contradiction(reading: Reading, candidate: Candidate) -> str:
    return phrase(
        "{key}: the {size} is {measured:.2f} mm, which contradicts the other sizes. With them, {gear} would have "
        "{least:.2f} to {greatest:.2f} mm.",
        key=Verbatim(reading.key),
        size=reading.what,
        measured=reading.measured,
        gear=_described(candidate),
        least=reading.least,
        greatest=reading.greatest,
    )


def _next_measurement(best: Candidate, rival: Candidate, survey: Survey, keys: MeasuredKeys) -> str:
    """The measurement in which the two differ most, beyond what wear does to it."""
    gear, name = survey.gears[0], keys.gears[0]
    options: list[tuple[float, str]] = []
    advice: str
    counts = _measurable_counts(best, gear)
    if len(counts) > 1 and not {counts[0], counts[-1]} <= {count for count, _ in gear.spans}:
        pitches = (counts[-1] - counts[0]) * math.pi
        first, second = (pitches * each.module * math.cos(each.pressure_angle) for each in (best, rival))
        advice = phrase(
            "Measure the spans of the {gear} over {few} and over {many} teeth: they would differ by {first:.2f} or by "
            "{second:.2f} mm.",
            gear=name,
            few=counts[0],
            many=counts[-1],
            first=first,
            second=second,
        )
        options.append((abs(first - second) - 2 * READING, advice))
    if not gear.root_diameter:
        first, second = (
            float(each.root_diameter(gear.teeth, each.shifts[0], 1.25 * each.addendum)) for each in (best, rival)
        )
        text = "Measure the root diameter of the {gear}: it would be about {first:.2f} or {second:.2f} mm."
        options.append((abs(first - second) - 0.3 * best.module, phrase(text, gear=name, first=first, second=second)))
    margin, advice = max(options, default=(0.0, ""))
    if margin > 0:
        return advice
    if not survey.centre_distance:
        return "Measure the centre distance, and count the teeth of the mate."
    return "No caliper will decide. Measure an unworn part of the face with a micrometer, or try a gear gauge."


def _measurable_counts(candidate: Candidate, gear: MeasuredGear) -> list[int]:
    """The numbers of teeth over which the jaws touch the involute, clear of its ends."""
    shift, module = candidate.shifts[0], candidate.module
    diameter = float(candidate.reference_diameter(gear.teeth))
    base = diameter * math.cos(candidate.transverse_angle)
    low, high = (
        max(diameter + module * (2 * shift - 1.6), base),
        diameter + module * (2 * shift + 1.7 * candidate.addendum),
    )
    squareness = math.cos(math.atan(math.tan(candidate.helix) * math.cos(candidate.transverse_angle)))
    counts = range(1, gear.teeth // 2)
    return [k for k in counts if low <= math.hypot(base, candidate.span(gear.teeth, k, shift) * squareness) <= high]
