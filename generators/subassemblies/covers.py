"""Round covers: the spigot, the seals, the shims, the screws, and the pad that they need."""

import math
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any, Self

from generators.language import phrase
from generators.parts.bought.screws import Joint, screw_joint
from generators.parts.bought.seals import RadialSeal, lip_seal, radial_seal
from generators.parts.bought.shapes import part_id
from generators.parts.bought.springs import wave_spring
from generators.parts.holes import BoltCircle, evenly
from generators.parts.outline import Chamfer
from generators.parts.part import Feature, Part
from generators.parts.seats import chamfer_beside
from generators.parts.space import Z
from generators.parts.surfaces import PLAIN, Surface, ground_face, true_to
from generators.parts.turned import Groove, Step, stepped
from generators.standards import fits
from generators.standards.bearings import Bearing
from generators.standards.fasteners import cap_screw_size
from generators.standards.materials import C45, GREY_IRON_250, Material
from generators.standards.preferred import round_up
from generators.standards.seals import LipSealSize
from generators.subassemblies.builder import HERE, AssemblyBuilder
from generators.subassemblies.chains.links import Adjustment, Link
from generators.subassemblies.components import Component
from generators.subassemblies.joints import Ply, fasten
from generators.subassemblies.spacers import shim_set

# The largest bore for each size and number of screws.
SCREWS = (35, 5, 4), (62, 6, 4), (100, 8, 4), (140, 10, 6), (230, 12, 6), (340, 16, 8), (math.inf, 20, 12)
SPIGOT_FIT = "f7"
METAL = 3.0  # the least beside a hole or behind a seal
FLANGE_SCREW_DIAMETERS = 1.2  # the thickness of a flange
O_RING_LANDS = 4.0  # of spigot beside an O-ring's groove, both sides together
SHAFT_GAP = 2.0  # on the diameter, where a shaft passes
SPRING_HEIGHT = 3.0
SPRING_TRAVEL = 0.5  # each way, over which a wave spring keeps its force within a fifth
SMALL_EDGE = Chamfer(0.5)


@dataclass(frozen=True)
class CoverFlange:
    """`count` screws of size `screw` on a `circle`. The pad that it lies on needs its `diameter`."""

    screw: float
    count: int
    circle: float
    diameter: float

    @classmethod
    def around(cls, bore: float, screw: float = 0, count: int = 0) -> Self:
        """With the usual screws for this bore, unless they are given."""
        _, usual_screw, usual_count = next(row for row in SCREWS if bore <= row[0])
        screw = float(screw or usual_screw)
        circle = round_up(bore + max(2.5 * screw, screw + 2 * METAL + 2), 2)
        diameter = round_up(circle + cap_screw_size(screw).counterbore + METAL, 2)
        return cls(screw, count or usual_count, circle, diameter)

    @property
    def angles(self) -> tuple[float, ...]:
        """No screw lies on the x axis, where a housing may be split."""
        return evenly(self.count, math.pi / self.count)


@dataclass(frozen=True)
class FittedCover:
    """`links` lead from the housing's face in to the face that holds a bearing."""

    cover: Component
    components: list[Component]
    links: list[Link]


@dataclass(frozen=True)
class Cover:
    """A cover on a `bore`. Its joint face is z = 0, and its `spigot` reaches in along z, bored to `shoulder`.

    It is blind, or has a lip `seal`, or a plain `opening` with `grooves` for a labyrinth. `recess` is the room that a
    blind one leaves behind its joint face for the shaft's end. `shims` is the nominal thickness of a set under it.
    With `spring`, a wave spring of that force lies before its spigot. The spigot has an O-ring where there is room,
    unless the bore is `split`. `features` are further ones, such as a drain.
    """

    bore: float
    spigot: float
    shoulder: float
    _: KW_ONLY
    id: str = ""
    title: str = "Bearing cover"
    material: Material = C45
    base: Material = GREY_IRON_250
    screws: CoverFlange | None = None
    sunk_screws: bool = False
    least_thickness: float = 0.0
    seal: LipSealSize | None = None
    opening: float = 0.0
    grooves: tuple[Groove, ...] = ()
    recess: float = 0.0
    shims: float = 0.0
    spring: float = 0.0
    split: bool = False
    adjustment: Adjustment = Adjustment.GROUND_IF_NEEDED
    features: tuple[Feature, ...] = ()

    @classmethod
    def for_bearing(cls, bearing: Bearing, spigot: float, **more: Any) -> Self:
        return cls(bearing.outside, spigot, bearing.housing_shoulder, **more)

    @property
    def flange(self) -> CoverFlange:
        return self.screws or CoverFlange.around(self.bore)

    @property
    def thickness(self) -> float:
        """From the joint face out to the outer face."""
        screw = self.flange.screw
        for_screws = cap_screw_size(screw).counterbore_depth + screw / 2 if self.sunk_screws else 0.0
        behind = self.seal.width if self.seal else METAL if self.recess else 0.0
        for_inside = self.recess + behind + METAL
        return round_up(max(FLANGE_SCREW_DIAMETERS * screw, for_screws, for_inside, self.least_thickness))

    @property
    def reach(self) -> float:
        """From the housing's face in to the face that holds a bearing."""
        return self.spigot - self.shims + (SPRING_HEIGHT if self.spring else 0.0)

    @property
    def joint(self) -> Joint:
        return self._joint(self.thickness + self.shims)

    @property
    def o_ring(self) -> RadialSeal | None:
        ring = radial_seal(self.bore)
        has_room = ring.width + O_RING_LANDS <= self.spigot - self.shims and self.shoulder + METAL <= ring.floor
        return ring if has_room and not self.split else None

    @property
    def part(self) -> Part:
        thickness, flange = self.thickness, self.flange
        spigot = Surface(SPIGOT_FIT, roughness=1.6, datum="B" if self.seal or self.opening else "")
        counterbores = flange.circle + cap_screw_size(flange.screw).counterbore if self.sunk_screws else 0.0
        outside = [
            Step(flange.diameter, thickness, start=Chamfer(chamfer_beside(flange.diameter, counterbores))),
            Step(self.bore, self.spigot, spigot, end=SMALL_EDGE, face=Surface(roughness=1.6, datum="A")),
        ]
        grooves = [*self.grooves, *([self.o_ring.groove(self._o_ring_level)] if self.o_ring else [])]
        holding_face = ground_face(fits.tolerance(self.bore, 5), parallel_to="A", roughness=1.6)
        body = stepped(outside, self._inside(), -thickness, holding_face, grooves)
        shaft = self.seal.shaft if self.seal else self.opening
        sizes = f"{self.bore:g}x{self.spigot:g}x{thickness:g}"
        id = self.id or (part_id("open-cover", sizes, shaft) if shaft else part_id("cover", sizes))
        return Part(id, self.title, self.material, body, self.features)

    def mount(
        self, builder: AssemblyBuilder, housing: Component, face: float, side: int, through: Sequence[Ply] = ()
    ) -> FittedCover:
        """On the housing's `face`, which looks towards the low (-1) or the high (1) end of the builder's z axis.

        Its screws may also clamp the flange of a cup, or other parts that they go `through`. It then lies on those.
        """
        on_face = HERE.advanced(face) if side < 0 else HERE.advanced(face).flipped()
        own = builder.at(on_face.advanced(-self.shims))
        plies: list[Ply] = []
        links: list[Link] = []
        beneath: list[Component] = []
        if self.spring:
            beneath.append(self._mount_spring(own))
        if self.shims:
            shims = own.place(shim_set(self.bore, self.flange.diameter, self.shims), way_out=-Z)
            beneath.append(shims)
            plies.append((shims, self.shims))
            links.append(own.link(shims, self.shims, 0, adjustment=Adjustment.SHIMS))
        cover = own.place(self.part, way_out=-Z)
        links.append(own.link(cover, 0, self.spigot, adjustment=self.adjustment))
        if self.spring:
            travel = SPRING_TRAVEL, -SPRING_TRAVEL
            ends = self.spigot, self.spigot + SPRING_HEIGHT
            links.append(own.link(beneath[0], *ends, travel, adjustment=Adjustment.TRAVEL))
        if self.o_ring:
            beneath.append(own.place(self.o_ring.part, HERE.advanced(self._o_ring_level), way_out=-Z))
        else:
            cover.note = phrase("{name}: coat its joint face with sealant.", name=self.title)
        pattern = BoltCircle(self.flange.circle, self.flange.angles, -self.thickness, 1)
        plies = [(cover, self.thickness), *plies, *through]
        joint = self._joint(sum(thickness for _, thickness in plies))
        screws = fasten(own, "Cover screws", joint, pattern, clamped=plies, base=housing)
        return FittedCover(cover, [*beneath, cover, *screws, *self._mount_seal(own)], links)

    def _joint(self, clamped: float) -> Joint:
        return screw_joint(self.flange.screw, clamped, self.base, counterbored=self.sunk_screws)

    @property
    def _o_ring_level(self) -> float:
        return (self.spigot + self.shims) / 2

    def _inside(self) -> list[Step]:
        floor = self.thickness - self.recess
        recess = Step(self.shoulder, self.recess + self.spigot)
        if self.seal:
            seat = Step(self.seal.outside, self.seal.width, true_to("B", self.seal.outside, "H8", grade=8), SMALL_EDGE)
            return [seat, Step(self.seal.shaft + 2 * SHAFT_GAP, floor - self.seal.width), recess]
        surface = true_to("B", self.opening, "H9", grade=8) if self.opening else PLAIN
        return [Step(self.opening, floor, surface), recess]

    def _mount_spring(self, own: AssemblyBuilder) -> Component:
        spring = wave_spring(self.shoulder, self.bore, SPRING_HEIGHT, self.spring)
        return own.place(spring, HERE.advanced(self.spigot), way_out=-Z)

    def _mount_seal(self, own: AssemblyBuilder) -> list[Component]:
        if not self.seal:
            return []
        seal = own.place(lip_seal(self.seal, dust_lip=True), HERE.advanced(-self.thickness), way_out=-Z)
        seal.note = "Grease the lip, and press the seal in over a sleeve that covers the keyway."
        return [seal]
