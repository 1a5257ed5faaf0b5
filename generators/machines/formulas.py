"""The formulas that several machines share."""

from generators.calc.formula import formula
from generators.calc.maths import Real, pi


@formula("N*mm", "T")
def torque_of_power(P: Real, n: Real) -> Real:
    return 30e6 * P / (pi * n)


@formula("MPa", "tau", "torsion alone")
def shear_stress(T: Real, d: Real) -> Real:
    return 16 * T / (pi * d**3)


def trapezoidal_core(diameter: float, pitch: float) -> float:
    """The minor diameter of a screw of ISO 2904, whose crest clearance grows with the pitch."""
    clearance = 0.25 if pitch <= 5 else 0.5 if pitch <= 12 else 1.0
    return diameter - pitch - 2 * clearance
