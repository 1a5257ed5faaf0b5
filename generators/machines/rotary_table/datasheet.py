"""The table's data sheet: what a buyer compares, and what is entered in the control."""

import math

from generators.calc.datasheet import Datasheet, Ratings
from generators.language import Verbatim, phrase
from generators.machines.rotary_table.general_arrangement import arc_seconds, run_outs, with_unit
from generators.machines.rotary_table.kinds import ClampKind, InputKind, SupportKind
from generators.machines.rotary_table.layout.discs import DiscClamp
from generators.machines.rotary_table.layout.feet import Feet
from generators.machines.rotary_table.outline import outline
from generators.machines.rotary_table.sizing.loads import Loads
from generators.machines.rotary_table.sizing.motor import inertia_at_motor
from generators.machines.rotary_table.sizing.rating import Machine, Rated
from generators.parts.gearing.rows import number

ARC_SECOND = math.radians(1 / 3600)
SUPPORTS = {
    SupportKind.TAPER_PAIR: "Spindle in two preloaded taper roller bearings",
    SupportKind.RING: "Platter on an axial-radial roller bearing",
}
CLAMPS = {
    ClampKind.PISTONS: "Clamp with six pistons and sprung shoes, free of play",
    ClampKind.SLEEVE: "Clamp with an expanding sleeve, free of play",
    ClampKind.DISC: "Disc clamp, free of play",
    ClampKind.NONE: "No clamp: the self-locking worm holds the cut",
}
INPUTS = {
    InputKind.HELICAL: "Dual-lead worm, driven by a helical pair",
    InputKind.BELT: "Dual-lead worm, driven by a toothed belt",
    InputKind.DIRECT: "Dual-lead worm, coupled straight to the motor",
}

Rows = list[tuple[str, str]]


def datasheet(machine: Machine, loads: Loads, feet: Feet, rated: Rated, mass: float) -> Datasheet:
    plan, kinds = machine.plan, machine.kinds
    if feet.lying and feet.standing:
        position = "Lies flat, or stands up as a fourth axis"
    else:
        position = "Lies flat" if feet.lying else "Stands up as a fourth axis"
    features = [SUPPORTS[kinds.support], INPUTS[kinds.input], CLAMPS[kinds.clamp], position]
    if plan.centre.encoder:
        features.append("Angle encoder on the spindle")
    notes = [
        "All figures are calculated. Accuracy holds for parts made to the drawings, and must be measured on acceptance."
    ]
    if machine.accuracy.compensated:
        notes.append("This accuracy needs the pitch error to be measured at each tooth, and entered in the control.")
    groups = {
        "Sizes": _sizes(machine, feet, mass),
        "Loads": _loads(loads, rated),
        "Accuracy": _accuracy(machine, rated),
        "For the control": _control(machine, rated),
    }
    return Datasheet(
        heading=phrase("CNC rotary table Ø{diameter:g}", diameter=plan.centre.platter.diameter),
        features=tuple(features),
        outline=outline(plan, feet),
        ratings=tuple(Ratings(title, tuple(rows)) for title, rows in groups.items()),
        notes=tuple(notes),
    )


def _sizes(machine: Machine, feet: Feet, mass: float) -> Rows:
    plan = machine.plan
    platter = plan.centre.platter
    rows: Rows = [
        ("Platter diameter", with_unit(platter.diameter, "mm")),
        ("Through bore", with_unit(plan.centre.support.bore, "mm")),
        ("Centring bore", Verbatim(f"Ø{platter.centring:g} H6")),
        ("T-slots", Verbatim(f"{platter.slots} × {platter.slot.throat:g} H8")),
        ("Height of the face over the sole", with_unit(plan.levels.face, "mm")),
    ]
    if feet.standing:
        rows.append(("Centre height, standing", with_unit(feet.standing.centre_height, "mm")))
    return [
        *rows,
        ("Machine table's T-slots: width, pitch", Verbatim(f"{feet.slot.throat:g}, {feet.pitch:g} mm")),
        ("Mass without the motor", with_unit(round(mass - plan.case.drive.motor.mass), "kg")),
        ("Mass", with_unit(round(mass), "kg")),
    ]


def _loads(loads: Loads, rated: Rated) -> Rows:
    rows: Rows = [
        ("Drive torque", with_unit(loads.duty.torque / 1000, "N·m")),
        ("Top speed", with_unit(loads.duty.speed, "rpm")),
        ("Service life", with_unit(loads.duty.life, "h")),
        ("Load on the platter", with_unit(round(loads.mass), "kg")),
        ("Cutting torque at rest", with_unit(round((loads.cutting_torque - loads.unbalance) / 1000), "N·m")),
        ("Cutting force at rest", with_unit(round(loads.force), "N")),
        ("Tilting moment at rest", with_unit(round(loads.moment / 1000), "N·m")),
    ]
    if rated.holding_torque:
        rows.append(("Holding torque", with_unit(rated.holding_torque // 1000, "N·m")))
    return rows


def _accuracy(machine: Machine, rated: Rated) -> Rows:
    bore, face = run_outs(machine.plan)
    return [
        ("Indexing error over one turn", arc_seconds(rated.indexing_error)),
        ("Backlash at the table, cold", arc_seconds(rated.backlash)),
        ("Backlash at the table, warm", arc_seconds(rated.warm_backlash)),
        ("Run-out of the centring bore", Verbatim(f"{bore:.3f} mm")),
        ("Axial run-out of the platter's face", Verbatim(f"{face:.3f} mm")),
        ("Tilting stiffness", with_unit(round(rated.spindle.tilt_stiffness * ARC_SECOND / 1000), "N·m/″")),
        ("Wind-up under the cut at rest", arc_seconds(rated.spindle.wind_up)),
    ]


def _control(machine: Machine, rated: Rated) -> Rows:
    train, motor, clamp = rated.train, machine.plan.case.drive.motor, machine.plan.centre.clamp
    inertia = float(inertia_at_motor(machine.inertias.table, train.ratio, machine.inertias.gears))
    rows: Rows = [
        ("Total ratio", number(train.ratio, 4)),
        ("Table angle per motor turn", Verbatim(f"{number(360 / train.ratio, 5)}°")),
        ("Motor's speed at top speed", with_unit(round(train.speed), "rpm")),
        (
            "Stepper's holding torque" if motor.is_stepper else "Servo's rated torque",
            with_unit(motor.torque / 1000, "N·m"),
        ),
        ("Load inertia at the motor", with_unit(float(f"{inertia / 100:.3g}"), "kg·cm²")),
    ]
    if not motor.is_stepper:
        rows.append(("Torque limit of the motor", with_unit(rated.torque_limit / 1000, "N·m")))
    rows.append(("Shortest time to top speed", with_unit(rated.ramp, "s")))
    if clamp:
        air = isinstance(clamp, DiscClamp) and clamp.air
        rows.append(("Clamp pressure, air" if air else "Clamp pressure, oil", with_unit(clamp.pressure, "MPa")))
    if error := machine.accuracy.encoder_error:
        rows.append(("Encoder's accuracy", Verbatim(f"±{error / 2:g}″")))
    return rows
