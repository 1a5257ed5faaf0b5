"""A swivelling wheel head in place of a lathe's tool post, for grinding hardened worms."""

from generators.calc.sheet import Sheet
from generators.design import Design
from generators.machines import Generator
from generators.machines.worm_grinder.layout import lay_out
from generators.machines.worm_grinder.params import GrinderParams
from generators.machines.worm_grinder.sizing import size

HEADLINES = (
    "worm.lead_angle",
    "worm.lead",
    "dresser.size_over_the_upper_rollers",
    "wheel.running_speed",
    "wheel.no_load_rim_speed",
    "dresser.rule",
    "worm.profile_error",
    "motor.power",
)


def design(params: GrinderParams, sheet: Sheet) -> Design:
    assembly = lay_out(size(params, sheet), sheet)
    return Design("Worm-grinding attachment", sheet.close(), assembly, headlines=HEADLINES)


GENERATOR = Generator("A worm-grinding attachment for a lathe's top slide", GrinderParams, design)
