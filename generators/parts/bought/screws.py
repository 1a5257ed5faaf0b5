"""Screws and dowels, and the joints that they make.

A screw's whole shank is modelled at its tap drill, so that one part serves every joint of its size and length.
"""

import math
from dataclasses import dataclass

from generators.language import Verbatim, phrase
from generators.parts.bought.shapes import disc_volume, hexagon_socket, part_id, ring
from generators.parts.holes import Hole, Pattern
from generators.parts.outline import Chamfer
from generators.parts.part import Part, SectionStyle
from generators.parts.space import Frame
from generators.parts.surfaces import Surface
from generators.parts.sweeps import point_depth
from generators.parts.turned import Step, stepped
from generators.standards import threads
from generators.standards.fasteners import cap_screw_size
from generators.standards.materials import BEARING_STEEL, SCREW_8_8, SCREW_12_9, Family, Material
from generators.standards.preferred import at_least, length_series, round_up

# Least length of engaged thread, in diameters, for class 8.8. Steel takes 1.
ENGAGEMENT = {
    Family.GREY_IRON: 1.25,
    Family.NODULAR_IRON: 1.25,
    Family.COPPER_ALLOY: 1.5,
    Family.ALUMINIUM: 2.0,
    Family.POLYMER: 2.5,
}
SPARE_PITCHES = 2  # of thread beyond the screw's end
RUN_OUT_PITCHES = 3  # of drilled hole beyond the thread
LEAST_GRIP = 0.5  # diameters of metal under a sunk head
DOWEL_ENGAGEMENT = 1.5  # diameters in each part
SMALLEST_DRAWN_DOWEL = 6.0  # ISO 8735 starts here


@dataclass(frozen=True)
class Joint:
    """A screw or dowel, its hole through the clamped part, and its hole in the base.

    The part's origin lies `seat` beyond the mouth of the clamped hole. A head stands `proud` of that mouth.
    """

    part: Part
    clamped_hole: Hole
    base_hole: Hole
    seat: float
    proud: float = 0.0

    @property
    def reach(self) -> float:
        """How far the hole goes into the base, with its drill point."""
        return hole_reach(self.base_hole)

    def frames(self, pattern: Pattern, owner: Frame | None = None) -> list[Frame]:
        """Where the parts go, from the pattern of the clamped holes and the frame of the part that has them."""
        return [(owner or Frame()).carry(mouth.advanced(self.seat)) for mouth in pattern.mouths()]


def cap_screw(size: float, length: float, material: Material = SCREW_8_8) -> Part:
    """The origin is under the head, and z runs towards the point."""
    row, thread, grade = cap_screw_size(size), threads.coarse(size), material.gb
    shank = Step(thread.drill, length, Surface(thread=thread), end=Chamfer(thread.pitch / 2))
    steps = [Step(row.head, size, start=Chamfer(size / 10)), shank]
    volume = disc_volume(row.head, size) - disc_volume(row.socket, row.socket_depth) + thread.stress_area * length
    designation = Verbatim(f"ISO 4762 - M{size:g}×{length:g} - {grade}")
    gb_designation = Verbatim(f"GB/T 70.1 M{size:g}×{length:g}-{grade}")
    in_range = row.shortest <= length <= row.longest
    special = "Like {standard}, in a special length"
    return Part(
        part_id("screw", f"M{size:g}x{length:g}", *([] if material == SCREW_8_8 else [grade])),
        "Socket head cap screw",
        material,
        stepped(steps, start=-size),
        (hexagon_socket(row.socket, -size, row.socket_depth),),
        designation=designation if in_range else phrase(special, standard=designation),
        gb_designation=gb_designation if in_range else phrase(special, standard=gb_designation),
        section_style=SectionStyle.UNCUT,
        mass=volume * material.density,
    )


def screw_joint(
    size: float,
    clamped: float,
    into: Material,
    counterbored: bool = True,
    through: float | None = None,
    material: Material = SCREW_8_8,
) -> Joint:
    """A cap screw of stock length through a part `clamped` thick, into a tapped hole.

    The head is sunk as far as the part allows, or as the standard's range of lengths needs. `through` is the
    thickness of a base that is tapped right through; the screw then ends within it, even
    where that leaves less thread than the material asks for.
    """
    row, thread, lengths = cap_screw_size(size), threads.coarse(size), length_series("screw")
    sunk = max(min(row.counterbore_depth, math.floor(clamped - LEAST_GRIP * size)), 0.0) if counterbored else 0.0
    grip = clamped - sunk
    engagement = ENGAGEMENT.get(into.family, 1.0) * size
    if counterbored and grip + engagement > row.longest:
        sunk = round_up(clamped + engagement - row.longest)
        grip = clamped - sunk
    length = at_least(max(grip + engagement, row.shortest), lengths)
    if through is None:
        tapped = tapped_hole(thread, length - grip)
    else:
        length = min(length, max((each for each in lengths if grip < each <= grip + through), default=length))
        if sunk and length < row.shortest:
            sunk = max(sunk - (row.shortest - length), 0.0)
            length = max(each for each in lengths if each <= max(clamped - sunk + through, length))
        tapped = Hole(thread.drill, through, through=True, thread=thread, thread_depth=through)
    clearance = Hole(row.clearance, clamped, through=True, counterbore=(row.counterbore, sunk) if sunk else None)
    return Joint(cap_screw(size, length, material), clearance, tapped, sunk, max(size - sunk, 0.0))


def tapped_hole(thread: threads.Thread, engaged: float) -> Hole:
    """A blind hole for a screw that enters by `engaged`."""
    thread_depth = round_up(engaged + SPARE_PITCHES * thread.pitch)
    depth = round_up(thread_depth + RUN_OUT_PITCHES * thread.pitch)
    return Hole(thread.drill, depth, thread=thread, thread_depth=thread_depth)


def hole_reach(hole: Hole) -> float:
    return hole.depth + point_depth(hole)


def set_screw(size: float, least_length: float) -> Part:
    """Of the next stock length. The origin is at its flat point, and the screw lies behind it, towards -z."""
    thread, length = threads.coarse(size), at_least(least_length, length_series("set screw"))
    lead_in = Chamfer(thread.pitch / 2)
    return Part(
        part_id("set-screw", f"M{size:g}x{length:g}"),
        "Set screw",
        SCREW_12_9,
        stepped([Step(thread.drill, length, Surface(thread=thread), lead_in, lead_in)], start=-length),
        (hexagon_socket(size / 2, -length, min(size, length) / 2),),
        designation=Verbatim(f"ISO 4026 - M{size:g}×{length:g} - 45H"),
        gb_designation=Verbatim(f"GB/T 77 M{size:g}×{length:g}"),
        section_style=SectionStyle.UNCUT,
        mass=thread.stress_area * length * SCREW_12_9.density,
    )


def dowel(diameter: float, length: float, drawn: bool = False) -> Part:
    """From z = 0 to `length`. One that must be `drawn` from a blind hole has a thread in its end."""
    standard, gb_standard = ("8735", "120.2") if drawn else ("8734", "119.2")
    return Part(
        part_id("threaded-dowel" if drawn else "dowel", f"{diameter:g}x{length:g}"),
        "Dowel pin",
        BEARING_STEEL,
        ring(0, diameter, 0, length, Chamfer(diameter / 10)),
        designation=Verbatim(f"ISO {standard} - {diameter:g} m6×{length:g}"),
        gb_designation=Verbatim(f"GB/T {gb_standard} {diameter:g}×{length:g}"),
        section_style=SectionStyle.UNCUT,
        mass=disc_volume(diameter, length) * BEARING_STEEL.density,
    )


def dowel_joint(diameter: float, clamped: float) -> Joint:
    """A dowel through a part `clamped` thick into a blind hole, the two reamed together."""
    engaged = round_up(DOWEL_ENGAGEMENT * diameter)
    length = at_least(engaged + min(clamped, 2 * diameter), length_series("dowel"))
    seat = max(clamped + engaged - length, 0.0)
    note = phrase("Ream in assembly")
    reamed = Hole(diameter, clamped, through=True, fit="H7", roughness=0.8, note=note)
    blind = Hole(diameter, round_up(seat + length - clamped + diameter / 2), fit="H7", roughness=0.8, note=note)
    return Joint(dowel(diameter, length, drawn=diameter >= SMALLEST_DRAWN_DOWEL), reamed, blind, seat)
