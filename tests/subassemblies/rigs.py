"""Small assemblies into which a fault of oil, sealing or fitting can be planted."""

import math
from dataclasses import dataclass, replace

from generators.calc.sheet import Sheet
from generators.parts.assembly import Assembly
from generators.parts.bought import fittings, pipework
from generators.parts.bought.bearings import bearing_part
from generators.parts.bought.screws import screw_joint, set_screw
from generators.parts.bought.seals import radial_seal
from generators.parts.bought.shapes import ring
from generators.parts.holes import BoltCircle, Hole, Holes, Radial, Spots, evenly
from generators.parts.oilways import OilLevel
from generators.parts.part import Part
from generators.parts.space import Frame, Vector, X, Z
from generators.parts.turned import Corner, Step, Turned, stepped
from generators.standards.bearings import bearing
from generators.standards.materials import C45, GREY_IRON_200
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.joints import fasten
from generators.subassemblies.lubrication import Lubrication, Oil
from generators.subassemblies.sealing import hold_pressure

BEARING = "bearing-6205:1"
OUTLET = Vector(19.25, 0, 56)


@dataclass(frozen=True)
class Pot:
    """A round pot whose post carries a 6205 from z = 25 to 40. A drum stands upside down on the bearing, up to z = 52.

    The bore is Ø100 from the floor at z = 10, and the lid's spigot comes down to z = 90.
    """

    level: float = 60.0
    vented_drum: bool = True
    lid_seal: bool = True
    drain_plug: bool = True
    screws_first: bool = False
    screw_circle: float = 120.0
    feed_hole: float | None = None

    @property
    def litres(self) -> float:
        """The bore up to the level, less the post, and less what the oil covers of the bearing and drum."""
        submerged = 55**2 * max(min(self.level, 52) - 25, 0) * 0.75 + 25**2 * (min(self.level, 25) - 10)
        return math.pi / 4 * (100**2 * (self.level - 10) - submerged) / 1e6

    def assembly(self, sheet: Sheet | None = None) -> Assembly:
        builder = AssemblyBuilder()
        outline = (0, 0), (140, 0), (140, 100), (100, 100), (100, 10), (31, 10), (31, 25), (25, 25), (25, 40), (0, 40)
        pot = builder.place(Part("pot", "Pot", GREY_IRON_200, Turned(tuple(Corner(*each) for each in outline))))
        ball_bearing = builder.place(bearing_part(bearing("6205")), Frame().advanced(25), way_out=Z)
        drum = builder.place(self._drum(), way_out=Z)
        seal = radial_seal(100)
        body = stepped([Step(100, 10), Step(140, 10)], start=90, grooves=[seal.groove(95)])
        lid = builder.place(Part("lid", "Lid", C45, body), way_out=Z)
        rings = [builder.place(seal.part, Frame().advanced(95), way_out=Z)] if self.lid_seal else []
        circle = BoltCircle(self.screw_circle, evenly(3), 110, -1)
        screws = fasten(builder, "Lid screws", screw_joint(6, 10, GREY_IRON_200), circle, clamped=lid, base=pot)
        ports = [
            (lid, fittings.filler("G1/4", 20), Spots(((-20, 20),), 110, -1), True),
            (pot, fittings.sight_glass("G1/4", 20), Radial(140, (math.pi,), self.level), True),
            (pot, fittings.plug("G1/8", 20), Radial(140, (math.pi / 2,), 16), self.drain_plug),
        ]
        closures = []
        for owner, fitting, pattern, fitted in ports:
            builder.machine(owner, Holes("Port", fitting.hole, pattern))
            frames = fitting.frames(pattern) if fitted else []
            closures += [builder.place(fitting.part, frame, way_out=-frame.z) for frame in frames]
        lubrication = Lubrication()
        level = OilLevel(Z, self.level, litres=self.litres)
        bath = lubrication.bath("oil", Oil(68), inside=Vector(0, -40, 15), levels=[level])
        if self.feed_hole is None:
            bath.dip(BEARING)
        else:
            route, piping = self._piping(builder, lid, pot)
            closures += piping
            bath.feed(BEARING, route=route)
        top = [*screws, lid] if self.screws_first else [lid, *screws]
        builder.fit(pot, ball_bearing, drum, *rings, *top, *closures)
        sheet = sheet or Sheet()
        return lubrication.applied(builder.finish(sheet), sheet)

    def _drum(self) -> Part:
        body = stepped([Step(58, 30)], [Step(52, 18), Step(46, 6), Step(0, 6)], start=22)
        hole = Holes("Vent", Hole(4, 6, through=True), Spots(((OUTLET.x, 0),), 52, -1))
        return Part("drum", "Drum", C45, body, (hole,) if self.vented_drum else ())

    def _piping(self, builder, lid, pot):
        """A pipe from a port low in the wall to a union in the lid, under which the lid is drilled through."""
        union = pipework.pipe_union("G1/8", 20)
        low, high = Frame.along(Vector(70, 0, 16), -X), Frame.along(Vector(OUTLET.x, 0, 110), -Z)
        builder.machine(pot, Holes("Port", union.hole, Radial(140, (0.0,), 16)))
        port = Hole(union.hole.diameter, 10, flat=True)
        builder.machine(lid, Holes("Port", port, Spots(((OUTLET.x, 0),), 110, -1)))
        builder.machine(lid, Holes("Passage", Hole(4, 10.5, flat=True), Spots(((self.feed_hole, 0),), 90, 1)))
        bends = Vector(100, 0, 16), Vector(100, 0, 140), Vector(OUTLET.x, 0, 140)
        run = [pipework.union_end(low), *bends, pipework.union_end(high)]
        parts = [builder.place(union.part, frame, way_out=-frame.z) for frame in (low, high)]
        parts.append(builder.place(pipework.pipe("feed", run), way_out=Vector(0, -1, 0)))
        return [Vector(45, 0, 16), *run, OUTLET], parts


def cylinder_block(
    sheet: Sheet, *, plugged: bool = True, backed: bool = True, sealed: bool = True, drilled: float = 52.0
) -> Assembly:
    """A piston in a block at 20 MPa. A cross drilling, closed at its mouth, joins the cylinder to the bleed screw."""
    builder = AssemblyBuilder()
    block = builder.place(Part("block", "Block", C45, stepped([Step(100, 50)], [Step(0, 20), Step(30, 30)])))
    seal = radial_seal(30, sliding=True, pressure=20 if backed else 0)
    piston = replace(ring(0, 30, 30, 60), grooves=(seal.groove(40),))
    builder.place(Part("piston", "Piston", C45, piston))
    closures = [builder.place(seal.part, Frame().advanced(40))] if sealed else []
    mouth = Radial(100, (0.0,), 25)
    builder.machine(block, Holes("Passage", Hole(5, drilled), mouth))
    if plugged:
        plug = fittings.expander_plug(5)
        builder.machine(block, Holes("Plug", plug.hole, mouth))
        closures += builder.place_each(plug.part, plug.frames(mouth))
    else:
        closures.append(builder.place(set_screw(6, 8), mouth.mouths()[0].advanced(9)))
    bleed, top = fittings.bleed_screw(), Spots(((32, 0),), 50, -1)
    builder.machine(block, Holes("Port", bleed.hole, top), Holes("Passage", Hole(3, 25), top))
    closures += builder.place_each(bleed.part, bleed.frames(top))
    inside = [Vector(32, 0, 31), Vector(0, 0, 25)]
    names = [each.name for each in closures]
    return hold_pressure(builder.finish(sheet), sheet, "clamp", pressure=20, inside=inside, closures=names)
