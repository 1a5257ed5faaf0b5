"""The spindle in its sleeve: a sealed unit that is built on the bench. The builder's z runs along the spindle."""

from dataclasses import dataclass, replace

from generators.language import phrase
from generators.machines.worm_grinder.spindle import (
    FRONT_FLOAT,
    SPACER_LENGTH,
    SPACER_MATCH,
    SPRING_COILS,
    SPRINGS,
    Spindle,
)
from generators.parts.bought.springs import compression_spring
from generators.parts.holes import BoltCircle, Hole, Holes, evenly
from generators.parts.outline import Chamfer, Fillet
from generators.parts.part import Part
from generators.parts.space import Z
from generators.parts.surfaces import Surface, bearing_bore, ground_face, locating_shoulder, run_out
from generators.parts.turned import Step, stepped
from generators.standards.materials import C45
from generators.subassemblies.builder import HERE, AssemblyBuilder
from generators.subassemblies.chains.links import Adjustment, Link, backwards
from generators.subassemblies.components import Component, Unit
from generators.subassemblies.shaft_line.mounting import MountedLine
from generators.subassemblies.spacers import spacer

EDGE = Chamfer(0.5)
THRUST_RING = 3.0  # its thickness
RING_RELIEF = 1.0  # that keeps a face off a bearing's inner ring
SPRING_PLAY = 0.3  # on the diameter, in the cage
SPRING_TRAVEL = 0.6  # each way, which changes the preload by less than a tenth
NIP = 0.02, 0.04  # by which the rear cover clamps the outer rings
LEAST_FLOAT = 0.3
SLINGER = 3.0  # its thickness
SLINGER_GAP = 0.3


@dataclass(frozen=True)
class Cartridge:
    """`pulley_parts` go on in this order, once the unit is in its housing and the back of the hood is on."""

    unit: Unit
    pulley_parts: list[Component]


def build_cartridge(builder: AssemblyBuilder, spindle: Spindle, pulley: Component) -> Cartridge:
    mounted = MountedLine(builder, spindle.line, hubs={"pulley": pulley})
    front, front_spacer, second, long_spacer, third, rear_spacer, rear, washer, nut, *pulley_parts = mounted.parts_from(
        1
    )
    sleeve = builder.place(_sleeve(spindle))
    front_outer = _outer_spacer(builder, spindle, "front", spindle.front_pair, front_spacer)
    rear_outer = _outer_spacer(builder, spindle, "rear", spindle.rear_pair, rear_spacer)
    front_cover = replace(spindle.front_cover, adjustment=Adjustment.NONE).mount(
        builder, sleeve, spindle.sleeve_start, -1
    )
    rear_cover = replace(spindle.rear_cover, adjustment=Adjustment.GROUND).mount(builder, sleeve, spindle.sleeve_end, 1)
    for cover in front_cover, rear_cover:
        cover.cover.note = ""  # one note names all the joints that take sealant
    front_end = spindle.front_pair + spindle.pair_length
    between_pairs = builder.link(long_spacer, spindle.rear_pair, front_end)
    spring_parts = _spring_pack(builder, spindle, sleeve, between_pairs)

    # The rear cover clamps the rear pair against the sleeve's shoulder, and the front pair never meets its cover.
    rear_rings = _outer_rings(mounted, rear_outer, "rear_bearing", "third_bearing")
    to_rear_cover = builder.link(sleeve, spindle.rear_pair, spindle.sleeve_end)
    builder.chain("rear_pair.nip", (-NIP[1], -NIP[0]), [to_rear_cover, *rear_cover.links, *rear_rings])
    front_rings = _outer_rings(mounted, front_outer, "second_bearing", "front_bearing")
    to_shoulder = builder.link(sleeve, spindle.sleeve_start, spindle.rear_pair)
    links = [*backwards(front_cover.links), to_shoulder, between_pairs, *front_rings]
    builder.chain("front_pair.room_to_float", (LEAST_FLOAT, 2 * FRONT_FLOAT), links)

    shaft = builder.unit("spindle", mounted.shaft)
    note = "Use matched bearings of class P4 with a light preload. Grease them, and keep everything spotless."
    builder.adjust(note, into=shaft)
    note = phrase("Grind each outer spacer to the length of its inner spacer, within {limit:g}.", limit=SPACER_MATCH)
    builder.adjust(note, into=shaft)
    note = "Fit the front pair in tandem, with the broad faces of the outer rings away from the wheel."
    builder.fit(front, front_spacer, front_outer, second, into=shaft, note=note)
    builder.fit(long_spacer, *spring_parts, into=shaft)
    unit = builder.unit("cartridge", sleeve)
    builder.fit(shaft, into=unit, way_out=-Z, note="Pass the spindle into the sleeve from the front.")
    builder.fit(third, rear_spacer, rear_outer, rear, into=unit, note="Fit the rear pair back to back.")
    builder.fit(washer, nut, into=unit)
    note = phrase(
        "Grind the rear cover's spigot so that it nips the outer rings by {least:g} to {most:g}.",
        least=NIP[0],
        most=NIP[1],
    )
    builder.adjust(note, into=unit)
    builder.fit(*rear_cover.components, *front_cover.components, into=unit)
    note = phrase(
        "Fill the covers' grooves with grease. Press each slinger on against a feeler of {gap:g}.", gap=SLINGER_GAP
    )
    builder.fit(*_slingers(builder, spindle), into=unit, note=note)
    return Cartridge(unit, pulley_parts)


def _spring_seat(spindle: Spindle) -> float:
    """The level of the shoulder in the sleeve on which the springs stand."""
    return spindle.front_pair + spindle.pair_length + THRUST_RING + spindle.spring.installed


def _sleeve(spindle: Spindle) -> Part:
    """The front pair slides in it on the springs, so that bore has clearance even when the rings are warm."""
    bearing = spindle.bearing
    square = locating_shoulder("A", bearing.outside, grade=4)
    spring_seat = _spring_seat(spindle)
    inside = (
        Step(
            bearing.outside, spring_seat - spindle.sleeve_start, bearing_bore(bearing.outside, "G5", datums="A"), EDGE
        ),
        Step(spindle.sleeve_bore, spindle.rear_pair - RING_RELIEF - spring_seat),
        Step(bearing.housing_shoulder, RING_RELIEF),
        Step(
            bearing.outside,
            spindle.sleeve_end - spindle.rear_pair,
            bearing_bore(bearing.outside, "JS5", datums="A"),
            start=Fillet(bearing.fillet),
            end=EDGE,
            face=square,
        ),
    )
    length = spindle.sleeve_end - spindle.sleeve_start
    outside = Step(spindle.sleeve_diameter, length, Surface("h6", roughness=0.8, datum="A"), EDGE, EDGE)
    body = stepped([outside], inside, start=spindle.sleeve_start, top=square)
    return Part("sleeve", "Sleeve", C45, body, treatment="Quenched and tempered, 217 to 255 HB")


def _outer_spacer(builder: AssemblyBuilder, spindle: Spindle, pair: str, start: float, inner: Component) -> Component:
    """Any difference between the two spacers of a pair would add to the preload that its maker ground in."""
    bearing = spindle.bearing
    ring = spacer(round(bearing.housing_shoulder - 3), bearing.outside, SPACER_LENGTH, precise=True, in_bore=True)
    low = start + bearing.width
    high = low + SPACER_LENGTH
    outer = builder.place(replace(ring, id="outer-spacer", title="Outer spacer"), HERE.advanced(low), way_out=Z)
    links = [builder.link(outer, low, high, adjustment=Adjustment.GROUND), builder.link(inner, high, low)]
    builder.chain(f"{pair}_pair.spacer_difference", (-SPACER_MATCH, SPACER_MATCH), links)
    return outer


def _outer_rings(mounted: MountedLine, between: Component, high: str, low: str) -> list[Link]:
    """Down through the outer rings of a pair, and the spacer between them."""
    bearings = mounted.line.bearings
    spacer_link = mounted.builder.link(between, bearings[high].start, bearings[low].end)
    return [mounted.outer_ring(high), spacer_link, mounted.outer_ring(low)]


def _spring_pack(builder: AssemblyBuilder, spindle: Spindle, sleeve: Component, between_pairs: Link) -> list[Component]:
    """A thrust ring on the front pair, and a cage whose springs stand on the sleeve's shoulder."""
    bearing = spindle.bearing
    spring = spindle.spring
    ring_face = spindle.front_pair + spindle.pair_length
    spring_start = ring_face + THRUST_RING
    seat = _spring_seat(spindle)

    outside = Step(bearing.outside, THRUST_RING, Surface("f7"), face=Surface(roughness=0.8, datum="A"))
    inside = (
        Step(round(bearing.housing_shoulder - 2), RING_RELIEF),
        Step(spindle.sleeve_bore, THRUST_RING - RING_RELIEF),
    )
    body = stepped([outside], inside, top=ground_face(0.02, parallel_to="A", roughness=1.6))
    ring = builder.place(Part("thrust-ring", "Thrust ring", C45, body), HERE.advanced(ring_face), way_out=Z)

    length = spring.installed - 2
    circle = BoltCircle((bearing.outside + spindle.sleeve_bore) / 2, evenly(SPRINGS), 0, 1)
    holes = Holes("Spring holes", Hole(spring.outside + SPRING_PLAY, length, through=True), circle)
    body = stepped([Step(bearing.outside, length, Surface("d9"), EDGE, EDGE)], [Step(spindle.sleeve_bore, length)])
    cage = builder.place(
        Part("spring-cage", "Spring cage", C45, body, (holes,)), HERE.advanced(seat - length), way_out=Z
    )
    part = compression_spring(spring.wire, spring.outside, spring.free, spring.installed, SPRING_COILS)
    springs = builder.place_each(part, replace(circle, level=spring_start).mouths(), way_out=Z)

    links = [
        between_pairs,
        builder.link(ring, ring_face, spring_start),
        builder.link(springs[0], spring_start, seat, (SPRING_TRAVEL, -SPRING_TRAVEL), adjustment=Adjustment.TRAVEL),
        builder.link(sleeve, seat, spindle.rear_pair),
    ]
    builder.chain("springs.length", (-0.05, 0.05), links)
    return [ring, cage, *springs]


def _slingers(builder: AssemblyBuilder, spindle: Spindle) -> list[Component]:
    """They turn with the spindle just clear of the covers, and fling grit and coolant off the gaps there.

    A rubbing seal would run too fast on the smaller heads, and grit would soon wear it.
    """
    front_face = HERE.advanced(spindle.sleeve_start - spindle.front_cover.thickness).flipped()
    rear_face = HERE.advanced(spindle.sleeve_end + spindle.rear_cover.thickness)
    slingers = []
    for id, title, seat, face in (
        ("front-slinger", "Front slinger", spindle.collar_diameter, front_face),
        ("rear-slinger", "Rear slinger", spindle.rear_land, rear_face),
    ):
        outside = Step(spindle.bearing.outside, SLINGER, face=Surface(roughness=1.6, tolerances=run_out(0.03, "A")))
        body = stepped([outside], [Step(seat, SLINGER, Surface("P7", roughness=1.6, datum="A"), EDGE)])
        slingers.append(builder.place(Part(id, title, C45, body), face.advanced(SLINGER_GAP), way_out=face.z))
    return slingers
