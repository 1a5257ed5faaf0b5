"""Which bearings locate a shaft, and what each of them bears."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass

from generators.elements.bearings.loads import opposed_thrusts
from generators.elements.shafts.beam import Bending
from generators.elements.shafts.model import NEGLIGIBLE, Holds
from generators.standards.bearings import Bearing


@dataclass(frozen=True)
class LocatingAndFloating:
    """The bearing named `locating` holds the shaft both ways, and the others let it grow."""

    locating: str

    def holds(self, names: Sequence[str]) -> dict[str, Holds]:
        return {name: Holds.BOTH if name == self.locating else Holds.NONE for name in names}


@dataclass(frozen=True)
class Opposed:
    """Two bearings each hold the shaft one way. They are the outermost, unless `pair` names them; any others float.

    `gap` is the least and greatest end float, and negative for a preload. `preload` is the force that this makes.
    Face to face the outer rings are held from outside, and `back_to_back` from between them.
    """

    gap: tuple[float, float]
    _: KW_ONLY
    back_to_back: bool = False
    pair: tuple[str, str] | None = None
    preload: float = 0.0

    def holds(self, names: Sequence[str]) -> dict[str, Holds]:
        low, high = sorted(self.pair, key=names.index) if self.pair else (names[0], names[-1])
        backward, forward = (high, low) if self.back_to_back else (low, high)
        return dict.fromkeys(names, Holds.NONE) | {backward: Holds.BACKWARD, forward: Holds.FORWARD}


@dataclass(frozen=True)
class SpringLoaded(Opposed):
    """A spring sets the `preload`, so that it stays the same when the shaft grows."""


@dataclass(frozen=True)
class AsGiven:
    """Each bearing holds as it is told, for a shaft whose housing is someone else's."""

    ways: tuple[Holds, ...]

    def holds(self, names: Sequence[str]) -> dict[str, Holds]:
        return dict(zip(names, self.ways, strict=True))


Arrangement = LocatingAndFloating | Opposed | AsGiven


def bearing_forces(
    held: Sequence[tuple[Bearing, Holds]], bending: Bending, arrangement: Arrangement
) -> list[tuple[float, float]]:
    """The radial and the axial load of each bearing, in the order of the beam's supports."""
    radial = [abs(reaction) for reaction in bending.reactions]
    thrust = bending.thrust if abs(bending.thrust) > NEGLIGIBLE else 0.0
    axial = [abs(thrust) if any(way * thrust > 0 for way in holds.value) else 0.0 for _, holds in held]
    ways = [holds for _, holds in held]
    if Holds.BACKWARD in ways and Holds.FORWARD in ways:
        first, second = ways.index(Holds.BACKWARD), ways.index(Holds.FORWARD)
        pair = held[first][0], held[second][0]
        if all(bearing.kind.is_angular for bearing in pair):
            axial[first], axial[second] = opposed_thrusts(pair, (radial[first], radial[second]), thrust)
        for index, own in ((first, -thrust), (second, thrust)):
            axial[index] = max(axial[index], _preloaded(arrangement, own))
    return list(zip(radial, axial, strict=True))


def _preloaded(arrangement: Arrangement, thrust: float) -> float:
    """The axial load of one of a preloaded pair, under a thrust that is positive towards it.

    A rigid pair shares the thrust between its halves, until one is relieved of its preload.
    """
    if not isinstance(arrangement, Opposed) or not arrangement.preload:
        return 0.0
    if isinstance(arrangement, SpringLoaded):
        return arrangement.preload + max(thrust, 0.0)
    return max(arrangement.preload + thrust / 2, thrust, 0.0)
