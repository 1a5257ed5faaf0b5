"""The toothed belt and its pulleys, and the cover that carries the motor and slides to tension the belt."""

import math

from generators.elements.toothed_belts import ToothedBelt
from generators.language import Verbatim, phrase
from generators.machines.rotary_table.layout.input_case import BELT_TAKE_UP, PULLEY_FLANGE, BeltDrive
from generators.machines.rotary_table.layout.lantern import spigot_length
from generators.machines.rotary_table.layout.plan import Plan
from generators.machines.rotary_table.parts.input import MountedInput
from generators.machines.rotary_table.parts.motor import CENTRE, place_motor
from generators.parts.assembly import Spin
from generators.parts.bought.shapes import part_id
from generators.parts.built import Bore, Built, Prism, Vertex, rectangle
from generators.parts.holes import Spots
from generators.parts.part import Part, SectionStyle
from generators.parts.space import Axis, Frame, Vector, Z
from generators.parts.surfaces import Surface, ground_face
from generators.parts.turned import Step, stepped
from generators.standards.materials import ALUMINIUM, NBR
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.components import Component
from generators.subassemblies.joints import fasten

HUB_WALL = 6.0
PULLEY = "HTD {profile}, {teeth} teeth, for a belt of {width:g}; clamping bush Ø{bore:g}"


def mount_belt_drive(
    machine: AssemblyBuilder,
    plan: Plan,
    drive: BeltDrive,
    housing: Component,
    frequency: float,
    motor_spin: Spin,
    worm_spin: Spin,
) -> MountedInput:
    """A span sounds at `frequency` when its tension is right."""
    case, belt = plan.case, drive.belt
    on_worm, on_motor = machine.at(plan.case_frame), machine.at(plan.motor_frame)
    teeth_start = case.hub_end - drive.pulley_width
    driven = on_worm.place(
        _worm_pulley(drive, teeth_start - case.hub_start), Frame().advanced(teeth_start), worm_spin, Z
    )
    hub = case.motor_face - spigot_length(drive.motor) - 1 - case.hub_end
    driver = on_motor.place(_motor_pulley(drive, math.floor(hub)), Frame().advanced(teeth_start), motor_spin, -Z)
    loop = on_worm.place(_belt(belt), Frame().advanced(teeth_start + PULLEY_FLANGE), way_out=Z)

    cover = _place_cover(on_motor.at(Frame().advanced(case.face)), plan, drive)
    motor = place_motor(on_motor, drive.motor, case.motor_face, cover, drive.cover_thickness)
    places = Spots(drive.chamber.screw_points, case.cover_face, -1)
    screws = fasten(
        on_worm, "Belt cover screws", drive.joint(plan.centre.opening.material), places, clamped=(), base=housing
    )

    def fit() -> None:
        on_worm.fit(
            driven, loop, note="Slacken the worm's pulley before each adjustment, and clamp it in the same place."
        )
        unit = on_motor.unit("motor", cover, *motor, driver)
        template = "Slide the cover until a span of the belt, plucked, sounds at {frequency:.0f} Hz."
        on_worm.fit(unit, way_out=Z, note=phrase(template, frequency=frequency))
        on_worm.fit(*screws)

    dry = on_worm.frame.point(Vector(drive.offset / 2, drive.chamber.motor_room - 1, case.face - 1))
    return MountedInput(fit=fit, dry=dry, sealant=[cover, *screws, *motor])


def _place_cover(builder: AssemblyBuilder, plan: Plan, drive: BeltDrive) -> Component:
    """The builder's origin is on the motor's axis, in the joint face."""
    chamber, thickness = drive.chamber, drive.cover_thickness
    cover = builder.workpiece("belt-cover", "Belt cover", plan.centre.opening.material)
    faces = ground_face(0.05, datum="A", roughness=1.6), ground_face(0.05, parallel_to="A", roughness=1.6)
    outline = chamber.outline(chamber.land, (-chamber.distance, 0.0))
    cover.add(Prism("Plate", axis=Axis.Z, vertices=outline, start=0, end=thickness, ends=faces))
    half = drive.joint(plan.centre.opening.material).clamped_hole.diameter / 2
    for u, v in chamber.screw_points:
        middle = u - chamber.distance
        slot = rectangle((middle - BELT_TAKE_UP - half, middle + BELT_TAKE_UP + half), (v - half, v + half), half)
        cover.add(Prism("Screw slot", axis=Axis.Z, vertices=slot, start=0, end=thickness, cut=True))
    spigot = Step(drive.motor.spigot, thickness, Surface("H7", roughness=1.6))
    return cover.add(Bore("Motor seat", axis=Axis.Z, centre=CENTRE, start=0, steps=(spigot,)))


def _pulley(id: str, title: str, belt: ToothedBelt, teeth: int, bore: float, steps: list[Step], start: float) -> Part:
    length = sum(step.length for step in steps)
    designation = phrase(PULLEY, profile=Verbatim(belt.profile.name), teeth=teeth, width=belt.width, bore=bore)
    return Part(id, title, ALUMINIUM, stepped(steps, [Step(bore, length)], start), designation=designation)


def _worm_pulley(drive: BeltDrive, hub: float) -> Part:
    """Its teeth start at z = 0. It has no flanges, so that the belt slides on to it."""
    tip = round(drive.belt.tip_diameters[1], 2)
    steps = [Step(min(drive.end + 2 * HUB_WALL, tip - 2), hub), Step(tip, drive.pulley_width)]
    return _pulley("worm-pulley", "Worm's pulley", drive.belt, drive.belt.teeth[1], drive.end, steps, -hub)


def _motor_pulley(drive: BeltDrive, hub: float) -> Part:
    belt, shaft = drive.belt, drive.motor.shaft
    tip = round(belt.tip_diameters[0], 2)
    flange = Step(round(tip + 2 * belt.profile.thickness), PULLEY_FLANGE)
    steps = [flange, Step(tip, belt.width), flange, Step(min(shaft + 2 * HUB_WALL, drive.motor.spigot - 2), hub)]
    return _pulley("motor-pulley", "Motor's pulley", belt, belt.teeth[0], shaft, steps, 0)


def _belt(belt: ToothedBelt) -> Part:
    """Its back alone, from z = 0, with the large pulley at the origin and the small one on +x."""
    small, large = (round(each, 2) / 2 + 0.01 for each in belt.tip_diameters)
    back = belt.profile.thickness - belt.profile.tooth_height
    outside = belt_loop(large + back, small + back, belt.centre_distance)
    solids = (
        Prism("Back", axis=Axis.Z, vertices=outside, start=0, end=belt.width),
        Prism(
            "Inside",
            axis=Axis.Z,
            vertices=belt_loop(large, small, belt.centre_distance),
            start=0,
            end=belt.width,
            cut=True,
        ),
    )
    name = f"{belt.length:g}-{belt.profile.name}-{belt.width:g}"
    return Part(
        part_id("toothed-belt", name),
        "Toothed belt",
        NBR,
        Built(solids),
        designation=Verbatim(f"HTD {name}"),
        section_style=SectionStyle.RUBBER,
        mass=belt.profile.mass * belt.width * belt.length / 1000,
    )


def belt_loop(first: float, second: float, distance: float) -> tuple[Vertex, ...]:
    """The trapezium about two circles of these radii, its corners rounded to them."""
    slope = math.asin((second - first) / distance)
    near = first * math.tan(math.pi / 4 - slope / 2)
    far = second * math.tan(math.pi / 4 + slope / 2)
    end = distance + second
    return (
        Vertex(-first, -near, first),
        Vertex(end, -far, second),
        Vertex(end, far, second),
        Vertex(-first, near, first),
    )
