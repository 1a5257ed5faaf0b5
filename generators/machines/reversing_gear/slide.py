"""The pinion with its roller, the slide that carries it, and the guide. The slide runs along x."""

import math

from generators.language import phrase
from generators.machines.reversing_gear.proportions import ReversingGear, Slideway
from generators.parts.bought.retainers import Circlip
from generators.parts.bought.screws import screw_joint, tapped_hole
from generators.parts.built import Bore, Cylinder
from generators.parts.gearing.blanks import DEBURR, run_out_zone
from generators.parts.gearing.cylindrical import gear_teeth
from generators.parts.gearing.spindles import collar_diameter
from generators.parts.holes import Hole, Holes, Radial, Spots
from generators.parts.meshing import Placed, mesh_of, turned_frame
from generators.parts.milling import grid
from generators.parts.outline import Chamfer
from generators.parts.part import Part
from generators.parts.seats import edge_chamfer
from generators.parts.space import Axis, Frame, Vector, Z
from generators.parts.surfaces import PLAIN, Characteristic, Surface, Tolerance, ground_face, run_out
from generators.parts.teeth import InvoluteTeeth
from generators.parts.turned import Step, stepped
from generators.standards import threads
from generators.standards.fasteners import cap_screw_size
from generators.standards.materials import BEARING_STEEL, C45, GREY_IRON_250, TIN_BRONZE, material
from generators.standards.preferred import round_up
from generators.subassemblies.bearings.arrangements import AsGiven
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.chains.links import Adjustment
from generators.subassemblies.components import Component, Workpiece
from generators.subassemblies.joints import fasten
from generators.subassemblies.shaft_line.line import ShaftLine
from generators.subassemblies.shaft_line.mounting import MountedLine
from generators.subassemblies.shaft_line.stations import CirclipSeat, HubSeat, Plain, Toothed

WAY = Surface(roughness=0.8)
END_FLOAT = 0.05, 0.35  # of the pinion in its bush: less than the gap under the roller
SLIDE_PLAY = 0.02, 0.05  # under the keeper strips
OIL_PORT = threads.coarse(6)
OIL_HOLE = 3.0


def build_slide(builder: AssemblyBuilder, gear: ReversingGear, arc: Placed[InvoluteTeeth]) -> None:
    """Put slide and pinion into the guide on the bench, and lower it into mesh in the middle of the internal `arc`."""
    way = gear.slideway
    track = gear.track
    at_pinion = builder.at(Frame(Vector(track.centre_radius + track.orbit)))
    at_guide = builder.at(Frame(Vector(track.centre_radius)))

    teeth = gear_teeth(gear.meshes.internal, 0, gear.pinion_gap, gear.face_width, "internal-arc")
    in_mesh = turned_frame(Placed(teeth, at_pinion.frame), arc)
    bush = at_pinion.place(_bush(way), way_out=-Z)
    mounted = MountedLine(builder.at(in_mesh), _pinion(gear, teeth), hubs={"bush": bush})
    pinion = mounted.shaft
    pinion.way_out = -Z
    circlip_and_key = [each for each in mounted.parts_from(1) if each is not bush]
    builder.mesh(mesh_of(Placed(teeth, in_mesh, pinion.name), arc))
    roller = at_pinion.place(_roller(gear), Frame(Vector(z=gear.pinion_gap - gear.disc.groove_depth)), way_out=Z)
    slide = _slide(at_pinion, way)
    guide = _guide(at_guide, way, track.orbit)
    strips, screws = _keeper_strips(at_guide, way, track.orbit, guide)
    builder.chain(
        "slide.play",
        SLIDE_PLAY,
        [
            builder.link(guide, way.slide_level, way.base_level),
            builder.link(slide, way.base_level, way.slide_level, adjustment=Adjustment.GROUND),
        ],
    )

    bushed = builder.unit("slide", slide, bush, note="Press the bush in, drill its oil hole through, and ream it.")
    guided = builder.unit("guide", guide)
    least, most = SLIDE_PLAY
    note = phrase(
        "Grind the slide until it has {least:g} to {most:g} of play under the strips.", least=least, most=most
    )
    builder.fit(bushed, into=guided, way_out=-Z, note=note)
    builder.fit(*strips, *screws, pinion, *circlip_and_key, into=guided)
    builder.fit(roller, note="Lay the roller in the groove.")
    note = phrase(
        "Enter the pinion in its roller. Bolt the guide level, and on a radius of the disc within {zone:g}.",
        zone=gear.guide_zone,
    )
    builder.fit(guided, way_out=Z, note=note)


def _pinion(gear: ReversingGear, teeth: InvoluteTeeth) -> ShaftLine:
    """In the disc's levels. The bush lies between its collar and a circlip. Its keyed end is above the guide."""
    way = gear.slideway
    end = way.drive_end
    true = run_out(run_out_zone(way.journal, gear.grade), "A")
    journal = Surface("f7", roughness=0.4, datum="A")
    past_guide = max(way.mounting_level + 1 - way.bush_top, CirclipSeat(way.journal).length)
    stations = (
        HubSeat(
            "roller", gear.roller_pin, gear.disc.groove_depth, surface=Surface("h6", roughness=0.4, tolerances=true)
        ),
        Toothed(teeth, teeth.tip_diameter, surface=Surface("h9", tolerances=true)),
        Plain(collar_diameter(teeth.root_diameter), until=way.flange_level),
        HubSeat("bush", way.journal, way.bush_length, surface=journal),
        CirclipSeat(way.journal, land=past_guide, play=END_FLOAT),
        HubSeat(
            "drive", end.drive_end, end.drive_length, key=end.key, surface=Surface("k6", roughness=1.6, tolerances=true)
        ),
    )
    return ShaftLine(
        name="pinion",
        id="pinion",
        title="Pinion shaft",
        material=material(gear.pinion_steel.stock),
        stations=stations,
        arrangement=AsGiven(()),
        start=gear.pinion_gap - gear.disc.groove_depth,
        treatment=gear.pinion_steel.treatment_for(teeth.module),
        notes=(DEBURR, "Treat the pin and the journal as the teeth, and grind them."),
        grade=7,
    )


def _roller(gear: ReversingGear) -> Part:
    length = gear.disc.groove_depth
    edge = Chamfer(0.5 if gear.roller_diameter >= 10 else 0.2)
    outside = Step(
        gear.roller_diameter, length, Surface("g6", roughness=0.4, tolerances=run_out(0.01, "A")), edge, edge
    )
    lead_in = Chamfer(edge_chamfer(gear.roller_pin))
    bore = Step(gear.roller_pin, length, Surface("F7", roughness=0.4, datum="A"), lead_in, lead_in)
    body = stepped([outside], [bore])
    return Part("roller", "Guide roller", BEARING_STEEL, body, treatment="Harden to 58 to 62 HRC.", roughness=1.6)


def _oil_level(way: Slideway) -> float:
    return round((way.slide_level + way.base_level) / 2)


def _bush(way: Slideway) -> Part:
    """In the disc's levels."""
    flange = way.boss_level - way.flange_level
    seat = Surface("r6", roughness=1.6, tolerances=run_out(0.02, "A"))
    outside = (
        Step(way.bush_diameter + 2 * flange, flange),
        Step(way.bush_diameter, way.bush_top - way.boss_level, seat, end=Chamfer(0.5)),
    )
    bore = Step(
        way.journal, way.bush_length, Surface("H7", roughness=0.8, datum="A"), Chamfer(edge_chamfer(way.journal))
    )
    wall = (way.bush_diameter - way.journal) / 2
    oil_hole = Hole(OIL_HOLE, wall, through=True, note="Drill through the slide, after pressing in")
    return Part(
        "bush",
        "Bush",
        TIN_BRONZE,
        stepped(outside, [bore], start=way.flange_level),
        (Holes("Oil hole", oil_hole, Radial(way.bush_diameter, (0.0,), _oil_level(way))),),
        notes=("Ream the bore after pressing in. Cut an oil groove along it.",),
    )


def _slide(builder: AssemblyBuilder, way: Slideway) -> Workpiece:
    """The port in its outer end leads oil to the bush."""
    slide = builder.workpiece("slide", "Slide", GREY_IRON_250, Vector(z=way.base_level))
    half_length = way.slide_length / 2
    slide.block(
        "Block",
        x=(-half_length, half_length),
        y=(-way.slide_width / 2, way.slide_width / 2),
        z=(way.slide_level, way.base_level),
        sides=Surface("g6", roughness=0.8),
        ends=(ground_face(0.01, parallel_to="A"), Surface(roughness=0.8, datum="A")),
    )
    square = Surface("H7", roughness=1.6, tolerances=(Tolerance(Characteristic.PERPENDICULARITY, 0.02, "A"),))
    seat = Step(way.bush_diameter, way.base_level - way.boss_level, square)
    to_bush = half_length - way.bush_diameter / 2
    threaded = min(tapped_hole(OIL_PORT, OIL_PORT.major).thread_depth, math.floor(to_bush))
    port = Hole(
        OIL_PORT.drill,
        to_bush,
        through=True,
        thread=OIL_PORT,
        thread_depth=threaded,
        note="For an oiler or an oil line",
    )
    return slide.add(
        Cylinder(
            "Boss", axis=Axis.Z, centre=(0, 0), diameter=way.boss_diameter, start=way.boss_level, end=way.slide_level
        ),
        Bore("Bush seat", axis=Axis.Z, centre=(0, 0), start=way.boss_level, steps=(seat,)),
        Holes("Oil port", port, Spots(((0, _oil_level(way)),), half_length, -1, Axis.X)),
    )


def _half_length(way: Slideway, orbit: float) -> float:
    """Half the guide's length, which keeps the slide within it at both ends of its stroke."""
    return round_up(orbit + way.slide_length / 2 + 2)


def _guide(builder: AssemblyBuilder, way: Slideway, orbit: float) -> Workpiece:
    """A channel with a window for the pinion's shaft."""
    half = _half_length(way, orbit)
    inner = way.slide_width / 2
    outer = inner + way.wall_thickness
    bolt = cap_screw_size(1.2 * way.strip_screw)
    ear = round_up(bolt.head + 4, 2)
    base = way.base_level, way.mounting_level
    guide = builder.workpiece("guide", "Guide", GREY_IRON_250, Vector(z=way.mounting_level))
    mounting_face = Surface(roughness=1.6, datum="A")
    guide.block("Base", x=(-half, half), y=(-outer - ear, outer + ear), z=base, ends=(PLAIN, mounting_face))
    guide.block("Walls", x=(-half, half), y=(-outer, outer), z=(way.slide_level, way.base_level), ends=(WAY, PLAIN))
    guide.block(
        "Way",
        x=(-half - way.slide_width, half + way.slide_width),
        y=(-inner, inner),
        z=(way.slide_level - 1, way.base_level),
        cut=True,
        sides=Surface("H7", roughness=0.8),
        ends=(PLAIN, ground_face(0.02, parallel_to="A")),
    )
    window = math.ceil(max(Circlip(way.journal).size.clearance, way.bush_diameter) / 2 + 1)
    reach = math.ceil(orbit) + window + 1
    through = way.base_level - 1, way.mounting_level + 1
    guide.block("Window", x=(-reach, reach), y=(-window, window), z=through, radius=window, cut=True)
    columns = half - round_up(1.5 * bolt.size)
    feet = Spots(grid((-columns, columns), (-outer - ear / 2, outer + ear / 2)), way.base_level, 1)
    return guide.add(Holes("Fixing holes", Hole(bolt.clearance, base[1] - base[0], through=True), feet))


def _keeper_strips(
    builder: AssemblyBuilder, way: Slideway, orbit: float, guide: Workpiece
) -> tuple[list[Component], list[Component]]:
    """The two strips that keep the slide in its guide, and their screws."""
    half = _half_length(way, orbit)
    outer = way.slide_width / 2 + way.wall_thickness
    row = outer - way.wall_thickness / 2
    last = half - round_up(2 * way.strip_screw)
    columns = -last, -round(last / 3), round(last / 3), last
    joint = screw_joint(way.strip_screw, way.slide_level - way.strip_level, GREY_IRON_250)
    strips: list[Component] = []
    screws: list[Component] = []
    for side in builder, builder.at(Frame().turned(math.pi)):
        strip = side.workpiece("strip", "Keeper strip", C45, Vector(0, row, way.slide_level))
        across = way.boss_diameter / 2 + 1, outer
        strip.block("Strip", x=(-half, half), y=across, z=(way.strip_level, way.slide_level), ends=(PLAIN, WAY))
        strip.way_out = -Z
        strips.append(strip)
        spots = Spots(grid(columns, [row]), way.strip_level, 1)
        screws += fasten(side, "Strip screws", joint, spots, clamped=strip, base=guide)
    return strips, screws
