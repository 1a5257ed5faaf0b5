"""The motor flange, and the envelopes of coupling and motor. Distances run out along the builder's z axis."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from generators.language import Verbatim, phrase
from generators.machines.rotary_table.layout.lantern import Lantern, spigot_length
from generators.parts.assembly import Spin
from generators.parts.bought.closure import Closure
from generators.parts.bought.screws import screw_joint
from generators.parts.bought.shapes import part_id, ring
from generators.parts.built import Bore, Built, Cylinder, Prism, Solid, rectangle
from generators.parts.holes import BoltCircle, Hole, Holes, Spots, evenly
from generators.parts.part import Part, SectionStyle
from generators.parts.slots import Keyway
from generators.parts.space import Axis, Frame, Vector, Z
from generators.parts.surfaces import PLAIN, Surface, true_to
from generators.parts.turned import Step, stepped
from generators.standards.fasteners import cap_screw_size
from generators.standards.materials import ALUMINIUM, C45, NBR
from generators.standards.preferred import round_up
from generators.standards.servo import MotorSize
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.components import Component
from generators.subassemblies.joints import fasten

CENTRE = 0.0, 0.0
FOOT_SCREWS = evenly(4)
CAP_PRESSURE = 0.02  # MPa; it only keeps coolant out


@dataclass(frozen=True)
class MountedLantern:
    """`caps` close the holes through which the coupling is clamped."""

    lantern: Lantern
    body: Component
    screws: list[Component]
    caps: list[Component]

    def fit_screws(self, builder: AssemblyBuilder) -> None:
        """Each comes past the motor's plate, and then in from the side. `builder` is the one that placed them."""
        lantern = self.lantern
        past_plate = (max(lantern.motor.flange, lantern.tube + 2) - lantern.circle) / 2 + 2 * lantern.screw
        # As near the plate as its head goes, for the housing may bulge beside the foot.
        between = lantern.length - lantern.shims - lantern.plate_thickness - lantern.foot_thickness
        drawn = Z * (between - lantern.screw - 1)
        for screw, angle in zip(self.screws, FOOT_SCREWS, strict=True):
            outwards = Vector(math.cos(angle), math.sin(angle), 0)
            builder.fit(screw, via=[drawn, drawn + outwards * max(past_plate, 1)], way_out=Z)


def place_lantern(
    builder: AssemblyBuilder,
    lantern: Lantern,
    face: float,
    spigot: Sequence[Solid],
    in_spigot: Sequence[Step],
    base: Component,
    shims: Component | None = None,
) -> MountedLantern:
    """On the `face` of `base`. `spigot` and the steps `in_spigot` lie below z = 0, which is the foot's underside."""
    own = builder.at(Frame().advanced(face + lantern.shims))
    motor, coupling = lantern.motor, lantern.coupling
    length = lantern.length - lantern.shims
    plate = length - lantern.plate_thickness
    on_base = Surface(roughness=1.6, datum="B")
    solids = (
        *spigot,
        _round("Foot", lantern.foot_diameter, 0, lantern.foot_thickness, (on_base, PLAIN)),
        _round("Tube", lantern.tube, lantern.foot_thickness, plate),
        _square(motor, "Plate", plate, length, true_to("A", motor.flange, grade=6), least=lantern.tube + 2),
    )
    recess = spigot_length(motor) + 1
    steps = (
        *in_spigot[:-1],
        replace(in_spigot[-1], length=in_spigot[-1].length + lantern.floor),
        Step(lantern.bore, length - lantern.floor - round_up(recess)),
        Step(motor.spigot, round_up(recess), true_to("A", motor.spigot, "H7", grade=6)),
    )
    bore = Bore("Bore", axis=Axis.Z, centre=CENTRE, start=-sum(step.length for step in in_spigot), steps=steps)
    body = own.place(Part("motor-flange", "Motor flange", lantern.material, Built(solids), (bore,)), way_out=Z)
    plies = [(body, lantern.foot_thickness), *([(shims, lantern.shims)] if shims else [])]
    pattern = BoltCircle(lantern.circle, FOOT_SCREWS, lantern.foot_thickness, -1)
    screws = fasten(own, "Motor flange screws", lantern.joint, pattern, clamped=plies, base=base)

    window = round_up(max(8, lantern.bore / 6))
    start = lantern.coupling_start - lantern.shims
    clamp_screws = start + coupling.hub_length / 2, start + coupling.length - coupling.hub_length / 2
    low, high = lantern.foot_thickness + lantern.screw + window / 2 + 1, plate - window / 2 - 2
    levels = sorted({round(min(max(each, low), high)) for each in clamp_screws})
    levels = levels if levels[-1] - levels[0] > window + 2 else levels[-1:]
    wall = (lantern.tube - lantern.bore) / 2
    windows = Spots(tuple((0.0, level) for level in levels), lantern.tube / 2, -1, Axis.Y)
    body.add(Holes("Key holes", Hole(window, wall + window / 2, through=True, fit="H11"), windows))
    cap = Closure(
        part_id("blanking-cap", window, wall),
        "Blanking cap",
        NBR,
        ring(0, window, 0, wall),
        designation=Verbatim(f"Ø{window:g} × {wall:g}"),
        section_style=SectionStyle.RUBBER,
        rated_pressure=CAP_PRESSURE,
    )
    caps = [own.place(cap, mouth, way_out=-mouth.z) for mouth in windows.mouths()]
    return MountedLantern(lantern, body, screws, caps)


def place_coupling(
    builder: AssemblyBuilder, lantern: Lantern, start: float, shaft: float, keyway: Keyway | None, spin: Spin
) -> Component:
    """`shaft` is the one that it drives."""
    size, motor = lantern.coupling, lantern.motor
    hub, bellows = size.hub_length, size.length - 2 * size.hub_length
    outside = [Step(size.diameter, hub), Step(size.diameter - 4, bellows), Step(size.diameter, hub)]
    inside = [Step(shaft, hub), Step(size.diameter - 10, bellows), Step(motor.shaft, hub)]
    if keyway:
        template = "{torque:g} N·m, bores Ø{driven:g} with keyway and Ø{motor:g}"
    else:
        template = "{torque:g} N·m, clamping hubs, bores Ø{driven:g} and Ø{motor:g}"
    part = Part(
        "coupling",
        "Bellows coupling",
        ALUMINIUM,
        stepped(outside, inside),
        (keyway,) if keyway else (),
        designation=phrase(template, torque=size.torque / 1000, driven=shaft, motor=motor.shaft),
        mass=size.mass,
    )
    return builder.place(part, Frame().advanced(start), spin, way_out=Z)


def place_motor(
    builder: AssemblyBuilder, motor: MotorSize, face: float, plate: Component, thickness: float
) -> list[Component]:
    """On the `face` of a `plate` of this thickness. Gives the motor, and then its screws."""
    flange = round_up(1.5 * motor.screw)
    joint = screw_joint(motor.screw, flange, plate.blank.material, counterbored=False, through=thickness)
    body = builder.place(_motor(motor, flange), Frame().advanced(face), way_out=Z)
    pattern = BoltCircle(motor.bolt_circle, evenly(4, math.pi / 4), face + flange, -1)
    return [body, *fasten(builder, "Motor screws", joint, pattern, clamped=body, base=plate)]


def _round(
    name: str, diameter: float, start: float, end: float, ends: tuple[Surface, Surface] = (PLAIN, PLAIN)
) -> Cylinder:
    return Cylinder(name, axis=Axis.Z, centre=CENTRE, diameter=diameter, start=start, end=end, ends=ends)


def _square(motor: MotorSize, name: str, start: float, end: float, face: Surface = PLAIN, least: float = 0.0) -> Prism:
    half = max(motor.flange, least) / 2
    outline = rectangle((-half, half), (-half, half), motor.screw)
    return Prism(name, axis=Axis.Z, vertices=outline, start=start, end=end, ends=(PLAIN, face))


def _motor(motor: MotorSize, flange: float) -> Part:
    """Its origin is in the face of its flange, which is that thick."""
    body = min(round(0.94 * motor.flange), math.floor(motor.bolt_circle - cap_screw_size(motor.screw).head - 1))
    encoder = motor.length if motor.is_stepper else round(0.8 * motor.length)
    solids: list[Solid] = [
        _square(motor, "Flange", 0, flange),
        _round("Body", body, flange, encoder),
        _round("Spigot", motor.spigot, -spigot_length(motor), 0),
        _round("Shaft", motor.shaft, -motor.shaft_length, -spigot_length(motor)),
    ]
    if not motor.is_stepper:
        solids.append(_round("Encoder", round(0.75 * body), encoder, motor.length))
    if motor.model:
        designation: str = Verbatim(motor.model)
    elif motor.is_stepper:
        designation = phrase(
            "{torque:g} N·m holding, flange {flange:g}", torque=motor.torque / 1000, flange=motor.flange
        )
    else:
        template = "{torque:g} N·m, {speed:g} rpm, flange {flange:g}"
        designation = phrase(template, torque=motor.torque / 1000, speed=motor.speed, flange=motor.flange)
    return Part(
        "stepper-motor" if motor.is_stepper else "servo-motor",
        "Stepper motor" if motor.is_stepper else "Servo motor",
        C45,
        Built(tuple(solids)),
        designation=designation,
        section_style=SectionStyle.ENVELOPE,
        mass=motor.mass,
    )
