"""The working parts of a drum clamp, shown released: the pistons and their ring of shoes, or the sleeve."""

import cmath
import math
from dataclasses import dataclass

from generators.elements.clamps import SLEEVE_FIT
from generators.language import phrase
from generators.machines.rotary_table.layout.clamp import (
    PISTONS,
    REGISTER,
    SHOE_FIT,
    DrumClamp,
    PistonClamp,
    SleeveClamp,
)
from generators.machines.rotary_table.layout.plan import Plan
from generators.machines.rotary_table.parts.clamp_ring import PASSAGE, riser_circle, sleeve_seal_levels
from generators.machines.rotary_table.practice import HUB_IRON, METAL
from generators.parts.bought.fittings import expander_plug
from generators.parts.bought.screws import screw_joint
from generators.parts.built import Prism, Vertex
from generators.parts.holes import BoltCircle, Hole, Holes, Radial, evenly
from generators.parts.outline import Chamfer, Fillet
from generators.parts.part import Part, SectionStyle
from generators.parts.space import Axis, Frame, Vector, Z
from generators.parts.surfaces import Surface, locating_shoulder, true_to
from generators.parts.turned import Corner, Step, Turned, stepped
from generators.standards.materials import STEEL_41CR4, STEEL_42CRMO4
from generators.standards.preferred import round_up
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.components import Component
from generators.subassemblies.joints import fasten

CYLINDERS = evenly(PISTONS, math.pi / PISTONS)  # one lies in the main section
LEAD_IN = "Round and polish the mouths"  # for the pistons' O-rings
PISTON_NOSE = 0.3  # of its diameter
SPRING_TEMPER = "Quenched and tempered to 32–36 HRC"
CENTRED = Surface("H6", roughness=0.8, datum="A")


@dataclass(frozen=True, kw_only=True)
class DrumParts:
    """`on_ring` is all that goes on to the clamp ring, in order. `chambers` are points that the oil must reach."""

    cup: Component
    on_ring: list[Component]
    closures: list[Component]
    chambers: list[Vector]


def place_drum_clamp(builder: AssemblyBuilder, plan: Plan, clamp: DrumClamp, ring: Component) -> DrumParts:
    top = plan.levels.ring_top
    own = builder.at(Frame().advanced(top))
    if isinstance(clamp, PistonClamp):
        part, angles = _shoe_ring(plan, clamp), evenly(PISTONS)
        level = top - REGISTER - clamp.neck_length - clamp.shoe_height / 2
        moving, seals, chambers = _place_pistons(builder, clamp, ring, level)
        plugs = _drill_risers(builder, plan, ring, CYLINDERS, level)
    else:
        assert isinstance(clamp, SleeveClamp)
        part, angles = _sleeve(plan, clamp), evenly(clamp.screws.count, math.pi / clamp.screws.count)
        level = round(top - clamp.land - clamp.length / 2)
        moving = []
        seals = builder.place_each(clamp.seal.part, map(Frame().advanced, sleeve_seal_levels(plan, clamp)), way_out=Z)
        outlet = Hole(PASSAGE, round_up((clamp.core - riser_circle(plan)) / 2))
        ring.add(Holes("Oil outlets", outlet, Radial(clamp.core, evenly(2), level)))
        plugs = _drill_risers(builder, plan, ring, evenly(2), level + METAL)
        chambers = [Vector(0, clamp.core / 2 + 1, level)]
    cup = own.place(part, way_out=Z)
    joint = screw_joint(clamp.screw, clamp.flange, HUB_IRON, material=clamp.screws.material)
    pattern = BoltCircle(clamp.screws.circle, angles, clamp.flange, -1)
    screws = fasten(own, "Clamp screws", joint, pattern, clamped=cup, base=ring)
    return DrumParts(
        cup=cup, on_ring=[*plugs, *seals, *moving, cup, *screws], closures=[*plugs, *seals], chambers=chambers
    )


def _drill_risers(
    builder: AssemblyBuilder, plan: Plan, ring: Component, angles: tuple[float, ...], top: float
) -> list[Component]:
    """They are drilled from below, and plugged there for good."""
    underside, riser = plan.centre.opening.underside, plan.centre.core.riser
    mouths = BoltCircle(riser_circle(plan), angles, underside, 1)
    plug = expander_plug(riser)
    ring.add(Holes("Riser plugs", plug.hole, mouths), Holes("Oil risers", Hole(riser, round(top - underside)), mouths))
    return builder.place_each(plug.part, plug.frames(mouths), way_out=-Z)


def _place_pistons(
    builder: AssemblyBuilder, clamp: PistonClamp, ring: Component, level: float
) -> tuple[list[Component], list[Component], list[Vector]]:
    """Gives the pistons, their seals, and a point behind each."""
    nose = round_up(PISTON_NOSE * clamp.diameter)
    front = math.floor(10 * math.sqrt(clamp.shoe_back**2 - nose**2) / 2) / 10
    length = min(clamp.guide_end - clamp.bottom - 2, round_up(max(clamp.least_length, 0.9 * clamp.diameter)))
    groove = length - METAL - clamp.seal.width / 2
    steps = [
        Step(nose, round(front - clamp.guide_end, 1), start=Chamfer(0.3)),
        Step(clamp.diameter, length, Surface("f7", roughness=0.4), Chamfer(0.5), Chamfer(0.5)),
    ]
    body = stepped(steps, start=-steps[0].length, grooves=[clamp.seal.groove(groove)])
    piston = Part(
        "piston", "Clamp piston", STEEL_41CR4, body, section_style=SectionStyle.UNCUT, treatment="Hardened to 45–50 HRC"
    )
    bore = Hole(clamp.diameter, clamp.core / 2 - clamp.bottom, flat=True, fit="H8", roughness=0.4, note=LEAD_IN)
    ring.add(Holes("Cylinders", bore, Radial(clamp.core, CYLINDERS, level)))
    mouths = Radial(2 * clamp.guide_end, CYLINDERS, level).mouths()
    pistons = [builder.place(piston, mouth, way_out=-mouth.z) for mouth in mouths]
    seals = [builder.place(clamp.seal.part, mouth.advanced(groove), way_out=-mouth.z) for mouth in mouths]
    return pistons, seals, [mouth.advanced(clamp.guide_end - clamp.bottom - 1).origin for mouth in mouths]


def _cup_opening(plan: Plan, clamp: DrumClamp) -> float:
    return max(plan.centre.core.opening, clamp.screws.circle - 3 * clamp.screw)


def _shoe_ring(plan: Plan, clamp: PistonClamp) -> Part:
    """Its origin is in the face that lies on the clamp ring. The torque goes up the necks edgewise."""
    opening = _cup_opening(plan, clamp)
    neck = clamp.shoe_back + 2 * clamp.neck_thickness
    shoe_top = -REGISTER - clamp.neck_length
    bottom = shoe_top - clamp.shoe_height
    corners = (
        Corner(clamp.shoe_back, bottom, Chamfer(0.5)),
        Corner(clamp.bore, bottom, Chamfer(0.5), true_to("A", clamp.bore, SHOE_FIT.partition("/")[2], 0.8)),
        Corner(clamp.bore, shoe_top, Chamfer(0.5)),
        Corner(neck, shoe_top, Fillet(0.5), Surface("h9", roughness=1.6)),
        Corner(neck, clamp.flange, Chamfer(0.5)),
        Corner(opening, clamp.flange),
        Corner(opening, 0, surface=locating_shoulder("A", clamp.core)),
        Corner(clamp.core, 0, surface=CENTRED),
        Corner(clamp.core, -REGISTER),
        Corner(clamp.shoe_back, -REGISTER, Fillet(0.8), Surface("H9", roughness=1.6)),
    )
    callout = (
        phrase("Mill away all but {count} shoes, equally spaced,", count=PISTONS),
        phrase("{width:g} wide, between the screws", width=clamp.shoe_width),
    )
    windows = Prism(
        "Windows", axis=Axis.Z, vertices=_round_shoes(clamp), start=bottom, end=-REGISTER - 1, cut=True, callout=callout
    )
    notes = ("Finish the outside of the shoes before milling the windows. Never work the pistons without the drum.",)
    return Part(
        "shoe-ring", "Shoe ring", STEEL_42CRMO4, Turned(corners), (windows,), treatment=SPRING_TEMPER, notes=notes
    )


def _round_shoes(clamp: PistonClamp) -> tuple[Vertex, ...]:
    """An outline that takes in all of the ring but its shoes."""
    half = clamp.shoe_width / 2
    inner, outer = 0.7 * clamp.core / 2, clamp.bore / 2 + 1
    between = cmath.rect(1.1 * outer, math.pi / PISTONS)
    notch = complex(outer, -half), complex(inner, -half), complex(inner, half), complex(outer, half), between
    points = (corner * cmath.rect(1, angle) for angle in CYLINDERS for corner in notch)
    return tuple(Vertex(round(point.real, 6), round(point.imag, 6)) for point in points)


def _sleeve(plan: Plan, clamp: SleeveClamp) -> Part:
    """Its origin is in the face that lies on the clamp ring."""
    high = -clamp.land
    low = high - clamp.length
    bottom = low - clamp.land
    ends, chamber = clamp.bore - 2, round(clamp.bore - 2 * clamp.thin_wall, 1)
    opening = _cup_opening(plan, clamp)
    corners = (
        Corner(clamp.core, bottom, Chamfer(1)),
        Corner(ends, bottom),
        Corner(ends, low - METAL),
        Corner(clamp.bore, low - METAL, surface=true_to("A", clamp.bore, SLEEVE_FIT.partition("/")[2], 0.8, 4)),
        Corner(clamp.bore, high + METAL),
        Corner(ends, high + METAL),
        Corner(ends, clamp.flange, Chamfer(0.5)),
        Corner(opening, clamp.flange),
        Corner(opening, 0, surface=locating_shoulder("A", clamp.core)),
        Corner(clamp.core, 0, surface=CENTRED),
        Corner(clamp.core, high),
        Corner(chamber, high, Fillet(2), true_to("A", chamber, "H9", grade=6)),
        Corner(chamber, low, Fillet(2)),
        Corner(clamp.core, low, surface=Surface("H6", roughness=0.8)),
    )
    notes = ("Never put the sleeve under pressure outside its drum: it would stretch for good.",)
    return Part("clamp-sleeve", "Clamp sleeve", STEEL_42CRMO4, Turned(corners), treatment=SPRING_TEMPER, notes=notes)
