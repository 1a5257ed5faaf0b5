"""The gears in their places, each shaft turned so that the engaged teeth mesh."""

import math
from dataclasses import dataclass, field

from generators.machines.spindle_box.kinematics.flow import Setting
from generators.machines.spindle_box.parts.gears import cluster_part, fixed_part, teeth_of
from generators.machines.spindle_box.sizing.plan import Plan
from generators.parts.assembly import Spin
from generators.parts.meshing import Placed, mesh_of, turned_frame
from generators.parts.part import Part
from generators.parts.space import Frame, Vector, X, Z
from generators.parts.teeth import InvoluteTeeth
from generators.subassemblies.builder import HERE, AssemblyBuilder
from generators.subassemblies.components import Component


@dataclass(frozen=True)
class _Gear:
    """The part that carries some `teeth`, from `x` on a shaft."""

    part: Part
    teeth: InvoluteTeeth
    shaft: int
    x: float


@dataclass
class PlacedGears:
    """By shaft: a builder on its axis whose x points up, the angle by which it is turned, and its spin.

    `fixed` and `clusters` go by their names. `drivers` has the component with the driving gear of each pair.
    """

    plan: Plan
    axes: dict[int, AssemblyBuilder]
    spins: dict[int, Spin]
    turns: dict[int, float]
    fixed: dict[str, Component] = field(default_factory=dict)
    clusters: dict[str, Component] = field(default_factory=dict)
    drivers: dict[str, Component] = field(default_factory=dict)

    def hubs(self, shaft: int) -> dict[str, Component]:
        """The fixed gears of a shaft, by the names of their seats."""
        return {f"gear_{gear.name}": self.fixed[gear.name] for row in self.plan.stacks.rows(shaft) for gear in row}

    def of_pair(self, name: str) -> tuple[Component, Component]:
        return self.drivers[name], self.fixed[name]


def place_gears(builder: AssemblyBuilder, plan: Plan, setting: Setting) -> PlacedGears:
    centres = enumerate(plan.section.centres)
    axes = {shaft: builder.at(Frame(Vector(0, centre.real, centre.imag), X, Z)) for shaft, centre in centres}
    motor_speed = plan.task.motor.windings[setting.route.winding].speed
    spins = {
        shaft: Spin(axis.frame.origin, X, setting.senses[shaft] * setting.speeds[shaft] / motor_speed)
        for shaft, axis in axes.items()
    }
    driving, driven = _gears(plan, setting)
    turns = {0: 0.0}

    def where(gear: _Gear) -> Placed[InvoluteTeeth]:
        return Placed(gear.teeth, axes[gear.shaft].frame.turned(turns.get(gear.shaft, 0.0)).advanced(gear.x))

    engaged = plan.train.engaged(setting.route.position)
    for pair in engaged:
        known, new = driving[pair.name], driven[pair.name]
        if known.shaft not in turns:
            known, new = new, known
        frame = turned_frame(where(new), where(known))
        turns[new.shaft] = math.atan2(frame.x.dot(axes[new.shaft].frame.y), frame.x.z)

    found = PlacedGears(plan, axes, spins, turns)
    placed: dict[str, Component] = {}
    for gear in (each for name in plan.gears.pairs for each in (driving[name], driven[name])):
        if gear.part.id not in placed:
            frame = HERE.turned(turns[gear.shaft]).advanced(gear.x)
            placed[gear.part.id] = axes[gear.shaft].place(gear.part, frame, spins[gear.shaft])
    found.drivers = {name: placed[gear.part.id] for name, gear in driving.items()}
    for layout in plan.stacks.layouts:
        found.clusters |= {each.name: found.drivers[next(iter(each.gears))] for each in layout.clusters}
        found.fixed |= {
            each.name: placed[(driving if each.drives else driven)[each.pair].part.id] for each in layout.fixed
        }
    for pair in engaged:
        members = (
            Placed(gear.teeth, placed[gear.part.id].frame, placed[gear.part.id].name)
            for gear in (driving[pair.name], driven[pair.name])
        )
        builder.mesh(mesh_of(next(members), next(members), X * setting.senses[pair.driver]))
    return found


def _gears(plan: Plan, setting: Setting) -> tuple[dict[str, _Gear], dict[str, _Gear]]:
    """The driving and the driven gear of each pair."""
    driving: dict[str, _Gear] = {}
    driven: dict[str, _Gear] = {}
    for layout, position in zip(plan.stacks.layouts, (*setting.route.position, 0), strict=False):
        for cluster in layout.clusters:
            part = cluster_part(plan, layout, cluster)
            x = cluster.body.start + layout.shifts[position]
            for name, teeth in zip(cluster.gears, teeth_of(part), strict=True):
                driving[name] = _Gear(part, teeth, cluster.shaft, x)
        for fixed in layout.fixed:
            part = fixed_part(plan, layout, fixed)
            (driving if fixed.drives else driven)[fixed.pair] = _Gear(
                part, teeth_of(part)[0], fixed.shaft, fixed.teeth.start
            )
    if plan.train.reverse:
        driving["r2"] = driven["r1"]
    return driving, driven
