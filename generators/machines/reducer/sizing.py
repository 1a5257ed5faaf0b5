"""The search for the smallest reducer: lay it out, rate it, and enlarge the bearings or the pair that fail."""

from collections.abc import Sequence

from generators.calc.records import Check, CheckKind
from generators.calc.search import Trial, grow
from generators.calc.sheet import Sheet
from generators.elements.shafts.estimates import material_factor, shaft_power, torsion_diameter
from generators.elements.worms.pair import WormPair
from generators.machines.reducer import stages
from generators.machines.reducer.drive import Task
from generators.machines.reducer.params import ReducerParams
from generators.machines.reducer.plan import Choices, Plan, Shaft, plan_reducer
from generators.machines.reducer.rating import Rated, rate_reducer
from generators.machines.reducer.shafts import Journal, ladder
from generators.standards.bearings import Bearing
from generators.standards.materials import STEEL_42CRMO4

ROUNDS = 16
FIRST_END = 0.85  # of the diameter for torsion alone
MOST_GROWTH_FOR_HEAT = 1.45  # of the last pair, beyond which a cooler is the cheaper way
HEAT_EXPONENT = 1 / 2.2  # a larger worm has more surface, and loses less
NEXT_SIZE = 1.02


def choose_reducer(params: ReducerParams, task: Task) -> Plan:
    """It is made large enough to stay cool where that is reasonable, and otherwise gets a cooler."""
    choices = Choices(_first_bearings(params, task), (0.0,) * len(task.ratios))
    rated = _grown(params, task, choices, may_cool=True).layout
    strong = rated.plan
    if params.cooling.cooler or rated.thermal_rating >= rated.power:
        return strong
    sizes = tuple(map(stages.size_of, strong.pairs))
    cool = _grown(params, task, Choices(choices.bearings, sizes), may_cool=False)
    growth = stages.size_of(cool.layout.plan.pairs[-1]) / sizes[-1]
    is_reasonable = growth <= MOST_GROWTH_FOR_HEAT
    return cool.layout.plan if cool.ok and (is_reasonable or params.cooling.cooler == 0) else strong


def _grown(params: ReducerParams, task: Task, first: Choices, may_cool: bool) -> Trial[Rated]:
    def build(choices: Choices, sheet: Sheet) -> Rated:
        return rate_reducer(params, task, plan_reducer(params, task, choices), may_cool, sheet, figures=False)

    def enlarge(choices: Choices, rated: Rated, failed: Sequence[Check]) -> Choices:
        plan = rated.plan
        bearings = tuple(_larger_bearing(params, plan, shaft, failed) for shaft in plan.shafts)
        sizes = (_larger_size(plan, index, failed, may_cool) for index in range(len(plan.pairs)))
        return Choices(bearings, tuple(map(max, choices.least_sizes, sizes)))

    return grow(first, build, enlarge, ROUNDS)


def _ladder(params: ReducerParams, name: str) -> tuple[Bearing, ...]:
    """A worm and a bevel pinion need angular bearings for their thrust, and their wheels to stay in place."""
    kind = params.reducer.kind
    angular = kind == "worm" or (kind == "bevel-helical" and name != "output_shaft")
    return ladder(name, getattr(params, name).bearing, angular)


def _first_bearings(params: ReducerParams, task: Task) -> tuple[Bearing, ...]:
    speeds = [task.input_speed, *[task.input_speed / task.ratios[0]] * (len(task.ratios) - 1), task.speed]
    power = shaft_power(task.torque, task.speed)
    found = []
    for name, speed in zip(task.shaft_names, speeds, strict=True):
        least = FIRST_END * torsion_diameter(material_factor(STEEL_42CRMO4), power, speed)
        offered = _ladder(params, name)
        found.append(next((each for each in offered if Journal(each).end >= least), offered[-1]))
    return tuple(found)


def _larger_bearing(params: ReducerParams, plan: Plan, shaft: Shaft, failed: Sequence[Check]) -> Bearing:
    """A weak shaft takes the next bore, and a weak bearing the next that is strong enough."""
    now, name = shaft.carried.journal.bearing, shaft.state.name
    own = [check for check in failed if any(remedy.key == f"{name}.bearing" for remedy in check.remedies)]
    rating, bore, outside = now.dynamic_rating, now.bore, 0.0
    for check in own:
        if check.kind is CheckKind.SPEED:
            return now
        if check.kind in (CheckKind.LIFE, CheckKind.STATIC_SAFETY):
            rating = max(rating, now.dynamic_rating * max(min(check.utilisation, 1000) ** 0.28, NEXT_SIZE))
        elif check.kind is CheckKind.GEOMETRY:
            outside = check.limit
        elif not (check.kind is CheckKind.STIFFNESS and _is_worm(plan, shaft)):
            bore = max(bore, now.bore * max(min(check.utilisation, 16) ** 0.22, NEXT_SIZE))
    suitable = [each for each in _ladder(params, name) if each.bore >= bore and each.outside >= outside]
    strong = (each for each in suitable if each.dynamic_rating >= rating)
    return min(strong, key=lambda each: (each.outside + each.bore / 2, each.width), default=now) if own else now


def _larger_size(plan: Plan, index: int, failed: Sequence[Check], may_cool: bool) -> float:
    """The least size of a pair, or 0 where it need not grow."""
    pair = plan.pairs[index]
    subjects = (stages.FIRST, stages.SECOND)[index]
    own = ("worm", "wheel") if isinstance(pair, WormPair) else (subjects.pair, subjects.pinion, subjects.wheel)
    factors = [NEXT_SIZE for check in failed if check.subject in own and check.kind is not CheckKind.SPEED]
    if isinstance(pair, WormPair):
        worm = plan.shafts[0]
        bent = {worm.state.name, f"{worm.state.name}_pinion", *worm.line.bearings}
        factors += [NEXT_SIZE for check in failed if check.subject in bent and check.kind is CheckKind.STIFFNESS]
    if index == len(plan.pairs) - 1 and not may_cool:
        hot = (check for check in failed if check.kind is CheckKind.HEAT)
        factors += [max(0.8 * check.utilisation**HEAT_EXPONENT, NEXT_SIZE) for check in hot]
    return stages.size_of(pair) * max(factors, default=0.0)


def _is_worm(plan: Plan, shaft: Shaft) -> bool:
    return isinstance(plan.pairs[0], WormPair) and shaft is plan.shafts[0]
