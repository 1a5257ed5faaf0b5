"""The cast box before any shaft has its bores: walls, bosses, ribs and foot."""

from generators.language import phrase
from generators.machines.spindle_box.sizing.discs import SPINDLE_PASSAGE
from generators.machines.spindle_box.sizing.input_drive import BeltInput
from generators.machines.spindle_box.sizing.mounting import BedFoot, LugFoot
from generators.machines.spindle_box.sizing.plan import Plan
from generators.machines.spindle_box.sizing.spans import Span
from generators.machines.spindle_box.sizing.stacks import BOSS_HEIGHT
from generators.parts.bought.screws import screw_joint, tapped_hole
from generators.parts.built import Bore, Prism, Vertex, rectangle
from generators.parts.holes import Hole, Holes, Spots
from generators.parts.outline import Point
from generators.parts.space import Axis, Vector
from generators.parts.surfaces import Surface, locating_shoulder
from generators.parts.turned import Step
from generators.standards import fits, threads
from generators.standards.bearings import Bearing
from generators.standards.materials import material
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.covers import CoverFlange
from generators.subassemblies.housing.body import FACED, JOINT_FACE, OPEN, End, Housing, Layer, Shell, facing
from generators.subassemblies.housing.fittings import bolt_holes, foot, sole
from generators.subassemblies.housing.outlines import between

OIL_PASSAGE = 70.0, 26.0
UNDER_TRAY = 22.0  # from the lid's seat down to the inner walls
RETURN_WALL = 15.0  # of a spindle's boss round its bore, so that the oil's return hole lies within it
RELIEF_ROOM = 1.0  # by which that bore may be wider than its bearing
BOLT_ENGAGEMENT = 1.25  # diameters
BOLT_INSET = 22.0  # of the bed's bolts from the ends of the box
VEE_RELIEF = 4.0, 2.0  # the width and depth of the slot in the vee's root
DOWEL = 10.0
GEAR_CENTRES = 0.03  # the deviation of a centre distance, which is within that for gears of grade 7


def point(place: complex) -> Point:
    return place.real, place.imag


def cast_box(builder: AssemblyBuilder, plan: Plan) -> tuple[Housing, Shell]:
    """Its origin is in the sole, under the spindle's axis, and in the face of the pads at the rear end."""
    section = plan.section
    wall = plan.task.wall
    length = plan.stacks.length
    base = -plan.sump.height
    housing = Housing(
        builder,
        material(plan.params.housing.material),
        wall=wall,
        size=max(plan.outside_sizes),
        origin=Vector(z=base),
        notes=("Bore the seats of each shaft in line, in one setting.",),
    )
    floor = base + plan.task.floor
    inside = BOSS_HEIGHT + wall, length - BOSS_HEIGHT - wall
    ends = End(plan.task.floor, sole(length)), OPEN
    case = housing.box("Case", inside, (section.front, section.rear), (floor, section.top), ends=ends)
    across = section.front - wall / 2, section.rear + wall / 2
    for each in plan.stacks.walls[1:-1]:
        middle = round(each.middle)
        housing.partition("Inner wall", Axis.X, middle, across, (floor - 2, section.top - UNDER_TRAY))
        width, height = OIL_PASSAGE
        through = Span(middle, middle).widened(wall / 2 + 1)
        housing.prism("Oil passage", Layer.WINDOW, Axis.X, _arch(width, floor, height), through)
    for shaft in plan.train.shafts:
        _shaft_bosses(housing, plan, shaft)
    _spindle_bosses(housing, plan)
    if isinstance(plan.sump.foot, BedFoot):
        _bed_foot(housing, plan, plan.sump.foot)
    else:
        _lugs(housing, plan, plan.sump.foot)
    return housing, case


def _arch(width: float, floor: float, height: float) -> tuple[Vertex, ...]:
    half = width / 2
    radius = height / 2
    return (
        Vertex(-half, floor),
        Vertex(half, floor),
        Vertex(half, floor + height, radius),
        Vertex(-half, floor + height, radius),
    )


def _shaft_bosses(housing: Housing, plan: Plan, shaft: int) -> None:
    """In an end wall the boss is as large as the cover, whose screws it takes."""
    stacks = plan.stacks
    centre = point(plan.section.centres[shaft])
    for place in stacks.bearings[shaft]:
        bore = place.bearing.outside
        if not stacks.is_outer(place.wall):
            housing.boss("Boss", Axis.X, centre, place.bore, bore=bore)
            continue
        cover = plan.sizes.shafts[shaft].flange.diameter
        faces = facing(JOINT_FACE, place.side)
        if shaft == 0 and place.side < 0:
            faces = JOINT_FACE, FACED if plan.brake else None
            if not isinstance(plan.drive, BeltInput):
                _cover_pad(housing, centre, plan.drive.screws, 0.0, -1, JOINT_FACE)
        housing.boss("Boss", Axis.X, centre, place.bore, bore=bore, cover=cover + 2, faces=faces)


def _cover_pad(housing: Housing, centre: Point, flange: CoverFlange, face: float, side: int, surface: Surface) -> None:
    """That of a cover which is much larger than its bore. It is no thicker than its screws need."""
    hole = screw_joint(flange.screw, 2 * flange.screw, housing.material).base_hole
    span = between(face, face - side * max(hole.depth, BOSS_HEIGHT + housing.wall))
    housing.cylinder("Pad", Layer.INSIDE, Axis.X, centre, flange.diameter + 2, span, facing(surface, side))


def spindle_boss(housing: Housing, bearing: Bearing) -> float:
    """The diameter of the boss round an end bearing of the spindle."""
    return housing.boss_diameter(bearing.outside + RELIEF_ROOM, bearing.outside + 2 * RETURN_WALL)


def _spindle_bosses(housing: Housing, plan: Plan) -> None:
    unit = plan.sizes.spindle
    stacks = plan.stacks
    axis = 0.0, 0.0
    square = locating_shoulder("B-C", unit.front.outside, grade=4)
    for bore, flange, span, side in (
        (unit.rear.outside, unit.rear_flange, Span(0, unit.rear_depth), -1),
        (unit.front.outside, unit.front_flange, Span(stacks.walls[-1].start, stacks.snout), 1),
    ):
        faces = facing(square, side)
        housing.boss(
            "Spindle boss", Axis.X, axis, span, bore=bore + RELIEF_ROOM, cover=bore + 2 * RETURN_WALL, faces=faces
        )
        _cover_pad(housing, axis, flange, span[side > 0], side, square)
    passages = list(stacks.walls[1:-1])
    if unit.supports > 2:
        housing.boss("Spindle boss", Axis.X, axis, passages.pop(), bore=unit.middle.outside)
    for each in passages:
        step = Step((unit.waist if unit.supports > 2 else unit.body) + 2 * SPINDLE_PASSAGE, each.length)
        housing.workpiece.add(Bore("Spindle passage", axis=Axis.X, centre=axis, start=each.start, steps=(step,)))


def foot_bolts(plan: Plan) -> tuple[Point, ...]:
    """From the front one at the rear end, to the rear one at the nose."""
    own = plan.sump.foot
    length = plan.stacks.length
    if isinstance(own, BedFoot):
        inset = BOLT_INSET
        sides = -own.bolt_spacing / 2, own.bolt_spacing / 2
    else:
        inset = BOSS_HEIGHT + own.length - 1.5 * own.bolt
        beyond = plan.task.wall + own.width / 2
        sides = plan.section.front - beyond, plan.section.rear + beyond
    return tuple((x, y) for x in (inset, length - inset) for y in sides)


def _bed_foot(housing: Housing, plan: Plan, bed: BedFoot) -> None:
    base = -plan.sump.height
    length = plan.stacks.length
    bolts = foot_bolts(plan)
    tapped = tapped_hole(threads.coarse(bed.bolt), BOLT_ENGAGEMENT * bed.bolt)
    for centre in bolts:
        span = base + 2, base + tapped.depth + bed.bolt / 2 + 2
        housing.cylinder("Bolt boss", Layer.INSIDE, Axis.Z, centre, bed.bolt_boss, span)
    housing.workpiece.add(Holes("Bed bolts", tapped, Spots(bolts, base, 1)))
    if not bed.vee_width:
        return
    way = -bed.way_spacing / 2
    half = bed.vee_width / 2
    floor = base + plan.task.floor
    rail = rectangle((way - half - 4, way + half + 4), (floor - 2, floor + bed.rail_height))
    housing.prism("Rail", Layer.INSIDE, Axis.X, rail, (BOSS_HEIGHT + 2, length - BOSS_HEIGHT - 2))
    slot, depth = VEE_RELIEF[0] / 2, VEE_RELIEF[1]
    flank = Surface(roughness=0.8, note=phrase("scrape to the bed"))
    outline = (
        Vertex(way - half, base),
        Vertex(way + half, base, surface=flank),
        Vertex(way + slot, base + half - slot),
        Vertex(way + slot, base + half - slot + depth),
        Vertex(way - slot, base + half - slot + depth),
        Vertex(way - slot, base + half - slot, surface=flank),
    )
    housing.workpiece.add(Prism("Vee", axis=Axis.X, vertices=outline, start=0, end=length, cut=True))


def _lugs(housing: Housing, plan: Plan, lugs: LugFoot) -> None:
    """Each has a rib at its outer end, and two that stand across from each other have a dowel."""
    section = plan.section
    wall = plan.task.wall
    base = -plan.sump.height
    length = plan.stacks.length
    across = section.front - wall - lugs.width, section.rear + wall + lugs.width
    top = base
    for ends in (BOSS_HEIGHT, BOSS_HEIGHT + lugs.length), (length - BOSS_HEIGHT - lugs.length, length - BOSS_HEIGHT):
        top = foot(housing, ends, across, base, sole(length))
    bolts = foot_bolts(plan)
    bolt_holes(housing, lugs.bolt, Spots(bolts, top, -1), top - base)
    inset = BOSS_HEIGHT + 1.5 * DOWEL
    reamed = Hole(DOWEL, top - base, through=True, fit="H7", note=phrase("Ream with the slide"))
    dowels = (inset, bolts[0][1]), (length - inset, bolts[-1][1])
    housing.workpiece.add(Holes("Dowels", reamed, Spots(dowels, top, -1)))


def relate_bores(housing: Housing, plan: Plan) -> None:
    """Once every bore is there: the centre distances, the centre height, and the bores' geometric tolerances."""
    centres = plan.section.centres
    for first, second in map(sorted, plan.gears.distances):
        housing.centre_distance(Axis.X, point(centres[first]), point(centres[second]), GEAR_CENTRES)
    housing.shaft_distance(Axis.Z, -plan.sump.height, 0.0, height_deviation(plan))
    housing.relate_bores((Axis.X, (0.0, 0.0)))


def height_deviation(plan: Plan) -> float:
    """That of the centre height."""
    return round(fits.tolerance(plan.sump.height, 8) / 2, 2)
