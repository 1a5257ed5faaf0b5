"""Lock nuts and circlips."""

from dataclasses import dataclass

from generators.language import Verbatim
from generators.parts.bought.shapes import disc_volume, part_id, ring
from generators.parts.built import Prism, rectangle
from generators.parts.part import Part
from generators.parts.slots import Keyway
from generators.parts.space import Axis, Frame
from generators.parts.surfaces import Surface
from generators.parts.turned import Corner, Groove, Turned
from generators.standards.fasteners import CirclipSize, LockNutSize, circlip_size
from generators.standards.materials import C45, S235, SPRING_STEEL

TAN_30 = 3**-0.5
TAB_CLEARANCE = 0.5


def lock_nut(size: LockNutSize) -> Part:
    """The face that bears is at z = 0. Its bore is the thread's major diameter."""
    cone = min((size.outside - size.face_diameter) / 2 * TAN_30, size.width / 2)
    corners = (size.face_diameter, 0), (size.outside, cone), (size.outside, size.width), (size.diameter, size.width)
    across, floor, rim = (-size.slot_width / 2, size.slot_width / 2), size.outside / 2 - size.slot_depth, size.outside
    outlines = [rectangle(*sides) for out in ((floor, rim), (-rim, -floor)) for sides in ((out, across), (across, out))]
    return Part(
        part_id("lock-nut", size.number),
        "Lock nut" if size.washer else "Lock nut with locking clip",
        C45,
        Turned(tuple(Corner(*corner) for corner in (*corners, (size.diameter, 0)))),
        tuple(Prism("Slot", axis=Axis.Z, vertices=outline, start=0, end=size.width, cut=True) for outline in outlines),
        designation=Verbatim(f"ISO 2982-2 - {size.number}"),
        gb_designation=Verbatim(f"GB/T 9160.2 {size.number}"),
        mass=size.mass,
    )


def lock_washer(size: LockNutSize) -> Part:
    """Its flat ring from z = 0, without the tabs."""
    volume = disc_volume(size.outside, size.washer_thickness) - disc_volume(size.diameter, size.washer_thickness)
    return Part(
        part_id("lock-washer", size.washer),
        "Lock washer",
        S235,
        ring(size.diameter, size.face_diameter, 0, size.washer_thickness),
        designation=Verbatim(f"ISO 2982-2 - {size.washer}"),
        gb_designation=Verbatim(f"GB/T 9160.2 {size.washer}"),
        mass=volume * S235.density,
    )


def tab_slot(size: LockNutSize, start: float, length: float, angle: float = 0.0) -> Keyway:
    """The slot in the shaft's thread for the washer's tab, or for the clip of a nut that has no washer."""
    width, depth = size.tab_width or size.slot_width, (size.tab_depth or size.pitch) + TAB_CLEARANCE
    return Keyway(size.diameter, width, depth, start, length, angle=angle, fit="D11")


@dataclass(frozen=True)
class Circlip:
    """A circlip on a shaft of diameter `seat`, or in a bore."""

    seat: float
    in_bore: bool = False

    @property
    def size(self) -> CirclipSize:
        return circlip_size(self.seat, self.in_bore)

    @property
    def room(self) -> float:
        """The least length of seat beyond the face that it holds: the groove and its margin."""
        return self.size.groove_width + self.size.margin

    @property
    def part(self) -> Part:
        """A closed ring from z = 0, the face that it holds, to its thickness."""
        size = self.size
        free_edge = size.groove_diameter + 2 * size.breadth * (-1 if self.in_bore else 1)
        bore, outside = sorted((size.groove_diameter, free_edge))
        standard, gb_standard = ("472", "893") if self.in_bore else ("471", "894")
        return Part(
            part_id("bore-circlip" if self.in_bore else "circlip", self.seat),
            "Circlip for a bore" if self.in_bore else "Circlip for a shaft",
            SPRING_STEEL,
            ring(bore, outside, 0, size.thickness),
            designation=Verbatim(f"DIN {standard} - {self.seat:g}×{size.thickness:g}"),
            gb_designation=Verbatim(f"GB/T {gb_standard} {self.seat:g}"),
            mass=size.mass,
        )

    def groove(self, face: float, sense: int = 1) -> Groove:
        """For a ring that holds a face at z = `face`, and lies above it (`sense` 1) or below (-1)."""
        size = self.size
        grade = 11 if self.seat <= 22 else 12 if self.seat <= 100 else 13
        start = face if sense > 0 else round(face - size.groove_width, 9)
        fit = f"{'H' if self.in_bore else 'h'}{grade}"
        return Groove(self.seat, size.groove_diameter, start, size.groove_width, Surface(fit=fit))

    @staticmethod
    def frame(owner: Frame, face: float, sense: int = 1) -> Frame:
        """Where the ring lies in `groove(face, sense)`, on the z axis of `owner`."""
        return owner.advanced(face) if sense > 0 else owner.advanced(face).flipped()
