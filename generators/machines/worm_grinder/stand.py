"""The support on the top slide, the swivel plate that turns on it, and what locks the two."""

import math

from generators.language import phrase
from generators.machines.worm_grinder import proportions as p
from generators.machines.worm_grinder.proportions import Sizes
from generators.parts.bought.nuts import nut_size, washer
from generators.parts.bought.screws import screw_joint
from generators.parts.built import Bore, Cylinder, Prism, Vertex
from generators.parts.holes import Hole, Holes, Spots
from generators.parts.outline import Chamfer
from generators.parts.part import Part, SectionStyle
from generators.parts.piecework import Group, Piece, arc_slot, threaded_end
from generators.parts.space import ORIGIN, Axis, Frame, Vector, X, Y
from generators.parts.surfaces import AS_CAST, Characteristic, Surface, Tolerance
from generators.parts.turned import Step, stepped
from generators.standards import threads
from generators.standards.keys import t_slot_size
from generators.standards.materials import C45, GREY_IRON_250, STEEL_41CR4
from generators.standards.preferred import round_up

T_SLOT = t_slot_size(14)
LIP = T_SLOT.least_depth - T_SLOT.recess_depth
T_HEAD, T_HEAD_HEIGHT, ENTRY = 20.0, 8.0, 29.0  # a square head, and the hole that it passes
PIVOT, PIVOT_DEPTH = 25.0, 20.0
RIB, RIBS_FROM = 14.0, 70.0  # of centre height
DRESSER_PAD = 36.0  # half its breadth
REAMED = Surface("H7", roughness=0.8)
TEMPERED = "Quenched and tempered, 28 to 32 HRC"


def support_group(sizes: Sizes) -> Group:
    group, lathe, half = Group(), sizes.lathe, sizes.boss_radius
    seat, back, post = -lathe.centre_height, sizes.joint - sizes.upright, sizes.slide_edge - lathe.slide_reach
    notes = (
        "Best bore for the pivot from the lathe's own spindle, with the support in place and turned to face it.",
        "Scribe an index line on the top, over the pivot.",
    )
    origin = Vector(0, sizes.joint, seat)
    support = group.piece("support", "Support", GREY_IRON_250, origin, treatment="Stress relieved", notes=notes)
    low = min(seat, -half)
    outline = Vertex(-half, low), Vertex(half, low), Vertex(half, half, half), Vertex(-half, half, half)
    square = Surface(roughness=1.6, tolerances=(Tolerance(Characteristic.PERPENDICULARITY, 0.02, "A"),))
    support.add(
        Prism(
            "Upright",
            axis=Axis.Y,
            vertices=outline,
            start=back,
            end=sizes.joint,
            sides=AS_CAST,
            ends=(Surface(), square),
        )
    )
    rear, top = post - lathe.slide_reach, seat + p.FOOT
    faces = Surface(roughness=1.6, datum="A"), Surface()
    support.block("Foot", (-half, half), (rear, back), (seat, top), sides=AS_CAST, ends=faces)
    if lathe.centre_height >= RIBS_FROM:
        rib = Vertex(rear + 10, top), Vertex(back, top), Vertex(back, 0), Vertex(back - 10, 0)
        for x in -half, half - RIB:
            support.add(
                Prism("Rib", axis=Axis.X, vertices=rib, start=x, end=x + RIB, sides=AS_CAST, ends=(AS_CAST, AS_CAST))
            )
    _post(sizes, group, support, post)

    support.add(
        Bore(
            "Pivot bore",
            axis=Axis.Y,
            centre=(0, 0),
            start=sizes.joint - PIVOT_DEPTH,
            steps=(Step(PIVOT, PIVOT_DEPTH, REAMED),),
            limits=(None, 0.02),
        )
    )
    steps = (
        Step(PIVOT, PIVOT_DEPTH, Surface("n6", roughness=0.8), Chamfer(1)),
        Step(PIVOT - 1, PIVOT_DEPTH - 2, Surface("g6", roughness=0.8), end=Chamfer(1)),
    )
    note = "File a flat 0.3 deep along the pressed end, to let the air out."
    pivot = Part(
        "pivot",
        "Pivot",
        C45,
        stepped(steps),
        section_style=SectionStyle.UNCUT,
        treatment="Hardened, 42 to 48 HRC",
        notes=(note,),
    )
    group.put(pivot, Frame(Vector(y=sizes.joint - PIVOT_DEPTH), Y, X))
    _locks(sizes, group, support)
    return group


def _post(sizes: Sizes, group: Group, support: Piece, y: float) -> None:
    """The lathe's own bolt comes up through the foot. Round its boss the foot is bored from below."""
    lathe, seat = sizes.lathe, -sizes.lathe.centre_height
    clear, fitted = nut_size(lathe.post_thread).washer_bore, Surface("H9")
    steps: tuple[Step, ...] = (Step(lathe.post_diameter, p.FOOT, fitted),)
    if lathe.post_diameter > clear:
        note = "Deepen to suit the post's boss"
        steps = Step(lathe.post_diameter, p.FOOT - 12, Surface("H9", note=note)), Step(clear, 12)
    support.add(Bore("Post bore", axis=Axis.Z, centre=(0, y), start=seat, steps=steps))
    group.nut(lathe.post_thread, Frame(Vector(0, y, seat + p.FOOT)))


def _locks(sizes: Sizes, group: Group, support: Piece) -> None:
    """A T-bolt, and a socket screw in a T-nut. Their heads lie square to the slot, against its lips."""
    back, size, thread = sizes.joint - sizes.upright, p.LOCK_SCREW, threads.coarse(p.LOCK_SCREW)
    across, up = sizes.lock_radius * math.sin(p.LOCK_ANGLE), round(sizes.lock_radius * math.cos(p.LOCK_ANGLE), 1)
    spots = (-across, up), (across, up)
    support.add(Holes("Lock holes", Hole(size + 1, sizes.upright, through=True), Spots(spots, back, 1, Axis.Y)))
    on_bolt, on_screw = (Frame(Vector(x, sizes.joint + LIP, z), -Y, Vector(x, 0, z).unit()) for x, z in spots)
    square, grip = (-T_HEAD / 2, T_HEAD / 2), LIP + sizes.upright

    bolt = Piece("t-bolt", "T-bolt", STEEL_41CR4, ORIGIN, TEMPERED).block("Head", square, square, (-T_HEAD_HEIGHT, 0))
    end = round_up(grip + nut_size(size).stack + 3)
    bolt.add(
        Cylinder("Shank", axis=Axis.Z, centre=(0, 0), diameter=size, start=0, end=grip - 8),
        threaded_end(Axis.Z, thread, grip - 8, end),
    )
    group.put(bolt.part(), on_bolt)
    group.nut(size, on_bolt.advanced(grip))

    neck, under = LIP - 2, nut_size(size).washer_thickness
    joint = screw_joint(size, sizes.upright + 2 + under, C45, counterbored=False, through=neck + T_HEAD_HEIGHT)
    nut = Piece("t-nut", "T-nut", STEEL_41CR4, ORIGIN, TEMPERED).block("Head", square, square, (-T_HEAD_HEIGHT, 0))
    nut.add(Cylinder("Neck", axis=Axis.Z, centre=(0, 0), diameter=T_SLOT.throat - 0.3, start=0, end=neck))
    group.put(nut.add(Holes("Thread", joint.base_hole, Spots(((0, 0),), neck, -1))).part(), on_screw)
    group.put(washer(size), on_screw.advanced(grip))
    group.put(joint.part, on_screw.advanced(grip + under).flipped())


def swivel_plate(sizes: Sizes, group: Group) -> Piece:
    """Head, motor and dresser drill it for themselves."""
    face, back, radius, motor = sizes.face, sizes.face - p.PLATE, sizes.lock_radius, sizes.drive.motor
    note = phrase(
        "Engrave the top of the boss's rim every {step:.3f} mm, for 1°, to {most:g}° each way. Mark zero in assembly.",
        step=math.radians(sizes.boss_radius),
        most=math.floor(math.degrees(sizes.swivel) + 1e-6),
    )
    origin = Vector(0, face, 0)
    plate = group.piece(
        "swivel-plate", "Swivel plate", GREY_IRON_250, origin, treatment="Stress relieved", notes=(note,)
    )
    left, top = -DRESSER_PAD - 4, round_up(sizes.drive.height + motor.foot_across / 2 + p.ADJUSTMENT + 14)
    tower, step = sizes.dresser_span[1] + 4, DRESSER_PAD + 4
    corners = [(left, sizes.plate_bottom), (sizes.edge, sizes.plate_bottom), (sizes.edge, top)]
    corners += [(left, top)] if 0 <= top - tower < 20 else [(step, top), (step, tower), (left, tower)]
    front = Surface(roughness=1.6, tolerances=(Tolerance(Characteristic.PARALLELISM, 0.02, "A"),))
    plate.add(
        Prism(
            "Plate",
            axis=Axis.Y,
            vertices=tuple(Vertex(*each) for each in corners),
            start=back,
            end=face,
            ends=(Surface(), front),
        ),
        Cylinder(
            "Boss",
            axis=Axis.Y,
            centre=(0, 0),
            diameter=2 * sizes.boss_radius,
            start=sizes.joint,
            end=face,
            ends=(Surface(roughness=1.6, datum="A"), front),
        ),
        Bore(
            "Pivot bore", axis=Axis.Y, centre=(0, 0), start=sizes.joint, steps=(Step(PIVOT - 1, PIVOT_DEPTH, REAMED),)
        ),
    )
    # At one end the slot runs on to the hole through which the heads go in, clear of a head at full swivel.
    half, lip = p.LOCK_ANGLE + sizes.swivel + 4 / radius, sizes.joint + LIP
    floor, entry = sizes.joint + T_SLOT.least_depth, math.pi / 2 + half + (ENTRY - 6) / radius
    arc, reach = (Axis.Y, (0.0, 0.0), radius), half + 8 / radius
    centre = round(radius * math.cos(entry), 1), round(radius * math.sin(entry), 1)
    return plate.add(
        arc_slot("T-slot's throat", *arc, T_SLOT.throat, math.pi / 2, reach, (sizes.joint, lip)),
        arc_slot("T-slot's recess", *arc, T_SLOT.recess_width, math.pi / 2, reach, (lip, floor)),
        Cylinder("Entry", axis=Axis.Y, centre=centre, diameter=ENTRY, start=sizes.joint, end=floor, cut=True),
    )
