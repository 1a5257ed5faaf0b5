"""What describes a cylindrical pair, and what its geometry comes to. Tuples run pinion, wheel."""

import math
from dataclasses import dataclass

from generators.elements.gears.shaper import Shaper
from generators.standards.gear_tables import RACKS, Rack

Both = tuple[float, float]

# The shift, in modules, that a gear may lack against undercut. Stock gears lack up to the second figure: it is that
# of 12 teeth at 14.5°, the smallest in the catalogues.
SLIGHT_UNDERCUT, STOCK_UNDERCUT = 0.2, 0.65


@dataclass(frozen=True)
class Subjects:
    """The first words of the pair's ids on a sheet. Messages blame the keys of the section `pair`."""

    pair: str = "pair"
    pinion: str = "pinion"
    wheel: str = "wheel"


@dataclass(frozen=True)
class Cut:
    """How the teeth are cut, whatever their size. `helix` is the pinion's, positive when right-handed.

    The teeth are thinned by the first that is given of: `spans` as cut, `allowances` on the normal thickness
    (negative), and the normal `backlash`. `tip_alteration` and `undercut_limit` are in modules.
    A gear with `cutter_teeth` is shaped, and so is an internal one if `ring_is_shaped`. Other external gears are
    hobbed, and other internal ones get round fillets, as from a wire or a broach.
    """

    helix: float = 0.0
    pressure_angle: float = math.radians(20)
    internal: bool = False
    racks: tuple[Rack, Rack] = (RACKS["A"], RACKS["A"])
    grades: tuple[int, int] = (6, 6)
    backlash: float | None = None
    allowances: Both | None = None
    spans: Both | None = None
    tip_alteration: float | None = None
    tip_diameters: Both | None = None
    span_teeth: tuple[int, int] | None = None
    ball_diameters: Both | None = None
    undercut_limit: float = SLIGHT_UNDERCUT
    cutter_teeth: tuple[int | None, int | None] = (None, None)
    ring_is_shaped: bool = False

    @property
    def sign(self) -> int:
        return -1 if self.internal else 1


USUAL_SUBJECTS, USUAL_CUT = Subjects(), Cut()


@dataclass(frozen=True)
class PairSpec:
    """With a `centre_distance` and no `shifts`, the shifts are found. With neither they are zero.

    Tooth numbers are positive. On an internal gear, as in ISO 21771, a positive shift thickens the tooth.
    """

    module: float
    teeth: tuple[int, int]
    face_width: float
    cut: Cut = USUAL_CUT
    centre_distance: float | None = None
    shifts: Both | None = None


@dataclass(frozen=True)
class Section:
    """The sizes that both gears share. `helix` and `base_helix` have no sign."""

    module: float
    pressure_angle: float
    helix: float
    transverse_angle: float
    base_helix: float


@dataclass(frozen=True)
class Gear:
    """`name` is its subject and `sign` is -1 for an internal gear. `root_diameter` is as generated."""

    name: str
    teeth: int
    sign: int
    rack: Rack
    shift: float
    generating_shift: float
    reference_diameter: float
    base_diameter: float
    tip_diameter: float
    root_diameter: float
    form_diameter: float
    virtual_teeth: float
    undercut: bool
    shaper: Shaper | None = None


@dataclass(frozen=True)
class CutGears:
    """Gears that are cut alike: the two of a pair, or one that is made alone."""

    spec: PairSpec
    name: str
    section: Section
    gears: tuple[Gear, ...]

    @property
    def face_width(self) -> float:
        return self.spec.face_width

    @property
    def helices(self) -> Both:
        """Signed as the hands of the teeth."""
        cut = self.spec.cut
        return cut.helix, -cut.sign * cut.helix


@dataclass(frozen=True)
class GearPair(CutGears):
    """`backlash` is the normal backlash of teeth cut to their generating shifts."""

    gears: tuple[Gear, Gear]
    ratio: float
    centre_distance: float
    working_angle: float
    backlash: float
    contact_ratio: float
    overlap_ratio: float

    @property
    def pinion(self) -> Gear:
        return self.gears[0]

    @property
    def wheel(self) -> Gear:
        return self.gears[1]
