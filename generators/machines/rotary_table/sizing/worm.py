"""The worm pairs that could drive the table, best first."""

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from generators.calc.records import CheckKind
from generators.calc.remedies import change, decrease, increase
from generators.calc.sheet import Sheet
from generators.elements.worms.geometry import worm_geometry
from generators.elements.worms.pair import WormCut, WormForm, WormPair, WormSpec
from generators.elements.worms.rating import (
    WormConditions,
    WormDuty,
    WormRating,
    rate_worm_pair,
    sliding_speed,
    worm_deflection,
)
from generators.errors import InputError, refusal
from generators.language import Verbatim
from generators.machines.rotary_table.kinds import InputKind
from generators.machines.rotary_table.layout.worm import neck_diameter
from generators.machines.rotary_table.params import RotaryTableParams
from generators.machines.rotary_table.practice import APPLICATION_FACTOR, USUAL_GRADE
from generators.machines.rotary_table.sizing.duty import Duty, equivalent_hours
from generators.machines.rotary_table.sizing.motor import rated_speed
from generators.machines.rotary_table.sizing.train import TABLE_EFFICIENCY, input_ratio
from generators.standards.worm_tables import RIMS, WORM_SIZES, WormSize

TEETH = 36, 40, 45, 48, 50, 60, 72, 80, 90, 100, 120, 144, 180
STARTS = 1, 2, 4
GRADIENTS = 0.03, 0.025, 0.02, 0.015
WHEEL_SHARE = 0.62, 1.25  # of the platter's diameter: a smaller wheel indexes coarsely, a larger one dwarfs the platter
LEAST_NECK = 17.0  # mm; it leaves room for the smallest needle bearing
PREFERRED = {(size.module, size.diameter) for size in WORM_SIZES if size.preferred}
TIN_BRONZE = Verbatim('"CuSn10P chill cast"')
WEAR_EXPONENT = 4.0  # of the torque: the contact stress goes with its root, and the life with that to the eighth
LOCKING_MARGIN = 1.2  # of the friction angle at rest over the lead angle

# How much the worm's diameter counts beside the wheel's. It also sets the wheel's width, and so the table's height.
USUAL_WORM = 1.5
COMPACT_WORM = 3.5

# What a table maker avoids, as shares of the housing's size.
SEVERAL_STARTS = 0.1
SECOND_CHOICE = 0.03
ODD_ANGLE = 0.03
COARSE_WHEEL = 0.04
FINE_WHEEL = 60  # teeth
WASTED_SPEED = 0.12  # the exponent of the motor's rated speed over that which it reaches


@dataclass(frozen=True)
class WormBrief:
    """What a worm pair is chosen for. With no clamp, the pair also `holds` that torque at rest, and must lock.

    A `compact` table is to be as low as it can be.
    """

    params: RotaryTableParams
    duty: Duty
    input: InputKind
    holds: float
    compact: bool

    @property
    def conditions(self) -> WormConditions:
        cure = increase("worm.module"), increase("worm.diameter"), decrease("duty.torque"), increase("table.diameter")
        return WormConditions(RIMS[self.params.worm.rim_material], cure=cure)

    @property
    def greatest_ratio(self) -> float:
        return rated_speed(self.params) / self.duty.speed

    @property
    def worm_duty(self) -> WormDuty:
        """The greatest torque, for the hours at which it wears the wheel as much as all the phases do."""
        duty = self.duty
        torque = max(duty.torque, self.holds)
        speed = duty.heaviest.speed
        hours = equivalent_hours(duty, (phase.torque for phase in duty.phases), torque, speed, WEAR_EXPONENT)
        return WormDuty(torque / TABLE_EFFICIENCY, speed, hours, APPLICATION_FACTOR, reversing=True)


@dataclass(frozen=True)
class WormStage:
    """`utilisation` is that of the checks which need no layout."""

    pair: WormPair
    rating: WormRating
    utilisation: float


def rate_worm(brief: WormBrief, pair: WormPair, sheet: Sheet, titled: bool = False) -> WormRating:
    duty, worm_duty = brief.duty, brief.worm_duty
    rating = rate_worm_pair(pair, worm_duty, brief.conditions, sheet, titled)
    if worm_duty.life != duty.life:
        method = "Miner's rule, at the greatest torque and the speed of the heaviest phase"
        sheet.solved("wheel.equivalent_hours", worm_duty.life, "h", method, "L_h")
    if duty.speed > worm_duty.speed:
        rim = brief.conditions.rim
        fastest = sheet.derive(
            "worm.top_sliding_speed",
            sliding_speed,
            d_1=pair.spec.diameter,
            n_1=duty.speed * pair.ratio,
            gamma=pair.worm.lead_angle,
        )
        cure = decrease("worm.diameter"), decrease("duty.speed"), change("worm.rim_material", to=TIN_BRONZE)
        sheet.check("worm.top_sliding", fastest, "<=", rim.greatest_sliding_speed(True), "m/s", cure, CheckKind.SPEED)
        if not rim.contact:
            stresses = [
                rating.contact_stress * math.sqrt(phase.torque / TABLE_EFFICIENCY / worm_duty.torque)
                for phase in duty.phases
            ]
            limits = [rim.seizure_stress(fastest * phase.speed / duty.speed) for phase in duty.phases]
            stress, limit = max(zip(stresses, limits, strict=True), key=lambda each: each[0] / each[1])
            sheet.check("wheel.seizure", stress, "<=", limit, "MPa", (cure[2], increase("worm.module")), CheckKind.WEAR)
    if brief.holds:
        locking = math.atan(brief.conditions.rim.friction_coefficient(0, True)) / LOCKING_MARGIN
        cure = increase("worm.diameter"), decrease("worm.starts"), change("clamp.kind", to='"disc"')
        sheet.check("worm.locking", pair.worm.lead_angle, "<=", locking, "rad", cure, CheckKind.SLIP)
    return rating


def worm_stages(brief: WormBrief) -> Iterator[WormStage]:
    """Those that pass. Where none does, the nearest, so that its failed checks can be shown."""
    specs = sorted(_specs(brief), key=lambda spec: _rank(brief, spec))
    nearest: WormStage | None = None
    fault: InputError | None = None
    found, too_small, largest = False, 0.0, max(map(_capacity, specs), default=0.0)
    for spec in specs:
        if _capacity(spec) < too_small:
            continue
        try:
            stage, strength = _tried(brief, spec)
        except InputError as error:
            fault = fault or error
            continue
        if stage.utilisation <= 1:
            found = True
            yield stage
        elif nearest is None or stage.utilisation < 0.9 * nearest.utilisation:
            nearest = stage
        # Root stress falls with the capacity. The margin is for its factors, and the cap keeps the largest in view.
        too_small = max(too_small, min(0.75 * strength * _capacity(spec), 0.5 * largest))
    if nearest and not found:
        yield nearest
    elif not found:
        cure = "Give fewer of the worm's sizes, or bring them nearer to a wheel of 0.6 to 1.2 platter diameters."
        raise fault or refusal("worm.centre_distance", "no worm pair meets all that is given", cure)


def _capacity(spec: WormSpec) -> float:
    return spec.diameter * spec.module**2 * spec.teeth


def _tried(brief: WormBrief, spec: WormSpec) -> tuple[WormStage, float]:
    """With the steepest gradient that leaves a sound thread, since it needs the least travel."""
    params = brief.params
    for gradient in [params.worm.thickness_gradient] if params.worm.thickness_gradient else GRADIENTS:
        sheet = Sheet()
        last = gradient in (params.worm.thickness_gradient, GRADIENTS[-1])
        try:
            pair = worm_geometry(replace(spec, cut=replace(spec.cut, gradient=gradient)), sheet)
        except InputError:
            if last:
                raise
            continue
        if sheet.ok:
            break
    if neck_diameter(pair) < LEAST_NECK:
        problem = f"a worm with a root of {pair.worm.root_diameter:.1f} mm has no room for its bearing and gear"
        raise refusal("worm.diameter", problem, f"Use at least {math.ceil(LEAST_NECK + 1 + 2.4 * spec.module)} mm.")
    rating = rate_worm(brief, pair, sheet)
    worm_deflection(pair, rating.forces, pair.wheel.reference_diameter, sheet)
    speed = pair.ratio / brief.greatest_ratio
    strength = max(check.utilisation for check in sheet.checks if check.kind is CheckKind.STRENGTH)
    return WormStage(pair, rating, max(sheet.utilisation, speed)), strength


def _specs(brief: WormBrief) -> list[WormSpec]:
    """Backlash and grade shape nothing else, so they are settled once the machine is."""
    params = brief.params
    worm = params.worm
    specs = []
    cut = WormCut(WormForm(worm.form), gradient=GRADIENTS[0], wear=worm.wear_allowance, grade=USUAL_GRADE)
    low, high = (share * params.table.diameter for share in WHEEL_SHARE)
    wheels = list(itertools.product(_sizes(params), [worm.teeth] if worm.teeth else TEETH))
    if not worm.centre_distance:
        wheels = [(size, teeth) for size, teeth in wheels if low <= size.module * teeth <= high] or wheels
    for (size, teeth), starts in itertools.product(wheels, [worm.starts] if worm.starts else STARTS):
        distance = worm.centre_distance or float(math.ceil((size.diameter + size.module * teeth) / 2 - 1e-9))
        specs.append(WormSpec(size.module, starts, teeth, size.diameter, distance, cut))
    for wanted in (
        lambda spec: abs(2 * spec.centre_distance - spec.diameter - spec.module * spec.teeth) <= 2 * spec.module,
        lambda spec: spec.teeth / spec.starts <= brief.greatest_ratio * (1 + 1e-9),
        lambda spec: low <= spec.module * spec.teeth <= high,
    ):
        specs = [spec for spec in specs if wanted(spec)] or specs
    return specs


def _sizes(params: RotaryTableParams) -> list[WormSize]:
    module, diameter = params.worm.module, params.worm.diameter
    if module and diameter:
        return [WormSize(module, diameter, True)]
    standard = [size for size in WORM_SIZES if module in (None, size.module) and diameter in (None, size.diameter)]
    if standard:
        return standard
    if module:
        return [WormSize(module, float(round(module * factor)), False) for factor in (10, 12.5, 16, 18)]
    modules = sorted({size.module for size in WORM_SIZES})
    return [WormSize(each, diameter, False) for each in modules if diameter and 7 <= diameter / each <= 22]


def _rank(brief: WormBrief, spec: WormSpec) -> float:
    """The size of the housing, made larger for what a table maker avoids."""
    ratio = spec.teeth / spec.starts * input_ratio(brief.params, brief.input, spec, brief.greatest_ratio)
    avoided = (
        (spec.starts > 1, SEVERAL_STARTS),
        ((spec.module, spec.diameter) not in PREFERRED, SECOND_CHOICE),
        (360 % spec.teeth > 0, ODD_ANGLE),
        (spec.teeth < FINE_WHEEL, COARSE_WHEEL),
    )
    penalty = sum(weight for applies, weight in avoided if applies)
    size = spec.module * spec.teeth + (COMPACT_WORM if brief.compact else USUAL_WORM) * spec.diameter
    return size * (1 + penalty) * max(brief.greatest_ratio / ratio, 1) ** WASTED_SPEED
