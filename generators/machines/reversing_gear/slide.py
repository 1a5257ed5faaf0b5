"""The pinion with its roller, the slide that carries it, and the guide. The slide runs along x."""

import math
from dataclasses import dataclass

from generators.machines.reversing_gear.params import ReversingGearParams
from generators.machines.reversing_gear.sizing import Sizes
from generators.parts.assembly import Bench
from generators.parts.bought.retainers import Circlip
from generators.parts.bought.screws import screw_joint
from generators.parts.built import Bore, Cylinder
from generators.parts.gearing.blanks import DEBURR, edge_chamfer, run_out_zone
from generators.parts.gearing.cylindrical import gear_teeth
from generators.parts.gearing.spindles import Journals, collar_diameter
from generators.parts.holes import Hole, Holes, Spots
from generators.parts.outline import Chamfer
from generators.parts.part import Feature, Part, SectionStyle
from generators.parts.piecework import Group, Piece, grid
from generators.parts.seats import centre_holes
from generators.parts.space import Axis, Frame, Vector, Z
from generators.parts.surfaces import Characteristic, Surface, Tolerance, run_out
from generators.parts.teeth import InvoluteTeeth
from generators.parts.turned import Step, stepped
from generators.standards.fasteners import cap_screw_size
from generators.standards.gear_materials import GEAR_STEELS
from generators.standards.materials import BEARING_STEEL, C45, GREY_IRON_250, TIN_BRONZE, material
from generators.standards.preferred import round_up

WAY = Surface(roughness=0.8)
END_FLOAT = 0.1  # mm, of the pinion in its bush


@dataclass(frozen=True)
class Slideway:
    """Sizes in proportion to the pinion's journal. The levels rise from the disc: each is the underside of its part.

    The `wall` is the guide's upper face, by which it is bolted to the machine.
    """

    journal: float
    bush: float
    boss: float
    width: float
    length: float
    screw: float
    flange_level: float
    boss_level: float
    strip_level: float
    slide_level: float
    base_level: float
    wall: float


def slideway_of(sizes: Sizes) -> Slideway:
    j, m = sizes.journal, sizes.track.module
    screw, flange = cap_screw_size(0.28 * j).size, sizes.width + sizes.gap + round_up(1.5 * m)
    boss = flange + round_up(0.12 * j)
    slide = boss + round_up(1.7 * screw + 1)
    base, bush = slide + round_up(1.2 * j), round_up(1.25 * j + 1)
    widths = bush, round_up(1.9 * j, 2), round_up(3 * j, 2), round_up(4 * j, 2)
    return Slideway(j, *widths, screw, flange, boss, boss + 1, slide, base, base + round_up(0.7 * j))


def pinion_of(params: ReversingGearParams, sizes: Sizes, way: Slideway) -> tuple[Part, InvoluteTeeth]:
    """In the disc's levels: roller pin, teeth, collar, journal and the keyed end for the drive."""
    teeth = gear_teeth(sizes.meshes.internal, 0, sizes.gap, sizes.width, "internal-arc")
    steel, j, clip = GEAR_STEELS[params.track.pinion_material], way.journal, Circlip(way.journal)
    true, end = run_out(run_out_zone(j, params.track.grade), "A"), Journals(j, 0)
    start, shoulder = (
        sizes.gap - sizes.groove_depth,
        max(way.wall + 1, round_up(way.base_level + END_FLOAT + clip.room)),
    )
    thrust, pin = Surface(roughness=0.8, tolerances=true), _pin(sizes)
    steps = (
        Step(pin, sizes.groove_depth, Surface("h6", roughness=0.4, tolerances=true), Chamfer(min(0.5, pin / 10))),
        Step(teeth.tip_diameter, sizes.width, Surface("h9", tolerances=true)),
        Step(collar_diameter(teeth.root_diameter), way.flange_level - sizes.width - sizes.gap),
        Step(j, shoulder - way.flange_level, Surface("f7", roughness=0.4, datum="A"), face=thrust),
        Step(
            end.drive_end, end.drive_length, Surface("k6", roughness=1.6, tolerances=true), end=Chamfer(edge_chamfer(j))
        ),
    )
    body = stepped(steps, start=start, grooves=[clip.groove(way.base_level + END_FLOAT)])
    features: list[Feature] = [teeth]
    if key := end.key:
        features += [key.shaft_keyway(shoulder + math.floor((end.drive_length - key.length) / 2)), centre_holes(pin)]
    stock, treatment = material(steel.stock), steel.treatment_for(teeth.module)
    notes = (DEBURR, "Treat the pin and the journal as the teeth, and grind them.")
    return Part(
        "pinion",
        "Pinion shaft",
        stock,
        body,
        tuple(features),
        section_style=SectionStyle.UNCUT,
        treatment=treatment,
        notes=notes,
    ), teeth


def mount_slide(bench: Bench, sizes: Sizes, way: Slideway, at: float) -> None:
    """All but the pinion, whose axis is at x = `at`."""
    moving, clip = Group(), Circlip(way.journal)
    moving.put(_roller(sizes), Frame(Vector(z=sizes.gap - sizes.groove_depth)))
    moving.put(_bush(way), Frame(Vector(z=way.flange_level)))
    moving.put(clip.part, clip.frame(Frame(), way.base_level + END_FLOAT))
    moving.pieces.append(_slide(way))
    moving.mount(bench, Frame(Vector(at)))
    _guide(sizes, way).mount(bench, Frame(Vector(sizes.track.centre_radius)))


def _pin(sizes: Sizes) -> float:
    return float(math.floor(0.6 * sizes.roller))


def _roller(sizes: Sizes) -> Part:
    length, edge = sizes.groove_depth, Chamfer(min(0.5, sizes.roller / 20))
    outside = Step(sizes.roller, length, Surface("g6", roughness=0.4, tolerances=run_out(0.01, "A")), edge, edge)
    body = stepped([outside], [Step(_pin(sizes), length, Surface("F7", roughness=0.4, datum="A"))])
    return Part("roller", "Guide roller", BEARING_STEEL, body, treatment="Harden to 58 to 62 HRC.", roughness=1.6)


def _bush(way: Slideway) -> Part:
    flange, length = way.boss_level - way.flange_level, way.base_level - way.boss_level
    seat = Surface("r6", roughness=1.6, tolerances=run_out(0.02, "A"))
    outside = Step(way.bush + 2 * flange, flange), Step(way.bush, length, seat, end=Chamfer(0.5))
    bore = Step(way.journal, flange + length, Surface("H7", roughness=0.8, datum="A"))
    notes = ("Ream the bore after pressing in. Cut an oil groove along it.",)
    return Part("bush", "Bush", TIN_BRONZE, stepped(outside, [bore], top=Surface(limits=(0, -0.1))), notes=notes)


def _slide(way: Slideway) -> Piece:
    slide = Piece("slide", "Slide", GREY_IRON_250, Vector(z=way.base_level))
    ends = Surface(limits=(-0.02, -0.04), roughness=0.8), Surface(roughness=0.8, datum="A")
    spans = (-way.length / 2, way.length / 2), (-way.width / 2, way.width / 2), (way.slide_level, way.base_level)
    slide.block("Block", *spans, sides=Surface("g6", roughness=0.8), ends=ends)
    square = (Tolerance(Characteristic.PERPENDICULARITY, 0.02, "A"),)
    seat = Step(way.bush, way.base_level - way.boss_level, Surface("H7", roughness=1.6, tolerances=square))
    return slide.add(
        Cylinder("Boss", axis=Axis.Z, centre=(0.0, 0.0), diameter=way.boss, start=way.boss_level, end=way.slide_level),
        Bore("Bush seat", axis=Axis.Z, centre=(0.0, 0.0), start=way.boss_level, steps=(seat,)),
    )


def _guide(sizes: Sizes, way: Slideway) -> Group:
    """A channel with a window for the pinion's shaft, and two strips that keep the slide in it."""
    group, screw, orbit = Group(), way.screw, sizes.track.orbit
    half, inner, side = round_up(orbit + way.length / 2 + 2), way.width / 2, round_up(2.6 * screw)
    bolt, outer = cap_screw_size(1.2 * screw), inner + side
    ear, levels = round_up(bolt.head + 4), (way.base_level, way.wall)
    guide = group.piece("guide", "Guide", GREY_IRON_250, Vector(z=way.wall))
    seat = Surface(roughness=1.6, datum="A")
    guide.block("Base", (-half, half), (-outer - ear, outer + ear), levels, ends=(Surface(), seat))
    guide.block("Walls", (-half, half), (-outer, outer), (way.slide_level, way.base_level), ends=(WAY, Surface()))
    floor = Surface(roughness=0.8, tolerances=(Tolerance(Characteristic.PARALLELISM, 0.02, "A"),))
    channel = (-half - way.width, half + way.width), (-inner, inner), (way.slide_level - 1, way.base_level)
    guide.block("Way", *channel, cut=True, sides=Surface("H7", roughness=0.8), ends=(Surface(), floor))
    guide.notes = ("Scrape the walls until the slide has 0.02 to 0.04 of play under its strips.",)
    clear = math.ceil(Circlip(way.journal).size.clearance / 2 + 1)
    window = (-orbit - clear - 1, orbit + clear + 1), (-clear, clear), (way.base_level - 1, way.wall + 1)
    guide.block("Window", *window, radius=clear, cut=True)
    reach = half - round_up(1.5 * bolt.size)
    feet = Spots(grid((-reach, reach), (-outer - ear / 2, outer + ear / 2)), way.base_level, 1)
    guide.add(Holes("Fixing holes", Hole(bolt.clearance, way.wall - way.base_level, through=True), feet))

    thickness, row = way.slide_level - way.strip_level, inner + side / 2
    joint, xs = screw_joint(screw, thickness, guide.material), (-reach, -round(reach / 3), round(reach / 3), reach)
    strip = Piece("strip", "Keeper strip", C45, Vector(0, row, way.slide_level))
    spans = (-half, half), (way.boss / 2 + 1, outer), (way.strip_level, way.slide_level)
    strip.block("Strip", *spans, ends=(Surface(), WAY))
    strip.add(Holes("Screws", joint.clamped_hole, Spots(grid(xs, [row]), way.strip_level, 1)))
    group.put(strip.part(), Frame(strip.origin), Frame(Vector(0, -row, way.slide_level), Z, Vector(-1)))
    group.join("Strip screws", joint, Spots(grid(xs, (-row, row)), way.strip_level, 1), None, guide)
    return group
