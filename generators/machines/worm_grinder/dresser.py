"""The dresser over the wheel: base, slide, rollers, and the rule with its diamond.

The rule lies on one lower and one upper roller. Its diamond stands out by a roller's radius, so the point runs on the
line through their centres. The left pair dresses the right flank, and the two lines cross in the wheel's apex.
"""

import math

from generators.language import Verbatim
from generators.machines.worm_grinder import proportions as p
from generators.machines.worm_grinder.head import EDGE
from generators.machines.worm_grinder.proportions import Sizes
from generators.machines.worm_grinder.stand import DRESSER_PAD, REAMED
from generators.parts.bought.screws import dowel_joint, set_screw
from generators.parts.built import Bore, Cylinder, Prism, Vertex
from generators.parts.holes import Hole, Holes, Spots
from generators.parts.part import Part, SectionStyle
from generators.parts.piecework import Group, Piece, grid, thread_for_made_screw, threaded_end
from generators.parts.space import ORIGIN, Axis, Frame, Vector, X, Y, Z
from generators.parts.surfaces import AS_CAST, Characteristic, Surface, Tolerance
from generators.parts.turned import Step, stepped
from generators.standards import threads
from generators.standards.materials import BRASS, C45, GREY_IRON_250
from generators.standards.threads import Thread

RULE_WIDTH, RULE_THICKNESS, RULE_TOE, SHANK = 14.0, 10.0, 8.0, 6.0
FACE = -RULE_THICKNESS / 2  # the y of the faces on which the rule lies
WAYS = FACE - 26  # the y at which the slide bears on its base
HALF, BELOW, ABOVE = 45.0, 14.0, 36.0  # the slide, about its rollers' row
DOVETAIL, NECK, GIB = 10.0, 16.0, 4.0
SPLAY = round(DOVETAIL * math.tan(math.radians(30)), 2)
FEED = (-HALF - 14, WAYS + 8)  # the infeed screw's place
PAD, LUG, NUT = 18.0, 10.0, 10.0
STUD, ROLLER_FLANGE, PLATE, CARRIER, TRIM = 8.0, 3.0, 10.0, 18.0, 5.0
FINE = threads.fine(8, 1)
HARDENED = "Hardened, 48 to 53 HRC"
SCRAPED = Surface(roughness=0.8)


def _dovetail(left: float, right: float, depth: float = DOVETAIL) -> tuple[Vertex, ...]:
    """Its sides pass x = `left` and `right` at the ways, and splay outwards from the middle."""
    ends = [each + math.copysign(SPLAY * depth / DOVETAIL, each) for each in (left, right)]
    return Vertex(left, WAYS), Vertex(right, WAYS), Vertex(ends[1], WAYS + depth), Vertex(ends[0], WAYS + depth)


def _lug(sizes: Sizes) -> float:
    """The z of its underside."""
    return sizes.dresser_span[0] + 18


def base(sizes: Sizes, group: Group, plate: Piece) -> None:
    span, face, lug = sizes.dresser_span, sizes.face, _lug(sizes)
    piece = group.piece("dresser-base", "Dresser base", GREY_IRON_250, Vector(0, face, span[0]))
    seat = Surface(roughness=1.6, datum="A"), AS_CAST
    ways = AS_CAST, Surface(roughness=0.8, tolerances=(Tolerance(Characteristic.PARALLELISM, 0.01, "A"),))
    piece.block("Pad", (-DRESSER_PAD, DRESSER_PAD), (face, face + PAD), span, Axis.Y, sides=AS_CAST, ends=seat)
    piece.block("Arm", (-14, 14), (face + PAD, WAYS - 14), span, Axis.Y, sides=AS_CAST, ends=(AS_CAST, AS_CAST))
    piece.block("Ways", (-HALF, HALF), (WAYS - 14, WAYS), span, Axis.Y, sides=AS_CAST, ends=ways)
    piece.add(
        Prism(
            "Dovetail",
            axis=Axis.Z,
            vertices=_dovetail(-NECK, NECK),
            start=span[0],
            end=span[1],
            sides=Surface(roughness=1.6),
        )
    )
    piece.block("Lug", (FEED[0] - 12, -HALF - 1), (WAYS - 14, FEED[1] + 12), (lug, lug + LUG), sides=AS_CAST)
    piece.block("Lug's root", (-HALF - 1, -HALF), (WAYS - 14, WAYS), (lug, lug + LUG), sides=AS_CAST)
    piece.add(Holes("Infeed screw", Hole(FINE.major + 0.4, LUG, through=True), Spots((FEED,), lug + LUG, -1)))
    back, rows = face - p.PLATE, (span[0] + 12, span[1] - 12)
    group.screw("Dresser screws", 8, Spots(grid((-25, 25), rows), back, 1, Axis.Y), p.PLATE, plate, piece, through=PAD)
    middle = round(sum(span) / 2)
    group.join(
        "Dresser dowels", dowel_joint(6, p.PLATE), Spots(grid((-25, 25), (middle,)), back, 1, Axis.Y), plate, piece
    )

    rim = Step(24, NUT, Surface(note="Knurled"), EDGE, EDGE)
    body = stepped([rim], [Step(FINE.major, NUT, Surface(thread=FINE))])
    note = "Engrave 50 divisions round one edge: each feeds the slide by 0.02."
    nut = Part("infeed-nut", "Infeed nut", BRASS, body, notes=(note,))
    group.put(nut, Frame(Vector(*FEED, lug + LUG)), Frame(Vector(*FEED, lug - NUT)))


def slide_group(sizes: Sizes) -> Group:
    """With the lower rollers' row at z = 0."""
    group, lower = Group(), sizes.fixed_spacing / 2
    slide = group.piece(
        "dresser-slide", "Dresser slide", GREY_IRON_250, Vector(0, FACE, 0), notes=("Scrape the dovetail to its base.",)
    )
    level = Surface(roughness=0.8, tolerances=(Tolerance(Characteristic.PARALLELISM, 0.01, "A"),))
    slide.block(
        "Body", (-HALF, HALF), (WAYS, FACE), (-BELOW, ABOVE), Axis.Y, ends=(Surface(roughness=0.8, datum="A"), level)
    )
    slide.block("Ear", (FEED[0] - 8, -HALF), (WAYS, WAYS + 16), (ABOVE - 14, ABOVE))
    slide.add(
        Prism(
            "Dovetail",
            axis=Axis.Z,
            vertices=_dovetail(-NECK, NECK + GIB, DOVETAIL + 0.5),
            start=-BELOW,
            end=ABOVE,
            cut=True,
        )
    )
    slide.add(
        *(
            Bore(
                "Stud seat",
                axis=Axis.Y,
                centre=(x, 0),
                start=FACE - 12,
                steps=(Step(STUD, 12, REAMED),),
                limits=(0.01, None),
            )
            for x in (-lower, lower)
        )
    )
    _gib(group, slide)

    slide.add(Holes("Infeed screw", thread_for_made_screw(FINE, 14), Spots((FEED,), ABOVE, -1)))
    length = math.ceil(sizes.roller_row + ABOVE - _lug(sizes) + NUT + 2)
    body = stepped([Step(FINE.major, length, Surface(thread=FINE), EDGE), Step(13, 5, end=EDGE)], start=-length)
    note = "Screw it home in the slide with thread-locking compound."
    group.put(
        Part("infeed-screw", "Infeed screw", C45, body, section_style=SectionStyle.UNCUT, notes=(note,)),
        Frame(Vector(*FEED, ABOVE)),
    )

    height, thread = RULE_THICKNESS + 0.1 + ROLLER_FLANGE, Surface(thread=threads.coarse(STUD))
    steps = (
        Step(STUD, 12, Surface("n6", roughness=0.8), EDGE),
        Step(STUD, height - 1, Surface("h6", roughness=0.8)),
        Step(STUD, 12, thread, end=EDGE),
    )
    stud = Part("roller-stud", "Roller stud", C45, stepped(steps, start=-12), section_style=SectionStyle.UNCUT)
    upper = lower + p.ROW_DISTANCE * math.tan(sizes.wheel.angle)
    seats = [
        Frame(Vector(side * x, FACE, z), Y, X) for x, z in ((lower, 0), (upper, p.ROW_DISTANCE)) for side in (-1, 1)
    ]
    group.put(stud, *seats[:2])
    track = Surface("h5", roughness=0.4, tolerances=(Tolerance(Characteristic.RUN_OUT, 0.005, "A"),))
    outside = Step(p.ROLLER, height - ROLLER_FLANGE, track), Step(p.ROLLER + 6, ROLLER_FLANGE, end=EDGE)
    body = stepped(outside, [Step(STUD, height, Surface("H6", roughness=0.8, datum="A"))])
    group.put(Part("roller", "Roller", C45, body, treatment=HARDENED), *seats)
    group.nut(STUD, *(seat.advanced(height) for seat in seats))
    _upper_row(group, slide, upper, height)
    return group


def _gib(group: Group, slide: Piece) -> None:
    gib = group.piece("gib", "Gib", C45, Vector(NECK, WAYS, -BELOW), notes=("Spot it through the set screws' holes.",))
    gib.add(Prism("Gib", axis=Axis.Z, vertices=_dovetail(NECK, NECK + GIB), start=-BELOW, end=ABOVE))
    thread, y = threads.coarse(5), WAYS + DOVETAIL / 2
    # The flat point meets the sloping gib with its edge.
    point = NECK + GIB + SPLAY * (0.5 + (thread.drill - thread.pitch) / 2 / DOVETAIL) + 0.02
    depth = HALF - NECK - GIB
    spots = Spots(grid((y,), (-4, 16)), HALF, -1, Axis.X)
    slide.add(Holes("Gib screws", Hole(thread.drill, depth, through=True, thread=thread, thread_depth=depth), spots))
    group.put(set_screw(5, HALF - point), *(mouth.advanced(HALF - point) for mouth in spots.mouths()))


def _upper_row(group: Group, slide: Piece, upper: float, roller: float) -> None:
    """Two carriers behind a plate, which a right- and left-handed screw moves together. The rollers' nuts lock them."""
    row, back, middle, half = p.ROW_DISTANCE, FACE - PLATE, round(upper), round(upper) + TRIM + 12
    note = "Grind its face level with the slide's, after assembly."
    plate = group.piece("roller-plate", "Roller plate", C45, Vector(0, FACE, ABOVE), notes=(note,))
    plate.block("Plate", (-half, half), (back, FACE), (ABOVE, row + 14), Axis.Y, ends=(Surface(), SCRAPED))
    for side in -middle, middle:
        slot = (side - TRIM - STUD / 2, side + TRIM + STUD / 2), (back, FACE), (row - STUD / 2, row + STUD / 2)
        plate.block("Slot", *slot, Axis.Y, STUD / 2, cut=True, sides=Surface("H7"))
    plate.block("Notch", (-4, 4), (back, back + 4), (ABOVE, row + 14), Axis.Y, cut=True, sides=Surface("H8"))
    spots = Spots(grid((-12, 12), (FACE - PLATE / 2,)), row + 14, -1)
    group.screw("Plate screws", 5, spots, row + 14 - ABOVE, plate, slide, counterbored=False)

    axis, square = back - 8, (-CARRIER / 2, CARRIER / 2)
    hands = {"left": Thread(Verbatim(f"{FINE.designation}LH"), FINE.major, FINE.pitch, FINE.drill), "right": FINE}
    for (hand, thread), x, title in zip(hands.items(), (-upper, upper), ("Left carrier", "Right carrier"), strict=True):
        carrier = Piece(f"{hand}-carrier", title, C45, ORIGIN).block("Block", square, (-16, 0), square, Axis.Y)
        plain = PLATE + roller - 1
        carrier.add(
            Cylinder(
                "Stud",
                axis=Axis.Y,
                centre=(0, 0),
                diameter=STUD,
                start=0,
                end=plain,
                sides=Surface("h6", roughness=0.8),
            ),
            threaded_end(Axis.Y, threads.coarse(STUD), plain, plain + 12),
            Holes("Thread", thread_for_made_screw(thread, CARRIER), Spots(((-8, 0),), CARRIER / 2, -1, Axis.X)),
        )
        group.put(carrier.part(), Frame(Vector(x, back, row)))
    steps = (
        Step(FINE.major, half - 4, Surface(thread=hands["left"]), EDGE),
        Step(22, 8, Surface(note="Knurled; fit its width to the plate's notch")),
        Step(FINE.major, half - 4, Surface(thread=FINE), end=EDGE),
    )
    screw = Part("spacing-screw", "Spacing screw", C45, stepped(steps), section_style=SectionStyle.UNCUT)
    group.put(screw, Frame(Vector(-half, axis, row), X, Z))


def rule_group(sizes: Sizes) -> Group:
    """The diamond's point is the origin. The rule runs up z, with its edge a roller's radius along x."""
    group, edge = Group(), p.ROLLER / 2
    reach = sizes.roller_row + p.ROW_DISTANCE - sizes.wheel.radius + sizes.wheel.dressed_depth
    length = 5.0 * math.ceil((reach / math.cos(sizes.wheel.angle) + 50) / 5)
    rule = group.piece("rule", "Rule", C45, Vector(edge, 0, -RULE_TOE), treatment=HARDENED)
    straight = Surface(roughness=0.4, tolerances=(Tolerance(Characteristic.FLATNESS, 0.005),))
    across = (edge, edge + RULE_WIDTH), (FACE, -FACE), (-RULE_TOE, length - RULE_TOE)
    rule.block("Bar", *across, Axis.X, ends=(straight, Surface()), sides=Surface("h8", roughness=0.8))
    rule.add(Holes("Diamond", Hole(SHANK, RULE_WIDTH, through=True, fit="H8"), Spots(((0, 0),), edge, 1, Axis.X)))
    thread, middle = threads.coarse(4), edge + RULE_WIDTH / 2
    hole = Hole(thread.drill, RULE_TOE, through=True, thread=thread, thread_depth=RULE_TOE)
    rule.add(Holes("Set screw", hole, Spots(((middle, 0),), -RULE_TOE, 1)))
    group.put(set_screw(4, 4), Frame(Vector(middle, 0, -SHANK / 2)))
    steps = Step(0.4, 3, taper_to=SHANK), Step(SHANK, edge + RULE_WIDTH - 3)
    named = Verbatim(f"Ø{SHANK:g}×{edge + RULE_WIDTH:g}, 0.5 ct")
    diamond = Part("diamond", "Single-point diamond dresser", C45, stepped(steps), (), named, named, SectionStyle.UNCUT)
    group.put(diamond, Frame(ORIGIN, X, Y))
    return group


def rule_frame(sizes: Sizes, flank: int, depth: float) -> Frame:
    """On the right (1) or left (-1) flank, with the diamond `depth` below the rim of a new wheel."""
    sine, cosine, z = math.sin(sizes.wheel.angle), math.cos(sizes.wheel.angle), sizes.wheel.radius - depth
    return Frame(
        Vector(flank * (sizes.apex - z) * sine / cosine, 0, z),
        Vector(-flank * sine, 0, cosine),
        Vector(flank * cosine, 0, sine),
    )
