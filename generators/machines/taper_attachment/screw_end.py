"""The rear end of the cross screw: sleeve, housing and cover, and the bracket on the carriage that they slide in."""

import math

from generators.machines.taper_attachment import proportions as p
from generators.machines.taper_attachment.guide import REAMED, link_plate
from generators.machines.taper_attachment.proportions import Sizes
from generators.parts.bought.bearings import bearing_part
from generators.parts.bought.retainers import lock_nut, lock_washer
from generators.parts.bought.screws import dowel_joint, screw_joint
from generators.parts.built import Bore, Cylinder, Prism, Vertex
from generators.parts.holes import BoltCircle, Hole, Holes, Spots, evenly
from generators.parts.outline import Chamfer
from generators.parts.part import Part, SectionStyle
from generators.parts.piecework import Group, Piece, beyond, grid
from generators.parts.space import ORIGIN, Axis, Frame, Vector, X, Y
from generators.parts.surfaces import AS_CAST, PLAIN, Characteristic, Surface, Tolerance, run_out
from generators.parts.turned import Step, stepped
from generators.standards.materials import C45, GREY_IRON_200, GREY_IRON_250
from generators.standards.preferred import round_up

END_WALL = 20.0  # of the sleeve, between the thrust bearings
COVER, COVER_SCREW = 8.0, 8
EAR, EAR_HEIGHT = 25.0, 24.0  # of the housing, for the link's screws
FLANGE = 22.0
COTTER, COTTER_OFFSET = 28.0, 8.0  # its diameter, and from its axis to the sleeve
PIN_SEAT = 50.0


def along_y(y: float) -> Frame:
    return Frame(Vector(y=y), Y, X)


def sleeve_end(sizes: Sizes) -> float:
    return sizes.housing_start + p.SLEEVE_SPIGOT


def follower_group(sizes: Sizes) -> Group:
    """All that the slider moves across the bed, but for the screw."""
    group, radius = Group(), sizes.sleeve / 2
    start, end = sizes.housing_start, sizes.housing_start + p.HOUSING_LENGTH
    chamber = round_up(max(sizes.bearing.outside, sizes.lock_nut.swept_diameter) + 2)
    housing = group.piece("housing", "Housing", GREY_IRON_250, Vector(0, start, sizes.link_top))
    wide, tower = radius + 8 + EAR, radius + 8
    low, shoulder, top = sizes.link_top, sizes.link_top + EAR_HEIGHT, sizes.pin_height + sizes.guide_pin / 2 + 10
    side = [(wide, low, 0), (wide, shoulder, 0), (tower, shoulder, 0), (tower, radius, 0), (sizes.guide_pin, top, 0)]
    outline = [Vertex(*each) for each in side] + [Vertex(-x, z, r) for x, z, r in reversed(side)]
    outline[-1] = Vertex(-wide, low, surface=Surface(roughness=1.6, datum="A"))
    housing.add(Prism("Body", axis=Axis.Y, vertices=tuple(outline), start=start, end=end))
    seat = Surface("H7", roughness=1.6, tolerances=(Tolerance(Characteristic.PARALLELISM, 0.02, "A"),))
    steps = Step(sizes.sleeve, p.SLEEVE_SPIGOT, seat), Step(chamber, p.HOUSING_LENGTH - p.SLEEVE_SPIGOT)
    housing.add(
        Bore("Sleeve seat", axis=Axis.Y, centre=(0, 0), start=start, steps=steps),
        _pin_bore(sizes, start, p.HOUSING_LENGTH, "F8"),
    )

    link = link_plate(sizes, group, wide)
    spots = Spots(grid((-wide + EAR / 2, wide - EAR / 2), ((start + end) / 2,)), shoulder, -1)
    more = {"counterbored": False, "through": sizes.link_thickness}
    group.screw("Link screws", p.CLAMP_SCREW, spots, EAR_HEIGHT, housing, link, **more)
    _sleeve_and_cover(sizes, group, housing, chamber)

    face, bearing = sleeve_end(sizes), sizes.bearing
    clamped = along_y(face + bearing.width)
    group.put(bearing_part(bearing), along_y(face - END_WALL - bearing.width), clamped.flipped())
    group.put(lock_washer(sizes.lock_nut), clamped)
    group.put(lock_nut(sizes.lock_nut), clamped.advanced(sizes.lock_nut.washer_thickness))
    return group


def _pin_bore(sizes: Sizes, start: float, length: float, fit: str) -> Bore:
    steps = (Step(sizes.guide_pin, length, Surface(fit, roughness=0.8)),)
    return Bore(
        "Guide pin bore", axis=Axis.Y, centre=(0, sizes.pin_height), start=start, steps=steps, limits=(0.02, 0.02)
    )


def _sleeve_and_cover(sizes: Sizes, group: Group, housing: Piece, chamber: float) -> None:
    """One set of screws holds the cover, and draws the sleeve home in the housing."""
    end, between = sizes.housing_start + p.HOUSING_LENGTH, p.HOUSING_LENGTH - p.SLEEVE_SPIGOT
    length, edge = sizes.bracket_length + p.SLEEVE_SPIGOT, Chamfer(1)
    joint = screw_joint(COVER_SCREW, COVER + between, C45, counterbored=False)
    circle = BoltCircle(round((sizes.sleeve + chamber) / 2), evenly(4, math.pi / 4), 0, -1)
    in_place = BoltCircle(circle.diameter, circle.angles, end + COVER, -1, Axis.Y)
    group.put(joint.part, *joint.frames(in_place))
    clearance = joint.clamped_hole.diameter
    housing.add(Holes("Cover screws", Hole(clearance, between, through=True), beyond(in_place, COVER)))
    holes = Holes("Screw holes", Hole(clearance, COVER, through=True), circle)
    cover = stepped([Step(sizes.sleeve + 4, COVER, end=edge)], start=-COVER)
    group.put(Part("cover", "Cover", GREY_IRON_200, cover, (holes,)), along_y(end + COVER))

    thrust_face = Surface(roughness=0.8, tolerances=run_out(0.01, "A"))
    outside = Step(sizes.sleeve, length, Surface("g6", roughness=0.4, datum="A"), edge, edge)
    journal = Surface("F8", roughness=0.8, tolerances=run_out(0.02, "A"))
    inside = Step(sizes.sleeve_bore, length - END_WALL), Step(sizes.bearing.bore, END_WALL, journal, face=thrust_face)
    body = stepped([outside], inside, start=-length, top=thrust_face)
    sleeve = Part("sleeve", "Sleeve", C45, body, (Holes("Cover screws", joint.base_hole, circle),))
    group.put(sleeve, along_y(sleeve_end(sizes)))


def carriage_bracket(sizes: Sizes, group: Group) -> None:
    """The sleeve bracket with its clamp, and the guide pin that keeps the housing from turning."""
    radius, length, pin = sizes.sleeve / 2, sizes.bracket_length, sizes.guide_pin
    low, top, half = sizes.link_top + 2, sizes.pin_height + pin / 2 + 12, radius + 12
    note = "Line the bore up with the cross screw, then drill the carriage and ream for the dowels."
    bracket = group.piece("sleeve-bracket", "Sleeve bracket", GREY_IRON_250, ORIGIN, notes=(note,))
    cast = {"sides": AS_CAST, "ends": (AS_CAST, PLAIN)}
    face = Surface(roughness=1.6, datum="A")
    bracket.block(
        "Flange", (-half - 48, half + 48), (0, FLANGE), (low, top), Axis.Y, 8, sides=AS_CAST, ends=(face, PLAIN)
    )
    bracket.block("Barrel", (-half, half), (FLANGE, length), (low, top), Axis.Y, 12, **cast)
    x, y = -radius - COTTER_OFFSET, length - 28
    bracket.add(
        Cylinder(
            "Clamp boss", axis=Axis.Z, centre=(x, y), diameter=COTTER + 18, start=-radius, end=radius, sides=AS_CAST
        )
    )
    square = Surface("H7", roughness=0.8, tolerances=(Tolerance(Characteristic.PERPENDICULARITY, 0.02, "A"),))
    bracket.add(
        Bore("Sleeve bore", axis=Axis.Y, centre=(0, 0), start=0, steps=(Step(sizes.sleeve, length, square),)),
        Bore("Clamp bore", axis=Axis.Z, centre=(x, y), start=low, steps=(Step(COTTER, top - low, Surface("H9")),)),
        _pin_bore(sizes, length - PIN_SEAT, PIN_SEAT, "H7"),
    )
    columns = -half - 32, half + 32
    screws = Spots(grid(columns, (low + 14, top - 14)), FLANGE, -1, Axis.Y)
    group.join("Fixing holes", screw_joint(12, FLANGE, GREY_IRON_200, counterbored=False), screws, bracket, None)
    dowels = Spots(grid(columns, (round((low + top) / 2),)), FLANGE, -1, Axis.Y)
    group.join("Dowel holes", dowel_joint(10, FLANGE), dowels, bracket, None)

    reach = 2 * sizes.stroke + 2 + p.HOUSING_LENGTH
    steps = (
        Step(pin, PIN_SEAT - 2, Surface("n6", roughness=0.8), Chamfer(1)),
        Step(pin, reach, Surface("h6", roughness=0.4), end=Chamfer(2)),
    )
    note = "File a flat 0.3 deep along the pressed end, to let the air out."
    guide = Part(
        "guide-pin",
        "Guide pin",
        C45,
        stepped(steps),
        (),
        section_style=SectionStyle.UNCUT,
        treatment="Hardened, 42 to 48 HRC",
        notes=(note,),
    )
    group.put(guide, Frame(Vector(0, length - PIN_SEAT + 2, sizes.pin_height), Y, X))
    _clamp(sizes, group, Vector(x, y, 0))


def _clamp(sizes: Sizes, group: Group, centre: Vector) -> None:
    """Two cotters, which one screw draws together against the sleeve."""
    height, gap = sizes.sleeve / 2 + 2, 4.0
    note = "Bore the seat together with the sleeve bracket, with a spacer 8 thick between the two cotters."
    halves = []
    for id, title, span in (
        ("clamp-top", "Clamp, upper cotter", (gap, height)),
        ("clamp-bottom", "Clamp, lower cotter", (-height, -gap)),
    ):
        half = group.piece(id, title, C45, centre, notes=(note,))
        half.add(
            Cylinder(
                "Cotter",
                axis=Axis.Z,
                centre=centre[:2],
                diameter=COTTER,
                start=span[0],
                end=span[1],
                sides=Surface("f9"),
            )
        )
        across = centre.y - COTTER / 2, centre.y + COTTER / 2
        halves.append(
            half.add(
                Cylinder(
                    "Seat",
                    axis=Axis.Y,
                    centre=(0, 0),
                    diameter=sizes.sleeve,
                    start=across[0],
                    end=across[1],
                    cut=True,
                    sides=REAMED,
                )
            )
        )
    spot = Spots((centre[:2],), height, -1)
    joint = screw_joint(p.CLAMP_SCREW, height + gap, C45, counterbored=False, through=height - gap)
    group.join("Clamp screw", joint, spot, None, halves[1])
    halves[0].add(Holes("Clamp screw", Hole(joint.clamped_hole.diameter, height - gap, through=True), spot))
