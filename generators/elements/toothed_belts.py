"""A toothed belt on two pulleys: its geometry, its rating and its tension."""

from collections.abc import Sequence
from dataclasses import dataclass

from generators.calc.formula import formula
from generators.calc.maths import Real, acos, minimum, pi, sin, sqrt
from generators.calc.records import CheckKind
from generators.calc.remedies import Cure
from generators.calc.sheet import Sheet
from generators.standards.toothed_belts import SOURCE, BeltProfile

SERVICE_FACTOR = 1.5  # a servo drive that reverses all day
TENSION_SHARE = 0.55  # of the greatest pull, in each span at rest: the slack side then stays taut


@dataclass(frozen=True)
class ToothedBelt:
    """`teeth` are those of the small pulley, which drives, and of the large one."""

    profile: BeltProfile
    teeth: tuple[int, int]
    width: float
    length: float

    @property
    def ratio(self) -> float:
        return self.teeth[1] / self.teeth[0]

    @property
    def pitch_diameters(self) -> tuple[float, float]:
        small, large = (float(pitch_diameter(self.profile.pitch, each)) for each in self.teeth)
        return small, large

    @property
    def tip_diameters(self) -> tuple[float, float]:
        small, large = (each - 2 * self.profile.pitch_line_offset for each in self.pitch_diameters)
        return small, large

    @property
    def centre_distance(self) -> float:
        return float(centre_distance(self.length, *self.pitch_diameters))


@dataclass(frozen=True)
class BeltRating:
    """`shaft_load` pulls the two shafts together. A span that is plucked at its right tension sounds at `frequency`."""

    shaft_load: float
    frequency: float


@formula("mm", "d_w", SOURCE)
def pitch_diameter(t: Real, z: Real) -> Real:
    return t * z / pi


@formula("mm", "L_w", SOURCE)
def belt_length(a: Real, d_1: Real, d_2: Real) -> Real:
    return 2 * a + pi * (d_1 + d_2) / 2 + (d_2 - d_1) ** 2 / (4 * a)


@formula("mm", "a", SOURCE)
def centre_distance(L: Real, d_1: Real, d_2: Real) -> Real:
    return (L - pi * (d_1 + d_2) / 2 + sqrt((L - pi * (d_1 + d_2) / 2) ** 2 - 2 * (d_2 - d_1) ** 2)) / 4


@formula("rad", "beta", SOURCE)
def wrap_angle(d_1: Real, d_2: Real, a: Real) -> Real:
    return 2 * acos((d_2 - d_1) / (2 * a))


@formula("", "z_e", SOURCE)
def teeth_in_mesh(z_1: Real, beta: Real) -> Real:
    return z_1 * beta / (2 * pi)


@formula("N*mm", "T_P", SOURCE)
def permitted_torque(P_N: Real, n: Real, c_b: Real, c_7: Real, z_e: Real, c_2: Real) -> Real:
    return 30e6 * P_N / (pi * n) * c_b * c_7 * minimum(0.2 * (z_e - 1), 1) / c_2


@formula("N", "F_v")
def span_tension(k: Real, T: Real, d_1: Real) -> Real:
    return k * 2 * T / d_1


@formula("N", "F_a", SOURCE)
def shaft_load(F_v: Real, beta: Real) -> Real:
    return 2 * F_v * sin(beta / 2)


@formula("Hz", "f", "a taut string")
def span_frequency(F_v: Real, m: Real, b: Real, a: Real, beta: Real) -> Real:
    return 500 * sqrt(F_v / (m * b)) / (a * sin(beta / 2))


def rate_toothed_belt(
    belt: ToothedBelt, states: Sequence[tuple[float, float]], peak_torque: float, sheet: Sheet, cure: Cure
) -> BeltRating:
    """`states` are torques and speeds of the small pulley, and the worst is rated. The tension suits `peak_torque`."""
    profile = belt.profile
    small = sheet.derive("motor_pulley.pitch_diameter", pitch_diameter, t=profile.pitch, z=belt.teeth[0])
    large = sheet.derive("driven_pulley.pitch_diameter", pitch_diameter, t=profile.pitch, z=belt.teeth[1])
    distance = sheet.derive("belt.centre_distance", centre_distance, L=belt.length, d_1=small, d_2=large)
    wrap = sheet.derive("belt.wrap_angle", wrap_angle, d_1=small, d_2=large, a=distance)
    in_mesh = sheet.derive("belt.teeth_in_mesh", teeth_in_mesh, z_1=belt.teeth[0], beta=wrap)

    torque, speed = max(states, key=lambda each: each[0] * each[1] / profile.rated_power(belt.teeth[0], each[1]))
    permitted = sheet.derive(
        "belt.permitted_torque",
        permitted_torque,
        P_N=sheet.look_up("belt.rated_power", profile.rated_power(belt.teeth[0], speed), "kW", SOURCE, "P_N"),
        n=speed,
        c_b=sheet.look_up("belt.width_factor", profile.width_factor(belt.width), "", SOURCE, "c_b"),
        c_7=sheet.look_up("belt.length_factor", profile.length_factor(belt.length), "", SOURCE, "c_7"),
        z_e=in_mesh,
        c_2=SERVICE_FACTOR,
    )
    sheet.check("belt.torque", torque, "<=", permitted, "N*mm", cure, CheckKind.STRENGTH)

    tension = sheet.derive("belt.span_tension", span_tension, k=TENSION_SHARE, T=peak_torque, d_1=small)
    load = sheet.derive("belt.shaft_load", shaft_load, F_v=tension, beta=wrap)
    mass = sheet.look_up("belt.specific_mass", profile.mass, "kg/m/mm", "customary", "m", verified=False)
    frequency = sheet.derive(
        "belt.span_frequency", span_frequency, F_v=tension, m=mass, b=belt.width, a=distance, beta=wrap
    )
    return BeltRating(load, frequency)
