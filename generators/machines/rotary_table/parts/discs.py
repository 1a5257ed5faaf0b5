"""The working parts of the disc clamp, shown released, and the two chains that keep its discs from dragging."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from generators.machines.rotary_table.layout.discs import (
    DISC_SPACER,
    GAP,
    SPRING_COILS,
    SPRING_PLATE,
    SPRING_POCKET,
    DiscClamp,
)
from generators.machines.rotary_table.layout.heights import disc_joint, disc_seat
from generators.machines.rotary_table.layout.opening import cylinder_floor
from generators.machines.rotary_table.layout.plan import Plan
from generators.machines.rotary_table.practice import HUB_IRON, METAL
from generators.parts.assembly import Spin
from generators.parts.bought.screws import screw_joint
from generators.parts.bought.springs import compression_spring
from generators.parts.holes import BoltCircle, Hole, Holes, evenly
from generators.parts.outline import Chamfer
from generators.parts.part import Part
from generators.parts.space import Frame, Vector, Z
from generators.parts.surfaces import Surface, ground_face, true_to
from generators.parts.turned import Corner, Step, Turned, stepped
from generators.standards.materials import C45, SPRING_STEEL, Material
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.chains.links import Adjustment, Link, backwards
from generators.subassemblies.components import Component
from generators.subassemblies.joints import fasten

STRIP = 0.01, -0.01  # the deviations of precision strip
HARD_STRIP = "Hardened and tempered strip, 45–50 HRC"
PACK_GAPS = 0.6, 1.4  # what the gaps of the pack may come to together, as shares of their nominal sum
FLATNESS = 0.02


@dataclass(frozen=True, kw_only=True)
class DiscParts:
    """`on_hub` goes on to the hub from below and `on_ring` into the clamp ring. `screws` then join the two.

    `chambers` are points that the oil or air must reach.
    """

    on_hub: list[Component]
    on_ring: list[Component]
    screws: list[Component]
    closures: list[Component]
    chambers: list[Vector]


def place_discs(
    builder: AssemblyBuilder,
    plan: Plan,
    clamp: DiscClamp,
    ring: Component,
    hub: Component,
    to_hub: Sequence[Link],
    spin: Spin,
) -> DiscParts:
    """`to_hub` leads from the clamp ring's seat in the housing to the top of the hub."""
    floor = cylinder_floor(plan.centre.opening)
    own = builder.at(Frame().advanced(floor))
    thickness, band, hub_ring = clamp.thickness, clamp.band, (clamp.hub_bore, clamp.hub_outside)

    def place(part: Part, level: float, turning: bool = False) -> Component:
        return own.place(part, Frame().advanced(round(level, 6)), spin if turning else None, way_out=-Z)

    levels = [clamp.pack_bottom + index * clamp.pitch for index in range(clamp.count)]
    fixed = [place(_strip("fixed-disc", "Fixed disc", (band[0], clamp.outside), thickness), z) for z in levels]
    outer_spacer = _strip(
        "fixed-disc-spacer", "Spacer of the fixed discs", (clamp.cylinder, clamp.outside), clamp.spacer
    )
    outer = [place(outer_spacer, z + thickness) for z in levels]
    turning_disc = _strip("turning-disc", "Turning disc", (clamp.hub_bore, band[1]), thickness)
    turning = [place(turning_disc, z + thickness + GAP, True) for z in levels]
    inner_spacer = _strip("turning-disc-spacer", "Spacer of the turning discs", hub_ring, clamp.spacer)
    inner = [place(inner_spacer, z + 2 * thickness + GAP, True) for z in levels[:-1]]

    plate_level = clamp.pack_bottom - SPRING_PLATE
    lowest_turning = round(clamp.pack_bottom + thickness + GAP, 6)
    plate = place(_flat("spring-plate", "Spring plate", (band[1] + 2, clamp.outside), SPRING_PLATE), plate_level)
    backing = _flat("pressure-ring", "Pressure ring", (band[0], clamp.outside), clamp.pressure_ring)
    pressure_ring = place(replace(backing, treatment="Rubbing face induction hardened to 48–53 HRC"), clamp.pack_top)
    spacer = place(_flat("disc-spacer", "Disc spacer", hub_ring, DISC_SPACER), clamp.pack_top - GAP, True)
    holder = place(
        _flat("disc-holder", "Disc holder", hub_ring, clamp.holding_ring), lowest_turning - clamp.holding_ring, True
    )

    fixed_stack = [(plate, SPRING_PLATE), *_alternate(fixed, thickness, outer, clamp.spacer)]
    turning_stack = _alternate(turning, thickness, inner, clamp.spacer)
    screws = clamp.turning_screws
    pattern = BoltCircle(
        screws.circle, evenly(screws.count, math.pi / screws.count), lowest_turning - clamp.holding_ring, 1
    )
    plies = [(holder, clamp.holding_ring), *turning_stack, (spacer, DISC_SPACER)]
    hub_screws = fasten(
        own, "Screws of the turning discs", disc_joint(clamp), pattern, clamped=plies, base=hub, spin=spin
    )
    screws = clamp.fixed_screws
    joint = screw_joint(clamp.screw, round(clamp.height - plate_level, 6), HUB_IRON, material=screws.material)
    pattern = BoltCircle(screws.circle, evenly(screws.count, math.pi / screws.count), clamp.height, -1)
    plies = [(pressure_ring, clamp.pressure_ring), *reversed(fixed_stack)]
    ring_screws = fasten(own, "Screws of the fixed discs", joint, pattern, clamped=plies, base=ring)

    piston = own.place(_piston(clamp), way_out=Z)
    seals = [own.place(seal.part, Frame().advanced(METAL + seal.width / 2), way_out=Z) for seal in clamp.seals]
    springs = _place_springs(own, clamp, piston)

    room = 2 * clamp.count * thickness
    gaps = (2 * clamp.count + 1) * GAP
    links = [
        own.link(piston, clamp.pack_bottom - GAP, 0),
        own.link(ring, 0, plate_level),
        *_upwards(own, fixed_stack, plate_level),
    ]
    own.chain(
        "clamp.room_for_discs", (round(room + PACK_GAPS[0] * gaps, 3), round(room + PACK_GAPS[1] * gaps, 3)), links
    )
    seat = disc_seat(plan.centre, clamp)
    links = [
        *backwards(_upwards(own, fixed_stack[:2], plate_level)),
        builder.link(ring, floor + plate_level, plan.centre.opening.seat),
        *to_hub,
        builder.link(hub, plan.levels.hub_top, seat),
        builder.link(spacer, seat, seat - DISC_SPACER, adjustment=Adjustment.GROUND),
        *backwards(_upwards(own, turning_stack, lowest_turning)),
    ]
    builder.chain("clamp.disc_gap", (GAP / 2, 1.5 * GAP), links)

    from_top = sorted([*fixed, *outer, *turning, *inner], key=lambda each: -each.frame.origin.z)
    return DiscParts(
        on_hub=[pressure_ring, spacer, *from_top, holder, *hub_screws, plate],
        on_ring=[*seals, piston, *springs],
        screws=ring_screws,
        closures=seals,
        chambers=[Vector(clamp.cylinder / 2 - METAL, 0, floor - 1)],
    )


def _alternate(
    discs: Sequence[Component], thickness: float, spacers: Sequence[Component], spacing: float
) -> list[tuple[Component, float]]:
    """From below, each with its thickness."""
    pairs = itertools.zip_longest(((disc, thickness) for disc in discs), ((spacer, spacing) for spacer in spacers))
    return [ply for pair in pairs for ply in pair if ply]


def _upwards(builder: AssemblyBuilder, stack: Sequence[tuple[Component, float]], start: float) -> list[Link]:
    links = []
    for component, thickness in stack:
        end = round(start + thickness, 6)
        links.append(builder.link(component, start, end, STRIP if component.blank.material is SPRING_STEEL else None))
        start = end
    return links


def _flat(id: str, title: str, diameters: tuple[float, float], thickness: float, material: Material = C45) -> Part:
    """A ring with ground faces, from z = 0."""
    outside = Step(diameters[1], thickness, face=Surface(roughness=0.8, datum="A"))
    body = stepped([outside], [Step(diameters[0], thickness)], top=ground_face(FLATNESS, parallel_to="A"))
    return Part(id, title, material, body)


def _strip(id: str, title: str, diameters: tuple[float, float], thickness: float) -> Part:
    body = stepped([Step(diameters[1], thickness)], [Step(diameters[0], thickness)])
    notes = ("Cut from precision strip, by laser or wire. Keep flat and free of burrs.",)
    return Part(id, title, SPRING_STEEL, body, treatment=HARD_STRIP, notes=notes)


def _piston(clamp: DiscClamp) -> Part:
    """Its origin is on the cylinder's floor."""
    height, nose = clamp.piston_height, round(clamp.pack_bottom - GAP, 6)
    inner, outer = clamp.band
    corners = (
        Corner(clamp.piston_bore, 0, Chamfer(0.5)),
        Corner(clamp.cylinder, 0, Chamfer(0.5), Surface("f7", roughness=0.8, datum="A")),
        Corner(clamp.cylinder, height, Chamfer(0.5)),
        Corner(outer, height),
        Corner(outer, nose, surface=true_to("A", outer, roughness=0.8)),
        Corner(inner, nose),
        Corner(inner, height),
        Corner(clamp.piston_bore, height, Chamfer(0.5), true_to("A", clamp.piston_bore, "H8", 0.8, 6)),
    )
    grooves = tuple(seal.groove(METAL + seal.width / 2) for seal in clamp.seals)
    return Part(
        "ring-piston", "Ring piston", C45, Turned(corners, grooves), treatment="Quenched and tempered to 220–250 HB"
    )


def _place_springs(builder: AssemblyBuilder, clamp: DiscClamp, piston: Component) -> list[Component]:
    wire, outside = clamp.spring_wire, clamp.spring
    pockets = BoltCircle(clamp.cylinder - outside - METAL, evenly(clamp.springs), clamp.piston_height, -1)
    piston.add(Holes("Spring pockets", Hole(outside + 0.3, SPRING_POCKET, flat=True), pockets))
    bottom = clamp.piston_height - SPRING_POCKET
    installed = clamp.pack_bottom - SPRING_PLATE - bottom
    rate = SPRING_STEEL.shear_modulus * wire**4 / (8 * (outside - wire) ** 3 * SPRING_COILS)
    spring = compression_spring(wire, outside, round(installed + clamp.spring_force / rate, 1), installed, SPRING_COILS)
    return builder.place_each(spring, (Frame(Vector(x, y, bottom)) for x, y in pockets.points), way_out=Z)
