"""The calculation of the attachment, in the order of its sheet."""

import math
from dataclasses import dataclass

from generators.calc.sheet import Sheet
from generators.elements.bearings.loads import BearingLoad
from generators.elements.bearings.rating import BearingDuty, rate_bearing
from generators.elements.clamping import OILY_FRICTION, SLIP_SAFETY, friction_torque, hand_preload
from generators.elements.shafts.beam import Beam
from generators.elements.shafts.model import Load, Segment, Shaft, Support
from generators.errors import refusal
from generators.language import phrase
from generators.machines.measured import measured
from generators.machines.retrofit.formulas import rim_speed
from generators.machines.worm_grinder import belt
from generators.machines.worm_grinder import formulas as f
from generators.machines.worm_grinder import proportions as p
from generators.machines.worm_grinder.grinding import Grinding, set_up
from generators.machines.worm_grinder.params import GrinderParams
from generators.machines.worm_grinder.proportions import Mounting, Sizes, Spring
from generators.machines.worm_grinder.weights import WHEEL_STUFF, weigh
from generators.parts.bought.nuts import nut_size
from generators.standards.bearings import Bearing, bearings
from generators.standards.materials import GREY_IRON_250, STEEL_41CR4
from generators.standards.preferred import round_up

USUAL_SWIVELS, GREATEST_SWIVEL = (20.0, 15.0, 10.0), 35.0  # degrees
WHEEL_TO_NOSE = 12.5
NORMAL_TO_TANGENTIAL = 2.5
LEAST_WEAR = 2.0
GREATEST_OPENING = math.radians(65)  # above the wheel's centre, as safety codes allow a cylindrical grinder
PRELOAD = 10.0  # N for each mm of bore, on a pair
WIRES = 0.6, 0.7, 0.8, 0.9, 1.0, 1.1, 1.2, 1.4
SPRING_STRESS, SPRING_MODULUS = 850.0, 81_500.0  # MPa
PAIR_STIFFNESS = 6000.0  # N/mm for each mm of bore: a cautious figure for a lightly preloaded pair
PAIR_SHARE = 1 / 1.62  # of a pair's load that one bearing is rated for, by ISO 281
LIFE, CRITICAL_MARGIN = 10_000.0, 1.5
SPINDLE_GIVE, STAND_GIVE = 0.005, 0.03  # mm, with the motor at full power
SMALLER = "Use a smaller wheel.diameter or motor.power."


@dataclass(frozen=True)
class Running:
    """`fastest` is with no load and no slip. The forces are those of the motor's full power."""

    speed: float
    fastest: float
    tangential: float
    normal: float
    belt: float


def size(params: GrinderParams, sheet: Sheet) -> tuple[Sizes, Running]:
    sheet.section("The lathe")
    lathe, leadscrew = _mounting(params, sheet)
    sheet.section("Settings for the worm")
    grinding = set_up(params, leadscrew, sheet)
    for swivel in [params.head.swivel] if params.head.swivel else _swivels(grinding):
        sizes = _choose(params, lathe, grinding, swivel)
        if sizes.drop + p.SLIDE_GAP <= lathe.cross_slide_drop:
            break
    sheet.choose("head.swivel", swivel, "rad", "each way: 20° if the cross slide allows, or what the worm needs")
    sheet.check("head.swivel_for_the_worm", grinding.lead_angle, "<=", swivel, "rad", "Raise head.swivel.")
    _set_dresser(sizes, sheet)
    running = _run(params, sizes, sheet)
    _check_room(sizes, params.lathe.retreat, sheet)
    _check_spindle(sizes, running, sheet)
    _check_stand(sizes, running, sheet)
    return sizes, running


def _swivels(grinding: Grinding) -> list[float]:
    """Those that reach the worm's lead angle, the most wanted first."""
    needed = min(round_up(math.degrees(grinding.lead_angle) + 1, 5), GREATEST_SWIVEL)
    return [math.radians(each) for each in [each for each in USUAL_SWIVELS if each >= needed] or [needed]]


def _mounting(params: GrinderParams, sheet: Sheet) -> tuple[Mounting, float]:
    """And the lead screw's pitch."""
    lathe, height = params.lathe, params.lathe.centre_height
    thread = measured("lathe.post_thread", lathe.post_thread, 20 if params.wheel.diameter <= 250 else 24, sheet)
    mounting = Mounting(
        height,
        thread,
        measured("lathe.post_diameter", lathe.post_diameter, float(thread), sheet),
        measured("lathe.slide_reach", lathe.slide_reach, 3.0 * thread, sheet),
        measured("lathe.cross_slide_drop", lathe.cross_slide_drop, max(175.0, height + 120), sheet),
    )
    leadscrew = measured("lathe.leadscrew_pitch", lathe.leadscrew_pitch, 12.0, sheet)
    if any(given is None for name, given in lathe if name != "retreat"):
        sheet.note("Measure the sizes marked as typical on your lathe, and put them in [lathe], before you cut metal.")
    if mounting.post_diameter < thread:
        raise refusal("lathe.post_diameter", "it is less than the bolt's thread", "Give lathe.post_thread too.")
    if mounting.slide_reach < (least := max(mounting.post_diameter, nut_size(thread).washer_outside) / 2 + 10):
        raise refusal("lathe.slide_reach", "it leaves no seat round the bolt", f"It takes {least:g} mm.")
    if mounting.cross_slide_drop <= height:
        raise refusal(
            "lathe.cross_slide_drop", "the cross slide would lie above the top slide", "Measure from the axis."
        )
    return mounting, leadscrew


def _choose(params: GrinderParams, lathe: Mounting, grinding: Grinding, swivel: float) -> Sizes:
    """The least spindle that is stiff enough, and whose nose suits the wheel."""
    fitting = [bore for bore, nose in p.NOSES.items() if nose + 4 <= grinding.bore]
    if (given := params.head.bearing_bore) and given not in fitting:
        problem = f"its spindle does not pass the wheel's bore of {grinding.bore:g} mm"
        raise refusal("head.bearing_bore", problem, f"Use {fitting[-1]} mm at most.")
    for bore in [given] if given else [each for each in fitting if p.NOSES[each] >= _least_nose(grinding)]:
        (bearing,) = bearings("70", bore=float(bore))
        drive = belt.choose_drive(params, p.NOSES[bore])
        sizes = belt.place_motor(Sizes(lathe, grinding, swivel, bearing, _spring(bearing), drive))
        _check_spindle(sizes, _run(params, sizes, Sheet()), trial := Sheet())
        if trial.ok:
            break
    return sizes


def _least_nose(grinding: Grinding) -> float:
    return min(grinding.diameter / WHEEL_TO_NOSE, max(p.NOSES.values()))


def _spring(bearing: Bearing) -> Spring:
    outside = float(math.floor((bearing.outside - bearing.shaft_shoulder) / 2 - 3))
    force = PRELOAD * bearing.bore / p.SPRINGS
    wire = next((each for each in WIRES if f.spring_stress(force, each, outside - each) <= SPRING_STRESS), WIRES[-1])
    installed = round_up(1.3 * wire * (p.SPRING_COILS + 2))
    travel = force / f.spring_rate(SPRING_MODULUS, wire, outside - wire, p.SPRING_COILS)
    return Spring(wire, outside, installed, round(installed + travel, 1), force)


def _set_dresser(sizes: Sizes, sheet: Sheet) -> None:
    sheet.section("Settings of the dresser")
    lower = sheet.choose("dresser.fixed_roller_spacing", sizes.fixed_spacing, "mm", "the rule passes between", "w_1")
    rows = sheet.choose("dresser.row_distance", p.ROW_DISTANCE, "mm", "", "H")
    difference = sheet.derive("dresser.spacing_difference", f.spacing_difference, H=rows, alpha=sizes.wheel.angle)
    sheet.derive("dresser.size_over_the_upper_rollers", f.over_rollers, w_1=lower, Delta_w=difference, d=p.ROLLER)
    sheet.choose("dresser.diamond_projection", p.ROLLER / 2, "mm", "beyond the rule's edge: the rollers' radius")


def _run(params: GrinderParams, sizes: Sizes, sheet: Sheet) -> Running:
    sheet.section("Belt drive")
    drive, diameter, load = sizes.drive, sizes.wheel.diameter, belt.check_belt(sizes, sheet)
    sheet.section("Speed of the wheel")
    sheet.choose("wheel.speed", belt.wanted_speed(params), "m/s", "usual for vitrified wheels, within the marking")
    speed = sheet.derive("wheel.running_speed", f.spindle_speed, drive.speed, *drive.pulleys, p.BELT, belt.SLIP)
    rim = sheet.derive("wheel.rim_speed", rim_speed, d=diameter, n=speed)
    fastest = sheet.derive(
        "wheel.no_load_speed", f.spindle_speed, belt.no_load_speed(drive.speed), *drive.pulleys, p.BELT, 0
    )
    top = sheet.derive("wheel.no_load_rim_speed", rim_speed, d=diameter, n=fastest)
    cure = "Lower wheel.speed, or use a wheel marked for more and give its wheel.greatest_speed."
    sheet.check("wheel.safe_speed", top, "<=", params.wheel.greatest_speed, "m/s", cure)
    sheet.note(
        "The check is at the motor's synchronous speed, with no slip. Never run the motor from an inverter above it."
    )
    tangential = sheet.derive("wheel.tangential_force", f.tangential_force, P=drive.power, v=rim)
    normal = sheet.derive("wheel.normal_force", f.normal_force, k=NORMAL_TO_TANGENTIAL, F_t=tangential)
    return Running(speed, fastest, tangential, normal, load)


def _check_room(sizes: Sizes, retreat: float | None, sheet: Sheet) -> None:
    sheet.section("Room and guarding")
    wheel = sizes.wheel
    spare = wheel.radius - sizes.least_radius
    if spare < 0:
        problem = f"the head would strike a worm of module {wheel.module:g} before this wheel reached its root"
        raise refusal(
            "wheel.diameter", problem, f"Use {round_up(2 * (sizes.least_radius + LEAST_WEAR), 5):g} mm or more."
        )
    sheet.check("wheel.room_to_wear", spare, ">=", LEAST_WEAR, "mm", "Raise wheel.diameter.")
    sheet.solved(
        "wheel.worn_diameter", wheel.diameter - 2 * sizes.wear, "mm", "change the wheel here: guard and dresser end"
    )
    sheet.solved("wheel.flange_diameter", sizes.flange, "mm", "at least a third of the wheel")
    cure = "Use a smaller wheel.diameter or head.swivel, or give the lathe.cross_slide_drop as measured."
    drop = sheet.solved("head.drop_below_the_axis", sizes.drop, "mm", "its lowest corner, at full swivel")
    sheet.check("head.over_the_cross_slide", drop + p.SLIDE_GAP, "<=", sizes.lathe.cross_slide_drop, "mm", cure)
    reach = sizes.lathe.slide_reach - sizes.slide_edge + wheel.radius + wheel.worm_diameter / 2 - 1.2 * wheel.module
    sheet.solved("lathe.post_distance", reach, "mm", "from the lathe's axis to the post's bolt, at full depth")
    clear = reach + wheel.depth + p.SLIDE_GAP
    if retreat:
        sheet.check("lathe.room_to_retreat", clear, "<=", retreat, "mm", "Use a smaller wheel.diameter.")
    else:
        sheet.note(phrase("The slides must draw the post back to {clear:.0f} mm. Give lathe.retreat.", clear=clear))
    sheet.look_up("guard.band_thickness", sizes.guard_band, "mm", "Customary for welded steel", verified=False)
    opening = sheet.derive("guard.opening", f.guard_opening, R=sizes.guard_radius - sizes.guard_band, y=sizes.front)
    sheet.check("guard.exposure", opening, "<=", GREATEST_OPENING, "rad", "Raise wheel.diameter.")


def _check_spindle(sizes: Sizes, running: Running, sheet: Sheet) -> None:
    sheet.section("Spindle and bearings")
    bearing, spring, wheel, cure = (
        sizes.bearing,
        sizes.spring,
        sizes.wheel,
        "Raise head.bearing_bore, or lower motor.power.",
    )
    sheet.choose("head.bearing_bore", round(bearing.bore), "mm", "the least that is stiff enough", "d")
    sheet.check("spindle.nose", sizes.nose, ">=", _least_nose(wheel), "mm", cure)
    middle, pulley = sizes.front_pair + sizes.pair_length, sizes.pulley_start + sizes.drive.pulley_width / 2
    segments = (
        Segment(sizes.nose, sizes.shoulder),
        Segment(bearing.bore, middle - sizes.shoulder),
        Segment(bearing.shaft_shoulder, sizes.rear_pair - middle),
        Segment(bearing.bore, sizes.pulley_start - sizes.rear_pair),
        Segment(sizes.nose, pulley - sizes.pulley_start),
    )
    stiffness = PAIR_STIFFNESS * bearing.bore
    sheet.look_up("bearing_pair.stiffness", stiffness, "N/mm", "An estimate for a light preload", verified=False)
    places = {"front": sizes.front_pair, "rear": sizes.rear_pair}
    supports = tuple(Support(name, x + sizes.pair_length / 2, stiffness=stiffness) for name, x in places.items())
    beam = Beam(Shaft(segments, STEEL_41CR4, supports), (0.0, pulley))
    discs = (
        wheel.diameter**2 * wheel.width * WHEEL_STUFF.density,
        2 * sizes.flange**2 * sizes.flange_thickness * STEEL_41CR4.density,
    )
    cut = Load("wheel", 0.0, math.hypot(running.tangential, running.normal), mass=math.pi / 4 * sum(discs))
    give = sheet.solved(
        "spindle.deflection", abs(beam.bend([cut]).deflection_at(0.0)), "mm", "beam on springs, at the wheel"
    )
    sheet.check("spindle.stiffness", give, "<=", SPINDLE_GIVE, "mm", cure)
    critical = sheet.solved("spindle.critical_speed", beam.critical_speed([cut]), "rpm", "with wheel and flanges")
    sheet.check("spindle.whirl", critical, ">=", CRITICAL_MARGIN * running.fastest, "rpm", cure)

    preload = sheet.choose("springs.preload", p.SPRINGS * spring.force, "N", "10 N for each mm of bore")
    coil = spring.wire, spring.outside - spring.wire
    sheet.derive("spring.rate", f.spring_rate, SPRING_MODULUS, *coil, p.SPRING_COILS)
    sheet.derive("spring.stress", f.spring_stress, spring.force, *coil)
    by_cut, by_belt = (beam.bend([load]).reactions for load in (cut, Load("pulley", pulley, running.belt)))
    # The rear pair has its own preload, and takes the springs' and the cut's thrust as well.
    for name, one, other, thrust in zip(places, by_cut, by_belt, (preload, 2 * preload + running.normal), strict=True):
        load = BearingLoad(
            PAIR_SHARE * (abs(one) + abs(other)), thrust * (PAIR_SHARE if name == "front" else 1), running.fastest
        )
        rate_bearing(f"{name}_bearing", bearing, [load], BearingDuty(LIFE), sheet, cure)


def _check_stand(sizes: Sizes, running: Running, sheet: Sheet) -> None:
    sheet.section("Stand")
    iron, lathe, breadth = GREY_IRON_250.elastic_modulus, sizes.lathe, 2 * sizes.boss_radius
    web = running.tangential, -sizes.face, iron, sizes.edge - 16 - sizes.housing_start, p.WEB
    plate = running.normal, -sizes.face, sizes.edge - sizes.boss_radius, iron, 2 * breadth, p.PLATE
    support = running.normal, max(lathe.centre_height - p.FOOT, 0), iron, breadth, sizes.upright
    gives = (
        sheet.derive("housing.bend", f.web_bend, *web),
        sheet.derive("swivel_plate.bend", f.plate_bend, *plate),
        sheet.derive("support.bend", f.support_bend, *support),
    )
    total = sheet.solved("stand.deflection", math.hypot(*gives), "mm", "each is in another direction; at full power")
    sheet.check("stand.stiffness", total, "<=", STAND_GIVE, "mm", SMALLER)
    sheet.note("A finishing pass takes a tenth of the full power, and sparking out takes up what gives.")

    weight, along, across = weigh(sizes)
    sheet.solved("stand.swivelling_weight", weight, "N", "from the main parts' outlines")
    turning = weight * abs(along) + running.normal * sizes.wheel.radius
    sheet.solved("swivel.moment", turning, "N*mm", "of the weight and the cut, about the swivel's axis")
    held = sheet.derive(
        "swivel.holding_torque",
        friction_torque,
        mu=OILY_FRICTION,
        F_V=hand_preload(p.LOCK_SCREW),
        r=2 * sizes.lock_radius,
    )
    sheet.check("swivel.slip", held, ">=", SLIP_SAFETY * turning, "N*mm", SMALLER)
    arm = across - sizes.slide_edge + lathe.slide_reach
    tilting = sheet.solved(
        "post.moment", weight * math.hypot(arm, along), "N*mm", "of the weight, about the post's bolt"
    )
    closing = sheet.derive(
        "post.closing_moment", f.closing_moment, F_V=hand_preload(lathe.post_thread), a=lathe.slide_reach
    )
    sheet.check("post.seat", closing, ">=", SLIP_SAFETY * tilting, "N*mm", SMALLER)
    sheet.note("The lathe's own give is not counted. Tighten the gibs of both slides, and cover the ways against grit.")
