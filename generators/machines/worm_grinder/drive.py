"""The motor on the back of the swivel plate, the pulleys, the flat belt and its hood."""

import cmath
import math

from generators.language import Verbatim, phrase
from generators.machines.worm_grinder.proportions import (
    BELT_THICKNESS,
    HOOD_POST,
    HOOD_SHEET,
    MOTOR_ADJUSTMENT,
    Grinder,
)
from generators.parts.bought.keys import Key
from generators.parts.bought.nuts import nut_size, washer
from generators.parts.bought.screws import cap_screw, screw_joint, set_screw
from generators.parts.built import Built, Cylinder, Prism, Vertex
from generators.parts.holes import Hole, Holes, Radial, Spots
from generators.parts.milling import grid
from generators.parts.outline import Chamfer, Point
from generators.parts.part import Feature, Part, SectionStyle
from generators.parts.pulleys import foot_height, induction_motor, motor_key
from generators.parts.space import Axis, Frame, Vector, X, Y, Z
from generators.parts.surfaces import Surface, run_out
from generators.parts.turned import Step, stepped
from generators.standards import threads
from generators.standards.materials import ALUMINIUM, S235, Family, Material
from generators.standards.preferred import at_least, length_series
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.components import Component, Workpiece
from generators.subassemblies.housing.outlines import about
from generators.subassemblies.joints import fasten, nuts

COTTON = Material("Woven cotton", "Cotton", 1.0e-6, "#3a3632", Family.POLYMER)
CROWN = 0.6  # on the diameter
SET_SCREW = 6
SPINDLE_HOLE_GAP = 6.0  # on the diameter, in the back of the hood
BELT_STRETCH = 1.0  # per cent, which gives a woven belt its initial stress


def spindle_pulley(grinder: Grinder) -> Part:
    drive = grinder.drive
    return _pulley(
        "spindle-pulley", "Spindle pulley", drive.spindle_pulley, drive.pulley_width, grinder.spindle.pulley_key
    )


def mount_motor(builder: AssemblyBuilder, grinder: Grinder, plate: Workpiece) -> None:
    """Bolt it through slots in the plate, so that it slides up to tighten the belt."""
    drive = grinder.drive
    frame = _motor_frame(grinder)
    key, key_start = motor_key(drive.motor)
    motor = builder.place(induction_motor(drive.motor, drive.power, drive.speed), frame)
    key_frame = key.frame(frame, key_start)
    unit = builder.unit("motor", motor, builder.place(key.part, key_frame, way_out=key_frame.x))
    builder.fit(unit, way_out=-Y)

    size = 6 if drive.motor.foot_hole < 9 else 8
    nut = nut_size(size)
    foot_top = grinder.plate_back - foot_height(drive.motor)
    under_head = grinder.plate_face + nut.washer_thickness
    screw = cap_screw(size, at_least(under_head - foot_top + nut.stack, length_series("screw")))
    first_column = grinder.plate_edge - drive.motor.foot_set_back
    columns = first_column, first_column - drive.motor.foot_along
    rows = about(drive.motor_height, drive.motor.foot_across)
    radius = (size + 1) / 2
    for x, z in grid(columns, rows):
        slot = about(z, 2 * (MOTOR_ADJUSTMENT + radius))
        through = grinder.plate_back, grinder.plate_face
        plate.block("Motor slot", x=about(x, 2 * radius), y=through, z=slot, axis=Axis.Y, radius=radius, cut=True)
    # The motor's body overhangs its feet, so the nuts come in from the side and are held by an open spanner.
    for row, side in zip(rows, (-Z, Z), strict=True):
        on_feet = nuts(builder, "Motor nuts", size, [Frame(Vector(x, foot_top, row), -Y, X) for x in columns])
        for each in on_feet:
            each.note = ""
            each.tool = None
        builder.fit(*on_feet, via=[side * (nut.washer_outside + 2)], way_out=X)
    places = grid(columns, rows)
    washers = builder.place_each(washer(size), Spots(places, under_head, -1, Axis.Y).mouths(), way_out=Y)
    screws = builder.place_each(screw, Spots(places, under_head, -1, Axis.Y).mouths(), way_out=Y)
    builder.fit(*washers, *screws, note="Hold the motor's nuts with an open spanner, and leave its screws loose.")


def build_belt_drive(builder: AssemblyBuilder, grinder: Grinder, plate: Workpiece, on_spindle: list[Component]) -> None:
    """Fit the back of the hood, both pulleys, the belt and the hood. `on_spindle` is a pulley with its key and nut."""
    back, hood, screws = _hood(builder, grinder, plate)
    builder.fit(back, way_out=X)
    builder.fit(*on_spindle, *_motor_pulley(builder, grinder))
    middle = grinder.spindle.pulley_start + grinder.drive.pulley_width / 2
    note = phrase(
        "Slide the motor up until the belt is stretched by {stretch:g} %, and tighten its screws.", stretch=BELT_STRETCH
    )
    builder.fit(builder.place(_belt(grinder), Frame(Vector(middle))), hood, way_out=X, note=note)
    builder.fit(*screws)


def _motor_frame(grinder: Grinder) -> Frame:
    return Frame(Vector(grinder.plate_edge, *grinder.motor_centre), -X, -Y)


def _motor_pulley(builder: AssemblyBuilder, grinder: Grinder) -> list[Component]:
    """The pulley and its set screw."""
    drive = grinder.drive
    key, _ = motor_key(drive.motor)
    thread = threads.coarse(SET_SCREW)
    wall = (drive.motor_pulley - drive.motor.shaft) / 2
    counterbore = (SET_SCREW + 1.0, math.floor(wall - 12)) if wall >= 16 else None
    hole = Hole(thread.drill, wall, through=True, thread=thread, thread_depth=wall, counterbore=counterbore)
    radial = Radial(drive.motor_pulley, (math.pi,), drive.pulley_width / 2)
    part = _pulley(
        "motor-pulley", "Motor pulley", drive.motor_pulley, drive.pulley_width, key, Holes("Set screw", hole, radial)
    )
    frame = _motor_frame(grinder).advanced(grinder.plate_edge - grinder.spindle.pulley_start).flipped()
    point = frame.carry(radial.mouths()[0].advanced(wall))
    return [builder.place(part, frame, way_out=X), builder.place(set_screw(SET_SCREW, 10), point, way_out=-point.z)]


def _pulley(id: str, title: str, diameter: float, width: float, key: Key, *more: Feature) -> Part:
    """It is crowned by a cone at each side."""
    cone = round(width / 4)
    outside = (
        Step(diameter - CROWN, cone, taper_to=diameter),
        Step(diameter, width - 2 * cone, Surface(roughness=1.6, tolerances=run_out(0.03, "A"))),
        Step(diameter, cone, taper_to=diameter - CROWN),
    )
    bore = Step(key.seat, width, Surface("H7", roughness=1.6, datum="A"), Chamfer(0.5), Chamfer(0.5))
    features = key.hub_keyway(0, width), *more
    return Part(id, title, ALUMINIUM, stepped(outside, [bore]), features, notes=("Balance to G 2.5 with half a key.",))


def _belt(grinder: Grinder) -> Part:
    drive = grinder.drive
    start, end = about(0, drive.width)
    inside = _loop(grinder.motor_centre, drive.motor_pulley / 2, drive.spindle_pulley / 2)
    outside = _loop(
        grinder.motor_centre, drive.motor_pulley / 2 + BELT_THICKNESS, drive.spindle_pulley / 2 + BELT_THICKNESS
    )
    solids = (
        Prism("Belt", axis=Axis.X, vertices=outside, start=start, end=end),
        Prism("Inside", axis=Axis.X, vertices=inside, start=start, end=end, cut=True),
    )
    size = Verbatim(f"{drive.width:g}×{BELT_THICKNESS:g}×{drive.length:g}")
    return Part(
        "belt",
        "Flat belt, woven endless",
        COTTON,
        Built(solids),
        designation=Verbatim(f"ISO 22 - {size}"),
        gb_designation=size,
        section_style=SectionStyle.RUBBER,
    )


def _hood(builder: AssemblyBuilder, grinder: Grinder, plate: Workpiece) -> tuple[Workpiece, Workpiece, list[Component]]:
    """A back plate, a cover, and the two screws in the swivel plate's edge that hold both."""
    centre = grinder.motor_centre
    large, small = grinder.hood_radii
    edge = grinder.plate_edge
    start = edge + HOOD_SHEET
    end = grinder.hood_end
    outline = _loop(centre, large, small)
    callout = (
        phrase("R{small:g} about the spindle's axis and R{large:g} about the motor's,", small=small, large=large),
        phrase("{across:g} across and {up:g} up from it, joined by tangents", across=-centre[0], up=centre[1]),
    )
    back = builder.workpiece("hood-back", "Back of the belt hood", S235, Vector(start))
    back.add(Prism("Plate", axis=Axis.X, vertices=outline, start=edge, end=start, callout=callout))
    for name, place, diameter in (
        ("Spindle hole", (0.0, 0.0), grinder.spindle.rear_land + SPINDLE_HOLE_GAP),
        ("Motor hole", centre, grinder.drive.motor.shaft + 2 * MOTOR_ADJUSTMENT + 6),
    ):
        back.add(Cylinder(name, axis=Axis.X, centre=place, diameter=diameter, start=edge, end=start, cut=True))

    note = "Weld from sheet. Place the posts, and drill them, through the back of the hood."
    hood = builder.workpiece("belt-hood", "Belt hood", S235, Vector(start), notes=(note,))
    inside = _loop(centre, large - HOOD_SHEET, small - HOOD_SHEET)
    inside_callout = (phrase("Inside R{small:g} and R{large:g}", small=small - HOOD_SHEET, large=large - HOOD_SHEET),)
    floor = end - HOOD_SHEET
    hood.add(
        Prism("Shell", axis=Axis.X, vertices=outline, start=start, end=end, callout=callout),
        Prism("Inside", axis=Axis.X, vertices=inside, start=start, end=floor, cut=True, callout=inside_callout),
    )
    for post in grinder.hood_posts:
        hood.add(Cylinder("Post", axis=Axis.X, centre=post, diameter=HOOD_POST, start=start, end=floor))
    joint = screw_joint(6, end - edge, grinder.iron, counterbored=False)
    places = Spots(grinder.hood_posts, end, -1, Axis.X)
    plies = [(hood, end - start), (back, HOOD_SHEET)]
    return back, hood, fasten(builder, "Hood screws", joint, places, clamped=plies, base=plate)


def _loop(centre: Point, large: float, small: float) -> tuple[Vertex, ...]:
    """The trapezium about a circle of radius `large` at `centre` and one at the origin, its corners rounded to them."""
    distance, heading = cmath.polar(complex(*centre))
    slope = math.asin((large - small) / distance)
    near = small * math.tan(math.pi / 4 - slope / 2)
    far = large * math.tan(math.pi / 4 + slope / 2)
    corners = (
        (-small, -near, small),
        (distance + large, -far, large),
        (distance + large, far, large),
        (-small, near, small),
    )
    turned = ((complex(u, v) * cmath.rect(1, heading), radius) for u, v, radius in corners)
    return tuple(Vertex(point.real, point.imag, radius) for point, radius in turned)
