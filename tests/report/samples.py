"""A design with one of everything that a sheet can hold."""

import math

from generators.calc.figures import BarChart, Curve, Diagram, Label, Pen, Plot, Ring, Stroke, Table
from generators.calc.formula import formula
from generators.calc.maths import Real, cos, pi
from generators.calc.records import CheckKind, Origin, Value
from generators.calc.remedies import advise, increase
from generators.calc.sheet import Sheet
from generators.design import Design
from tests.solids.samples import machine


@formula("mm", "d", "ISO 21771")
def reference_diameter(m_n: Real, z: Real, beta: Real) -> Real:
    return m_n * z / cos(beta)


@formula("MPa", "tau_t", "Torsion of a round bar")
def torsional_stress(T: Real, d: Real) -> Real:
    return 16 * T / (pi * d**3)


def design(allowed: float = 120.0, text: str = "Keep the oil clean.") -> Design:
    """It fails below 94.3 MPa. `text` is put wherever a user's words can turn up."""
    sheet = Sheet([Value("duty.torque", 500.0, "N*m", Origin.GIVEN), Value("duty.note", text, "", Origin.GIVEN)])
    sheet.section("Gear")
    helix = sheet.choose("gear.helix_angle", math.radians(15), "rad", "customary", "beta")
    sheet.derive("gear.reference_diameter", reference_diameter, 2.0, 40, helix)
    sheet.show(
        Diagram("Drive", (Ring((0, 0), 9), Stroke(((0, 0), (30, 0)), Pen.THIN, arrow=True), Label(text, (9, 14))))
    )
    sheet.section("Shaft")
    torque = sheet.solved("shaft.torque", 500e3, "N*mm", "equilibrium", "T")
    stress = sheet.derive("shaft.torsional_stress", torsional_stress, torque, 30.0)
    sheet.look_up("shaft.allowed_stress", allowed, "MPa", "Handbook", "tau_P", verified=False)
    sheet.check("shaft.torsion", stress, "<=", allowed, "MPa", increase("shaft.diameter"), CheckKind.STRENGTH)
    sheet.check("shaft.life", math.inf, ">=", 30_000, "h", advise("Take a larger bearing."), CheckKind.LIFE)
    sheet.note(text)
    sheet.show(Table("Shafts", ("Shaft", "Speed, rpm"), ((text, 1450.0), ("Output", 36.25))))
    sheet.show(Plot("Moment", "z, mm", "M, N·m", (Curve(text, ((0, 0), (40, -120), (90, 0))),)))
    sheet.show(BarChart("Safety", "Safety factor", ((text, 2.1), ("Seat", 1.6)), 1.5))
    return Design("Test rig", sheet.close(), machine(), headlines=("gear.reference_diameter", "shaft.torque"))
