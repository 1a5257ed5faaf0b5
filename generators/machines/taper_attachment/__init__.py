"""A taper-turning attachment behind the bed of a lathe, with a telescopic cross screw."""

from generators.calc.sheet import Sheet
from generators.design import Design
from generators.machines import Generator
from generators.machines.taper_attachment.layout import lay_out
from generators.machines.taper_attachment.params import TaperParams
from generators.machines.taper_attachment.settings import show_settings
from generators.machines.taper_attachment.sizing import size

HEADLINES = "bar.swivel", "slide.cross_travel", "bar.length", "sleeve.diameter", "tool.deflection", "tool.lost_motion"


def design(params: TaperParams, sheet: Sheet) -> Design:
    attachment = size(params, sheet)
    show_settings(params, attachment, sheet)
    assembly = lay_out(attachment, sheet)
    return Design("Taper-turning attachment", sheet.close(), assembly, headlines=HEADLINES)


GENERATOR = Generator("A taper-turning attachment for a C630 lathe", TaperParams, design)
