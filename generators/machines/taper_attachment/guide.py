"""The slotted bar with its two screws, the slider that runs in it, and the link plate that follows the slider."""

import math

from generators.machines.taper_attachment import bed
from generators.machines.taper_attachment.proportions import (
    BAR_FLOOR,
    HOUSING_LENGTH,
    LINK_GAP,
    SLOT_DEPTH,
    TABLE_THICKNESS,
    Attachment,
)
from generators.machines.taper_attachment.setter import DRIVE_PIN, HANDLE_DIAMETER, build_setter, pinion_axis
from generators.parts.bought.nuts import nut_size
from generators.parts.built import Bore, Built, Cylinder, Prism, Vertex
from generators.parts.holes import Hole, Holes, Spots
from generators.parts.milling import arc_slot, grid, threaded_end
from generators.parts.outline import Chamfer
from generators.parts.part import Part, SectionStyle
from generators.parts.space import Axis, Frame, Vector, Z
from generators.parts.surfaces import PLAIN, Characteristic, Surface, Tolerance, ground_face
from generators.parts.turned import Step, stepped
from generators.standards import threads
from generators.standards.materials import C45, STEEL_41CR4
from generators.standards.preferred import round_up
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.components import Component, Workpiece
from generators.subassemblies.housing.outlines import about
from generators.subassemblies.joints import nuts

PIN_HEAD = 5.0  # its height, and how much wider it is than the swivel pin
PIN_OVER_FLOOR = 2.0
ECCENTRICITY = 4.0  # of the head of a bar's screw
HEAD_OVER_SHANK = 14.0  # on its diameter
HEAD_HEIGHT = 8.0
HEAD_RECESS = 10.0
KEY_LIFT = 5.0  # out of its keyway
SLOT_FLATNESS = 0.01
REAMED = Surface("H7", roughness=0.8)


def build_guide(builder: AssemblyBuilder, attachment: Attachment, angle: float) -> None:
    """Build the bar and its setter on the bracket, with the bar at `angle`, and hang all that on the support."""
    bracket = bed.cast_bracket(builder, attachment)
    _cut_clamp_slots(attachment, bracket)
    setter = build_setter(builder, attachment, bracket, angle)
    on_pivot = builder.at(Frame(Vector(0, attachment.bar_distance, attachment.table_top)).turned(angle))
    guide = builder.unit("guide", bracket, bed.pivot(builder, attachment, bracket), *setter.under_bar)
    note = "Lay the bar on its pivot, with its fork over the rack's pin."
    builder.fit(_bar(on_pivot, attachment), into=guide, way_out=Z, note=note)
    builder.fit(*_bar_screws(on_pivot, attachment), into=guide)
    builder.fit(setter.key, into=guide, via=[setter.key.frame.x * KEY_LIFT], way_out=Z)
    builder.fit(*setter.over_bar, *bed.scale(builder, attachment, bracket), into=guide)
    bed.hang_bracket(builder, attachment, bracket, guide)


def _bar(builder: AssemblyBuilder, attachment: Attachment) -> Workpiece:
    """The builder has its origin on the pivot, in the table's top."""
    half = attachment.bar_width / 2
    walls = BAR_FLOOR, BAR_FLOOR + SLOT_DEPTH
    notes = "Scribe an index line along the middle of the pointed end.", "Scrape or grind the slot to suit the slider."
    bar = builder.workpiece("bar", "Guide bar", attachment.iron, treatment=bed.STRESS_RELIEVED, notes=notes)
    # Both ends taper, so that they turn within the scale and clear the pinion's shaft.
    wall_end = attachment.clamp_radius + 10
    along = -wall_end, min(wall_end, math.floor(pinion_axis(attachment) - HANDLE_DIAMETER / 2 - 25))
    side = (-attachment.pointer_end, 3), (along[0], half), (along[1], half), (attachment.fork_end, 12)
    outline = tuple(Vertex(x, y) for x, y in (*((x, -y) for x, y in side), *reversed(side)))
    base = ground_face(0.03, datum="A", roughness=1.6)
    bar.add(Prism("Floor", axis=Axis.Z, vertices=outline, start=0, end=BAR_FLOOR, ends=(base, PLAIN)))
    bar.block("Walls", x=along, y=(-half, half), z=walls)
    flanks = Surface("H7", roughness=0.8, tolerances=(Tolerance(Characteristic.FLATNESS, SLOT_FLATNESS),))
    floor = ground_face(0.03, parallel_to="A", roughness=1.6)
    bar.block("Slot", x=along, y=about(0, attachment.slot_width), z=walls, cut=True, sides=flanks, ends=(floor, PLAIN))
    jaws = attachment.rack_line - DRIVE_PIN, attachment.fork_end
    bar.block("Fork", x=jaws, y=about(0, DRIVE_PIN), z=(0, BAR_FLOOR), cut=True, sides=Surface("D10"))
    for_screws = Hole(attachment.screws.bar + 0.5, BAR_FLOOR, through=True)
    return bar.add(
        Bore("Pivot bore", axis=Axis.Z, centre=(0, 0), start=0, steps=(Step(bed.PIVOT, BAR_FLOOR, REAMED),)),
        Holes("Clamp holes", for_screws, Spots(grid(about(0, 2 * attachment.clamp_radius), (0,)), BAR_FLOOR, -1)),
    )


def _cut_clamp_slots(attachment: Attachment, bracket: Workpiece) -> None:
    """Two arcs through the table for the bar's screws, recessed from below for their heads."""
    top = attachment.table_top
    under = top - TABLE_THICKNESS
    radius = attachment.clamp_radius
    pivot = 0.0, attachment.bar_distance
    screw = attachment.screws.bar
    for_shank = attachment.swivel + 2 / radius
    for_head = attachment.swivel + (2 + ECCENTRICITY) / radius
    for heading in 0, math.pi:
        bracket.add(
            arc_slot("Slot", Axis.Z, pivot, radius, screw + 2, heading, for_shank, (under, top)),
            arc_slot(
                "Recess",
                Axis.Z,
                pivot,
                radius,
                screw + HEAD_OVER_SHANK + 1,
                heading,
                for_head,
                (under, under + HEAD_RECESS),
            ),
        )


def _bar_screws(builder: AssemblyBuilder, attachment: Attachment) -> list[Component]:
    """Two screws from below, with their washers and nuts in the bar's slot."""
    size = attachment.screws.bar
    places = about(0, 2 * attachment.clamp_radius)
    under_head = HEAD_RECESS - TABLE_THICKNESS
    screws = builder.place_each(_eccentric_screw(size), (Frame(Vector(x, 0, under_head)) for x in places), way_out=-Z)
    return [*screws, *nuts(builder, "Bar clamps", size, [Frame(Vector(x, 0, BAR_FLOOR)) for x in places])]


def _eccentric_screw(size: float) -> Part:
    """Its head lies below z = 0, off centre towards y. In the bracket's recess it jams, so the screw cannot turn."""
    grip = TABLE_THICKNESS - HEAD_RECESS + BAR_FLOOR
    plain = grip - 6
    solids = (
        Cylinder(
            "Head", axis=Axis.Z, centre=(0, ECCENTRICITY), diameter=size + HEAD_OVER_SHANK, start=-HEAD_HEIGHT, end=0
        ),
        Cylinder("Shank", axis=Axis.Z, centre=(0, 0), diameter=size, start=0, end=plain),
        threaded_end(Axis.Z, threads.coarse(size), plain, round_up(grip + nut_size(size).stack + 4)),
    )
    return Part(
        "eccentric-screw",
        "Eccentric screw",
        STEEL_41CR4,
        Built(solids),
        section_style=SectionStyle.UNCUT,
        treatment="Quenched and tempered, 28 to 32 HRC",
    )


def slider(builder: AssemblyBuilder, attachment: Attachment) -> Workpiece:
    """The builder has its origin on the swivel pin, in the slot's floor."""
    block = builder.workpiece(
        "slider", "Slider", attachment.bronze, notes=("Fit to the slot: it must slide without shake.",)
    )
    length = about(0, attachment.slider_length)
    flanks = Surface("g6", roughness=0.8)
    block.block("Block", x=length, y=about(0, attachment.slot_width), z=(0, SLOT_DEPTH), radius=3, sides=flanks)
    seat = Step(attachment.swivel_pin, SLOT_DEPTH, REAMED)
    return block.add(Bore("Pin bore", axis=Axis.Z, centre=(0, 0), start=0, steps=(seat,)))


def link_plate(builder: AssemblyBuilder, attachment: Attachment, width: float) -> tuple[Workpiece, Component]:
    """The plate from the slider to the housing, and the swivel pin that is pressed into it."""
    top = attachment.link_top
    bottom = top - attachment.link_thickness
    pin = attachment.swivel_pin
    middle = attachment.bar_distance
    round_pin = about(middle, 2 * pin + 30)
    along = min(round_pin[0], attachment.housing_start), max(round_pin[1], attachment.housing_start + HOUSING_LENGTH)
    link = builder.workpiece("link-plate", "Link plate", C45, Vector(0, middle, top))
    faces = PLAIN, ground_face(0.02, datum="A", roughness=1.6)
    link.block("Plate", x=about(0, width), y=along, z=(bottom, top), radius=8, ends=faces)
    pressed = attachment.link_thickness - PIN_HEAD - 1
    square = Surface("H7", roughness=0.8, tolerances=(Tolerance(Characteristic.PERPENDICULARITY, 0.01, "A"),))
    steps = Step(pin, pressed, square), Step(pin + PIN_HEAD + 1, PIN_HEAD + 1)
    link.add(Bore("Pin bore", axis=Axis.Z, centre=(0, middle), start=bottom, steps=steps))

    below = LINK_GAP + SLOT_DEPTH - PIN_OVER_FLOOR
    shank = (
        Step(pin, below, Surface("g6", roughness=0.4), Chamfer(1)),
        Step(pin, pressed, Surface("n6", roughness=0.8)),
        Step(pin + PIN_HEAD, PIN_HEAD, end=Chamfer(1)),
    )
    part = Part(
        "swivel-pin",
        "Swivel pin",
        C45,
        stepped(shank),
        section_style=SectionStyle.UNCUT,
        treatment="Hardened, 42 to 48 HRC",
    )
    return link, builder.place(part, Frame(Vector(0, middle, bottom - below)), way_out=Z)
