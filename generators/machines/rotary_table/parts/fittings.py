"""What is screwed into the housing from outside: the fittings for oil and grease, and the home switch."""

from dataclasses import dataclass

from generators.language import Verbatim
from generators.machines.rotary_table.layout.feet import (
    DRAIN_PASSAGE,
    FILLER_BOSS,
    FILLER_PLACE,
    Feet,
    barrel_diameter,
    drain_place,
)
from generators.machines.rotary_table.layout.plan import Plan
from generators.machines.rotary_table.layout.support import TaperPair
from generators.machines.rotary_table.parts.casting import side_at
from generators.machines.rotary_table.parts.platter import DOG, DOG_HEIGHT
from generators.machines.rotary_table.practice import METAL, even, half_chord
from generators.parts.bought.fittings import Fitting, filler, grease_nipple, plug, sight_glass
from generators.parts.bought.shapes import ring
from generators.parts.built import Vertex
from generators.parts.holes import Hole, Holes, Spots
from generators.parts.oilways import Route
from generators.parts.outline import Chamfer, Point
from generators.parts.part import Part, SectionStyle
from generators.parts.space import Axis, Frame, Vector, Y
from generators.standards import threads
from generators.standards.materials import BRASS
from generators.standards.preferred import round_up
from generators.subassemblies.components import Component
from generators.subassemblies.housing.body import FACED, PAD_HEIGHT, Housing, Layer, Make, facing
from generators.subassemblies.housing.fittings import pad_diameter

OIL_THREAD = "G1/4"
FILLER_PASSAGE = 10.0
FILLER_ABOVE_AXIS = 6.0
PLUG_ROOM = 22.0  # from the filler to the plug behind it
GREASE_PASSAGE = 4.0
GREASE_BOSS = 12.0
SWITCH = threads.fine(8, 1)
SWITCH_LENGTH = 45.0
SWITCH_GAP = 1.0  # to the dog
SWITCH_POST = 16.0


@dataclass(frozen=True)
class Fittings:
    """`grease_route` is the centre line from the nipple to the upper bearing. A ring bearing has its own."""

    parts: list[Component]
    grease_route: Route


def oil_level(plan: Plan) -> float:
    """Over the sole, lying."""
    return plan.levels.worm - plan.oil_below_worm


def add_fittings(housing: Housing, plan: Plan, feet: Feet) -> Fittings:
    nipple, route = _grease(housing, plan, feet)
    parts = [
        _drain(housing, plan, feet),
        _glass(housing, plan),
        *_filler(housing, plan),
        nipple,
        _switch(housing, plan),
    ]
    return Fittings(parts, route)


def _on_pad(
    housing: Housing,
    name: str,
    fitting: Fitting,
    axis: Axis,
    centre: Point,
    face: float,
    back: float,
    diameter: float = 0.0,
) -> Component:
    """The pad runs from `back` up to its `face` along the axis. A block that reaches the face needs none."""
    if back < face:
        housing.cylinder(
            name, Layer.OUTSIDE, axis, centre, diameter or pad_diameter(fitting), (back, face), facing(FACED, 1)
        )
    place = Spots((centre,), face, -1, axis)
    housing.workpiece.add(Holes(name, fitting.hole, place))
    return housing.builder.place(fitting.part, fitting.frames(place)[0], way_out=axis.direction)


def _side_face(housing: Housing, plan: Plan, y: float, level: float, radius: float) -> float:
    """The x of a pad of this radius on the right side of the body."""
    side = side_at(housing, plan, level - radius)
    if housing.make is Make.MACHINED:
        return side
    return round_up(half_chord(side, abs(y) - radius) + PAD_HEIGHT - 1)


def _drain(housing: Housing, plan: Plan, feet: Feet) -> Component:
    y, z = drain_place(plan)
    fitting = plug(OIL_THREAD, spot_faced=False)
    inside = half_chord(plan.centre.opening.chamber / 2, abs(y))
    past_screws = half_chord(plan.centre.opening.screws.circle / 2 + 8, abs(y) - 6) + fitting.hole.depth
    past_buttress = feet.standing.buttress + housing.wall if feet.standing else 0
    face = round_up(max(_side_face(housing, plan, y, z, FILLER_BOSS / 2), past_screws, past_buttress))
    passage = Hole(DRAIN_PASSAGE, round_up(face - inside / 2), through=True)
    drain = _on_pad(housing, "Drain", fitting, Axis.X, (y, z), face, inside // 2)
    housing.workpiece.add(Holes("Drain passage", passage, Spots(((y, z),), face, -1, Axis.X)))
    return drain


def _glass(housing: Housing, plan: Plan) -> Component:
    """It looks at the wheel's teeth. Through its hole the fitter sees the mark of the blued worm."""
    level, inside = oil_level(plan), plan.centre.opening.chamber / 2 - METAL - 1
    face = _side_face(housing, plan, 0, level, FILLER_BOSS / 2 + METAL)
    fitting = sight_glass("G1/2", face - inside, spot_faced=False)
    return _on_pad(
        housing, "Sight glass", fitting, Axis.X, (0, level), face, face if housing.make is Make.MACHINED else inside
    )


def _filler(housing: Housing, plan: Plan) -> list[Component]:
    """Behind the worm and clear of the platter. It is over the oil whether the table lies or stands."""
    distance, height = plan.worm_axis
    level = height + FILLER_ABOVE_AXIS
    behind = (
        distance + (barrel_diameter(plan) if housing.make is Make.MACHINED else plan.cup.tunnel + 2 * housing.wall) / 2
    )
    past_platter = half_chord(plan.centre.platter.diameter / 2 + FILLER_BOSS / 2 + DOG, FILLER_PLACE)
    y = round_up(max(behind + FILLER_BOSS / 2 - METAL, past_platter))
    rear = _on_pad(
        housing,
        "Inspection plug",
        plug(OIL_THREAD, spot_faced=False),
        Axis.Y,
        (FILLER_PLACE, level),
        y + PLUG_ROOM,
        distance,
        FILLER_BOSS + 2,
    )
    passage = Spots(((FILLER_PLACE, level),), y + PLUG_ROOM, -1, Axis.Y)
    housing.workpiece.add(
        Holes("Filler passage", Hole(FILLER_PASSAGE, round(y + PLUG_ROOM - distance), through=True), passage)
    )
    rise = FILLER_BOSS / 2 + METAL
    top = _on_pad(
        housing, "Filler", filler(OIL_THREAD, rise, spot_faced=False), Axis.Z, (FILLER_PLACE, y), level + rise, level
    )
    return [rear, top]


def _grease(housing: Housing, plan: Plan, feet: Feet) -> tuple[Component, Route]:
    """It leads to the groove in a ring bearing's outer ring, or to the space over a taper roller bearing."""
    support, levels = plan.centre.support, plan.levels
    if isinstance(support, TaperPair):
        level = round(levels.bearing_top + GREASE_PASSAGE)
        bore = max(support.upper.outside + 1, plan.centre.platter.seal.outside - 6)
    else:
        level = round(levels.bearing_seat + support.bearing.outer_ring_height / 2)
        bore = support.bearing.outside
    fitting = grease_nipple(spot_faced=False)
    y = 0.0
    if feet.lifting:
        beside_lug = feet.lifting.eyes[1][1] - feet.lifting.size.collar / 2 - 2 * METAL - pad_diameter(fitting) / 2
        y = float(round(max(min(beside_lug, 0), -0.35 * bore)))
    inside = half_chord(bore / 2, abs(y))
    face = _side_face(housing, plan, y, level, pad_diameter(fitting) / 2)
    face = max(face, round_up(inside + fitting.hole.depth + METAL))
    wall = (
        half_chord(
            min(plan.centre.opening.chamber / 2, side_at(housing, plan, level + GREASE_BOSS)), abs(y) + GREASE_BOSS
        )
        // 1
    )
    nipple = _on_pad(housing, "Grease nipple", fitting, Axis.X, (y, level), face, min(wall, face - 1))
    if housing.make is Make.CAST:
        housing.cylinder(
            "Grease boss", Layer.INSIDE, Axis.X, (y, level), GREASE_BOSS + METAL + 1, (inside // 1, face - 1)
        )
    passage = Hole(GREASE_PASSAGE, round_up(face - inside + GREASE_PASSAGE), through=True)
    housing.workpiece.add(Holes("Grease passage", passage, Spots(((y, level),), face, -1, Axis.X)))
    if not isinstance(support, TaperPair):
        return nipple, ()
    return nipple, (Vector(face - fitting.hole.depth + 2, y, level), Vector(inside + 1.5, y, level))


def _switch(housing: Housing, plan: Plan) -> Component:
    """It looks at the platter's rim from a post behind it."""
    distance, height = plan.worm_axis
    tip = plan.centre.platter.diameter / 2 + DOG + SWITCH_GAP
    level = plan.levels.platter_seat + DOG_HEIGHT
    width = even(max(SWITCH_POST, housing.wall))
    front = round_up(tip + METAL)
    back, top = front + width, level + SWITCH.major
    corners = [(front, height), (back, height), (back, top), (front, top)]
    if front > distance + 1:
        corners[0] = distance, height
        corners += [(front, height + 2 * width), (distance, height + 2 * width)]
    outline = tuple(Vertex(*corner) for corner in corners)
    housing.prism("Switch post", Layer.OUTSIDE, Axis.X, outline, (-width / 2, width / 2))
    place = Spots(((0.0, level),), back, -1, Axis.Y)
    housing.workpiece.add(
        Holes("Home switch", Hole(SWITCH.drill, width, through=True, thread=SWITCH, thread_depth=width), place)
    )
    part = Part(
        "home-switch",
        "Inductive home switch",
        BRASS,
        ring(0, SWITCH.drill, 0, SWITCH_LENGTH, Chamfer(0.5)),
        designation=Verbatim("IEC 60947-5-2 - I1A08, M8×1, IP67"),
        section_style=SectionStyle.ENVELOPE,
    )
    switch = housing.builder.place(part, Frame.along(Vector(0, tip, level), Y), way_out=Y)
    switch.note = "Set the home switch 1 mm from the dog, and lock it."
    return switch
