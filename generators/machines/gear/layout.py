"""The gear as a part."""

from generators.machines.gear.sizing import SizedGear
from generators.parts.gearing.blanks import Hub, gear_blank
from generators.parts.gearing.cylindrical import single_teeth
from generators.parts.part import Part
from generators.subassemblies.gear_shafts import toothed_shaft


def gear_part(title: str, sized: SizedGear) -> Part:
    teeth = single_teeth(sized.cut, sized.mate)
    grade = sized.cut.spec.cut.grades[0]
    if isinstance(sized.seat, Hub):
        return gear_blank("gear", title, teeth, sized.steel, sized.seat, grade)
    return toothed_shaft("gear", title, teeth, sized.steel, sized.seat, grade)
