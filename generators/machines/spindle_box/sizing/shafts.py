"""The splined shafts under every pair of gears that can be engaged on them, with their bearings and splines."""

import cmath
import math
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace

from generators.calc.formula import formula
from generators.calc.maths import Real, maximum
from generators.calc.sheet import Sheet
from generators.elements.bearings.loads import BearingLoad
from generators.elements.bearings.rating import SLOPE_LIMITS, BearingDuty, rate_bearing
from generators.elements.gear_duty.formulas import even_power_factor
from generators.elements.keys import SLIDING_PRESSURE, rate_key, rate_spline
from generators.elements.shafts import estimates
from generators.elements.shafts.model import Holds, Load, Support, mesh_load
from generators.elements.shafts.rating import ShaftDuty, ShaftRating, rate_shaft
from generators.language import Verbatim
from generators.machines.spindle_box import practice
from generators.machines.spindle_box.kinematics.flow import Flow, Setting
from generators.machines.spindle_box.parts.shafts import splined_shaft
from generators.machines.spindle_box.sizing.gearing import pair_name
from generators.machines.spindle_box.sizing.plan import Plan
from generators.machines.spindle_box.sizing.seats import clutch_key, clutch_span, seats
from generators.parts.shaft_model import shaft_of

CURE = "Raise shafts.diameters, or add a wall in housing.compartments."
BEARING_CURE = "Use shafts.bearing_series 63, or change shafts.diameters."


@formula("mm", "d_theta", practice.SOURCE)
def twist_diameter(P: Real, n: Real, theta: Real) -> Real:
    """`theta` is the allowable twist in degrees a metre."""
    return 91 * (P / (n * theta)) ** 0.25


@formula("mm", "d", practice.SOURCE)
def least_minor_diameter(k: Real, d_min: Real, d_theta: Real) -> Real:
    return k * maximum(d_min, d_theta)


def shaft_name(index: int) -> str:
    return f"shaft_{index + 1}"


def least_spline(flow: Flow, index: int, sheet: Sheet) -> float:
    """The first size, from the torque alone."""
    name = shaft_name(index)
    speed = sheet.solved(f"{name}.design_speed", flow.design_speed(index), "rpm", "the lowest at full power", "n_j")
    power = sheet.solved(f"{name}.power", flow.power(index), "kW", "the motor's, less the losses", "P")
    factor = estimates.material_factor(practice.SHAFT_STEEL)
    strength = sheet.derive(f"{name}.diameter_for_strength", estimates.torsion_diameter, A_0=factor, P=power, n=speed)
    twist = sheet.derive(f"{name}.diameter_for_twist", twist_diameter, P=power, n=speed, theta=practice.ALLOWABLE_TWIST)
    share = practice.SPLINE_ROOT_SHARE
    return sheet.derive(f"{name}.first_minor_diameter", least_minor_diameter, k=share, d_min=strength, d_theta=twist)


@dataclass(frozen=True)
class Cases:
    """The settings that load a shaft alike, each set led by the one with the greatest torque."""

    shaft: int
    alike: tuple[tuple[Setting, ...], ...]

    @property
    def heaviest(self) -> list[Setting]:
        return [settings[0] for settings in self.alike]

    @property
    def top_speed(self) -> float:
        return max(setting.speeds[self.shaft] for settings in self.alike for setting in settings)

    def bearing_loads(self, forces: Sequence[tuple[float, float]]) -> list[BearingLoad]:
        """From the radial and the axial force in each of the heaviest."""
        return [
            BearingLoad(radial * share, axial * share, setting.speeds[self.shaft], setting.share)
            for settings, (radial, axial) in zip(self.alike, forces, strict=True)
            for setting in settings
            for share in [setting.torques[self.shaft] / settings[0].torques[self.shaft]]
        ]


def load_cases(flow: Flow, shaft: int) -> Cases:
    alike: dict[Hashable, list[Setting]] = {}
    for setting in sorted(flow.settings, key=lambda each: -each.torques[shaft]):
        alike.setdefault(setting.position[max(shaft - 1, 0) : shaft + 1], []).append(setting)
    return Cases(shaft, tuple(map(tuple, alike.values())))


def gear_load(plan: Plan, shaft: int, setting: Setting, driving: bool) -> Load:
    """With the spindle running forwards."""
    index = shaft if driving else shaft - 1
    group, pair, centres = plan.groups[index], setting.position[index], plan.fold.centres
    own = group.teeth[pair][not driving]
    diameter = 2 * group.centre_distance * own / sum(group.teeth[pair])
    force = 2 * setting.torques[shaft] / diameter
    towards = cmath.phase(centres[shaft + (1 if driving else -1)] - centres[shaft])
    forces = force * plan.sense(shaft) * (-1 if driving else 1), force * math.tan(group.pairs[pair].working_angle), 0.0
    name = f"{pair_name(index, pair)}_{'driving' if driving else 'driven'}_gear"
    load = mesh_load(name, plan.stacks.clusters[index].mates[pair].middle, diameter, towards, forces)
    return replace(load, deflection_limit=practice.GEAR_DEFLECTION * group.module, slope_limit=practice.GEAR_SLOPE)


def bearing_duty(plan: Plan) -> BearingDuty:
    """As for the gears, the time at each speed is spread evenly from idling to full power."""
    machine = plan.params.machine
    return BearingDuty(machine.life, machine.overload * even_power_factor(3), practice.STARTING_PEAK, 1.0, oil=True)


def shaft_duty(plan: Plan, cases: Cases, deflection_ratio: float | None) -> ShaftDuty:
    overload, peak = plan.params.machine.overload, practice.STARTING_PEAK
    return ShaftDuty(cases.top_speed, service_factor=overload, peak_factor=peak, deflection_ratio=deflection_ratio)


def reactions(rating: ShaftRating, support: int) -> list[tuple[float, float]]:
    return [(abs(bending.reactions[support]), 0.0) for bending in rating.bendings]


def rate_splined_shaft(plan: Plan, index: int, sheet: Sheet, figures: bool = True) -> None:
    name, unit, flow, held = shaft_name(index), plan.sizes.shafts[index], plan.train.flow, seats(plan, index)
    least_spline(flow, index, sheet)
    sheet.look_up(f"{name}.spline", unit.spline.designation, "", "ISO 14")
    supports = [
        Support(
            f"{name}_bearing_{number}",
            seat.span.middle,
            Holds.BOTH if seat.locates else Holds.NONE,
            slope_limit=SLOPE_LIMITS[seat.bearing.kind],
        )
        for number, seat in enumerate(held, 1)
    ]
    cases = load_cases(flow, index)
    clutch = Load("clutch", clutch_span(plan).middle, balances=True)
    loads = [
        (gear_load(plan, index, setting, False) if index else clutch, gear_load(plan, index, setting, True))
        for setting in cases.heaviest
    ]
    shaft, duty = shaft_of(splined_shaft(plan, index), supports), shaft_duty(plan, cases, practice.SHAFT_DEFLECTION)
    rating = rate_shaft(name, shaft, loads, duty, sheet, CURE, figures)
    for number, (support, seat) in enumerate(zip(supports, held, strict=True)):
        sheet.solved(f"{support.name}.number", Verbatim(seat.bearing.number), "", "from the shaft's size")
        on_bearing = cases.bearing_loads(reactions(rating, number))
        rate_bearing(support.name, seat.bearing, on_bearing, bearing_duty(plan), sheet, BEARING_CURE)
    _rate_hubs(plan, index, sheet)


def _rate_hubs(plan: Plan, index: int, sheet: Sheet) -> None:
    name, spline, cluster = shaft_name(index), plan.sizes.shafts[index].spline, plan.stacks.clusters[index]
    torque, cure = plan.train.flow.peak_torque(index), "Raise shafts.diameters or gears.face_widths."
    allowed = SLIDING_PRESSURE if cluster.groove else practice.HUB_PRESSURE
    rate_spline(f"{name}_driving_hub", spline, cluster.body.length, torque, allowed, sheet, cure)
    if index:
        rate_spline(
            f"{name}_driven_hub", spline, plan.groups[index - 1].face_width, torque, practice.HUB_PRESSURE, sheet, cure
        )
    else:
        key = clutch_key(plan).key
        rate_key("clutch_key", key.seat, key.length, torque, practice.HUB_PRESSURE, sheet, "Raise shafts.diameters.")
