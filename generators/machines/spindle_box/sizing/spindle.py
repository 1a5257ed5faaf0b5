"""The spindle on elastic bearings, under the file's cuts or else a full cut on the trial piece."""

import math
from dataclasses import replace

import numpy as np

from generators.calc.formula import formula
from generators.calc.maths import Real, sqrt
from generators.calc.records import CheckKind
from generators.calc.sheet import Sheet
from generators.elements import cutting
from generators.elements.bearings.loads import BearingLoad
from generators.elements.bearings.rating import rate_bearing
from generators.elements.cutting import Operation
from generators.elements.keys import TWO_KEYS, key_pressure
from generators.elements.shafts.model import Load, Shaft, mesh_load
from generators.elements.shafts.rating import ShaftRating
from generators.language import Verbatim, phrase
from generators.machines.spindle_box import practice
from generators.machines.spindle_box.kinematics.flow import Setting
from generators.machines.spindle_box.kinematics.task import SpindleCut
from generators.machines.spindle_box.parts.spindle_line import spindle_key, spindle_line, spindle_seats, spindle_torque
from generators.machines.spindle_box.sizing import remedies, shafts
from generators.machines.spindle_box.sizing.input_drive import holder_mass
from generators.machines.spindle_box.sizing.plan import Plan
from generators.machines.spindle_box.sizing.spindle_unit import FlangedNose, SpindleUnit, nose_kind
from generators.standards import spindles, tables
from generators.standards.materials import material
from generators.standards.spindles import CamLockNose, ShortTaperNose, SteepTaperNose
from generators.subassemblies.heat import STEEL_EXPANSION, WarmBearingPair, Warmed, check_warm_preload

LIGHT_PRELOAD, GREATEST_PRELOAD = 0.01, 0.12  # of the static rating of an angular contact bearing
WARM_INNER_RING = 5.0  # K over the outer ring
WARM_NIP = 0.003  # the radial preload that the roller bearing should come to when warm
TANDEM_EXPONENT = 0.7  # ISO 281, for ball bearings that share a load


@formula("N", "F_c", practice.SOURCE)
def cutting_force(T: Real, d_w: Real) -> Real:
    return 2 * T / d_w


@formula("N/mm", "k", practice.SOURCE)
def bearing_stiffness(k_1: Real, d: Real) -> Real:
    return 1000 * k_1 * d


@formula("N/um", "K", "Beam theory")
def nose_stiffness(L: Real, c: Real, EI: Real, k_A: Real, k_B: Real) -> Real:
    return 0.001 / (c**2 * (L + c) / (3 * EI) + (1 + c / L) ** 2 / k_B + (c / L) ** 2 / k_A)


@formula("mm", "G_r", "free thermal growth")
def cold_clearance(alpha: Real, Delta_T: Real, d_m: Real, delta: Real) -> Real:
    """The radial clearance that turns into the preload `delta` once the inner ring is warm."""
    return alpha * Delta_T * d_m - delta


@formula("mm", "e", "the bearings' and the nose's errors added as squares")
def nose_run_out(e_A: Real, e_B: Real, e_n: Real, L: Real, c: Real) -> Real:
    return sqrt((e_B * (1 + c / L)) ** 2 + (e_A * c / L) ** 2 + e_n**2)


def best_span(overhang: float, rigidity: float, rear: float, front: float) -> float:
    """That at which `nose_stiffness` is greatest. The cubic has one positive root."""
    roots = np.roots([1, 0, -6 * rigidity / (front * overhang), -6 * rigidity * (1 / front + 1 / rear)])
    return float(roots.real.max())


def roller_clearance(unit: SpindleUnit, sheet: Sheet) -> float:
    """That to which the front bearing is set when cold."""
    return sheet.derive(
        "spindle_front_bearing.cold_clearance",
        cold_clearance,
        alpha=STEEL_EXPANSION,
        Delta_T=WARM_INNER_RING,
        d_m=(unit.front.bore + unit.front.outside) / 2,
        delta=WARM_NIP,
    )


def rate_spindle(plan: Plan, sheet: Sheet, figures: bool = True) -> None:
    task = plan.task
    line = spindle_line(plan)
    _trace_choices(plan, sheet)
    for name, seated in line.bearings.items():
        specific = plan.params.spindle.bearing_stiffness
        sheet.derive(f"{name}.stiffness", bearing_stiffness, k_1=specific, d=seated.bearing.bore)
    _trace_span(plan, line.beam, sheet)
    cases = shafts.load_cases(plan.flow, plan.train.spindle)
    loads = [_loads_of_cut(plan, each) for each in task.cuts]
    if not task.special:
        _trace_trial(plan, sheet)
        loads[:0] = [_loads_of_trial(plan, setting) for setting in cases.heaviest]
    rating = line.rate(loads, shafts.shaft_duty(plan, plan.train.spindle, None), sheet, remedies.SPINDLE, figures)

    def on_bearing(forces: list[tuple[float, float]]) -> list[BearingLoad]:
        """A special-purpose head's life is its cuts. In another box they count only as static loads."""
        of_cuts = zip(forces[len(forces) - len(task.cuts) :], task.cuts, strict=True)
        found = [BearingLoad(*force, cut.load.speed, cut.share * task.special) for force, cut in of_cuts]
        return found if task.special else cases.bearing_loads(forces[: len(cases.alike)]) + found

    duty = shafts.bearing_duty(plan)
    for number, (name, seated) in enumerate(line.bearings.items()):
        sheet.solved(f"{name}.number", Verbatim(seated.bearing.number), "", "from the shaft's size")
        on_it = on_bearing(shafts.reactions(rating, number))
        rate_bearing(name, seated.bearing, on_it, duty, sheet, remedies.SPINDLE_BEARING)
    _rate_thrust_bearings(plan, on_bearing(_thrusts(rating)), sheet)
    roller_clearance(plan.sizes.spindle, sheet)
    _rate_key(plan, sheet)


def _thrusts(rating: ShaftRating) -> list[tuple[float, float]]:
    return [(0.0, abs(each.thrust)) for each in rating.bendings]


def _trace_choices(plan: Plan, sheet: Sheet) -> None:
    unit = plan.sizes.spindle
    nose = unit.nose
    sheet.choose("spindle.journal", unit.journal, "mm", "the least that is stiff enough", "D_1")
    sheet.choose("spindle.supports", unit.supports, "", "three where two would need a thicker spindle")
    sheet.choose("spindle.thrust_bearings", unit.thrust_bearings, "", "the fewest that last")
    if unit.bore:
        sheet.choose("spindle.bore", unit.bore, "mm", "for a bar or a drawbar", "d")
    elif plan.params.spindle.bore:
        sheet.unused("spindle.bore", "A spindle with a drift slot is solid.")
    sheet.choose("spindle.nose_kind", Verbatim(nose_kind(plan.params.spindle, plan.task)), "", "the machine's usual")
    if not isinstance(nose, FlangedNose):
        sheet.choose("spindle.nose", nose.size, "", "the smallest that suits the journal and the tool")
    elif plan.params.spindle.nose:
        sheet.unused("spindle.nose", "A flanged nose takes its sizes from the journal.")
    sizes = []
    if isinstance(nose, ShortTaperNose | CamLockNose):
        table = spindles.NOSE_TABLE if isinstance(nose, ShortTaperNose) else spindles.CAM_LOCK_TABLE
        sizes.append(("spindle.nose_taper", table, nose.taper))
    if isinstance(nose, SteepTaperNose):
        sizes.append(("spindle.socket_diameter", spindles.STEEP_TAPER_TABLE, nose.gauge))
    if unit.socket:
        sizes.append(("spindle.socket_diameter", spindles.TAPER_TABLE, unit.socket.gauge))
    for id, table, size in sizes:
        sheet.look_up(id, size, "mm", tables.source(table), verified=tables.verified(table))


def _trial_shares(plan: Plan) -> tuple[float, float, float]:
    """Of the force that makes the torque: how much of it bends the spindle, the side force, and the thrust."""
    if plan.task.kind == "drill":
        thrust = math.sin(cutting.DRILL_POINT / 2)
        return 0.0, cutting.DRILL_WANDER * thrust, thrust
    return 1.0, cutting.BACK_FORCE, cutting.MILLING_THRUST if plan.task.kind == "mill" else cutting.FEED_FORCE


def _trace_trial(plan: Plan, sheet: Sheet) -> None:
    cut = practice.trial_cut(plan.task.kind, plan.task.size)
    torque = plan.flow.peak_torque(plan.train.spindle)
    sheet.look_up("trial_piece.diameter", cut.diameter, "mm", practice.SOURCE, "d_w", verified=False)
    sheet.look_up("trial_piece.reach", cut.arm, "mm", practice.SOURCE, "s", verified=False)
    sheet.derive("trial_piece.cutting_force", cutting_force, T=torque, d_w=cut.diameter)
    _, back, feed = _trial_shares(plan)
    text = "The trial cut is taken at that reach. Side force and thrust are {back:.2g} and {feed:.2g} of its force."
    sheet.note(phrase(text, back=back, feed=feed))


def _cut_load(name: str, x: float, diameter: float, forces: tuple[float, float, float]) -> Load:
    """A lathe's tool stands in front, so it lifts the work, and pushes it to the rear and towards the headstock.

    A drill has no tangential force that bends, so its thrust lies on the axis. The cut takes all the gear's torque.
    """
    tangential, side, thrust = forces
    load = mesh_load(name, x, diameter if tangential else 0.0, math.pi, (-tangential, side, -thrust))
    return replace(load, balances=True)


def _loads_of_trial(plan: Plan, setting: Setting) -> tuple[Load, ...]:
    spindle = plan.train.spindle
    at = spindle_seats(plan)
    cut = practice.trial_cut(plan.task.kind, plan.task.size)
    force = cutting_force(setting.torques[spindle], cut.diameter)
    bending, side, thrust = (share * force for share in _trial_shares(plan))
    (pair,) = shafts.pairs_on(setting, spindle)
    return (
        shafts.gear_load(plan, pair, spindle, setting.torques[spindle], 1),
        Load("nose", at.face, deflection_limit=practice.NOSE_DEFLECTION * at.span),
        Load("chuck", at.face + cut.chuck / 2, mass=holder_mass(plan.task)),
        _cut_load("cut", at.face + cut.arm, cut.diameter, (bending, side, thrust)),
    )


def _loads_of_cut(plan: Plan, cut: SpindleCut) -> tuple[Load, ...]:
    spindle = plan.train.spindle
    face = spindle_seats(plan).face
    load = cut.load
    (pair,) = shafts.pairs_on(plan.flow.listed[plan.task.step_of(load.speed)], spindle)
    bending = 0.0 if cut.cut.operation is Operation.DRILLING else load.force
    at_edge = _cut_load(cut.name, face + cut.reach, cut.cut.diameter, (bending, load.side_force, load.thrust))
    return (
        shafts.gear_load(plan, pair, spindle, max(load.torque, bending * cut.cut.diameter / 2), 1),
        Load("chuck", face + cut.reach / 3, mass=holder_mass(plan.task)),
        replace(at_edge, deflection_limit=cut.deflection),
    )


def _trace_span(plan: Plan, shaft: Shaft, sheet: Sheet) -> None:
    """With three supports the span that counts is that to the middle one."""
    at = spindle_seats(plan)
    behind, front = shaft.supports[-2:]
    inside = np.diff(np.clip(shaft.ends, behind.z, front.z))
    mean = float(np.average([segment.diameter for segment in shaft.segments], weights=inside))
    sheet.solved("spindle.mean_diameter", mean, "mm", "between the bearings", "D")
    rigidity = shaft.material.elastic_modulus * math.pi * (mean**4 - plan.sizes.spindle.bore**4) / 64
    overhang = sheet.solved("spindle.overhang", at.face - front.z, "mm", "layout", "c")
    span = sheet.solved("spindle.span", front.z - behind.z, "mm", "layout", "L")
    best = best_span(overhang, rigidity, behind.stiffness, front.stiffness)
    sheet.solved("spindle.best_span", best, "mm", "where the nose is stiffest", "L_0")
    for id, length in ("spindle.nose_stiffness", span), ("spindle.nose_stiffness_at_best_span", best):
        sheet.derive(id, nose_stiffness, L=length, c=overhang, EI=rigidity, k_A=behind.stiffness, k_B=front.stiffness)
    if len(shaft.supports) > 2:
        sheet.note("The span is that to the middle bearing. The deflections below are those on all three.")


def _rate_thrust_bearings(plan: Plan, loads: list[BearingLoad], sheet: Sheet) -> None:
    """Their bore is relieved, so they take no radial load. Those that face the feed force are rated as one."""
    unit = plan.sizes.spindle
    name = "spindle_thrust_bearing"
    bearing = unit.thrust
    sheet.solved(f"{name}.number", Verbatim(bearing.number), "", "from the shaft's size")
    pair = WarmBearingPair(
        bearing,
        bearing,
        distance=bearing.width,
        back_to_back=True,
        shaft=Warmed(material(plan.params.shafts.material), practice.WARM_SHAFT),
        housing=Warmed(material(plan.params.housing.material), practice.WARM_HOUSING),
    )
    nip = -pair.interference(LIGHT_PRELOAD * bearing.static_rating)
    greatest = GREATEST_PRELOAD * bearing.static_rating
    _, warm = check_warm_preload(sheet, name, pair, (nip, nip), greatest, remedies.THICKER_SPINDLE)
    sharing = unit.thrust_bearings - 1
    tandem = replace(
        bearing,
        dynamic_rating=bearing.dynamic_rating * sharing**TANDEM_EXPONENT,
        static_rating=bearing.static_rating * sharing,
    )
    preloaded = [replace(each, axial=max(each.axial, warm + each.axial / 2)) for each in loads]
    rate_bearing(name, tandem, preloaded, shafts.bearing_duty(plan), sheet, remedies.THRUST_BEARING)


def _rate_key(plan: Plan, sheet: Sheet) -> None:
    keyed = spindle_key(plan)
    key = keyed.key
    sheet.look_up("spindle_key.sizes", (key.size.width, key.size.height, key.length), "mm", tables.source("keys"))
    sheet.solved("spindle_key.count", keyed.count, "", "two where one is not enough")
    for gear in sorted(plan.stacks.groups[-1].row(plan.train.spindle), key=lambda each: each.pair):
        id = f"pair_{gear.pair}_key.flank_pressure"
        pressure = sheet.derive(
            id,
            key_pressure,
            T=spindle_torque(plan, gear.pair),
            d=key.seat,
            h=key.size.height,
            L=max(keyed.engaged(gear.hub), 0.1),
            b=0,  # the round ends are already taken off
            i=1.0 if keyed.count == 1 else TWO_KEYS,
        )
        sheet.check(id, pressure, "<=", practice.HUB_PRESSURE, "MPa", remedies.SPINDLE_KEY, CheckKind.STRENGTH)
