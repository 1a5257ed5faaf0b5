"""The forces of a bevel mesh, at the middle of the face."""

from dataclasses import dataclass

from generators.calc.formula import formula
from generators.calc.maths import Real, cos, pi, sin, tan
from generators.calc.sheet import Sheet
from generators.elements.bevels.pair import BevelPair
from generators.elements.gears.pair import Both

ISO = "ISO 23509"


@dataclass(frozen=True)
class Thrusts:
    """On pinion and wheel. Positive forces part the gears: `axial` points away from the apex, `radial` at the axis."""

    axial: Both
    radial: Both


@dataclass(frozen=True)
class BevelForces:
    """`speed` is in m/s. On the `drive` side the pinion's concave flank is loaded, on the `coast` side its convex one.

    A left-hand pinion that drives clockwise, seen from its back, is on the drive side. Straight teeth have no sides.
    """

    tangential: float
    normal: float
    speed: float
    drive: Thrusts
    coast: Thrusts


@formula("N", "F_mt", "ISO 10300-1")
def tangential_force(T_1: Real, d_m1: Real) -> Real:
    return 2 * T_1 / d_m1


@formula("N", "F_n", "ISO 10300-2")
def normal_force(F_mt: Real, alpha_n: Real, beta_m: Real) -> Real:
    return F_mt / (cos(alpha_n) * cos(beta_m))


@formula("m/s", "v_mt", "ISO 10300-1")
def mean_speed(d_m1: Real, n_1: Real) -> Real:
    return pi * d_m1 * n_1 / 60000


@formula("N", "F_ax", ISO)
def axial_force(F_mt: Real, alpha_n: Real, beta_m: Real, delta: Real, s: Real) -> Real:
    """`s` is 1 where the gear's concave flank is loaded, and -1 for its convex one."""
    return F_mt * (tan(alpha_n) * sin(delta) + s * sin(beta_m) * cos(delta)) / cos(beta_m)


@formula("N", "F_rad", ISO)
def radial_force(F_mt: Real, alpha_n: Real, beta_m: Real, delta: Real, s: Real) -> Real:
    return F_mt * (tan(alpha_n) * cos(delta) - s * sin(beta_m) * sin(delta)) / cos(beta_m)


def bevel_forces(pair: BevelPair, torque: float, speed: float, sheet: Sheet) -> BevelForces:
    """From the pinion's torque and speed, without the application factor."""
    angles, d_m1 = (pair.spec.pressure_angle, pair.spec.spiral_angle), pair.pinion.mean_diameter
    F_mt = sheet.derive(f"{pair.name}.tangential_force", tangential_force, T_1=torque, d_m1=d_m1)
    F_n = sheet.derive(f"{pair.name}.normal_force", normal_force, F_mt, *angles)
    v = sheet.derive(f"{pair.name}.pitch_line_speed", mean_speed, d_m1=d_m1, n_1=speed)

    def thrusts(side: str, concave: int) -> Thrusts:
        found = [
            sheet.derive(f"{gear.name}.{side}{kind}_force", rule, F_mt, *angles, gear.pitch_angle, s)
            for kind, rule in (("axial", axial_force), ("radial", radial_force))
            for gear, s in zip(pair.gears, (concave, -concave), strict=True)
        ]
        return Thrusts((found[0], found[1]), (found[2], found[3]))

    drive = thrusts("", 1)
    if not pair.spec.spiral_angle:
        return BevelForces(F_mt, F_n, v, drive, drive)
    coast = thrusts("reverse_", -1)
    if pair.spec.right_hand:
        sheet.note("Forward is the pinion driving anticlockwise, seen from its back. Reverse is also its overrun.")
    else:
        sheet.note("Forward is the pinion driving clockwise, seen from its back. Reverse is also its overrun.")
    sheet.note("A negative force draws the gear into the mesh: its bearings must hold it both ways.")
    return BevelForces(F_mt, F_n, v, drive, coast)
