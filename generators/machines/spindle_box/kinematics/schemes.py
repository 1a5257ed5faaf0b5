"""The schemes that give the task's speeds and agree with whatever the file pins."""

import itertools
import math
from collections.abc import Iterator
from dataclasses import replace

from generators.errors import InputError, refusal
from generators.machines.spindle_box.kinematics import series
from generators.machines.spindle_box.kinematics.chart import Scheme, best_chart, ranked_schemes
from generators.machines.spindle_box.kinematics.drivetrain import drivetrain, routes
from generators.machines.spindle_box.kinematics.patterns import (
    BACK_GEAR_GROUPS,
    FIXED,
    Pattern,
    back_gear_patterns,
    pattern_of,
    plain_patterns,
)
from generators.machines.spindle_box.kinematics.series import level_of
from generators.machines.spindle_box.kinematics.structure import (
    FIXED_PAIR,
    MOST_GROUPS,
    Group,
    Structure,
    WrittenFormula,
    covers,
    pinned_structures,
    read_formula,
    structures,
)
from generators.machines.spindle_box.kinematics.task import Task
from generators.machines.spindle_box.kinematics.teeth import GroupTeeth
from generators.machines.spindle_box.params import SpindleBoxParams

WIDE_RANGE = 100.0  # from which a back gear is tried even where plain groups would do
FARTHEST_MISS = 2.0  # levels, beyond which pinned teeth are not meant for the speeds at all


def pinned_teeth(params: SpindleBoxParams) -> tuple[GroupTeeth, ...] | None:
    """Each group from its lowest ratio up."""
    teeth = params.drive.teeth
    if teeth is None:
        if params.drive.direct_teeth:
            raise refusal("drive.direct_teeth", "is given without drive.teeth", "Give both, or neither.")
        return None
    if not 1 <= len(teeth) <= MOST_GROUPS or not all(1 <= len(group) <= 3 for group in teeth):
        problem = f"must have 1 to {MOST_GROUPS} groups, each of 1, 2 or 3 pairs"
        raise refusal("drive.teeth", problem, "Write it like [[[36, 36], [24, 48]], [[60, 30], [18, 72]]].")
    if params.drive.direct_teeth and (len(teeth) <= BACK_GEAR_GROUPS or len(teeth[-1]) > 1):
        problem = "a back gear is the last three of four or five groups, and ends in a single pair"
        raise refusal("drive.direct_teeth", problem, "Change drive.teeth, or leave this out.")
    if params.spindle.reverse and len(teeth[0]) > 2:
        problem = "the first group has three pairs, and its cluster has no room for the reversing gear"
        raise refusal("drive.teeth", problem, "Put a group of one or two pairs first.")
    return tuple(tuple(sorted(group, key=lambda pair: pair[0] / pair[1])) for group in teeth)


def schemes(params: SpindleBoxParams, task: Task) -> Iterator[Scheme]:
    """At least one, and the best first."""
    written = read_formula(params.drive.structure) if params.drive.structure else None
    key, count = _pinned_count(params, task)
    lowest = _pinned_lowest(params, task)
    if teeth := pinned_teeth(params):
        yield _agreeing(_scheme_of(teeth, params.drive.direct_teeth, task), written, lowest)
        return
    every = _written_patterns(written, task) if written else patterns(task)
    candidates = [each for each in every if count in (None, len(each.groups))]
    if every and not candidates:
        problem = f"makes the number of groups {count}, and these speeds take {min(len(each.groups) for each in every)}"
        raise refusal(key, problem, "Give one entry for each group, or leave it out.")
    found = ranked_schemes(candidates, task, lowest)
    best = next(found, None)
    if best is None:
        raise _no_chart(params, task, key)
    # Where the best fails, its last shafts are mostly too slow. With a further group they can run faster.
    longer = [each for each in candidates if len(each.groups) > len(best.lowest)]
    plain = ranked_schemes((each for each in longer if each.direct is None), task, lowest)
    back_geared = ranked_schemes((each for each in candidates if each.direct is not None), task, lowest)
    seen = set()
    for each in itertools.chain([best], itertools.islice(plain, 1), itertools.islice(back_geared, 1), found):
        if each.pattern not in seen:
            seen.add(each.pattern)
            yield each


def patterns(task: Task) -> list[Pattern]:
    """All that the speeds allow, with as many fixed pairs as there is room for."""
    speeds = task.speeds
    if speeds.series and len(task.motor.windings) == 1:
        sliding = [pattern_of(each, speeds.series.stride) for each in structures(speeds.series)]
    else:
        sliding = plain_patterns(speeds.levels, task.motor.offsets)
    found = [padded for each in sliding for padded in _with_fixed_pairs(each, task)]
    if not sliding or speeds.nominal[-1] >= WIDE_RANGE * speeds.nominal[0]:
        found += back_gear_patterns(speeds.levels, task.motor.offsets)
    return [each for each in found if not task.reverse or each.pairs[0] <= 2]


def _with_fixed_pairs(pattern: Pattern, task: Task) -> Iterator[Pattern]:
    """Behind a flanged motor, a fixed pair takes the place of the belts. The others follow the sliding groups."""
    room = MOST_GROUPS - len(pattern.groups)
    leading = [0] if task.belted else [0, 1] if task.special else [1]
    if task.reverse and pattern.pairs[:1] == (3,):
        leading = [1]
    for before in leading:
        for after in range(room - before + 1):
            groups = (FIXED,) * before + pattern.groups + (FIXED,) * after
            structure = pattern.structure
            if structure:
                structure = Structure((FIXED_PAIR,) * before + structure.groups + (FIXED_PAIR,) * after)
            # The pulley of a general-purpose box does not fit beside its spindle.
            if len(groups) >= (2 if task.belted and task.switched else 1):
                yield Pattern(groups, structure=structure)


def _written_patterns(written: WrittenFormula, task: Task) -> list[Pattern]:
    speeds = task.speeds
    if task.reverse and written.pairs[0] > 2:
        problem = "the first group has three pairs, and its cluster has no room for the reversing gear"
        raise refusal("drive.structure", problem, "Put a group of one or two pairs first.")
    if written.back_gear:
        found = [each for each in back_gear_patterns(speeds.levels, task.motor.offsets) if each.pairs == written.pairs]
    elif speeds.series and len(task.motor.windings) == 1:
        return [pattern_of(each, speeds.series.stride) for each in pinned_structures(written, speeds.series)]
    else:
        sliding = tuple(pairs for pairs in written.pairs if pairs > 1)
        found = []
        for each in plain_patterns(speeds.levels, task.motor.offsets):
            if each.pairs == sliding:
                groups = iter(each.groups)
                found.append(Pattern(tuple(next(groups) if pairs > 1 else FIXED for pairs in written.pairs)))
    if not found:
        best = min(patterns(task), key=lambda each: each.rank, default=None)
        cure = f"The best for these speeds is {best.formula}." if best else "Leave it out."
        raise refusal("drive.structure", f"{written.text} does not give these speeds", cure)
    return found


def _pinned_lowest(params: SpindleBoxParams, task: Task) -> tuple[float, ...] | None:
    standard = task.speeds.series
    if not standard or len(task.motor.windings) > 1 or params.drive.lowest_ratios is None:
        return None
    return tuple(float(each * standard.stride) for each in params.drive.lowest_ratios)


def _pinned_count(params: SpindleBoxParams, task: Task) -> tuple[str, int | None]:
    """The number of groups that the lists in the file imply, and the first key that does."""
    by_group = {
        "drive.teeth": params.drive.teeth,
        "drive.lowest_ratios": _pinned_lowest(params, task),
        "gears.modules": params.gears.modules,
        "gears.pair_modules": params.gears.pair_modules,
        "gears.face_widths": params.gears.face_widths,
        "housing.bays": params.housing.bays,
    }
    by_shaft = {"shafts.diameters": params.shafts.diameters, "shafts.bearing_series": params.shafts.bearing_series}
    counts = {key: len(each) for key, each in by_group.items() if each is not None}
    counts |= {key: len(each) - task.reverse - task.take_off for key, each in by_shaft.items() if each is not None}
    if params.housing.compartments is not None and params.housing.bays is None:
        counts["housing.compartments"] = sum(params.housing.compartments)
    first, count = next(iter(counts.items()), ("", None))
    for key, each in counts.items():
        if each != count:
            raise refusal(key, f"makes the number of groups {each}, and {first} makes it {count}", "Make them agree.")
    return first, count


def _scheme_of(teeth: tuple[GroupTeeth, ...], direct: tuple[int, int] | None, task: Task) -> Scheme:
    levels = [[level_of(driver / driven) for driver, driven in group] for group in teeth]
    lowest = tuple(each[0] for each in levels)
    offsets = tuple(tuple(level - each[0] for level in each) for each in levels)
    above = level_of(direct[0] / direct[1]) - sum(lowest[-BACK_GEAR_GROUPS:]) if direct else None
    scheme = Scheme(Pattern(offsets, above, None if direct else structure_of(teeth, task)), lowest)
    train = drivetrain(scheme.ratios, scheme.direct_ratio)
    made = sorted(level_of(each.speed) for each in routes(train, task.motor))
    wanted = task.speeds.levels
    shift = (wanted[0] + wanted[-1] - made[0] - made[-1]) / 2
    nearest = [min(made, key=lambda each: abs(each + shift - level)) for level in wanted]
    missed = max(abs(each + shift - level) for each, level in zip(nearest, wanted, strict=True))
    alike = any(abs(b - a) < 0.1 for group in offsets for a, b in itertools.pairwise(group))
    if alike or len(set(nearest)) < len(wanted) or missed > FARTHEST_MISS:
        problem = (
            f"they make the structure {scheme.pattern.formula} "
            f"with a range of {series.speed_at(made[-1] - made[0]):.3g}, which does not give these {len(wanted)} speeds"
        )
        raise refusal("drive.teeth", problem, "Change the teeth or the speeds, or leave the teeth open.")
    return scheme


def structure_of(teeth: tuple[GroupTeeth, ...], task: Task) -> Structure | None:
    """The formula with characteristics, where the teeth make a standard series on their own."""
    standard = task.speeds.series
    if not standard or len(task.motor.windings) > 1:
        return None
    powers = [[math.log(driver / driven, standard.ratio) for driver, driven in group] for group in teeth]
    groups = tuple(Group(len(each), round((each[-1] - each[0]) / max(len(each) - 1, 1))) for each in powers)
    return Structure(groups) if covers(groups, standard.steps) else None


def lowest_powers(ratios: tuple[tuple[float, ...], ...], structure: Structure, step_ratio: float) -> tuple[int, ...]:
    """Each group's lowest ratio as the nearest power of the step ratio."""
    means = (sum(math.log(ratio, step_ratio) for ratio in group) / len(group) for group in ratios)
    return tuple(round(mean - group.span / 2) for mean, group in zip(means, structure.groups, strict=True))


def _agreeing(scheme: Scheme, written: WrittenFormula | None, lowest: tuple[float, ...] | None) -> Scheme:
    pattern = scheme.pattern
    structure = pattern.structure
    if written:
        same = (written.pairs, written.back_gear) == (pattern.pairs, pattern.direct is not None)
        if same and structure:
            pinned = zip(written.characteristics, structure.groups, strict=True)
            same = all(given in (None, group.characteristic) or group.pairs == 1 for given, group in pinned)
        if not same:
            problem = f"is {written.text}, but drive.teeth make {pattern.formula}"
            raise refusal("drive.structure", problem, "Leave it out.")
    if lowest and structure:
        widest = max(zip(structure.groups, pattern.groups, strict=True), key=lambda each: each[0].span)
        stride = 2 * round(widest[1][-1] / widest[0].span / 2)
        powers = lowest_powers(scheme.ratios, structure, series.speed_at(stride))
        if tuple(each * stride for each in powers) != lowest:
            raise refusal("drive.lowest_ratios", f"drive.teeth make them {list(powers)}", "Leave them out.")
    return scheme


def _no_chart(params: SpindleBoxParams, task: Task, key: str) -> InputError:
    if _pinned_lowest(params, task) is not None:
        problem = "the motor does not give the speed that they ask of the first shaft"
        return refusal("drive.lowest_ratios", problem, "Change their sum or belt.pulleys, or leave them out.")
    if task.belted and task.input_speed is not None:
        problem = f"no gears make these speeds from the {task.input_speed:.0f} rpm that they give"
        return refusal("belt.pulleys", problem, "Change their ratio, or leave them out.")
    nominal = task.speeds.nominal
    if patterns(task):
        problem = (
            f"groups of gears, with each pair between 1/4 and 2, cannot make {nominal[0]:g} to {nominal[-1]:g} rpm "
            f"from a motor of {task.motor.speed:g} rpm"
        )
    else:
        problem = (
            f"no box gives these {len(nominal)} speeds from {nominal[0]:g} to {nominal[-1]:g} rpm: a group of sliding "
            f"gears spans at most 8 to 1, and there is room for {MOST_GROUPS} groups"
        )
    if params.drive.structure:
        key = "drive.structure"
    elif not key:
        key = "cut_1.cutting_speed" if task.special else "spindle.speeds" if task.speeds.listed else "spindle.min_speed"
    return refusal(key, problem, _nearest_possible(task, params.drive.structure))


def _nearest_possible(task: Task, structure: str | None) -> str:
    """Standard series about the speeds asked for, the nearest first, until one has a chart."""
    levels = task.speeds.levels
    steps = len(levels)
    tried = (
        series.Series(round(levels[0]) + shift, stride, count)
        for stride in series.STRIDES
        for count in sorted({min(steps, 12), min(steps, 18), steps})
        for shift in range(-60, 61, 2)
    )

    def distance(each: series.Series) -> float:
        top = each.first + each.stride * (each.steps - 1)
        return abs(each.first - levels[0]) + abs(top - levels[-1]) + 2 * (steps - each.steps)

    allowed: dict[tuple[int, int], list[Pattern]] = {}
    for each in sorted(tried, key=distance):
        if each.first < level_of(2) or each.speeds[0] > 3000 or not 10 <= each.speeds[-1] <= series.HIGHEST_SPEED:
            continue
        speeds = series.even_speeds(each.speeds[0], each.speeds[-1], each.steps)
        moved = replace(task, speeds=speeds, full_power_step=0)
        if (each.stride, each.steps) not in allowed:
            pairs = read_formula(structure).pairs if structure else None
            fitting = [one for one in patterns(moved) if pairs in (None, one.pairs)]
            fitting.sort(key=lambda one: (-len(one.groups), *one.rank[1:]))
            allowed[each.stride, each.steps] = fitting[:1] + fitting[-1:]
        if any(best_chart(pattern, moved) for pattern in allowed[each.stride, each.steps]):
            return f"The nearest possible is {each.steps} speeds from {each.speeds[0]:g} to {each.speeds[-1]:g} rpm."
    return "Ask for fewer speeds, or leave the structure open."
