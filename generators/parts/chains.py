"""Tolerance chains as they stand in a finished assembly, and the lengths that they set on the part sheets."""

from dataclasses import KW_ONLY, dataclass

from generators.parts.space import Axis, Vector


@dataclass(frozen=True)
class LimitedLength:
    """The distance between two faces of a part, which its sheet must give directly and with these deviations.

    `start` and `end` are the part's own coordinates along `axis`, the lower first.
    """

    axis: Axis
    start: float
    end: float
    _: KW_ONLY
    upper: float
    lower: float


@dataclass(frozen=True)
class ChainLink:
    """One length of one instance, between two positions along the chain's axis.

    `limits` are its least and greatest size. For a `fitted` link they are the range to which the fitter can bring it.
    A link on a `cone` starts on a taper, and not on a face.
    """

    instance: str
    start: float
    end: float
    limits: tuple[float, float]
    fitted: bool = False
    cone: bool = False

    @property
    def sign(self) -> int:
        """It is 1 for a link that opens the gap, and -1 for one that closes it."""
        return 1 if self.end > self.start else -1


@dataclass(frozen=True)
class Chain:
    """A loop of lengths along `axis`. What it leaves open is the gap: a clearance, or if negative a preload."""

    id: str
    axis: Vector
    required: tuple[float, float]
    links: tuple[ChainLink, ...]

    @property
    def worst_case(self) -> tuple[float, float]:
        """The least and the greatest gap. The fitter adds most to the least gap, and least to the greatest."""
        least = greatest = 0.0
        for link in self.links:
            low, high = sorted(link.sign * limit for limit in link.limits)
            least += high if link.fitted else low
            greatest += low if link.fitted else high
        return least, greatest
