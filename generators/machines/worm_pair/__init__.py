"""One cylindrical worm and its wheel, designed or checked."""

from generators.calc.sheet import Sheet
from generators.design import Design
from generators.machines import Generator
from generators.machines.worm_pair.layout import lay_out
from generators.machines.worm_pair.params import WormPairParams
from generators.machines.worm_pair.sizing import size

HEADLINES = (
    "worm.module",
    "worm.gear_ratio",
    "worm.centre_distance",
    "worm.lead_angle",
    "worm.efficiency",
    "worm.self_locking_at_rest",
    "wheel.angular_backlash",
    "heat.temperature_rise",
)


def design(params: WormPairParams, sheet: Sheet) -> Design:
    assembly = lay_out(params, size(params, sheet), sheet)
    calculation = sheet.close()
    return Design("Worm pair", calculation, assembly, headlines=HEADLINES)


GENERATOR = Generator("A plain or dual-lead worm and its conjugate wheel", WormPairParams, design)
