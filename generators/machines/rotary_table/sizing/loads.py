"""What the workpiece and the cut put on the table."""

from dataclasses import dataclass

from generators.calc.formula import formula
from generators.calc.maths import Real
from generators.calc.sheet import Sheet
from generators.elements.gears.duty import known_or_derived
from generators.machines.rotary_table.params import RotaryTableParams

GRAVITY = 9.81
CUSTOMARY = "customary for a horizontal table"


@dataclass(frozen=True)
class Loads:
    """`torque` is the greatest on spindle and hub, turning or clamped. `moment` tilts the platter's face."""

    mass: float
    inertia: float
    cutting_torque: float
    torque: float
    force: float
    height: float
    thrust: float
    moment: float


@formula("kg", "m_w", CUSTOMARY)
def usual_mass(D: Real) -> Real:
    return 150 * (D / 200) ** 2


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


def table_loads(params: RotaryTableParams, sheet: Sheet) -> Loads:
    diameter, load, cut, drive = params.table.diameter, params.load, params.cutting, params.duty.torque

    def assumed(id: str, given: float | None, usual: float, unit: str, symbol: str) -> float:
        return sheet.choose(id, usual if given is None else given, unit, CUSTOMARY, symbol)

    mass = known_or_derived(sheet, "load.mass", load.mass, usual_mass, diameter)
    inertia = known_or_derived(sheet, "load.inertia", load.inertia, disc_inertia, mass, diameter)
    eccentricity = assumed("load.eccentricity", load.eccentricity, diameter / 10, "mm", "e")
    torque = assumed("cutting.torque", cut.torque, drive, "N*mm", "T_c")
    if cut.feed_torque is not None:
        sheet.check("cutting.while_turning", cut.feed_torque, "<=", drive, "N*mm", "Raise duty.torque.")
    force = known_or_derived(sheet, "cutting.force", cut.force, force_at_rim, torque, diameter)
    height = assumed("cutting.height", cut.height, diameter / 2, "mm", "h")
    return Loads(
        mass,
        inertia,
        torque,
        max(torque, drive),
        force,
        height,
        sheet.derive("platter.thrust", thrust, m_w=mass, g=GRAVITY, F_c=force),
        sheet.derive(
            "platter.tilting_moment", tilting_moment, F_c=force, h=height, m_w=mass, g=GRAVITY, e=eccentricity
        ),
    )
