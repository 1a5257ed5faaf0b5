"""A finished design as frozen plain data. The writers read it and know no machine."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from generators.calc.figures import Diagram
from generators.calc.records import Calculation
from generators.parts.assembly import Assembly
from generators.parts.part import Part


@dataclass(frozen=True)
class Design:
    """What a generator makes of its parameters.

    `loose_parts` belong to no assembly. `diagrams` become drawing sheets, by file name. `contours` are the ids of
    gears that also get a 1:1 outline for wire cutting. `headlines` are the ids of the values that sum the design up.
    `extras` are further top-level keys of results.json. `balloons` are the part ids by item number, once an assembly
    drawing has numbered them. `numbers` are the serial numbers of the drawings by part id, where a revision keeps
    those of an earlier package.
    """

    title: str
    calculation: Calculation
    assembly: Assembly | None = None
    loose_parts: tuple[Part, ...] = ()
    diagrams: Mapping[str, Diagram] = field(default_factory=dict)
    contours: tuple[str, ...] = ()
    headlines: tuple[str, ...] = ()
    extras: Mapping[str, Any] = field(default_factory=dict)
    balloons: tuple[str, ...] = ()
    numbers: Mapping[str, int] = field(default_factory=dict)

    @property
    def parts(self) -> tuple[Part, ...]:
        """Those of the assembly first."""
        return (self.assembly.parts if self.assembly else ()) + self.loose_parts

    def number(self, part: Part) -> int:
        """The serial number of its drawing. They count from 1 in the order of `parts`, unless a revision keeps them."""
        return self.numbers.get(part.id) or [each.id for each in self.parts].index(part.id) + 1

    def quantity(self, part: Part) -> int:
        return (self.assembly.quantities[part.id] if self.assembly else 0) or 1


@dataclass(frozen=True)
class Revision:
    """One line of a sheet's revision block."""

    letter: str
    date: str
    change: str


@dataclass(frozen=True)
class Imprint:
    """What a sheet says about itself. A design that fails a check is not `released`. `changes` are oldest first."""

    name: str
    generator: str
    released: bool = True
    language: str = "en"
    projection: str = "first"
    company: str = ""
    author: str = ""
    prefix: str = ""
    revision: str = ""
    date: str = ""
    changes: tuple[Revision, ...] = ()

    def drawing_number(self, serial: int) -> str:
        return f"{self.prefix or self.name}-{serial:02d}"
