"""The fixed ring that closes the housing and carries the clamp, with the cover, seal and encoder under it."""

import math
from dataclasses import dataclass

from generators.language import phrase
from generators.machines.rotary_table.layout.clamp import DrumClamp, PistonClamp, SleeveClamp
from generators.machines.rotary_table.layout.core import ENCODER_SCREW
from generators.machines.rotary_table.layout.discs import SPRING_PLATE, DiscClamp
from generators.machines.rotary_table.layout.opening import ENCODER_HEIGHT, OFF_THE_FOOT, cylinder_floor
from generators.machines.rotary_table.layout.plan import Plan
from generators.machines.rotary_table.layout.support import TaperPair
from generators.machines.rotary_table.practice import HUB_IRON, edge, even
from generators.parts.bought.fittings import bleed_screw, hydraulic_plug
from generators.parts.bought.screws import screw_joint
from generators.parts.bought.seals import lip_seal
from generators.parts.bought.shapes import ring
from generators.parts.holes import BoltCircle, Hole, Holes, Radial, evenly
from generators.parts.outline import Chamfer, Fillet
from generators.parts.part import Part, SectionStyle
from generators.parts.seats import chamfer_beside
from generators.parts.space import Frame, Vector, Z
from generators.parts.surfaces import Surface, bearing_bore, locating_shoulder, true_to
from generators.parts.turned import Corner, Groove, Turned
from generators.standards.fasteners import cap_screw_size
from generators.standards.materials import ALUMINIUM, Family
from generators.standards.preferred import round_up
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.components import Component
from generators.subassemblies.joints import fasten

PORT = "G1/8"
PASSAGE = 4.0
TEST_PRESSURE = 1.5  # times the working pressure
BEARING_BOSS = 1.2  # its diameter over the bearing's
COVER_SCREWS = evenly(6, math.pi / 12)  # between the passages and the risers
ENCODER_SHARE = 0.5  # of its envelope that is aluminium
SEALED_FACE = Surface(roughness=1.6)


@dataclass(frozen=True, kw_only=True)
class ClampRing:
    """`plugs` close its ports, once it is in the housing. `underneath` is what closes its middle, in order.

    `inlet` is a point in the passage from its port.
    """

    ring: Component
    o_ring: Component
    screws: list[Component]
    plugs: list[Component]
    underneath: list[Component]
    cover_seals: list[Component]
    tail_seal: Component
    inlet: Vector


def riser_circle(plan: Plan) -> float:
    """Under pistons, the risers break into the inner ends of the cylinders."""
    clamp, usual = plan.centre.clamp, plan.centre.core.riser_circle
    return max(usual, 2 * clamp.bottom + 2) if isinstance(clamp, PistonClamp) else usual


def sleeve_seal_levels(plan: Plan, clamp: SleeveClamp) -> tuple[float, float]:
    """The middles of the two O-rings, on each side of the thin wall."""
    upper = plan.levels.ring_top - clamp.land / 2
    return upper - clamp.land - clamp.length, upper


def place_clamp_ring(
    builder: AssemblyBuilder, plan: Plan, housing: Component, air: bool, encoder_error: float
) -> ClampRing:
    centre = plan.centre
    opening, core, clamp = centre.opening, centre.core, centre.clamp
    part = _ring(plan)
    body = builder.place(part, way_out=-Z)
    o_ring = builder.place(opening.seal.part, Frame().advanced(_spigot_seal_level(plan)), way_out=Z)
    screws = fasten(builder, "Clamp ring screws", opening.joint, opening.pattern, clamped=body, base=housing)

    plugs = []
    if clamp:
        reach = clamp.cylinder - 4 * PASSAGE if isinstance(clamp, DiscClamp) else riser_circle(plan) - 2
        passage = Hole(PASSAGE, round_up((opening.flange - reach) / 2))
        ports = [
            ("Clamp port", hydraulic_plug(PORT), 0.0),
            *([] if air else [("Bleed port", bleed_screw(PORT), math.pi)]),
        ]
        for name, fitting, angle in ports:
            place = Radial(opening.flange, (angle,), opening.port)
            body.add(Holes(name, fitting.hole, place))
            plugs += [builder.place(fitting.part, frame, way_out=-frame.z) for frame in fitting.frames(place)]
        body.add(Holes("Passages", passage, Radial(opening.flange, tuple(angle for *_, angle in ports), opening.port)))

    seal_part = lip_seal(core.tail_seal, dust_lip=True)
    underneath: list[Component] = []
    cover_seals: list[Component] = []
    if core.covered:
        cover = core.cover
        own = builder.at(Frame().advanced(opening.underside))
        cover_seals = own.place_each(core.seal.part, map(Frame().advanced, core.seal_levels), way_out=-Z)
        lid = own.place(cover.part, way_out=-Z)
        pattern = BoltCircle(cover.flange.circle, COVER_SCREWS, -cover.thickness, 1)
        underneath = [
            *cover_seals,
            lid,
            *fasten(own, "Bottom cover screws", cover.joint, pattern, clamped=lid, base=body),
        ]
    tail_seal = builder.place(seal_part, Frame().advanced(opening.underside - core.cover_thickness), way_out=-Z)
    underneath.append(tail_seal)
    if core.encoder:
        underneath += _place_encoder(builder, plan, lid, encoder_error)
    return ClampRing(
        ring=body,
        o_ring=o_ring,
        screws=screws,
        plugs=plugs,
        underneath=underneath,
        cover_seals=cover_seals,
        tail_seal=tail_seal,
        inlet=Vector(opening.flange / 2 - 12, 0, opening.port),
    )


def _place_encoder(builder: AssemblyBuilder, plan: Plan, cover: Component, error: float) -> list[Component]:
    """An enclosed one with its own bearing and coupling, clamped on the spindle's tail."""
    core = plan.centre.core
    bore, outside = core.tail_seal.shaft, core.cover.flange.diameter
    template = "Hollow shaft Ø{bore:g}, outside Ø{outside:g} × {height:g}, IP64, ±{error:g}″"
    part = Part(
        "angle-encoder",
        "Angle encoder",
        ALUMINIUM,
        ring(bore, outside, 0, ENCODER_HEIGHT, Chamfer(0.5)),
        designation=phrase(template, bore=bore, outside=outside, height=ENCODER_HEIGHT, error=error / 2),
        section_style=SectionStyle.ENVELOPE,
        mass=ENCODER_SHARE * math.pi / 4 * (outside**2 - bore**2) * ENCODER_HEIGHT * ALUMINIUM.density,
    )
    encoder = builder.place(part, Frame().advanced(OFF_THE_FOOT), way_out=-Z)
    encoder.note = "Centre the encoder's body within 0.1 mm, clamp its shaft, and lead its cable out through the notch."
    joint = screw_joint(ENCODER_SCREW, ENCODER_HEIGHT, cover.blank.material, through=core.cover_thickness)
    pattern = BoltCircle(
        outside - cap_screw_size(ENCODER_SCREW).counterbore - 2, evenly(4, math.pi / 4), OFF_THE_FOOT, 1
    )
    return [encoder, *fasten(builder, "Encoder screws", joint, pattern, clamped=encoder, base=cover)]


def _spigot_seal_level(plan: Plan) -> float:
    opening = plan.centre.opening
    return opening.seat + 2 + opening.seal.width / 2 - 0.5


def _ring(plan: Plan) -> Part:
    centre = plan.centre
    opening, core, clamp = centre.opening, centre.core, centre.clamp
    carries_bearing = isinstance(centre.support, TaperPair)
    spigot = Surface("h6" if carries_bearing else "g6", roughness=0.8, datum="A")
    counterbores = opening.screws.circle + cap_screw_size(opening.screws.size).counterbore
    corners = (
        Corner(core.opening, opening.underside, Chamfer(1), SEALED_FACE),
        Corner(opening.flange, opening.underside, Chamfer(chamfer_beside(opening.flange, counterbores))),
        Corner(opening.flange, opening.seat, edge(opening.flange), locating_shoulder("A", opening.flange, 4)),
        Corner(opening.chamber, opening.seat, surface=spigot),
        Corner(opening.chamber, opening.floor, Chamfer(1)),
        *_top(plan),
        *_middle(plan),
    )
    grooves = [opening.seal.groove(_spigot_seal_level(plan))]
    if core.gallery:
        grooves.append(Groove(core.opening, riser_circle(plan), opening.underside + core.land, core.riser))
    if isinstance(clamp, SleeveClamp):
        grooves += map(clamp.seal.groove, sleeve_seal_levels(plan, clamp))
    notes: tuple[str, ...] = ()
    if clamp:
        pressure = round(TEST_PRESSURE * clamp.pressure, 1)
        notes = "Deburr and flush the passages.", phrase("Test for leaks at {pressure:g} MPa.", pressure=pressure)
    light = opening.material.family is Family.ALUMINIUM and not (clamp or carries_bearing or core.covered)
    return Part(
        "clamp-ring",
        "Clamp ring" if clamp else "Closing ring",
        opening.material if light else HUB_IRON,
        Turned(corners, tuple(grooves)),
        treatment="" if light else "Stress relieved",
        notes=notes,
    )


def _top(plan: Plan) -> list[Corner]:
    """Inwards from the top of the spigot, to the top of the ring."""
    centre, top = plan.centre, plan.levels.ring_top
    opening, clamp, support = centre.opening, centre.clamp, centre.support
    if isinstance(clamp, DrumClamp):
        seat = true_to("A", clamp.core, "h5", 0.8, 4)
        return [Corner(clamp.core, opening.floor, surface=seat), Corner(clamp.core, top, Chamfer(1), SEALED_FACE)]
    if isinstance(clamp, DiscClamp):
        return _cylinder(plan, clamp)
    if top == opening.floor:
        return []
    boss = even(
        max(centre.core.opening + 12, BEARING_BOSS * support.lower.outside if isinstance(support, TaperPair) else 0)
    )
    return [Corner(boss, opening.floor, Fillet(1)), Corner(boss, top, Chamfer(0.5))]


def _cylinder(plan: Plan, clamp: DiscClamp) -> list[Corner]:
    """The annular cylinder of a disc clamp. The discs lie on its outer wall."""
    opening, top = plan.centre.opening, plan.levels.ring_top
    floor = cylinder_floor(opening)
    outer_wall = floor + clamp.pack_bottom - SPRING_PLATE
    inner_wall = floor + clamp.piston_height
    seat = true_to("A", clamp.outside, roughness=0.8)
    if outer_wall > opening.floor:
        corners = [Corner(clamp.outside, opening.floor), Corner(clamp.outside, outer_wall, surface=seat)]
    elif outer_wall < opening.floor:
        corners = [Corner(clamp.outside + 2, opening.floor), Corner(clamp.outside + 2, outer_wall, surface=seat)]
    else:
        corners = []
    corners += [
        Corner(clamp.cylinder, outer_wall, Chamfer(1), Surface("H8", roughness=0.4)),
        Corner(clamp.cylinder, floor),
        Corner(clamp.piston_bore, floor, surface=true_to("A", clamp.piston_bore, "f7", 0.4, 6)),
    ]
    boss = clamp.room.inner_wall
    if top == inner_wall or boss == clamp.piston_bore:
        return [*corners, Corner(clamp.piston_bore, top, Chamfer(0.8))]
    return [
        *corners,
        Corner(clamp.piston_bore, inner_wall, Chamfer(0.5)),
        Corner(boss, inner_wall),
        Corner(boss, top, Chamfer(1)),
    ]


def _middle(plan: Plan) -> list[Corner]:
    """Down its bore."""
    core, levels, support = plan.centre.core, plan.levels, plan.centre.support
    opening = true_to("A", core.opening, "H7" if core.covered else "H8", 0.8 if core.covered else 1.6, 6)
    if not isinstance(support, TaperPair):
        return [Corner(core.opening, levels.ring_top, surface=opening)]
    bearing = support.lower
    cup_back = levels.lower_bearing + bearing.width
    return [
        Corner(bearing.housing_shoulder, levels.ring_top),
        Corner(bearing.housing_shoulder, cup_back, surface=locating_shoulder("A", bearing.outside, 4)),
        Corner(bearing.outside, cup_back, Fillet(bearing.fillet), bearing_bore(bearing.outside, "K5", datums="A")),
        Corner(bearing.outside, levels.lower_bearing),
        Corner(core.opening, levels.lower_bearing, surface=opening),
    ]
