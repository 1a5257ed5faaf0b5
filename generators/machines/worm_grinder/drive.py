"""The motor on the back of the swivel plate, the pulleys, the flat belt and its hood."""

import cmath
import math

from generators.language import Verbatim, phrase
from generators.machines.worm_grinder import proportions as p
from generators.machines.worm_grinder.head import EDGE, along_x, pulley_key
from generators.machines.worm_grinder.proportions import Sizes
from generators.parts.bought.keys import Key
from generators.parts.bought.screws import screw_joint, set_screw
from generators.parts.built import Built, Cylinder, Prism, Vertex
from generators.parts.holes import Hole, Holes, Radial, Spots
from generators.parts.outline import Point
from generators.parts.part import Feature, Part, SectionStyle
from generators.parts.piecework import Group, Piece, beyond, grid
from generators.parts.pulleys import induction_motor, motor_key
from generators.parts.space import ORIGIN, Axis, Frame, Vector, X, Y
from generators.parts.surfaces import Surface, run_out
from generators.parts.turned import Step, stepped
from generators.standards import threads
from generators.standards.materials import ALUMINIUM, C45, GREY_IRON_250, S235, Family, Material

COTTON = Material("Woven cotton", "Cotton", 1.0e-6, "#3a3632", Family.POLYMER)
CROWN = 0.6  # on the diameter
STRIP, SET_SCREW = 10.0, 6


def belt_drive(sizes: Sizes, group: Group, plate: Piece) -> None:
    drive, (y, z), width = sizes.drive, sizes.motor_centre, sizes.drive.pulley_width
    frame, (key, start) = Frame(Vector(sizes.edge, y, z), -X, -Y), motor_key(drive.motor)
    group.put(induction_motor(drive.motor, drive.power, drive.speed), frame)
    group.put(key.part, key.frame(frame, start))
    _bolt_motor(sizes, group, plate)

    thread, wall = threads.coarse(SET_SCREW), (drive.pulleys[0] - drive.motor.shaft) / 2
    sunk = (SET_SCREW + 1.0, math.floor(wall - 12)) if wall >= 16 else None
    hole = Hole(thread.drill, wall, through=True, thread=thread, thread_depth=wall, counterbore=sunk)
    radial = Radial(drive.pulleys[0], (math.pi,), width / 2)
    on_motor = frame.advanced(sizes.edge - sizes.pulley_start).flipped()
    group.put(
        _pulley("motor-pulley", "Motor pulley", drive.pulleys[0], width, key, Holes("Set screw", hole, radial)),
        on_motor,
    )
    group.put(set_screw(SET_SCREW, 10), on_motor.carry(radial.mouths()[0].advanced(wall)))
    group.put(
        _pulley("spindle-pulley", "Spindle pulley", drive.pulleys[1], width, pulley_key(sizes)),
        along_x(sizes.pulley_start),
    )
    group.nut(sizes.nose, along_x(sizes.pulley_start + width))

    across = -drive.width / 2, drive.width / 2
    large, small = (each / 2 for each in drive.pulleys)
    solids = (
        Prism(
            "Belt", axis=Axis.X, vertices=_loop((y, z), large + p.BELT, small + p.BELT), start=across[0], end=across[1]
        ),
        Prism("Inside", axis=Axis.X, vertices=_loop((y, z), large, small), start=across[0], end=across[1], cut=True),
    )
    named = Verbatim(f"{drive.width:g}×{p.BELT:g}×{drive.length:g}")
    belt = Part(
        "belt",
        "Flat belt, woven endless",
        COTTON,
        Built(solids),
        (),
        Verbatim(f"ISO 22 - {named}"),
        named,
        SectionStyle.RUBBER,
    )
    group.put(belt, Frame(Vector(sizes.pulley_start + width / 2)))
    _hood(sizes, group, plate)


def _pulley(id: str, title: str, diameter: float, width: float, key: Key, *more: Feature) -> Part:
    """Crowned by a cone at each side."""
    quarter, rim = round(width / 4), Surface(roughness=1.6, tolerances=run_out(0.03, "A"))
    outside = (
        Step(diameter - CROWN, quarter, taper_to=diameter),
        Step(diameter, width - 2 * quarter, rim),
        Step(diameter, quarter, taper_to=diameter - CROWN),
    )
    body = stepped(outside, [Step(key.seat, width, Surface("H7", roughness=1.6, datum="A"), EDGE, EDGE)])
    return Part(
        id, title, ALUMINIUM, body, (key.hub_keyway(0, width), *more), notes=("Balance to G 2.5 with half a key.",)
    )


def _bolt_motor(sizes: Sizes, group: Group, plate: Piece) -> None:
    """Through slots in the plate into two tapped strips, so that the motor slides up to tighten the belt."""
    motor, face, height = sizes.drive.motor, sizes.face, sizes.drive.height
    size, foot, half = 6 if motor.foot_hole < 9 else 8, round(0.14 * motor.height), motor.foot_across / 2
    joint = screw_joint(size, foot + p.PLATE, C45, counterbored=False, through=STRIP)
    columns = sizes.edge - motor.foot_set_back, sizes.edge - motor.foot_set_back - motor.foot_along
    spots = Spots(grid(columns, (height - half, height + half)), face - p.PLATE - foot, 1, Axis.Y)
    group.join("Motor screws", joint, spots, None, None)
    radius = (size + 1) / 2
    for x, z in spots.points:
        reach = z - p.ADJUSTMENT - radius, z + p.ADJUSTMENT + radius
        plate.block("Motor slot", (x - radius, x + radius), (face - p.PLATE, face), reach, Axis.Y, radius, cut=True)
    strip = Piece("motor-strip", "Clamp strip", C45, ORIGIN).block(
        "Strip", (-10, 10), (0, STRIP), (-half - 10, half + 10), Axis.Y
    )
    strip.add(Holes("Threads", joint.base_hole, Spots(((0, -half), (0, half)), 0, 1, Axis.Y)))
    group.put(strip.part(), *(Frame(Vector(x, face, height)) for x in columns))


def _hood(sizes: Sizes, group: Group, plate: Piece) -> None:
    """A back plate and a cover, both held by two screws in the swivel plate's edge."""
    centre, (large, small), start, end = sizes.motor_centre, sizes.hood_radii, sizes.edge + p.HOOD, sizes.hood_end
    callout = (
        phrase("R{small:g} about the spindle's axis and R{large:g} about the motor's,", small=small, large=large),
        phrase("{across:g} across and {up:g} up from it, joined by tangents", across=-centre[0], up=centre[1]),
    )
    outline, origin = _loop(centre, large, small), Vector(start)
    back = group.piece("hood-back", "Back of the belt hood", S235, origin)
    back.add(
        Prism("Plate", axis=Axis.X, vertices=outline, start=sizes.edge, end=start, callout=callout),
        Cylinder(
            "Spindle hole",
            axis=Axis.X,
            centre=(0, 0),
            diameter=sizes.bearing.bore + 6,
            start=sizes.edge,
            end=start,
            cut=True,
        ),
        Cylinder(
            "Motor hole",
            axis=Axis.X,
            centre=centre,
            diameter=sizes.drive.motor.shaft + 2 * p.ADJUSTMENT + 6,
            start=sizes.edge,
            end=start,
            cut=True,
        ),
    )
    hood = group.piece(
        "belt-hood",
        "Belt hood",
        S235,
        origin,
        notes=("Weld from sheet. Place the posts, and drill them, through the back of the hood.",),
    )
    wall = (phrase("Inside R{small:g} and R{large:g}", small=small - p.HOOD, large=large - p.HOOD),)
    hood.add(
        Prism("Shell", axis=Axis.X, vertices=outline, start=start, end=end, callout=callout),
        Prism(
            "Inside",
            axis=Axis.X,
            vertices=_loop(centre, large - p.HOOD, small - p.HOOD),
            start=start,
            end=end - p.HOOD,
            cut=True,
            callout=wall,
        ),
        *(
            Cylinder("Post", axis=Axis.X, centre=each, diameter=p.HOOD_POST, start=start, end=end - p.HOOD)
            for each in sizes.hood_posts
        ),
    )
    joint, spots = (
        screw_joint(6, end - sizes.edge, GREY_IRON_250, counterbored=False),
        Spots(sizes.hood_posts, end, -1, Axis.X),
    )
    group.join("Hood screws", joint, spots, None, plate)
    clearance = joint.clamped_hole.diameter
    hood.add(Holes("Screw holes", Hole(clearance, end - start, through=True), spots))
    back.add(Holes("Screw holes", Hole(clearance, p.HOOD, through=True), beyond(spots, end - start)))


def _loop(centre: Point, large: float, small: float) -> tuple[Vertex, ...]:
    """The trapezium about a circle at `centre` and one at the origin, its corners rounded to them."""
    distance, heading = cmath.polar(complex(*centre))
    slope = math.asin((large - small) / distance)
    near, far = small * math.tan(math.pi / 4 - slope / 2), large * math.tan(math.pi / 4 + slope / 2)
    corners = (
        (-small, -near, small),
        (distance + large, -far, large),
        (distance + large, far, large),
        (-small, near, small),
    )
    turned = ((complex(u, v) * cmath.rect(1, heading), radius) for u, v, radius in corners)
    return tuple(Vertex(point.real, point.imag, radius) for point, radius in turned)
