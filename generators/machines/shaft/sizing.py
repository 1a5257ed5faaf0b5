"""The calculation of a shaft, in the order of its sheet."""

from generators.calc.sheet import Sheet
from generators.design import Design
from generators.elements.bearings.rating import rate_bearing, system_life
from generators.elements.shafts.estimates import SOURCE, material_factor, shaft_power, torsion_diameter
from generators.elements.shafts.rating import ShaftDuty, rate_shaft
from generators.errors import refusal
from generators.language import Verbatim, phrase
from generators.machines.shaft.arrangement import Arrangement, Carried, arrange, bearing_duty, choose_bearings
from generators.machines.shaft.joints import Splined, join_hub
from generators.machines.shaft.layout import assemble
from generators.machines.shaft.loads import load_shaft
from generators.machines.shaft.params import ShaftParams
from generators.machines.shaft.places import check_passage, place
from generators.machines.shaft.sketch import force_table, sketch, title_of
from generators.machines.shaft.supports import WAYS
from generators.parts.bought.retainers import Circlip
from generators.standards import tables
from generators.standards.materials import material

MOST_STEPS, MOST_BEARINGS = 60, 12
CURE = "Raise the step's diameter or its fillet, shorten the span, or take a stronger shaft.material."


def design(params: ShaftParams, sheet: Sheet) -> Design:
    if not 1 <= len(params.step) <= MOST_STEPS:
        raise refusal("step", f"a shaft has from 1 to {MOST_STEPS} steps", "List each as a [[step]].")
    if not 2 <= len(params.bearing) <= MOST_BEARINGS:
        raise refusal("bearing", f"a shaft has from 2 to {MOST_BEARINGS} bearings", "List each as a [[bearing]].")
    carried = _carry(params, sheet)
    sheet.section("Seats and corners")
    arrangement = arrange(params, carried, choose_bearings(params, carried), sheet)
    _check_assembly(params, arrangement, sheet)
    sheet.section("Strength and stiffness")
    _rate(params, arrangement, carried, sheet)
    lives = [_rate_bearing(params, arrangement, index, sheet) for index in range(len(params.bearing))]
    sheet.solved("bearings.life_to_first_failure", system_life(lives), "h", "Weibull slope 9/8", "L_h")
    calculation = sheet.close()
    headlines = ["shaft.fatigue_safety", "shaft.deflection_between_supports", "shaft.critical_speed"]
    headlines += [f"{name}.{quantity}" for name in params.bearings for quantity in ("number", "life")]
    return Design(
        "Shaft",
        calculation,
        assemble(params, arrangement.part, arrangement.fittings, carried.loading.torque),
        headlines=tuple(id for id in headlines if id in calculation.values),
    )


def _carry(params: ShaftParams, sheet: Sheet) -> Carried:
    sheet.section("Loads")
    places = {name: place(name, hub, hub.width, params.step) for name, hub in params.hubs.items()}
    loading, speed = load_shaft(params, places, sheet), params.duty.speed
    if loading.torque:
        factor = material_factor(material(params.shaft.material))
        sheet.look_up("shaft.material_factor", factor, "", SOURCE, "A_0", verified=False)
        sheet.derive(
            "shaft.diameter_for_torsion", torsion_diameter, A_0=factor, P=shaft_power(loading.torque, speed), n=speed
        )
    sheet.section("Keys and splines")
    joints = [join_hub(places[name], hub, loading.torques[name], params, sheet) for name, hub in params.hubs.items()]
    return Carried(list(places.values()), [joint for joint in joints if joint], loading)


def _check_assembly(params: ShaftParams, arrangement: Arrangement, sheet: Sheet) -> None:
    fittings, diameters = arrangement.fittings, [step.diameter for step in params.step]
    for at in [each.at for each in fittings.bearings]:
        check_passage(at, diameters[at.index], diameters, sheet)
    for joint in fittings.joints:
        if isinstance(joint, Splined):
            alike = [getattr(fittings.splines_on(index), "size", None) == joint.size for index in range(len(diameters))]
            passed = [joint.size.minor if same else each for each, same in zip(diameters, alike, strict=True)]
            check_passage(joint.at, joint.size.minor, passed, sheet)
        else:
            check_passage(joint.at, joint.key.seat, diameters, sheet)
    for each in (each for each in fittings.bearings if each.at.abuts):
        beside, name = each.at.index - each.at.free, each.at.name
        cure = phrase(
            "Raise step_{step}.diameter, or leave room for a spacer by {name}.offset.", step=beside + 1, name=name
        )
        sheet.check(f"{name}.shoulder", diameters[beside], ">=", each.bearing.least_shoulder, "mm", cure)


def _rate(params: ShaftParams, arrangement: Arrangement, carried: Carried, sheet: Sheet) -> None:
    duty, limits, cases = params.duty, params.limits, carried.loading.cases
    beam, bendings, shaft = arrangement.beam, arrangement.bendings, arrangement.beam.shaft
    sheet.show(sketch(shaft, cases[0]))
    for bending, title in zip(bendings, ("Forces on the shaft", "Forces on the shaft in reverse"), strict=False):
        sheet.show(force_table(shaft, bending, title))
    asked = ShaftDuty(
        duty.speed,
        duty.cycle,
        duty.service_factor,
        duty.peak_factor,
        limits.fatigue_safety,
        limits.yield_safety,
        limits.deflection,
        limits.critical_margin,
        params.shaft.hard_case,
        params.shaft.shear,
    )
    rate_shaft("shaft", shaft, cases, asked, sheet, CURE)
    twist = sheet.solved("shaft.twist", beam.twist(bendings[0]), "rad", "beam theory", "phi")
    if limits.twist:
        sheet.check("shaft.twist", twist, "<=", limits.twist, "rad", "Raise the diameters that carry the torque.")


def _rate_bearing(params: ShaftParams, arrangement: Arrangement, index: int, sheet: Sheet) -> float:
    seated, loads = arrangement.fittings.bearings[index], arrangement.loads[index]
    name, bearing, duty = seated.at.name, seated.bearing, bearing_duty(params)
    sheet.section(title_of(name))
    sheet.choose(f"{name}.kind", bearing.kind.value, "", "the plainest kind that lasts")
    sheet.choose(f"{name}.number", Verbatim(bearing.number), "", "the smallest that lasts")
    sheet.choose(f"{name}.holds", seated.holds, "", "the shaft is located once each way")
    sheet.look_up(f"{name}.size", (bearing.bore, bearing.outside, bearing.width), "mm", tables.source("bearings"))
    sheet.solved(f"{name}.load_centre", seated.support.z, "mm", "from the left end", "z")
    sheet.solved(f"{name}.axial_load", max(load.axial for load in loads), "N", "equilibrium", "F_a")
    cure = phrase("Change {name}.kind or .number, or give it a longer or thicker step.", name=name)
    life = rate_bearing(name, bearing, loads, duty, sheet, cure).life
    # A shaft that is pushed away from the retainer's side drags the retainer against the ring.
    away = -seated.at.free
    cases = zip(loads, arrangement.bendings, strict=True)
    thrust = max((load.axial for load, each in cases if bearing.kind.is_angular or each.thrust * away > 0), default=0)
    if thrust and isinstance(clip := seated.at.retainer, Circlip) and away in WAYS[seated.holds].value:
        cure = phrase('Set {name}.retainer to "nut".', name=name)
        sheet.check(f"{name}.thrust_on_circlip", thrust * duty.peak_factor, "<=", clip.size.capacity, "N", cure)
    return life
