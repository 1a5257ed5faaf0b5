"""Where the teeth of a pair touch, and whether they touch where they should not."""

import math

from generators.calc.formula import formula
from generators.calc.maths import Real, acos, clip, inv
from generators.calc.records import CheckKind
from generators.calc.remedies import change, decrease, increase
from generators.calc.sheet import Sheet
from generators.elements.gears import involute as f
from generators.elements.gears.pair import Gear, Section
from generators.elements.gears.undercut import undercut_interference
from generators.errors import refusal

LEAST_TIP_LAND = 0.2  # modules
GREATEST_OVERRUN = 0.01  # modules along the line of action; the fillet leaves the flank at a tangent
GREATEST_DIG = 0.001  # modules, into an undercut
LEAST_CLEARANCE = 0.1  # modules


@formula("mm", "c_a", "KHK Gear Technical Reference, trochoid interference")
def tip_passing_gap(d_a1: Real, d_a2: Real, a: Real, u: Real, inv_1: Real, inv_2: Real, alpha_wt: Real) -> Real:
    """By how much the tips miss each other where the tip circles cross."""
    return (d_a2 / 2) * (
        (acos(clip((d_a2**2 - d_a1**2 - 4 * a**2) / (4 * a * d_a1), -1, 1)) + inv_1 - inv(alpha_wt)) / u
        + inv(alpha_wt)
        - inv_2
        - acos(clip((d_a2**2 - d_a1**2 + 4 * a**2) / (4 * a * d_a2), -1, 1))
    )


def check_tip_land(gear: Gear, section: Section, pair: str, sheet: Sheet) -> None:
    sizes = gear.tip_diameter, gear.base_diameter, gear.teeth, gear.generating_shift
    angles = section.pressure_angle, section.transverse_angle, section.base_helix
    land = sheet.derive(f"{gear.name}.tip_land", f.tip_land, *sizes, *angles, gear.sign)
    if land <= 0.01 * section.module:
        raise refusal(
            f"{pair}.profile_shift",
            f"the teeth of the {gear.name} come to a point below their tip circle, at a shift of {gear.shift:.3f}",
            "Use less shift, more teeth, less backlash or shorter tips.",
        )
    cure = decrease(f"{pair}.tip_alteration"), decrease(f"{pair}.tip_diameter"), change(f"{pair}.profile_shift")
    sheet.check(f"{gear.name}.pointing", land, ">=", LEAST_TIP_LAND * section.module, "mm", cure, CheckKind.GEOMETRY)


def check_teeth(gears: tuple[Gear, Gear], section: Section, a: float, alpha_wt: float, pair: str, sheet: Sheet) -> None:
    """Tip land and tip clearance of both gears."""
    m_n = section.module
    for gear, mate in gears, gears[::-1]:
        check_tip_land(gear, section, pair, sheet)
        circles = a, gear.tip_diameter, mate.root_diameter, gear.sign
        clearance = sheet.derive(f"{gear.name}.tip_clearance", f.tip_clearance, *circles, mate.sign)
        if clearance <= 0:
            problem = f"the tips of the {gear.name} run {-clearance:.3f} mm into the root of the {mate.name}"
            raise refusal(f"{pair}.tip_alteration", problem, "Shorten the tips, or deepen the rack.")
        deeper = decrease(f"{pair}.tip_alteration"), increase(f"{mate.name}.rack_dedendum")
        sheet.check(f"{gear.name}.clearance", clearance, ">=", LEAST_CLEARANCE * m_n, "mm", deeper, CheckKind.GEOMETRY)
    if gears[1].sign < 0:
        _check_tips_pass(*gears, a, alpha_wt, pair, sheet)


def _check_tips_pass(pinion: Gear, ring: Gear, a: float, alpha_wt: float, pair: str, sheet: Sheet) -> None:
    inv_1, inv_2 = (inv(math.acos(gear.base_diameter / gear.tip_diameter)) for gear in (pinion, ring))
    sizes = pinion.tip_diameter, ring.tip_diameter, a, ring.teeth / pinion.teeth
    gap = sheet.derive(f"{pair}.tip_passing_gap", tip_passing_gap, *sizes, inv_1, inv_2, alpha_wt)
    if gap < 0 or pinion.tip_diameter - 2 * a >= ring.tip_diameter:
        raise refusal(
            f"{pair}.teeth",
            "the pinion's tips strike those of the internal gear as they leave the mesh",
            "Make the tooth numbers differ by more, or widen the centre distance with a negative sum of shifts.",
        )


def transverse_contact(
    gears: tuple[Gear, Gear], section: Section, a: float, alpha_wt: float, pair: str, sheet: Sheet
) -> float:
    """The length of the path of contact. It ends at an undercut; a tip that reaches a fillet fails a check."""
    ends = []
    for gear, mate in gears, gears[::-1]:
        tip = mate.tip_diameter, mate.base_diameter, mate.sign
        reached = sheet.derive(f"{gear.name}.root_curvature", f.curvature_under_tip, a, alpha_wt, *tip, gear.sign)
        form = f.roll_length(gear.form_diameter, gear.base_diameter)
        if gear.undercut and mate.sign > 0:
            beyond, limit = undercut_interference(gear, mate, section, a, alpha_wt), GREATEST_DIG
        else:
            beyond, limit = max(gear.sign * (form - reached), 0), GREATEST_OVERRUN
        cure = decrease(f"{pair}.tip_alteration"), change(f"{pair}.profile_shift"), increase(f"{pair}.teeth")
        sheet.check(
            f"{gear.name}.root_interference", beyond, "<=", limit * section.module, "mm", cure, CheckKind.GEOMETRY
        )
        ends.append(max(reached, form) if gear.sign > 0 else min(reached, form))
        sheet.derive(
            f"{gear.name}.active_root_diameter", f.active_root_diameter, d_b=gear.base_diameter, rho_Nf=ends[-1]
        )
    return sheet.derive(
        f"{pair}.path_of_contact",
        f.path_of_contact,
        a=a,
        alpha_wt=alpha_wt,
        rho_Nf1=ends[0],
        rho_Nf2=ends[1],
        s=gears[1].sign,
    )
