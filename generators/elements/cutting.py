"""Speed, forces, torque and power of a cut, by Kienzle's equation. The cutting edge stands square to the feed."""

from dataclasses import dataclass
from enum import StrEnum

from generators.calc.formula import formula
from generators.calc.maths import Real, asin, maximum, pi, sin
from generators.calc.sheet import Sheet
from generators.standards import tables, work_materials
from generators.standards.work_materials import WorkMaterial

KIENZLE = "Kienzle"
CUSTOM = "Customary practice"
# Shares of the main cutting force.
BACK_FORCE = 0.5
FEED_FORCE = 0.35
MILLING_THRUST = 0.5
DRILL_WANDER = 0.05  # of its thrust: the side force of a drill whose lips are ground a little unequal
DRILL_POINT = 2.06  # rad, which is 118°
# The table of materials holds for carbide at about 100 m/min. Below each of these speeds the force is that much more.
SLOW_CUTS = (30.0, 1.25), (80.0, 1.1)


class Operation(StrEnum):
    TURNING = "turning"
    BORING = "boring"
    DRILLING = "drilling"
    FACE_MILLING = "face-milling"


@dataclass(frozen=True, kw_only=True)
class Cut:
    """`diameter` is that of the work in turning, and otherwise of the tool. `cutting_speed` is in m/min.

    `feed` is for each turn, or for each tooth in milling. A milling cutter is centred on the `width` that it cuts.
    """

    operation: Operation
    material: WorkMaterial
    diameter: float
    cutting_speed: float
    feed: float
    depth: float = 0.0
    width: float = 0.0
    teeth: int = 1


@dataclass(frozen=True, kw_only=True)
class CutLoad:
    """What a cut asks of a spindle. `force` is tangential, `side_force` radial, and `thrust` along the axis.

    `torque` is the mean. In milling `force` is the greatest, which may be that on a single tooth. All but the speed
    include the factor for a slow cut.
    """

    speed: float
    power: float
    torque: float
    force: float
    side_force: float
    thrust: float


@formula("rpm", "n")
def spindle_speed(v_c: Real, D: Real) -> Real:
    return 1000 * v_c / (pi * D)


@formula("mm", "h", KIENZLE)
def chip_thickness(f: Real, z: Real) -> Real:
    return f / z


@formula("mm", "h_m", KIENZLE)
def mean_chip_thickness(f_z: Real, a_e: Real, D: Real) -> Real:
    return f_z * a_e / (D * asin(a_e / D))


@formula("MPa", "k_c", KIENZLE)
def specific_force(k_c11: Real, h: Real, m_c: Real) -> Real:
    return k_c11 / h**m_c


@formula("N", "F_c", KIENZLE)
def turning_force(k_c: Real, a_p: Real, f: Real) -> Real:
    return k_c * a_p * f


@formula("N", "F_c", KIENZLE)
def drilling_force(k_c: Real, D: Real, f: Real) -> Real:
    """The force at the drill's rim that has the torque of both lips."""
    return k_c * D * f / 4


@formula("N", "F_c", KIENZLE)
def milling_force(k_c: Real, a_p: Real, a_e: Real, f_z: Real, z: Real, D: Real) -> Real:
    return k_c * a_p * a_e * f_z * z / (pi * D)


@formula("N", "F_max", KIENZLE)
def greatest_milling_force(F_c: Real, k_c11: Real, a_p: Real, f_z: Real, m_c: Real) -> Real:
    return maximum(F_c, k_c11 * a_p * f_z ** (1 - m_c))


@formula("N", "F_f", CUSTOM)
def drilling_thrust(k_c: Real, D: Real, f: Real, sigma: Real) -> Real:
    return 0.25 * k_c * D * f * sin(sigma / 2)


@formula("N", "F", CUSTOM)
def force_share(k: Real, F_c: Real) -> Real:
    return k * F_c


@formula("N*mm", "T")
def cutting_torque(F_c: Real, D: Real) -> Real:
    return F_c * D / 2


@formula("kW", "P_c")
def cutting_power(F_c: Real, v_c: Real) -> Real:
    return F_c * v_c / 60000


@formula("N*mm", "T_d")
def design_torque(k_v: Real, T: Real) -> Real:
    return k_v * T


@formula("kW", "P_d")
def design_power(k_v: Real, P_c: Real) -> Real:
    return k_v * P_c


def rate_cut(name: str, cut: Cut, sheet: Sheet) -> CutLoad:
    """Trace the cut under the subject `name`."""
    speed = sheet.derive(f"{name}.speed", spindle_speed, v_c=cut.cutting_speed, D=cut.diameter)
    k_c = _specific_force(name, cut, sheet)
    mean = _mean_force(f"{name}.cutting_force", cut, k_c, sheet)
    torque = sheet.derive(f"{name}.torque", cutting_torque, F_c=mean, D=cut.diameter)
    power = sheet.derive(f"{name}.power", cutting_power, F_c=mean, v_c=cut.cutting_speed)
    factor = _speed_factor(name, cut, sheet)
    if factor > 1:
        torque = sheet.derive(f"{name}.design_torque", design_torque, k_v=factor, T=torque)
        power = sheet.derive(f"{name}.design_power", design_power, k_v=factor, P_c=power)
    force = mean
    if cut.operation is Operation.FACE_MILLING:
        force = sheet.derive(
            f"{name}.greatest_force",
            greatest_milling_force,
            F_c=mean,
            k_c11=cut.material.specific_force,
            a_p=cut.depth,
            f_z=cut.feed,
            m_c=cut.material.exponent,
        )
    if cut.operation is Operation.DRILLING:
        thrust = sheet.derive(f"{name}.thrust", drilling_thrust, k_c=k_c, D=cut.diameter, f=cut.feed, sigma=DRILL_POINT)
        side = sheet.derive(f"{name}.side_force", force_share, k=DRILL_WANDER, F_c=thrust)
    else:
        share = MILLING_THRUST if cut.operation is Operation.FACE_MILLING else FEED_FORCE
        thrust = sheet.derive(f"{name}.thrust", force_share, k=share, F_c=force)
        side = sheet.derive(f"{name}.side_force", force_share, k=BACK_FORCE, F_c=force)
    return CutLoad(
        speed=speed, power=power, torque=torque, force=factor * force, side_force=factor * side, thrust=factor * thrust
    )


def _speed_factor(name: str, cut: Cut, sheet: Sheet) -> float:
    """A specific force that the user gives is taken as it is."""
    factor = next((each for below, each in SLOW_CUTS if cut.cutting_speed < below), 1.0)
    if factor == 1 or not cut.material.name:
        return 1.0
    sheet.note("A slow cut takes more force. The head is designed for its forces, torque and power times this factor.")
    source = tables.source(work_materials.TABLE)
    return sheet.look_up(f"{name}.speed_factor", factor, "", source, "k_v", tables.verified(work_materials.TABLE))


def _specific_force(name: str, cut: Cut, sheet: Sheet) -> float:
    material = cut.material
    if material.name:
        source = tables.source(work_materials.TABLE)
        verified = tables.verified(work_materials.TABLE)
        sheet.look_up(f"{name}.unit_chip_force", material.specific_force, "MPa", source, "k_c11", verified)
        sheet.look_up(f"{name}.chip_exponent", material.exponent, "", source, "m_c", verified)
    id = f"{name}.chip_thickness"
    if cut.operation is Operation.FACE_MILLING:
        thickness = sheet.derive(id, mean_chip_thickness, f_z=cut.feed, a_e=cut.width, D=cut.diameter)
    else:
        thickness = sheet.derive(id, chip_thickness, f=cut.feed, z=2 if cut.operation is Operation.DRILLING else 1)
    return sheet.derive(
        f"{name}.specific_cutting_force",
        specific_force,
        k_c11=material.specific_force,
        h=thickness,
        m_c=material.exponent,
    )


def _mean_force(id: str, cut: Cut, k_c: float, sheet: Sheet) -> float:
    if cut.operation is Operation.DRILLING:
        return sheet.derive(id, drilling_force, k_c=k_c, D=cut.diameter, f=cut.feed)
    if cut.operation is Operation.FACE_MILLING:
        return sheet.derive(
            id, milling_force, k_c=k_c, a_p=cut.depth, a_e=cut.width, f_z=cut.feed, z=cut.teeth, D=cut.diameter
        )
    return sheet.derive(id, turning_force, k_c=k_c, a_p=cut.depth, f=cut.feed)
