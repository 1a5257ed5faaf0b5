"""The sizes of the lathe that the attachment is built to."""

from dataclasses import dataclass, fields

from generators.calc.sheet import Sheet
from generators.errors import refusal
from generators.machines.measured import MEASURE_THE_LATHE, measured
from generators.machines.taper_attachment.params import Lathe

LEAST_NUT_WALL = 8.0


@dataclass(frozen=True)
class Mounting:
    """The keys of [lathe] say what each size is. These suit a swing of 630 mm; no maker's drawing confirms them."""

    carriage_depth: float = 780.0
    carriage_drop: float = 150.0
    pad_drop: float = 260.0
    pad_set_back: float = 60.0
    cross_travel: float = 390.0
    nut_height: float = 36.0
    nut_spigot: float = 30.0
    screw_diameter: float = 30.0
    screw_pitch: float = 5.0
    bush_bore: float = 65.0
    pinion_reach: float = 70.0
    pinion_module: float = 3.0
    pinion_teeth: int = 18


TYPICAL = {"C630": Mounting()}


def read_mounting(lathe: Lathe, sheet: Sheet) -> Mounting:
    typical = TYPICAL[lathe.model]
    sizes = {}
    for field in fields(Mounting):
        unit = "mm" if field.type is float else ""
        given = getattr(lathe, field.name)
        sizes[field.name] = measured(f"lathe.{field.name}", given, getattr(typical, field.name), sheet, unit)
    if any(getattr(lathe, name) is None for name in sizes):
        sheet.warn(MEASURE_THE_LATHE)
    mounting = Mounting(**sizes)
    _refuse_impossible(mounting)
    return mounting


def _refuse_impossible(lathe: Mounting) -> None:
    least_height = lathe.screw_diameter / 2 + LEAST_NUT_WALL
    if lathe.nut_height < least_height:
        problem = f"it leaves the nut no wall over a screw of {lathe.screw_diameter:g} mm"
        raise refusal("lathe.nut_height", problem, f"It takes {least_height:g} mm. Check lathe.screw_diameter too.")
