"""Parts put in their places, the pairs in mesh, and what the assembly drawing shows."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum

from generators.parts.chains import Chain
from generators.parts.fitting import AcceptanceTest, AssemblyStep, LubricationPoint
from generators.parts.oilways import ClosedSpace, Supply
from generators.parts.part import Part
from generators.parts.space import Frame, Vector


@dataclass(frozen=True)
class Spin:
    """Turns of a part, right-handed about `axis` through `origin`, for one turn of the input."""

    origin: Vector
    axis: Vector
    rate: float


@dataclass(frozen=True)
class Instance:
    name: str
    part: Part
    frame: Frame
    spin: Spin | None = None


class MeshKind(StrEnum):
    SPUR = "spur"
    HELICAL = "helical"
    WORM = "worm"
    BEVEL = "bevel"


@dataclass(frozen=True)
class Member:
    """It turns right-handed about `axis` when the pair runs. A worm's `origin` is its point nearest the wheel."""

    instance: str
    teeth: int
    origin: Vector
    axis: Vector


@dataclass(frozen=True)
class Mesh:
    kind: MeshKind
    module: float
    normal_backlash: float
    face_width: float
    driver: Member
    driven: Member


@dataclass(frozen=True)
class Callout:
    """A size of the assembly between two points, measured along `direction`. A `fit` reads like "H7/k6"."""

    start: Vector
    end: Vector
    direction: Vector
    diameter: bool = False
    fit: str = ""


@dataclass(frozen=True)
class View:
    """A view along `sight`. With a point in `through` it is the section there.

    With several it is developed: the planes that hold `right` and join the points are unfolded into one, the first
    point at the top. `sight` is then that of no plane in particular, and is not used.

    With two opposite corners in `extent`, only that part of a plane view is drawn, within a wavy line.
    """

    title: str
    sight: Vector
    right: Vector
    through: tuple[Vector, ...] = ()
    callouts: tuple[Callout, ...] = ()
    extent: tuple[Vector, ...] = ()


@dataclass(frozen=True)
class Setting:
    """One position of a machine's controls, such as one speed of a gearbox. All is by instance.

    `shifts` move parts from where they are placed, and `turns` swing them by an angle about an origin and an axis.
    `rates` replace those of their spins. `engaged` are the gears that carry the power.
    """

    label: str
    shifts: Mapping[str, Vector] = field(default_factory=dict, hash=False)
    turns: Mapping[str, tuple[Vector, Vector, float]] = field(default_factory=dict, hash=False)
    rates: Mapping[str, float] = field(default_factory=dict, hash=False)
    engaged: tuple[str, ...] = ()


@dataclass(frozen=True)
class Assembly:
    """`data` are the rated figures, as name and value. `notes` are printed after those of the steps of `order`."""

    instances: tuple[Instance, ...]
    meshes: tuple[Mesh, ...] = ()
    views: tuple[View, ...] = ()
    data: tuple[tuple[str, str], ...] = ()
    notes: tuple[str, ...] = ()
    chains: tuple[Chain, ...] = ()
    order: tuple[AssemblyStep, ...] = ()
    lubrication: tuple[LubricationPoint, ...] = ()
    acceptance: tuple[AcceptanceTest, ...] = ()
    spaces: tuple[ClosedSpace, ...] = ()
    supplies: tuple[Supply, ...] = ()
    settings: tuple[Setting, ...] = ()

    @property
    def parts(self) -> tuple[Part, ...]:
        """Each part once, the made ones first."""
        distinct = {instance.part.id: instance.part for instance in self.instances}
        return tuple(sorted(distinct.values(), key=lambda part: not part.made))

    @property
    def quantities(self) -> Counter[str]:
        return Counter(instance.part.id for instance in self.instances)

    def named(self, *names: str) -> list[Instance]:
        """The instances of these names. A part's id stands for all its instances."""
        found: dict[str, Instance] = {}
        for name in names:
            matching = {each.name: each for each in self.instances if name in (each.name, each.part.id)}
            if not matching:
                raise ValueError(f"the assembly has no {name}")
            found |= matching
        return list(found.values())
