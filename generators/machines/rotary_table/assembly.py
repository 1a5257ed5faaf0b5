"""The parts put together. The table's axis is z, and the worm lies along x behind it, with the motor towards −x."""

from dataclasses import dataclass

from generators.calc.remedies import advise, increase
from generators.calc.sheet import Sheet
from generators.language import Verbatim, phrase
from generators.machines.rotary_table.kinds import stands
from generators.machines.rotary_table.layout.clamp import DrumClamp
from generators.machines.rotary_table.layout.discs import DiscClamp
from generators.machines.rotary_table.layout.feet import Feet
from generators.machines.rotary_table.layout.input_case import BeltDrive, HelicalDrive
from generators.machines.rotary_table.layout.plan import Plan
from generators.machines.rotary_table.layout.platter import COLLAR_GAP
from generators.machines.rotary_table.oil import Wetted, lubricate
from generators.machines.rotary_table.params import RotaryTableParams
from generators.machines.rotary_table.parts.belt import mount_belt_drive
from generators.machines.rotary_table.parts.clamp import DrumParts, place_drum_clamp
from generators.machines.rotary_table.parts.clamp_ring import ClampRing, place_clamp_ring
from generators.machines.rotary_table.parts.discs import DiscParts, place_discs
from generators.machines.rotary_table.parts.feet import add_feet
from generators.machines.rotary_table.parts.fittings import add_fittings
from generators.machines.rotary_table.parts.gears import mount_helical_drive, place_gear
from generators.machines.rotary_table.parts.housing import start_housing
from generators.machines.rotary_table.parts.input import mount_direct_drive
from generators.machines.rotary_table.parts.lines import RIM, WORM, helical_teeth, thread_of
from generators.machines.rotary_table.parts.spindle import Spindle, mount_spindle
from generators.machines.rotary_table.parts.tailstock import add_setting_bar, add_tailstock
from generators.machines.rotary_table.parts.wheel import Wheel, place_wheel, rim_frame
from generators.machines.rotary_table.parts.worm import MountedWorm, mount_worm, shim_per_backlash
from generators.machines.rotary_table.sizing.loads import Loads
from generators.machines.rotary_table.sizing.rating import Machine, Rated
from generators.machines.rotary_table.sizing.tailstock import choose_tailstock
from generators.parts.assembly import Assembly, Mesh, Spin
from generators.parts.gearing.worm import wheel_teeth
from generators.parts.meshing import Placed, driven_spin, mesh_of, phased_teeth
from generators.parts.space import X, Z
from generators.parts.teeth import WheelTeeth
from generators.standards.preferred import round_up
from generators.standards.worm_tables import axis_tolerances
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.chains.links import Adjustment
from generators.subassemblies.components import Component
from generators.subassemblies.housing.body import Make

SHOWN_WORKPIECE = 0.4  # of the platter's diameter: the length for which the tailstock is drawn
PLATTER_GAP = 0.4, 1.6  # over the housing's collar
LEAST_RUNNING_GAP = 0.8  # between a drum clamp and the hub
RUNNING_GAP_STRAY = 1.2
BLEEDING = (
    "Before filling the bath, tip the table so that the bleed screw is uppermost, "
    "and pump oil through the clamp until it comes out there free of air."
)


@dataclass(frozen=True)
class _Motion:
    """How each shaft turns for one turn of the motor, and the wheel's teeth in mesh with the worm."""

    meshes: tuple[Mesh, ...]
    teeth: WheelTeeth
    motor: Spin
    worm: Spin
    table: Spin


def assemble(
    params: RotaryTableParams, loads: Loads, machine: Machine, feet: Feet, rated: Rated, sheet: Sheet
) -> Assembly:
    plan = machine.plan
    clamp, drive = plan.centre.clamp, plan.case.drive
    air = isinstance(clamp, DiscClamp) and clamp.air
    motion = _motion(plan)
    builder = AssemblyBuilder()
    builder.mesh(*motion.meshes)

    housing = start_housing(builder, plan, Make(params.housing.make), bled=clamp is not None and not air)
    body = housing.workpiece
    wheel = place_wheel(builder, plan, motion.teeth, motion.table)
    ring = place_clamp_ring(builder, plan, body, air, machine.accuracy.encoder_error)
    spindle = mount_spindle(builder, plan, body, wheel.hub, ring.ring, motion.table)
    brake = _place_clamp(builder, plan, body, wheel, ring, spindle, motion.table)
    hubs = {"helical_gear": place_gear(builder, plan, drive, motion.worm)} if isinstance(drive, HelicalDrive) else {}
    worm = mount_worm(builder, plan, body, hubs, stands(params), motion.worm)
    if isinstance(drive, HelicalDrive):
        input = mount_helical_drive(builder, plan, drive, body, worm, stands(params), motion.motor)
    elif isinstance(drive, BeltDrive):
        input = mount_belt_drive(builder, plan, drive, body, rated.belt_frequency, motion.motor, motion.worm)
    else:
        input = mount_direct_drive(builder, plan, drive, body, motion.motor)
    fittings = add_fittings(housing, plan, feet)
    underfoot = add_feet(housing, plan, feet)
    _chain_heights(builder, plan, body, wheel, spindle)

    builder.fit(body)
    _fit_centre(builder, wheel, ring, spindle, brake)
    _fit_worm(builder, plan, worm)
    input.fit()
    builder.fit(*ring.plugs, *fittings.parts, *underfoot)
    if clamp and not air:
        builder.adjust(BLEEDING)

    by_hand = []
    if params.table.tailstock and feet.standing:
        stock = choose_tailstock(plan.centre.platter.diameter, loads, sheet)
        front = round_up(plan.levels.face + SHOWN_WORKPIECE * plan.centre.platter.diameter + stock.stick_out, 10)
        add_setting_bar(builder, plan, stock, front)
        by_hand = add_tailstock(builder, stock, feet, feet.standing, front, housing.make)

    assembly = builder.finish(sheet)
    sheet.section("Housing")
    sheet.choose("housing.material", Verbatim(housing.material.name), "", "suits how it is made")
    sheet.choose("housing.slot_width", feet.slot.throat, "mm", "ISO 299")
    sheet.choose("housing.slot_pitch", feet.pitch, "mm", "ISO 299")
    housing.check(sheet, increase("housing.wall"))
    wetted = Wetted(
        spindle=spindle,
        worm=worm,
        input=input,
        ring=ring,
        brake=brake,
        grease_route=fittings.grease_route,
        by_hand=by_hand,
    )
    return lubricate(params, machine, rated, wetted, assembly, sheet)


def has_even_walls(params: RotaryTableParams, plan: Plan, feet: Feet) -> bool:
    """Whether the casting has no lump that is too thick for its walls, before the holes of its joints are drilled."""
    housing = start_housing(AssemblyBuilder(), plan, Make(params.housing.make), bled=False)
    add_fittings(housing, plan, feet)
    add_feet(housing, plan, feet)
    trial = Sheet()
    housing.check(trial, increase("housing.wall"))
    return trial.ok


def _motion(plan: Plan) -> _Motion:
    drive = plan.case.drive
    motor_axis = plan.motor_frame
    meshes = []
    if isinstance(drive, HelicalDrive):
        meshes.append(mesh_of(*helical_teeth(plan, drive)))
        motor = Spin(meshes[0].driver.origin, meshes[0].driver.axis, 1.0)
        worm = driven_spin(meshes[0], motor)
    else:
        motor = Spin(motor_axis.origin, motor_axis.z, 1.0)
        worm = Spin(plan.case_frame.origin, motor_axis.z, 1 / drive.belt.ratio if isinstance(drive, BeltDrive) else 1.0)
    thread = Placed(thread_of(plan), plan.worm_frame, f"{WORM}:1")
    teeth = phased_teeth(Placed(wheel_teeth(plan.centre.pair, 0.0, WORM), rim_frame(plan)), thread)
    meshes.append(mesh_of(thread, Placed(teeth, rim_frame(plan), f"{RIM}:1"), worm.axis))
    return _Motion(tuple(meshes), teeth, motor, worm, driven_spin(meshes[-1], worm))


def _place_clamp(
    builder: AssemblyBuilder,
    plan: Plan,
    housing: Component,
    wheel: Wheel,
    ring: ClampRing,
    spindle: Spindle,
    spin: Spin,
) -> DrumParts | DiscParts | None:
    clamp, levels, seat = plan.centre.clamp, plan.levels, plan.centre.opening.seat
    to_hub = [builder.link(housing, seat, levels.bearing_seat), *spindle.to_hub]
    if isinstance(clamp, DiscClamp):
        return place_discs(builder, plan, clamp, ring.ring, wheel.hub, to_hub, spin)
    if not isinstance(clamp, DrumClamp):
        return None
    parts = place_drum_clamp(builder, plan, clamp, ring.ring)
    links = [
        builder.link(parts.cup, levels.clamp_top, levels.ring_top),
        builder.link(ring.ring, levels.ring_top, seat),
        *to_hub,
        builder.link(wheel.hub, levels.hub_top, levels.hub_bottom),
    ]
    nominal = levels.hub_bottom - levels.clamp_top
    builder.chain("clamp.gap_under_hub", (LEAST_RUNNING_GAP, round(nominal + RUNNING_GAP_STRAY, 1)), links)
    return parts


def _chain_heights(builder: AssemblyBuilder, plan: Plan, housing: Component, wheel: Wheel, spindle: Spindle) -> None:
    levels = plan.levels
    links = [
        builder.link(housing, levels.worm, levels.bearing_seat),
        *spindle.to_hub,
        builder.link(wheel.hub, levels.hub_top, levels.rim_seat),
        builder.link(wheel.spacer, levels.rim_seat, levels.rim_bottom, adjustment=Adjustment.GROUND),
        builder.link(wheel.rim, levels.rim_bottom, levels.worm),
    ]
    stray = mid_plane_tolerance(plan)
    builder.chain("wheel.mid_plane", (-stray, stray), links, cure=advise("Grind the height spacer."))
    links = [builder.link(housing, levels.platter_seat - COLLAR_GAP, levels.bearing_seat), *spindle.to_platter]
    builder.chain("platter.gap_over_housing", PLATTER_GAP, links)


def mid_plane_tolerance(plan: Plan) -> float:
    pair = plan.centre.pair
    return axis_tolerances(pair.spec.cut.grade, pair.centre_distance)[1]


def _fit_centre(
    builder: AssemblyBuilder, wheel: Wheel, ring: ClampRing, spindle: Spindle, brake: DrumParts | DiscParts | None
) -> None:
    """The wheel and the clamp ring go in from below. Discs interleave, so with them the two go in as one."""
    spindle.before_wheel()
    clamp_ring = builder.unit("clamp-ring", ring.ring, ring.o_ring, *(brake.on_ring if brake else ()))
    unit = builder.unit("wheel", wheel.hub, *spindle.on_wheel)
    if isinstance(brake, DiscParts):
        note = "Measure the stack, and grind the disc spacer so that the turning discs run free of the fixed ones."
        builder.fit(*brake.on_hub, into=unit, note=note)
        builder.fit(clamp_ring, into=unit, way_out=-Z)
        builder.fit(*brake.screws, into=unit)
    builder.fit(*wheel.rim_parts, into=unit)
    builder.fit(unit, way_out=-Z)
    if not isinstance(brake, DiscParts):
        builder.fit(clamp_ring, way_out=-Z)
    builder.fit(*ring.screws)
    spindle.after_clamp_ring()
    builder.fit(*ring.underneath)


def _fit_worm(builder: AssemblyBuilder, plan: Plan, worm: MountedWorm) -> None:
    """The height of the wheel is set before the backlash, which depends on it. Neither touches a preload."""
    builder.fit(*worm.in_housing, way_out=-X)
    unit = builder.unit("worm", *worm.on_bench)
    builder.adjust(worm.setting, into=unit)
    builder.fit(unit, way_out=X, note="Screw the worm into the wheel, thin end first.")
    builder.fit(*worm.with_cup)
    template = (
        "Blue the worm, and look at the wheel through the sight glass's hole. The mark must cover 60 % of a tooth. "
        "Grind the height spacer until it lies in the middle, with the wheel's mid-plane "
        "within {stray:g} mm of the worm's axis."
    )
    builder.adjust(phrase(template, stray=mid_plane_tolerance(plan)))
    template = (
        "Backlash: with the clamp released, rock the wheel and read its play. Grind both halves of the shim until "
        "{backlash:g} mm is left at the tightest place in one turn. Each {shim:.2f} mm takes up 0.01 mm; "
        "{travel:g} mm may be ground off in all."
    )
    shim = shim_per_backlash(plan) / 100
    builder.adjust(phrase(template, backlash=plan.centre.pair.backlash, shim=shim, travel=plan.cup.travel))
    if worm.seal:
        builder.fit(worm.seal)
