"""The classic gear case: a base and a cap, bolted and dowelled in the plane of the shafts and bored together."""

import math
from collections import defaultdict
from dataclasses import replace

from generators.calc.remedies import Cure
from generators.calc.sheet import Sheet
from generators.language import phrase
from generators.parts.assembly import Assembly
from generators.parts.bought.fittings import filler, plug, sight_glass
from generators.parts.bought.nuts import nut_size
from generators.parts.bought.screws import cap_screw, dowel, screw_joint
from generators.parts.built import Prism, rectangle
from generators.parts.holes import Hole, Holes, Spots
from generators.parts.outline import Point
from generators.parts.space import Axis, Frame, Vector, Z
from generators.parts.surfaces import Characteristic, Surface, Tolerance, ground_face
from generators.standards import fits, threads
from generators.standards.castings import spanner_room
from generators.standards.fasteners import cap_screw_size
from generators.standards.materials import S235, Material
from generators.standards.preferred import at_least, length_series, round_up
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.components import Component
from generators.subassemblies.housing.body import FACED, PAD_HEIGHT, Housing, Layer
from generators.subassemblies.housing.fittings import (
    METAL_UNDER_HOLE,
    SPOT_FACE_DEPTH,
    foot_thickness,
    port,
    rim_width,
    spot_face,
    spot_faced_joint,
)
from generators.subassemblies.housing.halves import BothHalves, tapped_alike
from generators.subassemblies.housing.outlines import Span, about, free_spans, round_the_edge, spaced, widened
from generators.subassemblies.housing.split_castings import (
    WALLS,
    bolt_rows,
    cast_base,
    cast_cap,
    flange_spans,
    lug_size,
    oil_gutters,
    on_plan,
)
from generators.subassemblies.housing.split_layout import ShaftBoss, SplitLayout
from generators.subassemblies.joints import fasten, nuts

FLANGE_PITCH = 180.0
SHAFT_HEIGHT_BELOW = 0.5  # ISO 496, up to 250
COVER_PLATE = 6.0
LEAST_OPENING = 24.0
COOLER_THREAD = "G1/2"
NUT_ROOM = 4.5  # bolt diameters under a flange, for a nut and its spanner
INSPECTION_SHARE = 0.4  # of the cavity's length
SMALL_CASE = 400.0  # up to which the smaller screws and oil fittings serve
PORT_ROOM = 24.0  # from the middle of an oil fitting to anything else


class SplitHousing:
    """Arrangements machine `both` halves, and put it in their chains. `oil_level` is a height over the split.

    With `gutter`, splashed oil is led into each bore, 3 to 8 from the inner wall: its bearing must lie further out.
    With `cooler`, there are two plugged ports: one in the rear wall to draw oil, and one over the mesh to return it.
    """

    def __init__(
        self,
        builder: AssemblyBuilder,
        material: Material,
        layout: SplitLayout,
        *,
        oil_level: float,
        gutter: bool = False,
        cooler: bool = False,
    ) -> None:
        self.builder = builder
        self.layout = layout
        self._slowest = max((each for each in layout.bosses if each.axis is Axis.Y), key=lambda each: each.bore)
        self.base = self._half("housing-base", "Housing base", material, layout.sole)
        self.cap = self._half("housing-cap", "Housing cap", material, 0.0)
        self.cap.workpiece.way_out = builder.frame.direction(Z)
        self.both = BothHalves.of(self.base.workpiece, self.cap.workpiece)

        length = flange_spans(layout)[0]
        flat = fits.tolerance(length[1] - length[0], 7)
        level = Tolerance(Characteristic.PARALLELISM, flat, "A")
        reach = spot_faced_joint(layout.proportions.boss_bolt, layout.proportions.flange, material).reach
        depth = round_up(reach + METAL_UNDER_HOLE + 5)
        self.foot_bolts = cast_base(self.base, layout, Surface(roughness=1.6, tolerances=(level,)), depth)
        cast_cap(self.cap, layout, ground_face(flat, datum="A", roughness=1.6))
        below = SHAFT_HEIGHT_BELOW * (1 if -layout.sole <= 250 else 2)
        self.base.workpiece.limit(Axis.Z, layout.sole, 0, upper=0, lower=-below)
        if gutter:
            oil_gutters(self.base, self.cap, layout)

        self.dowels, self.jacking_screws = self._corner_fittings()
        self.boss_bolts = self._boss_bolts(material)
        self.flange_bolts, self.flange_nuts = self._flange_bolts()
        self.cooler_plugs: list[Component] = []
        self.inspection_cover, self.cover_screws, self.breather = self._inspection_opening(material, cooler)
        self.drain, self.sight_glass = self._oil_ports(oil_level)
        if cooler:
            self._suction_port()

    def centre_distance(self, first: ShaftBoss, second: ShaftBoss, deviation: float) -> None:
        """Give the distance between two shafts that mesh directly, within ± `deviation`."""
        if first.axis is second.axis:
            for half in self.base, self.cap:
                half.centre_distance(first.axis, (first.at, first.z), (second.at, second.z), deviation)
        elif first.z != second.z:
            self.base.shaft_distance(Axis.Z, first.z, second.z, deviation)

    def fit_cap(self) -> None:
        """The steps that close the case, once the shafts lie in the base."""
        fit = self.builder.fit
        fit(*self.dowels)
        fit(self.cap.workpiece, note="Coat the joint faces with liquid sealant. Use no gasket.")
        fit(*self.boss_bolts, *self.flange_bolts)
        washers = self.flange_nuts[: len(self.flange_bolts)]
        drop = Z * -(3 * self.layout.proportions.flange_bolt)
        for each in (*washers, *self.flange_nuts[len(washers) :]):
            fit(each, via=(drop,), way_out=self._outwards(each))
        fit(*self.jacking_screws)

    def fit_oil_fittings(self) -> None:
        """The last steps, once the tooth contact has been looked at."""
        self.builder.fit(self.inspection_cover, note="Coat the inspection cover's face with liquid sealant.")
        self.builder.fit(*self.cover_screws, self.breather, self.drain, self.sight_glass, *self.cooler_plugs)

    def finish(self, sheet: Sheet, cure: Cure) -> None:
        """Once all bores are there, relate them, and check both castings."""
        for half, subject in (self.base, "housing_base"), (self.cap, "housing_cap"):
            half.workpiece.features[:] = tapped_alike(half.workpiece.features)
            half.relate_bores((Axis.Y, (self._slowest.at, 0.0)))
            half.check(sheet, cure, subject)

    def with_shared_lengths(self, assembly: Assembly) -> Assembly:
        """The finished assembly, with the limits that its chains gave to the base's halved bosses on the cap too."""
        parts = {part.id: part for part in assembly.parts}
        base, cap = parts[self.base.workpiece.blank.id], parts[self.cap.workpiece.blank.id]
        halved = {each.axis for each in self.layout.bosses} - {each.axis for each in self.layout.bosses if each.z}
        worms = {each.at - self.base.workpiece.origin.y for each in self.layout.bosses if each.z}
        own = [each for each in base.lengths if each.axis in halved and not worms & {each.start, each.end}]
        shared = replace(cap, lengths=(*cap.lengths, *own))
        instances = (replace(each, part=shared) if each.part is cap else each for each in assembly.instances)
        return replace(assembly, instances=tuple(instances))

    def _half(self, id: str, title: str, material: Material, level: float) -> Housing:
        notes = (
            "Bolt base and cap together, ream the dowel holes, and then bore and face the bosses. Mark them as a pair.",
            "The axes of the halved bores lie within 0.2 of the joint face.",
        )
        origin = Vector(self._slowest.at, sum(self.layout.width) / 2, level)
        wall, size = self.layout.proportions.wall, self.layout.size
        return Housing(self.builder, material, wall=wall, size=size, origin=origin, id=id, title=title, notes=notes)

    def _bolt_lines(self) -> tuple[Span, Span]:
        """The x and the y of the rows of flange bolts."""
        proportions = self.layout.proportions
        out = proportions.wall + spanner_room(proportions.flange_bolt).to_wall
        return widened(self.layout.ends, out), widened(self.layout.width, out)

    def _outwards(self, nut: Component) -> Vector:
        place = self.builder.frame.inverse().point(nut.frame.origin)
        if self.layout.ends[0] <= place.x <= self.layout.ends[1]:
            return Vector(y=math.copysign(1, place.y - sum(self.layout.width) / 2))
        return Vector(x=math.copysign(1, place.x - sum(self.layout.ends) / 2))

    def _corner_fittings(self) -> tuple[list[Component], list[Component]]:
        """Dowels in two corners of the flange, as far apart as can be, and jacking screws in the other two."""
        proportions, builder = self.layout.proportions, self.builder
        flange, size = proportions.flange, proportions.flange_bolt
        (left, right), (front, rear) = self._bolt_lines()
        diameter = at_least(0.75 * size, (6.0, 8.0, 10.0, 12.0, 16.0))
        pinned = (left, front), (right, rear)
        reamed = Hole(diameter, flange, through=True, fit="H7", roughness=0.8, note=phrase("Ream in assembly"))
        self.cap.workpiece.add(Holes("Dowels", reamed, Spots(pinned, flange, -1)))
        self.base.workpiece.add(Holes("Dowels", reamed, Spots(pinned, 0, -1)))
        pin = dowel(diameter, at_least(2 * flange, length_series("dowel")))
        dowels = builder.place_each(pin, (Frame(Vector(x, y, -flange)) for x, y in pinned), way_out=Z)

        thread = threads.coarse(size)
        jacks = Spots(((left, rear), (right, front)), flange, -1)
        tapped = Hole(thread.drill, flange, through=True, thread=thread, thread_depth=flange)
        self.cap.workpiece.add(Holes("Jacking screws", tapped, jacks))
        length = at_least(flange + size, length_series("screw"))
        frames = (mouth.advanced(flange - length) for mouth in jacks.mouths())
        screws = builder.place_each(cap_screw(size, length), frames, way_out=Z)
        for each in screws:
            each.note = "Run the jacking screws down until they touch the base. They lift the cap when it is opened."
        return dowels, screws

    def _boss_bolts(self, material: Material) -> list[Component]:
        layout = self.layout
        by_height: dict[float, list[Point]] = defaultdict(list)
        for axis, side in WALLS:
            for ledge in layout.ledges(axis, side):
                rows = bolt_rows(layout, layout.in_split(axis, side)[0], side)
                by_height[ledge.height] += [on_plan(axis, ledge.at, row) for row in rows]
        bolts = []
        for height, points in sorted(by_height.items()):
            joint = spot_faced_joint(layout.proportions.boss_bolt, height, material)
            places = Spots(tuple(points), height, -1)
            bolts += fasten(
                self.builder, "Boss bolts", joint, places, clamped=self.cap.workpiece, base=self.base.workpiece
            )
        return bolts

    def _flange_bolts(self) -> tuple[list[Component], list[Component]]:
        """Gives the bolts, and their washers and nuts."""
        proportions = self.layout.proportions
        size, flange = proportions.flange_bolt, proportions.flange
        points = tuple(point for axis, side in WALLS for point in self._flange_places(axis, side))
        hole = Hole(
            cap_screw_size(size).clearance, flange, through=True, counterbore=(spot_face(size), SPOT_FACE_DEPTH)
        )
        above, below = Spots(points, flange, -1), Spots(points, -flange, 1)
        self.cap.workpiece.add(Holes("Flange bolts", hole, above))
        self.base.workpiece.add(Holes("Flange bolts", hole, below))
        grip = 2 * (flange - SPOT_FACE_DEPTH)
        bolt = cap_screw(size, at_least(grip + nut_size(size).stack + 1, length_series("screw")))
        bolts = self.builder.place_each(bolt, (each.advanced(SPOT_FACE_DEPTH) for each in above.mouths()), way_out=Z)
        faces = [each.advanced(SPOT_FACE_DEPTH).flipped() for each in below.mouths()]
        return bolts, nuts(self.builder, "Flange bolts", size, faces)

    def _flange_places(self, axis: Axis, side: int) -> list[Point]:
        """Bolts wherever a flange would go more than a pitch without one, and at least one at each end."""
        layout = self.layout
        room = spanner_room(layout.proportions.flange_bolt).to_wall + self.base.fillet
        out = self._bolt_lines()[axis is Axis.Y][side > 0]
        wall = layout.ends if axis is Axis.Y else layout.width
        first, last = widened(wall, -room if axis is Axis.X else -self.base.fillet)
        taken = [widened(each.span, room) for each in layout.ledges(axis, side)]
        under_nuts = -layout.proportions.flange - NUT_ROOM * layout.proportions.flange_bolt
        for boss in layout.bosses:
            if boss.axis is axis and side in boss.sides and boss.z + layout.boss_radius(boss) > under_nuts:
                taken.append(about(boss.at, 2 * (layout.boss_radius(boss) + room)))
        places: list[float] = []
        for low, high in free_spans((first, last), taken):
            if axis is Axis.X:
                places += spaced((low, high), FLANGE_PITCH) if high - low > 4 * room else [round((low + high) / 2)]
            elif high - low > room:
                row = spaced((low, high), FLANGE_PITCH)
                places += row[low > first : len(row) - (high < last)]
        return [on_plan(axis, float(each), out) for each in places]

    def _inspection_opening(self, material: Material, cooler: bool) -> tuple[Component, list[Component], Component]:
        """A level rim over the meshes, closed by a steel plate that carries the breather."""
        layout, cap = self.layout, self.cap
        small = layout.size <= SMALL_CASE
        screw = 6.0 if layout.size <= 2 * SMALL_CASE else 8.0
        rim = rim_width(screw, cap.wall)
        spare = (layout.ends[1] - layout.ends[0] - (6 if cooler else 4) * rim) // 2
        span = widened(layout.ends, -min(4 * lug_size(layout) + cap.fillet, spare))
        length = min(
            round_up(max(INSPECTION_SHARE * (layout.ends[1] - layout.ends[0]), (6 if cooler else 4) * rim), 10),
            span[1] - span[0],
        )
        # The largest wheel meshes on the side of the other shafts.
        wheel = max(layout.wheels, key=lambda each: each.radius)
        middle = wheel.x + max(min(sum(layout.ends) / 2 - wheel.x, wheel.radius / 2), -wheel.radius / 2) * 1.5
        start = float(round(min(max(middle - length / 2, span[0]), span[1] - length)))
        x = start, start + length
        # On a narrow case the rim stands out beyond the walls.
        too_narrow = round_up(rim + (LEAST_OPENING - layout.width[1] + layout.width[0]) / 2)
        y = widened(layout.width, cap.wall // 2 if too_narrow <= cap.wall // 2 else max(too_narrow, cap.wall + 2))
        level = round_up(max(layout.cap_height(each, cap.wall) for each in spaced(x, 10)) + PAD_HEIGHT)
        joint = screw_joint(screw, COVER_PLATE, material, counterbored=False)
        # No screw hole breaks into the case, where oil would creep along its thread.
        inside = max(layout.cap_height(each, 0) for each in spaced(x, 10))
        level = max(level, round_up(inside + joint.reach + 2))
        outline = rectangle(x, y, rim / 2)
        cap.pad("Inspection opening", Axis.Z, outline, level, 1, depth=level, face=FACED)
        lowest = math.floor(min(layout.cap_height(each, 0) for each in x)) - 2 * cap.fillet
        opening = rectangle(widened(x, -rim), widened(y, -rim), cap.fillet)
        cap.prism("Inspection opening", Layer.CORE, Axis.Z, opening, (max(lowest, 0), level + 1))

        top = level + COVER_PLATE
        origin = Vector(sum(x) / 2, sum(y) / 2, level)
        cover = self.builder.workpiece("inspection-cover", "Inspection cover", S235, origin)
        cover.add(Prism("Plate", axis=Axis.Z, vertices=outline, start=level, end=top))
        cover.way_out = self.builder.frame.direction(Z)
        places = Spots(round_the_edge(widened(x, -rim / 2), widened(y, -rim / 2), 15 * screw), top, -1)
        screws = fasten(self.builder, "Inspection cover screws", joint, places, clamped=cover, base=cap.workpiece)
        vent = filler("G3/8" if small else "G3/4", COVER_PLATE, False)
        aside = max((length - 2 * rim) // 4, PORT_ROOM - 6) if cooler else 0.0
        if cooler:
            inlet = plug(COOLER_THREAD, COVER_PLATE, False)
            place = Spots(((origin.x + aside, origin.y),), top, -1)
            cover.add(Holes("Oil return", inlet.hole, place))
            self.cooler_plugs += self.builder.place_each(inlet.part, inlet.frames(place), way_out=Z)
        place = Spots(((origin.x - aside, origin.y),), top, -1)
        cover.add(Holes("Breather", vent.hole, place))
        return cover, screws, self.builder.place(vent.part, vent.frames(place)[0], way_out=Z)

    def _oil_ports(self, level: float) -> tuple[Component, Component]:
        """The drain lies flush with the floor in the last end wall, and the sight glass over it if there is room."""
        layout, base = self.layout, self.base
        small = layout.size <= SMALL_CASE
        thread = "G3/8" if small else "G1/2"
        middle = sum(layout.width) / 2
        end = layout.ends[1] + base.wall
        lowest = layout.floor + math.floor(threads.pipe(thread).drill / 2) - 1
        (drain,) = port(
            base, "Drain", plug, thread, Spots(((middle, lowest),), end, -1, Axis.X), through=base.wall + base.fillet
        )
        crowded = any(each.axis is Axis.X and 1 in each.sides for each in layout.bosses)
        under_nuts = -layout.proportions.flange - NUT_ROOM * layout.proportions.flange_bolt
        if crowded or not lowest + 1.5 * PORT_ROOM <= level <= under_nuts - PORT_ROOM:
            place = Spots(((self._clear_of_ribs(level), level),), layout.width[0] - base.wall, 1, Axis.Y)
        else:
            place = Spots(((middle, level),), end, -1, Axis.X)
        (glass,) = port(base, "Sight glass", sight_glass, "G1/2" if small else "G3/4", place)
        return drain, glass

    def _suction_port(self) -> None:
        layout, base = self.layout, self.base
        level = layout.sole + foot_thickness(base.wall) + PORT_ROOM
        place = Spots(((self._clear_of_ribs(level), level),), layout.width[1] + base.wall, -1, Axis.Y)
        self.cooler_plugs += port(base, "Oil suction", plug, COOLER_THREAD, place)

    def _clear_of_ribs(self, level: float) -> float:
        """The x on a side wall that lies furthest from its ribs, bosses and foot bolts at this height."""
        layout = self.layout
        over_feet = level - layout.sole - foot_thickness(self.base.wall) - 2 * layout.proportions.foot_bolt

        def room(x: float) -> float:
            bosses = layout.in_split(Axis.Y, -1)
            gaps = [min(abs(x - each.at), math.hypot(x - each.at, level) - layout.boss_radius(each)) for each in bosses]
            return min(*gaps, *(math.hypot(x - bolt, max(over_feet, 0)) for bolt, _ in self.foot_bolts))

        first, last = widened(layout.ends, -PORT_ROOM - self.base.fillet)
        return float(max(range(math.ceil(first), math.floor(last) + 1), key=lambda x: min(room(x), 2 * PORT_ROOM)))
