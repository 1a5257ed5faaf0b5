"""One axial-radial bearing, screwed to its housing from above, and clamped between a hub and a table from below."""

from dataclasses import dataclass, replace

from generators.language import Verbatim
from generators.parts.assembly import Spin
from generators.parts.bought.screws import Joint, screw_joint
from generators.parts.bought.shapes import part_id
from generators.parts.holes import BoltCircle, Holes, evenly
from generators.parts.outline import Chamfer
from generators.parts.part import Part, SectionStyle
from generators.parts.space import Frame, Z
from generators.parts.turned import Corner, Turned
from generators.standards.fasteners import cap_screw_size
from generators.standards.materials import BEARING_STEEL, SCREW_12_9, Material
from generators.standards.preferred import round_up
from generators.standards.ring_bearings import RingBearing
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.chains.links import Link
from generators.subassemblies.components import Component
from generators.subassemblies.joints import beyond, fasten

UNDER_HEAD = 1.3  # screw diameters of the hub between a screw's head and the bearing
CROSSWISE = "Tighten them crosswise, to 40 %, 70 % and then all of that torque, while turning the ring."


@dataclass(frozen=True)
class MountedRing:
    """`to_top` and `to_bottom` lead from the housing's seat through the bearing to the faces of its inner ring."""

    bearing: Component
    outer_screws: list[Component]
    inner_screws: list[Component]
    to_top: Link
    to_bottom: Link


def ring_bearing_part(bearing: RingBearing) -> Part:
    """The inner ring's underside is at z = 0."""
    seat = bearing.below_seat
    top = round(seat + bearing.outer_ring_height, 6)
    inner, edge = bearing.inner_ring_outside, Chamfer(0.5)
    corners = (
        Corner(bearing.bore, 0, edge),
        Corner(inner, 0, edge),
        Corner(inner, seat),
        Corner(bearing.outside, seat, edge),
        Corner(bearing.outside, top, edge),
        Corner(inner, top),
        Corner(inner, bearing.height, edge),
        Corner(bearing.bore, bearing.height, edge),
    )
    return Part(
        part_id("bearing", bearing.number),
        "Axial-radial bearing",
        BEARING_STEEL,
        Turned(corners),
        designation=Verbatim(bearing.number),
        section_style=SectionStyle.AXIAL_RADIAL_BEARING,
        mass=bearing.mass,
    )


def outer_ring_joint(bearing: RingBearing, housing: Material, through: float | None = None) -> Joint:
    return screw_joint(
        bearing.outer_screw,
        bearing.outer_ring_height,
        housing,
        counterbored=False,
        through=through,
        material=SCREW_12_9,
    )


def mount_ring_bearing(
    builder: AssemblyBuilder,
    bearing: RingBearing,
    *,
    seat: float,
    housing: Component,
    ledge: float | None,
    hub: Component,
    hub_bottom: float,
    table: Component,
    spin: Spin | None = None,
) -> MountedRing:
    """On the builder's z axis, with the outer ring on the housing's `seat`.

    A `ledge` of that thickness is tapped right through. The made parts are drilled at every pitch, so that the ring
    may be put on in any position.
    """
    bottom = round(seat - bearing.below_seat, 6)
    top = round(seat + bearing.seat_height, 6)
    ring = builder.place(ring_bearing_part(bearing), Frame().advanced(bottom), way_out=Z)

    joint = outer_ring_joint(bearing, housing.blank.material, ledge)
    pitches = BoltCircle(bearing.outer_circle, evenly(bearing.pitches), seat + bearing.outer_ring_height, -1)
    name = "Screws of the outer ring"
    builder.machine(housing, Holes(name, joint.base_hole, beyond(pitches, bearing.outer_ring_height)))
    outer = fasten(builder, name, joint, _drilled(pitches, bearing.outer_holes), clamped=ring, base=None)

    grip = bearing.height + round_up(UNDER_HEAD * bearing.inner_screw)
    joint = screw_joint(bearing.inner_screw, grip, table.blank.material, counterbored=False, material=SCREW_12_9)
    sunk = round(top - grip - hub_bottom, 6)
    counterbore = cap_screw_size(bearing.inner_screw).counterbore, sunk
    pitches = BoltCircle(bearing.inner_circle, evenly(bearing.pitches), hub_bottom, 1)
    used = _drilled(pitches, bearing.inner_holes)
    name = "Screws of the inner ring"
    through_hub = replace(joint.clamped_hole, depth=round(bottom - hub_bottom, 6), counterbore=counterbore)
    builder.machine(hub, Holes(name, through_hub, pitches))
    builder.machine(ring, Holes(name, replace(joint.clamped_hole, depth=bearing.height), replace(used, level=bottom)))
    builder.machine(table, Holes(name, joint.base_hole, replace(pitches, level=top)))
    inner = fasten(builder, name, replace(joint, seat=sunk), used, clamped=(), base=None, spin=spin)

    stray = bearing.seat_tolerance, -bearing.seat_tolerance
    return MountedRing(
        ring, outer, inner, builder.link(ring, seat, top, stray), builder.link(ring, seat, bottom, stray)
    )


def _drilled(pitches: BoltCircle, holes: int) -> BoltCircle:
    """The ring's retaining screws and extraction threads take the other places, evenly spread."""
    taken = len(pitches.angles) - holes
    if not taken:
        return pitches
    step = len(pitches.angles) // taken
    return replace(pitches, angles=tuple(angle for index, angle in enumerate(pitches.angles) if index % step))
