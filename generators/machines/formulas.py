"""The formulas that several machines share."""

from generators.calc.formula import formula
from generators.calc.maths import Real, pi


@formula("N*mm", "T")
def torque_of_power(P: Real, n: Real) -> Real:
    return 30e6 * P / (pi * n)


@formula("MPa", "tau", "torsion alone")
def shear_stress(T: Real, d: Real) -> Real:
    return 16 * T / (pi * d**3)
