"""What the workpiece and the cut put on the table."""

import math
from dataclasses import dataclass

from generators.calc.formula import formula
from generators.calc.maths import Real
from generators.calc.records import CheckKind
from generators.calc.remedies import decrease, increase
from generators.calc.sheet import Sheet
from generators.elements.gears.duty import known_or_derived
from generators.machines.rotary_table.kinds import lies, stands
from generators.machines.rotary_table.params import RotaryTableParams
from generators.machines.rotary_table.sizing.duty import Duty, read_duty

GRAVITY = 9.81
CUSTOMARY = "customary for a horizontal table"
USUAL_UNBALANCE = 0.1  # of the drive torque, at most, on a table that stands up


@dataclass(frozen=True, kw_only=True)
class Loads:
    """`torque` is the greatest on spindle and hub, turning or clamped. `moment` tilts the platter's face.

    `inertia` is about the table's axis. Standing, the workpiece's weight acts `height` from the face, and its
    `unbalance` is part of the `cutting_torque` that is to be held.
    """

    duty: Duty
    eccentricity: float
    unbalance: float
    mass: float
    inertia: float
    cutting_torque: float
    torque: float
    force: float
    height: float
    thrust: float
    moment: float

    @property
    def weight(self) -> float:
        return self.mass * GRAVITY


@formula("kg", "m_w", CUSTOMARY)
def usual_mass(D: Real) -> Real:
    return 150 * (D / 200) ** 2


@formula("kg", "m_w", "customary for a table that stands up")
def usual_standing_mass(D: Real) -> Real:
    return 60 * (D / 200) ** 2


@formula("kg*mm**2", "J")
def disc_inertia(m: Real, D: Real) -> Real:
    return m * D**2 / 8


@formula("N", "F_c")
def force_at_rim(T_c: Real, D: Real) -> Real:
    return 2 * T_c / D


@formula("N", "F_z")
def thrust(m_w: Real, g: Real, F_c: Real) -> Real:
    return m_w * g + F_c


@formula("N*mm", "M_t")
def tilting_moment(F_c: Real, h: Real, m_w: Real, g: Real, e: Real) -> Real:
    return F_c * h + m_w * g * e


@formula("kg*mm**2", "J_w", "parallel axes")
def inertia_about_axis(J: Real, m_w: Real, e: Real) -> Real:
    return J + m_w * e**2


@formula("N*mm", "T_u")
def unbalance_torque(m_w: Real, g: Real, e: Real) -> Real:
    return m_w * g * e


@formula("N*mm", "M_s")
def standing_moment(F_c: Real, m_w: Real, g: Real, h: Real) -> Real:
    return (F_c + m_w * g) * h


def table_loads(params: RotaryTableParams, sheet: Sheet) -> Loads:
    diameter, load, cut = params.table.diameter, params.load, params.cutting
    duty = read_duty(params, sheet)

    def assumed(id: str, given: float | None, usual: float, unit: str, symbol: str) -> float:
        return sheet.choose(id, usual if given is None else given, unit, CUSTOMARY, symbol)

    mass = known_or_derived(
        sheet, "load.mass", load.mass, usual_standing_mass if stands(params) else usual_mass, diameter
    )
    own_inertia = known_or_derived(sheet, "load.inertia", load.inertia, disc_inertia, mass, diameter)
    usual_eccentricity = diameter / 10
    if stands(params) and mass:
        usual_eccentricity = min(usual_eccentricity, math.floor(USUAL_UNBALANCE * duty.torque / (mass * GRAVITY)))
    eccentricity = assumed("load.eccentricity", load.eccentricity, usual_eccentricity, "mm", "e")
    inertia = sheet.derive("load.inertia_about_axis", inertia_about_axis, J=own_inertia, m_w=mass, e=eccentricity)
    torque = assumed("cutting.torque", cut.torque, duty.torque, "N*mm", "T_c")
    stronger = increase("duty.torque")
    if cut.feed_torque is not None:
        cure = stronger, decrease("cutting.feed_torque")
        sheet.check("cutting.while_turning", cut.feed_torque, "<=", duty.torque, "N*mm", cure, CheckKind.REQUIREMENT)
    force = known_or_derived(sheet, "cutting.force", cut.force, force_at_rim, torque, diameter)
    height = assumed("cutting.height", cut.height, diameter / 2, "mm", "h")
    axial = sheet.derive("platter.thrust", thrust, m_w=mass, g=GRAVITY, F_c=force)
    moment = sheet.derive(
        "platter.tilting_moment", tilting_moment, F_c=force, h=height, m_w=mass, g=GRAVITY, e=eccentricity
    )
    unbalance = 0.0
    if stands(params):
        unbalance = sheet.derive("load.unbalance_torque", unbalance_torque, m_w=mass, g=GRAVITY, e=eccentricity)
        cure = decrease("load.eccentricity"), stronger
        sheet.check("load.unbalance", unbalance, "<=", duty.torque, "N*mm", cure, CheckKind.REQUIREMENT)
        overhung = sheet.derive("platter.standing_moment", standing_moment, F_c=force, m_w=mass, g=GRAVITY, h=height)
        moment = max(moment, overhung)
    return Loads(
        duty=duty,
        eccentricity=eccentricity,
        unbalance=unbalance,
        mass=mass,
        inertia=inertia,
        cutting_torque=torque + unbalance,
        torque=max(torque + unbalance, duty.torque),
        force=force,
        height=height,
        thrust=axial,
        moment=moment,
    )


@dataclass(frozen=True)
class PlatterLoad:
    """What acts on the platter's face in one state. `moment` is in the plane of `across`."""

    across: float
    along: float
    moment: float


def platter_loads(params: RotaryTableParams, loads: Loads, force: float) -> list[PlatterLoad]:
    """Under a cut of this force, in each working position."""
    weight = loads.weight
    lying = PlatterLoad(force, force + weight, force * loads.height + weight * loads.eccentricity)
    standing = PlatterLoad(force + weight, force, (force + weight) * loads.height)
    return [load for load, used in ((lying, lies(params)), (standing, stands(params))) if used]


def force_while_turning(params: RotaryTableParams, loads: Loads, torque: float) -> float:
    """The cut that this torque can feed: the force that it overcomes at the rim, and never more than when clamped."""
    return min(loads.force, float(force_at_rim(torque, params.table.diameter)))
