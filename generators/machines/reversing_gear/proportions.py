"""The sizes of the reversing gear's parts. The disc's face is z = 0, and the track and the slide stand above it."""

import math
from dataclasses import dataclass

from generators.elements.gears.pair import GearPair
from generators.machines.reversing_gear.fixing import Fixing
from generators.machines.reversing_gear.teeth import Meshes
from generators.machines.reversing_gear.track import Track
from generators.parts.bought.keys import Key
from generators.parts.gearing.spindles import Journals
from generators.standards import fits
from generators.standards.fasteners import cap_screw_size
from generators.standards.gear_materials import GearSteel
from generators.standards.keys import key_size
from generators.standards.preferred import round_up

REGISTER_HEIGHT = 1.5  # modules, of the two steps that centre the arcs
COLLAR_LENGTH = 1.5  # modules, of the pinion's shaft between its teeth and its bush
PIN_TO_ROLLER = 0.6
HUB_LENGTH_TO_BORE = 1.2
BUSH_PROUD = 1.0  # over the slide, so that the circlip runs on bronze
UNDER_THE_GROOVE = 1.0  # from the groove's floor down to the teeth on the rim


@dataclass(frozen=True, kw_only=True)
class Disc:
    """`rim` is the gear on its outside, with a stand-in for its mate."""

    steel: GearSteel
    rim: GearPair
    bore: float
    thickness: float
    groove_depth: float

    @property
    def register_height(self) -> float:
        return round_up(REGISTER_HEIGHT * self.rim.section.module)

    @property
    def rim_top(self) -> float:
        """The level at which the teeth on the rim end."""
        return -self.groove_depth - UNDER_THE_GROOVE

    @property
    def hub_length(self) -> float:
        """The hub reaches a little below the rim."""
        to_rim_bottom = self.register_height - self.rim_top + self.thickness
        return max(round_up(HUB_LENGTH_TO_BORE * self.bore), to_rim_bottom + 2)

    @property
    def key(self) -> Key:
        """The longest key that the hub takes. It belongs to the spindle, which is not drawn."""
        return Key(self.bore, key_size(self.bore).longest_within(self.hub_length))


@dataclass(frozen=True, kw_only=True)
class Slideway:
    """The slide and its guide, in proportion to the pinion's journal. Each level is the underside of its part.

    The `mounting_level` is the guide's upper face, by which it is bolted to the machine.
    """

    journal: float
    bush_diameter: float
    boss_diameter: float
    slide_width: float
    slide_length: float
    strip_screw: float
    flange_level: float
    boss_level: float
    strip_level: float
    slide_level: float
    base_level: float
    mounting_level: float

    @property
    def wall_thickness(self) -> float:
        """The thickness of the guide's two walls, into which the keeper strips are screwed."""
        return round_up(2.6 * self.strip_screw, 2)

    @property
    def bush_top(self) -> float:
        return self.base_level + BUSH_PROUD

    @property
    def bush_length(self) -> float:
        return self.bush_top - self.flange_level

    @property
    def drive_end(self) -> Journals:
        return Journals(self.journal, span=0)


@dataclass(frozen=True, kw_only=True)
class ReversingGear:
    """`pinion_gap` lies between the pinion's teeth and the disc's face."""

    track: Track
    meshes: Meshes
    fixing: Fixing
    disc: Disc
    track_steel: GearSteel
    pinion_steel: GearSteel
    grade: int
    roller_diameter: float
    journal: float
    pinion_gap: float

    @property
    def face_width(self) -> float:
        return self.meshes.internal.face_width

    @property
    def roller_pin(self) -> float:
        return float(math.floor(PIN_TO_ROLLER * self.roller_diameter))

    @property
    def groove_zone(self) -> float:
        """The width of the zone in which the groove's centre line must lie."""
        return 2 * max(round(self.meshes.internal.backlash / 4, 2), 0.01)

    @property
    def guide_zone(self) -> float:
        """How far the slide's path may pass from the disc's axis."""
        return math.ceil(self.track.module) / 50

    @property
    def least_backlash(self) -> float:
        """What is left of the backlash with the groove at the edge of its zone, and the roller on its far wall."""
        roller_play = max(fits.clearance(self.roller_diameter, "H8/g6")) + max(fits.clearance(self.roller_pin, "F7/h6"))
        closer = (self.groove_zone + roller_play) / 2
        return self.meshes.internal.backlash - 2 * closer * math.sin(self.meshes.internal.section.pressure_angle)

    @property
    def slideway(self) -> Slideway:
        journal = self.journal
        screw = cap_screw_size(0.28 * journal).size
        flange_level = self.pinion_gap + self.face_width + round_up(COLLAR_LENGTH * self.track.module)
        boss_level = flange_level + round_up(0.12 * journal)
        slide_level = boss_level + round_up(1.7 * screw + 1)
        base_level = slide_level + round_up(1.2 * journal)
        return Slideway(
            journal=journal,
            bush_diameter=round_up(1.25 * journal + 1),
            boss_diameter=round_up(1.9 * journal, 2),
            slide_width=round_up(3 * journal, 2),
            slide_length=round_up(4 * journal, 2),
            strip_screw=screw,
            flange_level=flange_level,
            boss_level=boss_level,
            strip_level=boss_level + 1,
            slide_level=slide_level,
            base_level=base_level,
            mounting_level=base_level + round_up(0.7 * journal),
        )
