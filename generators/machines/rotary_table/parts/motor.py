"""The motor flange, and the envelopes of coupling and motor."""

import math

from generators.language import phrase
from generators.machines.rotary_table.layout.gear_case import SPIGOT, Gearing, Lantern, pinion_end
from generators.machines.rotary_table.layout.plan import Plan
from generators.machines.rotary_table.parts.gears import FLANGE_SCREWS, coupling_key_start
from generators.machines.rotary_table.practice import HOUSING_IRON, true_to
from generators.parts.assembly import Bench, Spin
from generators.parts.bought.screws import Joint, screw_joint
from generators.parts.built import Bore, Built, Cylinder, Prism, rectangle
from generators.parts.holes import BoltCircle, Hole, Holes, Spots, evenly
from generators.parts.part import Part, SectionStyle
from generators.parts.space import Axis
from generators.parts.surfaces import AS_CAST, PLAIN, Surface
from generators.parts.turned import Step, stepped
from generators.standards.materials import ALUMINIUM, C45
from generators.standards.preferred import round_up
from generators.standards.servo import MotorSize

MOTOR_SPIGOT = 4.0
CENTRE = 0.0, 0.0


def add_motor(bench: Bench, plan: Plan, speed: float, spin: Spin) -> None:
    case, gearing, axis = plan.case, plan.case.gearing, plan.pinion_frame
    lantern, motor, key = gearing.lantern, gearing.lantern.motor, gearing.coupling_key
    on_cover, on_flange = axis.advanced(case.cover_face), axis.advanced(case.motor_face)
    joint = screw_joint(motor.screw, _flange_thickness(motor), HOUSING_IRON, counterbored=False, through=lantern.plate)
    bench.place(_motor_flange(lantern, joint), on_cover)
    bench.place_each(lantern.joint.part, lantern.joint.frames(_foot_screws(lantern), on_cover))
    bench.place(key.part, key.frame(axis, coupling_key_start(plan)), spin)
    bench.place(_coupling(gearing), axis.advanced(case.coupling_start), spin)
    bench.place(_motor(motor, speed, joint), on_flange)
    bench.place_each(joint.part, joint.frames(_motor_screws(motor, _flange_thickness(motor)), on_flange))


def _flange_thickness(motor: MotorSize) -> float:
    return round_up(1.5 * motor.screw)


def _foot_screws(lantern: Lantern) -> BoltCircle:
    return BoltCircle(lantern.circle, FLANGE_SCREWS, lantern.foot, -1)


def _motor_screws(motor: MotorSize, level: float) -> BoltCircle:
    return BoltCircle(motor.bolt_circle, evenly(4, math.pi / 4), level, -1)


def _square(
    motor: MotorSize, name: str, start: float, end: float, ends: tuple[Surface, Surface], sides: Surface
) -> Prism:
    across = -motor.flange / 2, motor.flange / 2
    return Prism(
        name, axis=Axis.Z, vertices=rectangle(across, across, motor.screw), start=start, end=end, sides=sides, ends=ends
    )


def _motor_flange(lantern: Lantern, joint: Joint) -> Part:
    """Its origin is in the face that lies on the gear cover."""
    motor, length = lantern.motor, lantern.length
    plate = length - lantern.plate
    solids = (
        Cylinder(
            "Spigot",
            axis=Axis.Z,
            centre=CENTRE,
            diameter=lantern.tube,
            start=0.5 - SPIGOT,
            end=0,
            sides=Surface("h6", roughness=1.6, datum="A"),
        ),
        Cylinder(
            "Foot",
            axis=Axis.Z,
            centre=CENTRE,
            diameter=lantern.foot_diameter,
            start=0,
            end=lantern.foot,
            ends=(Surface(roughness=1.6, datum="B"), PLAIN),
        ),
        Cylinder(
            "Tube", axis=Axis.Z, centre=CENTRE, diameter=lantern.tube, start=lantern.foot, end=plate, sides=AS_CAST
        ),
        _square(motor, "Plate", plate, length, (AS_CAST, true_to("A", motor.flange, grade=6)), AS_CAST),
    )
    recess = MOTOR_SPIGOT + 1
    steps = (
        Step(lantern.bore, length - recess + SPIGOT - 0.5),
        Step(motor.spigot, recess, true_to("A", motor.spigot, "H7", grade=6)),
    )
    window = round_up(max(10, lantern.bore / 5))
    clamp_screw = lantern.coupling_start + lantern.coupling.length - lantern.coupling.hub_length / 2
    at = round(min(clamp_screw, plate - window / 2 - 2))
    wall = (lantern.tube - lantern.bore) / 2
    features = (
        Bore("Bore", axis=Axis.Z, centre=CENTRE, start=0.5 - SPIGOT, steps=steps),
        Holes("Fixing screws", lantern.joint.clamped_hole, _foot_screws(lantern)),
        Holes("Motor screws", joint.base_hole, _motor_screws(motor, length)),
        # Underneath, so that it also drains a leaking seal.
        Holes(
            "Key hole", Hole(window, wall + window / 2, through=True), Spots(((0, at),), lantern.tube / 2, -1, Axis.Y)
        ),
    )
    return Part("motor-flange", "Motor flange", HOUSING_IRON, Built(solids), features)


def _coupling(gearing: Gearing) -> Part:
    size, motor, end = gearing.lantern.coupling, gearing.lantern.motor, pinion_end(gearing.bearing)
    hub, bellows = size.hub_length, size.length - 2 * size.hub_length
    outside = [Step(size.diameter, hub), Step(size.diameter - 4, bellows), Step(size.diameter, hub)]
    inside = [Step(end, hub), Step(size.diameter - 10, bellows), Step(motor.shaft, hub)]
    template = "{torque:g} N·m, bores Ø{keyed:g} with keyway and Ø{plain:g}"
    return Part(
        "coupling",
        "Bellows coupling",
        ALUMINIUM,
        stepped(outside, inside),
        (gearing.coupling_key.hub_keyway(0, hub),),
        designation=phrase(template, torque=size.torque / 1000, keyed=end, plain=motor.shaft),
        mass=size.mass,
    )


def _motor(motor: MotorSize, speed: float, joint: Joint) -> Part:
    """Its origin is in the face of its flange."""
    flange, encoder = _flange_thickness(motor), round(0.8 * motor.length)
    solids = (
        _square(motor, "Flange", 0, flange, (PLAIN, PLAIN), PLAIN),
        Cylinder("Body", axis=Axis.Z, centre=CENTRE, diameter=round(0.94 * motor.flange), start=flange, end=encoder),
        Cylinder(
            "Encoder",
            axis=Axis.Z,
            centre=CENTRE,
            diameter=round(0.7 * motor.flange),
            start=encoder,
            end=motor.length,
            fillet=(0, 4),
        ),
        Cylinder("Spigot", axis=Axis.Z, centre=CENTRE, diameter=motor.spigot, start=-MOTOR_SPIGOT, end=0),
        Cylinder(
            "Shaft", axis=Axis.Z, centre=CENTRE, diameter=motor.shaft, start=-motor.shaft_length, end=-MOTOR_SPIGOT
        ),
    )
    template = "{torque:g} N·m, {speed:g} rpm, flange {flange:g}"
    return Part(
        "servo-motor",
        "Servo motor",
        C45,
        Built(solids),
        (Holes("Fixing screws", joint.clamped_hole, _motor_screws(motor, flange)),),
        designation=phrase(template, torque=motor.torque / 1000, speed=speed, flange=motor.flange),
        section_style=SectionStyle.ENVELOPE,
        mass=motor.mass,
    )
