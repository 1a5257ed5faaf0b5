"""The shape that the wheel must have to grind the thread's form, and the rule that dresses it so.

A disc wheel touches a thread away from the section through its middle too, and a straight-sided one cuts into the flank
there. What it leaves is a ZK thread. For ZN or ZA, each flank of the wheel must be relieved towards rim and root.
"""

import math
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from generators.calc.figures import Table
from generators.calc.records import CheckKind
from generators.calc.remedies import change, decrease
from generators.calc.sheet import Sheet
from generators.language import phrase
from generators.machines.worm_grinder.grinding import LEAST_TIP, Grinding
from generators.machines.worm_grinder.params import GrinderParams
from generators.machines.worm_grinder.proportions import Grinder
from generators.machines.worm_grinder.rule import Rule

Reals = NDArray[np.float64]

PROFILE_POINTS = 9
# The largest module for each tolerance of a worm's profile, of grade 7.
PROFILE_TOLERANCES = (3.5, 0.016), (6.3, 0.022), (10.0, 0.028), (16.0, 0.036)
TOLERANCE_SOURCE = "GB/T 10089, grade 7"


def wheel_relief(grinding: Grinding, depths: Reals, axial: bool = False, up_to: float | None = None) -> Reals:
    """By how much each flank of a straight-sided wheel must be thinned, at depths below its rim.

    The thread is straight in the normal section of its gap (ZN), or else in the `axial` section (ZA). The widest wheel
    that fits has, at each radius, the least half width that the flank shows at that radius. The flank reaches `up_to`
    that height over its root, or else to the thread's tip.
    """
    gamma = grinding.lead_angle
    slope = math.tan(grinding.angle)
    root = grinding.worm_diameter / 2 - 1.2 * grinding.module
    advance = grinding.worm_diameter / 2 * math.tan(gamma)  # along the worm, for each radian
    along_worm, round_worm = (1 / math.cos(gamma), 0.0) if axial else (math.cos(gamma), -math.sin(gamma))
    turn = np.linspace(-0.7, 0.7, 1401)
    wanted = (grinding.radius - depths)[:, None]
    height = np.repeat(depths[:, None], len(turn), axis=1)  # of a point of the flank, over the root
    for _ in range(12):
        half = grinding.tip / 2 + slope * height
        x = half * along_worm + advance * turn
        across = (root + height + 1j * half * round_worm) * np.exp(1j * turn)
        along_axis = x * math.cos(gamma) - across.imag * math.sin(gamma)
        reach = np.hypot(root + grinding.radius - across.real, x * math.sin(gamma) + across.imag * math.cos(gamma))
        height = height + reach - wanted
    met = (np.abs(reach - wanted) < 1e-3) & (height <= (up_to or grinding.depth) + 1e-9)
    return grinding.tip / 2 + slope * depths - np.where(met, along_axis, np.inf).min(axis=1)


def choose_rule(params: GrinderParams, grinder: Grinder, sheet: Sheet) -> Rule:
    """A straight rule where that keeps the thread within its tolerance, and else one formed for a half-worn wheel."""
    sheet.section("Profile of the wheel")
    wheel = grinder.wheel
    form = params.worm.form
    depths = np.linspace(0, wheel.depth, PROFILE_POINTS)

    def relief(worn: float, up_to: float | None = None) -> Reals:
        return np.maximum(
            wheel_relief(replace(wheel, diameter=wheel.diameter - 2 * worn), depths, form == "ZA", up_to), 0
        )

    method = "the most that a straight-dressed wheel cuts into a straight-sided flank, along its axis"
    interference = sheet.solved("wheel.interference", float(relief(0).max()), "mm", method)
    tolerance = next(limit for module, limit in PROFILE_TOLERANCES if wheel.module <= module)
    sheet.look_up("worm.profile_tolerance", tolerance, "mm", TOLERANCE_SOURCE, "f_f1", verified=False)
    needed = form != "ZK" and interference > tolerance
    sheet.solved("wheel.needs_curved_dressing", needed, "", "where the interference exceeds the tolerance")
    kind = sheet.choose(
        "dresser.rule", params.dresser.rule or ("formed" if needed else "straight"), "", "what the thread needs"
    )

    sheet.choose("wheel.usable_wear", grinder.usable_wear, "mm", "the most that keeps the thread's profile")

    # A flank that ran on past the thread's tip gives a smooth curve, and only thins the wheel where it does not cut.
    new, half_worn, worn = (relief(lost, 2 * wheel.depth) for lost in (0, grinder.wear / 2, grinder.wear))
    formed = kind == "formed" and form != "ZK"
    by_wear = max(np.abs(new - half_worn).max(), np.abs(worn - half_worn).max())
    error = by_wear if formed or form == "ZK" else interference
    if form == "ZK":
        text = "Hob the mate for a ZK worm that was ground by a wheel of {diameter:g} mm: gen worm-pair draws it."
        sheet.note(phrase(text, diameter=wheel.diameter - grinder.wear))
        if kind == "formed":
            sheet.unused("dresser.rule", "A ZK thread is what a straight rule gives.")
    sheet.solved("worm.profile_error", float(error), "mm", "the most over the wheel's life", "Delta_f")
    cure = [change("dresser.rule", to="formed")] if form != "ZK" and not formed else []
    cure += [decrease("wheel.usable_wear"), decrease("worm.starts")]
    sheet.check("worm.profile", error, "<=", tolerance, "mm", cure, CheckKind.ACCURACY)
    if not formed:
        return Rule(grinder)

    tip = sheet.solved(
        "wheel.formed_tip_width", wheel.tip - 2 * float(half_worn[0]), "mm", "dress the rim to this width"
    )
    cure = [change("worm.form", to="ZK"), decrease("worm.starts")]
    if not sheet.check("wheel.formed_tip", tip, ">=", LEAST_TIP, "mm", cure, CheckKind.GEOMETRY):
        return Rule(grinder)
    straight = wheel.tip + 2 * depths * math.tan(wheel.angle)
    rows = np.round(np.transpose([depths, straight, straight - 2 * half_worn, half_worn]), 3).tolist()
    columns = "Below the rim, mm", "Straight width, mm", "Formed width, mm", "Relief of each flank, mm"
    sheet.show(Table("The profile that the formed rule dresses", columns, tuple(map(tuple, rows))))
    sheet.note("A formed rule suits only this worm. Set the rollers as for a straight one.")
    return Rule(grinder, tuple(half_worn.tolist()))
