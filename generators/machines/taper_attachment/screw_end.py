"""All that the slider moves across the bed: link plate, housing, sleeve and the cross screw in its thrust bearings."""

import math

from generators.language import phrase
from generators.machines.taper_attachment.cross_screw import cross_nut, cross_screw
from generators.machines.taper_attachment.guide import link_plate
from generators.machines.taper_attachment.proportions import (
    HOUSING_LENGTH,
    SLEEVE_END_WALL,
    SLEEVE_SPIGOT,
    Attachment,
)
from generators.machines.taper_attachment.sleeve_bracket import build_sleeve_bracket, guide_pin_bore
from generators.parts.bought.screws import screw_joint
from generators.parts.built import Bore, Prism, Vertex
from generators.parts.holes import BoltCircle, Spots, evenly
from generators.parts.milling import grid
from generators.parts.outline import Chamfer
from generators.parts.part import Part
from generators.parts.space import ORIGIN, Axis, Frame, Vector, X, Y, Z
from generators.parts.surfaces import Characteristic, Surface, Tolerance, run_out
from generators.parts.turned import Step, stepped
from generators.standards.materials import C45
from generators.standards.preferred import round_up
from generators.subassemblies.builder import HERE, AssemblyBuilder
from generators.subassemblies.components import Component, Workpiece
from generators.subassemblies.housing.outlines import about
from generators.subassemblies.joints import fasten
from generators.subassemblies.shaft_line.mounting import MountedLine

ALONG_SCREW = Frame(ORIGIN, z=Y, x=X)
COVER = 8.0  # its thickness
COVER_SCREW = 8
HOUSING_WALL = 8.0  # beside the sleeve
SCREW_END_FLOAT = 0.02  # the most that its nut may leave
EDGE = Chamfer(1)


def build_screw_end(carriage: AssemblyBuilder, follower: AssemblyBuilder, attachment: Attachment) -> None:
    """`carriage` moves along the bed, and `follower` across it too."""
    link, swivel_pin = link_plate(follower, attachment, 2 * _ear_end(attachment))
    follower.fit(follower.unit("link", link, swivel_pin), way_out=Z, note="Enter the swivel pin in the slider.")

    on_screw = follower.at(ALONG_SCREW)
    sleeve = on_screw.place(_sleeve(attachment), HERE.advanced(attachment.sleeve_end))
    mounted = MountedLine(on_screw, cross_screw(attachment), hubs={"sleeve": sleeve})
    follower.fit(cross_nut(follower, attachment), way_out=Z, note="Fix the new nut to the cross slide.")
    follower.fit(mounted.shaft, way_out=Y, note="Pass the screw through the carriage from the rear, into its nut.")
    follower.fit(*mounted.at("feed_pinion"))
    build_sleeve_bracket(carriage, attachment)
    *_, lock_nut = at_rear = mounted.parts_from(1)
    lock_nut.note = phrase(
        "Take up the screw's end float to under {most:g}, so that it still turns freely, and lock the nut.",
        most=SCREW_END_FLOAT,
    )
    follower.fit(*at_rear)

    housing = _housing(follower, attachment)
    follower.fit(housing, way_out=Y)
    follower.fit(*_cover(on_screw, attachment, housing, sleeve))
    ear = _ear_width(attachment)
    middle = attachment.housing_start + HOUSING_LENGTH / 2
    places = Spots(grid(about(0, 2 * _ear_end(attachment) - ear), (middle,)), attachment.link_top + ear - 1, -1)
    joint = screw_joint(attachment.screws.link, ear - 1, C45, counterbored=False, through=attachment.link_thickness)
    follower.fit(*fasten(follower, "Link screws", joint, places, clamped=housing, base=link))


def _ear_width(attachment: Attachment) -> float:
    """The housing has an ear on each side, for a screw into the link plate."""
    return 2 * attachment.screws.link + 1


def _ear_end(attachment: Attachment) -> float:
    return attachment.sleeve_diameter / 2 + HOUSING_WALL + _ear_width(attachment)


def _chamber(attachment: Attachment) -> float:
    """The diameter of the room for the outer thrust bearing and its nut."""
    return round_up(max(attachment.bearing.outside, attachment.lock_nut.swept_diameter) + 3)


def _housing(builder: AssemblyBuilder, attachment: Attachment) -> Workpiece:
    """It is milled all over. The guide pin runs through its top, and keeps it from turning."""
    start = attachment.housing_start
    radius = attachment.sleeve_diameter / 2
    base = attachment.link_top
    ear_top = base + _ear_width(attachment) - 1
    ear_end = _ear_end(attachment)
    top = round_up(attachment.pin_height + attachment.guide_pin / 2 + 10)
    side = (
        (ear_end, base),
        (ear_end, ear_top),
        (radius + HOUSING_WALL, ear_top),
        (radius + HOUSING_WALL, radius),
        (attachment.guide_pin, top),
    )
    outline = [Vertex(x, z) for x, z in side] + [Vertex(-x, z) for x, z in reversed(side)]
    outline[-1] = Vertex(-ear_end, base, surface=Surface(roughness=1.6, datum="A"))
    housing = builder.workpiece("housing", "Housing", attachment.iron, Vector(0, start, base))
    seat = Surface("H7", roughness=1.6, tolerances=(Tolerance(Characteristic.PARALLELISM, 0.02, "A"),))
    steps = (
        Step(attachment.sleeve_diameter, SLEEVE_SPIGOT, seat),
        Step(_chamber(attachment), HOUSING_LENGTH - SLEEVE_SPIGOT),
    )
    housing.add(
        Prism("Body", axis=Axis.Y, vertices=tuple(outline), start=start, end=start + HOUSING_LENGTH),
        Bore("Sleeve seat", axis=Axis.Y, centre=(0, 0), start=start, steps=steps),
    )
    guide_pin_bore(housing, attachment, (start, start + HOUSING_LENGTH), "E8")
    return housing.limit(Axis.Z, base, 0, upper=0.1, lower=-0.1)


def _sleeve(attachment: Attachment) -> Part:
    """Its rear face is z = 0. The thrust bearings stand on both sides of its end wall."""
    length = attachment.bracket_length + SLEEVE_SPIGOT
    thrust_face = Surface(roughness=0.8, tolerances=run_out(0.01, "A"))
    outside = Step(attachment.sleeve_diameter, length, Surface("g6", roughness=0.4, datum="A"), EDGE, EDGE)
    journal = Surface("F8", roughness=0.8, tolerances=run_out(0.02, "A"))
    inside = (
        Step(attachment.sleeve_bore, length - SLEEVE_END_WALL),
        Step(attachment.bearing.bore, SLEEVE_END_WALL, journal, face=thrust_face),
    )
    return Part("sleeve", "Sleeve", C45, stepped([outside], inside, start=-length, top=thrust_face))


def _cover(on_screw: AssemblyBuilder, attachment: Attachment, housing: Workpiece, sleeve: Component) -> list[Component]:
    """The cover and its screws, which also draw the sleeve home in the housing."""
    face = attachment.housing_start + HOUSING_LENGTH
    body = stepped([Step(attachment.sleeve_diameter + 4, COVER, end=EDGE)])
    cover = on_screw.place(Part("cover", "Cover", C45, body), HERE.advanced(face), way_out=Z)
    plies = [(cover, COVER), (housing, HOUSING_LENGTH - SLEEVE_SPIGOT)]
    joint = screw_joint(COVER_SCREW, sum(thickness for _, thickness in plies), C45, counterbored=False)
    circle = round((attachment.sleeve_diameter + _chamber(attachment)) / 2)
    places = BoltCircle(circle, evenly(4, math.pi / 4), face + COVER, -1)
    return [cover, *fasten(on_screw, "Cover screws", joint, places, clamped=plies, base=sleeve)]
