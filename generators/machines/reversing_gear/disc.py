"""The disc and the four segments on it. Its face is z = 0, and the track stands on that."""

import cmath
import math
from dataclasses import replace

from generators.elements.gears.pair import GearPair
from generators.language import Verbatim
from generators.machines.reversing_gear.fixing import HoleAngles, arc_holes, half_ring_flat, half_ring_holes
from generators.machines.reversing_gear.proportions import ReversingGear
from generators.machines.reversing_gear.teeth import joint_easing
from generators.parts.bought.screws import Joint, dowel, screw_joint
from generators.parts.gearing.blanks import DEBURR, HUB_TO_BORE, run_out_zone
from generators.parts.gearing.cylindrical import gear_teeth, lone_teeth
from generators.parts.holes import BoltCircle, Hole, Holes, Spots
from generators.parts.outline import Chamfer, Fillet
from generators.parts.part import Part
from generators.parts.seats import edge_chamfer
from generators.parts.space import Frame, Vector, Z
from generators.parts.surfaces import Surface, run_out
from generators.parts.teeth import InvoluteTeeth
from generators.parts.tracks import LoopGroove, Sector
from generators.parts.turned import Corner, Step, Turned, stepped
from generators.standards.materials import material
from generators.standards.preferred import at_least, length_series, round_up
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.components import Component
from generators.subassemblies.joints import fasten

PARTING = "Cut and measure the teeth in the whole ring, which the section shows. Then part it."
JOINTS = "Each joint face is radial, and halves a tooth space. Grind it 0.02 to 0.05 short."
DOWEL_LENGTH = 3  # diameters


def build_disc(builder: AssemblyBuilder, gear: ReversingGear) -> Component:
    """Fit the segments to the disc, and dowel them once they are set. Gives the internal arc."""
    track = gear.track
    fixing = gear.fixing
    underside = -gear.disc.thickness
    disc = builder.place(_disc(gear))
    builder.fit(disc)

    arcs = []
    screw_patterns: list[BoltCircle | Spots] = []
    dowel_patterns: list[BoltCircle | Spots] = []
    for id, title, pair, register, circle in (
        ("internal-arc", "Internal arc", gear.meshes.internal, fixing.outer_register, fixing.internal_circle),
        ("external-arc", "External arc", gear.meshes.external, fixing.inner_register, fixing.external_circle),
    ):
        teeth = segment_teeth(gear, pair, track.sector)
        holes = arc_holes(track, fixing, circle)
        back = Step(register, gear.face_width, Surface("h6" if teeth.internal else "H7", roughness=1.6, datum="A"))
        arcs.append(builder.place(_segment(gear, id, title, teeth, back, Sector(track.sector), holes), way_out=Z))
        screw_patterns.append(BoltCircle(circle, holes.screws, underside, 1))
        dowel_patterns.append(BoltCircle(circle, holes.dowels, underside, 1))
    note = "Lay both arcs on their registers, with their joint faces on the radii through the ends of the groove."
    builder.fit(*arcs, note=note)

    ring_holes = half_ring_holes(track, fixing)
    builder.fit(*builder.place_each(_half_ring(gear, ring_holes), _half_ring_frames(gear), way_out=Z))
    builder.adjust("Set each half ring with a master gear across both its joints.")
    screw_patterns.append(_under_half_rings(gear, ring_holes.screws))
    dowel_patterns.append(_under_half_rings(gear, ring_holes.dowels))

    for name, joint, patterns in (
        ("Segment screws", _screw_joint(gear), screw_patterns),
        ("Segment dowels", _dowel_joint(gear), dowel_patterns),
    ):
        rows = [fasten(builder, name, joint, pattern, clamped=disc, base=None) for pattern in patterns]
        builder.fit(*(fastener for row in rows for fastener in row))
    return arcs[0]


def segment_teeth(gear: ReversingGear, pair: GearPair, sector: float) -> InvoluteTeeth:
    """The teeth of a whole ring, turned so that both ends of the sector halve a tooth space."""
    teeth = gear_teeth(pair, 1, 0.0, gear.face_width, "pinion")
    kept = ("Teeth kept", "", Verbatim(round(teeth.teeth * sector / math.tau)))
    phase = math.remainder(sector / 2 - math.pi / teeth.teeth, math.tau / teeth.teeth)
    return replace(teeth, phase=phase, data=(*teeth.data[:2], kept, *teeth.data[2:]))


def _screw_joint(gear: ReversingGear) -> Joint:
    stock = material(gear.track_steel.stock)
    return screw_joint(gear.fixing.screw, gear.disc.thickness, stock, through=gear.face_width)


def _dowel_joint(gear: ReversingGear) -> Joint:
    """Both holes go right through, so that a dowel can be driven out again."""
    diameter = gear.fixing.dowel
    length = at_least(DOWEL_LENGTH * diameter, length_series("dowel"))
    in_segment = min(length / 2, gear.face_width)
    in_disc = Hole(diameter, gear.disc.thickness, through=True, fit="H7", roughness=0.8, note="Ream in assembly")
    seat = gear.disc.thickness + in_segment - length
    return Joint(dowel(diameter, length), in_disc, replace(in_disc, depth=gear.face_width), seat)


def _half_ring_place(gear: ReversingGear) -> tuple[complex, complex]:
    """The centre of the half ring on the +y side, and the direction in which it bulges."""
    track = gear.track
    return cmath.rect(track.centre_radius, track.sector / 2), cmath.rect(1, (track.sector + math.pi) / 2)


def _half_ring_frames(gear: ReversingGear) -> tuple[Frame, Frame]:
    """One part serves at both ends, turned over."""
    centre, bulge = _half_ring_place(gear)
    return (
        Frame(Vector(centre.real, centre.imag), Z, Vector(bulge.real, bulge.imag)),
        Frame(Vector(centre.real, -centre.imag, gear.face_width), -Z, Vector(bulge.real, -bulge.imag)),
    )


def _under_half_rings(gear: ReversingGear, angles: tuple[float, ...]) -> Spots:
    """Where holes at these angles of a half ring come through the disc, for both half rings."""
    centre, bulge = _half_ring_place(gear)
    places = [centre + bulge * cmath.rect(gear.fixing.half_ring_circle / 2, angle) for angle in angles]
    points = tuple((each.real, side * each.imag) for side in (1, -1) for each in places)
    return Spots(points, -gear.disc.thickness, 1)


def _half_ring(gear: ReversingGear, holes: HoleAngles) -> Part:
    meshes = gear.meshes
    teeth = segment_teeth(gear, meshes.half_ring, math.pi)
    addendum = (meshes.internal.pinion.tip_diameter - meshes.internal.pinion.reference_diameter) / 2
    arcs = (segment_teeth(gear, pair, gear.track.sector) for pair in (meshes.internal, meshes.external))
    easings = tuple(joint_easing(teeth, arc, addendum) for arc in arcs)
    sector = Sector(math.pi, half_ring_flat(gear.track, gear.fixing), easings)
    back = Step(gear.fixing.half_ring_outside, gear.face_width, Surface("h8", roughness=1.6, datum="A"))
    return _segment(gear, "half-ring", "Half ring", teeth, back, sector, holes)


def _segment(
    gear: ReversingGear, id: str, title: str, teeth: InvoluteTeeth, back: Step, sector: Sector, holes: HoleAngles
) -> Part:
    """`back` is the cylinder opposite the teeth."""
    true = run_out(run_out_zone(back.diameter, gear.grade), "A")
    face = Surface(roughness=1.6, tolerances=true)
    tips = Step(teeth.tip_diameter, gear.face_width, Surface("H9" if teeth.internal else "h9", tolerances=true))
    back = replace(back, start=Chamfer(0.5), end=Chamfer(0.5))
    outside = back if teeth.internal else tips
    inside = tips if teeth.internal else back
    features = (
        teeth,
        sector,
        Holes("Screws", _screw_joint(gear).base_hole, BoltCircle(holes.circle, holes.screws, 0.0, 1)),
        Holes("Dowels", _dowel_joint(gear).base_hole, BoltCircle(holes.circle, holes.dowels, 0.0, 1)),
    )
    return Part(
        id,
        title,
        material(gear.track_steel.stock),
        stepped([replace(outside, face=face)], [inside], top=face),
        features,
        treatment=gear.track_steel.treatment_for(teeth.module),
        notes=(PARTING, JOINTS, DEBURR),
    )


def _disc(gear: ReversingGear) -> Part:
    """The teeth on its rim lie behind the groove, on a skirt that stiffens it."""
    disc = gear.disc
    fixing = gear.fixing
    track = gear.track
    teeth = lone_teeth(disc.rim, disc.rim_top - disc.thickness, disc.thickness)
    shoulder = math.floor(teeth.root_diameter - track.module / 2)
    top = disc.register_height
    hub_end = top - disc.hub_length
    # The hub stays within the heads of the external arc's screws.
    hub = min(round_up(HUB_TO_BORE * disc.bore), math.floor(fixing.inner_register))
    true = run_out(run_out_zone(fixing.outer_register, gear.grade), "A")
    hub_face = Surface(roughness=1.6, tolerances=run_out(run_out_zone(hub, gear.grade), "A"))
    edge = Chamfer(min(edge_chamfer(disc.bore), round_up(track.module / 2, 0.5)))
    corners = (
        Corner(disc.bore, hub_end, edge, hub_face),
        Corner(hub, hub_end),
        Corner(hub, -disc.thickness, Fillet(0.5)),
        Corner(fixing.outer_register, -disc.thickness),
        Corner(fixing.outer_register, teeth.start),
        Corner(teeth.tip_diameter, teeth.start, surface=Surface("h9", tolerances=true)),
        Corner(teeth.tip_diameter, disc.rim_top),
        Corner(shoulder, disc.rim_top),
        Corner(shoulder, top),
        Corner(fixing.outer_register, top, surface=Surface("H7", roughness=1.6, tolerances=true)),
        Corner(fixing.outer_register, 0, surface=Surface(roughness=1.6, tolerances=true)),
        Corner(fixing.inner_register, 0, surface=Surface("h6", roughness=1.6, tolerances=true)),
        Corner(fixing.inner_register, top),
        Corner(disc.bore, top, edge, Surface("H7", roughness=1.6, datum="A")),
    )
    groove = LoopGroove(
        radius=track.centre_radius,
        orbit=track.orbit,
        angle=track.sector,
        width=gear.roller_diameter,
        level=0.0,
        depth=disc.groove_depth,
        zone=gear.groove_zone,
    )
    return Part(
        "disc",
        "Disc",
        material(disc.steel.stock),
        Turned(corners),
        (teeth, groove, disc.key.hub_keyway(hub_end, disc.hub_length)),
        treatment=disc.steel.treatment_for(teeth.module),
        notes=(DEBURR,),
    )
