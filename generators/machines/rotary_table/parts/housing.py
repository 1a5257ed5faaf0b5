"""The housing and its bores. Its origin is on the table's axis, in the sole."""

import math

from generators.machines.rotary_table.layout.input_case import LANTERN_SPIGOT, DirectDrive, HelicalDrive
from generators.machines.rotary_table.layout.opening import PORT_ROOM
from generators.machines.rotary_table.layout.plan import Plan
from generators.machines.rotary_table.layout.platter import COLLAR_GAP
from generators.machines.rotary_table.layout.support import TaperPair
from generators.machines.rotary_table.layout.worm import NEEDLE_SHOULDER, OIL_HOLE, OIL_HOLE_ROOM
from generators.machines.rotary_table.parts.casting import AXIS, shape_housing, side_at
from generators.machines.rotary_table.parts.platter import seal_level
from generators.machines.rotary_table.practice import METAL, RUNNING_GAP, USUAL_GRADE
from generators.parts.built import Bore, Prism, Vertex
from generators.parts.holes import Hole, Holes, Spots
from generators.parts.outline import Chamfer, Fillet
from generators.parts.space import Axis
from generators.parts.surfaces import Surface, bearing_bore, ground_face, locating_shoulder, true_to
from generators.parts.turned import Step
from generators.standards import fits
from generators.standards.gear_tables import centre_distance_tolerance
from generators.standards.worm_tables import axis_tolerances
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.housing.body import Housing, Make

NOTCH_WIDTH = 24.0  # in the skirt, for the fitting in a port of the clamp ring
SEAL_SEAT = Surface("H8", roughness=1.6)


def start_housing(builder: AssemblyBuilder, plan: Plan, make: Make, bled: bool) -> Housing:
    """All but its feet, its fittings and the holes of its joints. A clamp that is `bled` has a second port."""
    opening = plan.centre.opening
    notes = ("Bore the spindle's seats in one setting, and the worm's in one setting.",)
    size = max(opening.skirt, plan.cup.face + plan.case.face)
    housing = Housing(builder, opening.material, wall=opening.wall, size=size, make=make, notes=notes)
    shape_housing(housing, plan)
    housing.workpiece.add(_ring_seat(plan), _spindle_bore(plan), _worm_bore(plan))
    if plan.centre.clamp or plan.centre.encoder:
        housing.workpiece.add(*(_notch(housing, plan, side) for side in ((1, -1) if bled else (1,))))

    distance, height = plan.worm_axis
    housing.shaft_distance(Axis.Y, 0, distance, axis_tolerances(plan.centre.pair.spec.cut.grade, distance)[0])
    if isinstance(drive := plan.case.drive, HelicalDrive):
        housing.workpiece.add(_pinion_bore(plan, drive), _oil_passages(plan))
        close = centre_distance_tolerance(USUAL_GRADE, drive.offset)
        housing.centre_distance(Axis.X, plan.worm_axis, (distance + drive.offset, height), close)
    housing.relate_bores(main=(Axis.X, plan.worm_axis), base=("A", Axis.Z))
    return housing


def _ring_seat(plan: Plan) -> Bore:
    opening = plan.centre.opening
    seat = ground_face(fits.tolerance(opening.flange, 4), parallel_to="A", roughness=1.6)
    spigot = true_to("B", opening.chamber, "H6", 0.8, 4)
    steps = (
        Step(opening.flange + 2, opening.seat),
        Step(opening.chamber, opening.floor + 1 - opening.seat, spigot, Chamfer(1), face=seat),
    )
    return Bore("Ring seat", axis=Axis.Z, centre=AXIS, start=0, steps=steps)


def _spindle_bore(plan: Plan) -> Bore:
    support, seal, levels = plan.centre.support, plan.centre.platter.seal, plan.levels
    below_seat = levels.bearing_seat - levels.boss_bottom
    if isinstance(support, TaperPair):
        outside, height, fit, fillet = support.upper.outside, support.upper.width, "K5", support.upper.fillet
        # The narrow gap round the hub's spacer keeps the grease in.
        steps = [
            Step(support.upper.shaft_shoulder + 1, METAL),
            Step(support.upper.housing_shoulder, below_seat - METAL),
        ]
    else:
        outside, height, fit, fillet = support.bearing.outside, support.bearing.outer_ring_height, "J6", 0.3
        steps = [Step(support.bearing.inner_ring_outside + RUNNING_GAP, below_seat)]
    seal_seat = seal_level(plan)
    steps += [
        Step(
            outside,
            height,
            bearing_bore(outside, fit, datum="B"),
            Fillet(fillet),
            face=locating_shoulder("B", outside, 4),
        ),
        Step(max(outside + 1, seal.outside - 6), seal_seat - levels.bearing_seat - height),
        Step(seal.outside, levels.platter_seat - COLLAR_GAP - seal_seat, SEAL_SEAT, end=Chamfer(0.5)),
    ]
    return Bore("Spindle bore", axis=Axis.Z, centre=AXIS, start=levels.boss_bottom, steps=tuple(steps))


def _worm_bore(plan: Plan) -> Bore:
    cup, case, wall = plan.cup, plan.case, plan.case.wall
    needle = wall.bearing
    steps = []
    start = wall.floor
    if isinstance(case.drive, DirectDrive):
        tube = case.drive.lantern.tube
        steps.append(Step(tube, LANTERN_SPIGOT, true_to("C", tube, "H7", grade=6)))
        start += LANTERN_SPIGOT
    if wall.seal:
        steps.append(Step(wall.seal.outside, wall.floor - wall.seal_start, SEAL_SEAT))
    steps += [
        Step(needle.outside, wall.seal_start - wall.bearing_start, bearing_bore(needle.outside, "K6", datums="C")),
        Step(needle.housing_shoulder, NEEDLE_SHOULDER),
        Step(cup.tunnel, cup.seat_start + wall.tunnel_end),
        Step(cup.diameter, cup.face - cup.seat_start, Surface("H6", roughness=0.8, datum="C"), end=Chamfer(1)),
    ]
    groove = wall.circlip.groove(-wall.bearing_end, -1)
    return Bore("Worm bore", axis=Axis.X, centre=plan.worm_axis, start=-start, steps=tuple(steps), grooves=(groove,))


def _pinion_bore(plan: Plan, drive: HelicalDrive) -> Bore:
    ball, (distance, height) = drive.bearing, plan.worm_axis
    steps = (
        Step(ball.outside, ball.width, bearing_bore(ball.outside, "H6"), end=Fillet(ball.fillet)),
        Step(ball.housing_shoulder, 2),
    )
    centre = distance + drive.offset, height
    return Bore("Pinion bore", axis=Axis.X, centre=centre, start=-plan.case.wall.floor, steps=steps)


def _oil_passages(plan: Plan) -> Holes:
    """From the gear chamber to the worm's tunnel. Lying or standing, one is under the oil and the other over it."""
    wall, (distance, height) = plan.case.wall, plan.worm_axis
    offset = math.floor((wall.bearing.outside / 2 + OIL_HOLE_ROOM - OIL_HOLE / 2 - 0.5) / math.sqrt(2))
    places = Spots(((distance - offset, height - offset), (distance + offset, height + offset)), -wall.floor, 1, Axis.X)
    return Holes("Oil passages", Hole(OIL_HOLE, wall.floor - wall.tunnel_end, through=True), places)


def _notch(housing: Housing, plan: Plan, side: int) -> Prism:
    opening = plan.centre.opening
    half = NOTCH_WIDTH / 2
    top = opening.port + half if plan.centre.clamp else opening.underside - PORT_ROOM
    outline = Vertex(-half, 0), Vertex(half, 0), Vertex(half, top, half), Vertex(-half, top, half)
    start, end = sorted((side * (opening.flange / 2 - 1), side * side_at(housing, plan, 0)))
    return Prism("Notch", axis=Axis.X, vertices=outline, start=start, end=end, cut=True)
