"""From the motor to the first shaft, by belts or by a coupling; and the brake."""

import math
from dataclasses import dataclass, replace

from generators.elements.belts import Pulleys
from generators.elements.clutches import PlatePack
from generators.language import Verbatim, phrase
from generators.machines.belt_drive.design import tensioning_notes
from generators.machines.spindle_box.parts.shafts import FittedShaft, OuterEnd, fit_outer_key, outer_end
from generators.machines.spindle_box.parts.sleeves import motor_bell, pulley_sleeve
from generators.machines.spindle_box.sizing.input_drive import DRIVING_HUB, PULLEY_SHOULDER, BeltInput, FlangeInput
from generators.machines.spindle_box.sizing.plan import Plan
from generators.machines.spindle_box.sizing.stacks import BRAKE_SLOT
from generators.parts.assembly import Spin
from generators.parts.bought.bearings import bearing_part
from generators.parts.bought.keys import Key
from generators.parts.bought.motors import flanged_motor, jaw_coupling_part
from generators.parts.bought.retainers import Circlip
from generators.parts.bought.screws import screw_joint
from generators.parts.bought.shapes import disc_volume, ring
from generators.parts.built import Prism, rectangle
from generators.parts.holes import BoltCircle
from generators.parts.outline import Chamfer
from generators.parts.part import Feature, Part, SectionStyle
from generators.parts.pulleys import KeyedPulley, induction_motor, motor_key, place_belts, pulley
from generators.parts.seats import spline
from generators.parts.space import Axis, Frame, Vector, X, Z
from generators.parts.surfaces import Surface, true_to
from generators.parts.turned import Step, Turned, stepped
from generators.standards.keys import SplineFit
from generators.standards.materials import C45, GREY_IRON_200
from generators.standards.preferred import round_up
from generators.standards.widths import circlip_deviations, ring_width_deviations
from generators.subassemblies.builder import HERE, AssemblyBuilder
from generators.subassemblies.components import Component
from generators.subassemblies.covers import Cover
from generators.subassemblies.joints import fasten
from generators.subassemblies.spacers import spacer

CLUTCH_FLANGE = 8.0
SOLID_SHARE = 0.7  # of a clutch's envelope
# Of the pulley along its sleeve. V-belts follow this much, and the rings of a large bearing vary more in width.
PULLEY_PLAY, LARGE_PULLEY_PLAY = (0.05, 0.6), (0.05, 0.9)
LARGE_BEARING = 80.0  # of bore
EDGE, SMALL_EDGE = Chamfer(1), Chamfer(0.5)


@dataclass(frozen=True)
class FittedInput:
    """`at_motor_speed` are the components that turn with the motor. `greased` are the pulley's bearings."""

    at_motor_speed: list[Component]
    greased: list[Component]


def input_cover(plan: Plan) -> Cover:
    """What closes the first shaft's bore in the rear wall."""
    drive = plan.drive
    return pulley_sleeve(plan, drive) if isinstance(drive, BeltInput) else motor_bell(plan, drive)


def mount_brake(axis: AssemblyBuilder, plan: Plan, housing: Component) -> list[Component]:
    """The brake, and its screws, which go through the wall from under the sleeve or the bell."""
    span = plan.stacks.brake
    assert plan.brake and span
    unit = plan.sizes.shafts[0]
    envelope = ring(unit.spline.minor, plan.brake.diameter, *span)
    splines = spline(unit.spline, span.start, span.length, SplineFit.HUB)
    title = "Electromagnetic plate brake, wet"
    brake = axis.place(_plate_unit("brake", title, plan.brake.pack, unit.spline.designation, envelope, (splines,)))
    flange = unit.flange
    joint = screw_joint(flange.screw, span.start, C45, through=span.length)
    between = tuple(angle + math.pi / flange.count / 2 for angle in flange.angles)
    screws = BoltCircle(flange.circle, between, 0, 1)
    across = flange.diameter / 2 + BRAKE_SLOT / 2
    outline = rectangle((-across, across), (-BRAKE_SLOT / 2, BRAKE_SLOT / 2))
    axis.machine(
        housing,
        Prism("Oil slot", axis=Axis.Z, vertices=outline, start=span.start - BRAKE_SLOT, end=span.start, cut=True),
    )
    return [brake, *fasten(axis, "Brake screws", joint, screws, clamped=housing, base=brake)]


def fit_input(
    builder: AssemblyBuilder, axis: AssemblyBuilder, plan: Plan, first: FittedShaft, spin: Spin
) -> FittedInput:
    """Place and fit all that stands behind the housing on the first shaft's `axis`, and the motor."""
    end = outer_end(plan, 0)
    assert end
    stop = first.housed.stop(plan.stacks.bearings[0][0].name, -1)
    cover = next(each for each in stop if each.blank.made)
    *screws, seal = (each for each in stop if each is not cover)
    unit = axis.unit("input-cover", cover, seal, note="Press the seal in from inside, and grease its lip.")
    axis.fit(unit, *screws)
    fit_outer_key(builder, first, end)
    if isinstance(plan.drive, FlangeInput):
        return FittedInput(_fit_flanged_motor(axis, plan, plan.drive, cover, end, spin), [])
    greased = _fit_pulley(axis, plan, plan.drive, cover, end, spin)
    return FittedInput(_fit_belted_motor(builder, axis, plan, plan.drive, spin), greased)


def _fit_pulley(
    axis: AssemblyBuilder, plan: Plan, drive: BeltInput, sleeve: Component, end: OuterEnd, spin: Spin
) -> list[Component]:
    """It runs on the fixed sleeve, which keeps the belts' pull off the shaft. Gives its bearings."""
    count = plan.belts.count
    bearing = drive.bearing
    hub = drive.hub(count)
    outer, inner = drive.bearing_spans(count)
    rim = hub.end - drive.pulleys.section.rim_width(count)
    wheel = axis.place(_driven_pulley(drive, count), HERE.advanced(rim), spin)
    sealed = bearing_part(bearing)
    sealed = replace(
        sealed,
        id=f"{sealed.id}-2RS",
        designation=Verbatim(f"{sealed.designation}-2RS"),
        gb_designation=Verbatim(f"{sealed.gb_designation}-2RS"),
    )
    first, second = axis.place_each(sealed, (HERE.advanced(span.start) for span in (inner, outer)))
    between = axis.place(
        spacer(bearing.bore, bearing.shaft_shoulder, inner.start - outer.end), HERE.advanced(outer.end)
    )
    width = ring_width_deviations(bearing)
    row = [axis.link(first, inner.end, inner.start, width), axis.link(between, inner.start, outer.end)]
    row.append(axis.link(second, outer.end, outer.start, width))
    play = LARGE_PULLEY_PLAY if bearing.bore > LARGE_BEARING else PULLEY_PLAY
    rings = []
    for name, holder, circlip in (
        ("pulley", wheel, Circlip(bearing.outside, True)),
        ("sleeve", sleeve, Circlip(bearing.bore)),
    ):
        size = circlip.size
        rings.append(
            axis.place(circlip.part, circlip.frame(HERE, outer.start, -1), spin if holder is wheel else None, -Z)
        )
        links = [
            axis.link(holder, round(outer.start - size.groove_width, 9), inner.end),
            *row,
            axis.link(rings[-1], outer.start, outer.start - size.thickness, circlip_deviations(size.thickness)),
        ]
        axis.chain(f"pulley_bearing.play_in_{name}", play, links)
    axis.fit(axis.unit("pulley", wheel, first, between, second, rings[0], way_out=-Z), rings[1], way_out=-Z)

    coupled = axis.place(_clutch_or_flange(drive, end), spin=spin, way_out=-Z)
    joint = screw_joint(drive.screws.screw, CLUTCH_FLANGE, GREY_IRON_200, counterbored=False)
    screws = BoltCircle(drive.screws.circle, drive.screws.angles, hub.start - CLUTCH_FLANGE, 1)
    axis.fit(coupled, *fasten(axis, "Pulley screws", joint, screws, clamped=coupled, base=wheel, spin=spin))
    return [first, second]


def _driven_pulley(drive: BeltInput, count: int) -> Part:
    section = drive.pulleys.section
    bearing = drive.bearing
    rim = drive.hub(count).end - section.rim_width(count)
    hub = drive.hub(count).moved(-rim)
    outer = drive.bearing_spans(count)[0].moved(-rim)
    bore = [
        Step(bearing.outside, hub.length - PULLEY_SHOULDER, Surface("M7", roughness=1.6, datum="A"), SMALL_EDGE),
        Step(bearing.housing_shoulder, PULLEY_SHOULDER),
    ]
    outside = [Step(drive.screws.diameter, hub.length, face=true_to("A", drive.screws.diameter, grade=6))]
    body = stepped(outside, bore, hub.start, grooves=[Circlip(bearing.outside, True).groove(outer.start, -1)])
    return pulley("driven-pulley", "Driven pulley", section, drive.pulleys.driven, count, body, ())


def _clutch_or_flange(drive: BeltInput, end: OuterEnd) -> Part:
    span = end.span
    neck = end.key.seat
    diameter = drive.clutch.diameter if drive.clutch else round_up(DRIVING_HUB * neck)
    steps = [Step(diameter, span.length - CLUTCH_FLANGE, start=EDGE), Step(drive.screws.diameter, CLUTCH_FLANGE)]
    keyway = end.key.hub_keyway(span.start, span.length)
    if drive.clutch:
        envelope = stepped(steps, [Step(neck, span.length)], span.start)
        return _plate_unit(
            "clutch", "Electromagnetic plate clutch, dry", drive.clutch, f"Ø{neck:g}", envelope, (keyway,)
        )
    bore = Step(neck, span.length, Surface("H7", roughness=1.6, datum="A"), SMALL_EDGE, SMALL_EDGE)
    body = stepped(steps, [bore], span.start, true_to("A", drive.screws.diameter, grade=6))
    return Part("driving-flange", "Driving flange", C45, body, (keyway,))


def _plate_unit(
    id: str, title: str, pack: PlatePack, bore: str, envelope: Turned, features: tuple[Feature, ...]
) -> Part:
    rated = Verbatim(f"≥ {math.ceil(pack.torque / 1000)} N·m, {bore}, 24 V")
    start, end = envelope.span
    mass = SOLID_SHARE * disc_volume(pack.diameter, end - start) * C45.density
    return Part(id, title, C45, envelope, features, rated, rated, SectionStyle.ENVELOPE, mass=mass)


def motor_rating(plan: Plan) -> str:
    """What is to be ordered."""
    motor = plan.task.motor
    powers = "/".join(f"{each.power:g}" for each in motor.windings)
    speeds = "/".join(f"{each.speed:g}" for each in motor.windings)
    return f"{powers} kW, {speeds}{f' … {motor.top_speed:g}' if motor.kind == 'inverter' else ''} rpm"


def _named(plan: Plan, motor: Part, mounting: str) -> Part:
    titles = {"induction": motor.title, "two-speed": "Two-speed motor", "inverter": "Motor for an inverter"}
    text = f"{plan.params.motor.model or plan.drive.motor.frame} {mounting}, {motor_rating(plan)}"
    standards = ("", "") if plan.params.motor.model else ("IEC 60072-1 - ", "GB/T 4772.1 ")
    return replace(
        motor,
        title=titles[plan.task.motor.kind],
        designation=Verbatim(standards[0] + text),
        gb_designation=Verbatim(standards[1] + text),
    )


def _fit_belted_motor(
    builder: AssemblyBuilder, axis: AssemblyBuilder, plan: Plan, drive: BeltInput, spin: Spin
) -> list[Component]:
    count = plan.belts.count
    section = drive.pulleys.section
    rim = drive.hub(count).end - section.rim_width(count)
    place = plan.motor
    centre = Vector(rim, place.axis.real, place.axis.imag)
    frame = Frame(centre + X * section.rim_width(count), -X, Z) if place.outboard else Frame(centre, X, Z)
    own_spin = Spin(frame.origin, X, math.copysign(1, spin.rate))
    driver = KeyedPulley("motor-pulley", "Motor pulley", section, drive.pulleys.driver, count, drive.motor.shaft)
    wheel, set_screw = driver.place(builder, frame, own_spin)
    shoulder = frame.advanced(driver.length)
    motor = induction_motor(drive.motor, plan.task.motor.power, plan.task.motor.speed)
    key, start = motor_key(drive.motor)
    placed_key = builder.place(key.part, key.frame(shoulder, start), own_spin)
    unit = builder.unit("motor", builder.place(_named(plan, motor, "B3"), shoulder), placed_key, way_out=Z)
    # Laid from the driven pulley, so that the developed view takes them for parts of the first shaft.
    backwards = replace(plan.belts, pulleys=Pulleys(section, drive.pulleys.driven, drive.pulleys.driver))
    belts = place_belts(builder, backwards, axis.frame.advanced(rim), centre)
    bolting = "Bolt the motor to a slide on the machine's base, with the pulleys in line."
    if place.outboard:
        # The belts would not pass over the motor.
        builder.fit(wheel, *belts, way_out=-X)
        builder.fit(unit, way_out=-X, note=bolting)
        builder.fit(set_screw, way_out=Z)
    else:
        builder.fit(wheel, into=unit, way_out=-X)
        builder.fit(set_screw, into=unit, way_out=Z)
        builder.fit(unit, way_out=Vector(0, 1, 0), note=bolting)
        builder.fit(*belts, way_out=-X)
    for note in tensioning_notes(plan.belts):
        builder.adjust(note)
    return [wheel, set_screw, placed_key]


def _fit_flanged_motor(
    axis: AssemblyBuilder, plan: Plan, drive: FlangeInput, bell: Component, end: OuterEnd, spin: Spin
) -> list[Component]:
    frame = drive.motor
    own_key, start = motor_key(frame)
    coupling = jaw_coupling_part(drive.coupling, Key(frame.shaft, own_key.length), end.key)
    note = phrase("Fit one hub of the coupling to each shaft, and lock both with their set screws.")
    axis.fit(axis.place(coupling, HERE.advanced(drive.coupling_span.start), spin), way_out=-Z, note=note)
    shoulder = HERE.advanced(drive.face).flipped()
    motor = axis.place(_named(plan, flanged_motor(frame, drive.flange), "B5"), shoulder)
    key = axis.place(own_key.part, own_key.frame(shoulder, start), spin)
    axis.fit(axis.unit("motor", motor, key, way_out=X), way_out=-Z)
    flange = drive.flange
    joint = screw_joint(flange.screw, flange.thickness, GREY_IRON_200, counterbored=False, through=drive.plate)
    angles = tuple(math.tau * (index + 0.5) / flange.count for index in range(flange.count))
    screws = fasten(
        axis,
        "Motor screws",
        joint,
        BoltCircle(flange.circle, angles, drive.face - flange.thickness, 1),
        clamped=motor,
        base=bell,
    )
    # They are drawn back into the motor's waist, and then away from its axis.
    back = Z * -(flange.thickness + drive.plate + 2)
    for screw, angle in zip(screws, angles, strict=True):
        if screw is not screws[-1]:
            screw.note = ""
        axis.fit(screw, via=(back,), way_out=Vector(math.cos(angle), math.sin(angle), 0))
    return []
