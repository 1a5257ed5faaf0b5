"""The calculation of the attachment, in the order of its sheet."""

import functools
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from generators.calc.records import Check, CheckKind
from generators.calc.remedies import change, decrease, increase
from generators.calc.search import grow, search, try_out
from generators.calc.sheet import Sheet
from generators.elements.belt_pull import rim_speed
from generators.errors import refusal
from generators.language import phrase
from generators.machines.measured import MEASURE_THE_LATHE, measured
from generators.machines.worm_grinder import belt
from generators.machines.worm_grinder import formulas as f
from generators.machines.worm_grinder.grinding import Grinding, set_up
from generators.machines.worm_grinder.params import GREATEST_SWIVEL, GrinderParams
from generators.machines.worm_grinder.profile import choose_rule
from generators.machines.worm_grinder.proportions import (
    BELT_THICKNESS,
    MOST_WEAR,
    ROLLER,
    ROW_DISTANCE,
    SLIDE_GAP,
    Grinder,
    Mounting,
)
from generators.machines.worm_grinder.rating import BEARING_BORE, PLATE, Running, least_nose, rate_spindle, rate_stand
from generators.machines.worm_grinder.rule import Rule
from generators.machines.worm_grinder.spindle import NOSES, Spindle
from generators.parts.bought.nuts import nut_size
from generators.standards.bearings import bearings
from generators.standards.materials import material
from generators.standards.preferred import round_up

USUAL_SWIVELS = 20.0, 15.0, 10.0  # degrees
PLATE_THICKNESSES = 18.0, 22.0, 26.0, 30.0, 36.0
USABLE_WEARS = MOST_WEAR, 10.0, 6.0, 4.0, 2.0, 1.0  # of the radius: a smaller wheel grinds another profile
NORMAL_TO_TANGENTIAL = 2.5
LEAST_WEAR = 2.0  # of the wheel's radius
GREATEST_OPENING = math.radians(65)  # above the wheel's centre, as safety codes allow a cylindrical grinder
SWIVEL = "head.swivel"


@dataclass(frozen=True, kw_only=True)
class SizedGrinder:
    """`marked_speed` is the rim speed that the wheel must be marked for."""

    grinder: Grinder
    running: Running
    rule: Rule
    marked_speed: float


@dataclass(frozen=True, kw_only=True)
class Choices:
    """What the search may still try for each open key. It builds with the first of each."""

    swivels: tuple[float, ...]
    bearing_bores: tuple[int, ...]
    plates: tuple[float, ...]


def size(params: GrinderParams, sheet: Sheet) -> SizedGrinder:
    sheet.section("The lathe")
    lathe = _mounting(params, sheet)
    leadscrew = measured("lathe.leadscrew_pitch", params.lathe.leadscrew_pitch, 12.0, sheet)
    sheet.section("Settings for the worm")
    grinding = set_up(params, leadscrew, sheet)

    def build(choices: Choices, trial: Sheet) -> Grinder:
        grinder = _proportion(params, lathe, grinding, choices)
        _rate(params, grinder, trial)
        return grinder

    head = params.head
    first = Choices(
        swivels=(head.swivel,) if head.swivel else _swivels(grinding),
        bearing_bores=_bearing_bores(head.bearing_bore, grinding),
        plates=(head.plate_thickness,) if head.plate_thickness else PLATE_THICKNESSES,
    )
    grinder = grow(first, build, _enlarge, rounds=12).layout
    wears = [params.wheel.usable_wear] if params.wheel.usable_wear else USABLE_WEARS
    wearing = (replace(grinder, usable_wear=wear) for wear in wears)
    grinder = search(wearing, lambda each: try_out(functools.partial(choose_rule, params), each)).layout.grinder
    running = _rate(params, grinder, sheet)
    rule = choose_rule(params, grinder, sheet)
    return SizedGrinder(grinder=grinder, running=running, rule=rule, marked_speed=params.wheel.greatest_speed)


def _enlarge(choices: Choices, grinder: Grinder, failed: Sequence[Check]) -> Choices:
    """Move on to the next of each choice that a failed check names as its first remedy."""
    keys = {check.remedies[0].key for check in failed}
    if SWIVEL in keys:
        choices = replace(choices, swivels=choices.swivels[1:] or choices.swivels)
    if BEARING_BORE in keys:
        choices = replace(choices, bearing_bores=choices.bearing_bores[1:] or choices.bearing_bores)
    if PLATE in keys:
        choices = replace(choices, plates=choices.plates[1:] or choices.plates)
    return choices


def _swivels(grinding: Grinding) -> tuple[float, ...]:
    """Those that reach the worm's lead angle, the most wanted first."""
    needed = min(round_up(math.degrees(grinding.lead_angle) + 1, 5), GREATEST_SWIVEL)
    reaching = [each for each in USUAL_SWIVELS if each > needed]
    return tuple(math.radians(each) for each in (*reaching, needed))


def _bearing_bores(given: int | None, grinding: Grinding) -> tuple[int, ...]:
    """Those whose spindle's nose suits the wheel, the least first."""
    fitting = [bore for bore, nose in NOSES.items() if nose + 4 <= grinding.bore]
    if given and given not in fitting:
        problem = f"its spindle does not pass the wheel's bore of {grinding.bore:g} mm"
        raise refusal(BEARING_BORE, problem, f"Use {fitting[-1]} mm at most.")
    return (given,) if given else tuple(bore for bore in fitting if NOSES[bore] >= least_nose(grinding))


def _mounting(params: GrinderParams, sheet: Sheet) -> Mounting:
    lathe = params.lathe
    height = lathe.centre_height
    thread = measured("lathe.post_thread", lathe.post_thread, 20 if params.wheel.diameter <= 250 else 24, sheet)
    # A large wheel is taken to go with a large lathe.
    typical_drop = max(175.0, height + 120, round_up(0.7 * params.wheel.diameter, 5))
    mounting = Mounting(
        centre_height=height,
        post_thread=thread,
        post_diameter=measured("lathe.post_diameter", lathe.post_diameter, float(thread), sheet),
        slide_reach=measured("lathe.slide_reach", lathe.slide_reach, 3.0 * thread, sheet),
        cross_slide_drop=measured("lathe.cross_slide_drop", lathe.cross_slide_drop, typical_drop, sheet),
    )
    if None in (
        lathe.post_thread,
        lathe.post_diameter,
        lathe.slide_reach,
        lathe.cross_slide_drop,
        lathe.leadscrew_pitch,
    ):
        sheet.warn(MEASURE_THE_LATHE)
    if mounting.post_diameter < thread:
        raise refusal("lathe.post_diameter", "it is less than the bolt's thread", "Give lathe.post_thread too.")
    least_reach = max(mounting.post_diameter, nut_size(thread).washer_outside) / 2 + 10
    if mounting.slide_reach < least_reach:
        raise refusal("lathe.slide_reach", "it leaves no seat round the bolt", f"It takes {least_reach:g} mm.")
    if mounting.cross_slide_drop <= height:
        raise refusal(
            "lathe.cross_slide_drop", "the cross slide would lie above the top slide", "Measure from the axis."
        )
    return mounting


def _proportion(params: GrinderParams, lathe: Mounting, grinding: Grinding, choices: Choices) -> Grinder:
    bore = choices.bearing_bores[0]
    drive = belt.choose_drive(params, NOSES[bore])
    spindle = Spindle(
        bearing=bearings("70", bore=float(bore))[0],
        steel=material(params.material.spindle),
        wheel=grinding,
        motor=drive.motor,
        pulley_width=drive.pulley_width,
    )
    grinder = Grinder(
        lathe=lathe,
        wheel=grinding,
        spindle=spindle,
        drive=drive,
        swivel=choices.swivels[0],
        plate_thickness=choices.plates[0],
        usable_wear=MOST_WEAR,
        iron=material(params.material.castings),
    )
    return belt.place_motor(grinder)


def _rate(params: GrinderParams, grinder: Grinder, sheet: Sheet) -> Running:
    sheet.choose(SWIVEL, grinder.swivel, "rad", "each way: 20° if the cross slide allows, or what the worm needs")
    lead_angle = grinder.wheel.lead_angle
    sheet.check(
        "head.swivel_for_the_worm", lead_angle, "<=", grinder.swivel, "rad", increase(SWIVEL), CheckKind.REQUIREMENT
    )
    _set_dresser(grinder, sheet)
    running = _run(params, grinder, sheet)
    _check_room(params, grinder, sheet)
    rate_spindle(grinder, running, sheet)
    rate_stand(grinder, running, sheet)
    return running


def _set_dresser(grinder: Grinder, sheet: Sheet) -> None:
    sheet.section("Settings of the dresser")
    lower = sheet.choose(
        "dresser.fixed_roller_spacing", grinder.lower_roller_spacing, "mm", "the rule passes between", "w_1"
    )
    rows = sheet.choose("dresser.row_distance", ROW_DISTANCE, "mm", "", "H")
    difference = sheet.derive("dresser.spacing_difference", f.spacing_difference, H=rows, alpha=grinder.wheel.angle)
    sheet.derive("dresser.size_over_the_upper_rollers", f.over_rollers, w_1=lower, Delta_w=difference, d=ROLLER)
    sheet.choose("dresser.diamond_projection", ROLLER / 2, "mm", "beyond the rule's edge: the rollers' radius")


def _run(params: GrinderParams, grinder: Grinder, sheet: Sheet) -> Running:
    sheet.section("Belt drive")
    belt_load = belt.check_belt(grinder, sheet)
    sheet.section("Speed of the wheel")
    drive = grinder.drive
    diameter = grinder.wheel.diameter
    pulleys = {"d_1": drive.motor_pulley, "d_2": drive.spindle_pulley, "t": BELT_THICKNESS}
    sheet.choose("wheel.speed", belt.wanted_speed(params), "m/s", "usual for vitrified wheels, within the marking")
    speed = sheet.derive("wheel.running_speed", f.spindle_speed, n=drive.speed, epsilon=belt.SLIP, **pulleys)
    rim = sheet.derive("wheel.rim_speed", rim_speed, d=diameter, n=speed)
    synchronous = belt.no_load_speed(drive.speed)
    no_load = sheet.derive("wheel.no_load_speed", f.spindle_speed, n=synchronous, epsilon=0, **pulleys)
    top = sheet.derive("wheel.no_load_rim_speed", rim_speed, d=diameter, n=no_load)
    marked = increase("wheel.greatest_speed", "Use a wheel that is marked for more, and give its wheel.greatest_speed.")
    cure = decrease("wheel.speed"), marked
    sheet.check("wheel.safe_speed", top, "<=", params.wheel.greatest_speed, "m/s", cure, CheckKind.SPEED)
    sheet.note(
        "The check is at the motor's synchronous speed, with no slip. Never run the motor from an inverter above it."
    )
    tangential = sheet.derive("wheel.tangential_force", f.tangential_force, P=drive.power, v=rim)
    normal = sheet.derive("wheel.normal_force", f.normal_force, k=NORMAL_TO_TANGENTIAL, F_t=tangential)
    return Running(
        speed=speed, no_load_speed=no_load, tangential_force=tangential, normal_force=normal, belt_load=belt_load
    )


def _check_room(params: GrinderParams, grinder: Grinder, sheet: Sheet) -> None:
    sheet.section("Room and guarding")
    wheel = grinder.wheel
    lathe = grinder.lathe
    room = CheckKind.GEOMETRY
    spare = wheel.radius - grinder.least_radius
    if spare < 0 and params.wheel.width and wheel.dressed_depth > 2 * wheel.depth:
        problem = "to dress so wide a wheel out to its sides, the rule would strike the spindle"
        raise refusal("wheel.width", problem, "Use a narrower wheel, or leave the key out.")
    if spare < 0:
        problem = f"the head would strike a worm of module {wheel.module:g} before this wheel reached its root"
        least = round_up(2 * (grinder.least_radius + LEAST_WEAR), 5)
        raise refusal("wheel.diameter", problem, f"Use {least:g} mm or more.")
    sheet.check("wheel.room_to_wear", spare, ">=", LEAST_WEAR, "mm", increase("wheel.diameter"), room)
    worn = wheel.diameter - 2 * grinder.wear
    sheet.solved("wheel.worn_diameter", worn, "mm", "change the wheel here: guard and dresser end")
    sheet.solved("wheel.flange_diameter", grinder.spindle.flange_diameter, "mm", "at least a third of the wheel")

    drop = sheet.solved("head.drop_below_the_axis", grinder.drop, "mm", "its lowest corner, at full swivel")
    measure = change("lathe.cross_slide_drop", advice="Give lathe.cross_slide_drop as measured.")
    cure = [decrease("wheel.diameter"), measure]
    if grinder.swivel > _swivels(wheel)[-1] + 1e-9:
        cure.insert(0, decrease(SWIVEL))
    sheet.check("head.over_the_cross_slide", drop + SLIDE_GAP, "<=", lathe.cross_slide_drop, "mm", cure, room)

    root_radius = wheel.worm_diameter / 2 - 1.2 * wheel.module
    reach = lathe.slide_reach - grinder.slide_edge + wheel.radius + root_radius
    sheet.solved("lathe.post_distance", reach, "mm", "from the lathe's axis to the post's bolt, at full depth")
    clear = reach + wheel.depth + SLIDE_GAP
    if retreat := params.lathe.retreat:
        sheet.check("lathe.room_to_retreat", clear, "<=", retreat, "mm", decrease("wheel.diameter"), room)
    else:
        sheet.note(phrase("The slides must draw the post back to {clear:.0f} mm. Give lathe.retreat.", clear=clear))

    sheet.look_up("guard.band_thickness", grinder.guard_band, "mm", "Customary for welded steel", verified=False)
    inside = grinder.guard_radius - grinder.guard_band
    opening = sheet.derive("guard.opening", f.guard_opening, R=inside, y=grinder.guard_front)
    sheet.check("guard.exposure", opening, "<=", GREATEST_OPENING, "rad", increase("wheel.diameter"), room)
