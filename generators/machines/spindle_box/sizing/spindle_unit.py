"""The spindle's diameters, nose and bearings, which all follow from its front journal."""

import functools
import math
from dataclasses import dataclass

from generators.elements.cutting import Operation
from generators.errors import InputError, refusal
from generators.machines.spindle_box import practice
from generators.machines.spindle_box.kinematics.task import Task
from generators.machines.spindle_box.params import Spindle
from generators.machines.spindle_box.sizing.units import SPIGOT, cover_flange, stock_bearing
from generators.parts.bought.retainers import Circlip
from generators.standards import spindles, threads
from generators.standards.bearings import Bearing, bearings
from generators.standards.fasteners import BORE_CIRCLIPS, LockNutSize, lock_nut_size
from generators.standards.keys import key_size
from generators.standards.preferred import round_up
from generators.standards.spindles import CamLockNose, MorseNose, NoseKind, ShortTaperNose, SteepTaperNose, ToolTaper
from generators.subassemblies.covers import CoverFlange

SMALLEST_JOURNAL, LARGEST_JOURNAL = 65, 200
JOURNAL_TAPER = 12.0
TAPER_RUN_ON = 3.0  # beyond the front bearing, which is driven up the taper
BEARING_SPACER = 8.0
FRONT_SHOULDER = 8.0  # the length of the housing's shoulder behind the front bearings
REAR_SHOULDER = 16.0  # and that before the rear bearing, through which its oil comes
SPINDLE_COVER = 20.0
COVER_GAP = 2.0  # to what turns beside a cover
LEAST_WALL = 6.0
SOCKET_WALL = 8.0
COLLAR_HEIGHT = 6.0  # of the face that the front labyrinth ring bears on
PLAIN_COLLAR = 10.0  # its length, behind a nose that is too thin to give that face
GEAR_STOP = 4.0  # the length of the shoulder between the gears and the nut's thread
BEHIND_DRIFT_SLOT = 8.0
USUAL_NOSES = {
    "lathe": NoseKind.SHORT_TAPER,
    "mill": NoseKind.STEEP_TAPER,
    "drill": NoseKind.MORSE,
    "boring": NoseKind.FLANGE,
}
# The greatest torque in N·mm for each size of 7:24 taper.
STEEP_TAPER_TORQUES = {30: 60e3, 40: 300e3, 50: float("inf")}


@dataclass(frozen=True)
class FlangedNose:
    """A flange with a pilot that centres a boring bar, and a button that drives it. It follows no standard."""

    pilot: float
    flange: float
    thickness: float
    circle: float
    screw: float
    button: float
    button_height: float = 6.0
    pilot_length: float = 12.0

    @classmethod
    def for_journal(cls, journal: float) -> "FlangedNose":
        screw = 10.0 if journal <= 80 else 12.0 if journal <= 110 else 16.0
        circle = round_up(journal + 3 * screw, 5)
        return cls(round_up(0.7 * journal, 5), circle + 2.5 * screw, round_up(0.25 * journal), circle, screw, screw + 4)


Nose = ShortTaperNose | CamLockNose | SteepTaperNose | MorseNose | FlangedNose


@dataclass(frozen=True, kw_only=True)
class SpindleUnit:
    """Its diameters fall from the nose to the tail, so that it goes in from the front with its bearings on.

    A `bore` of 0 is a solid spindle. Of the `thrust_bearings`, all but one face the feed force.
    """

    journal: float
    bore: float
    nose: Nose
    supports: int = 2
    thrust_bearings: int = 2
    take_off: bool = False

    @functools.cached_property
    def front(self) -> Bearing:
        return stock_bearing("NN30", self.journal)

    @functools.cached_property
    def thrust(self) -> Bearing:
        return stock_bearing("70", self.journal)

    @functools.cached_property
    def middle(self) -> Bearing:
        """The bearing of a third support: the largest that passes the gears' seat, and that circlips can hold."""
        offered = (stock_bearing("NN30", bore) for bore in reversed(_roller_bores(self.seat - 5)))
        return next(each for each in offered if any(ring.seat == each.outside for ring in BORE_CIRCLIPS))

    @functools.cached_property
    def rear(self) -> Bearing:
        """Large enough for the bore, and otherwise about 0.8 of the journal. The take-off's key must pass the rest."""
        before = self.middle.bore if self.supports > 2 else self.seat
        fitting = _roller_bores(before - (15 if self.take_off else 10))
        wanted = max(0.78 * self.journal, self.bore + 2 * LEAST_WALL + 6)
        return stock_bearing("NN30", next((each for each in fitting if each >= wanted), fitting[-1]))

    @property
    def front_nut(self) -> LockNutSize:
        return lock_nut_size(self.journal, light=True)

    @property
    def rear_nut(self) -> LockNutSize:
        return lock_nut_size(self.rear.bore, light=True)

    @property
    def neck(self) -> float:
        """The diameter under the front labyrinth ring."""
        return round_up(self.journal + (self.front.width + TAPER_RUN_ON) / JOURNAL_TAPER + 0.25)

    @property
    def seat(self) -> float:
        """That of the gears."""
        return self.journal - 10

    @property
    def body(self) -> float:
        """The diameter behind the gears."""
        return self.seat - 2

    @property
    def waist(self) -> float:
        """The diameter before the rear bearing."""
        return self.middle.bore - 2 if self.supports > 2 else self.body

    @property
    def tail(self) -> float:
        return self.rear.bore - 4

    @property
    def slot_radius(self) -> float:
        """How far the keyway in its gears reaches."""
        return self.seat / 2 + key_size(self.seat).hub_depth

    @property
    def hub(self) -> float:
        """The diameter of its gears' hubs."""
        return round_up(2 * self.slot_radius + 2 * max(6, 0.08 * self.seat), 2)

    @property
    def take_off_slot_radius(self) -> float:
        return self.rear.bore / 2 + key_size(self.rear.bore).hub_depth

    @property
    def take_off_hub(self) -> float:
        bore = self.rear.bore
        keyway_corner = math.hypot(self.take_off_slot_radius, key_size(bore).width / 2)
        return round_up(2 * max(self.take_off_slot_radius + LEAST_WALL, keyway_corner + 0.05 * bore), 2)

    @property
    def nose_diameter(self) -> float:
        nose = self.nose
        return round_up(1.6 * nose.socket.gauge + 10, 5) if isinstance(nose, MorseNose) else nose.flange

    @property
    def collar(self) -> float:
        """The diameter that the front labyrinth ring bears on. It is the nose's own, where that is large enough."""
        return max(self.nose_diameter, self.neck + 2 * COLLAR_HEIGHT)

    @property
    def collar_length(self) -> float:
        return PLAIN_COLLAR if self.collar > self.nose_diameter else 0.0

    @property
    def nose_length(self) -> float:
        """From its back to the face from which the reach of a cut is measured."""
        nose = self.nose
        return nose.slot_start + nose.slot_length + BEHIND_DRIFT_SLOT if isinstance(nose, MorseNose) else nose.thickness

    @property
    def overhang(self) -> float:
        """From the housing's snout to the face of the nose."""
        return SPINDLE_COVER + COVER_GAP + self.collar_length + self.nose_length

    @property
    def socket(self) -> ToolTaper | None:
        """The slow taper in the bore: that for a centre in a lathe, or for a drill."""
        if isinstance(self.nose, ShortTaperNose | CamLockNose):
            return next((each for each in spindles.TOOL_TAPERS if each.gauge >= self.bore + 4), None)
        return self.nose.socket if isinstance(self.nose, MorseNose) else None

    @functools.cached_property
    def front_flange(self) -> CoverFlange:
        return cover_flange(self.front.outside, self.collar)

    @functools.cached_property
    def rear_flange(self) -> CoverFlange:
        return cover_flange(self.rear.outside)

    @property
    def inlet_depth(self) -> float:
        """From the snout to the oil inlet, between the roller bearing and the angular ones."""
        return SPIGOT + self.front.width + BEARING_SPACER / 2

    @property
    def front_depth(self) -> float:
        angular = self.thrust_bearings * self.thrust.width
        return SPIGOT + self.front.width + BEARING_SPACER + angular + FRONT_SHOULDER

    @property
    def middle_depth(self) -> float:
        return round_up(self.middle.width + 2 * Circlip(self.middle.outside, True).room, 2)

    @property
    def rear_depth(self) -> float:
        return SPIGOT + self.rear.width + REAR_SHOULDER

    @property
    def nut_room(self) -> float:
        """From the inner face of the front boss to the gears."""
        return round_up(self.front_nut.stack + 2 + GEAR_STOP)

    @property
    def wall(self) -> float:
        """The thinnest: at the tail, or under a keyway, which the socket may reach."""
        inside = self.bore
        socket = self.socket
        to_gears = self.overhang + self.front_depth + self.nut_room
        if socket and to_gears < socket.depth:
            inside = max(inside, socket.gauge - to_gears / socket.one_in)
        walls = [(self.tail - self.bore) / 2, (self.seat - inside) / 2 - key_size(self.seat).shaft_depth]
        if self.take_off:
            walls.append((self.rear.bore - self.bore) / 2 - key_size(self.rear.bore).shaft_depth)
        return min(walls)

    @property
    def nose_problem(self) -> str:
        """Why this nose does not go with this journal, if it does not."""
        nose = self.nose
        if isinstance(nose, ShortTaperNose) and nose.circle - threads.coarse(nose.screw).major < self.neck:
            return f"the screws of a size {nose.size} nose cut into the journal"
        if isinstance(nose, CamLockNose) and nose.flange < self.neck + 2 * nose.stud_hole:
            return f"a size {nose.size} nose is too small"
        if isinstance(nose, SteepTaperNose) and nose.gauge > self.journal - 2 * SOCKET_WALL:
            return f"a no. {nose.size} taper leaves too thin a wall"
        return ""

    @property
    def bore_problem(self) -> str:
        """Why this bore does not go with this journal and nose, if it does not."""
        nose = self.nose
        if self.wall < LEAST_WALL:
            return f"a bore of {self.bore:g} mm leaves a wall of {max(self.wall, 0):g} mm"
        if isinstance(nose, ShortTaperNose | CamLockNose):
            socket = self.socket
            if not socket or socket.gauge > min(self.journal, nose.taper) - 2 * SOCKET_WALL:
                return f"the socket for a bore of {self.bore:g} mm leaves too thin a wall"
        elif isinstance(nose, SteepTaperNose) and not nose.drawbar <= self.bore <= nose.neck:
            return f"a no. {nose.size} taper takes a bore of {nose.drawbar:g} to {nose.neck:g} mm"
        elif isinstance(nose, FlangedNose) and self.bore > nose.pilot - 2 * SOCKET_WALL:
            return f"a bore of {self.bore:g} mm leaves too little of the pilot"
        return ""


def journals() -> list[float]:
    return [bore for bore in _roller_bores(LARGEST_JOURNAL) if bore >= SMALLEST_JOURNAL]


def nose_kind(given: Spindle, task: Task) -> NoseKind:
    return NoseKind(given.nose_kind or USUAL_NOSES[task.kind])


def spindle_unit(given: Spindle, task: Task, least_journal: float, supports: int, thrust_bearings: int) -> SpindleUnit:
    """The first from `least_journal` up that can be made. Under a pinned nose it may be smaller than that."""
    kind = nose_kind(given, task)
    every = journals()
    if given.journal and given.journal not in every:
        nearest = next((each for each in every if each >= given.journal), every[-1])
        problem = f"no double-row roller bearing has a bore of {given.journal:g} mm"
        raise refusal("spindle.journal", problem, f"The next is {nearest:g} mm.")
    larger = [each for each in every if each >= min(least_journal, every[-1])]
    smaller = [each for each in reversed(every) if each not in larger]
    tried = []
    for journal in [given.journal] if given.journal else larger + smaller:
        for nose in _noses(given, task, kind, journal):
            for bore in _bores(given, nose, journal):
                unit = SpindleUnit(
                    journal=journal,
                    bore=bore,
                    nose=nose,
                    supports=supports,
                    thrust_bearings=thrust_bearings,
                    take_off=task.take_off,
                )
                stiff = given.journal or bore <= practice.GREATEST_BORE * unit.body
                if stiff and not unit.nose_problem and not unit.bore_problem:
                    return unit
                tried.append(unit)
                if given.nose is None:
                    break
    raise _no_spindle(given, tried)


def _roller_bores(largest: float) -> list[float]:
    return sorted({each.bore for each in bearings("NN30") if not each.own and each.bore <= largest})


def _noses(given: Spindle, task: Task, kind: NoseKind, journal: float) -> list[Nose]:
    """The sizes that may be tried, the smallest first."""
    if kind is NoseKind.FLANGE:
        return [FlangedNose.for_journal(journal)]
    tables: dict[NoseKind, tuple[ShortTaperNose | CamLockNose | SteepTaperNose | MorseNose, ...]] = {
        NoseKind.SHORT_TAPER: spindles.SHORT_TAPER_NOSES,
        NoseKind.CAM_LOCK: spindles.CAM_LOCK_NOSES,
        NoseKind.STEEP_TAPER: spindles.STEEP_TAPER_NOSES,
        NoseKind.MORSE: spindles.MORSE_NOSES,
    }
    rows = tables[kind]
    if given.nose is not None:
        if given.nose not in (each.size for each in rows):
            sizes = ", ".join(str(each.size) for each in rows)
            raise refusal("spindle.nose", f"a {kind} nose has no size {given.nose}", f"Use one of {sizes}.")
        return [each for each in rows if each.size == given.nose]
    torque = practice.torque(task.motor.power, task.speeds.nominal[task.full_power_step])
    drills = [each.cut.diameter for each in task.cuts if each.cut.operation is Operation.DRILLING]
    drill = max(drills, default=practice.trial_cut("drill", task.size).diameter)

    def strong(nose: Nose) -> bool:
        if isinstance(nose, SteepTaperNose):
            return STEEP_TAPER_TORQUES[nose.size] >= torque
        return not isinstance(nose, MorseNose) or nose.drill >= drill

    return [*filter(strong, rows)] or [rows[-1]]


def _bores(given: Spindle, nose: Nose, journal: float) -> list[float]:
    """The bores that may be tried, the most useful first."""
    if isinstance(nose, MorseNose):
        return [0.0]
    if given.bore:
        return [given.bore]
    if isinstance(nose, SteepTaperNose):
        return [nose.drawbar]
    if isinstance(nose, FlangedNose):
        return [0.0]
    return [each for each in reversed(practice.BORES) if each <= min(0.57 * journal, journal - 38)]


def _no_spindle(given: Spindle, tried: list[SpindleUnit]) -> InputError:
    """It blames a key that the file gives."""
    sound_nose = [each for each in tried if not each.nose_problem]
    unit = max(sound_nose or tried, key=lambda each: (each.journal, -each.bore))
    problem = unit.nose_problem or unit.bore_problem or f"a bore of {unit.bore:g} mm weakens the spindle too much"
    pins = {"spindle.bore": given.bore if sound_nose else None, "spindle.nose": given.nose}
    pins |= {"spindle.journal": given.journal, "spindle.supports": given.supports}
    keys = [key for key, value in pins.items() if value is not None] or ["spindle.feed_take_off"]
    others = f", or leave {' and '.join(keys[1:])} open" if keys[1:] else ""
    return refusal(keys[0], f"with a journal of {unit.journal:g} mm, {problem}", f"Change it{others}.")
