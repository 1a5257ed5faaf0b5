"""A whole reducer from the choice of its bearings: the pairs, the case, and the shaft lines."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from generators.calc.sheet import Sheet
from generators.elements.bevels.measuring import measure_bevel
from generators.elements.bevels.mesh import BevelMesh
from generators.elements.gears.duty import Duty
from generators.elements.gears.pair import GearPair
from generators.elements.worms.pair import WormPair
from generators.elements.worms.rating import WormDuty, worm_efficiency
from generators.machines.reducer import stages
from generators.machines.reducer.drive import ShaftState, Task, shaft_states
from generators.machines.reducer.layout import PINION_WIDER, Layout, bevel_mounting, lay_out, least_distance
from generators.machines.reducer.lines import Carried, Seated, between_walls, in_cup
from generators.machines.reducer.params import ReducerParams
from generators.machines.reducer.shafts import Journal, KeyedSeat, keyed_end, keyed_hub
from generators.machines.reducer.stages import FIRST, SECOND, Pair, Room
from generators.parts.gearing.bevel import bevel_table, bevel_teeth
from generators.parts.gearing.bevel_blanks import CONE_LIMITS, KEEP_THREADS_SOFT, head_of_shaft, rim_of
from generators.parts.gearing.blanks import DEBURR, HUB_TO_BORE
from generators.parts.gearing.cylindrical import gear_teeth
from generators.parts.gearing.worm import worm_thread
from generators.parts.teeth import BevelTeeth, InvoluteTeeth, WormThread
from generators.standards.bearings import Bearing
from generators.standards.materials import C45, Material, material
from generators.standards.worm_tables import RIMS
from generators.subassemblies.bearings.arrangements import Opposed
from generators.subassemblies.rimmed_wheel import RimmedWheel
from generators.subassemblies.shaft_line.line import ShaftLine
from generators.subassemblies.shaft_line.stations import Head

LEAST_ROOT = 0.85  # of the first pinion, over the bore of its bearings
WHEEL_TO_SHAFT = 5.0  # between the tips of the first wheel and the output shaft
SLOWEST_SPLASH = 2.0  # m/s, below which the bearings are packed with grease
CROWNING = 0.015  # of a bevel pinion
CROWN_FLANKS = "Crown the flanks by 0.005 to 0.015 along the face."
WHEEL_IDS = {1: ("wheel",), 2: ("first-wheel", "second-wheel")}


@dataclass(frozen=True)
class Choices:
    """What the search varies: the bearings of each shaft, and the least size of each pair."""

    bearings: tuple[Bearing, ...]
    least_sizes: tuple[float, ...]


@dataclass(frozen=True)
class Shaft:
    state: ShaftState
    carried: Carried
    seated: Seated
    line: ShaftLine


@dataclass(frozen=True)
class Plan:
    """With `splash` a gutter leads oil to the bearings in the side walls. Otherwise they are greased."""

    pairs: tuple[Pair, ...]
    shafts: tuple[Shaft, ...]
    layout: Layout
    splash: bool

    @property
    def wheel_ids(self) -> tuple[str, ...]:
        return WHEEL_IDS[len(self.pairs)]


def plan_reducer(params: ReducerParams, task: Task, choices: Choices) -> Plan:
    has_cup = params.reducer.kind == "bevel-helical"
    journals = [Journal(each, has_nut=has_cup and not index) for index, each in enumerate(choices.bearings)]
    pairs = _choose_pairs(params, task, journals, choices.least_sizes)
    states = shaft_states(task, list(map(stages.ratio_of, pairs)), efficiencies(params, task, pairs), Sheet())
    hubs = [_hub(params, *each) for each in zip(pairs, journals[1:], states[1:], strict=True)]
    layout = lay_out(pairs, journals, hubs, params.housing.wall)
    first = pairs[0]
    splash = not isinstance(first, WormPair) and _tip_speed(first, states[1].speed) >= SLOWEST_SPLASH
    shafts = []
    for index, (state, journal) in enumerate(zip(states, journals, strict=True)):
        carried = Carried(name=state.name, journal=journal, greased=not splash)
        if index in (0, len(pairs)):
            end = keyed_end(
                state.name, getattr(params, state.name), journal.end, state.torque * params.duty.application_factor
            )
            carried = replace(carried, end=end, end_side=1 if index else -1)
        if index:
            is_set = not isinstance(pairs[index - 1], GearPair)
            side = 1 if index < len(pairs) else -1
            plane = layout.planes[index - 1]
            carried = replace(carried, wheel=hubs[index - 1], wheel_plane=plane, wheel_side=side, sets_wheel=is_set)
        shafts.append(_shaft(params, pairs, layout, index, state, carried))
    return Plan(tuple(pairs), tuple(shafts), layout, splash)


def efficiencies(params: ReducerParams, task: Task, pairs: Sequence[Pair]) -> list[float]:
    """Of each pair, with the bearings of one shaft."""

    def of(pair: Pair) -> float:
        if isinstance(pair, WormPair):
            return worm_efficiency(pair, task.input_speed, stages.worm_conditions(params), Sheet()).forward
        loss = (1 - params.efficiency.mesh) * (2 if isinstance(pair, BevelMesh) else 1)
        return (1 - loss) * params.efficiency.bearings

    return [of(pair) for pair in pairs]


def wheel_stock(params: ReducerParams, pair: Pair) -> Material:
    return material(
        (RIMS[params.worm.wheel_material] if isinstance(pair, WormPair) else stages.steels(params)[1]).stock
    )


def rim_on_hub(pair: Pair, bore: float) -> RimmedWheel | None:
    return RimmedWheel.around(bore, pair.wheel.root_diameter, pair.spec.module) if isinstance(pair, WormPair) else None


def bevel_teeth_of(params: ReducerParams, mesh: BevelMesh, index: int, apex: float) -> BevelTeeth:
    grade, crowning = stages.bevel_grade(params), 0.0 if index else CROWNING
    chords = measure_bevel(mesh.pair, 0, grade, True, Sheet()), measure_bevel(mesh.pair, 1, grade, True, Sheet())
    table = bevel_table(mesh, index, chords, crowning, grade, "input-shaft" if index else WHEEL_IDS[2][0], apex)
    return bevel_teeth(mesh, index, apex, crowning, table)


def _choose_pairs(params: ReducerParams, task: Task, journals: Sequence[Journal], least: Sequence[float]) -> list[Pair]:
    duty, kind = params.duty, params.reducer.kind
    wheel_root = HUB_TO_BORE * journals[1].hub_seat
    bearing = journals[0].bearing
    if kind == "worm":
        at_wheel = WormDuty(task.torque, task.speed, duty.life, duty.application_factor)
        bosses = (journals[0].flange.diameter + journals[1].bearing.outside) / 2
        return [stages.choose_worm(params, task.ratio, at_wheel, Room(max(least[0], bosses), 0.0, wheel_root))]

    def at_pinion(ratio_before: float, stages_after: int) -> Duty:
        efficiency = (params.efficiency.mesh * params.efficiency.bearings) ** stages_after
        torque = task.torque * ratio_before / task.ratio / efficiency
        return Duty(torque, task.input_speed / ratio_before, duty.life, duty.application_factor)

    count = len(task.ratios)
    first: Pair
    if kind == "bevel-helical":
        first = stages.choose_bevel(
            params, task.ratios[0], at_pinion(1, 3), Room(least[0], bearing.shaft_shoulder + 1, wheel_root)
        )
        wheel_tip = first.pair.wheel.tip_diameter
    else:
        room = Room(max(least[0], least_distance(journals[0], journals[1])), LEAST_ROOT * bearing.bore, wheel_root)
        first = stages.choose_helical(params, FIRST, task.ratios[0], at_pinion(1, count), room, count)
        wheel_tip = first.wheel.tip_diameter
    if count == 1:
        return [first]
    middle, output = journals[1:]
    past_wheel = (wheel_tip + max(output.collar, output.bearing.shaft_shoulder)) / 2 + WHEEL_TO_SHAFT
    room = Room(max(least[1], least_distance(middle, output), past_wheel), middle.collar + 1, 0.0)
    ratio = stages.ratio_of(first)
    return [first, stages.choose_helical(params, SECOND, task.ratio / ratio, at_pinion(ratio, 1), room, count)]


def _hub(params: ReducerParams, pair: Pair, journal: Journal, state: ShaftState) -> KeyedSeat:
    if isinstance(pair, BevelMesh):
        rim = rim_of(bevel_teeth(pair, 1, 0.0))
        face = rim.back - rim.front
    else:
        face = pair.wheel.face_width if isinstance(pair, WormPair) else pair.face_width
    stock, torque = wheel_stock(params, pair), state.torque * params.duty.application_factor
    if rimmed := rim_on_hub(pair, journal.hub_seat):
        stock, face = C45, max(face, rimmed.least_hub_length)
    return keyed_hub(state.name, getattr(params, state.name), journal.hub_seat, torque, stock, face)


def _tip_speed(pair: GearPair | BevelMesh, speed: float) -> float:
    wheel = pair.pair.wheel if isinstance(pair, BevelMesh) else pair.wheel
    return math.pi * wheel.tip_diameter * speed / 60_000


def _shaft(
    params: ReducerParams, pairs: Sequence[Pair], layout: Layout, index: int, state: ShaftState, carried: Carried
) -> Shaft:
    """Its end float is set once the reducer's warmth is known."""
    iron, pair = material(params.housing.material), pairs[index] if index < len(pairs) else None
    mate = WHEEL_IDS[len(pairs)][min(index, len(pairs) - 1)]
    teeth: InvoluteTeeth | WormThread
    if isinstance(pair, BevelMesh) and layout.cup:
        bevel = bevel_teeth_of(params, pair, 0, bevel_mounting(pair, 0))
        head = Head(bevel, tuple(head_of_shaft(bevel, stages.bevel_grade(params), "A-B")))
        carried = replace(carried, greased=True)
        seated = in_cup(carried, layout.cup, head, iron)
        title, module, notes = "Bevel pinion shaft", bevel.mean_normal_module, [CONE_LIMITS, DEBURR, KEEP_THREADS_SOFT]
    else:
        if isinstance(pair, WormPair):
            teeth = worm_thread(pair, 0.0, mate)
            carried = replace(carried, teeth=teeth, greased=False)
            title, module, notes = "Worm", pair.spec.module, ["Remove incomplete threads."]
        elif isinstance(pair, GearPair):
            width = pair.face_width + PINION_WIDER
            teeth = gear_teeth(pair, 0, layout.planes[index] - width / 2, width, mate)
            carried = replace(carried, teeth=teeth)
            title, module = "Middle shaft" if index else "Input shaft", teeth.module
            notes = [CROWN_FLANKS, *stages.flank_notes(params, module), DEBURR]
        else:
            title, module, notes = "Output shaft", 0.0, []
        seated = between_walls(carried, layout, layout.bosses[index], iron)
    steel = stages.pinion_steel(params)
    line = ShaftLine(
        name=state.name,
        id=state.name.replace("_", "-"),
        title=title,
        material=material(steel.stock if pair else params.output_shaft.material),
        stations=seated.stations,
        arrangement=Opposed((0.0, 0.0), back_to_back=isinstance(pair, BevelMesh)),
        start=seated.start,
        treatment=steel.treatment_for(module) if pair else "Quenched and tempered, 240 to 280 HB",
        notes=tuple(notes),
    )
    return Shaft(state, carried, seated, line)
