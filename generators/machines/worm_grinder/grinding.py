"""The worm, the wheel that fits its gap, and the settings of the lathe for it."""

import math
from dataclasses import dataclass

from generators.calc.sheet import Sheet
from generators.elements.worms.flanks import lead, lead_angle
from generators.errors import refusal
from generators.language import phrase
from generators.machines.worm_grinder import formulas as f
from generators.machines.worm_grinder.params import GREATEST_SWIVEL, GrinderParams
from generators.standards.preferred import preferred_nearest

WIDTHS = 6, 8, 10, 13, 16, 20, 25, 32, 40  # ISO 525
BORES = (125, 20.0), (250, 32.0), (350, 76.2), (math.inf, 127.0)  # up to each diameter
LEAST_TIP = 0.2  # mm; a sharper edge crumbles
WHEEL_TO_MODULE = 50
WORM_TO_MODULE = 11


@dataclass(frozen=True)
class Grinding:
    """`angle` is that of the wheel's flanks, `tip` its width at the rim, and `depth` the thread's."""

    module: float
    worm_diameter: float
    lead_angle: float
    angle: float
    depth: float
    diameter: float
    width: float
    tip: float

    @property
    def radius(self) -> float:
        return self.diameter / 2

    @property
    def bore(self) -> float:
        return next(bore for diameter, bore in BORES if self.diameter <= diameter)

    @property
    def dressed_depth(self) -> float:
        """From the rim to where the flanks run out of the sides."""
        return (self.width - self.tip) / 2 / math.tan(self.angle)


def set_up(params: GrinderParams, leadscrew: float, sheet: Sheet) -> Grinding:
    """Put the settings of lathe and head on the sheet, and choose the wheel's width."""
    worm = params.worm
    wheel = params.wheel
    alpha = worm.pressure_angle
    usual = min(wheel.diameter / WHEEL_TO_MODULE, (worm.diameter or math.inf) / 8)
    module = sheet.choose("worm.module", worm.module or preferred_nearest(usual, 10), "mm", "suits the wheel", "m")
    diameter = worm.diameter or float(max(round(WORM_TO_MODULE * module), 8))
    sheet.choose("worm.diameter", diameter, "mm", "usual for the module", "d_1")
    if diameter < 4.5 * module:
        raise refusal("worm.diameter", "the thread leaves hardly any core", f"Give at least {4.5 * module:g} mm.")
    gamma = sheet.derive("worm.lead_angle", lead_angle, m=module, z_1=worm.starts, d_1=diameter)
    if gamma > math.radians(GREATEST_SWIVEL):
        problem = f"the lead angle is {math.degrees(gamma):.1f}°, and the head swivels {GREATEST_SWIVEL}° at most"
        raise refusal("worm.starts", problem, "Check the starts, the module and the diameter.")
    way = "raised" if worm.hand == "right" else "lowered"
    sheet.note(phrase("Swivel the head by the lead angle, with its pulley end {way}.", way=way))
    advance = sheet.derive("worm.lead", lead, m=module, z_1=worm.starts)
    sheet.derive("leadscrew.turns_for_one_of_the_work", f.leadscrew_ratio, p_z=advance, P=leadscrew)
    sheet.note(
        "gen change-gears finds a train for this ratio. Keep the half nuts closed, and index starts at the work."
    )

    depth = sheet.derive("worm.thread_depth", f.thread_depth, module)
    tip = sheet.derive("wheel.tip_width", f.tip_width, m=module, gamma=gamma, alpha=alpha)
    if tip < LEAST_TIP:
        problem = f"the thread's root is only {tip:.2f} mm wide, which no wheel holds"
        raise refusal("worm.pressure_angle", problem, "Use a smaller angle or a larger module.")
    covered = sheet.derive("wheel.covered_width", f.covered_width, s_a=tip, h=depth, alpha=alpha)
    width = wheel.width or float(next(each for each in WIDTHS if each >= covered + 0.5))
    sheet.choose("wheel.width", width, "mm", "the narrowest of ISO 525 that covers the flanks", "b")
    if width < covered:
        raise refusal(
            "wheel.width", "it does not reach the tips of the thread", f"Use {math.ceil(covered)} mm or more."
        )
    return Grinding(
        module=module,
        worm_diameter=diameter,
        lead_angle=gamma,
        angle=alpha,
        depth=depth,
        diameter=wheel.diameter,
        width=width,
        tip=tip,
    )
