"""Choose and check the helical pair, with its bearings and keys."""

import functools
import math
from dataclasses import dataclass

from generators.calc.remedies import decrease, increase
from generators.calc.sheet import Sheet
from generators.elements.bearings.loads import BearingLoad
from generators.elements.bearings.rating import try_bearing
from generators.elements.gears.duty import Conditions, Forces
from generators.elements.gears.duty import Duty as GearDuty
from generators.elements.gears.estimate import first_estimate
from generators.elements.gears.geometry import gear_geometry
from generators.elements.gears.pair import Cut, GearPair, PairSpec, Subjects
from generators.elements.gears.rating import rate_gear_pair
from generators.elements.gears.search import Brief, design_gear_pair
from generators.elements.keys import allowable_pressure, key_length, key_pressure, rate_key
from generators.elements.shafts.strength import SIZE_EFFECTS
from generators.errors import refusal
from generators.machines.rotary_table.kinds import stands
from generators.machines.rotary_table.layout.input_case import HelicalDrive, gear_nut, pinion_end
from generators.machines.rotary_table.params import RotaryTableParams
from generators.machines.rotary_table.practice import APPLICATION_FACTOR, METAL, USUAL_GRADE, by_size
from generators.machines.rotary_table.sizing import catalogue
from generators.machines.rotary_table.sizing.duty import Duty, equivalent_hours, running_bearings, with_rest
from generators.machines.rotary_table.sizing.train import MOST_PINION_TEETH, Train
from generators.parts.bought.keys import Key
from generators.standards.bearings import Bearing
from generators.standards.gear_materials import GEAR_STEELS
from generators.standards.keys import key_size
from generators.standards.materials import ALUMINIUM, C45, material
from generators.standards.servo import CouplingSize

SUBJECTS = Subjects("gear", "pinion", "helical_gear")
WIDTH_FACTOR = 0.8
CONTACT_SAFETY = 1.1
PITTING_EXPONENT = 6.6  # of the torque, for hardened flanks (ISO 6336-6)
STEEL_HUB = allowable_pressure(C45)
COUPLING_HUB = allowable_pressure(ALUMINIUM)
KEY_MARGIN = 2.0  # by which a key is shorter than the coupling's hub


@dataclass(frozen=True)
class GearBrief:
    """What the pair is chosen for. `viscosity` is the oil's."""

    params: RotaryTableParams
    duty: Duty
    train: Train
    viscosity: float

    @property
    def conditions(self) -> Conditions:
        steel = GEAR_STEELS[self.params.gear.material]
        if material(steel.stock).family not in SIZE_EFFECTS:
            raise refusal("gear.material", "the pinion is cut on its shaft, which must be of steel", "Choose a steel.")
        cure = increase("gear.module"), increase("gear.face_width"), decrease("duty.torque")
        return Conditions((steel, steel), contact_safety=CONTACT_SAFETY, viscosity=self.viscosity, cure=cure)

    @property
    def gear_duty(self) -> GearDuty:
        """The greatest torque at the greatest speed, for the hours that do as much damage as the phases."""
        train = self.train
        torques = [phase.torque for phase in train.phases]
        hours = equivalent_hours(self.duty, torques, train.torque, self.duty.speed, PITTING_EXPONENT)
        return GearDuty(train.pinion_torque, train.speed, hours, APPLICATION_FACTOR, reversing=True)


def choose_pinion_bearing(brief: GearBrief, needle: Bearing, coupling: CouplingSize, least_rating: float) -> Bearing:
    """The smallest whose shaft end takes the coupling's key, and which is likely to last."""
    torque = APPLICATION_FACTOR * brief.train.torque
    balls = catalogue.pinion_bearings(brief.params.bearings)
    keyed = [each for each in balls if _takes_key(pinion_end(each), coupling.hub_length - KEY_MARGIN, torque)]
    strong = [each for each in keyed or balls[-1:] if each.dynamic_rating >= least_rating] or (keyed or balls)[-1:]
    return next((each for each in strong if _lasts(brief, needle, each)), strong[-1])


def choose_keys(brief: GearBrief, needle: Bearing, ball: Bearing, coupling: CouplingSize) -> tuple[Key, Key]:
    """Those of the gear and of the coupling."""
    given, train = brief.params.keys, brief.train
    seat = gear_nut(needle).diameter
    gear = given.gear or _key_length(seat, APPLICATION_FACTOR * train.worm_torque, STEEL_HUB, 2.5 * seat, seat)
    end = pinion_end(ball)
    longest = coupling.hub_length - KEY_MARGIN
    length = given.coupling or _key_length(end, APPLICATION_FACTOR * train.torque, COUPLING_HUB, longest, longest)
    if length > longest:
        problem = f"a key of {length:g} mm does not fit in the coupling's hub of {coupling.hub_length:g} mm"
        raise refusal("keys.coupling", problem, "Shorten it, or raise coupling.torque.")
    return Key(seat, gear), Key(end, length)


@functools.lru_cache(maxsize=16)
def choose_gear_pair(brief: GearBrief, needle: Bearing, ball: Bearing) -> GearPair:
    given = brief.params.gear
    nut = gear_nut(needle)
    ratio = brief.train.input_ratio
    finest = by_size(needle.raceway, (22, 1.25), (35, 1.5), (52, 2), (500, 2.5))
    # A left-hand pinion makes the gear's thrust oppose the right-hand worm's.
    cut = Cut(-given.helix_angle, grades=(USUAL_GRADE, USUAL_GRADE), backlash=given.backlash)
    between_bores = (needle.outside + ball.outside) / 2 + 2 * METAL
    past_nut = (nut.swept_diameter + ball.shaft_shoulder) / 2 + METAL
    least_gear = max(nut.swept_diameter, 1.3 * nut.diameter + 8) + 4 * (given.module or finest)
    least = math.ceil(max(between_bores, past_nut))
    if given.module and given.teeth and given.face_width and given.centre_distance:
        spec = PairSpec(given.module, given.teeth, given.face_width, cut, given.centre_distance)
    else:
        pinned_size = bool(given.module and given.teeth)
        wanted = Brief(
            ratio=ratio,
            cut=cut,
            teeth=given.teeth,
            module=given.module,
            face_width=given.face_width,
            centre_distance=given.centre_distance,
            least_centre_distance=0 if pinned_size else max(least, least_gear * (1 + 1 / ratio) / 2),
            least_root_diameter=0 if pinned_size else ball.shaft_shoulder + 0.5,
            ratio_tolerance=0,
            width_factor=WIDTH_FACTOR,
            pinion_teeth=(17, MOST_PINION_TEETH),
            least_module=finest,
        )
        spec = design_gear_pair(wanted, brief.gear_duty, brief.conditions, SUBJECTS)
    pair = gear_geometry(spec, Sheet(), SUBJECTS)
    for size, needed, what in (
        (pair.centre_distance, least, "the centre distance"),
        (pair.pinion.root_diameter, ball.shaft_shoulder - 0.5, "the pinion's root"),
        (pair.wheel.root_diameter, 1.3 * nut.diameter + 4 * spec.module, "the gear's root"),
    ):
        if size < needed:
            problem = f"{what} is {size:.1f} mm, and the bearings and shafts need {needed:.1f} mm"
            raise refusal("gear.module", problem, "Raise gear.module or gear.teeth.")
    return pair


def rate_helical_drive(brief: GearBrief, drive: HelicalDrive, sheet: Sheet) -> Forces:
    spec, duty, train = drive.pair.spec, brief.gear_duty, brief.train
    sheet.section("Helical pair: first estimate")
    first_estimate(drive.pair.ratio, duty, spec.cut, brief.conditions, WIDTH_FACTOR, sheet)
    sheet.note("The pair is larger than this where the bearings of its two shafts need the room.")
    sheet.section("Helical pair: geometry")
    pair = gear_geometry(spec, sheet, SUBJECTS)
    forces = rate_gear_pair(pair, duty, brief.conditions, sheet, titled=True).forces

    sheet.section("Keys of the input stage")
    for name, key, torque, allowable, bearing in (
        ("gear", drive.gear_key, train.worm_torque, STEEL_HUB, "bearings.floating"),
        ("coupling", drive.coupling_key, train.torque, COUPLING_HUB, "bearings.pinion"),
    ):
        sheet.choose(f"keys.{name}", key.length, "mm", "bears the torque", "L")
        cure = increase(f"keys.{name}"), increase(bearing), decrease("duty.torque")
        rate_key(f"{name}_key", key.seat, key.length, APPLICATION_FACTOR * torque, allowable, sheet, cure)
    return forces


def _takes_key(diameter: float, longest: float, torque: float) -> bool:
    size = key_size(diameter)
    length = key_length(diameter, torque, COUPLING_HUB, longest)
    return length <= longest and key_pressure(torque, diameter, size.height, length, size.width, 1) <= COUPLING_HUB


def _key_length(diameter: float, torque: float, allowable: float, longest: float, usual: float) -> float:
    """No shorter than is `usual`: a short key works loose under a reversing torque."""
    stock = max((each for each in key_size(diameter).lengths if each <= usual), default=0.0)
    return max(key_length(diameter, torque, allowable, longest), stock)


def _lasts(brief: GearBrief, needle: Bearing, ball: Bearing) -> bool:
    """A first guess, for the smallest pinion that these bearings allow. The rating has the last word."""
    train = brief.train
    diameter = max(1.3 * ball.shaft_shoulder, (needle.outside + ball.outside + 4 * METAL) / (1 + train.input_ratio))
    loads = []
    for phase, running in zip(brief.duty.phases, train.phases, strict=True):
        force = 2 * running.torque * train.coupling_efficiency / diameter
        thrusts = force * math.tan(brief.params.gear.helix_angle), 0
        loads += [BearingLoad(0.55 * force, thrust, running.speed, phase.share / 2) for thrust in thrusts]
    asked = running_bearings(brief.duty, oil=not stands(brief.params))
    return try_bearing(ball, with_rest(brief.duty, loads), asked).utilisation <= 1
