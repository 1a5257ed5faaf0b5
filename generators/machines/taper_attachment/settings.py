"""How to set the bar for a given taper and for the standard ones."""

import math
from dataclasses import dataclass

from generators.calc.figures import Table
from generators.calc.records import CheckKind
from generators.calc.remedies import increase
from generators.calc.sheet import Sheet
from generators.errors import refusal
from generators.language import Verbatim
from generators.machines.taper_attachment import formulas as f
from generators.machines.taper_attachment.params import TaperParams
from generators.machines.taper_attachment.proportions import Attachment
from generators.parts.gearing.rows import angle
from generators.standards import tables

TAPER_TABLE = "tapers"
GAUGE_LENGTH = 100.0  # of carriage travel, over which a dial gauge reads the slide


@dataclass(frozen=True)
class StandardTaper:
    """The diameter changes by 1 over `length`."""

    name: str
    length: float


def show_settings(params: TaperParams, attachment: Attachment, sheet: Sheet) -> None:
    sheet.section("Settings of the bar")
    if work := params.work:
        if work.small_diameter >= work.large_diameter:
            raise refusal("work.small_diameter", "it is not smaller than work.large_diameter", "Swap the two.")
        alpha = sheet.derive("work.bar_angle", f.bar_angle, D=work.large_diameter, d=work.small_diameter, L=work.length)
        sheet.derive("work.cross_travel", f.cross_travel, L=work.length, alpha=alpha)
        sheet.derive("work.slider_travel", f.slider_travel, L=work.length, alpha=alpha)
        sheet.check(
            "work.angle", alpha, "<=", attachment.swivel + 1e-9, "rad", increase("taper.angle"), CheckKind.REQUIREMENT
        )
        sheet.check(
            "work.reach", work.length, "<=", attachment.travel, "mm", increase("taper.length"), CheckKind.REQUIREMENT
        )

    tapers = tables.rows(TAPER_TABLE, StandardTaper)
    ratios = tuple(taper.length for taper in tapers)
    sheet.look_up("bar.standard_tapers", ratios, "", tables.source(TAPER_TABLE), verified=tables.verified(TAPER_TABLE))
    rows = []
    for taper in tapers:
        if (alpha := float(f.bar_angle(1, 0, taper.length))) <= attachment.swivel:
            readings = round(attachment.pointer_end * alpha, 2), round(GAUGE_LENGTH * math.tan(alpha), 4)
            rows.append((Verbatim(taper.name), Verbatim(f"1:{taper.length:g}"), angle(alpha), *readings))
    columns = "Taper", "Ratio", "Bar angle", "Along the scale, mm", "Slide's travel in 100 mm of feed, mm"
    sheet.show(Table("Standard tapers within the bar's swivel", columns, tuple(rows)))
    sheet.note(
        "Set the bar by its scale, then correct it with a dial gauge on the slide. Set the tool on centre height."
    )
