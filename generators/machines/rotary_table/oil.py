"""The oil bath in each working position, the grease, and the spaces that hold pressure or keep coolant out."""

import math
from dataclasses import dataclass, replace

from generators.calc.remedies import decrease
from generators.calc.sheet import Sheet
from generators.machines.rotary_table.kinds import lies, stands
from generators.machines.rotary_table.layout.clamp import SleeveClamp
from generators.machines.rotary_table.layout.discs import DiscClamp
from generators.machines.rotary_table.layout.input_case import HelicalDrive
from generators.machines.rotary_table.layout.plan import Plan
from generators.machines.rotary_table.params import RotaryTableParams
from generators.machines.rotary_table.parts.casting import pocket_volume
from generators.machines.rotary_table.parts.clamp import DrumParts
from generators.machines.rotary_table.parts.clamp_ring import ClampRing
from generators.machines.rotary_table.parts.discs import DiscParts
from generators.machines.rotary_table.parts.fittings import oil_level
from generators.machines.rotary_table.parts.input import MountedInput
from generators.machines.rotary_table.parts.lines import GEAR, WORM
from generators.machines.rotary_table.parts.spindle import Spindle
from generators.machines.rotary_table.parts.worm import MountedWorm
from generators.machines.rotary_table.sizing.heat import AMBIENT
from generators.machines.rotary_table.sizing.input_stage import oil_of
from generators.machines.rotary_table.sizing.rating import Machine, Rated
from generators.parts.assembly import Assembly
from generators.parts.oilways import OilLevel, Route
from generators.parts.space import Vector, Y, Z
from generators.parts.turned import Turned
from generators.subassemblies.components import Component
from generators.subassemblies.housing.body import Make
from generators.subassemblies.lubrication.lubricants import choose_oil
from generators.subassemblies.lubrication.plan import Lubrication
from generators.subassemblies.sealing import hold_pressure, keep_dry

LITRE = 1e6  # mm³
SEEPING = 0.4  # a narrower gap passes no oil while the bath is filled


@dataclass(frozen=True, kw_only=True)
class Wetted:
    """The groups of parts that oil, grease or pressure reaches."""

    spindle: Spindle
    worm: MountedWorm
    input: MountedInput
    ring: ClampRing
    brake: DrumParts | DiscParts | None
    grease_route: Route
    by_hand: list[Component]


def lubricate(
    params: RotaryTableParams, machine: Machine, rated: Rated, parts: Wetted, assembly: Assembly, sheet: Sheet
) -> Assembly:
    plan, duty = machine.plan, machine.brief.duty
    pair = plan.centre.pair
    temperature = float(round(AMBIENT + rated.temperature_rise))
    sheet.section("Oil")
    oil = choose_oil(sheet, replace(oil_of(machine.brief, pair), temperature=temperature))

    lubrication = Lubrication()
    inside = Vector(0, pair.centre_distance + plan.cup.tunnel / 2 - 1, plan.levels.worm)
    bath = lubrication.bath("oil", oil, inside=inside, levels=_levels(params, plan, parts.spindle, assembly))
    top_speed, mean_speed = duty.speed * pair.ratio, duty.mean_speed * pair.ratio
    bath.dip(WORM, speed=top_speed, mean_speed=mean_speed)
    bearings = [parts.worm.line.bearing(name) for name in parts.worm.line.line.bearings]
    bath.dip(*(each.name for each in (*bearings, *parts.spindle.oiled)))
    if isinstance(plan.case.drive, HelicalDrive):
        bath.dip(GEAR, speed=top_speed, mean_speed=mean_speed)
        pinion_bearings = [each.name for each in parts.input.pinion_bearings]
        if stands(params):
            lubrication.grease(*pinion_bearings, speed=duty.mean_speed * rated.train.ratio, temperature=temperature)
        else:
            bath.dip(*pinion_bearings)
    lubrication.grease(
        parts.spindle.greased.name, speed=duty.speed, temperature=temperature, route=parts.grease_route, nipple=True
    )
    if parts.by_hand:
        lubrication.oil_by_hand(*(each.name for each in parts.by_hand), interval="Weekly")
    assembly = lubrication.applied(assembly, sheet)
    if lies(params) and stands(params):
        note = "Standing, the oil thins the grease under the platter. Grease it again whenever the table is laid down."
        assembly = replace(assembly, notes=(*assembly.notes, note))

    assembly = keep_dry(assembly, "input", inside=parts.input.dry, sealant=[each.name for each in parts.input.sealant])
    clamp = plan.centre.clamp
    if not (clamp and parts.brake):
        return assembly
    sheet.section("Sealing of the clamp")
    closures = [*parts.ring.plugs, *parts.brake.closures, *(parts.ring.cover_seals if plan.centre.core.gallery else ())]
    return hold_pressure(
        assembly,
        sheet,
        "clamp",
        pressure=clamp.pressure,
        inside=[parts.ring.inlet, *parts.brake.chambers],
        closures=[each.name for each in closures],
        cure=decrease("clamp.pressure"),
        liquid=not (isinstance(clamp, DiscClamp) and clamp.air),
    )


def _levels(params: RotaryTableParams, plan: Plan, spindle: Spindle, assembly: Assembly) -> list[OilLevel]:
    both = lies(params) and stands(params)
    lying, standing = _litres(plan, assembly, Make(params.housing.make), oiled_spindle=bool(spindle.oiled))
    levels = []
    if lies(params):
        levels.append(OilLevel(Z, oil_level(plan), litres=lying, position="lying" if both else ""))
    if stands(params):
        height = plan.centre.pair.centre_distance - plan.oil_below_worm
        levels.append(OilLevel(Y, height, litres=standing, position="standing" if both else ""))
    return levels


def _litres(plan: Plan, assembly: Assembly, make: Make, oiled_spindle: bool) -> tuple[float, float]:
    """Lying and standing: what the turned parts leave of the wheel's chamber, and the spaces round the worm."""
    import shapely

    opening, levels, cup, case = plan.centre.opening, plan.levels, plan.cup, plan.case
    free = shapely.box(plan.centre.core.tail_seal.shaft / 2, opening.underside, opening.chamber / 2, levels.boss_bottom)
    for each in assembly.instances:
        frame = each.frame
        if isinstance(body := each.part.body, Turned) and abs(frame.z.z) == 1 and frame.origin[:2] == (0, 0):
            section = [(corner.diameter / 2, frame.origin.z + frame.z.z * corner.z) for corner in body.corners]
            free = free.difference(shapely.Polygon(section))
    if isinstance(plan.centre.clamp, SleeveClamp) and not oiled_spindle:
        # The sleeve fills the drum, and with no bearing to oil behind it nothing vents that space.
        pieces = shapely.get_parts(free.buffer(-SEEPING / 2).buffer(SEEPING / 2, join_style="mitre"))
        free = max(pieces, key=lambda piece: piece.bounds[2])
    under_oil = shapely.clip_by_rect(free, 0, 0, opening.chamber, oil_level(plan))
    lying = math.tau * under_oil.centroid.x * under_oil.area
    # Standing, the oil covers all but the top of the chamber, and fills the pockets under the deck.
    standing = math.tau * free.centroid.x * free.area + (pocket_volume(plan) if make is Make.CAST else 0)

    below = plan.oil_below_worm
    in_tunnel = _segment(cup.tunnel / 2, below) - _segment(plan.centre.pair.worm.root_diameter / 2, below)
    beside = in_tunnel * (cup.nose + case.wall.tunnel_end)
    lying += beside
    standing += beside
    if isinstance(case.drive, HelicalDrive):
        chamber, depth = case.drive.chamber, case.face - case.wall.floor
        half = chamber.half_height - chamber.land
        gear = _segment(case.drive.pair.wheel.reference_diameter / 2, below) * case.drive.gear_width
        lying += (chamber.worm_room + chamber.distance + chamber.motor_room) * (half - below) * depth - gear
        standing += 2 * half * (chamber.worm_room - below) * depth - gear
    return float(f"{lying / LITRE:.2g}"), float(f"{standing / LITRE:.2g}")


def _segment(radius: float, below: float) -> float:
    """The area of a circle under a line that lies `below` its centre."""
    angle = 2 * math.acos(min(below / radius, 1))
    return radius**2 * (angle - math.sin(angle)) / 2
