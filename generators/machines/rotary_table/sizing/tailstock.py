"""The tailstock of a table that stands up: its size, and the check of its centre."""

from dataclasses import dataclass

from generators.calc.formula import formula
from generators.calc.maths import Real, pi
from generators.calc.records import CheckKind
from generators.calc.remedies import decrease
from generators.calc.sheet import Sheet
from generators.language import Verbatim
from generators.machines.rotary_table.practice import by_size, even
from generators.machines.rotary_table.sizing.loads import Loads
from generators.standards import spindles, tables
from generators.standards.preferred import round_up
from generators.standards.spindles import TOOL_TAPERS, ToolTaper

MORSE_TAPERS = tuple(each for each in TOOL_TAPERS if each.name.startswith("Morse"))
QUILL = 1.8  # its diameter over that of the taper
CENTRE_STRESS = 300.0  # MPa, in a hardened centre that must not chip
STICK_OUT = 1.8  # of the centre, in diameters of its taper


@dataclass(frozen=True)
class Tailstock:
    """Distances run back from the front of its barrel, with the quill drawn in."""

    taper: ToolTaper

    @property
    def quill(self) -> float:
        return even(QUILL * self.taper.gauge)

    @property
    def travel(self) -> float:
        return round_up(self.quill, 5)

    @property
    def screw(self) -> float:
        return by_size(self.quill, (35, 12), (60, 16), (90, 20), (200, 24))

    @property
    def nut_length(self) -> float:
        """That of the thread in the quill's tail."""
        return 1.5 * self.screw

    @property
    def quill_length(self) -> float:
        return round_up(self.taper.depth + 5 + self.travel + self.nut_length, 5)

    @property
    def stick_out(self) -> float:
        return round_up(STICK_OUT * self.taper.gauge)

    @property
    def wall(self) -> float:
        return even(max(10, 0.25 * self.quill))


@formula("N", "F_t", "the workpiece as a beam between the table and the centre, loaded half way")
def centre_load(F_c: Real, W: Real) -> Real:
    return (F_c + W) / 2


@formula("MPa", "sigma")
def centre_stress(F_t: Real, L: Real, d: Real) -> Real:
    return 32 * F_t * L / (pi * d**3)


def choose_tailstock(diameter: float, loads: Loads, sheet: Sheet) -> Tailstock:
    """The usual size for a platter of this diameter, or the next that carries the load."""
    sheet.section("Tailstock")
    load = sheet.derive("tailstock.load", centre_load, F_c=loads.force, W=loads.weight)
    offered = [
        Tailstock(each) for each in MORSE_TAPERS[int(by_size(diameter, (250, 0), (400, 1), (700, 2), (2000, 3))) :]
    ]
    strong = (each for each in offered if centre_stress(load, each.stick_out, each.taper.gauge) <= CENTRE_STRESS)
    chosen = next(strong, offered[-1])
    table = spindles.TAPER_TABLE
    sheet.look_up(
        "tailstock.taper", Verbatim(chosen.taper.name), "", tables.source(table), verified=tables.verified(table)
    )
    sheet.solved("tailstock.travel", chosen.travel, "mm", "layout")
    stress = sheet.derive("tailstock.centre_stress", centre_stress, F_t=load, L=chosen.stick_out, d=chosen.taper.gauge)
    cure = decrease("cutting.force"), decrease("cutting.torque"), decrease("load.mass")
    sheet.check("tailstock.centre", stress, "<=", CENTRE_STRESS, "MPa", cure, CheckKind.STRENGTH)
    return chosen
