"""The search for a sound box: lay it out, rate it, enlarge what fails, and lay it out again."""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from generators.calc.records import Check, CheckKind
from generators.calc.search import Trial, grow, search
from generators.calc.sheet import Sheet
from generators.errors import InputError, refusal
from generators.machines.spindle_box import practice
from generators.machines.spindle_box.kinematics.chart import Scheme, best_chart
from generators.machines.spindle_box.kinematics.drivetrain import Drivetrain
from generators.machines.spindle_box.kinematics.schemes import schemes
from generators.machines.spindle_box.kinematics.task import Task, task_of
from generators.machines.spindle_box.params import SpindleBoxParams
from generators.machines.spindle_box.sizing import remedies
from generators.machines.spindle_box.sizing.calculation import check_box
from generators.machines.spindle_box.sizing.plan import Plan, Planner
from generators.machines.spindle_box.sizing.shafts import least_spline
from generators.machines.spindle_box.sizing.spindle_unit import SpindleUnit, spindle_unit
from generators.machines.spindle_box.sizing.stacks import BoxSizes, shaft_subject
from generators.machines.spindle_box.sizing.units import ShaftUnit
from generators.standards.materials import material

SCHEMES_TRIED = 5
MOST_PAIRS_BETWEEN_WALLS = 4
MOST_THRUST_BEARINGS = 4
WORTH_INTERLEAVING = 0.95  # of the bulk of a box whose groups stand in a row
LENGTH_WEIGHT = 1.5  # the power of the length in that bulk, since length also costs stiffness
# The bays that may be tried for each number of groups. Every second group can share one.
INTERLEAVED: dict[int, list[tuple[int, ...]]] = {
    3: [(2, 1, 2)],
    4: [(1, 2, 1, 3), (1, 2, 1, 2)],
    5: [(1, 2, 1, 3, 4), (1, 2, 1, 2, 3), (1, 2, 3, 2, 4)],
}
WORTH_A_WALL = 3.5  # the utilisation from which a shaft gets a further bearing, and not a larger diameter
GREATEST_STEP = 16.0  # of the utilisation that one round makes up


def find_box(params: SpindleBoxParams, wall: float | None = None) -> Plan:
    """The first that passes every check, or else the nearest to passing. `wall` replaces the usual thickness."""
    task = task_of(params)
    task = replace(task, wall=wall or task.wall)
    failed: list[Check] = []

    def attempt(scheme: Scheme) -> Trial[Plan]:
        failed.clear()
        trial = _best_of_scheme(params, task, Planner(params, task, scheme))
        failed.extend(trial.failed)
        return trial

    def candidates() -> Iterator[Scheme]:
        """A scheme whose wheel is too large for the centre height is tried again with a gentler last reduction."""
        for first in schemes(params, task):
            scheme: Scheme | None = first
            while scheme:
                yield scheme
                too_high = any(each.remedies == remedies.CENTRE_HEIGHT for each in failed)
                if not too_high or params.drive.teeth or params.drive.lowest_ratios:
                    break
                scheme = best_chart(scheme.pattern, task, gentler_than=scheme.lowest[-1] + 1)

    return search(itertools.islice(candidates(), SCHEMES_TRIED), attempt, preference=1.02).layout


def _best_of_scheme(params: SpindleBoxParams, task: Task, planner: Planner) -> Trial[Plan]:
    trials: list[Trial[Plan]] = []

    def build(sizes: BoxSizes, sheet: Sheet) -> Plan:
        plan = planner.plan(sizes)
        check_box(plan, sheet, figures=False)
        return plan

    def attempt(first: BoxSizes) -> Trial[Plan]:
        trials.append(grow(first, build, _enlarged))
        return trials[-1]

    def worth_trying(sizes: BoxSizes) -> bool:
        """Other walls and bays help a box whose groups are interleaved, or whose shafts or controls fail."""
        if not trials or len(set(trials[-1].layout.sizes.bays)) < len(sizes.bays):
            return True
        return any(each.remedies in (remedies.SHAFT, remedies.SPINDLE, remedies.CONTROLS) for each in trials[-1].failed)

    return search(filter(worth_trying, _first_sizes(params, task, planner)), attempt)


def _first_sizes(params: SpindleBoxParams, task: Task, planner: Planner) -> Iterator[BoxSizes]:
    """Interleaved where that makes the box smaller, then in a row, and then with a wall after each group."""
    train = planner.gearing.train
    given = params.spindle
    spindle = spindle_unit(given, task, task.usual_journal, given.supports or 2, given.thrust_bearings or 2)
    shafts = _first_shafts(params, planner)
    pinned = params.housing.compartments

    def sizes(bays: tuple[int, ...], compartments: tuple[int, ...] | None = None) -> BoxSizes:
        walls = pinned or compartments or _compartments(train, bays, spindle.supports)
        if sum(walls) != max(bays):
            raise refusal(
                "housing.compartments", f"has {sum(walls)} bays, not {max(bays)}", "Change it or housing.bays."
            )
        if spindle.supports > 2 and len(walls) < 2:
            raise refusal("spindle.supports", "a third bearing needs an inner wall, and this box has none", "Use 2.")
        return BoxSizes(shafts=shafts, spindle=spindle, bays=bays, compartments=walls)

    in_a_row = tuple(range(1, train.spindle + 1))
    bays = params.housing.bays or in_a_row
    if problem := _bays_problem(train, bays):
        raise refusal("housing.bays", problem, f"Use {list(in_a_row)}, or leave it out.")
    found = [sizes(bays), sizes(bays, (1,) * max(bays))]
    if not params.housing.bays and not pinned:
        options = [sizes(each) for each in INTERLEAVED.get(train.spindle, ()) if not _bays_problem(train, each)]
        bulks = [_bulk(planner, each) for each in options]
        if options and min(bulks) < WORTH_INTERLEAVING * _bulk(planner, found[0]):
            yield options[bulks.index(min(bulks))]
    yield from found[: 1 if found[0] == found[1] else 2]


def _bays_problem(train: Drivetrain, bays: tuple[int, ...]) -> str:
    if set(bays) != set(range(1, max(bays) + 1)) or bays[-1] != max(bays):
        return "must use every bay from 1 up, with the last group in the last"
    shafts = [{shaft for pair in group for shaft in (pair.driver, pair.driven)} for group in train.groups]
    for first, second in itertools.combinations(range(len(bays)), 2):
        if bays[first] == bays[second] and shafts[first] & shafts[second]:
            names = practice.GROUP_NAMES
            return f"groups {names[first]} and {names[second]} have a shaft in common, so they cannot share a bay"
    return ""


def _bulk(planner: Planner, sizes: BoxSizes) -> float:
    """The cross-section is taken to go with the squares of the centre distances and of the least distances."""
    try:
        train = planner.train(sizes)
    except InputError:
        return math.inf
    spacing = (
        sum(each**2 for each in train.gears.distances.values()) + sum(each**2 for each in train.least.values()) / 4
    )
    return train.stacks.length**LENGTH_WEIGHT * spacing


def _compartments(train: Drivetrain, bays: tuple[int, ...], supports: int) -> tuple[int, ...]:
    """As few walls as keep the shafts short."""
    counts = [0]
    pairs = 0
    for bay in range(1, max(bays) + 1):
        own = max(len(group) for group, at in zip(train.groups, bays, strict=True) if at == bay)
        if pairs + own > MOST_PAIRS_BETWEEN_WALLS:
            counts.append(0)
            pairs = 0
        counts[-1] += 1
        pairs += own
    if supports > 2 and len(counts) == 1 and counts[0] > 1:
        return counts[0] - 1, 1
    return tuple(counts)


def _first_shafts(params: SpindleBoxParams, planner: Planner) -> dict[int, ShaftUnit]:
    flow = planner.gearing.ideal
    shafts = flow.train.shafts
    steel = material(params.shafts.material)
    minors = params.shafts.diameters or [_spline_from(least_spline(flow, shaft, steel, Sheet())) for shaft in shafts]
    for minor in minors:
        if minor not in practice.SPLINE_SIZES:
            cure = f"Use one of {', '.join(f'{each:g}' for each in practice.SPLINE_SIZES)}."
            raise refusal("shafts.diameters", f"no spline has a minor diameter of {minor:g} mm", cure)
    series = params.shafts.bearing_series or (62,) * len(shafts)
    rows = zip(shafts, minors, series, strict=True)
    return {shaft: ShaftUnit(practice.SPLINE_SIZES[minor], each) for shaft, minor, each in rows}


def _spline_from(least: float) -> float:
    return next((minor for minor in practice.SPLINE_SIZES if minor >= least), max(practice.SPLINE_SIZES))


def _enlarged(sizes: BoxSizes, plan: Plan, failed: Sequence[Check]) -> BoxSizes:
    def about(shaft: int) -> list[Check]:
        subjects = _subjects(plan, shaft)
        return [each for each in failed if each.subject in subjects and remedies.THICKER_SHAFTS in each.remedies]

    of_spindle = [each for each in failed if remedies.THICKER_SPINDLE in each.remedies]
    if not plan.params.housing.compartments:
        for shaft in reversed(range(plan.train.spindle)):
            walls = _with_wall_before(sizes, shaft)
            if walls != sizes.compartments and _overload(about(shaft)) > WORTH_A_WALL:
                return replace(sizes, compartments=walls)
    shafts = {shaft: _enlarged_shaft(plan.params, unit, about(shaft)) for shaft, unit in sizes.shafts.items()}
    return replace(sizes, shafts=shafts, spindle=_enlarged_spindle(plan, of_spindle))


def _with_wall_before(sizes: BoxSizes, group: int) -> tuple[int, ...]:
    """The compartments, with a wall between a group's bay and the bay behind it."""
    ends = {*itertools.accumulate(sizes.compartments), sizes.bays[group] - 1, 0}
    return tuple(high - low for low, high in itertools.pairwise(sorted(ends)))


def _subjects(plan: Plan, shaft: int) -> set[str]:
    """Those of the checks that a thicker shaft relieves."""
    name = shaft_subject(plan.train, shaft)
    found = {name, f"{name}_driving_hub", f"{name}_driven_hub", *(each.name for each in plan.stacks.bearings[shaft])}
    for cut in plan.gears.pairs.values():
        roles = ("driving", cut.pair.driver), ("driven", cut.pair.driven)
        found |= {f"{cut.subject}_{role}_gear" for role, own in roles if own == shaft}
    if shaft == 0:
        return found | {"clutch_key", "coupling_key", "pulley_bearing", "pulley_screws"}
    return found | ({"change_gear_key"} if name == "take_off_shaft" else set())


def _enlarged_shaft(params: SpindleBoxParams, unit: ShaftUnit, failed: Sequence[Check]) -> ShaftUnit:
    failed = [each for each in failed if each.kind is not CheckKind.ACCURACY]
    if not failed or any(each.kind is CheckKind.SPEED for each in failed):
        return unit
    only_bearings = all(each.remedies == remedies.SHAFT_BEARING for each in failed)
    if only_bearings and unit.series == 62 and not params.shafts.bearing_series:
        return replace(unit, series=63)
    if params.shafts.diameters:
        return unit
    minor = _spline_from(max(unit.spline.minor + 1, 0.96 * unit.spline.minor * _overload(failed) ** 0.25))
    return replace(unit, spline=practice.SPLINE_SIZES[minor])


def _enlarged_spindle(plan: Plan, failed: Sequence[Check]) -> SpindleUnit:
    """A further thrust bearing or a third support comes before a thicker journal."""
    unit = plan.sizes.spindle
    given = plan.params.spindle
    if not failed or any(each.kind is CheckKind.SPEED for each in failed):
        return unit
    journal, supports, thrust_bearings = unit.journal, unit.supports, unit.thrust_bearings
    only_thrust = all(each.remedies == remedies.THRUST_BEARING for each in failed)
    bends = any(each.kind is CheckKind.STIFFNESS for each in failed)
    if only_thrust and not given.thrust_bearings and thrust_bearings < MOST_THRUST_BEARINGS:
        thrust_bearings += 1
    elif bends and not given.supports and supports == 2 and len(plan.sizes.compartments) > 1:
        supports = 3
    else:
        journal = max(journal + 1, 0.96 * journal * _overload(failed) ** 0.22)
    return spindle_unit(given, plan.task, journal, supports, thrust_bearings)


def _overload(failed: Sequence[Check]) -> float:
    """Slopes and deflections fall with the fourth power of the diameter. A bearing's life is left to single steps."""
    return min(max((each.utilisation for each in failed if each.kind is not CheckKind.LIFE), default=1), GREATEST_STEP)
