"""What is fixed to the bed: support, bracket, locating blocks, pivot and scale."""

import math

from generators.language import phrase
from generators.machines.taper_attachment import proportions as p
from generators.machines.taper_attachment.proportions import Sizes
from generators.machines.taper_attachment.setter import ECCENTRIC_HEAD, seat_setter
from generators.parts.bought.screws import screw_joint
from generators.parts.built import Bore, Cylinder, Prism, Vertex
from generators.parts.holes import Holes, Spots
from generators.parts.outline import Chamfer
from generators.parts.part import Part, SectionStyle
from generators.parts.piecework import Group, Piece, arc_slot, grid
from generators.parts.space import Axis, Frame, Vector
from generators.parts.surfaces import AS_CAST, Characteristic, Surface, Tolerance
from generators.parts.turned import Step, stepped
from generators.standards.keys import t_slot_size
from generators.standards.materials import BRASS, C45, GREY_IRON_200, GREY_IRON_250
from generators.standards.preferred import round_up

T_SLOT = t_slot_size(22)
LIP = 20.0  # from the support's face to the recess of its T-slot
TENON, BLOCK_LENGTH = 5.0, 50.0
ADJUSTMENT = 200.0  # of the bracket along the support, each way
SUPPORT_SCREW, SCREW_PITCH = 12, 220.0
PIVOT, PIVOT_SHANK = 30.0, 25.0
SCALE_WIDTH = 30.0
FINE = Surface(roughness=1.6)
MOUNTING_FACE = Surface(roughness=1.6, datum="A")


def bed_group(sizes: Sizes) -> Group:
    group = Group()
    bracket = _bracket(sizes, group)
    _support(sizes, group)
    _hang(sizes, group, bracket)
    _pivot(sizes, group, bracket)
    _scale(sizes, group, bracket)
    seat_setter(sizes, bracket)
    return group


def _web_half_length(sizes: Sizes) -> float:
    return sizes.rib_offset + 70


def _bracket(sizes: Sizes, group: Group) -> Piece:
    top, middle, half = sizes.table_top, sizes.bar_distance, sizes.table_half_width
    under, web, pad = top - p.TABLE_THICKNESS, sizes.web_start, -sizes.lathe.pad_drop
    low, high = pad - p.SUPPORT_HEIGHT / 2, pad + p.SUPPORT_HEIGHT / 2
    bracket = group.piece("bracket", "Bracket", GREY_IRON_250, Vector(0, web, top), treatment="Stress relieved")
    square = (Tolerance(Characteristic.PERPENDICULARITY, 0.05, "A"),)
    ends = -sizes.pointer_end - SCALE_WIDTH - 5, sizes.fork_end + 70
    faces = AS_CAST, Surface(roughness=1.6, tolerances=square)
    bracket.block("Table", ends, (middle - half, middle + half), (under, top), radius=12, sides=AS_CAST, ends=faces)
    reach = _web_half_length(sizes)
    across = (-reach, reach), (web, web + p.WEB_THICKNESS), (low, high)
    bracket.block("Web", *across, Axis.Y, 10, sides=AS_CAST, ends=(MOUNTING_FACE, AS_CAST))

    # The ribs pass under the carriage, and rise behind it.
    knee, rear = max(10.0, web + p.WEB_THICKNESS), max(middle + half - 15, web + p.WEB_THICKNESS + 100)
    corners = [(web + 10, low), (knee + 80, low), (rear, under - 25), (rear, under), (knee, under), (knee, high)]
    outline = tuple(Vertex(*corner) for corner in (*corners, (web + 10, high)))
    for x in -sizes.rib_offset, sizes.rib_offset:
        span = x - p.RIB_THICKNESS / 2, x + p.RIB_THICKNESS / 2
        bracket.add(
            Prism(
                "Rib", axis=Axis.X, vertices=outline, start=span[0], end=span[1], sides=AS_CAST, ends=(AS_CAST, AS_CAST)
            )
        )

    for heading in 0, math.pi:
        arc, head = (Axis.Z, (0, middle), sizes.clamp_radius), ECCENTRIC_HEAD
        slot, recess = (sizes.swivel + spare / sizes.clamp_radius for spare in (2, 6))
        bracket.add(
            arc_slot("Slot", *arc, p.CLAMP_SCREW + 2, heading, slot, (under, top)),
            arc_slot("Recess", *arc, head.diameter + 1, heading, recess, (under, under + head.length + 2)),
        )
    return bracket


def _t_outline(
    face: float, level: float, neck: float, head: float, depth: float, neck_end: float
) -> tuple[Vertex, ...]:
    """In (y, z), with the head `LIP` in front of the support's face."""
    half = [(neck_end, neck / 2), (face - LIP, neck / 2), (face - LIP, head / 2), (face - LIP - depth, head / 2)]
    return tuple(Vertex(y, level + z) for y, z in (*half, *((y, -z) for y, z in reversed(half))))


def _support(sizes: Sizes, group: Group) -> None:
    pad, face, level = -sizes.lathe.pad_set_back, sizes.web_start, -sizes.lathe.pad_drop
    reach, half = _web_half_length(sizes) + ADJUSTMENT, p.SUPPORT_HEIGHT / 2
    note = (
        "Set the T-slot parallel to the bed's ways within 0.05 over its length, then drill the bed through the holes."
    )
    support = group.piece("support", "Support", GREY_IRON_200, Vector(-reach, pad, level), notes=(note,))
    parallel = Surface(roughness=1.6, tolerances=(Tolerance(Characteristic.PARALLELISM, 0.04, "A"),))
    support.block(
        "Rail", (-reach, reach), (pad, face), (level - half, level + half), Axis.Y, ends=(MOUNTING_FACE, parallel)
    )
    throat = level - T_SLOT.throat / 2, level + T_SLOT.throat / 2
    recess = level - T_SLOT.recess_width / 2, level + T_SLOT.recess_width / 2
    whole, lip = (-reach, reach), face - LIP
    support.block("Throat", whole, (lip, face), throat, Axis.Y, cut=True, sides=Surface("H8", roughness=1.6))
    support.block("Recess", whole, (lip - T_SLOT.recess_depth, lip), recess, Axis.Y, cut=True)
    count = round((2 * reach - 80) / SCREW_PITCH)
    pitch = 5 * math.floor((2 * reach - 80) / count / 5)
    columns = [(index - count / 2) * pitch for index in range(count + 1)]
    spots = Spots(grid(columns, (level - 40, level + 40)), face, -1, Axis.Y)
    group.join("Fixing holes", screw_joint(SUPPORT_SCREW, p.SUPPORT_THICKNESS, GREY_IRON_200), spots, support, None)


def _hang(sizes: Sizes, group: Group, bracket: Piece) -> None:
    """Each locating block is a T-nut whose neck also keys the bracket to the slot."""
    face, level, reach = sizes.web_start, -sizes.lathe.pad_drop, _web_half_length(sizes)
    groove = level - T_SLOT.throat / 2, level + T_SLOT.throat / 2
    tight = Surface("H8", roughness=1.6)
    bracket.block("Groove", (-reach, reach), (face, face + TENON + 1), groove, Axis.Y, cut=True, sides=tight)

    depth = T_SLOT.recess_depth - 2
    outline = _t_outline(0, 0, T_SLOT.throat, T_SLOT.recess_width - 3, depth, TENON)
    outline = tuple(
        Vertex(each.u, each.v, surface=Surface("h6", roughness=1.6) if index in (0, 6) else None)
        for index, each in enumerate(outline)
    )
    block = Piece("locating-block", "Locating block", C45, Vector(0, TENON, 0), "Quenched and tempered")
    block.add(Prism("Block", axis=Axis.X, vertices=outline, start=-BLOCK_LENGTH / 2, end=BLOCK_LENGTH / 2))
    joint = screw_joint(p.HANGER_SCREW, p.WEB_THICKNESS - TENON, C45, False, through=TENON + LIP + depth)
    block.add(Holes("Thread", joint.base_hole, Spots(((0, 0),), TENON, -1, Axis.Y)))

    columns = [side * (sizes.rib_offset + each) for side in (-1, 1) for each in (42, -42)]
    group.put(block.part(), *(Frame(Vector(x, face + TENON, level)) for x in columns))
    spots = Spots(grid(columns, (level,)), face + p.WEB_THICKNESS, -1, Axis.Y)
    group.join("Hanger holes", joint, spots, bracket, None)


def _pivot(sizes: Sizes, group: Group, bracket: Piece) -> None:
    top, edge = sizes.table_top, Chamfer(1)
    steps = (
        Step(PIVOT_SHANK, p.TABLE_THICKNESS - 2, Surface("n6", roughness=0.8), edge),
        Step(PIVOT, p.BAR_FLOOR - 2, Surface("g6", roughness=0.8), end=edge),
    )
    body = stepped(steps, start=2 - p.TABLE_THICKNESS)
    pivot = Part("pivot", "Pivot", C45, body, section_style=SectionStyle.UNCUT, treatment="Hardened, 42 to 48 HRC")
    group.put(pivot, Frame(Vector(0, sizes.bar_distance, top)))
    seat = Step(PIVOT_SHANK, p.TABLE_THICKNESS, Surface("H7", roughness=1.6))
    bracket.add(
        Bore("Pivot bore", axis=Axis.Z, centre=(0, sizes.bar_distance), start=top - p.TABLE_THICKNESS, steps=(seat,))
    )


def _scale(sizes: Sizes, group: Group, bracket: Piece) -> None:
    radius, middle, top = sizes.pointer_end + 0.5, sizes.bar_distance, sizes.table_top
    half = round_up(radius * math.sin(sizes.swivel) + 12)
    back, front = -sizes.pointer_end - SCALE_WIDTH, -math.floor(math.sqrt(radius**2 - half**2)) + 1.0
    note = phrase(
        "Engrave the concave edge every {step:.3f} mm, for 10′, to {most:g}° each way. Mark zero in assembly.",
        step=sizes.pointer_end * math.radians(1 / 6),
        most=math.floor(math.degrees(sizes.swivel) + 1e-6),
    )
    scale = group.piece("scale", "Scale", BRASS, Vector(back, middle, top), notes=(note,))
    scale.block("Plate", (back, front), (middle - half, middle + half), (top, top + p.BAR_FLOOR))
    scale.add(
        Cylinder(
            "Edge", axis=Axis.Z, centre=(0, middle), diameter=2 * radius, start=top, end=top + p.BAR_FLOOR, cut=True
        )
    )
    spots = Spots(grid((back + 12,), (middle - half + 10, middle + half - 10)), top + p.BAR_FLOOR, -1)
    group.screw("Scale screws", 6, spots, p.BAR_FLOOR, scale, bracket)
