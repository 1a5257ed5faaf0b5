"""The calculation of a shaft, in the order of its sheet."""

import math

from generators.calc.records import CheckKind
from generators.calc.remedies import Remedy, change, increase
from generators.calc.search import search, try_out
from generators.calc.sheet import Sheet
from generators.design import Design
from generators.elements.bearings.rating import rate_bearing, system_life
from generators.elements.shafts.estimates import SOURCE, material_factor, shaft_power, torsion_diameter
from generators.elements.shafts.rating import ShaftDuty
from generators.errors import refusal
from generators.language import Verbatim, phrase
from generators.machines.shaft.arrangement import Arrangement, Carried, arrange, bearing_duty, choose_bearings
from generators.machines.shaft.bushes import is_bush, rate_bush
from generators.machines.shaft.joints import Splined, check_rim, join_hub
from generators.machines.shaft.layout import assemble
from generators.machines.shaft.loads import load_shaft
from generators.machines.shaft.open_steps import open_keys, proposals
from generators.machines.shaft.params import MOST_STEPS, Gear, Pulley, ShaftParams, SizedParams
from generators.machines.shaft.places import check_passage, place, step_ends
from generators.machines.shaft.sketch import force_table, sketch, title_of
from generators.machines.shaft.supports import WAYS, Seated
from generators.parts.bought.retainers import Circlip
from generators.standards.materials import material

MOST_BEARINGS = 12


def design(given: ShaftParams, sheet: Sheet) -> Design:
    if not 1 <= len(given.step) <= MOST_STEPS:
        raise refusal("step", f"a shaft has from 1 to {MOST_STEPS} steps", "List each as a [[step]].")
    if not 2 <= len(given.bearing) <= MOST_BEARINGS:
        raise refusal("bearing", f"a shaft has from 2 to {MOST_BEARINGS} bearings", "List each as a [[bearing]].")
    params = _with_steps_chosen(given, sheet)
    carried, arrangement = _calculate(params, sheet)
    assembly = assemble(params, arrangement.line, arrangement.fittings, carried.loading.torque, sheet)
    calculation = sheet.close()
    headlines = ["shaft.fatigue_safety", "shaft.deflection_between_supports", "shaft.critical_speed"]
    headlines += [f"{name}.{quantity}" for name in params.bearings for quantity in ("number", "life")]
    return Design("Shaft", calculation, assembly, headlines=tuple(headlines))


def _with_steps_chosen(given: ShaftParams, sheet: Sheet) -> SizedParams:
    def build(params: SizedParams, trial: Sheet) -> SizedParams:
        _calculate(params, trial)
        return params

    left_open = open_keys(given)
    if not left_open:
        return next(proposals(given))
    params = search(proposals(given), lambda each: try_out(build, each)).layout
    sheet.section("Steps")
    for index, name in left_open:
        reason = "the least that passes and can be assembled" if name == "diameter" else "for what sits on it"
        sheet.choose(f"step_{index + 1}.{name}", getattr(params.step[index], name), "mm", reason)
    return params


def _calculate(params: SizedParams, sheet: Sheet) -> tuple[Carried, Arrangement]:
    carried = _carry(params, sheet)
    sheet.section("Seats and corners")
    arrangement = arrange(params, carried, choose_bearings(params, carried), sheet)
    _check_assembly(params, arrangement, sheet)
    sheet.section("Strength and stiffness")
    _rate(params, arrangement, carried, sheet)
    lives = [_rate_bearing(params, arrangement, seated, sheet) for seated in arrangement.fittings.bearings]
    if rolling := [life for life in lives if life]:
        sheet.solved("bearings.life_to_first_failure", system_life(rolling), "h", "Weibull slope 9/8", "L_h")
    return carried, arrangement


def _carry(params: SizedParams, sheet: Sheet) -> Carried:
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
    for name, hub in params.hubs.items():
        if isinstance(hub, Gear | Pulley):
            check_rim(places[name], hub, params, sheet)
    joints = [join_hub(places[name], hub, loading.torques[name], params, sheet) for name, hub in params.hubs.items()]
    return Carried(list(places.values()), [joint for joint in joints if joint], loading)


def _check_assembly(params: SizedParams, arrangement: Arrangement, sheet: Sheet) -> None:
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
        cure = increase(f"step_{beside + 1}.diameter"), change(f"{name}.offset")
        least = each.bearing.least_shoulder
        sheet.check(f"{name}.shoulder", diameters[beside], ">=", least, "mm", cure, CheckKind.GEOMETRY)


def _rate(params: SizedParams, arrangement: Arrangement, carried: Carried, sheet: Sheet) -> None:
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
    cure = _thicker_steps(params, arrangement)
    arrangement.line.rate(cases, asked, sheet, (*cure, change("shaft.material")))
    twist = sheet.solved("shaft.twist", beam.twist(bendings[0]), "rad", "beam theory", "phi")
    if limits.twist:
        sheet.check("shaft.twist", twist, "<=", limits.twist, "rad", cure, CheckKind.STIFFNESS)


def _thicker_steps(params: SizedParams, arrangement: Arrangement) -> list[Remedy]:
    """Raise the step that is stressed most, or else the one that bends most."""
    ends = step_ends(params.step)
    stresses, bends = [], []
    for step, start, end in zip(params.step, ends, ends[1:], strict=False):
        loads = [bending.greatest(start, end) for bending in arrangement.bendings]
        stresses.append(max(math.hypot(moment, torque) for moment, torque, _ in loads) / step.diameter**3)
        bends.append(max(moment for moment, _, _ in loads) * step.length / step.diameter**4)
    worst = dict.fromkeys(each.index(max(each)) for each in (stresses, bends))
    return [increase(f"step_{index + 1}.diameter") for index in worst]


def _rate_bearing(params: SizedParams, arrangement: Arrangement, seated: Seated, sheet: Sheet) -> float | None:
    """Gives the life of a rolling bearing."""
    name, bearing, duty = seated.at.name, seated.bearing, bearing_duty(params)
    loads = arrangement.loads[name]
    thicker = increase(f"step_{seated.at.index + 1}.diameter")
    sheet.section(title_of(name))
    sheet.choose(
        f"{name}.kind", "plain" if is_bush(bearing) else bearing.kind.value, "", "the plainest kind that lasts"
    )
    if not is_bush(bearing):
        sheet.choose(f"{name}.number", Verbatim(bearing.number), "", "the smallest that lasts")
    sheet.choose(f"{name}.holds", seated.holds, "", "the shaft is located once each way")
    sheet.solved(f"{name}.load_centre", arrangement.line.bearings[name].load_centre, "mm", "from the left end", "z")
    sheet.solved(f"{name}.axial_load", max(load.axial for load in loads), "N", "equilibrium", "F_a")
    if is_bush(bearing):
        if not params.bearings[name].kind:
            sheet.warn(
                phrase(
                    "No rolling bearing of the catalogue has the bore of {name}, so it is a bush.", name=Verbatim(name)
                )
            )
        rate_bush(name, bearing, loads, duty.load_factor, sheet, (increase(f"{name}.width"), thicker))
        return None
    sizes = bearing.bore, bearing.outside, bearing.width
    sheet.look_up(f"{name}.size", sizes, "mm", bearing.source, verified=not bearing.own)
    cure = change(f"{name}.number"), thicker, change(f"{name}.kind")
    life = rate_bearing(name, bearing, loads, duty, sheet, cure).life
    # A shaft that is pushed away from the retainer's side drags the retainer against the ring.
    away = -seated.at.free
    cases = zip(loads, arrangement.bendings, strict=True)
    thrust = max((load.axial for load, each in cases if bearing.kind.is_angular or each.thrust * away > 0), default=0)
    if thrust and isinstance(clip := seated.at.retainer, Circlip) and away in WAYS[seated.holds].value:
        nut = change(f"{name}.retainer", to='"nut"')
        peak = thrust * duty.peak_factor
        sheet.check(f"{name}.thrust_on_circlip", peak, "<=", clip.size.capacity, "N", nut, CheckKind.STRENGTH)
    return life
