"""Multi-plate clutches and brakes: the friction pack that a torque needs, and the room that a bought unit takes."""

import math
from dataclasses import dataclass

from generators.calc.formula import formula
from generators.calc.maths import Real, pi
from generators.calc.records import CheckKind
from generators.calc.remedies import increase
from generators.calc.sheet import Sheet
from generators.standards.preferred import preferred_numbers, round_up

SOURCE = "Customary practice"
RESERVE = 1.4
MOST_FACES = 12  # in a longer pack the far plates are pressed too little
CASE_WALL = 8.0
COIL_LENGTH = 0.25  # of the plates' diameter


@dataclass(frozen=True)
class Lining:
    friction: float
    pressure: float
    plate: float


STEEL_IN_OIL = Lining(0.06, 0.8, 1.5)
DRY_LINING = Lining(0.3, 0.25, 3.0)


@formula("", "i'", SOURCE)
def friction_faces(K: Real, T: Real, f: Real, p: Real, D: Real, d: Real) -> Real:
    return 2 * K * T / (pi * f * p * ((D + d) / 2) ** 2 * (D - d) / 2)


@formula("N*mm", "T_b", SOURCE)
def braking_torque(J: Real, n: Real, t: Real) -> Real:
    """`J` is in kg mm², and `t` in seconds."""
    return J * pi * n / 30 / t / 1000


@dataclass(frozen=True)
class PlatePack:
    """`torque` is the least that the unit must be rated for."""

    outside: float
    inside: float
    faces: int
    lining: Lining
    torque: float

    @property
    def plates(self) -> int:
        return self.faces + 1

    @property
    def diameter(self) -> float:
        return self.outside + 2 * CASE_WALL

    @property
    def length(self) -> float:
        return round_up(self.plates * self.lining.plate + COIL_LENGTH * self.outside, 2)


def plate_pack(torque: float, outside: float, inside: float, lining: Lining) -> PlatePack:
    needed = friction_faces(RESERVE, torque, lining.friction, lining.pressure, outside, inside)
    return PlatePack(outside, inside, 2 * min(math.ceil(needed / 2), MOST_FACES // 2), lining, RESERVE * torque)


def choose_pack(torque: float, shaft: float, lining: Lining, outside: float | None = None) -> PlatePack:
    """The smallest plates, unless `outside` gives them, whose pack is short enough."""
    hub = round_up(shaft + 16, 2)
    for diameter in [outside] if outside else preferred_numbers(20, 1.4 * hub, 800):
        pack = plate_pack(torque, diameter, min(max(hub, round(0.55 * diameter)), 0.9 * diameter), lining)
        if _faces_needed(pack) <= pack.faces:
            break
    return pack


def check_pack(name: str, pack: PlatePack, sheet: Sheet) -> None:
    """Under the subject `name`, which is also the section that holds `plate_diameter`."""
    lining = pack.lining
    sheet.choose(f"{name}.plate_diameter", pack.outside, "mm", "the smallest with a short pack", "D")
    sheet.look_up(f"{name}.friction_coefficient", lining.friction, "", SOURCE, "f", verified=False)
    sheet.look_up(f"{name}.allowable_pressure", lining.pressure, "MPa", SOURCE, "p", verified=False)
    inputs = RESERVE, pack.torque / RESERVE, lining.friction, lining.pressure, pack.outside, pack.inside
    needed = sheet.derive(f"{name}.faces_needed", friction_faces, *inputs)
    sheet.solved(f"{name}.plates", pack.plates, "", "one more than an even number of faces")
    sheet.check(f"{name}.faces", needed, "<=", pack.faces, "", increase(f"{name}.plate_diameter"), CheckKind.SLIP)


def _faces_needed(pack: PlatePack) -> float:
    return friction_faces(1, pack.torque, pack.lining.friction, pack.lining.pressure, pack.outside, pack.inside)
