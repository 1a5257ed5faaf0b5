"""The spindle as a shaft line, from the wheel's mid-plane at 0 towards the pulley.

One nut at the rear clamps all four bearings and their spacers against the collar behind the wheel. The rear pair stands
back to back and locates the spindle. The front pair is in tandem, and springs push its outer rings towards the wheel.
"""

import functools
import math
from dataclasses import dataclass, replace

from generators.elements.shafts.model import Holds
from generators.language import Verbatim
from generators.machines.worm_grinder import formulas as f
from generators.machines.worm_grinder.grinding import Grinding
from generators.parts.bought.bearings import bearing_part
from generators.parts.bought.keys import Key
from generators.parts.bought.nuts import nut_size
from generators.parts.outline import Chamfer
from generators.parts.part import Part
from generators.parts.surfaces import Surface, true_to
from generators.parts.turned import Groove
from generators.standards import threads
from generators.standards.bearings import Bearing
from generators.standards.belts import MotorFrame
from generators.standards.fasteners import lock_nut_size
from generators.standards.keys import key_size
from generators.standards.materials import C45, Material
from generators.standards.preferred import round_up
from generators.subassemblies.bearings.arrangements import AsGiven
from generators.subassemblies.chains.links import Adjustment
from generators.subassemblies.covers import Cover, CoverFlange
from generators.subassemblies.shaft_line.line import ShaftLine
from generators.subassemblies.shaft_line.stations import BearingSeat, HubSeat, NutSeat, Plain, SpacerSeat

# By the bore of the bearings.
NOSES = {17: 12.0, 20: 16.0, 25: 20.0, 30: 24.0, 35: 30.0, 40: 30.0}
PULLEY_SEATS = {17: 10.0, 20: 12.0, 25: 17.0, 30: 20.0, 35: 25.0, 40: 30.0}
BEARINGS = "front_bearing", "second_bearing", "third_bearing", "rear_bearing"

SPACER_LENGTH = 8.0  # between the bearings of a pair
SPACER_MATCH = 0.002  # by which the inner and the outer spacer of a pair may differ
FLANGE_HUB = 2.0  # by which the wheel's flange stands off the collar
FRONT_FLOAT = 1.0  # between the front cover and the outer rings
LABYRINTH_GAP = 0.4  # on the diameter, where the spindle passes through a cover
SLINGER_ROOM = 4.0  # between the wheel's flange and the front cover
COVER_SCREW = 4
REAR_COVER_SET_BACK = 5.0  # from the plate's edge, so that its screws clear the hood
PULLEY_SET_OUT = 4.0  # from the plate's edge, past the back of the hood
SPAN_IN_OUTSIDES = 4  # from the first bearing to the plate's edge, in outside diameters of a bearing

PRELOAD = 10.0  # N for each mm of bore, on a pair
BEARING_STIFFNESS = 3000.0  # N/mm for each mm of bore: a cautious figure for one lightly preloaded bearing
SPRINGS = 8
SPRING_COILS = 10
SPRING_WIRES = 0.5, 0.6, 0.7, 0.8, 0.9, 1.0, 1.1, 1.2, 1.4
SPRING_STRESS = 850.0  # MPa
SPRING_MODULUS = 81_500.0  # MPa


@dataclass(frozen=True, kw_only=True)
class Spring:
    """One of the springs behind the front pair. At its `installed` length it presses with `force`."""

    wire: float
    outside: float
    installed: float
    free: float
    force: float


@dataclass(frozen=True, kw_only=True)
class Spindle:
    """The spindle and its sleeve, for one size of bearing."""

    bearing: Bearing
    steel: Material
    wheel: Grinding
    motor: MotorFrame
    pulley_width: float

    @property
    def nose(self) -> float:
        """The diameter on which the wheel's flanges sit."""
        return NOSES[round(self.bearing.bore)]

    @property
    def flange_diameter(self) -> float:
        """A third of the wheel, as safety codes ask."""
        return round_up(max(self.wheel.diameter / 3, self.wheel.bore + 18, nut_size(self.nose).washer_outside + 8))

    @property
    def flange_thickness(self) -> float:
        return round_up(max(6, self.wheel.diameter / 30))

    @property
    def collar_diameter(self) -> float:
        return self.bearing.bore + 6

    @property
    def spacer_diameter(self) -> float:
        return self.bearing.bore + 5

    @property
    def rear_land(self) -> float:
        """The diameter that passes through the rear cover."""
        return self.bearing.bore - 3

    @property
    def sleeve_diameter(self) -> float:
        return round_up(self.bearing.outside + 20, 2)

    @property
    def sleeve_bore(self) -> float:
        """The bore between the two pairs, on whose end the springs stand."""
        return self.spacer_diameter + 1

    @property
    def pair_length(self) -> float:
        return 2 * self.bearing.width + SPACER_LENGTH

    @property
    def preload(self) -> float:
        return PRELOAD * self.bearing.bore

    @property
    def collar_face(self) -> float:
        """Where the wheel's flange seats."""
        return self.wheel.width / 2 + self.flange_thickness + FLANGE_HUB

    @property
    def sleeve_start(self) -> float:
        """A slinger lies between the wheel's flange and the front cover."""
        return self.collar_face + SLINGER_ROOM + self.front_cover.thickness

    @property
    def front_pair(self) -> float:
        """Where the front pair of bearings starts."""
        return self.sleeve_start + self.front_cover.spigot + FRONT_FLOAT

    @property
    def plate_edge(self) -> float:
        """Where the swivel plate ends: it takes both the spindle's span and the motor's feet."""
        for_span = self.front_pair + SPAN_IN_OUTSIDES * self.bearing.outside + 25
        for_motor = self.motor.foot_set_back + self.motor.foot_along + 56
        return round_up(max(for_span, for_motor), 5)

    @property
    def sleeve_end(self) -> float:
        return self.plate_edge - REAR_COVER_SET_BACK - self.rear_cover.thickness

    @property
    def rear_pair(self) -> float:
        """Where the rear pair of bearings starts."""
        return self.sleeve_end - self.rear_cover.spigot - self.pair_length

    @property
    def pulley_start(self) -> float:
        return self.plate_edge + PULLEY_SET_OUT

    @property
    def pulley_key(self) -> Key:
        seat = PULLEY_SEATS[round(self.bearing.bore)]
        return Key(seat, key_size(seat).longest_within(self.pulley_width - 8))

    @property
    def bearing_part(self) -> Part:
        """One of a matched set, of class P4."""
        plain = bearing_part(self.bearing)
        return replace(
            plain,
            title="Angular contact ball bearing, matched, light preload",
            designation=Verbatim(f"{plain.designation}/P4"),
            gb_designation=Verbatim(f"{plain.gb_designation}/P4"),
        )

    @property
    def front_cover(self) -> Cover:
        return self._cover("front-cover", "Front cover", spigot=3, shaft=self.collar_diameter, recess=0)

    @property
    def rear_cover(self) -> Cover:
        """It is recessed for the bearings' nut."""
        spigot = 4
        recess = NutSeat(lock_nut_size(self.bearing.bore)).length + 1 - spigot
        return self._cover("rear-cover", "Rear cover", spigot=spigot, shaft=self.rear_land, recess=recess)

    def _cover(self, id: str, title: str, *, spigot: float, shaft: float, recess: float) -> Cover:
        """It is smaller than the sleeve, so that it passes through the housing. Its gap has a groove for grease."""
        screws = CoverFlange(COVER_SCREW, count=4, circle=self.bearing.outside + 10, diameter=self.sleeve_diameter - 1)
        opening = shaft + LABYRINTH_GAP
        cover = Cover.for_bearing(
            self.bearing, spigot, id=id, title=title, base=C45, screws=screws, opening=opening, recess=recess
        )
        groove = Groove(opening, round(opening + 3), start=1.5 - cover.thickness, width=2)
        return replace(cover, grooves=(groove,))

    @property
    def spring(self) -> Spring:
        outside = float(math.floor((self.bearing.outside - self.sleeve_bore) / 2 - 2))
        force = self.preload / SPRINGS
        strong_enough = (each for each in SPRING_WIRES if f.spring_stress(force, each, outside - each) <= SPRING_STRESS)
        wire = next(strong_enough, SPRING_WIRES[-1])
        installed = round_up(1.3 * wire * (SPRING_COILS + 2))
        deflection = force / f.spring_rate(SPRING_MODULUS, wire, outside - wire, SPRING_COILS)
        return Spring(
            wire=wire, outside=outside, installed=installed, free=round(installed + deflection, 1), force=force
        )

    @functools.cached_property
    def line(self) -> ShaftLine:
        bore = self.bearing.bore
        thread = threads.coarse(self.nose)
        thread_length = math.ceil(nut_size(self.nose).stack + 3)
        undercut = round_up(1.5 * thread.pitch)  # it lies under the flange's cover
        clamped_face = -self.wheel.width / 2 - self.flange_thickness
        front, second, third, rear = (
            BearingSeat(
                name, self.bearing, fit="js5", precise=True, part=self.bearing_part, stiffness=BEARING_STIFFNESS * bore
            )
            for name in BEARINGS
        )
        between_pairs = self.rear_pair - self.front_pair - self.pair_length
        inner_spacer = SpacerSeat(
            bore,
            SPACER_LENGTH,
            outside=self.spacer_diameter,
            id="inner-spacer",
            title="Inner spacer",
            precise=True,
            adjustment=Adjustment.NONE,
        )
        # Its seat is eased, so that the front pair slides over it.
        long_spacer = replace(
            inner_spacer, length=between_pairs, id="long-spacer", title="Long spacer", surface=Surface("g6")
        )
        key = self.pulley_key
        stations = (
            Plain(self.nose, thread_length, surface=Surface(thread=thread), blends=(Chamfer(1), None)),
            Plain(round(self.nose - 1.5 * thread.pitch, 1), undercut, blends=(None, None)),
            HubSeat(
                "wheel",
                self.nose,
                self.collar_face - clamped_face - undercut,
                surface=true_to("A-B", self.nose, "h5", 0.4, grade=4),
            ),
            Plain(self.collar_diameter, until=self.front_pair, surface=Surface("h6", roughness=1.6)),
            front,
            inner_spacer,
            second,
            long_spacer,
            third,
            inner_spacer,
            rear,
            NutSeat(lock_nut_size(bore)),
            Plain(self.rear_land, until=self.pulley_start, surface=Surface("h6", roughness=1.6)),
            HubSeat("pulley", key.seat, self.pulley_width, fit="h6", key=key),
            NutSeat(lock_nut_size(key.seat), slot_angle=math.pi),
        )
        return ShaftLine(
            name="spindle",
            id="spindle",
            title="Spindle",
            material=self.steel,
            stations=stations,
            arrangement=AsGiven((Holds.FORWARD, Holds.FORWARD, Holds.FORWARD, Holds.BACKWARD)),
            start=clamped_face - thread_length,
            treatment="Quenched and tempered, 28 to 32 HRC",
            notes=("All threads are right-handed: the wheel's nut then tightens as the wheel runs.",),
            grade=4,
        )
