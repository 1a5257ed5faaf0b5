"""Parts that stand in a machine while it is being put together, and can still be drilled and bored."""

from dataclasses import dataclass, field, replace
from typing import Any, Self

from generators.parts.assembly import Spin
from generators.parts.built import Built, CentreDistance, Prism, Solid, rectangle
from generators.parts.chains import LimitedLength
from generators.parts.fitting import ToolRoom
from generators.parts.moving import Movable, moved, moved_distance, moved_length
from generators.parts.part import Feature, Part
from generators.parts.space import ORIGIN, Axis, Frame, Vector

Span = tuple[float, float]


@dataclass(eq=False)
class Component:
    """One instance of a part. `name` is the instance's, and `frame` is where its coordinates lie in the machine.

    `way_out` is the direction, in the machine, in which it is drawn from its seat. `note` and `tool` go with the step
    that fits it. All instances of a part share its `features`: a hole that one gets, they all have.
    """

    name: str
    blank: Part
    frame: Frame
    features: list[Feature]
    spin: Spin | None = None
    way_out: Vector | None = None
    note: str = ""
    tool: ToolRoom | None = None

    def add(self, *features: Feature) -> Self:
        """Add features that are given in the component's own coordinates."""
        self.features += [feature for feature in features if feature not in self.features]
        return self

    def part(self) -> Part:
        return replace(self.blank, features=(*self.blank.features, *self.features)) if self.features else self.blank

    @property
    def part_frame(self) -> Frame:
        """Where the finished part stands."""
        return self.frame


@dataclass(eq=False)
class Workpiece(Component):
    """A casting or milled part that is drafted where it stands, in the coordinates of its builder.

    Only the finished part is moved to its own `origin`, where its datums meet and from which its drawing measures.
    """

    origin: Vector = field(default=ORIGIN)
    fillet: float | None = None
    wall: float = 0.0
    centre_distances: list[CentreDistance] = field(default_factory=list)
    lengths: list[LimitedLength] = field(default_factory=list)

    def add(self, *features: Feature) -> Self:
        """Add solids, cuts and holes, which take effect in this order."""
        self.features += features
        return self

    def block(self, name: str, x: Span, y: Span, z: Span, axis: Axis = Axis.Z, radius: float = 0, **more: Any) -> Self:
        """Add a box, as a prism along `axis`. `more` are further fields of that prism."""
        spans = [x, y, z]
        start, end = spans.pop(axis.value)
        outline = rectangle(spans[0], spans[1], radius)
        return self.add(Prism(name, axis=axis, vertices=outline, start=start, end=end, **more))

    def limit(self, axis: Axis, one: float, other: float, *, upper: float, lower: float) -> Self:
        """Have the sheet give the length between two faces or bores directly, with these deviations."""
        start, end = sorted((one, other))
        self.lengths.append(LimitedLength(axis, start, end, upper=upper, lower=lower))
        return self

    def part(self) -> Part:
        to_own = Frame(-self.origin)
        features = [moved(each, to_own) if isinstance(each, Movable) else each for each in self.features]
        solids = tuple(each for each in features if isinstance(each, Solid))
        machining = tuple(each for each in features if not isinstance(each, Solid))
        distances = tuple(moved_distance(each, to_own) for each in self.centre_distances)
        lengths = tuple(moved_length(each, to_own) for each in self.lengths)
        return replace(
            self.blank, body=Built(solids, self.fillet, distances, self.wall), features=machining, lengths=lengths
        )

    @property
    def part_frame(self) -> Frame:
        return self.frame.carry(Frame(self.origin))


@dataclass(frozen=True)
class Unit:
    """Components that are put together on the bench, and then fitted as one."""

    name: str
    way_out: Vector | None = None
