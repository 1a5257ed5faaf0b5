"""The textbook rules that give a shaft its first size, before its notches are known."""

from generators.calc.formula import formula
from generators.calc.maths import Real, cbrt, hypot, pi
from generators.standards.materials import Material

SOURCE = "Pu and Ji, Machine Design"

# A_0, for steels of at least this tensile strength in MPa.
_MATERIAL_FACTORS = ((900, 108.0), (600, 112.0), (450, 126.0), (0, 149.0))


@formula("mm", "d_min", SOURCE)
def torsion_diameter(A_0: Real, P: Real, n: Real) -> Real:
    return A_0 * cbrt(P / n)


@formula("kW", "P")
def shaft_power(T: Real, n: Real) -> Real:
    return T * n * pi / 30e6


@formula("MPa", "sigma_ca", SOURCE)
def equivalent_stress(M: Real, T: Real, alpha: Real, d: Real, d_i: Real) -> Real:
    return hypot(M, alpha * T) / (0.1 * d**3 * (1 - (d_i / d) ** 4))


@formula("N*mm", "T")
def torque_of_power(P: Real, n: Real) -> Real:
    return 30e6 * P / (pi * n)


@formula("MPa", "tau", "torsion alone")
def shear_stress(T: Real, d: Real) -> Real:
    return 16 * T / (pi * d**3)


def material_factor(steel: Material) -> float:
    """A_0 of `torsion_diameter`."""
    return next(factor for strength, factor in _MATERIAL_FACTORS if steel.tensile_strength >= strength)
