"""A cup that holds two bearings back to back, so that their shaft is set on the bench and then shimmed as one."""

from dataclasses import dataclass

from generators.parts.built import Bore
from generators.parts.outline import Chamfer
from generators.parts.part import Part
from generators.parts.seats import edge_chamfer
from generators.parts.space import Axis, Z
from generators.parts.surfaces import Surface, bearing_bore, locating_shoulder, true_to
from generators.parts.turned import Step, stepped
from generators.standards.materials import Material
from generators.subassemblies.bearings.housing import HousedLine
from generators.subassemblies.bearings.stops import BearingBore, Shoulder, bore_steps
from generators.subassemblies.builder import HERE
from generators.subassemblies.chains.links import Adjustment, Link
from generators.subassemblies.components import Component, Span
from generators.subassemblies.covers import Cover
from generators.subassemblies.shaft_line.line import ShaftLine
from generators.subassemblies.shaft_line.mounting import MountedLine
from generators.subassemblies.spacers import shim_set


@dataclass(frozen=True, kw_only=True)
class BearingCup:
    """It runs over `span` of its shaft's z, and goes into its housing from the low side.

    Its `flange` lies at the low end, on a set of `shims`. The screws of its `cover` clamp all three.
    """

    id: str
    material: Material
    outside: float
    span: Span
    flange: float
    shims: float
    cover: Cover

    @property
    def seat(self) -> float:
        """The face of the housing, under the shims."""
        return self.span[0] + self.flange + self.shims

    def part(self, line: ShaftLine) -> Part:
        low, high = line.bearings.values()
        mouth, end = self.span
        middle, bore = (low.end + high.start) / 2, low.bearing.outside
        outer = bore_steps(low, (mouth, middle), None, Shoulder(), bearing_bore(bore, "H7", datums="A"), "A")
        inner = bore_steps(high, (middle, end), Shoulder(), None, bearing_bore(bore, "H7", datums="A"), "A")
        rib = Step(outer[1].diameter, high.start - low.end, face=outer[1].face)
        diameter, edge = self.cover.flange.diameter, Chamfer(edge_chamfer(self.outside))
        outside = [
            Step(diameter, self.flange, start=edge, face=true_to("A", diameter, grade=6)),
            Step(
                self.outside,
                end - mouth - self.flange,
                Surface("h6", roughness=0.8, datum="A"),
                end=edge,
                face=locating_shoulder("A", diameter),
            ),
        ]
        return Part(self.id, "Bearing cup", self.material, stepped(outside, [outer[0], rib, inner[1]], mouth))


class FittedCup:
    """The cup round a mounted shaft line, and in a `housing` whose wall runs from the cup's seat to `inner_wall`."""

    def __init__(self, cup: BearingCup, mounted: MountedLine, housing: Component, inner_wall: float) -> None:
        builder = mounted.builder
        self._cup = cup
        self.body = builder.place(cup.part(mounted.line), way_out=-Z)
        ring = shim_set(cup.outside, cup.cover.flange.diameter, cup.shims)
        self.shims = builder.place(ring, HERE.advanced(cup.seat - cup.shims), way_out=-Z)
        seat = Step(cup.outside, inner_wall - cup.seat, bearing_bore(cup.outside, "H7"))
        builder.machine(housing, Bore("Cup bore", axis=Axis.Z, centre=(0, 0), start=cup.seat, steps=(seat,)))
        low, self._inner = mounted.line.bearings
        bores = {
            low: BearingBore(self.body, cup.span, high=Shoulder(), bored=True),
            self._inner: BearingBore(self.body, cup.span, low=Shoulder(), bored=True),
        }
        self.housed = HousedLine(mounted, bores)
        plies = (self.body, cup.flange), (self.shims, cup.shims)
        self.cover = cup.cover.mount(builder, housing, cup.span[0], -1, through=plies)

    @property
    def components(self) -> list[Component]:
        """Those of its unit, in the order in which they go together. All come on from the low end."""
        mounted = self.housed.mounted
        riders = mounted.parts_from(-1)
        outer_bearing = riders.index(mounted.bearing(self._inner)) + 1
        return [mounted.shaft, *riders[:outer_bearing], self.body, *riders[outer_bearing:]]

    def to_inner_ring(self) -> list[Link]:
        """From the housing's face, through shims, cup and inner bearing, to the high face of its inner ring."""
        builder, cup = self.housed.mounted.builder, self._cup
        through_bearing, shoulder = self.housed.to_inner_ring(self._inner, -1)
        under_flange = cup.seat - cup.shims
        shims = builder.link(self.shims, cup.seat, under_flange, adjustment=Adjustment.SHIMS)
        return [shims, builder.link(self.body, under_flange, shoulder), *through_bearing]
