"""The spindle on elastic bearings, under a full cut at the far end of the trial piece."""

import math

import numpy as np

from generators.calc.formula import formula
from generators.calc.maths import Real
from generators.calc.sheet import Sheet
from generators.elements.bearings.rating import rate_bearing
from generators.elements.keys import TWO_KEYS, key_pressure
from generators.elements.shafts.model import Holds, Load, Shaft, Support, mesh_load
from generators.elements.shafts.rating import rate_shaft
from generators.language import Verbatim, phrase
from generators.machines.spindle_box import practice
from generators.machines.spindle_box.kinematics.flow import Setting
from generators.machines.spindle_box.parts.spindle import spindle_part
from generators.machines.spindle_box.sizing import shafts
from generators.machines.spindle_box.sizing.gearing import pair_name
from generators.machines.spindle_box.sizing.input_drive import chuck_mass
from generators.machines.spindle_box.sizing.plan import Plan
from generators.machines.spindle_box.sizing.seats import spindle_key, spindle_seats, spindle_torque
from generators.parts.shaft_model import shaft_of
from generators.standards import spindles, tables

CURE = "Raise spindle.journal or spindle.full_power_speed, or lower spindle.bore."
BEARING_CURE = "Change spindle.journal: a larger bearing carries more, and a smaller one runs faster."


@formula("N", "F_c", practice.SOURCE)
def cutting_force(T: Real, d_w: Real) -> Real:
    return 2 * T / d_w


@formula("N/mm", "k", practice.SOURCE)
def bearing_stiffness(k_1: Real, d: Real) -> Real:
    return 1000 * k_1 * d


@formula("N/um", "K", "Beam theory")
def nose_stiffness(L: Real, c: Real, EI: Real, k_A: Real, k_B: Real) -> Real:
    return 0.001 / (c**2 * (L + c) / (3 * EI) + (1 + c / L) ** 2 / k_B + (c / L) ** 2 / k_A)


def best_span(overhang: float, rigidity: float, rear: float, front: float) -> float:
    """That at which `nose_stiffness` is greatest. The cubic has one positive root."""
    roots = np.roots([1, 0, -6 * rigidity / (front * overhang), -6 * rigidity * (1 / front + 1 / rear)])
    return float(roots.real.max())


def rate_spindle(plan: Plan, sheet: Sheet, figures: bool = True) -> None:
    unit, at, swing = plan.sizes.spindle, spindle_seats(plan), plan.params.machine.swing
    sheet.choose("spindle.journal", unit.journal, "mm", "the least that is stiff enough", "D_1")
    sheet.choose("spindle.bore", unit.bore, "mm", "about half the journal", "d")
    sheet.choose("spindle.nose", unit.nose.size, "", "the smallest of ISO 702-1 that suits the journal")
    for id, table, size in (
        ("spindle.nose_taper", spindles.NOSE_TABLE, unit.nose.taper),
        ("spindle.socket_diameter", spindles.TAPER_TABLE, unit.taper.gauge),
    ):
        sheet.look_up(id, size, "mm", tables.source(table), verified=tables.verified(table))
    cut, torque = practice.trial_cut(swing), plan.train.flow.peak_torque(-1)
    sheet.look_up("trial_piece.diameter", cut.diameter, "mm", practice.SOURCE, "d_w", verified=False)
    sheet.look_up("trial_piece.reach", cut.arm, "mm", practice.SOURCE, "s", verified=False)
    sheet.derive("trial_piece.cutting_force", cutting_force, T=torque, d_w=cut.diameter)
    text = (
        "The tool stands at the far end of the piece. Back force and feed force are {back:g} and {feed:g} of the cut."
    )
    sheet.note(phrase(text, back=practice.BACK_FORCE, feed=practice.FEED_FORCE))

    specific = plan.params.spindle.bearing_stiffness
    rear = sheet.derive("spindle_rear_bearing.stiffness", bearing_stiffness, k_1=specific, d=unit.rear.bore)
    front = sheet.derive("spindle_front_bearing.stiffness", bearing_stiffness, k_1=specific, d=unit.journal)
    supports = (
        Support("spindle_rear_bearing", at.rear.middle, Holds.NONE, rear, practice.SPINDLE_SLOPE),
        Support("spindle_front_bearing", at.front.middle, Holds.BOTH, front, practice.SPINDLE_SLOPE),
    )
    shaft, cases = shaft_of(spindle_part(plan), supports), shafts.load_cases(plan.train.flow, len(plan.groups))
    _trace_span(plan, shaft, sheet)
    loads = [_loads(plan, setting) for setting in cases.heaviest]
    rating = rate_shaft("spindle", shaft, loads, shafts.shaft_duty(plan, cases, None), sheet, CURE, figures)
    for name, bearing, forces in (
        ("spindle_rear_bearing", unit.rear, shafts.reactions(rating, 0)),
        ("spindle_front_bearing", unit.front, shafts.reactions(rating, 1)),
        ("spindle_thrust_bearing", unit.thrust, [(0.0, abs(each.thrust)) for each in rating.bendings]),
    ):
        sheet.solved(f"{name}.number", Verbatim(bearing.number), "", "from the shaft's size")
        rate_bearing(name, bearing, cases.bearing_loads(forces), shafts.bearing_duty(plan), sheet, BEARING_CURE)
    _rate_key(plan, sheet)


def _loads(plan: Plan, setting: Setting) -> tuple[Load, ...]:
    """The tool stands in front, so it lifts the work, and pushes it to the rear and towards the headstock."""
    swing, at = plan.params.machine.swing, spindle_seats(plan)
    cut = practice.trial_cut(swing)
    force = cutting_force(setting.torques[-1], cut.diameter)
    forces = -force, practice.BACK_FORCE * force, -practice.FEED_FORCE * force
    return (
        shafts.gear_load(plan, len(plan.groups), setting, driving=False),
        Load("nose", at.face, deflection_limit=practice.NOSE_DEFLECTION * at.span),
        Load("chuck", at.face + cut.chuck / 2, mass=chuck_mass(swing)),
        mesh_load("cut", at.face + cut.arm, cut.diameter, math.pi, forces),
    )


def _trace_span(plan: Plan, shaft: Shaft, sheet: Sheet) -> None:
    at, stiffnesses = spindle_seats(plan), [support.stiffness for support in shaft.supports]
    inside = np.diff(np.clip(shaft.ends, at.rear.middle, at.front.middle))
    mean = float(np.average([segment.diameter for segment in shaft.segments], weights=inside))
    sheet.solved("spindle.mean_diameter", mean, "mm", "between the bearings", "D")
    rigidity = shaft.material.elastic_modulus * math.pi * (mean**4 - plan.sizes.spindle.bore**4) / 64
    overhang = sheet.solved("spindle.overhang", at.face - at.front.middle, "mm", "layout", "c")
    span = sheet.solved("spindle.span", at.span, "mm", "layout", "L")
    best = best_span(overhang, rigidity, *stiffnesses)
    sheet.solved("spindle.best_span", best, "mm", "where the nose is stiffest", "L_0")
    sheet.derive("spindle.nose_stiffness", nose_stiffness, span, overhang, rigidity, *stiffnesses)
    sheet.derive("spindle.nose_stiffness_at_best_span", nose_stiffness, best, overhang, rigidity, *stiffnesses)
    sheet.note("The gears set the span. The journal is sized so that the nose and the slopes hold with that span.")


def _rate_key(plan: Plan, sheet: Sheet) -> None:
    keyed = spindle_key(plan)
    key, share = keyed.key, 1.0 if keyed.count == 1 else TWO_KEYS
    sheet.look_up("spindle_key.sizes", (key.size.width, key.size.height, key.length), "mm", tables.source("keys"))
    sheet.solved("spindle_key.count", keyed.count, "", "two where one is not enough")
    for pair, hub in enumerate(plan.stacks.hubs):
        id = f"{pair_name(len(plan.groups) - 1, pair)}_key.flank_pressure"
        # The round ends are already taken off the engaged length.
        inputs = spindle_torque(plan, pair), key.seat, key.size.height, max(keyed.engaged(hub), 0.1), 0, share
        pressure = sheet.derive(id, key_pressure, *inputs)
        sheet.check(id, pressure, "<=", practice.HUB_PRESSURE, "MPa", "Raise spindle.journal or gears.face_widths.")
