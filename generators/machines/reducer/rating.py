"""The calculation of one reducer, in the order of its sheet."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from generators.calc.formula import formula
from generators.calc.maths import Real
from generators.calc.records import CheckKind
from generators.calc.remedies import Remedy, change, decrease, increase
from generators.calc.sheet import Sheet
from generators.elements.bearings.loads import BearingLoad
from generators.elements.bearings.rating import BearingDuty, try_bearing
from generators.elements.bevels.geometry import bevel_geometry
from generators.elements.bevels.mesh import BevelMesh, bevel_mesh
from generators.elements.bevels.rating import rate_bevel_pair
from generators.elements.flanges import rate_flange
from generators.elements.gears.duty import Duty, Mounting, pitch_line_speed
from generators.elements.gears.geometry import gear_geometry
from generators.elements.gears.pair import GearPair
from generators.elements.gears.rating import rate_gear_pair
from generators.elements.keys import rate_key
from generators.elements.shafts.estimates import shaft_power
from generators.elements.shafts.rating import ShaftDuty
from generators.elements.worms.geometry import worm_geometry
from generators.elements.worms.heat import Cooling, heat_balance, heat_loss, required_cooling
from generators.elements.worms.pair import WormPair
from generators.elements.worms.rating import WormDuty, rate_worm_pair
from generators.language import Verbatim, phrase
from generators.machines.reducer import loads, stages
from generators.machines.reducer.drive import Task, choose_motor, shaft_states
from generators.machines.reducer.layout import least_distance
from generators.machines.reducer.loads import MeshForces
from generators.machines.reducer.params import EndedShaft, ReducerParams
from generators.machines.reducer.plan import Plan, Shaft, efficiencies, rim_on_hub
from generators.machines.reducer.stages import FIRST, SECOND
from generators.parts.gearing.worm import check_wheel_corners
from generators.standards.preferred import round_up
from generators.subassemblies.housing.split_layout import SplitLayout
from generators.subassemblies.lubrication.lubricants import Oil, choose_oil, oil_for_gears, oil_for_worm

AIR = 20.0  # °C
STARTING_PEAK = 2.2  # of an induction motor that is switched straight on
HARD_CONTACT = 1200.0  # MPa, which hardened teeth reach
RIBS_AND_FLANGES = 1.3  # the cooling surface over that of the bare walls
THICKEST_SPLASHING = 320.0  # ISO VG; a thicker oil churns at the first stage, and is not thrown
COOLER_STEP = 100.0  # W
SHAFT_TITLES = {"input_shaft": "Input shaft", "middle_shaft": "Middle shaft", "output_shaft": "Output shaft"}


@dataclass(frozen=True)
class Rated:
    """`power` goes in, `rise` is that of the oil over the air, and `cooler` the heat that must be taken outside."""

    plan: Plan
    power: float
    efficiency: float
    oil: Oil
    rise: float
    cooler: float
    thermal_rating: float
    end_loads: tuple[float, ...]


@formula("kW", "P_th")
def thermal_rating(alpha_t: Real, S: Real, Delta_t: Real, eta: Real) -> Real:
    return alpha_t * S * Delta_t / (1000 * (1 - eta))


def rate_reducer(params: ReducerParams, task: Task, plan: Plan, may_cool: bool, sheet: Sheet, figures: bool) -> Rated:
    sheet.section("Speeds, torques and motor")
    ratios = [stages.ratio_of(pair) for pair in plan.pairs]
    states = shaft_states(task, ratios, efficiencies(params, task, plan.pairs), sheet)
    efficiency = choose_motor(params, task, states, sheet)
    sheet.section("Heat and oil")
    power = float(shaft_power(task.torque, states[-1].speed)) / efficiency
    rise, cooler, thermal = _rate_heat(params, plan.layout.case, power, efficiency, may_cool, sheet)
    oil = _choose_oil(params, plan, rise, sheet)
    forces = [_rate_pair(params, task, plan, index, oil, sheet) for index in range(len(plan.pairs))]
    meshes = [loads.contacts(plan.pairs, forces, plan.layout, sense) for sense in (1, -1)]
    end_loads = [_rate_shaft(params, plan, index, meshes, sheet, figures) for index in range(len(plan.shafts))]
    sheet.section("Housing")
    # A wall that the file gives is shown with no reason, so one that is set here has been thickened.
    reason = "thickened to feed the heaviest section" if params.housing.wall else "from the centre distance"
    sheet.choose("housing.wall", plan.layout.case.proportions.wall, "mm", reason, "delta")
    _check_room(plan, sheet)
    return Rated(plan, power, efficiency, oil, rise, cooler, thermal, tuple(end_loads))


def _rate_heat(
    params: ReducerParams, case: SplitLayout, power: float, efficiency: float, may_cool: bool, sheet: Sheet
) -> tuple[float, float, float]:
    """Gives the rise, the cooler's duty and the thermal rating. The floor sheds no heat."""
    length, width = (high - low + 2 * case.proportions.wall for low, high in (case.ends, case.width))
    over_split = max(each.radius for each in case.wheels) + case.proportions.tip_gap
    walls = 2 * (length + width) * -case.floor + math.pi / 2 * over_split * (length + 2 * width) + width * length / 2
    area = sheet.solved("heat.area", round(RIBS_AND_FLANGES * walls / 1e6, 3), "m**2", "layout", "S")
    given = params.cooling
    lacking = required_cooling(heat_loss(power, efficiency, 1), given.coefficient, area, given.allowed_rise)
    cooler = given.cooler if given.cooler is not None else round_up(float(lacking), COOLER_STEP) * may_cool
    sheet.choose("cooling.cooler", cooler, "W", "what the housing cannot shed", "Q_c")
    if cooler:
        sheet.warn(phrase("In steady running it needs an outside oil cooler that removes {heat:g} W.", heat=cooler))
    cure = increase("cooling.cooler"), increase("cooling.coefficient")
    cooling = Cooling(area, given.coefficient, given.allowed_rise, extra=cooler, cure=cure)
    rating = sheet.derive(
        "heat.thermal_rating", thermal_rating, given.coefficient, area, given.allowed_rise, efficiency
    )
    return heat_balance(power, efficiency, cooling, sheet), cooler, rating


def _choose_oil(params: ReducerParams, plan: Plan, rise: float, sheet: Sheet) -> Oil:
    pair, speed, temperature = plan.pairs[-1], plan.shafts[-2].state.speed, round(AIR + rise)
    if isinstance(pair, WormPair):
        sliding = pitch_line_speed(pair.spec.diameter, speed) / math.cos(pair.worm.lead_angle)
        oil = oil_for_worm(sliding, temperature)
    else:
        assert isinstance(pair, GearPair)
        stress = HARD_CONTACT if stages.steels(params)[1].kind.hardened else 0.0
        oil = oil_for_gears(pitch_line_speed(pair.pinion.reference_diameter, speed), stress, temperature)
        oil = replace(oil, grade=min(oil.grade, THICKEST_SPLASHING))
    return choose_oil(sheet, replace(oil, grade=params.oil.grade or oil.grade))


def _rate_pair(params: ReducerParams, task: Task, plan: Plan, index: int, oil: Oil, sheet: Sheet) -> MeshForces:
    pair, shaft, life, shocks = plan.pairs[index], plan.shafts[index], params.duty.life, params.duty.application_factor
    if isinstance(pair, WormPair):
        sheet.section("Worm pair")
        check_wheel_corners(worm_geometry(pair.spec, sheet), sheet)
        if rimmed := rim_on_hub(pair, plan.shafts[1].carried.journal.hub_seat):
            rate_flange("rim_screws", rimmed.flange, STARTING_PEAK * task.torque, sheet, cure=increase("worm.module"))
        at_wheel = WormDuty(task.torque, plan.shafts[1].state.speed, life, shocks)
        return rate_worm_pair(pair, at_wheel, stages.worm_conditions(params), sheet).forces
    duty = Duty(shaft.state.torque, shaft.state.speed, life, shocks)
    sheet.section("Second stage" if index else "First stage")
    if not index:
        sheet.choose("gears.grade", stages.grade_of(params), "", "ground if hardened, and else hobbed", "Q")
    if isinstance(pair, BevelMesh):
        spec = pair.pair.spec
        sheet.choose("first_stage.module", spec.module, "mm", "the smallest that passes", "m_et")
        sheet.choose("first_stage.teeth", spec.teeth, "", "usual for this ratio", "z")
        mesh = bevel_mesh(bevel_geometry(spec, sheet), sheet)
        return rate_bevel_pair(mesh, duty, stages.bevel_conditions(params, oil.grade), sheet).forces
    subjects = (FIRST, SECOND)[index]
    gear_geometry(pair.spec, sheet, subjects)
    low, high = (each.load_centre for each in shaft.line.bearings.values())
    offset = abs(plan.layout.planes[index] - (low + high) / 2)
    mounting = Mounting(round(high - low, 1), round(offset, 1), shaft_diameter=pair.pinion.root_diameter)
    conditions = stages.helical_conditions(params, subjects, pair.spec.module, mounting, oil.grade)
    return rate_gear_pair(pair, duty, conditions, sheet).forces


def _rate_shaft(
    params: ReducerParams,
    plan: Plan,
    index: int,
    meshes: Sequence[Sequence[loads.Contact]],
    sheet: Sheet,
    figures: bool,
) -> float:
    """Gives the radial load on its end."""
    shaft = plan.shafts[index]
    name, line, carried, state = shaft.state.name, shaft.line, shaft.carried, shaft.state
    shocks, bearing = params.duty.application_factor, carried.journal.bearing
    cure: tuple[Remedy, ...] = change(f"{name}.bearing"), decrease(f"{name}.radial_load"), *stages.LIGHTER_DUTY
    if not getattr(params, name).bearing:
        # The search has tried the other bearings, so a pair that is pinned too small is the likelier cause.
        pair = plan.pairs[min(index, len(plan.pairs) - 1)]
        subject = "worm" if isinstance(pair, WormPair) else (FIRST, SECOND)[plan.pairs.index(pair)].pair
        cure = increase(f"{subject}.{'module' if isinstance(pair, BevelMesh) else 'centre_distance'}"), *cure
    sheet.section(SHAFT_TITLES[name])
    sheet.choose(f"{name}.bearing", Verbatim(bearing.number), "", "the smallest that passes")
    cases = [loads.mesh_loads(name, index, plan.layout.frames[index], each) for each in meshes]
    end_load = 0.0
    if carried.end:
        sheet.solved(f"{name}.end_diameter", carried.end.diameter, "mm", "the next size under the seal", "d")
        sheet.choose(f"{name}.end_length", carried.end.length, "mm", "for its key", "l")
        end_load = _end_load(params, shaft, sheet)
        cases = [case for own in cases for case in loads.with_end_load(name, own, line.place("end").middle, end_load)]
    else:
        cases = [[replace(wheel, balances=True), pinion] for wheel, pinion in cases]
    if carried.wheel:
        sheet.choose(f"{name}.hub_length", carried.wheel.length, "mm", "for its key", "l")
        sheet.choose(f"{name}.hub_keys", carried.wheel.keys, "", "one where that bears")
    is_hard = index < len(plan.pairs) and stages.pinion_steel(params).kind.hardened
    # The slopes at the gears and bearings are what limit its bending.
    duty = ShaftDuty(
        state.speed, service_factor=shocks, peak_factor=STARTING_PEAK, deflection_ratio=None, hard_case=is_hard
    )
    if isinstance(plan.pairs[0], WormPair) and not index:
        duty = replace(duty, deflection_ratio=0.001 * plan.pairs[0].spec.diameter / line.beam.span)
    bendings = line.rate(cases, duty, sheet, cure, figures).bendings

    running = BearingDuty(params.duty.life, shocks, STARTING_PEAK, static_safety=1.0, oil=not carried.greased)

    def heaviest(states: Sequence[BearingLoad]) -> list[BearingLoad]:
        return [max(states, key=lambda load: try_bearing(bearing, [load], running).life ** -1)]

    on_bearings = {each: heaviest(states) for each, states in line.bearing_loads(bendings, state.speed).items()}
    line.rate_bearings(on_bearings, running, sheet, cure)
    for what, seat in (("wheel", carried.wheel), ("end", carried.end)):
        if seat:
            torque = shocks * state.torque
            rate_key(
                f"{name}_{what}_key", seat.diameter, seat.key.length, torque, seat.allowable, sheet, cure, seat.keys
            )
    return end_load


def _end_load(params: ReducerParams, shaft: Shaft, sheet: Sheet) -> float:
    name = shaft.state.name
    given: EndedShaft = getattr(params, name)
    if given.radial_load is not None:
        return given.radial_load
    if name == "input_shaft":
        factor = loads.BELT_LOAD if params.drive.belt_ratio > 1 else loads.COUPLING_LOAD
    else:
        factor = loads.CHAIN_LOAD if params.conveyor and params.conveyor.chain_ratio > 1 else loads.COUPLING_LOAD
    sheet.look_up(f"{name}.overhung_factor", factor, "", loads.overhung_load.source, "k", verified=False)
    return sheet.derive(f"{name}.radial_load", loads.overhung_load, k=factor, T=shaft.state.torque)


def _check_room(plan: Plan, sheet: Sheet) -> None:
    """What the search provides for, and a pinned pair may not."""
    for index, pair in enumerate(plan.pairs):
        first, second = (each.carried.journal for each in plan.shafts[index : index + 2])
        if isinstance(pair, WormPair):
            least, bore = pair.worm.tip_diameter + 1, first.bearing.outside
            sheet.check(
                "input_shaft.bore_over_worm", bore, ">=", least, "mm", change("input_shaft.bearing"), CheckKind.GEOMETRY
            )
        if not isinstance(pair, GearPair):
            continue
        cure = increase(f"{pair.name}.centre_distance"), increase(f"{pair.name}.module")
        least = least_distance(first, second)
        sheet.check(f"{pair.name}.room_for_covers", pair.centre_distance, ">=", least, "mm", cure, CheckKind.GEOMETRY)
        if index:
            least = first.collar
            sheet.check(
                f"{pair.name}.root_over_collar", pair.pinion.root_diameter, ">=", least, "mm", cure, CheckKind.GEOMETRY
            )
            least = plan.layout.case.wheels[-2].radius + max(second.collar, second.bearing.shaft_shoulder) / 2 + 2
            sheet.check(
                f"{pair.name}.room_for_wheel", pair.centre_distance, ">=", least, "mm", cure, CheckKind.GEOMETRY
            )
