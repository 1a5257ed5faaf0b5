"""Shop practice that every group of parts shares: materials, clearances, and sizes that grow with the table."""

import math
from collections.abc import Callable

from generators.elements.flanges import SCREW_SIZES, Flange, pick_flange
from generators.errors import refusal
from generators.parts.outline import Chamfer
from generators.standards.gear_materials import GEAR_STEELS
from generators.standards.materials import NODULAR_IRON
from generators.standards.preferred import round_up

HUB_IRON = NODULAR_IRON
WORM_STEEL = GEAR_STEELS["20MnCr5 carburized"]  # it is also the raceway of a needle bearing
USUAL_GRADE = 6  # of both pairs
APPLICATION_FACTOR = 1.15  # a servo motor and light shocks from the cut

RUNNING_GAP = 2.0  # between what turns and a machined face that stands
CAST_GAP = 5.0  # the same for a face left as cast
CLAMP_RESERVE = 1.15  # with which a clamp is chosen, so that a slightly heavier cut needs no new parts
METAL = 3.0  # the least that is left beside or beyond a hole


def by_size(size: float, *steps: tuple[float, float]) -> float:
    """The value of the first step, given as (up to, value), that holds `size`. The last one holds the rest."""
    return float(next((value for limit, value in steps if size <= limit), steps[-1][1]))


def even(size: float) -> float:
    return round_up(size, 2)


def even_below(size: float) -> float:
    return 2.0 * math.floor(size / 2)


def half_chord(radius: float, offset: float) -> float:
    """How far a line `offset` from a circle's centre runs inside it, to each side."""
    return math.sqrt(max(radius**2 - max(offset, 0) ** 2, 0))


def edge(diameter: float) -> Chamfer:
    """The chamfer that breaks an edge of this diameter."""
    return Chamfer(by_size(diameter, (30, 0.5), (250, 1), (500, 2)))


def screw_size(key: str, size: float) -> float:
    """A size that the user gave under `key`, if screws are made in it."""
    if size not in SCREW_SIZES:
        sizes = ", ".join(f"{each:g}" for each in SCREW_SIZES)
        raise refusal(key, f"there is no screw M{size:g}", f"Use one of {sizes}.")
    return size


def choose_screws(
    key: str, pinned: float | None, of_size: Callable[[float], Flange], least: float, torque: float, moment: float = 0.0
) -> Flange:
    """The screws that are `pinned` under `key`, or else the smallest from `least` up that hold."""
    if pinned:
        return of_size(screw_size(key, pinned))
    return pick_flange(of_size, (least, 2 * least), torque, moment)


def run_out_grade(worm_grade: int) -> int:
    """The ISO 286 grade of the run-out of the seats that centre a worm pair of this accuracy."""
    return 4 if worm_grade > 4 else 3
