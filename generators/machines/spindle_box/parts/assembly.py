"""The box put together: every part in its place, the order in which they go in, and where the oil falls."""

from dataclasses import replace

from generators.calc.remedies import increase
from generators.calc.sheet import Sheet
from generators.language import Verbatim, phrase
from generators.machines.spindle_box.kinematics.flow import Setting
from generators.machines.spindle_box.parts import drive, general_view
from generators.machines.spindle_box.parts.controls import FittedFork, FittedLever, mount_fork, mount_lever
from generators.machines.spindle_box.parts.gearing import PlacedGears, place_gears
from generators.machines.spindle_box.parts.housing import cast_box, relate_bores, spindle_boss
from generators.machines.spindle_box.parts.oil import OilSystem
from generators.machines.spindle_box.parts.shafts import FittedShaft, fit_outer_key, mount_shaft, outer_end, shaft_title
from generators.machines.spindle_box.parts.spindle import FittedSpindle, mount_spindle
from generators.machines.spindle_box.parts.spindle_line import FRONT, MIDDLE, REAR
from generators.machines.spindle_box.sizing.plan import Plan
from generators.machines.spindle_box.sizing.reaching import fitting_rank
from generators.machines.spindle_box.sizing.spindle import roller_clearance
from generators.parts.assembly import Assembly
from generators.parts.assembly import Setting as ShownSetting
from generators.parts.space import Vector, X, Y, Z
from generators.parts.thickness import thickest_section
from generators.standards.preferred import round_up
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.components import Component, Unit
from generators.subassemblies.housing.body import SELF_FEEDING, THICKEST_SECTION
from generators.subassemblies.lubrication.lubricants import Oil, OilKind, choose_oil
from generators.subassemblies.sealing import check_seal_speeds

OIL = Oil(46, OilKind.MACHINE, temperature=50)  # thin enough for the spindle's bearings, and safe for the wet brake
OUT_OF_WALL = 3.0  # by which a bearing is drawn clear of its wall before it is lifted


class BoxAssembly:
    """All the parts of a box in their places, with the lowest speed engaged unless `setting` gives another."""

    def __init__(self, plan: Plan, setting: Setting | None = None) -> None:
        setting = setting or plan.flow.listed[0]
        self.plan = plan
        self.setting = setting
        self.builder = AssemblyBuilder()
        self.housing, self.case = cast_box(self.builder, plan)
        self.oil = OilSystem(self.housing, plan)
        self.gears: PlacedGears = place_gears(self.builder, plan, setting)
        self.shafts = {shaft: self._mount_shaft(shaft) for shaft in plan.train.shafts}
        self.spindle = self._mount_spindle()
        self.brake = drive.mount_brake(self.gears.axes[0], plan, self.housing.workpiece) if plan.brake else []
        self.forks: dict[str, FittedFork] = {}
        self.levers: list[FittedLever] = []
        for lever in plan.section.levers:
            position = setting.route.position[lever.group]
            for fork in lever.forks:
                self.forks[fork.cluster.name] = mount_fork(self.housing, plan, lever, fork, position)
            self.levers.append(mount_lever(self.housing, plan, lever, position))
        self._input = self._put_together()

    def _put_together(self) -> drive.FittedInput:
        plan = self.plan
        builder = self.builder
        builder.fit(self.housing.workpiece)
        self.oil.fit_sump()
        self._fit_into_inner_walls()
        for shaft in sorted(self.gears.axes, key=lambda each: fitting_rank(plan.section.centres, each)):
            self._lower_gears(shaft)
            if shaft == plan.train.spindle:
                self._fit_spindle()
            else:
                self._fit_shaft(shaft)
        self._fit_controls()
        self._lead_oil()
        self.oil.fit_lid_and_pump(self.case)
        # A belted motor may stand behind the pump, so it comes last.
        fitted_input = drive.fit_input(builder, self.gears.axes[0], plan, self.shafts[0], self.gears.spins[0])
        relate_bores(self.housing, plan)
        return fitted_input

    def wall_needed(self) -> float:
        """The thinnest wall beside which the thickest place of this casting would freeze sound."""
        thickest = thickest_section(self.housing.workpiece.part(), self.housing.wall).thickness
        return round_up(thickest / THICKEST_SECTION) if thickest > SELF_FEEDING else 0.0

    def finish(self, sheet: Sheet) -> Assembly:
        """The checks of its casting, its chains and its oil go on the sheet."""
        plan = self.plan
        fitted_input = self._input
        sheet.section("Housing")
        self.housing.check(sheet, increase("housing.wall"))
        assembly = self.builder.finish(sheet)
        sheet.section("Oil and seals")
        greased = {each.name: plan.flow.top_speed(0) for each in fitted_input.greased}
        lubrication = self.oil.lubrication(choose_oil(sheet, OIL), greased)
        lubrication.require(*(each.name for each in self.brake[:1]))
        assembly = lubrication.applied(assembly, sheet)
        check_seal_speeds(assembly, sheet, self._seal_speeds(), increase("motor.speed"))
        settings = tuple(
            self._shown(nominal, each, fitted_input.at_motor_speed) for nominal, each in general_view.shown_speeds(plan)
        )
        return replace(
            assembly,
            views=general_view.views(plan, self.setting),
            data=general_view.data(plan),
            notes=(*general_view.notes(plan), *assembly.notes),
            acceptance=general_view.acceptance(plan, sheet),
            settings=settings,
        )

    def _mount_shaft(self, shaft: int) -> FittedShaft:
        return mount_shaft(
            self.gears.axes[shaft],
            self.plan,
            shaft,
            self.housing.workpiece,
            hubs=self.gears.hubs(shaft),
            turn=self.gears.turns[shaft],
            spin=self.gears.spins[shaft],
            rear_cover=None if shaft else drive.input_cover(self.plan),
        )

    def _mount_spindle(self) -> FittedSpindle:
        last = self.plan.train.spindle
        gears = self.gears
        return mount_spindle(
            gears.axes[last],
            self.plan,
            self.housing.workpiece,
            hubs=gears.hubs(last),
            turn=gears.turns[last],
            spin=gears.spins[last],
        )

    def _fit_into_inner_walls(self) -> None:
        """Their bearings go in first, from the side of the nose. Each shaft is later pushed through its own."""
        builder = self.builder
        stacks = self.plan.stacks

        def fit(thing: Component | Unit, wall: int) -> None:
            builder.fit(thing, via=(X * (stacks.walls[wall].length + OUT_OF_WALL),), way_out=Z)

        for shaft, fitted in self.shafts.items():
            for place in (each for each in stacks.bearings[shaft] if not stacks.is_outer(each.wall)):
                bearing = fitted.mounted.bearing(place.name)
                if place.side:
                    fit(bearing, place.wall)
                    continue
                bush, circlip = fitted.bushes[place.name]
                builder.fit(*fitted.housed.stop(place.name, -1))
                fit(builder.unit(place.name.replace("_", "-"), bush, bearing, circlip, way_out=X), place.wall)
                builder.fit(*fitted.housed.stop(place.name, 1))
        if self.plan.sizes.spindle.supports > 2:
            builder.fit(*self.spindle.housed.stop(MIDDLE, -1))
            fit(self.spindle.mounted.bearing(MIDDLE), len(stacks.walls) - 2)
            builder.fit(*self.spindle.housed.stop(MIDDLE, 1))

    def _lower_gears(self, shaft: int) -> None:
        builder = self.builder
        if shaft == 0 and self.brake:
            builder.fit(self.brake[0], via=(X * 2,), way_out=Z)
            builder.fit(*self.brake[1:])
            self.oil.sealed += self.brake[1:]
        builder.fit(*self.gears.hubs(shaft).values(), way_out=Z)
        for cluster in (each for layout in self.plan.stacks.groups for each in layout.clusters if each.shaft == shaft):
            fitted = self.forks[cluster.name]
            unit = builder.unit(
                f"cluster-{cluster.name}", self.gears.clusters[cluster.name], fitted.fork, way_out=-fitted.fork.frame.x
            )
            builder.fit(fitted.plunger, into=unit)
            builder.fit(unit, way_out=Z)

    def _fit_shaft(self, shaft: int) -> None:
        builder = self.builder
        fitted = self.shafts[shaft]
        places = self.plan.stacks.bearings[shaft]
        locating = next(each for each in places if each.locates)
        builder.fit(*fitted.housed.stop(locating.name, -locating.side))
        text = "{shaft}: lower its gears and their circlips in from above, and push it through them."
        builder.fit(
            fitted.mounted.shaft,
            way_out=X * locating.side,
            note=phrase(text, shaft=shaft_title(self.plan.train, shaft)),
        )
        outer = [each for each in (places[0], places[-1]) if self.plan.stacks.is_outer(each.wall)]
        for place in outer:
            builder.fit(fitted.mounted.bearing(place.name), way_out=X * place.side)
        builder.fit(*(each for each in fitted.mounted.components if "circlip" in each.blank.id))
        for place in outer:
            stop = fitted.housed.stop(place.name, place.side)
            self.oil.sealed += [each for each in stop if each.blank.made or "screw" in each.blank.id]
            if shaft or place.side > 0:
                builder.fit(*stop)
        if shaft and (end := outer_end(self.plan, shaft)):
            fit_outer_key(builder, fitted, end)

    def _fit_spindle(self) -> None:
        builder = self.builder
        spindle = self.spindle
        cold = 1000 * roller_clearance(self.plan.sizes.spindle, Sheet())
        unit = builder.unit("spindle", spindle.mounted.shaft, *spindle.front_stack)
        text = (
            "Grind the front labyrinth ring until the tightened nut leaves the roller bearing {least:.0f} to "
            "{most:.0f} µm of radial clearance. Warm, it then runs with a light preload."
        )
        builder.adjust(phrase(text, least=max(cold - 1, 0), most=cold + 2), into=unit)
        builder.fit(
            unit, way_out=X, note="Lower the spindle's gears in from above, and push it through them from the front."
        )
        builder.fit(*(each for each in spindle.mounted.components if "circlip" in each.blank.id))
        rear_cover = spindle.housed.stop(REAR, -1)
        *clamped, washer, nut = spindle.rear_stack
        builder.fit(*spindle.front_cover.components[1:], *clamped, *rear_cover, washer, nut)
        self.oil.sealed += [*spindle.front_cover.components, *rear_cover]

    def _fit_controls(self) -> None:
        builder = self.builder
        for fitted in self.forks.values():
            builder.fit(fitted.rod, fitted.plug)
        if self.forks:
            builder.adjust(
                "Screw each fork's plunger in until it holds firmly in every groove of its rod, and lock it."
            )
        for lever, fitted_lever in zip(self.plan.section.levers, self.levers, strict=True):
            for number, (crank, pin) in enumerate(fitted_lever.cranks, 1):
                builder.fit(builder.unit(f"crank-{lever.group + 1}-{number}", crank, pin), way_out=Z)
            builder.fit(*fitted_lever.collar, via=(Y * 1,), way_out=Z)
        for lever, fitted_lever in zip(self.plan.section.levers, self.levers, strict=True):
            builder.fit(builder.unit(f"lever-{lever.group + 1}", *fitted_lever.outside), way_out=-Y)
            builder.fit(*fitted_lever.pins, via=(fitted_lever.lift,), way_out=Z)
        if self.levers:
            builder.adjust("Ream and pin each crank with its fork in a detent. Each lever must reach all its detents.")

    def _lead_oil(self) -> None:
        """A hole of the tray lies over each pair, over the brake, and beside each bearing."""
        plan = self.plan
        stacks = plan.stacks
        drips = plan.section.drips
        unit = plan.sizes.spindle
        for name in plan.gears.pairs:
            self.oil.feed([self.gears.fixed[name]], drips[name], all_the_way=False)
        for shaft, places in stacks.bearings.items():
            for place in places:
                wetted = [self.shafts[shaft].mounted.bearing(place.name)]
                if self.brake and shaft == 0 and place.wall == 0:
                    wetted.append(self.brake[0])
                self.oil.feed(wetted, drips[place.name])
        mounted = self.spindle.mounted
        self.oil.feed_spindle([mounted.bearing(REAR)], unit.rear, -1, spindle_boss(self.housing, unit.rear))
        in_front = [mounted.bearing(FRONT), *self.spindle.thrust_bearings]
        self.oil.feed_spindle(in_front, unit.front, 1, spindle_boss(self.housing, unit.front))
        if unit.supports > 2:
            self.oil.feed([mounted.bearing(MIDDLE)], drips[MIDDLE])

    def _seal_speeds(self) -> dict[str, float]:
        speeds: dict[str, float] = {}
        for shaft, fitted in self.shafts.items():
            stop = fitted.housed.stop(self.plan.stacks.bearings[shaft][0].name, -1)
            speeds |= {each.name: self.plan.flow.top_speed(shaft) for each in stop if "lip-seal" in each.blank.id}
        return speeds

    def _shown(self, label: str, setting: Setting, at_motor_speed: list[Component]) -> ShownSetting:
        """Where the clusters, forks and levers stand for one speed, and how fast everything then turns."""
        plan = self.plan
        shifts = {}
        turns: dict[str, tuple[Vector, Vector, float]] = {}
        for lever, fitted in zip(plan.section.levers, self.levers, strict=True):
            placed, position = self.setting.route.position[lever.group], setting.route.position[lever.group]
            for fork in lever.forks:
                name = fork.cluster.name
                for each in self.gears.clusters[name], self.forks[name].fork, self.forks[name].plunger:
                    shifts[each.name] = X * (lever.shifts[position] - lever.shifts[placed])
            swing = Vector(lever.x, 0, lever.z), -Y, lever.angle(position) - lever.angle(placed)
            turns |= {each.name: swing for each in fitted.components}
        motor_speed = plan.task.motor.windings[setting.route.winding].speed
        rates: dict[str, float] = {}
        for shaft, spin in self.gears.spins.items():
            rate = setting.senses[shaft] * setting.speeds[shaft] / motor_speed
            rates |= {each.name: rate for each in self.builder.components if each.spin is spin}
        rates |= {each.name: each.spin.rate for each in at_motor_speed if each.spin}
        path = plan.train.path(setting.route.position)
        engaged = dict.fromkeys(each.name for pair in path for each in self.gears.of_pair(pair.name))
        return ShownSetting(Verbatim(label), shifts, turns, rates, tuple(engaged))
