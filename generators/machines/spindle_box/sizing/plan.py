"""A whole box as numbers: what follows, without any further choice, from a scheme and the sizes of its shafts."""

import functools
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from generators.calc.sheet import Sheet
from generators.elements.belts import BeltDrive, rate_belts
from generators.elements.keys import SLIDING_PRESSURE, spline_length
from generators.errors import refusal
from generators.machines.spindle_box import practice
from generators.machines.spindle_box.kinematics.chart import Scheme
from generators.machines.spindle_box.kinematics.drivetrain import Drivetrain, best_input_speed, listed_routes, routes
from generators.machines.spindle_box.kinematics.flow import Flow, flow
from generators.machines.spindle_box.kinematics.task import Task
from generators.machines.spindle_box.params import SpindleBoxParams
from generators.machines.spindle_box.sizing import input_drive, mounting
from generators.machines.spindle_box.sizing.clusters import FORK_GROOVE
from generators.machines.spindle_box.sizing.discs import Disc, discs, least_distances
from generators.machines.spindle_box.sizing.gearing import Gearing, Room
from generators.machines.spindle_box.sizing.gears import Gears
from generators.machines.spindle_box.sizing.input_drive import PULLEY_STANDOFF, BeltInput, Brake, InputDrive
from generators.machines.spindle_box.sizing.section import BoxSection, Sump, fold_box
from generators.machines.spindle_box.sizing.spans import FAR, Span
from generators.machines.spindle_box.sizing.spindle_unit import SpindleUnit
from generators.machines.spindle_box.sizing.stacks import BoxSizes, Stacks, stack
from generators.parts.bought.pipework import oil_pump, strainer
from generators.standards.preferred import round_up

SPEED_MARGIN = 1.05  # a shaft may turn this much slower than its place in the chart
CHANGE_GEAR_ROOM = 40.0  # about the end of the feed take-off
SPINDLE_TAIL = 70.0  # at most, behind the housing
PUMP_PAD = 14.0
LONGEST_THIN_ROD = 500.0  # between two walls
ROUNDS = 6


@dataclass(frozen=True, kw_only=True)
class Train:
    """Everything along the shafts. `least` is the distance that each two shafts need."""

    drive: InputDrive
    flow: Flow
    gears: Gears
    brake: Brake | None
    stacks: Stacks
    discs: tuple[Disc, ...]
    least: Mapping[frozenset[int], float]

    @property
    def gap(self) -> float:
        """The least between anything on one shaft and anything on its neighbour."""
        spare = (distance - self.least[shafts] for shafts, distance in self.gears.distances.items())
        return practice.GEAR_GAP + min(spare)


@dataclass(frozen=True, kw_only=True)
class Plan:
    params: SpindleBoxParams
    task: Task
    scheme: Scheme
    sizes: BoxSizes
    drive: InputDrive
    flow: Flow
    gears: Gears
    brake: Brake | None
    stacks: Stacks
    sump: Sump
    section: BoxSection
    gap: float

    @property
    def train(self) -> Drivetrain:
        return self.gears.train

    @property
    def outside_sizes(self) -> tuple[float, float, float]:
        section = self.section
        return self.stacks.length, section.rear - section.front + 2 * self.task.wall, self.sump.height + section.top

    @functools.cached_property
    def motor(self) -> input_drive.MotorPlace:
        """Where a belt drive's motor stands."""
        assert isinstance(self.drive, BeltInput)
        section = self.section
        pump = self.sump.pump.size
        rear = section.rear + self.task.wall
        if section.pump - pump.flange / 2 < self.drive.motor.length + input_drive.MOTOR_GAP:
            rear += PUMP_PAD + pump.length
        elif isinstance(self.sump.foot, mounting.LugFoot):
            rear += self.sump.foot.width
        in_the_way = [(0j, bar_radius(self.sizes.spindle))]
        if self.train.take_off:
            in_the_way.append((section.centres[self.train.take_off.driven], CHANGE_GEAR_ROOM))
        return input_drive.motor_place(self.params, self.drive, section.centres[0], rear, in_the_way)

    @functools.cached_property
    def belts(self) -> BeltDrive:
        assert isinstance(self.drive, BeltInput)
        duty = input_drive.belt_duty(self.params, self.task)
        return rate_belts(duty, self.drive.pulleys, self.motor.belt_length, self.params.belt.count, Sheet())


class Planner:
    def __init__(self, params: SpindleBoxParams, task: Task, scheme: Scheme) -> None:
        self._params = params
        self._task = task
        self.scheme = scheme
        self.gearing = Gearing(params, task, scheme)
        self._foot = mounting.foot_of(params.bed, task)

    def plan(self, sizes: BoxSizes) -> Plan:
        train = self.train(sizes)
        sump = self._sump(train, sizes.spindle)
        lowest_input = -FAR if isinstance(train.drive, BeltInput) else train.drive.flange.outside / 2 - sump.height
        section = fold_box(
            self._task, train.gears, train.stacks, train.discs, train.least, sump, lowest_input, self._rod(train.stacks)
        )
        return Plan(
            params=self._params,
            task=self._task,
            scheme=self.scheme,
            sizes=sizes,
            drive=train.drive,
            flow=train.flow,
            gears=train.gears,
            brake=train.brake,
            stacks=train.stacks,
            sump=sump,
            section=section,
            gap=train.gap,
        )

    def train(self, sizes: BoxSizes) -> Train:
        """A group grows until its shafts clear what their neighbours carry, which may make those grow in turn."""
        wanted: dict[frozenset[int], float] = {}
        for _ in range(ROUNDS):
            train = self._train(sizes, self._rooms(sizes, wanted))
            distances = train.gears.distances
            tight = [shafts for shafts, distance in distances.items() if distance < train.least[shafts]]
            if not tight:
                return train
            grown = {shafts: max(wanted.get(shafts, 0.0), train.least[shafts]) for shafts in distances}
            if grown == wanted:
                break
            wanted = grown
        pair = next(each for each in train.gears.train.pairs if frozenset((each.driver, each.driven)) == tight[0])
        key = {"r": "drive.reverse_teeth", "t": "drive.take_off_teeth"}.get(pair.name[0])
        if key is None:
            return train  # pinned gears are kept, and the gap that they leave is checked
        problem = (
            f"the shafts of pair {pair.name} stand {distances[tight[0]]:g} mm apart, and the gears, bearings and "
            f"covers on them need {train.least[tight[0]]:.0f} mm"
        )
        raise refusal(key, problem, "Give that pair a larger module or more teeth.")

    def _rooms(self, sizes: BoxSizes, distances: Mapping[frozenset[int], float]) -> dict[tuple[int, int], Room]:
        train = self.gearing.train
        spindle = sizes.spindle
        slots = {shaft: unit.spline.major / 2 for shaft, unit in sizes.shafts.items()}
        hubs = {shaft: unit.swept_diameter / 2 for shaft, unit in sizes.shafts.items()}
        widths = self._widths(sizes, self.gearing.ideal)
        return {
            (pair.driver, pair.driven): Room(
                driver_slot=slots.get(pair.driver, spindle.take_off_slot_radius),
                driven_slot=slots.get(pair.driven, spindle.slot_radius),
                driver_hub=spindle.take_off_hub / 2 if pair == train.take_off else 0.0,
                driven_hub=hubs.get(pair.driven, spindle.hub / 2),
                width=SPEED_MARGIN * widths[pair.driver] if pair.driver < train.spindle else 0.0,
                distance=distances.get(frozenset((pair.driver, pair.driven)), 0.0),
            )
            for pair in train.pairs
        }

    def _widths(self, sizes: BoxSizes, running: Flow) -> list[float]:
        """The face that each group needs, so that its hubs are long enough for their splines."""
        widths = []
        for index, group in enumerate(running.train.groups):
            needs = [0.0]
            for shaft, sliding in (index, len(group) > 1), (index + 1, False):
                if unit := sizes.shafts.get(shaft):
                    allowed = SLIDING_PRESSURE if sliding else practice.HUB_PRESSURE
                    length = spline_length(unit.spline, running.peak_torque(shaft), allowed)
                    if sliding:
                        needs.append((length - FORK_GROOVE) / len(group))
                    elif length > unit.hub_length:
                        needs.append(length)
            widths.append(max(needs))
        return widths

    def _train(self, sizes: BoxSizes, rooms: Mapping[tuple[int, int], Room]) -> Train:
        params = self._params
        task = self._task
        first = sizes.shafts[0]
        toothing = self.gearing.choose(rooms)
        listed = listed_routes(routes(toothing.train, task.motor), task.speeds.nominal, task.tolerance)
        wanted = task.input_speed or best_input_speed(listed, task.speeds.nominal)
        drive = input_drive.input_drive(params, task, first, wanted)
        actual = flow(task, toothing.train, drive.speed)
        gears = self.gearing.cut(toothing, actual, self._widths(sizes, actual))
        brake = None
        if task.switched:
            inertia = input_drive.referred_inertia(task, actual, gears, sizes.spindle)
            brake = input_drive.brake_for(params, inertia, actual, first)
        along = stack(task, gears, sizes, brake.pack.length if brake else None)
        inside = list(discs(along, gears, sizes, brake.diameter if brake else 0.0))
        if not isinstance(drive, BeltInput):
            inside.append(Disc(0, Span(-drive.foot, along.bearings[0][0].bore.end), drive.screws.diameter / 2))
        least = least_distances([*inside, *_outboard(drive, gears.train, sizes.spindle)])
        return Train(drive=drive, flow=actual, gears=gears, brake=brake, stacks=along, discs=tuple(inside), least=least)

    def _sump(self, train: Train, spindle: SpindleUnit) -> Sump:
        task = self._task
        last = train.gears.train.spindle
        heat = mounting.oil_flow(train.flow.power(0), train.flow.power(last), practice.OIL_RISE)
        holes = sum(map(len, train.stacks.bearings.values())) + len(train.gears.pairs) + spindle.supports + 1
        pump = oil_pump(mounting.pump_flow(heat, holes, mounting.HOLE_FLOW))
        suction = max(pump.size.flange / 2, task.floor + strainer(pump.size.port, task.wall).head / 2 + 4)
        wheel = max(disc.radius for disc in train.discs if disc.shaft == last)
        least = mounting.least_centre_height(task, self._foot, wheel, spindle.front.outside, suction)
        height = max(task.centre_height, least) if task.centre_height else round_up(least, 5)
        bull = train.gears.group(last - 1)[0]
        dipping = mounting.DIP * bull.module - bull.driven.tip_diameter / 2
        return Sump(
            foot=self._foot,
            least_height=least,
            height=height,
            oil=mounting.oil_level(height, spindle.front.outside, dipping, suction),
            pump=pump,
            suction=suction - height,
            holes=holes,
        )

    def _rod(self, stacks: Stacks) -> float:
        given = self._params.controls.rod_diameter
        if given not in (None, 20, 25):
            raise refusal("controls.rod_diameter", f"no fork is made for a rod of {given:g} mm", "Use 20 or 25.")
        longest = float(np.diff([wall.middle for wall in stacks.walls]).max())
        return given or (20.0 if longest <= LONGEST_THIN_ROD else 25.0)


def bar_radius(spindle: SpindleUnit) -> float:
    """The room that the spindle's tail, and a bar or drawbar through it, take behind the housing."""
    return spindle.rear_nut.swept_diameter / 2


def _outboard(drive: InputDrive, train: Drivetrain, spindle: SpindleUnit) -> Sequence[Disc]:
    """What stands behind the housing. A bar through the spindle must pass the pulley or the motor."""
    behind = Span(-FAR, -PULLEY_STANDOFF)
    found = [Disc(train.spindle, behind if spindle.bore else Span(-SPINDLE_TAIL, 0), bar_radius(spindle))]
    if train.take_off:
        found.append(Disc(train.take_off.driven, behind, CHANGE_GEAR_ROOM))
    if isinstance(drive, BeltInput):
        return [*found, Disc(0, behind, drive.radius)]
    motor = max(drive.flange.outside, drive.motor.diameter) / 2
    return [*found, Disc(0, Span(-FAR, drive.face + drive.plate), motor)]
