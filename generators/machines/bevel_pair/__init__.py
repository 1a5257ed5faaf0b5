"""One pair of straight, zerol or spiral bevel gears, designed or checked."""

from generators.calc.sheet import Sheet
from generators.design import Design
from generators.machines import Generator
from generators.machines.bevel_pair.layout import lay_out
from generators.machines.bevel_pair.params import BevelPairParams
from generators.machines.bevel_pair.sizing import size

HEADLINES = (
    "pair.module",
    "pair.teeth",
    "pair.cone_distance",
    "pair.face_width",
    "pair.total_contact_ratio",
    "pinion.mounting_distance",
    "wheel.mounting_distance",
    "pinion.contact_safety",
    "wheel.contact_safety",
    "pinion.root_safety",
    "wheel.root_safety",
)


def design(params: BevelPairParams, sheet: Sheet) -> Design:
    sized = size(params, sheet)
    assembly = lay_out(params, sized, sheet)
    calculation = sheet.close()
    pair = sized.mesh.pair
    curved = "Spiral bevel pair" if pair.spec.spiral_angle else "Zerol bevel pair"
    return Design(
        curved if pair.line.cutter_radius else "Straight bevel pair",
        calculation,
        assembly,
        headlines=HEADLINES,
    )


GENERATOR = Generator("A straight or spiral bevel pair at any shaft angle, rated by ISO 10300", BevelPairParams, design)
