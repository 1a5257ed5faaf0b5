"""What a flat belt or an old V-belt carries, by the retrofit handbook."""

from generators.calc.formula import formula
from generators.calc.maths import Real, maximum, pi
from generators.standards.handbook import SOURCE


@formula("m/s", "v")
def rim_speed(d: Real, n: Real) -> Real:
    return pi * d * n / 60000


@formula("kW", "P")
def power_of_force(F: Real, v: Real) -> Real:
    return F * v / 1000


@formula("MPa", "sigma_P", SOURCE)
def flat_belt_stress(a: Real, w: Real, t: Real, D: Real) -> Real:
    return maximum(a - w * maximum(t / D, 1 / 75), 0.05)


@formula("N", "F", SOURCE)
def belt_pull(sigma: Real, A: Real, K_alpha: Real, K_v: Real, z: Real, K: Real) -> Real:
    return sigma * A * K_alpha * K_v * z / K
