"""The disc clamp: thin steel discs, screwed in turn to the hub and to the clamp ring, over a ring piston.

From the axis outwards a disc is held, bends, rubs, and then the same again for the fixed one. From below upwards lie
the piston, the plate that backs its springs, the discs, and the pressure ring.
"""

import math
from dataclasses import dataclass, replace

from generators.calc.formula import formula
from generators.calc.maths import Real, pi
from generators.calc.records import CheckKind
from generators.calc.remedies import decrease, increase
from generators.calc.sheet import Sheet
from generators.elements import clamps
from generators.elements.clamps import ClampDuty
from generators.elements.flanges import FRICTION, PRELOAD, SLIP_SAFETY, Flange, preload, rate_flange
from generators.errors import refusal
from generators.machines.rotary_table.params import RotaryTableParams
from generators.machines.rotary_table.practice import CLAMP_RESERVE, METAL, by_size, even, even_below, screw_size
from generators.parts.bought.seals import RadialSeal, radial_seal
from generators.standards import threads
from generators.standards.fasteners import cap_screw_size
from generators.standards.materials import C45, SCREW_12_9, SPRING_STEEL
from generators.standards.preferred import round_up

AIR_PRESSURES = (0.55,)  # MPa, which shop air keeps up
OIL_PRESSURES = 2.0, 3.5, 5.0
MOST_DISCS = 3
SCREW_SIZES = 5.0, 6.0, 8.0, 10.0, 12.0
GROWTHS = 1.0, 1.05, 1.1, 1.16, 1.22, 1.3  # of the discs over the wheel, where three of them do not hold
GAP = 0.1  # between two discs, released
SPRING_PLATE = 3.0
DISC_SPACER = 2.0  # between hub and discs; it is ground to bring the turning discs between the fixed ones
SEAL_DRAG = 0.25  # N for each mm of O-ring, with no pressure behind it
RETURN_MARGIN = 1.5
PRYING = 2.0  # the pull of the screws over the piston's force, which acts inside their circle
RING_STRESS = 150.0  # MPa in the pressure ring and the cylinder's floor, which are loaded at every stop
SPRING_COILS = 4
SPRING_POCKET = 2.0


@formula("N", "F_S", "the piston's force with prying, and the preload that friction needs for the torque")
def screw_demand(k: Real, F: Real, S_s: Real, T: Real, mu: Real, D_c: Real, n: Real) -> Real:
    return (k * F + 2 * S_s * T / (mu * D_c)) / n


@formula("MPa", "sigma", "a ring of cantilevers")
def ring_stress(F: Real, e: Real, d: Real, t: Real) -> Real:
    return 6 * F * e / (pi * d * t**2)


@dataclass(frozen=True)
class DiscRoom:
    """The diameters that a disc clamp must suit.

    The piston's bore slides on a wall of at least `inner_wall`, and the turning discs' is at least `least_bore`. The
    screws of the pressure ring go in past the hub's `flange`. Discs as large as the `wheel` need no larger chamber.
    """

    inner_wall: float
    least_bore: float
    flange: float
    wheel: float


@dataclass(frozen=True, kw_only=True)
class DiscClamp:
    """`count` turning discs, and as many fixed ones of diameter `outside`."""

    count: int
    outside: float
    room: DiscRoom
    piston_bore: float
    pressure: float
    screw: float
    air: bool

    @property
    def thickness(self) -> float:
        return by_size(self.outside, (280, 0.5), (450, 0.6), (700, 0.8), (2000, 1.0))

    @property
    def free_length(self) -> float:
        """Between where a disc is held and where it rubs."""
        return by_size(self.outside, (380, 10), (700, 14), (2000, 18)) + 3 * max(self.count - 2, 0)

    @property
    def band_width(self) -> float:
        return round_up(max(6, (0.028 if self.air else 0.035) * self.outside))

    @property
    def held_width(self) -> float:
        """The width of the rings by which the discs are screwed down."""
        return round_up(cap_screw_size(self.screw).counterbore + 2)

    @property
    def cylinder(self) -> float:
        """The piston's outside, and the bore of the rings that hold the fixed discs."""
        return self.outside - 2 * self.held_width

    @property
    def band(self) -> tuple[float, float]:
        outer = self.cylinder - 2 * self.free_length
        return outer - 2 * self.band_width, outer

    @property
    def hub_outside(self) -> float:
        """The outside of the rings that hold the turning discs."""
        return self.band[0] - 2 * self.free_length

    @property
    def hub_bore(self) -> float:
        return self.hub_outside - 2 * self.held_width

    @property
    def fixed_screws(self) -> Flange:
        return self._screws(self.outside - self.held_width)

    @property
    def turning_screws(self) -> Flange:
        return self._screws(self.hub_outside - self.held_width)

    @property
    def seals(self) -> tuple[RadialSeal, RadialSeal]:
        """The O-rings in the piston's bore and on its outside."""
        cord = by_size(self.outside, (280, 2.65), (600, 3.55), (2000, 5.3))
        inner = radial_seal(self.piston_bore, in_bore=True, sliding=True, cord=cord, pressure=self.pressure)
        return inner, radial_seal(self.cylinder, sliding=True, cord=cord, pressure=self.pressure)

    @property
    def piston_height(self) -> float:
        """Without its nose."""
        return round_up(self.seals[1].width + 2 * METAL + SPRING_POCKET - 1)

    @property
    def spring(self) -> float:
        """The outside of a return spring."""
        return min(self.free_length - 4, 10)

    @property
    def spring_wire(self) -> float:
        return round(self.spring / 7.5, 1)

    @property
    def spring_force(self) -> float:
        """That of one spring as installed, at about 900 MPa."""
        return self.spring**2

    @property
    def springs(self) -> int:
        drag = SEAL_DRAG * math.pi * (self.cylinder + self.piston_bore)
        return int(round_up(RETURN_MARGIN * drag / self.spring_force, 2))

    @property
    def holding_ring(self) -> float:
        """The thickness of the ring under the turning discs, in which their screws are sunk."""
        return round_up(cap_screw_size(self.screw).counterbore_depth + self.screw / 2)

    @property
    def pack_bottom(self) -> float:
        """The underside of the lowest fixed disc, over the cylinder's floor."""
        return self.piston_height + max(self.spring + SPRING_PLATE, self.holding_ring + 1)

    @property
    def spacer(self) -> float:
        """The thickness of the rings between two discs of one kind, which leave room for one of the other."""
        return round(self.thickness + 2 * GAP, 6)

    @property
    def pitch(self) -> float:
        return self.thickness + self.spacer

    @property
    def pack_top(self) -> float:
        """The underside of the pressure ring, over the cylinder's floor."""
        return round(self.pack_bottom + self.count * self.pitch, 6)

    @property
    def force(self) -> float:
        return self.pressure * float(clamps.annulus_area(self.piston_bore, self.cylinder))

    @property
    def lever(self) -> float:
        """From the middle of the rubbing band to the screws of the pressure ring."""
        return (self.fixed_screws.circle - sum(self.band) / 2) / 2

    @property
    def pressure_ring(self) -> float:
        """Its thickness."""
        for_stress = math.sqrt(ring_stress(self.force, self.lever, self.fixed_screws.circle, 1) / RING_STRESS)
        return round_up(max(self.holding_ring, for_stress))

    @property
    def least_floor(self) -> float:
        """The thickness of the cylinder's floor, as a strip held at both edges."""
        return round_up((self.cylinder - self.piston_bore) / 2 * math.sqrt(self.pressure / RING_STRESS))

    @property
    def height(self) -> float:
        """From the cylinder's floor to the top of the pressure ring."""
        return self.pack_top + self.pressure_ring

    @property
    def fits(self) -> bool:
        past_flange = self.fixed_screws.circle - cap_screw_size(self.screw).head > self.room.flange
        return past_flange and self.hub_bore >= self.room.least_bore

    def rate(self, duty: ClampDuty, sheet: Sheet) -> float:
        """Gives the holding torque."""
        sheet.choose("clamp.discs", self.count, "", "the fewest that hold")
        sheet.choose("clamp.disc_diameter", self.outside, "mm", "fills the wheel's chamber")
        sheet.choose("clamp.piston_bore", self.piston_bore, "mm", "the largest that holds")
        discs = clamps.Discs(
            count=self.count,
            thickness=self.thickness,
            gap=GAP,
            band=self.band,
            free_length=self.free_length + self.band_width / 2,
            hub=self.hub_outside,
            piston=(self.piston_bore, self.cylinder),
            spring_force=self.springs * self.spring_force,
            material=SPRING_STEEL,
        )
        holding = clamps.rate_discs(discs, self.pressure, duty, sheet)

        cure = increase("screws.discs"), decrease("cutting.torque")
        sheet.choose("screws.discs", self.screw, "mm", "the smallest that hold")
        rate_flange("turning_disc_screws", self.turning_screws, duty.torque, sheet, cure=cure)
        screws = self.fixed_screws
        area = threads.coarse(screws.size).stress_area
        held = sheet.derive("fixed_disc_screws.preload", preload, nu=PRELOAD, R_p=SCREW_12_9.yield_strength, A_s=area)
        demand = sheet.derive(
            "fixed_disc_screws.demand",
            screw_demand,
            k=PRYING,
            F=self.force,
            S_s=SLIP_SAFETY,
            T=duty.torque,
            mu=FRICTION,
            D_c=screws.circle,
            n=screws.count,
        )
        sheet.check("fixed_disc_screws.slip", demand, "<=", held, "N", cure, CheckKind.SLIP)
        stress = sheet.derive(
            "pressure_ring.stress", ring_stress, F=self.force, e=self.lever, d=screws.circle, t=self.pressure_ring
        )
        sheet.look_up("pressure_ring.yield_strength", C45.yield_strength, "MPa", C45.source, "R_e", C45.verified)
        limit = C45.yield_strength / clamps.YIELD_SAFETY
        lower = decrease("clamp.pressure")
        sheet.check("pressure_ring.strength", stress, "<=", limit, "MPa", lower, CheckKind.STRENGTH)
        return holding

    def _screws(self, circle: float) -> Flange:
        pitch = (10 if self.air else 5) * self.screw
        return Flange(self.screw, int(max(round_up(math.pi * circle / pitch - 2, 4), 8)), circle, SCREW_12_9)


def plan_discs(params: RotaryTableParams, duty: ClampDuty, room: DiscRoom) -> DiscClamp:
    """The fewest discs that hold, in the wheel's chamber or else in the least larger one."""
    given = params.clamp
    air = given.medium == "air"
    pressures = [given.pressure] if given.pressure else AIR_PRESSURES if air else OIL_PRESSURES
    screws = [screw_size("screws.discs", params.screws.discs)] if params.screws.discs else SCREW_SIZES
    tried: dict[DiscClamp, float] = {}
    for growth in GROWTHS:
        for count in [given.discs] if given.discs else range(1, MOST_DISCS + 1):
            for pressure in pressures:
                for screw in screws:
                    clamp = DiscClamp(
                        count=count,
                        outside=given.disc_diameter or even(growth * room.wheel),
                        room=room,
                        piston_bore=room.inner_wall,
                        pressure=pressure,
                        screw=screw,
                        air=air,
                    )
                    while not clamp.fits and not given.disc_diameter:
                        clamp = replace(clamp, outside=clamp.outside + 2)
                    if not clamp.fits:
                        break
                    widest = clamp
                    for reserve in CLAMP_RESERVE, 1:
                        clamp = _with_piston(widest, duty, given.piston_bore, reserve)
                        trial = Sheet()
                        clamp.rate(duty, trial)
                        if trial.ok:
                            return clamp
                    tried[clamp] = trial.utilisation
                    if all(check.passed for check in trial.checks if increase("screws.discs") in check.remedies):
                        break
    if not tried:
        problem = f"discs of {given.disc_diameter:g} mm have no room round the spindle"
        raise refusal("clamp.disc_diameter", problem, "Raise it, or leave it out.")
    return min(tried, key=tried.__getitem__)


def _with_piston(widest: DiscClamp, duty: ClampDuty, pinned: float | None, reserve: float) -> DiscClamp:
    """The narrowest piston that holds, since more force would only load the screws."""
    under_nose = widest.band[0] - 2 * METAL
    if pinned:
        if not widest.piston_bore <= pinned <= under_nose:
            problem = f"{pinned:g} mm does not lie between the spindle and the discs' rubbing faces"
            raise refusal("clamp.piston_bore", problem, f"Use {widest.piston_bore:g} to {under_nose:g} mm.")
        return replace(widest, piston_bore=pinned)
    holding = widest.rate(duty, Sheet())
    spare_torque = max(holding - reserve * duty.safety * duty.torque, 0)
    spare_area = spare_torque / (widest.count * duty.friction * sum(widest.band) / 2 * widest.pressure)
    bore = math.sqrt(widest.piston_bore**2 + 4 / math.pi * spare_area)
    # The margin is for the springs, of which a longer seal needs more.
    return replace(widest, piston_bore=max(min(even_below(bore - 2), under_nose), widest.piston_bore))
