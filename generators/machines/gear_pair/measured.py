"""The data of a pair that was measured and not designed."""

from dataclasses import dataclass

from generators.calc.sheet import Sheet
from generators.elements.gears.findings import MeasuredKeys, take_likeliest
from generators.elements.gears.identify import MeasuredGear, Survey, likely_rack
from generators.elements.gears.pair import Both
from generators.machines.gear_pair.params import GearPairParams
from generators.standards.gear_tables import RACKS, USUAL_PRESSURE_ANGLE, usual_rack

KEYS = MeasuredKeys(("pinion", "wheel"), "pair.tip_diameter", "pair.span", "")


@dataclass(frozen=True, kw_only=True)
class Basis:
    """What the pair is cut to. Whatever is None is left to the geometry or the design."""

    module: float | None
    pressure_angle: float
    rack: str
    shifts: Both | None


def basis_of(params: GearPairParams, sheet: Sheet) -> Basis:
    """As given. Spans, or tips without a module, are measurements, and the rest is found from them."""
    pair = params.pair
    spans = list(zip(pair.span_teeth, pair.span, strict=True)) if pair.span and pair.span_teeth else None
    is_measured = spans or (pair.tip_diameter and not pair.module)
    if not (is_measured and pair.teeth) or pair.internal:
        angle = pair.pressure_angle or USUAL_PRESSURE_ANGLE
        rack = pair.rack or usual_rack(angle)
        return Basis(module=pair.module, pressure_angle=angle, rack=rack, shifts=pair.profile_shift)

    gears = tuple(
        MeasuredGear(
            teeth=pair.teeth[index],
            tip_diameter=pair.tip_diameter[index] if pair.tip_diameter else None,
            spans=(spans[index],) if spans else (),
            shift=pair.profile_shift[index] if pair.profile_shift else None,
            addendum=member.rack_addendum,
        )
        for index, member in enumerate((params.pinion, params.wheel))
    )
    survey = Survey(
        gears=gears,
        centre_distance=pair.centre_distance,
        helix=abs(pair.helix_angle),
        module=pair.module,
        pressure_angle=pair.pressure_angle,
        addendum=RACKS[pair.rack].addendum if pair.rack else None,
    )
    sheet.section("What the measurements show")
    found, _ = take_likeliest(survey, KEYS, sheet)
    return Basis(
        module=found.module,
        pressure_angle=found.pressure_angle,
        rack=pair.rack or likely_rack(found, gears[0]),
        shifts=pair.profile_shift or (found.shifts[0], found.shifts[1]),
    )
