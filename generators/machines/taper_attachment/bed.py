"""What is fixed to the bed: support, bracket, locating blocks, pivot and scale."""

import math

from generators.language import phrase
from generators.machines.taper_attachment.proportions import (
    BAR_FLOOR,
    RIB_THICKNESS,
    SUPPORT_HEIGHT,
    SUPPORT_THICKNESS,
    TABLE_THICKNESS,
    WEB_THICKNESS,
    Attachment,
)
from generators.parts.bought.screws import screw_joint
from generators.parts.built import Bore, Prism, Vertex
from generators.parts.holes import Holes, Spots
from generators.parts.milling import grid
from generators.parts.outline import Chamfer
from generators.parts.part import Part, SectionStyle
from generators.parts.seats import grinding_relief
from generators.parts.space import Axis, Frame, Vector, X, Y, Z
from generators.parts.surfaces import AS_CAST, Characteristic, Surface, Tolerance, ground_face
from generators.parts.turned import Step, stepped
from generators.standards.keys import t_slot_size
from generators.standards.materials import BRASS, C45, GREY_IRON_200
from generators.standards.preferred import round_up
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.components import Component, Unit, Workpiece
from generators.subassemblies.housing.fittings import spot_faced_joint
from generators.subassemblies.housing.outlines import about
from generators.subassemblies.joints import fasten

T_SLOT = t_slot_size(22)
LIP = 20.0  # from the support's face to the recess of its T-slot
TENON = 5.0  # by which a locating block stands out of the slot, into the bracket
BLOCK_LENGTH = 50.0
BLOCK_OFFSET = 42.0  # each side of a rib
HANGER_SCREW = 16
HANGER_TORQUE = 100.0  # N·m
ADJUSTMENT = 200.0  # of the bracket along the support, each way
SUPPORT_SCREW = 12
SUPPORT_SCREW_PITCH = 220.0
PIVOT = 30.0
PIVOT_SHANK = 25.0
SCALE_WIDTH = 30.0
MOUNTING_FACE = Surface(roughness=1.6, datum="A")
KEYED = Surface("H8", roughness=1.6)
STRESS_RELIEVED = "Stress relieve after rough machining"


def build_support(builder: AssemblyBuilder, attachment: Attachment) -> None:
    """Bolt a rail with a T-slot to the bed."""
    pad = -attachment.lathe.pad_set_back
    face = attachment.support_face
    level = -attachment.lathe.pad_drop
    reach = _web_half_length(attachment) + ADJUSTMENT
    whole = -reach, reach
    lip = face - LIP
    support = builder.workpiece("support", "Support", attachment.iron, Vector(-reach, pad, level))
    faces = MOUNTING_FACE, ground_face(0.04, parallel_to="A", roughness=1.6)
    support.block("Rail", x=whole, y=(pad, face), z=about(level, SUPPORT_HEIGHT), axis=Axis.Y, ends=faces)
    support.block("Throat", x=whole, y=(lip, face), z=about(level, T_SLOT.throat), axis=Axis.Y, cut=True, sides=KEYED)
    recess = lip - T_SLOT.recess_depth, lip
    support.block("Recess", x=whole, y=recess, z=about(level, T_SLOT.recess_width), axis=Axis.Y, cut=True)

    between_ends = 2 * reach - 80
    bays = round(between_ends / SUPPORT_SCREW_PITCH)
    pitch = 10 * math.floor(between_ends / bays / 10)
    columns = [(index - bays / 2) * pitch for index in range(bays + 1)]
    places = Spots(grid(columns, about(level, 80)), face, -1, Axis.Y)
    joint = screw_joint(SUPPORT_SCREW, SUPPORT_THICKNESS, GREY_IRON_200)
    note = phrase(
        "Clamp the support to the bed with its T-slot {drop:g} ±0.3 below the cross screw, and parallel to the ways "
        "within 0.05. Drill and tap the bed through it.",
        drop=attachment.lathe.pad_drop,
    )
    builder.fit(support, note=note)
    builder.fit(*fasten(builder, "Support screws", joint, places, clamped=support, base=None))


def cast_bracket(builder: AssemblyBuilder, attachment: Attachment) -> Workpiece:
    """A table for the bar, on two ribs that stand out from a web."""
    top = attachment.table_top
    under = top - TABLE_THICKNESS
    web = attachment.support_face
    web_back = web + WEB_THICKNESS
    low, high = about(-attachment.lathe.pad_drop, SUPPORT_HEIGHT)
    bracket = builder.workpiece("bracket", "Bracket", attachment.iron, Vector(0, web, top), treatment=STRESS_RELIEVED)
    square = Surface(roughness=1.6, tolerances=(Tolerance(Characteristic.PERPENDICULARITY, 0.05, "A"),))
    bracket.block(
        "Table",
        x=(-attachment.pointer_end - SCALE_WIDTH - 5, attachment.fork_end + 70),
        y=about(attachment.bar_distance, 2 * attachment.table_half_width),
        z=(under, top),
        radius=12,
        sides=AS_CAST,
        ends=(AS_CAST, square),
    )
    length = about(0, 2 * _web_half_length(attachment))
    faces = MOUNTING_FACE, AS_CAST
    bracket.block("Web", x=length, y=(web, web_back), z=(low, high), axis=Axis.Y, radius=10, sides=AS_CAST, ends=faces)

    # The ribs pass under the carriage, and rise behind it.
    knee = max(10.0, web_back)
    rear = max(attachment.bar_distance + attachment.table_half_width - 15, web_back + 100)
    corners = (
        (web + 10, low),
        (knee + 80, low),
        (rear, under - 25),
        (rear, under),
        (knee, under),
        (knee, high),
        (web + 10, high),
    )
    outline = tuple(Vertex(*corner) for corner in corners)
    for x in -attachment.rib_offset, attachment.rib_offset:
        start, end = about(x, RIB_THICKNESS)
        bracket.add(
            Prism(
                "Rib",
                axis=Axis.X,
                vertices=outline,
                start=start,
                end=end,
                sides=AS_CAST,
                ends=(AS_CAST, AS_CAST),
                rib=True,
            )
        )
    return bracket


def hang_bracket(builder: AssemblyBuilder, attachment: Attachment, bracket: Workpiece, guide: Unit) -> None:
    """Hang the `guide`, which is built on the bracket, on T-nuts whose necks also key it to the support's slot."""
    face = attachment.support_face
    level = -attachment.lathe.pad_drop
    length = about(0, 2 * _web_half_length(attachment))
    bracket.block(
        "Groove",
        x=length,
        y=(face, face + TENON + 1),
        z=about(level, T_SLOT.throat),
        axis=Axis.Y,
        cut=True,
        sides=KEYED,
    )

    head = T_SLOT.recess_depth - 2
    joint = spot_faced_joint(HANGER_SCREW, WEB_THICKNESS - TENON, C45)
    tapped = screw_joint(HANGER_SCREW, WEB_THICKNESS - TENON, C45, through=TENON + LIP + head).base_hole
    columns = [rib + side for rib in about(0, 2 * attachment.rib_offset) for side in (-BLOCK_OFFSET, BLOCK_OFFSET)]
    blocks = []
    for x in columns:
        at_block = builder.at(Frame(Vector(x, face, level)))
        block = at_block.workpiece(
            "locating-block", "Locating block", C45, Vector(y=TENON), treatment="Quenched and tempered, 217 to 255 HB"
        )
        start, end = about(0, BLOCK_LENGTH)
        block.add(
            Prism("Block", axis=Axis.X, vertices=_block_outline(head), start=start, end=end),
            Holes("Thread", tapped, Spots(((0, 0),), TENON, -1, Axis.Y)),
        )
        blocks.append(block)
    places = Spots(grid(columns, (level,)), face + WEB_THICKNESS, -1, Axis.Y)
    screws = fasten(builder, "Hanger screws", joint, places, clamped=bracket, base=None)
    for screw in screws:
        screw.note = phrase(
            "Tighten the hanger screws to only {torque:g} N·m, to spare the T-slot's lips.", torque=HANGER_TORQUE
        )
    for block in blocks:
        builder.fit(block, way_out=X)
    builder.fit(guide, way_out=Y, note="Hang the bracket on the locating blocks, opposite the work.")
    builder.fit(*screws)


def _block_outline(head: float) -> tuple[Vertex, ...]:
    """In y and z, with the support's face at y = 0. `head` is the thickness of the T's head."""
    neck = T_SLOT.throat / 2
    wing = (T_SLOT.recess_width - 3) / 2
    fitted = Surface("h6", roughness=1.6)
    return (
        Vertex(TENON, neck, surface=fitted),
        Vertex(-LIP, neck),
        Vertex(-LIP, wing),
        Vertex(-LIP - head, wing),
        Vertex(-LIP - head, -wing),
        Vertex(-LIP, -wing),
        Vertex(-LIP, -neck, surface=fitted),
        Vertex(TENON, -neck),
    )


def _web_half_length(attachment: Attachment) -> float:
    return attachment.rib_offset + 70


def pivot(builder: AssemblyBuilder, attachment: Attachment, bracket: Workpiece) -> Component:
    """It is pressed into the table, and the bar turns on it."""
    top = attachment.table_top
    seat = Step(PIVOT_SHANK, TABLE_THICKNESS, Surface("H7", roughness=1.6))
    bracket.add(
        Bore("Pivot bore", axis=Axis.Z, centre=(0, attachment.bar_distance), start=top - TABLE_THICKNESS, steps=(seat,))
    )
    steps = (
        Step(PIVOT_SHANK, TABLE_THICKNESS - 2, Surface("n6", roughness=0.8), Chamfer(1), grinding_relief(PIVOT_SHANK)),
        Step(PIVOT, BAR_FLOOR - 2, Surface("g6", roughness=0.8), end=Chamfer(1)),
    )
    body = stepped(steps, start=2 - TABLE_THICKNESS)
    part = Part("pivot", "Pivot", C45, body, section_style=SectionStyle.UNCUT, treatment="Hardened, 42 to 48 HRC")
    return builder.place(part, Frame(Vector(0, attachment.bar_distance, top)), way_out=Z)


def scale(builder: AssemblyBuilder, attachment: Attachment, bracket: Workpiece) -> list[Component]:
    """The plate whose concave edge the bar's pointer sweeps, and its screws."""
    radius = attachment.pointer_end + 0.5
    middle = attachment.bar_distance
    levels = attachment.table_top, attachment.table_top + BAR_FLOOR
    half = round_up(radius * math.sin(attachment.swivel) + 12)
    back = -attachment.pointer_end - SCALE_WIDTH
    # The edge is an arc about the pivot. It ends in two short tangents, which would meet at `apex`.
    half_arc = math.asin((half - 2) / radius)
    apex = -radius / math.cos(half_arc)
    front = apex + half * math.tan(half_arc)
    note = phrase(
        "Engrave the concave edge every {step:.3f} mm, for 10′, to {most:g}° each way. Mark zero in assembly.",
        step=attachment.pointer_end * math.radians(1 / 6),
        most=math.floor(math.degrees(attachment.swivel) + 1e-6),
    )
    plate = builder.workpiece("scale", "Scale", BRASS, Vector(back, middle, levels[0]), notes=(note,))
    sides = about(middle, 2 * half)
    plate.block("Plate", x=(back, math.floor(front)), y=sides, z=levels)
    hollow = Vertex(front, sides[1]), Vertex(apex, middle, radius), Vertex(front, sides[0])
    callout = (phrase("Concave edge R{radius:g}, {width:g} from the back", radius=radius, width=-radius - back),)
    plate.add(Prism("Edge", axis=Axis.Z, vertices=hollow, start=levels[0], end=levels[1], cut=True, callout=callout))
    plate.way_out = Z
    places = Spots(grid((back + 12,), about(middle, 2 * half - 20)), levels[1], -1)
    joint = screw_joint(6, BAR_FLOOR, attachment.iron)
    return [plate, *fasten(builder, "Scale screws", joint, places, clamped=plate, base=bracket)]
