"""The end float that an opposed pair is given cold, so that it still has some when warm."""

from dataclasses import replace

from generators.calc.sheet import Sheet
from generators.standards.preferred import round_up
from generators.subassemblies.bearings.arrangements import Opposed
from generators.subassemblies.heat import WarmBearingPair, Warmed, axial_closing
from generators.subassemblies.shaft_line.line import ShaftLine

# What is left when warm. Deep groove bearings must not be pinched, and angular ones must not run loose.
ANGULAR_FLOAT = 0.02, 0.08
RADIAL_FLOAT = 0.1, 0.25


def with_warm_float(line: ShaftLine, shaft: Warmed, housing: Warmed, sheet: Sheet) -> ShaftLine:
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
    taken = round_up(max(sheet.derive(f"{line.name}.axial_closing", axial_closing, **inputs), 0.0), 0.01)
    least, most = ANGULAR_FLOAT if is_angular else RADIAL_FLOAT
    return replace(line, arrangement=replace(line.arrangement, gap=(round(taken + least, 2), round(taken + most, 2))))
