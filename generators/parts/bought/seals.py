"""Lip seals, O-rings and gaskets as installed."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from generators.language import Verbatim, phrase
from generators.parts.bought.closure import Closure
from generators.parts.bought.shapes import disc_volume, part_id, ring
from generators.parts.built import Built, Prism, Vertex
from generators.parts.holes import Holes
from generators.parts.outline import Chamfer, Fillet
from generators.parts.part import Part, SectionStyle
from generators.parts.space import Axis
from generators.parts.surfaces import Surface
from generators.parts.turned import Corner, Groove, Turned
from generators.standards.materials import FIBRE_SHEET, NBR
from generators.standards.preferred import preferred_nearest
from generators.standards.seals import LipSealSize, cord_size, seal_rating

LIP_SEAL_DENSITY = 1.9e-6  # over the envelope: rubber, steel case and air
GROOVE_FINISH = 1.6
STRETCH = 1.02  # of an O-ring on the floor of a piston's groove
BACK_UP_RING_WIDTH = 1.4  # ISO 3601-4, for cords up to 3.55
WIDE_BACK_UP_RING_WIDTH = 1.8
GASKET_THICKNESS = 0.5


def lip_seal(size: LipSealSize, dust_lip: bool = False) -> Part:
    """Its closed back is at z = 0, and its open side, which faces the oil, at `size.width`.

    A `dust_lip` keeps dirt and splashed coolant from the sealing lip, in the same envelope.
    """
    rating = seal_rating("lip-seal")
    shaft, outside, width = size.shaft, size.outside, size.width
    section = outside - shaft

    def at(outward: float, along: float) -> Corner:
        return Corner(shaft + outward * section, along * width)

    case = at(0.12, 0), Corner(outside, 0, Chamfer(width / 12)), at(1, 1), at(0.76, 1), at(0.76, 0.28)
    lip = at(0.34, 0.28), at(0.42, 0.85), at(0.1, 0.85), at(0, 0.7), at(0, 0.6), at(0.12, 0.35)
    sizes = f"{shaft:g}×{outside:g}×{width:g}"
    form, gb_form = ("AS", "FB") if dust_lip else ("A", "B")
    return Closure(
        part_id("lip-seal", sizes.replace("×", "x"), *(["AS"] if dust_lip else [])),
        "Rotary lip seal",
        NBR,
        Turned(case + lip),
        designation=Verbatim(f"DIN 3760 - {form} {sizes}"),
        gb_designation=Verbatim(f"GB/T 13871.1 {gb_form} {sizes}"),
        section_style=SectionStyle.RUBBER,
        mass=(disc_volume(outside, width) - disc_volume(shaft, width)) * LIP_SEAL_DENSITY,
        rated_pressure=rating.pressure,
        rated_speed=rating.speed,
        rubbing_diameter=shaft,
    )


def gasket(name: str, outside: Sequence[Vertex], opening: Sequence[Vertex], holes: Sequence[Holes] = ()) -> Part:
    """A flat gasket between two outlines in (x, y), from z = 0 to `GASKET_THICKNESS`. Its id is `name`-gasket."""
    solids = (
        Prism("Sheet", axis=Axis.Z, vertices=tuple(outside), start=0, end=GASKET_THICKNESS),
        Prism("Opening", axis=Axis.Z, vertices=tuple(opening), start=0, end=GASKET_THICKNESS, cut=True),
    )
    return Closure(
        part_id(name, "gasket"),
        "Gasket",
        FIBRE_SHEET,
        Built(solids),
        tuple(holes),
        designation=phrase("Oil-proof fibre sheet {thickness:g} thick, cut to its cover", thickness=GASKET_THICKNESS),
        section_style=SectionStyle.RUBBER,
        rated_pressure=seal_rating("gasket").pressure,
    )


@dataclass(frozen=True)
class RadialSeal:
    """An O-ring between two cylinders of diameter `seat`. The part's origin is in the middle of the groove's width."""

    part: Part
    seat: float
    floor: float
    width: float

    def groove(self, middle: float) -> Groove:
        surface = Surface(fit="h9" if self.floor < self.seat else "H9", roughness=GROOVE_FINISH)
        return Groove(self.seat, self.floor, middle - self.width / 2, self.width, surface)


def radial_seal(
    seat: float, in_bore: bool = False, sliding: bool = False, cord: float | None = None, pressure: float = 0.0
) -> RadialSeal:
    """With its groove in the piston or spigot, or else `in_bore`.

    Where `pressure` would push a plain ring into the gap, it comes between two back-up rings, in a wider groove.
    """
    size = cord_size(seat, cord)
    depth = size.sliding_depth if sliding else size.static_depth
    floor = round(seat + 2 * depth * (1 if in_bore else -1), 1)
    bore, outside = sorted((seat, floor))
    width, blend = _squeezed(size.cord, (outside - bore) / 2)
    inside = seat if in_bore else floor / STRETCH
    if pressure <= seal_rating("o-ring").pressure:
        body = ring(bore, outside, -width / 2, width / 2, blend)
        part = _o_ring(part_id("o-ring", bore, outside), inside, size.cord, body, "o-ring")
        return RadialSeal(part, seat, floor, size.width)
    back_up = BACK_UP_RING_WIDTH if size.cord < 5 else WIDE_BACK_UP_RING_WIDTH
    body = ring(bore, outside, -width / 2 - back_up, width / 2 + back_up, Chamfer(0.2))
    part = _o_ring(part_id("backed-o-ring", bore, outside), inside, size.cord, body, "backed-o-ring")
    rings = Verbatim(f" + 2 × ISO 3601-4 T2 {bore:g}×{outside:g}×{back_up:g} PTFE")
    part = replace(
        part,
        title="O-ring with two back-up rings",
        designation=Verbatim(part.designation + rings),
        gb_designation=Verbatim(part.gb_designation + rings),
    )
    return RadialSeal(part, seat, floor, round(size.width + 2 * back_up, 9))


def _squeezed(cord: float, depth: float) -> tuple[float, Fillet]:
    """The width and corners of a rounded rectangle with the area of the cord."""
    radius = 0.45 * depth
    return (math.pi / 4 * cord**2 + (4 - math.pi) * radius**2) / depth, Fillet(radius)


def _o_ring(id: str, inside: float, cord: float, body: Turned, use: str) -> Part:
    inside = preferred_nearest(inside, 80 if inside > 25 else 40)
    return Closure(
        id,
        "O-ring",
        NBR,
        body,
        designation=Verbatim(f"ISO 3601-1 - {inside:g}×{cord:g}"),
        gb_designation=Verbatim(f"GB/T 3452.1 {inside:g}×{cord:g}"),
        section_style=SectionStyle.RUBBER,
        mass=disc_volume(cord, math.pi * (inside + cord)) * NBR.density,
        rated_pressure=seal_rating(use).pressure,
    )
