"""The calculation of the attachment, in the order of its sheet."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from generators.calc.records import CheckKind
from generators.calc.remedies import change, decrease, increase
from generators.calc.search import search, try_out
from generators.calc.sheet import Sheet
from generators.elements.bearings.loads import BearingLoad
from generators.elements.bearings.rating import BearingDuty, rate_bearing
from generators.elements.clamping import OILY_FRICTION, SLIP_SAFETY, friction_hold, hand_preload
from generators.errors import refusal
from generators.machines.taper_attachment import formulas as f
from generators.machines.taper_attachment.cross_screw import refuse_unfit_pinion
from generators.machines.taper_attachment.mounting import Mounting, read_mounting
from generators.machines.taper_attachment.params import BAR_SCREWS, LINK_SCREWS, SLEEVE_SCREWS, TaperParams
from generators.machines.taper_attachment.proportions import (
    BAR_FLOOR,
    HOUSING_LENGTH,
    RIB_THICKNESS,
    SLOT_DEPTH,
    SUPPORT_HEIGHT,
    TABLE_THICKNESS,
    Attachment,
    ClampScrews,
)
from generators.standards import fits
from generators.standards.bearings import bearings
from generators.standards.materials import C45, material
from generators.standards.preferred import round_up

LEAST_SWIVEL = math.radians(2)  # so that every Morse taper can be set
SLIDE_WEIGHT = 1200.0  # N, with top slide and tool post
SLIDE_FRICTION = 0.15
# MPa. The pressures are customary for slow sliding on bronze.
SLIDER_PRESSURE = 1.5
PIN_PRESSURE = 10.0
THREAD_PRESSURE = 5.0
PIN_STRESS = 150.0

BUCKLING_SAFETY = 3.0
GREATEST_JAMMING = 0.35  # 1 jams
SLEEVES = 70.0, 80.0, 90.0, 100.0, 110.0, 120.0, 130.0
SLEEVE_WALL = 16.0  # takes the cover's screws
GUIDE_PINS = 20.0, 25.0, 30.0, 35.0, 40.0, 50.0
CLEAR_OF_CARRIAGE = 10.0
LIGHTER_CUT = decrease("cutting.passive_force"), decrease("cutting.force")


@dataclass(frozen=True, kw_only=True)
class Forces:
    """Along the screw, on the slot's flank, and on the slider along the bed."""

    screw: float
    slider: float
    sideways: float


@dataclass(frozen=True, kw_only=True)
class Clamp:
    """A screw that holds `load` by friction on some `faces`, each of which bears its whole preload."""

    name: str
    key: str
    faces: int
    load: float
    sizes: Sequence[int]


def size(params: TaperParams, sheet: Sheet) -> Attachment:
    sheet.section("The lathe")
    lathe = read_mounting(params.lathe, sheet)

    sheet.section("Travel")
    length = params.taper.length
    angle = sheet.derive("bar.angle", f.half_angle, angle=params.taper.angle)
    sheet.derive("slide.cross_travel", f.cross_travel, L=length, alpha=angle)
    sheet.derive("slider.travel", f.slider_travel, L=length, alpha=angle)
    swivel = sheet.choose("bar.swivel", max(angle, LEAST_SWIVEL), "rad", "each way, and enough for Morse tapers")

    sheet.section("Forces")
    cut = params.cutting
    along_screw = sheet.derive(
        "screw.force", f.screw_force, F_p=cut.passive_force, mu=SLIDE_FRICTION, F_c=cut.force, G=SLIDE_WEIGHT
    )
    forces = Forces(
        screw=along_screw,
        slider=sheet.derive("slider.force", f.slider_force, F=along_screw, alpha=swivel, mu=OILY_FRICTION),
        sideways=sheet.derive(
            "slider.force_along_the_bed", f.side_force, F=along_screw, alpha=swivel, mu=OILY_FRICTION
        ),
    )
    sheet.section("Clamps")
    screws = _size_clamps(params, forces, sheet)

    def rate(attachment: Attachment, sheet: Sheet) -> Attachment:
        _check_room(attachment, sheet)
        _check_strength(attachment, forces, sheet)
        _check_stiffness(attachment, forces, cut.deflection, sheet)
        return attachment

    candidates = _candidates(params, lathe, swivel, forces, screws)
    # A larger sleeve must earn its place: one that fails nearly as badly is not preferred.
    return rate(search(candidates, lambda each: try_out(rate, each), preference=1.05).layout, sheet)


def lost_motion(attachment: Attachment) -> float:
    """The greatest play of the slider in its slot, and of the pin in the slider."""
    return sum(max(fits.clearance(each, "H7/g6")) for each in (attachment.slot_width, attachment.swivel_pin))


def _size_clamps(params: TaperParams, forces: Forces, sheet: Sheet) -> ClampScrews:
    """Each eccentric screw grips both faces of the table. The cotters press the sleeve against its bore."""
    given = params.clamps
    bar = Clamp(name="bar_clamp", key="clamps.bar_screw", faces=2, load=forces.slider / 2, sizes=BAR_SCREWS)
    link = Clamp(name="link_screws", key="clamps.link_screw", faces=2, load=forces.screw, sizes=LINK_SCREWS)
    sleeve = Clamp(name="sleeve_clamp", key="clamps.sleeve_screw", faces=3, load=forces.screw, sizes=SLEEVE_SCREWS)
    return ClampScrews(
        bar=_size_clamp(bar, given.bar_screw, sheet),
        link=_size_clamp(link, given.link_screw, sheet),
        sleeve=_size_clamp(sleeve, given.sleeve_screw, sheet),
    )


def _size_clamp(clamp: Clamp, given: int | None, sheet: Sheet) -> float:
    needed = SLIP_SAFETY * clamp.load
    holding = (each for each in clamp.sizes if friction_hold(OILY_FRICTION, hand_preload(each), clamp.faces) >= needed)
    screw = sheet.choose(clamp.key, given or next(holding, clamp.sizes[-1]), "mm", "the smallest that holds", "d")
    held = sheet.derive(
        f"{clamp.name}.holding_force", friction_hold, mu=OILY_FRICTION, F_V=hand_preload(screw), i=clamp.faces
    )
    sheet.check(f"{clamp.name}.slip", held, ">=", needed, "N", (increase(clamp.key), *LIGHTER_CUT), CheckKind.SLIP)
    return float(screw)


def _candidates(
    params: TaperParams, lathe: Mounting, swivel: float, forces: Forces, screws: ClampScrews
) -> list[Attachment]:
    """The slider is sized for its pressure. Each sleeve, the least first, has the least guide pin that will do."""
    slider = max(80.0, round_up(forces.slider / (SLIDER_PRESSURE * SLOT_DEPTH), 10))
    for_pin = 2 * forces.slider / (PIN_PRESSURE * SLOT_DEPTH)
    smallest = Attachment(
        lathe=lathe,
        travel=params.taper.length,
        swivel=swivel,
        slider_length=slider,
        slot_width=round_up(max(40.0, for_pin, 0.4 * slider), 10),
        sleeve_diameter=SLEEVES[0],
        guide_pin=GUIDE_PINS[0],
        bearing=[each for each in bearings("511") if each.shaft_shoulder <= lathe.screw_diameter][-1],
        screws=screws,
        iron=material(params.material.castings),
        screw_steel=material(params.material.screw),
        bronze=material(params.material.bronze),
    )
    least = max(smallest.sleeve_bore, smallest.lock_nut.swept_diameter + 2) + 2 * SLEEVE_WALL
    given = params.sleeve.diameter
    if given and given < least:
        problem = f"{given:g} mm leaves no wall round the thrust bearing for the cover's screws"
        raise refusal("sleeve.diameter", problem, f"Use at least {least:g} mm.")
    candidates = []
    for sleeve in [given] if given else [each for each in SLEEVES if each >= least]:
        options = [replace(smallest, sleeve_diameter=sleeve, guide_pin=pin) for pin in GUIDE_PINS]
        strong_enough = (each for each in options if _pin_stress(each, forces, Sheet()) <= PIN_STRESS)
        candidates.append(next(strong_enough, options[-1]))
    return candidates


def _check_room(attachment: Attachment, sheet: Sheet) -> None:
    lathe = attachment.lathe
    sheet.section("Sizes")
    sheet.choose("sleeve.diameter", attachment.sleeve_diameter, "mm", "the least that is stiff enough", "D")
    reach = attachment.housing_start + HOUSING_LENGTH + attachment.stroke
    for id, value, reason in (
        ("slider.length", attachment.slider_length, "from its pressure"),
        ("bar.slot_width", attachment.slot_width, "from the slider and its pin"),
        ("guide_pin.diameter", attachment.guide_pin, "from its bending"),
        ("screw.stroke", attachment.stroke, "half the cross travel and a margin, each way"),
        ("bar.clamp_radius", attachment.clamp_radius, "beyond the slider's travel and overrun"),
        ("bar.length", attachment.pointer_end + attachment.fork_end, "from the pointer to the fork"),
        ("bar.distance_behind_the_carriage", attachment.bar_distance, "the rack clears the carriage"),
        ("housing.reach_behind_the_carriage", reach, "at full stroke"),
    ):
        sheet.choose(id, value, "mm", reason)
    lowest_part = max(lathe.carriage_drop, TABLE_THICKNESS - attachment.table_top)
    least_drop = lowest_part + CLEAR_OF_CARRIAGE + SUPPORT_HEIGHT / 2
    if lathe.pad_drop < least_drop:
        problem = f"a support {lathe.pad_drop:g} mm down would stand in the way of the carriage or the bar"
        raise refusal("lathe.pad_drop", problem, f"Fix it at least {least_drop:g} mm below the cross screw.")
    refuse_unfit_pinion(attachment)
    free = -attachment.thread_start - attachment.nut_length
    if free <= 2 * attachment.stroke:
        cure = "Lower taper.length or taper.angle: the screw's stroke takes its room from the nut's."
        raise refusal("taper.angle", "the screw's stroke leaves the nut no thread to stand on", cure)
    accept = change(
        "lathe.cross_travel", to=f"{math.floor(free)}", advice="Accept less lathe.cross_travel, and set a stop."
    )
    shorter = [decrease("taper.length"), decrease("taper.angle")]
    stroke_is_to_blame = free + attachment.stroke - 10 >= lathe.cross_travel
    remedies = [*shorter, accept] if stroke_is_to_blame else [accept]
    sheet.check("nut.travel", free, ">=", lathe.cross_travel, "mm", remedies, CheckKind.REQUIREMENT)


def _pin_stress(attachment: Attachment, forces: Forces, sheet: Sheet) -> float:
    return sheet.derive(
        "guide_pin.bending_stress",
        f.pin_stress,
        F_x=forces.sideways,
        h=attachment.slider_drop,
        e=attachment.pin_height,
        L=2 * attachment.stroke + 10,
        d=attachment.guide_pin,
    )


def _check_strength(attachment: Attachment, forces: Forces, sheet: Sheet) -> None:
    lathe = attachment.lathe
    sheet.section("Strength and wear")
    for name, breadth, limit in (
        ("slider", attachment.slider_length, SLIDER_PRESSURE),
        ("swivel_pin", attachment.swivel_pin, PIN_PRESSURE),
    ):
        pressure = sheet.derive(f"{name}.pressure", f.pressure, F=forces.slider, b=breadth, h=SLOT_DEPTH)
        sheet.check(f"{name}.pressure", pressure, "<=", limit, "MPa", LIGHTER_CUT, CheckKind.WEAR)
    cure = decrease("taper.angle"), *LIGHTER_CUT
    sheet.check(
        "guide_pin.bending", _pin_stress(attachment, forces, sheet), "<=", PIN_STRESS, "MPa", cure, CheckKind.STRENGTH
    )
    pressure = sheet.derive(
        "nut.thread_pressure",
        f.thread_pressure,
        F=forces.screw,
        d=lathe.screw_diameter,
        P=lathe.screw_pitch,
        L=attachment.nut_length,
    )
    sheet.check("nut.thread_pressure", pressure, "<=", THREAD_PRESSURE, "MPa", LIGHTER_CUT, CheckKind.WEAR)
    buckling = sheet.derive(
        "screw.buckling_load",
        f.buckling_load,
        E=attachment.screw_steel.elastic_modulus,
        d_3=attachment.screw_core,
        L=attachment.loaded_length,
    )
    sheet.check("screw.buckling", buckling, ">=", BUCKLING_SAFETY * forces.screw, "N", LIGHTER_CUT, CheckKind.STRENGTH)
    standing = [BearingLoad(0, forces.screw, 0)]
    rate_bearing("thrust_bearing", attachment.bearing, standing, BearingDuty(0, static_safety=2), sheet, LIGHTER_CUT)


def _check_stiffness(attachment: Attachment, forces: Forces, allowed: float, sheet: Sheet) -> None:
    """Everything between the bed and the nut gives way under the cut, and adds to the error at the tool."""
    sheet.section("Stiffness")
    steel = C45.elastic_modulus
    iron = attachment.iron.elastic_modulus
    arm = attachment.slider_drop
    stretch = sheet.derive(
        "screw.stretch",
        f.screw_stretch,
        F=forces.screw,
        L=attachment.loaded_length,
        E=attachment.screw_steel.elastic_modulus,
        d_3=attachment.screw_core,
    )
    sleeve = sheet.derive(
        "sleeve.yield_at_the_slider",
        f.sleeve_tilt,
        F=forces.screw,
        h=arm,
        L=2 * attachment.stroke + attachment.guided_length / 3,
        E=steel,
        D=attachment.sleeve_diameter,
        d=attachment.sleeve_bore,
    )
    link = sheet.derive(
        "link.yield_at_the_slider",
        f.link_tilt,
        F=forces.screw,
        h=(SLOT_DEPTH + attachment.link_thickness) / 2,
        L=abs(attachment.housing_start + HOUSING_LENGTH / 2 - attachment.bar_distance),
        E=steel,
        b=attachment.sleeve_diameter + 50,
        t=attachment.link_thickness,
    )
    bar = sheet.derive(
        "bar.bend",
        f.bar_bend,
        F_N=forces.slider,
        L=attachment.clamp_radius,
        E=iron,
        B=attachment.bar_width,
        H=SLOT_DEPTH + BAR_FLOOR,
        b=attachment.slot_width,
        h=SLOT_DEPTH,
    )
    rise = attachment.lathe.pad_drop - arm
    bracket = sheet.derive(
        "bracket.bend", f.bracket_tilt, F=forces.screw, h=rise, E=iron, t=RIB_THICKNESS, w=SUPPORT_HEIGHT
    )
    total = sheet.derive(
        "tool.deflection",
        f.total_deflection,
        f_screw=stretch,
        f_sleeve=sleeve,
        f_link=link,
        f_bar=bar,
        f_bracket=bracket,
    )
    cure = [increase("cutting.deflection"), *LIGHTER_CUT]
    if total - sleeve - link < 0.9 * allowed:
        cure.append(increase("sleeve.diameter"))
    sheet.check("tool.deflection", total, "<=", allowed, "mm", cure, CheckKind.STIFFNESS)
    jamming = sheet.derive("sleeve.jamming_ratio", f.jamming, mu=OILY_FRICTION, h=arm, L=attachment.guided_length)
    sheet.check("sleeve.jamming", jamming, "<=", GREATEST_JAMMING, "", increase("sleeve.diameter"), CheckKind.GEOMETRY)
    sheet.solved(
        "tool.lost_motion", lost_motion(attachment), "mm", "greatest play of slider and pin; the nut's own comes on top"
    )
    sheet.note("The lathe's own give is not counted. Start each cut ahead of the work, to take up the lost motion.")
