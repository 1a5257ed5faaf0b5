"""What the fitter of a machine is told: the order of assembly, what to oil, and what to measure at the end."""

from dataclasses import dataclass

from generators.parts.space import Vector


@dataclass(frozen=True)
class ToolRoom:
    """The cylinder that a key or spanner needs on one screw or nut, from `origin` out along `direction`.

    A socket or hook spanner that goes round the end of a shaft has a `bore`.
    """

    instance: str
    origin: Vector
    direction: Vector
    diameter: float
    length: float
    bore: float = 0.0


@dataclass(frozen=True)
class AssemblyStep:
    """It brings like `instances`, or one unit built earlier, into the unit `into`, or else into the machine.

    `path` lists offsets from the seat outwards, in straight legs, and ends outside what already stands. `note` is the
    fitter's instruction, if the step needs one. A step that brings nothing is an adjustment.
    """

    instances: tuple[str, ...] = ()
    units: tuple[str, ...] = ()
    into: str = ""
    path: tuple[Vector, ...] = ()
    note: str = ""
    tools: tuple[ToolRoom, ...] = ()


@dataclass(frozen=True)
class AcceptanceTest:
    """One thing to measure on the finished machine, and its limit as printed."""

    what: str
    limit: str


@dataclass(frozen=True)
class LubricationPoint:
    """One row of the lubrication table. `source` says how the lubricant gets to the place."""

    place: str
    source: str
    lubricant: str
    amount: str
    interval: str
