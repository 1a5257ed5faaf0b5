"""What every kind of tooth has in common: two flanks, which stand on a surface of revolution."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from generators.parts.flanks.meridian import Segment

Array = NDArray[np.float64]
# Radius, angle and z at (u, v), both from 0 to 1: u climbs the tooth and v runs along it. Arguments broadcast.
Patch = Callable[[Array, Array], tuple[Any, Any, Any]]

BISECTIONS = 44
# A patch runs this far past its blank, in modules, so that the blank's faces trim it.
OVERRUN = 0.05
# Two fillets leave at least this much of the root between them, in modules.
LEAST_LAND = 0.04


@dataclass(frozen=True)
class Flank:
    """The `fillet` starts on the root, and the `working` patch starts where it ends."""

    fillet: Patch
    working: Patch


@dataclass(frozen=True)
class ToothForm:
    """One of `count` teeth, which fills the angles from its `low` flank to its `high` one.

    The teeth stand to the right of `root` and between the heights `span`. `crest` is a point of the half section near
    their tips. A `throat` is first turned out of the blank. Surfaces are fitted within `tolerance`, in mm.
    """

    count: int
    low: Flank
    high: Flank
    root: Segment
    crest: complex
    span: tuple[float, float] = (-math.inf, math.inf)
    throat: Segment | None = None
    tolerance: float = 1e-4


def between(start: Any, end: Any, share: Any) -> Any:
    return start + (end - start) * share


def bisected(reached: Callable[[Any], Any], short: Any, far: Any) -> Any:
    """Where `reached` turns true on the way from `short` to `far`. Takes floats, or arrays of many searches."""
    step = far - short
    for _ in range(BISECTIONS):
        step = step / 2
        short = short + step * np.logical_not(reached(short + step))
    return short + step / 2
