"""Where everything lies.

x runs along the bed, y to the rear and z up. The origin is on the cross screw's axis in the carriage's rear face,
with the carriage opposite the bar's pivot and the bar at zero.
"""

import math
from dataclasses import dataclass

from generators.machines.taper_attachment.mounting import Mounting
from generators.standards.bearings import Bearing
from generators.standards.fasteners import LockNutSize, lock_nut_size
from generators.standards.materials import Material
from generators.standards.preferred import round_up
from generators.standards.threads import trapezoidal_core

# On the bed.
SUPPORT_THICKNESS = 50.0
SUPPORT_HEIGHT = 120.0
WEB_THICKNESS = 25.0  # of the bracket, where it hangs on the support
TABLE_THICKNESS = 36.0
RIB_THICKNESS = 24.0
LEAST_RIB_OFFSET = 70.0  # leaves room between the ribs for two locating blocks

# The guide.
SLOT_DEPTH = 30.0
BAR_FLOOR = 20.0
OVERRUN = 20.0  # of the slider, at each end
LINK_GAP = 1.0  # over bar and slider, so that the carriage's height cannot press them down
RACK_MODULE = 2.0
RACK_SIZE = 20.0  # square

# The cross screw and its ends.
STROKE_MARGIN = 5.0
HOUSING_LENGTH = 60.0
SLEEVE_SPIGOT = 25.0  # the length of the sleeve within the housing
SLEEVE_END_WALL = 20.0  # between the thrust bearings
PINION_WIDTH = 30.0
SLIDING_KEY = 40.0
NUT_IN_DIAMETERS = 2.4


@dataclass(frozen=True, kw_only=True)
class ClampScrews:
    """The sizes of the screws that lock the bar, tie the link plate to the housing, and clamp the sleeve."""

    bar: float
    link: float
    sleeve: float


@dataclass(frozen=True, kw_only=True)
class Attachment:
    """The choices that fix the attachment, and the sizes that follow from them.

    `swivel` is the bar's greatest angle each way, and `travel` the carriage's along the bed.
    """

    lathe: Mounting
    travel: float
    swivel: float
    slider_length: float
    slot_width: float
    sleeve_diameter: float
    guide_pin: float
    bearing: Bearing
    screws: ClampScrews
    iron: Material
    screw_steel: Material
    bronze: Material

    @property
    def stroke(self) -> float:
        """How far the cross screw slides each way from its place at zero."""
        return round_up(self.travel / 2 * math.tan(self.swivel) + STROKE_MARGIN)

    @property
    def lock_nut(self) -> LockNutSize:
        """The nut that sets the thrust bearings."""
        return lock_nut_size(self.bearing.bore)

    @property
    def sleeve_bore(self) -> float:
        return max(self.bearing.outside + 1, self.lathe.screw_diameter + 2)

    @property
    def guided_length(self) -> float:
        """The least length of the sleeve in its bracket."""
        return round_up(1.4 * self.sleeve_diameter, 5)

    @property
    def bracket_length(self) -> float:
        """How far the sleeve's bracket stands out from the carriage."""
        return 2 * self.stroke + self.guided_length

    @property
    def housing_start(self) -> float:
        return self.bracket_length + self.stroke + 2

    @property
    def sleeve_end(self) -> float:
        return self.housing_start + SLEEVE_SPIGOT

    @property
    def pin_height(self) -> float:
        """The height of the guide pin over the screw."""
        return round_up((self.sleeve_diameter + self.guide_pin) / 2 + 14)

    @property
    def link_top(self) -> float:
        return -round_up(self.sleeve_diameter / 2 + 14)

    @property
    def link_thickness(self) -> float:
        return round_up(0.34 * self.sleeve_diameter, 2)

    @property
    def bar_top(self) -> float:
        return self.link_top - self.link_thickness - LINK_GAP

    @property
    def table_top(self) -> float:
        return self.bar_top - SLOT_DEPTH - BAR_FLOOR

    @property
    def slider_drop(self) -> float:
        """From the screw down to the slider's middle: the arm on which the slider's force acts."""
        return SLOT_DEPTH / 2 - self.bar_top

    @property
    def swivel_pin(self) -> float:
        return round_up(0.5 * self.slot_width, 2)

    @property
    def bar_width(self) -> float:
        wall = round_up(0.4 * self.slot_width + self.travel / 100)
        return self.slot_width + 2 * wall

    @property
    def clamp_radius(self) -> float:
        """From the pivot to each of the bar's two screws, which stand in the slot beyond the slider's reach."""
        slider_reach = self.travel / 2 / math.cos(self.swivel) + self.slider_length / 2 + OVERRUN
        return round_up(slider_reach + self.screws.bar, 5)

    @property
    def rack_line(self) -> float:
        """The x of the rack's middle, along which its pin moves."""
        return self.clamp_radius + 45

    @property
    def rack_travel(self) -> float:
        """How far the rack moves each way."""
        return self.rack_line * math.tan(self.swivel)

    @property
    def fork_end(self) -> float:
        """From the pivot to the bar's forked end."""
        return round_up(self.rack_line / math.cos(self.swivel) + 5)

    @property
    def pointer_end(self) -> float:
        """From the pivot to the bar's pointed end."""
        return self.clamp_radius + 35

    @property
    def table_half_width(self) -> float:
        under_rack = self.rack_travel + 20
        under_bar = self.clamp_radius * math.sin(self.swivel) + self.bar_width / 2 + 8
        return round_up(max(under_rack, under_bar), 5)

    @property
    def bar_distance(self) -> float:
        """The y of the pivot. The rack, the table and the link plate all stay behind the carriage."""
        return round_up(max(2 * self.rack_travel + 35, self.table_half_width + 15, self.stroke + 70), 5)

    @property
    def rib_offset(self) -> float:
        """The x of the bracket's two ribs, each side of the pivot."""
        return round_up(max(0.55 * self.clamp_radius, LEAST_RIB_OFFSET), 5)

    @property
    def support_face(self) -> float:
        """The y of the face between support and bracket."""
        return SUPPORT_THICKNESS - self.lathe.pad_set_back

    @property
    def pinion_end(self) -> float:
        """The y of the feed pinion's inner face."""
        return self.lathe.pinion_reach + PINION_WIDTH - self.lathe.carriage_depth

    @property
    def thread_start(self) -> float:
        return self.pinion_end + self.stroke + 2

    @property
    def nut_length(self) -> float:
        return round_up(NUT_IN_DIAMETERS * self.lathe.screw_diameter, 2)

    @property
    def screw_core(self) -> float:
        return trapezoidal_core(self.lathe.screw_diameter, self.lathe.screw_pitch)

    @property
    def screw_end(self) -> float:
        """The diameter on which the feed pinion slides."""
        return float(math.floor(self.screw_core - 2))

    @property
    def loaded_length(self) -> float:
        """The length of the screw from its thrust bearings to the nut, with that at the front."""
        return self.housing_start - self.thread_start - self.nut_length / 2
