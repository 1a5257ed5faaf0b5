"""Materials."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from enum import StrEnum

from generators.standards import tables
from generators.standards.catalogue import OWN_SOURCE, own_parts

TABLE = "materials"


class Family(StrEnum):
    STRUCTURAL_STEEL = "structural-steel"
    TEMPERED_STEEL = "tempered-steel"
    CASE_HARDENING_STEEL = "case-hardening-steel"
    NITRIDING_STEEL = "nitriding-steel"
    HARDENED_STEEL = "hardened-steel"
    GREY_IRON = "grey-iron"
    NODULAR_IRON = "nodular-iron"
    COPPER_ALLOY = "copper-alloy"
    ALUMINIUM = "aluminium"
    POLYMER = "polymer"


@dataclass(frozen=True)
class Material:
    """`name` is the EN or ISO designation and `gb` the nearest Chinese one. Density is in kg/mm³, `colour` is #rrggbb.

    A steel's strengths are those of a 16 mm bar. `own` marks one of the user's.
    """

    name: str
    gb: str
    density: float
    colour: str
    family: Family = Family.STRUCTURAL_STEEL
    tensile_strength: float = 0.0
    yield_strength: float = 0.0
    elastic_modulus: float = 206_000.0
    poisson_ratio: float = 0.3
    own: bool = False

    @property
    def source(self) -> str:
        """Where its figures come from, for the sheet."""
        return OWN_SOURCE if self.own else tables.source(TABLE)

    @property
    def verified(self) -> bool:
        return not self.own and tables.verified(TABLE)

    @property
    def is_steel(self) -> bool:
        return self.family.endswith("steel")

    @property
    def shear_modulus(self) -> float:
        return self.elastic_modulus / (2 + 2 * self.poisson_ratio)


MATERIALS = tables.rows(TABLE, Material)


def material(name: str) -> Material:
    """One of ours by either of its designations, or one of the user's by its name."""
    if own := own_parts().materials.get(name):
        return own.stock
    return tables.first(MATERIALS, lambda each: name in (each.name, each.gb), f"material {name}")


@dataclass(frozen=True)
class MaterialChoices:
    """The names of our materials and the user's that `fit`, as the `choices` of a key."""

    fit: Callable[[Material], bool]

    def __iter__(self) -> Iterator[str]:
        yield from (name for each in MATERIALS if self.fit(each) for name in (each.name, each.gb))
        yield from (name for name, each in own_parts().materials.items() if self.fit(each.stock))


S235 = material("S235JR")
C45 = material("C45")
STEEL_41CR4 = material("41Cr4")
STEEL_42CRMO4 = material("42CrMo4")
SPRING_STEEL = material("C67S")
BEARING_STEEL = material("100Cr6")
SCREW_8_8 = material("Steel 8.8")
SCREW_12_9 = material("Steel 12.9")
GREY_IRON_200 = material("EN-GJL-200")
GREY_IRON_250 = material("EN-GJL-250")
NODULAR_IRON = material("EN-GJS-500-7")
TIN_BRONZE = material("CuSn10P")
BRASS = material("CuZn39Pb3")
ALUMINIUM = material("EN AW-6082")
NBR = material("NBR")
# A gasket sheet of aramid fibre bound with NBR, at the makers' customary density. It has no designation in a standard.
FIBRE_SHEET = Material("Compressed fibre sheet", "", 1.8e-6, "#4f7a5c", Family.POLYMER, elastic_modulus=500.0)
