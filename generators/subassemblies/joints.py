"""Bolted joints: the holes in every part, the screws, dowels or nuts, their torque, and the room for their tools."""

from collections.abc import Sequence
from dataclasses import replace

from generators.elements.flanges import tightening_torque
from generators.language import Verbatim, phrase
from generators.parts.assembly import Spin
from generators.parts.bought.nuts import hexagon_nut, nut_size, washer
from generators.parts.bought.screws import Joint
from generators.parts.fitting import ToolRoom
from generators.parts.holes import BoltCircle, Holes, Spots
from generators.parts.space import Frame
from generators.standards.fasteners import cap_screw_size
from generators.standards.materials import SCREW_8_8, Material
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.components import Component

Flat = BoltCircle | Spots
# A clamped part and its thickness.
Ply = tuple[Component, float]

KEY_SHANK = 1.2  # the diameter of a hexagon key, over its width across flats
KEY_REACH = 5.0  # screw diameters over the head, for the short leg of a key or the bit of a torque wrench
SOCKET_WALL = 1.45  # the diameter of a socket spanner, over the nut's width across flats
SOCKET_REACH = 2.0  # screw diameters
STUD_END = 1.0  # screw diameters that may stand out of a nut


def fasten(
    builder: AssemblyBuilder,
    name: str,
    joint: Joint,
    pattern: Flat,
    *,
    clamped: Component | Sequence[Ply],
    base: Component | None,
    spin: Spin | None = None,
) -> list[Component]:
    """Screw or dowel parts to a base. Gives the screws or dowels.

    `pattern` lies on the outer face of what is `clamped`. That is one part, or several with their thicknesses from the
    outside in, or none if the holes are there already. So is the hole of a base that is None.
    """
    plies = [(clamped, joint.clamped_hole.depth)] if isinstance(clamped, Component) else clamped
    depth = 0.0
    for component, thickness in plies:
        counterbore = None if depth else joint.clamped_hole.counterbore
        hole = replace(joint.clamped_hole, depth=thickness, counterbore=counterbore)
        builder.machine(component, Holes(name, hole, beyond(pattern, depth)))
        depth += thickness
    if base:
        builder.machine(base, Holes(name, joint.base_hole, beyond(pattern, joint.clamped_hole.depth)))
    fasteners = [builder.place(joint.part, frame, spin, way_out=-frame.z) for frame in joint.frames(pattern)]
    for each in fasteners:
        if thread := joint.base_hole.thread:
            each.note = _torque_note(name, thread.major, joint.part.material)
            each.tool = _room_for_key(each, thread.major)
        else:
            each.note = phrase("{name}: ream both parts together, and drive the dowels in.", name=name)
    return fasteners


def nuts(
    builder: AssemblyBuilder,
    name: str,
    size: float,
    faces: Sequence[Frame],
    *,
    left_hand: bool = False,
    spin: Spin | None = None,
) -> list[Component]:
    """A washer and a hexagon nut on each face, whose z points away from it. Gives the washers, and then the nuts."""
    row = nut_size(size)
    washers = [builder.place(washer(size), face, spin, way_out=face.z) for face in faces]
    placed = []
    for face in faces:
        nut = builder.place(hexagon_nut(size, left_hand), face.advanced(row.washer_thickness), spin, way_out=face.z)
        nut.note = _torque_note(name, size, SCREW_8_8)
        top = nut.frame.advanced(row.height + STUD_END * size)
        nut.tool = ToolRoom(nut.name, top.origin, top.z, SOCKET_WALL * row.across_flats, SOCKET_REACH * size)
        placed.append(nut)
    return washers + placed


def beyond(pattern: Flat, depth: float) -> Flat:
    """The same holes where they leave a wall `depth` thick."""
    return replace(pattern, level=pattern.level + pattern.sense * depth)


def _torque_note(name: str, size: float, material: Material) -> str:
    torque = float(f"{tightening_torque(size, material) / 1000:.2g}")
    thread = Verbatim(f"M{size:g}")
    return phrase("{name}: tighten the {thread} evenly to {torque:g} N·m.", name=name, thread=thread, torque=torque)


def _room_for_key(screw: Component, size: float) -> ToolRoom:
    head = screw.frame.advanced(-size).flipped()
    return ToolRoom(screw.name, head.origin, head.z, KEY_SHANK * cap_screw_size(size).socket, KEY_REACH * size)
