"""The new cross screw and its nut, and the feed pinion in which its front end slides."""

import math
from dataclasses import replace

from generators.calc.sheet import Sheet
from generators.elements.gears.geometry import gear_geometry
from generators.elements.gears.pair import Cut, GearPair, PairSpec
from generators.elements.shafts.model import Holds
from generators.errors import refusal
from generators.language import Verbatim, phrase
from generators.machines.taper_attachment.proportions import PINION_WIDTH, SLEEVE_END_WALL, SLIDING_KEY, Attachment
from generators.parts.bought.keys import Key
from generators.parts.bought.screws import screw_joint, tapped_hole
from generators.parts.built import Cylinder
from generators.parts.gearing.blanks import wall_under_root
from generators.parts.gearing.cylindrical import lone_teeth
from generators.parts.holes import BoltCircle, Hole, Holes, Radial, Spots, evenly
from generators.parts.milling import thread_for_made_screw
from generators.parts.outline import Chamfer
from generators.parts.part import Part
from generators.parts.slots import Keyway
from generators.parts.space import Axis, Vector, Z
from generators.parts.surfaces import PLAIN, Surface, run_out
from generators.parts.turned import Step, stepped
from generators.standards import threads
from generators.standards.fasteners import LockNutSize, lock_nut_size
from generators.standards.keys import key_size
from generators.standards.materials import GREY_IRON_200, STEEL_41CR4
from generators.standards.preferred import round_up
from generators.standards.threads import Thread
from generators.subassemblies.bearings.arrangements import AsGiven
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.components import Workpiece
from generators.subassemblies.housing.outlines import about
from generators.subassemblies.joints import fasten
from generators.subassemblies.shaft_line.line import ShaftLine
from generators.subassemblies.shaft_line.mounting import MountedLine
from generators.subassemblies.shaft_line.stations import BearingSeat, HubSeat, NutSeat, Plain, Toothed

# The lead accuracy that is usual for the cross screw of a general-purpose lathe.
PITCH_ERROR = 0.012
LEAD_ERROR = 0.035  # over any 300 mm
KEY_SET_BACK = 3.0  # from the screw's front end
NUT_SPIGOT_HEIGHT = 25.0
BUSH_FLANGE = 14.0
BUSH_SCREW = 8
HANDWHEEL_SEAT = 36.0
HANDWHEEL_KEY_WIDTH = 6.0  # a small key, for the wall is thin
HANDWHEEL_KEY_DEPTH = 3.5
PINION_FLOAT = 0.05, 0.15
APRON_GEAR_TEETH = 40  # a stand-in, which does not matter to the pinion's teeth
EDGE = Chamfer(1)


def cross_screw(attachment: Attachment) -> ShaftLine:
    """Along y. The key at its front end stays within the feed pinion over the whole stroke."""
    thread = _thread(attachment)
    bearing = attachment.bearing
    tip = attachment.pinion_end - attachment.stroke - SLIDING_KEY - 5
    sliding = Surface("f7", roughness=0.8, datum="B")
    journal = Surface("h6", roughness=0.8)
    flanks = Surface("7e", thread=thread, roughness=1.6, tolerances=run_out(0.1, "A-B"))
    stations = (
        HubSeat(
            "feed_pinion",
            attachment.screw_end,
            attachment.thread_start - tip,
            key=Key(attachment.screw_end, SLIDING_KEY),
            key_start=tip + KEY_SET_BACK,
            surface=sliding,
        ),
        Plain(thread.major, until=attachment.stroke, surface=flanks, face=PLAIN, blends=(EDGE, EDGE)),
        Plain(attachment.screw_core, round_up(1.5 * thread.pitch)),  # for the threading tool to run out
        Plain(thread.major, until=attachment.sleeve_end - SLEEVE_END_WALL - bearing.width),
        BearingSeat("thrust_bearing", bearing, surface=journal),
        HubSeat("sleeve", bearing.bore, SLEEVE_END_WALL, surface=journal),
        BearingSeat("outer_thrust_bearing", bearing, surface=journal),
        NutSeat(attachment.lock_nut),
    )
    lead = phrase(
        "Lead error at most {pitch:g} in one pitch, and {lead:g} over any 300 of the thread.",
        pitch=PITCH_ERROR,
        lead=LEAD_ERROR,
    )
    return ShaftLine(
        name="cross_screw",
        id="cross-screw",
        title="Cross screw",
        material=attachment.screw_steel,
        stations=stations,
        arrangement=AsGiven((Holds.FORWARD, Holds.BACKWARD)),
        start=tip,
        treatment="Quenched and tempered, 217 to 255 HB",
        notes=(lead, "Remove incomplete threads."),
    )


def cross_nut(builder: AssemblyBuilder, attachment: Attachment) -> Workpiece:
    """It stands in the middle of its thread. Its spigot goes up into the cross slide."""
    lathe = attachment.lathe
    middle = round((attachment.thread_start - attachment.stroke) / 2)
    half = round_up(0.8 * lathe.screw_diameter)
    length = about(middle, attachment.nut_length)
    top = lathe.nut_height + NUT_SPIGOT_HEIGHT
    notes = ("Cut the thread to suit the screw.",)
    nut = builder.workpiece("cross-nut", "Cross-slide nut", attachment.bronze, Vector(y=middle), notes=notes)
    nut.block("Body", x=(-half, half), y=length, z=(-half, lathe.nut_height))
    nut.limit(Axis.Z, 0, lathe.nut_height, upper=0.02, lower=-0.02)
    fitted = Surface("h6", roughness=1.6)
    return nut.add(
        Cylinder(
            "Spigot",
            axis=Axis.Z,
            centre=(0, middle),
            diameter=lathe.nut_spigot,
            start=lathe.nut_height,
            end=top,
            sides=fitted,
        ),
        Holes(
            "Thread",
            thread_for_made_screw(_thread(attachment), attachment.nut_length),
            Spots(((0, 0),), length[1], -1, Axis.Y),
        ),
        Holes("Fixing hole", tapped_hole(threads.coarse(10), 15), Spots(((0, middle),), top, -1)),
    )


def _thread(attachment: Attachment) -> Thread:
    right_handed = threads.trapezoidal(attachment.lathe.screw_diameter, attachment.lathe.screw_pitch)
    return replace(right_handed, designation=Verbatim(f"{right_handed.designation}LH"))


def _feed_gearing(attachment: Attachment) -> GearPair:
    lathe = attachment.lathe
    spec = PairSpec(lathe.pinion_module, (lathe.pinion_teeth, APRON_GEAR_TEETH), PINION_WIDTH, Cut(grades=(8, 8)))
    return gear_geometry(spec, Sheet())


def _pinion_nut(attachment: Attachment) -> LockNutSize:
    """The least whose thread leaves a wall over the keyway, even under the handwheel."""
    over_keyway = attachment.screw_end + 2 * key_size(attachment.screw_end).hub_depth
    return lock_nut_size(round_up(over_keyway + 12, 5))


def refuse_unfit_pinion(attachment: Attachment) -> None:
    """The screw must slide through the feed pinion, and the pinion pass through the carriage's bore."""
    pinion = _feed_gearing(attachment).pinion
    lathe = attachment.lathe
    least_root = _pinion_nut(attachment).diameter + 2
    thin_walled = wall_under_root(pinion.root_diameter, attachment.screw_end) < lathe.pinion_module
    if thin_walled or pinion.root_diameter < least_root:
        problem = f"a root of {pinion.root_diameter:.1f} mm is too small for the screw to slide through the pinion"
        raise refusal("lathe.pinion_teeth", problem, f"It takes a root of {least_root:g} mm, or a thinner screw.")
    if lathe.bush_bore < pinion.tip_diameter + 1:
        problem = f"the feed pinion, {pinion.tip_diameter:g} mm over its tips, does not pass {lathe.bush_bore:g} mm"
        raise refusal("lathe.bush_bore", problem, "Bore the carriage out.")


def build_front_bearing(builder: AssemblyBuilder, attachment: Attachment) -> None:
    """The bush in the carriage, and the hollow pinion that turns in it and carries the handwheel.

    The builder has its origin in the carriage's front face, and its z along the screw.
    """
    lathe = attachment.lathe
    nut = NutSeat(_pinion_nut(attachment), slot_angle=math.pi)
    # The pinion's bore takes the screw's whole stroke. Where that is long, the bush gets a neck.
    without_neck = HANDWHEEL_SEAT + nut.length + BUSH_FLANGE + lathe.pinion_reach + PINION_WIDTH
    neck = max(round_up(2 * attachment.stroke + SLIDING_KEY + 10 - without_neck), 0)
    bush = builder.place(_bush(attachment, nut.diameter, neck))
    mounted = MountedLine(builder, _feed_pinion(attachment, nut, -BUSH_FLANGE - neck), hubs={"bush": bush})
    *_, lock_nut = parts = mounted.parts_from(-1)
    least, most = PINION_FLOAT
    lock_nut.note = phrase(
        "Set the feed pinion's end float to {least:g} to {most:g}, and lock the nut.", least=least, most=most
    )
    unit = builder.unit("feed-pinion", mounted.shaft, *parts)
    builder.fit(unit, way_out=-Z, note="From the front, slide the feed pinion over the screw's key.")
    places = BoltCircle(lathe.bush_bore + 20, evenly(4, math.pi / 4), -BUSH_FLANGE, 1)
    joint = screw_joint(BUSH_SCREW, BUSH_FLANGE, GREY_IRON_200)
    builder.fit(*fasten(builder, "Bush screws", joint, places, clamped=bush, base=None))


def _bush(attachment: Attachment, journal: float, neck: float) -> Part:
    lathe = attachment.lathe
    flange = lathe.bush_bore + 40
    spigot = Surface("h6", roughness=1.6, tolerances=run_out(0.02, "A"))
    outside = (
        Step(lathe.bush_bore, neck, start=EDGE),
        Step(flange, BUSH_FLANGE, start=EDGE),
        Step(lathe.bush_bore, lathe.pinion_reach, spigot, end=EDGE),
    )
    bore = Step(journal, neck + BUSH_FLANGE + lathe.pinion_reach, Surface("H7", roughness=0.8, datum="A"), EDGE, EDGE)
    on_top = Radial(flange, (-math.pi / 2,), -BUSH_FLANGE / 2)
    oil_hole = Holes("Oil hole", Hole(5, (flange - journal) / 2, through=True), on_top)
    return Part("bush", "Bush", attachment.iron, stepped(outside, [bore], -BUSH_FLANGE - neck), (oil_hole,))


def _feed_pinion(attachment: Attachment, nut: NutSeat, bush_start: float) -> ShaftLine:
    reach = attachment.lathe.pinion_reach
    teeth = lone_teeth(_feed_gearing(attachment), reach, PINION_WIDTH)
    start = bush_start - nut.length - HANDWHEEL_SEAT
    length = reach + PINION_WIDTH - start
    handwheel = nut.diameter - 4
    stations = (
        Plain(
            handwheel,
            HANDWHEEL_SEAT,
            surface=Surface("k6", roughness=1.6, note="Bore the handwheel and its dial to suit"),
        ),
        nut,
        HubSeat("bush", nut.diameter, reach - bush_start, surface=Surface("f7", roughness=0.8, datum="A")),
        Toothed(teeth, teeth.tip_diameter, surface=Surface("h11", tolerances=run_out(0.03, "A"))),
    )
    bore = Step(attachment.screw_end, length, Surface("H8", roughness=1.6, tolerances=run_out(0.03, "A")), EDGE, EDGE)
    sliding_keyway = replace(Key(attachment.screw_end, length).hub_keyway(start, length), fit="D10")
    for_handwheel = Keyway(
        handwheel, HANDWHEEL_KEY_WIDTH, HANDWHEEL_KEY_DEPTH, start + 4, HANDWHEEL_SEAT - 11, angle=math.pi
    )
    return ShaftLine(
        name="feed_pinion",
        id="feed-pinion",
        title="Feed pinion",
        material=STEEL_41CR4,
        stations=stations,
        arrangement=AsGiven(()),
        start=start,
        bore=(bore,),
        features=(sliding_keyway, for_handwheel),
        treatment="Quenched and tempered, 250 to 290 HB",
    )
