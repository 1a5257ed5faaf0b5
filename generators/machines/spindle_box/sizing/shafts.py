"""The splined shafts under every pair of gears that can be engaged on them, with their bearings and splines."""

import cmath
import math
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace

from generators.calc.formula import formula
from generators.calc.maths import Real, maximum
from generators.calc.records import CheckKind
from generators.calc.sheet import Sheet
from generators.elements.bearings.loads import BearingLoad
from generators.elements.bearings.rating import BearingDuty, rate_bearing
from generators.elements.gear_duty.formulas import even_power_factor
from generators.elements.keys import SLIDING_PRESSURE, rate_key, rate_spline
from generators.elements.shafts import estimates
from generators.elements.shafts.model import Load, mesh_load
from generators.elements.shafts.rating import ShaftDuty, ShaftRating
from generators.language import Verbatim
from generators.machines.spindle_box import practice
from generators.machines.spindle_box.kinematics.drivetrain import Pair
from generators.machines.spindle_box.kinematics.flow import Flow, Setting
from generators.machines.spindle_box.parts.shafts import outer_end, shaft_line
from generators.machines.spindle_box.sizing import remedies
from generators.machines.spindle_box.sizing.plan import Plan
from generators.machines.spindle_box.sizing.stacks import shaft_subject
from generators.standards.materials import Material, material

CHANGE_GEAR = 80.0  # the diameter of the gear that is taken to sit on the feed take-off
PRESSURE_ANGLE = math.radians(20)


@formula("mm", "d_theta", practice.SOURCE)
def twist_diameter(P: Real, n: Real, theta: Real) -> Real:
    """`theta` is the allowable twist in degrees a metre."""
    return 91 * (P / (n * theta)) ** 0.25


@formula("mm", "d", practice.SOURCE)
def least_minor_diameter(k: Real, d_min: Real, d_theta: Real) -> Real:
    return k * maximum(d_min, d_theta)


@formula("rad", "gamma", practice.SOURCE)
def hub_rock(s: Real, L: Real) -> Real:
    """How far a hub of length `L` tilts within the greatest play `s` of its bore."""
    return s / L


def least_spline(flow: Flow, shaft: int, steel: Material, sheet: Sheet) -> float:
    """The first size, from the torque alone."""
    name = shaft_subject(flow.train, shaft)
    speed = sheet.solved(f"{name}.design_speed", flow.design_speed(shaft), "rpm", "the lowest at full power", "n_j")
    power = sheet.solved(f"{name}.power", flow.power(shaft), "kW", "the motor's, less the losses", "P")
    factor = estimates.material_factor(steel)
    strength = sheet.derive(f"{name}.diameter_for_strength", estimates.torsion_diameter, A_0=factor, P=power, n=speed)
    twist = sheet.derive(f"{name}.diameter_for_twist", twist_diameter, P=power, n=speed, theta=practice.ALLOWABLE_TWIST)
    share = practice.SPLINE_ROOT_SHARE
    return sheet.derive(f"{name}.first_minor_diameter", least_minor_diameter, k=share, d_min=strength, d_theta=twist)


@dataclass(frozen=True)
class Cases:
    """The settings that load a shaft alike, each set led by the one with the greatest torque."""

    shaft: int
    alike: tuple[tuple[Setting, ...], ...]
    idle: tuple[Setting, ...]

    @property
    def heaviest(self) -> list[Setting]:
        return [settings[0] for settings in self.alike]

    def bearing_loads(self, forces: Sequence[tuple[float, float]]) -> list[BearingLoad]:
        """From the radial and the axial force in each of the heaviest."""
        loads = [BearingLoad(0, 0, setting.speeds[self.shaft], setting.share) for setting in self.idle]
        for settings, (radial, axial) in zip(self.alike, forces, strict=True):
            for setting in settings:
                share = setting.torques[self.shaft] / settings[0].torques[self.shaft]
                loads.append(BearingLoad(radial * share, axial * share, setting.speeds[self.shaft], setting.share))
        return loads


def pairs_on(setting: Setting, shaft: int) -> tuple[Pair, ...]:
    """The loaded pairs that have a gear on a shaft, but for the take-off's on the spindle, which is slight."""
    own = (pair for pair in setting.loaded if shaft in (pair.driver, pair.driven))
    return tuple(pair for pair in own if pair.name != "t1" or pair.driven == shaft)


def load_cases(flow: Flow, shaft: int) -> Cases:
    """A spindle does not cut in reverse."""
    alike: dict[Hashable, list[Setting]] = {}
    idle = []
    for setting in sorted(flow.settings, key=lambda each: -each.torques[shaft]):
        if not setting.torques[shaft] or (setting.route.backwards and shaft == flow.train.spindle):
            idle.append(setting)
        else:
            alike.setdefault((pairs_on(setting, shaft), setting.senses[shaft]), []).append(setting)
    return Cases(shaft, tuple(map(tuple, alike.values())), tuple(idle))


def gear_load(plan: Plan, pair: Pair, shaft: int, torque: float, sense: int) -> Load:
    """That of a pair's gear on a shaft which turns in that `sense`."""
    cut = plan.gears.of(pair)
    driving = pair.driver == shaft
    centres = plan.section.centres
    diameter = 2 * cut.centre_distance * cut.teeth[not driving] / sum(cut.teeth)
    force = 2 * torque / diameter
    towards = cmath.phase(centres[pair.driven if driving else pair.driver] - centres[shaft])
    forces = force * sense * (-1 if driving else 1), force * math.tan(cut.geometry.working_angle), 0.0
    name = f"{cut.subject}_{'driving' if driving else 'driven'}_gear"
    load = mesh_load(name, plan.stacks.fixed_gear(pair.name).teeth.middle, diameter, towards, forces)
    return replace(load, deflection_limit=practice.GEAR_DEFLECTION * cut.module, slope_limit=practice.GEAR_SLOPE)


def bearing_duty(plan: Plan) -> BearingDuty:
    """The time at each speed is spread evenly from idling to full power, unless the load is steady."""
    machine = plan.params.machine
    factor = machine.overload * (1.0 if plan.flow.steady else even_power_factor(3))
    return BearingDuty(machine.life, factor, practice.STARTING_PEAK, 1.0, oil=True)


def shaft_duty(plan: Plan, shaft: int, deflection_ratio: float | None) -> ShaftDuty:
    return ShaftDuty(
        plan.flow.top_speed(shaft),
        service_factor=plan.params.machine.overload,
        peak_factor=practice.STARTING_PEAK,
        deflection_ratio=deflection_ratio,
    )


def reactions(rating: ShaftRating, support: int) -> list[tuple[float, float]]:
    return [(abs(bending.reactions[support]), 0.0) for bending in rating.bendings]


def rate_splined_shaft(plan: Plan, shaft: int, sheet: Sheet, figures: bool = True) -> None:
    line = shaft_line(plan, shaft)
    least_spline(plan.flow, shaft, material(plan.params.shafts.material), sheet)
    sheet.look_up(f"{line.name}.spline", plan.sizes.shafts[shaft].spline.designation, "", "ISO 14")
    cases = load_cases(plan.flow, shaft)
    loads = [_loads(plan, shaft, setting) for setting in cases.heaviest]
    rating = line.rate(loads, shaft_duty(plan, shaft, practice.SHAFT_DEFLECTION), sheet, remedies.SHAFT, figures)
    for number, (name, seated) in enumerate(line.bearings.items()):
        sheet.solved(f"{name}.number", Verbatim(seated.bearing.number), "", "from the shaft's size")
        on_bearing = cases.bearing_loads(reactions(rating, number))
        rate_bearing(name, seated.bearing, on_bearing, bearing_duty(plan), sheet, remedies.SHAFT_BEARING)
    _rate_hubs(plan, shaft, line.name, sheet)


def _loads(plan: Plan, shaft: int, setting: Setting) -> list[Load]:
    torque = setting.torques[shaft]
    loads = [gear_load(plan, pair, shaft, torque, setting.senses[shaft]) for pair in pairs_on(setting, shaft)]
    if end := outer_end(plan, shaft):
        # The change gear's mate may lie anywhere, so its force is taken against that of the take-off's own gear.
        side_force = 0 if shaft == 0 else -2 * torque / CHANGE_GEAR / math.cos(PRESSURE_ANGLE)
        loads.insert(
            0, Load(end.name, end.span.middle, side_force * loads[0].force / abs(loads[0].force), balances=True)
        )
    return loads


def _rate_hubs(plan: Plan, shaft: int, name: str, sheet: Sheet) -> None:
    unit = plan.sizes.shafts[shaft]
    torque = plan.flow.peak_torque(shaft)
    fixed = [gear for row in plan.stacks.rows(shaft) for gear in row]
    sliding = [each.body.length for layout in plan.stacks.groups for each in layout.clusters if each.shaft == shaft]
    for role, drives in ("driving", True), ("driven", False):
        hubs = [(gear.hub.length, practice.HUB_PRESSURE) for gear in fixed if gear.drives == drives]
        hubs += [(length, SLIDING_PRESSURE) for length in sliding if drives]
        if hubs:
            length, allowed = min(hubs, key=math.prod)
            rate_spline(f"{name}_{role}_hub", unit.spline, length, torque, allowed, sheet, remedies.HUB)
    if fixed:
        rock = sheet.derive(f"{name}.hub_rock", hub_rock, s=unit.hub_play, L=min(gear.hub.length for gear in fixed))
        sheet.check(f"{name}.hub_rock", rock, "<=", practice.HUB_ROCK, "rad", remedies.HUB[::-1], CheckKind.ACCURACY)
    if end := outer_end(plan, shaft):
        cure = remedies.THICKER_SHAFTS, *remedies.LESS_TORQUE
        rate_key(f"{end.name}_key", end.key.seat, end.key.length, torque, practice.HUB_PRESSURE, sheet, cure)
