"""The setting of a gear tooth caliper for a bevel gear."""

from dataclasses import dataclass

from generators.calc.formula import formula
from generators.calc.maths import Real, cos, sin
from generators.calc.sheet import Sheet
from generators.elements.bevels.pair import BevelPair
from generators.standards.gear_tables import thickness_tolerance

SOURCE = "normal section of the gear on the back cone"


@dataclass(frozen=True)
class Chord:
    """Normal to the tooth, at the heel or else at mid-face. The tooth may be thinner by `tolerance`."""

    thickness: float
    height: float
    tolerance: float
    at_heel: bool


@formula("mm", "d_vn", SOURCE)
def curvature_diameter(d: Real, delta: Real, beta: Real) -> Real:
    return d / (cos(delta) * cos(beta) ** 2)


@formula("mm", "s_nc", SOURCE)
def chordal_thickness(s_n: Real, d_vn: Real) -> Real:
    return d_vn * sin(s_n / d_vn)


@formula("mm", "h_ac", SOURCE)
def chordal_height(h_a: Real, s_n: Real, d_vn: Real) -> Real:
    return h_a + d_vn / 2 * (1 - cos(s_n / d_vn))


def measure_bevel(pair: BevelPair, index: int, grade: int, crowned: bool, sheet: Sheet) -> Chord:
    """Plain straight teeth are measured at the heel. Others are thickest, and so are measured, at mid-face."""
    gear, name, at_heel = pair.gears[index], pair.gears[index].name, not (crowned or pair.line.cutter_radius)
    d, h_a = (gear.reference_diameter, gear.addendum) if at_heel else (gear.mean_diameter, gear.mean_addendum)
    s_n, where = gear.mean_thickness * d / gear.mean_diameter, "outer" if at_heel else "mean"
    d_vn = sheet.derive(
        f"{name}.curvature_diameter", curvature_diameter, d=d, delta=gear.virtual_angle, beta=pair.spec.spiral_angle
    )
    thickness = sheet.derive(f"{name}.{where}_chordal_thickness", chordal_thickness, s_n=s_n, d_vn=d_vn)
    height = sheet.derive(f"{name}.{where}_chordal_height", chordal_height, h_a=h_a, s_n=s_n, d_vn=d_vn)
    tolerance = thickness_tolerance(d, grade)
    sheet.look_up(f"{name}.thickness_tolerance", tolerance, "mm", "DIN 3967, as for a spur gear", "T_sn", False)
    return Chord(thickness, height, tolerance, at_heel)
