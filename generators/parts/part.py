"""A part: its body, its features, and what its drawing says about it."""

from dataclasses import dataclass
from enum import Enum, auto

from generators.parts.built import Bore, Built, Solid
from generators.parts.chains import LimitedLength
from generators.parts.holes import Holes
from generators.parts.slots import CentreHoles, Keyway, Spline, TSlots
from generators.parts.teeth import Teeth
from generators.parts.tracks import LoopGroove, Sector
from generators.parts.turned import Turned
from generators.standards.materials import Material

Feature = Bore | CentreHoles | Holes | Keyway | LoopGroove | Solid | Sector | Spline | Teeth | TSlots


class SectionStyle(Enum):
    """How a section through the assembly shows a part."""

    HATCHED = auto()
    UNCUT = auto()  # shafts, keys, pins and screws, where the plane runs along them
    RUBBER = auto()
    ENVELOPE = auto()  # a bought unit whose inside is not ours to show
    BALL_BEARING = auto()
    ANGULAR_BEARING = auto()  # the inner ring takes its thrust on the face at z = 0
    TAPER_BEARING = auto()  # the same: the cone's back face is at z = 0
    ROLLER_BEARING = auto()
    DOUBLE_ROLLER_BEARING = auto()
    NEEDLE_BEARING = auto()
    THRUST_BEARING = auto()
    AXIAL_RADIAL_BEARING = auto()  # a flat outer ring between the two flanges of the inner ring


@dataclass(frozen=True)
class Part:
    """`id` is ASCII and names the files. A part with a `designation` is bought, and gets no drawing.

    Features are applied to the body in order. `roughness` is the Ra of machined faces that state none.
    `mass` is a bought part's catalogue mass, where its envelope would mislead. `lengths` are its links in tolerance
    chains, which outrank every other rule for choosing the lengths on its sheet.
    """

    id: str
    title: str
    material: Material
    body: Turned | Built
    features: tuple[Feature, ...] = ()
    designation: str = ""
    gb_designation: str = ""
    section_style: SectionStyle = SectionStyle.HATCHED
    treatment: str = ""
    notes: tuple[str, ...] = ()
    roughness: float = 3.2
    mass: float | None = None
    lengths: tuple[LimitedLength, ...] = ()

    @property
    def made(self) -> bool:
        return not self.designation
