"""The user's own bearings, motors and materials, which join our tables for the length of one run.

The look-ups (`bearings`, `material`, the tables wrapped in `WithOwnMaterials`) see them by themselves. A function that
keeps its results and reaches one of these must use `catalogue_cache`, or it would answer with an earlier run's rows.
"""

import contextlib
import functools
from collections.abc import Callable, Iterator, Mapping
from contextvars import ContextVar
from dataclasses import dataclass, field, fields, replace
from typing import TYPE_CHECKING, Any, ParamSpec, TypeVar

from generators.language import Verbatim, phrase

if TYPE_CHECKING:
    from generators.standards.bearings import Bearing
    from generators.standards.materials import Material

Arguments = ParamSpec("Arguments")
Row = TypeVar("Row")

OWN_SOURCE = "the user's own data, not verified"
KEPT_RESULTS = 512


@dataclass(frozen=True, kw_only=True)
class OwnMotor:
    """A motor as the user describes it, in the units of the code. What the user left out is None.

    `flange` is the side of a square flange. `height` is that of the shaft over the feet, and `foot_set_back` the
    distance of the first foot hole from the shaft's shoulder.
    """

    model: str
    kind: str | None = None
    power: float | None = None
    speed: float | None = None
    top_speed: float | None = None
    torque: float | None = None
    peak_torque: float | None = None
    inertia: float | None = None
    shaft: float | None = None
    shaft_length: float | None = None
    length: float | None = None
    diameter: float | None = None
    mass: float | None = None
    flange: float | None = None
    spigot: float | None = None
    bolt_circle: float | None = None
    screw: float | None = None
    height: float | None = None
    foot_across: float | None = None
    foot_along: float | None = None
    foot_set_back: float | None = None
    foot_hole: float | None = None

    def laid_over(self, standard: Row) -> Row:
        """A row of one of our motor tables, with this motor's figures wherever the two have a field of one name."""
        given = {each.name: getattr(self, each.name) for each in fields(self) if each.name != "kind"}
        return overlaid(standard, given)


@dataclass(frozen=True, kw_only=True)
class OwnMaterial:
    """`stock` is the material itself. It behaves `like` one of ours in whatever `figures` does not give."""

    stock: "Material"
    like: str
    figures: Mapping[str, Any]


@dataclass(frozen=True, eq=False, kw_only=True)
class OwnParts:
    """The rows by number, model or name. `estimates` names the fields of each bearing that we filled in."""

    bearings: Mapping[str, "Bearing"] = field(default_factory=dict)
    motors: Mapping[str, OwnMotor] = field(default_factory=dict)
    materials: Mapping[str, OwnMaterial] = field(default_factory=dict)
    estimates: Mapping[str, tuple[str, ...]] = field(default_factory=dict)


NO_OWN_PARTS = OwnParts()
_IN_USE = ContextVar("own_parts", default=NO_OWN_PARTS)


def own_parts() -> OwnParts:
    return _IN_USE.get()


def own_motor(model: str | None) -> OwnMotor | None:
    """The user's motor of that model, if there is one."""
    return own_parts().motors.get(model or "")


@contextlib.contextmanager
def using(parts: OwnParts) -> Iterator[None]:
    token = _IN_USE.set(parts)
    try:
        yield
    finally:
        _IN_USE.reset(token)


def catalogue_cache(function: Callable[Arguments, Row]) -> Callable[Arguments, Row]:
    """Like `functools.lru_cache`, with the user's own parts as a further argument."""

    @functools.lru_cache(KEPT_RESULTS)
    def kept(parts: OwnParts, /, *args: Any, **kwargs: Any) -> Row:
        return function(*args, **kwargs)

    @functools.wraps(function)
    def look_up(*args: Any, **kwargs: Any) -> Row:
        return kept(own_parts(), *args, **kwargs)

    return look_up


def overlaid(row: Any, figures: Mapping[str, Any]) -> Any:
    """A copy of a dataclass with those of the figures that are given and that it has a field for."""
    names = {each.name for each in fields(row)}
    return replace(row, **{name: figure for name, figure in figures.items() if name in names and figure is not None})


class WithOwnMaterials(Mapping[str, Row]):
    """A table of ours by material, together with each of the user's materials that is `like` one of its rows.

    Such a material gets a copy of that row with the user's figures in the fields of the same names. As the `choices`
    of a key, the table offers the user's materials too.
    """

    def __init__(self, ours: Mapping[str, Row]) -> None:
        self.ours = ours

    def __getitem__(self, name: str) -> Row:
        own = own_parts().materials.get(name)
        if own is None:
            return self.ours[name]
        source = phrase("the user's own data, completed from {like}", like=Verbatim(own.like))
        marks = {"stock": own.stock.name, "source": source, "verified": False}
        return overlaid(self.ours[own.like], {**own.figures, **marks})

    def __iter__(self) -> Iterator[str]:
        yield from self.ours
        yield from (name for name, own in own_parts().materials.items() if own.like in self.ours)

    def __len__(self) -> int:
        return sum(1 for _ in self)


class OwnMotorModels:
    """The models of the user's motors, as the `choices` of a key."""

    def __iter__(self) -> Iterator[str]:
        return iter(own_parts().motors)
