"""A stack of lengths as an arrangement states it, before any limits are chosen."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto

from generators.calc.remedies import Remedy
from generators.parts.space import Vector
from generators.standards.widths import Deviations
from generators.subassemblies.components import Component


class Adjustment(Enum):
    """Whether the fitter can change a link."""

    NONE = auto()
    GROUND_IF_NEEDED = auto()  # it gets stock only where limits that a shop holds would not close the chain
    GROUND = auto()
    SHIMS = auto()
    TRAVEL = auto()  # a nut, screw or spring, whose deviations are its travel


@dataclass(frozen=True)
class Link:
    """One length of a component, between two points of the machine. It may start or end on a taper or thread."""

    component: Component
    start: Vector
    end: Vector
    deviations: Deviations | None = None
    adjustment: Adjustment = Adjustment.NONE
    cone: bool = False
    ends_on_cone: bool = False


@dataclass(frozen=True)
class Stack:
    """The links of one chain, and the least and greatest gap that they may leave along `axis`."""

    id: str
    axis: Vector
    required: tuple[float, float]
    links: tuple[Link, ...]
    remedies: tuple[Remedy, ...] = ()


def backwards(links: Sequence[Link]) -> list[Link]:
    """The same links, walked from the other end."""
    return [
        replace(link, start=link.end, end=link.start, cone=link.ends_on_cone, ends_on_cone=link.cone)
        for link in reversed(links)
    ]
