"""The handbook's ratings, in N, mm and MPa. Its printed constants for gears, couplings and screws suit kgf."""

from generators.calc.formula import formula
from generators.calc.maths import Real, cos, maximum, minimum, pi, radians, sin, sqrt, tan
from generators.standards.handbook import SOURCE


@formula("", "r")
def speed_ratio(n_2: Real, n_1: Real) -> Real:
    return n_2 / n_1


@formula("", "k_P", SOURCE)
def analogy(k: Real, r: Real, e: Real) -> Real:
    return k * r**e


@formula("", "k_P", SOURCE)
def plain_bearing_analogy(r: Real, t_1: Real, t_2: Real) -> Real:
    return r**2 * (t_1 / t_2) ** 2.6


@formula("", "k_L", SOURCE)
def life_ratio(r: Real) -> Real:
    return 1 / r


@formula("kW", "P_M")
def scaled_power(P: Real, k: Real) -> Real:
    return P * k


@formula("kW", "P_M", SOURCE)
def motor_power(P: Real, eta: Real) -> Real:
    """`eta` is the share of the motor's power that reaches the element."""
    return P / eta


@formula("rpm", "n_M")
def motor_speed(n: Real, v_lim: Real, v: Real) -> Real:
    return n * v_lim / v


@formula("rad", "alpha", SOURCE)
def wrap_angle(D_1: Real, D_2: Real, a: Real) -> Real:
    return radians(180 - 60 * abs(D_2 - D_1) / a)


@formula("1/s", "u", SOURCE)
def flexing_rate(i: Real, v: Real, L: Real) -> Real:
    return 1000 * i * v / L


@formula("", "K_B", "the handbook's least gain, in proportion below an overlap ratio of 1")
def helix_gain(b: Real, beta: Real, m: Real) -> Real:
    return 1 + 0.4 * minimum(b * sin(beta) / (pi * m), 1)


@formula("N", "F", SOURCE)
def tooth_force(sigma: Real, b: Real, m: Real, y: Real, K_B: Real, K_1: Real, K_2: Real) -> Real:
    return sigma * b * m * y * K_B / (K_1 * K_2)


@formula("N", "F", SOURCE)
def bevel_force(sigma: Real, b: Real, m: Real, y: Real, R: Real, beta: Real, K_B: Real, K_1: Real, K_2: Real) -> Real:
    return 0.85 * m * sigma * b * y * (1 - 0.5 * b / R) * cos(beta) * K_B / (K_1 * K_2)


@formula("mm", "d_m")
def mean_diameter(d: Real, b: Real, R: Real) -> Real:
    return d * (1 - 0.5 * b / R)


@formula("N", "F_H", "Hertz, at the pitch point of steel teeth")
def surface_force(sigma_H: Real, b: Real, d_1: Real, u: Real, K_1: Real, K_2: Real) -> Real:
    return (sigma_H / 473) ** 2 * b * d_1 * u / ((u + 1) * K_1 * K_2)


@formula("m/s", "v_s", SOURCE)
def sliding_speed(m: Real, z_2: Real, n_2: Real, q: Real, z_1: Real) -> Real:
    return pi * m * z_2 * n_2 / 60000 * sqrt(1 + (q / z_1) ** 2)


@formula("kW", "P_M")
def worm_power(P: Real, sigma_H: Real, sigma_HP: Real, sigma_F: Real, sigma_FP: Real) -> Real:
    return P * minimum((sigma_HP / sigma_H) ** 2, sigma_FP / sigma_F)


@formula("kW", "P", "Pu and Ji, Machine Design: torsion, with a margin for bending")
def shaft_power(k: Real, n: Real, d: Real, d_i: Real, A_0: Real) -> Real:
    return k * n * (d / A_0) ** 3 * (1 - (d_i / d) ** 4)


@formula("kW", "P_M")
def power_at_limit(P: Real, limit: Real, load: Real) -> Real:
    """For a load that grows in step with the power."""
    return P * limit / load


@formula("N", "S", SOURCE)
def induced_thrust(R: Real, alpha: Real) -> Real:
    return 1.3 * R * tan(alpha)


@formula("N", "Q", SOURCE)
def equivalent_load(K_k: Real, R: Real, m: Real, A: Real, S: Real) -> Real:
    return K_k * R + m * maximum(A - S, 0)


@formula("N", "[Q]", "ISO 281")
def allowable_load(C: Real, n: Real, L_h: Real, p: Real) -> Real:
    """Below 10 rpm the rings dent before they tire."""
    return C * minimum((1e6 / (60 * maximum(n, 10) * L_h)) ** (1 / p), 0.5)


@formula("degC", "t_2", "the rise over the shop's air grows with the speed")
def bearing_temperature(t_0: Real, t_1: Real, r: Real) -> Real:
    return t_0 + (t_1 - t_0) * r


@formula("N*mm", "T", SOURCE)
def coupling_torque(p: Real, z: Real, D_1: Real, d_p: Real, L: Real) -> Real:
    return p * z * D_1 * d_p * L / 2


@formula("N*mm", "T_b", "beam theory")
def pin_torque(sigma: Real, z: Real, D_1: Real, d_p: Real, L: Real, c: Real) -> Real:
    return sigma * 0.1 * d_p**3 * z * D_1 / (L + 2 * c)


@formula("N*mm", "T", SOURCE)
def disc_torque(R: Real, r: Real, i: Real, p: Real, f: Real) -> Real:
    return pi * (R**2 - r**2) * (R + r) / 2 * i * p * f / 1.3


@formula("N*mm", "T", SOURCE)
def cone_torque(R_m: Real, b: Real, p: Real, f: Real) -> Real:
    return 2 * pi * R_m**2 * b * p * f / 1.3


@formula("", "K_m", SOURCE)
def pack_factor(z: Real) -> Real:
    return 1 - 0.03 * maximum(z - 3, 0)


@formula("", "K_n", SOURCE)
def engagement_loss(N: Real, N_0: Real) -> Real:
    return 0.01 * maximum(N - N_0, 0) / 5


@formula("N*mm", "T'", SOURCE)
def derated_torque(T: Real, K_m: Real, K_v: Real, K_n: Real) -> Real:
    return T * K_m * K_v * (1 - K_n)


@formula("mm**2", "A")
def way_area(b: Real, L: Real) -> Real:
    return b * L


@formula("MPa", "p", SOURCE)
def way_pressure(F_z: Real, G: Real, A: Real) -> Real:
    return (F_z + G) / A


@formula("N", "[F_z]")
def way_force(p: Real, G: Real, A: Real) -> Real:
    return maximum(p * A - G, 0)


@formula("N", "F_x", SOURCE)
def slide_force(F: Real, G: Real, K: Real, f: Real, K_z: Real, i: Real, K_y: Real) -> Real:
    return maximum(F - f * G, 0) / (K + f * (K_z + i * K_y))


@formula("N", "F_x", SOURCE)
def quill_force(F: Real, T: Real, d: Real, f: Real) -> Real:
    return maximum(F - 2 * T * f / d, 0) / (1 + 0.5 * f)


@formula("N", "F", SOURCE)
def rack_traction(sigma: Real, y: Real, m: Real, b: Real) -> Real:
    return 1.6 * sigma * 1.1 * y * m * b


@formula("mm**4", "J", SOURCE)
def screw_inertia(d: Real, d_1: Real) -> Real:
    return pi * d_1**4 / 64 * (0.4 + 0.6 * d / d_1)


@formula("N", "F_k", SOURCE)
def buckling_force(K: Real, E: Real, J: Real, S: Real, L: Real) -> Real:
    return K * pi**2 * E * J / (S * L**2)


@formula("N", "F_n", SOURCE)
def nut_force(p: Real, L: Real, d_2: Real, h: Real, P: Real) -> Real:
    return pi * p * L * d_2 * h / P


@formula("", "C_0", SOURCE)
def spindle_factor(k: Real, d_0: Real, d_m: Real) -> Real:
    return k * d_0 / d_m


@formula("kW", "P_0", SOURCE)
def idle_power(K_M: Real, d_m: Real, n_sum: Real, C_0: Real, n_0: Real) -> Real:
    return K_M * d_m * (n_sum + C_0 * n_0) / 1e6


@formula("", "eta", SOURCE)
def efficiency(P_0: Real, P: Real, eta_s: Real, b: Real, c: Real) -> Real:
    """`eta_s` is that of the belts and meshes together; `b` and `c` count rolling and plain bearings."""
    return maximum(1 - P_0 / P, 0) * eta_s * 0.997**b * 0.98**c


@formula("W", "Q")
def heat_shed(alpha_t: Real, S: Real, Delta_t: Real, Q_c: Real) -> Real:
    return alpha_t * S * Delta_t + Q_c


@formula("kW", "P_M")
def thermal_power(Q: Real, eta: Real, ED: Real, s: Real) -> Real:
    """`s` is the share of the motor's power that reaches the worm, and `ED` the share of the time that it runs."""
    return Q / (1000 * (1 - eta) * ED * s)
