"""The calculation of a single worm pair, in the order of its sheet."""

import contextlib
import math
from dataclasses import dataclass, replace

from generators.calc.remedies import Remedy, change, decrease, increase
from generators.calc.sheet import Sheet
from generators.elements.gears.pair import STOCK_UNDERCUT
from generators.elements.worms.flanks import LEAST_ROOT_GAP, has_involute, root_gap
from generators.elements.worms.geometry import worm_geometry
from generators.elements.worms.heat import Cooling, heat_balance, housing_area
from generators.elements.worms.pair import WormCut, WormForm, WormPair, WormSpec
from generators.elements.worms.rating import (
    WormConditions,
    WormDuty,
    WormRating,
    rate_worm_pair,
    usual_span,
    worm_deflection,
    worm_efficiency,
)
from generators.elements.worms.search import WormBrief, search_worm_pair
from generators.errors import InputError, refusal
from generators.language import phrase
from generators.machines.gear_pair.hubs import Carried, choose_hub
from generators.machines.gear_pair.journals import LEAST_SHOULDER, pinned_drive_end, size_drive_end
from generators.machines.worm_pair.params import WormPairParams
from generators.parts.gearing.blanks import Hub
from generators.parts.gearing.spindles import Journals, collar_diameter, greatest_journal
from generators.parts.gearing.worm import check_wheel_corners, has_sound_corners
from generators.standards.gear_materials import GEAR_STEELS
from generators.standards.inches import is_inch_pitch, threads_per_inch
from generators.standards.materials import material
from generators.standards.preferred import round_up
from generators.standards.worm_tables import RIMS

WHEEL_SHIFTS = 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, -0.1, -0.2, -0.3
CLEARANCES = 0.2, 0.15, 0.1  # modules


@dataclass(frozen=True)
class SizedWormPair:
    pair: WormPair
    journals: Journals
    hub: Hub
    duty: WormDuty | None
    rating: WormRating | None


def size(params: WormPairParams, sheet: Sheet) -> SizedWormPair:
    if not params.worm.ratio:
        sheet.unused("worm.ratio_tolerance", "No ratio is given.")
    if not params.worm.thickness_gradient:
        sheet.unused("worm.wear_allowance", "Only a dual-lead worm can take up wear.")
    spec = _spec(params)
    # A design keeps clear of undercut. A pair that is given, as in a resolved file, may have it.
    spec = replace(spec, cut=replace(spec.cut, undercut_limit=STOCK_UNDERCUT))
    if params.worm.form is None and not has_involute(spec):
        spec = replace(spec, cut=replace(spec.cut, form=WormForm.ZN))
    if params.worm.clearance is None:
        spec = _with_open_gap(spec)
    spec = _with_sound_corners(_with_sound_wheel(spec, sheet))
    sheet.section("Geometry")
    sheet.choose("worm.form", spec.cut.form.value, "", "an involute, unless the thread is too steep for one")
    sheet.choose("worm.clearance", spec.cut.clearance, "", "usual, or what leaves the tool a tip", "c")
    return _rate(params, worm_geometry(spec, sheet), sheet)


def _with_open_gap(spec: WormSpec) -> WormSpec:
    """Steep flanks nearly meet at the usual root. A shallower one leaves the tool a tip."""
    for clearance in CLEARANCES:
        shallower = replace(spec, cut=replace(spec.cut, clearance=clearance))
        with contextlib.suppress(InputError):
            pair = worm_geometry(shallower, Sheet())
            gap = root_gap(spec.module, pair.axial_backlash, 0, 0, clearance, pair.worm.axial_angle)
            if gap >= LEAST_ROOT_GAP * spec.module:
                return shallower
    return spec


def _with_sound_wheel(spec: WormSpec, sheet: Sheet) -> WormSpec:
    """Undercut leaves a wheel of very few teeth too little flank. Where the distance is open, shift it outwards."""
    if spec.centre_distance or _is_sound(spec):
        return spec
    unshifted = (spec.diameter + spec.module * spec.teeth) / 2
    for shift in WHEEL_SHIFTS:
        distance = round(unshifted + shift * spec.module, 2)
        if _is_sound(shifted := replace(spec, centre_distance=distance)):
            text = "Without shift this wheel does not mesh soundly, so worm.centre_distance is {distance:g} mm."
            sheet.warn(phrase(text, distance=distance))
            return shifted
    return spec


def _is_sound(spec: WormSpec) -> bool:
    trial = Sheet()
    try:
        worm_geometry(spec, trial)
    except InputError:
        return False
    return trial.ok


def _with_sound_corners(spec: WormSpec) -> WormSpec:
    """Steep threads leave the corners of the usual blank pointed. Turn them off, where the user has not sized it."""
    pair = worm_geometry(spec, Sheet())
    if spec.cut.outside_diameter or has_sound_corners(pair):
        return spec
    for rise in 0.75, 0.5, 0.25, 0:
        outside = math.ceil(10 * (pair.wheel.throat_diameter + rise * spec.module)) / 10
        if has_sound_corners(replace(pair, wheel=replace(pair.wheel, outside_diameter=outside))):
            return replace(spec, cut=replace(spec.cut, outside_diameter=outside))
    return spec


def _rate(params: WormPairParams, pair: WormPair, sheet: Sheet) -> SizedWormPair:
    check_wheel_corners(pair, sheet)
    conditions, journals = _conditions(params), _journals(params, pair, sheet)
    if params.duty is None:
        sheet.section("Efficiency")
        sheet.note("With no duty these are the figures of a worm that is only just turning. They improve with speed.")
        worm_efficiency(pair, 0.0, conditions, sheet)
        hub = _hub(params, pair, None, sheet)
        return SizedWormPair(pair, pinned_drive_end("worm", params.worm, journals), hub, None, None)

    given, heat = params.duty, params.heat
    duty = WormDuty(given.torque, given.speed, given.life, given.application_factor, given.reversing)
    rating = rate_worm_pair(pair, duty, conditions, sheet, titled=True)
    sheet.section("Stiffness of the worm")
    worm_deflection(pair, rating.forces, journals.span, sheet)
    sheet.section("Heat")
    area = heat.area or sheet.derive("heat.area", housing_area, pair.centre_distance)
    cooling = Cooling(area, heat.coefficient, heat.allowed_rise, given.duty_cycle, heat.cooler)
    heat_balance(rating.power, rating.efficiency.forward, cooling, sheet)
    hub = _hub(params, pair, duty.torque * duty.application_factor, sheet)
    steel = GEAR_STEELS[params.worm.material]
    cure = increase("worm.journal_diameter"), increase("worm.diameter")
    peak = rating.worm_torque * duty.application_factor
    journals = size_drive_end(
        "worm", params.worm, journals, peak, steel, sheet, cure if params.worm.journal_diameter else cure[1]
    )
    return SizedWormPair(pair, journals, hub, duty, rating)


def _hub(params: WormPairParams, pair: WormPair, torque: float | None, sheet: Sheet) -> Hub:
    sheet.section("Hub and shaft end")
    wheel, stock = pair.wheel, material(RIMS[params.wheel.material].stock)
    module = pair.spec.module
    inch = is_inch_pitch(module) or bool(threads_per_inch(module))
    teeth = Carried("wheel", stock, wheel.root_diameter, module, wheel.face_width, torque, inch)
    if hub := choose_hub(params.wheel, teeth, False, sheet):
        return hub
    raise refusal("wheel.bore", "a worm wheel needs a bore, with metal round it", "Give one, or use more teeth.")


def _spec(params: WormPairParams) -> WormSpec:
    worm, wheel = params.worm, params.wheel
    cut = WormCut(
        worm.form or WormForm.ZI,
        worm.pressure_angle,
        worm.hand == "right",
        worm.thickness_gradient,
        worm.wear_allowance,
        worm.backlash,
        worm.clearance or CLEARANCES[0],
        worm.grade,
        worm.length,
        wheel.face_width,
        wheel.outside_diameter,
        grinding_wheel=worm.grinding_wheel if worm.form is WormForm.ZK else None,
    )
    brief = WormBrief(
        worm.ratio,
        cut,
        worm.module,
        worm.starts,
        worm.teeth,
        worm.diameter,
        worm.centre_distance,
        wheel.profile_shift,
        worm.ratio_tolerance,
    )
    if worm.module and worm.starts and worm.teeth and worm.diameter:
        if not brief.allows(worm.starts, worm.teeth):
            problem = f"the starts and teeth give {worm.teeth / worm.starts:.4g}, not {worm.ratio:g}"
            raise refusal("worm.ratio", problem, "Leave out the ratio or the teeth, or widen worm.ratio_tolerance.")
        distance = worm.centre_distance
        if wheel.profile_shift is not None:
            shifted = worm.diameter / 2 + worm.module * (worm.teeth / 2 + wheel.profile_shift)
            if distance and abs(distance - shifted) > 0.001 * worm.module:
                problem = f"it puts the axes {shifted:.3f} mm apart, not {distance:g}"
                raise refusal("wheel.profile_shift", problem, "Leave out the shift or worm.centre_distance.")
            distance = distance or round(shifted, 9)
        return WormSpec(worm.module, worm.starts, worm.teeth, worm.diameter, distance, cut)
    if params.duty is None or not (worm.ratio or (worm.starts and worm.teeth)):
        missing = next(name for name in ("teeth", "starts", "module", "diameter") if getattr(worm, name) is None)
        cure = "Give module, starts, teeth and diameter to check a pair, or a ratio and a [duty] to design one."
        raise refusal(f"worm.{missing}", "is missing", cure)
    return search_worm_pair(brief, lambda pair, sheet: _rate(params, pair, sheet))


def _conditions(params: WormPairParams) -> WormConditions:
    worm, wheel = params.worm, params.wheel
    return WormConditions(
        RIMS[wheel.material],
        GEAR_STEELS[worm.material].kind.hardened,
        worm.other_losses,
        wheel.face_load_factor,
        wheel.dynamic_factor,
        wheel.contact_factor,
        wheel.form_factor,
        worm.friction,
        worm.efficiency,
        _stronger_wheel(params),
    )


def _stronger_wheel(params: WormPairParams) -> tuple[Remedy, ...]:
    """A larger module helps only while the centre distance can follow it."""
    worm = params.worm
    lighter = decrease("duty.torque"), change("wheel.material")
    if worm.bearing_span and not worm.module:
        return increase("worm.bearing_span"), *lighter  # it keeps the search from a larger pair
    if not worm.centre_distance:
        return increase("worm.module"), increase("worm.diameter"), *lighter
    return lighter if worm.module else (increase("worm.centre_distance"), *lighter)


def _journals(params: WormPairParams, pair: WormPair, sheet: Sheet) -> Journals:
    worm, root = params.worm, pair.worm.root_diameter
    diameter = worm.journal_diameter or greatest_journal(root)
    sheet.choose("worm.journal_diameter", diameter, "mm", "the largest bearing bore that has a shoulder")
    if diameter > LEAST_SHOULDER * collar_diameter(root):
        problem = f"a journal of {diameter:g} mm has no shoulder under a root of {root:.1f} mm"
        raise refusal("worm.journal_diameter", problem, f"Use at most {greatest_journal(root):g} mm.")
    # The grinding wheel runs out for a pitch beyond each end of the thread.
    least = round_up(pair.worm.length + 2 * pair.worm.lead / pair.spec.starts + Journals(diameter, 0).length)
    span = worm.bearing_span or max(usual_span(pair), least)
    sheet.choose("worm.bearing_span", span, "mm", "0.9 of the wheel's diameter, or what the thread needs", "L")
    if span < least:
        problem = f"{span:g} mm leaves the grinding wheel no room beyond a thread of {pair.worm.length:g} mm"
        raise refusal("worm.bearing_span", problem, f"Use at least {least:g} mm, or shorten worm.length.")
    return Journals(diameter, span)
