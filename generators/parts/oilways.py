"""Where a finished machine holds oil or pressure, and how each bearing and gear gets its lubricant.

Every point is in the assembly's coordinates. `--verify` compares all of this with the solids.
"""

from dataclasses import KW_ONLY, dataclass
from enum import StrEnum

from generators.parts.space import Vector

Route = tuple[Vector, ...]


@dataclass(frozen=True)
class OilLevel:
    """The oil at rest in one working position. A point p is under the oil where p · `up` is less than `height`.

    `position` names the working position, where a machine has more than one. `breather` is the instance in whose
    port the breather sits in this position, if that is not where the assembly shows it.
    """

    up: Vector
    height: float
    _: KW_ONLY
    litres: float
    position: str = ""
    breather: str = ""

    def depth_of(self, point: Vector) -> float:
        """How far a point lies under the oil. It is negative above it."""
        return self.height - point.dot(self.up)


@dataclass(frozen=True)
class Labyrinth:
    """A running gap that throws oil back and so needs no seal: a ring of `diameter` about `axis`, through `centre`.

    It holds no standing oil, so it must lie above every level.
    """

    centre: Vector
    axis: Vector
    diameter: float


@dataclass(frozen=True)
class ClosedSpace:
    """A space that must have no way to the outside. Each point of `inside` lies in it, clear of every part.

    It holds an oil bath if it has `levels`, and otherwise `pressure`; with neither, it only keeps coolant out.
    `sealant` names the instances whose joint or thread is sealed with compound.
    """

    name: str
    inside: tuple[Vector, ...]
    _: KW_ONLY
    pressure: float = 0.0
    levels: tuple[OilLevel, ...] = ()
    labyrinths: tuple[Labyrinth, ...] = ()
    sealant: tuple[str, ...] = ()


class Source(StrEnum):
    DIP = "dip"
    SPLASH = "splash"
    FEED = "feed"
    GREASE = "grease"
    HAND = "hand"


@dataclass(frozen=True)
class Supply:
    """How one instance is lubricated, in the working `positions` named, or else in all.

    `space` names the bath that its oil comes from. `route` is the centre line of the way by which oil or grease is
    brought to it, and `drain` that of the way back.
    """

    instance: str
    source: Source
    _: KW_ONLY
    space: str = ""
    positions: tuple[str, ...] = ()
    route: Route = ()
    drain: Route = ()

    def holds_in(self, level: OilLevel) -> bool:
        return not self.positions or level.position in self.positions
