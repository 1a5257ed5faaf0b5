"""One spur or helical gear, from its data or from the measurements of a worn one."""

from generators.calc.sheet import Sheet
from generators.design import Design
from generators.machines import Generator
from generators.machines.gear.layout import gear_part
from generators.machines.gear.params import GearParams
from generators.machines.gear.sizing import size

HEADLINES = (
    "gear.pitch",
    "gear.module",
    "gear.teeth",
    "gear.pressure_angle",
    "gear.profile_shift",
    "gear.tip_diameter",
    "gear.span_teeth",
    "gear.span_limits",
    "measured.likelihood",
)


def design(params: GearParams, sheet: Sheet) -> Design:
    sized = size(params, sheet)
    calculation = sheet.close()
    title = "Helical gear" if sized.cut.section.helix else "Spur gear"
    return Design(
        title,
        calculation,
        loose_parts=(gear_part(title, sized),),
        contours=("gear",),
        headlines=HEADLINES,
        extras={"candidates": list(sized.candidates)} if sized.candidates else {},
    )


GENERATOR = Generator("One spur or helical gear, from its data or from a worn one's measurements", GearParams, design)
