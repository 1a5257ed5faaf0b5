"""The checks of `--verify` on an assembly in memory, with gears as their blanks: for tests and for quick trials."""

from generators.parts.assembly import Assembly
from generators.parts.claims import claims_of
from generators.solids.clash import placed_bodies
from generators.solids.oiling import fluid_faults
from generators.solids.paths import order_faults


def fitting_faults(assembly: Assembly, teeth: bool = False) -> list[str]:
    """Parts that cannot be brought to their seats, and screws that no tool reaches."""
    return list(order_faults(claims_of(assembly), placed_bodies(assembly, teeth), assembly.meshes))


def oil_faults(assembly: Assembly) -> list[str]:
    """Leaks, and parts that get no oil."""
    return list(fluid_faults(claims_of(assembly), placed_bodies(assembly, teeth=False)))
