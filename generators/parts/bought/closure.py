"""Bought parts that are rated to close an opening."""

from dataclasses import KW_ONLY, dataclass
from enum import StrEnum

from generators.parts.part import Part


class Service(StrEnum):
    """What a closure does beside closing its opening."""

    SEAL = "seal"
    VENT = "vent"
    LEVEL = "level"
    BLEED = "bleed"


@dataclass(frozen=True)
class Closure(Part):
    """A seal, plug or pipe, which holds `rated_pressure` in MPa.

    One that rubs on a turning part does so at `rubbing_diameter`, at up to `rated_speed` in m/s.
    """

    _: KW_ONLY
    rated_pressure: float
    rated_speed: float = 0.0
    rubbing_diameter: float = 0.0
    service: Service = Service.SEAL


def rated_pressure(part: Part) -> float:
    """A part that is not made to seal, such as a set screw, is rated for nothing."""
    return part.rated_pressure if isinstance(part, Closure) else 0.0


def serves(part: Part, service: Service) -> bool:
    return isinstance(part, Closure) and part.service is service
