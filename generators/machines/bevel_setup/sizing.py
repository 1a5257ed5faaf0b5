"""The set-up of a pair, in the order of its sheet."""

import math
from dataclasses import replace

from generators.calc.records import CheckKind
from generators.calc.remedies import advise, change, decrease, increase
from generators.calc.sheet import Sheet
from generators.design import Design
from generators.elements.bevels.formulas import cradle_angle
from generators.elements.bevels.geometry import USUAL_CUTTER_TO_CONE_DISTANCE, bevel_geometry
from generators.elements.bevels.pair import BevelPair, BevelSpec
from generators.elements.bevels.search import with_sound_teeth
from generators.elements.gears.involute import transverse_angle
from generators.machines.bevel_setup import formulas as f
from generators.machines.bevel_setup.card import chain_diagram, setup_card
from generators.machines.bevel_setup.machine import GearGenerator, describe_machine
from generators.machines.bevel_setup.params import BevelSetupParams, Pair
from generators.machines.bevel_setup.setting import Passage, set_up
from generators.machines.bevel_setup.trains import Rack

# Metric cutters of 150, 230 and 300 mm go where those of 6, 9 and 12 in do.
CUTTER_MISMATCH = 0.02
HEADLINES = (
    "root_angle",
    "ratio_of_roll",
    "skip",
    "index_gears",
    "roll_gears",
    "cutter_gears",
    "feed_gears",
    "cycle_time",
)


def design(params: BevelSetupParams, sheet: Sheet) -> Design:
    sheet.section("The machine")
    machine = describe_machine(params.machine, sheet)
    sheet.section("The pair")
    pair = bevel_geometry(with_sound_teeth(_spec(params.pair, machine)), sheet)
    sheet.solved("wheel.hand", "left" if pair.spec.right_hand else "right", "", "opposite to the pinion's")
    _check_capacity(pair, machine, sheet)
    sheet.section("Cutter and cradle")
    passage = _place_cutter(pair, sheet)
    sheet.section("Cutting the pinion")
    rack = Rack("pinion", params.gears, params.pinion, {})
    pinion = set_up(pair.pinion, pair, passage, params.pinion, machine, rack, sheet)
    sheet.section("Cutting the wheel")
    rack = Rack("wheel", params.gears, params.wheel, {"cutter": pinion.cutter, "feed": pinion.feed})
    settings = pinion, set_up(pair.wheel, pair, passage, params.wheel, machine, rack, sheet)

    sheet.section("Set-up card")
    sheet.show(setup_card(pair, settings, sheet.close().values))
    sheet.note("These are the basic settings. Confirm the roll by a trial cut, and correct the contact on a tester.")
    diagrams = {f"{each.gear.name}-chains": chain_diagram(pair, each, machine) for each in settings}
    for diagram in diagrams.values():
        sheet.show(diagram)
    calculation = sheet.close()
    *working, card = calculation.sections
    shared = ("pair.cutter_diameter", "pair.radial_setting", "pair.cradle_angle")
    return Design(
        "Bevel generator set-up",
        replace(calculation, sections=(card, *working)),
        diagrams=diagrams,
        headlines=(*shared, *(f"{gear.name}.{name}" for gear in pair.gears for name in HEADLINES)),
    )


def _spec(given: Pair, machine: GearGenerator) -> BevelSpec:
    straight = BevelSpec(given.module, given.teeth, given.face_width, shaft_angle=given.shaft_angle)
    usual = USUAL_CUTTER_TO_CONE_DISTANCE * bevel_geometry(straight, Sheet()).cones.mean_distance
    return replace(
        straight,
        spiral_angle=given.spiral_angle,
        pressure_angle=given.pressure_angle,
        cutter_diameter=given.cutter_diameter or min(machine.cutters, key=lambda each: abs(math.log(each / usual))),
        right_hand=given.hand == "right",
        addendum=given.addendum,
        clearance=given.clearance,
        shift=given.profile_shift,
    )


def _check_capacity(pair: BevelPair, machine: GearGenerator, sheet: Sheet) -> None:
    larger = decrease("pair.module"), advise("The pair needs a larger machine.")
    sheet.check("machine.module", pair.spec.module, "<=", machine.greatest_module, "mm", larger, CheckKind.GEOMETRY)
    sheet.check(
        "machine.diameter",
        pair.wheel.reference_diameter,
        "<=",
        machine.greatest_diameter,
        "mm",
        larger,
        CheckKind.GEOMETRY,
    )
    diameter = pair.spec.cutter_diameter or 0
    nearest = min(machine.cutters, key=lambda each: abs(diameter / each - 1))
    stocked = change("pair.cutter_diameter", to=f"{nearest:g}")
    away = abs(diameter / nearest - 1)
    sheet.check("machine.cutter_mismatch", away, "<=", CUTTER_MISMATCH, "", stocked, CheckKind.GEOMETRY)
    if reach := machine.greatest_radial_setting:
        cure = increase("pair.spiral_angle"), decrease("pair.cutter_diameter")
        sheet.check("machine.reach", pair.line.radial_setting, "<=", reach, "mm", cure, CheckKind.GEOMETRY)


def _place_cutter(pair: BevelPair, sheet: Sheet) -> Passage:
    line, cones, spec = pair.line, pair.cones, pair.spec
    sheet.derive("cutter.horizontal_setting", f.horizontal_setting, S=line.radial_setting, q=line.cradle_angle)
    sheet.derive("cutter.vertical_setting", f.vertical_setting, S=line.radial_setting, q=line.cradle_angle)
    sheet.derive(
        "cutter.number",
        f.cutter_number,
        theta_f1=pair.pinion.dedendum_angle,
        theta_f2=pair.wheel.dedendum_angle,
        beta_m=spec.spiral_angle,
    )
    outer, inner = (
        sheet.derive(f"cradle.{end}_angle", cradle_angle, R=distance, r_c=line.cutter_radius, S=line.radial_setting)
        for end, distance in (("outer", cones.outer_distance), ("inner", cones.inner_distance))
    )
    return Passage(
        sheet.derive("cradle.face_roll", f.face_roll, q_e=outer, q_i=inner),
        sheet.derive(
            "pair.outer_pressure_angle", transverse_angle, alpha_n=spec.pressure_angle, beta=line.outer_spiral
        ),
    )
