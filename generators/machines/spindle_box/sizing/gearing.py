"""The choice of modules, teeth and face widths."""

import functools
import itertools
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from generators.calc.sheet import Sheet
from generators.elements.gear_duty import formulas
from generators.elements.gear_duty.pair import RatedPair
from generators.elements.gear_duty.rating import rate
from generators.errors import refusal
from generators.machines.spindle_box import practice
from generators.machines.spindle_box.kinematics import teeth as tooth_numbers
from generators.machines.spindle_box.kinematics.chart import Scheme
from generators.machines.spindle_box.kinematics.drivetrain import Drivetrain, Pair, drivetrain
from generators.machines.spindle_box.kinematics.flow import Flow, flow
from generators.machines.spindle_box.kinematics.schemes import pinned_teeth
from generators.machines.spindle_box.kinematics.task import Task
from generators.machines.spindle_box.kinematics.teeth import (
    GREATEST_SUM,
    REVERSING_DIFFERENCE,
    GroupTeeth,
    Limits,
    Stage,
)
from generators.machines.spindle_box.params import SpindleBoxParams
from generators.machines.spindle_box.sizing.gears import CutPair, Gears, cut_pair, rate_pair
from generators.machines.spindle_box.sizing.units import least_teeth
from generators.standards.preferred import round_up

NARROWEST, USUAL_WIDTH, PINNED_WIDTH, WIDEST = 6, 7, 9, 11  # modules
LEAST_FACE = 16.0
FORK_ROOM = 14.0  # and 1.5 modules, from the spline to the tips of a gear that the fork passes
GRADES_BY_SPEED = ((8.0, 7), (15.0, 6), (math.inf, 5))
SPINDLE_GRADE = 6
GREATEST_SUM_DIFFERENCE = 3  # that profile shift makes up
AIMED_ERROR = 0.025  # of speeds that are no series, although they are allowed more
# What makes a module less welcome: each further one in the box, a sum near the greatest, and a wheel over the floor.
FURTHER_MODULE, CROWDED, TOO_LARGE = 0.06, 5.0, 20.0
ODD_MODULES = (1.5, 1.75, 2.25, 2.75, 4.5, 5.5, 7.0)  # for a pair that must meet the centre distance of another


@dataclass(frozen=True, kw_only=True)
class Room:
    """What two shafts ask of the pairs between them: the radii of the slots in the gears' bores, and a least distance.

    `driven_hub` is the radius of the fixed gears' hubs, which a cluster's tips must pass, and `driver_hub` that of a
    driving gear on the spindle. `width` is the face that the splines need.
    """

    driver_slot: float
    driven_slot: float
    driver_hub: float
    driven_hub: float
    width: float
    distance: float


Rooms = Mapping[tuple[int, int], Room]  # by driving and driven shaft


@dataclass(frozen=True)
class Toothing:
    """Teeth and module of every pair, by name."""

    train: Drivetrain
    teeth: Mapping[str, tuple[int, int]]
    modules: Mapping[str, float]


class Gearing:
    """The gears of one scheme. It remembers what it has rated, since the search comes back with other shafts."""

    def __init__(self, params: SpindleBoxParams, task: Task, scheme: Scheme) -> None:
        self._params = params
        self._task = task
        self._scheme = scheme
        reverse = (scheme.ratios[0][-1], 1.0) if task.reverse else None
        self.train = drivetrain(scheme.ratios, scheme.direct_ratio, reverse, task.take_off)
        self.ideal = flow(task, self.train, scheme.input_speed(task))
        # The pairs that share a centre distance and are on a forward route: each group's, and then the direct one.
        self._sets = [self.train.forward(group) for group in range(self.train.spindle)]
        if self.train.back_gear:
            self._sets.append(self.train.groups[-1][1:])
        self._estimate = functools.cache(self._utilisation)
        self._choose_teeth = functools.cache(self._chosen_teeth)

    def choose(self, rooms: Rooms) -> Toothing:
        params = self._params
        pinned: list[float | None] = list(params.gears.modules or [None] * self.train.spindle)
        if params.gears.pair_modules:
            pinned = [each[0] if each else None for each in params.gears.pair_modules]
        own_rooms = [rooms[pairs[0].driver, pairs[0].driven] for pairs in self._sets]
        given = pinned_teeth(params)
        if self.train.back_gear:
            pinned.append(params.gears.direct_module)
            if given and params.drive.direct_teeth:
                given = (*given, (params.drive.direct_teeth,))
        if given:
            teeth = given
            own_rooms[0] = self._with_room_for_idler(own_rooms[0], teeth[0], rooms)
            sets = zip(self._sets, teeth, own_rooms, pinned, strict=True)
            modules = tuple(module or self._module_for(pairs, own, room) for pairs, own, room, module in sets)
        else:
            options = map(self._candidates, self._sets, own_rooms, pinned)
            _, modules, limits = zip(*min(itertools.product(*options), key=_bulk), strict=True)
            teeth = self._choose_teeth(modules, limits)
        all_teeth: dict[str, tuple[int, int]] = {}
        all_modules: dict[str, float] = {}
        for pairs, own, module in zip(self._sets, teeth, modules, strict=True):
            names = [pair.name for pair in pairs]
            all_teeth.update(zip(names, own, strict=True))
            all_modules.update(zip(names, self._pair_modules(pairs, own, module), strict=True))
        reverse = None
        if self.train.reverse:
            driver, idler, driven = self._reverse_teeth(teeth[0][-1], modules[0], rooms)
            all_teeth |= {"r1": (driver, idler), "r2": (idler, driven)}
            all_modules |= {"r1": modules[0], "r2": modules[0]}
            reverse = driver / idler, idler / driven
        if take_off := self.train.take_off:
            all_modules["t1"], count = self._take_off(take_off, rooms[take_off.driver, take_off.driven])
            all_teeth["t1"] = count, count
        ratios = [[driver / driven for driver, driven in own] for own in teeth]
        direct = ratios.pop()[0] if self.train.back_gear else None
        return Toothing(drivetrain(ratios, direct, reverse, self._task.take_off), all_teeth, all_modules)

    def cut(self, toothing: Toothing, running: Flow, least_widths: Sequence[float]) -> Gears:
        """Each group with the narrowest face that carries its duty, unless that is pinned."""
        train = toothing.train
        pinned = self._params.gears.face_widths
        found: list[CutPair] = []
        for index, group in enumerate(train.groups):
            pairs = [*group, *([train.reverse] if train.reverse and not index else [])]
            found += self._narrowest(pairs, toothing, running, least_widths[index], pinned[index] if pinned else None)
        if train.take_off:
            found += self._narrowest([train.take_off], toothing, running, 0.0, None)
        return Gears(train, {each.name: each for each in found})

    def _narrowest(
        self, pairs: Sequence[Pair], toothing: Toothing, running: Flow, least: float, pinned: float | None
    ) -> list[CutPair]:
        module = toothing.modules[pairs[0].name]
        widest = WIDEST * max(toothing.modules[pair.name] for pair in pairs)
        grade = self._grade(pairs, [toothing.teeth[pair.name] for pair in pairs], module, running)
        width = pinned or round_up(max(NARROWEST * module, LEAST_FACE, min(least, widest)), 2)
        while True:
            found = [_cut(pair, pairs, toothing, width, grade) for pair in pairs]
            if pinned or width >= widest:
                return found
            used = max(rate_pair(self._params, running, each, Sheet()).utilisation for each in found)
            if used <= 1:
                return found
            width = round_up(min(width * used, widest), 2)

    def _grade(self, pairs: Sequence[Pair], teeth: Sequence[tuple[int, int]], module: float, running: Flow) -> int:
        speed = max(
            formulas.pitch_line_speed(module * own[0], running.top_speed(pair.driver))
            for pair, own in zip(pairs, teeth, strict=True)
        )
        grade = next(grade for limit, grade in GRADES_BY_SPEED if speed <= limit)
        return min(grade, SPINDLE_GRADE) if self.train.spindle in (pairs[0].driver, pairs[0].driven) else grade

    def _limits(self, pairs: Sequence[Pair], room: Room, module: float, total: int = 0) -> Limits:
        on_spindle = pairs[0].driven == self.train.spindle
        passing = math.ceil(2 * (room.driven_hub + practice.GEAR_GAP) / module) + 2
        fewest = practice.LEAST_SPINDLE_TEETH if on_spindle else practice.LEAST_TEETH
        return Limits(
            driver=max(least_teeth(room.driver_slot, module), practice.LEAST_TEETH),
            driven=max(least_teeth(room.driven_slot, module), passing, fewest),
            total=max(math.ceil(2 * room.distance / module), total),
            largest=math.ceil(2 * (room.driver_slot + FORK_ROOM) / module) + 5,
            wheel=2 * self._task.greatest_wheel / module - 2 if on_spindle else math.inf,
            reversing=self._task.reverse and pairs[0].driver == 0,
        )

    def _candidates(
        self, pairs: tuple[Pair, ...], room: Room, pinned: float | None
    ) -> list[tuple[float, float, Limits]]:
        """The three most compact modules, each with its bulk and the limits that make it strong enough."""
        ratios = tuple(pair.ratio for pair in pairs)
        found = []
        for module in [pinned] if pinned else _wide_enough(room):
            total = tooth_numbers.least_sum(ratios, self._limits(pairs, room, module))
            while total <= GREATEST_SUM:
                teeth = tuple(tooth_numbers.split(total, ratio) for ratio in ratios)
                used = self._estimate(pairs, teeth, module, USUAL_WIDTH * module)
                if used <= 1:
                    break
                total = math.ceil(total * min(used, 4) ** 0.45)
            limits = self._limits(pairs, room, module, min(total, GREATEST_SUM))
            crowding = max(total - tooth_numbers.USUAL_SUM, 0) / 60 + CROWDED * (total > GREATEST_SUM - 3)
            oversize = TOO_LARGE * max(total / (1 + ratios[0]) / limits.wheel - 1, 0)
            found.append(((module * total) ** 2 * module**0.3 * (1 + crowding + oversize), module, limits))
            if len(found) > 2 and not crowding and found[-1][0] > found[-2][0] > found[-3][0]:
                break
        return sorted(found, key=lambda each: each[:2])[:3]

    def _chosen_teeth(self, modules: tuple[float, ...], limits: tuple[Limits, ...]) -> tuple[GroupTeeth, ...]:
        task = self._task
        listed = self.ideal.listed
        stages = [
            Stage(
                ratios=tuple(pair.ratio for pair in pairs),
                limits=own_limits,
                module=module,
                used=tuple(next((at for at, pair in enumerate(pairs) if pair in each.loaded), -1) for each in listed),
            )
            for pairs, module, own_limits in zip(self._sets, modules, limits, strict=True)
        ]
        first = task.input_speed or self._scheme.input_speed(task)
        speeds = zip(listed, task.speeds.nominal, strict=True)
        errors = [math.log(first * setting.route.speed / nominal) for setting, nominal in speeds]
        aim = min(task.tolerance, AIMED_ERROR) if task.speeds.listed else task.tolerance
        return tooth_numbers.choose_teeth(stages, errors, aim, task.input_speed is not None)

    def _utilisation(self, pairs: tuple[Pair, ...], teeth: GroupTeeth, module: float, width: float) -> float:
        """Before the geometry is known. The pairs at the ends of a group have its smallest gears."""
        steel = practice.STEELS[self._params.gears.steel]
        machine = self._params.machine
        grade = self._grade(pairs, teeth, module, self.ideal)
        used = []
        for index in {0, len(teeth) - 1}:
            small, large = sorted(teeth[index])
            gears = RatedPair(module, (small, large), width, (steel, steel), 1.88 - 3.2 / small - 3.2 / large, grade)
            duty = self.ideal.duty(pairs[index], small == teeth[index][0], machine.life, machine.overload)
            used.append(rate("", gears, duty, Sheet()).utilisation)
        return max(used)

    def _module_for(self, pairs: tuple[Pair, ...], teeth: GroupTeeth, room: Room) -> float:
        """The least at which pinned teeth fit their shafts and are strong enough."""
        widths = self._params.gears.face_widths
        for module in _wide_enough(room):
            own = _matching_modules(teeth, module)
            if own is None:
                continue
            fits = all(
                driver >= least_teeth(room.driver_slot, each) and driven >= least_teeth(room.driven_slot, each)
                for (driver, driven), each in zip(teeth, own, strict=True)
            )
            passes = own[-1] * (teeth[-1][1] - 2) / 2 >= room.driven_hub + practice.LEAST_PASSING_GAP or len(teeth) == 1
            width = widths[pairs[0].driven - 1] if widths else PINNED_WIDTH * module
            if fits and passes and module * sum(teeth[0]) >= 2 * room.distance:
                single = zip(pairs, teeth, own, strict=True)
                if all(self._estimate((pair,), (pair_teeth,), each, width) <= 1 for pair, pair_teeth, each in single):
                    break
        return module

    def _with_room_for_idler(self, room: Room, teeth: GroupTeeth, rooms: Rooms) -> Room:
        """Pinned reversing gears have the first group's module, which must then keep the idler's shaft clear too."""
        given = self._params.drive.reverse_teeth
        if not (given and self.train.reverse):
            return room
        idler = self.train.reverse.driver
        module = max(2 * rooms[0, idler].distance / sum(given[:2]), 2 * rooms[idler, 1].distance / sum(given[1:]))
        return replace(room, distance=max(room.distance, module * sum(teeth[0]) / 2))

    def _pair_modules(self, pairs: Sequence[Pair], teeth: GroupTeeth, module: float) -> Sequence[float]:
        group = pairs[0].driver
        name = practice.GROUP_NAMES[group]
        given = self._params.gears.pair_modules
        if not given or pairs[0].driven != group + 1:
            found = _matching_modules(teeth, module)
            if found is None:
                sums = sorted(map(sum, teeth))
                problem = (
                    f"the pairs of group {name} have {sums[0]} and {sums[-1]} teeth, but share one centre distance"
                )
                cure = f"Keep a group's sums within {GREATEST_SUM_DIFFERENCE} teeth, or give gears.pair_modules."
                raise refusal("drive.teeth", problem, cure)
            return found
        own = given[group]
        if len(own) != len(teeth):
            problem = f"has {len(own)} modules for the {len(teeth)} pairs of group {name}"
            raise refusal("gears.pair_modules", problem, "Give one for each pair.")
        if self._params.gears.modules and self._params.gears.modules[group] != own[0]:
            raise refusal("gears.modules", f"differs from gears.pair_modules in group {name}", "Leave it out.")
        if not _share_a_distance(teeth, own):
            problem = f"the pairs of group {name} get different centre distances"
            raise refusal("gears.pair_modules", problem, "Pin drive.teeth so that module times sum of teeth is alike.")
        return own

    def _reverse_teeth(self, fastest: tuple[int, int], module: float, rooms: Rooms) -> tuple[int, int, int]:
        """About as fast as the fastest forward pair, and small enough that the two outer gears clear each other."""
        if given := self._params.drive.reverse_teeth:
            return given
        idler = self.train.spindle + 1
        to_idler, from_idler = rooms[0, idler], rooms[idler, 1]
        driver = fastest[0] - REVERSING_DIFFERENCE
        driven = max(math.ceil(driver * fastest[1] / fastest[0]), least_teeth(from_idler.driven_slot, module))
        needs = [
            practice.LEAST_TEETH,
            least_teeth(to_idler.driven_slot, module),
            2 * to_idler.distance / module - driver,
            2 * from_idler.distance / module - driven,
        ]
        return driver, math.ceil(max(needs)), driven

    def _take_off(self, pair: Pair, room: Room) -> tuple[float, int]:
        """The module, and the teeth of both gears."""
        pinned = self._params.gears.take_off_module
        for module in [pinned] if pinned else practice.MODULES:
            over_hub = math.ceil((2 * room.driver_hub + 1) / module + 2.5)
            needed = max(least_teeth(room.driver_slot, module), over_hub, math.ceil(room.distance / module))
            count = self._params.drive.take_off_teeth or needed
            strong = self._estimate((pair,), ((count, count),), module, USUAL_WIDTH * module) <= 1
            if strong and needed <= count and (2 * count <= GREATEST_SUM or self._params.drive.take_off_teeth):
                break
        return module, count


def _bulk(chosen: tuple[tuple[float, float, Limits], ...]) -> float:
    return sum(cost for cost, _, _ in chosen) * (1 + FURTHER_MODULE * len({module for _, module, _ in chosen}))


def _wide_enough(room: Room) -> Sequence[float]:
    """Gears that carry the cutting power have a module over 2."""
    return [module for module in practice.MODULES[1:] if WIDEST * module >= room.width] or practice.MODULES[-1:]


def _share_a_distance(teeth: GroupTeeth, modules: Sequence[float]) -> bool:
    doubled = [module * sum(own) for own, module in zip(teeth, modules, strict=True)]
    shifts = ((max(doubled) - own) / module for own, module in zip(doubled, modules, strict=True))
    return all(each <= GREATEST_SUM_DIFFERENCE + 1e-9 for each in shifts)


def _matching_modules(teeth: GroupTeeth, first: float) -> list[float] | None:
    """The module of each pair that brings it to the centre distance of the first, if there are such."""
    if _share_a_distance(teeth, [first] * len(teeth)):
        return [first] * len(teeth)
    stock = (*practice.MODULES, *ODD_MODULES)
    found = [min(stock, key=lambda each: abs(each * sum(own) - first * sum(teeth[0]))) for own in teeth]
    return found if _share_a_distance(teeth, found) else None


def _cut(pair: Pair, group: Sequence[Pair], toothing: Toothing, width: float, grade: int) -> CutPair:
    alike = [each.name for each in group if (each.driver, each.driven) == (pair.driver, pair.driven)]
    teeth = tuple(toothing.teeth[name] for name in alike)
    distances = {toothing.modules[name] * sum(toothing.teeth[name]) / 2 for name in alike}
    tight = len(teeth) == 3 and tooth_numbers.passing_margin(teeth) == tooth_numbers.TRIPLE_DIFFERENCE
    return cut_pair(
        pair,
        toothing.teeth[pair.name],
        module=toothing.modules[pair.name],
        width=width,
        grade=grade,
        distance=max(distances),
        relieved=tight and len(distances) == 1 and pair.name != alike[0],
    )
