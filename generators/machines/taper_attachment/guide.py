"""The slotted bar, the slider that runs in it, and the link plate that follows the slider."""

from generators.machines.taper_attachment import proportions as p
from generators.machines.taper_attachment.bed import PIVOT
from generators.machines.taper_attachment.proportions import Sizes
from generators.machines.taper_attachment.setter import DRIVE_PIN, ECCENTRIC_HEAD, HANDLE, eccentric_screw, pinion_axis
from generators.parts.built import Bore, Prism, Vertex
from generators.parts.holes import Hole, Holes, Spots
from generators.parts.outline import Chamfer
from generators.parts.part import Part, SectionStyle
from generators.parts.piecework import Group, Piece, grid
from generators.parts.space import ORIGIN, Axis, Frame, Vector
from generators.parts.surfaces import PLAIN, Characteristic, Surface, Tolerance
from generators.parts.turned import Step, stepped
from generators.standards.materials import C45, GREY_IRON_250, TIN_BRONZE

PIN_HEAD = 5.0  # its height, and how much wider it is
REAMED = Surface("H7", roughness=0.8)


def bar_group(sizes: Sizes) -> Group:
    """About the pivot, with the table's top at z = 0."""
    group, half, slot = Group(), sizes.bar_width / 2, sizes.slot_width / 2
    floor, top, pointer, fork = p.BAR_FLOOR, p.BAR_FLOOR + p.SLOT_DEPTH, -sizes.pointer_end, sizes.fork_end
    notes = (
        "Scribe an index line along the middle of the pointed end.",
        "Scrape or grind the slot to suit the slider.",
    )
    bar = group.piece("bar", "Guide bar", GREY_IRON_250, ORIGIN, treatment="Stress relieved", notes=notes)
    # Both ends taper, so that they turn within the scale and clear the pinion's shaft.
    wall = min(sizes.clamp_radius + 10, pinion_axis(sizes) - HANDLE / 2 - 25)
    side = [(pointer, 3), (-sizes.clamp_radius - 10, half), (wall, half), (fork, 12)]
    outline = tuple(Vertex(x, y) for x, y in (*((x, -y) for x, y in side), *reversed(side)))
    base = Surface(roughness=1.6, datum="A", tolerances=(Tolerance(Characteristic.FLATNESS, 0.03),))
    bar.add(Prism("Floor", axis=Axis.Z, vertices=outline, start=0, end=floor, ends=(base, PLAIN)))
    along = -sizes.clamp_radius - 10, wall
    bar.block("Walls", along, (-half, half), (floor, top))
    flanks = Surface("H7", roughness=0.8, tolerances=(Tolerance(Characteristic.FLATNESS, 0.01),))
    bar.block("Slot", along, (-slot, slot), (floor, top), cut=True, sides=flanks, ends=(Surface(roughness=1.6), PLAIN))
    jaws = (sizes.rack_line - DRIVE_PIN, fork), (-DRIVE_PIN / 2, DRIVE_PIN / 2), (0, floor)
    bar.block("Fork", *jaws, cut=True, sides=Surface("D10"))
    bar.add(Bore("Pivot bore", axis=Axis.Z, centre=(0, 0), start=0, steps=(Step(PIVOT, floor, REAMED),)))

    spots = grid((-sizes.clamp_radius, sizes.clamp_radius), (0,))
    bar.add(Holes("Clamp holes", Hole(p.CLAMP_SCREW + 0.5, floor, through=True), Spots(spots, floor, -1)))
    under_head = ECCENTRIC_HEAD.length + 2 - p.TABLE_THICKNESS
    group.put(eccentric_screw(), *(Frame(Vector(x, y, under_head)) for x, y in spots))
    group.nut(p.CLAMP_SCREW, *(Frame(Vector(x, y, floor)) for x, y in spots))
    return group


def slider(sizes: Sizes) -> Part:
    """About its pin, with the slot's floor at z = 0. The link plate rests on it."""
    length, width, height = sizes.slider_length / 2, sizes.slot_width / 2, p.SLOT_DEPTH + p.LINK_GAP
    piece = Piece("slider", "Slider", TIN_BRONZE, ORIGIN, notes=("Fit to the slot: it must slide without shake.",))
    flanks = Surface("g6", roughness=0.8)
    piece.block("Block", (-length, length), (-width, width), (0, height), radius=3, sides=flanks)
    return piece.add(
        Bore("Pin bore", axis=Axis.Z, centre=(0, 0), start=0, steps=(Step(sizes.swivel_pin, height, REAMED),))
    ).part()


def link_plate(sizes: Sizes, group: Group, half_width: float) -> Piece:
    """From the slider to the housing, with the swivel pin pressed into it."""
    top, thickness, pin, middle = sizes.link_top, sizes.link_thickness, sizes.swivel_pin, sizes.bar_distance
    bottom = top - thickness
    along = min(middle - pin - 15, sizes.housing_start), max(middle + pin + 15, sizes.housing_start + p.HOUSING_LENGTH)
    link = group.piece("link-plate", "Link plate", C45, Vector(0, middle, top))
    faces = Surface(roughness=1.6, tolerances=(Tolerance(Characteristic.PARALLELISM, 0.02, "A"),))
    ends = faces, Surface(roughness=1.6, datum="A")
    link.block("Plate", (-half_width, half_width), along, (bottom, top), radius=8, ends=ends)
    sunk = PIN_HEAD + 1
    steps = Step(pin, thickness - sunk, REAMED), Step(pin + PIN_HEAD + 1, sunk)
    link.add(Bore("Pin bore", axis=Axis.Z, centre=(0, middle), start=bottom, steps=steps))

    below = p.SLOT_DEPTH - 1
    shank = (
        Step(pin, below, Surface("g6", roughness=0.4), Chamfer(1)),
        Step(pin, thickness - sunk, Surface("n6", roughness=0.8)),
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
    group.put(part, Frame(Vector(0, middle, bottom - below)))
    return link
