"""A finished design as frozen plain data. The writers read it and know no machine."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from generators.calc.datasheet import Datasheet
from generators.calc.figures import Diagram, Table
from generators.calc.records import Calculation
from generators.parts.assembly import Assembly
from generators.parts.part import Part

FIRST_REVISION = "A"


@dataclass(frozen=True)
class Design:
    """What a generator makes of its parameters.

    `loose_parts` belong to no assembly. `diagrams` become drawing sheets, by file name. `contours` are the ids of
    gears that also get a 1:1 outline for wire cutting. `headlines` are the ids of the values that sum the design up;
    those that the calculation lacks are dropped.
    `extras` are further top-level keys of results.json. `balloons` are the part ids by item number, once an assembly
    drawing has numbered them. `numbers` are the serial numbers of the drawings by part id, where a revision keeps
    those of an earlier package, and `reissue` says what else that revision changed. A `datasheet` becomes
    datasheet.pdf.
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
    datasheet: Datasheet | None = None
    numbers: Mapping[str, int] = field(default_factory=dict)
    reissue: "Reissue | None" = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "headlines", tuple(id for id in self.headlines if id in self.calculation.values))

    @property
    def parts(self) -> tuple[Part, ...]:
        """Those of the assembly first."""
        return (self.assembly.parts if self.assembly else ()) + self.loose_parts

    def number(self, part: Part) -> int:
        """The serial number of its drawing. They count from 1 in the order of `parts`, unless a revision keeps them."""
        return self.numbers.get(part.id) or [each.id for each in self.parts].index(part.id) + 1

    def imprint_of(self, part: Part, package: "Imprint") -> "Imprint":
        """In a revision each made part has a letter and a history of its own."""
        return self.reissue.imprints.get(part.id, package) if self.reissue else package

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


@dataclass(frozen=True, kw_only=True)
class Reissue:
    """How a design differs from the `earlier` package that it revises. Parts are named by their ids.

    `imprints` are those of the made parts. `buy` and `spare` count the pieces that are newly needed and no longer
    needed. `note` holds the tables of the change note. `last_number` is the highest drawing number ever used.
    """

    earlier: str
    imprints: Mapping[str, Imprint]
    remake: tuple[str, ...]
    buy: Mapping[str, int]
    spare: Mapping[str, int]
    note: tuple[Table, ...]
    last_number: int
