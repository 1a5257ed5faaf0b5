"""The calculation of the attachment, in the order of its sheet."""

import math
from dataclasses import replace

from generators.calc.sheet import Sheet
from generators.elements.bearings.loads import BearingLoad
from generators.elements.bearings.rating import BearingDuty, rate_bearing
from generators.elements.clamping import OILY_FRICTION, SLIP_SAFETY, friction_hold, hand_preload
from generators.errors import refusal
from generators.machines.taper_attachment import formulas as f
from generators.machines.taper_attachment import proportions as p
from generators.machines.taper_attachment.cross_screw import check_feed_pinion
from generators.machines.taper_attachment.mounting import Mounting, read_mounting
from generators.machines.taper_attachment.params import TaperParams
from generators.machines.taper_attachment.proportions import Sizes
from generators.standards import fits
from generators.standards.bearings import bearings
from generators.standards.materials import C45, GREY_IRON_250
from generators.standards.preferred import round_up

LEAST_SWIVEL = math.radians(2)  # so that every Morse taper can be set
SLIDE_WEIGHT, SLIDE_FRICTION = 1200.0, 0.15  # N, with top slide and tool post
SLIDER_PRESSURE, PIN_PRESSURE, THREAD_PRESSURE = 1.5, 10.0, 5.0  # MPa, customary for slow sliding on bronze
PIN_STRESS = 150.0  # MPa
BUCKLING_SAFETY = 3.0
GREATEST_JAMMING = 0.35  # 1 jams
SLEEVES = 70, 80, 90, 100, 110, 120, 130
SLEEVE_WALL = 16.0  # takes the cover's screws
GUIDE_PINS = 20, 25, 30, 35, 40, 50
LIGHTER_CUT = "Lower cutting.passive_force."


def size(params: TaperParams, sheet: Sheet) -> Sizes:
    sheet.section("The lathe")
    lathe = read_mounting(params.lathe, sheet)

    sheet.section("Travel")
    length = params.taper.length
    angle = sheet.derive("bar.angle", f.half_angle, params.taper.angle)
    sheet.derive("slide.cross_travel", f.cross_travel, L=length, alpha=angle)
    sheet.derive("slider.travel", f.slider_travel, L=length, alpha=angle)
    swivel = sheet.choose("bar.swivel", max(angle, LEAST_SWIVEL), "rad", "each way, and enough for Morse tapers")

    sheet.section("Forces")
    cut = params.cutting
    force = sheet.derive(
        "screw.force", f.screw_force, F_p=cut.passive_force, mu=SLIDE_FRICTION, F_c=cut.force, G=SLIDE_WEIGHT
    )
    normal = sheet.derive("slider.force", f.slider_force, F=force, alpha=swivel, mu=OILY_FRICTION)
    side = sheet.derive("slider.force_along_the_bed", f.side_force, F=force, alpha=swivel, mu=OILY_FRICTION)

    sizes = _choose(params, lathe, swivel, force, normal, side)
    _check_room(sizes, sheet)
    _check_strength(sizes, force, normal, side, sheet)
    _check_stiffness(sizes, cut.deflection, force, normal, sheet)
    return sizes


def _choose(params: TaperParams, lathe: Mounting, swivel: float, force: float, normal: float, side: float) -> Sizes:
    """The slider for its pressure, and then the least sleeve and guide pin that are stiff and strong enough."""
    slider = max(80.0, round_up(normal / (SLIDER_PRESSURE * p.SLOT_DEPTH), 10))
    slot = max(40.0, round_up(2 * normal / (PIN_PRESSURE * p.SLOT_DEPTH), 10), round_up(0.4 * slider, 10))
    bearing = [each for each in bearings("511") if each.shaft_shoulder <= lathe.screw_diameter][-1]
    sizes = Sizes(lathe, params.taper.length, swivel, slider, slot, SLEEVES[0], GUIDE_PINS[0], bearing)
    least = max(sizes.sleeve_bore, sizes.lock_nut.swept_diameter + 2) + 2 * SLEEVE_WALL
    if (given := params.sleeve.diameter) and given < least:
        problem = f"{given:g} mm leaves no wall round the thrust bearing for the cover's screws"
        raise refusal("sleeve.diameter", problem, f"Use at least {least:g} mm.")
    for sleeve in [given] if given else [float(each) for each in SLEEVES if each >= least]:
        options = [replace(sizes, sleeve=sleeve, guide_pin=float(pin)) for pin in GUIDE_PINS]
        sizes = next((each for each in options if _pin_stress(each, side, Sheet()) <= PIN_STRESS), options[-1])
        _check_stiffness(sizes, params.cutting.deflection, force, normal, trial := Sheet())
        if trial.ok:
            break
    return sizes


def _check_room(sizes: Sizes, sheet: Sheet) -> None:
    lathe = sizes.lathe
    sheet.section("Sizes")
    sheet.choose("sleeve.diameter", sizes.sleeve, "mm", "the least that is stiff enough", "D")
    for id, value, reason in (
        ("slider.length", sizes.slider_length, "from its pressure"),
        ("bar.slot_width", sizes.slot_width, "from the slider and its pin"),
        ("guide_pin.diameter", sizes.guide_pin, "from its bending"),
        ("screw.stroke", sizes.stroke, "half the cross travel and a margin, each way"),
        ("bar.clamp_radius", sizes.clamp_radius, "beyond the slider's travel and overrun"),
        ("bar.length", sizes.pointer_end + sizes.fork_end, "from the pointer to the fork"),
        ("bar.distance_behind_the_carriage", sizes.bar_distance, "the rack clears the carriage"),
        ("housing.reach_behind_the_carriage", sizes.housing_start + p.HOUSING_LENGTH + sizes.stroke, "at full stroke"),
    ):
        sheet.choose(id, value, "mm", reason)
    least = max(lathe.carriage_drop + 10, p.TABLE_THICKNESS + 10 - sizes.table_top) + p.SUPPORT_HEIGHT / 2
    if lathe.pad_drop < least:
        problem = f"a support {lathe.pad_drop:g} mm down would stand in the way of the carriage or the bar"
        raise refusal("lathe.pad_drop", problem, f"Fix it at least {least:g} mm below the cross screw.")
    check_feed_pinion(sizes)
    free = -sizes.thread_start - sizes.nut_length
    cure = "Lower taper.length or taper.angle: the screw's stroke takes its room from the nut's."
    sheet.check("nut.travel", free, ">=", lathe.cross_travel, "mm", cure)
    if free <= 2 * sizes.stroke:
        raise refusal("taper.angle", "the screw's stroke leaves the nut no thread to stand on", cure)


def _arm(sizes: Sizes) -> float:
    """From the screw down to the slider's middle."""
    return p.SLOT_DEPTH / 2 - sizes.bar_top


def _pin_stress(sizes: Sizes, side: float, sheet: Sheet) -> float:
    inputs = side, _arm(sizes), sizes.pin_height, 2 * sizes.stroke + 10, sizes.guide_pin
    return sheet.derive("guide_pin.bending_stress", f.pin_stress, *inputs)


def _core(sizes: Sizes) -> float:
    return sizes.lathe.screw_diameter - sizes.lathe.screw_pitch - 0.5


def _loaded_length(sizes: Sizes) -> float:
    """Of the screw, with the nut at the front."""
    return sizes.housing_start - sizes.thread_start - sizes.nut_length / 2


def _check_strength(sizes: Sizes, force: float, normal: float, side: float, sheet: Sheet) -> None:
    lathe = sizes.lathe
    sheet.section("Strength and wear")
    for name, breadth, limit in (
        ("slider", sizes.slider_length, SLIDER_PRESSURE),
        ("swivel_pin", sizes.swivel_pin, PIN_PRESSURE),
    ):
        found = sheet.derive(f"{name}.pressure", f.pressure, F=normal, b=breadth, h=p.SLOT_DEPTH)
        sheet.check(f"{name}.pressure", found, "<=", limit, "MPa", LIGHTER_CUT)
    cure = "Lower cutting.passive_force or taper.angle."
    sheet.check("guide_pin.bending", _pin_stress(sizes, side, sheet), "<=", PIN_STRESS, "MPa", cure)
    thread = force, lathe.screw_diameter, lathe.screw_pitch, sizes.nut_length
    found = sheet.derive("nut.thread_pressure", f.thread_pressure, *thread)
    sheet.check("nut.thread_pressure", found, "<=", THREAD_PRESSURE, "MPa", LIGHTER_CUT)
    column = C45.elastic_modulus, _core(sizes), _loaded_length(sizes)
    buckling = sheet.derive("screw.buckling_load", f.buckling_load, *column)
    sheet.check("screw.buckling", buckling, ">=", BUCKLING_SAFETY * force, "N", LIGHTER_CUT)
    rate_bearing(
        "thrust_bearing", sizes.bearing, [BearingLoad(0, force, 0)], BearingDuty(0, static_safety=2), sheet, LIGHTER_CUT
    )

    sheet.section("Clamps")
    preload = hand_preload(p.CLAMP_SCREW)
    # Each eccentric screw grips both faces of the table. The cotters press the sleeve against its bore.
    for name, faces, load in ("bar_clamp", 2, normal / 2), ("link_screws", 2, force), ("sleeve_clamp", 3, force):
        held = sheet.derive(f"{name}.holding_force", friction_hold, mu=OILY_FRICTION, F_V=preload, i=faces)
        sheet.check(f"{name}.slip", held, ">=", SLIP_SAFETY * load, "N", LIGHTER_CUT)


def _check_stiffness(sizes: Sizes, allowed: float, force: float, normal: float, sheet: Sheet) -> None:
    sheet.section("Stiffness")
    steel, iron, arm = C45.elastic_modulus, GREY_IRON_250.elastic_modulus, _arm(sizes)
    overhang = 2 * sizes.stroke + sizes.guided_length / 3
    link = abs(sizes.housing_start + p.HOUSING_LENGTH / 2 - sizes.bar_distance), steel, sizes.sleeve + 50
    bar = sizes.bar_width, p.SLOT_DEPTH + p.BAR_FLOOR, sizes.slot_width, p.SLOT_DEPTH
    rise = sizes.lathe.pad_drop - arm
    parts = (
        sheet.derive("screw.stretch", f.screw_stretch, F=force, L=_loaded_length(sizes), E=steel, d_3=_core(sizes)),
        sheet.derive(
            "sleeve.yield_at_the_slider",
            f.sleeve_tilt,
            F=force,
            h=arm,
            L=overhang,
            E=steel,
            D=sizes.sleeve,
            d=sizes.sleeve_bore,
        ),
        sheet.derive(
            "link.yield_at_the_slider",
            f.link_tilt,
            force,
            (p.SLOT_DEPTH + sizes.link_thickness) / 2,
            *link,
            sizes.link_thickness,
        ),
        sheet.derive("bar.bend", f.bar_bend, normal, sizes.clamp_radius, iron, *bar),
        sheet.derive("bracket.bend", f.bracket_tilt, F=force, h=rise, E=iron, t=p.RIB_THICKNESS, w=p.SUPPORT_HEIGHT),
    )
    total = sheet.derive("tool.deflection", f.total_deflection, *parts)
    sheet.check("tool.deflection", total, "<=", allowed, "mm", "Raise sleeve.diameter or cutting.deflection.")
    jam = sheet.derive("sleeve.jamming_ratio", f.jamming, mu=OILY_FRICTION, h=arm, L=sizes.guided_length)
    sheet.check("sleeve.jamming", jam, "<=", GREATEST_JAMMING, "", "Raise sleeve.diameter.")
    play = sum(max(fits.clearance(each, "H7/g6")) for each in (sizes.slot_width, sizes.swivel_pin))
    sheet.solved("tool.lost_motion", play, "mm", "greatest play of slider and pin; the nut's own comes on top")
    sheet.note("The lathe's own give is not counted. Start each cut ahead of the work, to take up the lost motion.")
