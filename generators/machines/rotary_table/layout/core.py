"""The middle of the clamp ring: its opening, the cover that closes it, and the risers that bring oil to a clamp."""

from dataclasses import dataclass, replace

from generators.machines.rotary_table.kinds import ClampKind
from generators.machines.rotary_table.layout.support import Support, TaperPair
from generators.machines.rotary_table.practice import HUB_IRON, METAL, by_size, even
from generators.parts.bought.seals import RadialSeal, radial_seal
from generators.standards.fasteners import cap_screw_size
from generators.standards.preferred import round_up
from generators.standards.seals import LipSealSize
from generators.subassemblies.covers import Cover, CoverFlange

GREATEST_PRESSURE = 25.0  # MPa; the gallery is sealed for whatever the file may give
ENCODER_SCREW = 5.0  # to the bottom cover, outside that cover's own screws


@dataclass(frozen=True)
class Core:
    """Without a bottom cover, the `opening` is the tail seal's seat.

    Under pistons, the cover's spigot closes an oil `gallery` between two O-rings. A clamp with no `riser` has its
    cylinder at the level of its port.
    """

    opening: float
    cover_bore: float
    tail_seal: LipSealSize
    covered: bool
    gallery: bool
    riser: float
    encoder: bool = False

    @property
    def seal(self) -> RadialSeal:
        """The O-ring on the cover's spigot."""
        return radial_seal(self.opening, cord=_cord(self.opening), pressure=GREATEST_PRESSURE * self.gallery)

    @property
    def land(self) -> float:
        """The length of spigot that carries one O-ring."""
        return round_up(self.seal.width + 4)

    @property
    def spigot_length(self) -> float:
        return 2 * self.land + self.riser if self.gallery else self.land

    @property
    def riser_circle(self) -> float:
        return self.opening + self.riser + 2 * METAL + 1 if self.riser else self.opening

    @property
    def cover(self) -> Cover:
        """The bottom cover, with a groove for each of `seal_levels`."""
        screw = by_size(self.opening, (100, 5), (180, 6), (280, 8), (2000, 10))
        flange = CoverFlange.around(self.riser_circle, screw, count=6)
        if self.encoder:
            flange = replace(flange, diameter=flange.diameter + 2 * cap_screw_size(ENCODER_SCREW).counterbore)
        return Cover(
            self.opening,
            self.spigot_length,
            self.cover_bore,
            id="bottom-cover",
            title="Bottom cover",
            base=HUB_IRON,
            screws=flange,
            sunk_screws=True,
            seal=self.tail_seal,
            split=True,
            grooves=tuple(map(self.seal.groove, self.seal_levels)),
        )

    @property
    def seal_levels(self) -> tuple[float, ...]:
        """The middles of the O-rings, over the clamp ring's underside."""
        first = self.land / 2
        return (first, self.spigot_length - first) if self.gallery else (first,)

    @property
    def cover_thickness(self) -> float:
        return self.cover.thickness if self.covered else 0.0


def plan_core(support: Support, clamp: ClampKind, encoder: bool) -> Core:
    seal = support.tail_seal
    risers = clamp in (ClampKind.PISTONS, ClampKind.SLEEVE)
    if not (risers or encoder or isinstance(support, TaperPair) or seal.outside < support.access):
        return Core(seal.outside, 0.0, seal, covered=False, gallery=False, riser=0.0)
    hollow = _cover_bore(support)
    opening = even(max(support.access, hollow + 2 * (_cord(hollow) + max(2, 0.02 * hollow))))
    riser = by_size(opening, (110, 4), (220, 5), (2000, 6)) if risers else 0.0
    return Core(opening, hollow, seal, covered=True, gallery=clamp is ClampKind.PISTONS, riser=riser, encoder=encoder)


def _cover_bore(support: Support) -> float:
    """What the cover's spigot leaves free for the lock nut, or for the tail."""
    if isinstance(support, TaperPair):
        return round_up(support.nut.swept_diameter + 2)
    return round_up((support.tail_seal.shaft + support.tail_seal.outside) / 2)


def _cord(seat: float) -> float:
    return by_size(seat, (200, 2.65), (2000, 3.55))
