"""A whole shaft on the calculation sheet."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import Any

from generators.calc.figures import Table
from generators.calc.formula import Formula
from generators.calc.records import CheckKind
from generators.calc.remedies import Cure
from generators.calc.sheet import Sheet
from generators.elements.shafts.beam import Beam, Bending
from generators.elements.shafts.diagrams import shaft_figures
from generators.elements.shafts.estimates import equivalent_stress
from generators.elements.shafts.model import NEGLIGIBLE, Load, Notch, NotchKind, Shaft
from generators.elements.shafts.notches import Derive, Mode, Steel
from generators.elements.shafts.strength import Cycle, Safety, section_safety, steel_at_size
from generators.language import phrase

BEAM = "beam theory"
GREATEST_SHOWN = 99.0  # a safety above this says only that the section is idle


class TorqueCycle(StrEnum):
    """Starts and stops make a torque pulsate. Axial forces reverse with it."""

    STEADY = "steady"
    PULSATING = "pulsating"
    REVERSING = "reversing"


TORSION_FACTOR = {TorqueCycle.STEADY: 0.3, TorqueCycle.PULSATING: 0.6, TorqueCycle.REVERSING: 1.0}
ALTERNATING_SHARE = {TorqueCycle.STEADY: 0.0, TorqueCycle.PULSATING: 0.5, TorqueCycle.REVERSING: 1.0}


@dataclass(frozen=True)
class ShaftDuty:
    """What is asked of a shaft. Loads times `service_factor` go on for ever; times `peak_factor` they come seldom.

    `deflection_ratio` limits the deflection between the supports, as a share of their span. `critical_margin` is the
    least ratio of critical speed to `speed`. With `shear` the beam is Timoshenko's.
    """

    speed: float
    cycle: TorqueCycle = TorqueCycle.PULSATING
    service_factor: float = 1.0
    peak_factor: float = 2.0
    fatigue_safety: float = 1.5
    yield_safety: float = 1.2
    deflection_ratio: float | None = 0.0003
    critical_margin: float = 1.3
    hard_case: bool = False
    shear: bool = False


@dataclass(frozen=True)
class ShaftRating:
    """One bending for each case of loads, and for each section its worst case."""

    bendings: tuple[Bending, ...]
    safeties: tuple[Safety, ...]
    critical_speed: float

    @property
    def fatigue_safety(self) -> float:
        return min(each.fatigue for each in self.safeties)

    @property
    def yield_safety(self) -> float:
        return min(each.yielding for each in self.safeties)


def analyse_shaft(shaft: Shaft, cases: Sequence[Sequence[Load]], duty: ShaftDuty) -> ShaftRating:
    """Untraced, for a search. Each case, such as a sense of rotation, is taken to act for the whole life."""
    beam = Beam(shaft, [load.z for loads in cases for load in loads], duty.shear)
    bendings = tuple(map(beam.bend, cases))
    steel = steel_at_size(shaft.material, _blank(shaft), duty.hard_case)
    safeties = tuple(_worst_safety(notch, bendings, steel, duty) for notch in shaft.sections())
    return ShaftRating(bendings, safeties, beam.critical_speed(cases[0]))


def rate_shaft(
    name: str,
    shaft: Shaft,
    cases: Sequence[Sequence[Load]],
    duty: ShaftDuty,
    sheet: Sheet,
    cure: Cure,
    figures: bool = True,
) -> ShaftRating:
    """Reactions, strength, stiffness and critical speed, with their checks, and the weakest section worked in full."""
    rating = analyse_shaft(shaft, cases, duty)
    for index, support in enumerate(shaft.supports):
        force = max(abs(bending.reactions[index]) for bending in rating.bendings)
        sheet.solved(f"{support.name}.reaction", force, "N", BEAM, "R")
    worst = max(rating.bendings, key=lambda bending: abs(bending.moment).max())
    sheet.solved(f"{name}.greatest_moment", abs(worst.moment).max(), "N*mm", BEAM, "M")
    sheet.solved(f"{name}.greatest_torque", max(abs(each.torque).max() for each in rating.bendings), "N*mm", BEAM, "T")
    if figures:
        for figure in shaft_figures(shaft, worst):
            sheet.show(figure)
        sheet.show(_safety_table(rating.safeties))
    _trace_strength(name, shaft, rating, duty, sheet, cure)
    _check_stiffness(name, shaft, rating.bendings, duty, sheet, cure)
    sheet.solved(f"{name}.critical_speed", rating.critical_speed, "rpm", "first eigenvalue of the beam", "n_cr")
    sheet.check(
        f"{name}.critical_speed",
        rating.critical_speed,
        ">=",
        duty.critical_margin * duty.speed,
        "rpm",
        cure,
        CheckKind.STIFFNESS,
    )
    return rating


def _blank(shaft: Shaft) -> float:
    """The thickest section that is heat-treated. A tube cools like a bar of twice its wall."""
    return max(each.diameter - each.bore for each in shaft.segments)


def _worst_safety(notch: Notch, bendings: Sequence[Bending], steel: Steel, duty: ShaftDuty) -> Safety:
    loads = dict.fromkeys(bending.greatest(notch.z, notch.z + notch.length) for bending in bendings)
    found = [section_safety(notch, _cycles(each, duty), steel) for each in loads]
    tired = min(found, key=lambda each: each.fatigue)
    return Safety(notch, tired.cycles, tired.fatigue, min(each.yielding for each in found))


def _cycles(loads: tuple[float, float, float], duty: ShaftDuty) -> dict[Mode, Cycle]:
    def cycle(load: float, alternating: float) -> Cycle:
        if load < NEGLIGIBLE:
            return Cycle()
        steady, peak = load * duty.service_factor, load * max(duty.peak_factor, duty.service_factor)
        return Cycle(steady * (1 - alternating), steady * alternating, peak)

    moment, torque, tension = loads
    return {
        Mode.TENSION: cycle(tension, float(duty.cycle is TorqueCycle.REVERSING)),
        Mode.BENDING: cycle(moment, 1.0),
        Mode.TORSION: cycle(torque, ALTERNATING_SHARE[duty.cycle]),
    }


def _tracer(subject: str, sheet: Sheet) -> Derive:
    def derive(quantity: str, rule: Formula[...], *inputs: Any) -> float:
        return sheet.derive(f"{subject}.{quantity}", rule, *inputs)

    return derive


def _trace_strength(name: str, shaft: Shaft, rating: ShaftRating, duty: ShaftDuty, sheet: Sheet, cure: Cure) -> None:
    bar = shaft.material
    for quantity in ("tensile_strength", "yield_strength"):
        sheet.look_up(f"{name}.{quantity}_of_test_bar", getattr(bar, quantity), "MPa", bar.source, "", bar.verified)
    steel = steel_at_size(shaft.material, _blank(shaft), duty.hard_case, _tracer(name, sheet))
    weakest = min(rating.safeties, key=lambda each: (each.fatigue, each.yielding))
    notch, subject = weakest.notch, f"{name}_weakest_section"
    template = "The weakest section is the {kind} of Ø{diameter:g} at {z:g} mm."
    sheet.note(phrase(template, kind=notch.kind.value, diameter=notch.diameter, z=round(notch.z, 2)))
    moment, torque = (sum(weakest.cycles[mode][:2]) for mode in (Mode.BENDING, Mode.TORSION))
    inputs = moment, torque, TORSION_FACTOR[duty.cycle], notch.diameter, notch.bore
    sheet.derive(f"{subject}.nominal_equivalent_stress", equivalent_stress, *inputs)
    section_safety(notch, weakest.cycles, steel, _tracer(subject, sheet))
    for quantity, least, limit in (
        ("fatigue_safety", rating.fatigue_safety, duty.fatigue_safety),
        ("yield_safety", rating.yield_safety, duty.yield_safety),
    ):
        if math.isfinite(least):
            sheet.solved(f"{name}.{quantity}", least, "", "least of all sections, DIN 743", "S")
            sheet.check(f"{name}.{quantity}", least, ">=", limit, "", cure, CheckKind.STRENGTH)


def _check_stiffness(
    name: str, shaft: Shaft, bendings: Sequence[Bending], duty: ShaftDuty, sheet: Sheet, cure: Cure
) -> None:
    def record(id: str, found: float, unit: str, limit: float | None) -> None:
        sheet.solved(id, found, unit, BEAM, "w" if unit == "mm" else "theta")
        if limit is not None:
            sheet.check(id, found, "<=", limit, unit, cure, CheckKind.STIFFNESS)

    low, z = min(support.z for support in shaft.supports), bendings[0].z
    between = (z > low - 1e-5) & (z < low + shaft.span + 1e-5)
    sag = max(float(abs(bending.deflection[between]).max()) for bending in bendings)
    record(
        f"{name}.deflection_between_supports", sag, "mm", duty.deflection_ratio and duty.deflection_ratio * shaft.span
    )
    for support in shaft.supports:
        slope = max(abs(bending.slope_at(support.z)) for bending in bendings)
        record(f"{support.name}.shaft_slope", slope, "rad", support.slope_limit)
    for load_name, load in {load.name: load for bending in bendings for load in bending.loads}.items():
        places = [(bending, each.z) for bending in bendings for each in bending.loads if each.name == load_name]
        if load.deflection_limit is not None:
            deflection = max(abs(bending.deflection_at(z)) for bending, z in places)
            record(f"{load_name}.shaft_deflection", deflection, "mm", load.deflection_limit)
        if load.slope_limit is not None:
            record(
                f"{load_name}.shaft_slope", max(abs(each.slope_at(z)) for each, z in places), "rad", load.slope_limit
            )


def _safety_table(safeties: Sequence[Safety]) -> Table:
    """Every notch, and the weakest of the plain sections."""
    plain = min((each for each in safeties if each.notch.kind is NotchKind.PLAIN), key=lambda each: each.fatigue)
    shown = sorted((each for each in safeties if each.notch.kind is not NotchKind.PLAIN or each is plain), key=_place)
    rows = tuple(
        (
            each.notch.kind.value,
            round(each.notch.z, 2),
            round(each.notch.diameter, 2),
            *(round(sum(each.cycles[mode][:2]) / 1000, 1) for mode in (Mode.BENDING, Mode.TORSION)),
            *(round(found, 2) if found < GREATEST_SHOWN else "–" for found in (each.fatigue, each.yielding)),
        )
        for each in shown
    )
    columns = "Section", "At, mm", "Diameter, mm", "Moment, N·m", "Torque, N·m", "Fatigue safety", "Yield safety"
    return Table("Safety of each section, DIN 743", columns, rows)


def _place(safety: Safety) -> float:
    return safety.notch.z
