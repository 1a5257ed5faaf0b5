"""The oil bath: its level, and how each mesh and bearing gets its share."""

import math
from collections.abc import Sequence

from generators.calc.remedies import decrease
from generators.calc.sheet import Sheet
from generators.elements.bevels.mesh import BevelMesh
from generators.elements.worms.pair import WormPair
from generators.machines.reducer.plan import Plan
from generators.machines.reducer.rating import AIR, Rated
from generators.machines.reducer.stages import Pair
from generators.parts.assembly import Assembly
from generators.parts.bought.seals import lip_seal
from generators.parts.oilways import OilLevel
from generators.parts.space import Vector, Z
from generators.subassemblies.lubrication.plan import Lubrication
from generators.subassemblies.sealing import check_seal_speeds
from generators.subassemblies.shaft_line.mounting import MountedLine

LEAST_DIP = 10.0
OVER_ROOTS = 2.0
SEALED = "housing-cap", "inspection-cover"


def oil_level(plan: Plan) -> float:
    """The height over the split at which every wheel, or else the worm, stands in the oil by its teeth's depth."""
    return float(math.ceil(max(map(_wetting_level, plan.pairs))))


def lubricate(assembly: Assembly, rated: Rated, lines: Sequence[MountedLine], sheet: Sheet) -> Assembly:
    plan, case = rated.plan, rated.plan.layout.case
    level, lubrication = oil_level(plan), Lubrication()
    covers = [each.id for each in assembly.parts if each.id.endswith(("-cover", "-cup")) or each.id.startswith("shims")]
    bath = lubrication.bath(
        "oil",
        rated.oil,
        inside=Vector(0, sum(case.width) / 2, case.floor + LEAST_DIP),
        levels=[OilLevel(Z, level, litres=round(case.litres(level), 2))],
        sealant=list(dict.fromkeys((*SEALED, *covers))),
        cure=decrease("motor.speed"),
    )
    is_worm = isinstance(plan.pairs[0], WormPair)
    if not is_worm:
        for id, shaft in zip(plan.wheel_ids, plan.shafts[1:], strict=True):
            bath.dip(id, speed=shaft.state.speed)
    seals: dict[str, float] = {}
    for shaft, mounted in zip(plan.shafts, lines, strict=True):
        speed, bearings = shaft.state.speed, [mounted.bearing(name).name for name in shaft.line.bearings]
        if shaft.carried.greased:
            lubrication.grease(*bearings, speed=speed, temperature=round(AIR + rated.rise))
        elif is_worm:
            bath.dip(mounted.shaft.name, *bearings, speed=speed)
        else:
            bath.splash(*bearings, thrower=plan.wheel_ids[0], speed=plan.shafts[1].state.speed)
        if shaft.carried.end:
            seals.setdefault(lip_seal(shaft.carried.journal.seal, dust_lip=True).id, speed)
    assembly = lubrication.applied(assembly, sheet)
    check_seal_speeds(assembly, sheet, seals, decrease("motor.speed"))
    return assembly


def _wetting_level(pair: Pair) -> float:
    if isinstance(pair, WormPair):
        return -pair.centre_distance - pair.worm.root_diameter / 2 + OVER_ROOTS
    if isinstance(pair, BevelMesh):
        wheel = pair.pair.wheel
        tip, root = wheel.tip_diameter, wheel.mean_diameter - 2 * wheel.addendum
    else:
        tip, root = pair.wheel.tip_diameter, pair.wheel.root_diameter
    return max(OVER_ROOTS - root / 2, LEAST_DIP - tip / 2)
