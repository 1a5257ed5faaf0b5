"""A CNC rotary table: motor, input stage, dual-lead worm pair, spindle and clamp, each of several kinds."""

from dataclasses import replace

from generators.calc.records import Check, CheckKind
from generators.calc.remedies import advise, change, decrease, increase
from generators.calc.sheet import Sheet
from generators.design import Design
from generators.language import Verbatim
from generators.machines import Generator
from generators.machines.rotary_table.assembly import assemble, has_even_walls
from generators.machines.rotary_table.datasheet import datasheet
from generators.machines.rotary_table.general_arrangement import acceptance, rated_data, views
from generators.machines.rotary_table.layout.feet import LIFTED_BY_HAND, SLUNG_PAIR, Feet, plan_feet
from generators.machines.rotary_table.layout.plan import Plan
from generators.machines.rotary_table.params import RotaryTableParams
from generators.machines.rotary_table.sizing.loads import Loads, table_loads
from generators.machines.rotary_table.sizing.rating import Machine, rate_machine
from generators.machines.rotary_table.sizing.search import choose_machine
from generators.parts.assembly import Assembly
from generators.parts.mass import estimate_mass

MOST_THICKENINGS = 4
WALL_STEP = 2.0
# For checks of the elements, whose own remedies name keys that a table does not have.
REMEDIES = {
    "worm.thread_length": (decrease("worm.wear_allowance"), increase("worm.thickness_gradient")),
    "ring_bearing.speed": (decrease("duty.speed"), change("bearings.arrangement", to=Verbatim('"taper-pair"'))),
    **{
        f"{gear}.{check}": (increase("gear.teeth"), decrease("gear.centre_distance"))
        for gear in ("pinion", "helical_gear")
        for check in ("pointing", "clearance")
    },
}
HEADLINES = (
    "drive.ratio",
    "worm.module",
    "wheel.reference_diameter",
    "worm.centre_distance",
    "worm.efficiency",
    "motor.torque",
    "clamp.holding_torque",
    "table.backlash",
    "table.indexing_error",
    "table.height",
    "table.mass",
)


def design(params: RotaryTableParams, sheet: Sheet) -> Design:
    sheet.section("Loads")
    loads = table_loads(params, sheet)
    machine = _castable_machine(params, loads)
    rated = rate_machine(params, loads, machine, sheet)
    plan = machine.plan
    feet = plan_feet(params, plan)
    assembly = assemble(params, loads, machine, feet, rated, sheet)
    mass = _weigh(assembly, plan, feet, sheet)
    assembly = replace(
        assembly,
        views=views(plan, feet),
        data=rated_data(plan, loads, rated, mass),
        acceptance=acceptance(machine, feet, rated, params.table.tailstock),
    )
    return Design(
        "Rotary table",
        sheet.close().with_checks(_with_own_keys),
        assembly,
        headlines=HEADLINES,
        datasheet=datasheet(machine, loads, feet, rated, mass),
    )


def _with_own_keys(check: Check) -> Check:
    return replace(check, remedies=(*REMEDIES.get(check.id, ()), *check.remedies))


def _castable_machine(params: RotaryTableParams, loads: Loads) -> Machine:
    """Where pads and feet run together into a lump, the walls are made thicker to match."""
    machine = choose_machine(params, loads)
    for _ in range(MOST_THICKENINGS):
        if params.housing.wall or has_even_walls(params, machine.plan, plan_feet(params, machine.plan)):
            break
        thicker = params.housing.model_copy(update={"wall": machine.plan.centre.opening.wall + WALL_STEP})
        machine = choose_machine(params.model_copy(update={"housing": thicker}), loads)
    return machine


def _weigh(assembly: Assembly, plan: Plan, feet: Feet, sheet: Sheet) -> float:
    """Gives the mass of the table. A tailstock is all that stands beyond the platter's face."""
    sheet.section("Mass")
    motor = plan.case.drive.motor.mass
    mass = sum(estimate_mass(each.part) for each in assembly.instances if each.frame.origin.z <= plan.levels.face)
    if tailstock := sum(
        estimate_mass(each.part) for each in assembly.instances if each.frame.origin.z > plan.levels.face
    ):
        sheet.solved("tailstock.mass", round(tailstock, 1), "kg", "sum of the parts list")
    sheet.solved("table.mass", round(mass, 1), "kg", "sum of the parts list", "m")
    sheet.solved("table.mass_without_motor", round(mass - motor, 1), "kg", "sum of the parts list")
    lifted = SLUNG_PAIR * feet.lifting.size.load if feet.lifting else 2 * LIFTED_BY_HAND
    sheet.check(
        "table.lifting", mass, "<=", lifted, "kg", advise("Sling the table under its foot."), CheckKind.STRENGTH
    )
    return mass


GENERATOR = Generator("A CNC rotary table or fourth axis with a dual-lead worm", RotaryTableParams, design)
