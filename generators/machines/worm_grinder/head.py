"""The wheel head: housing, sleeve, spindle, bearings and springs."""

import math

from generators.machines.worm_grinder import proportions as p
from generators.machines.worm_grinder.proportions import Sizes
from generators.parts.bought.bearings import bearing_part
from generators.parts.bought.keys import Key
from generators.parts.bought.nuts import nut_size
from generators.parts.bought.screws import screw_joint
from generators.parts.bought.springs import compression_spring
from generators.parts.built import Bore
from generators.parts.holes import BoltCircle, Hole, Holes, Spots, evenly
from generators.parts.outline import Chamfer
from generators.parts.part import Part, SectionStyle
from generators.parts.piecework import Group, Piece, grid
from generators.parts.seats import centre_holes, grinding_relief
from generators.parts.space import Axis, Frame, Vector, X, Y
from generators.parts.surfaces import AS_CAST, Characteristic, Surface, Tolerance, run_out
from generators.parts.turned import Step, stepped
from generators.standards import threads
from generators.standards.materials import C45, GREY_IRON_250, STEEL_41CR4

HOUSING_FOOT, LUG, SLIT = 16.0, 16.0, 2.0
THRUST_RING, SPRING_GAP, CAGE_FLOOR = 3.0, 1.0, 2.0
FLOAT = 1.0  # between the front cover and the outer rings
SEAL_GAP = 0.4  # on the diameter
COVER_SCREW = 4
EDGE = Chamfer(0.5)


def along_x(x: float) -> Frame:
    return Frame(Vector(x), X, Y)


def pulley_key(sizes: Sizes) -> Key:
    lengths = Key(sizes.nose, 0).size.lengths
    return Key(sizes.nose, max((each for each in lengths if each <= sizes.drive.pulley_width - 6), default=lengths[0]))


def housing(sizes: Sizes, group: Group, plate: Piece) -> Piece:
    """Slit along its top, so that two screws close it on the sleeve."""
    half, face, along = sizes.barrel, sizes.face, (sizes.housing_start, sizes.edge - 16)
    origin = Vector(along[0], face, 0)
    piece = group.piece(
        "housing", "Head housing", GREY_IRON_250, origin, treatment="Stress relieved", notes=("Slit after boring.",)
    )
    foot, seat = (sizes.plate_bottom, -sizes.plate_bottom), (Surface(roughness=1.6, datum="A"), Surface())
    piece.block("Foot", along, (face, face + HOUSING_FOOT), foot, Axis.Y, sides=AS_CAST, ends=seat)
    piece.block("Web", along, (face + HOUSING_FOOT, -half), (-p.WEB / 2, p.WEB / 2), Axis.X, sides=AS_CAST)
    piece.block("Barrel", along, (-half, half), (-half, half), Axis.X, 4, sides=AS_CAST)
    piece.block("Lug", along, (-LUG, LUG), (half, half + 18), Axis.X)
    piece.block("Slit", along, (-SLIT / 2, SLIT / 2), (0, half + 18), Axis.X, cut=True)
    bore = Surface("H6", roughness=0.8, tolerances=(Tolerance(Characteristic.PARALLELISM, 0.01, "A"),))
    piece.add(
        Bore(
            "Sleeve bore",
            axis=Axis.X,
            centre=(0, 0),
            start=along[0],
            steps=(Step(sizes.sleeve, along[1] - along[0], bore),),
        )
    )

    third = round((along[1] - along[0]) / 3)
    clamps, cheek = Spots(grid((along[0] + third, along[1] - third), (half + 8,)), LUG, -1, Axis.Y), LUG - SLIT / 2
    group.screw("Clamp screws", 8, clamps, cheek + SLIT, piece, piece, through=cheek)
    rows = sizes.plate_bottom + 11, -sizes.plate_bottom - 11
    spots = Spots(grid((sizes.boss_radius + 10, along[1] - 12), rows), face + HOUSING_FOOT, -1, Axis.Y)
    group.screw("Head screws", 10, spots, HOUSING_FOOT, piece, plate, counterbored=False, through=p.PLATE)
    return piece


def cartridge(sizes: Sizes, group: Group) -> None:
    """The rear pair stands back to back, and holds the spindle both ways. The front pair is in tandem, on springs."""
    bearing, front, rear = sizes.bearing, sizes.front_pair, sizes.rear_pair
    part, second = bearing_part(bearing), bearing.width + p.SPACER
    group.put(part, along_x(front), along_x(front + second), along_x(rear))
    group.put(part, along_x(rear + sizes.pair_length).flipped())
    level = Surface(roughness=0.4, tolerances=(Tolerance(Characteristic.PARALLELISM, 0.003, "A"),))
    note = "Grind all four spacers together, to one length within 0.002."
    for id, title, outside, inside in (
        ("inner-spacer", "Inner spacer", bearing.shaft_shoulder + 1, bearing.bore),
        ("outer-spacer", "Outer spacer", bearing.outside, bearing.housing_shoulder - 2),
    ):
        fits = ("", "F7") if id == "inner-spacer" else ("f7", "")
        ring = Step(outside, p.SPACER, Surface(fits[0]), face=Surface(roughness=0.4, datum="A"))
        body = stepped([ring], [Step(inside, p.SPACER, Surface(fits[1]))], top=level)
        spacer = Part(id, title, C45, body, treatment="Hardened, 42 to 48 HRC", notes=(note,))
        group.put(spacer, along_x(front + bearing.width), along_x(rear + bearing.width))
    _sleeve(sizes, group, _springs(sizes, group))
    _spindle(sizes, group)


def _springs(sizes: Sizes, group: Group) -> float:
    """Gives the x of the shoulder on which their cage stands."""
    bearing, spring, start = sizes.bearing, sizes.spring, sizes.front_pair + sizes.pair_length
    bore, sliding = bearing.shaft_shoulder + 1, Surface("f7")
    # The ring is relieved on the bearing's side, so that it touches the outer ring only.
    inside = Step(bearing.housing_shoulder - 2, 1), Step(bore, THRUST_RING - 1)
    group.put(
        Part("thrust-ring", "Thrust ring", C45, stepped([Step(bearing.outside, THRUST_RING, sliding)], inside)),
        along_x(start),
    )
    depth = spring.installed - SPRING_GAP
    circle = BoltCircle((bearing.outside + bore) / 2, evenly(p.SPRINGS), 0, 1)
    body = stepped([Step(bearing.outside, depth + CAGE_FLOOR, sliding, EDGE, EDGE)], [Step(bore, depth + CAGE_FLOOR)])
    pockets = Holes("Spring pockets", Hole(spring.outside + 0.3, depth, flat=True), circle)
    cage = along_x(start + THRUST_RING + SPRING_GAP)
    group.put(Part("spring-cage", "Spring cage", C45, body, (pockets,)), cage)
    part = compression_spring(spring.wire, spring.outside, spring.free, spring.installed, p.SPRING_COILS)
    group.put(part, *(cage.carry(mouth.advanced(-SPRING_GAP)) for mouth in circle.mouths()))
    return start + THRUST_RING + spring.installed + CAGE_FLOOR


def _land(sizes: Sizes) -> float:
    """The outside of a bearing nut, which runs in its cover's gap seal."""
    return sizes.bearing.bore + 10


def _sleeve(sizes: Sizes, group: Group, spring_seat: float) -> None:
    bearing, rear = sizes.bearing, sizes.rear_pair
    start, end = sizes.front_pair - FLOAT - p.SPIGOT, rear + sizes.pair_length + p.SPIGOT
    true, square = run_out(0.005, "A"), Surface(roughness=0.8, tolerances=run_out(0.005, "A"))
    inside = (
        Step(bearing.outside, spring_seat - start, Surface("H6", roughness=0.4, tolerances=true), EDGE),
        Step(bearing.housing_shoulder - 2, rear - spring_seat),
        Step(bearing.outside, end - rear, Surface("JS6", roughness=0.4, tolerances=true), end=EDGE, face=square),
    )
    outside = Step(sizes.sleeve, end - start, Surface("h6", roughness=0.8, datum="A"), EDGE, EDGE)
    joint, diameter = screw_joint(COVER_SCREW, p.COVER, C45), bearing.outside + 9
    holes = tuple(
        Holes(name, joint.base_hole, BoltCircle(diameter, evenly(4), level, sense))
        for name, level, sense in (("Front cover screws", 0, 1), ("Rear cover screws", end - start, -1))
    )
    treatment = "Quenched and tempered, 217 to 255 HB"
    group.put(
        Part("sleeve", "Sleeve", C45, stepped([outside], inside, top=square), holes, treatment=treatment),
        along_x(start),
    )

    circle = BoltCircle(diameter, evenly(4), -p.COVER, 1)
    steps = Step(sizes.sleeve, p.COVER, start=EDGE), Step(bearing.outside, p.SPIGOT, Surface("h7", datum="A"))
    bore = Step(_land(sizes) + SEAL_GAP, p.COVER + p.SPIGOT, Surface("H9", tolerances=run_out(0.03, "A")))
    body = stepped(steps, [bore], -p.COVER, Surface(roughness=0.8))
    note = "Fit the rear cover's spigot so that it nips the outer rings by 0.02 to 0.04."
    cover = Part(
        "end-cover", "End cover", C45, body, (Holes("Screw holes", joint.clamped_hole, circle),), notes=(note,)
    )
    for frame in along_x(start), along_x(end).flipped():
        group.put(cover, frame)
        group.put(joint.part, *joint.frames(circle, frame))


def _spindle(sizes: Sizes, group: Group) -> None:
    bearing, nose, nut, key = sizes.bearing, sizes.nose, nut_size(sizes.nose), pulley_key(sizes)
    fine, coarse = threads.fine(bearing.bore, 1), Surface(thread=threads.coarse(nose))
    clamped, tail = -sizes.wheel.width / 2 - sizes.flange_thickness, math.ceil(nut.stack + 3)
    front_end, rear_end = sizes.front_pair + sizes.pair_length, sizes.rear_pair + sizes.pair_length
    true, relief = run_out(0.005, "A-B"), grinding_relief(bearing.bore)
    seat, square = Surface("h5", roughness=0.4, tolerances=true), Surface(roughness=0.8, tolerances=true)
    steps = (
        Step(nose, tail + 2, coarse, Chamfer(1)),
        Step(nose, sizes.shoulder - clamped - 2, seat),
        Step(bearing.bore, sizes.front_pair + 1 - sizes.shoulder, Surface(thread=fine), EDGE, face=square),
        Step(bearing.bore, sizes.pair_length - 1, Surface("js5", roughness=0.4, datum="A"), end=relief),
        Step(bearing.shaft_shoulder, sizes.rear_pair - front_end, face=square),
        Step(bearing.bore, sizes.pair_length - 1, Surface("js5", roughness=0.4, datum="B"), relief, face=square),
        Step(bearing.bore, sizes.pulley_start - rear_end + 1, Surface(thread=fine), end=EDGE),
        Step(nose, sizes.drive.pulley_width - 1, Surface("h6", roughness=0.8, tolerances=run_out(0.01, "A-B"))),
        Step(nose, tail + 1, coarse, end=Chamfer(1)),
    )
    start = clamped - tail
    at = sizes.pulley_start + 2 - start
    notes = ("All threads are right-handed: the wheel's nut then tightens as the wheel runs.",)
    treatment = "Quenched and tempered, 28 to 32 HRC"
    features = key.shaft_keyway(at), centre_holes(nose)
    group.put(
        Part(
            "spindle",
            "Spindle",
            STEEL_41CR4,
            stepped(steps),
            features,
            section_style=SectionStyle.UNCUT,
            treatment=treatment,
            notes=notes,
        ),
        along_x(start),
    )
    group.put(key.part, key.frame(along_x(start), at))

    land = _land(sizes)
    outside = (
        Step(bearing.shaft_shoulder + 1, 1, face=Surface(roughness=0.8, tolerances=run_out(0.005, "A"))),
        Step(land, p.BEARING_NUT - 1, Surface("h9"), end=EDGE),
    )
    body = stepped(outside, [Step(bearing.bore, p.BEARING_NUT, Surface(thread=fine, datum="A"))])
    pins = Holes("Spanner holes", Hole(2.5, 4), BoltCircle((land + bearing.bore) / 2, evenly(2), p.BEARING_NUT, -1))
    ring = Part("bearing-nut", "Bearing nut", C45, body, (pins,), notes=("Secure with thread-locking compound.",))
    group.put(ring, along_x(sizes.front_pair).flipped(), along_x(rear_end))
