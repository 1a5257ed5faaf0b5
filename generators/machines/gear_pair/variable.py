"""Rating under a machine tool's variable duty, by the ENIMS method."""

import math

from generators.calc.remedies import Cure
from generators.calc.sheet import Sheet
from generators.elements.gear_duty import rating
from generators.elements.gear_duty.duty import SpeedUse, Stepless, VariableDuty, even_steps
from generators.elements.gear_duty.pair import RatedPair
from generators.elements.gear_duty.tables import STEELS, Steel
from generators.elements.gears.duty import Conditions, Duty
from generators.elements.gears.pair import GearPair
from generators.elements.gears.root import ALTERNATING
from generators.errors import refusal
from generators.machines.gear_pair import params as keys
from generators.standards.catalogue import own_parts
from generators.standards.gear_materials import GEAR_STEELS

# The method's own steel that each of ours is rated as.
RATED_AS = {
    "41Cr4 tempered": "40Cr tempered",
    "42CrMo4 tempered": "40Cr tempered",
    "41Cr4 induction hardened": "40Cr induction-hardened",
    "20MnCr5 carburized": "20Cr carburised",
    "18CrNiMo7-6 carburized": "12CrNi3A carburised",
}


def variable_duty(params: keys.GearPairParams, use: keys.VariableDuty, duty: Duty) -> VariableDuty:
    lowest = use.min_speed or duty.speed
    highest = lowest * (use.speed_range or use.step_ratio ** (use.steps - 1))
    if not 0.999 * lowest <= duty.speed <= 1.03 * highest:
        problem = f"full torque acts at {duty.speed:g} rpm, outside the speeds from {lowest:g} to {highest:.4g} rpm"
        raise refusal("variable_duty.min_speed", problem, "Change it, the steps, or duty.speed.")
    path: SpeedUse = Stepless(use.speed_range or 1, max(duty.speed / lowest, 1))
    if use.speed_range is None:
        path = even_steps(use.steps, use.step_ratio, 1 + round(math.log(duty.speed / lowest, use.step_ratio)))
    return VariableDuty(
        duty.torque,
        duty.speed,
        lowest,
        duty.life,
        (path,),
        use.pairs,
        use.spectrum,
        duty.application_factor,
        use.overhung,
        duty.reversing,
        # The method's allowable stresses hold the usual margins already, so only what is asked beyond them counts.
        contact_safety=params.rating.contact_safety / Conditions.contact_safety,
        root_safety=params.rating.root_safety / Conditions.root_safety,
    )


def rated_steel(name: str, member: keys.Member, mean_stress: float | None, reversing: bool) -> Steel:
    """The method's steel, made stronger or weaker in the proportion of the limits that are given."""
    own = own_parts().materials.get(member.material)
    grade = own.like if own else member.material
    if grade not in RATED_AS:
        problem = f"the ENIMS method has no allowable stresses for {member.material}"
        raise refusal(f"{name}.material", problem, f"Use one of {', '.join(RATED_AS)}.")
    usual, steel = GEAR_STEELS.ours[grade], GEAR_STEELS[member.material]
    bending = (member.root_limit or steel.root_limit) / usual.root_limit
    if factor := member.mean_stress_factor or mean_stress:
        bending *= factor / (ALTERNATING if reversing else 1)  # the method allows for reversing by itself
    contact = (member.contact_limit or steel.contact_limit) / usual.contact_limit
    return STEELS[RATED_AS[grade]].scaled(contact=contact, bending=bending)


def rate_variable(
    pair: GearPair, params: keys.GearPairParams, duty: VariableDuty, sheet: Sheet, cure: Cure
) -> rating.Rating:
    reversing = bool(params.duty and params.duty.reversing)
    steels = (
        rated_steel("pinion", params.pinion, params.pair.mean_stress_factor, reversing),
        rated_steel("wheel", params.wheel, params.pair.mean_stress_factor, reversing),
    )
    cut = pair.spec.cut
    rated = RatedPair(
        pair.section.module,
        pair.spec.teeth,
        pair.face_width,
        steels,
        pair.contact_ratio,
        max(cut.grades),
        pair.section.helix,
        cut.pressure_angle,
        (pair.pinion.shift, pair.wheel.shift),
        cut.internal,
    )
    result = rating.rate("pair", rated, duty, sheet)
    rating.check("pair", result, sheet, cure)
    return result
