"""From the motor to the first shaft. The pulley runs on a fixed sleeve, which keeps the belts' pull off the shaft."""

import math
from dataclasses import replace

from generators.elements.belts import Pulleys
from generators.elements.clutches import PlatePack
from generators.language import Verbatim
from generators.machines.spindle_box import practice
from generators.machines.spindle_box.parts.shafts import overhang, spigot_face
from generators.machines.spindle_box.parts.shop import EDGE, SMALL_EDGE, TEMPERED, Cover, Shop, spacer, true_to
from generators.machines.spindle_box.sizing.input_drive import PULLEY_SHOULDER, SHAFT_PLAY
from generators.machines.spindle_box.sizing.seats import clutch_key, clutch_span
from generators.machines.spindle_box.sizing.units import SPIGOT
from generators.parts.assembly import Spin
from generators.parts.bought.bearings import bearing_part
from generators.parts.bought.retainers import Circlip
from generators.parts.bought.screws import screw_joint
from generators.parts.bought.seals import lip_seal
from generators.parts.bought.shapes import disc_volume, ring
from generators.parts.holes import BoltCircle, Holes, evenly
from generators.parts.outline import Fillet
from generators.parts.part import Feature, Part, SectionStyle
from generators.parts.pulleys import KeyedPulley, induction_motor, motor_key, place_belts, pulley
from generators.parts.seats import grinding_relief, spline
from generators.parts.space import Axis, Frame, Vector, X, Z
from generators.parts.surfaces import Surface
from generators.parts.turned import Step, Turned, stepped
from generators.standards.keys import SplineFit
from generators.standards.materials import C45
from generators.standards.preferred import round_up

CLUTCH_FLANGE = 8.0
SOLID_SHARE = 0.7  # of a clutch's envelope


def add_drive(shop: Shop, frame: Frame) -> None:
    """`frame` is that of the first shaft."""
    _add_sleeve(shop)
    _add_pulley_and_clutch(shop, frame)
    _add_brake(shop, frame)
    _add_motor(shop)


def _add_sleeve(shop: Shop) -> None:
    plan, axis = shop.plan, shop.axis(0)
    unit, bearing, (outer, inner) = (
        plan.sizes.shafts[0],
        plan.train.drive.bearing,
        plan.train.drive.bearing_spans(plan.belts.count),
    )
    cover, clip, seal = Cover(unit.flange, unit.flange.thickness), Circlip(bearing.bore), unit.neck
    start, recess = outer.start - round_up(clip.room), SPIGOT - overhang(unit) - 4
    outside = [
        Step(
            bearing.bore,
            inner.end - start,
            true_to("B", bearing.bore, "h6", 0.8),
            SMALL_EDGE,
            grinding_relief(bearing.bore),
        ),
        Step(bearing.shaft_shoulder, -cover.thickness - inner.end, end=Fillet(1), face=true_to("B", bearing.bore)),
        Step(cover.flange.diameter, cover.thickness, start=EDGE),
        Step(
            unit.bearing.outside,
            SPIGOT,
            Surface("h6", roughness=1.6, datum="B"),
            end=SMALL_EDGE,
            face=Surface(roughness=1.6, datum="A"),
        ),
    ]
    inside = [
        Step(seal.shaft + SHAFT_PLAY, recess - seal.width - start),
        Step(seal.outside, seal.width, Surface("H8", roughness=1.6), end=SMALL_EDGE),
        Step(unit.bearing.housing_shoulder, SPIGOT - recess),
    ]
    body = stepped(outside, inside, start, spigot_face(), [clip.groove(outer.start, -1)])
    shop.screw_on(Part("pulley-sleeve", "Pulley sleeve", C45, body, (cover.holes,), treatment=TEMPERED), cover, 0, 0)
    shop.bench.place(lip_seal(seal), axis.advanced(recess - seal.width))
    shop.bench.place_each(bearing_part(bearing), (axis.advanced(span.start) for span in (outer, inner)))
    shop.bench.place(spacer(bearing.bore, bearing.shaft_shoulder, inner.start - outer.end), axis.advanced(outer.end))
    shop.circlip(clip, axis, outer.start, -1)


def _add_pulley_and_clutch(shop: Shop, frame: Frame) -> None:
    plan, drive, spin, count = shop.plan, shop.plan.train.drive, shop.spin(0), shop.plan.belts.count
    section, bearing, flange, clip = (
        drive.pulleys.section,
        drive.bearing,
        drive.clutch_flange,
        Circlip(drive.bearing.outside, True),
    )
    rim = drive.hub(count).end - section.rim_width(count)
    hub, outer = drive.hub(count).moved(-rim), drive.bearing_spans(count)[0].moved(-rim)
    bore = [
        Step(bearing.outside, hub.length - PULLEY_SHOULDER, Surface("M7", roughness=1.6, datum="A"), SMALL_EDGE),
        Step(bearing.housing_shoulder, PULLEY_SHOULDER),
    ]
    outside = [Step(flange.diameter, hub.length, face=true_to("A", flange.diameter))]
    body = stepped(outside, bore, hub.start, grooves=[clip.groove(outer.start, -1)])
    joint, angles = (
        screw_joint(flange.screw, CLUTCH_FLANGE, practice.HOUSING_IRON, counterbored=False),
        evenly(flange.count),
    )
    tapped = Holes("Clutch screws", joint.base_hole, BoltCircle(flange.circle, angles, hub.start, 1))
    part = pulley("driven-pulley", "Driven pulley", section, drive.pulleys.driven, count, body, (tapped,))
    shop.bench.place(part, frame.advanced(rim), spin)
    shop.circlip(clip, frame.advanced(rim), outer.start, -1, spin)

    span, keyed, neck = clutch_span(plan), clutch_key(plan), plan.sizes.shafts[0].neck.shaft
    screws = BoltCircle(flange.circle, angles, span.end - CLUTCH_FLANGE, 1)
    steps = [Step(drive.clutch.diameter, span.length - CLUTCH_FLANGE, start=EDGE), Step(flange.diameter, CLUTCH_FLANGE)]
    features = keyed.key.hub_keyway(span.start, span.length), Holes("Screws", joint.clamped_hole, screws)
    envelope = stepped(steps, [Step(neck, span.length)], span.start)
    shop.bench.place(
        _unit("clutch", "Electromagnetic plate clutch, dry", drive.clutch, f"Ø{neck:g}", envelope, features),
        frame,
        spin,
    )
    shop.bench.place_each(joint.part, joint.frames(screws, frame), spin)
    shop.bench.place(keyed.key.part, keyed.key.frame(frame, keyed.start), spin)
    shop.circlip(Circlip(neck), frame, span.start, -1, spin)


def _add_brake(shop: Shop, frame: Frame) -> None:
    """Its screws go through the wall from under the sleeve. The first shaft is not turned, so `frame` serves both."""
    train, unit, span = shop.plan.train, shop.plan.sizes.shafts[0], shop.plan.stacks.brake
    flange, joint = unit.flange, screw_joint(unit.flange.screw, span.start, C45, through=span.length)
    angles = tuple(angle + math.pi / flange.count for angle in Cover(flange, 0).angles)
    through_wall = BoltCircle(flange.circle, angles, 0, 1, Axis.X, shop.centre(0))
    shop.housing.add(Holes("Brake screws", joint.clamped_hole, through_wall))
    shop.bench.place_each(joint.part, joint.frames(through_wall))
    features = (
        spline(unit.spline, span.start, span.length, SplineFit.HUB),
        Holes("Screws", joint.base_hole, BoltCircle(flange.circle, angles, span.start, 1)),
    )
    envelope = ring(unit.spline.minor, train.brake_diameter, *span)
    title = "Electromagnetic plate brake, wet"
    shop.bench.place(_unit("brake", title, train.brake, unit.spline.designation, envelope, features), frame)


def _unit(id: str, title: str, pack: PlatePack, bore: str, envelope: Turned, features: tuple[Feature, ...]) -> Part:
    rated, (start, end) = Verbatim(f"≥ {math.ceil(pack.torque / 1000)} N·m, {bore}, 24 V"), envelope.span
    mass = SOLID_SHARE * disc_volume(pack.diameter, end - start) * C45.density
    return Part(id, title, C45, envelope, features, rated, rated, SectionStyle.ENVELOPE, mass=mass)


def _add_motor(shop: Shop) -> None:
    plan, drive, count, given = shop.plan, shop.plan.train.drive, shop.plan.belts.count, shop.plan.params.motor
    section = drive.pulleys.section
    rim = drive.hub(count).end - section.rim_width(count)
    driver = KeyedPulley("motor-pulley", "Motor pulley", section, drive.pulleys.driver, count, drive.motor.shaft)
    frame = Frame(Vector(rim, plan.motor.real, plan.motor.imag), X, Z)
    spin, shoulder = Spin(frame.origin, X, plan.sense(0)), frame.advanced(driver.length)
    driver.place(shop.bench, frame, spin)
    shop.bench.place(induction_motor(drive.motor, given.power, given.speed), shoulder)
    key, start = motor_key(drive.motor)
    shop.bench.place(key.part, key.frame(shoulder, start), spin)
    # Laid from the driven pulley, so that the developed view takes them for parts of the first shaft.
    backwards = replace(plan.belts, pulleys=Pulleys(section, drive.pulleys.driven, drive.pulleys.driver))
    place_belts(shop.bench, backwards, shop.axis(0).advanced(rim), frame.origin)
