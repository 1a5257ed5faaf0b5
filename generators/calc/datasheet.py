"""A machine on one page, as its maker would print it."""

from dataclasses import dataclass

from generators.calc.figures import Diagram


@dataclass(frozen=True)
class Ratings:
    """Rows of a name and a figure with its unit."""

    title: str
    rows: tuple[tuple[str, str], ...]


@dataclass(frozen=True, kw_only=True)
class Datasheet:
    """`features` say what the machine is, `outline` shows its main sizes, and `notes` say when the figures hold."""

    heading: str
    features: tuple[str, ...]
    outline: Diagram
    ratings: tuple[Ratings, ...]
    notes: tuple[str, ...] = ()
