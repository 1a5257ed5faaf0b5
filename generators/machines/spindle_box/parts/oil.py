"""The oil's way: from the sump through a pump into a tray under the lid, and from there down to every bearing and mesh.

Over each end bearing of the spindle the oil falls into a funnel in the boss. It leaves that bearing on both sides: into
the box, and through the cover's chamber and a return hole.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from generators.machines.spindle_box.parts.spindle import RETURN_HOLE, RETURN_OFFSET, labyrinth_diameter
from generators.machines.spindle_box.sizing.drips import Drip
from generators.machines.spindle_box.sizing.mounting import HOLE_FLOW
from generators.machines.spindle_box.sizing.plan import PUMP_PAD, Plan
from generators.machines.spindle_box.sizing.section import STRAINER_DRAW
from generators.machines.spindle_box.sizing.spindle_unit import SPINDLE_COVER
from generators.machines.spindle_box.sizing.stacks import BOSS_HEIGHT
from generators.parts.bought.fittings import filler, plug, sight_glass
from generators.parts.bought.pipework import STRAINER_LENGTH, TUBES, pipe, pipe_union, strainer, union_end
from generators.parts.bought.screws import screw_joint
from generators.parts.built import Cylinder, rectangle
from generators.parts.holes import Hole, Holes, Spots
from generators.parts.oilways import Labyrinth, OilLevel
from generators.parts.space import Axis, Frame, Vector, X, Y, Z
from generators.standards.bearings import Bearing
from generators.standards.materials import ALUMINIUM
from generators.subassemblies.components import Component
from generators.subassemblies.housing.body import Housing, Shell
from generators.subassemblies.housing.fittings import LID_RECESS, lid, port, spot_faced_joint
from generators.subassemblies.housing.outlines import widened
from generators.subassemblies.joints import fasten
from generators.subassemblies.lubrication.lubricants import Oil
from generators.subassemblies.lubrication.plan import Lubrication

TRAY_DEPTH, TRAY_SHEET, TRAY_GAP = 16.0, 2.0, 2.0
TRAY_HOLE, FUNNEL_HOLE = 2.0, 2.5
POST, POST_SCREW, POST_INSET = 14.0, 6.0, 14.0
FUNNEL, FUNNEL_DEPTH, INLET = 16.0, 5.0, 5.0
PORT_PITCH = 50.0
PIPE_RISE = 14.0  # from a union to the first bend
DRAIN_HEIGHT = 10.0
FILLED_SHARE = 0.9  # of the sump under the oil level; bosses, walls and gears take the rest


@dataclass(frozen=True)
class Drop:
    """Oil that falls from the tray at x and y for some components. It may go `on` through a funnel, and `back`.

    Where it is not `direct`, it lands on something above them, which throws it off.
    """

    names: tuple[str, ...]
    x: float
    y: float
    on: tuple[Vector, ...] = ()
    back: tuple[Vector, ...] = ()
    direct: bool = True


@dataclass
class OilSystem:
    """`supply` is the oil's way from the sump into the tray. `sealed` are the parts that are sealed with compound."""

    housing: Housing
    plan: Plan
    drops: list[Drop] = field(default_factory=list)
    supply: tuple[Vector, ...] = ()
    sealed: list[Component] = field(default_factory=list)

    def feed(self, components: Sequence[Component], drip: Drip, all_the_way: bool = True) -> None:
        """A gear needs no more than a hole above it."""
        on = (Vector(drip.x, drip.y, drip.z),) if all_the_way else ()
        self.drops.append(Drop(tuple(each.name for each in components), drip.x, drip.y, on, direct=drip.direct))

    def feed_spindle(self, components: Sequence[Component], bearing: Bearing, side: int, boss: float) -> None:
        """Through a funnel in the `boss` of that diameter, at the rear (-1) or the front (1) end."""
        stacks = self.plan.stacks
        unit = self.plan.sizes.spindle
        x = stacks.funnels[side > 0]
        face, inner_face = (stacks.snout, stacks.walls[-1].start) if side > 0 else (0.0, unit.rear_depth)
        mouth = bearing.outside if side > 0 else bearing.housing_shoulder
        depth = (boss - mouth) / 2 + 1
        funnel = Hole(INLET, depth, through=True, counterbore=(FUNNEL, FUNNEL_DEPTH))
        level = -bearing.outside / 2 - RETURN_OFFSET
        self.housing.workpiece.add(
            Holes("Oil inlet", funnel, Spots(((x, 0),), boss / 2, -1)),
            Holes(
                "Oil return",
                Hole(RETURN_HOLE, abs(face - inner_face), through=True),
                Spots(((0, level),), face, -side, Axis.X),
            ),
        )
        inside = (unit.thrust if side > 0 else bearing).housing_shoulder / 2 - 2
        chamber = face + side * 2
        back = (
            Vector(chamber, 0, 2 - bearing.housing_shoulder / 2),
            Vector(chamber, 0, level),
            Vector(inner_face - side * 2, 0, level),
        )
        outermost, *others = (each.name for each in components)
        self.drops.append(Drop((outermost,), x, 0.0, (Vector(x, 0, inside),), back))
        if others:
            self.drops.append(Drop(tuple(others), x, 0.0, (Vector(x, 0, inside),)))

    def fit_sump(self) -> None:
        """The strainer, the drain and the sight glass, which go in before anything else."""
        plan = self.plan
        housing = self.housing
        section = plan.section
        wall = plan.task.wall
        size = plan.sump.pump.size
        suction = strainer(size.port, wall + PUMP_PAD)
        mouth = Spots(((section.pump, plan.sump.suction),), section.rear, 1, Axis.Y)
        half = size.flange / 2
        low = max(plan.sump.suction - half, -plan.sump.height)
        outline = rectangle((section.pump - half, section.pump + half), (low, plan.sump.suction + half), 6)
        housing.pad("Pump pad", Axis.Y, outline, section.rear + wall + PUMP_PAD, 1, depth=wall + PUMP_PAD - 2)
        housing.workpiece.add(Holes("Suction", replace(suction.hole, thread_depth=wall + 2), mouth))
        inner = housing.builder.place(suction.part, suction.frames(mouth)[0])
        housing.builder.fit(inner, via=(Y * -STRAINER_DRAW,), way_out=Z)
        floor = plan.task.floor - plan.sump.height
        drain = Spots(((section.rear - 26, floor + DRAIN_HEIGHT),), BOSS_HEIGHT, 1, Axis.X)
        glass = Spots(((round(plan.stacks.groups[-1].span.middle), plan.sump.oil),), section.front - wall, 1, Axis.Y)
        ports = port(housing, "Oil drain", plug, "G1/2", drain) + port(
            housing, "Sight glass", sight_glass, "G3/4", glass
        )
        if plan.stacks.brake:
            cable = Spots(
                ((round(plan.stacks.brake.middle), section.top - PORT_PITCH),), section.rear + wall, -1, Axis.Y
            )
            ports += port(housing, "Cable gland of the brake", plug, "G1/4", cable)
        housing.builder.fit(*ports)

    def fit_lid_and_pump(self, case: Shell) -> None:
        """Once all the drops are known."""
        builder = self.housing.builder
        cover = lid(self.housing, case)
        xs, ys = (widened(span, -TRAY_GAP) for span in cover.opening)
        ceiling = self.plan.section.top + LID_RECESS
        tray, posts = self._tray(xs, ys, ceiling)
        joint = spot_faced_joint(POST_SCREW, cover.level - ceiling, ALUMINIUM)
        screws = fasten(
            builder, "Tray screws", joint, Spots(posts, cover.level, -1), clamped=cover.body.workpiece, base=tray
        )
        inlet_x = self.plan.section.pump
        inlet_y = ys[1] - PORT_PITCH

        def on_lid(x: float, y: float) -> Spots:
            return Spots(((x, y),), cover.level, -1)

        thread = self.plan.sump.pump.size.port
        inlet = port(
            cover.body, "Oil inlet", lambda size, wall, _: pipe_union(size, wall), thread, on_lid(inlet_x, inlet_y)
        )
        ports = [
            *inlet,
            *port(cover.body, "Flow sight", sight_glass, "G3/4", on_lid(inlet_x, inlet_y - PORT_PITCH + 10)),
            *port(cover.body, "Filler", filler, "G3/4", on_lid(xs[0] + PORT_PITCH, ys[0] + PORT_PITCH - 15)),
        ]
        unit = builder.unit("lid", cover.body.workpiece, tray, way_out=-Z)
        builder.fit(*screws, *ports, into=unit)
        builder.fit(unit, *cover.screws, way_out=Z)
        self.sealed += [cover.body.workpiece, *screws]
        self._fit_pump(inlet[0])

    def _tray(
        self, xs: tuple[float, float], ys: tuple[float, float], ceiling: float
    ) -> tuple[Component, tuple[tuple[float, float], ...]]:
        """A shallow pan, which hangs from the lid on four posts and overflows into the box."""
        brim = self.plan.section.top
        bottom = brim - TRAY_DEPTH
        notes = ("Fold and weld from sheet. Deburr the holes from above.",)
        tray = self.housing.builder.workpiece(
            "oil-tray", "Oil tray", ALUMINIUM, Vector(xs[0], ys[0], bottom), notes=notes
        )
        tray.block("Pan", xs, ys, (bottom, brim), radius=12)
        inside = widened(xs, -TRAY_SHEET), widened(ys, -TRAY_SHEET), (bottom + TRAY_SHEET, brim)
        tray.block("Inside", *inside, radius=12 - TRAY_SHEET, cut=True)
        margin = TRAY_SHEET + TRAY_HOLE
        self.drops = [replace(each, x=min(max(each.x, xs[0] + margin), xs[1] - margin)) for each in self.drops]
        posts = tuple((x, y) for x in widened(xs, -POST_INSET) for y in widened(ys, -POST_INSET))
        for centre in posts:
            tray.add(
                Cylinder("Post", axis=Axis.Z, centre=centre, diameter=POST, start=bottom + TRAY_SHEET, end=ceiling)
            )
        drilled: list[Drop] = []
        for drop in sorted(self.drops, key=lambda each: (not each.back, not each.on)):
            near = (each for each in drilled if math.dist((each.x, each.y), (drop.x, drop.y)) < 2 * TRAY_HOLE + 1)
            other = next(near, None)
            drilled.append(replace(drop, x=other.x, y=other.y) if other else drop)
        self.drops = drilled
        funnels = dict.fromkeys((each.x, each.y) for each in drilled if each.back)
        others = dict.fromkeys((each.x, each.y) for each in drilled if (each.x, each.y) not in funnels)
        for name, diameter, places in ("Holes over the spindle", FUNNEL_HOLE, funnels), ("Holes", TRAY_HOLE, others):
            tray.add(Holes(name, Hole(diameter, TRAY_SHEET, through=True), Spots(tuple(places), bottom, 1)))
        return tray, posts

    def _fit_pump(self, inlet: Component) -> None:
        plan = self.plan
        builder = self.housing.builder
        section = plan.section
        pump = plan.sump.pump
        mouth = Vector(section.pump, section.rear + plan.task.wall + PUMP_PAD, plan.sump.suction)
        own = builder.at(Frame(mouth, Y, Z))
        body = own.place(pump.part, way_out=Z)
        joint = screw_joint(pump.size.screw, pump.grip, self.housing.material, counterbored=False)
        screws = fasten(own, "Pump screws", joint, pump.screws, clamped=(), base=self.housing.workpiece)
        outlet = own.frame.carry(pump.outlet)
        union = builder.place(pipe_union(pump.size.port).part, outlet, way_out=Z)
        start, end = union_end(outlet), union_end(inlet.frame)
        high = end.z + PIPE_RISE + TUBES[pump.size.port] / 2
        corners = [start, start._replace(z=high), end._replace(z=high), end]
        builder.fit(body, *screws, union, builder.place(pipe("delivery", corners, pump.size.port), way_out=Z))
        pool = end._replace(z=section.top - TRAY_DEPTH / 2)
        self.supply = (
            mouth._replace(y=section.rear - STRAINER_LENGTH - 2),
            mouth._replace(y=outlet.origin.y),
            *corners,
            pool,
        )

    def lubrication(self, oil: Oil, greased: Mapping[str, float]) -> Lubrication:
        """`greased` has the speed of each bearing that is sealed for life."""
        plan = self.plan
        section = plan.section
        unit = plan.sizes.spindle
        floor = plan.task.floor - plan.sump.height
        length = plan.stacks.length - 2 * (BOSS_HEIGHT + plan.task.wall)
        litres = FILLED_SHARE * length * (section.rear - section.front) * (plan.sump.oil - floor) / 1e6
        ends = (
            (-SPINDLE_COVER / 2 - 4, unit.rear, unit.rear.bore),
            (plan.stacks.snout + SPINDLE_COVER / 2 + 4, unit.front, unit.neck),
        )
        lubrication = Lubrication()
        bath = lubrication.bath(
            "oil",
            oil,
            inside=self.supply[-1],
            levels=[OilLevel(Z, plan.sump.oil, litres=round(litres, 1))],
            labyrinths=[Labyrinth(X * x, X, labyrinth_diameter(bearing, bore)) for x, bearing, bore in ends],
            sealant=[each.name for each in self.sealed],
        )
        pool = self.supply[-1].z
        for drop in self.drops:
            if not drop.direct:
                bath.run_off(*drop.names)
                continue
            fall = Vector(drop.x, drop.y, pool), Vector(drop.x, drop.y, section.top - TRAY_DEPTH - 2)
            bath.feed(
                *drop.names, route=(*self.supply, *fall, *drop.on), drain=drop.back, flow=HOLE_FLOW * len(drop.names)
            )
        for name, speed in greased.items():
            lubrication.grease(name, speed=speed)
        return lubrication
