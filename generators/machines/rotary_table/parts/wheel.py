"""The worm wheel: a bronze rim on a ground spacer, centred and bolted on a hub that also carries the clamp's mate.

With a taper pair the hub is an iron casting, keyed to the spindle. With a ring bearing it is the spindle itself.
"""

import math
from dataclasses import dataclass, replace

from generators.elements.clamps import SLEEVE_FIT
from generators.machines.rotary_table.layout.clamp import SHOE_FIT, DrumClamp, SleeveClamp
from generators.machines.rotary_table.layout.discs import DiscClamp
from generators.machines.rotary_table.layout.heights import STEP_OVER_DISCS, disc_seat
from generators.machines.rotary_table.layout.opening import OFF_THE_FOOT
from generators.machines.rotary_table.layout.plan import Plan
from generators.machines.rotary_table.layout.support import RingSupport, TaperPair
from generators.machines.rotary_table.layout.wheel import HEIGHT_SPACER
from generators.machines.rotary_table.parts.lines import BACK, RIM, SEAL_LEAD_IN, SPINDLE_TREATMENT
from generators.machines.rotary_table.parts.platter import NOSE
from generators.machines.rotary_table.practice import HUB_IRON, RUNNING_GAP, edge, run_out_grade
from generators.parts.assembly import Spin
from generators.parts.bought.seals import RadialSeal, radial_seal
from generators.parts.gearing.worm import orientation_notes
from generators.parts.holes import BoltCircle, Hole, Holes, Radial, evenly
from generators.parts.outline import Chamfer, Fillet, Relief
from generators.parts.part import Feature, Part
from generators.parts.space import Frame, Z
from generators.parts.surfaces import Surface, bearing_seat, locating_shoulder, seal_track, true_to
from generators.parts.teeth import WheelTeeth
from generators.parts.turned import Corner, Turned
from generators.standards.materials import material
from generators.standards.preferred import round_up
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.components import Component
from generators.subassemblies.joints import fasten
from generators.subassemblies.spacers import spacer

LEAST_RECESS = 25.0  # mm across, that is worth taking out of the hub's top
LEAST_STEP = 8.0  # on the diameter, from the rim's spigot to the boss
BORE = Surface("H6", roughness=0.8, datum="A")
VENT = 5.0
RING_RELIEF = Relief(0.6, 0.3, 2.5)  # DIN 509; a larger one would stand in the way of a ring bearing's small chamfer
TIGHT_KEYWAY = "P9"  # so that the keys have no play


@dataclass(frozen=True)
class Wheel:
    """`rim_parts` are all that goes on to the hub from above, in order."""

    hub: Component
    spacer: Component
    rim: Component
    rim_parts: list[Component]


def rim_frame(plan: Plan) -> Frame:
    """The rim's origin lies in its mid-plane."""
    return Frame().advanced(plan.levels.worm)


def nose_seal(ring: RingSupport) -> RadialSeal:
    """The O-ring between the spindle's nose and the platter."""
    return radial_seal(ring.bearing.bore, cord=2.65)


def place_wheel(builder: AssemblyBuilder, plan: Plan, teeth: WheelTeeth, spin: Spin) -> Wheel:
    centre, levels = plan.centre, plan.levels
    rim, support = centre.rim, centre.support
    part = _spindle(plan, support) if isinstance(support, RingSupport) else _hub(plan, support)
    hub = builder.place(part, spin=spin, way_out=-Z)
    ring = replace(
        spacer(rim.bore, centre.hub.flange, HEIGHT_SPACER, precise=True), id="height-spacer", title="Height spacer"
    )
    height = builder.place(ring, Frame().advanced(levels.rim_seat), spin, way_out=Z)
    bronze = builder.place(_rim(plan, teeth), rim_frame(plan), spin, way_out=Z)

    screws, dowels = rim.joints(centre.hub.depth if centre.hub.tapped_through else None)
    count, top = rim.screws.count, levels.rim_bottom + rim.web
    plies = [(bronze, rim.web), (height, HEIGHT_SPACER)]
    screw_circle = BoltCircle(rim.screws.circle, evenly(count), top, -1)
    dowel_circle = BoltCircle(rim.screws.circle, evenly(2, math.pi / count), top, -1)
    fasteners = [
        *fasten(builder, "Rim screws", screws, screw_circle, clamped=plies, base=hub, spin=spin),
        *fasten(builder, "Rim dowels", dowels, dowel_circle, clamped=plies, base=hub, spin=spin),
    ]
    return Wheel(hub, height, bronze, [height, bronze, *fasteners])


def _rim(plan: Plan, teeth: WheelTeeth) -> Part:
    rim, bronze = plan.centre.rim, plan.centre.bronze
    outside, top = teeth.outside_diameter, teeth.width / 2
    web = rim.web - top
    corners = (
        Corner(rim.bore, -top, edge(rim.bore), Surface(roughness=0.8, datum="B")),
        Corner(outside, -top, surface=true_to("A", outside, "h9", 3.2, 6)),
        Corner(outside, top),
        Corner(rim.recess, top, Chamfer(0.5)),
        Corner(rim.recess, web, Fillet(1)),
        Corner(rim.bore, web, surface=BORE),
    )
    notes = (
        "Cut the teeth with the rim bolted and dowelled to its hub, and centred on the hub's axis.",
        *orientation_notes(teeth),
    )
    return Part(
        RIM,
        "Worm wheel rim",
        material(bronze.stock),
        Turned(corners),
        (teeth,),
        treatment=bronze.treatment,
        notes=notes,
    )


def _hub(plan: Plan, pair: TaperPair) -> Part:
    levels, keys, seat = plan.levels, plan.centre.hub.keys, pair.hub_seat
    assert keys
    square = locating_shoulder("A", keys.boss, grade=4)
    corners = (
        Corner(seat, levels.hub_bottom, Chamfer(0.5), square),
        *_underside(plan),
        *_top(plan, keys.boss, square),
        Corner(seat, levels.hub_top, Chamfer(0.5), BORE),
    )
    keyways = (keys.key.hub_keyway(levels.hub_bottom, keys.length, angle) for angle in evenly(keys.count, BACK))
    features: tuple[Feature, ...] = (*(replace(keyway, fit=TIGHT_KEYWAY) for keyway in keyways), *_vents(plan))
    return Part("wheel-hub", "Wheel hub", HUB_IRON, Turned(corners), features, treatment="Stress relieved")


def _vents(plan: Plan) -> list[Holes]:
    """A drum is an upturned cup. These let the air out from under its roof, and the oil in to the lower bearing."""
    clamp, roof = plan.centre.clamp, plan.levels.hub_bottom
    if isinstance(clamp, DrumClamp):
        inside, outside = clamp.bore, plan.centre.hub.drum
        between_screws = math.pi / 2 + math.pi / plan.centre.rim.screws.count
    elif isinstance(clamp, DiscClamp):
        inside, outside = clamp.hub_bore, max(clamp.hub_outside, plan.centre.hub.step)
        between_screws = _clear_angle(plan, clamp)
    else:
        return []
    hole = Hole(VENT, round_up((outside - inside) / 2) + VENT, through=True)
    return [Holes("Vents", hole, Radial(outside, evenly(2, between_screws), round(roof - VENT / 2 + 1, 1)))]


def _clear_angle(plan: Plan, clamp: DiscClamp) -> float:
    """Of the angles between two screws of the discs, the one furthest from any screw or dowel of the rim."""
    half_pitch = math.pi / plan.centre.rim.screws.count
    between = evenly(clamp.turning_screws.count)
    return max(
        (each for each in between if math.pi / 4 < each < 0.8 * math.pi),
        key=lambda each: abs(math.sin(math.pi / 2 * each / half_pitch)),
    )


def _spindle(plan: Plan, ring: RingSupport) -> Part:
    levels, bearing, tail = plan.levels, ring.bearing, ring.tail_seal.shaft
    start, end = OFF_THE_FOOT + 1, round(levels.bearing_top + NOSE, 6)
    boss = min(plan.centre.rim.bore, bearing.inner_ring_outside)
    corners = (
        Corner(ring.bore, start, Chamfer(0.5)),
        Corner(tail, start, SEAL_LEAD_IN, seal_track(tail, "A", "h6" if plan.centre.encoder else "h11")),
        Corner(tail, levels.hub_bottom),
        *_underside(plan),
        *_top(plan, boss, locating_shoulder("A", boss, grade=3)),
        Corner(bearing.bore, levels.hub_top, RING_RELIEF, bearing_seat(bearing.bore, "h5", datum="A")),
        Corner(bearing.bore, end, Chamfer(1)),
        Corner(ring.bore, end, Chamfer(0.5)),
    )
    groove = nose_seal(ring).groove(round(levels.bearing_top + NOSE / 2, 6))
    return Part(
        "spindle", "Spindle", plan.centre.spindle_steel, Turned(corners, (groove,)), treatment=SPINDLE_TREATMENT
    )


def _underside(plan: Plan) -> list[Corner]:
    """Outwards and up to the seat of the height spacer, round the drum or the seat of the discs."""
    centre, levels = plan.centre, plan.levels
    hub, clamp, roof = centre.hub, centre.clamp, levels.hub_bottom
    if isinstance(clamp, DrumClamp):
        lip = centre.opening.floor + RUNNING_GAP
        fit = (SLEEVE_FIT if isinstance(clamp, SleeveClamp) else SHOE_FIT).partition("/")[0]
        corners = [
            Corner(clamp.bore, roof, Fillet(1.5), true_to("A", clamp.bore, fit, 0.8)),
            Corner(clamp.bore, lip, Chamfer(1)),
            Corner(hub.drum, lip, Chamfer(1)),
        ]
        under_worm = levels.rim_seat - hub.drop
        return corners + ([Corner(hub.drum, under_worm), Corner(hub.flange, under_worm)] if hub.drop else [])
    if isinstance(clamp, DiscClamp):
        seat = disc_seat(centre, clamp)
        corners = [
            Corner(clamp.hub_bore, roof),
            Corner(clamp.hub_bore, seat, surface=true_to("A", clamp.hub_outside, roughness=0.8)),
            Corner(clamp.hub_outside, seat),
        ]
        outside = clamp.hub_outside
        if hub.step:
            outside = min(hub.step, hub.flange - 2)
            corners += [Corner(clamp.hub_outside, seat + STEP_OVER_DISCS), Corner(outside, seat + STEP_OVER_DISCS)]
        return [*corners, Corner(outside, roof), Corner(hub.flange, roof)]
    return [Corner(hub.flange, roof, Chamfer(1))]


def _top(plan: Plan, boss: float, top_face: Surface) -> list[Corner]:
    """Inwards from the seat of the height spacer, over the rim's spigot, to the top of the boss."""
    rim, levels, flange = plan.centre.rim, plan.levels, plan.centre.hub.flange
    grade = run_out_grade(plan.centre.pair.spec.cut.grade)
    corners = [
        Corner(flange, levels.rim_seat, surface=true_to("A", flange, roughness=0.8)),
        Corner(rim.bore, levels.rim_seat, surface=true_to("A", rim.bore, "k5", 0.8, grade)),
    ]
    spigot = levels.rim_bottom + rim.web - 1
    ring = rim.bore - 2 * math.ceil(rim.web / 2 + 3)
    if ring - boss >= 2 * LEAST_RECESS:
        fillet = Fillet(min(5, rim.web // 2))
        corners += [Corner(rim.bore, spigot, edge(rim.bore)), Corner(ring, spigot)]
        corners += [Corner(ring, levels.rim_bottom, fillet), Corner(boss, levels.rim_bottom, fillet)]
    elif rim.bore - boss >= LEAST_STEP:
        corners += [Corner(rim.bore, spigot, Chamfer(1)), Corner(boss, spigot, Fillet(2))]
    else:
        boss = min(boss, rim.bore - 1)
        corners += [Corner(rim.bore, spigot), Corner(boss, spigot)]
    return [*corners, Corner(boss, levels.hub_top, Chamfer(0.5), top_face)]
