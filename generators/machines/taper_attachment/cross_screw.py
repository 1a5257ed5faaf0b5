"""The new cross screw and its nut, and the feed pinion in which its front end slides."""

import math
from dataclasses import replace

from generators.calc.sheet import Sheet
from generators.elements.gears.geometry import gear_geometry
from generators.elements.gears.pair import Cut, GearPair, PairSpec
from generators.errors import refusal
from generators.language import Verbatim
from generators.machines.taper_attachment import proportions as p
from generators.machines.taper_attachment.proportions import Sizes
from generators.machines.taper_attachment.screw_end import END_WALL, along_y, sleeve_end
from generators.parts.bought.keys import Key
from generators.parts.bought.retainers import lock_nut, lock_washer, tab_slot
from generators.parts.bought.screws import screw_joint, tapped_hole
from generators.parts.built import Cylinder
from generators.parts.gearing.blanks import wall_under_root
from generators.parts.gearing.cylindrical import lone_teeth
from generators.parts.holes import BoltCircle, Hole, Holes, Radial, Spots, evenly
from generators.parts.outline import Chamfer
from generators.parts.part import Part, SectionStyle
from generators.parts.piecework import Group, Piece, thread_for_made_screw
from generators.parts.seats import centre_holes, grinding_relief
from generators.parts.slots import Keyway
from generators.parts.space import ORIGIN, Axis
from generators.parts.surfaces import Surface, run_out
from generators.parts.turned import Step, stepped
from generators.standards import threads
from generators.standards.fasteners import LockNutSize, lock_nut_size
from generators.standards.materials import C45, GREY_IRON_200, STEEL_41CR4, TIN_BRONZE
from generators.standards.preferred import round_up
from generators.standards.threads import Thread

BUSH_FLANGE, HANDWHEEL_SEAT, BUSH_SCREW = 14.0, 36.0, 8
HANDWHEEL_KEY = 6.0, 3.5  # width and depth: a small key, for the wall is thin
END_FLOAT = 0.1  # of the pinion in its bush


def _thread(sizes: Sizes) -> Thread:
    plain = threads.trapezoidal(sizes.lathe.screw_diameter, sizes.lathe.screw_pitch)
    return Thread(Verbatim(f"{plain.designation}LH"), plain.major, plain.pitch, plain.drill)


def _teeth(sizes: Sizes) -> GearPair:
    """The mate is the apron's own gear, and does not matter to these teeth."""
    spec = PairSpec(sizes.lathe.pinion_module, (sizes.lathe.pinion_teeth, 40), p.PINION_WIDTH, Cut(grades=(8, 8)))
    return gear_geometry(spec, Sheet())


def _pinion_nut(sizes: Sizes) -> LockNutSize:
    """The least whose thread leaves a wall over the keyway, even under the handwheel."""
    return lock_nut_size(round_up(sizes.screw_end + 2 * Key(sizes.screw_end, 0).size.hub_depth + 12, 5))


def check_feed_pinion(sizes: Sizes) -> None:
    pinion, lathe = _teeth(sizes).pinion, sizes.lathe
    journal = _pinion_nut(sizes).diameter
    if (
        wall_under_root(pinion.root_diameter, sizes.screw_end) < lathe.pinion_module
        or pinion.root_diameter < journal + 2
    ):
        problem = f"a root of {pinion.root_diameter:.1f} mm is too small for the screw to slide through the pinion"
        raise refusal("lathe.pinion_teeth", problem, f"It takes a root of {journal + 2:g} mm, or a thinner screw.")
    if lathe.bush_bore < pinion.tip_diameter + 1:
        problem = f"the feed pinion, {pinion.tip_diameter:g} mm over its tips, does not pass {lathe.bush_bore:g} mm"
        raise refusal("lathe.bush_bore", problem, "Bore the carriage out.")


def screw_group(sizes: Sizes, group: Group) -> None:
    """The key at the front end stays within the pinion over the whole stroke."""
    thread, bearing, nut = _thread(sizes), sizes.bearing, sizes.lock_nut
    key, tip = Key(sizes.screw_end, p.SLIDING_KEY), sizes.pinion_end - sizes.stroke - p.SLIDING_KEY - 5
    shoulder = sleeve_end(sizes) - END_WALL - bearing.width
    journal, tail = END_WALL + 2 * bearing.width - 1, round_up(nut.stack + 4)
    true = run_out(0.01, "A-B")
    steps = (
        Step(sizes.screw_end, sizes.thread_start - tip, Surface("f7", roughness=0.8, datum="A"), Chamfer(1)),
        Step(thread.major, sizes.stroke - sizes.thread_start, Surface("7e", thread=thread, roughness=1.6), Chamfer(1)),
        Step(thread.major, shoulder - sizes.stroke),
        Step(
            bearing.bore,
            journal,
            Surface("h6", roughness=0.8, datum="B"),
            grinding_relief(bearing.bore),
            face=Surface(roughness=0.8, tolerances=true),
        ),
        Step(nut.diameter, tail, Surface(thread=nut.thread), end=Chamfer(1)),
    )
    end = shoulder + journal - tip
    features = key.shaft_keyway(3), tab_slot(nut, end, tail), centre_holes(bearing.bore)
    treatment = "Quenched and tempered, 217 to 255 HB"
    screw = Part(
        "cross-screw",
        "Cross screw",
        C45,
        stepped(steps),
        features,
        section_style=SectionStyle.UNCUT,
        treatment=treatment,
    )
    group.put(screw, along_y(tip))
    group.put(key.part, key.frame(along_y(tip), 3))


def cross_nut(sizes: Sizes) -> Part:
    """About the screw's axis, which is y. Its spigot goes up into the slide."""
    lathe, half = sizes.lathe, round_up(0.8 * sizes.lathe.screw_diameter)
    top, length = lathe.nut_height, sizes.nut_length / 2
    nut = Piece("cross-nut", "Cross-slide nut", TIN_BRONZE, ORIGIN, notes=("Cut the thread to suit the screw.",))
    nut.block("Body", (-half, half), (-length, length), (-half, top))
    nut.add(
        Cylinder(
            "Spigot",
            axis=Axis.Z,
            centre=(0, 0),
            diameter=lathe.nut_spigot,
            start=top,
            end=top + 25,
            sides=Surface("h6", roughness=1.6),
        )
    )
    return nut.add(
        Holes("Thread", thread_for_made_screw(_thread(sizes), 2 * length), Spots(((0, 0),), length, -1, Axis.Y)),
        Holes("Fixing hole", tapped_hole(threads.coarse(10), 15), Spots(((0, 0),), top + 25, -1)),
    ).part()


def front_bearing(sizes: Sizes, group: Group) -> None:
    """The bush in the carriage's front face, and the hollow pinion that turns in it and carries the handwheel."""
    lathe, nut, edge = sizes.lathe, _pinion_nut(sizes), Chamfer(1)
    face, threaded = -lathe.carriage_depth, round_up(nut.stack + 2)
    inside = lathe.pinion_reach + p.PINION_WIDTH + BUSH_FLANGE + threaded + HANDWHEEL_SEAT
    neck = max(round_up(2 * sizes.stroke + p.SLIDING_KEY + 10 - inside), 0)
    front, journal = -BUSH_FLANGE - neck, nut.diameter

    joint = screw_joint(BUSH_SCREW, BUSH_FLANGE, GREY_IRON_200)
    circle = BoltCircle(lathe.bush_bore + 20, evenly(4, math.pi / 4), -BUSH_FLANGE, 1)
    outside = (
        *([Step(lathe.bush_bore, neck, start=edge)] if neck else []),
        Step(lathe.bush_bore + 40, BUSH_FLANGE, start=edge),
        Step(
            lathe.bush_bore, lathe.pinion_reach, Surface("h6", roughness=1.6, tolerances=run_out(0.02, "A")), end=edge
        ),
    )
    bore = Step(journal, lathe.pinion_reach - front, Surface("H7", roughness=0.8, datum="A"), edge, edge)
    holes = Holes("Fixing holes", joint.clamped_hole, circle)
    flange = lathe.bush_bore + 40
    oil = Holes(
        "Oil hole", Hole(5, (flange - journal) / 2, through=True), Radial(flange, (-math.pi / 2,), -BUSH_FLANGE / 2)
    )
    group.put(Part("bush", "Bush", GREY_IRON_200, stepped(outside, [bore], front), (holes, oil)), along_y(face))
    group.put(joint.part, *joint.frames(circle, along_y(face)))

    start, seat = front - threaded - HANDWHEEL_SEAT, journal - 4
    teeth = lone_teeth(_teeth(sizes), lathe.pinion_reach, p.PINION_WIDTH)
    outside = (
        Step(seat, HANDWHEEL_SEAT, Surface("k6", roughness=1.6, note="Bore the handwheel and its dial to suit"), edge),
        Step(journal, threaded + 1, Surface(thread=nut.thread), edge),
        Step(journal, lathe.pinion_reach - front - 1, Surface("f7", roughness=0.8, datum="A")),
        Step(teeth.tip_diameter, p.PINION_WIDTH, Surface("h11", tolerances=run_out(0.03, "A"))),
    )
    length = lathe.pinion_reach + p.PINION_WIDTH - start
    bore = Step(sizes.screw_end, length, Surface("H8", roughness=1.6, tolerances=run_out(0.03, "A")), edge, edge)
    slot = tab_slot(nut, start + HANDWHEEL_SEAT - 3, threaded + 5, angle=math.pi)
    keyway = replace(Key(sizes.screw_end, length).hub_keyway(start, length), fit="D10")
    features = teeth, keyway, slot, Keyway(seat, *HANDWHEEL_KEY, start + 4, HANDWHEEL_SEAT - 11, angle=math.pi)
    treatment = "Quenched and tempered, 250 to 290 HB"
    body = stepped(outside, [bore], start)
    group.put(Part("feed-pinion", "Feed pinion", STEEL_41CR4, body, features, treatment=treatment), along_y(face))
    held = along_y(face + front - END_FLOAT).flipped()
    group.put(lock_washer(nut), held)
    group.put(lock_nut(nut), held.advanced(nut.washer_thickness))
