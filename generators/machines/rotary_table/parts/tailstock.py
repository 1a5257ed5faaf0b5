"""The tailstock: a quill with a dead centre, fed by a screw and handwheel, on a foot with the table's own keys.

It stands on the table's axis, and its own z runs back from the front of its barrel.
"""

import math

from generators.language import Verbatim, phrase
from generators.machines.rotary_table.layout.feet import (
    CENTRE_HEIGHT_LIMIT,
    KEY_DEPTH,
    KEY_LENGTH,
    KEY_SCREW_ROOM,
    Feet,
    StandingFoot,
)
from generators.machines.rotary_table.layout.plan import Plan
from generators.machines.rotary_table.layout.support import RingSupport
from generators.machines.rotary_table.parts.feet import GROOVE, KEY_SYMMETRY, key_joint, place_keys
from generators.machines.rotary_table.practice import METAL, even
from generators.machines.rotary_table.sizing.tailstock import Tailstock
from generators.parts.bought.keys import Key
from generators.parts.bought.screws import screw_joint, set_screw
from generators.parts.bought.shapes import part_id
from generators.parts.built import Bore, Prism, Vertex, rectangle
from generators.parts.holes import BoltCircle, Hole, Holes, Spots, evenly
from generators.parts.outline import Chamfer, Fillet
from generators.parts.part import Part, SectionStyle
from generators.parts.slots import Keyway
from generators.parts.space import Axis, Frame, Vector, X, Y, Z
from generators.parts.surfaces import Characteristic, Surface, Tolerance, gauged_taper, true_to
from generators.parts.turned import Corner, Step, Turned, stepped
from generators.standards import threads
from generators.standards.fasteners import cap_screw_size
from generators.standards.keys import key_size
from generators.standards.materials import (
    ALUMINIUM,
    BEARING_STEEL,
    BRASS,
    C45,
    GREY_IRON_250,
    NODULAR_IRON,
    STEEL_41CR4,
)
from generators.standards.preferred import round_up
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.components import Component
from generators.subassemblies.housing.body import JOINT_FACE, Housing, Layer, Make
from generators.subassemblies.housing.fittings import bolt_slots
from generators.subassemblies.joints import fasten, nuts

AXIS = 0.0, 0.0
QUILL_NOSE = 5.0  # that stands out of the barrel when it is drawn in
COLLAR = 6.0  # on the screw
CAP = 12.0  # its thickness
CAP_SCREW = 5.0
GUIDE_SCREW = 6.0
LOCK_SCREW = 8.0
SCREW_FLOAT = 0.05, 0.3
BAR_SPIGOT = 5.0
BAR_FLANGE = 8.0


def add_tailstock(
    machine: AssemblyBuilder, stock: Tailstock, feet: Feet, foot: StandingFoot, front: float, make: Make
) -> list[Component]:
    """Its barrel starts at z = `front`. Gives the parts that are oiled by hand."""
    at_front = Frame().advanced(front)
    builder = machine.at(at_front, prefix="tailstock")
    length = stock.quill_length - QUILL_NOSE + COLLAR + 2
    body = _body(builder, stock, feet, foot, length, make)
    quill = builder.place(_quill(stock), Frame().advanced(-QUILL_NOSE), way_out=-Z)
    centre = builder.place(_centre(stock), Frame().advanced(-QUILL_NOSE), way_out=-Z)

    journal = stock.screw - 2
    hub = round_up(1.5 * journal)
    key = Key(journal, key_size(journal).longest_within(hub - 2))
    screw = builder.place(_screw(stock, length, journal, hub, key), way_out=Z)
    cap = builder.place(_cap(stock, journal), Frame().advanced(length), way_out=Z)
    pattern = BoltCircle(_cap_circle(stock), evenly(4, math.pi / 4), length + CAP, -1)
    cap_screws = fasten(
        builder, "Cap screws", screw_joint(CAP_SCREW, CAP, GREY_IRON_250), pattern, clamped=cap, base=body
    )
    wheel_start = length + CAP
    wheel_key = builder.place(key.part, key.frame(Frame(), wheel_start + 1), way_out=X)
    wheel = builder.place(_handwheel(stock, journal, hub, key), Frame().advanced(wheel_start), way_out=Z)
    nut = nuts(builder, "Handwheel's nut", _stud(journal), [Frame().advanced(wheel_start + hub)])
    links = [
        builder.link(screw, length, wheel_start + hub),
        builder.link(wheel, wheel_start + hub, wheel_start, (0.02, -0.02)),
        builder.link(cap, wheel_start, length),
    ]
    builder.chain("screw.end_float", SCREW_FLOAT, links)

    places = Spots(((0.0, KEY_LENGTH), (0.0, length - KEY_LENGTH)), -foot.centre_height - KEY_DEPTH, 1, Axis.Y)
    keys = place_keys(machine.at(at_front), feet.slot, body, key_joint(feet.slot, GREY_IRON_250), places, along=Z)
    unit = builder.unit("body", body, quill, *_guide_and_lock(builder, stock, body), screw, cap, *cap_screws)
    builder.fit(wheel_key, wheel, *nut, centre, *keys, into=unit)
    note = "Bolt the tailstock down with its keys in the same T-slot as the table's, at the length of the workpiece."
    builder.fit(unit, way_out=Z, note=note)
    return [quill, screw]


def add_setting_bar(builder: AssemblyBuilder, plan: Plan, stock: Tailstock, front: float) -> None:
    """It lies between the platter's bore and the dead centre, and a dial run along it shows how they are in line."""
    platter = plan.centre.platter
    bore = platter.centring if isinstance(plan.centre.support, RingSupport) else platter.spigot
    shank = even(stock.quill)
    mouth = round(stock.taper.gauge / 3)
    sunk = mouth / 2 / math.tan(math.radians(30))
    length = round(front - QUILL_NOSE - stock.stick_out + sunk - plan.levels.face, 3)
    flange = max(bore, shank) + 2 * BAR_FLANGE
    corners = (
        Corner(0, -BAR_SPIGOT - length),
        Corner(bore, -BAR_SPIGOT - length, Chamfer(0.5), Surface("g5", roughness=0.8, datum="A")),
        Corner(bore, -length, surface=true_to("A", flange, grade=4)),
        Corner(flange, -length, Chamfer(0.5)),
        Corner(flange, BAR_FLANGE - length, Chamfer(0.5)),
        Corner(shank, BAR_FLANGE - length, Fillet(2), true_to("A", shank, "h5", 0.4, 4)),
        Corner(shank, 0, Chamfer(1)),
        Corner(mouth, 0, surface=Surface(roughness=0.4)),
        Corner(2, round(-sunk * (1 - 2 / mouth), 6)),
        Corner(2, -round_up(sunk + 1)),
        Corner(0, -round_up(sunk + 1)),
    )
    notes = ("Grind it between centres, in one setting.",)
    part = Part("setting-bar", "Setting bar", C45, Turned(corners), section_style=SectionStyle.UNCUT, notes=notes)
    bar = builder.place(part, Frame().advanced(plan.levels.face + length), way_out=Z)
    builder.fit(bar, note="The setting bar is a gauge. Take it out once the tailstock is in line.")


def _barrel(stock: Tailstock) -> float:
    return even(max(stock.quill + 2 * stock.wall, _cap_circle(stock) + cap_screw_size(CAP_SCREW).counterbore + METAL))


def _cap_circle(stock: Tailstock) -> float:
    return even(stock.quill + CAP_SCREW + 2 * METAL + 2)


def _stud(journal: float) -> float:
    """The thread for the handwheel's nut."""
    return max(size for size in (6.0, 8.0, 10.0, 12.0, 16.0) if size <= journal - 2)


def _body(
    builder: AssemblyBuilder, stock: Tailstock, feet: Feet, foot: StandingFoot, length: float, make: Make
) -> Component:
    body = Housing(
        builder,
        GREY_IRON_250,
        wall=stock.wall,
        size=foot.centre_height,
        make=make,
        id="body",
        title="Tailstock body",
        holds_oil=False,
    )
    barrel, sole = _barrel(stock), -foot.centre_height
    top = sole + KEY_SCREW_ROOM
    across = round_up(barrel / 2 + feet.margin, feet.pitch)
    half = across + feet.margin
    level = Tolerance(Characteristic.PARALLELISM, 0.01, "A")
    face = Surface(limits=(CENTRE_HEIGHT_LIMIT, -CENTRE_HEIGHT_LIMIT), roughness=1.6, tolerances=(level,))
    body.cylinder("Barrel", Layer.OUTSIDE, Axis.Z, AXIS, barrel, (0, length), (JOINT_FACE, JOINT_FACE))
    body.prism(
        "Foot", Layer.OUTSIDE, Axis.Y, rectangle((-half, half), (0, length), 2 * body.fillet), (sole, top), (face, None)
    )
    body.rib("Web", Axis.X, 0, rectangle((top - 1, 0), (stock.wall, length - stock.wall)))
    base, neck = half - stock.wall, barrel / 2 - METAL
    gusset = (
        Vertex(-base, top - 1),
        Vertex(base, top - 1),
        Vertex(base, top + 6),
        Vertex(neck, 0),
        Vertex(-neck, 0),
        Vertex(-base, top + 6),
    )
    for z in 1.5 * stock.wall, length - 1.5 * stock.wall:
        body.rib("Gusset", Axis.Z, z, gusset)
    bore = Step(stock.quill, length, Surface("H6", roughness=0.4, datum="A"), Chamfer(0.5))
    central = Tolerance(Characteristic.SYMMETRY, KEY_SYMMETRY, "A")
    groove = rectangle((-feet.slot.throat / 2, feet.slot.throat / 2), (sole, sole + KEY_DEPTH))
    sides = Surface(GROOVE.fit, roughness=GROOVE.roughness, tolerances=(central,))
    body.workpiece.add(
        Bore("Quill bore", axis=Axis.Z, centre=AXIS, start=0, steps=(bore,)),
        Prism("Key groove", axis=Axis.Z, vertices=groove, start=0, end=length, cut=True, sides=sides),
    )
    middle = round(length / 2)
    bolts = Spots(((-across, middle), (across, middle)), top, -1, Axis.Y)
    bolt_slots(body, feet.bolt, bolts, KEY_SCREW_ROOM, ((-half, middle), (half, middle)))
    return body.workpiece


def _guide_and_lock(builder: AssemblyBuilder, stock: Tailstock, body: Component) -> list[Component]:
    """A set screw in the quill's keyway keeps it from turning, and a lever on top locks it."""
    outside, radius = _barrel(stock) / 2, stock.quill / 2
    level = round(stock.travel / 2 + 2 * LOCK_SCREW)
    wall = outside - radius + 2
    thread = threads.coarse(GUIDE_SCREW)
    body.add(
        Holes(
            "Guide screw",
            Hole(thread.drill, wall, through=True, thread=thread, thread_depth=wall),
            Spots(((0.0, level),), outside, -1, Axis.X),
        )
    )
    point = Frame.along(Vector(radius - METAL + 0.5, 0, level), -X)
    guide = builder.place(set_screw(GUIDE_SCREW, wall), point, way_out=X)
    guide.note = "Screw the guide screw home in the keyway, turn it back by half a turn, and secure it."

    thread = threads.coarse(LOCK_SCREW)
    body.add(
        Holes(
            "Quill lock",
            Hole(thread.drill, wall, through=True, thread=thread, thread_depth=wall),
            Spots(((0.0, level),), outside, -1, Axis.Y),
        )
    )
    shank = round_up(wall + METAL, 5)
    steps = Step(thread.drill, shank), Step(4 * LOCK_SCREW, 2 * LOCK_SCREW, start=Chamfer(2), end=Chamfer(2))
    knob = Part(
        part_id("clamping-knob", f"M{LOCK_SCREW:g}x{shank:g}"),
        "Clamping knob with a brass tip",
        BRASS,
        stepped(steps),
        designation=Verbatim(f"DIN 6336 - M{LOCK_SCREW:g}×{shank:g}"),
        section_style=SectionStyle.UNCUT,
        mass=0.05,
    )
    return [guide, builder.place(knob, Frame.along(Vector(0, radius, level), Y), way_out=Y)]


def _feed_thread(stock: Tailstock) -> threads.Thread:
    thread = threads.trapezoidal(stock.screw, 3 if stock.screw < 16 else 4)
    return threads.Thread(Verbatim(f"{thread.designation} LH"), thread.major, thread.pitch, thread.drill)


def _small_end(stock: Tailstock) -> float:
    return round(stock.taper.gauge - stock.taper.depth / stock.taper.one_in, 3)


def _quill(stock: Tailstock) -> Part:
    """Its nose is at z = 0. Drawn right in, it lets the screw push the centre out."""
    taper, length = stock.taper, stock.quill_length
    outside = Step(stock.quill, length, Surface("h5", roughness=0.4, datum="A"), Chamfer(1), Chamfer(1))
    socket = gauged_taper(0, 0.5, datums="A")
    inside = (
        Step(taper.gauge, taper.depth, socket, taper_to=_small_end(stock)),
        Step(stock.screw + 1, length - taper.depth - stock.nut_length),
        Step(stock.screw, stock.nut_length, Surface(thread=_feed_thread(stock))),
    )
    start = QUILL_NOSE + stock.travel / 2 + 2 * LOCK_SCREW - GUIDE_SCREW
    keyway = Keyway(stock.quill, GUIDE_SCREW, METAL, round(start), stock.travel + 2 * GUIDE_SCREW + 2, fit="D10")
    notes = (phrase("The socket is {taper}.", taper=Verbatim(taper.name)),)
    treatment = "Quenched and tempered to 28–32 HRC"
    return Part("quill", "Quill", STEEL_41CR4, stepped([outside], inside), (keyway,), treatment=treatment, notes=notes)


def _centre(stock: Tailstock) -> Part:
    """Its gauge plane is at z = 0."""
    taper = stock.taper
    cone = round(taper.gauge / 2 / math.tan(math.radians(30)), 3)
    depth = taper.depth - 2
    end = round(taper.gauge - depth * (taper.gauge - _small_end(stock)) / taper.depth, 6)
    corners = (
        Corner(0, -stock.stick_out),
        Corner(taper.gauge, cone - stock.stick_out),
        Corner(taper.gauge, 0),
        Corner(end, depth),
        Corner(0, depth),
    )
    return Part(
        part_id("dead-centre", taper.name),
        "Dead centre",
        BEARING_STEEL,
        Turned(corners),
        designation=Verbatim(f"DIN 806 - {taper.name}"),
        section_style=SectionStyle.UNCUT,
    )


def _screw(stock: Tailstock, length: float, journal: float, hub: float, key: Key) -> Part:
    """Its collar bears on the cap at z = `length`, the end of the barrel."""
    threaded = stock.nut_length + stock.travel
    stud = _stud(journal)
    steps = (
        Step(stock.screw, threaded, Surface(thread=_feed_thread(stock)), Chamfer(1)),
        Step(stock.screw - 5, 2),
        Step(stock.quill - 2 * METAL, COLLAR),
        Step(
            journal,
            CAP + hub,
            Surface("f7", roughness=0.8, datum="A"),
            Fillet(0.3),
            face=true_to("A", stock.quill, grade=7),
        ),
        Step(stud, round_up(1.5 * stud), Surface(thread=threads.coarse(stud)), end=Chamfer(0.5)),
    )
    body = stepped(steps, start=length - COLLAR - 2 - threaded)
    keyway = key.shaft_keyway(length + CAP + 1)
    treatment = "Quenched and tempered to 220–250 HB"
    return Part("screw", "Feed screw", C45, body, (keyway,), section_style=SectionStyle.UNCUT, treatment=treatment)


def _cap(stock: Tailstock, journal: float) -> Part:
    outside = Step(_barrel(stock), CAP, end=Chamfer(1), face=Surface(roughness=1.6))
    inside = Step(journal, CAP, Surface("H8", roughness=1.6), Chamfer(0.5))
    return Part("cap", "Tailstock cap", NODULAR_IRON, stepped([outside], [inside], top=Surface(roughness=1.6)))


def _handwheel(stock: Tailstock, bore: float, hub: float, key: Key) -> Part:
    diameter = round_up(2.5 * stock.quill, 20)
    rim = round_up(0.8 * hub)
    steps = Step(2.4 * bore, hub - rim + 1), Step(diameter, rim - 1, start=Fillet(METAL), end=Fillet(METAL))
    template = "Ø{diameter:g}, bore Ø{bore:g} H7 with keyway, hub faced to {hub:g} ±0.02"
    return Part(
        "handwheel",
        "Handwheel",
        ALUMINIUM,
        stepped(steps, [Step(bore, hub)]),
        (key.hub_keyway(0, hub),),
        designation=phrase(template, diameter=diameter, bore=bore, hub=hub),
    )
