"""The pitch geometry and the motion of a closed track.

The indices are a for the internal arc, b for the external arc, h for the half rings and p for the pinion. `z` counts
the teeth of a full circle, and `k` those that an arc keeps. `psi` is the pinion's way round a half ring.
"""

from generators.calc.formula import formula
from generators.calc.maths import Real, asin, atan2, cos, maximum, minimum, pi, sin, sqrt

MANUAL = "Y225 repair manual"
DERIVED = "derived from the Y225 repair manual"


@formula("", "z_h", DERIVED)
def half_ring_teeth(z_a: Real, z_b: Real) -> Real:
    return (z_a - z_b) / 2


@formula("", "k_b", DERIVED)
def external_arc_teeth(k_a: Real, z_a: Real, z_b: Real) -> Real:
    return k_a * z_b / z_a


@formula("rad", "Sigma_s", DERIVED)
def sector_angle(k_a: Real, z_a: Real) -> Real:
    return 2 * pi * k_a / z_a


@formula("mm", "r", DERIVED)
def pitch_radius(m: Real, z: Real) -> Real:
    return m * z / 2


@formula("mm", "R_h", DERIVED)
def centre_radius(m: Real, z_a: Real, z_b: Real) -> Real:
    return m * (z_a + z_b) / 4


@formula("mm", "r_o", DERIVED)
def orbit_radius(m: Real, z_h: Real, z_p: Real) -> Real:
    return m * (z_h - z_p) / 2


@formula("mm", "L_h", DERIVED)
def centre_spacing(R_h: Real, Sigma_s: Real) -> Real:
    return 2 * R_h * sin(Sigma_s / 2)


@formula("mm", "s_R", DERIVED)
def rim_between_half_rings(R_h: Real, Sigma_s: Real, d_f: Real) -> Real:
    """Of each. Beyond a gap of half a turn they face away from each other."""
    return R_h * sin(minimum(pi - Sigma_s / 2, pi / 2)) - d_f / 2


@formula("mm", "s", DERIVED)
def slide_stroke(r_o: Real) -> Real:
    return 2 * r_o


@formula("mm", "R", DERIVED)
def slide_radius(R_h: Real, r_o: Real, psi: Real) -> Real:
    return sqrt(R_h**2 + r_o**2 + 2 * R_h * r_o * cos(psi))


@formula("rad", "theta", DERIVED)
def disc_overrun(R_h: Real, r_o: Real, psi: Real) -> Real:
    return atan2(r_o * sin(psi), R_h + r_o * cos(psi))


@formula("rad", "phi", DERIVED)
def pinion_angle(z_h: Real, z_p: Real, psi: Real, theta: Real) -> Real:
    return (z_h / z_p - 1) * psi + theta


@formula("", "k", MANUAL)
def track_teeth(k_a: Real, k_b: Real, z_h: Real) -> Real:
    return k_a + k_b + z_h


@formula("", "n", MANUAL)
def turns_on_arc(k: Real, z_p: Real) -> Real:
    return k / z_p


@formula("", "n", MANUAL)
def turns_round(k: Real, z_p: Real) -> Real:
    """Rolling once round the inside of a closed row of teeth takes one turn less than the teeth would give."""
    return k / z_p - 1


@formula("", "i", DERIVED)
def speed_ratio(z_p: Real, z: Real) -> Real:
    return z_p / z


@formula("rad", "theta_o", DERIVED)
def overrun(r_o: Real, R_h: Real) -> Real:
    return asin(r_o / R_h)


@formula("rad", "theta_s", DERIVED)
def swing(Sigma_s: Real, theta_o: Real) -> Real:
    return Sigma_s + 2 * theta_o


@formula("rad", "psi", DERIVED)
def drum_angle(n: Real, n_c: Real) -> Real:
    return 2 * pi * n / n_c


@formula("", "n_w", DERIVED)
def working_turns(psi_w: Real, n_c: Real) -> Real:
    return psi_w * n_c / (2 * pi)


@formula("rad", "theta_w", DERIVED)
def working_roll(n_w: Real, i: Real) -> Real:
    return 2 * pi * n_w * i


@formula("N", "F_t", DERIVED)
def tooth_force(T: Real, m: Real, z: Real) -> Real:
    return 2 * T / (m * z)


@formula("MPa", "sigma_H", "Hertz, two steel cylinders")
def roller_contact(F: Real, b: Real, r_1: Real, r_2: Real) -> Real:
    return 189.8 * sqrt(F / b * (1 / r_1 + 1 / r_2))


@formula("MPa", "p")
def pin_pressure(F: Real, d: Real, b: Real) -> Real:
    return F / (d * b)


@formula("MPa", "sigma_v", "von Mises")
def shaft_stress(M: Real, T: Real, d: Real) -> Real:
    return 32 * sqrt(M**2 + 0.75 * T**2) / (pi * d**3)


@formula("MPa", "p", "a rigid shaft in an elastic bush")
def edge_pressure(F: Real, M: Real, d: Real, L: Real) -> Real:
    """`M` is the moment at the bush's loaded end."""
    return (4 * F + 6 * M / L) / (d * L)


@formula("MPa", "tau")
def dowel_shear(F: Real, d: Real) -> Real:
    return 4 * F / (pi * d**2)


@formula("", "K_beta", "an estimate for a pinion that is overhung from a plain bush, and run in")
def overhung_face_factor(b: Real, d_1: Real) -> Real:
    return maximum(1 + 0.7 * b / d_1, 1.2)
