"""The casting on the carriage's rear face in which the sleeve slides, with its guide pin and its clamp."""

import math

from generators.machines.taper_attachment.guide import REAMED
from generators.machines.taper_attachment.proportions import HOUSING_LENGTH, Attachment
from generators.parts.bought.fittings import grease_nipple
from generators.parts.bought.screws import dowel_joint, screw_joint
from generators.parts.built import Bore, CentreDistance, Cylinder, Vertex, rectangle
from generators.parts.holes import Hole, Holes, Spots
from generators.parts.milling import grid
from generators.parts.outline import Chamfer
from generators.parts.part import Part, SectionStyle
from generators.parts.space import Axis, Frame, Vector, X, Y, Z
from generators.parts.surfaces import Characteristic, Surface, Tolerance
from generators.parts.turned import Step, stepped
from generators.standards.materials import C45, GREY_IRON_200
from generators.standards.preferred import round_up
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.components import Component, Span, Workpiece
from generators.subassemblies.housing.body import FACED, Housing, Layer
from generators.subassemblies.housing.fittings import port, sole, spot_faced_joint
from generators.subassemblies.housing.outlines import about
from generators.subassemblies.joints import fasten

WALL = 10.0
FLANGE = 22.0  # its thickness
FLANGE_SCREW = 12
FLANGE_DOWEL = 10
PIN_SEAT = 50.0  # the length over which the guide pin is pressed in
PIN_DISTANCE_LIMIT = 0.01  # in bracket and housing together, this stays within the pin's clearance
COTTER_TO_SCREW = 2.3  # in diameters
COTTER_GAP = 8.0  # between the two cotters


def build_sleeve_bracket(builder: AssemblyBuilder, attachment: Attachment) -> None:
    length = attachment.bracket_length
    radius = attachment.sleeve_diameter / 2
    barrel = radius + WALL
    pin_boss = round_up(attachment.guide_pin + 2 * WALL, 2)
    bracket = Housing(
        builder, attachment.iron, wall=WALL, size=length, id="sleeve-bracket", title="Sleeve bracket", holds_oil=False
    )
    screws = _flange(builder, attachment, bracket, top=attachment.pin_height + pin_boss / 2)
    bracket.cylinder("Barrel", Layer.OUTSIDE, Axis.Y, (0, 0), 2 * barrel, (FLANGE, length), (None, FACED))
    boss_start = length - PIN_SEAT
    bracket.cylinder(
        "Pin boss", Layer.OUTSIDE, Axis.Y, (0, attachment.pin_height), pin_boss, (boss_start, length), (None, FACED)
    )
    under_pin = math.floor(attachment.pin_height - attachment.guide_pin / 2 - 1)
    at_flange = attachment.pin_height + pin_boss / 2 - 8
    corners = (FLANGE, radius), (boss_start, radius), (boss_start, under_pin), (FLANGE, at_flange)
    bracket.rib("Rib", Axis.X, 0, tuple(Vertex(*corner) for corner in corners))

    square = Surface("H7", roughness=0.8, tolerances=(Tolerance(Characteristic.PERPENDICULARITY, 0.02, "A"),))
    bore = Step(attachment.sleeve_diameter, length, square, end=Chamfer(1))
    bracket.workpiece.add(Bore("Sleeve bore", axis=Axis.Y, centre=(0, 0), start=0, steps=(bore,)))
    guide_pin_bore(bracket.workpiece, attachment, (boss_start, length), "H7")
    nipple = Spots(((round(nipple_place(attachment)), 0),), barrel, -1, Axis.X)
    unit = builder.unit(
        "sleeve-bracket",
        bracket.workpiece,
        _guide_pin(builder, attachment),
        *_clamp(builder, attachment, bracket),
        *port(bracket, "Nipple", grease_nipple, "G1/8", nipple, through=WALL + 1),
    )
    note = "Line the sleeve bracket's bore up with the screw within 0.05, and drill and tap the carriage through it."
    builder.fit(unit, way_out=Y, note=note)
    builder.fit(*screws)


def nipple_place(attachment: Attachment) -> float:
    """The y of the grease nipple: the sleeve covers it over its whole stroke."""
    return attachment.bracket_length - attachment.guided_length / 2


def guide_pin_bore(part: Workpiece, attachment: Attachment, span: Span, fit: str) -> None:
    """Bore it over the sleeve's bore, at a distance that must be the same in bracket and housing."""
    centre = 0.0, attachment.pin_height
    step = Step(attachment.guide_pin, span[1] - span[0], Surface(fit, roughness=0.8))
    part.add(Bore("Guide pin bore", axis=Axis.Y, centre=centre, start=span[0], steps=(step,)))
    part.centre_distances.append(CentreDistance(Axis.Y, (0.0, 0.0), centre, PIN_DISTANCE_LIMIT))


def _cotter_diameter(attachment: Attachment) -> float:
    return round_up(COTTER_TO_SCREW * attachment.screws.sleeve, 2)


def _clamp_axis(attachment: Attachment) -> Vector:
    """The clamp's screw just clears the sleeve."""
    x = -attachment.sleeve_diameter / 2 - attachment.screws.sleeve / 2 - 2
    return Vector(x, attachment.bracket_length - _cotter_diameter(attachment) / 2 - WALL - 4, 0)


def _flange(builder: AssemblyBuilder, attachment: Attachment, bracket: Housing, top: float) -> list[Component]:
    """Add the flange, and give its screws and dowels. They stand clear of the clamp's boss."""
    column = round_up(_cotter_diameter(attachment) / 2 + WALL + 12 - _clamp_axis(attachment).x)
    low = -attachment.sleeve_diameter / 2 - WALL - 1
    outline = rectangle(about(0, 2 * column + 32), (low, top), 8)
    bracket.prism("Flange", Layer.OUTSIDE, Axis.Y, outline, (0, FLANGE), (sole(2 * column), None))
    columns = -column, column
    places = Spots(grid(columns, (low + 16, top - 16)), FLANGE, -1, Axis.Y)
    joint = spot_faced_joint(FLANGE_SCREW, FLANGE, GREY_IRON_200)
    screws = fasten(builder, "Bracket screws", joint, places, clamped=bracket.workpiece, base=None)
    places = Spots(grid(columns, (round((low + top) / 2),)), FLANGE, -1, Axis.Y)
    joint = dowel_joint(FLANGE_DOWEL, FLANGE)
    return screws + fasten(builder, "Bracket dowels", joint, places, clamped=bracket.workpiece, base=None)


def _guide_pin(builder: AssemblyBuilder, attachment: Attachment) -> Component:
    """It reaches through the housing at the far end of the stroke."""
    pressed = PIN_SEAT - 2
    standing_out = attachment.housing_start - attachment.bracket_length + attachment.stroke + HOUSING_LENGTH
    steps = (
        Step(attachment.guide_pin, pressed, Surface("n6", roughness=0.8), Chamfer(1)),
        Step(attachment.guide_pin, standing_out, Surface("h6", roughness=0.4), end=Chamfer(2)),
    )
    pin = Part(
        "guide-pin",
        "Guide pin",
        C45,
        stepped(steps),
        section_style=SectionStyle.UNCUT,
        treatment="Hardened, 42 to 48 HRC",
    )
    frame = Frame(Vector(0, attachment.bracket_length - pressed, attachment.pin_height), Y, X)
    return builder.place(pin, frame, way_out=Y)


def _clamp(builder: AssemblyBuilder, attachment: Attachment, bracket: Housing) -> list[Component]:
    """Two cotters in a boss beside the barrel, and the screw that draws them together against the sleeve."""
    axis = _clamp_axis(attachment)
    centre = axis.x, axis.y
    diameter = _cotter_diameter(attachment)
    radius = attachment.sleeve_diameter / 2
    height = radius + 2
    bracket.cylinder("Clamp boss", Layer.OUTSIDE, Axis.Z, centre, diameter + 2 * WALL, (-radius - 1, radius + 1))
    through = Step(diameter, 2 * (radius + WALL), Surface("H9"))
    bracket.workpiece.add(Bore("Clamp bore", axis=Axis.Z, centre=centre, start=-radius - WALL, steps=(through,)))

    note = "Bore the seat together with the sleeve bracket, with a spacer 8 thick between the two cotters."
    across = about(axis.y, diameter)
    cotters = []
    for id, title, span, way_out in (
        ("clamp-top", "Clamp, upper cotter", (COTTER_GAP / 2, height), Z),
        ("clamp-bottom", "Clamp, lower cotter", (-height, -COTTER_GAP / 2), -Z),
    ):
        cotter = builder.workpiece(id, title, C45, axis, notes=(note,))
        cotter.add(
            Cylinder(
                "Cotter", axis=Axis.Z, centre=centre, diameter=diameter, start=span[0], end=span[1], sides=Surface("f9")
            ),
            Cylinder(
                "Seat",
                axis=Axis.Y,
                centre=(0, 0),
                diameter=2 * radius,
                start=across[0],
                end=across[1],
                cut=True,
                sides=REAMED,
            ),
        )
        cotter.way_out = way_out
        cotters.append(cotter)
    upper, lower = cotters
    cotter_length = height - COTTER_GAP / 2
    joint = screw_joint(
        attachment.screws.sleeve, cotter_length + COTTER_GAP, C45, counterbored=False, through=cotter_length
    )
    place = Spots((centre,), height, -1)
    upper.add(Holes("Clamp screw", Hole(joint.clamped_hole.diameter, cotter_length, through=True), place))
    (screw,) = fasten(builder, "Clamp screw", joint, place, clamped=(), base=lower)
    screw.note = "Leave the clamp's screw loose."
    return [upper, lower, screw]
