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
from generators.parts.part import Feature, Part, SectionStyle
from generators.parts.seats import centre_holes, edge_chamfer
from generators.parts.space import Axis, Frame, Vector, Z
from generators.parts.surfaces import PLAIN, Characteristic, Surface, Tolerance, ground_face, run_out
from generators.parts.teeth import InvoluteTeeth
from generators.parts.turned import Step, stepped
from generators.standards import threads
from generators.standards.fasteners import cap_screw_size
from generators.standards.materials import BEARING_STEEL, C45, GREY_IRON_250, TIN_BRONZE, material
from generators.standards.preferred import round_up
from generators.standards.widths import circlip_deviations
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.chains.links import Adjustment
from generators.subassemblies.components import Component, Workpiece
from generators.subassemblies.joints import fasten

WAY = Surface(roughness=0.8)
END_FLOAT = 0.05, 0.35  # of the pinion in its bush: less than the gap under the roller
MODELLED_FLOAT = 0.1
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
    pinion = builder.place(_pinion(gear, teeth), in_mesh, way_out=-Z)
    builder.mesh(mesh_of(Placed(teeth, in_mesh, pinion.name), arc))
    roller = at_pinion.place(_roller(gear), Frame(Vector(z=gear.pinion_gap - gear.disc.groove_depth)), way_out=Z)
    bush = at_pinion.place(_bush(way), way_out=-Z)
    circlip = _retain_pinion(at_pinion, way, pinion, bush)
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
    builder.fit(*strips, *screws, pinion, circlip, into=guided)
    builder.fit(roller, note="Lay the roller in the groove.")
    note = phrase(
        "Enter the pinion in its roller. Bolt the guide level, and on a radius of the disc within {zone:g}.",
        zone=gear.guide_zone,
    )
    builder.fit(guided, way_out=Z, note=note)


def _groove_level(way: Slideway) -> float:
    """The level of the face that the circlip holds."""
    return way.bush_top + MODELLED_FLOAT


def _retain_pinion(builder: AssemblyBuilder, way: Slideway, pinion: Component, bush: Component) -> Component:
    """The bush lies between the pinion's collar and a circlip, which this gives."""
    clip = Circlip(way.journal)
    size = clip.size
    circlip = builder.place(clip.part, clip.frame(Frame(), _groove_level(way)), way_out=Z)
    # The ring is drawn against the groove's near wall, and bears on its far one.
    far_wall = _groove_level(way) + size.groove_width
    links = [
        builder.link(pinion, way.flange_level, far_wall),
        builder.link(
            circlip, _groove_level(way) + size.thickness, _groove_level(way), circlip_deviations(size.thickness)
        ),
        builder.link(bush, way.bush_top, way.flange_level),
    ]
    builder.chain("pinion.end_float", END_FLOAT, links)
    return circlip


def _pinion(gear: ReversingGear, teeth: InvoluteTeeth) -> Part:
    """In the disc's levels: roller pin, teeth, collar, journal and the keyed end for the drive."""
    way = gear.slideway
    end = way.drive_end
    clip = Circlip(way.journal)
    true = run_out(run_out_zone(way.journal, gear.grade), "A")
    shoulder = max(way.mounting_level + 1, round_up(_groove_level(way) + clip.room))
    pin_chamfer = Chamfer(0.5 if gear.roller_pin >= 5 else 0.2)
    steps = (
        Step(gear.roller_pin, gear.disc.groove_depth, Surface("h6", roughness=0.4, tolerances=true), pin_chamfer),
        Step(teeth.tip_diameter, gear.face_width, Surface("h9", tolerances=true)),
        Step(collar_diameter(teeth.root_diameter), way.flange_level - gear.face_width - gear.pinion_gap),
        Step(
            way.journal,
            shoulder - way.flange_level,
            Surface("f7", roughness=0.4, datum="A"),
            face=Surface(roughness=0.8, tolerances=true),
        ),
        Step(
            end.drive_end,
            end.drive_length,
            Surface("k6", roughness=1.6, tolerances=true),
            end=Chamfer(edge_chamfer(way.journal)),
        ),
    )
    features: list[Feature] = [teeth]
    if key := end.key:
        features.append(key.shaft_keyway(shoulder + math.floor((end.drive_length - key.length) / 2)))
        features.append(centre_holes(gear.roller_pin))
    return Part(
        "pinion",
        "Pinion shaft",
        material(gear.pinion_steel.stock),
        stepped(steps, start=gear.pinion_gap - gear.disc.groove_depth, grooves=[clip.groove(_groove_level(way))]),
        tuple(features),
        section_style=SectionStyle.UNCUT,
        treatment=gear.pinion_steel.treatment_for(teeth.module),
        notes=(DEBURR, "Treat the pin and the journal as the teeth, and grind them."),
    )


def _roller(gear: ReversingGear) -> Part:
    length = gear.disc.groove_depth
    edge = Chamfer(0.5 if gear.roller_diameter >= 10 else 0.2)
    outside = Step(
        gear.roller_diameter, length, Surface("g6", roughness=0.4, tolerances=run_out(0.01, "A")), edge, edge
    )
    bore = Step(gear.roller_pin, length, Surface("F7", roughness=0.4, datum="A"))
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
    bore = Step(way.journal, way.bush_length, Surface("H7", roughness=0.8, datum="A"))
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
