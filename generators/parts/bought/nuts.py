"""Hexagon nuts and plain washers."""

from dataclasses import dataclass, replace

from generators.language import Verbatim
from generators.parts.bought.shapes import hexagon_socket, part_id, ring
from generators.parts.built import Built, Cylinder
from generators.parts.part import Part, SectionStyle
from generators.parts.space import Axis
from generators.standards import tables
from generators.standards.materials import S235, SCREW_8_8


@dataclass(frozen=True)
class NutSize:
    size: float
    across_flats: float
    height: float
    washer_bore: float
    washer_outside: float
    washer_thickness: float

    @property
    def stack(self) -> float:
        """The height of washer and nut together."""
        return self.washer_thickness + self.height


NUTS = tables.rows("hexagon_nuts", NutSize)


def nut_size(size: float) -> NutSize:
    return tables.first(NUTS, lambda row: row.size == size, f"nut M{size:g}")


def hexagon_nut(size: float, left_hand: bool = False) -> Part:
    """The face that bears is at z = 0. Its bore is the thread's major diameter."""
    row, thread = nut_size(size), f"M{size:g}{'-LH' if left_hand else ''}"
    solids = (
        replace(hexagon_socket(row.across_flats, 0, row.height), cut=False),
        Cylinder("Bore", axis=Axis.Z, centre=(0, 0), diameter=size, start=0, end=row.height, cut=True),
    )
    return Part(
        part_id("nut", thread),
        "Hexagon nut",
        SCREW_8_8,
        Built(solids),
        designation=Verbatim(f"ISO 4032 - {thread} - 8"),
        gb_designation=Verbatim(f"GB/T 6170 {thread}-8"),
        section_style=SectionStyle.UNCUT,
    )


def washer(size: float) -> Part:
    """From z = 0."""
    row = nut_size(size)
    return Part(
        part_id("washer", size),
        "Washer",
        S235,
        ring(row.washer_bore, row.washer_outside, 0, row.washer_thickness),
        designation=Verbatim(f"ISO 7089 - {size:g} - 200 HV"),
        gb_designation=Verbatim(f"GB/T 97.1 {size:g}"),
    )
