"""The dresser over the wheel: its base, and the slide with the four rollers that guide the rule.

The rule lies on one lower and one upper roller. The left pair dresses the right flank, and the lines through the two
pairs cross in the wheel's apex.
"""

import math

from generators.language import Verbatim
from generators.machines.worm_grinder import rule
from generators.machines.worm_grinder.proportions import ROLLER, ROW_DISTANCE, Grinder
from generators.machines.worm_grinder.stand import DRESSER_PAD, REAMED
from generators.parts.bought.screws import dowel_joint, screw_joint, set_screw
from generators.parts.built import Bore, Cylinder, Prism, Vertex
from generators.parts.holes import Hole, Holes, Spots
from generators.parts.milling import grid, thread_for_made_screw, threaded_end
from generators.parts.outline import Chamfer
from generators.parts.part import Part, SectionStyle
from generators.parts.space import Axis, Frame, Vector, X, Y, Z
from generators.parts.surfaces import AS_CAST, PLAIN, Surface, ground_face, run_out
from generators.parts.turned import Step, stepped
from generators.standards import threads
from generators.standards.materials import BRASS, C45
from generators.standards.threads import Thread
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.components import Component, Unit, Workpiece
from generators.subassemblies.housing.outlines import about
from generators.subassemblies.joints import fasten, nuts

EDGE = Chamfer(0.5)
FINE = threads.fine(8, 1)
LEFT_HANDED = Thread(Verbatim(f"{FINE.designation}LH"), FINE.major, FINE.pitch, FINE.drill)

SLIDE_FACE = -rule.THICKNESS / 2  # the y of the face on which the rule lies
WAYS = SLIDE_FACE - 26  # the y at which the slide bears on its base
HALF_WIDTH = 45.0  # of the slide and its ways
SLIDE_BOTTOM = -14.0  # from the lower row of rollers, as is the next
SLIDE_TOP = 36.0
DOVETAIL_DEPTH = 10.0
DOVETAIL_NECK = 16.0  # half its least breadth
DOVETAIL_SPLAY = round(DOVETAIL_DEPTH * math.tan(math.radians(30)), 2)
GIB = 4.0
DOVETAIL_NOTE = "The dovetail's flanks stand at 60°, and are parallel within 0.01."

BASE_FOOT = 18.0  # the thicknesses of the base's three plates
BASE_ARM = 28.0
BASE_WAYS = 14.0
INFEED = -HALF_WIDTH - 14, WAYS + 8  # the x and y of the infeed screw
INFEED_LUG = 10.0
INFEED_NUT = 10.0

STUD = 8.0
ROLLER_FLANGE = 3.0
ROLLER_HEIGHT = rule.THICKNESS + 0.1 + ROLLER_FLANGE
ROLLER_PLATE = 10.0
CARRIER = 18.0  # square
CARRIER_DEPTH = 16.0
CARRIER_TRAVEL = 5.0  # each way


def build_base(builder: AssemblyBuilder, grinder: Grinder, plate: Workpiece) -> None:
    """Screw and dowel it to the swivel plate. Its screws go in from the back, so it comes before the motor."""
    span = grinder.dresser_span
    face = grinder.plate_face
    base = builder.workpiece(
        "dresser-base", "Dresser base", grinder.iron, Vector(0, face, span[0]), notes=(DOVETAIL_NOTE,)
    )
    for name, half, depth, ends in (
        ("Foot", DRESSER_PAD, (face, face + BASE_FOOT), (Surface(roughness=1.6, datum="A"), AS_CAST)),
        ("Arm", BASE_ARM / 2, (face + BASE_FOOT, WAYS - BASE_WAYS), (AS_CAST, AS_CAST)),
        ("Ways", HALF_WIDTH, (WAYS - BASE_WAYS, WAYS), (AS_CAST, ground_face(0.01, parallel_to="A"))),
    ):
        base.block(name, x=(-half, half), y=depth, z=span, axis=Axis.Y, sides=AS_CAST, ends=ends)
    dovetail = _dovetail(-DOVETAIL_NECK, DOVETAIL_NECK)
    base.add(
        Prism("Dovetail", axis=Axis.Z, vertices=dovetail, start=span[0], end=span[1], sides=Surface(roughness=1.6))
    )
    lug = _lug_level(grinder), _lug_level(grinder) + INFEED_LUG
    back = WAYS - BASE_WAYS
    base.block("Lug", x=(INFEED[0] - 12, -HALF_WIDTH - 4), y=(back, INFEED[1] + 12), z=lug, sides=AS_CAST)
    base.block("Lug's root", x=(-HALF_WIDTH - 4, -HALF_WIDTH), y=(back, WAYS - 4), z=lug, sides=AS_CAST)
    base.add(Holes("Infeed screw", Hole(FINE.major + 0.4, INFEED_LUG, through=True), Spots((INFEED,), lug[1], -1)))

    columns = -25, 25
    joint = screw_joint(8, grinder.plate_thickness, grinder.iron, through=BASE_FOOT)
    places = Spots(grid(columns, (span[0] + 12, span[1] - 12)), grinder.plate_back, 1, Axis.Y)
    screws = fasten(builder, "Dresser screws", joint, places, clamped=plate, base=base)
    places = Spots(grid(columns, (round(sum(span) / 2),)), grinder.plate_back, 1, Axis.Y)
    dowels = fasten(
        builder, "Dresser dowels", dowel_joint(6, grinder.plate_thickness), places, clamped=plate, base=base
    )
    note = "Set the dresser's dovetail square to the test bar within 0.02 in 100, and over the pivot within 0.05."
    builder.fit(base, way_out=Y, note=note)
    builder.fit(*screws, *dowels)


def build_slide(turning: AssemblyBuilder, grinder: Grinder, worn: float) -> None:
    """Build the slide on the bench, and lower it on to its base. It follows a wheel that has lost `worn`."""
    builder = turning.at(Frame(Vector(z=grinder.roller_row - worn)))
    slide = _slide(builder, grinder)
    unit = builder.unit("dresser", slide)
    lower = grinder.lower_roller_spacing / 2
    upper = lower + ROW_DISTANCE * math.tan(grinder.wheel.angle)
    lower_seats = [Frame(Vector(x, SLIDE_FACE, 0), Y, X) for x in (-lower, lower)]
    upper_seats = [Frame(Vector(x, SLIDE_FACE, ROW_DISTANCE), Y, X) for x in (-upper, upper)]
    builder.fit(*builder.place_each(_stud(), lower_seats, way_out=Y), *_gib(builder, slide), into=unit)
    builder.fit(_infeed_screw(builder, grinder, slide), into=unit)
    _upper_row(builder, slide, upper, unit)
    seats = [*lower_seats, *upper_seats]
    rollers = builder.place_each(_roller(), seats, way_out=Y)
    roller_nuts = nuts(builder, "Roller nuts", STUD, [seat.advanced(ROLLER_HEIGHT) for seat in seats])
    builder.fit(*rollers, *roller_nuts, into=unit)

    # The two nuts on the infeed screw lie above and below the base's lug.
    lug = _lug_level(grinder)
    upper_nut, lower_nut = (
        turning.place(_infeed_nut(), Frame(Vector(*INFEED, level))) for level in (lug + INFEED_LUG, lug - INFEED_NUT)
    )
    turning.fit(upper_nut, way_out=-X)
    turning.fit(unit, way_out=Z, note="Set the gib so that the dresser's slide moves smoothly, with no play.")
    turning.fit(lower_nut, via=[Z * -(INFEED_NUT + 4 + worn)], way_out=-X)


def _dovetail(left: float, right: float, depth: float = DOVETAIL_DEPTH) -> tuple[Vertex, ...]:
    """Its sides pass x = `left` and `right` at the ways, and splay outwards from the middle."""
    ends = [round(each + math.copysign(DOVETAIL_SPLAY * depth / DOVETAIL_DEPTH, each), 2) for each in (left, right)]
    return Vertex(left, WAYS), Vertex(right, WAYS), Vertex(ends[1], WAYS + depth), Vertex(ends[0], WAYS + depth)


def _lug_level(grinder: Grinder) -> float:
    """The z of the underside of the lug that takes the infeed screw."""
    return grinder.dresser_span[0] + 18


def _slide(builder: AssemblyBuilder, grinder: Grinder) -> Workpiece:
    """The builder has the lower row of rollers at z = 0."""
    notes = DOVETAIL_NOTE, "Scrape the dovetail to its base."
    slide = builder.workpiece("dresser-slide", "Dresser slide", grinder.iron, Vector(y=SLIDE_FACE), notes=notes)
    faces = Surface(roughness=0.8, datum="A"), ground_face(0.01, parallel_to="A")
    height = SLIDE_BOTTOM, SLIDE_TOP
    slide.block("Body", x=(-HALF_WIDTH, HALF_WIDTH), y=(WAYS, SLIDE_FACE), z=height, axis=Axis.Y, ends=faces)
    slide.block("Ear", x=(INFEED[0] - 8, -HALF_WIDTH), y=(WAYS, WAYS + 16), z=(SLIDE_TOP - 14, SLIDE_TOP))
    dovetail = _dovetail(-DOVETAIL_NECK, DOVETAIL_NECK + GIB, DOVETAIL_DEPTH + 0.5)
    slide.add(Prism("Dovetail", axis=Axis.Z, vertices=dovetail, start=SLIDE_BOTTOM, end=SLIDE_TOP, cut=True))
    seat = (Step(STUD, 12, REAMED),)
    for x in about(0, grinder.lower_roller_spacing):
        slide.add(Bore("Stud seat", axis=Axis.Y, centre=(x, 0), start=SLIDE_FACE - 12, steps=seat, limits=(0.01, None)))
    return slide


def _gib(builder: AssemblyBuilder, slide: Workpiece) -> list[Component]:
    """The gib, and its set screws."""
    origin = Vector(DOVETAIL_NECK, WAYS, SLIDE_BOTTOM)
    gib = builder.workpiece("gib", "Gib", C45, origin, notes=("Spot it through the set screws' holes.",))
    outline = _dovetail(DOVETAIL_NECK, DOVETAIL_NECK + GIB)
    gib.add(Prism("Gib", axis=Axis.Z, vertices=outline, start=SLIDE_BOTTOM, end=SLIDE_TOP))
    gib.way_out = builder.frame.z
    thread = threads.coarse(5)
    wall = HALF_WIDTH - DOVETAIL_NECK - GIB
    places = Spots(grid((WAYS + DOVETAIL_DEPTH / 2,), (-4, 16)), HALF_WIDTH, -1, Axis.X)
    slide.add(Holes("Gib screws", Hole(thread.drill, wall, through=True, thread=thread, thread_depth=wall), places))
    # A flat point meets the sloping gib with its edge.
    reach = wall - DOVETAIL_SPLAY * (0.5 + (thread.drill - thread.pitch) / 2 / DOVETAIL_DEPTH) - 0.02
    points = [mouth.advanced(reach) for mouth in places.mouths()]
    return [gib, *builder.place_each(set_screw(5, reach), points, way_out=X)]


def _infeed_screw(builder: AssemblyBuilder, grinder: Grinder, slide: Workpiece) -> Component:
    slide.add(Holes("Infeed screw", thread_for_made_screw(FINE, 14), Spots((INFEED,), SLIDE_TOP, -1)))
    length = math.ceil(grinder.roller_row + SLIDE_TOP - _lug_level(grinder) + INFEED_NUT + 2)
    body = stepped([Step(FINE.major, length, Surface(thread=FINE), EDGE), Step(13, 5, end=EDGE)], start=-length)
    part = Part("infeed-screw", "Infeed screw", C45, body, section_style=SectionStyle.UNCUT)
    screw = builder.place(part, Frame(Vector(*INFEED, SLIDE_TOP)), way_out=Z)
    screw.note = "Screw the infeed screw home in the slide, with thread-locking compound."
    return screw


def _infeed_nut() -> Part:
    rim = Step(24, INFEED_NUT, Surface(note="Knurled"), EDGE, EDGE)
    body = stepped([rim], [Step(FINE.major, INFEED_NUT, Surface(thread=FINE))])
    note = "Engrave 50 divisions round one edge: each feeds the slide by 0.02."
    return Part("infeed-nut", "Infeed nut", BRASS, body, notes=(note,))


def _stud() -> Part:
    steps = (
        Step(STUD, 12, Surface("n6", roughness=0.8), EDGE),
        Step(STUD, 12, Surface("h6", roughness=0.8)),
        Step(STUD, 12, Surface(thread=threads.coarse(STUD)), end=EDGE),
    )
    return Part("roller-stud", "Roller stud", C45, stepped(steps, start=-12), section_style=SectionStyle.UNCUT)


def _roller() -> Part:
    """Its nut clamps it, so it does not turn. Its flange keeps the rule on the slide's face."""
    track = Surface("h5", roughness=0.4, tolerances=run_out(0.005, "A"))
    outside = Step(ROLLER, ROLLER_HEIGHT - ROLLER_FLANGE, track), Step(ROLLER + 6, ROLLER_FLANGE, end=EDGE)
    bore = Step(STUD, ROLLER_HEIGHT, Surface("H6", roughness=0.8, datum="A"))
    return Part("roller", "Roller", C45, stepped(outside, [bore]), treatment=rule.HARDENED)


def _upper_row(builder: AssemblyBuilder, slide: Workpiece, upper: float, unit: Unit) -> None:
    """Two carriers behind a plate, which a right- and left-handed screw moves together. The rollers' nuts lock them."""
    back = SLIDE_FACE - ROLLER_PLATE
    top = ROW_DISTANCE + 14
    half = round(upper) + CARRIER_TRAVEL + 12
    note = "Grind its face level with the slide's, after assembly."
    plate = builder.workpiece("roller-plate", "Roller plate", C45, Vector(0, SLIDE_FACE, SLIDE_TOP), notes=(note,))
    thickness = back, SLIDE_FACE
    plate.block(
        "Plate", x=(-half, half), y=thickness, z=(SLIDE_TOP, top), axis=Axis.Y, ends=(PLAIN, Surface(roughness=0.8))
    )
    for x in -round(upper), round(upper):
        along = about(x, 2 * CARRIER_TRAVEL + STUD)
        across = about(ROW_DISTANCE, STUD)
        plate.block("Slot", x=along, y=thickness, z=across, axis=Axis.Y, radius=STUD / 2, cut=True, sides=Surface("H7"))
    plate.block("Notch", x=(-4, 4), y=(back, back + 4), z=(SLIDE_TOP, top), axis=Axis.Y, cut=True, sides=Surface("H8"))
    joint = screw_joint(5, top - SLIDE_TOP, slide.blank.material, counterbored=False)
    places = Spots(grid((-12, 12), (SLIDE_FACE - ROLLER_PLATE / 2,)), top, -1)
    builder.fit(plate, *fasten(builder, "Plate screws", joint, places, clamped=plate, base=slide), into=unit, way_out=Z)

    steps = (
        Step(FINE.major, half - 4, Surface(thread=LEFT_HANDED), EDGE),
        Step(22, 8, Surface(note="Knurled; fit its width to the plate's notch")),
        Step(FINE.major, half - 4, Surface(thread=FINE), end=EDGE),
    )
    part = Part("spacing-screw", "Spacing screw", C45, stepped(steps), section_style=SectionStyle.UNCUT)
    screw = builder.place(part, Frame(Vector(-half, back - CARRIER_DEPTH / 2, ROW_DISTANCE), X, Z))
    left = _carrier(builder.at(Frame(Vector(-upper, back, ROW_DISTANCE))), "left-carrier", "Left carrier", LEFT_HANDED)
    right = _carrier(builder.at(Frame(Vector(upper, back, ROW_DISTANCE))), "right-carrier", "Right carrier", FINE)
    carriers = builder.unit("carriers", screw, left, way_out=-X)
    builder.fit(right, into=carriers, way_out=X, note="Screw both carriers on by the same number of turns.")
    builder.fit(carriers, into=unit, way_out=-Y)


def _carrier(builder: AssemblyBuilder, id: str, title: str, thread: Thread) -> Workpiece:
    """A block on the spacing screw, whose stud reaches through the plate and carries an upper roller."""
    square = about(0, CARRIER)
    plain = ROLLER_PLATE + 12
    carrier = builder.workpiece(id, title, C45).block("Block", x=square, y=(-CARRIER_DEPTH, 0), z=square, axis=Axis.Y)
    return carrier.add(
        Cylinder(
            "Stud", axis=Axis.Y, centre=(0, 0), diameter=STUD, start=0, end=plain, sides=Surface("h6", roughness=0.8)
        ),
        threaded_end(Axis.Y, threads.coarse(STUD), plain, plain + 12),
        Holes(
            "Thread", thread_for_made_screw(thread, CARRIER), Spots(((-CARRIER_DEPTH / 2, 0),), CARRIER / 2, -1, Axis.X)
        ),
    )
