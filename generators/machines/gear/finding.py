"""The data of the teeth: as they are given, or as the old gear's measurements show them."""

import math
from dataclasses import dataclass, replace
from typing import Any

from generators.calc.formula import formula
from generators.calc.maths import Real, cos, pi, where
from generators.calc.sheet import Sheet
from generators.elements.gears.findings import MeasuredKeys, misfit, take_likeliest
from generators.elements.gears.identify import Candidate, MeasuredGear, Survey, likely_rack
from generators.errors import refusal
from generators.machines.gear.params import Gear, GearParams, Measured
from generators.standards.gear_tables import RACKS, USUAL_PRESSURE_ANGLE, usual_rack

KEYS = MeasuredKeys(("gear", "mate"), "measured.tip_diameter", "measured.spans", "measured.root_diameter")
LISTED = 10


@dataclass(frozen=True, kw_only=True)
class ToothData:
    """`helix` has no sign. `tip_diameter` is None where the rack's will do. `candidates` go into results.json."""

    module: float
    pressure_angle: float
    helix: float
    shift: float
    rack: str
    tip_diameter: float | None
    candidates: tuple[dict[str, Any], ...] = ()


@formula("mm", "d_a", "an odd gear has a gap opposite each tooth")
def tip_from_caliper(M: Real, z: Real) -> Real:
    return M / where(z % 2 == 0, 1, cos(pi / (2 * z)))


def tooth_data(params: GearParams, sheet: Sheet) -> ToothData:
    gear = params.gear
    if params.measured is not None:
        return _from_measurements(gear, params.measured, sheet)
    if gear.module is None:
        raise refusal("gear.module", "is missing", "Give it, or the old gear's tip_diameter under [measured].")
    angle = gear.pressure_angle or USUAL_PRESSURE_ANGLE
    return ToothData(
        module=gear.module,
        pressure_angle=angle,
        helix=gear.helix_angle or 0.0,
        shift=gear.profile_shift or 0.0,
        rack=gear.rack or usual_rack(angle),
        tip_diameter=gear.tip_diameter,
    )


def _from_measurements(gear: Gear, measured: Measured, sheet: Sheet) -> ToothData:
    sheet.section("What the measurements show")
    survey = _survey(gear, measured, sheet)
    keys = replace(KEYS, tip_diameter="measured.across_tips") if measured.across_tips else KEYS
    found, ranking = take_likeliest(survey, keys, sheet)
    old = survey.gears[0]
    candidates = tuple(
        {
            "module": each.module,
            "pressure_angle": round(math.degrees(each.pressure_angle), 6),
            "profile_shift": each.shifts[0],
            "addendum": each.addendum,
            "misfit_mm": misfit(each, survey, keys),
            "likelihood": each.likelihood,
        }
        for each in ranking[:LISTED]
    )
    return ToothData(
        module=found.module,
        pressure_angle=found.pressure_angle,
        helix=found.helix,
        shift=found.shifts[0],
        rack=gear.rack or likely_rack(found, old),
        tip_diameter=gear.tip_diameter or _shortened_tips(found, old, survey),
        candidates=candidates,
    )


def _survey(gear: Gear, measured: Measured, sheet: Sheet) -> Survey:
    tip = measured.tip_diameter
    if measured.across_tips:
        if tip:
            raise refusal("measured.across_tips", "it stands for measured.tip_diameter", "Give only one of them.")
        tip = sheet.derive("measured.tip_circle", tip_from_caliper, M=measured.across_tips, z=gear.teeth)
    if not (tip or measured.spans):
        raise refusal("measured.tip_diameter", "is missing", "Give it, or measured.spans, or better both.")
    if tip and measured.root_diameter and measured.root_diameter >= tip:
        raise refusal("measured.root_diameter", "is not smaller than the tip diameter", "Measure both again.")
    if (measured.centre_distance is None) != (measured.mate_teeth is None):
        missing = "centre_distance" if measured.centre_distance is None else "mate_teeth"
        raise refusal(f"measured.{missing}", "is missing", "Give the centre distance and the mate's teeth, or neither.")
    old = MeasuredGear(gear.teeth, tip, measured.spans, measured.root_diameter, gear.profile_shift)
    return Survey(
        gears=(old, MeasuredGear(measured.mate_teeth)) if measured.mate_teeth else (old,),
        centre_distance=measured.centre_distance,
        helix=gear.helix_angle or 0.0,
        tip_helix=measured.tip_helix_angle if gear.helix_angle is None else None,
        module=gear.module,
        pressure_angle=gear.pressure_angle,
        addendum=RACKS[gear.rack].addendum if gear.rack else None,
        wear=measured.wear,
    )


def _shortened_tips(found: Candidate, old: MeasuredGear, survey: Survey) -> float | None:
    """Tips that are shorter than wear explains were turned so, to clear the mate. The new gear keeps that."""
    full = found.tips_of(old, found.shifts[0])
    if old.tip_diameter and full - old.tip_diameter > survey.wear + 0.02 * found.module:
        return math.ceil(20 * old.tip_diameter - 1e-9) / 20
    return None
