"""What is set cold so that it is right when warm: the end floats, and the backlash."""

import math
from dataclasses import replace

from generators.calc.remedies import decrease, increase
from generators.calc.sheet import Sheet
from generators.elements.bevels.mesh import BevelMesh
from generators.elements.worms.pair import WormPair
from generators.machines.reducer import stages
from generators.machines.reducer.params import ReducerParams
from generators.machines.reducer.plan import Shaft, wheel_stock
from generators.standards.gear_tables import centre_distance_tolerance
from generators.standards.materials import material
from generators.standards.worm_tables import axis_tolerances
from generators.subassemblies.bearings.warm_float import with_warm_float
from generators.subassemblies.heat import Warmed, WarmMesh, check_warm_backlash

HOUSING_SHARE = 0.75  # of the oil's rise, which the walls reach
COOLER = increase("cooling.cooler"), decrease("cooling.allowed_rise")


def with_end_float(params: ReducerParams, shaft: Shaft, rise: float, sheet: Sheet) -> Shaft:
    given = getattr(params, shaft.state.name).least_end_float
    line = with_warm_float(shaft.line, Warmed(shaft.line.material, rise), _housing(params, rise), sheet, given)
    return replace(shaft, line=line)


def centre_deviation(params: ReducerParams, pair: stages.Pair) -> float:
    """Of the two bores of a pair, to each side."""
    if isinstance(pair, WormPair):
        return axis_tolerances(stages.WORM_GRADE, pair.centre_distance)[0]
    return centre_distance_tolerance(stages.grade_of(params), stages.size_of(pair))


def check_backlash(params: ReducerParams, pair: stages.Pair, rise: float, sheet: Sheet) -> None:
    """With the bores as close as they may be. A bevel pair is shimmed to its backlash, and grows about its apex."""
    if isinstance(pair, BevelMesh):
        return
    if isinstance(pair, WormPair):
        name, radius, angle = "worm", pair.spec.diameter / 2, pair.spec.cut.pressure_angle
    else:
        name, radius, angle = pair.name, pair.centre_distance / (1 + pair.ratio), pair.spec.cut.pressure_angle
    mesh = WarmMesh(
        driver=Warmed(material(stages.pinion_steel(params).stock), rise),
        driven=Warmed(wheel_stock(params, pair), rise),
        housing=_housing(params, rise),
        driver_radius=radius,
        driven_radius=pair.centre_distance - radius,
        pressure_angle=angle,
    )
    check_warm_backlash(sheet, name, mesh, pair.backlash - 2 * centre_deviation(params, pair) * math.sin(angle), COOLER)


def _housing(params: ReducerParams, rise: float) -> Warmed:
    return Warmed(material(params.housing.material), HOUSING_SHARE * rise)
