"""The spindle and its bearings, under the workpiece, the cut and the worm."""

import math
from dataclasses import dataclass

from generators.calc.formula import formula
from generators.calc.maths import Real, degrees, pi
from generators.calc.remedies import decrease, increase
from generators.calc.sheet import Sheet
from generators.elements.bearings.rating import BearingDuty
from generators.elements.ring_bearings import RingLoad, rate_ring_bearing
from generators.elements.shafts.beam import Beam
from generators.elements.shafts.model import Load, mesh_load
from generators.language import Verbatim
from generators.machines.rotary_table.layout.plan import Plan
from generators.machines.rotary_table.layout.support import RingSupport, TaperPair
from generators.machines.rotary_table.params import RotaryTableParams
from generators.machines.rotary_table.parts.lines import spindle_line
from generators.machines.rotary_table.sizing.loads import Loads, PlatterLoad, force_while_turning, platter_loads
from generators.machines.rotary_table.sizing.shafts import SENSES, Cases, phase_loads, shaft_duty
from generators.machines.rotary_table.sizing.train import TABLE_EFFICIENCY, Train

STATIC_SAFETY = 2.0
PEAK_FACTOR = 2.0
LOAD_FACTOR = 1.1
STIFFNESS = "N*mm/rad"


@dataclass(frozen=True)
class SpindleRating:
    """`tilt_stiffness` is in N·mm for each radian, and `wind_up` in arc seconds."""

    tilt_stiffness: float
    wind_up: float


@dataclass(frozen=True)
class _OnWheel:
    """The worm's forces on the wheel in one phase."""

    tangential: float
    radial: float
    axial: float


@formula("rad", "theta")
def tilt(M: Real, c_t: Real) -> Real:
    return M / c_t


@formula("arcsecond", "phi_w", "a tube from the platter to the clamp")
def wind_up(T: Real, L: Real, G: Real, D: Real, d: Real) -> Real:
    return 3600 * degrees(32 * T * L / (pi * G * (D**4 - d**4)))


def rate_spindle(params: RotaryTableParams, plan: Plan, loads: Loads, train: Train, sheet: Sheet) -> SpindleRating:
    """The cut acts with and against the worm's force while the table turns, and in full while it is clamped."""
    centre, levels = plan.centre, plan.levels
    support, pair = centre.support, centre.pair
    sheet.section("Spindle")
    on_wheel = []
    for phase, running in zip(loads.duty.phases, train.phases, strict=True):
        tangential = 2 * phase.torque / (TABLE_EFFICIENCY * pair.wheel.reference_diameter)
        radial = tangential * math.tan(pair.worm.axial_angle)
        on_wheel.append(_OnWheel(tangential, radial, 2 * running.worm_torque / pair.spec.diameter))
    if isinstance(support, TaperPair):
        sheet.choose("bearings.arrangement", Verbatim("taper-pair"), "", "the first that gives what is asked")
        stiffness = _rate_taper_pair(params, plan, support, loads, on_wheel, sheet)
        tube = support.hub_seat
    else:
        sheet.choose("bearings.arrangement", Verbatim("ring"), "", "the first that gives what is asked")
        stiffness = _rate_ring(params, plan, support, loads, on_wheel, sheet)
        tube = support.least_rim_bore
    twist = sheet.derive(
        "table.wind_up",
        wind_up,
        T=loads.cutting_torque,
        L=levels.platter_seat - levels.hub_bottom,
        G=round(centre.spindle_steel.shear_modulus),
        D=tube,
        d=support.bore,
    )
    return SpindleRating(stiffness, twist)


def _rate_taper_pair(
    params: RotaryTableParams, plan: Plan, pair: TaperPair, loads: Loads, on_wheel: list[_OnWheel], sheet: Sheet
) -> float:
    duty, levels, line = loads.duty, plan.levels, spindle_line(plan, pair)
    sheet.choose("bearings.upper", Verbatim(pair.upper.number), "", "the next size over the hub's seat")
    sheet.choose("bearings.lower", Verbatim(pair.lower.number), "", "suits the platter and the clamp")
    flange = levels.platter_seat - 1  # the platter bears on the flange, not on the spigot above it

    def on_platter(load: PlatterLoad, direction: complex, torque: float = 0.0) -> Load:
        couple = direction * (load.moment + load.across * (levels.face - flange))
        force = direction * load.across
        return Load("platter", flange, force, -load.along, torque=torque, couple=couple, balances=not torque)

    def turning(torque: float, forces: _OnWheel) -> Cases:
        cases: Cases = []
        diameter = plan.centre.pair.wheel.reference_diameter
        for sense in SENSES:
            components = sense * forces.tangential, forces.radial, -sense * forces.axial
            wheel = mesh_load("wheel", levels.worm, diameter, math.pi / 2, components)
            for load in platter_loads(params, loads, force_while_turning(params, loads, torque)):
                cases += [(wheel, on_platter(load, side * wheel.force / abs(wheel.force))) for side in SENSES]
        return cases

    held = Load("wheel", levels.worm, balances=True)
    clamped = [(held, on_platter(load, 1, loads.cutting_torque)) for load in platter_loads(params, loads, loads.force)]
    states = [(turning(phase.torque, forces), phase.speed) for phase, forces in zip(duty.phases, on_wheel, strict=True)]
    heaviest = states[duty.phases.index(duty.heaviest)][0]
    cure = increase("bearings.lower"), decrease("cutting.height"), decrease("cutting.torque"), decrease("load.mass")
    rating = line.rate([*heaviest, *clamped], shaft_duty(duty.speed, PEAK_FACTOR, hard_case=False), sheet, cure)
    method = "beam theory, on bearings of customary stiffness"
    sheet.solved("platter.tilt", max(abs(each.slope_at(flange)) for each in rating.bendings), "rad", method, "theta")
    asked = BearingDuty(duty.life, load_factor=LOAD_FACTOR, static_safety=STATIC_SAFETY)
    line.rate_bearings(phase_loads(line, duty, states, clamped), asked, sheet, cure)

    moment = Load("platter", flange, couple=complex(1e6))
    under_moment = Beam(line.beam, [flange], False).bend([moment])
    return sheet.solved("table.tilt_stiffness", 1e6 / abs(under_moment.slope_at(flange)), STIFFNESS, method, "c_t")


def _rate_ring(
    params: RotaryTableParams, plan: Plan, ring: RingSupport, loads: Loads, on_wheel: list[_OnWheel], sheet: Sheet
) -> float:
    duty, levels, bearing = loads.duty, plan.levels, ring.bearing
    sheet.choose("bearings.ring", Verbatim(bearing.number), "", "the smallest that passes")
    middle = levels.bearing_top - bearing.height / 2
    wheel_radius = plan.centre.pair.wheel.reference_diameter / 2

    def state(load: PlatterLoad, forces: _OnWheel, speed: float = 0.0, share: float = 0.0) -> RingLoad:
        across = math.hypot(forces.tangential, forces.radial)
        moment = load.moment + load.across * (levels.face - middle)
        moment += across * (middle - levels.worm) + forces.axial * wheel_radius
        return RingLoad(load.across + across, load.along + forces.axial, moment, speed, share)

    states = [state(load, _OnWheel(0, 0, 0)) for load in platter_loads(params, loads, loads.force)]
    greatest_moment = max(each.moment for each in states)
    for phase, forces in zip(duty.phases, on_wheel, strict=True):
        positions = platter_loads(params, loads, force_while_turning(params, loads, phase.torque))
        # Either position may be used for the whole life.
        worst = max(positions, key=lambda load: load.moment)
        states.append(state(worst, forces, phase.speed, phase.share))
    cure = increase("bearings.ring"), decrease("cutting.height"), decrease("load.mass"), decrease("duty.life")
    asked = BearingDuty(duty.life, load_factor=LOAD_FACTOR, static_safety=STATIC_SAFETY)
    rate_ring_bearing("ring_bearing", bearing, states, asked, sheet, cure)
    source = Verbatim(bearing.number)
    stiffness = sheet.look_up("table.tilt_stiffness", bearing.tilting_stiffness, STIFFNESS, source, "c_t")
    sheet.derive("platter.tilt", tilt, M=greatest_moment, c_t=stiffness)
    return stiffness
