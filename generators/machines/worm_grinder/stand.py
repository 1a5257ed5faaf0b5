"""The support on the top slide, the swivel plate that turns on it, and what locks the two."""

import math

from generators.language import phrase
from generators.machines.worm_grinder.proportions import (
    LOCK_ANGLE,
    LOCK_SCREW,
    MOTOR_ADJUSTMENT,
    SUPPORT_FOOT,
    Grinder,
)
from generators.parts.bought.nuts import nut_size, washer
from generators.parts.bought.screws import screw_joint
from generators.parts.built import Bore, Cylinder, Prism, Vertex
from generators.parts.holes import Hole, Holes, Spots
from generators.parts.milling import arc_slot, threaded_end
from generators.parts.outline import Chamfer, Point
from generators.parts.part import Part, SectionStyle
from generators.parts.space import Axis, Frame, Vector, X, Y, Z
from generators.parts.surfaces import AS_CAST, PLAIN, Characteristic, Surface, Tolerance
from generators.parts.turned import Step, stepped
from generators.standards import threads
from generators.standards.keys import t_slot_size
from generators.standards.materials import C45, STEEL_41CR4
from generators.standards.preferred import round_up
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.components import Component, Workpiece
from generators.subassemblies.housing.fittings import SPOT_FACE_DEPTH, SPOT_FACE_MARGIN
from generators.subassemblies.joints import fasten, nuts

T_SLOT = t_slot_size(14)
LIP = T_SLOT.least_depth - T_SLOT.recess_depth
T_HEAD = 20.0  # square
T_HEAD_HEIGHT = 8.0
ENTRY = 29.0  # a hole that passes the T-slot cutter, or a head
PIVOT = 25.0
PIVOT_DEPTH = 20.0
RIB = 14.0
RIBS_FROM = 70.0  # the centre height above which the support has ribs
DRESSER_PAD = 36.0  # half the breadth of the dresser's foot
REAMED = Surface("H7", roughness=0.8)
TEMPERED = "Quenched and tempered, 28 to 32 HRC"
STRESS_RELIEVED = "Stress relieve after rough machining"


def build_stand(fixed: AssemblyBuilder, turning: AssemblyBuilder, grinder: Grinder) -> Workpiece:
    """Bolt the support down, and lock the swivel plate to it. Gives the plate, which the other groups drill."""
    support = _support(fixed, grinder)
    fixed.fit(support, note="Stand the support on the top slide, with its face parallel to the bed.")
    fixed.fit(*_post(fixed, grinder, support), _pivot(fixed, grinder, support))
    plate = _swivel_plate(turning, grinder)
    heads, fasteners = _locks(fixed, grinder, support)
    fixed.fit(plate, way_out=Y)
    fixed.fit(*heads, way_out=Y, note="Pass T-bolt and T-nut through the holes in the plate's face, into the T-slot.")
    fixed.fit(*fasteners)
    return plate


def _support(builder: AssemblyBuilder, grinder: Grinder) -> Workpiece:
    lathe = grinder.lathe
    half = grinder.boss_radius
    seat = -lathe.centre_height
    back = grinder.swivel_face - grinder.upright_thickness
    notes = (
        "Best bore for the pivot from the lathe's own spindle, with the support in place and turned to face it.",
        "Scribe an index line on the top, over the pivot.",
    )
    origin = Vector(0, grinder.swivel_face, seat)
    support = builder.workpiece("support", "Support", grinder.iron, origin, treatment=STRESS_RELIEVED, notes=notes)
    low = min(seat, -half)
    outline = Vertex(-half, low), Vertex(half, low), Vertex(half, half, half), Vertex(-half, half, half)
    square = Surface(roughness=1.6, tolerances=(Tolerance(Characteristic.PERPENDICULARITY, 0.02, "A"),))
    support.add(
        Prism(
            "Upright",
            axis=Axis.Y,
            vertices=outline,
            start=back,
            end=grinder.swivel_face,
            sides=AS_CAST,
            ends=(AS_CAST, square),
        )
    )
    rear = grinder.slide_edge - 2 * lathe.slide_reach
    top = seat + SUPPORT_FOOT
    faces = Surface(roughness=1.6, datum="A"), AS_CAST
    support.block("Foot", x=(-half, half), y=(rear, back), z=(seat, top), sides=AS_CAST, ends=faces)
    if lathe.centre_height >= RIBS_FROM:
        rib = Vertex(rear, top), Vertex(back, top), Vertex(back, -6), Vertex(back - 10, -6), Vertex(rear, top + 6)
        raw = AS_CAST, AS_CAST
        for x in -half, half - RIB:
            support.add(
                Prism("Rib", axis=Axis.X, vertices=rib, start=x, end=x + RIB, sides=AS_CAST, ends=raw, rib=True)
            )
    return support


def _post(builder: AssemblyBuilder, grinder: Grinder, support: Workpiece) -> list[Component]:
    """The lathe's own bolt comes up through the foot, which is bored from below for its boss. Gives washer and nut."""
    lathe = grinder.lathe
    seat = -lathe.centre_height
    y = grinder.slide_edge - lathe.slide_reach
    clearance = nut_size(lathe.post_thread).washer_bore
    seating = SUPPORT_FOOT - SPOT_FACE_DEPTH
    steps = [Step(lathe.post_diameter, seating, Surface("H9"))]
    if lathe.post_diameter > clearance:
        for_boss = Surface("H9", note="Deepen to suit the post's boss")
        steps = [Step(lathe.post_diameter, seating - 12, for_boss), Step(clearance, 12)]
    steps.append(Step(_spot_face(lathe.post_thread), SPOT_FACE_DEPTH))
    support.add(Bore("Post bore", axis=Axis.Z, centre=(0, y), start=seat, steps=tuple(steps)))
    plain_washer, nut = nuts(builder, "Post nut", lathe.post_thread, [Frame(Vector(0, y, seat + seating))])
    nut.note = "Tighten the post's nut as hard as for the tool post."
    return [plain_washer, nut]


def _spot_face(screw: float) -> float:
    """The diameter of the seat that a washer needs on a cast face."""
    return round_up(nut_size(screw).washer_outside + SPOT_FACE_MARGIN, 2)


def _pivot(builder: AssemblyBuilder, grinder: Grinder, support: Workpiece) -> Component:
    start = grinder.swivel_face - PIVOT_DEPTH
    seat = Step(PIVOT, grinder.upright_thickness, REAMED)
    back = grinder.swivel_face - grinder.upright_thickness
    support.add(Bore("Pivot bore", axis=Axis.Y, centre=(0, 0), start=back, steps=(seat,), limits=(None, 0.02)))
    steps = (
        Step(PIVOT, PIVOT_DEPTH, Surface("n6", roughness=0.8), Chamfer(1)),
        Step(PIVOT - 1, PIVOT_DEPTH - 2, Surface("g6", roughness=0.8), end=Chamfer(1)),
    )
    pivot = Part(
        "pivot",
        "Pivot",
        C45,
        stepped(steps),
        section_style=SectionStyle.UNCUT,
        treatment="Hardened, 42 to 48 HRC",
    )
    return builder.place(pivot, Frame(Vector(y=start), Y, X), way_out=Y)


def _lock_places(grinder: Grinder) -> tuple[Point, Point]:
    """Their x and z."""
    across = round(grinder.lock_radius * math.sin(LOCK_ANGLE), 1)
    up = round(grinder.lock_radius * math.cos(LOCK_ANGLE), 1)
    return (-across, up), (across, up)


def _locks(builder: AssemblyBuilder, grinder: Grinder, support: Workpiece) -> tuple[list[Component], list[Component]]:
    """A T-bolt, and a socket screw in a T-nut. Gives those two heads, and what is tightened against them."""
    thickness = grinder.upright_thickness
    places = _lock_places(grinder)
    holes = Spots(places, grinder.swivel_face - thickness, 1, Axis.Y)
    hole = Hole(LOCK_SCREW + 1, thickness, through=True, counterbore=(_spot_face(LOCK_SCREW), SPOT_FACE_DEPTH))
    support.add(Holes("Lock holes", hole, holes))
    # Each head lies square to the slot and against its lips, with its z towards the support.
    at_bolt, at_screw = (
        builder.at(Frame(Vector(x, grinder.swivel_face + LIP, z), -Y, Vector(x, 0, z).unit())) for x, z in places
    )
    square = -T_HEAD / 2, T_HEAD / 2
    grip = LIP + thickness - SPOT_FACE_DEPTH
    nut = nut_size(LOCK_SCREW)

    bolt = at_bolt.workpiece("t-bolt", "T-bolt", STEEL_41CR4, treatment=TEMPERED)
    bolt.block("Head", x=square, y=square, z=(-T_HEAD_HEIGHT, 0))
    bolt.add(
        Cylinder("Shank", axis=Axis.Z, centre=(0, 0), diameter=LOCK_SCREW, start=0, end=grip - 8),
        threaded_end(Axis.Z, threads.coarse(LOCK_SCREW), grip - 8, round_up(grip + nut.stack + 3)),
    )
    fasteners = nuts(at_bolt, "Swivel lock", LOCK_SCREW, [Frame().advanced(grip)])

    neck = LIP - 2
    t_nut = at_screw.workpiece("t-nut", "T-nut", STEEL_41CR4, treatment=TEMPERED)
    t_nut.block("Head", x=square, y=square, z=(-T_HEAD_HEIGHT, 0))
    t_nut.add(Cylinder("Neck", axis=Axis.Z, centre=(0, 0), diameter=T_SLOT.throat - 0.3, start=0, end=neck))
    under_head = grip + nut.washer_thickness
    joint = screw_joint(LOCK_SCREW, under_head - neck, C45, counterbored=False, through=neck + T_HEAD_HEIGHT)
    fasteners.append(at_screw.place(washer(LOCK_SCREW), Frame().advanced(grip), way_out=Z))
    fasteners += fasten(at_screw, "Swivel lock", joint, Spots(((0, 0),), under_head, -1), clamped=(), base=t_nut)
    for each in fasteners:
        each.note = ""
    fasteners[-1].note = "Tighten both locks of the swivel firmly with a plain spanner and key."
    return [bolt, t_nut], fasteners


def _swivel_plate(builder: AssemblyBuilder, grinder: Grinder) -> Workpiece:
    face = grinder.plate_face
    note = phrase(
        "Engrave the top of the boss's rim every {step:.3f} mm, for 1°, to {most:g}° each way. Mark zero in assembly.",
        step=math.radians(grinder.boss_radius),
        most=math.floor(math.degrees(grinder.swivel) + 1e-6),
    )
    plate = builder.workpiece(
        "swivel-plate", "Swivel plate", grinder.iron, Vector(y=face), treatment=STRESS_RELIEVED, notes=(note,)
    )
    front = Surface(roughness=1.6, tolerances=(Tolerance(Characteristic.PARALLELISM, 0.02, "A"),))
    plate.add(
        Prism(
            "Plate",
            axis=Axis.Y,
            vertices=_plate_outline(grinder),
            start=grinder.plate_back,
            end=face,
            ends=(PLAIN, front),
        ),
        Cylinder(
            "Boss",
            axis=Axis.Y,
            centre=(0, 0),
            diameter=2 * grinder.boss_radius,
            start=grinder.swivel_face,
            end=face,
            ends=(Surface(roughness=1.6, datum="A"), front),
        ),
        Bore(
            "Pivot bore",
            axis=Axis.Y,
            centre=(0, 0),
            start=grinder.swivel_face,
            steps=(Step(PIVOT - 1, PIVOT_DEPTH, REAMED),),
        ),
    )
    _cut_t_slot(plate, grinder)
    return plate


def _plate_outline(grinder: Grinder) -> tuple[Vertex, ...]:
    """In x and z: as high as the motor's slots, with a tower of its own height for the dresser."""
    drive = grinder.drive
    edge = grinder.plate_edge
    half_tower = DRESSER_PAD + 4
    tower = grinder.dresser_span[1] + 4
    top = round_up(drive.motor_height + drive.motor.foot_across / 2 + MOTOR_ADJUSTMENT + 14)
    corners = [(-half_tower, grinder.plate_bottom), (edge, grinder.plate_bottom), (edge, top)]
    if 0 <= top - tower < 20:
        corners.append((-half_tower, top))
    else:
        corners += [(half_tower, top), (half_tower, tower), (-half_tower, tower)]
    return tuple(Vertex(*corner) for corner in corners)


def _cut_t_slot(plate: Workpiece, grinder: Grinder) -> None:
    """The cutter enters at one end, clear of a head at full swivel. The heads go in from the plate's face."""
    radius = grinder.lock_radius
    mouth = grinder.swivel_face
    lip = mouth + LIP
    floor = mouth + T_SLOT.least_depth
    travel = LOCK_ANGLE + grinder.swivel
    reach = travel + 12 / radius
    entry_angle = math.pi / 2 + travel + (ENTRY - 2) / radius
    entry = round(radius * math.cos(entry_angle)), round(radius * math.sin(entry_angle))
    head_holes = Hole(ENTRY, grinder.plate_face - floor, through=True)
    plate.add(
        arc_slot("T-slot's throat", Axis.Y, (0, 0), radius, T_SLOT.throat, math.pi / 2, reach, (mouth, lip)),
        arc_slot("T-slot's recess", Axis.Y, (0, 0), radius, T_SLOT.recess_width, math.pi / 2, reach, (lip, floor)),
        Cylinder("Entry", axis=Axis.Y, centre=entry, diameter=ENTRY, start=mouth, end=floor, cut=True),
        Holes("Holes for the heads", head_holes, Spots(_lock_places(grinder), grinder.plate_face, -1, Axis.Y)),
    )
