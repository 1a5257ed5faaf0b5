"""The end float that an opposed pair is given cold, so that it still has some when warm."""

from dataclasses import replace

from generators.calc.records import CheckKind
from generators.calc.remedies import increase
from generators.calc.sheet import Sheet
from generators.standards.preferred import round_up
from generators.subassemblies.bearings.arrangements import Opposed
from generators.subassemblies.heat import WarmBearingPair, Warmed, axial_closing
from generators.subassemblies.shaft_line.line import ShaftLine

# What is left when warm, and the fitter's latitude.
# Deep groove bearings must not be pinched, and angular ones must not run loose.
ANGULAR_FLOAT = 0.02, 0.06
RADIAL_FLOAT = 0.1, 0.15


def with_warm_float(
    line: ShaftLine, shaft: Warmed, housing: Warmed, sheet: Sheet, given: float | None = None
) -> ShaftLine:
    """The least end float is recorded as the choice `<name>.least_end_float`, and may be `given`."""
    assert isinstance(line.arrangement, Opposed)
    low, high = line.bearings.values()
    distance = high.place.middle - low.place.middle
    if is_angular := low.bearing.kind.is_angular:
        back_to_back = line.arrangement.back_to_back
        pair = WarmBearingPair(
            low.bearing, high.bearing, distance=distance, back_to_back=back_to_back, shaft=shaft, housing=housing
        )
        distance = pair.apex_distance
    inputs = {"epsilon_s": shaft.strain, "epsilon_h": housing.strain, "l_R": distance}
    taken = max(sheet.derive(f"{line.name}.axial_closing", axial_closing, **inputs), 0.0)
    warm, band = ANGULAR_FLOAT if is_angular else RADIAL_FLOAT
    id = f"{line.name}.least_end_float"
    least = sheet.choose(id, given or round(round_up(taken + warm, 0.01), 2), "mm", "so that some is left when warm")
    sheet.check(f"{line.name}.warm_end_float", least - taken, ">=", 0.0, "mm", increase(id), CheckKind.HEAT)
    return replace(line, arrangement=replace(line.arrangement, gap=(least, round(least + band, 3))))
