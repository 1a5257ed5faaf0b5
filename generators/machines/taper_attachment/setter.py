"""What sets and locks the bar: rack, pinion shaft, handle and eccentric screws.

The rack slides in a groove under the bar, and its pin runs in the bar's fork.
"""

import math

from generators.calc.sheet import Sheet
from generators.elements.gears.geometry import gear_geometry
from generators.elements.gears.pair import Cut, GearPair, PairSpec
from generators.language import Verbatim
from generators.machines.taper_attachment import proportions as p
from generators.machines.taper_attachment.proportions import RACK_MODULE, RACK_SIZE, Sizes
from generators.parts.assembly import Bench
from generators.parts.bought.keys import Key
from generators.parts.bought.retainers import Circlip
from generators.parts.bought.screws import dowel
from generators.parts.bought.shapes import part_id
from generators.parts.built import Bore, Built, Cylinder, Prism, Vertex
from generators.parts.gearing.cylindrical import lone_teeth
from generators.parts.outline import Chamfer, Fillet
from generators.parts.part import Part, SectionStyle
from generators.parts.piecework import Group, Piece, threaded_end
from generators.parts.space import Axis, Frame, Vector
from generators.parts.surfaces import AS_CAST, Surface
from generators.parts.turned import Step, stepped
from generators.standards import threads
from generators.standards.materials import C45, STEEL_41CR4
from generators.standards.preferred import round_up

JOURNAL, HANDLE_SEAT, HANDLE, HANDLE_HEIGHT = 16.0, 14.0, 70.0, 18.0
BOSS_HEIGHT = 14.0
DRIVE_PIN = 8.0
ECCENTRIC_HEAD, ECCENTRICITY = Step(26, 8), 4.0
PITCH_LINE = RACK_SIZE / 2 - RACK_MODULE  # from the rack's middle
FLANK = math.tan(math.radians(20))


def _pinion(sizes: Sizes) -> GearPair:
    """So large that its shaft clears the bar's fork. A very large wheel stands in for the rack."""
    radius = sizes.fork_end + 3 + JOURNAL / 2 + 2 - sizes.rack_line - PITCH_LINE
    teeth = max(18, math.ceil(2 * radius / RACK_MODULE))
    spec = PairSpec(RACK_MODULE, (teeth, 500), RACK_SIZE - 2, Cut(grades=(9, 9), allowances=(-0.15, 0.0)))
    return gear_geometry(spec, Sheet())


def pinion_axis(sizes: Sizes) -> float:
    return sizes.rack_line + PITCH_LINE + _pinion(sizes).pinion.reference_diameter / 2


def seat_setter(sizes: Sizes, bracket: Piece) -> None:
    """The groove, and the pinion's pocket and bearing."""
    top, centre = sizes.table_top, (pinion_axis(sizes), sizes.bar_distance)
    bottom, half = top - p.TABLE_THICKNESS - BOSS_HEIGHT, sizes.table_half_width
    bracket.add(
        Cylinder(
            "Boss", axis=Axis.Z, centre=centre, diameter=36, start=bottom, end=top - p.TABLE_THICKNESS, sides=AS_CAST
        )
    )
    across = sizes.rack_line - RACK_SIZE / 2, sizes.rack_line + RACK_SIZE / 2
    along = centre[1] - half, centre[1] + half
    bracket.block("Rack groove", across, along, (top - RACK_SIZE - 0.1, top), cut=True, sides=Surface("D10"))
    journal = Step(JOURNAL, top - RACK_SIZE - bottom, Surface("H8", roughness=1.6))
    pocket = Step(round_up(_pinion(sizes).pinion.tip_diameter + 2), RACK_SIZE)
    bracket.add(Bore("Pinion bore", axis=Axis.Z, centre=centre, start=bottom, steps=(journal, pocket)))


def place_setter(sizes: Sizes, bench: Bench, angle: float) -> None:
    pair, top = _pinion(sizes), sizes.table_top
    travel = sizes.rack_line * math.tan(angle)
    rack = Frame(Vector(sizes.rack_line, sizes.bar_distance + travel, top - RACK_SIZE - 0.1))
    bench.place(_rack(sizes), rack)
    bench.place(dowel(DRIVE_PIN, 35), rack.advanced(1))

    # At zero a tooth of the pinion points into the rack's middle gap.
    turn = math.pi - 2 * travel / pair.pinion.reference_diameter
    frame = Frame(Vector(pinion_axis(sizes), sizes.bar_distance, top - RACK_SIZE)).turned(turn)
    _pinion_shaft(pair).mount(bench, frame)


def _rack(sizes: Sizes) -> Part:
    pitch, half = math.pi * RACK_MODULE, RACK_SIZE / 2
    count = math.ceil((sizes.rack_travel + 10) / pitch)
    end, root = (count + 0.5) * pitch, PITCH_LINE - 1.25 * RACK_MODULE
    narrow, wide = pitch / 4 - 1.25 * RACK_MODULE * FLANK, pitch / 4 + RACK_MODULE * FLANK
    gap = (half, -wide), (root, -narrow), (root, narrow), (half, wide)
    teeth = [Vertex(x, index * pitch + y) for index in range(-count, count + 1) for x, y in gap]
    outline = Vertex(-half, -end), Vertex(half, -end), *teeth, Vertex(half, end), Vertex(-half, end)
    solids = (
        Prism("Rack", axis=Axis.Z, vertices=outline, start=0, end=RACK_SIZE),
        Cylinder("Pin hole", axis=Axis.Z, centre=(0, 0), diameter=DRIVE_PIN, start=0, end=RACK_SIZE, cut=True),
    )
    sizes_text = f"m{RACK_MODULE:g} {RACK_SIZE:g}×{RACK_SIZE:g}×{2 * end:.0f}, Ø{DRIVE_PIN:g} H7"
    return Part(
        part_id("rack", RACK_MODULE),
        "Rack, cut to length and reamed in its middle",
        C45,
        Built(solids),
        designation=Verbatim(f"ISO 53 - {sizes_text}"),
        gb_designation=Verbatim(f"GB/T 10096 {sizes_text}"),
    )


def _pinion_shaft(pair: GearPair) -> Group:
    """From the floor of the pocket. The handle stands clear above the bar's fork."""
    group, below = Group(), p.TABLE_THICKNESS + BOSS_HEIGHT - RACK_SIZE
    lower, upper, key, edge = Circlip(JOURNAL), Circlip(HANDLE_SEAT), Key(HANDLE_SEAT, 14), Chamfer(0.5)
    seat = RACK_SIZE + p.BAR_FLOOR + 3
    teeth = lone_teeth(pair, 0, pair.face_width)
    steps = (
        Step(JOURNAL, below + 4, Surface("f7", roughness=1.6), edge),
        Step(teeth.tip_diameter, teeth.width, Surface("h11")),
        Step(JOURNAL + 2, seat - teeth.width),
        Step(HANDLE_SEAT, HANDLE_HEIGHT + 4, Surface("h7", roughness=1.6), end=edge),
    )
    grooves = lower.groove(-below, -1), upper.groove(seat + HANDLE_HEIGHT)
    body, features = stepped(steps, start=-below - 4, grooves=grooves), (teeth, key.shaft_keyway(seat + 2))
    group.put(Part("pinion-shaft", "Pinion shaft", C45, body, features, section_style=SectionStyle.UNCUT), Frame())
    group.put(lower.part, lower.frame(Frame(), -below, -1))
    group.put(upper.part, upper.frame(Frame(), seat + HANDLE_HEIGHT))
    group.put(key.part, key.frame(Frame(), seat + 2))
    rim = Step(HANDLE, HANDLE_HEIGHT, Surface(note="Knurled"), Fillet(3), Fillet(3))
    body = stepped([rim], [Step(HANDLE_SEAT, HANDLE_HEIGHT, Surface("H8"), edge, edge)])
    group.put(Part("handle", "Handle", C45, body, (key.hub_keyway(0, HANDLE_HEIGHT),)), Frame().advanced(seat))
    return group


def eccentric_screw() -> Part:
    """Its head lies below z = 0, off centre towards y. In the bracket's recess it jams, so the screw cannot turn."""
    head, thread = ECCENTRIC_HEAD, threads.coarse(p.CLAMP_SCREW)
    plain = p.TABLE_THICKNESS - head.length - 2 + p.BAR_FLOOR - 6
    solids = (
        Cylinder("Head", axis=Axis.Z, centre=(0, ECCENTRICITY), diameter=head.diameter, start=-head.length, end=0),
        Cylinder("Shank", axis=Axis.Z, centre=(0, 0), diameter=thread.major, start=0, end=plain),
        threaded_end(Axis.Z, thread, plain, plain + 24),
    )
    treatment = "Quenched and tempered, 28 to 32 HRC"
    return Part(
        "eccentric-screw",
        "Eccentric screw",
        STEEL_41CR4,
        Built(solids),
        section_style=SectionStyle.UNCUT,
        treatment=treatment,
    )
