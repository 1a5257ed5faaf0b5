"""The wheels, each turned so that its teeth mesh with its pinion's."""

import math
from dataclasses import dataclass, field, replace

from generators.elements.bevels.mesh import BevelMesh
from generators.elements.worms.pair import WormPair
from generators.machines.reducer import stages
from generators.machines.reducer.params import ReducerParams
from generators.machines.reducer.plan import Plan, bevel_teeth_of, rim_on_hub
from generators.machines.reducer.shafts import KeyedSeat
from generators.parts.assembly import Spin
from generators.parts.gearing.bevel_blanks import BevelHub, bored_bevel
from generators.parts.gearing.blanks import HUB_TO_BORE, Hub, gear_blank, worm_wheel_blank
from generators.parts.gearing.cylindrical import gear_teeth
from generators.parts.gearing.worm import wheel_teeth
from generators.parts.holes import evenly
from generators.parts.meshing import Placed, driven_spin, mesh_of, phased_teeth
from generators.parts.part import Part
from generators.parts.teeth import BevelTeeth, InvoluteTeeth, Teeth, WheelTeeth
from generators.standards.preferred import round_up
from generators.standards.worm_tables import RIMS
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.chains.links import Link
from generators.subassemblies.components import Component
from generators.subassemblies.shaft_line.stations import Head, Toothed

TITLES = {"wheel": "Wheel", "first-wheel": "First wheel", "second-wheel": "Second wheel"}


@dataclass(frozen=True)
class Wheel:
    """`rim` is all that is bolted to the `hub`. A worm wheel's `links` lead from its low face to its mid-plane."""

    hub: Component
    spin: Spin
    rim: list[Component] = field(default_factory=list)
    links: list[Link] = field(default_factory=list)


def place_wheel(machine: AssemblyBuilder, params: ReducerParams, plan: Plan, index: int, driving: Spin) -> Wheel:
    """That of the shaft of this `index`, whose pinion has the spin `driving`."""
    pair, shaft, before = plan.pairs[index - 1], plan.shafts[index], plan.shafts[index - 1]
    id, place, seat = plan.wheel_ids[index - 1], shaft.line.place("wheel"), shaft.carried.wheel
    assert seat
    frame = plan.layout.frames[index].advanced(place.start)
    teeth: Teeth
    if isinstance(pair, BevelMesh):
        frame, teeth = frame.advanced(seat.length).flipped(), bevel_teeth_of(params, pair, 1, place.end)
    elif isinstance(pair, WormPair):
        teeth = wheel_teeth(pair, seat.length / 2, before.line.id)
    else:
        teeth = gear_teeth(pair, 1, (seat.length - pair.face_width) / 2, pair.face_width, before.line.id)
    pinion = next(each.teeth for each in before.line.stations if isinstance(each, Toothed | Head))
    driver = Placed(pinion, plan.layout.frames[index - 1], f"{before.line.id}:1")
    teeth = phased_teeth(Placed(teeth, frame), driver)  # type: ignore[type-var]
    mesh = mesh_of(driver, Placed(teeth, frame, f"{id}:1"), driving.axis * math.copysign(1, driving.rate))
    machine.mesh(mesh)
    builder, spin = machine.at(frame), driven_spin(mesh, driving)
    keyways = tuple(seat.key.hub_keyway(0, seat.length, angle) for angle in evenly(seat.keys))
    if isinstance(teeth, WheelTeeth) and (rimmed := rim_on_hub(pair, seat.diameter)):
        fitted = rimmed.mount(builder, teeth, RIMS[params.worm.wheel_material], keyways, spin)
        return Wheel(fitted.hub, spin, [fitted.rim, *fitted.screws], fitted.links)
    part = _in_one_piece(params, id, teeth, seat)
    hub = builder.place(replace(part, features=(*part.features, *keyways[1:])), spin=spin)
    return Wheel(hub, spin, links=[builder.link(hub, 0.0, seat.length / 2)] * isinstance(teeth, WheelTeeth))


def _in_one_piece(params: ReducerParams, id: str, teeth: Teeth, seat: KeyedSeat) -> Part:
    """With one keyway."""
    hub, steel = Hub(seat.diameter, 0.0, seat.length), stages.steels(params)[1]
    if isinstance(teeth, BevelTeeth):
        boss = BevelHub(seat.diameter, seat.length, round_up(HUB_TO_BORE * seat.diameter))
        return bored_bevel(id, "Bevel wheel", teeth, steel, boss, stages.bevel_grade(params))
    if isinstance(teeth, WheelTeeth):
        return worm_wheel_blank(id, "Worm wheel", teeth, RIMS[params.worm.wheel_material], hub, stages.WORM_GRADE)
    assert isinstance(teeth, InvoluteTeeth)
    part = gear_blank(id, TITLES[id], teeth, steel, hub, stages.grade_of(params))
    return replace(part, notes=(*stages.flank_notes(params, teeth.module), *part.notes))
