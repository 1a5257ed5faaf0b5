"""The spindle in its bearings, with the platter on it. Both supports look the same to the rest of the table."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from generators.calc.remedies import advise
from generators.machines.rotary_table.layout.heights import is_ledge_tapped_through, platter_joints
from generators.machines.rotary_table.layout.plan import Plan
from generators.machines.rotary_table.layout.support import RingSupport, TaperPair
from generators.machines.rotary_table.parts.lines import spindle_line
from generators.machines.rotary_table.parts.platter import NOSE, place_platter, seal_level
from generators.machines.rotary_table.parts.wheel import nose_seal
from generators.parts.assembly import Spin
from generators.parts.bought.seals import lip_seal
from generators.parts.holes import BoltCircle, evenly
from generators.parts.space import Frame, Z
from generators.standards.widths import ring_width_deviations
from generators.subassemblies.bearings.housing import HousedLine, HousingJoint
from generators.subassemblies.bearings.stops import BearingBore, Shoulder
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.chains.links import Link
from generators.subassemblies.components import Component
from generators.subassemblies.joints import fasten
from generators.subassemblies.ring_bearing import CROSSWISE, mount_ring_bearing
from generators.subassemblies.shaft_line.mounting import MountedLine

KEY_LIFT = 1.0  # beyond its keyway's depth, as a key is put in


@dataclass(frozen=True, kw_only=True)
class Spindle:
    """The links lead from the housing's bearing seat to the top of the hub, and to the platter's underside.

    Its parts are fitted in two stages: before the wheel goes in, and after the clamp ring has.
    `on_wheel` go in with the wheel. `greased` is the bearing over the oil, and `oiled` those in it.
    """

    to_hub: list[Link]
    to_platter: list[Link]
    before_wheel: Callable[[], None]
    after_clamp_ring: Callable[[], None]
    on_wheel: list[Component]
    greased: Component
    oiled: list[Component]


def mount_spindle(
    builder: AssemblyBuilder, plan: Plan, housing: Component, hub: Component, clamp_ring: Component, spin: Spin
) -> Spindle:
    support, seal = plan.centre.support, plan.centre.platter.seal
    top_of_seal = Frame().advanced(seal_level(plan) + seal.width).flipped()
    lip = builder.place(lip_seal(seal, dust_lip=True), top_of_seal, way_out=Z)
    if isinstance(support, TaperPair):
        return _in_taper_pair(builder, plan, support, housing, hub, clamp_ring, lip, spin)
    return _on_ring(builder, plan, support, housing, hub, lip, spin)


def _in_taper_pair(
    builder: AssemblyBuilder,
    plan: Plan,
    pair: TaperPair,
    housing: Component,
    hub: Component,
    clamp_ring: Component,
    seal: Component,
    spin: Spin,
) -> Spindle:
    centre, levels, platter = plan.centre, plan.levels, plan.centre.platter
    line = MountedLine(builder, spindle_line(plan, pair), spin, hubs={"wheel_hub": hub})
    bores = {
        "lower_bearing": BearingBore(
            clamp_ring, (centre.opening.underside, levels.ring_top), high=Shoulder(), bored=True
        ),
        "upper_bearing": BearingBore(housing, (levels.boss_bottom, levels.deck), low=Shoulder(), bored=True),
    }
    seat = centre.opening.seat
    housed = HousedLine(
        line, bores, [HousingJoint(clamp_ring, seat, housing, seat)], advise("Grind the preload spacer.")
    )
    upper, lower = line.bearing("upper_bearing"), line.bearing("lower_bearing")
    hub_spacer, preload_spacer = (
        next(each for each in line.components if each.blank.id == id) for id in ("hub-spacer", "preload-spacer")
    )
    keys = line.at("wheel_hub")[:-1]
    from_below = line.parts_from(-1)
    nut = from_below[from_below.index(lower) + 1 :]

    table, dog = place_platter(builder, plan, spin)
    screws, dowels = platter_joints(platter)
    slots = evenly(platter.slots)
    between_slots = BoltCircle(platter.screws.circle, evenly(platter.slots, math.pi / platter.slots), levels.face, -1)
    in_two_slots = BoltCircle(platter.screws.circle, (slots[0], slots[platter.slots // 2]), levels.face, -1)
    fasteners = [
        *fasten(builder, "Platter screws", screws, between_slots, clamped=table, base=line.shaft, spin=spin),
        *fasten(builder, "Platter dowels", dowels, in_two_slots, clamped=table, base=line.shaft, spin=spin),
    ]

    def before_wheel() -> None:
        unit = builder.unit("spindle", line.shaft, upper, way_out=-Z, note="Pack the upper bearing with grease.")
        builder.fit(unit, way_out=Z)
        builder.fit(seal, table, *fasteners)
        builder.fit(dog)
        builder.fit(hub_spacer, way_out=-Z)
        assert centre.hub.keys
        for key in keys:
            lift = key.frame.x * (centre.hub.keys.key.size.shaft_depth + KEY_LIFT)
            builder.fit(key, via=[lift], way_out=-Z)

    def after_clamp_ring() -> None:
        builder.fit(preload_spacer, lower, way_out=-Z)
        builder.fit(*nut)
        builder.adjust(housed.setting)

    cone_bottom = levels.bearing_top - pair.upper.cone_width
    through_bearing = line.across("upper_bearing", -1)
    return Spindle(
        to_hub=[
            through_bearing,
            builder.link(upper, levels.bearing_top, cone_bottom, ring_width_deviations(pair.upper, precise=True)),
            builder.link(hub_spacer, cone_bottom, levels.hub_top),
        ],
        to_platter=[through_bearing, builder.link(line.shaft, levels.bearing_top, levels.platter_seat)],
        before_wheel=before_wheel,
        after_clamp_ring=after_clamp_ring,
        on_wheel=[],
        greased=upper,
        oiled=[lower],
    )


def _on_ring(
    builder: AssemblyBuilder,
    plan: Plan,
    support: RingSupport,
    housing: Component,
    hub: Component,
    seal: Component,
    spin: Spin,
) -> Spindle:
    levels = plan.levels
    table, dog = place_platter(builder, plan, spin)
    ring = mount_ring_bearing(
        builder,
        support.bearing,
        seat=levels.bearing_seat,
        housing=housing,
        ledge=levels.bearing_seat - levels.boss_bottom if is_ledge_tapped_through(plan.centre, support) else None,
        hub=hub,
        hub_bottom=levels.hub_bottom,
        table=table,
        spin=spin,
    )
    o_ring = builder.place(nose_seal(support).part, Frame().advanced(levels.bearing_top + NOSE / 2), spin, way_out=Z)

    def before_wheel() -> None:
        builder.fit(ring.bearing)
        builder.fit(*ring.outer_screws, note=CROSSWISE)
        builder.fit(seal, table, dog)

    return Spindle(
        to_hub=[ring.to_bottom],
        to_platter=[ring.to_top, builder.link(table, levels.bearing_top, levels.platter_seat)],
        before_wheel=before_wheel,
        after_clamp_ring=lambda: builder.fit(*ring.inner_screws, note=CROSSWISE),
        on_wheel=[o_ring],
        greased=ring.bearing,
        oiled=[],
    )
