"""A flanged induction motor, and the jaw coupling on its shaft."""

from generators.language import Verbatim, phrase
from generators.parts.bought.keys import Key
from generators.parts.bought.shapes import part_id
from generators.parts.outline import Chamfer, Fillet
from generators.parts.part import Part, SectionStyle
from generators.parts.pulleys import motor_key
from generators.parts.turned import Step, stepped
from generators.standards.belts import MotorFrame
from generators.standards.flanged_motors import JawCoupling, MotorFlange
from generators.standards.materials import C45, GREY_IRON_200

WAIST_LENGTH = 6.5  # screw diameters behind the flange, which are left free for its screws and their key
WAIST_ROOM = 2.0  # screw diameters, by which the waist is under the screws' circle


def flanged_motor(frame: MotorFrame, flange: MotorFlange) -> Part:
    """Mounting B5. The flange's face and the shaft's shoulder are at z = 0, with the body beyond them."""
    waist = WAIST_LENGTH * flange.screw
    steps = [
        Step(frame.shaft, frame.shaft_length - flange.spigot_length, start=Chamfer(1)),
        Step(flange.spigot, flange.spigot_length),
        Step(flange.outside, flange.thickness),
        Step(min(flange.circle - WAIST_ROOM * flange.screw, frame.diameter - 10), waist),
        Step(frame.diameter, frame.length - flange.thickness - waist, end=Fillet(0.1 * frame.diameter)),
    ]
    key, start = motor_key(frame)
    name = Verbatim(f"IEC 60072-1 - {frame.frame} B5")
    return Part(
        part_id("motor", frame.frame),
        "Induction motor",
        GREY_IRON_200,
        stepped(steps, start=-frame.shaft_length),
        (key.shaft_keyway(start),),
        designation=name,
        gb_designation=name,
        section_style=SectionStyle.ENVELOPE,
        mass=frame.mass,
    )


def jaw_coupling_part(size: JawCoupling, first: Key, second: Key) -> Part:
    """Both hubs and the spider, from z = 0. Each hub is bored for the shaft of its key."""
    half = size.length / 2
    body = stepped(
        [Step(size.diameter, size.length, start=Chamfer(1), end=Chamfer(1))],
        [Step(first.seat, half), Step(second.seat, half)],
    )
    name = phrase(
        "Size {size}, {torque:g} N·m, bores Ø{first:g} and Ø{second:g}",
        size=size.size,
        torque=size.torque,
        first=first.seat,
        second=second.seat,
    )
    return Part(
        part_id("jaw-coupling", size.size),
        "Jaw coupling",
        C45,
        body,
        (first.hub_keyway(0, half), second.hub_keyway(half, half)),
        designation=name,
        gb_designation=name,
        section_style=SectionStyle.ENVELOPE,
        mass=size.mass,
    )
