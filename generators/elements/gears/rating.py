"""The load capacity of a pair, by ISO 6336."""

from dataclasses import dataclass

from generators.calc.sheet import Sheet
from generators.elements.gears.duty import Conditions, Duty, Forces, load_cycles, mesh_forces
from generators.elements.gears.load_factors import load_factors
from generators.elements.gears.pair import GearPair
from generators.elements.gears.pitting import rate_pitting
from generators.elements.gears.root import rate_root


@dataclass(frozen=True)
class Rating:
    forces: Forces


def rate_gear_pair(pair: GearPair, duty: Duty, conditions: Conditions, sheet: Sheet, titled: bool = False) -> Rating:
    """Forces, load factors, pitting and root strength. When `titled`, each starts a section of the sheet."""

    def start(title: str) -> None:
        if titled:
            sheet.section(title)

    start("Forces and load factors")
    forces = mesh_forces(pair, duty.torque, duty.speed, sheet)
    first, second = (
        sheet.derive(f"{gear.name}.load_cycles", load_cycles, n=speed, L_h=duty.life, j=meshes)
        for gear, speed, meshes in zip(
            pair.gears, (duty.speed, duty.speed / pair.ratio), conditions.meshes, strict=True
        )
    )
    loads = load_factors(pair, duty, conditions, forces, sheet)
    start("Pitting")
    rate_pitting(pair, conditions, forces, loads, (first, second), sheet)
    start("Tooth root")
    rate_root(pair, duty, conditions, forces, loads, (first, second), sheet)
    return Rating(forces)
