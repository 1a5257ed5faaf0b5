"""The wheel between its flanges, and its guard."""

import math

from generators.language import Verbatim, phrase
from generators.machines.worm_grinder.head import EDGE, along_x
from generators.machines.worm_grinder.proportions import Sizes
from generators.machines.worm_grinder.weights import WHEEL_STUFF
from generators.parts.bought.screws import screw_joint
from generators.parts.built import Cylinder
from generators.parts.holes import Spots
from generators.parts.outline import Chamfer
from generators.parts.part import Part
from generators.parts.piecework import Group, Piece, grid
from generators.parts.space import Axis, Vector
from generators.parts.surfaces import Surface, run_out
from generators.parts.turned import Corner, Turned
from generators.standards.materials import C45, S235

RELIEF = 1.0  # of a flange's face, so that it presses at its rim
WINDOW = 8.0  # half the breadth of the opening for the dresser's rule
SHUTTER, POST = 3.0, 12.0


def mount_wheel(sizes: Sizes, group: Group, worn: float, marked_speed: float) -> None:
    wheel, half, thick = sizes.wheel, sizes.wheel.width / 2, sizes.flange_thickness
    rim = wheel.diameter - 2 * worn
    heel = rim - 2 * wheel.dressed_depth
    corners = (
        (wheel.bore, -half),
        (heel, -half),
        (rim, -wheel.tip / 2),
        (rim, wheel.tip / 2),
        (heel, half),
        (wheel.bore, half),
    )
    size = f"{wheel.diameter:g}×{wheel.width:g}×{wheel.bore:g}"
    part = Part(
        "wheel",
        "Grinding wheel, with blotters, dressed in place",
        WHEEL_STUFF,
        Turned(tuple(Corner(*each) for each in corners)),
        designation=Verbatim(f"ISO 525 - 1 - {size} - A 80 K V - {marked_speed:g} m/s"),
        gb_designation=Verbatim(f"GB/T 2484 1 {size} WA 80 K V {marked_speed:g} m/s"),
    )
    group.put(part, along_x(0))

    # Both flanges bear on the same ring, or they would bend the wheel.
    ring = sizes.flange - 2 * max(4, math.floor((sizes.flange - wheel.bore) / 6))
    pressing, bore = Surface(roughness=1.6, tolerances=run_out(0.01, "A")), Surface("H6", roughness=0.8, datum="A")
    hub, back = wheel.width - 1, -thick - 2
    flange = (
        Corner(sizes.nose, back, EDGE, pressing),
        Corner(sizes.bearing.bore + 4, back),
        Corner(sizes.bearing.bore + 4, -thick),
        Corner(sizes.flange, -thick, Chamfer(1)),
        Corner(sizes.flange, 0, surface=pressing),
        Corner(ring, 0),
        Corner(ring, -RELIEF),
        Corner(wheel.bore, -RELIEF, surface=Surface("f7", roughness=1.6, tolerances=run_out(0.01, "A"))),
        Corner(wheel.bore, hub, EDGE),
        Corner(sizes.nose, hub, EDGE, bore),
    )
    note = phrase(
        "Use no wheel over Ø{diameter:g}, nor one under {width:g} wide.", diameter=wheel.diameter, width=wheel.width
    )
    group.put(Part("flange", "Wheel flange", C45, Turned(flange), notes=(note,)), along_x(half).flipped())
    cover = (
        Corner(sizes.nose, -thick, EDGE),
        Corner(sizes.flange, -thick, Chamfer(1)),
        Corner(sizes.flange, 0, surface=Surface(roughness=1.6, tolerances=run_out(0.02, "A"))),
        Corner(ring, 0),
        Corner(ring, -RELIEF),
        Corner(sizes.nose, -RELIEF, EDGE, Surface("H8", roughness=1.6, datum="A")),
    )
    group.put(Part("flange-cover", "Flange cover", C45, Turned(cover)), along_x(-half))
    group.nut(sizes.nose, along_x(-half - thick).flipped())


def guard(sizes: Sizes, group: Group, housing: Piece) -> None:
    """A box that is open towards the work. Its lid comes off for the wheel, and a shutter closes the rule's window."""
    (left, right), side, outer = sizes.guard_inside, sizes.guard_side, sizes.guard_radius
    inner, front = outer - sizes.guard_band, sizes.front
    notes = ("Weld all seams through, inside and out.", "Paint an arrow on it: the wheel runs down on the open side.")
    box = group.piece("wheel-guard", "Wheel guard", S235, Vector(right + side, 0, 0), notes=notes)
    box.block("Box", (left, right + side), (-outer, front), (-outer, outer), Axis.X)
    box.block("Inside", (left, right), (-inner, front), (-inner, inner), Axis.X, cut=True)
    box.block("Window", (2 - right, right - 2), (-WINDOW, WINDOW), (inner, outer), cut=True)
    box.add(
        Cylinder(
            "Sleeve hole",
            axis=Axis.X,
            centre=(0, 0),
            diameter=sizes.sleeve + 1,
            start=right,
            end=right + side,
            cut=True,
        )
    )
    corner = sizes.barrel - 7
    spots = Spots(grid((-corner, corner), (-corner, corner)), right, 1, Axis.X)
    group.screw("Guard screws", 6, spots, side, box, housing, counterbored=False)

    # Two posts stand in the corners behind the wheel, and one on top.
    posts = (
        (POST / 2 - inner, POST / 2 - inner),
        (POST / 2 - inner, inner - POST / 2),
        (front - POST / 2, outer + POST / 2),
    )
    for y, z in posts:
        box.block("Post", (left, left + 25), (y - POST / 2, y + POST / 2), (z - POST / 2, z + POST / 2), Axis.X)
    lid = group.piece("guard-lid", "Lid of the wheel guard", S235, Vector(left, 0, 0))
    lid.block("Plate", (left - side, left), (-outer, front), (-outer, outer), Axis.X)
    lid.block("Tab", (left - side, left), (front - POST, front), (outer, outer + POST), Axis.X)
    group.screw("Lid screws", 6, Spots(posts, left - side, 1, Axis.X), side, lid, box, counterbored=False)
    _shutter(sizes, group, box)


def _shutter(sizes: Sizes, group: Group, box: Piece) -> None:
    """It slides on two screws, and is drawn open. Closed, its slots still lie behind the window."""
    half, low, high = sizes.guard_inside[1] - 0.5, sizes.guard_radius, sizes.guard_radius + SHUTTER
    edge, travel = -WINDOW - 3, 2 * WINDOW + 6
    y, joint = edge - travel - 5, screw_joint(5, SHUTTER, S235, counterbored=False, through=sizes.guard_band)
    shutter = group.piece("shutter", "Shutter", S235, Vector(0, edge, low))
    shutter.block("Plate", (-half, half), (y - travel - 6, edge), (low, high))
    radius, spots = joint.clamped_hole.diameter / 2, Spots(grid((-20, 20), (y,)), high, -1)
    for x, _ in spots.points:
        slot = (x - radius, x + radius), (y - travel - radius, y + radius), (low, high)
        shutter.block("Slot", *slot, radius=radius, cut=True)
    group.join("Shutter screws", joint, spots, None, box)
