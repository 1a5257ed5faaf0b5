"""The wheel between its flanges, and its guard."""

import math

from generators.language import Verbatim, phrase
from generators.machines.worm_grinder.proportions import Grinder
from generators.machines.worm_grinder.rule import Rule
from generators.machines.worm_grinder.spindle import FLANGE_HUB, Spindle
from generators.machines.worm_grinder.weights import VITRIFIED_ALUMINA
from generators.parts.bought.screws import screw_joint
from generators.parts.built import Cylinder
from generators.parts.holes import Spots
from generators.parts.milling import grid
from generators.parts.outline import Chamfer
from generators.parts.part import Part
from generators.parts.space import Axis, Vector, X, Z
from generators.parts.surfaces import Surface, run_out
from generators.parts.turned import Corner, Turned
from generators.standards.materials import C45, S235
from generators.subassemblies.builder import HERE, AssemblyBuilder
from generators.subassemblies.components import Component, Workpiece
from generators.subassemblies.housing.outlines import about
from generators.subassemblies.joints import fasten, nuts

EDGE = Chamfer(0.5)
FLANGE_RELIEF = 1.0  # of a flange's face, so that it presses at its rim
BLOTTER_PRESSURE = 4.0  # MPa under the flanges: it drives the wheel, and is far below what would crack it
NUT_FACTOR = 0.2  # torque over force and thread diameter
WINDOW = 16.0  # the breadth of the opening for the dresser's rule
SHUTTER = 3.0  # its thickness
POST = 12.0  # square; the lid is screwed to three
POST_LENGTH = 25.0


def mount_wheel(on_spindle: AssemblyBuilder, rule: Rule, worn: float, marked_speed: float) -> None:
    """Fit flanges, wheel and nut. `on_spindle` has its z along the spindle, and the wheel has lost `worn` of radius."""
    spindle = rule.grinder.spindle
    half = spindle.wheel.width / 2
    flange = on_spindle.place(_flange(spindle), HERE.advanced(half).flipped())
    wheel = on_spindle.place(_wheel(rule, worn, marked_speed))
    cover = on_spindle.place(_flange_cover(spindle), HERE.advanced(-half))
    washer, nut = nuts(
        on_spindle, "Wheel nut", spindle.nose, [HERE.advanced(-half - spindle.flange_thickness).flipped()]
    )
    area = math.pi / 4 * (spindle.flange_diameter**2 - _relief_diameter(spindle) ** 2)
    torque = NUT_FACTOR * spindle.nose * BLOTTER_PRESSURE * area / 1000
    nut.note = phrase("Tighten the wheel's nut to only {torque:.0f} N·m.", torque=torque)
    wheel.note = "Ring the wheel, to hear that it has no crack."
    on_spindle.fit(flange, wheel, cover, washer, nut, way_out=-Z)


def _wheel(rule: Rule, worn: float, marked_speed: float) -> Part:
    wheel = rule.grinder.wheel
    flank = [(wheel.diameter - 2 * (worn + depth), half_width) for depth, half_width in rule.wheel_flank()]
    side = [*flank, (wheel.bore, wheel.width / 2)]
    corners = [*((diameter, -z) for diameter, z in reversed(side)), *side]
    size = f"{wheel.diameter:g}×{wheel.width:g}×{wheel.bore:g}"
    return Part(
        "wheel",
        "Grinding wheel, with blotters, dressed in place",
        VITRIFIED_ALUMINA,
        Turned(tuple(Corner(*each) for each in corners)),
        designation=Verbatim(f"ISO 525 - 1 - {size} - A 80 K V - {marked_speed:g} m/s"),
        gb_designation=Verbatim(f"GB/T 2484 1 {size} WA 80 K V {marked_speed:g} m/s"),
    )


def _relief_diameter(spindle: Spindle) -> float:
    """Both flanges bear on the same ring outside this diameter, or they would bend the wheel."""
    return spindle.flange_diameter - 2 * max(4, math.floor((spindle.flange_diameter - spindle.wheel.bore) / 6))


def _flange(spindle: Spindle) -> Part:
    """Its pressing face is z = 0. Its spigot centres the wheel, and its hub seats on the spindle's collar."""
    wheel = spindle.wheel
    thickness = spindle.flange_thickness
    hub = spindle.collar_diameter + 2
    pressing = Surface(roughness=1.6, tolerances=run_out(0.01, "A"))
    corners = (
        Corner(spindle.nose, -thickness - FLANGE_HUB, EDGE, pressing),
        Corner(hub, -thickness - FLANGE_HUB),
        Corner(hub, -thickness),
        Corner(spindle.flange_diameter, -thickness, Chamfer(1)),
        Corner(spindle.flange_diameter, 0, surface=pressing),
        Corner(_relief_diameter(spindle), 0),
        Corner(_relief_diameter(spindle), -FLANGE_RELIEF),
        Corner(wheel.bore, -FLANGE_RELIEF, surface=Surface("f7", roughness=1.6, tolerances=run_out(0.01, "A"))),
        Corner(wheel.bore, wheel.width - 1, EDGE),
        Corner(spindle.nose, wheel.width - 1, EDGE, Surface("H6", roughness=0.8, datum="A")),
    )
    note = phrase(
        "Use no wheel over Ø{diameter:g}, nor one under {width:g} wide.", diameter=wheel.diameter, width=wheel.width
    )
    return Part("flange", "Wheel flange", C45, Turned(corners), notes=(note,))


def _flange_cover(spindle: Spindle) -> Part:
    thickness = spindle.flange_thickness
    corners = (
        Corner(spindle.nose, -thickness, EDGE),
        Corner(spindle.flange_diameter, -thickness, Chamfer(1)),
        Corner(spindle.flange_diameter, 0, surface=Surface(roughness=1.6, tolerances=run_out(0.02, "A"))),
        Corner(_relief_diameter(spindle), 0),
        Corner(_relief_diameter(spindle), -FLANGE_RELIEF),
        Corner(spindle.nose, -FLANGE_RELIEF, EDGE, Surface("H8", roughness=1.6, datum="A")),
    )
    return Part("flange-cover", "Flange cover", C45, Turned(corners))


def build_guard(builder: AssemblyBuilder, grinder: Grinder, housing: Component) -> list[Component]:
    """Fit a box that is open towards the work. Gives its lid and their screws, which go on after the wheel."""
    left, right = grinder.guard_inside
    side = grinder.guard_side
    front = grinder.guard_front
    outer = grinder.guard_radius
    inner = outer - grinder.guard_band
    notes = ("Weld all seams through, inside and out.", "Paint an arrow on it: the wheel runs down on the open side.")
    box = builder.workpiece("wheel-guard", "Wheel guard", S235, Vector(right + side), notes=notes)
    box.block("Box", x=(left, right + side), y=(-outer, front), z=(-outer, outer), axis=Axis.X)
    box.block("Inside", x=(left, right), y=(-inner, front), z=(-inner, inner), axis=Axis.X, cut=True)
    box.block("Window", x=(2 - right, right - 2), y=about(0, WINDOW), z=(inner, outer), cut=True)
    hole = grinder.spindle.sleeve_diameter + 1
    box.add(Cylinder("Sleeve hole", axis=Axis.X, centre=(0, 0), diameter=hole, start=right, end=right + side, cut=True))
    # Two posts stand in the corners behind the wheel, and one on top.
    behind = POST / 2 - inner
    posts = (behind, behind), (behind, -behind), (front - POST / 2, outer + POST / 2)
    for y, z in posts:
        box.block("Post", x=(left, left + POST_LENGTH), y=about(y, POST), z=about(z, POST), axis=Axis.X)
    unit = builder.unit("guard", box, *_shutter(builder, grinder, box))
    builder.fit(unit, way_out=-X)

    corners = about(0, 2 * (grinder.barrel_radius - 7))
    joint = screw_joint(6, side, grinder.iron, counterbored=False)
    places = Spots(grid(corners, corners), right, 1, Axis.X)
    builder.fit(*fasten(builder, "Guard screws", joint, places, clamped=box, base=housing))

    lid = builder.workpiece("guard-lid", "Lid of the wheel guard", S235, Vector(left))
    lid.block("Plate", x=(left - side, left), y=(-outer, front), z=(-outer, outer), axis=Axis.X)
    lid.block("Tab", x=(left - side, left), y=(front - POST, front), z=(outer, outer + POST), axis=Axis.X)
    lid.way_out = builder.frame.direction(-X)
    joint = screw_joint(6, side, S235, counterbored=False)
    return [lid, *fasten(builder, "Lid screws", joint, Spots(posts, left - side, 1, Axis.X), clamped=lid, base=box)]


def _shutter(builder: AssemblyBuilder, grinder: Grinder, box: Workpiece) -> list[Component]:
    """It slides over the rule's window on two screws, and is drawn open. Closed, its slots still lie behind it."""
    half = grinder.guard_inside[1] - 0.5
    levels = grinder.guard_radius, grinder.guard_radius + SHUTTER
    edge = -WINDOW / 2 - 3
    travel = WINDOW + 6
    row = edge - travel - 5
    shutter = builder.workpiece("shutter", "Shutter", S235, Vector(0, edge, levels[0]))
    shutter.block("Plate", x=(-half, half), y=(row - travel - 6, edge), z=levels)
    shutter.way_out = builder.frame.z
    joint = screw_joint(5, SHUTTER, S235, counterbored=False, through=grinder.guard_band)
    radius = joint.clamped_hole.diameter / 2
    places = Spots(grid((-20, 20), (row,)), levels[1], -1)
    for x, _ in places.points:
        along = row - travel - radius, row + radius
        shutter.block("Slot", x=about(x, 2 * radius), y=along, z=levels, radius=radius, cut=True)
    screws = fasten(builder, "Shutter screws", joint, places, clamped=(), base=box)
    for screw in screws:
        screw.note = "Set the shutter's screws with thread-locking compound, so that it slides stiffly."
    return [shutter, *screws]
