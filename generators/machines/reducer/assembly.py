"""The reducer put together: its wheels, its shaft lines in the case, their chains, and the fitter's order."""

from generators.calc.remedies import increase
from generators.calc.sheet import Sheet
from generators.machines.reducer.general_arrangement import described
from generators.machines.reducer.layout import CUP_BAFFLE, CUP_SHIMS, Cup
from generators.machines.reducer.lines import SIDES, bearing_name
from generators.machines.reducer.oil import lubricate, oil_level
from generators.machines.reducer.params import ReducerParams
from generators.machines.reducer.plan import Plan, Shaft
from generators.machines.reducer.rating import Rated
from generators.machines.reducer.warmth import centre_deviation, check_backlash, with_end_float
from generators.machines.reducer.wheels import Wheel, place_wheel
from generators.parts.assembly import Assembly, Spin
from generators.parts.mass import estimate_mass
from generators.parts.space import Axis, X, Z
from generators.standards.materials import material
from generators.subassemblies.bearings.cup import BearingCup, FittedCup
from generators.subassemblies.bearings.housing import HousedLine
from generators.subassemblies.bearings.stops import BearingBore
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.chains.links import backwards
from generators.subassemblies.components import Component, Unit
from generators.subassemblies.housing.outlines import between
from generators.subassemblies.housing.split import SplitHousing
from generators.subassemblies.shaft_line.mounting import MountedLine

SETTING = 0.04  # within which a worm wheel or a bevel gear is set to its mate
CUP_CLEARANCE = 1.0  # behind the pinion


def assemble(params: ReducerParams, rated: Rated, sheet: Sheet) -> Assembly:
    plan, machine = rated.plan, AssemblyBuilder()
    layout, iron = plan.layout, material(params.housing.material)
    case = SplitHousing(
        machine, iron, layout.case, oil_level=oil_level(plan), gutter=plan.splash, cooler=bool(rated.cooler)
    )
    sheet.section("When warm")
    spin = Spin(layout.frames[0].origin, layout.frames[0].z, 1.0)
    housed: list[HousedLine] = []
    wheels: list[Wheel] = []
    cup = None
    for index, cold in enumerate(plan.shafts):
        shaft, hubs = with_end_float(params, cold, rated.rise, sheet), {}
        if index:
            wheels.append(place_wheel(machine, params, plan, index, spin))
            spin, hubs["wheel"] = wheels[-1].spin, wheels[-1].hub
            case.centre_distance(
                layout.bosses[index - 1], layout.bosses[index], centre_deviation(params, plan.pairs[index - 1])
            )
            check_backlash(params, plan.pairs[index - 1], rated.rise, sheet)
        mounted = MountedLine(machine.at(layout.frames[index]), shaft.line, spin, hubs)
        if layout.cup and not index:
            cup = _in_cup(layout.cup, plan, mounted, case)
        housed.append(cup.housed if cup and not index else _house(plan, index, mounted, case))
        if shaft.carried.sets_wheel:
            _chain_wheel(plan.shafts[index], wheels[-1], housed[-1], case)
    _order(machine, plan, housed, wheels[-1], cup, case)
    sheet.section("Castings")
    case.finish(sheet, increase("housing.wall"))
    assembly = case.with_shared_lengths(machine.finish(sheet))
    mass = sum(estimate_mass(part) * assembly.quantities[part.id] for part in assembly.parts)
    sheet.solved("reducer.mass", round(mass, 1), "kg", "sum of its parts", "m")
    assembly = lubricate(assembly, rated, [each.mounted for each in housed], sheet)
    return described(assembly, rated, list(case.foot_bolts), mass)


def _in_cup(sizes: Cup, plan: Plan, mounted: MountedLine, case: SplitHousing) -> FittedCup:
    """The chain runs from the wheel's axis, through the cup and its shims, to the pinion's mounting face."""
    (cover,) = plan.shafts[0].seated.covers
    cup = BearingCup(
        id="pinion-cup",
        material=cover.base,
        outside=sizes.outside,
        span=(sizes.mouth, -CUP_CLEARANCE),
        flange=sizes.flange,
        shims=CUP_SHIMS,
        cover=cover,
    )
    builder, distance = mounted.builder, sizes.mounting_distance
    fitted = FittedCup(cup, mounted, case.both, plan.layout.case.ends[0] - builder.frame.origin.x)
    baffle = builder.link(mounted.on(-2)[0], -CUP_BAFFLE, 0.0)
    links = [builder.link(case.both, distance, cup.seat), *fitted.to_inner_ring(), baffle]
    builder.chain("first_pinion.mounting_distance", (distance - SETTING, distance + SETTING), backwards(links))
    return fitted


def _house(plan: Plan, index: int, mounted: MountedLine, case: SplitHousing) -> HousedLine:
    boss, layout, shaft = plan.layout.bosses[index], plan.layout.case, plan.shafts[index]
    bores = {}
    for side, cover in zip(SIDES, shaft.seated.covers, strict=True):
        wall = between(layout.inner_wall(boss.axis, side) - side * boss.inwards, layout.face(boss, side))
        low, high = (cover, None) if side < 0 else (None, cover)
        bores[bearing_name(shaft.state.name, side)] = BearingBore(case.both, wall, low=low, high=high)
    return HousedLine(mounted, bores)


def _chain_wheel(shaft: Shaft, wheel: Wheel, housed: HousedLine, case: SplitHousing) -> None:
    """From the plane of the pinion's axis, through the cover and its shims, to the wheel."""
    mounted = housed.mounted
    side, place = shaft.carried.wheel_side, shaft.line.place("wheel")
    name = bearing_name(shaft.state.name, side)
    to_bearing, face = housed.to_inner_ring(name, side)
    links = [mounted.builder.link(case.both, 0.0, face), *to_bearing, *mounted.riders_between(name, "wheel")]
    id, wanted = ("wheel.mid_plane", 0.0) if wheel.links else ("first_wheel.mounting_distance", place.face(side))
    mounted.builder.chain(id, (wanted - SETTING, wanted + SETTING), [*links, *wheel.links])


def _order(
    machine: AssemblyBuilder,
    plan: Plan,
    housed: list[HousedLine],
    wheel: Wheel,
    cup: FittedCup | None,
    case: SplitHousing,
) -> None:
    # The keys of the ends would not pass the seals.
    keys = [
        key
        for shaft, line in zip(plan.shafts, housed, strict=True)
        if shaft.carried.end
        for key in line.mounted.at("end")
    ]

    def unit(name: str, components: list[Component], note: str = "") -> Unit:
        things: list[Component | Unit] = [each for each in components if each not in keys]
        if wheel.rim and wheel.hub in things:
            things[things.index(wheel.hub)] = machine.unit("worm-wheel", wheel.hub, *wheel.rim)
        return machine.unit(name, *things, note=note)

    machine.fit(case.base.workpiece)
    for boss, line in zip(plan.layout.bosses, housed, strict=True):
        if plan.layout.cup and boss.axis is Axis.X:
            continue
        mounted = line.mounted
        note = "Warm the wheel to 150 °C, and each bearing to 100 °C, before pressing it on."
        shaft_unit = unit(mounted.line.id, mounted.components, note if line is housed[-1] else "")
        machine.fit(shaft_unit, way_out=Z if boss.axis is Axis.Y else -X)
    case.fit_cap()
    if cup:
        cup_unit = unit("pinion-cup", cup.components)
        machine.adjust(housed[0].setting, into=cup_unit)
        machine.fit(cup.shims, cup_unit, way_out=-X, note="Shim the cup until the pinion has its mounting distance.")
        machine.fit(*cup.cover.components)
    for shaft, line in zip(plan.shafts, housed, strict=True):
        first = shaft.carried.wheel_side if shaft.carried.sets_wheel else shaft.carried.end_side or -1
        machine.fit(*line.stops(first))
        if shaft.carried.sets_wheel:
            machine.adjust(
                "Shim this cover until blue on the pinion marks the wheel's teeth in the middle of their face."
            )
        machine.fit(*line.stops(-first))
        if not (cup and line is housed[0]):
            machine.adjust(line.setting)
    case.fit_oil_fittings()
    machine.fit(*keys)
