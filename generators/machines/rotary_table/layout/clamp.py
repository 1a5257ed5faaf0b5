"""The clamps that grip a drum under the hub from inside: six pistons under a ring of sprung shoes, or a sleeve.

Shoe ring and sleeve are both cups, which are screwed on to the top of the clamp ring. Neither has any play.
"""

import itertools
import math
from dataclasses import dataclass, replace

from generators.calc.sheet import Sheet
from generators.elements import clamps
from generators.elements.clamps import ClampDuty, Drum
from generators.elements.flanges import Flange
from generators.errors import refusal
from generators.machines.rotary_table.kinds import ClampKind
from generators.machines.rotary_table.layout.core import Core
from generators.machines.rotary_table.layout.discs import DiscClamp
from generators.machines.rotary_table.params import RotaryTableParams
from generators.machines.rotary_table.practice import CLAMP_RESERVE, HUB_IRON, METAL, by_size, choose_screws, even
from generators.parts.bought.seals import RadialSeal, radial_seal
from generators.standards import fits
from generators.standards.fasteners import cap_screw_size
from generators.standards.materials import SCREW_12_9, STEEL_42CRMO4
from generators.standards.preferred import preferred_numbers, round_up

PISTONS = 6
PRESSURES = 3.5, 5.0, 7.0, 10.0, 14.0, 16.0, 20.0  # MPa, as power packs are set
PISTON_SIZES = 12.0, 14.0, *(float(round(size)) for size in preferred_numbers(20, 16, 160))
USUAL_PISTON = 0.135  # of the drum's bore; a larger one makes the table tall
SHOE_WIDTH = 1.6  # piston diameters
SHOE_FIT = "H7/g6"
SHOE_STEP = 1.0  # by which a shoe stands out from its neck
REGISTER = 3.0  # of the shoe ring, on the core
NECK_STRESS = 220.0  # MPa, from the lift alone
SLEEVE_LENGTH = 0.16, 0.5  # of the drum's bore: usual and greatest
SLEEVE_WALL = 0.011  # of the drum's bore
CHAMBER_DEPTH = 3.0
LEAST_DRUM_WALL = 6
DRUM_WALL = 0.045, 0.14  # of its bore: the least, and that beyond which more stiffness gains little
GREATEST_DRUM = 2000.0


@dataclass(frozen=True, kw_only=True)
class DrumClamp:
    """`bore` and `wall` are the drum's. The cup's screws lie outside the diameter `least_core`."""

    bore: float
    wall: float
    pressure: float
    least_core: float
    screw: float

    @property
    def core(self) -> float:
        """The diameter of the clamp ring inside the cup."""
        raise NotImplementedError

    @property
    def height(self) -> float:
        """From the floor of the clamp ring to the top of the cup."""
        raise NotImplementedError

    @property
    def flange(self) -> float:
        """The thickness of the cup's bottom, which lies on top."""
        return round_up(cap_screw_size(self.screw).counterbore_depth + self.screw / 2)

    @property
    def screws(self) -> Flange:
        circle = even(self.core - cap_screw_size(self.screw).counterbore - 2 * METAL - 2)
        return Flange(self.screw, int(by_size(self.bore, (130, 6), (400, 12), (2000, 24))), circle, SCREW_12_9)

    @property
    def fits(self) -> bool:
        return self.screws.circle - self.screw - 2 * METAL >= self.least_core

    @property
    def drum(self) -> Drum:
        return Drum(self.bore, self.wall, self.height, HUB_IRON)

    def rate(self, duty: ClampDuty, sheet: Sheet) -> float:
        """Gives the holding torque."""
        raise NotImplementedError


@dataclass(frozen=True, kw_only=True)
class PistonClamp(DrumClamp):
    """The cylinders run from the radius `bottom` out to the core. Each shoe hangs from the cup by a thin neck."""

    diameter: float
    bottom: float

    @property
    def seal(self) -> RadialSeal:
        return radial_seal(self.diameter, sliding=True, pressure=self.pressure)

    @property
    def shoe_height(self) -> float:
        return round_up(self.diameter)

    @property
    def shoe_width(self) -> float:
        return even(min(SHOE_WIDTH * self.diameter, 0.35 * self.bore))

    @property
    def shoe_thickness(self) -> float:
        return round_up(max(METAL + SHOE_STEP, 0.18 * self.diameter))

    @property
    def neck_thickness(self) -> float:
        return round_up(max(1.5, 0.06 * self.diameter), 0.5)

    @property
    def bending_depth(self) -> float:
        """That of a flat strip as stiff as the neck, which is curved across its width."""
        sagitta = self.shoe_width**2 / (4 * self.bore)
        return (self.neck_thickness**3 + 16 / 15 * self.neck_thickness * sagitta**2) ** (1 / 3)

    @property
    def lift(self) -> float:
        """The widest gap between shoe and drum."""
        return max(fits.clearance(self.bore, SHOE_FIT)) / 2

    @property
    def neck_length(self) -> float:
        lever = math.sqrt(1.5 * STEEL_42CRMO4.elastic_modulus * self.bending_depth * self.lift / NECK_STRESS)
        return round_up(max(lever - self.shoe_height / 2, 0.4 * self.diameter, 2 * METAL))

    @property
    def shoe_back(self) -> float:
        """The diameter on which the pistons push."""
        return self.bore - 2 * self.shoe_thickness

    @property
    def core(self) -> float:
        return self.shoe_back - 2

    @property
    def height(self) -> float:
        return METAL + self.shoe_height + self.neck_length + REGISTER + self.flange

    @property
    def least_length(self) -> float:
        """The length of a piston's seal, and of a land on each side."""
        return round_up(self.seal.width + METAL + max(5, 0.3 * self.diameter))

    @property
    def guide_end(self) -> float:
        """The radius up to which a cylinder surrounds its piston."""
        return float(math.floor(math.sqrt(max(self.core**2 - self.diameter**2, 0)) / 2))

    @property
    def fits(self) -> bool:
        # The cup's screws go down between the cylinders, and stay clear of the two beside them.
        beside = self.screws.circle / 2 * math.sin(math.pi / PISTONS) - (self.diameter + self.screw) / 2
        return super().fits and beside >= 2 and self.guide_end - self.bottom >= self.least_length + 2

    @property
    def screws(self) -> Flange:
        return replace(super().screws, count=PISTONS)

    def rate(self, duty: ClampDuty, sheet: Sheet) -> float:
        sheet.choose("clamp.piston_diameter", self.diameter, "mm", "the smallest that holds", "D")
        pistons = clamps.Pistons(
            count=PISTONS,
            diameter=self.diameter,
            shoe_area=self.shoe_width * self.shoe_height,
            shoe_width=self.shoe_width,
            neck_thickness=self.bending_depth,
            lever=self.neck_length + self.shoe_height / 2,
            lift=self.lift,
            material=STEEL_42CRMO4,
        )
        return clamps.rate_pistons(pistons, self.drum, self.pressure, duty, sheet)


@dataclass(frozen=True, kw_only=True)
class SleeveClamp(DrumClamp):
    """`length` is that of the thin wall, which the oil swells."""

    length: float

    @property
    def thin_wall(self) -> float:
        return round_up(max(1.2, SLEEVE_WALL * self.bore), 0.1)

    @property
    def core(self) -> float:
        return float(math.floor(self.bore - 2 * (self.thin_wall + CHAMBER_DEPTH)))

    @property
    def seal(self) -> RadialSeal:
        cord = by_size(self.core, (150, 2.65), (400, 3.55), (2000, 5.3))
        return radial_seal(self.core, cord=cord, pressure=self.pressure)

    @property
    def land(self) -> float:
        return round_up(self.seal.width + 2 * METAL)

    @property
    def height(self) -> float:
        return 1 + 2 * self.land + self.length + self.flange

    def rate(self, duty: ClampDuty, sheet: Sheet) -> float:
        sheet.choose("clamp.sleeve_length", self.length, "mm", "holds at a standard pressure", "L")
        sleeve = clamps.Sleeve(self.length, self.thin_wall, STEEL_42CRMO4)
        return clamps.rate_sleeve(sleeve, self.drum, self.pressure, duty, sheet)


Clamp = DrumClamp | DiscClamp


@dataclass(frozen=True)
class _Wanted:
    """What is pinned of a drum clamp. `size` is a piston's diameter or a sleeve's length."""

    duty: ClampDuty
    core: Core
    pressure: float | None
    size: float | None
    screw: float | None


def plan_drum_clamp(params: RotaryTableParams, kind: ClampKind, duty: ClampDuty, core: Core, room: float) -> DrumClamp:
    """In a drum of outside diameter `room`, or in the least larger one that takes it.

    It is planned again with its choices pinned, so that the resolved file gives the same drum.
    """
    size = params.clamp.piston_diameter if kind is ClampKind.PISTONS else params.clamp.sleeve_length
    wanted = _Wanted(duty, core, params.clamp.pressure, size, params.screws.sleeve)
    first = _in_drum(kind, wanted, room)
    size = first.diameter if isinstance(first, PistonClamp) else first.length
    return _in_drum(kind, _Wanted(duty, core, first.pressure, size, first.screw), room)


def _in_drum(kind: ClampKind, wanted: _Wanted, room: float) -> PistonClamp | SleeveClamp:
    plan = _pistons if kind is ClampKind.PISTONS else _sleeve
    least_bore = wanted.core.riser_circle + 30
    for wall in map(float, itertools.count(max(LEAST_DRUM_WALL, math.floor(0.04 * room)), 1 + room // 300)):
        bore = even(max(room - 2 * wall - 1, least_bore))
        while not (clamp := plan(wanted, bore, wall)).fits:
            bore += 2
            least_bore = bore
            if bore > GREATEST_DRUM:
                raise refusal("clamp.piston_diameter", "no drum takes this clamp", "Use smaller pistons or screws.")
        trial = Sheet()
        clamp.rate(wanted.duty, trial)
        failed = {check.subject for check in trial.checks if not check.passed}
        # A stiffer drum also spares a sleeve.
        spared = not failed or kind is ClampKind.PISTONS or wall > DRUM_WALL[1] * bore
        if "drum" not in failed and spared and wall >= DRUM_WALL[0] * bore:
            return clamp
    raise AssertionError("a thick enough wall holds any load")


def _with_screws(clamp: DrumClamp, wanted: _Wanted) -> float:
    least = by_size(clamp.bore, (150, 6), (250, 8), (400, 10), (600, 12), (2000, 16))

    def of_size(size: float) -> Flange:
        return replace(clamp, screw=size).screws

    return choose_screws("screws.sleeve", wanted.screw, of_size, least, wanted.duty.torque).size


def _pistons(wanted: _Wanted, bore: float, wall: float) -> PistonClamp:
    core, duty = wanted.core, wanted.duty

    def sized(pressure: float, diameter: float) -> PistonClamp:
        apart = (METAL + diameter * math.cos(math.pi / PISTONS)) / (2 * math.sin(math.pi / PISTONS))
        bottom = round_up(max(core.opening / 2 + max(METAL, 0.15 * diameter), apart) + 1e-6)
        return PistonClamp(
            bore=bore, wall=wall, pressure=pressure, least_core=core.opening, screw=6, diameter=diameter, bottom=bottom
        )

    def holds(pressure: float, diameter: float, reserve: float = CLAMP_RESERVE) -> bool:
        needed = reserve * duty.safety * duty.torque
        at_best = clamps.piston_torque(PISTONS, pressure * clamps.piston_area(diameter), duty.friction, bore / 2)
        return at_best >= needed and sized(pressure, diameter).rate(duty, Sheet()) >= needed

    # Six cylinders meet at their inner ends once they are about half as large as the circle of the risers.
    sizes = [wanted.size] if wanted.size else [size for size in PISTON_SIZES if size <= core.riser_circle / 2]
    usual = wanted.size or max((size for size in sizes if size <= USUAL_PISTON * bore), default=sizes[0])
    pressure = wanted.pressure or next((each for each in PRESSURES if holds(each, usual)), PRESSURES[-1])
    holding = (size for reserve in (CLAMP_RESERVE, 1) for size in sizes if holds(pressure, size, reserve))
    clamp = sized(pressure, next(holding, sizes[-1]))
    return replace(clamp, screw=_with_screws(clamp, wanted))


def _sleeve(wanted: _Wanted, bore: float, wall: float) -> SleeveClamp:
    duty = wanted.duty
    usual, longest = (max(round(share * bore), 20) for share in SLEEVE_LENGTH)
    lengths = [wanted.size] if wanted.size else map(float, range(usual, longest + 1, max(round(bore / 30), 4)))
    blank = SleeveClamp(bore=bore, wall=wall, pressure=0, least_core=wanted.core.riser_circle, screw=6, length=0)
    blank = replace(blank, screw=_with_screws(blank, wanted))
    if not blank.fits:
        return blank
    utilisations: dict[SleeveClamp, float] = {}
    for length in lengths:
        for pressure in [wanted.pressure] if wanted.pressure else PRESSURES:
            clamp = replace(blank, pressure=pressure, length=length)
            trial = Sheet()
            holds = clamp.rate(duty, trial) >= CLAMP_RESERVE * duty.safety * duty.torque
            utilisations[clamp] = max(check.utilisation for check in trial.checks if check.subject != "drum")
            if holds and utilisations[clamp] <= 1:
                return clamp
            if holds:
                break
    return min(utilisations, key=utilisations.__getitem__)
