"""What sets the bar: a rack in a groove under it, whose pin runs in the bar's fork, and a pinion with a handle."""

import math
from dataclasses import dataclass

from generators.calc.sheet import Sheet
from generators.elements.gears.geometry import gear_geometry
from generators.elements.gears.pair import Cut, GearPair, PairSpec
from generators.language import Verbatim
from generators.machines.taper_attachment.proportions import (
    BAR_FLOOR,
    RACK_MODULE,
    RACK_SIZE,
    TABLE_THICKNESS,
    Attachment,
)
from generators.parts.bought.keys import Key
from generators.parts.bought.screws import dowel
from generators.parts.bought.shapes import part_id
from generators.parts.built import Bore, Built, Cylinder, Prism, Vertex
from generators.parts.gearing.cylindrical import lone_teeth
from generators.parts.outline import Chamfer, Fillet
from generators.parts.part import Part
from generators.parts.space import Axis, Frame, Vector, Z
from generators.parts.surfaces import AS_CAST, PLAIN, Surface
from generators.parts.turned import Step, stepped
from generators.standards.materials import C45
from generators.standards.preferred import round_up
from generators.subassemblies.bearings.arrangements import AsGiven
from generators.subassemblies.builder import HERE, AssemblyBuilder
from generators.subassemblies.components import Component, Workpiece
from generators.subassemblies.housing.outlines import about
from generators.subassemblies.shaft_line.line import ShaftLine
from generators.subassemblies.shaft_line.mounting import MountedLine
from generators.subassemblies.shaft_line.stations import CirclipSeat, HubSeat, Plain, Toothed

JOURNAL = 16.0
BOSS_DIAMETER = 36.0
BOSS_HEIGHT = 14.0  # under the table
HANDLE_DIAMETER = 70.0
HANDLE_HEIGHT = 18.0
HANDLE_KEY = Key(14.0, 14)
DRIVE_PIN = 8.0
RACK_PLAY = 0.1  # under the bar
RACK_AS_WHEEL = 500  # teeth
PITCH_LINE = RACK_SIZE / 2 - RACK_MODULE  # from the rack's middle
FLANK_SLOPE = math.tan(math.radians(20))
JOURNAL_LENGTH = TABLE_THICKNESS + BOSS_HEIGHT - RACK_SIZE


@dataclass(frozen=True)
class Setter:
    """Its parts in fitting order: those that the bar covers, the handle's key, and those over the bar's fork."""

    under_bar: list[Component]
    key: Component
    over_bar: list[Component]


def pinion_axis(attachment: Attachment) -> float:
    """Its x."""
    return attachment.rack_line + PITCH_LINE + _gearing(attachment).pinion.reference_diameter / 2


def build_setter(builder: AssemblyBuilder, attachment: Attachment, bracket: Workpiece, angle: float) -> Setter:
    """With the bar at `angle`."""
    pair = _gearing(attachment)
    floor = attachment.table_top - RACK_SIZE
    _machine_bracket(attachment, bracket, pair)
    travel = attachment.rack_line * math.tan(angle)
    in_groove = Frame(Vector(attachment.rack_line, attachment.bar_distance + travel, floor - RACK_PLAY))
    rack = builder.place(_rack(attachment), in_groove, way_out=Z)
    pin = builder.place(dowel(DRIVE_PIN, 35), in_groove.advanced(1), way_out=Z)

    # At zero a tooth of the pinion points into the rack's middle gap.
    turn = math.pi - 2 * travel / pair.pinion.reference_diameter
    on_axis = builder.at(Frame(Vector(pinion_axis(attachment), attachment.bar_distance, floor)).turned(turn))
    line = _pinion_shaft(pair)
    handle = on_axis.place(_handle(), HERE.advanced(line.place("handle").start))
    mounted = MountedLine(on_axis, line, hubs={"setting_pinion": bracket, "handle": handle})
    mounted.shaft.way_out = Z
    mounted.shaft.note = "Mesh the pinion with the rack at the middle of its travel."
    circlip = mounted.parts_from(-1)[-1]
    key, *over_bar = mounted.parts_from(1)
    return Setter(under_bar=[rack, pin, mounted.shaft, circlip], key=key, over_bar=over_bar)


def _gearing(attachment: Attachment) -> GearPair:
    """The pinion is so large that its shaft clears the bar's fork. A very large wheel stands in for the rack."""
    shaft_clear_of_fork = attachment.fork_end + JOURNAL / 2 + 5
    radius = shaft_clear_of_fork - attachment.rack_line - PITCH_LINE
    teeth = max(18, math.ceil(2 * radius / RACK_MODULE))
    cut = Cut(grades=(9, 9), allowances=(-0.15, 0.0))
    return gear_geometry(PairSpec(RACK_MODULE, (teeth, RACK_AS_WHEEL), RACK_SIZE - 2, cut), Sheet())


def _machine_bracket(attachment: Attachment, bracket: Workpiece, pair: GearPair) -> None:
    """The rack's groove, and the pinion's pocket and bearing."""
    top = attachment.table_top
    centre = pinion_axis(attachment), attachment.bar_distance
    under = top - TABLE_THICKNESS
    bottom = under - BOSS_HEIGHT
    bracket.add(
        Cylinder(
            "Boss",
            axis=Axis.Z,
            centre=centre,
            diameter=BOSS_DIAMETER,
            start=bottom,
            end=under,
            sides=AS_CAST,
            ends=(PLAIN, AS_CAST),
        )
    )
    bracket.block(
        "Rack groove",
        x=about(attachment.rack_line, RACK_SIZE),
        y=about(attachment.bar_distance, 2 * attachment.table_half_width),
        z=(top - RACK_SIZE - RACK_PLAY, top),
        cut=True,
        sides=Surface("D10"),
    )
    bracket.limit(Axis.Z, top - RACK_SIZE - RACK_PLAY, top, upper=0.2, lower=0)
    bearing = Step(JOURNAL, JOURNAL_LENGTH, Surface("H8", roughness=1.6))
    pocket = Step(round_up(pair.pinion.tip_diameter + 2), RACK_SIZE)
    bracket.add(Bore("Pinion bore", axis=Axis.Z, centre=centre, start=bottom, steps=(bearing, pocket)))
    bracket.limit(Axis.X, attachment.rack_line - RACK_SIZE / 2, centre[0], upper=0.1, lower=0)


def _rack(attachment: Attachment) -> Part:
    pitch = math.pi * RACK_MODULE
    half = RACK_SIZE / 2
    gaps_each_way = math.ceil((attachment.rack_travel + 10) / pitch)
    end = (gaps_each_way + 0.5) * pitch
    root = PITCH_LINE - 1.25 * RACK_MODULE
    at_root = pitch / 4 - 1.25 * RACK_MODULE * FLANK_SLOPE
    at_tip = pitch / 4 + RACK_MODULE * FLANK_SLOPE
    gap = (half, -at_tip), (root, -at_root), (root, at_root), (half, at_tip)
    teeth = [Vertex(x, index * pitch + y) for index in range(-gaps_each_way, gaps_each_way + 1) for x, y in gap]
    outline = Vertex(-half, -end), Vertex(half, -end), *teeth, Vertex(half, end), Vertex(-half, end)
    solids = (
        Prism("Rack", axis=Axis.Z, vertices=outline, start=0, end=RACK_SIZE),
        Cylinder("Pin hole", axis=Axis.Z, centre=(0, 0), diameter=DRIVE_PIN, start=0, end=RACK_SIZE, cut=True),
    )
    size = f"m{RACK_MODULE:g} {RACK_SIZE:g}×{RACK_SIZE:g}×{2 * end:.0f}, Ø{DRIVE_PIN:g} H7"
    return Part(
        part_id("rack", RACK_MODULE),
        "Rack, cut to length and reamed in its middle",
        C45,
        Built(solids),
        designation=Verbatim(f"ISO 53 - {size}"),
        gb_designation=Verbatim(f"GB/T 10096 {size}"),
    )


def _pinion_shaft(pair: GearPair) -> ShaftLine:
    """Its teeth start at the floor of the pocket, at 0. The handle stands clear above the bar's fork."""
    teeth = lone_teeth(pair, 0, pair.face_width)
    lower_circlip = CirclipSeat(JOURNAL)
    stations = (
        lower_circlip,
        HubSeat("setting_pinion", JOURNAL, JOURNAL_LENGTH, surface=Surface("f7", roughness=1.6)),
        Toothed(teeth, teeth.tip_diameter, surface=Surface("h11")),
        Plain(JOURNAL + 2, until=RACK_SIZE + BAR_FLOOR + 3),
        HubSeat("handle", HANDLE_KEY.seat, HANDLE_HEIGHT, key=HANDLE_KEY, surface=Surface("h7", roughness=1.6)),
        CirclipSeat(HANDLE_KEY.seat),
    )
    return ShaftLine(
        name="pinion_shaft",
        id="pinion-shaft",
        title="Pinion shaft",
        material=C45,
        stations=stations,
        arrangement=AsGiven(()),
        start=-JOURNAL_LENGTH - lower_circlip.length,
    )


def _handle() -> Part:
    rim = Step(HANDLE_DIAMETER, HANDLE_HEIGHT, Surface(note="Knurled"), Fillet(3), Fillet(3))
    bore = Step(HANDLE_KEY.seat, HANDLE_HEIGHT, Surface("H8"), Chamfer(0.5), Chamfer(0.5))
    return Part("handle", "Handle", C45, stepped([rim], [bore]), (HANDLE_KEY.hub_keyway(0, HANDLE_HEIGHT),))
