"""The spindle, its bearings and the stand, with the motor at its full power."""

import math
from dataclasses import dataclass

from generators.calc.records import CheckKind
from generators.calc.remedies import decrease, increase
from generators.calc.sheet import Sheet
from generators.elements.bearings.loads import BearingLoad
from generators.elements.bearings.rating import BearingDuty
from generators.elements.clamping import OILY_FRICTION, SLIP_SAFETY, friction_torque, hand_preload
from generators.elements.keys import allowable_pressure, rate_key
from generators.elements.shafts.beam import Beam
from generators.elements.shafts.model import Load
from generators.machines.worm_grinder import formulas as f
from generators.machines.worm_grinder.grinding import Grinding
from generators.machines.worm_grinder.proportions import HOUSING_WALL, LOCK_SCREW, SUPPORT_FOOT, Grinder
from generators.machines.worm_grinder.spindle import (
    BEARING_STIFFNESS,
    BEARINGS,
    NOSES,
    SPACER_LENGTH,
    SPACER_MATCH,
    SPRING_COILS,
    SPRING_MODULUS,
    Spindle,
)
from generators.machines.worm_grinder.weights import VITRIFIED_ALUMINA, weigh
from generators.standards.materials import ALUMINIUM, C45
from generators.subassemblies.heat import WarmBearingPair, Warmed, check_warm_preload

BEARING_BORE = "head.bearing_bore"
PLATE = "head.plate_thickness"
LESS_POWER = decrease("motor.power")
STOUTER_SPINDLE = increase(BEARING_BORE), LESS_POWER

WHEEL_TO_NOSE = 12.5  # the most, in diameters
TANDEM_SHARE = 1 / 1.62  # of a thrust, that each of a pair in tandem is rated for, by ISO 281
LIFE = 10_000.0  # h
CRITICAL_MARGIN = 1.5
SPINDLE_DEFLECTION = 0.005  # mm at the wheel
STAND_DEFLECTION = 0.03
# Estimates for a greased spindle in steady running, in °C and K.
SHOP_TEMPERATURE = 20.0
SPINDLE_RISE = 20.0
SLEEVE_RISE = 15.0
GREATEST_PRELOAD = 0.1  # of a bearing's static rating; beyond it a greased pair heats itself further


@dataclass(frozen=True, kw_only=True)
class Running:
    """The spindle's speeds, and the forces of the motor's full power. With no load nothing slips."""

    speed: float
    no_load_speed: float
    tangential_force: float
    normal_force: float
    belt_load: float


def least_nose(grinding: Grinding) -> float:
    return min(grinding.diameter / WHEEL_TO_NOSE, max(NOSES.values()))


def rate_spindle(grinder: Grinder, running: Running, sheet: Sheet) -> None:
    sheet.section("Spindle and bearings")
    spindle = grinder.spindle
    line = spindle.line
    bore = spindle.bearing.bore
    sheet.choose(BEARING_BORE, round(bore), "mm", "the least that is stiff enough", "d")
    sheet.check(
        "spindle.nose", spindle.nose, ">=", least_nose(grinder.wheel), "mm", increase(BEARING_BORE), CheckKind.STRENGTH
    )
    sheet.look_up(
        "bearing_pair.stiffness",
        2 * BEARING_STIFFNESS * bore,
        "N/mm",
        "An estimate for a light preload",
        verified=False,
    )

    pulley = line.place("pulley").middle
    beam = Beam(line.beam, (0.0, pulley))
    cut = Load("wheel", 0.0, math.hypot(running.tangential_force, running.normal_force), mass=_wheel_mass(spindle))
    pulley_mass = math.pi / 4 * grinder.drive.spindle_pulley**2 * spindle.pulley_width * ALUMINIUM.density
    belt = Load("pulley", pulley, running.belt_load, mass=pulley_mass)
    under_cut = beam.bend([cut])
    deflection = sheet.solved(
        "spindle.deflection", abs(under_cut.deflection_at(0.0)), "mm", "beam on springs, at the wheel"
    )
    sheet.check("spindle.stiffness", deflection, "<=", SPINDLE_DEFLECTION, "mm", STOUTER_SPINDLE, CheckKind.STIFFNESS)
    critical = sheet.solved(
        "spindle.critical_speed", beam.critical_speed([cut, belt]), "rpm", "with wheel, flanges and pulley"
    )
    cure = increase(BEARING_BORE), decrease("wheel.speed")
    sheet.check("spindle.whirl", critical, ">=", CRITICAL_MARGIN * running.no_load_speed, "rpm", cure, CheckKind.SPEED)
    torque = running.tangential_force * grinder.wheel.radius
    key = spindle.pulley_key
    rate_key("pulley_key", key.seat, key.length, torque, allowable_pressure(ALUMINIUM), sheet, STOUTER_SPINDLE)

    spring = spindle.spring
    preload = sheet.choose("springs.preload", spindle.preload, "N", "10 N for each mm of bore")
    coil = spring.outside - spring.wire
    sheet.derive("spring.rate", f.spring_rate, G=SPRING_MODULUS, d=spring.wire, D=coil, n=SPRING_COILS)
    sheet.derive("spring.stress", f.spring_stress, F=spring.force, d=spring.wire, D=coil)
    # The rear pair has its own preload. Its last bearing takes the springs' too, and either takes the cut's thrust.
    thrusts = (
        TANDEM_SHARE * preload,
        TANDEM_SHARE * preload,
        preload + running.normal_force,
        2 * preload + running.normal_force,
    )
    reactions = zip(BEARINGS, under_cut.reactions, beam.bend([belt]).reactions, thrusts, strict=True)
    loads = {
        name: [BearingLoad(abs(of_cut) + abs(of_belt), thrust, running.no_load_speed)]
        for name, of_cut, of_belt, thrust in reactions
    }
    line.rate_bearings(loads, BearingDuty(LIFE), sheet, STOUTER_SPINDLE)
    _check_warm_preload(spindle, sheet)


def _wheel_mass(spindle: Spindle) -> float:
    """The wheel and its two flanges."""
    wheel = spindle.wheel.diameter**2 * spindle.wheel.width * VITRIFIED_ALUMINA.density
    flanges = 2 * spindle.flange_diameter**2 * spindle.flange_thickness * C45.density
    return math.pi / 4 * (wheel + flanges)


def _check_warm_preload(spindle: Spindle, sheet: Sheet) -> None:
    """Springs keep the front pair's preload as it is, but the rear pair is rigid."""
    sheet.section("Preload when warm")
    bearing = spindle.bearing
    pair = WarmBearingPair(
        bearing,
        bearing,
        distance=bearing.width + SPACER_LENGTH,
        back_to_back=True,
        shaft=Warmed(spindle.steel, SPINDLE_RISE),
        housing=Warmed(C45, SLEEVE_RISE),
    )
    ground_in = pair.interference(spindle.preload)
    cold = -ground_in - SPACER_MATCH, -ground_in + SPACER_MATCH
    check_warm_preload(sheet, "rear_pair", pair, cold, GREATEST_PRELOAD * bearing.static_rating, increase(BEARING_BORE))


def rate_stand(grinder: Grinder, running: Running, sheet: Sheet) -> None:
    sheet.section("Stand")
    lathe = grinder.lathe
    modulus = grinder.iron.elastic_modulus
    breadth = 2 * grinder.boss_radius
    reach = -grinder.plate_face
    thickness = sheet.choose(PLATE, grinder.plate_thickness, "mm", "the least that is stiff enough", "t")
    # The housing's two ribs are taken to be no deeper than its barrel's bore, and its web is not counted.
    bends = (
        sheet.derive(
            "housing.bend",
            f.web_bend,
            F=running.tangential_force,
            L=reach,
            E=modulus,
            b=1.6 * HOUSING_WALL,
            t=grinder.spindle.sleeve_diameter,
        ),
        sheet.derive(
            "swivel_plate.bend",
            f.plate_bend,
            F=running.normal_force,
            L=reach,
            a=grinder.plate_edge - grinder.boss_radius,
            E=modulus,
            b=2 * breadth,
            t=thickness,
        ),
        sheet.derive(
            "support.bend",
            f.support_bend,
            F=running.normal_force,
            h=max(lathe.centre_height - SUPPORT_FOOT, 0),
            E=modulus,
            b=breadth,
            t=grinder.upright_thickness,
        ),
    )
    total = sheet.solved("stand.deflection", math.hypot(*bends), "mm", "each is in another direction; at full power")
    cure = [LESS_POWER, increase("wheel.speed")]
    if math.hypot(bends[0], bends[2]) < 0.95 * STAND_DEFLECTION:
        cure.insert(0, increase(PLATE))
    sheet.check("stand.stiffness", total, "<=", STAND_DEFLECTION, "mm", cure, CheckKind.STIFFNESS)
    sheet.note("A finishing pass takes a tenth of the full power, and sparking out takes up what gives.")

    weight, along, across = weigh(grinder)
    lighter = decrease("wheel.diameter"), LESS_POWER
    sheet.solved("stand.swivelling_weight", weight, "N", "from the main parts' outlines")
    turning = weight * abs(along) + running.normal_force * grinder.wheel.radius
    sheet.solved("swivel.moment", turning, "N*mm", "of the weight and the cut, about the swivel's axis")
    held = sheet.derive(
        "swivel.holding_torque",
        friction_torque,
        mu=OILY_FRICTION,
        F_V=hand_preload(LOCK_SCREW),
        r=2 * grinder.lock_radius,
    )
    sheet.check("swivel.slip", held, ">=", SLIP_SAFETY * turning, "N*mm", lighter[::-1], CheckKind.SLIP)

    arm = across - grinder.slide_edge + lathe.slide_reach
    tilting = sheet.solved(
        "post.moment", weight * math.hypot(arm, along), "N*mm", "of the weight, about the post's bolt"
    )
    closing = sheet.derive(
        "post.closing_moment", f.closing_moment, F_V=hand_preload(lathe.post_thread), a=lathe.slide_reach
    )
    cure = [increase("lathe.post_thread"), *lighter]
    sheet.check("post.seat", closing, ">=", SLIP_SAFETY * tilting, "N*mm", cure, CheckKind.STRENGTH)
    sheet.note("The lathe's own give is not counted. Tighten the gibs of both slides, and cover the ways against grit.")
