"""The worm's shaft and the pinion's, with their bearings, in both senses of rotation and in each phase."""

import math
from collections.abc import Sequence
from dataclasses import replace

from generators.calc.remedies import Cure, decrease, increase
from generators.calc.sheet import Sheet
from generators.elements.bearings.loads import BearingLoad
from generators.elements.bearings.rating import rate_bearing
from generators.elements.gears.duty import Forces
from generators.elements.shafts.beam import Beam
from generators.elements.shafts.model import Load, mesh_load
from generators.elements.shafts.rating import ShaftDuty, TorqueCycle
from generators.elements.worms.rating import WormForces, worm_deflection
from generators.language import Verbatim
from generators.machines.rotary_table.layout.input_case import BeltDrive, HelicalDrive
from generators.machines.rotary_table.layout.plan import Plan
from generators.machines.rotary_table.parts.lines import pinion_line, pinion_start, worm_line
from generators.machines.rotary_table.practice import APPLICATION_FACTOR
from generators.machines.rotary_table.sizing.duty import Duty, running_bearings, with_rest
from generators.machines.rotary_table.sizing.train import TABLE_EFFICIENCY, Train
from generators.subassemblies.shaft_line.line import ShaftLine

SENSES = 1, -1
GEAR_SLOPE = 0.001  # rad

Cases = list[tuple[Load, ...]]


def rate_pinion_shaft(
    plan: Plan, drive: HelicalDrive, duty: Duty, train: Train, forces: Forces, peak: float, sealed: bool, sheet: Sheet
) -> None:
    """`forces` are those of the greatest torque, and `peak` is the motor's limit over that torque."""
    pair, line = drive.pair, pinion_line(plan, drive)
    sheet.section("Pinion shaft")
    sheet.choose("bearings.pinion", Verbatim(drive.bearing.number), "", "the smallest that passes")
    middle = pinion_start(plan, drive) + pair.face_width / 2
    coupling = Load("coupling", line.place("coupling").middle, balances=True)

    def cases(share: float) -> Cases:
        on_teeth = (_on_gear(forces, -sense, pair.helices[0], share) for sense in SENSES)
        teeth = (mesh_load("pinion", middle, pair.pinion.reference_diameter, math.pi, each) for each in on_teeth)
        return [(replace(load, slope_limit=GEAR_SLOPE), coupling) for load in teeth]

    cure = increase("bearings.pinion"), increase("gear.module"), decrease("duty.torque")
    line.rate(cases(1), shaft_duty(train.speed, peak), sheet, cure)
    states = [(cases(each.torque / train.torque), each.speed) for each in train.phases]
    loads = phase_loads(line, duty, states)
    line.rate_bearings(loads, running_bearings(duty, peak, oil=not sealed), sheet, cure)


def rate_worm_shaft(
    plan: Plan, duty: Duty, train: Train, held: WormForces, input: Forces | float, peak: float, sheet: Sheet
) -> None:
    """`held` are the greatest forces in the mesh. `input` are those of the helical pair, or else the belt's pull.

    The locating pair is two elastic supports, since back to back it also takes a moment.
    """
    pair, case, cup = plan.centre.pair, plan.case, plan.cup
    drive, line = case.drive, worm_line(plan)
    sheet.section("Worm shaft")
    sheet.choose("bearings.floating", Verbatim(drive.needle.number), "", "the smallest that passes")
    sheet.choose("bearings.locating", Verbatim(cup.bearing.number), "", "the smallest that passes")
    span = cup.nose + cup.bearing.width / 2 - line.bearings["floating_bearing"].load_centre
    worm_deflection(pair, held, round(span, 1), sheet)

    def driving(sense: int, worm_torque: float) -> Load:
        if isinstance(drive, HelicalDrive) and isinstance(input, Forces):
            middle = -pinion_start(plan, drive) - drive.pair.face_width / 2
            on_gear = _on_gear(input, sense, drive.pair.helices[1], worm_torque / train.worm_torque)
            gear = mesh_load("helical_gear", middle, drive.pair.wheel.reference_diameter, math.pi, on_gear)
            return replace(gear, slope_limit=GEAR_SLOPE)
        if isinstance(drive, BeltDrive) and isinstance(input, float):
            return Load("pulley", -case.shaft_end + 1, complex(-input), torque=sense * worm_torque)
        return Load("coupling", -case.shaft_end + 1, torque=sense * worm_torque)

    def cases(wheel_force: float, worm_torque: float) -> Cases:
        tangential = 2 * worm_torque / pair.spec.diameter
        radial = wheel_force * math.tan(pair.worm.axial_angle)
        found: Cases = []
        for sense in SENSES:
            thread = mesh_load("thread", 0, pair.spec.diameter, 0, (-sense * tangential, radial, sense * wheel_force))
            found.append((replace(thread, balances=True), driving(sense, worm_torque)))
        return found

    def wheel_force(torque: float) -> float:
        return 2 * torque / (TABLE_EFFICIENCY * pair.wheel.reference_diameter)

    cure = increase("worm.diameter"), increase("bearings.floating"), decrease("duty.torque")
    line.rate(cases(held.wheel_tangential, train.worm_torque), shaft_duty(duty.speed * pair.ratio, peak), sheet, cure)
    states = [
        (cases(wheel_force(phase.torque), running.worm_torque), phase.speed * pair.ratio)
        for phase, running in zip(duty.phases, train.phases, strict=True)
    ]
    at_rest = cases(held.wheel_tangential / peak, 0.0)
    for name, loads in phase_loads(line, duty, states, at_rest).items():
        key = "bearings.floating" if name == "floating_bearing" else "bearings.locating"
        larger: Cure = increase(key), decrease("duty.life"), increase("worm.teeth")
        rate_bearing(name, line.bearings[name].bearing, loads, running_bearings(duty, peak), sheet, larger)


def shaft_duty(speed: float, peak: float, hard_case: bool = True) -> ShaftDuty:
    return ShaftDuty(speed, TorqueCycle.REVERSING, APPLICATION_FACTOR, peak, hard_case=hard_case)


def phase_loads(
    line: ShaftLine, duty: Duty, states: Sequence[tuple[Cases, float]], at_rest: Sequence[Sequence[Load]] = ()
) -> dict[str, list[BearingLoad]]:
    """For each bearing. A state is the cases and the speed of one phase, whose share its cases divide evenly."""
    bend = Beam(line.beam, [load.z for load in states[0][0][0]], False).bend
    loads: dict[str, list[BearingLoad]] = {name: [] for name in line.bearings}
    shares = [*(phase.share for phase in duty.phases), 0.0]
    for (cases, speed), share in zip([*states, (at_rest, 0.0)], shares, strict=True):
        for name, own in line.bearing_loads([bend(case) for case in cases], speed).items():
            loads[name] += [replace(load, share=share / len(cases)) for load in own]
    return {name: with_rest(duty, own) for name, own in loads.items()}


def _on_gear(forces: Forces, sense: int, helix: float, share: float) -> tuple[float, float, float]:
    """For a `share` of a tangential force that acts in `sense` about the gear's z."""
    thrust = -math.copysign(abs(forces.axial), helix) * sense
    return share * sense * forces.tangential, share * forces.radial, share * thrust
