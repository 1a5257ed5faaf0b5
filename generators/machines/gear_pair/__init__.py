"""One pair of spur or helical gears, designed or checked."""

from generators.calc.sheet import Sheet
from generators.design import Design
from generators.machines import Generator
from generators.machines.gear_pair.layout import lay_out
from generators.machines.gear_pair.params import GearPairParams
from generators.machines.gear_pair.sizing import size

HEADLINES = (
    "pair.module",
    "pair.teeth",
    "pair.centre_distance",
    "pair.face_width",
    "pair.total_contact_ratio",
    "pinion.contact_safety",
    "wheel.contact_safety",
    "pinion.root_safety",
    "wheel.root_safety",
)


def design(params: GearPairParams, sheet: Sheet) -> Design:
    sized = size(params, sheet)
    assembly = lay_out(params, sized, sheet)
    calculation = sheet.close()
    return Design(
        "Helical gear pair" if sized.pair.section.helix else "Spur gear pair",
        calculation,
        assembly,
        contours=("pinion", "wheel"),
        headlines=HEADLINES,
    )


GENERATOR = Generator("A spur or helical pair, external or internal, rated by ISO 6336", GearPairParams, design)
