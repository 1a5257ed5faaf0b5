"""The compound gear that rocks a generator's cradle: a pinion that runs round a closed track on a disc."""

from generators.calc.sheet import Sheet
from generators.design import Design
from generators.machines import Generator
from generators.machines.reversing_gear.layout import lay_out
from generators.machines.reversing_gear.params import ReversingGearParams
from generators.machines.reversing_gear.sizing import size

HEADLINES = (
    "track.internal_arc_teeth",
    "track.external_arc_teeth",
    "track.sector_angle",
    "pinion.turns_for_one_circuit",
    "disc.working_ratio",
    "disc.return_ratio",
    "disc.swing",
    "slide.stroke",
    "disc.rated_torque",
)


def design(params: ReversingGearParams, sheet: Sheet) -> Design:
    gear, rated_torque = size(params, sheet)
    assembly = lay_out(gear, rated_torque, sheet)
    return Design("Reversing gear", sheet.close(), assembly, headlines=HEADLINES)


GENERATOR = Generator(
    "The compound reversing gear of a Y225, with pinion, slide and guide", ReversingGearParams, design
)
