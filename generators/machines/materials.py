"""The materials that the keys of several machines may name, the user's own among them."""

from generators.standards.materials import Family, MaterialChoices

CAST_IRONS = MaterialChoices(lambda material: material.family in (Family.GREY_IRON, Family.NODULAR_IRON))
TEMPERED_STEELS = MaterialChoices(lambda material: material.family is Family.TEMPERED_STEEL)
BRONZES = MaterialChoices(lambda material: material.family is Family.COPPER_ALLOY)
SHAFT_STEELS = MaterialChoices(lambda material: material.is_steel and material.family is not Family.HARDENED_STEEL)
