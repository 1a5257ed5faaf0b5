"""A worm wheel whose bronze is only a rim, centred and bolted on a steel hub."""

import math
from dataclasses import dataclass
from typing import Self

from generators.elements.flanges import SCREW_SIZES, Flange
from generators.parts.assembly import Spin
from generators.parts.bought.screws import screw_joint
from generators.parts.gearing.blanks import DEBURR, HUB_TO_BORE
from generators.parts.gearing.worm import orientation_notes
from generators.parts.holes import BoltCircle, evenly
from generators.parts.outline import Chamfer, Fillet
from generators.parts.part import Feature, Part
from generators.parts.seats import edge_chamfer
from generators.parts.space import Z
from generators.parts.surfaces import Surface, locating_shoulder, true_to
from generators.parts.teeth import WheelTeeth
from generators.parts.turned import Corner, Turned
from generators.standards.materials import C45, SCREW_8_8, material
from generators.standards.preferred import at_least, round_up
from generators.standards.worm_tables import Rim
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.chains.links import Link
from generators.subassemblies.components import Component
from generators.subassemblies.joints import fasten

SMALLEST_ROOT = 140.0  # below which a wheel in one piece is cheaper
UNDER_ROOTS = 2.0  # modules of bronze
SCREW_IN_MODULES = 1.6
SCREW_PITCH = 5.5  # diameters
SCREW_RING = 2.6  # diameters: the width of the rim's web
LEAST_GAP = 12.0  # on the diameter, between the rim and the hub's boss


@dataclass(frozen=True)
class FittedWheel:
    """`links` lead from the hub's low face to the mid-plane of the teeth."""

    hub: Component
    rim: Component
    screws: list[Component]
    links: list[Link]


@dataclass(frozen=True)
class RimmedWheel:
    """The rim is bored to `recess` on both sides of its web. The web is centred on the hub's `spigot`."""

    bore: float
    screw: float
    recess: float

    @classmethod
    def around(cls, bore: float, root_diameter: float, module: float) -> Self | None:
        """None where the wheel is too small for a rim."""
        screw = at_least(min(max(SCREW_IN_MODULES * module, 6), SCREW_SIZES[-1]), SCREW_SIZES)
        wheel = cls(bore, screw, 2.0 * math.floor(root_diameter / 2 - max(UNDER_ROOTS * module, 8)))
        return wheel if root_diameter >= SMALLEST_ROOT and wheel.spigot >= wheel.boss + LEAST_GAP else None

    @property
    def boss(self) -> float:
        return round_up(HUB_TO_BORE * self.bore)

    @property
    def spigot(self) -> float:
        return self.recess - round_up(2 * SCREW_RING * self.screw, 2)

    @property
    def web(self) -> float:
        """The thickness of the rim's web, and of the hub's flange under it."""
        return round_up(1.3 * self.screw, 2)

    @property
    def least_hub_length(self) -> float:
        return 3 * self.web + 2

    @property
    def flange(self) -> Flange:
        circle = (self.recess + self.spigot) / 2
        return Flange(self.screw, 2 * math.ceil(math.pi * circle / (2 * SCREW_PITCH * self.screw)), circle, SCREW_8_8)

    def mount(
        self, builder: AssemblyBuilder, teeth: WheelTeeth, bronze: Rim, keyways: tuple[Feature, ...], spin: Spin
    ) -> FittedWheel:
        """The hub runs from z = 0, and the teeth lie at its middle."""
        seat = teeth.middle - self.web / 2
        hub = builder.place(Part("wheel-hub", "Wheel hub", C45, self._hub(2 * teeth.middle), keyways), spin=spin)
        notes = (
            "Cut the teeth with the rim bolted to its hub, and centred on the hub's datum A. Mark them as a pair.",
            *orientation_notes(teeth),
            DEBURR,
        )
        stock, body = material(bronze.stock), self._rim(teeth)
        part = Part("wheel", "Worm wheel rim", stock, body, (teeth,), treatment=bronze.treatment, notes=notes)
        rim = builder.place(part, spin=spin, way_out=Z)
        joint = screw_joint(self.screw, self.web, C45, counterbored=False, through=self.web)
        circle = BoltCircle(self.flange.circle, evenly(self.flange.count), seat + self.web, -1)
        screws = fasten(builder, "Rim screws", joint, circle, clamped=rim, base=hub, spin=spin)
        return FittedWheel(hub, rim, screws, [builder.link(hub, 0.0, seat), builder.link(rim, seat, teeth.middle)])

    def _hub(self, length: float) -> Turned:
        seat, flange, edge = (length - self.web) / 2, self.recess - 2, Chamfer(edge_chamfer(self.bore))
        square, top = locating_shoulder("A", self.boss), seat + self.web - 1
        return Turned(
            (
                Corner(self.bore, 0, edge, square),
                Corner(self.boss, 0),
                Corner(self.boss, seat - self.web, Fillet(1) if seat - self.web > 1 else None),
                Corner(flange, seat - self.web, Chamfer(1)),
                Corner(flange, seat, surface=true_to("A", flange, grade=6)),
                Corner(self.spigot, seat, surface=true_to("A", self.spigot, "k6", grade=6)),
                Corner(self.spigot, top, Chamfer(1)),
                Corner(self.boss, top, Fillet(2)),
                Corner(self.boss, length, surface=square),
                Corner(self.bore, length, edge, Surface("H7", roughness=1.6, datum="A")),
            )
        )

    def _rim(self, teeth: WheelTeeth) -> Turned:
        low, high = teeth.middle - teeth.width / 2, teeth.middle + teeth.width / 2
        seat, top, outside = teeth.middle - self.web / 2, teeth.middle + self.web / 2, teeth.outside_diameter
        return Turned(
            (
                Corner(self.spigot, seat, Chamfer(1), Surface(roughness=1.6, datum="B")),
                Corner(self.recess, seat, Fillet(0.5)),
                Corner(self.recess, low),
                Corner(outside, low, surface=true_to("A", outside, "h11", 3.2, 7)),
                Corner(outside, high),
                Corner(self.recess, high),
                Corner(self.recess, top, Fillet(0.5)),
                Corner(self.spigot, top, surface=Surface("H7", roughness=1.6, datum="A")),
            )
        )
