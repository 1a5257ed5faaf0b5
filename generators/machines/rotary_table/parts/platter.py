"""The platter, with the dog that trips the home switch."""

import math
from dataclasses import replace

from generators.machines.rotary_table.layout.plan import Plan
from generators.machines.rotary_table.layout.platter import COLLAR_GAP, LIP_DEPTH
from generators.machines.rotary_table.layout.support import RingSupport
from generators.machines.rotary_table.parts.lines import SEAL_LEAD_IN
from generators.machines.rotary_table.practice import edge, even
from generators.parts.assembly import Spin
from generators.parts.bought.screws import cap_screw, tapped_hole
from generators.parts.holes import Holes, Radial, evenly
from generators.parts.outline import Chamfer, Fillet
from generators.parts.part import Part
from generators.parts.seats import t_slots
from generators.parts.space import Frame, Z
from generators.parts.surfaces import Surface, ground_face, seal_track, true_to
from generators.parts.turned import Corner, Turned
from generators.standards import fits, threads
from generators.standards.materials import C45
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.components import Component

NOSE = 12.0  # by which the spindle enters the platter over a ring bearing
DOG = 5.0  # the size of the cap screw whose head is the dog
DOG_LENGTH = 10.0
DOG_HEIGHT = 6.0  # over the platter's seat


def collar_diameter(plan: Plan) -> float:
    """That of the housing's collar, which holds the seal and stands up inside the platter's lip."""
    platter, wall = plan.centre.platter, plan.centre.opening.wall
    usual = even(platter.seal.outside + 2 * wall)
    return min(usual, platter.greatest_collar) if platter.has_lip else usual


def seal_level(plan: Plan) -> float:
    """The underside of the platter's seal, in the collar."""
    return plan.levels.platter_seat - COLLAR_GAP - 1 - plan.centre.platter.seal.width


def platter_bottom(plan: Plan) -> float:
    """The level of the face by which the platter is held."""
    return plan.levels.bearing_top if isinstance(plan.centre.support, RingSupport) else plan.levels.platter_seat


def place_platter(builder: AssemblyBuilder, plan: Plan, spin: Spin) -> tuple[Component, Component]:
    """Gives the platter and its dog."""
    platter, levels = plan.centre.platter, plan.levels
    own = builder.at(Frame().advanced(levels.face))
    table = own.place(_platter(plan), spin=spin, way_out=Z)
    place = Radial(platter.diameter, (math.pi / platter.slots,), DOG_HEIGHT - platter.thickness)
    table.add(Holes("Home dog", tapped_hole(threads.coarse(DOG), DOG_LENGTH), place))
    (mouth,) = place.mouths()
    dog = replace(cap_screw(DOG, DOG_LENGTH), id="home-dog", title="Home dog")
    return table, own.place(dog, mouth, spin, way_out=-mouth.z)


def _platter(plan: Plan) -> Part:
    """Its origin is in its face."""
    platter = plan.centre.platter
    diameter, seat = platter.diameter, -platter.thickness
    on_ring = isinstance(plan.centre.support, RingSupport)
    held = Surface(roughness=0.8, datum="A")
    centred = Surface("H6", roughness=0.8, datum="B")
    corners = _boss(plan, held) if on_ring else [Corner(platter.spigot, seat, Chamfer(1), held)]
    rim = seat
    if platter.has_lip:
        rim = seat - LIP_DEPTH
        recess = collar_diameter(plan) + 2 * COLLAR_GAP
        corners += [Corner(recess, seat), Corner(recess, rim)]
    corners += [
        Corner(diameter, rim, edge(diameter), true_to("B", diameter, "h9", grade=6)),
        Corner(diameter, 0, edge(diameter), ground_face(fits.tolerance(diameter, 4), parallel_to="A")),
    ]
    if on_ring:
        shoulder = round(corners[0].z + NOSE + 1, 6)
        corners += [
            Corner(platter.centring, 0, Chamfer(1), true_to("B", platter.centring, "H6", 0.8, 4)),
            Corner(platter.centring, shoulder),
            Corner(platter.spigot, shoulder, surface=centred),
        ]
    else:
        corners.append(Corner(platter.spigot, 0, Chamfer(1), centred))
    treatment = "Quenched and tempered to 220–250 HB"
    if on_ring:
        treatment = "Quenched and tempered to 220–250 HB; seal track induction hardened to 48–53 HRC"
    return Part(
        "platter",
        "Platter",
        C45,
        Turned(tuple(corners)),
        (t_slots(platter.slot.throat, 0, platter.slot_start, evenly(platter.slots)),),
        treatment=treatment,
        notes=("Give the top face its last grinding on the assembled table.",),
    )


def _boss(plan: Plan, held: Surface) -> list[Corner]:
    """It lies on the ring bearing, clears the screws of the outer ring, and carries the seal's track."""
    platter, support = plan.centre.platter, plan.centre.support
    assert isinstance(support, RingSupport)
    bottom = round(plan.levels.bearing_top - plan.levels.face, 6)
    track, inner_ring = platter.seal.shaft, support.bearing.inner_ring_outside
    corners = [Corner(platter.spigot, bottom, Chamfer(1), held)]
    if track > inner_ring + 4 * SEAL_LEAD_IN.size:
        corners += [Corner(inner_ring, bottom), Corner(inner_ring, bottom + 1)]
        bottom += 1
    return [
        *corners,
        Corner(track, bottom, SEAL_LEAD_IN, seal_track(track, "B")),
        Corner(track, -platter.thickness, Fillet(1)),
    ]
