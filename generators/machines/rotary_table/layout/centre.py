"""All that lies round the table's axis, in diameters. It does not depend on the input stage."""

from dataclasses import dataclass

from generators.elements.worms.pair import WormPair
from generators.machines.rotary_table.layout.clamp import Clamp
from generators.machines.rotary_table.layout.core import Core
from generators.machines.rotary_table.layout.opening import Opening
from generators.machines.rotary_table.layout.platter import Platter
from generators.machines.rotary_table.layout.support import Support
from generators.machines.rotary_table.layout.wheel import Hub, Rim
from generators.standards.materials import Material
from generators.standards.worm_tables import Rim as RimMaterial


@dataclass(frozen=True, kw_only=True)
class Centre:
    pair: WormPair
    support: Support
    platter: Platter
    core: Core
    clamp: Clamp | None
    rim: Rim
    hub: Hub
    opening: Opening
    bronze: RimMaterial
    spindle_steel: Material
    encoder: bool
